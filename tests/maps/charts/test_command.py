import json
import os
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import ezdxf
import pytest
import shapely
from matplotlib.font_manager import findSystemFonts
from matplotlib.ft2font import FT2Font
from PIL import Image

import typemaps
from tests.maps.charts.reading import shape_of


def need(present, what):
    if not present:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{what} is not installed")


def pages_of(path):
    need(shutil.which("pdftotext"), "pdftotext")
    text = subprocess.run(["pdftotext", "-enc", "UTF-8", path, "-"], capture_output=True, check=True).stdout.decode()
    return text.split("\f")[:-1]


def test_the_command_writes_every_format(run):
    result = run("chart", "planar-4r", "coupler=2", "--contour", "min_transmission_angle=30,60", "--json")
    document, (folder,) = json.loads(result.stdout), Path("outputs").iterdir()
    assert json.loads((folder / "chart.json").read_text()) == document
    assert sorted(path.suffix for path in folder.iterdir()) == [".dxf", ".json", ".pdf", ".png", ".svg"]
    assert document["regions"]["C-R"]["area"] == 1
    assert [(each["measure"], each["level"]) for each in document["contours"]] == [
        ("min_transmission_angle", 30),
        ("min_transmission_angle", 60),
    ]
    assert {"region-C-R", "contour-min_transmission_angle-30"} <= {
        element.get("id") for element in ElementTree.parse(folder / "chart.svg").iter()
    }
    with Image.open(folder / "chart.png") as picture:
        colours = {"#{:02X}{:02X}{:02X}".format(*rgb) for _, rgb in picture.convert("RGB").getcolors(10**6)}
    assert {region["fill"] for region in document["regions"].values()} <= colours
    (page,) = pages_of(folder / "chart.pdf")
    assert all(words in page for words in ("C-R", "coupler = 2", "minimum transmission angle"))


def test_the_dxf_has_closed_outlines_on_a_layer_per_region(run):
    words = ("rssr", "--plane", "input+coupler+output=5", "--units", "in", "--mark", "5%%d^2: input=2 output=2")
    document = json.loads(run("chart", *words, "--format", "dxf", "--out", "a", "--json").stdout)
    drawing = ezdxf.readfile("a/chart.dxf")
    assert drawing.header["$INSUNITS"] == 1 and not drawing.audit().has_errors
    for name, region in document["regions"].items():
        outlines = drawing.modelspace().query(f'LWPOLYLINE[layer=="{name}"]')
        assert all(outline.closed for outline in outlines)
        shape = shape_of({"rings": [outline.get_points("xy") for outline in outlines]})
        assert shapely.symmetric_difference(shape, shape_of(region)).area < 1e-9
    assert "5%%%%%%d^ 2" in [text.dxf.text for text in drawing.modelspace().query("TEXT")]


def test_a_list_gives_a_sheet_and_an_atlas_and_a_rerun_clears_them(run):
    document = json.loads(
        run("chart", "planar-4r", "coupler=0.5,1,2", "--format", "pdf,dxf", "--out", "a", "--json").stdout
    )
    assert document["varied"] == {"coupler": [0.5, 1, 2]}
    assert document["written"] == ["chart.pdf", "atlas.pdf", "chart-01.dxf", "chart-02.dxf", "chart-03.dxf"]
    (sheet,) = pages_of("a/chart.pdf")
    for page, letter, value in zip(pages_of("a/atlas.pdf"), "abc", ("0.5", "1", "2"), strict=True):
        assert f"coupler = {value}," in page and f"({letter}) coupler = {value}" in sheet
    Path("a/notes.txt").write_text("mine")
    assert "27.8%" in run("chart", "planar-4r", "coupler=2", "--format", "json", "--out", "a").stdout
    assert sorted(path.name for path in Path("a").iterdir()) == ["chart.json", "notes.txt"]


def test_text_is_drawn_as_typed(run):
    need(any(FT2Font(path).get_char_index(ord("曲")) for path in findSystemFonts()), "A Chinese font")
    title, label = r"$5 <b> & $\frac --> 曲柄摇杆", "<甲>$x$"
    words = ("--title", title, "--mark", f"{label}: input=1 output=1", "--format", "svg,pdf", "--out", "图 1")
    assert run("chart", "planar-4r", "coupler=2", *words).stderr == ""
    assert "b" not in {element.tag.rpartition("}")[2] for element in ElementTree.parse("图 1/chart.svg").iter()}
    page = "".join(pages_of("图 1/chart.pdf")[0].split())
    assert title.replace(" ", "") in page and label in page


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("planar-4r", "Or cut the map with --plane"),
        ("planar-4r coupler=2 output=1", "needs 2 axes"),
        ("planar-4r coupler=2 --plane input=output", "needs 3 axes"),
        ("planar-4r --plane input+coupler+output=50", "misses the box"),
        ("planar-4r --plane input*coupler=1", "not linear"),
        ("planar-4r --plane input=0", "greater than 0"),
        ("rssr coupler=2 --contour min_transmission_angle=30", "rssr has no measure min_transmission_angle"),
        ("rssr coupler=2 --where stroke>1", "rssr has no measure stroke"),
        ("rssr coupler=2 input_offset=1 --best", "Leave out --best"),
        ("rssr coupler=2 --regions subtypes", "no subtypes"),
        ("planar-4r coupler=2 --mark input=1", "needs a value for output"),
        ("planar-4r coupler=2 --mark input=1,output=9", "outside 0:3"),
        ("planar-4r coupler=2 --mark input=1,output=1,coupler=3", "coupler is 2 there"),
        ("planar-4r coupler=2 --mark input=0:1,output=1", "one number"),
        ("planar-4r coupler=1,2 --mark input=1,output=1,coupler=3", "not on any panel"),
        ("planar-4r --plane input+coupler+output=5 --mark input=0.5,coupler=0.5", "its output is 4"),
        ("planar-4r coupler=2,-1", "greater than 0"),
        ("planar-4r coupler=" + ",".join(["1"] * 65), "the limit is 64"),
        ("planar-4r coupler=2 --tolerance 0", "share of the chart's width"),
        ("planar-4r coupler=2 --tolerance nan", "share of the chart's width"),
        ("planar-4r coupler=2 --format stl", "Unknown format"),
        ("planar-4r coupler=2 --title a\x07", "U+0007"),
        ("planar-4r coupler=2 --title " + "a" * 301, "the limit is 300"),
    ],
    ids=lambda value: value[:50],
)
def test_bad_input_gets_a_clear_error_and_no_files(run, words, message):
    assert message in run("chart", *words.split(" "), code=2).stderr
    assert not list(Path().iterdir())


@pytest.mark.parametrize("options", [{"coupler": []}, {"coupler": [(0, 1)]}, {"mark": 5}, {"mark": [5]}, {"title": 5}])
def test_bad_arguments(options):
    with pytest.raises(typemaps.InputError):
        typemaps.chart("planar-4r", **{"coupler": 2} | options)
