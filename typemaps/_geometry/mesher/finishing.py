"""From the result of the booleans to a mesh that a file can hold.

Edge collapses remove sliver triangles, and components that are too thin to be more than rounding are dropped.
"""

from dataclasses import replace

import numpy as np

from typemaps._geometry.mesh import Mesh
from typemaps._geometry.regions import Piece, Plane, Region, every, leaves_of, walls_of
from typemaps._geometry.vectors import unit

from .accuracy import Accuracy
from .booleans import Booleans
from .cleaning import are_slivers, float32_step, rounded, without_slivers

_SIMPLIFY_SHARE, _FIRM_SHARE, _MEND_SHARE = 0.02, 0.12, 0.05  # of the tolerance
# Of the tolerance. Far from zero a file's rounding is coarser than this, and the volume and the audit must include it.
_FELT_STEP = 0.002
_FEW_SLIVERS = 25  # mending one takes as long as simplifying 200 triangles, which removes three slivers in four
# Components that are on average thinner than these shares of the tolerance are dropped: films, which are as good as
# empty, and specks, which break off where a region tapers to a point.
_FILM_SHARE, _SPECK_SHARE, _SPECK_WIDTH = 0.1, 0.4, 150


def finished_solid(booleans: Booleans, region: Region, accuracy: Accuracy, firmly: bool = False) -> Mesh:
    """Simplifying `firmly` costs some accuracy, and removes most flaps."""
    solid, tolerance, least = booleans.solid(region), accuracy.tolerance, 4 * float32_step(accuracy.box)
    mesh = booleans.mesh(solid.remove_degenerates())
    if firmly or are_slivers(mesh.vertices, mesh.triangles, least).sum() > _FEW_SLIVERS:
        mesh = _flattened(booleans.mesh(solid.simplify(tolerance * (_FIRM_SHARE if firmly else _SIMPLIFY_SHARE))))
    mesh = _without_crumbs(without_slivers(mesh, least, tolerance * _MEND_SHARE), tolerance)
    is_coarse = mesh and float32_step(accuracy.box) > _FELT_STEP * tolerance
    return replace(mesh, vertices=rounded(mesh).astype(float)) if is_coarse else mesh


def finished_sheet(booleans: Booleans, region: Region, within: Region, accuracy: Accuracy) -> Mesh:
    """The region's own faces inside `within`. One on a plane of both counts if `within` goes on beyond it."""
    solid = _flattened(booleans.mesh(booleans.solid(region & within).simplify(accuracy.tolerance * _SIMPLIFY_SHARE)))
    if not (solid := _without_crumbs(solid, accuracy.tolerance)):
        return solid
    wholes = [surface.whole if isinstance(surface, Piece) else surface for surface in solid.surfaces]
    own, shared = (
        np.array([whole in leaves for whole in wholes])[solid.patch]
        for leaves in (set(region.leaves()), {*within.leaves(), *leaves_of(walls_of(accuracy.box))})
    )
    if len(rows := np.flatnonzero(own & shared)):
        beyond = solid.vertices[solid.triangles[rows].T].mean(axis=0) + accuracy.precision * unit(
            solid.area_vectors[rows]
        )
        own[rows] = every([within, *walls_of(accuracy.box)]).contains(beyond)
    return solid.only(own)


def _flattened(mesh: Mesh) -> Mesh:
    """Simplifying moves vertices a little. Put those of flat faces back on their planes."""
    planes = [(number, surface) for number, surface in enumerate(mesh.surfaces) if isinstance(surface, Plane)]
    if not planes:
        return mesh
    on_plane = np.zeros((len(mesh.vertices), len(planes)), bool)
    for column, (number, _) in enumerate(planes):
        on_plane[mesh.triangles[mesh.patch == number], column] = True
    normals, offsets = np.array([plane.normal for _, plane in planes]), np.array([plane.offset for _, plane in planes])
    rows = np.flatnonzero(on_plane.any(axis=1))
    sets, group = np.unique(on_plane[rows], axis=0, return_inverse=True)
    vertices = mesh.vertices.copy()
    for number, members in enumerate(sets):
        at = rows[group == number]
        vertices[at] += (offsets[members] - vertices[at] @ normals[members].T) @ np.linalg.pinv(
            normals[members], 0.02
        ).T
    return replace(mesh, vertices=vertices)


def _without_crumbs(mesh: Mesh, tolerance: float) -> Mesh:
    if not mesh:
        return mesh
    component = mesh.components()
    volume, area = np.bincount(component, mesh.cone_volumes), np.bincount(component, mesh.areas)
    thinnest = np.where(area < (_SPECK_WIDTH * tolerance) ** 2, _SPECK_SHARE, _FILM_SHARE) * tolerance
    sound = 2 * np.abs(volume) > thinnest * area
    return mesh if sound.all() else mesh.only(sound[component])
