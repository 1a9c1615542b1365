"""From a region to printable pieces, by morphological opening.

A region is shrunk to its cores, by half the clearance and half the thinnest fin. Each core is grown again by half the
fin. So flat and curved faces come back half the clearance short of where they were, and whatever was thinner is gone.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import permutations, product

import numpy as np
from manifold3d import Manifold

from typemaps._geometry.arrays import Array
from typemaps._geometry.mesh import Mesh
from typemaps._geometry.printing import Flat, Stance, centre_of_mass, flats, stances, triangle_mesh
from typemaps._geometry.vectors import unit

THINNEST = 1.2  # three lines of a 0.4 mm nozzle
_LEAST_CORE = 60.0  # mm³: about a piece of 5 mm, which is too small to handle or to letter
# Shrinking takes about 2 ms a triangle, so meshes are first simplified. Of the clearance:
_ROUGHNESS, _CORE_ROUGHNESS = 1 / 6, 1 / 20
_LEAST_CONTACT, _LEAST_CONTACT_SHARE = 30.0, 0.03  # mm² on the bed, and as a share of the piece's surface
_SAMPLES_ACROSS = 60  # the longest side of the box


@dataclass(frozen=True)
class Fit:
    clearance: float  # between two pieces
    size: float  # the longest side of the box

    @property
    def inset(self) -> float:
        """Of a core, from its region's surface."""
        return (self.clearance + THINNEST) / 2

    @property
    def spacing(self) -> float:
        """Of the points by which contacts are found."""
        return self.size / _SAMPLES_ACROSS


@dataclass(frozen=True, eq=False)
class Chunk:
    """An eroded part of a region, which becomes a piece when it is dilated."""

    region: str | None  # None fills what the map leaves empty
    core: Manifold
    fit: Fit

    @cached_property
    def core_mesh(self) -> Mesh:
        return triangle_mesh(self.core)

    @cached_property
    def solid(self) -> Manifold:
        return self.core.minkowski_sum(_ball(THINNEST / 2)).as_original().simplify(0.002)

    @cached_property
    def mesh(self) -> Mesh:
        return triangle_mesh(self.solid)

    @cached_property
    def centre(self) -> Array:
        return centre_of_mass(self.core_mesh)

    @cached_property
    def flats(self) -> list[Flat]:
        """The large ones of its core."""
        return [flat for flat in flats(self.core_mesh, 14) if flat.area > 0.02 * self.core_mesh.areas.sum()]

    @cached_property
    def samples(self) -> tuple[Array, Array]:
        """Points spread evenly over its core, and the normals there."""
        mesh = self.core_mesh
        total = np.cumsum(mesh.areas)
        count = max(round(total[-1] / self.fit.spacing**2), 200)
        chosen = np.searchsorted(total, (np.arange(count) + 0.5) * total[-1] / count)
        weights = np.random.default_rng(0).dirichlet(np.ones(3), count)
        return np.einsum("ij,ijk->ik", weights, mesh.vertices[mesh.triangles[chosen]]), unit(mesh.area_vectors[chosen])

    @cached_property
    def stance(self) -> Stance | None:
        """On the good face that needs the least support, if it has a good face."""
        least = max(_LEAST_CONTACT, _LEAST_CONTACT_SHARE * self.solid.surface_area())
        good = [stance for stance in stances(self.solid) if stance.stable and stance.contact >= least]
        return min(good, key=lambda stance: 10 * stance.overhang - stance.contact, default=None)

    def cut(self, normal: Array, offset: float) -> list["Chunk"]:
        """What lies on either side of a plane, with the clearance between."""
        half = self.fit.inset + 0.05  # more than a flat's slack, so that a cut along one leaves no skin
        sides = self.core.trim_by_plane(normal, offset + half) + self.core.trim_by_plane(-normal, half - offset)
        return _chunks(self.region, sides, self.fit)


def chunks_of(region: str | None, solid: Manifold, fit: Fit) -> list[Chunk]:
    core = solid.as_original().simplify(_ROUGHNESS * fit.clearance).minkowski_difference(_ball(fit.inset))
    return _chunks(region, core, fit)


def on_good_faces(chunks: list[Chunk], cuts: int = 2) -> list[Chunk]:
    """A chunk that is curved all round is halved, which gives it a flat face. If that fails twice it is left out."""
    found = []
    for chunk in chunks:
        if chunk.stance:
            found.append(chunk)
        elif cuts:
            normal = np.linalg.svd(chunk.samples[0] - chunk.centre, full_matrices=False)[2][1]
            found += on_good_faces(chunk.cut(normal, float(normal @ chunk.centre)), cuts - 1)
    return found


def _chunks(region: str | None, cores: Manifold, fit: Fit) -> list[Chunk]:
    """Where a neck has only just parted, two cores are too near to be grown, and the smaller gives way."""
    waiting, kept = _parts(cores.as_original().simplify(_CORE_ROUGHNESS * fit.clearance)), list[Manifold]()
    apart = 2 * fit.inset - 2 * _CORE_ROUGHNESS * fit.clearance
    while waiting:
        core = waiting.pop(0)
        near = next((other for other in kept if core.min_gap(other, apart) < apart - 1e-6), None)
        if near is None:
            kept.append(core)
        else:
            waiting = _parts((core - near.minkowski_sum(_ball(2 * fit.inset))).as_original().simplify(0.002)) + waiting
    return [Chunk(region, core, fit) for core in kept]


def _parts(solid: Manifold) -> list[Manifold]:
    """The largest first, without crumbs. Each keeps its cavities, in which other pieces may lie."""
    shells = solid.decompose()
    outer = [shell for shell in shells if shell.volume() > _LEAST_CORE]
    hollow = any(shell.volume() < -_LEAST_CORE for shell in shells)
    return sorted((shell ^ solid if hollow else shell for shell in outer), key=lambda part: -part.volume())


def _ball(radius: float) -> Manifold:
    """A rhombicuboctahedron round a ball. It reaches 14% further at its corners, and has few enough to be quick."""
    short = np.sqrt(2) - 1
    corners = [
        np.multiply(each, signs) for each in permutations((1, short, short)) for signs in product((1, -1), repeat=3)
    ]
    return Manifold.hull_points(radius * np.unique(corners, axis=0))
