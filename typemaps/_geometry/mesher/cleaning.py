"""Making a solid survive a mesh file, which holds single-precision corners and no topology.

Triangles so low that rounding could flatten them or turn them over are removed, by collapsing and flipping edges.
Corners that would round to one place are moved apart.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import permutations

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.mesh import Mesh, area_vectors, side_ends, side_lengths
from typemaps._geometry.regions import Plane
from typemaps._geometry.vectors import unit

_ROUNDING_PASSES = 12
_SPREADER = np.uint64(0x9E3779B97F4A7C15)  # Fibonacci hashing: one integer sorts far faster than a row
FLATTEST = 6e-5  # sine of a triangle's widest angle: below this, single precision gets its normal wrong


def float32_step(points: Array) -> float:
    return float(np.spacing(np.float32(np.abs(points).max(initial=0))))


def repeated(vertices: Array) -> Array:
    """Which single-precision vertices are in the same place as another."""
    x, y, z = (vertices + 0).view(np.uint32).T.astype(np.uint64)  # adding 0 turns -0 into 0
    digests = (x << np.uint64(32) | y) ^ z * _SPREADER
    ordered = np.sort(digests)
    rows = np.flatnonzero(np.isin(digests, ordered[1:][ordered[1:] == ordered[:-1]]))
    _, place, count = np.unique(vertices[rows] + 0, axis=0, return_inverse=True, return_counts=True)
    return np.bincount(rows, count[place] > 1, len(vertices)) > 0


def rounded(mesh: Mesh) -> Array:
    """The vertices in single precision, all different, and with no triangle's three in line.

    Readers join equal corners, and so find four faces on an edge where a solid touches itself. Each side of such a
    pinch is drawn back by a few units in the last place.
    """
    # One spacing throughout: near zero, single precision tells apart corners that readers would join.
    spacing, rng = float32_step(mesh.vertices * 1.001) or 1.0, np.random.default_rng(0)
    vertices = np.round(mesh.vertices / spacing) * spacing
    for attempt in range(_ROUNDING_PASSES):
        shared = repeated(vertices.astype(np.float32))
        if shared.any():
            way = _inwards(mesh, shared, attempt) + rng.normal(size=(shared.sum(), 3)) * attempt / _ROUNDING_PASSES
            vertices[shared] = mesh.vertices[shared] + way * spacing * (4 + 2 * attempt)
        elif not _open_flat_triangles(vertices, mesh.triangles, spacing, rng):
            break
        vertices = np.round(vertices / spacing) * spacing
    return vertices.astype(np.float32)


def _inwards(mesh: Mesh, chosen: Array, attempt: int) -> Array:
    """For each chosen vertex, the mean direction of its edges."""
    start, end = side_ends(mesh.triangles)
    spokes = chosen[start]
    towards = mesh.vertices[end[spokes]] - mesh.vertices[start[spokes]]
    # A random blend of the edges parts even two sides that are mirror images.
    weights = 1 + attempt * np.random.default_rng(attempt).random((len(towards), 1)) ** 4
    pull = np.zeros_like(mesh.vertices)
    np.add.at(pull, start[spokes], unit(towards) * weights)
    return unit(pull[chosen])


def _open_flat_triangles(vertices: Array, triangles: Array, spacing: float, rng: np.random.Generator) -> bool:
    """Move the middle corner of each off the line of the other two, by under 1e-4 of its length. Were there any?"""
    sides, doubled = side_lengths(vertices, triangles), 2 * np.linalg.norm(area_vectors(vertices, triangles), axis=1)
    longest = sides.max(axis=0, initial=1e-100)
    least = np.maximum(FLATTEST * sides.prod(axis=0) / longest**2, spacing / 10)
    rows = np.flatnonzero(doubled < least * longest)
    apex, start, end = (triangles[rows, (sides[:, rows].argmax(axis=0) + turn) % 3] for turn in range(3))
    along = unit(vertices[end] - vertices[start])
    away = vertices[apex] - vertices[start] + rng.normal(size=along.shape) * spacing / 10
    away -= along * (away * along).sum(axis=1, keepdims=True)
    vertices[apex] += unit(away) * (least[rows, None] * 1.5 + 2 * spacing)
    return len(rows) > 0


_PASSES = 10
_SLIVER_SINE = FLATTEST * 10 / 3  # room to spare, as rounding moves the corners
Triangle = tuple[int, int, int]
Change = dict[int, Triangle | None]  # row -> its new corners, or None if it goes
Vector = tuple[float, float, float]


def without_slivers(mesh: Mesh, least: float, allowance: float) -> Mesh:
    """With as few triangles lower than `least` as collapsing and flipping edges can leave.

    The surface stays closed and moves by at most `allowance` at each step, and flat faces stay flat.
    """
    suspects = np.arange(len(mesh.triangles))
    for _ in range(_PASSES):
        slivers = suspects[are_slivers(mesh.vertices, mesh.triangles[suspects], least)]
        if not len(slivers):
            break
        mender = _SliverMender(mesh, slivers, least, allowance)
        if not sum(map(mender.mend, slivers.tolist())):
            break
        mesh, suspects = mender.result()
    return mesh


def are_slivers(vertices: Array, triangles: Array, least: float) -> Array:
    sides = side_lengths(vertices, triangles)
    longest, doubled = sides.max(axis=0, initial=1e-100), 2 * np.linalg.norm(area_vectors(vertices, triangles), axis=1)
    return (doubled < least * longest) | (doubled * longest < _SLIVER_SINE * sides.prod(axis=0))


class _SliverMender:
    """Plain Python on the few triangles around the slivers, where numpy's overhead would dominate."""

    def __init__(self, mesh: Mesh, slivers: Array, least: float, allowance: float) -> None:
        self.mesh, self.least, self.allowance = mesh, least, allowance
        known = np.zeros(len(mesh.vertices), bool)
        known[mesh.triangles[slivers]] = True
        self.complete = set(np.flatnonzero(known).tolist())  # vertices whose whole fan is loaded
        rows = np.flatnonzero(known.take(mesh.triangles.T).any(axis=0))
        self.triangles: Change = dict(zip(rows.tolist(), map(tuple, mesh.triangles[rows].tolist()), strict=True))
        self.patch = mesh.patch.copy()
        used = np.unique(mesh.triangles[rows])
        self.points = dict(zip(used.tolist(), mesh.vertices[used].tolist(), strict=True))
        self.fans: dict[int, set[int]] = defaultdict(set)
        for row, corners in self.triangles.items():
            for vertex in corners or ():
                self.fans[vertex].add(row)

    def result(self) -> tuple[Mesh, Array]:
        """The mended mesh, and its rows that were in reach of the mender."""
        triangles, alive = self.mesh.triangles.copy(), np.ones(len(self.patch), bool)
        for row, corners in self.triangles.items():
            triangles[row], alive[row] = corners or 0, corners is not None
        rows = np.array([row for row, corners in self.triangles.items() if corners])
        mended = Mesh(self.mesh.vertices, triangles, self.patch, self.mesh.surfaces).only(alive)
        return mended, np.cumsum(alive)[rows] - 1

    def mend(self, row: int) -> bool:
        corners = self.triangles[row]
        if corners is None or not self.complete.issuperset(corners) or self._shape(corners)[1] >= self.least:
            return False
        for change, tag in self._options(row, corners):
            if self._badness(change) < self._badness({each: self.triangles[each] for each in change}) * 0.999:
                for each, new in change.items():
                    for vertex in self.triangles[each] or ():
                        self.fans[vertex].discard(each)
                    for vertex in new or ():
                        self.fans[vertex].add(each)
                    self.triangles[each] = new
                self.patch[row] = tag
                return True
        return False

    def _options(self, row: int, corners: Triangle) -> Iterator[tuple[Change, int]]:
        """A needle's short edge first, then a cap's long one, then any edge."""
        pairs = sorted(permutations(corners, 2), key=lambda pair: math.dist(*(self.points[i] for i in pair)))
        needle = math.dist(*(self.points[i] for i in pairs[0])) < self.allowance
        for pair in pairs[:2] if needle else ():
            yield from self._collapse(row, *pair)
        yield from self._flip(row, corners, set(pairs[-1]))
        for pair in pairs[2 * needle :]:
            yield from self._collapse(row, *pair)

    def _shape(self, corners: Triangle) -> tuple[Vector, float]:
        """The unit normal, and the least height, marked down for a triangle that is nearly a straight angle."""
        a, b, c = (self.points[vertex] for vertex in corners)
        ux, uy, uz, vx, vy, vz = b[0] - a[0], b[1] - a[1], b[2] - a[2], c[0] - a[0], c[1] - a[1], c[2] - a[2]
        x, y, z = uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx
        size = math.hypot(x, y, z) + 1e-300
        short, middle, long = sorted((math.dist(a, b), math.dist(b, c), math.dist(c, a)))
        sine = size / (short * middle + 1e-100)
        return (x / size, y / size, z / size), min(size / (long + 1e-100), self.least * sine / _SLIVER_SINE)

    def _badness(self, triangles: Change) -> float:
        heights = (self._shape(corners)[1] for corners in triangles.values() if corners)
        return sum(1 + math.log(self.least / (height + 1e-14)) for height in heights if height < self.least)

    def _ring(self, vertex: int) -> set[int]:
        return {corner for row in self.fans[vertex] for corner in self.triangles[row] or ()} - {vertex}

    def _collapse(self, row: int, gone: int, kept: int) -> Iterator[tuple[Change, int]]:
        if len(self._ring(gone) & self._ring(kept)) != 2 or len(self.fans[gone] | self.fans[kept]) <= 4:
            return
        move = [to - start for start, to in zip(self.points[gone], self.points[kept], strict=True)]
        change: Change = {}
        for each in self.fans[gone]:
            old = self.triangles[each]
            assert old
            if kept in old:
                change[each] = None
                continue
            a, b, c = (kept if corner == gone else corner for corner in old)
            change[each] = (a, b, c)
            (before, old_height), (after, new_height) = self._shape(old), self._shape((a, b, c))
            surface = self.mesh.surfaces[self.patch[each]]
            if (
                isinstance(surface, Plane)
                and abs(_dot(surface.normal, self.points[kept]) - surface.offset) > self.least
            ):
                return
            if new_height >= self.least and abs(_dot(after, move)) > self.allowance:
                return
            if old_height >= self.least and (abs(_dot(before, move)) > self.allowance or _dot(before, after) < 0.2):
                return
        yield change, self.patch[row]

    def _flip(self, row: int, corners: Triangle, edge: set[int]) -> Iterator[tuple[Change, int]]:
        turn = next(i for i, corner in enumerate(corners) if corner not in edge)
        apex, start, end = corners[turn:] + corners[:turn]
        (other,) = (self.fans[start] & self.fans[end]) - {row}
        neighbour = self.triangles[other]
        assert neighbour
        (far,) = set(neighbour) - edge
        if far == apex or far in self._ring(apex):
            return
        halves = (apex, start, far), (apex, far, end)
        normal, height = self._shape(neighbour)
        lift = abs(_dot(normal, self.points[apex]) - _dot(normal, self.points[start])) if height >= self.least else 0
        flat = isinstance(self.mesh.surfaces[self.patch[other]], Plane)
        if lift > (self.least if flat else self.allowance):
            return
        if height < self.least or all(_dot(normal, self._shape(half)[0]) > 0 for half in halves):
            yield {row: halves[0], other: halves[1]}, self.patch[other]


def _dot(left: tuple[float, ...], right: Vector | list[float]) -> float:
    return left[0] * right[0] + left[1] * right[1] + left[2] * right[2]
