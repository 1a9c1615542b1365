"""Planar mechanisms, judged from their files."""

import csv
import re

import numpy as np
import pytest
import shapely

import typemaps
from tests.parts.reading import step_holes

LINKS = ("input", "coupler", "output", "ground")
FOUR_BARS = {
    "crank-rocker": ((20, 60, 60, 80), {"coupler_point": (30, 25)}),
    "drag link": ((60, 70, 65, 25), {}),
    "rocker-crank": ((70, 65, 22, 80), {"process": "laser"}),
    "double rocker": ((60, 25, 70, 80), {"drive": "d-shaft"}),
    "triple rocker": ((50, 110, 45, 60), {"fastener": "M5"}),
}


def four_bar(export, name):
    lengths, options = FOUR_BARS[name]
    return export("planar-4r", "stl,csv", **dict(zip(LINKS, lengths, strict=True)), **options)


def stl_holes(mesh):
    """The centres of the holes in a plate's lower face."""
    lower = mesh.triangles[(mesh.triangles[..., 2] < 1e-6).all(axis=1), :, :2]
    return [
        np.array([*shapely.Polygon(ring).centroid.coords[0], 0])
        for ring in shapely.union_all(shapely.polygons(lower)).interiors
    ]


def coaxial(made, first, second):
    """The largest distance in any pose between the best-matched holes of two plates."""
    holes = [[made.at(name, hole)[:, :2] for hole in stl_holes(made.meshes[name])] for name in (first, second)]
    return min(np.linalg.norm(a - b, axis=1).max() for a in holes[0] for b in holes[1])


@pytest.mark.parametrize("name", FOUR_BARS)
def test_four_bars_of_every_type_stay_pinned_and_clear(export, name):
    made = four_bar(export, name)
    assert made.record["clear"] and made.record["smallest_gap"] > 0.05
    assert made.record["frame"] == ("bridge" if name == "drag link" else "open")
    assert all(mesh.is_volume and abs(mesh.bounds[0, 2]) < 1e-5 for mesh in made.meshes.values())
    assert not made.overlaps(range(0, 360, 30))
    for pair in (("input", "coupler"), ("coupler", "output"), ("output", "ground")):
        assert coaxial(made, *pair) < 1e-4


def test_step_holes_are_the_link_lengths_apart(export):
    lengths = dict(zip(LINKS, (20.123456, 61.7, 59.3, 80.5), strict=True))
    made = export("planar-4r", "step", **lengths)
    for name, length in lengths.items():
        found = step_holes(made.folder / f"parts/{name}.step", 3.6, 8.8)
        holes = [hole for hole in found if abs(hole[1]) < 1]
        assert len(holes) == 2
        assert np.linalg.norm(holes[0] - holes[1]) == pytest.approx(length, abs=1e-6)


@pytest.mark.parametrize("name", FOUR_BARS)
def test_the_list_holds_every_body_and_each_screw_passes_its_nuts(export, name):
    made = four_bar(export, name)
    rows = list(csv.DictReader((made.folder / "bom.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert sum(int(row["quantity"]) for row in rows) == len(made.bodies)
    for screw in (each for each in made.bodies if each.endswith("_screw") and "set_screw" not in each):
        size, length = map(int, re.match(r"screw_M(\d)x(\d+)", made.bodies[screw]["part"]).groups())
        assert length in (3, 4, 5, 6, 8, 10, 12, 16) or length % 5 == 0
        assert length <= 10 * size  # ISO 4762's range, for M2 to M6
        assert made.meshes[screw].extents[2] == pytest.approx(size + length)
        seen = np.linalg.inv(made.poses[screw][0])
        nuts = [(each, seen @ made.poses[each][0]) for each in made.bodies if "lock_nut" in each]
        (end,) = (at[2, 3] + made.meshes[nut].bounds[1, 2] for nut, at in nuts if is_on(screw, nut, at))
        assert end < size + length - 0.4


def is_on(screw, nut, at):
    return nut.startswith(screw.rpartition("screw")[0]) and np.hypot(*at[:2, 3]) < 1e-6


def test_a_laser_needs_one_sheet_alone(export):
    made = four_bar(export, "rocker-crank")
    assert {row["source"] for row in made.record["parts"]} == {"cut", "buy"}
    cut = {row["part"] for row in made.record["parts"] if row["source"] == "cut"}
    assert {round(mesh.extents[2], 5) for name, mesh in made.meshes.items() if made.bodies[name]["part"] in cut} == {3}


def test_the_handle_stands_above_all_else(export):
    for name in ("crank-rocker", "drag link"):
        made = four_bar(export, name)
        tops = {each: made.solid(each, 0).bounding_box()[5] for each in made.bodies}
        handle = max(top for each, top in tops.items() if "handle" in each)
        assert handle >= max(tops[each] for each in LINKS) + 13


def test_the_coupler_point_has_a_hole_and_a_curve(export):
    made = four_bar(export, "crank-rocker")
    assert min(np.linalg.norm(hole - (30, 25, 0)) for hole in stl_holes(made.meshes["coupler"])) < 1e-4
    assert np.allclose(made.at("coupler", (30, 25, 0))[:, :2], np.array(made.record["joints"]["coupler_point"])[:, :2])


def test_a_d_shaft_cannot_turn_in_its_bore(export):
    made = four_bar(export, "double rocker")
    assert (made.solid("d_shaft", 0) ^ made.solid("input", 40)).volume() > 0.2
    assert made.solid("d_shaft", 0).min_gap(made.solid("d_shaft_set_screw", 0), 1) < 1e-4


def test_a_rocker_is_swept_out_and_back_to_its_dead_centres(export):
    record = four_bar(export, "triple rocker").record
    start, end = typemaps.linkage("planar-4r", **record["parameters"]).input_ranges[0]
    assert (min(record["input_angles"]), max(record["input_angles"])) == pytest.approx((start, end), abs=0.02)
    assert set(record["branches"]) == {1, -1}
    assert "dead centres" in record["warnings"][0]


@pytest.mark.parametrize(
    ("lengths", "working_range", "said"),
    [
        ((50, 40, 30, 50), (30, 60), None),  # coupler and output lie in line at 2·asin(10/100) and 2·asin(70/100)
        ((50, 40, 30, 50), (30, 88.5), "a dead centre at 88.9°,"),
        ((30, 70, 30, 70), (50, 130), None),
        ((30, 70, 30, 70), (-300, -130), "change point at input -180°,"),
    ],
)
def test_only_the_singular_poses_in_a_working_range_are_warned_of(export, lengths, working_range, said):
    record = export("planar-4r", "csv", **dict(zip(LINKS, lengths, strict=True)), working_range=working_range).record
    singular = [each for each in record["warnings"] if re.search("dead centre|change point", each)]
    assert [said in each for each in singular] == [True] * bool(said)


def test_a_slide_is_not_said_to_lock_outside_its_working_range(export):
    lengths = {"input": 50, "coupler": 45, "offset": 10}
    whole = export("rrrp", "csv", **lengths).record
    assert any("slide locks" in each for each in whole["warnings"])
    record = export("rrrp", "csv", **lengths, working_range=(70, 110)).record
    assert record["whole_motion"] and not record["warnings"] and 69 <= record["slider"]["locking_angle"] <= 111


def test_a_parallelogram_stays_one(export):
    record = export("planar-4r", "csv", input=30, coupler=70, output=30, ground=70).record
    assert np.allclose(np.cos(np.radians(np.subtract(record["outputs"], record["input_angles"]))), 1)
    assert "change point" in record["warnings"][0]


def test_a_rocker_goes_straight_through_its_change_point(export):
    record = export("planar-4r", "csv", input=80, coupler=40, output=100, ground=60).record
    assert "change point" in record["warnings"][1]
    steps = np.diff(np.unwrap(record["outputs"], period=360))
    assert np.abs(np.diff(steps)).max() < 0.1 * np.abs(steps).max()  # a bounce is as large as a step


def test_a_wrong_order_is_refused_for_a_collision_that_is_real(export):
    arguments = {"input": 20, "coupler": 60, "output": 60, "ground": 80, "layers": "output,coupler,input"}
    with pytest.raises(typemaps.JobError, match=r"collide at input .*without --layers, and then it clears.*--force"):
        typemaps.cad("planar-4r", **arguments)
    made = export("planar-4r", **arguments, force=True)
    first = made.record["collisions"][0]
    assert made.record["smallest_gap"] == 0 and not made.record["clear"]
    assert frozenset(first["bodies"]) in made.overlaps([round(first["input_angle"] + 5) % 360])
