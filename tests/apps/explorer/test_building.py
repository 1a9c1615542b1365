"""Growing, loading and tracing a linkage on the canvas."""

import tomllib

import numpy as np
import pytest
from PIL import Image

from tests.apps.explorer.visiting import MAP


def test_one_stroke_gives_a_six_bar_whose_map_shows_what_locks(user, page, server):
    middle = np.array(user.open().handle("coupler_point"))
    user.draw("dyad", middle, middle + np.array([170, -40]))
    user.settle("chart")
    with server.stalled():  # one of the three is an axis already
        for name in ("BC", "AB", "FG"):
            page.click(f"[name={name}-axis]")
    assert user.settle().page.locator(".dimension [aria-pressed=true]").all_inner_texts() == ["AB", "BC", "FG"]

    # The links follow the pointer without the server, and then the chart follows the lengths that are no axes.
    (x, y), before, charts = user.handle("F"), user.dimensions, len(user.settle("chart").asked("plain-section"))
    with server.stalled():
        page.mouse.move(x, y)
        page.mouse.down()
        page.mouse.move(x - 20, y + 15)
        page.wait_for_selector(".position")
        box = page.locator("[data-link=lever] .edge").bounding_box()
        assert box["x"] + box["width"] == pytest.approx(x - 20, abs=7)
        assert user.dimensions == before
        page.mouse.up()
    assert user.settle().handle("F") == pytest.approx([x - 20, y + 15], abs=3)
    assert len(user.settle("chart").asked("plain-section")) > charts

    user.hold("fine-map")
    user.release(MAP)
    page.wait_for_selector("[data-body=rocker]")
    page.wait_for_selector("#map .axes .marker")
    page.click("#map canvas")
    assert page.inner_text(".face").startswith("BC and DC")
    assert {each.get_attribute("data-link") for each in page.locator(".lit").all()} == {"coupler", "output"}


def test_a_force_at_a_slider_is_shown_in_the_joints_and_a_file_keeps_it(user, page):
    pin = user.open("family=rrrp&point=input=30+coupler=90+offset=0&coupler_point=40,20&v=3").handle("output_pin")
    user.draw("forces", pin, (pin[0] + 2, pin[1] + 50))
    user.enter(**{"forces-0": "0, -250"})
    crank = user.handle("input_pin")
    thrust = 250 * np.hypot(*np.subtract(pin, crank)) / abs(pin[1] - crank[1])  # along the rod
    assert float(page.text_content("[data-joint=input_pivot]").split()[0]) == pytest.approx(thrust, abs=1)
    page.click("text=All measures")
    assert page.is_visible("[data-measure=path_width]")

    user.draw("dyad", user.handle("coupler_point"), (pin[0] + 120, pin[1]))
    saved = user.download("design-file").path().read_text()
    assert tomllib.loads(saved)["forces"] == [{"point": "C", "force": [0, -250]}]
    address = page.url
    user.press("remove-forces-0")
    assert page.locator(".force").count() == 0
    with page.expect_response("**/api/open"):
        page.set_input_files("[name=design]", {"name": "my-linkage.toml", "mimeType": "", "buffer": saved.encode()})
    assert user.settle().value("forces-0") == "0, -250" and page.evaluate("location.href") == address


def test_a_picture_takes_the_scale_of_a_line_on_it(user, page, tmp_path):
    Image.new("RGB", (40, 20), "grey").save(tmp_path / "pump.jpg")
    user.open().unfold("building")
    page.set_input_files("[name=picture]", tmp_path / "pump.jpg")
    box = page.wait_for_selector(".canvas image").bounding_box()
    y = box["y"] + box["height"] / 2
    user.stroke((box["x"] + box["width"] / 4, y), (box["x"] + box["width"] / 2, y))
    user.enter(**{"true-length": 30})
    ground = user.handle("output_pivot")[0] - user.handle("input_pivot")[0]
    width = page.locator(".canvas image").bounding_box()["width"]
    assert width / ground == pytest.approx(4 * 30 / user.dimensions["ground"], rel=0.02)
