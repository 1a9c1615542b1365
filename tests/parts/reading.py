"""Exports as another program would see them: nothing here uses the code that wrote them."""

import json
import os
import runpy
import shutil
import subprocess
from functools import cached_property
from itertools import combinations
from pathlib import Path

import manifold3d
import numpy as np
import pytest
import trimesh

MODELS = Path(__file__).parents[2] / "cad"
_LISTED = runpy.run_path(str(MODELS / "regenerate.py"))
DIMENSIONS = {family: _LISTED["dimensions_of"](family) for family in _LISTED["LINKAGES"]}
RAM = {"input": 48, "coupler": 90, "ground": 27, "skew": 20, "input_offset": -27}  # its coupler circles the slide


def made_of(export, family):
    """The linkage whose model is in cad/."""
    return export(family, "stl,step,py", **DIMENSIONS[family])


def program(name, *arguments):
    if not shutil.which(name):
        assert "CI" not in os.environ, f"{name} is missing"
        pytest.skip(f"{name} is missing")
    done = subprocess.run([name, *map(str, arguments)], capture_output=True, text=True, timeout=300, check=True)
    return done.stdout


class Export:
    def __init__(self, folder):
        self.folder, self._solids = folder, {}
        self.record = json.loads((folder / "motion.json").read_text())
        self.bodies = {body["name"]: body for body in self.record["bodies"]}
        for body in self.bodies.values():
            body["poses"] = np.array(body["poses"])  # as lists, those of a session fill a gigabyte
        self.poses = {name: body["poses"] for name, body in self.bodies.items()}

    @cached_property
    def meshes(self):
        files = {path: trimesh.load_mesh(self.folder / path) for path in {body["stl"] for body in self.bodies.values()}}
        return {name: files[body["stl"]] for name, body in self.bodies.items()}

    def at(self, name, point):
        """Where a point of a body's STL is, in every pose."""
        return (self.poses[name] @ np.append(point, 1))[:, :3]

    def solid(self, name, pose):
        if (path := self.bodies[name]["stl"]) not in self._solids:
            mesh = self.meshes[name]
            self._solids[path] = manifold3d.Manifold(
                manifold3d.Mesh64(np.array(mesh.vertices), np.array(mesh.faces, np.uint64))
            )
        return self._solids[path].transform(self.poses[name][pose, :3])

    def overlaps(self, poses):
        """The pairs of bodies that share more than 0.02 mm³ in any of the poses."""
        found = set()
        for pose in poses:
            solids = {name: self.solid(name, pose) for name in self.bodies}
            boxes = {name: np.reshape(solid.bounding_box(), (2, 3)) for name, solid in solids.items()}
            for a, b in combinations(solids, 2):
                moving = pose == poses[0] or self.bodies[a]["link"] != self.bodies[b]["link"]
                near = moving and (boxes[a][0] < boxes[b][1]).all() and (boxes[b][0] < boxes[a][1]).all()
                if near and (solids[a] ^ solids[b]).volume() > 0.02:
                    found.add(frozenset((a, b)))
        return found


def step_solids(path):
    """Name -> (volume, colour) by gmsh, in mm."""
    gmsh = pytest.importorskip("gmsh")

    gmsh.initialize(interruptible=False)
    try:
        gmsh.option.setNumber("General.Terminal", 0)
        gmsh.option.setString("Geometry.OCCTargetUnit", "MM")
        gmsh.model.occ.importShapes(str(path))
        gmsh.model.occ.synchronize()
        return {
            gmsh.model.getEntityName(*each).split("/")[-1]: (gmsh.model.occ.getMass(*each), gmsh.model.getColor(*each))
            for each in gmsh.model.getEntities(3)
        }
    finally:
        gmsh.finalize()


def step_holes(path, *diameters):
    """The centres in plan of a plate's holes of those sizes."""
    import cadquery as cq

    circles = cq.importers.importStep(str(path)).edges("%CIRCLE").vals()
    centres = [each.arcCenter().toTuple()[:2] for each in circles if round(2 * each.radius(), 6) in diameters]
    return np.unique(np.round(centres, 8), axis=0)
