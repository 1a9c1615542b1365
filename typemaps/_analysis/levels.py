"""Where a measure reaches a level, as a region. The flag of each function says that only crank inputs matter."""

from dataclasses import dataclass
from itertools import permutations, product

import numpy as np

from .._errors import InputError
from .._geometry.regions import EVERYWHERE, Array, Region, every, union
from .._kinematics.family import Family
from .._kinematics.rates import peak_speed_ratio
from .._kinematics.space import Space, Values
from . import transmission, travel

_GRAZING = 0.15  # of the tolerance: blunts the knife edge where a level surface grazes the border of the cranks


@dataclass(frozen=True)
class Level:
    """Within `domain` the measure is defined. Of that, it is at least the level within `reached`."""

    reached: Region
    domain: Region = EVERYWHERE
    missed: Region | None = None  # if not simply the rest
    border: Region | None = None  # a simpler region with the same border inside the domain


def stationary_level(family: Family, space: Space, level: float, _: bool) -> Level:
    terms = family.stationary_tr
    assert terms
    for name in family.stationary_tr_needs_zero:
        if not space.is_fixed_at(name, 0):
            raise InputError(f"tr_star_squared needs {name}=0. Use min_tr or max_tr for a linkage with offsets.")
    best, worst = transmission.stationary_zones(family, space)
    above = space.field(f"TR*² {level:g}", lambda p: level * terms(p)[1] - terms(p)[0])
    return Level((best & above) | (worst - above), best | worst, (best - above) | (worst & above), above)


def length_ratio_level(family: Family, space: Space, level: float, _: bool) -> Level:
    def signs(name: str) -> list[int]:
        low, high = space.span(name)
        return [sign for sign, present in ((1, high > 0), (-1, low < 0)) if present]

    orthants = [
        [sign * space[name] for sign, name in zip(pattern, family.links, strict=True)]
        for pattern in product(*map(signs, family.links))
    ]
    within = union(every(long < level * short for long, short in permutations(sizes, 2)) for sizes in orthants)
    return Level(~within, union(EVERYWHERE for _ in orthants))


def travel_level(family: Family, space: Space, level: float, cranks_only: bool) -> Level:
    formula = travel.crank_shortfall if cranks_only else travel.rocker_shortfall
    if mirrored := cranks_only and not family.sliding and transmission.is_mirrored(family, space):
        formula = travel.mirrored_crank_shortfall

    def shortfall(values: Values) -> Array:
        return formula(family.equation(values), level)

    name = f"travel {level:g}"
    if cranks_only:
        return Level(space.inset_field(name, shortfall, _GRAZING) if mirrored else space.field(name, shortfall))
    # A rocker's travel doubles all along its border with the cranks. What falls short must keep clear of that border.
    return Level(space.field(name, shortfall), missed=space.inset_field(name, lambda values: -shortfall(values), 0.4))


def time_ratio_level(family: Family, space: Space, level: float, _: bool) -> Level:
    name, needed = f"time ratio {level:g}", (level - 1) / (level + 1)
    if cosines := family.limit_cosines:
        return Level(space.inset_field(name, lambda p: travel.imbalance_shortfall(*cosines(p), 180 * needed), _GRAZING))
    return Level(space.field(name, lambda p: needed - travel.imbalance(family.equation(p))))


def peak_speed_level(family: Family, space: Space, level: float, _: bool) -> Level:
    """The ratio grows without bound beside a kite, so its inverse is the gentler field."""

    def shortfall(values: Values) -> Array:
        with np.errstate(all="ignore"):
            return (
                level
                / (
                    level
                    + peak_speed_ratio(equation := family.equation(values), travel.further_branch(equation))
                    + 1e-300
                )
                - 0.5
            )

    return Level(space.field(f"peak speed ratio {level:g}", shortfall))
