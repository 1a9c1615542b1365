"""`typemaps.define_family`."""

import inspect
import keyword
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._io.arithmetic import FUNCTION_NAMES
from typemaps._io.errors import InputError, quoted, unknown
from typemaps._io.former_names import renamed
from typemaps._io.text import find_named
from typemaps._linkage.designs.placement import WORDS
from typemaps._linkage.families import free_name, register
from typemaps._linkage.families.own.closures import Closure, Formula, fitted_closure
from typemaps._linkage.families.own.skeletons import skeleton_of
from typemaps._linkage.families.own.slides import SlideClosure
from typemaps._linkage.family import SLIDING_TYPES, TURNING_TYPES, Family
from typemaps._linkage.measures.table import MEASURES
from typemaps._linkage.parameters import Parameter

MAX_PARAMETERS = 12  # a tolerance box has 2 ** 12 corners
_ANGLE_WORDS = re.compile("twist|skew|angle")
_PROBES = 16
_OUTPUTS = ("turn", "slide")


def define_family(
    name: str,
    /,
    *,
    parameters: Mapping[str, float | tuple[float, float]],
    closure: Callable[[Any, Any, Any], Any],
    joints: Callable[[Any, Any, Any], Mapping[str, Any]] | None = None,
    output: str = "turn",
    angles: Iterable[str] | None = None,
    links: Iterable[str] | None = None,
    title: str | None = None,
) -> str:
    """Add a family whose input turns. Returns its name, which the other calls then take.

    Defining a name again replaces the earlier definition.

    Args:
        parameters: each with a (low, high) range, which makes it an axis of the default map, or with a default value.
        closure: `closure(p, input, output)` is zero where the loop closes. It must be linear in the cosine and sine of
            each angle. `input` and `output` are radians, and p["a"] or p.a is a parameter as it was given.
        joints: a function of the same arguments, for drawing. It returns {"input_pin": (x, y, z), "output_pin": ...},
            and any further joints between the two, in order.
        output: "turn", or "slide". The functions' `output` is then the slider's position, a length, and the closure
            must be quadratic in it.
        angles: the parameters that are degrees. By default those with twist, skew or angle in their names.
        links: the lengths that `length_ratio` compares. By default all but those whose default is 0.
        title: for figures.
    """
    own_name, spellings = free_name(name), _spellings(parameters)
    for what, function in (("closure", closure), ("joints", joints or closure)):
        if not callable(function):
            raise InputError(f"`{what}` must be a function of (p, input, output), not {quoted(function)}.")
    if output not in _OUTPUTS:
        raise unknown("kind of output", output, _OUTPUTS)
    if title is not None and not (isinstance(title, str) and title.strip() and title.isprintable()):
        raise InputError(f"The title must be a line of text, not {quoted(title)}.")
    in_degrees = _chosen(angles, spellings, filter(_ANGLE_WORDS.search, spellings.values()))
    records = tuple(_parameter(own, typed, parameters[typed], own in in_degrees) for typed, own in spellings.items())
    lengths = _chosen(links, spellings, (each.name for each in records if not each.is_angle and each.default != 0))
    for each in (each for each in records if find_named(each.name, records) is not each):
        raise InputError(f"The name {each.name} is too like another parameter's to be told from it. Rename one.")

    probes = _probes(records)
    what = f"The closure of {own_name}"
    if output == "slide":
        sizes = {each.name: probes[each.name] for each in records if not each.is_angle}
        fitted = fitted_closure(SlideClosure.of(closure, what, spellings, sizes), probes)
    else:
        fitted = fitted_closure(Closure(closure, what, spellings), probes)
    if fitted.is_idle(probes).all():
        raise InputError(f"The closure of {own_name} must depend on both the input and the output.")
    skeleton = skeleton_of(fitted, joints and Formula(joints, f"The joints of {own_name}", spellings), probes)
    idle = "With these dimensions the input or the output drops out of the closure, so neither drives the other."
    family = Family(
        name=own_name,
        title=title or "A linkage of your own",
        parameters=records,
        links=tuple(lengths),
        equation=fitted.equation,
        structure=skeleton,
        regions=fitted.regions,
        types=SLIDING_TYPES if output == "slide" else TURNING_TYPES,
        scales_with_ground=False,
        singular=((fitted.is_idle, idle),),
    )
    return register(family).name


def _spellings(parameters: Any) -> dict[str, str]:
    """Each name as typed -> in lower case, as requirements and commands read it."""
    if not isinstance(parameters, Mapping) or not 1 <= len(parameters) <= MAX_PARAMETERS:
        raise InputError(f'`parameters` holds 1 to {MAX_PARAMETERS} names with values, as in {{"a": (0, 3)}}.')
    for name in parameters:
        if not isinstance(name, str) or not re.fullmatch(r"[A-Za-z][A-Za-z0-9]*(_[A-Za-z0-9]+)*", name):
            raise InputError(f"A parameter's name is letters, digits and _, such as a or l_2, not {quoted(name)}.")
        if name.lower() in _reserved() or find_named(name, MEASURES.values()) or find_named(name, WORDS):
            raise InputError(f"{quoted(name)} is an option, a measure or a word of requirements. Rename the parameter.")
    return {name: name.lower() for name in parameters}


@cache
def _reserved() -> set[str]:
    """A parameter is a keyword beside each call's options, and a name in arithmetic."""
    from typemaps._classify.linkage import linkage
    from typemaps._classify.plot import plot
    from typemaps._classify.table import classify_table
    from typemaps._maps.charts.chart import chart
    from typemaps._maps.type_map import build
    from typemaps._search.pick.pick import pick

    calls = (build, chart, linkage, pick, plot, classify_table)
    options = [each for call in calls for each in inspect.signature(call).parameters.values()]
    named = [each.name for each in options if each.kind in (each.KEYWORD_ONLY, each.POSITIONAL_OR_KEYWORD)]
    return {*named, *renamed(named), *keyword.kwlist, *FUNCTION_NAMES}


def _chosen(asked: Iterable[str] | None, spellings: Mapping[str, str], default: Iterable[str]) -> list[str]:
    names = list(asked) if isinstance(asked, Iterable) and not isinstance(asked, str) else [asked]
    for name in (name for name in names if asked is not None and name not in spellings):
        raise unknown("parameter", name, spellings)
    return list(default if asked is None else (spellings[str(name)] for name in names))


def _parameter(name: str, symbol: str, setting: Any, is_angle: bool) -> Parameter:
    """A length may have either sign: only its closure knows what that means."""
    blank = Parameter(name, symbol, "angle" if is_angle else "signed", "as its closure uses it", 0.0)
    if isinstance(setting, tuple | list | np.ndarray):
        return replace(blank, in_map=blank.check_range(setting))
    return replace(blank, in_map=blank.check_value(setting), default=blank.check_value(setting))


def _probes(parameters: Iterable[Parameter]) -> dict[str, Array]:
    """Linkages of the default map."""
    rng = np.random.default_rng(0)
    return {each.name: rng.uniform(np.min(each.in_map), np.max(each.in_map), _PROBES) for each in parameters}
