"""From a tagged mesh to a STEP file that has been read back and checked."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from typemaps._geometry.arrays import Array, grouped
from typemaps._geometry.mesh import Mesh
from typemaps._geometry.triangulation import Triangulation

from .borders import Borders
from .files import (
    Component,
    Shape,
    cone_volume,
    corners_of,
    extent,
    faces_of,
    is_flat,
    is_valid,
    read_step,
    solids_of,
    write_step,
)
from .fitted_shapes import ShapeBuilder
from .model import LIMIT, Brep, Face
from .patches import Fitted, Patches

_ATTEMPTS = 6
_MEASURED_TO = 8e-5  # of the volume
_MOST_TURNED = 4  # faces
_MOST_TO_REBUILD = 150  # faces
MAX_FACES = 20_000  # at about 2 ms each to make, write and check


class ConversionError(RuntimeError):
    """No valid body could be made."""


@dataclass(frozen=True)
class Converted:
    shape: Shape
    face_names: list[str]
    planes: int
    splines: int
    facets: dict[int, tuple[int, float]]  # by tag: how many triangles are faces of their own, and their area
    gap: float  # the furthest that an edge lies from one of its faces


def convert(mesh: Mesh, tolerance: float, name: str, colour: str, path: Path, fitted: Fitted) -> Converted:
    """Write a solid, or an open surface, whose triangles lie within the tolerance of their true surfaces.

    `fitted` holds the splines of the bodies that were converted before, and gains this one's.
    """
    patches = Patches(Triangulation.of(mesh), tolerance, fitted)
    for last_resort in (False, True):
        if last_resort:
            patches.keep_to_mesh()
        if len(patches.facets) > MAX_FACES:
            path.unlink(missing_ok=True)
            raise ConversionError(f"it would need more than {MAX_FACES:,} faces")
        borders = Borders(patches)
        affordable = MAX_FACES // (2 * len(patches.surfaces) + 1)
        for attempt in range(1 if last_resort else min(_ATTEMPTS, affordable)):
            if (body := borders.body()) is None:
                break
            shape, names = _best_measured(body, patches), _face_names(body, patches, mesh)
            write_step(path, [Component(name, shape, colour, face_names=names)], fitted=True)
            found = read_step(path)
            if not is_valid(found):
                borders.tighten(_invalid_faces(body, found), attempt)
            elif not _matches(found, body, patches.mesh, tolerance):
                borders.tighten(_wrong_sized_faces(body, found, patches), attempt)
            else:
                return _summary(shape, names, body, found, patches)
    path.unlink(missing_ok=True)
    raise ConversionError("its faces do not close into a valid body")


def _face_names(body: Brep, patches: Patches, mesh: Mesh) -> list[str]:
    """Those of their surfaces, in the order of the shape's faces."""
    tagged, areas = patches.mesh.patch, patches.mesh.areas  # a patch may have taken in slivers of its neighbours
    tags = {patch: np.bincount(tagged[rows], areas[rows]).argmax() for patch, rows in grouped(patches.labels).items()}
    faces = (body.faces[number] for group in body.groups for shell in group for number in shell)
    return [getattr(mesh.surfaces[tags[face.patch]], "name", "") for face in faces]


def _fitted_volume(patches: Patches) -> float:
    """The mesh's volume, and the layer between it and the fitted surfaces."""
    mesh = patches.mesh
    volume = mesh.volume
    for patch, rows in grouped(patches.labels).items():
        if patch not in patches.surfaces:
            continue
        corners = mesh.vertices[mesh.triangles[rows]]
        distances, _ = patches.surfaces[patch].offsets((corners + np.roll(corners, 1, axis=1)).reshape(-1, 3) / 2)
        volume -= distances.reshape(-1, 3).mean(axis=1) @ mesh.areas[rows]
    return float(volume)


def _best_measured(body: Brep, patches: Patches) -> Shape:
    """The body's shape, with each spline's parameters turned so that programs will report its volume correctly.

    Those built on OpenCascade integrate along one parameter at 61 points, however fine the knots. They can then be off
    by 1e-3, and by a different amount for each way of turning the parameters. The geometry is the same for all.
    """
    built = ShapeBuilder(body)
    curved = {number: face.surface.height.c.size for number, face in enumerate(body.faces) if face.surface.height}
    if not body.closed or not curved or len(body.faces) > _MOST_TO_REBUILD:
        return built.shape
    apexes: dict[int, Array] = {}
    for group, solid in zip(body.groups, solids_of(built.shape), strict=True):
        apexes |= dict.fromkeys((number for shell in group for number in shell), corners_of(solid).mean(axis=0))
    cones = {number: cone_volume(built.faces[number], apex) for number, apex in apexes.items()}
    volume = _fitted_volume(patches)
    error = sum(cones.values()) - volume
    for number in sorted(curved, key=curved.__getitem__, reverse=True)[:_MOST_TURNED]:
        face = body.faces[number]
        for _ in range(3):
            if abs(error) < _MEASURED_TO * volume:
                return built.shape
            face = replace(face, surface=face.surface.turned())
            other = replace(body, faces=[*body.faces[:number], face, *body.faces[number + 1 :]])
            candidate = ShapeBuilder(other)
            change = cone_volume(candidate.faces[number], apexes[number]) - cones[number]
            if abs(error + change) < abs(error):
                body, built, error = other, candidate, error + change
                cones[number] += change
    return built.shape


def _matches(shape: Shape, body: Brep, mesh: Triangulation, tolerance: float) -> bool:
    """Whether it has all its solids, and a volume that moving the mesh by the tolerance would explain."""
    area = float(mesh.areas.sum())
    if not body.closed:
        rim = mesh.lengths[mesh.twin < 0].sum()
        return abs(extent(shape, False) - area) <= 2 * tolerance * rim + 0.02 * area
    volume = mesh.volume
    errors = (abs(extent(shape, True, adaptive) - volume) for adaptive in (False, True))
    return len(solids_of(shape)) == len(body.groups) and any(error <= LIMIT * tolerance * area for error in errors)


def _identify(body: Brep, read: Shape) -> Face:
    """The face that one which was read back came from, by the box around its corners."""

    def box(points: Array) -> Array:
        return np.append(points.min(axis=0), points.max(axis=0))

    boxes = np.array([box(np.concatenate([edge.poles[[0, -1]] for edge in face.edges])) for face in body.faces])
    return body.faces[np.abs(boxes - box(corners_of(read))).sum(axis=1).argmin()]


def _invalid_faces(body: Brep, shape: Shape) -> list[Face]:
    """If each is valid by itself, the fault is in how they join, and any may be to blame."""
    invalid = [face for face in faces_of(shape) if len(corners_of(face)) and not is_valid(face)]
    return [_identify(body, face) for face in invalid[:_MOST_TO_REBUILD]] or body.faces


def _wrong_sized_faces(body: Brep, shape: Shape, patches: Patches) -> list[Face]:
    """Those of the patch whose area, as read back, is furthest from that of its triangles."""
    if len(body.faces) > _MOST_TO_REBUILD:
        return body.faces
    excess = -np.bincount(patches.labels, patches.mesh.areas)
    for face in faces_of(shape):
        if len(corners_of(face)):
            excess[_identify(body, face).patch] += extent(face, False)
    worst = max(body.faces, key=lambda face: abs(excess[face.patch])).patch
    return [face for face in body.faces if face.patch == worst]


def _summary(shape: Shape, names: list[str], body: Brep, found: Shape, patches: Patches) -> Converted:
    """Faces are counted as read back, as a reader parts one that touches itself."""
    faceted = np.isin(patches.labels, [face.patch for face in body.faces if face.patch in patches.facets])
    tags, areas = patches.mesh.patch[faceted], patches.mesh.areas[faceted]
    flat = [is_flat(face) for face in faces_of(found)]
    return Converted(
        shape,
        names,
        planes=sum(flat) - len(tags),
        splines=len(flat) - sum(flat),
        facets={tag: (int((tags == tag).sum()), float(areas[tags == tag].sum())) for tag in np.unique(tags).tolist()},
        gap=max(edge.gap for face in body.faces for edge in face.edges),
    )
