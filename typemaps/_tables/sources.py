"""From a path to the rows of the table in it: the kind of file, its sheet or separator, and its header row."""

import os
import re
import sys
import tempfile
import weakref
from collections.abc import Iterable, Iterator, Sequence
from contextlib import nullcontext
from itertools import islice, takewhile
from pathlib import Path

from .._errors import InputError, quoted, unknown, warn
from .._formats.folders import PathLike
from . import delimited, workbooks
from .delimited import Row
from .headers import Wanted, find_columns
from .numbers import is_number

MAX_BYTES = 2_000_000_000
MAX_HEADER_ROW = 100
_NOTHING = re.compile(r"[\s\x1a\ufeff]*|```|:?---[-: ]*")


class Source:
    """Rows that can be read any number of times. `separator` is None for a workbook.

    With `bare`, a table may be nothing but numbers, in as many columns as are required and in their order.
    """

    def __init__(self, path: PathLike, wanted: Sequence[Wanted], sheet: str | None, bare: bool = False) -> None:
        if not isinstance(path, str | os.PathLike):
            raise InputError(f"A table is given by the path of its file, not {quoted(path)}.")
        self.name = "standard input" if str(path) == "-" else str(path)
        self.separator: str | None = None
        self._wanted = wanted
        self._implied = [each.name for each in wanted if each.required and bare]
        try:
            self._path = Path(path) if str(path) != "-" and Path(path).is_file() else self._spooled(path)
            self._check_size(self._path.stat().st_size)
            with self._path.open("rb") as file:
                start = file.read(4)
            if start == b"\xd0\xcf\x11\xe0":
                raise InputError(f"'{self.name}' is an old .xls workbook, or has a password. Save it as .xlsx or CSV.")
            self.header = self._open_workbook(sheet) if start == b"PK\x03\x04" else self._open_text(sheet)
        except OSError as error:
            raise InputError(f"Cannot read '{self.name}': {error.strerror}. Check the path.") from None

    def _all_rows(self) -> Iterable[Row]:
        return delimited.read_rows(self._path, self._encoding, self.separator) if self.separator else self._sheet

    def rows_above(self) -> list[Row]:
        """Titles and group headings: those above the header that are not empty."""
        above = takewhile(lambda row: row.number < self.header.number, self._all_rows())
        return [row for row in above if "".join(row.cells).strip()]

    def rows(self) -> Iterator[Row]:
        """Those below the header that are not empty, a comment, or Markdown's fence or rule."""
        for row in self._all_rows():
            text = "".join(row.cells)
            is_comment = text.startswith("# ") and text == row.cells[0]
            if row.number > self.header.number and not is_comment and not _NOTHING.fullmatch(text):
                yield row

    def _spooled(self, path: PathLike) -> Path:
        """A copy of a pipe, which can be read only once."""
        with nullcontext(sys.stdin.buffer) if str(path) == "-" else open(path, "rb") as pipe:
            handle, name = tempfile.mkstemp(prefix="typemaps-")
            weakref.finalize(self, os.unlink, name)
            with open(handle, "wb") as copy:
                while chunk := pipe.read(1 << 20):
                    copy.write(chunk)
                    self._check_size(copy.tell())
        return Path(name)

    def _check_size(self, size: int) -> None:
        if size > MAX_BYTES:
            raise InputError(f"'{self.name}' is larger than {MAX_BYTES / 1e9:g} GB, the limit for a table. Split it.")

    def _best_header(self, rows: Iterable[Row]) -> tuple[tuple[int, int], Row]:
        """The first row that names the most quantities; where none names any, the first of the widest."""
        ranked = []
        for row in rows:
            if row.number == 1 and 0 < len(row.cells) == len(self._implied) and all(map(is_number, row.cells)):
                ranked.append(((len(row.cells), 0), Row(0, self._implied)))
            named = len(find_columns(row.cells, self._wanted))
            filled = sum(bool(cell.strip()) for cell in row.cells)
            # Split at spaces, any sentence is wide, and a title may well use the words.
            prose = self.separator == " " and 2 * named < filled
            ranked.append(((0, min(filled, 1)) if prose else (named, 1 if named else filled), row))
        return max(ranked, key=lambda pair: pair[0], default=((0, 0), Row(0, [])))

    def _open_text(self, sheet: str | None) -> Row:
        if sheet is not None:
            raise InputError(f"'{self.name}' is a text file, which has no sheets. Leave out --sheet.")
        self._encoding = delimited.find_encoding(self._path, self.name)
        headers: dict[str, tuple[tuple[int, int], Row]] = {}
        for self.separator in delimited.SEPARATORS:
            if self.separator == " " and max(rank for rank, _ in headers.values())[0] > 1:
                break
            rows = delimited.read_rows(self._path, self._encoding, self.separator)
            headers[self.separator] = self._best_header(islice(rows, MAX_HEADER_ROW))
        # Equal claims, as when one column is wanted: a separator that splits the header is the true one.
        self.separator = max(headers, key=lambda at: (headers[at][0], len(headers[at][1].cells) > 1 and at != " "))
        rank, header = headers[self.separator]
        if rank[0] and len(header.cells) == 1:
            self.separator = "\t"  # a lone column, whose commas are decimal marks
        if re.search(r"[\x00-\x08]", "".join(header.cells)) and not rank[0]:
            raise InputError(f"'{self.name}' is not a table. Save it as CSV or .xlsx.")
        return self._filled(header)

    def _open_workbook(self, sheet: str | None) -> Row:
        tops = workbooks.read_tops(self._path, self.name, MAX_HEADER_ROW)
        titles = [title for title, (visible, _) in tops.items() if visible]
        if sheet is not None:
            titles = [title for title in tops if title.strip().casefold() == str(sheet).strip().casefold()]
            if not titles:
                raise unknown("sheet", sheet, tops)
        if not titles:
            raise InputError(f"'{self.name}' has no visible sheet. Name one with --sheet.")
        headers = {title: self._best_header(tops[title][1]) for title in titles}
        title = max(titles, key=lambda title: headers[title][0])
        needed = max(1, sum(each.required for each in self._wanted))
        if rivals := [quoted(other) for other in titles if other != title and headers[other][0][0] >= needed]:
            warn(f"Reading the sheet {quoted(title)} and not {', '.join(rivals)}. Choose with --sheet.")
        self._sheet = workbooks.read_sheet(self._path, self.name, title)
        header = self._filled(headers[title][1])
        width = max(len(row.cells) for row in self._sheet if row.number >= header.number)
        return Row(header.number, header.cells + [""] * (width - len(header.cells)))

    def _filled(self, header: Row) -> Row:
        if not "".join(header.cells).strip():
            names = ", ".join(each.name for each in self._wanted if each.required)
            raise InputError(
                f"'{self.name}' is empty, or its first {MAX_HEADER_ROW} rows are. It needs columns {names}."
            )
        return header
