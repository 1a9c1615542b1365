"""Triangle meshes, in millimetres, as STL and GLB files."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from .._geometry.mesh import area_vectors, side_lengths
from .._geometry.regions import Array
from .colours import rgb

_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])


@dataclass(frozen=True, eq=False)
class Body:
    name: str
    vertices: Array  # (n, 3)
    triangles: Array  # (m, 3)
    colour: str = "#BBBBBB"
    opacity: float = 1.0


def write_stl(path: Path, vertices: Array, triangles: Array) -> None:
    """Written directly: importing trimesh would take longer than making most maps."""
    facets = np.zeros(len(triangles), _FACET)
    vertices = np.asarray(vertices, np.float32)
    # Readers check the normal from the first corner, in single precision. The widest corner gives the same answer.
    order = (side_lengths(vertices, triangles).argmax(axis=0)[:, None] + np.arange(3)) % 3
    triangles = np.take_along_axis(triangles, order, axis=1)
    facets["corners"], normals = vertices[triangles], area_vectors(vertices.astype(float), triangles)
    facets["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-300)
    path.write_bytes(b"typemaps, millimetres".ljust(80) + len(facets).to_bytes(4, "little") + facets.tobytes())


def write_glb(path: Path, bodies: Sequence[Body]) -> None:
    """The nodes turn the meshes into metres with Y up, as glTF defines them."""
    import trimesh

    to_gltf = np.array([[1, 0, 0, 0], [0, 0, 1, 0], [0, -1, 0, 0], [0, 0, 0, 1000]]) / 1000
    scene = trimesh.Scene()
    for body in bodies:
        linear = [part / 12.92 if part <= 0.04045 else ((part + 0.055) / 1.055) ** 2.4 for part in rgb(body.colour)]
        material = trimesh.visual.material.PBRMaterial(
            name=body.name,
            baseColorFactor=np.array([*linear, body.opacity]),
            metallicFactor=0.0,
            roughnessFactor=0.8,
            doubleSided=True,
            alphaMode="OPAQUE" if body.opacity == 1 else "BLEND",
        )
        visual = trimesh.visual.TextureVisuals(material=material)
        mesh = trimesh.Trimesh(body.vertices, body.triangles, visual=visual, process=False)
        scene.add_geometry(mesh, node_name=body.name, geom_name=body.name, transform=to_gltf)
    path.write_bytes(scene.export(file_type="glb", include_normals=False))
