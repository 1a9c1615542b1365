"""Every design names its way of assembly, and reports, pictures and parts follow it."""

import json
import warnings
from pathlib import Path

import numpy as np
import pytest
from matplotlib.path import Path as Outline

import typemaps
from tests.linkage.oracle import every_family, random_batch, rows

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
    own, other = run(*words).stdout.split("Other assembly  with --branch 1")
    assert "swing 67.2" in own and "swing 75.3" in other
    (line,) = (line for line in run(*words, "--explain").stdout.splitlines() if line.startswith("  swing"))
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


@every_family
def test_a_pose_off_the_linkages_own_motion_warns_and_names_the_cure(family):
    for row in rows(random_batch(family, 40, seed=22)):
        if (linkage := typemaps.linkage(family.name, **row)).type == "NC":
            continue
        own = linkage.turned(0)
        if linkage.branch == 1:
            assert linkage.pose(own.input).output == pytest.approx(own.output)
        else:
            with pytest.warns(typemaps.TypemapsWarning, match="Pass branch=-1 for that"):
                assert linkage.pose(own.input).branch == 1
        for other in linkage.to_dict()["assemblies"] if len(linkage.input_ranges) > 1 else []:
            if not other["chosen"]:
                with pytest.warns(typemaps.TypemapsWarning, match="other way of assembly"):
                    linkage.pose(other["start"]["input"])


def test_a_parallelogram_warns_when_it_is_posed_crossed():
    linkage = typemaps.linkage("planar-4r", input=1, coupler=2, output=1, ground=2)
    with pytest.warns(typemaps.TypemapsWarning, match="branch=-1, smooth=True"):
        assert linkage.pose(30).output == pytest.approx(-77.59, abs=0.01)
    assert linkage.pose([30, 270], branch=-1, smooth=True).output == pytest.approx([30, -90])
    assert linkage.pose([0, 270]).output == pytest.approx([0, -90])


@pytest.mark.parametrize(
    ("lengths", "loops"),
    [((1, 2, 2, 1), 1), ((1, 2, 1, 2), 2), ((1, 3, 2, 4), 1), ((2, 1, 3, 4), 1), ((1, 1, 1, 1), 2)],
    ids=["kite", "parallelogram", "crank", "rocker", "rhombus"],
)
def test_a_circuit_goes_smoothly_through_change_points(lengths, loops):
    linkage = typemaps.linkage("planar-4r", **dict(zip(("input", "coupler", "output", "ground"), lengths, strict=True)))
    circuits = linkage.circuits(720)
    assert [len(each.input) for each in circuits] == [720] * loops
    for pins in (each.joints["output_pin"] for each in circuits):
        steps = np.roll(pins, 1, axis=0) - pins
        kinks = np.abs(np.roll(steps, 1, axis=0) - steps)
        assert kinks.max() < 0.05 * np.abs(steps).max() + 1e-12  # one loop of the rhombus leaves this pin at rest


def test_a_report_says_which_motion_its_figures_describe(run):
    def notes(words):
        return " ".join(json.loads(run("classify", *words.split(), "--json").stdout)["notes"])

    folding = "rrrp input_pivot=0,0 input_pin=30,40 output_pin=60,0 output_axis=1,0"
    assert "moves through 200." in notes(folding)
    assert "moves through 200." in " ".join(run("classify", *folding.split()).stdout.split())
    assert notes("planar-4r input=20 coupler=60 output=60 ground=80") == ""
    assert "branch -1 belong" in notes("planar-4r input=20 coupler=60 output=60 ground=80 --angle 10")
    # A slider with no offset is at a·sin θ + √(c² - a²·cos² θ).
    assert "moves through 4." in notes("rrrp input=3 coupler=5 --working-range 0:90")

    rocker = typemaps.linkage("planar-4r", input=4, coupler=1.5, output=3.5, ground=5)
    driven = np.ptp(rocker.turned(np.linspace(*rocker.input_ranges[0], 9999) - rocker.start["input"]).travel)
    assert f"moves through {driven:.4g}°" in rocker.to_dict()["notes"][0]
    assert "other way of assembly" in rocker.to_dict(angle=-rocker.start["input"])["notes"][-1]


@pytest.mark.parametrize("way", [1, -1])
def test_coaxial_shafts_turn_together(way):
    axes = {"input_pivot": (0, 0, 0), "input_axis": (0, 0, 1), "output_pivot": (0, 0, 50), "output_axis": (0, 0, way)}
    linkage = typemaps.linkage("rssr", **axes, input_pin=(20, 0, 0), output_pin=(0, 30, 50))
    turns = np.array([200, -500, 1000])
    assert linkage.turned(turns).travel == pytest.approx(way * turns)


@pytest.mark.parametrize("far", [1e3, 1e5, 1e7])
def test_a_parallelogram_stays_one_far_from_the_origin(far):
    rng = np.random.default_rng(3)
    for origin, crank, ground in rng.uniform(-1, 1, (30, 3, 2)) * [[far], [1], [3]]:
        corners = {"input_pivot": 0, "input_pin": crank, "output_pin": crank + ground, "output_pivot": ground}
        with warnings.catch_warnings(action="ignore"):  # some are drawn nearly flat
            linkage = typemaps.linkage("planar-4r", **{name: origin + at for name, at in corners.items()})
        assert linkage.turned([100, 200, 300]).travel == pytest.approx([100, 200, 300], abs=1e-4)
