"""Stacking the links of a planar linkage: their order by backtracking, and their heights by longest paths.

A pin fills the layers from the lowest of its links to the highest, so no link that sweeps over it may lie between them.
Links are laid from the ground upwards, and a partial order is given up as soon as it has too many such crossings.
Of orders that differ only in links that never overlap, one is kept.

What passes over what is found in plan. Whatever belongs to a later layer must then lie above, by the gap that the play
of the joints needs, and each layer lies as low as that allows. Links that never meet can share a height.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations, islice

import numpy as np
import shapely

from typemaps._geometry.arrays import Array
from typemaps._io.errors import InputError
from typemaps._parts.hardware.pins import beneath_link
from typemaps._parts.hardware.spec import Spec
from typemaps._parts.model import Model
from typemaps._parts.play import needed_gaps
from typemaps._parts.shapes.meshes import box_of
from typemaps._parts.shapes.shapes import Compound, Moved, Point, Prism, Rounded, Shape

# Jansen's leg has some tens of orders without a crossing. The limits keep one of 20 links to a few seconds.
_MOST_ORDERS, _MOST_STEPS = 3000, 100_000
Gaps = dict[tuple[str, str], float]  # (lower layer, upper layer) -> the least rise from the one to the other
PlanFigure = tuple[str, tuple[Point, ...]]  # a link, and the corners of a convex figure in its frame
_LARGE = 200.0  # mm: a smaller linkage is planned from one pose in four
_IN_PLAN = 0.3  # mm, for the poses that are left out
_SAFE = 0.06  # mm more than the sweep asks
_FREE_ROUNDS, _MOST_ROUNDS = 4, 12  # a wider gap can need a longer screw, which can need a wider gap


@dataclass(frozen=True)
class PinColumn:
    """A pin, a shaft or a pillar."""

    links: frozenset[str]
    crossed_by: frozenset[str]  # links that sweep over it
    grazed_by: frozenset[str]  # or so near that the play of the joints may bring them there
    from_base: bool = False
    to_top: bool = False  # it reaches the bridge, or has a handle

    def is_open(self, laid: frozenset[str]) -> bool:
        """Whether it passes through the layer that follows those."""
        return (self.from_base or not self.links.isdisjoint(laid)) and (self.to_top or not self.links <= laid)


@dataclass(frozen=True)
class Order:
    links: tuple[str, ...]
    crossings: int = 0
    grazes: int = 0
    tiers: tuple[int, ...] = ()  # of each link: one more than the highest that it overlaps beneath it


def orders_by_search(
    links: Sequence[str], columns: Sequence[PinColumn], overlaps: Mapping[str, set[str]]
) -> list[Order]:
    """Those with the fewest crossings, in the sequence of `links`."""
    steps = 0

    def repeats(order: Order, link: str) -> bool:
        """Whether it could as well have come before a link that follows it in the sequence."""
        for other in reversed(order.links):
            if other in overlaps[link]:
                return False
            if links.index(other) > links.index(link):
                return True
        return False

    def completed(order: Order, allowed: int) -> Iterator[Order]:
        nonlocal steps
        steps, laid = steps + 1, frozenset(order.links)
        if len(laid) == len(links):
            yield order
        passing = [column for column in columns if column.is_open(laid)]
        for link in links:
            if link in laid or repeats(order, link) or steps > _MOST_STEPS:
                continue
            crossings = order.crossings + sum(link in column.crossed_by for column in passing)
            if crossings <= allowed:
                grazes = order.grazes + sum(link in column.grazed_by for column in passing)
                beneath = [
                    tier for other, tier in zip(order.links, order.tiers, strict=True) if other in overlaps[link]
                ]
                tiers = (*order.tiers, 1 + max(beneath, default=0))
                yield from completed(Order((*order.links, link), crossings, grazes, tiers), allowed)

    # The last allows any order, so that there is one whose collisions can be named.
    for allowed in (0, 1, 2, len(links) * len(columns)):
        steps = 0
        if found := list(islice(completed(Order(()), allowed), _MOST_ORDERS)):
            break
    return found


@dataclass
class _Footprint:
    """In plan, all within `radius` of a figure. In elevation, its heights and the layers that set them."""

    figure: PlanFigure
    radius: float
    bottom: float
    top: float
    lowest: int
    highest: int
    body: str
    runs_on: tuple[str, ...]
    piece: int


class PlanView:
    """How near figures on the links come to each other, seen from above."""

    def __init__(self, frames: Mapping[str, Array], size: float) -> None:
        every = slice(None, None, 4 if size < _LARGE else 1)
        # A slider's frame has Z along its slide, so figures are taken in frames that are turned level.
        self.levelling = {link: np.eye(4) for link in frames}
        for link, each in frames.items():
            if each[0, 2, 2] < 0.5:
                self.levelling[link][:3, :3] = each[0, :3, :3]
        self._frames = {link: each[every] @ self.levelling[link].T for link, each in frames.items()}
        self._known: dict[tuple[PlanFigure, PlanFigure], float] = {}
        self._moving: dict[tuple[str, PlanFigure], Array] = {}

    def distance(self, first: PlanFigure, second: PlanFigure) -> float:
        if (first, second) not in self._known:
            fixed, mover = sorted((first, second), key=lambda each: (each[0] != "ground", -len(each[1])))
            figure = shapely.multipoints(fixed[1]).convex_hull
            self._known[first, second] = float(shapely.distance(figure, self.swept(mover, fixed[0])).min())
        return self._known[first, second]

    def swept(self, figure: PlanFigure, seen_from: str = "ground") -> Array:
        """The figure in every pose, as shapely's geometries."""
        if (seen_from, figure) not in self._moving:
            link, points = figure
            frames = np.linalg.inv(self._frames[seen_from]) @ self._frames[link]
            at = (frames @ np.array([(*each, 0, 1) for each in points]).T)[:, :2].transpose(0, 2, 1)
            if len(points) == 1:
                self._moving[seen_from, figure] = shapely.multipoints(at.transpose(1, 0, 2))
            else:
                self._moving[seen_from, figure] = shapely.convex_hull(shapely.linestrings(at))
        return self._moving[seen_from, figure]


@dataclass(frozen=True)
class Stacking:
    model: Model
    levels: dict[str, float]
    unresolved: int  # pairs that no heights keep apart


def stack_up(
    spec: Spec,
    plan: PlanView,
    order: Sequence[str],
    least: Gaps,
    build: Callable[[dict[str, float]], Model],
    hanging: str | None = None,
    motored: str | None = None,
) -> Stacking:
    """`order` starts with the ground. A `hanging` layer lies as high as it can without raising another.

    The `motored` layer lies where its motor needs it.
    """
    gaps, levels = dict(least), dict.fromkeys(order, math.nan)
    for round_ in range(_MOST_ROUNDS):
        settled = _levels(spec, order, gaps, hanging, motored)
        if settled == levels:
            break
        levels = settled
        model = build(levels)
        found, unresolved, is_pierced = _gaps_needed(model, plan, levels)
        if is_pierced:
            break
        gaps = dict(least) if round_ < _FREE_ROUNDS else gaps  # later they only grow, so that it ends
        gaps |= {pair: max(rise, gaps.get(pair, 0)) for pair, rise in found.items()}
    return Stacking(model, levels, unresolved)


def _levels(spec: Spec, order: Sequence[str], gaps: Gaps, hanging: str | None, motored: str | None) -> dict[str, float]:
    """By longest paths. Between neighbouring sheets the spacers of the hinges are whole millimetres."""
    step, start = (1.0, float(spec.thickness) + beneath_link(spec)) if spec.sheet else (0.1, 0.0)
    rises = {
        pair: rise
        if pair[1] == motored or pair == (motored, "bridge")
        else start + step * math.ceil((rise - start) / step - 1e-6)
        for pair, rise in gaps.items()
    }
    levels = {order[0]: 0.0}
    for layer in order[1:]:
        levels[layer] = round(max(levels[low] + rise for (low, high), rise in rises.items() if high == layer), 6)
    if hanging:
        levels[hanging] = round(min(levels[high] - rise for (low, high), rise in rises.items() if low == hanging), 6)
    return levels


def _gaps_needed(model: Model, plan: PlanView, levels: Mapping[str, float]) -> tuple[Gaps, int, bool]:
    """Also how many pairs no gap keeps apart, and whether a pin pierces a link, which no other heights will cure."""
    order = [*levels, "sky"]  # a last layer, which only a handle reaches, so that nothing passes over that
    links: list[str] = []
    prints, boxes = [], []
    for body in model.bodies:
        for piece in body.part.swept:
            at, layers = body.at @ piece.place.matrix, [order.index(each) for each in (*body.layers, *piece.layers)]
            for points, radius, bottom, top in _figures(piece.shape, plan.levelling[body.link] @ at):
                facts = min(layers), max(layers), body.name, body.runs_on + piece.runs_on, len(links)
                prints.append(_Footprint((body.link, points), radius, bottom, top, *facts))
            links.append(body.link)
            boxes.append(box_of(piece.shape) @ at.T)
    needs = (needed_gaps(model, links, np.array(boxes)) + _SAFE).tolist()
    gaps: Gaps = {}
    unresolved, is_pierced = 0, False
    for lower, upper in combinations(sorted(prints, key=lambda each: (each.lowest, each.highest)), 2):
        if lower.figure[0] == upper.figure[0] or lower.body in upper.runs_on or upper.body in lower.runs_on:
            continue
        need = needs[lower.piece][upper.piece]
        in_order = lower.highest < upper.lowest
        if not in_order and max(upper.bottom - lower.top, lower.bottom - upper.top) >= need:
            hand = len(levels) in (lower.highest, upper.highest) and upper.lowest == upper.highest
            if not hand:
                continue
        apart = plan.distance(lower.figure, upper.figure) - lower.radius - upper.radius
        if apart >= need + _IN_PLAN * (len(lower.figure[1]) + len(upper.figure[1]) > 2):
            continue
        if in_order:
            low, high = order[lower.highest], order[upper.lowest]
            rise = round(lower.top - levels[low] + need + levels[high] - upper.bottom, 2)
            gaps[low, high] = max(gaps.get((low, high), 0), rise)
        else:
            unresolved += 1
            is_pierced |= lower.lowest < upper.lowest == upper.highest < lower.highest
    return gaps, unresolved, is_pierced


def _figures(shape: Shape, at: Array) -> Iterator[tuple[tuple[Point, ...], float, float, float]]:
    """Convex figures that hold the shape, each with the radius round it and its heights."""
    for frame, points, radius, box in _parts_of(shape):
        frame = at @ frame
        corners = box @ frame.T
        if abs(frame[2, 2]) < 1 - 1e-9 or points is None:
            flat, radius = corners[:, :2], 0.0
        else:
            flat = points @ frame[:2, :2].T + frame[:2, 3]
        heights = corners[:, 2].tolist()
        yield tuple(dict.fromkeys(map(tuple, flat.round(6).tolist()))), radius, min(heights), max(heights)


@lru_cache(maxsize=1024)
def _parts_of(shape: Shape) -> tuple[tuple[Array, Array | None, float, Array], ...]:
    if isinstance(shape, Moved):
        return tuple((shape.place.matrix @ frame, *rest) for frame, *rest in _parts_of(shape.shape))  # type: ignore[misc]
    if isinstance(shape, Compound):
        return tuple(each for added in shape.added for each in _parts_of(added))
    if isinstance(shape, Prism) and isinstance(shape.outline, Rounded):
        return ((np.eye(4), np.array(shape.outline.corners, float), float(shape.outline.radius), box_of(shape)),)
    return ((np.eye(4), None, 0.0, box_of(shape)),)


def check_layers(spec: Spec, links: Sequence[str]) -> None:
    if spec.layers is not None and sorted(spec.layers) != sorted(links):
        raise InputError(f"--layers names each moving link once, from the ground outwards: {','.join(links)}.")
    if spec.layers and spec.frame == "bridge":
        raise InputError("A bridge has its own order of layers. Leave out --layers, or use --frame open.")
