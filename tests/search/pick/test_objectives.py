"""Targets, objectives, tolerances, joints and assemblies in `pick`, against formulas and the joints' own geometry."""

import json
import shlex
from itertools import product

import numpy as np
import pytest

import typemaps
from tests.linkage.geometry import travels

WIPER = ["planar-4r", "input_pivot=0,0", "output_pivot=210,45", "--type", "C-R"]
SKEW_AXES = {"input_pivot": (0, 0, 0), "input_axis": (1, 0, 0), "output_axis": (0, 1, 0)}
RSSR = {**SKEW_AXES, "output_pivot": (10, 12, 30)}
LEG = {
    "input": 6,
    "coupler": 28.3725,
    "output": 12.0416,
    "ground": 30,
    "skew": 90,
    "input_offset": -6,
    "output_offset": 12,
}


def angle_between(first, second, opposite):
    return np.degrees(np.arccos((first**2 + second**2 - opposite**2) / (2 * first * second)))


def by_cosines(input, coupler, output, ground):
    """A crank-rocker's swing, time ratio and folded transmission angle."""
    swing = angle_between(output, ground, coupler + input) - angle_between(output, ground, coupler - input)
    lag = abs(angle_between(coupler + input, ground, output) - angle_between(coupler - input, ground, output))
    least, greatest = (angle_between(coupler, output, ground + sign * input) for sign in (-1, 1))
    return swing, (180 + lag) / (180 - lag), min(least, 180 - greatest)


def travel_of(placement):
    """By keeping the pins their distance apart over a turn, with a Fourier series between the steps."""
    spectrum = np.fft.rfft([0, *travels(placement, range(10, 360, 10))])
    return np.ptp(np.fft.irfft(spectrum, 3600)) * 3600 / 36


def test_the_wiper_takes_two_commands(run):
    wanted = ["--where", "swing=95", "--where", "transmission_angle>=40", "--tolerance", 0.2]
    picked = run("pick", *WIPER, *wanted, "--minimize", "abs(time_ratio-1)", "--json").stdout
    designs = json.loads(picked)["designs"]
    assert [each["objective"] for each in designs] == sorted(each["objective"] for each in designs)
    for design in designs:
        lengths = np.array(list(design["parameters"].values()))
        swing, ratio, _ = by_cosines(*lengths)
        assert (swing, ratio - 1) == pytest.approx((95, design["objective"]), abs=1e-6)
        assert design["margin"] >= 0.2
        assert min(by_cosines(*(lengths + error))[2] for error in product((-0.2, 0.2), repeat=4)) >= 40
        assert (design["placement"]["input_pivot"], design["placement"]["output_pivot"]) == ([0, 0], [210, 45])
    assert designs[0]["objective"] < 1e-4

    words = ["--design", "-", "--rpm", 45, "--load", 5, *wanted, "--json"]
    report = json.loads(run("classify", *words, stdin=picked).stdout)
    assert all(each["holds"] for each in report["requirements"] + report["tolerance"]["requirements"])
    assert report["drive"]["peak_input_torque"] == pytest.approx(5 * designs[0]["measures"]["peak_speed_ratio"])


def test_best_transmission_for_a_swing_and_a_time_ratio():
    # The optimum, 42.808° at 38.214, 94.31 and 120, is that of two independent optimisations.
    where = "swing=40, time_ratio=1.25"
    (best,) = typemaps.pick("planar-4r", ground=120, type="C-R", where=where, maximize="transmission_angle", count=1)
    swing, ratio, angle = by_cosines(**best.parameters)
    assert (swing, ratio) == pytest.approx((40, 1.25), abs=1e-6)
    assert angle == pytest.approx(42.808, abs=0.005) and best.objective == pytest.approx(angle)
    assert best.parameters["output"] == 120


def test_a_target_on_a_crease_is_met_and_the_margin_ranks():
    designs = typemaps.pick("planar-4r", ground=100, type="C-R", where="swing=60, time_ratio=1", count=2)
    for a, c, b, f in (each.parameters.values() for each in designs):
        assert (a * a + f * f, a) == pytest.approx((b * b + c * c, b / 2), rel=1e-7)
    # Then ground - input = coupler + output - 4 margins and so on; the best of that line, by a fine scan:
    b = np.linspace(1, 115, 5000)
    a, c = b / 2, np.sqrt(1e4 - 0.75 * b * b)
    best = np.min([(b + c - a - 100) / 4, (100 + c - a - b) / 4, (100 + b - a - c) / 4], axis=0).max()
    assert 0.97 * best <= designs[0].margin <= 1.001 * best


def test_round_answers_stay_round():
    box = {"type": "crank", "input": (0, 100), "coupler": (0, 200), "offset": 0, "count": 1}
    (best,) = typemaps.pick("rrrp", where="stroke=50, transmission_angle>=60", minimize="coupler", **box)
    assert best.parameters == {"input": 25, "coupler": 50, "offset": 0}
    (best,) = typemaps.pick("rrrp", where="input>=20", tolerance="±0.2", minimize="max(input, 1)", **box)
    assert (best.parameters["input"], best.margin) == (20.2, 0.2)


def test_a_failure_inside_the_box_counts():
    # A time ratio falls to 1 on a surface that the corners of a box can straddle.
    box = {"ground": 100, "input": 20, "output": 60, "coupler": (60, 110), "type": "C-R", "count": 1}
    (best,) = typemaps.pick("planar-4r", where="time_ratio>=1.002", tolerance=1, minimize="time_ratio", **box)
    errors = np.random.default_rng(0).uniform(-1, 1, (2000, 4)).round(1)
    ratios = [by_cosines(*(list(best.parameters.values()) + error))[1] for error in errors]
    assert 1.002 <= min(ratios) < 1.015


@pytest.mark.parametrize(
    ("family", "joints", "target"),
    [
        ("planar-4r", {"input_pivot": ("1in", "2in"), "output_pivot": ("-3in", "5in")}, "swing=50"),
        ("rrrp", {"input_pivot": (5, 5), "output_pin": (-100, 0), "output_axis": (4, 1)}, "stroke=50"),
        ("spherical-4r", {**SKEW_AXES, "input_pivot": (40, 0, 0), "output_pivot": (0, 40, 0)}, "swing=50"),
        ("rssr", RSSR, "swing=50"),
        ("rssp", {**SKEW_AXES, "output_pin": (10, 60, 20)}, "stroke=50"),
    ],
)
def test_designs_stand_on_their_pivots_and_the_next_command_makes_them_again(run, family, joints, target):
    words = [f"{name}={','.join(map(str, at))}" for name, at in joints.items()]
    kind = "crank" if "stroke" in target else "C-R"
    text = run("pick", family, *words, "--type", kind, "--where", target, "--count", 1).stdout
    report = json.loads(run(*shlex.split(text.split("Next: typemaps ")[1]), "--json").stdout)
    assert f"assembled on branch {report['branch']}" in text
    assert report["measures"][target.split("=")[0]] == pytest.approx(50, abs=1e-6)
    assert travel_of(report["placement"]) == pytest.approx(50, abs=0.05)
    for name in (name for name in joints if name.endswith("pivot")):
        assert report["placement"][name] == [float(str(x).removesuffix("in")) for x in joints[name]]
    if family == "rrrp":
        assert report["placement"]["output_pin"][0] < 0


def test_a_target_is_that_of_the_assembly_that_is_named():
    # This leg swings 75.33° on one branch and 67.21° on the other.
    (narrow,) = typemaps.pick("rssr", where="swing<=70", **LEG)
    (wide,) = typemaps.pick("rssr", where="swing>=70", **LEG)
    assert (narrow.branch, wide.branch) == (-1, 1)
    assert (narrow.measures["swing"], wide.measures["swing"]) == pytest.approx((67.21, 75.33), abs=0.01)
    for design, where in ((narrow, "swing<=70"), (wide, "swing>=70")):
        for stretch in (1, 1.05):
            report = typemaps.linkage(design).to_dict(where=where, tolerance=stretch * design.margin)
            found = report["tolerance"]
            assert (found["requirements"][0]["holds"] and found["types"] == ["C-R"]) == (stretch == 1)
    with pytest.raises(typemaps.JobError, match=r"the best swing reachable is 67\.21"):
        typemaps.pick("rssr", where="swing>=70", branch=-1, **LEG)


def test_a_rocker_is_picked_in_the_range_that_meets_the_requirement():
    given = LEG | {"input": 49, "coupler": 27, "output": 46, "skew": 60}
    swings = [way["measures"]["swing"] for way in typemaps.linkage("rssr", **given).to_dict()["assemblies"]]
    assert len(swings) == 2 and np.ptp(swings) > 1
    for swing in swings:
        (design,) = typemaps.pick("rssr", where=f"abs(swing-{swing})<=0.1", **given)
        assert typemaps.linkage(design).measures["swing"] == pytest.approx(swing)


def test_a_design_or_its_pins_keep_all_that_has_no_range():
    joints = {"input_pivot": (0, 0), "input_pin": (20, 35), "output_pin": (163, 79), "output_pivot": (150, 0)}
    first = typemaps.linkage("planar-4r", **joints, coupler_point=(90, 90))
    wanted = {"output": (50, 150), "where": "swing=50", "type": "C-R", "count": 1}
    (best,) = typemaps.pick(design={"designs": [{}, first.to_dict()]}, rank=2, **wanted)
    assert best.parameters | {"output": first.parameters["output"]} == first.parameters
    assert (best.branch, best.placement["input_pin"]) == (first.branch, [20, 35])
    assert best.coupler_point == first.to_dict()["coupler_point"]
    assert by_cosines(**best.parameters)[0] == pytest.approx(50, abs=1e-6)
    assert typemaps.pick("planar-4r", **joints, **wanted)[0].parameters == best.parameters
    assert typemaps.pick(best, where="swing=50")[0].margin == best.margin


@pytest.mark.parametrize(
    ("words", "code", "message"),
    [
        (["input=1", "coupler=3", "output=3", "ground=4", "--tolerance", "0.3"], 1, "allow at most ±0.249"),
        (["--type", "C-R", "--where", "swing=200"], 1, "the nearest swing reachable is 1"),
        (["--type", "C-C", "--maximize", "swing"], 1, "undefined for C-C"),
        (["--maximize", "sqrt(-input-1)"], 1, "is undefined for all"),
        (["--maximize", "swing", "--minimize", "input"], 2, "one ranking"),
        (["--maximize", "swing>=40"], 2, "goes in --where"),
        (["--maximize", "stroke"], 2, "has no measure stroke"),
        (["--minimize", "3"], 2, "names no measure"),
        (["--tolerance", "-1"], 2, "how far each length may be off"),
        (["--tolerance", "1deg"], 2, "is a length"),
        (["input_pivot=0,0"], 2, "also needs output_pivot"),
        (["--rank", "2"], 2, "needs --design"),
    ],
)
def test_refusals(run, words, code, message):
    assert message in run("pick", "planar-4r", *words, code=code).stderr
