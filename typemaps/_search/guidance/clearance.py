"""The guided body against what stands still. Touching is allowed.

A search screens many linkages at a few poses each. Those that it lists are proved clear between the poses too: no point
of the body moves further than a bound, so two poses that are further than that from the obstacles have none that
collides between them (Schwarzer, Saha and Latombe's adaptive bisection).
"""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._linkage.circuits import crowded_at_ends
from typemaps._linkage.designs.outlines import TOUCH, Outlines

from .trial import Trial

# Shares of the motion. A lid rests on its box at one end, so they crowd there. A quarter are tried first.
_SHARES = crowded_at_ends((0, 1), np.linspace(0, np.pi, 41))
_STAGES = _SHARES[2::4], np.delete(_SHARES, np.s_[2::4])
_EVEN = 161  # shares, where the gap between them is estimated
_VERTICES = 400_000  # placed at a time
_MOST_POSES = 1_000_000  # of one proof. A body that slides along a wall for its own length takes about 100,000.

# (k, designs, vertices) places, from the designs' indices, the vertices at the start, and (k,) shares of the motion.
Carry = Callable[[Array, Array, Array], Array]


def sampled_clearance(outlines: Outlines, carry: Carry, index: Array, measures: bool) -> Array:
    """Of the designs at `index`, as far as samples tell. Unless it `measures`, all that are clear have 0.

    Where the body collides, it is minus the share of the samples that do, which leads a search to clear designs.
    """
    clearance = np.zeros(len(index))
    for part in _batches(outlines, len(index), len(_SHARES)):
        for shares in _STAGES:
            clearance[part] -= outlines.overlap(carry(index[part], outlines.core, shares)).sum(axis=0) / len(_SHARES)
            part = part[clearance[part] == 0]
        if measures:
            clearance[part] = outlines.distance(carry(index[part], outlines.body, _SHARES)).min(axis=0)
    return clearance


def cautious_clearance(outlines: Outlines, carry: Carry, index: Array) -> Array:
    """Of designs that samples show clear: the least that it may be between more of them.

    A convex gap falls below its least sample by no more than it rises to the next. A search that went by the samples
    alone would press the body into an obstacle between two of them.
    """
    found, shares = np.zeros(len(index)), np.linspace(0, 1, _EVEN)
    for part in _batches(outlines, len(index), _EVEN):
        gaps = outlines.distance(carry(index[part], outlines.core, shares))
        before, here, after = gaps[:-2], gaps[1:-1], gaps[2:]
        dips = np.where(here <= np.minimum(before, after), 2 * here - np.maximum(before, after), here)
        found[part] = np.vstack([dips, gaps]).min(axis=0)
    return found


def _batches(outlines: Outlines, designs: int, poses: int) -> list[Array]:
    return np.array_split(np.arange(designs), 1 + designs * poses * len(outlines.core) // _VERTICES)


def least_clearance(outlines: Outlines, carry: Carry, index: int, travel: Callable[[Array], Array]) -> float:
    """Branch and bound over one design's motion, to within a few touches. Negative unless it is proved clear.

    `travel` bounds how far a point of the body moves between (2, n) shares of the motion.
    """

    def distances(shares: Array, vertices: Array = outlines.core) -> Array:
        return outlines.distance(carry(np.array([index]), vertices, shares)[:, 0])

    shares, gaps = _SHARES, distances(_SHARES)
    ends, end_gaps = np.array([shares[:-1], shares[1:]]), np.array([gaps[:-1], gaps[1:]])
    least, nearest, count = np.inf, 0.0, 0
    while len(shares):
        if gaps.min() < least:
            least, nearest = gaps.min(), shares[gaps.argmin()]
        if not gaps.min() > 0 or (count := count + len(shares)) > _MOST_POSES:
            return -TOUCH
        in_doubt = (end_gaps.sum(axis=0) - travel(ends)) / 2 < least - outlines.touch
        ends, end_gaps = ends[:, in_doubt], end_gaps[:, in_doubt]
        gaps = distances(shares := ends.mean(axis=0))
        ends, end_gaps = _halved(ends, shares), _halved(end_gaps, gaps)
    distance = float(distances(np.array([nearest]), outlines.body)[0])
    return distance if distance > outlines.touch else 0.0


def _halved(ends: Array, middles: Array) -> Array:
    return np.hstack([[ends[0], middles], [middles, ends[1]]])


def carried(found: Trial, vertices: Array, turns: Array) -> Array:
    """(k, designs, vertices): points of the coupler, given at the start, after (k, designs) turns of the input."""
    first, second, _ = (at[..., None] for at in found.driven(turns))
    start, end = (found.at_start(name)[:, None] for name in ("input_pin", "output_pin"))
    return first + (second - first) / (end - start) * (vertices - start)


def _carry(found: Trial, index: Array, vertices: Array, shares: Array) -> Array:
    some = found if len(index) == len(found) else found.take(index)
    return carried(some, vertices, shares[:, None] * some.whole_turn)


def screened(found: Trial) -> Trial:
    """With the sampled "clearance" of each that drives."""
    outlines = found.task.outlines
    if not (outlines and outlines.avoid):
        return found
    clearance, index = np.full(len(found), np.nan), np.flatnonzero(found.drives)
    clearance[index] = sampled_clearance(outlines, partial(_carry, found), index, found.task.bounds_clearance)
    return replace(found, joints=found.joints | {"clearance": clearance})


def proved(found: Trial) -> Trial:
    """The same, but over the whole motion. It takes far longer."""
    outlines, found = found.task.outlines, found if "clearance" in found.joints else screened(found)
    if not (outlines and outlines.avoid):
        return found
    clearance = found.joints["clearance"].copy()
    for index in np.flatnonzero(clearance >= 0):
        one = found.take([index])
        clearance[index] = least_clearance(outlines, partial(_carry, one), 0, partial(_travel, one, outlines.core))
    return replace(found, joints=found.joints | {"clearance": clearance})


def _travel(one: Trial, vertices: Array, shares: Array) -> Array:
    """In a radian of the input, its pin moves by its length and the coupler turns by input / (coupler · TR) at most."""
    turns, reach = shares * one.whole_turn, np.abs(vertices - one.at_start("input_pin")).max()
    speed = one.designs["input"] * (1 + reach / (one.designs["coupler"] * one.least_ratio(one.span[0] + turns)))
    return speed * np.ptp(turns, axis=0)
