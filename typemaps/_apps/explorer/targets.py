"""The poses or the path in a state, and what is known of the linkage that was found for them."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from typemaps._io.errors import InputError, unknown
from typemaps._io.reading import Reader
from typemaps._io.text import parse_range, parse_row
from typemaps._linkage.family import Family
from typemaps._search.guidance.output_dyad import guiding_families

from .text import read_numbers, text_of

TASKS = ("poses", "path")
MOST_TARGETS = 200  # an address must hold them all
MOST_LISTED = 12  # poses that are spelt out in a command. More are a table.
BOXES = ("pivots_in", "pins_in")
OUTLINES = ("body", "avoid")  # boxes too: of the guided body at the first target, and any number that it must avoid
GUIDING = [each.name for each in guiding_families()]
# Of the linkage on show: a digest of it with its problem, its rank or that of the design from whose map it was taken,
# the input's turn to each target, and its verdict if it was made to meet them exactly.
FOUND_KEYS = ("solved", "rank", "mapped", "turns", "verdict")
PROBLEM_KEYS = (
    "task",
    *TASKS,
    "timing",
    "closed_poses",
    "closed_path",
    "fit",
    *BOXES,
    *OUTLINES,
    "least_angle",
    "vary",
)
TARGET_KEYS = (*PROBLEM_KEYS, *FOUND_KEYS)
_BETWEEN_BOXES = re.compile(r"\s*;\s*|(?<=\d)\s+(?=[-\d])")
Rows = list[list[float]]


@dataclass(frozen=True)
class Targets:
    text: dict[str, str]  # the TARGET_KEYS, with their numbers plain

    @property
    def task(self) -> str:
        """One of TASKS, or empty while the linkage is drawn by its lengths. The targets are then only shown."""
        return self.text["task"]

    @property
    def rows(self) -> Rows:
        return self.rows_of(self.task) if self.task else []

    @property
    def is_complete(self) -> bool:
        return len(self.rows) >= (2 if self.task == "poses" else 3)

    @property
    def timing(self) -> list[float] | None:
        """It came in one file with the targets, and goes with them alone."""
        return self.numbers("timing") if len(self.numbers("timing")) == len(self.rows) else None

    def rows_of(self, task: str) -> Rows:
        return [[float(each) for each in row.split(",")] for row in self.text[task].split()]

    def numbers(self, key: str) -> list[float]:
        return [float(each) for each in self.text[key].split(",") if each]

    def box(self, key: str) -> Rows | None:
        """[[x0, x1], [y0, y1]]"""
        return next(iter(self.boxes(key)), None)

    def boxes(self, key: str) -> list[Rows]:
        return [[[float(end) for end in part.split(":")] for part in box.split(",")] for box in self.text[key].split()]


def read_targets(family: Family, given: Mapping[str, str], reader: Reader) -> Targets:
    """Whether they make a problem that can be solved is for the search to say: a drag may pass through any."""
    text = {key: given[key] for key in TARGET_KEYS}
    if text["task"] and text["task"] not in TASKS:
        raise unknown("task", text["task"], TASKS)
    if text["task"] and family.name not in GUIDING:
        raise InputError(f"Poses and paths are for {' and '.join(GUIDING)}, not for {family.name}.")
    for task in TASKS:
        if len(rows := text[task].split()) > MOST_TARGETS:
            raise InputError(f"The explorer takes {MOST_TARGETS} targets at most.")
        text[task] = rows_text([read_target(task, row, reader) for row in rows])
    for key, what in (("timing", "The timing"), ("turns", "The input's turns")):
        counts = [text[key].count(",") + 1]
        text[key] = text[key] and text_of(read_numbers(text[key], what, "degree", counts, reader))
    if text["least_angle"]:
        (angle,) = read_numbers(text["least_angle"], "The transmission angle", "degree", [1], reader)
        if not 0 <= angle < 90:
            raise InputError(
                f"The worst transmission angle lies from 0° to 90°, so it cannot be kept above {angle:g}°."
            )
        text["least_angle"] = text_of(angle)
    text["avoid"] = " ".join(_box_text(each, reader) for each in _BETWEEN_BOXES.split(text["avoid"]) if each)
    return Targets(text | {key: text[key] and _box_text(text[key], reader) for key in (*BOXES, "body")})


def read_target(task: str, text: str, reader: Reader) -> list[float]:
    what, kinds = ("A pose", ("length", "length", "degree")) if task == "poses" else ("A point", ("length", "length"))
    if len(row := parse_row(text, what)) != len(kinds):
        raise InputError(f"{what} is {'x, y and an angle' if task == 'poses' else 'x and y'}, between commas.")
    return [reader.read(each, what, kind) for each, kind in zip(row, kinds, strict=True)]


def rows_text(rows: Rows) -> str:
    return " ".join(map(text_of, rows))


def _box_text(text: str, reader: Reader) -> str:
    if len(parts := text.replace(" to ", ":").split(",")) != 2:
        raise InputError("A box is a range of x and one of y, as in -200 to -40, -100 to -10.")
    ranges = [sorted(reader.read(parse_range(part, "A box"), "A box", "length")) for part in parts]
    if any(low == high for low, high in ranges):
        raise InputError("The box has no area. Widen it.")
    return ",".join(text_of(ends, ":") for ends in ranges)
