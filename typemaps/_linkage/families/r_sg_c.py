"""Hernandez's R-Sg-C: a sphere on the input runs in a groove on an output that turns and slides."""

from dataclasses import replace
from functools import partial

from typemaps._geometry.arrays import Array
from typemaps._geometry.regions import NOWHERE, Region
from typemaps._geometry.vectors import cos, sin
from typemaps._linkage.equation.bimodal import Equation
from typemaps._linkage.equation.ridges import mirror_ridges, near_zero
from typemaps._linkage.family import ClosedForms, Family
from typemaps._linkage.findings import Findings
from typemaps._linkage.parameters import DRIVER, FOLLOWER, GROUND, INPUT_OFFSET, SKEW, Parameter
from typemaps._linkage.space import Space, Values
from typemaps._linkage.structure import Joint, Mount

from .rssp import REACH_USES, farthest, reach, reach_reason
from .single_loop import BASE, CRANK, INPUT_FOOT, INPUT_PIVOT, OUTPUT_FOOT, single_loop


def _equation(p: Values) -> Equation:
    a, along = p["input"], -p["input_offset"] * sin(p["skew"])
    return Equation.from_chung((a * cos(p["skew"]), 0, along), (0, a, -p["ground"]), (0, 0, -p["output"]))


_SPHERE, _GROOVE = CRANK.shifted("input"), Mount("output").shifted("output").turned("x", "-groove_angle")
STRUCTURE = single_loop(
    INPUT_PIVOT,
    Joint("input_pin", "slot", _GROOVE, _SPHERE, "groove"),
    Joint("output_hub", "C", OUTPUT_FOOT, Mount("output")),
    points={
        "input_foot": INPUT_FOOT,
        "input_pivot": BASE,
        "input_pin": _SPHERE,
        "output_guide": _GROOVE,
        "output_hub": Mount("output"),
        "output_foot": OUTPUT_FOOT,
    },
    bars=(
        ("ground", ("input_pivot", "input_foot", "output_foot")),
        ("input", ("input_pivot", "input_pin")),
        ("output", ("output_foot", "output_hub", "output_guide", "input_pin")),
    ),
)


def _inside_margin(p: Values) -> Array:
    """The sphere's least distance from the output axis, negative unless its circle goes round that axis."""
    return -_equation(p).enclosure()


def _regions(space: Space) -> dict[str, Region]:
    below = partial(space.at_most, linear=space["output"], using=REACH_USES, ridges=mirror_ridges(space, reach))
    # Signed, the least distance has no crease where the two crank types meet, which they do at an output of zero.
    lift = near_zero(space["output"], space.span("output")[1] / 20)
    drags = below("drag link", bound=_inside_margin, lift=lift)
    rocks = below("crank-rocker", bound=lambda p: -_inside_margin(p), lift=lift)
    connects = below("assembly", bound=farthest)
    return {"C-C": drags, "C-R": rocks, "R-C": NOWHERE, "NC": ~connects}


def _findings(p: Values) -> Findings:
    equation = _equation(p)
    outcome = {
        "crank": "at most the lesser, so the groove can reach the sphere at every input angle",
        "rocker": "more than the lesser, so the groove can reach the sphere over only part of a turn",
        "none": "more than both, so the groove never reaches the sphere",
    }[equation.motion]
    reasons = [reach_reason(p, "sphere", "output", outcome)]
    if equation.motion == "crank":
        reasons.append(
            "The sphere's path goes round the output axis, so the output turns fully."
            if equation.reversed.motion == "crank"
            else "The sphere's path does not go round the output axis, so the output only rocks."
        )
    return Findings(reasons=reasons)


FAMILY = Family(
    name="r-sg-c",
    title="Three links: a sphere in a groove",
    parameters=(
        Parameter("input", "a", "positive", "from the input axis to the sphere's centre", (0, 3), aliases=DRIVER),
        Parameter("output", "b", "nonnegative", "from the output axis to the groove", (0, 3), aliases=FOLLOWER),
        GROUND,
        SKEW,
        replace(INPUT_OFFSET, in_map=(0, 3)),
        Parameter("groove_angle", "δ", "angle", "angle between the output axis and the groove", 70),
    ),
    links=("input", "output", "ground"),
    equation=_equation,
    structure=STRUCTURE,
    regions=_regions,
    findings=_findings,
    explanation=None,
    singular=(
        (
            lambda p: sin(p["groove_angle"]) == 0,
            "groove_angle must not be 0° or 180°: a groove parallel to the output axis leaves the slide undetermined.",
        ),
    ),
    closed_forms=ClosedForms(
        criteria=(
            ("sin skew = 0", "(14), which is output ≤ |input - ground|"),
            ("input_offset = 0, or cos skew = 0", "(14) and (19)"),
            ("ground = 0", "starred (14)"),
        ),
    ),
)
