"""A mesh divided into patches, each with a checked surface. A patch that no surface fits is divided further."""

from collections.abc import Iterator

import numpy as np

from ..labels import grouped
from ..regions import Array
from ..triangulation import Triangulation
from ..vectors import frame_about, unit
from .creases import smooth_patches
from .model import AIM, LIMIT, Surface
from .samples import Sampler, Samples
from .surfaces import best_frame, facing, fit_plane, fit_spline
from .truth import Truth

_MAX_DIVISIONS, _MAX_NARROW_DIVISIONS = 9, 2
_FEWEST_TO_DIVIDE = 6  # triangles
_MOST_TO_PEEL = 40
_NARROW, _HAIRLINE = 10, 1.5  # widths, in tolerances


class Patches:
    def __init__(self, mesh: Triangulation, tags: Array, truth: Truth) -> None:
        self.mesh, self.tags, self.truth, self.tolerance = mesh, tags, truth, truth.tolerance
        self.labels, self.normals = smooth_patches(mesh, tags, truth)
        self.surfaces: dict[int, Surface] = {}
        self.facets: set[int] = set()
        self._count = int(self.labels.max()) + 1
        self._random = np.random.default_rng(0)
        self._beside_crease = self._find_rough()
        # Narrow patches come last, as most of them can join a neighbour.
        for divisions_left in reversed(range(_MAX_DIVISIONS)):
            self._cover_all([rows for rows in self._uncovered() if not self._narrow(rows)], divisions_left > 0)
        for divisions_left in reversed(range(_MAX_NARROW_DIVISIONS)):
            self._thin_out()
            self._cover_all(self._uncovered(), divisions_left > 0)
        self.facet(np.flatnonzero(~np.isin(self.labels, list(self.surfaces))))

    def facet(self, rows: Array) -> None:
        """Make each of these triangles a face of its own."""
        self._make_facets(rows)
        self._separate()

    def facet_near(self, points: Array, reach: float) -> None:
        """The triangles around the vertex nearest to each point, and around those up to `reach` further."""
        near = np.zeros(len(self.mesh.vertices), bool)
        for point in points:
            distances = np.linalg.norm(self.mesh.vertices - point, axis=1)
            near |= distances <= distances.min() + reach
        if len(
            rows := np.flatnonzero(near[self.mesh.triangles].any(axis=1) & ~np.isin(self.labels, list(self.facets)))
        ):
            self.facet(rows)

    def facet_curved(self) -> None:
        curved = [patch for patch, surface in self.surfaces.items() if surface.height]
        self.facet(np.flatnonzero(np.isin(self.labels, curved)))

    def _make_facets(self, rows: Array) -> None:
        self.labels[rows] = self._fresh(len(rows))
        frames = frame_about(self.mesh.area_vectors[rows])
        for patch, centre, frame in zip(self.labels[rows].tolist(), self.mesh.centres[rows], frames, strict=True):
            self.surfaces[patch] = Surface(centre, frame)
            self.facets.add(patch)

    def _uncovered(self) -> list[Array]:
        """The triangles of each patch that has no surface yet, the largest first."""
        found = [rows for patch, rows in grouped(self.labels).items() if patch not in self.surfaces]
        return sorted(found, key=lambda rows: -self.mesh.areas[rows].sum())

    def _width(self, rows: Array) -> float:
        perimeter = self.mesh.lengths[self.mesh.border(self.labels, rows)].sum()
        return 2 * self.mesh.areas[rows].sum() / max(perimeter, self.tolerance)

    def _fresh(self, count: int) -> Array:
        self._count += count
        return np.arange(self._count - count, self._count)

    def _separate(self) -> None:
        """Give each piece of a patch that has fallen apart a number of its own, and the same surface."""
        pieces = self.mesh.pieces(self.labels)
        numbers = self.labels[np.unique(pieces, return_index=True)[1]]
        for piece in np.setdiff1d(np.arange(len(numbers)), np.unique(numbers, return_index=True)[1]).tolist():
            old, numbers[piece] = int(numbers[piece]), self._fresh(1)[0]
            if old in self.surfaces:
                self.surfaces[int(numbers[piece])] = self.surfaces[old]
        self.labels = numbers[pieces]

    def _find_rough(self) -> Array:
        """The triangles that may reach across a crease of their field."""
        mesh, (first, second) = self.mesh, self.mesh.pairs
        creases = mesh.inner[(self.labels[first] != self.labels[second]) & (self.tags[first] == self.tags[second])]
        return np.isin(mesh.triangles, [mesh.start[creases], mesh.end[creases]]).sum(axis=1) > 0

    def _narrow(self, rows: Array) -> bool:
        return self._width(rows) < _NARROW * self.tolerance

    def _thin_out(self) -> None:
        todo = self._uncovered()
        for _ in range(3):
            todo = [rows for rows in todo if not self._absorb(rows)]
        if thin := [rows for rows in todo if self._width(rows) < 2 * _HAIRLINE * self.tolerance]:
            self._spread(np.concatenate(thin))
            self._separate()

    def _cover_all(self, todo: list[Array], may_divide: bool) -> None:
        if cuts := [cut for rows in todo if (cut := self._cover(rows, may_divide))]:
            self._cut(cuts)
        if todo:
            self._separate()

    def _cover(self, rows: Array, may_divide: bool) -> tuple[Array, Array, Array] | None:
        """Find the patch a surface, or return its triangles with a point and normal of the plane to cut it by."""
        mesh, patch = self.mesh, int(self.labels[rows[0]])
        sampler = Sampler(mesh, self.truth, self.tags, self.normals, self._beside_crease, self._random)
        samples, corners = (
            sampler.over(rows, mesh.border(self.labels, rows)),
            mesh.vertices[np.unique(mesh.triangles[rows])],
        )
        if self._join_neighbour(rows, samples, corners):
            return None
        if plane := fit_plane(samples, corners, mesh.area_vectors[rows].sum(axis=0), self.tolerance):
            self.surfaces[patch] = plane
            return None
        direction = facing(samples)
        if direction is not None and self._lay_spline(rows, sampler, samples, corners, direction):
            return None
        if not may_divide or len(rows) < _FEWEST_TO_DIVIDE:
            self._make_facets(rows)
            return None
        # Part the normals if they spread too far, and otherwise halve the length.
        spread = samples.normals if direction is None else samples.points
        side = (spread - spread.mean(axis=0)) @ np.linalg.eigh(np.cov(spread.T))[1][:, -1] > 0
        first, second = samples.points[side].mean(axis=0), samples.points[~side].mean(axis=0)
        return rows, (first + second) / 2, unit(second - first)

    def _lay_spline(self, rows: Array, sampler: Sampler, samples: Samples, corners: Array, direction: Array) -> bool:
        """Whether a spline fits the patch, but for a few small triangles, which then become a patch of their own."""
        try:
            surface, checked, errors = fit_spline(sampler, samples, corners, best_frame(samples, direction))
        except np.linalg.LinAlgError:
            return False
        wrong, areas = np.unique(checked.rows[errors > LIMIT]), self.mesh.areas
        if len(wrong) > min(_MOST_TO_PEEL, len(rows) // 20) or areas[wrong].sum() > 0.02 * areas[rows].sum():
            return False
        self.surfaces[int(self.labels[rows[0]])] = surface
        self.labels[wrong] = self._fresh(1)
        return True

    def _neighbours(self, rows: Array, corners: Array) -> Iterator[tuple[int, Surface]]:
        """Those whose surface reaches across the patch, by the length of the shared border."""
        sides = self.mesh.border(self.labels, rows)
        beyond, lengths = grouped(self.mesh.across(self.labels, sides)), self.mesh.lengths[sides]
        for patch in sorted(beyond, key=lambda patch: -lengths[beyond[patch]].sum()):
            if patch in self.surfaces and patch not in self.facets and self.surfaces[patch].spans(corners):
                yield patch, self.surfaces[patch]

    def _join_neighbour(self, rows: Array, samples: Samples, corners: Array) -> bool:
        """Add the patch to a neighbour whose surface fits it too, as for one plane under two tags."""
        allowed = self.tolerance * np.where(samples.rough | self._narrow(rows), LIMIT, AIM)
        for patch, surface in self._neighbours(rows, corners):
            distances, normals = surface.offsets(samples.points)
            if (
                self.mesh.area_vectors[rows].sum(axis=0) @ normals.mean(axis=0) > 0
                and (np.abs(distances) <= allowed).all()
            ):
                self.labels[rows] = patch
                return True
        return False

    def _absorb(self, rows: Array) -> bool:
        """Add a hairline to a neighbour. The booleans leave them where three surfaces nearly meet in one curve."""
        if self._width(rows) > _HAIRLINE * self.tolerance:
            return False
        corners = self.mesh.vertices[np.unique(self.mesh.triangles[rows])]
        distances = {patch: np.abs(each.offsets(corners)[0]).max() for patch, each in self._neighbours(rows, corners)}
        if min(distances.values(), default=np.inf) > _HAIRLINE * self.tolerance:
            return False
        self.labels[rows] = min(distances, key=distances.__getitem__)
        return True

    def _spread(self, rows: Array) -> None:
        """Let the neighbours take these triangles one by one, as far as they lie on their surfaces."""
        mesh = self.mesh
        while len(rows):
            sides = (3 * rows[:, None] + np.arange(3)).ravel()
            beyond, distances = mesh.across(self.labels, sides), np.full(len(sides), np.inf)
            for patch, at in grouped(beyond).items():
                if patch in self.surfaces and patch not in self.facets:
                    corners = mesh.vertices[mesh.triangles[sides[at] // 3].ravel()]
                    if self.surfaces[patch].spans(corners):
                        distances[at] = np.abs(self.surfaces[patch].offsets(corners)[0]).reshape(-1, 3).max(axis=1)
            best = 3 * np.arange(len(rows)) + distances.reshape(-1, 3).argmin(axis=1)
            taken = distances[best] < LIMIT * self.tolerance
            if not taken.any():
                return
            self.labels[rows[taken]], rows = beyond[best[taken]], rows[~taken]

    def _cut(self, cuts: list[tuple[Array, Array, Array]]) -> None:
        """Split triangles along each plane, so that the new border is a smooth curve."""
        mesh, sides, shares = self.mesh, [], []
        for rows, point, normal in cuts:
            own = (3 * rows[:, None] + np.arange(3)).ravel()
            start, end = ((mesh.vertices[ends[own]] - point) @ normal for ends in (mesh.start, mesh.end))
            crossing = (start * end < 0) & (np.minimum(np.abs(start), np.abs(end)) > self.tolerance)
            sides.append(own[crossing])
            shares.append(start[crossing] / (start - end)[crossing])
        self.mesh, parents = mesh.split(np.concatenate(sides), np.concatenate(shares))
        before = self.labels[parents]
        labels = before.copy()
        for rows, point, normal in cuts:
            children = np.flatnonzero(before == self.labels[rows[0]])
            labels[children[(self.mesh.centres[children] - point) @ normal > 0]] = self._fresh(1)
        self.labels, self.tags, self.normals = labels, self.tags[parents], self.normals[parents]
        self._beside_crease = self._beside_crease[parents]
