"""The joints of a user's family, for drawing."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import distance, rigid, unit, vector
from typemaps._io.errors import InputError
from typemaps._linkage.constraints import Rates
from typemaps._linkage.families.single_loop import BASE
from typemaps._linkage.space import Values
from typemaps._linkage.structure import Configuration, Joint, Mount, Structure

from .closures import Closure, Formula
from .slides import SlideClosure

_SIDES = ("input", "output")
_THIRDS = np.arange(3) * 120.0
# Central differences of order six, for the first and the second derivative, over steps of -3 to 3.
_FIRST = np.array([-1, 9, -45, 0, 45, -9, 1]) / 60
_SECOND = np.array([2, -27, 270, -490, 270, -27, 2]) / 180
_STEP = 0.01  # radians of the faster link: truncation and rounding are both near 1e-11 of the result
_EXAMPLE = '{"input_pin": (x, y, z), "output_pin": (x, y, z)}'


@dataclass(frozen=True)
class PointFunction:
    joints: Formula
    closure: Closure

    def __call__(self, values: Values, angle: Any, output: Any) -> dict[str, Array]:
        """The user's joints as (..., 3) arrays, at an input and an output in degrees or length."""
        output = self.closure.argument(output)
        angles, outputs, *spread = np.broadcast_arrays(np.radians(angle), output, *values.values())
        columns = dict(zip(values, spread, strict=True))
        if self.joints.calling != "numbers":
            found = self._read(self.joints.called(columns, angles, outputs))
            return {name: np.broadcast_to(at, (*angles.shape, 3)) for name, at in found.items()}
        rows = [
            self._read(self.joints.called({name: at[row] for name, at in columns.items()}, angles[row], outputs[row]))
            for row in np.ndindex(angles.shape)
        ]
        return {name: np.reshape([each[name] for each in rows], (*angles.shape, 3)) for name in rows[0]}

    def _read(self, result: Any) -> dict[str, Array]:
        try:
            if isinstance(result, Mapping) and all(f"{side}_pin" in result for side in _SIDES):
                return {str(name): vector(*at, *[0.0] * (len(at) == 2)) for name, at in result.items()}
        except (TypeError, ValueError):
            pass
        raise InputError(f"{self.joints.what} must return points by their names, as in {_EXAMPLE}. z may be left out.")


@dataclass(frozen=True, eq=False, kw_only=True)
class OwnStructure(Structure):
    """Only the user's function knows where its points are. Pivots and axes follow from the paths of the pins."""

    closure: Closure
    function: PointFunction | None
    is_complete = False

    def gap(self, values: Values, input: Any, output: Any) -> Array:
        return self.closure.at(values, np.radians(input), self.closure.argument(output))

    def place(self, values: Values, input: Any, output: Any) -> Configuration:
        if self.function is None:
            return Configuration(input, output, {}, {})
        points, bodies, pivots = self.function(values, input, output), {}, {}
        around = [self.function(values, third, third) for third in _THIRDS]
        for side in _turning_sides(self.closure):
            first, second, third = (each[f"{side}_pin"] for each in around)
            pin, axis = points[f"{side}_pin"], unit(np.cross(second - first, third - first))
            pivots[f"{side}_pivot"] = centre = np.broadcast_to((first + second + third) / 3, pin.shape)
            bodies[side] = rigid(unit(pin - centre), axis, centre)
        if "output" not in bodies:
            pin, (foot, further, _) = points["output_pin"], (each["output_pin"] for each in around)
            along, pivots["output_foot"] = unit(further - foot), np.broadcast_to(foot, pin.shape)
            across = np.cross(along, np.eye(3)[np.abs(along).argmin(axis=-1)])
            bodies["output"] = rigid(unit(across), along, pin)
        return Configuration(input, output, bodies, pivots | points)

    def point_rates(
        self, values: Values, placed: Configuration, points: Mapping[str, tuple[str, Array]], output: Rates | None
    ) -> dict[str, Rates]:
        """The pins and pivots move with their links. A further joint has no constraints, and may follow any path."""
        assert output
        if self.function is None:
            return {}
        further = [name for name, (body, _) in points.items() if body == "coupler"]
        found = super().point_rates(
            values, placed, {name: points[name] for name in points if name not in further}, output
        )
        found |= self._differenced(values, placed, further, output) if further else {}
        return {name: found[name] for name in points}

    def _differenced(self, values: Values, placed: Configuration, names: list[str], output: Rates) -> dict[str, Rates]:
        """Along the parabola that has the exact η′ and η″."""
        first, second = output
        radian = self.closure.reach(values) if isinstance(self.closure, SlideClosure) else 1.0  # or as much slide
        step = _STEP / np.fmax(1, np.fmax(np.abs(first / radian), np.sqrt(np.abs(second / radian))))
        turns = np.multiply.outer(np.arange(-3, 4), step)
        moves = np.nan_to_num(first * turns + second * turns**2 / 2) / self.closure.argument(1.0)
        near = self.place(values, placed.input + np.degrees(turns), placed.output + moves).points
        changes, step = {name: near[name] - near[name][3] for name in names}, step[:, None]
        return {
            name: (np.tensordot(_FIRST, change, 1) / step, np.tensordot(_SECOND, change, 1) / step**2)
            for name, change in changes.items()
        }


def _turning_sides(closure: Closure) -> tuple[str, ...]:
    return _SIDES[:1] if isinstance(closure, SlideClosure) else _SIDES


def _check_paths(function: PointFunction, probes: Values, inputs: Array, outputs: Array) -> None:
    found, thirds = function(probes, inputs, outputs), [function(probes, third, third) for third in _THIRDS]
    for side, own in zip(_SIDES, (inputs, outputs), strict=True):
        places = np.array([each[f"{side}_pin"] for each in thirds])
        sides = distance(places, np.roll(places, -1, axis=0))
        if side in _turning_sides(function.closure):
            # A point that turns with its own link alone is the wave through its places at three angles.
            weights, uneven = (1 + 2 * np.cos(np.radians(own - _THIRDS[:, None]))) / 3, np.ptp(sides, axis=0)
            path = f"go round a circle, once for each turn of the {side}"
        else:
            share = own / _THIRDS[1]
            weights, uneven = np.array([1 - share, share, 0 * share]), np.abs(sides[0] - _THIRDS[1])
            path = "move along a straight line, as far as the output does"
        misfit = distance((weights[..., None] * places).sum(axis=0), found[f"{side}_pin"]) + uneven
        if not (misfit < 1e-6 * sides[0])[np.isfinite(misfit)].all():
            raise InputError(f"{function.joints.what}: {side}_pin must {path}.")


def skeleton_of(closure: Closure, joints: Formula | None, probes: Values) -> OwnStructure:
    pivots, anchor = [Joint(f"{side}_pivot", "R", BASE, Mount(side)) for side in _SIDES], "output_pivot"
    if isinstance(closure, SlideClosure):
        pivots[1], anchor = Joint("output_slide", "P", BASE, Mount("output"), runner="output_pin"), "output_foot"
    if joints is None:
        return OwnStructure(tuple(pivots), pivots[0], pivots[1], {}, (), closure=closure, function=None)
    singly, at_once = PointFunction(joints, closure), PointFunction(replace(joints, calling="arrays"), closure)
    angles = np.linspace(0, 350, len(next(iter(probes.values()))))
    found = singly(probes, angles, 40 - 2 * angles)
    _check_paths(singly, probes, angles, 40 - 2 * angles)
    try:
        again = at_once(probes, angles, 40 - 2 * angles)
        takes_arrays = all(np.allclose(again[name], at, equal_nan=True) for name, at in found.items())
    except (InputError, ValueError):
        takes_arrays = False
    others = [name for name in found if name not in ("input_pivot", "input_pin", "output_pin", anchor)]
    bars = (
        ("ground", ("input_pivot", anchor)),
        ("input", ("input_pivot", "input_pin")),
        ("coupler", ("input_pin", *others, "output_pin")),
        ("output", (anchor, "output_pin")),
    )
    planar = not any(np.nan_to_num(at[:, 2]).any() for at in found.values())
    # These say only which body carries each point, and how each joint is drawn.
    points = {
        name: Mount(body) for body, names in reversed(bars) for name in names if body != "coupler" or name in others
    }
    pins = [Joint(f"{side}_pin", "R" if planar else "S", Mount(side), Mount("coupler")) for side in _SIDES]
    loop, function = (pivots[0], *pins, pivots[1]), at_once if takes_arrays else singly
    return OwnStructure(loop, loop[0], loop[-1], points, bars, planar, closure=closure, function=function)
