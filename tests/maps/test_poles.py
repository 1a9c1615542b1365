"""Requirements with poles, or that are undefined in places, against the same arithmetic done by numpy."""

import json
import warnings

import numpy as np
import pytest
import shapely
import trimesh

import typemaps
from tests.maps.charts.reading import distances, linkages_at, points_in, shape_of
from tests.maps.zones import is_polyhedral, zone

FUNCTIONS = {name: getattr(np, name) for name in ("sqrt", "exp", "tan", "sin", "abs", "arccos")} | {"ln": np.log}
LEAVES = ["input", "output", "coupler", "(input-output)", "(coupler-output)", "(input-1)", "(ground-1)", "2", "0.5"]
ON_POLES = ["input=1", "coupler=1", "output=1", "ground=1"]
FORMS = [*(f"{name}({{}})" for name in FUNCTIONS), *("({}+{})", "({}-{})", "({}*{})") * 2, *["({}/{})"] * 6]
FORMS += ["({}**{})", "({}**-1)", "({}**2)", "({}**1.5)", "min({},{})"]


def random_requirement(seed, leaves=LEAVES):
    rng = np.random.default_rng(seed)

    def term(depth):
        if depth < 3 and (depth == 0 or rng.random() < 0.25):
            return rng.choice(leaves)
        return rng.choice(FORMS).format(term(depth - 1), term(depth - 1))

    left = rng.choice(["{}", "{}", "{}", "exp(400*{})"]).format(term(3))  # the last overflows
    return f"{left}{rng.choice(['<', '>='])}{rng.choice(['0.3', '-1.1', '2.1', '1.3*input'])}"


def by_numpy(text, values):
    table = dict(typemaps.tabulate("planar-4r", **values))
    try:
        with np.errstate(all="ignore", divide="raise"):
            held = eval(text, {**FUNCTIONS, "min": np.minimum}, table)
    except FloatingPointError:  # random points meet a pole only if it fills the box, as that of 1/(ground-1) does
        held = False
    return np.broadcast_to(held, len(values["input"]))


@pytest.mark.parametrize(
    ("text", "volume"),
    [
        ("ln(input-coupler)<0", 3 * (4.5 - 2)),  # 0 < input - coupler < 1
        ("input/(coupler-output)>1", 13.5 - 4.5),  # 0 < coupler - output < input
        ("input/(coupler-output)<1", 27 - 9),
        ("(input-1)/(coupler-2)>0", 3 * (2 * 1 + 1 * 2)),  # two blocks that share an edge
        ("tan(input)>1", 9 * np.pi / 4),
        ("1/(input-1)^2>4", 9),
        ("sqrt(input-1)<output", 3 * (6 - 2 / 3 * 2**1.5)),
        ("ln(input*output-1)<0", 3 * (1 + 2 * np.log(4.5) - np.log(9))),  # between two hyperbolas
        ("output<1/(input-1)", 3 * (1 + np.log(6))),
    ],
)
def test_a_solid_is_right_on_both_sides_of_a_pole(text, volume, tmp_path):
    typemaps.build("planar-4r", region={"mine": text}).save(tmp_path, "stl")
    assert trimesh.load(tmp_path / "mine.stl").volume / 40**3 == pytest.approx(volume, rel=1e-3)


@pytest.mark.parametrize("text", ["ln(input-coupler)<0", "input/(coupler-output)>1"])
def test_a_pole_trims_the_types_with_exact_planes(text, run):
    assert is_polyhedral(zone("planar-4r", text)[0])
    run("build", "planar-4r", "--where", text, "--format", "stl")


@pytest.mark.parametrize("leaves", [LEAVES, [*LEAVES, "(swing-50)", "time_ratio"]])
def test_random_arithmetic_gives_the_region_that_numpy_does(leaves):
    for text in (random_requirement(seed, leaves) for seed in range(30)):
        try:
            region, space = zone("planar-4r", text)
        except typemaps.InputError:  # such as a root of a negative constant
            continue
        points = np.random.default_rng(1).uniform(*space.box, (300, 3))
        assert (region.contains(points) == by_numpy(text, space.values(points))).all(), text


@pytest.mark.parametrize("seed", range(5))
def test_random_arithmetic_in_every_command(seed, run):
    text = random_requirement(seed)
    json.loads(run("classify", "planar-4r", *ON_POLES, "--where", f"{text} or input>0", "--json").stdout)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", typemaps.TypemapsWarning)  # the zone may well be empty
        document = typemaps.chart("planar-4r", coupler=1.7, region={"mine": text}, tolerance=1e-3).to_dict()
        volume = typemaps.build("planar-4r", region={"mine": text}, tolerance=1).volumes["mine"]
        try:
            picked = [each.parameters for each in typemaps.pick("planar-4r", where=text, count=1)]
        except typemaps.JobError:
            picked = []
    shape, points = shape_of(document["regions"]["mine"]), points_in(document, 300)
    wrong = shapely.contains_xy(shape, *points.T) != by_numpy(text, linkages_at(document, points))
    assert (distances(document, shape.boundary, points[wrong]) < 2e-3).all(), text
    lengths = dict(zip(("input", "coupler", "output"), np.random.default_rng(0).uniform(0, 3, (3, 20000)), strict=True))
    assert volume / 27 == pytest.approx(by_numpy(text, lengths | {"ground": 1}).mean(), abs=0.015), text
    for each in picked:
        assert by_numpy(text, {name: [at] for name, at in each.items()}).all(), text


@pytest.mark.parametrize("text", ["input/(coupler-output)>1", "ln(coupler-output)<0", "(input-1)^-2>input"])
def test_a_requirement_fails_on_its_pole(text, run):
    report = json.loads(run("classify", "planar-4r", *ON_POLES, "--where", text, "--json").stdout)
    assert [each["holds"] for each in report["requirements"]] == [False]


@pytest.mark.parametrize("text", ["1/transmission_angle>0.05", "ln(min_tr)<-1", "1/(input*min_tr)>2"])
def test_a_pole_that_holds_every_rocker_leaves_them_out(text):
    region, space = zone("planar-4r", text)
    points = np.random.default_rng(0).uniform(*space.box, (500, 3))
    table = typemaps.tabulate("planar-4r", **space.values(points))
    with np.errstate(all="ignore"):
        expected = eval(text, FUNCTIONS.copy(), dict(table)) & np.isin(table["type"], ["C-C", "C-R"])
    assert expected.any() and (region.contains(points) == expected).all()
