"""How well each of many designs does a task: its verdict, errors, transmission and place in the ranking."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._search.defects import driven_output, judge, whole_turns
from typemaps._search.screening import MAX_LENGTH_RATIO, Designs, Screening, turning_starts, wrapped

from .motion import WantedMotion
from .task import Task

_TURNED = 200  # more than scores differ, so that designs which start where they were told to come first
_EXACT = 1e-7  # degrees
_NEGLIGIBLE_ERROR = 1e-4  # of the output's travel: below it, a smaller error is not worth a worse linkage


def proportion(task: Task, designs: Designs) -> Array:
    """The longest dimension, offsets included, over the shortest link."""
    lengths = [each.name for each in task.family.parameters if not each.is_angle]
    longest = np.max([np.abs(designs[name]) for name in (*lengths, "slide_start") if name in designs], axis=0)
    return longest / np.min([np.abs(designs[name]) for name in task.family.links], axis=0)


def buildable(task: Task, designs: Designs) -> Array:
    allowed = [each.allows(designs[each.name]) for each in task.family.parameters]
    finite = [np.isfinite(column) for column in designs.values()]
    return np.all([*allowed, *finite, proportion(task, designs) <= MAX_LENGTH_RATIO], axis=0)


@dataclass(frozen=True)
class Assessment(Screening):
    """Arrays over points are (points, designs). Use it where numpy's warnings are off."""

    task: Task

    @cached_property
    def sized(self) -> Designs:
        return self.task.scale.apply(self.task.family, self.designs) if self.task.scale else self.designs

    def angles(self, inputs: Array) -> Array:
        return np.radians(inputs[:, None] + self.designs["input_start"])

    def poses(self, motion: WantedMotion) -> tuple[Array, Array]:
        outputs = motion.outputs[:, None] + self.designs["output_start"]
        return self.angles(motion.inputs), self.equation.output_angle(outputs)

    @cached_property
    def span(self) -> Array:
        return self.angles(self.task.wanted.inputs[[0, -1]])

    @cached_property
    def _judgement(self) -> tuple[Array, Array]:
        return judge(self.equation, *self.poses(self.task.points), self.span)

    def generated(self, inputs: Array, branch: Any) -> tuple[Array, Array | None]:
        """The changes of the output and of the slide, at changes of the input."""
        equation, angles = self.equation, self.angles(inputs)
        turns = whole_turns(equation, *self.poses(self.task.points.take(slice(1))), branch)
        outputs = equation.output(driven_output(equation, angles, branch) - 2 * np.pi * turns)
        changes = outputs - self.designs["output_start"]
        if "slide_start" not in self.designs:
            return changes, None
        return changes, self.task.family.structure.place(
            self.designs, np.degrees(angles), outputs
        ).slide - self.designs["slide_start"]

    def misses(self, motion: WantedMotion, branch: Any) -> Array:
        """Errors of the output and then of the slide, all as degrees: a length counts as an arc of the task's unit."""
        outputs, slides = self.generated(motion.inputs, branch)
        errors = (outputs - motion.outputs[:, None]) * self._output_weight
        if slides is None or motion.slides is None:
            return errors
        return np.concatenate([errors, np.degrees(slides - motion.slides[:, None]) / self.task.fixed["ground"]])

    @property
    def _output_weight(self) -> float:
        """A slider's whole travel counts as a radian."""
        unit, travel = self.task.family.output.unit, np.ptp(self.task.wanted.outputs) or 1
        return 1.0 if unit == "degree" else float(np.degrees(1) / travel)

    @cached_property
    def trustworthy(self) -> Array:
        """False where an exact design misses its points, as rounding makes it do beside a singular system."""
        if not self.task.exact:
            return np.ones(len(self), bool)
        inputs, outputs = self.poses(self.task.points)
        u, v, w = self.equation.at(inputs)
        closes = np.abs(u * np.cos(outputs) + v * np.sin(outputs) + w) <= 1e-7 * np.hypot(u, v)
        passes = np.abs(self.misses(self.task.points, self.branch)) <= _EXACT
        return np.where(self.sound, passes.all(axis=0), closes.all(axis=0))

    @cached_property
    def _errors(self) -> Array:
        return np.where(self.sound, np.abs(self.misses(self.task.wanted, self.branch)), np.nan)

    @cached_property
    def error(self) -> Array:
        """What is minimised: the largest error, or for a least-squares fit the root mean square at its points."""
        if self.task.refine or self.task.exact:
            return self._errors.max(axis=0)
        return np.sqrt(np.mean(self.misses(self.task.points, self.branch) ** 2, axis=0))

    def figure(self, name: str) -> Array:
        """The error of a design with a defect is NaN."""
        if name == "max_error":
            return self._errors[: len(self.task.wanted)].max(axis=0) / self._output_weight
        if name == "max_slide_error":
            return np.radians(self._errors[len(self.task.wanted) :].max(axis=0)) * self.task.fixed["ground"]
        return super().figure(name)

    @cached_property
    def score(self) -> Array:
        """A logarithm; larger is better."""
        task = self.task
        terms = {
            "transmission": np.log(self.transmission + 1e-9),
            "length_ratio": -np.log(proportion(task, self.designs)) / 2,
        }
        if task.has_error:
            floor = 1e-12 if task.rank_by == "error" else _NEGLIGIBLE_ERROR
            terms["error"] = -np.log(self.error + floor * (np.ptp(task.wanted.outputs) * self._output_weight or 1))
        overall = sum(terms.values())
        return np.asarray(overall) if task.rank_by == "overall" else terms[task.rank_by] + 1e-6 * overall

    @cached_property
    def positions(self) -> Array:
        task, designs, parameters = self.task, self.designs, self.task.family.parameters
        turning = (*turning_starts(task.family), *(each.name for each in parameters if each.is_angle))
        angles = np.radians([designs[name] for name in turning])
        unit = task.fixed.get("ground") or np.ptp(task.wanted.outputs) or 1
        lengths = np.arcsinh(4 * np.array([designs[each.name] for each in parameters if not each.is_angle]) / unit)
        return np.concatenate([np.cos(angles), np.sin(angles), lengths]).T

    @property
    def dimensions(self) -> Array | None:
        """None if the user has fixed them all, so that the designs can differ only in their angles."""
        return None if self.task.fixed.keys() >= set(self.task.family.names) else super().dimensions

    def turned(self, start: str) -> Array:
        """Whether it starts half a turn from the angle that was fixed."""
        return np.abs(wrapped(self.designs[start] - self.task.fixed[start])) > 90

    @cached_property
    def merit(self) -> Array:
        score = self.score - _TURNED * sum(self.turned(start) for start in self.task.held_starts)
        return self.merit_with(score, proportion(self.task, self.designs))
