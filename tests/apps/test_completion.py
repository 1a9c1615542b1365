"""Completion with Tab, asked for as a shell asks."""

import os
import subprocess
import sys

import pytest
from click.testing import CliRunner

from typemaps._apps.cli import cli, completion
from typemaps._linkage.families import FAMILIES, SHIPPED, family_named
from typemaps._linkage.loads.reading import MATERIALS
from typemaps._maps.zones.partitions import PARTITIONS


def request(line):
    return {
        "_TYPEMAPS_COMPLETE": "bash_complete",
        "COMP_WORDS": f"typemaps {line}",
        "COMP_CWORD": str(line.count(" ") + 1),
    }


def offered(line):
    result = CliRunner().invoke(cli, prog_name="typemaps", env=request(line), catch_exceptions=False)
    return [word.removeprefix("plain,") for word in result.stdout.split()]


@pytest.mark.parametrize(
    ("line", "words"),
    {
        "c": "chart classify cad",
        "build rss": "rssr rssp",
        "classify j": "jansen",
        "cad pr": "press.toml",
        "pick mine/": "mine/leg.toml",
        "cad rrrp r": "",
        "classify press.toml --len": "--length-tolerance",
        "build rssr --re": "--region",
        "build rssr --divide-by s": "subtypes",
        "build rssr --cut a": "above",
        "build rssr --format png,st": "png,stl png,step",
        "cad rrrp --motor n": "nema17 n20",
        "cad rrrp --material st": "steel stainless",
        "classify --design x": "file,x",
    }.items(),
)
def test_what_is_offered(line, words, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine").mkdir()
    for name in ("press.toml", "press.csv", "mine/leg.toml"):
        (tmp_path / name).write_text("not read")
    assert [word.replace(os.sep, "/") for word in offered(line)] == words.split()


def test_its_lists_are_the_library_s(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert {family_named(name).name for name in offered("classify ")} == {*FAMILIES, *SHIPPED}
    assert list(completion.MATERIALS) == list(MATERIALS)
    assert set(completion.PARTITIONS) == set(PARTITIONS)


@pytest.mark.parametrize("line", ["", "classify "])
def test_it_imports_nothing_heavy(line):
    words = [sys.executable, "-X", "importtime", "-m", "typemaps"]
    done = subprocess.run(words, env=os.environ | request(line), capture_output=True, text=True, check=True)
    assert "plain," in done.stdout and " click" in done.stderr and "numpy" not in done.stderr
