"""A family with a sliding output from its closure, against the built-in RSSP and the slider-crank's formulas."""

import numpy as np
import pytest

import typemaps
from typemaps import InputError

SKEW, OFFSET = np.radians(50), 0.4
PARAMETERS = {"a": (0, 3), "c": (0, 3), "f": (0, 3)}
ONE = {"a": 0.5, "c": 2, "f": 0.8}


def as_rssp(given):
    return {"input": given["a"], "coupler": given["c"], "ground": given["f"], "skew": 50, "input_offset": OFFSET}


def joints(p, input, output):
    return {
        "input_pin": (p.a * np.cos(input), p.a * np.sin(input), 0),
        "output_pin": (p.f, -output * np.sin(SKEW), output * np.cos(SKEW) - OFFSET),
    }


def closure(p, input, output):
    return sum((one - other) ** 2 for one, other in zip(*joints(p, input, output).values(), strict=True)) - p.c**2


def planar(p, input, output):
    return (output - p.a * np.cos(input)) ** 2 + (p.f - p.a * np.sin(input)) ** 2 - p.c**2


def define(closure, parameters=PARAMETERS, **options):
    return typemaps.define_family("ram", parameters=parameters, closure=closure, output="slide", **options)


@pytest.mark.parametrize("factor", [1, -3])
def test_types_and_measures_are_the_built_in_ones(factor):
    define(lambda *pose: factor * closure(*pose))
    lengths = dict(zip("acf", np.random.default_rng(0).uniform(0.01, 3, (3, 500)), strict=True))
    found, expected = typemaps.tabulate("ram", **lengths), typemaps.tabulate("rssp", **as_rssp(lengths))
    assert (found["type"] == expected["type"]).all() and len(set(found["type"])) == 3
    for name in ("stroke", "time_ratio", "peak_speed_ratio"):
        np.testing.assert_allclose(found[name], expected[name], rtol=1e-6)


def test_poses_and_rates_are_the_built_in_ones():
    define(closure, joints=joints)
    own, known = (
        typemaps.linkage(name, **at).to_dict(turn=[0, 70], rpm=60)["poses"]
        for name, at in (("ram", ONE), ("rssp", as_rssp(ONE)))
    )
    for pose, expected in zip(own, known, strict=True):
        assert pose["output"] == pytest.approx(expected["output"])
        for key in ("joints", "velocities", "accelerations"):
            for name in ("input_pin", "output_pin"):
                np.testing.assert_allclose(pose[key][name], expected[key][name], atol=1e-6)
    assert "linkage" in [axes.get_label() for axes in typemaps.plot("ram", **ONE).axes]


@pytest.mark.parametrize("rod_is_squared", [True, False])
def test_a_slider_crank_has_its_volumes(rod_is_squared):
    """It is a crank where c >= a + f, and cannot connect where c < f - a: a sixth of the cube each."""

    def by_diameter(p, input, output):
        return planar(p, input, output) + 0.75 * p.c**2

    define(planar if rod_is_squared else by_diameter, PARAMETERS | {"c": (0, 3 if rod_is_squared else 6)})
    regions = typemaps.build("ram", tolerance=0.3).to_dict()["regions"]
    assert [each["share"] for each in regions.values()] == pytest.approx([1 / 6, 2 / 3, 1 / 6], abs=2e-3)


def test_a_spatial_map_is_the_built_in_one():
    define(closure)
    expected = typemaps.build("rssp", tolerance=0.3, **as_rssp(PARAMETERS)).volumes
    assert typemaps.build("ram", tolerance=0.3).volumes == pytest.approx(expected, rel=3e-3)


def test_nc_has_no_film_where_the_pin_crosses_the_slide():
    define(planar)
    crank, _, offset = typemaps.build("ram", tolerance=0.3).mesh("NC")[0].T
    assert (crank <= offset + 0.3).all()


@pytest.mark.parametrize("scale", [1e-3, 1, 1e3])
def test_a_change_point_is_met_at_any_size(scale):
    define(planar, dict.fromkeys("acf", (0, 3 * scale)))
    found = typemaps.linkage("ram", a=0.3 * scale, c=0.7 * scale, f=0.4 * scale)
    assert found.type == "crank" and found.change_points == pytest.approx([-90])


@pytest.mark.parametrize(
    ("faulty", "message"),
    [
        (lambda p, t, h: np.sqrt(planar(p, t, h) + p.c**2) - p.c, "not quadratic in the slider's position"),
        (lambda p, t, h: h - p.a * np.cos(t), "lacks the output's square"),
        (lambda p, t, h: planar(p, t, h) + h * h * np.cos(t), "changes with the input"),
        (lambda p, t, h: p.a * np.cos(t) - p.c, "must depend on both"),
    ],
)
def test_a_closure_that_does_not_serve_is_refused(faulty, message):
    with pytest.raises(InputError, match=message):
        define(faulty)


def test_other_mistakes_are_named():
    with pytest.raises(InputError, match='give output="slide"'):
        typemaps.define_family("ram", parameters=PARAMETERS, closure=planar)
    with pytest.raises(InputError, match="Did you mean 'slide'"):
        typemaps.define_family("ram", parameters=PARAMETERS, closure=planar, output="slider")
    with pytest.raises(InputError, match="along a straight line"):
        define(closure, joints=lambda p, input, output: joints(p, input, 2 * output))
