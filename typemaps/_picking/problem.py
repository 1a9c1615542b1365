"""What a design must meet, as slacks: continuous functions of the parameters that are negative where it fails."""

from collections.abc import Sequence

import numpy as np

from .._analysis.measures import MEASURES
from .._analysis.quantities import continued, measures_in
from .._analysis.requirements import Requirement
from .._analysis.selection import Selection
from .._analysis.types import type_index
from .._geometry.regions import Array
from .._kinematics.family import Family
from .._kinematics.space import Values

_TINY = 1e-300


def varied_parameters(family: Family, requirements: Sequence[Requirement]) -> list[str]:
    """Those that the margin covers: the lengths, or the angles if the family's map has no length among its axes."""
    by_angles = all(p.is_angle for p in family.parameters if isinstance(p.in_map, tuple))
    exact = family.stationary_tr_needs_zero if _uses(requirements, "tr_star_squared") else ()
    return [p.name for p in family.parameters if p.is_angle == by_angles and p.name not in exact]


def _uses(requirements: Sequence[Requirement], measure: str) -> bool:
    return any(MEASURES[measure] in measures_in(each.subject) for each in requirements)


class Problem:
    """A point is a row of all the family's parameters. Slacks end with one for each requirement, in their order."""

    def __init__(self, selection: Selection, types: Sequence[str], requirements: Sequence[Requirement]) -> None:
        self.family = family = selection.family
        self.requirements = requirements
        self.types = [list(family.types).index(name) for name in types]
        ends = [selection.axes.get(name) or (selection.fixed[name],) * 2 for name in family.names]
        self.low, self.high = np.array(ends, float).T
        self.span = self.high - self.low
        self.axes = np.flatnonzero(self.span)
        self.varied = np.array([family.names.index(name) for name in varied_parameters(family, requirements)])
        self.size = float(np.abs([self.low, self.high])[:, self.varied].max()) or 1.0
        self._floors = np.array([0.0 if p.kind == "nonnegative" else -np.inf for p in family.parameters])
        self._forbidden = _forbidden_values(family, family.links if _uses(requirements, "length_ratio") else ())
        self._cranks_only = all(family.types[name][0] == "crank" for name in types)

    def values(self, points: Array) -> dict[str, Array]:
        return dict(zip(self.family.names, np.maximum(points, self._floors).T, strict=True))

    def kinds(self, points: Array) -> Array:
        """Each point's type if that is wanted, and otherwise one that is."""
        with np.errstate(all="ignore"):
            found = type_index(self.family, self.values(points))
        return np.where(np.isin(found, self.types), found, np.resize(self.types, len(points)))

    def shifted(self, centres: Array, changes: Array) -> Array:
        """(n, parameters) centres and (n, ..., varied) changes -> (n, ..., parameters) points."""
        points = np.zeros((*changes.shape[:-1], centres.shape[1]))
        points[..., self.varied] = changes
        return points + centres.reshape(len(centres), *[1] * (changes.ndim - 2), -1)

    def slacks(self, points: Array, centres: Array, kinds: Array) -> Array:
        """(n, ..., slacks) at (n, ..., parameters) points, each an imperfect copy of its centre, of type `kinds`."""
        flat = points.reshape(-1, points.shape[-1])
        centres, kinds = (np.repeat(each, len(flat) // len(points), axis=0) for each in (centres, kinds))
        columns, held = [], flat.copy()
        for index, at in self._forbidden:
            nominal, actual = centres[:, index] - at, flat[:, index] - at
            columns.append(np.where(nominal == 0, -1, actual * np.sign(nominal) - _TINY))
            # Beyond lies a mirror image, in which the other slacks would seem to recover.
            held[:, index] = np.where(columns[-1] < 0, at + 1e-6 * nominal, held[:, index])
        values = self.values(held)
        with np.errstate(all="ignore"):
            columns += self._type_slacks(values, centres, kinds)
            if self.family.stationary_tr and _uses(self.requirements, "tr_star_squared"):
                position, reach = self.family.stationary_tr(values)[2:]
                columns.append(np.abs(reach) - np.abs(position))
            for each, value in zip(self.requirements, self.subjects(values), strict=True):
                slack = each.sign * (value - each.level)
                columns.append(np.where(each.accepts(value), np.maximum(slack, 0), np.minimum(slack, -_TINY)))
        found = np.nan_to_num(np.stack(columns, axis=-1), nan=-1e100, posinf=1e100, neginf=-1e100)
        return found.reshape(*points.shape[:-1], -1)

    def subjects(self, values: Values) -> list[Array]:
        """What each requirement bounds. A measure is continued past its types, where another slack fails anyway."""
        return continued([each.subject for each in self.requirements], self.family, values)

    def _type_slacks(self, values: Values, centres: Array, kinds: Array) -> list[Array]:
        family = self.family
        motions = np.array(list(family.types.values()))[kinds]
        equation = family.equation(values)
        cycle = equation.discriminant
        size = sum(np.square(term) for wave in (equation.u, equation.v, equation.w) for term in wave) + _TINY

        def slack(value: Array, side: int, positive: str, negative: str) -> Array:
            # A change point counts as a crank, but a search must not take a sliver of them for a region of designs.
            above, below = value / size - (_TINY if self.axes.size else 0), -value / size - _TINY
            return np.select([motions[:, side] == positive, motions[:, side] == negative], [above, below], 1)

        columns = [slack(cycle.lowest, 0, "crank", "rocker")]
        if not self._cranks_only:
            columns.append(slack(cycle.highest, 0, "rocker", "none"))
        if not family.sliding:
            columns.append(slack(equation.reversed.discriminant.lowest, 1, "crank", "rocker"))
        if len(set(family.types.values())) < len(family.types):
            # Rockers with names of their own differ in which end of the ground line they reach.
            own = self.values(centres)
            nominal = family.equation(own).discriminant
            columns.append(np.where(type_index(family, own) == kinds, 1, -1))
            for end in (0, np.pi):
                side = np.where(nominal(end) >= 0, 1, -1)
                columns.append(np.where(motions[:, 0] == "rocker", side * cycle(end) / size, 1))
        return columns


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
