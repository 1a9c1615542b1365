"""The spherical four-bar, on a unit sphere about the origin. Angles are measured from the ground arc."""

from functools import partial
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.regions import Affine, Region, every, union
from typemaps._geometry.vectors import (
    cos,
    direction,
    dot,
    point,
    rigid,
    sin,
    square_to,
    turn,
    unit,
    vector,
)
from typemaps._linkage.equation.bimodal import Equation
from typemaps._linkage.equation.trigonometric import Sinusoid
from typemaps._linkage.family import ClosedForms, Family
from typemaps._linkage.findings import by_coupler
from typemaps._linkage.mounting import (
    PARALLEL,
    ROUGHLY,
    Coupler,
    Footing,
    Line,
    Mounting,
    on_common_normal,
    sine_between,
)
from typemaps._linkage.parameters import DRIVER, FOLLOWER, FRAME, ROD, Parameter
from typemaps._linkage.space import Space, Values
from typemaps._linkage.structure import Joint, Mount

from .planar_4r import BARS, LINKS, SAME_LENGTH, excesses, spanned, too_long
from .single_loop import BASE, INPUT_PIVOT, single_loop

# Signs of the planar four-bar's T1, T2, T3 and of 360° less the sum of the arcs. Their opposites give the same type.
_CELLS = {"C-C": (-1, -1, 1, 1), "C-R": (1, 1, 1, 1), "R-C": (1, -1, -1, 1)}


def _equation(p: Values) -> Equation:
    """Squared chord between the pins, less the coupler's."""
    sa, ca, sb, cb = sin(p["input"]), cos(p["input"]), sin(p["output"]), cos(p["output"])
    s, k = sin(p["ground"]), cos(p["ground"])
    return Equation(
        (-2 * sa * sb * k, 0, 2 * sb * ca * s),
        (0, -2 * sa * sb, 0),
        (-2 * sa * cb * s, 0, 2 * (cos(p["coupler"]) - ca * cb * k)),
    )


# Every body's frame is at the centre, and its hinges' mounts are on the unit sphere.
_INPUT_PIN, _OUTPUT_PIN = (Mount(link).turned("y", link).shifted(z=1) for link in ("input", "output"))
_INPUT_PIVOT, _OUTPUT_PIVOT = BASE.shifted(z=1), BASE.turned("y", "ground").shifted(z=1)
STRUCTURE = single_loop(
    INPUT_PIVOT,
    Joint("input_pin", "R", _INPUT_PIN, Mount("coupler").shifted(z=1)),
    Joint("output_pin", "R", _OUTPUT_PIN, Mount("coupler").turned("y", "coupler").shifted(z=1)),
    Joint("output_pivot", "R", BASE.turned("y", "ground"), Mount("output")),
    points={
        "centre": BASE,
        "input_pivot": _INPUT_PIVOT,
        "input_pin": _INPUT_PIN,
        "output_pin": _OUTPUT_PIN,
        "output_pivot": _OUTPUT_PIVOT,
    },
    bars=(("ground", ("input_pivot", "centre", "output_pivot")), *BARS[1:]),
    centre="centre",
)


def _arc(first: Array, second: Array) -> Array:
    """Degrees between two directions of any length."""
    return np.degrees(np.arctan2(np.linalg.norm(np.cross(first, second), axis=-1), dot(first, second)))


def _footing(driver: Line, driven: Line, size: Array) -> Footing:
    nearest = on_common_normal(driver, driven, size)
    base = rigid(square_to(driver.direction, driven.direction), driver.direction, point(nearest.base))
    faults = [
        (
            sine_between(driver, driven) <= PARALLEL,
            "input_axis and output_axis are parallel, so they meet in no one centre. Parallel axes make a planar-4r.",
        ),
        (
            nearest.values["ground"] > ROUGHLY * size,
            "input_axis and output_axis do not meet, as those of a spherical-4r must. Check the pivots, or use rssr.",
        ),
    ]
    return Footing({"ground": _arc(driver.direction, driven.direction)}, base, faults)


def _lengths(p: Values, input_pin: Array, output_pin: Array) -> dict[str, Array]:
    return {
        "input": _arc(vector(0, 0, 1), input_pin),
        "coupler": _arc(input_pin, output_pin),
        "output": _arc(direction(turn("y", p["ground"]), z=1), output_pin),
    }


def _coupler_frame(joints: Values) -> Array:
    """At the centre, with Z through the input pin and X towards the output pin."""
    z = unit(joints["input_pin"])
    return rigid(square_to(z, joints["output_pin"]), z, vector(0, 0, 0))


# A coupler point is a longitude along the coupler's arc, and a latitude to its left as seen from outside.
_COUPLER = Coupler(
    frame=_coupler_frame,
    point=lambda along, left: vector(sin(along) * cos(left), sin(left), cos(along) * cos(left)),
    coordinates=lambda at: (float(np.degrees(np.arctan2(at[0], at[2]))), 90 - float(_arc(vector(0, 1, 0), at))),
    hinge=unit,
    unit="degree",
)


def _total(p: Any) -> Any:
    return p["input"] + p["coupler"] + p["output"] + p["ground"]


def _margins(p: Values) -> tuple[Array, Array]:
    """The four factors, and by how much the arcs fail to connect, each with exact zeros on a boundary."""
    total = _total(p)
    apart = [np.maximum(2 * p[name] - total, total - 2 * p[name] - 360) for name in LINKS]
    terms = np.array(np.broadcast_arrays(*excesses(p), 360 - total, np.max(np.broadcast_arrays(*apart), axis=0)))
    terms = np.where(np.abs(terms) <= SAME_LENGTH * total, 0, terms)
    return np.sign(terms[:4]), terms[4]


def _type_index(p: Values) -> Array:
    (t1, t2, t3, t4), apart = _margins(p)
    return np.where(apart > 0, 4, 2 * ((t1 * t2 < 0) | (t3 * t4 < 0)) + ((t1 * t3 > 0) | (t2 * t4 > 0)))


def _on_boundary(p: Values) -> Array:
    factors, apart = _margins(p)
    return (factors == 0).any(axis=0) | (apart == 0)


def _regions(space: Space) -> dict[str, Region]:
    factors = (*excesses(space), 360 - _total(space))
    cranks = {
        kind: union(every(way * sign * t >= 0 for sign, t in zip(signs, factors, strict=True)) for way in (1, -1))
        for kind, signs in _CELLS.items()
    }
    return cranks | {"NC": too_long(space) | union(_total(space) - 2 * space[name] > 360 for name in LINKS)}


def _closes_at(space: Space, output: float) -> Region:
    """The span is the arc from the input's pivot to the output's pin. The triangle's sides add up to 360° at most."""
    b, f = space["output"], space["ground"]

    def span(p: Values) -> Array:
        cosine = cos(p["ground"]) * cos(p["output"]) - sin(p["ground"]) * sin(p["output"]) * cos(output)
        return np.degrees(np.arccos(np.clip(cosine, -1, 1)))

    def within_span(arc: Affine) -> Region:
        if output == 0:
            return (arc <= f + b) & (arc <= 360 - f - b)
        if output == 180:
            return (arc <= f - b) | (arc <= b - f)
        return space.at_most(f"limit at {output:g}°", arc, span, ("output", "ground"))

    return spanned(space, within_span) - within_span(360 - space["input"] - space["coupler"])


def _transmission_cosine(p: Values) -> tuple[Sinusoid, Array]:
    a, c, b, f = (p[name] for name in LINKS)
    return (sin(a) * sin(f), 0, cos(a) * cos(f) - cos(b) * cos(c)), sin(b) * sin(c)


FAMILY = Family(
    name="spherical-4r",
    title="Spherical four-bar",
    parameters=(
        Parameter("input", "α1", "arc", "arc of the driven link", (0, 180), aliases=DRIVER),
        Parameter("coupler", "α2", "arc", "arc of the floating link", (0, 180), aliases=ROD),
        Parameter("output", "α3", "arc", "arc of the following link", (0, 180), aliases=FOLLOWER),
        Parameter("ground", "α4", "arc", "angle between the two fixed axes", 60, aliases=FRAME),
    ),
    links=LINKS,
    equation=_equation,
    structure=STRUCTURE,
    regions=_regions,
    aliases=("spherical-four-bar",),
    mounting=Mounting(_footing, _lengths),
    coupler=_COUPLER,
    type_index=_type_index,
    on_boundary=_on_boundary,
    explanation=partial(by_coupler, on_sphere=True),
    closed_forms=ClosedForms(
        chung_phase=0,
        criteria=(("any", "starred (14), as for an RSSR with ground = 0"),),
        closes_at=_closes_at,
        tr_scale=lambda p: (4 * sin(p["output"]) * sin(p["coupler"] / 2)) ** 2,
        transmission_cosine=_transmission_cosine,
    ),
)
