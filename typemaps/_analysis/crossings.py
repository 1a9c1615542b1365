"""A field within a convex type, as a height: where each line along one axis crosses its zero.

A measure's slope is unbounded at a change point, which is just where its type ends. A mesher that searches space for
the zeros crowds that border with cells. The surface itself is gentle, and a height needs no search.
"""

from dataclasses import dataclass

import numpy as np

from .._geometry.regions import Array, Every, Field, Height, Not, Plane, Region, every, walls_of
from .._geometry.sampling import zeros_between

_INSET = 1e-7  # of a line's length: its ends are change points, where rounding decides
_PRECISION = 1e-7  # of the same, which is far below any tolerance
_LEAVING = 0.5  # of a line's length, for each unit of the field at its end: how far a height that misses it goes past
_FIRST_LINES, _LINES, _STOPS = 150, 1500, 14


@dataclass(frozen=True)
class _Lines:
    """Those along an axis through the solid where normals · x ≤ offsets."""

    normals: Array
    offsets: Array
    axis: int

    def ends(self, points: Array) -> tuple[Array, Array]:
        """The lowest and highest coordinate on the line through each point. They cross where it misses the solid."""
        slopes = self.normals[:, self.axis]
        with np.errstate(all="ignore"):
            meetings = points[:, self.axis, None] + (self.offsets - points @ self.normals.T) / slopes
        return meetings[:, slopes < 0].max(axis=1), meetings[:, slopes > 0].min(axis=1)

    def along(self, points: Array, low: Array, high: Array, phase: Array | float) -> Array:
        """From phase 0 to 1 with cosine spacing, in which a square root at either end is smooth."""
        moved = points.copy()
        moved[:, self.axis] = low + (high - low) * (1 - (1 - 2 * _INSET) * np.cos(np.pi * phase)) / 2
        return moved


def as_height(field: Field, within: Region, box: Array) -> Region | None:
    """A region that agrees with the field `within`. None unless that is convex, with an axis that crosses the zero once."""
    solid = every([within, *walls_of(box)])
    sides = [(each.operand, -1) if isinstance(each, Not) else (each, 1) for each in getattr(solid, "operands", ())]
    planes = [sign * np.array([*each.normal, each.offset]) for each, sign in sides if isinstance(each, Plane)]
    if not isinstance(solid, Every) or len(planes) < len(sides):
        return None
    points = np.random.default_rng(0).uniform(*box, (40 * _LINES, len(box[0])))
    points = points[solid.contains(points)][:_LINES]
    for axis in reversed(range(len(box[0])) if len(points) >= _FIRST_LINES else ()):
        lines = _Lines(np.array(planes)[:, :-1], np.array(planes)[:, -1], axis)
        if _sense(field, lines, points[:_FIRST_LINES]) and (sense := _sense(field, lines, points)):
            height = _height(field, lines, sense, box)
            return height if sense > 0 else ~height
    return None


def _sense(field: Field, lines: _Lines, points: Array) -> int:
    """1 if it only ever rises through zero along the lines, -1 if it only falls, and otherwise 0."""
    low, high = lines.ends(points)
    stops = np.concatenate([lines.along(points, low, high, phase) for phase in np.linspace(0, 1, _STOPS)])
    changes = np.diff((field(stops) > 0).reshape(_STOPS, -1).astype(int), axis=0)
    return int((changes > 0).any()) - int((changes < 0).any())


def _height(field: Field, lines: _Lines, sense: int, box: Array) -> Height:
    inner = box + np.array([[1], [-1]]) * 1e-7 * np.ptp(box, axis=0)  # on a wall, a link may have no length

    def crossing(points: Array) -> Array:
        low, high = lines.ends(points)
        found, rows = (low + high) / 2, np.flatnonzero(low < high)
        points, low, high = points[rows], low[rows], high[rows]

        def rise(places: Array) -> Array:
            at = places[:, 0].astype(int)
            return sense * field(lines.along(points[at], low[at], high[at], places[:, 1]))

        start, end = (np.column_stack([np.arange(len(rows)), np.full(len(rows), phase)]) for phase in (0.0, 1.0))
        first, last = rise(np.concatenate([start, end])).reshape(2, -1)
        heights = np.where(first >= 0, low - _LEAVING * (high - low) * first, high - _LEAVING * (high - low) * last)
        at = np.flatnonzero((first < 0) & (last > 0))
        phases = zeros_between(rise, start[at], end[at], first[at], last[at], _PRECISION)
        heights[at] = lines.along(points[at], low[at], high[at], phases)[:, lines.axis]
        found[rows] = heights
        return found

    return Height(lambda points: points[:, lines.axis] - crossing(points.clip(*inner)), field.name, axis=lines.axis)
