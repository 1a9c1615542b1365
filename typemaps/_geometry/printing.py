"""How a solid lies on a printer's bed: what touches the bed, and what hangs over it. Lengths are mm."""

from dataclasses import dataclass

import numpy as np
import shapely
from manifold3d import CrossSection, Manifold, Mesh64

from .arrays import Array
from .mesh import Mesh
from .triangulation import Triangulation
from .vectors import frame_about, unit

FIRST_LAYER = 0.1  # the height at which a slicer cuts a first layer of 0.2 mm
STEEPEST = 50.0  # degrees from the vertical that print without supports
_RIM = 1.0  # an overhang that ends lower than this is a blunted edge
_SMALL_OVERHANG = 15.0  # mm²
_LONGEST_BRIDGE = 12.0
_TRIED_FACES = 12


@dataclass(frozen=True, eq=False)
class Flat:
    normal: Array
    offset: float  # of its plane from the origin, along the normal
    area: float


@dataclass(frozen=True, eq=False)
class Stance:
    frame: Array  # (4, 4): carries the solid onto z = 0
    contact: float  # mm² of the first layer
    overhang: float  # mm² steeper than `STEEPEST`, without what a printer can bridge
    stable: bool  # its centre of mass is over the first layer

    @property
    def needs_supports(self) -> bool:
        return self.overhang > _SMALL_OVERHANG


def triangle_mesh(solid: Manifold) -> Mesh:
    mesh = solid.to_mesh64()
    triangles = np.array(mesh.tri_verts, np.int64)
    return Mesh(np.array(mesh.vert_properties)[:, :3], triangles, np.zeros(len(triangles), int))


def manifold_of(vertices: Array, triangles: Array) -> Manifold:
    return Manifold(Mesh64(np.array(vertices, order="C"), np.array(triangles, np.uint64, order="C")))


def area_of(section: CrossSection) -> shapely.Geometry:
    rings = [shapely.Polygon(ring) for ring in section.to_polygons()]
    area = shapely.Polygon()
    for ring in sorted(rings, key=lambda ring: -ring.area):  # each outline before its holes
        area = (shapely.union if ring.exterior.is_ccw else shapely.difference)(area, ring.buffer(0))
    return area


def centre_of_mass(mesh: Mesh) -> Array:
    apex = mesh.vertices[mesh.triangles[0, 0]]  # of the cones whose volumes the mesh knows
    return mesh.cone_volumes @ (mesh.vertices[mesh.triangles].sum(axis=1) + apex) / (4 * mesh.volume)


def flats(mesh: Mesh, most: int, slack: float = 0.05) -> list[Flat]:
    """The planes that hold most of the surface to within `slack`, the largest first."""
    normals, corners, found = unit(mesh.area_vectors), mesh.vertices[mesh.triangles], list[Flat]()
    left = mesh.areas.copy()
    while left.any() and len(found) < 3 * most:
        seed = left.argmax()
        offset = float(corners[seed, 0] @ normals[seed])
        level = (np.abs(corners @ normals[seed] - offset) < slack).all(axis=1) & (normals @ normals[seed] > 0.99)
        found.append(Flat(normals[seed], offset, float(left[level].sum())))
        left[level] = left[seed] = 0
    return sorted(found, key=lambda flat: -flat.area)[:most]


def plane_frame(normal: Array, offset: float, along: Array | None = None) -> Array:
    """(4, 4) that carries the plane to z = 0, its normal to Z, and `along` as near to X as may be."""
    frame = np.eye(4)
    frame[:3, :3], frame[2, 3] = frame_about(normal, along), -offset
    return frame


def stance_of(solid: Manifold, frame: Array | None = None) -> Stance:
    """As `frame` lays it, or as it lies."""
    frame = np.eye(4) if frame is None else frame
    lying = solid.transform(frame[:3])
    mesh, first_layer = triangle_mesh(lying), area_of(lying.slice(FIRST_LAYER))
    stable = first_layer.convex_hull.contains(shapely.Point(centre_of_mass(mesh)[:2]))
    return Stance(frame, first_layer.area, _overhang(Triangulation.of(mesh)), stable)


def _overhang(mesh: Triangulation) -> float:
    """A steep patch is bridged, as the roof of a hole is, if it is narrow and walls stand under half of its rim."""
    heights = mesh.vertices[mesh.triangles, 2]
    steep = (unit(mesh.area_vectors)[:, 2] < -np.sin(np.radians(STEEPEST))) & (heights.max(axis=1) > _RIM)
    patches = mesh.pieces(steep)
    rim = np.flatnonzero(np.repeat(steep, 3) & ~steep[mesh.twin // 3])
    along = mesh.vertices[mesh.end[rim]] - mesh.vertices[mesh.start[rim]]
    onward = np.cross(along, mesh.area_vectors[mesh.twin[rim] // 3])  # from the rim, over the face beyond it
    lengths, count = mesh.lengths[rim], patches.max() + 1
    whole = np.bincount(patches[rim // 3], lengths, count)
    walled = np.bincount(patches[rim // 3], lengths * (unit(onward)[:, 2] < -0.1), count)
    areas = np.bincount(patches, mesh.areas * steep, count)
    return float(areas[(walled < 0.5 * whole) | (2 * areas > _LONGEST_BRIDGE * whole)].sum())


def stances(solid: Manifold) -> list[Stance]:
    """On each large face of its convex hull."""
    hull = triangle_mesh(solid.hull())
    normals = [flat.normal for flat in flats(hull, _TRIED_FACES)]
    return [stance_of(solid, plane_frame(-normal, -(hull.vertices @ normal).max())) for normal in normals]
