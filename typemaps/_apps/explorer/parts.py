"""The options of `cad` that the page offers."""

from collections.abc import Mapping
from typing import Any

from typemaps._io.errors import InputError, unknown
from typemaps._io.options import CAD_FORM, CAD_OPTIONS, CONTROLS, Control
from typemaps._io.reading import Reader
from typemaps._io.text import format_number, parse_amount
from typemaps._linkage.family import Family
from typemaps._parts.builders.table import SPECIAL_OPTIONS, builder_for
from typemaps._parts.output.plates import read_bed


def options_of(family: Family) -> dict[str, Control]:
    taken = builder.options if (builder := builder_for(family)) else ()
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
