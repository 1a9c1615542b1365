"""The general route: marching cubes on the dual of an octree (Schaefer and Warren), with a counted amount of work.

1. Read the field at the centres of a coarse lattice of cells, but only where it can shape a region.
2. The eight cells round each corner make one cube for marching cubes. Where cells differ in size some of the eight
   are the same, so the mesh has no cracks.
3. Put each vertex on the surface by a bracketed search. That needs only signs, so jumps and poles do no harm.
4. Split the cells where the mesh bends most, and those where a thin part may hide. Go back to 2 until there are none,
   or the evaluations are spent.
5. Sharpen the creases, and test each against the field. Split the cells where one fails, and go back to 2.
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
# The search for thin parts gets this share of so many evaluations at most, as a field that touches zero or jumps would
# take them all. It ends at cells that are this many times as wide as the error, which is about a tolerance.
_SEARCH_SHARE, _SEARCHED_EVALUATIONS, _NARROWEST_SEARCH = 0.15, 300_000, 4
_OCTANTS = np.array([[corner >> axis & 1 for axis in range(3)] for corner in range(8)])
_CHILD_CORNERS = np.array(list(product(range(3), repeat=3)))


class Contour:
    """A closed mesh round the points where a function is at most zero. Work on it can be taken up again."""

    def __init__(self, function: Function, matters: Matters, box: Array, error: float) -> None:
        """Wherever the field matters, edges will stray by about `error` at most, if the evaluations suffice."""
        self._function, self._error = function, error
        self._tree = _Octree(function, matters, box, precision=error / 8)
        self._tree.split(self._tree.near_zeros())

    @property
    def evaluations(self) -> int:
        return self._tree.evaluations

    def look_at(self, places: Array) -> None:
        """Make the cells small round some (k, 3) places, where the surface was missed."""
        tree, narrowest = self._tree, _NARROWEST_SEARCH * self._error
        while len(cells := tree.worth_splitting(tree.wider_than(tree.leaves_near(places), narrowest))):
            tree.split(cells)

    def mesh(self, evaluations: int) -> tuple[Array, Array]:
        """Vertices and triangles, after about that many evaluations of the function in all."""
        tree, error, to_spend = self._tree, self._error, evaluations - self.evaluations
        searches = int(_SEARCH_SHARE * min(to_spend, _SEARCHED_EVALUATIONS)) // _EVALUATIONS_PER_SPLIT
        for done in range(_MOST_ROUNDS + 1):
            vertices, triangles, cells = tree.march()
            splits = min(evaluations - self.evaluations, evaluations // _ROUNDS) // _EVALUATIONS_PER_SPLIT
            if splits < evaluations // 1000 or done == _MOST_ROUNDS:
                break
            hiding = tree.hiding_places(_NARROWEST_SEARCH * error)[: max(min(searches, splits) // 2, 0)]
            searches -= len(hiding)
            chosen = np.union1d(hiding, _worst_cells(tree, vertices, triangles, cells, error)[: splits - len(hiding)])
            if not len(chosen):
                if not len(triangles):
                    break
                sharp = sharpened(vertices, triangles, self._function, error)
                strays = _stray_vertices(*sharp, tree.evaluate, 2 * error)
                around = tree.wider_than(distinct(cells[strays[strays < len(cells)]]), error)
                if not len(chosen := tree.worth_splitting(around)[:splits]):
                    return sharp
            tree.split(chosen)
        return sharpened(vertices, triangles, self._function, error) if len(triangles) else (vertices, triangles)


def _vertex_normals(vertices: Array, triangles: Array) -> Array:
    vectors = area_vectors(vertices, triangles)
    return unit(np.stack([np.bincount(triangles.ravel(), np.repeat(each, 3), len(vertices)) for each in vectors.T], 1))


def _edges(triangles: Array) -> tuple[Array, Array]:
    start, end = side_ends(triangles)
    return start[start < end], end[start < end]


def _worst_cells(tree: "_Octree", vertices: Array, triangles: Array, cells: Array, error: float) -> Array:
    """Those to split, the most useful first.

    An arc with normals n and m at the ends of its chord d strays from it by (n - m)·d / 8, which takes no evaluations.
    """
    normals, (start, end) = _vertex_normals(vertices, triangles), _edges(triangles)
    errors = np.abs(np.einsum("ij,ij->i", normals[start] - normals[end], vertices[start] - vertices[end])) / 8
    failing = errors > error
    around = np.hstack([cells[start[failing]], cells[end[failing]]])
    widths = tree.widths[around]
    # Weighting by width keeps a crease, whose error only halves with each split, from taking all the evaluations.
    gains = np.zeros(len(tree.widths))
    np.maximum.at(gains, around, errors[failing, None] * widths * (widths == widths.max(axis=1, keepdims=True)))
    chosen = tree.worth_splitting(np.flatnonzero(gains))
    return chosen[np.argsort(-gains[chosen], kind="stable")]


def _stray_vertices(vertices: Array, triangles: Array, function: Function, reach: float) -> Array:
    """Those of the triangles at a bent edge whose middle is not within `reach` of a change of sign."""
    normals, (start, end) = _vertex_normals(vertices, triangles), _edges(triangles)
    bent = np.einsum("ij,ij->i", normals[start] - normals[end], vertices[start] - vertices[end])
    start, end = start[np.abs(bent) > reach / 2], end[np.abs(bent) > reach / 2]
    middles, steps = (vertices[start] + vertices[end]) / 2, reach * unit(normals[start] + normals[end])
    behind, before = (function(np.vstack([middles - steps, middles + steps])) <= 0).reshape(2, -1)
    return distinct(triangles[np.isin(triangles, [start[behind == before], end[behind == before]]).any(axis=1)])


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
        self._values[cells] = self.evaluate(self._centres(cells))
        self._settled = np.isinf(self._values)

        self._corners, self._cubes = np.empty((0, 3), int), np.empty((0, 8), int)  # and the eight cells round each
        self._add_corners(distinct(_packed(self._lows[cells, None] + (_OCTANTS << _DEPTH))))
        self._edges, self._zeros = np.empty(0, np.int64), np.empty((0, 3))  # the last mesh's pairs of cells

    def near_zeros(self) -> Array:
        """The cells whose value is smaller than its change across a cube: a thin part may hide there."""
        cubes = self._cubes[np.isfinite(self._values[self._cubes]).all(axis=1)]
        values = self._values[cubes]
        return self.worth_splitting(distinct(cubes[np.abs(values) < np.ptp(values, axis=1, keepdims=True) / 2]))

    def hiding_places(self, narrowest: float) -> Array:
        """Cells away from the mesh whose value would reach zero within half their width, the likeliest first.

        A wedge passes between the centres of cells once it is thinner than they are. These lead on to its tip.
        """
        values = self._values[self._cubes]
        crossed = (values <= 0).any(axis=1) & (values > 0).any(axis=1)
        cubes, values = (each[~crossed & np.isfinite(values).all(axis=1)] for each in (self._cubes, values))
        slopes = np.zeros(len(self.widths))
        np.maximum.at(slopes, cubes, (np.ptp(values, axis=1) / self.widths[cubes].max(axis=1))[:, None])
        slopes[self._cubes[crossed]] = 0
        cells = np.flatnonzero(np.abs(self._values) < slopes * self.widths / 2)
        cells = self.worth_splitting(self.wider_than(cells, narrowest))
        return cells[np.argsort(np.abs(self._values[cells]) / (slopes[cells] * self.widths[cells] ** 2), kind="stable")]

    def leaves_near(self, places: Array) -> Array:
        cells = np.flatnonzero(self._first_child < 0)
        centres, reaches, near = (
            self._centres(cells),
            np.square(0.6 * self._diagonals(cells)),
            np.zeros(len(cells), bool),
        )
        for place in places:
            near |= np.einsum("ij,ij->i", centres - place, centres - place) < reaches
        return cells[near]

    def wider_than(self, cells: Array, width: float) -> Array:
        return cells[self.widths[cells] * self._unit.max() > width]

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
        self._values = np.append(self._values, self.evaluate(self._centres(children)))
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
        shares[read] = zeros_between(self.evaluate, start[read], end[read], *values, self._precision)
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

    def evaluate(self, points: Array) -> Array:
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
