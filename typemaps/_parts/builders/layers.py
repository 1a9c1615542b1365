"""Stacking the links of a planar linkage: in which order, and how high each lies.

What passes over what is found in plan. Whatever belongs to a later layer must then lie above, by the gap that the play
of the joints needs, and each layer lies as low as that allows. Links that never meet can share a height.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations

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

Gaps = dict[tuple[str, str], float]  # (lower layer, upper layer) -> the least rise from the one to the other
Ground = tuple[str, tuple[Point, ...]]  # a link, and the corners of a convex figure in its frame
_LARGE = 200.0  # mm: a smaller linkage is planned from one pose in four
_IN_PLAN = 0.3  # mm, for the poses that are left out
_SAFE = 0.06  # mm more than the sweep asks
_FREE_ROUNDS, _MOST_ROUNDS = 4, 12  # a wider gap can need a longer screw, which can need a wider gap


@dataclass
class _Footprint:
    """In plan, all within `radius` of a figure. In elevation, its heights and the layers that set them."""

    ground: Ground
    radius: float
    bottom: float
    top: float
    lowest: int
    highest: int
    body: str
    runs_on: tuple[str, ...]
    piece: int


class Plan:
    """How near figures on the links come to each other, seen from above."""

    def __init__(self, frames: Mapping[str, Array], size: float) -> None:
        every = slice(None, None, 4 if size < _LARGE else 1)
        # A slider's frame has Z along its slide, so figures are taken in frames that are turned level.
        self.levelling = {link: np.eye(4) for link in frames}
        for link, each in frames.items():
            if each[0, 2, 2] < 0.5:
                self.levelling[link][:3, :3] = each[0, :3, :3]
        self._frames = {link: each[every] @ self.levelling[link].T for link, each in frames.items()}
        self._known: dict[tuple[Ground, Ground], float] = {}
        self._moving: dict[tuple[str, Ground], Array] = {}

    def distance(self, first: Ground, second: Ground) -> float:
        if (first, second) not in self._known:
            fixed, mover = sorted((first, second), key=lambda each: (each[0] != "ground", -len(each[1])))
            figure = shapely.multipoints(fixed[1]).convex_hull
            self._known[first, second] = float(shapely.distance(figure, self.swept(mover, fixed[0])).min())
        return self._known[first, second]

    def swept(self, ground: Ground, seen_from: str = "ground") -> Array:
        """The figure in every pose, as shapely's geometries."""
        if (seen_from, ground) not in self._moving:
            link, points = ground
            frames = np.linalg.inv(self._frames[seen_from]) @ self._frames[link]
            at = (frames @ np.array([(*each, 0, 1) for each in points]).T)[:, :2].transpose(0, 2, 1)
            if len(points) == 1:
                self._moving[seen_from, ground] = shapely.multipoints(at.transpose(1, 0, 2))
            else:
                self._moving[seen_from, ground] = shapely.convex_hull(shapely.linestrings(at))
        return self._moving[seen_from, ground]


@dataclass(frozen=True)
class Stacking:
    model: Model
    levels: dict[str, float]
    stuck: int  # pairs that no heights keep apart


def stack_up(
    spec: Spec,
    plan: Plan,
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
        found, stuck, hopeless = _gaps_needed(model, plan, levels)
        if hopeless:
            break
        gaps = dict(least) if round_ < _FREE_ROUNDS else gaps  # later they only grow, so that it ends
        gaps |= {pair: max(rise, gaps.get(pair, 0)) for pair, rise in found.items()}
    return Stacking(model, levels, stuck)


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


def _gaps_needed(model: Model, plan: Plan, levels: Mapping[str, float]) -> tuple[Gaps, int, bool]:
    """Also how many pairs are stuck, and whether a link is among them, which no other heights will cure."""
    order = [*levels, "sky"]  # a handle reaches the sky, so that nothing passes over it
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
    stuck, hopeless = 0, False
    for lower, upper in combinations(sorted(prints, key=lambda each: (each.lowest, each.highest)), 2):
        if lower.ground[0] == upper.ground[0] or lower.body in upper.runs_on or upper.body in lower.runs_on:
            continue
        need = needs[lower.piece][upper.piece]
        in_order = lower.highest < upper.lowest
        if not in_order and max(upper.bottom - lower.top, lower.bottom - upper.top) >= need:
            hand = len(levels) in (lower.highest, upper.highest) and upper.lowest == upper.highest
            if not hand:
                continue
        apart = plan.distance(lower.ground, upper.ground) - lower.radius - upper.radius
        if apart >= need + _IN_PLAN * (len(lower.ground[1]) + len(upper.ground[1]) > 2):
            continue
        if in_order:
            low, high = order[lower.highest], order[upper.lowest]
            rise = round(lower.top - levels[low] + need + levels[high] - upper.bottom, 2)
            gaps[low, high] = max(gaps.get((low, high), 0), rise)
        else:
            stuck += 1
            hopeless |= lower.lowest < upper.lowest == upper.highest < lower.highest
    return gaps, stuck, hopeless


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
