"""Maps as read back from their STL files, against published volumes and against the joints."""

import json
import warnings
import zlib
from contextlib import nullcontext
from fractions import Fraction
from itertools import combinations
from pathlib import Path

import numpy as np
import pytest
import trimesh

import typemaps
from tests.maps.random_maps import random_map
from tests.maps.reading import SavedMap, ball
from typemaps._linkage.families import FAMILIES

CASES = {case["id"]: case for case in json.loads((Path(__file__).parents[1] / "mobility.json").read_text())["cases"]}


def saved(tmp_path, family, **arguments):
    typemaps.build(family, **arguments).save(tmp_path, "stl")
    return SavedMap(tmp_path)


def volumes(found):
    return {name: mesh.volume / found.scales.prod() for name, mesh in found.meshes.items()}


@pytest.mark.parametrize(
    ("case", "family", "arguments", "precision"),
    [
        ("volumes-planar", "planar-4r", {}, 1e-5),
        ("volumes-planar", "planar-4r", {"regions": "subtypes"}, 1e-5),
        ("volumes-planar", "rssr", {"skew": 180}, 1e-5),
        ("volumes-rrrp", "rrrp", {}, 1e-5),
        *((f"volumes-rssr-{skew}", "rssr", {"skew": skew}, 2e-4) for skew in (30, 60, 90)),
        ("volumes-rssr-60", "rssr", {"skew": -120}, 2e-4),
    ],
)
def test_published_volumes(tmp_path, case, family, arguments, precision):
    expected = {name.replace("non-assemblable", "NC"): Fraction(v) for name, v in CASES[case]["expected"].items()}
    found = saved(tmp_path, family, **arguments)
    wanted = {name: float(expected[name]) for name in found.document["regions"] if expected[name]}
    assert volumes(found) == pytest.approx(wanted, rel=precision)
    for first, second in combinations(found.solids.values(), 2):
        assert (first ^ second).volume() < 1e-6 * 120**3


@pytest.mark.parametrize("skew", [0.05, 57, 73, 85, 87, 89, 89.9])
def test_the_drag_link_thins_to_a_lens_without_fault(tmp_path, skew):
    assert saved(tmp_path, "rssr", skew=skew).faults() == []


def test_the_planar_map_is_a_few_triangles(tmp_path):
    assert sum(len(mesh.faces) for mesh in saved(tmp_path, "planar-4r").meshes.values()) <= 500


def test_the_cylinder_map_is_five_tetrahedra(tmp_path):
    shares = {name: volume / 90**3 for name, volume in volumes(saved(tmp_path, "r-cp-c")).items()}
    assert shares == pytest.approx({"C-C": 1 / 6, "C-R": 1 / 6, "R-C": 1 / 6, "R-R": 1 / 3, "NC": 1 / 6}, rel=1e-5)


@pytest.mark.parametrize(("side", "letter"), [("input", "I"), ("output", "O")])
def test_partitions_by_one_link(tmp_path, side, letter):
    found = saved(tmp_path, "rssr", regions=side)
    crank, apart = 2.214606 + 13 / 6, 6.313308
    expected = {f"{letter}-C": crank, f"{letter}-R": 27 - crank - apart, f"{letter}-N": apart}
    assert volumes(found) == pytest.approx(expected, rel=2e-4)
    assert found.faults() == []


@pytest.mark.parametrize("family", FAMILIES)
def test_every_default_map_is_sound_and_shows_several_types(tmp_path, family):
    found = saved(tmp_path, family, tolerance=0.1)
    assert found.faults() == []
    assert len(found.meshes) >= 3


@pytest.mark.parametrize(
    ("family", "arguments"),
    [
        ("rssr", {"skew": 45, "input_offset": 0.5, "output_offset": -0.5}),
        ("rssr", {"coupler": 2, "skew": (0, 90)}),
        ("rssr", {"coupler": 2, "ground": (0, 2)}),
        ("rssr", {"input": 2, "ground": (0, 2)}),
        ("rssr", {"ground": 2, "skew": -150, "tolerance": 0.2}),
        ("rssr", {"ground": 0, "tolerance": 0.1}),
        ("rssr", {"coupler": 2, "output": 2, "ground": (0, 3), "skew": (0, 180), "tolerance": 0.1}),
        ("rssr", {"skew": 90, "input_offset": 0.5, "tolerance": 0.1}),
        ("planar-4r", {"input": (0.4, 0.5), "coupler": (1.9, 2), "output": (1.9, 2)}),
        ("planar-4r", {"where": "min_transmission_angle>=40"}),
        ("planar-4r", {"where": ["swing>=40", "length_ratio<=5"], "tolerance": 0.2}),
        ("planar-4r", {"where": "swing<=70", "type": "crank-rocker", "tolerance": 0.1}),
        ("rssr", {"where": "min_tr>=0.5", "tolerance": 0.1}),
        ("rssr", {"where": "time_ratio>=1.2", "tolerance": 0.2}),
        ("rssr", {"where": "tr_star_squared>=0.5", "tolerance": 0.1}),
        ("planar-4r", {"where": "time_ratio>=1.2 and coupler*output<4", "tolerance": 0.1}),
        ("rrrp", {"where": "time_ratio<=1.5", "tolerance": 0.1}),
        ("rrrp", {"where": "length_ratio<=2"}),
    ],
    ids=str,
)
def test_named_maps(tmp_path, family, arguments):
    assert saved(tmp_path, family, **arguments).faults() == []


def test_a_map_in_which_every_linkage_has_a_change_point(tmp_path):
    with pytest.warns(typemaps.TypemapsWarning, match="has a change point"):
        assert saved(tmp_path, "rpsc", input_twist=90, skew=90, tolerance=0.2).faults() == []


@pytest.mark.parametrize(
    "seed", [*range(100, 122), 16, 34, 91, 132, 221, 226, 545, 666, 950]
)  # the last few are tricky
def test_a_slice_of_the_campaign(tmp_path, seed):
    family, arguments = random_map(seed)
    with pytest.warns(typemaps.TypemapsWarning, match="No linkage in the box") if seed == 116 else nullcontext():
        assert saved(tmp_path, family, **arguments).faults() == []


@pytest.mark.parametrize("seed", [142, 160, 264, 335, 382, 472, 567, 606, 610, 676, 680, 787, 799, 853])
def test_maps_that_have_had_flaws_without_a_warning(tmp_path, seed):
    family, arguments = random_map(seed)
    found = saved(tmp_path, family, **arguments)
    assert found.faults() == []
    assert all(0 <= each["deviation"] <= found.tolerance for each in found.document["regions"].values())


def test_a_link_that_rocks_through_less_than_a_step_of_the_sweep(tmp_path):
    family, arguments = random_map(7233)
    assert saved(tmp_path, family, **arguments).faults() == []


@pytest.mark.parametrize(
    "seed",
    [
        10020,  # a sharpened crease that strayed
        10101,  # sharpening folded a narrow, rounded strip into pleats
        10204,  # a wedge that passed between the octree's cells
        10266,  # a box far from zero, whose walls single precision moves
    ],
)
def test_maps_with_no_tolerance_or_no_closed_form_that_have_had_flaws(tmp_path, seed):
    family, arguments = random_map(seed)
    assert saved(tmp_path, family, **arguments).faults(demanded="tolerance" in arguments) == []


@pytest.mark.parametrize(
    "seed",
    [
        1424,  # where two borders cross, an edge passed the tolerance by 5% between the audit's samples
        1591,  # a crease of the speed ratio, in a corner of the box where the linkage is singular
    ],
)
def test_a_flaw_at_a_crease_is_mended_or_warned_of(tmp_path, seed):
    family, arguments = random_map(seed)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", typemaps.TypemapsWarning)
        found = saved(tmp_path, family, **arguments)
    assert found.faults() == [] or any("from the true one" in str(each.message) for each in caught)


def test_a_measure_with_no_closed_form_gets_fixed_work_and_states_its_accuracy(tmp_path, run):
    report = run(
        "build", "planar-4r", "--where", "swing/time_ratio>=60", "--format", "stl,step", "--out", tmp_path
    ).stdout
    found = SavedMap(tmp_path)
    assert "99% of each surface is within" in report
    assert 0 < found.document["regions"]["C-R"]["deviation_99"] <= 0.1
    assert found.faults(demanded=False) == []


def test_a_time_ratio_of_one_is_the_quadric_of_the_centric_crank_rockers(tmp_path):
    (entry,) = saved(tmp_path, "planar-4r", surface="time_ratio=1", tolerance=0.2).document["surfaces"]
    sheet = trimesh.load(tmp_path / entry["files"]["stl"])
    crank, coupler, rocker = sheet.triangles_center.T / 40
    assert sheet.area > 1000
    assert np.hypot(coupler, rocker) == pytest.approx(np.hypot(crank, 1), abs=0.2 / 40 * 2**0.5)


@pytest.mark.parametrize(("comparison", "width"), [("<=", 2), ("<", 0), (">=", 3), (">", 1)])
def test_a_measure_that_equals_its_bound_over_a_volume(comparison, width):
    """The ratio is 3 for every coupler from 1 to 3."""
    box = {"coupler": (1, 4), "input_offset": (0, 1), "output_offset": (0, 1)}
    regions = {"mine": f"length_ratio{comparison}3 or input_offset>0.5"}
    found = typemaps.build("rssr", input=1, output=2, ground=3, **box, region=regions)
    assert found.volumes["mine"] == pytest.approx(1.5 + width / 2)


def test_the_fixed_seeds_draw_the_same_maps():
    drawn = [(name, list(arguments), arguments.get("where")) for name, arguments in map(random_map, range(1000))]
    assert zlib.crc32(repr(drawn).encode()) == 2941824544


def swept_rssr_types(a, c, b, f, skew):
    """Turn each link through a circle of positions, and see whether the coupler reaches the other's circle."""
    turn = np.linspace(0, np.pi, 721)  # the two halves mirror each other
    motions = []
    for driver, other in ((a, b), (b, a)):
        x, y = driver[..., None] * np.cos(turn) - f, driver[..., None] * np.sin(turn)
        axial, radial = y * np.sin(skew), np.hypot(x, y * np.cos(skew))
        nearest, farthest = (np.hypot(axial, radial + way * other[..., None]) for way in (-1, 1))
        closes = (nearest <= c[..., None]) & (c[..., None] <= farthest)
        connects = (nearest.min(axis=-1) <= c) & (c <= farthest.max(axis=-1))
        motions.append(np.where(closes.all(axis=-1), "C", np.where(connects, "R", "N")))
    return np.where(motions[0] == "N", "NC", motions[0] + "-" + motions[1])


@pytest.mark.parametrize("skew", [0.3, 7, -25, 45, 60, 88, 90, 133, -171])
def test_rssr_surfaces_and_creases_against_a_sweep_of_the_joints(tmp_path, skew):
    rng = np.random.default_rng(abs(int(skew)))
    ends = np.sort([rng.uniform(0, 1, 3), rng.uniform(2, 6, 3)], axis=0)
    box = dict(
        zip(("input", "coupler", "output"), map(tuple, (ends.round() if skew % 15 == 0 else ends).T), strict=True)
    )
    found = saved(tmp_path, "rssr", skew=skew, **box)
    assert found.faults() == []
    for name, mesh in found.meshes.items():
        points, faces = trimesh.sample.sample_surface(mesh, 150, seed=0)
        corners = mesh.vertices[rng.integers(len(mesh.vertices), size=50)]
        inward = np.vstack([-mesh.face_normals[faces], np.zeros((50, 3))])
        points = np.vstack([points, corners])
        keep = ((points > found.box[0] + 0.02) & (points < found.box[1] - 0.02)).all(axis=1)
        points, inward = points[keep], inward[keep]
        for steps in (np.stack([inward, -inward], axis=1), ball(20), ball(2000)):
            around = (points[:, None] + 0.02 * steps) / found.scales
            types = swept_rssr_types(*np.moveaxis(around, -1, 0), 1, np.radians(skew))
            points = points[(types == types[:, :1]).all(axis=1)]
        assert not len(points), f"{name} strays at {points[0]}"


@pytest.mark.parametrize(
    ("family", "measure", "level", "settings"),
    [
        ("planar-4r", "min_transmission_angle", 40, {}),
        ("planar-4r", "max_transmission_angle", 135, {}),
        ("spherical-4r", "min_transmission_angle", 30, {}),
        ("rssr", "tr_star_squared", 0.5, {}),
        ("rssr", "tr_star_squared", 0.15, {}),
        ("rssr", "tr_star_squared", 0.5, {"skew": 30}),
        ("rssr", "tr_star_squared", 0.3, {"skew": 90}),
        ("rssr", "tr_star_squared", 0.4, {"skew": 140, "ground": 0}),
        ("rssr", "tr_star_squared", 0.4, {"skew": 45, "coupler": 1.5, "ground": (0, 3)}),
    ],
    ids=str,
)
def test_level_surfaces_lie_just_where_the_measure_has_their_level(tmp_path, family, measure, level, settings):
    found = saved(tmp_path, family, surface={measure: level}, tolerance=0.1, **settings)
    (entry,) = found.document["surfaces"]
    sheet = trimesh.load(tmp_path / entry["files"]["stl"])
    assert (entry["measure"], entry["level"], sheet.area > 1000) == (measure, level, True)
    assert 0 < entry["deviation"] <= 0.1

    def excess(points):
        return typemaps.measure(family, measure, **found.parameters(points)) - level

    around = excess(trimesh.sample.sample_surface(sheet, 300, seed=0)[0][:, None] + 0.1 * ball(200))
    defined = ~np.isnan(around).any(axis=1)
    assert defined.mean() > 0.9
    assert ((around[defined].min(axis=1) <= 0) & (around[defined].max(axis=1) >= 0)).all()

    below, above = np.random.default_rng(0).uniform(*found.box, (2, 20_000, 3))
    crossed = np.flatnonzero((excess(below) < 0) & (excess(above) > 0))[:300]
    below, above = below[crossed], above[crossed]
    for _ in range(24):
        middle = (below + above) / 2
        under = (excess(middle) < 0)[:, None]
        below, above = np.where(under, middle, below), np.where(under, above, middle)
    on_level = below[np.abs(excess(below)) < 1e-4]
    assert len(on_level) > 20
    assert trimesh.proximity.closest_point(sheet, on_level)[1].max() <= 0.1


def test_a_box_in_which_the_output_stands_still_is_warned_of():
    with pytest.warns(typemaps.TypemapsWarning, match="or cannot move"):
        typemaps.build("r-cp-c", cylinder_angle=0, ground=(0, 3))


def test_a_box_of_change_points_is_typed_and_warned_of():
    with pytest.warns(typemaps.TypemapsWarning, match="every linkage that connects has a change point"):
        found = typemaps.build("rpsc", input_twist=90, skew=90, tolerance=0.2).volumes
    assert found["C-R"] == 0 < found["C-C"]  # with the slide parallel to it, the output axis can turn freely
    with pytest.warns(typemaps.TypemapsWarning, match="every linkage that connects has a change point"):
        typemaps.chart("rpsc", input_twist=40, skew=40, output=1.2)


def test_the_halves_of_a_cut_make_the_whole():
    below, above = (typemaps.build("planar-4r", plane="input+coupler+output=3", cut=cut) for cut in ("below", "above"))
    assert sum(below.volumes.values()) == pytest.approx(27 / 6)
    whole = {name: volume + above.volumes[name] for name, volume in below.volumes.items()}
    assert whole == pytest.approx({"C-C": 4, "C-R": 13 / 6, "R-C": 13 / 6, "R-R": 14.5, "NC": 25 / 6})


def test_a_short_coupler_is_judged_rightly_where_the_pins_circles_meet():
    """They are |output - hypot(input - 1, 0.4)| apart, whose mean over this box is 0.28 of its side."""
    box = {"input": (1.2995, 1.3005), "coupler": (0, 0.001), "output": (0.4995, 0.5005)}
    built = typemaps.build("rssr", **box, skew=90, input_offset=0.4, tolerance=0.2)
    assert built.volumes["NC"] == pytest.approx(0.28e-9, rel=2e-3)
