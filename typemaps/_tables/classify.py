"""The type and measures of every linkage in a table."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from .._analysis.measures import measures_of
from .._analysis.types import on_boundary, type_index
from .._errors import InputError, warn
from .._families import family_named
from .._formats.folders import PathLike
from .._kinematics.family import Family
from .._reading import Reader
from .._text import plain_name
from .headers import Wanted
from .reader import Batch, Table


@dataclass(frozen=True)
class Answers:
    """A batch, and a column for each parameter and each result. A bad row has None in all of them."""

    batch: Batch
    parameters: dict[str, list[Any]]
    results: dict[str, list[Any]]


class Classifier:
    """A table whose header has been checked against a family. Its rows are read when they are asked for."""

    def __init__(
        self, family: Family, path: PathLike, given: Mapping[str, Any], sheet: str | None, decimal: str | None
    ) -> None:
        self.family = family
        given = family.renamed(given)
        if len(given) == len(family.parameters):
            raise InputError("Every parameter has a value already, so the table has nothing to give. Leave some out.")
        wanted = [
            Wanted(p.name, p.unit, False, p.aliases)
            if p.name in given
            else Wanted(
                p.name, p.unit, p.default is None, p.aliases, (p.symbol, *p.book_symbols), p.default is not None
            )
            for p in family.parameters
        ]
        reader = Reader()
        self._table = Table(path, wanted, sheet, decimal, reader, harmless=measures_of(family))
        self._given = {name: family.parameter(name).check_value(at) for name, at in family.read(given, reader).items()}
        for name in self._given.keys() & self._table.columns.keys():
            raise InputError(f"{name} is both a column of '{self._table.name}' and given beside it. Keep one.")
        if not self._table.columns:
            raise InputError(f"'{self._table.name}' has no column for any parameter of {family.name}. Name one.")
        self.numeric = {column.index for column in self._table.columns.values()}
        self.added = ["type", *measures_of(family), "boundary", "error"]
        self.header = self._kept_header()

    def answers(self) -> Iterator[Answers]:
        empty = True
        for batch in self._table.batches():
            empty = False
            yield self._answer(batch)
        if empty:
            warn(f"'{self._table.name}' has a header but no rows.")

    def records(self, answers: Answers) -> Iterator[dict[str, Any]]:
        """The rows as `classify_table` and --json give them."""
        keys: list[str] = []
        for number, heading in enumerate(self.header, 1):
            keys.append(heading if heading and heading not in keys else f"{heading} (column {number})".strip())
        results, measures = answers.results, list(measures_of(self.family))
        for at, (number, cells) in enumerate(zip(answers.batch.numbers, answers.batch.cells, strict=True)):
            good = results["error"][at] is None
            yield {
                "row": number,
                "cells": dict(zip(keys, map(str, cells), strict=True)),
                "parameters": {name: column[at] for name, column in answers.parameters.items()} if good else None,
                "type": results["type"][at],
                "boundary": results["boundary"][at],
                "measures": {name: results[name][at] for name in measures} if good else None,
                "error": results["error"][at],
            }

    def _kept_header(self) -> list[str]:
        """The table's own columns give way to ours by name only, as they may hold the user's notes."""
        header = list(self._table.header)
        renamed = []
        for index, heading in enumerate(header):
            if plain_name(heading) in self.added:
                while header[index] == heading or header[index] in self._table.header:
                    header[index] = f"original_{header[index]}"
                renamed.append(f"{heading} as {header[index]}")
        if renamed:
            warn(f"The table has columns named like the results. Keeping {', '.join(renamed)}.")
        return header

    def _answer(self, batch: Batch) -> Answers:
        family, count = self.family, len(batch.numbers)
        values = {
            p.name: batch.values.get(p.name, np.full(count, self._given.get(p.name, p.default)))
            for p in family.parameters
        }
        problems = dict(batch.problems)
        for parameter in family.parameters:
            for position in np.flatnonzero(~parameter.allows(values[parameter.name])).tolist():
                try:
                    if position not in problems:
                        parameter.check(values[parameter.name][position])
                except InputError as error:
                    problems[position] = str(error).rstrip(".")
        with np.errstate(all="ignore"):
            for test, reason in family.singular:
                for position in np.flatnonzero(test(values)).tolist():
                    problems.setdefault(position, reason.rstrip("."))
        good = np.ones(count, bool)
        good[list(problems)] = False
        values = {name: column[good] for name, column in values.items()}

        def spread(found: Any) -> list[Any]:
            column = np.full(count, None)
            column[good] = np.where(found == found, found.astype(object), np.array(None))
            return column.tolist()

        results = {name: [None] * count for name in self.added}
        if good.any():
            results["type"] = spread(np.array(list(family.types))[type_index(family, values)])
            results["boundary"] = spread(on_boundary(family, values))
            results |= {name: spread(each.values(family, values)) for name, each in measures_of(family).items()}
        errors = [problems.get(position) for position in range(count)]
        return Answers(batch, {name: spread(at) for name, at in values.items()}, {**results, "error": errors})


def classify_table(
    family: str, path: PathLike, /, *, sheet: str | None = None, decimal: str | None = None, **parameters: float | str
) -> Iterator[dict[str, Any]]:
    """Classify each row of a CSV, TSV or xlsx file whose columns are named for the family's parameters.

    `parameters` apply to every row. `decimal` is "point" or "comma", for numbers such as 1,234 that the table leaves
    in doubt. A faulty header raises InputError at once; the rows are then read as they are asked for.

    Each row is a dictionary of "row" (its number), "cells", "parameters", "type", "boundary", "measures" and "error".
    A bad row has its cause in "error", and None for its results.
    """
    classifier = Classifier(family_named(family), path, parameters, sheet, decimal)
    return (record for answers in classifier.answers() for record in classifier.records(answers))
