"""Meshes of triangles or tetrahedra as index arrays, and the one operation that refines them: splitting edges."""

from collections.abc import Callable
from itertools import combinations

import numpy as np

from ..regions import Array, Function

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

    Returns the points, with the new ones last and in the order of the keys, the cells, and each cell's parent. Every
    cell splits its edges in the same order, longest first, so neighbours agree on the faces between them. Cells keep
    their orientation.
    """
    start, end = edge_ends(keys)
    along = points[end] - points[start]
    order = np.argsort(-np.einsum("ij,ij->i", along, along), kind="stable")
    none = np.iinfo(np.int32).max
    rank = np.full(len(keys) + 1, none, np.int32)
    rank[order] = np.arange(len(keys))

    on_edge = np.zeros(len(points), np.int8)
    on_edge[start] = on_edge[end] = 1
    touched = sum(on_edge[column] for column in cells.T) > 1
    pairs = corner_pairs(cells.shape[1])
    meets = (pairs[None] == np.arange(cells.shape[1])[:, None, None]).any(axis=2)  # corner -> its edges
    done, parents = [cells[~touched]], [np.flatnonzero(~touched)]
    todo, parent = cells[touched], np.flatnonzero(touched)
    marks = rank[find(keys, edge_keys(todo))]
    while len(todo):
        edge = marks.argmin(axis=1)
        first = marks[np.arange(len(edge)), edge]
        whole = first == none
        done.append(todo[whole])
        parents.append(parent[whole])
        twice = np.repeat(np.flatnonzero(~whole), 2)
        replaced = pairs[edge[~whole]].ravel()
        todo, parent, marks = todo[twice], parent[twice], np.where(meets[replaced], none, marks[twice])
        todo[np.arange(len(twice)), replaced] = len(points) + order[first[twice]]
    new_points = points[start] + shares[:, None] * along
    return np.concatenate([points, new_points]), np.concatenate(done), np.concatenate(parents)


def cut_along(points: Array, cells: Array, border: Function) -> tuple[Array, Array]:
    """Points and cells with edges laid along the zeros of a function."""
    values = border(points)
    side = np.where(np.abs(values) < 1e-11 * np.abs(values).max(), 0, np.sign(values))
    keys = np.unique(edge_keys(cells[np.ptp(side.take(cells.T), axis=0) == 2]))
    keys = keys[side[edge_ends(keys)[0]] * side[edge_ends(keys)[1]] < 0]
    if not len(keys):
        return points, cells
    start, end = edge_ends(keys)
    origin, along = points[start], points[end] - points[start]
    shares = zero_shares(lambda t: border(origin + t[:, None] * along), values[start], values[end])
    return split_edges(points, cells, keys, shares)[:2]


def zero_shares(function: Callable[[Array], Array], first: Array, last: Array) -> Array:
    """The zero, from 0 to 1, of smooth functions with those values at the ends, by the Illinois method."""
    old, new, size = np.zeros(len(first)), np.ones(len(first)), np.abs(last - first)
    for _ in range(40):
        share = new - last * (new - old) / np.where(last == first, np.inf, last - first)
        value = function(share)
        if (np.abs(value) <= 1e-12 * size).all():
            break
        crossed = value * last < 0
        old, first, new, last = np.where(crossed, new, old), np.where(crossed, last, first / 2), share, value
    return share


def worst_shares(function: Function, start: Array, end: Array, closest: float) -> Array:
    """Where along each segment a function is furthest from linear, at least `closest` from both ends.

    The tangents at the two ends meet at the middle of a parabola and at the kink of a crease. Splitting there, instead
    of halving, lays edges along creases, which then come out sharp.
    """
    along = end - start

    def at(shares: Array, rows: Array | slice = slice(None)) -> Array:
        """(k, n) shares in one call: for few segments the call costs more than the points."""
        return function((start[rows] + shares[..., None] * along[rows]).reshape(-1, start.shape[1])).reshape(
            shares.shape
        )

    margin = np.minimum(closest / np.linalg.norm(along, axis=1), 0.5)
    near = np.minimum(margin / 4, 1e-3)  # just inside the ends, which may lie on a crease themselves
    trials = np.array(
        [
            0 * near,
            near,
            2 * near,
            *np.outer([0.25, 0.5, 0.75], np.ones_like(near)),
            1 - 2 * near,
            1 - near,
            0 * near + 1,
        ]
    )
    sampled = at(trials)
    _, first, second, *_, last_but_one, last, _ = sampled
    leaving, arriving = (second - first) / near, (last - last_but_one) / near
    first, last = first - leaving * near, last + arriving * near
    with np.errstate(all="ignore"):
        shares = (last - first - arriving) / (leaving - arriving)
    lost = np.flatnonzero(~((shares > 0) & (shares < 1)))
    if len(lost):
        # An inflection or a jump: close in on where the function leaves the first tangent for the second.
        low, width = np.zeros(len(lost)), 1.0
        for _ in range(4):
            width /= 4
            inner = low + width * np.arange(1, 4)[:, None]
            values = at(inner, lost)
            off_first = np.abs(values - first[lost] - leaving[lost] * inner)
            low = low + width * (off_first < np.abs(values - last[lost] - arriving[lost] * (inner - 1))).sum(axis=0)
        shares[lost] = low + width / 2
    # The estimate has to beat the other samples, or a wavy function would only be nibbled at.
    trials, values = np.vstack([shares, trials]), np.vstack([at(shares[None]), sampled])
    worst = np.abs(values - sampled[0] * (1 - trials) - sampled[-1] * trials).argmax(axis=0)
    return np.clip(trials[worst, np.arange(len(worst))], margin, 1 - margin)
