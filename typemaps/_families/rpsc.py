"""The RPSC: an RPSPR whose output slide is parallel to its axis, so that the two make one cylindrical joint."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from .._geometry.affine import Affine
from .._geometry.regions import Array, Function, Region, union
from .._kinematics.cycle import Cycle
from .._kinematics.equation import Equation
from .._kinematics.family import Family
from .._kinematics.findings import Findings
from .._kinematics.frames import Configuration, direction, dot
from .._kinematics.ridges import near_zero
from .._kinematics.space import Formula, Space, Values
from .rpspr import FAMILY as RPSPR

_ABSENT = {"output_side": 0.0, "output_twist": 0.0}


def _equation(p: Values) -> Equation:
    return RPSPR.equation({**p, **_ABSENT})


def _place(p: Values, angle: Any, output: Any) -> Configuration:
    placed = RPSPR.place({**p, **_ABSENT}, angle, output)
    axis = direction(placed.frames["output"], z=1)
    slide = dot(placed.joints["ball"] - placed.joints["output_pivot"], axis)
    joints = {name: at for name, at in placed.joints.items() if name not in ("output_elbow", "output_guide")}
    joints["output_hub"] = joints["output_pivot"] + slide[..., None] * axis
    follower = np.broadcast_to(placed.frames["output"], (*slide.shape, 4, 4)).copy()
    follower[..., :3, 3] = joints["output_hub"]
    return Configuration(joints, placed.frames | {"output": follower}, placed.gap, slide)


def _distances(p: Values) -> Array:
    """(2, ...) the greatest signed distance from the output axis to the slide, and the negative of the least.

    With an output of 1 that distance is W / R, where R = hypot(U, V). It is stationary where W′·R² - W·(R²)′ / 2 = 0,
    which is a cycle, as its third harmonics cancel.
    """
    equation = _equation({**p, "output": 1.0})
    (w_cos, w_sin, w_mean), r2 = equation.w, Cycle.of_squares((equation.u, equation.v))
    stationary = Cycle(
        0.75 * (w_sin * r2.cos1 - w_cos * r2.sin1),
        w_sin * (r2.mean + r2.cos2) - w_cos * r2.sin2 - w_mean * r2.sin1 / 2,
        w_cos * (r2.cos2 - r2.mean) + w_sin * r2.sin2 + w_mean * r2.cos1 / 2,
        (w_sin * r2.cos1 + w_cos * r2.sin1) / 4 - w_mean * r2.sin2,
        (w_sin * r2.sin1 - w_cos * r2.cos1) / 4 + w_mean * r2.cos2,
    )
    u, v, w = equation.at(np.concatenate(Cycle(*np.broadcast_arrays(*stationary.terms)).lobes_within(1e-5)))
    distances = w / np.sqrt(u * u + v * v + 1e-300)
    return np.array([distances.max(axis=0), -distances.min(axis=0)])


def _regions(space: Space) -> dict[str, Region]:
    """Seen along the output axis, the slide's positions are the tangents of a conic, and the ball runs on a circle.

    The input turns if the circle meets every tangent. The output turns alone if the circle lies outside the conic and
    clear of it, and nothing connects if it lies inside. The conic is an ellipse, so that the input drags the output
    round, where |sin input_twist| > |sin skew|. It flattens to a line in between, where the nearer distance jumps.
    """
    sums = space["input_twist"] + space["skew"], space["input_twist"] - space["skew"]
    pinches = [plane for each in sums for plane in space.multiples(each, 180)]
    if any(plane.span(space.box) == (0, 0) for plane in pinches):
        return RPSPR.regions(replace(space, origin={**space.origin, **_ABSENT}))

    low, high = space.span("output")
    others = [name for name in space.origin if name != "output"]
    ridges: list[Formula] = [lambda p: np.subtract(*_distances(p))]
    ridges = (
        []
        if space.planes(pinches) or space.vanishes(lambda p: ridges[0](p) / np.abs(_distances(p)).max(axis=0))
        else ridges
    )

    def within(name: str, distance: Formula, lift: Function | None) -> Region:
        """Where the ball's circle is no larger than a distance."""
        if low * high < 0 or any(plane.span(space.box) != (plane.constant,) * 2 for plane in pinches):
            return space.pinched_field(name, lambda p: np.abs(p["output"]) - distance(p), space.planes(pinches), ridges)
        radius = space["output"] * np.sign(low + high)
        return space.at_most(name, radius, distance, others, ridges=ridges, lift=lift if low >= 0 else None)

    # The two cranks touch where the distances are equal, and R-C meets NC at an output of zero.
    reach = (high - low) / 20
    gap, floor = space.field("gap", lambda p: np.subtract(*_distances(p))), near_zero(space["output"], reach)
    parting = near_zero(gap, reach)
    turns = ~within("input crank", lambda p: _distances(p).max(axis=0), parting)
    outside = within("output crank", lambda p: _distances(p).min(axis=0), lambda at: floor(at) - parting(at))
    inside = within("assembly", lambda p: -_distances(p).min(axis=0), floor)
    first, second = (_has_positive_sine(space, each) for each in sums)
    drags = (first & second) | (~first & ~second)
    return {"C-C": turns & drags, "C-R": turns - drags, "R-C": outside, "NC": inside}


def _has_positive_sine(space: Space, angle: Affine) -> Region:
    low, high = angle.span(space.box)
    starts = range(360 * math.floor(low / 360), math.floor(high) + 1, 360)
    return union((angle >= start) & (angle <= start + 180) for start in starts)


def _findings(p: Values) -> Findings:
    assert RPSPR.findings
    found = RPSPR.findings({**p, **_ABSENT})
    reach = (
        f"The ball can lie on the input's slide wherever that passes within {abs(p['output']):.6g} of the output axis."
    )
    return Findings(found.details, [reach, *found.reasons])


FAMILY = Family(
    name="rpsc",
    title="A crank with a slide, driving a ball on a cylindrical joint",
    parameters=tuple(
        replace(p, meaning="from the output axis to the ball") if p.name == "output" else p
        for p in RPSPR.parameters
        if p.name not in _ABSENT
    ),
    links=RPSPR.links,
    equation=_equation,
    place=_place,
    bars=(*RPSPR.bars[:2], ("output", ("output_pivot", "output_hub", "ball"))),
    regions=_regions,
    criteria=(("sin skew = 0", "(14), which is |output| ≥ ground + |input|"),),
    findings=_findings,
    singular=tuple((lambda p, test=test: test({**p, **_ABSENT}), why) for test, why in RPSPR.singular),
)
