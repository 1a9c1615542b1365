"""What a linkage stands on: a plate on feet for a planar one, and one printed frame for two skew axes.

Skew axes are both square to the ground line, so both are level over a base that is square to it too. Each gets an
upright.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np
import shapely

from typemaps._geometry.arrays import Array
from typemaps._parts.hardware import fasteners
from typemaps._parts.hardware.fasteners import M3, Fastener
from typemaps._parts.hardware.pins import HEAD_ROOM, WEB, spacer
from typemaps._parts.hardware.spec import Spec
from typemaps._parts.model import Body, SweptPiece, laid_on
from typemaps._parts.shapes.dimensions import named
from typemaps._parts.shapes.meshes import bounds_of
from typemaps._parts.shapes.places import FLIP, Place, at, turned
from typemaps._parts.shapes.shapes import (
    Point,
    Prism,
    Rounded,
    around,
    circle,
    corners,
    cylinder,
    extruded,
    moved,
    polygon,
    remarked,
)
from typemaps._parts.workpiece import Seat, Stack, Workpiece

_TALLEST_FOOT = 12.0
_HEADROOM = 6.0  # between the base and what moves over it
_DIAGONALS = np.array([(1, 1), (-1, 1), (-1, -1), (1, -1)])


def mounting_screw(spec: Spec) -> Fastener:
    return spec.fastener if spec.fastener.diameter >= 3 else M3


def mounting_hole(spec: Spec, seat: Seat) -> float:
    """For a screw of the user's, whose head is swept. Returns how far that is sunk."""
    size = mounting_screw(spec)
    hole = spec.hole if size is spec.fastener else size.diameter + 0.4
    seat.drill(circle(hole), "mounting hole")
    sunk = 0.0 if spec.sheet else min(max(float(seat.depth) - WEB, 0), size.diameter)
    if sunk:
        seat.cut(cylinder(size.head_diameter + 2 * HEAD_ROOM, -sunk, 0.01), "pocket for a head")
    if sunk < size.diameter:
        seat.work.keep_clear(SweptPiece(cylinder(size.head_diameter, 0, size.diameter - sunk), seat.place, "round"))
    return sunk


def holes_of(base: Body, frame: Array) -> list[dict[str, Any]]:
    """The round holes and the slots of a plate, in the user's coordinates. A slot has two centres."""
    assert base.part.profile
    return [
        {
            "for": remark,
            "centres": [((frame @ base.at @ (x, y, 0, 1))[:3].round(4) + 0.0).tolist() for x, y in hole.corners],
            "diameter": round(2 * float(hole.radius), 4),
        }
        for hole, remark in zip(base.part.profile.holes, base.part.profile.remarks, strict=True)
        if isinstance(hole, Rounded) and len(hole.corners) <= 2
    ]


def box_round(points: Sequence[Point], margin: float) -> list[Point]:
    xs, ys = zip(*points, strict=True)
    return corners(min(xs) - margin, max(xs) + margin, min(ys) - margin, max(ys) + margin)


def stand(spec: Spec, seats: list[Seat], sunk: float, below: float) -> Stack:
    """Feet or legs under the mounting holes, if anything reaches `below` the base."""
    size, base = mounting_screw(spec), seats[0].work
    stack = Stack("mount", "Stand the base on its feet")
    stack.through(base)
    if below < 0.01:
        base.notes.append(f"Its four corner holes take {size.name} mounting screws.")
    elif below < _TALLEST_FOOT:
        length = math.ceil(below + 0.5)
        stack.text = f"Glue them under the corner holes, or let your {size.name} mounting screws hold them."
        for seat in seats:
            foot = spacer(spec, size.washer_diameter, size.washer_bore, length, "foot")
            stack.put("foot", foot, seat, at(z=-seat.depth - length), fixed_to=base.name)
    else:
        stack.title, held = "Stand the base on its legs", float(seats[0].depth) - sunk
        stack.text = f"The lower end of each leg takes an {size.name} mounting screw."
        screw_length = size.at_least(held + size.diameter + 1) or size.longest
        screw, tapped = fasteners.screw(size, screw_length), math.ceil(screw_length - held + size.pitch)
        length = 5 * math.ceil(max(below + 2, 2 * tapped) / 5)  # so that the two screws of a leg cannot meet
        for seat in seats:
            stack.put("screw", screw, seat, at(z=size.diameter - sunk) @ FLIP)
            stack.put("leg", fasteners.standoff(size, length, tapped), seat, at(z=-seat.depth - length))
    return stack


def pillar_places(swept: Sequence[tuple[Array, float]], centre: Point, apart: float, both_sides: bool) -> list[Point]:
    """Two places as near to the centre as they can be, each beyond the radius round any of the figures.

    With `both_sides` two more stand opposite, as a motor is too heavy for an overhanging plate.
    """

    def pair(outward: Array) -> tuple[float, list[Point]]:
        aside, distance = outward[::-1] * apart / 2, 20.0
        while True:
            places = [np.array(centre, float) + outward * distance + way * aside for way in (1, -1)]
            both = shapely.multipoints(places)
            lack = max(radius - shapely.distance(both, shapes).min() for shapes, radius in swept)
            if lack <= 0:
                return distance, [(float(x), float(y)) for x, y in places]
            distance += math.ceil(lack)

    pairs = [pair(outward) for outward in np.array([(-1, 0), (1, 0), (0, 1), (0, -1)])]
    if both_sides:
        pairs = [(first[0] + second[0], first[1] + second[1]) for first, second in (pairs[:2], pairs[2:])]
    return min(pairs, key=lambda each: each[0])[1]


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


def height_range(bodies: Iterable[Body], frames: Mapping[str, Array], plane: Any = (1, 0, 0, 0)) -> tuple[float, float]:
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
