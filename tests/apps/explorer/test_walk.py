"""After any edits at all, the screen, the command shown and the saved design are of one linkage."""

import json
import random
from itertools import cycle, islice

import pytest

import typemaps

STEPS = 25
FAMILIES = ["planar-4r", "rrrp", "rssr", "spherical-4r"]


def type_a_dimension(user, chance):
    name, value = chance.choice([each for each in user.dimensions.items() if each[1]])
    user.enter(**{name: f"{value * chance.uniform(0.85, 1):.4g}"})


def slide_a_dimension(user, chance):
    user.page.press(f"[name={chance.choice(list(user.dimensions))}-slider]", chance.choice(["ArrowUp", "ArrowDown"]))


def drag_a_joint(user, chance):
    joints = user.page.locator("[data-handle]").evaluate_all("(all) => all.map((each) => each.dataset.handle)")
    if joints:
        user.drag(chance.choice(joints), chance.uniform(8, 25), chance.uniform(-25, 25))


def click_the_chart(user, chance):
    user.click_chart(chance.uniform(0.2, 0.6), chance.uniform(0.3, 0.7))


def change_the_family(user, chance):
    user.choose("family", chance.choice([name for name in FAMILIES if name != user.value("family")]))


def scale(user, chance):
    user.scale(chance.choice([0.5, 1.7, 3]))


def undo(user, _):
    if user.page.is_enabled("[name=undo]"):
        with user.page.expect_request("**/api/view"):
            user.press("undo")


def hang_a_dyad(user, chance):
    user.choose("family", "planar-4r")
    x, y = user.handle("coupler_point")
    user.draw("dyad", (x, y), (x + chance.uniform(90, 150), y - chance.uniform(0, 40)))
    assert "FG" in user.dimensions


def add_a_load(user, chance):
    x, y = user.handle(chance.choice("BCEG"))
    user.draw(chance.choice(["forces", "springs"]), (x, y), (x + 45, y - 45))
    assert user.command("drive")


def choose_an_axis(user, chance):
    user.press(f"{chance.choice(list(user.dimensions))}-axis")


def choose_the_output(user, chance):
    user.choose("output-port", chance.choice(["point E", "link tie"]))


def reload(user, _):
    user.page.reload()


EDITS = [type_a_dimension, slide_a_dimension, drag_a_joint, click_the_chart, change_the_family, scale, undo]
OF_A_SIX_BAR = [add_a_load, choose_an_axis, choose_the_output, drag_a_joint, type_a_dimension, scale]


def test_the_screen_the_command_and_the_download_agree_all_along_a_random_walk(user, page, run, tmp_path):
    chance = random.Random(1)
    walk = [*islice(cycle(EDITS), STEPS - 1), reload]
    chance.shuffle(walk)
    walk += [hang_a_dyad, *OF_A_SIX_BAR, undo, reload]
    user.open()
    visited = set()
    for step, edit in enumerate(walk):
        edit(user, chance)
        shown, where = user.settle().dimensions, f"step {step}, {edit.__name__}: {page.url}"
        download = user.download("design-file")
        download.save_as(file := tmp_path / download.suggested_filename)  # which a six-bar's command reads
        saved = json.loads(run("classify", file, "--json").stdout if file.suffix == ".toml" else file.read_text())
        printed = user.printed(run, "drive" if page.locator("[data-command=drive]").count() else "classify")
        for report in (printed, saved):
            lengths = {name: at for name, at in report["parameters"].items() if not name.startswith("spring")}
            assert lengths == pytest.approx(shown, rel=1e-5, abs=1e-6), where
            assert (report["family"], report["type"]) == (user.value("family"), user.type_shown), where
        assert saved.get("branch") == printed.get("branch"), where
        family = file if file.suffix == ".toml" else saved["family"]
        assert user.type_shown == typemaps.classify(family, **saved["parameters"]), where
        visited.add(tuple(shown.values()))
    assert len(visited) > STEPS / 2
