"""What a drawing shows of exact solids: their views, and their holes and outlines, read from the faces."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely
from OCP.Bnd import Bnd_Box
from OCP.BRepAdaptor import BRepAdaptor_Curve, BRepAdaptor_Surface
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepGProp import BRepGProp_Face
from OCP.GCPnts import GCPnts_QuasiUniformDeflection
from OCP.GeomAbs import GeomAbs_Cone, GeomAbs_Cylinder, GeomAbs_Plane
from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt, gp_Vec
from OCP.HLRAlgo import HLRAlgo_Projector
from OCP.HLRBRep import HLRBRep_Algo, HLRBRep_HLRToShape
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE
from OCP.TopExp import TopExp_Explorer
from OCP.TopoDS import TopoDS

from typemaps._geometry.arrays import Array

# The axes that run to the right and upwards in each view
VIEWS = {"From above": (0, 1), "From the front": (0, 2), "From the right": (1, 2)}
_DIGITS = 4  # of a mm, to which points are the same
_SMALL = 10.0**-_DIGITS


@dataclass(frozen=True)
class Detail:
    """A row of the table of holes."""

    kind: str
    at: tuple[float, float]
    size: str
    heights: tuple[float, float]
    is_hole: bool = False  # about that centre
    radius: float = 0.0  # if it is round
    edge: tuple[float, ...] = ()  # of an arc: a point on it


@dataclass(frozen=True)
class _Wall:
    """A face that stands square to the plan: a plane, or a cylinder with its centre and radius."""

    trace: Array  # (n, 2) in plan
    normals: Array  # (n, 2), out of the material
    heights: tuple[float, float]
    centre: tuple[float, float] | None
    radius: float

    @property
    def middle(self) -> Any:
        return shapely.Point(self.trace[len(self.trace) // 2])

    def closes(self, run: Any) -> bool:
        """Whether it is a flat between the two ends of an open run of walls."""
        return not self.centre and run.boundary.hausdorff_distance(shapely.MultiPoint(self.trace[::2])) < 10 * _SMALL


@dataclass(frozen=True)
class Figures:
    """Writes lengths, which are mm, in the unit of a drawing."""

    name: str
    unit: float
    decimals: int

    def __call__(self, value: float) -> str:
        return f"{round(value / self.unit, self.decimals) + 0.0:.{self.decimals}f}".rstrip("0").rstrip(".")


def extent_of(solids: Sequence[Any]) -> Array:
    """(2, 3): the lowest and the highest corner."""
    box = Bnd_Box()
    for solid in solids:
        BRepBndLib.AddOptimal_s(solid, box, False, False)
    return np.array([box.CornerMin().Coord(), box.CornerMax().Coord()])


def view_of(solids: Sequence[Any], view: str, tolerance: float, hidden: bool) -> tuple[list[Any], Any]:
    """The visible lines of each solid, and the hidden lines of all if asked for, as shapely's lines."""
    right, up = np.eye(3)[list(VIEWS[view])]
    remover = HLRBRep_Algo()
    for solid in solids:
        remover.Add(solid)
    remover.Projector(HLRAlgo_Projector(gp_Ax2(gp_Pnt(), gp_Dir(*np.cross(right, up)), gp_Dir(*right))))
    remover.Update()
    remover.Hide()
    found = HLRBRep_HLRToShape(remover)

    def lines(*compounds: Any) -> Any:
        runs = []
        for edge in (edge for each in compounds for edge in _within(each, TopAbs_EDGE)):
            points = GCPnts_QuasiUniformDeflection(BRepAdaptor_Curve(TopoDS.Edge(edge)), tolerance)
            runs.append([points.Value(i + 1).Coord()[:2] for i in range(points.NbPoints())])
        return shapely.MultiLineString([np.round(run, _DIGITS) for run in runs if len(run) > 1])

    visible = [lines(found.VCompound(solid), found.OutLineVCompound(solid)) for solid in solids]
    return visible, lines(found.HCompound(), found.OutLineHCompound()) if hidden else lines()


def details_of(solid: Any, figure: Figures) -> tuple[list[Detail], bool]:
    """Its holes, bosses and outlines along Z, and whether these account for every face that is not level."""
    details, complete = [], True
    walls: dict[tuple[float, float], list[_Wall]] = {}
    for face in map(TopoDS.Face, _within(solid, TopAbs_FACE)):
        found = _read(face, figure)
        if isinstance(found, _Wall):
            walls.setdefault(found.heights, []).append(found)
        elif isinstance(found, Detail):
            details.append(found)
        else:
            complete &= found
    for alike in walls.values():
        traces = shapely.MultiLineString([wall.trace.round(_DIGITS) + 0.0 for wall in alike])
        for ring in shapely.get_parts(shapely.line_merge(traces)):
            complete &= ring.is_closed
            own = [wall for wall in alike if ring.distance(wall.middle) < 10 * _SMALL]
            own.sort(key=lambda wall: ring.project(wall.middle))
            # A set screw's hole cuts the flat of a D-hole in two, and neither piece is as high as the hole.
            flats = (wall for each in walls.values() for wall in each if not ring.is_closed and wall.closes(ring))
            if ring.is_closed:
                details += _described(own, ring, figure)
            elif all(wall.centre for wall in own) and (flat := next(flats, None)):
                details += _described([*own, flat], ring, figure)
    return details, complete


def _within(shape: Any, kind: Any) -> Iterator[Any]:
    explorer = TopExp_Explorer(shape, kind)
    while explorer.More():
        yield explorer.Current()
        explorer.Next()


def _read(face: Any, figure: Figures) -> _Wall | Detail | bool:
    """A wall, a countersink, or else whether the face is level."""
    surface, oriented = BRepAdaptor_Surface(face), BRepGProp_Face(face)
    kind = surface.GetType()
    if kind not in (GeomAbs_Plane, GeomAbs_Cylinder, GeomAbs_Cone):
        return False

    def sampled(us: Any, vs: Any) -> tuple[Array, Array]:
        rows = []
        for u, v in np.broadcast(us, vs):
            oriented.Normal(u, v, point := gp_Pnt(), normal := gp_Vec())
            rows.append((point.Coord(), normal.Coord()))
        points, normals = np.array(rows).transpose(1, 0, 2)
        return points, normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-12)

    us = surface.FirstUParameter(), surface.LastUParameter()
    vs = surface.FirstVParameter(), surface.LastVParameter()
    low, high = extent_of([face])[:, 2].round(_DIGITS).tolist()
    if kind == GeomAbs_Plane:
        normal = sampled(us[0], vs[0])[1][0]
        if abs(normal[2]) > 1e-7:
            return high - low < _SMALL
        corners = [BRepAdaptor_Curve(TopoDS.Edge(edge)) for edge in _within(face, TopAbs_EDGE)]
        ends = np.array(
            [each.Value(at).Coord() for each in corners for at in (each.FirstParameter(), each.LastParameter())]
        )
        first, last = ends[np.argsort(ends[:, :2] @ (-normal[1], normal[0]))[[0, -1]], :2]
        return _Wall(np.linspace(first, last, 3), np.tile(normal[:2], (3, 1)), (low, high), None, 0.0)
    round_face = surface.Cylinder() if kind == GeomAbs_Cylinder else surface.Cone()
    if abs(round_face.Axis().Direction().Z()) < 1 - 1e-12:
        return False
    centre = round_face.Location().Coord()[:2]
    if kind == GeomAbs_Cylinder:
        points, normals = sampled(np.linspace(*us, 33), vs[0])
        return _Wall(points[:, :2], normals[:, :2], (low, high), centre, round_face.Radius())
    if us[1] - us[0] < math.tau - _SMALL:
        return False
    points, normals = sampled(us[0], vs)
    spokes = points[points[:, 2].argsort(), :2] - centre
    size = " to ".join(f"Ø{figure(2 * radius)}" for radius in np.linalg.norm(spokes, axis=1))
    is_hole = bool(spokes.sum(axis=0) @ normals.sum(axis=0)[:2] < 0)
    return Detail("Countersink" if is_hole else "Cone", centre, size, (low, high), is_hole)


def _described(walls: list[_Wall], ring: Any, figure: Figures) -> list[Detail]:
    """A closed loop of walls, in order: by its name if it has one, and else by its arcs and corners."""
    first, middle = walls[0], len(walls[0].trace) // 2
    is_hole = shapely.Polygon(ring).contains(shapely.Point(first.trace[middle] + 0.01 * first.normals[middle]))
    arcs, flats = [wall for wall in walls if wall.centre], [wall for wall in walls if not wall.centre]
    if arcs and len(flats) < 2 and np.ptp([(*(arc.centre or ()), arc.radius) for arc in arcs], axis=0).max() < _SMALL:
        centre, radius = arcs[0].centre, arcs[0].radius
        assert centre
        whole = Detail("Hole" if is_hole else "Round", centre, f"Ø{figure(2 * radius)}", first.heights, is_hole, radius)
        if not flats:
            return [whole]
        across = radius + float((flats[0].trace[0] - centre) @ flats[0].normals[0]) * (-1 if is_hole else 1)
        return [replace(whole, kind=f"D-{whole.kind.lower()}", size=f"{whole.size}, flat {figure(across)}")]
    if len(flats) == 6 and not arcs:
        corners = np.concatenate([wall.trace[::2] for wall in flats])
        x, y = corners.mean(axis=0).tolist()
        sides = [np.linalg.norm(wall.trace[0] - wall.trace[-1]) for wall in flats]
        if np.ptp([*sides, *np.linalg.norm(corners - (x, y), axis=1)]) < _SMALL:
            size = f"{figure(math.sqrt(3) * float(sides[0]))} A/F"
            return [Detail("Hex hole" if is_hole else "Hexagon", (x, y), size, first.heights, is_hole)]
    kind, details = "Opening" if is_hole else "Outline", []
    for wall, following in zip(walls, (*walls[1:], first), strict=True):
        if wall.centre:
            details.append(
                Detail(kind, wall.centre, f"R{figure(wall.radius)}", wall.heights, edge=wall.middle.coords[0])
            )
        for end, start in ((0, 0), (0, -1), (-1, 0), (-1, -1)):
            meet = np.abs(wall.trace[end] - following.trace[start]).max() < 10 * _SMALL
            if meet and np.abs(wall.normals[end] - following.normals[start]).max() > _SMALL:
                details.append(Detail(kind, tuple(wall.trace[end].tolist()), "corner", wall.heights))
    return details
