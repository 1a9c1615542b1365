"""A classified table as CSV, JSON or a workbook, written as its rows arrive."""

import csv
import io
import json
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from typemaps._io.errors import JobError
from typemaps._io.folders import FORMAT
from typemaps._io.tables.numbers import StoredNumber
from typemaps._io.tables.sources import MAX_ROWS

from .table import Answers, Classifier

# Also after a semicolon or a tab, where a spreadsheet that is set to another separator starts a new cell.
_FORMULA_START = re.compile(r"""(^|[;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])""")
_NUMBER = re.compile(r"[+-]?[\d.,]+([eE][+-]?\d+)?( ?(%|°|[a-zµ]{1,3}))?|[+-]")
_SIGNS = re.compile(r"[=+\-@＝＋－＠]")


def as_text(cell: str) -> str:
    """With an apostrophe before whatever a spreadsheet would run as a formula."""
    if not _SIGNS.search(cell) or _NUMBER.fullmatch(cell):
        return cell
    return _FORMULA_START.sub(r"\1'", cell)


def csv_chunks(classifier: Classifier, batches: Iterable[Answers], separator: str = ",") -> Iterator[str]:
    def lines(rows: Iterable[Iterable[str]]) -> str:
        text = io.StringIO()
        csv.writer(text, delimiter=separator, lineterminator="\n").writerows(rows)
        return text.getvalue()

    yield lines([map(_kept, [*classifier.header, *classifier.added])])
    for answers in batches:
        kept = [map(_kept, column) for column in zip(*answers.batch.cells, strict=True)]
        added = [map(_result, column) for column in answers.results.values()]
        yield lines(zip(*kept, *added, strict=True))


def _kept(cell: str) -> str:
    # Before Python 3.13 the writer leaves a lone carriage return unquoted, and it would end the row.
    return as_text(cell.replace("\r\n", "\n").replace("\r", "\n") if "\r" in cell else cell)


def _result(value: Any) -> str:
    if isinstance(value, float):
        return f"{value + 0.0:.10g}"
    if isinstance(value, bool | int):
        return str(value).lower()
    return "" if value is None else as_text(value)


def json_chunks(classifier: Classifier, batches: Iterable[Answers]) -> Iterator[str]:
    """The JSON of a table, as a stream.

    Keys:
        row_count, error_count: With `--out`, in place of `rows`
    """
    yield f'{{"format": {FORMAT}, "family": {json.dumps(classifier.family.name)}, "rows": ['
    comma = ""
    for answers in batches:
        yield comma + ",".join("\n " + json.dumps(record, allow_nan=False) for record in classifier.records(answers))
        comma = ","
    yield "\n]}\n"


def write_table(classifier: Classifier, batches: Iterable[Answers], path: Path) -> None:
    """In the format that the suffix names."""
    suffix = path.suffix.lower()
    if suffix == ".xlsx":
        return _write_workbook(classifier, batches, path)
    with path.open("w", encoding="utf-8", newline="") as file:
        if suffix == ".json":
            return file.writelines(json_chunks(classifier, batches))
        file.writelines(csv_chunks(classifier, batches, "\t" if suffix == ".tsv" else ","))


def _write_workbook(classifier: Classifier, batches: Iterable[Answers], path: Path) -> None:
    import openpyxl

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("linkages")
    sheet.freeze_panes = "A2"
    packed = io.BytesIO()  # an archive that fails on disk complains again when it is collected
    try:
        _fill_sheet(sheet, classifier, batches)
        book.save(packed)
    except BaseException as error:
        _abandon(sheet)
        if type(error).__name__ == "SerialisationError":  # lxml's word for a failed write, where openpyxl uses it
            raise OSError(f"the sheet's temporary file could not be written ({error})") from error
        raise
    path.write_bytes(packed.getbuffer())


def _abandon(sheet: Any) -> None:
    """openpyxl streams rows to a temporary file through generators. Left open, each prints a traceback later."""
    for stream in (getattr(sheet, "_rows", None), getattr(sheet, "_writer", None)):
        with suppress(Exception):
            if stream is not None:
                stream.close()


def _fill_sheet(sheet: Any, classifier: Classifier, batches: Iterable[Answers]) -> None:
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, WriteOnlyCell

    def typed(value: Any, numeric: bool = False) -> Any:
        if not isinstance(value, str) or not value:
            return None if value == "" else value
        if isinstance(value, StoredNumber) or (numeric and re.fullmatch(r"[+-]?\d+\.?\d*([eE][+-]?\d\d?)?", value)):
            return float(value)
        cell = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub("\ufffd", value))
        cell.data_type = "s"  # never a formula
        return cell

    sheet.append([typed(heading) for heading in (*classifier.header, *classifier.added)])
    count = 1
    for answers in batches:
        count += len(answers.batch.cells)
        if count > MAX_ROWS:
            raise JobError(f"A sheet holds at most {MAX_ROWS:,} rows. Write this table as .csv.")
        for cells, *results in zip(answers.batch.cells, *answers.results.values(), strict=True):
            kept = [
                typed(cell, index in classifier.numeric and results[-1] is None) for index, cell in enumerate(cells)
            ]
            sheet.append(kept + [typed(value) for value in results])
