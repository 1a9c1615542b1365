"""The search for linkages that come closest to a path, or to more poses than can be met.

Two other four-bars trace each four-bar's coupler curve (Roberts and Chebyshev): they are its cognates.
"""

from dataclasses import dataclass

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._io.progress import Progress, Step
from typemaps._search.screening import DIFFERENT, far_apart, join, take

from .clearance import proved, screened
from .fitting import Fitter
from .goal import Goal
from .model import Fits, from_trial, to_trial
from .poses import fitted_pairs
from .seeds import random_shapes, retimed, seeds_for
from .trial import EXACT, MAX_DETOUR, Trial, trial_of, turns_through

# tests/benchmarks/guidance.py measures what these find.
_SEEDS = 24_000
_LAST_WEIGHT = 100.0
_SEARCHED_TARGETS, _POLISHED_TARGETS = 32, 200
_CHUNK = 3000  # seeds at a time
_CHOICE = 6  # times as many seeds as are needed, among which those that clear the obstacles are preferred
_SPARE = 5  # fits beyond those asked for, since some merge or fail when they are polished


def has_cognates(found: Trial) -> bool:
    """They share the curve, but not the turning of the coupler."""
    return found.task.angles is None and not found.task.output.slides


def cognates_of(found: Trial) -> list[tuple[Trial, Trial]]:
    """Each of the two, driven from either of its pivots. The very first turns as the original's input does.

    With the guided point at the complex share λ of the coupler, their third pivot is at that share of the ground.
    Each has a parallelogram in common with the original.
    """
    joints, share = found.joints, found.arm_ratio[:, None]
    start, end, point = joints["input_pivot"][:, None], joints["anchor"][:, None], joints["coupler_point"]
    crank, rocker = joints["input_pin"] - start, joints["output_pin"] - end
    third = start + share * (end - start)
    pairs = [
        ((third, third + (1 - share) * crank), (end, point - rocker)),
        ((start, point - crank), (third, third + share * rocker)),
    ]

    def linkage(driver: tuple[np.ndarray, ...], driven: tuple[np.ndarray, ...]) -> Trial:
        turns = joints["turns"] if driver is pairs[0][0] else turns_through(driver[1] - driver[0])
        made = {
            "input_pivot": driver[0][:, 0],
            "anchor": driven[0][:, 0],
            "input_pin": driver[1],
            "output_pin": driven[1],
        }
        return trial_of(found.task, made | {"coupler_point": point, "turns": turns})

    return [(linkage(one, other), linkage(other, one)) for one, other in pairs]


def offered_cognates(one: Trial) -> list[Trial]:
    """Those of one design, each from the pivot that drives it better. A guided point on a pin has none."""
    found = []
    for index, (first, second) in enumerate(cognates_of(one) if has_cognates(one) else []):
        keeps_timing = index == 0 and first.sound[0]
        better = (second.sound[0], second.transmission[0]) > (first.sound[0], first.transmission[0])
        found.append(second if better and not keeps_timing else first)
    return [proved(each) for each in found if each.buildable[0]]


@dataclass(frozen=True)
class _Round:
    fits: int
    steps: int
    weight: float  # of the limits: light at first, so that a fit can slide along them
    apart: float  # how unlike each other its fits must be
    floor: float  # of the targets' size: among fits that start closer than this, the better machines are taken
    copies: bool = True  # whether the same links may stay in several places


_ROUNDS = (
    _Round(1000, 8, 0.1, 0.0, 0.0),
    _Round(300, 18, 0.3, 0.05, 1e-4),
    _Round(80, 50, 1.0, 0.1, 1e-5),
    _Round(40, 70, 10.0, 0.1, 1e-6, copies=False),
)


def search_fits(goal: Goal, top: int, progress: Progress) -> Trial:
    """The best fits of each kind, with their cognates."""
    index = goal.spread(_SEARCHED_TARGETS)
    few, kinds = goal.only(index), [False] if goal.rank_by == "error" else [True, False]
    progress(Step("Placing linkages from all over the type map"))
    fits = join(_seeds(few, strict, _SEEDS // len(kinds)) for strict in kinds)
    for number, each in enumerate(_ROUNDS):
        if number >= 2:
            fits = _with_cognates(few, fits, kinds, _ROUNDS[number - 1].weight)
        count = max(each.fits // len(kinds), top + _SPARE)
        fits = join(_survivors(few, take(fits, fits["strict"] == strict), count, each) for strict in kinds)
        progress(Step(f"Improving the best {len(fits['side'])}", (number + 1) / (len(_ROUNDS) + 2)))
        fits = Fitter(few, each.weight).improve(fits, each.steps)

    last = _Round(top + _SPARE, 25, _LAST_WEIGHT, DIFFERENT / 2, EXACT, copies=False)
    fits = join(_survivors(few, take(fits, fits["strict"] == strict), last.fits, last) for strict in kinds)
    for wanted, steps in ((goal.spread(_POLISHED_TARGETS), last.steps), (np.arange(len(goal)), 3)):
        if len(wanted) > len(index) or steps == last.steps:
            progress(Step(f"Fitting to {len(wanted):,} {goal.noun}s", (len(_ROUNDS) + 1) / (len(_ROUNDS) + 2)))
            fitter, fits = Fitter(goal.only(wanted), last.weight), retimed(fits, index, goal, wanted)
            if len(wanted) > len(index) and goal.timing is None:
                fits = fitter.projected(fitter.projected(fits))
            fits, index = fitter.improve(fits, steps), wanted
    found = to_trial(goal, take(fits, np.isfinite(fits["cost"])), snap=True)
    return screened(found.take(found.buildable))


def _seeds(goal: Goal, strict: bool, count: int) -> Fits:
    rng, fitter = np.random.default_rng(int(strict)), Fitter(goal, _ROUNDS[0].weight)
    shapes = random_shapes(goal, count, strict, rng)
    batches = [seeds_for(goal, part, rng) for part in np.array_split(shapes, count // _CHUNK)]
    if goal.angles is not None:
        batches.append(from_trial(fitted_pairs(goal)))
    for fits in batches:
        fits["strict"] = np.full(len(fits["side"]), strict)
        fits["cost"] = fitter.cost(fits)
    if goal.angles is not None:  # these are few, and worth a try even if they start badly
        batches[-1]["cost"] *= 1e-3
    return join(batches)


def _survivors(goal: Goal, fits: Fits, count: int, round: _Round) -> Fits:
    fits = take(fits, np.flatnonzero(np.isfinite(fits["cost"])))
    if not round.apart:
        fits = take(fits, np.argsort(fits["cost"], kind="stable")[: count * (_CHOICE if goal.has_obstacles else 1)])
        if not goal.has_obstacles:
            return fits
        return take(fits, np.argsort(_obstructed(screened(to_trial(goal, fits))), kind="stable")[:count])
    found = screened(to_trial(goal, fits))
    roundabout = fits["strict"] * np.log(np.maximum(found.detour / MAX_DETOUR, 1))
    merit: Array = -np.log(np.maximum(fits["cost"], round.floor**2)) / 2 + 1e-3 * found.quality - 10 * roundabout
    if goal.has_obstacles:
        merit -= 100 * _obstructed(found)
    dimensions = None if round.copies else found.dimensions
    return take(fits, far_apart(found.positions, np.nan_to_num(merit, nan=-np.inf), count, round.apart, dimensions))


def _obstructed(found: Trial) -> Array:
    """0 for those that keep clear. Otherwise 1, and more for the share of the motion in which they collide."""
    is_clear = found.sound & (found.admitted if found.task.bounds_clearance else True)
    return np.where(is_clear, 0, 1 - np.minimum(np.nan_to_num(found.joints["clearance"], nan=-1), 0))


def _with_cognates(goal: Goal, fits: Fits, kinds: list[bool], weight: float) -> Fits:
    """Each fit and its cognates, under each kind of limits. A cognate may keep to limits that the fit itself breaks."""
    found = to_trial(goal, take(fits, np.isfinite(fits["cost"])))
    relatives = [found]
    if has_cognates(found):
        every = [each for pair in cognates_of(found) for each in pair]
        relatives += [each.take(each.sound & each.buildable) for each in (every if goal.timing is None else every[:1])]
    starts = join(map(from_trial, relatives))
    for index, name in enumerate(("input_pivot", "output_pivot")):
        if goal.box(name).is_point:
            starts["places"][:, index] = goal.local_box(name).low
    fits = join(starts | {"strict": np.full(len(starts["side"]), strict)} for strict in kinds)
    return fits | {"cost": Fitter(goal, weight).cost(fits)}
