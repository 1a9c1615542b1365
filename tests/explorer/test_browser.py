import json
import shlex
import zipfile

import numpy as np
import pytest

import typemaps
from tests.explorer.serving import serving
from tests.viewer.browser import chromium, pixels, share_of, watched_page
from typemaps._graphics.palette import LINK_COLOURS, REGION_COLOURS


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture(scope="module")
def server(browser):
    with serving() as server:
        yield server


@pytest.fixture
def page(browser, server):
    with watched_page(browser) as page:
        yield page
        assert all(address.startswith((server.root, "data:", "blob:")) for address in page.requested)


def settle(page):
    page.wait_for_selector("#chart[aria-busy=false]")
    page.wait_for_selector("#map[aria-busy=false]")


def await_command(page, pane, text):
    page.locator(f"#{pane} > footer code", has_text=text).wait_for()


def enter(page, name, text):
    page.fill(f"input[name={name}]", text)
    page.keyboard.press("Enter")


def place_on_chart(page, u, v):
    """For axes from 0 to 3."""
    box = page.locator(".chart .frame").bounding_box()
    return box["x"] + box["width"] * u / 3, box["y"] + box["height"] * (1 - v / 3)


def point_of(page):
    boxes = page.locator(".coordinates input").all()
    return {box.get_attribute("aria-label"): float(box.input_value()) for box in boxes}


def await_point(page, name, near):
    page.wait_for_function(
        "([name, near]) => Math.abs(document.querySelector(`[name=point-${name}]`).value - near) < 0.04",
        arg=[name, near],
    )


def download(page, kind):
    with page.expect_download(timeout=300_000) as arriving:
        page.click(f"text=Download {kind}")
    return zipfile.ZipFile(arriving.value.path())


def test_the_three_views_draw_and_fit_a_laptop(page, server):
    page.goto(server.address)
    settle(page)
    stage, green = page.locator("#map .stage"), REGION_COLOURS["R-C"]
    assert share_of(pixels(stage), green) > 0.01
    page.uncheck("[data-body=R-C]")
    assert share_of(pixels(stage), green) < 0.001
    assert page.locator(".chart .region").count() == 5
    linkage = page.locator("#parts .stage")
    still = pixels(linkage)
    assert all(share_of(still, LINK_COLOURS[link]) > 0.001 for link in ("input", "coupler", "output"))
    page.click("text=Play")
    page.wait_for_function("() => Math.abs(document.querySelector('[aria-label=Pose]').value - 0.17) > 0.1")
    page.click("text=Pause")
    assert np.any(pixels(linkage) != still)
    overflowing = "all => all.filter((e) => e.scrollHeight > e.clientHeight || e.scrollWidth > e.clientWidth).length"
    assert page.locator("html, aside, .pane").evaluate_all(overflowing) == 0


def test_clicks_drags_keys_and_typing_show_the_type_that_classify_gives(page, server):
    page.goto(f"{server.root}?family=rssr&point=coupler=2")
    settle(page)
    seen = set()

    def check(name, near):
        await_point(page, name, near)
        expected = typemaps.classify("rssr", **point_of(page), ground=1, skew=60)
        assert page.inner_text(".type b") == expected
        seen.add(str(expected))

    for u, v in [(0.4, 2), (2.0, 2), (1.0, 1.3), (0.2, 0.3)]:
        page.mouse.click(*place_on_chart(page, u, v))
        check("input", u)
        assert point_of(page)["output"] == pytest.approx(v, abs=0.03)
    page.mouse.down()
    page.mouse.move(*place_on_chart(page, 2.1, 0.3), steps=8)
    page.mouse.up()
    check("input", 2.1)
    assert seen == {"C-C", "C-R", "R-C", "R-R", "NC"}
    for _ in range(5):
        page.keyboard.press("Shift+ArrowUp")
    check("output", 0.8)
    enter(page, "point-coupler", "0.7")
    page.wait_for_selector(".caption:has-text('coupler = 0.7')")
    check("coupler", 0.7)


def test_an_oblique_section_keeps_its_level_and_can_be_clicked_in_3d(page, server):
    page.goto(f"{server.root}?across=input%2Bcoupler%2Boutput")
    settle(page)
    page.fill("[name=position]", "4.5")
    await_command(page, "chart", "--plane input+coupler+output=4.5")
    settle(page)
    page.mouse.click(*place_on_chart(page, 2.2, 0.7))
    await_point(page, "input", 2.2)
    assert sum(point_of(page).values()) == pytest.approx(4.5)
    page.click("#map canvas")  # its middle is the middle of the box
    await_point(page, "input", 1.5)
    assert list(point_of(page).values()) == pytest.approx([1.5] * 3, abs=0.05)


def test_the_address_restores_family_axes_values_and_requirements(page, server):
    page.goto(server.address)
    page.select_option("[name=family]", "rssr")
    page.fill("[name=skew-slider]", "30")
    await_command(page, "map", "typemaps build rssr skew=30")
    page.select_option("[name=axis-1]", "skew")
    await_command(page, "map", "skew=0:180")
    enter(page, "where-0", "length_ratio<=6")
    page.wait_for_url("**/*length_ratio*")
    commands = page.locator("footer code").all_text_contents()
    assert point_of(page)["skew"] == 30
    page.reload()
    page.wait_for_selector(".chart .feasible")
    assert page.locator("footer code").all_text_contents() == commands


def test_a_slow_map_never_replaces_a_newer_one(page, server):
    page.goto(f"{server.root}?family=rssr&settings=input_offset=0.4+output_offset=0.3")
    page.wait_for_selector("#map .busy:has-text('Coarse map: ')")
    page.select_option("[name=family]", "rrrp")
    page.wait_for_selector("[data-body=pi-rocker]")
    settle(page)
    assert page.locator("[data-body=C-C]").count() == 0
    maps = [address.rpartition("/")[2] for address in page.requested if address.endswith("-map")]
    assert maps[0] == "coarse-map" and maps[-2:] == ["coarse-map", "fine-map"]


def test_the_most_robust_design_is_that_of_the_command_shown(page, server, run):
    page.goto(f"{server.root}?where=length_ratio<=5&type=C-R")
    page.click("text=Most robust design")
    command = page.text_content("aside code")
    best = json.loads(run(*shlex.split(command)[1:], "--json").stdout)["designs"][0]
    await_point(page, "output", best["parameters"]["output"])
    assert point_of(page).items() <= best["parameters"].items()
    assert f"±{best['margin']:g}" in page.inner_text("aside")


def test_errors_are_shown_in_plain_words(page, server):
    page.goto(f"{server.root}?family=<b>rsr")
    page.wait_for_selector("[role=alert]:has-text('default map')")
    assert "'<b>rsr'" in page.inner_text(".banner")
    enter(page, "where-0", "swnig>=40")
    page.wait_for_selector(".banner:has-text('swing')")
    enter(page, "point-input", "0.1")
    page.wait_for_selector(".banner", state="hidden")
    enter(page, "point-output", "0.1")
    page.wait_for_selector("text=These links cannot connect")
    page.click("text=Download parts")
    assert "cannot connect" in page.inner_text("#parts .error")
    assert [error for error in page.errors if "status of 400" not in error] == []
    page.errors.clear()


def test_downloads_hold_valid_files(page, server, tmp_path):
    gmsh = pytest.importorskip("gmsh")

    def volumes(archive, name):
        gmsh.initialize(interruptible=False)
        try:
            gmsh.option.setNumber("General.Terminal", 0)
            shapes = gmsh.model.occ.importShapes(archive.extract(name, tmp_path))
            return [gmsh.model.occ.getMass(*shape) for shape in shapes if shape[0] == 3]
        finally:
            gmsh.finalize()

    page.goto(server.address)
    parts = download(page, "parts")
    bodies = volumes(parts, "assembly.step")
    assert len(bodies) == len(json.loads(parts.read("motion.json"))["bodies"]) and min(bodies) > 0
    assert sum(volumes(download(page, "map"), "map.step")) == pytest.approx(120**3, rel=1e-6)
    chart = download(page, "chart")
    assert chart.read("chart.pdf").startswith(b"%PDF")
    assert json.loads(chart.read("chart.json"))["fixed"]["coupler"] == point_of(page)["coupler"]
