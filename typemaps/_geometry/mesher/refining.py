"""Adaptive edge bisection of a surface mesh. Each round:

1. `near_surfaces` gives each triangle the error that it may have, which is smaller where two surfaces form a wedge.
2. `edge_errors` estimates how far each of its edges strays from the surface.
3. The worst edges are split, and their new vertices are moved on to the surface.

At the end, edges are laid along the curves where a field changes its formula, so that creases come out sharp.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from typemaps._geometry.arrays import Array, grouped, renumbered
from typemaps._geometry.line_search import zeros_between
from typemaps._geometry.mesh import area_vectors, triangle_heights
from typemaps._geometry.regions import Field, Function, Height, Region
from typemaps._geometry.vectors import unit

from .accuracy import Accuracy
from .edge_errors import EdgeErrors, worst_shares
from .near_surfaces import NearSurfaces
from .simplices import distinct, edge_ends, edge_keys, find
from .surfaces import CAP, WorkingMesh

# Shares of the tolerance. The middle of a triangle strays 4/3 as far as its edges. Heights get less than they may use,
# so that volumes are good to about 1e-4.
_FIELD_SHARE, _HEIGHT_SHARE = 0.6, 0.4
# Whatever its neighbours ask, an edge at a crease, or under this many tolerances long, may stray by this share.
# Chasing a crease any further leaves nothing but slivers.
_SHORT, _ROUGH_SHARE = 5, 0.3
_SELECTIVE_ROUNDS, _MAX_ROUNDS = 9, 30
_SPARE_TRIANGLES, _TRIANGLES_PER_STEP = 120_000, 25  # a step is one tolerance along the box; the usual maps take 10
_AGREEING, _FLAT = 0.85, 0.95  # cosines
_SLIVER = 0.1  # of the tolerance
_LEAP = 0.1  # of an edge: its middle is that far off if the surface turns by 45° along it
_SNAP = 0.1  # of the tolerance: a vertex this near a seam is taken to be on it


@dataclass(frozen=True)
class _MeshEdges:
    keys: Array
    start: Array
    end: Array
    lengths: Array
    owners: Array
    directions: Array  # in which a vertex on it would move
    normals: Array  # along which its error is measured
    flat: Array  # it has two triangles, which face nearly the same way

    def only(self, rows: Array) -> "_MeshEdges":
        return _MeshEdges(*(each[rows] for each in vars(self).values()))

    def at(self, shares: Array) -> Array:
        return self.start + shares[:, None] * (self.end - self.start)


class SurfaceRefiner:
    """It changes the mesh in place. `unfinished` lists the places where it gave up, and `exhausted` says whether that
    was for want of triangles.
    """

    def __init__(
        self,
        mesh: WorkingMesh,
        fields: Sequence[Field],
        regions: Sequence[Region],
        focus: Sequence[Region],
        accuracy: Accuracy,
    ) -> None:
        self._mesh, self._fields, self._accuracy = mesh, fields, accuracy
        self._edge_errors, self._near_surfaces = (
            EdgeErrors(fields, accuracy),
            NearSurfaces(mesh, fields, regions, focus, accuracy),
        )
        self._todo = np.ones(len(mesh.triangles), bool)
        self._stuck = np.empty(0, np.int64)  # edges from which the surface was not found
        self._halved: list[Array] = []  # a digest of the edges of each round that halved them all
        self.unfinished, self.exhausted = np.empty((0, 3)), False

    def run(self) -> None:
        self._refine(ridges_ahead=True)
        self._cut("ridges")
        if any(field.ridges for field in self._fields if isinstance(field, Height)):
            self._todo &= self._edge_errors.is_height[self._mesh.owners]
            self._refine(ridges_ahead=False)
        self._cut("seams")
        points = self._mesh.points
        points += self._near_surfaces.trims() * ~self._on_walls(points, points)

    def _refine(self, ridges_ahead: bool) -> None:
        mesh, fineness = self._mesh, self._accuracy.size / self._accuracy.tolerance
        budget = len(mesh.triangles) + _SPARE_TRIANGLES + _TRIANGLES_PER_STEP * fineness
        for done in range(_MAX_ROUNDS + 1):
            rows, allowed = self._allowances()
            if not len(rows):
                return
            edges, sides = self._edges_of(rows)
            errors, smooth = self._errors(rows, edges, sides, allowed, ridges_ahead)
            # Only a triangle's worst edges at first: it then grows long where the surface is straight. Kept up, this
            # would leave a slightly better edge waiting under a pile of ever thinner triangles.
            marking = np.clip(_SELECTIVE_ROUNDS - done, 0, 4) * 0.225
            failing = errors > allowed
            chosen = distinct(sides[failing & (errors >= marking * errors.max(axis=0))])
            self._todo[:] = False
            self._todo[rows] = failing.any(axis=0)
            self.exhausted |= len(chosen) > 0 and len(mesh.triangles) > budget
            # Two creases can bring back each other's edge, so now and then every edge is halved.
            halving = done > _SELECTIVE_ROUNDS and done % 3 == 0
            if done == _MAX_ROUNDS or self.exhausted or not len(chosen) or (halving and self._recur(edges, chosen)):
                self._give_up(edges.only(chosen))
                return
            by_edge = np.zeros(len(edges.keys))
            by_edge[sides] = errors
            self._split(edges.only(chosen), by_edge[chosen], smooth[chosen] | halving)

    def _recur(self, edges: _MeshEdges, chosen: Array) -> bool:
        """Whether just such edges were halved before. Further rounds would then go round the same cycle."""
        digest = np.append((edges.start + edges.end)[chosen].sum(axis=0), edges.lengths[chosen].sum())
        recur = any(np.abs(digest - earlier).max() < _SNAP * self._accuracy.tolerance for earlier in self._halved)
        self._halved.append(digest)
        return recur

    def _allowances(self) -> tuple[Array, Array]:
        """The triangles to measure, and the error that each may have."""
        mesh = self._mesh
        rows = np.flatnonzero(self._todo & ~mesh.settled)
        shares = np.where(self._edge_errors.is_height, _HEIGHT_SHARE, _FIELD_SHARE)[mesh.owners[rows]]
        allowed = np.minimum(self._near_surfaces.allowances(rows), shares * self._accuracy.tolerance)
        if len(self._accuracy.flaws):
            corners = mesh.points[mesh.triangles[rows].T]
            suspect = self._accuracy.is_suspect(corners[0], np.linalg.norm(corners - corners[0], axis=2).max(axis=0))
            allowed *= self._accuracy.tolerances(suspect) / self._accuracy.tolerance
        measured = ~mesh.settled[rows] & (~mesh.frozen[rows] | (allowed < _ROUGH_SHARE * self._accuracy.tolerance))
        return rows[measured], allowed[measured]

    def _edges_of(self, rows: Array) -> tuple[_MeshEdges, Array]:
        """The edges of some triangles, and the (3, m) positions among them of each triangle's sides."""
        mesh = self._mesh
        keys, sides = np.unique(edge_keys(mesh.triangles[rows]).T, return_inverse=True)
        sides, owners = sides.reshape(3, -1), np.empty(len(keys), int)
        owners[sides] = mesh.owners[rows]
        start, end = (mesh.points.take(ends, axis=0) for ends in edge_ends(keys))

        # A triangle's own normal is the better guide, unless it is a sliver's.
        own, is_height = unit(area_vectors(mesh.points, mesh.triangles[rows])), self._edge_errors.is_height[owners]
        agrees = (np.einsum("ij,ij->i", own, mesh.normals[rows]) > _AGREEING) & ~is_height[sides[0]]
        mesh.normals[rows[agrees]] = unit(own[agrees] + mesh.normals[rows[agrees]])
        guides, facings = (_summed(each, sides) for each in (mesh.normals[rows], own))
        directions = unit(guides * (is_height[:, None] | ~self._on_walls(start, end)))
        normals = np.where(is_height[:, None], unit(facings), directions)
        lengths = np.sqrt(np.einsum("ij,ij->i", end - start, end - start))
        flat = np.einsum("ij,ij->i", facings, facings) > 2 + 2 * _FLAT
        return _MeshEdges(keys, start, end, lengths, owners, directions, normals, flat), sides

    def _on_walls(self, start: Array, end: Array) -> Array:
        """(n, 3): the axes along which a vertex on each edge must not move, or it would open the mesh."""
        low, high = self._accuracy.box
        return (np.maximum(start, end) <= low) | (np.minimum(start, end) >= high)

    def _errors(
        self, rows: Array, edges: _MeshEdges, sides: Array, allowed: Array, ridges_ahead: bool
    ) -> tuple[Array, Array]:
        """The (3, m) errors of the triangles' sides, square to the surface, and which edges are best halved."""
        tolerance, steps = self._accuracy.tolerance, np.full(len(edges.keys), np.inf)
        np.minimum.at(steps, sides.ravel(), np.tile(allowed, 3))
        errors, smooth = self._edge_errors.errors(edges.start, edges.end, edges.owners, edges.normals, steps)
        rise = np.einsum("ij,ij->i", edges.end - edges.start, edges.directions)
        spans = np.sqrt(np.maximum(edges.lengths**2 - rise**2, 0))
        errors[(edges.lengths < tolerance) | (spans < tolerance / 100) | (find(self._stuck, edges.keys) >= 0)] = 0
        errors[
            (errors < _ROUGH_SHARE * tolerance) & (~(smooth | edges.flat) | (edges.lengths < _SHORT * tolerance))
        ] = 0
        frozen = np.bincount(sides[:, self._mesh.frozen[rows]].ravel(), minlength=len(errors)) > 0
        errors[frozen & ~edges.flat] = 0
        if ridges_ahead:
            # The cut will mend these. Its chords follow a ridge with a radius of a tenth of the box to 0.6 tolerances.
            crossing = self._cross_ridges(edges, errors > steps)
            errors[crossing & (edges.lengths**2 < self._accuracy.size * tolerance / 2)] = 0
            smooth |= crossing
        # A sliver's edges are left to its neighbours, or an edge that cannot be mended would grow a pile of them.
        thick = triangle_heights(self._mesh.points, self._mesh.triangles[rows]) > _SLIVER * tolerance
        return thick * errors[sides], smooth

    def _cross_ridges(self, edges: _MeshEdges, asked: Array) -> Array:
        crossing = np.zeros(len(asked), bool)
        for owner, field in enumerate(self._fields):
            if (
                self._edge_errors.is_height[owner]
                and field.ridges
                and len(rows := np.flatnonzero(asked & (edges.owners == owner)))
            ):
                for ridge in field.ridges:
                    first, last = np.sign(ridge(np.concatenate([edges.start[rows], edges.end[rows]]))).reshape(2, -1)
                    crossing[rows] |= first * last < 0
        return crossing

    def _split(self, edges: _MeshEdges, errors: Array, halved: Array) -> None:
        shares, creased, tolerance = np.full(len(errors), 0.5), np.flatnonzero(~halved), self._accuracy.tolerance
        for owner, at in grouped(edges.owners[creased]).items():
            rows, function = creased[at], self._edge_errors.functions[owner]
            shares[rows] = worst_shares(function, edges.start[rows], edges.end[rows], tolerance / 5)[0]
        reaches = np.array([np.minimum(2 * errors + tolerance / 4, edges.lengths / 8), edges.lengths / 2])
        places, found = self._project(edges, shares, reaches)
        self._stuck = np.sort(np.concatenate([self._stuck, edges.keys[~found]]))
        self._give_up(edges.only(~found))
        self._divide(edges.keys[found], shares[found], places[found])
        leaps = np.linalg.norm(places - edges.at(shares), axis=1) > _LEAP * edges.lengths
        self._reopen((leaps & self._edge_errors.is_height[edges.owners])[found])

    def _reopen(self, leapt: Array) -> None:
        """Around those of the newest vertices that are far from their edges, neighbours were wrongly dropped."""
        marked = np.append(np.zeros(len(self._mesh.points) - len(leapt), bool), leapt)
        if leapt.any():
            self._near_surfaces.recall(np.flatnonzero(marked[self._mesh.triangles.T].any(axis=0)))

    def _project(self, edges: _MeshEdges, shares: Array, reaches: Array) -> tuple[Array, Array]:
        places, found = self._edge_errors.project(edges.at(shares), edges.owners, edges.directions, reaches)
        inside = np.clip(places, *(self._accuracy.box + np.array([[-1], [1]]) * self._accuracy.overhang))
        return np.where(self._edge_errors.is_height[edges.owners, None], places, inside), found

    def _divide(self, keys: Array, shares: Array, places: Array) -> None:
        parents = self._mesh.split(keys, shares, places)
        self._todo = self._todo[parents] | (np.bincount(parents)[parents] > 1)

    def _give_up(self, edges: _MeshEdges) -> None:
        self.unfinished = np.concatenate([self.unfinished, (edges.start + edges.end) / 2])

    def _cut(self, kind: str) -> None:
        for owner, field in enumerate(self._fields):
            for border in getattr(field, kind):
                self._cut_along(owner, border)

    def _cut_along(self, owner: int, border: Function) -> None:
        """Lay edges along the zeros of a function on one field's surface, and note each triangle's side of them."""
        mesh, field = self._mesh, self._fields[owner]
        if not len(rows := np.flatnonzero((mesh.owners == owner) & (mesh.pieces != CAP))):
            return
        vertices, values = renumbered(mesh.triangles[rows])[0], np.zeros(len(mesh.points))
        values[vertices] = border(mesh.points[vertices])
        side = np.sign(values)
        crossed = rows[(np.ptp(side[mesh.triangles[rows].T], axis=0) == 2) & ~mesh.settled[rows]]
        if len(crossed):
            edges = self._edges_of(crossed)[0]
            edges = edges.only(np.prod(side[np.array(edge_ends(edges.keys))], axis=0) < 0)
            start, end = edge_ends(edges.keys)
            on_surface = (lambda at: border(field.lifted(at))) if isinstance(field, Height) else border
            precision, snap = self._accuracy.precision / 10, _SNAP * self._accuracy.tolerance
            shares = zeros_between(on_surface, edges.start, edges.end, values[start], values[end], precision)
            side[start[shares * edges.lengths < snap]] = side[end[(1 - shares) * edges.lengths < snap]] = 0
            cut = side[start] * side[end] < 0
            edges, shares = edges.only(cut), shares[cut]
            places = edges.at(shares)
            self._divide(edges.keys, shares, field.lifted(places) if isinstance(field, Height) else places)
            side = np.append(side, np.zeros(len(shares)))
        rows = np.flatnonzero((mesh.owners == owner) & (mesh.pieces != CAP))
        mesh.pieces[rows] = 2 * mesh.pieces[rows] + (side[mesh.triangles[rows].T].sum(axis=0) > 0)


def _summed(vectors: Array, sides: Array) -> Array:
    """For each edge, the sum of its triangles' vectors."""
    return np.stack([np.bincount(sides.ravel(), np.tile(each, 3)) for each in vectors.T], axis=1)
