"""The RSSR: two cranks on skew axes, joined by a coupler with a ball at each end."""

from functools import partial

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.regions import NOWHERE, Affine, Region
from typemaps._geometry.vectors import cos, distance, seen_from, sin
from typemaps._linkage.equation.bimodal import Equation
from typemaps._linkage.equation.ridges import PARTING, near_zero, off_the_floor
from typemaps._linkage.family import ClosedForms, Family
from typemaps._linkage.findings import by_coupler
from typemaps._linkage.mounting import Mounting, on_common_normal
from typemaps._linkage.parameters import GROUND, INPUT_OFFSET, OUTPUT_OFFSET, SKEW
from typemaps._linkage.space import Formula, Space, Values
from typemaps._linkage.structure import Joint, Mount

from . import planar_4r
from .layers import Bound, layered_regions, layers, margin_of
from .rssr_transmission import OFFSETS, ratio_always, stationary_sheet, stationary_tr, twin_drag_links
from .single_loop import BASE, INPUT_FOOT, INPUT_PIVOT, OUTPUT_FOOT, single_loop

_ALL_BUT_COUPLER = ("input", "output", "ground", "skew", *OFFSETS)


def _equation(p: Values) -> Equation:
    a, c, b, f, g, h = (p[name] for name in (*planar_4r.LINKS, *OFFSETS))
    s, k = sin(p["skew"]), cos(p["skew"])
    # The offsets enter in a form that keeps its digits where nearly parallel axes make both of them huge.
    constant = a * a + (b - c) * (b + c) + f * f + (g - h * k) ** 2 + (h * s) ** 2
    return Equation.from_chung(
        (-2 * a * b * k, 0, 2 * b * g * s), (0, -2 * a * b, 2 * b * f), (-2 * a * h * s, -2 * a * f, constant)
    )


_OUTPUT_PIVOT, _OUTPUT_PIN = OUTPUT_FOOT.shifted(z="output_offset"), Mount("output").shifted("output")
STRUCTURE = single_loop(
    INPUT_PIVOT,
    Joint("input_pin", "S", planar_4r.INPUT_PIN, Mount("coupler")),
    Joint("output_pin", "S", _OUTPUT_PIN, Mount("coupler").shifted("coupler")),
    Joint("output_pivot", "R", _OUTPUT_PIVOT, Mount("output")),
    points={
        "input_foot": INPUT_FOOT,
        "input_pivot": BASE,
        "input_pin": planar_4r.INPUT_PIN,
        "output_pin": _OUTPUT_PIN,
        "output_pivot": _OUTPUT_PIVOT,
        "output_foot": OUTPUT_FOOT,
    },
    bars=(("ground", ("input_pivot", "input_foot", "output_foot", "output_pivot")), *planar_4r.BARS[1:]),
)


def _lengths(p: Values, input_pin: Array, output_pin: Array) -> dict[str, Array]:
    follower = seen_from(OUTPUT_FOOT.frame({**p, "input_offset": 0.0}), output_pin)
    return {
        "input": planar_4r.flat_length(input_pin),
        "coupler": distance(input_pin, output_pin),
        "output": planar_4r.flat_length(follower),
        "input_offset": input_pin[..., 2],
        "output_offset": follower[..., 2],
    }


# With zero offsets the map is a stack of layers in the coupler's direction. Their curved parts lie on one quartic, and
# leave the planar four-bar's planes tangentially along the three hyperbolas below.


def _hyperbolas(p: Values) -> tuple[Array, Array, Array]:
    a, b, f = p["input"], p["output"], p["ground"]
    product = a * b * cos(p["skew"]) ** 2
    return (a - f) * (b - f) - product, (a - f) * (b + f) - product, (a + f) * (b - f) - product


def _hyperbola(number: int, p: Values) -> Array:
    return _hyperbolas(p)[number]


def _root(value: Array) -> Array:
    return np.sqrt(np.maximum(value, 0))


def _quartic(p: Values) -> tuple[Array, Array, Array]:
    """s, m and n, where the quartic is (s·coupler)² = m ± n."""
    a, b, f, s = p["input"], p["output"], p["ground"], np.abs(sin(p["skew"]))
    n = 2 * np.abs(cos(p["skew"])) * _root(((a * s) ** 2 - f * f) * ((b * s) ** 2 - f * f))
    return s, s * s * (a * a + b * b + f * f) - 2 * f * f, n


def _drag_floor_piece(p: Values) -> Array:
    _, second, third = _hyperbolas(p)
    return np.where((second > 0) & (third > 0), 0, np.where(p["input"] > p["output"], 1, 2))


def _drag_floor(p: Values) -> Array:
    s, m, n = _quartic(p)
    return np.where(_drag_floor_piece(p) == 0, _root(m - n) / s, np.abs(p["input"] - p["output"]) + p["ground"])


def _drag_ceiling_piece(p: Values) -> Array:
    return np.where((np.minimum(p["input"], p["output"]) > p["ground"]) & (_hyperbolas(p)[0] > 0), 0, 1)


def _drag_ceiling(p: Values) -> Array:
    s, m, n = _quartic(p)
    return np.where(_drag_ceiling_piece(p) == 0, _root(m + n) / s, p["input"] + p["output"] - p["ground"])


def _flat_gaps(p: Values) -> Array:
    """The distances between the pins with all links in line, which is the least when no hyperbola bends it."""
    a, b, f = np.broadcast_arrays(p["input"], p["output"], p["ground"])
    return np.stack([f - a - b, a - b - f, b - a - f])


def _is_bent(p: Values) -> Array:
    first, second, third = _hyperbolas(p)
    return (first < 0) & (second < 0) & (third < 0)


def _assembly_floor_piece(p: Values) -> Array:
    gaps = _flat_gaps(p)
    nearest = np.abs(gaps).argmin(axis=0)
    flat = 1 + 2 * nearest + (np.take_along_axis(gaps, nearest[None], axis=0)[0] > 0)
    return np.where(_is_bent(p), 0, flat)


def _assembly_floor(p: Values) -> Array:
    a, b, f = p["input"], p["output"], p["ground"]
    s, m, n = _quartic(p)
    heron = (a + b + f) * (b + f - a) * (a + f - b) * (a + b - f)
    # The second form is the same value, free of cancellation at small skew.
    curved = np.where(m >= 0, _root(m + n) / s, s * _root((heron - (2 * a * b * s) ** 2) / (n - m)))
    return np.where(_is_bent(p), curved, np.abs(_flat_gaps(p)).min(axis=0))


def _simple_regions(space: Space) -> dict[str, Region]:
    planar = planar_4r.regions(space)
    tilt = None if space.varies("skew") else np.abs(sin(space.origin["skew"]))
    if tilt == 0:
        return planar
    a, c, b, f = (space[name] for name in planar_4r.LINKS)
    square_skews = space.multiples(space["skew"], 90)

    def below(name: str, height: Formula, piece: Formula, creases: list[Affine], hyperbolas: list[int]) -> Region:
        seams, planes = [partial(_hyperbola, number) for number in hyperbolas], space.planes(creases + square_skews)
        pieces = None if space.varies("skew") else piece
        return space.at_most(name, c, height, _ALL_BUT_COUPLER, creases=planes, seams=seams, pieces=pieces)

    floor = below("drag link, lower", _drag_floor, _drag_floor_piece, [a - b], [1, 2])
    ceiling = below("drag link, upper", _drag_ceiling, _drag_ceiling_piece, [], [0])
    folds = [a - b, a - f, b - f, a + b - f, a - b - f, b - a - f]
    apart = below("assembly", _assembly_floor, _assembly_floor_piece, folds, [0, 1, 2])
    lens = twin_drag_links(space, twin) if (twin := _twin(space)) else ceiling - floor
    drags = NOWHERE if tilt == 1 or _lens_is_a_film(space) else lens
    return planar | {"C-C": drags, "NC": apart | (c > a + b + f)}


def _twin(space: Space) -> str | None:
    """A crank as long as the coupler. Two types then share a whole face, which the usual bounds would mesh twice."""
    fixed = (name for name in ("input", "output") if not space.varies(name))
    return next((name for name in fixed if space.is_fixed_at("coupler", space.origin[name])), None)


def _lens_is_a_film(space: Space) -> bool:
    """Near a skew of 90° the drag links span less than 2·|cos skew|·input of coupler, too little for two meshes."""
    thickness = 2 * np.abs(cos(space.origin["skew"])) * space.span("input")[1]
    return not space.varies("skew") and thickness < np.linalg.norm(space["coupler"].slope) * space.tolerance / 2


def _regions(space: Space) -> dict[str, Region]:
    if all(space.is_fixed_at(name, 0) for name in OFFSETS) and not space.is_fixed_at("ground", 0):
        return _simple_regions(space)
    if _twin(space):
        return layered_regions(space, _equation, [space[name] - space["ground"] for name in ("input", "output")])
    return layers(partial(_within, space), partial(_drags, space))


# With offsets, each bound is the least or greatest distance from one pin to the other's circle.


def _within(space: Space, bound: Bound) -> Region:
    def length(p: Values) -> Array:
        equation = _equation({**p, "coupler": 0.0})
        square = bound.residual(equation, closed=False)
        # Under the root, the whole margin would make a trench with upright sides where a distance is zero.
        return _root(square - bound.sign * np.minimum(margin_of(equation), 1e-6 * square))

    creases, ridges, lift = space.planes([]), bound.ridges(space, _equation), None
    if bound.radius_sign < 0:  # of a crank: its layer thins to nothing where its pin crosses the other axis
        wall = _crossing_wall(space, bound.side)
        if wall and (creases := space.planes([wall])):
            lift = near_zero(creases[0], 3 * space.tolerance, bound.sign * PARTING)
        elif not wall:
            ridges.append(partial(_overreach, bound.side))
    elif bound.sign > 0:  # the least distance of all is zero where the circles meet
        ridges, lift = [*ridges, _circles_meet], off_the_floor(space, "coupler")
    below = space.at_most(
        bound.name, space["coupler"], length, _ALL_BUT_COUPLER, creases=creases, ridges=ridges, lift=lift
    )
    return ~below if bound.sign > 0 else below


def _overreach(side: str, p: Values) -> Array:
    """Positive where a crank's pin goes round the other axis."""
    k = cos(p["skew"])
    return p[side] * np.abs(k) - np.hypot(p["ground"] * k, p[f"{side}_offset"] * sin(p["skew"]))


def _crossing_wall(space: Space, side: str) -> Affine | None:
    """The same, if a linear function has its sign."""
    offset = f"{side}_offset"
    if space.is_fixed_at(offset, 0) or (not space.varies("skew") and sin(space.origin["skew"]) == 0):
        return space[side] - space["ground"]
    if any(map(space.varies, ("skew", "ground", offset))):
        return None
    p = space.origin
    return space[side] * abs(float(cos(p["skew"]))) + float(_overreach(side, {**p, side: 0.0}))


def _drags(space: Space, side: str) -> Region:
    if not space.varies("skew") and cos(space.origin["skew"]) == 0:
        return NOWHERE
    wall = _crossing_wall(space, side)
    return wall > 0 if wall else space.field(f"{side} drags", lambda p: -_overreach(side, p))


def _circles_meet(p: Values) -> Array:
    """Zero where they do: the product of ρ² - output² where the input pin crosses the output's plane, twice."""
    a, b, f, g, h = (p[name] for name in ("input", "output", "ground", *OFFSETS))
    s, k = sin(p["skew"]), cos(p["skew"])
    across = (a * s) ** 2 - (g * k - h) ** 2  # (s·x)² at those points
    return (across + (f * f - b * b) * s * s + (g - h * k) ** 2) ** 2 - 4 * (f * s) ** 2 * across


def _closes_at(space: Space, output: float) -> Region:
    """For zero offsets. On the ground line, the skew makes no difference."""
    if sin(output) == 0:
        return planar_4r.closes_at(space, output)

    def reach(way: int, p: Values) -> Array:
        along, aside = p["ground"] + p["output"] * cos(output), p["output"] * sin(output)
        return np.hypot(np.hypot(along, aside * cos(p["skew"])) + way * p["input"], aside * sin(p["skew"]))

    name = f"limit at {output:g}°"
    nearest, farthest = (
        space.at_most(name, space["coupler"], partial(reach, way), _ALL_BUT_COUPLER) for way in (-1, 1)
    )
    return farthest - nearest


def _ball_sines(p: Values, input_angle: Array, output: Array) -> tuple[Array, Array]:
    """The rod's rise along each shaft, over its length."""
    a, c, b, g, h = (p[name] for name in ("input", "coupler", "output", *OFFSETS))
    s, k = sin(p["skew"]), cos(p["skew"])
    return (h * k - g + b * s * sin(output)) / c, (h - g * k + a * s * np.sin(input_angle)) / c


FAMILY = Family(
    name="rssr",
    title="Spatial four-bar with two ball joints",
    parameters=(*planar_4r.FAMILY.parameters[:3], GROUND, SKEW, INPUT_OFFSET, OUTPUT_OFFSET),
    links=planar_4r.LINKS,
    equation=_equation,
    structure=STRUCTURE,
    regions=_regions,
    mounting=Mounting(on_common_normal, _lengths),
    explanation=by_coupler,
    closed_forms=ClosedForms(
        criteria=(
            ("sin skew = 0, any offsets", "(14)"),
            ("ground = 0", "starred (14), which is C1 + C6 ≥ |C4|"),
            ("output_offset = 0 and ground = output·|sin skew|", "(23)"),
            ("both offsets 0", "(14), and also (19) if output·|sin skew| > ground"),
            ("output_offset = 0 and cos skew = 0", "(14), and also (19) if output > ground"),
        ),
        tr_scale=planar_4r.FAMILY.closed_forms.tr_scale,
        closes_at=_closes_at,
        ratio_always=ratio_always,
        stationary_tr=stationary_tr,
        stationary_sheet=stationary_sheet,
        stationary_tr_needs_zero=OFFSETS,
        ball_sines=_ball_sines,
    ),
)
