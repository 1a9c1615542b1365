"""The zeros of a field that is linear in each cell of a grid: marching triangles and tetrahedra.

The zeros around one node become one vertex, as in regularised marching tetrahedra (Treece, Prager and Gee).
"""

from collections.abc import Sequence
from itertools import permutations

import numpy as np

from typemaps._geometry.arrays import Array, components, renumbered
from typemaps._geometry.line_search import zeros_between
from typemaps._geometry.mesh import area_vectors, side_ends
from typemaps._geometry.regions import Field
from typemaps._geometry.sampling import guarded
from typemaps._geometry.vectors import unit

from .accuracy import Accuracy
from .grid import Grid
from .simplices import distinct, edge_ends, pair_keys
from .surfaces import CAP, WorkingMesh

# A pair of corners names the zero between them; a corner paired with itself names that corner.
Pattern = list[list[tuple[int, int]]]
# By the number of corners inside, which come first. All are wound to face outwards.
_CROSSINGS: dict[int, Pattern] = {
    1: [[(0, 1), (0, 2), (0, 3)]],
    2: [[(0, 2), (0, 3), (1, 3)], [(0, 2), (1, 3), (1, 2)]],
    3: [[(0, 3), (1, 3), (2, 3)]],
}
_INSIDES: dict[int, Pattern] = {
    1: [[(0, 0), (0, 1), (0, 2)]],
    2: [[(0, 0), (1, 1), (1, 2)], [(0, 0), (1, 2), (0, 2)]],
    3: [[(0, 0), (1, 1), (2, 2)]],
}
_OUTWARD_FACES = [[1, 2, 3], [0, 3, 2], [0, 1, 3], [0, 2, 1]]


def _march(cells: Array, inside: Array, patterns: dict[int, Pattern]) -> tuple[Array, Array]:
    """(t, 3) keys of the triangles that the patterns give, and the cell of each."""
    corners = cells.shape[1]
    case = sum(inside[cells[:, i]].view(np.uint8) << i for i in range(corners))
    wanted = np.array([bits.bit_count() in patterns for bits in range(1 << corners)])[case]
    cells, case = cells[wanted], np.asarray(case)[wanted]
    even = [order for order in permutations(range(corners)) if np.linalg.det(np.eye(corners)[list(order)]) > 0]
    triangles, origins, rows = [np.empty((0, 3), np.int64)], [np.empty(0, int)], np.flatnonzero(wanted)
    for bits in np.unique(case).tolist():
        count = bits.bit_count()
        order = next(order for order in even if all(bits >> corner & 1 for corner in order[:count]))
        turned, pairs = cells[case == bits][:, order], np.array(patterns[count])
        triangles.append(pair_keys(turned[:, pairs[..., 0]], turned[:, pairs[..., 1]]).reshape(-1, 3))
        origins.append(np.repeat(rows[case == bits], len(pairs)))
    return np.concatenate(triangles), np.concatenate(origins)


def _place(keys: Array, points: Array, values: Array) -> tuple[Array, Array]:
    unique, triangles = np.unique(keys, return_inverse=True)
    start, end = edge_ends(unique)
    share = values[start] / np.where(start == end, np.inf, values[start] - values[end])
    return points[start] + share[:, None] * (points[end] - points[start]), triangles.reshape(-1, 3)


def outer_faces(grid: Grid) -> Array:
    """The triangles on the walls of a grid of tetrahedra, facing outwards."""
    on_wall = np.concatenate([grid.points == grid.points.min(axis=0), grid.points == grid.points.max(axis=0)], axis=1)
    walls = np.packbits(on_wall, axis=1)[:, 0][grid.cells]
    return np.concatenate(
        [grid.cells[(walls[:, a] & walls[:, b] & walls[:, c]) > 0][:, [a, b, c]] for a, b, c in _OUTWARD_FACES]
    )


def marching_tetrahedra(
    grid: Grid, walls: Array, field: Field, fields: Sequence[Field], accuracy: Accuracy
) -> WorkingMesh:
    """A closed first mesh around the part of the grid where one of the fields is at most zero."""
    values = grid.values[field]
    (surface, cells), (caps, _) = _march(grid.cells, values <= 0, _CROSSINGS), _march(walls, values <= 0, _INSIDES)
    keys, triangles = np.unique(np.concatenate([surface, caps]), return_inverse=True)
    triangles, is_cap = triangles.reshape(-1, 3), np.arange(len(surface) + len(caps)) >= len(surface)
    cells = np.append(cells, np.zeros(len(caps), int))
    # A true surface can lie in a live cell while its first mesh lies in the next one.
    beside_live = np.bincount(grid.cells[grid.live[field]].ravel(), minlength=len(values)) > 0
    live = beside_live[grid.cells[cells].T].any(axis=0) & ~is_cap
    frozen = grid.exact[field][cells] & grid.live[field][cells] & ~is_cap

    start, end = edge_ends(keys)
    first, last = grid.points[start], grid.points[end]
    shares = values[start] / np.where(start == end, np.inf, values[start] - values[end])
    gradients = unit(area_vectors(first + shares[:, None] * (last - first), triangles))
    true, found = _true_zeros(grid, field, accuracy, keys, distinct(triangles[live]))
    shares[true] = found
    live &= (np.bincount(true, minlength=len(keys)) > 0)[triangles.T].all(axis=0)
    points = first + shares[:, None] * (last - first)

    nearest, distances = np.where(shares < 0.5, start, end), np.minimum(shares, 1 - shares)
    merged = _clustered(points, triangles, is_cap | frozen, nearest, distances, true)[triangles]
    whole = (merged != merged[:, [1, 2, 0]]).all(axis=1)
    # Far from linear, the triangle is a better guide than the cell's gradient; but a sliver may face anywhere.
    own = unit(area_vectors(points, merged[whole]))
    normals = np.where((np.einsum("ij,ij->i", own, gradients[whole]) > 0.3)[:, None], own, gradients[whole])
    used, triangles = renumbered(merged[whole])
    near, inside = _neighbours(grid, fields, cells[whole])
    pieces = np.where(is_cap[whole], CAP, 0)
    return WorkingMesh(points[used], triangles, 0 * pieces, normals, pieces, ~live[whole], frozen[whole], near, inside)


def _true_zeros(grid: Grid, field: Field, accuracy: Accuracy, keys: Array, rows: Array) -> tuple[Array, Array]:
    """Those rows of the edges on which the field changes sign, as the grid's values may be interpolated; and where."""
    function, (start, end) = guarded(field, accuracy.box, accuracy.tolerance), edge_ends(keys[rows])
    nodes, values = distinct(np.append(start, end)), np.zeros(len(grid.points))
    values[nodes] = function(grid.points[nodes])
    crossed = (values[start] <= 0) != (values[end] <= 0)
    start, end = start[crossed], end[crossed]
    ends = grid.points[start], grid.points[end], values[start], values[end]
    return rows[crossed], zeros_between(function, *ends, accuracy.precision)


def _neighbours(grid: Grid, fields: Sequence[Field], cells: Array) -> tuple[Array, Array]:
    """(cells, fields): whether each field's surface may pass through or beside a cell, and if not, its side."""
    corners = np.array([grid.values[field] for field in fields]).take(grid.cells[cells].T, axis=1)
    live = np.array([grid.live[field][cells] for field in fields])
    return (live | (np.abs(corners).min(axis=1) <= np.ptp(corners, axis=1))).T, (corners[:, 0] <= 0).T


def border_loops(grid: Grid, values: Array) -> list[Array]:
    """Closed loops around the part of a plane grid where the values are at most zero, with the inside on their left."""
    vertices, triangles = _place(_march(grid.cells, values <= 0, _INSIDES)[0], grid.points, values)
    start, end = triangles.ravel(), np.roll(triangles, -1, axis=1).ravel()
    _, first, counts = np.unique(pair_keys(start, end), return_index=True, return_counts=True)
    following = dict(zip(start[first[counts == 1]].tolist(), end[first[counts == 1]].tolist(), strict=True))
    loops = []
    while following:
        loop = [next(iter(following))]
        while (vertex := following.pop(loop[-1])) != loop[0]:
            loop.append(vertex)
        loops.append(vertices[loop])
    return loops


_NEAR = 0.42  # of an edge. At 0.5 neighbouring clusters touch, and more of them have to be undone.
_FLAT = 0.8  # cosine between a cluster's normal and that of each triangle it touches; this spares creases
_UPRIGHT = 0.6  # cosine between a triangle's normals before and after


def _clustered(points: Array, triangles: Array, kept: Array, nodes: Array, distances: Array, true: Array) -> Array:
    """The vertex that replaces each one, given its nearest node and the share of its edge that lies between them.

    The corners of the `kept` triangles stay. Only a vertex among the `true` ones, on the surface, replaces such a one.
    """
    start, end = side_ends(triangles)
    pinned = np.bincount(triangles[kept].ravel(), minlength=len(points)) > 0
    free = (distances < _NEAR) & ~pinned
    linked = (nodes[start] == nodes[end]) & free[start] & free[end] & (start < end)
    cluster = components(len(points), start[linked], end[linked])
    nearest_last = np.argsort(np.bincount(true, minlength=len(points)) - distances, kind="stable")
    leader = np.empty(len(points), int)
    leader[cluster[nearest_last]] = nearest_last

    vectors = area_vectors(points, triangles)
    normals, around = unit(vectors), cluster[triangles]
    mean = unit(np.stack([np.bincount(around.ravel(), np.repeat(each, 3), len(points)) for each in vectors.T], axis=1))
    refused = np.zeros(len(points), bool)
    refused[around[np.einsum("ijk,ik->ij", mean[around], normals) < _FLAT]] = True
    while True:
        replacement = np.where(refused[cluster], np.arange(len(points)), leader[cluster])
        spoilt = around[_spoilt(points, triangles, replacement[triangles], normals)]
        if refused[spoilt].all():
            return replacement
        refused[spoilt] = True


def _spoilt(points: Array, before: Array, after: Array, normals: Array) -> Array:
    """The triangles that merging has tipped over, or has left on an edge with more than one other."""
    rows = np.flatnonzero((after != after[:, [1, 2, 0]]).all(axis=1))
    moved = rows[(before[rows] != after[rows]).any(axis=1)]
    tipped = np.einsum("ij,ij->i", unit(area_vectors(points, after[moved])), normals[moved]) < _UPRIGHT
    start, end = side_ends(after[rows])
    sides = start << 32 | end
    ordered = np.sort(sides)
    crowded = np.isin(sides, ordered[1:][ordered[1:] == ordered[:-1]]).reshape(-1, 3).any(axis=1)
    return np.concatenate([moved[tipped], rows[crowded]])
