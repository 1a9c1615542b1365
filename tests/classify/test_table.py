import csv
import datetime
import io
import json
import math
from pathlib import Path

import numpy as np
import openpyxl
import pytest

import typemaps
from tests.families import FAMILIES, random_parameters
from typemaps._io.tables import reader, sources

HEADER = "input,coupler,output,ground\n"
CLEAN = "name,input,coupler,output,ground\nKurbel ä,1.5,3,3,4\ndrag,3,3.25,3,1\nfar,1,1,1,1200\n"
LENGTHS = [[1.5, 3, 3, 4], [3, 3.25, 3, 1], [1, 1, 1, 1200]]
GERMAN = CLEAN.replace(",", ";").replace(".", ",")
BODY = CLEAN.split("\n", 1)[1]


@pytest.fixture
def read(tmp_path):
    def rows(content, family="planar-4r", **options):
        path = tmp_path / "my täble.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return list(typemaps.classify_table(family, path, **options))

    return rows


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()


def lengths(rows):
    return [list(row["parameters"].values()) if row["parameters"] else row["error"] for row in rows]


SAVED_FORMS = {
    "clean": CLEAN,
    "semicolons": GERMAN,
    "sep line": "sep=;\n" + GERMAN,
    "tabs": GERMAN.replace(";", "\t"),
    "grouped, comma": GERMAN.replace("1200", "1.200"),
    "grouped, point": CLEAN.replace("1200", '"1,200"'),
    "grouped, space": GERMAN.replace("1200", "1\u202f200,0"),
    "quoted commas": CLEAN.replace("1.5", '"1,5"').replace("3.25", '"3,25"'),
    **{name: GERMAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")},
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "spaces": CLEAN.replace(",", " , "),
    "titles": "Input, coupler and output sizes\nground,4\n,,,,\n" + CLEAN.replace("\ndrag", "\n\n,,,,\n# note\ndrag"),
    "headings": "name,INPUT [mm],Coupler length (mm),output_mm,Ground link in mm\n" + BODY,
    "symbols too": "name,input (a),coupler c,OutputLength,ground（mm）\n" + BODY,
    "units row": "name,input,coupler,output,ground\n,mm,mm,[mm],(mm)\n" + BODY,
    "units in cells": CLEAN.replace("input", "input (mm)").replace("1.5", "1.5 mm"),
    "order": "ground,output,name,coupler,input\n4,3,Kurbel ä,3,1.5\n1,3,drag,3.25,3\n1.2E3,1,far,1,1\n",
    "joined files": CLEAN.replace("far", CLEAN.split("\n")[0] + "\nfar"),
    "markdown": "".join(f"| {line.replace(',', ' | ')} |\n" for line in CLEAN.splitlines()).replace(
        "\n", "\n|---|---|\n", 1
    ),
    "numpy": "# name input coupler output ground\n" + BODY.replace("Kurbel ä", '"Kurbel ä"').replace(",", "  "),
    "xlsx": workbook(
        notes=[["read me"]],
        data=[["Title"], [], [None, "name", *HEADER.strip().split(",")]]
        + [[None, name, *row] for name, row in zip(["Kurbel ä", "drag", "far"], LENGTHS, strict=True)],
    ),
}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("form", SAVED_FORMS)
def test_saved_forms_read_as_the_clean_file(read, form):
    rows = read(SAVED_FORMS[form])
    assert lengths(rows) == LENGTHS
    assert [row["type"] for row in rows] == ["C-R", "C-C", "NC"]
    assert rows[0]["cells"]["name"].strip() == "Kurbel ä"


@pytest.mark.parametrize("family", FAMILIES)
def test_rows_agree_with_single_linkages(read, family, monkeypatch):
    monkeypatch.setattr(reader, "_BATCH_ROWS", 4)
    values = random_parameters(family, np.random.default_rng(0), 10)
    lines = [",".join(map(str, row)) for row in zip(*values.values(), strict=True)]
    rows = read("\n".join([",".join(values), *lines]), family)
    assert [row["row"] for row in rows] == list(range(2, 12))
    for index, row in enumerate(rows):
        linkage = typemaps.linkage(family, **{name: column[index] for name, column in values.items()})
        assert (row["parameters"], row["type"], row["boundary"]) == (linkage.parameters, linkage.type, linkage.boundary)
        assert row["measures"] == pytest.approx(linkage.measures, abs=1e-6)


def test_units_are_converted(read):
    with pytest.warns(typemaps.TypemapsWarning, match="results are in mm"):
        (row,) = read(f"input (mm),coupler (in),output/cm,ground_m,skew [rad]\n10,2,3,0.04,{math.pi / 6}", "rssr")
    assert lengths([row])[0] == pytest.approx([10, 50.8, 30, 40, 30, 0, 0])


@pytest.mark.parametrize("text", ["input (mm),coupler\n2 cm,60", "input,coupler\n20 mm,6 cm"])
def test_units_in_cells_are_converted(read, text):
    with pytest.warns(typemaps.TypemapsWarning, match="results are in mm"):
        assert lengths(read(text, "rrrp")) == [[20, 60, 0]]


def test_textbook_names_are_reported(read):
    with pytest.warns(typemaps.TypemapsWarning, match="'Crank' as input"):
        assert lengths(read("Frame,Crank,Coupler,Rocker\n4,1,3,2.5")) == [[1, 3, 2.5, 4]]


@pytest.mark.parametrize(
    ("text", "decimal", "expected"),
    [
        ("1,234;3;3;4", None, "could be 1.234 or 1234"),
        ("1.234;3;3;4", None, "could be 1.234 or 1234"),
        ("1.234\t3\t3\t4", None, "could be 1.234 or 1234"),
        ('"1,234",3,3,4', None, "could be 1.234 or 1234"),
        ("1,234;3.5;3,5;4", None, "could be 1.234 or 1234"),
        ("1.234,3,3,4", None, 1.234),
        ("1.234\t3.000\t3.000\t4.000", None, 1.234),
        ("1,234;3;3;4", "comma", 1.234),
        ("1,234;3;3;4", "point", 1234),
        ("1.234;3;3;4", "comma", 1234),
        ("1,5;3;3;4", "point", "not a number with a decimal point"),
        ("0,125;3;3;4", None, 0.125),
        ("1,234;3;3;4\n" + "1;3;3;4\n" * 9 + "1;3;3;4,5", None, 1.234),  # the proof is in a later batch
        ("1.234;3;3;4\n" + "1;3;3;4\n" * 9 + "1;3;3;4,5", None, 1234),
    ],
)
def test_ambiguous_numbers(read, monkeypatch, text, decimal, expected):
    monkeypatch.setattr(reader, "_BATCH_ROWS", 4)
    separator = next(mark for mark in ";\t," if mark in text)
    row = read(HEADER.replace(",", separator) + text, decimal=decimal)[0]
    assert expected in row["error"] if isinstance(expected, str) else row["parameters"]["input"] == expected


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("x,3,3,4", "input is 'x', which is not a number"),
        ("1,,3,4", "coupler is empty"),
        ("1,3", "output is empty"),
        ("1,3,3,-4", "ground must be a length greater than 0"),
        ("nan,3,3,4", "not a number"),
        ("1_0,3,3,4", "not a number"),
        ("2²,3,3,4", "not a number"),
        ("1e999,3,3,4", "too large"),
        ("1,5,3,3,4", "more cells than the header, ending '4'"),
        ('1,"3,3,4', "not closed"),
        ("1 in,30,30,40", "only some lengths show a unit"),
        ("1°,3,3,4", "must be a length"),
        ("Total,3,3,4", "summary"),
    ],
)
@pytest.mark.filterwarnings("ignore:No unit is given")
def test_a_bad_row_loses_no_other(read, line, cause):
    rows = read(f"{HEADER}1,3,3,4\n\n{line}\n3,3,3,1\n1,3,1,3\n")
    assert [(row["row"], row["type"]) for row in rows] == [(2, "C-R"), (4, None), (5, "C-C"), (6, "C-C")]
    assert cause in rows[1]["error"]


def test_a_singular_row_loses_no_other(read):
    rows = read("plane_angle\n90\n45,5\n", "r-cp-c", input=1, ground=1, skew=45, cylinder_angle=45)
    assert "must not be 90°" in rows[0]["error"]
    assert (rows[1]["type"], rows[1]["parameters"]["plane_angle"]) == ("R-R", 45.5)


def test_a_second_table_is_not_read_with_the_first_header(read):
    rows = read(f"{HEADER}1,3,3,4\n\nground,input,coupler,output\n4,1,3,3\n")
    assert [row["type"] for row in rows] == ["C-R", None, None]
    assert "starts in row 4" in rows[2]["error"]


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        ("a,b,c,d\n1,3,3,4", {}, "books disagree"),
        ("Linkages\nL1;L2;L3;L4\n1;3;3;4", {}, "books disagree"),
        ("1,3,3,4\n", {}, "in a row above the numbers"),
        ("input,coupler,output\n1,3,3", {}, "no column for ground"),
        (HEADER, {"ground": 4}, "both a column"),
        ("input," + HEADER, {}, "columns 1 and 2 both hold input"),
        ("input (deg),coupler,output,ground", {}, "unit 'deg'"),
        ("input (cubits),coupler,output,ground", {}, "unit 'cubits'"),
        ("input (mm),coupler (in),output,ground (mm)", {}, "unit of output is unknown"),
        ("input (mm),coupler (in),output (mm)", {"ground": 4}, "unit of ground is unknown"),
        ("input,coupler,offest\n1,3,1", {"family": "rrrp"}, "may be offset"),
        ("input,coupler,e\n1,3,1", {"family": "rrrp"}, "may be offset"),
        ("input,coupler,output,ground,skew,g,h", {"family": "rssr"}, "may be input_offset"),
        ("input,coupler,output", {"ground": (1, 2)}, "one number"),
        ("", {}, "is empty"),
        (HEADER, {"sheet": "x"}, "no sheets"),
        (HEADER, {"decimal": "dot"}, "Unknown decimal mark"),
        (HEADER + "1" * 200_001, {}, "a line of more than"),
        ("x," * 1000 + HEADER, {}, "limit is 1,000"),
        (b"\xd0\xcf\x11\xe0" + bytes(99), {}, "old .xls"),
        (b"PK\x03\x04 cut short", {}, "damaged"),
        (SAVED_FORMS["xlsx"], {"sheet": "date"}, "Did you mean 'data'"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "",
)
@pytest.mark.filterwarnings("ignore:Lengths in inches are converted")
def test_refused_tables(read, content, options, cause):
    with pytest.raises(typemaps.InputError, match=cause):
        read(content, **options)


@pytest.mark.parametrize("limit", ["MAX_BYTES", "MAX_UNPACKED_BYTES", "MAX_CELLS"])
def test_size_limits(read, monkeypatch, limit):
    monkeypatch.setattr(sources, limit, 10)
    with pytest.raises(typemaps.InputError, match=r"(more|larger) than"):
        read(SAVED_FORMS["xlsx"])


def test_workbook_cells(read):
    body = [[1.234, "3,5", 3], [1, 3, "=A3*2"], [datetime.date(2024, 5, 1), 3, 0], [True, 3, 0], [1, 3, "#DIV/0!"]]
    first, formula, *others = read(workbook(one=[["input", "coupler", "offset"], *body]), "rrrp")
    assert lengths([first]) == [[1.234, 3.5, 3]]
    assert "offset is a formula with no saved value" in formula["error"]
    assert all("not a number" in row["error"] for row in others)


def test_rival_sheets(read):
    content = workbook(old=[["input", "coupler"], [1, 3]], new=[["input", "coupler"], [2, 3]])
    with pytest.warns(typemaps.TypemapsWarning, match="'old' and not 'new'"):
        assert lengths(read(content, "rrrp")) == [[1, 3, 0]]
    assert lengths(read(content, "rrrp", sheet="New")) == [[2, 3, 0]]


def test_command_prints_every_row(run):
    Path("t.csv").write_text("Type;input;coupler;output\nmine;1;3;3\nbad;1;?;3\nodd;1,5;4;1,5\n")
    result = run("classify", "planar-4r", "ground=4", "--table", "t.csv", code=2)
    rows = list(csv.DictReader(io.StringIO(result.stdout)))
    assert [(row["original_Type"], row["input"], row["type"], row["boundary"]) for row in rows] == [
        ("mine", "1", "C-R", "false"),
        ("bad", "1", "", ""),
        ("odd", "1.5", "C-C", "true"),
    ]
    assert float(rows[0]["min_transmission_angle"]) == pytest.approx(60)  # an equilateral triangle of side 3
    assert "Row 3: coupler is '?'" in result.stderr


def test_json_from_standard_input(run, read):
    document = json.loads(run("classify", "planar-4r", "--table", "-", "--json", stdin=CLEAN).stdout)
    assert document == {"format": 1, "family": "planar-4r", "rows": read(CLEAN)}
    assert json.loads(run("classify", "planar-4r", "--table", "-", "--json", stdin=HEADER).stdout)["rows"] == []


def test_formulas_stay_text(run):
    notes = ["=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", "a;=1", "-2.5", "a=b"]
    Path("t.csv").write_text("=x," + HEADER + "".join(f'"{note}",1,3,3,4\n' for note in notes))
    printed = [row[0] for row in csv.reader(io.StringIO(run("classify", "planar-4r", "--table", "t.csv").stdout))]
    assert printed == ["'=x", "'=1+1", "'+A1", "'-2+3", "'@SUM(A1)", "\t'=1", "a;'=1", "-2.5", "a=b"]
    run("classify", "planar-4r", "--table", "t.csv", "--out", "t.xlsx")
    sheet = openpyxl.load_workbook("t.xlsx").active
    assert [(cell.value, cell.data_type) for cell in sheet["A"]] == [(note, "s") for note in ["=x", *notes]]
    assert [cell.value for cell in sheet[2][1:6]] == [1, 3, 3, 4, "C-R"]


def test_out(run):
    Path("t.csv").write_text(CLEAN, encoding="utf-8")
    words = ["classify", "planar-4r", "--table", "t.csv"]
    printed = run(*words).stdout_bytes
    for out, written in [("new.csv", "new.csv"), ("folder", "folder/table.csv"), ("folder", "folder/table.csv")]:
        assert json.loads(run(*words, "--out", out, "--json").stdout)["row_count"] == 3
        assert Path(written).read_bytes() == printed
    assert "the table itself" in run(*words, "--out", "t.csv", code=2).stderr
    assert "No such file" in run("classify", "planar-4r", "--table", "absent.csv", code=2).stderr
