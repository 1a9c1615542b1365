"""The table of measures: each as a number for any linkage, and as a region for any level."""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from functools import partial, reduce
from itertools import permutations, product

import numpy as np

from .._errors import InputError, unknown
from .._geometry.regions import EVERYWHERE, Array, Region, every, union
from .._kinematics.family import Family
from .._kinematics.rates import peak_speed_ratio
from .._kinematics.space import Space, Values
from .._names import find_named
from . import transmission, travel
from .assemblies import Assembly
from .types import connected_types, has_type, types_where

_MOVING = ("crank", "rocker")
_GRAZING = 0.15  # of the tolerance: blunts the knife edge where a level surface grazes the border of the cranks


@dataclass(frozen=True)
class Level:
    """Within `domain` the measure is defined. Of that, it is at least the level within `reached`."""

    reached: Region
    domain: Region = EVERYWHERE
    missed: Region | None = None  # if not simply the rest
    border: Region | None = None  # a simpler region with the same border inside the domain


@dataclass(frozen=True)
class Measure:
    name: str
    meaning: str
    unit: str  # "degree", "length", "" or "per radian", which is a length where the output slides
    bounds: tuple[float, float]
    types: Callable[[Family], tuple[str, ...]]  # for which it is defined; none if the family lacks it
    compute: Callable[[Family, Values], Array]
    level: Callable[[Family, Space, float, bool], Level]  # the flag says that only crank inputs matter
    aliases: tuple[str, ...] = ()  # its other names, wherever it is typed
    _: KW_ONLY
    symbol: str  # on a figure
    label: str  # in words
    example: tuple[str, str]  # a usual bound, and usual levels
    of_transmission: bool = False
    assembled: Callable[[Family, Values, Assembly], Array] | None = None  # if it can differ between assemblies

    def unit_in(self, family: Family) -> str:
        """Whether it is in "degree", a "length" or, if empty, a plain number."""
        return "length" * family.sliding if self.unit == "per radian" else self.unit

    def values(self, family: Family, values: Values, assembly: Assembly | None = None) -> Array:
        """NaN where undefined."""
        with np.errstate(all="ignore"):
            if assembly and self.assembled:
                found = self.assembled(family, values, assembly)
            else:
                found = self.compute(family, values)
            return np.where(has_type(family, values, self.types(family)) & np.isfinite(found), found, np.nan)


def _needing(formula: str) -> Callable[[Family], tuple[str, ...]]:
    return lambda family: connected_types(family) if getattr(family, formula) else ()


def _ratio(family: Family, values: Values, lowest: bool) -> Array:
    return np.sqrt(np.clip(transmission.extreme_squared_ratio(family, values, lowest), 0, 1))


def _best_ratio(family: Family, values: Values, assembly: Assembly) -> Array:
    """A rocker with two ranges has a best TR in each."""
    angle = assembly.widest_angle(family.equation(values), has_type(family, values, _crank_types(family)))
    return transmission.ratio_at(family, values, angle)


def _stationary_level(family: Family, space: Space, level: float, _: bool) -> Level:
    terms = family.stationary_tr
    assert terms
    for name in family.stationary_tr_needs_zero:
        if not space.is_fixed_at(name, 0):
            raise InputError(f"tr_star_squared needs {name}=0. Use min_tr or max_tr for a linkage with offsets.")
    best, worst = transmission.stationary_zones(family, space)
    above = space.field(f"TR*² {level:g}", lambda p: level * terms(p)[1] - terms(p)[0])
    return Level((best & above) | (worst - above), best | worst, (best - above) | (worst & above), above)


def _length_ratio(family: Family, values: Values) -> Array:
    sizes = [np.abs(values[name]) for name in family.links]
    return reduce(np.maximum, sizes) / reduce(np.minimum, sizes)


def _length_ratio_level(family: Family, space: Space, level: float, _: bool) -> Level:
    def signs(name: str) -> list[int]:
        low, high = space.span(name)
        return [sign for sign, present in ((1, high > 0), (-1, low < 0)) if present]

    orthants = [
        [sign * space[name] for sign, name in zip(pattern, family.links, strict=True)]
        for pattern in product(*map(signs, family.links))
    ]
    within = union(every(long < level * short for long, short in permutations(sizes, 2)) for sizes in orthants)
    return Level(~within, union(EVERYWHERE for _ in orthants))


def _crank_types(family: Family) -> tuple[str, ...]:
    return types_where(family, ("crank",), ("crank", "rocker", "slider"))


def _travel(family: Family, values: Values, assembly: Assembly | None = None) -> Array:
    return travel.travel(family.equation(values), has_type(family, values, _crank_types(family)), assembly)


def _travel_level(family: Family, space: Space, level: float, cranks_only: bool) -> Level:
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


def _time_ratio(family: Family, values: Values, assembly: Assembly | None = None) -> Array:
    imbalance = travel.imbalance(family.equation(values), assembly)
    return (1 + imbalance) / (1 - imbalance)


def _time_ratio_level(family: Family, space: Space, level: float, _: bool) -> Level:
    name, needed = f"time ratio {level:g}", (level - 1) / (level + 1)
    if cosines := family.limit_cosines:
        return Level(space.inset_field(name, lambda p: travel.imbalance_shortfall(*cosines(p), 180 * needed), _GRAZING))
    return Level(space.field(name, lambda p: needed - travel.imbalance(family.equation(p))))


def _peak_speed_ratio(family: Family, values: Values, assembly: Assembly | None = None) -> Array:
    equation = family.equation(values)
    return peak_speed_ratio(equation, assembly.branch if assembly else travel.further_branch(equation))


def _peak_speed_level(family: Family, space: Space, level: float, _: bool) -> Level:
    """The ratio grows without bound beside a kite, so its inverse is the gentler field."""

    def shortfall(values: Values) -> Array:
        with np.errstate(all="ignore"):
            return level / (level + _peak_speed_ratio(family, values) + 1e-300) - 0.5

    return Level(space.field(f"peak speed ratio {level:g}", shortfall))


_TABLE = (
    Measure(
        "transmission_angle",
        "worst transmission angle over the motion, folded: 45 means from 45° to 135°, and a dead centre gives 0",
        "degree",
        (0, 90),
        _needing("transmission_cosine"),
        transmission.folded_angle,
        lambda family, space, level, _: Level(transmission.angle_within(family, space, level)),
        symbol="μ",
        label="worst transmission angle",
        example=(">=40", "30,45,60"),
        of_transmission=True,
    ),
    Measure(
        "min_transmission_angle",
        "least angle between coupler and output over the motion, not folded",
        "degree",
        (0, 180),
        _needing("transmission_cosine"),
        partial(transmission.extreme_angle, lowest=True),
        lambda family, space, level, _: Level(transmission.angle_always(family, space, 1, level)),
        aliases=("minimum transmission angle", "mu min"),
        symbol="μₘᵢₙ",
        label="minimum transmission angle",
        example=(">=40", "30,45,60"),
        of_transmission=True,
    ),
    Measure(
        "max_transmission_angle",
        "greatest angle between coupler and output over the motion, not folded",
        "degree",
        (0, 180),
        _needing("transmission_cosine"),
        partial(transmission.extreme_angle, lowest=False),
        lambda family, space, level, _: Level(~transmission.angle_always(family, space, -1, level)),
        aliases=("maximum transmission angle", "mu max"),
        symbol="μₘₐₓ",
        label="maximum transmission angle",
        example=("<=140", "120,135,150"),
        of_transmission=True,
    ),
    Measure(
        "min_tr",
        "worst share of the coupler's force that drives the output: 0 at a dead centre",
        "",
        (0, 1),
        _needing("tr_scale"),
        partial(_ratio, lowest=True),
        lambda family, space, level, _: Level(transmission.ratio_reaches(family, space, level, lowest=True)),
        aliases=("min transmission ratio", "minimum transmission ratio"),
        symbol="TRₘᵢₙ",
        label="minimum transmission ratio",
        example=(">=0.5", "0.3,0.5,0.7"),
        of_transmission=True,
    ),
    Measure(
        "max_tr",
        "best share of the coupler's force that drives the output",
        "",
        (0, 1),
        _needing("tr_scale"),
        partial(_ratio, lowest=False),
        lambda family, space, level, _: Level(transmission.ratio_reaches(family, space, level, lowest=False)),
        aliases=("max transmission ratio", "maximum transmission ratio"),
        symbol="TRₘₐₓ",
        label="maximum transmission ratio",
        example=(">=0.9", "0.7,0.9"),
        assembled=_best_ratio,
        of_transmission=True,
    ),
    Measure(
        "tr_star_squared",
        "Chung's stationary TR², for zero offsets, where some input angle has it",
        "",
        (-np.inf, 1),
        _needing("stationary_tr"),
        transmission.stationary_ratio,
        _stationary_level,
        symbol="TR*²",
        label="stationary transmission ratio, squared",
        example=(">=0.5", "0.25,0.5,0.75"),
        of_transmission=True,
    ),
    Measure(
        "length_ratio",
        "longest link over shortest",
        "",
        (1, np.inf),
        lambda family: tuple(family.types),
        _length_ratio,
        _length_ratio_level,
        aliases=("link ratio",),
        symbol="length ratio",
        label="length ratio",
        example=("<=5", "3,5"),
    ),
    Measure(
        "swing",
        "angle through which a rocking output moves (the wider, if two assemblies differ)",
        "degree",
        (0, 360),
        lambda family: types_where(family, _MOVING, ("rocker",)),
        _travel,
        _travel_level,
        symbol="swing",
        label="swing",
        example=(">=40", "30,60,90"),
        assembled=_travel,
    ),
    Measure(
        "time_ratio",
        "crank angle of the slow stroke over that of the quick return",
        "",
        (1, np.inf),
        lambda family: types_where(family, ("crank",), ("rocker", "slider")),
        _time_ratio,
        _time_ratio_level,
        aliases=("quick return ratio",),
        symbol="time ratio",
        label="time ratio",
        example=(">=1.2", "1.2,1.5"),
        assembled=_time_ratio,
    ),
    Measure(
        "stroke",
        "distance through which the slider moves (the longer, if two assemblies differ)",
        "length",
        (0, np.inf),
        lambda family: types_where(family, _MOVING, ("slider",)),
        _travel,
        _travel_level,
        symbol="stroke",
        label="stroke",
        example=(">=2", "1,2,3"),
        assembled=_travel,
    ),
    Measure(
        "peak_speed_ratio",
        "greatest speed of the output over that of a crank input, in radians or length per radian",
        "per radian",
        (0, np.inf),
        _crank_types,
        _peak_speed_ratio,
        _peak_speed_level,
        symbol="peak speed ratio",
        label="peak speed ratio",
        example=("<=1", "0.5,1,2"),
        assembled=_peak_speed_ratio,
    ),
)
MEASURES = {measure.name: measure for measure in _TABLE}


def measures_of(family: Family) -> dict[str, Measure]:
    return {name: measure for name, measure in MEASURES.items() if measure.types(family)}


def measure_named(family: Family, text: str) -> Measure:
    found, available = find_named(str(text), MEASURES.values()), measures_of(family)
    name = found.name if found else ""
    if name in available:
        return available[name]
    if name in MEASURES:
        raise InputError(f"{family.name} has no measure {name}. Its measures are: {', '.join(available)}.")
    raise unknown("measure", text, available)
