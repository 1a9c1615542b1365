"""One search for every task: a scatter about the drawing, some evolution, and rounds of least squares on ever fewer.

Least squares is Levenberg and Marquardt's, on many linkages at once, with each limit as a one-sided penalty.
tests/benchmarks/files.py measures what it finds.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.evolution import evolve
from typemaps._geometry.least_squares import Damping, Rows, levenberg_marquardt
from typemaps._io.progress import Progress, Step
from typemaps._linkage.measures.table import MEASURES
from typemaps._linkage.planar.motion import TURN
from typemaps._search.guidance.goal import USABLE
from typemaps._search.screening import far_apart

from .box import FileBox, scattered_about
from .fits import Fits
from .task import FileTask

_SCATTERED, _EVOLVED, _GENERATIONS = 15_000, 600, 10
# Fits, steps, and the weight of a limit over the leaders' error: light at first, so that a fit can slide along it.
# With 3 and 10 for the first two weights, stephenson-3's dwell of 90° was twenty times worse.
_ROUNDS = ((500, 10, 0.3), (120, 25, 1.0), (24, 80, 10.0), (8, 60, 200.0))
_DAMPINGS = np.array([0.1, 1.0, 10.0])  # times the last that served: all are tried at each step
_DIFFERENCE = 1e-7  # of each range
_APART = 0.1  # of the ranges, between fits that are kept
_CONTINUATION = 12  # times fewer are tried of a linkage that has no closed form
_LEAST_ERROR = 1e-3  # of the motion's size: a closer fit does not make the limits lighter


@dataclass(frozen=True, eq=False)
class _PenalisedFit:
    task: FileTask
    box: FileBox
    low: Array
    high: Array
    weight: float = 1.0
    avoids: bool = False  # whether a body that collides costs more than any error

    @cached_property
    def preferred_angle(self) -> float:
        """Unless the user bounds the transmission: a usable angle, or the drawing's own if that is less."""
        task, planar = self.task, self.task.solver
        bounded = any(
            name in task.working_measures or (name in MEASURES and MEASURES[name].of_transmission)
            for name in task.names_read
        )
        if bounded or not task.working_measures:
            return 0.0
        drawn = float(MEASURES["transmission_angle"].values(task.family, planar.links.drawn))
        return min(drawn, USABLE.transmission) if drawn > 1 else USABLE.transmission

    def _fits(self, rows: Array) -> Fits:
        return Fits(self.task, self.box, rows.reshape(-1, rows.shape[-1]))

    def terms(self, rows: Array, fits: Fits | None = None) -> tuple[Array, Array]:
        """Of (..., columns) rows: residuals, and weighted limits."""
        fits = fits or self._fits(rows)
        found = (
            np.nan_to_num(fits.residuals(self.preferred_angle), nan=1, posinf=1, neginf=1),
            self.weight * fits.limits(),
        )
        residuals, limits = (each.reshape(*rows.shape[:-1], -1) for each in found)
        return residuals, limits

    def cost(self, rows: Array) -> Array:
        fits = self._fits(rows)
        residuals, limits = self.terms(rows, fits)
        cost = (residuals**2).sum(axis=-1) + (np.minimum(limits, 0) ** 2).sum(axis=-1)
        return cost + fits.obstruction().reshape(cost.shape) if self.avoids else cost

    def leaders(self, rows: Array, count: int) -> Array:
        """The best that differ, in their dimensions or their start."""
        names = len(self.task.family.names)
        places = ((rows - self.low) / np.where(self.high > self.low, self.high - self.low, 1))[:, : names + 1]
        return rows[far_apart(places, -self.cost(rows), count, _APART)]

    def improved(self, rows: Array, steps: int) -> Array:
        start = {"rows": rows.copy(), "cost": self.cost(rows), "damping": np.full(len(rows), 1e-2)}
        steps *= bool((self.high > self.low).any())
        return levenberg_marquardt(start, self._stepped, _goes_on, Damping(falls=1, rises=100), steps)["rows"]

    def _stepped(self, fits: Rows) -> Rows:
        """The best of the steps with each of `_DAMPINGS`, from forward differences."""
        here, axes = fits["rows"][:, None], np.flatnonzero(self.high > self.low)
        strides = np.diag(self.high - self.low)[axes]
        residuals, limits = self.terms(np.hstack([here, here + _DIFFERENCE * strides]))
        terms = np.concatenate([residuals, limits], axis=2)
        one_sided = np.arange(terms.shape[2]) >= residuals.shape[2]
        slopes = (terms[:, 1:] - terms[:, :1]) / _DIFFERENCE
        slopes[np.abs(slopes) > 1e5 * max(self.weight, 1)] = 0  # a jump, as of the type
        uphill = (slopes * np.where(one_sided, np.minimum(terms[:, :1], 0), terms[:, :1])).sum(axis=2)
        slopes[np.where(uphill > 0, here[:, 0, axes] <= self.low[axes], here[:, 0, axes] >= self.high[axes])] = 0
        dampings = fits["damping"][:, None] * _DAMPINGS
        trials = np.clip(here + _damped_steps(terms[:, 0], slopes, one_sided, dampings) @ strides, self.low, self.high)
        costs = self.cost(trials)
        best = np.arange(len(here)), costs.argmin(axis=1)
        return {"rows": trials[best], "cost": costs[best], "damping": dampings[best]}

    def with_free_timing(self, rows: Array) -> tuple["_PenalisedFit", Array]:
        fits = Fits(self.task, self.box, rows)
        shares = np.hstack([fits.turns / fits.travel[:, None], np.ones((len(rows), int(self.task.closed)))])
        logarithms = np.log(np.maximum(np.nan_to_num(np.diff(shares, axis=1)), 1e-4))
        low, high = (np.append(ends, [at] * logarithms.shape[1]) for ends, at in ((self.low, -12), (self.high, 1)))
        return replace(self, low=low, high=high), np.hstack([rows, logarithms])


def _goes_on(before: Rows, after: Rows) -> Array:
    gains = 1 - after["cost"] / before["cost"]
    return np.where(gains > 0, gains > 1e-5, after["damping"] < 1e5) & (after["cost"] > 1e-22)


def _damped_steps(terms: Array, slopes: Array, one_sided: Array, dampings: Array) -> Array:
    """(fits, dampings, axes) steps, from (fits, terms) and their (fits, axes, terms) slopes.

    A one-sided term counts only where it is negative, so each step is solved again with those that it would break.
    """
    terms, slopes = terms[:, None, None], slopes[:, None]
    ridge, after = dampings[..., None, None] * np.eye(slopes.shape[2]), terms
    for _ in range(3):
        active = slopes * (~one_sided | (np.minimum(after, terms) < 0))
        normal = active @ active.swapaxes(2, 3)
        steps = -np.linalg.solve(normal * (1 + 1e-12 * np.eye(slopes.shape[2])) + ridge, active @ terms.swapaxes(2, 3))
        after = np.minimum(after, terms + steps.swapaxes(2, 3) @ slopes)
    return steps[..., 0]


def _first_rows(task: FileTask, box: FileBox, count: int, rng: np.random.Generator) -> tuple[Array, Array, Array]:
    """With the lowest and highest of each column."""
    planar, selection, names = task.solver, box.selection, task.family.names
    low, high = np.array([selection.axes.get(name) or (selection.fixed[name],) * 2 for name in names]).T
    dimensions = scattered_about(np.clip([box.drawn[name] for name in names], low, high), low, high, count, rng)
    around = np.array([-0.5, 0.5]) * (TURN if planar.turning else planar.links.size)
    first, last = np.multiply(planar.links.drawing.range or planar.first_input + around / planar.scale, planar.scale)
    if planar.links.drawing.range and task.timing is not None:
        first, last = first - min(task.timing[-1], 0), last - max(task.timing[-1], 0)
    starts, longest = rng.uniform(first, last, count), min(last - first, TURN if planar.turning else np.inf)
    travels = longest * rng.uniform(0.1, 1, count) * rng.choice([-1, 1], count) * (task.timing is None)
    beyond, most = (last - first) * (not planar.links.drawing.range), longest * (task.timing is None)
    rows = np.column_stack([dimensions, starts, travels])
    return rows, np.append(low, [first - beyond, -most]), np.append(high, [last + beyond, most])


def search(task: FileTask, box: FileBox, top: int, progress: Progress) -> Array:
    """Rows of `Fits`, which may still break a limit."""
    rng, thrift = np.random.default_rng(0), 1 if task.solver.by_dyads else _CONTINUATION
    progress(Step("Trying linkages about the drawing"))
    rows, low, high = _first_rows(task, box, _SCATTERED // thrift, rng)
    state = _PenalisedFit(task, box, low, high)
    rows = rows[state.cost(rows).argsort(kind="stable")[: _EVOLVED // thrift]]
    rows = evolve(state.cost, rows, low, high, _GENERATIONS, rng)[0]
    for number, (count, steps, weight) in enumerate(_ROUNDS):
        rows = replace(state, avoids=True).leaders(rows, max(count // thrift, top + 3 if thrift == 1 else top))
        if task.timing is None and number == len(_ROUNDS) - 2:
            state, rows = state.with_free_timing(rows)
        progress(Step(f"Improving the best {len(rows)}", (number + 1) / (len(_ROUNDS) + 1)))
        error = float(np.median(np.linalg.norm(state.terms(rows[:8])[0], axis=1)))
        state = replace(state, weight=weight * max(error, _LEAST_ERROR), avoids=number == len(_ROUNDS) - 1)
        # Fits that stop at an obstacle stall far from the targets, so at first they pass it, and the clear survive.
        rows = np.vstack([state.improved(rows, steps), *[rows] * (task.has_obstacles and not state.avoids)])
    return state.leaders(rows, len(rows))
