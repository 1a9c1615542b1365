"""A body as faces, edges and corners, in plain arrays."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Function = Callable[[Array], Array]  # (n, 3) points -> (n,) values, zero on a surface
DEGREE = 3


def unit(vectors: Array) -> Array:
    return vectors / np.maximum(np.sqrt((vectors * vectors).sum(axis=-1, keepdims=True)), 1e-300)


def frame_about(normal: Array, along: Array | None = None) -> Array:
    """Right-handed rows x, y and z, with z the normal and x as near to `along` as may be."""
    z = unit(normal)
    if along is None or np.linalg.norm(np.cross(z, unit(along))) < 1e-3:
        along = np.eye(3)[np.abs(z).argmin()]
    y = unit(np.cross(z, along))
    return np.array([np.cross(y, z), y, z])


@dataclass(frozen=True, eq=False)
class Surface:
    """A plane, or a spline's height above it. A point's first two coordinates in the frame are its parameters."""

    origin: Array
    frame: Array  # rows x, y and z; z points out of the body
    height: Any = None  # scipy's NdBSpline

    def local(self, points: Array) -> Array:
        return (points - self.origin) @ self.frame.T

    def offsets(self, points: Array) -> tuple[Array, Array]:
        """The signed distance of points near the surface, and its unit normals there."""
        local = self.local(points)
        if self.height is None:
            return local[:, 2], np.broadcast_to(self.frame[2], points.shape)
        at, rising = local[:, :2], np.ones_like(local)
        rising[:, 0], rising[:, 1] = -self.height(at, nu=(1, 0)), -self.height(at, nu=(0, 1))
        normals = unit(rising)
        return (local[:, 2] - self.height(at)) * normals[:, 2], normals @ self.frame


@dataclass(frozen=True, eq=False)
class Edge:
    """A line between two poles, or a cubic B-spline."""

    ends: tuple[int, int]  # numbers of mesh vertices
    poles: Array
    knots: Array | None
    gap: float  # its greatest distance from the surfaces of its faces


@dataclass(frozen=True, eq=False)
class Face:
    surface: Surface
    loops: list[list[tuple[Edge, bool]]]  # each edge, and whether it runs forwards, with the face on the left


@dataclass(frozen=True)
class Body:
    faces: dict[int, Face]  # by patch
    groups: list[list[list[int]]]  # each solid's shells, outermost first, as patches. An open shell is alone.
    closed: bool
