"""Designs that fit the user's machine: its working range, its walls, its rod ends and its pivots."""

import json
from pathlib import Path

import numpy as np
import pytest
import shapely

import typemaps

LID = {
    "poses": [(0, 0, 0), (30, 8, 45), (45, -30, 90)],
    "pivots_in": "30:200,-150:-15",
    "pins_in": "20:250,-60:-8",
}


@pytest.fixture(scope="module")
def hinge():
    return typemaps.synth("planar-4r", **LID, top=1).designs[0]


def test_a_design_keeps_its_working_range_when_it_is_placed_or_changed(run):
    found = typemaps.synth("planar-4r", ground=100, points=[(0, 0), (26, 30), (52, 55)], top=1)
    Path("f.json").write_text(json.dumps(found.to_dict()))
    design = found.designs[0]
    for words in (["input_pivot=5,5", "output_pivot=5,105"], [f"coupler={design.parameters['coupler'] + 0.1}"]):
        report = json.loads(run("classify", "--design", "f.json", *words, "--json").stdout)
        assert report["working_range"] == pytest.approx(design.working_range)


def test_a_moved_pin_takes_the_working_range_along(hinge):
    report = typemaps.linkage(hinge, input_pin=np.add(hinge.placement["input_pin"], (0.3, 0.3))).to_dict()
    assert report["start"]["input"] != pytest.approx(hinge.start["input"])
    assert np.subtract(report["working_range"], report["start"]["input"]) == pytest.approx([0, hinge.turns[-1]])


def test_new_pivots_under_the_old_pins_are_warned_of(hinge):
    pivots = {name: np.add(hinge.placement[name], (0.2, 0)) for name in ("input_pivot", "output_pivot")}
    with pytest.warns(UserWarning, match="pins stay where they are"):
        typemaps.linkage(hinge, **pivots)


def test_a_working_range_that_new_lengths_cannot_cover_is_dropped_aloud():
    stored = typemaps.linkage("planar-4r", input=20, coupler=60, output=60, ground=80).to_dict()
    with pytest.warns(UserWarning, match="no longer covers the working range, 0° to 170°"):
        assert "working_range" not in typemaps.linkage(stored | {"working_range": [0, 170]}, coupler=30).to_dict()


def test_classify_leads_with_the_figures_of_the_working_range(run, hinge):
    Path("lid.json").write_text(json.dumps(hinge.to_dict()))
    working = json.loads(run("classify", "--design", "lid.json", "--json").stdout)["working_measures"]
    for name in ("working_transmission_angle", "working_min_tr"):
        assert working[name] == pytest.approx(hinge.measures[name], rel=1e-5)
    text = run("classify", "--design", "lid.json").stdout
    assert text.index("Over the working range") < text.index("Whole motion")


WALLS = [((0, 18), (-300, 0)), ((482, 500), (-300, 0))]
CABINET = {"body": "0:500,0:18", "avoid": WALLS}


def swept(design, steps=4001):
    """The least distance and the greatest area in common, from the joints of `Linkage.turned` at fine steps."""
    joints = design.linkage.turned(np.linspace(0, np.diff(design.working_range)[0], steps)).joints
    first, second = (joints[name][:, :2] @ [1, 1j] for name in ("input_pin", "output_pin"))
    body = first[:, None] + ((second - first) / (second - first)[0])[:, None] * (
        np.dot(design.body, [1, 1j]) - first[0]
    )
    bodies = shapely.polygons(np.stack([body.real, body.imag], axis=-1))
    walls = shapely.union_all([shapely.Polygon(each) for each in design.avoid])
    distances = shapely.distance(bodies, walls)
    return distances.min(), shapely.area(shapely.intersection(bodies[distances == 0], walls)).max(initial=0)


def test_a_lid_clears_its_cabinet_and_those_that_do_not_are_named():
    result = typemaps.synth("planar-4r", **LID, **CABINET, top=3, include_defects=True)
    assert [design.verdict for design in result.designs] == ["ok"] * 3 + ["collision"] * 3
    for design in result.designs:
        assert design.clearance == 0  # it rests on the walls
        assert (swept(design)[1] < 0.01) == (design.verdict == "ok")
    assert result.designs[0].awkward == ["transmission"]
    assert result.designs[0].measures["working_transmission_angle"] > 19  # a brute force finds 20.1° at best
    assert result.designs[0].to_dict()["avoid"][1] == [[482, -300], [500, -300], [500, 0], [482, 0]]
    found = result.solution_map(cells=30)
    assert np.base_repr(found["legend"].index("collision"), 36).lower() in "".join(found["cells"])


def test_a_needle_between_the_samples_is_hit():
    """The one design is fixed by its pivots. A speck of a body passes a thin wall in under a thousandth of the way."""
    task = {"poses": [(0, 0, 0), (-10, 60, 25), (-70, 130, 70)], "body": "-0.01:0.01,-0.01:0.01"}
    best = typemaps.synth("planar-4r", **task, top=1).designs[0]
    task |= {name: best.placement[name] for name in ("input_pivot", "output_pivot")}
    with pytest.raises(typemaps.JobError, match="the body runs into --avoid"):
        typemaps.synth("planar-4r", **task, avoid="-100:100,31.3:31.31")


@pytest.mark.parametrize("family", ["planar-4r", "rrrp"])
def test_clearance_is_the_least_distance_and_can_be_required(family):
    task = {"poses": [(0, 0, 0), (-10, 60, 25), (-70, 130, 70)], "body": [(0, 0), (80, 0), (0, 20)]}
    for design in typemaps.synth(family, **task, avoid="90:150,30:200", where="clearance>=12", top=2).designs:
        assert design.clearance == pytest.approx(swept(design)[0], abs=0.005)
        assert design.clearance >= 12


def test_a_fit_to_a_path_is_steered_clear():
    task = {"path": [(0, 0), (20, 4), (40, 5), (60, 4), (80, 0)], "body": "-3:3,0:60", "top": 2}
    for design in typemaps.synth("planar-4r", **task, avoid=["-60:-8,20:90", "88:150,20:90"]).designs:
        distance, area = swept(design)
        assert design.clearance == pytest.approx(distance, abs=0.005) and area < 0.01


def test_a_drawn_outline_keeps_its_corners_and_is_pictured(run):
    Path("body.svg").write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" width="100mm" height="100mm" viewBox="0 0 100 100">'
        '<path d="M0 100 H77 V93 H11 V60 H0 Z"/></svg>'
    )
    words = "--pose 0,0,0 --pose=-10,60,25 --body body.svg --avoid 0:90,-20:0 --top 1 --format svg --out o"
    assert "the body keeps out of --avoid" in run("synth", "planar-4r", *words.split()).stdout
    body = shapely.Polygon(json.loads(Path("o/synth.json").read_text())["designs"][0]["body"])
    assert body.area == pytest.approx(77 * 7 + 11 * 33, rel=1e-4)
    assert "to avoid" in Path("o/motion.svg").read_text()


@pytest.mark.parametrize(
    ("words", "code", "said"),
    [
        ("planar-4r --avoid 0:1,0:1", 2, "--avoid needs --body"),
        ("planar-4r --body 0:9,0:9 --avoid 5:20,5:20", 2, "overlaps --avoid before it has moved"),
        ("planar-4r --body 0:9,0:9 --avoid=-20:0,55:65", 1, "In pose 2 the body overlaps"),
        ("planar-4r --body 0:9,0:0", 2, "has no area"),
        ("planar-4r --body lid.png", 2, "or an SVG or DXF file"),
        ("klann --avoid 0:9,0:9", 2, "--avoid needs --body"),
    ],
)
def test_outlines_that_cannot_serve_are_refused(run, words, code, said):
    assert said in run("synth", *words.split(), "--pose", "0,0,0", "--pose=-10,60,25", code=code).stderr


def tilt(pose, sliding=False):
    """From the joints and the shafts alone."""
    rod = pose.joints["output_pin"] - pose.joints["input_pin"]
    shafts = [pose.frames[link][:, :3, 2] for link in ("input", "output")[: 2 - sliding]]
    return np.degrees(np.arcsin(np.abs((shafts * rod).sum(axis=-1) / np.linalg.norm(rod, axis=-1)).max()))


@pytest.mark.parametrize("family", ["rssr", "rssp"])
def test_ball_angle_is_the_greatest_tilt_round_the_circuit(family):
    rng, types = np.random.default_rng(0), set()
    for _ in range(40):
        values = dict(zip(("input", "coupler", "output", "ground"), rng.uniform(0.3, 3, 4), strict=True))
        values |= {"skew": rng.uniform(-180, 180), "input_offset": rng.normal() / 2, "output_offset": rng.normal() / 2}
        values = {name: at for name, at in values.items() if family == "rssr" or not name.startswith("output")}
        if (linkage := typemaps.linkage(family, **values)).type == "NC":
            continue
        report = linkage.to_dict()
        for way in report["assemblies"]:
            angles = way["input_range"][0] + np.ptp(way["input_range"]) * (1 - np.cos(np.linspace(0, np.pi, 1001))) / 2
            branches = [way["branch"]] if report["input"]["motion"] == "crank" else [1, -1]
            tilts = [tilt(linkage.pose(angles, branch), family == "rssp") for branch in branches]
            assert way["measures"]["ball_angle"] == pytest.approx(max(tilts), abs=0.02), values
        types.add(linkage.type)
    assert len(types) >= (3 if family == "rssr" else 2)


@pytest.mark.parametrize(
    "words", ["rssr input=20 coupler=100 output=45 ground=100 skew=15", "rssp input=20 coupler=90 ground=10 skew=85"]
)
def test_parallel_studs_need_the_ball_angle(run, words):
    wanted = json.loads(run("classify", *words.split(), "--json").stdout)["measures"]["ball_angle"]
    text = run("cad", *words.split(), "--studs", "parallel", "--format", "csv", "--out", "o").stdout
    joints = json.loads(Path("o/motion.json").read_text())["ball_joints"]
    assert "studs are parallel to the shafts" in text
    assert joints["input"]["stud_axis"] == pytest.approx([0, 0, 1])
    assert joints["angle_needed"] == pytest.approx(wanted, abs=0.2)


def test_a_function_generator_stands_on_the_users_pivots(run):
    fixed = "input_pivot=0,0,0 input_axis=0,0,1 output_pivot=250,40,60 output_axis=0,1,0.3"
    words = "--function 0.767*x+0.00222*x^2 --domain 0:60 --where working_ball_angle<=15 --top 1 --json"
    (design,) = json.loads(run("synth", "rssr", *fixed.split(), *words.split()).stdout)["designs"]
    assert design["placement"]["output_pivot"] == [250, 40, 60] and design["placement"]["input_pin"][2] == 0
    x = np.linspace(0, 60, 601)
    pose = typemaps.linkage("rssr", **design["placement"]).turned(x)  # from its joints alone
    assert np.abs(pose.travel - (0.767 * x + 0.00222 * x**2)).max() <= 2.001 * design["max_error"] < 0.3
    assert design["measures"]["working_ball_angle"] == pytest.approx(tilt(pose), abs=1e-3)
    assert tilt(pose) <= 15.001


@pytest.mark.parametrize(
    ("family", "fixed", "points"),
    [
        ("planar-4r", {}, [(0, 0), (60, 40)]),
        ("planar-4r", {"coupler": 1.2}, [(0, 0), (40, 30), (80, 52)]),
        ("rssr", {"skew": 70, "coupler": 1.5}, [(0, 0), (60, 40)]),
        ("rrrp", {"coupler": 90}, [(30, 100), (90, 118)]),
    ],
)
def test_two_positions_and_a_fixed_coupler(family, fixed, points):
    changes = np.subtract(points, points[0])
    for design in typemaps.synth(family, points=points, top=2, **fixed).designs:
        assert design.parameters | fixed == design.parameters
        assert design.linkage.turned(changes[:, 0]).travel == pytest.approx(changes[:, 1], abs=1e-6)


def test_a_steering_trapezoid_is_symmetric_and_steers_both_ways(run):
    ties = "ground=1200 input=output output_start=180-input_start --where 100<=input<=200 --top 1 --json"
    ackermann = "--function degrees(atan(tan(radians(x))/(1+tan(radians(x))/2))) --domain 0:35"
    (design,) = json.loads(run("synth", "planar-4r", *ties.split(), *ackermann.split()).stdout)["designs"]
    assert 100 <= design["parameters"]["input"] == design["parameters"]["output"] <= 200
    linkage = typemaps.linkage(design)
    first, second = (linkage.turned(0).joints[name] for name in ("input_pin", "output_pin"))
    assert [1200 - second[0], second[1]] == pytest.approx(first[:2])
    inner = np.linspace(1, 35, 35)
    outer = linkage.turned(inner).travel
    assert outer == pytest.approx(np.degrees(np.arctan(1 / (1 / np.tan(np.radians(inner)) + 0.5))), abs=0.6)
    assert linkage.turned(-outer).travel == pytest.approx(-inner)


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("input=output output=coupler", "which is tied too"),
        ("ground=input", "cannot be tied"),
        ("input_pivot=0,0 output_pivot=9,0 ground=5", "already give ground=9"),
        ("input_pivot=0,0 output_pivot=9,0 input_pin=1,1", "finds its pins"),
        ("input_pivot=0,0 output_pivot=9,0 output_axis=0,0,-1", "opposite ways"),
    ],
)
def test_ties_and_pivots_that_cannot_serve_are_refused(run, words, said):
    assert said in run("synth", "planar-4r", *words.split(), "--point", "0,0", "--point", "60,40", code=2).stderr
