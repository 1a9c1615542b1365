"""From a tagged mesh to a checked STEP body."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from . import files
from .model import Array, Body, Edge, Face, Function, Surface, frame_about
from .shapes import Builder, Shape, extent, is_valid
from .topology import Triangulation, grouped


class ConversionError(RuntimeError):
    """Not even the facets made a valid body."""


def _body(mesh: Triangulation, labels: Array) -> Body:
    border = np.flatnonzero(mesh.across(labels, np.arange(len(mesh.start))) != np.repeat(labels, 3))
    border = border[mesh.twin[border] < border]
    corner = np.bincount(np.concatenate([mesh.start[border], mesh.end[border]])) != 2
    edges: dict[tuple[int, int], Edge] = {}
    faces = {}
    for patch, rows in grouped(labels).items():
        loops = []
        for sides in mesh.loops(labels, rows):
            ring = mesh.start[sides]
            if len(rows) > 1:
                along = mesh.vertices[mesh.end[sides]] - mesh.vertices[ring]
                along /= np.linalg.norm(along, axis=1, keepdims=True)
                ring = ring[corner[ring] | (np.linalg.norm(along - np.roll(along, 1, axis=0), axis=1) > 1e-9)]
            loop = []
            for start, end in zip(ring.tolist(), np.roll(ring, -1).tolist(), strict=True):
                key = (min(start, end), max(start, end))
                if key not in edges:
                    edges[key] = Edge(key, mesh.vertices[list(key)], None, 1e-7)
                loop.append((edges[key], start < end))
            loops.append(loop)
        faces[patch] = Face(Surface(mesh.centres[rows[0]], frame_about(mesh.area_vectors[rows].sum(axis=0))), loops)
    groups = [[np.unique(labels[rows]).tolist() for rows in group] for group in mesh.shell_groups()]
    return Body(faces, groups, mesh.closed)


def convert(
    vertices: Array,
    triangles: Array,
    tags: Array,
    fields: Sequence[Function],
    tolerance: float,
    name: str,
    colour: str,
    path: Path,
) -> tuple[Shape, dict[str, Any]]:
    mesh = Triangulation(vertices, triangles)
    normals = mesh.area_vectors / mesh.areas[:, None]
    planes = np.column_stack([normals, (normals * mesh.centres).sum(axis=1) / 100]).round(7) + 0.0
    labels = mesh.pieces(np.unique(planes, axis=0, return_inverse=True)[1].ravel())
    for _ in range(2):
        built = Builder(_body(mesh, labels))
        if is_valid(built.shape):
            break
        bad = np.isin(labels, [patch for patch, face in built.faces.items() if not is_valid(face)])
        labels = np.where(bad, labels.max() + 1 + np.arange(len(labels)), labels)
    else:
        raise ConversionError("its faces do not close into a valid body")
    expected = mesh.cone_volumes.sum() if mesh.closed else mesh.areas.sum()
    if abs(extent(built.shape, mesh.closed) - expected) > tolerance * mesh.areas.sum():
        raise ConversionError("its volume is not that of the mesh")
    files.write(path, [(name, colour, built.shape)])
    return built.shape, {"faces": len(built.faces)}
