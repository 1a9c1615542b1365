"""Kinematic models: true axes, slides and contacts, joined by plain bars, with no fasteners."""

import math
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from itertools import pairwise, product

import numpy as np

from ..._analysis.pose import Pose
from ..._geometry.csg.shapes import Compound, Prism, Shape, Sphere, bar, circle, extruded, moved
from ..._geometry.regions import Array
from ..._kinematics.frames import output_bearing, shift, turn
from ..model import Body, Model, Part, laid_down, standing
from ..options import Kit
from ..sweep import first_clear
from .frame import Upright, frame_body, heights
from .pairs import Pairing, Tip, require_bounded

Pairs = Callable[[Mapping[str, float], Pose, Kit, float], Iterator[Pairing]]
LENGTHS = ("input", "output", "ground", "input_offset", "output_offset", "input_side", "output_side")
_DROPS = (0.0, 0.4, 1.0)  # of an arm along its axis, towards its bearing, in longest lengths
_REMEDY = "Use a smaller --width, or model only the part of the motion that you need with --working-range."


def size_of(values: Mapping[str, float]) -> float:
    return max(abs(values.get(name, 0)) for name in LENGTHS)


def _arm(kit: Kit, link: str, tip: Tip, drop: float) -> Body:
    """From the tip along the axis by `drop`, then square to the axis, to a hub."""
    width = kit.width
    lowered = tip.elbow + np.array([0, 0, drop])
    path = [tip.elbow, lowered, lowered * (0, 0, 1)]
    legs = [(start, end) for start, end in pairwise(path) if np.linalg.norm(end - start) > width / 10]
    shapes: list[Shape] = [*tip.added, moved(Sphere(0.75 * width), shift(*tip.elbow))]
    shapes += [moved(Sphere(0.75 * width), shift(*lowered))] if drop else []
    shapes += [bar(start, end, 0.9 * width) for start, end in legs]
    shapes.append(extruded(circle(1.8 * width), lowered[2] - width, lowered[2] + width))
    shape = Compound(tuple(shapes), tip.removed)
    return laid_down(link, shape, f"{link.capitalize()} link", link, tip.runs_on)


def _shaft(
    kit: Kit, link: str, hub: float, way: int, beyond: float, fixed: Array, slide: Array
) -> tuple[Body, Upright]:
    """To a bearing at least `beyond` along `fixed`. `slide` is how far along it the link's frame is, in each pose."""
    width, side = kit.width, turn("x", 90 - 90 * way)
    start, travel = way * hub + width, way * slide
    bearing = max(start + float(travel.max()) + 2 * width, beyond)
    shape = Prism(circle(width), bearing + 3.5 * width - float(travel.min()) - start)
    part = Part(f"{link}_shaft", shape, f"Shaft of the {link}", spun=shape)
    upright = Upright(fixed @ side @ shift(z=bearing), 3 * width, width + 2 * kit.play, 1.5 * width + kit.play)
    return Body(part.name, part, link, side @ shift(z=start), ("ground",)), upright


def build_kinematic(pairs: Pairs, values: Mapping[str, float], pose: Pose, kit: Kit) -> Model:
    size = size_of(values)
    fixed = {"input": np.eye(4), "output": output_bearing(values["ground"], values["skew"], values["input_offset"])}
    slides = {link: (np.linalg.inv(fixed[link]) @ pose.frames[link])[:, 2, 3] for link in fixed}
    require_bounded("output", slides["output"], pose, size)
    pairings = list(pairs(values, pose, kit, size))
    frames = [{"ground": standing(len(pose.input)), **pose.frames, **pairing.frames} for pairing in pairings]

    planes = {"ground": np.eye(4)[0], **{link: np.linalg.inv(frame)[2] for link, frame in fixed.items()}}

    @cache
    def arm(index: int, link: str, drop: float) -> tuple[Body, dict[str, tuple[float, float]]]:
        body = _arm(kit, link, pairings[index].tips[link], drop * size)
        moving = [body, *pairings[index].bodies]
        return body, {name: heights(moving, frames[index], plane) for name, plane in planes.items()}

    def models(index: int, choices: dict[str, tuple[int, float]]) -> Iterator[Model]:
        arms, reaches = zip(*(arm(index, link, way * drop) for link, (way, drop) in choices.items()), strict=True)
        reach = {name: np.array([each[name] for each in reaches]) for name in planes}
        # First with the bearings close to the hubs, and then with each beyond all that moves.
        for far, up in product((False, True), (1, -1)):
            shafts, uprights = [], []
            for link, (way, drop) in choices.items():
                hub = float(pairings[index].tips[link].elbow[2]) + way * drop * size
                beyond = (
                    3 * kit.width * math.ceil((way * reach[link]).max() / (3 * kit.width) + 0.3) if far else -math.inf
                )
                shaft, upright = _shaft(kit, link, hub, way, beyond, fixed[link], slides[link])
                shafts.append(shaft)
                uprights.append(upright)
            ends = float(reach["ground"].min()), float(reach["ground"].max())
            ground, stand = frame_body(uprights, ends, up, kit.width, kit.width)
            yield Model([ground, *arms, *pairings[index].bodies, *shafts], frames[index], {}, _REMEDY, stand)

    def candidates() -> Iterator[Model]:
        choices = list(product((1, -1), _DROPS))
        every = product(range(len(pairings)), choices, choices)
        for index, *chosen in sorted(every, key=lambda each: each[0] / 5 + each[1][1] + each[2][1]):
            yield from models(index, dict(zip(fixed, chosen, strict=True)))

    return first_clear(candidates())
