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


def reload(user, _):
    user.page.reload()


EDITS = [type_a_dimension, slide_a_dimension, drag_a_joint, click_the_chart, change_the_family, scale, undo]


def test_the_screen_the_command_and_the_download_agree_all_along_a_random_walk(user, page, run):
    chance = random.Random(1)
    walk = [*islice(cycle(EDITS), STEPS - 1), reload]
    chance.shuffle(walk)
    user.open()
    visited = set()
    for step, edit in enumerate(walk):
        edit(user, chance)
        shown, where = user.settle().dimensions, f"step {step}, {edit.__name__}: {page.url}"
        printed, saved = user.printed(run, "classify"), json.loads(user.download("design-file").path().read_text())
        for report in (printed, saved):
            assert report["parameters"] == pytest.approx(shown, rel=1e-5, abs=1e-6), where
            assert (report["family"], report["type"]) == (user.value("family"), user.type_shown), where
        assert saved.get("branch") == printed.get("branch"), where
        assert user.type_shown == typemaps.classify(saved["family"], **saved["parameters"]), where
        visited.add(tuple(shown.values()))
    assert len(visited) > STEPS / 2
