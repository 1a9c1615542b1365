"""What a user asks of a synthesis, checked and put in one record."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from typemaps._io.errors import InputError, unknown
from typemaps._io.reading import whole_number
from typemaps._io.text import Term
from typemaps._linkage.designs.placement import JointReading
from typemaps._linkage.family import Family
from typemaps._search.screening import STARTS, Criteria, Solver

from .methods import PAPER_STARTS, Method, Scale
from .motion import (
    MAX_POINTS,
    SAMPLES,
    SPACINGS,
    WantedFunction,
    WantedMotion,
    check_distinct,
    motion_through,
    read_rows,
)
from .ties import Ties

ERRORS = ("max_error", "max_slide_error")
_POINTS_OF_A_FIRST_FIT = 21


@dataclass(frozen=True)
class Task(Criteria):
    method: Method
    fixed: dict[str, float]
    wanted: WantedMotion  # over the whole working range
    points: WantedMotion  # to pass through, or to fit
    function: WantedFunction | None = None
    spacing: str | None = None  # of a function's points; None where the search chooses them
    refine: bool = False
    chosen: tuple[str, ...] = ()  # the names of what the user fixed
    scale: Scale | None = None  # the search itself keeps the ground at 1
    ties: Ties | None = None  # which then solves it, in place of the method
    pivots: JointReading | None = None  # in the user's coordinates

    @property
    def remedy(self) -> str:
        """What the user can change."""
        change = "move a point" if self.function is None else "change the domain or the ranges"
        return change + ", or try other fixed values" * bool({*self.chosen} - {"ground"})

    @property
    def held_starts(self) -> list[str]:
        """The start angles that the user fixed, where a link that comes out negative is turned half round."""
        return [] if self.method.absolute else [name for name in STARTS if {name, PAPER_STARTS[name]} & {*self.chosen}]

    @property
    def capacity(self) -> int:
        return len(self.ties.free(self.fixed)) if self.ties else self.method.capacity(self.fixed)

    @property
    def fewest(self) -> int:
        return max(2, min(self.method.fewest, self.capacity))

    @property
    def exact(self) -> bool:
        """Whether every design must pass through `points`."""
        return self.points.conditions <= self.capacity and not self.refine

    @property
    def has_error(self) -> bool:
        return self.function is not None or not self.exact

    @property
    def iterates(self) -> bool:
        """Whether a fit needs iteration. With both starts fixed it is linear."""
        return self.points.conditions > self.capacity and not all(name in self.fixed for name in STARTS)

    def thinned(self, count: int) -> Task:
        return replace(self, wanted=self.wanted.spread(count), points=self.points.spread(count))

    def sample_points(self, count: int) -> WantedMotion:
        return self.function.spaced(count, self.spacing or "chebyshev") if self.function else self.points.spread(count)

    def solvers(self) -> list[Solver]:
        """Exact designs through some of the points are the starts from which a fit or a refinement sets out."""
        fewest = max(self.capacity - 1, 1) if self.ties else self.fewest  # a choice must be left, for the requirements
        if self.function and self.spacing is None:
            sets = [self.sample_points(count) for count in range(fewest, self.capacity + 1)] or [self.points]
        elif self.iterates:
            counts = range(max(fewest, 2, self.capacity - 1), self.capacity + 1)
            sets = [self.points.spread(_POINTS_OF_A_FIRST_FIT), *map(self.sample_points, counts)]
        else:
            sets = [self.points]
        return [solver for points in sets for solver in (self.ties or self.method).solvers(points, self.fixed)]

    @property
    def errors(self) -> list[Term]:
        terms = [Term(ERRORS[0], self.family.output.unit), Term(ERRORS[1], "length")]
        return terms[: 1 if self.wanted.slides is None else 2] if self.has_error else []


def task_for_points(
    family: Family,
    method: Method,
    fixed: dict[str, float],
    ties: Ties | None,
    points: Any,
    rates: tuple[Any, Any],
    refine: bool,
) -> Task:
    if "slide" not in method.columns and any(rate is not None for rate in rates):
        raise InputError(f"{family.name} takes positions only. Velocity and acceleration are for r-cp-c and r-sg-c.")
    rows = read_rows(points, "pair", method.columns)
    motion = motion_through(rows, *rates)
    if method.absolute:
        fixed = _with_starts(fixed, dict(zip(STARTS, rows[0].tolist(), strict=True)), "The first pair")
    task = Task(family, method, fixed, motion, motion, ties=_untied_starts(ties, fixed))
    if motion.conditions < (fewest := 2 if family.has_rod else task.fewest):
        counted = "conditions (pairs, a velocity, an acceleration)" if "slide" in method.columns else "pairs"
        raise InputError(f"{family.name} needs at least {fewest} {counted}, not {motion.conditions}. Add more.")
    if motion.conditions < task.fewest:
        task = replace(task, ties=ties or Ties(family, {}))
    if task.ties and not task.exact:
        task = replace(task, ties=task.ties.starting_exactly(fixed))
    if motion.rates and not task.exact:
        raise InputError("Give two pairs and a velocity, or one pair with its velocity and acceleration.")
    if "travel_ratio" in fixed and not task.exact:
        raise InputError("travel_ratio compares two conditions, so it cannot be fixed in a fit of more. Leave it out.")
    if task.exact:
        check_distinct(motion)
    return replace(task, refine=refine and not task.exact)


def task_for_function(
    family: Family,
    method: Method,
    fixed: dict[str, float],
    ties: Ties | None,
    function: WantedFunction,
    scaled: tuple[bool, bool],
    count: Any,
    spacing: Any,
    refine: bool | None,
) -> Task:
    """`scaled` tells whether the input and the output were each given a range."""
    if "slide" in method.columns:
        raise InputError(f"The output of {family.name} both turns and slides, so it takes pairs, not a function.")
    if method.absolute:
        low = function.domain[0]
        own = zip(STARTS, (low, float(function.expression({"x": np.float64(low)}))), scaled, strict=True)
        fixed = _with_starts(fixed, {name: at for name, at, ranged in own if not ranged}, "The function")
    wanted = function.spaced(SAMPLES, "uniform")
    task = Task(
        family,
        method,
        fixed,
        wanted,
        wanted,
        function,
        refine=True,
        ties=_untied_starts(ties and ties.starting_exactly(fixed), fixed),
    )
    if count is None and spacing is None and refine is not False:
        return task
    spacing = "chebyshev" if spacing is None else str(spacing).lower()
    if spacing not in SPACINGS:
        raise unknown("spacing", spacing, SPACINGS)
    count = max(task.capacity, task.fewest) if count is None else count
    points = function.spaced(whole_number(count, "The number of precision points", task.fewest, MAX_POINTS), spacing)
    return replace(task, points=points, spacing=spacing, refine=bool(refine))


def _untied_starts(ties: Ties | None, fixed: dict[str, float]) -> Ties | None:
    for name in sorted(ties.expressions.keys() & fixed.keys()) if ties else ():
        raise InputError(f"The motion already sets {name}, to {fixed[name]:g}. Leave out {name}=.")
    return ties


def _with_starts(fixed: dict[str, float], starts: dict[str, float], source: str) -> dict[str, float]:
    for name in sorted(starts.keys() & fixed.keys()):
        raise InputError(f"{source} already sets {name}, to {starts[name]:g}. Leave out {name}=.")
    return fixed | starts
