"""What is on screen is the linkage, in mm, and nothing on the page is lost without a word."""

import base64
import json

import numpy as np
import pytest

import typemaps
from tests.apps.explorer.asking import answer, edited, opened

pytestmark = pytest.mark.filterwarnings("ignore:Lengths in the explorer are mm")


@pytest.mark.parametrize("family", typemaps.families())
def test_every_family_opens_at_a_size_that_can_be_made(family):
    view = opened(f"family={family}")
    assert view["too_small"] is None and "--ground-length" not in view["commands"]["cad"]


def test_speeds_are_those_of_the_lengths_that_were_typed():
    view = edited(edited(opened("family=rrrp&rpm=120&load=200"), "value", "input", "12mm"), "value", "coupler", "48mm")
    turn = np.linspace(0, 2 * np.pi, 20_001)
    slider = 12 * np.cos(turn) + np.sqrt(48**2 - (12 * np.sin(turn)) ** 2)
    assert view["linkage"]["measures"]["stroke"] == pytest.approx(24)
    assert view["linkage"]["drive"]["peak_output_speed"] == pytest.approx(4 * np.pi * np.gradient(slider, turn).max())


@pytest.mark.parametrize(
    ("text", "tripled"),
    [
        ("stroke>=51", "stroke>=153"),
        ("49<=stroke<=51", "stroke>=147 and stroke<=153"),
        ("coupler>=1.9*input", "coupler>=1.9*input"),
        ("input*coupler<1300", "input*coupler<11700"),
        ("coupler>input+24", "(coupler/3)>(input/3)+24"),
        ("time_ratio>2 or not stroke>60", "(time_ratio>2 or not (stroke>180))"),
    ],
)
def test_scaling_keeps_the_verdict_of_every_requirement(text, tripled):
    before = edited(opened("family=rrrp&contour=stroke=1,2"), "entry", "where", text)
    after = edited(before, "scale", text=3)
    assert after["linkage"]["measures"]["stroke"] == pytest.approx(150)
    assert after["entries"]["where"][0]["met"] == before["entries"]["where"][0]["met"] == (text != "stroke>=51")
    assert (after["state"]["where"], after["state"]["contour"]) == ([tripled], ["stroke=75,150"])


def test_a_small_path_keeps_its_size_until_it_is_scaled_with_its_linkage():
    view = opened("task=poses&poses=0,0,0 -0.25,1.5,25 -1.75,3.25,70")
    best = answer("designs", **view["state"])["designs"][0]
    view = edited(view, "adopt", "best", best["choice"], at=view["guidance"]["key"])
    assert view["linkage"]["parameters"] == pytest.approx(best["parameters"], rel=1e-5)
    with pytest.raises(typemaps.InputError, match="too small to make"):
        answer("parts-files", **view["state"])
    larger = edited(view, "scale", text=view["too_small"])
    assert larger["too_small"] is None and larger["guidance"]["solved"]
    for pose, station in zip(larger["guidance"]["poses"], larger["guidance"]["stations"], strict=True):
        assert station["coupler_point"][:2] == pytest.approx(pose[:2], abs=0.01)


def test_save_and_open_keep_everything():
    view = opened("where=swing>=30&rpm=45&load=2&motor=n20&path=0,0 10,5 20,0&contour=time_ratio=1.2")
    saved = answer("design-file", **view["state"])["data"]
    assert edited(opened("family=rrrp"), "design", "a.json", saved)["state"] == view["state"]
    changed = json.loads(base64.b64decode(saved))
    changed["parameters"]["input"] = 20
    again = edited(opened(), "design", "a.json", base64.b64encode(json.dumps(changed).encode()).decode())
    assert (again["linkage"]["parameters"]["input"], again["state"]["rpm"]) == (20, "45")


def test_another_family_keeps_what_it_can_and_names_the_rest():
    view = opened("where=swing>=30&where=time_ratio>=1.1&rpm=45&load=2&motor=n20")
    with pytest.warns(typemaps.TypemapsWarning) as said:
        state = edited(view, "family", text="rrrp")["state"]
    assert (state["where"], state["rpm"], state["motor"], state["load"]) == (["time_ratio>=1.1"], "45", "n20", "")
    assert ["load of 2" in str(said[0].message), "swing>=30" in str(said[1].message)] == [True, True]


def test_the_most_robust_design_keeps_what_was_typed_and_has_no_negative_length():
    view = edited(opened("family=rrrp&type=crank&where=time_ratio>=1.2"), "value", "input", 20)
    found = answer("pick", **view["state"])["parameters"]
    assert found["input"] == 20 and found["coupler"] > 0
    assert "input=20" not in edited(view, "slide", "input", 21, step="1")["commands"]["pick"]
    with pytest.raises(typemaps.InputError, match="were typed"):
        answer("pick", **edited(edited(view, "keep", "coupler", "yes"), "keep", "offset", "yes")["state"])


def test_typing_a_length_leaves_the_map_its_size_when_the_ground_is_an_axis():
    view = edited(opened(), "swap", "coupler", "ground")
    assert [axis["max"] for axis in edited(view, "value", "input", 2)["axes"]] == [150, 150, 150]


def test_a_zoomed_section_holds_its_point():
    view = edited(opened(), "set", "window", "input=40:60 output=50:70")
    assert view["state"]["window"] == "input=24:60 output=50:70"
    assert "output=50:101" in edited(view, "value", "output", 100)["state"]["window"]
