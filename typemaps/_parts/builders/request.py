"""What a builder is given, and the ways in which it can refuse."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from typemaps._geometry.arrays import Array
from typemaps._io.errors import InputError, JobError
from typemaps._linkage.chain import Chain, Pose
from typemaps._linkage.designs.design import Design
from typemaps._linkage.families.single_loop import OUTPUT_FOOT
from typemaps._linkage.planar.links import Corner
from typemaps._linkage.structure import Amount, Mount, Structure, Turn, amount_of
from typemaps._parts.hardware.spec import Spec
from typemaps._parts.model import Body
from typemaps._parts.motion import working_poses
from typemaps._parts.shapes.dimensions import call, formula, named
from typemaps._parts.shapes.places import HERE, Place, at, turned
from typemaps._parts.workpiece import Stack, Workpiece


class TooShort(InputError):
    """A link has no room for its joints. It would have, if the linkage were `factor` times as large."""

    factor = 1.0


class NoLayout(JobError):
    """There is nothing to sweep."""


@dataclass(frozen=True, eq=False)
class BuildRequest:
    design: Design
    pose: Pose
    spec: Spec

    @property
    def chain(self) -> Chain:
        return self.design.chain

    @property
    def structure(self) -> Structure:
        return self.design.family.structure

    @cached_property
    def working(self) -> Array:
        return working_poses(self.design, self.pose)

    @cached_property
    def values(self) -> Mapping[str, float]:
        """The linkage's dimensions, under their names in a script."""
        family = self.chain.family
        return {p.name: named(p.name.upper(), self.chain.parameters[p.name], p.meaning) for p in family.parameters}

    @property
    def size(self) -> float:
        return size_of(self.chain)

    def place(self, mount: Mount) -> Place:
        """A mount of the family's structure, in the dimensions' names."""
        place = HERE
        for step in mount.steps:
            if isinstance(step, Turn):
                place @= turned(step.axis, self._amount(step.degrees))
            else:
                place @= at(*(self._amount(each) for each in (step.x, step.y, step.z)))
        return place

    def _amount(self, amount: Amount) -> float:
        if not isinstance(amount, Corner):
            return amount_of(amount, self.values)
        sides, value = [self.values[name] for name in amount.sides], float(amount(self.chain.parameters))
        side = amount.height or 1
        return side * call(
            "corner_y" if amount.height else "corner_x", side * value, ", ".join(map(formula, sides)), *sides
        )

    @property
    def output_bearing(self) -> Place:
        """The fixed frame whose Z is the output's axis, at that axis's foot on the common normal."""
        return self.place(OUTPUT_FOOT)

    @cached_property
    def stroke(self) -> tuple[float, float]:
        """The least and the greatest position of a slider. A script finds them again, if its branch never changes."""
        ends = [float(self.pose.output.min()), float(self.pose.output.max())]
        if not self.chain.change_points:
            ends = [call(function, end, "stroke()") for function, end in zip(("min", "max"), ends, strict=True)]
        return named("STROKE_FROM", ends[0], "of the slider"), named("STROKE_TO", ends[1], "of the slider")


def size_of(chain: Chain) -> float:
    """Its longest length."""
    return max(abs(chain.parameters[p.name]) for p in chain.family.bare.parameters if not p.is_angle)


def require_length(name: str, length: float, least: float, purpose: str = "its joints") -> None:
    if abs(length) < least - 1e-9:
        error = TooShort(
            f"The {name} is {abs(length):.4g} mm long, too short for {purpose}: "
            f"it needs {math.ceil(round(least * 10, 6)) / 10:g} mm."
        )
        error.factor = float(least / abs(length)) if length else math.inf
        raise error


def bodies_of(works: Iterable[Workpiece], stacks: Iterable[Stack]) -> list[Body]:
    return [*(work.body() for work in works), *(body for stack in stacks for body in stack.bodies)]
