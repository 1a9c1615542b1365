"""Reading what users type: numbers, `name=value` and `name=low:high`."""

import math
import re
from collections.abc import Iterable

from ._errors import InputError, quoted

Setting = float | tuple[float, float] | list[float]
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?", re.ASCII | re.IGNORECASE)
_MINUS_SIGNS = str.maketrans("−–", "--")


def parse_number(text: str, what: str) -> float:
    plain = text.strip().translate(_MINUS_SIGNS).removesuffix("°")
    if len(plain) > 400 or not _NUMBER.fullmatch(plain) or not math.isfinite(float(plain)):
        raise InputError(f"{what} must be a finite number such as 2.5, not {quoted(text)}.")
    return float(plain)


def parse_numbers(text: str, what: str) -> list[float]:
    return [parse_number(part, what) for part in text.split(",")]


def parse_range(text: str, what: str) -> tuple[float, float]:
    if text.count(":") != 1:
        raise InputError(f"{what} must be a range written low:high, not {quoted(text)}.")
    low, high = text.split(":")
    return parse_number(low, f"The low end of {what}"), parse_number(high, f"The high end of {what}")


def plain_name(text: str) -> str:
    return text.strip().lower().replace("-", "_")


def parse_assignments(words: Iterable[str]) -> dict[str, Setting]:
    """`a=1` gives a number, `a=0:3` a tuple (a range) and `a=1,2,3` a list."""
    settings: dict[str, Setting] = {}
    for word in words:
        left, equals, value = word.partition("=")
        name = plain_name(left)
        if not equals or not name or not value.strip():
            raise InputError(f"Expected name=value or name=low:high, with no spaces, not {quoted(word)}.")
        if name in settings:
            raise InputError(f"{quoted(name)} is given twice. Keep one.")
        if ":" in value:
            settings[name] = parse_range(value, name)
        else:
            settings[name] = parse_numbers(value, name) if "," in value else parse_number(value, name)
    return settings


def format_number(value: float) -> str:
    """As short as it was typed, without the noise of arithmetic."""
    return f"{value + 0.0:.12g}"


def distinct_numbers(*values: float) -> list[str]:
    """Numbers to be compared in a sentence: six digits, or as many more as it takes to tell them apart."""
    exact = len({f"{value + 0.0:.11g}" for value in values})
    trials = ([f"{value + 0.0:.{digits}g}" for value in values] for digits in range(6, 12))
    return next(texts for texts in trials if len(set(texts)) >= exact)


def format_assignments(settings: dict[str, Setting]) -> list[str]:
    """The inverse of `parse_assignments`."""
    words = []
    for name, setting in settings.items():
        numbers = setting if isinstance(setting, tuple | list) else [setting]
        words.append(f"{name}=" + (":" if isinstance(setting, tuple) else ",").join(map(format_number, numbers)))
    return words
