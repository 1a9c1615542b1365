"""The planar slider-crank, with signed lengths, after Hayes, Nichol and Rotzoll. The slider runs along x = offset."""

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.regions import Affine, Region, union
from typemaps._geometry.vectors import dot, rigid, square_to
from typemaps._linkage.equation.bimodal import Equation
from typemaps._linkage.family import SLIDING_TYPES, ClosedForms, Family
from typemaps._linkage.findings import Findings
from typemaps._linkage.mounting import ROUGHLY, Footing, Line, Mounting
from typemaps._linkage.parameters import DRIVER, ROD, Parameter
from typemaps._linkage.space import Space, Values
from typemaps._linkage.structure import Joint, Mount

from .planar_4r import BARS, FLAT_COUPLER, INPUT_PIN, SAME_LENGTH, flat_length
from .single_loop import BASE, INPUT_PIVOT, single_loop

_NAMES = ("input", "coupler", "offset")
_TYPES = {
    name: SLIDING_TYPES.get(name, SLIDING_TYPES["rocker"])
    for name in ("crank", "rocker", "0-rocker", "pi-rocker", "NC")
}


def _unit(p: Values) -> Array:
    return np.abs(p["input"]) + np.abs(p["coupler"])


def _equation(p: Values) -> Equation:
    a, c, e = (p[name] for name in _NAMES)
    return Equation.sliding((0, -2 * a, 0), (-2 * a * e, 0, a * a + e * e - c * c), _unit(p))


_FOOT, _SLIDER = BASE.shifted("offset"), Mount("output")
STRUCTURE = single_loop(
    INPUT_PIVOT,
    Joint("input_pin", "R", INPUT_PIN, Mount("coupler")),
    Joint("output_pin", "R", _SLIDER.turned("x", 90), Mount("coupler").shifted(lambda p: abs(p["coupler"]))),
    Joint("output_slide", "P", _FOOT.turned("x", -90), _SLIDER, runner="output_pin"),
    points={"input_pivot": BASE, "input_pin": INPUT_PIN, "output_pin": _SLIDER, "output_foot": _FOOT},
    bars=(("ground", ("input_pivot", "output_foot")), *BARS[1:3], ("output", ("output_foot", "output_pin"))),
    planar=True,
)


def _footing(driver: Line, slide: Line, _: Array) -> Footing:
    x = np.cross(square_to(driver.direction, slide.direction), driver.direction)
    leans = np.abs(dot(driver.direction, slide.direction)) > ROUGHLY
    faults = [(leans, "output_axis is not square to input_axis. A slide that leaves the plane makes an rssp.")]
    return Footing({"offset": dot(slide.point - driver.point, x)}, rigid(x, driver.direction, driver.point), faults)


def _lengths(_: Values, input_pin: Array, output_pin: Array) -> dict[str, Array]:
    return {"input": flat_length(input_pin), "coupler": flat_length(output_pin - input_pin)}


def _excesses(p: Values) -> tuple[Array, ...]:
    """How far each length exceeds the other two together, with exact zeros on a boundary."""
    sizes = [np.abs(p[name]) for name in _NAMES]
    total = sizes[0] + sizes[1] + sizes[2]
    return tuple(np.where(np.abs(2 * size - total) <= SAME_LENGTH * total, 0, 2 * size - total) for size in sizes)


def _type_index(p: Values) -> Array:
    crank_long, coupler_long, offset_long = _excesses(p)
    return np.select(
        [coupler_long >= 0, crank_long > 0, offset_long > 0, p["input"] * p["offset"] > 0], [0, 1, 4, 2], 3
    )


def _regions(space: Space) -> dict[str, Region]:
    a, c, e = (space[name] for name in _NAMES)
    # Each class is two or four convex cones, cut out by the signs of Hayes' four factors.
    a1, a2, b1, b2 = a + c + e, a - c + e, a + c - e, a - c - e
    reaches_pi = [(a1 >= 0) & (a2 <= 0), (a1 <= 0) & (a2 >= 0)]
    reaches_0 = [(b1 >= 0) & (b2 <= 0), (b1 <= 0) & (b2 >= 0)]
    misses_pi = [(a1 > 0) & (a2 > 0), (a1 < 0) & (a2 < 0)]
    misses_0 = [(b1 > 0) & (b2 > 0), (b1 < 0) & (b2 < 0)]
    return {
        "crank": union(reaches_pi[i] & reaches_0[i] for i in (0, 1)),
        "rocker": union(misses_pi[i] & misses_0[i] for i in (0, 1)),
        "0-rocker": union(left & right for left in misses_pi for right in reaches_0),
        "pi-rocker": union(left & right for left in reaches_pi for right in misses_0),
        "NC": union(misses_pi[i] & misses_0[1 - i] for i in (0, 1)),
    }


def _closes_at(space: Space, output: float) -> Region:
    """Where the span from the pivot to the slider lies between |input - coupler| and |input + coupler|."""
    a, c, e = (space[name] for name in _NAMES)

    def within_span(length: Affine) -> Region:
        if output == 0:
            return (length <= e) | (length <= -e)
        return space.at_most(f"limit at {output:g}", length, lambda p: np.hypot(p["offset"], output), ["offset"])

    folded, stretched = (within_span(length) & within_span(-length) for length in (a - c, a + c))
    return (folded - stretched) | (stretched - folded)


def _findings(p: Values) -> Findings:
    """Hayes' classification.

    Keys:
        class, factors: For rrrp: the type, with "folding" or "rigid" on a boundary; Hayes' A1, A2, B1 and B2
        double_points: For rrrp, of the curve of slider position against tan θ/2: `at`, `discriminant`, and `kind`
            ("crunode", "acnode", "cusp")
    """
    a, c, e = (float(p[name]) for name in _NAMES)
    slack = SAME_LENGTH * (abs(a) + abs(c) + abs(e))
    a1, a2, b1, b2 = (x if abs(x) > slack else 0.0 for x in (a + c + e, a - c + e, a + c - e, a - c - e))
    kind = list(_TYPES)[int(_type_index(p))]
    subtype = None if kind == "NC" else kind
    excess = dict(zip(_NAMES, _excesses(p), strict=True))
    longest = max(_NAMES, key=lambda name: (float(excess[name]), name == "coupler"))
    others = " + ".join(f"|{name}|" for name in _NAMES if name != longest)
    relation = "=" if excess[longest] == 0 else ">" if excess[longest] > 0 else "<"
    outcome = {
        "crank": "the coupler reaches the slide at every input angle",
        "rocker": "the coupler reaches the slide over two separate arcs",
        "0-rocker": "the input rocks, through 0° as input and offset have the same sign",
        "pi-rocker": "the input rocks, through 180° as input and offset have opposite signs",
        "NC": "the slide is out of reach",
    }[kind]
    if excess[longest] == 0:
        kind, outcome = (
            ("rigid", "the chain closes but cannot move") if longest == "offset" else (f"folding {kind}", outcome)
        )
    discriminants = {"slider axis at infinity": -4.0, "input axis at infinity": -4 * a1 * a2 + 0.0}
    if b1 * b2 == 0:
        discriminants["origin"] = 16 * a * (a - e) + 0.0
    nodes = [
        {"at": place, "discriminant": value, "kind": "crunode" if value > 0 else "acnode" if value < 0 else "cusp"}
        for place, value in discriminants.items()
    ]
    factors = {"A1": a1, "A2": a2, "B1": b1, "B2": b2}
    details = {"input_subtype": subtype, "class": kind, "factors": factors, "double_points": nodes}
    rest = sum(abs(p[name]) for name in _NAMES if name != longest)
    reason = f"The longest, |{longest}| = {abs(p[longest]):.10g} {relation} {others} = {rest:.10g}, so {outcome}."
    return Findings(details, [reason])


FAMILY = Family(
    name="rrrp",
    title="Planar slider-crank",
    parameters=(
        Parameter("input", "a1", "nonzero", "length of the crank", (-3, 3), aliases=DRIVER),
        Parameter("coupler", "a2", "nonzero", "length of the connecting rod", (-3, 3), aliases=ROD),
        Parameter(
            "offset",
            "a4",
            "signed",
            "from the crank's pivot to the line of the slider",
            (-3, 3),
            0,
            aliases=("eccentricity", "ecc"),
            book_symbols=("e",),
        ),
    ),
    links=("input", "coupler"),
    equation=_equation,
    structure=STRUCTURE,
    regions=_regions,
    types=_TYPES,
    aliases=("slider-crank", "crank-slider"),
    mounting=Mounting(_footing, _lengths),
    coupler=FLAT_COUPLER,
    type_index=_type_index,
    on_boundary=lambda p: np.any(np.array(_excesses(p)) == 0, axis=0),
    findings=_findings,
    explanation=None,
    closed_forms=ClosedForms(
        criteria=(("any", "(14), which is |coupler| ≥ |input| + |offset|"),),
        closes_at=_closes_at,
        tr_scale=lambda p: (2 * _unit(p) * p["coupler"]) ** 2,
        # The angle between the coupler and the normal to the slide.
        transmission_cosine=lambda p: ((-p["input"], 0, p["offset"]), np.abs(p["coupler"])),
    ),
)
