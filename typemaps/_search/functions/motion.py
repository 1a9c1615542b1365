"""The motion wanted, as changes of the input and output from their start: from points, or from a function y(x)."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._io.arithmetic import Expression, parse_expression
from typemaps._io.errors import InputError, quoted, warn
from typemaps._io.reading import Reader, in_unit
from typemaps._io.text import Term
from typemaps._io.units import DEGREE

MAX_POINTS = 10_000
MAX_INPUT_TRAVEL = 720.0
MAX_VALUE = 1e9
_SAME = 1e-9
SPACINGS = ("chebyshev", "uniform")
SAMPLES = 1001  # at which the structural error is measured
_PROBES = 8001
_SUSPECTS = 16
_MOST_REVERSALS = 8


@dataclass(frozen=True)
class Rate:
    """The velocity (order 1) or acceleration (order 2) at a point, with the input turning at 1 rad/s."""

    point: int
    order: int
    turn: float
    slide: float


@dataclass(frozen=True)
class WantedMotion:
    """Angles are degrees. A slider's output is a length, and `slides` go with a cylindrical output joint."""

    inputs: Array
    outputs: Array
    slides: Array | None = None
    rates: tuple[Rate, ...] = ()

    def __len__(self) -> int:
        return len(self.inputs)

    @property
    def conditions(self) -> int:
        return len(self) + len(self.rates)

    def take(self, index: Any) -> WantedMotion:
        return WantedMotion(
            self.inputs[index], self.outputs[index], None if self.slides is None else self.slides[index]
        )

    def spread(self, count: int) -> WantedMotion:
        """At most `count` of the points, evenly through the list and with both ends."""
        return self if len(self) <= count else self.take(np.linspace(0, len(self) - 1, count).round().astype(int))


def without_units(given: Any, what: str, terms: Sequence[Term], reader: Reader) -> Any:
    """Rows of the terms, in the job's units. Anything but rows of the right width is left for `read_rows` to refuse."""
    rows = given.tolist() if isinstance(given, np.ndarray) else given
    if not (isinstance(rows, list | tuple) and rows):
        return given
    if not all(isinstance(row, list | tuple | np.ndarray) and len(row) == len(terms) for row in rows):
        return given
    labels = [Term(f"the {each.name} of a {what}", each.unit) for each in terms]
    columns = {each.name: list(column) for each, column in zip(labels, zip(*rows, strict=True), strict=True)}
    return list(zip(*reader.dimensions(columns, labels).values(), strict=True))


def read_rows(given: Any, what: str, columns: tuple[str, ...]) -> Array:
    try:
        rows = np.array(given, float)
    except (TypeError, ValueError, OverflowError):
        rows = np.empty(0)
    if rows.ndim != 2 or rows.shape[1] != len(columns):
        raise InputError(f"Each {what} takes {len(columns)} numbers here, {','.join(columns)}, not {quoted(given)}.")
    if len(rows) > MAX_POINTS:
        raise InputError(f"{len(rows)} {what}s are too many; the limit is {MAX_POINTS}.")
    usable = (np.abs(rows) <= MAX_VALUE).all(axis=1)
    if not usable.all():
        raise InputError(f"{what.capitalize()} {np.argmin(usable) + 1} must be finite numbers within ±{MAX_VALUE:g}.")
    return rows


def check_input_travel(travel: float) -> None:
    if abs(travel) > MAX_INPUT_TRAVEL:
        raise InputError(f"The input would turn through {abs(travel):g}°; the limit is {MAX_INPUT_TRAVEL:g}°.")


def motion_through(rows: Array, velocity: Any, acceleration: Any) -> WantedMotion:
    """From rows of input, output and perhaps slide. The first row is the start."""
    steps = np.diff(rows[:, 0])
    for index in np.flatnonzero(np.abs(steps) <= _SAME)[:1]:
        raise InputError(
            f"Pairs {index + 1} and {index + 2} repeat the input angle {rows[index, 0]:g}°. Remove or move one."
        )
    for index in np.flatnonzero(steps * steps[:1] < 0)[:1]:
        repeats = np.abs(rows[: index + 1, 0] - rows[index + 1, 0]).min() <= _SAME
        raise InputError(
            f"Pair {index + 2} {'repeats an input angle' if repeats else 'turns the input back'}. List each pair "
            "once, in the order in which the input reaches them, and count on past a full turn: 350, 370."
        )
    check_input_travel(steps.sum())
    changes = rows - rows[0]
    rates = tuple(
        _rate(rows[:, 0], given, order) for order, given in ((1, velocity), (2, acceleration)) if given is not None
    )
    if acceleration is not None and velocity is None:
        raise InputError("An acceleration needs the velocity at the same pair too. Add --velocity.")
    return WantedMotion(changes[:, 0], changes[:, 1], changes[:, 2] if rows.shape[1] > 2 else None, rates)


def _rate(inputs: Array, given: Any, order: int) -> Rate:
    what = ("velocity", "acceleration")[order - 1]
    at, turn, slide = read_rows([given], what, ("input", "output", "slide"))[0].tolist()
    matches = np.flatnonzero(np.abs(inputs - at) <= _SAME)
    if not matches.size:
        raise InputError(f"The {what} is given at the input angle {at:g}°, where there is no pair. Add that pair.")
    return Rate(int(matches[0]), order, turn, slide)


def check_distinct(motion: WantedMotion) -> None:
    """Pairs a whole turn apart are one condition, not two."""
    poses = np.exp(1j * np.radians(motion.inputs)), np.exp(1j * np.radians(motion.outputs))
    same = np.all([np.abs(pose[:, None] - pose) <= _SAME for pose in poses], axis=0)
    for first, second in np.argwhere(np.triu(same, 1))[:1]:
        raise InputError(f"Pair {second + 1} repeats pair {first + 1}, a whole turn later. Remove or move one.")


@dataclass(frozen=True)
class WantedFunction:
    expression: Expression
    domain: tuple[float, float]
    input_travel: float
    gain: float  # of the output, per unit of y

    def x(self, inputs: Array) -> Array:
        low, high = self.domain
        return np.clip(low + (high - low) * inputs / self.input_travel, low, high)

    def at(self, shares: Array) -> WantedMotion:
        """The motion at shares of the domain, from 0 to 1."""
        inputs = shares * self.input_travel
        y = _values(self.expression, self.x(np.append(0.0, inputs)))
        return WantedMotion(inputs, self.gain * (y[1:] - y[0]))

    def spaced(self, count: int, spacing: str) -> WantedMotion:
        if spacing == "uniform":
            return self.at(np.linspace(0, 1, count))
        return self.at((1 - np.cos((np.arange(count) + 0.5) * np.pi / count)) / 2)


def read_function(text: Any, domain: Any, input_range: Any, output_range: Any) -> WantedFunction:
    """Without a range, x or y is taken as it is, in degrees or as a slider's position."""
    if not isinstance(text, str):
        raise InputError(f'The function must be text such as "log10(x)", not {quoted(text)}.')
    expression = parse_expression(re.sub(r"(?i)^\s*(?:(?:y|[a-z]\(\s*x\s*\))\s*=\s*)+", "", text).rstrip(", "), ["x"])
    in_degrees = bool(re.search("deg|°", str(domain)))
    if in_degrees and re.search(r"(?i)\b(sin|cos|tan)\s*\(", text) and not re.search("(?i)radians|pi|π", text):
        raise InputError("The domain is in degrees, but sin, cos and tan take radians. Write sin(radians(x)).")
    low, high = _read_domain(in_unit(domain, "The domain", DEGREE if in_degrees else None))
    x = np.linspace(low, high, _PROBES)
    y = _values(expression, x)
    if np.abs(y).max() > 1e150:
        raise InputError(f"{quoted(text)} is too large near x = {x[np.abs(y).argmax()]:g}. Narrow the domain.")
    if np.ptp(y) <= max(1e-9 * np.abs(y).max(), 1e-150):
        raise InputError(f"{quoted(text)} is constant from {low:g} to {high:g}, so the output would not move.")
    _check_continuous(expression, x, y)
    rises = np.sign(np.diff(y)[np.abs(np.diff(y)) > 1e-9 * np.ptp(y)])
    if (reversals := np.count_nonzero(np.diff(rises))) > _MOST_REVERSALS:
        warn(
            f"{quoted(text)} turns back {reversals} times, more than a linkage can follow. "
            "Angles inside it are radians; for degrees write sin(radians(x))."
        )
    travel = high - low if input_range is None else _read_travel(input_range, "input range")
    if input_range is None and travel > MAX_INPUT_TRAVEL:
        raise InputError(f"With x as degrees the input would turn through {travel:g}°. Scale it with --input-range.")
    check_input_travel(travel)
    if output_range is None:
        if np.abs(y).max() > MAX_VALUE:
            raise InputError(f"{quoted(text)} exceeds {MAX_VALUE:g}. Scale it with --output-range.")
        return WantedFunction(expression, (low, high), travel, 1.0)
    sense = -1 if y[-1] - y[0] < -1e-9 * np.ptp(y) else 1
    return WantedFunction(
        expression, (low, high), travel, sense * _read_travel(output_range, "output range") / np.ptp(y)
    )


def _read_domain(domain: Any) -> tuple[float, float]:
    if domain is None:
        raise InputError("A function needs its domain. Add one, as in --domain 1:2.")
    try:
        low, high = np.array(domain, float).reshape(2).tolist()
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"The domain must be two numbers, low and high, not {quoted(domain)}.") from None
    if not (abs(low) <= MAX_VALUE and abs(high) <= MAX_VALUE):
        raise InputError(f"The domain must lie within ±{MAX_VALUE:g}, not {low:g}:{high:g}.")
    if high - low <= 1e-6 * max(abs(low), abs(high), 1e-20):
        raise InputError(f"The domain {low:g}:{high:g} is reversed or empty. Write low:high.")
    return low, high


def _read_travel(given: Any, what: str) -> float:
    try:
        travel = float(given)
    except (TypeError, ValueError, OverflowError):
        travel = np.nan
    if not 1e-6 <= abs(travel) <= MAX_VALUE:
        raise InputError(f"The {what} must be one number other than 0, such as 60 or -60, not {quoted(given)}.")
    return travel


def _values(expression: Expression, x: Array) -> Array:
    y = np.broadcast_to(expression({"x": x}), x.shape)
    if not np.isfinite(y).all():
        raise InputError(f"{quoted(expression.text)} is undefined at x = {x[~np.isfinite(y)][0]:g}. Change the domain.")
    return y


def _check_continuous(expression: Expression, x: Array, y: Array) -> None:
    """A pole or a jump may hide between samples. Close in on the sharpest bends: elsewhere they flatten out."""
    centres = 1 + np.argsort(np.abs(np.diff(y, 2)))[-_SUSPECTS:]
    low, high = x[centres - 1], x[centres + 1]
    rows = np.arange(_SUSPECTS)
    for _ in range(12):
        near = np.clip(np.linspace(low, high, 33, axis=1), x[0], x[-1])
        values = _values(expression, near)
        sharpest = 1 + np.abs(np.diff(values, 2)).argmax(axis=1)
        low, high = near[rows, np.maximum(sharpest - 2, 0)], near[rows, np.minimum(sharpest + 2, 32)]
    jumps = np.ptp(values, axis=1)
    if jumps.max() > 1e-2 * np.ptp(y):
        raise InputError(
            f"{quoted(expression.text)} is undefined or jumps near x = {low[jumps.argmax()]:.6g}. Change the domain."
        )
