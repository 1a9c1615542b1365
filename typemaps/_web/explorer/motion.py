"""A linkage's motion as points for the page to join up, centred on the origin and scaled to a radius of 1."""

from itertools import pairwise
from typing import Any

import numpy as np

from ..._analysis.linkage import Linkage
from ..._analysis.pose import Pose
from ..._geometry.regions import Array
from ..._graphics.palette import LINK_COLOURS
from ..._kinematics.family import Family

_STEPS, _ARC_PIECES = 180, 10
_RADIUS = 10_000  # points travel as whole numbers, which JSON writes several times faster
_MARKED = ("pivot", "pin", "ball", "hub")  # the endings of the names of real joints; the rest are corners of links
_FAR = 3.0  # times a joint's usual distance: a slide that runs off further is left out of the picture


def motion_of(linkage: Linkage) -> dict[str, Any]:
    """Under "circuits", each way of assembly. Its "points" are (steps, count, 3), and the rest index them."""
    family = linkage._design.family
    # The highest first, which for a four-bar is the open one that textbooks draw.
    poses = sorted(linkage.circuits(_STEPS), key=lambda pose: -np.nansum([at[:, 1] for at in pose.joints.values()]))
    circuits = [_circuit(family, pose) for pose in poses]
    return {"planar": family.planar, "colours": LINK_COLOURS, "circuits": circuits}


def _circuit(family: Family, pose: Pose) -> dict[str, Any]:
    on_sphere = family.on_sphere
    centre, radius = (np.zeros(3), 1.0) if on_sphere else _bounds(pose)
    tracks = [(at - centre) / radius for at in pose.joints.values()]
    index = {name: number for number, name in enumerate(pose.joints)}

    def added(more: Array | list[Array]) -> list[int]:
        tracks.extend(more)
        return list(range(len(tracks) - len(more), len(tracks)))

    bars = []
    for link, names in family.bars:
        chain = [index[name] for name in names]
        if on_sphere and len(chain) == 2:
            chain = added(_arc(tracks[chain[0]], tracks[chain[1]]))
        if not (link == "output" and family.sliding):
            bars += [{"link": link, "ends": ends} for ends in pairwise(chain)]
    shafts = []
    for side in ("input", "output"):
        frame = pose.frames[side]
        slides = family.sliding and side == "output"
        if slides or not family.planar:
            places = [f"{side}_foot", f"{side}_pivot", "centre"]
            stops = [(frame[..., :3, 3] - centre) / radius, *(tracks[index[at]] for at in places if at in index)]
            ends = _shaft(np.vstack(stops[::-1]), frame[..., :3, 2].reshape(-1, 3)[0])
            shafts.append({"ends": added([np.tile(end, (_STEPS, 1)) for end in ends]), "guide": slides})
    joints = [
        {"at": number, "kind": "slider" if family.sliding and name == "output_pin" else kind}
        for name, number in index.items()
        if (kind := name.rpartition("_")[2]) in _MARKED
    ]
    # A slide may pass through infinity, which JSON cannot hold.
    points = np.clip(np.nan_to_num(np.stack(tracks, axis=1), nan=_FAR), -10 * _FAR, 10 * _FAR)
    seen = np.minimum(np.abs(points).max(axis=(0, 1)), 1.15)
    return {
        "input": np.round(pose.input, 3).tolist(),
        "output": np.nan_to_num(pose.output).tolist(),
        "points": np.round(points * _RADIUS).astype(int).tolist(),
        "radius": _RADIUS,
        "extent": seen.tolist(),
        "bars": bars,
        "joints": joints,
        "shafts": shafts,
        "sphere": on_sphere,
    }


def _bounds(pose: Pose) -> tuple[Array, float]:
    points = np.array(list(pose.joints.values()))
    sizes = np.nan_to_num(np.linalg.norm(points, axis=2), nan=np.inf)
    near = points[sizes <= _FAR * np.quantile(sizes, 0.25, axis=1, method="lower").max()]
    centre = (near.min(axis=0) + near.max(axis=0)) / 2
    return centre, float(np.linalg.norm(near - centre, axis=1).max()) or 1.0


def _arc(start: Array, end: Array) -> Array:
    """(pieces + 1, steps, 3) along the great circle between two points of the unit sphere."""
    angle = np.arccos(np.clip(np.sum(start * end, axis=-1, keepdims=True), -1, 1)) + 1e-9
    shares = np.linspace(0, 1, _ARC_PIECES + 1)[:, None, None]
    return (np.sin((1 - shares) * angle) * start + np.sin(shares * angle) * end) / np.sin(angle)


def _shaft(stops: Array, along: Array) -> Array:
    """(2, 3) ends of a line through the stops and a little beyond. The first stop is one that stays put."""
    reach = np.clip(np.nan_to_num((stops - stops[0]) @ along), -2, 2)
    return stops[0] + np.array([[reach.min() - 0.2], [reach.max() + 0.2]]) * along
