"""From all that can describe a design (lengths, joints, a stored design, options) to its one record.

Lengths that are typed come first, then joints that are typed, then the stored lengths, and last the stored joints.
Loads are taken here too, for every command and call: they make the family one that carries them.
"""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import wraps
from typing import Any, TypeVar, cast

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import seen_from
from typemaps._io.errors import InputError, Message, ignoring_warnings, quoted, warn, worded
from typemaps._io.reading import Reader, in_unit
from typemaps._io.text import Named, find_named, format_assignments
from typemaps._io.units import DEGREE, unit_choices, unit_named
from typemaps._linkage.bimodal_chain import chain_of
from typemaps._linkage.chain import Chain, Span
from typemaps._linkage.circuits import LEAST_RANGE
from typemaps._linkage.families import family_named
from typemaps._linkage.family import Family
from typemaps._linkage.loads.family import loaded, rescaled, with_options
from typemaps._linkage.loads.reading import OPTIONS, check_complete
from typemaps._linkage.parameters import LARGEST_LENGTH

from .design import Design, in_place, tidied
from .outlines import Machine, read_obstacles, read_outline
from .placement import WORDS, JointReading, Placement, read_joints, split_joints
from .stored import DesignSource, StoredDesign, read_design

_SAME = 1e-5  # of the linkage's size, or in radians: lengths and joints that differ by less agree
_PINS = {"input_pin", "output_pin"}


@dataclass(frozen=True)
class Outline:
    """What is known of a design whose dimensions may still be missing, or be ranges, and have not been checked."""

    family: Family
    values: dict[str, Any]
    reading: JointReading | None = None
    angle: float | None = None
    branch: int | None = None
    coupler_point: tuple[float, float] | None = None
    working_range: Span | None = None

    def with_loads_in_place(self, length_unit: str | None) -> "Outline":
        placement = Placement.of(self.family, self.reading) if self.reading else None
        span = self.working_range and (min(self.working_range), max(self.working_range))
        return replace(self, family=in_place(self.family, length_unit, placement, span, self.coupler_point))

    def design(self, chain: Chain, length_unit: str | None = None) -> Design:
        placement = Placement.of(self.family, self.reading) if self.reading else None
        return Design(chain, self.angle, self.branch, placement, self.coupler_point, self.working_range, length_unit)


def design_from(
    stored: StoredDesign,
    settings: Mapping[str, Any],
    *,
    angle: Any = None,
    branch: int | None = None,
    smooth: bool = False,
    on_coupler: Any = None,
    working_range: Any = None,
    body: Any = None,
    avoid: Any = None,
    reader: Reader | None = None,
) -> Design:
    """`stored` is from `starting_point`, and `settings` holds parameters and joints.

    `on_coupler` is a coupler point as (along, to the left). With `smooth`, the branch is that just past 0°.
    """
    family, reader = stored.family, reader or Reader()
    outline = outline_from(stored, settings, branch=branch, on_coupler=on_coupler, reader=reader)
    missing = [p.name for p in family.parameters if p.name not in outline.values and p.default is None]
    if outline.reading and missing:
        pins = " and ".join(sorted(_PINS - outline.reading.words.keys()))
        raise InputError(
            f"Given by its joints, {family.name} also needs {pins}, or else values for {', '.join(missing)}."
        )
    found = outline.design(chain_of(outline.family, family.check_values(outline.values)), reader.unit_name)
    own = found
    if working_range is not None:
        # A stored start belongs to the stored range.
        found = replace(
            found, working_range=_checked_range(working_range), angle=found.angle if found.placement else None
        )
    found = _started(found, angle, checked_branch(branch), smooth)
    if (machine := _machine(stored, body, avoid, reader)) and found.connects:
        found = found.within(machine, _frame_as_given(own, outline.reading))
    return checked_cover(found) if settings and working_range is None else found


def _machine(stored: StoredDesign, body: Any, avoid: Any, reader: Reader) -> Machine | None:
    """Outlines that are typed replace those that are stored."""
    machine = stored.machine
    if machine and reader.unit and (before := unit_named(stored.length_unit or "")):
        machine = machine.scaled(before.size / reader.unit.size)
    if body is not None:
        machine = replace(machine or Machine(), body=read_outline(body, "--body", reader))
    if obstacles := read_obstacles(avoid, reader):
        machine = replace(machine or Machine(), avoid=obstacles)
    return machine


def _frame_as_given(design: Design, reading: JointReading | None) -> Array | None:
    """Of the guided link, in the pose that the joints, the record or the drawing show, if any does."""
    if reading and design.family.coupler and reading.words.keys() >= _PINS:
        base = reading.footing.base
        return base @ design.family.coupler.frame({name: seen_from(base, at) for name, at in reading.words.items()})
    angle = design.chain.drawn_input if design.angle is None else design.angle
    return replace(design, angle=angle).guided_frame if angle is not None and design.chain.reaches(angle) else None


def checked_cover(changed: Design) -> Design:
    """Without its working range, and with a warning, if the change has put that out of reach."""
    if not changed.span or _covers(changed, changed.span):
        return changed
    first, last = map(changed.chain.spoken, changed.span)
    warn(f"From its start the input no longer covers the working range, {first} to {last}, which is dropped.")
    return replace(changed, working_range=None)


def _covers(design: Design, span: Span) -> bool:
    chain = design.chain
    start = sum(span) / 2 if design.angle is None else chain.nearest(design.angle, span)
    if not (design.connects and span[0] - 1e-6 <= start <= span[1] + 1e-6):
        return False
    low, high = span if chain.turns_fully else chain.range_about(start)
    return bool(low - 1e-6 <= span[0] and span[1] <= high + 1e-6)


def outline_from(
    stored: StoredDesign, settings: Mapping[str, Any], *, branch: int | None, reader: Reader, on_coupler: Any = None
) -> Outline:
    """A `branch` that the caller will impose spares the warning that the pins hardly show one."""
    family = stored.family
    lengths, joints = split_joints(family, settings)
    if joints.get("coupler_point") is not None and on_coupler is not None:
        raise InputError("The coupler point is given twice, among the joints and as --coupler-point. Keep one.")
    numbers = family.prepared(reader).dimensions(
        stored.parameters | stored.joints | lengths | joints, (*family.parameters, *WORDS)
    )
    typed = {name: numbers[name] for name in lengths}
    kept = {name: numbers[name] for name in stored.parameters}
    words = {name: numbers[name] for name in (*stored.joints, *joints)}
    moved = bool(joints.keys() - {"coupler_point"})
    if reader.unit and (before := unit_named(stored.length_unit or "")):
        family, kept = rescaled(family, kept, before.size / reader.unit.size)

    if words:
        reading = _read_one(family, words, quiet=not moved or branch is not None)
        if not moved:
            _warn_if_edited(family, reading, reader.dimensions(stored.parameters, family.parameters))
        elif joints.keys() >= {"input_pivot", "output_pivot"} and stored.joints.keys() - joints.keys() >= _PINS:
            warn("The design's pins stay where they are, so new pivots change its links. Give pins to move them.")
        found = _placed(family, reading, kept if not moved else _not_in(reading, kept), typed)
    else:
        found = Outline(family, kept | typed)
    if not (moved and words.keys() >= _PINS):  # otherwise the pins have shown the start
        stored_angle = found.angle if stored.angle is None or "input_pin" in joints else stored.angle
        found = replace(found, angle=stored_angle, branch=checked_branch(stored.branch) or found.branch)

    point = on_coupler if on_coupler is not None else None if found.coupler_point else stored.coupler_point
    span = _checked_range(stored.working_range)
    if span and stored.angle is not None and found.angle is not None:
        shift = found.angle - stored.angle  # pins that show another start take the range along
        span = (span[0] + shift, span[1] + shift)
    return replace(found, coupler_point=checked_point(family, point, reader) or found.coupler_point, working_range=span)


def keyword_design(
    subject: str | DesignSource,
    keywords: Mapping[str, Any],
    coupler_point: Any = None,
    *,
    design: DesignSource = None,
    rank: int | None = None,
    **options: Any,
) -> Design:
    """For the public calls. Beside other joints a `coupler_point` is one of them; alone it is (along, to the left)."""
    stored = starting_point(subject, design, rank)
    if coupler_point is not None and split_joints(stored.family, keywords)[1]:
        return design_from(stored, {**keywords, "coupler_point": coupler_point}, **options)
    return design_from(stored, keywords, on_coupler=coupler_point, **options)


def reader_for(units: str | None) -> Reader:
    unit = None if units is None else unit_named(str(units))
    if units is not None and (unit is None or unit.is_angle):
        raise InputError(f"--units is {unit_choices(False)}, not {quoted(units)}.")
    return Reader(unit)


def parts_unit(stored: StoredDesign, units: str | None) -> str:
    """Parts have a size: their lengths are in the unit that was asked for, or in a file's own, or else in mm."""
    return units or stored.family.length_unit or (stored.family.solver and stored.length_unit) or "mm"


def starting_point(subject: str | DesignSource, design: DesignSource, rank: int | None) -> StoredDesign:
    """`subject` is a family's name or a design. With no design to start from, an empty one of the family."""
    if isinstance(subject, StoredDesign):
        return subject
    if design is None and not (isinstance(subject, str | None) or str(subject).lower().endswith(".toml")):
        subject, design = None, subject
    if design is not None:
        return read_design(design, rank, subject)
    if rank is not None:
        raise InputError("--rank needs --design FILE, among whose designs it chooses.")
    if subject is None:
        raise InputError("Name a family, such as planar-4r, or give --design FILE. `typemaps families` lists them.")
    return StoredDesign(family_named(subject), {}, {}, None, None, None, None)


def _read_one(family: Family, words: Mapping[str, Any], quiet: bool) -> JointReading:
    for name, at in words.items():
        if not isinstance(at, str) and np.ndim(np.array(at, object)) > 1:
            raise InputError(f"{name} takes one point here.", Message("`typemaps.classify` takes arrays of them."))
    reading = read_joints(family, words)
    reading.check()
    for holds, caution in reading.cautions:
        if holds and not (quiet and "--branch" in caution):
            warn(caution)
    return reading


def _not_in(reading: JointReading, values: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in values.items() if name not in reading.values}


def _differing(family: Family, reading: JointReading, values: Mapping[str, Any]) -> list[str]:
    def differs(name: str) -> bool:
        change = abs(values[name] - reading.values[name])
        if family.parameter(name).is_angle:
            return bool(np.radians(abs((change + 180) % 360 - 180)) > _SAME)
        return bool(change > _SAME * reading.size + 1e-9 * abs(values[name]))

    return [name for name in reading.values if name in values and differs(name)]


def _warn_if_edited(family: Family, reading: JointReading, stored: Mapping[str, Any]) -> None:
    if names := _differing(family, reading, stored):
        warn(
            f'The design\'s "placement" and "parameters" disagree about {", ".join(names)}. The parameters are used. '
            "To move a joint, give it as a word after the design, as in output_pin=X,Y."
        )


def _placed(family: Family, reading: JointReading, kept: Mapping[str, Any], typed: Mapping[str, Any]) -> Outline:
    measured = {name: tidied(value) for name, value in reading.values.items()}
    values = {**measured, **kept, **typed}
    grounds = {
        name: family.parameter(name).check_value(at)
        for name, at in typed.items()
        if name in reading.footing.values and not isinstance(at, tuple | list | np.ndarray)
    }
    if moving := _differing(family, reading, grounds):
        asked, shown = (
            " ".join(format_assignments({name: each[name] for name in moving})) for each in (values, measured)
        )
        warn(f"The joints give {shown}, so {asked} moves the output's axis. The input's stays where it is.")

    point = None
    if family.coupler and "coupler_point" in reading.words:
        local = {name: seen_from(reading.footing.base, at) for name, at in reading.words.items()}
        point = _on_coupler(family, local)
    angle = None if reading.angle is None else tidied(reading.angle)
    branch = None if reading.branch is None else int(reading.branch)
    return Outline(family, values, reading, angle, branch, point)


def _on_coupler(family: Family, local: Mapping[str, Any]) -> tuple[float, float]:
    """The coupler point as (along, to the left), from the joints in the footing's base frame."""
    assert family.coupler
    if family.on_sphere and not np.linalg.norm(local["coupler_point"]) > 1e-9 * np.linalg.norm(local["input_pin"]):
        raise InputError("coupler_point is the centre of the sphere, which never moves. Choose another point.")
    along, left = family.coupler.coordinates(seen_from(family.coupler.frame(local), local["coupler_point"]))
    return tidied(along), tidied(left)


def _started(design: Design, angle: Any, branch: int | None, smooth: bool) -> Design:
    """With the start that was asked for, or else with its own, brought within reach of its lengths."""
    chain, own = design.chain, design.angle
    if branch not in (None, *chain.branches):
        raise InputError(
            f"{chain.family.name} is assembled as it is drawn, so leave out --branch, or draw the other way."
        )
    if own is None and not design.span:
        own = chain.drawn_input
    if angle is not None:
        if np.ndim(degrees := chain.checked(angle, "An input angle")):
            raise InputError(f"The start is one pose, so its angle is one number, not {quoted(angle)}.")
        angle = float(chain.reachable(degrees))
        if design.placement and own is not None and not _in_one_range(chain, own, angle):
            warn(f"The input reaches {angle:g}° only if the linkage is taken apart and put together the other way.")
        if smooth and branch:
            branch *= int(chain.flips(angle))
        elif smooth and design.branch:
            branch = int(design.branches_at(degrees, smooth))
    elif own is not None and design.connects and not chain.reaches(own):
        angle = sum(chain.range_about(own)) / 2
        warn(
            f"With these lengths the input cannot reach its start, {chain.spoken(own)}. "
            f"It starts at {chain.spoken(angle)} instead."
        )
        design = replace(design, working_range=None)
    return replace(
        design,
        angle=own if angle is None else angle,
        branch=branch or design.branch or (1 if chain.branches == (1,) else None),
    )


def _in_one_range(chain: Chain, first: float, second: float) -> bool:
    apart = chain.range_about(first)[0] - chain.range_about(second)[0]
    return abs((apart + 180) % 360 - 180) < 1e-6


def checked_branch(branch: Any) -> int | None:
    if branch is not None and (isinstance(branch, bool) or np.ndim(branch) or branch not in (1, -1)):
        raise InputError(worded("{branch} is 1 or -1, not {}.", quoted(branch), page="The branch is 1 or -1, not {}."))
    return None if branch is None else int(branch)


def checked_point(family: Family, given: Any, reader: Reader) -> tuple[float, float] | None:
    if given is None:
        return None
    if not family.coupler:
        raise InputError(
            f"A coupler point needs a planar or spherical linkage, which {family.name} is not. Leave it out."
        )
    along, left = _pair(reader.read(given, "The coupler point", family.coupler.unit))
    if not (abs(along) <= LARGEST_LENGTH and abs(left) <= LARGEST_LENGTH):
        kinds = "angles" if family.coupler.unit == "degree" else "lengths"
        raise InputError(f"A coupler point is two {kinds}, along the coupler and to its left, not {quoted(given)}.")
    return along, left


def _checked_range(given: Any) -> Span | None:
    if given is None:
        return None
    first, last = _pair(in_unit(given, "--working-range", DEGREE))
    if not max(abs(first), abs(last)) <= 3600 or np.isnan(first + last):
        raise InputError(
            worded("{working_range} is the input's first and last angle, within ±3600°, not {}.", quoted(given))
        )
    if abs(last - first) < LEAST_RANGE:
        raise InputError(
            worded("{working_range} {:g}:{:g} is empty. Give the input's first and last angle.", first, last)
        )
    return first, last


def _pair(given: Any) -> tuple[float, float]:
    try:
        first, second = np.array(given, float).reshape(2).tolist()
    except (TypeError, ValueError, OverflowError):
        return np.nan, np.nan
    return first, second


LOAD_OPTIONS = ("loads", *OPTIONS)
Call = TypeVar("Call", bound=Callable[..., Any])
_HELP = """

Loads, which add measures such as "peak_torque":
    material, section: such as "steel" and "30x10", to weigh each link as a plain bar of that width and thickness.
    gravity: True pulls along -Y, or -Z in space.
    loads: a TOML file of masses, forces, torques and springs, or its tables as a dict.
    rpm: the input's steady speed, positive as a turn is. Without it the loads are static.
    load: opposes the output's motion, in N on a slider or N·m on a turning link.
    hand: the point at which it is moved by hand.
    balance: add the counterweights that cancel a four-bar's shaking force.
"""


def design_with_loads(stored: StoredDesign, options: Mapping[str, Any], own_masses: bool = False) -> StoredDesign:
    """The stored sizes of springs give way to those of other springs."""
    family = with_options(stored.family, options, stored.length_unit)
    before, after = (each.loads.document if each.loads else dict[str, Any]() for each in (stored.family, family))
    if not own_masses:
        check_complete(after)
    elif options.get("section") or options.get("balance"):
        raise InputError("Parts have their own sections, and no counterweights. Use --width and --thickness.")
    kept = family.names if before.get("springs") == after.get("springs") else family.bare.names
    return replace(
        stored, family=family, parameters={name: at for name, at in stored.parameters.items() if name in kept}
    )


def family_with_loads(
    name: str, options: Mapping[str, Any], settings: Mapping[str, Any] | None, units: Any = None
) -> str:
    """For a job on many linkages. Their unit is that of the `settings`, or else mm. Without any, it is left open."""
    plain = family_named(name)
    family = with_options(plain, options)
    if family.loads:
        check_complete(family.loads.document)
        family = family if settings is None else _in_own_unit(family, settings, units)
    return name if family is plain else family.name


def _in_own_unit(family: Family, settings: Mapping[str, Any], units: Any = None) -> Family:
    if family.length_unit or not family.loads.act:
        return family
    terms: list[Named] = [*family.parameters, *WORDS]
    reader = reader_for(units)
    with ignoring_warnings():  # the job reads them again
        reader.dimensions({term.name: at for key, at in settings.items() if (term := find_named(key, terms))}, terms)
    unit = family.loads.situation.unit or reader.unit_name or "mm"
    return loaded(family, family.loads.document | {"units": unit}, family.loads.situation)


def takes_loads(call: Call, own_masses: bool = False, own_unit: bool = False) -> Call:
    """Gives the keywords of loads to a public call whose first argument is a family, or a design to start from.

    A call that makes parts has its `own_masses`, and one that reads a motion finds its `own_unit` of length there.
    """
    signature = inspect.signature(call)
    *named, rest = signature.parameters.values()

    @wraps(call)
    def with_loads(*arguments: Any, **given: Any) -> Any:
        options = {name: given.pop(name) for name in LOAD_OPTIONS if name in given}
        family, *others = arguments or (None,)
        if "design" in signature.parameters:
            family = design_with_loads(
                starting_point(family, given.get("design"), given.get("rank")), options, own_masses
            )
        elif arguments:
            settings = {name: at for name, at in given.items() if name not in signature.parameters}
            family = family_with_loads(family, options, None if own_unit else settings)
        return call(family, *others, **given)

    added = [inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None) for name in LOAD_OPTIONS]
    with_loads.__signature__ = signature.replace(parameters=[*named, *added, rest])  # type: ignore[attr-defined]
    with_loads.__doc__ = (inspect.getdoc(call) or "") + _HELP
    return cast("Call", with_loads)
