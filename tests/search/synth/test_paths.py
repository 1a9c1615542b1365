"""Linkages along paths, judged by driving their joints."""

import json

import numpy as np
import pytest
import shapely

import typemaps
from tests.search.synth.guiding import (
    FOOT,
    PUBLISHED,
    SOUND,
    distances,
    drive,
    path_task,
    poses_of,
    random_crank,
    span_of,
)
from typemaps import JobError, TypemapsWarning
from typemaps._search.guidance.model import VectorLoop
from typemaps._search.guidance.output_dyad import Pivoted, Sliding

LINE, LOOP = PUBLISHED["paths"]


def synth(path, family="planar-4r", **options):
    return typemaps.synth(family, path=path, **options)


def is_sound_crank_rocker(design):
    a, c, b, f = design.parameters.values()
    cosines = (b * b + c * c - (f + np.array([-a, a])) ** 2) / (2 * b * c)
    return a == min(a, b, c, f) and max(b, c, f) <= 8 * a and np.abs(cosines).max() <= np.cos(np.radians(30))


@pytest.mark.parametrize(("problem", "target"), [(LINE, 1e-12), (LOOP, 0.0091)], ids=["line", "loop"])
def test_published_problems(problem, target):
    designs = synth(problem["points"], timing=problem["timing"], **SOUND).designs
    squares = [(distances(each, problem["points"]) ** 2).sum() for each in designs]
    assert squares[0] < target < min(problem["sum_of_squares"].values())
    assert [each.sum_of_squares for each in designs] == pytest.approx(squares, rel=1e-9, abs=1e-20)
    assert all(map(is_sound_crank_rocker, designs))
    assert all(each.turns == (problem["timing"] or sorted(each.turns, key=abs)) for each in designs)


@pytest.mark.parametrize("seed", (1000, 1001))
def test_a_random_coupler_curve_is_recovered(seed):
    points, whole = path_task(seed)
    best = synth(points, closed=whole, rank_by="error").designs[0]
    assert distances(best, points).max() < 1e-3 * span_of(points)
    assert best.turns == sorted(best.turns, key=abs) and abs(best.turns[-1]) <= 360


def test_a_slider_cranks_curve_is_recovered():
    points, _ = path_task(3, sliding=True)
    assert distances(synth(points, "rrrp", top=1).designs[0], points).max() < 1e-6 * span_of(points)


def test_ten_thousand_points():
    points = poses_of(random_crank(np.random.default_rng(2), least_angle=35), np.linspace(0, 360, 10_000))[:, :2]
    best = synth(points, top=1).designs[0]
    assert distances(best, points).max() < 1e-6 * span_of(points[::100])
    assert abs(np.diff(best.working_range)) == pytest.approx(360)


def test_usable_machines_come_first_and_the_closest_fit_is_listed_too():
    designs = synth(FOOT, closed=True).designs
    closest = synth(FOOT, closed=True, rank_by="error", top=1).designs[0]
    assert (
        designs[0].usable
        and designs[0].measures["transmission_angle"] >= 30
        and designs[0].measures["length_ratio"] <= 8
    )
    assert not closest.usable and closest.sum_of_squares < designs[0].sum_of_squares
    points = poses_of(random_crank(np.random.default_rng(1), least_angle=1), np.arange(0, 360, 20))[:, :2]
    first, last = synth(points, closed=True, top=2).designs
    assert first.usable and not last.usable and distances(last, points).max() < 1e-9 * span_of(points)


def test_a_usable_machine_hides_no_loop_between_two_points():
    """Here the closest fits have a tail of 20 beyond a corner."""
    best = synth(FOOT, closed=True, pivots_in="-150:150,40:160", where="transmission_angle>=40", top=1).designs[0]
    traced = drive(best.placement, np.arange(360))[0]
    assert shapely.distance(shapely.LinearRing(FOOT), shapely.points(traced.real, traced.imag)).max() < 8


@pytest.mark.filterwarnings("ignore:The best design misses")
def test_boxes_fixed_pivots_and_bounds_hold():
    options = {"input_pivot": (0, 90), "pivots_in": "-80:80,60:160", "pins_in": "-100:100,30:200"}
    for design in synth(FOOT, closed=True, where=["input>=25", "working_transmission_angle>=40"], **options).designs:
        joints = design.placement
        assert (
            joints["input_pivot"] == [0, 90]
            and abs(joints["output_pivot"][0]) <= 80
            and 60 <= joints["output_pivot"][1] <= 160
        )
        assert min(joints["input_pin"][1], joints["output_pin"][1]) >= 30 - 1e-9
        assert design.parameters["input"] >= 25 and design.measures["transmission_angle"] >= 40
        assert design.max_error == pytest.approx(distances(design, FOOT).max())


def test_requirements_that_conflict_are_named_together():
    with pytest.raises(JobError, match=r"misses transmission_angle>=70 by .* and length_ratio<=3 by"):
        synth(FOOT, where=["transmission_angle>=70", "length_ratio<=3"])


def test_cognates_trace_the_same_curve_from_other_pivots():
    original, *cognates = synth(FOOT[:5] + FOOT[6:7], type="C-R", top=1, cognates=True).designs
    assert [each.cognate_of for each in cognates] == [1, 1]
    assert [each.placement for each in cognates] == [each.placement for each in original.cognates]
    pivots = {
        tuple(np.round(each.placement[name], 6))
        for each in (original, *cognates)
        for name in ("input_pivot", "output_pivot")
    }
    assert len(pivots) == 3
    turns = np.arange(0, 360, 10)
    assert np.allclose(drive(cognates[0].placement, turns)[0], drive(original.placement, turns)[0])
    for each in cognates:
        passes = np.allclose(drive(each.placement, each.turns)[0], drive(original.placement, original.turns)[0])
        assert passes == (each.verdict == "ok")


def test_a_timed_table_may_wrap_and_the_command_repeats_itself(run):
    source = random_crank(np.random.default_rng(5), least_angle=35)
    rows = [
        f"{x!r};{y!r};{(300 + 30 * at) % 360}"
        for at, (x, y, _) in enumerate(poses_of(source, 30 * np.arange(8)).tolist())
    ]
    with open("path.csv", "w", encoding="utf-8") as file:
        file.write("\n".join(["X (in);Y (in);Input [deg]", *rows]).replace(".", ","))
    steps = []
    with pytest.warns(TypemapsWarning, match="from 330° to 0°"):
        result = synth("path.csv", top=1, progress=steps.append)
    printed = run("synth", "planar-4r", "--path", "path.csv", "--top", 1, "--json")
    assert json.loads(printed.stdout) == result.to_dict() and "Improving" in " ".join(steps)
    best = result.designs[0]
    assert best.turns == list(range(0, 240, 30)) and best.length_unit == "in" and best.max_error < 1e-8


@pytest.mark.parametrize("output", [Pivoted(), Sliding()])
def test_the_derivatives_are_exact(output):
    fits = {
        "places": np.array([[0.2 + 0.1j, 1.5 - 0.4j, 0.3 + 0.9j]]),
        "shape": np.array([[-1.2, 0.1, -0.1]]),
        "angles": np.array([[0.3, 2.0, 4.0]]),
        "side": np.array([-1.0]),
    }
    loop = VectorLoop(output, fits)
    steps = [("places", way * np.eye(3)[at]) for at in range(3) for way in (1, 1j)] + [
        ("shape", each) for each in np.eye(3)
    ]
    for (name, step), slope in zip([*steps, ("angles", 1)], [*loop.slopes(), loop.velocity], strict=True):
        ahead, behind = (VectorLoop(output, fits | {name: fits[name] + way * 1e-6 * step}).point for way in (1, -1))
        assert np.allclose((ahead - behind) / 2e-6, slope, atol=1e-8)
