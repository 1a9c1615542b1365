"""Phase one: feasible points, by random sampling and then differential evolution on the constraints' violation.

If there are none, the error names the requirement that binds, and the best value that it can reach.
"""

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.evolution import breed
from typemaps._io.errors import JobError, Message, joined, worded
from typemaps._io.text import format_assignments
from typemaps._linkage.family import type_index
from typemaps._linkage.measures.table import Measure
from typemaps._linkage.requirements.tree import Condition, measures_in, name_of
from typemaps._search.outcome import requirement_named, six_bar_for

from .problem import Problem
from .targets import project_on_targets

_ENOUGH = 60  # feasible points
_GENERATIONS = 70
_STALLED = 12  # generations without a gain
_CHILDREN = 500
_PROJECTED = 600  # of a sample, the points that are projected on to the targets; of each generation, a quarter as many
PARENTS = 40


def find_feasible(problem: Problem, rng: np.random.Generator) -> Array:
    """Points that meet everything. Where a sample has too few, differential evolution breeds more.

    There is a population for each subproblem "maximise one slack while others hold" (the epsilon-constraint method),
    and all share their offspring. They approach a thin feasible set from every side, and their optima are the
    diagnosis if it is empty.
    """
    points = problem.sample(rng) if problem.axes.size else np.unique([problem.high, problem.low], axis=0)
    if problem.targets and problem.axes.size:
        points = rng.permutation(points)
        shortfalls = (problem.slacks(points, points, problem.types_at(points)) < 0).sum(axis=1)
        nearest = shortfalls.argsort(kind="stable")[: _PROJECTED // 3 if problem.is_large else _PROJECTED]
        points = np.vstack([points, project_on_targets(problem, points[nearest])[0]])
    slacks = _slacks(problem, points)
    scales = np.array([np.median(np.abs(column)) or 1.0 for column in slacks.T])
    subproblems = _subproblems(slacks.shape[1], len(problem.inequalities) + len(problem.targets))
    with np.errstate(all="ignore"):
        seen = {list(problem.family.types)[at] for at in np.unique(type_index(problem.family, problem.values(points)))}
    history, count = [], _CHILDREN // 3 if problem.is_large else _CHILDREN
    for _ in range(_GENERATIONS if problem.axes.size else 0):
        if (slacks >= 0).all(axis=1).sum() >= _ENOUGH:
            break
        elites = np.array([np.lexsort(_scores(slacks / scales, *subproblem))[:PARENTS] for subproblem in subproblems])
        history.append(
            [
                _scores(slacks[best[:1]] / scales, *subproblem)
                for best, subproblem in zip(elites, subproblems, strict=True)
            ]
        )
        if len(history) > _STALLED and np.allclose(history[-1], history[-_STALLED], rtol=1e-4, atol=0):
            break
        children = breed(points[elites], problem.low, problem.high, problem.span, rng, count)
        projected = slice(count * _PROJECTED // (4 * _CHILDREN) // (1 + problem.is_large))
        children[projected] = project_on_targets(problem, children[projected], quick=True)[0]
        kept = np.union1d(elites, np.flatnonzero((slacks >= 0).all(axis=1)))
        points = np.concatenate([points[kept], children])
        slacks = np.concatenate([slacks[kept], _slacks(problem, children)])
    feasible = (slacks >= 0).all(axis=1)
    if not feasible.any():
        # Another linkage is no help if it is the type that binds, or a bound on this one's own dimensions.
        asked = [each.subject for each in (*problem.inequalities, *problem.targets)]
        has_type = (slacks[:, : slacks.shape[1] - len(asked)] >= 0).all(axis=1).any()
        other = six_bar_for(problem.family, "pick") if has_type and problem.axes.size and measures_in(*asked) else ""
        raise JobError(_diagnosis(problem, points, slacks, seen), other)
    return points[feasible]


def _slacks(problem: Problem, points: Array) -> Array:
    """The problem's, and for each target its precision less the size of its residual."""
    nearness = problem.precision - np.abs(problem.residuals(points))
    return np.hstack([problem.slacks(points, points, problem.types_at(points)), nearness])


def _subproblems(columns: int, requirements: int) -> list[tuple[list[int], int | None]]:
    """(slacks to keep, slack to raise): each requirement against all the others, then against those before it."""
    first = columns - requirements
    against_others = [([at for at in range(columns) if at != own], own) for own in range(first, columns)]
    against_earlier = [(list(range(own)), own) for own in range(first, columns - 1)]
    return [*against_others, *against_earlier, (list(range(columns)), None)]


def _scores(slacks: Array, kept: list[int], raised: int | None) -> tuple[Array, Array]:
    """Keys for `np.lexsort`, by Deb's feasibility rule: less violation comes first, and then a greater raised slack."""
    shortfall = np.maximum(-slacks[:, kept], 0).sum(axis=1)
    return -(slacks.min(axis=1) if raised is None else slacks[:, raised]), shortfall


def _diagnosis(problem: Problem, points: Array, slacks: Array, seen: set[str]) -> str:
    """Why nothing is feasible: the type, or else each requirement whose subproblem ends below its level."""
    family, requirements = problem.family, [*problem.inequalities, *problem.targets]
    count = len(requirements)
    first = slacks.shape[1] - count
    ends = zip(family.names, problem.low[:-1].tolist(), problem.high[:-1].tolist(), strict=True)
    box = " ".join(format_assignments({name: low if low == high else (low, high) for name, low, high in ends}))
    wanted = [list(family.types)[index] for index in problem.wanted_types]
    widen = problem.how_to_widen
    if not (slacks[:, :first] >= 0).all(axis=1).any():
        cause = f"No {' or '.join(wanted)} was found"
        if seen.intersection(wanted):
            cause += ", other than at a change point or where a required measure is undefined,"
        present = ", ".join(name for name in family.types if name in seen)
        rest = f"The types there are {present}. {widen.capitalize()}."
        return Message(f"No design fits: the type binds. {cause} in {box}. {rest}", f"{cause} in the map. {rest}")

    def finding(kept: list[int], own: int) -> str:
        """The best that a requirement can do while others hold, if they can and it then fails."""
        able = np.flatnonzero((slacks[:, kept] >= 0).all(axis=1))
        if not able.size or slacks[able, own].max() >= 0:
            return ""
        requirement = requirements[own - first]
        best = points[able[slacks[able, own].argmax()]]
        with np.errstate(all="ignore"):
            value = float(requirement.value(family, problem.values(best[None]), problem.assembly(best[None]))[0])
        subject, superlative = name_of(requirement.subject), "nearest" if requirement.is_target else "best"
        named = Message(subject, requirement.subject.label if isinstance(requirement.subject, Measure) else subject)
        if isinstance(requirement.subject, Condition):
            reached = "no linkage was found that meets it"
        elif np.isfinite(value):
            found = superlative, named, _shown(value, requirement.level)
            reached = worded("the {} {} reachable is {}", *found, page="the {0} that can be reached is {2}")
        else:
            reached = worded("{} is undefined", named)
        others = joined((requirement_named(requirements[at - first]) for at in kept if at >= first), " and ")
        condition = worded("with {}, ", others) if others else ""
        parts = requirement_named(requirement), condition, reached
        return worded("{} binds: {}{}.", *parts, page="You asked for {}, but {}{}.")

    findings = [finding(kept, own) for kept, own in _subproblems(slacks.shape[1], count) if own is not None]
    reasons = list(filter(None, findings[:count])) or list(filter(None, findings[count:]))[:1]
    remedy = "Relax " + ("it" if len(reasons) == 1 else "one") + f", or {widen}."
    opening = Message(f"No design fits as {' or '.join(wanted)} in {box}.", "No linkage in the map fits.")
    return joined([opening, *reasons, remedy], "\n")


def _shown(value: float, level: float) -> str:
    """With enough digits to tell it from the level that it misses."""
    return next(text for digits in range(4, 18) if float(text := f"{value:.{digits}g}") != level or digits == 17)
