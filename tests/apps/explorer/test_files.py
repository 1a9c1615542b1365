"""Any planar linkage, and its loads: opened, grown, dragged, saved, and checked against plain geometry."""

import base64
import shlex
import tomllib
from urllib.parse import urlsplit

import numpy as np
import pytest

import typemaps
from tests.apps.explorer.asking import answer, edited, opened, printed
from tests.apps.explorer.serving import serving
from typemaps._apps.explorer.text import for_the_page

SHIPPED = ["watt-2", "stephenson-3", "slotted-lever", "cylinder-arm", "jansen", "klann"]


def paths(view):
    """Each point through the motion, as complex numbers."""
    circuit = view["linkage"]["motion"]["circuits"][0]
    points = circuit["centre"] + np.array(circuit["points"]) * circuit["scale"] / circuit["radius"]
    return {joint["name"]: points[:, joint["at"]] @ [1, 1j, 0] for joint in circuit["joints"]}


def in_pose(view, kind, name, *places, step=30):
    circuit = view["linkage"]["motion"]["circuits"][0]
    text = " ".join(f"{at.real},{at.imag}" for at in places)
    return edited(view, kind, name, text, at=f"{circuit['input'][step]},{circuit['branch'][step]}", step="0.1")


def saved(view, folder, job="design-file"):
    file = answer(job, **view["state"])
    (folder / file["name"]).write_bytes(base64.b64decode(file["data"]))
    return file


@pytest.mark.parametrize("name", SHIPPED)
def test_a_shipped_linkage_opens_drags_and_saves(run, tmp_path, name):
    view = edited(opened(), "family", text=name)
    assert view["linkage"]["measures"] == pytest.approx(typemaps.linkage(name).measures)
    assert opened(view["address"]) == view

    before = {point: at[30] for point, at in paths(view).items()}
    point = list(before)[-1]
    view = in_pose(view, "drag", point, before[point] + 0.4 + 0.3j)
    start = typemaps.linkage(tmp_path / (file := saved(view, tmp_path))["name"])
    for each, at in start.turned(0).joints.items():
        assert complex(*at[:2]) == pytest.approx(before[each] + (0.4 + 0.3j) * (each == point), abs=0.6)
    assert printed(run, view, "classify")["measures"] == pytest.approx(view["linkage"]["measures"])
    assert edited(opened(), "design", file["name"], file["data"]) == view


@pytest.mark.parametrize(("family", "addition"), [("planar-4r", "dyad"), ("planar-4r", "slider"), ("rrrp", "dyad")])
def test_one_stroke_makes_a_six_bar_that_turns(family, addition):
    view = opened(f"family={family}&rpm=30")
    four_bar = paths(view)
    between = (four_bar["input_pin"][30] + four_bar["output_pin"][30]) / 2
    view = in_pose(view, "grow", addition, between, between + 120 + 40j)
    points, ports = paths(view), view["file"]["ports"]
    assert view["linkage"]["input"]["motion"] == "crank" and view["state"]["rpm"] == "30"
    assert [points[at][0] for at in "BC"] == pytest.approx(
        [four_bar[at][30] for at in ("input_pin", "output_pin")], abs=0.05
    )
    for name, (first, second) in view["file"]["spans"].items():
        assert np.abs(points[first] - points[second]) == pytest.approx(view["linkage"]["parameters"][name], abs=0.05)
    assert ports["output"]["chosen"].split()[0] == {"dyad": "link", "slider": "slide"}[addition]
    assert edited(view, "port", "output", "point C")["linkage"]["measures"]["path_width"] == pytest.approx(
        np.ptp(points["C"].real), abs=0.1
    )


def test_an_input_that_needs_continuation_measures_the_path_between_its_dead_centres():
    view = edited(edited(opened("family=stephenson-3"), "port", "output", "point G"), "port", "input", "link lever")
    assert view["linkage"]["measures"]["path_width"] == pytest.approx(np.ptp(paths(view)["G"].real), abs=0.05)


def test_a_straight_link_stays_straight_unless_its_middle_pin_is_pulled_clear():
    view = opened()
    between = (paths(view)["input_pin"][30] + paths(view)["output_pin"][30]) / 2
    view = in_pose(view, "grow", "dyad", between, between + 120)
    for point, by, is_straight in (("C", 9j, True), ("E", 0.5j, True), ("E", 9j, False)):
        lengths = in_pose(view, "drag", point, paths(view)[point][30] + by)["linkage"]["parameters"]
        assert ("CE" not in lengths) == is_straight


def test_three_dimensions_become_the_axes_and_each_face_names_its_dyad():
    view = edited(edited(opened(), "family", text="watt-2"), "axes", text="EG AB FG")
    assert {axis["name"] for axis in view["axes"]} == {"AB", "EG", "FG"}
    assert {axis["name"] for axis in answer("plain-section", **view["state"])["axes"]} == {"AB", "FG"}
    locking = {tuple(sorted(links)) for links in view["file"]["faces"].values()}
    assert locking == {("rocker", "rod"), ("lever", "tie")}


def test_a_file_in_inches_opens_in_millimetres_with_its_loads(run):
    text = (
        run("families", "watt-2", "--source").stdout.replace('"mm"', '"in"')
        + '\n[[forces]]\npoint = "G"\nforce = [0, -9]'
    )
    with pytest.warns(typemaps.TypemapsWarning, match="converted"):
        view = edited(opened(), "design", "my press.toml", base64.b64encode(text.encode()).decode())
    assert view["linkage"]["parameters"]["AB"] == pytest.approx(25.4 * typemaps.linkage("watt-2").parameters["AB"])
    assert view["loading"]["forces"] == [{"point": "G", "force": [0, -9]}]
    assert shlex.split(view["commands"]["drive"])[2] == view["file"]["name"] == "my-press.toml"
    smaller = edited(view, "scale", text=1 / 25.4)["linkage"]
    assert smaller["parameters"] == pytest.approx(typemaps.linkage("watt-2").parameters)


def test_the_command_opens_a_linkage_file(run, tmp_path):
    (tmp_path / "press.toml").write_text(run("families", "watt-2", "--source").stdout)
    with serving(str(tmp_path / "press.toml"), "AB=30:110", "BC=90") as server:
        view = opened(urlsplit(server.address).query)
    assert (view["axes"][0]["min"], view["linkage"]["parameters"]["BC"]) == (30, 90)


def test_a_force_on_the_canvas_needs_the_torque_of_virtual_work(run, tmp_path):
    view = opened()
    pin = paths(view)["output_pin"]
    view = edited(in_pose(view, "loading", "forces", pin[30], pin[30] - 20j), "load", "forces", "0, -200", at="0")
    motion = view["linkage"]["motion"]
    (torque,) = [each["values"] for each in motion["curves"] if each["name"] == "input_torque"]
    rise = (np.roll(pin, -1) - np.roll(pin, 1)).imag / (2 * np.radians(2)) / 1000
    assert torque == pytest.approx(200 * rise, abs=0.04)
    assert len(motion["joint_forces"]["input_pin"]) == len(torque)

    view = edited(edited(view, "set", "material", "steel"), "set", "gravity", "yes")
    view = in_pose(view, "loading", "springs", pin[30], pin[30] + 80)
    spring, pin = np.array(view["linkage"]["motion"]["loads"]["springs"][0]) @ [1, 1j], paths(view)["output_pin"]
    assert spring == pytest.approx(np.array([pin, np.full(len(pin), pin[30] + 80)]), abs=0.08)
    assert (
        tomllib.loads(base64.b64decode(saved(view, tmp_path, "loads-file")["data"]).decode())["springs"][0]["rate"] == 1
    )
    assert printed(run, view, "drive")["drive"]["peak_torque"] == pytest.approx(
        view["linkage"]["drive"]["peak_input_torque"]
    )
    assert (
        edited(opened(), "design", "a.json", answer("design-file", **view["state"])["data"])["state"] == view["state"]
    )
    assert in_pose(view, "grow", "dyad", pin[30], pin[30] + 90)["loading"]["forces"][0]["point"] == "C"


@pytest.mark.parametrize(
    ("query", "edit", "said"),
    [
        ("family=watt-2", ("drag", "B", "0,0"), "A and B of the link crank are in the same place."),
        ("family=watt-2", ("loading", "forces", "0,0 9,9"), "A is fixed, so a force there does nothing."),
        ("material=steel", ("set", "section", "--avoid"), "A section is a bar's width x thickness"),
    ],
)
def test_a_refusal_names_no_file_and_no_option(query, edit, said):
    with pytest.raises(typemaps.InputError) as refusal:
        edited(opened(query), *edit, at="0,1", step="1")
    shown = for_the_page(str(refusal.value))
    assert shown.startswith(said) and "obstacle" not in shown


def test_a_body_and_its_obstacles_reach_the_search_and_the_parts():
    view = opened("task=poses&poses=0,0,0 -10,60,25 -70,130,70&body=0:200,0:18&avoid=0:18,-300:-1 180:200,-300:-1")
    typed = edited(view, "set", "avoid", "0 to 18, -300 to -1; 180 to 200, -300 to -1")
    assert typed == view == edited(edited(view, "set", "avoid", "0:18,-300:-1"), "box", "avoid", "200:180,-1:-300")
    best = answer("designs", **view["state"])["designs"][0]
    assert best["clearance"] >= 0
    view = edited(view, "adopt", "best", best["choice"], at=view["guidance"]["key"])
    assert all("--body 0:200,0:18 --avoid 0:18,-300:-1" in view["commands"][name] for name in ("synth", "cad"))
