"""Stacking the links of a planar linkage: which order, how far apart, and which way up each screw goes.

Links in different layers cannot meet, so only pins can strike anything. What passes over what is found once, in plan.
A link that passes over a pin must then lie beyond the pin's end, and the layers are moved apart until it does.
"""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from itertools import combinations

import numpy as np
import shapely

from ..._errors import InputError
from ..._geometry.regions import Array
from ..options import Kit

ROOM = 1.0  # mm kept between things that pass each other, beyond the play of their joints
_MOST_ROUNDS = 30  # a wider gap can need a longer screw, which can need a wider gap


@dataclass(frozen=True)
class Footprint:
    """In plan: all within `radius` of the hull of some points."""

    points: Array  # (poses, points, 2)
    radius: float

    def shapes(self) -> Array:
        return shapely.convex_hull(shapely.multipoints(self.points))


@dataclass(frozen=True)
class Extent:
    """In elevation: the layers that something belongs to, and the heights that it fills."""

    lowest: int
    highest: float  # infinite for a handle, which nothing may pass over
    bottom: float
    top: float
    holds: tuple[str, ...] = ()  # the links that a pin passes through


def crossings(footprints: Mapping[str, Footprint], room: float) -> list[tuple[str, str]]:
    """The pairs that come within `room` of each other, in plan."""
    shapes = {name: footprint.shapes() for name, footprint in footprints.items()}
    return [
        (first, second)
        for first, second in combinations(footprints, 2)
        if shapely.distance(shapes[first], shapes[second]).min()
        < footprints[first].radius + footprints[second].radius + room
    ]


def part_layers(
    kit: Kit, gaps: list[float], crossing: Iterable[tuple[str, str]], extents: Callable[[Array], Mapping[str, Extent]]
) -> tuple[Array, int]:
    """The height of each layer, from the least gaps between them, and how many pairs no heights can keep apart."""
    step, room = kit.thickness if kit.sheet else 0.1, ROOM + kit.play
    gaps = [math.ceil(gap / step - 1e-6) * step for gap in gaps]
    for _ in range(_MOST_ROUNDS):
        heights = np.concatenate([[0], np.cumsum(np.add(gaps, kit.thickness))])
        placed, stuck, short = extents(heights), 0, []
        for names in crossing:
            if not set(names) <= placed.keys() or any(a in placed[b].holds for a, b in (names, names[::-1])):
                continue
            lower, upper = sorted((placed[name] for name in names), key=lambda extent: extent.lowest)
            if lower.highest >= upper.lowest:
                stuck += 1
            elif lower.top + room > upper.bottom + 1e-6:
                short.append((upper.lowest - lower.highest, int(lower.highest), lower.top + room - upper.bottom))
        if not short:
            return heights, stuck
        _, layer, lack = min(short)
        gaps[layer] += math.ceil(lack / step - 1e-6) * step
    return heights, stuck + len(short)


def allowed_orders(kit: Kit, orders: list[tuple[str, ...]], bridged: tuple[str, ...]) -> list[tuple[str, ...]]:
    """The orders of the moving links that the user leaves open. A bridge is the last layer of its order."""
    if kit.layers is None:
        return {"open": orders, "bridge": [(*bridged, "bridge")], None: [*orders, (*bridged, "bridge")]}[kit.frame]
    if kit.layers not in orders:
        raise InputError(f"--layers names each moving link once, from the ground outwards: {','.join(orders[0])}.")
    if kit.frame == "bridge":
        raise InputError("A bridge has its own order of layers. Leave out --layers, or use --frame open.")
    return [kit.layers]
