"""Single linkages plotted on a chart."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from string import ascii_uppercase
from typing import Any

import numpy as np

from .._analysis.linkage import Linkage
from .._analysis.selection import Selection
from .._errors import InputError, quoted
from .._text import parse_assignments
from .cut import Cut
from .notation import MAX_TEXT, check_text

MAX_MARKS = 100
_ON_PLANE = 1e-5  # share of a parameter's range by which a mark typed to six digits may miss an oblique plane
_EXAMPLE = '"input=2.5 output=2" or "LABEL: input=2.5 output=2"'

Marks = str | Mapping[str, Any] | Iterable[str | Mapping[str, Any]] | None


@dataclass(frozen=True)
class Mark:
    label: str
    at: tuple[float, float]
    linkage: Linkage


class _Elsewhere(InputError):
    """The linkage is sound, but not on this chart."""


def place_marks(cuts: Sequence[Cut], asked: Marks) -> list[list[Mark]]:
    """For each chart, the marks that lie on it. Every mark must lie on one."""
    if isinstance(asked, str | Mapping):
        asked = [asked]
    elif not isinstance(asked, Iterable | None):
        raise InputError(f"A mark is text such as {_EXAMPLE}, or a mapping, not {quoted(asked)}.")
    entries = list(asked or [])
    if len(entries) > MAX_MARKS:
        raise InputError(f"{len(entries)} marks are too many; the limit is {MAX_MARKS}.")
    parsed = [_parse(cuts[0].selection, entry) for entry in entries]
    letters = (first + second for first in ("", *ascii_uppercase) for second in ascii_uppercase)
    unused = (name for name in letters if all(name != label for label, _ in parsed))
    placed: list[list[Mark]] = [[] for _ in cuts]
    for label, values in parsed:
        label, misses = label or next(unused), []
        for cut, marks in zip(cuts, placed, strict=True):
            try:
                marks.append(_place(cut, label, values))
            except _Elsewhere as miss:
                misses.append(miss)
        if len(misses) == len(cuts):
            where = "this chart:" if len(cuts) == 1 else "any panel. On the first,"
            raise InputError(f"The mark {quoted(label)} is not on {where} {misses[0]}")
    return placed


def _parse(selection: Selection, entry: object) -> tuple[str, dict[str, float]]:
    if isinstance(entry, Mapping):
        given = dict(entry)
        label = given.pop("label", "")
    elif isinstance(entry, str):
        if len(entry) > 4 * MAX_TEXT:
            raise InputError(f"The mark has {len(entry)} characters; the limit is {4 * MAX_TEXT}.")
        # The label ends at the last colon that a name follows, so it may hold colons and equals signs itself.
        labelled = re.fullmatch(r"(.*):\s*([A-Za-z][\w -]*=.*)", entry, re.DOTALL)
        label, words = labelled.groups() if labelled else ("", entry)
        given = dict(parse_assignments([words]))
    else:
        raise InputError(f"A mark is text such as {_EXAMPLE}, or a mapping, not {quoted(entry)}.")
    values = {}
    for name, value in selection.family.renamed(given).items():
        parameter = selection.family.parameter(name)
        values[name] = parameter.check_value(selection.reader.read(value, name, parameter.unit))
    return " ".join(check_text(label, "A mark's label").strip().split("\n")), values


def _place(cut: Cut, label: str, given: Mapping[str, float]) -> Mark:
    space, axes = cut.space, cut.selection.axes
    known = [name for name in (*cut.names, cut.third) if name in given]
    slopes = np.array([space[name].slope for name in known if name]).reshape(-1, 2)
    if len(known) < 2 or not np.linalg.det(slopes[:2]):
        missing = " and ".join(name for name in cut.names if name not in given)
        example = " ".join(f"{name}={middle:.3g}" for name, middle in zip(cut.names, cut.frame.mean(0), strict=True))
        raise InputError(f'The mark {quoted(label)} needs a value for {missing}. Write it like "{example}".')
    at = np.linalg.solve(slopes[:2], [given[name] - space.origin[name] for name in known[:2] if name])
    values = {name: float(space[name](at)) for name in space.origin}
    for name, value in given.items():
        slack = _ON_PLANE * (axes[name][1] - axes[name][0]) if name in axes else 1e-9 * abs(value)
        if abs(value - values[name]) > slack:
            raise _Elsewhere(f"{name} is {values[name]:.10g} there, not {value:.10g}. Leave {name} out of the mark.")
    for name, (low, high) in axes.items():
        if not low - 1e-9 * (high - low) <= values[name] <= high + 1e-9 * (high - low):
            raise _Elsewhere(f"its {name} is {values[name]:g}, outside {low:g}:{high:g}. Widen that range.")
    try:
        return Mark(label, (float(at[0]), float(at[1])), Linkage(cut.selection.family.name, **{**values, **given}))
    except InputError as error:
        raise _Elsewhere(str(error)) from None
