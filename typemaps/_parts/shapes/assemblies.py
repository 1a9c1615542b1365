"""Components as a CadQuery assembly, for people to work on, and their own solids as shapes."""

import io
import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import cadquery as cq
import numpy as np
from OCP.BRepMesh import BRepMesh_IncrementalMesh

from typemaps._geometry.printing import manifold_of
from typemaps._geometry.step.files import Component, read_step

from .meshes import TOLERANCE
from .shapes import UserSolid


def assemble(name: str, components: Iterable[Component]) -> cq.Assembly:
    assembly = cq.Assembly(name=name)
    for each in components:
        # A copy, as bodies that share a shape lose their own names when the assembly is exported.
        shape = cq.Shape.cast(each.shape).copy()
        assembly.add(shape, name=each.name, color=cq.Color(*each.channels, 1.0), loc=cq.Location(each.location))
    return assembly


def read_solid(given: Any) -> UserSolid:
    """From a Workplane, a Shape or a STEP file. Raises ValueError or OSError with the reason."""
    if isinstance(given, str | os.PathLike):
        given = cq.Shape.cast(read_step(Path(given)))
    shapes = given.vals() if isinstance(given, cq.Workplane) else [given]
    solids = [solid for shape in shapes if isinstance(shape, cq.Shape) for solid in shape.Solids()]
    if not solids:
        raise ValueError("The part holds no solid")
    whole = solids[0].fuse(*solids[1:]) if solids[1:] else solids[0].copy()
    if not whole.isValid():
        raise ValueError("The part is not a valid solid")
    whole.exportBrep(brep := io.BytesIO())
    BRepMesh_IncrementalMesh(whole.wrapped, TOLERANCE, False, 0.3)  # CadQuery's own tolerance is relative to an edge
    points, triangles = whole.tessellate(1e6, 1e6)
    vertices, numbers = np.unique(np.round([each.toTuple() for each in points], 6) + 0.0, axis=0, return_inverse=True)
    faces = numbers[np.array(triangles)]
    faces = faces[(faces != np.roll(faces, 1, axis=1)).all(axis=1)]  # a sphere has empty triangles at its poles
    try:
        is_closed = not manifold_of(vertices, faces).is_empty()
    except Exception:  # manifold3d's error for an open mesh has no public class
        is_closed = False
    if not is_closed:
        raise ValueError("The part's surface could not be closed for the sweep")
    return UserSolid(brep.getvalue(), vertices, faces)
