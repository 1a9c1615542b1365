"""The type and measures of every linkage in a table, whose rows give dimensions, or joints such as input_pivot_x."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._io.errors import InputError, warn
from typemaps._io.folders import PathLike
from typemaps._io.reading import Reader
from typemaps._io.tables.headers import Wanted
from typemaps._io.tables.reader import Batch, Table
from typemaps._io.text import plain_name
from typemaps._linkage.designs.placement import WORDS, JointReading, may_be_flat, read_joints, split_joints, words_of
from typemaps._linkage.equation.assembly import Assembly
from typemaps._linkage.families import family_named
from typemaps._linkage.family import Family, on_boundary, type_index
from typemaps._linkage.measures.table import measures_of
from typemaps._linkage.mounting import Fault
from typemaps._linkage.parameters import LARGEST_LENGTH


def joint_columns(family: Family) -> list[Wanted]:
    return [
        Wanted(f"{word.name}_{axis}", word.unit, False, tuple(f"{alias} {axis}" for alias in word.aliases))
        for word in WORDS
        if word.name in words_of(family)
        for axis in "xyz"
    ]


class JointRows:
    """The joints of a table's columns, with those that are `given` for every row."""

    def __init__(self, family: Family, columns: Collection[str], given: Mapping[str, Any], table: str) -> None:
        self._family, self._given = family, given
        found = {word: [f"{word}_{axis}" for axis in "xyz" if f"{word}_{axis}" in columns] for word in words_of(family)}
        self._columns = {word: names for word, names in found.items() if names}
        for word, names in self._columns.items():
            if word in given:
                raise InputError(f"{word} is both in the columns of '{table}' and given beside it. Keep one.")
            needed = "xy" if may_be_flat(family, word) else "xyz"
            if lacking := [f"{word}_{axis}" for axis in needed if f"{word}_{axis}" not in names]:
                raise InputError(f"'{table}' has {names[0]}, but no column {' or '.join(lacking)}. Add it.")

    def __bool__(self) -> bool:
        return bool(self._columns or self._given)

    def settled(self) -> JointReading:
        """Of one made-up row: it shows which dimensions the joints give, or which joints are lacking."""
        made_up = np.random.default_rng(0).uniform(size=(len(self._columns), 3))
        words = {word: at[: len(names)] for (word, names), at in zip(self._columns.items(), made_up, strict=True)}
        return read_joints(self._family, {**self._given, **words})

    def read(self, batch: Batch, problems: dict[int, str]) -> JointReading:
        """Adds the rows that it refuses to `problems`."""
        count, words = len(batch.numbers), {}
        for word, names in self._columns.items():
            at = np.column_stack([batch.values[name] for name in names])
            usable = (np.abs(at) <= LARGEST_LENGTH).all(axis=1)
            for position in np.flatnonzero(~usable).tolist():
                problems.setdefault(position, f"{word} must lie within {LARGEST_LENGTH:g} of the origin")
            words[word] = np.where(usable[:, None], at, 0.0)
        words |= {word: np.tile(at, (count, 1)) for word, at in self._given.items()}
        reading = read_joints(self._family, words)
        for refused, reason in reading.faults:
            for position in np.flatnonzero(refused).tolist():
                problems.setdefault(position, reason.rstrip("."))
        return reading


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
        given, joints = split_joints(family, given)
        if len(given) == len(family.parameters):
            raise InputError("Every parameter has a value already, so the table has nothing to give. Leave some out.")
        wanted = [
            Wanted(p.name, p.unit, False, p.aliases)
            if p.name in given or joints
            else Wanted(
                p.name, p.unit, p.default is None, p.aliases, (p.symbol, *p.book_symbols), p.default is not None
            )
            for p in family.parameters
        ]
        reader = Reader()
        self._table = table = Table(path, wanted, sheet, decimal, reader, measures_of(family), joint_columns(family))
        numbers = reader.dimensions(given | joints, (*family.parameters, *WORDS))
        self._given = {name: family.parameter(name).check_value(numbers[name]) for name in given}
        for name in self._given.keys() & table.columns.keys():
            raise InputError(f"{name} is both a column of '{table.name}' and given beside it. Keep one.")
        if not table.columns:
            raise InputError(f"'{table.name}' has no column for any parameter of {family.name}. Name one.")
        self._joints = JointRows(family, table.columns, {name: numbers[name] for name in joints}, table.name)
        self._cautioned: set[str] = set()
        self.numeric = {column.index for column in table.columns.values()}
        grashof = ["grashof"] if family.closed_forms.grashof else []
        self.added = [*self._from_joints(), "type", *grashof, *measures_of(family), "boundary", "error"]
        self.header = self._kept_header()

    def _from_joints(self) -> list[str]:
        """The columns that joints add: the dimensions that they give, and the branch if they show it."""
        if not self._joints:
            return []
        reading, stated = self._joints.settled(), {*self._given, *self._table.columns}
        if lacking := [
            p.name for p in self.family.parameters if p.name not in {*reading.values, *stated} and p.default is None
        ]:
            raise InputError(f"'{self._table.name}' needs columns for both pins, or else for {', '.join(lacking)}.")
        found = [name for name in self.family.names if name in reading.values and name not in stated]
        return [*found, *["branch"] * (reading.branch is not None)]

    def _warn_of(self, cautions: list[Fault], batch: Batch, good: Array) -> None:
        for holds, caution in cautions:
            if caution not in self._cautioned and (rows := np.flatnonzero(holds & good)).size:
                self._cautioned.add(caution)
                warn(f"In rows such as {batch.numbers[rows[0]]}: {caution}")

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
                **{name: results[name][at] for name in ("grashof", "branch", "boundary") if name in results},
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
        problems = {position: str(problem) for position, problem in batch.problems.items()}
        reading = self._joints.read(batch, problems) if self._joints else None
        known = {p.name: p.default for p in family.parameters} | (reading.values if reading else {})
        known |= {**self._given, **batch.values}
        values = {name: np.broadcast_to(np.asarray(known[name], float), count) for name in family.names}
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
            assembly = None
            if reading:
                self._warn_of(reading.cautions, batch, good)
                results |= {name: spread(values[name]) for name in family.names if name in results}
            if reading and reading.branch is not None:
                assembly = Assembly(np.asarray(reading.angle)[good], reading.branch[good])
                results["branch"] = spread(assembly.branch)
            if family.closed_forms.grashof:
                results["grashof"] = [each or None for each in spread(family.closed_forms.grashof(values))]
            results["type"] = spread(np.array(list(family.types))[type_index(family, values)])
            results["boundary"] = spread(on_boundary(family, values))
            results |= {
                name: spread(each.values(family, values, assembly)) for name, each in measures_of(family).items()
            }
        errors = [problems.get(position) for position in range(count)]
        return Answers(batch, {name: spread(at) for name, at in values.items()}, {**results, "error": errors})


def classify_table(
    family: str, path: PathLike, /, *, sheet: str | None = None, decimal: str | None = None, **parameters: Any
) -> Iterator[dict[str, Any]]:
    """Classify each row of a CSV, TSV or xlsx file whose columns are named for the family's parameters or joints.

    Keys:
        row, cells: Its number in a spreadsheet, and heading → text
        parameters, type, boundary, grashof, measures, branch: As for one linkage, and null in a bad row. Only joints
            give a `branch`.
        error: The cause of a bad row, or null

    Parameters given as keywords apply to every row. `decimal` is "point" or "comma", for numbers such as 1,234 that the
    table leaves in doubt. A faulty header raises InputError at once; the rows are then read as they are asked for.
    """
    classifier = Classifier(family_named(family), path, parameters, sheet, decimal)
    return (record for answers in classifier.answers() for record in classifier.records(answers))
