"""Each format, read by another program."""

import re
import xml.etree.ElementTree as ET
from itertools import combinations

import ezdxf
import ezdxf.path
import numpy as np
import pytest
import shapely
from PIL import Image

from tests.parts.reading import made_of, program, step_holes, step_solids

CRANK_ROCKER = {"input": 20, "coupler": 60, "output": 60, "ground": 80}


@pytest.fixture
def made(export):
    return export("planar-4r", None, **CRANK_ROCKER, width=12, hole=5, kerf=0.2, angle=40)


def test_gmsh_finds_every_name_colour_and_volume(made):
    solids = step_solids(made.folder / "assembly.step")
    assert solids.keys() == made.bodies.keys()
    assert solids["coupler"][0] == pytest.approx(4 * (60 * 12 + np.pi * 6**2 - 2 * np.pi * 2.5**2), rel=1e-9)
    for name, (volume, colour) in solids.items():
        assert volume == pytest.approx(made.meshes[name].volume, rel=0.02)
        assert colour[:3] == pytest.approx(tuple(bytes.fromhex(made.bodies[name]["colour"][1:])), abs=1)


@pytest.mark.parametrize("family", ["planar-4r", "r-sg-c"])
def test_each_part_has_its_own_name_and_colour(export, family):
    from tests.geometry.step.reader import opened  # it skips where there is no gmsh

    inches = {"input": 1, "coupler": 3, "output": 3, "ground": 4, "units": "inch"}
    made = export(family, "step", **inches) if family == "planar-4r" else made_of(export, family)
    for part in {body["part"] for body in made.bodies.values()}:
        path = made.folder / f"parts/{part}.step"
        assert re.findall(r"(?:FILE_NAME|PRODUCT)\(\s*'([^']*)'", path.read_text()) == [part, part]
        with opened(path) as found:
            assert found.colours in [{part: body["colour"]} for body in made.bodies.values() if body["part"] == part]


def test_the_assembly_is_in_the_first_pose(made):
    import cadquery as cq

    assert made.record["input_angles"][0] == 40
    assembly = cq.Assembly.importStep(str(made.folder / "assembly.step"))
    for name in ("input", "coupler", "output_pin_screw"):
        placed = assembly.objects[name].obj.moved(assembly.objects[name].loc)
        assert placed.Center().toTuple() == pytest.approx(made.at(name, made.meshes[name].center_mass)[0], abs=0.02)


def test_kerf_is_in_the_dxf_and_not_in_step(made):
    document = ezdxf.readfile(made.folder / "laser.dxf")
    assert document.header["$INSUNITS"] == 4
    space = document.modelspace()
    assert [2 * hole.dxf.radius for hole in space.query('CIRCLE[layer=="coupler"]')] == pytest.approx([4.8, 4.8])
    outlines = {}
    for outline in space.query("LWPOLYLINE"):
        assert outline.closed and outline.has_arc
        outlines[outline.dxf.layer] = shapely.Polygon(ezdxf.path.make_path(outline).flattening(0.001))
    assert np.ptp(np.reshape(outlines["coupler"].bounds, (2, 2)), axis=0) == pytest.approx((72.2, 12.2), abs=0.005)
    assert all(first.distance(second) > 4 for first, second in combinations(outlines.values(), 2))
    assert len(step_holes(made.folder / "parts/coupler.step", 5)) == 2


def test_the_svg_is_the_dxf_at_true_scale(made):
    root = ET.parse(made.folder / "laser.svg").getroot()
    _, _, width, height = root.get("viewBox").split()
    assert (root.get("width"), root.get("height")) == (f"{width}mm", f"{height}mm")
    *holes, outline = root.find("{*}g[@id='coupler']")
    drawn = ezdxf.readfile(made.folder / "laser.dxf").modelspace().query('CIRCLE[layer=="coupler"]')
    for hole, circle in zip(holes, drawn, strict=True):
        found = float(hole.get("cx")), float(height) - float(hole.get("cy")), float(hole.get("r"))
        assert found == pytest.approx((circle.dxf.center.x, circle.dxf.center.y, 2.4))
    assert outline.get("d").endswith("Z") and set(re.findall(r"A (\S+)", outline.get("d"))) == {"6.100000"}


def test_prusaslicer_slices_the_parts(made, tmp_path):
    report = program("prusa-slicer", "--info", made.folder / "parts.3mf")
    count = sum(row["quantity"] for row in made.record["parts"] if row["source"] == "print")
    assert report.count("manifold = yes") == count and "manifold = no" not in report
    program("prusa-slicer", "--export-gcode", "-o", tmp_path / "input.gcode", made.folder / "parts/input.stl")
    assert (tmp_path / "input.gcode").read_text().count("G1 ") > 500


def test_an_inch_export_has_the_same_size(made, export):
    inches = {name: length / 25.4 for name, length in (CRANK_ROCKER | {"width": 12, "hole": 5}).items()}
    other = export("planar-4r", "step,stl", **inches, units="inch", angle=40)
    assert "INCH" in (other.folder / "assembly.step").read_text()
    volumes = [
        {name: v for name, (v, _) in step_solids(each.folder / "assembly.step").items()} for each in (made, other)
    ]
    assert volumes[1] == pytest.approx(volumes[0], rel=1e-7)
    assert np.allclose(other.meshes["ground"].bounds, made.meshes["ground"].bounds)


def test_the_pictures_show_the_links(made):
    for name in ("assembly.png", "exploded.png"):
        red, green, blue = np.moveaxis(np.array(Image.open(made.folder / name).convert("RGB"), int), -1, 0)
        assert (blue > red + 80).mean() > 0.01 and ((green > red + 80) & (green > blue)).mean() > 0.01


def test_the_animation_moves(export, monkeypatch):
    monkeypatch.setattr("typemaps._parts.output.pictures._FRAMES_PER_TURN", 3)
    with Image.open(export("planar-4r", "gif", **CRANK_ROCKER).folder / "motion.gif") as animation:
        first = np.array(animation.convert("L"))
        animation.seek(1)
        assert animation.n_frames == 3 and (np.array(animation.convert("L")) != first).mean() > 0.05


def test_a_rerun_leaves_only_its_own_files_and_the_users(mechanism, tmp_path):
    four_bar = mechanism("planar-4r", **CRANK_ROCKER)
    four_bar.save(tmp_path, "stl")
    (tmp_path / "parts/mine.stl").write_text("mine")
    assert four_bar.save(tmp_path, "csv")["written"] == ["bom.csv"]
    assert {path.name for path in tmp_path.rglob("*.*")} == {"bom.csv", "motion.json", "mine.stl"}
