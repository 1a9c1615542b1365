"""The numbers of one job, from wherever they come, in degrees and in one unit of length."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from numbers import Integral, Real
from typing import Any

from .arithmetic import parse_expression, units_agree
from .errors import InputError, quoted, warn
from .text import NUMBER_PATTERN, PLAIN_SIGNS, Named, format_number, parse_setting, split_amount, with_own_names
from .units import DEGREE, MILLIMETRE, UNIT_PATTERN, Unit, convert, unit_choices, unit_named

_AMOUNT = re.compile(rf"(?<![\w.])({NUMBER_PATTERN})\s*({UNIT_PATTERN})(?!\w)")
_A_LENGTH, _AN_ANGLE = "a_length", "an_angle"  # stand for amounts while the units of arithmetic are checked


class Reader:
    """Turns text such as "20mm" into numbers, alone or in a range or a list. All else passes through unchanged.

    `unit` is the job's unit of length: the one `stated` by an option such as --units, or else that of the first
    dimension which has one. It is None for as long as no length has shown a unit.

    A dimension without a unit is taken as mm beside others in mm. Beside any other unit it could as well be meant
    in mm, so it is refused, unless a stated unit or a table's headings speak for it.
    """

    def __init__(self, stated: Unit | None = None) -> None:
        self.unit = stated
        self.converted = False  # whether any length came in another unit
        self._stated, self._from_table = stated is not None, False
        self._shown: tuple[Unit, ...] = ()
        self._bare: dict[str, str] = {}

    @property
    def unit_name(self) -> str | None:
        return self.unit.name if self.unit else None

    def adopt(self, name: str | None, what: str) -> None:
        """Lengths of a file, which cannot be converted: its unit, or its lack of one, becomes the job's."""
        unit = unit_named(name or "")
        if unit and self._stated and unit != self.unit:
            raise InputError(
                f"{what.capitalize()} are in {unit.spoken}, so leave out --units. A length may have its own."
            )
        if unit:
            self.unit, self._stated = unit, True
        elif not self._stated:
            self.settle([], {what: 'units = "{}" in the file'})

    def dimensions(self, given: Mapping[str, Any], terms: Iterable[Named]) -> dict[str, Any]:
        """The settings that say how large the linkage is, by their own names. The first of `terms` sets the unit."""
        kinds = {each.name: each.unit for each in terms if each.name in given}
        shown, bare = [], {}
        for name in (name for name, kind in kinds.items() if kind == "length"):
            setting = _parsed(given[name], name)
            is_point = isinstance(setting, tuple | list) and len(setting) <= 3  # or a range; zeros need no unit
            items = setting if is_point or _holds_text(setting) else [setting]
            for item in items:
                if isinstance(item, str) and (unit := split_amount(item, name)[1]):
                    shown.append(_suited(unit, False, item, name))
                elif not (isinstance(item, Real) and not item):
                    assigned = f"{name}=" if name.isidentifier() else ""
                    bare[name] = f"{assigned}{format_number(float(item)) if _is_modest(item) else 20}{{}}"
        self.settle(shown, bare)
        return {name: self.read(value, name, kinds[name]) for name, value in given.items()}

    def settle(self, shown: Iterable[Unit], bare: Mapping[str, str], table: bool = False) -> None:
        """Take note of dimensions with units, and of those without: name -> how to write it, with {} for a unit."""
        self._shown, self._bare = tuple(dict.fromkeys((*self._shown, *shown))), self._bare | dict(bare)
        if not self._shown:
            return
        self._from_table |= table and self.unit is None
        self.unit = self.unit or self._shown[0]
        if not self._bare or self._shown == (self.unit if self._stated else MILLIMETRE,):
            return
        names, example = ", ".join(self._bare), next(iter(self._bare.values()))
        if not (self._stated or (self._from_table and len(self._shown) == 1)):
            raise InputError(
                f"Other lengths are in {' and '.join(unit.spoken for unit in self._shown)}, so the unit of {names} is "
                f"unknown. Give every length its unit, as in {example.format(self.unit.name)}."
            )
        warn(f"No unit is given for {names}. Taking {self.unit.spoken}.")
        self._bare = {}

    def read(self, given: Any, what: str, kind: str) -> Any:
        """A value of the kind "length", "degree" or "". A length without a unit is in the job's."""
        if kind != "length":
            return in_unit(given, what, DEGREE if kind == "degree" else None)
        return _each(given, what, lambda value, unit, text: self.length(value, _suited(unit, False, text, what)))

    def length(self, value: float, unit: Unit) -> float:
        return convert(value, unit, self.unit_for(unit))

    def unit_for(self, shown: Unit, table: bool = False) -> Unit:
        """The job's unit, now that a length has come in this one. The user is told if that was not plain to see."""
        if self.unit is None:
            self.settle([shown], {}, table)
            if shown != MILLIMETRE and not table:
                warn(f"All lengths are taken as {shown.spoken}: the default ranges and the results too.")
        assert self.unit
        if shown != self.unit and not self.converted:
            self.converted = True
            if not self._stated:
                warn(
                    f"Lengths in {shown.spoken} are converted. The results are in {self.unit.spoken}, "
                    "as is any length without a unit."
                )
        return self.unit

    def comparison(self, left: str, right: str, terms: Sequence[Named]) -> tuple[str, str]:
        """The two sides of an equation or inequality as plain arithmetic: own names, and numbers in the job's units."""
        sides = [with_own_names(side.translate(PLAIN_SIGNS), terms) for side in (left, right)]
        for each in terms:
            if each.unit == "degree" and re.search(rf"\b(sin|cos|tan)\s*\(\s*{each.name}\s*\)", " ".join(sides)):
                warn(f"{each.name} is in degrees, but sin, cos and tan take radians. Write sin(radians({each.name})).")
        marked = [_AMOUNT.sub(_stand_in, side) for side in sides]
        if marked == sides:
            return sides[0], sides[1]
        kinds = {each.name: each.unit for each in terms}
        for side in sides:  # faults other than those of units are reported on the user's own words
            parse_expression(_AMOUNT.sub(lambda amount: _plain(amount, lambda value, _: value), side), kinds)
        kinds |= {_A_LENGTH: "length", _AN_ANGLE: "degree"}
        if not units_agree(parse_expression(f"({marked[0]})-({marked[1]})", kinds), kinds):
            used = [each for each in terms if re.search(rf"\b{each.name}\b", " ".join(sides))]
            spoken = {"length": "a length", "degree": "an angle"}
            facts = "".join(f" {each.name} is {spoken.get(each.unit, 'a plain number')}." for each in used)
            raise InputError(
                f"The units of {quoted(left.strip())} and {quoted(right.strip())} do not agree.{facts} "
                "Correct the unit, or leave it out. Write a fraction as a decimal: 0.5in."
            )
        left, right = (_AMOUNT.sub(lambda amount: _plain(amount, self.length), side) for side in sides)
        return left, right


def in_unit(given: Any, what: str, target: Unit | None) -> Any:
    """For a value whose unit does not depend on the job, such as an angle. With no target, it takes no unit."""

    def converted(value: float, unit: Unit, text: str) -> float:
        if target is None:
            raise InputError(f"{what} takes no unit, so it cannot be {quoted(text)}. Write {format_number(value)}.")
        return convert(value, _suited(unit, target.is_angle, text, what), target)

    return _each(given, what, converted)


def _each(given: Any, what: str, converted: Callable[[float, Unit, str], float]) -> Any:
    def one(item: Any) -> Any:
        value, unit = split_amount(item, what) if isinstance(item, str) else (0.0, None)
        return converted(value, unit, item) if unit else item

    setting = _parsed(given, what)
    if _holds_text(setting):
        return tuple(map(one, setting)) if isinstance(setting, tuple) else list(map(one, setting))
    return one(setting)


def _parsed(given: Any, what: str) -> Any:
    """Text without a unit stays text, for its taker to refuse: in Python, a plain number is not written in quotes."""
    setting = parse_setting(given, what) if isinstance(given, str) else given
    return setting if _holds_text(setting) or isinstance(setting, str) else given


def _holds_text(setting: Any) -> bool:
    return isinstance(setting, tuple | list) and any(isinstance(item, str) for item in setting)


def _is_modest(item: Any) -> bool:
    return isinstance(item, int | float) and abs(item) < 1e30


def _suited(unit: Unit, is_angle: bool, text: str, what: str) -> Unit:
    if unit.is_angle != is_angle:
        kind = "an angle" if is_angle else "a length"
        raise InputError(f"{what} is {kind}, so it cannot be {quoted(text)}. Use {unit_choices(is_angle)}.")
    return unit


def _stand_in(amount: re.Match[str]) -> str:
    unit = unit_named(amount[2])
    if unit and re.match(r"\s*(\^|\*\*)", amount.string[amount.end() :]):
        raise InputError(f"The power after {quoted(amount[0])} is ambiguous. Write ({amount[0]})^2, or use no unit.")
    return amount[0] if unit is None else _AN_ANGLE if unit.is_angle else _A_LENGTH


def _plain(amount: re.Match[str], length: Callable[[float, Unit], float]) -> str:
    unit = unit_named(amount[2])
    if unit is None:
        return amount[0]
    value = split_amount(amount[1], "A number")[0]
    return f"{format_number(convert(value, unit, DEGREE))}°" if unit.is_angle else format_number(length(value, unit))


def whole_number(given: Any, what: str, low: int, high: int) -> int:
    if isinstance(given, bool) or not isinstance(given, Integral) or not low <= int(given) <= high:
        raise InputError(f"{what} must be a whole number from {low} to {high}, not {quoted(given)}.")
    return int(given)
