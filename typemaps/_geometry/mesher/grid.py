"""Kuhn's triangulation of a lattice, refined by edge bisection until a field is nearly linear at its zeros.

Edges are split at creases, so cells grow long and thin along them. That takes many evaluations of the field, so it
serves charts, and maps of closed forms.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import permutations

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.regions import Field, Function, Logic, Region
from typemaps._geometry.sampling import guarded

from .accuracy import Accuracy
from .cells import CellBatch, EdgeSampler, ErrorLimits, FieldInCells
from .edge_errors import worst_shares
from .simplices import cut_along, distinct, edge_ends, find, split_edges

_FIRST_CELLS = {2: 48, 3: 13}  # along the longest side; the edges are probed too
_LINES = 32  # along each axis, to look for layers
_LAYER_SHARE = 0.25  # of those lines
_MAX_TICKS = 100


def lattice(box: Array, functions: Sequence[Function], tolerance: float) -> tuple[Array, Array]:
    """Points, and positively oriented cells."""
    dimension = box.shape[1]
    ticks = [_ticks(box, axis, functions, tolerance) for axis in range(dimension)]
    points = np.stack(np.meshgrid(*ticks, indexing="ij"), axis=-1).reshape(-1, dimension)
    index = np.arange(len(points), dtype=np.int32).reshape([len(each) for each in ticks])
    corners = index[(slice(-1),) * dimension].ravel()
    strides = np.array(index.strides) // index.itemsize
    cells = []
    for order in permutations(range(dimension)):
        path = np.concatenate([[0], np.cumsum(strides[list(order)])])
        if np.linalg.det(np.eye(dimension)[list(order)]) < 0:
            path[:2] = path[1::-1]
        cells.append(corners[:, None] + path)
    return points, np.concatenate(cells).astype(np.int32)


def _ticks(box: Array, axis: int, functions: Sequence[Function], tolerance: float) -> Array:
    """Even steps, with more where a field bends through zero in a layer square to the axis.

    Splitting single edges would resolve such a layer too, but only by growing fine in the other directions as well.
    """
    sides = np.ptp(box, axis=0)
    count = max(int(np.ceil(_FIRST_CELLS[len(sides)] * sides[axis] / sides.max() - 0.01)), 2)
    steps = np.arange(1, count) + 0.11 * np.sqrt(2 + axis) - 0.06  # boundaries like round numbers; keep off them
    ticks = np.array([box[0, axis], *(box[0, axis] + sides[axis] * steps / count), box[1, axis]])
    lines = np.random.default_rng(axis).uniform(box[0], box[1], (_LINES, len(sides)))
    for function in functions:
        low, high = ticks[:-1], ticks[1:]
        while len(low) and len(ticks) < _MAX_TICKS:
            middle = (low + high) / 2
            points = np.tile(lines, (3, len(low), 1, 1))
            points[..., axis] = np.array([low, middle, high])[..., None]
            first, centre, last = function(points.reshape(-1, len(sides))).reshape(points.shape[:-1])
            change, bend = np.abs(last - first), np.abs(centre - (first + last) / 2)
            bent = (bend * (high - low)[:, None] > change * tolerance / 2) & (np.abs(centre) < change / 2 + 2 * bend)
            layered = (bent.mean(axis=1) > _LAYER_SHARE) & (high - low > 4 * tolerance)
            ticks = np.union1d(ticks, middle[layered])
            low, high = np.append(low[layered], middle[layered]), np.append(middle[layered], high[layered])
    return ticks


@dataclass(frozen=True)
class _Tuning:
    # A field that nears zero without crossing it is searched down to this many cells along the longest side, and no
    # further, as it may only touch. A surface that is found anywhere is followed to its tips.
    search_cells: int
    at_edges: float  # of the tolerance: where borders meet at a shallow angle, an error moves their edge far
    slack: float  # the share of its thickness by which a smooth cell may bend
    # In tolerances: no shorter edge is split, nor any in a thinner cell, or a jump would be split for ever.
    shortest: float
    thinnest: float
    # A field that is noise somewhere never comes out linear. These end the attempt. A step is √(size / tolerance).
    rounds_per_halving: float
    spare_cells: int
    cells_per_step: int
    fields: float  # more than these share that budget, as each is read and meshed in every cell


# A map's tolerance is twice its grid's, so a patch in a cell of the shortest edges cannot stray from its own corners.
# At a slack of 0.3 a cell's gradient is within about 35° of the true one, and vertices can safely move along it.
# Thinner cells are stacked along creases: exempting those of half a tolerance bridged a gap in an RPSPR's map.
_TUNINGS = {
    2: _Tuning(400, 0.3, 0, 1, 1 / 8, 2.5, 20_000, 100, np.inf),
    3: _Tuning(24, 0.7, 0.3, 3, 1 / 5, 1.6, 150_000, 1000, 4),
}
_SHARP = 0.15  # a jump in slope, over the slope: a crease of 9°. At sharper ones, `refining` would fold the mesh.
_BATCH = 100_000  # cells examined at once, which bounds the memory


@dataclass(frozen=True)
class Grid:
    points: Array  # (n, d)
    cells: Array  # (m, d + 1), positively oriented
    values: dict[Field, Array]  # (n,) for each field of the regions; only interpolated where it is not live
    live: dict[Field, Array]  # (m,) for each field: it may have zeros in the cell that shape a region
    exact: dict[Field, Array]  # (m,) for each field: the cell is at a crease or a flaw, and linear to the tolerance
    unfinished: Array  # (k, d) middles of the edges that still needed splitting when rounds or cells ran out
    exhausted: bool  # the cells did


def sample(regions: Sequence[Region], fields: Sequence[Field], accuracy: Accuracy, margin: float) -> Grid:
    """A grid for `fields`, which are among the leaves of the regions, that overhangs the box by `margin`."""
    refiner = _GridRefiner(regions, fields, accuracy, margin)
    tuning, fineness = refiner.tuning, accuracy.size / accuracy.tolerance
    budget = (tuning.spare_cells + tuning.cells_per_step * np.sqrt(fineness)) * min(tuning.fields / len(fields), 1)
    budget *= accuracy.effort
    rounds = round(tuning.rounds_per_halving * np.log2(fineness))
    for done in range(rounds + 1):
        # Splitting only a cell's worst edges lets it grow long where the field is straight. Kept up, it would also
        # leave a slightly better edge waiting for ever, under a pile of ever thinner cells.
        requests = refiner.examine(marking=max(0.8 - 0.15 * done, 0))
        if not requests or done == rounds or len(refiner.cells) > budget:
            break
        refiner.split(requests)
    start, end = edge_ends(np.concatenate([np.empty(0, np.int64), *(request.keys for request in requests)]))
    curved = {leaf: number for number, leaf in enumerate(refiner.logic.leaves) if isinstance(leaf, Field)}
    tables = (refiner.values, refiner.live, refiner.exact)
    values, live, exact = ({field: table[number] for field, number in curved.items()} for table in tables)
    unfinished = (refiner.points[start] + refiner.points[end]) / 2
    return Grid(refiner.points, refiner.cells, values, live, exact, unfinished, len(refiner.cells) > budget)


@dataclass(frozen=True)
class _Request:
    """Edges that one field needs split."""

    leaf: int
    keys: Array
    slopes: Array  # of the field, in the cells that asked; infinite if the edges are simply to be halved


class _GridRefiner:
    """Leaves go by their numbers in `logic`."""

    def __init__(self, regions: Sequence[Region], fields: Sequence[Field], accuracy: Accuracy, margin: float) -> None:
        self.logic, self.accuracy, self.tolerance = Logic(regions), accuracy, accuracy.tolerance
        box, leaves = accuracy.box, self.logic.leaves
        self.tuning = _TUNINGS[box.shape[1]]
        self.search_length = accuracy.size / self.tuning.search_cells
        functions = [guarded(leaf, box, self.tolerance) for leaf in leaves]
        self.meshed = [leaves.index(field) for field in fields]
        curved = [number for number, leaf in enumerate(leaves) if isinstance(leaf, Field)]
        self.samplers = {number: EdgeSampler(functions[number]) for number in curved}

        outer = box + np.array([[-margin], [margin]])
        self.points, self.cells = lattice(outer, [functions[number] for number in self.meshed], self.tolerance)
        for crease in dict.fromkeys(crease for field in fields for crease in field.creases):
            self.points, self.cells = cut_along(self.points, self.cells, crease)
        self.values = np.array([function(self.points) for function in functions])
        self.live = self._live_at_first()  # (leaves, cells): the field may have zeros there that shape a region
        self.sharp = np.zeros(self.values.shape, bool)  # the point lies on a sharp crease of the field
        self.exact = np.zeros_like(self.live)
        self.new = np.ones(len(self.cells), bool)

    def _live_at_first(self) -> Array:
        live, curved = np.zeros((len(self.values), len(self.cells)), bool), list(self.samplers)
        live[curved] = [_within_reach(self.values[number], self.cells) for number in curved]
        inside = (self.values <= 0)[:, self.cells.T]
        live &= self.logic.deciding(live | inside.any(axis=1), live | ~inside.all(axis=1))
        live[curved] |= self.accuracy.is_suspect(self.points[self.cells[:, 0]], np.array(3 * self.search_length))
        return live

    def examine(self, marking: float) -> list[_Request]:
        """What the new cells need."""
        todo = np.flatnonzero(self.new & self.live[self.meshed].any(axis=0))
        batches = (todo[start : start + _BATCH] for start in range(0, len(todo), _BATCH))
        return [request for rows in batches for request in self._examine(rows, marking) if len(request.keys)]

    def _examine(self, rows: Array, marking: float) -> Iterator[_Request]:
        """Sample the fields in some cells, retire those that cannot matter there, and judge the rest."""
        batch = CellBatch(self.points, self.cells[rows])
        suspect = self.accuracy.is_suspect(self.points[batch.cells[:, 0]], batch.lengths[batch.edges].max(axis=0))
        yield self._closer_look(batch, suspect)

        # Around a flaw, a field may have been retired on too few samples. So all stay live there.
        watched = np.isin(np.arange(len(self.live)), list(self.samplers))[:, None] & suspect
        live = self.live[:, rows] | watched
        in_cells = {
            leaf: FieldInCells(batch, np.flatnonzero(live[leaf]), sampler, self.values[leaf])
            for leaf, sampler in self.samplers.items()
            if live[leaf].any()
        }
        deciding, meeting = self._deciding(batch, in_cells)
        live &= deciding
        self.live[:, rows] = live | watched

        tolerances = self.accuracy.tolerances(suspect) * np.where(meeting, self.tuning.at_edges, 1)
        for leaf in in_cells.keys() & self.meshed:
            at = in_cells[leaf].rows
            strict = suspect[at] | self.sharp[leaf][in_cells[leaf].cells].any(axis=0)
            limits = self._limits(live[leaf, at], strict, tolerances[at], batch.thickness[at])
            keys, slopes, passed = in_cells[leaf].edges_to_split(limits, marking)
            self.exact[leaf, rows[at]] = strict & passed
            yield _Request(leaf, keys, slopes)

    def _closer_look(self, batch: CellBatch, suspect: Array) -> _Request:
        """Cells around a flaw are made small, however linear they seem."""
        edges = distinct(batch.edges[:, suspect])
        keys = batch.keys[edges[batch.lengths[edges] > self.search_length / 2]]
        return _Request(self.meshed[0], keys, np.full(len(keys), np.inf))

    def _limits(self, live: Array, strict: Array, tolerances: Array, thickness: Array) -> ErrorLimits:
        allowed = np.where(live & (thickness > self.tuning.thinnest * self.tolerance), tolerances, np.inf)
        slack = np.where(strict, 0, self.tuning.slack * thickness)
        return ErrorLimits(
            live, allowed, slack, self.tolerance, self.tuning.shortest * self.tolerance, self.search_length
        )

    def _deciding(self, batch: CellBatch, in_cells: dict[int, FieldInCells]) -> tuple[Array, Array]:
        """In which cells each leaf can shape a region, and in which of them two borders meet."""
        corners = (self.values <= 0)[:, batch.cells.T]
        may_be_in, may_be_out = np.asarray(corners.any(axis=1)), np.asarray(~corners.all(axis=1))
        crossed = may_be_in & may_be_out
        for leaf, field in in_cells.items():
            may_be_in[leaf, field.rows], may_be_out[leaf, field.rows] = field.low <= 0, field.high > 0
        deciding = self.logic.deciding(may_be_in, may_be_out)
        return deciding, (crossed & deciding).sum(axis=0) > 1

    def split(self, requests: list[_Request]) -> None:
        keys = distinct(np.concatenate([request.keys for request in requests]))
        (start, end), known = edge_ends(keys), len(self.points)
        shares, sharp = self._places(keys, requests)
        self.points, self.cells, parent = split_edges(self.points, self.cells, keys, shares)
        self.live, self.exact = self.live.take(parent, axis=1), self.exact.take(parent, axis=1)
        self.new = np.bincount(parent)[parent] > 1
        self.sharp = np.hstack([self.sharp, sharp | (self.sharp[:, start] & self.sharp[:, end])])
        self.values = np.hstack([self.values, self.values[:, start] * (1 - shares) + self.values[:, end] * shares])

        # Where a field is retired, interpolating leaves its surface as it was. Elsewhere it needs true values.
        cells, live = self.cells[self.new], self.live[:, self.new]
        for leaf, sampler in self.samplers.items():
            corners = cells[live[leaf]]
            if len(fresh := distinct(corners[corners >= known])):
                self.values[leaf, fresh] = sampler.function(self.points[fresh])
            sampler.next_round()

    def _places(self, keys: Array, requests: list[_Request]) -> tuple[Array, Array]:
        """The share at which to split each edge, which is its crease or its middle, and whose sharp crease that is."""
        shares, sharp = np.full(len(keys), np.nan), np.zeros((len(self.values), len(keys)), bool)
        for request in requests:
            rows = find(keys, request.keys)
            unclaimed = np.isnan(shares[rows]) & np.isfinite(request.slopes)
            if len(rows := rows[unclaimed]):
                start, end = (self.points[ends] for ends in edge_ends(keys[rows]))
                shares[rows], jumps = worst_shares(self.samplers[request.leaf].function, start, end, self.tolerance / 2)
                sharp[request.leaf, rows] = jumps > _SHARP * request.slopes[unclaimed]
        return np.nan_to_num(shares, nan=0.5), sharp


def _within_reach(values: Array, cells: Array) -> Array:
    """The cells of the first lattice where a field could reach zero, at twice the steepest slope around them."""
    corners = values[cells.T]
    change = np.zeros(len(values))
    np.maximum.at(change, cells.T.ravel(), np.tile(np.ptp(corners, axis=0), len(corners)))
    return np.abs(corners).min(axis=0) <= 2 * change[cells.T].max(axis=0)
