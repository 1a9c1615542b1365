"""Shapes as plain, hashable descriptions, in mm. `solids` builds them exactly, and `meshes` quickly."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from ..vectors import frame_about

Point = tuple[float, float]
Vertex = tuple[float, float, float]  # x, y, and the bulge of the edge that leaves: tan(sweep / 4), as in DXF


@dataclass(frozen=True)
class Rounded:
    """All that lies within `radius` of a point, a segment or a convex polygon (counter-clockwise)."""

    corners: tuple[Point, ...]
    radius: float

    @property
    def vertices(self) -> tuple[Vertex, ...]:
        if len(self.corners) == 1:
            (x, y), radius = self.corners[0], self.radius
            return (x + radius, y, 1.0), (x - radius, y, 1.0)
        following = (*self.corners[1:], self.corners[0])
        outward = [math.atan2(x - u, v - y) for (x, y), (u, v) in zip(self.corners, following, strict=True)]
        vertices = []
        for i, (x, y) in enumerate(self.corners):
            bulge = math.tan((outward[i] - outward[i - 1]) % math.tau / 4)
            for angle, leaving in ((outward[i - 1], bulge), (outward[i], 0.0)):
                vertices.append((x + self.radius * math.cos(angle), y + self.radius * math.sin(angle), leaving))
        return tuple(vertices)

    def grown(self, distance: float) -> Rounded:
        return Rounded(self.corners, self.radius + distance)


@dataclass(frozen=True)
class Dee:
    """A circle about the origin, cut off at x = flat."""

    radius: float
    flat: float

    @property
    def vertices(self) -> tuple[Vertex, ...]:
        half = math.acos(self.flat / self.radius)
        y = self.radius * math.sin(half)
        return (self.flat, y, math.tan((math.pi - half) / 2)), (self.flat, -y, 0.0)

    def grown(self, distance: float) -> Dee:
        return Dee(self.radius + distance, self.flat + distance)


@dataclass(frozen=True)
class Contour:
    """Any closed run of lines and arcs, counter-clockwise."""

    vertices: tuple[Vertex, ...]


Outline = Rounded | Dee | Contour


@dataclass(frozen=True)
class Prism:
    """From z = 0 up."""

    outline: Outline
    height: float
    holes: tuple[Outline, ...] = ()


@dataclass(frozen=True)
class Sphere:
    radius: float


@dataclass(frozen=True)
class Moved:
    shape: Shape
    rows: tuple[tuple[float, ...], ...]  # the top three of a rigid matrix


@dataclass(frozen=True)
class Compound:
    """All of `added`, less all of `removed`."""

    added: tuple[Shape, ...]
    removed: tuple[Shape, ...] = ()


Shape = Prism | Sphere | Moved | Compound


def circle(diameter: float, at: Any = (0.0, 0.0)) -> Rounded:
    return Rounded(((float(at[0]), float(at[1])),), diameter / 2)


def around(points: Any, radius: float) -> Rounded:
    """The convex hull of discs at the points."""
    hull = shapely.orient_polygons(shapely.multipoints(np.asarray(points, float)).convex_hull.simplify(1e-3))
    if hull.area < 1e-3 * hull.length:  # a sliver, whose sides would meet at no angle
        ends = shapely.get_coordinates(hull)
        first = ends[np.linalg.norm(ends - ends[0], axis=1).argmax()]
        hull = shapely.multipoints([ends[np.linalg.norm(ends - first, axis=1).argmax()], first])
    return Rounded(tuple(dict.fromkeys((x, y) for x, y in shapely.get_coordinates(hull).tolist())), radius)


def polygon(points: Iterable[Point]) -> Contour:
    return Contour(tuple((float(x), float(y), 0.0) for x, y in points))


def rectangle(left: float, right: float, bottom: float, top: float) -> Contour:
    return polygon([(left, bottom), (right, bottom), (right, top), (left, top)])


def moved(shape: Shape, matrix: Any) -> Moved:
    return Moved(shape, tuple(map(tuple, np.asarray(matrix, float)[:3].tolist())))


def extruded(outline: Outline, low: float, high: float, holes: tuple[Outline, ...] = ()) -> Moved:
    return Moved(Prism(outline, float(high - low), holes), ((1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, float(low))))


def frame_along(origin: Any, z: Any, x: Any = None) -> Any:
    """A rigid matrix with that origin and Z, and with its X as near to `x` as can be."""
    axes = frame_about(np.asarray(z, float), None if x is None else np.asarray(x, float), least_sine=1e-9)
    matrix = np.eye(4)
    matrix[:3] = np.column_stack([*axes, origin])
    return matrix


def bar(start: Any, end: Any, diameter: float) -> Moved:
    span = np.subtract(end, start)
    return moved(Prism(circle(diameter), float(np.linalg.norm(span))), frame_along(start, span))


def edges(outline: Outline) -> Iterator[tuple[Point, Point, float]]:
    """The start, end and bulge of each edge."""
    vertices = outline.vertices
    for (x, y, bulge), (u, v, _) in zip(vertices, (*vertices[1:], vertices[0]), strict=True):
        yield (x, y), (u, v), bulge


def arc_of(start: Point, end: Point, bulge: float) -> tuple[complex, float]:
    """The centre and the signed sweep, in radians."""
    first, last = complex(*start), complex(*end)
    return (first + last) / 2 + 1j * (last - first) * (1 - bulge * bulge) / (4 * bulge), 4 * math.atan(bulge)


def flattened(outline: Outline, tolerance: float) -> Any:
    """(n, 2) points on the outline, whose chords stay within the tolerance of it."""
    points = []
    for start, end, bulge in edges(outline):
        points.append(complex(*start))
        if bulge:
            centre, sweep = arc_of(start, end, bulge)
            spoke = complex(*start) - centre
            count = 2 * math.ceil(abs(sweep) / min(4 * math.sqrt(2 * tolerance / abs(spoke)), 0.4))
            points.extend(centre + spoke * np.exp(1j * sweep * np.arange(1, count) / count))
    return np.column_stack([np.real(points), np.imag(points)])
