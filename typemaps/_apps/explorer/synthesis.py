"""Poses and paths: editing them, the ranked designs, the map of all solutions, and taking one into the state.

A design goes to the page and back as a "choice": NAME=VALUE for its joints at the first target and the input's turns.
"""

import tempfile
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

import typemaps
from typemaps._draw.skeleton import COUPLER_POINT
from typemaps._io.errors import InputError, JobError, ignoring_warnings, message_of, on_page, quoted, unknown, warn
from typemaps._io.progress import Progress
from typemaps._io.text import parse_assignments
from typemaps._linkage.designs.placement import words_of as joint_words
from typemaps._linkage.designs.sources import design_from, starting_point
from typemaps._search.defects import VERDICTS
from typemaps._search.guidance.dyads import Dyads, assembled, pins_for
from typemaps._search.guidance.error_map import ErrorMap
from typemaps._search.guidance.goal import PINS, Goal, as_pairs
from typemaps._search.guidance.model import to_trial
from typemaps._search.guidance.output_dyad import output_dyad_of
from typemaps._search.guidance.poses import MAX_EXACT, sides_of
from typemaps._search.guidance.reading import read_goal
from typemaps._search.guidance.result import map_of
from typemaps._search.guidance.trial import Trial, trial_of
from typemaps._search.screening import take

from .addresses import bytes_of, choose_family
from .calls import digest, is_solved, problem_key, solution_key, synth_keywords, table_of
from .joints import joints_of, with_design
from .state import Edit, State, read_state
from .targets import BOXES, GUIDING, MOST_LISTED, MOST_TARGETS, OUTLINES, TASKS, Rows, read_target, rows_text
from .text import CONVERTED, JOINT_UNITS, Fields, assignments_of, page_reader, read_numbers, rounded, text_of

_POSE_CELLS, _ERROR_CELLS = 110, 36  # along each side of a map: about two pixels each, and a second or two in all
_DIGITS = 7  # of the targets' size, for a joint: far finer than any part, and short enough to read in a command
_MOVING = (*PINS, COUPLER_POINT)


def synthesis_of(state: State, progress: Progress) -> Any:
    if not state.targets.is_complete:
        raise InputError("Give at least two poses, or three points of a path.")
    return typemaps.synth(state.family.name, progress=progress, **synth_keywords(state))


def ranked_designs(state: State, progress: Progress) -> dict[str, Any]:
    """The document of `synth --json`, with a "choice" for each design."""
    found = synthesis_of(state, progress)
    document = found.to_dict()
    for design, trial in zip(document["designs"], found._found, strict=True):
        design["choice"] = _choices(trial, trial.task)[0]
    return document


def solution_map(state: State, progress: Progress) -> dict[str, Any] | None:
    """Through the linkage on show. The map of a fit has the choice of each cell too."""
    goal = _goal(state)
    with np.errstate(all="ignore"):
        own = _trial(state, goal)
        vary = state.targets.text["vary"] if own.exact and len(goal) == 3 and len(goal.output.pivots) > 1 else ""
        found = map_of([own], 0, _POSE_CELLS if own.exact else _ERROR_CELLS, None, vary or None, progress)
        if not isinstance(found, ErrorMap):
            return found.record() if found else None
        cells = np.flatnonzero(np.isfinite(found.errors.ravel()))
        choices = np.full(found.errors.size, None)
        choices[cells] = _choices(to_trial(found.shape_fitter.goal, take(found.fits, cells)), goal)
    return found.record() | {"choices": choices.reshape(found.errors.shape).T.tolist()}


def adopt(state: State, edit: Edit) -> Fields:
    """`text` is a choice, found for the problem whose key is `at`. `name` is its rank, or "map", or "best".

    The best gives way to whatever the user has chosen meanwhile.
    """
    if not state.targets.task or (edit.name == "best" and is_solved(state)):
        return state.to_dict()
    given = _numbers(edit.text)
    turns, whole, verdict = (given.pop(name, []) for name in ("turns", "whole", "verdict"))
    with ignoring_warnings("The given pose"):
        design = design_from(starting_point(state.family.name, None, None), given)
    if design.angle is None or not design.coupler_point or [len(whole), len(verdict)] != [1, 1]:
        raise InputError("That is not a design for poses or a path.")
    if 0 < abs(whole[0]) < 360:  # to thousandths of a degree, outwards
        ends, way = np.array([design.angle, design.angle + whole[0]]), np.sign(whole[0]) * np.array([-1, 1])
        first, last = (way * np.ceil(1000 * way * ends) / 1000).tolist()
        design = replace(design, working_range=(first, last))
    fields = with_design(state, design, is_new=True) | {
        "rank": {"best": "1", "map": state.targets.text["rank"]}.get(edit.name, edit.name),
        "mapped": "yes" * (edit.name == "map"),
        "turns": text_of(turns),
        "verdict": dict(enumerate(VERDICTS)).get(int(verdict[0]), ""),
    }
    return fields | {"solved": solution_key(edit.at, read_state(fields))}


def move_pivots(state: State, edit: Edit) -> Fields:
    """The linkage through the poses with these joints. A pivot without its pin has the one that they give."""
    if not (is_solved(state) and state.targets.text["verdict"]):
        raise InputError("Wait for the designs for these poses, then choose among them.")
    given, goal = _numbers(edit.text), _goal(state)
    joints = {name: at for name, at in joints_of(state.design).items() if name.replace("_pin", "_pivot") not in given}
    with np.errstate(all="ignore"):
        trial = _through(goal, joints | given)
        if not trial.buildable[0]:
            raise JobError("No linkage stands there: a link would be far too long or short. Choose elsewhere.")
        return adopt(state, Edit("adopt", "map", _choices(trial, goal)[0], problem_key(state)))


def _numbers(fields: str) -> dict[str, list[float]]:
    found = {name: at if isinstance(at, list) else [at] for name, at in parse_assignments([fields]).items()}
    if not all(isinstance(each, float) for at in found.values() for each in at):
        raise InputError("A design's joints are plain numbers.")
    return {name: [float(each) for each in at] for name, at in found.items()}  # type: ignore[arg-type]


def _goal(state: State) -> Goal:
    given, reader = synth_keywords(state), page_reader()
    targets = given.get("poses"), given.get("path"), given["timing"], given["closed"]
    goal = read_goal(state.family.name, *targets, {key: given[key] for key in BOXES}, {}, (None, None), reader)
    return goal.with_filters(given["type"], given["where"], "overall", reader)


def _trial(state: State, goal: Goal) -> Trial:
    turns = np.array(state.targets.numbers("turns"))
    if not is_solved(state) or len(turns) != len(goal):
        raise InputError("The linkage on show was not found for these targets.")
    joints = joints_of(state.design)
    if state.targets.text["verdict"]:
        return _through(goal, joints)
    moved = state.design.turned(np.clip(turns, *(state.design.turn_limits or (None, None)))).joints
    fixed = {"input_pivot": joints["input_pivot"], "anchor": joints[goal.output.anchor]}
    places = {name: np.array([complex(*at)]) for name, at in fixed.items()}
    places |= {name: (moved[name] @ [1, 1j, 0])[None] for name in _MOVING}
    places["anchor"] /= np.abs(places["anchor"]) if goal.output.slides else 1
    return trial_of(goal, places | {"turns": np.radians(turns)[None]})


def _through(goal: Goal, joints: Mapping[str, list[float]]) -> Trial:
    if any(len(at) != 2 or name not in joint_words(goal.family) for name, at in joints.items()):
        raise InputError("A joint of a planar linkage is x and y.")
    places = {name: np.array([complex(*at)]) for name, at in joints.items()}
    dyads = []
    for side in sides_of(goal):
        way, pin = places.get("output_axis", np.ones(1)), places.get(f"{side.name}_pin")
        anchor = way / np.abs(way) if side.slides else goal.to_local(places[f"{side.name}_pivot"])
        dyads.append(Dyads(pins_for(goal, anchor) if pin is None else goal.to_local(pin), anchor, np.zeros(1)))
    return assembled(goal, dyads[0], dyads[1])


def _choices(found: Trial, goal: Goal) -> list[str]:
    """The trial's own goal may hold only some of the targets, between which its turns are then spread."""
    with np.errstate(all="ignore"):
        places = {name: found.at_start(name) for name in ("input_pivot", *_MOVING)}
        places[goal.output.anchor] = found.joints["anchor"]
        turns, wholes = np.degrees(found.joints["turns"]), np.degrees(found.whole_turn) * found.sound
    sizes = {name: goal.size if JOINT_UNITS[name] else 1.0 for name in places}
    known = goal.spread(len(found.task)) if len(found.task) < len(goal) else np.arange(len(goal))
    known = known if len(known) == len(found.task) else np.linspace(0, len(goal) - 1, len(found.task))
    return [
        assignments_of(
            {name: rounded(as_pairs(at[index]), sizes[name], _DIGITS) for name, at in places.items()}
            | {"turns": np.interp(np.arange(len(goal)), known, turns[index]).round(3).tolist(), "whole": wholes[index]}
            | {"verdict": found.verdict[index] if found.exact else -1}
        )
        for index in range(len(found))
    ]


_SKETCHED = 24  # points: enough for a loop with a corner or two, and few enough to drag
_CLOSING = 0.15  # of a sketch's size: ends that are nearer make it a loop
_SUFFIXES = (".svg", ".dxf", ".xlsx", ".tsv", ".txt", ".csv")


def choose_task(state: State, edit: Edit) -> Fields:
    if edit.text and state.family.name not in GUIDING:
        if state.family.solver:
            warn("Here poses and paths are for a four-bar, which takes this linkage's place. Undo brings it back.")
        return choose_family(state, Edit("family", text=GUIDING[0])) | {"task": edit.text}
    fields = state.to_dict() | {"task": edit.text}
    if edit.text and state.targets.text["solved"] and not state.targets.task:
        after = read_state(fields)
        if after.targets.is_complete and not is_solved(after):
            warn("Your own changes give way to the best design for these targets. Undo brings them back.")
    return fields


def set_target(state: State, edit: Edit) -> Fields:
    """With no place, or one past the end, the target is added. With no text it is removed."""
    rows = state.targets.rows_of(_task(edit))
    index, count = len(rows) if edit.index is None else edit.index, len(rows)
    rows[index : index + 1] = [read_target(edit.name, edit.text, page_reader())] if edit.text else []
    return state.to_dict() | {edit.name: rows_text(rows)} | ({} if len(rows) == count else {"timing": ""})


def set_box(state: State, edit: Edit) -> Fields:
    """There may be many obstacles, so one with no place is added. Any other box takes the place of its like."""
    if edit.name not in (names := (*BOXES, *OUTLINES)):
        raise unknown("box", edit.name, names)
    boxes = state.targets.text["avoid"].split() if edit.name == "avoid" else []
    index = len(boxes) if edit.index is None else edit.index
    boxes[index : index + 1] = [edit.text]
    return state.to_dict() | {edit.name: ";".join(boxes)}


def set_coordinate(state: State, edit: Edit) -> Fields:
    """Of one pose. `name` is x, y or angle."""
    rows, names = state.targets.rows_of("poses"), ["x", "y", "angle"]
    if edit.name not in names or edit.index is None or edit.index >= len(rows):
        raise InputError("There is no such coordinate of a pose.")
    kind = "degree" if edit.name == "angle" else "length"
    (rows[edit.index][names.index(edit.name)],) = read_numbers(edit.text, edit.name, kind, [1], page_reader())
    return state.to_dict() | {"poses": rows_text(rows)}


def clear_targets(state: State, edit: Edit) -> Fields:
    return state.to_dict() | {_task(edit): "", "timing": "", f"closed_{edit.name}": ""}


def sketch_path(state: State, edit: Edit) -> Fields:
    """A stroke of the pointer, as points equally far apart along it."""
    reader = page_reader()
    stroke = np.array([complex(*read_target("path", each, reader)) for each in edit.text.split()])
    step = abs(read_numbers(edit.step, "The step", "", [1], reader)[0]) or 1.0
    if len(stroke) < 2 or (size := max(np.ptp(stroke.real), np.ptp(stroke.imag))) < 10 * step:
        raise InputError("That stroke is too short for a path. Draw a longer one, or zoom in.")
    if closed := abs(stroke[-1] - stroke[0]) < _CLOSING * size:
        # A stroke that has run past its start ends where it came nearest.
        tail = len(stroke) * 3 // 4
        stroke = np.append(stroke[: tail + np.abs(stroke[tail:] - stroke[0]).argmin() + 1], stroke[0])
    lengths = np.append(0, np.cumsum(np.abs(np.diff(stroke))))
    points = np.interp(np.linspace(0, lengths[-1], _SKETCHED, endpoint=not closed), lengths, stroke)
    rows = np.round(np.column_stack([points.real, points.imag]) * 10 / step) * step / 10
    return state.to_dict() | {"path": rows_text(rows.tolist()), "timing": "", "closed_path": "yes" * bool(closed)}


def open_path(state: State, edit: Edit) -> Fields:
    """`text` holds a drawing or a table in base 64. Of its name, only the kind of file is used."""
    suffix = next((each for each in _SUFFIXES if edit.name.lower().endswith(each)), _SUFFIXES[-1])
    reader = page_reader()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "path" + suffix)
        path.write_bytes(bytes_of(edit))
        try:
            goal = read_goal(GUIDING[0], None, path, None, False, {}, {}, (None, None), reader)
        except InputError as error:
            called, said = quoted(edit.name), on_page(message_of(error))
            raise InputError(said.replace(f"'{path}'", called).replace(f"'{path.name}'", called)) from None
    if reader.converted:
        warn(CONVERTED)
    if len(goal) > MOST_TARGETS:
        warn(f"Of its {len(goal):,} targets the explorer keeps {MOST_TARGETS} at most, evenly along them.")
        goal = goal.only(goal.spread(MOST_TARGETS))
    task = "path" if goal.angles is None else "poses"
    columns = [goal.points.real, goal.points.imag, *([] if goal.angles is None else [np.degrees(goal.angles)])]
    rows: Rows = rounded(np.column_stack(columns), goal.size, 9)
    timing = None if goal.timing is None else np.degrees(goal.timing).round(9).tolist()
    fields = {task: rows_text(rows), "timing": text_of(timing), f"closed_{task}": "yes" * goal.closed}
    return choose_task(state, Edit("task", text=task)) | fields


def _task(edit: Edit) -> str:
    if edit.name not in TASKS:
        raise unknown("task", edit.name, TASKS)
    return edit.name


def guidance_of(state: State) -> dict[str, Any]:
    targets, solved = state.targets, is_solved(state)
    key = problem_key(state) if targets.is_complete else ""
    return {
        "families": GUIDING,
        **{task: targets.rows_of(task) for task in TASKS},
        "boxes": {name: targets.box(name) for name in BOXES},
        "body": targets.box("body"),
        "avoid": targets.boxes("avoid"),
        "most_listed": MOST_LISTED,
        "table": table_of(state) if key else None,
        "key": key,
        "solved": solved,
        "is_quick": targets.task == "poses" and len(targets.rows) <= MAX_EXACT and not targets.text["fit"],
        "map_key": digest(key, _held(state)) if solved else "",
        "stations": _stations(state) if solved else [],
    }


def _held(state: State) -> Any:
    """What a map of solutions holds still, beside the problem: the other dyad of three poses, or a fit's shape."""
    text, joints = state.targets.text, joints_of(state.design)
    if not text["verdict"]:
        return text["rank"]
    if len(state.targets.rows) > 3:
        return None
    varies_input = len(output_dyad_of(state.family).pivots) == 1 or text["vary"] == "input_pivot"
    return varies_input, joints["output_pin" if varies_input else "input_pin"]


def _stations(state: State) -> list[dict[str, list[float]]]:
    """The moving joints at each of a few poses, if the linkage can be driven through them."""
    targets, design = state.targets, state.design
    if targets.task != "poses" or len(targets.rows) > MOST_LISTED or targets.text["verdict"] not in ("ok", ""):
        return []
    joints = design.turned(np.clip(targets.numbers("turns"), *(design.turn_limits or (None, None)))).joints
    return [{name: joints[name][index].tolist() for name in _MOVING} for index in range(len(joints["input_pin"]))]
