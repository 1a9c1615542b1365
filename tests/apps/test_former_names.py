"""Every option that was renamed still answers to its former name, which is never shown."""

import re

import pytest

import typemaps
from typemaps._apps.cli import cli

LINKAGE = {"input": 20, "coupler": 60, "output": 60, "ground": 80}
NAMES = {"accuracy": "tolerance", "length-tolerance": "tolerance", "divide-by": "regions", "pair": "point"}


@pytest.mark.parametrize(
    "line",
    [
        "build rrrp --accuracy 1 --divide-by=input --format json",
        "chart rrrp offset=1 --accuracy=0.01 --divide-by input --format json",
        "classify rrrp input=20 coupler=60 --length-tolerance 0.2",
        "pick rrrp input=20 coupler=60 offset=0 --length-tolerance 0.2",
        "synth rrrp --pair 30,100 --pair=60,112 --pair 90,118 --top 1",
    ],
    ids=lambda line: line.split()[0],
)
def test_a_former_flag_does_the_same(run, line):
    former = re.sub("|".join(NAMES), lambda name: NAMES[name[0]], line)
    assert run(*former.split()).stdout == run(*line.split()).stdout


@pytest.mark.parametrize("name", cli.list_commands(None))
def test_help_shows_no_former_flag(run, name):
    assert not re.search(r"--(tolerance|regions|point)\b", run(name, "--help").output)


def test_a_value_is_not_respelled_and_two_spellings_are_a_repeat(run):
    words = ["--title", "--regions", "--no-best", "--regions", "input"]
    assert cli.get_command(None, "chart").respelled(words) == [*words[:3], "--divide-by", "input"]
    assert cli.get_command(None, "explore").respelled(["--regions=input"]) == ["--divide-by=input"]
    twice = run("classify", "rrrp", "input=20", "coupler=60", "--tolerance", 1, "--length-tolerance", 2)
    assert "--length-tolerance is given more than once" in twice.stderr and "±2 " in twice.stdout


def test_a_former_keyword_does_the_same():
    for call, accuracy, fixed in ((typemaps.build, 1, {}), (typemaps.chart, 0.01, {"offset": 1})):
        found = call("rrrp", accuracy=accuracy, divide_by="input", **fixed).to_dict()
        assert found["tolerance"] == accuracy and "I-C" in found["regions"]
        assert call("rrrp", tolerance=accuracy, regions="input", **fixed).to_dict() == found
    linkage = typemaps.linkage("planar-4r", **LINKAGE)
    assert linkage.to_dict(tolerance=0.2) == linkage.to_dict(length_tolerance=0.2) != linkage.to_dict()
    for name in ("tolerance", "length_tolerance"):
        with pytest.raises(typemaps.JobError, match="±9"):
            typemaps.pick("planar-4r", type="C-R", **LINKAGE, **{name: 9})
    pairs = [(30, 100), (60, 112), (90, 118)]
    assert typemaps.synth("rrrp", points=pairs).to_dict() == typemaps.synth("rrrp", pairs=pairs).to_dict()
    with pytest.raises(typemaps.InputError, match="partition 'neither'"):
        typemaps.explore(regions="neither", browser=False)
    with pytest.raises(typemaps.InputError, match="Give only one"):
        typemaps.build("rrrp", tolerance=1, accuracy=1)
