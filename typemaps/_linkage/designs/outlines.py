"""The outlines of a guided body and of what it must avoid."""

import os
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._io.errors import InputError, quoted
from typemaps._io.reading import Reader
from typemaps._io.text import Term, parse_range

TOUCH = 1e-5  # of the body's size: a shallower overlap is a touch, and one twice as deep is always found
_STRAY = 2e-4  # of a drawn outline's size: how far its polygon may stray. A circle then has about 128 sides.
_FARTHEST = 1e9
_DECIMALS = 10  # of a record, which hide the rounding of the way into a link's frame and back


def polygons(vertices: Array) -> Any:
    import shapely

    return shapely.polygons(np.stack([vertices.real, vertices.imag], axis=-1))


def vertices_of(polygon: Any) -> Array:
    return np.array(polygon.exterior.coords[:-1]) @ [1, 1j]


@dataclass(frozen=True, eq=False)
class Outlines:
    """Polygons, as their vertices."""

    body: Array  # at the first target
    avoid: tuple[Array, ...]

    @cached_property
    def touch(self) -> float:
        return TOUCH * float(max(np.ptp(self.body.real), np.ptp(self.body.imag)))

    @cached_property
    def core(self) -> Array:
        """The body less a skin as deep as a touch. It meets an obstacle only where the body overlaps one."""
        import shapely

        parts = shapely.get_parts(polygons(self.body).buffer(-self.touch, join_style="mitre"))
        return vertices_of(shapely.convex_hull(polygons(self.body)) if len(parts) != 1 else parts[0])

    @cached_property
    def _obstacles(self) -> Any:
        import shapely

        return shapely.union_all([polygons(each) for each in self.avoid])

    def overlap(self, placed: Array) -> Array:
        """Of (..., vertices) polygons. Only those whose box meets an obstacle's are worth making."""
        import shapely

        x, y = placed.real, placed.imag
        left, right, bottom, top = x.min(axis=-1), x.max(axis=-1), y.min(axis=-1), y.max(axis=-1)
        found = np.zeros(placed.shape[:-1], bool)
        for at in self.avoid:
            found |= (left < at.real.max()) & (right > at.real.min()) & (bottom < at.imag.max()) & (top > at.imag.min())
        shapely.prepare(self._obstacles)
        found[found] = shapely.intersects(self._obstacles, polygons(placed[found]))
        return found

    def distance(self, placed: Array) -> Array:
        import shapely

        return shapely.distance(self._obstacles, polygons(placed))


@dataclass(frozen=True, eq=False)
class Machine:
    """What a design knows of the user's machine. Points are complex.

    The body is kept in the frame of its link, so that it goes along when the start or a length changes.
    """

    axes: Array | None = None  # of the guided body: its origin, and a point along its X
    body: Array | None = None
    avoid: tuple[Array, ...] = ()

    @property
    def has_outlines(self) -> bool:
        return self.body is not None or bool(self.avoid)

    def carried(self, frame: Array) -> "Machine":
        """With the body moved by a (4, 4) matrix."""
        axes, body = (None if each is None else in_plan(frame, each) for each in (self.axes, self.body))
        return replace(self, axes=axes, body=body)

    def scaled(self, factor: float, centre: complex = 0) -> "Machine":
        axes, body = (None if each is None else factor * each for each in (self.axes, self.body))
        return Machine(axes, body, tuple(centre + factor * (each - centre) for each in self.avoid))

    def record(self) -> dict[str, Any]:
        def pairs(points: Array) -> list[Any]:
            return (np.stack([points.real, points.imag], axis=-1).round(_DECIMALS) + 0.0).tolist()

        record: dict[str, Any] = {}
        if self.axes is not None:
            heading = float(np.angle(self.axes[1] - self.axes[0], deg=True))
            record["body_pose"] = [*pairs(self.axes[0]), round(heading, _DECIMALS - 2) + 0.0]
        if self.body is not None:
            record["body"] = pairs(self.body)
        return record | ({"avoid": [pairs(each) for each in self.avoid]} if self.has_outlines else {})


def axes_at(origin: complex, radians: float) -> Array:
    return origin + np.array([0, np.exp(1j * radians)])


def in_plan(frames: Array, points: Array) -> Array:
    """(..., n): where (..., 4, 4) frames carry (n,) points of their XY plane, as seen along Z."""
    x, y, origin = (frames[..., 0, column, None] + 1j * frames[..., 1, column, None] for column in (0, 1, 3))
    return origin + x * points.real + y * points.imag


def read_obstacles(avoid: Any, reader: Reader) -> tuple[Array, ...]:
    """From one outline, or a list of them."""
    is_one = not isinstance(avoid, list | tuple | np.ndarray) or (len(avoid) > 0 and all(map(_is_pair, avoid)))
    listed = [] if avoid is None else [avoid] if is_one else list(avoid)
    return tuple(read_outline(each, "--avoid", reader) for each in listed)


def _is_pair(given: Any) -> bool:
    return isinstance(given, list | tuple | np.ndarray) and len(given) == 2 and all(map(np.isscalar, given))


def read_outline(given: Any, what: str, reader: Reader) -> Array:
    """From a box, a drawing, or three vertices or more."""
    import shapely

    from typemaps._io.drawings import READERS, read_drawing

    drawn = isinstance(given, str | os.PathLike) and Path(given).suffix.lower() in READERS
    if drawn:
        vertices, closed = read_drawing(Path(given), reader, spaced=False)
        if not closed:
            raise InputError(f"The curve in '{given}' is open, and {what} is a closed outline. Join its ends.")
    elif isinstance(given, list | tuple | np.ndarray) and len(given) > 2:
        vertices = _read_vertices(given, what, reader)
    elif isinstance(given, os.PathLike) or (isinstance(given, str) and ":" not in given):
        raise InputError(f"{what} is a box, as in 0:500,0:18, or an SVG or DXF file, not {quoted(str(given))}.")
    else:
        low, high = read_corners(given, what, reader)
        vertices = np.array([low, complex(high.real, low.imag), high, complex(low.real, high.imag)])
    if len(vertices) < 3 or not shapely.is_valid(outline := polygons(vertices)):
        raise InputError(f"The outline {quoted(given)} of {what} has no area, or crosses itself. Give a plain one.")
    size = 2 * shapely.minimum_bounding_radius(outline)
    return vertices_of(outline.simplify(_STRAY * size)) if drawn else vertices


def _read_vertices(given: Any, what: str, reader: Reader) -> Array:
    fault = InputError(f"Each vertex of {what} takes two finite numbers, x,y, not {quoted(given)}.")
    if not all(map(_is_pair, given)):
        raise fault
    labels = [Term(f"the {axis} of a vertex of {what}", "length") for axis in "xy"]
    columns = {each.name: list(column) for each, column in zip(labels, zip(*given, strict=True), strict=True)}
    numbers = list(reader.dimensions(columns, labels).values())
    try:
        x, y = np.array(numbers, float)
    except (TypeError, ValueError, OverflowError):
        raise fault from None
    if not (np.abs([x, y]) <= _FARTHEST).all():
        raise fault
    return x + 1j * y


def read_corners(given: Any, what: str, reader: Reader, instead: str = "") -> tuple[complex, complex]:
    """Of a box, from "x0:x1,y0:y1" or ((x0, x1), (y0, y1))."""
    fault = InputError(f"{what} is a range of x and one of y, as in -200:-40,-100:-10, not {quoted(given)}.")
    ranges = given
    if isinstance(given, str):
        if [part.count(":") for part in given.split(",")] != [1, 1]:
            raise fault
        ranges = [parse_range(part, what) for part in given.split(",")]
    try:
        numbers = [reader.read(tuple(each), what, "length") for each in ranges]
    except TypeError:
        raise fault from None
    try:
        ends = np.sort(np.array(numbers, float).reshape(2, 2), axis=1)
    except (TypeError, ValueError, OverflowError):
        raise fault from None
    if not (np.abs(ends) <= _FARTHEST).all():
        raise fault
    if not np.ptp(ends, axis=1).any():
        raise InputError(f"{what} is a single point. Widen it{instead}.")
    return complex(*ends[:, 0]), complex(*ends[:, 1])
