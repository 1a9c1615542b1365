"""The planar four-bar. Every boundary is a plane."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.regions import Affine, Region, every, union
from typemaps._geometry.vectors import cos, rigid, sin, square_to, vector
from typemaps._linkage.equation.bimodal import Equation
from typemaps._linkage.equation.trigonometric import Sinusoid
from typemaps._linkage.family import ClosedForms, Family
from typemaps._linkage.findings import Findings, by_coupler
from typemaps._linkage.mounting import ROUGHLY, Coupler, Footing, Line, Mounting, sine_between
from typemaps._linkage.parameters import DRIVER, FOLLOWER, FRAME, ROD, Parameter
from typemaps._linkage.space import Space, Values
from typemaps._linkage.structure import Joint, Mount

from .single_loop import BASE, CRANK, INPUT_PIVOT, single_loop

LINKS = ("input", "coupler", "output", "ground")
# Sums of lengths that differ by less than this share of their total are equal. Typed decimals leave about 1e-16.
SAME_LENGTH = 1e-12

# Signs of T1, T2, T3 -> Barker's number and code, the type, and the motion of the input and of the output.
_CELLS = {
    (-1, -1, 1): (1, "GCCC", "C-C", "crank", "crank"),
    (1, 1, 1): (2, "GCRR", "C-R", "crank", "rocker"),
    (-1, 1, -1): (3, "GRCR", "R-R", "rocker", "rocker"),
    (1, -1, -1): (4, "GRRC", "R-C", "rocker", "crank"),
    (1, 1, -1): (5, "RRR1", "R-R", "0-rocker", "pi-rocker"),
    (-1, -1, -1): (6, "RRR2", "R-R", "0-rocker", "0-rocker"),
    (1, -1, 1): (7, "RRR3", "R-R", "pi-rocker", "0-rocker"),
    (-1, 1, 1): (8, "RRR4", "R-R", "pi-rocker", "pi-rocker"),
}
_CHANGE_POINTS = {"ground": (9, "SCCC"), "input": (10, "SCRR"), "coupler": (11, "SRCR"), "output": (12, "SRRC")}
_MOTIONS = {(True, True): "crank", (True, False): "0-rocker", (False, True): "pi-rocker", (False, False): "rocker"}


def excesses(p: Any) -> tuple[Any, Any, Any]:
    """T1, T2, T3 of numbers, arrays or a space's linear functions."""
    a, c, b, f = (p[name] for name in LINKS)
    ahead, across = f - a, c - b
    return ahead + across, ahead - across, (b + c) - (a + f)


def _equation(p: Values) -> Equation:
    a, c, b, f = (p[name] for name in LINKS)
    return Equation((-2 * a * b, 0, 2 * b * f), (0, -2 * a * b, 0), (-2 * a * f, 0, a * a + (b - c) * (b + c) + f * f))


BARS = (
    ("ground", ("input_pivot", "output_pivot")),
    ("input", ("input_pivot", "input_pin")),
    ("coupler", ("input_pin", "output_pin")),
    ("output", ("output_pivot", "output_pin")),
)
INPUT_PIN, _OUTPUT_PIN = CRANK.shifted("input"), Mount("output").shifted("output")
_OUTPUT_PIVOT = BASE.shifted("ground")
STRUCTURE = single_loop(
    INPUT_PIVOT,
    Joint("input_pin", "R", INPUT_PIN, Mount("coupler")),
    Joint("output_pin", "R", _OUTPUT_PIN, Mount("coupler").shifted("coupler")),
    Joint("output_pivot", "R", _OUTPUT_PIVOT, Mount("output")),
    points={"input_pivot": BASE, "input_pin": INPUT_PIN, "output_pin": _OUTPUT_PIN, "output_pivot": _OUTPUT_PIVOT},
    bars=BARS,
    planar=True,
)


def _footing(driver: Line, driven: Line, size: Array) -> Footing:
    ground = driver.distance(driven.point)
    base = rigid(square_to(driver.direction, driven.point - driver.point), driver.direction, driver.point)
    faults = [
        (
            sine_between(driver, driven) > ROUGHLY,
            "input_axis and output_axis are not parallel. Use rssr for those.",
        ),
        (ground <= SAME_LENGTH * size, "input_pivot and output_pivot lie on one axis, so the ground has no length."),
    ]
    return Footing({"ground": ground}, base, faults)


def flat_length(span: Array) -> Array:
    """As seen along Z, since a hinge is the same at any height."""
    return np.hypot(span[..., 0], span[..., 1])


def _lengths(p: Values, input_pin: Array, output_pin: Array) -> dict[str, Array]:
    spans = {"input": input_pin, "coupler": output_pin - input_pin, "output": output_pin - vector(p["ground"], 0, 0)}
    return {name: flat_length(span) for name, span in spans.items()}


_UP = vector(0, 0, 1)
FLAT_COUPLER = Coupler(
    frame=lambda joints: rigid(square_to(_UP, joints["output_pin"] - joints["input_pin"]), _UP, joints["input_pin"]),
    point=lambda along, left: vector(along, left, 0),
    coordinates=lambda at: (float(at[0]), float(at[1])),
    hinge=lambda _: _UP,
)


def _type_index(p: Values) -> Array:
    a, c, b, f = (p[name] for name in LINKS)
    total = (a + c) + (b + f)
    slack = SAME_LENGTH * total
    (up1, down1), (up2, down2), (up3, down3) = ((t >= -slack, t <= slack) for t in excesses(p))
    input_rocks = ~(((up1 & up2) | (down1 & down2)) & up3)
    output_rocks = ~(((up1 & down3) | (down1 & up3)) & down2)
    too_long = np.maximum(np.maximum(a, c), np.maximum(b, f)) > (0.5 + SAME_LENGTH / 2) * total
    return input_rocks * np.uint8(2) + output_rocks + too_long


def _on_boundary(p: Values) -> Array:
    total = sum(p[name] for name in LINKS)
    gaps = [*excesses(p), *(total - 2 * p[name] for name in LINKS)]
    return np.any(np.broadcast_arrays(*(np.abs(gap) <= SAME_LENGTH * total for gap in gaps)), axis=0)


def _grashof(p: Values) -> Array:
    t1, t2, t3 = (np.sign(t) * (np.abs(t) > SAME_LENGTH * sum(p[name] for name in LINKS)) for t in excesses(p))
    classes = np.array(["non-grashof", "change-point", "grashof", ""])
    return classes[np.where(_type_index(p) == 4, 3, t1 * t2 * t3 + 1).astype(int)]


def too_long(space: Space) -> Region:
    """Where one link is longer than the other three together."""
    total = space["input"] + space["coupler"] + space["output"] + space["ground"]
    return union(2 * space[name] > total for name in LINKS)


def _subtypes(space: Space) -> dict[str, tuple[str, Region]]:
    cells = {}
    for signs, (_, code, kind, _, _) in _CELLS.items():
        sides = [sign * excess for sign, excess in zip(signs, excesses(space), strict=True)]
        grashof = code.startswith("G")  # a change point goes with its Grashof cell
        cell = every(side >= 0 for side in sides) if grashof else every(side > 0 for side in sides) - too_long(space)
        cells[code] = (kind, cell)
    return cells | {"NC": ("NC", too_long(space))}


def regions(space: Space) -> dict[str, Region]:
    return {kind: cell for kind, cell in _subtypes(space).values() if kind != "R-R"}


def spanned(space: Space, within_span: Callable[[Affine], Region]) -> Region:
    """Where the input and the coupler make a triangle with a span, given where any length is at most that span."""
    a, c = space["input"], space["coupler"]
    return (within_span(a - c) & within_span(c - a)) - within_span(a + c)


def closes_at(space: Space, output: float) -> Region:
    """The span runs from the input's pivot to the output's pin."""
    b, f = space["output"], space["ground"]

    def span(p: Values) -> Array:
        return np.hypot(p["ground"] + p["output"] * cos(output), p["output"] * sin(output))

    if output == 0:
        return spanned(space, lambda length: length <= f + b)
    if output == 180:
        return spanned(space, lambda length: (length <= f - b) | (length <= b - f))
    return spanned(space, partial(space.at_most, f"limit at {output:g}°", bound=span, using=("output", "ground")))


def _transmission_cosine(p: Values) -> tuple[Sinusoid, Array]:
    a, c, b, f = (p[name] for name in LINKS)
    return (2 * a * f, 0, b * b + c * c - a * a - f * f), 2 * b * c


def facing_side(angle: float, p: Values) -> Array:
    """From the input's pin to the output's pivot, when the transmission angle is that: the law of cosines."""
    return np.hypot(p["coupler"] - p["output"] * cos(angle), p["output"] * sin(angle))


def angle_reaches(space: Space, input_angle: float, level: float) -> Region:
    a, f = space["input"], space["ground"]
    side = partial(facing_side, level)
    short = partial(space.at_most, f"transmission angle {level:g}", bound=side, using=("coupler", "output"))
    return ~short(a + f) if input_angle else ~(short(a - f) & short(f - a))


def _findings(p: Values) -> Findings:
    """Grashof's rule and Barker's classes.

    Keys:
        grashof, barker: For planar-4r: "grashof", "non-grashof" or "change-point"; Barker's `number` (1 to 14) and
            `code`. Null for NC.
    """
    shortest, *middle, longest = sorted(LINKS, key=p.__getitem__)
    total = sum(p[name] for name in LINKS)
    if _type_index(p) == 4:
        reason = f"The {longest} ({p[longest]:g}) is longer than the other three together ({total - p[longest]:g})."
        return Findings({"grashof": None, "barker": None, "input_subtype": None, "output_subtype": None}, [reason])

    t1, t2, t3 = (0 if abs(t) <= SAME_LENGTH * total else int(np.sign(t)) for t in excesses(p))
    zeros = (t1, t2, t3).count(0)
    grashof = str(_grashof(p))
    relation = {"grashof": "<", "non-grashof": ">", "change-point": "="}[grashof]
    if zeros:
        number, code = {1: _CHANGE_POINTS[shortest], 2: (13, "S2X"), 3: (14, "S3X")}[zeros]
        outcome = "the links can fall into line, where the motion can go either way"
    else:
        number, code = _CELLS[t1, t2, t3][:2]
        outcome = f"the shortest link, the {shortest}, turns fully against its neighbours"
        if relation == ">":
            outcome = "no link turns fully against another"
    reasons = [
        f"Shortest + longest ({shortest} + {longest} = {p[shortest] + p[longest]:.10g}) {relation} the other two "
        f"({' + '.join(middle)} = {p[middle[0]] + p[middle[1]]:.10g}), so {outcome}."
    ]
    if abs(total - 2 * p[longest]) <= SAME_LENGTH * total:
        reasons.append(f"The {longest} is as long as the other three together, so the chain closes but cannot move.")
    details = {
        "grashof": grashof,
        "barker": {"number": number, "code": code},
        "input_subtype": _MOTIONS[t1 * t2 >= 0, t3 >= 0],
        "output_subtype": _MOTIONS[t2 <= 0, t1 * t3 <= 0],
    }
    return Findings(details, reasons)


FAMILY = Family(
    name="planar-4r",
    title="Planar four-bar",
    parameters=(
        Parameter("input", "a", "positive", "length of the driven link", (0, 3), aliases=DRIVER),
        Parameter("coupler", "c", "positive", "length of the floating link", (0, 3), aliases=ROD),
        Parameter("output", "b", "positive", "length of the following link", (0, 3), aliases=FOLLOWER),
        Parameter("ground", "f", "positive", "distance between the fixed pivots", 1, aliases=FRAME),
    ),
    links=LINKS,
    equation=_equation,
    structure=STRUCTURE,
    regions=regions,
    aliases=("four-bar", "fourbar", "4-bar"),
    mounting=Mounting(_footing, _lengths),
    coupler=FLAT_COUPLER,
    type_index=_type_index,
    on_boundary=_on_boundary,
    findings=_findings,
    explanation=by_coupler,
    closed_forms=ClosedForms(
        criteria=(
            ("any", "(14), which is |input - ground| ≥ |coupler - output| and input + ground ≤ coupler + output"),
        ),
        grashof=_grashof,
        subtypes=_subtypes,
        closes_at=closes_at,
        tr_scale=lambda p: (2 * p["output"] * p["coupler"]) ** 2,
        transmission_cosine=_transmission_cosine,
        angle_reaches=angle_reaches,
    ),
)
