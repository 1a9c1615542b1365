"""Opening a whole state: from the page's address, an example, another family's name or a design file."""

import base64
import binascii
import json
from contextlib import suppress
from typing import Any
from urllib.parse import parse_qs, urlencode

import numpy as np

from typemaps._io.errors import InputError, TypemapsError, quoted, warn
from typemaps._io.text import parse_assignments
from typemaps._linkage.circuits import Start, loop
from typemaps._linkage.designs.design import Design
from typemaps._linkage.designs.sources import design_from, starting_point
from typemaps._linkage.families import SHIPPED

from .calls import DEFAULTS
from .files import is_saved_as, linkage_in
from .joints import assembled, design_fields, design_in, in_millimetres, ways_of, with_design
from .loads import own_load_fields
from .opening import carried_over, readable_part
from .scaling import at_size_of_parts
from .state import LISTS, Edit, State, is_linkage, read_state
from .text import Fields

# Every address that holds a point has a version too. The bookmarks of release 0.1.0 have none. In those and in version
# 2 the lengths had no unit, and the parts had a size of their own.
VERSION = {"v": "3"}
SAVED_KEY = "explorer"  # of a design file, for the address of all else that was on the page
_LEFT_OUT = "{} in the address is left out."


def address_of(fields: Fields) -> str:
    given = {name: value for name, value in fields.items() if value and value != DEFAULTS.get(name)}
    return urlencode(given | (VERSION if "point" in given else {}), doseq=True, safe="=:,")


def open_address(_: State, edit: Edit) -> Fields:
    """All of it that can be read, at the size of its parts. What is left out is named in a warning."""
    query = parse_qs(edit.text.removeprefix("?"))
    version = query.pop("v", [""])[-1]
    given: Fields = {name: values if name in LISTS else values[-1] for name, values in query.items()}
    state = read_state(_as_written(given, is_first_release=not version))
    return at_size_of_parts(state, has_own_size=version == VERSION["v"]).to_dict()


def _as_written(given: Fields, is_first_release: bool) -> Fields:
    try:
        state = read_state(given)
    except InputError:
        state = read_state(readable_part({}, given, _LEFT_OUT))
    fields = state.to_dict()
    if is_first_release:  # a range that it spells out does not follow the ground
        ranged = [name for name, setting in state.settings.items() if isinstance(setting, tuple)]
        fields["kept"] = " ".join([*state.kept, *(f"{name}_range" for name in ranged)])
    with suppress(TypemapsError):
        if "point" not in given and fields["joints"]:
            stored = starting_point(state.family.name, None, None)
            point = state.design.coupler_point
            drawn = design_from(stored, parse_assignments([fields["joints"]]), on_coupler=point)
            return with_design(state, drawn, is_new=True)
        if (
            state.family.has_equation
            and not state.design.assembly
            and (is_first_release if "point" in given else state.family.planar)
        ):
            return fields | design_fields(_uppermost(state.design))
    return fields


def choose_family(state: State, edit: Edit) -> Fields:
    """All that the new family can take stays, and the rest is named in a warning."""
    if edit.text in SHIPPED:
        return with_opened(state, design_from(starting_point(edit.text, None, None), {}))
    fields = open_address(state, Edit("address", text=urlencode({"family": edit.text})))
    return carried_over(state, fields)


def open_design(state: State, edit: Edit) -> Fields:
    """`text` holds the file's bytes in base 64, and `at` the rank of the design in it."""
    data = bytes_of(edit)
    if edit.name.lower().endswith(".toml"):
        design, saved = linkage_in(data, edit.name)
    else:
        design, saved = design_in(data, quoted(edit.name), edit.index or 1), json.loads(data).get(SAVED_KEY)
    if design.machine and design.machine.has_outlines and not saved:
        warn("The explorer leaves out this design's body and obstacles. Draw them again under Poses.")
    if not isinstance(saved, str):
        return with_opened(state, design)
    state = read_state(open_address(state, Edit("address", text=saved)))
    if state.family.solver and design.family.solver:
        if is_saved_as(state, design.family):
            return state.to_dict() | {"family": str(design.family.name)}
    elif is_linkage(state.family, state.parameters) and _is_same(state.design, design):
        return state.to_dict()
    return with_opened(state, design)  # the file was changed since


def with_opened(state: State, design: Design) -> Fields:
    """Its own loads take the place of those on the page."""
    design = in_millimetres(design)
    own = own_load_fields(design)
    if "loads" in state.loads and not own and (design.family.solver or state.family.solver):
        warn("The forces and springs are left out, as they were on the points of another linkage.")
        own = {"loads": ""} | ({} if "material" in state.loads else {"gravity": ""})
    state = read_state(state.to_dict() | dict.fromkeys(own, ""))
    fields = with_design(state, design, is_new=True)
    if not design.family.solver and design.family.bare is not state.family:
        fields = carried_over(state, fields)
    return fields | own | {"task": ""}


def _is_same(first: Design, second: Design) -> bool:
    def numbers(design: Design) -> Any:
        lengths = {name: design.chain.parameters[name] for name in design.family.bare.names}  # and no spring's
        record = design.record() | {"parameters": lengths, "length_unit": None, "loads": None}
        return json.loads(json.dumps(record), parse_float=lambda text: round(float(text), 6))

    return bool(numbers(first) == numbers(second))


def bytes_of(edit: Edit) -> bytes:
    try:
        return base64.b64decode(edit.text, validate=True)
    except (binascii.Error, ValueError):
        raise InputError("A file must be sent in base 64.") from None


def _uppermost(design: Design) -> Design:
    """The way of assembly that textbooks draw, and that release 0.1.0 showed first."""
    if len(ways := ways_of(design)) < 2:
        return design

    def height(way: Start) -> float:
        joints = design.pose(*loop(design.chain, way, None, 180)).joints
        return float(f"{np.nansum([at[:, 1] for at in joints.values()]):.9g}")

    highest = max(ways, key=height)
    return design if highest == design.start else assembled(design, highest)


_FOOT = "0,2 16,0 31,-2 47,-2 63,-1 78,1 93,4 108,8 114,16 99,19 84,23 69,27 53,30 38,29 23,24 9,18 -6,12 -15,6"
_EXAMPLES: dict[str, tuple[str, Fields]] = {
    "Wiper": (
        "Find the crank-rocker that swings a blade through 90° with the most room for error",
        {
            "settings": "ground=120",
            "point": "input=40 coupler=120 output=80",
            "kept": "ground",
            "branch": "-1",
            "type": "C-R",
            "where": ["swing>=90", "transmission_angle>=35"],
        },
    ),
    "Straight line": (
        "Hoecken's linkage, whose coupler point runs nearly straight",
        {
            "settings": "ground=60",
            "point": "input=30 coupler=75 output=75",
            "branch": "-1",
            "coupler_point": "150,0",
        },
    ),
    "Lid": (
        "Guide a lid through three poses, from pivots inside its box",
        {"task": "poses", "poses": "0,0,0 -10,60,25 -70,130,70", "pivots_in": "-200:-40,-100:-10"},
    ),
    "Walking foot": (
        "Trace the path of a foot with one turn of a crank",
        {"task": "path", "path": _FOOT, "closed_path": "yes", "pivots_in": "-40:170,120:200", "least_angle": "30"},
    ),
    "Quick return": (
        "A slider-crank at 120 rpm against 200 N, with its speeds and loads",
        {
            "family": "rrrp",
            "joints": "input_pivot=0,0 input_pin=24,32 output_pin=120,-40 output_axis=1,0",
            "contour": ["time_ratio=1.1,1.2,1.4"],
            "rpm": "120",
            "load": "200",
        },
    ),
    "Six-bar press": (
        "A Watt six-bar with its map, and the torque that a force on its lever needs",
        {"family": "watt-2", "loads": '{"forces":[{"point":"G","force":[0,-200]}]}'},
    ),
    "Skew shafts": (
        "A crank that drives a rocker round a corner, and the map of all such linkages",
        {
            "family": "rssr",
            "settings": "ground=50 skew=45",
            "point": "input=30 coupler=100 output=100",
            "branch": "-1",
            "contour": ["min_tr=0.3,0.5"],
        },
    ),
}
EXAMPLES = [
    {"name": name, "about": about, "address": address_of(fields)} for name, (about, fields) in _EXAMPLES.items()
]
