"""The shapes of a mechanism's parts as exact solids. CadQuery is not needed for it, and is slow to import."""

import io
from typing import Any

from OCP.BRep import BRep_Builder
from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut, BRepAlgoAPI_Fuse
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge, BRepBuilderAPI_MakeFace, BRepBuilderAPI_MakeWire
from OCP.BRepCheck import BRepCheck_Analyzer
from OCP.BRepGProp import BRepGProp
from OCP.BRepPrimAPI import BRepPrimAPI_MakeCone, BRepPrimAPI_MakePrism, BRepPrimAPI_MakeSphere
from OCP.BRepTools import BRepTools
from OCP.GC import GC_MakeArcOfCircle
from OCP.gp import gp_Ax2, gp_Circ, gp_Dir, gp_Pln, gp_Pnt, gp_Vec
from OCP.GProp import GProp_GProps
from OCP.ShapeUpgrade import ShapeUpgrade_UnifySameDomain
from OCP.TopAbs import TopAbs_SOLID
from OCP.TopExp import TopExp_Explorer
from OCP.TopoDS import TopoDS_Shape

from typemaps._geometry.step import files as components

from .meshes import TOLERANCE, mesh_of
from .shapes import Bar, Cone, Moved, Outline, Prism, Rounded, Shape, Sphere, UserSolid, edges


def solid_of(shape: Shape) -> components.Shape:
    """Checked against the mesh that was swept, as OpenCascade's booleans can go wrong without a word."""
    mesh, rough = mesh_of(shape), _build(shape)
    unifier = ShapeUpgrade_UnifySameDomain(rough, True, True, True)
    unifier.AllowInternalEdges(False)
    unifier.Build()
    for solid in (unifier.Shape(), rough):  # uniting faces can spoil a sound solid
        found = GProp_GProps()
        BRepGProp.VolumeProperties_s(solid, found)
        is_like = abs(found.Mass() - mesh.volume()) <= 2 * TOLERANCE * mesh.surface_area()
        if is_like and BRepCheck_Analyzer(solid).IsValid():
            solids = TopExp_Explorer(solid, TopAbs_SOLID)
            first = solids.Current()
            solids.Next()
            return solid if solids.More() else first
    raise ValueError("OpenCascade built an invalid solid")


def _build(shape: Shape) -> Any:
    if isinstance(shape, Prism):
        face = BRepBuilderAPI_MakeFace(gp_Pln(), _wire(shape.outline))
        for hole in map(_wire, shape.holes):
            hole.Reverse()
            face.Add(hole)
        return BRepPrimAPI_MakePrism(face.Face(), gp_Vec(0, 0, shape.height)).Shape()
    if isinstance(shape, Sphere):
        return BRepPrimAPI_MakeSphere(shape.radius).Shape()
    if isinstance(shape, Cone):
        return BRepPrimAPI_MakeCone(shape.bottom / 2, shape.top / 2, shape.height).Shape()
    if isinstance(shape, Bar):
        return _build(shape.cylinder)
    if isinstance(shape, UserSolid):
        BRepTools.Read_s(solid := TopoDS_Shape(), io.BytesIO(shape.brep), BRep_Builder())
        return solid
    if isinstance(shape, Moved):
        return _build(shape.shape).Moved(components.location_of(shape.rows))
    whole, *others = map(_build, shape.added)
    for other in others:
        whole = BRepAlgoAPI_Fuse(whole, other).Shape()
    for tool in shape.removed:
        whole = BRepAlgoAPI_Cut(whole, _build(tool)).Shape()
    return whole


def _wire(outline: Outline) -> Any:
    wire = BRepBuilderAPI_MakeWire()
    if isinstance(outline, Rounded) and len(outline.corners) == 1:
        axis = gp_Ax2(gp_Pnt(*outline.corners[0], 0), gp_Dir(0, 0, 1))
        wire.Add(BRepBuilderAPI_MakeEdge(gp_Circ(axis, outline.radius)).Edge())
        return wire.Wire()
    for (x, y), (u, v), bulge in edges(outline):
        start, end = gp_Pnt(x, y, 0), gp_Pnt(u, v, 0)
        if bulge:
            middle = gp_Pnt((x + u + (v - y) * bulge) / 2, (y + v + (x - u) * bulge) / 2, 0)
            wire.Add(BRepBuilderAPI_MakeEdge(GC_MakeArcOfCircle(start, middle, end).Value()).Edge())
        else:
            wire.Add(BRepBuilderAPI_MakeEdge(start, end).Edge())
    return wire.Wire()
