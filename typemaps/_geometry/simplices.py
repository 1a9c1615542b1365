"""Meshes of triangles or tetrahedra as index arrays, and the one operation that refines them: splitting edges."""

from collections.abc import Callable
from itertools import combinations

import numpy as np

from .regions import Array, Function

_LOW_BITS = (1 << 32) - 1


def corner_pairs(corners: int) -> Array:
    return np.array(list(combinations(range(corners), 2)))


def pair_keys(first: Array, second: Array) -> Array:
    """One integer for each undirected edge."""
    return (np.minimum(first, second).astype(np.int64) << 32) | np.maximum(first, second)


def edge_keys(cells: Array) -> Array:
    """(m, k) cells -> (m, edges per cell), in the order of `corner_pairs`."""
    pairs = corner_pairs(cells.shape[1])
    return pair_keys(cells[:, pairs[:, 0]], cells[:, pairs[:, 1]])


def edge_ends(keys: Array) -> tuple[Array, Array]:
    return keys >> 32, keys & _LOW_BITS


def find(sorted_keys: Array, keys: Array) -> Array:
    """The position of each key, or -1."""
    if not len(sorted_keys):
        return np.full(keys.shape, -1)
    at = np.minimum(np.searchsorted(sorted_keys, keys), len(sorted_keys) - 1)
    return np.where(sorted_keys[at] == keys, at, -1)


def split_edges(points: Array, cells: Array, keys: Array, shares: Array) -> tuple[Array, Array, Array]:
    """Put a point at a share of the way along each edge of the sorted `keys`, and divide the cells around it.

    Returns the points, the cells and each cell's parent. Every cell splits its edges in the same order, longest first,
    so neighbours agree on the faces between them. Cells keep their orientation.
    """
    start, end = edge_ends(keys)
    along = points[end] - points[start]
    order = np.argsort(-np.einsum("ij,ij->i", along, along), kind="stable")
    none = np.iinfo(np.int32).max
    inserted = np.full(len(keys) + 1, none, np.int32)
    inserted[order] = len(points) + np.arange(len(keys))

    on_edge = np.zeros(len(points), np.int8)
    on_edge[start] = on_edge[end] = 1
    touched = sum(on_edge[column] for column in cells.T) > 1
    pairs = corner_pairs(cells.shape[1])
    meets = (pairs[None] == np.arange(cells.shape[1])[:, None, None]).any(axis=2)  # corner -> its edges
    done, parents = [cells[~touched]], [np.flatnonzero(~touched)]
    todo, parent = cells[touched], np.flatnonzero(touched)
    marks = inserted[find(keys, edge_keys(todo))]
    while len(todo):
        edge = marks.argmin(axis=1)
        point = marks[np.arange(len(edge)), edge]
        whole = point == none
        done.append(todo[whole])
        parents.append(parent[whole])
        twice = np.repeat(np.flatnonzero(~whole), 2)
        replaced = pairs[edge[~whole]].ravel()
        todo, parent, marks = todo[twice], parent[twice], np.where(meets[replaced], none, marks[twice])
        todo[np.arange(len(twice)), replaced] = point[twice]
    new_points = (points[start] + shares[:, None] * along)[order]
    return np.concatenate([points, new_points]), np.concatenate(done), np.concatenate(parents)


def bisect(goes_right: Callable[[Array], Array], count: int, steps: int) -> Array:
    """Shares from 0 to 1, each halving its interval towards the side that `goes_right` picks."""
    share, step = np.full(count, 0.5), 0.25
    for _ in range(steps):
        share, step = share + np.where(goes_right(share), step, -step), step / 2
    return share


def worst_shares(function: Function, start: Array, end: Array, closest: float) -> Array:
    """Where along each segment a function is furthest from linear, at least `closest` from both ends.

    The tangents at the two ends meet at the middle of a parabola and at the kink of a crease. Splitting there, instead
    of halving, lays edges along creases, which then come out sharp.
    """
    along = end - start
    gap = 1e-3

    def at(share: Array | float, rows: Array | slice = slice(None)) -> Array:
        return function(start[rows] + np.reshape(share, (-1, 1)) * along[rows])

    # Sampled just inside the ends, which may lie on a crease themselves.
    margin = np.minimum(closest / np.linalg.norm(along, axis=1), 0.5)
    near = np.minimum(margin / 4, gap)
    first, last = at(near), at(1 - near)
    leaving, arriving = (at(2 * near) - first) / near, (last - at(1 - 2 * near)) / near
    with np.errstate(all="ignore"):
        shares = (last - first + leaving * near - arriving * (1 - near)) / (leaving - arriving)
    lost = np.flatnonzero(~((shares > 0) & (shares < 1)))
    if len(lost):
        # An inflection or a jump: go to where the function leaves the first tangent for the second.
        def goes_right(share: Array) -> Array:
            value = at(share, lost)
            from_first = value - first[lost] - leaving[lost] * (share - near[lost])
            from_last = value - last[lost] - arriving[lost] * (share - 1 + near[lost])
            return np.abs(from_first) < np.abs(from_last)

        shares[lost] = bisect(goes_right, len(lost), 10)
    return np.clip(shares, margin, 1 - margin)


def components(count: int, first: Array, second: Array) -> Array:
    """A label for each of `count` nodes, shared by those that the links join."""
    label = np.arange(count)
    while True:
        left, right = label[first], label[second]
        apart = left != right
        if not apart.any():
            return label
        first, second = first[apart], second[apart]
        label[np.maximum(left, right)[apart]] = np.minimum(left, right)[apart]
        while not np.array_equal(label, root := label[label]):
            label = root
