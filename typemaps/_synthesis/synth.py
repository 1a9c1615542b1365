"""`typemaps.synth`, and the designs that it finds."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .._analysis.pickling import HoldsFormulas
from .._errors import InputError, JobError, warn
from .._formats.folders import FORMAT, PathLike, staging
from .assessment import Assessment
from .design import SynthesisedDesign, describe
from .exports import write_files
from .function import read_function
from .methods import Method, method_for, read_fixed
from .ranking import rank
from .task import task_for_function, task_for_points, whole_number

__all__ = ["Synthesis", "SynthesisedDesign", "synth"]

MAX_TOP = 50
_POOR_FIT = 0.05
_NEARLY_LOCKED = 0.1


class Synthesis(HoldsFormulas):
    """The designs for one motion, best first. Make one with `typemaps.synth`."""

    def __init__(self, found: Assessment, obstacle: str | None) -> None:
        self._found, self._obstacle = found, obstacle
        self.designs: list[SynthesisedDesign] = [describe(found.take([index])) for index in range(len(found))]

    def __repr__(self) -> str:
        return f"<Synthesis {self.family}: {len(self.designs)} design(s)>"

    @property
    def family(self) -> str:
        return self._found.task.family.name

    def to_dict(self) -> dict[str, Any]:
        """The document that `typemaps synth --json` prints, less what `save` adds."""
        designs = [design.to_dict() for design in self.designs]
        return {"format": FORMAT, "family": self.family, "exact": self._found.task.exact, "designs": designs}

    def save(
        self,
        folder: PathLike,
        formats: str | Iterable[str] | None = None,
        *,
        show_types: bool = False,
        extent: float | None = None,
    ) -> dict[str, Any]:
        """Write synth.json, the plot of the motion and, for a four-bar, the defect map. Returns the JSON document.

        `formats` are png (the default), svg and pdf for pictures, and stl and step for the RSSR's solid. The map spans
        ±`extent` ground lengths, and `show_types` colours its sound zone by linkage type.
        """
        with staging(folder, "synth.json") as stage, np.errstate(all="ignore"):
            return stage.finish(self.to_dict() | write_files(self._found, stage, formats, show_types, extent))


def synth(
    family: str,
    /,
    *,
    points: ArrayLike | None = None,
    table: PathLike | None = None,
    velocity: Sequence[float] | None = None,
    acceleration: Sequence[float] | None = None,
    function: str | None = None,
    domain: tuple[float, float] | None = None,
    input_range: float | None = None,
    output_range: float | None = None,
    precision_points: int | None = None,
    spacing: str | None = None,
    refine: bool | None = None,
    type: str | Iterable[str] | None = None,
    where: str | Iterable[str] | None = None,
    rank_by: str = "overall",
    top: int = 5,
    include_defects: bool = False,
    **fixed: float,
) -> Synthesis:
    """Linkages whose output follows `points`, a `table` of them, or a `function` of x on a `domain`.

    A point is (input, output) in degrees from the start; for rrrp, the angle and the slider's position themselves; for
    r-cp-c and r-sg-c, (input, output, slide), and a `velocity` or `acceleration` has the same form.

    A function is laid onto `input_range` and `output_range`. Its largest error is minimised (`refine`), unless a number
    of `precision_points` or a `spacing`, "chebyshev" or "uniform", is given.

    Other keywords fix dimensions (skew, ground) or free choices (input_start, A1, A2, S4). The choices that remain are
    searched, and the `top` sound designs that pass `type` and `where` are ranked by "overall" merit, "transmission",
    "length_ratio" or "error". If there is none, JobError says why, unless `include_defects` has others to list.
    """
    found, method = method_for(family)
    known = read_fixed(found, method, fixed)
    count = whole_number(top, "The number of designs", 1, MAX_TOP)
    if sum(source is not None for source in (points, table, function)) != 1:
        raise InputError("State the motion in one way: --point (repeated), --table, or --function with --domain.")
    with np.errstate(all="ignore"):
        if function is None:
            if any(each is not None for each in (domain, input_range, output_range, precision_points, spacing)):
                raise InputError(
                    "A domain, ranges, precision points and a spacing go with --function, not with points."
                )
            rows = points if table is None else _read_table(table, method)
            task = task_for_points(found, method, known, rows, (velocity, acceleration), bool(refine))
        else:
            if velocity is not None or acceleration is not None:
                raise InputError("A velocity or an acceleration goes with points, not with --function.")
            curve = read_function(function, domain, input_range, output_range)
            scaled = (input_range is not None, output_range is not None)
            task = task_for_function(found, method, known, curve, scaled, precision_points, spacing, refine)
        listed, obstacle = rank(task.with_filters(type, where, rank_by), count, include_defects)
        if obstacle and not len(listed):
            raise JobError(obstacle)
        if not obstacle:
            _warn_if_poor(listed.take([0]))
        return Synthesis(listed, obstacle)


def _warn_if_poor(best: Assessment) -> None:
    travel = np.ptp(best.task.wanted.outputs)
    if best.task.has_error and travel and (share := best.figure("max_error")[0] / travel) > _POOR_FIT:
        warn(f"The best design misses the motion by up to {share:.0%} of the output's travel.")
    if (ratio := best.figure("working_min_tr")[0]) < _NEARLY_LOCKED:
        warn(f"The best design passes close to a dead centre (transmission ratio {ratio:.2g}), so it may jam.")


def _read_table(path: PathLike, method: Method) -> ArrayLike:
    from .._tables.reader import read_columns

    columns = read_columns(path, method.columns)
    return np.column_stack([columns[name] for name in method.columns])
