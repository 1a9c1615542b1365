"""What each kind of joint forbids, and the bodies' rates from the Jacobian of those constraints, by screw theory.

A joint holds a frame B on its second body against a frame A on its first. It is a few scalar constraints, each of one
of two forms:

    along i:       A's axis i · (B's origin - A's origin) = 0
    square i, j:   A's axis i · B's axis j = 0

A body moves with a twist V = (ω, v), so that its point p has the velocity v + ω × p. The rate of a constraint is
w · (V_B - V_A), where the wrench w = (moment, force) is also the reaction by which the joint enforces it. With a row
w for each constraint and each driven joint, J V = (0, driven rates), and J V̇ = (0, driven accelerations) - J̇ V.
The twist of a body that is driven on a fixed axis is known beforehand, and its columns go to the right-hand side.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import cross, dot

X, Y, Z, ORIGIN = range(4)  # the columns of a frame
GROUND = "ground"
IN_PLANE = np.array([0, 0, 1, 1, 1, 0], bool)  # of a twist: turning about Z, and moving along X and Y
Rates = tuple[Any, Any]  # the first and second derivative by the input


@dataclass(frozen=True)
class Constraint:
    axis: int  # of A
    to: int = ORIGIN  # the column of B: its origin for the form "along", or else an axis
    spin: bool = False  # if so it is B's rate of turning about the axis, which drives a hinge or stills a rod

    def value(self, a: Array, b: Array) -> Array:
        """Zero where it holds. `a` and `b` are (..., 4, 4)."""
        other = b[..., :3, self.to] - a[..., :3, ORIGIN] if self.along else b[..., :3, self.to]
        return dot(a[..., :3, self.axis], other)

    @property
    def along(self) -> bool:
        return self.to == ORIGIN and not self.spin

    def posed(self, a: Array, b: Array) -> Posed:
        return Posed(a[..., :3, self.axis], b[..., :3, self.to], self.along, self.spin)


@dataclass(frozen=True)
class Posed:
    """A constraint in given poses, or many: then the vectors are (poses, rows, 3), and the flags (rows, 1)."""

    axis: Array  # of A
    other: Array  # B's origin or axis
    along: Any
    spin: Any

    @staticmethod
    def of(rows: Sequence[Row]) -> Posed:
        return Posed(
            np.stack([row.a[:, :3, row.constraint.axis] for row in rows], axis=1),
            np.stack([row.b[:, :3, row.constraint.to] for row in rows], axis=1),
            np.array([[row.constraint.along] for row in rows]),
            np.array([[row.constraint.spin] for row in rows]),
        )

    @cached_property
    def wrench(self) -> Array:
        """(..., 6), about the origin."""
        return _joined(np.where(self.spin, self.axis, cross(self.other, self.axis)), self.along * self.axis)

    def bias(self, twist_a: Array, twist_b: Array) -> Array:
        """ẇ · (V_B - V_A): the constraint's second derivative where the twists do not change."""
        axis_rate = cross(twist_a[..., :3], self.axis)
        other_rate = cross(twist_b[..., :3], self.other) + self.along * twist_b[..., 3:]
        moment = np.where(self.spin, axis_rate, cross(other_rate, self.axis) + cross(self.other, axis_rate))
        return dot(_joined(moment, self.along * axis_rate), twist_b - twist_a)


Kind = Literal["R", "P", "C", "S", "slot", "contact", "free"]
_ON_AXIS, _PARALLEL = (Constraint(X), Constraint(Y)), (Constraint(X, Z), Constraint(Y, Z))
CONSTRAINTS: dict[Kind, tuple[Constraint, ...]] = {
    "R": (*_ON_AXIS, Constraint(Z), *_PARALLEL),  # revolute: turns about Z
    "P": (*_ON_AXIS, *_PARALLEL, Constraint(Y, X)),  # prismatic: slides along Z
    "C": (*_ON_AXIS, *_PARALLEL),  # cylindrical: does both
    "S": (*_ON_AXIS, Constraint(Z)),  # spherical: a ball
    "slot": _ON_AXIS,  # B's origin runs on A's Z, and may turn
    "contact": (Constraint(Z), Constraint(Z, Z)),  # B's Z lies in A's XY plane, as a cylinder does on a flat face
    "free": (),  # no joint: it only names an output point
}


@dataclass(frozen=True)
class Row:
    """One constraint between two bodies, in given poses. Only a driven one has rates."""

    constraint: Constraint
    bodies: tuple[str, str]
    a: Array  # (poses, 4, 4)
    b: Array
    rates: Rates = (0.0, 0.0)


def jacobian(rows: Sequence[Row], moving: Sequence[str]) -> Array:
    """(poses, rows, 6 × moving bodies)."""
    return _columns(Posed.of(rows).wrench, rows, moving)


def _columns(wrenches: Array, rows: Sequence[Row], bodies: Sequence[str]) -> Array:
    signs = np.array([[(body == row.bodies[1]) - (body == row.bodies[0]) for body in bodies] for row in rows])
    return (signs[:, :, None] * wrenches[:, :, None]).reshape(len(wrenches), len(rows), 6 * len(bodies))


def solved_twists(
    rows: Sequence[Row], known: Mapping[str, Rates], sought: Sequence[str], free: Array
) -> dict[str, Rates]:
    """Each sought body's (poses, 6) twist, and its rate. They are NaN where the rows leave a body free.

    `free` marks the parts of a twist that need not be zero. A planar or spherical loop has more constraints than it
    needs, so they are solved by least squares, with QR.
    """
    rows = [row for row in rows if not known.keys() >= set(row.bodies)]
    posed, count, free = Posed.of(rows), len(rows[0].a), np.tile(free, len(sought))
    matrix = _columns(posed.wrench, rows, sought)[..., free]
    scales = np.linalg.norm(matrix, axis=1) + 1e-300  # so that the unit of length does not matter
    q, r = np.linalg.qr(matrix / scales[:, None])
    singular = ~(np.abs(np.diagonal(r, axis1=1, axis2=2)).min(axis=1, initial=1) > 1e-13)
    r[singular] = np.eye(r.shape[1])

    def solved(order: int, bias: Any) -> dict[str, Array]:
        sides = np.zeros((count, len(rows))) - bias
        for index, row in enumerate(rows):
            sides[:, index] += row.rates[order]
        given = np.concatenate([each[order] for each in known.values()], axis=1)
        sides -= (of_known @ given[..., None])[..., 0]
        found = np.zeros((count, len(free)))
        found[:, free] = np.linalg.solve(r, q.swapaxes(1, 2) @ sides[..., None])[..., 0] / scales
        found[singular] = np.nan
        return dict(zip(sought, np.split(found, len(sought), axis=1), strict=True))

    of_known = _columns(posed.wrench, rows, list(known))
    speeds = {body: twist for body, (twist, _) in known.items()} | solved(0, 0.0)
    changes = solved(1, posed.bias(*(np.stack([speeds[row.bodies[end]] for row in rows], axis=1) for end in (0, 1))))
    return {body: (speeds[body], changes[body]) for body in sought}


def screw(kind: Kind, frame: Array) -> Array:
    """The twist of a unit rate about a frame's Z for an "R", or along it for a "P"."""
    axis = frame[..., :3, Z]
    return _joined(axis, cross(frame[..., :3, ORIGIN], axis)) if kind == "R" else _joined(0 * axis, axis)


def velocity(twist: Array, at: Array) -> Array:
    return twist[..., 3:] + cross(twist[..., :3], at)


def acceleration(twist: Array, twist_rate: Array, at: Array) -> Array:
    return velocity(twist_rate, at) + cross(twist[..., :3], velocity(twist, at))


def _joined(moment: Array, force: Array) -> Array:
    return np.concatenate([moment, force], axis=-1)
