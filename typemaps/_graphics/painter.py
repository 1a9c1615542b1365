"""A picture without OpenGL: triangles painted from back to front."""

import numpy as np
from matplotlib.collections import PolyCollection

from .._formats.colours import rgb
from .._geometry.mesh import area_vectors
from .._geometry.meshing.simplices import edge_ends, edge_keys, split_edges
from .._geometry.regions import Array
from .figures import new_figure
from .scene import Scene, creases

_LIGHT = np.array([0.3, 0.5, 0.81])  # right, up, towards the eye


def _divided(points: Array, cells: Array, longest: float) -> Array:
    """The corners of small cells: large ones have no single depth to be sorted by."""
    while True:
        keys = np.unique(edge_keys(cells))
        start, end = edge_ends(keys)
        keys = keys[np.linalg.norm(points[end] - points[start], axis=1) > longest]
        if not len(keys):
            return points[cells]
        points, cells, _ = split_edges(points, cells, keys, np.full(len(keys), 0.5))


def paint(scene: Scene) -> Array:
    width, height = scene.size
    step = height / 30
    shapes, fills, strokes = [np.empty((0, 3, 3))], [np.empty((0, 4))], [np.empty((0, 4))]
    lines = [(segments, np.array(rgb(colour))) for segments, colour in scene.lines]
    for body in scene.bodies:
        corners = _divided(scene.project(body.vertices), np.asarray(body.triangles), step)
        normals = area_vectors(corners.reshape(-1, 3), np.arange(corners.size // 3).reshape(-1, 3))
        light = 0.5 + 0.5 * np.abs(normals @ _LIGHT) / np.maximum(np.linalg.norm(normals, axis=1), 1e-300)
        colours = np.column_stack([light[:, None] * rgb(body.colour), np.full(len(light), body.opacity)])
        shapes.append(corners)
        fills.append(colours)
        strokes.append(colours * [1, 1, 1, 0])
        lines.append((creases(body), np.array(rgb(body.colour)) * (0.35 if body.opacity > 0.5 else 0.7)))
    for segments, colour in lines:
        points = scene.project(segments).reshape(-1, 3) + np.array([0, 0, step / 2])
        pieces = _divided(points, np.arange(len(points)).reshape(-1, 2), step / 2)
        shapes.append(pieces[:, [0, 1, 1]])
        fills.append(np.zeros((len(pieces), 4)))
        strokes.append(np.tile([*colour, 1], (len(pieces), 1)))

    corners = np.concatenate(shapes)
    order = np.argsort(corners[..., 2].mean(axis=1))
    figure = new_figure(width / 100, height / 100, dpi=100, facecolor="white")
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(0, height))
    axes.set_axis_off()
    painted = PolyCollection(list(corners[order, :, :2]), linewidths=1, antialiaseds=False)
    painted.set(facecolor=np.concatenate(fills)[order], edgecolor=np.concatenate(strokes)[order])
    axes.add_collection(painted)
    figure.canvas.draw()
    return np.array(figure.canvas.buffer_rgba())[..., :3]  # type: ignore[attr-defined]
