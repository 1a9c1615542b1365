"""A grid of triangles or tetrahedra, refined until fields are linear within each cell wherever their zeros matter.

All fields share the grid, so surfaces that touch, or coincide, do so in the mesh too, without crossing at random.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import permutations

import numpy as np

from .regions import Array, Every, Field, Function, Leaf, Not, Plane, Region, leaves_of
from .simplices import corner_pairs, edge_ends, edge_keys, find, split_edges, worst_shares

_FIRST_CELLS = {2: 48, 3: 16}  # along the longest side; the middles of the edges are probed too
_DOUBT = 2.5  # a crease can take a field twice as far from linear as the middle of an edge shows
_BATCH = 200_000  # cells examined at once, which bounds the memory
# A field that is noise somewhere never comes out linear. These end the attempt, far above what sound fields need.
_MAX_ROUNDS = 32
_CELLS_PER_STEP = 300
MAX_CELLS = 14_000_000  # about 1 GB


@dataclass(frozen=True)
class Grid:
    points: Array  # (n, d)
    cells: Array  # (m, d + 1), positively oriented
    values: dict[Leaf, Array]  # (n,) for each field
    converged: bool


def sample(regions: Sequence[Region], fields: Sequence[Field], box: Array, tolerance: float, margin: float) -> Grid:
    """A grid for `fields` that overhangs the box by `margin`. Their zeros are true to the tolerance in the regions."""
    # Fields are often degenerate on the box itself, where a length is zero, and meaningless beyond it.
    inner = box + np.array([[1], [-1]]) * tolerance / 50

    def guarded(leaf: Leaf) -> Function:
        return lambda points: np.nan_to_num(leaf(np.clip(points, *inner)), nan=1.0, posinf=1e100, neginf=-1e100)

    leaves = leaves_of(regions)
    functions = {leaf: guarded(leaf) for leaf in leaves if not isinstance(leaf, Plane)}
    points, cells = _lattice(box + np.array([[-margin], [margin]]))
    values = {leaf: functions.get(leaf, leaf)(points) for leaf in leaves}
    probes = {leaf: _Probe(function) for leaf, function in functions.items()}
    # The fields that may still need work in each cell.
    live = np.stack([_within_reach(values[leaf], cells) for leaf in probes], axis=1)
    budget = len(cells) + _CELLS_PER_STEP * (np.ptp(box, axis=0).max() / tolerance) ** ((box.shape[1] - 1) / 2)

    for _ in range(_MAX_ROUNDS):
        open_cells = np.flatnonzero(live.any(axis=1))
        if not len(open_cells) or len(cells) > min(MAX_CELLS, budget):
            break
        marked: dict[Leaf, list[Array]] = {field: [] for field in fields}
        for start in range(0, len(open_cells), _BATCH):
            rows = open_cells[start : start + _BATCH]
            live[rows] = _examine(regions, probes, values, points, cells[rows], live[rows], tolerance, marked)
        keys, shares = _choose_splits(marked, functions, points, tolerance)
        if not len(keys):
            live[:] = False
            continue
        known, (first, last) = len(points), edge_ends(keys)
        points, cells, parent = split_edges(points, cells, keys, shares)
        live = live[parent]
        for leaf in leaves:
            values[leaf] = np.append(values[leaf], values[leaf][first] * (1 - shares) + values[leaf][last] * shares)
        # Where a field is finished, interpolating leaves its surface as it was. Elsewhere it needs true values.
        for leaf, flags in zip(probes, live.T, strict=True):
            corners = cells[flags]
            if len(fresh := np.unique(corners[corners >= known])):
                values[leaf][fresh] = functions[leaf](points[fresh])
        for probe in probes.values():
            probe.next_round()
    return Grid(points, cells, {field: values[field] for field in fields}, not len(open_cells))


def _lattice(box: Array) -> tuple[Array, Array]:
    dimension, sides = box.shape[1], box[1] - box[0]
    counts = np.maximum(np.ceil(_FIRST_CELLS[dimension] * sides / sides.max() - 0.01), 2).astype(int)
    ticks = []
    for axis, count in enumerate(counts):
        steps = np.arange(count + 1.0)
        steps[1:-1] += 0.11 * np.sqrt(2 + axis) - 0.06  # boundaries like round numbers; keep the nodes off them
        ticks.append(box[0, axis] + sides[axis] * steps / count)
        ticks[-1][-1] = box[1, axis]
    points = np.stack(np.meshgrid(*ticks, indexing="ij"), axis=-1).reshape(-1, dimension)
    index = np.arange(len(points), dtype=np.int32).reshape(counts + 1)
    corners = index[(slice(-1),) * dimension].ravel()
    strides = np.array(index.strides) // index.itemsize
    cells = []
    for order in permutations(range(dimension)):
        path = np.concatenate([[0], np.cumsum(strides[list(order)])])
        if np.linalg.det(np.eye(dimension)[list(order)]) < 0:
            path[:2] = path[1::-1]
        cells.append(corners[:, None] + path)
    return points, np.concatenate(cells).astype(np.int32)


def _within_reach(values: Array, cells: Array) -> Array:
    """The cells of the first lattice where a field could reach zero, at twice the steepest slope around them."""
    corners = values[cells]
    change = np.zeros(len(values))
    np.maximum.at(change, cells, np.ptp(corners, axis=1)[:, None])
    return np.abs(corners).min(axis=1) <= 2 * change[cells].max(axis=1)


class _Probe:
    """How far a field is above linear at the middle of edges. Most edges outlive a round, so it remembers one."""

    def __init__(self, function: Function) -> None:
        self._function = function
        self._keys, self._errors = np.empty(0, np.int64), np.empty(0)
        self._seen: list[tuple[Array, Array]] = []

    def errors(self, keys: Array, points: Array, values: Array) -> Array:
        at = find(self._keys, keys)
        errors = np.append(self._errors, 0)[at]
        start, end = edge_ends(keys[at < 0])
        if len(start):
            errors[at < 0] = self._function((points[start] + points[end]) / 2) - (values[start] + values[end]) / 2
        self._seen.append((keys, errors))
        return errors

    def next_round(self) -> None:
        if self._seen:
            keys, errors = (np.concatenate(column) for column in zip(*self._seen, strict=True))
            order = np.argsort(keys, kind="stable")
            self._keys, self._errors, self._seen = keys[order], errors[order], []


def _examine(
    regions: Sequence[Region],
    probes: dict[Leaf, _Probe],
    values: dict[Leaf, Array],
    points: Array,
    cells: Array,
    live: Array,
    tolerance: float,
    marked: dict[Leaf, list[Array]],
) -> Array:
    """Add the edges to split to `marked`, and return which fields stay live in each cell."""
    keys, edges = np.unique(edge_keys(cells).T, return_inverse=True)
    edges = edges.reshape(-1, len(cells))
    start, end = edge_ends(keys)
    lengths = np.linalg.norm(points[end] - points[start], axis=1) + 1e-300

    errors: dict[Leaf, Array] = {}
    reach = {leaf: (at[cells.T].min(axis=0), at[cells.T].max(axis=0)) for leaf, at in values.items()}
    for (leaf, probe), flags in zip(probes.items(), live.T, strict=True):
        around, needed = edges[:, flags], np.zeros(len(keys), bool)
        needed[around] = True
        errors[leaf] = np.zeros(len(keys))
        errors[leaf][needed] = probe.errors(keys[needed], points, values[leaf])
        reach[leaf][0][flags] += _DOUBT * errors[leaf][around].min(axis=0, initial=0)
        reach[leaf][1][flags] += _DOUBT * errors[leaf][around].max(axis=0, initial=0)

    sides: dict[Region, tuple[Array, Array]] = {leaf: (low <= 0, high > 0) for leaf, (low, high) in reach.items()}
    matters = {leaf: np.zeros(len(cells), bool) for leaf in values}
    for region in regions:
        _mark_deciding(region, np.ones(len(cells), bool), sides, matters)

    live = live & np.stack([matters[leaf] for leaf in probes], axis=1)
    live &= (_thickness(points, cells) > tolerance / 8)[:, None]  # or splitting at a jump would never end
    unfinished = np.zeros(len(cells), bool)
    for leaf, flags in zip(probes, live.T, strict=True):
        if leaf in marked and len(rows := np.flatnonzero(flags)):
            around = edges[:, rows]
            # The steepest edge never overstates the gradient, so this never understates the distance to the surface.
            slope = (np.abs(values[leaf][end] - values[leaf][start]) / lengths)[around].max(axis=0)
            error = np.where(lengths > tolerance, np.abs(errors[leaf]), 0)[around]
            error *= _influence(values[leaf][cells[rows].T], reach[leaf][0][rows], reach[leaf][1][rows])
            split = (error > tolerance * slope) & (error >= 0.7 * error.max(axis=0))
            marked[leaf].append(keys[around[split]])
            unfinished[rows] |= split.any(axis=0)
    return live & unfinished[:, None]


def _influence(corners: Array, low: Array, high: Array) -> Array:
    """How much of each edge's error can reach the zeros of its cell: little, if one end is far from them."""
    opposite = np.where(corners > 0, low, high)
    weight = np.abs(opposite) / (np.abs(opposite - corners) + 1e-300)
    return np.minimum(2 * weight[corner_pairs(len(corners))].min(axis=1), 1)


def _thickness(points: Array, cells: Array) -> Array:
    """Close to each cell's least height."""
    u, v, *rest = (points[column] - points[cells[:, 0]] for column in cells.T[1:])
    if not rest:
        return (u[:, 0] * v[:, 1] - u[:, 1] * v[:, 0]) / np.sqrt((u * u + v * v).sum(axis=1) + 1e-300)
    faces = np.cross(u, v), np.cross(v, rest[0]), np.cross(rest[0], u)
    return np.einsum("ij,ij->i", faces[0], rest[0]) / np.sqrt(sum(np.einsum("ij,ij->i", f, f) for f in faces) + 1e-300)


def _sides(region: Region, sides: dict[Region, tuple[Array, Array]]) -> tuple[Array, Array]:
    """Whether each cell may have a part inside the region, and whether it may have one outside."""
    if isinstance(region, Not):
        return _sides(region.operand, sides)[::-1]
    if region not in sides:
        assert isinstance(region, Every)
        inside, outside = np.array(True), np.array(False)
        for operand in region.operands:
            may_be_in, may_be_out = _sides(operand, sides)
            inside, outside = inside & may_be_in, outside | may_be_out
        sides[region] = (inside, outside)
    return sides[region]


def _mark_deciding(
    region: Region, where: Array, sides: dict[Region, tuple[Array, Array]], matters: dict[Leaf, Array]
) -> None:
    """A leaf matters in a cell if neither it nor any expression above it is settled there."""
    where = where & np.logical_and(*_sides(region, sides))
    if isinstance(region, Leaf):
        matters[region] |= where
    elif isinstance(region, Not):
        _mark_deciding(region.operand, where, sides, matters)
    elif isinstance(region, Every):
        for operand in region.operands:
            _mark_deciding(operand, where, sides, matters)


def _choose_splits(
    marked: dict[Leaf, list[Array]], functions: dict[Leaf, Function], points: Array, tolerance: float
) -> tuple[Array, Array]:
    keys, shares = np.empty(0, np.int64), np.empty(0)
    for leaf, found in marked.items():
        if found and len(new := np.setdiff1d(np.concatenate(found), keys)):
            start, end = edge_ends(new)
            keys = np.concatenate([keys, new])
            shares = np.concatenate([shares, worst_shares(functions[leaf], points[start], points[end], tolerance / 2)])
    order = np.argsort(keys)
    return keys[order], shares[order]
