"""Speeds and loads, against finite differences of the joints and against statics."""

import csv
import json

import numpy as np
import pytest

import typemaps
from tests.linkage.geometry import MOUNTED, random_joints, sound_examples, unit
from tests.linkage.oracle import chosen, every_family, random_batch, rows

OMEGA = 45 * np.pi / 30
PARALLELOGRAM = {"input": 1, "coupler": 3, "output": 1, "ground": 3}


def cranks(family, count, **start):
    batch = random_batch(family, 400, seed=11)
    turning = [family.types[kind][0] == "crank" for kind in typemaps.classify(family.name, **batch)]
    return [typemaps.linkage(family.name, **row, **start) for row in rows(chosen(batch, turning))[:count]]


def assert_rates_are_differences(linkage, turns, step=0.02, within=1e-4):
    before, here, after = (linkage.turned(np.add(turns, change), rpm=45) for change in (-step, 0, step))
    seconds, to_radians = np.radians(step) / OMEGA, 1 if "stroke" in linkage.measures else np.pi / 180
    series = {name: [pose.joints[name] for pose in (before, here, after)] for name in here.joints}
    series["output"] = [pose.travel * to_radians for pose in (before, here, after)]
    speeds = here.velocities | {"output": here.output_speed}
    accelerations = here.accelerations | {"output": here.output_acceleration}
    for name, (first, middle, last) in series.items():
        for found, expected in (
            (speeds[name], (last - first) / (2 * seconds)),
            (accelerations[name], (first - 2 * middle + last) / seconds**2),
        ):
            np.testing.assert_allclose(found, expected, rtol=10 * within, atol=within * (1 + np.abs(expected).max()))


@every_family
def test_rates_agree_with_differences_of_the_joints(family):
    for linkage in cranks(family, 4, branch=-1):
        assert_rates_are_differences(linkage, [7, 100, 215], step=0.002)


@pytest.mark.parametrize("family", MOUNTED)
def test_rates_are_in_the_users_coordinates(family):
    rng = np.random.default_rng(5)
    for _ in range(4):
        assert_rates_are_differences(typemaps.linkage(family, **random_joints(family, rng)), [0.0], step=0.001)


@every_family
def test_peaks_agree_with_a_dense_sweep(family):
    turns = np.linspace(0, 360, 14401)
    for branch in (1, -1):
        for linkage in cranks(family, 5, branch=branch):
            travel = linkage.turned(turns).travel * (180 / np.pi if family.sliding else 1)
            near = turns[np.abs(np.gradient(travel, turns)).argmax()] + np.linspace(-0.05, 0.05, 201)
            travel = linkage.turned(near).travel * (180 / np.pi if family.sliding else 1)
            swept = np.abs(np.gradient(travel, near)).max()
            assert linkage.measures["peak_speed_ratio"] == pytest.approx(swept, rel=1e-5)
            drive = linkage.to_dict(rpm=45, load=2)["drive"]
            assert drive["peak_output_speed"] == pytest.approx(linkage.measures["peak_speed_ratio"] * OMEGA, rel=1e-6)
            assert drive["peak_input_torque"] == pytest.approx(2 * swept / (1000 if family.sliding else 1), rel=1e-3)


@pytest.mark.parametrize("miss", [1e-1, 1e-2, 1e-3])
def test_the_narrow_peak_beside_a_kite_is_found(miss):
    linkage = typemaps.linkage("planar-4r", input=1, coupler=3, output=3, ground=1 + miss, branch=1)
    angles = np.linspace(-1, 1, 20001) * 600 * miss
    swept = np.abs(np.gradient(np.unwrap(linkage.pose(angles).output, period=360), angles)).max()
    assert linkage.measures["peak_speed_ratio"] == pytest.approx(swept, rel=1e-4)


@pytest.mark.parametrize("family", ["planar-4r", "rrrp", "rssr", "rssp"])
def test_the_rod_balances_the_load_and_the_torque(family):
    joints = random_joints(family, np.random.default_rng(2))
    pose = typemaps.linkage(family, **joints, units="inch").turned(0.0, load=7)
    metres = {name: at * 0.0254 for name, at in pose.joints.items()}
    rod = metres["output_pin"] - metres["input_pin"]
    if family in ("planar-4r", "rrrp"):  # the pins are hinges, which may be named at any height
        rod -= (rod @ unit(joints["input_axis"])) * unit(joints["input_axis"])
    force = pose.coupler_force * unit(rod)

    def effort(side):
        lever = np.cross(metres[f"{side}_pin"] - metres[f"{side}_pivot"], force) if f"{side}_pivot" in metres else force
        return abs(lever @ unit(joints[f"{side}_axis"]))

    assert (effort("output"), effort("input")) == pytest.approx((7, pose.input_torque))


def test_published_rates(run):
    words = ["input=40", "coupler=150", "output=80", "ground=150", "--angle", 60, "--branch", -1, "--rpm", -120]
    (pose,) = json.loads(run("classify", "planar-4r", *words, "--json").stdout)["poses"]
    found = [pose[name] for name in ("output", "output_speed", "output_acceleration")]
    assert found == pytest.approx([80.410279, -4.784571, 56.8844], rel=1e-6)
    words = ["input=46.096", "coupler=88.041", "offset=28.072", "--rpm", "120rpm", "--load", "200N", "--format", "csv"]
    drive = json.loads(run("classify", "rrrp", *words, "--out", "out", "--json").stdout)["drive"]
    peaks = {"output_speed": 853.9, "output_acceleration": 11755, "input_torque": 13.59}
    with open("out/linkage.csv", newline="") as file:
        table = list(csv.DictReader(file))
    for name, peak in peaks.items():
        assert drive[f"peak_{name}"] == pytest.approx(peak, rel=1e-4)
        assert max(abs(float(row[name])) for row in table) == pytest.approx(peak, rel=1e-3)


@pytest.mark.parametrize("lengths", [(1, 3, 1, 3), (1, 3, 3, 1), (1, 2, 4, 3), (1, 4, 2, 3)])
@pytest.mark.parametrize("branch", [1, -1])
def test_rates_pass_smoothly_through_change_points(lengths, branch):
    linkage = typemaps.linkage("planar-4r", **dict(zip(PARALLELOGRAM, lengths, strict=True)), branch=branch)
    assert_rates_are_differences(linkage, np.add.outer(linkage.change_points, [-1, 0, 1]).ravel(), step=0.1)
    beside = linkage.turned(np.add.outer([0, -1e-2, -1e-3, -1e-6, 1e-6, 1e-3, 1e-2], linkage.change_points), rpm=45)
    for rate in (beside.output_speed, beside.output_acceleration, beside.velocities["output_pin"]):
        assert np.abs(rate - rate[0]).max() < 0.05
    assert linkage.measures["peak_speed_ratio"] < 4


def test_the_inputs_pin_goes_steadily_round_right_up_to_a_dead_centre():
    linkage = typemaps.linkage("planar-4r", input=50, coupler=40, output=45, ground=80)
    pose = linkage.pose(linkage.input_ranges[0][1] - np.logspace(-10, -4, 4), rpm=45)
    np.testing.assert_allclose(pose.accelerations["input_pin"], -(OMEGA**2) * pose.joints["input_pin"], atol=1e-9)


def test_a_dead_centre_gets_a_statement_and_a_working_range_gets_peaks(run):
    words = ["classify", "planar-4r", "input=4", "coupler=1.5", "output=3.5", "ground=5", "--rpm", 10, "--load", 1]
    report = json.loads(run(*words, "--json").stdout)
    assert [report["drive"][f"peak_{name}"] for name in report["drive"]["units"]] == [None] * 4
    limit = report["input"]["ranges"][0][0]
    assert "this is a dead centre" in run(*words, f"--angle={limit!r}").stdout
    drive = json.loads(run(*words, "--working-range", "30:60", "--branch", 1, "--json").stdout)["drive"]
    linkage = typemaps.linkage("planar-4r", **report["parameters"])
    swept = np.abs(linkage.pose(np.linspace(30, 60, 301), 1, rpm=10).output_speed).max()
    assert drive["peak_output_speed"] == pytest.approx(swept, rel=1e-5)


@pytest.mark.parametrize("family", MOUNTED)
def test_the_slow_stroke_is_the_one_that_takes_longer(family):
    rocking = [linkage for _, linkage, _ in sound_examples(family, 40) if linkage.type in ("C-R", "crank")]
    assert len(rocking) > 3
    for linkage in rocking:
        stroke, steps = linkage.to_dict()["slow_stroke"], np.diff(linkage.turned(np.linspace(0, 360, 3601)).travel)
        assert np.sum(steps * stroke["direction"] > 0) / 10 == pytest.approx(stroke["input_turn"], abs=0.2)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["--rpm", "fast"], "--rpm is"),
        (["--load", "5N"], "N·m"),
        (["--load=-5"], "no sign"),
        (["--units", "deg"], "mm"),
    ],
)
def test_a_bad_drive_is_named(run, words, message):
    assert (
        message in run("classify", "planar-4r", "input=1", "coupler=3", "output=3", "ground=4", *words, code=2).output
    )


def test_a_linkage_that_is_at_a_dead_centre_all_the_way_round_has_no_peaks():
    slides = {"input": 2, "input_side": 0, "input_twist": 90, "output": -1, "output_side": 0, "output_twist": 180}
    linkage = typemaps.linkage("rpspr", **slides, ground=2, skew=90, input_offset=1, output_offset=-1)
    drive = json.loads(json.dumps(linkage.to_dict(rpm=10, load=2), allow_nan=False))["drive"]
    assert drive["notes"] and drive["peak_output_speed"] is None and linkage.measures["peak_speed_ratio"] is None
