"""Gentle fields for arithmetic on a crank's measures.

Such a measure is the arc cosine, or the root, of something smooth. So its slope is unbounded at a change point, which
is just where its type ends, and a mesher would crowd that border with cells. The field is therefore not the shortfall
itself, but the slip: how far the smooth quantities must move for the requirement to be just met. That is Yosida's
regularisation. It has the same zeros, and a bounded slope.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from .._arithmetic import Expression
from .._geometry.regions import Array, Region, every, union
from .._geometry.sampling import zeros_between
from .._kinematics.equation import wave_at
from .._kinematics.family import Family
from .._kinematics.space import Space, Values
from . import mirrored, travel
from .comparisons import Requirement
from .measures import Measure
from .quantities import measures_in
from .types import has_type

Slipping = Callable[[Array, Array], Array]  # a measure of some rows, after a slip that raises it
_STIFFNESS = 0.1  # margin that a slip of 1 is worth, so that there is always a root
_ONWARD = 0.3  # of its slope, with which a root goes on below zero: its surface then leaves the border soon
_SAMPLES = 3000


def crank_zone(requirement: Requirement, family: Family, space: Space) -> Region:
    """Where a requirement on measures holds, among the cranks that have them."""
    points = np.random.default_rng(0).uniform(*space.box, (_SAMPLES, len(space.steps)))
    cranks = tuple(name for name in requirement.types(family) if family.types[name][0] == "crank")
    with np.errstate(all="ignore"):
        inside = has_type(family, space.values(points), cranks)
        samples = space.values(points[inside] if inside.any() else points)
        easing = _Easing(requirement, family, space, samples)
        if easing.forms.get("time_ratio") is _time_ratio and (way := easing.ways["time_ratio"]):
            # A time ratio has a crease at 1, where the slow stroke changes sides. A field for each side has none.
            met, *sides = (easing.slip(samples, lean) <= 0 for lean in (0, 1, -1))
            if ((np.any if way > 0 else np.all)(sides, axis=0) == met).all():
                fields = [space.field(requirement.text, partial(easing.slip, lean=lean)) for lean in (1, -1)]
                return union(fields) if way > 0 else every(fields)
    return space.field(requirement.text, partial(easing.slip, lean=0))


def shortfall(requirement: Requirement, value: Array) -> Array:
    """Bounded, as a ratio of measures need not be. What is undefined fails."""
    share = requirement.sign * (requirement.level - value) / (abs(requirement.level) or 1)
    return np.nan_to_num(np.arctan(share), nan=np.pi / 2)


@dataclass(frozen=True)
class _Linkages:
    family: Family
    values: Values
    lean: int  # the side on which the slow stroke is taken to be, or 0 for that on which it is


Form = Callable[[_Linkages], tuple[Slipping, Array]]  # with the size that a slip is measured against


class _Easing:
    def __init__(self, requirement: Requirement, family: Family, space: Space, samples: Values) -> None:
        self._requirement, self._family = requirement, family
        self.forms = {each.name: _form_of(each, family, space) for each in measures_in(requirement.subject)}
        sizes = {name: form(_Linkages(family, samples, 0))[1] for name, form in self.forms.items()}
        self._units = {name: np.median(np.nan_to_num(np.abs(size))) or 1.0 for name, size in sizes.items()}
        # Each measure slips in the direction that helps: 1 or -1, or 0 if that depends on the place.
        values, rows, _, actual = self._start(samples, 0)
        helping = {name: self._way(name, values, rows, actual) for name in self.forms}
        self.ways = {name: int((way > 0).any()) - int((way < 0).any()) for name, way in helping.items()}

    def _start(self, values: Values, lean: int) -> tuple[Values, Array, dict[str, Slipping], dict[str, Array]]:
        count = max(map(np.size, values.values()))
        values, rows = {name: np.broadcast_to(at, count) for name, at in values.items()}, np.arange(count)
        measures = {name: form(_Linkages(self._family, values, lean))[0] for name, form in self.forms.items()}
        return values, rows, measures, {name: measure(rows, np.zeros(count)) for name, measure in measures.items()}

    def _way(self, name: str, values: Values, rows: Array, actual: dict[str, Array]) -> Array:
        raised = actual | {name: actual[name] + 1e-6 * (np.abs(actual[name]) + 1e-3)}
        return np.sign(self._shortfall(values, rows, actual) - self._shortfall(values, rows, raised))

    def slip(self, values: Values, lean: int) -> Array:
        values, rows, measures, actual = self._start(values, lean)
        first = self._shortfall(values, rows, actual)
        ways = {
            name: np.full(len(rows), way) if way else self._way(name, values, rows, actual)
            for name, way in self.ways.items()
        }

        def left(places: Array) -> Array:
            at, slip = places[:, 0].astype(int), places[:, 1]
            slipped = {name: each(at, slip * ways[name][at] * self._units[name]) for name, each in measures.items()}
            return self._shortfall(values, at, slipped) - _STIFFNESS * slip

        start, end = np.column_stack([rows, 0 * first]), np.column_stack([rows, 1.01 * first / _STIFFNESS])
        last = left(end)
        shares = zeros_between(left, start, end, first, np.where(first * last < 0, last, -first), 1e-9)
        return np.clip(np.nan_to_num(shares), 1e-9, 1) * end[:, 1]

    def _shortfall(self, values: Values, rows: Array, measures: Mapping[str, Array]) -> Array:
        subject = self._requirement.subject
        assert isinstance(subject, Expression)
        parameters = {name: values[name][rows] for name in subject.names - measures.keys()}
        return shortfall(self._requirement, subject({**parameters, **measures}))


def _form_of(measure: Measure, family: Family, space: Space) -> Form:
    symmetric = mirrored.is_mirrored(family, space)
    forms: dict[str, tuple[object, Form]] = {
        "swing": (symmetric, _swing),
        "stroke": (symmetric, _stroke),
        "time_ratio": (family.limit_cosines or (symmetric and not family.sliding), _time_ratio),
        "transmission_angle": (True, partial(_angle, (1, -1))),
        "min_transmission_angle": (True, partial(_angle, (1,))),
        "max_transmission_angle": (True, partial(_angle, (-1,))),
        "min_tr": (True, _least_ratio),
    }
    known, form = forms.get(measure.name, (False, _swing))
    return form if known else partial(_as_it_is, measure)


def _as_it_is(measure: Measure, linkages: _Linkages) -> tuple[Slipping, Array]:
    """It does not slip, but at least has no jump at the border."""
    family, values = linkages.family, linkages.values
    if measure.assembled:
        equation = travel.as_crank(family.equation(values))
        crank = next(index for index, motions in enumerate(family.types.values()) if motions[0] == "crank")
        family = replace(family, equation=lambda _: equation, type_index=lambda _: np.array(crank))
    found = np.broadcast_to(measure.compute(family, values), max(map(np.size, values.values())))
    return lambda rows, _: found[rows], np.ones(1)


def _swing(linkages: _Linkages) -> tuple[Slipping, Array]:
    spread2, centre, divisor = mirrored.output_cosines(linkages.family, linkages.values)
    return _angle_between(np.sqrt(np.maximum(spread2, 0)), centre, divisor), divisor


def _time_ratio(linkages: _Linkages) -> tuple[Slipping, Array]:
    first, second, divisor = mirrored.input_cosines(linkages.family, linkages.values)
    spread = (first - second) / 2
    angle = _angle_between(linkages.lean * spread if linkages.lean else np.abs(spread), (first + second) / 2, divisor)

    def ratio(rows: Array, slip: Array) -> Array:
        imbalance = np.clip(angle(rows, slip) / 180, -0.999999, 0.999999)
        return (1 + imbalance) / (1 - imbalance)

    return ratio, divisor


def _stroke(linkages: _Linkages) -> tuple[Slipping, Array]:
    centre, spread2 = mirrored.squared_limits(linkages.family, linkages.values)
    spread = np.sqrt(np.maximum(spread2, 0))
    return lambda at, slip: _root(centre[at] + spread[at] + slip) - _root(centre[at] - spread[at] - slip), centre


def _angle(signs: tuple[int, ...], linkages: _Linkages) -> tuple[Slipping, Array]:
    """How far μ stays from 0° (sign 1) and from 180° (sign -1). With the second alone, the greatest μ."""
    assert linkages.family.transmission_cosine
    wave, divisor = linkages.family.transmission_cosine(linkages.values)
    worst = np.max([sign * wave_at(wave, angle) for sign in signs for angle in (0, np.pi)], axis=0)
    sense = max(signs)
    return lambda at, slip: _arc((sense * worst[at] - slip) / np.maximum(divisor[at], 1e-300)), divisor


def _least_ratio(linkages: _Linkages) -> tuple[Slipping, Array]:
    assert linkages.family.tr_scale
    lowest, scale = linkages.family.equation(linkages.values).discriminant.lowest, linkages.family.tr_scale(linkages.values)
    return lambda at, slip: _root(lowest[at] / scale[at] + slip), np.ones(1)


def _angle_between(spread: Array, centre: Array, divisor: Array) -> Slipping:
    """Of two angles whose cosines are (centre ± spread) / divisor, in degrees."""
    spread, centre, divisor = np.broadcast_arrays(spread, centre, np.maximum(divisor, 1e-30))

    def between(rows: Array, slip: Array) -> Array:
        middle, half = centre[rows] / divisor[rows], (spread[rows] + slip) / divisor[rows]
        return _arc(middle - half) - _arc(middle + half)

    return between


def _arc(cosine: Array) -> Array:
    within = np.clip(cosine, -1, 1)
    beyond = cosine - within
    return np.degrees(np.arccos(within) - _ONWARD * np.copysign(np.sqrt(2 * np.abs(beyond)), beyond))


def _root(square: Array) -> Array:
    return np.sqrt(np.abs(square)) * np.where(square < 0, -_ONWARD, 1)
