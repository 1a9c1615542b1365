"""The polynomials on which a family's type can change.

Δ(θ) = U² + V² - W² is a conic Q in (cos θ, sin θ, 1), and those points lie on the circle J. A type changes only where
Δ has a double root: where the two touch, so that the cubic det(Q - λJ) has a double root too. Factoring that cubic
first keeps the work small. Q comes from running the family's own equation, or a user's closure, on symbols.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import combinations
from typing import Any

from typemaps._geometry import vectors
from typemaps._io.errors import InputError
from typemaps._linkage.families.own.closures import Closure
from typemaps._linkage.family import Family
from typemaps._linkage.structure import ROTATION

from .algebra import EIGENVALUE, Polynomial, Ring, rational

_INPUT, _OUTPUT, _SLIDE = "_input", "_output", "_slide"
_DEGREE = math.pi / 180
# The work is bounded by counts, each of which stands for under a second.
_MOST_CONIC_TERMS, _MOST_CUBIC_TERMS, _MOST_FACTOR_TERMS = 600, 20_000, 5000
_MOST_WORK = 4e6


def ring_of(family: Family) -> Ring:
    angles = [each.name for each in family.parameters if each.is_angle]
    return Ring([*(name for name in family.names if name not in angles), _SLIDE], [*angles, _INPUT, _OUTPUT])


@dataclass(frozen=True, eq=False)
class _Traced:
    """A number that remembers its polynomial. numpy calls the methods that have the names of its functions."""

    ring: Ring
    value: Polynomial

    def _other(self, other: Any) -> Polynomial:
        return other.value if isinstance(other, _Traced) else self.ring.constant(rational(float(other)))

    def __add__(self, other: Any) -> Any:
        return NotImplemented if getattr(other, "ndim", 0) else _Traced(self.ring, self.value + self._other(other))

    def __mul__(self, other: Any) -> Any:
        return NotImplemented if getattr(other, "ndim", 0) else _Traced(self.ring, self.value * self._other(other))

    __radd__, __rmul__ = __add__, __mul__

    def __neg__(self) -> Any:
        return self * -1

    def __sub__(self, other: Any) -> Any:
        return self + -other

    def __rsub__(self, other: Any) -> Any:
        return -self + other

    def __truediv__(self, other: float) -> _Traced:
        return _Traced(self.ring, self.value / rational(float(other)))

    def __pow__(self, power: float) -> _Traced:
        if power not in range(9):
            raise TypeError("not a polynomial")
        return _Traced(self.ring, self.value ** int(power))

    def __abs__(self) -> _Traced:
        """A slide's unit has one, and cancels. Where the sign does matter, the check against the mesh fails."""
        return self

    def radians(self) -> Any:
        return self * _DEGREE

    deg2rad = radians

    def cos(self) -> _Traced:
        return self._turned()[0]

    def sin(self) -> _Traced:
        return self._turned()[1]

    def _turned(self) -> tuple[_Traced, _Traced]:
        """The cosine and sine of a sum of whole multiples of angles, and a constant."""
        ring, rest = self.ring, self.value
        cos, sin, steps = ring.constant(1), ring.constant(0), []
        for angle in ring.angles:
            slope = rest.derivative(ring.names.index(angle))
            count = float(slope.leading_coefficient()) / _DEGREE if slope else 0.0
            if not slope.is_constant() or abs(count - round(count)) > 1e-12 or abs(count) > 8:
                raise TypeError("not a polynomial")
            steps += [(ring[f"cos {angle}"], ring[f"sin {angle}"] * (1 if count > 0 else -1))] * abs(round(count))
            rest -= slope * ring[angle]
        if not rest.is_constant():
            raise TypeError("not a polynomial")
        phase = ring.settings({_INPUT: round(float(rest.leading_coefficient()) / _DEGREE, 12) if rest else 0})
        for x, y in [*steps, (phase[f"cos {_INPUT}"], phase[f"sin {_INPUT}"])]:
            cos, sin = cos * x - sin * y, sin * x + cos * y
        return _Traced(ring, cos), _Traced(ring, sin)


vectors.sin.register(_Traced, lambda degrees: degrees.radians().sin())
vectors.cos.register(_Traced, lambda degrees: degrees.radians().cos())
Conic = list[list[Polynomial]]


def conic_of(family: Family, ring: Ring, fixed: Mapping[str, float]) -> Conic | None:
    """None if there is no polynomial equation. Fixed parameters are symbols too, unless only numbers will pass."""
    symbols = {name: _Traced(ring, ring[name]) for name in family.names}
    for values in (symbols, {**symbols, **fixed}):
        try:
            return _conic(family, ring, values)
        except (InputError, TypeError):
            continue
    return None


def _conic(family: Family, ring: Ring, values: Mapping[str, Any]) -> Conic:
    zero = _Traced(ring, ring.constant(0))
    closure = getattr(family.equation, "__self__", None)
    if not isinstance(closure, Closure):
        equation = family.equation(values)
        u, v, w = ([(zero + term).value for term in each] for each in (equation.u, equation.v, equation.w))
        unit = 1 if equation.slide_unit is None else (zero + equation.slide_unit).value
        return [[(u[i] * u[j] + v[i] * v[j] - w[i] * w[j]) / unit**2 for j in range(3)] for i in range(3)]

    turns = family.output is ROTATION
    output = _Traced(ring, ring[_OUTPUT]).radians() if turns else _Traced(ring, ring[_SLIDE])
    gap = (zero + closure.called(values, _Traced(ring, ring[_INPUT]).radians(), output)).value
    gap = ring.reduced(ring.reduced(gap, _INPUT), _OUTPUT)
    parts = ring.collect(gap, f"cos {_INPUT}", f"sin {_INPUT}", f"cos {_OUTPUT}", f"sin {_OUTPUT}", _SLIDE)

    def sinusoid(*powers: int) -> list[Polynomial]:
        return [parts.get((*own, *powers), zero.value) for own in ((1, 0), (0, 1), (0, 0))]

    if not turns:
        a, b, c = (sinusoid(0, 0, power) for power in (2, 1, 0))
        return [[b[i] * b[j] - 2 * (a[i] * c[j] + c[i] * a[j]) for j in range(3)] for i in range(3)]
    u, v, w = sinusoid(1, 0, 0), sinusoid(0, 1, 0), sinusoid(0, 0, 0)
    return [[u[i] * u[j] + v[i] * v[j] - w[i] * w[j] for j in range(3)] for i in range(3)]


def cubic_of(conic: Conic, ring: Ring, fixed: Mapping[str, float]) -> Polynomial:
    """det(Q - λJ), or zero if that would take too long."""
    settings, eigenvalue = ring.settings(fixed), ring[EIGENVALUE]
    (a, b, c), (_, d, e), (_, _, f) = entries = [[ring.put(entry, settings) for entry in row] for row in conic]
    if sum(len(entry) for row in entries for entry in row) > _MOST_CONIC_TERMS:
        return ring.constant(0)
    a, d, f = a - eigenvalue, d - eigenvalue, f + eigenvalue
    return a * (d * f - e * e) - b * (b * f - c * e) + c * (b * e - c * d)


def factors_of(cubic: Polynomial, ring: Ring) -> list[Polynomial]:
    """Irreducible, in sines and cosines, and the shortest first. Those that would take too long are left out."""
    cubic = ring.in_tangents(cubic)
    if len(cubic) > _MOST_CUBIC_TERMS:
        return []
    place = ring.names.index(EIGENVALUE)
    parts = [part for part, _ in cubic.factor()[1] if part.degrees()[place]]
    products = [
        part.discriminant(place)
        for part in parts
        if (degree := int(part.degrees()[place])) > 1 and _work(ring, part, 2 * degree - 2) < _MOST_WORK
    ]
    products += [
        one.resultant(other, place) for one, other in combinations(parts, 2) if _work(ring, one * other, 2) < _MOST_WORK
    ]
    # With a root of zero, U, V and W can vanish together, and a crank may begin to drag the other link round.
    products += [ring.put(part, {EIGENVALUE: 0}) for part in parts]
    found = {str(factor): factor for product in products for factor, _ in product.factor()[1]}
    return sorted((ring.in_sines(factor) for factor in found.values() if len(factor) <= _MOST_FACTOR_TERMS), key=len)


def _work(ring: Ring, polynomial: Polynomial, power: int) -> float:
    """Grows as the time to raise it to a power and to factor that."""
    degrees = ring.degrees(polynomial)
    return len(polynomial) ** 2 * 2 ** ((len(degrees) - 1) * power / 4)
