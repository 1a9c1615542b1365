"""drawings.pdf as Poppler reads it, against the STEP files as CadQuery reads them."""

import re
from functools import partial
from itertools import combinations
from xml.etree import ElementTree

import cadquery as cq
import numpy as np
import pytest
import shapely
from PIL import Image

from tests.draw.reading import MM, poppler
from tests.linkage.planar.files import saved
from tests.parts.reading import DIMENSIONS

ROUNDING = 0.00501
COLUMN = 114  # mm from the right edge of the paper to the tables
FILE = {
    "title": r"$x^2$ %%c {\P} ä",  # codes, to matplotlib and to DXF
    "points": {"A": [0, 0], "D": [80, 0], "B": [0, 20], "C": [48, 56]},
    "links": {"ground": ["A", "D"], "crank": ["A", "B"], "coupler": ["B", "C"], "lever": ["D", "C"]},
    "input": {"link": "crank"},
    "output": {"link": "lever"},
}
CASES = {
    "printed": ("planar-4r", {"input": 20, "coupler": 60, "output": 60, "ground": 80, "motor": "n20"}),
    "cut": (FILE, {"process": "laser", "motor": "sg90", "material": "plywood"}),
}


class Sheet:
    def __init__(self, page):
        self.width, self.height = (float(page.get(key)) / MM for key in ("width", "height"))
        self.words = [
            (word.text, np.array([float(word.get(key)) / MM for key in ("xMin", "yMin", "xMax", "yMax")]))
            for word in page
        ]
        lines = {}
        for text, box in sorted(self.words, key=lambda word: (round(word[1][3], 1), word[1][0])):
            if box[0] > self.width - COLUMN:
                lines.setdefault(round(box[3], 1), []).append(text)
        self.lines = [" ".join(line) for line in lines.values()]
        self.text = " ".join(self.lines)
        self.on_views = [text for text, box in self.words if box[0] < self.width - COLUMN]
        self.dimensions = [float(text) for text in self.on_views if re.fullmatch(r"[\d.]+", text)]
        row = r"([A-Z]\d?) ([-A-Za-z ]+) (-?[\d.]+) (-?[\d.]+) (.+) ([\d.]+) ([\d.]+)"
        self.rows = [found.groups() for line in self.lines if (found := re.fullmatch(row, line))]

    def __getitem__(self, key):
        return [line.removeprefix(f"{key} ") for line in self.lines if line.startswith(f"{key} ")][-1]

    @property
    def scale(self):
        drawn, real = self["Scale"].split()[0].split(":")
        return float(drawn) / float(real)


def sheets_of(folder):
    pages = ElementTree.fromstring(poppler("pdftotext", "-bbox", folder / "drawings.pdf", "-"))
    return [Sheet(page) for page in pages.iterfind(".//{*}page")]


def size_of(shape):
    box = shape.BoundingBox()
    return np.array([box.xlen, box.ylen, box.zlen])


def among(rows, wanted, within=ROUNDING):
    return np.abs(np.reshape(rows, (len(rows), -1)) - wanted).max(axis=1).min() <= within


def check_lettering(sheet):
    paper = shapely.box(10, 10, sheet.width - 10, sheet.height - 10)
    cores = [(text, shapely.box(*box).buffer(-0.1)) for text, box in sheet.words]
    assert [text for text, box in cores if not paper.contains(box)] == []
    assert [(first, second) for (first, one), (second, other) in combinations(cores, 2) if one.intersects(other)] == []


def check_figures(sheet, folder, unit=1):
    """Every figure is the STEP's; and unless the sheet says otherwise, every round face of the STEP has its figures."""
    solid = cq.importers.importStep(str(folder / "parts" / f"{sheet['Part']}.step")).val().scale(1 / unit)
    rounding = ROUNDING if unit == 1 else ROUNDING / 10
    near = partial(among, within=rounding)
    size, lift = size_of(solid), solid.BoundingBox().zmin
    assert all(near(sheet.dimensions, each) for each in size)
    assert float(re.findall(r"[\d.]+", sheet["Thickness"])[-1]) == pytest.approx(size[2], abs=rounding)
    level = [edge for edge in solid.Edges() if edge.geomType() == "CIRCLE" and abs(edge.normal().z) > 1 - 1e-9]
    circles = np.reshape([(*edge.arcCenter().toTuple(), edge.radius()) for edge in level], (-1, 4)) - (0, 0, lift, 0)
    vertices = np.array([each.toTuple() for each in solid.Vertices()]) - (0, 0, lift)
    assert near(vertices[:, 2], float(re.findall(r"[\d.]+", sheet["Thickness"])[0])) or "," not in sheet["Thickness"]
    listed = []  # x, y, z and radius. A corner has none.
    for _, kind, x, y, text, *heights in sheet.rows:
        figures = [float(each) for each in re.findall(r"[\d.]+", text)] or [0.0]
        radii = np.multiply(figures if kind == "Countersink" else figures[:1] * 2, 0.5 if "Ø" in text else 1)
        listed += [(text, (float(x), float(y), float(z), r)) for z, r in zip(heights, radii, strict=True)]

    def agrees(text, figures, datum):
        x, y, z, radius = np.add(figures, (*datum, 0, 0))
        if "A/F" in text:
            reach = np.hypot(*(vertices[np.abs(vertices[:, 2] - z) < rounding, :2] - (x, y)).T)
            return (np.abs(reach - radius / np.sqrt(3)) < 2 * rounding).sum() >= 6
        return near(circles, (x, y, z, radius)) if radius else near(vertices, (x, y, z))

    datums = np.unique(np.concatenate([circles[:, :2], vertices[:, :2]]), axis=0)
    datum = next((at for at in datums if all(agrees(*each, at) for each in listed)), None)
    assert datum is not None, sheet.rows
    for _, kind, x, y, text, low, high in (row for row in sheet.rows if row[1] in ("Hole", "Round")):
        within = (float(x) + float(text[1:]) / 2 - 0.05 / unit, float(y), (float(low) + float(high)) / 2)
        assert solid.Solids()[0].isInside(np.add(within, (*datum, lift)).tolist()) == (kind == "Round")
    offsets = [abs(float(each)) for row in sheet.rows for each in row[2:4]]
    assert all(near([*size, *offsets], each) for each in sheet.dimensions)
    for letter, diameter in re.findall(r"(\w+): (Ø[\d.]+)", " ".join(sheet.on_views)):
        assert any(row[0] == letter and row[4].split(",")[0] == diameter for row in sheet.rows)
    assert {row[0] for row in sheet.rows} <= {text.rstrip(":") for text in sheet.on_views}
    if "in full" not in sheet.text:
        rounds = [(x + datum[0], y + datum[1], z, radius) for _, (x, y, z, radius) in listed]
        assert all(near(rounds, each) for each in circles)
        assert all(face.geomType() in ("PLANE", "CYLINDER", "CONE") for face in solid.Faces())


@pytest.fixture(scope="module", params=CASES)
def drawn(request, export, tmp_path_factory):
    family, arguments = CASES[request.param]
    family = saved(FILE, tmp_path_factory.mktemp("drawn") / "own.toml") if family is FILE else family
    made = export(family, "pdf,step", **arguments)
    return made, sheets_of(made.folder)


def test_each_part_that_is_made_has_a_sheet(drawn):
    made, (assembly, *sheets) = drawn
    bill = made.record["parts"]
    wanted = [(row["part"], str(row["quantity"])) for row in bill if row["source"] in ("print", "cut")]
    assert [(sheet["Part"], sheet["Quantity"]) for sheet in sheets] == wanted
    material, tolerance = ("Plywood", "Ø ±0.05,") if made.record["options"]["kerf"] else ("PLA", "Ø ±0.15,")
    assert all(sheet["Material"].startswith(material) and sheet["Tolerance"].startswith(tolerance) for sheet in sheets)
    for number, row in enumerate(bill, 1):
        assert assembly[f"{number} {row['quantity']}"].startswith(row["source"])
    assert {str(number) for number in range(1, len(wanted) + 1)} <= set(assembly.on_views)


def test_a_title_is_written_as_typed(drawn):
    made, sheets = drawn
    title = FILE["title"] if "linkage" in made.record else "Planar four-bar"
    assert all(sheet["Linkage"].startswith(title) for sheet in sheets)


def test_no_figure_overlaps_another(drawn):
    for sheet in drawn[1]:
        check_lettering(sheet)


def test_every_figure_equals_the_steps(drawn):
    made, (assembly, *sheets) = drawn
    for sheet in sheets:
        assert sheet.rows
        check_figures(sheet, made.folder)
    whole = cq.importers.importStep(str(made.folder / "assembly.step")).val()
    assert all(among(assembly.dimensions, each) for each in size_of(whole))


def test_only_a_hub_with_a_set_screw_needs_its_step(drawn):
    made, sheets = drawn
    incomplete = [sheet for sheet in sheets if "in full" in sheet.text]
    assert [sheet["Part"] for sheet in incomplete] == ([] if made.record["options"]["kerf"] else ["input"])
    for sheet in incomplete:
        assert "input.step" in sheet.text and "right" in sheet.on_views
        assert [row[4] for row in sheet.rows if row[1] == "D-hole"] == ["Ø3.2, flat 2.7"]  # 3 mm, and 0.1 all round


def test_the_stated_scale_is_that_on_paper(drawn, tmp_path):
    """The front view is the lowest thing above its caption, and its lower edge is as long as the link."""
    made, sheets = drawn
    number, sheet = next((number, sheet) for number, sheet in enumerate(sheets, 1) if sheet["Part"] == "coupler")
    pages = ("-f", number, "-l", number, "-singlefile")
    poppler("pdftoppm", "-r", 254, "-gray", *pages, made.folder / "drawings.pdf", tmp_path / "page")
    caption = next(box for text, box in sheet.words if text == "front")
    with Image.open(tmp_path / "page.pgm") as page:
        ink = np.array(page)[120 : int(10 * caption[1]), 120 : int(10 * (sheet.width - COLUMN - 2))] < 64
    longest = max(map(len, re.findall(b"\x01+", ink[np.flatnonzero(ink.sum(axis=1) > 300)[-1]].tobytes())))
    length = 60 + made.record["options"]["width"]
    assert longest / 10 == pytest.approx(sheet.scale * length, abs=0.6)


def test_a_kinematic_model_has_its_assembly_alone(export):
    (sheet,) = sheets_of(export("rpsc", "pdf", **DIMENSIONS["rpsc"]).folder)
    assert "not for making" in sheet.text
    check_lettering(sheet)
