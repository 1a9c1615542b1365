"""Exact targets: projection on to the surface residuals(x) = 0, by minimum-norm Gauss-Newton steps within bounds.

Rounding is greedy: one dimension is rounded and frozen, the rest are projected again, and so on.
"""

from collections.abc import Callable

import numpy as np

from typemaps._geometry.arrays import Array

from .problem import Problem

_EXACT = 1e-13  # a residual that is only rounding error
_STEPS = 10
_PATIENCE = 2  # steps in a row that may bring no gain
_LONGEST = 0.5  # step, as a share of each parameter's scale
# For forward differences, as a share of the scale. A target may lie on a kink, as time_ratio=1 does, so this is less
# than `Problem.precision`. The slopes keep five digits.
_DIFFERENCE_STEP = 1e-10
_MORE_DIGITS = 8  # the most that rounding tries, beyond the coarsest
_DIGITS = 12  # of a dimension that is solved for, and as many as a command prints


def project_on_targets(
    problem: Problem,
    points: Array,
    free: Array | bool = True,
    bounds: tuple[Array, Array] | None = None,
    *,
    quick: bool = False,
) -> tuple[Array, Array]:
    """Each point after the least moves of its `free` axes towards the targets, and whether it meets them.

    A `quick` search gives up early, and stops as soon as a point is near enough.
    """
    if not problem.targets or not problem.axes.size:
        return points, problem.on_target(points)
    axes, best, trials, todo = problem.axes, points.copy(), points.copy(), np.arange(len(points))
    low, high = (np.broadcast_to(end, points.shape)[:, axes] for end in bounds or (problem.low, problem.high))
    free = np.broadcast_to(free, low.shape)
    distances, stalls = np.full(len(points), np.inf), np.zeros(len(points), int)
    steps, enough = (4, problem.precision / 2) if quick else (_STEPS, _EXACT)
    for _ in range(steps):
        scales = _scales(problem, trials)
        residuals, slopes = _linearised(problem, trials, _DIFFERENCE_STEP * scales)
        found = np.abs(residuals).max(axis=1)
        stalls[todo] = np.where(found < 0.9 * distances[todo], 0, stalls[todo] + 1)
        better = found < distances[todo]
        best[todo[better]], distances[todo[better]] = trials[better], found[better]

        slopes *= (scales * free[todo])[:, None]
        step = _minimum_norm_step(slopes, residuals)
        blocked = np.where(step > 0, trials[:, axes] >= high[todo], trials[:, axes] <= low[todo])
        step = _minimum_norm_step(slopes * ~blocked[:, None], residuals)
        step /= np.maximum(np.abs(step).max(axis=1, keepdims=True) / _LONGEST, 1)
        trials[:, axes] = np.clip(trials[:, axes] + step * scales, low[todo], high[todo])
        going = (found > enough) & (stalls[todo] < _PATIENCE) & step.any(axis=1)
        if not going.any():
            break
        todo, trials = todo[going], trials[going]
    return best, distances <= problem.precision


def normals(problem: Problem, points: Array) -> Array:
    """(points, targets, axes) gradients of the residuals, taken just beside each point in case it is on a kink."""
    scales, beside = _scales(problem, points), points.copy()
    beside[:, problem.axes] += 1e-6 * scales * np.cos(2.4 * np.arange(len(problem.axes)))
    return _linearised(problem, beside, _DIFFERENCE_STEP * scales)[1]


def _scales(problem: Problem, points: Array) -> Array:
    """(points, axes): the unit of a step, which is smaller for a short link."""
    return np.minimum(np.abs(points) + 0.1 * problem.magnitudes(points), problem.span)[:, problem.axes]


def _linearised(problem: Problem, points: Array, offsets: Array) -> tuple[Array, Array]:
    """(points, targets) residuals, and their (points, targets, axes) slopes by forward differences."""
    count = len(problem.axes)
    displaced = np.repeat(points[:, None], count + 1, axis=1)
    displaced[:, 1 + np.arange(count), problem.axes] += offsets
    found = problem.residuals(displaced.reshape(-1, points.shape[1])).reshape(len(points), count + 1, -1)
    rises, defined = found[:, 1:] - found[:, :1], np.abs(found) < 1e50
    return found[:, 0], np.where(defined[:, 1:] & defined[:, :1], rises / offsets[..., None], 0).transpose(0, 2, 1)


def _minimum_norm_step(slopes: Array, residuals: Array) -> Array:
    """The shortest step that cancels the residuals to first order: -Jᵀ(JJᵀ)⁻¹r, or least squares if none does."""
    gram = slopes @ slopes.transpose(0, 2, 1)
    gram += np.eye(gram.shape[1]) * (1e-12 * gram + 1e-30)
    return -(slopes.transpose(0, 2, 1) @ np.linalg.solve(gram, residuals[..., None]))[..., 0]


def rounded(problem: Problem, points: Array, coarsest: Array, merit: Callable[[Array, Array, Array], Array]) -> Array:
    """Each point with few digits. The dimensions not yet rounded move to keep the targets, so the last keep all digits.

    `coarsest` (points, parameters) bounds the change. `merit` rates options, and gives NaN to refuse one. It takes the
    index of each one's point, the options, and the share of the allowed loss that each may have used so far.
    """
    points, axes = points.copy(), problem.axes
    places = -np.floor(np.log10(coarsest[:, axes]))
    if problem.is_large and axes.size:
        return _rounded_together(problem, points, places, merit)
    unrounded, extra = np.ones(places.shape, bool), np.zeros(len(points), int)
    roundable = max(len(axes) - len(problem.targets), 1)
    while (candidates := unrounded & (extra < _MORE_DIGITS)[:, None]).any():
        owner, axis = (np.repeat(each, 2) for each in np.nonzero(candidates))
        rows, options, free = np.arange(len(owner)), points[owner], unrounded[owner]
        digits = places[owner, axis] + extra[owner]
        below = np.floor(options[rows, axes[axis]] * 10.0**digits + 1e-9)
        options[rows, axes[axis]] = _decimal(below + rows % 2, digits)
        free[rows, axis] = False
        options = _trimmed(problem, project_on_targets(problem, np.clip(options, problem.low, problem.high), free)[0])
        merits = np.full(len(options), np.nan)
        if (able := np.flatnonzero(problem.on_target(options))).size:
            merits[able] = merit(owner[able], options[able], np.minimum((~free[able]).sum(axis=1) / roundable, 1))
        for index in np.unique(owner):
            if (own := np.flatnonzero((owner == index) & ~np.isnan(merits))).size:
                best = own[merits[own].argmax()]
                points[index], unrounded[index] = options[best], free[best]
            else:
                extra[index] += 1
    return points


def _rounded_together(
    problem: Problem, points: Array, places: Array, merit: Callable[[Array, Array, Array], Array]
) -> Array:
    """All dimensions at once, but for the one that moves each target most. Too many are searched to take in turn."""
    axes, free = problem.axes, np.zeros(places.shape, bool)
    for slopes in np.abs(normals(problem, points)).swapaxes(0, 1) if problem.targets else ():
        inside = (points > problem.low + 1e-3 * problem.span) & (points < problem.high - 1e-3 * problem.span)
        free[np.arange(len(points)), (slopes * ~free * inside[:, axes]).argmax(axis=1)] = True
    todo = np.arange(len(points))
    for extra in range(_MORE_DIGITS):
        options, digits = points[todo], places[todo] + extra
        short = _decimal(np.rint(options[:, axes] * 10.0**digits), digits)
        options[:, axes] = np.where(free[todo], options[:, axes], short)
        options = np.clip(options, problem.low, problem.high)
        options = _trimmed(problem, project_on_targets(problem, options, free[todo])[0])
        taken = problem.on_target(options) & ~np.isnan(merit(todo, options, np.ones(len(todo))))
        points[todo[taken]] = options[taken]
        if not len(todo := todo[~taken]):
            break
    return points


def _trimmed(problem: Problem, points: Array) -> Array:
    """Without the last digits of a solution, so that a stroke of 50 gives a crank of 25 and not 24.9999999999998."""
    sizes = np.maximum(np.abs(points), 1e-2 * problem.magnitudes(points))
    digits = _DIGITS - 1 - np.floor(np.log10(sizes))
    return np.clip(_decimal(np.rint(points * 10.0**digits), digits), problem.low, problem.high)


def _decimal(whole: Array, digits: Array) -> Array:
    """whole / 10^digits, by operations that give the nearest float to that decimal."""
    return np.where(digits > 0, whole / 10.0**digits, whole * 10.0**-digits) + 0.0
