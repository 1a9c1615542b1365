"""Prisms, spheres and their booleans as exact solids, built with CadQuery."""

import cadquery as cq

from .._geometry.csg.meshes import TOLERANCE, mesh_of
from .._geometry.csg.shapes import Moved, Outline, Prism, Rounded, Shape, Sphere, edges
from . import components


def solid_of(shape: Shape) -> components.Shape:
    """Checked against the mesh that was swept, as OpenCascade's booleans can go wrong without a word."""
    solid, mesh = _build(shape), mesh_of(shape)
    if not solid.isValid() or abs(solid.Volume() - mesh.volume()) > 2 * TOLERANCE * mesh.surface_area():
        raise ValueError("OpenCascade built an invalid solid")
    solids = solid.Solids()
    return (solids[0] if len(solids) == 1 else solid).wrapped


def _build(shape: Shape) -> cq.Shape:
    if isinstance(shape, Prism):
        holes = [_wire(hole) for hole in shape.holes]
        return cq.Solid.extrudeLinear(_wire(shape.outline), holes, cq.Vector(0, 0, shape.height))
    if isinstance(shape, Sphere):
        return cq.Solid.makeSphere(shape.radius, angleDegrees1=-90, angleDegrees2=90)
    if isinstance(shape, Moved):
        return _build(shape.shape).moved(cq.Location(components.location_of(shape.rows)))
    whole, *others = map(_build, shape.added)
    for other in others:
        whole = whole.fuse(other)
    for tool in shape.removed:
        whole = whole.cut(_build(tool))
    return whole.clean()


def _wire(outline: Outline) -> cq.Wire:
    if isinstance(outline, Rounded) and len(outline.corners) == 1:
        return cq.Wire.makeCircle(outline.radius, cq.Vector(*outline.corners[0]), cq.Vector(0, 0, 1))
    run = []
    for (x, y), (u, v), bulge in edges(outline):
        start, end = cq.Vector(x, y), cq.Vector(u, v)
        middle = (start + end) / 2 + cq.Vector(v - y, x - u) * (bulge / 2)
        run.append(cq.Edge.makeThreePointArc(start, middle, end) if bulge else cq.Edge.makeLine(start, end))
    return cq.Wire.assembleEdges(run)
