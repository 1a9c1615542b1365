"""Plates and sheets, as read back from their files."""

import zipfile
from collections import Counter
from itertools import combinations
from xml.etree import ElementTree

import ezdxf
import ezdxf.path
import numpy as np
import pytest
import shapely

import typemaps

FOUR_BAR = {"input": 40, "coupler": 120, "output": 100, "ground": 130}


def plans(path):
    """The hull of each object of a 3MF file, seen from above."""
    model = ElementTree.fromstring(zipfile.ZipFile(path).read("3D/3dmodel.model"))
    assert {item.get("transform") for item in model.findall(".//{*}item")} == {"1 0 0 0 1 0 0 0 1 0 0 0"}
    for each in model.findall(".//{*}object"):
        points = np.array([[float(vertex.get(axis)) for axis in "xyz"] for vertex in each.findall(".//{*}vertex")])
        assert points[:, 2].min() == pytest.approx(0, abs=1e-4)
        yield each.get("name"), shapely.multipoints(points[:, :2]).convex_hull


def assert_packed(outlines, bed):
    assert all(shapely.box(7.98, 7.98, bed[0] - 7.98, bed[1] - 7.98).contains(each) for each in outlines)
    assert all(one.distance(other) > 4.7 for one, other in combinations(outlines, 2))


@pytest.mark.parametrize(("bed", "counts"), [((250, 210), {1}), ((60, 200), {2, 3})])
def test_every_printed_body_is_on_one_plate_and_inside_the_bed(export, bed, counts):
    made = export("planar-4r", "3mf", **FOUR_BAR, bed=bed)
    plates = [dict(plans(path)) for path in made.folder.glob("*.3mf")]
    assert len(plates) in counts and (made.folder / "parts.3mf").exists() and not made.record["warnings"]
    printed = {row["part"] for row in made.record["parts"] if row["source"] == "print"}
    wanted = [name for name, body in made.bodies.items() if body["part"] in printed]
    assert Counter(name for plate in plates for name in plate) == Counter(wanted)
    for plate in plates:
        assert_packed(plate.values(), bed)


def test_a_turned_part_keeps_its_shape_and_holes_in_dxf_and_svg(export):
    made = export("planar-4r", "dxf,svg", **FOUR_BAR, process="laser", kerf=0, width=12, bed="125x125")
    couplers = []
    for path in made.folder.glob("*.dxf"):
        space = ezdxf.readfile(path).modelspace()
        for outline in space.query('LWPOLYLINE[layer=="coupler"]'):
            holes = [np.array(hole.dxf.center)[:2] for hole in space.query('CIRCLE[layer=="coupler"]')]
            couplers.append((shapely.Polygon(ezdxf.path.make_path(outline).flattening(0.001)), holes, path))
    ((outline, holes, path),) = couplers
    assert_packed([outline], (125, 125))  # it is 132 mm long, so it lies aslant
    assert outline.hausdorff_distance(shapely.LineString(holes).buffer(6, quad_segs=64)) < 0.01
    assert np.linalg.norm(holes[1] - holes[0]) == pytest.approx(120)
    circles = ElementTree.parse(path.with_suffix(".svg")).findall("{*}g[@id='coupler']/{*}circle")
    np.testing.assert_allclose([(float(each.get("cx")), 125 - float(each.get("cy"))) for each in circles], holes)


def test_a_part_that_cannot_fit_is_named_with_a_bed_that_takes_it(export):
    (warning, *_) = export("planar-4r", "3mf", **FOUR_BAR, bed="5inx5in").record["warnings"]
    assert "ground does not fit a bed of 127 x 127 mm" in warning
    needed = warning.split("It needs ")[1].split(" mm")[0]
    assert typemaps.cad("planar-4r", **FOUR_BAR, bed=needed).to_dict()["warnings"] == []


@pytest.mark.parametrize("bed", ["250", "250x210x200", "axb", "10x8", "250xnan", "0x-5"])
def test_a_bad_bed_is_refused(run, bed):
    words = [f"{name}={length}" for name, length in FOUR_BAR.items()]
    assert "--bed" in run("cad", "planar-4r", *words, "--bed", bed, code=2).stderr
