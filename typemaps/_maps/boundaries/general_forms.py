"""A boundary's equation with the fixed parameters as symbols, where that is short."""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import product

import numpy as np

from typemaps._geometry.regions import Plane
from typemaps._maps.model import MapModel

from .algebra import EIGENVALUE, Polynomial, Ring, rational
from .expressions import Product, Sum, expanded, length, shortest
from .faces import plane_terms
from .factors import Conic, cubic_of, factors_of
from .matching import Boundary, distances

_MOST_TERMS = 50  # of a polynomial that is printed
_MOST_SHORTENED = 100  # terms of one with symbols, for which a short form is sought
_LONGEST = 80  # by `length`, of a form with symbols: about two lines
INVARIANTS = ("_1", "_2", "_3")
# The discriminant of λ³ - I₁λ² + I₂λ - I₃.
_DISCRIMINANT = tuple(
    Product(coefficient, tuple((name, power) for name, power in zip(INVARIANTS, powers, strict=True) if power))
    for coefficient, *powers in ((1, 2, 2, 0), (-4, 0, 3, 0), (-4, 3, 0, 1), (18, 1, 1, 1), (-27, 0, 0, 2))
)


@dataclass(frozen=True)
class Form:
    terms: Sum
    where: dict[str, Sum] = field(default_factory=dict)  # what its `INVARIANTS` stand for
    in_degrees: bool = False  # it is a sum of angles


@dataclass(frozen=True)
class Forms:
    """Lengths of zero and right angles stay numbers, as it is they that make an equation short."""

    model: MapModel
    ring: Ring
    conic: Conic | None

    def of(self, boundary: Boundary) -> Form | None:
        """None if it has no polynomial, or one too long to print."""
        ring, polynomial = self.ring, boundary.polynomial
        if polynomial is None:
            return None
        in_degrees = ring.degrees(polynomial).keys() <= set(ring.angles)
        if boundary.plane and in_degrees:
            return Form(expanded(self._sum_of_angles(boundary.plane) or polynomial, ring), in_degrees=True)
        for factor in self._factors:
            if self._holds(factor, boundary) and length(terms := shortest(factor, ring)) <= _LONGEST:
                return Form(_lowest(terms))
        if len(polynomial) > 12 and (form := self._by_invariants(boundary)):
            return form
        return Form(expanded(polynomial, ring)) if len(polynomial) <= _MOST_TERMS else None

    @cached_property
    def _cubic(self) -> Polynomial:
        fixed = self.model.selection.fixed
        special = {name: at for name, at in fixed.items() if (at % 90 if name in self.ring.angles else at) == 0}
        return cubic_of(self.conic, self.ring, special) if self.conic else self.ring.constant(0)

    @cached_property
    def _factors(self) -> list[Polynomial]:
        return [factor for factor in factors_of(self._cubic, self.ring) if len(factor) <= _MOST_SHORTENED]

    def _with_numbers(self, polynomial: Polynomial) -> Polynomial:
        return self.ring.put(polynomial, self.ring.settings(self.model.selection.fixed))

    def _holds(self, general: Polynomial, boundary: Boundary) -> bool:
        """Whether it is zero on the whole of the surface that was checked against the mesh."""
        ring, polynomial = self.ring, self._with_numbers(general)
        if polynomial.is_constant():
            return False
        if boundary.exact is not None:
            return not ring.in_tangents(polynomial) % ring.in_tangents(boundary.exact)
        assert boundary.plane
        points = np.random.default_rng(0).uniform(self.model.box[0], self.model.box[1], (8, 3))
        points -= np.outer(boundary.plane(points), boundary.plane.normal)
        return bool(distances(polynomial, ring, self.model, points).max() < 1e-6 * self.model.tolerance)

    def _by_invariants(self, boundary: Boundary) -> Form | None:
        """The cubic's coefficients are often short where its discriminant is not."""
        parts = self.ring.collect(self._cubic, EIGENVALUE)
        if not 0 < len(self._cubic) <= _MOST_SHORTENED:
            return None
        invariants: list[Polynomial] = [parts.get((3 - n,), 0 * self._cubic) * (-1) ** n for n in (1, 2, 3)]
        unit = abs(invariants[0].factor()[0]) or 1  # of the eigenvalue
        invariants = [each / unit**n for n, each in enumerate(invariants, 1)]
        where = {name: shortest(each, self.ring) for name, each in zip(INVARIANTS, invariants, strict=True)}
        if sum(map(length, where.values())) > 2 * _LONGEST:
            return None
        discriminant = self._with_numbers(self._cubic).discriminant(self.ring.names.index(EIGENVALUE))
        return Form(_DISCRIMINANT, where) if self._holds(discriminant, boundary) else None

    def _sum_of_angles(self, plane: Plane) -> Polynomial | None:
        """Its constant as fixed angles and right angles, if the cubic has a double root whatever those angles are."""
        ring, fixed = self.ring, self.model.selection.fixed
        factors, constant = plane_terms(plane, self.model)
        axes = {name: round(factor) for name, factor in zip(self.model.scales, factors, strict=True)}
        angles = [name for name in fixed if name in ring.angles][:4]
        if not self.conic or not np.allclose(factors, list(axes.values())):
            return None
        cubic, first = cubic_of(self.conic, ring, {}), next(name for name in axes if axes[name])
        for signs in product((0, 1, -1), repeat=len(angles)):
            total = round(constant + sum(sign * fixed[name] for name, sign in zip(angles, signs, strict=True)), 9)
            if total % 90:
                continue
            terms = axes | dict(zip(angles, signs, strict=True))
            trial = {name: 17.0 + 6 * n * n for n, name in enumerate(self.model.selection.family.names)}
            trial[first] -= sum(sign * trial[name] for name, sign in terms.items()) - total
            discriminant = ring.put(cubic, ring.settings(trial)).discriminant(ring.names.index(EIGENVALUE))
            if all(abs(float(each)) < 1e-30 for each in discriminant.coeffs()):  # zero, to the digits of the sines
                return sum((sign * ring[name] for name, sign in terms.items()), ring.constant(-rational(total)))
        return None


def _lowest(terms: Sum) -> Sum:
    whole = all(term.coefficient.is_integer() for term in terms)
    common = math.gcd(*(int(term.coefficient) for term in terms)) if whole else 1
    return tuple(replace(term, coefficient=term.coefficient / common) for term in terms)
