"""Differential evolution (Storn and Price), and the search of a tolerance box by it.

A box's points are rows of errors from -1 to 1. Its corners usually hold the extremes, but a measure can turn on an edge
or inside, as a time ratio does at 1. Evolution copes with creases and jumps, and evaluates many points in each call.
"""

from __future__ import annotations  # numpy.random is slow to import

from collections.abc import Callable
from itertools import product
from typing import Any

import numpy as np

from .arrays import Array

_MOST_CORNERS = 4096
_SCATTERED = 96
_PARENTS = 8
_CHILDREN = 64
_ROUNDS = 60
_QUIET_AT_CORNER = 2  # rounds without a gain that end a search
_QUIET_ELSEWHERE = 8
_GAIN = 1e-6  # of the spread of the values: less does not count


def breed(parents: Array, low: Any, high: Any, moving: Array, rng: np.random.Generator, count: int) -> Array:
    """Children of (populations, rank, coordinates) parents, the best first, from each population in turn.

    A child is a good parent plus the difference of two others, which points along any crease that they lie on. `moving`
    is how far each coordinate ranges, or 0 for one that children inherit as it is.
    """
    home, size = np.arange(count) % len(parents), parents.shape[1]
    base = parents[home, (rng.uniform(size=count) ** 2 * size).astype(int)]
    first, second = parents[home, rng.integers(size, size=(2, count))]
    stride = rng.uniform(0.3, 1.5, (count, 1)) * (moving > 0)
    noise = rng.normal(size=base.shape) * moving * 10 ** rng.uniform(-9, -1, (count, 1))
    return np.clip(base + stride * (first - second) + noise, low, high)


def evolve(
    cost: Callable[[Array], Array], points: Array, low: Array, high: Array, generations: int, rng: np.random.Generator
) -> tuple[Array, Array]:
    """A population and its costs after so many generations, the best first.

    Each member moves towards one of the best fifth, and is replaced only by its own child (Zhang and Sanderson's
    current-to-pbest). That stays varied for longer than keeping the best of all, as many dimensions need.
    """
    points, costs, count = points.copy(), cost(points), len(points)
    for _ in range(generations):
        leaders = costs.argsort(kind="stable")[rng.integers(max(count // 5, 1), size=count)]
        first, second = points[rng.integers(count, size=(2, count))]
        moves = rng.uniform(0.3, 0.9, (count, 1)) * (points[leaders] - points + first - second)
        children = np.clip(points + moves, (points + low) / 2, (points + high) / 2)
        found = cost(children)
        better = found <= costs
        points[better], costs[better] = children[better], found[better]
    order = costs.argsort(kind="stable")
    return points[order], costs[order]


def corners(count: int) -> Array:
    """All of them or, where they are too many, a fixed sample."""
    if 2**count > _MOST_CORNERS:
        return np.random.default_rng(0).choice([-1.0, 1.0], (_MOST_CORNERS // 16, count))
    return np.array(list(product((-1.0, 1.0), repeat=count)))


def _scattered(rng: np.random.Generator, shape: tuple[int, ...]) -> Array:
    """Points of the box, many of them on its faces and edges."""
    return np.clip(rng.uniform(-1, 1, shape) * rng.choice([1, 1.5, 4], (*shape[:-1], 1)), -1, 1)


def _mutated(parents: Array, rng: np.random.Generator) -> Array:
    """Each of (..., errors) points, moved along some of its axes by 1e-4 to 1 times the box's size."""
    shape = parents.shape
    sizes = 10 ** rng.uniform(-4, 0.2, (*shape[:-1], 1))
    moves = rng.normal(size=shape) * sizes * (rng.uniform(size=shape) < 0.5)
    # Extremes are mostly on the box's surface, so a coordinate that has reached it mostly stays.
    moves *= (np.abs(parents) < 1) | (rng.uniform(size=shape) < 0.3)
    return np.clip(parents + moves, -1, 1)


def first_probes(count: int) -> Array:
    """The centre, the corners, and a fixed scatter."""
    return np.vstack([np.zeros(count), corners(count), _scattered(np.random.default_rng(0), (_SCATTERED, count))])


def lowest(
    function: Callable[[Array, Array], Array], probes: Array, heights: Array, patience: int = 1
) -> tuple[Array, Array]:
    """The least value of each of several goals over the box, and the point that has it.

    `heights` (goals, n) are the values at the (n, errors) `probes`, or at each goal's own. Undefined is infinite.
    `function` takes the indices of some goals with (those, k, errors) points, and gives (those, k) values.
    `patience` multiplies the rounds that may pass without a gain.
    """
    rng = np.random.default_rng(0)
    finite = np.where(np.isfinite(heights), heights, 0)
    least_gain = _GAIN * np.abs(finite - finite[:, :1]).max(axis=1) + 1e-13 * np.abs(finite[:, 0])
    parents, values = _best(np.broadcast_to(probes, (len(heights), *probes.shape[-2:])), heights)
    quiet = np.zeros(len(heights), int)
    for _ in range(_ROUNDS):
        at_corner = (np.abs(parents[:, 0]) == 1).all(axis=1) | (values[:, 0] == values[:, -1])
        todo = np.flatnonzero(quiet < patience * np.where(at_corner, _QUIET_AT_CORNER, _QUIET_ELSEWHERE))
        if not todo.size:
            break
        children = _children(parents[todo], rng)
        found = function(todo, children)
        quiet[todo] = np.where(found.min(axis=1) < values[todo, 0] - least_gain[todo], 0, quiet[todo] + 1)
        parents[todo], values[todo] = _best(np.hstack([parents[todo], children]), np.hstack([values[todo], found]))
    return values[:, 0], parents[:, 0]


def _best(points: Array, values: Array) -> tuple[Array, Array]:
    """Lowest first, and each value once, lest copies of one point crowd out the rest."""
    order = values.argsort(axis=1, kind="stable")
    rising = np.take_along_axis(values, order, axis=1)
    is_copy = np.insert(rising[:, 1:] == rising[:, :-1], 0, False, axis=1)
    order = np.take_along_axis(order, is_copy.argsort(axis=1, kind="stable")[:, :_PARENTS], axis=1)
    return np.take_along_axis(points, order[..., None], axis=1), np.take_along_axis(values, order, axis=1)


def _children(parents: Array, rng: np.random.Generator) -> Array:
    """Of each goal's parents: half are bred, and half are mutated, which explores the box's faces."""
    (goals, _, errors), half = parents.shape, _CHILDREN // 2
    bred = breed(parents, -1, 1, np.full(errors, 1e-3), rng, goals * half).reshape(half, goals, errors)
    bases = parents[:, (rng.uniform(size=half) ** 3 * _PARENTS).astype(int)]
    return np.hstack([bred.swapaxes(0, 1), _mutated(bases, rng)])
