"""`or`, `not`, arithmetic and functions, against the same logic done in numpy on the measures."""

import math

import numpy as np
import pytest

import typemaps
from tests.maps.zones import is_polyhedral, meets, zone
from typemaps import InputError, JobError

CRANK_ROCKER = {"input": 1, "coupler": 3, "output": 3, "ground": 4}  # swings by 39.02°
LOGIC = {
    "swing<=30 or swing>=90": lambda p: (p["swing"] <= 30) | (p["swing"] >= 90),
    "not swing>=40": lambda p: ~(p["swing"] >= 40),
    "not (time_ratio>1.2 or input>2)": lambda p: ~((p["time_ratio"] > 1.2) | (p["input"] > 2)),
    "input<1 or output<1 and swing>50": lambda p: (p["input"] < 1) | ((p["output"] < 1) & (p["swing"] > 50)),
    "input<1 or output<1, swing>50": lambda p: ((p["input"] < 1) | (p["output"] < 1)) & (p["swing"] > 50),
    "NOT 20<=swing<=80 && !type=NC": lambda p: ~((p["swing"] >= 20) & (p["swing"] <= 80)) & (p["type"] != "NC"),
    "drag-link || (input+output)>(5)": lambda p: (p["type"] == "C-C") | (p["input"] + p["output"] > 5),
    "abs(swing-95)<=10": lambda p: np.abs(p["swing"] - 95) <= 10,
    "1/(swing-50)<0.02": lambda p: 1 / (p["swing"] - 50) < 0.02,
    "swing/time_ratio>=40": lambda p: p["swing"] / p["time_ratio"] >= 40,
    "not swing*input>=40": lambda p: ~(p["swing"] * p["input"] >= 40),
    "max(swing,40*time_ratio)<=60": lambda p: np.maximum(p["swing"], 40 * p["time_ratio"]) <= 60,
    "3-2*abs(input-output)>max(output,1)": lambda p: 3 - 2 * abs(p["input"] - p["output"]) > p["output"].clip(1),
    "not max(sqrt(input-1),output)>=1": lambda p: ~(np.maximum(np.sqrt(p["input"] - 1), p["output"]) >= 1),
}


def recorded(family, asked):
    """The texts under which a report lists the requirements."""
    linkage = typemaps.linkage(family, **CRANK_ROCKER, **({"skew": 30} if family == "rssr" else {}))
    return [each["text"] for each in linkage.to_dict(where=asked)["requirements"]]


@pytest.mark.parametrize("name", ["planar-4r", "rssr"])
@pytest.mark.parametrize("text", LOGIC)
def test_text_function_and_region_agree_with_numpy(name, text):
    region, space = zone(name, text)
    points = np.random.default_rng(1).uniform(*space.box, (1500, 3))
    values = space.values(points)
    with np.errstate(all="ignore"):
        expected = LOGIC[text](typemaps.tabulate(name, **values))
    assert 0 < expected.sum() < len(points)
    assert (region.contains(points) == expected).all()
    written = " and ".join(recorded(name, text))
    for asked in (text, written, *([] if "type" in text or "drag" in text else [LOGIC[text]])):
        assert (meets(name, asked, values) == expected).all()


def test_arithmetic_is_reduced_to_planes_and_bounds():
    assert is_polyhedral(zone("planar-4r", "abs(input-output)<max(coupler,1)")[0])
    names = {getattr(leaf, "name", "") for leaf in zone("planar-4r", "type=C-R and abs(2*swing-190)<=2")[0].leaves()}
    assert {"swing 94", "swing 96"} <= names


@pytest.mark.parametrize(
    ("function", "texts"),
    [
        (lambda p: p["input"] + p.coupler <= 4, ["input+coupler<=4"]),
        (lambda crank, swing: 1 < crank < 2 and swing >= 40, ["input>1", "input<2", "swing>=40"]),
        (lambda **p: p["input"] > 2 or np.abs(p["output"] - 1) < 0.5, ["input>2 or abs(output-1)<0.5"]),
        (lambda input: math.floor(input) == 1, ["function()"]),
    ],
)
def test_a_function_is_recorded_as_text(function, texts):
    assert recorded("planar-4r", function) == texts


def test_a_function_that_mixes_up_an_array_is_called_for_each_linkage():
    values = {"input": np.array([1, 3.0]), "coupler": 1.0, "output": np.array([1, 1.0]), "ground": 1.0}
    assert meets("planar-4r", lambda p: np.linalg.norm([p.input, p.output]) < 2, values).tolist() == [True, False]


@pytest.mark.parametrize(
    ("where", "reason"),
    [
        (lambda p: p["input"] - 2, "True or False"),
        (lambda p: p["inptu"] < 2, "Did you mean 'input'"),
        (lambda p: 1 / 0, "line .* ZeroDivisionError"),
        (lambda input, stroke: input < stroke, "Unknown name 'stroke'"),
        ("swing=40 or swing=60", "exact target"),
        ("(swing>40 or input<1", "Match the brackets"),
        ("|swing-95|<=1", "abs"),
        ("not " * 30 + "input<1", "too deeply"),
        ("type=C-X", "Unknown planar-4r type"),
        (4, "text such as"),
    ],
)
def test_refusals(where, reason):
    with pytest.raises(InputError, match=reason):
        typemaps.pick("planar-4r", where=where)


def test_classify_lists_the_parts_and_follows_a_choice_through_a_tolerance(run):
    linkage = typemaps.linkage("planar-4r", **CRANK_ROCKER)
    report = linkage.to_dict(where=["swing<=39.5 or swing>=39.4", "swing<=39.5 or swing>=39.8"], tolerance=0.05)
    assert [each["holds"] for each in report["requirements"]] == [True, True]
    assert report["requirements"][0]["parts"][0]["value"] == pytest.approx(39.02, abs=0.01)
    covered, gap = report["tolerance"]["requirements"]
    assert covered["holds"] and not gap["holds"]
    assert 39.5 < typemaps.measure("planar-4r", "swing", **gap["at"]) < 39.8
    words = [f"{name}={at}" for name, at in CRANK_ROCKER.items()]
    printed = run("classify", "planar-4r", *words, "--where", "not swing>30", "--tolerance", 0.01).output
    assert "FAILS" in printed and "swing is 39.0" in printed


@pytest.mark.parametrize(
    ("where", "by_numpy"),
    [
        (
            "(swing<=20 or swing>=100) and not input<0.3",
            lambda p: ((p["swing"] <= 20) | (p["swing"] >= 100)) & (p["input"] >= 0.3),
        ),
        (lambda p: round(p.input, 1) == 0.4, lambda p: p["input"].round(1) == 0.4),
    ],
)
def test_pick_keeps_it_throughout_the_margin(where, by_numpy):
    (design,) = typemaps.pick("planar-4r", type="C-R", where=where, count=1)
    errors = np.random.default_rng(0).choice([-1, -0.3, 0.3, 1], (4, 300)) * design.margin
    copies = {name: at + error for (name, at), error in zip(design.parameters.items(), errors, strict=True)}
    assert design.margin > 0.01 and by_numpy(typemaps.tabulate("planar-4r", **copies)).all()


def test_pick_says_when_no_choice_can_hold():
    with pytest.raises(JobError, match="cannot hold for C-C"):
        typemaps.pick("planar-4r", type="C-C", where="swing<10 or swing>50")


def test_synth_takes_choices_and_functions():
    points = [(0, 0), (30, 20), (60, 45)]
    for where in ("length_ratio<=1.01 or working_transmission_angle>=50", lambda p: p.working_transmission_angle >= 50):
        designs = typemaps.synth("planar-4r", points=points, where=where, top=2).designs
        assert all(each.measures["working_transmission_angle"] >= 50 for each in designs)
