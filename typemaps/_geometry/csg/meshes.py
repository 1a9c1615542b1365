"""Shapes as watertight meshes, for sweeping, printing and pictures."""

import math
from functools import lru_cache
from typing import Any

import numpy as np
from manifold3d import CrossSection, Manifold, OpType

from .shapes import Moved, Prism, Shape, Sphere, flattened

TOLERANCE = 0.01  # mm, from a chord to its arc


def mesh_of(shape: Shape, tolerance: float = TOLERANCE) -> Manifold:
    return _mesh(shape, tolerance)


@lru_cache(maxsize=2048)
def _mesh(shape: Shape, tolerance: float) -> Manifold:
    if isinstance(shape, Prism):
        rings = [flattened(shape.outline, tolerance), *(flattened(hole, tolerance)[::-1] for hole in shape.holes)]
        return Manifold.extrude(CrossSection([np.ascontiguousarray(ring) for ring in rings]), shape.height)
    if isinstance(shape, Sphere):
        return Manifold.sphere(shape.radius, 4 * math.ceil(math.pi / 4 * math.sqrt(shape.radius / (2 * tolerance))))
    if isinstance(shape, Moved):
        return mesh_of(shape.shape, tolerance).transform(np.array(shape.rows, float))
    whole = Manifold.batch_boolean([mesh_of(each, tolerance) for each in shape.added], OpType.Add)
    return Manifold.batch_boolean([whole, *(mesh_of(each, tolerance) for each in shape.removed)], OpType.Subtract)


def triangles_of(shape: Shape) -> tuple[Any, Any]:
    """Vertices and triangles, with no edge so short that single precision would close it."""
    mesh = mesh_of(shape).as_original().simplify(TOLERANCE / 10).to_mesh64()
    return np.array(mesh.vert_properties)[:, :3], np.array(mesh.tri_verts, np.int64)


@lru_cache(maxsize=2048)
def covers_of(shape: Shape) -> tuple[tuple[Any, Any], ...]:
    """Simple pieces that together hold the shape: the frame of each, and (n, 3) points whose hull holds it."""
    if isinstance(shape, Prism):
        ring = flattened(shape.outline, TOLERANCE)
        return ((np.eye(4), np.concatenate([np.insert(ring, 2, z, axis=1) for z in (0, shape.height)])),)
    if isinstance(shape, Sphere):
        return ((np.eye(4), np.array(Manifold.sphere(1.1 * shape.radius, 16).to_mesh64().vert_properties)),)
    if isinstance(shape, Moved):
        return tuple((np.vstack([shape.rows, (0, 0, 0, 1)]) @ frame, hull) for frame, hull in covers_of(shape.shape))
    return tuple(cover for each in shape.added for cover in covers_of(each))


def bounds_of(shape: Shape) -> Any:
    """(2, 3): the lowest and the highest corner."""
    return np.reshape(mesh_of(shape).bounding_box(), (2, 3))
