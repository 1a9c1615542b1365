import numpy as np
import pytest
from matplotlib.colors import to_rgb

import typemaps
from tests.families import TYPE_COLOURS
from tests.maps.viewer.browser import pixels, share_of, shared_window, watched_tab

FIRST_LEVEL_COLOUR = "#882255"
CRANKS = ("C-C", "C-R", "R-C")


def cap_colour(region):
    """Caps are unshaded, and 7% white in linear light, which tells them from the faces behind."""
    linear = ((np.array(to_rgb(TYPE_COLOURS[region])) + 0.055) / 1.055) ** 2.4
    return 255 * (1.055 * (0.93 * linear + 0.07) ** (1 / 2.4) - 0.055)


@pytest.fixture(scope="module")
def window():
    with shared_window(900, 560, offline=True) as window:
        yield window


@pytest.fixture
def page(window):
    with watched_tab(window) as page:
        yield page


@pytest.fixture
def show(page, tmp_path):
    def opened(family, **options):
        typemaps.build(family, **options).save(tmp_path, "html")
        page.goto((tmp_path / "map.html").as_uri())
        page.wait_for_selector(".axes text")
        return page.locator(".stage")

    return opened


def test_it_draws_offline_and_a_toggle_removes_one_region(page, show):
    stage = show("planar-4r", ground=100)
    assert all(share_of(pixels(stage), TYPE_COLOURS[name]) > 0.02 for name in CRANKS)
    assert {"input", "coupler", "output", "0", "100", "300"} <= set(page.locator(".axes text").all_text_contents())
    page.uncheck("[data-body=C-R]")
    after = pixels(stage)
    assert [share_of(after, TYPE_COLOURS[name]) > 0.001 for name in CRANKS] == [True, False, True]
    assert [address for address in page.requested if not address.startswith("data:")] == [page.url]


def test_it_turns_and_zooms_by_pointer_and_keyboard(page, show):
    stage = show("planar-4r")
    page.focus("canvas")
    home = pixels(stage)
    page.mouse.move(600, 300)
    page.mouse.down()
    page.mouse.move(660, 320)
    page.mouse.up()
    assert np.mean(pixels(stage) != home) > 0.1
    page.keyboard.press("0")
    assert np.mean(pixels(stage) != home) < 0.02
    page.keyboard.press("-")
    blue = TYPE_COLOURS["C-C"]
    assert share_of(pixels(stage), blue) / share_of(home, blue) == pytest.approx(1 / 1.2**2, rel=0.05)
    page.keyboard.press("0")
    page.keyboard.press("ArrowLeft")
    assert np.mean(pixels(stage) != home) > 0.1


def test_opacity_pales_the_solids_and_exploding_parts_them(page, show):
    stage = show("planar-4r")
    page.uncheck("text=See through rockers")
    solid = pixels(stage)
    page.fill("[name=explode]", "1")
    apart = pixels(stage)
    orange, yellow = TYPE_COLOURS["C-R"], TYPE_COLOURS["R-R"]
    assert share_of(apart, orange) / share_of(apart, yellow) > 2 * share_of(solid, orange) / share_of(solid, yellow)
    page.fill("[name=explode]", "0")
    page.fill("[name=opacity]", "0.1")
    assert np.mean(255 - pixels(stage)) < 0.5 * np.mean(255 - solid)


@pytest.mark.parametrize("flipped", [False, True])
def test_the_caps_of_a_section_have_the_areas_of_the_chart(page, show, flipped):
    stage = show("rssr", skew=60, tolerance=0.1)
    page.select_option("[name=section]", label="output")
    page.fill("[name=position]", "2")
    if flipped:
        page.click("text=Flip")
    page.mouse.move(600, 280)  # to look straight at the cut
    page.mouse.down()
    page.mouse.move(600, 20 if flipped else 540)
    page.mouse.up()
    picture, areas = pixels(stage), typemaps.chart("rssr", skew=60, output=2).areas
    shares = {name: np.mean(np.abs(picture - cap_colour(name)).max(axis=2) < 2) for name in (*CRANKS, "R-R")}
    scale = sum(shares.values()) / sum(areas[name] for name in shares)
    assert sum(shares.values()) > 0.2
    assert {name: share / scale for name, share in shares.items()} == pytest.approx(
        {name: areas[name] for name in shares}, rel=0.04, abs=0.01
    )


def test_surfaces_and_the_plane_of_the_build_are_shown(page, show):
    stage = show("rssr", surface="tr_star_squared=0.5", plane="input+2*output=4", tolerance=0.4)
    assert page.inner_text("output") == "4"
    page.select_option("[name=section]", "none")
    page.fill("[name=opacity]", "0.05")
    assert share_of(pixels(stage), FIRST_LEVEL_COLOUR) > 0.01
    words = page.inner_text("main")
    assert "TR*² = 0.5" in words and "stationary transmission ratio" in words and "_" not in words
    assert len({each.bounding_box()["height"] for each in page.locator(".entry b").all()}) == 1  # none is broken
    page.uncheck("[data-body='tr_star_squared = 0.5']")
    assert share_of(pixels(stage), FIRST_LEVEL_COLOUR) == 0


def test_text_stays_text_and_an_empty_map_opens(page, tmp_path):
    text = "swing<!--</script><b>40"
    with pytest.warns(typemaps.TypemapsWarning, match="is empty"):
        empty = typemaps.build("planar-4r", region={text: "input>9"}, where="length_ratio<=3")
    empty.save(tmp_path, "html")
    page.goto((tmp_path / "map.html").as_uri())
    assert text in page.inner_text(".legend") and "where length ratio ≤ 3" in page.inner_text("header")


def test_a_browser_with_no_webgl_is_told_so_and_still_gets_the_legend(page, tmp_path):
    typemaps.build("planar-4r").save(tmp_path, "html")
    page.add_init_script("HTMLCanvasElement.prototype.getContext = () => null")
    page.goto((tmp_path / "map.html").as_uri())
    assert "cannot draw in 3D" in page.inner_text(".stage .notice")
    page.uncheck("[data-body=C-R]")
    page.errors[:] = [error for error in page.errors if "WebGL context" not in error]


def test_rockers_can_be_seen_and_take_no_other_colour(page, show):
    stage = show("planar-4r", surface="min_tr=0.5", tolerance=1)  # a surface turns the regions to glass
    for name in (*CRANKS, "min_tr = 0.5"):
        page.uncheck(f"[data-body='{name}']")
    assert np.mean(np.ptp(pixels(stage), axis=2) > 30) > 0.1
    for name in CRANKS:
        page.check(f"[data-body={name}]")
    page.select_option("[name=section]", label="coupler")
    page.fill("[name=position]", "1")  # R-R in front, and C-C behind it
    assert np.mean(np.abs(pixels(stage) - cap_colour("R-R")).max(axis=2) < 2) > 0.03


def test_pale_regions_do_not_mix_into_the_colour_of_another(page, show):
    def green():
        red, green, blue = np.moveaxis(pixels(stage), 2, 0)
        return np.mean(green > np.maximum(red, blue) + 4)

    stage = show("planar-4r", surface="min_tr=0.5", tolerance=1)
    assert green() > 0.02
    page.uncheck("[data-body=R-C]")
    assert green() < 0.001
    page.uncheck("text=See through rockers")
    assert green() < 0.001


def test_on_a_phone_the_map_stays_in_sight_of_its_sliders(page, show):
    page.set_viewport_size({"width": 390, "height": 700})
    stage = show("planar-4r")
    page.select_option("[name=section]", label="coupler")
    page.locator("[name=position]").scroll_into_view_if_needed()
    assert stage.bounding_box()["y"] == 0 and stage.bounding_box()["height"] > 350
    assert 350 < page.locator("[name=position]").bounding_box()["y"] < 700


def test_a_click_names_a_face_and_gives_its_equation(page, tmp_path):
    def cards(formats):
        built.save(tmp_path, formats)
        page.goto((tmp_path / "map.html").as_uri())
        page.wait_for_selector(".axes text")
        found = set()
        for x, y in [(x, y) for x in (500, 590, 680) for y in (190, 280, 370)]:
            page.mouse.click(x, y)
            found.add(page.text_content(".face"))
        return found

    built = typemaps.build("rssr", tolerance=0.3)
    assert "C-C: drag link, lower" in cards("html")
    assert any(card.startswith("C-C: drag link, lower(coupler² + ground² − ") for card in cards("tex,html"))
    page.mouse.click(295, 15)
    assert not page.is_visible(".face")
