"""Kinematic models: true axes, slides and contacts, joined by plain bars, with no fasteners.

Generate and test: each way to hold the joint between the two sides, and to lead the arms to their bearings, is a
candidate. The first that clears is kept.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cache
from itertools import pairwise, product

import numpy as np
import shapely

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import cos, direction, dot, point, shift, sin, vector
from typemaps._parts.hardware.spec import Spec
from typemaps._parts.hardware.studs import sliced_sphere
from typemaps._parts.model import Body, Model, Part, SweptPiece, laid_down
from typemaps._parts.shapes.places import FLIP, HERE, Place, Point3, at, towards, turned
from typemaps._parts.shapes.shapes import (
    Bar,
    Compound,
    Contour,
    Prism,
    Shape,
    Sphere,
    around,
    circle,
    cylinder,
    extruded,
    moved,
    rectangle,
)
from typemaps._parts.sweep import first_clear

from .bases import Upright, frame_body, height_range, upright_seat
from .request import BuildRequest

_BALL, _STEM, _SHELL = 1.4, 0.7, 1.25  # the ball's radius and its stem's diameter in bar widths; a socket in ball radii
_WAYS = [way / np.linalg.norm(way) for way in np.array(list(product((0, 1, -1), repeat=3))[1:], float)]
_DROPS = (0.0, 0.4, 1.0)  # of an arm along its axis, towards its bearing, in longest lengths


@dataclass(frozen=True, eq=False)
class Tip:
    """A link's half of the pair, in the link's frame, and the point from which its arm leads to its shaft."""

    added: tuple[Shape, ...]
    elbow: Point3
    removed: tuple[Shape, ...] = ()
    runs_on: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Pairing:
    tips: dict[str, Tip]
    bodies: list[Body] = field(default_factory=list)
    frames: dict[str, Array] = field(default_factory=dict)


def model_part(name: str, shape: Shape, description: str, link: str, runs_on: tuple[str, ...] = ()) -> Body:
    """Its shape is given in its link's frame."""
    return laid_down(Body(name, Part(name, shape, description), link, HERE, runs_on))


def _square(side: float) -> Contour:
    return rectangle(-side / 2, side / 2, -side / 2, side / 2)


def _ball(spec: Spec, link: str, place: Place, runs_on: str) -> tuple[Body, Shape]:
    """A ball at the place's origin, and its stem along Z."""
    radius, stem = _BALL * spec.width, _STEM * spec.width
    flat = math.sqrt(_BALL**2 - (0.6 * _STEM) ** 2) * spec.width
    shape = moved(sliced_sphere(radius, -flat, radius), at(z=flat))
    part = Part("ball", shape, f"Ball, {2 * radius:g} mm", pieces=(SweptPiece(Sphere(radius), at(z=flat), "ball"),))
    ball = Body("ball", part, link, place @ FLIP @ at(z=-flat), (runs_on,))
    return ball, moved(cylinder(stem, flat, 2.5 * radius), place)


def _socket(spec: Spec, least_angle: float) -> Shape:
    """About the origin, on a stem along Z, and as deep as the ball's stem allows."""
    inner = _BALL * spec.width + spec.play
    rim = round(float(cos(np.clip(least_angle - math.degrees(math.asin(_STEM / 2 / _BALL)) - 16, 45, 115))), 3)
    mouth = extruded(_square(4 * inner), -2 * inner, max(rim * inner, rim * _SHELL * inner))
    stem = cylinder(_STEM * spec.width, inner / 2, 2.5 * _BALL * spec.width)
    return Compound((Sphere(_SHELL * inner), stem), (Sphere(inner), mouth))


def _least_angle(first: Array, second: Array) -> float:
    return math.degrees(math.acos(min(dot(first, second).max(), 1)))


class _Slide:
    """A square bar that ends at the ball and runs in a sleeve. Two whole rails through the ball would cross."""

    def __init__(self, request: BuildRequest, link: str, way: int) -> None:
        pose, width, play = request.pose, request.spec.width, request.spec.play
        guide = next(request.place(joint.first) for joint in request.structure.joints_of(link) if joint.kind == "P")
        placed, self.side = pose.frames[link] @ guide.matrix, FLIP if way < 0 else HERE
        self.link, self.along = link, way * direction(placed, z=1)
        travel = dot(pose.joints["ball"] - point(placed), self.along)
        request.require_bounded("ball", travel)
        self.frames = placed @ shift(z=way * travel)
        start = math.ceil(travel.max()) + 2.5 * _BALL * width + width
        self.bar = extruded(_square(width), 2.4 * _BALL * width, start + 3 * width - math.floor(travel.min()))
        sleeve = guide @ self.side @ at(z=start + 1.5 * width)
        x, y = min(
            ((1, 0), (-1, 0), (0, 1), (0, -1)), key=lambda face: face @ sleeve.matrix[:2, :2].T @ sleeve.matrix[:2, 3]
        )
        elbow = sleeve.point(3 * x * width, 3 * y * width)
        self.tip = Tip(
            (
                moved(extruded(_square(2 * width + 2 * play), -1.5 * width, 1.5 * width), sleeve),
                Bar(sleeve.point(), elbow, width),
            ),
            elbow,
            (moved(extruded(_square(width + 2 * play), -2 * width, 2 * width), sleeve),),
            (f"{link}_slider",),
        )

    def body(self, end: Shape) -> Body:
        name = f"{self.link}_slider"
        return model_part(name, moved(Compound((self.bar, end)), self.side), f"Slider of the {self.link}", name)

    def ball(self, spec: Spec, runs_on: str) -> list[Body]:
        """The slider, and the ball on its end."""
        link = f"{self.link}_slider"
        return [self.body(_ball(spec, link, HERE, runs_on)[1]), _ball(spec, link, self.side, runs_on)[0]]


def two_slides(request: BuildRequest) -> Iterator[Pairing]:
    slides = [[_Slide(request, link, way) for way in (1, -1)] for link in ("input", "output")]
    for first, second in sorted(product(*slides), key=lambda pair: -_least_angle(pair[0].along, pair[1].along)):
        socket = second.body(_socket(request.spec, _least_angle(first.along, second.along)))
        frames = {"input_slider": first.frames, "output_slider": second.frames}
        yield Pairing(
            {"input": first.tip, "output": second.tip}, [*first.ball(request.spec, socket.name), socket], frames
        )


def slide_and_socket(request: BuildRequest) -> Iterator[Pairing]:
    spec, output = request.spec, request.pose.frames["output"]
    slides = [_Slide(request, "input", way) for way in (1, -1)]
    options = [(_least_angle(s.along, direction(output, *way)), s, way) for s in slides for way in _WAYS]
    for angle, slide, way in _varied(options):
        place = at(request.values["output"]) @ towards(way)
        tip = Tip((moved(_socket(spec, angle), place),), place.point(z=2.5 * _BALL * spec.width))
        yield Pairing({"input": slide.tip, "output": tip}, slide.ball(spec, "output"), {"input_slider": slide.frames})


def _varied(options: list[tuple[float, _Slide, Array]]) -> list[tuple[float, _Slide, Array]]:
    """The three widest sockets for each slide."""
    ranked = sorted(options, key=lambda option: -option[0])
    return [each for i, each in enumerate(ranked) if sum(other[1] is each[1] for other in ranked[:i]) < 3]


def cylinder_on_plane(request: BuildRequest) -> Iterator[Pairing]:
    """The plate is one radius from the plane that holds the cylinder's axis, which leaves the motion the same."""
    width, (face, roller) = request.spec.width, request.higher_pair
    radius, half = width, 2.5 * width
    for way in (HERE, FLIP):
        plane = face @ way
        seen = request.input_seen_from(plane) @ roller.matrix
        outline = shapely.get_coordinates(
            shapely.multipoints(point(seen)[:, :2]).convex_hull.buffer(0.1, quad_segs=1).oriented_envelope
        ).round(3)
        (x, y), top = outline[:-1].mean(axis=0).tolist(), -radius - request.spec.play
        # The plate's arm runs behind it to the output axis, so that it never enters the cylinder's side.
        behind, hub = plane.point(x, y, top - 2 * width), (0, 0, (top - 2 * width) / plane.point(z=1)[2])
        post = moved(cylinder(1.4 * width, top - 3 * width, top - width / 4), plane @ at(x, y))
        plate = moved(extruded(around(map(tuple, outline[:-1].tolist()), half / 2), top - width / 2, top), plane)
        arm = [Bar(behind, hub, width)] if math.dist(behind, hub) > width / 10 else []
        output = Tip((plate, post, *arm), hub, runs_on=("input",))
        # A stem may leave the cylinder's side if that side never faces the plate; otherwise it leaves by an end.
        sides = vector(cos(np.arange(0, 360, 10)), sin(np.arange(0, 360, 10)), 0)
        facing = (seen[:, 2, :3] @ sides.T).min(axis=0)
        ends = ((outline[:, None] - point(seen)[:, :2]) * seen[:, :2, 2]).sum(axis=-1)
        beyond = math.ceil(np.abs(ends).max() + half + 2 * width)
        stems = [(sides[facing.argmax()] * 4 * width).tolist()] if facing.max() > -0.1 else []
        for stem in (*stems, (0, 0, beyond), (0, 0, -beyond)):
            shapes = moved(cylinder(2 * radius, -half, half), roller), Bar(roller.point(), roller.point(*stem), width)
            yield Pairing({"input": Tip(shapes, roller.point(*stem)), "output": output})


def sphere_in_groove(request: BuildRequest) -> Iterator[Pairing]:
    """The groove wraps as much of the sphere as its stem leaves free."""
    spec, (groove, sphere) = request.spec, request.higher_pair
    width, inner = spec.width, _BALL * spec.width + spec.play
    seen = request.input_seen_from(groove)
    travel = point(seen, *sphere.matrix[:3, 3])[:, 2]
    request.require_bounded("sphere", travel)
    low, high, bearings = math.floor(travel.min()), math.ceil(travel.max()), np.arange(360.0)
    wall = vector(cos(bearings), sin(bearings), 0)
    options = []
    for way in _WAYS:
        stems = direction(seen[::10], *way)
        level = stems[:, :2] / np.maximum(np.hypot(*stems[:, :2].T), 1e-9)[:, None]
        free = (level @ wall[:, :2].T).max(axis=0) < cos(32)
        runs = "".join(".x"[int(each)] for each in np.tile(free, 2))
        longest = max(runs.split("."), key=len)
        options.append((min(len(longest), 240), runs.find(longest) + len(longest) / 2, way))
    for wrap, middle, way in sorted(options, key=lambda option: -option[0])[:8]:
        wrap = max(wrap, 40)
        bulge, ends = math.tan(math.radians(wrap) / 4), (middle - wrap / 2, middle + wrap / 2)
        corners = zip((_SHELL, _SHELL, 1, 1), (*ends, *ends[::-1]), (bulge, 0, -bulge, 0), strict=True)
        section = Contour(tuple((k * inner * float(cos(a)), k * inner * float(sin(a)), b) for k, a, b in corners))
        channel = moved(extruded(section, low - width, high + width), groove)
        outward = groove @ turned("z", middle) @ at(z=(low + high) / 2)
        elbow, place = outward.point(inner + 3 * width), sphere @ towards(way)
        output = Tip((channel, Bar(outward.point(inner * (1 + _SHELL) / 2), elbow, _STEM * width)), elbow)
        ball, stem = _ball(spec, "input", place, "output")
        yield Pairing({"input": Tip((stem,), place.point(z=2.5 * _BALL * width)), "output": output}, [ball])


Pairs = Callable[[BuildRequest], Iterator[Pairing]]


def _arm(spec: Spec, link: str, tip: Tip, drop: float) -> Body:
    """From the tip along the axis by `drop`, then square to the axis, to a hub."""
    width, (x, y, z) = spec.width, tip.elbow
    path = [tip.elbow, (x, y, z + drop), (0, 0, z + drop)]
    shapes: list[Shape] = [*tip.added, *(moved(Sphere(0.75 * width), at(*each)) for each in path[: 1 + bool(drop)])]
    shapes += [Bar(start, end, 0.9 * width) for start, end in pairwise(path) if math.dist(start, end) > width / 10]
    shapes.append(cylinder(1.8 * width, z + drop - width, z + drop + width))
    return model_part(link, Compound(tuple(shapes), tip.removed), f"{link.capitalize()} link", link, tip.runs_on)


def _shaft(
    spec: Spec, link: str, hub: float, way: int, beyond: float, fixed: Place, slide: Array
) -> tuple[Body, Upright]:
    """To a bearing at least `beyond` along `fixed`. `slide` is how far along it the link's frame is, in each pose."""
    width, side, travel = spec.width, HERE if way > 0 else FLIP, (way * slide).round(6)
    start, depth = way * hub + width, 3 * width
    bearing = max(start + math.ceil(travel.max()) + 2 * width, beyond)
    shape = Prism(circle(width), bearing + 3.5 * width - math.floor(travel.min()) - start)
    part = Part(f"{link}_shaft", shape, f"Shaft of the {link}", spun=shape)
    seat = upright_seat(fixed @ side @ at(z=bearing + depth), depth, 0.01)
    seat.drill(circle(width + 2 * spec.play), f"bore for the {link}")
    upright = Upright(seat, [(0, 0)], 1.5 * width + spec.play)
    return Body(part.name, part, link, side @ at(z=start), ("ground",)), upright


def build_kinematic(pairs: Pairs, request: BuildRequest) -> Model:
    spec, pose, size = request.spec, request.pose, request.size
    fixed = {"input": HERE, "output": request.output_bearing}
    slides = {link: (fixed[link].inverse.matrix @ pose.frames[link])[:, 2, 3] for link in fixed}
    request.require_bounded("output", slides["output"])
    pairings = list(pairs(request))
    frames = [request.frames | pairing.frames for pairing in pairings]

    planes = {"ground": np.eye(4)[0], **{link: frame.inverse.matrix[2] for link, frame in fixed.items()}}

    @cache
    def arm(index: int, link: str, drop: float) -> tuple[Body, dict[str, tuple[float, float]]]:
        body = _arm(spec, link, pairings[index].tips[link], drop * size)
        moving = [body, *pairings[index].bodies]
        return body, {name: height_range(moving, frames[index], plane) for name, plane in planes.items()}

    def models(index: int, choices: dict[str, tuple[int, float]]) -> Iterator[Model]:
        arms, reaches = zip(*(arm(index, link, way * drop) for link, (way, drop) in choices.items()), strict=True)
        reach = {name: np.array([each[name] for each in reaches]) for name in planes}
        # First with the bearings close to the hubs, and then with each beyond all that moves.
        for far, up in product((False, True), (1, -1)):
            shafts, uprights = [], []
            for link, (way, drop) in choices.items():
                hub = pairings[index].tips[link].elbow[2] + way * drop * size
                beyond = (
                    3 * spec.width * math.ceil((way * reach[link]).max() / (3 * spec.width) + 0.3) if far else -math.inf
                )
                shaft, upright = _shaft(spec, link, hub, way, beyond, fixed[link], slides[link])
                shafts.append(shaft)
                uprights.append(upright)
            ends = float(reach["ground"].min()), float(reach["ground"].max())
            ground, stand = frame_body(spec, uprights, ends, up, request.values["ground"], spec.width)
            yield Model([ground, *arms, *pairings[index].bodies, *shafts], frames[index], {}, request.structure, stand)

    def candidates() -> Iterator[Model]:
        choices = list(product((1, -1), _DROPS))
        every = product(range(len(pairings)), choices, choices)
        for index, *chosen in sorted(every, key=lambda each: each[0] / 5 + each[1][1] + each[2][1]):
            yield from models(index, dict(zip(fixed, chosen, strict=True)))

    return first_clear(candidates())
