"""A triangle mesh in patches. Side 3t + k runs from corner k of triangle t to the next corner."""

from functools import cached_property

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from .model import Array


def linked(count: int, first: Array, second: Array) -> Array:
    """A label from 0 for each of `count` nodes, shared by those that the links join."""
    links = coo_array((np.ones(len(first), bool), (first, second)), shape=(count, count))
    return connected_components(links, directed=False)[1].astype(int)


def grouped(labels: Array) -> dict[int, Array]:
    """The positions that hold each label."""
    order = np.argsort(labels, kind="stable")
    values, starts = np.unique(labels[order], return_index=True)
    return dict(zip(values.tolist(), np.split(order, starts[1:]), strict=False))


def following(sides: Array) -> Array:
    return sides - sides % 3 + (sides + 1) % 3


class Triangulation:
    def __init__(self, vertices: Array, triangles: Array) -> None:
        self.vertices, self.triangles = vertices, triangles
        self.start, self.end = triangles.ravel(), np.roll(triangles, -1, axis=1).ravel()
        keys, wanted = self.start * len(vertices) + self.end, self.end * len(vertices) + self.start
        order = np.argsort(keys)
        found = order[np.minimum(np.searchsorted(keys[order], wanted), len(keys) - 1)]
        self.twin = np.where(keys[found] == wanted, found, -1)  # -1 on the rim of an open mesh
        self.inner = np.flatnonzero(self.twin > np.arange(len(keys)))  # one side of each pair
        a, b, c = vertices[triangles.T]
        self.centres, self.area_vectors = (a + b + c) / 3, np.cross(b - a, c - a) / 2
        self.areas = np.linalg.norm(self.area_vectors, axis=1)

    @property
    def closed(self) -> bool:
        return bool((self.twin >= 0).all())

    @cached_property
    def size(self) -> float:
        return float(np.ptp(self.vertices, axis=0).max())

    @cached_property
    def lengths(self) -> Array:
        return np.linalg.norm(self.vertices[self.end] - self.vertices[self.start], axis=1)

    @cached_property
    def pairs(self) -> Array:
        """(2, k) the triangles on both sides of each of `inner`."""
        return np.stack([self.inner, self.twin[self.inner]]) // 3

    @cached_property
    def cone_volumes(self) -> Array:
        return ((self.centres - self.vertices.mean(axis=0)) * self.area_vectors).sum(axis=1) / 3

    def pieces(self, labels: Array) -> Array:
        """New labels, one for each connected piece of an old one."""
        first, second = self.pairs
        return linked(len(labels), *self.pairs[:, labels[first] == labels[second]])

    def across(self, labels: Array, sides: Array) -> Array:
        """The label beyond each side, or -1."""
        return np.where(self.twin[sides] < 0, -1, labels[self.twin[sides] // 3])

    def border(self, labels: Array, rows: Array) -> Array:
        """The sides around the patch whose triangles are `rows`, with the patch on their left."""
        sides = (3 * rows[:, None] + np.arange(3)).ravel()
        return sides[self.across(labels, sides) != labels[rows[0]]]

    def loops(self, labels: Array, rows: Array) -> list[Array]:
        """The border, in order."""
        label, sides = labels[rows[0]], self.border(labels, rows)
        if len(rows) == 1:
            return [sides]
        after = following(sides)
        while len(turning := np.flatnonzero(self.across(labels, after) == label)):
            after[turning] = following(self.twin[after[turning]])
        successor, loops = dict(zip(sides.tolist(), after.tolist(), strict=True)), []
        while successor:
            loop = [next(iter(successor))]
            while (side := successor.pop(loop[-1])) != loop[0]:
                loop.append(side)
            loops.append(np.array(loop))
        return loops

    def split(self, sides: Array, shares: Array) -> tuple["Triangulation", Array]:
        """With a vertex at a share of the way along each side. Also returns each triangle's parent."""
        first = np.unique(np.maximum(sides, self.twin[sides]), return_index=True)[1]
        sides, shares = sides[first], shares[first, None]
        points = (1 - shares) * self.vertices[self.start[sides]] + shares * self.vertices[self.end[sides]]
        marks: Array = np.full(len(self.start) + 1, -1)  # the last is for the twins that a rim lacks
        marks[sides] = marks[self.twin[sides]] = len(self.vertices) + np.arange(len(sides))
        triangles, marks, parents = self.triangles, marks[:-1].reshape(-1, 3), np.arange(len(self.triangles))
        while (marked := marks.max(axis=1) >= 0).any():
            turned = np.flatnonzero(marked), (marks[marked].argmax(axis=1) + np.arange(3)[:, None]) % 3
            (a, b, c), (new, second, third), none = triangles[turned], marks[turned], np.full(marked.sum(), -1)
            triangles = np.vstack([triangles[~marked], np.c_[a, new, c], np.c_[new, b, c]])
            marks = np.vstack([marks[~marked], np.c_[none, none, third], np.c_[none, second, none]])
            parents = np.concatenate([parents[~marked], parents[marked], parents[marked]])
        return Triangulation(np.vstack([self.vertices, points]), triangles), parents

    def shell_groups(self) -> list[list[Array]]:
        """The triangles of each shell, with every void listed after the shell that holds it."""
        shells = list(grouped(linked(len(self.triangles), *self.pairs)).values())
        if not self.closed:
            return [[rows] for rows in shells]
        shells.sort(key=lambda rows: self.cone_volumes[rows].sum())
        groups = [[rows] for rows in shells if self.cone_volumes[rows].sum() > 0]
        for void in shells[: len(shells) - len(groups)]:
            point = self.centres[void[self.areas[void].argmax()]]
            next((group for group in groups if self._encloses(group[0], point)), groups[-1]).append(void)
        return groups[::-1]

    def _encloses(self, rows: Array, point: Array) -> bool:
        """By the solid angle of the triangles (van Oosterom and Strackee)."""
        rays = self.vertices[self.triangles[rows].T] - point
        a, b, c = rays / np.linalg.norm(rays, axis=2, keepdims=True)
        halves = np.arctan2((a * np.cross(b, c)).sum(axis=1), 1 + (a * b + b * c + c * a).sum(axis=1))
        return bool(halves.sum() > np.pi)
