"""Tables of points and poses as they are published: commented, unheaded, or in no order."""

from itertools import combinations

import ezdxf
import numpy as np
import pytest
import shapely

import typemaps
from tests.search.synth.goals import goal_and_unit
from tests.search.synth.guiding import FOOT, poses_of, random_crank
from typemaps import InputError, TypemapsWarning

BODY = "0,0\n1.5,2\n3,0.5\n"
POSES = np.array([[10, 9, 5], [9, 30, 35], [18, 32, 150], [22, 25, 200]])
DIRECTED = np.column_stack([POSES[:, :2], np.cos(np.radians(POSES[:, 2])), np.sin(np.radians(POSES[:, 2]))])
TURN = np.linspace(0, 2 * np.pi, 60, endpoint=False)
EIGHT = np.sin(TURN) + 0.5j * np.sin(2 * TURN)
BEAN = np.exp(1j * TURN) + 0.35 * np.exp(2j * TURN)


def goal_of(path):
    return goal_and_unit(path)[0]


@pytest.fixture
def read(tmp_path):
    def goal(content, header="", delimiter=","):
        path = tmp_path / "curve.dat"
        if isinstance(content, str):
            path.write_text(content, "utf-8")
        else:
            rows = np.column_stack([content.real, content.imag]) if content.ndim == 1 else content
            np.savetxt(path, rows, delimiter=delimiter, header=header, comments="", encoding="utf-8")
        return goal_of(path)

    return goal


def shuffled(rows, seed=0):
    return np.random.default_rng(seed).permutation(rows)


@pytest.mark.parametrize("separator", [",", ", ", " ", "   ", "\t", ";"])
@pytest.mark.parametrize(
    "above",
    [
        "# a foot, measured\n",
        "#curve\n#\n\n# 3 2\n",
        '% from MATLAB, "v2\n',
        "# x and y of the coupler point\n",
        "# x, y, from a photograph\n",
        "# x y\n",
        "# columns: x, y\n# 3 points\n",
        "########\n",
    ],
)
def test_comments_above_and_among_bare_columns(read, above, separator):
    body = BODY.replace("\n3", "\n# 7,7\n#8,8\n# lifted, here\n3").replace(",", separator)
    assert read(above + body).points.tolist() == [0, 1.5 + 2j, 3 + 0.5j]


def test_comments_name_columns_and_units(read):
    assert read("# y, x\n" + BODY.replace(",", " ")).points.tolist() == [0, 2 + 1.5j, 0.5 + 3j]
    assert read("# x y angle (rad)\n0 0 0\n1 2 0.5\n").angles.tolist() == pytest.approx([0, 0.5])
    with pytest.warns(TypemapsWarning, match="Reading x, y in inches"):
        read("# Units: in\n" + BODY)


@pytest.mark.parametrize("cell", ["#N/A", "#DIV/0!", "####"])
def test_a_spreadsheets_error_is_no_comment(read, cell):
    with pytest.raises(InputError, match=r"Row 4 .* not a number"):
        read(f"{BODY}{cell},1\n")
    with pytest.raises(InputError, match=r"Row 2 .* not a number"):
        read(f"# a foot, measured\n{cell},1\n{BODY}")


@pytest.mark.parametrize("heading", ["theta", "Phi (deg)", "θ", "psi_deg"])
def test_greek_letters_are_angles(read, heading):
    with pytest.warns(TypemapsWarning, match="as angle"):
        assert np.degrees(read(POSES, f"x,y,{heading}").angles) == pytest.approx(POSES[:, 2])


@pytest.mark.filterwarnings("ignore:Reading 'cos", "ignore:.*Reading its columns as x, y, cos, sin")
@pytest.mark.parametrize("header", ["", "# poses", "# x y cos sin", "x,y,cos(theta),sin(theta)", "X,Y,cos_phi,sin_phi"])
def test_poses_by_cosine_and_sine(read, header):
    assert np.degrees(read(DIRECTED, header).angles) == pytest.approx(POSES[:, 2])


@pytest.mark.filterwarnings("ignore:.*has no headings")
@pytest.mark.parametrize(
    ("rows", "header", "cause"),
    [
        (DIRECTED * 2, "", "not a cosine and a sine"),
        (DIRECTED[:, :3], "x,y,cos", "only one of"),
        (np.column_stack([DIRECTED, -POSES[:, 2]]), "x,y,cos,sin,angle", "disagrees"),
    ],
)
def test_directions_that_are_refused(read, rows, header, cause):
    with pytest.raises(InputError, match=cause):
        read(rows, header)


def test_unread_numbers_and_likely_radians_draw_warnings(read):
    with pytest.warns(TypemapsWarning, match="'tilt' go unread"):
        assert read(POSES, "x,y,tilt").angles is None
    with pytest.warns(TypemapsWarning, match="look like radians"):
        read(POSES * [1, 1, np.pi / 180], "x,y,angle")


@pytest.mark.parametrize("mix", [shuffled, np.sort_complex])
def test_a_closed_curve_in_no_order(read, mix):
    with pytest.warns(TypemapsWarning, match="no order.* closed curve"):
        goal = read(mix(np.append(BEAN, BEAN[0])))
    steps = np.diff([BEAN.tolist().index(each) for each in goal.points]) % 60
    assert goal.closed and len(goal) == 60 and set(steps) in ({1}, {59})


@pytest.mark.parametrize("curve", [BEAN[:40], TURN + 0j, TURN * np.exp(1.5j * TURN)], ids=["arc", "line", "spiral"])
def test_an_open_curve_in_no_order(read, curve):
    with pytest.warns(TypemapsWarning, match="no order.* open curve"):
        goal = read(shuffled(curve))
    assert not goal.closed and goal.points.tolist() in (curve.tolist(), curve[::-1].tolist())


def test_poses_keep_their_angles_and_loose_points_of_a_drawing_are_ordered(read, tmp_path):
    poses = np.column_stack([BEAN.real, BEAN.imag, 20 * BEAN.real])[:40]
    with pytest.warns(TypemapsWarning, match="no order"):
        goal = read(shuffled(poses), "x,y,angle")
    assert np.degrees(goal.angles) == pytest.approx(20 * goal.points.real)
    drawing = ezdxf.new(units=4)
    for point in shuffled(BEAN[:40]):
        drawing.modelspace().add_point((point.real, point.imag))
    drawing.saveas(tmp_path / "points.dxf")
    with pytest.warns(TypemapsWarning, match="no order"):
        points = goal_of(tmp_path / "points.dxf").points
    assert np.allclose(points, BEAN[:40]) or np.allclose(points[::-1], BEAN[:40])


@pytest.mark.parametrize(
    "points",
    [EIGHT, np.append(BEAN, BEAN + 4), np.append(TURN, 3 + 1j * TURN), np.random.default_rng(0).random((40, 2))],
    ids=["crossing", "two curves", "branch", "cloud"],
)
def test_points_whose_order_is_in_doubt_are_refused(read, points):
    with pytest.raises(InputError, match="no order, and do not lie clearly on one curve"):
        read(shuffled(points))


@pytest.mark.parametrize(
    "points",
    [
        EIGHT,
        EIGHT[::5],
        np.cos(TURN) ** 3 + 1j * np.sin(TURN) ** 3,
        np.cos(TURN) + 0j,
        np.tile(BEAN, 3),
        shuffled(BEAN)[:9],
        np.arange(20) + 3j * (np.arange(20) % 2),
        np.repeat(BEAN, 20) + np.random.default_rng(0).normal(0, 0.02, 1200),
    ],
    ids=["eight", "coarse eight", "cusps", "out and back", "laps", "precision points", "zigzag", "noise"],
)
def test_a_plausible_order_is_kept(read, points):
    assert read(points).points.tolist() == points.tolist()


def test_a_list_keeps_its_order():
    points = shuffled(BEAN)
    with pytest.warns(TypemapsWarning, match="passed as listed"):
        assert goal_of(np.column_stack([points.real, points.imag])).points.tolist() == points.tolist()


@pytest.mark.filterwarnings("ignore:The points of .* are in no order")
def test_random_coupler_curves_are_kept_and_if_shuffled_restored_or_refused(read):
    restored = 0
    for seed in range(20):
        crank = random_crank(np.random.default_rng(seed), least_angle=10)
        points = poses_of(crank, np.arange(0, 360, 5))[:, :2] @ [1, 1j]
        assert read(points).points.tolist() == points.tolist()
        try:
            goal = read(shuffled(points, seed))
        except InputError:
            continue
        if not goal.closed:  # a loop that is no wider than the noise allowed for passes for one line
            assert shapely.Polygon(np.column_stack([points.real, points.imag])).buffer(-0.01 * goal.size).is_empty
            continue
        assert set(np.diff([points.tolist().index(at) for at in goal.points]) % 72) in ({1}, {71})
        restored += 1
    assert restored >= 12


TRIANGLE = np.interp(np.arange(30) / 10, range(4), [0, 100, 50 + 86.6j, 0])


@pytest.mark.filterwarnings("ignore:The best design misses")
@pytest.mark.parametrize(
    "task",
    [
        {"path": np.column_stack([TRIANGLE.real, TRIANGLE.imag]), "closed": True},
        {"path": FOOT, "closed": True},
        {"poses": [(-40, 0, 20), (0, 10, 0), (40, 0, -20)]},
        {"points": [(-40, -20), (0, 0), (40, 20)]},
    ],
    ids=["triangle", "foot", "poses", "function"],
)
def test_a_symmetric_task_lists_no_near_copies(task):
    lengths = [np.array(list(each.parameters.values())) for each in typemaps.synth("planar-4r", **task).designs]
    assert len(lengths) >= 4
    assert all(np.abs(np.log(first / second)).max() > 0.05 for first, second in combinations(lengths, 2))
