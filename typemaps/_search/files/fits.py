"""How near many linkages come to a task, and how well they keep its limits.

A row holds every dimension, the input at the start, and the input's travel. Where the timing is free, targets are at
first matched to the curve by their share of its length. Later the row also holds the logarithms of the steps between.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._linkage.constraints import GROUND
from typemaps._linkage.family import connected_types, has_type
from typemaps._linkage.planar import solver
from typemaps._linkage.planar.motion import TURN, PlanarMotion
from typemaps._search.guidance.clearance import cautious_clearance, least_clearance, sampled_clearance
from typemaps._search.guidance.goal import LOOSE

from .box import FileBox, moved, unlocked_types
from .task import FileTask, shares_along

_CURVE = 49  # poses that measure a curve's length
_SPARE = 2e-3  # of a limit: a penalty lets the search overstep it, so it aims this far inside
_CLEAR = 1e-4  # of the size: how far each dyad keeps from locking
_STEPS, _FASTER = (
    4000,
    1.5,
)  # of the whole travel, and how much faster than in those about it a body may move within one


@dataclass(frozen=True, eq=False)
class Fits:
    """Arrays have a row for each linkage, and are in the solver's units. Use it where numpy's warnings are off."""

    task: FileTask
    box: FileBox
    rows: Array

    @cached_property
    def motion(self) -> PlanarMotion:
        return PlanarMotion(self.task.solver, dict(zip(self.task.family.names, self.rows.T, strict=False)))

    @property
    def start(self) -> Array:
        return self.rows[:, len(self.task.family.names)]

    @cached_property
    def travel(self) -> Array:
        task, free = self.task, self.rows[:, len(self.task.family.names) + 1]
        travel = free if task.timing is None else np.full(len(free), task.timing[-1])
        return np.copysign(TURN, travel) if task.closed else travel

    @cached_property
    def turns(self) -> Array:
        """To each of the searched targets."""
        task, count = self.task, len(self.rows)
        if task.timing is not None:
            return np.tile(task.timing[task.searched], (count, 1))
        if (logarithms := self.rows[:, len(task.family.names) + 2 :]).size:
            steps = np.exp(logarithms)
            shares = np.pad(np.cumsum(steps, axis=1), ((0, 0), (1, 0))) / steps.sum(axis=1, keepdims=True)
            return self.travel[:, None] * shares[:, : len(task.searched)]
        even, offsets = np.linspace(0, 1, _CURVE), 2 * np.arange(count)[:, None]  # so that one call interpolates all
        lengths = shares_along(np.nan_to_num(self.driven(self.travel[:, None] * even)[0]))
        return self.travel[:, None] * np.interp(
            task.stations + offsets, (lengths + offsets).ravel(), np.tile(even, count)
        )

    def points(self, names: list[str], turns: Array) -> tuple[Array, Array]:
        """(linkages, turns, names) places, and the solver's signals."""
        motion, wanted = self.motion, np.array([self.task.solver.plan.points[name] for name in names], np.int64)
        inputs = np.ascontiguousarray(self.start[:, None] + turns)
        return solver.poses(motion.program, motion.dimensions, motion.sides, inputs, wanted)

    def driven(self, turns: Array) -> tuple[Array, Array]:
        """The output, in degrees or length or as a complex point; and for a body the direction of its link."""
        drawing = self.task.solver.links.drawing
        kind, which = drawing.output
        ends = list(drawing.links[drawing.links_at(which)[0]][:2]) if self.task.has_poses or self.task.outlines else []
        points, signals = self.points(ends, turns)
        directions = np.exp(1j * np.angle(np.diff(points)))[..., 0] if ends else np.ones(turns.shape)
        if kind == "point":
            return signals[..., solver.PATH_X] + 1j * signals[..., solver.PATH_Y], directions
        return signals[..., solver.OUTPUT] * (180 / np.pi if kind == "link" else 1), directions

    @cached_property
    def _reached(self) -> tuple[Array, Array]:
        return self.driven(self.turns)

    @cached_property
    def placing(self) -> tuple[Array, Array]:
        """The factor and the shift that lay each curve best on the targets (Procrustes' problem), as far as allowed."""
        goal, held, curves = self.task.goal, self.box.held, self._reached[0]
        if not (goal and held.shift):
            return np.ones(len(curves)), np.zeros(len(curves))
        targets, middles = goal.points[self.task.searched], curves.mean(axis=1)
        spokes = curves - middles[:, None]
        best = spokes.conj() @ (targets - targets.mean()) / (np.abs(spokes) ** 2).sum(axis=1)
        best = best if held.turn else np.maximum(best.real, 0)
        factors = np.exp(1j * np.angle(best)) * (np.maximum(np.abs(best), 1e-12) if held.scale else 1)
        return factors, targets.mean() - factors * middles

    @cached_property
    def placed(self) -> dict[str, Array]:
        return moved(self.task.solver.links, self.motion.values, *self.placing)

    @cached_property
    def misses(self) -> tuple[Array, Array]:
        """At each searched target: the output's or its point's, and the body's in radians."""
        task, (outputs, directions) = self.task, self._reached
        if not task.goal:
            errors = outputs - task.wanted.outputs[task.searched]  # type: ignore[union-attr]
            return errors - errors.mean(axis=1, keepdims=True), errors[:, :0]
        factors, shifts = self.placing
        errors = factors[:, None] * outputs + shifts[:, None] - task.goal.points[task.searched]
        if not task.has_poses:
            return errors, errors.real[:, :0]
        return errors, np.angle(directions / directions[:, :1] / task.goal.rotations[task.searched])

    @cached_property
    def span(self) -> Array:
        return np.stack([self.start, self.start + self.travel], axis=1)

    @cached_property
    def _tightest(self) -> tuple[Array, Array]:
        """Over all that it must be driven through: the least margin, and each dyad's angles from 0° and from 180°."""
        cosines = list(self.task.solver.cosines.values())
        signs = [1] * (1 + len(cosines)) + [-1] * len(cosines)
        spans = self.motion.whole if self.task.never_locks else self.span
        least = self.motion.lowest([solver.CLOSURE, *cosines, *cosines], signs, spans)[..., 0]
        return least[:, 0], np.degrees(np.arccos(np.clip(-least[:, 1:], -1, 1)))

    @property
    def drives(self) -> Array:
        """Whether it gets through the whole task, within the input's range and past no dead centre."""
        planar = self.task.solver
        low, high = np.multiply(planar.links.drawing.range or (-np.inf, np.inf), planar.scale)
        inside = ((self.span >= low - 1e-9) & (self.span <= high + 1e-9)).all(axis=1)
        return self.motion.rigid & inside & (self._tightest[0] > self.motion.touching)

    @property
    def transmission(self) -> Array:
        return self._tightest[1].min(axis=1, initial=90)

    def carried(self, index: Array, vertices: Array, shares: Array) -> Array:
        """(shares, index, vertices): points of the guided body, given at the start, at shares of the travel."""
        some = self if len(index) == len(self.rows) else replace(self, rows=self.rows[index])
        shares, where = np.unique(np.append(0, shares), return_inverse=True)  # continuation visits them in turn
        places, directions = (each.T[..., None] for each in some.driven(some.travel[:, None] * shares))
        factors, shifts = (each[index, None] for each in self.placing)
        places = factors * places + shifts
        return (places + directions / directions[0] * (vertices - places[0]))[where[1:]]

    def obstruction(self) -> Array:
        """0 where samples show the body as clear as it must be. Otherwise less, the nearer it is to that."""
        task, found = self.task, np.zeros(len(self.rows))
        if not (task.outlines and task.has_obstacles):
            return found
        index = np.flatnonzero(self.drives & np.isfinite(self.placing[0]))
        found[:], found[index] = 3, 2 - (hits := sampled_clearance(task.outlines, self.carried, index, False))
        clear, least = index[hits == 0], max(task.bound("clearance"), 0) + task.outlines.touch / 2
        short = (least - cautious_clearance(task.outlines, self.carried, clear)) / task.size
        found[clear] = np.where(short > 0, 1 + np.minimum(short, 1), 0)
        return found

    def clearance(self) -> float:
        """Of one linkage, between the samples too. The body's speed has no closed form, so fine steps bound it."""
        outlines = self.task.outlines
        assert outlines
        shares = np.linspace(0, 1, _STEPS + 1)
        steps = np.abs(np.diff(self.carried(np.array([0]), outlines.core, shares)[:, 0], axis=0)).max(axis=1)
        nearby = np.lib.stride_tricks.sliding_window_view(np.pad(steps, 1), 3).max(axis=1)
        way = np.append(0, np.cumsum(_FASTER * nearby))
        return least_clearance(outlines, self.carried, 0, lambda ends: np.ptp(np.interp(ends, shares, way), axis=0))

    def working_figures(self) -> dict[str, Array]:
        if not self.task.working_measures:
            return {}
        least, greatest = self.motion.transmission_angles(self.span)
        worst = np.minimum(least, 180 - greatest).min(axis=1)
        found = worst, least.min(axis=1), greatest.max(axis=1), np.sin(np.radians(worst))
        return dict(zip(self.task.working_measures, found, strict=True))

    def error_figures(self, misses: Array, turning: Array) -> dict[str, Array]:
        sizes = np.abs(misses)
        found = sizes.max(axis=1), (sizes**2).sum(axis=1), np.degrees(np.abs(turning).max(axis=1, initial=0))
        return dict(zip((each.name for each in self.task.errors), found, strict=False))

    def residuals(self, preferred_angle: float) -> Array:
        """Their sum of squares is the mean square error over the motion's size, and more if it transmits poorly."""
        misses, turning = self.misses
        parts = [
            misses.real / self.task.size,
            misses.imag[:, : misses.shape[1] * bool(self.task.goal)] / self.task.size,
        ]
        errors = np.hstack([*parts, turning]) / np.sqrt(misses.shape[1])
        # The factor leaves an exact fit exact. The small extra terms choose among fits that are all nearly so.
        short = np.maximum(1 - self._tightest[1] / max(preferred_angle, 1e-9), 0) * bool(preferred_angle)
        return np.hstack([errors * (1 + 4 * (short**2).sum(axis=1, keepdims=True)), 1e-3 * short])

    def limits(self) -> Array:
        """Shares, each positive where it is kept. The requirements come last."""
        task, links, (closure, angles) = self.task, self.task.solver.links, self._tightest
        lengths = [each.name for each in task.family.parameters if each.kind == "positive"]
        longest = np.max([self.motion.values[name] for name in lengths], axis=0)
        # The requirement itself is the worst of these angles. Taken one by one, they have no crease to stall on.
        bounded = "transmission_angle" if task.never_locks else "working_transmission_angle"
        least = max(task.bound(bounded), LOOSE.transmission)
        found = [10 * (closure / longest - _CLEAR * (not task.solver.plan.is_redundant)) + _SPARE]
        found += [*((angles - least) / max(least, 10)).T]
        found += [each / longest for each in links.triangle_margins(self.motion.values)]
        for first, second, share in self.box.pivot_gaps:
            apart = links.place(GROUND, first, self.motion.values) - links.place(GROUND, second, self.motion.values)
            found.append(np.abs(apart) / longest - share)
        if task.goal and self.box.held.scale:
            found.append(1 - longest * np.abs(self.placing[0]) / task.longest_link)
        if (ends := links.drawing.range) and task.timing is None:
            last = self.span[:, 1] / task.solver.scale
            found += [(last - ends[0]) / np.ptp(ends), (ends[1] - last) / np.ptp(ends)]
        if set(task.possible_types) not in (set(connected_types(task.family)), set(unlocked_types(task.family))):
            found.append(np.where(has_type(task.family, self.placed, task.possible_types), 1, -1))
        values = self.placed | self.error_figures(*self.misses)
        values["clearance"] = np.full(len(self.rows), 1e30)  # it has no slopes, and steers by `obstruction`
        values |= self.working_figures() if task.names_read & set(task.working_measures) else {}
        found += [each.margin(task.family, values) for each in task.requirements]
        return np.clip(np.nan_to_num(np.column_stack(np.broadcast_arrays(*found)), nan=-1), -10, 10) - _SPARE
