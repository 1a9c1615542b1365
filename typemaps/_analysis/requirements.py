"""What `--where` and `--surface` ask for: bounds and targets for quantities, and levels of a measure."""

import operator
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from .._arithmetic import MAX_LENGTH, Expression, parse_expression
from .._errors import InputError, quoted
from .._geometry.regions import EVERYWHERE, NOWHERE, Array, Region, every
from .._kinematics.family import Family
from .._kinematics.space import Space, Values
from .._names import Named
from .._reading import Reader
from .._text import parse_numbers
from .assemblies import Assembly
from .measures import Measure, measure_named
from .quantities import Quantity, as_quantity, continued, measures_in, read_sides, types_with, value_of

MAX_REQUIREMENTS = 20
MAX_LEVELS = 40

_COMPARISONS = {">=": operator.ge, ">": operator.gt, "<=": operator.le, "<": operator.lt}
_SPELLINGS = {"≥": ">=", "=>": ">=", "≤": "<=", "=<": "<=", "==": "="}
_EXAMPLE = '"length_ratio<=4" or "coupler>=2*input"'
_ROUNDING = 1e-9  # so that a transmission angle of exactly 60° meets ">=60"
ON_TARGET = 1e-6  # of a target, or absolute if that is 0: dimensions copied to eight digits still meet it
Levels = str | Iterable[str] | Mapping[str, float | Iterable[float]] | None


@dataclass(frozen=True)
class Requirement:
    """subject `comparison` level. With "=" it is a target, which only a nominal design can meet."""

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
        return _COMPARISONS[self.comparison](value, level)

    def holds(self, family: Family, values: Values, assembly: Assembly | None = None) -> Array:
        return self.accepts(self.value(family, values, assembly))

    def types(self, family: Family) -> tuple[str, ...]:
        """The types that can meet it at all."""
        return types_with(self.subject, family)

    def region(self, family: Family, space: Space, cranks_only: bool) -> Region:
        """Where it holds, among the linkages of its `types`."""
        subject = self.subject
        if isinstance(subject, Expression) and measures_in(subject):
            return self._field_of_measures(family, space, cranks_only)
        if isinstance(subject, Expression):
            try:
                return _COMPARISONS[self.comparison](subject({name: space[name] for name in subject.names}), self.level)
            except TypeError:  # not linear
                return space.once(self, lambda: space.field(self.text, lambda p: self.sign * (self.level - subject(p))))
        low, high = subject.bounds
        level = space.once(self, lambda: subject.level(family, space, min(max(self.level, low), high)))
        level = level.for_input(cranks_only)
        at_bounds = [bool(_COMPARISONS[self.comparison](bound, self.level)) for bound in (low, high)]
        if at_bounds[0] == at_bounds[1]:
            return level.domain & (EVERYWHERE if at_bounds[0] else NOWHERE)
        if self.sign > 0:
            return level.reached if level.border else level.domain & level.reached
        return level.missed or level.domain - level.reached

    def _field_of_measures(self, family: Family, space: Space, cranks_only: bool) -> Region:
        # A crank's measures carry on smoothly past its region if every linkage passes for one. A rocker's jump there.
        crank = next(index for index, motions in enumerate(family.types.values()) if motions[0] == "crank")
        formulas = replace(family, type_index=lambda _: np.array(crank)) if cranks_only else family

        def shortfall(values: Values) -> Array:
            (value,) = continued([self.subject], formulas, values)
            # Bounded, as a ratio of measures need not be. What is undefined fails.
            return np.nan_to_num(np.arctan(self.sign * (self.level - value) / (abs(self.level) or 1)), nan=np.pi / 2)

        domains = [each.level(family, space, 1.0).domain for each in measures_in(self.subject)]
        return every([*domains, space.field(self.text, shortfall)])


def parse_requirements(
    family: Family,
    texts: str | Iterable[str] | None,
    reader: Reader | None = None,
    figures: Sequence[Named] = (),
    *,
    targets: bool = False,
) -> list[Requirement]:
    """Each text holds comparisons such as "swing>=40" or "40<=swing<=60", joined by "and" or commas.

    `figures` are further quantities, which the caller will supply beside the parameters. `targets` allows "=".
    """
    reader = reader or Reader()
    requirements = []
    for text in texts if isinstance(texts, Iterable) and not isinstance(texts, str) else [texts] * (texts is not None):
        if not isinstance(text, str):
            raise InputError(f"A requirement is text such as {_EXAMPLE}, not {quoted(text)}.")
        if len(text) > MAX_LENGTH:
            raise InputError(f"The requirement has {len(text)} characters; the limit is {MAX_LENGTH}.")
        if re.search(r"\bor\b|\|", text, re.IGNORECASE):
            raise InputError(f"{quoted(text)} offers a choice, but every requirement must hold. Try each by itself.")
        for clause in _clauses(text.strip().rstrip(",;")):
            parts = [part.strip() for part in re.split(r"(>=|<=|=>|=<|==|≥|≤|<|>|=)", clause)]
            if len(parts) < 3 or not all(parts) or "!" in clause:
                signs = "<=, >=, <, > or =" if targets else "<=, >=, < or >"
                raise InputError(f"Cannot read the requirement {quoted(text)}. Use {signs}, as in {_EXAMPLE}.")
            requirements += [_compare(family, reader, figures, parts[i : i + 3]) for i in range(0, len(parts) - 2, 2)]
            if len(requirements) > MAX_REQUIREMENTS:
                raise InputError(f"Too many requirements; the limit is {MAX_REQUIREMENTS}.")
    for each in requirements:
        if each.is_target and not targets:
            raise InputError(
                f"{quoted(each.text)} is an exact target, which only `pick` and `classify` take. Use <=, >=, < or >, "
                'as in the band "94<=swing<=96". To fix a parameter, give NAME=VALUE outside the requirements.'
            )
    return requirements


def _clauses(text: str) -> list[str]:
    """A comma within brackets parts the arguments of a function, and not two clauses."""
    clauses: list[str] = []
    for piece in re.split(r"(?:,\s*)?\band\b|&&?|;", text, flags=re.IGNORECASE):
        first, *others = re.split(r",(?!\d)", piece)
        clauses.append(first)
        for part in others:
            clauses.append(f"{clauses.pop()},{part}" if clauses[-1].count("(") > clauses[-1].count(")") else part)
    return clauses


def _compare(family: Family, reader: Reader, figures: Sequence[Named], parts: Sequence[str]) -> Requirement:
    """`parts` are the left side, the comparison and the right side."""
    comparison = _SPELLINGS.get(parts[1], parts[1])
    first, second = read_sides(family, (parts[0], parts[2]), reader, figures)
    text = f"{first.text}{comparison}{second.text}"
    if not first.names:
        first, second, comparison = second, first, comparison.translate(str.maketrans("<>", "><"))
    if not first.names:
        raise InputError(f"The requirement {quoted(text)} names no measure or parameter. Write one like {_EXAMPLE}.")
    if second.names:
        difference = parse_expression(f"({first.text})-({second.text})", first.names | second.names)
        return Requirement(text, difference, comparison, 0.0)
    return Requirement(text, as_quantity(first), comparison, float(second({})))


def parse_levels(family: Family, asked: Levels, reader: Reader | None = None) -> list[tuple[Measure, float]]:
    """From texts such as "min_tr=0.3,0.5", or a mapping from a measure's name to its levels."""
    reader = reader or Reader()
    if isinstance(asked, Mapping):
        asked = [f"{name}={','.join(map(str, np.ravel(np.array(levels))))}" for name, levels in asked.items()]
    found: dict[tuple[Measure, float], None] = {}
    for text in [asked] if isinstance(asked, str) else asked or []:
        name, equals, numbers = str(text).partition("=")
        measure = measure_named(family, name)
        if not equals:
            raise InputError(f"Give the levels too, as in {measure.name}=LEVEL,LEVEL.")
        what = f"A level of {measure.name}"
        for level in reader.read(parse_numbers(numbers, what), what, measure.unit_in(family)):
            low, high = measure.bounds
            if not low <= level <= high:
                raise InputError(f"{measure.name} lies from {low:g} to {high:g}, so it has no level {level:g}.")
            found[measure, level] = None
    if len(found) > MAX_LEVELS:
        raise InputError(f"{len(found)} levels are too many; the limit is {MAX_LEVELS}.")
    return list(found)
