"""Cranks of spatial linkages, and the frame for two sides. A crank is a plate on a shaft, with a leaning boss.

The boss holds a stud. The plate's back is flat, with its nut sunk in the boss. So it prints on that face, and runs
close to its upright.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from typemaps._parts.hardware.shafts import Axle
from typemaps._parts.hardware.spec import Spec
from typemaps._parts.hardware.studs import Stud
from typemaps._parts.model import Body, BuiltJoint, Model
from typemaps._parts.shapes.places import FLIP, HERE, Place, Point3, at, turned
from typemaps._parts.shapes.shapes import Point, Prism, around, cylinder, moved
from typemaps._parts.sweep import Variants
from typemaps._parts.workpiece import Seat, Stack, Workpiece, orders_of, steps_of

from .bases import Upright, frame_body, upright_seat
from .request import BuildRequest, bodies_of

_STEEPEST = 61.0  # degrees of lean. A boss that leans further stands on a column.
_SHORT_BOSS = 20.0
_RIB = 20.0  # behind the thin upright of a motor
_THROUGH = 30.0  # mm, by which a hole must overrun the plate to pass a leaning boss


@dataclass(frozen=True, eq=False)
class Side:
    """The input or the output, with all that belongs to it."""

    bodies: list[Body]
    uprights: list[Upright]
    joint: BuiltJoint  # with the ground
    stacks: list[Stack]  # that put it on the frame
    before: list[Stack] = field(default_factory=list)
    details: dict = field(default_factory=dict)
    cautions: tuple[str, ...] = ()


class Boss:
    """It leans out of a plate that is square to Z. `aim` turns Z to point along it, towards the stud."""

    def __init__(self, stud: Stud, aim: Place, extra: float, thickness: float) -> None:
        self.stud, self.aim, self.axis = stud, aim, aim.matrix[:3, 2]
        self.lean, rise = float(np.hypot(*self.axis[:2])), float(self.axis[2])
        self.on_column = self.lean > math.sin(math.radians(_STEEPEST))
        extra = round(extra / max(rise, 0.5), 1)  # so that the joint rises by about that much
        above = (stud.standoff + extra + _SHORT_BOSS * self.on_column) * rise + stud.boss / 2 * self.lean + 1
        self.height = thickness + round(above, 1)  # of the joint's centre, above the plate's back
        if self.on_column:
            self.depth = _SHORT_BOSS + extra
            along = [stud.standoff + self.depth - stud.boss / 2]
        else:
            along = [float(self.height - z) / rise for z in (0, thickness)]
            self.depth = round(along[0] - stud.standoff - stud.tunnel / 2 * self.lean / rise - 0.005, 2)
        self._along = along
        self.feet: list[Point] = [tuple((-self.axis[:2] * each).round(2).tolist()) for each in dict.fromkeys(along)]

    def seat(self, work: Workpiece, centre: Point) -> Seat:
        """Add it to a plate, with the joint's centre over that point."""
        stud, radius = self.stud, self.stud.boss / 2
        place = at(*centre, self.height) @ self.aim @ at(z=-stud.standoff)
        if self.on_column:
            (x, y), top = self.feet[0], self.height - round(self._along[0] * float(self.axis[2]), 2)
            work.add(moved(cylinder(stud.boss - 1, 0, top), at(centre[0] + x, centre[1] + y)), "column")
            seat = Seat(work, place, self.depth)
            seat.add(cylinder(stud.boss, -self.depth, 0), "boss")
            return seat
        beyond = round((radius + stud.tunnel / 2) * self.lean / float(self.axis[2]), 2)
        seat = Seat(work, place, self.depth, beyond + 1)
        seat.add(cylinder(stud.boss, -self.depth - beyond, 0), "boss")
        if beyond:
            x, y = self.feet[0]
            work.cut(moved(cylinder(8 * stud.boss, -3 * stud.boss, 0), at(centre[0] + x, centre[1] + y)), "flat back")
        return seat

    def nearest(self, centre: Point, height: float) -> float:
        """How near its tunnel comes to the plate's origin, up to that height."""
        if self.on_column:
            return math.hypot(*np.add(centre, self.feet[0])) - self.stud.boss / 2
        rise = float(self.axis[2])
        along = np.linspace(float(self.height) / rise, self.stud.standoff, 12)
        points = np.array(centre, float) - np.outer(along, self.axis[:2])
        within = float(self.height) - along * rise <= height + 5
        return float(np.linalg.norm(points[within], axis=1).min()) - self.stud.tunnel / 2 / rise


def crank(
    spec: Spec,
    link: str,
    axle: Axle,
    fixed: Place,
    stud: Stud,
    centre: Point3,
    aim: Place,
    *,
    extra: float,
    setback: float,
) -> Side | None:
    """None if the boss would break into the hub, or the shaft would not reach.

    Args:
        fixed: the frame that the link turns in, about Z.
        centre, aim: of the stud's joint in the link's frame. The plate lies on the side that `aim` points away from.
        extra, setback: added between the joint and the plate, and between the plate and its upright.
    """
    side, thickness = HERE if aim.matrix[2, 2] >= 0 else FLIP, spec.thickness
    x, y, z = side.point(*centre)
    boss = Boss(stud, side @ aim, extra, thickness)
    feet = [(x + u, y + v) for u, v in boss.feet]
    room = axle.shortest_link - spec.fastener.corners / 2 - 0.2
    # The hub's tail points along -X, so a boss that stands there turns it round.
    facing = 180 * (sum(float(u) for u, _ in feet) < 0)
    if boss.nearest((x, y), max(thickness, 8)) < room:
        return None
    depth, reach = axle.web or 2 * thickness, max(math.hypot(*each) for each in feet)
    least, most = axle.spans(depth)
    span = min(max(least, math.ceil(2 + 0.02 * reach)), most) + setback
    if span > most + 1e-6:
        return None
    description = f"{link.capitalize()} crank, {math.hypot(x, y):.4g} mm from its axis to its joint"
    plate = Prism(around([(0, 0), *feet], spec.width / 2), thickness)
    work = Workpiece(link, link, description, side @ at(z=z - boss.height), plate)
    pin = stud.fit(boss.seat(work, (x, y)))
    housing = upright_seat(fixed @ work.place @ at(z=-span), depth)
    hub = Seat(work, turned("z", facing) @ FLIP, thickness, _THROUGH)
    fitted = axle.fit(hub, housing, span)
    rim, rib = max(spec.width, 14) / 2 + 1, _RIB * bool(axle.web)
    upright = Upright(housing, [(0, 0), *axle.outline], rim, rib)
    before = [*fitted.before, pin]
    bodies = bodies_of([work, *fitted.works], [*before, *fitted.stacks])
    return Side(bodies, [upright], fitted.joint, fitted.stacks, before)


def on_frames(
    request: BuildRequest, moving: Model, stacks: list[Stack], sides: tuple[Side, Side], ends: tuple[float, ...]
) -> Variants:
    """What moves, on a frame with its base to either side of the heights `ends`, the lower one first."""

    def models() -> Iterator[Model]:
        reach, ground = (min(ends), max(ends)), request.values["ground"]
        details, uprights = moving.details | {"stacks": orders_of(stacks)}, sides[0].uprights + sides[1].uprights
        model = replace(moving, details=details, steps=steps_of(stacks), cautions=sides[1].cautions)
        for up in (1, -1) if ground / 2 - reach[0] <= reach[1] - ground / 2 else (-1, 1):
            frame, upright = frame_body(request.spec, uprights, reach, up, ground, request.spec.thickness)
            yield replace(model, bodies=[frame, *model.bodies], upright=upright)

    return Variants(moving, models())
