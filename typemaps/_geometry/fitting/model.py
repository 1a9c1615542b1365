"""A body as faces, edges and corners, in plain arrays."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.interpolate import NdBSpline

from ..regions import Array
from ..vectors import unit

DEGREE = 3
# Shares of the tolerance: how near to the true surface a fit tries to come, and how near it must.
AIM, LIMIT = 0.1, 0.7


def clamped(breaks: Array) -> Array:
    """The knots of a spline that ends at its first and last poles."""
    return np.concatenate([[breaks[0]] * DEGREE, breaks, [breaks[-1]] * DEGREE])


def greville(knots: Array) -> Array:
    """The poles of the spline whose value is its parameter."""
    return np.convolve(knots[1:-1], np.ones(DEGREE) / DEGREE, "valid")


def halved(breaks: Array, at: Array, shortest: float) -> Array:
    """With a break in the middle of each span that holds one of the points, unless it is short already."""
    spans = np.unique(np.clip(np.searchsorted(breaks, at) - 1, 0, len(breaks) - 2))
    spans = spans[np.diff(breaks)[spans] > shortest]
    return np.sort(np.concatenate([breaks, (breaks[spans] + breaks[spans + 1]) / 2]))


@dataclass(frozen=True, eq=False)
class Surface:
    """A plane, or a spline's height above it. A point's first two coordinates in the frame are its parameters."""

    origin: Array
    frame: Array  # rows x, y and z; z points out of the body
    height: Any = None  # an NdBSpline, unless it is a plane

    def local(self, points: Array) -> Array:
        return (points - self.origin) @ self.frame.T

    def spans(self, points: Array) -> bool:
        """Whether the surface reaches as far as all the points."""
        if self.height is None:
            return True
        low, high = np.array([knots[[0, -1]] for knots in self.height.t]).T
        at = self.local(points)[:, :2]
        return bool(((low < at) & (at < high)).all())

    def turned(self) -> "Surface":
        """The same spline, with its parameters turned by a right angle."""
        (x, y, z), (u, v) = self.frame, self.height.t
        return Surface(self.origin, np.array([y, -x, z]), NdBSpline((v, -u[::-1]), self.height.c.T[:, ::-1], DEGREE))

    def feet(self, points: Array) -> Array:
        """The parameters of the nearest points, which is where a STEP reader will put an edge."""
        distances, normals = self.offsets(points)
        return self.local(points - distances[:, None] * normals)[:, :2]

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
