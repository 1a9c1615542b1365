"""`pick` and `synth` of linkage files."""

import json
from itertools import product

import numpy as np
import pytest
import shapely

import typemaps
from tests.linkage.planar.files import linkage_file, saved
from tests.search.stepping import DWELL, angles, changed_leg, farthest_from_foot, poses_of, worst_transmission
from tests.search.synth.guiding import span_of

FOUR_BAR = {"A": 0, "D": 80, "B": 30j, "C": 72 + 60j, "P": 20 + 90j}
LINKS = "ground=AD crank=AB coupler=BCP rocker=DC"


@pytest.fixture
def mine(run, tmp_path):
    (path := tmp_path / "mine.toml").write_text(run("families", "watt-2", "--source").stdout, encoding="utf-8")
    return str(path)


def test_a_watt_six_bar_swings_150_degrees_and_transmits_well():
    best = typemaps.pick("watt-2", where="swing=150", maximize="transmission_angle", count=1)[0]
    poses = poses_of(best, 4)
    assert len(poses["G"]) == 91
    assert np.ptp(angles(poses, "F", "G")) == pytest.approx(150, abs=0.1)
    assert worst_transmission(poses, "BCD", "EGF") == pytest.approx(best.objective, abs=0.1)
    assert best.objective >= 55
    assert [best.parameters[name] for name in ("A_x", "A_y", "D_x", "D_y")] == [0, 0, 110, 0]


def test_the_margin_holds_at_every_corner_and_no_further():
    best = typemaps.pick("cylinder-arm", where=["swing>=100", "transmission_angle>=25"], count=1)[0]
    corners = np.array(list(product((-1, 1), repeat=len(best.margin_on)))).T

    def all_hold(size):
        copies = {name: best.parameters[name] + size * at for name, at in zip(best.margin_on, corners, strict=True)}
        swing, angle = (typemaps.measure("cylinder-arm", name, **copies) for name in ("swing", "transmission_angle"))
        return ((swing >= 100) & (angle >= 25)).all()

    assert all_hold(best.margin)
    assert not all_hold(1.05 * best.margin)


def test_only_the_ranges_of_a_users_file_are_searched(run, mine):
    printed = run("pick", mine, "AB=20:70", "--where", "swing=60", "--count", "1").stdout
    assert printed.startswith("Searched mine AB=20:70 BC=100 ")
    assert "C-R" in run(*printed.split("Next: typemaps ")[1].split()).stdout


def test_a_stephenson_six_bar_dwells(run, tmp_path):
    words = [word for each in DWELL for word in ("--where", each)]
    assert "Searched stephenson-3 AB=" in run("synth", "stephenson-3", "--dwell", "90", *words, "--out", "dwell").stdout
    assert (tmp_path / "dwell" / "motion.png").stat().st_size
    design = json.loads((tmp_path / "dwell" / "synth.json").read_text(encoding="utf-8"))["designs"][0]
    poses = poses_of(design, 2.5)
    lever = angles(poses, "F", "G")
    assert len(lever) == 145
    assert np.ptp(lever[:37]) / 2 == pytest.approx(design["max_error"], rel=0.05)
    assert np.ptp(lever[:37]) / 2 <= design["max_error"] <= 0.05
    assert np.ptp(lever) >= 40
    assert worst_transmission(poses, "BCD", "EGF") >= 35
    opened = json.loads(run("classify", "--design", "dwell/synth.json", "--json").stdout)
    assert opened["measures"]["swing"] == pytest.approx(design["measures"]["swing"])


def test_a_changed_leg_is_recovered_from_its_path_moved_and_enlarged():
    path = changed_leg("klann", np.random.default_rng(100)) @ [[180, 240], [-240, 180]] + [500, -70]
    best = typemaps.synth("klann", path=path, closed=True).designs[0]
    assert farthest_from_foot(best, path) == pytest.approx(best.max_error, abs=2e-4 * span_of(path))
    assert best.max_error <= 0.005 * span_of(path)


def test_a_functions_error_is_the_true_one(mine):
    ranges = {"AB": (30, 80), "EG": (80, 160), "FG": (100, 200)}
    best = typemaps.synth(mine, function="x^2", domain=(1, 2), input_range=-90, output_range=40, **ranges).designs[0]
    made = angles(poses_of(best, -2, 46), "F", "G") - best.start["output"]
    errors = (made - 40 * (np.linspace(1, 2, 46) ** 2 - 1) / 3 + 180) % 360 - 180
    assert np.abs(errors).max() == pytest.approx(best.max_error, rel=0.02)
    assert best.max_error < 0.05 * 40
    assert best.parameters["BC"] == 100


def test_timed_poses_of_the_link_that_carries_the_point(tmp_path):
    changed = typemaps.linkage(
        file := saved(linkage_file(FOUR_BAR, LINKS, output={"point": "P"}), tmp_path / "a.toml"), AB=24, DC=70
    )
    wanted = changed.turned(timing := np.arange(40, 200, 30))
    poses = np.column_stack([wanted.joints["P"][:, :2], wanted.angles["coupler"] + 17])
    best = typemaps.synth(file, poses=poses, timing=timing, AB=(10, 40), DC=(40, 90)).designs[0]
    made = poses_of(best, 10, 16)
    assert made["P"][::3] == pytest.approx(poses[:, :2] @ [1, 1j], abs=1e-4)
    assert np.diff(angles(made, "B", "C")[::3]) == pytest.approx(np.diff(poses[:, 2]), abs=1e-4)


def test_the_guided_body_keeps_its_distance(run, tmp_path):
    file = saved(linkage_file(FOUR_BAR, LINKS, output={"point": "P"}), tmp_path / "a.toml")
    words = "--pose 0,0,0 --pose=-10,60,25 --pose=-70,130,70 --body 0:80,0:20 --avoid 90:150,30:200 --top 1 --out o"
    printed = run("synth", str(file), *words.split(), "--where", "clearance>=12", "--format", "svg").stdout
    assert "The body keeps out of --avoid" in printed and "to avoid" in (tmp_path / "o" / "motion.svg").read_text()
    (design,) = json.loads((tmp_path / "o" / "synth.json").read_text(encoding="utf-8"))["designs"]
    made = poses_of(design, np.diff(design["working_range"])[0] / 200, 201)
    turned = (made["C"] - made["B"]) / (made["C"] - made["B"])[0]
    body = made["B"][:, None] + turned[:, None] * (np.array([0, 80, 80 + 20j, 20j]) - made["B"][0])
    gaps = shapely.distance(shapely.polygons(np.stack([body.real, body.imag], axis=-1)), shapely.box(90, 30, 150, 200))
    assert abs(made["P"][-1] - (-70 + 130j)) - 1e-6 <= design["max_error"] < 3
    assert 12 <= design["clearance"] == pytest.approx(gaps.min(), abs=0.02)


def test_a_needle_between_the_samples_is_hit(tmp_path):
    file = saved(linkage_file(FOUR_BAR, LINKS, output={"point": "P"}), tmp_path / "a.toml")
    path = (drawn := typemaps.linkage(file)).turned(timing := [0, 30, 60]).joints["P"][:, :2]
    task = {"path": path, "timing": timing, "body": "19.99:20.01,89.99:90.01", **drawn.parameters}
    middle = path[:2, 0].mean()
    with pytest.raises(typemaps.JobError, match="--avoid"):
        typemaps.synth(file, **task, avoid=[(middle, middle + 0.01), (-1e3, 1e3)], where="max_error<=0.01")


def test_a_task_that_it_cannot_be_driven_through_lists_nothing(mine):
    with pytest.raises(typemaps.JobError, match="can be driven through the whole task"):
        typemaps.synth(mine, points=[(0, 0), (180, 40), (350, 5)], AB=(130, 140))


@pytest.mark.parametrize(
    ("words", "code", "said"),
    [
        ("synth planar-4r --dwell 90", 2, "stephenson-3"),
        ("pick planar-4r --type C-R --where swing=150 --where transmission_angle>=40", 1, "pick watt-2"),
        ("synth planar-4r --point 0,0 --point 40,30 --point 80,52 --type C-R --where swing>=200", 1, "synth watt-2"),
        ("synth watt-2 --dwell 400", 2, "--dwell is"),
        ("synth watt-2 --dwell 90 --scale shortest=5", 2, "--scale is not"),
        ("synth watt-2 --dwell 90 --no-refine", 2, "--no-refine is not"),
        ("synth watt-2 --dwell 90 --all", 2, "--all is not"),
        ("synth watt-2 --dwell 90 --body 0:9,0:9", 2, "--body goes with --pose or --path"),
        ("synth watt-2 --dwell 90 --closed", 2, "--closed goes"),
        ("synth watt-2 --dwell 90 --rank-by transmission", 2, "--rank-by transmission"),
        ("synth watt-2 --dwell 90 --animate", 2, "--animate is not"),
        ("synth cylinder-arm --dwell 20 --where swing>=40", 2, "needs a crank"),
        ("synth cylinder-arm --point 0,0 --point 90,50", 2, "its range is only 145 to 225"),
        ("synth klann --dwell 90", 2, "output link or slide"),
        ("synth watt-2 --pose 0,0,0 --pose 1,1,10", 2, "output point"),
        ("synth klann --pose 0,0,0 --pose 1,1,10 --pivots-in 0:1,0:1", 2, "--pivots-in is not"),
        ("pick watt-2 --branch -1", 2, "--branch"),
    ],
)
def test_a_refusal_names_its_cause_or_the_six_bar_to_try(run, words, code, said):
    assert said in " ".join(run(*words.split(), code=code).stderr.split())
