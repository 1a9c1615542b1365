"""The error estimator of the adaptive grid: which edges must be split for a field's zeros to be accurate.

The field is sampled at the thirds of each edge. Its departure from linear, divided by its slope, estimates how far the
interpolated zeros are from the true ones. Where that fails a tetrahedron, its patch of surface gets a second test: the
field must change sign within the tolerance of it.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.line_search import zeros_between
from typemaps._geometry.regions import Function
from typemaps._geometry.vectors import unit

from .edge_errors import along
from .simplices import corner_pairs, edge_ends, edge_keys, edge_lengths, find

_THIRDS = np.array([[1], [2]]) / 3
_PARABOLA = 9 / 8  # its middle against its thirds
_CREASED = 2.2  # a crease strays up to 1.5 times as far as the nearer third shows, and its gentler side is further off
_LOPSIDED = 0.25  # thirds that differ by more than this share of the larger are not a parabola's


@dataclass(frozen=True)
class Nonlinearity:
    """Of one field, along some edges."""

    excess: Array  # how far it rises above linear
    crease_end: Array  # the end that is nearer to its crease, or -1 if it has none
    pierced: Array  # its ends agree in sign, and a sample between them does not


class EdgeSampler:
    """Samples a field at the thirds of edges. Most edges outlive a round, so the last round's samples are kept."""

    def __init__(self, function: Function) -> None:
        self.function = function
        self._keys, self._excess = np.empty(0, np.int64), np.empty((2, 0))
        self._seen: list[tuple[Array, Array]] = []

    def nonlinearity(self, keys: Array, points: Array, values: Array) -> Nonlinearity:
        known = find(self._keys, keys)
        excess = np.append(self._excess, np.zeros((2, 1)), axis=1)[:, known]
        if (known < 0).any():
            excess[:, known < 0] = self._sample(keys[known < 0], points, values)
        self._seen.append((keys, excess))

        first, second = excess
        early = np.abs(first) > np.abs(second)
        larger = np.where(early, first, second)
        creased = np.abs(first - second) > _LOPSIDED * np.abs(larger)
        nearer = np.where(early, *edge_ends(keys))
        start, end = (values[ends] for ends in edge_ends(keys))
        inside = excess + start * (1 - _THIRDS) + end * _THIRDS <= 0
        pierced = ((start <= 0) == (end <= 0)) & (inside != (start <= 0)).any(axis=0)
        return Nonlinearity(larger * np.where(creased, _CREASED, _PARABOLA), np.where(creased, nearer, -1), pierced)

    def _sample(self, keys: Array, points: Array, values: Array) -> Array:
        """(2, n) excesses over linear."""
        start, end = edge_ends(keys)
        found = along(self.function, points[start], points[end])(_THIRDS + np.zeros(len(keys)))
        return found - values[start] * (1 - _THIRDS) - values[end] * _THIRDS

    def next_round(self) -> None:
        if self._seen:
            keys, excess = (np.concatenate(column, axis=-1) for column in zip(*self._seen, strict=True))
            order = np.argsort(keys, kind="stable")
            self._keys, self._excess, self._seen = keys[order], excess[:, order], []


_EDGES = corner_pairs(4)
# Two crossed edges with a corner in common are the ends of one side of the patch.
_SIDES = np.array([(i, j) for i, j in corner_pairs(6) if set(_EDGES[i]) & set(_EDGES[j])])


def is_true_patch(function: Function, points: Array, values: Array, cells: Array, allowed: Array) -> Array:
    """For crossed cells: the sign changes within the allowed distance of the centre, and of each side's middle."""
    inside = (values <= 0)[cells]
    crossed = inside[:, _EDGES[:, 0]] != inside[:, _EDGES[:, 1]]
    corners = np.zeros((*crossed.shape, 3))
    corners[crossed] = _zeros(
        function, points, values, edge_keys(cells)[crossed], np.repeat(allowed / 4, crossed.sum(axis=1))
    )
    centres = corners.sum(axis=1) / crossed.sum(axis=1, keepdims=True)

    rows, sides = np.nonzero(crossed[:, _SIDES[:, 0]] & crossed[:, _SIDES[:, 1]])
    first, second = (corners[rows, ends] - centres[rows] for ends in _SIDES[sides].T)
    weights = np.where(inside, -1 / inside.sum(axis=1, keepdims=True), 1 / (~inside).sum(axis=1, keepdims=True))
    outwards, fans = np.einsum("ij,ijk->ik", weights, points[cells]), np.cross(first, second)
    fans *= np.sign(np.einsum("ij,ij->i", fans, outwards[rows]))[:, None]
    steps = allowed[:, None] * unit(np.stack([np.bincount(rows, each) for each in fans.T], axis=1))

    def straddled(places: Array, step: Array) -> Array:
        behind, before = function(np.concatenate([places - step, places + step])).reshape(2, -1)
        return (behind <= 0) & (before > 0)

    true = straddled(centres, steps)
    rows, middles = rows[true[rows]], (centres[rows] + (first + second) / 2)[true[rows]]
    true[rows[~straddled(middles, steps[rows])]] = False
    return true


def _zeros(function: Function, points: Array, values: Array, keys: Array, precision: Array) -> Array:
    keys, first, position = np.unique(keys, return_index=True, return_inverse=True)
    start, end = edge_ends(keys)
    shares = zeros_between(function, points[start], points[end], values[start], values[end], precision[first])
    return (points[start] + shares[:, None] * (points[end] - points[start]))[position]


_DOUBT = 1.6  # inside a cell, a quadratic strays up to 1.5 times as far from linear as on the edges
_SLACK_AT_CREASES = 0.25  # of the slack, as a crease close to a node shows little
_AT_MIDDLES = 0.7  # of a patch's error shows at the middles of its sides, unless a crease is close to one end
# In search lengths. A longer cell could hide a second surface beside a true patch, and on a shorter edge a layer is
# only the tip of a knife edge.
_TRUSTED, _LAYERED = 2, 1 / 3


@dataclass(frozen=True)
class ErrorLimits:
    """What is asked of each cell."""

    live: Array  # the field can shape a region there
    allowed: Array  # the error of a finished mesh
    slack: Array  # a larger error, which refining on the surface can mend
    tolerance: float
    shortest: float  # edge that is split in a cell which the surface crosses
    search_length: float  # likewise where it is only suspected


class CellBatch:
    """Some cells, with their edges."""

    def __init__(self, points: Array, cells: Array) -> None:
        self.points, self.cells = points, cells
        self.keys, edges = np.unique(edge_keys(cells).T, return_inverse=True)
        self.edges = edges.reshape(-1, len(cells))  # positions in `keys`
        self.lengths = edge_lengths(points, self.keys)

    @cached_property
    def thickness(self) -> Array:
        """Close to each cell's least height: its volume over the area of its faces."""
        corners = np.ascontiguousarray(self.points.T).take(self.cells.T, axis=1)
        u, v, *rest = (corners[:, 1:] - corners[:, :1]).swapaxes(0, 1)
        if not rest:
            return (u[0] * v[1] - u[1] * v[0]) / np.sqrt((u * u + v * v).sum(axis=0) + 1e-300)
        pairs = (u, v), (v, rest[0]), (rest[0], u)
        faces = [a[[1, 2, 0]] * b[[2, 0, 1]] - a[[2, 0, 1]] * b[[1, 2, 0]] for a, b in pairs]
        return (faces[0] * rest[0]).sum(axis=0) / np.sqrt(np.square(faces).sum(axis=0).sum(axis=0) + 1e-300)


class FieldInCells:
    """One field in some `rows` of a batch. It lies from `low` to `high` within each cell."""

    def __init__(self, batch: CellBatch, rows: Array, sampler: EdgeSampler, values: Array) -> None:
        self._points, self._function, self._values = batch.points, sampler.function, values
        used = np.zeros(len(batch.keys), bool)
        used[batch.edges[:, rows]] = True
        self.rows, self.cells, self.keys = rows, batch.cells[rows].T, batch.keys[used]
        self._edges, self._lengths = (np.cumsum(used) - 1)[batch.edges[:, rows]], batch.lengths[used]
        self._nonlinearity = sampler.nonlinearity(self.keys, batch.points, values)

        self._corners, excess = values[self.cells], self._nonlinearity.excess[self._edges]
        least, most = self._corners.min(axis=0), self._corners.max(axis=0)
        self._crossed = (least <= 0) & (most > 0)
        self.low = least + _DOUBT * excess.min(axis=0, initial=0)
        self.high = most + _DOUBT * excess.max(axis=0, initial=0)

    @cached_property
    def _slopes(self) -> Array:
        """A cell's steepest edge never overstates its gradient, so an error over it never understates the distance."""
        start, end = edge_ends(self.keys)
        return (np.abs(self._values[end] - self._values[start]) / self._lengths)[self._edges].max(axis=0)

    def edges_to_split(self, limits: ErrorLimits, marking: float) -> tuple[Array, Array, Array]:
        """The keys of the edges to split, the field's slope at each, and which cells pass.

        This is maximum marking: of a cell's failing edges, those with `marking` times its worst error are split.
        """
        errors, allowances = self._errors(limits), self._allowances(limits)
        failing = errors > allowances * (self._slopes + 1e-300)

        # Where a field is far gentler inside a layer than around it, its values understate the layer. Its signs do not.
        layered = (self._nonlinearity.pierced & (self._lengths > _LAYERED * limits.search_length))[self._edges]
        failing |= layered & self._crossed & limits.live
        errors = np.where(layered, errors.max(axis=0), errors * failing)
        if len(self.cells) == 4:
            failing[:, self._true_patches(failing, allowances.min(axis=0), limits)] = False

        split, slopes = failing & (errors >= marking * errors.max(axis=0)), np.full(len(self.keys), -1.0)
        slopes[self._edges[split]] = np.broadcast_to(self._slopes, split.shape)[split]
        return self.keys[slopes >= 0], slopes[slopes >= 0], failing.sum(axis=0) == 0

    def _errors(self, limits: ErrorLimits) -> Array:
        """How far from linear each edge leaves the field at the zeros of its cell."""
        long_enough = self._lengths[self._edges] > np.where(self._crossed, limits.shortest, limits.search_length)
        return np.abs(self._nonlinearity.excess)[self._edges] * long_enough * self._influence()

    def _allowances(self, limits: ErrorLimits) -> Array:
        slack = np.where(
            self._nonlinearity.crease_end[self._edges] >= 0, _SLACK_AT_CREASES * limits.slack, limits.slack
        )
        return np.maximum(limits.allowed, slack)

    def _influence(self) -> Array:
        """How much of each edge's error reaches the zeros of its cell: little, if it bends near an end far from them.

        At a zero, a corner with value v has at most the barycentric weight |b| / |b - v|, where b is the cell's bound
        on the other side of zero.
        """
        bounds = np.where(self._corners > 0, self.low, self.high)
        weights = np.abs(bounds) / (np.abs(bounds - self._corners) + 1e-300)
        first, second = corner_pairs(len(self.cells)).T
        crease_end = self._nonlinearity.crease_end[self._edges]
        at_crease = np.where(crease_end == self.cells[first], weights[first], weights[second])
        return np.minimum(2 * np.where(crease_end < 0, np.minimum(weights[first], weights[second]), at_crease), 1)

    def _true_patches(self, failing: Array, allowances: Array, limits: ErrorLimits) -> Array:
        """The failing cells whose surface is true all the same."""
        small = self._lengths[self._edges].max(axis=0) < _TRUSTED * limits.search_length
        if not len(rows := np.flatnonzero(failing.any(axis=0) & self._crossed & small)):
            return rows
        allowed = _AT_MIDDLES * np.minimum(allowances[rows], np.maximum(limits.slack[rows], limits.tolerance))
        return rows[is_true_patch(self._function, self._points, self._values, self.cells[:, rows].T, allowed)]
