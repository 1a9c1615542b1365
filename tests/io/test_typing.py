"""Names and units mean the same wherever they are typed. Any text gets a right result or an InputError."""

import json
import math
import pickle
import shlex
from contextlib import suppress
from pathlib import Path

import numpy as np
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import typemaps
from tests.apps.explorer import asking
from tests.families import FAMILIES, random_parameters
from tests.linkage.oracle import RECORDS
from typemaps import InputError, TypemapsWarning
from typemaps._io.arithmetic import parse_expression
from typemaps._io.text import format_assignments, parse_assignments
from typemaps._linkage.requirements.parsing import parse_requirements

LENGTHS = {"input": 20, "coupler": 60, "output": 60, "ground": 80}
LOG = "synth planar-4r --function y=log10(x) --domain 1:10 --input-range 60deg --output-range 90 --precision-points 3"
QUIET = pytest.mark.filterwarnings("ignore::typemaps.TypemapsWarning")
PLANAR = RECORDS["planar-4r"]
VALUES = {"input": np.float64(1), "coupler": np.float64(3), "output": np.float64(2.5), "ground": np.float64(4)}
WORDS = (
    "input coupler swing min_tr stroke min-transmission-angle sin sqrt pi e and or not if lambda x "
    "0 1 2.5 .5 1e3 1e999 9**9**9 0x1f 1_0 1j nan inf ² ° π − ٣ "
    "+ - * / ^ ** % ( ) [ ] , ; : . = == != < > <= >= => ≥ & | ' \" # \\ _"
)
PIECES = [*WORDS.split(), " ", "\n", "\0", "\ud800"]
numbers = st.floats(-1e30, 1e30).map(lambda value: float(f"{value:.12g}"))
leaves = st.sampled_from([*VALUES.items(), ("2", 2.0), ("0.5", 0.5), ("pi", np.pi)])
operators = st.sampled_from([("+", np.add), ("-", np.subtract), ("*", np.multiply), ("×", np.multiply)])
sums = st.recursive(
    leaves,
    lambda inner: st.builds(lambda a, op, b: (f"({a[0]} {op[0]}{b[0]})", op[1](a[1], b[1])), inner, operators, inner),
    max_leaves=8,
)


def answer(run, line):
    return json.loads(run(*shlex.split(line), "--json").stdout)


@pytest.mark.parametrize(
    "words",
    [
        "crank=20mm rod=60 rocker=60 frame=80",
        "Crank=20mm, connecting rod = 6 cm, follower=0.06m, ground_length=80mm,",
        "input=20mm,coupler=60mm;output=60mm base=80mm",
    ],
)
def test_ordinary_typing(run, words):
    found = answer(run, f"classify four-bar {words}")
    assert (found["parameters"], found["length_unit"]) == (LENGTHS, "mm")


@pytest.mark.parametrize("family", FAMILIES)
def test_every_name_means_one_parameter(family):
    values = random_parameters(family, np.random.default_rng(0))
    for own, each in FAMILIES[family]["parameters"].items():
        for name in (own, *each["aliases"]):
            typed = {name.upper() if key == own else key: value for key, value in values.items()}
            assert typemaps.linkage(family, **typed).parameters == values


def test_mixed_units_are_reported_and_reach_the_parts(run):
    result = run(*shlex.split("classify four-bar crank=1in rod=60mm rocker=60mm frame=3in --json"))
    assert "results are in inches" in result.stderr
    Path("design.json").write_text(result.stdout)
    built = answer(run, "cad --design design.json --thickness 0.25in --format csv")
    assert built["parameters"] == pytest.approx({"input": 25.4, "coupler": 60, "output": 60, "ground": 76.2})
    assert built["options"]["thickness"] == 6.35


@QUIET
def test_python_keywords():
    linkage = typemaps.linkage("four bar", crank="1in", rod="3in", rocker="3in", frame="101.6mm")
    assert list(linkage.parameters.values()) == [1, 3, 3, 4]
    assert pickle.loads(pickle.dumps(linkage)).length_unit == "in"
    assert linkage.pose("1rad").input == pytest.approx(math.degrees(1))
    parts = typemaps.cad("four-bar", crank="20mm", rod="60mm", rocker="60mm", frame="80mm", units="inch")
    assert parts.to_dict()["parameters"] == pytest.approx(LENGTHS)


@QUIET
@pytest.mark.parametrize(
    ("text", "plain"),
    [
        ("stroke>=2in", "stroke>=50.8"),
        ("Connecting rod >= 2*crank + 1 cm,", "coupler>=2*input + 10"),
        ("min transmission angle>=0.5rad", "min_transmission_angle>=28.6478897565°"),
        ("crank-offset>0", "input-offset>0"),
    ],
)
def test_requirements(text, plain):
    report = typemaps.linkage("rrrp", input="20mm", coupler="60mm").to_dict(where=text)
    assert [each["text"] for each in report["requirements"]] == [plain]


def test_a_chart_reads_its_plane_and_marks(run):
    line = 'chart four-bar frame=10mm --plane crank+rod+rocker=5cm --mark "A: crank=1cm, rod = 20 mm" --format json'
    found = answer(run, line)
    assert (found["plane"]["constant"], found["length_unit"], found["marks"][0]["label"]) == (50, "mm", "A")


def test_the_explorer_works_in_millimetres():
    with pytest.warns(TypemapsWarning, match="are mm"):
        view = asking.answer("view", settings="frame=2in", point="crank=1in", across="rod", where=["rod>=3in"])
    assert [view["linkage"]["parameters"][name] for name in ("ground", "input")] == [50.8, 25.4]
    assert (view["state"]["across"], view["state"]["where"]) == ("coupler", ["coupler>=76.2"])


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("classify rrrp input=20deg coupler=60", "input is a length"),
        ("classify rrrp input=1in coupler=60", "unit of coupler is unknown"),
        ("classify rrrp input=1 crank=2 coupler=6", "given twice"),
        ("classify rrrp input=1 coupler=6 --angle 3mm", "is an angle"),
        ("pick rrrp input=10:50 --where stroke>=2in", "unit of input is unknown"),
        ("pick rrrp --where stroke>=2deg", "stroke is a length"),
        ("pick rrrp --where stroke>=1/2in", "do not agree"),
        ("pick rrrp --where input*coupler>=9mm^2", "ambiguous"),
        ("pick rrrp --where 'pressure angle<=30'", "time_ratio"),
        ("chart planar-4r --plane input=1 --plane output=1", "given twice"),
        ("build planar-4r input=1000000:1000001", "or fix that parameter"),
        ("build planar-4r --size 120deg", "is a length"),
        ("synth planar-4r --point 0,0 --point 9,5mm --point 20,8", "is an angle"),
    ],
)
def test_refusals(run, line, cause):
    assert cause in run(*shlex.split(line), code=2).stderr


def test_synthesis_names_where_the_input_stops(run):
    message = run(*LOG.split(), "input_start=45", "output_start=135", code=1).stderr
    assert "stops at 48.95° and cannot reach the start" in message and "point" not in message


def test_a_fixed_start_is_kept_or_reported(run):
    result = run(*shlex.split("synth planar-4r input_start=30 --point 0,0 --point -40,0 --point -70,-30 --json"))
    starts = [round(design["start"]["input"]) for design in json.loads(result.stdout)["designs"]]
    assert starts == sorted(starts, reverse=True) and (-150 in starts) == ("starts at -150°" in result.stderr)


def test_the_columns_of_a_motion_have_their_kind(run):
    for family, unit in (("planar-4r", "mm"), ("rrrp", "rad")):
        Path("t.csv").write_text(f"input,output ({unit})\n0,3\n40,3.5\n80,3.8\n")
        assert f"unit '{unit}'" in run("synth", family, "--table", "t.csv", code=2).stderr


def test_an_offset_is_read_or_its_column_is_named(tmp_path):
    (path := tmp_path / "t.csv").write_text("crank,rod,ecc\n20,60,45\n")
    with pytest.warns(TypemapsWarning, match="'ecc' as offset"):
        assert next(typemaps.classify_table("rrrp", path))["type"] == "0-rocker"
    path.write_text("input,coupler,output,ground,skew,S2,S4\n1,3,3,4,60,1,2\n")
    with pytest.warns(TypemapsWarning, match="'S2', 'S4' go unread"):
        list(typemaps.classify_table("rssr", path))
    with pytest.raises(InputError, match="must be a number"):
        typemaps.classify_table("rssr", path, input_offset="1")


@QUIET
@pytest.mark.parametrize("place", ["merged heading", "number format"])
def test_units_of_a_workbook(tmp_path, place):
    sheet = (book := openpyxl.Workbook()).active
    if place == "merged heading":
        sheet.append(["Lengths (in)", None, None, "Frame data [mm]", "Angles (rad)"])
        sheet.merge_cells("A1:C1")
    sheet.append(["input", "coupler", "output", "ground", "skew"])
    sheet.append([1, 3, 3, 101.6, math.pi / 3])
    formats = ['0.00" in"', '0.0\\"', '#,##0 "in";-0', "0\\ \\m\\m", 'General" rad"']
    for cell, code in zip(sheet[2], formats, strict=True) if place == "number format" else ():
        cell.number_format = code
    book.save(tmp_path / "t.xlsx")
    (row,) = typemaps.classify_table("rssr", tmp_path / "t.xlsx")
    assert list(row["parameters"].values()) == [1, 3, 3, 4, 60, 0, 0]


def test_random_text_never_raises_anything_else():
    rng, accepted = np.random.default_rng(0), 0
    for _ in range(1500):
        left, right = ("".join(PIECES[i] for i in rng.integers(len(PIECES), size=rng.integers(1, 4))) for _ in range(2))
        for text in (left + right, f"{left}>={right}", f"swing<{left}", f"input*{left}<2"):
            with suppress(InputError):
                for requirement in parse_requirements(PLANAR, text):
                    assert np.isfinite(requirement.level) and requirement.holds(PLANAR, VALUES) in (True, False)
                    accepted += 1
        for word in (left + right, f"input={left}", f"input={left}:{right}"):
            with suppress(InputError):
                assert all(np.isfinite(value).all() for value in PLANAR.read(parse_assignments([word])).values())
                accepted += 1
    assert accepted > 100


@given(st.one_of(numbers, st.tuples(numbers, numbers), st.lists(numbers, min_size=2, max_size=4)))
def test_assignments_read_back_as_written(setting):
    assert parse_assignments(format_assignments({"input_offset": setting})) == {"input_offset": setting}


@settings(max_examples=60)
@given(sums, sums, st.sampled_from([(">=", 1), ("≥", 1), (">", 1), ("<=", -1), ("=<", -1), ("<", -1)]))
def test_a_requirement_means_what_it_says(left, right, comparison):
    text = f"{left[0]} + 0.01 {comparison[0]} input * {right[0]}"
    (requirement,) = typemaps.linkage("planar-4r", **VALUES).to_dict(where=text)["requirements"]
    assert requirement["holds"] == (comparison[1] * (left[1] + 0.01 - right[1]) > 0)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("40<=swing<=60", [("swing", ">=", 40), ("swing", "<=", 60)]),
        ("SWING > 40° and min-tr ≥ .5", [("swing", ">", 40), ("min_tr", ">=", 0.5)]),
        ("swing>=40, time_ratio<1.2", [("swing", ">=", 40), ("time_ratio", "<", 1.2)]),
    ],
)
def test_spellings_of_requirements(text, expected):
    assert [(each.subject.name, each.comparison, each.level) for each in parse_requirements(PLANAR, text)] == expected


@pytest.mark.parametrize(
    "text",
    [
        *("swing=40", "swing>=", "swing>=40,5", "swing>=40 or", "swing>=nan", "swing>=1/0", "2>1", "stroke>1"),
        *("swing!=40", "max(swing)>=40", "input.real>1", "open('x')>1", "input>9**9**9**9", "swing>>4", "swing>=4 # 5"),
        *(
            "input>" + "(" * 300 + "1" + ")" * 300,
            "input>" + "-" * 900 + "1",
            "input>1" + "+1" * 600,
            "input>1;" * 30 + "input>1",
        ),
    ],
    ids=lambda text: text[:24],
)
def test_requirements_that_are_refused(text):
    with pytest.raises(InputError):
        typemaps.build("planar-4r", where=text)


@pytest.mark.parametrize(
    "word", ["input", "=1", "input=", "input=1:2:3", "input=1,,2", "input=nan", "input=1e999", "input=1_0"]
)
def test_assignments_that_are_refused(word):
    with pytest.raises(InputError):
        parse_assignments([word])


@pytest.mark.parametrize(
    ("text", "expected"), [("-x^2", -9), ("2^x^2", 512), ("x²−1", 8), ("1/2*x", 1.5), ("LN(e)*x", 3)]
)
def test_arithmetic_follows_the_usual_rules(text, expected):
    assert parse_expression(text, ["x"])({"x": np.float64(3)}) == pytest.approx(expected)


@pytest.mark.parametrize("text", ["2π", "x²3", "sin(30°)", "3°4", "2x"])
def test_a_symbol_is_never_misread(text):
    with pytest.raises(InputError):
        parse_expression(text, ["x"])
