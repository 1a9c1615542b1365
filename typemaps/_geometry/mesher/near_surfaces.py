"""Where two surfaces come close: the error allowed to each triangle there, and an offset that parts those which touch.

Far inside a neighbouring surface that overrules it, a triangle shapes no region and is left coarse. Where the two make
a thin wedge of some region, an error e moves the wedge's edge by e / sin(half its angle), so both need finer
triangles. Where they touch or coincide, no mesh is fine enough, and they would cross at random. There each is pushed a
little through the other, which trims the fin cleanly.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from typemaps._geometry.arrays import Array, renumbered
from typemaps._geometry.mesh import side_lengths
from typemaps._geometry.regions import Every, Field, Logic, Plane, Region, every, walls_of
from typemaps._geometry.sampling import signed_distances
from typemaps._geometry.vectors import unit

from .accuracy import Accuracy
from .simplices import find
from .surfaces import WorkingMesh

_REACH = 0.35  # of a triangle's longest side: a neighbour that is further from all its corners does not cross it
# Shares of the tolerance. A fin is trimmed back to where it is _TRIM thick, and its edge is clean if the triangles
# there are several times truer than that.
_TRIM, _FINEST = 0.24, 0.05
_ROUGH_TRIM = 2  # times as far, beside a crease, where triangles cannot be made that true
_WEDGE = 0.6  # each face's error, over the sine of half the angle; probes can understate an error by a third
# It fades out above the first thickness: over a stretch of the surface, but no further than the second thickness. So a
# fin of nearly even thickness ends in a step, and not in a wide film.
_TRIM_FADES, _FADE_LENGTH = (0.17, 2.0), 0.05  # the length is a share of the box
_SHALLOW = (0.1, 0.25)  # sines between which it fades out too. At 0.17 the wedge's rule asks for _FINEST.
_TIGHTEST_BEND = 0.35  # of the box: the radius at which a gap is taken to curve between a triangle's corners


@dataclass(frozen=True)
class _Contacts:
    """(leaves, vertices): how each neighbour lies at each vertex."""

    gaps: Array  # signed distance from it, once both are trimmed
    openings: Array  # sine of half the angle of the wedge between them; 1 if that is no fin or crack of a region


class NearSurfaces:
    """The fields of the mesh are the first leaves, in order. `focus` says which borders must be accurate."""

    def __init__(
        self,
        mesh: WorkingMesh,
        fields: Sequence[Field],
        regions: Sequence[Region],
        focus: Sequence[Region],
        accuracy: Accuracy,
    ) -> None:
        self._mesh, self._accuracy, self._field_count = mesh, accuracy, len(fields)
        box = every(walls_of(accuracy.box))
        self._regions = Logic([region & box for region in regions], [*fields, *Logic([box, *focus]).leaves])
        self._focus = Logic([Every((region, box)) for region in focus], self._regions.leaves)
        planes = [leaf for leaf in self._regions.leaves if isinstance(leaf, Plane)]
        self._plane_normals = np.array([plane.normal for plane in planes])
        self._plane_offsets = np.array([plane.offset for plane in planes])

        mesh.add_columns(len(planes))
        mesh.near[np.arange(len(mesh.owners)), mesh.owners] = False
        self._trims: list[tuple[Array, Array]] = []  # vertices, and their moves
        self._located: list[tuple[Array, Array]] = [(np.empty(0, int), np.empty((0, 4)))] * len(fields)

    @property
    def _near(self) -> Array:
        return self._mesh.near.T

    @property
    def _inside(self) -> Array:
        return self._mesh.inside.T

    @property
    def _rough(self) -> Array:
        """The vertices of frozen triangles."""
        return np.bincount(self._mesh.triangles[self._mesh.frozen].ravel(), minlength=len(self._mesh.points)) > 0

    def trims(self) -> Array:
        """(n, 3) moves of the vertices."""
        moves = np.zeros_like(self._mesh.points)
        for vertices, found in self._trims:
            moves[vertices] = found
        return moves

    def recall(self, rows: Array) -> None:
        """Judge these triangles against every neighbour again."""
        self._mesh.near[rows] = np.arange(len(self._near)) != self._mesh.owners[rows, None]
        self._mesh.settled[rows] = False

    def allowances(self, rows: Array) -> Array:
        """The error that the neighbours allow each of these triangles. Those that shape no region become settled."""
        allowed, near_any = np.full(len(rows), np.inf), self._near[:, rows].any(axis=0)
        if not len(rows := rows[near_any]):
            return allowed
        vertices, corners = renumbered(self._mesh.triangles[rows].T)
        points, owners = self._mesh.points[vertices], np.empty(len(vertices), int)
        owners[corners] = self._mesh.owners[rows]
        longest = side_lengths(points, corners.T).max(axis=0)

        distances, normals = self._distances(rows, vertices, corners)
        leaves, columns = self._still_near(rows, distances, corners, longest)
        # A wedge needs no care where it is thicker than twice the tolerance.
        margins = longest[columns] ** 2 / (8 * _TIGHTEST_BEND * self._accuracy.size)
        pairs = leaves, corners[:, columns]
        close = _clearance(distances[pairs]) < margins + 2 * self._accuracy.tolerance
        if close.any():
            pairs, columns, margins = (leaves[close], corners[:, columns[close]]), columns[close], margins[close]
            contacts = self._contacts(vertices, owners, distances, normals, pairs)
            by_angle = self._accuracy.tolerance * np.maximum(_WEDGE * contacts.openings[pairs].min(axis=0), _FINEST)
            by_gap = (_clearance(contacts.gaps[pairs]) - margins) / 2
            np.minimum.at(allowed, np.flatnonzero(near_any)[columns], np.maximum(by_angle, by_gap))
        return allowed

    def _distances(self, rows: Array, vertices: Array, corners: Array) -> tuple[Array, Array]:
        """(leaves, vertices) signed distances, to first order, and (fields, vertices, 3) normals, of those nearby."""
        points = self._mesh.points[vertices]
        distances = np.empty((len(self._near), len(points)))
        normals = np.zeros((self._field_count, len(points), 3))
        distances[self._field_count :] = self._plane_normals @ points.T - self._plane_offsets[:, None]
        for leaf in range(self._field_count):
            distances[leaf, corners] = np.where(self._inside[leaf, rows], -np.inf, np.inf)
            if (near := self._near[leaf, rows]).any():
                at = np.flatnonzero(np.bincount(corners[:, near].ravel()))
                distances[leaf, at], normals[leaf, at] = self._locate(leaf, vertices[at])
        return distances, normals

    def _locate(self, leaf: int, vertices: Array) -> tuple[Array, Array]:
        """Distances from a field's surface, and its normals. Vertices outlive their triangles, so these are kept."""
        known, found = self._located[leaf]
        if len(new := vertices[find(known, vertices) < 0]):
            field, box, step = self._regions.leaves[leaf], self._accuracy.box, self._accuracy.tolerance / 20
            more = np.column_stack(signed_distances(field, self._mesh.points[new], box, step))
            order = np.argsort(known := np.append(known, new), kind="stable")
            known, found = self._located[leaf] = known[order], np.vstack([found, more]).take(order, axis=0)
        found = found.take(find(known, vertices), axis=0)
        return found[:, 0], found[:, 1:]

    def _still_near(self, rows: Array, distances: Array, corners: Array, longest: Array) -> tuple[Array, Array]:
        """Drop the neighbours that are far or overruled. Returns the rest, as leaves and positions in `rows`."""
        near, inside = np.ascontiguousarray(self._near[:, rows]), np.ascontiguousarray(self._inside[:, rows])
        leaves, columns = np.nonzero(near)
        found = distances[leaves, corners[:, columns]]
        near[leaves, columns] = _clearance(found) < _REACH * longest[columns] + 2 * self._accuracy.tolerance
        inside[leaves, columns] = found[0] <= 0

        own = self._mesh.owners[rows], np.arange(len(rows))
        open_ = near.copy()
        open_[own] = True
        deciding = self._focus.deciding(open_ | inside, open_ | ~inside)
        near &= deciding & deciding[own]
        self._near[:, rows], self._inside[:, rows], self._mesh.settled[rows] = near, inside, ~deciding[own]
        leaves, columns = np.nonzero(near)
        return leaves, columns

    def _contacts(
        self, vertices: Array, owners: Array, distances: Array, normals: Array, pairs: tuple[Array, Array]
    ) -> _Contacts:
        """For the pairs of a leaf and a vertex. It notes how each vertex is to be trimmed."""
        wanted = np.zeros(distances.shape, bool)
        wanted[pairs] = True
        leaves, at = np.nonzero(wanted)
        own_normals, touched = np.zeros((len(vertices), 3)), wanted.any(axis=0)
        for owner in np.flatnonzero(np.bincount(owners[at])).tolist():
            mine = touched & (owners == owner)
            own_normals[mine] = self._locate(owner, vertices[mine])[1]
        curved = leaves < self._field_count
        theirs = self._plane_normals[np.maximum(leaves - self._field_count, 0)]
        theirs[curved] = normals[leaves[curved], at[curved]]
        cosines = np.einsum("ij,ij->i", own_normals[at], theirs).clip(-1, 1)

        above, below = self._fins(distances[:, at] <= 0, owners[at], leaves, cosines > 0)
        sines, tolerance = np.sqrt(1 - cosines**2), self._accuracy.tolerance
        widths = np.clip(sines * _FADE_LENGTH * self._accuracy.size / tolerance, 0.01, _TRIM_FADES[1] - _TRIM_FADES[0])
        fading = np.clip(1 - (np.abs(distances[leaves, at]) / tolerance - _TRIM_FADES[0]) / widths, 0, 1)
        fading *= np.interp(sines, _SHALLOW, (1, 0))
        outwards = (above.astype(int) - below) * fading * _TRIM * self._accuracy.tolerance
        share = np.where(curved, outwards / 2, outwards)  # a curved neighbour does the other half
        share *= np.where(self._rough[vertices[at]], _ROUGH_TRIM, 1)
        most, least = np.zeros((2, len(vertices)))
        np.maximum.at(most, at, share)
        np.minimum.at(least, at, share)
        moved = most + least != 0
        self._trims.append((vertices[moved], (most + least)[moved, None] * unit(own_normals[moved])))

        contacts = _Contacts(distances.copy(), np.ones(distances.shape))
        contacts.gaps[leaves, at] += outwards * np.sign(cosines)
        contacts.openings[leaves, at] = np.where(above | below, np.sqrt((1 - np.abs(cosines)) / 2), 1)
        return contacts

    def _fins(self, inside: Array, owners: Array, leaves: Array, aligned: Array) -> tuple[Array, Array]:
        """Whether a layer between a surface and its neighbour would differ from both its sides in some region.

        The first answer is for the neighbour lying just above the surface, and the second for just below.
        """
        columns = np.arange(len(owners))

        def held(under_own: bool, under_other: bool) -> Array:
            inside[owners, columns], inside[leaves, columns] = under_own, aligned == under_other
            return self._regions.holds(inside)

        bottom, top = held(True, True), held(False, False)
        above, below = (
            ((layer != bottom) & (layer != top)).any(axis=0) for layer in (held(False, True), held(True, False))
        )
        return above, below


def _clearance(corners: Array) -> Array:
    """The least size of (3, m) values, or 0 where their signs differ."""
    return np.maximum(np.maximum(corners.min(axis=0), -corners.max(axis=0)), 0)
