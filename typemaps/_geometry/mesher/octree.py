"""The general route: marching cubes on the dual of an octree (Schaefer and Warren), with a counted amount of work.

1. Read the field at the centres of a coarse lattice of cells, but only where it can shape a region.
2. The eight cells round each corner make one cube for marching cubes. Where cells differ in size some of the eight
   are the same, so the mesh has no cracks.
3. Put each vertex on the surface by a bracketed search. That needs only signs, so jumps and poles do no harm.
4. Split the cells where the mesh bends most, and go back to 2 until it is true or the evaluations are spent.
5. Sharpen the creases.
"""

from collections.abc import Callable
from functools import cache
from itertools import pairwise, product

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.line_search import zeros_between
from typemaps._geometry.mesh import area_vectors, side_ends
from typemaps._geometry.regions import Function
from typemaps._geometry.vectors import unit

from .sharpening import sharpened
from .simplices import distinct, edge_ends, find, pair_keys

Matters = Callable[[Array, Array], Array]  # (n, 3) centres and (n,) radii -> whether the field counts in each ball

_CELLS, _FEWEST_CELLS = 32, 6  # along the longest side, and along any
_PADDING = 3  # layers of cells beyond each wall. The last is never read, and closes the mesh.
_OFFSETS = np.array([0.137, 0.291, 0.419])  # of a cell: boundaries like round numbers, so keep off them
_DEPTH = 10  # halvings of a cell, at most
_ROUNDS, _MOST_ROUNDS = 7, 20  # over which the evaluations are spread, and after which the work ends anyway
_EVALUATIONS_PER_SPLIT = 24  # 8 cells, and about 4 new vertices of 4 evaluations each
_OCTANTS = np.array([[corner >> axis & 1 for axis in range(3)] for corner in range(8)])
_CHILD_CORNERS = np.array(list(product(range(3), repeat=3)))


def contour(function: Function, matters: Matters, box: Array, error: float, evaluations: int) -> tuple[Array, Array]:
    """Vertices and triangles of a closed mesh round the points where the function is at most zero.

    Wherever the field matters, edges stray by about `error` at most, if that many `evaluations` suffice.
    """
    tree = _Octree(function, matters, box, precision=error / 8)
    tree.split(tree.near_zeros())
    vertices, triangles, cells = tree.march()
    for _ in range(_MOST_ROUNDS):
        splits = min(evaluations - tree.evaluations, evaluations // _ROUNDS) // _EVALUATIONS_PER_SPLIT
        if splits < evaluations // 1000 or not len(worst := _worst_cells(tree, vertices, triangles, cells, error)):
            break
        tree.split(worst[:splits])
        vertices, triangles, cells = tree.march()
    return sharpened(vertices, triangles, function, error) if len(triangles) else (vertices, triangles)


def _worst_cells(tree: "_Octree", vertices: Array, triangles: Array, cells: Array, error: float) -> Array:
    """Those to split, the most useful first.

    An arc with normals n and m at the ends of its chord d strays from it by (n - m)·d / 8, which takes no evaluations.
    """
    vectors = area_vectors(vertices, triangles)
    sums = [np.bincount(triangles.ravel(), np.repeat(each, 3), len(vertices)) for each in vectors.T]
    normals, (start, end) = unit(np.stack(sums, axis=1)), side_ends(triangles)
    start, end = start[start < end], end[start < end]
    errors = np.abs(np.einsum("ij,ij->i", normals[start] - normals[end], vertices[start] - vertices[end])) / 8
    failing = errors > error
    around = np.hstack([cells[start[failing]], cells[end[failing]]])
    widths = tree.widths[around]
    # Weighting by width keeps a crease, whose error only halves with each split, from taking all the evaluations.
    gains = np.zeros(len(tree.widths))
    np.maximum.at(gains, around, errors[failing, None] * widths * (widths == widths.max(axis=1, keepdims=True)))
    chosen = tree.worth_splitting(np.flatnonzero(gains))
    return chosen[np.argsort(-gains[chosen], kind="stable")]


class _Octree:
    """Cells keep their numbers. Their corners are whole numbers, in units of the smallest cell that there can be."""

    def __init__(self, function: Function, matters: Matters, box: Array, precision: float) -> None:
        self._function, self._matters, self._precision, self.evaluations = function, matters, precision, 0
        sides = np.ptp(box, axis=0)
        inner = np.ceil(_CELLS * sides / sides.max()).astype(int).clip(_FEWEST_CELLS)
        self._counts, step = inner + 2 * _PADDING, sides / inner
        self._origin, self._unit = box[0] - (_PADDING - _OFFSETS) * step, step / 2**_DEPTH

        places = np.indices(tuple(self._counts)).reshape(3, -1).T
        self._lows, self.widths = places << _DEPTH, np.full(len(places), 1 << _DEPTH)
        self._first_child = np.full(len(places), -1)
        self._values = np.full(len(places), np.inf)  # a cell that is not read counts as outside
        cells = np.flatnonzero(((places > 0) & (places < self._counts - 1)).all(axis=1))
        cells = cells[matters(self._centres(cells), self._diagonals(cells))]
        self._values[cells] = self._read(self._centres(cells))
        self._settled = np.isinf(self._values)

        self._corners, self._cubes = np.empty((0, 3), int), np.empty((0, 8), int)  # and the eight cells round each
        self._add_corners(distinct(_packed(self._lows[cells, None] + (_OCTANTS << _DEPTH))))
        self._edges, self._zeros = np.empty(0, np.int64), np.empty((0, 3))  # the last mesh's pairs of cells

    def near_zeros(self) -> Array:
        """The cells whose value is smaller than its change across a cube: a thin part may hide there."""
        cubes = self._cubes[np.isfinite(self._values[self._cubes]).all(axis=1)]
        values = self._values[cubes]
        return self.worth_splitting(distinct(cubes[np.abs(values) < np.ptp(values, axis=1, keepdims=True) / 2]))

    def worth_splitting(self, cells: Array) -> Array:
        cells = cells[~self._settled[cells] & (self.widths[cells] > 2)]
        self._settled[cells] = ~self._matters(self._centres(cells), 0.6 * self._diagonals(cells))
        return cells[~self._settled[cells]]

    def split(self, cells: Array) -> None:
        known, lows, halves = len(self.widths), self._lows[cells, None], self.widths[cells, None, None] // 2
        self._first_child[cells] = known + 8 * np.arange(len(cells))
        self._lows = np.vstack([self._lows, (lows + halves * _OCTANTS).reshape(-1, 3)])
        self.widths = np.append(self.widths, np.repeat(halves, 8))
        children = np.arange(known, len(self.widths))
        self._first_child = np.append(self._first_child, np.full(len(children), -1))
        self._settled = np.append(self._settled, np.zeros(len(children), bool))
        self._values = np.append(self._values, self._read(self._centres(children)))
        corners = distinct(_packed(lows + halves * _CHILD_CORNERS))
        self._add_corners(corners[find(np.sort(_packed(self._corners)), corners) < 0])

    def march(self) -> tuple[Array, Array, Array]:
        """Vertices, triangles, and the (n, 2) cells between whose centres each vertex lies."""
        cases = np.packbits((self._values <= 0)[self._cubes], axis=1, bitorder="little")[:, 0]
        table, counts = _triangle_table()
        cubes = np.repeat(np.arange(len(cases)), counts[cases])
        within_cube = np.arange(len(cubes)) - np.searchsorted(cubes, cubes)
        ends = self._cubes[cubes[:, None, None], table[cases[cubes], within_cube]]
        keys = pair_keys(ends[..., 0], ends[..., 1])
        edges, triangles = np.unique(keys[(keys != keys[:, [1, 2, 0]]).all(axis=1)], return_inverse=True)

        zeros, earlier = np.empty((len(edges), 3)), find(self._edges, edges)
        zeros[earlier >= 0] = self._zeros[earlier[earlier >= 0]]
        zeros[earlier < 0] = self._zeros_on(*edge_ends(edges[earlier < 0]))
        self._edges, self._zeros = edges, zeros
        return zeros, triangles.reshape(-1, 3), np.column_stack(edge_ends(edges))

    def _zeros_on(self, first: Array, last: Array) -> Array:
        start, end, shares = self._centres(first), self._centres(last), np.full(len(first), 0.5)
        read = np.isfinite(self._values[first] + self._values[last])
        values = self._values[first[read]], self._values[last[read]]
        shares[read] = zeros_between(self._read, start[read], end[read], *values, self._precision)
        return start + shares.clip(1e-3, 1 - 1e-3)[:, None] * (end - start)  # so that no two vertices coincide

    def _add_corners(self, keys: Array) -> None:
        """With the coarsest cells round them. Then every cube's cells are followed down to the leaves."""
        corners = np.column_stack([keys >> 40, keys >> 20 & 0xFFFFF, keys & 0xFFFFF])
        roots = (corners[:, None] + _OCTANTS - 1 >> _DEPTH) @ [self._counts[1] * self._counts[2], self._counts[2], 1]
        self._corners, self._cubes = np.vstack([self._corners, corners]), np.vstack([self._cubes, roots])
        rows, octants = np.nonzero((self._first_child >= 0)[self._cubes])
        places, cells = self._corners[rows] + _OCTANTS[octants] - 1, self._cubes[rows, octants]
        while len(rows):
            upper = (places & (self.widths[cells, None] // 2)) > 0
            self._cubes[rows, octants] = cells = self._first_child[cells] + upper @ [1, 2, 4]
            deeper = self._first_child[cells] >= 0
            rows, octants, places, cells = rows[deeper], octants[deeper], places[deeper], cells[deeper]

    def _centres(self, cells: Array) -> Array:
        return self._origin + (self._lows[cells] + self.widths[cells, None] / 2) * self._unit

    def _diagonals(self, cells: Array) -> Array:
        return self.widths[cells] * np.linalg.norm(self._unit)

    def _read(self, points: Array) -> Array:
        self.evaluations += len(points)
        return self._function(points)


def _packed(corners: Array) -> Array:
    return corners[..., 0] << 40 | corners[..., 1] << 20 | corners[..., 2]


# The corners of each face of a cube, counter-clockwise from outside.
_FACES = ((0, 4, 6, 2), (1, 3, 7, 5), (0, 1, 5, 4), (2, 6, 7, 3), (0, 2, 3, 1), (4, 5, 7, 6))


@cache
def _triangle_table() -> tuple[Array, Array]:
    """For each set of inside corners: up to five triangles, whose vertices are pairs of corners, and how many.

    On each face, a segment cuts off each run of inside corners. Two cubes therefore agree on the face between them.
    The segments join into loops, which are filled with fans.
    """
    table, counts = np.zeros((256, 5, 3, 2), int), np.zeros(256, int)
    for case in range(256):
        following = {}
        for face in _FACES:
            sides = [(a, b) for a, b in zip(face, face[1:] + face[:1], strict=True) if (case >> a ^ case >> b) & 1]
            for (a, b), leaving in zip(sides, sides[1:] + sides[:1], strict=True):
                if case >> b & 1:
                    following[b, a] = leaving
        while following:
            loop = [next(iter(following))]
            while (side := following.pop(loop[-1])) != loop[0]:
                loop.append(side)
            for second, third in pairwise(loop[1:]):
                table[case, counts[case]] = loop[0], second, third
                counts[case] += 1
    return table, counts
