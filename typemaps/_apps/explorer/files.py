"""Linkage files in the explorer: opening and saving one, dragging its points, and choosing its input and output."""

import re
from collections.abc import Mapping
from contextlib import suppress
from pathlib import PurePath
from typing import Any

import numpy as np

from typemaps._io.errors import InputError, quoted, unknown, warn
from typemaps._linkage.constraints import GROUND
from typemaps._linkage.designs.design import Design
from typemaps._linkage.designs.sources import design_from, starting_point
from typemaps._linkage.family import Family
from typemaps._linkage.loads.family import with_own_loads
from typemaps._linkage.planar.family import family_of_text

from .dimensions import tidy, with_values
from .opening import with_document
from .state import Edit, State, document_of, read_state
from .text import Fields, page_reader, read_numbers

_ADDRESS = "# explorer: "  # begins the comment that holds all else that was on the page
_DIGITS = 9  # of a coordinate, which keeps a point on its link's line
_CLEAR = 8  # steps of a drag, each about a pixel
_OWN_NAME = "my-linkage"
_LETTERS = {"input_pivot": "A", "input_pin": "B", "output_pin": "C", "output_pivot": "D", "coupler_point": "P"}


def linkage_in(data: bytes, file_name: str) -> tuple[Design, str | None]:
    """With the address that Save left in it, if any."""
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError:
        raise InputError(f"{quoted(file_name)} is not UTF-8, as TOML must be. Save it again as UTF-8.") from None
    name = re.sub(r"[^\w.-]+", "-", PurePath(file_name).stem).strip(".-")[:60] or _OWN_NAME
    family = with_own_loads(family_of_text(name, file_name, text))
    saved = re.search(f"^{_ADDRESS}(\\S+)", text, re.MULTILINE)
    return design_from(starting_point(family.name, None, None), {}), saved and saved[1]


def linkage_text(state: State, address: str) -> str:
    return f"{toml_of(_saved_document(state))}\n{_ADDRESS}{address}\n"


def is_saved_as(state: State, family: Family) -> bool:
    return state.design.connects and _saved_document(state) == family.solver.links.drawing.source.document


def _saved_document(state: State) -> dict[str, Any]:
    """Drawn at its present dimensions, with its loads."""
    design = state.design
    if not design.connects:
        raise InputError("A linkage file is drawn in one pose, and these links cannot connect. Change a length first.")
    document = document_at(design, design.start.angle) | state.loads.get("loads", {})
    return document | {"map": {name: list(ends) for name, ends in state.selection.axes.items()}}


def toml_of(document: Mapping[str, Any]) -> str:
    import tomlkit

    return tomlkit.dumps(document)


def pair_of(place: complex) -> list[float]:
    return [round(float(each), _DIGITS) + 0.0 for each in (place.real, place.imag)]


def _points_at(design: Design, angle: float) -> dict[str, complex]:
    return {name: complex(*at[:2]) for name, at in design.pose(angle, 1).joints.items()}


def document_at(design: Design, angle: float, places: Mapping[str, complex] = {}) -> dict[str, Any]:
    """Drawn in that pose, or else with its points at those `places`."""
    points = places or _points_at(design, angle)
    with np.errstate(all="ignore"):
        document: dict[str, Any] = design.family.solver.links.redrawn(
            {name: np.complex128(at) for name, at in points.items()}
        )
    document["points"] = {name: pair_of(points[name]) for name in document_of(design.family)["points"]}
    for slide in document.get("slides", []):
        slide["direction"] = [float(each) for each in np.nan_to_num(slide["direction"]).round(12) + 0.0]
    return document


def as_file(state: State, angle: float, branch: float) -> tuple[State, float]:
    """A four-bar or a slider-crank as a linkage file, drawn in that pose, and the pose's angle in the file's terms."""
    if state.family.solver:
        return state, angle
    pose = state.design.pose(angle, branch)
    points = {letter: complex(*pose.joints[name][:2]) for name, letter in _LETTERS.items() if name in pose.joints}
    links = {GROUND: ["A"], "input": ["A", "B"], "coupler": ["B", "C", *["P"] * ("P" in points)]}
    document: dict[str, Any] = {"title": "My linkage", "units": "mm", "links": links, "input": {"link": "input"}}
    if state.family.sliding:
        way = complex(*pose.frames["output"][:2, 2])
        points.pop("D", None)
        document |= {"slides": [{"point": "C", "link": GROUND, "direction": pair_of(way)}], "output": {"slide": "C"}}
    else:
        links |= {GROUND: ["A", "D"], "output": ["D", "C"]}
        document["output"] = {"link": "output"}
    document["points"] = {name: pair_of(at) for name, at in points.items()}
    loads = re.sub(f'"({"|".join(_LETTERS)})"', lambda name: f'"{_LETTERS[name[1]]}"', state.to_dict()["loads"])
    if state.pose["working_range"]:
        warn("The working range is left out, as a linkage file counts its input's angle from X. Type it again.")
    without_loads = read_state(state.to_dict() | {"loads": ""})
    state = read_state(with_document(without_loads, document, _OWN_NAME) | {"loads": loads})
    return state, state.design.start.angle


def drag_point(state: State, edit: Edit) -> Fields:
    """In the pose on show, in which it is drawn again. The lengths that change become round ones."""
    reader, design, drawn = page_reader(), state.design, state.parameters
    if edit.name not in (points := document_of(state.family)["points"]):
        raise unknown("point", edit.name, points)
    angle = float(design.chain.reachable(read_numbers(edit.at, "The pose", "", [2], reader)[0]))
    step = abs(read_numbers(edit.step, "The step", "", [1], reader)[0]) or 1.0
    target = np.round(np.divide(read_numbers(edit.text, edit.name, "length", [2], reader), step)) * step
    places = _kept_straight(state, _points_at(design, angle), edit.name, complex(*target), step)
    fields = with_document(state, document_at(design, angle, places))
    after = read_state(fields)
    rounded = {
        name: drawn[name] if abs(at - drawn.get(name, np.inf)) < 1e-6 * step else tidy(round(at / step) * step)
        for name, at in after.parameters.items()
    }
    # Rounding could flatten a thin triangle, or part the links at a dead centre or where some are redundant.
    solver = after.family.solver
    with suppress(InputError):
        found = read_state(tidied := with_values(after, rounded, refit=False)).design
        is_flat = any(margin < step / 2 for margin in solver.links.triangle_margins(rounded))
        if not is_flat and found.connects and found.chain.reaches(solver.first_input):
            return tidied
    return fields


def _kept_straight(state: State, points: dict[str, complex], name: str, to: complex, step: float) -> dict[str, complex]:
    """With one point moved. A point on a link's line stays on it, unless it is itself pulled well clear."""
    links, points = state.family.solver.links, points | {name: to}
    for link, (first, second, *further) in list(links.drawing.links.items())[1:]:
        way = np.exp(1j * np.angle(points[second] - points[first]))
        for point in (point for point in further if (link, point) not in links.triangles):
            at = (points[point] - points[first]) / way
            if point != name:
                points[point] = points[first] + way * links.place(link, point, state.parameters)
            elif abs(at.imag) < _CLEAR * step:
                points[point] = points[first] + way * at.real
    return points


def choose_port(state: State, edit: Edit) -> Fields:
    """`name` is "input" or "output", and `text` one of its choices in `file_view`."""
    if not state.family.solver or edit.name not in ("input", "output"):
        raise InputError("Only a linkage file has a choice of its input and its output.")
    if edit.text not in (choices := _ports(state)[edit.name]):
        raise unknown(edit.name, edit.text, choices)
    design = state.design
    document = document_at(design, design.start.angle) if design.connects else document_of(state.family)
    if edit.name == "input" and (state.pose["working_range"] or "range" in document["input"]):
        warn("The range of the former input is left out.")
        state = read_state(state.to_dict() | {"working_range": ""})
    return with_document(state, document | {edit.name: choices[edit.text]}, is_grown=True)


def _ports(state: State) -> dict[str, dict[str, dict[str, Any]]]:
    """For the input and the output: words -> its table."""
    drawing, document = state.family.solver.links.drawing, document_of(state.family)
    fixed, moving = set(drawing.links[GROUND]), list(drawing.links)[1:]
    slides = [{"slide": each.point} for each in drawing.slides]
    tables = {
        "input": [{"link": link} for link in moving if fixed & set(drawing.links[link])] + slides,
        "output": [{"link": link} for link in moving]
        + slides
        + [{"point": at} for at in drawing.points if at not in fixed],
    }
    return {side: {_words(each): each for each in (document[side], *tables[side])} for side in tables}


def _words(table: Mapping[str, Any]) -> str:
    ((kind, which),) = (each for each in table.items() if each[0] != "range")
    return f"{kind} {which if isinstance(which, str) else ' to '.join(which)}"


def file_view(state: State) -> dict[str, Any]:
    """What the page needs of a linkage file, beside its dimensions and its motion."""
    solver, document = state.family.solver, document_of(state.family)
    drawing, names = solver.links.drawing, state.family.names
    pairs = (
        (link, a, b) for link, held in list(drawing.links.items())[1:] for at, a in enumerate(held) for b in held[:at]
    )
    spans = {solver.links.span_name(link, a, b): [b, a] for link, a, b in pairs}
    sides = solver.plan.sides.tolist(), [y for _, y in solver.links.places.values()]  # of dyads, and of corners
    return {
        "name": f"{state.family.name}.toml",
        "ports": {
            side: {"chosen": _words(document[side]), "choices": list(each)} for side, each in _ports(state).items()
        },
        "spans": {name: ends for name, ends in spans.items() if name in names},  # the two points of each length
        "turning": solver.turning,
        "faces": {face: list(dyad.links) for dyad in solver.plan.dyads for face in dyad.faces},  # the links that lock
        # The commands leave out what is as drawn, so they alone do not tell when the map has changed.
        "key": repr([drawing.links, document["input"], document["output"], sides, state.selection.fixed]),
    }
