"""Restoring the creases that marching cubes chamfers, after the Edge-Sharpener of Attene and others.

Every vertex is on the surface, so it lies on one face of a crease. An edge from one face to the other is split where
the two faces' tangent planes meet. The planes are read from the mesh, as a field that jumps has no gradient.
"""

import numpy as np

from typemaps._geometry.arrays import Array, components
from typemaps._geometry.mesh import area_vectors
from typemaps._geometry.regions import Function
from typemaps._geometry.vectors import unit

from .simplices import distinct, edge_ends, edge_keys, split_edges

_CREASE, _KNIFE_EDGE = np.cos(np.radians([20, 165]))  # between two normals
_FURTHEST = 2  # lengths of its edge, by which a new vertex may move
_UNFOLDINGS, _MERGINGS = 6, 2  # rounds
_CHECKED = 0.15  # of that move: the sign must change this near to the new vertex


def sharpened(vertices: Array, triangles: Array, function: Function, error: float) -> tuple[Array, Array]:
    normals, keys = _face_normals(vertices, triangles), distinct(edge_keys(triangles))
    cosines = _dot(*(normals[ends] for ends in edge_ends(keys)))
    keys, cosines = (each[(cosines < _CREASE) & (cosines > _KNIFE_EDGE)] for each in (keys, cosines))
    (start, end), (first, second) = ([each[ends] for ends in edge_ends(keys)] for each in (vertices, normals))

    # The middle moves by a·first + b·second, on to both planes.
    to_first, to_second = _dot(first, start - end) / 2, _dot(second, end - start) / 2
    a, b = (to_first - cosines * to_second, to_second - cosines * to_first) / (1 - cosines**2)
    places, outwards = (start + end) / 2 + a[:, None] * first + b[:, None] * second, unit(first + second)
    moves = np.abs(_dot(places - (start + end) / 2, outwards))
    rows = np.flatnonzero((moves > error / 4) & (moves < _FURTHEST * np.linalg.norm(end - start, axis=1)))
    steps = np.maximum(_CHECKED * moves[rows], 2 * error)[:, None] * outwards[rows]
    rows = rows[(function(places[rows] - steps) <= 0) & (function(places[rows] + steps) > 0)]

    points, divided, parents = split_edges(vertices, triangles, keys[rows], np.full(len(rows), 0.5))
    middles, known = points.copy(), len(vertices)
    points[known:], normals = places[rows], np.vstack([normals, outwards[rows]])
    facings = area_vectors(vertices, triangles)[parents]

    # A triangle that faces against its parent, or against its corners, has folded over. At first, two new vertices that
    # have changed places along the crease become one. Any other of a fold goes back to the middle of its edge.
    for done in range(_UNFOLDINGS):
        changed = divided.max(axis=1) >= known
        vectors, of_corners = area_vectors(points, divided[changed]), normals[divided[changed]].sum(axis=1)
        folded = np.sort(divided[changed][(_dot(vectors, facings[changed]) < 0) | (_dot(vectors, of_corners) < 0)], 1)
        paired = (folded[:, 1] >= known) & (done < _MERGINGS)
        points[folded[~paired]] = middles[folded[~paired]]
        divided = components(len(points), folded[paired, 1], folded[paired, 2])[divided]
        whole = (divided != divided[:, [1, 2, 0]]).all(axis=1)
        divided, facings = divided[whole], facings[whole]
    return points, divided


def _face_normals(vertices: Array, triangles: Array) -> Array:
    """For each vertex, that of its triangle which touches the flattest part of the mesh, and so is no chamfer."""
    vectors = area_vectors(vertices, triangles)
    sums = np.array([np.bincount(triangles.ravel(), np.repeat(each, 3), len(vertices)) for each in vectors.T])
    areas = np.bincount(triangles.ravel(), np.repeat(np.linalg.norm(vectors, axis=1), 3), len(vertices))
    flatness = np.linalg.norm(sums, axis=0) / (areas + 1e-300)
    flattest_last, normals = np.argsort(flatness[triangles].max(axis=1)), np.empty_like(vertices)
    normals[triangles[flattest_last].ravel()] = np.repeat(unit(vectors[flattest_last]), 3, axis=0)
    return normals


def _dot(left: Array, right: Array) -> Array:
    return np.einsum("ij,ij->i", left, right)
