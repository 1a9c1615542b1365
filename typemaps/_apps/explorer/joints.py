"""Edits of the design: its way of assembly, its joints, and taking a whole design from elsewhere."""

import json
import math
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from typemaps._draw.skeleton import Skeleton
from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import direction, unit
from typemaps._io.errors import InputError, ignoring_warnings, message_of, on_page, unknown, warn
from typemaps._io.units import MILLIMETRE, unit_named
from typemaps._linkage.bimodal_chain import chain_of
from typemaps._linkage.circuits import Start, ways_of_assembly
from typemaps._linkage.designs.design import Design
from typemaps._linkage.designs.placement import words_of as joint_words
from typemaps._linkage.designs.sources import checked_branch, checked_cover, design_from, starting_point
from typemaps._linkage.designs.stored import read_design
from typemaps._linkage.structure import Joint

from .dimensions import tidy, with_values
from .files import drag_point
from .opening import with_document
from .state import Edit, State, document_of, read_state
from .text import CONVERTED, JOINT_UNITS, Fields, assignments_of, page_reader, read_numbers, rounded, text_of

_ANGLE_STEP = 0.1  # degrees, to which a dragged angle is rounded
_OF_THE_GROUND = ("ground", "skew", "offset")  # rounding these would move the pivots off their round coordinates


def design_fields(design: Design) -> Fields:
    """The DESIGN_KEYS of a state."""
    joints = {name: at for name, at in (design.placement_words or {}).items() if name != "coupler_point"}
    start = design.start if design.placement and design.connects else design
    return {
        "joints": assignments_of(joints),
        "angle": text_of(start.angle),
        "branch": text_of(start.branch),
        "coupler_point": text_of(design.coupler_point),
        "working_range": text_of(design.working_range, ":"),
    }


def with_design(state: State, design: Design, is_new: bool = False) -> Fields:
    """Of any family, and in any unit. The map starts afresh round one that `is_new`."""
    design = in_millimetres(design)
    family = design.family.bare
    values = {name: design.chain.parameters[name] for name in family.names}
    if family.solver:
        state = read_state(with_document(state, document_of(family), str(family.name)))
    elif family is not state.family:
        state = read_state({"family": family.name})
    moved_ground = "ground" in state.selection.fixed and tidy(values["ground"]) != state.parameters["ground"]
    return with_values(state, values, refit=is_new or moved_ground) | design_fields(design)


def in_millimetres(design: Design) -> Design:
    if (given := unit_named(design.length_unit or "mm")) and given != MILLIMETRE:
        warn(CONVERTED)
        return design.scaled(given.size, "mm")
    return design


def take_picked(state: State, edit: Edit) -> Fields:
    """`text` is the JSON of a design that a search found. The linkage keeps its place and its coupler point."""
    found = design_in(edit.text.encode(), "The design")
    if (found.family.name, found.family.names) != (state.family.name, state.family.names):
        raise InputError(f"That design is a {found.family.name}, and the map is of {state.family.name}.")
    words = with_values(state, found.chain.parameters, refit=False) | {"working_range": ""}
    # Mirror images are alike in every measure, so the linkage may stay the way up that it is.
    if state.family.planar or not found.connects:
        return words
    return words | {"angle": text_of(found.angle), "branch": text_of(found.branch)}


def design_in(data: bytes, called: str, rank: int = 1) -> Design:
    try:
        document = json.loads(data)
    except (ValueError, RecursionError):
        raise InputError(f"{called} is not a design file, which holds JSON.") from None
    if not isinstance(document, Mapping):  # text would be taken for the name of a file
        raise InputError(f"{called} holds no design.")
    try:
        return design_from(read_design(document, rank), {})
    except InputError as error:
        raise InputError(on_page(message_of(error)).replace("The argument", called)) from None


def ways_of(design: Design) -> list[Start]:
    """A start for each loop that the linkage can move through. A parallelogram's crossed loop is one of its own."""
    if not design.connects:
        return []
    if not design.family.has_equation:  # it is assembled as it is drawn
        return [design.start]
    chain, ways = design.chain, ways_of_assembly(design.chain, design.start)
    if chain.turns_fully and not len(chain.change_points) % 2:
        ways = [Start(design.start.angle, 1), Start(design.start.angle, -1)]
    return ways[::-1] if chain.family.planar else ways  # a four-bar above its ground line is the first


def assembled(design: Design, start: Start) -> Design:
    """Named by as little as will do: a crank by its branch, and a rocker by a round angle in its range."""
    if design.chain.turns_fully:
        return replace(design, branch=start.branch)
    low, high = design.chain.range_about(start.angle)
    angle = next((at for digits in range(9) if low < (at := round(start.angle, digits)) < high), start.angle)
    return replace(design, angle=angle + 0.0, branch=start.branch, working_range=None)


def next_assembly(state: State, _: Edit) -> Fields:
    design, ways = state.design, ways_of(state.design)
    if len(ways) < 2:
        raise InputError("This linkage has no other way of assembly.")
    return state.to_dict() | design_fields(assembled(design, ways[(ways.index(design.start) + 1) % len(ways)]))


def placement_of(design: Design) -> dict[str, list[float]]:
    """The coupler point has been through a state's twelve digits, whose noise is taken off again."""
    words = dict(design.placement_words or {})
    if "coupler_point" in words:
        size = float(np.ptp([words[name] for name in ("input_pivot", "input_pin", "coupler_point")], axis=0).max())
        words["coupler_point"] = rounded(words["coupler_point"], size, 9)
    return words


def _axes(design: Design) -> dict[str, Joint]:
    """The shafts and guides of a drawing, by the names of their directions. A hinge in the plane needs none."""
    skeleton = Skeleton(design)
    return {f"{joint.second.body}_axis": joint for joint in (*skeleton.shafts, *skeleton.guides)}


def joints_of(design: Design) -> dict[str, list[float]]:
    """The words that draw it at its start, in the family's own frame if it has no place."""
    if design.placement:
        return placement_of(design)
    family, pose = design.family, design.pose(design.start.angle, design.start.branch)
    found = pose.joints | {
        name: direction(pose.frames[joint.second.body], z=1) for name, joint in _axes(design).items()
    }
    names = [name for name in joint_words(family) if name in found]
    return {name: (np.round(found[name], 14)[: 2 if family.planar else 3] + 0.0).tolist() for name in names}


def type_joint(state: State, edit: Edit) -> Fields:
    """Exactly there at the start, with the other joints where they are."""
    if edit.name == "coupler_point" and not edit.text:
        return state.to_dict() | {"coupler_point": ""}
    redrawn = _redrawn(state.design, edit.name, _target(edit))
    return with_design(state, _used_as(redrawn, state.design, state.design.start.angle))


def drag_joint(state: State, edit: Edit) -> Fields:
    """In the pose on show, which becomes the start. Pivots go to round coordinates, and links to round lengths."""
    if state.family.solver:
        return drag_point(state, edit)
    reader, design, name = page_reader(), state.design, edit.name
    angle, branch = read_numbers(edit.at, "The pose", "", [2], reader)
    step = abs(read_numbers(edit.step, "The step", "", [1], reader)[0]) or 1.0
    reach = round(angle, 1) if design.connects and design.chain.reaches(round(angle, 1)) else angle
    design = replace(design, angle=float(design.chain.reachable(reach)), branch=checked_branch(branch))
    design = replace(design, working_range=None)
    joints, target = joints_of(design), _target(edit)
    if design.family.on_sphere and len(target) == 3:
        centre = design.frame[:3, 3]
        target = centre + unit(target - centre) * np.linalg.norm(joints.get(name, joints["input_pin"]) - centre)
    elif Skeleton(design).marks.get(name) in ("pivot", "slider"):
        target = np.round(target / step) * step
    if (joint := _axes(design).get(name)) and joint.runner:
        target = _slide_towards(np.array(joints[joint.runner]), target)
    with ignoring_warnings("The given pose"):  # the pose is exact, and not rounded from a drawing
        drawn = _rounded(_redrawn(design, name, target), design, step)
    if not design.placement and (name == "coupler_point" or _is_at_home(drawn)):
        drawn = replace(drawn, placement=None)
    return with_design(state, _used_as(drawn, state.design, design.start.angle))


def _used_as(drawn: Design, before: Design, angle: float) -> Design:
    """With the same turns to the ends of its working range as it had before, in the pose at that angle."""
    if not (before.working_range and drawn.angle is not None):
        return drawn
    shift = drawn.angle - before.chain.nearest(angle, before.working_range)
    return checked_cover(
        replace(drawn, working_range=(before.working_range[0] + shift, before.working_range[1] + shift))
    )


def _is_at_home(design: Design) -> bool:
    """Whether it stands just where it would with no placement."""
    return (design.family.planar or design.family.on_sphere) and np.allclose(design.frame, np.eye(4), 0, 1e-12)


def _target(edit: Edit) -> Array:
    return np.array(read_numbers(edit.text, edit.name, JOINT_UNITS.get(edit.name, "length"), [2, 3], page_reader()))


def _redrawn(design: Design, name: str, target: Array) -> Design:
    family = design.family
    if name not in joint_words(family):
        raise unknown(f"{family.name} joint", name, joint_words(family))
    if not design.connects:
        raise InputError("These links cannot connect, so they have no joints to move. Change a length first.")
    joints = joints_of(design)
    if family.on_sphere and len(target) == 3 and name.endswith("_pivot"):  # its axis still passes through the centre
        joints[name.replace("pivot", "axis")] = (target - design.frame[:3, 3]).tolist()
    return design_from(starting_point(family.name, None, None), joints | {name: target.tolist()})


def _slide_towards(pin: Array, target: Array) -> Array:
    """In the plane, at whole degrees."""
    if len(pin) != len(target):
        raise InputError(f"The slide's direction takes {len(pin)} numbers.")
    if len(pin) == 3:
        return np.round(unit(target - pin), 3)
    turn = math.radians(round(math.degrees(math.atan2(target[1] - pin[1], target[0] - pin[0]))))
    return np.round([math.cos(turn), math.sin(turn)], 12)


def _rounded(drawn: Design, before: Design, step: float) -> Design:
    """What the drag has changed, to the step. Where that would spoil the pose, as at a dead centre, it stays exact."""
    family, values = drawn.family, drawn.chain.parameters

    def to_step(value: float, old: float | None, is_angle: bool) -> float:
        size = _ANGLE_STEP if is_angle else step
        if old is not None and abs(value - old) < 1e-6 * size:
            return old
        return tidy(round(value / size) * size)

    for each in family.parameters:
        old = before.chain.parameters[each.name]
        if each.kind == "nonzero":  # joints give the size of a signed length
            old = abs(old)
        if each.name not in _OF_THE_GROUND:
            values[each.name] = to_step(values[each.name], old, each.is_angle)
    point, olds = drawn.coupler_point, before.coupler_point or (None, None)
    if point and family.coupler:
        in_degrees = family.coupler.unit == "degree"
        point = to_step(point[0], olds[0], in_degrees), to_step(point[1], olds[1], in_degrees)
    angle = to_step(drawn.start.angle, before.angle, True)
    try:
        chain = chain_of(family, family.check_values(values))
    except InputError:
        return drawn
    fits = chain.type != "NC" and chain.reaches(angle)
    return replace(drawn, chain=chain, angle=angle, coupler_point=point) if fits else drawn
