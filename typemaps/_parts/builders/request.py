"""What a builder is given, and the ways in which it can refuse."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import carried, rigid, vector
from typemaps._io.errors import InputError, JobError
from typemaps._linkage.chain import Chain, Pose
from typemaps._linkage.constraints import GROUND
from typemaps._linkage.designs.design import Design
from typemaps._linkage.loads.bodies import Spot
from typemaps._linkage.loads.case import Spring
from typemaps._linkage.planar.links import Corner
from typemaps._linkage.structure import Amount, Mount, Structure, Turn, amount_of
from typemaps._parts.hardware.spec import Spec
from typemaps._parts.model import Body, standing
from typemaps._parts.motion import working_poses
from typemaps._parts.options import lengths_of
from typemaps._parts.shapes.dimensions import call, formula, named
from typemaps._parts.shapes.places import HERE, Place, at, turned
from typemaps._parts.shapes.shapes import Point
from typemaps._parts.workpiece import Stack, Workpiece

_MAX_TRAVEL = 20.0  # of a slide, in longest lengths


class TooShort(InputError):
    """A link has no room for its joints. It would have, if the linkage were `factor` times as large."""

    factor = 1.0


class NoLayout(JobError):
    """There is nothing to sweep."""


@dataclass(frozen=True, eq=False)
class GasSpring:
    """It adds two links, a barrel and a rod, which the linkage's own structure does not have."""

    name: str
    force: float
    eyes: tuple[tuple[str, Point], ...]  # of the barrel and of the rod: the link that carries it, and its place there
    paths: Array  # (2, poses, 3) of those

    @property
    def links(self) -> tuple[str, str]:
        return f"{self.name}_barrel", f"{self.name}_rod"

    @property
    def lengths(self) -> Array:
        return np.linalg.norm(self.paths[1] - self.paths[0], axis=-1)

    @property
    def frames(self) -> dict[str, Array]:
        along = (self.paths[1] - self.paths[0]) / np.maximum(self.lengths, 1e-9)[:, None]
        return {link: rigid(along, vector(0, 0, 1), path) for link, path in zip(self.links, self.paths, strict=True)}


def gas_springs(design: Design) -> list[Spring]:
    """Those that get parts: the springs of a planar linkage that have no rate."""
    loads = design.family.loads
    if not (loads and design.family.planar and "springs" in loads.document):
        return []
    return [spring for spring in loads.applied(design.chain.values).springs if not spring.rate]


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
    def frames(self) -> dict[str, Array]:
        """(poses, 4, 4) of each link, the ground first."""
        return {GROUND: standing(len(self.pose.input)), **self.pose.frames}

    @cached_property
    def springs(self) -> list[GasSpring]:
        found = []
        for spring in gas_springs(self.design):
            eyes = tuple(map(self._eye, spring.ends, spring.places))
            paths = np.array([carried(self.frames[end.body], end.at) for end in spring.ends]) * (1, 1, 0)
            found.append(GasSpring(spring.name, float(spring.push), eyes, paths))
        return found

    def _eye(self, end: Spot, dimensions: list[str]) -> tuple[str, Point]:
        """With its formula, if it is a named point or is placed in its link's own frame."""
        if end.body == "output" and self.chain.family.has_equation and self.chain.family.sliding and end.at.any():
            raise InputError("A gas spring has no eye on the slider but its pin. Put that end at output_pin.")
        known = [self.place(mount).point()[:2] for mount in self.structure.points.values() if mount.body == end.body]
        known += [(self.values[dimensions[0]], self.values[dimensions[1]])] if dimensions else []
        known += [self.spec.coupler_point] if self.spec.coupler_point and end.body == "coupler" else []
        at = float(end.at[0]), float(end.at[1])
        return end.body, next((each for each in known if math.dist(each, at) < 1e-9), at)

    @property
    def spring_frames(self) -> dict[str, Array]:
        return {link: frames for spring in self.springs for link, frames in spring.frames.items()}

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
        return max(lengths_of(self.chain).values())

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
        """The fixed frame whose Z is the output's axis."""
        return self.place(self.structure.output.first)

    @property
    def higher_pair(self) -> tuple[Place, Place]:
        """Of a linkage of three links: its groove or plane on the output, and its sphere or cylinder on the input."""
        _, joint, _ = self.structure.joints
        return self.place(joint.first), self.place(joint.second)

    def input_seen_from(self, on_output: Place) -> Array:
        """(poses, 4, 4): the input's frame, in one that the output carries."""
        return np.linalg.inv(self.frames["output"] @ on_output.matrix) @ self.frames["input"]

    def require_bounded(self, what: str, travel: Array) -> None:
        distance = np.nan_to_num(np.abs(travel), nan=np.inf)
        if distance.max() > _MAX_TRAVEL * self.size:
            raise NoLayout(
                f"The {what} runs off to more than {_MAX_TRAVEL:g} times the linkage's size near input "
                f"{self.pose.input[distance.argmax()]:.0f}°."
            )

    @cached_property
    def stroke(self) -> tuple[float, float]:
        """The least and the greatest position of a slider. A script finds them again, if its branch never changes."""
        ends = [float(self.pose.output.min()), float(self.pose.output.max())]
        if not self.chain.change_points:
            ends = [call(function, end, "stroke()") for function, end in zip(("min", "max"), ends, strict=True)]
        return named("STROKE_FROM", ends[0], "of the slider"), named("STROKE_TO", ends[1], "of the slider")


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
