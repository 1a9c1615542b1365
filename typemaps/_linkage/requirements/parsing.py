"""Reading `--where` and `--surface`, by recursive descent: bounds and targets for quantities, and levels of a measure.

Text is split at its loosest connective outside brackets: commas first, then `or`, `and` and `not`. What is left is a
type, or a chain of comparisons such as "40<=swing<=60", whose sides are arithmetic.
"""

import ast
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import Any

import numpy as np

from typemaps._io.arithmetic import MAX_LENGTH, Expression
from typemaps._io.errors import InputError, quoted
from typemaps._io.reading import Reader
from typemaps._io.text import PLAIN_SIGNS, Named, one_or_many, parse_numbers
from typemaps._linkage.family import Family
from typemaps._linkage.measures.table import Measure, measure_named

from .functions import Clause, Comparison, Syntax, UserFunction, predicate_of, traced
from .tree import (
    Joined,
    Negated,
    Requirement,
    all_of,
    as_quantity,
    bracketed,
    comparisons_in,
    of_type,
    read_sides,
    required,
    terms_of,
)

MAX_DEPTH = 20

_CONNECTIVES = [
    (word, re.compile(pattern, re.IGNORECASE))
    for word, pattern in (
        ("and", r";|,(?!\d|\s*(?:and|or)\b)"),  # before a digit, it is a decimal comma, which arithmetic refuses
        ("or", r"(?:,\s*)?\bor\b|\|\|?"),
        ("and", r"(?:,\s*)?\band\b|&&?"),
    )
]
_NOT = re.compile(r"not\b(?![- ]connectable)|!(?!=)|~", re.IGNORECASE)
MAX_REQUIREMENTS = 20
MAX_LEVELS = 40
_SPELLINGS = {"≥": ">=", "=>": ">=", "≤": "<=", "=<": "<=", "==": "="}
_EXAMPLE = '"length_ratio<=4" or "coupler>=2*input"'
_TYPE = re.compile(r"type\s*(?:==?|\bis\b)\s*(.*)", re.IGNORECASE | re.DOTALL)
Levels = str | Iterable[str] | Mapping[str, float | Iterable[float]] | None
Where = str | Callable[..., Any] | Iterable[str | Callable[..., Any]] | None


def _parse_logic(text: str) -> Syntax:
    depths = _depths(text)
    if depths and (min(depths) < 0 or depths[-1]):
        raise InputError(f"Cannot read the requirement {quoted(text)}. Match the brackets.")
    return _split_at_loosest(text.strip().rstrip(",;"), 0)


def _split_at_loosest(text: str, depth: int) -> Syntax:
    if depth > MAX_DEPTH:
        raise InputError(f"The requirement is nested too deeply; the limit is {MAX_DEPTH} levels.")
    text = text.strip()
    depths = _depths(text)
    for word, pattern in _CONNECTIVES:
        cuts = [end for match in pattern.finditer(text) if not depths[match.start()] for end in match.span()]
        if cuts:
            pieces = zip([0, *cuts[1::2]], [*cuts[::2], len(text)], strict=True)
            return Clause(word, tuple(_split_at_loosest(text[start:end], depth + 1) for start, end in pieces))
    if negation := _NOT.match(text):
        return Clause("not", (_split_at_loosest(text[negation.end() :], depth + 1),))
    if text.startswith("(") and all(depths[:-1]):
        return _split_at_loosest(text[1:-1], depth + 1)
    return text


def _depths(text: str) -> list[int]:
    """How many brackets are open after each character."""
    return list(accumulate((character == "(") - (character == ")") for character in text))


def parse_requirements(
    family: Family, asked: Where, reader: Reader | None = None, supplied: Sequence[Named] = (), *, targets: bool = False
) -> list[Requirement]:
    """All that must hold. Each item is a function, or text such as "40<=swing<=60 or not time_ratio>1.1".

    `supplied` are further quantities, whose values the caller will pass with the parameters. `targets` allows "=".
    """
    parser, requirements = _Parser(family, reader or Reader(), supplied, targets), []
    for item in one_or_many(asked):
        if not isinstance(item, str) and not callable(item):
            raise InputError(f"A requirement is text such as {_EXAMPLE}, or a function, not {quoted(item)}.")
        requirements += parser.text(item) if isinstance(item, str) else parser.function(item)
        _check_count(requirements)
    return [replace(each, text=bracketed(each)) for each in requirements] if requirements[1:] else requirements


@dataclass(frozen=True)
class _Parser:
    family: Family
    reader: Reader
    supplied: Sequence[Named]
    targets: bool

    def function(self, given: Callable[..., Any]) -> list[Requirement]:
        """As the comparisons that it makes, if it can be traced: their margins have slopes for a search to follow."""
        function = UserFunction(given, self.family, terms_of(self.family, self.supplied))
        if tree := traced(function):
            with suppress(InputError):  # it has too many
                _check_count(found := self._clause(tree, function.name))
                return found
        return [required(predicate_of(function))]

    def text(self, text: str) -> list[Requirement]:
        if len(text) > MAX_LENGTH:
            raise InputError(f"The requirement has {len(text)} characters; the limit is {MAX_LENGTH}.")
        found = self._clause(_parse_logic(text.translate(PLAIN_SIGNS)), text)
        _check_count(found)
        return found

    def _clause(self, clause: Syntax, whole: str) -> list[Requirement]:
        if isinstance(clause, Comparison):
            names = frozenset(each.name for each in terms_of(self.family, self.supplied))
            every = Expression("", names, clause.trees[0], strict=True)
            sides = (
                replace(every.part(tree), text=text) for tree, text in zip(clause.trees, clause.sides, strict=True)
            )
            return [_compare(clause.sign, *sides)]
        if isinstance(clause, str):
            return self._leaf(clause, whole)
        groups = [self._clause(part, whole) for part in clause.parts]
        members = [each for group in groups for each in group]
        if clause.word == "and":
            return members
        for each in (each for each in members if each.is_target):
            raise InputError(
                f"{quoted(each.text)} is an exact target, so it cannot stand under `{clause.word}`. "
                'Try each target by itself, or use a band such as "94<=swing<=96".'
            )
        parts = tuple(map(all_of, groups))
        return [required(Negated(parts[0]) if clause.word == "not" else Joined("or", parts))]

    def _leaf(self, text: str, whole: str) -> list[Requirement]:
        if named := _TYPE.fullmatch(text):
            return [required(of_type(self.family, named[1].strip("'\"")))]
        parts = [part.strip() for part in re.split(r"(>=|<=|=>|=<|==|≥|≤|<|>|=)", text)]
        if len(parts) < 3 or not all(parts) or "!" in text:
            with suppress(InputError):
                return [required(of_type(self.family, text))]
            signs = "<=, >=, <, > or =" if self.targets else "<=, >=, < or >"
            bars = " Write |x| as abs(x)." * bool(re.search(r"\|[^|<>=]+\|", whole))
            raise InputError(f"Cannot read the requirement {quoted(whole)}. Use {signs}, as in {_EXAMPLE}.{bars}")
        triples = (parts[start : start + 3] for start in range(0, len(parts) - 2, 2))
        found = [
            _compare(_SPELLINGS.get(sign, sign), *read_sides(self.family, (left, right), self.reader, self.supplied))
            for left, sign, right in triples
        ]
        for each in (each for each in found if each.is_target and not self.targets):
            raise InputError(
                f"{quoted(each.text)} is an exact target, which only `pick` and `classify` take. Use <=, >=, < or >, "
                'as in the band "94<=swing<=96". To fix a parameter, give NAME=VALUE outside the requirements.'
            )
        return found


def _check_count(requirements: Sequence[Requirement]) -> None:
    if sum(len(comparisons_in(each)) or 1 for each in requirements) > MAX_REQUIREMENTS:
        raise InputError(f"Too many requirements; the limit is {MAX_REQUIREMENTS}.")


def _compare(comparison: str, first: Expression, second: Expression) -> Requirement:
    text = f"{first.text}{comparison}{second.text}"
    if not first.names:
        first, second, comparison = second, first, comparison.translate(str.maketrans("<>", "><"))
    if not first.names:
        raise InputError(f"The requirement {quoted(text)} names no measure or parameter. Write one like {_EXAMPLE}.")
    if second.names:
        difference = Expression(
            f"({first.text})-({second.text})",
            first.names | second.names,
            ast.BinOp(first.tree, ast.Sub(), second.tree),
            strict=True,
        )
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
