"""The options of `cad` that the page offers, and the size at which a linkage is made."""

import math
from collections.abc import Mapping
from typing import Any

from typemaps._io.errors import InputError, unknown
from typemaps._io.options import CAD_FORM, CAD_OPTIONS, CONTROLS, Control
from typemaps._io.reading import Reader
from typemaps._io.text import format_number, parse_amount
from typemaps._linkage.designs.design import Design
from typemaps._linkage.family import Family
from typemaps._parts.builders.table import BUILDERS, SPECIAL_OPTIONS
from typemaps._parts.output.plates import read_bed

_LEAST_LINK, _HANDY_LINK = 15.0, 25.0  # mm: too short for two screws, and long enough to spare


def options_of(family: Family) -> dict[str, Control]:
    taken = BUILDERS[family.name].options if family.name in BUILDERS else ()
    return {name: control for name, control in CAD_FORM.items() if name in taken or name not in SPECIAL_OPTIONS}


def choices_of(name: str) -> dict[str, str]:
    """Value -> words, with the default first. An option with none has a box to type in."""
    option, blank = CAD_OPTIONS[name], CAD_FORM[name].blank
    if isinstance(option.takes, str):
        return {}
    offered = option.takes or {"yes": "Make them anyway"}
    left_out = {} if option.default else {"": blank.capitalize()}
    return left_out | {value: words for value, words in offered.items() if words != blank}


def read_making(family: Family, text: Mapping[str, str], reader: Reader) -> dict[str, Any]:
    """What else `cad` may refuse depends on the linkage, and is found when the parts are made."""
    making: dict[str, Any] = {"process": CAD_OPTIONS["process"].default}
    for name in filter(text.get, CAD_FORM):
        what, spellings = CAD_FORM[name].label.lower(), {each.lower(): each for each in choices_of(name)}
        if name not in options_of(family):
            raise InputError(f"The parts of {family.name} have no choice of {what}.")
        if spellings and text[name].lower() not in spellings:
            raise unknown(what, text[name], filter(None, spellings.values()))
        if name == "bed":
            making[name] = "x".join(map(format_number, read_bed(text[name], "mm", CONTROLS[name]) or ()))
        elif spellings:
            making[name] = spellings[text[name].lower()]
        else:
            making[name] = reader.read(parse_amount(text[name], f"The {what}"), f"The {what}", "length")
            if making[name] <= 0:
                raise InputError(f"The {what} must be greater than 0, not {making[name]:g}.")
    return making


def lengths_of(family: Family, values: Mapping[str, float]) -> dict[str, float]:
    return {name: abs(value) for name, value in values.items() if not family.parameter(name).is_angle}


def handy_size(design: Design) -> float | None:
    """A `ground_length` for a linkage whose own numbers are too small to be millimetres."""
    lengths = lengths_of(design.family, design.chain.parameters)
    links = [lengths[name] for name in design.family.links if lengths.get(name)]
    # A drawing is to scale, even with one short link.
    if not links or (max if design.placement else min)(links) >= _LEAST_LINK:
        return None
    return 10.0 * math.ceil(_measured(lengths) * _HANDY_LINK / min(links) / 10)


def size_of(design: Design, making: Mapping[str, Any]) -> float | None:
    return making.get("ground_length") or handy_size(design)


def millimetres(design: Design, making: Mapping[str, Any]) -> float:
    """Of the parts, for each unit of the linkage's lengths."""
    size, measured = size_of(design, making), _measured(lengths_of(design.family, design.chain.parameters))
    return size / measured if size and measured else 1.0


def as_made(design: Design, making: Mapping[str, Any]) -> Design:
    factor = millimetres(design, making)
    return design if factor == 1 else design.scaled(factor, None, design.frame[:3, 3])


def _measured(lengths: Mapping[str, float]) -> float:
    """The length that `ground_length` sets."""
    return lengths.get("ground") or max(lengths.values(), default=0.0)
