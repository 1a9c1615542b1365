"""The table of measures: each as a number for any linkage, and as a region for any level."""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass, replace
from functools import partial, reduce
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._io.errors import InputError, Message, unknown
from typemaps._io.text import find_named
from typemaps._linkage.equation.assembly import Assembly
from typemaps._linkage.equation.rates import peak_speed_ratio
from typemaps._linkage.family import Family, connected_types, has_type, types_where
from typemaps._linkage.space import Space, Values

from . import balls, levels, transmission, travel
from .levels import Level

_MOVING = ("crank", "rocker")
_OF_LOADS = object()  # stands for the formula of a measure that loads supply


@dataclass(frozen=True)
class Measure:
    name: str
    meaning: str
    unit: str  # "degree", "length", "" or "per radian", which is a length where the output slides
    bounds: tuple[float, float]
    types: Callable[[Family], tuple[str, ...]]  # for which it is defined; none if the family lacks it
    compute: Callable[[Family, Values], Array]
    level: Callable[[Family, Space, float], Level | None] | None = None  # a closed form; without one it is sampled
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
    return lambda family: connected_types(family) if getattr(family.closed_forms, formula) else ()


def _ratio(family: Family, values: Values, lowest: bool) -> Array:
    return np.sqrt(np.clip(transmission.extreme_squared_ratio(family, values, lowest), 0, 1))


def _best_ratio(family: Family, values: Values, assembly: Assembly) -> Array:
    """A rocker with two ranges has a best TR in each."""
    angle = assembly.widest_angle(family.equation(values), has_type(family, values, _crank_types(family)))
    return transmission.ratio_at(family, values, angle)


def _length_ratio(family: Family, values: Values) -> Array:
    sizes = [np.abs(values[name]) for name in family.links]
    return reduce(np.maximum, sizes) / reduce(np.minimum, sizes)


def _crank_types(family: Family) -> tuple[str, ...]:
    return types_where(family, ("crank",), ("crank", "rocker", "slider"))


def _travel(family: Family, values: Values, assembly: Assembly | None = None) -> Array:
    return travel.travel(family.equation(values), has_type(family, values, _crank_types(family)), assembly)


def _time_ratio(family: Family, values: Values, assembly: Assembly | None = None) -> Array:
    imbalance = travel.imbalance(family.equation(values), assembly)
    return (1 + imbalance) / (1 - imbalance)


def _peak_speed_ratio(family: Family, values: Values, assembly: Assembly | None = None) -> Array:
    equation = family.equation(values)
    return peak_speed_ratio(equation, assembly.branch if assembly else travel.further_branch(equation))


def _ball_angle(family: Family, values: Values, assembly: Assembly | None = None) -> Array:
    return balls.greatest_tilt(family, values, has_type(family, values, _crank_types(family)), assembly)


def _of_a_path(extent: str, axis: str) -> Measure:
    """Only a family with an output point has it, and computes it itself."""
    meaning, label = f"extent of the output point's path along {axis}", f"path {extent}"
    lacking: Any = None
    return Measure(
        f"path_{extent}",
        meaning,
        "length",
        (0, np.inf),
        lambda _: (),
        lacking,
        lacking,
        symbol=label,
        label=label,
        example=(">=20", "10,20,30"),
    )


def _of_loads(name: str, label: str, unit: str, meaning: str, *aliases: str) -> Measure:
    """Only a family with loads has it, and computes it itself."""
    lacking: Any = _OF_LOADS
    words: dict[str, Any] = {"symbol": f"{label} ({unit})", "label": f"{label} ({unit})", "example": ("<=5", "2,5,10")}
    return Measure(
        name, f"{meaning}, in {unit}", "", (0, np.inf), lambda _: (), lacking, None, aliases, assembled=lacking, **words
    )


_TABLE = (
    Measure(
        "transmission_angle",
        "worst transmission angle over the motion, folded: 45 means from 45° to 135°, and a dead centre gives 0",
        "degree",
        (0, 90),
        _needing("transmission_cosine"),
        transmission.folded_angle,
        lambda family, space, level: Level(transmission.angle_within(family, space, level)),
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
        lambda family, space, level: Level(transmission.angle_always(family, space, 1, level)),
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
        lambda family, space, level: Level(~transmission.angle_always(family, space, -1, level)),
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
        lambda family, space, level: Level(transmission.ratio_reaches(family, space, level, lowest=True)),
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
        lambda family, space, level: Level(transmission.ratio_reaches(family, space, level, lowest=False)),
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
        levels.stationary_level,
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
        lambda family: tuple(family.types) if family.links[1:] else (),
        _length_ratio,
        levels.length_ratio_level,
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
        levels.travel_level,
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
        levels.time_ratio_level,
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
        levels.travel_level,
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
        symbol="peak speed ratio",
        label="peak speed ratio",
        example=("<=1", "0.5,1,2"),
        assembled=_peak_speed_ratio,
    ),
    Measure(
        "ball_angle",
        "greatest tilt of a rod end, with its bolt parallel to the shaft",
        "degree",
        (0, 90),
        _needing("ball_sines"),
        _ball_angle,
        symbol="ball angle",
        label="ball angle",
        example=("<=13", "13,20,30"),
        assembled=_ball_angle,
    ),
    _of_a_path("width", "X"),
    _of_a_path("height", "Y"),
    _of_loads("peak_torque", "peak torque", "N·m", "greatest torque at the input, either way", "max torque"),
    _of_loads("rms_torque", "RMS torque", "N·m", "root mean square of the input's torque, which heats a motor"),
    _of_loads("peak_force", "peak force", "N", "greatest force of an input that slides, or of the hand", "max force"),
    _of_loads("peak_joint_force", "peak joint force", "N", "greatest force at any pin or slide"),
    _of_loads("peak_shaking_force", "peak shaking force", "N", "greatest force that inertia puts on the frame"),
    _of_loads("energy_swing", "energy swing", "J", "energy that a flywheel must take in and give back"),
)


def _unless_its_own(usual: Measure) -> Measure:
    """The row above serves a family with an equation. One that lists the measure in `measures` computes it itself."""

    def types(family: Family) -> tuple[str, ...]:
        own = family.measures.get(usual.name)
        return own.types if own else usual.types(family) if family.has_equation else ()

    def assembled(family: Family, values: Values, assembly: Assembly | None = None) -> Array:
        if own := family.measures.get(usual.name):
            return own.compute(values, assembly)
        return (
            usual.assembled(family, values, assembly) if assembly and usual.assembled else usual.compute(family, values)
        )

    def level(family: Family, space: Space, level: float) -> Level | None:
        return usual.level(family, space, level) if usual.level and usual.name not in family.measures else None

    return replace(usual, types=types, compute=assembled, level=level, assembled=usual.assembled and assembled)


MEASURES = {measure.name: _unless_its_own(measure) for measure in _TABLE}
LOAD_MEASURES = [measure.name for measure in _TABLE if measure.compute is _OF_LOADS]


def measures_of(family: Family) -> dict[str, Measure]:
    return {name: measure for name, measure in MEASURES.items() if measure.types(family)}


def _why_no_load(family: Family, name: str) -> str:
    if not (family.loads and family.loads.includes()):
        return Message("needs a load. Give --load, --material with --section, or --loads FILE.", "needs a load.")
    return str(family.loads.why_without(name))


def measure_named(family: Family, text: str) -> Measure:
    found, available = find_named(str(text), MEASURES.values()), measures_of(family)
    name = found.name if found else ""
    if name in available:
        return available[name]
    if name in LOAD_MEASURES:
        raise InputError(Message(name, MEASURES[name].label), _why_no_load(family, name))
    if name in MEASURES:
        raise InputError(f"{family.name} has no measure {name}. Its measures are: {', '.join(available)}.")
    raise unknown("measure", text, available)
