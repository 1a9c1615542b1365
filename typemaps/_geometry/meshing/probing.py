"""What the grid asks before it splits an edge: how far from linear a field is along it."""

from dataclasses import dataclass

import numpy as np

from ..regions import Array, Function
from .kinks import along, is_sheer
from .simplices import edge_ends, find

_THIRDS = np.array([[1], [2]]) / 3
_PARABOLA = 9 / 8  # its middle against its thirds
_CREASED = 2.2  # a crease strays up to 1.5 times as far as the nearer third shows, and its gentler side is further off
_LOPSIDED = 0.25  # thirds that differ by more than this share of the larger are not a parabola's
_STEPLIKE = 0.55  # of an edge's change, in one third: a square root has 0.58 in its first


@dataclass(frozen=True)
class Bends:
    """Of one field, along some edges."""

    excess: Array  # how far it rises above linear
    crease_end: Array  # the end that is nearer to its crease, or -1 if it has none
    sheer: Array  # it jumps, or has a vertical tangent, so that no splitting would make it linear


class Probe:
    """Samples a field at the thirds of edges. Most edges outlive a round, so it remembers one."""

    def __init__(self, function: Function, finds_jumps: bool) -> None:
        self.function, self._finds_jumps = function, finds_jumps
        self._keys, self._findings = np.empty(0, np.int64), np.empty((3, 0))
        self._seen: list[tuple[Array, Array]] = []

    def bends(self, keys: Array, points: Array, values: Array) -> Bends:
        known = find(self._keys, keys)
        findings = np.append(self._findings, np.zeros((3, 1)), axis=1)[:, known]
        if (known < 0).any():
            findings[:, known < 0] = self._sample(keys[known < 0], points, values)
        self._seen.append((keys, findings))

        first, second, sheer = findings
        early = np.abs(first) > np.abs(second)
        larger = np.where(early, first, second)
        creased = np.abs(first - second) > _LOPSIDED * np.abs(larger)
        nearer = np.where(early, *edge_ends(keys))
        return Bends(larger * np.where(creased, _CREASED, _PARABOLA), np.where(creased, nearer, -1), sheer > 0)

    def _sample(self, keys: Array, points: Array, values: Array) -> Array:
        """(3, n): the excess over linear at both thirds, and whether the field is sheer."""
        start, end = edge_ends(keys)
        first, last = values[start], values[end]
        found = along(self.function, points[start], points[end])(_THIRDS + np.zeros(len(keys)))
        sheer = np.zeros(len(keys), bool)
        if self._finds_jumps:
            steps = np.abs(np.diff(np.vstack([first, found, last]), axis=0))
            change = np.abs(last - first)
            rows = np.flatnonzero((steps.max(axis=0) > _STEPLIKE * change) & (steps.sum(axis=0) < 1.2 * change))
            if len(rows):
                sheer[rows] = is_sheer(self.function, points[start[rows]], points[end[rows]], first[rows], last[rows])
        return np.vstack([found - first * (1 - _THIRDS) - last * _THIRDS, sheer])

    def next_round(self) -> None:
        if self._seen:
            keys, findings = (np.concatenate(column, axis=-1) for column in zip(*self._seen, strict=True))
            order = np.argsort(keys, kind="stable")
            self._keys, self._findings, self._seen = keys[order], findings[:, order], []
