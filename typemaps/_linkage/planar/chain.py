"""One planar linkage: its poses, where it locks, and how each dyad transmits.

Its dyads keep the sides on which they are drawn. Where one only touches its limit, at a change point, the linkage goes
straight on, which takes that dyad to its other side. So the motion is a list of *legs*, each with sides of its own.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._io.text import distinct_numbers
from typemaps._linkage.chain import Chain, Pose, Ranges, Span
from typemaps._linkage.family import Family
from typemaps._linkage.findings import Findings
from typemaps._linkage.structure import Configuration

from . import solver
from .motion import MOST_TURNS, TURN, Planar, PlanarMotion
from .solver import OUTPUT, PATH_X, PATH_Y

_MOST_LEGS = 40
_BESIDE = 1e-5  # of the input's scale: a pose at a change point is the mean of those this far to either side
_SINGULAR = 1e-3  # likewise: nearer to a change point than this, rounding spoils accelerations by over 1e-7
_STEPS = 1440  # in a turn, to count the output's own turns


@dataclass(frozen=True)
class Leg:
    start: float  # of the input, in the solver's units
    end: float
    sides: Array


class PlanarChain(Chain):
    branches = (1,)

    def __init__(self, family: Family, values: Mapping[str, float]) -> None:
        super().__init__(family, values)
        planar: Planar = family.solver
        self.solver, self.drawing = planar, planar.links.drawing
        self.motion = PlanarMotion(planar, self.values)
        self.drawn_input = planar.first_input
        self._unit = 1.0 if planar.turning else planar.links.size

    @cached_property
    def _reach(self) -> Span:
        digits = 11 - math.floor(math.log10(self._unit))
        low, high = (round(float(end), digits) + 0.0 for end in self.motion.reach[0] / self.solver.scale)
        return (self.drawing.range or (low, high)) if self.motion.throughout[0] else (low, high)

    @cached_property
    def _legs(self) -> list[Leg]:
        """In the order of the input. If going straight on would lock a later dyad, the sides stay as they are drawn."""
        motion, (low, high) = self.motion, self.motion.reach[0]
        start, plain = motion.start[0], [Leg(low, high, motion.sides)]
        if self.solver.plan.is_redundant:  # its redundant links choose the sides
            return plain
        if self._touching(start, motion.sides):
            start = min(start + 0.01 * self._unit, (start + high) / 2)
        if not self.turns_fully:
            back, ahead = (self._walk(start, end, motion.sides) for end in (low, high))
            return (
                [replace(leg, start=leg.end, end=leg.start) for leg in back[::-1]] + ahead if back and ahead else plain
            )
        legs: list[Leg] = []
        for lap in range(MOST_TURNS):
            ahead = self._walk(
                start + lap * (high - low), start + (lap + 1) * (high - low), legs[-1].sides if legs else motion.sides
            )
            legs += ahead
            if not ahead or (legs[-1].sides == motion.sides).all():
                return legs if ahead else plain
        return plain

    def _walk(self, start: float, end: float, sides: Array) -> list[Leg]:
        """Straight on through every change point. Empty if it locks on the way."""
        legs: list[Leg] = []
        margins = np.array(list(self.solver.margins), np.int64)
        for _ in range(_MOST_LEGS):
            spans = np.array([[start, end]])
            stop, locks = solver.first_stop(self.motion.program, self.motion.dimensions, sides, spans, margins, True)[0]
            if math.isnan(stop) or abs(stop - end) < _BESIDE * self._unit:
                return [*legs, Leg(start, end, sides)]
            if locks:
                break
            legs.append(Leg(start, stop, sides))
            flipping = {self.solver.margins[signal][0] for signal in self._touching(stop, sides)}
            flips = [
                -1 if index in flipping and dyad.transmits else 1 for index, dyad in enumerate(self.solver.plan.dyads)
            ]
            start, sides = stop, sides * flips
        return []

    def _touching(self, input: float, sides: Array) -> list[int]:
        """The margins that are zero there, or less."""
        signals = self._run(np.array([input]), sides)[1][0]
        return [signal for signal in self.solver.margins if signals[signal] < 100 * self.motion.touching]

    def _run(self, inputs: Array, sides: Array) -> tuple[Array, Array]:
        """Points and signals. Continuation visits the inputs in rising order."""
        order, wanted = np.argsort(inputs), np.array(list(self.solver.plan.points.values()), np.int64)
        points, signals = solver.poses(self.motion.program, self.motion.dimensions, sides, inputs[order][None], wanted)
        return points[0, np.argsort(order)], signals[0, np.argsort(order)]

    @cached_property
    def _crossings(self) -> list[float]:
        pairs = zip(self._legs, self._legs[1:], strict=False)
        return [leg.end for leg, after in pairs if (leg.sides != after.sides).any()]

    def _along_legs(self, angles: Any) -> Array:
        """Flat, in the solver's units, and moved by whole turns to where the legs are."""
        inputs, low, high = np.ravel(angles) * self.solver.scale, self._legs[0].start, self._legs[-1].end
        if self.turns_fully:
            return low + (inputs - low) % (high - low)
        inside = (inputs >= low - 1e-9) & (inputs <= high + 1e-9) | (not self.solver.turning)
        return np.clip(
            np.where(inside, inputs, inputs - TURN * np.round((inputs - (low + high) / 2) / TURN)), low, high
        )

    def _solve(self, angles: Any) -> tuple[dict[str, Array], Array]:
        """The points as complex numbers, and (..., signals)."""
        inputs = self._along_legs(angles)
        # At a kite's change point the pose is undetermined, and at any other, rounding is magnified.
        nudges = self._near_crossing(inputs, _BESIDE / 10) * _BESIDE * self._unit
        points, signals = self._on_legs(inputs + nudges)
        if nudges.any():
            before = self._on_legs(self._along_legs((inputs - nudges) / self.solver.scale))
            points, turn = (points + before[0]) / 2, before[1][:, OUTPUT] - signals[:, OUTPUT]
            signals[:, OUTPUT] += ((turn + np.pi) % TURN - np.pi if self.drawing.output[0] == "link" else turn) / 2
        shape = np.shape(angles)
        named = {name: points[:, column].reshape(shape) for column, name in enumerate(self.solver.plan.points)}
        return named, signals.reshape(*shape, signals.shape[1])

    def _on_legs(self, inputs: Array) -> tuple[Array, Array]:
        points = np.empty((len(inputs), len(self.solver.plan.points)), complex)
        signals = np.empty((len(inputs), self.motion.program.signals))
        numbers = np.searchsorted([leg.end for leg in self._legs[:-1]], inputs)
        for number, leg in enumerate(self._legs):
            points[numbers == number], signals[numbers == number] = self._run(inputs[numbers == number], leg.sides)
        return points, signals

    def _near_crossing(self, inputs: Array, share: float) -> Array:
        return np.asarray((np.abs(inputs[:, None] - self._crossings) < share * self._unit).any(axis=1))

    @cached_property
    def boundary(self) -> bool:
        return self.type != "NC" and bool(self.change_points or np.ptp(self.motion.reach) < _BESIDE * self._unit)

    @cached_property
    def change_points(self) -> list[float]:
        found = [at / self.solver.scale for at in (self._crossings if self.type != "NC" else [])]
        return sorted({(round(at, 4) + 180) % 360 - 180 if self.solver.turning else at for at in found})

    @property
    def period(self) -> float:
        return 360.0 * round((self._legs[-1].end - self._legs[0].start) / TURN)

    @cached_property
    def input_ranges(self) -> Ranges:
        if self.type == "NC" or self.turns_fully:
            return [(-180.0, 180.0)] * self.turns_fully
        turns = 360 * math.floor((self._reach[0] + 180) / 360) * self.solver.turning
        return [(self._reach[0] - turns, self._reach[1] - turns)]

    def range_about(self, angle: float) -> Span:
        low, high = self._reach
        turns = 0 if low <= angle <= high else angle - self.nearest(angle, self._reach)
        return low + turns, high + turns

    def reaches(self, degrees: Any) -> Array:
        low, high = (-np.inf, np.inf) if self.turns_fully else np.add(self._reach, [-1e-9, 1e-9])
        near = self.nearest(degrees, self._reach)
        return np.array((low <= degrees) & (degrees <= high) | (low <= near) & (near <= high))

    @cached_property
    def output_ranges(self) -> Ranges:
        if self.type == "NC" or self.drawing.output[0] == "point":
            return []
        low, high = self._extremes(OUTPUT)
        if self.drawing.output[0] == "slide":
            return [(low, high)]
        start = (math.degrees(low) + 180) % 360 - 180
        return [(start, start + math.degrees(high - low)) if high - low < TURN - 1e-6 else (-180.0, 180.0)]

    def _extremes(self, signal: int) -> Span:
        low, high = (float(found[0, 0, 0]) for found in self.motion.extremes([signal]))
        return low, high

    def modes(self) -> dict[str, int]:
        """The drawing shows one way of assembly, and the others are not counted."""
        return dict.fromkeys(("assembly_modes", "working_modes"), int(self.type != "NC"))

    def outputs(self, angles: Array, branches: Any) -> Array:
        """NaN for an output point, which has no one coordinate."""
        found, kind = self._solve(angles)[1][..., OUTPUT], self.drawing.output[0]
        return (np.degrees(found) + 180) % 360 - 180 if kind == "link" else found * (1 if kind == "slide" else np.nan)

    def travel(self, start: float, branch: int, angles: Array, outputs: Array) -> Array:
        change = outputs - self.outputs(np.array(start), branch)
        if self.drawing.output[0] != "link" or not angles.size:
            return change
        low, high = (start, start + self.period) if self.turns_fully else self.range_about(start)
        way = np.unique(
            [start, *np.linspace(low, high, _STEPS * max(1, round((high - low) / 360 * self.solver.turning)))]
        )
        turned = np.unwrap(self.outputs(way, branch), period=360)
        laps = np.floor((angles - low) / (high - low)) * self.turns_fully
        rough = (
            np.interp(angles - laps * (high - low), way, turned)
            + laps * (turned[-1] - turned[0])
            - np.interp(start, way, turned)
        )
        return change + 360 * np.round((rough - change) / 360)

    def configuration(self, angles: Array, outputs: Array) -> Configuration:
        return self._configuration(angles, outputs, self._solve(angles)[0])

    def _configuration(self, angles: Array, outputs: Array, points: Mapping[str, Array]) -> Configuration:
        located = {name: np.stack([at.real, at.imag, np.zeros(at.shape)], axis=-1) for name, at in points.items()}
        return Configuration(angles, outputs, self.solver.links.frames(points), located)

    def arranged(self, angles: Array, outputs: Array, branches: Any, coupler_point: tuple[float, float] | None) -> Pose:
        points, signals = self._solve(angles)
        placed, moving = self._configuration(angles, outputs, points), list(self.drawing.links)[1:]
        arms = {link: self.drawing.arm(link) for link in moving}
        cosines = {name: np.clip(signals[..., signal], -1, 1) for name, signal in self.solver.cosines.items()}
        return Pose(
            angles,
            outputs,
            np.ones(angles.shape, int),
            placed.points,
            placed.bodies,
            None,
            angles={link: np.degrees(np.angle(points[end] - points[start])) for link, (start, end) in arms.items()},
            transmission_angles={name: np.degrees(np.arccos(cosine)) for name, cosine in cosines.items()},
        )

    def driven_rates(self, angles: Array, outputs: Array, branches: Array) -> None:
        return None

    def with_rates(self, angles: Array) -> Array:
        apart = np.subtract.outer(angles, self.change_points)
        return angles[(np.abs((apart + 180) % 360 - 180 if self.solver.turning else apart) > 0.3).all(axis=1)]

    def output_rates(self, angles: Array, outputs: Array, branches: Array) -> tuple[Array, Array]:
        placed = self.configuration(angles.ravel(), outputs.ravel())
        found = self.family.structure.output_rates(self.values, placed)
        inputs = self._along_legs(angles)
        locks = np.array([lock["input"] for lock in self.locks]) * self.solver.scale
        locked = (np.abs(inputs[:, None] - locks) < 1e-8 * self._unit).any(axis=1)
        singular = locked | self._near_crossing(inputs, _SINGULAR)
        first, second = (np.where(singular, np.nan, rate).reshape(angles.shape) for rate in found)
        return first, second

    def telling_inputs(self, even: int) -> Array:
        margins = list(self.solver.margins)
        tightest = self.motion.lowest(margins, [1] * len(margins), self.motion.reach)[0, :, 1]
        beside = tightest[:, None] + self._unit * np.array([-3e-2, -3e-3, 0, 3e-3, 3e-2])
        return np.append(np.linspace(self._legs[0].start, self._legs[-1].end, even), beside) / self.solver.scale

    def transmission(self, pose: Pose) -> dict[str, Array]:
        """Of the dyad that is nearest to locking, with the output's speed over the input's."""
        found = {"speed_ratio": self.output_rates(pose.input, pose.output, pose.branch)[0]}
        if not (pose.transmission_angles and self.solver.by_dyads):
            return found
        angles = np.array(list(pose.transmission_angles.values()))
        worst = np.take_along_axis(angles, np.abs(angles - 90).argmax(axis=0)[None], axis=0)[0]
        return {"transmission_angle": worst, "tr": np.sin(np.radians(worst))} | found

    def turning_back(self, start: Any) -> Span:
        low, high = self.motion.extremes([OUTPUT])
        return math.degrees(low[0, 0, 1]), math.degrees(high[0, 0, 1])

    @cached_property
    def locks(self) -> list[dict[str, Any]]:
        """The dead centres at the ends of the input's reach."""
        if self.type == "NC" or self.motion.throughout[0]:
            return []
        found = []
        for end, limit, shown in zip(self.motion.reach[0], self.motion.whole[0], self._reach, strict=True):
            if end != limit:
                dyad, number = self._tightest(end)
                cause = dyad.locks[number]
                found.append({"input": shown, "dyad": dyad.name, "links": list(dyad.links), "cause": cause})
        return found

    def _tightest(self, input: float) -> tuple[Any, int]:
        """The first dyad that fails there, or else that which comes nearest to it; and which of its margins."""
        signals = self._run(np.array([input]), self.motion.sides)[1][0]
        failing = [signal for signal in self.solver.margins if signals[signal] < -self.motion.touching]
        index, number = self.solver.margins[
            min(failing or self.solver.margins, key=lambda at: at if failing else signals[at])
        ]
        return self.solver.plan.dyads[index], number

    def findings(self) -> Findings:
        """Where it transmits and where it locks.

        Keys:
            dyads: For a linkage file: each one's `name`, `links`, and least and greatest `transmission_angle`
            locks, path: For a linkage file: each dead centre's `input`, `dyad`, `links` and `cause`; and an output
                point's range of `x` and `y`
        """
        if self.type == "NC":
            return Findings({"dyads": [], "locks": [], "path": None}, [self._why_apart()])
        least, greatest = (angles[0].tolist() for angles in self.motion.transmission_angles())
        named = {dyad.name: dyad for dyad in self.solver.plan.dyads}
        dyads: list[dict[str, Any]] = [
            {"name": name, "links": list(named[name].links), "transmission_angle": [low, high]}
            for name, low, high in zip(self.solver.cosines, least, greatest, strict=True)
        ]
        reasons = [
            f"At {self.spoken(lock['input'], 4)}{',' * (not self.solver.turning)} {lock['cause']}."
            for lock in self.locks
        ]
        if self.motion.throughout[0]:
            reasons.append(
                f"Nothing locks {'in a whole turn of the input' if self.turns_fully else 'within the range'}."
            )
        if self.turns_fully and self.period > 360:
            reasons.append(f"It comes back to its first pose only after {self.period / 360:g} turns.")
        if not self.solver.by_dyads:
            together = self.solver.plan.dyads[len(self.solver.cosines)].name
            reasons.append(f"{together} are not dyads, so they are solved together and have no transmission angle.")
        path = {axis: list(self._extremes(signal)) for axis, signal in (("x", PATH_X), ("y", PATH_Y))}
        traces = self.drawing.output[0] == "point"
        return Findings({"dyads": dyads, "locks": self.locks, "path": path if traces else None}, reasons)

    def _why_apart(self) -> str:
        for (link, _), names in self.solver.links.triangles.items():
            *others, longest = sorted(names, key=self.values.__getitem__)
            length, rest = float(self.values[longest]), float(sum(self.values[name] for name in others))
            if length > rest + self.motion.touching:
                long, short = distinct_numbers(length, rest)
                return f"The link {link} has no triangle: {longest} = {long} exceeds {' + '.join(others)} = {short}."
        if not self.solver.by_dyads:
            return "The pose that is drawn cannot be led to these lengths. Draw one that is nearer to them."
        best = self.motion.lowest([solver.CLOSURE], [-1], self.motion.whole)[0, 0]
        dyad, number = self._tightest(best[1])
        return (
            f"At no input do all the links meet. They come nearest at {self.spoken(best[1] / self.solver.scale, 4)}, "
            f"and still miss by {best[0]:.4g} when {dyad.locks[number]}."
        )

    def stored(self, start: float | None) -> dict[str, Any]:
        """The whole file, drawn at the start. As it was, if these lengths have no pose that shows their assembly."""
        if start is None or self._touching(self._along_legs(start)[0], self.motion.sides):
            return {"linkage": dict(self.drawing.source.document)}
        return {"linkage": self.solver.links.redrawn({name: complex(at) for name, at in self._solve(start)[0].items()})}
