"""Making a solid survive a mesh file, which holds single-precision corners and no topology."""

import numpy as np

from .mesh import Mesh
from .regions import Array

_PASSES = 12
_SPREADER = np.uint64(0x9E3779B97F4A7C15)  # Fibonacci hashing: one integer sorts far faster than a row


def float32_step(points: Array) -> float:
    return float(np.spacing(np.float32(np.abs(points).max(initial=0))))


def repeated(vertices: Array) -> Array:
    """Which single-precision vertices are in the same place as another."""
    x, y, z = (vertices + 0).view(np.uint32).T.astype(np.uint64)  # adding 0 turns -0 into 0
    digests = (x << np.uint64(32) | y) ^ z * _SPREADER
    ordered = np.sort(digests)
    rows = np.flatnonzero(np.isin(digests, ordered[1:][ordered[1:] == ordered[:-1]]))
    _, place, count = np.unique(vertices[rows] + 0, axis=0, return_inverse=True, return_counts=True)
    return np.bincount(rows, count[place] > 1, len(vertices)) > 0


def rounded(mesh: Mesh) -> Array:
    """The vertices in single precision, all different.

    Readers join equal corners, and so find four faces on an edge where a solid touches itself. Each side of such a
    pinch is drawn back by a few units in the last place.
    """
    # One spacing throughout: near zero, single precision tells apart corners that readers would join.
    spacing = float32_step(mesh.vertices * 1.001) or 1.0
    vertices, step = (np.round(mesh.vertices / spacing) * spacing).astype(np.float32), 4 * spacing
    start, end = mesh.triangles.ravel(), np.roll(mesh.triangles, -1, axis=1).ravel()
    for attempt in range(_PASSES):
        shared = repeated(vertices)
        if not shared.any():
            break
        spokes = shared[start]
        towards = mesh.vertices[end[spokes]] - mesh.vertices[start[spokes]]
        # A random blend of the edges parts even two sides that are mirror images.
        weights = 1 + attempt * np.random.default_rng(attempt).random(len(towards)) ** 4
        pull = np.zeros_like(mesh.vertices)
        np.add.at(pull, start[spokes], towards * (weights / (np.linalg.norm(towards, axis=1) + 1e-300))[:, None])
        pull = pull[shared] / (np.linalg.norm(pull[shared], axis=1, keepdims=True) + 1e-300)
        vertices[shared] = np.round((mesh.vertices[shared] + pull * step * (1 + attempt / 2)) / spacing) * spacing
    return vertices
