"""Rows of a text table, read as a stream in whatever encoding it was saved."""

import codecs
import csv
import re
from collections import deque
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from .._errors import InputError, warn

MAX_LINE = 100_000  # characters
MAX_LINES_IN_ROW = 100
SEPARATORS = (",", ";", "\t", "|", " ")

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


class Row(NamedTuple):
    number: int  # as a spreadsheet shows it
    cells: list[str]
    problem: str = ""


def find_encoding(path: Path, name: str) -> str:
    """Reads the whole file, so that an overlong line is refused before any row is answered."""
    with path.open("rb") as file:
        start = file.read(4096)
    encoding = next((encoding for mark, encoding in _MARKS if start.startswith(mark)), "utf-8")
    if encoding == "utf-8" and start.count(0) > len(start) / 4:
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        _check_lines(path, name, encoding, "strict")
    except UnicodeError:
        encoding = "cp1252" if encoding == "utf-8" else encoding
        _check_lines(path, name, encoding, "replace")
        # Western text has its accents one at a time.
        if encoding != "cp1252" or re.search(rb"[\x80-\xff]{3}", start):
            warn(f"'{name}' is not valid Unicode, so some letters may be wrong. Save it as CSV UTF-8.")
    return encoding


def _check_lines(path: Path, name: str, encoding: str, errors: str) -> None:
    with path.open(encoding=encoding, errors=errors) as file:
        rest = ""
        while chunk := file.read(MAX_LINE):
            first, *others = (rest + chunk).split("\n")
            if len(first) > MAX_LINE:
                raise InputError(f"'{name}' has a line of more than {MAX_LINE:,} characters. Is it a CSV file?")
            rest = others[-1] if others else first


def read_rows(path: Path, encoding: str, separator: str) -> Iterator[Row]:
    """A quote that is never closed spoils its own row, where a plain CSV reader would swallow the rows after it."""
    with path.open(encoding=encoding, errors="replace", newline="") as file:
        taken: list[str] = []
        again: deque[str] = deque()

        def lines() -> Iterator[str]:
            while len(taken) < MAX_LINES_IN_ROW and (line := again.popleft() if again else file.readline()):
                # NumPy writes its header as a comment.
                taken.append(line.replace("\t", " ").strip().removeprefix("# ") if separator == " " else line)
                yield taken[-1]

        number = 0
        while True:
            try:
                for cells in csv.reader(lines(), delimiter=separator, skipinitialspace=True, strict=True):
                    number += 1
                    taken.clear()
                    yield Row(number, cells)
                return
            except csv.Error:
                line = taken[0].rstrip("\r\n")
                again.extendleft(reversed(taken[1:]))
                taken.clear()
                number += 1
                if line.count('"') % 2:
                    yield Row(number, line.split(separator), 'a quote (") is not closed')
                else:
                    yield Row(number, next(csv.reader([line], delimiter=separator, skipinitialspace=True)))
