"""Hernandez's R-Cp-C: a cylinder on the input lies against a plane on an output that turns and slides."""

import math
from dataclasses import replace
from itertools import product

import numpy as np

from typemaps._geometry.regions import Region, every, union
from typemaps._geometry.vectors import cos, sin
from typemaps._io.text import distinct_numbers
from typemaps._linkage.equation.bimodal import Equation
from typemaps._linkage.family import ClosedForms, Family
from typemaps._linkage.findings import Findings
from typemaps._linkage.parameters import DRIVER, GROUND, INPUT_OFFSET, SKEW, Parameter
from typemaps._linkage.space import Space, Values
from typemaps._linkage.structure import Joint, Mount

from .single_loop import BASE, CRANK, INPUT_FOOT, INPUT_PIVOT, OUTPUT_FOOT, single_loop

_ANGLES = ("skew", "cylinder_angle", "plane_angle")
# Each type but the double rocker is an octahedron of radius 90° about this centre, repeated every 180°.
_CENTRES = {"C-C": (0, 90, 90), "C-R": (90, 0, 90), "R-C": (90, 90, 0), "NC": (0, 0, 0)}


def _equation(p: Values) -> Equation:
    (s, sg, sd), (k, cg, cd) = (sin(p[name]) for name in _ANGLES), (cos(p[name]) for name in _ANGLES)
    return Equation.from_chung((sg * sd, 0, 0), (0, sg * sd * k, cg * sd * s), (0, -sg * cd * s, cg * cd * k))


def _drawn(way: int) -> Mount:
    """An end of as much of the cylinder as is drawn."""
    return _CYLINDER.shifted(z=lambda p: way * (np.abs(p["input"]) + p["ground"]) / 4)


_CYLINDER = CRANK.shifted("input").turned("x", "-cylinder_angle")
STRUCTURE = single_loop(
    INPUT_PIVOT,
    Joint("input_pin", "contact", Mount("output").turned("x", "-plane_angle"), _CYLINDER, "cylinder"),
    Joint("output_hub", "C", OUTPUT_FOOT, Mount("output")),
    points={
        "input_foot": INPUT_FOOT,
        "input_pivot": BASE,
        "input_pin": _CYLINDER,
        "cylinder_start": _drawn(-1),
        "cylinder_end": _drawn(1),
        "output_hub": Mount("output"),
        "output_foot": OUTPUT_FOOT,
    },
    bars=(
        ("ground", ("input_pivot", "input_foot", "output_foot")),
        ("input", ("input_pivot", "input_pin", "cylinder_start", "cylinder_end")),
        ("output", ("output_foot", "output_hub", "cylinder_start")),
        ("output", ("output_hub", "cylinder_end")),
    ),
)


def _regions(space: Space) -> dict[str, Region]:
    def repeats(name: str, centre: float) -> list[float]:
        low, high = space.span(name)
        first, last = math.floor((low - centre + 90) / 180), math.ceil((high - centre - 90) / 180)
        return [centre + 180 * i for i in range(min(first, last), max(first, last) + 1)]

    def octahedron(centre: tuple[float, ...], closed: bool) -> Region:
        x, y, z = (space[name] - at for name, at in zip(_ANGLES, centre, strict=True))
        sums = [i * x + j * y + k * z for i, j, k in product((1, -1), repeat=3)]
        return every(total <= 90 if closed else total < 90 for total in sums)

    return {
        kind: union(octahedron(at, kind != "NC") for at in product(*map(repeats, _ANGLES, centre)))
        for kind, centre in _CENTRES.items()
    }


def _findings(p: Values) -> Findings:
    b, g, d = (abs((p[name] + 90) % 180 - 90) for name in _ANGLES)
    reasons = [f"No length matters. Folded into 0 to 90°, the skew is β = {b:g}°, with γ = {g:g}° and δ = {d:g}°."]
    equation = _equation(p)
    if equation.motion == "none":
        total = distinct_numbers(b + g + d, 90)[0]
        return Findings(reasons=[*reasons, f"The cylinder never lies flat on the plane: β + γ + δ = {total}° < 90°."])
    for side, motion, formula, value in (
        ("input", equation.motion, "|γ - β| + δ", abs(g - b) + d),
        ("output", equation.reversed.motion, "|δ - β| + γ", abs(d - b) + g),
    ):
        outcome, relation = ("turns fully", "≥") if motion == "crank" else ("only rocks", "<")
        reasons.append(f"The {side} {outcome}: {formula} = {distinct_numbers(value, 90)[0]}° {relation} 90°.")
    return Findings(reasons=reasons)


FAMILY = Family(
    name="r-cp-c",
    title="Three links: a cylinder against a plane",
    parameters=(
        Parameter("input", "a", "signed", "from the input axis to the cylinder's axis", 0.5, aliases=DRIVER),
        GROUND,
        replace(SKEW, in_map=(0, 90)),
        INPUT_OFFSET,
        Parameter("cylinder_angle", "γ", "angle", "angle between the input axis and the cylinder", (0, 90)),
        Parameter("plane_angle", "δ", "angle", "angle between the output axis and the plane's normal", (0, 90)),
    ),
    links=("input", "ground"),
    equation=_equation,
    structure=STRUCTURE,
    regions=_regions,
    findings=_findings,
    explanation=None,
    singular=(
        (
            lambda p: cos(p["plane_angle"]) == 0,
            "plane_angle must not be 90°: a plane parallel to the output axis leaves the slide undetermined.",
        ),
    ),
    closed_forms=ClosedForms(
        criteria=(("any", "(14), which is |cos(cylinder_angle ± skew)| ≤ |sin plane_angle|"),),
    ),
)
