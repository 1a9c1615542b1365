"""The search as a nonlinear programme: slacks(x) >= 0 and residuals(x) = 0, in a box.

A slack is continuous and negative where the design fails: swing - 40 for "swing>=40", or the least of the discriminant
for an input that must be a crank. A residual is the relative error of a target such as "swing=95".
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from typemaps._classify.tolerance import floors, varied_parameters
from typemaps._geometry.arrays import Array
from typemaps._linkage.equation.assembly import Assembly
from typemaps._linkage.family import Family, type_index
from typemaps._linkage.measures.table import LOAD_MEASURES, MEASURES, measures_of
from typemaps._linkage.requirements.tree import ON_TARGET, Quantity, Requirement, extended_values, measures_in, signed
from typemaps._linkage.selection import Selection
from typemaps._linkage.space import Values
from typemaps._search.files.box import scattered_about, type_slacks

_SAMPLES = 6000
_TINY = 1e-300
_HUGE = 1e100  # stands for what is undefined


@dataclass(frozen=True)
class Objective:
    quantity: Quantity
    sign: int  # 1 to maximise


class Problem:
    """A point is a row of all the family's parameters, and then 1 or -1 for its assembly mode.

    `axes` index the parameters that are searched, and `varied` those that a tolerance perturbs, fixed ones too.
    The slacks are of forbidden values, then of the type, and last of the `inequalities` in their order.
    `angle` and `branch` are of a start that the user has named.
    """

    has_branches = True
    is_large = False  # whether the tolerance box has too many corners to try them all

    def __init__(
        self,
        selection: Selection,
        types: Sequence[str],
        requirements: Sequence[Requirement],
        objective: Objective | None,
        tolerance: float,
        angle: float | None,
        branch: int | None,
    ) -> None:
        self.family = family = selection.family
        self.inequalities = [each for each in requirements if not each.is_target]
        self.targets = [each for each in requirements if each.is_target]
        self.objective, self.tolerance, self._angle, self._branch = objective, tolerance, angle, branch
        self.wanted_types = [list(family.types).index(name) for name in types]
        self._constrained = measures_in(*(each.subject for each in self.inequalities))
        used = measures_in(*(each.subject for each in requirements), *([objective.quantity] if objective else []))
        # Where there is a transmission angle, the assembly modes are mirror images, with the same measures.
        loaded = any(each.name in LOAD_MEASURES for each in used)  # gravity, say, tells them apart
        mirrored = family.closed_forms.transmission_cosine and not loaded
        self._modes_differ = self.has_branches and not mirrored and any(each.assembled for each in used)

        ends = [selection.axes.get(name) or (selection.fixed[name],) * 2 for name in family.names]
        self.low, self.high = np.array([*ends, (-1 if self._modes_differ else 1, 1)], float).T
        self.span = np.append((self.high - self.low)[:-1], 0)
        self.axes = np.flatnonzero(self.span)
        self.varied = np.array([family.names.index(name) for name in varied_parameters(family, self._constrained)])
        self.size = float(np.abs([self.low, self.high])[:, self.varied].max()) or 1.0
        self.is_length = np.array([*(each.is_length for each in family.parameters), False])
        # A residual that counts as zero. Dimensions that are all given can only be as exact as they were typed.
        self.precision = 1e-9 if self.axes.size else ON_TARGET
        self.how_to_widen = "widen the ranges" if self.axes.size else "give a parameter a range"
        self._floors = floors(family)
        self._forbidden = _forbidden_values(family, family.links if MEASURES["length_ratio"] in used else ())
        self._cranks_only = all(family.types[name][0] == "crank" for name in types)

    def sample(self, rng: np.random.Generator) -> Array:
        """Uniform in the box, but a quarter shrunk by up to 1e6, as a wide range may dwarf the linkages that fit."""
        shares = np.pad(rng.uniform(-0.02, 1.02, (_SAMPLES, len(self.low) - 1)), ((0, 0), (0, 1)))
        points = self.low + shares * self.span
        origin = np.clip(0, self.low, self.high)
        shrunk = slice(0, _SAMPLES // 4)
        factors = 10 ** -(rng.uniform(0, 6, (_SAMPLES // 4, 1)) * rng.uniform(size=(_SAMPLES // 4, 1)))
        points[shrunk] = origin + (points[shrunk] - origin) * np.where(self.is_length, factors, 1)
        points[:, -1] = np.resize([1, -1], _SAMPLES)
        return np.clip(points, self.low, self.high)

    def values(self, points: Array) -> dict[str, Array]:
        return dict(zip(self.family.names, np.maximum(points[:, :-1], self._floors).T, strict=True))

    def magnitudes(self, points: Array) -> Array:
        """For each coordinate, the size of its kind: the point's longest length, or a right angle."""
        return np.where(self.is_length, np.abs(points * self.is_length).max(axis=1, keepdims=True) + 1e-40, 90.0)

    def assembly(self, points: Array) -> Assembly | None:
        """A point's mode is a crank's branch. For a rocker with two ranges, 1 is the upper and -1 the lower."""
        if not self._modes_differ:
            return None
        mode = points[:, -1]
        angle = np.full(len(mode), self._angle or 0.0)
        if self._angle is None and not self._cranks_only:
            with np.errstate(all="ignore"):
                first, second = self.family.equation(self.values(points)).discriminant.turning_points[1:4:2]
            angle = np.degrees(np.where(mode * np.sin(second) > mode * np.sin(first), second, first))
        return Assembly(angle, np.full(len(mode), self._branch) if self._branch else mode)

    def canonical_mode(self, points: Array) -> Array:
        """With mode 1 for each point whose two modes have the same measures."""
        if not self._modes_differ:
            return points
        first = np.column_stack([points[:, :-1], np.ones(len(points))])
        own, other = (self.nominal(list(measures_of(self.family).values()), each) for each in (points, first))
        alike = np.isclose(own, other, rtol=1e-9, atol=0, equal_nan=True)
        return np.where(alike.T.all(axis=1, keepdims=True), first, points)

    def nominal(self, quantities: Sequence[Quantity], points: Array) -> list[Array]:
        """Without errors. A measure's formula is evaluated outside its types too, so that it stays continuous."""
        values = self.values(points)
        return extended_values(quantities, self._with_cached_equation(values), values, self.assembly(points))

    def costs(self, points: Array) -> Array:
        """The objective, signed so that less is better, and infinite where it is undefined."""
        assert self.objective
        found = -self.objective.sign * self.nominal([self.objective.quantity], points)[0]
        return np.where(np.isfinite(found), found, np.inf)

    def residuals(self, points: Array) -> Array:
        """(n, targets), each as a share of its level."""
        if not self.targets:
            return np.zeros((len(points), 0))
        found = np.column_stack(self.nominal([each.subject for each in self.targets], points))
        levels = np.array([each.level for each in self.targets])
        return np.nan_to_num((found - levels) / np.where(levels, np.abs(levels), 1), nan=_HUGE).clip(-_HUGE, _HUGE)

    def on_target(self, points: Array) -> Array:
        return np.abs(self.residuals(points)).max(axis=1, initial=0) <= self.precision

    def types_at(self, points: Array) -> Array:
        """The type that each point must keep: its own if that is wanted, and otherwise the wanted ones in turn."""
        with np.errstate(all="ignore"):
            found = type_index(self.family, self.values(points))
        return np.where(np.isin(found, self.wanted_types), found, np.resize(self.wanted_types, len(points)))

    def shifted(self, centres: Array, changes: Array) -> Array:
        """(n, parameters) centres and (n, ..., varied) changes -> (n, ..., parameters) points."""
        points = np.zeros((*changes.shape[:-1], centres.shape[1]))
        points[..., self.varied] = changes
        return points + centres.reshape(len(centres), *[1] * (changes.ndim - 2), -1)

    def slacks(self, points: Array, centres: Array, types: Array) -> Array:
        """(n, ..., slacks) at (n, ..., parameters) points, each a perturbed copy of its centre, of type `types`."""
        flat = points.reshape(-1, points.shape[-1])
        copies, assembly = len(flat) // len(points), self.assembly(centres)
        assembly = assembly and Assembly(np.repeat(assembly.angle, copies), np.repeat(assembly.branch, copies))
        nominals = np.repeat(centres, copies, axis=0)
        columns, clamped = [], flat.copy()
        for index, at in self._forbidden:
            nominal, actual = nominals[:, index] - at, flat[:, index] - at
            columns.append(np.where(nominal == 0, -1, actual * np.sign(nominal) - _TINY))
            # Clamp: a length past zero gives a mirror image, in which the other slacks would turn positive again.
            clamped[:, index] = np.where(columns[-1] < 0, at + 1e-6 * nominal, clamped[:, index])
        values = self.values(clamped)
        solved = self._with_cached_equation(values)
        with np.errstate(all="ignore"):
            columns = self._slacks_of_type(columns, solved, values, centres, types, copies)
            if self.family.closed_forms.stationary_tr and MEASURES["tr_star_squared"] in self._constrained:
                position, reach = self.family.closed_forms.stationary_tr(values)[2:]
                columns.append(np.abs(reach) - np.abs(position))
            subjects = extended_values([each.subject for each in self.inequalities], solved, values, assembly)
            for each, value in zip(self.inequalities, subjects, strict=True):
                columns.append(signed(each.sign * (value - each.level), each.accepts(value)))
        found = np.nan_to_num(np.stack(columns, axis=-1), nan=-_HUGE).clip(-_HUGE, _HUGE)
        return found.reshape(*points.shape[:-1], -1)

    def _with_cached_equation(self, values: Values) -> Family:
        """The family with its equation evaluated once, so that the measures share its discriminant and roots."""
        with np.errstate(all="ignore"):
            equation = self.family.equation(values)
        return replace(self.family, equation=lambda _: equation)

    def _slacks_of_type(
        self, forbidden: list[Array], solved: Family, values: Values, centres: Array, types: Array, copies: int
    ) -> list[Array]:
        """After those of the forbidden values: the discriminant's extremes, signed as each centre's type needs."""
        family, equation = self.family, solved.equation(values)
        centres, types = (np.repeat(each, copies, axis=0) for each in (centres, types))
        motions = np.array(list(family.types.values()))[types]
        polynomial = equation.discriminant
        size = sum(np.square(term) for sinusoid in (equation.u, equation.v, equation.w) for term in sinusoid) + _TINY

        def slack(value: Array, side: int, positive: str, negative: str) -> Array:
            # A change point counts as a crank, but a search must not take a sliver of them for a region of designs.
            above, below = value / size - (_TINY if self.axes.size else 0), -value / size - _TINY
            return np.select([motions[:, side] == positive, motions[:, side] == negative], [above, below], 1)

        columns = [*forbidden, slack(polynomial.lowest, 0, "crank", "rocker")]
        if not self._cranks_only:
            columns.append(slack(polynomial.highest, 0, "rocker", "none"))
        if any(output == "crank" for _, output in family.types.values()):
            columns.append(slack(equation.reversed.discriminant.lowest, 1, "crank", "rocker"))
        if len(set(family.types.values())) < len(family.types):
            # Rockers with names of their own differ in which end of the ground line they reach.
            own = self.values(centres)
            nominal = family.equation(own).discriminant
            columns.append(np.where(type_index(family, own) == types, 1, -1))
            for end in (0, np.pi):
                side = np.where(nominal(end) >= 0, 1, -1)
                columns.append(np.where(motions[:, 0] == "rocker", side * polynomial(end) / size, 1))
        return columns


class FileProblem(Problem):
    """Of a linkage file, which has a solver in place of an equation, and is assembled only as it is drawn."""

    has_branches = False
    is_large = True  # its tolerance box has thousands of corners, and each takes a solver's time, not a formula's

    def __init__(self, drawn: Mapping[str, float], *arguments: Any) -> None:
        super().__init__(*arguments)
        dimensions = [drawn.get(each.name, each.default) for each in self.family.parameters]
        self._drawn = np.clip([*dimensions, 1], self.low, self.high)

    def sample(self, rng: np.random.Generator) -> Array:
        count = _SAMPLES // (2 if self.family.solver.by_dyads else 20)  # continuation is that much slower
        return scattered_about(self._drawn, self.low, self.high, count, rng)

    def _with_cached_equation(self, values: Values) -> Family:
        return self.family

    def _slacks_of_type(
        self, forbidden: list[Array], solved: Family, values: Values, centres: Array, types: Array, copies: int
    ) -> list[Array]:
        # Only the centre's own type is tested: a crank's output cannot start to turn fully unless a dyad locks first.
        is_own = type_index(self.family, self.values(centres)) == types
        is_own, types = (np.repeat(each, copies) for each in (is_own, types))
        return [np.min(forbidden, axis=0), *type_slacks(self.family, values, types), np.where(is_own, 1, -1)]


def _forbidden_values(family: Family, divisors: Sequence[str]) -> list[tuple[int, float]]:
    """(parameter, value) that no linkage may have, and so no margin may reach: a link of no length, for instance."""
    generic = {name: 11 + 7.3 * index for index, name in enumerate(family.names)}
    forbidden = []
    for index, parameter in enumerate(family.parameters):
        low, high = parameter.bounds
        for value in np.arange(low, high + 1, 90) if parameter.is_angle else [np.float64(0)]:
            probe = generic | {parameter.name: value}
            divides = parameter.name in divisors and not value
            if divides or not parameter.allows(value) or any(test(probe) for test, _ in family.singular):
                forbidden.append((index, float(value)))
    return forbidden
