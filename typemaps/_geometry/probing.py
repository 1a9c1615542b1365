"""What the grid asks before it refines a cell: how far from linear a field is, and whether that field matters."""

from collections.abc import Mapping, Sequence

import numpy as np

from .regions import Array, Every, Function, Leaf, Not, Region
from .simplices import edge_ends, find

_CREASED = 3.0  # a crease strays up to twice as far as the middle shows, and its gentler side is further off still


class Probe:
    """How far a field is above linear along edges. Most edges outlive a round, so it remembers one."""

    def __init__(self, function: Function, tolerance: float) -> None:
        self.function, self._tolerance = function, tolerance
        self._keys, self._errors = np.empty(0, np.int64), np.empty(0)
        self._seen: list[tuple[Array, Array]] = []

    def errors(self, keys: Array, lengths: Array, points: Array, values: Array) -> Array:
        at = find(self._keys, keys)
        errors, new = np.append(self._errors, 0)[at], at < 0
        start, end = edge_ends(keys[new])

        def excess(share: float, rows: Array | slice) -> Array:
            first, last = start[rows], end[rows]
            found = self.function(points[first] * (1 - share) + points[last] * share) if len(first) else 0
            return found - values[first] * (1 - share) - values[last] * share

        middle = excess(0.5, slice(None))
        slope = np.abs(values[end] - values[start]) / lengths[new]
        rows = np.flatnonzero(_CREASED * np.abs(middle) > self._tolerance * slope)
        parabolic = np.abs(excess(0.25, rows) - 0.75 * middle[rows]) < 0.15 * np.abs(middle[rows])
        middle[rows[~parabolic]] *= _CREASED
        errors[new] = middle
        self._seen.append((keys, errors))
        return errors

    def next_round(self) -> None:
        if self._seen:
            keys, errors = (np.concatenate(column) for column in zip(*self._seen, strict=True))
            order = np.argsort(keys, kind="stable")
            self._keys, self._errors, self._seen = keys[order], errors[order], []


def deciding_leaves(regions: Sequence[Region], sides: Mapping[Leaf, tuple[Array, Array]]) -> dict[Leaf, Array]:
    """In which cells each leaf can shape a region, given where it may be inside and where it may be outside."""
    known: dict[Region, tuple[Array, Array]] = dict(sides.items())
    matters = {leaf: np.zeros_like(inside) for leaf, (inside, _) in sides.items()}
    for region in regions:
        _mark_deciding(region, np.array(True), known, matters)
    return matters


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
