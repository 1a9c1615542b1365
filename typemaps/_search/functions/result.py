"""The designs of a function generator, as users see them, and their files."""

import math
from functools import partial
from typing import Any

import numpy as np

from typemaps._draw.notebook import DesignList
from typemaps._geometry.arrays import Array
from typemaps._geometry.line_search import bisect
from typemaps._io.errors import InputError, quoted, warn
from typemaps._io.folders import Stage
from typemaps._linkage.bimodal_chain import chain_of
from typemaps._linkage.designs.design import Design
from typemaps._linkage.designs.placement import Placement
from typemaps._linkage.equation.assembly import Assembly
from typemaps._linkage.loads.family import situated, with_fixed_springs
from typemaps._search.defects import VERDICTS
from typemaps._search.found import SynthesisedDesign
from typemaps._search.result import SaveOptions, Synthesis
from typemaps._search.screening import wrapped

from .assessment import Assessment
from .defect_map import holds_linkages
from .methods import to_paper

MAX_EXTENT = 1000.0
_EXTENTS = (5.0, 10.0, 20.0)  # the paper's, or one that holds the best design


class FunctionSynthesis(Synthesis):
    def __init__(self, found: Assessment, failure: str | None) -> None:
        self._found, self._failure = found, failure
        self.designs = DesignList(describe(found.take([index])) for index in range(len(found)))

    def _record(self) -> dict[str, Any]:
        return {"exact": self._found.task.exact}

    def _write(self, stage: Stage, options: SaveOptions) -> dict[str, Any]:
        return write_files(self._found, stage, options)


def describe(found: Assessment) -> SynthesisedDesign:
    """The one design of an assessment."""
    task, family = found.task, found.task.family
    values = {name: float(column[0]) + 0.0 for name, column in found.sized.items()}
    start = {name: values[f"{name}_start"] for name in task.method.columns}
    if not task.method.absolute:
        start |= {name: float(wrapped(start[name])) for name in ("input", "output")}
    elif "input_start" not in task.fixed:
        start["input"] = float(wrapped(start["input"]))
    span = start["input"], start["input"] + float(task.wanted.inputs[-1])
    chain = chain_of(with_fixed_springs(situated(family, span=(min(span), max(span)))), values)
    numbers = {name: float(found.figure(name)[0]) for name in task.figure_names}
    figures = {name: None if math.isnan(number) else number for name, number in numbers.items()}
    turn, placement = task.method.paper_turn, None
    if task.pivots and chain.type != "NC" and chain.reaches(start["input"]):
        placement = Design(
            chain, start["input"], int(found.branch[0]), Placement.of(family, task.pivots)
        ).placement_words
    return SynthesisedDesign(
        family=family.name,
        parameters=chain.parameters,
        type=chain.type,
        measures=chain.measures(Assembly(start["input"], int(found.branch[0])))
        | {name: figures[name] for name in task.working_measures},
        start=start,
        branch=int(found.branch[0]),
        verdict=VERDICTS[found.verdict[0]],
        working_range=span,
        _stored=family.stored_loads(),
        precision_points=_precision_points(found, start),
        max_error=figures.get("max_error"),
        max_slide_error=figures.get("max_slide_error"),
        length_unit=task.length_unit,
        placement=placement,
        gupta_tinubu=None if turn is None else {name: float(at) for name, at in to_paper(values, turn).items()},
    )


def _precision_points(found: Assessment, start: dict[str, float]) -> list[dict[str, float]]:
    task, function = found.task, found.task.function
    points = task.points
    if not task.exact:
        if function is None or not found.sound[0]:
            return []
        errors = found.misses(task.wanted, found.branch)[:, 0]
        before = np.flatnonzero((errors[:-1] * errors[1:] < 0) & (np.abs(errors).max() > 1e-9))

        def has_crossed(shares: Array) -> Array:
            return found.misses(function.at(shares), found.branch)[:, 0] * errors[before] < 0

        points = function.at(bisect(has_crossed, before / (len(errors) - 1), (before + 1) / (len(errors) - 1), 30))
    changes = zip(start, (points.inputs, points.outputs, points.slides), strict=False)
    columns = {name: start[name] + change for name, change in changes if change is not None}
    if function:
        columns["x"] = function.x(points.inputs)
    return [{name: float(column[i]) for name, column in columns.items()} for i in range(len(points))]


def write_files(found: Assessment, stage: Stage, options: SaveOptions) -> dict[str, Any]:
    """Returns what they add to the JSON record.

    Keys:
        defect_map: With a function's pictures, in (A1, A2): `extent`, the number of `points`, `S4`; `regions` and
            `types`, each with `area` and `rings` as in chart.json; `curve`, with `whole` and `sound` lines
        defect_solid: `extent`, `scale` (mm per ground length), `tolerance`, `curve`; `regions`, each with `volume` and
            `files`
    """
    task, show_types, extent = found.task, options.show_types, options.extent
    if options.within is not None or options.animate:
        raise InputError("--within and --animate go with --pose or --path. `cad --animate` moves any design.")
    lacking = {"gif": "An animation goes with --pose or --path. `cad --animate` moves any design."}
    if task.method.paper_turn is None or "skew" not in task.fixed:
        lacking["solid"] = f"Only rssr has a solid defect map. For {task.family.name}, choose from png, svg and pdf."
    pictures, solids, _ = options.chosen(lacking)
    has_map = task.method.paper_turn is not None and len(task.points) >= task.method.fewest
    if not has_map and (show_types or solids or extent is not None):
        raise InputError("A defect map needs planar-4r with 3 points or more, or rssr with 4 or more.")
    if extent is not None and not (isinstance(extent, int | float) and 1 / MAX_EXTENT <= extent <= MAX_EXTENT):
        raise InputError(
            f"The extent must be a number from {1 / MAX_EXTENT:g} to {MAX_EXTENT:g}, not {quoted(extent)}."
        )
    if has_map and (pictures or solids) and not holds_linkages(task):
        warn("There is no defect map: the output rests at the points that make it, so its linkages have no input link.")
        has_map, solids = False, []
    record: dict[str, Any] = {}
    terms = to_paper(found.designs, task.method.paper_turn or 0) if has_map else {}
    if has_map and extent is None:
        reach = max(abs(terms[name][0]) for name in ("A1", "A2", "S4") if name in terms)
        extent = next((each for each in _EXTENTS if reach < each), _EXTENTS[0])
    if pictures:
        record |= _write_pictures(found, stage, pictures, terms, extent, options)
    if solids:
        from .solid import write_solids

        record["defect_solid"] = write_solids(task, stage, solids, float(extent))
    return record


def _write_pictures(
    found: Assessment, stage: Stage, formats: list[str], terms: dict[str, Any], extent: Any, options: SaveOptions
) -> dict[str, Any]:
    from .chart import draw_chart, trace_chart
    from .motion_plot import draw_motion

    drawings, record = {"motion": partial(draw_motion, found, options.look)}, {}
    if terms:
        # The RSSR's chart is the slice through its best design.
        heights = terms.get("S4", np.zeros(len(found)))
        chart = trace_chart(found.task, float(extent), float(heights[0]) if "S4" in terms else None, options.show_types)
        in_slice = np.flatnonzero(np.abs(heights - heights[0]) < 1e-9)
        marks = {int(i) + 1: (terms["A1"][i], terms["A2"][i], bool(found.sound[i])) for i in in_slice}
        drawings["defects"], record["defect_map"] = partial(draw_chart, chart, marks, options.look), chart.to_dict()
    options.save_pictures(stage, formats, drawings)
    return record
