"""The page's text: numbers as they travel in a state, and the library's names and messages as it shows them."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from typemaps._io.errors import InputError, on_page, quoted
from typemaps._io.reading import Reader
from typemaps._io.text import format_assignments, format_number, parse_numbers
from typemaps._io.units import MILLIMETRE
from typemaps._linkage.designs.placement import WORDS
from typemaps._linkage.families import FAMILIES

CONVERTED = "Lengths in the explorer are mm, so those in other units are converted."
Fields = dict[str, Any]  # a state as it travels: each value is text, or a list of texts


def page_reader() -> Reader:
    """The page shows plain numbers, and its parts take them as millimetres."""
    return Reader(MILLIMETRE)


def assignments_of(settings: Mapping[str, Any]) -> str:
    return " ".join(format_assignments(settings))


def text_of(value: Any, between: str = ",") -> str:
    if isinstance(value, tuple | list):
        return between.join(map(format_number, value))
    return "" if value is None else value if isinstance(value, str) else format_number(value)


def read_numbers(text: str, what: str, kind: str, counts: Iterable[int], reader: Reader) -> list[float]:
    """Between commas or spaces."""
    numbers = reader.read(parse_numbers(re.sub(r"(?<=[\w.°])\s+(?=[-−+.\d])", ",", text), what), what, kind)
    if len(numbers) not in counts:
        wanted = " or ".join(map(str, counts))
        form = "one number. Write a decimal with a point" if wanted == "1" else f"{wanted} numbers, between commas"
        raise InputError(f"{what} cannot be {quoted(text)}: it takes {form}.")
    return numbers


def rounded(values: Any, size: float, digits: int) -> Any:
    """As lists, to so many digits of a size."""
    return (np.round(values, digits - int(np.ceil(np.log10(size)))) + 0.0).tolist()


JOINT_UNITS = {joint.name: joint.unit for joint in WORDS}
_NAMES = {name for family in FAMILIES.values() for name in family.names} | set(JOINT_UNITS)
# A user's own text, in quotes, stays as it is.
_NAME_OR_QUOTED = re.compile(r"""(?<!\w)'[^']*'(?!\w)|"[^"]*"|""" + rf"\b({'|'.join(_NAMES)})\b")
# What the page holds in place of a file or an option.
_SAID = {
    '(The "linkage" of this page|The loads): ': "",
    "--avoid": "an obstacle",
    "--body": "The body",
    "--section is a bar's WIDTHxTHICKNESS": "A section is a bar's width x thickness",
    r"Give their \[masses\] in --loads FILE\.": "So they cannot take a material.",
    r"With \[input\] link = ": "With the input at ",
}


def spoken(name: str) -> str:
    return name.replace("_", " ")


def for_the_page(message: str) -> str:
    """The form that it carries for the explorer, with the names of dimensions and joints spelt as on the page."""
    text = _NAME_OR_QUOTED.sub(lambda found: spoken(found[0]) if found[1] else found[0], on_page(message) or message)
    for written, said in _SAID.items():
        text = re.sub(rf"(?<!\S){written}", said, text)
    return text
