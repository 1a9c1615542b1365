"""What a user may choose for any figure: its symbols, its width, the size of its type and its title."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from numbers import Real
from typing import Any

from typemaps._io.errors import InputError, quoted
from typemaps._io.reading import in_unit
from typemaps._io.text import one_or_many, parse_amount, parse_number
from typemaps._io.units import MILLIMETRE

from .lettering import check_formula, check_text, formula, wrapped

MM = 72 / 25.4  # points
FONT_SIZE = 8.0
TEXT_WIDTH = 180 * MM  # of a journal's page, over both columns
MARGIN = 2.0  # points of white around a figure
_WIDTHS, _FONT_SIZES = (40.0, 1200.0), (4.0, 48.0)
_FEWEST_EMS = 14  # across a figure: an axis's labels take five, and a plot the rest
_LONGEST_SYMBOL = 40
_TITLE_SCALE = 1.2
_LETTER = r"(?:[A-Za-zΑ-Ωα-ωϑϕ]|\\[A-Za-z]+)(?:'*|\d?)(?:[_^](?:[A-Za-z0-9*]|\{[^{}]*\}))*"
_MATHEMATICAL = re.compile(rf"{_LETTER}(?:/{_LETTER})?")  # such as a, β, r_2, \theta_{in} and a/d

Symbols = str | Iterable[str] | Mapping[str, str] | None


@dataclass(frozen=True)
class Look:
    """None leaves a choice to the figure."""

    symbols: Mapping[str, str] = field(default_factory=dict)  # a quantity's name -> what is drawn for it
    width: float | None = None  # of the whole figure, in points
    font_size: float | None = None
    title: str | None = None

    @property
    def size(self) -> float:
        """Of all text but a title, in points."""
        return self.font_size or FONT_SIZE

    @property
    def title_size(self) -> float:
        return _TITLE_SCALE * self.size

    def changed(self, later: "Look") -> "Look":
        """With each choice that the later one makes."""
        title = self.title if later.title is None else later.title
        return _with_room(
            Look(later.symbols or self.symbols, later.width or self.width, later.font_size or self.font_size, title)
        )

    def across(self, usual: float) -> float:
        """The figure's width in points. Its `usual` one grows for large type."""
        return self.width or usual * max(1.0, self.size / 10)

    def heading(self, usual: str, width: float) -> str:
        """The title, in lines that fit."""
        return wrapped(usual if self.title is None else self.title, self.title_size, width)


def read_look(own_name: Callable[[str], str], symbols: Symbols, width: Any, font_size: Any, title: Any) -> Look:
    """`own_name` finds the quantity that a typed name stands for, or raises."""
    look = Look(
        _read_symbols(symbols, own_name),
        None if width is None else _read_width(width),
        None if font_size is None else _read_font_size(font_size),
        None if title is None else check_text(title, "The title"),
    )
    return _with_room(look)


def _with_room(look: Look) -> Look:
    if look.width and look.width < _FEWEST_EMS * look.size:
        raise InputError(
            f"Type of {look.size:g} pt leaves no room for a figure {look.width / MM:.4g} mm wide. Use a width of "
            f"{_FEWEST_EMS * look.size / MM + 0.5:.0f} mm or more, or a font size of {look.width // _FEWEST_EMS:g}."
        )
    return look


def _read_width(given: Any) -> float:
    if isinstance(given, str) and given.strip().lower().endswith("pt"):
        width = parse_number(given.strip()[:-2], "The width") / MM
    else:
        width = in_unit(parse_amount(given, "The width") if isinstance(given, str) else given, "The width", MILLIMETRE)
    if not isinstance(width, Real) or not _WIDTHS[0] <= float(width) <= _WIDTHS[1]:
        raise InputError(
            f"The width must be from {_WIDTHS[0]:g} to {_WIDTHS[1]:g} mm, not {quoted(given)}. "
            "A number alone is in mm; write others as 3.5in, 8.5cm or 252pt."
        )
    return float(width) * MM


def _read_font_size(given: Any) -> float:
    size = parse_number(given.strip().lower().removesuffix("pt"), "The font size") if isinstance(given, str) else given
    if not isinstance(size, Real) or not _FONT_SIZES[0] <= float(size) <= _FONT_SIZES[1]:
        raise InputError(f"The font size is from {_FONT_SIZES[0]:g} to {_FONT_SIZES[1]:g} points, not {quoted(given)}.")
    return float(size)


def _read_symbols(given: Symbols, own_name: Callable[[str], str]) -> dict[str, str]:
    pairs = list(given.items()) if isinstance(given, Mapping) else _pairs(given)
    symbols: dict[str, str] = {}
    for typed, symbol in pairs:
        name = own_name(str(typed))
        if name in symbols:
            raise InputError(f"{name} is given two symbols. Keep one.")
        symbols[name] = _drawn(name, check_text(symbol, f"The symbol of {name}").strip())
    return symbols


def _pairs(given: object) -> list[tuple[str, str]]:
    pairs = []
    for text in one_or_many(given):
        for part in re.split(r",(?![^{}]*\})", check_text(text, "A list of symbols").strip().rstrip(",")):
            name, equals, symbol = part.partition("=")
            if not equals:
                raise InputError(f"Cannot read the symbol {quoted(part)}. Write NAME=SYMBOL, as in input=a,output=b.")
            pairs.append((name, symbol))
    return pairs


def _drawn(name: str, symbol: str) -> str:
    """Letters are set in italics, and so is a formula between dollar signs. A word is drawn as typed."""
    if not 0 < len(symbol) <= _LONGEST_SYMBOL or "\n" in symbol:
        raise InputError(
            f"The symbol of {name} must be one line of 1 to {_LONGEST_SYMBOL} characters, not {quoted(symbol)}. "
            "In a shell, put single quotes around dollar signs."
        )
    between = re.fullmatch(r"\$([^$]+)\$", symbol)
    if not between and not _MATHEMATICAL.fullmatch(symbol):
        return symbol
    source = between[1] if between else symbol
    if not source.isalnum():
        check_formula(source, f"The symbol of {name}")
    return formula(source)
