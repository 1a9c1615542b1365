"""The true surfaces behind a mesh, read from their fields, and the mesh's first division into patches at their creases.

A field need not be a distance. One with no closed form is costly and may jump, so its mesh stands in for it.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from typemaps._geometry.arrays import Array, grouped, linked
from typemaps._geometry.regions import Function, Height, Piece, Sampled
from typemaps._geometry.triangulation import Triangulation
from typemaps._geometry.vectors import unit

_STEP = 5e-3  # of the tolerance, for differences
_LEAST_CREASE, _SHARP, _MESH_CREASE = np.radians([1.0, 10.0, 25.0])
_KEPT_TURN = 0.65  # between the 0.5 of a bend and the 1 of a crease
_HALVINGS = 5
_SECANT_STEPS = 6
_GENTLE = 0.4  # cosine of a height's slope
_FURTHEST = 1.5  # tolerances from the mesh: a zero beyond that belongs to another part of the surface
_SHORTEST_CREASE = 25  # tolerances: a spline can take up a shorter one


@dataclass(frozen=True)
class Truth:
    fields: Sequence[Function]
    tolerance: float

    def is_sampled(self, tags: Array) -> Array:
        return np.array([isinstance(field, Sampled) for field in self.fields])[tags]

    @property
    def _axes(self) -> Array:
        """Of each field that is a height, and zero for the others."""
        wholes = [field.whole if isinstance(field, Piece) else field for field in self.fields]
        return np.array([np.eye(3)[each.axis] if isinstance(each, Height) else np.zeros(3) for each in wholes])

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
        """Each point moved along its direction onto the surface by the secant method, and whether that was near.

        If not, it stays. A height that is not steep takes it along its axis instead, which needs one reading.
        """
        moves, found = np.full(len(points), _STEP * self.tolerance), self.is_sampled(tags)
        rows = np.flatnonzero(~found)
        last_values, axes = self.values(points[rows], tags[rows]), self._axes[tags[rows]]
        lifted = (np.abs((directions[rows] * axes).sum(axis=1)) > _GENTLE) & (np.abs(last_values) < self.tolerance)
        directions = directions.copy()
        directions[rows[lifted]], moves[rows[lifted]], found[rows[lifted]] = axes[lifted], -last_values[lifted], True
        rows, last_values = rows[~lifted], last_values[~lifted]
        last_moves = np.zeros(len(rows))
        for _ in range(_SECANT_STEPS):
            values = self.values(points[rows] + moves[rows, None] * directions[rows], tags[rows])
            with np.errstate(all="ignore"):
                step = values * (last_moves - moves[rows]) / (values - last_values)
            last_moves = moves[rows]
            moves[rows] += step
            near, on_intersection = (
                np.abs(moves[rows]) < _FURTHEST * self.tolerance,
                np.abs(step) < 2 * _STEP * self.tolerance,
            )
            found[rows[near & on_intersection]] = True
            rows, last_moves, last_values = (each[near & ~on_intersection] for each in (rows, last_moves, values))
        return points + np.where(found, moves, 0)[:, None] * directions, found

    def creased(self, ends: Array, normals: Array, tags: Array) -> Array:
        """Whether the normal jumps along each of the (2, n, 3) segments, by bisection.

        Halving a segment halves the turn of a smooth surface, but one half keeps all the turn of a crease. A turn that
        lies within one tolerance counts as a crease, even if it is rounded at a finer scale.
        """
        found, rows = np.zeros(len(tags), bool), np.arange(len(tags))
        turns = np.linalg.norm(normals[0] - normals[1], axis=1)
        suspect = turns > _LEAST_CREASE
        for _ in range(_HALVINGS):
            sharp = suspect & (np.linalg.norm(ends[0] - ends[1], axis=1) < self.tolerance) & (turns > _SHARP)
            found[rows[sharp]] = True
            going = suspect & ~sharp
            rows, ends, normals, turns = rows[going], ends[:, going], normals[:, going], turns[going]
            middle = ends.mean(axis=0)
            normal = self.normals(middle, tags[rows])
            halves = np.linalg.norm(normals - normal, axis=2)
            calmer = halves.argmin(axis=0), np.arange(len(rows))
            ends[calmer], normals[calmer] = middle, normal
            suspect, turns = halves.max(axis=0) > np.maximum(_KEPT_TURN * turns, _LEAST_CREASE), halves.max(axis=0)
        found[rows[suspect]] = True
        return found


def smooth_patches(mesh: Triangulation, truth: Truth) -> tuple[Array, Array]:
    """Each triangle's patch, and the outward normal of the true surface there."""
    rising, read = unit(mesh.area_vectors), ~truth.is_sampled(mesh.patch)
    rising[read] = truth.normals(mesh.centres[read], mesh.patch[read])
    alike = mesh.patch[mesh.pairs[0]] == mesh.patch[mesh.pairs[1]]
    sides, pairs = mesh.inner[alike], mesh.pairs[:, alike]
    creased, asked = np.linalg.norm(rising[pairs[0]] - rising[pairs[1]], axis=1) > _MESH_CREASE, read[pairs[0]]
    creased[asked] = truth.creased(mesh.centres[pairs[:, asked]], rising[pairs[:, asked]], mesh.patch[pairs[0, asked]])
    creased[creased] = _chain_lengths(mesh, sides[creased]) > _SHORTEST_CREASE * truth.tolerance

    labels = linked(len(rising), *pairs[:, ~creased])
    first, second = labels[pairs[:, creased]]
    if (leaking := np.isin(labels, first[first == second])).any():  # a crease ends within these patches
        joins = pairs[:, ~creased & leaking[pairs[0]]]
        turns, steps = (np.linalg.norm(each[joins[0]] - each[joins[1]], axis=1) for each in (rising, mesh.centres))
        flattest_first = np.argsort(turns / (steps + truth.tolerance), kind="stable")
        grown = _grow(len(labels), joins[:, flattest_first], pairs[:, creased])
        labels = np.unique(np.where(leaking, len(labels) + grown, labels), return_inverse=True)[1]

    # A sliver may face the wrong way, so each patch votes on which side is out.
    outwards = np.bincount(labels, (rising * mesh.area_vectors).sum(axis=1))[labels] > 0
    normals = np.where(outwards[:, None], rising, -rising)
    return labels, np.where(rising.any(axis=1, keepdims=True), normals, unit(mesh.area_vectors))


def beside_creases(mesh: Triangulation, labels: Array) -> Array:
    """The triangles that may reach across a crease: those that touch one which the mesh's tags do not follow."""
    first, second = mesh.pairs
    creases = mesh.inner[(labels[first] != labels[second]) & (mesh.patch[first] == mesh.patch[second])]
    return np.isin(mesh.triangles, [mesh.start[creases], mesh.end[creases]]).sum(axis=1) > 0


def _chain_lengths(mesh: Triangulation, sides: Array) -> Array:
    """For each side, the length of all those that it is connected with."""
    chain = linked(len(mesh.vertices), mesh.start[sides], mesh.end[sides])[mesh.start[sides]]
    return np.bincount(chain, mesh.lengths[sides])[chain]


def _grow(count: int, joins: Array, barriers: Array) -> Array:
    """Make the joins in order, but none that puts both sides of a barrier in one patch (a mutex watershed).

    A crease that fades out is thereby carried on to the patch's border, along the sharpest bend.
    """
    parent = list(range(count))
    barred: dict[int, set[int]] = defaultdict(set)
    for first, second in barriers.T.tolist():
        barred[first].add(second)
        barred[second].add(first)

    def root(node: int) -> int:
        while parent[node] != node:
            parent[node] = parent[parent[node]]
            node = parent[node]
        return node

    for first, second in joins.T.tolist():
        kept, gone = root(first), root(second)
        if len(barred.get(kept, ())) < len(barred.get(gone, ())):
            kept, gone = gone, kept
        if kept != gone and gone not in barred.get(kept, ()):
            parent[gone] = kept
            for other in barred.pop(gone, ()):
                barred[other].discard(gone)
                barred[other].add(kept)
                barred[kept].add(other)
    return np.array([root(node) for node in range(count)])
