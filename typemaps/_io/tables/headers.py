"""Which column holds which quantity, and in what unit: a heading's words are matched to names and aliases."""

import difflib
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from typemaps._io.errors import InputError, quoted, warn
from typemaps._io.text import PLAIN_SIGNS, is_called
from typemaps._io.units import Unit, unit_choices, unit_named

MAX_COLUMNS = 1000
_LONGEST_HEADING = 80
_LETTER = re.compile(r"(?!(?<=[\d.])[eE][+-]?\d)[^\W\d_]")  # other than an exponent's
_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")


@dataclass(frozen=True)
class Wanted:
    name: str
    unit: str  # "length", "degree" or, for a plain number, ""
    required: bool = True
    aliases: tuple[str, ...] = ()  # Such as "crank", which does not say that it is driven, so their use is reported.
    symbols: tuple[str, ...] = ()  # its letter, then any other that books use
    defaults: bool = False  # whether it is 0 if it has no column

    @property
    def is_angle(self) -> bool:
        return self.unit == "degree"


@dataclass(frozen=True)
class Column:
    wanted: Wanted
    index: int
    unit: Unit | None = None
    by_synonym: bool = False
    problem: str = ""


def find_columns(cells: Sequence[str], wanted: Sequence[Wanted]) -> dict[str, list[Column]]:
    """For each quantity that this row names, the columns with the best claim to it."""
    found = {}
    for each in wanted:
        claims = [claim for index, cell in enumerate(cells[:MAX_COLUMNS]) if (claim := _claim(cell, index, each))]
        if claims:
            best = min((bool(claim.problem), claim.by_synonym) for claim in claims)
            found[each.name] = [claim for claim in claims if (bool(claim.problem), claim.by_synonym) == best]
    return found


def settle_columns(cells: Sequence[str], wanted: Sequence[Wanted], place: str) -> dict[str, Column]:
    """The column of each quantity in a header. Whatever could be misread is refused."""
    if len(cells) > MAX_COLUMNS:
        raise InputError(f"{place} has {len(cells):,} columns; the limit is {MAX_COLUMNS:,}.")
    found = find_columns(cells, wanted)
    for name, claims in found.items():
        if claims[0].problem:
            raise InputError(f"{place}: the column {quoted(cells[claims[0].index])} {claims[0].problem}.")
        if len(claims) > 1:
            numbers = " and ".join(str(claim.index + 1) for claim in claims[:2])
            raise InputError(f"{place}: columns {numbers} both hold {name}. Rename or remove one.")
    columns = {name: claims[0] for name, claims in found.items()}
    used = {column.index for column in columns.values()}
    others = [cell for index, cell in enumerate(cells) if index not in used and cell.strip()]
    absent = [each for each in wanted if each.name not in columns]
    if missing := [each.name for each in absent if each.required]:
        raise InputError(_lacking(place, missing, others, cells, wanted))
    for each in absent:
        for cell in others if each.defaults else ():
            if _resembles(cell, each):
                raise InputError(
                    f"{place}: the column {quoted(cell)} may be {each.name}. "
                    f"If it is, name it so; if not, give {each.name}=0 beside the table."
                )
    if renamed := [f"{quoted(cells[at.index])} as {name}" for name, at in columns.items() if at.by_synonym]:
        warn(f"Reading {', '.join(renamed)}.")
    return columns


@lru_cache(maxsize=4096)
def _split(heading: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """A heading's words, and its notes: what stands in brackets, and a unit at the end."""
    text = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading.translate(PLAIN_SIGNS)).lower()
    notes = [note.strip().removeprefix("in ") for note in _BRACKETS.findall(text)]
    words = re.findall(r'[°º˚"″”%]|[^\W_º]+', _BRACKETS.sub(" ", text))
    if len(words) > 1 and unit_named(words[-1]):
        notes.append(words.pop())
        if len(words) > 1 and words[-1] == "in":
            words.pop()
    return tuple(words), tuple(note for note in notes if note.strip("- "))


def _claim(heading: str, index: int, wanted: Wanted) -> Column | None:
    if not 0 < len(heading) <= _LONGEST_HEADING or not _LETTER.search(heading):
        return None
    words, notes = _split(heading)
    symbol = "".join(wanted.symbols[:1]).lower()
    exact = is_called(words, wanted.name, wanted.unit, symbol)
    if not exact and not any(is_called(words, alias, wanted.unit, symbol) for alias in wanted.aliases):
        return None
    column = Column(wanted, index, by_synonym=not exact)
    for note in notes if wanted.unit else ():  # the brackets of cos(theta) hold no unit
        unit = unit_named(note)
        if unit is None and note in (symbol, *wanted.aliases):
            continue
        if unit is None or unit.is_angle != wanted.is_angle or column.unit not in (None, unit):
            kind = f"{wanted.name} is {'an angle' if wanted.is_angle else 'a length'}"
            problem = f"has the unit {quoted(note)}, but {kind}. Use {unit_choices(wanted.is_angle)}"
            return replace(column, problem=problem)
        column = replace(column, unit=unit)
    return column


def _resembles(heading: str, wanted: Wanted) -> bool:
    """Whether a default would silently stand in for this column."""
    words, notes = _split(heading[:_LONGEST_HEADING])
    key, name = "".join(words), wanted.name.replace("_", "")
    last = wanted.name.split("_")[-1]
    near = difflib.SequenceMatcher(None, key, name).ratio() >= 0.8
    return near or key in map(str.lower, wanted.symbols) or name in key or last in (*words, *notes)


def _lacking(place: str, missing: list[str], others: list[str], cells: Sequence[str], wanted: Sequence[Wanted]) -> str:
    names = ", ".join(missing)
    letters = [cell for cell in others if re.fullmatch(r"[^\W\d]\d?", "".join(_split(cell[:_LONGEST_HEADING])[0]))]
    if len(letters) >= max(2, len(missing)) and any(each.symbols for each in wanted):
        return (
            f"{place} has letters as headings ({', '.join(letters[:8])}), and books disagree about which letter is "
            f"which link. Name the columns {names}."
        )
    shown = ", ".join(quoted(cell) for cell in cells[:12] if cell.strip())
    remedy = f"Name the columns {', '.join(each.name for each in wanted if each.required)} in a row above the numbers"
    if len(missing) < sum(each.required for each in wanted):
        remedy = "Add or rename a column"
        if any(each.symbols for each in wanted):
            remedy += f", or give one value for every row, as in {missing[0]}=VALUE"
    return f"{place} has no column for {names}; it holds {shown}. {remedy}."
