import json
import shlex
from urllib.parse import urlsplit

import numpy as np
import pytest

import typemaps
from tests.apps.explorer.asking import answer, opened
from tests.apps.explorer.serving import serving


@pytest.mark.parametrize("family", typemaps.families())
def test_every_family_opens_on_a_crank_and_its_state_reads_back(family):
    view = answer("view", family=family)
    assert view["linkage"]["input"]["motion"] == "crank" and view["linkage"]["motion"]["circuits"]
    assert answer("view", **view["state"]) == view


@pytest.mark.parametrize("family", ["planar-4r", "rssr"])
@pytest.mark.parametrize("lengths", [(0.5, 2, 2.2), (1.2, 1, 1.4), (2.4, 2, 2.2)])
def test_the_rods_drawn_keep_the_proportions_of_the_links(family, lengths):
    point = "input={} coupler={} output={}".format(*lengths)
    circuits = answer("view", family=family, point=point)["linkage"]["motion"]["circuits"]
    assert circuits
    for circuit in circuits:
        points = np.array(circuit["points"])
        rods = [bar["ends"] for bar in circuit["bars"] if bar["link"] != "ground"]
        scales = np.array([np.linalg.norm(points[:, a] - points[:, b], axis=1) for a, b in rods]).T / lengths
        assert scales == pytest.approx(scales.mean(), rel=2e-3)


@pytest.mark.parametrize(
    "state",
    [
        {"across": "output", "settings": "ground=80"},
        {"across": "2*input - coupler/4 + 1", "regions": "subtypes"},
        {"across": "ground", "settings": "coupler=2 ground=0:3", "point": "ground=1.5"},
        {"family": "rssr", "settings": "skew=45", "where": ["min_tr >= 0.2"], "contour": ["min_tr=0.3"]},
    ],
)
def test_the_commands_shown_give_what_the_page_shows(run, state):
    view, section = answer("view", **state), answer("section", **state)

    def printed(name, *more):
        return json.loads(run(*shlex.split(view["commands"][name])[1:], "--json", *more).stdout)

    chart = printed("chart", "--format", "json", "--tolerance", "0.001")
    assert all(chart[key] == section[key] for key in ("regions", "contours", "feasible"))
    assert printed("classify").items() <= view["linkage"].items()
    # The section spans the map, and passes through the point.
    limits = {axis["name"]: axis["max"] for axis in view["axes"]}
    assert section["plane"] or all(axis["max"] == limits[axis["name"]] for axis in section["axes"])
    u, v = (view["linkage"]["parameters"][axis["name"]] for axis in section["axes"])
    on_chart = {
        k: at + u * chart["u_axis"].get(k, 0) + v * chart["v_axis"].get(k, 0) for k, at in chart["origin"].items()
    }
    assert on_chart == pytest.approx(view["linkage"]["parameters"])


def test_a_point_that_is_no_linkage_is_explained():
    assert "greater than 0" in answer("view", point="input=0")["linkage"]["error"]


def first_view(*words):
    with serving(*words) as server:
        return opened(urlsplit(server.address).query)


def test_a_linkage_on_the_command_line_is_the_first_point():
    view = first_view("input=20", "coupler=300", "output=280", "ground=80", "--where", "swing>=5")
    assert view["linkage"]["parameters"] == {"input": 20, "coupler": 300, "output": 280, "ground": 80}
    assert (view["axes"][0]["min"], view["axes"][0]["max"]) == (0, 240) and view["state"]["where"] == ["swing>=5"]


def test_joints_or_a_design_file_on_the_command_line_are_opened(run, tmp_path):
    joints = ["input_pivot=5,5", "input_pin=20,35", "output_pin=163,79", "output_pivot=150,0", "coupler_point=80,90"]
    (tmp_path / "a.json").write_text(stored := run("classify", "planar-4r", *joints, "--json").stdout)
    for words in (joints, ["--design", str(tmp_path / "a.json")]):
        placement = json.loads(stored)["placement"]
        assert first_view(*words)["joints"] == {name: pytest.approx(at) for name, at in placement.items()}


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["rsr"], "Did you mean 'rssr'"),
        (["rssr", "skew=0:90"], "needs 3 axes"),
        (["--where", "stroke>1"], "no measure stroke"),
        (["rssr", "--regions", "subtypes"], "Choose from: types, input, output"),
        (["--port", 70000], "from 0 to 65535"),
    ],
)
def test_bad_arguments_are_refused_before_it_serves(run, words, cause):
    assert cause in run("explore", *words, "--no-browser", code=2).stderr


def test_a_request_cannot_name_a_linkage_file(server, tmp_path):
    (path := tmp_path / "mine.toml").write_text("not a linkage")
    status, said = server.ask("view", family=str(path))
    assert status == 400 and said["error"].startswith("Unknown family")
