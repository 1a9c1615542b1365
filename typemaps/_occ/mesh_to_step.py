"""From a tagged mesh to a STEP file that has been read back and checked."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from .._geometry.fitting.borders import Borders
from .._geometry.fitting.model import Body, Face
from .._geometry.fitting.patches import Patches
from .._geometry.fitting.truth import Truth
from .._geometry.labels import grouped
from .._geometry.mesh import Mesh
from .._geometry.regions import Array
from .._geometry.triangulation import Triangulation
from .components import Component, Shape
from .fitted_shapes import Builder
from .inspection import corners_of, extent, faces_of, is_valid, misjoined_corners, solids_of
from .step import read_step, write_step

_REPAIRS = 6
_MEASURED_TO = 8e-5  # of the volume
_MOST_TURNED = 4  # faces
_MOST_TO_REBUILD = 150  # faces
MAX_FACES = 40_000  # about 50 MB, and minutes for a CAD system to open


class ConversionError(RuntimeError):
    """No valid body could be made."""


@dataclass(frozen=True)
class Converted:
    shape: Shape
    planes: int
    splines: int
    facets: dict[int, tuple[int, float]]  # by tag: how many triangles are faces of their own, and their area
    gap: float  # the furthest that an edge lies from one of its faces


def convert(mesh: Mesh, tolerance: float, name: str, colour: str, path: Path) -> Converted:
    """Write a solid, or an open surface, whose triangles lie within the tolerance of their true surfaces."""
    patches = Patches(Triangulation.of(mesh), mesh.patch, Truth(mesh.surfaces, tolerance))
    borders = Borders(patches)
    for attempt in range(_REPAIRS + 1):
        if attempt == _REPAIRS:
            patches.facet_curved()
        if len(np.unique(patches.labels)) > MAX_FACES:
            raise ConversionError(f"it would need more than {MAX_FACES:,} faces")
        body = borders.body()
        shape = _best_measured(body, patches)
        write_step(path, [Component(name, shape, colour)], fitted=True)
        found = read_step(path)
        if not is_valid(found):
            borders.distrust(body, _invalid_patches(body, found), attempt)
            patches.facet_near(misjoined_corners(found), attempt * tolerance)
        elif _matches(found, body, patches.mesh, tolerance):
            return _summary(shape, body, patches)
        else:
            borders.distrust(body, _wrong_sized_patches(body, found, patches), attempt)
    path.unlink()
    raise ConversionError("its faces do not close into a valid body")


def _fitted_volume(patches: Patches) -> float:
    """The mesh's volume, and the layer between it and the fitted surfaces."""
    mesh = patches.mesh
    volume = mesh.volume
    for patch, rows in grouped(patches.labels).items():
        corners = mesh.vertices[mesh.triangles[rows]]
        distances, _ = patches.surfaces[patch].offsets((corners + np.roll(corners, 1, axis=1)).reshape(-1, 3) / 2)
        volume -= distances.reshape(-1, 3).mean(axis=1) @ mesh.areas[rows]
    return float(volume)


def _best_measured(body: Body, patches: Patches) -> Shape:
    """The body's shape, with each spline's parameters turned so that programs will report its volume correctly.

    Those built on OpenCascade integrate along one parameter at 61 points, however fine the knots. They can then be off
    by 1e-3, and by a different amount for each way of turning the parameters. The geometry is the same for all.
    """
    shape = Builder(body).shape
    curved = {patch: face.surface.height.c.size for patch, face in body.faces.items() if face.surface.height}
    if not body.closed or not curved or len(body.faces) > _MOST_TO_REBUILD:
        return shape
    volume = _fitted_volume(patches)
    error = abs(extent(shape, True) - volume)
    for patch in sorted(curved, key=curved.__getitem__, reverse=True)[:_MOST_TURNED]:
        face = body.faces[patch]
        for _ in range(3):
            if error < _MEASURED_TO * volume:
                return shape
            face = Face(face.surface.turned(), face.loops)
            other = replace(body, faces=body.faces | {patch: face})
            candidate = Builder(other).shape
            if (candidate_error := abs(extent(candidate, True) - volume)) < error:
                body, shape, error = other, candidate, candidate_error
    return shape


def _matches(shape: Shape, body: Body, mesh: Triangulation, tolerance: float) -> bool:
    """Whether it has the mesh's solids, and a volume that moving the mesh by the tolerance would explain."""
    area = float(mesh.areas.sum())
    if not body.closed:
        rim = mesh.lengths[mesh.twin < 0].sum()
        return abs(extent(shape, False) - area) <= 2 * tolerance * rim + 0.02 * area
    volume = mesh.volume
    errors = (abs(extent(shape, True, adaptive) - volume) for adaptive in (False, True))
    return len(solids_of(shape)) == len(body.groups) and any(error <= 0.7 * tolerance * area for error in errors)


def _identify(body: Body, faces: list[Shape]) -> list[int]:
    """The patch of each face that was read back, by the box around its corners."""

    def box(points: Array) -> Array:
        return np.append(points.min(axis=0), points.max(axis=0))

    corners = ([edge.poles[[0, -1]] for loop in face.loops for edge, _ in loop] for face in body.faces.values())
    boxes, patches = np.array([box(np.concatenate(each)) for each in corners]), list(body.faces)
    read = (points for face in faces if len(points := corners_of(face)))
    return [patches[np.abs(boxes - box(points)).sum(axis=1).argmin()] for points in read]


def _invalid_patches(body: Body, shape: Shape) -> list[int]:
    return _identify(body, [face for face in faces_of(shape) if not is_valid(face)])


def _wrong_sized_patches(body: Body, shape: Shape, patches: Patches) -> list[int]:
    faces = [face for face in faces_of(shape) if len(corners_of(face))]
    areas = np.bincount(patches.labels, patches.mesh.areas)
    found = np.bincount(_identify(body, faces), [extent(face, False) for face in faces], len(areas))
    return [int(np.abs(found - areas).argmax())]


def _summary(shape: Shape, body: Body, patches: Patches) -> Converted:
    faceted = np.isin(patches.labels, list(patches.facets))
    tags, areas = patches.tags[faceted], patches.mesh.areas[faceted]
    splines = sum(face.surface.height is not None for face in body.faces.values())
    return Converted(
        shape,
        planes=len(body.faces) - splines - len(tags),
        splines=splines,
        facets={tag: (int((tags == tag).sum()), float(areas[tags == tag].sum())) for tag in np.unique(tags).tolist()},
        gap=max(edge.gap for face in body.faces.values() for loop in face.loops for edge, _ in loop),
    )
