"""Round numbers, right angles, kites and very unequal lengths: where formulas meet their edge cases."""

import json
from fractions import Fraction
from itertools import product

import numpy as np
import pytest

import typemaps
from tests.linkage import oracle
from tests.linkage.oracle import RECORDS, every_family, rows, size_of, within

LINKS = ("input", "coupler", "output", "ground")
FLAT = {"skew": 0.0, "input_offset": 0.0, "output_offset": 0.0}
ROUND = {
    "positive": [1, 2, 3, 4],
    "nonnegative": [0, 1, 2, 3],
    "nonzero": [-3, -2, -1, 1, 2, 3],
    "signed": [-1, 0, 0, 0, 1, 2, 3],
    "angle": [0, 0, 90, 90, 180, -90, 30, 45, 60, 120],
    "arc": [30, 60, 90, 90, 120, 150],
}


def round_linkages(family, count):
    rng = np.random.default_rng(0)
    for values in rows({p.name: rng.choice(ROUND[p.kind], count).astype(float) for p in family.parameters}):
        if not any(test(values) for test, _ in family.singular):
            yield values


def assert_same_motion(report, other, factor=1.0):
    """Whatever should not depend on the unit of length, which is `factor` times larger in the other."""
    for key in ("type", "boundary", "assembly_modes", "working_modes", "input_subtype", "output_subtype"):
        assert report[key] == other[key], (key, report["parameters"])
    for side in ("input", "output"):
        slides = report[side]["motion"] == "slider"
        ends = np.ravel(other[side]["ranges"]) / (factor if slides else 1)
        assert len(report[side]["ranges"]) == len(other[side]["ranges"]), report["parameters"]
        assert within([(end, end) for end in ends], report[side]["ranges"], not slides, 1e-6).all(), report[
            "parameters"
        ]
    assert report["change_points"] == pytest.approx(other["change_points"], abs=1e-2), report["parameters"]
    for name in report["measures"].keys() & other["measures"].keys():
        found, expected = np.array([other["measures"][name], report["measures"][name]], float)
        found /= factor if name in ("stroke", "peak_speed_ratio") and "stroke" in report["measures"] else 1
        assert found == pytest.approx(expected, rel=1e-4, abs=1e-5, nan_ok=True), (name, report["parameters"])


@every_family
def test_round_numbers_give_reports_that_agree_with_themselves_and_the_joints(family):
    for values in round_linkages(family, 25):
        check_round_linkage(family, values)


def check_round_linkage(family, values):
    linkage, size = typemaps.linkage(family.name, **values), size_of(family, values) or 1
    report = json.loads(json.dumps(linkage.to_dict(), allow_nan=False))
    for side in ("input", "output"):
        motion, ranges = report[side]["motion"], report[side]["ranges"]
        assert (motion == "crank") == (ranges == [[-180, 180]]) and (motion == "none") == (not ranges), values
        assert all(end > start and (motion == "slider" or -180 <= start < 180) for start, end in ranges), values
        assert motion != "rocker" or sum(end - start for start, end in ranges) < 360, values
        assert not report["chung"][side] or report["chung"][side]["verdict"] in (None, motion), values
    assert report["reasons"] and (report["boundary"] or not report["change_points"]), values
    assert within(linkage.input_ranges, report["change_points"]).all(), values
    for pose in linkage.circuits(24):
        assert np.abs(family.structure.gap(values, pose.input, pose.output)).max() <= 1e-9 * size, values
        assert within(linkage.output_ranges, pose.output, not family.sliding, 1e-4).all(), values
    if not report["boundary"]:
        batch = {name: np.array([value]) for name, value in values.items()}
        inputs, _, closes, _ = oracle.sweep(family, batch, 35)
        assert within(linkage.input_ranges, inputs[closes[0]]).all(), values

    typed = typemaps.linkage(family.name, **oracle.scaled(family, values, 0.07)).to_dict()
    assert_same_motion(report, typed, 0.07)


def test_the_rssr_at_no_skew_is_the_planar_four_bar():
    for lengths in product([0.1, 0.2, 0.3], [0.1, 0.2, 0.3], [0.1, 0.2, 0.4], [0.1, 0.2]):
        values = dict(zip(LINKS, lengths, strict=True))
        planar, spatial = typemaps.linkage("planar-4r", **values), typemaps.linkage("rssr", **values, skew=0)
        assert_same_motion(planar.to_dict(), spatial.to_dict())
    batch = oracle.random_batch(RECORDS["planar-4r"], 5000, seed=1)
    for skew in (0, 180, -360):
        assert (typemaps.classify("rssr", **batch, skew=skew) == typemaps.classify("planar-4r", **batch)).all()


def lopsided_change_points(ratio, count=3000):
    """Lengths in hundredths, some `ratio` times longer, of which two add up to the other two, or three to one."""
    rng = np.random.default_rng(2)
    three = rng.integers(50, 100, (3, count)) + ratio * rng.integers(50, 100, count) * rng.integers(0, 2, (3, count))
    fourth = np.abs((three * rng.choice([-1, 1], three.shape)).sum(axis=0))
    return rng.permuted(np.vstack([three, fourth])[:, fourth >= 50], axis=0) / 100


@pytest.fixture
def on_boundary(tmp_path):
    def column(family, values, **fixed):
        np.savetxt(
            tmp_path / "lengths.csv", np.transpose([*values.values()]), "%s", ",", header=",".join(values), comments=""
        )
        return [row["boundary"] for row in typemaps.classify_table(family, tmp_path / "lengths.csv", **fixed)]

    return column


@pytest.mark.parametrize("ratio", [1, 10, 100, 300])
def test_typed_change_points_are_found_by_the_general_test(ratio, on_boundary):
    values = dict(zip(LINKS, lopsided_change_points(ratio), strict=True))
    assert set(on_boundary("planar-4r", values)) == set(on_boundary("rssr", values, **FLAT)) == {True}
    assert (typemaps.classify("rssr", **values, skew=0) == typemaps.classify("planar-4r", **values)).all()


@pytest.mark.parametrize(("ratio", "miss"), [(1, 1e-9), (100, 1e-7), (1000, 1e-5), (10_000, 1e-3)])
def test_a_near_miss_is_no_change_point_however_unequal_the_lengths(ratio, miss, on_boundary):
    lengths = lopsided_change_points(ratio)
    lengths[0] += miss * (-1) ** np.arange(lengths.shape[1])
    lengths[1] += miss / 3  # so that a kite is missed too
    values = dict(zip(LINKS, lengths, strict=True))
    assert set(on_boundary("rssr", values, **FLAT)) == {False}
    assert (typemaps.classify("rssr", **values, skew=0) == typemaps.classify("planar-4r", **values)).all()


def exact_limits(driver, ground, first, second):
    """The cosine rule in fractions: the input's least and greatest angle from the ground line."""
    a, f, b, c = map(Fraction, (driver, ground, first, second))
    squares = [min(max((reach**2 - (a - f) ** 2) / (4 * a * f), 0), 1) for reach in (b - c, b + c)]
    return [2 * np.degrees(np.arctan2(float(square) ** 0.5, float(1 - square) ** 0.5)) for square in squares]


@pytest.mark.parametrize("ratio", [1e2, 1e3, 1e4])
@pytest.mark.parametrize("family", [{"family": "planar-4r"}, {"family": "rssr", "skew": 0}], ids=["planar-4r", "rssr"])
def test_ranges_and_measures_hold_for_very_unequal_lengths(family, ratio):
    rng, more = np.random.default_rng(3), {name: value for name, value in family.items() if name != "family"}
    for long in [each for each in product((0, 1), repeat=4) if sum(each) in (2, 3)]:
        a, c, b, f = rng.uniform(0.5, 2, 4) + ratio * np.array(long)
        linkage = typemaps.linkage(family["family"], input=a, coupler=c, output=b, ground=f, **more)
        if linkage.type == "NC":
            continue
        low, high = exact_limits(b, f, a, c)
        for ranges, (near, far) in (
            (linkage.input_ranges, exact_limits(a, f, b, c)),
            (linkage.output_ranges, (low, high)),
        ):
            assert np.ptp(ranges, axis=1).sum() == pytest.approx(2 * (far - near), rel=1e-5)
            assert len(ranges) == (2 if near > 0 and far < 180 else 1)
        if linkage.measures["swing"] is not None:
            assert linkage.measures["swing"] == pytest.approx((high - low) * (2 / len(linkage.output_ranges)), rel=1e-5)
        best = max(oracle.transmission_ratio(RECORDS[linkage.family], pose).max() for pose in linkage.circuits(500))
        assert linkage.measures["max_tr"] == pytest.approx(best, abs=1e-3)


def test_lengths_too_unequal_to_trust_get_a_warning():
    with pytest.warns(typemaps.TypemapsWarning, match="factor above 10000"):
        typemaps.linkage("rssr", input=1e7, coupler=1, output=1, ground=1e7, skew=0).to_dict()


@pytest.mark.parametrize(
    "lengths", [(2, 3, 3, 2), (3, 2, 2, 3), (1, 1, 2, 2), (1, 1, 1, 1), (1, 2, 3, 4), (4, 1, 2, 3)]
)
@pytest.mark.parametrize("branch", [1, -1])
def test_smooth_motion_has_no_jump_or_corner_at_a_change_point(lengths, branch):
    linkage = typemaps.linkage("planar-4r", **dict(zip(LINKS, lengths, strict=True)))
    assert linkage.change_points
    for angle in linkage.change_points:
        path = np.unwrap(linkage.pose(angle + 0.1 * np.arange(-2, 3), branch, smooth=True).output, period=360)
        assert np.abs(np.diff(path, 2)).max() < 1e-3


@pytest.mark.parametrize(
    ("family", "values"),
    [
        ("planar-4r", {"input": 0.1, "coupler": 0.1, "output": 0.3, "ground": 0.3}),
        ("rssp", {"input": 1, "coupler": 2, "ground": 0, "skew": 0}),
        ("r-cp-c", {"input": 1, "ground": 1, "skew": 60, "cylinder_angle": 0, "plane_angle": 70}),
    ],
)
def test_an_output_that_rests_at_its_limit_has_no_time_ratio(family, values):
    linkage = typemaps.linkage(family, **values)
    assert linkage.input_ranges == [(-180, 180)] and linkage.measures["time_ratio"] is None


def test_parallel_slides_are_pointed_out():
    values = {"input": 1, "input_side": 0, "input_twist": 30, "output": 2, "output_side": 0, "output_twist": 25}
    linkage = typemaps.linkage("rpspr", **values, ground=1, skew=20)
    angles = np.array(linkage.to_dict()["parallel_slides"])
    distances = [np.abs(linkage.pose(angles + 1e-5, branch).joints["ball"]).max(axis=1) for branch in (1, -1)]
    assert len(angles) == 2 and (np.max(distances, axis=0) > 1e5).all()
