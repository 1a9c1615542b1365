"""Vectors as (..., 3) arrays, and rigid motions as (..., 4, 4) matrices. Angles are degrees."""

from functools import singledispatch
from itertools import product
from typing import Any

import numpy as np

from .arrays import Array

_IDENTITY = np.eye(4)


def unit(vectors: Array) -> Array:
    """Along the last axis. A zero vector stays zero."""
    return vectors / np.maximum(np.sqrt((vectors * vectors).sum(axis=-1, keepdims=True)), 1e-300)


def frame_about(normal: Array, along: Array | None = None, least_sine: float = 1e-3) -> Array:
    """Right-handed rows x, y and z, with z the normal and x as near to `along` as may be. For one normal or many.

    An `along` that is within `least_sine` of the normal gives way to the axis that is furthest from it.
    """
    z = unit(normal)
    if along is None or np.linalg.norm(np.cross(z, unit(along))) < least_sine:
        along = np.eye(3)[np.abs(z).argmin(axis=-1)]
    y = unit(np.cross(z, along))
    return np.stack([np.cross(y, z), y, z], axis=-2)


@singledispatch  # so that an equation can be run on symbols
def sin(degrees: Any) -> Array:
    """Exactly zero at multiples of 180°, so that special cases such as parallel axes are met exactly."""
    return np.where(degrees == 180 * np.rint(np.divide(degrees, 180)), 0.0, np.sin(np.radians(degrees)))


@singledispatch
def cos(degrees: Any) -> Array:
    return np.where(degrees == 180 * np.floor(np.divide(degrees, 180)) + 90, 0.0, np.cos(np.radians(degrees)))


def vector(x: Any, y: Any, z: Any) -> Array:
    return np.stack(np.broadcast_arrays(x, y, z), axis=-1).astype(float)


def _identity(shape: tuple[int, ...]) -> Array:
    matrix = np.empty((*shape, 4, 4))
    matrix[...] = _IDENTITY
    return matrix


def shift(x: Any = 0.0, y: Any = 0.0, z: Any = 0.0) -> Array:
    matrix = _identity(np.broadcast(x, y, z).shape)
    matrix[..., 0, 3], matrix[..., 1, 3], matrix[..., 2, 3] = x, y, z
    return matrix


def turn(axis: str, degrees: Any) -> Array:
    i, j = {"x": (1, 2), "y": (2, 0), "z": (0, 1)}[axis]
    matrix = _identity(np.shape(degrees))
    matrix[..., i, i] = matrix[..., j, j] = cos(degrees)
    matrix[..., j, i] = sin(degrees)
    matrix[..., i, j] = -matrix[..., j, i]
    return matrix


def rigid(x: Array, z: Array, origin: Array) -> Array:
    """The frame with these unit axes, which are square to each other."""
    matrix = _identity(np.broadcast(x, z, origin).shape[:-1])
    for index, column in enumerate((x, cross(z, x), z, origin)):
        matrix[..., :3, index] = column
    return matrix


def times(frames: Array, factor: Array) -> Array:
    """`frames @ factor`. With one factor for all it is one long product, several times as fast as many small ones."""
    if factor.ndim > 2 or frames.ndim == 2:
        return frames @ factor
    return (frames.reshape(-1, 4) @ factor).reshape(frames.shape[:-1] + factor.shape[1:])


def seen_from(frame: Array, at: Array) -> Array:
    """The coordinates of a point in a frame: the inverse of `carried`."""
    return _rotated(frame.swapaxes(-1, -2), at - frame[..., :3, 3])


def carried(frame: Array, at: Array) -> Array:
    """Where a frame carries (..., 3) points that are given in it."""
    return _rotated(frame, at) + frame[..., :3, 3]


def _rotated(frame: Array, way: Array) -> Array:
    """For many small matrices, `einsum` is about three times as fast as `@`."""
    return np.einsum("...ij,...j->...i", frame[..., :3, :3], way)


def inverse(frame: Array) -> Array:
    matrix = _identity(frame.shape[:-2])
    matrix[..., :3, :3] = frame[..., :3, :3].swapaxes(-1, -2)
    matrix[..., :3, 3] = _rotated(matrix, -frame[..., :3, 3])
    return matrix


def direction(frame: Array, x: Any = 0.0, y: Any = 0.0, z: Any = 0.0) -> Array:
    return _rotated(frame, vector(x, y, z))


def point(frame: Array, x: Any = 0.0, y: Any = 0.0, z: Any = 0.0) -> Array:
    return carried(frame, vector(x, y, z))


def dot(left: Array, right: Array) -> Array:
    return np.einsum("...i->...", left * right)  # `sum` is slow along so short an axis


def cross(left: Array, right: Array) -> Array:
    """As `np.cross`, in a third of its time for a few vectors."""
    found = np.empty(np.broadcast(left, right).shape)
    for i, j, k in ((0, 1, 2), (1, 2, 0), (2, 0, 1)):
        found[..., i] = left[..., j] * right[..., k] - left[..., k] * right[..., j]
    return found


def distance(left: Array, right: Array) -> Array:
    return np.linalg.norm(left - right, axis=-1)


def square_to(axis: Array, way: Array) -> Array:
    """The unit part of `way` that is square to a unit axis, or some square direction if it has none."""
    part = way - dot(way, axis)[..., None] * axis
    vanishes = (np.sqrt(dot(part, part)) <= 1e-12 * np.sqrt(dot(way, way)))[..., None]
    chosen = np.where(vanishes, frame_about(axis)[..., 0, :], unit(part)) if vanishes.any() else unit(part)
    return unit(chosen - dot(chosen, axis)[..., None] * axis)  # again, as a small part has lost digits


def box_corners(box: Array) -> Array:
    """(2ⁿ, n) from the (2, n) lowest and highest. The bits of a corner's index say on which sides it lies."""
    return np.array(list(product(*box.T)))


def bounding_box(points: Array) -> Array:
    """(2, n): the lowest and the highest corner."""
    return np.array([points.min(axis=0), points.max(axis=0)])
