"""Every design names its way of assembly, and reports, pictures and parts follow it."""

import json
from pathlib import Path

import numpy as np
import pytest
from matplotlib.path import Path as Outline

import typemaps
from tests.families.oracle import every_family, random_batch, rows

OFFSET_RSSR = "rssr input=6 coupler=28.3725 output=12.0416 ground=30 skew=90 input_offset=-6 output_offset=12"
RELEASED_STARTS = json.loads((Path(__file__).parents[1] / "released/assemblies.json").read_text(encoding="utf-8"))


@every_family
def test_each_assembly_has_the_measures_of_its_own_motion(family):
    examples = (typemaps.linkage(family.name, **row) for row in rows(random_batch(family, 60, seed=21)))
    for linkage in (each for each in examples if each.type != "NC"):
        report = linkage.to_dict()
        assert len(report["assemblies"]) == report["assembly_modes"]
        assert [way["chosen"] for way in report["assemblies"]].count(True) == 1
        for way, loop in zip(report["assemblies"], linkage.circuits(3000), strict=True):
            named = typemaps.linkage(linkage, angle=way["start"]["input"], branch=way["branch"])
            assert named.measures == way["measures"]
            outputs = loop.output if family.sliding else np.unwrap(loop.output, period=360)
            if (travel := way["measures"]["stroke" if family.sliding else "swing"]) is not None:
                assert travel == pytest.approx(np.ptp(outputs), rel=1e-3)
            if way["measures"]["time_ratio"]:
                share = np.mean(np.diff(outputs, append=outputs[0]) > 0)
                assert 1 / (1 + way["measures"]["time_ratio"]) == pytest.approx(min(share, 1 - share), abs=1e-3)


def test_the_report_follows_the_branch_and_shows_the_other(run):
    words = ["classify", *OFFSET_RSSR.split(), "--angle", 0, "--branch", -1]
    assert json.loads(run(*words, "--json").stdout)["measures"]["swing"] == pytest.approx(67.21, abs=0.01)
    (line,) = (line for line in run(*words).stdout.splitlines() if line.startswith("  swing"))
    assert [float(word.rstrip("°")) for word in line.split()[1:]] == pytest.approx([67.21, 75.33], abs=0.01)


def test_a_design_that_names_no_assembly_gets_the_one_that_was_always_built():
    for case in RELEASED_STARTS:
        linkage = typemaps.linkage(case["family"], **case["parameters"])
        assert (linkage.start["input"], linkage.branch) == pytest.approx((case["angle"], case["branch"])), case


@pytest.mark.parametrize("branch", [None, 1, -1])
def test_the_plot_draws_the_assembly_that_is_built(run, branch):
    design = typemaps.linkage("planar-4r", input=20, coupler=60, output=60, ground=80, branch=branch)
    stored = {key: value for key, value in design.to_dict().items() if branch or key in ("family", "parameters")}
    (drawn,) = (line for line in typemaps.plot(stored).axes[0].lines if line.get_label() == "output")
    Path("design.json").write_text(json.dumps(stored))
    run("cad", "--design", "design.json", "--format", "csv", "--out", "out")
    built = json.loads(Path("out/motion.json").read_text())["joints"]["output_pin"]
    assert np.sign(drawn.get_ydata()[1]) == np.sign(built[0][1]) == -(branch or 1)


def test_the_transmission_angle_admits_no_rocker_and_a_feasible_zone_nothing_that_cannot_connect():
    box = {"input": 20, "ground": 80, "coupler": (0, 240), "output": (0, 240)}
    points = np.random.default_rng(0).uniform(1, 239, (2000, 2))
    kinds = typemaps.classify("planar-4r", input=20, ground=80, coupler=points[:, 0], output=points[:, 1])
    for where, allowed in (("transmission_angle>=45", {"C-R"}), ("length_ratio<=12", {"C-R", "R-C", "R-R"})):
        rings = typemaps.chart("planar-4r", **box, where=where).to_dict()["feasible"]["rings"]
        inside = sum(Outline(ring).contains_points(points) for ring in rings) % 2 == 1
        assert inside.sum() > 20 and set(kinds[inside]) <= allowed


def test_a_stored_design_that_locks_within_its_working_range_still_opens(run):
    lengths = {"input": 4, "coupler": 1.5, "output": 3.5, "ground": 5}
    stored = {"family": "planar-4r", "parameters": lengths, "start": {"input": 30}, "branch": 1}
    Path("locks.json").write_text(json.dumps(stored | {"working_range": [30, 120]}))
    report = json.loads(run("classify", "--design", "locks.json", "--rpm", 5, "--format", "csv", "--json").stdout)
    assert (report["poses"][0]["input"], report["drive"]["peak_output_speed"]) == (30, None)
    assert "cannot reach" in run("cad", "--design", "locks.json", "--ground-length", 100, code=2).stderr
