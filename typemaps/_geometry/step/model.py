"""A boundary representation (B-rep): faces, edges and corners, in plain arrays."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array, linked
from typemaps._geometry.vectors import unit

DEGREE = 3
# Shares of the tolerance: how near to the true surface a fit tries to come, and how near it must.
AIM, LIMIT = 0.1, 0.7
_STENCIL = np.eye(3, 2)[:, None]


def spline_curve(knots: Array, poles: Array) -> Any:
    from scipy.interpolate import BSpline  # half a second, which a map of planes does without

    return BSpline.construct_fast(knots, poles, DEGREE)


def spline_height(knots: Sequence[Array], poles: Array) -> Any:
    from scipy.interpolate import NdBSpline

    return NdBSpline(tuple(knots), poles, DEGREE)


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

    def reaches(self, points: Array, margin: float = 0.0) -> Array:
        """Whether the surface goes as far as each point, and the margin further."""
        if self.height is None:
            return np.ones(len(points), bool)
        low, high = np.array([knots[[0, -1]] for knots in self.height.t]).T
        at = self.local(points)[:, :2]
        return np.minimum(at - low, high - at).min(axis=1) > margin

    def turned(self) -> "Surface":
        """The same spline, with its parameters turned by a right angle."""
        (x, y, z), (u, v) = self.frame, self.height.t
        return Surface(self.origin, np.array([y, -x, z]), spline_height((v, -u[::-1]), self.height.c.T[:, ::-1]))

    def reversed(self) -> "Surface":
        """The same spline, for the body on its other side."""
        x, y, z = self.frame
        return Surface(self.origin, np.array([y, x, -z]), spline_height(self.height.t[::-1], -self.height.c.T))

    def feet(self, points: Array) -> Array:
        """The parameters of the nearest points, which is where a STEP reader will put an edge."""
        distances, normals = self.offsets(points)
        return self.local(points - distances[:, None] * normals)[:, :2]

    def offsets(self, points: Array) -> tuple[Array, Array]:
        """The signed distance of points near the surface, and its unit normals there."""
        local = self.local(points)
        if self.height is None:
            return local[:, 2], np.broadcast_to(self.frame[2], points.shape)
        # Slopes by differences, all in one call: for the few points of an edge, a call costs more than the points.
        heights, rising = self.height(local[:, :2] + self._step * _STENCIL), np.ones_like(local)
        rising[:, :2] = (heights[2] - heights[:2]).T / self._step
        normals = unit(rising)
        return (local[:, 2] - heights[2]) * normals[:, 2], normals @ self.frame

    @cached_property
    def _step(self) -> float:
        return 1e-8 * max(float(np.ptp(knots)) for knots in self.height.t)


@dataclass(frozen=True, eq=False)
class Edge:
    """A line between two poles, or a cubic B-spline."""

    nodes: Array  # the mesh vertices that it stands for
    poles: Array
    knots: Array | None
    gap: float  # its greatest distance from the surfaces of its faces


Loop = list[tuple[Edge, bool]]  # each edge, and whether it runs forwards, with the face on the left


@dataclass(frozen=True, eq=False)
class Face:
    patch: int
    surface: Surface
    loops: list[Loop]  # the outline, then the holes

    @property
    def edges(self) -> list[Edge]:
        return [edge for loop in self.loops for edge, _ in loop]


@dataclass(frozen=True)
class Brep:
    faces: list[Face]
    groups: list[list[list[int]]]  # each solid's shells, outermost first, as faces' numbers. An open shell is alone.
    closed: bool

    def corners(self) -> dict[Edge, tuple[int, int]]:
        """Numbers for the ends of each edge. Two ends are one corner if a loop passes from one to the other."""
        place = {edge: 2 * number for number, edge in enumerate({e: 0 for face in self.faces for e in face.edges})}
        loops = [loop for face in self.faces for loop in face.loops]
        arriving = [place[edge] + forwards for loop in loops for edge, forwards in loop]
        leaving = [place[edge] + (not forwards) for loop in loops for edge, forwards in loop[1:] + loop[:1]]
        numbers = linked(2 * len(place), np.array(arriving), np.array(leaving)).tolist()
        return {edge: (numbers[at], numbers[at + 1]) for edge, at in place.items()}
