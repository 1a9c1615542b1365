"""The edits and the jobs that the page may ask for, and the worker process that does them one at a time.

A job takes a state and a way to report progress, and returns plain data. The process reads a line of JSON, and writes
lines of progress and then one of result or error.
"""

import base64
import io
import json
import os
import sys
import tempfile
import traceback
import warnings
import zipfile
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import cycle
from pathlib import Path
from typing import Any

import numpy as np

import typemaps
from typemaps._classify.report import report_of
from typemaps._draw.palette import LEVEL_COLOURS
from typemaps._io.errors import InputError, TypemapsError, TypemapsWarning, message_of, unknown, warn
from typemaps._io.folders import to_json
from typemaps._io.progress import Progress
from typemaps._linkage.designs.design import Design
from typemaps._linkage.designs.drive import drive_of
from typemaps._maps.boundaries.faces import faces_of
from typemaps._maps.viewer import scene_of

from . import addresses, dimensions, files, joints, scaling, strokes, synthesis
from .calls import TABLE, Call, calls_of, problem_key, synth_call, table_of
from .dimensions import step_of, tidy
from .loads import LOADS_FILE
from .state import LISTS, TEXTS, Edit, State, is_linkage, read_edit, read_state
from .synthesis import ranked_designs, solution_map, synthesis_of
from .text import Fields, assignments_of, for_the_page
from .view import view_of


def _set(state: State, edit: Edit) -> Fields:
    if edit.name not in TEXTS:
        raise unknown("setting", edit.name, TEXTS)
    fields = state.to_dict() | {edit.name: edit.text}
    if edit.name == "material" and not edit.text and "masses" not in state.loads.get("loads", {}):
        fields["gravity"] = ""
    if edit.name == "across":
        fields["window"] = ""
    if edit.name == "working_range" and edit.text:
        fields = _within_working_range(fields)
    return fields


def _within_working_range(fields: Fields) -> Fields:
    """The start moves into the range. A range that the input cannot cover is refused."""
    design = read_state(fields | {"angle": "", "joints": ""}).design
    if not design.connects:
        raise InputError("These links cannot connect, so they have no working range.")
    start = design.start
    return fields | {"angle": str(start.angle) if fields["joints"] else ""}


def _set_entry(state: State, edit: Edit) -> Fields:
    """With no place, or one past the end, the entry is added. With no text it is removed."""
    if edit.name not in LISTS:
        raise unknown("list", edit.name, LISTS)
    entries = list(getattr(state, edit.name))
    index = len(entries) if edit.index is None else edit.index
    entries[index : index + 1] = [edit.text]
    return state.to_dict() | {edit.name: entries}


EDITS: dict[str, Callable[[State, Edit], Fields]] = {
    "set": _set,
    "entry": _set_entry,
    "value": dimensions.type_value,
    "slide": dimensions.slide_value,
    "range": dimensions.type_range,
    "swap": dimensions.swap_axis,
    "axes": dimensions.choose_axes,
    "reset": dimensions.reset_map,
    "keep": dimensions.keep_value,
    "scale": scaling.scale,
    "millimetres": lambda state, _: scaling.at_size_of_parts(state, has_own_size=False).to_dict(),
    "point": dimensions.move_point,
    "nudge": dimensions.nudge_point,
    "section": dimensions.move_section,
    "assembly": joints.next_assembly,
    "joint": joints.type_joint,
    "drag": joints.drag_joint,
    "port": files.choose_port,
    "grow": strokes.grow,
    "loading": strokes.add_load,
    "load": strokes.size_load,
    "picked": joints.take_picked,
    "task": synthesis.choose_task,
    "target": synthesis.set_target,
    "box": synthesis.set_box,
    "coordinate": synthesis.set_coordinate,
    "clear": synthesis.clear_targets,
    "sketch": synthesis.sketch_path,
    "path": synthesis.open_path,
    "adopt": synthesis.adopt,
    "pivots": synthesis.move_pivots,
    "address": addresses.open_address,
    "family": addresses.choose_family,
    "design": addresses.open_design,
}


def state_of(request: Any) -> State:
    """A request is a state, and may hold one "edit" to make to it first."""
    if not isinstance(request, dict) or "edit" not in request:
        return scaling.at_size_of_parts(read_state(request), has_own_size=True)
    edit = read_edit(request["edit"])
    if edit.kind not in EDITS:
        raise unknown("edit", edit.kind, EDITS)
    before = read_state({name: value for name, value in request.items() if name != "edit"})
    return _settled(scaling.at_size_of_parts(read_state(EDITS[edit.kind](before, edit)), has_own_size=True))


def _settled(state: State) -> State:
    """With the joints and the start where the lengths have put them, and with the point in the chart's window."""
    window = {
        name: _holding(ends, state.point[name], state.selection.axes[name]) for name, ends in state.window.items()
    }
    state = replace(state, window=window)
    if not is_linkage(state.family, state.parameters):
        return state
    if not _covers_working_range(state.design):
        warn("The input cannot cover the working range, which is dropped.")
        state = replace(state, pose=state.pose | {"working_range": ""})
    return replace(state, pose=joints.design_fields(state.design))


def _holding(ends: tuple[float, float], value: float, limits: tuple[float, float]) -> tuple[float, float]:
    (low, high), step = ends, 10 * step_of(*ends)
    if low <= value <= high:
        return ends
    beside = step * (round(value / step) + np.array([-1, 1]))
    return tidy(max(min(low, beside[0]), limits[0])), tidy(min(max(high, beside[1]), limits[1]))


def _covers_working_range(design: Design) -> bool:
    try:
        return not (design.connects and design.span) or bool(design.start)
    except TypemapsError:
        return False


# In mm of a 120 mm model, and as a share of the chart's width. The fine ones are within a pixel on any screen.
# A map's second is for a linkage file, which has no closed forms: the coarsest allowed, and then the usual fixed work.
_COARSE_MAP, _FINE_MAP, _SECTION = (1.5, 2.4), (0.1, None), 1e-3
_NAMED_FOR = 10  # dimensions, in the name of a download
_CLOSER = 0.8  # of the chart's width or height
_ROOM = 0.25  # of a zone's width, on each side of it


def _call(state: State, name: str, **options: Any) -> Any:
    call = calls_of(state)[name]
    return getattr(typemaps, name)(call.subject, **call.keywords, **options)


def _map(state: State, progress: Progress, tolerances: tuple[float, float | None]) -> dict[str, Any]:
    """A linkage file's faces name their dyads."""
    is_file = bool(state.family.solver)
    built = _call(state, "build", tolerance=tolerances[is_file], progress=progress)
    model = built._model
    faces = faces_of(model) if is_file else None
    return scene_of(built.to_dict(), model.solids, [surface.mesh for surface in model.surfaces], faces)


def _section(state: State) -> dict[str, Any]:
    chart = _call(state, "chart", tolerance=_SECTION).to_dict()
    for axis in chart["axes"]:
        axis["unit"] = "degree" if state.family.parameter(axis["name"]).is_angle else "length"
    colours = dict(zip(dict.fromkeys(each["measure"] for each in chart["contours"]), cycle(LEVEL_COLOURS)))
    return chart | {"colours": colours, "zone": _zone(state, chart)}


def _zone(state: State, chart: dict[str, Any]) -> str | None:
    """A window round the zone that meets the requirements, with round ends. It is empty if it would be no closer."""
    if not (chart["feasible"] and chart["feasible"]["rings"]):
        return None
    corners = np.concatenate(chart["feasible"]["rings"])
    window = {}
    for axis, values in zip(chart["axes"], corners.T, strict=True):
        (least, most), room = state.selection.axes[axis["name"]], _ROOM * np.ptp(values)
        low, high = values.min() - room, values.max() + room
        step = 10 * step_of(low, high)
        window[axis["name"]] = max(step * np.floor(low / step), least), min(step * np.ceil(high / step), most)
    shares = [np.ptp(window[axis["name"]]) / (axis["max"] - axis["min"]) for axis in chart["axes"]]
    return assignments_of(window) if min(shares) < _CLOSER else ""


def _pick(state: State, progress: Progress) -> dict[str, Any]:
    if state.kept >= set(state.point):
        raise InputError("All three of the map's dimensions were typed, and a search keeps those. Free one first.")
    progress("Searching the map")
    return _call(state, "pick")[0].to_dict()


def _files(state: State, progress: Progress, name: str, kind: str) -> dict[str, Any]:
    if name == "cad" and (factor := scaling.factor_to_make(state.design)):
        raise InputError(f"This linkage is too small to make. Scale it first, by {factor:g} for example.")
    reporting = {"progress": progress} if name == "build" else {}
    progress(f"Making the {kind}")
    made = _call(state, name, **reporting)
    progress("Writing the files")
    return _download(calls_of(state)[name], f"{kind}.zip", _zipped(partial(made.save, **reporting)))


def _designs_files(state: State, progress: Progress) -> dict[str, Any]:
    found = synthesis_of(state, progress)

    def save(folder: str) -> None:
        found.save(folder, progress=progress)
        if table := table_of(state):
            Path(folder, TABLE).write_text(table, encoding="utf-8")

    return _download(synth_call(state), f"{state.targets.task}-{problem_key(state)}_designs.zip", _zipped(save))


def _zipped(save: Callable[[str], Any]) -> bytes:
    """All that a command would write. Nothing in the request has a say in where it is written."""
    packed = io.BytesIO()
    with tempfile.TemporaryDirectory() as folder, zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        save(folder)
        for path in sorted(Path(folder).rglob("*")):
            archive.write(path, path.relative_to(folder))
    return packed.getvalue()


def _design_file(state: State, _: Progress) -> dict[str, Any]:
    address = addresses.address_of(state.to_dict())
    if state.family.solver:
        return _named(f"{state.family.name}.toml", files.linkage_text(state, address).encode())
    drive = drive_of(state.design, **state.loads) if state.loads and state.design.connects else None
    document = report_of(drive.design if drive else state.design) | {addresses.SAVED_KEY: address}
    return _download(calls_of(state)["classify"], "design.json", to_json(document).encode() + b"\n")


def _download(call: Call, ending: str, data: bytes) -> dict[str, Any]:
    """Named for what it holds, as the page may have moved on by the time that it arrives."""
    settings = call.design.chain.parameters if call.design else call.settings
    words = [f"{name}-{value:.4g}" for name, value in settings.items() if value and not isinstance(value, tuple)]
    return _named("_".join([call.family, *words[:_NAMED_FOR], ending]), data)


def _named(name: str, data: bytes) -> dict[str, Any]:
    return {"name": name, "data": base64.b64encode(data).decode()}


JOBS: dict[str, Callable[[State, Progress], Any]] = {
    "view": lambda state, _: view_of(state),
    "open": lambda state, _: view_of(state),  # the same, for an edit that holds a file
    "plain-section": lambda state, _: _section(replace(state, where=[], contour=[])),
    "section": lambda state, _: _section(state),
    "coarse-map": partial(_map, tolerances=_COARSE_MAP),
    "fine-map": partial(_map, tolerances=_FINE_MAP),
    "pick": _pick,
    "designs": ranked_designs,
    "solutions": solution_map,
    "designs-files": _designs_files,
    "design-file": _design_file,
    "loads-file": lambda state, _: _named(LOADS_FILE, files.toml_of(state.loads.get("loads", {})).encode()),
    "map-files": partial(_files, name="build", kind="map"),
    "chart-files": partial(_files, name="chart", kind="chart"),
    "parts-files": partial(_files, name="cad", kind="parts"),
}


def _answer(job: str, state: Any, progress: Callable[[str], None]) -> str:
    try:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", TypemapsWarning)
            result = JOBS[job](state_of(state), progress)
        notes = dict.fromkeys(
            for_the_page(message_of(each.message)) for each in caught if each.category is TypemapsWarning
        )
        return json.dumps({"result": result, "warnings": list(notes)}, separators=(",", ":"), allow_nan=False)
    except TypemapsError as error:
        return json.dumps(
            {"status": 400 if isinstance(error, InputError) else 422, "error": for_the_page(message_of(error))}
        )
    except MemoryError:
        return json.dumps({"status": 422, "error": "Out of memory. Ask for a smaller job."})
    except Exception as error:
        traceback.print_exc()
        message = f"This is a fault in typemaps ({type(error).__name__}). The terminal has the details to report."
        return json.dumps({"status": 500, "error": message})


def main(niceness: int) -> None:
    if hasattr(os, "nice"):
        os.nice(niceness)
    # Compiled libraries print to standard output, so the answers take a channel of their own.
    with suppress(BrokenPipeError), open(os.dup(1), "w", encoding="ascii", newline="\n", buffering=1) as answers:
        os.dup2(2, 1)
        for line in sys.stdin:
            job, state = json.loads(line)
            print(_answer(job, state, lambda step: print(json.dumps({"progress": step}), file=answers)), file=answers)


if __name__ == "__main__":
    main(int(sys.argv[1]))
