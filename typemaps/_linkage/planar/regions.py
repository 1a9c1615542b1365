"""The types of a linkage file as regions, and the dimensions that make a good map.

The input turns fully where no margin of any dyad falls below zero in a turn. So the least of each margin is a field,
and each face of the crank's solid says which dyad locks there, and how.
"""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import permutations, product

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.regions import EVERYWHERE, NOWHERE, Region, every, half_space
from typemaps._io.errors import InputError, warn
from typemaps._linkage.constraints import GROUND
from typemaps._linkage.space import Space, Values

from .links import Links
from .motion import Planar, PlanarMotion
from .plan import plan_of
from .solver import CLOSURE

_PROBES = 300  # linkages, besides the box's corners, that must all lie on one linear function for it to be taken
_AROUND = (0.5, 1.5)  # times its value as drawn: a dimension's range, unless one is given


def regions_of(planar: Planar, space: Space) -> dict[str, Region]:
    if not planar.by_dyads:
        _check_continuation(planar, space)

    def least(signal: int, sign: int, values: Values, exact: bool = False) -> Array:
        """Unless `exact`, it is rough where it is far from zero."""
        motion = PlanarMotion(planar, values)
        found = motion.lowest([signal], [sign], motion.whole, sign_only=not exact)[:, 0, 0]
        return np.nan_to_num(-sign * found, nan=planar.links.size).reshape(motion.shape) - motion.touching

    def by_sign(holds: Callable[[PlanarMotion], Array], values: Values) -> Array:
        return np.where(holds(motion := PlanarMotion(planar, values)), -1.0, 1.0).reshape(motion.shape)

    def flat(a: str, b: str, c: str, values: Values) -> Array:
        return values[c] - values[a] - values[b]

    rigid = every(
        _linear(space, f"{link} flat, {c} the longest", partial(flat, a, b, c)) or EVERYWHERE
        for (link, _), sides in planar.links.triangles.items()
        for a, b, c in permutations(sides)
        if a < b
    )
    faces = {signal: planar.plan.dyads[index].faces[number] for signal, (index, number) in planar.margins.items()}
    unlocked = rigid & every(
        _linear(space, name, partial(least, signal, 1, exact=True)) or space.sampled(name, partial(least, signal, 1))
        for signal, name in faces.items()
    )
    closes = partial(least, CLOSURE, -1) if planar.by_dyads else partial(by_sign, lambda motion: motion.connects)
    connects = rigid & space.sampled("assembly", closes)
    *whole, partly, _ = planar.types
    regions = {partly: connects - unlocked if whole else connects, "NC": ~connects}
    if len(whole) == 2:
        drags = space.sampled("output turns fully", partial(_dragging, planar))
        return regions | {"C-C": unlocked & drags, "C-R": unlocked - drags}
    return regions | dict.fromkeys(whole, unlocked)


def _check_continuation(planar: Planar, space: Space) -> None:
    drawing, inputs = planar.links.drawing, []
    for link in (link for link, held in drawing.links.items() if set(held) & set(drawing.links[GROUND])):
        with suppress(InputError):
            if link != GROUND and not len(plan_of(Links(replace(drawing, input=("link", link)))).program.unknown):
                inputs.append(f'"{link}"')
    cause = f"From this input, {planar.plan.dyads[len(planar.cosines)].name} are not dyads, and need continuation"
    remedy = f"With [input] link = {' or '.join(inputs)} it needs none." if inputs else "No other link avoids that."
    if space.box.shape[1] == 3:
        raise InputError(f"{cause}, which is too slow for a map. {remedy} A chart of two dimensions can be drawn.")
    warn(f"{cause}. It is slow, and NC means only that the drawn pose cannot be led to those lengths. {remedy}")


def _dragging(planar: Planar, values: Values) -> Array:
    """Negative where the output turns fully. That changes only where a dyad's two ends pass through each other, so the
    field's size is their least distance, which is half the sum of that dyad's last two margins."""
    motion = PlanarMotion(planar, values)
    pairs = [
        [signal for signal, (index, _) in planar.margins.items() if index == dyad][-2:]
        for dyad in range(len(motion.sides))
    ]
    signals = [signal for pair in pairs if len(pair) == 2 for signal in pair]
    nearest = np.full(len(motion.whole), planar.links.size)
    if signals and planar.by_dyads:
        least = motion.lowest(signals, [1] * len(signals), motion.whole)[..., 0]
        nearest = np.abs(least[:, ::2] + least[:, 1::2]).min(axis=1)
    return (np.where(motion.output_turns(motion.whole) != 0, -1, 1) * nearest).reshape(motion.shape)


def _linear(space: Space, name: str, formula: Callable[[Values], Array]) -> Region | None:
    """A dyad that hangs on the crank and the ground has margins that are linear in most dimensions: exact planes."""
    low, high = space.box
    inside = np.random.default_rng(0).uniform(low, high, (_PROBES, len(low)))
    points = np.vstack([inside, list(product(*space.box.T))])
    values, terms = space.field(name, formula)(points), np.column_stack([points, np.ones(len(points))])
    fit, noise = np.linalg.lstsq(terms, values)[0], 1e-9 * np.abs(values).max()
    if np.abs(terms @ fit - values).max() > noise:
        return None
    slope = np.where(np.abs(fit[:-1]) * (high - low) > noise, fit[:-1], 0)
    return half_space(slope, -fit[-1], name) if slope.any() else EVERYWHERE if fit[-1] <= 0 else NOWHERE


def telling_ranges(planar: Planar, given: Mapping[str, object], count: int) -> dict[str, tuple[float, float]]:
    """Ranges for that many dimensions that were not given: those in the file's [map], then those that matter most.

    A length matters by how little of its range keeps the linkage's type, with the others as they are. The places
    of slides and pivots come last.
    """
    links, source = planar.links, planar.links.drawing.source
    known = {name: each.name for each in links.parameters for name in (each.name, *each.aliases)}
    ranges = {
        known[source.among("dimension", name, known, "map", name)]: source.pair(
            ends, f"The range of {name}", "map", name
        )
        for name, ends in source.table("map").items()
    }
    values = links.drawn | {name: value for name, value in given.items() if isinstance(value, float)}
    own, shares = PlanarMotion(planar, values).type_index, np.linspace(*_AROUND, 41)
    kept = {
        each.name: (PlanarMotion(planar, values | {each.name: values[each.name] * shares}).type_index == own).mean()
        for each in links.parameters
        if each.kind == "positive" and each.name not in ranges
    }
    for name in sorted(kept, key=kept.__getitem__):
        low, high = (float(f"{share * values[name]:.3g}") for share in _AROUND)
        ranges[name] = low, high
    for each in reversed(links.parameters):  # a slider-crank has two lengths, and then its slide's offset
        ends = values[each.name] + links.size / 2 * (np.array(_AROUND) - 1)
        low, high = ends.round(2 - int(np.log10(links.size) // 1)).tolist()
        ranges.setdefault(each.name, (low, high))
    free = [(name, ends) for name, ends in ranges.items() if name not in given]
    if len(free) < count:
        raise InputError(f"{source.called} has too few dimensions left to choose from. Give ranges, as in A_x=-10:10.")
    return dict(free[:count])
