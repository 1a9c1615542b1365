"""The audit on planted faults, and what a build does about a flaw: retry, then warn."""

from dataclasses import replace

import numpy as np
import pytest

import typemaps
from typemaps._geometry import solids
from typemaps._geometry.audit import Audit, TriangleTree
from typemaps._geometry.mesh import Mesh
from typemaps._geometry.mesher import grid, refining
from typemaps._geometry.outlines import trace_regions
from typemaps._geometry.regions import EVERYWHERE, Field, Height, every, half_space, walls_of
from typemaps._geometry.solids import build_sheets, build_solids, flaps

BOX = np.array([[0.0] * 3, [120.0] * 3])
TOLERANCE = 0.1
WEDGE = half_space((1, 1, 1), 150)
BALL = Field(lambda x: np.linalg.norm(x - 60, axis=1) - 40)
WAVES = Height(lambda x: x[:, 2] - 60 - 8 * np.sin(x[:, 0] / 9))


def block(low, sides):
    return every(walls_of(np.array([low, np.add(low, sides)], float)))


def solid_of(region):
    return build_solids({"": region}, BOX, TOLERANCE)[""]


def audited(region, mesh):
    return Audit([region], BOX, TOLERANCE, np.empty((0, 3))).of(region, mesh)


def test_distances_agree_with_trimesh():
    import trimesh

    sphere, points = trimesh.creation.icosphere(2, 10), np.random.default_rng(0).normal(size=(200, 3)) * 7
    found = TriangleTree(sphere.vertices, sphere.faces).distances(points, 3)
    expected = trimesh.proximity.closest_point_naive(sphere, points)[1]
    assert found == pytest.approx(np.where(expected <= 3, expected, np.inf))


@pytest.mark.parametrize("seed", range(12))
def test_a_cube_of_10_mm_is_missed_nowhere(seed):
    """As a void or a notch, as a stray lump, and as a lost piece, which only a look from the truth can find."""
    rng = np.random.default_rng(seed)
    inner, outer = rng.uniform(0, 48, 3), rng.uniform(60, 110, 3)
    for corner, meshed, true in (
        (inner, WEDGE - block(inner, 10), WEDGE),
        (outer, WEDGE | block(outer, 10), WEDGE),
        (outer, WEDGE, WEDGE | block(outer, 10)),
    ):
        finding = audited(true, solid_of(meshed))
        assert finding.deviation > 10 * TOLERANCE
        assert np.abs(finding.flaws[0] - corner - 5).max() < 5.01


@pytest.mark.parametrize("growth", [0.5, 2, 10])
def test_the_deviation_is_the_distance(growth):
    grown = solid_of(half_space((1, 1, 1), 150 + growth * TOLERANCE * 3**0.5))
    finding = audited(WEDGE, grown)
    assert growth * TOLERANCE <= finding.deviation <= 1.7 * growth * TOLERANCE
    assert bool(len(finding.flaws)) == (growth > 1)


def test_a_true_solid_passes_and_an_empty_one_does_not():
    assert solid_of(WEDGE).deviation < TOLERANCE / 20
    assert TOLERANCE / 10 < solid_of(BALL).deviation <= TOLERANCE
    assert audited(BALL, Mesh()).deviation > 100


def test_what_the_audit_has_no_time_for_is_counted():
    assert audited(WEDGE, solid_of(WEDGE)).unchecked == 0
    assert audited(BALL, solid_of(WEDGE)).unchecked > 100


def test_a_closed_form_that_runs_out_of_cells_is_sampled(monkeypatch):
    monkeypatch.setitem(grid._TUNINGS, 3, replace(grid._TUNINGS[3], spare_cells=0, cells_per_step=0))
    ball = build_solids({"": BALL}, BOX, 0.02, demanded=False)[""]
    assert ball.tolerance == pytest.approx(0.1) and ball.deviation <= 0.1
    assert ball.volume == pytest.approx(4 / 3 * np.pi * 40**3, rel=0.005)


def test_a_flap_is_found():
    fin = solid_of(block((80, 80, 80), 20))
    flap = replace(fin, vertices=fin.vertices * [1, 1, 1e-7] + [0, 0, 90])
    mesh = solid_of(WEDGE) + flap
    assert audited(WEDGE, mesh).deviation > 20
    assert flaps(mesh, TOLERANCE / 200)[0] == pytest.approx(800 / mesh.areas.sum(), rel=0.1)


def test_a_hole_in_a_sheet_is_found():
    sheet = build_sheets({"": [(BALL, EVERYWHERE)]}, BOX, TOLERANCE)[""]
    holed = sheet.only(sheet.vertices[sheet.triangles].mean(axis=1)[:, 2] < 98)
    audit = Audit([BALL, EVERYWHERE], BOX, TOLERANCE, np.empty((0, 3)))
    assert 0 < sheet.deviation <= TOLERANCE
    assert audit.of(BALL, holed, apart_from=EVERYWHERE).flaws[0, 2] > 98


def test_a_flaw_is_meshed_again_more_finely_there(monkeypatch):
    finish, flaws, steps = solids.finished_solid, [], []

    def notched_once(booleans, region, accuracy):
        flaws.append(accuracy.flaws)
        return finish(booleans, region if len(accuracy.flaws) else region - block((55, 55, 95), 10), accuracy)

    monkeypatch.setattr(solids, "finished_solid", notched_once)
    ball = build_solids({"ball": BALL}, BOX, TOLERANCE, lambda step, _: steps.append(step))["ball"]
    assert ball.deviation <= TOLERANCE and "Meshing ball again, more finely" in steps
    assert len(flaws) == 2 and np.abs(flaws[1] - [60, 60, 100]).max() < 6
    heights = ball.vertices[ball.triangles].mean(axis=1)[:, 2]
    assert (heights > 99).sum() > 2 * (heights < 21).sum()


@pytest.mark.parametrize(
    "caps", [{"_MAX_ROUNDS": 0}, {"_SPARE_TRIANGLES": 0, "_TRIANGLES_PER_STEP": 0}], ids=["rounds", "triangles"]
)
def test_a_mesher_that_runs_out_is_not_silent(monkeypatch, caps):
    for name, value in caps.items():
        monkeypatch.setattr(refining, name, value)
    with pytest.warns(typemaps.TypemapsWarning, match=r"surface of waves is up to [\d.]+ mm .* near \("):
        assert build_solids({"waves": WAVES}, BOX, TOLERANCE)["waves"].deviation > TOLERANCE


def test_a_mesher_that_runs_out_of_triangles_settles_for_a_coarser_tolerance_once(monkeypatch):
    monkeypatch.setattr(refining, "_SPARE_TRIANGLES", 1000)
    monkeypatch.setattr(refining, "_TRIANGLES_PER_STEP", 0)
    steps = []
    with pytest.warns(typemaps.TypemapsWarning, match="more than the accuracy of 0.004 mm"):
        waves = build_solids({"waves": WAVES}, BOX, 0.004, lambda step, _: steps.append(step))["waves"]
    centres = waves.vertices[waves.triangles[[isinstance(waves.surfaces[at], Height) for at in waves.patch]]].mean(1)
    assert 0.004 < np.abs(WAVES(centres)).max() < 0.5
    assert not any("again" in step for step in steps)


def test_a_chart_that_runs_out_of_rounds_is_not_silent(monkeypatch):
    monkeypatch.setitem(grid._TUNINGS, 2, replace(grid._TUNINGS[2], rounds_per_halving=0))
    with pytest.warns(typemaps.TypemapsWarning, match="too intricate .* of the way across"):
        trace_regions({"": BALL}, BOX[:, :2], 0.001)


def test_a_warning_names_the_linkage_and_the_map_keeps_the_figure(monkeypatch):
    monkeypatch.setattr(refining, "_MAX_ROUNDS", 0)
    with pytest.warns(typemaps.TypemapsWarning, match=r"surface of C-C .* near input=\S+ coupler=\S+ output=\S+\."):
        regions = typemaps.build("rssr", type="C-C", where="input>=1.1").to_dict()["regions"]
    assert regions["C-C"]["deviation"] > 0.02 and regions["NC"]["deviation"] == 0
