"""The parts and the guided body against what they should avoid, seen along Z: an obstacle fills every layer."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from typemaps._geometry.arrays import Array
from typemaps._linkage.designs.outlines import in_plan, polygons

from .making import Built
from .shapes.meshes import mesh_of

_TOUCH = 0.02  # mm: a shallower overlap is a touch. Meshes err by half of it.
INTRUDES = "These run into --avoid"
_NAMED = 3  # in a warning


def check_obstacles(made: Built) -> Built:
    """With the `parts_clearance` and the `intrusions`, the deepest first, and a warning of those."""
    machine, inputs = made.design.machine, made.swept.motion.pose.input
    if not (machine and machine.avoid):
        return made
    walls, gaps = shapely.union_all([polygons(each) for each in machine.avoid]), []
    intrusions: list[dict[str, Any]] = []
    shapely.prepare(walls)
    for name, outline, frames in _outlines(made):
        placed = in_plan(frames, outline)
        gap, pose = _least_gap(placed[:1] if np.allclose(placed, placed[0]) else placed, walls)
        gaps += [gap] * (name != "your body")
        if gap < -_TOUCH:
            intrusions.append({"body": name, "depth": round(-gap, 2), "input_angle": round(float(inputs[pose]), 1)})
    intrusions.sort(key=lambda each: -each["depth"])
    report = {"parts_clearance": round(max(min(gaps), 0.0), 2), "intrusions": intrusions}
    warnings = [each for each in made.warnings if not str(each).startswith(INTRUDES)]  # of a part since replaced
    warnings += [_warning(intrusions, made)] if intrusions else []
    return replace(made, obstacles=report, warnings=warnings)


def _warning(intrusions: list[dict[str, Any]], made: Built) -> str:
    unit = made.design.family.input.suffix(" mm")
    each = "; ".join(
        f"{one['body']} by {one['depth']:g} mm at input {one['input_angle']:g}{unit}" for one in intrusions[:_NAMED]
    )
    more = f", among {len(intrusions)} bodies" * (len(intrusions) > _NAMED)
    return (
        f"{INTRUDES}: {each}{more}. Cut it back, or keep the joints further from it, as with synth's --pins-in and "
        f"--pivots-in: the links reach {made.spec.width / 2:g} mm round each."
    )


def _outlines(made: Built) -> Iterator[tuple[str, Array, Array]]:
    """Each with its frames. The pattern of holes is left out, as it is no part of the machine."""
    model, machine = made.swept.model, made.design.machine
    for body in model.bodies:
        if body.name != "ground" or made.spec.frame != "none":
            frames = model.poses(body, slice(None))
            rings = mesh_of(body.part.spun or body.part.shape).transform(frames[0, :3]).project().to_polygons()
            ring = max(rings, key=lambda ring: shapely.Polygon(ring).area)
            yield body.name, ring @ [1, 1j], frames @ np.linalg.inv(frames[0])
    if machine and machine.body is not None:
        yield "your body", machine.body, model.frames[made.design.guided_link]


def _least_gap(placed: Array, walls: Any) -> tuple[float, int]:
    """Of (poses, vertices), with its pose. An overlap is negative: what must be pared off the walls, by bisection."""
    outlines = polygons(placed)
    if not len(hits := np.flatnonzero(shapely.intersects(walls, outlines))):
        return float(shapely.distance(walls, outlines).min()), 0
    low, high = 0.0, float(shapely.minimum_bounding_radius(walls))
    while high - low > _TOUCH / 10:
        pared = walls.buffer(-(middle := (low + high) / 2))
        shapely.prepare(pared)
        deeper = hits[shapely.intersects(pared, outlines[hits])]
        low, high, hits = (middle, high, deeper) if len(deeper) else (low, middle, hits)
    return -low, int(hits[0])
