"""The meshes of several fields while they are refined. They are held as one, so that each round takes few calls."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..regions import Array
from .simplices import split_edges

CAP = -1  # the piece of a triangle that only closes a mesh, outside the box


@dataclass
class Skin:
    points: Array  # (n, 3)
    triangles: Array  # (m, 3); the rest have one entry for each
    owners: Array  # the number of the field
    normals: Array  # (m, 3) directions in which the field rises, and along which new vertices move
    pieces: Array  # a bit for the side of each seam and ridge, or CAP
    settled: Array  # it needs no refining, as it shapes no region
    frozen: Array  # it is as true as it can be made, and splitting it could fold the mesh

    @staticmethod
    def of(points: Array, triangles: Array, normals: Array, is_cap: Array, loose: Array, frozen: Array) -> Skin:
        """Of one field. A `loose` triangle has a corner that is not on the surface."""
        owners = np.zeros(len(triangles), int)
        return Skin(points, triangles, owners, normals, np.where(is_cap, CAP, 0), is_cap | loose, frozen)

    @staticmethod
    def joined(skins: Sequence[Skin]) -> Skin:
        firsts = np.cumsum([0, *(len(skin.points) for skin in skins[:-1])])
        return Skin(
            np.concatenate([skin.points for skin in skins]),
            np.concatenate([skin.triangles + first for skin, first in zip(skins, firsts, strict=True)]),
            np.concatenate([skin.owners + number for number, skin in enumerate(skins)]),
            np.concatenate([skin.normals for skin in skins]),
            np.concatenate([skin.pieces for skin in skins]),
            np.concatenate([skin.settled for skin in skins]),
            np.concatenate([skin.frozen for skin in skins]),
        )

    def split(self, keys: Array, shares: Array, places: Array) -> Array:
        """Split the edges with the sorted keys, with new vertices at the places. Returns each triangle's parent."""
        self.points, self.triangles, parents = split_edges(self.points, self.triangles, keys, shares)
        self.points[len(self.points) - len(places) :] = places
        self.owners, self.pieces, self.settled = self.owners[parents], self.pieces[parents], self.settled[parents]
        self.normals, self.frozen = self.normals.take(parents, axis=0), self.frozen[parents]
        return parents
