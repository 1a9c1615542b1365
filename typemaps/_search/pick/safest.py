"""The designs with the greatest margin, by multistart sequential linear programming in a trust region.

The margin is the least of the distances to failure along the rays to the corners of the tolerance box. Each distance
is smooth where the least is not, so each is linearised by itself, and a step solves: maximise t with every plane >= t.
With targets, a step is tangent to their surface and is then projected on to it. A few distinct designs are rounded,
and their margins verified. A failure that the corners missed becomes a cutting plane, and the ascent goes on.
"""

from dataclasses import dataclass, field, replace
from decimal import ROUND_DOWN, Context

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._io.errors import JobError
from typemaps._search.screening import distinct

from .feasibility import find_feasible
from .margins import NEAR, WIDE, cast_rays, failures_within, linear_margins, verify_margins
from .problem import Problem
from .targets import normals, project_on_targets, rounded

_CONVERGED = 1e-3  # a gain, as a share of the margin, that is not worth a step
_RANKED = 400  # feasible points whose margins are estimated
_APART = 0.1  # designs differ by this share of the width of the feasible set, in at least one parameter
_ROUNDING_LOSS = 0.01  # of the margin


@dataclass(eq=False)
class Iterate:
    """The state of one local search.

    Planes are rows (height, slopes...): a distance to failure is about height + slopes · point[axes].
    """

    point: Array
    type: int  # index in the family's types
    margin: float
    low: Array
    high: Array
    cuts: list[Array] = field(default_factory=list)  # planes through failures off the corners; never dropped
    planes: Array | None = None  # the linear model at `point`
    radius: float = 0.0  # of the trust region; 0 once it has converged
    history: list[tuple[Array, float]] = field(default_factory=list)

    def after_cuts(self, margin: float, at: Array) -> float:
        """The margin, or any cutting plane that is lower at these values of the axes."""
        return min([margin, *(cut[0] + cut[1:] @ at for cut in self.cuts)])


def _ascend(problem: Problem, iterates: list[Iterate], steps: int) -> None:
    """Trust-region steps of all the iterates at once, as the cost of an evaluation is mostly overhead."""
    for _ in range(steps if problem.axes.size else 1):
        active = [each for each in iterates if each.planes is None or each.radius]
        if not active:
            return
        trials, predicted = _solve_subproblems(problem, active)
        bounds = np.array([each.low for each in active]), np.array([each.high for each in active])
        trials, on_target = project_on_targets(problem, trials, bounds=bounds)
        types = np.array([each.type for each in active])
        margins, planes = _linearise(problem, trials, types, predicted)
        margins[~on_target] = -1
        for each, trial, prediction, margin, found in zip(active, trials, predicted, margins, planes, strict=True):
            _accept_or_shrink(problem, each, trial, prediction, each.after_cuts(margin, trial[problem.axes]), found)


def _cut_through(problem: Problem, iterate: Iterate, change: Array) -> Array | None:
    """The plane that keeps the whole box on the near side of the failure at point + change."""
    point, types = iterate.point[None], np.array([iterate.type])
    failure = problem.shifted(point, change[None])
    step, count = 1e-6 * np.abs(change).max(), len(iterate.point)
    slacks = problem.slacks(failure[:, None] + step * np.eye(count + 1, count, -1), point, types)[0]
    column = slacks[0].argmin()
    normal = slacks[1:, column] - slacks[0, column]
    reach = np.abs(normal[problem.varied]).sum()
    if not reach or normal @ (iterate.point - failure[0]) <= 0:
        return None
    slopes = normal[problem.axes] / reach
    return np.array([normal @ (iterate.point - failure[0]) / reach - slopes @ iterate.point[problem.axes], *slopes])


def _axis_scales(problem: Problem) -> Array:
    """How far each axis moves for a unit step of the varied parameters."""
    return np.where(np.isin(problem.axes, problem.varied), 1, problem.span[problem.axes] / problem.size)


def _accept_or_shrink(
    problem: Problem, each: Iterate, trial: Array, prediction: float, margin: float, planes: Array
) -> None:
    """The trust-region update: the radius follows the ratio of the gain to the predicted gain."""
    moved = np.abs((trial - each.point)[problem.axes] / _axis_scales(problem)).max(initial=0)
    if margin > 0:
        each.history.append((trial, margin))
    if each.planes is None:
        each.margin = max(margin, 1e-12 * problem.size)
        each.planes, each.radius = planes, each.margin
    elif margin > each.margin:
        gain, predicted_gain = margin - each.margin, prediction - each.margin
        # A short step that the trust region cut off is no sign of convergence.
        converged = predicted_gain < _CONVERGED * margin and (moved < 0.9 * each.radius or moved > 0.3 * margin)
        each.radius = 0 if converged else moved * (2 if gain > 0.4 * predicted_gain else 0.7)
        each.point, each.margin, each.planes = trial, margin, planes
    else:
        # A null step, as in a bundle method: add the trial's planes, raised so that none is below the known margin.
        planes[:, 0] += np.maximum(each.margin - planes[:, 0] - planes[:, 1:] @ each.point[problem.axes], 0)
        each.planes = np.concatenate([each.planes, planes])
        each.radius = 0.5 * moved if prediction - each.margin > _CONVERGED * each.margin else 0


def _solve_subproblems(problem: Problem, iterates: list[Iterate]) -> tuple[Array, Array]:
    """The best point of each trust region by its planes, and the margin that they predict there."""
    from scipy.optimize import linprog
    from scipy.sparse import block_diag, coo_array

    trials = np.array([each.point for each in iterates])
    predicted = np.array([each.margin for each in iterates])
    linearised = [(index, each, each.planes) for index, each in enumerate(iterates) if each.planes is not None]
    if not linearised:
        return trials, predicted
    axes, blocks, limits, bounds = problem.axes, [], [], []
    for _, each, known in linearised:
        planes, stride = np.vstack([known, *each.cuts]), each.radius * _axis_scales(problem)
        # Unknowns, in units of the radius: the gain, and the step split as up - down for a small L1 penalty.
        slopes = np.clip(planes[:, 1:] * stride / each.radius, -1e4, 1e4)
        blocks.append(coo_array(np.column_stack([np.ones(len(planes)), -slopes, slopes])))
        heights = (planes[:, 0] + planes[:, 1:] @ each.point[axes] - each.margin) / each.radius
        limits.append(np.clip(heights, 0, 1e6))
        free = np.concatenate([(each.high - each.point)[axes] / stride, (each.point - each.low)[axes] / stride])
        bounds += [(0, 2), *((0, end) for end in np.clip(free, 0, 1))]
    costs = np.tile([-1, *[1e-4] * 2 * len(axes)], len(linearised))
    tangency = {}
    if problem.targets and axes.size:
        starts = np.array([each.point for _, each, _ in linearised])
        gradients = normals(problem, starts) * _axis_scales(problem)
        gradients /= np.abs(gradients).max(axis=2, keepdims=True) + 1e-300
        rows = block_diag([coo_array(np.column_stack([0 * each[:, 0], each, -each])) for each in gradients])
        tangency = {"A_eq": rows, "b_eq": np.zeros(rows.shape[0])}
    options = {"presolve": False}
    solved = linprog(costs, block_diag(blocks), np.concatenate(limits), bounds=bounds, options=options, **tangency)
    moves = (solved.x if solved.success else np.zeros(len(costs))).reshape(len(linearised), -1)
    for (index, each, _), move in zip(linearised, moves, strict=True):
        up, down = np.split(move[1:], 2)
        trials[index, axes] += (up - down) * each.radius * _axis_scales(problem)
        trials[index] = np.clip(trials[index], each.low, each.high)
        predicted[index] += move[0] * each.radius
    return trials, predicted


def _linearise(problem: Problem, points: Array, types: Array, predicted: Array) -> tuple[Array, list[Array]]:
    """The margin of each point by its corners, and the planes of the rays that fail."""
    axes, step = problem.axes, 1e-5 * predicted[:, None]
    first = cast_rays(problem, points, types, predicted, NEAR)
    offsets = np.zeros((*first.distance.shape, len(axes) + 2, points.shape[1]))
    offsets[:, :, 1, problem.varied] = first.rays
    offsets[:, :, 2 + np.arange(len(axes)), axes] = _axis_scales(problem)
    failures = problem.shifted(points, first.rays * first.distance[..., None])
    slacks = problem.slacks(failures[:, :, None] + offsets * step[..., None, None], points, types)
    slacks = np.take_along_axis(slacks, first.column[..., None, None], axis=3)[..., 0]
    rises = slacks[..., 1:] - slacks[..., :1]
    usable = (first.column >= 0) & (rises[..., 0] < 0)
    fall = np.where(usable, -rises[..., 0], np.inf)
    slopes = rises[..., 1:] / fall[..., None] / _axis_scales(problem)
    heights = first.distance - (slopes * points[:, None, axes]).sum(axis=2)
    planes = np.concatenate([heights[..., None], slopes], axis=2)
    return first.distance.min(axis=1), [found[kept] for found, kept in zip(planes, usable, strict=True)]


def find_safest(problem: Problem, count: int) -> list[tuple[Array, float]]:
    """(point, margin), best first. Ten starts take a few steps, the best four converge, and then the runners-up."""
    rng = np.random.default_rng(0)
    feasible = find_feasible(problem, rng)
    seeds = _seeds(problem, feasible[rng.permutation(len(feasible))[:_RANKED]], count)
    leaders = _distinct(seeds, 2 * _spacing(problem, feasible, seeds), 10)
    _ascend(problem, leaders, 6)
    leaders = sorted(leaders, key=lambda each: -each.margin)[:4]
    _ascend(problem, leaders, 24)
    visited = [_restarted(each, *visit) for each in seeds for visit in each.history or [(each.point, each.margin)]]
    spacing = _spacing(problem, np.vstack([feasible, *(each.point for each in leaders)]), visited)

    chosen = _distinct(visited, spacing, count + 2)
    _keep_apart(chosen, spacing)
    _ascend(problem, chosen[1:], 5)
    chosen = _distinct(chosen, spacing / 2, count + 1)
    designs = _finish(problem, chosen)
    return [(each.point, each.margin) for each in _distinct(_within_tolerance(problem, designs), spacing / 2, count)]


def _within_tolerance(problem: Problem, designs: list[Iterate]) -> list[Iterate]:
    """Those that hold throughout the tolerance. A margin is rounded down, so one that falls just short is tried."""
    best, tolerance = max(each.margin for each in designs), problem.tolerance
    if close := [each for each in designs if 0.95 * tolerance <= each.margin < tolerance]:
        points, types = np.array([each.point for each in close]), np.array([each.type for each in close])
        for each, failure in zip(close, failures_within(problem, points, types, tolerance), strict=True):
            each.margin = tolerance if np.isnan(failure[0]) else each.margin
    if kept := [each for each in designs if each.margin >= tolerance]:
        return kept
    raise JobError(
        f"No design fits: the tolerance of ±{tolerance:g} binds. The designs that meet everything else allow at most "
        f"±{best:g}. Tighten the tolerance, relax a requirement, or {problem.how_to_widen}."
    )


def _restarted(iterate: Iterate, point: Array, margin: float) -> Iterate:
    return replace(iterate, point=point, margin=margin, planes=None, cuts=list(iterate.cuts), history=[])


def _seeds(problem: Problem, points: Array, count: int) -> list[Iterate]:
    """The most promising points, and enough distinct others to fill the list."""
    types = problem.types_at(points)
    rough = zip(points, types, linear_margins(problem, points, types), strict=True)
    every = sorted((Iterate(*seed, problem.low, problem.high) for seed in rough), key=lambda each: -each.margin)
    seeds = list(dict.fromkeys([*every[:30], *_distinct(every, _spacing(problem, points, every), 2 * count + 5)]))
    points, types, guesses = map(np.array, zip(*((each.point, each.type, each.margin) for each in seeds), strict=True))
    for each, margin in zip(seeds, cast_rays(problem, points, types, guesses, WIDE).distance.min(axis=1), strict=True):
        each.margin = max(margin, 1e-12 * problem.size)
    return seeds


def _spacing(problem: Problem, feasible: Array, iterates: list[Iterate]) -> Array:
    return min_spacing(problem, feasible, np.array([each.point for each in iterates]))


def min_spacing(problem: Problem, feasible: Array, candidates: Array) -> Array:
    """By how much distinct designs differ in some parameter. Infinite for one that cannot tell them apart."""
    low, high = np.percentile(feasible, [2, 98], axis=0)
    width = np.maximum(high - low, np.ptp(candidates, axis=0))
    return np.where(width * problem.span > 0, _APART * np.maximum(width, 1e-6 * problem.span), np.inf)


def spaced(points: Array, ranked: Array, spacing: Array, count: int) -> Array:
    """Of the ranked rows, those that differ from every better one by the spacing, in some parameter."""
    return distinct(ranked, lambda rows, best: (np.abs(points[rows] - points[best]) >= 0.999 * spacing).any(1), count)


def _distinct(iterates: list[Iterate], spacing: Array, count: int) -> list[Iterate]:
    ranked = np.argsort([-each.margin for each in iterates], kind="stable")
    return [iterates[at] for at in spaced(np.array([each.point for each in iterates]), ranked, spacing, count)]


def _keep_apart(iterates: list[Iterate], spacing: Array) -> None:
    """Keep each from converging on a better one, by a bound on the parameter in which they differ most."""
    for rank, each in enumerate(iterates):
        each.low, each.high = each.low.copy(), each.high.copy()
        for better in iterates[:rank]:
            axis = np.argmax(np.abs(each.point - better.point) / spacing)
            if each.point[axis] > better.point[axis]:
                each.low[axis] = max(each.low[axis], min(better.point[axis] + spacing[axis], each.point[axis]))
            else:
                each.high[axis] = min(each.high[axis], max(better.point[axis] - spacing[axis], each.point[axis]))


def _finish(problem: Problem, iterates: list[Iterate]) -> list[Iterate]:
    """Round and verify. Where the corners overstated a margin, add a cut through the failure and ascend again."""
    designs: list[Iterate] = []
    for attempt in range(3):
        types = np.array([each.type for each in iterates])
        points, guesses = (_rounded_on_target if problem.targets else _rounded_freely)(problem, iterates, types)
        points = problem.canonical_mode(points)
        margins, counterexamples = verify_margins(problem, points, types, guesses)
        verified = list(map(_restarted, iterates, points, map(rounded_down, margins)))
        designs += verified
        best = max(each.margin for each in designs)
        iterates = []
        for each, guess, counterexample in zip(verified, guesses, counterexamples, strict=True):
            promising = guess > 1.03 * best and np.isfinite(counterexample).all()
            if promising and (cut := _cut_through(problem, each, counterexample)) is not None and len(iterates) < 2:
                iterates.append(_restarted(each, each.point, max(each.margin, guess / 4)))
                iterates[-1].cuts.append(cut)
        if not iterates or attempt == 2:
            break
        _ascend(problem, iterates, 10)
    return designs


def _coarsest(problem: Problem, margins: Array) -> Array:
    """(designs, parameters): the largest rounding that is worth trying."""
    is_varied = np.isin(np.arange(len(problem.low)), problem.varied)
    return np.minimum(np.where(is_varied, margins[:, None], np.inf), np.where(problem.span, problem.span, 1) / 10)


def _rounded_on_target(problem: Problem, iterates: list[Iterate], types: Array) -> tuple[Array, Array]:
    """As `_rounded_freely`, with some dimensions solved for."""
    points, guesses = np.array([each.point for each in iterates]), np.array([each.margin for each in iterates])

    def margins(owner: Array, options: Array) -> Array:
        found = cast_rays(problem, options, types[owner], guesses[owner], NEAR[:2]).distance.min(axis=1)
        rows = zip(owner, options[:, problem.axes], found, strict=True)
        return np.array([iterates[index].after_cuts(margin, at) for index, at, margin in rows])

    def merit(owner: Array, options: Array, share: Array) -> Array:
        found = margins(owner, options)
        return np.where(found >= np.maximum((1 - _ROUNDING_LOSS * share) * before[owner], 0), found, np.nan)

    every = np.arange(len(points))
    before = margins(every, points)
    points = rounded(problem, points, _coarsest(problem, guesses), merit)
    return points, margins(every, points)


def _rounded_freely(problem: Problem, iterates: list[Iterate], types: Array) -> tuple[Array, Array]:
    """Each point with the fewest digits that cost it little margin, and its margin by the corners."""
    points, margins = np.array([each.point for each in iterates]), np.array([each.margin for each in iterates])
    sizes = _coarsest(problem, margins)
    places = -np.floor(np.log10(sizes)).astype(int)[:, None] + np.arange(4)[:, None]
    short = np.vectorize(lambda value, digits: round(float(value), int(digits)))(points[:, None], places) + 0.0
    options = np.clip(np.concatenate([short, points[:, None]], axis=1), problem.low, problem.high)
    count = options.shape[1]
    flat = options.reshape(-1, points.shape[1])
    first = cast_rays(problem, flat, np.repeat(types, count), np.repeat(margins, count), NEAR[:2])
    found = first.distance.min(axis=1).reshape(-1, count)
    for each, row, choices in zip(iterates, found, options, strict=True):
        for cut in each.cuts:
            row[:] = np.where(row < 0, row, np.clip(cut[0] + choices[:, problem.axes] @ cut[1:], 0, row))
    choice = np.arange(len(points)), np.argmax(found >= (1 - _ROUNDING_LOSS) * found[:, -1:], axis=1)
    return options[choice], found[choice]


def rounded_down(margin: float) -> float:
    return float(Context(prec=3, rounding=ROUND_DOWN).create_decimal_from_float(float(margin)))
