"""The document that `classify` prints of one design."""

import math
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from typemaps._geometry.arrays import Array
from typemaps._io.errors import InputError, warn
from typemaps._io.folders import FORMAT
from typemaps._linkage.chain import Chain, Pose, Span
from typemaps._linkage.circuits import Start, loop_outputs, ways_of_assembly
from typemaps._linkage.designs.design import Design, driven_run, start_record
from typemaps._linkage.designs.drive import EFFORTS, QUANTITIES, Drive, slow_stroke
from typemaps._linkage.designs.sources import reader_for
from typemaps._linkage.equation.bimodal import Equation
from typemaps._linkage.equation.criteria import concise_test
from typemaps._linkage.measures.balls import tilt_at
from typemaps._linkage.requirements.parsing import Where, parse_requirements
from typemaps._linkage.requirements.tree import Condition, Requirement, comparisons_in, name_of
from typemaps._linkage.structure import ROTATION

from .tolerance import ToleranceBox, read_tolerance

MAX_POSES = 3600
_NOTE_STEPS = 720  # of a loop: its extremes are then right to about 1e-5, and a note gives four digits
_WORKING_STEPS = 3601  # leave a smooth extreme right to about 1e-7
MAX_RATIO = 1e4  # of the linkage's size to its shortest link; ranges and measures lose digits with its square
# Whether a rocker reaches 0° and 180°.
_SUBTYPES = {(0, 0): "rocker", (1, 0): "0-rocker", (0, 1): "pi-rocker", (1, 1): "0-and-pi-rocker"}


def report_of(
    design: Design,
    *,
    angles: ArrayLike | None = None,
    turns: ArrayLike | None = None,
    smooth: bool = False,
    drive: Drive | None = None,
    where: Where = None,
    tolerance: float | str | None = None,
) -> dict[str, Any]:
    """With no angles or turns, a design with a start of its own is reported in that pose.

    With the keys of a design. `--plot` writes linkage.json.

    Keys:
        type, boundary: Such as "C-R"; and whether it has a change point, or closes in one pose alone
        input, output: `motion`, such as "crank", and `ranges`. A range is [start, end], counter-clockwise, with -180 ≤
            start < 180 and end > start; for a slider, its lowest and highest position.
        input_subtype, output_subtype: "crank"; "0-rocker", "pi-rocker" or "0-and-pi-rocker" if it reaches 0°, 180° or
            both; else "rocker". Null for a slider, NC or a linkage file.
        measures, working_measures: Name → value or null, for this way of assembly and for any working range
        assemblies: Each way of assembly: `start`, `branch`, `input_range`, `measures`, and whether it is the `chosen`
            one
        assembly_modes, working_modes: The number of ways of assembly, and of outputs that each has at one input
        change_points: Their input angles
        slow_stroke: With the input turning forwards: the output's `direction` (1 or -1), where it begins (`input_from`)
            and the `input_turn` that it takes. Or null.
        chung: Chung's test of `input` and `output`: `criterion` and `verdict` (null if none applies), `reason`, the
            axes' `rotation`, and `coefficients` C1 to C6
        requirements: For each `--where`: `text`, the `quantity` and `level` compared, its `value`, and `holds`. One
            with "or" or "not" lists its comparisons as `parts`.
        reasons, notes: Sentences, whose wording may change
    """
    chain = design.chain
    _warn_if_lopsided(chain)
    findings, ranges = chain.findings(), (chain.input_ranges, chain.output_ranges)
    document = {
        "format": FORMAT,
        **design.record(),
        "type": chain.type,
        "boundary": chain.boundary,
        **{
            side: {"motion": motion, "ranges": [list(pair) for pair in pairs]}
            for side, motion, pairs in zip(("input", "output"), chain.motions, ranges, strict=True)
        },
        "measures": design.measures,
        **_over_working_range(design),
        "assemblies": _assemblies(design),
        "slow_stroke": slow_stroke(design),
        "change_points": list(chain.change_points),
        **chain.modes(),
        **_from_equation(chain),
        **findings.details,
        "reasons": findings.reasons,
        "notes": _differing_motions(
            design, None if angles is None else _listed(design.chain, angles, "An input angle")
        ),
    }
    if poses := _poses(design, angles, turns, smooth):
        document["poses"] = [each for pose in poses for each in _records(chain, drive.pose(pose) if drive else pose)]
    if drive:
        document["drive"] = drive.to_dict()
    return document | (_checks(design, where, tolerance) if where or tolerance is not None else {})


def _over_working_range(design: Design) -> dict[str, Any]:
    """The figures of the motion that it is used for, if it can make all of that."""
    chain, span = design.chain, design.span
    if not (span and design.connects and chain.reaches(np.linspace(*span, _NOTE_STEPS)).all()):
        return {}
    run = driven_run(design, samples=_WORKING_STEPS)
    columns, figures = pose_columns(chain, run), {}
    if chain.output_ranges:
        figures[chain.family.output.travel] = np.ptp(columns["travel"])
    if (angles := columns.get("transmission_angle")) is not None:
        figures["transmission_angle"] = np.minimum(angles, 180 - angles).min()
        if run.transmission_angles is None:
            figures |= {"min_transmission_angle": angles.min(), "max_transmission_angle": angles.max()}
    if "tr" in columns:
        figures["min_tr"] = columns["tr"].min()
    if chain.family.closed_forms.ball_sines:
        figures["ball_angle"] = tilt_at(chain.family, chain.values, np.radians(run.input), run.output).max()
    return {"working_measures": {f"working_{name}": _number(value) for name, value in figures.items()}}


def _from_equation(chain: Chain) -> dict[str, Any]:
    if not chain.family.has_equation:
        return {"input_subtype": None, "output_subtype": None, "chung": {"input": None, "output": None}}
    equation, phase = chain.equation, chain.family.closed_forms.chung_phase
    return {
        "input_subtype": _subtype(equation, chain.motions[0]),
        "output_subtype": _subtype(equation.reversed, chain.motions[1]),
        "chung": {
            "input": concise_test(equation, phase),
            "output": None if chain.family.sliding else concise_test(equation.reversed, phase),
        },
    }


def _differing_motions(design: Design, angles: Array | None) -> list[str]:
    """A sentence for each way in which the measures and the poses describe different motions."""
    if not design.connects:
        return []
    chain, notes = design.chain, []
    name, unit = chain.family.output.travel, chain.family.output.suffix()
    measured = design.measures.get(name) if chain.output_ranges else None  # a point has a path, and no travel

    def moved(span: Span | None) -> float:
        return float(np.ptp(loop_outputs(chain, design.start, span, _NOTE_STEPS)))

    def differs(travel: float) -> bool:
        return measured is not None and abs(travel - measured) > 1e-3 * measured

    if design.span and chain.output_ranges and chain.reaches(np.linspace(*design.span, _NOTE_STEPS)).all():
        notes.append(
            f"The measures are those of the whole motion. Within the working range, {chain.spoken(design.span[0])} to "
            f"{chain.spoken(design.span[1])}, the output moves through {moved(design.span):.4g}{unit}."
        )
    if chain.turns_fully and chain.change_points:
        going_on = moved(None)
        outcome = "turns fully" if unit and going_on > 359 else f"moves through {going_on:.4g}{unit}"
        notes.append(
            "The measures are for a linkage that stays on one branch, and so may turn back at a change point. "
            "Turns, speeds, plots and parts go straight on there"
            + (f", and the output then {outcome}." if differs(going_on) else ".")
        )
    elif (
        not chain.turns_fully
        and chain.family.input is ROTATION
        and differs(driven := moved(chain.range_about(design.start.angle)))
    ):
        notes.append(
            f"The {name} is that of the whole circuit, through the input's dead centres. Driven by the input from one "
            f"dead centre to the other, the output moves through {driven:.4g}{unit}."
        )
    if angles is not None and (beyond := design.out_of_range(angles)).size:
        notes.append(f"The pose at input {beyond[0]:g}° belongs to the other way of assembly.")
    elif angles is not None and not design.branch and chain.turns_fully and not chain.change_points:
        notes.append(f"The poses on branch {-design.start.branch} belong to the other way of assembly.")
    return notes


def _checks(design: Design, where: Where, tolerance: float | str | None) -> dict[str, Any]:
    """The design against its requirements, as it is and throughout its tolerance."""
    family, reader = design.family, reader_for(design.length_unit)
    if design.length_unit is None:
        family.read(design.chain.parameters, reader)  # so that inches are refused beside lengths of no known unit
    requirements = parse_requirements(family, where, reader, targets=True)
    checks: dict[str, Any] = {}
    if requirements:
        checks["requirements"] = [_verdict(each, design) for each in requirements]
    if tolerance is not None:
        checks["tolerance"] = ToleranceBox(design, read_tolerance(family, tolerance, reader)).report(requirements)
    return checks


def _verdict(requirement: Requirement, design: Design) -> dict[str, Any]:
    """A condition has no value of its own, and lists its comparisons instead."""
    value = float(requirement.value(design.family, design.chain.values, design.assembly))
    verdict = {
        "text": requirement.text,
        "quantity": name_of(requirement.subject),
        "level": requirement.level,
        "value": value + 0.0 if math.isfinite(value) else None,
        "holds": bool(requirement.accepts(value)),
    }
    if not isinstance(requirement.subject, Condition):
        return verdict
    parts = [_verdict(each, design) for each in comparisons_in(requirement)]
    return verdict | {"quantity": None, "level": None, "value": None, "parts": parts}


def pose_columns(chain: Chain, pose: Pose) -> dict[str, Array]:
    """The numbers of a pose that are not vectors, with whichever measures of transmission the family has."""
    columns = {"input": pose.input, "output": pose.output} | chain.transmission(pose)
    return columns | {
        name: at
        for name in ("slide", "turn", "travel", *QUANTITIES, *EFFORTS)
        if (at := getattr(pose, name)) is not None
    }


def _assemblies(design: Design) -> list[dict[str, Any]]:
    chain = design.chain

    def started(start: Start) -> Design:
        is_own = start == design.start and design.assembly
        return design if is_own else replace(design, angle=start.angle, branch=start.branch, working_range=None)

    return [
        {
            **start_record(chain, start),
            "chosen": start == design.start,
            "input_range": list(chain.input_ranges[0] if chain.turns_fully else chain.range_about(start.angle)),
            "measures": started(start).measures,
        }
        for start in (ways_of_assembly(chain, design.start) if design.connects else [])
    ]


def _poses(design: Design, angles: ArrayLike | None, turns: ArrayLike | None, smooth: bool) -> list[Pose]:
    """Where no branch was named, poses at angles are on one branch and then on the other."""
    poses = []
    if angles is not None:
        degrees = design.chain.reachable(_listed(design.chain, angles, "An input angle"))
        branches = [None] if design.branch else [1, -1]
        poses += [design.pose(degrees, design.branches_at(degrees, smooth, each)) for each in branches]
    if turns is not None:
        poses.append(design.turned(_listed(design.chain, turns, "A turn")))
    if not poses and design.is_posed:
        poses.append(design.turned([0.0]))
    return poses


def _listed(chain: Chain, given: ArrayLike, what: str) -> Array:
    degrees = chain.checked(given, what).ravel()
    if len(degrees) > MAX_POSES:
        raise InputError(f"{len(degrees)} angles are too many; the limit is {MAX_POSES}. Use `Linkage.pose` in Python.")
    return degrees


def _records(chain: Chain, pose: Pose) -> list[dict[str, Any]]:
    """The "poses" of a report.

    What is at infinity, or unbounded at a dead centre, is null.

    Keys:
        input, output, branch, joints: `joints` is name → x, y, z.
        transmission_angle, tr, slide: Whichever the family has. The angle is 0° to 180°.
        angles, transmission_angles, speed_ratio: For a linkage file: by link, from +X; by dyad; and the output's speed
            over the input's
        turn, travel: Of the input and the output, since the start
        output_speed, output_acceleration, velocities, accelerations: With `--rpm`: in radians or length, and seconds
        input_torque, coupler_force: With loads, unsigned. The second is for a rod under `--load` alone.
        torque, force, hand_force, shaking_force, joint_forces: With loads, in N·m and N: the first two are the input's,
            signed as its motion
    """
    columns = pose_columns(chain, pose)
    named = {
        key: each
        for key in ("angles", "transmission_angles", "joint_forces")
        if (each := getattr(pose, key)) is not None
    }
    vectors = {"joints": pose.joints} | {
        name: at for name in ("velocities", "accelerations") if (at := getattr(pose, name)) is not None
    }
    return [
        {
            **{name: _number(at[i]) for name, at in columns.items()},
            "branch": int(pose.branch[i]),
            **{key: {name: _number(at[i]) for name, at in each.items()} for key, each in named.items()},
            **{
                key: {name: (at[i] + 0.0).tolist() if np.isfinite(at[i]).all() else None for name, at in each.items()}
                for key, each in vectors.items()
            },
        }
        for i in range(len(pose.input))
    ]


def _number(value: float) -> float | None:
    return float(value) + 0.0 if math.isfinite(value) else None


def _subtype(equation: Equation, motion: str) -> str | None:
    if motion != "rocker":
        return motion if motion == "crank" else None
    return _SUBTYPES[int(equation.discriminant(0.0) >= 0), int(equation.discriminant(np.pi) >= 0)]


def _warn_if_lopsided(chain: Chain) -> None:
    """Offsets count by how far apart they put the links, as nearly parallel axes make them huge and harmless."""
    family = chain.family
    sizes = {p: abs(chain.values[p.name]) for p in family.bare.parameters if p.kind != "angle"}
    if not family.has_equation:  # its points may lie anywhere
        return
    links = [size for p, size in sizes.items() if not p.allows(0.0)]
    if family.has_rod and not family.planar:
        apart = np.float64(family.structure.gap(chain.values, 0.0, chain.equation.slide_origin))
        sizes = {p: abs(apart) if p.default is not None else size for p, size in sizes.items()}
    if links and max(sizes.values()) > MAX_RATIO * min(links):
        warn(f"The dimensions differ by a factor above {MAX_RATIO:g}, so ranges and measures may be inexact.")
