"""Random mechanisms are sampled and recovered, and every verdict is held against driving the joints."""

import numpy as np
import pytest

import typemaps
from tests.families import random_parameters
from tests.linkage.oracle import RECORDS
from tests.search.synth.driving import PAPER, drive, drive_designs, turns_apart
from typemaps._search.defects import VERDICTS, judge

STARTS = ("input_start", "output_start")
# The family, the number of points, and what is fixed at the sampled mechanism's own value.
SOLVERS = [
    ("planar-4r", 3, STARTS),
    ("planar-4r", 3, ("A1", "A2")),
    ("planar-4r", 3, ("input", "output")),
    ("planar-4r", 4, ("input_start",)),
    ("planar-4r", 4, ("output_start",)),
    ("planar-4r", 4, ("A2",)),
    ("planar-4r", 5, ()),
    ("planar-4r", 9, STARTS),
    ("rssr", 4, ("A1", "A2", "S4")),
    ("rssr", 5, STARTS),
    ("rssr", 5, ("input_start", "S4")),
    ("rssr", 5, ("input_offset", "output_offset")),
    ("rssr", 6, ("input_start",)),
    ("rssr", 6, ("output_offset",)),
    ("rssr", 7, ()),
    ("rssr", 12, STARTS),
    ("rrrp", 3, ()),
    ("rrrp", 2, ("offset",)),
    ("rrrp", 8, ()),
    ("r-cp-c", 3, ("input_start",)),
    ("r-sg-c", 3, ("travel_ratio",)),
]
SEARCHED_FITS = [("planar-4r", 9, ()), ("rssr", 12, ()), ("r-cp-c", 6, ()), ("r-sg-c", 6, ())]


def sample(family, count, rng):
    """A linkage that moves freely through `count` random input angles, its poses there, and those as points."""
    while True:
        parameters = random_parameters(family, rng)
        parameters |= {
            name: abs(parameters[name]) for name in parameters.keys() & {"coupler", "cylinder_angle", "groove_angle"}
        }
        if "skew" in parameters:  # nearly parallel axes leave the offsets undetermined
            parameters["skew"] = rng.choice([1, -1]) * rng.uniform(10, 170)
        if "plane_angle" in parameters:
            parameters |= {"plane_angle": rng.uniform(10, 80), "input": abs(parameters["input"])}
        linkage, branch = typemaps.linkage(family, **parameters), int(rng.choice([1, -1]))
        steps = np.cumsum(rng.uniform(1, 2, count))
        inputs = rng.uniform(-180, 180) + rng.choice([1, -1]) * rng.uniform(60, 200) * (steps - steps[0]) / np.ptp(
            steps
        )
        sweep = np.linspace(inputs[:-1], inputs[1:], 50).T.ravel()
        discriminant = linkage._design.chain.equation.discriminant
        if linkage.type == "NC" or discriminant(np.radians(sweep)).min() < 0.02 * discriminant.highest:
            continue
        pose, outputs = linkage.pose(inputs, branch), linkage.pose(sweep, branch).output
        outputs = (outputs if family == "rrrp" else np.unwrap(outputs, period=360))[[0, *range(49, len(sweep), 50)]]
        points = np.column_stack([inputs, outputs, *([] if pose.slide is None else [pose.slide])])
        return linkage, pose, points if family == "rrrp" else points - points[0]


def choices(linkage, pose, names):
    values = linkage.parameters | {"input_start": pose.input[0], "output_start": pose.output[0]}
    if "A1" in names or "A2" in names:
        side = -1 if linkage.family == "rssr" else 1
        pin = side * values["output"] / values["ground"] * np.exp(1j * np.radians(pose.output[0]))
        values |= {"A1": pin.real, "A2": pin.imag}
    if "S4" in names:
        values["S4"] = -values["output_offset"] / values["ground"]
    if "travel_ratio" in names:
        along = np.einsum(
            "ni,ni->n", pose.joints["input_pin"] - pose.joints["output_guide"], pose.frames["output"][:, :3, 1]
        )
        values["travel_ratio"] = (along[2] - along[0]) / (along[1] - along[0])
    return {name: values[name] for name in (*names, "ground", "skew") if name in values}


@pytest.mark.parametrize(("family", "count", "names"), SOLVERS + SEARCHED_FITS)
@pytest.mark.filterwarnings("ignore:Design .* the input starts at")  # beside the source, other designs may be turned
def test_random_mechanisms_are_recovered(family, count, names):
    rng = np.random.default_rng(count)
    designs, wanted = [], []
    for _ in range(1 if (family, count, names) in SEARCHED_FITS else 2):
        linkage, pose, points = sample(family, count, rng)
        found = typemaps.synth(
            family, points=points, top=1 if count > 7 else 5, **choices(linkage, pose, names)
        ).designs
        same = [each for each in found if each.parameters == pytest.approx(linkage.parameters, rel=1e-5, abs=1e-6)]
        assert len(same) == 1, (linkage, found)
        assert turns_apart(same[0].start["input"], pose.input[0]) < 1e-4
        assert same[0].branch == pose.branch[0]
        assert same[0].max_error is None or same[0].max_error < 1e-6
        exact = [each for each in found if each.max_error is None or each is same[0]]
        designs += exact
        wanted += [points - points[0]] * len(exact)
    check_by_driving(designs, np.transpose(wanted))


def check_by_driving(designs, wanted):
    outputs, slides = drive_designs(designs, wanted[0], step=3, halvings=10)
    assert np.abs(outputs - wanted[1]).max() < 1e-6
    assert len(wanted) == 2 or np.abs(slides - wanted[2]).max() < 1e-6


@pytest.mark.parametrize(
    ("family", "count"),
    [("planar-4r", 3), ("planar-4r", 4), ("rssr", 4), ("rssr", 5), ("rssr", 6), ("r-cp-c", 3), ("r-sg-c", 3)],
)
def test_searched_designs_drive_through_their_points(family, count):
    linkage, pose, points = sample(family, count, np.random.default_rng(100 + count))
    designs = typemaps.synth(family, points=points, top=8, **choices(linkage, pose, ())).designs
    assert len(designs) > 3 and {each.verdict for each in designs} == {"ok"}
    check_by_driving(designs, np.transpose([points] * len(designs)))


@pytest.mark.parametrize("family", ["r-cp-c", "r-sg-c"])
def test_rates_are_those_of_the_driven_joints(family):
    velocity, acceleration = (0, 0.6, 0.2), (0, 0.3, -0.4)
    designs = typemaps.synth(family, skew=50, points=[(0, 0, 0)], velocity=velocity, acceleration=acceleration).designs
    nudge = np.radians(0.1)
    outputs, slides = drive_designs(designs, [-0.1, 0.1])
    for column, (behind, ahead) in enumerate((np.radians(outputs), slides), 1):
        assert (ahead - behind) / (2 * nudge) == pytest.approx(velocity[column], abs=1e-4)
        assert (ahead + behind) / nudge**2 == pytest.approx(acceleration[column], abs=1e-3)


@pytest.mark.parametrize("family", ["planar-4r", "rssr", "rrrp", "r-cp-c", "r-sg-c"])
def test_verdicts_agree_with_driving(family):
    """Poses picked from random linkages, on either branch and in either range."""
    rng, found = np.random.default_rng(1), RECORDS[family]
    parameters = random_parameters(family, rng, 1500)
    inputs = rng.uniform(-180, 180, 1500) + np.array([[0], [0.4], [1]]) * rng.uniform(-370, 370, 1500)
    polynomial = found.equation(parameters).discriminant
    clear = np.abs(polynomial(polynomial.turning_points)).min(axis=0) > 0.01 * np.abs(polynomial.highest)
    keep = np.flatnonzero(clear & (polynomial(np.radians(inputs)).min(axis=0) > 0.02 * np.abs(polynomial.highest)))[
        :150
    ]
    parameters, inputs = {name: column[keep] for name, column in parameters.items()}, inputs[:, keep]
    equation = found.equation(parameters)
    branches = np.where(rng.uniform(size=inputs.shape) < 0.1, -1, 1)
    outputs = equation.output(equation.solve(np.radians(inputs), branches))
    outputs = outputs if found.sliding else np.unwrap(outputs, period=360, axis=0)
    verdicts, _ = judge(equation, np.radians(inputs), equation.output_angle(outputs), np.radians(inputs[[0, -1]]))
    verdicts = np.array(VERDICTS)[verdicts]

    driven = outputs[0] + drive(parameters, {"input": inputs[0], "output": outputs[0]}, inputs - inputs[0], 2)[0]
    locks, arrives = np.isnan(driven[-1]), (np.abs(driven - outputs) < 1e-6).all(axis=0)
    assert np.array_equal(verdicts == "ok", arrives)
    assert np.array_equal(verdicts == "branch", np.ptp(branches, axis=0) > 0)
    assert np.array_equal(np.isin(verdicts, ["circuit", "order"]), locks & (verdicts != "branch"))
    for index in np.flatnonzero(locks & (verdicts != "branch")):
        ranges = typemaps.linkage(family, **{name: at[index] for name, at in parameters.items()}).input_ranges
        one_range = any(((inputs[:, index] - start) % 360 <= end - start).all() for start, end in ranges)
        assert verdicts[index] == ("order" if one_range else "circuit")
    assert {"ok", "branch", "order"} <= set(verdicts)


def test_a_negative_length_is_turned_half_a_turn():
    first = typemaps.synth("rssr", skew=90, points=PAPER[:5], input_start=29, output_start=40).designs[0]
    with pytest.warns(typemaps.TypemapsWarning, match="on the other side of its pivot"):
        second = typemaps.synth("rssr", skew=90, points=PAPER[:5], input_start=209, output_start=220).designs[0]
    assert second.parameters == pytest.approx(first.parameters) and second.start == pytest.approx(first.start)
    assert min(first.parameters["input"], first.parameters["output"]) > 0


def test_a_fit_cannot_be_bettered_nearby():
    inputs = np.linspace(0, 80, 15)
    outputs = 50 * np.sin(np.radians(inputs)) + np.random.default_rng(0).normal(0, 0.05, 15)
    design = typemaps.synth("planar-4r", points=np.column_stack([inputs, outputs]), top=1).designs[0]
    nudges = np.hstack([np.zeros((5, 1)), 1e-4 * np.eye(5), -1e-4 * np.eye(5)])
    *lengths, start, end = np.array([*list(design.parameters.values())[:3], *design.start.values()])[:, None] + nudges
    parameters = dict(zip(("input", "coupler", "output"), lengths, strict=True)) | {"ground": 1}
    errors = drive(parameters, {"input": start, "output": end}, inputs, 2)[0] - (outputs - outputs[0])[:, None]
    assert np.argmin((errors**2).sum(axis=0)) == 0
    assert design.max_error == pytest.approx(np.abs(errors[:, 0]).max(), abs=1e-7)
