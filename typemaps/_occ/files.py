"""STEP files of named and coloured shapes. CadQuery is not used, as importing it takes longer than a whole map."""

from collections.abc import Sequence
from pathlib import Path

from OCP.IFSelect import IFSelect_RetDone
from OCP.Interface import Interface_Static
from OCP.Message import Message
from OCP.Quantity import Quantity_Color, Quantity_TOC_sRGB
from OCP.STEPCAFControl import STEPCAFControl_Writer
from OCP.STEPControl import STEPControl_Reader
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDocStd import TDocStd_Document
from OCP.TopLoc import TopLoc_Location
from OCP.XCAFDoc import XCAFDoc_ColorSurf, XCAFDoc_DocumentTool

from .shapes import Shape

Member = tuple[str, str, Shape]  # an ASCII name, "#RRGGBB" and the shape

Message.DefaultMessenger_s().ChangePrinters().Clear()


def write(path: Path, members: Sequence[Member], assembly: str | None = None) -> None:
    """In millimetres; as one assembly if that is named. Raises OSError unless the whole file was written."""
    document = TDocStd_Document(TCollection_ExtendedString("XmlXCAF"))
    XCAFDoc_DocumentTool.SetLengthUnit_s(document, 0.001)
    shapes = XCAFDoc_DocumentTool.ShapeTool_s(document.Main())
    colours = XCAFDoc_DocumentTool.ColorTool_s(document.Main())
    if assembly:
        root = shapes.NewShape()
        TDataStd_Name.Set_s(root, TCollection_ExtendedString(assembly))
    for name, colour, shape in members:
        labels = [shapes.AddShape(shape, False)]
        channels = (channel / 255 for channel in bytes.fromhex(colour[1:]))
        colours.SetColor(labels[0], Quantity_Color(*channels, Quantity_TOC_sRGB), XCAFDoc_ColorSurf)
        if assembly:
            labels.append(shapes.AddComponent(root, labels[0], TopLoc_Location()))
        for label in labels:
            TDataStd_Name.Set_s(label, TCollection_ExtendedString(name))
    shapes.UpdateAssemblies()

    writer = STEPCAFControl_Writer()
    # These are settings of the whole process, which CadQuery changes too.
    Interface_Static.SetCVal_s("write.step.unit", "MM")
    Interface_Static.SetIVal_s("write.stepcaf.subshapes.name", 0)
    Interface_Static.SetIVal_s("write.surfacecurve.mode", 0)  # curves in the faces' parameters would double the file
    Interface_Static.SetIVal_s("write.precision.mode", -1)  # with a larger one, readers merge short edges
    if not (writer.Transfer(document) and writer.Write(str(path)) == IFSelect_RetDone):
        raise OSError(f"OpenCascade could not write {path.name}")


def read(path: Path) -> Shape | None:
    reader = STEPControl_Reader()
    if reader.ReadFile(str(path)) != IFSelect_RetDone:
        return None
    reader.SetSystemLengthUnit(1.0)
    return reader.OneShape() if reader.TransferRoots() else None
