"""The generated pages are up to date, and the page of JSON keys agrees with what real jobs write."""

import json
import re
from functools import cache
from pathlib import Path

import pytest

from docs.write_reference import RECORDS, pages
from typemaps._linkage.designs.drive import EFFORTS

ROOT = Path(__file__).parents[1]
SECTIONS = {"build": "map.json", "chart": "chart.json", "cad": "motion.json", "classify table": "classify --table"}
# Their keys are the names of parameters, measures, joints, regions or files.
BY_NAME = {
    *("parameters", "fixed", "origin", "u_axis", "v_axis", "coefficients", "factors", "at", "measures", "types"),
    *("placement", "joints", "velocities", "accelerations", "joint_forces", "peak_joint_forces", "levels", "stacks"),
    *("regions", "files", "checksums", "families", "definitions", "cells", "units"),
}


@cache
def sources():
    return {path: path.read_text(encoding="utf-8") for path in (ROOT / "typemaps").rglob("*.py")}


def names_in(text):
    return set(re.findall(r"`(\w+)`", text))


@cache
def documented():
    """Section -> each of its top-level keys -> the keys that are named within that."""
    found = {}
    for section in (ROOT / "docs/reference/json.md").read_text(encoding="utf-8").split("\n## ")[1:]:
        top, *parts = section.split("\n### ")
        rows = re.findall(r"^\| (`.*?) \| (.*)", top, re.MULTILINE)
        keys = {key: names_in(meaning) for names, meaning in rows for key in names_in(names)}
        found[top.split("\n")[0]] = keys | {part.split("`")[1]: names_in(part) for part in parts}
    return found


@cache
def written():
    """Section -> the paths of the keys that the recorded jobs write. Other tests hold those records to real output."""
    lines = (ROOT / "tests/released/interface.txt").read_text(encoding="utf-8").splitlines()
    paths = [line.removeprefix("json ") for line in lines if line.startswith("json ")]
    answers = json.loads((ROOT / "tests/released/answers.json").read_text(encoding="utf-8"))
    paths += [job + path for job, values in answers.items() for path in values if not path.startswith("/mjcf")]
    found = {}
    for job, *keys in (re.sub(r"/\d+(?=/|$)", "", path).split("/") for path in paths):
        command = job if job in SECTIONS else job.split()[0]
        found.setdefault(SECTIONS.get(command, command), set()).add(tuple(keys))
    return found


def test_the_pages_are_as_the_script_writes_them():
    for path, text in pages().items():
        assert path.read_text(encoding="utf-8") == text, "Run python docs/write_reference.py"


def test_the_script_reads_every_docstring_with_keys():
    assert sum(text.count(" Keys:\n") for text in sources().values()) == len(" ".join(RECORDS.values()).split())


@pytest.mark.parametrize("section", [*SECTIONS.values(), "classify", "pick", "synth", "families"])
def test_every_key_that_a_job_writes_is_in_its_section(section):
    design = documented()["A design"]
    keys = documented()["Every record"] | (design if section in ("classify", "motion.json") else {})
    keys |= documented()[section]
    of_design = set(design).union(*design.values())
    missing = set()
    for top, *nested in filter(None, written()[section]):
        named = keys.get(top, set()) | (of_design if top in ("designs", "assemblies") else set())
        unknown = [key for above, key in zip([top, *nested], nested, strict=False) if above not in BY_NAME]
        unknown = [] if "sensitivities" in nested[:-1] else unknown  # by measure, and then by parameter
        missing |= {f"{top}/{key}" for key in unknown if key not in named} if top in keys else {top}
    assert len(written()[section]) > 15
    assert missing == set()


def test_every_documented_key_is_written_by_a_job_or_spelled_in_the_code():
    real = {key for paths in written().values() for path in paths for key in path}
    real |= {name for text in sources().values() for name in re.findall(r'(?<=")\w+(?=")|(?<=\n    )\w+(?=: )', text)}
    named = {name for keys in documented().values() for key, nested in keys.items() for name in (key, *nested)}
    assert named - real - {f"peak_{name}" for name in EFFORTS} == set()
