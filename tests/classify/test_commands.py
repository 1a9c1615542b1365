"""`typemaps classify` and `typemaps families`, and the plot."""

import json
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image

import typemaps
from tests.linkage.oracle import every_family, random_batch, rows

CRANK_ROCKER = ["planar-4r", "input=1", "coupler=3", "output=3", "ground=4"]


def connected(family):
    return next(
        values for values in rows(random_batch(family, 30, 0)) if typemaps.classify(family.name, **values) != "NC"
    )


def test_the_report_and_its_json(run):
    text = run("classify", *CRANK_ROCKER, "--explain").stdout
    for words in ("C-R (crank-rocker)", "2 GCRR", "2 assembly × 1 working", "(14)", "min_transmission_angle  60°"):
        assert words in text
    report = json.loads(run("classify", *CRANK_ROCKER, "--json").stdout)
    assert (report["format"], report["type"], report["boundary"]) == (1, "C-R", False)
    assert report["input"] == {"motion": "crank", "ranges": [[-180, 180]]}
    assert report["measures"]["swing"] == pytest.approx(39.02, abs=0.005)
    assert not Path("outputs").exists()


@every_family
def test_every_family_reports_a_pose_and_describes_itself(run, family):
    values = connected(family)
    words = [f"{name}={value}" for name, value in values.items()]
    angle = np.mean(typemaps.linkage(family.name, **values).input_ranges[0])
    assert "on branch -1" in run("classify", family.name, *words, "--angle", angle, "--explain").stdout
    assert "Poses" in run("classify", family.name, *words, "--angle", angle).stdout
    poses = json.loads(run("classify", family.name, *words, "--angle", angle, "--json").stdout)["poses"]
    assert [pose["branch"] for pose in poses] == [1, -1]
    assert all(abs(family.structure.gap(values, pose["input"], pose["output"])) < 1e-9 for pose in poses)

    text = run("families", family.name).stdout
    assert all(words in text for words in (*family.names, *family.types, "length_ratio", "(19)", "rotated"))


def test_families_lists_them_all(run):
    assert all(name in run("families").stdout for name in typemaps.families())
    assert json.loads(run("families", "--json").stdout)["families"] == typemaps.families()
    (entry,) = json.loads(run("families", "slider-crank", "--json").stdout)["families"].values()
    assert (entry["parameters"]["offset"]["default"], entry["parameters"]["offset"]["map_default"]) == (0, [-3, 3])


def test_smooth_keeps_a_parallelogram(run):
    words = [
        "planar-4r",
        "input=1",
        "coupler=3",
        "output=1",
        "ground=3",
        "--angle",
        "170,190",
        "--branch",
        "-1",
        "--json",
    ]
    smooth, fixed = (json.loads(run("classify", *words, *flag).stdout)["poses"] for flag in (["--smooth"], []))
    assert [pose["output"] for pose in smooth] == pytest.approx([170, -170])
    assert [pose["branch"] for pose in smooth + fixed] == [-1, 1, -1, -1]


def test_a_ball_at_infinity_is_null(run):
    words = ["rpsc", "input=1", "input_side=0", "input_twist=90", "output=3", "ground=1", "skew=90", "--angle", "0"]
    assert json.loads(run("classify", *words, "--json").stdout)["poses"][0]["joints"]["ball"] is None
    assert "at infinity" in run("classify", *words).stdout


def test_a_saved_design_is_read_back(run):
    saved = run("classify", *CRANK_ROCKER, "--json").stdout
    Path("one.json").write_text(saved)
    assert run("classify", "--design", "one.json", "--json").stdout == saved
    assert run("classify", "planar-4r", "--design", "-", "--json", stdin=saved).stdout == saved
    assert json.loads(run("classify", "--design", "one.json", "ground=10", "--json").stdout)["type"] == "NC"

    start = {"input": 90, "output": 90}
    second = {"parameters": {"input": 1, "coupler": 3, "output": 1, "ground": 3}, "start": start}
    Path("two.json").write_text(json.dumps({"family": "planar-4r", "designs": [json.loads(saved), second]}))
    (pose,) = json.loads(run("classify", "--design", "two.json", "--rank", 2, "--json").stdout)["poses"]
    assert (pose["input"], pose["output"]) == pytest.approx((90, 90))


def test_plot_writes_every_format_and_a_rerun_leaves_none_stale(run):
    words = [*CRANK_ROCKER, "--plot", "--coupler-point", "3,0", "--out", "my plot", "--json"]
    report = json.loads(run("classify", *words, "--format", "all").stdout)
    assert report["written"] == ["linkage.png", "linkage.svg", "linkage.pdf", "linkage.csv"]
    assert Image.open("my plot/linkage.png").convert("L").getextrema() == (0, 255)
    assert ElementTree.parse("my plot/linkage.svg").getroot().tag.endswith("svg")
    assert Path("my plot/linkage.pdf").read_bytes().startswith(b"%PDF")
    table = np.genfromtxt("my plot/linkage.csv", delimiter=",", names=True)
    # This coupler point is the output pin.
    assert table["coupler_x"] + 1j * table["coupler_y"] == pytest.approx(
        4 + 3 * np.exp(1j * np.radians(table["output"]))
    )
    run("classify", *words, "--format", "csv")
    assert sorted(path.name for path in Path("my plot").iterdir()) == ["linkage.csv", "linkage.json"]


@every_family
def test_the_plotted_curves_are_poses_of_the_linkage(family):
    values = connected(family)
    panels = {axes.get_label(): axes for axes in typemaps.plot(family.name, **values).axes}
    assert {"linkage", "output", "transmission"} <= panels.keys()
    points = np.vstack([line.get_xydata() for line in panels["output"].lines])
    points = points[np.isfinite(points).all(axis=1)]
    assert len(points) > 700 and np.abs(family.structure.gap(values, *points.T)).max() < 1e-8


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ([], "Name a family"),
        (CRANK_ROCKER[1:], "Name a family"),
        (CRANK_ROCKER[:-1], "needs a value for ground"),
        ([*CRANK_ROCKER[:-1], "ground=0:3"], "one number"),
        ([*CRANK_ROCKER[:-1], "ground=2,5"], "Write a decimal as 2.5"),
        ([*CRANK_ROCKER, "angle=3"], "Unknown planar-4r parameter"),
        ([*CRANK_ROCKER, "--angle", "nan"], "--angle must be a finite number"),
        ([*CRANK_ROCKER, "--angle", ",".join("1" * 4000)], "too many"),
        ([*CRANK_ROCKER, "--smooth"], "--smooth needs --angle"),
        ([*CRANK_ROCKER, "--angle", "0", "--branch", "2"], "--branch"),
        ([*CRANK_ROCKER, "--coupler-point", "1"], "two lengths"),
        ([*CRANK_ROCKER, "--plot", "--format", "stl"], "Unknown format"),
        ([*CRANK_ROCKER, "--rank", "2"], "--rank needs --design"),
        ([*CRANK_ROCKER, "--sheet", "A"], "--sheet needs --table"),
        (["planar-4r", "--table", "rows.csv", "--plot"], "--plot is for a single linkage"),
        (["--design", "missing.json"], "Cannot read"),
        (["planar-4r", "input=2", "coupler=2", "output=2", "ground=5", "--angle", "90"], "-49.4584° to 49.4584°"),
    ],
)
def test_bad_input_exits_with_2(run, words, message):
    result = run("classify", *words, code=2)
    assert message in result.stderr and not result.stdout


def test_a_report_loads_no_heavy_library():
    script = (
        "import atexit, runpy, sys; atexit.register(lambda: print(*sys.modules, file=sys.stderr));"
        "runpy.run_module('typemaps', run_name='__main__')"
    )
    line = "classify rssr input=1 coupler=3 output=3 ground=4 skew=9 --angle 0"
    result = subprocess.run(
        [sys.executable, "-X", "utf8", "-c", script, *line.split()], capture_output=True, check=True
    )
    loaded = set(result.stderr.decode().split())
    assert "numpy" in loaded and not loaded & {"scipy", "matplotlib", "shapely", "trimesh", "pyvista"}
