"""The numbers in a table's named columns, in batches of rows, with units from its headings, unit row or title."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from typemaps._io.errors import InputError, joined, message_of, quoted, unknown, warn, worded
from typemaps._io.folders import PathLike
from typemaps._io.reading import Reader
from typemaps._io.text import PLAIN_SIGNS
from typemaps._io.units import DEGREE, MILLIMETRE, UNIT_PATTERN, Unit, convert, unit_named

from .headers import Column, Wanted, find_columns, settle_columns
from .numbers import DECIMAL_MARKS, FormattedNumber, StoredNumber, is_number, marks_shown, read_number, unit_shown
from .sources import Source, TableRow

MAX_LISTED_ROWS = 100_000  # for `read_columns`, which holds them all
_BATCH_ROWS = 4096
_BATCH_CELLS = 100_000
_SAMPLE_CELLS = 50  # of a column in each batch, to tell whether it holds numbers
_TURN_IN_RADIANS = 6.3
_SUMMARIES = frozenset(("total", "totals", "grand total", "subtotal", "sum"))
_COUNTER = re.compile(r"(point|pt|pose|position|row|index|id|number|no|nr|n|i|#|)[ ._#]*(no|number|id)?\.?", re.I)
_NOT_PLAIN = {mark: re.compile(rf"[^0-9eE+\-{mark}\n]") for mark in ".,"}
_MAYBE_GROUPED = re.compile(r"^[+-]?[1-9]\d{0,2}[.,]\d{3}$", re.MULTILINE)
_ABOUT_UNITS = re.compile(r"\b(lengths?|dimensions?|dims|sizes?|links?|angles?|units?|offsets?)\b")
_NOTED = re.compile(rf"(?:[(\[/]\s*|\bin\s+)(?=({UNIT_PATTERN})\.?\s*(?:[)\],;]|and\b|$))")


@dataclass(frozen=True)
class Batch:
    numbers: list[int]  # of the rows, as a spreadsheet shows them
    cells: list[list[str]]  # under the header; those that were read as numbers now have a decimal point
    values: dict[str, NDArray]  # in degrees, and in the table's one unit of length
    problems: dict[int, str]  # position in the batch -> why that row's values must not be used


def _counts_up(cells: list[str]) -> bool:
    texts = [cell.strip() for cell in cells]
    return any(texts == [str(start + at) for at in range(len(texts))] for start in (0, 1))


class Table:
    """Its lengths settle the unit of the job's `reader`. Columns with `harmless` headings may go unread in silence.

    A header with any of the columns `instead` needs none of the wanted ones. `bare` is as for `Source`.
    """

    def __init__(
        self,
        path: PathLike,
        wanted: Sequence[Wanted],
        sheet: str | None = None,
        decimal: str | None = None,
        reader: Reader | None = None,
        harmless: Collection[str] = (),
        instead: Sequence[Wanted] = (),
        bare: Sequence[list[str]] = (),
    ) -> None:
        if decimal is not None and decimal not in DECIMAL_MARKS:
            raise unknown("decimal mark", decimal, DECIMAL_MARKS)
        self._stated_mark = DECIMAL_MARKS[decimal] if decimal else None
        self._reader = reader or Reader()
        self._source = Source(path, [*wanted, *instead], sheet, bare)
        if find_columns(self._source.header.cells, instead):
            wanted = [*(replace(each, required=False, defaults=False) for each in wanted), *instead]
        self._wanted = wanted
        self.name, self.is_bare = self._source.name, self._source.is_bare
        above = self._source.rows_above()
        self.header = with_tall_headings([cell.strip() for cell in self._source.header.cells], above, wanted)
        below = next(self._source.rows(), TableRow(0, []))
        joined = with_units_below(self.header, below.cells, wanted)
        self.header, self._units_row = (joined, below.number) if joined else (self.header, 0)
        described, unusual = with_units_above(self.header, above, wanted)
        self.columns = settle_columns(described, wanted, f"Row {self._source.header.number} of '{self.name}'")
        self.header = described if unusual else self.header
        self._lengths = {name: column for name, column in self.columns.items() if column.wanted.unit == "length"}
        self._headed = any(column.unit for column in self._lengths.values())
        self._cells_show_units = False
        self._settle_unit()
        self._defaulted = [each.name for each in wanted if each.defaults and each.name not in self.columns]
        read = {column.index for column in self.columns.values()}
        self._unread = [at for at, heading in enumerate(self.header) if at not in read and heading not in harmless]

    def batches(self) -> Iterator[Batch]:
        second_header = 0
        for rows in self._row_batches():
            batch = self._read(rows)
            self._warn_of_unread(batch)
            for position, row in enumerate(rows):
                if not second_header and position in batch.problems and self._is_header(row, batch, position):
                    second_header = row.number
                if second_header:
                    batch.problems[position] = (
                        f"a table with other headings starts in row {second_header} (give it a file of its own)"
                    )
            yield batch

    def _is_header(self, row: TableRow, batch: Batch, position: int) -> bool:
        if not all(np.isnan(values[position]) for values in batch.values.values()):
            return False
        return len(find_columns(row.cells, self._wanted)) >= len(self.columns)

    def _row_batches(self) -> Iterator[list[TableRow]]:
        repeated = self._source.header.cells  # as where files were joined
        rows = (row for row in self._source.rows() if row.number != self._units_row and row.cells != repeated)
        while batch := list(islice(rows, min(_BATCH_ROWS, _BATCH_CELLS // len(self.header)))):
            yield batch

    def _settle_unit(self) -> None:
        """From the headings, or else from the cells of the first row."""
        first = next((row.cells for row in self._source.rows() if row.number != self._units_row), [])
        first = first + [""] * len(self.header)
        in_cells = {name: unit_shown(first[column.index]) for name, column in self._lengths.items()}
        in_cells = {name: unit for name, unit in in_cells.items() if unit and not unit.is_angle}
        units = [column.unit for column in self._lengths.values()] if self._headed else list(in_cells.values())
        bare = [name for name, column in self._lengths.items() if not column.unit and name not in in_cells]
        if not self._headed and in_cells:
            bare = []  # each row answers for itself
        self._reader.settle(filter(None, units), {name: f"'{name} ({{}})'" for name in bare}, table=True)
        for unit in filter(None, units):
            self._reader.unit_for(unit)

    def _warn_of_unread(self, batch: Batch) -> None:
        """A column of numbers under a heading that is not understood may be just what the job lacks."""
        numeric = []
        for index in self._unread:
            sample = list(islice((row[index] for row in batch.cells if row[index].strip()), _SAMPLE_CELLS))
            counts_rows = _COUNTER.fullmatch(self.header[index]) and _counts_up(sample)
            if sample and 2 * sum(map(is_number, sample)) >= len(sample) and not counts_rows:
                numeric.append(index)
        if not numeric:
            return
        self._unread = [index for index in self._unread if index not in numeric]
        headings = [quoted(self.header[at]) if self.header[at] else f"column {at + 1}" for at in numeric[:8]]
        unread = f"numbers under {', '.join(headings)}{' and more' * (len(numeric) > 8)} go unread"
        if self._defaulted:
            zeros = " ".join(f"{name}=0" for name in self._defaulted)
            warn(f"Taking {zeros}, while the {unread}. If a column holds {' or '.join(self._defaulted)}, name it so.")
        else:
            warn(f"The {unread}. Only {', '.join(self.columns)} are read.")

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

    def _read(self, rows: list[TableRow]) -> Batch:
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
        with_units: dict[str, set[int]] = {}
        for name, column in self.columns.items():
            values = self._read_plain(batch, column)
            if values is None:
                values, with_units[name] = self._read_each(batch, column)
            elif column.unit and column.unit != self._target(column.unit):
                values = np.array([self._converted(value, column.unit) for value in values.tolist()])
            batch.values[name] = values
        if not self._headed:
            self._check_loose_units(batch, {name: with_units.get(name, set()) for name in self._lengths})
        return batch

    def _check_loose_units(self, batch: Batch, with_units: dict[str, set[int]]) -> None:
        """Where only cells have units, a row shows them on every length but 0, or on none."""
        showing = set().union(*with_units.values())
        for position in showing:
            if any(batch.values[name][position] for name, rows in with_units.items() if position not in rows):
                batch.problems.setdefault(position, "only some lengths show a unit (give each one, or none)")
        self._cells_show_units |= bool(showing - batch.problems.keys())
        if self._cells_show_units and (self._reader.unit != MILLIMETRE or self._reader.converted):
            for position in sorted(set(range(len(batch.cells))) - showing - batch.problems.keys()):
                if self._reader.unit and any(batch.values[name][position] for name in with_units):
                    number, unit = batch.numbers[position], self._reader.unit.spoken
                    warn(f"Rows such as {number} show no unit, though others do. Taking {unit}.")
                    break

    def _target(self, unit: Unit) -> Unit:
        return DEGREE if unit.is_angle else self._reader.unit_for(unit, table=True)

    def _converted(self, value: float, unit: Unit | None) -> float:
        return convert(value, unit, self._target(unit)) if unit else value

    def _read_plain(self, batch: Batch, column: Column) -> NDArray | None:
        """A whole column at once, if it holds nothing but plain numbers."""
        cells = [row[column.index] for row in batch.cells]
        if self._source.separator is None and any(isinstance(cell, FormattedNumber) for cell in cells):
            return None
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

    def _read_each(self, batch: Batch, column: Column) -> tuple[NDArray, set[int]]:
        """Cell by cell. Also the positions of the cells that show a unit."""
        name, is_angle = column.wanted.name, column.wanted.is_angle
        values, with_units = np.full(len(batch.cells), np.nan), set()
        for position, row in enumerate(batch.cells):
            cell = row[column.index]
            try:
                value, unit = read_number(cell, self._stated_mark, self._mark_for)
                if unit and unit.is_angle != is_angle:
                    raise InputError(f"is {value:g} {unit.name}, but must be {'an angle' if is_angle else 'a length'}")
            except InputError as error:
                batch.problems.setdefault(position, joined([name, message_of(error)]))
                continue
            row[column.index] = repr(value).removesuffix(".0") + (f" {unit.name}" if unit else "")
            if unit:
                with_units.add(position)
            values[position] = self._converted(value, unit or column.unit)
        return values, with_units


def read_columns(
    path: PathLike,
    wanted: Sequence[Wanted],
    sheet: str | None = None,
    decimal: str | None = None,
    reader: Reader | None = None,
    bare: Sequence[list[str]] = (),
) -> dict[str, list[float]]:
    """The numbers under each heading that is present, in the reader's units. Any bad row is an InputError."""
    table = Table(path, wanted, sheet, decimal, reader, bare=bare)
    columns: dict[str, list[float]] = {name: [] for name in table.columns}
    unitless = {name: at.index for name, at in table.columns.items() if at.wanted.is_angle and not at.unit}
    count = 0
    for batch in table.batches():
        for position in sorted(batch.problems):
            raise InputError(
                worded("Row {} of '{}': {}.", batch.numbers[position], table.name, batch.problems[position])
            )
        count += len(batch.numbers)
        if count > MAX_LISTED_ROWS:
            raise InputError(f"'{table.name}' has more than {MAX_LISTED_ROWS:,} rows, which is the limit here.")
        for name, values in batch.values.items():
            columns[name] += values.tolist()
        unitless = {name: at for name, at in unitless.items() if not unit_shown(batch.cells[-1][at])}
    if not count:
        raise InputError(f"'{table.name}' has a header but no rows. Put the numbers below it.")
    if table.is_bare and len(columns) > 2:
        warn(f"'{table.name}' has no headings. Reading its columns as {', '.join(columns)}.")
    for name in unitless:
        if np.abs(columns[name]).max() < _TURN_IN_RADIANS and np.mod(columns[name], 0.5).any():
            warn(
                f"The numbers for {name} look like radians, but are read as degrees. Head them '{name} (rad)' or (deg)."
            )
    return columns


def with_units_below(header: Sequence[str], below: Sequence[str], wanted: Sequence[Wanted]) -> list[str] | None:
    """The header joined to the row below it, if that is a row of units."""
    units = [cell.translate(PLAIN_SIGNS).strip().strip("()[]-").strip() for cell in below]
    units += [""] * (len(header) - len(units))
    under = [units[claims[0].index] for claims in find_columns(header, wanted).values()]
    if not any(map(unit_named, under)) or any(re.search(r"\d", unit) for unit in under):
        return None
    pairs = zip(header, units, strict=False)
    return [f"{name} ({unit})" if unit and f"({unit})" not in name else name for name, unit in pairs]


def with_tall_headings(header: Sequence[str], above: Sequence[TableRow], wanted: Sequence[Wanted]) -> list[str]:
    """A heading that is merged over two rows leaves the lower one empty."""
    cells, present = list(header), find_columns(header, wanted)
    for name, (claim, *_) in find_columns(above[-1].cells if above else [], wanted).items():
        cells += [""] * (claim.index + 1 - len(cells))
        if name not in present and not cells[claim.index]:
            cells[claim.index] = above[-1].cells[claim.index].strip()
    return cells


def with_units_above(
    header: Sequence[str], above: Sequence[TableRow], wanted: Sequence[Wanted]
) -> tuple[list[str], bool]:
    """The header with the units that rows above give to its columns, and whether any is other than mm or degrees.

    A merged cell is stored in its first column, so a cell is taken to reach as far as the next one that is filled.
    """
    cells, notes = list(header), dict[str, list[str]]()
    bare = [claims[0] for claims in find_columns(header, wanted).values() if not claims[0].unit]
    rows = [row for row in reversed(above) if not any(map(is_number, row.cells))]
    for column in bare:
        for row in rows:
            text = next((cell for cell in reversed(row.cells[: column.index + 1]) if cell.strip()), "")
            units = {unit for unit in _units_in(text, row is above[-1]) if unit.is_angle == column.wanted.is_angle}
            if len(units) == 1 and not find_columns([text], wanted):
                unit = units.pop()
                cells[column.index] += f" ({unit.name})"
                if unit not in (MILLIMETRE, DEGREE):
                    note = f"in {unit.spoken}, as row {row.number} says {quoted(text.strip())}"
                    notes.setdefault(note, []).append(column.wanted.name)
                break
    for note, names in notes.items():
        warn(f"Reading {', '.join(names)} {note}.")
    return cells, bool(notes)


def _units_in(cell: str, is_heading: bool) -> list[Unit]:
    """Higher up than the group headings, a cell must say that it is about lengths, angles or units."""
    text = cell[:200].translate(PLAIN_SIGNS).strip().lower()
    words, about = _NOTED.findall(text), _ABOUT_UNITS.search(text)
    if about or unit_named(text):
        words += re.split(r"[\s:=]+", text)[-1:]
    elif not is_heading:
        return []
    return [unit for word in words if (unit := unit_named(word))]
