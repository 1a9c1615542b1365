"""A clear error or a right result, whatever is typed."""

import json
from contextlib import nullcontext

import numpy as np
import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import typemaps
from typemaps._apps.cli import cli
from typemaps._search.functions.motion import read_function

THREE = "--pair 0,0 --pair 26,54 --pair 52,80"
RANGES = "--input-range 60 --output-range 60"
SCREW = "r-cp-c skew=70 --pair 0,0,0"
REFUSALS = {
    "planar-4r": "State the motion",
    f"planar-4r {THREE} --function x --domain 0:1": "State the motion in one way",
    f"planar-4r {THREE} --spacing uniform": "go with --function",
    "planar-4r --pair 0,0": "at least 2 pairs, not 1",
    "rssr skew=90 --pair 0,0": "at least 2 pairs, not 1",
    "planar-4r --pair 0,0 --pair 10,5 --pair 10,5": "Pairs 2 and 3 repeat",
    "planar-4r --pair 0,0 --pair 10,5 --pair 0,0": "Pair 3 repeats",
    "planar-4r --pair 0,0 --pair 10,5 --pair 360,0": "Pair 3 repeats pair 1",
    "planar-4r --pair 0,0 --pair 20,5 --pair 10,9": "Pair 3 turns the input back",
    "planar-4r --pair 0,0 --pair 20,5 --pair 900,9": "limit is 720",
    "planar-4r --pair 0,0 --pair 10,10 --pair 20,20": "singular",
    "planar-4r --pair 0,0 --pair 10,0 --pair 20,0 --pair 30,0": "singular",
    "planar-4r --pair 0,0 --pair 10,10 --pair 20,20 --pair 30,30 --pair 40,40": "singular",
    "rrrp --pair 0,1 --pair 10,1 --pair 20,1": "singular",
    "r-sg-c skew=30 travel_ratio=1 --pair 0,0,0 --pair 40,67,-0.2 --pair 90,148,-1": "singular",
    "planar-4r --pair 0,0,0": "written input,output",
    "planar-4r --pair 0,nan": "finite number",
    f"planar-4r {THREE} --pair 60,1e300": "Pair 4 must be finite",
    f"planar-4r {THREE} --velocity 0,1,1": "positions only",
    f"{SCREW} --velocity 0,1,1": "at least 3 conditions",
    f"{SCREW} --pair 9,9,1 --velocity 5,1,1": "where there is no pair",
    f"{SCREW} --pair 9,9,1 --acceleration 0,1,1": "needs the velocity",
    f"{SCREW} --pair 9,9,1 --pair 19,29,1 --velocity 0,1,1": "two pairs and a velocity",
    "r-cp-c skew=70 --function x --domain 0:9": "takes pairs",
    f"rssp {THREE}": "no synthesis for rssp",
    f"rssr {THREE}": "Add skew=",
    f"rssr skew=180 {THREE}": "parallel axes",
    f"rssr skew=90 ground=0 {THREE}": "ground must be greater than 0",
    f"rssr skew=90 S4=1 output_offset=2 {THREE}": "fixed twice",
    "rrrp input=2 --pair 0,0 --pair 26,54": "Synthesis finds input",
    f"planar-4r top=2 {THREE}": "Unknown planar-4r choice",
    f"planar-4r input=1:2 {THREE}": "use --where",
    f"planar-4r input=-1 {THREE}": "greater than 0",
    f"planar-4r A1=0 A2=0 {THREE}": "no length",
    f"planar-4r A1=1 output=2 {THREE}": "Fix either",
    f"rrrp input_start=3 {THREE}": "already sets input_start",
    f"planar-4r {THREE} --top 0": "from 1 to 50",
    f"planar-4r {THREE} --rank-by error": "no error to rank by",
    f"planar-4r {THREE} --where working_min_t>1": "Did you mean 'working_min_tr'",
    f"planar-4r A1=0.5 A2=0.5 {THREE} --format stl": "Only rssr",
    f"planar-4r A1=0.5 A2=0.5 {THREE} --extent 0": "The extent must be",
    "planar-4r --table missing.csv": "missing.csv",
    "planar-4r --function x": "needs its domain",
    "planar-4r --function x --domain 2:1": "reversed or empty",
    f"planar-4r --function log(x) --domain 0:1 {RANGES}": "undefined at x = 0",
    f"planar-4r --function sqrt(1-x) --domain 0:2 {RANGES}": "undefined at x = 1.0",
    f"planar-4r --function tan(x) --domain 0:2 {RANGES}": "near x = 1.5708",
    f"planar-4r --function 1/(x-pi)^2 --domain 0:4 {RANGES}": "x = 3.14159",
    f"planar-4r --function log(abs(x-e)) --domain 0:4 {RANGES}": "x = 2.71828",
    f"planar-4r --function abs(x-e)/(x-e) --domain 0:4 {RANGES}": "x = 2.71828",
    f"planar-4r --function 3+0*x --domain 0:4 {RANGES}": "constant",
    f"planar-4r --function 9**9**9**9 --domain 0:4 {RANGES}": "too large",
    f"planar-4r --function x**9**9 --domain 0:4 {RANGES}": "undefined",
    f"planar-4r --function {'(' * 400}x{')' * 400} --domain 0:4 {RANGES}": "Cannot read",
    f"planar-4r --function {'-' * 900}x --domain 0:4 {RANGES}": "nested too deeply",
    f"planar-4r --function open('made','w') --domain 0:4 {RANGES}": "not plain arithmetic",
    f"planar-4r --function y --domain 0:4 {RANGES}": "Unknown name 'y'",
    "planar-4r --function x --domain 0:4 --input-range 0": "other than 0",
    "planar-4r --function x^2 --domain 0:4 --precision-points 2": "from 3 to",
    "planar-4r --function x^2 --domain 0:4 --spacing random": "Unknown spacing",
}


@pytest.mark.parametrize("line", REFUSALS, ids=lambda line: line[:90])
def test_refusals(run, tmp_path, line):
    result = run("synth", *line.split(), "--json", code=2)
    assert REFUSALS[line] in result.stderr
    assert not result.stdout and not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    "options",
    [
        {"points": "0,0"},
        {"points": []},
        {"points": [(0, 0), (1,), (2, 2)]},
        {"points": np.zeros((10_001, 2))},
        {"points": [(0, 0), (9, 5), (20, 8)], "top": 1.5},
        {"points": [(0, 0), (9, 5), (20, 8)], "A1": "1"},
        {"function": np.log, "domain": (1, 2)},
        {"function": "x^2", "domain": 3},
        {"function": "x^2", "domain": (1, np.nan)},
        {"function": "x^2", "domain": (1, 2), "output_range": (0, 60)},
    ],
)
def test_refusals_in_python(options):
    with pytest.raises(typemaps.InputError):
        typemaps.synth("planar-4r", **options)


@pytest.mark.parametrize(
    "text", ["sqrt(x)", "cbrt(x-0.3)", "abs(x-0.3)", "atan(1e6*(x-0.3))", "sin(300*x)", "exp(40*x)"]
)
def test_steep_but_continuous_functions_are_accepted(text):
    with pytest.warns(typemaps.TypemapsWarning, match="turns back") if "sin" in text else nullcontext():
        function = read_function(text, (0, 1), 60, 45)
    assert np.ptp(function.spaced(8001, "uniform").outputs) == pytest.approx(45)


def combined(parts):
    """Each is an expression's text, and the same in numpy."""
    operators = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "^": np.power, "**": np.power}
    pairs = st.tuples(parts, st.sampled_from(sorted(operators)), parts).map(
        lambda p: (f"({p[0][0]}){p[1]}({p[2][0]})", lambda x: operators[p[1]](p[0][1](x), p[2][1](x)))
    )
    calls = st.tuples(st.sampled_from(["sin", "tan", "exp", "log", "sqrt", "abs"]), parts).map(
        lambda p: (f"{p[0]}({p[1][0]})", lambda x: getattr(np, p[0])(p[1][1](x)))
    )
    return pairs | calls


LEAVES = st.just(("x", lambda x: x)) | st.sampled_from([0.0, 0.5, 2.0, -3.0, 1e99]).map(
    lambda c: (str(c), lambda x: c + 0 * x)
)
EXPRESSIONS = st.recursive(LEAVES, combined, max_leaves=6)
NOISE = st.text("x0123456789.e+-*/^() ,sinlogpπ²'_[]\n\0", max_size=14) | st.text(max_size=6)
NUMBERS = st.integers(-400, 400).map(str) | st.floats().map(str) | st.floats(-90, 90).map(str)
FUZZ = settings(max_examples=100, suppress_health_check=[HealthCheck.too_slow])


@FUZZ
@given(EXPRESSIONS)
def test_a_function_is_refused_or_read_rightly(expression):
    text, same = expression
    try:
        motion = read_function(text, (0.5, 2), 60, 45).spaced(8001, "uniform")
    except typemaps.InputError as error:
        assert any(cause in str(error) for cause in ("undefined", "constant", "too large"))
        return
    with np.errstate(all="ignore"):
        y = same(np.linspace(0.5, 2, 8001))
    shares = (y - y[0]) / np.ptp(y)
    if np.abs(np.diff(shares)).max() < 0.1:  # beyond that, the last bit of x decides
        assert np.abs(np.abs(motion.outputs) - 45 * np.abs(shares)).max() < 1e-4


def outcome(*words):
    result = CliRunner().invoke(cli, ["synth", *words, "--json"], catch_exceptions=False)
    assert (
        result.exit_code in (0, 1, 2) and "RuntimeWarning" not in result.stderr and "encountered" not in result.stderr
    )
    if result.exit_code:
        assert result.stderr.count("Error: ") and len(result.stderr) < 700
        return []
    return json.loads(result.stdout)["designs"]


@FUZZ
@given(NOISE | EXPRESSIONS.map(lambda pair: pair[0]))
def test_any_function_gives_an_error_or_a_design(text):
    options = f"input_start=60 output_start=90 --domain 1:2 {RANGES} --precision-points 3".split()
    for design in outcome("planar-4r", f"--function={text}", *options):
        assert design["verdict"] == "ok" and design["max_error"] >= 0


@FUZZ
@given(
    st.sampled_from(["rrrp", "planar-4r A1=0.5 A2=0.5", "planar-4r input_start=30 output_start=80"]),
    st.lists(st.tuples(NUMBERS, NUMBERS).map(",".join), min_size=3, max_size=3),
    st.lists(NOISE, max_size=1),
    st.booleans(),
)
def test_any_points_give_an_error_or_a_design_through_them(family, points, noise, in_order):
    if in_order:
        points.sort(key=lambda text: float(text.split(",")[0]))
    for design in outcome(*family.split(), *(f"--pair={text}" for text in points + noise)):
        if noise:
            continue
        rows = np.array([text.split(",") for text in points], float)
        rows += list(design["start"].values()) - rows[0]
        reached = typemaps.linkage(design["family"], **design["parameters"]).pose(rows[:, 0], design["branch"]).output
        assert np.abs((reached - rows[:, 1] + 180) % 360 - 180).max() < 1e-5
