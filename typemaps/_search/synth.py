"""`typemaps.synth`: tells a function generator from poses or a path, and hands it to that search."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from typemaps._draw.look import Symbols
from typemaps._draw.notation import look_of
from typemaps._io.errors import InputError, flag, warn
from typemaps._io.folders import PathLike
from typemaps._io.former_names import takes_former_names
from typemaps._io.progress import Progress, silent
from typemaps._io.reading import Reader, in_unit, whole_number
from typemaps._io.text import Term
from typemaps._io.units import DEGREE, RADIAN
from typemaps._linkage.designs.design import in_place
from typemaps._linkage.designs.placement import Placement
from typemaps._linkage.designs.sources import takes_loads
from typemaps._linkage.families import family_named
from typemaps._linkage.family import Family
from typemaps._linkage.loads.family import with_fixed_springs
from typemaps._linkage.parameters import DRIVER, FOLLOWER
from typemaps._linkage.requirements.parsing import Where

from .found import SynthesisedDesign
from .functions.assessment import Assessment
from .functions.methods import (
    fixable_names,
    is_joint,
    is_tie,
    method_for,
    point_terms,
    read_fixed,
    read_pivots,
    read_scale,
)
from .functions.motion import WantedMotion, motion_through, read_function, read_rows, without_units
from .functions.ranking import rank
from .functions.result import FunctionSynthesis
from .functions.task import task_for_function, task_for_points
from .functions.ties import read_ties
from .result import TOP, Synthesis
from .screening import wrapped

__all__ = ["Synthesis", "SynthesisedDesign", "synth"]

MAX_TOP = 50


@takes_former_names
@partial(takes_loads, own_unit=True)
def synth(
    family: str,
    /,
    *,
    pairs: ArrayLike | None = None,
    table: PathLike | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
    velocity: Sequence[float] | None = None,
    acceleration: Sequence[float] | None = None,
    function: str | None = None,
    domain: tuple[float, float] | None = None,
    input_range: float | None = None,
    output_range: float | None = None,
    precision_points: int | None = None,
    spacing: str | None = None,
    refine: bool | None = None,
    scale: str | Mapping[str, float] | None = None,
    dwell: float | str | None = None,
    poses: ArrayLike | None = None,
    path: PathLike | ArrayLike | None = None,
    timing: ArrayLike | None = None,
    closed: bool = False,
    fit: bool = False,
    pivots_in: Any = None,
    pins_in: Any = None,
    body: Any = None,
    avoid: Any = None,
    cognates: bool = False,
    type: str | Iterable[str] | None = None,
    where: Where = None,
    rank_by: str = "overall",
    top: int | None = None,
    include_defects: bool = False,
    symbols: Symbols = None,
    width: float | str | None = None,
    font_size: float | None = None,
    title: str | None = None,
    progress: Progress | None = None,
    **fixed: Any,
) -> Synthesis:
    """Linkages whose output follows `pairs`, a `table` of them, or a `function` of x on a `domain`; or whose coupler
    passes through `poses` or along a `path`.

    A pair is (input, output) in degrees from the start; for rrrp, the angle and the slider's position themselves; for
    r-cp-c and r-sg-c, (input, output, slide), and a `velocity` or `acceleration` has the same form. A table's
    `sheet` and `decimal` are as for `classify_table`.

    A function is laid onto `input_range` and `output_range`. Its largest error is minimised (`refine`), unless a number
    of `precision_points` or a `spacing`, "chebyshev" or "uniform", is given.

    `scale` gives the length of one link, or of the shortest or longest, as in "shortest=50".

    A pose is (x, y, angle). Up to five are met exactly, unless `fit` asks for the closest that meets all else. A path
    is (x, y) points, or a table, SVG or DXF file. `timing` is the input's angle at each target, and `closed` asks for a
    whole turn. `pivots_in` and `pins_in` are boxes ((x0, x1), (y0, y1)). `cognates` lists each design's after it.
    `body` is the guided body's outline at the first target, and `avoid` one or more that it must keep out of. Each is a
    box, a list of vertices, or an SVG or DXF file.
    `progress` is called with a few words at each stage. `symbols`, `width`, `font_size` and `title` are as for
    `typemaps.chart`, and serve every picture.

    A linkage file is fitted to any of these, or to a `dwell`: an output that rests for so many degrees of the crank.
    Its dimensions are fixed or given ranges as for `typemaps.pick`.

    Other keywords fix dimensions (skew, ground) or free choices (input_start, A1, A2, S4), or joints (input_pivot).
    A function generator's may be tied, as in input="output". The choices that remain are searched,
    and the `top` (5) sound designs that pass `type` and
    `where` are ranked by "overall" merit, "transmission", "length_ratio" or "error". If there is none, JobError says
    why, unless `include_defects` has others to list.
    """
    loaded = family_named(family)
    found = with_fixed_springs(loaded)
    look = look_of(found, symbols, width, font_size, title)
    count = None if top is None else whole_number(top, "The number of designs", 1, MAX_TOP)
    if sum(source is not None for source in (pairs, table, function, dwell, poses, path)) != 1:
        raise InputError(
            "State the motion in one way: --pair (repeated), --table, --function with --domain, --pose (repeated) "
            "or --path." + " A linkage file also takes --dwell." * (not found.has_equation)
        )
    if not found.has_equation:
        from .files.result import FileSynthesis
        from .files.task import FileTask, check_output, dwell_task, filtered, function_task
        from .guidance.reading import read_goal, read_outlines

        reason, guides = "is not for a linkage file", poses is not None or path is not None
        _refuse(reason, velocity=velocity, acceleration=acceleration, precision_points=precision_points, scale=scale)
        _refuse(reason, spacing=spacing, refine=refine or None, no_refine=refine is False, fit=fit, cognates=cognates)
        _refuse(reason, pivots_in=pivots_in, pins_in=pins_in, all=include_defects)
        if function is None:
            _refuse("goes with --function", domain=domain, input_range=input_range, output_range=output_range)
        if not guides:
            _refuse("goes with --pose or --path", timing=timing, closed=closed, body=body, avoid=avoid)
        if table is None and not guides:
            _refuse("goes with --table or --path", sheet=sheet, decimal=decimal)
        check_output(found, guides)
        reader = found.prepared(Reader())
        given = found.read(fixed, reader)
        if guides:
            goal = read_goal(found.name, poses, path, timing, closed, {}, {}, (sheet, decimal), reader)
            asked = FileTask(found, replace(goal, outlines=read_outlines(body, avoid, reader)))
        elif function is not None:
            asked = function_task(found, function, domain, (input_range, output_range), reader)
        elif dwell is None:
            asked = FileTask(found, _read_motion(found, pairs, table, sheet, decimal, reader))
        else:
            asked = dwell_task(found, dwell)
        asked = filtered(asked, type, where, rank_by, reader)
        result = FileSynthesis(asked, asked.box(given, reader), count or TOP, progress or silent)
        return result._drawn_as(look)
    if dwell is not None:
        raise InputError(f"{found.name} has one loop, and a long dwell takes two. Try `synth stephenson-3 --dwell`.")
    if poses is not None or path is not None:
        from .guidance.reading import read_goal, read_outlines
        from .guidance.result import guide

        speeds = {"velocity": velocity, "acceleration": acceleration}
        ranges = {"domain": domain, "input_range": input_range, "output_range": output_range}
        others = {"precision_points": precision_points, "spacing": spacing, "refine": refine, "scale": scale}
        _refuse("is for a function generator, not for poses or a path", **speeds, **ranges, **others)
        reader, boxes = loaded.prepared(Reader()), {"pivots_in": pivots_in, "pins_in": pins_in}
        goal = read_goal(family, poses, path, timing, closed, boxes, fixed, (sheet, decimal), reader)
        goal = replace(goal, outlines=read_outlines(body, avoid, reader))
        goal = goal.under_loads_of(loaded, reader).with_filters(type, where, rank_by, reader)
        return guide(goal, count, include_defects, fit, cognates, progress or silent)._drawn_as(look)

    guiding = {"timing": timing, "closed": closed, "fit": fit, "cognates": cognates}
    _refuse("goes with --pose or --path", pivots_in=pivots_in, pins_in=pins_in, body=body, avoid=avoid, **guiding)
    found, method = method_for(family)
    reader, terms = loaded.prepared(Reader()), point_terms(found, method)
    if table is None and (sheet is not None or decimal is not None):
        raise InputError("A sheet and a decimal mark go with --table or --path.")
    # The motion is read first, so that its lengths set the unit of the results.
    rows = (
        without_units(pairs, "pair", terms, reader)
        if table is None
        else _read_table(table, terms, sheet, decimal, reader)
    )
    travel = Term("--output-range", terms[1].unit)
    if output_range is not None:
        output_range = reader.dimensions({travel.name: output_range}, [travel])[travel.name]
    joints = {name: fixed.pop(name) for name in list(fixed) if is_joint(name)}
    named = dict(zip(fixable_names(found, method, fixed), fixed.values(), strict=True))
    pivots = read_pivots(found, joints, named, reader)
    settled = pivots.values if pivots else {}
    size = read_scale(found, scale, named | settled, reader)
    tied = {name: at for name, at in named.items() if is_tie(found, at)}
    known = read_fixed(found, method, settled | {name: named[name] for name in named if name not in tied}, reader)
    ties = read_ties(found, tied, known)
    with np.errstate(all="ignore"):
        if function is None:
            if any(each is not None for each in (domain, input_range, output_range, precision_points, spacing)):
                raise InputError("A domain, ranges, precision points and a spacing go with --function, not with pairs.")
            rates = _read_rate(velocity, "--velocity", reader), _read_rate(acceleration, "--acceleration", reader)
            task = task_for_points(found, method, known, ties, rows, rates, bool(refine))
        else:
            if velocity is not None or acceleration is not None:
                raise InputError("A velocity or an acceleration goes with pairs, not with --function.")
            curve = read_function(function, domain, in_unit(input_range, "--input-range", DEGREE), output_range)
            scaled = (input_range is not None, output_range is not None)
            task = task_for_function(found, method, known, ties, curve, scaled, precision_points, spacing, refine)
        task = replace(
            task,
            chosen=tuple(name for name in named if name not in tied),
            scale=size,
            pivots=pivots.reading if pivots else None,
        )
        if pivots and pivots.reading:  # gravity and forces act in the user's coordinates
            loaded = in_place(loaded, None, Placement.of(found, pivots.reading), None, None)
        task = task.under_loads_of(loaded, reader).with_filters(type, where, rank_by, reader)
        if task.rank_by == "error" and not task.has_error:
            raise InputError("Every design meets these pairs exactly, so there is no error to rank by.")
        outcome = rank(task, count or TOP, include_defects)
        outcome.check(
            float(np.ptp(task.wanted.outputs)) * task.has_error, "the motion by up to {share} of the output's travel"
        )
        _warn_if_turned(outcome.listed)
        return FunctionSynthesis(outcome.listed, outcome.failure)._drawn_as(look)


def _refuse(reason: str, **options: Any) -> None:
    for name, value in options.items():
        if value is not None and value is not False:
            raise InputError(f"{name if name == 'timing' else flag(name)} {reason}. Leave it out.")


def _warn_if_turned(listed: Assessment) -> None:
    for start in listed.task.held_starts:
        if ranks := [str(index + 1) for index in np.flatnonzero(listed.turned(start))]:
            link, asked = start.removesuffix("_start"), listed.task.fixed[start]
            which = "Every design" if len(ranks) == len(listed) else f"Design {', '.join(ranks)}"
            warn(
                f"{which}: the {link} starts at {wrapped(asked + 180):g}°, not at {wrapped(asked):g}°. For this "
                "motion its pin must lie on the other side of its pivot."
            )


def _read_motion(
    family: Family, pairs: Any, table: PathLike | None, sheet: str | None, decimal: str | None, reader: Reader
) -> WantedMotion:
    """The pairs of a linkage file, as changes from the first."""
    terms = [Term("input", family.input.unit, DRIVER), Term("output", family.output.unit, FOLLOWER)]
    rows = (
        without_units(pairs, "pair", terms, reader)
        if table is None
        else _read_table(table, terms, sheet, decimal, reader)
    )
    motion = motion_through(read_rows(rows, "pair", ("input", "output")), None, None)
    if not np.ptp(motion.outputs):
        raise InputError("The output is the same in every pair. Add pairs, or for a rest give --dwell.")
    return motion


def _read_rate(rate: Any, what: str, reader: Reader) -> Any:
    if not isinstance(rate, list | tuple) or len(rate) != 3:
        return rate
    return (
        in_unit(rate[0], f"The input of {what}", DEGREE),
        in_unit(rate[1], f"The output of {what}", RADIAN),
        reader.read(rate[2], f"The slide of {what}", "length"),
    )


def _read_table(
    path: PathLike, terms: Sequence[Term], sheet: str | None, decimal: str | None, reader: Reader
) -> ArrayLike:
    from typemaps._io.tables.headers import Wanted
    from typemaps._io.tables.reader import read_columns

    wanted = [Wanted(each.name, each.unit, aliases=each.aliases) for each in terms]
    columns = read_columns(path, wanted, sheet, decimal, reader)
    return np.column_stack([columns[each.name] for each in terms])
