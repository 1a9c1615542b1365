"""The coupler curve z(θ) = o + k·a·e^{iθ} + w·e^{iφ(θ)} of many linkages, with its exact derivatives.

o is the input pivot, and k the ground as a vector. A slider-crank's k is as long as its crank, and square to the slide.
The shape (the other links over |k|) gives the coupler's direction φ from k, and w is the arm to the guided point.
All is in the goal's local coordinates.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from typemaps._geometry.arrays import Array

from .goal import Goal
from .output_dyad import Pivoted, Sliding, dot
from .trial import Trial, trial_of

# "places" (m, 3) are o, o + k and w. "shape" (m, 3) is as in `output_dyad`. "angles" (m, targets) are θ.
# "side" (m,) is ±1 for the two ways of closing the loop, and "sense" (m,) the way in which θ runs.
Fits = dict[str, Array]
UNKNOWNS = 11  # the places' six coordinates, the shape, and the first and last θ
SHAPE, FIRST, LAST = slice(6, 9), 9, 10


@dataclass(frozen=True)
class VectorLoop:
    """The links as (m, targets) vectors, with k = 1. They are NaN where the loop does not close."""

    output: Pivoted | Sliding
    fits: Fits

    @cached_property
    def crank(self) -> Array:
        angles = self.fits["angles"]
        crank = np.empty(angles.shape, complex)
        crank.real, crank.imag = np.cos(angles), np.sin(angles)
        return crank * np.exp(self.fits["shape"][:, :1])

    @cached_property
    def coupler(self) -> Array:
        return self.output.coupler(self.fits["shape"], self.crank, self.fits["side"][:, None])

    @cached_property
    def heading(self) -> Array:
        """e^{iφ}"""
        return self.coupler * np.exp(-self.fits["shape"][:, 1:2])

    @cached_property
    def ground(self) -> Array:
        return self.fits["places"][:, 1:2] - self.fits["places"][:, :1]

    @cached_property
    def arm(self) -> Array:
        return self.fits["places"][:, 2:] * self.heading

    @cached_property
    def input_pin(self) -> Array:
        return self.fits["places"][:, :1] + self.ground * self.crank

    @property
    def output_pin(self) -> Array:
        return self.input_pin + self.ground * self.coupler

    @property
    def point(self) -> Array:
        return self.input_pin + self.arm

    @cached_property
    def _constraint(self) -> tuple[Array, Array]:
        """The direction n in which the output pin cannot move, and n·(i·coupler).

        The loop stays closed if n·d(crank + coupler) is the change of the output's own length or offset.
        """
        normal = self.output.normal(self.crank + self.coupler)
        return normal, dot(normal, 1j * self.coupler)

    @cached_property
    def turn_rate(self) -> Array:
        """dφ/dθ"""
        normal, lever = self._constraint
        return -dot(normal, 1j * self.crank) / lever

    @property
    def velocity(self) -> Array:
        """dz/dθ"""
        return 1j * (self.ground * self.crank + self.arm * self.turn_rate)

    @cached_property
    def turn_slopes(self) -> list[Array]:
        """Of φ, by each term of the shape."""
        normal, lever = self._constraint
        return [-dot(normal, self.crank) / lever, -dot(normal, self.coupler) / lever, dot(normal, normal) / lever]

    def slopes(self) -> list[Array]:
        """Of z, by the six coordinates of the places and by the shape."""
        rest, swing = 1 - self.crank, 1j * self.arm
        by_input, by_coupler, by_output = (swing * slope for slope in self.turn_slopes)
        by_places = [rest, 1j * rest, self.crank, 1j * self.crank, self.heading, 1j * self.heading]
        return [*by_places, by_input + self.ground * self.crank, by_coupler, by_output]


def misses(goal: Goal, loop: VectorLoop) -> Array:
    """(m, 2, targets) errors in x and y, with a third row for poses: that of the body's turn from the first."""
    gaps = loop.point - goal.to_local(goal.points)
    rows = [gaps.real, gaps.imag]
    if goal.angles is not None:
        rows.append(np.angle(loop.heading / (loop.heading[:, :1] * goal.rotations)))
    return np.stack(rows, axis=1)


def tangents(goal: Goal, loop: VectorLoop) -> Array:
    """The slopes of `misses`, each by its own θ."""
    velocity = loop.velocity
    return np.stack([velocity.real, velocity.imag, *([] if goal.angles is None else [loop.turn_rate])], axis=1)


def to_trial(goal: Goal, fits: Fits, snap: bool = False) -> Trial:
    """With `snap`, joints that a penalty has left a hair outside their boxes are put inside."""
    loop = VectorLoop(goal.output, fits)
    local = {"input_pin": loop.input_pin, "output_pin": loop.output_pin, "coupler_point": loop.point}
    local |= {"input_pivot": fits["places"][:, 0], "output_pivot": fits["places"][:, 1]}
    joints = {name: goal.from_local(at) for name, at in local.items()}
    for name, box in goal.boxes.items() if snap else ():
        start = joints[name] if joints[name].ndim == 1 else joints[name][:, 0]
        start[:] = box.clip(start)
    joints["anchor"] = joints.pop("output_pivot")
    if goal.output.slides:
        joints["anchor"] = 1j * loop.ground[:, 0] / np.abs(loop.ground[:, 0])
        if snap and goal.slide:
            joints["anchor"][:] = goal.slide
    turns = fits["angles"] - fits["angles"][:, :1]
    return trial_of(goal, joints | {"turns": turns if goal.timing is None else 0 * turns + goal.timing})


def from_trial(found: Trial) -> Fits:
    goal, designs = found.task, found.designs
    pivot, first, second, point = (
        goal.to_local(found.at_start(name)) for name in ("input_pivot", "input_pin", "output_pin", "coupler_point")
    )
    ground = found.frame * designs[goal.output.unit] / goal.size
    heading = (second - first) / np.abs(second - first) / found.frame
    across = heading if goal.output.slides else (second - first) / (pivot + ground - first)
    turns = found.joints["turns"] if goal.timing is None else np.tile(goal.timing, (len(found), 1))
    return {
        "places": np.column_stack([pivot, pivot + ground, (point - first) / heading]),
        "shape": goal.output.shape_of(designs),
        "angles": found.span[0][:, None] + turns,
        "side": np.where(across.imag < 0, -1.0, 1.0),
        "sense": np.where(turns[:, -1] < 0, -1.0, 1.0),
    }
