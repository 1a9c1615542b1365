"""Inverse dynamics on the record of bodies and joints, with the input at a steady speed.

By d'Alembert's principle each body is in balance under its loads, its inertia and its joints' reactions. With Q the
wrenches of the first two and J the constraints' Jacobian, Jᵀλ = -Q gives every reaction λ. The input's effort needs no
reactions: by virtual power it is -Q·V, where V holds the bodies' twists for a unit speed of the input.

A wrench is (moment about the origin, force), in N and the family's unit of length.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import carried, distance, dot, unit, vector
from typemaps._linkage.constraints import CONSTRAINTS, GROUND, Posed, Rates, acceleration, jacobian, velocity
from typemaps._linkage.space import Values
from typemaps._linkage.structure import PATH, ROTATION, Configuration, Structure

from .bodies import Spot
from .case import Loads

# A dead centre that is missed only by rounding, 1e-16, magnifies speeds and forces by its root's inverse, 1e8.
_UNBOUNDED = 1e6


@dataclass(frozen=True)
class Dynamics:
    """Of (poses,) poses. `values` are numbers, or one for each pose. At a dead centre everything is NaN."""

    loads: Loads
    values: Values
    placed: Configuration
    driven: Rates | None = None  # the output's, if they are known: they settle the motion at a change point

    @property
    def structure(self) -> Structure:
        return self.loads.bare.structure

    @cached_property
    def effort(self) -> Array:
        """N·m of an input that turns, or N of one that slides, in the sense in which it counts."""
        speeds = self._twists[0]
        power: Any = sum(dot(wrench, speeds[body]) for body, wrench in self.wrenches.items())
        return -power * self.loads.lever

    @cached_property
    def hand_force(self) -> Array:
        """N along the path of the hand's point, which would do in place of the input's effort."""
        hand = self._applied.hand
        assert hand
        speed = np.linalg.norm(velocity(self._twists[0][hand.body], self._at(hand)), axis=-1)
        return self.effort / np.where(speed * _UNBOUNDED > self._input_speed, speed * self.loads.lever, np.nan)

    @cached_property
    def shaking_force(self) -> Array:
        """N that the moving masses put on the frame, without their weight."""
        return np.linalg.norm(sum(self._inertia_forces, self._twists[0][GROUND][:, :3]), axis=-1)

    @property
    def spring_lengths(self) -> Array:
        return np.array([distance(*map(self._at, each.ends)) for each in self._applied.springs])

    @cached_property
    def output_speed(self) -> Array:
        """For a unit speed of the input."""
        first, second = (self._twists[0][body] for body in self.structure.output.bodies)
        return dot(self._along_output, second - first)

    @cached_property
    def joint_forces(self) -> dict[str, Array]:
        """N: the largest that any link takes at each pin, and that across each slide. Empty if not determined."""
        return {
            name: np.max([np.linalg.norm(force, axis=-1) for force in forces.values()], axis=0)
            for name, forces in self.reactions.items()
        }

    @cached_property
    def reactions(self) -> dict[str, dict[str, Array]]:
        """Each pin or slide -> each body there -> the (poses, 3) force on it."""
        structure = self.structure
        if not is_determinate(structure):
            return {}
        rows = structure.rows(self.values, self.placed.bodies, {structure.input: (1.0, 0.0)})
        free = np.tile(structure.freedoms, len(structure.moving))
        whole = jacobian(rows, structure.moving)
        # The constraints that only keep a planar linkage in its plane take no part.
        parts = np.nan_to_num(np.fmax.reduce(np.abs(whole), axis=0, initial=0))[:, free].max(axis=1)
        acting = np.sort(np.argsort(-parts)[: free.sum()])
        matrix = whole[:, acting[:, None], free].swapaxes(1, 2)
        applied = np.concatenate([self.wrenches[body] for body in structure.moving], axis=1)[:, free]
        with np.errstate(all="ignore"):
            singular = ~(np.abs(np.linalg.det(matrix)) > 0)
        matrix[singular] = np.eye(len(acting))
        sizes = np.zeros(whole.shape[:2])
        sizes[:, acting] = np.linalg.solve(matrix, -applied[..., None])[..., 0]
        largest = np.max(
            [np.abs(each[:, 3:]) + np.abs(each[:, :3]) / self._size for each in self.wrenches.values()], (0, 2)
        )
        found: dict[str, dict[str, Array]] = {}
        numbers, pushes = iter(range(len(rows))), sizes[..., None] * Posed.of(rows).wrench[..., 3:]
        for joint in structure.joints:
            force = pushes[:, [next(numbers) for _ in CONSTRAINTS[joint.kind]]].sum(axis=1)
            bounded = ~singular & (np.linalg.norm(force, axis=-1) <= _UNBOUNDED * largest)
            force = np.where(bounded[:, None], force, np.nan)
            if joint.name != "cylinder":  # it carries only the input's force
                forces = found.setdefault(joint.name.split()[0] if joint.kind == "R" else joint.name, {})
                for body, sign in zip(joint.bodies, (-1, 1), strict=True):
                    forces[body] = forces.get(body, 0) + sign * force
        return found

    @cached_property
    def wrenches(self) -> dict[str, Array]:
        """(poses, 6) on each body, of everything but its joints."""
        loads, applied, (speeds, changes) = self.loads, self._applied, self._twists
        found = {body: np.zeros(speeds[GROUND].shape) for body in speeds}

        def push(spot: Spot, force: Array) -> None:
            found[spot.body][:, :3] += np.cross(self._at(spot), force)
            found[spot.body][:, 3:] += force

        for lump, force in zip(applied.lumps, self._inertia_forces, strict=True):
            body = lump.centre.body
            push(lump.centre, force + np.asarray(lump.mass)[..., None] * applied.gravity)
            if loads.omega:  # Euler's equations, in the body's frame
                axes = self.placed.bodies[body][:, :3, :3]
                spin, change = (np.einsum("ni,nij->nj", each[body][:, :3], axes) for each in (speeds, changes))
                moment = lump.momentum(change) + np.cross(spin, lump.momentum(spin))
                found[body][:, :3] -= np.einsum("nij,nj->ni", axes, moment) * loads.omega**2 / loads.metres
        for spot, force in applied.forces:
            push(spot, force)
        for body, torque in applied.torques:
            axis = vector(0, 0, 1) if self.structure.planar else self.placed.bodies[body][:, :3, 2]
            found[body][:, :3] += axis * torque / loads.metres
        for spring in applied.springs:
            span = (self._at(spring.ends[1]) - self._at(spring.ends[0])).T
            pull = spring.pull(span, np.linalg.norm(span, axis=0)).T
            push(spring.ends[0], pull)
            push(spring.ends[1], -pull)
        if loads.load:
            size = loads.output_wrench
            against = np.where(self.output_speed * loads.direction < 0, size, -size)[:, None] * self._along_output
            for body, sign in zip(self.structure.output.bodies, (-1, 1), strict=True):
                found[body] += sign * against
        return found

    @cached_property
    def _applied(self) -> Any:
        return self.loads.applied(self.values)

    @cached_property
    def _size(self) -> Array:
        """(poses, 1)."""
        points = np.array(np.broadcast_arrays(*self.placed.points.values()))
        return np.linalg.norm(np.ptp(points, axis=0), axis=-1, keepdims=True)

    @property
    def _input_speed(self) -> Any:
        """The usual speed of a point, for a unit speed of the input."""
        return self._size[:, 0] if self.loads.bare.input is ROTATION else 1.0

    @cached_property
    def _twists(self) -> tuple[dict[str, Array], dict[str, Array]]:
        twists = self.structure.twists(self.values, self.placed, self.driven, self.structure.moving)
        fastest = np.max([np.abs(speed[:, :3]) * self._size for speed, _ in twists.values()], axis=(0, 2))
        bounded = np.where(fastest < _UNBOUNDED * self._input_speed, 1.0, np.nan)[:, None]
        speeds, changes = ({body: bounded * rates[order] for body, rates in twists.items()} for order in (0, 1))
        return speeds, changes

    @cached_property
    def _inertia_forces(self) -> list[Array]:
        (speeds, changes), scale = self._twists, -self.loads.metres * self.loads.omega**2
        return [
            scale * np.asarray(each.mass)[..., None] * acceleration(speeds[body], changes[body], self._at(each.centre))
            for each in self._applied.lumps
            for body in [each.centre.body]
        ]

    @cached_property
    def _along_output(self) -> Array:
        """The unit wrench that drives the output: for a point, a force along its path."""
        output = self.structure.output
        a, b = output.frames(self.values, self.placed.bodies)
        if output.coordinate is not PATH:
            return output.coordinate.driver.posed(a, b).wrench
        way = unit(velocity(self._twists[0][output.second.body], b[:, :3, 3]))
        return np.concatenate([np.cross(b[:, :3, 3], way), way], axis=-1)

    def _at(self, spot: Spot) -> Array:
        if spot.body == GROUND:
            return np.broadcast_to(spot.at, (len(self.placed.input), 3))
        return carried(self.placed.bodies[spot.body], spot.at)


def is_determinate(structure: Structure) -> bool:
    """Whether it has no more constraints than freedoms, so that balance alone gives the joints' forces."""
    if structure.planar:
        return sum(1 if joint.kind == "slot" else 2 for joint in structure.joints) + 1 == 3 * len(structure.moving)
    count = sum(len(CONSTRAINTS[joint.kind]) for joint in structure.joints)
    return count + len(structure.rods) + 1 == 6 * len(structure.moving)
