"""Shapes as watertight meshes, for sweeping, printing and pictures."""

import math
from functools import lru_cache
from typing import Any

import numpy as np
from manifold3d import CrossSection, Manifold, OpType

from typemaps._geometry.mesh import Mesh
from typemaps._geometry.printing import manifold_of, triangle_mesh
from typemaps._geometry.vectors import bounding_box, box_corners

from .shapes import Bar, Cone, Moved, Prism, Shape, Sphere, UserSolid, circle, flattened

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
    if isinstance(shape, Cone):
        sides = len(flattened(circle(max(shape.bottom, shape.top)), tolerance))
        return Manifold.cylinder(shape.height, shape.bottom / 2, shape.top / 2, sides)
    if isinstance(shape, Bar):
        return mesh_of(shape.cylinder, tolerance)
    if isinstance(shape, UserSolid):
        return manifold_of(shape.vertices, shape.triangles)
    if isinstance(shape, Moved):
        return mesh_of(shape.shape, tolerance).transform(shape.place.matrix[:3])
    whole = Manifold.batch_boolean([mesh_of(each, tolerance) for each in shape.added], OpType.Add)
    return Manifold.batch_boolean([whole, *(mesh_of(each, tolerance) for each in shape.removed)], OpType.Subtract)


@lru_cache(maxsize=256)
def triangles_of(shape: Shape) -> Mesh:
    """For files and pictures: with no edge so short that single precision would close it."""
    return triangle_mesh(mesh_of(shape).as_original().simplify(TOLERANCE / 10))


@lru_cache(maxsize=2048)
def covers_of(shape: Shape) -> tuple[tuple[Any, Any], ...]:
    """Simple pieces that together hold the shape: the frame of each, and (n, 3) points whose hull holds it."""
    if isinstance(shape, Prism):
        ring = flattened(shape.outline, TOLERANCE)
        return ((np.eye(4), np.concatenate([np.insert(ring, 2, z, axis=1) for z in (0, shape.height)])),)
    if isinstance(shape, Sphere):
        return ((np.eye(4), triangle_mesh(Manifold.sphere(1.1 * shape.radius, 16)).vertices),)
    if isinstance(shape, Cone | UserSolid):
        return ((np.eye(4), triangle_mesh(mesh_of(shape).hull()).vertices),)
    if isinstance(shape, Bar):
        return covers_of(shape.cylinder)
    if isinstance(shape, Moved):
        return tuple((shape.place.matrix @ frame, hull) for frame, hull in covers_of(shape.shape))
    return tuple(cover for each in shape.added for cover in covers_of(each))


def bounds_of(shape: Shape) -> Any:
    """(2, 3): the lowest and the highest corner."""
    return np.reshape(mesh_of(shape).bounding_box(), (2, 3))


@lru_cache(maxsize=2048)
def box_of(shape: Shape) -> Any:
    """(8, 4): the corners of a box that holds the shape, each with a 1. It needs no boolean, and may be too large."""
    points = np.concatenate([hull @ frame[:3, :3].T + frame[:3, 3] for frame, hull in covers_of(shape)])
    return np.column_stack([box_corners(bounding_box(points)), np.ones(8)])
