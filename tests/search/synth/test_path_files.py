"""Paths from SVG, DXF and tables: their units, their direction and what is refused."""

import ezdxf
import numpy as np
import pytest

from tests.search.synth.goals import goal_and_unit as read
from tests.search.synth.guiding import FOOT
from typemaps import InputError, TypemapsWarning

PAGE = 'width="100mm" height="50mm" viewBox="0 0 200 100"'


@pytest.fixture
def svg(tmp_path):
    def write(body, page=PAGE):
        (path := tmp_path / "path.SVG").write_text(f'<svg xmlns="http://www.w3.org/2000/svg" {page}>{body}</svg>')
        return path

    return write


@pytest.fixture
def dxf(tmp_path):
    def write(draw, units=4, version="R2013", **saving):
        document = ezdxf.new(version, units=units)
        draw(document.modelspace())
        document.saveas(tmp_path / "path.dxf", **saving)
        return tmp_path / "path.dxf"

    return write


@pytest.mark.parametrize(
    ("page", "scale", "height"),
    [
        (PAGE, 0.5, 50),
        ('width="10cm" height="5cm" viewBox="0 0 200 100"', 0.5, 50),
        ('width="4in" height="2in" viewBox="0 0 200 100"', 0.508, 50.8),
        ('width="200pt" height="100pt" viewBox="0 0 200 100"', 25.4 / 72, 2540 / 72),
    ],
)
def test_an_svg_is_in_millimetres_with_y_upwards(svg, page, scale, height):
    goal, unit = read(svg('<path d="M 20 80 Q 60 0 120 60" fill="none" stroke="black"/>', page))
    ends = np.array([20 - 80j, 120 - 60j]) * scale + 1j * height
    assert unit == "mm" and not goal.closed and np.allclose(goal.points[[0, -1]], ends, rtol=1e-9)
    assert goal.points.imag.max() > ends.imag.max()
    assert np.ptp(np.abs(np.diff(goal.points))) < 1e-3 * goal.size / len(goal)


def test_an_svg_in_pixels_says_so(svg):
    with pytest.warns(TypemapsWarning, match="96 of its pixels"):
        goal, _ = read(svg('<line x1="0" y1="96" x2="96" y2="0" stroke="red"/>', 'viewBox="0 0 192 96"'))
    assert np.allclose(goal.points[[0, -1]], [0, 25.4 + 25.4j])


def test_svg_transforms_apply_and_what_is_hidden_is_left_out(svg):
    body = """<defs><path d="M0 0 L9 9"/></defs><text>foot</text>
    <g style="display:none"><rect width="9" height="9"/></g>
    <rect width="200" height="100" style="fill:none;stroke:none"/>
    <g transform="translate(100 50) skewX(45)"><circle r="20" fill="none" stroke="black"/></g>"""
    goal, _ = read(svg(body))
    x, y = (goal.points - (50 + 25j)).real, (goal.points - (50 + 25j)).imag
    assert goal.closed and np.allclose(np.hypot(x + y, y), 10, atol=1e-4)


def test_a_polyline_of_many_points_stands_for_them_and_one_of_few_for_its_edges(svg):
    goal, _ = read(svg(f'<polygon points="{" ".join(f"{2 * x + 100},{100 - 2 * y}" for x, y in FOOT)}"/>'))
    assert goal.closed and np.allclose(goal.points, np.array(FOOT) @ [1, 1j] + 50)
    assert len(read(svg('<rect x="10" y="10" width="80" height="30"/>'))[0]) == 120


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ('<path d="M0 0 L9 9 M20 20 L30 20"/>', r"more than one curve: that which starts at \(10, 40\)"),
        ("<text>foot</text>", "holds no curve"),
        ("<path d=", "cannot be read as SVG"),
        ('<path d="M0 0 L9 9 L5"/>', "cannot be read as SVG"),
    ],
)
def test_bad_svg(svg, body, message):
    with pytest.raises(InputError, match=message):
        read(svg(body))


@pytest.mark.parametrize(("units", "name", "saving"), [(1, "in", {}), (4, "mm", {"fmt": "bin"}), (0, None, {})])
def test_dxf_pieces_are_joined_in_the_drawings_unit(dxf, units, name, saving):
    def draw(space):
        space.add_line((-2, 0), (0, 0))
        space.add_arc((0, 0), 2, 0, 180)
        space.add_lwpolyline([(2, 0), (0, 0)])
        space.add_text("foot")
        space.doc.layers.add("construction").off()
        space.add_circle((9, 9), 1, dxfattribs={"layer": "construction"})

    goal, unit = read(dxf(draw, units, **saving))
    on_arc = goal.points[goal.points.imag > 1e-9]
    assert unit == name and goal.closed and goal.points[0] == -2 and goal.points[1].imag == 0
    assert np.allclose(np.abs(on_arc), 2, atol=1e-5) and len(on_arc) / len(goal) == pytest.approx(
        np.pi / (np.pi + 2), abs=0.01
    )


def test_dxf_blocks_bulges_splines_and_points(dxf):
    def block(space):
        space.doc.blocks.new("half").add_lwpolyline([(1, 0, 1), (-1, 0, 0)], "xyb")
        space.add_blockref("half", (10, 0), dxfattribs={"xscale": 3, "yscale": 3})

    assert np.allclose(np.abs(read(dxf(block))[0].points - 10), 3, atol=1e-5)
    spline = read(dxf(lambda space: space.add_open_spline([(0, 0), (1, 2), (2, 0)], degree=2)))[0].points
    assert np.allclose(spline.imag, spline.real * (2 - spline.real), atol=1e-5)
    assert np.allclose(read(dxf(lambda space: [space.add_point(at) for at in FOOT[:4]]))[0].points, [-40, -24, -8, 8])


def test_joints_are_converted_to_the_drawings_unit(dxf):
    with pytest.warns(TypemapsWarning, match="converted"):
        goal, _ = read(dxf(lambda space: space.add_circle((0, 0), 2), 1), input_pivot=("254mm", "0mm"))
    assert goal.boxes["input_pivot"].low == 10


def test_bad_dxf(dxf, tmp_path):
    with pytest.raises(InputError, match="XY plane"):
        read(dxf(lambda space: space.add_line((0, 0, 0), (1, 0, 1))))
    with pytest.raises(InputError, match="holds no curve"):
        read(dxf(lambda space: space.add_text("foot")))
    (tmp_path / "path.dxf").write_text("x,y\n1,2\n")
    with pytest.raises(InputError, match="cannot be read as DXF"):
        read(tmp_path / "path.dxf")
    with pytest.raises(InputError, match=r"Cannot read .*absent"):
        read(tmp_path / "absent.dxf")


@pytest.mark.parametrize(
    "text",
    [
        "x,y\n0,0\n1.5,2\n3,0.5\n",
        "0,0\n1.5,2\n3,0.5\n",
        "0;0\n1,5;2\n3;0,5\n",
        "0.0e0 0\n1.5 2\n3 0.5\n",
        "Foot path\n\nPoint\tY\tX\n1\t0\t0\n2\t2\t1.5\n3\t0.5\t3\n",
    ],
)
def test_tables(tmp_path, text):
    (path := tmp_path / "path.csv").write_text(text)
    assert read(path)[0].points.tolist() == [0, 1.5 + 2j, 3 + 0.5j]


def test_a_column_of_angles_makes_poses_and_a_third_bare_column_is_refused(tmp_path):
    (path := tmp_path / "path.csv").write_text("x,y,angle (rad)\n0,0,0\n1,2,0.5\n")
    assert np.allclose(read(path)[0].angles, [0, 0.5])
    path.write_text("0,0,0\n1,2,10\n3,1,20\n")
    with pytest.raises(InputError, match="Name the columns x, y"):
        read(path)
