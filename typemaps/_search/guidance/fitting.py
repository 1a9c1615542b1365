"""Levenberg-Marquardt for many linkages at once, each towards its own least squares.

Where the timing is free, each target has a θ of its own. It moves that target's error alone, so it is eliminated from
the normal equations (a Schur complement), and a step costs the same few operations for each target. Limits are
quadratic penalties, and a step allows for those that it would itself break.
"""

from collections.abc import Callable
from dataclasses import astuple, dataclass
from functools import cached_property

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.least_squares import Damping, levenberg_marquardt
from typemaps._linkage.equation.trigonometric import TURN
from typemaps._linkage.family import has_type
from typemaps._linkage.measures.transmission import angle_at
from typemaps._search.defects import extreme_candidates
from typemaps._search.screening import Screening, join, take

from .goal import LOOSE, PINS, PIVOTS, USABLE, Goal, MachineLimits
from .model import FIRST, LAST, SHAPE, UNKNOWNS, Fits, VectorLoop, misses, tangents

_INSET = 3e-4  # share of a limit by which a fit aims inside it, since a penalty yields a little
_DIFFERENCE_STEP = 1e-7
_CELLS = 16_000  # designs × targets at a time, which keeps the arrays in cache
_LONGEST_SHIFT = 0.5  # radians by which one projection may move a θ
_CONVERGED = 1e-7  # a step that gains a smaller share of the cost is the last
_FIRST_DAMPING = 1e-3


@dataclass(frozen=True)
class _Ranges(Screening):
    """Dimensions with their working ranges. The error is being minimised, so a bound on it needs no enforcing."""

    ends: Array

    @cached_property
    def span(self) -> Array:
        return self.ends

    @cached_property
    def _judgement(self) -> tuple[Array, Array]:
        return np.zeros(len(self), int), np.ones(len(self), int)  # in the plane, both branches have the same measures

    def figure(self, name: str) -> Array:
        if name == "clearance":  # it has no slopes, and steers by which fits survive
            return np.full(len(self), 1e30)
        return np.zeros(len(self)) if name in [each.name for each in self.task.errors] else super().figure(name)


@dataclass(frozen=True)
class Fitter:
    """Its fits also carry "strict" (m,): whether each is held to the limits of a usable machine."""

    goal: Goal
    weight: float  # of a broken limit, beside an error of the targets' size. With 0 the loop need only close.
    holds_shape: bool = False

    def improve(self, fits: Fits, steps: int) -> Fits:
        """The result has "cost": the mean square error with the penalties, infinite if the linkage does not drive."""
        count, width = len(fits["side"]), max(1, _CELLS // len(self.goal))
        fits = {"damping": np.full(count, _FIRST_DAMPING)} | fits
        return join(
            self._descend(take(fits, np.arange(at, min(at + width, count))), steps)
            for at in range(0, count or 1, width)
        )

    def _descend(self, fits: Fits, steps: int) -> Fits:
        fits = fits | self._assessed(fits) | {"damping": np.minimum(fits["damping"], _FIRST_DAMPING)}
        return levenberg_marquardt(fits, self._trial, _goes_on, Damping(falls=4, rises=6, least=1e-15), steps)

    def _trial(self, fits: Fits) -> Fits:
        moved = self._stepped(fits)
        return {name: moved[name] for name in ("places", "shape", "angles")} | self._assessed(moved)

    def _assessed(self, fits: Fits) -> Fits:
        """A measure takes nearly as long for one linkage as for many, so its slopes are found along with its value."""
        required, slopes = self._linear(self._required, _ends(fits), self._affecting_requirements)
        return {"cost": self.cost(fits, required[..., 0].T), "required": required, "required_slopes": slopes}

    def cost(self, fits: Fits, required: Array | None = None) -> Array:
        goal, ends = self.goal, _ends(fits)
        cost = (misses(goal, VectorLoop(goal.output, fits)) ** 2).sum(axis=(1, 2)) / len(goal)
        least = self._transmission(ends).min(axis=0)
        if self.weight:
            slacks = np.vstack([self._limit_slacks(ends), self._required(ends) if required is None else required])
            cost += self.weight**2 * (np.minimum(slacks, 0) ** 2).sum(axis=0)
        allowed = has_type(goal.family, goal.output.dimensions(fits["shape"]), goal.possible_types)
        return np.where(np.isfinite(cost) & (least > 0) & allowed, cost, np.inf)

    def _stepped(self, fits: Fits) -> Fits:
        goal, loop = self.goal, VectorLoop(self.goal.output, fits)
        errors, along = misses(goal, loop), tangents(goal, loop)
        slopes = self._slopes(loop, along)
        flat, damping = slopes.reshape(len(slopes), UNKNOWNS, -1), fits["damping"] * len(goal)
        normal, gradient = flat @ flat.transpose(0, 2, 1), flat @ errors.reshape(len(errors), -1, 1)
        if goal.timing is None:
            inner = along[:, :, 1:-1]
            curvature = (inner**2).sum(axis=1) + fits["damping"][:, None] + 1e-12
            coupling, pull = np.einsum("mkdn,mdn->mkn", slopes[..., 1:-1], inner), (inner * errors[..., 1:-1]).sum(1)
            weighted = coupling / curvature[:, None]
            normal -= weighted @ coupling.transpose(0, 2, 1)
            gradient -= weighted @ pull[..., None]
        floor = 1e-15 * np.trace(normal, axis1=1, axis2=2)
        step = self._solve(fits, normal + (damping + floor)[:, None, None] * np.eye(UNKNOWNS), gradient)
        if goal.timing is not None:
            return _moved(fits, step, step[:, FIRST, None])
        shifts = -(pull + np.einsum("mkn,mk->mn", coupling, step)) / curvature
        return self.projected(_ordered(_moved(fits, step, np.column_stack([step[:, FIRST], shifts, step[:, LAST]]))))

    def projected(self, fits: Fits) -> Fits:
        """With each inner θ moved towards the point of the curve that is nearest to its target."""
        loop = VectorLoop(self.goal.output, fits)
        errors, along = misses(self.goal, loop), tangents(self.goal, loop)
        # Where the point moves slowly the curve bends sharply, and the error's own size keeps the step short.
        curvature = (along**2).sum(axis=1) + 0.3 * np.sqrt((errors**2).sum(axis=1)) + 1e-12
        shifts = np.clip(-(errors * along).sum(axis=1) / curvature, -_LONGEST_SHIFT, _LONGEST_SHIFT)
        shifts[:, [0, -1]] = 0
        return _ordered(fits | {"angles": fits["angles"] + shifts})

    def _slopes(self, loop: VectorLoop, along: Array) -> Array:
        """(m, unknowns, rows, targets) of the errors."""
        slopes = np.zeros((len(along), UNKNOWNS, *along.shape[1:]))
        for index, slope in enumerate(loop.slopes()):
            slopes[:, index, 0], slopes[:, index, 1] = slope.real, slope.imag
        if self.goal.timing is None:
            slopes[:, FIRST, :, 0], slopes[:, LAST, :, -1] = along[..., 0], along[..., -1]
        else:
            slopes[:, FIRST] = along
        if self.goal.angles is not None:
            slopes[:, SHAPE, 2] = np.stack(loop.turn_slopes, axis=1)
            slopes[:, :, 2] -= slopes[:, :, 2, :1].copy()
        slopes[:, self._held] = 0
        return slopes

    @cached_property
    def _held(self) -> Array:
        held = np.zeros(UNKNOWNS, bool)
        held[:4] = np.repeat([self.goal.box(name).is_point for name in PIVOTS], 2)
        held[SHAPE] = self.holds_shape
        held[SHAPE.start] |= self.goal.output.slides
        held[LAST] = self.goal.timing is not None
        return held

    @cached_property
    def _limits(self) -> list[tuple[float, float]]:
        """Each limit, for strict fits and for the others."""
        return list(zip(astuple(self.goal.limits(USABLE)), astuple(self.goal.limits(LOOSE)), strict=True))

    def _solve(self, fits: Fits, normal: Array, gradient: Array) -> Array:
        """The step of least cost, with the limits taken as linear. Those that it breaks join the active set."""
        normal, gradient = np.nan_to_num(normal), np.nan_to_num(gradient)
        if not self.weight:
            return -np.linalg.solve(normal, gradient)[..., 0]
        slacks, slopes = self._linear(self._limit_slacks, _ends(fits), ~self._held)
        slacks, slopes = np.hstack([slacks, fits["required"]]), np.hstack([slopes, fits["required_slopes"]])
        broken, step = slacks < 0, np.zeros(gradient.shape)
        todo, weight = np.arange(len(step)), self.weight**2 * len(self.goal)
        for _ in range(3):
            active = slopes[todo].transpose(0, 2, 1) * (weight * broken[todo].transpose(0, 2, 1))
            hessian = normal[todo] + active @ slopes[todo]
            hessian += 1e-15 * np.trace(hessian, axis1=1, axis2=2)[:, None, None] * np.eye(UNKNOWNS)
            step[todo] = -np.linalg.solve(hessian, gradient[todo] + active @ slacks[todo])
            newly = (slacks + slopes @ step < 0) & ~broken
            broken, todo = broken | newly, np.flatnonzero(newly.any(axis=(1, 2)))
            if not len(todo):
                break
        return step[..., 0]

    def _linear(self, slacks_of: Callable[[Fits], Array], ends: Fits, varied: Array) -> tuple[Array, Array]:
        """(m, limits, 1) slacks and their (m, limits, unknowns) slopes, by forward differences in one batch."""
        count, ways = len(ends["side"]), np.vstack([np.zeros(UNKNOWNS), np.eye(UNKNOWNS)[varied]])
        offsets = np.repeat(_DIFFERENCE_STEP * ways, count, axis=0)
        turns = offsets[:, [FIRST, LAST if self.goal.timing is None else FIRST]]
        found = slacks_of(_moved(take(ends, np.tile(np.arange(count), len(ways))), offsets, turns))
        slacks = found.reshape(len(found), len(ways), count).transpose(2, 0, 1)
        slopes = np.clip(np.nan_to_num((slacks[..., 1:] - slacks[..., :1]) / _DIFFERENCE_STEP), -1e4, 1e4)
        return slacks[..., :1], slopes @ ways[1:]

    @cached_property
    def _affecting_requirements(self) -> Array:
        """The unknowns on which the requirements depend. Measures are costly, and most follow from the shape alone."""
        affecting = np.zeros(UNKNOWNS, bool)
        affecting[SHAPE] = bool(self.goal.requirements)
        affecting[[0, 1, 2, 3, FIRST, LAST]] = len(self.goal.shape_requirements) < len(self.goal.requirements)
        return affecting & ~self._held

    def _required(self, ends: Fits) -> Array:
        """(requirements, m) slacks of --where."""
        goal, places, span = self.goal, ends["places"], ends["angles"].T
        designs = goal.output.dimensions(ends["shape"], goal.size * np.abs(places[:, 1] - places[:, 0]))
        return _Ranges(goal, designs, np.array([span[0], span[0] + TURN]) if goal.closed else span).slacks - _INSET

    def _transmission(self, ends: Fits) -> Array:
        """(2, m): how far the transmission angle stays from 0° and from 180°."""
        angles = np.array([[0], [np.pi]])
        if not self.goal.needs_crank:
            angles = extreme_candidates(angles, ends["angles"].T)
        found = angle_at(self.goal.family, self.goal.output.dimensions(ends["shape"]), angles)
        return np.array([found.min(axis=0), 180 - found.max(axis=0)])

    def _limit_slacks(self, ends: Fits) -> Array:
        """(limits, m), negative where one is broken. Each is about a share of its limit, or of the targets' size."""
        family, places = self.goal.family, ends["places"]
        limits = MachineLimits(*(np.where(ends["strict"], *pair) for pair in self._limits))
        designs = self.goal.output.dimensions(ends["shape"], np.abs(places[:, 1] - places[:, 0]))
        lengths, arm = np.abs([designs[name] for name in family.names]), np.abs(places[:, 2])
        shortest, longest = np.min([designs[name] for name in family.links], axis=0), lengths.max(axis=0)
        room = [
            *(limits.length_ratio * shortest / lengths),
            limits.size / longest,
            limits.size / arm,
            limits.arm * longest / arm,
        ]
        slacks = [
            *((self._transmission(ends) - limits.transmission) / USABLE.transmission),
            *np.log(np.minimum(room, 1e3)),
        ]
        return np.array([*(each - _INSET for each in slacks), *self._box_slacks(ends)])

    def _box_slacks(self, ends: Fits) -> list[Array]:
        goal, places = self.goal, ends["places"]
        joints = {name: places[:, index] for index, name in enumerate(PIVOTS) if not goal.box(name).is_point}
        if goal.boxes.keys() & PINS:
            loop = VectorLoop(goal.output, ends | {"angles": ends["angles"][:, :1]})
            joints |= {"input_pin": loop.input_pin[:, 0], "output_pin": loop.output_pin[:, 0]}
        found = [each for name in joints if name in goal.boxes for each in goal.local_box(name).slacks(joints[name])]
        if goal.slide:
            tilt = np.angle(1j * (places[:, 1] - places[:, 0]) / goal.slide)
            found += [tilt, -tilt]
        return found


def _goes_on(before: Fits, after: Fits) -> Array:
    converged = (after["cost"] < before["cost"]) & (after["cost"] > before["cost"] * (1 - _CONVERGED))
    return ~converged & (after["cost"] >= 1e-29) & (before["damping"] < 1e2)


def _ends(fits: Fits) -> Fits:
    """With the first and last θ alone, which are all that the limits depend on."""
    return {name: fits[name] for name in ("places", "shape", "side", "strict")} | {"angles": fits["angles"][:, [0, -1]]}


def _moved(fits: Fits, step: Array, turns: Array) -> Fits:
    places = fits["places"] + np.ascontiguousarray(step[:, :6]).view(complex)
    return fits | {"places": places, "shape": fits["shape"] + step[:, SHAPE], "angles": fits["angles"] + turns}


def _ordered(fits: Fits) -> Fits:
    """Isotonic regression in the maximum norm: the mean of the running maximum and minimum, within one turn."""
    sense = fits["sense"][:, None]
    rising = sense * fits["angles"]
    rising = (np.maximum.accumulate(rising, axis=1) + np.minimum.accumulate(rising[:, ::-1], axis=1)[:, ::-1]) / 2
    middle = (rising[:, :1] + rising[:, -1:]) / 2
    return fits | {"angles": sense * np.clip(rising, middle - TURN / 2, middle + TURN / 2)}
