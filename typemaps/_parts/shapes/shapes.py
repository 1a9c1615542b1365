"""Shapes as plain, hashable descriptions, in mm: the one source of meshes, of exact solids and of scripts.

What only a script needs, such as formulas and remarks, takes no part in comparing them.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

import numpy as np
import shapely

from .places import HERE, Place, Point3, at, towards

Point = tuple[float, float]
Vertex = tuple[float, float, float]  # x, y, and the bulge of the edge that leaves: tan(sweep / 4), as in DXF


@dataclass(frozen=True)
class Rounded:
    """All that lies within `radius` of a point, a segment or a convex polygon (counter-clockwise)."""

    corners: tuple[Point, ...]
    radius: float
    points: tuple[Point, ...] = field(default=(), compare=False)  # of which the corners are the hull

    @property
    def vertices(self) -> tuple[Vertex, ...]:
        radius = float(self.radius)
        if len(self.corners) == 1:
            x, y = map(float, self.corners[0])
            return (x + radius, y, 1.0), (x - radius, y, 1.0)
        following = (*self.corners[1:], self.corners[0])
        outward = [math.atan2(x - u, v - y) for (x, y), (u, v) in zip(self.corners, following, strict=True)]
        vertices = []
        for i, (x, y) in enumerate(self.corners):
            bulge = math.tan((outward[i] - outward[i - 1]) % math.tau / 4)
            for angle, leaving in ((outward[i - 1], bulge), (outward[i], 0.0)):
                vertices.append((x + radius * math.cos(angle), y + radius * math.sin(angle), leaving))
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

    def grown(self, distance: float) -> Contour:
        """Of lines alone. Its corners stay sharp."""
        assert not any(bulge for _, _, bulge in self.vertices)
        area = shapely.Polygon([(x, y) for x, y, _ in self.vertices]).buffer(distance, join_style="mitre")
        return polygon(area.exterior.coords[:-1][:: 1 if area.exterior.is_ccw else -1])


@dataclass(frozen=True)
class Hexagon:
    """About the origin, with two flats square to X."""

    flats: float

    @property
    def vertices(self) -> tuple[Vertex, ...]:
        radius = self.flats / math.sqrt(3)
        return tuple((radius * math.sin(-k * math.pi / 3), radius * math.cos(k * math.pi / 3), 0.0) for k in range(6))


@dataclass(frozen=True)
class Band:
    """An arc through rising angles in degrees, with a flat at each to seat a joint."""

    angles: tuple[float, ...]
    radius: float  # to its inside
    thickness: float
    flat: float  # the width of each flat

    @property
    def vertices(self) -> tuple[Vertex, ...]:
        vertices = []
        for distance, way in ((self.radius + self.thickness, 1), (self.radius, -1)):
            order, trimmed = [math.radians(angle) for angle in self.angles[::way]], math.atan(self.flat / 2 / distance)
            for angle, following in zip(order, (*order[1:], None), strict=True):
                bulge = 0 if following is None else way * math.tan((abs(following - angle) - 2 * trimmed) / 4)
                for side, leaving in ((-way, 0.0), (way, bulge)):
                    corner = complex(distance, side * self.flat / 2) * complex(math.cos(angle), math.sin(angle))
                    vertices.append((corner.real, corner.imag, leaving))
        return tuple(vertices)


Outline = Rounded | Dee | Contour | Hexagon | Band


@dataclass(frozen=True)
class Prism:
    """From z = 0 up."""

    outline: Outline
    height: float
    holes: tuple[Outline, ...] = ()
    remarks: tuple[str, ...] = field(default=(), compare=False)  # what each hole is for


@dataclass(frozen=True)
class Sphere:
    radius: float


@dataclass(frozen=True)
class Cone:
    """From z = 0 up, between two diameters."""

    bottom: float
    top: float
    height: float


@dataclass(frozen=True)
class Bar:
    """A cylinder between two points."""

    start: Point3
    end: Point3
    diameter: float

    @property
    def cylinder(self) -> Moved:
        span = np.subtract(self.end, self.start)
        return moved(Prism(circle(self.diameter), float(np.linalg.norm(span))), at(*self.start) @ towards(span))


@dataclass(frozen=True)
class UserSolid:
    """Read from CadQuery or from a STEP file, with a mesh of it."""

    brep: bytes  # in OpenCascade's format
    vertices: Any = field(compare=False)
    triangles: Any = field(compare=False)


@dataclass(frozen=True)
class Moved:
    shape: Shape
    rows: tuple[tuple[float, ...], ...]  # the top three of a rigid matrix
    place: Place = field(compare=False)
    remark: str = field(default="", compare=False)  # what it is for


@dataclass(frozen=True)
class Compound:
    """All of `added`, less all of `removed`."""

    added: tuple[Shape, ...]
    removed: tuple[Shape, ...] = ()


Shape = Prism | Sphere | Cone | Bar | UserSolid | Moved | Compound


def circle(diameter: float, centre: Point = (0.0, 0.0)) -> Rounded:
    return Rounded((centre,), diameter / 2)


def around(points: Iterable[Point], radius: float) -> Rounded:
    """The convex hull of discs at the points."""
    points = tuple(points)
    return Rounded(_hull(points), radius, points)


@lru_cache(maxsize=256)
def _hull(points: tuple[Point, ...]) -> tuple[Point, ...]:
    hull = shapely.orient_polygons(shapely.multipoints(np.asarray(points, float)).convex_hull.simplify(1e-3))
    if hull.area < 1e-3 * hull.length:  # a sliver, whose sides would meet at no angle
        ends = shapely.get_coordinates(hull)
        first = ends[np.linalg.norm(ends - ends[0], axis=1).argmax()]
        hull = shapely.multipoints([ends[np.linalg.norm(ends - first, axis=1).argmax()], first])
    return tuple(dict.fromkeys((x, y) for x, y in shapely.get_coordinates(hull).tolist()))


def corners(left: float, right: float, bottom: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def polygon(points: Iterable[Point]) -> Contour:
    return Contour(tuple((x, y, 0.0) for x, y in points))


def rectangle(left: float, right: float, bottom: float, top: float) -> Contour:
    return polygon(corners(left, right, bottom, top))


def moved(shape: Shape, place: Place) -> Moved:
    remark = ""
    if isinstance(shape, Moved):
        place, remark, shape = place @ shape.place, shape.remark, shape.shape
    return Moved(shape, tuple(map(tuple, place.matrix[:3].tolist())), place, remark)


def remarked(shape: Shape, remark: str) -> Moved:
    return replace(shape if isinstance(shape, Moved) else moved(shape, HERE), remark=remark)


def extruded(outline: Outline, low: float, high: float) -> Moved:
    return moved(Prism(outline, high - low), at(z=low))


def cylinder(diameter: float, low: float, high: float) -> Moved:
    return extruded(circle(diameter), low, high)


def ring(outside: float, bore: float, height: float) -> Prism:
    return Prism(circle(outside), height, (circle(bore),))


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
