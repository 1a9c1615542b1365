"""Reading what users type: numbers with or without a unit, `name=value`, `name=low:high`, and names in any spelling."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any, Protocol, TypeVar

from .errors import InputError, quoted
from .units import UNIT_PATTERN, Unit, unit_named

Amount = float | str  # a number that has a unit stays text, such as "20mm", until a `Reader` converts it
Setting = Amount | tuple[Amount, Amount] | list[Amount]
# Not Unicode's compatibility forms, which would turn 2² into 22.
PLAIN_SIGNS = (
    {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
    | dict.fromkeys(map(ord, "−–"), ord("-"))
    | dict.fromkeys(map(ord, "\u00a0\u2009\u202f\u3000"), ord(" "))
    | dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f"))
)
NUMBER_PATTERN = r"(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"
_AMOUNT = re.compile(rf"([+-]?{NUMBER_PATTERN})\s*((?:{UNIT_PATTERN})\.?)?")
_LOOSE_UNIT = re.compile(rf"(?<=[0-9.]) ({UNIT_PATTERN})(?=$|[ ,;:])")
_FILLERS = {"length": ("length", "len", "link"), "degree": ("angle", "arc", "link")}
_MOST_WORDS = 5  # in one name
_WORD = r"[^\W\d]\w*"
_PHRASE = re.compile(rf"(?<![\w.]){_WORD}(?:(?:\s+|-){_WORD})*")


def split_amount(text: str, what: str) -> tuple[float, Unit | None]:
    match = _AMOUNT.fullmatch(text.translate(PLAIN_SIGNS).strip()) if len(text) <= 400 else None
    if not match or not math.isfinite(float(match[1])):
        raise InputError(f"{what} must be a finite number such as 2.5, not {quoted(text)}.")
    unit = unit_named(match[2] or "")
    if match[2] and not unit:
        raise InputError(f"{what} has the unknown unit {quoted(match[2])}. Use mm, cm, m, in, ft, deg or rad.")
    return float(match[1]), unit


def with_unit(value: float, unit: str | None) -> Amount:
    return repr(float(value)).removesuffix(".0") + unit if unit else value


def parse_amount(text: str, what: str) -> Amount:
    value, unit = split_amount(_trimmed(text), what)
    return with_unit(value, unit.name if unit else None)


def parse_number(text: str, what: str) -> float:
    """Of a quantity that has no unit."""
    value, unit = split_amount(_trimmed(text), what)
    if unit:
        raise InputError(f"{what} takes no unit, so it cannot be {quoted(text)}. Write {format_number(value)}.")
    return value


def parse_row(text: str, what: str) -> list[Amount]:
    """Quantities of different kinds, between commas."""
    return [parse_amount(part, what) for part in _trimmed(text).split(",")]


def parse_numbers(text: str, what: str) -> list[Amount]:
    """Quantities of one kind, between commas."""
    return _sharing_unit(parse_row(text, what))


def parse_range(text: str, what: str) -> tuple[Amount, Amount]:
    if text.count(":") != 1:
        raise InputError(f"{what} must be a range written low:high, not {quoted(text)}.")
    ends = zip(text.split(":"), ("low", "high"), strict=True)
    low, high = _sharing_unit([parse_amount(end, f"The {side} end of {what}") for end, side in ends])
    return low, high


def parse_setting(text: str, what: str) -> Setting:
    """`1` gives a number, `0:3` a tuple (a range) and `1,2,3` a list."""
    if ":" in text:
        return parse_range(text, what)
    return parse_numbers(text, what) if "," in _trimmed(text) else parse_amount(text, what)


def _trimmed(text: str) -> str:
    return text.strip().removesuffix(",").removesuffix(";")


def _sharing_unit(amounts: list[Amount]) -> list[Amount]:
    """A lone unit at the end serves all the numbers, as in 1:3in."""
    *others, last = amounts
    if not isinstance(last, str) or any(isinstance(each, str) for each in others):
        return amounts
    unit = split_amount(last, "")[1]
    return [*(with_unit(float(each), unit.name if unit else None) for each in others), last]


def one_or_many(given: Any) -> Iterable[Any]:
    """The items of an argument that may be None, one item or several. Text is one."""
    return given if isinstance(given, Iterable) and not isinstance(given, str) else [given] * (given is not None)


def plain_name(text: str) -> str:
    return "_".join(text.lower().replace("-", "_").split())


def parse_assignments(words: Iterable[str]) -> dict[str, Setting]:
    """The settings in `name=value` words, however spaces and commas fall between them."""
    settings: dict[str, Setting] = {}
    for word in _assignments(" ".join(words)):
        left, equals, value = word.partition("=")
        name = plain_name(left)
        if not equals or not name or not value or "=" in value:
            raise InputError(f"Expected name=value or name=low:high, not {quoted(word)}.")
        if name in settings:
            raise InputError(f"{quoted(name)} is given twice. Keep one.")
        settings[name] = parse_setting(value, name)
    return settings


def _assignments(text: str) -> list[str]:
    """Split "input offset = 20 mm, skew=30," into "input offset=20mm" and "skew=30"."""
    text = re.sub(r" ?([=:,;]) ?", r"\1", " ".join(text.translate(PLAIN_SIGNS).split()))
    text = _LOOSE_UNIT.sub(lambda word: word[1] if unit_named(word[1]) else word[0], text)
    text = re.sub(r"[,;](?=$|[^\W\d][\w -]*=)", " ", text)
    return re.findall(r"(?:[^\W\d][\w-]* ){0,4}\S+", text)


def format_number(value: float) -> str:
    """As short as it was typed, without the noise of arithmetic."""
    return f"{value + 0.0:.12g}"


def distinct_numbers(*values: float) -> list[str]:
    """Numbers to be compared in a sentence: six digits, or as many more as it takes to tell them apart."""
    exact = len({f"{value + 0.0:.11g}" for value in values})
    trials = ([f"{value + 0.0:.{digits}g}" for value in values] for digits in range(6, 12))
    return next(texts for texts in trials if len(set(texts)) >= exact)


def format_assignments(settings: Mapping[str, Setting]) -> list[str]:
    """The inverse of `parse_assignments`."""
    words = []
    for name, setting in settings.items():
        amounts = setting if isinstance(setting, tuple | list) else [setting]
        texts = [each if isinstance(each, str) else format_number(each) for each in amounts]
        words.append(f"{name}=" + (":" if isinstance(setting, tuple) else ",").join(texts))
    return words


class Named(Protocol):
    """A parameter, a measure or a column."""

    @property
    def name(self) -> str: ...

    @property
    def unit(self) -> str:
        """One of "length", "degree" and ""."""

    @property
    def aliases(self) -> tuple[str, ...]: ...


@dataclass(frozen=True)
class Term:
    """A named quantity that has no record of its own."""

    name: str
    unit: str
    aliases: tuple[str, ...] = ()


AnyNamed = TypeVar("AnyNamed", bound=Named)


def is_called(words: Sequence[str], name: str, unit: str, ignored: str = "") -> bool:
    """Whether lower-case words spell a name, with or without such words as "length"."""
    own = re.split("[ _]", name.lower())
    kept = [word for word in words if word in own or word not in (*_FILLERS.get(unit, ()), ignored)]
    return "".join(own) in ("".join(words), "".join(kept))


def find_named(text: str, terms: Iterable[AnyNamed]) -> AnyNamed | None:
    words = re.split(r"[\s_-]+", text.strip().lower())
    if not all(words):
        return None
    choices = list(terms)
    spellings = [(each, each.name) for each in choices] + [(each, name) for each in choices for name in each.aliases]
    exact = [each for each, name in spellings if name.lower() == "_".join(words)]  # A_x is not AX
    return next(chain(exact, (each for each, name in spellings if is_called(words, name, each.unit))), None)


def with_own_names(text: str, terms: Sequence[Named]) -> str:
    """Arithmetic in lower case, with each of the terms under its own name: "2*Rod length" becomes "2*coupler"."""

    def longest_name(pieces: list[str]) -> tuple[str, int]:
        """Of words and the gaps between them: the name that they start with, and how many it takes."""
        for count in range(min(len(pieces), 2 * _MOST_WORDS - 1), 0, -2):
            phrase = "".join(pieces[:count])
            found = find_named(phrase, terms)
            # Between two names, a hyphen is a minus sign.
            if found and not ("-" in phrase and all(find_named(part, terms) for part in phrase.split("-"))):
                return found.name, count
        return pieces[0], 1

    def renamed(phrase: re.Match[str]) -> str:
        pieces, done = re.split(r"(\s+|-)", phrase[0]), []
        while pieces:
            name, count = longest_name(pieces)
            done += [name, *pieces[count : count + 1]]
            pieces = pieces[count + 1 :]
        return "".join(done)

    return _PHRASE.sub(renamed, text.lower())
