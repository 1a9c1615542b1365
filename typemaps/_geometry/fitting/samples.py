"""Points of the true surface all over a patch."""

from dataclasses import dataclass

import numpy as np

from ..regions import Array
from ..triangulation import Triangulation
from .model import LIMIT, Surface
from .truth import Truth

_SPREAD = 4000  # evenly over a large patch, besides one in each triangle
_OFFSPRING = 600
_ALONG_SIDES = np.array([np.roll([0.98 - t, 0.01 + t, 0.01], k) for t in (0, 0.25, 0.5, 0.75) for k in range(3)])
_FEWEST, _MOSTLY = 30, 0.9
_SAME_SIDE = np.cos(np.radians(10))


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

    def apart_from(self, surface: Surface, rows: Array) -> Samples:
        """Where the mesh's sides are far from a surface: one of the two is wrong there. The mesh is cheap to ask."""
        shares = np.tile(_ALONG_SIDES, (len(rows), 1))
        rows = np.repeat(rows, len(_ALONG_SIDES))
        local = surface.local(self._in_mesh(rows, shares))
        distances = np.abs(surface.height(local[:, :2]) - local[:, 2]) / self.truth.tolerance
        worst = np.argsort(-distances)[: min(_OFFSPRING, int((distances > LIMIT).sum()))]
        return self._at(rows[worst], shares[worst])

    def _in_mesh(self, rows: Array, shares: Array) -> Array:
        return np.einsum("ij,ijk->ik", shares, self.mesh.vertices[self.mesh.triangles[rows]])

    def astray(self, points: Array, rows: Array) -> Array:
        """Whether each point of the true surface faces another way than its triangle, being beyond a crease."""
        own, found = self.normals[rows], self.truth.normals(points, self.tags[rows])
        cosines = np.abs((own * found).sum(axis=1))
        astray = cosines < _SAME_SIDE
        # Away from the known creases it may be no more than a tight bend.
        if len(doubtful := np.flatnonzero(astray & ~self.rough[rows])):
            centres, tags = self.mesh.centres[rows[doubtful]], self.tags[rows[doubtful]]
            normals = np.stack([self.truth.normals(centres, tags), found[doubtful]])
            astray[doubtful] = self.truth.creased(np.stack([centres, points[doubtful]]), normals, tags)
        return astray

    def _choose(self, members: Array, sizes: Array, count: int) -> Array:
        return self.random.choice(members, count, p=sizes[members] / sizes[members].sum()) if len(members) else members

    def _at(self, rows: Array, shares: Array, or_mesh: bool = False) -> Samples:
        """`or_mesh` lets the mesh stand in where the field has no zero to find, as at a jump."""
        points, found = self.truth.project(self._in_mesh(rows, shares), self.normals[rows], self.tags[rows])
        # A point that came down beyond a crease, or on nothing, says nothing about this patch.
        normals, rough = self.normals[rows], self.rough[rows]
        kept, doubtful = found.copy(), np.flatnonzero(found & rough)
        kept[doubtful] = ~self.astray(points[doubtful], rows[doubtful])
        if or_mesh and np.average(found, weights=self.mesh.areas[rows]) < _MOSTLY:
            kept |= ~found
        if or_mesh and kept.sum() < _FEWEST:
            kept[:] = True
        return Samples(rows, shares, points, normals, rough | ~found).only(kept)
