import base64
import json
import re
import zlib

import numpy as np
import pytest
import trimesh

import typemaps
from typemaps._geometry.mesh import Mesh
from typemaps._maps.viewer import pack_meshes, write_page

BOX = np.array([[0.0, 0, 0], [120, 120, 120]])


def unpacked(body):
    steps = np.frombuffer(zlib.decompress(base64.b64decode(body["data"])), np.uint8).reshape(4, -1).astype(int)
    steps = 256 ** np.arange(4) @ steps
    numbers = np.cumsum(np.where(steps % 2, -(steps + 1) // 2, steps // 2))
    points, triangles, creases = np.split(numbers, np.cumsum([3 * body["vertices"], 3 * body["triangles"]]))
    vertices = points.reshape(3, -1).T * 120 / 65535
    return trimesh.Trimesh(vertices, triangles.reshape(-1, 3), process=False), vertices[creases.reshape(-1, 2)]


def mesh_of(shape, patch=None):
    return Mesh(shape.vertices + 60, np.array(shape.faces), np.zeros(len(shape.faces), int) if patch is None else patch)


def scene_in(path):
    return json.loads(re.search(r'type="application/json">(.*?)</script>', path.read_text("utf-8"))[1])


def test_a_cube_keeps_its_volume_and_shows_its_twelve_edges():
    cube = trimesh.creation.box([100, 100, 100])
    faces = np.unique(cube.face_normals.round(), axis=0, return_inverse=True)[1].ravel()
    [body, empty], simplified = pack_meshes([mesh_of(cube, faces), Mesh()], BOX, 10_000)
    mesh, creases = unpacked(body)
    assert not simplified and empty["triangles"] == 0
    assert mesh.volume == pytest.approx(1e6, rel=1e-4)
    assert np.linalg.norm(creases[:, 0] - creases[:, 1], axis=1) == pytest.approx([100] * 12, abs=0.01)


def test_simplifying_keeps_a_ball_closed_and_round():
    [body], simplified = pack_meshes([mesh_of(trimesh.creation.icosphere(5, 50))], BOX, 30_000)
    mesh, _ = unpacked(body)
    assert simplified and len(body["data"]) <= 30_000
    assert sorted(map(tuple, mesh.edges)) == sorted(map(tuple, mesh.edges[:, ::-1]))
    assert np.linalg.norm(mesh.vertices - 60, axis=1) == pytest.approx(50, abs=0.25)


def test_the_page_is_under_3_mb_for_a_mesh_that_does_not_compress(tmp_path):
    ball, random = trimesh.creation.icosphere(7, 50), np.random.default_rng(0)
    faces = random.permutation(ball.faces)[:245_000]
    rough = Mesh(ball.vertices + random.normal(60, 0.05, ball.vertices.shape), faces, np.zeros(len(faces), int))
    write_page(tmp_path / "map.html", typemaps.build("planar-4r").to_dict(), {"C-C": rough}, [])
    assert (tmp_path / "map.html").stat().st_size < 3_000_000
    assert scene_in(tmp_path / "map.html")["simplified"]


def test_the_page_holds_the_solids_of_the_map(tmp_path):
    built = typemaps.build("rssr", skew=60, tolerance=0.2)
    built.save(tmp_path, "html")
    volumes = {body["name"]: unpacked(body)[0].volume / 40**3 for body in scene_in(tmp_path / "map.html")["bodies"]}
    assert volumes == pytest.approx(built.volumes, rel=1e-4)
    assert "three.js authors" in (tmp_path / "map.html").read_text("utf-8")
