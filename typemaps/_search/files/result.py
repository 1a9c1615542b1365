"""The designs for a linkage file, as users see them."""

from functools import partial
from typing import Any

import numpy as np

from typemaps._draw.notebook import DesignList
from typemaps._io.errors import InputError, JobError
from typemaps._io.folders import Stage
from typemaps._io.progress import Progress
from typemaps._io.text import format_assignments
from typemaps._search.found import SynthesisedDesign
from typemaps._search.guidance.goal import USABLE, as_pairs
from typemaps._search.outcome import warn_if_poor
from typemaps._search.result import SaveOptions, Synthesis

from .box import FileBox
from .fits import Fits
from .measuring import Measured, measured, redrawn
from .search import search
from .task import FileTask

_TIED = 1e-6  # of the motion's size: of designs that come closer than this, the one that transmits better is first


def _described(one: Measured) -> SynthesisedDesign:
    task, design, start = one.fit.task, one.design, one.design.start.angle
    return SynthesisedDesign._of(
        design,
        {name: one.figures[name] for name in task.working_measures},
        **{each.name: one.figures[each.name] for each in task.errors},
        **{} if task.goal else {"start": {"input": start, "output": one.offset}},
        working_range=design.working_range or (start, start + 360.0),
        verdict="ok",
        precision_points=[],
        turns=((one.turns / task.solver.scale).round(12) + 0.0).tolist() if task.goal else None,
        clearance=one.figures.get("clearance"),
        body=as_pairs(task.outlines.body) if task.outlines else None,
        avoid=[as_pairs(each) for each in task.outlines.avoid] if task.outlines else None,
        usable=bool(one.fit.transmission[0] >= USABLE.transmission) if task.goal else None,
    )


def picture_formats(options: SaveOptions) -> list[str]:
    """It refuses all else."""
    given = {"show-types": options.show_types or None, "extent": options.extent, "within": options.within}
    for name in (name for name, value in (given | {"animate": options.animate or None}).items() if value is not None):
        raise InputError(f"--{name} is not for a linkage file. Leave it out.")
    only = "A linkage file's synthesis has only pictures. Choose from png, svg and pdf."
    return options.chosen({"solid": only, "gif": only})[0]


class FileSynthesis(Synthesis):
    _failure = None

    def __init__(self, task: FileTask, box: FileBox, top: int, progress: Progress) -> None:
        self._task, self._box = task, box
        with np.errstate(all="ignore"):
            fits = (redrawn(Fits(task, box, row[None])) for row in search(task, box, top, progress))
            found = [measured(fit, task.length_unit) for fit in fits if fit and fit.drives[0]]
            self._found = sorted((one for one in found if not one.unmet), key=self._rank)[:top]
            if not self._found:
                raise JobError(self._why_none(found))
            self.designs = DesignList(map(_described, self._found))
        best = self._found[0].figures
        missed = (
            f"a {task.goal.noun} by {{share}} of their span" if task.goal else "the motion by {share} of its travel"
        )
        warn_if_poor(best["max_error"] / task.size, best.get("working_min_tr", 1), missed)

    def _rank(self, one: Measured) -> tuple[float, float]:
        error = max(one.figures["max_error"] / self._task.size, np.radians(one.figures.get("max_angle_error", 0)))
        return max(error, _TIED), -one.fit.transmission[0]

    def _why_none(self, found: list[Measured]) -> str:
        searched = " ".join(format_assignments(self._box.selection.axes)) or "its own dimensions"
        opening = f"No {self._task.family.name} was found in {searched} that"
        if not found:
            return f"{opening} can be driven through the whole task. Widen the ranges, or ask for less."
        if all(one.figures.get("clearance", 0) < 0 for one in found):
            return f"{opening} keeps the body out of --avoid. Move a target, change the outlines, or widen the ranges."
        missed = " and ".join(min(found, key=lambda one: len(one.unmet)).unmet)
        return f"{opening} meets everything: the nearest {missed}. Relax that, or widen the ranges."

    def solution_map(self, **_: Any) -> None:
        raise InputError("A linkage file has no solution map. `chart --design` maps the dimensions about a design.")

    def _record(self) -> dict[str, Any]:
        """What a linkage file adds to the document.

        Keys:
            searched, placed_by, dwell: For a linkage file: the ranges; which of "shift", "turn" and "scale" followed
                the search; and `--dwell`
        """
        task, held = self._task, self._box.held
        record: dict[str, Any] = {"exact": False}
        record["searched"] = {name: list(ends) for name, ends in self._box.selection.axes.items()}
        if task.goal:
            record["placed_by"] = [name for name, is_free in vars(held).items() if is_free]
            record["targets"] = task.goal.record()
        return record | ({"dwell": task.dwell} if task.dwell else {})

    def _write(self, stage: Stage, options: SaveOptions) -> dict[str, Any]:
        from .pictures import draw_designs

        pictures = picture_formats(options)
        options.save_pictures(stage, pictures, {"motion": partial(draw_designs, self._found, options.look)})
        return {}
