"""Spatial mechanisms and kinematic models, judged from their files."""

import numpy as np
import pytest

import typemaps
from tests.parts.reading import step_solids
from typemaps._parts.builders.table import BUILDERS

RSSR = {"input": 25, "coupler": 100, "output": 60, "ground": 100}
CASES = {
    "rssr": {**RSSR, "skew": 15, "input_offset": 10, "output_offset": -5},
    "rssp": {"input": 25, "coupler": 100, "ground": 20, "skew": 60},
    "spherical-4r": {"input": 25, "coupler": 70, "output": 60, "ground": 80},
    "rpspr": {"input": 30, "input_side": 0, "input_twist": 70, "output": 120, "output_side": 0, "output_twist": 10}
    | {"ground": 60, "skew": 20},
    "rpsc": {"input": 30, "input_side": 0, "input_twist": 70, "output": 120, "ground": 60, "skew": 20},
    "r-cp-c": {"input": 40, "ground": 80, "skew": 60, "cylinder_angle": 20, "plane_angle": 60},
    "r-sg-c": {"input": 30, "output": 40, "ground": 100, "skew": 60, "groove_angle": 70},
}


def made_of(export, family):
    return export(family, "stl,step", **CASES[family])


def test_every_family_has_a_builder():
    assert set(BUILDERS) == set(typemaps._families.FAMILIES) == {*CASES, "planar-4r", "rrrp"}


@pytest.mark.parametrize("family", CASES)
def test_solids_are_whole_and_never_overlap(export, family):
    made = made_of(export, family)
    assert made.record["clear"]
    assert made.record["kinematic_model"] == (family in ("rpspr", "rpsc"))
    assert all(mesh.is_volume and mesh.body_count == 1 for mesh in made.meshes.values())
    assert not made.overlaps(range(7, 360, 60))
    solids = step_solids(made.folder / "assembly.step")
    for name, mesh in made.meshes.items():
        assert solids[name][0] == pytest.approx(mesh.volume, abs=0.02 * mesh.area)


@pytest.mark.parametrize("family", ["rssr", "rssp"])
def test_balls_stay_in_their_eyes_and_tilt_as_reported(export, family):
    made = made_of(export, family)
    report, centres = made.record["ball_joints"], []
    assert report["kind"] == {"rssr": "rod-end", "rssp": "printed"}[family]
    for link in ("input", "output"):
        ball, eye = f"{link}_ball", f"{link}_{'rod_end' if family == 'rssr' else 'eye'}"
        centres.append(made.at(ball, made.meshes[ball].bounds.mean(axis=0) * (family == "rssr")))
        assert np.allclose(made.at(eye, (0, 0, made.meshes[eye].extents[2] / 2)), centres[-1], atol=0.01)
        tilt = np.degrees(np.arccos(np.abs((made.poses[ball][:, :3, 2] * made.poses[eye][:, :3, 2]).sum(axis=1))))
        assert tilt.max() == pytest.approx(report[link]["angle_needed"], abs=0.05)
        assert tilt.max() <= report["angle_allowed"] - 2
        pulled = [made.solid(ball, 0).translate(way * made.poses[eye][0, :3, 2]) for way in (1.5, -1.5)]
        assert max((each ^ made.solid(eye, 0)).volume() for each in pulled) > 1
    assert np.allclose(np.linalg.norm(centres[1] - centres[0], axis=1), 100, atol=1e-4)
    assert np.allclose(np.linalg.norm(centres[0], axis=1), 25, atol=1e-4)


def test_leaning_studs_need_less_tilt_than_straight_ones(export):
    made = made_of(export, "rssr")
    joints = {name: np.array(at) for name, at in made.record["joints"].items()}
    shafts = np.array([[0, 0, 1], [0, -np.sin(np.radians(15)), np.cos(np.radians(15))]])
    straight = np.degrees(np.arcsin(np.abs((joints["output_pin"] - joints["input_pin"]) @ shafts.T).max() / 100))
    assert made.record["ball_joints"]["angle_needed"] < straight - 1


def test_rod_ends_that_cannot_tilt_enough_are_refused():
    with pytest.raises(
        typemaps.JobError, match=r"input must tilt 30\.\d°.*allows 13°.*--ball-joint printed, and then it clears"
    ):
        typemaps.cad("rssr", **RSSR, skew=60, ball_joint="rod-end")


def test_spherical_pins_point_at_the_centre_and_span_the_arcs(export):
    made, axes = made_of(export, "spherical-4r"), []
    for joint in ("input_pivot", "input_pin", "output_pin", "output_pivot"):
        poses = made.poses[f"{joint}_{'shaft' if joint == 'input_pivot' else 'screw'}"]
        assert np.abs(np.cross(poses[:, :3, 3], poses[:, :3, 2])).max() < 1e-6
        axes.append(poses[:, :3, 3] / np.linalg.norm(poses[:, :3, 3], axis=1, keepdims=True))
    for first, second, arc in zip(axes, np.roll(axes, -1, axis=0), CASES["spherical-4r"].values(), strict=True):
        assert np.allclose(np.degrees(np.arccos((first * second).sum(axis=1))), arc)


@pytest.mark.parametrize(
    ("family", "pair"),
    [
        ("rpspr", ("ball", "output_slider")),
        ("rpsc", ("ball", "output")),
    ],
)
def test_kinematic_pairs_stay_in_contact(export, family, pair):
    made = made_of(export, family)
    assert "kinematic model" in made.record["warnings"][0]
    for pose in range(0, 360, 45):
        assert made.solid(pair[0], pose).min_gap(made.solid(pair[1], pose), 1) == pytest.approx(0.3, abs=0.04)
