"""The input's effort by virtual power alone, for the many linkages of a map, which `Dynamics` is too slow for.

It serves where each link's motion is that of its origin and of its X, with no other turning: planar links, links on
fixed axes, sliders, and slender rods. Vectors are (3, poses, linkages), so that each coordinate is one block of memory.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._linkage.constraints import GROUND
from typemaps._linkage.equation.bimodal import Equation
from typemaps._linkage.family import Family
from typemaps._linkage.space import Values

from .bodies import Spot
from .case import Applied, Loads

UP = np.array([0.0, 0.0, 1.0])[:, None, None]
Jet = Callable[[int], Any]  # a vector's value, and its first and second derivative by the input


@dataclass(frozen=True)
class Moving:
    origin: Jet
    x: Jet
    z: Array  # it stands still. A rod's is never used.
    on_pivot: bool = False  # whether its origin stands still

    def point(self, spot: Spot, order: int) -> Any:
        x, y, z = spot.coordinates
        terms = [] if self.on_pivot and order else [self.origin(order)]
        terms += [] if x is None else [x * self.x(order)]
        terms += [] if y is None else [y * np.cross(self.z, self.x(order), axis=0)]
        terms += [] if z is None or order else [z * self.z]
        return reduce(np.add, terms) if terms else 0 * UP


def columns(vectors: Array) -> Array:
    """(linkages, 3) or (3,) -> (3, 1, linkages or 1)."""
    return np.ascontiguousarray(np.atleast_2d(vectors).T[:, None])


def still(at: Array) -> Jet:
    return lambda order: 0 * UP if order else at


def remembered(jet: Jet) -> Jet:
    known: dict[int, Any] = {}
    return lambda order: known[order] if order in known else known.setdefault(order, jet(order))


def _dot(first: Array, second: Array) -> Array:
    return np.einsum("i...,i...->...", first, second)


@dataclass(frozen=True)
class Power:
    """Of (poses, linkages) poses. It answers as `Dynamics` does."""

    loads: Loads
    applied: Applied
    bodies: Mapping[str, Moving]
    output_speed: Array

    @cached_property
    def effort(self) -> Array:
        loads, applied = self.loads, self.applied
        squared, total = loads.omega**2, 0 * self.output_speed  # in N × the family's length
        for lump in applied.lumps:
            body = self.bodies[lump.centre.body]
            if squared and body.on_pivot:  # by the parallel axis theorem
                if body is not self.bodies.get("input"):  # which turns steadily
                    radius = sum(each * each for each in lump.centre.coordinates[:2] if each is not None)
                    inertia = lump.inertia / loads.metres + lump.mass * radius * loads.metres
                    total += squared * inertia * _dot(body.x(1), body.x(2))
            elif squared:
                along = _dot(self._jet(lump.centre, 1), self._jet(lump.centre, 2))
                total += squared * loads.metres * lump.mass * along
                total += squared / loads.metres * lump.inertia * _dot(body.x(1), body.x(2))
            if applied.gravity.any():
                total -= lump.mass * _dot(columns(applied.gravity), self._jet(lump.centre, 1))
        for spot, force in applied.forces:
            total -= _dot(columns(force), self._jet(spot, 1))
        for name, torque in applied.torques:
            body = self.bodies[name]
            total -= torque / loads.metres * _dot(body.z, np.cross(body.x(0), body.x(1), axis=0))
        for spring in applied.springs:
            span, change = (self._jet(spring.ends[1], order) - self._jet(spring.ends[0], order) for order in (0, 1))
            total += _dot(spring.pull(span, np.sqrt(_dot(span, span))), change)
        if loads.load:
            total += loads.direction * loads.output_wrench * np.abs(self.output_speed)
        return total * loads.lever

    @cached_property
    def hand_force(self) -> Array:
        assert self.applied.hand
        speed = self._jet(self.applied.hand, 1)
        return self.effort / (self.loads.lever * np.sqrt(_dot(speed, speed)))

    @cached_property
    def shaking_force(self) -> Array:
        total = sum((each.mass * self._jet(each.centre, 2) for each in self.applied.lumps), 0 * UP * self.output_speed)
        return self.loads.metres * self.loads.omega**2 * np.sqrt(_dot(total, total))

    def _jet(self, spot: Spot, order: int) -> Any:
        return still(columns(spot.at))(order) if spot.body == GROUND else self.bodies[spot.body].point(spot, order)


class LoopMotion:
    """The motion of a single loop with a coupler, from its equation U cos η + V sin η + W = 0."""

    def __init__(self, family: Family, values: Values, equation: Equation, branch: Any, bodies: bool) -> None:
        """Without `bodies` it gives only the output's speed, and so serves any single loop."""
        self.equation, self.branch, structure = equation, branch, family.structure
        self.bodies = bodies
        if not bodies:
            return
        self.pins = [Spot(joint.first.body, joint.first.frame(values)[..., :3, 3]) for joint in structure.joints[1:3]]
        self.is_flat = structure.planar
        self.length = np.abs(values["coupler"])
        frame = structure.output.first.frame(values)
        self.x, self.y, self.z, self.origin = (columns(frame[..., :3, column]) for column in range(4))

    def __call__(self, angles: Array) -> tuple[dict[str, Moving], Array]:
        """Each body's motion, and the output's speed."""
        equation, cos, sin = self.equation, np.cos(angles), np.sin(angles)
        sinusoids = equation.u, equation.v, equation.w
        waves = [each[0] * cos + each[1] * sin for each in sinusoids]  # each is minus its own second derivative
        u, v, w = (wave + each[2] for wave, each in zip(waves, sinusoids, strict=True))
        du, dv, dw = (each[1] * cos - each[0] * sin for each in sinusoids)
        squared = u * u + v * v
        root = self.branch * np.sqrt(squared - w * w)  # ∂F/∂η
        p, q = (v * root - u * w) / squared, -(v * w + u * root) / squared  # cos η and sin η
        first = -(du * p + dv * q + dw) / root
        if not self.bodies:
            return {}, first if equation.slide_unit is None else first * equation.slide_unit / (1 + p)
        second = (waves[0] * p + waves[1] * q + waves[2] - first * (2 * (dv * p - du * q) + w * first)) / root

        flat = np.zeros(cos.shape)
        turned = remembered(lambda order: np.array([[cos, sin, flat], [-sin, cos, flat], [-cos, -sin, flat]][order]))
        driver = Moving(still(0 * UP), turned, UP, on_pivot=True)
        if equation.slide_unit is None:
            arm = (p, q), (-first * q, first * p), (-second * q - first * first * p, second * p - first * first * q)
            driven = Moving(
                still(self.origin), remembered(lambda order: self._on_output(*arm[order])), self.z, on_pivot=True
            )
        else:  # the slider is at unit·tan(η/2)
            tangent, stretch = q / (1 + p), equation.slide_unit / (1 + p)
            first, second = stretch * first, stretch * (second + tangent * first**2)
            place = self.origin + (equation.slide_origin + equation.slide_unit * tangent) * self.z
            driven = Moving((place, first * self.z, second * self.z).__getitem__, still(self.x), self.z)
        start = remembered(lambda order: driver.point(self.pins[0], order))
        line = remembered(lambda order: (driven.point(self.pins[1], order) - start(order)) / self.length)
        return {"input": driver, "coupler": Moving(start, line, UP), "output": driven}, first

    def _on_output(self, x: Array, y: Array) -> Array:
        return np.array([x, y, np.zeros(x.shape)]) if self.is_flat else x * self.x + y * self.y
