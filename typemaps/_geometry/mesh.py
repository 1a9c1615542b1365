"""A triangle mesh that remembers which true surface each triangle stands for."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from .regions import Array, Leaf
from .simplices import components


def area_vectors(vertices: Array, triangles: Array) -> Array:
    """(m, 3) outward normals, each as long as its triangle's area."""
    a, b, c = vertices[triangles.T]
    return np.cross(b - a, c - a) / 2


def triangle_heights(vertices: Array, triangles: Array) -> Array:
    corners = vertices[triangles]
    longest = np.linalg.norm(corners - np.roll(corners, 1, axis=1), axis=2).max(axis=1)
    return 2 * np.linalg.norm(area_vectors(vertices, triangles), axis=1) / np.maximum(longest, 1e-300)


def cone_volumes(vertices: Array, triangles: Array) -> Array:
    """Signed volumes from each triangle to one point. They add up to the volume of a closed shell."""
    if not len(triangles):
        return np.zeros(0)
    return (
        np.einsum("ij,ij->i", area_vectors(vertices, triangles), vertices[triangles[:, 0]] - vertices.mean(axis=0)) / 3
    )


@dataclass(frozen=True, eq=False)
class Mesh:
    """Closed and facing outwards if it is a solid. Where a solid touches itself, each side has its own vertices."""

    vertices: Array = field(default_factory=lambda: np.empty((0, 3)))  # (n, 3)
    triangles: Array = field(default_factory=lambda: np.empty((0, 3), int))  # (m, 3)
    patch: Array = field(default_factory=lambda: np.empty(0, int))  # (m,) positions in `surfaces`
    surfaces: tuple[Leaf, ...] = ()  # each is zero on its patch

    def __bool__(self) -> bool:
        return len(self.triangles) > 0

    @property
    def volume(self) -> float:
        return float(cone_volumes(self.vertices, self.triangles).sum())

    @property
    def areas(self) -> Array:
        return np.linalg.norm(area_vectors(self.vertices, self.triangles), axis=1)

    def shells(self) -> Array:
        """(m,) a number from 0 for each connected piece of surface."""
        label = components(len(self.vertices), self.triangles[:, :2].ravel(), self.triangles[:, 1:].ravel())
        return np.unique(label[self.triangles[:, 0]], return_inverse=True)[1]

    def only(self, keep: Array) -> Mesh:
        used, triangles = np.unique(self.triangles[keep], return_inverse=True)
        return Mesh(self.vertices[used], triangles.reshape(-1, 3), self.patch[keep], self.surfaces)

    def __add__(self, other: Mesh) -> Mesh:
        """Side by side, with no boolean."""
        return Mesh(
            np.concatenate([self.vertices, other.vertices]),
            np.concatenate([self.triangles, other.triangles + len(self.vertices)]),
            np.concatenate([self.patch, other.patch + len(self.surfaces)]),
            self.surfaces + other.surfaces,
        )
