"""The RSSR and the RSSP: cranks or a slider with leaning ball studs, in a frame of two uprights or three.

Each crank may lie on either side of its ball, each ball and bearing may stand further off, and the base may be on
either side. The most compact choice that clears is built.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache
from itertools import chain, product

import numpy as np

from ..._analysis.pose import Pose
from ..._errors import InputError
from ..._geometry.csg.shapes import (
    Compound,
    Outline,
    Prism,
    Shape,
    around,
    bar,
    circle,
    extruded,
    frame_along,
    rectangle,
)
from ..._geometry.regions import Array
from ..._kinematics.frames import output_bearing, point, shift, turn
from ..hardware.balls import NECK, BallJoint, coupler_bodies, printed_joint, rod_end, stud
from ..hardware.joints import LEAST_SPACER, Stack, drive, drive_bore, drive_hole, least_span
from ..hardware.studs import Studs, orient_studs
from ..model import Body, Model, Part, standing
from ..options import Kit, require_length
from ..sweep import first_clear
from .frame import Upright, frame_body, heights

LEANS = (60.0, 30.0, 0.0)  # the most that a stud leans, in the order tried
_STANDOFFS = (0.0, 8.0, 20.0)  # added between a ball and its link
_SETBACKS = (0.0, 12.0, 30.0)  # added between a link and its upright
_FLIP = turn("x", 180)
_REMEDY = (
    "Make the linkage larger with --ground-length, so that its joints take less of the room, move the cranks apart "
    "with the offsets, or build only the part of the motion that you need with --working-range."
)


@dataclass(frozen=True, eq=False)
class _Side:
    """The input or the output, with all that belongs to it."""

    bodies: list[Body]
    uprights: list[Upright]
    stacks: dict[str, list[str]]


class _Boss:
    """A ball at the origin, on a stud that leans out of a plate square to Z. The plate stays flat underneath."""

    def __init__(self, kit: Kit, joint: BallJoint, link: str, axis: Array, extra: float, thickness: float) -> None:
        self.kit, self.axis, self.thickness = kit, axis, thickness
        self.lean = lean = float(np.hypot(*axis[:2]))
        self.seat = kit.fastener.corners / 2 + 1.2  # room for a nut driver
        self.radius = self.seat + 2.1
        tilt = math.radians(joint.allowed)
        standoff = max(joint.half_width + NECK + LEAST_SPACER, joint.reach * math.sin(tilt) + 3)
        standoff = joint.half_width + math.ceil(standoff + extra - joint.half_width)
        length = (thickness + (self.radius - self.seat + 1) * lean) / axis[2]
        self.front, self.back = -axis * standoff, -axis * (standoff + length)
        self.bottom = float(self.back[2] - (self.seat + 0.5) * lean)
        self.stack, centre = stud(kit, joint, link, standoff, length)
        self.frame = frame_along(axis * centre, -axis)
        self.behind = max(self.bottom - (axis[2] * (centre - self.stack.top) - self.seat * lean), 0)
        self.crossings = [axis[:2] * (self.bottom + z) / axis[2] for z in (0, thickness)]

    def on_plate(self, outline: Outline, holes: tuple[Outline, ...], ball: Array) -> Shape:
        """The plate from z = 0 up, with the ball over the point `ball` of its outline."""
        if not self.lean:
            return Prism(outline, self.thickness, (*holes, circle(self.kit.hole, ball)))
        origin = np.array([*ball, -self.bottom])
        front, back, far = origin + self.front, origin + self.back, 20 * self.radius
        beneath = extruded(circle(4 * far, back), -2 * far, 0)
        boss = Compound((bar(back - self.axis * far / 4, front, 2 * self.radius),), (beneath,))
        bore = bar(back - self.axis, front + self.axis, self.kit.hole)
        pocket = bar(back - self.axis * far, back, 2 * self.seat)
        return Compound((Prism(outline, self.thickness, holes), boss), (pocket, bore))

    def bodies(self, link: str, at: Array) -> list[Body]:
        eyes = tuple(f"{link}_{name}" for name in ("rod_end", "eye", "eye_cap"))
        bodies = self.stack.bodies(f"{link}_pin", link, at @ self.frame, eyes)
        return [replace(body, name=f"{link}_ball") if body.part.centre else body for body in bodies]


class _Builder:
    def __init__(self, values: Mapping[str, float], pose: Pose, kit: Kit) -> None:
        self.values, self.pose, self.kit = values, pose, kit
        self.sliding = "output" not in values
        self.bearing = output_bearing(values["ground"], values["skew"], values["input_offset"])
        self.rod = (pose.joints["output_pin"] - pose.joints["input_pin"]) / values["coupler"]
        self.rod /= np.linalg.norm(self.rod, axis=1, keepdims=True)
        self.depth = 2 * kit.thickness
        self.studs = cache(lambda lean: orient_studs(self.rod, pose.frames, self.sliding, lean))

    def crank(self, link: str, joint: BallJoint, axis: Array, way: int, extra: float, setback: float) -> _Side | None:
        """None if the stud would lean into the hub."""
        kit, length, thickness = self.kit, self.values[link], self.kit.thickness
        side = _FLIP if way < 0 else np.eye(4)
        boss = _Boss(kit, joint, link, side[:3, :3] @ axis * way, extra, thickness)
        ball = np.array([length, 0])
        ends = [ball + at for at in boss.crossings]
        if boss.lean and min(np.hypot(*at) for at in ends) < boss.radius / boss.axis[2] + kit.width / 2:
            return None
        bore = drive_bore(kit) if link == "input" else circle(kit.hole)
        shape = boss.on_plate(around([(0, 0), *ends], kit.width / 2), (bore,), ball)
        description = f"{link.capitalize()} crank, {length:g} mm from its axis to the centre of its ball"
        bodies = [Body(link, Part(link, shape, description), link, side @ shift(z=boss.bottom))]
        bodies += boss.bodies(link, side @ shift(length))
        span = least_span(kit) + math.ceil(max(boss.behind + 1.5 - least_span(kit), 0) + setback)
        face = side @ shift(z=boss.bottom + thickness) @ _FLIP
        if link == "input":
            shaft, stacks = drive(kit, face, span, "ground", self.depth)
            fixed, hole = np.eye(4), drive_hole(kit)
        else:
            stack = Stack(kit).through(link, thickness).bearing("ground", span, self.depth).lock_nut().close()
            shaft, stacks = stack.bodies("output_pivot", link, face, ("ground",)), {"output_pivot": stack.order}
            fixed, hole = self.bearing @ shift(z=self.values["output_offset"]), kit.hole
        upright = Upright(fixed @ face @ shift(z=thickness + span), self.depth, hole, kit.width / 2 + 1)
        return _Side(bodies + shaft, [upright], stacks | {f"{link}_pin": boss.stack.order})

    def slider(self, link: str, joint: BallJoint, axis: Array, way: int, extra: float, setback: float) -> _Side:
        """A block on two rods, beside the line that its ball runs along."""
        kit, guide = self.kit, 2 * self.kit.fastener.diameter
        side = frame_along((0, 0, 0), way * axis * (1, 1, 0), (0, 0, 1))
        local = (side[:3, :3].T @ axis * way).round(12)
        thickness, rim = guide + 6, guide / 2 + 3
        boss = _Boss(kit, joint, link, local, extra, thickness)
        apart, along = boss.radius + guide / 2 + 1, [at[0] for at in boss.crossings]
        half = max(1.5 * apart, boss.radius / local[2] + 2)
        low, high = min(along) - half, max(along) + half
        block = boss.on_plate(rectangle(low, high, -apart - rim, apart + rim), (), np.zeros(2))
        bores = [bar((low - 1, y, rim), (high + 1, y, rim), guide + 2 * kit.play) for y in (-apart, apart)]
        seat = side @ shift(z=boss.bottom)
        bodies = [Body(link, Part(link, Compound((block,), tuple(bores)), "Slider"), link, seat)]
        bodies += boss.bodies(link, side)
        # A leaning stud sticks out beyond the block.
        overhang = boss.lean * (boss.stack.top + boss.radius) / 2 + 2 + setback
        start = float(self.pose.output.min()) + min(low, -half) - overhang - kit.thickness
        length = math.ceil(float(self.pose.output.max()) + max(high, half) + overhang + kit.thickness - start)
        shape = Prism(circle(guide), length)
        note = "Push it through the frame and the slider, and fix it with a drop of glue."
        rod = Part("guide_rod", shape, f"Smooth steel rod, {guide:g} mm, cut to {length:g} mm", True, shape, note=note)
        centres = tuple((float(x), float(y)) for x, y, _ in (point(seat, 0, y, rim) for y in (-apart, apart)))
        for i, (x, y) in enumerate(centres, 1):
            bodies.append(Body(f"guide_rod_{i}", rod, "ground", self.bearing @ shift(x, y, start), (link,)))
        uprights = [
            Upright(self.bearing @ shift(z=z), kit.thickness, guide + 2 * kit.press, rim, centres)
            for z in (start, start + length - kit.thickness)
        ]
        return _Side(bodies, uprights, {"output_pin": boss.stack.order})

    def candidates(self, joint: BallJoint, studs: Studs) -> Iterator[Model]:
        kit, pose = self.kit, self.pose
        coupler = np.tile(np.eye(4), (len(self.rod), 1, 1))
        coupler[:, :3] = np.stack([self.rod, np.cross(studs.eye, self.rod), studs.eye, pose.joints["input_pin"]], -1)
        frames = {"ground": standing(len(coupler)), **pose.frames, "coupler": coupler}
        rod = coupler_bodies(kit, joint, self.values["coupler"], studs.twist)
        rod_reach = heights(rod, frames)

        @cache
        def side(link: str, way: int, standoff: int, setback: int) -> tuple[_Side, tuple[float, float]] | None:
            build = self.slider if self.sliding and link == "output" else self.crank
            built = build(link, joint, studs.axes[link], way, _STANDOFFS[standoff], _SETBACKS[setback])
            return None if built is None else (built, heights(built.bodies, frames))

        choices = list(product((1, -1), range(len(_STANDOFFS)), range(len(_SETBACKS))))
        for first, second in sorted(product(choices, repeat=2), key=lambda pair: sum(sum(each[1:]) for each in pair)):
            driver, follower = side("input", *first), side("output", *second)
            if driver is None or follower is None:
                continue
            ends = (*rod_reach, *driver[1], *follower[1])
            reach, middle = (min(ends), max(ends)), self.values["ground"] / 2
            details = {
                "ball_joints": _report(joint, studs),
                "stacks": driver[0].stacks | follower[0].stacks | joint.stacks,
            }
            for up in (1, -1) if middle - reach[0] <= reach[1] - middle else (-1, 1):
                ground, upright = frame_body(
                    driver[0].uprights + follower[0].uprights, reach, up, kit.thickness, kit.hole
                )
                bodies = [ground, *driver[0].bodies, *rod, *follower[0].bodies]
                yield Model(bodies, frames, details, _REMEDY, upright)


def _report(joint: BallJoint, studs: Studs) -> dict[str, object]:
    ends = {link: {"angle_needed": studs.needed[link], "stud_axis": axis.tolist()} for link, axis in studs.axes.items()}
    return {
        "kind": joint.kind,
        "angle_allowed": joint.allowed,
        "angle_needed": studs.worst,
        "twist": studs.twist,
        **ends,
    }


def build_spatial(values: Mapping[str, float], pose: Pose, kit: Kit) -> Model:
    if kit.ball_angle and kit.ball_joint == "printed":
        raise InputError("--ball-angle is from the data sheet of a rod end. Leave it out with --ball-joint printed.")
    for link in ("input", "output"):
        require_length(link, values.get(link, math.inf), kit.shortest_link)
    wanted = kit.ball_joint or ("rod-end" if kit.ball_angle else None)
    every = rod_end(kit), printed_joint(kit, large=False), printed_joint(kit, large=True)
    joints = [joint for joint in every if wanted in (None, joint.kind)]
    least = min(joint.shortest_coupler(kit) for joint in joints)
    require_length("coupler", values["coupler"], least, "its two ball joints")
    joints = [joint for joint in joints if joint.shortest_coupler(kit) <= values["coupler"]]
    builder = _Builder(values, pose, kit)

    def candidates(joint: BallJoint, limit: float) -> Iterator[Model]:
        tried: list[Studs] = []
        for lean in LEANS:
            studs = builder.studs(lean)
            if studs.worst > limit:
                return
            if not any(all(each.axes[link] @ axis > 0.999 for link, axis in studs.axes.items()) for each in tried):
                tried.append(studs)
                yield from builder.candidates(joint, studs)

    found = chain.from_iterable(candidates(joint, joint.allowed) for joint in joints)
    if (first := next(found, None)) is not None:
        return first_clear(chain([first], found))
    joint = max(joints, key=lambda joint: joint.allowed)
    model = next(candidates(joint, math.inf))
    report = model.details["ball_joints"]
    link = max(("input", "output"), key=lambda link: report[link]["angle_needed"])
    remedy = "Use less skew or a longer coupler, or build only part of the motion with --working-range."
    if joint.kind == "rod-end" and report["angle_needed"] <= (printed := every[-1].allowed):
        remedy = f"Use --ball-joint printed, which allows {printed:g}°, or give --ball-angle for other rod ends."
    fault = (
        f"The ball joint on the {link} must tilt {report['angle_needed']:.1f}° with its stud at the best angle, but "
        f"{'a rod end' if joint.kind == 'rod-end' else 'the printed joint'} allows {joint.allowed:g}°."
    )
    return replace(model, faults=(fault,), remedy=remedy)
