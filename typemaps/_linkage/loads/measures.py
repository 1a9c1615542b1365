"""Loads as measures of many linkages at once: over a crank's turn, or else over the range of its input.

A linkage that meets a dead centre or a change point on the way has none.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property, partial
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._linkage.equation.assembly import Assembly
from typemaps._linkage.equation.rates import telling_angles
from typemaps._linkage.equation.trigonometric import TURN
from typemaps._linkage.family import OwnMeasure, connected_types, has_type
from typemaps._linkage.measures.travel import further_branch
from typemaps._linkage.space import Values
from typemaps._linkage.structure import PATH, ROTATION, Configuration

from . import cycle
from .bodies import has_bars
from .case import FIRST, LAST, OWN_SITUATION, Applied, Loads
from .dynamics import Dynamics, is_determinate
from .energy import UP, LoopMotion, Moving, Power, remembered

# Linkages at once, poses for `Power`, and for `Dynamics`. Fewer spend their time in Python, and more leave the cache.
_LINKAGES, _BLOCK, _POSES = 1700, 5200, 4096
_EVEN = 24  # samples in a turn of one loop, beside those where its output whips round; a file has twice as many
_BESIDE_TIGHTEST = np.array([-0.1, -0.03, -0.01, -0.003, 0.0003, 0.003, 0.01, 0.03, 0.1])  # radians
_STEP = 2e-4  # of a central difference: truncation and rounding both leave about 1e-8 of an acceleration


def load_measures(loads: Loads) -> dict[str, OwnMeasure]:
    if not loads.act:
        return {}
    family, turning = loads.bare, loads.bare.input is ROTATION
    found: dict[str, Callable[[Sweep], Array]] = {}
    if turning:
        found["peak_torque"] = lambda sweep: sweep.peak("effort")
        found["rms_torque"] = lambda sweep: sweep.integrals()[1]
        found["energy_swing"] = lambda sweep: sweep.integrals()[2]
    if "hand" in loads.document or not turning:
        found["peak_force"] = lambda sweep: sweep.peak("hand_force" if turning else "effort")
    if is_determinate(family.structure):
        found["peak_joint_force"] = Sweep.peak_joint_force
    if loads.has_mass and turning:
        found["peak_shaking_force"] = lambda sweep: sweep.peak("shaking_force")
    types = connected_types(family) if loads.situation.span else _unlocked(loads)
    return {name: OwnMeasure(types, partial(_measured, loads, types, of)) for name, of in found.items() if types}


def _unlocked(loads: Loads) -> tuple[str, ...]:
    return tuple(name for name, (driver, _) in loads.bare.types.items() if driver == "crank" or name == "works")


def _measured(
    loads: Loads, types: tuple[str, ...], of: Callable[[Sweep], Array], values: Values, assembly: Assembly | None
) -> Array:
    family = loads.bare
    given = {name: values[name] for name in (*family.names, *loads.defaults, *OWN_SITUATION) if name in values}
    given |= {"branch": assembly.branch} if assembly else {}
    shape = np.broadcast_shapes(*map(np.shape, given.values()))
    flat = {name: np.broadcast_to(at, shape).ravel() if np.ndim(at) else at for name, at in given.items()}
    whole = np.broadcast_to(has_type(family, values, _unlocked(loads)), shape).ravel()
    wanted = (
        np.flatnonzero(np.broadcast_to(has_type(family, values, types), shape))
        if loads.situation.span
        else np.flatnonzero(whole)
    )
    found = np.full(len(whole), np.nan)
    with np.errstate(all="ignore"):
        for start in range(0, len(wanted), _LINKAGES):
            rows = wanted[start : start + _LINKAGES]
            piece = {name: at[rows] if np.ndim(at) else at for name, at in flat.items()}
            sweep = (LoopSweep if family.has_equation else FileSweep)(loads, piece, whole[rows])
            found[rows] = np.where(sweep.is_clear, of(sweep), np.nan)
    return found.reshape(shape)


class Sweep:
    """Linkages on their way through their motions. Inputs are (poses, linkages), in radians or length."""

    samples: Array  # rising, from the first input to the last
    is_clear: Array  # of dead centres and change points

    def __init__(self, loads: Loads, values: Values) -> None:
        self.loads, self.family, self.values = loads, loads.bare, values

    def motion(self, inputs: Array) -> tuple[dict[str, Moving], Array]:
        raise NotImplementedError

    def configurations(self, inputs: Array) -> Callable[[slice, Values], Configuration]:
        """For a slice of the flattened poses, with their dimensions."""
        raise NotImplementedError

    def peak(self, name: str) -> Array:
        return cycle.peak(partial(self._curve, name), self.samples)

    def integrals(self) -> tuple[Array, Array, Array]:
        edges = cycle.halved(self.samples)
        if self.loads.load:
            edges = cycle.with_reversals(self._curve("output_speed", edges), edges)
        return cycle.integrals(partial(self._curve, "effort"), edges)

    def peak_joint_force(self) -> Array:
        """A load that opposes the output makes it jump."""
        largest = partial(self._solved, lambda found: np.max(list(found.joint_forces.values()), axis=0))
        return cycle.peak(largest, self.samples, jumps=bool(self.loads.load))

    @property
    def _needs_bodies(self) -> bool:
        return self.loads.beyond_load or "hand" in self.loads.document

    @cached_property
    def _applied(self) -> Applied:
        return self.loads.applied(self.values)

    def _curve(self, name: str, inputs: Array) -> Any:
        if self._needs_bodies and (self.family.on_sphere or not has_bars(self.family)):
            return self._solved(lambda found: getattr(found, name), inputs)
        rows = max(_BLOCK // inputs.shape[1], 1)
        blocks = (self.motion(inputs[start : start + rows]) for start in range(0, len(inputs), rows))
        return np.concatenate([getattr(Power(self.loads, self._applied, *each), name) for each in blocks])

    def _solved(self, read: Callable[[Dynamics], Array], inputs: Array) -> Array:
        placing, owners = self.configurations(inputs), np.arange(inputs.size) % inputs.shape[1]
        found = []
        for part in (slice(start, start + _POSES) for start in range(0, inputs.size, _POSES)):
            values = {name: at[owners[part]] if np.ndim(at) else at for name, at in self.values.items()}
            found.append(read(Dynamics(self.loads, values, placing(part, values))))
        return np.concatenate(found).reshape(inputs.shape)


def _within(telling: Array, low: Array, high: Array, even: int) -> Array:
    """Even samples of each span, with the telling ones. Those that are outside it are folded in, so that all differ."""
    folded = low + (telling - low) % (high - low)
    return np.sort(np.concatenate([np.linspace(low, high, even + 1), folded]), axis=0)


class LoopSweep(Sweep):
    def __init__(self, loads: Loads, values: Values, whole: Array) -> None:
        super().__init__(loads, values)
        spread = {name: np.broadcast_to(values[name], whole.shape) for name in self.family.names}
        self.equation = equation = self.family.equation(spread)
        self.branch = values["branch"] if "branch" in values else further_branch(equation)
        polynomial = equation.discriminant
        points = polynomial.turning_points
        first, last = np.radians((values[FIRST], values[LAST]) if FIRST in values else loads.situation.span or (0, 0))
        start = points[1] + 0.1  # a turn may start anywhere. Here the output is calm.
        low, high = np.where(whole, start, first), np.where(whole, start + TURN, last)
        # Inertia peaks more sharply than speed does, so it needs twice the samples about each valley.
        telling = cycle.halved(telling_angles(equation, 0).reshape(-1, 2, len(whole))).reshape(-1, len(whole))
        self.samples = _within(low + (telling - low) % TURN, low, high, _EVEN)
        tightest = np.concatenate([[low, high], np.minimum(low + (points - low) % TURN, high)])
        self.is_clear = polynomial(tightest).min(axis=0) > equation.slack

    @cached_property
    def _loop(self) -> LoopMotion:
        return LoopMotion(self.family, self.values, self.equation, self.branch, self._needs_bodies)

    def motion(self, inputs: Array) -> tuple[dict[str, Moving], Array]:
        return self._loop(inputs)

    def configurations(self, inputs: Array) -> Callable[[slice, Values], Configuration]:
        angles, outputs = (
            np.degrees(inputs).ravel(),
            self.equation.output(self.equation.solve(inputs, self.branch)).ravel(),
        )
        return lambda part, values: self.family.structure.place(values, angles[part], outputs[part])


class FileSweep(Sweep):
    def __init__(self, loads: Loads, values: Values, whole: Array) -> None:
        from typemaps._linkage.planar.motion import PlanarMotion

        super().__init__(loads, values)
        self.solver = planar = self.family.solver
        self.moves = moves = PlanarMotion(
            planar, {name: np.broadcast_to(values[name], whole.shape) for name in self.family.names}
        )
        spans = np.where(whole[:, None], moves.whole, np.multiply(loads.situation.span or (0, 0), planar.scale))
        self.unit, margins = 1.0 if planar.turning else planar.links.size, list(planar.margins)
        least, tightest = moves.lowest(margins, [1] * len(margins), spans).T
        apart = np.linspace(1, 2.5, len(margins))[:, None]  # two dyads may be tightest at one input
        beside = (tightest + self.unit * _BESIDE_TIGHTEST[:, None, None] * apart).reshape(-1, len(whole))
        self.samples = _within(np.nan_to_num(beside), spans[:, 0], spans[:, 1], 2 * _EVEN)
        self.is_clear = (least > moves.touching).all(axis=0)

    def _points(self, inputs: Array) -> tuple[dict[str, Array], Array]:
        """As complex numbers, with the solver's signals."""
        from typemaps._linkage.planar import solver

        moves, named = self.moves, self.solver.plan.points
        wanted, inputs = np.array(list(named.values()), np.int64), np.ascontiguousarray(inputs.T)
        points, signals = solver.poses(moves.program, moves.dimensions, moves.sides, inputs, wanted)
        return dict(zip(named, points.T, strict=True)), signals[..., solver.OUTPUT].T

    def motion(self, inputs: Array) -> tuple[dict[str, Moving], Array]:
        step, drawing = _STEP * self.unit, self.solver.links.drawing
        near = inputs[:, None] + step * np.array([-1, 0, 1])[:, None]
        points, outputs = self._points(near.reshape(-1, inputs.shape[1]))

        def differenced(places: Array, order: int) -> Array:
            before, at, after = places[0::3], places[1::3], places[2::3]
            found = (
                at
                if not order
                else (after - before) / (2 * step)
                if order == 1
                else (after - 2 * at + before) / step**2
            )
            return np.array([found.real, found.imag, np.zeros(found.shape)])

        bodies = {}
        for link, (first, second, *_) in list(drawing.links.items())[1:]:
            line = (points[second] - points[first]) / self.solver.links.place(link, second, self.values).real
            origin, x = (remembered(partial(differenced, each)) for each in (points[first], line))
            bodies[link] = Moving(origin, x, UP)
        if self.family.output is PATH:
            return bodies, np.linalg.norm(differenced(points[drawing.output[1]], 1), axis=0)
        change = outputs[2::3] - outputs[0::3]
        return bodies, ((change + np.pi) % TURN - np.pi if self.family.output is ROTATION else change) / (2 * step)

    def configurations(self, inputs: Array) -> Callable[[slice, Values], Configuration]:
        points = {name: at.ravel() for name, at in self._points(inputs)[0].items()}

        def placed(part: slice, _: Values) -> Configuration:
            own = {name: at[part] for name, at in points.items()}
            located = {name: np.stack([at.real, at.imag, 0 * at.real], axis=-1) for name, at in own.items()}
            return Configuration(inputs.ravel()[part], None, self.solver.links.frames(own), located)

        return placed
