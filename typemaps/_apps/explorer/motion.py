"""A design's motion as points for the page to join up."""

import math
from itertools import pairwise
from typing import Any

import numpy as np

from typemaps._classify.report import pose_columns
from typemaps._draw.palette import LINK_COLOURS
from typemaps._draw.skeleton import COUPLER_POINT, Skeleton
from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import carried, unit
from typemaps._linkage.chain import Pose
from typemaps._linkage.circuits import loop
from typemaps._linkage.constraints import GROUND
from typemaps._linkage.designs.design import Design, driven_run
from typemaps._linkage.designs.drive import Drive
from typemaps._linkage.loads.bodies import Spot
from typemaps._linkage.structure import Joint

from .joints import ways_of

_STEPS, _ARC_PIECES = 180, 10
_RADIUS = 10_000  # points travel as whole numbers, which JSON writes several times faster
_FAR = 3.0  # times a joint's usual distance: a slide that runs off further is left out of the picture
_TELLING = 1 / 6  # of a turn: at 0° a crank lies along the ground, and hides it
_CURVES = {"transmission_angle": ("Transmission angle", "°"), "tr": ("Transmission ratio", "")}


def motion_of(design: Design, drive: Drive | None) -> dict[str, Any]:
    """Under "circuits", each way of assembly, with the design's own first.

    A circuit's "points" are (steps, count, 3), and the rest index them. A point lies at "centre" + "scale" × point /
    "radius" in the user's coordinates.
    """
    family, ways = design.family, ways_of(design)
    own = ways.index(design.start) if ways else 0
    loops = [loop(design.chain, way, design.span if way == design.start else None, _STEPS) for way in ways]
    poses = [design.pose(*each) for each in loops[own:] + loops[:own]]
    loaded = drive.pose(poses[0]) if poses and drive and drive.loads.act else None
    return {
        "planar": family.planar,
        "flat": family.planar and np.allclose(design.frame[2], [0, 0, 1, 0]),  # and drawn in X and Y
        "colours": LINK_COLOURS | (Skeleton(design).colours if family.solver else {}),
        "way": own,
        "first": 0 if design.angle is not None or design.span or family.solver else round(_TELLING * _STEPS),
        "steps_in_turn": _STEPS,
        "circuits": [_circuit(design, pose) for pose in poses],
        "working": _working(design) if design.connects and design.span else None,
        "curves": _curves(design, poses[0], drive, loaded) if poses else [],
        "joint_forces": {name: _numbers(at) for name, at in ((loaded and loaded.joint_forces) or {}).items()},  # N
        "loads": _places_of_loads(drive, poses[0]) if drive and loaded and family.planar else {},
    }


def _working(design: Design) -> dict[str, float]:
    """The output's travel, and the worst transmission angle if there is one, over the working range alone."""
    columns = pose_columns(design.chain, driven_run(design))
    found = {"travel": np.ptp(columns["travel"])}
    if (angles := columns.get("transmission_angle")) is not None:
        found["transmission_angle"] = np.minimum(angles, 180 - angles).min()
    return {name: float(value) for name, value in found.items() if np.isfinite(value)}


def _curves(design: Design, pose: Pose, drive: Drive | None, loaded: Pose | None) -> list[dict[str, Any]]:
    """Against the input's angle. What is unbounded, at a dead centre, is None."""
    if design.family.solver:  # its columns hold the output's rates too, which are a sixth of a drag's work
        angles = np.array(list((pose.transmission_angles or {}).values()))
        columns = {"transmission_angle": np.minimum(angles, 180 - angles).min(axis=0)} if len(angles) else {}
    else:
        columns = pose_columns(design.chain, pose)
    found = [(name, *_CURVES[name], columns[name]) for name in _CURVES if name in columns][:1]
    if drive:
        quantities = drive.quantities(pose.input, drive.design.chain.outputs(pose.input, pose.branch), pose.branch)
        if loaded and loaded.torque is not None and drive.loads.beyond_load:  # it may drive the input: a sign matters
            quantities["input_torque"] = loaded.torque
        for name, values in quantities.items():
            found.append((name, name.replace("_", " ").capitalize(), drive_unit(drive, name), values))
        if loaded and loaded.force is not None:
            found.append(("force", "Input force", "N", loaded.force))
    return [
        {"name": name, "label": label, "unit": measure, "values": _numbers(values)}
        for name, label, measure, values in found
    ]


def _places_of_loads(drive: Drive, pose: Pose) -> dict[str, Any]:
    """(steps, 2) for each force's point, and for both ends of each spring."""
    design, applied = drive.design, drive.loads.applied(drive.design.chain.values)

    def track(spot: Spot) -> Any:
        places = carried(design.frame if spot.body == GROUND else pose.frames[spot.body], spot.at)[..., :2]
        return np.broadcast_to(np.nan_to_num(places), (len(pose.input), 2)).round(3).tolist()

    return {
        "forces": [track(spot) for spot, _ in applied.forces],
        "springs": [list(map(track, spring.ends)) for spring in applied.springs],
    }


def drive_unit(drive: Drive, quantity: str) -> str:
    return drive.unit_of(quantity).replace("length", "mm")


def _numbers(values: Array) -> list[float | None]:
    return [float(f"{at:.6g}") if math.isfinite(at) else None for at in values.tolist()]


def _circuit(design: Design, pose: Pose) -> dict[str, Any]:
    skeleton, joints = Skeleton(design), dict(pose.joints)
    middle = skeleton.structure.centre
    centre, radius = _bounds(pose, next(iter(joints)) if design.family.solver else skeleton.structure.input.name)
    if middle:
        centre = joints[middle][0]
        radius = max(float(np.linalg.norm(at[0] - centre)) for at in joints.values())
    tracks = [(at - centre) / radius for at in joints.values()]
    index = {name: number for number, name in enumerate(joints)}

    def added(more: Array) -> list[int]:
        tracks.extend((more - centre) / radius)
        return list(range(len(tracks) - len(more), len(tracks)))

    def through(names: tuple[str, ...]) -> list[int]:
        is_curved = middle and middle not in names
        return added(skeleton.through(joints, names, _ARC_PIECES)) if is_curved else [index[name] for name in names]

    def axis(joint: Joint) -> list[int]:
        if design.family.solver:  # its guide may move
            return added(skeleton.axis(joint, pose, radius / 2))
        ends = np.nan_to_num(skeleton.axis(joint, pose, radius)).reshape(-1, 3)
        along = pose.frames[joint.second.body][0, :3, 2]
        reach = np.clip((ends - centre) @ along, -2 * radius, 2 * radius)
        line = ends[0] + (np.array([[reach.min()], [reach.max()]]) - (ends[0] - centre) @ along) * along
        return added(np.repeat(line[:: design.sense, None], len(pose.input), axis=1))

    bars = [{"link": link, "ends": ends} for link, names in skeleton.bars for ends in pairwise(through(names))]
    shafts = [
        {"ends": axis(joint), "guide": joint in skeleton.guides, "runner": joint.runner}
        for joint in (*skeleton.shafts, *skeleton.guides)
    ]
    marks = [{"name": name, "at": index[name], "kind": kind} for name, kind in skeleton.marks.items()]
    plates: list[dict[str, Any]] = [{"link": link, "ends": through(names)} for link, names in skeleton.plates]
    plate = [number for each in plates for number in each["ends"]]
    if design.family.solver:
        marks += [
            {"name": name, "at": at, "kind": "corner"} for name, at in index.items() if name not in skeleton.marks
        ]
    if design.family.coupler and not plate:  # from where one is pulled out
        between = np.mean([joints[name] - centre for name in skeleton.coupler_ends], axis=0)
        spare = added(centre + (radius * unit(between) if middle else between)[None])[0]
        marks.append({"name": COUPLER_POINT, "at": spare, "kind": "spare"})
    # A slide may pass through infinity, which JSON cannot hold.
    points = np.clip(np.nan_to_num(np.stack(tracks, axis=1), nan=_FAR), -10 * _FAR, 10 * _FAR)
    return {
        "input": pose.input.tolist(),
        "output": np.nan_to_num(pose.output).tolist(),
        "branch": pose.branch.tolist(),
        "points": np.round(points * _RADIUS).astype(int).tolist(),
        "radius": _RADIUS,
        "centre": centre.tolist(),
        "scale": radius,
        "extent": np.minimum(np.abs(points).max(axis=(0, 1)), 1.25).tolist(),
        "bars": bars,
        "plate": plate,
        "plates": plates,
        "joints": marks,
        "shafts": shafts,
        "sphere": bool(middle),
    }


def _bounds(pose: Pose, fixed: str) -> tuple[Array, float]:
    points = np.array(list(pose.joints.values()))
    sizes = np.nan_to_num(np.linalg.norm(points - pose.joints[fixed], axis=2), nan=np.inf)
    near = points[sizes <= _FAR * np.quantile(sizes, 0.25, axis=1, method="lower").max()]
    centre = (near.min(axis=0) + near.max(axis=0)) / 2
    return centre, float(np.linalg.norm(near - centre, axis=1).max()) or 1.0
