"""Dyads: a pin of the body that stays on a circle about a pivot, or on a line, through all the poses.

Any guess at a dyad is moved to the nearest true one by Levenberg-Marquardt steps. So one method serves every number
of poses, every fixed or bounded joint, and the special cases in which the usual linear systems are singular. Where no
dyad is exact, the same steps end at one of least squares.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from numpy.polynomial import Polynomial

from typemaps._geometry.arrays import Array
from typemaps._geometry.least_squares import Damping, Rows, levenberg_marquardt
from typemaps._search.screening import far_apart

from .goal import Box, Goal
from .output_dyad import dot
from .trial import Trial, trial_of, turns_through

_MET = 1e-12  # of the targets' size, for each unit of a dyad's own
FARTHEST = 1e5  # likewise: a pivot further off is a slide
_STEPS = 40
_SAME = 1e-5


@dataclass(frozen=True)
class Dyads:
    """In the goal's local coordinates, at the first pose."""

    pins: Array
    anchors: Array  # pivots, or the directions of slides
    misses: Array  # the root mean square distance of the pin from its circle or line

    def __len__(self) -> int:
        return len(self.pins)

    def __getitem__(self, index: Any) -> Dyads:
        return Dyads(self.pins[index], self.anchors[index], self.misses[index])

    @property
    def exact(self) -> Array:
        reach = np.maximum(np.abs(self.pins), np.abs(self.anchors))
        return (self.misses <= _MET * (1 + reach)) & (reach < FARTHEST)

    def distinct(self, count: int, sliding: bool, apart: float = _SAME) -> Dyads:
        """Up to that many that differ, the closest first."""
        places = np.array([self.pins, self.anchors**2 if sliding else self.anchors])
        positions = np.arcsinh(np.concatenate([places.real, places.imag]).T)
        return self[far_apart(positions, -self.misses, count, apart)]


@dataclass(frozen=True)
class DyadTask:
    """The input's or the output's dyad, and what is asked of it."""

    goal: Goal
    name: str

    @property
    def slides(self) -> bool:
        return self.name == "output" and self.goal.output.slides

    @property
    def boxes(self) -> tuple[Box, Box]:
        """Of the pin and of the pivot. For a slide the second holds its angle."""
        pin = self.goal.local_box(f"{self.name}_pin")
        if not self.slides:
            return pin, self.goal.local_box(f"{self.name}_pivot")
        angle = complex(np.angle(self.goal.slide or 1))
        return pin, Box(angle, angle) if self.goal.slide else Box(Box().low.real, Box().high.real)

    @property
    def freedom(self) -> int:
        """How many choices the poses leave, in general. Less than none means that they cannot all be met."""
        unknowns = sum(int(span.real > 0) + int(span.imag > 0) for span in (box.high - box.low for box in self.boxes))
        return unknowns - (len(self.goal) - 1)

    def sample(self, count: int, rng: np.random.Generator) -> Dyads:
        """Dyads from guesses all over the boxes. With five poses or more, Burmester's points are among the guesses."""
        bounded = [box.corners for name in self.goal.boxes if (box := self.goal.local_box(name))]
        reach = np.abs(np.concatenate([[1.0], *bounded])).max() ** rng.uniform(size=count)
        pins, anchors = (_scattered(box, reach, rng) for box in self.boxes)
        if self.slides:
            anchors = np.exp(1j * rng.uniform(0, np.pi, count))
        elif len(self.goal) >= 5:
            pins, anchors = (
                np.append(*pair) for pair in zip(burmester_points(self.goal), (pins, anchors), strict=True)
            )
        return self.nearest(pins, anchors)

    def nearest(self, pins: Array, anchors: Array, steps: int = _STEPS) -> Dyads:
        low, high = np.array([box.corners for box in self.boxes]).T.copy().view(float)
        second = np.angle(anchors) + 0j if self.slides else anchors
        unknowns = np.clip(np.column_stack([pins, second]).view(float), low, high)
        found = levenberg_marquardt(
            self._deviations(unknowns) | {"damping": np.full(len(unknowns), 1e-4)},
            partial(self._stepped, low, high),
            _goes_on,
            Damping(falls=30, rises=20),
            steps,
        )
        pins, second = found["unknowns"].view(complex).T
        return Dyads(pins, np.exp(1j * second.real) if self.slides else second, np.sqrt(found["cost"] / len(self.goal)))

    def _stepped(self, low: Array, high: Array, rows: Rows) -> Rows:
        """A projected step: an unknown whose gradient points out of its bound is held."""
        at, downhill = rows["unknowns"], -np.einsum("mkn,mn->mk", rows["slopes"], rows["errors"])
        free = np.where(downhill > 0, at < high, at > low)
        jacobian = rows["slopes"] * free[..., None]
        normal = jacobian @ jacobian.transpose(0, 2, 1)
        normal += (rows["damping"] * np.trace(normal, axis1=1, axis2=2) + 1e-200)[:, None, None] * np.eye(4)
        return self._deviations(np.clip(at + np.linalg.solve(normal, (downhill * free)[..., None])[..., 0], low, high))

    def _deviations(self, unknowns: Array) -> Rows:
        """The (m, poses) "errors" of the pin from its mean circle or line, and their (m, 4, poses) "slopes"."""
        goal = self.goal
        pins, second = unknowns.view(complex).T[..., None]
        points = goal.to_local(goal.points)
        places = points + goal.rotations * (pins - points[0])
        if self.slides:
            normal = 1j * np.exp(1j * second.real)
            reach, by_second = dot(normal, places), dot(1j * normal, places) + 0j
        else:
            reach = np.abs(places - second)
            normal = (places - second) / reach
            by_second = -normal
        by_pin = normal / goal.rotations
        slopes = np.stack([by_pin.real, by_pin.imag, by_second.real, by_second.imag], axis=1)
        errors, slopes = reach - reach.mean(axis=1, keepdims=True), slopes - slopes.mean(axis=2, keepdims=True)
        return {"unknowns": unknowns, "errors": errors, "slopes": slopes, "cost": (errors**2).sum(axis=1)}


def _goes_on(before: Rows, after: Rows) -> Array:
    return (after["cost"] > 1e-30 * (1 + (before["unknowns"] ** 2).sum(axis=1))) & (after["damping"] < 1e2)


def _scattered(box: Box, reach: Array, rng: np.random.Generator) -> Array:
    """Evenly over a box, or else mostly within a few times `reach` of the targets."""
    if box.is_bounded:
        span = box.high - box.low
        return box.low + span.real * rng.uniform(size=len(reach)) + 1j * span.imag * rng.uniform(size=len(reach))
    return reach * rng.lognormal(-0.2, 0.7, len(reach)) * (rng.normal(size=(len(reach), 2)) @ [1, 1j])


def conditions(goal: Goal) -> Array:
    """(poses - 1, 3, 3) matrices A, with (gx, gy, 1)·A·(mx, my, 1) = 0 for the pivot g and the pin m of a dyad.

    A pose takes m to R·m + t, and this is half of |R·m + t - g|² - |m - g|².
    """
    points, turn = goal.to_local(goal.points), goal.rotations[1:]
    shift = points[1:] - turn * points[0]
    back = shift / turn
    rows = [
        [1 - turn.real, turn.imag, -shift.real],
        [-turn.imag, 1 - turn.real, -shift.imag],
        [back.real, back.imag, np.abs(shift) ** 2 / 2],
    ]
    return np.moveaxis(np.array(rows), -1, 0)


def lines_of(matrices: Array, pivots: Array) -> Array:
    """(m, poses - 1, 3): for each pivot, the lines on which the `conditions` put its pin."""
    return np.einsum("mi,jik->mjk", np.column_stack([pivots.real, pivots.imag, np.ones(len(pivots))]), matrices)


def pins_for(goal: Goal, pivots: Array) -> Array:
    """Where those lines meet, by least squares."""
    lines = lines_of(conditions(goal), pivots)
    if lines.shape[1] == 2:
        x, y, scale = np.cross(lines[:, 0], lines[:, 1]).T
    else:
        x, y, scale = np.linalg.svd(lines)[2][:, -1].T
    return (x + 1j * y) / scale


def burmester_points(goal: Goal) -> tuple[Array, Array]:
    """The pins and pivots of all dyads through five poses, and guesses at those that best fit more.

    The conditions are linear in q = (g·m, g×m, m, g, 1), and leave it a projective plane. There the definitions of its
    first two terms are two conics, which meet in four points. A complex one gives a guess that leads nowhere.
    """
    a = conditions(goal)
    linear = np.column_stack([a[:, 0, 0], a[:, 0, 1], a[:, 2, 0], a[:, 2, 1], a[:, 0, 2], a[:, 1, 2], a[:, 2, 2]])
    # Any frame of that plane will do, unless symmetry lines two solutions up in it. This one is askew.
    askew = np.linalg.qr(np.array([[3.0, 1, 4], [1, 5, 9], [2, 6, 5]]))[0]
    plane = np.linalg.svd(np.linalg.qr(linear, mode="r"))[2][-3:].T @ askew
    inner, outer, mx, my, gx, gy, one = plane
    first = _in_powers_of_y(np.outer(inner, one) - np.outer(gx, mx) - np.outer(gy, my))
    second = _in_powers_of_y(np.outer(outer, one) - np.outer(gx, my) + np.outer(gy, mx))

    def minor(i: int, j: int) -> Polynomial:
        return first[i] * second[j] - first[j] * second[i]

    x = (minor(2, 0) ** 2 - minor(2, 1) * minor(1, 0)).roots()  # of the resultant
    q = plane @ np.array([x, -minor(2, 0)(x) / minor(2, 1)(x), np.ones(len(x))])
    mx, my, gx, gy = (q[2:6] / q[6]).real
    return mx + 1j * my, gx + 1j * gy


def _in_powers_of_y(form: Array) -> list[Polynomial]:
    """(x, y, 1)·form·(x, y, 1), as polynomials in x that multiply 1, y and y²."""
    both = form + form.T
    return [
        Polynomial(terms) for terms in ([form[2, 2], both[0, 2], form[0, 0]], [both[1, 2], both[0, 1]], [form[1, 1]])
    ]


def assembled(goal: Goal, inputs: Dyads, outputs: Dyads, exact: bool = True) -> Trial:
    """The linkage of each input dyad and the output dyad beside it."""

    def placed(joint: str, local: Array) -> Array:
        """What was fixed keeps its last digit."""
        places = goal.from_local(local)
        clipped = goal.box(joint).clip(places)
        return np.where(
            np.abs(clipped - places) <= 1e-14 * (abs(goal.centre) + np.abs(places) + goal.size), clipped, places
        )

    pivots, pins = placed("input_pivot", inputs.anchors), goal.carried(placed("input_pin", inputs.pins))
    joints = {
        "input_pivot": pivots,
        "anchor": outputs.anchors if goal.output.slides else placed("output_pivot", outputs.anchors),
        "input_pin": pins,
        "output_pin": goal.carried(placed("output_pin", outputs.pins)),
        "coupler_point": np.broadcast_to(goal.points, pins.shape),
        "turns": turns_through(pins - pivots[:, None]),
    }
    return trial_of(goal, joints, exact)
