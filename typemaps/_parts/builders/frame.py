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

from ..._geometry.csg.meshes import bounds_of
from ..._geometry.csg.shapes import Compound, Prism, around, circle, extruded, frame_along, moved, rectangle
from ..._geometry.regions import Array
from ..._kinematics.frames import point
from ..model import Body, Part

_HEADROOM = 5.0  # between the base and what moves over it, with room for the head of a mounting screw


@dataclass(frozen=True, eq=False)
class Upright:
    frame: Array  # Z runs through its holes, from its first face
    depth: float
    hole: float
    rim: float  # from the centre of a hole to the edge
    centres: tuple[tuple[float, float], ...] = ((0.0, 0.0),)


def base_plate(points: Array, thickness: float, hole: float) -> Prism:
    """Under the points, with a mounting hole beyond each corner."""
    margin = 2 * hole
    least = shapely.multipoints(points).oriented_envelope.buffer(margin, join_style="mitre")
    corners = around(shapely.get_coordinates(least).round(3), margin).corners
    return Prism(around(corners, margin), thickness, tuple(circle(hole, at) for at in corners))


def heights(bodies: Iterable[Body], frames: Mapping[str, Array], plane: Any = (1, 0, 0, 0)) -> tuple[float, float]:
    """The least and the greatest distance that the bodies reach from a plane: X, unless told otherwise."""
    ends = []
    for body in bodies:
        row, box = np.asarray(plane) @ frames[body.link][::30] @ body.at, bounds_of(body.part.shape)
        middle, half = row[:, :3] @ box.mean(axis=0) + row[:, 3], np.abs(row[:, :3]) @ (box[1] - box[0]) / 2
        ends += [(middle - half).min(), (middle + half).max()]
    return float(min(ends)), float(max(ends))


def frame_body(
    uprights: list[Upright], reach: tuple[float, float], up: int, thickness: float, hole: float
) -> tuple[Body, Array]:
    """The frame, with its base beyond `reach` and X pointing up (1) or down (-1), and the turn that stands it up."""
    rim = max(upright.rim for upright in uprights)
    floor = 5 * math.floor((min(up * reach[0], up * reach[1]) - max(_HEADROOM, rim)) / 5)
    bed = frame_along((up * (floor - thickness), 0, 0), (up, 0, 0), (0, 0, 1))
    to_bed = np.linalg.inv(bed)
    walls, bores, feet = [], [], []
    for upright in uprights:
        frame, centres = to_bed @ upright.frame, np.array(upright.centres)
        down = -frame[2, :2]
        across, middle = np.array([-down[1], down[0]]), centres.mean(axis=0)
        height = point(frame, *middle)[2]
        spread = np.ptp(centres @ across) / 2 + height / 10
        foot = [middle + down * height + across * way * spread for way in (-1, 1)]
        walls.append(moved(Prism(around([*centres, *foot], upright.rim), upright.depth), frame))
        bores += [moved(extruded(circle(upright.hole, at), -0.01, upright.depth + 0.01), frame) for at in centres]
        for way, z in product((-1, 1), (0, upright.depth)):
            x, y = middle + down * height + across * way * (spread + upright.rim)
            feet.append(point(frame, x, y, z)[:2])
    base = base_plate(np.array(feet), thickness, hole)
    far = 2 * float(np.abs(feet).max()) + 10 * rim
    beneath = extruded(rectangle(-far, far, -far, far), -far, thickness / 2)
    shape = Compound((base, Compound(tuple(walls), (beneath,))), tuple(bores))
    part = Part("ground", shape, "Frame", note=f"Screw it down through its four {hole:g} mm holes.")
    return Body("ground", part, "ground", bed), to_bed
