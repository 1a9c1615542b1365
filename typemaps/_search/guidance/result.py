"""The designs for poses or a path, as users see them, with the map of all solutions and the files."""

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from typemaps._draw.notebook import DesignList
from typemaps._io.errors import InputError, quoted, warn
from typemaps._io.folders import Stage
from typemaps._io.progress import Progress, silent
from typemaps._io.reading import Reader, whole_number
from typemaps._io.units import unit_named
from typemaps._linkage.designs.outlines import Machine, axes_at
from typemaps._search.defects import VERDICTS
from typemaps._search.found import SynthesisedDesign
from typemaps._search.result import SaveOptions, Synthesis

from .error_map import ErrorMap, error_map
from .goal import Goal, as_pairs
from .paths import has_cognates, offered_cognates
from .pose_maps import PairMap, PlaneMap, pose_map, window_about
from .ranking import Guided, rank
from .reading import read_box
from .trial import EXACT, Trial, design_of

_POSE_CELLS, _MOST_POSE_CELLS = 150, 1000
_ERROR_CELLS, _MOST_ERROR_CELLS = 72, 200
_PICTURE_CELLS = 320  # along each side of a map of poses
_SOLID_CELLS = 24
_USUAL_LEVEL, _LEAST_LEVEL = 1.5, 0.005  # times the first design's error, and of the targets' size


class GuidanceSynthesis(Synthesis):
    def __init__(self, outcome: Guided, lists_cognates: bool) -> None:
        self._pools, self._failure = outcome.pools, outcome.failure
        self._found: list[Trial] = []
        self.designs = DesignList()
        for one in (outcome.listed.take([index]) for index in range(len(outcome.listed))):
            relatives = offered_cognates(one)
            cognates = [describe(each) for each in relatives]
            self._found.append(one)
            self.designs.append(replace(describe(one), cognates=cognates if has_cognates(one) else None))
            if lists_cognates:
                self._found += relatives
                self.designs += [replace(each, cognate_of=len(self.designs)) for each in cognates]

    def solution_map(
        self,
        *,
        rank: int = 1,
        cells: int | None = None,
        window: Any = None,
        vary: str | None = None,
        progress: Progress | None = None,
    ) -> dict[str, Any] | None:
        index = whole_number(rank, "The rank", 1, len(self.designs)) - 1
        with np.errstate(all="ignore"):
            found = map_of(self._found, index, cells, window, vary, progress or silent)
        return found.record() if found else None

    def _record(self) -> dict[str, Any]:
        """What poses or a path add to the document.

        Keys:
            targets: For poses or a path: `points`, `size`, `closed`, and any `angles` and `timing`
            dyads: If few, as for five poses: each turning one's `pivot` and `pin`, within the boxes
        """
        goal, pools = self._found[0].task, self._pools
        with np.errstate(all="ignore"):
            exact = all(each.exact or each.error[0] <= EXACT for each in self._found)
        record = {"exact": exact, "targets": goal.record()}
        if pools and pools.isolated:
            turning = [pools.inputs, *([] if goal.output.slides or pools.outputs is pools.inputs else [pools.outputs])]
            places = [goal.from_local(np.array([each.anchors, each.pins]).T) for each in turning]
            record["dyads"] = [{"pivot": pivot, "pin": pin} for pivot, pin in as_pairs(np.concatenate(places))]
        return record

    def _write(self, stage: Stage, options: SaveOptions) -> dict[str, Any]:
        return write_files(self._found, stage, options)


def guide(goal: Goal, top: int | None, defects: bool, fit: bool, cognates: bool, progress: Progress) -> Synthesis:
    if cognates and (goal.angles is not None or goal.output.slides):
        raise InputError("Cognates are four-bars that share a path, but not its poses. Leave out --cognates.")
    with np.errstate(all="ignore"):
        outcome = rank(goal, top, defects, fit, progress)
        outcome.check(goal.size, f"a {goal.noun} by {{share}} of their span", guides=True)
        return GuidanceSynthesis(outcome, cognates)


def describe(one: Trial) -> SynthesisedDesign:
    goal, design = one.task, design_of(one)
    figures = {name: float(one.figure(name)[0]) for name in goal.figure_names}
    outlines, clearance = goal.outlines, figures.get("clearance", np.nan)
    axes = None if goal.angles is None else axes_at(one.at_start("coupler_point")[0], goal.angles[0])
    if outlines or axes is not None:
        design = design.within(Machine(axes, outlines.body, outlines.avoid) if outlines else Machine(axes))
    start, turns = design.start.angle, np.degrees(one.joints["turns"][0]).round(12) + 0.0
    return SynthesisedDesign._of(
        design,
        {name: figures[name] for name in goal.working_measures},
        **{each.name: figures[each.name] for each in goal.errors},
        working_range=(start, start + float(np.degrees(one.whole_turn[0]))),
        verdict=VERDICTS[one.verdict[0]],
        precision_points=[],
        turns=turns.tolist(),
        usable=bool(one.sound[0] and one.usable[0]),
        awkward=[cause for cause, holds in one.awkward.items() if holds[0]] if one.drives[0] else None,
        clearance=None if np.isnan(clearance) else clearance,
    )


def map_of(
    found: list[Trial], index: int, cells: int | None, window: Any, vary: str | None, progress: Progress
) -> PlaneMap | PairMap | ErrorMap | None:
    """Through the design at that index.

    With the pictures of poses or a path.

    Keys:
        kind: "plane", "pairs" or "error"
        window, legend, cells: For the first two: rows from the bottom, each character a base-36 index into the legend.
        joint: The pivot that moves over a plane
        inputs, outputs: For pairs, the dyads of the columns and of the rows: `pivots` (a slider's `axes`), `pins`, the
            `breaks` in their curve and the `step` along it
        fixed, axes, errors: For an error map: the other dimensions, each axis's `name` and `values`, and rows of errors
    """
    found = [found[index], *found[:index], *found[index + 1 :]]
    goal, exact = found[0].task, found[0].exact
    most = _MOST_POSE_CELLS if exact else _MOST_ERROR_CELLS
    count = whole_number(
        (_POSE_CELLS if exact else _ERROR_CELLS) if cells is None else cells, "The number of cells", 4, most
    )
    if not exact:
        if window is not None or vary is not None:
            raise InputError("The map of a fit is a chart of the links' lengths. Leave out window and vary.")
        return error_map(found, 2, count, progress)
    if len(goal) == 2:
        return None
    box = (
        window_about(found[:5])
        if window is None
        else read_box(window, "The window", Reader(unit_named(goal.length_unit or "")))
    )
    if not (box.high - box.low).real * (box.high - box.low).imag:
        raise InputError("The window has no area. Widen it.")
    return pose_map(found[0], box, count, vary)


def write_files(found: list[Trial], stage: Stage, options: SaveOptions) -> dict[str, Any]:
    """Returns what they add to the JSON record."""
    if options.extent is not None:
        raise InputError("--extent is for the map of a function generator. Leave it out.")
    lacking = {}
    if found[0].exact or found[0].task.output.slides:
        lacking["solid"] = (
            "Only a four-bar's fit to a path or to many poses has a solid. Choose from png, svg, pdf and gif."
        )
        if options.within is not None:
            raise InputError(lacking["solid"])
    pictures, solids, animates = options.chosen(lacking)
    level = _level(found[0], options.within)
    record = _write_pictures(found, stage, pictures, options) if pictures else {}
    if animates:
        _write_animation([each for each in found if each.drives[0]], stage, options)
    if solids or options.within is not None:
        from .error_chart import write_solids

        grid = error_map(found, 3, _SOLID_CELLS, options.progress)
        record["error_solid"] = write_solids(grid, found[0].task, level, stage, solids or ["stl"], options.progress)
    return record


def _level(best: Trial, given: Any) -> float:
    goal = best.task
    if given is None:
        return float(f"{max(_USUAL_LEVEL * best.error[0], _LEAST_LEVEL) * goal.size:.2g}")
    level = Reader(unit_named(goal.length_unit or "")).read(given, "--within", "length")
    if isinstance(level, bool) or not isinstance(level, int | float) or not 0 < level < float("inf"):
        raise InputError(f"--within is an error, a length greater than 0, not {quoted(given)}.")
    return float(level)


def _write_pictures(found: list[Trial], stage: Stage, formats: list[str], options: SaveOptions) -> dict[str, Any]:
    from .error_chart import chart_of
    from .map_pictures import draw_pose_map
    from .pictures import draw_motion

    solutions = map_of(found, 0, _PICTURE_CELLS if found[0].exact else None, None, None, options.progress)
    drawings: dict[str, Any] = {"motion": partial(draw_motion, found, options.look)}
    if isinstance(solutions, ErrorMap):
        drawings["solutions"] = chart_of(solutions, found[0], options.look)._figure
    elif solutions:
        drawings["solutions"] = partial(draw_pose_map, solutions, found, options.look)
    options.save_pictures(stage, formats, drawings)
    return {"solution_map": solutions.record()} if solutions else {}


def _write_animation(sound: list[Trial], stage: Stage, options: SaveOptions) -> None:
    from typemaps._draw.figures import figure_style

    from .pictures import write_animation

    if not sound:
        warn("No design drives through its targets, so there is nothing to animate.")
        return
    options.progress("Drawing the animation")
    with figure_style(options.look):
        write_animation(sound, options.look, stage.path("motion.gif"))
