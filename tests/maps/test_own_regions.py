"""The user's regions as solids and outlines, and their names in every file."""

import json
import math
import re
import warnings
from contextlib import nullcontext
from xml.etree import ElementTree

import ezdxf
import numpy as np
import pytest
import trimesh
from scipy.stats import qmc

import typemaps
from typemaps import InputError, TypemapsWarning

BALL = "(input-1.5)^2+(coupler-1.5)^2+(output-1.5)^2<=1"
NAMES = ["../<b>$x^2$ & ä", "map", "Map", "CON", "I-x", "feasible"]


def test_volumes_against_formulas():
    regions = {"ball": BALL, "small": "input+coupler+output<=4", "tips": "input<1 or not input<2.5"}
    volumes = typemaps.build("planar-4r", region=regions, tolerance=0.05).volumes
    assert volumes == pytest.approx({"ball": 4 * math.pi / 3, "small": 61 / 6, "tips": 13.5}, rel=3e-3)


def test_a_region_and_its_negation_fill_the_box():
    regions = {"wide": "swing>=60", "rest": "not swing>=60"}
    volumes = typemaps.build("planar-4r", region=regions, tolerance=0.2).volumes
    lengths = dict(
        zip(("input", "coupler", "output"), np.random.default_rng(0).uniform(0, 3, (3, 40_000)), strict=True)
    )
    assert volumes["wide"] == pytest.approx(
        27 * (typemaps.measure("planar-4r", "swing", ground=1, **lengths) >= 60).mean(), rel=0.02
    )
    assert sum(volumes.values()) == pytest.approx(27, rel=2e-3)


def test_a_ratio_of_measures_against_a_count():
    """The box leaves out short cranks, where the surface has a cliff."""
    box = {"input": (0.45, 3), "coupler": (0, 3), "output": (0, 3)}
    (volume,) = typemaps.build("planar-4r", region="good: swing/time_ratio>=60", tolerance=0.1, **box).volumes.values()
    shares = qmc.Sobol(3, seed=0).random_base2(16)
    lengths = dict(zip(box, qmc.scale(shares, (0.45, 0.4, 0.4), (1, 1.7, 1.3)).T, strict=True))
    swing, ratio = (typemaps.measure("planar-4r", name, ground=1, **lengths) for name in ("swing", "time_ratio"))
    assert volume == pytest.approx(0.55 * 1.3 * 0.9 * (swing / ratio >= 60).mean(), rel=0.02)


def test_a_function_of_which_only_the_answers_are_known():
    def disc(p):
        return np.linalg.norm([p.input - 1.5, p.output - 1.5], axis=0) <= 1

    assert typemaps.chart("planar-4r", coupler=2, region={"disc": disc}, tolerance=1e-3).areas["disc"] == pytest.approx(
        math.pi, rel=1e-3
    )
    volume = typemaps.build("planar-4r", region={"rod": disc}, tolerance=0.3).volumes["rod"]
    assert volume == pytest.approx(3 * math.pi, rel=0.015)


def slabs():
    return [word for at, name in enumerate(NAMES) for word in ("--region", f"{name}: {at / 2}<=input<={at / 2 + 0.5}")]


def test_names_in_a_maps_files(run, tmp_path):
    document = json.loads(run("build", "planar-4r", *slabs(), "--format", "all", "--out", "a/b", "--json").stdout)
    assert list(document["regions"]) == NAMES and document["partition"] == "own"
    assert document["regions"]["map"]["where"] == ["0.5<=input", "input<=1.0"]
    assert all(re.fullmatch(r"\w[\w-]*\.\w+", name, re.ASCII) for name in document["written"])
    assert len({name.lower() for name in document["written"]}) == len(document["written"])
    for region in document["regions"].values():
        solid = trimesh.load(tmp_path / "a/b" / region["files"]["stl"])
        assert solid.is_volume and solid.volume == pytest.approx(120**3 / 6)
        assert f"'{region['files']['step'].removesuffix('.step')}'" in (tmp_path / "a/b/map.step").read_text()
    page = (tmp_path / "a/b/map.html").read_text("utf-8")
    bodies = json.loads(re.search(r'<script id="scene"[^>]*>(.*?)</script>', page)[1])["bodies"]
    assert [body["name"] for body in bodies] == NAMES and "<b>$" not in page
    assert len({body["colour"] for body in bodies}) == len(NAMES)


def test_names_in_a_charts_files(run, tmp_path):
    words = ["coupler=2", "--where", "swing>90 or swing<20", "--format", "svg,dxf", "--out", "c", "--json"]
    document = json.loads(run("chart", "planar-4r", *slabs(), *words).stdout)
    assert {name: each["area"] for name, each in document["regions"].items()} == pytest.approx(
        dict.fromkeys(NAMES, 1.5)
    )
    layers = {layer.dxf.name for layer in ezdxf.readfile(tmp_path / "c/chart.dxf").layers}
    assert {"b_x_2_a", "map", "Map_2", "CON_2", "feasible", "feasible_2"} <= layers
    assert NAMES[0] in "".join(ElementTree.parse(tmp_path / "c/chart.svg").getroot().itertext())


def test_an_empty_region_is_named():
    with pytest.warns(TypemapsWarning, match="'none' is empty"):
        assert typemaps.build("planar-4r", region="none: input>5").volumes == {"none": 0}
    with pytest.warns(TypemapsWarning, match="'none' is empty"):
        typemaps.chart("planar-4r", coupler=2, region="none: input>5")


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"region": "input<1"}, "needs a name"),
        ({"region": "a:"}, "no requirement"),
        ({"region": ": input<1"}, "1 to 40"),
        ({"region": "a\0: input<1"}, "U\\+0000"),
        ({"region": "C-R: input<1"}, "built-in"),
        ({"region": ["a: input<1", "a: input>2"]}, "Two regions"),
        ({"region": lambda p: p.input < 1}, "Name a function"),
        ({"region": "a: input<1", "regions": "input"}, "takes the place"),
        ({"region": ["a: input<2", "b: input>1"], "kit": True}, "overlap"),
    ],
)
def test_refusals(options, reason):
    with pytest.raises(InputError, match=reason):
        typemaps.build("planar-4r", **options)


@pytest.mark.parametrize(
    ("family", "partition"),
    [("planar-4r", "input"), ("planar-4r", "output"), ("planar-4r", "subtypes"), ("rrrp", "input")],
)
def test_every_built_in_region_s_name_is_a_requirement(family, partition):
    def areas(**options):
        document = typemaps.chart(family, coupler=1.3, **options).to_dict()
        return [region["area"] for region in document["regions"].values()], list(document["regions"])

    expected, names = areas(regions=partition)
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "The region .* is empty")
        own, _ = areas(region={f"my {name}": f"type={name.lower()}" for name in names})
    assert own == pytest.approx(expected, abs=1e-6)


def test_groups_and_subtypes_outside_maps():
    crank_rocker = {"input": 1, "coupler": 3, "output": 3, "ground": 4}
    for text, holds in {
        "type=I-C": True,
        "not type=I-C": False,
        "O-C": False,
        "GCRR": True,
        "type=GCCC": False,
    }.items():
        with nullcontext() if holds else pytest.raises(typemaps.JobError, match="No design fits"):
            assert typemaps.pick("planar-4r", where=text, **crank_rocker)[0].parameters == crank_rocker
    assert {each.type for each in typemaps.pick("planar-4r", type="O-C", count=4)} <= {"C-C", "R-C"}
    assert typemaps.pick("planar-4r", type="O-C", where="not type=I-C", count=1)[0].type == "R-C"
    (design,) = typemaps.pick("planar-4r", where="type=GRCR", count=1)
    shortest, *middle, longest = sorted(design.parameters.values())
    assert design.parameters["coupler"] == shortest and shortest + longest < sum(middle)
