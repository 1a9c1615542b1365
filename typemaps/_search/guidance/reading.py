"""From what a user gives (poses, points, a file, boxes and joints) to a checked goal."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._io.errors import InputError, flag, quoted, warn, worded
from typemaps._io.folders import PathLike
from typemaps._io.reading import Reader, in_unit
from typemaps._io.text import Term
from typemaps._io.units import DEGREE
from typemaps._linkage.designs.outlines import Outlines, read_corners, read_obstacles, read_outline
from typemaps._linkage.designs.placement import WORDS, split_joints
from typemaps._linkage.families import family_named
from typemaps._linkage.family import Family
from typemaps._linkage.parameters import DRIVER
from typemaps._search.functions.motion import MAX_VALUE, check_input_travel, read_rows, without_units

from .goal import PINS, PIVOTS, Box, Goal
from .ordering import is_scrambled, order_along_curve
from .output_dyad import guiding_families, output_dyad_of

_X, _Y = (
    Term("x", "length", ("x coordinate", "x position", "coupler x")),
    Term("y", "length", ("y coordinate", "y position", "coupler y")),
)
_ANGLE = Term("angle", "degree", ("orientation", "rotation", "body angle"))
_LETTERS = ("theta", "θ", "ϑ", "phi", "φ", "ϕ", "psi", "ψ", "alpha", "α", "beta", "β", "gamma", "γ", "heading", "yaw")
_BARE = (["x", "y"], ["x", "y", "cos", "sin"])  # a third column alone might be an angle, the timing or z
_UNIT_CIRCLE = 0.02  # how far from it a cosine and sine of two decimals may lie
_BOXED = {"pivots_in": PIVOTS, "pins_in": PINS}
_SAME = 1e-9  # of the targets' size, or in radians
_WRAPPED_STEP = 120  # degrees: the longest that may be a wrap from 360° to 0°, and not a turn back
_SMALLEST = 1e-9  # size of the targets, against their distance from the origin
Columns = dict[str, Array]  # "x", "y", and perhaps "angle" and "input" in degrees


def guiding_family(name: str) -> Family:
    able = guiding_families()
    if (family := family_named(name).bare) not in able and family.has_equation:
        names = ", ".join(each.name for each in able)
        raise InputError(f"Poses and paths are for {names} and linkage files, not for {family.name}.")
    return family


def read_goal(
    family_name: str,
    poses: Any,
    path: Any,
    timing: Any,
    closed: bool,
    boxes: Mapping[str, Any],
    fixed: Mapping[str, Any],
    table_options: tuple[str | None, str | None],
    reader: Reader,
) -> Goal:
    """`table_options` are the sheet and the decimal mark. The targets are read first, so they set the unit."""
    family = guiding_family(family_name)
    if isinstance(path, str | os.PathLike):
        columns, drawn_closed = _read_file(path, *table_options, reader)
        closed = closed or drawn_closed
    elif any(table_options):
        raise InputError("A sheet and a decimal mark go with a table. Leave them out.")
    else:
        columns = (
            _read_listed(path, "point", (_X, _Y), reader)
            if poses is None
            else _read_listed(poses, "pose", (_X, _Y, _ANGLE), reader)
        )
    if timing is not None:
        if "input" in columns:
            raise InputError("The timing is given twice, as the column input and as timing. Keep one.")
        columns["input"] = _read_timing(timing, len(columns["x"]))
    rows = read_rows(np.column_stack(list(columns.values())), "pose" if "angle" in columns else "point", tuple(columns))

    if "input" not in columns and is_scrambled(places := _places(columns)):
        if isinstance(path, str | os.PathLike):
            order, is_loop = _ordered(places, path)
            rows, columns, closed = rows[order], {name: at[order] for name, at in columns.items()}, closed or is_loop
        else:
            warn("The targets jump to and fro, but are passed as listed. List them in the order of the motion.")

    points, angles = rows[:, 0] + 1j * rows[:, 1], np.radians(columns["angle"]) if "angle" in columns else None
    turns = _checked_timing(columns["input"], closed) if "input" in columns else None
    joints, slide = _read_joints(family, boxes, fixed, reader) if family.has_equation else ({}, None)
    centre = complex(np.mean([points.real.min(), points.real.max()]), np.mean([points.imag.min(), points.imag.max()]))
    size = _diameter(points)
    if angles is None:
        _check_points(points, centre, size)
        closed = closed or (turns is None and abs(points[-1] - points[0]) <= _SAME * size)
    else:  # a body may turn about the guided point, and the joints then tell the size
        size = (
            size
            if size > _SMALLEST * abs(centre)
            else max([abs(at - centre) for box in joints.values() for at in box.corners], default=0.0) or 1.0
        )
        count = _count_poses(points / size, angles, closed)
        points, angles, turns = points[:count], angles[:count], None if turns is None else turns[:count]
    return Goal(family, points, angles, turns, bool(closed), joints, slide, centre, size)


def _places(columns: Columns) -> Array:
    """(n, 2 or 4), with the targets' size as the unit. A radian of a pose counts as that size, as in a fit."""
    points = columns["x"] + 1j * columns["y"]
    places = [(points - points[0]) / (_diameter(points) or 1)]
    places += [np.exp(1j * np.radians(columns["angle"]))] if "angle" in columns else []
    return np.column_stack([*np.real(places), *np.imag(places)])


def _ordered(places: Array, path: PathLike) -> tuple[Array, bool]:
    if (found := order_along_curve(places)) is None:
        raise InputError(
            f"The points of '{path}' are in no order, and do not lie clearly on one curve that keeps clear of itself. "
            "List them in the order of the motion."
        )
    kind = "closed" if found[1] else "open"
    warn(f"The points of '{path}' are in no order. Taking them along the {kind} curve that they lie on.")
    return found


def _diameter(points: Array) -> float:
    """The ends of the longest chord are among the extremes in some direction."""
    heights = (points * np.exp(1j * np.radians(np.arange(0, 180, 2)))[:, None]).real
    extremes = points[np.append(heights.argmin(axis=1), heights.argmax(axis=1))]
    return float(np.abs(extremes - extremes[:, None]).max())


def _read_file(path: PathLike, sheet: str | None, decimal: str | None, reader: Reader) -> tuple[Columns, bool]:
    """Also whether it is a closed curve."""
    from typemaps._io.drawings import READERS, read_drawing

    if Path(path).suffix.lower() in READERS:
        if sheet is not None or decimal is not None:
            raise InputError("A sheet and a decimal mark go with a table, not with a drawing. Leave them out.")
        points, closed = read_drawing(Path(path), reader)
        return {"x": points.real, "y": points.imag}, closed

    return _read_table(path, sheet, decimal, reader), False


def _read_table(path: PathLike, sheet: str | None, decimal: str | None, reader: Reader) -> Columns:
    from typemaps._io.tables.headers import Wanted
    from typemaps._io.tables.reader import read_columns

    wanted = [Wanted(each.name, each.unit, True, each.aliases) for each in (_X, _Y)]
    wanted += [Wanted("angle", "degree", False, (*_ANGLE.aliases, *_LETTERS))]
    wanted += [Wanted("input", "degree", False, (*DRIVER, "timing")), Wanted("z", "length", False)]
    for name in ("cos", "sin"):
        aliases = (name + ("ine" if name == "cos" else "e"), *(f"{name} {each}" for each in ("angle", *_LETTERS)))
        wanted.append(Wanted(name, "", False, aliases))
    columns = {name: np.array(at) for name, at in read_columns(path, wanted, sheet, decimal, reader, _BARE).items()}
    if "cos" in columns or "sin" in columns:
        columns["angle"] = _angles_of(columns.pop("cos", None), columns.pop("sin", None), columns.get("angle"), path)
    if np.ptp(columns.pop("z", [0])) > 1e-6 * np.ptp(columns["x"]) + 1e-6 * np.ptp(columns["y"]):
        warn("The points differ in z, and are read as seen along Z.")
    return columns


def _angles_of(cosines: Array | None, sines: Array | None, stated: Array | None, path: PathLike) -> Array:
    """In degrees."""
    if cosines is None or sines is None:
        raise InputError(f"'{path}' has only one of the columns cos and sin. Give both, or a column angle.")
    directions = cosines + 1j * sines
    for at in np.flatnonzero(np.abs(np.abs(directions) - 1) > _UNIT_CIRCLE)[:1]:
        raise InputError(
            f"In '{path}', {cosines[at]:g} and {sines[at]:g} of pose {at + 1} are not a cosine and a sine. "
            "Name the columns x, y and any angle or input in a row above the numbers."
        )
    if stated is None:
        return np.degrees(np.unwrap(np.angle(directions)))
    if np.abs(directions - np.exp(1j * np.radians(stated))).max() > _UNIT_CIRCLE:
        raise InputError(f"In '{path}', the angle in degrees disagrees with cos and sin. Keep one or the other.")
    return stated


def _read_listed(given: Any, what: str, terms: tuple[Term, ...], reader: Reader) -> Columns:
    names = tuple(each.name for each in terms)
    return dict(zip(names, read_rows(without_units(given, what, terms, reader), what, names).T, strict=True))


def _read_timing(given: Any, count: int) -> Array:
    try:
        return np.array(in_unit(given, "The timing", DEGREE), float).reshape(count)
    except (TypeError, ValueError):
        raise InputError(
            f"The timing is one input angle for each of the {count} targets, not {quoted(given)}."
        ) from None


def _checked_timing(inputs: Array, closed: bool) -> Array:
    """In radians from the first. A table of a crank's angles may wrap round, from 350° to 10°."""
    steps = np.diff(inputs)
    unwrapped = (steps + 180) % 360 - 180
    wraps = np.flatnonzero(np.abs(steps) >= 360 - _WRAPPED_STEP)
    if len(wraps) == 1 and np.ptp(inputs) <= 360 and np.ptp(np.sign(steps)) and not np.ptp(np.sign(unwrapped)):
        warn(f"The input goes from {inputs[wraps[0]]:g}° to {inputs[wraps[0] + 1]:g}°. Taking the short way round.")
        steps = unwrapped
    for index in np.flatnonzero((steps * steps[:1] <= 0) | (np.abs(steps) <= _SAME))[:1]:
        fault = "repeats the input angle before it" if abs(steps[index]) <= _SAME else "turns the input back"
        raise InputError(f"Target {index + 2} {fault}. List them in the order in which the input reaches them.")
    check_input_travel(steps.sum())
    if closed and abs(steps.sum()) > 360 + 1e-6:
        raise InputError(
            worded("{closed} asks for one turn, but the timing runs through {:g}°. Leave it out.", abs(steps.sum()))
        )
    return np.radians(np.append(0, np.cumsum(steps)))


def _check_points(points: Array, centre: complex, size: float) -> None:
    if (count := len(np.unique(points))) < 3:
        raise InputError(f"A path needs at least 3 different points, not {count}. Add more.")
    if size < _SMALLEST * max(abs(centre), 1e-20):
        raise InputError(f"The path is only {size:.3g} across, too small for its distance from the origin. Move it.")


def _count_poses(points: Array, angles: Array, closed: bool) -> int:
    """Less the last, if it only closes the loop. A long table may dwell on a pose, or pass it again."""

    def same(first: Any, second: Any) -> Array:
        return (
            np.abs(points[first] - points[second]) + np.abs(np.exp(1j * angles[first]) - np.exp(1j * angles[second]))
            <= _SAME
        )

    count = len(points) - bool(closed and len(points) > 2 and same(0, -1))
    if count < 2:
        raise InputError("One pose is no motion. Give at least 2, in the order of the motion.")
    if same(0, slice(None)).all():
        raise InputError("Every pose repeats the first, so the body does not move. Give poses that differ.")
    pairs = np.triu_indices(count if count <= 6 else 0, 1)
    for first, second in np.transpose(pairs)[same(*pairs)][:1].tolist():
        loop = worded("For a motion that comes round to its start, {}.", worded("add {closed}", page="tick {closed}"))
        is_loop = first == 0 and second == count - 1 > 1
        raise InputError(f"Pose {second + 1} repeats pose {first + 1}. Remove or move one.", loop if is_loop else "")
    return count


def _read_joints(
    family: Family, boxes: Mapping[str, Any], fixed: Mapping[str, Any], reader: Reader
) -> tuple[dict[str, Box], complex | None]:
    """The box of each joint that has one, and a slide's fixed direction. A fixed joint need not lie in its box."""
    lengths, words = split_joints(family, fixed)
    output = output_dyad_of(family)
    fixable = list(dict.fromkeys([*output.pivots, *PINS, output.anchor]))
    for name in [*lengths, *(name for name in words if name not in fixable)][:1]:
        bound = f' Bound it, as in --where "{name}<=100".' * (name in lengths)
        raise InputError(f"For poses or a path, {name} cannot be fixed.{bound} These can: {', '.join(fixable)}.")
    found: dict[str, Box] = {}
    for option, given in boxes.items():
        if given is not None:
            box = read_box(given, str(flag(option)), reader)
            found |= {name: box for name in _BOXED[option] if name in fixable}
    units = {each.name: each.unit for each in WORDS}
    places = {name: _place(reader.read(at, name, units[name]), name) for name, at in words.items()}
    slide = places.pop("output_axis", None)
    if slide == 0:
        raise InputError("output_axis is zero, so it has no direction. Give a vector along the slide.")
    for first, second in (PIVOTS, PINS, (PIVOTS[0], PINS[0]), (PIVOTS[1], PINS[1])):
        if first in places and places[first] == places.get(second):
            raise InputError(f"{first} and {second} are the same point, so the link between them has no length.")
    return found | {name: Box(at, at) for name, at in places.items()}, slide and slide / abs(slide)


def _place(given: Any, name: str) -> complex:
    try:
        x, y = np.array(given, float).reshape(2)
    except (TypeError, ValueError, OverflowError):
        x = y = np.nan
    if not (abs(x) <= MAX_VALUE and abs(y) <= MAX_VALUE):
        raise InputError(f"{name} takes two finite numbers, as in {name}=20,35, not {quoted(given)}.")
    return complex(x, y)


def read_outlines(body: Any, avoid: Any, reader: Reader) -> Outlines | None:
    fixed = read_obstacles(avoid, reader)
    if body is None:
        if fixed:
            raise InputError("--avoid needs --body, the outline of what must keep out of it.")
        return None
    outlines = Outlines(read_outline(body, "--body", reader), fixed)
    if fixed and outlines.overlap(outlines.core[None])[0]:
        raise InputError("--body overlaps --avoid before it has moved. Give the body where it is at the first target.")
    return outlines


def read_box(given: Any, what: str, reader: Reader) -> Box:
    return Box(*read_corners(given, what, reader, ", or fix one joint, as in input_pivot=X,Y"))
