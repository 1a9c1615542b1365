"""A polynomial as a person would write it, in LaTeX or in plain text.

A bounded search over factorings, groupings and sin² + cos² = 1 keeps the form with the fewest symbols.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import product

from .algebra import Polynomial, Ring

_MOST_GROUPED = 40  # terms: the search for a short form grows quickly with them
_MOST_TRIED = 700  # forms of polynomials, after which no more are divided
_DEEPEST = 2  # brackets within brackets


@dataclass(frozen=True)
class Product:
    coefficient: float
    factors: tuple[tuple[str | Sum, int], ...] = ()  # each a variable or a bracket, with its power


Sum = tuple[Product, ...]


def expanded(polynomial: Polynomial, ring: Ring) -> Sum:
    return tuple(
        Product(float(coefficient), tuple((name, int(n)) for name, n in zip(ring.names, powers, strict=True) if n))
        for powers, coefficient in polynomial.terms()
    )


def length(terms: Sum) -> float:
    """About the number of signs, numbers and letters. Those in brackets count for more."""
    return sum(
        1
        + (abs(term.coefficient) != 1 or not term.factors)
        + sum(1 if isinstance(base, str) else 1 + 1.1 * length(base) for base, _ in term.factors)
        for term in terms
    )


def shortest(polynomial: Polynomial, ring: Ring) -> Sum:
    """Of the forms reached by sin² + cos² = 1, by factoring, and by setting apart the terms that lack a variable."""
    known: dict[tuple[str, int], Sum] = {}

    def factored(whole: Polynomial, depth: int) -> Sum:
        if not whole:
            return ()
        constant, factors = whole.factor()
        written = Product(float(constant))
        for factor, power in factors:
            inner = grouped(factor, depth)
            if len(inner) == 1:
                parts = tuple((base, n * int(power)) for base, n in inner[0].factors)
                written = Product(written.coefficient * inner[0].coefficient ** int(power), written.factors + parts)
            else:
                written = replace(written, factors=(*written.factors, (inner, int(power))))
        match written.factors:
            case ((tuple() as inner, 1),):
                return tuple(replace(term, coefficient=term.coefficient * written.coefficient) for term in inner)
        return (written,)

    def grouped(whole: Polynomial, depth: int) -> Sum:
        if (key := (str(whole), depth)) not in known:
            forms = list(_forms(whole, ring))
            options = [expanded(form, ring) for form in forms]
            if depth and 2 < min(map(len, forms)) <= _MOST_GROUPED:
                options += [
                    best(part, 0) + best(form - part, depth - 1)
                    for form in sorted(forms, key=len)[:2]
                    for part in _parts(form, ring)
                    if len(known) * len(forms) < _MOST_TRIED
                ]
            known[key] = min(options, key=length)
        return known[key]

    def best(whole: Polynomial, depth: int) -> Sum:
        return min((factored(form, depth) for form in _forms(whole, ring)), key=length)

    return best(polynomial, _DEEPEST)


def _forms(polynomial: Polynomial, ring: Ring) -> Iterator[Polynomial]:
    angles, seen = ring.angles_in(polynomial)[:3], [polynomial]
    yield polynomial
    for choice in product(("sin", "cos"), repeat=len(angles)):
        form = polynomial
        for angle, without in zip(angles, choice, strict=True):
            form = ring.reduced(form, angle, without)
        if form not in seen:
            seen.append(form)
            yield form


def _parts(polynomial: Polynomial, ring: Ring) -> Iterator[Polynomial]:
    """What is left where a variable is zero. Where a cosine is, the square of the sine is 1, and may be a factor."""
    for name in reversed(ring.degrees(polynomial)):  # angles first
        function, _, angle = name.partition(" ")
        if part := ring.put(polynomial, {name: 0}):
            yield part
            if angle:
                yield part * ring[f"{'cos' if function == 'sin' else 'sin'} {angle}"] ** 2


@dataclass(frozen=True)
class Style:
    symbols: Mapping[str, str]
    power: Callable[[int], str]
    function: str  # with {name}, {power} and {angle}
    times: str
    number: Callable[[float], str]
    minus: str = "-"

    def equation(self, terms: Sum, degree_sign: str = "") -> str:
        """A short one has no minus signs. `degree_sign` follows a constant that is an angle."""
        terms = self._tidy(terms)
        terms = terms if terms[0].coefficient > 0 else _negated(terms)
        sides: tuple[Sum, Sum] = (terms, ())
        if len(terms) <= 5:
            right = _negated(tuple(term for term in terms if term.coefficient < 0))
            sides = (tuple(term for term in terms if term.coefficient > 0), right)
        return " = ".join(self.as_given(side, degree_sign) or "0" for side in sides)

    def expression(self, terms: Sum) -> str:
        return self.as_given(self._tidy(terms)) or "0"

    def _tidy(self, terms: Sum) -> Sum:
        """In alphabetical order, with brackets that open on a plus, and sines and cosines last."""
        tidied = []
        for term in terms:
            coefficient, factors = term.coefficient, []
            for base, power in term.factors:
                if not isinstance(base, str) and (base := self._tidy(base))[0].coefficient < 0:
                    base, coefficient = _negated(base), coefficient * (-1) ** power
                factors.append((base, power))
            tidied.append(Product(coefficient, tuple(sorted(factors, key=self._rank))))
        return tuple(sorted(tidied, key=lambda term: [*map(self._rank, term.factors), (3, "", 0)]))

    def _rank(self, factor: tuple[str | Sum, int]) -> tuple[int, str, int]:
        base, power = factor
        if not isinstance(base, str):
            return 1, self.as_given(base), -power
        function, _, name = base.rpartition(" ")
        return 2 * bool(function), self.symbols[name] + function[::-1], -power

    def as_given(self, terms: Sum, degree_sign: str = "") -> str:
        text = ""
        for term in terms:
            size = self.number(abs(term.coefficient))
            parts = [size] * (size != "1") + [self._factor(*factor) for factor in term.factors]
            text += f" {self.minus if term.coefficient < 0 else '+'} "
            text += self.times.join(parts) if term.factors else size + degree_sign
        return re.sub(r"^ \+ |^ (.) ", r"\1", text)

    def _factor(self, base: str | Sum, power: int) -> str:
        raised = self.power(power) if power > 1 else ""
        if not isinstance(base, str):
            return f"({self.as_given(base)}){raised}"
        function, _, name = base.rpartition(" ")
        symbol = self.symbols[name]
        return self.function.format(name=function, power=raised, angle=symbol) if function else symbol + raised


def _negated(terms: Sum) -> Sum:
    return tuple(replace(term, coefficient=-term.coefficient) for term in terms)


def for_programs(names: list[str]) -> Style:
    return Style({name: name for name in names}, "^{}".format, "{name}({angle}){power}", "*", "{:.15g}".format)


def for_the_page(symbols: Mapping[str, str], invariants: tuple[str, ...]) -> Style:
    raised = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
    letter = unused_letter(symbols.values())
    symbols = {**symbols, **{name: letter + index for name, index in zip(invariants, "₁₂₃", strict=True)}}
    return Style(symbols, lambda n: str(n).translate(raised), "{name}{power}({angle})", "·", "{:.6g}".format, "−")


def unused_letter(symbols: Collection[str]) -> str:
    """For the invariants."""
    return next((each for each in "IJKLMNPQRSTUV" if not any(at.startswith(each) for at in symbols)), "W")
