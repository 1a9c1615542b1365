"""What `--where` and `--surface` ask for: bounds on a measure or on the parameters, and levels of a measure."""

import operator
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .._arithmetic import MAX_LENGTH, Expression, parse_expression
from .._errors import InputError, quoted
from .._geometry.regions import EVERYWHERE, NOWHERE, Array, Region
from .._kinematics.family import Family
from .._kinematics.space import Space, Values
from .._names import Named, Term, with_own_names
from .._reading import Reader
from .._text import parse_numbers
from .measures import MEASURES, Measure, measure_named, measures_of

MAX_REQUIREMENTS = 20
MAX_LEVELS = 40

_COMPARISONS = {">=": operator.ge, ">": operator.gt, "<=": operator.le, "<": operator.lt}
_SPELLINGS = {"≥": ">=", "=>": ">=", "≤": "<=", "=<": "<="}
_EXAMPLE = '"length_ratio<=4" or "coupler>=2*input"'
_ROUNDING = 1e-9  # so that a transmission angle of exactly 60° meets ">=60"
Levels = str | Iterable[str] | Mapping[str, float | Iterable[float]] | None


@dataclass(frozen=True)
class Requirement:
    """subject `comparison` level. The subject is a measure, or arithmetic on the parameters."""

    text: str
    subject: Measure | Expression
    comparison: str
    level: float

    @property
    def sign(self) -> int:
        """1 if larger values of the subject are wanted, -1 if smaller."""
        return 1 if ">" in self.comparison else -1

    def value(self, family: Family, values: Values) -> Array:
        return self.subject.values(family, values) if isinstance(self.subject, Measure) else self.subject(values)

    def accepts(self, value: Any) -> Array:
        """NaN, an undefined measure, is never accepted."""
        level = np.where(np.abs(value - self.level) <= _ROUNDING * abs(self.level), value, self.level)
        return _COMPARISONS[self.comparison](value, level)

    def holds(self, family: Family, values: Values) -> Array:
        return self.accepts(self.value(family, values))

    def types(self, family: Family) -> tuple[str, ...]:
        """The types that can meet it at all."""
        return self.subject.types(family) if isinstance(self.subject, Measure) else tuple(family.types)

    def region(self, family: Family, space: Space, cranks_only: bool) -> Region:
        """Where it holds, among the linkages of its `types`."""
        subject = self.subject
        if isinstance(subject, Expression):
            try:
                return _COMPARISONS[self.comparison](subject({name: space[name] for name in subject.names}), self.level)
            except TypeError:  # not linear
                return space.field(self.text, lambda values: self.sign * (self.level - subject(values)))
        low, high = subject.bounds
        level = subject.level(family, space, min(max(self.level, low), high), cranks_only)
        at_bounds = [bool(_COMPARISONS[self.comparison](bound, self.level)) for bound in (low, high)]
        if at_bounds[0] == at_bounds[1]:
            return level.domain & (EVERYWHERE if at_bounds[0] else NOWHERE)
        if self.sign > 0:
            return level.reached if level.border else level.domain & level.reached
        return level.missed or level.domain - level.reached


def parse_requirements(
    family: Family, texts: str | Iterable[str] | None, reader: Reader | None = None, figures: Sequence[Named] = ()
) -> list[Requirement]:
    """Each text holds comparisons such as "swing>=40" or "40<=swing<=60", joined by "and" or commas.

    `figures` are further quantities, which the caller will supply beside the parameters.
    """
    reader = reader or Reader()
    requirements = []
    for text in [texts] if isinstance(texts, str) else texts or []:
        if not isinstance(text, str):
            raise InputError(f"A requirement is text such as {_EXAMPLE}, not {quoted(text)}.")
        if len(text) > MAX_LENGTH:
            raise InputError(f"The requirement has {len(text)} characters; the limit is {MAX_LENGTH}.")
        if re.search(r"\bor\b|\|", text, re.IGNORECASE):
            raise InputError(f"{quoted(text)} offers a choice, but every requirement must hold. Try each by itself.")
        for clause in re.split(r"(?:,\s*)?\band\b|&&?|;|,(?!\d)", text.strip().rstrip(",;"), flags=re.IGNORECASE):
            parts = [part.strip() for part in re.split(r"(>=|<=|=>|=<|≥|≤|<|>)", clause)]
            if len(parts) < 3 or not all(parts) or any("=" in part for part in parts[::2]):
                raise InputError(f"Cannot read the requirement {quoted(text)}. Use <=, >=, < or >, as in {_EXAMPLE}.")
            requirements += [_compare(family, reader, figures, parts[i : i + 3]) for i in range(0, len(parts) - 2, 2)]
            if len(requirements) > MAX_REQUIREMENTS:
                raise InputError(f"Too many requirements; the limit is {MAX_REQUIREMENTS}.")
    return requirements


def _compare(family: Family, reader: Reader, figures: Sequence[Named], parts: Sequence[str]) -> Requirement:
    """`parts` are the left side, the comparison and the right side."""
    comparison = _SPELLINGS.get(parts[1], parts[1])
    terms = [
        *(Term(name, at.unit_in(family), at.aliases) for name, at in measures_of(family).items()),
        *figures,
        *family.parameters,
    ]
    for name in re.findall(r"\w+", with_own_names(f"{parts[0]}, {parts[2]}", [*terms, *MEASURES.values()])):
        if name in MEASURES:
            measure_named(family, name)  # refuses one that the family lacks
    left, right = reader.comparison(parts[0], parts[2], terms)
    text, names = f"{left}{comparison}{right}", [each.name for each in terms]
    first, second = parse_expression(left, names), parse_expression(right, names)
    if not first.names:
        first, second, comparison = second, first, comparison.translate(str.maketrans("<>", "><"))
    if not first.names:
        raise InputError(f"The requirement {quoted(text)} names no measure or parameter. Write one like {_EXAMPLE}.")
    if (first.names | second.names) & MEASURES.keys():
        if second.names or first.text not in MEASURES:
            raise InputError(f"In {quoted(text)}, a measure must stand alone and be compared with a number.")
        return Requirement(text, MEASURES[first.text], comparison, float(second({})))
    if second.names:
        return Requirement(text, parse_expression(f"({first.text})-({second.text})", names), comparison, 0.0)
    return Requirement(text, first, comparison, float(second({})))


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
