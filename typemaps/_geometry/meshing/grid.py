"""A grid of triangles or tetrahedra, refined by splitting edges until it shows the zeros of some fields truly.

Each round probes the edges of the new cells, drops the fields that cannot shape a region there, and splits the edges on
which the rest bend too much. A chart's grid is linear to the tolerance. A map's grid need only find each surface and
give it a first mesh, as `refining` does the rest more cheaply; it is fine only along sharp creases.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..logic import Logic
from ..regions import Array, Field, Region
from ..sampling import guarded
from .accuracy import Accuracy
from .kinks import worst_shares
from .lattice import lattice
from .patches import is_true_patch
from .probing import Bends, Probe
from .simplices import corner_pairs, cut_along, distinct, edge_ends, edge_keys, edge_lengths, find, split_edges

# A field that nears zero without crossing it is searched down to this many cells along the longest side, and no
# further, as it may only touch. A surface that is found anywhere is followed to its tips.
_SEARCH_CELLS = {2: 400, 3: 24}
_DOUBT = 1.6  # inside a cell, a quadratic strays up to 1.5 times as far from linear as on the edges
_AT_EDGES = {2: 0.3, 3: 0.7}  # of the tolerance: where borders meet at a shallow angle, an error moves their edge far
# A map's cell may bend by this share of its thickness. Its gradient is then within about 35° of the true one, so
# vertices that move along it cannot fold the mesh.
_SLACK = 0.3
_SLACK_AT_CREASES = 0.25  # of that, as a crease close to a node shows little
_SHARP = 0.15  # a jump in slope, over the slope: a crease of 9°. At sharper ones, `refining` would fold the mesh.
# In tolerances of the grid, which are half a map's: a patch in a cell this small cannot stray from its own corners.
_SHORTEST, _THINNEST = {2: 1, 3: 3}, {2: 1 / 8, 3: 1 / 5}
_TRUSTED = 2  # search lengths: a longer cell could hide a second surface beside a true patch
_AT_MIDDLES = 0.7  # of a patch's error shows at the middles of its sides, unless a crease is close to one end
_BATCH = 100_000  # cells examined at once, which bounds the memory
# A field that is noise somewhere never comes out linear. These end the attempt.
_ROUNDS_PER_HALVING = {2: 2.5, 3: 1.6}
_SPARE_CELLS, _CELLS_PER_STEP = {2: 40_000, 3: 250_000}, {2: 200, 3: 4000}


@dataclass(frozen=True)
class Grid:
    points: Array  # (n, d)
    cells: Array  # (m, d + 1), positively oriented
    values: dict[Field, Array]  # (n,) for each field of the regions; only interpolated where it is not live
    live: dict[Field, Array]  # (m,) for each field: it may have zeros in the cell that shape a region
    exact: dict[Field, Array]  # (m,) for each field: the cell is at a crease or a flaw, and linear to the tolerance
    unfinished: Array  # (k, d) middles of the edges that still needed splitting when rounds or cells ran out


def sample(regions: Sequence[Region], fields: Sequence[Field], accuracy: Accuracy, margin: float) -> Grid:
    """A grid for `fields`, which are among the leaves of the regions, that overhangs the box by `margin`."""
    refiner = _Refiner(regions, fields, accuracy, margin)
    dimension, fineness = accuracy.box.shape[1], accuracy.size / accuracy.tolerance
    budget = _SPARE_CELLS[dimension] + _CELLS_PER_STEP[dimension] * np.sqrt(fineness)
    rounds = round(_ROUNDS_PER_HALVING[dimension] * np.log2(fineness))
    for done in range(rounds + 1):
        # Splitting only a cell's worst edges lets it grow long where the field is straight. Kept up, it would also
        # leave a slightly better edge waiting for ever, under a pile of ever thinner cells.
        requests = refiner.examine(choosiness=max(0.8 - 0.15 * done, 0))
        if not requests or done == rounds or len(refiner.cells) > budget:
            break
        refiner.split(requests)
    start, end = edge_ends(np.concatenate([np.empty(0, np.int64), *(request.keys for request in requests)]))
    curved = {leaf: number for number, leaf in enumerate(refiner.logic.leaves) if isinstance(leaf, Field)}
    tables = (refiner.values, refiner.live, refiner.exact)
    values, live, exact = ({field: table[number] for field, number in curved.items()} for table in tables)
    return Grid(refiner.points, refiner.cells, values, live, exact, (refiner.points[start] + refiner.points[end]) / 2)


@dataclass(frozen=True)
class _Request:
    """Edges that one field needs split."""

    leaf: int
    keys: Array
    slopes: Array  # of the field, in the cells that asked


class _Batch:
    """Some cells, with their edges. Arrays over both are (edges of a cell, cells)."""

    def __init__(self, points: Array, cells: Array) -> None:
        self.cells = cells
        self.keys, edges = np.unique(edge_keys(cells).T, return_inverse=True)
        self.edges = edges.reshape(-1, len(cells))
        self.lengths = edge_lengths(points, self.keys)
        self.thickness = _thickness(points, cells)


@dataclass(frozen=True)
class _Reading:
    """One field in those cells of a batch where it is live."""

    rows: Array
    keys: Array  # of their edges
    edges: Array  # positions in `keys`
    bends: Bends
    cells: Array  # (corners, cells) points
    corners: Array  # their values
    low: Array  # bounds on its values within each cell
    high: Array


class _Refiner:
    """Leaves go by their numbers in `logic`."""

    def __init__(self, regions: Sequence[Region], fields: Sequence[Field], accuracy: Accuracy, margin: float) -> None:
        self.logic, self.accuracy, self.tolerance = Logic(regions), accuracy, accuracy.tolerance
        box, leaves = accuracy.box, self.logic.leaves
        self.is_chart, self.search_length = box.shape[1] == 2, accuracy.size / _SEARCH_CELLS[box.shape[1]]
        functions = [guarded(leaf, box, self.tolerance) for leaf in leaves]
        self.meshed = [leaves.index(field) for field in fields]
        curved = [number for number, leaf in enumerate(leaves) if isinstance(leaf, Field)]
        self.probes = {number: Probe(functions[number]) for number in curved}

        outer = box + np.array([[-margin], [margin]])
        self.points, self.cells = lattice(outer, [functions[number] for number in self.meshed], self.tolerance)
        for crease in dict.fromkeys(crease for field in fields for crease in field.creases):
            self.points, self.cells = cut_along(self.points, self.cells, crease)
        self.values = np.array([function(self.points) for function in functions])
        self.live = np.zeros((len(leaves), len(self.cells)), bool)  # a field may have zeros that matter in the cell
        self.live[curved] = [_within_reach(self.values[number], self.cells) for number in curved]
        inside = (self.values <= 0)[:, self.cells.T]
        self.live &= self.logic.deciding(self.live | inside.any(axis=1), self.live | ~inside.all(axis=1))
        self.live[curved] |= accuracy.is_suspect(self.points[self.cells[:, 0]], np.array(3 * self.search_length))
        self.sharp = np.zeros(self.values.shape, bool)  # the point lies on a sharp crease of the field
        self.exact = np.zeros_like(self.live)
        self.new = np.ones(len(self.cells), bool)

    def examine(self, choosiness: float) -> list[_Request]:
        """What the new cells need. Fields that cannot matter in them are retired."""
        requests = []
        todo = np.flatnonzero(self.new & self.live[self.meshed].any(axis=0))
        for start in range(0, len(todo), _BATCH):
            rows = todo[start : start + _BATCH]
            batch, live = _Batch(self.points, self.cells[rows]), self.live[:, rows]
            suspect = self.accuracy.is_suspect(self.points[batch.cells[:, 0]], batch.lengths[batch.edges].max(axis=0))
            # Around a flaw, a field may have been retired on too few samples. So all stay live, in cells kept small.
            watched = np.isin(np.arange(len(live)), list(self.probes))[:, None] & suspect
            live |= watched
            long = distinct(batch.edges[:, suspect])
            long = batch.keys[long[batch.lengths[long] > self.search_length / 2]]
            requests.append(_Request(self.meshed[0], long, np.full(len(long), np.inf)))
            readings = {leaf: self._read(leaf, batch, live[leaf]) for leaf in self.probes if live[leaf].any()}
            deciding, meeting = self._deciding(batch, readings)
            live &= deciding
            self.live[:, rows] = live | watched
            tolerances = self.accuracy.tolerances(suspect) * np.where(meeting, _AT_EDGES[self.points.shape[1]], 1)
            for leaf in readings.keys() & self.meshed:
                at = readings[leaf].rows
                strict = self.is_chart | suspect[at] | self.sharp[leaf][readings[leaf].cells].any(axis=0)
                slack = np.where(strict, 0, _SLACK * batch.thickness[at])
                allowed = np.where(
                    live[leaf, at] & (batch.thickness[at] > _THINNEST[self.points.shape[1]] * self.tolerance),
                    tolerances[at],
                    np.inf,
                )
                request, passed = self._request(leaf, readings[leaf], live[leaf, at], allowed, slack, choosiness)
                requests.append(request)
                self.exact[leaf, rows[at]] = strict & passed
        return [request for request in requests if len(request.keys)]

    def _read(self, leaf: int, batch: _Batch, live: Array) -> _Reading:
        rows = np.flatnonzero(live)
        edges, used = batch.edges[:, rows], np.zeros(len(batch.keys), bool)
        used[edges] = True
        keys, edges = batch.keys[used], (np.cumsum(used) - 1)[edges]
        bends = self.probes[leaf].bends(keys, self.points, self.values[leaf])
        cells = batch.cells[rows].T
        corners, excess = self.values[leaf][cells], bends.excess[edges]
        low = corners.min(axis=0) + _DOUBT * excess.min(axis=0, initial=0)
        high = corners.max(axis=0) + _DOUBT * excess.max(axis=0, initial=0)
        return _Reading(rows, keys, edges, bends, cells, corners, low, high)

    def _deciding(self, batch: _Batch, readings: dict[int, _Reading]) -> tuple[Array, Array]:
        """In which cells each leaf can shape a region, and in which of them two borders meet."""
        corners = (self.values <= 0)[:, batch.cells.T]
        may_be_in, may_be_out = corners.any(axis=1), ~corners.all(axis=1)
        crossed = may_be_in & may_be_out
        for leaf, reading in readings.items():
            may_be_in[leaf, reading.rows], may_be_out[leaf, reading.rows] = reading.low <= 0, reading.high > 0
        deciding = self.logic.deciding(may_be_in, may_be_out)
        return deciding, (crossed & deciding).sum(axis=0) > 1

    def _request(
        self, leaf: int, reading: _Reading, live: Array, allowed: Array, slack: Array, choosiness: float
    ) -> tuple[_Request, Array]:
        """The edges on which the zeros stray further than allowed, and the cells that have none."""
        bends, edges, values = reading.bends, reading.edges, self.values[leaf]
        (start, end), lengths = edge_ends(reading.keys), edge_lengths(self.points, reading.keys)
        # The steepest edge never overstates the gradient, so error / slope never understates the distance.
        slopes = (np.abs(values[end] - values[start]) / lengths)[edges].max(axis=0)
        crossed = (reading.corners.min(axis=0) <= 0) & (reading.corners.max(axis=0) > 0)
        long_enough = lengths[edges] > np.where(
            crossed, _SHORTEST[self.points.shape[1]] * self.tolerance, self.search_length
        )
        errors = np.abs(bends.excess)[edges] * long_enough * _influence(reading)
        at_creases = np.maximum(allowed, _SLACK_AT_CREASES * slack)
        limits = np.where(bends.crease_end[edges] >= 0, at_creases, np.maximum(allowed, slack))
        failing = errors > limits * (slopes + 1e-300)
        # Where a field is far gentler inside a layer than around it, its values understate the layer, but not its signs.
        layered = bends.pierced & (lengths > self.search_length / 3)
        failing |= layered[edges] & crossed & live
        errors = np.where(layered[edges], errors.max(axis=0), errors * failing)

        small = lengths[edges].max(axis=0) < _TRUSTED * self.search_length
        if not self.is_chart and len(rows := np.flatnonzero(failing.any(axis=0) & crossed & small)):
            function, cells = self.probes[leaf].function, reading.cells[:, rows].T
            failing[
                :,
                rows[
                    is_true_patch(
                        function,
                        self.points,
                        values,
                        cells,
                        _AT_MIDDLES * np.minimum(limits[:, rows].min(axis=0), np.maximum(slack[rows], self.tolerance)),
                    )
                ],
            ] = False

        split, asked = failing & (errors >= choosiness * errors.max(axis=0)), np.full(len(lengths), -1.0)
        asked[edges[split]] = np.broadcast_to(slopes, split.shape)[split]
        return _Request(leaf, reading.keys[asked >= 0], asked[asked >= 0]), ~failing.any(axis=0)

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
        for leaf, probe in self.probes.items():
            corners = cells[live[leaf]]
            if len(fresh := distinct(corners[corners >= known])):
                self.values[leaf, fresh] = probe.function(self.points[fresh])
            probe.next_round()

    def _places(self, keys: Array, requests: list[_Request]) -> tuple[Array, Array]:
        """The share at which to split each edge, which is its kink or its middle, and whose sharp crease that is."""
        shares, sharp = np.full(len(keys), np.nan), np.zeros((len(self.values), len(keys)), bool)
        for request in requests:
            rows = find(keys, request.keys)
            unclaimed = np.isnan(shares[rows])
            if len(rows := rows[unclaimed]):
                start, end = (self.points[ends] for ends in edge_ends(keys[rows]))
                shares[rows], jumps = worst_shares(self.probes[request.leaf].function, start, end, self.tolerance / 2)
                sharp[request.leaf, rows] = jumps > _SHARP * request.slopes[unclaimed]
        return np.nan_to_num(shares, nan=0.5), sharp


def _within_reach(values: Array, cells: Array) -> Array:
    """The cells of the first lattice where a field could reach zero, at twice the steepest slope around them."""
    corners = values[cells.T]
    change = np.zeros(len(values))
    np.maximum.at(change, cells.T.ravel(), np.tile(np.ptp(corners, axis=0), len(corners)))
    return np.abs(corners).min(axis=0) <= 2 * change[cells.T].max(axis=0)


def _influence(reading: _Reading) -> Array:
    """How much of each edge's error reaches the zeros of its cell: little, if it bends near an end far from them.

    At a zero, a corner with value v has at most the barycentric weight |b| / |b - v|, where b is the cell's bound on
    the other side of zero.
    """
    corners = reading.corners
    bounds = np.where(corners > 0, reading.low, reading.high)
    weights = np.abs(bounds) / (np.abs(bounds - corners) + 1e-300)
    first, second = corner_pairs(len(corners)).T
    crease_end = reading.bends.crease_end[reading.edges]
    at_crease = np.where(crease_end == reading.cells[first], weights[first], weights[second])
    return np.minimum(2 * np.where(crease_end < 0, np.minimum(weights[first], weights[second]), at_crease), 1)


def _thickness(points: Array, cells: Array) -> Array:
    """Close to each cell's least height: its volume over the area of its faces."""
    corners = np.ascontiguousarray(points.T).take(cells.T, axis=1)
    u, v, *rest = (corners[:, 1:] - corners[:, :1]).swapaxes(0, 1)
    if not rest:
        return (u[0] * v[1] - u[1] * v[0]) / np.sqrt((u * u + v * v).sum(axis=0) + 1e-300)
    faces = [a[[1, 2, 0]] * b[[2, 0, 1]] - a[[2, 0, 1]] * b[[1, 2, 0]] for a, b in ((u, v), (v, rest[0]), (rest[0], u))]
    return (faces[0] * rest[0]).sum(axis=0) / np.sqrt(sum(face * face for face in faces).sum(axis=0) + 1e-300)
