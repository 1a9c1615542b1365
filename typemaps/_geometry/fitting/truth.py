"""The true surfaces behind a mesh, read from their fields. A field need not be a distance, and may have creases."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..labels import grouped
from ..regions import Array, Function
from ..vectors import unit

_STEP = 5e-3  # of the tolerance, for differences
_LEAST_CREASE = np.radians(1.0)
_HALVINGS = 5
_SECANT_STEPS = 6


@dataclass(frozen=True)
class Truth:
    fields: Sequence[Function]
    tolerance: float

    def values(self, points: Array, tags: Array) -> Array:
        found = np.empty(len(points))
        for tag, rows in grouped(tags).items():
            found[rows] = self.fields[tag](points[rows])
        return found

    def normals(self, points: Array, tags: Array) -> Array:
        """Towards where the field rises. Zero where it has no slope."""
        steps = np.eye(4, 3) * _STEP * self.tolerance
        values = self.values((points + steps[:, None]).reshape(-1, 3), np.tile(tags, 4)).reshape(4, -1)
        with np.errstate(all="ignore"):
            return np.nan_to_num(unit((values[:3] - values[3]).T))

    def project(self, points: Array, directions: Array, tags: Array) -> tuple[Array, Array]:
        """Each point moved along its direction onto the surface, and whether that was near. If not, it stays."""
        moves, found = np.full(len(points), _STEP * self.tolerance), np.zeros(len(points), bool)
        rows, last_moves, last = np.arange(len(points)), np.zeros(len(points)), self.values(points, tags)
        for _ in range(_SECANT_STEPS):
            now = self.values(points[rows] + moves[rows, None] * directions[rows], tags[rows])
            with np.errstate(all="ignore"):
                step = now * (last_moves - moves[rows]) / (now - last)
            last_moves = moves[rows]
            moves[rows] += step
            near, settled = np.abs(moves[rows]) < 1.5 * self.tolerance, np.abs(step) < 2 * _STEP * self.tolerance
            found[rows[near & settled]] = True
            rows, last_moves, last = (each[near & ~settled] for each in (rows, last_moves, now))
        return points + np.where(found, moves, 0)[:, None] * directions, found

    def creased(self, ends: Array, normals: Array, tags: Array) -> Array:
        """Whether the normal jumps along each of the (2, n, 3) segments. Halving one shrinks a bend, not a crease."""
        jumps = np.linalg.norm(normals[0] - normals[1], axis=1)
        rows = np.flatnonzero(jumps > _LEAST_CREASE)
        ends, normals, jumps = ends[:, rows], normals[:, rows], jumps[rows]
        for _ in range(_HALVINGS):
            middle = ends.mean(axis=0)
            normal = self.normals(middle, tags[rows])
            halves = np.linalg.norm(normals - normal, axis=2)
            dropped = halves.argmin(axis=0), np.arange(len(rows))
            ends[dropped], normals[dropped] = middle, normal
            left = halves.max(axis=0)
            kept = (left > 0.65 * jumps) & (left > _LEAST_CREASE)
            rows, ends, normals, jumps = rows[kept], ends[:, kept], normals[:, kept], left[kept]
        return np.isin(np.arange(len(tags)), rows)
