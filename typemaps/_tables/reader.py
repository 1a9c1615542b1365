"""The numbers in a table's named columns, a batch of rows at a time."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

import numpy as np

from .._errors import InputError, quoted, unknown, warn
from .._formats.folders import PathLike
from .._geometry.regions import Array
from .delimited import Row
from .headers import Column, Wanted, find_columns, settle_columns, with_units
from .numbers import DECIMAL_MARKS, DEGREE, StoredNumber, Unit, marks_shown, read_number
from .sources import Source

MAX_LISTED_ROWS = 100_000  # for `read_columns`, which holds them all
_BATCH_ROWS = 4096
_BATCH_CELLS = 100_000
_SUMMARIES = frozenset(("total", "totals", "grand total", "subtotal", "sum"))
_NOT_PLAIN = {mark: re.compile(rf"[^0-9eE+\-{mark}\n]") for mark in ".,"}
_MAYBE_GROUPED = re.compile(r"^[+-]?[1-9]\d{0,2}[.,]\d{3}$", re.MULTILINE)


@dataclass(frozen=True)
class Batch:
    numbers: list[int]  # of the rows, as a spreadsheet shows them
    cells: list[list[str]]  # under the header; those that were read as numbers now have a decimal point
    values: dict[str, Array]  # in degrees, and in the table's one unit of length
    problems: dict[int, str]  # position in the batch -> why that row's values must not be used


class Table:
    """`beside` holds the lengths that come from outside the table, and so have no unit of their own."""

    def __init__(
        self,
        path: PathLike,
        wanted: Sequence[Wanted],
        sheet: str | None = None,
        decimal: str | None = None,
        beside: Mapping[str, float] | None = None,
    ) -> None:
        if decimal is not None and decimal not in DECIMAL_MARKS:
            raise unknown("decimal mark", decimal, DECIMAL_MARKS)
        self._stated_mark = DECIMAL_MARKS[decimal] if decimal else None
        self._wanted = wanted
        self._shown_unit: Unit | None = None  # the first that a cell shows, where the header has none
        self._source = Source(path, wanted, sheet)
        self.name = self._source.name
        self.header = [cell.strip() for cell in self._source.header.cells]
        below = next(self._source.rows(), Row(0, []))
        joined = with_units(self.header, below.cells, wanted)
        self.header, self._units_row = (joined, below.number) if joined else (self.header, 0)
        place = f"Row {self._source.header.number} of '{self.name}'"
        self.columns = settle_columns(self.header, wanted, place)
        self.length_unit = self._common_unit(place, [name for name, value in (beside or {}).items() if value])

    def batches(self) -> Iterator[Batch]:
        second_header = 0
        for rows in self._row_batches():
            batch = self._read(rows)
            for position, row in enumerate(rows):
                if not second_header and position in batch.problems and self._is_header(row, batch, position):
                    second_header = row.number
                if second_header:
                    batch.problems[position] = (
                        f"a table with other headings starts in row {second_header} (give it a file of its own)"
                    )
            yield batch

    def _is_header(self, row: Row, batch: Batch, position: int) -> bool:
        if not all(np.isnan(values[position]) for values in batch.values.values()):
            return False
        return len(find_columns(row.cells, self._wanted)) >= len(self.columns)

    def _row_batches(self) -> Iterator[list[Row]]:
        repeated = self._source.header.cells  # as where files were joined
        rows = (row for row in self._source.rows() if row.number != self._units_row and row.cells != repeated)
        while batch := list(islice(rows, min(_BATCH_ROWS, _BATCH_CELLS // len(self.header)))):
            yield batch

    def _common_unit(self, place: str, beside: list[str]) -> Unit | None:
        units = [column.unit for column in self.columns.values() if column.unit and not column.unit.is_angle]
        if len(set(units)) > 1:
            mixed = " and ".join(dict.fromkeys(unit.name for unit in units))
            bare = [name for name, at in self.columns.items() if not at.unit and at.wanted.is_angle is False] + beside
            if bare:
                raise InputError(
                    f"{place} mixes {mixed}, so the unit of {', '.join(bare)} is unknown. "
                    f"Give every length a column with a unit, as in '{bare[0]} ({units[0].name})'."
                )
            warn(f"The table mixes {mixed}. Lengths are converted, and results are in {units[0].name}.")
        return units[0] if units else None

    @cached_property
    def _inferred_mark(self) -> str | None:
        """What the table's other numbers say about the likes of 1,234. It costs one more reading of the file."""
        shown: set[str] = set()
        three_places = True
        for rows in self._row_batches():
            indices = [column.index for column in self.columns.values()]
            cells = [row.cells[index] for row in rows for index in indices if index < len(row.cells)]
            shown |= marks_shown(cells)
            three_places = three_places and all(cell.strip()[-4:-3] == "." for cell in cells)
        if shown:
            return shown.pop() if len(shown) == 1 else None
        return "." if three_places and self._source.separator != ";" else ""

    def _mark_for(self, cell: str) -> str | None:
        # With no evidence, a file that commas or spaces separate was written with decimal points. Its commas, though,
        # may be a hand's.
        if self._inferred_mark == "" and self._source.separator in (",", " ") and "," not in cell:
            return "."
        return self._inferred_mark or None

    def _read(self, rows: list[Row]) -> Batch:
        width = len(self.header)
        batch = Batch([row.number for row in rows], [(row.cells + [""] * width)[:width] for row in rows], {}, {})
        for position, row in enumerate(rows):
            if row.problem:
                batch.problems[position] = row.problem
            elif row.cells[0].strip(" :").lower() in _SUMMARIES:
                batch.problems[position] = f"{quoted(row.cells[0])} marks a summary of the other rows"
            elif len(row.cells) > width and "".join(row.cells[width:]).strip():
                surplus = quoted((self._source.separator or "").join(row.cells[width:]))
                batch.problems[position] = (
                    f"it has more cells than the header, ending {surplus} (a decimal comma or text may need quotes)"
                )
        loose: dict[int, dict[str, Unit]] = {}
        for name, column in self.columns.items():
            values = self._read_plain(batch, column)
            if values is None:
                values = self._read_each(batch, column, loose)
            with np.errstate(over="ignore"):
                batch.values[name] = values * self._factor(column.unit)
        lengths = [name for name, column in self.columns.items() if column.wanted.is_angle is False]
        for position, units in sorted(loose.items()):
            self._shown_unit = self._shown_unit or next(iter(units.values()))
            if set(units.values()) != {self._shown_unit} or any(
                batch.values[at][position] for at in lengths if at not in units
            ):
                batch.problems.setdefault(position, "the lengths do not all show one unit (put units in the header)")
        return batch

    def _factor(self, unit: Unit | None) -> float:
        if unit is None:
            return 1.0
        return unit.size / (DEGREE if unit.is_angle else self.length_unit or unit).size

    def _read_plain(self, batch: Batch, column: Column) -> Array | None:
        """A whole column at once, if it holds nothing but plain numbers."""
        cells = [row[column.index] for row in batch.cells]
        text = "\n".join(cells)
        mark = "," if "," in text else "."
        if _NOT_PLAIN[mark].search(text) or text.count("\n") >= len(cells):
            return None
        if mark in text and not all(isinstance(cell, StoredNumber) for cell in cells):
            expected = self._stated_mark or (self._mark_for(mark) if _MAYBE_GROUPED.search(text) else mark)
            if expected != mark or (mark == "," and "." in text):
                return None
        cells = text.replace(",", ".").split("\n")
        try:
            values = np.array(list(map(float, cells)))
        except ValueError:
            return None
        if not np.isfinite(values).all():
            return None
        for row, cell in zip(batch.cells, cells, strict=True) if mark == "," else ():
            row[column.index] = cell
        return values

    def _read_each(self, batch: Batch, column: Column, loose: dict[int, dict[str, Unit]]) -> Array:
        """Cell by cell. `loose` collects the units of length that cells show where the header has none."""
        name, values = column.wanted.name, np.full(len(batch.cells), np.nan)
        is_angle = column.unit.is_angle if column.unit else column.wanted.is_angle
        for position, row in enumerate(batch.cells):
            cell = row[column.index]
            try:
                value, unit = read_number(cell, self._stated_mark, self._mark_for)
                if unit and is_angle not in (None, unit.is_angle):
                    raise InputError(f"is {quoted(cell)}, but must be {'an angle' if is_angle else 'a length'}")
            except InputError as error:
                batch.problems.setdefault(position, f"{name} {error}")
                continue
            row[column.index] = repr(value).removesuffix(".0") + (f" {unit.name}" if unit else "")
            if unit and not unit.is_angle and not self.length_unit:
                loose.setdefault(position, {})[name] = unit
            values[position] = value * self._factor(unit) / self._factor(column.unit) if unit else value
        return values


def read_columns(path: PathLike, required: Sequence[str], optional: Sequence[str] = ()) -> dict[str, list[float]]:
    """The numbers under each heading that is present. Radians become degrees, and any bad row is an InputError."""
    table = Table(path, [Wanted(name, name in required) for name in (*required, *optional)])
    columns: dict[str, list[float]] = {name: [] for name in table.columns}
    count = 0
    for batch in table.batches():
        for position in sorted(batch.problems):
            problem = re.sub(r"\(give --decimal.*", "(write it with more or fewer digits)", batch.problems[position])
            raise InputError(f"Row {batch.numbers[position]} of '{table.name}': {problem}.")
        count += len(batch.numbers)
        if count > MAX_LISTED_ROWS:
            raise InputError(f"'{table.name}' has more than {MAX_LISTED_ROWS:,} rows, which is the limit here.")
        for name, values in batch.values.items():
            columns[name] += values.tolist()
    if not count:
        raise InputError(f"'{table.name}' has a header but no rows. Put the numbers below it.")
    return columns
