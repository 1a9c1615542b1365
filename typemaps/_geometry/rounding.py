"""Making a solid survive a mesh file, which holds single-precision corners and no topology."""

from collections import defaultdict

import numpy as np

from .mesh import Mesh, area_vectors, triangle_heights
from .regions import Array

_PASSES = 12


def float32_step(points: Array) -> float:
    return float(np.spacing(np.float32(np.abs(points).max(initial=0))))


def rounded(mesh: Mesh) -> Array:
    """The vertices in single precision, all different.

    Readers join equal corners, and so find four faces on an edge where a solid touches itself. Each side of such a
    pinch is drawn back by a few units in the last place.
    """
    vertices = mesh.vertices.astype(np.float32)
    step = 4 * float32_step(vertices)
    start, end = mesh.triangles.ravel(), np.roll(mesh.triangles, -1, axis=1).ravel()
    for attempt in range(_PASSES):
        _, place, count = np.unique((vertices + 0).view("V12").ravel(), return_inverse=True, return_counts=True)
        shared = count[place] > 1
        if not shared.any():
            break
        spokes = shared[start]
        towards = mesh.vertices[end[spokes]] - mesh.vertices[start[spokes]]
        # A random blend of the edges parts even two sides that are mirror images.
        weights = 1 + attempt * np.random.default_rng(attempt).random(len(towards)) ** 4
        pull = np.zeros_like(mesh.vertices)
        np.add.at(pull, start[spokes], towards * (weights / (np.linalg.norm(towards, axis=1) + 1e-300))[:, None])
        pull = pull[shared] / (np.linalg.norm(pull[shared], axis=1, keepdims=True) + 1e-300)
        vertices[shared] = mesh.vertices[shared] + pull * step * (1 + attempt / 2)
    return vertices


def without_slivers(mesh: Mesh, least: float) -> Mesh:
    """With no triangle lower than `least`, which rounding could flatten or turn over.

    A needle loses its short edge, and a cap has its long edge flipped. Both keep the surface closed.
    """
    for _ in range(_PASSES):
        slivers = np.flatnonzero(triangle_heights(mesh.vertices, mesh.triangles) < least)
        if not len(slivers):
            break
        surgery = _Surgery(mesh, slivers, least)
        if not sum(map(surgery.mend, slivers.tolist())):
            break
        mesh = Mesh(mesh.vertices, surgery.triangles, surgery.patch, mesh.surfaces).only(surgery.alive)
    return mesh


class _Surgery:
    def __init__(self, mesh: Mesh, slivers: Array, least: float) -> None:
        self.vertices, self.least = mesh.vertices, least
        self.triangles, self.patch = mesh.triangles.copy(), mesh.patch.copy()
        self.alive = np.ones(len(self.triangles), bool)
        # Whole fans are known for the slivers' corners and their neighbours, and no others are touched.
        self.known = np.zeros(len(self.vertices), bool)
        self.known[self.triangles[slivers]] = True
        self.known[self.triangles[self.known[self.triangles].any(axis=1)]] = True
        self.fans: dict[int, set[int]] = defaultdict(set)
        rows, columns = np.nonzero(self.known[self.triangles])
        for row, vertex in zip(rows.tolist(), self.triangles[rows, columns].tolist(), strict=True):
            self.fans[vertex].add(row)

    def mend(self, row: int) -> bool:
        corners = self.triangles[row]
        if not self.alive[row] or not self.known[corners].all() or self._heights([corners])[0] >= self.least:
            return False
        opposite = np.linalg.norm(self.vertices[np.roll(corners, -1)] - self.vertices[np.roll(corners, -2)], axis=1)
        _, first, second = np.roll(corners, -opposite.argmin()).tolist()
        if opposite.min() < 4 * self.least and self._collapse(first, second):
            return True
        return self._flip(row, *np.roll(corners, -opposite.argmax()).tolist()) or (
            opposite.min() < 40 * self.least and self._collapse(first, second)
        )

    def _heights(self, triangles: list[Array] | list[list[int]]) -> Array:
        return triangle_heights(self.vertices, np.array(triangles))

    def _ring(self, vertex: int) -> set[int]:
        return set(self.triangles[list(self.fans[vertex])].ravel().tolist()) - {vertex}

    def _replace(self, row: int, corners: list[int] | None) -> None:
        for vertex in self.triangles[row].tolist():
            self.fans[vertex].discard(row)
        self.alive[row] = corners is not None
        if corners is not None:
            self.triangles[row] = corners
            for vertex in corners:
                self.fans[vertex].add(row)

    def _collapse(self, first: int, second: int) -> bool:
        # Keep the corner that more surfaces meet in, so that flat faces stay flat.
        gone, kept = sorted((first, second), key=lambda vertex: len(set(self.patch[list(self.fans[vertex])].tolist())))
        if len(self._ring(gone) & self._ring(kept)) != 2 or len(self.fans[gone] | self.fans[kept]) <= 4:
            return False
        for row in list(self.fans[gone]):
            corners = self.triangles[row].tolist()
            self._replace(row, None if kept in corners else [kept if each == gone else each for each in corners])
        return True

    def _flip(self, row: int, apex: int, start: int, end: int) -> bool:
        (other,) = (self.fans[start] & self.fans[end]) - {row}
        (far,) = set(self.triangles[other].tolist()) - {start, end}
        if far == apex:
            return False
        if far in self._ring(apex):
            # A flip would double an edge. If the cap is one of three around its apex, the apex can simply go.
            if len(self.fans[apex]) != 3 or len(self.fans[far]) == 3:
                return False
            return self._collapse(apex, start)
        halves = [[apex, start, far], [apex, far, end]]
        normals = area_vectors(self.vertices, np.array([*halves, self.triangles[other]]))
        before = self._heights([self.triangles[row], self.triangles[other]])
        if before[1] >= self.least and (normals[:2] @ normals[2]).min() <= 0:
            return False
        self._replace(row, halves[0])
        self._replace(other, halves[1])
        self.patch[row] = self.patch[other]
        return True
