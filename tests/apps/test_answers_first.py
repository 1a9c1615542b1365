"""A report leads with what was asked, fits a screen, and hides no caution."""

import json
import re

import pytest

FOUR_BAR = "planar-4r input=60 coupler=280 output=120 ground=300"


@pytest.mark.parametrize(
    ("line", "answer"),
    {
        FOUR_BAR: "crank: turns fully",
        f"{FOUR_BAR} --rpm 600 --load 10": "peak input torque",
        f"{FOUR_BAR} --rpm 600 --load 10 --material steel --section 30x10": "peak input torque",
        f"{FOUR_BAR} --turn 30,60,90": "travel",
        f"{FOUR_BAR} --length-tolerance 0.2 --where min_tr>=0.8": "The type stays C-R",
        f"{FOUR_BAR} --where swing>=70": "FAILS",
        f"{FOUR_BAR} --working-range 30:90": "working_swing",
        "planar-4r input=1 coupler=1 output=1 ground=5": "longer than the other three",
        "jansen": "crank: turns fully",
        "jansen --turn 90,180": "transmission angle",
    }.items(),
)
def test_classify_answers_at_the_top_of_one_screen(run, line, answer):
    lines = run("classify", *line.split()).stdout.splitlines()
    assert answer in " ".join(lines[:8])
    assert len(lines) <= 24 and max(map(len, lines)) <= 100
    assert not re.search("Barker|Chung|Sensitivities", " ".join(lines))


def test_the_table_of_poses_holds_the_figures_of_the_json(run):
    words = ["classify", *FOUR_BAR.split(), "--turn", "30,60", "--rpm", 60, "--load", 1]
    text = run(*words).stdout
    for pose in json.loads(run(*words, "--json").stdout)["poses"]:
        row = " ".join(line for line in text.splitlines() if line.startswith(f"   {pose['turn']:g}°"))
        assert f"{pose['output']:.4f}°" in row and f"{pose['input_torque']:.6g} N·m" in row
        assert "{:.6g},{:.6g}".format(*pose["joints"]["output_pin"]) in row


def test_no_caution_waits_for_explain(run):
    words = ["classify", "planar-4r", "input=1", "coupler=2", "output=1", "ground=2", "--turn", 180, "--load", 1]
    text, report = " ".join(run(*words).stdout.split()), json.loads(run(*words, "--json").stdout)
    notes = report["notes"] + report["drive"]["notes"]
    assert len(notes) >= 3 and all(note in text for note in notes)
    assert "on a boundary" in text and "cannot drive the output at 180°" in text


@pytest.mark.parametrize(
    ("asked", "measures"),
    [
        ("", "transmission_angle swing time_ratio"),
        ("--where 2*min_tr>=1 --maximize swing", "min_tr swing"),
    ],
)
def test_pick_shows_the_measures_that_were_named(run, asked, measures):
    text = run("pick", *FOUR_BAR.split(), *asked.split()).stdout
    assert text.splitlines()[2].split() == ["type", "margin", *measures.split()]


@pytest.mark.parametrize("job", ["planar-4r --pose 0,0,0 --pose 9,60,25 --pose 70,130,70", "stephenson-3 --dwell 90"])
def test_a_bound_on_clearance_names_what_it_needs(run, job):
    assert "It needs --body and --avoid" in run("synth", *job.split(), "--where", "clearance>=3", code=2).stderr
