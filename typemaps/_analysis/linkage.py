"""One linkage: its type, ranges and measures, and its pose at any input angle."""

import math
from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .._errors import InputError, JobError, quoted, warn
from .._families import family_named
from .._formats.folders import FORMAT
from .._geometry.regions import Array
from .._kinematics.cycle import TURN
from .._kinematics.equation import Equation
from .._kinematics.family import Family
from .._kinematics.parameters import LARGEST_LENGTH
from .._reading import Reader, in_unit
from .._text import distinct_numbers, format_assignments
from .._units import DEGREE
from .criteria import concise_test
from .measures import measures_of
from .reasons import findings_of
from .types import on_boundary, type_index

Ranges = list[tuple[float, float]]
MAX_STEPS = 1_000_000
MAX_ANGLE = 1e7  # degrees: beyond it, rounding of the angle alone would open the loop by 1e-10
MAX_RATIO = 1e4  # of the largest dimension to the shortest link; ranges and measures lose digits with its square
# Whether a rocker reaches 0° and 180°.
_SUBTYPES = {(0, 0): "rocker", (1, 0): "0-rocker", (0, 1): "pi-rocker", (1, 1): "0-and-pi-rocker"}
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

    def __init__(self, family: str, /, **parameters: float | str) -> None:
        self._family = family_named(family)
        self._reader = Reader()
        values = self._family.check_values(parameters, self._reader)
        self._values = {name: np.float64(value) for name, value in values.items()}

    def __reduce__(self) -> tuple[Any, ...]:
        return partial(Linkage, self.family, **self._family.with_units(self.parameters, self.length_unit)), ()

    def __repr__(self) -> str:
        return f"<Linkage {self.family} {' '.join(format_assignments(dict(self.parameters)))}: {self.type}>"

    @property
    def family(self) -> str:
        return self._family.name

    @property
    def parameters(self) -> dict[str, float]:
        return {name: float(value) for name, value in self._values.items()}

    @property
    def length_unit(self) -> str | None:
        """Of the parameters and of every result, such as "mm". None if no length was given with a unit."""
        return self._reader.unit_name

    @cached_property
    def type(self) -> str:
        return list(self._family.types)[int(type_index(self._solved, self._values))]

    @cached_property
    def boundary(self) -> bool:
        """Whether it has a change point, or closes in one pose alone."""
        return bool(on_boundary(self._solved, self._values))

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
            name: float(each.values(self._solved, self._values)) for name, each in measures_of(self._family).items()
        }
        return {name: None if math.isnan(value) else value for name, value in found.items()}

    @property
    def change_points(self) -> list[float]:
        """The input angles, in degrees, at which the two branches cross."""
        heights = self._heights(self._equation)
        if not self.boundary or heights.max() <= 0:
            return []
        crossings: list[float] = []
        for valley in self._equation.discriminant.turning_points[:3:2][heights[:3:2] == 0]:
            if not any(abs(_wrapped(math.degrees(valley) - known)) < 1e-2 for known in crossings):
                crossings.append(_wrapped(round(_wrapped(math.degrees(valley)), 9)))
        return sorted(crossings)

    def pose(
        self, angle: ArrayLike, branch: int = 1, *, smooth: bool = False, coupler_point: Sequence[float] | None = None
    ) -> Pose:
        """The pose at each input angle (degrees) on branch 1 or -1, whatever was asked before.

        At a change point the branches cross. With `smooth`, the pose goes straight on there, so that a parallelogram
        stays one, and `branch` is the one just counter-clockwise of 0°.

        A `coupler_point` (u, v) of a planar linkage is added to the joints. From the input pin, it lies u towards
        the output pin and v to the left.
        """
        if isinstance(branch, bool) or np.ndim(branch) or branch not in (1, -1):
            raise InputError(f"The branch is 1 or -1, not {quoted(branch)}.")
        degrees = self._reachable(angle)
        branches = np.full(degrees.shape, int(branch))
        for crossing in self.change_points if smooth else ():
            passed = np.floor((degrees - crossing) / 360) - math.floor(-crossing / 360)
            branches = np.where(passed % 2, -branches, branches)
        equation, radians = self._equation, np.radians(degrees)
        # Where U = V = W = 0, as when a kite folds, any output closes the chain: take the one that it leaves by.
        free = equation.is_free(radians)
        leaving = 2 * np.exp(1j * equation.solve(radians + _NUDGE, branches))
        leaving -= np.exp(1j * equation.solve(radians + 2 * _NUDGE, branches))
        output = equation.output(np.where(free, np.angle(leaving), equation.solve(radians, branches)))
        placed = self._family.place(self._values, degrees, output)
        joints = {name: np.broadcast_to(at, (*degrees.shape, 3)) for name, at in placed.joints.items()}
        if coupler_point is not None:
            joints["coupler_point"] = self._on_coupler(joints, coupler_point)
        return Pose(degrees, output, branches, joints, placed.frames, placed.slide)

    def circuits(self, steps: int = 360, *, coupler_point: Sequence[float] | None = None) -> list[Pose]:
        """Each way of assembly as a closed loop of `steps` poses: a crank's turn, or a rocker's way out and back."""
        if isinstance(steps, bool) or not isinstance(steps, int | np.integer) or not 1 <= steps <= MAX_STEPS:
            raise InputError(f"steps must be a whole number from 1 to {MAX_STEPS}, not {quoted(steps)}.")
        pose = partial(self.pose, coupler_point=coupler_point)
        if self._family.types[self.type][0] == "crank":
            return [pose(np.arange(steps) * 360 / steps, branch) for branch in (1, -1)]
        phase = np.arange(steps) * TURN / steps
        loops = []
        for start, end in self.input_ranges:
            # Cosine spacing slows the input at its dead centres, where the output is fastest.
            angles = start + (end - start) * (1 - np.cos(phase)) / 2
            loops.append(_joined(pose(angles[phase < np.pi], 1), pose(angles[phase >= np.pi], -1)))
        return loops

    def to_dict(self) -> dict[str, Any]:
        """The document that `typemaps classify --json` prints."""
        motions = self._family.types[self.type]
        self._warn_if_lopsided()
        findings = findings_of(self._solved, self._values, motions)
        phase = self._family.chung_phase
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
            "length_unit": self.length_unit,
            "type": self.type,
            "boundary": self.boundary,
            **sides,
            "measures": self.measures,
            "change_points": self.change_points,
            **self._modes(),
            "input_subtype": _subtype(self._equation, motions[0]),
            "output_subtype": _subtype(self._equation.reversed, motions[1]),
            **findings.details,
            "chung": {
                "input": concise_test(self._equation, phase),
                "output": None if self._family.sliding else concise_test(self._equation.reversed, phase),
            },
            "reasons": findings.reasons,
        }

    @cached_property
    def _equation(self) -> Equation:
        return self._family.equation(self._values)

    @cached_property
    def _solved(self) -> Family:
        """The family with this equation built in, so that what one question works out serves the next."""
        equation = self._equation
        return replace(self._family, equation=lambda _: equation)

    def _heights(self, equation: Equation) -> Array:
        """The discriminant at its turning points, with zeros just where `boundary` has them."""
        cycle = equation.discriminant
        if not self._family.on_boundary:
            return cycle(cycle.turning_points)
        heights, doubts = cycle.with_doubt(cycle.turning_points)
        sizes = np.abs(heights) / doubts
        return np.where(self.boundary & (sizes <= max(1, 2 * sizes.min())), 0.0, heights)

    def _modes(self) -> dict[str, int]:
        """How many ways of assembly there are, and how many outputs each has at one input angle."""
        heights = self._heights(self._equation)
        if self.type == "NC":
            assembly, working = 0, 0
        elif self.boundary and heights.max() <= 0:
            assembly, working = len(self.input_ranges), 1
        elif self._family.types[self.type][0] == "crank":
            assembly, working = (1, 2) if self.change_points else (2, 1)
        else:
            assembly, working = len(self.input_ranges), 2
        return {"assembly_modes": assembly, "working_modes": working}

    def _on_coupler(self, joints: dict[str, Array], place: Sequence[float]) -> Array:
        if not self._family.planar:
            raise InputError(f"A coupler point needs a planar linkage, which {self.family} is not. Leave it out.")
        place = copy(self._reader).read(place, "The coupler point", "length")
        try:
            along, left = np.array(place, float).reshape(2)
        except (TypeError, ValueError):
            along = left = np.nan
        if not (abs(along) <= LARGEST_LENGTH and abs(left) <= LARGEST_LENGTH):
            raise InputError(f"A coupler point is two lengths, along the coupler and to its left, not {quoted(place)}.")
        ahead = (joints["output_pin"] - joints["input_pin"]) / abs(self._values["coupler"])
        return joints["input_pin"] + along * ahead + left * np.cross([0, 0, 1], ahead)

    def _warn_if_lopsided(self) -> None:
        sizes = {p: abs(self._values[p.name]) for p in self._family.parameters if p.kind != "angle"}
        links = [size for p, size in sizes.items() if not p.allows(0.0)]
        if links and max(sizes.values()) > MAX_RATIO * min(links):
            warn(f"The dimensions differ by a factor above {MAX_RATIO:g}, so ranges and measures may be inexact.")

    def _ranges(self, equation: Equation, motion: str) -> Ranges:
        if motion in ("none", "crank"):
            return [(-180.0, 180.0)] if motion == "crank" else []
        # The type is settled already, and the arcs must agree with it: some angle closes the chain, and some does not.
        heights = self._heights(equation)
        heights[[0, 4]] = -1
        heights[1 + 2 * (heights[3] > heights[1])] = 1
        ranges = []
        for start, end in equation.discriminant.arcs(values=heights):
            if motion == "slider":
                low, high = (float(self._equation.output(limit)) for limit in (start, end))
            else:
                low = _wrapped(math.degrees(start))
                high = low + math.degrees(end - start)
            ranges.append((low, max(high, low + 1e-12 * (abs(low) or 1))))
        return sorted(set(ranges))

    def _reachable(self, angle: ArrayLike) -> Array:
        angle = in_unit(angle, "The input angle", DEGREE)
        try:
            degrees = np.array(angle, float)
        except (TypeError, ValueError, OverflowError):
            degrees = np.array(np.nan)
        if not (np.abs(degrees) <= MAX_ANGLE).all():
            raise InputError(
                f"An input angle must be a finite number of degrees up to {MAX_ANGLE:g}, not {quoted(angle)}."
            )
        if self.type == "NC":
            raise JobError("This linkage cannot connect (NC), so it has no pose. `typemaps classify` says why.")
        beyond = np.array(self._equation.discriminant(np.radians(degrees)) < 0)
        for start, end in self.input_ranges if beyond.any() else ():
            beyond &= (degrees - start + 1e-9) % 360 > end - start + 2e-9
        if beyond.any():
            asked, *ends = distinct_numbers(degrees[beyond].flat[0], *np.ravel(self.input_ranges))
            ranges = " and ".join(f"{start}° to {end}°" for start, end in zip(ends[::2], ends[1::2], strict=True))
            raise InputError(f"The input cannot reach {asked}°. It moves over {ranges}.")
        return degrees


def linkage(family: str, /, **parameters: float | str) -> Linkage:
    """One linkage. Angles are degrees, and only offsets may be left out. Text such as "20mm" gives a unit."""
    return Linkage(family, **parameters)


def _subtype(equation: Equation, motion: str) -> str | None:
    if motion != "rocker":
        return motion if motion == "crank" else None
    return _SUBTYPES[int(equation.discriminant(0.0) >= 0), int(equation.discriminant(np.pi) >= 0)]


def _wrapped(degrees: float) -> float:
    wrapped = (degrees + 180) % 360 - 180
    return wrapped + 0.0 if wrapped < 180 else -180.0


def _joined(first: Pose, second: Pose) -> Pose:
    def join(left: Any, right: Any) -> Any:
        if isinstance(left, dict):
            return {name: join(left[name], right[name]) for name in left}
        return None if left is None else np.concatenate([left, right])

    return Pose(**join(vars(first), vars(second)))
