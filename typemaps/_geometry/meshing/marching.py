"""The zeros of a field that is linear in each cell of a grid: marching triangles and tetrahedra."""

from itertools import permutations

import numpy as np

from ..labels import renumbered
from ..mesh import area_vectors
from ..regions import Array, Field
from ..sampling import guarded, zeros_between
from ..vectors import unit
from .accuracy import Accuracy
from .clusters import clustered
from .grid import Grid
from .simplices import distinct, edge_ends, pair_keys
from .skin import Skin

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


def _march(cells: Array, inside: Array, patterns: dict[int, Pattern]) -> Array:
    """(t, 3) keys of the triangles that the patterns give."""
    corners = cells.shape[1]
    case = sum(inside[cells[:, i]].view(np.uint8) << i for i in range(corners))
    wanted = np.array([bits.bit_count() in patterns for bits in range(1 << corners)])[case]
    cells, case = cells[wanted], np.asarray(case)[wanted]
    even = [order for order in permutations(range(corners)) if np.linalg.det(np.eye(corners)[list(order)]) > 0]
    triangles = [np.empty((0, 3), np.int64)]
    for bits in np.unique(case).tolist():
        count = bits.bit_count()
        order = next(order for order in even if all(bits >> corner & 1 for corner in order[:count]))
        turned, pairs = cells[case == bits][:, order], np.array(patterns[count])
        triangles.append(pair_keys(turned[:, pairs[..., 0]], turned[:, pairs[..., 1]]).reshape(-1, 3))
    return np.concatenate(triangles)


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


def marched_skin(grid: Grid, walls: Array, field: Field, accuracy: Accuracy) -> Skin:
    """A closed first mesh around the part of the grid where the field is at most zero, its vertices on true zeros."""
    values, function = grid.values[field], guarded(field, accuracy.box, accuracy.tolerance)
    parts = [_march(grid.cells[which], values <= 0, _CROSSINGS) for which in (~grid.exact[field], grid.exact[field])]
    parts.append(_march(walls, values <= 0, _INSIDES))
    keys, triangles = np.unique(np.concatenate(parts), return_inverse=True)
    triangles, part = triangles.reshape(-1, 3), np.repeat(range(3), [len(each) for each in parts])
    start, end = edge_ends(keys)
    shares = values[start] / np.where(start == end, np.inf, values[start] - values[end])
    first, along = grid.points[start], grid.points[end] - grid.points[start]
    gradients = unit(area_vectors(first + shares[:, None] * along, triangles))

    # The grid's own values may be interpolated. Where the true ones agree in sign, the surface shapes no region.
    on_edge, truth = start != end, np.zeros(len(values))
    nodes = distinct(np.append(start[on_edge], end[on_edge]))
    truth[nodes] = function(grid.points[nodes])
    found = (truth[start] <= 0) != (truth[end] <= 0)
    ends = grid.points[start[found]], grid.points[end[found]], truth[start[found]], truth[end[found]]
    shares[found] = zeros_between(function, *ends, accuracy.precision)
    points = first + shares[:, None] * along

    nearest, distances = np.where(shares < 0.5, start, end), np.minimum(shares, 1 - shares)
    merged = clustered(points, triangles, part > 0, nearest, distances)[triangles]
    whole = (merged != merged[:, [1, 2, 0]]).all(axis=1)
    used, triangles = renumbered(merged[whole])
    # Far from linear, the triangle is a better guide than the cell's gradient; but a sliver may face anywhere.
    own, part = unit(area_vectors(points, merged[whole])), part[whole]
    normals = np.where((np.einsum("ij,ij->i", own, gradients[whole]) > 0.3)[:, None], own, gradients[whole])
    return Skin.of(
        points[used], triangles, normals, part == 2, (on_edge & ~found)[merged[whole]].any(axis=1), part == 1
    )


def border_loops(grid: Grid, values: Array) -> list[Array]:
    """Closed loops around the part of a plane grid where the values are at most zero, with the inside on their left."""
    vertices, triangles = _place(_march(grid.cells, values <= 0, _INSIDES), grid.points, values)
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
