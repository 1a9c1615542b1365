"""What every solid must pass before anyone gets it. The checks look at it as a mesh file will hold it."""

import numpy as np

from .mesh import Mesh, side_ends, triangle_heights
from .meshing.booleans import to_manifold
from .meshing.rounding import repeated, rounded
from .regions import Array, Function, Plane, Region
from .vectors import unit

_POINTS = 600
_SURFACE_POINTS = 3000
_DIRECTIONS = unit(np.array([step for step in np.ndindex(3, 3, 3) if step != (1, 1, 1)]) - 1.0)


def faults(mesh: Mesh, region: Region, box: Array, tolerance: float) -> list[str]:
    """What is wrong with a solid that should be the region's part of the box."""
    found = []
    if mesh:
        vertices = rounded(mesh)
        start, end = side_ends(mesh.triangles)
        forwards, backwards = np.sort(start << 32 | end), np.sort(end << 32 | start)
        if not np.array_equal(forwards, backwards) or not np.diff(forwards).all():
            return ["it is not closed"]
        if repeated(vertices).any():
            found.append("it touches itself")
        if triangle_heights(vertices.astype(float), mesh.triangles).min() < 1e-7:
            found.append("it has a triangle with no area")
        if mesh.volume <= 0:
            found.append("it is inside out")
    points = np.random.default_rng(0).uniform(box[0], box[1], (_POINTS, 3))
    solid = to_manifold(mesh.vertices, mesh.triangles)
    wrong = points[np.array(solid.winding_number(points) if mesh else 0) != region.contains(points)]
    if len(wrong) and not _near_zero(lambda at: 0.5 - region.contains(at), wrong, 2 * tolerance).all():
        found.append("it holds points of another region, or lacks some of its own")
    return found


def stray_share(mesh: Mesh, tolerance: float) -> float:
    """The share of random points on the surface that lie further than the tolerance from the true one."""
    if not mesh:
        return 0.0
    rng = np.random.default_rng(0)
    rows = rng.choice(len(mesh.triangles), _SURFACE_POINTS, p=mesh.areas / mesh.areas.sum())
    points = np.einsum("ij,ijk->ik", rng.dirichlet(np.ones(3), len(rows)), mesh.vertices[mesh.triangles[rows]])
    normals = tolerance * unit(mesh.area_vectors[rows])
    strays = 0
    for number, surface in enumerate(mesh.surfaces):
        at, step = points[mesh.patch[rows] == number], normals[mesh.patch[rows] == number]
        if isinstance(surface, Plane):
            strays += int((np.abs(surface(at)) > tolerance).sum())
        elif len(at) and len(doubtful := at[(surface(at + step) > 0) == (surface(at - step) > 0)]):
            strays += int((~_near_zero(surface, doubtful, tolerance)).sum())
    return strays / _SURFACE_POINTS


def _near_zero(function: Function, points: Array, radius: float) -> Array:
    """Whether the function changes sign, or changes by more than its own size, within the radius of each point."""
    around = points[:, None] + radius * np.concatenate([_DIRECTIONS, _DIRECTIONS / 3])
    values, centre = function(around.reshape(-1, 3)).reshape(len(points), -1), function(points)
    return np.abs(values - centre[:, None]).max(axis=1) >= np.abs(centre)
