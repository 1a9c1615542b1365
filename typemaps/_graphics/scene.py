"""Bodies and lines, seen in parallel projection with Z up."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from .._formats.meshes import Body
from .._geometry.labels import components
from .._geometry.mesh import area_vectors, triangle_heights
from .._geometry.meshing.simplices import edge_ends, edge_keys
from .._geometry.regions import Array

CREASE_ANGLE = 24.0  # degrees: a sharper edge is drawn, and a blunter one shaded over


@dataclass(frozen=True, eq=False)
class Scene:
    bodies: Sequence[Body]
    box: Array | None = None  # (2, 3) to fit in the picture; the bodies' own if None
    azimuth: float = -58.0  # of the eye, in degrees from +X
    elevation: float = 22.0
    size: tuple[int, int] = (1200, 900)  # pixels
    lines: Sequence[tuple[Array, str]] = field(default_factory=tuple)  # (k, 2, 3) segments, and their colour

    @property
    def axes(self) -> Array:
        """Rows: right, up, and towards the eye."""
        turn, tilt = np.radians([self.azimuth, self.elevation])
        right = np.array([-np.sin(turn), np.cos(turn), 0])
        eye = np.array([np.cos(turn) * np.cos(tilt), np.sin(turn) * np.cos(tilt), np.sin(tilt)])
        return np.array([right, np.cross(eye, right), eye])

    def framing(self) -> tuple[Array, float]:
        """The point at the picture's centre, and the picture's half height in model units."""
        box = self.box
        if box is None:
            points = np.concatenate([body.vertices for body in self.bodies])
            box = np.array([points.min(axis=0), points.max(axis=0)])
        half_width, half_height, _ = np.abs(self.axes) @ np.ptp(box, axis=0) / 2
        return box.mean(axis=0), 1.02 * max(half_height, half_width * self.size[1] / self.size[0])

    def project(self, points: Array) -> Array:
        """(..., 3) -> pixels from the lower left corner, and depth towards the eye."""
        centre, half_height = self.framing()
        return (points - centre) @ self.axes.T * self.size[1] / (2 * half_height) + np.array([*self.size, 0]) / 2


def creases(body: Body) -> Array:
    """(k, 2, 3) segments where the surface folds or ends."""
    vertices, keys = np.asarray(body.vertices, float), edge_keys(np.asarray(body.triangles)).ravel()
    normals = area_vectors(vertices, body.triangles)
    normals = np.repeat(normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-300), 3, axis=0)
    unique, edge, count = np.unique(keys, return_inverse=True, return_counts=True)
    total = np.zeros((len(unique), 3))
    np.add.at(total, edge, normals)
    sharp = (count == 1) | (np.linalg.norm(total, axis=1) < 2 * np.cos(np.radians(CREASE_ANGLE / 2)))
    start, end = edge_ends(unique[sharp])
    # A sliver on a curved face may stand at any angle, and would show as a scratch that joins no other edge.
    network = components(len(vertices), start, end)[start]
    size, lengths = np.ptp(vertices, axis=0).max(), np.linalg.norm(vertices[end] - vertices[start], axis=1)
    slivers = np.repeat(triangle_heights(vertices, body.triangles), 3) < 1e-3 * size
    firm = np.bincount(edge, slivers)[sharp] == 0
    real = (np.bincount(network, firm) > 0) | (np.bincount(network, lengths) > size / 3)
    return vertices[np.stack([start, end], axis=1)[real[network]]]
