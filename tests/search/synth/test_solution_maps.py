"""The maps of poses and paths against geometry alone, and the files that show them."""

import json
from itertools import pairwise
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
import shapely
import trimesh
from PIL import Image
from scipy.optimize import minimize_scalar

import typemaps
from tests.search.synth.guiding import HATCH, PUBLISHED, SOUND, guides
from typemaps import InputError
from typemaps._draw.regions import region_of_cells
from typemaps._search.guidance import result as guidance_result
from typemaps._search.guidance.error_chart import contour_levels

FIVE = np.array(PUBLISHED["poses"][2]["poses"], float)
LOOP = PUBLISHED["paths"][1]


def carried(poses, pin):
    points = poses[:, :2] @ [1, 1j]
    return points + (pin - points[0]) * np.exp(1j * np.radians(poses[:, 2] - poses[0, 2]))


def pin_of(poses, pivot):
    """By inversion: the centre of the circle through the pivot, as the body sees it in three poses."""
    points = poses[:, :2] @ [1, 1j]
    a, b, c = points[0] + (pivot - points) / np.exp(1j * np.radians(poses[:, 2] - poses[0, 2]))
    w = (c - a) / (b - a)
    return a + (b - a) * (w - abs(w) ** 2) / (2j * w.imag)


def label_by_driving(poses, input_pivot, input_pin, output_pivot, output_pin):
    """The type of a linkage that passes the poses in order one way round or the other, or else None."""
    joints = {
        "input_pivot": input_pivot,
        "input_pin": input_pin,
        "output_pivot": output_pivot,
        "output_pin": output_pin,
    }
    placement = {name: [at.real, at.imag] for name, at in joints.items()}
    steps = np.diff(np.degrees(np.angle(carried(poses, input_pin) - input_pivot)))
    for sense in (1, -1):
        turns = np.append(0, np.cumsum(sense * (sense * steps % 360)))
        if guides(SimpleNamespace(placement=placement | {"coupler_point": poses[0, :2]}, turns=turns), poses, 1e-5):
            lengths = np.abs(
                [a - b for a, b in pairwise([input_pivot, input_pin, output_pin, output_pivot, input_pivot])]
            )
            return str(
                typemaps.classify(
                    "planar-4r", **dict(zip(("input", "coupler", "output", "ground"), lengths, strict=True))
                )
            )
    return None


def labels_of(found):
    return np.array([[found["legend"][int(cell, 36)] for cell in row] for row in found["cells"]])


def test_the_plane_of_one_pivot():
    result = typemaps.synth("planar-4r", poses=FIVE[:3], type="C-R", top=1)
    found, held = result.solution_map(cells=14), result.designs[0].placement
    labels, (x, y) = (
        labels_of(found),
        (low + (high - low) * (np.arange(14) + 0.5) / 14 for low, high in found["window"]),
    )
    assert found["joint"] == "output_pivot" and {"C-R", "R-R unmet", "branch"} <= set(labels.flat)
    for (row, column), label in np.ndenumerate(labels):
        pivot = complex(x[column], y[row])
        kind = label_by_driving(
            FIVE[:3], complex(*held["input_pivot"]), complex(*held["input_pin"]), pivot, pin_of(FIVE[:3], pivot)
        )
        assert label in ((kind if kind == "C-R" else f"{kind} unmet",) if kind else ("branch", "circuit", "order"))


def test_burmesters_curve_and_the_square_of_its_pairs():
    found = typemaps.synth("planar-4r", poses=FIVE[:4], top=1).solution_map(cells=16, window="-25:45,-25:45")
    pivots, pins = (np.array(found["inputs"][name]) @ [1, 1j] for name in ("pivots", "pins"))
    assert len(found["inputs"]["breaks"]) == 2 and 15 <= len(pivots) <= 17
    for pivot, pin in zip(pivots, pins, strict=True):
        assert np.ptp(np.abs(carried(FIVE[:4], pin) - pivot)) < 1e-8
    for (second, first), label in np.ndenumerate(labels_of(found)):
        if first != second:
            kind = label_by_driving(FIVE[:4], pivots[first], pins[first], pivots[second], pins[second])
            assert label in ((kind,) if kind else ("branch", "circuit", "order"))


def test_five_poses_have_a_small_square_and_two_no_map():
    labels = labels_of(typemaps.synth("planar-4r", poses=FIVE).solution_map())
    assert sorted(labels.flat) == ["C-R", "R-R", *["branch"] * 10, *["none"] * 4]
    assert typemaps.synth("planar-4r", poses=HATCH[:2], top=1).solution_map() is None


def least_timed_error(a, c, b, f):
    """By linear least squares at every phase, on both branches."""
    targets = np.array(LOOP["points"]) @ [1, 1j]

    def error(phase, side):
        crank = a * np.exp(1j * np.radians(phase + np.array(LOOP["timing"])))
        line = f - crank
        heading = (
            line / abs(line) * np.exp(1j * side * np.arccos((c * c + abs(line) ** 2 - b * b) / (2 * c * abs(line))))
        )
        return np.sqrt(np.linalg.lstsq(np.column_stack([crank**0, crank, heading]), targets)[1][0] / len(targets))

    _, phase, side = min((error(phase, side), phase, side) for phase in range(0, 360, 10) for side in (1, -1))
    return minimize_scalar(error, bounds=(phase - 10, phase + 10), args=(side,)).fun


@pytest.fixture(scope="module")
def loop():
    return typemaps.synth("planar-4r", path=LOOP["points"], timing=LOOP["timing"], **SOUND)


def test_the_error_over_the_type_map(loop):
    found = loop.solution_map(cells=12)
    errors, (couplers, outputs) = np.array(found["errors"], float), (each["values"] for each in found["axes"])
    assert np.nanmin(errors) <= np.sqrt(loop.designs[0].sum_of_squares / 18) * 1.001
    for (row, column), error in np.ndenumerate(errors):
        lengths = {**found["fixed"], "coupler": couplers[column], "output": outputs[row]}
        assert np.isfinite(error) == (typemaps.classify("planar-4r", **lengths) == "C-R")
        if np.isfinite(error):
            assert error == pytest.approx(
                least_timed_error(*(lengths[n] for n in loop.designs[0].parameters)), rel=0.01
            )


def test_the_solid_holds_the_linkages_within_an_error(loop, tmp_path, monkeypatch):
    monkeypatch.setattr(guidance_result, "_SOLID_CELLS", 16)
    record = loop.save(tmp_path, "stl", within=0.03)["error_solid"]
    solid, scales = trimesh.load(tmp_path / "within-C-R.stl"), np.array([each["scale"] for each in record["axes"]])
    assert solid.is_volume and solid.volume / scales.prod() == pytest.approx(
        record["regions"]["C-R"]["volume"], rel=1e-4
    )
    points = np.random.default_rng(0).uniform(*solid.bounds, (3000, 3))
    lengths = dict(zip(("input", "coupler", "output"), (points / scales).T, strict=True)) | record["fixed"]
    allowed = (typemaps.classify("planar-4r", **lengths) == "C-R") & (
        typemaps.measure("planar-4r", "transmission_angle", **lengths) > 30
    )
    points = points[allowed & (typemaps.measure("planar-4r", "length_ratio", **lengths) < 8)][:60]
    truly = np.array([least_timed_error(*at / scales, record["fixed"]["ground"]) <= 0.03 for at in points])
    assert 10 < truly.sum() < 50 and (truly == solid.contains(points)).mean() >= 0.9
    assert record["accuracy"]["wrongly_inside"] < 0.15 and record["accuracy"]["wrongly_outside"] < 0.15


def test_a_paths_chart_has_contours_of_its_error(loop, tmp_path):
    assert sorted(loop.save(tmp_path, "svg")["written"]) == ["motion.svg", "solutions.svg"]
    assert "contour-rms_error-0.025" in (tmp_path / "solutions.svg").read_text(encoding="utf-8")


def test_errors_that_differ_little_still_get_several_contours():
    levels = contour_levels(np.linspace(0.3, 0.52, 100), 80)
    assert len(levels) > 1 and min(levels) > 0.3 and max(levels) < 0.52


@pytest.mark.parametrize(
    ("family", "count", "kind"), [("rrrp", 3, "plane"), ("rrrp", 4, "pairs"), ("planar-4r", 5, "pairs")]
)
def test_pictures_of_poses(run, family, count, kind):
    words = ["--pose={},{},{}".format(*pose) for pose in FIVE[:count]]
    document = json.loads(run("synth", family, *words, "--all", "--top", 1, "--out", "job", "--json").stdout)
    assert document["solution_map"]["kind"] == kind and sorted(document["written"]) == ["motion.png", "solutions.png"]
    assert all(np.array(Image.open(Path("job", name))).std() > 10 for name in document["written"])


def test_the_animation_moves(tmp_path):
    typemaps.synth("planar-4r", poses=HATCH, top=1).save(tmp_path, "gif")
    with Image.open(tmp_path / "motion.gif") as movie:
        first = np.array(movie.convert("L"), float)
        movie.seek(movie.n_frames // 2)
        assert movie.n_frames > 40 and (np.abs(np.array(movie.convert("L")) - first) > 50).mean() > 0.005


def test_files_that_a_task_does_not_have_are_refused(loop, tmp_path):
    poses, function = (
        typemaps.synth("planar-4r", poses=FIVE),
        typemaps.synth("rrrp", points=[(0, 3), (40, 3.6), (80, 3.9)]),
    )
    for result, options, message in [
        (poses, {"formats": "stl"}, "has a solid"),
        (poses, {"extent": 3}, "--extent"),
        (loop, {"within": -1}, "greater than 0"),
        (function, {"animate": True}, "go with --pose or --path"),
        (function, {"formats": "gif"}, "goes with --pose or --path"),
    ]:
        with pytest.raises(InputError, match=message):
            result.save(tmp_path / "job", **options)
    assert not (tmp_path / "job").exists()


def test_a_drawn_region_holds_just_its_own_cells():
    inside = np.random.default_rng(0).uniform(size=(7, 12)) < 0.5
    region = region_of_cells(inside, -3 + 2j, 21 + 9j)
    x, y = np.meshgrid(np.arange(-2, 21, 2), np.arange(2.5, 9))
    assert (shapely.contains_xy(region, x, y) == inside).all() and region.area == pytest.approx(2 * inside.sum())
