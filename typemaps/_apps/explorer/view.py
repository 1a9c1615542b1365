"""The quick answer to every change in the page: the values of its controls, its commands, and the linkage."""

import tomllib
from functools import cache
from typing import Any

import numpy as np

from typemaps._classify.catalogue import families
from typemaps._classify.report import report_of
from typemaps._draw.palette import REGION_COLOURS
from typemaps._io.errors import TypemapsError, message_of
from typemaps._io.options import Control
from typemaps._linkage.designs.design import Design
from typemaps._linkage.designs.drive import drive_of
from typemaps._linkage.families import FAMILIES, SHIPPED, shipped_file
from typemaps._linkage.family import Family
from typemaps._linkage.loads.reading import MATERIALS
from typemaps._linkage.measures.table import Measure
from typemaps._linkage.requirements.parsing import parse_levels, parse_requirements
from typemaps._maps.viewer import spoken_name

from .addresses import EXAMPLES, address_of
from .calls import calls_of, synth_call
from .dimensions import slider_range
from .files import file_view
from .joints import joints_of
from .motion import drive_unit, motion_of
from .parts import choices_of, lengths_of, options_of
from .scaling import factor_to_make
from .state import State, is_linkage, partitions_of
from .synthesis import guidance_of
from .text import for_the_page, spoken

# Keys of the released answers, from when parts had a size of their own.
_RETIRED: dict[str, Any] = {"following_ground": [], "handy_size": None, "millimetres": 1.0}


def view_of(state: State) -> dict[str, Any]:
    family, fields = state.family, state.to_dict()
    design = state.design if is_linkage(family, state.parameters) else None
    calls = calls_of(state)
    if state.targets.is_complete:
        calls |= {"synth": synth_call(state), "solutions": synth_call(state, plot=True)}
    measured = "ground" if lengths_of(family, state.parameters).get("ground") else "longest"
    spans = {name: _span(state, name) for name in family.names}
    return {
        "state": fields,
        "address": address_of(fields),
        "examples": EXAMPLES,
        "families": _titles() | ({family.name: _title(family)} if family.solver else {}),
        "family": families(family.name)[family.name]
        | {"sliding": family.sliding, "on_sphere": family.on_sphere, "planar": family.planar},
        "type_names": {name: spoken_name(name) for name in family.types},
        "type_colours": {name: REGION_COLOURS[name] for name in family.types},
        "partitions": partitions_of(family),
        "axes": [spans[name] for name in state.selection.axes],
        "fixed": [spans[name] for name in state.selection.fixed],
        "section": {"factors": list(state.factors.values()), "at": state.level},
        **_RETIRED,
        "too_small": design and factor_to_make(design),
        "has_targets": any(each.is_target for each in parse_requirements(family, state.where, targets=True)),
        "size_of": "radius" if family.on_sphere else measured,
        "making": [
            _control(name, control)
            for name, control in options_of(family).items()
            if name != "ground_length" or family.on_sphere  # whose dimensions are all angles
        ],
        "entries": {
            "where": [_requirement(state, design, text) for text in state.where],
            "contour": [_levels(state, text) for text in state.contour],
            "surface": [_levels(state, text) for text in state.surface],
        },
        "joints": joints_of(design) if design and design.connects and family.mounting else None,
        "file": file_view(state) if family.solver else None,
        "can_grow": bool(design and design.connects and family.planar and np.allclose(design.frame[2], [0, 0, 1, 0])),
        "loading": {"materials": list(MATERIALS), "forces": [], "springs": []} | state.loads.get("loads", {}),
        "guidance": guidance_of(state),
        "commands": {name: call.command for name, call in calls.items()},
        "linkage": _linkage(state),
    }


@cache
def _titles() -> dict[str, str]:
    shipped = {name: tomllib.loads(shipped_file(name).read_text("utf-8"))["title"] for name in SHIPPED}
    return {name: _title(each) for name, each in FAMILIES.items()} | shipped


def _title(family: Family) -> str:
    """With the letters by which the field knows a spatial linkage."""
    return family.title if family.planar or family.on_sphere else f"{family.name.upper()}: {family.title}"


def _control(name: str, control: Control) -> dict[str, Any]:
    choices = list(choices_of(name).items())
    return {"name": name, **control._asdict(), **({"blank": "to suit"} if choices else {}), "choices": choices}


def _span(state: State, name: str) -> dict[str, Any]:
    parameter, ends = state.family.parameter(name), slider_range(state, name)
    return {
        "name": name,
        "label": name if state.family.solver else spoken(name).capitalize(),
        "unit": parameter.unit,
        "min": ends[0],
        "max": ends[1],
        "open": [not _may_be(state, name, end) for end in ends],  # as a length of 0
        "value": state.parameters[name],
    }


def _may_be(state: State, name: str, value: float) -> bool:
    values = state.parameters | {name: value}
    return bool(state.family.parameter(name).allows(value)) and not any(
        test(values) for test, _ in state.family.singular
    )


def _requirement(state: State, design: Design | None, text: str) -> dict[str, Any]:
    """Whether the linkage meets it, and its parts if it is a plain bound on one measure."""
    parts, family = parse_requirements(state.family, text, targets=True), state.family
    met = design is not None and all(each.holds(family, design.chain.values, design.assembly) for each in parts)
    if len(parts) > 1 or not isinstance(parts[0].subject, Measure):
        return {"text": text, "met": met}
    plain = {"measure": parts[0].subject.name, "comparison": parts[0].comparison, "level": parts[0].level}
    return {"text": text, "met": met, **plain}


def _levels(state: State, text: str) -> dict[str, Any]:
    found = parse_levels(state.family, text)
    return {"text": text, "measure": found[0][0].name, "levels": [level for _, level in found]}


def _linkage(state: State) -> dict[str, Any]:
    """A map may hold points that are no linkage, which must not stop the rest of the page."""
    try:
        design = state.design
        drive = drive_of(design, rpm=state.rpm, load=state.load, **state.loads) if design.connects else None
        shown = report_of(design) | {
            "spoken": spoken_name(design.chain.type),
            "colour": REGION_COLOURS[design.chain.type],
            "motion": motion_of(design, drive),
        }
        if drive:
            shown["drive"] = report = drive.to_dict(for_the_page, loads=not drive.turning)
            report["units"] = {name: drive_unit(drive, name) for name in report["units"]}
            report["units"] |= {"force": "N"} if "peak_force" in report else {}
        return shown
    except TypemapsError as error:
        return {"error": for_the_page(message_of(error))}
