"""A family's parameters, and the values that each may take."""

from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._io.errors import InputError, quoted

LARGEST_LENGTH = 1e30  # with its inverse, keeps eighth powers inside a float
LARGEST_ANGLE = 360.0
_NARROWEST = 1e-9  # of the ends of a range: that leaves a float seven digits to tell its values apart

Kind = Literal["positive", "nonnegative", "nonzero", "signed", "angle", "arc", "amount"]
_RULES: dict[Kind, tuple[float, float, str]] = {
    "positive": (0, LARGEST_LENGTH, "a length greater than 0"),
    "nonnegative": (0, LARGEST_LENGTH, "a length of 0 or more"),
    "nonzero": (-LARGEST_LENGTH, LARGEST_LENGTH, "a signed length other than 0"),
    "signed": (-LARGEST_LENGTH, LARGEST_LENGTH, "a signed length"),
    "angle": (-LARGEST_ANGLE, LARGEST_ANGLE, "an angle from -360 to 360 degrees"),
    "arc": (0, 180, "an arc between 0 and 180 degrees, both excluded"),
    "amount": (0, LARGEST_LENGTH, "a number of 0 or more"),  # neither a length nor an angle, as a spring's force
}


@dataclass(frozen=True)
class Parameter:
    name: str
    symbol: str
    kind: Kind
    meaning: str
    in_map: float | tuple[float, float]  # the default map's value or range; lengths are for ground 1
    default: float | None = None  # for a single linkage
    aliases: tuple[str, ...] = ()  # its other names, wherever it is typed
    book_symbols: tuple[str, ...] = ()  # letters that may mean it: a column headed so is queried, not ignored
    of_load: bool = False  # it belongs to a spring, and has no bearing on the motion

    @property
    def unit(self) -> str:
        return "degree" if self.is_angle else "length" * self.is_length

    @property
    def is_length(self) -> bool:
        return not self.is_angle and self.kind != "amount"

    @property
    def is_angle(self) -> bool:
        return self.kind in ("angle", "arc")

    @property
    def rule(self) -> str:
        return _RULES[self.kind][2]

    @property
    def bounds(self) -> tuple[float, float]:
        """What a range may span. It may end on a value that a linkage cannot take, such as a length of 0."""
        return _RULES[self.kind][:2]

    def allows(self, values: Any) -> Array:
        low, high = self.bounds
        allowed = (values >= low) & (values <= high)
        if self.kind in ("positive", "nonzero", "arc"):
            allowed &= np.abs(values) >= 1 / LARGEST_LENGTH
        return allowed & (values < high) if self.kind == "arc" else allowed

    def check(self, given: Any) -> Array:
        """`given` as an array of floats, all of them allowed."""
        values = self._numbers(given)
        ends = np.array([values.min(), values.max()]) if values.size and self.kind != "nonzero" else values
        if not self.allows(ends).all():
            index = np.unravel_index(np.argmin(self.allows(values)), values.shape)
            place = f"[{', '.join(map(str, index))}]" if index else ""
            value = values[index]
            rule = self.rule if np.isfinite(value) else "a finite number"
            if not self.is_angle and np.isfinite(value) and value and abs(np.log10(abs(value))) > 30:
                rule += f", of a size from {1 / LARGEST_LENGTH:g} to {LARGEST_LENGTH:g}"
            raise InputError(f"{self.name}{place} must be {rule}, not {value:g}.")
        return values

    def check_value(self, given: Any) -> float:
        if isinstance(given, tuple | list) or np.ndim(given):
            raise InputError(f"{self.name} takes one number here, not a range or a list (decimals take a point: 2.5).")
        return float(self.check(given))

    def check_range(self, given: Any) -> tuple[float, float]:
        ends = self._numbers(given)
        if ends.shape != (2,) or not np.isfinite(ends).all():
            raise InputError(f"A range of {self.name} must be two finite numbers, low and high, not {quoted(given)}.")
        low, high = ends.tolist()
        first, last = (repr(end + 0.0).removesuffix(".0") for end in (low, high))  # in full: they may differ late
        said = f"The range {self.name}={first}:{last}"
        if low > high:
            raise InputError(f"{said} is reversed. Write {self.name}={last}:{first}.")
        if low == high:
            raise InputError(f"{said} is empty. Widen it, or give a single value.")
        if high - low <= (least := max(_NARROWEST * max(abs(low), abs(high)), 1 / LARGEST_LENGTH)):
            raise InputError(
                f"{said} is too narrow to compute with: its ends must differ by more than {least:.2g}. "
                "Widen it, or give a single value."
            )
        if low < self.bounds[0] or high > self.bounds[1]:
            raise InputError(f"{said} goes too far: {self.name} must be {self.rule}.")
        return low, high

    def _numbers(self, given: Any) -> Array:
        try:
            values = np.asarray(given)
            if given is None or values.dtype.kind not in "iufO" or (hasattr(given, "mask") and np.ma.is_masked(given)):
                raise TypeError
            return values.astype(float, copy=False)
        except (TypeError, ValueError, OverflowError):
            raise InputError(f"{self.name} must be a number, not {quoted(given)}.") from None


# The textbooks' words for the links.
DRIVER = ("crank", "driver")
ROD = ("rod", "connecting rod", "conrod")
FOLLOWER = ("rocker", "follower")
FRAME = ("frame", "base", "fixed")

GROUND = Parameter(
    "ground", "f", "nonnegative", "distance between the two axes, along their common normal", 1, aliases=FRAME
)
SKEW = Parameter("skew", "β", "angle", "angle from the input axis to the output axis, about the ground line", 60)
INPUT_OFFSET = Parameter("input_offset", "g", "signed", "from the ground line to the input link, along its axis", 0, 0)
OUTPUT_OFFSET = Parameter("output_offset", "h", "signed", "from the ground line to the output link, likewise", 0, 0)
