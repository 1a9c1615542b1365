"""The meshes of several fields, held as one while they are refined. A height's first is a lattice, lifted on to it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.regions import Height

from .simplices import cut_along, pair_keys, split_edges

CAP = -1  # the piece of a triangle that only closes a mesh, outside the box


@dataclass
class WorkingMesh:
    points: Array  # (n, 3)
    triangles: Array  # (m, 3); the rest have one entry for each
    owners: Array  # the number of the field
    normals: Array  # (m, 3) directions in which the field rises, and along which new vertices move
    pieces: Array  # a bit for the side of each seam and ridge, or CAP
    settled: Array  # it needs no refining, as it shapes no region
    frozen: Array  # it is as true as it can be made, and splitting it could fold the mesh
    near: Array  # (m, leaves): the leaf's surface may pass nearby
    inside: Array  # (m, leaves): if it does not, whether the leaf holds the triangle

    @staticmethod
    def joined(first_meshes: Sequence[WorkingMesh]) -> WorkingMesh:
        whole = WorkingMesh(
            *(np.concatenate(column) for column in zip(*(vars(mesh).values() for mesh in first_meshes), strict=True))
        )
        counts = [len(mesh.triangles) for mesh in first_meshes]
        whole.triangles += np.repeat(np.cumsum([0, *(len(mesh.points) for mesh in first_meshes[:-1])]), counts)[:, None]
        whole.owners = np.repeat(np.arange(len(first_meshes)), counts)
        return whole

    def add_columns(self, count: int) -> None:
        """For further leaves, which are all near at first."""
        self.near, self.inside = (
            np.pad(each, ((0, 0), (0, count)), constant_values=True) for each in (self.near, self.inside)
        )

    def split(self, keys: Array, shares: Array, places: Array) -> Array:
        """Split the edges with the sorted keys, with new vertices at the places. Returns each triangle's parent."""
        self.points, self.triangles, parents = split_edges(self.points, self.triangles, keys, shares)
        self.points[len(self.points) - len(places) :] = places
        for name in ("owners", "normals", "pieces", "settled", "frozen", "near", "inside"):
            setattr(self, name, getattr(self, name).take(parents, axis=0))
        return parents


_CELLS = 14  # along the longest side. Refinement supplies the accuracy, but could overlook a bump far under a cell.
_OFFSETS = (0.37, 0.61, 0.43)  # of a cell, along each axis: boundaries like round numbers, so keep off them
_SPLAY = 1.05  # of the skirt, so that it leaves the box's walls


def lifted_lattice(field: Height, box: Array, field_count: int) -> WorkingMesh:
    """It is open, and ends at the walls, as a height may be anything beyond them."""
    points, triangles = _footprint(box, field.axis)
    for crease in field.creases:
        points, triangles = cut_along(points, triangles, crease)
    upwards = np.tile(np.eye(3)[field.axis], (len(triangles), 1))
    (owners, pieces), (settled, frozen) = np.zeros((2, len(triangles)), int), np.zeros((2, len(triangles)), bool)
    near, inside = np.ones((2, len(triangles), field_count), bool)
    return WorkingMesh(field.lifted(points), triangles, owners, upwards, pieces, settled, frozen, near, inside)


def _footprint(box: Array, axis: int) -> tuple[Array, Array]:
    """Points with a zero along the axis, and triangles that face up it."""
    across, sides = [(axis + 1) % 3, (axis + 2) % 3], np.ptp(box, axis=0)
    ticks = []
    for each in across:
        count = int(np.ceil(_CELLS * sides[each] / sides[across].max()))
        inner = box[0, each] + (np.arange(count) + _OFFSETS[each]) * sides[each] / count
        ticks.append(np.array([box[0, each], *inner, box[1, each]]))
    points = np.zeros((len(ticks[0]), len(ticks[1]), 3))
    points[..., across[0]], points[..., across[1]] = np.meshgrid(*ticks, indexing="ij")
    index = np.arange(points.size // 3).reshape(points.shape[:2])
    squares = np.stack([index[:-1, :-1], index[1:, :-1], index[1:, 1:], index[:-1, 1:]], axis=-1).reshape(-1, 4)
    return points.reshape(-1, 3), squares[:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3)


def skirted(top: Array, triangles: Array, axis: int, box: Array) -> tuple[Array, Array]:
    """The vertices of the solid below a height's mesh, and the further triangles that close it outside the box."""
    start, end = triangles.ravel(), triangles[:, [1, 2, 0]].ravel()
    across = [(axis + 1) % 3, (axis + 2) % 3]
    on_wall = ((top <= box[0]) | (top >= box[1]))[:, across].any(axis=1)
    start, end = (each[on_wall[start] & on_wall[end]] for each in (start, end))
    _, first, counts = np.unique(pair_keys(start, end), return_index=True, return_counts=True)
    start, end = start[first[counts == 1]], end[first[counts == 1]]

    centre = box.mean(axis=0)
    feet = np.vstack([centre + _SPLAY * (top[start] - centre), centre])
    feet[:, axis] = min(top[:, axis].min(), box[0, axis]) - 1
    foot = np.zeros(len(top), int)
    foot[start] = len(top) + np.arange(len(start))
    hub = np.full(len(start), len(top) + len(start))
    walls = [(end, start, foot[start]), (end, foot[start], foot[end]), (foot[end], foot[start], hub)]
    return np.vstack([top, feet]), np.concatenate([np.stack(wall, axis=1) for wall in walls])
