"""Text on a figure, and the room that it takes. No font is loaded, so a layout needs no matplotlib.

A formula stands between two control characters. Users' text may hold none, so it can never pass for a formula.
"""

import math
import re
import unicodedata
from contextlib import suppress

from typemaps._io.errors import InputError, quoted

MAX_TEXT = 300
LEADING = 1.2  # from one line to the next, in ems
FORMULA = re.compile("\x02(.*?)\x03")

# Upper bounds on the widths of DejaVu Sans, in ems.
_WIDTHS = {
    character: width
    for characters, width in {
        "ᵢ": 0.2,
        "ijl'": 0.28,
        " \xa0.,:;/|IJ·": 0.34,
        "-ft()[]!r²ₙₐ": 0.42,
        "°*csz_ₓ–": 0.56,
        "0123456789abdeghknopquvxyμₘ$EFLPSTYβθπ": 0.64,
        "ABCKRVXZ": 0.7,
        "=+−<>≤≥wDGHNOQU": 0.84,
    }.items()
    for character in characters
}
_LOWERED = str.maketrans("0123456789aehijklmnoprstuvx", "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ")
_PIECES = (r".+?(?:[,;:] |$)", r"(?:\x02.*?\x03|[^ ])+ *| +", r"\x02.*?\x03|.")


def formula(source: str) -> str:
    """Marked, so that `figures.typeset` sets it as mathematics."""
    return f"\x02{source}\x03"


def plain(text: str) -> str:
    """For a file or a terminal: formulas as they were typed."""
    return FORMULA.sub(r"\1", text)


def in_unicode(text: str) -> str:
    """For a page, which sets no formulas: "r_2" as r₂ and "\\beta" as β. What Unicode lacks stays as it was typed."""

    def greek(found: re.Match[str]) -> str:
        name = found[1].removeprefix("var").upper().replace("LAMBDA", "LAMDA")
        with suppress(KeyError):
            return unicodedata.lookup(f"GREEK {'SMALL' if found[1].islower() else 'CAPITAL'} LETTER {name}")
        return found[0]

    def lowered(found: re.Match[str]) -> str:
        index = found[1] or found[2]
        return index.translate(_LOWERED) if all(ord(each) in _LOWERED for each in index) else f"_{index}"

    def written(found: re.Match[str]) -> str:
        return re.sub(r"_(?:\{([^{}]+)\}|(\w))", lowered, re.sub(r"\\([A-Za-z]+) ?", greek, found[1]))

    return FORMULA.sub(written, text)


def text_size(text: str, size: float) -> tuple[float, float]:
    """Width and height in points, erring on the large side."""
    lines = FORMULA.sub(lambda found: re.sub(r"[_^{}]", "", re.sub(r"\\[A-Za-z]+", "G", found[1])), text).split("\n")
    return size * max(sum(_WIDTHS.get(each, 1.0) for each in line) for line in lines), size * LEADING * len(lines)


def height_of(text: str, size: float) -> float:
    """0 for no text."""
    return text_size(text, size)[1] if text else 0.0


def wrapped(text: str, size: float, width: float) -> str:
    """In lines no wider than `width` points: broken after commas if that will do, else at spaces, else anywhere."""
    return "\n".join(line for paragraph in text.split("\n") for line in _broken(paragraph, size, width))


def _broken(text: str, size: float, width: float, depth: int = 0) -> list[str]:
    if text_size(text.rstrip(), size)[0] <= width or depth == len(_PIECES):
        return [text]
    pieces = re.findall(_PIECES[depth], text)
    # One piece that is too long spoils the tidy breaks, and so does a break within a formula.
    if not depth and any(text_size(each.rstrip(), size)[0] > width or "\x02" in plain(each) for each in pieces):
        return _broken(text, size, width, 1)
    lines = [""]
    for piece in pieces:
        if lines[-1] and text_size((lines[-1] + piece).rstrip(), size)[0] > width:
            lines[-1:] = [lines[-1].rstrip(), ""]
        lines[-1:] = _broken(lines[-1] + piece, size, width, depth + 1)
    return lines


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


def number(value: float, digits: int = 12) -> str:
    rounded = float(f"{value:.{digits}g}")  # first, so that 12345 to three digits is not written with an exponent
    return f"{rounded + 0.0:.12g}".replace("-", "−")


def round_values(low: float, high: float, most: int, angles: bool) -> list[float]:
    """Evenly spaced round numbers from low to high, with at most `most` steps between them."""
    least = (high - low) / most * (1 - 1e-9)
    decade = 10.0 ** math.floor(math.log10(least))
    steps = (15, 30, 45, 60, 90, 180, 360, 720) if angles and least > 10 else [decade * each for each in (1, 2, 5, 10)]
    step = next(step for step in steps if step >= least)
    counts = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    return [float(f"{count * step:.14g}") for count in counts]


def ticks_along(low: float, high: float, angles: bool, length: float, size: float, level: bool) -> list[float]:
    """As many as read easily on an axis `length` points long. On a `level` axis their labels stand side by side."""
    for most in range(min(max(int(length // (3.3 * size)), 3), 8), 1, -1):
        ticks = round_values(low, high, most, angles)
        room = max((text_size(number(tick), size)[0] for tick in ticks), default=0) if level else size
        if len(ticks) < 2 or room + 0.6 * size < (ticks[1] - ticks[0]) * length / (high - low):
            return ticks or [low]
    return ticks[:: len(ticks) - 1] if room + 0.6 * size < (ticks[-1] - ticks[0]) * length / (high - low) else ticks[:1]


def check_formula(source: str, what: str) -> None:
    from matplotlib import rc_context
    from matplotlib.mathtext import MathTextParser

    try:
        with rc_context({"mathtext.fontset": "dejavusans"}):
            MathTextParser("path").parse(f"${source}$")
    except (ValueError, RecursionError):
        raise InputError(
            f"{what}, {quoted(source)}, is not a formula that matplotlib can set. Write one like r_2 or \\beta."
        ) from None
