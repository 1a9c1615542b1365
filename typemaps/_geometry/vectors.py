"""Directions, and frames made from them."""

import numpy as np

from .regions import Array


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
