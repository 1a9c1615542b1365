"""A requirement is a tree. Its leaves compare a quantity with a level, or name a type; `and`, `or` and `not` join them.

A quantity is a measure, or arithmetic on measures and parameters. Every node has a signed margin, which is negative
just where it fails, so searches and maps can use it as a field. That of "swing>=40" is (swing - 40) / 40. `and` takes
the least of its parts' margins, `or` the greatest, and `not` changes the sign. A comparison fails where its measure is
undefined, so "not swing>=40" holds for a drag link.
"""

import ast
import operator
import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, reduce
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.regions import Region
from typemaps._io.arithmetic import Expression, parse_expression
from typemaps._io.errors import InputError, quoted
from typemaps._io.reading import Reader
from typemaps._io.text import Named, Term, with_own_names
from typemaps._linkage.equation.assembly import Assembly
from typemaps._linkage.family import Family, has_type
from typemaps._linkage.measures.table import MEASURES, Measure, measure_named, measures_of
from typemaps._linkage.space import Space, Values

COMPARISONS = {">=": operator.ge, ">": operator.gt, "<=": operator.le, "<": operator.lt}
ON_TARGET = 1e-6  # of a target, or absolute if that is 0: dimensions copied to eight digits still meet it
_ROUNDING = 1e-9  # so that a transmission angle of exactly 60° meets ">=60"
_TINY = 1e-300  # the margin by which a strict comparison fails at equality
_HUGE = 1e100  # a margin at a pole: searches take its slopes, and square them


class Condition(ABC):
    """What holds or fails as a whole, such as two comparisons joined by `or`. As a quantity, it is its margin."""

    @property
    @abstractmethod
    def text(self) -> str: ...

    @property
    def names(self) -> frozenset[str]:
        """Of the parameters, measures and supplied quantities that it reads."""
        return frozenset()

    def types(self, family: Family) -> tuple[str, ...]:
        """Those that can meet it at all."""
        return tuple(family.types)

    @abstractmethod
    def margin(self, family: Family, values: Values, assembly: Assembly | None) -> Array:
        """Negative just where it fails, and never NaN."""


Quantity = Measure | Expression | Condition


def name_of(quantity: Quantity) -> str:
    return quantity.name if isinstance(quantity, Measure) else quantity.text


def names_in(*quantities: Quantity) -> frozenset[str]:
    return frozenset(name for each in quantities for name in ([each.name] if isinstance(each, Measure) else each.names))


def measures_in(*quantities: Quantity) -> list[Measure]:
    names = names_in(*quantities)
    return [measure for name, measure in MEASURES.items() if name in names]


def types_with(quantity: Quantity, family: Family) -> tuple[str, ...]:
    """Those for which all its measures are defined, or that can meet a condition."""
    if isinstance(quantity, Condition):
        return quantity.types(family)
    return tuple(name for name in family.types if all(name in each.types(family) for each in measures_in(quantity)))


def value_of(quantity: Quantity, family: Family, values: Values, assembly: Assembly | None = None) -> Array:
    """NaN where it is undefined."""
    if isinstance(quantity, Condition):
        return quantity.margin(family, values, assembly)
    return _combined(quantity, values, {at.name: at.values(family, values, assembly) for at in measures_in(quantity)})


def extended_values(
    quantities: Sequence[Quantity], family: Family, values: Values, assembly: Assembly | None = None
) -> list[Array]:
    """As `value_of`, but each measure's formula is evaluated outside its types too, so that it stays continuous."""
    with np.errstate(all="ignore"):
        measures = {
            at.name: at.assembled(family, values, assembly) if assembly and at.assembled else at.compute(family, values)
            for at in measures_in(*(each for each in quantities if not isinstance(each, Condition)))
        }
    return [
        each.margin(family, values, assembly) if isinstance(each, Condition) else _combined(each, values, measures)
        for each in quantities
    ]


def _combined(quantity: Measure | Expression, values: Values, measures: Values) -> Array:
    if isinstance(quantity, Measure):
        return measures[quantity.name]
    known, tree = {**values, **measures}, quantity.tree
    value = quantity(known)
    if isinstance(tree, ast.BinOp) and isinstance(tree.op, ast.Sub) and quantity.names & measures.keys():
        # Two sides that are equal, as in "stroke>=2*input" with no offset, must not be parted by their rounding.
        return np.where(np.abs(value) < _ROUNDING * np.abs(replace(quantity, tree=tree.right)(known)), 0.0, value)[()]
    return value


def terms_of(family: Family, supplied: Iterable[Named] = ()) -> list[Named]:
    """All that a requirement may name."""
    measures = (Term(name, at.unit_in(family), at.aliases) for name, at in measures_of(family).items())
    return [*measures, *supplied, *family.parameters]


def read_sides(
    family: Family, sides: tuple[str, str], reader: Reader, supplied: Iterable[Named] = ()
) -> tuple[Expression, Expression]:
    """Two sides that are to be compared, in the quantities' own names and the job's units."""
    terms = terms_of(family, supplied)
    for name in re.findall(r"\w+", with_own_names(", ".join(sides), [*terms, *MEASURES.values()])):
        if name in MEASURES:
            measure_named(family, name)  # refuses one that the family lacks
    names = [each.name for each in terms]
    left, right = (parse_expression(side, names, strict=True) for side in reader.comparison(*sides, terms))
    return left, right


def as_quantity(expression: Expression) -> Quantity:
    return MEASURES.get(expression.text.strip(), expression)


def parse_quantity(family: Family, text: str, reader: Reader, flag: str) -> Quantity:
    example = 'such as transmission_angle or "abs(time_ratio-1)"'
    if not isinstance(text, str) or not text.strip():
        raise InputError(f"{flag} takes a measure, a parameter or arithmetic on them, {example}, not {quoted(text)}.")
    if re.search("[<>=≤≥]", text):
        raise InputError(f"{flag} takes a quantity, {example}. A comparison such as {quoted(text)} goes in --where.")
    expression, _ = read_sides(family, (text.strip(), "0"), reader)
    if not expression.names:
        raise InputError(f"{flag} {quoted(text)} names no measure or parameter. Give one, {example}.")
    return as_quantity(expression)


@dataclass(frozen=True)
class Requirement:
    """A quantity against a level, as in swing >= 40. With "=" it is a target, which leaves no room for tolerances.

    Any other node of the tree is held in the same form, as: the margin of that `Condition` >= 0.
    """

    text: str
    subject: Quantity
    comparison: str
    level: float

    @property
    def sign(self) -> int:
        """1 if larger values of the subject are wanted, -1 if smaller."""
        return 1 if ">" in self.comparison else -1

    @property
    def is_target(self) -> bool:
        return self.comparison == "="

    def value(self, family: Family, values: Values, assembly: Assembly | None = None) -> Array:
        return value_of(self.subject, family, values, assembly)

    def accepts(self, value: Any) -> Array:
        """NaN, an undefined measure, is never accepted."""
        if self.is_target:
            return np.abs(value - self.level) <= ON_TARGET * (abs(self.level) or 1)
        level = np.where(np.abs(value - self.level) <= _ROUNDING * abs(self.level), value, self.level)
        return COMPARISONS[self.comparison](value, level)

    def holds(self, family: Family, values: Values, assembly: Assembly | None = None) -> Array:
        return self.accepts(self.value(family, values, assembly))

    def margin(self, family: Family, values: Values, assembly: Assembly | None = None) -> Array:
        """By how much it holds, as a share of its level. It is negative just where it fails, and -1 if undefined."""
        value = self.value(family, values, assembly)
        with np.errstate(over="ignore"):
            share = np.nan_to_num(self.sign * (value - self.level) / (abs(self.level) or 1), nan=-1)
        return signed(share.clip(-_HUGE, _HUGE), self.accepts(value))

    def types(self, family: Family) -> tuple[str, ...]:
        """The types that can meet it at all."""
        return types_with(self.subject, family)


def signed(margin: Array, holds: Array) -> Array:
    """The margin, moved across zero wherever rounding or a strict comparison has it on the wrong side."""
    return np.where(holds, np.maximum(margin, 0), np.minimum(margin, -_TINY))


@dataclass(frozen=True)
class Joined(Condition):
    word: str  # "and" or "or"
    parts: tuple[Requirement, ...]

    @property
    def text(self) -> str:
        return f" {self.word} ".join(map(bracketed, self.parts))

    @property
    def names(self) -> frozenset[str]:
        return names_in(*(part.subject for part in self.parts))

    def types(self, family: Family) -> tuple[str, ...]:
        enough = all if self.word == "and" else any
        return tuple(name for name in family.types if enough(name in part.types(family) for part in self.parts))

    def margin(self, family: Family, values: Values, assembly: Assembly | None) -> Array:
        margins = (part.margin(family, values, assembly) for part in self.parts)
        return reduce(np.minimum if self.word == "and" else np.maximum, margins)


@dataclass(frozen=True)
class Negated(Condition):
    part: Requirement

    @property
    def text(self) -> str:
        return f"not {bracketed(self.part)}"

    @property
    def names(self) -> frozenset[str]:
        return names_in(self.part.subject)

    def types(self, family: Family) -> tuple[str, ...]:
        barred = self.part.types(family) if isinstance(self.part.subject, OfType) else ()
        return tuple(name for name in family.types if name not in barred)

    def margin(self, family: Family, values: Values, assembly: Assembly | None) -> Array:
        margin = self.part.margin(family, values, assembly)
        return signed(-margin, margin < 0)


@dataclass(frozen=True)
class OfType(Condition):
    name: str  # of a type, or of a group of them

    @property
    def text(self) -> str:
        return f"type={self.name}"

    def types(self, family: Family) -> tuple[str, ...]:
        return tuple(family.types_named(self.name))

    def margin(self, family: Family, values: Values, assembly: Assembly | None) -> Array:
        with np.errstate(all="ignore"):
            return np.where(has_type(family, values, self.types(family)), 1.0, -1.0)


@dataclass(frozen=True)
class OfSubtype(Condition):
    name: str

    @property
    def text(self) -> str:
        return f"type={self.name}"

    def types(self, family: Family) -> tuple[str, ...]:
        return (_subtypes(family)[self.name][0],)

    def margin(self, family: Family, values: Values, assembly: Assembly | None) -> Array:
        points = np.stack(np.broadcast_arrays(*(values[name] for name in family.names)), axis=-1)
        inside = _subtypes(family)[self.name][1].contains(points.reshape(-1, len(family.names)))
        return np.where(inside.reshape(points.shape[:-1]) & has_type(family, values, self.types(family)), 1.0, -1.0)


def of_type(family: Family, text: str) -> Condition:
    """From any name that a built-in region has."""
    code = text.strip().upper()
    if code not in family.types and code in _subtypes(family):
        return OfSubtype(code)
    types = family.types_named(text)
    is_group = code in family.groups("input") | family.groups("output")
    return OfType(code if is_group else ",".join(types))


@lru_cache(maxsize=32)
def _subtypes(family: Family) -> dict[str, tuple[str, Region]]:
    """Each with its type, and its region in the space whose coordinates are all the parameters."""
    box = np.array([each.bounds for each in family.parameters]).T
    space = Space(dict.fromkeys(family.names, 0.0), [{name: 1.0} for name in family.names], box)
    return family.closed_forms.subtypes(space) if family.closed_forms.subtypes else {}


def required(condition: Condition) -> Requirement:
    return Requirement(condition.text, condition, ">=", 0.0)


def all_of(parts: list[Requirement]) -> Requirement:
    return parts[0] if len(parts) == 1 else required(Joined("and", tuple(parts)))


def bracketed(requirement: Requirement) -> str:
    """Its text, fit to stand beside others."""
    return f"({requirement.text})" if isinstance(requirement.subject, Joined) else requirement.text


def comparisons_in(requirement: Requirement) -> list[Requirement]:
    match requirement.subject:
        case Joined(parts=parts):
            return [each for part in parts for each in comparisons_in(part)]
        case Negated(part=part):
            return comparisons_in(part)
    return [] if isinstance(requirement.subject, Condition) else [requirement]
