"""Loads in charts, maps, searches and tolerances: each result is checked by driving the one design."""

import json
import pickle

import numpy as np
import pytest
import shapely

import typemaps
from tests.linkage.loads.test_dynamics import LID, written

STEEL = {"material": "steel", "section": "30x10", "rpm": 600}
WORDS = ["--material", "steel", "--section", "30x10", "--rpm", "600"]


def swept(design, name="torque"):
    """The greatest size among close poses, over a crank's turn or else the working range."""
    one = typemaps.linkage(design)
    record = one.to_dict()
    ends = (
        (0, 360)
        if record["input"]["motion"] == "crank"
        else np.subtract(record.get("working_range") or record["input"]["ranges"][0], one.start["input"])
    )
    return np.abs(getattr(one.turned(np.linspace(*ends, 721)), name)).max()


def test_peaks_of_many_linkages_are_refined():
    rng = np.random.default_rng(0)
    values = {name: rng.uniform(20, 500, 200) for name in ("input", "coupler", "output")}
    peaks = typemaps.measure("planar-4r", "peak_torque", ground=300, **values, **STEEL, load=4)
    cranks = np.char.startswith(typemaps.classify("planar-4r", ground=300, **values), "C")
    assert (np.isfinite(peaks) == cranks).all() and cranks.sum() > 20
    for row in np.flatnonzero(cranks)[:3]:
        one = typemaps.linkage(
            "planar-4r", ground=300, **{name: at[row] for name, at in values.items()}, **STEEL, load=4
        )
        assert peaks[row] == pytest.approx(np.abs(one.turned(np.linspace(0, 360, 3601)).torque).max(), rel=2e-4)


def test_a_charts_zone_ends_where_the_torque_reaches_the_motors(run):
    box = ["input=60", "ground=300", "coupler=200:300", "output=170:300", "--tolerance", "0.002"]
    chart = json.loads(
        run("chart", "planar-4r", *box, *WORDS, "--where", "peak_torque<=6", "--format", "json", "--json").stdout
    )
    assert (chart["length_unit"], chart["loads"]["rpm"]) == ("mm", 600)
    corners = np.array(chart["feasible"]["rings"][0])
    inner = corners[shapely.contains_xy(shapely.box(201, 171, 299, 299), *corners.T)]
    peaks = typemaps.measure(
        "planar-4r", "peak_torque", input=60, ground=300, coupler=inner[:, 0], output=inner[:, 1], **STEEL
    )
    assert len(inner) > 2 and peaks == pytest.approx(6, rel=3e-3)


def test_a_map_holds_what_a_motor_can_drive():
    box = {"input": (30, 60), "coupler": (200, 300), "output": (170, 270)}
    made = typemaps.build("planar-4r", ground=300, **box, **STEEL, where="peak_torque<=4", tolerance=0.5)
    points = {name: np.random.default_rng(at).uniform(*ends, 5000) for at, (name, ends) in enumerate(box.items())}
    share = (typemaps.measure("planar-4r", "peak_torque", ground=300, **points, **STEEL) <= 4).mean()
    assert made.to_dict()["regions"]["C-R"]["share"] == pytest.approx(share, abs=0.02) and 0.2 < share < 0.8


def test_lengths_in_inches_weigh_what_they_do_in_millimetres():
    inches = {"input": "2in", "coupler": "11in", "output": "5in", "ground": "12in"}
    found = typemaps.measure("planar-4r", "peak_torque", **inches, **STEEL | {"section": "30x10mm"})
    same = typemaps.measure("planar-4r", "peak_torque", input=50.8, coupler=279.4, output=127, ground=304.8, **STEEL)
    assert found == pytest.approx(same)


def test_pick_finds_the_easiest_and_keeps_its_loads():
    asked = {"input": 60, "ground": 300, "type": "C-R", "where": "transmission_angle>=40", "count": 1}
    (best,) = typemaps.pick("planar-4r", **asked, **STEEL, gravity=True, minimize="peak_torque")
    best = pickle.loads(pickle.dumps(best))
    assert best.objective == pytest.approx(swept(json.loads(json.dumps(best.to_dict()))), rel=1e-3)
    grid = dict(
        zip(("coupler", "output"), np.meshgrid(*[np.linspace(60, 400, 40)] * 2), strict=True), input=60, ground=300
    )
    peaks = typemaps.measure("planar-4r", "peak_torque", **grid, **STEEL, gravity=True)
    assert best.objective <= np.nanmin(peaks[typemaps.measure("planar-4r", "transmission_angle", **grid) >= 40])


def test_pick_places_a_gas_spring(run):
    ranges = ["spring_force=100:600", "spring_y=-200:-20"]
    picked = json.loads(run("pick", written(LID), *ranges, "--minimize", "peak_force", "--count", 1, "--json").stdout)
    (best,) = picked["designs"]
    assert best["objective"] == pytest.approx(swept(best, "hand_force"), rel=1e-3)
    assert best["objective"] < typemaps.linkage("linkage.toml").measures["peak_force"] / 1.2


def test_a_tolerance_covers_loads():
    design = typemaps.linkage("planar-4r", input=60, coupler=280, output=120, ground=300, **STEEL)
    low, high = design.to_dict(tolerance=0.5)["tolerance"]["measures"]["peak_torque"]
    assert low < typemaps.linkage(design, input=60.45).measures["peak_torque"] < high < 1.1 * low


def test_synthesis_weighs_each_design_where_it_stands():
    loads = {"masses": {"coupler": {"mass": 5, "centre": "coupler_point"}}, "gravity": [0, -9.81]}
    poses = [(0, 0, 0), (-10, 60, 25), (-70, 130, 70)]
    free = typemaps.synth("planar-4r", poses=poses, loads=loads, top=1).designs[0]
    limit = 0.8 * free.measures["peak_torque"]
    for design in typemaps.synth("planar-4r", poses=poses, loads=loads, where=f"peak_torque<={limit}", top=2).designs:
        assert swept(design) == pytest.approx(design.measures["peak_torque"], rel=1e-3)
        assert design.measures["peak_torque"] <= limit


def test_a_function_generator_is_screened_by_its_torque():
    points = [(0, 0), (26, 54), (52, 80)]
    for design in typemaps.synth(
        "planar-4r", points=points, ground=100, **STEEL, where="peak_torque<=3", top=2
    ).designs:
        assert swept(design) == pytest.approx(design.measures["peak_torque"], rel=1e-3)
        assert design.measures["peak_torque"] <= 3
