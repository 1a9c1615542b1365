"""Drawing the problem in the page: joints, poses and paths."""

import json
import re

import numpy as np
import pytest

import typemaps

LINKAGE = {"input": 20, "coupler": 60, "output": 60, "ground": 80}
IN_MM = "settings=ground=80&point=input=20+coupler=60+output=60&v=3"


def test_joints_are_dragged_while_the_point_moves_and_the_reverse(user, page, run):
    user.open(IN_MM).settle("chart")
    marker = page.locator(".chart .marker")
    before, still = marker.get_attribute("cx"), user.handle("output_pin")
    assert user.drag("input_pin", 10, 25) == pytest.approx(user.handle("input_pin"), abs=1.5)
    assert user.handle("output_pin") == pytest.approx(still, abs=1.5) and marker.get_attribute("cx") != before
    assert page.locator(".coupler-curve").count() == 0
    user.drag("coupler_point", -20, -40)
    user.drag("output_pivot", -15, 20)
    assert page.locator(".coupler-curve").count() == 1

    # The command has the joints where they are drawn.
    report = user.printed(run, "classify")
    assert report["parameters"] == pytest.approx(user.dimensions, rel=1e-5) and report["type"] == user.type_shown
    given, drawn = (
        np.array([each(name) for name in report["placement"]]) for each in (report["placement"].get, user.handle)
    )
    given, drawn = given - given[0], (drawn - drawn[0]) * [1, -1]
    assert drawn == pytest.approx(given * np.linalg.norm(drawn) / np.linalg.norm(given), abs=0.5)

    user.click_chart(0.07, 0.3)
    moved = user.printed(run, "classify")
    assert moved["parameters"]["output"] == user.dimensions["output"] != report["parameters"]["output"]
    assert (moved["placement"]["output_pivot"], moved["branch"]) == (
        report["placement"]["output_pivot"],
        report["branch"],
    )


def test_a_drag_moves_only_the_links_until_it_is_answered_and_leaves_the_address_until_it_ends(user, page):
    x, y = user.open(IN_MM).handle("output_pin")
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 10, y)
    user.settle("chart").hold("view")
    address, before = page.evaluate("location.search"), page.inner_html(".readout")
    page.mouse.move(x + 30, y)
    assert page.get_attribute("main", "aria-busy") == "true" and page.inner_html(".readout") == before
    assert user.handle("output_pin") == pytest.approx([x + 30, y], abs=1.5)
    user.release("view")
    assert user.settle().handle("output_pin") == pytest.approx([x + 30, y], abs=1.5)
    page.wait_for_timeout(300)
    assert page.evaluate("location.search") == address
    page.mouse.up()
    assert f"coupler={user.value('coupler')}+" in page.evaluate("location.search")


def test_the_motion_stays_paused_after_a_drag(user, page):
    x, y = user.open().handle("output_pivot")
    user.press("play")
    user.drag("output_pivot", 10, 10)
    page.mouse.move(x, y - 150)
    page.wait_for_selector("[name=play]:text-is('Play')")


def test_speed_and_load_are_those_of_their_command(user, page, run):
    user.open()
    user.pick("example", "Quick return").enter(rpm=60)
    drive = user.printed(run, "drive")["drive"]
    assert page.inner_text("[data-peak=input_torque]") == f"{drive['peak_input_torque']:.4g} N·m"
    torque = page.get_attribute(".curve > path", "d")
    page.click("text=Output speed")
    assert page.inner_text("[data-peak=output_speed]") == f"{drive['peak_output_speed']:.4g} mm/s"
    assert drive["rpm"] == 60 and page.get_attribute(".curve > path", "d") != torque


def test_a_design_file_opens_at_any_rank_and_saves_as_it_was(user, page, run, tmp_path):
    designs = [
        typemaps.linkage("rrrp", input_pivot=(5, 5), input_pin=(9, y), output_pin=(90, 20), output_axis=(4, 1))
        for y in (20, 30)
    ]
    (tmp_path / "<b>two.json").write_text(json.dumps({"designs": [each.to_dict() for each in designs]}), "utf-16")
    user.open()
    page.set_input_files("[name=design]", tmp_path / "<b>two.json")
    assert "<b>two.json holds 2 designs" in page.inner_text(".toast:has([name=rank])")
    user.settle().choose("rank", "2")
    assert typemaps.linkage(design=user.download("design-file").path()).placement == designs[1].placement
    page.set_input_files("[name=design]", {"name": "notes.json", "mimeType": "text/plain", "buffer": b"milk"})
    assert "'notes.json' is not a design file" in page.inner_text(".tray .error") and user.value("family") == "rrrp"


def test_the_section_zooms_to_the_zone_that_meets_the_requirements(user, page):
    def share():
        user.settle("chart")
        return (
            page.locator("path.feasible").bounding_box()["width"]
            / page.locator(".chart .frame").bounding_box()["width"]
        )

    user.open(f"{IN_MM}&where=transmission_angle>=55&where=length_ratio<=5")
    assert share() < 0.1
    user.press("zoom")
    assert share() > 0.5 and re.search(r"input=[\d.]+:[\d.]+ ", user.command("chart")) and user.dimensions == LINKAGE
    user.press("unzoom")
    assert share() < 0.1


def placement_on_show(user, run):
    return user.settle().printed(run, "classify")["placement"]


def best_of_the_command(user, run, rank=1):
    placement = user.settle().printed(run, "synth")["designs"][rank - 1]["placement"]
    return {name: pytest.approx(at, abs=1e-3) for name, at in placement.items()}


def test_poses_are_placed_boxed_and_dragged_and_their_designs_follow(user, page, run):
    user.open().press("task-poses")
    box = page.locator(".canvas").bounding_box()

    def at(right, down):
        return box["x"] + right, box["y"] + down

    for x, y, aim in ((300, 260, (40, 0)), (285, 180, (40, -18)), (210, 95, (14, -40))):
        assert "Press where pose" in page.inner_text(".invitation")
        user.stroke(at(x, y), at(x + aim[0], y + aim[1]))
        user.settle()
    assert [user.value(f"pose-{index}-angle") for index in range(3)] == ["0", "24", "71"]
    assert placement_on_show(user, run) == best_of_the_command(user, run)

    x, y = user.handle("pose-0")
    user.press("draw-pivots_in")
    user.stroke((x - 20, y + 25), (x - 200, y - 40))
    user.drag("pose-1", 8, 4)
    user.press("design-2")
    shown = placement_on_show(user, run)
    assert shown == best_of_the_command(user, run, 2) and "--pivots-in" in user.command("synth")

    page.wait_for_selector("#solutions[aria-busy=false] .marker")
    place = user.place_in("solutions", 0.3, 0.3)
    page.mouse.click(*place)
    chosen = placement_on_show(user, run)
    assert chosen["input_pivot"] == shown["input_pivot"] and chosen["output_pivot"] != shown["output_pivot"]
    marker = page.locator("#solutions .marker").bounding_box()
    assert (marker["x"] + marker["width"] / 2, marker["y"] + marker["height"] / 2) == pytest.approx(place, abs=2)
    page.reload()
    user.settle("designs")
    assert placement_on_show(user, run) == chosen


def test_a_download_waits_for_the_design_of_the_poses_that_were_typed(user, page, run):
    user.open()
    user.pick("example", "Lid").hold("designs")
    canvas = page.locator(".canvas").bounding_box()
    handles = [each.bounding_box() for each in page.locator(".handle").all()]
    assert max(each["y"] + each["height"] / 2 for each in handles) < canvas["y"] + canvas["height"] - 4
    user.type("pose-1-angle", 30)
    page.click("[name=design-file]")
    page.wait_for_selector(".superseded")
    assert user.asked("design-file") == []
    with user.downloading() as arriving:
        user.release("designs")
    assert json.loads(arriving.value.path().read_text())["placement"] == best_of_the_command(user, run)

    user.enter(**{"pose-2-x": 0, "pose-2-y": 0, "pose-2-angle": 0})
    assert "repeats pose 1" in page.inner_text("#designs .error") and page.locator(".sketch").count() == 0
    page.set_viewport_size({"width": 390, "height": 700})
    assert page.locator(".error:visible").inner_text() == page.text_content("#designs .error")
    user.press("parts-files")
    assert "Nothing was made" in page.inner_text(".tray") and user.asked("parts-files") == []


def test_the_same_targets_can_be_opened_twice_and_awkward_designs_say_so(user, page, run):
    table = {"name": "lid.csv", "mimeType": "text/csv", "buffer": b"x,y,angle\n0,0,0\n-10,60,25\n-70,130,70\n"}
    user.open().hold("solutions")
    for _ in range(2):
        user.pick("example", "Lid").settle("designs")
        assert page.locator(".sketch").count() == 1
    awkward = [bool(design["awkward"]) for design in user.printed(run, "synth")["designs"]]
    assert any(awkward) and ["Awkward" in words for words in page.locator(".design").all_inner_texts()] == awkward
    for _ in range(2):
        with page.expect_request("**/api/designs"):
            page.set_input_files("[name=path]", table)
        user.settle("designs")
        assert page.locator(".sketch").count() == 1


def test_a_path_is_sketched_and_traced(user, page):
    user.open().hold("solutions")
    user.press("task-path")
    box = page.locator(".canvas").bounding_box()
    turns = np.linspace(0, 2 * np.pi, 25)
    user.stroke(*zip(box["x"] + 260 + 90 * np.cos(turns), box["y"] + 170 + 35 * np.sin(turns), strict=True))
    user.settle("designs")
    assert page.is_checked("[name=closed_path]") and page.get_attribute("[name=design-1]", "aria-pressed") == "true"
    traced, wanted = (page.locator(each).bounding_box() for each in (".coupler-curve", ".wanted"))
    assert traced == pytest.approx(wanted, abs=5)
    assert user.download("table").path().read_text().count("\n") == 25
