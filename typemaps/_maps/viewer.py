"""map.html: the viewer and one map in a single file that needs no network.

Meshes are quantised, delta coded and deflated, after vertex clustering if they are too large. `unpack` in
web/src/viewer/meshes.js is the inverse.
"""

import base64
import html
import json
import re
import zlib
from collections.abc import Mapping, Sequence
from itertools import cycle
from pathlib import Path
from typing import Any

import numpy as np

from typemaps._draw.notation import Notation, region_name
from typemaps._draw.palette import LEVEL_COLOURS, region_colour
from typemaps._geometry.arrays import Array
from typemaps._geometry.mesh import Mesh, area_vectors
from typemaps._geometry.mesher.simplices import edge_ends, edge_keys
from typemaps._geometry.regions import Affine
from typemaps._geometry.vectors import unit
from typemaps._io.arithmetic import parse_expression
from typemaps._io.text import format_number
from typemaps._linkage.families import family_named
from typemaps._linkage.family import SPOKEN_NAMES
from typemaps._linkage.measures.table import MEASURES

from .boundaries.faces import MapFaces
from .model import CRANK_REGIONS

_LEVELS = 2**16 - 1  # along each side of the box
_CREASE = 8.0  # degrees: where two patches meet more sharply, a line is drawn
_FINEST_GRID = 1024
_MOST_TRIANGLES = 250_000  # a laptop's graphics still turn this many smoothly
MESH_BUDGET = 2_100_000  # characters, which leaves a page of 3 MB room for its script
_MOTIONS = {"C": "crank", "R": "rocker", "N": "cannot connect"}
_UNCONNECTED = ("NC", "I-N", "O-N")
_SUBTYPES = {
    "GCCC": "drag link",
    "GCRR": "crank-rocker",
    "GRCR": "double-rocker, coupler turns fully",
    "GRRC": "rocker-crank",
    "RRR1": "triple rocker, ground longest",
    "RRR2": "triple rocker, input longest",
    "RRR3": "triple rocker, coupler longest",
    "RRR4": "triple rocker, output longest",
}


def pack_meshes(
    meshes: Sequence[Mesh], box: Array, budget: int, faces: Sequence[Array] = ()
) -> tuple[list[dict[str, Any]], bool]:
    """The meshes, in `budget` characters at most, and whether they had to be simplified for that.

    `faces` has a number for each triangle of the first meshes.
    """
    faces = [*faces, *(np.full(len(mesh.triangles), -1) for mesh in meshes[len(faces) :])]
    whole = [
        ((mesh.vertices - box[0]) / (box[1] - box[0]), mesh.triangles, _creases(mesh), face)
        for mesh, face in zip(meshes, faces, strict=True)
    ]
    shapes, cells = whole, _FINEST_GRID
    while True:
        if sum(len(triangles) for _, triangles, _, _ in shapes) <= _MOST_TRIANGLES:
            packed = [_pack(*shape) for shape in shapes]
            if sum(len(each["data"]) for each in packed) <= budget or cells < 2:
                return packed, shapes is not whole
        shapes, cells = [_clustered(*shape, cells) for shape in whole], cells * 5 // 8


def _creases(mesh: Mesh) -> Array:
    """(k, 2) vertices of the edges at which the surface ends, or two of its patches meet at an angle."""
    if not mesh:
        return np.empty((0, 2), int)
    normals = unit(mesh.area_vectors)
    keys = edge_keys(mesh.triangles).ravel()
    order = np.argsort(keys, kind="stable")
    edges, first, count = np.unique(keys[order], return_index=True, return_counts=True)
    left, right = order[first] // 3, order[first + count - 1] // 3
    angle = np.degrees(np.arccos(np.clip(np.einsum("ij,ij->i", normals[left], normals[right]), -1, 1)))
    between = (mesh.patch[left] != mesh.patch[right]) & (angle > _CREASE)
    return np.stack(edge_ends(edges[(count == 1) | between]), axis=1)


def _clustered(
    vertices: Array, triangles: Array, creases: Array, faces: Array, cells: int
) -> tuple[Array, Array, Array, Array]:
    """One vertex for each cell of a grid, where it best fits the planes of its triangles (Lindstrom, 2000).

    That keeps edges sharp and a closed surface closed, and unlike collapsing edges it reaches any budget.
    """
    if not len(triangles):
        return vertices, triangles, creases, faces
    grid = np.clip(vertices * cells, 0, cells - 1).astype(np.int64)
    cell = np.unique(grid @ [cells**2, cells, 1], return_inverse=True)[1]
    count, corners = cell.max() + 1, cell[triangles]
    mean = np.stack([np.bincount(cell, axis) for axis in vertices.T], axis=1) / np.bincount(cell)[:, None]
    normals = area_vectors(vertices, triangles)
    weighted = unit(normals)
    stiffness, pull = np.zeros((count, 3, 3)), np.zeros((count, 3))
    for own, merged in zip(triangles.T, corners.T, strict=True):
        np.add.at(stiffness, merged, weighted[:, :, None] * normals[:, None, :])
        np.add.at(pull, merged, weighted * np.einsum("ij,ij->i", normals, vertices[own] - mean[merged])[:, None])
    stiffness += np.eye(3) * (1e-3 * np.trace(stiffness, axis1=1, axis2=2) + 1e-30)[:, None, None]
    shift = np.clip(np.linalg.solve(stiffness, pull[..., None])[..., 0], -1 / cells, 1 / cells)
    whole = (corners != np.roll(corners, 1, axis=1)).all(axis=1)
    kept, lines = corners[whole], cell[creases]
    return mean + shift, kept, lines[(lines[:, 0] != lines[:, 1]) & np.isin(lines, kept).all(axis=1)], faces[whole]


def _pack(vertices: Array, triangles: Array, creases: Array, faces: Array) -> dict[str, Any]:
    """Whole numbers, each as its difference from the one before and split into planes of bytes, which deflate well."""
    triangles = triangles[np.argsort(faces, kind="stable")]
    runs = np.transpose(np.unique(faces, return_counts=True)).tolist()  # each face, and how many triangles it has
    used, first = np.unique(triangles, return_index=True)
    used = used[np.argsort(first)]
    renumbered = np.zeros(len(vertices), np.int64)
    renumbered[used] = np.arange(len(used))
    points = np.round(np.clip(vertices[used], 0, 1) * _LEVELS).astype(np.int64)
    steps = np.diff(np.concatenate([points.T, renumbered[triangles], renumbered[creases]], axis=None), prepend=0)
    planes = ((steps << 1) ^ (steps >> 63)).astype("<u4").view(np.uint8).reshape(-1, 4).T
    data = base64.b64encode(zlib.compress(planes.tobytes())).decode()
    return {"vertices": len(used), "triangles": len(triangles), "data": data, "runs": runs}


def spoken_name(region: str) -> str:
    """What to call a region beside its code, or nothing if the code is a word already."""
    if region[:2] in ("I-", "O-"):
        return _MOTIONS[region[2]]
    if region in _SUBTYPES:
        return _SUBTYPES[region]
    name = SPOKEN_NAMES.get(region, ("",))[0]
    return name.replace("drag-", "drag ").replace("cannot-", "cannot ") if name.isascii() else ""


def scene_of(
    document: Mapping[str, Any],
    solids: Mapping[str, Mesh],
    surfaces: Sequence[Mesh],
    faces: MapFaces | None = None,
    symbols: Mapping[str, str] | None = None,
) -> dict[str, Any]:
    """From the document of map.json, its regions' solids, and its level surfaces in order.

    Bodies and axes are known by their "name", and shown by their "label", which is worded as on a figure.
    """
    family = family_named(document["family"])
    notation = Notation(family, symbols or {}, document["length_unit"])
    axes = [axis | {"label": notation.name(axis["name"])} for axis in document["axes"]]
    box = np.array([[axis[end] * axis["scale"] for axis in axes] for end in ("min", "max")])
    bodies = [
        {
            "name": name,
            "label": region_name(name),
            "note": notation.requirements(document["regions"][name].get("where", [])) or spoken_name(name),
            "colour": region_colour(name),
            "solid": True,
            "share": document["regions"][name]["share"],
            # Together the regions are just a box, so at first only those with a crank are opaque.
            "hidden": name in _UNCONNECTED and any(solids[other] for other in solids if other != name),
            "glass": name not in CRANK_REGIONS and any(solids[other] for other in solids if other in CRANK_REGIONS),
        }
        for name in solids
    ]
    bodies += [
        _level_surface(each["measure"], each["level"], notation) | {"colour": colour, "solid": False}
        for each, colour in zip(document["surfaces"], cycle(LEVEL_COLOURS))
    ]
    faces = faces or MapFaces([], {})
    meshes, simplified = pack_meshes([*solids.values(), *surfaces], box, MESH_BUDGET, list(faces.of_triangles.values()))
    fixed = [notation.settings({name: value}) for name, value in document["fixed"].items()]
    return {
        "family": family.name,
        "title": family.title,
        "facts": [*fixed, *(f"where {notation.arithmetic(text)}" for text in document["where"])],
        "axes": axes,
        "bodies": [body | mesh for body, mesh in zip(bodies, meshes, strict=True)],
        "faces": [{"name": face.name, "equation": face.equation} for face in faces.listed],
        "simplified": simplified,
        "tolerance": document["tolerance"] / np.ptp(box, axis=0).max(),  # as a share of the longest side
        "plane": _section_plane(document, notation),
    }


def _level_surface(measure: str, level: float, notation: Notation) -> dict[str, str]:
    words = MEASURES[measure].label
    return {
        "name": f"{measure} = {format_number(level)}",
        "label": notation.settings({measure: level}),
        "note": "" if words == notation.name(measure) else words,
    }


def _section_plane(document: Mapping[str, Any], notation: Notation) -> dict[str, Any] | None:
    """The plane of `--plane`, as Σ factor × axis = at, unless the solids are cut by it already."""
    if not document["plane"] or document["plane"]["cut"]:
        return None
    equation, names = document["plane"]["equation"], [axis["name"] for axis in document["axes"]]
    axes = {name: Affine(slope, 0.0) for name, slope in zip(names, np.eye(3), strict=True)}
    left, right = (parse_expression(side, axes)(axes) for side in re.split("==?", equation))
    excess = Affine(np.zeros(3), 0.0) + left - right
    factors = excess.slope.tolist()
    labels = map(notation.name, names)
    terms = [label if k == 1 else f"{k:.6g}·{label}" for label, k in zip(labels, factors, strict=True) if k]
    return {"name": " + ".join(terms).replace("+ -", "− "), "factors": factors, "at": -excess.constant}


STATIC = Path(__file__).parents[1] / "_draw/static"
_PAGE = """<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
 content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>{title}</title>
<style>{style}</style>
</head>
<body>
<noscript>This page needs JavaScript to draw the map.</noscript>
<script id="scene" type="application/json">{scene}</script>
<script>{script}</script>
<!--
{licences}
-->
</body>
</html>
"""


def write_page(
    path: Path,
    document: Mapping[str, Any],
    solids: Mapping[str, Mesh],
    surfaces: Sequence[Mesh],
    faces: MapFaces | None = None,
    symbols: Mapping[str, str] | None = None,
) -> None:
    """`document` is that of map.json, and `surfaces` are the meshes of its "surfaces"."""
    scene = scene_of(document, solids, surfaces, faces, symbols)
    style, script, licences = ((STATIC / name).read_text("utf-8") for name in ("map.css", "map.js", "LICENCES.txt"))
    page = _PAGE.format(
        title=html.escape(f"{scene['family']} type map"),
        style=style,
        scene=json.dumps(scene, separators=(",", ":"), allow_nan=False).replace("<", "\\u003c"),
        script=script,
        licences=licences,
    )
    path.write_text(page, encoding="utf-8", newline="\n")
