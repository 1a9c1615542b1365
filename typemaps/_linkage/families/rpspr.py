"""The RPSPR: a ball that slides on a line of the input link and on a line of the output link."""

from dataclasses import replace
from itertools import permutations
from typing import Any

import numpy as np

from typemaps._geometry.regions import Region
from typemaps._geometry.vectors import cos, sin
from typemaps._linkage.equation.bimodal import Equation
from typemaps._linkage.family import Family
from typemaps._linkage.findings import Findings
from typemaps._linkage.parameters import DRIVER, FOLLOWER, GROUND, INPUT_OFFSET, OUTPUT_OFFSET, SKEW, Parameter
from typemaps._linkage.space import Space, Values
from typemaps._linkage.structure import Joint, Mount

from .layers import layered_regions
from .single_loop import BASE, INPUT_FOOT, INPUT_PIVOT, OUTPUT_FOOT, single_loop


def _equation(p: Values) -> Equation:
    r1, y1, r2, y2 = p["input"], p["input_side"], p["output"], p["output_side"]
    f, g, h = p["ground"], p["input_offset"], p["output_offset"]
    sa, ca, sg, cg = sin(p["input_twist"]), cos(p["input_twist"]), sin(p["output_twist"]), cos(p["output_twist"])
    s, k = sin(p["skew"]), cos(p["skew"])
    first = r1 * ca * sg + r2 * sa * cg
    return Equation.from_chung(
        (first, (h * k - g) * sa * sg - y1 * sg + y2 * sa * k, -ca * s * (h * sg + y2)),
        (
            (g * k - h) * sa * sg + y1 * k * sg - y2 * sa,
            k * first - f * sa * s * sg,
            r1 * sa * s * sg - f * ca * k * sg - r2 * ca * s * cg,
        ),
        (
            s * cg * (g * sa + y1),
            r1 * ca * s * cg + f * sa * k * cg - r2 * sa * s * sg,
            -r1 * sa * k * cg - f * ca * s * cg - r2 * ca * k * sg,
        ),
    )


def _regions(space: Space) -> dict[str, Region]:
    # Where one slide is parallel to its own axis, the other passes through parallel to it at a twist of ± the skew.
    pinches = []
    for twist, other in permutations(("input_twist", "output_twist")):
        if not space.varies(other) and sin(space.origin[other]) == 0:
            for angle in (space[twist] + space["skew"], space[twist] - space["skew"]):
                pinches += space.multiples(angle, 180)
    return layered_regions(space, _equation, pinches=pinches)


def _guide(link: str) -> Mount:
    return Mount(link).shifted(link).turned("x", f"{link}_twist").shifted(y=f"{link}_side")


_OUTPUT_PIVOT = OUTPUT_FOOT.shifted(z="output_offset")
STRUCTURE = single_loop(
    INPUT_PIVOT,
    Joint("input_guide", "P", _guide("input"), Mount("input_slider")),
    Joint("ball", "S", Mount("input_slider"), Mount("output_slider")),
    Joint("output_guide", "P", _guide("output"), Mount("output_slider")),
    Joint("output_pivot", "R", _OUTPUT_PIVOT, Mount("output")),
    points={
        "input_foot": INPUT_FOOT,
        "output_foot": OUTPUT_FOOT,
        "input_pivot": BASE,
        "input_elbow": Mount("input").shifted("input"),
        "input_guide": _guide("input"),
        "output_pivot": _OUTPUT_PIVOT,
        "output_elbow": Mount("output").shifted("output"),
        "output_guide": _guide("output"),
        "ball": Mount("input_slider"),
    },
    bars=(
        ("ground", ("input_pivot", "input_foot", "output_foot", "output_pivot")),
        ("input", ("input_pivot", "input_elbow", "input_guide", "ball")),
        ("output", ("output_pivot", "output_elbow", "output_guide", "ball")),
    ),
)


def _findings(p: Values) -> Findings:
    """Parallel slides satisfy the equation without meeting, so say where the motion passes through that.

    Keys:
        parallel_slides: For rpspr and rpsc: the inputs at which the slides can be parallel, with the ball at infinity
    """
    # The input's slide makes the angle acos(amplitude·cos θ + level) with the output axis.
    amplitude, level = sin(p["input_twist"]) * sin(p["skew"]), cos(p["input_twist"]) * cos(p["skew"])
    cosines = [(sign * cos(p["output_twist"]) - level) / amplitude for sign in (1, -1)] if amplitude else []
    halves = [np.degrees(np.arccos(x)) for x in np.round(cosines, 13) if abs(x) <= 1]
    angles = sorted({float(sign * half) + 0.0 for half in halves for sign in (1, -1)} - {180.0})
    reasons = []
    if angles:
        places = " and ".join(f"{angle:.6g}°" for angle in angles)
        reasons.append(f"Beware: at input {places} the slides can be parallel, and the ball then runs off to infinity.")
    elif not amplitude and abs(abs(level) - abs(cos(p["output_twist"]))) < 1e-12:
        reasons.append("Beware: the slides can be parallel at every input angle, with the ball at infinity.")
    return Findings({"parallel_slides": angles}, reasons)


def _always_coplanar(p: Values) -> Any:
    equation = _equation(p)
    size = sum(np.abs(p[parameter.name]) for parameter in FAMILY.parameters if not parameter.is_angle)
    return sum(np.abs(term) for term in (*equation.u, *equation.v, *equation.w)) <= 1e-14 * size


FAMILY = Family(
    name="rpspr",
    title="Two cranks whose slides meet in a ball",
    parameters=(
        Parameter(
            "input",
            "r1",
            "signed",
            "from the input axis to its slide, along their common normal",
            (0, 3),
            aliases=DRIVER,
        ),
        Parameter("input_side", "SY", "signed", "sideways shift of the input's slide, square to it and to `input`", 0),
        Parameter("input_twist", "α1", "angle", "angle from the input axis to its slide", 60),
        Parameter(
            "output",
            "r2",
            "signed",
            "from the output axis to its slide, along their common normal",
            (0, 3),
            aliases=FOLLOWER,
        ),
        Parameter("output_side", "Sy", "signed", "sideways shift of the output's slide", 0),
        Parameter("output_twist", "γ1", "angle", "angle from the output axis to its slide", 25),
        GROUND,
        replace(SKEW, in_map=20),
        replace(INPUT_OFFSET, in_map=(0, 3)),
        OUTPUT_OFFSET,
    ),
    links=("input", "output", "ground"),
    equation=_equation,
    structure=STRUCTURE,
    regions=_regions,
    findings=_findings,
    singular=(
        (
            _always_coplanar,
            "The two slides lie in one plane at all angles, so the input does not determine the output. "
            "Change a twist or the skew.",
        ),
    ),
)
