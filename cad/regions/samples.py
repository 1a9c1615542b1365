"""Points of the true surface all over a patch."""

from dataclasses import dataclass

import numpy as np

from .model import Array
from .topology import Triangulation
from .truth import Truth

_SPREAD = 4000  # evenly over a large patch, besides one in each triangle
_OFFSPRING = 600
_FEWEST, _MOSTLY = 30, 0.9
_SAME_SIDE = np.cos(np.radians([10, 30]))  # beside a known crease, and elsewhere


@dataclass(frozen=True)
class Samples:
    rows: Array  # the triangle of each
    shares: Array  # of that triangle's corners
    points: Array
    normals: Array
    rough: Array  # beside a crease, or not on the true surface: held to the limit, but not to the aim

    def __len__(self) -> int:
        return len(self.rows)

    def only(self, keep: Array) -> "Samples":
        return Samples(*(column[keep] for column in vars(self).values()))

    def __add__(self, other: "Samples") -> "Samples":
        return Samples(*map(np.concatenate, zip(vars(self).values(), vars(other).values(), strict=True)))


@dataclass(frozen=True)
class Sampler:
    mesh: Triangulation
    truth: Truth
    tags: Array
    normals: Array  # outward, of the true surface at each triangle
    rough: Array  # whether each triangle may reach across a crease
    random: np.random.Generator

    def over(self, rows: Array, border: Array) -> Samples:
        mesh, random = self.mesh, self.random
        spread = int(
            min(_SPREAD, 150 + 20 * len(rows), 150 + 2 * _SPREAD * np.sqrt(mesh.areas[rows].sum()) / mesh.size)
        )
        rows = np.concatenate([rows, self._choose(rows, mesh.areas, spread)])
        shares = random.dirichlet(np.ones(3), len(rows))
        # The border is where a spline has least to hold on to.
        sides = np.concatenate([border, border, self._choose(border, mesh.lengths, spread // 6)])
        along = random.beta(0.5, 0.5, len(sides))[:, None]
        along[: len(border)] = 0
        on_border = (1 - along) * np.eye(3)[sides % 3] + along * np.eye(3)[(sides + 1) % 3]
        return self._at(
            np.concatenate([rows, sides // 3]), np.concatenate([shares, 0.997 * on_border + 0.001]), or_mesh=True
        )

    def around(self, samples: Samples, chosen: Array) -> Samples:
        """More, at all distances from the chosen ones within their triangles."""
        parents = self.random.choice(chosen, min(_OFFSPRING, 24 * len(chosen)))
        pull = self.random.random((len(parents), 1)) ** 2
        elsewhere = self.random.dirichlet(np.full(3, 0.5), len(parents))
        return self._at(samples.rows[parents], (1 - pull) * samples.shares[parents] + pull * elsewhere)

    def astray(self, points: Array, rows: Array) -> Array:
        """Whether each point of the true surface faces another way than its triangle, being beyond a crease."""
        cosines = (self.truth.normals(points, self.tags[rows]) * self.normals[rows]).sum(axis=1)
        return np.abs(cosines) < np.where(self.rough[rows], *_SAME_SIDE)

    def _choose(self, members: Array, sizes: Array, count: int) -> Array:
        return self.random.choice(members, count, p=sizes[members] / sizes[members].sum()) if len(members) else members

    def _at(self, rows: Array, shares: Array, or_mesh: bool = False) -> Samples:
        """`or_mesh` lets the mesh stand in where the field has no zero to find, as at a jump."""
        points = np.einsum("ij,ijk->ik", shares, self.mesh.vertices[self.mesh.triangles[rows]])
        points, found = self.truth.project(points, self.normals[rows], self.tags[rows])
        # A point that came down beyond a crease, or on nothing, says nothing about this patch.
        normals, rough = self.normals[rows], self.rough[rows]
        kept, doubtful = found.copy(), np.flatnonzero(found & rough)
        kept[doubtful] = ~self.astray(points[doubtful], rows[doubtful])
        if or_mesh and np.average(found, weights=self.mesh.areas[rows]) < _MOSTLY:
            kept |= ~found
        if or_mesh and kept.sum() < _FEWEST:
            kept[:] = True
        return Samples(rows, shares, points, normals, rough | ~found).only(kept)
