"""The names that people give a quantity: in any letter case, with spaces or hyphens, or by one of its aliases."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Protocol, TypeVar

_FILLERS = {"length": ("length", "len", "link"), "degree": ("angle", "arc", "link")}
_MOST_WORDS = 5  # in one name
_WORD = r"[^\W\d]\w*"
_PHRASE = re.compile(rf"(?<![\w.]){_WORD}(?:(?:\s+|-){_WORD})*")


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
    return next((each for each, name in spellings if is_called(words, name, each.unit)), None)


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
