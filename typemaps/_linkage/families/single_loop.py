"""Placing the bodies of a single loop, from its input and its output.

Those two each hang on the ground by one joint. What lies between them is of one of two kinds:

- a coupler on two hinges or two balls, which closes the loop if their distance is its length;
- one joint, with slides on either side of it. Its constraints are linear in the slides, and are one too many for them.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import cross, distance, dot, inverse, rigid, shift, square_to, times, turn, unit
from typemaps._linkage.constraints import CONSTRAINTS, GROUND
from typemaps._linkage.space import Values
from typemaps._linkage.structure import Bars, Configuration, Joint, Mount, Structure

_PARALLEL = 1e-9  # radians: slides nearer to parallel than this meet nowhere
# The ground, and the input link, whose frame turns about Z.
BASE, CRANK = Mount(GROUND), Mount("input")
INPUT_PIVOT = Joint("input_pivot", "R", BASE, CRANK)
# Of a spatial linkage: the foot of each axis on their common normal. The output's Z is tilted about X by the skew.
INPUT_FOOT = BASE.shifted(z="-input_offset")
OUTPUT_FOOT = BASE.shifted("ground", z="-input_offset").turned("x", "skew")


def single_loop(*joints: Joint, points: Mapping[str, Mount], bars: Bars, **space: Any) -> SingleLoop:
    """The joints in order round the loop, from the input's to the output's."""
    return SingleLoop(joints, joints[0], joints[-1], points, bars, **space)


@dataclass(frozen=True, eq=False)
class SingleLoop(Structure):
    @cached_property
    def slides(self) -> list[Joint]:
        """The joints whose travel along their axes follows from the input and the output."""
        return [joint for joint in self.joints[1:-1] if joint.kind == "P"] + [self.output] * (self.output.kind == "C")

    @cached_property
    def closing(self) -> list[Joint]:
        """The coupler's two joints, or the one joint between the slides."""
        return [joint for joint in self.joints[1:-1] if joint.kind != "P"]

    def gap(self, values: Values, input: Any, output: Any) -> Array:
        bodies = self._from_ground(values, input, output, {})
        if self.slides:
            return self._solve_slides(values, bodies)[0]
        start, end = (joint.first.frame(values, bodies)[..., :3, 3] for joint in self.closing)
        return distance(start, end) - distance(*(joint.second.frame(values)[..., :3, 3] for joint in self.closing))

    def place(self, values: Values, input: Any, output: Any) -> Configuration:
        bodies, travels = self._from_ground(values, input, output, {}), {}
        if self.slides:
            travels = dict(zip(self.slides, self._solve_slides(values, bodies)[1], strict=True))
            bodies = self._from_ground(values, input, output, travels)
        else:
            bodies[self.closing[0].second.body] = self._coupler(values, bodies)
        return Configuration(input, output, bodies, self.locate(values, bodies), travels.get(self.output))

    def _from_ground(self, values: Values, input: Any, output: Any, travels: Mapping[Joint, Any]) -> dict[str, Array]:
        """The input, the output and the sliders that they carry. A slide that `travels` lacks is at zero."""
        moves = {self.input: turn("z", input)}
        moves[self.output] = shift(z=output) if self.output.kind == "P" else turn("z", output)
        for joint in self.slides:
            moves[joint] = moves.get(joint, np.eye(4)) @ shift(z=travels.get(joint, 0.0))
        bodies: dict[str, Array] = {}
        for joint, move in moves.items():
            bodies[joint.second.body] = _holding(joint.second, values, joint.first.frame(values, bodies) @ move)
        return bodies

    def _coupler(self, values: Values, bodies: Mapping[str, Array]) -> Array:
        """Its first mount has X towards the other joint: as nearly as a hinge allows, and exactly between balls."""
        start, end = (joint.first.frame(values, bodies) for joint in self.closing)
        axis, span = np.broadcast_arrays(start[..., :3, 2], end[..., :3, 3] - start[..., :3, 3])
        x, z = (unit(span), square_to(unit(span), axis)) if self.rods else (square_to(axis, span), axis)
        return _holding(self.closing[0].second, values, rigid(x, z, start[..., :3, 3]))

    def _solve_slides(self, values: Values, bodies: Mapping[str, Array]) -> tuple[Array, list[Array]]:
        """The gap and the slides' travels. The closing joint needs errors + Σ travel × column = 0."""
        (joint,) = self.closing
        a, b = joint.frames(values, bodies)
        constraints = CONSTRAINTS[joint.kind]
        errors = np.stack([each.value(a, b) for each in constraints], axis=-1)
        forces = np.stack([each.posed(a, b).wrench[..., 3:] for each in constraints], axis=-2)
        columns = [
            dot(forces, slide.first.frame(values, bodies)[..., None, :3, 2])
            * (1 if slide.second.body == joint.second.body else -1)
            for slide in self.slides
        ]
        if len(columns) == 1:  # it takes up one of the two errors, and the other is the gap
            travel = -dot(errors, columns[0]) / dot(columns[0], columns[0])
            return (errors + travel[..., None] * columns[0]).sum(axis=-1), [travel]
        # Two lines meet if their common normal has no length. Cramer's rule gives its feet.
        first, second = columns
        normal = cross(first, second)
        crossing = np.where(dot(normal, normal) > _PARALLEL**2, dot(normal, normal), np.nan)
        travels = [dot(cross(*pair), normal) / crossing for pair in ((second, errors), (errors, first))]
        return -dot(errors, normal), travels


def _holding(mount: Mount, values: Values, frame: Array) -> Array:
    """The frame of a body whose mount is at that frame."""
    return times(frame, inverse(mount.frame(values))) if mount.steps else frame
