"""Where a requirement holds, as a region.

A linear bound on parameters is a plane, and some bounds on one measure have closed forms. Arithmetic is reduced to
those wherever it can be. The rest is sampled, which needs nothing of a measure but its values.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial, reduce

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.line_search import bisect
from typemaps._geometry.regions import EVERYWHERE, NOWHERE, Affine, Region, Sampled, every, union
from typemaps._io.arithmetic import Expression, split_at_crease
from typemaps._linkage.family import Family
from typemaps._linkage.measures.levels import Level
from typemaps._linkage.measures.table import Measure
from typemaps._linkage.requirements.tree import (
    COMPARISONS,
    Condition,
    Joined,
    Negated,
    OfSubtype,
    OfType,
    Requirement,
    measures_in,
    signed,
    value_of,
)
from typemaps._linkage.space import Space, Values

from .poles import INNER, as_composition, as_fraction, with_domain

_MOST_PIECES = 16  # that abs, min and max are split into
_MOST_ENDS = 8  # of the stretches of one quantity that meet a requirement
_SCAN = 200_001  # values of a measure: 0.002° apart, or 0.02% where it has no bounds
_MOST_FACTORS = 4  # of a denominator: each doubles the terms of the region
_SAMPLES = 500  # linkages that show the size and the signs of an expression
_LINEAR_UP_TO = 10  # times its usual size: beyond that a field levels off, as it may be infinite


def zone_of(requirement: Requirement, family: Family, space: Space, kind: str) -> Region:
    """It is right for the linkages of that type, and may hold any others."""
    if kind not in requirement.types(family):
        return NOWHERE
    match requirement.subject:
        case Joined(word=word, parts=parts):
            zones = [zone_of(part, family, space, kind) for part in parts]
            return every(zones) if word == "and" else union(zones)
        case Negated(part=part):
            return ~zone_of(part, family, space, kind)
        case OfType():
            return EVERYWHERE
        case OfSubtype(name=name) if family.closed_forms.subtypes:
            return family.closed_forms.subtypes(space)[name][1]
        case Condition():
            return sampled_zone(requirement, family, space, kind)
    if isinstance(requirement.subject, Measure):
        return _bound(requirement.subject, requirement.comparison, requirement.level, family, space, kind)
    # A measure's domain is the same at every level.
    levels = [closed_level(each, family, space, 1.0) for each in measures_in(requirement.subject)]
    return every([*(level.domain for level in levels if level), _Reduction(family, space, kind).of(requirement)])


def of_types(family: Family, space: Space, types: Sequence[str]) -> Region:
    """Rockers share faces with their neighbours, so a set with a rocker in it is what the others leave."""
    known = space.once("types", lambda: family.regions(space))
    regions = {name: known[name] if name in known else ~union(known.values()) for name in family.types}
    if len(types) == len(regions):
        return EVERYWHERE
    if len(types) > 1 and any(set(family.types[name]) <= {"rocker", "slider"} for name in types):
        return ~union(region for name, region in regions.items() if name not in types)
    return regions[types[0]] if len(types) == 1 else union(regions[name] for name in types)


def closed_level(measure: Measure, family: Family, space: Space, value: float) -> Level | None:
    """Where a measure reaches a value, if it has a closed form for that in this space."""
    level = measure.level
    return level and space.once((measure, value), lambda: level(family, space, value))


def sampled_zone(requirement: Requirement, family: Family, space: Space, kind: str) -> Sampled:
    """For any requirement at all. Measures may jump from type to type, so each has a field of its own."""
    subject, types = requirement.subject, requirement.types(family)
    if len(types) < len(family.types):
        types = (kind,)

    def make() -> Sampled:
        with np.errstate(all="ignore"):
            margins = requirement.margin(family, _scattered(space))
            usual = 2 * _usual_size(margins[margins != -1])  # which stands for undefined

        # Within a single type there is no need to classify, which takes a third of the time.
        index = np.array(list(family.types).index(kind))
        typed = replace(family, type_index=lambda _: index) if len(types) == 1 else family

        def shortfall(values: Values) -> Array:
            margin = requirement.margin(typed, values)
            return -signed(np.arctan(margin / usual), margin >= 0)  # bounded, as the margin may have poles

        return space.sampled(requirement.text, shortfall, of_types(family, space, types))

    what = subject.text if isinstance(subject, Expression) else subject
    return space.once((what, requirement.comparison, requirement.level, types), make)


def _bound(measure: Measure, comparison: str, value: float, family: Family, space: Space, kind: str) -> Region:
    low, high = measure.bounds
    # A closed form counts the value itself as reached. That matters where it holds over a volume, as a ratio of two
    # fixed links does.
    is_flat = comparison in ("<=", ">") and np.isclose(measure.values(family, _scattered(space)), value, 1e-9, 0).any()
    level = closed_level(measure, family, space, min(max(value + is_flat * 1e-9 * abs(value), low), high))
    at_bounds = [bool(COMPARISONS[comparison](bound, value)) for bound in (low, high)]
    if at_bounds[0] == at_bounds[1]:
        return (level.domain if level else EVERYWHERE) if at_bounds[0] else NOWHERE
    if not level:
        requirement = Requirement(f"{measure.name}{comparison}{value:g}", measure, comparison, value)
        return sampled_zone(requirement, family, space, kind)
    level = level.for_input(family.types[kind][0] == "crank")
    if ">" in comparison:
        return level.reached if level.border else level.domain & level.reached
    return level.missed or level.domain - level.reached


@dataclass(frozen=True)
class _Reduction:
    """Requirements on arithmetic, as regions that are right for one type."""

    family: Family
    space: Space
    kind: str

    def of(self, requirement: Requirement) -> Region:
        subject = _arithmetic_of(requirement)
        if bounds := self._on_one_measure(requirement):
            return bounds
        whole, needed = with_domain(subject, self._fixed)
        measured = np.isfinite([self._sampled(each) for each in measures_in(subject)]).all(axis=0)
        if (np.isnan(self._sampled(whole)) & measured).any():  # such as 0/0, which has no border to find
            return self._general(requirement)
        domain = [self._reduced(Requirement(f"{each.text}>=0", each, ">=", 0.0), _MOST_PIECES) for each in needed]
        return every([*domain, self._reduced(replace(requirement, subject=whole), _MOST_PIECES)])

    def _reduced(self, requirement: Requirement, pieces: int) -> Region:
        """Its subject is defined all over, but for poles."""
        return (
            self._on_one_measure(requirement)
            or self._at_creases(requirement, pieces)
            or self._as_plane(requirement)
            or self._on_inner_part(requirement, pieces)
            or self._across_poles(requirement, pieces)
            or self._general(requirement)
        )

    def _on_one_measure(self, requirement: Requirement) -> Region | None:
        subject = _arithmetic_of(requirement)
        if len(measures := measures_in(subject)) != 1 or len(subject.names - self._fixed.keys()) != 1:
            return None
        (measure,) = measures
        # A measure's limit is no mere surface: every rocker's transmission angle is 0. So it is scanned too.
        limits = [each for each in measure.bounds if np.isfinite(each)]
        stretches = self.space.once(
            (subject.text, requirement.comparison, requirement.level),
            lambda: _stretches(requirement, measure.name, np.union1d(_scan(*measure.bounds), limits), self._fixed),
        )
        if stretches is None:
            return None
        bound = partial(_bound, measure, family=self.family, space=self.space, kind=self.kind)
        return union(every(bound(*end) for end in ends) for ends in stretches)

    def _at_creases(self, requirement: Requirement, pieces: int) -> Region | None:
        if not (split := split_at_crease(_arithmetic_of(requirement))) or len(split[1]) > pieces:
            return None
        zones = [self._reduced(replace(requirement, subject=each), pieces // len(split[1])) for each in split[1]]
        return union(zones) if (split[0] == "max") == (requirement.sign > 0) else every(zones)

    def _as_plane(self, requirement: Requirement) -> Region | None:
        linear = self._linear(_arithmetic_of(requirement))
        return COMPARISONS[requirement.comparison](linear, requirement.level) if linear else None

    def _on_inner_part(self, requirement: Requirement, pieces: int) -> Region | None:
        """A function of u, as bounds on u."""
        if not (parts := as_composition(_arithmetic_of(requirement), self._fixed)):
            return None
        outer, inner = parts
        if (self._sampled(inner) == 0).any():  # over a volume, which bounds would not part from its neighbours
            return None
        if linear := self._linear(inner):
            values = _scan(*linear.span(self.space.box))
        else:  # closely where it usually lies, and by ratios over all the rest
            usual = 3 * _usual_size(self._sampled(inner))
            values = np.sort(np.concatenate([_scan(-np.inf, 0), _scan(-usual, usual), _scan(0, np.inf)]))
        if (stretches := _stretches(replace(requirement, subject=outer), INNER, values, self._fixed)) is None:
            return None
        return union(
            every(self._reduced(Requirement(requirement.text, inner, *end), pieces) for end in ends)
            for ends in stretches
        )

    def _across_poles(self, requirement: Requirement, pieces: int) -> Region | None:
        """A fraction is positive where an even number of its factors are negative."""
        subject = _arithmetic_of(requirement)
        top, bottom = as_fraction(subject, requirement.level, self._fixed)
        if not 0 < len(bottom) <= _MOST_FACTORS:
            return None
        sampled = [self._sampled(each) for each in (top, *bottom)]
        if any(((each == 0) | np.isinf(each)).any() for each in sampled):  # no mere surface, or an overflow
            return None
        if measures_in(subject) and not any((each < 0).any() for each in sampled[1:]):
            return None  # a ratio of measures meshes faster as it is
        signs = [
            self._reduced(Requirement(f"{factor.text}>=0", factor, ">=", 0.0), pieces)
            for factor, power in bottom.items()
            if power % 2
        ]
        met = self._reduced(replace(requirement, subject=top, level=0.0), pieces)
        return reduce(lambda first, second: (first & second) | (~first & ~second), signs, met)

    def _general(self, requirement: Requirement) -> Region:
        if measures_in(subject := _arithmetic_of(requirement)):
            return sampled_zone(requirement, self.family, self.space, self.kind)
        limit = _LINEAR_UP_TO * _usual_size(self._sampled(subject) - requirement.level)

        def shortfall(values: Values) -> Array:
            value = subject(values)
            margin = np.nan_to_num(np.arctan(requirement.sign * (value - requirement.level) / limit), nan=-np.pi / 2)
            return -signed(margin, COMPARISONS[requirement.comparison](value, requirement.level))

        key = subject.text, requirement.comparison, requirement.level, None
        return self.space.once(key, lambda: self.space.field(requirement.text, shortfall))

    def _linear(self, subject: Expression) -> Affine | None:
        if measures_in(subject):
            return None
        space = self.space
        try:
            with np.errstate(all="ignore"):
                value = subject({name: self._fixed.get(name, space[name]) for name in subject.names})
                linear: Affine = value + 0 * space[self.family.names[0]]
        except TypeError:
            return None
        # A plane's normal is squared to find its length.
        sizes = np.abs(linear.slope[linear.slope != 0])
        return linear if np.isfinite(linear.constant) and ((sizes > 1e-150) & (sizes < 1e150)).all() else None

    def _sampled(self, quantity: Expression | Measure) -> Array:
        return np.broadcast_to(value_of(quantity, self.family, _scattered(self.space)), _SAMPLES)

    @property
    def _fixed(self) -> Values:
        return {name: np.float64(at) for name, at in self.space.origin.items() if not self.space.varies(name)}


def _scattered(space: Space) -> Values:
    return space.values(np.random.default_rng(0).uniform(space.box[0], space.box[1], (_SAMPLES, len(space.steps))))


def _usual_size(values: Array) -> float:
    sizes = np.abs(values[np.isfinite(values) & (values != 0)])
    return float(np.median(sizes.clip(max=1e300))) if len(sizes) else 1.0


def _arithmetic_of(requirement: Requirement) -> Expression:
    assert isinstance(requirement.subject, Expression)
    return requirement.subject


def _scan(low: float, high: float) -> Array:
    shares = (np.arange(_SCAN) + 0.382) / _SCAN  # off the round numbers, where poles are
    steps = (high - low) * shares if np.isfinite(high - low) else 10 ** (18 * shares - 9)
    return low + steps if np.isfinite(low) else high - steps[::-1]


def _stretches(
    requirement: Requirement, name: str, values: Array, fixed: Values
) -> list[list[tuple[str, float]]] | None:
    """Arithmetic on one quantity, as the bounds on it of each stretch that meets it: by a scan, and then bisection."""
    subject = _arithmetic_of(requirement)

    def holds(values: Array) -> Array:
        return COMPARISONS[requirement.comparison](subject({**fixed, name: values}), requirement.level)

    met = holds(values)
    changes = np.flatnonzero(met[1:] != met[:-1])
    if len(changes) > _MOST_ENDS:
        return None
    before, after = values[changes], values[changes + 1]
    rounding = 1e-9 * (after - before)
    after = bisect(lambda middle: holds(middle) != met[changes], before, after)
    ends = [None, *(float(f"{end:.12g}") for end in np.where(np.abs(after) < rounding, 0, after)), None]
    failing_limits = values[[0, -1]][~met[[0, -1]]].tolist()
    return [
        [
            (sign if end in failing_limits else f"{sign}=", end)
            for sign, end in zip("><", ends[index : index + 2], strict=True)
            if end is not None
        ]
        for index in range(0 if met[0] else 1, len(ends) - 1, 2)
    ]
