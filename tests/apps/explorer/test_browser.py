"""What is on screen is what the page acts on, however slow the server is."""

import json
import re

import pytest

import typemaps
from tests.apps.explorer.visiting import MAP
from tests.families import TYPE_COLOURS
from tests.maps.viewer.browser import pixels, share_of

LINKAGE = {"input": 20, "coupler": 60, "output": 60, "ground": 80}
IN_MM = "settings=ground=80&point=input=20+coupler=60+output=60&v=3"
CLIPPED = """(all) => all.filter((each) => each.checkVisibility() && each.scrollWidth > each.clientWidth + 1)
    .map((each) => each.name || each.className || each.tagName)"""


def test_a_newcomer_sees_three_views_and_one_thing_to_do(user, page):
    user.open().release(MAP)
    user.settle("chart", "map")
    assert page.inner_text(".invitation").startswith("Drag any joint")
    stage, green = page.locator("#map .stage"), TYPE_COLOURS["R-C"]
    assert page.locator(".chart .region").count() == 5 and share_of(pixels(stage), green) > 0.005
    still = user.handle("input_pin")
    controls = page.locator(":is(a, button, input, select, summary):visible")
    assert controls.count() <= 32 and page.locator("code:visible").count() == 0
    linkage, solids = (each.bounding_box() for each in (page.locator(".canvas"), stage))
    assert solids["width"] == pytest.approx(linkage["width"], abs=1) and solids["height"] > 0.85 * linkage["height"]
    page.click("text=Play")
    page.wait_for_function("() => document.querySelector('[aria-label=Pose]').value > 36")
    page.click("text=Pause")
    assert user.handle("input_pin") != still
    assert page.evaluate("document.documentElement.scrollHeight") <= 680

    # Hidden regions stay so when one empties, but not in another family.
    for name in ("C-C", "C-R", "R-C"):
        page.uncheck(f"[data-body={name}]")
    user.enter(**{"input-max": 0.8 * user.dimensions["ground"]})
    page.wait_for_selector("[data-body=C-C]:disabled")
    assert share_of(pixels(stage), green) < 0.001 and page.locator(".legend :checked").count() == 0
    user.choose("family", "spherical-4r")
    user.settle("map")
    assert share_of(pixels(stage), green) > 0.002


def test_no_text_is_clipped_or_is_code(user, page):
    user.open("family=rssr&where=min_tr>=0.2&where=coupler>=2*input&contour=min_tr=0.3&rpm=10&load=2")
    for pane in ("linkage", "map", "chart"):
        user.press(f"more-{pane}")
    for width in (1280, 390):
        page.set_viewport_size({"width": width, "height": 680})
        for group in ("joints", "hardware"):
            user.unfold(group)
        assert (
            page.locator("html, .top, aside, .pane, .side, .sheet, input, button, .labelled > *").evaluate_all(CLIPPED)
            == []
        )
    page.set_viewport_size({"width": 1280, "height": 680})
    page.evaluate("document.querySelectorAll('.command').forEach((each) => (each.hidden = true))")
    assert re.findall(r"\w+_\w+|rssr|rrrp|--\w+", page.inner_text("main")) == []


def test_on_a_phone_the_picture_stays_in_sight_of_the_sliders(user, page):
    page.set_viewport_size({"width": 390, "height": 700})
    user.open("family=rssr")
    for tab, pane in (("Linkage", "linkage"), ("Map", "map")):
        page.click(f".switcher >> text={tab}")
        page.locator("[name=output_offset-slider]").scroll_into_view_if_needed()
        picture, slider = (page.locator(each).bounding_box() for each in (f"#{pane} .picture", "[name=output_offset]"))
        assert picture["y"] >= 0 and picture["y"] + picture["height"] <= slider["y"] < 700


def test_actions_wait_for_what_was_typed(user, page, server):
    user.open().hold("parts-files")
    user.hold("pick")
    page.click("text=Play")
    with server.stalled():
        user.type("ground", 100)
        page.click("text=Download parts")
        assert user.asked("parts-files") == []
    assert "ground=100" in user.await_request("parts-files")["settings"]
    user.choose("add-where", "free")
    user.type("where-0", "length_ratio<=5")
    page.click("text=Most robust design", delay=150)  # long enough for an answer to move the button
    assert user.await_request("pick")["where"] == ["length_ratio<=5"]


@pytest.mark.parametrize(
    ("box", "text", "cause"),
    [("where-0", "swnig", "swnig"), ("coupler", "-3", "greater than 0"), ("width", "<b>big", "'<b>big'")],
)
def test_refused_text_stays_marked_and_holds_every_action(user, page, box, text, cause):
    user.open(f"{IN_MM}&where=length_ratio<=9").hold("parts-files")
    before = user.value(box), user.command("cad")
    user.type(box, text)
    user.click_chart(0.5, 0.5)
    user.drag("output_pin", 20, 20)
    for action in ("parts-files", "pick"):
        user.press(action)
        assert user.asked(action) == []
    assert user.is_marked(box) and user.value(box) == text and user.command("cad") == before[1]
    assert cause in page.inner_text(f"#{box}-error") and "is not applied" in page.inner_text(".held")
    user.press("discard")
    assert user.value(box) == before[0] and not user.is_marked(box)
    user.click_chart(0.5, 0.5)
    assert user.dimensions["input"] == pytest.approx(120, abs=2)


def test_a_family_that_does_not_arrive_is_marked_too(user, page):
    user.open()
    page.evaluate("() => { const plain = fetch; window.fetch = () => ((window.fetch = plain), Promise.reject()) }")
    user.choose("family", "rssr")
    user.press("parts-files")
    assert user.is_marked("family") and "does not answer" in page.inner_text("#family-error")
    assert user.asked("parts-files") == []
    user.press("discard")
    assert user.value("family") == "planar-4r"


def test_lengths_typed_ahead_of_a_slow_server_all_count(user, page, server):
    user.open()
    with server.stalled():
        for name, value in LINKAGE.items():
            user.type(name, value)
            page.keyboard.press("Enter")
        page.wait_for_selector("main.behind")
        assert user.dimensions == LINKAGE and user.type_shown == "C-R"
    assert user.settle().dimensions == LINKAGE and page.locator(".error, main.behind").count() == 0
    assert user.command("build") == "typemaps build planar-4r ground=80"
    user.open().enter(input=1, coupler=1, output=1, ground=10)
    assert list(user.dimensions.values()) == [1, 1, 1, 10] and "cannot connect" in page.inner_text("#linkage .notice")


def test_the_map_scales_with_the_ground_and_its_ranges_can_be_typed_and_reset(user, page):
    user.open().unfold("map-form")
    page.fill("[name=ground-slider]", "55")
    user.choose("axis-1", "ground")
    user.choose("axis-2", "coupler")
    user.enter(ground=80)
    assert user.command("build") == "typemaps build planar-4r ground=80" and user.type_shown == "C-R"
    user.enter(input=20)
    user.enter(**{"input-min": 20})
    assert user.dimensions["input"] == 20
    user.enter(**{"output-min": 300, "output-max": 400})  # the first fits only once the second is there
    assert "input=20:240 output=300:400" in user.command("build") and page.locator(".error").count() == 0
    user.press("reset")
    assert user.value("input-min") == "0" and user.dimensions["output"] == 300


def test_back_and_forward_undo_and_redo(user, page, server):
    user.open(IN_MM).enter(input=25)
    user.settle("chart").stroke(*(user.place_in("chart", u, 0.3) for u in (0.1, 0.2, 0.3, 0.4)))
    dragged = user.settle().dimensions
    user.choose("family", "rrrp")
    for step, expected in (("undo", dragged), ("undo", LINKAGE | {"input": 25}), ("undo", LINKAGE)):
        user.press(step)
        page.wait_for_function("(at) => document.querySelector('[name=input]').value == at", arg=expected["input"])
        assert user.dimensions == expected
    assert page.is_disabled("[name=undo]")
    with server.stalled():
        user.type("coupler", 70)
        page.keyboard.press("Enter")
        page.evaluate("history.go(3)")
        page.wait_for_function("() => document.querySelector('[name=coupler]').readOnly")
    assert user.settle().value("family") == "rrrp"
    commands = page.locator("code").all_text_contents()
    user.press("undo")
    page.wait_for_selector("[name=output]")
    page.reload()
    user.settle().press("redo")
    page.wait_for_selector("[name=output]", state="detached")
    assert user.settle() and page.locator("code").all_text_contents() == commands and page.is_disabled("[name=redo]")


def test_a_download_belongs_to_the_state_that_asked_and_holds_its_assembly(user, page, run):
    user.open("family=rssr&settings=input_offset=0.4+output_offset=0.3&point=input=0.5+coupler=1.5+output=1.25&v=3")
    first = page.inner_text("[data-measure=swing]")
    user.press("assembly")
    swing, report = page.inner_text("[data-measure=swing]"), user.printed(run, "classify")
    assert first != swing == f"{report['measures']['swing']:.1f}°"
    assert f"--branch {report['branch']}" in user.command("cad")
    user.hold("design-file")
    page.dblclick("[name=design-file]")
    user.choose("family", "rrrp")
    assert "two ball joints: input 0.5, coupler 1.5" in page.inner_text("[data-job=design-file]")
    with user.downloading() as arriving:
        user.release("design-file")
    assert len(user.asked("design-file")) == 1 and arriving.value.suggested_filename.startswith("rssr_input-0.5_")
    saved = json.loads(arriving.value.path().read_text())
    assert saved.pop("explorer").startswith("family=rssr&") and saved == report


def test_a_failure_is_named_for_its_linkage_and_gives_advice_that_the_page_can_take(user, page):
    user.open("settings=ground=8&point=input=2+coupler=6+output=6&v=3").hold("parts-files")
    user.press("parts-files")
    user.choose("family", "rssr")
    user.release("parts-files")
    said = page.inner_text("[data-job=parts-files]:has(.error)")
    assert "Planar four-bar: input 2," in said and "Scale it first" in said and "--" not in said
    assert page.locator("main .error").count() == 0


def test_a_slider_s_travel_is_on_its_own_side_and_angles_alone_have_no_scale(user, page):
    user.open("family=rrrp").enter(input="1in", coupler="3in")
    assert "slides 50.8 to 101.6" in page.inner_text(".sheet")
    user.choose("family", "spherical-4r")
    assert not page.is_visible("[name=scale]")


def test_change_points_are_named(user, page):
    user.open().enter(input=1, coupler=3, output=1, ground=3)
    assert "two change points" in page.inner_text(".type")
    user.enter(output=3, ground=1)
    assert "a change point" in page.inner_text(".type")


def test_a_stale_picture_is_dimmed_and_never_replaces_a_newer_one(user, page):
    user.open("family=rssr").release(MAP)
    user.hold("fine-map")
    user.settle("chart")
    page.wait_for_selector("[data-body=C-C]")
    for job in (MAP, "plain-section"):
        user.hold(job)
    user.enter(skew=30)
    for pane in ("map", "chart"):
        page.wait_for_selector(f"#{pane} .picture.outdated")
    user.choose("family", "rrrp")
    for job in (MAP, "fine-map", "plain-section"):
        user.release(job)
    user.settle("map", "chart")
    assert page.locator("[data-body=pi-rocker]").count() == 1 and page.locator(".outdated").count() == 0


def test_requirements_are_offered_by_name_and_removed_one_at_a_time(user, page):
    user.open(IN_MM)
    for label in ("Worst transmission angle", "Length ratio"):
        user.reach("add-where").select_option(label=label)
    user.settle().enter(**{"where-0": 70})
    assert user.asked("view")[-1]["edit"]["text"] == "transmission_angle>=70"
    assert page.locator(".verdict").all_inner_texts() == ["60° ✗", "4 ✓"]
    page.dblclick("[name=remove-where-0]", delay=120)
    assert user.settle().command("build").endswith('ground=80 --where "length_ratio<=5"')


def test_keys_open_the_list_of_requirements_and_add_none(user, page):
    user.open()
    for key in ("ArrowDown", "End", "s"):
        user.reach("add-where").press(key)
        page.keyboard.press("Escape")
    assert user.settle().asked("view")[1:] == []


def test_scaling_carries_the_requirements_and_makes_a_small_linkage_large_enough(user, page):
    user.open(f"{IN_MM}&where=coupler>=50").scale(0.05)
    assert user.dimensions == {name: length / 20 for name, length in LINKAGE.items()}
    assert user.value("where-0").replace(" ", "") == "coupler>=2.5"
    factor = float(page.inner_text("[name=scale-up]").split()[-1])
    user.press("scale-up")
    assert user.dimensions["ground"] == pytest.approx(4 * factor) and page.locator("[name=scale-up]").count() == 0
    user.scale(-1)
    assert page.is_visible(".tray .error") and user.dimensions["ground"] == pytest.approx(4 * factor)


def test_a_typed_axis_is_marked_until_it_is_freed(user, page):
    user.open().enter(input=20, coupler=70, ground=60)
    assert page.locator(".kept").count() == 2
    user.press("free-input")
    assert page.locator(".kept").get_attribute("name") == "free-coupler" and user.dimensions["input"] == 20


def test_a_search_gives_the_design_of_its_command_unless_the_user_has_gone_on(user, page, run):
    user.open("where=length_ratio<=5&type=C-R").hold("pick")
    user.press("pick")
    user.type("input", 35)
    user.release("pick")
    page.wait_for_selector(".report", state="detached")
    user.enter(coupler=80)
    assert user.dimensions["input"] == 35
    user.press("pick")
    best = user.printed(run, "pick")["designs"][0]
    assert (best["parameters"]["input"], best["parameters"]["coupler"]) == (35, 80)  # as typed
    assert user.settle().dimensions == pytest.approx(best["parameters"]) and f"±{best['margin']:g}" in page.inner_text(
        "aside"
    )
    user.enter(input=30)
    assert page.locator(".report").count() == 0


def test_the_chart_gives_the_type_that_classify_gives_and_its_titles_are_not_buttons(user, page):
    user.open("family=rssr&point=coupler=2&v=3")
    seen = set()
    for u, v in [(0.4, 2), (2.0, 2), (1.0, 1.3), (0.2, 0.3), (2.1, 0.3)]:
        user.click_chart(u / 3, v / 3)
        assert [user.dimensions[name] for name in ("input", "output")] == pytest.approx([u, v], abs=0.03)
        assert user.type_shown == typemaps.classify("rssr", **user.dimensions)
        seen.add(user.type_shown)
    assert len(seen) == 5
    before = user.dimensions
    box = page.locator(".chart .name").first.bounding_box()
    page.mouse.click(box["x"] + 5, box["y"] + 5)
    assert user.settle().dimensions == before
    with user.server.stalled():
        for _ in range(5):
            page.keyboard.press("Shift+ArrowUp")
    assert user.settle().dimensions["output"] == pytest.approx(before["output"] + 0.5)


def test_an_oblique_section_keeps_its_level_and_can_be_clicked_in_3d(user, page):
    user.open("across=input%2Bcoupler%2Boutput").release(MAP)
    user.type("position", 225)
    assert "--plane input+coupler+output=225" in user.settle().command("chart")
    user.click_chart(2.2 / 3, 0.7 / 3)
    assert sum(user.dimensions.values()) - 50 == pytest.approx(225)
    user.press("enlarge-map")
    page.check("[name=cut]")
    user.settle("map")
    page.click("#map canvas")  # its middle is the middle of the box
    assert list(user.settle().dimensions.values()) == pytest.approx([75, 75, 75, 50], abs=2.5)


def test_one_bad_value_in_an_address_costs_only_itself(user, page):
    user.open(
        "family=rssr&settings=skew=45+ground=<b>x&point=input=0.4+coupler=9&where=swnig>1&where=length_ratio<30&v=3"
    )
    assert user.dimensions.items() >= {"skew": 45, "ground": 1, "input": 0.4, "coupler": 9}.items()
    said = page.inner_text(".tray")
    assert user.value("where-0") == "30" and "'ground=<b>x'" in said and "'swnig>1'" in said


def test_the_end_of_a_slider_is_a_linkage(user, page):
    user.open("family=r-cp-c")
    page.press("[name=plane_angle-slider]", "End")
    assert 89 < user.settle().dimensions["plane_angle"] < 90 and user.type_shown and page.locator(".error").count() == 0


def test_downloads_hold_valid_files(user, tmp_path):
    gmsh = pytest.importorskip("gmsh")

    def volumes(archive, name):
        gmsh.initialize(interruptible=False)
        try:
            gmsh.option.setNumber("General.Terminal", 0)
            shapes = gmsh.model.occ.importShapes(archive.extract(name, tmp_path))
            return [gmsh.model.occ.getMass(*shape) for shape in shapes if shape[0] == 3]
        finally:
            gmsh.finalize()

    user.open().scale(2)
    user.unfold("hardware")
    for name, value in (("motor", "nema17"), ("joint", "bearing")):
        user.choose(name, value)
    assert user.command("cad").endswith("--motor nema17 --joint bearing")
    parts = user.archive("parts-files")
    bodies, motion = volumes(parts, "assembly.step"), json.loads(parts.read("motion.json"))
    assert len(bodies) == len(motion["bodies"]) and min(bodies) > 0
    assert all(any(word in body["name"] for body in motion["bodies"]) for word in ("motor", "bearing"))
    assert (motion["parameters"]["ground"], motion["branch"]) == (100, -1)
    assert sum(volumes(user.archive("map-files"), "map.step")) == pytest.approx(120**3, rel=1e-6)
    chart = user.archive("chart-files")
    assert chart.read("chart.pdf").startswith(b"%PDF")
    assert json.loads(chart.read("chart.json"))["fixed"]["coupler"] == user.dimensions["coupler"]
