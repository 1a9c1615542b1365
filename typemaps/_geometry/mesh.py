"""A triangle mesh that remembers which true surface each triangle stands for."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from .arrays import Array, components, renumbered
from .regions import Leaf


def _sides(vertices: Array, triangles: Array) -> Array:
    """(coordinate, side, m), each side opposite its corner. numpy is several times slower over short rows."""
    corners = np.ascontiguousarray(vertices.T).take(triangles.T, axis=1)
    return corners[:, [2, 0, 1]] - corners[:, [1, 2, 0]]


def side_ends(triangles: Array) -> tuple[Array, Array]:
    """The first and last vertex of every side. Side 3t + k runs from corner k of triangle t to the next corner."""
    return triangles.ravel(), np.roll(triangles, -1, axis=1).ravel()


def side_lengths(vertices: Array, triangles: Array) -> Array:
    """(3, m), each side opposite its corner."""
    return np.sqrt(np.square(_sides(vertices, triangles)).sum(axis=0))


def area_vectors(vertices: Array, triangles: Array) -> Array:
    """(m, 3) outward normals, each as long as its triangle's area."""
    (_, ux, vx), (_, uy, vy), (_, uz, vz) = _sides(vertices, triangles)
    return np.array([uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx]).T / 2


def triangle_heights(vertices: Array, triangles: Array) -> Array:
    longest = side_lengths(vertices, triangles).max(axis=0)
    return 2 * np.linalg.norm(area_vectors(vertices, triangles), axis=1) / np.maximum(longest, 1e-300)


@dataclass(frozen=True, eq=False)
class Mesh:
    """Closed and facing outwards if it is a solid. Where a solid touches itself, each side has its own vertices."""

    vertices: Array = field(default_factory=lambda: np.empty((0, 3)))  # (n, 3)
    triangles: Array = field(default_factory=lambda: np.empty((0, 3), int))  # (m, 3)
    patch: Array = field(default_factory=lambda: np.empty(0, int))  # (m,) positions in `surfaces`
    surfaces: tuple[Leaf, ...] = ()  # each is zero on its patch
    deviation: float = 0.0  # the largest distance from the true surface that an audit found
    deviation_99: float = 0.0  # that within which it found 99% of the surface
    unchecked: int = 0  # suspect points that it had no time for
    tolerance: float = 0.0  # to which it was audited

    def __bool__(self) -> bool:
        return len(self.triangles) > 0

    @cached_property
    def area_vectors(self) -> Array:
        return area_vectors(self.vertices, self.triangles)

    @cached_property
    def areas(self) -> Array:
        return np.linalg.norm(self.area_vectors, axis=1)

    @cached_property
    def cone_volumes(self) -> Array:
        """Signed volumes from each triangle to one point. They add up to the volume of a closed shell."""
        spokes = self.vertices[self.triangles[:, 0]]
        return np.einsum("ij,ij->i", self.area_vectors, spokes - spokes[:1]) / 3

    @property
    def volume(self) -> float:
        return float(self.cone_volumes.sum())

    def components(self) -> Array:
        """(m,) a number from 0 for each connected piece of surface."""
        label = components(len(self.vertices), self.triangles[:, :2].ravel(), self.triangles[:, 1:].ravel())
        return renumbered(label[self.triangles[:, 0]])[1]

    def only(self, keep: Array) -> Mesh:
        used, triangles = renumbered(self.triangles[keep])
        return Mesh(self.vertices[used], triangles, self.patch[keep], self.surfaces)

    def __add__(self, other: Mesh) -> Mesh:
        """Side by side, with no boolean."""
        return Mesh(
            np.concatenate([self.vertices, other.vertices]),
            np.concatenate([self.triangles, other.triangles + len(self.vertices)]),
            np.concatenate([self.patch, other.patch + len(self.surfaces)]),
            self.surfaces + other.surfaces,
            max(self.deviation, other.deviation),
            max(self.deviation_99, other.deviation_99),
            self.unchecked + other.unchecked,
            max(self.tolerance, other.tolerance),
        )
