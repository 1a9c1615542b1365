"""OpenCascade made safe to call: it prints nothing, and a STEP file that was not written whole is an OSError.

Importing this module silences the kernel, whose failures would otherwise go to standard output.
"""

import os
import threading
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

import cadquery as cq
import numpy as np
from cadquery.occ_impl.exporters.assembly import exportAssembly
from OCP.gp import gp_Trsf
from OCP.IFSelect import IFSelect_RetDone
from OCP.Message import Message

Unit = Literal["mm", "inch"]
_TRAILER = b"END-ISO-10303-21;"
_WRITING = threading.Lock()  # the unit of a STEP file is a setting of the whole process

Message.DefaultMessenger_s().ChangePrinters().Clear()


@dataclass(frozen=True)
class Component:
    """One body of an assembly."""

    name: str  # ASCII, as the writer corrupts other letters, and unique in its assembly
    shape: cq.Shape
    colour: str  # "#RRGGBB"
    placement: Any = None  # a rigid (4, 4) matrix, or None to leave the shape where it is


def location(matrix: Any) -> cq.Location:
    """From a rigid (4, 4) matrix."""
    transform = gp_Trsf()
    transform.SetValues(*np.asarray(matrix, float)[:3].ravel().tolist())
    transform.SetScaleFactor(1.0)  # rounding leaves a scale, which locations may not have
    return cq.Location(transform)


def write_step(path: Path, shape: cq.Shape, unit: Unit = "mm") -> None:
    """The shape is in mm. `unit` is what the file declares, at the same physical size."""
    with _WRITING:
        status = shape.exportStep(str(path), outputUnit=unit.upper())
    _check(path, status == IFSelect_RetDone)


def assemble(name: str, components: Iterable[Component]) -> cq.Assembly:
    assembly = cq.Assembly(name=name)
    for each in components:
        placed = None if each.placement is None else location(each.placement)
        colour = cq.Color(*(channel / 255 for channel in bytes.fromhex(each.colour[1:])), 1.0)
        # A copy, as bodies that share a shape lose their own names in a STEP file.
        assembly.add(each.shape.copy(), name=each.name, color=colour, loc=placed)
    return assembly


def write_step_assembly(path: Path, name: str, components: Iterable[Component], unit: Unit = "mm") -> None:
    """As `write_step`, for named and coloured bodies."""
    assembly = assemble(name, components)
    with _WRITING:
        done = exportAssembly(assembly, str(path), outputUnit=unit.upper())
    _check(path, done)


def _check(path: Path, reported_done: bool) -> None:
    if reported_done:
        with open(path, "rb") as file:
            file.seek(max(os.path.getsize(path) - 64, 0))
            if _TRAILER in file.read():
                return
    raise OSError(f"OpenCascade could not write {Path(path).name}")
