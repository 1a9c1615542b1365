"""The reference values of mobility.json, and linkages that other tools get wrong."""

import json
import math
from pathlib import Path

import numpy as np
import pytest

import typemaps

CASES = json.loads((Path(__file__).parents[1] / "mobility.json").read_text(encoding="utf-8"))["cases"]
ELSEWHERE = ("rrrp_synthesis", "planar4r_volumes", "simple_rssr_volumes", "rrrp_volumes")
NAMES = {
    **{"a": "input", "c": "coupler", "b": "output", "f": "ground", "g": "input_offset", "h": "output_offset"},
    **{"beta_deg": "skew", "a1": "input", "a2": "coupler", "a4": "offset"},
}


def linkage_of(family, given, **more):
    return typemaps.linkage(family, **{NAMES[name]: value for name, value in given.items() if name in NAMES}, **more)


def four_bar(*lengths, family="planar-4r", **more):
    return typemaps.linkage(family, **dict(zip(("input", "coupler", "output", "ground"), lengths, strict=True)), **more)


def chung_limits(ranges):
    return [] if ranges == [(-180, 180)] else sorted((np.ravel(ranges) + 90) % 360)


def limits_of(linkage):
    return {
        "type": linkage.type,
        "input": linkage.type[0].upper(),
        "input_limits_deg": chung_limits(linkage.input_ranges),
        "output_limits_deg": chung_limits(linkage.output_ranges),
    }


def rpspr(given):
    linkage = typemaps.linkage(
        "rpspr",
        **{"input": given["a1"] + given["SX"], "input_side": given["SY"], "input_twist": given["alpha1_deg"]},
        **{"output": given["b1"] + given["Sx"], "output_side": given["Sy"], "output_twist": given["gamma1_deg"]},
        **{NAMES[name]: given[name] for name in ("f", "g", "h", "beta_deg")},
    )
    found = limits_of(linkage)
    # Δ rises through a limit at which a range starts.
    starts = (np.array(linkage.input_ranges)[:, 0] + 90) % 360
    (a, b, c), (d, e, f), (g, h, i) = (
        linkage._design.chain.equation.u,
        linkage._design.chain.equation.v,
        linkage._design.chain.equation.w,
    )
    return found | {
        "slope_signs": [1 if angle in starts else -1 for angle in found["input_limits_deg"]],
        "coefficients": [e, -d, -f, -b, a, c, -h, g, i],
    }


def planar(given):
    report = linkage_of("planar-4r", given).to_dict()
    measures = report["measures"]
    return {
        "barker": report["barker"]["code"] if report["barker"] else report["type"],
        "input": report["input_subtype"],
        "output": report["output_subtype"],
        "mu_min_deg": measures["min_transmission_angle"],
        "mu_max_deg": measures["max_transmission_angle"],
        "reaches_90": measures["max_tr"] == pytest.approx(1),
    }


def rssr_heights(given):
    limits = linkage_of("rssr", given, coupler=1.234).to_dict()["coupler_limits"]
    names = {"in": "input_crank", "out": "output_crank", "asm": "assembly"}
    return {f"{short}_{end}": limits[name][i] for short, name in names.items() for i, end in enumerate(("lo", "hi"))}


def spherical_heights(given):
    linkage = four_bar(given["alpha1_deg"], 50, given["alpha3_deg"], given["alpha4_deg"], family="spherical-4r")
    limits = linkage.to_dict()["coupler_limits"]
    return dict(
        zip(("lo_deg", "hi_deg", "asm_lo_deg", "asm_hi_deg"), limits["input_crank"] + limits["assembly"], strict=True)
    )


def tr_heights(given):
    """The ends of the run of couplers that keep TR above the level."""
    fixed = {NAMES[name]: value for name, value in given.items() if name in NAMES}
    couplers = np.array([np.linspace(0.01, 6, 200)] * 2)
    for _ in range(5):
        good = typemaps.measure("rssr", "min_tr", coupler=couplers, **fixed) >= given["t"]
        first, last = np.flatnonzero(good[0])[0], np.flatnonzero(good[1])[-1]
        couplers = np.linspace(couplers[[0, 1], [first - 1, last]], couplers[[0, 1], [first, last + 1]], 200).T
    return {"lo": couplers[0, 0], "hi": couplers[1, 0]}


def rrrp(given):
    linkage = linkage_of("rrrp", given)
    report = linkage.to_dict()

    def sizes(ranges):
        limits = np.ravel(ranges if ranges != [(-180, 180)] else [])
        return sorted(np.abs(limits if ranges is sliding else (limits + 180) % 360 - 180))[::2]

    sliding = linkage.output_ranges
    return {
        "class": report["class"].replace("NC", "non-assemblable"),
        "slider_limits": sizes(sliding),
        "angle_limits_deg": sizes(linkage.input_ranges),
        "factors": list(report["factors"].values()),
        "discriminant_at_v1_infinity": report["double_points"][1]["discriminant"],
    }


def hayes_curve(linkage, e, f, phi2):
    """The residual of Hayes' coupler curve on the path of the point f from the input pin and e from the other."""
    p, c, s = linkage.parameters, math.cos(phi2), math.sin(phi2)
    point = ((f * f - e * f * c) / p["coupler"], e * f * s / p["coupler"])
    x, y, _ = np.vstack([pose.joints["coupler_point"] for pose in linkage.circuits(50, coupler_point=point)]).T
    s1, t1, u1 = 2 * f * x, 2 * f * y, x * x + y * y + f * f - p["input"] ** 2
    if "offset" in p:
        s2, t2, u2 = e * c, -e * s, x - p["offset"]
    else:
        x = x - p["ground"]
        s2, t2, u2 = 2 * e * (x * c + y * s), 2 * e * (y * c - x * s), x * x + y * y + e * e - p["output"] ** 2
    right = (s1 * t2 - s2 * t1) ** 2
    return np.abs((u1 * t2 - u2 * t1) ** 2 + (s1 * u2 - s2 * u1) ** 2 - right).max() / right.max()


def rrrp_coupler(given):
    e, f, phi2 = given["e"], given["f"], math.radians(given["phi2_deg"])
    coupler = math.sqrt(e * e + f * f - 2 * e * f * math.cos(phi2))
    linkage = typemaps.linkage("rrrp", input=given["a1"], coupler=coupler, offset=given["a4"])
    assert hayes_curve(linkage, e, f, phi2) < 1e-12
    return {"class": linkage.to_dict()["class"]}


SOLVERS = {
    "rpspr": rpspr,
    "planar4r": planar,
    "simple_rssr_heights": rssr_heights,
    "spherical_heights": spherical_heights,
    "tr_heights": tr_heights,
    "tr_worst": lambda given: {"tr": linkage_of("rssr", given).measures["min_tr"]},
    "rssr": lambda given: limits_of(linkage_of("rssr", given)),
    "rssp": lambda given: limits_of(linkage_of("rssp", given)),
    "rrrp": rrrp,
    "rrrp_coupler": rrrp_coupler,
}


@pytest.mark.parametrize("case", [case for case in CASES if case["kind"] not in ELSEWHERE], ids=lambda case: case["id"])
def test_reference_case(case):
    found = SOLVERS[case["kind"]](case["inputs"])
    for name, expected in case["expected"].items():
        exact = isinstance(expected, str | bool | None)
        assert found[name] == (expected if exact else pytest.approx(expected, abs=case["tolerance"])), name


@pytest.mark.parametrize("lengths", [(1, 3, 4), (3, 1, 4), (3, 3.5, 1), (3, 3, 4)])
def test_a_four_bar_draws_the_published_sextic(lengths):
    coupler = math.sqrt(4 + 9 - 12 * math.cos(1.2))
    assert hayes_curve(four_bar(lengths[0], coupler, *lengths[1:]), 2, 3, 1.2) < 1e-12


def test_the_conic_has_chungs_coefficients():
    a, c, b, f, g, h, s, k = 0.5, 2.2, 2, 1, 0.4, -0.3, math.sin(math.radians(50)), math.cos(math.radians(50))
    i = a * a + b * b - c * c + f * f + g * g + h * h - 2 * g * h * k
    expected = [
        *(4 * a * a * (b * b * k * k - h * h * s * s), 4 * a * a * (b * b - f * f), -8 * a * a * f * h * s),
        *(
            4 * a * s * (h * i - 2 * b * b * g * k),
            4 * a * f * (i - 2 * b * b),
            4 * b * b * (g * g * s * s + f * f) - i * i,
        ),
    ]
    report = four_bar(a, c, b, f, family="rssr", skew=50, input_offset=g, output_offset=h).to_dict()
    assert list(report["chung"]["input"]["coefficients"].values()) == pytest.approx(expected)

    report = typemaps.linkage("rssp", input=a, coupler=c, ground=f, skew=50, input_offset=g).to_dict()
    expected = [4 * a * a * s * s, 0, 0, 8 * a * g * s * k, 8 * a * f, 4 * (c * c - a * a - f * f - g * g * s * s)]
    assert list(report["chung"]["input"]["coefficients"].values()) == pytest.approx(expected)


@pytest.fixture(params=[{}, {"family": "rssr", "skew": 0}], ids=["planar-4r", "rssr"])
def planar_linkage(request):
    return lambda *lengths: four_bar(*lengths, **request.param)


def test_a_link_longer_than_the_rest_cannot_connect(planar_linkage):
    linkage = planar_linkage(1, 1, 1, 10)
    assert (linkage.type, linkage.boundary, linkage.input_ranges, linkage.circuits()) == ("NC", False, [], [])


def test_a_change_point_need_not_have_a_crank(planar_linkage):
    linkage = planar_linkage(4, 1, 2, 3)
    assert (linkage.type, linkage.boundary, linkage.change_points) == ("R-R", True, [0])
    assert np.ravel(linkage.input_ranges) == pytest.approx(np.degrees(np.arccos(2 / 3)) * np.array([-1, 1]), abs=1e-9)


@pytest.mark.parametrize("scale", [1e-6, 1e-3, 1, 25.4, 1e4, 1e9])
def test_typed_decimals_are_a_change_point_at_any_scale(planar_linkage, scale):
    linkage = planar_linkage(*(scale * length for length in (0.1, 0.2, 0.3, 0.4)))
    assert (linkage.type, linkage.boundary, linkage.change_points) == ("C-R", True, [-180])
    nearly = planar_linkage(*(scale * length for length in (0.1, 0.2, 0.3, 0.40000001)))
    assert (nearly.type, nearly.boundary, nearly.change_points) == ("R-R", False, [])


def test_a_triple_rocker_moves_over_one_arc(planar_linkage):
    assert np.ravel(planar_linkage(2, 2, 2, 5).input_ranges) == pytest.approx([-49.4584, 49.4584], abs=1e-4)


@pytest.mark.parametrize("scale", [1, 0.1, 7e3])
def test_a_parallelogram_stays_one_when_asked_to(planar_linkage, scale):
    linkage, angles = planar_linkage(*(scale * length for length in (1, 3, 1, 3))), np.arange(-360, 721, 15)
    outputs = linkage.pose(angles, -1, smooth=True).output
    assert np.abs((outputs - angles + 180) % 360 - 180).max() < 1e-5
    assert linkage.pose(270, -1).output != pytest.approx(-90)


@pytest.mark.parametrize("offset", [{}, {"offset": 0}, {"offset": -0.0}])
def test_a_slider_crank_without_offset_turns_fully(offset):
    linkage = typemaps.linkage("slider-crank", input=1, coupler=3, **offset)
    assert (linkage.type, linkage.input_ranges) == ("crank", [(-180, 180)])
    assert np.ravel(linkage.output_ranges) == pytest.approx([-4, -2, 2, 4])
    assert (linkage.measures["stroke"], linkage.measures["time_ratio"]) == pytest.approx((2, 1))
