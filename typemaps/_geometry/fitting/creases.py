"""A mesh's first division into patches: by tag, and within a tag at the creases of its field."""

from collections import defaultdict

import numpy as np

from ..labels import linked
from ..regions import Array
from ..triangulation import Triangulation
from ..vectors import unit
from .truth import Truth

_SHORTEST_CREASE = 25  # tolerances: a spline can take up a shorter one


def smooth_patches(mesh: Triangulation, tags: Array, truth: Truth) -> tuple[Array, Array]:
    """Each triangle's patch, and the outward normal of the true surface there."""
    pieces = mesh.pieces(tags)
    rising = truth.normals(mesh.centres, tags)
    alike = pieces[mesh.pairs[0]] == pieces[mesh.pairs[1]]
    sides, pairs = mesh.inner[alike], mesh.pairs[:, alike]
    creased = truth.creased(mesh.centres[pairs], rising[pairs], tags[pairs[0]])

    starts, ends = mesh.start[sides[creased]], mesh.end[sides[creased]]
    line = linked(len(mesh.vertices), starts, ends)[starts]
    creased[creased] = np.bincount(line, mesh.lengths[sides[creased]])[line] > _SHORTEST_CREASE * truth.tolerance

    labels = linked(len(tags), *pairs[:, ~creased])
    leaking = np.isin(labels, labels[pairs[0, creased & (labels[pairs[0]] == labels[pairs[1]])]])
    if leaking.any():
        joins = pairs[:, ~creased & leaking[pairs[0]]]
        bends = np.linalg.norm(rising[joins[0]] - rising[joins[1]], axis=1)
        bends /= np.linalg.norm(mesh.centres[joins[0]] - mesh.centres[joins[1]], axis=1) + truth.tolerance
        grown = _grow(len(tags), joins[:, np.argsort(bends, kind="stable")], pairs[:, creased])
        labels = np.unique(np.where(leaking, len(tags) + grown, labels), return_inverse=True)[1]

    # A sliver may face the wrong way, so each patch votes on which side is out.
    outwards = np.bincount(labels, (rising * mesh.area_vectors).sum(axis=1))[labels] > 0
    normals = np.where(outwards[:, None], rising, -rising)
    return labels, np.where(rising.any(axis=1, keepdims=True), normals, unit(mesh.area_vectors))


def _grow(count: int, joins: Array, barriers: Array) -> Array:
    """Make the joins in order, but none that puts both sides of a barrier in one patch (a mutex watershed).

    A crease that fades out is thereby carried on to the patch's border, along the sharpest bend.
    """
    parent = list(range(count))
    foes: dict[int, set[int]] = defaultdict(set)
    for first, second in barriers.T.tolist():
        foes[first].add(second)
        foes[second].add(first)

    def root(node: int) -> int:
        while parent[node] != node:
            parent[node] = parent[parent[node]]
            node = parent[node]
        return node

    for first, second in joins.T.tolist():
        kept, gone = root(first), root(second)
        if len(foes.get(kept, ())) < len(foes.get(gone, ())):
            kept, gone = gone, kept
        if kept != gone and gone not in foes.get(kept, ()):
            parent[gone] = kept
            for foe in foes.pop(gone, ()):
                foes[foe].discard(gone)
                foes[foe].add(kept)
                foes[kept].add(foe)
    return np.array([root(node) for node in range(count)])
