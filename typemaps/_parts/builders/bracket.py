"""The bracket of a guided body: its link reaches two holes within the body, whose side is screwed to them."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import carried, inverse
from typemaps._io.errors import InputError
from typemaps._linkage.designs.outlines import axes_at, in_plan, polygons
from typemaps._parts.hardware.cylinders import BARREL
from typemaps._parts.hardware.pins import HEAD_ROOM, spacer
from typemaps._parts.hardware.spec import LEAST_WEB, Spec
from typemaps._parts.model import SweptPiece
from typemaps._parts.shapes.shapes import Point, circle, cylinder
from typemaps._parts.workpiece import Seat, Stack

from .request import BuildRequest

_EDGE = 3.0  # screw diameters from a hole to the body's edge, where the body is thick enough
_SPOTS = 80  # that are tried for a hole
_POSES = 90
_PASSING = 2.0  # mm beside a spacer, for the play of what passes it
# The cost of a bracket is its area, and these times what lies in an obstacle's way or for a hole that a link passes.
_INTRUDING, _CROSSED = 100.0, 3.0


@dataclass(frozen=True)
class Bracket:
    link: str
    on_link: Array  # the holes, as complex points
    on_body: Array  # the same in the body's own coordinates
    at_start: Array  # and in the user's

    def report(self, diameter: float) -> dict[str, Any]:
        def pair(point: complex) -> list[float]:
            return [round(point.real, 4) + 0.0, round(point.imag, 4) + 0.0]

        holes = [
            {"on_body": pair(own), "centre": pair(placed), "diameter": round(float(diameter), 4)}
            for own, placed in zip(self.on_body.tolist(), self.at_start.tolist(), strict=True)
        ]
        return {"link": self.link, "holes": holes}


def bracket_for(request: BuildRequest, links: dict[str, list[Point]]) -> Bracket | None:
    """The least that keeps out of the way. `links` holds the points that each moving link reaches round already.

    A body with no outline has one hole at its origin, if the pins leave room, and the other near it.
    """
    design, spec = request.design, request.spec
    machine, link = design.machine, design.guided_link
    if not machine or (machine.axes is None and machine.body is None):
        return None
    start = design.guided_frame
    origin, ahead = in_plan(inverse(start), axes_at(0, 0)) if machine.axes is None else machine.axes
    x_axis, hand = (ahead - origin) / abs(ahead - origin), np.sign(start[2, 2])

    def own(points: Array) -> Array:
        turned = (points - origin) / x_axis
        return turned.real + 1j * hand * turned.imag

    every = slice(None, None, max(len(request.pose.input) // _POSES, 1))
    into_link = inverse(request.frames[link][every])

    def swept(frames: Array, points: Array) -> Array:
        """(poses, n, 2), in the body's own coordinates."""
        return _xy(own(in_plan(into_link @ frames, points)))

    pins, radius = own(np.array(links[link]) @ [1, 1j]), float(spec.width) / 2
    spread = max(float(np.abs(pins - pins[:, None]).max()), 4 * radius)
    spots = _spots(None if machine.body is None else own(machine.body), pins, spread, spec)
    apart = np.abs(spots - spots[:, None])
    if not len(spots) or apart.max() < spec.shortest_link:
        raise InputError(f"The body has no room for two {spec.fastener.name} screws beside the pins. Enlarge --body.")
    pairs = np.argwhere(np.triu(apart >= min(spread, 0.9 * apart.max())))
    if machine.body is None and spots[0] == 0:
        pairs = np.argwhere(apart[:1] >= 4 * radius)
    corners = np.concatenate([spots[pairs], np.broadcast_to(pins, (len(pairs), len(pins)))], axis=1)
    plates = shapely.buffer(shapely.convex_hull(shapely.multipoints(_xy(corners))), radius, quad_segs=3)
    cost = shapely.area(plates)
    others = [
        shapely.convex_hull(shapely.multipoints(swept(request.frames[name][every], np.array(points) @ [1, 1j])))
        for name, points in links.items()
        if name != link
    ]
    for spring in request.springs:
        eyes = np.stack([carried(into_link, path[every])[:, :2] @ [1, 1j] for path in spring.paths], axis=1)
        others.append(shapely.buffer(shapely.linestrings(_xy(own(eyes))), max(BARREL / 2 - radius, 0.01)))
    gaps = shapely.distance(shapely.points(_xy(spots))[:, None], np.concatenate(others)).min(axis=1)
    cost *= 1 + _CROSSED * (gaps < radius + spec.post / 2 + _PASSING)[pairs].any(axis=1)
    if machine.avoid:
        walls = [shapely.polygons(swept(inverse(design.frame), each)) for each in machine.avoid]
        near = shapely.clip_by_rect(shapely.union_all(np.concatenate(walls)), *shapely.total_bounds(plates))
        cost += _INTRUDING * shapely.area(shapely.intersection(plates, shapely.make_valid(near).simplify(0.2)))
    holes = np.sort(spots[pairs[cost.round(3).argmin()]])
    on_link = origin + x_axis * (holes.real + 1j * hand * holes.imag)
    return Bracket(link, on_link, holes, in_plan(start, on_link))


def _spots(body: Array | None, pins: Array, spread: float, spec: Spec) -> Array:
    """Places for a hole, at round numbers of the body's coordinates, nearest to the pins first."""
    if body is None:
        steps = 5.0 * math.ceil(spec.width / 5) * np.arange(-3, 4)
        spots = (steps + 1j * steps[:, None]).ravel()
        spots = spots[np.abs(spots).argsort(kind="stable")]
    else:
        outline, least = polygons(body), spec.hole / 2 + LEAST_WEB
        deepest = shapely.maximum_inscribed_circle(outline, 0.005).length
        if deepest < least:
            raise InputError(
                f"The body is {2 * deepest:.3g} mm thick, and an {spec.fastener.name} screw in its side needs "
                f"{2 * least:.3g} mm. Give as --body a block that you will fix to it."
            )
        edge = min(_EDGE * spec.fastener.diameter, deepest - 0.02)
        inner = outline.buffer(-edge)
        # Along the rim of that, and within it where the pins lie over the body
        rim = shapely.get_coordinates(inner.segmentize(spread / 8)) @ [1, 1j]
        steps = spread / 3 * np.arange(-4, 5)
        grid = pins.mean() + (steps + 1j * steps[:, None]).ravel()
        spots = np.concatenate([rim, grid[shapely.contains_xy(inner, grid.real, grid.imag)]])
        is_whole = shapely.distance(inner, shapely.points(_xy(spots.round()))) < min(0.5, edge - least)
        spots = np.unique(np.where(is_whole, spots.round(), spots.round(1)))
        spots = spots[np.abs(spots - pins.mean()).argsort(kind="stable")]
    return spots[np.abs(spots[:, None] - pins).min(axis=1) >= spec.shortest_link][:_SPOTS]


def _xy(points: Array) -> Array:
    return np.stack([points.real, points.imag], axis=-1)


def screw_holes(spec: Spec, bracket: Bracket, seats: list[Seat], rise: float) -> Stack:
    """For the user's screws, whose heads are swept. Spacers hold the body `rise` above the seats."""
    size, work = spec.fastener, seats[0].work
    stack = Stack("bracket", f"Screw your body to the {work.noun}", layers=(work.layer, "sky"))
    places = " and ".join(f"({each.real:g}, {each.imag:g})" for each in bracket.on_body)
    stack.text = (
        f"Your {size.diameter:g} mm screws go through the {work.noun} and the spacers, "
        f"{spec.thickness + rise:g} mm in all, and into the body's side at {places} mm in its own coordinates."
    )
    stack.through(work)
    for seat in seats:
        seat.drill(circle(spec.hole), "hole for a screw into the body")
        if rise:
            head = cylinder(size.head_diameter + HEAD_ROOM, -seat.depth - size.diameter, -seat.depth)
            work.keep_clear(SweptPiece(head, seat.place, "round"))
            stack.put("spacer", spacer(spec, spec.post, spec.hole, rise), seat, fixed_to=work.name)
    return stack
