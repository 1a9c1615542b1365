"""Type maps as STEP, read back by gmsh."""

import numpy as np
import pytest
import trimesh

import typemaps
from tests.families import FAMILIES, TYPE_COLOURS
from tests.geometry.step.reader import off_boundary, opened

PLANAR = {"C-C": 4, "C-R": 13 / 6, "R-C": 13 / 6, "R-R": 29 / 2, "NC": 25 / 6}
RSSR = {
    30: PLANAR | {"C-C": 3.908729, "R-R": 12.675269, "NC": 6.082670},
    60: PLANAR | {"C-C": 2.214606, "R-R": 14.138753, "NC": 6.313308},
    90: {"C-R": 13 / 6, "R-C": 13 / 6, "R-R": 49 / 3, "NC": 19 / 3},
}
MOST_FACES = 60  # in a region
UNIT = 40**3  # cubic millimetres in the default box


def written(document):
    return {name: entry for name, entry in document["regions"].items() if "step" in entry}


def test_planar_solids_have_one_face_per_flat_patch(tmp_path):
    regions = written(typemaps.build("planar-4r").save(tmp_path, "step"))
    assert {name: entry["step"]["faces"] for name, entry in regions.items()} == {
        "C-C": 6,
        "C-R": 6,
        "R-C": 6,
        "R-R": 17,
        "NC": 16,
    }
    for name, entry in regions.items():
        assert (tmp_path / f"{name}.step").stat().st_size < 300_000
        with opened(tmp_path / f"{name}.step") as found:
            assert found.kinds == {"Plane": entry["step"]["planes"]}
            assert found.volume / UNIT == pytest.approx(PLANAR[name], rel=1e-9)
            assert not found.free_edges


def test_the_assembly_names_and_colours_every_region(tmp_path):
    document = typemaps.build("rrrp").save(tmp_path, "step")
    with opened(tmp_path / "map.step") as found:
        assert found.colours == {name: TYPE_COLOURS[name] for name in document["regions"]}
        assert found.volume == pytest.approx(120**3, rel=1e-9)


@pytest.mark.parametrize("skew", RSSR)
def test_simple_rssr_is_smooth_small_and_true(tmp_path, skew):
    document = typemaps.build("rssr", skew=skew).save(tmp_path, "step")
    assert set(written(document)) == set(RSSR[skew])
    for name, entry in written(document).items():
        assert (tmp_path / f"{name}.step").stat().st_size < 1_000_000
        with opened(tmp_path / f"{name}.step") as found:
            assert len(found.faces) == entry["step"]["faces"] <= MOST_FACES
            assert found.kinds["BSpline surface"] == entry["step"]["splines"]
            assert found.volume / UNIT == pytest.approx(RSSR[skew][name], rel=3e-4)
            assert not found.free_edges
            points = found.curved_points()
        assert bool(len(points)) == (name not in ("C-R", "R-C") and skew != 90)
        assert not len(off_boundary(points, document))


@pytest.mark.parametrize(
    ("family", "arguments"),
    [
        ("rssr", {"skew": -4}),
        ("rssr", {"skew": 103, "input": (0.4, 2.2), "ground": 0.8}),
        ("rssp", {"tolerance": 0.2}),
        ("rssr", {"skew": 45, "input_offset": 0.5, "output_offset": -0.5}),
        *((name, {}) for name in FAMILIES if name not in ("planar-4r", "rssr")),
    ],
)
def test_other_maps_are_few_faces_that_match_the_classifier(tmp_path, family, arguments):
    built = typemaps.build(family, **arguments)
    document = built.save(tmp_path, "step")
    for name in written(document):
        assert not len(off_boundary(checked_points(built, document, tmp_path, name), document))


def checked_points(built, document, folder, name):
    """Points of a region's curved faces, once it has proved to be closed, of few faces and of the mesh's volume."""
    solid, report = trimesh.Trimesh(*built.mesh(name), process=False), document["regions"][name]["step"]
    assert report["facets"] == sum(each["facets"] for each in report["faceted"])
    assert report["edge_gap"] <= 2 * document["tolerance"]
    with opened(folder / f"{name}.step") as found:
        assert max(len(found.faces), report["faces"]) <= MOST_FACES
        assert not found.free_edges
        assert found.volume == pytest.approx(solid.volume, abs=document["tolerance"] * solid.area / 2)
        return found.curved_points(30)


def opposite_angle(first, second, third):
    return np.degrees(np.arccos(np.clip((first**2 + second**2 - third**2) / (2 * first * second), -1, 1)))


def least_transmission(a, c, b):
    return np.minimum(opposite_angle(b, c, 1 - a), 180 - opposite_angle(b, c, 1 + a))


def swing(a, c, b):
    return opposite_angle(b, 1, c + a) - opposite_angle(b, 1, c - a)


@pytest.mark.parametrize(("measure", "formula"), [("min_transmission_angle", least_transmission), ("swing", swing)])
def test_a_trimmed_crank_rocker_is_few_faces_at_its_level(tmp_path, measure, formula):
    built = typemaps.build("planar-4r", type="C-R", where=f"{measure}>=40")
    points = checked_points(built, built.save(tmp_path, "step"), tmp_path, "C-R")
    steps = 0.02 * np.vstack([np.eye(3), -np.eye(3)])
    around = formula(*((points[:, None] + steps) / 40).T)
    assert len(points) > 5 and (around.min(axis=0) < 40).all() and (around.max(axis=0) > 40).all()


def test_a_level_surface_is_open_faces_at_its_level(tmp_path):
    box = {"input": (0.1, 0.4), "coupler": (1, 1.6), "output": (1, 1.6)}
    document = typemaps.build("planar-4r", surface="min_transmission_angle=30", tolerance=0.1, **box).save(
        tmp_path, "step"
    )
    (surface,) = document["surfaces"]
    with opened(tmp_path / surface["files"]["step"]) as found:
        assert not found.solids and found.free_edges and len(found.faces) < 10
        a, c, b = (found.curved_points() / document["axes"][0]["scale"]).T
    cosines = (b * b + c * c - (1 - a) ** 2) / (2 * b * c)
    assert len(cosines) and cosines == pytest.approx(3**0.5 / 2, abs=2e-4)
