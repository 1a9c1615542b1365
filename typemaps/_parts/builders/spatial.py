"""The RSSR and the RSSP: cranks or a slider with leaning ball studs, in a frame of two uprights or three.

Each crank may lie on either side of its ball, each ball and bearing may stand further off, and the base may be on
either side. The most compact choice that clears is built.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import chain, product
from typing import NamedTuple

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._io.errors import InputError, worded
from typemaps._parts.hardware.ball_joints import (
    PRINTED_SIZES,
    ROD_ENDS,
    TILT_MARGIN,
    BallJoint,
    Studs,
    orient_studs,
    printed_joint,
    rod_end,
)
from typemaps._parts.hardware.drives import input_axle
from typemaps._parts.hardware.fasteners import M3
from typemaps._parts.hardware.shafts import Axle, OutputShaft
from typemaps._parts.hardware.studs import Stud
from typemaps._parts.model import BuiltJoint, Model
from typemaps._parts.shapes.places import HERE, towards
from typemaps._parts.sweep import Variants, first_clear

from .bases import height_range
from .cranks import Side, crank, on_frames
from .request import BuildRequest, NoLayout, bodies_of, require_length
from .spatial_slider import carriage, ram

LEANS = (60.0, 30.0, 45.0, 0.0)  # the most that a stud leans, in the order tried
STEEP = (85.0,)  # tried last, as such a boss stands on a column
STANDOFFS = (0.0, 7.0, 18.0)  # added between a ball and its link
SETBACKS = (0.0, 10.0, 28.0)  # added between a link and its upright


class _Choice(NamedTuple):
    """For the input or the output."""

    way: int  # the side of the ball on which its link lies
    standoff: int
    setback: int
    is_ram: bool = False

    @property
    def bulk(self) -> float:
        return self.standoff + self.setback + 1.5 * self.is_ram


class _SpatialBuilder:
    def __init__(self, request: BuildRequest) -> None:
        self.request, self.values, self.pose, self.spec = request, request.values, request.pose, request.spec
        self.sliding = request.structure.output.kind == "P"
        self.axles: dict[str, Axle] = {"input": input_axle(self.spec)}
        self.axles |= {} if self.sliding else {"output": OutputShaft(self.spec)}
        for link, axle in self.axles.items():
            require_length(link, self.values[link], axle.shortest_link, "its hub and its ball")
        self.rod = self.pose.joints["output_pin"] - self.pose.joints["input_pin"]
        self.rod /= np.linalg.norm(self.rod, axis=1, keepdims=True)
        self.parallel = self.spec.studs == "parallel"
        along_shaft = abs(math.cos(math.radians(self.values["skew"]))) > math.sin(math.radians(STEEP[0]))
        if self.parallel and self.sliding and along_shaft:
            raise InputError("The slide runs along the shaft, so its bolt cannot.", worded("Leave out {studs}."))
        self.studs = cache(
            lambda lean: orient_studs(self.rod, self.pose.frames, self.sliding, None if self.parallel else lean)
        )

    def side(self, link: str, stud: Stud, axis: Array, extra: float, setback: float, is_ram: bool) -> Side | None:
        if link not in self.axles:
            return (ram if is_ram else carriage)(self.request, stud, axis, extra, setback)
        fixed = HERE if link == "input" else self.request.output_bearing
        axle, centre = self.axles[link], (self.values[link], 0, 0)
        return crank(self.spec, link, axle, fixed, stud, centre, towards(axis), extra=extra, setback=setback)

    def candidates(self, joint: BallJoint, studs: Studs) -> Iterator[Variants]:
        spec, pose, length = self.spec, self.pose, self.values["coupler"]
        coupler = np.tile(np.eye(4), (len(self.rod), 1, 1))
        coupler[:, :3] = np.stack([self.rod, np.cross(studs.eye, self.rod), studs.eye, pose.joints["input_pin"]], -1)
        frames = self.request.frames | {"coupler": coupler}
        making, closings = joint.coupler(spec, length, studs.twist)
        rod = bodies_of([], [making, *closings])
        rod_reach = height_range(rod, frames)
        balls = [
            BuiltJoint(f"{link}_pin", "coupler", (x, 0, 0), joint.play)
            for link, x in (("input", 0), ("output", length))
        ]

        @cache
        def side(link: str, choice: _Choice) -> tuple[Side, tuple[float, float]] | None:
            axis, room = choice.way * studs.axes[link], (STANDOFFS[choice.standoff], SETBACKS[choice.setback])
            built = self.side(link, joint.stud(link), axis, *room, choice.is_ram)
            return None if built is None else (built, height_range(built.bodies, frames))

        choices = [_Choice(*each) for each in product((1, -1), range(len(STANDOFFS)), range(len(SETBACKS)))]
        rams = [each._replace(is_ram=True) for each in choices if self.sliding]
        for first, second in sorted(product(choices, choices + rams), key=lambda pair: pair[0].bulk + pair[1].bulk):
            if not ((driver := side("input", first)) and (follower := side("output", second))):
                continue
            (one, reach), (other, other_reach) = driver, follower
            stacks = [making, *one.before, *other.before, *other.stacks, *one.stacks, *closings]
            details = {"ball_joints": _report(joint, studs), **other.details}
            bodies, joints = [*one.bodies, *rod, *other.bodies], (one.joint, *balls, other.joint)
            model = Model(bodies, frames, details, self.request.structure, joints=joints)
            yield on_frames(self.request, model, stacks, (one, other), (*rod_reach, *reach, *other_reach))


def _report(joint: BallJoint, studs: Studs) -> dict[str, object]:
    ends = {
        link: {"angle_needed": studs.needed[link], "stud_axis": axis.tolist(), "stud_lean": studs.leans[link]}
        for link, axis in studs.axes.items()
    }
    limits = {"angle_allowed": joint.allowed, "angle_needed": studs.worst, "angle_margin": TILT_MARGIN}
    return {"kind": joint.kind, **limits, "twist": studs.twist, **ends}


def _ball_joints(request: BuildRequest) -> list[BallJoint]:
    """Those that the options allow and the coupler has room for."""
    spec = request.spec
    if spec.ball_angle and spec.ball_joint == "printed":
        raise InputError("--ball-angle is from the data sheet of a rod end. Leave it out with --ball-joint printed.")
    wanted = spec.ball_joint or ("rod-end" if spec.ball_angle else None)
    every = [rod_end(spec)] if spec.fastener.name in ROD_ENDS else []
    every += [printed_joint(spec, proportions) for proportions in PRINTED_SIZES]
    joints = [joint for joint in every if wanted in (None, joint.kind)]
    # Rod ends start at M3, so a coupler that is too short for those is too short.
    least = min(joint.shortest_coupler(spec) for joint in joints or [rod_end(replace(spec, fastener=M3))])
    require_length("coupler", request.values["coupler"], least, "its two ball joints")
    if not joints:
        raise InputError(
            f"Rod ends start at M3, and the screws are {spec.fastener.name}.", worded("Use {ball_joint} printed.")
        )
    return [joint for joint in joints if joint.shortest_coupler(spec) <= request.values["coupler"]]


def build_spatial(request: BuildRequest) -> Model:
    builder, joints = _SpatialBuilder(request), _ball_joints(request)

    def candidates(joint: BallJoint, limit: float, leans: tuple[float, ...] = LEANS) -> Iterator[Variants]:
        if builder.studs(max(leans)).worst > limit:
            return  # less lean never needs less tilt
        tried: list[Studs] = []
        for studs in map(builder.studs, leans):
            is_new = not any(all(each.axes[link] @ axis > 0.999 for link, axis in studs.axes.items()) for each in tried)
            if studs.worst <= limit and is_new:
                tried.append(studs)
                yield from builder.candidates(joint, studs)

    found = chain.from_iterable(
        candidates(joint, joint.allowed - TILT_MARGIN, leans)
        for leans in ([(0.0,)] if builder.parallel else [LEANS, STEEP])
        for joint in joints
    )
    if (first := next(found, None)) is not None:
        return first_clear(chain([first], found))
    joint = max(joints, key=lambda joint: joint.allowed)
    if (first := next(candidates(joint, math.inf), None)) is None:
        raise NoLayout("The stud of a ball would break into the hub of its crank.")
    model = next(first.models)
    report = model.details["ball_joints"]
    link = max(("input", "output"), key=lambda link: report[link]["angle_needed"])
    aim = "parallel to the shaft" if builder.parallel else "at the best angle that fits"
    fault = (
        f"The ball joint on the {link} must tilt {report['angle_needed']:.1f}° with its stud {aim}, "
        f"but {'a rod end' if joint.kind == 'rod-end' else 'the printed joint'} allows {joint.allowed:g}°, "
        f"of which {TILT_MARGIN:g}° must be left to spare."
    )
    return replace(model, faults=(fault,))
