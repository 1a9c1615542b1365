"""A linkage's dimensions, and all that follows from them alone: type, ranges, measures, and poses in its own frame."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from typemaps._geometry.arrays import Array
from typemaps._io.errors import InputError, JobError, quoted
from typemaps._io.reading import Reader, in_unit
from typemaps._io.text import distinct_numbers
from typemaps._io.units import DEGREE

from .equation.assembly import Assembly
from .equation.bimodal import Equation
from .family import Family, type_index
from .findings import Findings, Motions
from .measures.table import measures_of
from .structure import ROTATION, Configuration


@dataclass(frozen=True)
class Pose:
    """Poses at input angles of any shape.

    Joints and frames are in the user's coordinates if the linkage has a placement. Otherwise the input turns about Z,
    and the ground line runs along X.
    """

    input: Array
    """Degrees from the ground line."""
    output: Array
    """Degrees from the ground line, from -180 to 180, or the slider's position."""
    branch: Array
    """1 or -1."""
    joints: dict[str, Array]
    """Name -> (..., 3) position."""
    frames: dict[str, Array]
    """"input" and "output" -> (..., 4, 4) frame of the link, which turns about or slides along its own Z. A coupler on
    two hinges has one too."""
    slide: Array | None
    """The travel along the output axis, where the output joint is cylindrical."""

    turn: Array | None = None
    """From `Linkage.turned`: the input's degrees since the start, right-handed about its axis."""
    travel: Array | None = None
    """Likewise the output's: degrees about its axis, or length along it."""

    output_speed: Array | None = None
    """With `rpm`: radians or length per second, positive as `travel` is. Rates and loads are NaN at a dead centre."""
    output_acceleration: Array | None = None
    velocities: dict[str, Array] | None = None
    """Name -> (..., 3) length per second."""
    accelerations: dict[str, Array] | None = None
    input_torque: Array | None = None
    """With loads: N·m, unsigned."""
    coupler_force: Array | None = None
    """With `load` alone: N, unsigned, where the coupler is a rod."""

    angles: dict[str, Array] | None = None
    """Of a linkage file: link -> degrees from +X, from its fixed pivot or else its first point to the next."""
    transmission_angles: dict[str, Array] | None = None
    """Likewise: each dyad, by the point that it places -> degrees from 0 to 180."""

    torque: Array | None = None
    """With loads: N·m that the input needs, signed as a turn is."""
    force: Array | None = None
    """Likewise N, for a cylinder or a slide, positive as it extends."""
    hand_force: Array | None = None
    """With `hand`: N along that point's path, positive as it moves with the input."""
    joint_forces: dict[str, Array] | None = None
    """Pin or slide -> N, the largest on any link there."""
    shaking_force: Array | None = None
    """N that the moving masses put on the frame, without their weight."""


Span = tuple[float, float]  # of the input
Ranges = list[Span]
MAX_ANGLE = 1e7  # degrees: beyond it, rounding of the angle alone would open the loop by 1e-10


class Chain:
    """One linkage that is not yet assembled or placed. Its values have been checked. `chain_of` makes one.

    The input is in degrees, or is a length, and is called an angle either way. `BimodalChain` solves a family's
    equation, and `PlanarChain` a linkage file.
    """

    branches: tuple[int, ...] = (1, -1)  # that may be asked for

    def __init__(self, family: Family, values: Mapping[str, float]) -> None:
        self.family = family
        self.values = {name: np.float64(values[name]) for name in family.names}

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.family, self.parameters)

    @property
    def parameters(self) -> dict[str, float]:
        return {name: float(value) for name, value in self.values.items()}

    @cached_property
    def equation(self) -> Equation:
        return self.family.equation(self.values)

    @cached_property
    def solved(self) -> Family:
        """The family with this linkage's working built in, so that what one question works out serves the next."""
        return self.family

    @cached_property
    def type(self) -> str:
        return list(self.family.types)[int(type_index(self.solved, self.values))]

    @property
    def motions(self) -> Motions:
        return self.family.types[self.type]

    @property
    def turns_fully(self) -> bool:
        return self.motions[0] == "crank"

    def measures(self, assembly: Assembly | None = None) -> dict[str, float | None]:
        table = measures_of(self.family)
        found = {name: float(each.values(self.solved, self.values, assembly)) for name, each in table.items()}
        return {name: None if math.isnan(value) else value for name, value in found.items()}

    def pose(self, angles: ArrayLike, branches: Any, coupler_point: tuple[float, float] | None = None) -> Pose:
        degrees = self.reachable(angles)
        return self.arranged(degrees, self.outputs(degrees, branches), branches, coupler_point)

    def reachable(self, angles: ArrayLike) -> Array:
        """The inputs as an array, all of which it can reach."""
        degrees = self.checked(angles, "An input angle" if self.family.input is ROTATION else "An input")
        require_connected(self, "so it has no pose")
        if (beyond := ~self.reaches(degrees)).any():
            asked, *ends = distinct_numbers(degrees[beyond].flat[0], *np.ravel(self.input_ranges))
            unit = self.family.input.suffix()
            ranges = " and ".join(
                f"{start}{unit} to {end}{unit}" for start, end in zip(ends[::2], ends[1::2], strict=True)
            )
            raise InputError(f"The input cannot reach {asked}{unit}. It moves over {ranges}.")
        return degrees

    def checked(self, given: ArrayLike, what: str) -> Array:
        """Values or changes of the input, as a user gave them."""
        if self.family.input is ROTATION:
            return checked_angles(given, what)
        return _finite(
            self.family.prepared(Reader()).read(given, what, "length"), f"{what} must be a finite length", given
        )

    def nearest(self, angle: Any, span: Span) -> Any:
        """The same input, moved by whole turns to be nearest to the span."""
        return nearest_turn(angle, span) if self.family.input is ROTATION else angle

    def spoken(self, angle: float, digits: int = 6) -> str:
        return f"{angle + 0.0:.{digits}g}{self.family.input.suffix()}"

    def flips(self, angles: Any) -> Array:
        """-1 where going straight on from just past 0° has changed the branch, and otherwise 1."""
        return np.ones(np.shape(angles), int)

    def stored(self, start: float | None) -> dict[str, Any]:
        """What a design's JSON needs beyond its family's name and its parameters."""
        return {}

    # What a subclass supplies.

    drawn_input: float | None = None  # of a linkage file

    @cached_property
    def boundary(self) -> bool:
        """Whether it has a change point, or closes in one pose alone."""
        raise NotImplementedError

    @cached_property
    def change_points(self) -> list[float]:
        """The inputs at which two branches cross."""
        raise NotImplementedError

    @property
    def period(self) -> float:
        """The degrees after which a crank is back in its first pose."""
        raise NotImplementedError

    @cached_property
    def input_ranges(self) -> Ranges:
        raise NotImplementedError

    @cached_property
    def output_ranges(self) -> Ranges:
        raise NotImplementedError

    def range_about(self, angle: float) -> Span:
        """The range of the input that holds the angle or is nearest to it, moved by whole turns to lie about it."""
        raise NotImplementedError

    def reaches(self, degrees: Any) -> Array:
        raise NotImplementedError

    def modes(self) -> dict[str, int]:
        """How many ways of assembly there are, and how many outputs each has at one input angle."""
        raise NotImplementedError

    def findings(self) -> Findings:
        raise NotImplementedError

    def outputs(self, angles: Array, branches: Any) -> Array:
        """Degrees, or the slider's position, at inputs within reach."""
        raise NotImplementedError

    def travel(self, start: float, branch: int, angles: Array, outputs: Array) -> Array:
        """How far the output has moved on the way from a start to each of the angles, its whole turns included."""
        raise NotImplementedError

    def configuration(self, angles: Array, outputs: Array) -> Configuration:
        raise NotImplementedError

    def arranged(self, angles: Array, outputs: Array, branches: Any, coupler_point: tuple[float, float] | None) -> Pose:
        """The links at these inputs and outputs."""
        raise NotImplementedError

    def output_rates(self, angles: Array, outputs: Array, branches: Array) -> tuple[Array, Array]:
        """The output's first and second derivative by the input, in radians or length. NaN at a dead centre."""
        raise NotImplementedError

    def driven_rates(self, angles: Array, outputs: Array, branches: Array) -> tuple[Array, Array] | None:
        """The same, if they are known without the constraints, and so can settle those at a change point."""
        return self.output_rates(angles, outputs, branches)

    def with_rates(self, angles: Array) -> Array:
        """Without those inputs that are too near to a change point for its rates to be found."""
        return angles

    def transmission(self, pose: Pose) -> dict[str, Array]:
        """Whichever measures of transmission it has in each pose."""
        raise NotImplementedError

    def telling_inputs(self, even: int) -> Array:
        """That many spread over the motion, and more where the output may whip round."""
        raise NotImplementedError

    def turning_back(self, assembly: Assembly | None) -> Span:
        """The angles of a crank at which its output is lowest, and at which it is highest."""
        raise NotImplementedError


def nearest_turn(angle: Any, span: Span) -> Any:
    """The same direction as the angle, within half a turn of the middle of the span."""
    return angle - 360 * np.round((angle - sum(span) / 2) / 360)


def require_connected(chain: Chain, consequence: str, advice: str = "") -> None:
    if chain.type == "NC":
        reasons = chain.findings().reasons
        raise JobError(" ".join([f"This linkage cannot connect (NC), {consequence}.", *reasons, advice]).strip())


def checked_angles(given: ArrayLike, what: str) -> Array:
    return _finite(in_unit(given, what, DEGREE), f"{what} must be a finite number of degrees", given)


def _finite(numbers: Any, rule: str, given: ArrayLike) -> Array:
    try:
        values = np.array(numbers, float)
    except (TypeError, ValueError, OverflowError):
        values = np.array(np.nan)
    if not (np.abs(values) <= MAX_ANGLE).all():
        raise InputError(f"{rule} up to {MAX_ANGLE:g}, not {quoted(given)}.")
    return values
