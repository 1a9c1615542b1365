"""Single linkages plotted on a chart."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from string import ascii_uppercase
from typing import Any

import numpy as np

from typemaps._classify.linkage import Linkage, linkage_of
from typemaps._draw.lettering import MAX_TEXT, check_text
from typemaps._io.errors import InputError, quoted, warn
from typemaps._io.text import distinct_numbers, parse_assignments
from typemaps._linkage.bimodal_chain import chain_of
from typemaps._linkage.designs.design import Design
from typemaps._linkage.designs.placement import split_joints
from typemaps._linkage.designs.sources import design_from, starting_point
from typemaps._linkage.designs.stored import read_design
from typemaps._linkage.equation.assembly import Assembly
from typemaps._linkage.family import Family
from typemaps._linkage.selection import Selection

from .cut import Cut

MAX_MARKS = 100
_ON_PLANE = 1e-5  # share of a parameter's range by which a mark typed to six digits may miss an oblique plane
_MEASURED = 1e-3  # share of its size by which a linkage read from joints may miss the values typed for the chart
_EXAMPLE = '"input=2.5 output=2" or "LABEL: input=2.5 output=2"'

Marks = Any  # text, a mapping or a design, or several of them


@dataclass(frozen=True)
class Mark:
    label: str
    at: tuple[float, float]
    linkage: Linkage


@dataclass(frozen=True)
class _AskedMark:
    values: dict[str, float]
    assembly: Assembly | None = None
    measured: bool = False  # from joints or a design, which give every dimension and to every digit


class _Elsewhere(InputError):
    """The linkage is sound, but not on this chart."""


def place_marks(cuts: Sequence[Cut], asked: Marks) -> list[list[Mark]]:
    """For each chart, the marks that lie on it. Every mark must lie on one."""
    if isinstance(asked, str | Mapping) or hasattr(asked, "to_dict"):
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
    for label, wanted in parsed:
        label, misses = label or next(unused), []
        for cut, marks in zip(cuts, placed, strict=True):
            try:
                marks.append(_place(cut, label, wanted))
            except _Elsewhere as miss:
                misses.append(miss)
        if len(misses) == len(cuts):
            where = "this chart:" if len(cuts) == 1 else "any panel. On the first,"
            raise InputError(f"The mark {quoted(label)} is not on {where} {misses[0]}")
    return placed


def _parse(selection: Selection, entry: object) -> tuple[str, _AskedMark]:
    family, reader = selection.family, selection.reader
    label, given = _labelled(entry)
    if "parameters" in given:
        design = design_from(read_design(given, family=family.name).without_loads(), {}, reader=copy(reader))
        return label, _AskedMark(design.chain.parameters, design.assembly, measured=True)
    lengths, joints = split_joints(family, given)
    values = {}
    for name, value in lengths.items():
        parameter = family.parameter(name)
        values[name] = parameter.check_value(reader.read(value, name, parameter.unit))
    if not joints:
        return label, _AskedMark(values)
    points = {name: at if name.endswith("_axis") else reader.read(at, name, "length") for name, at in joints.items()}
    design = design_from(starting_point(family.name, None, None), values | points)
    return label, _AskedMark(design.chain.parameters, design.assembly, measured=True)


def _labelled(entry: object) -> tuple[str, dict[str, Any]]:
    if isinstance(entry, str):
        if len(entry) > 4 * MAX_TEXT:
            raise InputError(f"The mark has {len(entry)} characters; the limit is {4 * MAX_TEXT}.")
        # The label ends at the last colon that a name follows, so it may hold colons and equals signs itself.
        labelled = re.fullmatch(r"(.*):\s*([A-Za-z][\w -]*=.*)", entry, re.DOTALL)
        label, words = labelled.groups() if labelled else ("", entry)
        given: dict[str, Any] = dict(parse_assignments([words]))
    elif isinstance(entry, Mapping) or hasattr(entry, "to_dict"):
        given = dict(entry if isinstance(entry, Mapping) else entry.to_dict())
        label = given.pop("label", "")
    else:
        raise InputError(f"A mark is text such as {_EXAMPLE}, a mapping or a design, not {quoted(entry)}.")
    return " ".join(check_text(label, "A mark's label").strip().split("\n")), given


def _similar(cut: Cut, values: Mapping[str, float]) -> dict[str, float]:
    """Scaled to the chart's ground, if that is fixed and they differ: the types and angles are the same at any size."""
    family, ground = cut.selection.family, cut.selection.fixed.get("ground")
    if (
        not ground
        or not values["ground"]
        or family.parameter("ground").is_angle
        or family.loads
        or not family.scales_with_ground
        or math.isclose(ground, values["ground"], rel_tol=_MEASURED)
    ):
        return dict(values)
    return {
        name: at if family.parameter(name).is_angle else at * ground / values["ground"] for name, at in values.items()
    }


def _place(cut: Cut, label: str, asked: _AskedMark) -> Mark:
    given = _similar(cut, asked.values) if asked.measured else asked.values
    space, axes, family = cut.space, cut.selection.axes, cut.selection.family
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
        if asked.measured:
            slack = max(slack, _MEASURED * (90 if family.parameter(name).is_angle else _longest(family, given)))
        if abs(value - values[name]) > slack:
            remedy = f"Chart it at {name}={value:.6g}." if asked.measured else f"Leave {name} out of the mark."
            raise _Elsewhere(f"{name} is {values[name]:.10g} there, not {value:.10g}. {remedy}")
    for name, (low, high) in axes.items():
        if not low - 1e-9 * (high - low) <= values[name] <= high + 1e-9 * (high - low):
            found, first, last = distinct_numbers(values[name], low, high)
            raise _Elsewhere(f"its {name} is {found}, outside {first}:{last}. Widen that range.")
    try:
        chain = chain_of(family, family.check_values({**values, **given}))
    except InputError as error:
        raise _Elsewhere(str(error)) from None
    if given != asked.values:
        warn(f"The mark {quoted(label)} is scaled from its own ground, {asked.values['ground']:.6g}, to the chart's.")
    start = (asked.assembly.angle, asked.assembly.branch) if asked.assembly else (None, None)
    return Mark(
        label,
        (float(at[0]), float(at[1])),
        linkage_of(Design(chain, start[0], start[1], length_unit=family.length_unit)),
    )


def _longest(family: Family, values: Mapping[str, float]) -> float:
    return max((abs(values[name]) for name in family.links), default=1.0)
