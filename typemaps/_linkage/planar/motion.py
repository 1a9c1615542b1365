"""Types and measures of many planar linkages at once, with every dyad on the side where it is drawn.

The input turns fully where no margin falls below zero in a turn, and the chain connects where at some input none does.
Measures cover what the input can drive from the start: a whole turn, its range, or from one dead centre to the other.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.line_search import peak_of
from typemaps._linkage.constraints import GROUND
from typemaps._linkage.space import Values

from . import solver
from .links import Links
from .plan import DyadPlan
from .solver import CLOSURE, COSINE, FIRST_DYAD, OUTPUT, PER_DYAD, TOUCHING

TURN = 2 * np.pi
MOST_TURNS = 6  # that a crank may need to come back to its pose: a triad has up to six assemblies
_SPEED_STEP = 1e-5  # radians, for a central difference whose truncation and rounding are both near 1e-10
_ROWS_PER_THREAD = 200  # linkages at least, which take a millisecond or more: ten times the cost of a thread


@dataclass(frozen=True, eq=False)
class Planar:
    """A linkage file, ready to be solved."""

    links: Links
    plan: DyadPlan

    @property
    def turning(self) -> bool:
        return self.links.drawing.input[0] == "link"

    @property
    def scale(self) -> float:
        """From the input as users give it to the solver's."""
        return np.pi / 180 if self.turning else 1.0

    @property
    def by_dyads(self) -> bool:
        """Whether every pose has a closed form, so that none needs continuation."""
        return not len(self.plan.program.unknown)

    @cached_property
    def types(self) -> dict[str, tuple[str, str]]:
        """With the motions of the input and the output."""
        kind, which = self.links.drawing.output
        driven = {"link": "rocker", "slide": "slider", "point": "point"}[kind]
        partly, apart = ("rocker" if self.turning else "slider", driven), {"NC": ("none", "none")}
        if self.links.drawing.range:
            return {"works": partly, "jams": partly} | apart
        if not self.turning:
            return {"rocker": partly} | apart
        if kind == "link" and set(self.links.drawing.links[which]) & set(self.links.drawing.links[GROUND]):
            return {"C-C": ("crank", "crank"), "C-R": ("crank", "rocker"), "rocker": partly} | apart
        return {"crank": ("crank", driven), "rocker": partly} | apart

    @cached_property
    def margins(self) -> dict[int, tuple[int, int]]:
        """The signal of each margin -> its dyad, and its number there."""
        return {
            FIRST_DYAD + PER_DYAD * index + number: (index, number)
            for index, dyad in enumerate(self.plan.dyads)
            for number in range(len(dyad.faces))
        }

    @cached_property
    def cosines(self) -> dict[str, int]:
        """The signal of each dyad's transmission angle."""
        dyads = enumerate(self.plan.dyads)
        return {dyad.name: FIRST_DYAD + PER_DYAD * index + COSINE for index, dyad in dyads if dyad.transmits}

    @cached_property
    def first_input(self) -> float:
        """As drawn, or the nearest to that in the input's range. Degrees or length."""
        drawn, span = self.links.drawn_input, self.links.drawing.range
        if span and self.turning:
            drawn -= 360 * round((drawn - sum(span) / 2) / 360)
        return float(np.clip(drawn, *span)) if span else drawn

    def type_margins(self, values: Values) -> Array:
        """(margins, ...) in length: how well it closes at best, each dyad's margins at worst, and each triangle's."""
        motion, margins = PlanarMotion(self, values), list(self.margins)
        found = motion.lowest([CLOSURE, *margins], [-1] + [1] * len(margins), motion.whole)[..., 0].T
        found[0] *= -1
        triangles = self.links.triangle_margins(values)
        found = np.nan_to_num(found, nan=-self.links.size).reshape(-1, *motion.shape)
        return np.array([*found, *(np.broadcast_to(each, motion.shape) for each in triangles)])


class PlanarMotion:
    """Of arrays of dimensions. Its own arrays are flat, with a row for each linkage, and in the solver's units."""

    def __init__(self, planar: Planar, values: Values, start: Any = None) -> None:
        self.solver, self.program, self.sides = planar, planar.plan.program, planar.plan.sides
        self.values, links = values, planar.links
        self.shape = np.broadcast_shapes(np.shape(start), *(np.shape(value) for value in values.values()))
        self.asked_start = self._flat(planar.first_input if start is None else start) * planar.scale
        self.touching = TOUCHING * links.size
        place = cache(lambda link, point: links.place(link, point, values))
        table = np.empty((*self.shape, len(planar.plan.formulas)), complex)
        for column, formula in enumerate(planar.plan.formulas):
            table[..., column] = formula(place, values)
        self.dimensions = table.reshape(-1, table.shape[-1])

    def _flat(self, values: Any) -> Array:
        return np.broadcast_to(values, self.shape).astype(float).ravel()

    def _solved(self, loop: Callable[..., Array], dimensions: Array, sides: Array, spans: Array, *rest: Any) -> Array:
        """By one of the solver's loops, with many linkages shared among the processor's cores."""
        threads = min(os.cpu_count() or 1, len(spans) // _ROWS_PER_THREAD)
        if threads < 2:
            return loop(self.program, dimensions, sides, spans, *rest)
        shares = zip(np.array_split(dimensions, threads), np.array_split(spans, threads), strict=True)
        with ThreadPoolExecutor(threads) as pool:
            parts = [pool.submit(loop, self.program, lengths, sides, ends, *rest) for lengths, ends in shares]
            return np.concatenate([part.result() for part in parts])

    @cached_property
    def rigid(self) -> Array:
        """Whether each link's triangles exist."""
        exists = np.ones(len(self.dimensions), bool)
        for margin in self.solver.links.triangle_margins(self.values):
            exists &= self._flat(margin) >= -self.touching
        return exists

    @cached_property
    def whole(self) -> Array:
        """(n, 2): all of the input that is in question."""
        planar, start = self.solver, self.asked_start
        if span := planar.links.drawing.range:
            return np.tile(np.multiply(span, planar.scale), (len(start), 1))
        if planar.turning:
            return np.stack([start, start + TURN * self._turns()], axis=1)
        # No point gets further than all the links laid end to end, with the ground's width and height twice over.
        links, ground = planar.links, planar.links.drawing.links[GROUND]
        lengths = sum(
            np.abs(self.values[each.name]) for each in links.parameters if not each.name.endswith(("_x", "_y"))
        )
        spreads = (np.ptp([self._flat(self.values[f"{point}_{axis}"]) for point in ground], axis=0) for axis in "xy")
        reach = self._flat(lengths) + 2 * sum(spreads)
        is_cylinder = planar.links.drawing.input[0] == "cylinder"
        return np.stack([-reach / 100 if is_cylinder else start - reach, start + reach], axis=1)

    def _turns(self) -> Array:
        """After how many each crank is back in its first pose. Without dyads it can come round in another."""
        turns = np.ones(len(self.dimensions))
        todo = np.arange(0 if self.solver.by_dyads else len(turns))
        while len(todo) and turns.max() < MOST_TURNS:
            inputs = self.asked_start[todo, None] + TURN * turns[todo, None] * [0, 1]
            found, signals = solver.poses(
                self.program, self.dimensions[todo], self.sides, inputs, self.program.rotations.astype(np.int64)
            )
            todo = todo[(signals[:, 1, CLOSURE] > 0) & (np.abs(found[:, 1] - found[:, 0]).max(axis=1) > 1e-6)]
            turns[todo] += 1
        return turns

    def lowest(
        self,
        signals: Sequence[int],
        signs: Sequence[int],
        spans: Array,
        sides: Array | None = None,
        sign_only: bool = False,
    ) -> Array:
        """(n, signals, 2): the least of each sign × signal, and its input. NaN for a span of NaN."""
        found, has = np.full((len(spans), len(signals), 2), np.nan), ~np.isnan(spans[:, 0])
        dimensions, spans = (self.dimensions, spans) if has.all() else (self.dimensions[has], spans[has])
        asked = np.array(signals, np.int64), np.array(signs, float), sign_only
        found[has] = self._solved(solver.lowest, dimensions, self.sides if sides is None else sides, spans, *asked)
        return found

    def signals(self, inputs: Array) -> Array:
        """(n, poses, signals) at (n, poses) inputs."""
        return solver.poses(
            self.program, self.dimensions, self.sides, np.ascontiguousarray(inputs), np.zeros(0, np.int64)
        )[1]

    @cached_property
    def _closing(self) -> tuple[Array, Array]:
        """Whether it closes over the whole of the input, and whether anywhere."""
        margins = list(self.solver.margins)
        found = self.lowest([*margins, CLOSURE], [1] * len(margins) + [-1], self.whole, sign_only=True)[..., 0]
        somewhere = found[:, -1] <= self.touching
        if not self.solver.by_dyads:  # a search from one end does not get to the start
            somewhere = self.signals(self.asked_start[:, None])[:, 0, CLOSURE] >= -self.touching
        return self.rigid & (found[:, :-1] >= -self.touching).all(axis=1), self.rigid & somewhere

    @property
    def connects(self) -> Array:
        return self._closing[1]

    @cached_property
    def throughout(self) -> Array:
        """Whether it turns fully, or works over all its range."""
        return self._closing[0] & (self.solver.turning or bool(self.solver.links.drawing.range))

    @cached_property
    def type_index(self) -> Array:
        count = len(self.solver.types)
        index = np.where(self.throughout, max(count - 3, 0), np.where(self.connects, count - 2, count - 1))
        if "C-C" in self.solver.types:
            index[self.output_turns(np.where(self.throughout[:, None], self.whole, np.nan)) != 0] = 0
        return index.reshape(self.shape)

    @property
    def on_boundary(self) -> Array:
        """Whether a margin's least is zero, or the chain closes in one pose alone."""
        margins = list(self.solver.margins)
        found = self.lowest([*margins, CLOSURE], [1] * len(margins) + [-1], self.whole)[..., 0]
        return (self.connects & (np.abs(found) <= self.touching).any(axis=1)).reshape(self.shape)

    def output_turns(self, spans: Array) -> Array:
        """How many whole turns the output makes over each span, or 0 for one of NaN."""
        turns, has = np.zeros(len(spans)), ~np.isnan(spans[:, 0])
        ends = self._solved(solver.output_ends, self.dimensions[has], self.sides, spans[has])
        turns[has] = np.nan_to_num(np.round((ends[:, 1] - ends[:, 0]) / TURN))
        return turns

    @cached_property
    def start(self) -> Array:
        """The input that was asked for, or if the chain does not close there, that at which it closes best."""
        start = self.asked_start.copy()
        moved = self.connects & ~(self.signals(start[:, None])[:, 0, CLOSURE] >= -self.touching)
        start[moved] = self.lowest([CLOSURE], [-1], np.where(moved[:, None], self.whole, np.nan))[moved, 0, 1]
        return np.where(self.connects, start, np.nan)

    @cached_property
    def reach(self) -> Array:
        """(n, 2): the inputs between which it can be driven from the start. NaN if it cannot connect."""
        reach = np.where(self.connects[:, None], self.whole, np.nan)
        stops = np.flatnonzero(self.connects & ~self.throughout)
        start, ends, margins = self.start[stops], self.whole[stops], np.array(list(self.solver.margins), np.int64)
        if self.solver.turning and not self.solver.links.drawing.range:
            ends = start[:, None] + np.diff(ends) * [-1, 1]
        for way in (0, 1):
            spans, found = np.stack([start, ends[:, way]], axis=1), np.full(len(stops), np.nan)
            for _ in range(1 if self.solver.by_dyads or not self.solver.turning else MOST_TURNS):
                todo = np.isnan(found)
                found[todo] = self._solved(
                    solver.first_stop, self.dimensions[stops[todo]], self.sides, spans[todo], margins, False
                )[:, 0]
                spans[:, 1] += TURN * (2 * way - 1) * (not self.solver.links.drawing.range)
            reach[stops, way] = np.where(np.isnan(found), ends[:, way], found)
        return reach

    def extremes(
        self, signals: Sequence[int], spans: Array | None = None, sides: Array | None = None
    ) -> tuple[Array, Array]:
        """(n, signals, 2) least values with their inputs, and greatest ones."""
        count, spans = len(signals), self.reach if spans is None else spans
        parts = [spans]
        if not self.solver.by_dyads and not self.throughout.all():  # continuation cannot set out from a dead centre
            middle = np.clip(self.start, spans.min(axis=1), spans.max(axis=1))
            parts = [np.stack([middle, end], axis=1) for end in spans.T]
        each = [self.lowest([*signals] * 2, [1] * count + [-1] * count, part, sides) for part in parts]
        found = np.where(each[0][..., :1] <= each[-1][..., :1], each[0], each[-1])
        return found[:, :count], found[:, count:] * [-1, 1]

    def extent(self, signal: int, spans: Array | None = None) -> Array:
        """Of the output or of its path.

        One dyad makes a four-bar or a slider-crank. As in their families, a rocking input is then followed round the
        whole circuit: out on one side of the dyad, and back on the other.
        """
        low, high = (found[:, 0, 0] for found in self.extremes([signal], spans))
        planar = self.solver
        is_four_bar = len(self.sides) == 1 and planar.by_dyads and planar.turning
        if spans is None and is_four_bar and "rocker" in planar.types:
            rocking = np.where(self.throughout[:, None], np.nan, self.reach)
            lower, higher = (found[:, 0, 0] for found in self.extremes([signal], rocking, -self.sides))
            low, high = np.fmin(low, lower), np.fmax(high, higher)
        return high - low

    def travel(self, spans: Array | None = None) -> Array:
        """The output's, in degrees or length. NaN if it turns fully."""
        travel = self.extent(OUTPUT, spans)
        if self.solver.links.drawing.output[0] != "link":
            return travel
        return np.where(travel < TURN - 1e-6, np.degrees(travel), np.nan)

    def transmission_angles(self, spans: Array | None = None) -> tuple[Array, Array]:
        """(n, dyads) least and greatest, in degrees."""
        low, high = (
            np.clip(found[..., 0], -1, 1) for found in self.extremes(list(self.solver.cosines.values()), spans)
        )
        high, low = np.where(high > 1 - 1e-12, 1, high), np.where(low < -1 + 1e-12, -1, low)  # at a dead centre
        return np.degrees(np.arccos(high)), np.degrees(np.arccos(low))

    def time_ratio(self) -> Array:
        low, high = self.extremes([OUTPUT], self.whole)
        rising = (high[:, 0, 1] - low[:, 0, 1]) / np.diff(self.whole)[:, 0] % 1
        return np.maximum(rising, 1 - rising) / np.minimum(rising, 1 - rising)

    def peak_speed_ratio(self) -> Array:
        """In radians or length for each radian, or each unit of length, of the input."""
        step = _SPEED_STEP * (1 if self.solver.turning else self.solver.links.size)

        def speed(inputs: Array) -> Array:
            pairs = np.stack([inputs.T - step, inputs.T + step], axis=-1)
            outputs = self.signals(pairs.reshape(len(pairs), -1))[..., OUTPUT]
            return np.abs(outputs[:, 1::2] - outputs[:, ::2]).T / (2 * step)

        # The output whips round where a dyad comes nearest to locking.
        tightest = self.lowest(list(self.solver.margins), [1] * len(self.solver.margins), self.whole)[..., 1].T
        samples = np.concatenate(
            [np.linspace(self.whole[:, 0], self.whole[:, 1], 49), tightest + 1e-3 * np.diff(self.whole).T / TURN]
        )
        return peak_of(speed, np.sort(np.clip(samples, *self.whole.T), axis=0))
