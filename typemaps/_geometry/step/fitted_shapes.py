"""A body of fitted faces as an OpenCascade shape."""

from collections import defaultdict
from typing import Any

import numpy as np
from OCP.BRep import BRep_Builder
from OCP.Geom import Geom_BSplineCurve, Geom_BSplineSurface, Geom_Line, Geom_Plane
from OCP.Geom2d import Geom2d_BSplineCurve
from OCP.gp import gp_Ax3, gp_Dir, gp_Pnt, gp_Pnt2d
from OCP.TColgp import TColgp_Array1OfPnt, TColgp_Array1OfPnt2d, TColgp_Array2OfPnt
from OCP.TColStd import TColStd_Array1OfInteger, TColStd_Array1OfReal
from OCP.TopoDS import (
    TopoDS_Compound,
    TopoDS_Edge,
    TopoDS_Face,
    TopoDS_Shell,
    TopoDS_Solid,
    TopoDS_Vertex,
    TopoDS_Wire,
)

from typemaps._geometry.arrays import Array

from .curves import trace
from .files import Shape
from .model import DEGREE, Brep, Edge, Face, Surface, greville

_PRECISION = 1e-7  # the kernel's own
_MARGIN = 1.3  # a gap is measured at samples, and the kernel takes other ones
_BUILDER = BRep_Builder()


def _filled(kind: Any, values: list[Any]) -> Any:
    array = kind(1, len(values))
    for index, value in enumerate(values, 1):
        array.SetValue(index, value)
    return array


def _knots(knots: Array) -> tuple[Any, Any]:
    values, counts = np.unique(knots, return_counts=True)
    return _filled(TColStd_Array1OfReal, values.tolist()), _filled(TColStd_Array1OfInteger, counts.tolist())


def _surface(surface: Surface) -> Any:
    if surface.height is None:
        x, _, z = surface.frame.tolist()
        return Geom_Plane(gp_Ax3(gp_Pnt(*surface.origin.tolist()), gp_Dir(*z), gp_Dir(*x)))
    points = np.stack([*np.meshgrid(*map(greville, surface.height.t), indexing="ij"), surface.height.c], axis=-1)
    poles = TColgp_Array2OfPnt(1, points.shape[0], 1, points.shape[1])
    for i, row in enumerate((surface.origin + points @ surface.frame).tolist(), 1):
        for j, point in enumerate(row, 1):
            poles.SetValue(i, j, gp_Pnt(*point))
    (u, u_counts), (v, v_counts) = map(_knots, surface.height.t)
    return Geom_BSplineSurface(poles, u, v, u_counts, v_counts, DEGREE, DEGREE)


def _span(edge: Edge) -> float:
    return float(np.linalg.norm(edge.poles[1] - edge.poles[0]) if edge.knots is None else edge.knots[-1])


def _curve(edge: Edge) -> Any:
    poles = [gp_Pnt(*pole) for pole in edge.poles.tolist()]
    if edge.knots is None:
        return Geom_Line(poles[0], gp_Dir(*(edge.poles[1] - edge.poles[0]).tolist()))
    return Geom_BSplineCurve(_filled(TColgp_Array1OfPnt, poles), *_knots(edge.knots), DEGREE)


def _curve_on(surface: Surface, edge: Edge) -> Any:
    poles = _filled(TColgp_Array1OfPnt2d, [gp_Pnt2d(u, v) for u, v, _ in surface.local(edge.poles).tolist()])
    if edge.knots is None:
        return Geom2d_BSplineCurve(poles, *_knots(np.repeat([0, _span(edge)], 2)), 1)
    return Geom2d_BSplineCurve(poles, *_knots(edge.knots), DEGREE)


def _made(shape: Shape, make: Any, members: list[Shape]) -> Shape:
    make(shape)
    for member in members:
        _BUILDER.Add(shape, member)
    return shape


class ShapeBuilder:
    """Faces share their edges and corners from the start, so nothing is left to sew."""

    def __init__(self, body: Brep) -> None:
        self._vertices: dict[int, Shape] = defaultdict(TopoDS_Vertex)
        self._edges: dict[Edge, Shape] = {}
        self._corners = body.corners()
        self.faces = faces = [self._face(face) for face in body.faces]
        members = []
        for group in body.groups:
            shells = [_made(TopoDS_Shell(), _BUILDER.MakeShell, [faces[each] for each in shell]) for shell in group]
            for shell in shells:
                shell.Closed(body.closed)
            members.append(_made(TopoDS_Solid(), _BUILDER.MakeSolid, shells) if body.closed else shells[0])
        self.shape = members[0] if len(members) == 1 else _made(TopoDS_Compound(), _BUILDER.MakeCompound, members)

    def _edge(self, edge: Edge) -> Shape:
        if edge not in self._edges:
            made = self._edges[edge] = TopoDS_Edge()
            tolerance = _PRECISION + _MARGIN * edge.gap
            _BUILDER.MakeEdge(made, _curve(edge), tolerance)
            ends = edge.poles[[0, -1]].tolist()
            for number, pole, last in zip(self._corners[edge], ends, (False, True), strict=True):
                vertex = self._vertices[number]
                if vertex.IsNull():
                    _BUILDER.MakeVertex(vertex, gp_Pnt(*pole), tolerance)
                _BUILDER.UpdateVertex(vertex, tolerance)
                _BUILDER.Add(made, vertex.Reversed() if last else vertex)
            _BUILDER.Range(made, 0.0, _span(edge))
        return self._edges[edge]

    def _lay(self, edge: Edge, surface: Surface, face: Shape) -> None:
        """The kernel measures an edge's gap at equal parameters, which is along the surface's height."""
        local = surface.local(np.linspace(edge.poles[0], edge.poles[1], 67) if edge.knots is None else trace(edge))
        tolerance = _PRECISION + _MARGIN * float(np.abs(surface.height(local[:, :2]) - local[:, 2]).max())
        _BUILDER.UpdateEdge(self._edges[edge], _curve_on(surface, edge), face, tolerance)
        for number in self._corners[edge]:
            _BUILDER.UpdateVertex(self._vertices[number], tolerance)

    def _face(self, face: Face) -> Shape:
        made = TopoDS_Face()
        _BUILDER.MakeFace(made, _surface(face.surface), _PRECISION)
        for loop in face.loops:
            edges = [self._edge(edge) if forwards else self._edge(edge).Reversed() for edge, forwards in loop]
            if face.surface.height is not None:
                for edge, _ in loop:
                    self._lay(edge, face.surface, made)
            wire = _made(TopoDS_Wire(), _BUILDER.MakeWire, edges)
            wire.Closed(True)
            _BUILDER.Add(made, wire)
        return made
