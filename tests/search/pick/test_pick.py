import json
import re
from itertools import product

import numpy as np
import pytest
from scipy.optimize import linprog

import typemaps
from tests.families import kinds_of

LINKS = ("input", "coupler", "output", "ground")
HEADLINE = ["planar-4r", "ground=100", "--type", "C-R", "--where", "transmission_angle>=45", "--where", "swing>=40"]
ALLOWED = {
    "positive": lambda length: length > 0,
    "nonnegative": np.isfinite,
    "nonzero": lambda length: length != 0,
    "signed": np.isfinite,
    "angle": lambda angle: np.abs(angle) <= 360,
    "arc": lambda arc: (arc > 0) & (arc < 180),
}


def failures(design, where, stretch=1.0):
    """How many imperfect copies fail: at every corner, edge and face of the tolerance box, and scattered through it."""
    rng, count = np.random.default_rng(1), len(design.margin_on)
    scattered = np.clip(rng.uniform(-1, 1, (4000, count)) * rng.choice([1, 2, 4], (4000, 1)), -1, 1)
    errors = np.vstack([list(product((-1, 0, 1), repeat=count)), scattered]) * design.margin * stretch
    copies = design.parameters | {
        name: design.parameters[name] + error for name, error in zip(design.margin_on, errors.T, strict=True)
    }
    buildable = np.ones(len(errors), bool)
    for name, kind in kinds_of(design.family).items():
        if kind == "nonnegative":
            copies[name] = np.abs(copies[name])
        buildable &= ALLOWED[kind](copies[name])
    copies = {name: np.broadcast_to(value, len(errors))[buildable] for name, value in copies.items()}
    good = typemaps.classify(design.family, **copies) == design.type
    for text in where:
        name, comparison, level = re.split("(>=|<=)", text)
        value = typemaps.measure(design.family, name, **copies)
        good &= value >= float(level) if comparison == ">=" else value <= float(level)
    return len(errors) - good.sum()


@pytest.mark.parametrize(
    ("family", "kind", "where", "given"),
    [
        ("planar-4r", "C-R", ["min_transmission_angle>=45", "swing>=40"], {"ground": 100}),
        ("planar-4r", "C-R", ["time_ratio>=1.02"], {"ground": 100}),  # fails in a thin slab that corners straddle
        ("planar-4r", "C-R", ["swing>=59.9", "swing<=60.1"], {"ground": 100}),
        ("planar-4r", "R-R", [], {}),  # not convex
        ("rssr", "C-R", ["min_tr>=0.5"], {"skew": (0, 90), "input_offset": (-1, 1), "output_offset": (-1, 1)}),
        ("rssr", "C-R", ["tr_star_squared>=0.7"], {}),
        ("rssr", "R-R", [], {}),
        ("rrrp", "crank", ["stroke>=3", "time_ratio>=1.2"], {}),
        ("rrrp", "pi-rocker", [], {}),
        ("spherical-4r", "C-R", ["min_transmission_angle>=45", "max_transmission_angle<=135"], {}),
        ("rssp", "crank", ["min_tr>=0.6"], {}),
        ("rpspr", "R-C", [], {}),
        ("rpsc", "C-C", [], {}),
        ("r-cp-c", "C-C", [], {}),
        ("r-sg-c", "C-R", ["swing>=40"], {}),
        ("r-cp-c", "C-C", ["length_ratio>=10"], {"ground": (0, 2)}),  # undefined, and not infinite, without a ground
    ],
)
def test_margins_are_true_and_tight(family, kind, where, given):
    designs = typemaps.pick(family, type=kind, where=where, count=2, **given)
    assert len(designs) == 2
    assert designs[0].margin >= designs[1].margin > 0
    for design in designs:
        assert design.type == kind
        assert failures(design, where) == 0
    assert failures(designs[0], where, stretch=1.1) > 0


def best_margin(signs, ranges, ratio):
    """The largest cube in a Grashof cell, which is a linear programme in the four lengths and the margin."""
    rows = [
        sign * np.array(row) for sign, row in zip(signs, [(-1, 1, -1, 1), (-1, -1, 1, 1), (-1, 1, 1, -1)], strict=True)
    ]
    rows += [*np.eye(4), *(ratio * np.eye(4)[i] - np.eye(4)[j] for i in range(4) for j in range(4) if i != j)]
    return -linprog(
        [0, 0, 0, 0, -1], [[*-row, np.abs(row).sum()] for row in rows], [0] * len(rows), bounds=[*ranges, (0, None)]
    ).fun


@pytest.mark.parametrize(("kind", "signs"), [("C-R", (1, 1, 1)), ("C-C", (-1, -1, 1)), ("R-C", (1, -1, -1))])
@pytest.mark.parametrize(
    ("ranges", "ratio"),
    [
        ([(0, 3), (0, 3), (0, 3), (1, 1)], 100),
        ([(10, 90), (20, 150), (15, 110), (30, 80)], 3),
        ([(0, 0.003), (0.002, 0.002), (0, 0.003), (0.001, 0.001)], 4),
        ([(0, 1e4), (0, 1e4), (0, 1e4), (2, 2)], 2.5),
    ],
)
def test_margin_is_near_the_linear_programmes(kind, signs, ranges, ratio):
    given = {name: ends if ends[0] < ends[1] else ends[0] for name, ends in zip(LINKS, ranges, strict=True)}
    (design,) = typemaps.pick("planar-4r", type=kind, where=f"length_ratio<={ratio}", count=1, **given)
    assert 0.975 <= design.margin / best_margin(signs, ranges, ratio) <= 1
    assert all(low <= design.parameters[name] <= high for name, (low, high) in zip(LINKS, ranges, strict=True))


def test_margin_of_angles_is_in_degrees():
    # Double rockers fill the cube's central tetrahedron, whose faces are 45° from its centre in a sum of three angles.
    best = typemaps.pick("r-cp-c", type="double-rocker", count=1)[0]
    assert best.margin_on == ["skew", "cylinder_angle", "plane_angle"]
    assert 14.7 <= best.margin <= 15


def test_margin_of_one_linkage():
    # (3 + 3) - (1 + 4) = 1, shared by four lengths.
    (design,) = typemaps.pick("planar-4r", input=1, coupler=3, output=3, ground=4)
    assert 0.249 <= design.margin <= 0.25
    assert typemaps.pick("planar-4r", input=1, coupler=3, output=1, ground=3)[0].margin == 0


def test_requirements_on_parameters_hold_for_imperfect_parts():
    best = typemaps.pick(
        "rrrp", type="crank", where=["input>=20", "input+coupler<=100"], input=(0, 99), coupler=(0, 99)
    )[0]
    # input = 20 + m, coupler = input + 3m, and input + coupler + 2m = 100.
    assert best.margin == pytest.approx(60 / 7, rel=0.02)


def test_designs_are_distinct_tidy_repeatable_and_connected():
    designs = typemaps.pick("planar-4r", ground=100, count=12)
    assert designs == typemaps.pick("planar-4r", ground=100, count=12)
    assert len(designs) == 12
    assert [each.margin for each in designs] == sorted((each.margin for each in designs), reverse=True)
    assert "NC" not in {each.type for each in designs}
    points = np.array([list(each.parameters.values()) for each in designs])
    assert (points == points.round(1)).all()
    assert (np.abs(points[:, None] - points).max(axis=2) + 300 * np.eye(12)).min() >= 10
    assert typemaps.pick("planar-4r", type="NC", count=1)[0].type == "NC"


def test_one_narrow_range_still_gives_distinct_designs():
    designs = typemaps.pick("rrrp", input=10, coupler=(100, 101), offset=0)
    assert len({each.parameters["coupler"] for each in designs}) == 5


def test_json_feeds_other_commands(run):
    document = json.loads(run("pick", *HEADLINE, "--count", 1, "--json").stdout)
    assert (document["format"], document["family"]) == (1, "planar-4r")
    (design,) = document["designs"]
    assert list(design)[:7] == ["family", "parameters", "type", "measures", "margin", "margin_on", "length_unit"]
    report = json.loads(run("classify", "--design", "-", "--json", stdin=json.dumps(document)).stdout)
    assert (report["type"], report["measures"]) == ("C-R", design["measures"])


def test_text_says_what_was_searched(run):
    text = run("pick", "slider-crank", "--type", "crank", "offset=0").stdout
    assert "input=0:3 coupler=0:3 offset=0" in text
    assert "end of the range of coupler" in text


def test_names_what_binds_and_its_best_value(run):
    # A centred slider-crank has stroke 2·input and cos μ = input/coupler, so the stroke is at most 2·100·cos 60°.
    words = ["rrrp", "input=0:100", "coupler=0:100", "offset=0", "--type", "crank", "--where", "length_ratio<=50"]
    message = run("pick", *words, "--where", "min_transmission_angle>=60", "--where", "stroke>=250", code=1).stderr
    assert re.search(r"stroke>=250 binds: .* the best stroke reachable is 100\.", message)
    assert message.count("binds") == 1


def test_names_one_of_several_hopeless_requirements():
    with pytest.raises(typemaps.JobError, match=r"input>=5 binds: the best input reachable is 3\."):
        typemaps.pick("planar-4r", where=["input>=5", "output>=7"])


@pytest.mark.parametrize(
    ("words", "code", "message"),
    [
        (["rssr", "skew=90", "--type", "C-C"], 1, "the type binds"),
        (["planar-4r", "--type", "drag-link", "--where", "swing>=40"], 1, "undefined for C-C"),
        (["planar-4r", "input=1", "coupler=1", "output=1", "ground=10"], 1, "The types there are NC"),
        (["planar-4r", "--where", "sqrt(-input-1)>=1"], 1, "is undefined"),
        (["planar-4r", "--type", "crank-rocket"], 2, "Did you mean 'crank-rocker'"),
        (["planar-4r", "--count", "0"], 2, "from 1 to 50"),
        (["planar-4r", "count=3"], 2, "Unknown planar-4r parameter"),
        (["rssr", "input_offset=0:1", "--where", "tr_star_squared>=0.5"], 2, "needs input_offset=0"),
    ],
)
def test_refusals(run, words, code, message):
    result = run("pick", *words, "--json", code=code)
    assert message in result.stderr
    assert not result.stdout
