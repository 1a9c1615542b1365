"""A region's expression, point by point, against the classifier and the measures, on any axes."""

import numpy as np
import pytest

import typemaps
from tests.families import FAMILIES, random_parameters
from tests.maps.zones import meets, partitions_of, types_where

OFFSETS = {"input_offset": 0.5, "output_offset": -0.3}
BOXES = [(name, {}) for name in FAMILIES] + [
    ("rssr", OFFSETS),
    ("rssr", OFFSETS | {"output": 1.4, "skew": (-100, 100)}),
    ("rssr", {"output": 1.4, "skew": (-100, 100)}),
    ("rssr", {"coupler": 2, "ground": (0, 3), "skew": 80, "output_offset": 0.4}),
    ("rssr", {"skew": 15}),
    ("rssr", {"skew": 150, "coupler": 2, "ground": (0, 3)}),
    ("rssr", {"skew": (0, 180), "input": (0, 6), "coupler": 3, "output": (0, 6)}),
    ("rssr", {"coupler": 2, "output": 2, "ground": (0, 3), "skew": (0, 180)}),
    ("rssr", {"coupler": 1.5, "input": 1.5, "ground": (0, 3), "skew": (-90, 90)}),
    ("spherical-4r", {"ground": 130}),
    ("rpsc", {"input": 0.7, "output": (-2, 3), "input_offset": 0.4, "input_twist": (-90, 270), "skew": (0, 180)}),
    ("rpsc", {"output": (-3, 0), "input_twist": 20, "skew": 70, "input_side": 0.3}),
    ("rpsc", {"input": (-3, 3), "output": 1, "input_twist": (-180, 180), "skew": 90, "input_side": 0.3}),
    ("rpsc", {"input": (-3, 3), "input_offset": 0.4, "input_twist": (-180, 180), "skew": 0}),
    ("rpsc", {"input": 0.7, "input_twist": 180, "skew": (-180, 180), "input_side": -0.5}),
]
LEVELS = {
    "swing": (25, 100, 200, 300),
    "stroke": (0.7, 2.5),
    "time_ratio": (1.15, 2),
    "peak_speed_ratio": (0.8,),
    "ball_angle": (35,),
    "min_tr": (0.15, 0.4, 0.8),
}


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("seed", range(4))
def test_regions_hold_the_linkages_of_their_type_that_meet_a_requirement(family, seed):
    rng = np.random.default_rng(seed)
    samples = random_parameters(family, rng, 50)
    given = {name: 0 if seed % 2 and name.endswith("_offset") else values[0] for name, values in samples.items()}
    axes = rng.choice([name for name in given if given[name]], 3, replace=False)
    partitions = partitions_of(family, given | {name: (samples[name].min(), samples[name].max()) for name in axes})
    points = rng.uniform(*partitions.space.box, (600, 3))
    values = partitions.space.values(points)
    table = typemaps.tabulate(family, **values)

    texts = [None, f"{axes[0]}+2*{axes[1]}>={axes[2]}"]
    for name in FAMILIES[family]["measures"]:
        if np.isfinite(table[name]).any():
            texts += [f"{name}{comparison}{np.nanmean(table[name]) * 0.99}" for comparison in ("<=", ">=")]
    for text in texts:
        met = meets(family, text, values)
        for name, region in types_where(partitions, text).items():
            assert (region.contains(points) == ((table["type"] == name) & met)).all(), (name, text)


@pytest.mark.parametrize(("name", "settings"), BOXES, ids=str)
def test_regions_hold_just_the_linkages_that_meet_their_requirement(name, settings):
    space = partitions_of(name, settings, 0.02).space
    points = np.random.default_rng(0).uniform(*space.box, (1000, 3))
    values = space.values(points)
    types = typemaps.classify(name, **values)
    texts = [f"{each}>={level}" for each in LEVELS.keys() & FAMILIES[name]["measures"] for level in LEVELS[each]]
    for text in [None, *texts]:
        met = meets(name, text, values)
        for kind, region in types_where(partitions_of(name, settings, 0.02), text).items():
            assert (region.contains(points) != ((types == kind) & met)).sum() == 0, (text, kind)


@pytest.mark.parametrize("family", ["planar-4r", "rrrp", "spherical-4r"])
@pytest.mark.parametrize(
    "text",
    [
        "max_transmission_angle*max_transmission_angle>=32400",
        "2*max_transmission_angle<360",
        "2*min_transmission_angle<=0",
        "2*transmission_angle>0",
        "min_tr+1<=1",
        "sqrt(min_tr)>0",
    ],
)
def test_arithmetic_that_is_decided_at_a_measures_limit_which_rockers_reach(family, text):
    partitions = partitions_of(family, {})
    points = np.random.default_rng(0).uniform(*partitions.space.box, (2000, 3))
    met = eval(text, {"sqrt": np.sqrt, **typemaps.tabulate(family, **partitions.space.values(points))})
    inside = np.any([region.contains(points) for region in types_where(partitions, text).values()], axis=0)
    assert met.any() and (inside == met).all()


@pytest.mark.parametrize("text", ["swing/time_ratio>=40", "abs(swing-60)<=20", "swing>=50*max(input, 1)"])
def test_arithmetic_on_measures_has_the_region_of_its_values(text):
    partitions = partitions_of("planar-4r", {})
    points = np.random.default_rng(0).uniform(*partitions.space.box, (3000, 3))
    values = partitions.space.values(points)
    swing, ratio = (typemaps.measure("planar-4r", name, **values) for name in ("swing", "time_ratio"))
    names = {"swing": swing, "time_ratio": ratio, "max": np.maximum, **values}
    inside = np.any([region.contains(points) for region in types_where(partitions, text).values()], axis=0)
    assert inside.any() and (inside == eval(text, names)).all()
