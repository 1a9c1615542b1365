"""A design's margin, by worst-case tolerance analysis: its distance to the nearest failure, in the maximum norm.

Line searches along the rays to the tolerance box's corners give an upper bound. A slack can also be least on an edge,
a face or inside, so differential evolution then searches the whole box, which shrinks until no failure is found.
"""

from dataclasses import dataclass

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.evolution import corners, first_probes, lowest

from .problem import Problem

# Multiples of an estimated margin that bracket a ray's first failure: for a good estimate, and for a rough one.
NEAR = np.array([0.7, 1.05, 2.2])
WIDE = np.geomspace(1 / 16, 16, 5)
_RAYS_KEPT = 16
_GRADIENT_CORNERS = 4  # random ones, at which the slacks' gradients are taken as well as at the centre
_STEEPEST = 10  # corners that are kept
_ROUNDS = 30  # of shrinking a box in which a failure was found
_PATIENCE = 3  # a margin is guaranteed, so its search runs this many times as long without a gain as `classify`'s
_THOROUGH = 8  # times as many corners, to verify a large problem. With 1, 29 of a leg's 32,768 corners still failed.
_NEGLIGIBLE = 1e-9  # a margin of this share of the linkage's size is within the tolerance of the type's own test


@dataclass(frozen=True)
class RayFailures:
    """For (designs, rays): the ray, the distance at which it first fails, and the slack that does, or -1 for none."""

    rays: Array
    distance: Array
    column: Array


def steepest_corners(problem: Problem, centres: Array, types: Array, sizes: Array, effort: int = 1) -> Array:
    """(designs, corners, varied): where each slack is least in a box of that size, to first order.

    A slack may be the least of several smooth ones, so its slopes are taken at a few corners as well as the centre.
    """
    count = len(problem.varied)
    scatter = np.random.default_rng(0).choice([-1.0, 1.0], (effort * _GRADIENT_CORNERS // 2, count))
    places = np.vstack([np.zeros(count), scatter, -scatter])[:, None] + 1e-3 * np.eye(count + 1, count, -1)
    found = problem.slacks(problem.shifted(centres, places * sizes[:, None, None, None]), centres, types)
    rises = (found[:, :, 1:] - found[:, :, :1]).swapaxes(2, 3)
    with np.errstate(all="ignore"):
        steepness = np.nan_to_num(np.abs(rises).sum(axis=3) / np.abs(found[:, :1, 0])).reshape(len(centres), -1)
    rays = np.where(rises > 0, -1.0, 1.0).reshape(len(centres), -1, count)
    chosen = []
    for own, order in zip(rays, (-steepness).argsort(axis=1, kind="stable"), strict=True):
        firsts = np.sort(np.unique(own[order], axis=0, return_index=True)[1])
        chosen.append(own[order[np.resize(firsts, effort * _STEEPEST)]])
    return np.array(chosen)


def _likely_rays(problem: Problem, centres: Array, types: Array, guesses: Array) -> Array:
    """(designs, rays, varied): of many corners, those towards which a slack falls fastest for its size."""
    if problem.is_large:
        return steepest_corners(problem, centres, types, guesses)
    rays = corners(len(problem.varied))
    if len(rays) <= _RAYS_KEPT:
        return np.broadcast_to(rays, (len(centres), *rays.shape))
    changes = np.vstack([np.zeros_like(rays[0]), rays]) * guesses[:, None, None]
    found = problem.slacks(problem.shifted(centres, changes), centres, types)
    with np.errstate(all="ignore"):
        left = np.nan_to_num(found[:, 1:] / found[:, :1], nan=1)
    order = left.min(axis=2).argsort(axis=1, kind="stable")
    # Take the two worst rays of each slack first, so that one slack's many rays do not crowd out another's.
    columns = np.take_along_axis(left.argmin(axis=2), order, axis=1)
    repeats = np.tril(columns[:, :, None] == columns[:, None, :], -1).sum(axis=2)
    return rays[
        np.take_along_axis(order, np.minimum(repeats, 2).argsort(axis=1, kind="stable"), axis=1)[:, :_RAYS_KEPT]
    ]


def cast_rays(problem: Problem, centres: Array, types: Array, guesses: Array, multiples: Array) -> RayFailures:
    """Each ray's first failure: a bracket at multiples of the guess, then two steps of false position.

    A centre that is itself infeasible gives the distance -1.
    """
    rays = _likely_rays(problem, centres, types, guesses)

    def slacks_at(steps: Array) -> Array:
        return problem.slacks(problem.shifted(centres, rays[:, :, None, :] * steps[..., None]), centres, types)

    steps = np.broadcast_to(guesses[:, None, None] * np.append(0, multiples), (*rays.shape[:2], len(multiples) + 1))
    slacks = slacks_at(steps)
    infeasible, fails = (slacks[:, :, 0] < 0).any(axis=2), (slacks < 0).any(axis=(2, 3))
    ends, at_ends, distance, _ = _bracket(steps, slacks)
    inner = np.clip(distance[..., None] + np.diff(ends) * [-0.1, 0.1], ends[..., :1], ends[..., 1:])
    _, _, distance, column = _bracket(
        np.insert(ends, [1, 1], inner, 2), np.insert(at_ends, [1, 1], slacks_at(inner), 2)
    )
    distance = np.where(infeasible, -1, np.where(fails, distance, steps[..., -1]))
    return RayFailures(rays, distance, np.where(fails & ~infeasible, column, -1))


def _bracket(steps: Array, slacks: Array) -> tuple[Array, Array, Array, Array]:
    """The steps that bracket each ray's first failure, their slacks, the zero between, and which slack has it."""
    pair = np.maximum((slacks < 0).any(axis=3).argmax(axis=2), 1)[..., None] + [-1, 0]
    ends, at_ends = np.take_along_axis(steps, pair, axis=2), np.take_along_axis(slacks, pair[..., None], axis=2)
    inner, outer = at_ends[:, :, 0], at_ends[:, :, 1]
    with np.errstate(all="ignore"):
        shares = np.where(outer < 0, inner / (inner - outer), np.inf)
    return (
        ends,
        at_ends,
        ends[..., 0] + np.clip(shares.min(axis=2), 0, 1) * np.diff(ends)[..., 0],
        shares.argmin(axis=2),
    )


def linear_margins(problem: Problem, points: Array, types: Array) -> Array:
    """The first-order estimate: the least of slack / |gradient|₁."""
    step = 1e-7 * (np.abs(points[:, problem.varied]).max(axis=1) + 1e-9 * problem.size)[:, None, None]
    changes = step * np.eye(len(problem.varied) + 1, len(problem.varied), -1)
    found = problem.slacks(problem.shifted(points, changes), points, types)
    slopes = np.abs(found[:, 1:] - found[:, :1]).sum(axis=1) / step[:, 0]
    with np.errstate(all="ignore"):
        return np.where(slopes > 0, found[:, 0] / slopes, np.inf).min(axis=1).clip(1e-9 * problem.size, problem.size)


def verify_margins(problem: Problem, centres: Array, types: Array, guesses: Array) -> tuple[Array, Array]:
    """Each design's margin, and the (designs, varied) change just past it that fails, or NaN if a corner does.

    The corners give a first margin. That box is searched for a failure, and shrinks to leave out any that is found.
    """
    margins, todo = _corner_margins(problem, centres, types, guesses), np.arange(len(centres))
    margins *= 0.99 if problem.is_large else 1  # for the corners that were never tried
    least = _NEGLIGIBLE * np.abs(centres[:, problem.varied]).max(axis=1)
    counterexamples = np.full((len(centres), len(problem.varied)), np.nan)
    for attempt in range(_ROUNDS):
        changes = failures_within(problem, centres[todo], types[todo], margins[todo]) * margins[todo, None]
        todo, changes = todo[failing := ~np.isnan(changes[:, 0])], changes[failing]
        if len(todo):
            safety = 1 - min(0.01 * 1.4**attempt, 0.9)  # a box that keeps failing shrinks ever faster
            narrowed = _multisection(problem, centres[todo], types[todo], changes[:, None], margins[todo], safety)
            margins[todo], counterexamples[todo] = narrowed
        if not len(todo := todo[margins[todo] > least[todo]]):
            break
    margins[todo] = 0
    return np.where(margins > least, margins, 0), counterexamples


def failures_within(problem: Problem, centres: Array, types: Array, sizes: Array | float) -> Array:
    """(designs, varied): errors from -1 to 1 at which each design fails in a box of that size, or else NaN."""
    probes, designs = first_probes(len(problem.varied)), np.arange(len(centres))
    reach = np.broadcast_to(sizes, len(centres))[:, None, None]

    def slacks(which: Array, errors: Array) -> Array:
        return problem.slacks(problem.shifted(centres[which], reach[which] * errors), centres[which], types[which])

    probes = np.broadcast_to(probes, (len(centres), *probes.shape))
    if problem.is_large:
        probes = np.hstack([probes, steepest_corners(problem, centres, types, reach[:, 0, 0], _THOROUGH)])
    first = slacks(designs, probes).transpose(0, 2, 1)
    least, points = first.min(axis=2), probes[designs[:, None], first.argmin(axis=2)]
    # Minimise each slack of each design. In a large problem, only those that a probe cut to a quarter or less.
    owner, column = np.nonzero((least >= 0) & (least < first[..., 0] / 4) | (not problem.is_large))
    if len(owner):
        least[owner, column], points[owner, column] = lowest(
            lambda goals, errors: slacks(owner[goals], errors)[np.arange(len(goals)), :, column[goals]],
            probes[owner],
            first[owner, column],
            _PATIENCE,
        )
    worst = designs, least.argmin(axis=1)
    return np.where(least[worst][:, None] < 0, points[worst], np.nan)


def _corner_margins(problem: Problem, centres: Array, types: Array, guesses: Array) -> Array:
    margins = np.maximum(guesses, 1e-9 * problem.size)
    for multiples in (WIDE, NEAR):
        failures = cast_rays(problem, centres, types, margins, multiples)
        margins = np.maximum(failures.distance.min(axis=1), 1e-15 * problem.size)
    beyond = 1.1 * margins
    nearest = np.take_along_axis(failures.rays, failures.distance.argsort(axis=1, kind="stable")[:, :5, None], axis=1)
    return _multisection(problem, centres, types, nearest * beyond[:, None, None], beyond, 1 - 1e-6)[0]


def _multisection(
    problem: Problem, centres: Array, types: Array, changes: Array, margins: Array, safety: Array | float
) -> tuple[Array, Array]:
    """The largest margin short of failure on the way to any of (designs, k, varied) changes, and the failure.

    Each round divides the bracket in twelve, since one call for many points costs little more than a call for one.
    """
    reach = np.abs(changes).max(axis=2, keepdims=True)
    rays = changes / np.where(reach > 0, reach, 1)
    good, bad = np.zeros(reach.shape), np.where(reach > 0, reach, margins[:, None, None])
    for _ in range(4):
        steps = good + (bad - good) * np.arange(1, 13) / 12
        points = problem.shifted(centres, rays[:, :, None, :] * steps[..., None])
        failing = problem.slacks(points, centres, types).min(axis=3) < 0
        first = np.where(failing.any(axis=2), failing.argmax(axis=2), 12)[..., None]
        brackets = np.concatenate([good, steps, steps[..., -1:]], axis=2)
        good, bad = (np.take_along_axis(brackets, at, axis=2) for at in (first, first + 1))
    limits = np.where(good < bad, good, margins[:, None, None])[..., 0]
    designs, nearest = np.arange(len(centres)), limits.argmin(axis=1)
    return np.minimum(limits[designs, nearest], margins) * safety, (rays * bad)[designs, nearest]
