"""The words and symbols on a chart, and the room that they take."""

import unicodedata
from collections.abc import Mapping

from .._analysis.measures import MEASURES
from .._analysis.planes import format_sum
from .._analysis.requirements import Requirement
from .._errors import InputError, quoted
from .._kinematics.family import Family
from .cut import Cut

MAX_TEXT = 300

# Upper bounds on the widths of DejaVu Sans, in ems. Labels are laid out without loading a font.
_WIDTHS = {
    character: width
    for characters, width in {
        "ᵢ": 0.2,
        "ijl'": 0.28,
        " .,:;/|IJ": 0.34,
        "-ft()[]!r²ₙₐ": 0.42,
        "°*csz_ₓ": 0.56,
        "0123456789abdeghknopquvxyμₘ$EFLPSTY": 0.64,
        "ABCKRVXZ": 0.7,
        "=+−<>≤≥wDGHNOQU": 0.84,
    }.items()
    for character in characters
}


def text_size(text: str, size: float) -> tuple[float, float]:
    """Width and height in points, erring on the large side."""
    lines = text.split("\n")
    return size * max(sum(_WIDTHS.get(each, 1.0) for each in line) for line in lines), size * 1.2 * len(lines)


def wrapped(text: str, size: float, width: float, separator: str = " ") -> str:
    """Broken after separators, into lines no wider than `width` where that is possible."""
    first, *pieces = text.split(separator)
    lines = [first]
    for piece in pieces:
        if text_size(f"{lines[-1]}{separator}{piece}", size)[0] <= width:
            lines[-1] += separator + piece
        else:
            lines[-1] += separator.rstrip()
            lines.append(piece)
    return "\n".join(lines)


def check_text(text: object, what: str) -> str:
    """A user's title or label, which any file format can then hold."""
    if not isinstance(text, str):
        raise InputError(f"{what} must be text, not {quoted(text)}.")
    if len(text) > MAX_TEXT:
        raise InputError(f"{what} has {len(text)} characters; the limit is {MAX_TEXT}.")
    for character in text.replace("\n", ""):
        if unicodedata.category(character) in ("Cc", "Cs") or character in "\ufffe\uffff":
            raise InputError(f"{what} holds U+{ord(character):04X}, which cannot be drawn. Remove it.")
    return text


def number(value: float, digits: int = 10) -> str:
    rounded = float(f"{value:.{digits}g}")  # first, so that 12345 to three digits is not written with an exponent
    return f"{rounded + 0.0:.12g}".replace("-", "−")


def spoken(name: str) -> str:
    return name.replace("_", " ")


def region_name(name: str) -> str:
    return name.replace("pi-", "π-")


def parameter_value(family: Family, name: str, value: float, digits: int = 10) -> str:
    return number(value, digits) + ("°" if family.parameter(name).is_angle else "")


def settings_text(family: Family, settings: Mapping[str, float]) -> str:
    return ", ".join(f"{spoken(name)} = {parameter_value(family, name, at)}" for name, at in settings.items())


def axis_title(family: Family, name: str) -> str:
    return spoken(name) + (" (°)" if family.parameter(name).is_angle else "")


def caption(cut: Cut, leaving_out: tuple[str, ...] = ()) -> str:
    """The plane and the fixed parameters. Offsets of zero go without saying."""
    family = cut.selection.family
    fixed = {
        name: value
        for name, value in cut.selection.fixed.items()
        if name not in leaving_out and not value == family.parameter(name).in_map == 0
    }
    parts = [settings_text(family, fixed)] if fixed else []
    if cut.plane:
        coefficients, constant = cut.plane
        left = spoken(format_sum(coefficients)).replace("-", "−").replace("*", " ")
        parts.insert(0, f"{left} = {number(constant, 6)}")
    return ", ".join(parts)


def symbol(measure: str) -> str:
    return MEASURES[measure].symbol if measure in MEASURES else spoken(measure)


def measure_title(measure: str) -> str:
    if measure not in MEASURES:
        return spoken(measure)
    found = MEASURES[measure]
    return found.label if found.symbol == found.label else f"{found.symbol}, {found.label}"


def measure_value(measure: str, value: float, digits: int = 10) -> str:
    return number(value, digits) + ("°" if measure in MEASURES and MEASURES[measure].unit == "degree" else "")


def best_name(family: Family) -> str:
    return "μ = 90°" if family.transmission_cosine else "TR*"


def requirement_text(requirement: Requirement) -> str:
    name = getattr(requirement.subject, "name", None)
    if name:
        text = f"{symbol(name)}{requirement.comparison}{measure_value(name, requirement.level)}"
    else:
        text = requirement.text
    for typed, drawn in ((">=", "≥"), ("<=", "≤"), (">", ">"), ("<", "<")):
        text = text.replace(typed, f" {drawn} ")
    return " ".join(text.split())
