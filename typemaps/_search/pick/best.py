"""Differential evolution of an objective, among the designs that meet the requirements throughout a tolerance.

The objective is any arithmetic, and its optimum often lies on a kink, where gradients fail. Two populations share their
offspring. One minimises the cost. The other minimises cost - w·log(margin) with a falling w, as a barrier method does,
and so ends at the safest of the designs that tie.

Offspring are tried only at an active set of the tolerance box's corners: those that lately limited a margin. After each
epoch the survivors are tried at all corners, and join an archive from which the answers come.
"""

from dataclasses import dataclass
from functools import partial

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.evolution import breed, corners, evolve
from typemaps._io.errors import JobError
from typemaps._linkage.requirements.tree import name_of

from .feasibility import PARENTS, find_feasible
from .margins import failures_within, linear_margins, steepest_corners, verify_margins
from .problem import Problem
from .safest import find_safest, min_spacing, rounded_down, spaced
from .targets import project_on_targets, rounded

LOSS = 2e-4  # of the objective's size: designs that differ by less tie, and rounding may cost as much
_SEEDS = 200
_WEIGHTS = np.geomspace(0.1, LOSS / 20, 11)  # of the margin's logarithm against the objective, in each epoch
_GENERATIONS = 4  # in an epoch
_CHILDREN = 160
_ACTIVE_CORNERS = 6
# A large problem has several local optima, so separate populations evolve first, and only the best goes on.
_NOMINAL_STAGES = ((4, 40), (1, 60), (1, 60))  # populations, and generations
_NOMINAL_POPULATION = 80
_OFF_TARGET = 20.0  # the weight of a residual's square, against the objective's share of its size


@dataclass(frozen=True)
class _Population:
    """Designs that are feasible without errors. Lower costs are better."""

    points: Array
    costs: Array
    estimates: Array  # each margin, estimated by extrapolating the slacks linearly to zero
    active: Array  # the corner of the tolerance box that limits that estimate

    def __getitem__(self, rows: Array) -> "_Population":
        return _Population(*(each[rows] for each in vars(self).values()))

    def __add__(self, other: "_Population") -> "_Population":
        return _Population(*map(np.concatenate, zip(vars(self).values(), vars(other).values(), strict=True)))


def find_best(problem: Problem, count: int) -> list[tuple[Array, float]]:
    """(point, margin), best first."""
    rng = np.random.default_rng(0)
    search = _Evolution(problem, find_feasible(problem, rng), rng)
    search.evolve(_WEIGHTS[-3:] if problem.is_large else _WEIGHTS)
    designs: list[tuple[Array, float]] = []
    for _ in range(3):
        found, failures = search.finish(count)
        designs += found
        if not len(failures):
            break
        search.include(failures)
        search.evolve(_WEIGHTS[::3])
    # The search for margin alone either finds designs with enough, or says how much can be had.
    return search.ranked(designs or find_safest(problem, count), count)


class _Evolution:
    def __init__(self, problem: Problem, feasible: Array, rng: np.random.Generator) -> None:
        assert problem.objective
        self.problem, self.rng, self.feasible = problem, rng, feasible
        self.errors = corners(len(problem.varied))  # the points of the tolerance box that are tried, from -1 to 1
        costs = problem.costs(feasible)
        if not np.isfinite(costs).any():
            raise JobError(f"{name_of(problem.objective.quantity)} is undefined for all the designs that fit.")
        self.typical = np.median(costs[np.isfinite(costs)])
        best_first = costs.argsort(kind="stable")[: np.isfinite(costs).sum()]
        seeds = np.union1d(best_first[: _SEEDS // 2], rng.permutation(best_first)[: _SEEDS // 2])
        starts = feasible[seeds]
        if problem.is_large:
            evolved = self._evolve_nominal(feasible[best_first])
            starts = np.vstack([evolved, feasible[best_first[: _SEEDS // 10]]])
            self.errors = np.unique(np.concatenate(self._corners_of(starts[[0, len(starts) // 2, -1]])), axis=0)
        self.archive = self._assessed(starts, self.errors)

    def _corners_of(self, points: Array) -> Array:
        problem, types = self.problem, self.problem.types_at(points)
        sizes = np.maximum(linear_margins(problem, points, types), max(problem.tolerance, 1e-4 * problem.size))
        return steepest_corners(problem, points, types, sizes)

    def _evolve_nominal(self, feasible: Array) -> Array:
        """A cheap first phase, which evaluates only nominal designs and treats targets as quadratic penalties.

        The tolerance becomes a back-off: each slack must exceed its loss at the worst corner of the best design.
        """
        problem, rng = self.problem, self.rng
        size = max(abs(best := problem.costs(feasible[:1])[0]), abs(self.typical - best)) or 1.0

        def cost(back_off: Array, points: Array) -> Array:
            shortfall = np.maximum(back_off - problem.slacks(points, points, problem.types_at(points)), 0).sum(axis=1)
            penalised = problem.costs(points) / size + _OFF_TARGET * (problem.residuals(points) ** 2).sum(axis=1)
            return np.where(shortfall > 0, 1e9 * (1 + shortfall), penalised)

        populations = [np.resize(rng.permutation(feasible), (_NOMINAL_POPULATION, feasible.shape[1])) for _ in range(4)]
        seen = [feasible[:1]]
        for count, generations in _NOMINAL_STAGES if problem.axes.size else ():
            leader = populations[0][:1]
            changes = np.vstack([np.zeros(len(problem.varied)), *self._corners_of(leader)]) * problem.tolerance
            slacks = problem.slacks(problem.shifted(leader, changes[None]), leader, problem.types_at(leader))[0]
            costed = partial(cost, 1.05 * np.minimum(slacks[0] - slacks.min(axis=0), 1e3 * problem.size))
            ends = [evolve(costed, each, problem.low, problem.high, generations, rng) for each in populations[:count]]
            populations = [points for points, _ in sorted(ends, key=lambda end: end[1][0])]
            seen = [*(each[: _NOMINAL_POPULATION // 4] for each in populations), *seen]
        points, on_target = project_on_targets(problem, np.vstack(seen))
        return points[on_target]

    @property
    def scale(self) -> float:
        """The objective's size: its best value or, where that is near 0, its distance from a typical one."""
        best = self.archive.costs[np.lexsort([self.archive.costs, self._shortfalls(self.archive)])[0]]
        return float(max(abs(best), abs(self.typical - best))) or 1.0

    def include(self, errors: Array) -> None:
        """Add points of the tolerance box at which designs have failed, to be tried like its corners from now on."""
        self.errors = np.vstack([self.errors, errors])
        self.archive = self._assessed(self.archive.points, self.errors)

    def evolve(self, weights: Array) -> None:
        """An epoch for each barrier weight. A corner stays active by the votes of the designs that it limits."""
        problem, votes, latest = self.problem, np.zeros(len(self.errors)), self.archive[np.arange(0)]
        for share in weights if problem.axes.size else ():
            weight = share * self.scale
            pool = self.archive[np.unique(self._elites(self.archive, weight))]
            votes = votes / 2 + np.bincount((pool + latest).active, minlength=len(votes))
            active = self.errors[(-votes).argsort(kind="stable")[: min(_ACTIVE_CORNERS, np.count_nonzero(votes))]]
            for _ in range(_GENERATIONS):
                parents = pool.points[self._elites(pool, weight)]
                children = breed(parents, problem.low, problem.high, problem.span, self.rng, _CHILDREN)
                children, on_target = project_on_targets(problem, children, quick=True)
                if on_target.any():
                    pool += self._assessed(children[on_target], active)
                pool = pool[np.unique(self._elites(pool, weight))]
            latest = self._assessed(pool.points, self.errors)
            self.archive += latest
            self.archive = self.archive[np.unique(self.archive.points, axis=0, return_index=True)[1]]

    def finish(self, count: int) -> tuple[list[tuple[Array, float]], Array]:
        """Rounded designs that hold throughout the tolerance. If the best does not, also where in the box some fail."""
        problem, pool = self.problem, self.archive[self._shortfalls(self.archive) == 0]
        if not len(pool.points):
            return [], self.errors[:0]
        leaders = pool[self._distinct(pool.points, pool.costs, pool.estimates, self._spacing, count + 2)]
        points = problem.canonical_mode(self._rounded(leaders))
        types = problem.types_at(points)
        margins, _ = verify_margins(problem, points, types, leaders.estimates)
        failures = np.full((len(points), len(problem.varied)), np.nan)
        if (doubtful := margins < problem.tolerance).any():
            failures[doubtful] = failures_within(problem, points[doubtful], types[doubtful], problem.tolerance)
        holds = np.isnan(failures[:, 0])
        margins = np.maximum([rounded_down(each) for each in margins], problem.tolerance)
        return list(zip(points[holds], margins[holds].tolist(), strict=True)), failures[~holds & ~holds[0]]

    def ranked(self, designs: list[tuple[Array, float]], count: int) -> list[tuple[Array, float]]:
        """First the safest of those that tie for the best objective, then the rest strictly by the objective."""
        points, margins = map(np.array, zip(*designs, strict=True))
        costs = self.problem.costs(points)
        first, *others = self._distinct(points, costs, margins, self._spacing / 2, len(points))
        others = sorted((at for at in others if costs[at] >= costs[first]), key=lambda at: (costs[at], -margins[at]))
        return [designs[at] for at in [first, *others][:count]]

    @property
    def _spacing(self) -> Array:
        return min_spacing(self.problem, self.feasible, self.archive.points)

    def _distinct(self, points: Array, costs: Array, margins: Array, spacing: Array, count: int) -> Array:
        order = np.lexsort([-margins, np.maximum(costs, costs.min() + LOSS / 2 * self.scale)])
        return spaced(points, order, spacing, count)

    def _rounded(self, leaders: _Population) -> Array:
        """Rounding may cost half of LOSS, and a runner-up also a tenth of its distance from the best."""
        problem, loss = self.problem, LOSS / 2 * self.scale
        allowed = loss + 0.1 * np.maximum(leaders.costs - leaders.costs[0], 0)

        def merit(owner: Array, options: Array, share: Array) -> Array:
            lost, estimates = problem.costs(options) - leaders.costs[owner], np.full(len(options), -1.0)
            if (able := lost <= share * allowed[owner]).any():
                estimates[able] = self._estimated_margins(options[able], self.errors).min(axis=1)
            # Margin is given up only for a gain, as when 20.001 becomes the 20 that a requirement allows.
            worth_it = (estimates >= 0.9 * leaders.estimates[owner]) | (lost < -1e-9 * loss)
            return np.where((estimates >= problem.tolerance) & worth_it, -lost, np.nan)

        sizes = np.maximum(np.abs(leaders.points), 1e-2 * problem.magnitudes(leaders.points))
        return rounded(problem, leaders.points, np.minimum(self._spacing, sizes), merit)

    def _shortfalls(self, pool: _Population) -> Array:
        return np.maximum(self.problem.tolerance - pool.estimates, 0)

    def _elites(self, pool: _Population, weight: float) -> Array:
        """(2, parents) rows of the pool, best first: by the objective alone, and with a weight on the margin."""
        keys = (pool.costs, pool.costs - weight * np.log(pool.estimates + 1e-300))
        return np.array(
            [np.resize(np.lexsort([-pool.estimates, key, self._shortfalls(pool)]), PARENTS) for key in keys]
        )

    def _assessed(self, points: Array, errors: Array) -> _Population:
        """With costs and margins, and without the infeasible. The points must already meet the targets."""
        costs, estimates = self.problem.costs(points), self._estimated_margins(points, errors)
        found = _Population(points, costs, estimates.min(axis=1), estimates.argmin(axis=1))
        return found[np.isfinite(costs) & (found.estimates >= 0)]

    def _estimated_margins(self, points: Array, errors: Array) -> Array:
        """(points, errors): the distance along each to where a slack extrapolates to 0. -1 if the point fails."""
        problem = self.problem
        sizes = np.abs(points[:, problem.varied]).max(axis=1, keepdims=True)
        reach = problem.tolerance or 1e-6 * sizes
        changes = np.vstack([0 * errors[0], errors]) * (reach + 0 * sizes)[..., None]
        slacks = problem.slacks(problem.shifted(points, changes), points, problem.types_at(points))
        falls = slacks[:, :1] - slacks[:, 1:]
        with np.errstate(all="ignore"):
            shares = np.where(falls > 0, slacks[:, :1] / falls, np.inf).min(axis=2)
        shares = np.where((slacks[:, 1:] < 0).any(axis=2), np.minimum(shares, 1 - 1e-9), shares)
        return np.where((slacks[:, :1] < 0).any(axis=2), -1, np.minimum(reach * shares, sizes))
