"""The general route, on shapes whose volumes are formulas."""

from math import pi

import numpy as np
import pytest

from tests.geometry.test_solids import BOX, TORUS, read_back, sphere
from typemaps._geometry.mesher import shells
from typemaps._geometry.regions import EVERYWHERE, Sampled, half_space
from typemaps._geometry.sampling import extended
from typemaps._geometry.solids import build_solids

BALL = 4 / 3 * pi * 40**3


def solid_of(function, domain=EVERYWHERE):
    field = Sampled(extended(function, domain, BOX, 0.005), domain=domain)
    return build_solids({"": field & domain}, BOX, 0.02, demanded=False)[""]


@pytest.fixture(autouse=True)
def little_work(monkeypatch):
    monkeypatch.setattr(shells, "_USUAL_EVALUATIONS", 70_000)


@pytest.mark.parametrize(
    ("function", "volume", "euler"),
    [
        (TORUS, 2 * pi**2 * 30 * 10**2, 0),
        (lambda x: np.sign(sphere(40)(x)), BALL, 2),
        (lambda x: 1 / sphere(40)(x), BALL, 2),
        (lambda x: -np.sqrt(-sphere(40)(x)), BALL, 2),
        (lambda x: np.abs(x).sum(axis=1) - 45, 4 / 3 * 45**3, 2),
    ],
    ids=["smooth", "jump", "pole", "undefined outside", "creases"],
)
def test_known_volumes(function, volume, euler, tmp_path):
    solid = solid_of(function)
    mesh = read_back(solid, tmp_path)
    assert mesh.volume == pytest.approx(volume, rel=0.005)
    assert mesh.euler_number == euler
    assert solid.deviation_99 <= 0.1


def test_a_field_is_read_only_in_its_domain_whose_faces_stay_exact():
    wedge, read = half_space((1, 0, 0), 0) & half_space((-1, 1, 0), 0), []
    solid = solid_of(lambda x: read.append(x) or sphere(40)(x), wedge)
    assert wedge.contains(np.vstack(read)).all()
    assert solid.volume == pytest.approx(BALL / 8, rel=0.002)
    assert solid.vertices[:, 0].max() == pytest.approx(0, abs=1e-9)


def test_the_work_is_bounded_however_intricate_the_field():
    counts = []
    waves = Sampled(lambda x: counts.append(len(x)) or x[:, 2] - np.sin(9 * x[:, 0]), domain=EVERYWHERE)
    shells.shells_of([waves], [waves], shells.Accuracy(BOX, 0.02, demanded=False))
    assert 60_000 < sum(counts) < 130_000
