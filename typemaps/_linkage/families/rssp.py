"""The RSSP: a spatial slider-crank, whose slider runs along the output axis."""

from functools import partial

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.regions import Region
from typemaps._geometry.vectors import cos, distance, sin
from typemaps._io.text import distinct_numbers
from typemaps._linkage.equation.bimodal import Equation
from typemaps._linkage.equation.ridges import mirror_ridges, off_the_floor
from typemaps._linkage.equation.trigonometric import TrigPolynomial
from typemaps._linkage.family import SLIDING_TYPES, ClosedForms, Family
from typemaps._linkage.findings import Findings
from typemaps._linkage.mounting import Mounting, on_common_normal
from typemaps._linkage.parameters import DRIVER, GROUND, INPUT_OFFSET, ROD, SKEW, Parameter
from typemaps._linkage.space import Space, Values
from typemaps._linkage.structure import Joint, Mount

from .planar_4r import BARS, INPUT_PIN, flat_length
from .single_loop import BASE, INPUT_FOOT, INPUT_PIVOT, OUTPUT_FOOT, single_loop

REACH_USES = ("input", "ground", "skew", "input_offset")


def _unit(p: Values) -> Array:
    return p["input"] + p["coupler"] + np.abs(p["input_offset"] * sin(p["skew"]))


def _equation(p: Values) -> Equation:
    a, c, f, g = p["input"], p["coupler"], p["ground"], p["input_offset"]
    s, k = sin(p["skew"]), cos(p["skew"])
    # The slide is measured from where it passes the crank. Nearly parallel axes put their common normal far from there.
    constant = (-2 * a * f, 2 * a * s * g * k, a * a + f * f + (g * s) ** 2 - c * c)
    return Equation.sliding((0, 2 * a * s, 0), constant, _unit(p), g * k)


STRUCTURE = single_loop(
    INPUT_PIVOT,
    Joint("input_pin", "S", INPUT_PIN, Mount("coupler")),
    Joint("output_pin", "S", Mount("output"), Mount("coupler").shifted("coupler")),
    Joint("output_slide", "P", OUTPUT_FOOT, Mount("output"), runner="output_pin"),
    points={
        "input_foot": INPUT_FOOT,
        "input_pivot": BASE,
        "input_pin": INPUT_PIN,
        "output_pin": Mount("output"),
        "output_foot": OUTPUT_FOOT,
    },
    bars=(
        ("ground", ("input_pivot", "input_foot", "output_foot")),
        *BARS[1:3],
        ("output", ("output_foot", "output_pin")),
    ),
)


def _lengths(_: Values, input_pin: Array, output_pin: Array) -> dict[str, Array]:
    coupler = distance(input_pin, output_pin)
    return {"input": flat_length(input_pin), "coupler": coupler, "input_offset": input_pin[..., 2]}


def reach(p: Values) -> TrigPolynomial:
    """The squared distance from the input pin to the output axis."""
    across = (0, p["input"] * cos(p["skew"]), p["input_offset"] * sin(p["skew"]))
    return TrigPolynomial.of_squares(((p["input"], 0, -p["ground"]), across))


def nearest(p: Values) -> Array:
    return np.sqrt(np.maximum(reach(p).lowest, 0))


def farthest(p: Values) -> Array:
    return np.sqrt(reach(p).highest)


def reach_reason(p: Values, point: str, length: str, outcome: str) -> str:
    least, most, given = distinct_numbers(float(nearest(p)), float(farthest(p)), float(p[length]))
    return f"The {point} stays {least} to {most} from the output axis. The {length}, {given}, is {outcome}."


def _findings(p: Values) -> Findings:
    outcome = {
        "crank": "at least the greater, so it reaches the slide at every input angle",
        "rocker": "less than the greater, so it reaches the slide over only part of a turn",
        "none": "less than both, so it never reaches the slide",
    }[_equation(p).motion]
    return Findings(reasons=[reach_reason(p, "input pin", "coupler", outcome)])


def overreach(p: Values) -> Array:
    """Positive where the input pin goes round the output axis."""
    k = cos(p["skew"])
    return p["input"] * np.abs(k) - np.hypot(p["ground"] * k, p["input_offset"] * sin(p["skew"]))


def _regions(space: Space) -> dict[str, Region]:
    below, ridges = partial(space.at_most, linear=space["coupler"], using=REACH_USES), mirror_ridges(space, reach)
    crank = ~below("crank", bound=farthest, ridges=ridges)
    apart = below("assembly", bound=nearest, ridges=[*ridges, overreach], lift=off_the_floor(space, "coupler"))
    return {"crank": crank, "rocker": ~apart - crank, "NC": apart}


def _ball_sines(p: Values, _: Array, slide: Array) -> tuple[Array, Array]:
    """Both bolts are parallel to the one shaft, so both balls tilt by the rod's rise along it."""
    rise = (slide * cos(p["skew"]) - p["input_offset"]) / p["coupler"]
    return rise, rise


FAMILY = Family(
    name="rssp",
    title="Spatial slider-crank",
    parameters=(
        Parameter("input", "a", "positive", "length of the crank", (0, 3), aliases=DRIVER),
        Parameter("coupler", "c", "positive", "length of the connecting rod", (0, 3), aliases=ROD),
        GROUND,
        SKEW,
        Parameter("input_offset", "g", "signed", INPUT_OFFSET.meaning, (0, 3), 0),
    ),
    links=("input", "coupler"),
    equation=_equation,
    structure=STRUCTURE,
    regions=_regions,
    types=SLIDING_TYPES,
    mounting=Mounting(on_common_normal, _lengths),
    findings=_findings,
    explanation=None,
    closed_forms=ClosedForms(
        criteria=(
            ("input_offset = 0, or sin skew = 0", "(14), which is coupler ≥ input + ground"),
            ("cos skew = 0", "(14), which is coupler² ≥ (input + ground)² + input_offset²"),
            ("ground = 0", "starred (14) and starred (19)"),
        ),
        tr_scale=lambda p: (2 * _unit(p) * p["coupler"]) ** 2,
        ball_sines=_ball_sines,
    ),
)
