"""Bookmarks and what each showed: of commit 047a721 in explorer.json, with the keys of its answers, and of c8e73d4."""

import json
import re
from pathlib import Path

import numpy as np
import pytest
from shapely import LineString, Point

import typemaps
from tests.apps.explorer.asking import answer, edited, opened
from tests.released.test_promises import keys

RECORD = json.loads(Path(__file__).with_name("explorer.json").read_text(encoding="utf-8"))
LATER = json.loads(Path(__file__).with_name("bookmarks.json").read_text(encoding="utf-8"))


def size_of_parts(bookmark, command):
    """The factor by which its command scaled the parts, and that command without it."""
    family = typemaps.families()[command.split()[2]]["parameters"]
    lengths = {name: abs(at) for name, at in bookmark["parameters"].items() if family[name]["unit"] == "length"}
    if not (lengths and (size := re.search(r" --ground-length (\S+)", command))):
        return 1, command
    return float(size[1]) / (lengths.get("ground") or max(lengths.values())), command.replace(size[0], "")


@pytest.mark.parametrize("bookmark", RECORD["bookmarks"], ids=lambda bookmark: bookmark["query"][:70])
def test_a_bookmark_shows_what_it_showed(bookmark):
    """At the size of its parts. Scaled back, it gives the very commands that it gave."""
    sized = opened(bookmark["query"])
    factor, command = size_of_parts(bookmark, bookmark["commands"]["cad"])
    view = edited(sized, "scale", text=repr(1 / factor)) if factor != 1 else sized
    linkage = view["linkage"]
    assert (linkage["type"], linkage["parameters"]) == (bookmark["type"], pytest.approx(bookmark["parameters"]))
    assert {axis["name"]: [axis["min"], axis["max"]] for axis in view["axes"]} == bookmark["axes"]
    commands = {name: re.sub(r" --(branch|angle) \S+", "", view["commands"][name]) for name in bookmark["commands"]}
    commands["pick"] = commands["pick"].replace("rrrp input=0:3 coupler=0:3", "rrrp")  # it gave negative lengths
    respelled = {name: line.replace("--regions", "--divide-by") for name, line in bookmark["commands"].items()}
    assert commands == respelled | {"cad": command}
    for angle, output in bookmark["poses"]:  # of the assembly that it showed first
        circuit = linkage["motion"]["circuits"][0]
        poses = [(np.array(circuit["input"]) - angle + 180) % 360 - 180, np.array(circuit["output"]) - output]
        assert LineString(np.transpose(poses)).distance(Point(0, 0)) < 0.02
    assert opened(view["address"]) == view


@pytest.mark.parametrize("job", RECORD["answers"])
def test_no_route_has_lost_a_key(job):
    found = set(keys("", {"result": answer(job, **RECORD["request"]), "warnings": []}))
    assert set(RECORD["answers"][job]) - found == set()


@pytest.mark.parametrize("bookmark", LATER, ids=lambda bookmark: bookmark["address"][:70])
def test_a_later_bookmark_shows_its_linkage_and_makes_its_parts(bookmark):
    factor, command = size_of_parts(bookmark, bookmark["cad"])
    view, units = opened(bookmark["address"]), typemaps.families()[command.split()[2]]["parameters"]
    sized = {
        name: at * factor if units[name]["unit"] == "length" else at for name, at in bookmark["parameters"].items()
    }
    assert view["linkage"]["parameters"] == pytest.approx(sized, rel=1e-11)
    assert all(view["linkage"][key] == bookmark[key] for key in ("type", "branch", "placement"))
    values = view["linkage"]["parameters"]
    typed = re.sub(
        r"(\w+)=\S+", lambda word: f"{word[1]}={values[word[1]]:.12g}" if word[1] in values else word[0], command
    )
    assert view["commands"]["cad"] == typed
