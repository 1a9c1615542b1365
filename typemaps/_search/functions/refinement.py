"""Local improvement of one design: nonlinear least squares, or minimax of the structural error."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
from scipy.optimize import least_squares, minimize

from typemaps._geometry.arrays import Array
from typemaps._search.screening import STARTS, Designs, as_designs, take, turning_starts

from .assessment import Assessment, buildable
from .task import ERRORS, Task

_POINTS_WHILE_REFINING = 101
_TABLE_ROWS_WHILE_REFINING = 1001
_POINTS_ON_FLOOR = 15
_STEP = 1e-6
_SCORE_TO_SPEND = np.log(2)  # a smaller error may not cost more, so that links do not run off to infinity


class _Neighbourhood:
    """The designs around a seed, in coordinates of like size. It remembers those visited."""

    def __init__(self, task: Task, seed: Designs, move_starts: bool) -> None:
        held = {*task.fixed, *(() if move_starts else turning_starts(task.family))}
        held |= task.ties.names if task.ties else set()
        if held & {"output_x", "output_y"}:
            held |= {"output", "output_start"}
        angles = {*turning_starts(task.family), *(each.name for each in task.family.parameters if each.is_angle)}
        unit = np.mean([np.abs(seed[name]) for name in task.family.links])
        self.scales = {name: np.degrees(1) if name in angles else unit for name in seed if name not in held}
        # A bound on the error needs no enforcing while the error is being minimised.
        others = [each for each in task.requirements if not getattr(each.subject, "names", set()) & set(ERRORS)]
        self.task, self.seed = replace(task, requirements=tuple(others)), seed
        self.branch = Assessment(task, seed).branch
        self.visited = [np.zeros(len(self.scales))]
        self._seed_floor = self._linear_fit(seed) if move_starts and not task.ties else {}

    def _linear_fit(self, designs: Designs) -> Designs:
        """The dimensions of the linear fit at these starts, if the family has one.

        Good designs lie along a narrow, curved valley. Steps from this fit straighten it (variable projection).
        """
        starts = {name: designs[name] for name in STARTS}
        solvers = self.task.method.solvers(self.task.wanted.spread(_POINTS_ON_FLOOR), self.task.fixed | starts)
        fitted = solvers[0].solve(np.empty((len(designs["input_start"]), 0)))[0] if solvers else {}
        return {name: fitted[name] for name in fitted if name in self.scales and name not in STARTS}

    def at(self, steps: Array) -> Assessment:
        """(n, variables) steps from the seed."""
        designs = {name: np.repeat(value, len(steps)) for name, value in self.seed.items()}
        for (name, scale), step in zip(self.scales.items(), steps.T, strict=True):
            designs[name] = designs[name] + scale * step
        for name, floor in self._linear_fit(designs).items() if self._seed_floor else ():
            designs[name] += np.nan_to_num(floor - self._seed_floor[name])
        return Assessment(self.task, as_designs(**self.task.ties.apply(designs)) if self.task.ties else designs)

    def linearise(self, read: Callable[[Assessment], Array], step: Array) -> tuple[Array, Array]:
        """Values and their slopes, from one batch of central differences."""
        self.visited.append(step.copy())
        nudges = _STEP * np.eye(len(step))
        values = np.nan_to_num(read(self.at(np.concatenate([[step], step + nudges, step - nudges]))), nan=1e3)
        ahead, behind = np.split(values[:, 1:], 2, axis=1)
        return values[:, 0], (ahead - behind) / (2 * _STEP)

    def best(self) -> Designs:
        """The acceptable design of least error that the optimiser passed, which may be the seed."""
        designs = self.at(np.nan_to_num(self.visited)).designs
        found = Assessment(self.task, take(designs, buildable(self.task, designs)))
        eligible = found.acceptable & (found.score >= found.score[0] - _SCORE_TO_SPEND)
        return take(found.designs, [np.argmin(np.where(eligible, found.error, np.inf))])


def fit(task: Task, seed: Designs) -> Designs:
    """Least squares of the output's error at the points."""
    around = _Neighbourhood(task, seed, move_starts=True)

    def misses(found: Assessment) -> Array:
        return found.misses(task.points, around.branch)

    least_squares(
        lambda step: np.nan_to_num(misses(around.at(step[None]))[:, 0], nan=1e3),
        around.visited[0],
        lambda step: around.linearise(misses, step)[1],
        max_nfev=150,
        xtol=1e-13,
        ftol=1e-10,
        gtol=1e-14,
    )
    return around.best()


def minimax(task: Task, seed: Designs, move_starts: bool) -> Designs:
    """Minimax in epigraph form: minimise t with |error| <= t at every sample, within the requirements."""
    task = task if task.function is None else task.thinned(_POINTS_WHILE_REFINING)
    around = _Neighbourhood(task, seed, move_starts)
    if not around.scales:
        return seed
    wanted = task.wanted.spread(_TABLE_ROWS_WHILE_REFINING)
    errors, slopes = around.linearise(lambda found: found.misses(wanted, around.branch), around.visited[0])
    unit, count = np.abs(errors).max() + 1e-12, len(errors)
    # The optimiser's variables each change the errors about equally, though the dimensions are nearly dependent.
    _, strengths, directions = np.linalg.svd(slopes / unit, full_matrices=False)
    basis = directions.T / np.maximum(strengths / np.sqrt(count), 3)
    bound = np.append(np.ones(2 * count), np.zeros(len(around.task.requirements)))
    latest: dict[bytes, tuple[Array, Array]] = {}

    def slacks(found: Assessment) -> Array:
        misses = found.misses(wanted, around.branch) / unit
        return np.concatenate([misses, -misses, 10 * (found.slacks - 1e-6)])

    def constraints(variables: Array) -> tuple[Array, Array]:
        if variables.tobytes() not in latest:
            values, rates = around.linearise(slacks, basis @ variables[1:])
            latest.clear()
            latest[variables.tobytes()] = values + bound * variables[0], np.column_stack([bound, rates @ basis])
        return latest[variables.tobytes()]

    first = np.eye(1 + basis.shape[1])[0]
    minimize(
        lambda variables: (variables[0], first.copy()),
        first.copy(),
        jac=True,
        method="SLSQP",
        constraints={"type": "ineq", "fun": lambda at: constraints(at)[0], "jac": lambda at: constraints(at)[1]},
        options={"maxiter": 40, "ftol": 1e-5},
    )
    return around.best()
