"""One linkage of a single loop, solved by its family's input-output equation."""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import carried

from .chain import Chain, Pose, Ranges, Span, nearest_turn
from .equation.assembly import Assembly
from .equation.bimodal import Equation, driven_output
from .equation.rates import rates, telling_angles
from .family import Family, findings_of, on_boundary
from .findings import Findings
from .measures.transmission import angle_at, ratio_at
from .measures.travel import turning_back
from .structure import Configuration

_NUDGE = 1e-5  # radians: enough to lift the discriminant clear of rounding beside a change point


def chain_of(family: Family, values: Mapping[str, float]) -> Chain:
    return (family.chain or BimodalChain)(family, values)


class BimodalChain(Chain):
    """A single loop, solved by its input-output equation."""

    @cached_property
    def solved(self) -> Family:
        equation = self.equation
        return replace(self.family, equation=lambda _: equation)

    @cached_property
    def boundary(self) -> bool:
        return bool(on_boundary(self.solved, self.values))

    @cached_property
    def input_ranges(self) -> Ranges:
        return self._ranges(self.equation, self.motions[0])

    @cached_property
    def output_ranges(self) -> Ranges:
        return self._ranges(self.equation.reversed, self.motions[1])

    @cached_property
    def change_points(self) -> list[float]:
        if not self.boundary or (heights := self._heights(self.equation)).max() <= 0:
            return []
        crossings: list[float] = []
        for valley in self.equation.discriminant.turning_points[:3:2][heights[:3:2] == 0]:
            if not any(abs(_wrapped(math.degrees(valley) - known)) < 1e-2 for known in crossings):
                crossings.append(_wrapped(round(_wrapped(math.degrees(valley)), 9)))
        return sorted(crossings)

    @property
    def period(self) -> float:
        """A crank with one change point comes round on the other branch, and needs two turns."""
        return 360.0 * (1 + len(self.change_points) % 2)

    def flips(self, angles: Any) -> Array:
        passed = sum(np.floor((angles - at) / 360) - math.floor(-at / 360) for at in self.change_points)
        return np.where((passed + np.zeros(np.shape(angles))) % 2, -1, 1)

    def range_about(self, angle: float) -> Span:
        low, high = min(
            self.input_ranges, key=lambda ends: abs(nearest_turn(angle, ends) - sum(ends) / 2) - np.ptp(ends) / 2
        )
        turns = angle - nearest_turn(angle, (low, high))
        return low + 360 * round(turns / 360), high + 360 * round(turns / 360)

    def reaches(self, degrees: Any) -> Array:
        beyond = np.array(self.equation.discriminant(np.radians(degrees)) < 0)
        for start, end in self.input_ranges if beyond.any() else ():
            beyond &= (degrees - start + 1e-9) % 360 > end - start + 2e-9
        return ~beyond

    def modes(self) -> dict[str, int]:
        heights = self._heights(self.equation)
        if self.type == "NC":
            assembly, working = 0, 0
        elif self.boundary and heights.max() <= 0:
            assembly, working = len(self.input_ranges), 1
        elif self.turns_fully:
            assembly, working = (1, 2) if self.change_points else (2, 1)
        else:
            assembly, working = len(self.input_ranges), 2
        return {"assembly_modes": assembly, "working_modes": working}

    def findings(self) -> Findings:
        return findings_of(self.solved, self.values, self.motions)

    def outputs(self, angles: Array, branches: Any) -> Array:
        equation, radians = self.equation, np.radians(angles)
        found = equation.solve(radians, branches)
        # Where U = V = W = 0, as when a kite folds, any output closes the chain: take the one that it leaves by.
        if (free := equation.is_free(radians)).any():
            near, further = (np.exp(1j * equation.solve(radians + steps * _NUDGE, branches)) for steps in (1, 2))
            found = np.where(free, np.angle(2 * near - further), found)
        return equation.output(found)

    def travel(self, start: float, branch: int, angles: Array, outputs: Array) -> Array:
        change = outputs - self.outputs(np.array(start), branch)
        if self.family.sliding or not angles.size:
            return change
        # Between change points one branch holds, and the output's continuous angle is known in closed form.
        low, high = min(angles.min(), start), max(angles.max(), start)
        crossings = [at + 360 * np.arange(np.ceil((low - at) / 360), (high - at) / 360) for at in self.change_points]
        stops = np.unique(np.concatenate([[start], angles.ravel(), *crossings]))
        inset = np.minimum(np.diff(stops) / 2, 1e-4)  # off the change points, where a kite's output is undetermined
        ends = np.radians([stops[:-1] + inset, stops[1:] - inset])
        before, after = driven_output(
            self.equation, ends, branch * self.flips(start) * self.flips((stops[:-1] + stops[1:]) / 2)
        )
        driven = np.degrees(np.concatenate([[0.0], np.cumsum(after - before)]))
        rough = driven[np.searchsorted(stops, angles)] - driven[np.searchsorted(stops, start)]
        return change + 360 * np.round((rough - change) / 360)

    def configuration(self, angles: Array, outputs: Array) -> Configuration:
        """Whether or not the loop closes there."""
        return self.family.structure.place(self.values, angles, outputs)

    def arranged(self, angles: Array, outputs: Array, branches: Any, coupler_point: tuple[float, float] | None) -> Pose:
        placed, coupler = self.configuration(angles, outputs), self.family.coupler
        joints = {name: np.broadcast_to(at, (*angles.shape, 3)) for name, at in placed.points.items()}
        shown = ("input", "output", "coupler") if coupler else ("input", "output")  # a rod's spin is arbitrary
        frames = {body: placed.bodies[body] for body in shown if body in placed.bodies}
        if coupler and coupler_point is not None:
            joints["coupler_point"] = carried(frames["coupler"], coupler.point(*coupler_point))
        return Pose(angles, outputs, np.broadcast_to(branches, angles.shape).astype(int), joints, frames, placed.slide)

    def output_rates(self, angles: Array, outputs: Array, branches: Array) -> tuple[Array, Array]:
        crossings = np.radians(self.change_points).tolist()
        return rates(self.equation, np.radians(angles), self.equation.output_angle(outputs), branches, crossings)

    def transmission(self, pose: Pose) -> dict[str, Array]:
        known = self.family.closed_forms
        formulas = {"transmission_angle": (known.transmission_cosine, angle_at), "tr": (known.tr_scale, ratio_at)}
        return {
            name: at(self.family, self.values, np.radians(pose.input)) for name, (has, at) in formulas.items() if has
        }

    def telling_inputs(self, even: int) -> Array:
        return np.degrees(telling_angles(self.equation, even))

    def turning_back(self, assembly: Assembly | None) -> Span:
        lowest_at, highest_at = np.degrees(turning_back(self.equation, assembly)).tolist()
        return lowest_at, highest_at

    def _heights(self, equation: Equation) -> Array:
        """The discriminant at its turning points, with zeros just where `boundary` has them."""
        polynomial = equation.discriminant
        if not self.family.on_boundary:
            return polynomial(polynomial.turning_points)
        heights, doubts = polynomial.with_doubt(polynomial.turning_points)
        sizes = np.abs(heights) / doubts
        return np.where(self.boundary & (sizes <= max(1, 2 * sizes.min())), 0.0, heights)

    def _ranges(self, equation: Equation, motion: str) -> Ranges:
        if motion in ("none", "crank"):
            return [(-180.0, 180.0)] if motion == "crank" else []
        # The type is settled already, and the arcs must agree with it: some angle closes the chain, and some does not.
        heights = self._heights(equation)
        heights[[0, 4]] = -1
        heights[1 + 2 * (heights[3] > heights[1])] = 1
        ranges = []
        for start, end in equation.discriminant.arcs(values=heights):
            if motion == "slider":
                low, high = (float(self.equation.output(limit)) for limit in (start, end))
            else:
                low = _wrapped(math.degrees(start))
                high = low + math.degrees(end - start)
            ranges.append((low, max(high, low + 1e-12 * (abs(low) or 1))))
        return sorted(set(ranges))


def _wrapped(degrees: float) -> float:
    wrapped = (degrees + 180) % 360 - 180
    return wrapped + 0.0 if wrapped < 180 else -180.0
