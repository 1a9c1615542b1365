"""A grid of triangles or tetrahedra, refined until fields are linear within each cell wherever their zeros matter.

All fields share the grid, so surfaces that touch, or coincide, do so in the mesh too, without crossing at random.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..regions import Array, Field, Function, Leaf, Plane, Region, leaves_of
from .lattice import lattice
from .probing import Probe, deciding_leaves
from .simplices import corner_pairs, cut_along, edge_ends, edge_keys, split_edges, worst_shares

# A field that nears zero without crossing it is searched down to this many cells along the longest side, and no
# further, as it may only touch. A surface that is found anywhere is followed to its tips.
_SEARCH_CELLS = {2: 400, 3: 30}
_DOUBT = 1.6  # inside a cell, a quadratic strays up to 1.5 times as far from linear as on the edges
_AT_EDGES = 0.3  # of the tolerance: where surfaces meet at a shallow angle, a small error moves their edge far
_BATCH = 200_000  # cells examined at once, which bounds the memory
# A field that is noise somewhere never comes out linear. These end the attempt.
_ROUNDS_PER_HALVING = 1.4
_SPARE_CELLS, _CELLS_PER_STEP = {2: 40_000, 3: 400_000}, {2: 200, 3: 120}
MAX_CELLS = 14_000_000  # about 1 GB


@dataclass(frozen=True)
class Grid:
    points: Array  # (n, d)
    cells: Array  # (m, d + 1), positively oriented
    values: dict[Field, Array]  # (n,) for each field
    converged: bool


def sample(regions: Sequence[Region], fields: Sequence[Field], box: Array, tolerance: float, margin: float) -> Grid:
    """A grid for `fields` that overhangs the box by `margin`. Their zeros are true to the tolerance in the regions."""
    refiner = _Refiner(regions, fields, box, tolerance, margin)
    fineness = np.ptp(box, axis=0).max() / tolerance
    dimension = box.shape[1]
    budget = min(MAX_CELLS, _SPARE_CELLS[dimension] + _CELLS_PER_STEP[dimension] * fineness ** ((dimension - 1) / 2))
    for _ in range(round(_ROUNDS_PER_HALVING * np.log2(fineness))):
        if len(refiner.cells) > budget or not refiner.refine():
            break
    values = {field: refiner.values[field] for field in fields}
    return Grid(refiner.points, refiner.cells, values, len(refiner.cells) <= budget)


class _Refiner:
    def __init__(
        self, regions: Sequence[Region], fields: Sequence[Field], box: Array, tolerance: float, margin: float
    ) -> None:
        self.regions, self.fields, self.tolerance = regions, fields, tolerance
        self.search_length = np.ptp(box, axis=0).max() / _SEARCH_CELLS[box.shape[1]]
        # Fields are often degenerate on the box itself, where a length is zero, and meaningless beyond it.
        inner = box + np.array([[1], [-1]]) * tolerance / 50

        def guarded(leaf: Leaf) -> Function:
            return lambda points: np.nan_to_num(leaf(np.clip(points, *inner)), nan=1.0, posinf=1e100, neginf=-1e100)

        leaves = leaves_of(regions)
        self.probes = {leaf: Probe(guarded(leaf)) for leaf in leaves if not isinstance(leaf, Plane)}
        self.points, self.cells = lattice(box + np.array([[-margin], [margin]]), list(map(guarded, fields)), tolerance)
        for crease in dict.fromkeys(crease for field in fields for crease in field.creases):
            self.points, self.cells = cut_along(self.points, self.cells, crease)
        self.values = {leaf: (guarded(leaf) if leaf in self.probes else leaf)(self.points) for leaf in leaves}
        # For each cell, the probed fields that may still need work there, and whether it is new.
        self.live = np.stack([_within_reach(self.values[leaf], self.cells) for leaf in self.probes], axis=1)
        self.new = np.ones(len(self.cells), bool)
        # Splitting only a cell's worst edges lets it grow long where the field is straight. Kept up, it would also
        # leave a slightly better edge waiting for ever, under a pile of ever thinner cells.
        self.choosiness = 0.8

    def refine(self) -> bool:
        """One round. Returns whether any edge needed splitting."""
        marked: dict[Leaf, list[Array]] = {field: [np.empty(0, np.int64)] for field in self.fields}
        rows = np.flatnonzero(self.new & self.live.any(axis=1))
        for start in range(0, len(rows), _BATCH):
            self._examine(rows[start : start + _BATCH], marked)
        keys, shares = np.empty(0, np.int64), np.empty(0)
        for leaf, found in marked.items():
            if len(more := np.setdiff1d(np.concatenate(found), keys)):
                first, last = (self.points[ends] for ends in edge_ends(more))
                keys = np.append(keys, more)
                shares = np.append(shares, worst_shares(self.probes[leaf].function, first, last, self.tolerance / 2))
        if len(keys):
            self._split(np.sort(keys), shares[np.argsort(keys)])
        self.choosiness = max(self.choosiness - 0.15, 0)
        return len(keys) > 0

    def _split(self, keys: Array, shares: Array) -> None:
        known, (first, last) = len(self.points), edge_ends(keys)
        self.points, self.cells, parent = split_edges(self.points, self.cells, keys, shares)
        self.live, self.new = self.live[parent], np.bincount(parent)[parent] > 1
        for leaf, values in self.values.items():
            self.values[leaf] = np.append(values, values[first] * (1 - shares) + values[last] * shares)
        # Where a field is finished, interpolating leaves its surface as it was. Elsewhere it needs true values.
        cells, live = self.cells[self.new], self.live[self.new]
        for (leaf, probe), flags in zip(self.probes.items(), live.T, strict=True):
            corners = cells[flags]
            if len(fresh := np.unique(corners[corners >= known])):
                self.values[leaf][fresh] = probe.function(self.points[fresh])
            probe.next_round()

    def _examine(self, rows: Array, marked: dict[Leaf, list[Array]]) -> None:
        """Add the edges that these cells need split to `marked`, and retire the fields that are finished in them."""
        cells, live = self.cells[rows], self.live[rows]
        keys, edges = np.unique(edge_keys(cells).T, return_inverse=True)
        edges = edges.reshape(-1, len(cells))
        start, end = edge_ends(keys)
        lengths = np.linalg.norm(self.points[end] - self.points[start], axis=1) + 1e-300

        corners = {leaf: values[cells.T] for leaf, values in self.values.items()}
        reach = {leaf: (at.min(axis=0), at.max(axis=0)) for leaf, at in corners.items()}
        crossed = {leaf: (low <= 0) & (high > 0) for leaf, (low, high) in reach.items()}
        errors: dict[Leaf, Array] = {}
        crease_ends: dict[Leaf, Array] = {}
        for (leaf, probe), flags in zip(self.probes.items(), live.T, strict=True):
            around, needed = edges[:, flags], np.zeros(len(keys), bool)
            needed[around] = True
            errors[leaf], crease_ends[leaf] = np.zeros(len(keys)), np.full(len(keys), -1, np.int32)
            errors[leaf][needed], crease_ends[leaf][needed] = probe.errors(keys[needed], self.points, self.values[leaf])
            reach[leaf][0][flags] += _DOUBT * errors[leaf][around].min(axis=0, initial=0)
            reach[leaf][1][flags] += _DOUBT * errors[leaf][around].max(axis=0, initial=0)

        matters = deciding_leaves(self.regions, {leaf: (low <= 0, high > 0) for leaf, (low, high) in reach.items()})
        live &= np.stack([matters[leaf] for leaf in self.probes], axis=1)
        live &= (_thickness(self.points, cells) > self.tolerance / 8)[:, None]  # or a jump would be split for ever
        meeting = sum((crossed[leaf] & matters[leaf]).view(np.int8) for leaf in crossed) > 1
        allowed, unfinished = self.tolerance * np.where(meeting, _AT_EDGES, 1), np.zeros(len(cells), bool)
        for leaf, flags in zip(self.probes, live.T, strict=True):
            if leaf in marked and len(at := np.flatnonzero(flags)):
                around, values = edges[:, at], self.values[leaf]
                shortest = np.where(crossed[leaf][at], self.tolerance, self.search_length)
                error = np.where(lengths[around] > shortest, np.abs(errors[leaf])[around], 0)
                beyond = np.where(corners[leaf][:, at] > 0, reach[leaf][0][at], reach[leaf][1][at])
                weights = np.abs(beyond) / (np.abs(beyond - corners[leaf][:, at]) + 1e-300)
                error *= _influence(cells[at].T, weights, crease_ends[leaf][around])
                # The steepest edge never overstates the gradient, so this never understates the distance.
                slope = (np.abs(values[end] - values[start]) / lengths)[around].max(axis=0)
                split = (error > allowed[at] * slope) & (error >= self.choosiness * error.max(axis=0))
                marked[leaf].append(keys[around[split]])
                # A surface that is only suspected may yet be led into the cell by a neighbour's split.
                unfinished[at] |= (error > allowed[at] * slope).any(axis=0) | ~crossed[leaf][at]
        self.live[rows] = live & unfinished[:, None]


def _within_reach(values: Array, cells: Array) -> Array:
    """The cells of the first lattice where a field could reach zero, at twice the steepest slope around them."""
    corners = values[cells]
    change = np.zeros(len(values))
    np.maximum.at(change, cells, np.ptp(corners, axis=1)[:, None])
    return np.abs(corners).min(axis=1) <= 2 * change[cells].max(axis=1)


def _influence(cells: Array, weights: Array, crease_ends: Array) -> Array:
    """How much of each edge's error reaches the zeros of its cell, where each corner has at most the given weight.

    Little, if the edge bends near an end that is far from them.
    """
    first, second = corner_pairs(len(cells)).T
    at_crease = np.where(crease_ends == cells[first], weights[first], weights[second])
    return np.minimum(2 * np.where(crease_ends < 0, np.minimum(weights[first], weights[second]), at_crease), 1)


def _thickness(points: Array, cells: Array) -> Array:
    """Close to each cell's least height."""
    u, v, *rest = (points[column] - points[cells[:, 0]] for column in cells.T[1:])
    if not rest:
        return (u[:, 0] * v[:, 1] - u[:, 1] * v[:, 0]) / np.sqrt((u * u + v * v).sum(axis=1) + 1e-300)
    faces = np.cross(u, v), np.cross(v, rest[0]), np.cross(rest[0], u)
    return np.einsum("ij,ij->i", faces[0], rest[0]) / np.sqrt(sum(np.einsum("ij,ij->i", f, f) for f in faces) + 1e-300)
