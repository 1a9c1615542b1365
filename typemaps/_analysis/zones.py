"""Where a requirement holds, as a region.

A bound on one measure has smooth formulas of its own, and a linear one on parameters is a plane. So arithmetic is
reduced to those wherever it can be, and only the rest becomes a general field.
"""

from dataclasses import replace
from functools import partial

import numpy as np

from .._arithmetic import Expression, split_at_crease
from .._geometry.regions import EVERYWHERE, NOWHERE, Array, Region, every, union
from .._kinematics.cycle import TURN, Cycle
from .._kinematics.equation import Equation
from .._kinematics.family import Family
from .._kinematics.space import Space, Values
from .comparisons import COMPARISONS, Requirement
from .conditions import Joined, Negated, OfType
from .crossings import as_heights, points_in
from .measures import MEASURES, Measure
from .quantities import Condition, measures_in

_MOST_PIECES = 16  # that abs, min and max are split into
_MOST_ENDS = 8  # of the stretches of one measure that meet a requirement
_SCAN = 200_001  # values of a measure: 0.002° apart, or 0.02% where it has no bounds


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
        case Condition() as condition:
            return space.once(
                condition, lambda: space.field(condition.text, lambda p: -condition.margin(family, p, None))
            )
    measures = measures_in(requirement.subject)
    crank = family.types[kind][0] == "crank"
    domains = [space.once((each, "domain"), partial(each.level, family, space, 1.0)).domain for each in measures]
    if isinstance(requirement.subject, Measure):
        return _bound(requirement.subject, requirement.comparison, requirement.level, family, space, crank)
    return every([*domains, _arithmetic(requirement, family, space, kind, _MOST_PIECES)])


def _bound(measure: Measure, comparison: str, value: float, family: Family, space: Space, crank: bool) -> Region:
    low, high = measure.bounds
    level = space.once((measure, value), lambda: measure.level(family, space, min(max(value, low), high)))
    level = level.for_input(crank)
    at_bounds = [bool(COMPARISONS[comparison](bound, value)) for bound in (low, high)]
    if at_bounds[0] == at_bounds[1]:
        return level.domain & (EVERYWHERE if at_bounds[0] else NOWHERE)
    if ">" in comparison:
        return level.reached if level.border else level.domain & level.reached
    return level.missed or level.domain - level.reached


def _arithmetic(requirement: Requirement, family: Family, space: Space, kind: str, pieces: int) -> Region:
    subject = requirement.subject
    assert isinstance(subject, Expression)
    measures, crank = measures_in(subject), family.types[kind][0] == "crank"
    fixed = {name: np.float64(at) for name, at in space.origin.items() if not space.varies(name)}
    if len(measures) == 1 and len(subject.names - fixed.keys()) == 1:
        stretches = space.once(
            (subject.text, requirement.comparison, requirement.level),
            partial(_stretches, requirement, measures[0], fixed),
        )
        if stretches is not None:
            bound = partial(_bound, measures[0], family=family, space=space, crank=crank)
            return union(every(bound(*end) for end in ends) for ends in stretches)
    if (split := split_at_crease(subject)) and len(split[1]) <= pieces:
        parts = (replace(requirement, subject=each) for each in split[1])
        zones = [_arithmetic(each, family, space, kind, pieces // len(split[1])) for each in parts]
        return union(zones) if (split[0] == "max") == (requirement.sign > 0) else every(zones)
    if not measures:
        try:
            linear = (
                subject({name: fixed.get(name, space[name]) for name in subject.names}) + 0 * space[family.names[0]]
            )
            if np.isfinite([*linear.slope, linear.constant]).all():
                return COMPARISONS[requirement.comparison](linear, requirement.level)
        except TypeError:
            pass  # not linear
    own_kind = kind if crank and any(each.types(family) != tuple(family.types) for each in measures) else None
    key = subject.text, requirement.sign, requirement.level, own_kind
    return space.once(key, lambda: _field(requirement, family, space, own_kind))


def _stretches(requirement: Requirement, measure: Measure, fixed: Values) -> list[list[tuple[str, float]]] | None:
    """Arithmetic on one measure, as the bounds on it of each stretch that meets it: by a scan, and then bisection."""
    subject, (low, high) = requirement.subject, measure.bounds
    assert isinstance(subject, Expression)

    def holds(values: Array) -> Array:
        return COMPARISONS[requirement.comparison](subject({**fixed, measure.name: values}), requirement.level)

    shares = (np.arange(_SCAN) + 0.382) / _SCAN  # off the round numbers, where poles are
    steps = (high - low) * shares if np.isfinite(high - low) else 10 ** (18 * shares - 9)
    values = low + steps if np.isfinite(low) else high - steps[::-1]
    met = holds(values)
    changes = np.flatnonzero(met[1:] != met[:-1])
    if len(changes) > _MOST_ENDS:
        return None
    before, after = values[changes], values[changes + 1]
    for _ in range(50):
        middle = (before + after) / 2
        passed = holds(middle) != met[changes]
        before, after = np.where(passed, before, middle), np.where(passed, middle, after)
    ends = [None, *(float(f"{end:.12g}") for end in after), None]
    return [
        [(sign, end) for sign, end in zip((">=", "<="), ends[index : index + 2], strict=True) if end is not None]
        for index in range(0 if met[0] else 1, len(ends) - 1, 2)
    ]


def _field(requirement: Requirement, family: Family, space: Space, kind: str | None) -> Region:
    """`kind` is the type that it is for, if that has a crank and the formula depends on it."""
    subject, level, used = requirement.subject, requirement.level, measures_in(requirement.subject)
    assert isinstance(subject, Expression)
    if not used:
        return space.field(requirement.text, lambda p: np.nan_to_num(requirement.sign * (level - subject(p)), nan=1.0))
    # A crank's measures carry on past its region, without a jump, if every linkage passes for one.
    formulas = replace(family, type_index=lambda _: np.array(list(family.types).index(kind))) if kind else family

    def shortfall(values: Values, quickly: bool, lean: int = 0) -> Array:
        """Bounded, as a ratio of measures need not be. What is undefined fails."""
        equation = family.equation(values)
        solved, known = (
            replace(formulas, equation=lambda _: equation),
            _mirrored_measures(equation, lean) if quickly else {},
        )
        measures = {at.name: known[at.name] if at.name in known else at.compute(solved, values) for at in used}
        share = requirement.sign * (level - subject({**values, **measures})) / (abs(level) or 1)
        return np.nan_to_num(np.arctan(share), nan=np.pi / 2)

    field, quick = (space.field(requirement.text, partial(shortfall, quickly=each)) for each in (False, True))
    if not (within := kind and len(space.steps) == 3 and family.regions(space).get(kind)):
        return field
    points = points_in(within, space.box)
    is_mirrored = any(each.assembled for each in used) and np.allclose(quick(points), field(points), rtol=0, atol=1e-7)
    if is_mirrored and MEASURES["time_ratio"] in used:
        # A time ratio has a crease at 1, where the slow stroke changes sides. A field for each side has none.
        sides = [space.field(requirement.text, partial(shortfall, quickly=True, lean=lean)) for lean in (1, -1)]
        for joined in (at for at in (every, union) if (at(sides).contains(points) == quick.contains(points)).all()):
            if len(heights := [at for side in sides if (at := as_heights(side, within, space.box))]) == len(sides):
                return joined(heights)
    return as_heights(quick if is_mirrored else field, within, space.box) or field


def _mirrored_measures(equation: Equation, lean: int) -> dict[str, Array]:
    """Of a crank, ten times as fast, if the motion is its own mirror image: Δ is then a parabola in cos η.

    `lean` is the side on which the slow stroke is taken to be, or 0 for that on which it is.
    """
    driven = equation.reversed
    cycle = Cycle.of_squares((driven.u, driven.v), (driven.w,))
    square, linear, constant = 2 * cycle.cos2, cycle.cos1, cycle.mean - cycle.cos2
    spread = np.sqrt(np.maximum(linear**2 - 4 * square * constant, 0))
    cosines = np.clip(np.array([-linear - spread, -linear + spread]) / (2 * square), -1, 1)
    sines = np.sqrt(1 - cosines**2)
    u, v, w = (wave[0] * cosines + wave[1] * sines + wave[2] for wave in (driven.u, driven.v, driven.w))
    imbalance = np.subtract(*np.arctan2(-v * w, -u * w)) % TURN / np.pi - 1
    imbalance = lean * imbalance if lean else np.abs(imbalance)
    travel = np.abs(np.subtract(*equation.output(np.arccos(cosines))))
    return {"swing": travel, "stroke": travel, "time_ratio": (1 + imbalance) / (1 - imbalance)}
