"""Writing and reading STEP files of named and coloured shapes, from any thread, and the kernel's verdict on a shape."""

import os
import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from OCP.APIHeaderSection import APIHeaderSection_MakeHeader
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepBuilderAPI import BRepBuilderAPI_Transform
from OCP.BRepCheck import BRepCheck_Analyzer
from OCP.BRepGProp import BRepGProp, BRepGProp_Domain, BRepGProp_Face, BRepGProp_Vinert
from OCP.GeomAbs import GeomAbs_Plane
from OCP.gp import gp_Pnt, gp_Trsf
from OCP.GProp import GProp_GProps
from OCP.IFSelect import IFSelect_RetDone
from OCP.Interface import Interface_Static
from OCP.Message import Message
from OCP.Quantity import Quantity_Color, Quantity_TOC_sRGB
from OCP.STEPCAFControl import STEPCAFControl_Controller, STEPCAFControl_Writer
from OCP.STEPControl import STEPControl_Reader
from OCP.TCollection import TCollection_ExtendedString, TCollection_HAsciiString
from OCP.TDataStd import TDataStd_Name
from OCP.TDocStd import TDocStd_Document
from OCP.TopAbs import TopAbs_FACE, TopAbs_SOLID, TopAbs_VERTEX
from OCP.TopExp import TopExp_Explorer
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS
from OCP.XCAFDoc import XCAFDoc_ColorSurf, XCAFDoc_DocumentTool

from typemaps._geometry.arrays import Array

Shape = Any  # a TopoDS_Shape, in mm
_TRAILER = b"END-ISO-10303-21;"
_LOCK = threading.Lock()  # the translator's settings belong to the whole process
_COMMON = {"xstep.cascade.unit": "MM", "write.step.schema": "AP214IS", "write.stepcaf.subshapes.name": "On"}
_EXACT = {"write.surfacecurve.mode": "On", "write.precision.mode": "Average"}
# Curves in the faces' parameters would double the file, and with a larger precision readers merge short edges.
_FITTED = {"write.surfacecurve.mode": "Off", "write.precision.mode": "Min"}


@dataclass(frozen=True)
class Component:
    name: str  # ASCII, as the STEP writer corrupts other letters, and unique in its assembly
    shape: Shape
    colour: str  # "#RRGGBB"
    placement: Array | None = None  # in an assembly: a rigid (4, 4) matrix, or None to leave the shape where it is
    face_names: Sequence[str] = ()  # in the order of `faces_of`

    @property
    def channels(self) -> list[float]:
        """Red, green and blue in sRGB, from 0 to 1."""
        return [channel / 255 for channel in bytes.fromhex(self.colour[1:])]

    @property
    def location(self) -> TopLoc_Location:
        return TopLoc_Location() if self.placement is None else location_of(self.placement)


def location_of(matrix: Any) -> TopLoc_Location:
    """From a rigid (4, 4) matrix."""
    transform = gp_Trsf()
    transform.SetValues(*np.asarray(matrix, float)[:3].ravel().tolist())
    transform.SetScaleFactor(1.0)  # rounding leaves a scale, which locations may not have
    return TopLoc_Location(transform)


def _members(shape: Shape, kind: Any) -> Iterator[Shape]:
    explorer = TopExp_Explorer(shape, kind)
    while explorer.More():
        yield explorer.Current()
        explorer.Next()


def corners_of(shape: Shape) -> Array:
    return np.array([BRep_Tool.Pnt_s(TopoDS.Vertex(vertex)).Coord() for vertex in _members(shape, TopAbs_VERTEX)])


def faces_of(shape: Shape) -> list[Shape]:
    return list(_members(shape, TopAbs_FACE))


def solids_of(shape: Shape) -> list[Shape]:
    return list(_members(shape, TopAbs_SOLID))


def is_flat(face: Shape) -> bool:
    return bool(BRepAdaptor_Surface(TopoDS.Face(face), False).GetType() == GeomAbs_Plane)


def is_valid(shape: Shape) -> bool:
    return BRepCheck_Analyzer(shape).IsValid()


def extent(shape: Shape, closed: bool, adaptive: bool = False) -> float:
    """The volume of a closed shape, or the area of an open one. The fixed rule is quick, but can miss fine knots."""
    total = 0.0
    integrate = BRepGProp.VolumeProperties_s if closed else BRepGProp.SurfaceProperties_s
    for part in solids_of(shape) if closed else [shape]:
        properties = GProp_GProps()
        integrate(part, properties, *([1e-4] if adaptive else []))
        total += properties.Mass()
    return total


def cone_volume(face: Shape, apex: Array) -> float:
    """A face's share of its solid's `extent`, if the apex is the mean of that solid's `corners_of`."""
    face = TopoDS.Face(face)
    return BRepGProp_Vinert(BRepGProp_Face(face), BRepGProp_Domain(face), gp_Pnt(*apex.tolist())).Mass()


Message.DefaultMessenger_s().ChangePrinters().Clear()


def write_step(
    path: Path, components: Sequence[Component], assembly: str | None = None, *, unit: str = "mm", fitted: bool = False
) -> None:
    """Raises OSError unless the whole file was written.

    Args:
        assembly: the name of an assembly that holds the components in their places. Without one, none is moved.
        unit: "mm" or "inch". The file declares it, at the same physical size.
        fitted: whether edges lie on their faces only to within a tolerance, as those of a map do.
    """
    with _settings(_COMMON | (_FITTED if fitted else _EXACT) | {"write.step.unit": unit.upper()}):
        document, writer = _document(components, assembly), STEPCAFControl_Writer()
        done = writer.Transfer(document)
        if done:
            header = APIHeaderSection_MakeHeader(writer.ChangeWriter().Model())
            header.SetName(TCollection_HAsciiString(assembly or components[0].name))
            done = writer.Write(str(path)) == IFSelect_RetDone
    if not (done and _is_whole(path)):
        raise OSError(f"OpenCascade could not write {path.name}")


def read_step(path: Path) -> Shape:
    """All that the file holds, in mm. Raises OSError if that is nothing."""
    with _settings(_COMMON):
        reader = STEPControl_Reader()
        if reader.ReadFile(str(path)) == IFSelect_RetDone:
            reader.SetSystemLengthUnit(1.0)
            if reader.TransferRoots():
                return reader.OneShape()
    raise OSError(f"OpenCascade could not read {path.name}")


@contextmanager
def _settings(values: Mapping[str, str]) -> Iterator[None]:
    """Hold the translator with these settings, and then put back those of the program that called us."""
    with _LOCK:
        STEPCAFControl_Controller.Init_s()  # the settings do not exist before this
        before = {name: Interface_Static.CVal_s(name) for name in values}
        try:
            for name, value in values.items():
                if not Interface_Static.SetCVal_s(name, value):
                    raise ValueError(f"OpenCascade does not take {value} for {name}")
            yield
        finally:
            for name, value in before.items():
                Interface_Static.SetCVal_s(name, value)


def _document(components: Sequence[Component], assembly: str | None) -> TDocStd_Document:
    document = TDocStd_Document(TCollection_ExtendedString("XmlXCAF"))
    XCAFDoc_DocumentTool.SetLengthUnit_s(document, 0.001)
    shapes = XCAFDoc_DocumentTool.ShapeTool_s(document.Main())
    colours = XCAFDoc_DocumentTool.ColorTool_s(document.Main())
    if assembly:
        root = shapes.NewShape()
        TDataStd_Name.Set_s(root, TCollection_ExtendedString(assembly))
    for each in components:
        # A shape that is shared or has a location is written as a reference, which loses its name and colour.
        is_own = each.shape.Location().IsIdentity() and shapes.FindShape(each.shape).IsNull()
        labels = [shapes.AddShape(each.shape if is_own else _copy_in_place(each.shape), False)]
        colours.SetColor(labels[0], Quantity_Color(*each.channels, Quantity_TOC_sRGB), XCAFDoc_ColorSurf)
        for face, name in zip(faces_of(shapes.GetShape_s(labels[0])), each.face_names, strict=False):
            if name:
                plain = name.encode("ascii", "replace").decode()
                TDataStd_Name.Set_s(shapes.AddSubShape(labels[0], face), TCollection_ExtendedString(plain))
        if assembly:
            labels.append(shapes.AddComponent(root, labels[0], each.location))
        for label in labels:
            TDataStd_Name.Set_s(label, TCollection_ExtendedString(each.name))
    shapes.UpdateAssemblies()
    return document


def _copy_in_place(shape: Shape) -> Shape:
    """A copy whose location has been worked into its geometry."""
    return BRepBuilderAPI_Transform(shape.Located(TopLoc_Location()), shape.Location().Transformation(), True).Shape()


def _is_whole(path: Path) -> bool:
    """A full disk can cut a file short without the writer noticing."""
    with open(path, "rb") as file:
        file.seek(max(os.path.getsize(path) - 64, 0))
        return _TRAILER in file.read()
