"""What the grid asks before it refines a cell: how far from linear a field is, and whether that field matters."""

from collections.abc import Mapping, Sequence

import numpy as np

from ..regions import Array, Every, Function, Leaf, Not, Region
from .simplices import edge_ends, find

_PARABOLA = 9 / 8  # its middle against its thirds
_CREASED = 2.2  # a crease strays up to 1.5 times as far as the nearer third shows, and its gentler side is further off


class Probe:
    """Samples a field at the thirds of edges. Most edges outlive a round, so it remembers one."""

    def __init__(self, function: Function) -> None:
        self.function = function
        self._keys, self._excess = np.empty(0, np.int64), np.empty((2, 0))
        self._seen: list[tuple[Array, Array]] = []

    def errors(self, keys: Array, points: Array, values: Array) -> tuple[Array, Array]:
        """How far the field rises above linear on each edge, and the end nearer to its crease, or -1 if it has none."""
        at = find(self._keys, keys)
        excess = np.append(self._excess, [[0], [0]], axis=1)[:, at]
        start, end = edge_ends(keys[at < 0])
        if len(start):
            shares = np.array([[1], [2]]) / 3
            thirds = points[start] + shares[..., None] * (points[end] - points[start])
            found = self.function(thirds.reshape(-1, points.shape[1])).reshape(2, -1)
            excess[:, at < 0] = found - values[start] * (1 - shares) - values[end] * shares
        self._seen.append((keys, excess))
        first, second = excess
        early = np.abs(first) > np.abs(second)
        larger = first * early + second * ~early
        start, end = edge_ends(keys)
        nearer = np.where(early, start, end)
        creased = np.abs(first - second) > 0.25 * np.abs(larger)
        return larger * np.where(creased, _CREASED, _PARABOLA), np.where(creased, nearer, -1)

    def next_round(self) -> None:
        if self._seen:
            keys, excess = (np.concatenate(column, axis=-1) for column in zip(*self._seen, strict=True))
            order = np.argsort(keys, kind="stable")
            self._keys, self._excess, self._seen = keys[order], excess[:, order], []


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
