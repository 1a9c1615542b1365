"""The pair that joins the two sides of each kinematic model, in every way that it could be held."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import product

import numpy as np
import shapely

from ..._analysis.pose import Pose
from ..._errors import JobError
from ..._geometry.csg.shapes import (
    Compound,
    Contour,
    Shape,
    Sphere,
    around,
    bar,
    circle,
    extruded,
    frame_along,
    moved,
    rectangle,
)
from ..._geometry.regions import Array
from ..._kinematics.frames import cos, direction, dot, point, shift, sin, turn, vector
from ..hardware.balls import cut_sphere
from ..model import Body, Part, laid_down
from ..options import Kit

MAX_TRAVEL = 20.0  # of a slide, in longest lengths
_BALL, _STEM, _SHELL = 1.4, 0.7, 1.25  # the ball's radius and its stem's diameter in bar widths; a socket in ball radii
_FLIP = turn("x", 180)
_Z = np.array([0.0, 0.0, 1.0])
_WAYS = [way / np.linalg.norm(way) for way in np.array(list(product((0, 1, -1), repeat=3))[1:], float)]


@dataclass(frozen=True, eq=False)
class Tip:
    """A link's half of the pair, in the link's frame, and the point from which its arm leads to its shaft."""

    added: tuple[Shape, ...]
    elbow: Array
    removed: tuple[Shape, ...] = ()
    runs_on: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Pairing:
    tips: dict[str, Tip]
    bodies: list[Body] = field(default_factory=list)
    frames: dict[str, Array] = field(default_factory=dict)


def require_bounded(what: str, travel: Array, pose: Pose, size: float) -> None:
    distance = np.nan_to_num(np.abs(travel), nan=np.inf)
    if distance.max() > MAX_TRAVEL * size:
        raise JobError(
            f"The {what} runs off to more than {MAX_TRAVEL:g} times the linkage's size near input "
            f"{pose.input[distance.argmax()]:.0f}°. Model part of the motion with --working-range, or change an angle."
        )


def _square(side: float) -> Contour:
    return rectangle(-side / 2, side / 2, -side / 2, side / 2)


def _ball(kit: Kit, link: str, frame: Array, runs_on: str) -> tuple[Body, Shape]:
    """A ball at the frame's origin, and its stem along Z."""
    radius, stem = _BALL * kit.width, _STEM * kit.width
    flat = math.sqrt(radius**2 - (0.6 * stem) ** 2)
    part = Part("ball", cut_sphere(radius, -flat, 2 * radius), f"Ball, {2 * radius:g} mm", centre=flat)
    body = Body("ball", part, link, frame @ _FLIP @ shift(z=-flat), (runs_on,))
    return body, moved(extruded(circle(stem), flat, 2.5 * radius), frame)


def _socket(kit: Kit, least_angle: float) -> Shape:
    """About the origin, on a stem along Z, and as deep as the ball's stem allows."""
    inner = _BALL * kit.width + kit.play
    rim = float(cos(np.clip(least_angle - math.degrees(math.asin(_STEM / 2 / _BALL)) - 16, 45, 115)))
    mouth = extruded(_square(4 * inner), -2 * inner, max(rim * inner, rim * _SHELL * inner))
    stem = extruded(circle(_STEM * kit.width), inner / 2, 2.5 * _BALL * kit.width)
    return Compound((Sphere(_SHELL * inner), stem), (Sphere(inner), mouth))


def _least_angle(first: Array, second: Array) -> float:
    return math.degrees(math.acos(min(dot(first, second).max(), 1)))


class _Slide:
    """A square bar that ends at the ball and runs in a sleeve. Two whole rails through the ball would cross."""

    def __init__(self, values: Mapping[str, float], pose: Pose, kit: Kit, link: str, way: int, size: float) -> None:
        width = kit.width
        guide = shift(values[link]) @ turn("x", values[f"{link}_twist"]) @ shift(y=values[f"{link}_side"])
        guide = guide @ (_FLIP if way < 0 else np.eye(4))
        placed = pose.frames[link] @ guide
        self.link, self.along = link, direction(placed, z=1)
        travel = dot(pose.joints["ball"] - point(placed), self.along)
        require_bounded("ball", travel, pose, size)
        self.frames = placed @ shift(z=travel)
        start = float(travel.max()) + 2.5 * _BALL * width + width
        self.bar = extruded(_square(width), 2.4 * _BALL * width, start + 3 * width - float(travel.min()))
        sleeve = guide @ shift(z=start + 1.5 * width)
        middle = point(sleeve)
        faces = [direction(sleeve, *face) for face in ((1, 0), (-1, 0), (0, 1), (0, -1))]
        face = min(faces, key=lambda face: face[:2] @ middle[:2])
        elbow = middle + 3 * width * face
        self.tip = Tip(
            (
                moved(extruded(_square(2 * width + 2 * kit.play), -1.5 * width, 1.5 * width), sleeve),
                bar(middle, elbow, width),
            ),
            elbow,
            (moved(extruded(_square(width + 2 * kit.play), -2 * width, 2 * width), sleeve),),
            (f"{link}_slider",),
        )

    def body(self, end: Shape) -> Body:
        name = f"{self.link}_slider"
        return laid_down(name, Compound((self.bar, end)), f"Slider of the {self.link}", name)


def two_slides(values: Mapping[str, float], pose: Pose, kit: Kit, size: float) -> Iterator[Pairing]:
    slides = [[_Slide(values, pose, kit, link, way, size) for way in (1, -1)] for link in ("input", "output")]
    ball, stem = _ball(kit, "input_slider", np.eye(4), "output_slider")
    for first, second in sorted(product(*slides), key=lambda pair: -_least_angle(pair[0].along, pair[1].along)):
        bodies = [first.body(stem), ball, second.body(_socket(kit, _least_angle(first.along, second.along)))]
        frames = {"input_slider": first.frames, "output_slider": second.frames}
        yield Pairing({"input": first.tip, "output": second.tip}, bodies, frames)


def slide_and_socket(values: Mapping[str, float], pose: Pose, kit: Kit, size: float) -> Iterator[Pairing]:
    slides = [_Slide(values, pose, kit, "input", way, size) for way in (1, -1)]
    ball, stem = _ball(kit, "input_slider", np.eye(4), "output")
    centre = vector(values["output"], 0, 0)
    options = [(_least_angle(s.along, direction(pose.frames["output"], *way)), s, way) for s in slides for way in _WAYS]
    for angle, slide, way in _varied(options):
        elbow = centre + way * 2.5 * _BALL * kit.width
        tip = Tip((moved(_socket(kit, angle), frame_along(centre, way)),), elbow)
        yield Pairing({"input": slide.tip, "output": tip}, [slide.body(stem), ball], {"input_slider": slide.frames})


def _varied(options: list[tuple[float, _Slide, Array]]) -> list[tuple[float, _Slide, Array]]:
    """The three widest sockets for each slide."""
    ranked = sorted(options, key=lambda option: -option[0])
    return [each for i, each in enumerate(ranked) if sum(other[1] is each[1] for other in ranked[:i]) < 3]


def cylinder_on_plane(values: Mapping[str, float], pose: Pose, kit: Kit, size: float) -> Iterator[Pairing]:
    """The plate is one radius from the plane that holds the cylinder's axis, which leaves the motion the same."""
    width = kit.width
    radius, half = width, 2.5 * width
    roller = shift(values["input"]) @ turn("x", -values["cylinder_angle"])
    for way in (np.eye(4), _FLIP):
        plane = turn("x", -values["plane_angle"]) @ way
        seen = np.linalg.inv(pose.frames["output"] @ plane) @ pose.frames["input"] @ roller
        outline = shapely.get_coordinates(
            shapely.multipoints(point(seen)[:, :2]).convex_hull.buffer(0.1, quad_segs=1).oriented_envelope
        )
        (x, y), top = outline[:-1].mean(axis=0), -radius - kit.play
        # The plate's arm runs behind it to the output axis, so that it never enters the cylinder's side.
        behind = point(plane, x, y, top - 2 * width)
        hub = _Z * (top - 2 * width) / plane[2, 2]
        post = bar(point(plane, x, y, top - width / 4), point(plane, x, y, top - 3 * width), 1.4 * width)
        plate = moved(extruded(around(outline, half / 2), top - width / 2, top), plane)
        arm = [bar(behind, hub, width)] if np.linalg.norm(behind - hub) > width / 10 else []
        output = Tip((plate, post, *arm), hub, runs_on=("input",))
        # A stem may leave the cylinder's side if that side never faces the plate; otherwise it leaves by an end.
        sides = vector(cos(np.arange(0, 360, 10)), sin(np.arange(0, 360, 10)), 0)
        facing = (seen[:, 2, :3] @ sides.T).min(axis=0)
        ends = ((outline[:, None] - point(seen)[:, :2]) * seen[:, :2, 2]).sum(axis=-1)
        beyond = float(np.abs(ends).max()) + half + 2 * width
        stems = [sides[facing.argmax()] * 4 * width] if facing.max() > -0.1 else []
        for stem in (*stems, _Z * beyond, -_Z * beyond):
            shapes = (
                moved(extruded(circle(2 * radius), -half, half), roller),
                bar(point(roller), point(roller, *stem), width),
            )
            yield Pairing({"input": Tip(shapes, point(roller, *stem)), "output": output})


def sphere_in_groove(values: Mapping[str, float], pose: Pose, kit: Kit, size: float) -> Iterator[Pairing]:
    """The groove wraps as much of the sphere as its stem leaves free."""
    width, inner = kit.width, _BALL * kit.width + kit.play
    groove, centre = shift(values["output"]) @ turn("x", -values["groove_angle"]), vector(values["input"], 0, 0)
    seen = np.linalg.inv(pose.frames["output"] @ groove) @ pose.frames["input"]
    travel = point(seen, *centre)[:, 2]
    require_bounded("sphere", travel, pose, size)
    bearings = np.arange(360.0)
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
        channel = moved(extruded(section, travel.min() - width, travel.max() + width), groove)
        outward = groove @ turn("z", middle) @ shift(z=(travel.min() + travel.max()) / 2)
        elbow = point(outward, inner + 3 * width)
        output = Tip((channel, bar(point(outward, inner * (1 + _SHELL) / 2), elbow, _STEM * width)), elbow)
        ball, stem = _ball(kit, "input", frame_along(centre, way), "output")
        yield Pairing({"input": Tip((stem,), centre + way * 2.5 * _BALL * width), "output": output}, [ball])
