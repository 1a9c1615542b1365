"""One printed frame for two skew axes.

Both axes are square to the ground line, so both are level over a base that is square to it too. Each gets an upright.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np
import shapely

from typemaps._geometry.arrays import Array
from typemaps._parts.hardware.spec import Spec
from typemaps._parts.model import Body, laid_on
from typemaps._parts.shapes.dimensions import named
from typemaps._parts.shapes.meshes import bounds_of
from typemaps._parts.shapes.places import Place, at, turned
from typemaps._parts.shapes.shapes import Point, Prism, around, extruded, moved, polygon, remarked
from typemaps._parts.workpiece import Seat, Workpiece

from .bases import mounting_hole, mounting_screw

_HEADROOM = 6.0  # between the base and what moves over it
_DIAGONALS = np.array([(1, 1), (-1, 1), (-1, -1), (1, -1)])


@dataclass(frozen=True, eq=False)
class Upright:
    seat: Seat  # from `upright_seat`, with its bosses and holes
    points: list[Point]  # that it reaches round
    rim: float
    rib: float = 0.0  # how far a rib stands out from its first face, at the base

    @property
    def frame(self) -> Place:
        """Z runs through it from its first face, which is the one opposite the seat, and X along the ground line."""
        return self.seat.place @ at(z=-self.seat.depth)


def upright_seat(face: Place, depth: float, overrun: float = 1.0) -> Seat:
    """For a joint to be fitted to, before the frame has a shape. `face` is in the ground's frame."""
    return Seat(Workpiece("ground", "ground", ""), face, depth, overrun)


def heights(bodies: Iterable[Body], frames: Mapping[str, Array], plane: Any = (1, 0, 0, 0)) -> tuple[float, float]:
    """The least and the greatest distance that the bodies reach from a plane: X, unless told otherwise."""
    ends = []
    for body in bodies:
        row, box = np.asarray(plane) @ frames[body.link][::30] @ body.at, bounds_of(body.part.shape)
        middle, half = row[:, :3] @ box.mean(axis=0) + row[:, 3], np.abs(row[:, :3]) @ (box[1] - box[0]) / 2
        ends += [(middle - half).min(), (middle + half).max()]
    return float(min(ends)), float(max(ends))


def frame_body(
    spec: Spec, uprights: list[Upright], reach: tuple[float, float], up: int, ground: float, thickness: float
) -> tuple[Body, Array]:
    """The frame, with its base beyond `reach` and X pointing up (1) or down (-1), and the turn that stands it up."""
    lowest = min(up * (each.frame.matrix[0, 3] + x) - each.rim for each in uprights for x, _ in each.points)
    level = up * 5 * math.floor(min(up * reach[0] - _HEADROOM, up * reach[1] - _HEADROOM, lowest) / 5)
    floor = named("FLOOR", level if up > 0 else ground + (level - float(ground)), "X at the top of the base")
    bed = at(floor - up * thickness) @ turned("y", 90 * up)
    work, margin = Workpiece("ground", "ground", "Frame"), mounting_screw(spec).head_diameter / 2 + 3
    feet: list[Point] = []
    walls = []
    for upright in uprights:
        down, ys = floor - upright.frame.point()[0], [float(y) for _, y in upright.points]
        splay = round(abs(float(down)) / 10)
        ends = [(down, round(min(ys) - splay, 1)), (down, round(max(ys) + splay, 1))]
        wall = Prism(around([*upright.points, *ends], upright.rim), upright.seat.depth)
        blanks = [remarked(moved(wall, upright.frame), "upright")]
        top = -up * (max(-up * x for x, _ in upright.points) + upright.rim)
        if upright.rib and up * (top - down) > upright.rib:
            rib = polygon([(down - up, 1), (down - up, -upright.rib), (top, 1)][::up])
            blanks.append(remarked(moved(extruded(rib, -3, 3), upright.frame @ turned("x", 90)), "rib"))
        work.absorb(upright.seat.work, *blanks)
        seen, aside = bed.inverse @ upright.frame, float(upright.rim) + margin
        sides = ends[0][1] - aside, ends[1][1] + aside
        depth = upright.seat.depth
        feet += [seen.point(down, y, z)[:2] for y, z in product(sides, (-margin - 2 - upright.rib, depth + margin + 2))]
        plan = [seen.matrix @ (0, y, z, 1) for y, z in product((sides[0] + margin, sides[1] - margin), (0, depth))]
        walls.append(shapely.multipoints(np.array(plan)[:, :2]).convex_hull)
    outline = around(feet, margin)
    work.add(moved(Prism(outline, thickness), bed), "base")
    deepest = max(float(each.rim) for each in uprights) + 1
    work.cut(moved(extruded(outline, -deepest, 0), bed), "flat underside")
    for foot in _mounts(feet, shapely.union_all(walls), margin - 1):
        mounting_hole(spec, Seat(work, bed @ at(*foot, thickness), thickness))
    work.notes.append(f"Its corner holes take {mounting_screw(spec).name} mounting screws.")
    return laid_on(work.body(), bed), bed.inverse.matrix


def _mounts(feet: list[Point], walls: shapely.Geometry, room: float) -> list[Point]:
    """The outermost of the feet that no upright stands on, well apart."""
    points = np.array(feet, float)
    free = np.flatnonzero(shapely.distance(walls, shapely.points(points)) > room).tolist()
    chosen: list[int] = []
    for way in _DIAGONALS:
        left = [i for i in free if all(math.dist(points[i], points[j]) > 3 * room for j in chosen)]
        chosen += [max(left, key=lambda i: points[i] @ way)] if left else []
    return [feet[i] for i in chosen]
