"""`classify --tolerance` and `--where`, and requirements that do arithmetic on measures."""

import json
from itertools import product

import numpy as np
import pytest

import typemaps
from tests.families import FAMILIES, random_parameters
from tests.search.pick.test_objectives import LEG, by_cosines

CENTRED = {"input": 20, "coupler": 80, "output": np.sqrt(4000), "ground": 100}  # a time ratio of 1


def copies(parameters, found, count=1500):
    rng, size = np.random.default_rng(3), len(found["on"])
    errors = np.vstack([list(product((-1, 0, 1), repeat=size)), rng.uniform(-1.5, 1.5, (count, size)).clip(-1, 1)])
    return parameters | {
        name: parameters[name] + found["size"] * at for name, at in zip(found["on"], errors.T, strict=True)
    }


@pytest.mark.parametrize("family", FAMILIES)
def test_ranges_hold_every_copy_and_slopes_match_differences(family):
    samples = random_parameters(family, np.random.default_rng(5), 400)
    kinds = typemaps.classify(family, **samples)
    large = np.min([np.abs(at) for at in samples.values()], axis=0) > 0.2
    index = np.flatnonzero(large & np.isin(kinds, ["C-R", "crank"]))[0]
    parameters = {name: float(at[index]) for name, at in samples.items()}
    linkage = typemaps.linkage(family, **parameters)
    found = linkage.to_dict(tolerance=0.002)["tolerance"]
    imperfect = copies(parameters, found)
    assert set(typemaps.classify(family, **imperfect)) == set(found["types"])
    for name, ends in found["measures"].items():
        if linkage.measures[name] is None or name == "tr_star_squared":
            continue
        values = typemaps.measure(family, name, **imperfect)
        assert ends == pytest.approx([values.min(), values.max()], rel=1e-6), name
        for parameter, slope in found["sensitivities"][name].items():
            pair = typemaps.measure(
                family, name, **parameters | {parameter: parameters[parameter] + np.array([-1e-5, 1e-5])}
            )
            assert slope == pytest.approx(np.diff(pair)[0] / 2e-5, rel=1e-3, abs=1e-6), (name, parameter)


def test_extremes_inside_the_box_count():
    where = ["time_ratio>=1.0001", "swing<=40"]
    found = typemaps.linkage("planar-4r", **CENTRED | {"coupler": 80.1}).to_dict(tolerance=0.5, where=where)[
        "tolerance"
    ]
    lengths = np.array([20, 80.1, CENTRED["output"], 100])
    at_corners = [by_cosines(*(lengths + error))[1] for error in product((-0.5, 0.5), repeat=4)]
    assert min(at_corners) > 1.0001
    assert found["measures"]["time_ratio"] == pytest.approx([1, max(at_corners)], abs=1e-6)
    broken, held = found["requirements"]
    assert (broken["holds"], held["holds"]) == (False, True)
    assert by_cosines(**broken["at"])[1] == pytest.approx(broken["worst"])
    assert np.abs(list(broken["at"].values()) - lengths).max() <= 0.5 + 1e-12


def test_a_crease_gives_its_steeper_side_and_a_jump_no_slope():
    found = typemaps.linkage("planar-4r", **CENTRED).to_dict(tolerance=0)["tolerance"]
    assert "time_ratio" in found["creases"] and "swing" not in found["creases"]
    rise = (by_cosines(**CENTRED | {"coupler": 80.001})[1] - 1) / 0.001
    assert abs(found["sensitivities"]["time_ratio"]["coupler"]) == pytest.approx(rise, rel=1e-3)
    folding = typemaps.linkage("planar-4r", input=1, coupler=2, output=3, ground=4).to_dict(tolerance=0.01)["tolerance"]
    assert folding["sensitivities"]["swing"]["input"] is None


def test_a_change_of_type_is_found_with_a_copy_that_shows_it(run):
    # (3 + 3) - (1 + 4) = 1, shared by four lengths.
    words = ["classify", "planar-4r", "input=1", "coupler=3", "output=3", "ground=4", "--where", "time_ratio<=9"]
    assert "The type stays C-R" in run(*words, "--tolerance", 0.249).stdout
    found = json.loads(run(*words, "--tolerance", 0.251, "--json").stdout)["tolerance"]
    assert found["types"] == ["C-R", "R-R"] and "time_ratio" in found["partly_undefined"]
    assert typemaps.classify("planar-4r", **found["type_changes"]["R-R"]) == "R-R"
    assert (found["requirements"][0]["holds"], found["requirements"][0]["worst"]) == (False, None)
    text = run(*words, "--tolerance", 0.251).stdout
    assert "time_ratio<=9 breaks at input=1.251 coupler=2.749 output=2.749 ground=4.251" in text


def test_the_range_is_that_of_the_designs_own_assembly():
    for branch, swing in ((1, 75.33), (-1, 67.21)):
        report = typemaps.linkage("rssr", branch=branch, **LEG).to_dict(tolerance=0.001, where="swing>=70")
        assert report["tolerance"]["measures"]["swing"] == pytest.approx([swing, swing], abs=0.15)
        assert report["requirements"][0]["holds"] == (branch == 1)


def test_axes_that_meet_can_miss_on_either_side():
    given = LEG | {"ground": 0, "input": 2, "coupler": 18}
    report = typemaps.linkage("rssr", **given).to_dict(tolerance=0.001)
    low, high = report["tolerance"]["measures"]["swing"]
    slopes = report["tolerance"]["sensitivities"]["swing"]
    assert abs(slopes["ground"]) > 0.1
    assert high - low == pytest.approx(0.002 * sum(abs(slopes[name]) for name in report["tolerance"]["on"]), rel=1e-3)


def test_requirements_are_checked_without_a_tolerance(run):
    words = ["classify", "rrrp", "input=25mm", "coupler=80mm", "--where", "stroke=5cm, stroke/input>2.1"]
    assert [each["holds"] for each in json.loads(run(*words, "--json").stdout)["requirements"]] == [True, False]
    assert "stroke/input>2.1  FAILS  stroke/input is 2" in run(*words).stdout
    assert "Give a tolerance below 25" in run(*words, "--tolerance", "1in", code=2).stderr


def test_a_linkage_that_cannot_connect_may_do_so_within_its_tolerance():
    found = typemaps.linkage("planar-4r", input=1, coupler=1, output=1, ground=3.1).to_dict(tolerance=0.05)["tolerance"]
    assert found["types"] == ["NC", "R-R"] and found["sensitivities"]["swing"] is None


def test_synthesis_takes_arithmetic_on_measures_but_no_target(run):
    task = [
        "synth",
        "planar-4r",
        "--function",
        "log10(x)",
        "--domain",
        "1:2",
        "--input-range",
        60,
        "--output-range",
        60,
    ]
    designs = json.loads(run(*task, "--where", "length_ratio*input<=9", "--json").stdout)["designs"]
    assert designs and all(each["measures"]["length_ratio"] * each["parameters"]["input"] <= 9 for each in designs)
    for words in (task, ["build", "planar-4r"], ["chart", "planar-4r", "input=0.5"]):
        assert "only `pick` and `classify` take" in run(*words, "--where", "swing=40", code=2).stderr
