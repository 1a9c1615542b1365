import base64
from itertools import permutations

import numpy as np
import pytest

import typemaps
from tests.apps.explorer.asking import answer, edited, opened, printed

OFFSETS = "rssr&settings=input_offset=0.4 output_offset=0.3"
DRAWN = ["planar-4r", "rrrp", "spherical-4r", "rssr", "rssp"]


def typed(view, values):
    for name, value in dict(values).items():
        view = edited(view, "value", name, value)
    return view


def joints_at(view, step):
    circuit = view["linkage"]["motion"]["circuits"][0]
    points = circuit["centre"] + np.array(circuit["points"][step]) * circuit["scale"] / circuit["radius"]
    return {joint["name"]: points[joint["at"]] for joint in circuit["joints"]}


@pytest.mark.parametrize("lengths", [(20, 60, 60, 80), (1, 1, 1, 10), (300, 280, 290, 2)])
def test_the_order_of_typing_does_not_matter(lengths):
    wanted, start = dict(zip(("input", "coupler", "output", "ground"), lengths, strict=True)), opened()
    views = [typed(start, order) for order in list(permutations(wanted.items()))[::5]]
    assert all(view == views[0] for view in views) and views[0]["linkage"]["parameters"] == wanted


@pytest.mark.parametrize("family", typemaps.families())
@pytest.mark.filterwarnings("ignore:The dimensions differ")
def test_every_slider_gives_a_linkage_at_its_ends_and_middle(family):
    view = opened(f"family={family}")
    for span in view["axes"] + view["fixed"]:
        low, high = span["min"], span["max"]
        for value in (low, (low + high) / 2, high):
            moved = edited(view, "slide", span["name"], value, step=str((high - low) / 300))
            assert moved["linkage"]["parameters"][span["name"]] == pytest.approx(value, abs=(high - low) / 90)


@pytest.mark.parametrize("lengths", [(1, 3, 1, 3), (1, 3, 3, 1), (3, 1, 1, 3), (2, 1.5, 1.5, 2), (2, 1, 2.5, 1.5)])
def test_motion_goes_straight_through_change_points(lengths):
    view = typed(opened("v=3&point=input=1"), zip(("input", "coupler", "output", "ground"), lengths, strict=True))
    assert view["linkage"]["change_points"]
    for circuit in view["linkage"]["motion"]["circuits"]:
        points = np.array(circuit["points"]) / circuit["radius"]
        bends = np.roll(points, 1, axis=0) - 2 * points + np.roll(points, -1, axis=0)
        assert np.abs(bends).max() < 0.015  # a bounce would be 0.03, and a jump 1


@pytest.mark.parametrize(
    ("family", "point"),
    [
        ("planar-4r", "input=0.5 coupler=1.5 output=1.25"),
        ("planar-4r", "input=2 coupler=0.5 output=2.2"),  # a rocker with two ranges
        (OFFSETS, "input=0.5 coupler=1.5 output=1.25"),
        (OFFSETS, "input=2 coupler=1 output=2"),
    ],
)
def test_each_assembly_on_show_is_that_of_the_command(run, family, point):
    view, seen = opened(f"family={family}&point={point}&v=3"), set()
    assert "--branch" not in view["commands"]["cad"]
    for _ in range(2):
        circuit, report = view["linkage"]["motion"]["circuits"][0], printed(run, view, "classify")
        assert {side: circuit[side][0] for side in ("input", "output")} == pytest.approx(report["start"])
        assert view["linkage"]["measures"] == pytest.approx(report["measures"])
        seen.add(view["linkage"]["motion"]["way"])
        view = edited(view, "assembly")
    assert seen == {0, 1}


@pytest.mark.parametrize("family", DRAWN)
def test_a_dragged_joint_goes_there_and_the_command_follows(run, family):
    view, size = opened(f"family={family}"), 1 if family == "spherical-4r" else 25
    for name in joints_at(view, 0):
        circuit, before = view["linkage"]["motion"]["circuits"][0], joints_at(view, 40)
        target = before[name] + size * np.array([0.06, 0.05, 0 if view["linkage"]["motion"]["flat"] else 0.04])
        target /= np.linalg.norm(target) if circuit["sphere"] else 1
        pose = f"{circuit['input'][40]},{circuit['branch'][40]}"
        text = ",".join(map(str, target[: 2 if view["linkage"]["motion"]["flat"] else 3]))
        view = edited(view, "drag", name, text, at=pose, step="0.001")
        after, report = joints_at(view, 0), printed(run, view, "classify", "--turn", 0)
        for joint, at in report["poses"][0]["joints"].items():
            if joint in after:
                assert after[joint] == pytest.approx(target if joint == name else before[joint], abs=0.012 * size)
                assert after[joint] == pytest.approx(at, abs=1e-3 * size)


def test_a_placed_linkage_keeps_its_place_through_lengths_that_cannot_connect():
    start = opened("joints=input_pivot=10,20 input_pin=20,35 output_pin=163,79 output_pivot=150,0")
    apart = edited(start, "value", "coupler", 900)
    back = edited(apart, "value", "coupler", start["linkage"]["parameters"]["coupler"])
    assert apart["linkage"]["type"] == "NC" and back["joints"] == start["joints"]
    assert edited(start, "joint", "output_pin", "160 80")["joints"] == start["joints"] | {"output_pin": [160, 80]}


def test_loads_are_of_the_linkage_on_show(run):
    view = opened("load=2&rpm=30&ground_length=200")
    drive = printed(run, view, "drive")["drive"]
    assert view["linkage"]["parameters"]["output"] == 250
    assert view["linkage"]["drive"]["peak_coupler_force"] == pytest.approx(drive["peak_coupler_force"])
    (curve,) = [each for each in view["linkage"]["motion"]["curves"] if each["name"] == "coupler_force"]
    sine = np.sin(np.radians(view["linkage"]["measures"]["transmission_angle"]))
    assert max(curve["values"]) == pytest.approx(2 / 0.25 / sine, rel=1e-3)  # N·m over the rocker's metres


def test_a_working_range_is_refused_or_dropped_where_the_input_cannot_cover_it():
    view = edited(opened(), "set", "working_range", "100 to 200")
    inputs = view["linkage"]["motion"]["circuits"][0]["input"]
    assert [min(inputs), max(inputs)] == pytest.approx([100, 200], abs=0.1)
    with pytest.warns(typemaps.TypemapsWarning, match="dropped"):
        rocker = edited(view, "value", "input", 100)
    assert not rocker["state"]["working_range"]
    with pytest.raises(typemaps.InputError, match="cannot reach"):
        edited(rocker, "set", "working_range", "100:200")


def test_a_design_in_inches_opens_in_millimetres(run, tmp_path):
    stored = run("classify", "rrrp", "input=1in", "coupler=4in", "--branch", -1, "--json").stdout
    with pytest.warns(typemaps.TypemapsWarning, match="converted"):
        view = edited(opened(), "design", "a.json", base64.b64encode(stored.encode()).decode())
    assert view["linkage"]["parameters"] == {"input": 25.4, "coupler": 101.6, "offset": 0}
    assert view["linkage"]["branch"] == -1


def test_an_exact_target_is_a_contour_and_a_requirement_of_the_search():
    commands = opened("where=swing=60 and length_ratio<=5")["commands"]
    assert commands["chart"].endswith('--where "length_ratio<=5" --contour swing=60')
    assert "swing" not in commands["build"] and "swing=60" in commands["pick"]


@pytest.mark.parametrize("example", opened()["examples"], ids=lambda example: example["name"])
def test_examples_open_and_their_addresses_restore_them(example):
    view = opened(example["address"])
    assert view["guidance"]["key"] if view["state"]["task"] else view["linkage"]["motion"]["circuits"]
    assert opened(view["address"]) == view == answer("view", **view["state"])


@pytest.mark.parametrize(
    ("job", "state", "expected"),
    [
        ("parts-files", {"ground_length": "9000"}, "the limit is 5000 mm. Use “Scale”."),
        ("parts-files", {"ground_length": "80", "width": "300"}, "“Width” must be from 1 to 200 mm, not 300 mm."),
        ("parts-files", {"ground_length": "3"}, "too small to make. Scale it first, by 20 for example."),
        (
            "parts-files",
            {"family": "rssr", "ground_length": "80", "process": "laser"},
            "not flat. Choose another “Process”.",
        ),
        ("view", {"working_range": "10:20", "angle": "90"}, "lies outside the working range 10:20."),
        (
            "view",
            {"load": "--width input_pin"},
            "“Load” is a torque on the output in N·m, such as 5, not '--width input_pin'.",
        ),
        (
            "view",
            {"edit": {"kind": "path", "name": "a.csv", "text": base64.b64encode(b"x;y\n1,234;2\n3;4\n5;9").decode()}},
            "could be 1.234 or 1234.",
        ),
        ("designs", {"task": "poses", "poses": "0,0,0 10,5,20 0,0,0"}, "its start, tick “One whole turn”."),
        ("pick", {"type": "NC", "where": ["min_tr>=0.9"]}, "transmission ratio ≥ 0.9 cannot be met"),
        (
            "pick",
            {"type": "C-R", "where": ["swing>=170", "transmission_angle>=60"]},
            "You asked for swing ≥ 170, but with",
        ),
    ],
)
def test_messages_name_only_what_the_page_has(server, job, state, expected):
    said = server.ask(job, **state)[1]["error"]
    assert expected in said and "--" not in said.replace("'--width", "")


def test_the_form_offers_the_hardware_that_there_is():
    offered = {each["name"]: [value for value, _ in each["choices"] if value] for each in opened()["making"]}
    for name in ("process", "motor", "fastener"):
        with pytest.raises(typemaps.InputError) as refusal:
            typemaps.cad("planar-4r", input=20, coupler=60, output=60, ground=80, **{name: "?"})
        assert str(refusal.value).endswith(f"Choose from: {', '.join(offered[name])}.")


def test_a_formula_says_whether_the_linkage_meets_it():
    texts = {"swing>200 or input<1": True, "not swing>60": False, "swing/time_ratio>=40": True, "20<=swing<=60": False}
    entries = answer("view", where=list(texts), point="input=0.5 coupler=1.5 output=1.25")["entries"]["where"]
    assert entries == [{"text": text, "met": met} for text, met in texts.items()]


def test_a_dragged_linkage_keeps_its_working_range():
    view = opened("joints=input_pivot=0,0 input_pin=0,40 output_pin=163,79 output_pivot=150,0")
    view = edited(view, "set", "working_range", "60:150")
    view = edited(view, "drag", "input_pin", "-30,30", at=f"90,{view['state']['branch']}", step="0.001")
    assert [float(at) for at in view["state"]["working_range"].split(":")] == pytest.approx([105, 195], abs=0.06)
