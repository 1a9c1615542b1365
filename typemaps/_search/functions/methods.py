"""How each family is synthesised, the choices that a user may fix, and the size, which a design's angles leave open.

The slider-crank's method is that of Hayes, Nichol and Rotzoll.
"""

import math
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import cos, sin
from typemaps._io.errors import InputError, quoted, unknown
from typemaps._io.reading import Reader
from typemaps._io.text import Named, Term, find_named, parse_assignments
from typemaps._linkage.designs.placement import WORDS, words_of
from typemaps._linkage.designs.sources import Outline, outline_from, starting_point
from typemaps._linkage.families import family_named
from typemaps._linkage.family import Family
from typemaps._linkage.parameters import DRIVER, FOLLOWER, Parameter
from typemaps._search.screening import STARTS, Designs, Fixed, Solver, as_designs, least_squares, unbounded, wrapped

from . import four_bars, three_links
from .motion import WantedMotion

EXTREMES = (Term("shortest", "length"), Term("longest", "length"))
PAPER_STARTS = {"input_start": "theta0", "output_start": "eta0"}
_RATIOS = ("A1", "A2", "S2", "S4", "travel_ratio")
_PLANAR = ("input", "coupler", "output", "ground", *STARTS, "A1", "A2", "theta0", "eta0")
_SPATIAL = (*_PLANAR, "skew", "input_offset", "output_offset", "S2", "S4")
_SLIDER = ("slider", "slider position", "output position", "displacement")
_SCREW = ("input", "output", "slide")


@dataclass(frozen=True)
class Scale:
    link: str  # or "shortest", or "longest"
    length: float

    def apply(self, family: Family, designs: Designs) -> Designs:
        links = np.abs([designs[name] for name in family.links])
        own = {"shortest": links.min(axis=0), "longest": links.max(axis=0)}.get(self.link, designs.get(self.link))
        lengths = [p.name for p in family.parameters if not p.is_angle]
        return designs | {name: designs[name] / own * self.length for name in lengths}


def read_scale(family: Family, given: Any, fixed: Mapping[str, Any], reader: Reader) -> Scale | None:
    """From "shortest=50" or {"shortest": 50}. `fixed` holds the names that the user has fixed."""
    if given is None:
        return None
    if not (family.has_rod and "ground" in family.names):
        raise InputError(f"The lengths in the motion set the size of {family.name}. Leave out --scale.")
    words = parse_assignments([given]) if isinstance(given, str) else given
    if not isinstance(words, Mapping) or len(words) != 1:
        raise InputError(f"--scale is one link and its length, as in shortest=50, not {quoted(given)}.")
    ((text, length),) = words.items()
    choices: list[Named] = [*map(family.parameter, family.links), *EXTREMES]
    link = find_named(str(text), choices)
    if link is None:
        raise unknown("link for --scale", text, (each.name for each in choices))
    if clash := [name for name in fixed if name in family.names and not family.parameter(name).is_angle]:
        raise InputError(f"--scale changes every length, so {clash[0]} cannot be fixed too. Bound it with --where.")
    length = reader.dimensions({link.name: length}, [link])[link.name]
    return Scale(link.name, replace(family.parameter("input"), name="--scale").check_value(length))


def capacity(fixed: Fixed) -> int:
    return 2 if "offset" in fixed else 3


def solvers(points: WantedMotion, fixed: Fixed) -> list[Solver]:
    free = [name for name in STARTS if name not in fixed]
    return [Solver(len(free), partial(_solve, points, fixed, free))]


def _solve(points: WantedMotion, fixed: Fixed, free: list[str], shares: Array) -> tuple[Designs, Array]:
    unit = np.ptp(points.outputs) or 1.0
    starts = {name: np.full(len(shares), fixed.get(name, 0.0)) for name in STARTS}
    for name, share in zip(free, shares.T, strict=True):
        starts[name] = 180 * share if name == "input_start" else 2 * unit * unbounded(share)
    theta = np.radians(starts["input_start"][:, None] + points.inputs)
    y = (starts["output_start"][:, None] + points.outputs) / unit
    columns = [2 * y * np.sin(theta), 2 * np.cos(theta), -np.ones_like(y)]
    if "offset" in fixed:
        columns[:2] = [columns[0] + fixed["offset"] / unit * columns[1]]
    solution = least_squares(np.stack(columns, axis=-1), y * y).T
    crank = unit * solution[0]
    offset = fixed["offset"] if "offset" in fixed else unit * solution[1] / solution[0]
    coupler = np.sqrt(crank**2 + offset**2 - unit**2 * solution[-1])
    if "input_start" in free:  # otherwise the angles are the user's own, and the crank keeps its sign
        starts["input_start"], crank = starts["input_start"] + 180 * (crank < 0), np.abs(crank)
    return as_designs(input=crank, coupler=coupler, offset=offset, **starts), np.arange(len(shares))


@dataclass(frozen=True)
class Method:
    fewest: int  # points
    capacity: Callable[[Fixed], int]  # the most points that can be met exactly
    solvers: Callable[[WantedMotion, Fixed], list[Solver]]
    fixable: tuple[str, ...]
    columns: tuple[str, ...] = ("input", "output")  # of a point
    absolute: bool = False  # whether points are positions, not changes
    paper_turn: float | None = None  # Gupta and Tinubu's angles less ours
    output_aliases: tuple[str, ...] = ()  # further headings of that column


METHODS = {
    "planar-4r": Method(3, four_bars.capacity, four_bars.solvers, _PLANAR, paper_turn=0),
    "rssr": Method(4, four_bars.capacity, four_bars.solvers, _SPATIAL, paper_turn=180),
    "rrrp": Method(3, capacity, solvers, ("coupler", "offset", *STARTS), absolute=True, output_aliases=_SLIDER),
    "r-cp-c": Method(3, three_links.capacity, three_links.cylinder_solvers, ("ground", "skew", "input_start"), _SCREW),
    "r-sg-c": Method(3, three_links.capacity, three_links.groove_solvers, ("ground", "skew", "travel_ratio"), _SCREW),
}


def method_for(name: str) -> tuple[Family, Method]:
    family = family_named(name).bare
    if family.name not in METHODS:
        raise InputError(f"There is no synthesis for {family.name}. Choose from: {', '.join(METHODS)}.")
    return family, METHODS[family.name]


def point_terms(family: Family, method: Method) -> list[Term]:
    """The numbers of a point, which are also the columns of a table."""
    output = Term("output", family.output.unit, (*FOLLOWER, *method.output_aliases))
    return [Term("input", "degree", DRIVER), output, Term("slide", "length")][: len(method.columns)]


def _choices(family: Family, method: Method) -> list[Parameter | Term]:
    units = dict.fromkeys(_RATIOS, "") | {"output_start": family.output.unit}
    others = [Term(name, units.get(name, "degree")) for name in method.fixable if name not in family.names]
    return [*family.parameters, *others]


def fixable_names(family: Family, method: Method, texts: Iterable[str]) -> list[str]:
    names: list[str] = []
    for text in texts:
        found = find_named(text, _choices(family, method))
        if found is None and find_named(text, EXTREMES):
            raise InputError(f"To set the size by that link, write --scale {text}=LENGTH.")
        if found is None:
            raise unknown(f"{family.name} choice", text, method.fixable)
        if found.name not in method.fixable:
            raise InputError(
                f"Synthesis finds {found.name}, so it cannot be fixed. "
                f'Bound it, as in --where "{found.name}<=2", or fix any of: {", ".join(method.fixable)}.'
            )
        if found.name in names:
            raise InputError(f"{found.name} is fixed twice, the second time by {text}. Keep one.")
        names.append(found.name)
    return names


def is_tie(family: Family, value: Any) -> bool:
    """Whether it is arithmetic in other dimensions, as is the right side of input=output."""
    return isinstance(value, str) and not {*re.findall(r"[a-z_]+", value.lower())}.isdisjoint((*family.names, *STARTS))


def is_joint(name: str) -> bool:
    return find_named(name, WORDS) is not None


def read_pivots(family: Family, joints: Mapping[str, Any], named: Iterable[str], reader: Reader) -> Outline | None:
    """With the dimensions that they settle. A link turns in the plane of its pivot, unless its offset is `named`."""
    if not joints:
        return None
    for name in (word.name for word in (find_named(text, WORDS) for text in joints) if word):
        if name in ("input_pin", "coupler_point") or (name == "output_pin" and "output_pivot" in words_of(family)):
            raise InputError(f"A function generator takes pivots and axes, and finds its pins. Leave out {name}.")
    found = outline_from(starting_point(family.name, None, None), joints, branch=None, reader=reader)
    assert found.reading
    if found.reading.sense < 0:
        raise InputError("The two axes point opposite ways. Reverse output_axis, and the sign of the output with it.")
    typed = {{"S2": "input_offset", "S4": "output_offset"}.get(name, name) for name in named}
    for name in sorted(typed & found.reading.footing.values.keys()):
        raise InputError(
            f"The pivots and axes already give {name}={found.values[name]:.6g}. Leave out one or the other."
        )
    return replace(found, values={name: at for name, at in found.values.items() if name not in typed})


def read_fixed(
    family: Family, method: Method, given: Mapping[str, Any], reader: Reader | None = None
) -> dict[str, float]:
    """In our own terms."""
    terms = {each.name: each for each in _choices(family, method)}
    named = dict(zip(fixable_names(family, method, given), given.values(), strict=True))
    fixed: dict[str, float] = {}
    for name, value in (reader or Reader()).dimensions(named, terms.values()).items():
        if isinstance(value, tuple):
            raise InputError(f'{name} takes one number here. To bound a dimension, use --where "1<=input<=2".')
        choice = Parameter(name, name, "angle" if terms[name].unit == "degree" else "signed", "", 0)
        _put(fixed, name, (family.parameter(name) if name in family.names else choice).check_value(value), name)
    if "ground" in method.fixable and fixed.setdefault("ground", 1.0) < 1e-30:
        raise InputError("Synthesis takes the ground as its unit of length, so ground must be greater than 0.")
    if "skew" in method.fixable:
        if "skew" not in fixed:
            raise InputError(f"{family.name} needs the angle between its axes. Add skew=...")
        if abs(sin(fixed["skew"])) < 1e-6:
            flat = ", or use planar-4r" if method.paper_turn is not None else ""
            raise InputError(f"With parallel axes the system is singular. Give another skew{flat}.")
    if method.paper_turn is not None:
        _from_paper(fixed, method.paper_turn)
    return fixed


def _put(fixed: dict[str, float], name: str, value: float, source: str) -> None:
    if name in fixed:
        raise InputError(f"{name} is fixed twice, the second time by {source}. Keep one.")
    fixed[name] = float(value) + 0.0


def _from_paper(fixed: dict[str, float], turn: float) -> None:
    ground = fixed["ground"]
    for theirs, ours, gain, shift in (
        ("S2", "input_offset", ground, 0),
        ("S4", "output_offset", -ground, 0),
        ("theta0", "input_start", 1, -turn),
        ("eta0", "output_start", 1, -turn),
    ):
        if theirs in fixed:
            _put(fixed, ours, gain * fixed.pop(theirs) + shift, theirs)
    pin = {name: fixed.pop(name) * ground * float(cos(turn)) for name in ("A1", "A2") if name in fixed}
    if pin and ("output" in fixed or "output_start" in fixed):
        raise InputError("A1 and A2 place the output link at the start. Fix either them, or its length and angle.")
    if len(pin) == 2:
        if not any(pin.values()):
            raise InputError("With A1 = A2 = 0 the output link has no length. Move the point off the origin.")
        fixed["output"] = math.hypot(pin["A1"], pin["A2"])
        fixed["output_start"] = math.degrees(math.atan2(pin["A2"], pin["A1"]))
    elif pin:
        ((name, value),) = pin.items()
        if abs(value) > 1e-9 * ground:
            fixed["output_x" if name == "A1" else "output_y"] = value
        else:
            fixed["output_start"] = 90.0 if name == "A1" else 0.0


def to_paper(design: Mapping[str, Any], turn: float) -> dict[str, Any]:
    """One design or many in Gupta and Tinubu's terms: lengths over the ground, and their own start angles."""
    ground, eta = design["ground"], design["output_start"] + turn
    terms = {"A1": design["output"] * cos(eta) / ground, "A2": design["output"] * sin(eta) / ground}
    if "skew" in design:
        terms |= {"S2": design["input_offset"] / ground, "S4": 0.0 - design["output_offset"] / ground}
    return terms | {"theta0": wrapped(design["input_start"] + turn), "eta0": wrapped(eta)}
