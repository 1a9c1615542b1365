"""Reading a design back from the JSON that `classify`, `pick` or `synth` printed."""

import json
import math
import os
import sys
from collections.abc import Mapping
from dataclasses import dataclass, replace
from numbers import Integral
from pathlib import Path
from typing import Any

from typemaps._io.errors import InputError, quoted, worded
from typemaps._io.folders import FORMAT, PathLike
from typemaps._io.reading import Reader
from typemaps._io.text import Amount, with_unit
from typemaps._io.units import unit_named
from typemaps._linkage.families import family_named, known_family
from typemaps._linkage.family import Family
from typemaps._linkage.loads.case import Situation
from typemaps._linkage.loads.family import loaded, with_own_loads
from typemaps._linkage.loads.reading import read_stored

from .outlines import Machine, axes_at, read_outline
from .placement import split_joints

MAX_BYTES = 20_000_000
DesignSource = Any  # a path, the JSON as a mapping, or a result whose `to_dict` gives it


@dataclass(frozen=True)
class StoredDesign:
    """The keys of `Design.record`, checked. Lengths are text such as "20mm" if the record gives their unit."""

    family: Family
    parameters: dict[str, Amount]
    joints: dict[str, Any]
    angle: float | None
    branch: int | None
    coupler_point: list[Amount] | None
    working_range: list[float] | None
    length_unit: str | None = None
    machine: Machine | None = None  # at the start, in the user's coordinates and that unit

    def without_loads(self) -> "StoredDesign":
        bare = self.family.bare
        return replace(
            self, family=bare, parameters={name: at for name, at in self.parameters.items() if name in bare.names}
        )


def read_design(source: DesignSource, rank: int | None = None, family: str | None = None) -> StoredDesign:
    """The design of that rank (1 is the best) in a file, on standard input for "-", in a mapping, or in a result."""
    document, called = _document(source)
    if not isinstance(document, Mapping) or not ("designs" in document or "parameters" in document):
        raise InputError(
            f"{called} holds no design.", worded("Save one with `classify`, `pick` or `synth` and {json}.")
        )
    if document.get("format", FORMAT) != FORMAT:
        raise InputError(
            f"{called} has format {document['format']!r}, and this release reads {FORMAT}. Upgrade typemaps."
        )
    designs, rank = document.get("designs", [document]), 1 if rank is None else rank
    if not isinstance(designs, list) or not isinstance(rank, Integral) or not 1 <= rank <= len(designs):
        count = len(designs) if isinstance(designs, list) else 0
        raise InputError(f"{called} holds {count} design(s), so it has no number {rank}.")
    design = designs[rank - 1]
    if not isinstance(design, Mapping) or not isinstance(design.get("parameters"), Mapping):
        raise InputError(f'Design {rank} in {called} has no "parameters".')
    stored = design.get("family", document.get("family", family))
    if stored is None:
        raise InputError(f"{called} names no family. Give it on the command line.")
    if "linkage" in design:
        from typemaps._linkage.planar.family import family_of_document

        found = with_own_loads(family_of_document(str(stored), design["linkage"], called))
        if family is not None and family_named(family).name != found.name:
            raise InputError(f"{called} holds a design of {found.name}, not of {family}.")
        return _checked(found, design, f"design {rank} in {called}")
    try:
        found = known_family(stored) if stored is not family else family_named(stored)
    except InputError as error:
        raise InputError(error, worded("For a family of your own, name its .py file before {design}.")) from None
    if family is not None and family_named(family).bare is not found.bare:
        raise InputError(f"{called} holds a design of {found.name}, not of {family}.")
    return _checked(found, design, f"design {rank} in {called}")


def _checked(family: Family, design: Mapping[str, Any], called: str) -> StoredDesign:
    unit = design.get("length_unit")
    if unit is not None and not (isinstance(unit, str) and unit_named(unit)):
        raise InputError(f'The "length_unit" of {called} must be such as "mm" or "in", not {quoted(unit)}.')
    if "loads" in design:
        family = loaded(family, read_stored(family.bare, design["loads"], called), Situation(unit))
    parameters = family.check_values(design["parameters"])
    start, branch, placement = design.get("start") or {}, design.get("branch"), design.get("placement") or {}
    if not isinstance(start, Mapping) or not _are_numbers([at for at in start.values() if at is not None]):
        raise InputError(f'The "start" of {called} must hold numbers.')
    if not isinstance(placement, Mapping) or not all(map(_are_numbers, placement.values())):
        raise InputError(f'The "placement" of {called} must hold lists of numbers.')
    point, span = design.get("coupler_point"), design.get("working_range")
    for name, pair in (("coupler_point", point), ("working_range", span)):
        if pair is not None and not (_are_numbers(pair) and len(pair) == 2):
            raise InputError(f'The "{name}" of {called} must be two numbers.')
    if branch is None and family.has_equation and {"input", "output"} <= start.keys():
        equation = family.equation(parameters)
        branch = 1 if equation.mode(math.radians(start["input"]), equation.output_angle(start["output"])) >= 0 else -1

    def lengths(numbers: list[float], has_unit: bool) -> list[Amount]:
        return [with_unit(number, unit if has_unit else None) for number in numbers]

    strays, joints = split_joints(family, placement)
    if strays:
        raise InputError(f'The "placement" of {called} holds {", ".join(strays)}, which belongs in its "parameters".')
    joints = {name: lengths(at, not name.endswith("_axis")) for name, at in joints.items()}
    point = point and lengths(point, not family.coupler or family.coupler.unit == "length")
    amounts, machine = family.with_units(parameters, unit), _machine(design, called)
    return StoredDesign(family, amounts, joints, start.get("input"), branch, point, span, unit, machine)


def _machine(design: Mapping[str, Any], called: str) -> Machine | None:
    def outline(vertices: Any, key: str) -> Any:
        if not (isinstance(vertices, list | tuple) and len(vertices) > 2 and all(map(_are_numbers, vertices))):
            raise InputError(f'An outline in the "{key}" of {called} must be a list of three vertices or more.')
        return read_outline(vertices, f'the "{key}" of {called}', Reader())

    pose, body, avoid = design.get("body_pose"), design.get("body"), design.get("avoid") or []
    if pose is not None and not (_are_numbers(pose) and len(pose) == 3):
        raise InputError(f'The "body_pose" of {called} must be three numbers: x, y and an angle.')
    machine = Machine(
        pose and axes_at(complex(*pose[:2]), math.radians(pose[2])),
        None if body is None else outline(body, "body"),
        tuple(outline(each, "avoid") for each in (avoid if isinstance(avoid, list | tuple) else [avoid])),
    )
    return machine if pose or machine.has_outlines else None


def _are_numbers(values: Any) -> bool:
    return isinstance(values, list | tuple) and all(
        isinstance(each, int | float) and not isinstance(each, bool) and abs(each) < 1e300 for each in values
    )


def _document(source: DesignSource) -> tuple[Any, str]:
    """With what a message calls it."""
    if isinstance(source, str | os.PathLike):
        return _load(source), f"'{source}'"
    return (source.to_dict() if hasattr(source, "to_dict") else source), "The argument"


def _load(source: PathLike) -> Any:
    try:
        if source == "-":
            data = sys.stdin.buffer.read(MAX_BYTES + 1)
        else:
            with Path(source).open("rb") as file:
                data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"Cannot read '{source}': {error.strerror}.") from None
    if len(data) > MAX_BYTES:
        raise InputError(f"'{source}' is too large for a design file; the limit is {MAX_BYTES // 10**6} MB.")
    try:
        return json.loads(data)  # from bytes, so that PowerShell's UTF-16 is recognised
    except (ValueError, RecursionError):
        raise InputError(f"'{source}' is not JSON. Save a design with --json > FILE.") from None
