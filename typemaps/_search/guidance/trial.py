"""How well each of many placed linkages meets the targets: its verdict, errors and place in the ranking."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._io.errors import ignoring_warnings
from typemaps._linkage.designs.design import Design
from typemaps._linkage.designs.sources import design_from, starting_point
from typemaps._linkage.equation.trigonometric import TURN
from typemaps._linkage.loads.case import ALONG, ORIGIN, POINT
from typemaps._search.defects import VERDICTS, judge
from typemaps._search.screening import MAX_LENGTH_RATIO, Designs, Screening, join, take

from .goal import PINS, Goal, as_pairs

# "input_pivot" and "anchor" are (m,). The anchor is the output's pivot, or the direction of its slide.
# "input_pin", "output_pin", "coupler_point" and the input's "turns" in radians are (m, targets).
# Once they have been screened for collisions, there is also the (m,) "clearance".
Joints = dict[str, Array]


MAX_DETOUR = 1.5  # of a usable machine: a circle is 1.21 times as long as the equilateral triangle in it
EXACT = 1e-9  # of the targets' size: a smaller error is none
_TRUSTED = 1e-7  # likewise: an exact design that misses by more has lost its digits beside a singular system
# A fit may be preferred as a machine if its error is within so many times the best usable one's, or is this small.
_CONTENDING, _CLOSE = 3, 0.002
_TIED = 1e-9  # radians
_DETOUR_TARGETS = 32
_LEEWAY = 0.05  # of the targets' size, added to each stretch: a cusp between two close targets is no detour
_OK, _CIRCUIT, _ORDER, _WINDING, _COLLISION = map(VERDICTS.index, ("ok", "circuit", "order", "winding", "collision"))


def turns_through(spokes: Array) -> Array:
    """The input's turns to (m, targets) directions of its link, the way round that meets them in order soonest."""
    steps = np.diff(np.angle(spokes), axis=1)
    ahead, back = ((sense * steps + _TIED) % TURN - _TIED for sense in (1, -1))
    steps = np.where((ahead.sum(axis=1) <= back.sum(axis=1))[:, None], ahead, -back)
    return np.column_stack([np.zeros(len(steps)), np.cumsum(steps, axis=1)])


def trial_of(goal: Goal, joints: Joints, exact: bool = False) -> Trial:
    pivot, anchor = joints["input_pivot"], joints["anchor"]
    first, second = joints["input_pin"][:, 0], joints["output_pin"][:, 0]
    frame, of_output = goal.output.measured(pivot, anchor, second)
    designs = {"input": np.abs(first - pivot), "coupler": np.abs(second - first), **of_output}
    designs["input_start"] = np.degrees(np.angle((first - pivot) / frame))
    return Trial(goal, designs, joints, frame, exact)


@dataclass(frozen=True)
class Trial(Screening):
    """Make one with `trial_of`. Arrays over targets are (targets, designs). Use it where numpy's warnings are off."""

    task: Goal
    designs: Designs
    joints: Joints
    frame: Array  # the direction of the family's x axis
    exact: bool  # whether each was made to meet every target

    def take(self, index: Any) -> Trial:
        return Trial(self.task, take(self.designs, index), take(self.joints, index), self.frame[index], self.exact)

    def __add__(self, other: Trial) -> Trial:
        return trial_of(self.task, join([self.joints, other.joints]), self.exact)

    def at_start(self, joint: str) -> Array:
        places = self.joints["anchor" if joint == "output_pivot" else joint]
        return places if places.ndim == 1 else places[:, 0]

    @property
    def situation(self) -> Designs:
        placed = {
            ORIGIN: self.joints["input_pivot"],
            ALONG: self.frame,
            POINT: self.arm_ratio * self.designs["coupler"],
        }
        return super().situation | placed

    @cached_property
    def whole_turn(self) -> Array:
        """How far the input is driven."""
        last = self.joints["turns"][:, -1]
        return np.where(last < 0, -1, 1) * np.maximum(np.abs(last), TURN) if self.task.closed else last

    @cached_property
    def span(self) -> Array:
        return np.radians(self.designs["input_start"]) + np.array([0 * self.whole_turn, self.whole_turn])

    @cached_property
    def _judgement(self) -> tuple[Array, Array]:
        goal, joints = self.task, self.joints
        pins = (joints["output_pin"].T - joints["input_pivot"]) / self.frame
        outputs = goal.output.output_at(self.designs, pins)
        inputs = self.span[0] + joints["turns"].T
        verdict, branch = judge(self.equation, inputs, self.equation.output_angle(outputs), self.span)
        verdict[verdict == _WINDING] = _OK  # the output's turns are not prescribed
        if goal.closed:
            verdict[verdict == _ORDER] = _CIRCUIT
        if goal.timing is None:  # a crank that needs a second turn has passed a target on its first
            verdict[(verdict == _OK) & (np.abs(joints["turns"][:, -1]) > TURN + _TIED)] = _ORDER
        if "clearance" in joints:
            verdict[(verdict == _OK) & (joints["clearance"] < 0)] = _COLLISION
        return verdict, branch

    @property
    def collides(self) -> Array:
        return self.verdict == _COLLISION

    @property
    def drives(self) -> Array:
        """Whether it is sound, but for any collision."""
        return self.sound | self.collides

    def driven(self, turns: Array) -> tuple[Array, Array, Array]:
        """The input pin, the output pin and the guided point after (k, designs) turns of the input."""
        angles, designs = self.span[0] + turns, self.designs
        second = self.task.output.pin_at(designs, self.equation, self.equation.solve(angles, self.branch))
        first, second = (
            self.joints["input_pivot"] + self.frame * at for at in (designs["input"] * np.exp(1j * angles), second)
        )
        return first, second, first + (second - first) * self.arm_ratio

    @cached_property
    def arm_ratio(self) -> Array:
        """From the input pin: the guided point over the output pin."""
        first = self.at_start("input_pin")
        return (self.at_start("coupler_point") - first) / (self.at_start("output_pin") - first)

    @cached_property
    def _misses(self) -> tuple[Array, Array]:
        """Distances, and radians of the body's turn: as driven, or with a defect as put together at each target."""
        pairs = zip(self.driven(self.joints["turns"].T), ("input_pin", "output_pin", "coupler_point"), strict=True)
        first, second, point = (np.where(self.drives, at, self.joints[name].T) for at, name in pairs)
        distances = np.abs(point - self.task.points[:, None])
        if self.task.angles is None:
            return distances, np.zeros((1, len(self)))
        return distances, np.abs(np.angle((second - first) / (second - first)[0] / self.task.rotations[:, None]))

    @property
    def distances(self) -> Array:
        return self._misses[0]

    @cached_property
    def error(self) -> Array:
        """The root mean square, over the targets' size. A radian of the body's angle counts as that size."""
        distances, angles = self._misses
        return np.sqrt(np.mean((distances / self.task.size) ** 2, axis=0) + np.mean(angles**2, axis=0))

    def figure(self, name: str) -> Array:
        if name == "max_error":
            return self.distances.max(axis=0)
        if name == "clearance":
            return np.maximum(self.joints["clearance"], 0)
        if name == "sum_of_squares":
            return (self.distances**2).sum(axis=0)
        return np.degrees(self._misses[1].max(axis=0)) if name == "max_angle_error" else super().figure(name)

    @cached_property
    def _lengths(self) -> tuple[Array, Array, Array]:
        """The shortest link, the longest, and the arm to the guided point."""
        family = self.task.family
        longest = np.max([np.abs(self.designs[name]) for name in family.names], axis=0)
        shortest = np.min([self.designs[name] for name in family.links], axis=0)
        return shortest, longest, np.abs(self.arm_ratio) * self.designs["coupler"]

    @cached_property
    def proportion(self) -> Array:
        shortest, longest, arm = self._lengths
        return np.maximum(longest, arm) / shortest

    @cached_property
    def bulk(self) -> Array:
        return np.maximum(*self._lengths[1:]) / self.task.size

    @cached_property
    def buildable(self) -> Array:
        return (self.proportion <= MAX_LENGTH_RATIO) & np.isfinite(self.joints["turns"]).all(axis=1)

    @cached_property
    def trustworthy(self) -> Array:
        rounding = 1e-13 * abs(self.task.centre) / self.task.size
        return self.error <= _TRUSTED + rounding if self.exact else np.isfinite(self.error)

    @cached_property
    def in_boxes(self) -> Array:
        inside = np.ones(len(self), bool)
        for name, box in self.task.boxes.items():
            inside &= np.abs(box.clip(self.at_start(name)) - self.at_start(name)) <= EXACT * self.task.size
        return inside

    @cached_property
    def detour(self) -> Array:
        """How far the guided point travels, over the straight way from target to target.

        Poses are judged by the whole way. A path is judged by its worst stretch, where a fit may hide a loop.
        """
        goal, turns = self.task, self.joints["turns"].T[self.task.spread(_DETOUR_TARGETS)]
        if goal.closed:
            turns = np.vstack([turns, self.whole_turn])
        shares = np.linspace(0, 1, 7 if goal.angles is None else 4)[:, None, None]
        between = turns[:-1] + np.diff(turns, axis=0) * shares
        way = self.driven(np.concatenate(between))[2].reshape(between.shape)
        travelled, straight = np.abs(np.diff(way, axis=0)).sum(axis=0), np.abs(way[-1] - way[0])
        if goal.angles is None:
            return np.maximum((travelled / (straight + _LEEWAY * goal.size)).max(axis=0), 1)
        return np.maximum(travelled.sum(axis=0) / np.maximum(straight.sum(axis=0), goal.size), 1)

    @cached_property
    def awkward(self) -> dict[str, Array]:
        """Each cause, and whether it holds."""
        shortest, longest, arm = self._lengths
        limits = self.task.limits()
        kept = {
            "transmission": self.transmission >= np.sin(np.radians(limits.transmission)) - EXACT,
            "length_ratio": longest <= limits.length_ratio * shortest,
            "size": self.bulk <= limits.size,
            "arm": arm <= limits.arm * longest,
            "detour": self.detour <= MAX_DETOUR,
        }
        return {cause: ~within for cause, within in kept.items()}

    @cached_property
    def usable(self) -> Array:
        return ~np.any(list(self.awkward.values()), axis=0)

    @cached_property
    def quality(self) -> Array:
        """Of the machine, whatever its error. A logarithm; larger is better."""
        sprawl = self.proportion * np.maximum(self.bulk, 1)
        return np.log(self.transmission + 1e-9) - np.log(sprawl) / 2 - np.log(self.detour)

    @cached_property
    def score(self) -> Array:
        rank_by = self.task.rank_by
        terms = {"transmission": self.transmission + 1e-9, "length_ratio": self._lengths[0] / self._lengths[1]}
        if self.exact:
            return np.log(terms[rank_by]) + 1e-6 * self.quality if rank_by in terms else self.quality
        # Of fits that are equally close, as all exact ones are, the better machine comes first.
        closeness = -np.log(np.maximum(self.error, EXACT)) + 1e-5 * self.quality
        if rank_by == "error":
            return closeness
        least = np.min(self.error, where=self.acceptable & self.usable, initial=np.inf)
        contends = self.error <= max(_CONTENDING * least, _CLOSE)
        if rank_by in terms:
            return np.where(contends, 100 + np.log(terms[rank_by]), closeness)
        return closeness + 100 * (self.usable & contends)

    @cached_property
    def merit(self) -> Array:
        """Of designs that collide, those that do so for least of their motion come first."""
        merit = self.merit_with(self.score, self.proportion)
        return np.where(self.collides, -1500 - 100 * ~self.admitted + self.joints.get("clearance", 0), merit)

    @cached_property
    def positions(self) -> Array:
        places = [self.task.to_local(self.at_start(name)) for name in ("input_pivot", "input_pin", "output_pin")]
        places.append(
            self.joints["anchor"] ** 2 if self.task.output.slides else self.task.to_local(self.joints["anchor"])
        )
        return np.arcsinh(np.concatenate([np.real(places), np.imag(places)]).T)


def design_of(one: Trial) -> Design:
    """The one design of a trial, made from its joints as a user's would be."""
    goal = one.task
    words = {name: one.at_start(name)[0] for name in ("input_pivot", *PINS, "coupler_point")}
    words[goal.output.anchor] = one.joints["anchor"][0]
    with ignoring_warnings("The given pose is within"):  # its digits are not rounded, so they do tell the assembly
        design = design_from(
            starting_point(goal.family.name, None, None), {name: as_pairs(at) for name, at in words.items()}
        )
    assert design.angle is not None
    span = (design.angle, design.angle + float(np.degrees(one.whole_turn[0])))
    return replace(
        design, working_range=span if one.drives[0] and span[0] != span[1] else None, length_unit=goal.length_unit
    )
