"""One linkage: its type, ranges and measures, and its pose at any input angle."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .._errors import InputError, JobError, quoted
from .._families import family_named
from .._files import FORMAT
from .._geometry.regions import Array
from .._kinematics.cycle import TURN
from .._kinematics.equation import Equation
from .._kinematics.family import Findings
from .._text import format_assignments
from .measures import measures_of
from .types import on_boundary, type_index

Ranges = list[tuple[float, float]]
_NUDGE = 1e-5  # radians: enough to lift the discriminant clear of rounding beside a change point


@dataclass(frozen=True)
class Pose:
    """Poses at input angles of any shape. The input turns about Z, and the ground line runs along X."""

    input: Array
    """Degrees."""
    output: Array
    """Degrees from -180 to 180, or the slider's position."""
    branch: Array
    """1 or -1."""
    joints: dict[str, Array]
    """Name -> (..., 3) position."""
    frames: dict[str, Array]
    """"input" and "output" -> (..., 4, 4) frame of the link, which turns about or slides along its own Z."""
    slide: Array | None
    """The travel along the output axis, where the output joint is cylindrical."""


class Linkage:
    """A linkage of given dimensions. Make one with `typemaps.linkage`."""

    def __init__(self, family: str, /, **parameters: float) -> None:
        self._family = family_named(family)
        self._values = {name: np.float64(value) for name, value in self._family.check_values(parameters).items()}

    def __repr__(self) -> str:
        return f"<Linkage {self.family} {' '.join(format_assignments(dict(self.parameters)))}: {self.type}>"

    @property
    def family(self) -> str:
        return self._family.name

    @property
    def parameters(self) -> dict[str, float]:
        return {name: float(value) for name, value in self._values.items()}

    @cached_property
    def type(self) -> str:
        return list(self._family.types)[int(type_index(self._family, self._values))]

    @cached_property
    def boundary(self) -> bool:
        """Whether it has a change point, or closes in one pose alone."""
        return bool(on_boundary(self._family, self._values))

    @property
    def input_ranges(self) -> Ranges:
        """(start, end) in degrees, counter-clockwise, with -180 ≤ start < 180 and end > start."""
        return self._ranges(self._equation, self._family.types[self.type][0])

    @property
    def output_ranges(self) -> Ranges:
        """As `input_ranges`, or the slider's lowest and highest position in each way of assembly."""
        return self._ranges(self._equation.reversed, self._family.types[self.type][1])

    @property
    def measures(self) -> dict[str, float | None]:
        """Every measure of the family, with None for one that this linkage does not have."""
        found = {
            name: float(each.values(self._family, self._values)) for name, each in measures_of(self._family).items()
        }
        return {name: None if math.isnan(value) else value for name, value in found.items()}

    @property
    def change_points(self) -> list[float]:
        """The input angles, in degrees, at which the two branches cross."""
        cycle = self._equation.discriminant
        if not self.boundary or self.type == "NC" or cycle.highest <= self._equation.slack:
            return []
        valleys = cycle.turning_points[0:3:2]
        angles = {round(_wrapped(math.degrees(at)), 9) for at in valleys if abs(cycle(at)) <= self._equation.slack}
        return sorted({_wrapped(angle) for angle in angles})

    def pose(self, angle: ArrayLike, branch: int = 1, *, smooth: bool = False) -> Pose:
        """The pose at each input angle (degrees) on branch 1 or -1, whatever was asked before.

        At a change point the branches cross. With `smooth`, the pose goes straight on there, so that a parallelogram
        stays one, and `branch` is the one just counter-clockwise of 0°.
        """
        if isinstance(branch, bool) or branch not in (1, -1):
            raise InputError(f"The branch is 1 or -1, not {quoted(branch)}.")
        degrees = self._reachable(angle)
        branches = np.full(degrees.shape, branch)
        for crossing in self.change_points if smooth else ():
            passed = np.floor((degrees - crossing) / 360) - math.floor(-crossing / 360)
            branches = np.where(passed % 2, -branches, branches)
        equation, radians = self._equation, np.radians(degrees)
        u, v, _ = equation.at(radians)
        # Where U = V = W = 0, as when a kite folds, any output closes the chain: take the one that the motion leaves by.
        free = u * u + v * v <= 1e-9 * equation.slack
        leaving = 2 * np.exp(1j * equation.solve(radians + _NUDGE, branches))
        leaving -= np.exp(1j * equation.solve(radians + 2 * _NUDGE, branches))
        output = equation.output(np.where(free, np.angle(leaving), equation.solve(radians, branches)))
        placed = self._family.place(self._values, degrees, output)
        joints = {name: np.broadcast_to(at, (*degrees.shape, 3)) for name, at in placed.joints.items()}
        return Pose(degrees, output, branches, joints, placed.frames, placed.slide)

    def circuits(self, steps: int = 360) -> list[Pose]:
        """Each way of assembly as a closed loop of `steps` poses: a crank's turn, or a rocker's way out and back."""
        if self._family.types[self.type][0] == "crank":
            return [self.pose(np.arange(steps) * 360 / steps, branch) for branch in (1, -1)]
        phase = np.arange(steps) * TURN / steps
        loops = []
        for start, end in self.input_ranges:
            # Cosine spacing slows the input at its dead centres, where the output is fastest.
            angles = start + (end - start) * (1 - np.cos(phase)) / 2
            loops.append(_joined(self.pose(angles[phase < np.pi], 1), self.pose(angles[phase >= np.pi], -1)))
        return loops

    def to_dict(self) -> dict[str, Any]:
        """The document that `typemaps classify --json` prints."""
        motions = self._family.types[self.type]
        findings = self._family.findings(self._values) if self._family.findings else Findings()
        sides = {
            side: {"motion": motion, "ranges": [list(pair) for pair in ranges]}
            for side, motion, ranges in zip(
                ("input", "output"), motions, (self.input_ranges, self.output_ranges), strict=True
            )
        }
        return {
            "format": FORMAT,
            "family": self.family,
            "parameters": self.parameters,
            "type": self.type,
            "boundary": self.boundary,
            **sides,
            "measures": self.measures,
            "change_points": self.change_points,
            **findings.details,
            "reasons": findings.reasons,
        }

    @cached_property
    def _equation(self) -> Equation:
        return self._family.equation(self._values)

    def _ranges(self, equation: Equation, motion: str) -> Ranges:
        if motion in ("none", "crank"):
            return [(-180.0, 180.0)] if motion == "crank" else []
        cycle = equation.discriminant
        # The type is settled already, by a closed form if there is one, and the arcs must agree with it.
        slack = float(max(-cycle.highest, min(equation.slack if self.boundary else 0, -cycle.lowest / 2)))
        ranges = []
        for start, end in cycle.arcs(slack):
            if motion == "slider":
                low, high = (float(self._equation.output(limit)) for limit in (start, end))
            else:
                low = _wrapped(math.degrees(start))
                high = low + math.degrees(end - start)
            ranges.append((low, max(high, low + 1e-12 * (abs(low) or 1))))
        return sorted(set(ranges))

    def _reachable(self, angle: ArrayLike) -> Array:
        try:
            degrees = np.array(angle, float)
        except (TypeError, ValueError):
            degrees = np.array(np.nan)
        if not np.isfinite(degrees).all():
            raise InputError(f"An input angle must be a finite number of degrees, not {quoted(angle)}.")
        if self.type == "NC":
            raise JobError("This linkage cannot connect (NC), so it has no pose. `typemaps classify` says why.")
        beyond = self._equation.discriminant(np.radians(degrees)) < -self._equation.slack
        if beyond.any():
            ranges = " and ".join(f"{start:.4f}° to {end:.4f}°" for start, end in self.input_ranges)
            raise InputError(f"The input cannot reach {degrees[beyond].flat[0]:g}°. It moves over {ranges}.")
        return degrees


def linkage(family: str, /, **parameters: float) -> Linkage:
    """One linkage. Angles are degrees, and only offsets may be left out."""
    return Linkage(family, **parameters)


def _wrapped(degrees: float) -> float:
    wrapped = (degrees + 180) % 360 - 180
    return wrapped + 0.0 if wrapped < 180 else -180.0


def _joined(first: Pose, second: Pose) -> Pose:
    def join(left: Any, right: Any) -> Any:
        if isinstance(left, dict):
            return {name: join(left[name], right[name]) for name in left}
        return None if left is None else np.concatenate([left, right])

    return Pose(**join(vars(first), vars(second)))
