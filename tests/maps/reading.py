"""Judging a map from its files alone, as other programs read them."""

import json
import os
import re
import shutil
import subprocess
from functools import cached_property

import numpy as np
import pytest
import trimesh
from manifold3d import Manifold, Mesh64

import typemaps
from tests.linkage.oracle import swept_motions
from typemaps._linkage.families import FAMILIES
from typemaps._linkage.requirements.parsing import parse_requirements


def read_solid(path):
    """The mesh, once it is known to be closed, facing outwards and free of degenerate triangles."""
    mesh = trimesh.load(path)
    assert mesh.is_watertight, f"{path.name} is not watertight"
    assert mesh.is_winding_consistent and mesh.volume > 0, f"{path.name} does not face outwards"
    assert mesh.nondegenerate_faces().all(), f"{path.name} has degenerate triangles"
    return mesh


def as_manifold(mesh):
    return Manifold(Mesh64(np.array(mesh.vertices), np.array(mesh.faces, np.uint64)))


def admesh_repairs(path):
    if not shutil.which("admesh"):
        assert not os.environ.get("CI"), "CI needs admesh"
        pytest.skip("admesh is not installed")
    report = subprocess.run(["admesh", path], capture_output=True, text=True, errors="replace", check=True).stdout
    counts = re.findall(r"(Total disconnected facets|Degenerate facets|Edges fixed|Facets (?:removed|added|reversed)"
                        r"|Backwards edges|Normals fixed) *: *(\d+)", report)  # fmt: skip
    assert len(counts) == 8, report
    return {name: int(count) for name, count in counts if int(count)}


def ball(count, seed=0):
    """Points of the unit ball, most of them on its surface."""
    rng = np.random.default_rng(seed)
    directions = rng.normal(size=(count, 3))
    return directions / np.linalg.norm(directions, axis=1, keepdims=True) * np.minimum(rng.uniform(0, 3, (count, 1)), 1)


class SavedMap:
    def __init__(self, folder):
        self.folder = folder
        self.document = json.loads((folder / "map.json").read_text())
        self.family, self.tolerance = FAMILIES[self.document["family"]], self.document["tolerance"]
        self.scales = np.array([axis["scale"] for axis in self.document["axes"]])
        self.box = np.array([[axis[end] for axis in self.document["axes"]] for end in ("min", "max")]) * self.scales
        self.rng = np.random.default_rng(1)

    @cached_property
    def meshes(self):
        regions = self.document["regions"].items()
        return {name: read_solid(self.folder / entry["files"]["stl"]) for name, entry in regions if entry["volume"]}

    @cached_property
    def solids(self):
        return {name: as_manifold(mesh) for name, mesh in self.meshes.items()}

    @cached_property
    def requirements(self):
        return parse_requirements(self.family, self.document["where"])

    def parameters(self, points):
        inset = np.array([[1], [-1]]) * 1e-5 * np.ptp(self.box, axis=0)
        values = np.clip(points, *(self.box + inset)) / self.scales
        return self.document["fixed"] | {axis["name"]: values[..., i] for i, axis in enumerate(self.document["axes"])}

    def true_regions(self, points):
        """The region of each linkage by the classifier, or "" where it fails a requirement."""
        values = self.parameters(points)
        names = typemaps.classify(self.family.name, **values)
        unwanted = ~np.isin(names, self.document["types"] or list(self.family.types))
        if (partition := self.document["partition"]) != "types":
            side = partition == "output"
            renamed = {name: f"{'IO'[side]}-{pair[side][0].upper()}" for name, pair in self.family.types.items()}
            names = np.vectorize(renamed.get, otypes=["U3"])(names)
        names, values = np.where(unwanted, "", names), self.requirements and self.family.check_arrays(values)
        for requirement in self.requirements:
            names = np.where(requirement.holds(self.family, values), names, "")
        return names

    def meshed_regions(self, points):
        """Names joined by "+" where solids overlap."""
        bits = np.zeros(len(points), int)
        for bit, solid in enumerate(self.solids.values()):
            bits |= (np.array(solid.winding_number(points)) != 0) << bit
        sets, position = np.unique(bits, return_inverse=True)
        names = ["+".join(name for bit, name in enumerate(self.solids) if each >> bit & 1) for each in sets]
        return np.array(names, str)[position]

    def far_from_borders(self, points, radius, tries=(30, 3000)):
        """The points with one region all around them. Thin wedges take many samples to find."""
        for count in tries:
            if len(points):
                around = self.true_regions(points[:, None] + radius * ball(count))
                points = points[(around == around[:, :1]).all(axis=1)]
        return points

    def stray_points(self, count=400, spared=0):
        """Points of the faces, edges and corners that are further than the tolerance from every true border."""
        strays = [np.empty((0, 3))]
        for mesh in self.meshes.values():
            sharp = mesh.face_adjacency_edges[mesh.face_adjacency_angles > 0.3]
            ends = mesh.vertices[sharp[self.rng.integers(len(sharp), size=count // 2)]]
            on_edges = ends[:, 0] + self.rng.random((count // 2, 1)) * (ends[:, 1] - ends[:, 0])
            points = np.vstack(
                [trimesh.sample.sample_surface(mesh, count, seed=1)[0], on_edges[: 0 if spared else None]]
            )
            inner = ((points > self.box[0] + self.tolerance) & (points < self.box[1] - self.tolerance)).all(axis=1)
            strays.append(self.far_from_borders(points[inner][:600], self.tolerance)[int(spared * count) :])
        return np.vstack(strays)

    def missed_points(self, count=600, spared=0):
        """Points on the true borders that are further than the tolerance from every mesh."""
        inner, outer = self.rng.uniform(*self.box, (2, count, 3))
        names = self.true_regions(inner)
        differ = names != self.true_regions(outer)
        inner, outer, names = inner[differ], outer[differ], names[differ]
        for _ in range(22 if len(names) else 0):
            middle = (inner + outer) / 2
            same = (self.true_regions(middle) == names)[:, None]
            inner, outer = np.where(same, middle, inner), np.where(same, outer, middle)
        around = self.meshed_regions((inner[:, None] + self.tolerance * ball(8)).reshape(-1, 3)).reshape(-1, 8)
        points = inner[(around == around[:, :1]).all(axis=1)]
        for mesh in self.meshes.values():
            if len(points):
                points = points[trimesh.proximity.closest_point(mesh, points)[1] > self.tolerance]
        return points[int(np.ceil(spared * len(names))) :]

    def flap_area(self, count=4000):
        """Of surface with the same thing on both sides, as a share of all the surface."""
        flaps = 0.0
        for name, mesh in self.meshes.items():
            points, faces = trimesh.sample.sample_surface(mesh, count, seed=2)
            step = mesh.face_normals[faces] * min(self.tolerance, np.ptp(self.box, axis=0).min() / 20) / 200
            behind, before = (np.array(self.solids[name].winding_number(points + way * step)) for way in (-1, 1))
            flaps += mesh.area * np.mean((behind != 1) | (before != 0))
        return flaps / max(sum(mesh.area for mesh in self.meshes.values()), 1e-300)

    def swept_mismatches(self, count=8):
        """Random points, clear of the borders, whose solid is not the type that moving the joints shows."""
        points = self.far_from_borders(self.rng.uniform(*self.box, (count, 3)), 3.0, tries=(30,))
        for steps in (36, 360, 1500):
            points = points[self.meshed_regions(points) != ""] if len(points) else points
            if len(points):
                batch = {name: np.broadcast_to(value, len(points)) for name, value in self.parameters(points).items()}
                claimed = np.array([self.family.types[name] for name in self.meshed_regions(points)])
                swept = swept_motions(self.family, batch, steps)
                # If one link's sweep closes the chain, the other rocks through less than a step.
                swept = np.where((swept == "none") & (swept[:, ::-1] != "none"), "rocker", swept)
                points = points[(swept != claimed).any(axis=1)]
        return points

    def faults(self, demanded=True):
        """A map that was made with fixed work promises 0.1 mm, or what it states, for only 99% of each surface."""
        regions, found, spared = self.document["regions"].values(), [], 0
        furthest = max(self.tolerance, *(each["deviation"] for each in regions if not demanded), 0)
        if furthest > self.tolerance:
            self.tolerance, spared = max(0.1, *(each["deviation_99"] for each in regions)), 0.02
        for name, mesh in self.meshes.items():
            if repairs := admesh_repairs(self.folder / f"{name}.stl"):
                found.append(f"admesh repairs {name}: {repairs}")
            stated = self.document["regions"][name]["volume"] * self.scales.prod()
            if (
                abs(mesh.volume - stated)
                > 1e-3 * self.tolerance * mesh.area + 1e-6 * stated * np.abs(self.box).max() / 120
            ):
                found.append(f"{name} has volume {mesh.volume}, not {stated}")
        sides, total = np.ptp(self.box, axis=0), sum(mesh.volume for mesh in self.meshes.values())
        # Single precision moves each of the six walls by up to half a step.
        depth = self.tolerance / 4 + 3 * np.spacing(np.float32(np.abs(self.box).max()))
        is_whole = not self.document["where"] + self.document["types"]
        if is_whole and abs(total - sides.prod()) > depth * np.sort(sides)[1:].prod():
            found.append(f"the solids fill {total / sides.prod()} of the box")
        points = self.rng.uniform(*self.box, (1000, 3))
        misplaced = points[self.meshed_regions(points) != self.true_regions(points)]
        checks = {
            "in the wrong solid": self.far_from_borders(misplaced, max(furthest, self.tolerance)),
            "on a mesh but off the true surface": self.stray_points(spared=spared),
            "on the true surface but off the meshes": self.missed_points(spared=spared),
        }
        if self.document["partition"] == "types":
            checks["at odds with the sweep"] = self.swept_mismatches()
        found += [f"{len(at)} points {what}, such as {at[0].round(3)}" for what, at in checks.items() if len(at)]
        if self.flap_area() > 2e-3 and (flaps := self.flap_area(40_000)) > 2e-3:  # the first is a few points
            found.append(f"{flaps:.1%} of the surface is flaps")
        return found
