"""Bodies and joints: the one record of how a linkage is built.

A family states it once. Poses, rates, drawings, play, the simulators' files and the loop in model.py follow from it.
In a family's own frame the input turns about Z, and the ground line runs along X.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from typing import Any, ClassVar

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import dot, shift, times, turn, unit

from .constraints import (
    CONSTRAINTS,
    GROUND,
    IN_PLANE,
    Constraint,
    Kind,
    Rates,
    Row,
    X,
    Z,
    acceleration,
    screw,
    solved_twists,
    velocity,
)
from .space import Values

Amount = float | str | Callable[[Values], Any]  # a number, "name" or "-name" of a parameter, or a formula
Bars = tuple[tuple[str, tuple[str, ...]], ...]  # for drawing: a body's name, and a chain of points
_CHUNK = 4096  # poses whose Jacobians are held at once: 13 MB for a four-bar


def amount_of(amount: Amount, values: Values) -> Any:
    if isinstance(amount, str):
        return -values[amount[1:]] if amount.startswith("-") else values[amount]
    return amount(values) if callable(amount) else amount


@dataclass(frozen=True)
class Shift:
    x: Amount
    y: Amount
    z: Amount

    def matrix(self, values: Values) -> Array:
        return shift(*(amount_of(each, values) for each in (self.x, self.y, self.z)))


@dataclass(frozen=True)
class Turn:
    axis: str
    degrees: Amount

    def matrix(self, values: Values) -> Array:
        return turn(self.axis, amount_of(self.degrees, values))


@dataclass(frozen=True)
class Mount:
    """A frame that is fixed in a body, as steps from the body's own: Mount("ground").shifted(x="ground")."""

    body: str
    steps: tuple[Shift | Turn, ...] = ()

    def shifted(self, x: Amount = 0.0, y: Amount = 0.0, z: Amount = 0.0) -> Mount:
        return replace(self, steps=(*self.steps, Shift(x, y, z)))

    def turned(self, axis: str, degrees: Amount) -> Mount:
        return replace(self, steps=(*self.steps, Turn(axis, degrees)))

    def frame(self, values: Values, bodies: Mapping[str, Array] | None = None) -> Array:
        """(..., 4, 4) where the bodies have these frames, or else within its own body."""
        matrices = [step.matrix(values) for step in self.steps]
        if bodies is not None and self.body != GROUND:
            matrices.insert(0, bodies[self.body])
        return reduce(times, matrices) if matrices else np.eye(4)


@dataclass(frozen=True)
class Joint:
    """It acts about or along the Z of its two mounts, which coincide where its coordinate is zero.

    The first mount is on the body that is nearer to the ground, or that has the slot or the flat face.
    """

    name: str  # also of the point at which it is drawn, if there is one
    kind: Kind
    first: Mount
    second: Mount
    feature: str = ""  # what a slot or a contact is called, such as "groove"
    runner: str = ""  # the point at which a slider is drawn as a block

    @property
    def bodies(self) -> tuple[str, str]:
        return self.first.body, self.second.body

    @property
    def point(self) -> str:
        """The name of a point on its axis."""
        return self.runner or self.name

    def frames(self, values: Values, bodies: Mapping[str, Array]) -> tuple[Array, Array]:
        """Of its two mounts, in one shape."""
        a, b = np.broadcast_arrays(self.first.frame(values, bodies), self.second.frame(values, bodies))
        return a, b

    @property
    def coordinate(self) -> Coordinate:
        return {"P": TRANSLATION, "slot": TRANSLATION, "free": PATH}.get(self.kind, ROTATION)


@dataclass(frozen=True)
class Coordinate:
    """What an input or an output does: it turns or it slides. This holds all that differs between the two."""

    unit: str  # "degree" or "length"
    travel: str  # the measure of how far it moves
    load_unit: str
    rate_unit: str | None  # in which its rates count, if it is not the unit of length
    driver: Constraint  # whose rate is its own, in radians or length

    def suffix(self, length_unit: str | None = None) -> str:
        """Its unit, as written after a number."""
        return "°" if self.unit == "degree" else length_unit or ""

    def lever(self, metres: float) -> float:
        """`load_unit`s in a unit of its wrench, which is in N and in a length of so many metres."""
        return metres if self.unit == "degree" else 1.0

    def of_point(self, at: Array) -> Array:
        """The value that carries a point of the X axis, or the origin, to (..., 3) in the joint's first mount."""
        return np.degrees(np.arctan2(at[..., 1], at[..., 0])) if self.unit == "degree" else at[..., 2]

    def unwrapped(self, values: Array) -> Array:
        """Successive values without their jumps of a whole turn."""
        return np.unwrap(values, period=360) if self.unit == "degree" else values


ROTATION = Coordinate("degree", "swing", "N·m", "rad", Constraint(Z, spin=True))
TRANSLATION = Coordinate("length", "stroke", "N", None, Constraint(Z))
PATH = Coordinate("length", "path_width", "N", None, Constraint(Z))  # of an output point, which has no one coordinate


@dataclass(frozen=True)
class Configuration:
    """Where everything is, for arrays of dimensions and of poses."""

    input: Any
    output: Any
    bodies: dict[str, Array]  # (..., 4, 4) frames of those that move
    points: dict[str, Array]  # (..., 3)
    slide: Array | None = None  # along a cylindrical output joint


@dataclass(frozen=True, eq=False)
class Structure:
    """A subclass knows the order in which its bodies are placed."""

    joints: tuple[Joint, ...]
    input: Joint
    output: Joint
    points: Mapping[str, Mount]  # those that poses report, by name
    bars: Bars
    planar: bool = False
    centre: str | None = None  # the point in which all the axes of a spherical linkage meet
    is_complete: ClassVar[bool] = True  # whether its joints are all that hold it, so that loads follow from them

    def place(self, values: Values, input: Any, output: Any) -> Configuration:
        """From geometry alone, with the input and the output in degrees or length, whether or not the chain closes."""
        raise NotImplementedError

    def gap(self, values: Values, input: Any, output: Any) -> Array:
        """The signed amount by which the chain then fails to close. It is derived apart from a family's equation."""
        raise NotImplementedError

    @cached_property
    def moving(self) -> list[str]:
        """In the order of the joints, and so of a single loop."""
        found = [body for joint in self.joints for body in joint.bodies if body != GROUND]
        return list(dict.fromkeys(sorted(found, key=self.output.second.body.__eq__)))

    @cached_property
    def pivoted(self) -> list[str]:
        """Those of the input link and the output link that turn on a fixed axis."""
        return [joint.second.body for joint in (self.input, self.output) if joint.coordinate is ROTATION]

    @property
    def freedoms(self) -> Array:
        """Which of the six parts of a body's twist need not be zero."""
        return IN_PLANE | (not self.planar)

    def joints_of(self, body: str) -> list[Joint]:
        return [joint for joint in self.joints if body in joint.bodies]

    @cached_property
    def rods(self) -> list[str]:
        """The bodies between two balls. Each lies along its own X, about which it is free to spin."""
        return [body for body in self.moving if all(joint.kind == "S" for joint in self.joints_of(body))]

    def locate(self, values: Values, bodies: Mapping[str, Array]) -> dict[str, Array]:
        return {name: mount.frame(values, bodies)[..., :3, 3] for name, mount in self.points.items()}

    def point_rates(
        self, values: Values, placed: Configuration, points: Mapping[str, tuple[str, Array]], output: Rates | None
    ) -> dict[str, Rates]:
        """Of (poses, 3) points, each with the body that carries it.

        At a change point the constraints leave two ways open, and the rates of the `output` say which is taken.
        """
        twists = self.twists(values, placed, output, {body for body, _ in points.values()})
        at = np.array([at for _, at in points.values()])
        speeds, changes = (np.array([twists[body][order] for body, _ in points.values()]) for order in (0, 1))
        return dict(zip(points, zip(velocity(speeds, at), acceleration(speeds, changes, at), strict=True), strict=True))

    def output_rates(self, values: Values, placed: Configuration) -> Rates:
        """In radians or length. Those of an output point are along its path."""
        twists = self.twists(values, placed, None, self.output.bodies)
        (speed_a, change_a), (speed_b, change_b) = (twists[body] for body in self.output.bodies)
        a, b = self.output.frames(values, placed.bodies)
        if self.output.coordinate is PATH:
            at = b[..., :3, 3]
            moving = velocity(speed_b, at)
            return np.linalg.norm(moving, axis=-1), dot(unit(moving), acceleration(speed_b, change_b, at))
        driver = self.output.coordinate.driver.posed(a, b)
        return dot(driver.wrench, speed_b - speed_a), dot(driver.wrench, change_b - change_a) + driver.bias(
            speed_a, speed_b
        )

    def twists(
        self, values: Values, placed: Configuration, output: Rates | None, wanted: Iterable[str]
    ) -> dict[str, Rates]:
        """The (poses, 6) twist and its rate of those bodies at least, with the input moving steadily at a unit rate."""
        count = len(placed.input)
        driven = {self.input: (np.ones(count), np.zeros(count))} | ({self.output: output} if output else {})
        known: dict[str, Rates] = {GROUND: (np.zeros((count, 6)), np.zeros((count, 6)))}
        for joint, (first, second) in driven.items():
            if joint.first.body == GROUND and joint.kind in ("R", "P"):
                axis = screw(joint.kind, joint.second.frame(values, placed.bodies))
                known[joint.second.body] = first[:, None] * axis, second[:, None] * axis
        if known.keys() >= set(wanted):
            return known
        sought, parts = [body for body in self.moving if body not in known], []
        for part in (slice(start, start + _CHUNK) for start in range(0, max(count, 1), _CHUNK)):
            rows = self.rows(values, {body: frame[part] for body, frame in placed.bodies.items()}, _cut(driven, part))
            parts.append(solved_twists(rows, _cut(known, part), sought, self.freedoms))
        return known | {
            body: (np.concatenate([each[body][0] for each in parts]), np.concatenate([each[body][1] for each in parts]))
            for body in sought
        }

    def rows(self, values: Values, bodies: Mapping[str, Array], driven: Mapping[Joint, Rates]) -> list[Row]:
        """The constraints of the joints in their order, then of the rods' spin, and last of the driven joints."""
        frames = {joint: joint.frames(values, bodies) for joint in self.joints}
        return [
            *(Row(each, joint.bodies, *frames[joint]) for joint in self.joints for each in CONSTRAINTS[joint.kind]),
            *(Row(Constraint(X, spin=True), (rod, GROUND), bodies[rod], bodies[rod]) for rod in self.rods),
            *(Row(joint.coordinate.driver, joint.bodies, *frames[joint], rates) for joint, rates in driven.items()),
        ]


def _cut(rates: Mapping[Any, Rates], poses: slice) -> dict[Any, Rates]:
    return {key: (first[poses], second[poses]) for key, (first, second) in rates.items()}
