"""A family from its closure, against the built-in RSSR."""

import json
import math
import pickle
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import typemaps
from typemaps import InputError, TypemapsWarning
from typemaps._linkage.families import DEFINED

FILE = Path(__file__).parents[2] / "docs/mine.py"
LENGTHS = {"a": (0, 3), "c": (0, 3), "b": (0, 3)}
ONE = {"a": 0.4, "c": 1.2, "b": 1}


def as_rssr(given):
    return {"input": given["a"], "coupler": given["c"], "output": given["b"], "ground": given.get("f", 1), "skew": 50}


def squared_span(p, input, output):
    x, y = 1 + p.b * np.cos(output) - p.a * np.cos(input), p.b * np.sin(output) - p.a * np.sin(input)
    return x * x + y * y


def planar(p, input, output):
    return squared_span(p, input, output) - p.c**2


@pytest.fixture(autouse=True)
def forgotten(monkeypatch):
    monkeypatch.setattr(sys, "path", list(sys.path))
    yield
    DEFINED.clear()


@pytest.fixture
def mine():
    return runpy.run_path(str(FILE))


def test_the_volumes_are_the_built_in_ones(mine):
    assert typemaps.build("mine").volumes == pytest.approx(typemaps.build("rssr", skew=50).volumes, rel=1e-3)


def test_types_measures_joints_and_areas_are_the_built_in_ones(mine):
    lengths = dict(zip("acb", np.random.default_rng(0).uniform(0.01, 3, (3, 500)), strict=True))
    found, expected = typemaps.tabulate("mine", **lengths), typemaps.tabulate("rssr", **as_rssr(lengths))
    assert (found["type"] == expected["type"]).all()
    for name in ("swing", "time_ratio", "peak_speed_ratio", "length_ratio"):
        np.testing.assert_allclose(found[name], expected[name], rtol=1e-6)
    pose, known = (typemaps.linkage(name, **at).pose([0, 70]) for name, at in (("mine", ONE), ("rssr", as_rssr(ONE))))
    for name in pose.joints:
        np.testing.assert_allclose(pose.joints[name], known.joints[name], atol=1e-12)
    np.testing.assert_allclose(pose.frames["output"], known.frames["output"], atol=1e-12)
    areas = typemaps.chart("rssr", skew=50, coupler=1.5).areas
    assert typemaps.chart("mine", c=1.5, mark="a=0.4 b=1").areas == pytest.approx(areas, abs=2e-3)


def test_a_picked_design_holds_as_an_rssr(mine):
    (design,) = typemaps.pick("mine", type="C-R", where="swing>=60", count=1)
    errors = np.random.default_rng(0).choice([-1, 1], (4, 100)) * design.margin
    copies = as_rssr({name: design.parameters[name] + error for name, error in zip("acbf", errors, strict=True)})
    assert design.margin > 0.02 and (typemaps.measure("rssr", "swing", **copies) >= 60 - 1e-6).all()


def test_a_change_point_is_met_exactly_and_no_joints_are_needed():
    typemaps.define_family("flat", parameters=LENGTHS, closure=planar)
    linkage = typemaps.linkage("flat", a=0.3, c=1, b=0.3)
    assert linkage.type == "C-C" and linkage.change_points == [-180, 0]
    report = typemaps.linkage("flat", **ONE).to_dict(turn=[30], rpm=60, load=1, tolerance=0.01)
    assert report["poses"][0]["joints"] == {} and report["tolerance"]["types"] == ["C-R"]
    assert "linkage" not in [axes.get_label() for axes in typemaps.plot("flat", **ONE).axes]


def test_a_closure_for_single_numbers_serves_and_is_nc_where_undefined():
    def closure(p, input, output):
        return planar(p, float(input), float(output)) + 0 * math.sqrt(2.5 - p.a)

    with pytest.warns(TypemapsWarning, match="cannot take arrays"):
        typemaps.define_family("slow", parameters=LENGTHS, closure=closure)
    assert typemaps.classify("slow", a=[0.4, 2.4, 2.6], c=2.5, b=2.4).tolist() == ["C-R", "C-C", "NC"]


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"closure": lambda p, i, o: np.sqrt(squared_span(p, i, o)) - p.c}, "not linear .* squared distances"),
        ({"closure": lambda p, i, o: planar(p, i, o) + 1e-5 * np.cos(3 * o)}, "fault is in the output"),
        ({"closure": lambda p, i, o: planar(p, np.radians(i), o)}, "not linear"),
        ({"closure": lambda p, i, o: np.cos(i) - p.a}, "depend on both"),
        ({"closure": lambda p, i, o: p["d"]}, "asks for 'd'"),
        ({"closure": lambda p, i, o: None}, "one real number"),
        ({"closure": lambda p, i: 0}, "TypeError"),
        ({"closure": "a"}, "must be a function"),
        ({"parameters": LENGTHS | {"size": 1}}, "is an option"),
        ({"parameters": LENGTHS | {"swing": 1}}, "a measure"),
        ({"parameters": LENGTHS | {"A": 1}}, "too like"),
        ({"parameters": LENGTHS | {"a": (3, 0)}}, "reversed"),
        ({"angles": ["x"]}, "Unknown parameter"),
        ({"joints": lambda p, i, o: {"input_pin": (i, 0)}}, "points by their names"),
        ({"joints": lambda p, i, o: {"input_pin": (i, 0), "output_pin": (o, 0)}}, "round a circle"),
    ],
)
def test_refusals(changes, reason):
    with pytest.raises(InputError, match=reason):
        typemaps.define_family("bad", **{"parameters": LENGTHS, "closure": planar} | changes)
    assert "bad" not in typemaps.families()


def test_later_dimensions_are_checked_too_and_other_jobs_refuse():
    parameters = LENGTHS | {"h": 0}
    typemaps.define_family("odd", parameters=parameters, closure=lambda p, i, o: planar(p, i, o) + p.h * np.cos(2 * i))
    assert typemaps.classify("odd", **ONE) == "C-R"
    for job, reason in (
        (lambda: typemaps.classify("odd", **ONE, h=0.2), "not linear"),
        (lambda: typemaps.build("odd", h=0.2), "not linear"),
        (lambda: typemaps.classify("odd", a=0, c=1, b=1), "drops out"),
        (lambda: typemaps.cad("odd", **ONE), "no parts"),
        (lambda: typemaps.explore("odd", browser=False, port=0), "written in Python"),
        (lambda: typemaps.define_family("RSSR", parameters=LENGTHS, closure=planar), "built-in"),
    ):
        with pytest.raises(InputError, match=reason):
            job()


def test_results_open_in_a_process_that_never_defined_the_family(mine):
    linkage, chart = typemaps.linkage("mine", **ONE), typemaps.chart("mine", c=1.5, tolerance=0.01)
    script = (
        "import pickle, sys; a, b = pickle.load(sys.stdin.buffer); print(a.measures['swing'], b.to_dict()['family'])"
    )
    done = subprocess.run([sys.executable, "-c", script], input=pickle.dumps((linkage, chart)), capture_output=True)
    assert done.stdout.decode().split() == [repr(linkage.measures["swing"]), "mine"], done.stderr


def test_the_command_line_runs_a_file_only_when_it_names_it(run):
    shutil.copy(FILE, "mine.py")
    with open("mine.py", "a") as file:
        file.write("print('loaded'); open('ran', 'w').close()\n")
    design = json.loads(run("classify", "mine.py", "a=0.4", "c=1.2", "b=1", "--json").stdout)
    assert design["family"] == "mine" and design["type"] == "C-R"
    assert "twist" in run("families", "mine.py:mine").stdout
    DEFINED.clear()
    Path("ran").unlink()
    for family in ("mine.py", "mine"):
        Path("design.json").write_text(json.dumps(design | {"family": family}))
        assert "name its .py file" in run("classify", "--design", "design.json", code=2).output
    assert not Path("ran").exists()
    assert "C-R" in run("classify", "mine.py", "--design", "design.json", "--plot").stdout

    Path("broken.py").write_text("x = 1\nx / 0\n")
    Path("empty.py").write_text("")
    for name, reason in (("broken.py", "line 2"), ("empty.py", "defines no family"), ("gone.py", "no file")):
        assert reason in run("build", name, code=2).output


@pytest.mark.parametrize("more", ["", "--load 2", "--plot", "--turn 20 --format csv"])
def test_a_family_without_joints_still_has_speeds(run, more):
    typemaps.define_family("bare", parameters=LENGTHS, closure=planar)
    words = f"--angle 90 --branch 1 --rpm 60 {more}".split()
    known = run("classify", "planar-4r", "input=0.4", "coupler=1.2", "output=1", "ground=1", *words, "--json").stdout
    speed = json.loads(known)["poses"][0]["output_speed"]
    assert f" {speed:.6g} rad/s " in run("classify", "bare", "a=0.4", "c=1.2", "b=1", *words).stdout
