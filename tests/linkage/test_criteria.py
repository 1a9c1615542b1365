"""Chung's concise criteria: each row that `families` prints, and the test that `classify` picks."""

import numpy as np
import pytest
from scipy.special import cosdg, sindg

import typemaps
from tests.linkage.oracle import RECORDS, every_family, random_batch, rows
from typemaps._linkage.equation.bimodal import Equation
from typemaps._linkage.equation.criteria import concise_test, conic

ANY, PARALLEL, SQUARE = [{}], [{"skew": 0}, {"skew": 180}], [{"skew": 90}, {"skew": -90}]


def table_2(p):
    return "(14) and (19)" if p["output"] * abs(sindg(p["skew"])) > p["ground"] else "(14)"


# For each row in a family's order: ways to have its dimensions, the criterion, and the inequality if it gives one.
ROWS = {
    "planar-4r": [
        (
            ANY,
            "(14)",
            lambda p: (
                abs(p["input"] - p["ground"]) >= abs(p["coupler"] - p["output"])
                and p["input"] + p["ground"] <= p["coupler"] + p["output"]
            ),
        )
    ],
    "rssr": [
        (PARALLEL, "(14)", None),
        ([{"ground": 0}], "starred (14)", None),
        ([{"output_offset": 0, "ground": lambda p: p["output"] * abs(sindg(p["skew"]))}], "(23)", None),
        ([{"input_offset": 0, "output_offset": 0}], table_2, None),
        ([way | {"output_offset": 0} for way in SQUARE], table_2, None),
    ],
    "rrrp": [(ANY, "(14)", lambda p: abs(p["coupler"]) >= abs(p["input"]) + abs(p["offset"]))],
    "spherical-4r": [(ANY, "starred (14)", None)],
    "rssp": [
        ([{"input_offset": 0}, *PARALLEL], "(14)", lambda p: p["coupler"] >= p["input"] + p["ground"]),
        (SQUARE, "(14)", lambda p: p["coupler"] >= np.hypot(p["input"] + p["ground"], p["input_offset"])),
        ([{"ground": 0}], "starred (14) and (19)", None),
    ],
    "rpspr": [],
    "rpsc": [(PARALLEL, "(14)", lambda p: abs(p["output"]) >= p["ground"] + abs(p["input"]))],
    "r-cp-c": [
        (
            ANY,
            "(14)",
            lambda p: all(
                abs(cosdg(p["cylinder_angle"] + way * p["skew"])) <= abs(sindg(p["plane_angle"])) for way in (1, -1)
            ),
        )
    ],
    "r-sg-c": [
        (PARALLEL, "(14)", lambda p: p["output"] <= abs(p["input"] - p["ground"])),
        ([{"input_offset": 0}, *SQUARE], "(14) and (19)", None),
        ([{"ground": 0}], "starred (14)", None),
    ],
}


@every_family
def test_each_printed_row_holds(family):
    printed = typemaps.families(family.name)[family.name]["criteria"]
    for row, (ways, criterion, inequality) in zip(printed, ROWS[family.name], strict=True):
        verdicts = set()
        for i, values in enumerate(rows(random_batch(family, 80, seed=1))):
            values |= {name: at(values) if callable(at) else at for name, at in ways[i % len(ways)].items()}
            found = concise_test(family.equation(values), family.closed_forms.chung_phase)
            motion = family.types[typemaps.classify(family.name, **values)][0]
            assert found["criterion"] == (criterion(values) if callable(criterion) else criterion), row
            assert all(word in row["test"] for word in found["criterion"].split()), row
            assert found["verdict"] == motion, values
            assert inequality is None or inequality(values) == (motion == "crank"), values
            verdicts.add(motion == "crank")
        assert verdicts == {True, False}, row


def test_no_criterion_applies_without_a_symmetry():
    for values in rows(random_batch(RECORDS["rssr"], 50, seed=2)):
        found = typemaps.linkage("rssr", **values).to_dict()["chung"]["input"]
        assert (found["criterion"], found["verdict"]) == (None, None)


@pytest.mark.parametrize("linear", [1, 0], ids=["general", "C4 = C5 = 0"])
def test_the_rotated_criteria_agree_with_a_sweep(linear):
    rng, angles, verdicts = np.random.default_rng(3), np.radians(np.arange(3600) / 10), set()
    for turn, a, b, c, d, e, f in rng.uniform(-1.5, 1.5, (200, 7)):
        x, y = np.cos(turn), np.sin(turn)  # the axis of symmetry
        equation = Equation((-a * y, a * x, 0), (b * x, b * y, c * linear), (d * x * linear, d * y * linear, e + f / 2))
        u, v, w = equation.at(angles)
        closes = u * u + v * v >= w * w
        found = concise_test(equation, 90)
        assert found["criterion"].startswith("rotated (14)")
        assert found["verdict"] == ("crank" if closes.all() else "rocker" if closes.any() else "none")
        verdicts.add(found["verdict"])
    assert verdicts == {"crank", "rocker", "none"}


def test_the_conic_of_a_single_term():
    assert conic(Equation((1, 0, 0), (0, 0, 0), (0, 0, 0)), 0) == (1, 0, 0, 0, 0, 0)
