"""Ball joints on a threaded rod: bought rod ends, or printed eyes that tilt much further.

The directions of their studs, and the twist between the eyes, minimise the worst tilt by differential evolution.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import cos, dot, sin, vector
from typemaps._parts.model import Part, Play, Thread
from typemaps._parts.shapes.places import HERE, Place, at, turned
from typemaps._parts.shapes.shapes import Compound, Prism, Shape, Sphere, cylinder, moved, polygon, rectangle, remarked
from typemaps._parts.workpiece import Seat, Stack, Workpiece

from . import fasteners
from .fasteners import M2, M3
from .pins import choose_screw
from .spec import Spec
from .studs import NECK, PrintedBall, RodEndBall, Stud, flat_of

_STRIDE = 30
ROD_END_ANGLE = 13.0
TILT_MARGIN = 2.0  # degrees that a joint must have to spare, for the play of the shafts and errors of assembly
# Female rod ends of dimension series K, typical and unverified: ball diameter and width, the eye's diameter and width,
# centre to the end of the shank, its diameter, and the depth of its thread.
ROD_ENDS = {
    "M3": (7.94, 6, 14, 4.5, 21, 8, 9),
    "M4": (9.52, 7, 16, 5.3, 24, 9.5, 10),
    "M5": (11.11, 8, 18, 6, 27, 11, 10),
    "M6": (12.7, 9, 20, 6.75, 30, 13, 12),
}
# The radius of a printed ball and half the width of its eye, in diameters of the screw. A larger ball tilts further.
PRINTED_SIZES = ((3, 1.25), (4, 1.5), (5, 1.6))
_ALONG_X = turned("y", 90)
_EAR = 5.0
_FINGER = 1.6  # outside the nut of an ear: four lines of a 0.4 mm nozzle
_Fitting = tuple[str, Part, Place]


@dataclass(frozen=True, eq=False)
class Studs:
    axes: dict[str, Array]  # "input" and "output" -> a direction in that link's frame
    twist: float  # degrees from the input's eye to the output's, about the rod
    needed: dict[str, float]  # the greatest tilt of each joint, in degrees
    eye: Array  # (poses, 3): the axis of the input's eye
    leans: dict[str, float]  # degrees from each stud to its shaft; for a slider's, to the input's

    @property
    def worst(self) -> float:
        return max(self.needed.values())


def _axes(x: Array, sliding: bool) -> tuple[Array, Array]:
    """From the bearing and the lean of each stud. A crank's leans from its shaft; a slider's, towards its slide."""

    def axis(bearing: Array, from_z: Array) -> Array:
        return vector(sin(from_z) * cos(bearing), sin(from_z) * sin(bearing), cos(from_z))

    return axis(x[0], x[1]), axis(x[2], 90 - x[3] if sliding else x[3])


def _tilts(x: Array, rod: Array, turns: tuple[Array, Array], sliding: bool) -> tuple[Array, Array, Array]:
    """For x of shape (5, ...): each joint's tilt with the shared spin and with its own best, and the eye's axis."""
    studs = [np.einsum("pij,...j->...pi", turn, axis) for turn, axis in zip(turns, _axes(x, sliding), strict=True)]
    flat = [stud - dot(stud, rod)[..., None] * rod for stud in studs]
    first, second = (np.maximum(np.linalg.norm(each, axis=-1), 1e-12) for each in flat)
    aside = np.cross(rod, flat[0])
    apart = np.arctan2(dot(aside, flat[1]), dot(flat[0], flat[1])) - np.radians(x[4])[..., None]
    apart = (apart + np.pi / 2) % np.pi - np.pi / 2  # an eye is the same either way up
    # The spin at which both tilt alike, unless one is the worse even at its own best.
    size = np.abs(apart)
    spin = np.clip(np.arctan2(first - second * np.cos(size), second * np.sin(size)), 0, size) * np.sign(apart)
    cosines = np.array([first * np.cos(spin), second * np.cos(apart - spin)]), np.array([first, second])
    shared, alone = (np.degrees(np.arccos(np.minimum(each, 1))) for each in cosines)
    return shared, alone, (flat[0] * np.cos(spin)[..., None] + aside * np.sin(spin)[..., None]) / first[..., None]


def orient_studs(rod: Array, frames: dict[str, Array], sliding: bool, most_lean: float | None) -> Studs:
    """`rod` is the direction from the input's ball to the output's in each pose. With no lean, bolts are parallel."""
    from scipy.optimize import differential_evolution

    turns = frames["input"][:, :3, :3], frames["output"][:, :3, :3]
    few = turns[0][::_STRIDE], turns[1][::_STRIDE]

    def cost(x: Array) -> Array:
        shared, alone, _ = _tilts(x, rod[::_STRIDE], few, sliding)
        # The worst tilt decides. Then the easier joint is eased too, and no stud leans for nothing.
        return shared.max(axis=(0, -1)) + 0.05 * alone.max(axis=-1).sum(axis=0) + 0.01 * (abs(x[1]) + abs(x[3]))

    shaft = turns[1][0].T @ turns[0][0, :, 2] if sliding else vector(0, 0, 1)  # in the output's frame
    if most_lean is None:
        bearing, rise = np.degrees([np.arctan2(shaft[1], shaft[0]), np.arcsin(np.clip(shaft[2], -1, 1))]) * sliding
        bounds = [(0, 0), (0, 0), (bearing, bearing), (rise, rise), (-90, 90)]
    else:
        bounds = [(-90, 90), (-most_lean, most_lean), (-90, 90), (-most_lean, most_lean), (-90, 90)]
    found = differential_evolution(
        cost, bounds, maxiter=120, popsize=12, tol=1e-3, seed=0, polish=False, vectorized=True, updating="deferred"
    )
    x = found.x.round(1)
    least_lean = 0 if most_lean is None else 2  # less would hardly help, and leaves slivers in the crank
    x[[1, 3]] *= np.abs(x[[1, 3]]) >= least_lean
    shared, _, eye = _tilts(x, rod, turns, sliding)
    links = ("input", "output")
    needed = dict(zip(links, shared.max(axis=-1).tolist(), strict=True))
    axes = dict(zip(links, _axes(x, sliding), strict=True))
    cosines = {"input": axes["input"][2], "output": axes["output"] @ shaft}
    leans = {link: round(math.degrees(math.acos(min(abs(cosine), 1))), 1) for link, cosine in cosines.items()}
    return Studs(axes, float(x[4]) + 0.0, needed, eye, leans)


@dataclass(frozen=True, eq=False)
class BallJoint:
    """Its eye is centred on the ball, with the rod along X and the eye's axis along Z."""

    kind: str
    allowed: float  # degrees of tilt to each side
    stud: Callable[[str], Stud]  # for the input or the output
    on_rod: list[_Fitting]
    closing: list[_Fitting]  # what shuts the eye round its ball
    shank: float  # from the centre to the face that takes the jam nut
    rod_start: float
    play: Play

    def shortest_coupler(self, spec: Spec) -> float:
        return 2 * (self.shank + spec.fastener.nut_height) + 0.5

    def coupler(self, spec: Spec, length: float, twist: float) -> tuple[Stack, list[Stack]]:
        """The rod with an eye and a jam nut at each end, and then the closing of each eye."""
        seat, size = Seat(Workpiece("coupler", "coupler", ""), HERE, 0), spec.fastener
        spare = (float(length) - 2 * self.rod_start) % 1
        cut = length - 2 * self.rod_start - spare
        rod = Stack("coupler", "Make up the coupler")
        rod.text = f"Set the eyes {length:g} mm apart. {_twist_in_words(twist)} Tighten the jam nuts."
        part = replace(fasteners.threaded_rod(size, cut), name="coupler")
        rod.put("", part, seat, at(self.rod_start + spare / 2) @ _ALONG_X)
        closings = []
        for link, end in (("input", HERE), ("output", at(length) @ turned("x", twist) @ turned("z", 180))):
            for role, part, place in (("jam_nut", fasteners.nut(size), at(self.shank) @ _ALONG_X), *self.on_rod):
                rod.put(role, part, seat, end @ place, name=f"{link}_{role}")
            if self.closing:
                closings.append(stack := Stack(f"{link}_eye", f"Close the eye round the ball of the {link}"))
                stack.key, stack.text = "eye", "Tighten both screws. The ball must tilt and turn freely."
                for role, part, place in self.closing:
                    stack.put(role, part, seat, end @ place)
        return rod, closings


def _twist_in_words(twist: float) -> str:
    """A twist has a hand, as a thread has, so it looks the same from both ends."""
    if not twist:
        return "Keep them in line."
    way = "clockwise" if twist > 0 else "anticlockwise"
    return f"Look along the rod from either end, and turn the far eye {abs(twist):g}° {way} from the near one."


def _along_x(diameter: float, start: float, end: float, remark: str, y: float = 0, z: float = 0) -> Shape:
    return remarked(moved(cylinder(diameter, start, end), at(0, y, z) @ _ALONG_X), remark)


def _standoff(least: float, reach: float, allowed: float) -> float:
    """So that the side of the eye clears the boss at full tilt."""
    return math.ceil(max(least, reach * math.sin(math.radians(allowed)) + 3))


def rod_end(spec: Spec) -> BallJoint:
    size, allowed = spec.fastener, spec.ball_angle or ROD_END_ANGLE
    across, width, outside, thickness, length, shank, depth = ROD_ENDS[size.name]
    radius, neck = across / 2, size.diameter + 1
    # Rod ends that tilt further do so by a narrower eye.
    half = round(min(thickness / 2, radius * math.cos(math.radians(allowed) + math.asin(neck / across)) - 0.1), 2)
    waist = _along_x(1.8 * half, radius + 1, length - 1, "waist")
    housing = Compound(
        (cylinder(outside, -half, half), waist, _along_x(shank, outside / 2 + 1, length, "shank")),
        (remarked(Sphere(radius + 0.05), "seat"), _along_x(size.diameter, length - depth, length + 1, "thread")),
    )
    description = f"Female rod end {size.name}, right-hand thread, {size.diameter:g} mm bore, tilting ±{allowed:g}°"
    note = f"Drawn as series K, {length:g} mm from its centre to its end. Cut the rod to suit the ones you buy."
    thread = Thread((length, 0, shank / 2), (length - depth, 0, shank / 2), size.diameter)
    shape = moved(housing, at(z=shank / 2))
    part = Part("rod_end", shape, description, bought=True, note=note, kind="rod end", threads=(thread,))
    standoff = _standoff(width / 2 + NECK + 2, outside / 2, allowed)
    return BallJoint(
        "rod-end",
        allowed,
        lambda link: RodEndBall(spec, standoff, (f"{link}_rod_end",), across, width),
        [("rod_end", part, at(z=-shank / 2))],
        [],
        length,
        length - depth + 2,
        Play(0.05, 0, None),
    )


def printed_joint(spec: Spec, proportions: tuple[float, float]) -> BallJoint:
    """An eye that is split like the big end of a connecting rod, so that no part has to snap over the ball."""
    size = spec.fastener
    clamp, (radius, half) = M3 if size.diameter >= 3 else M2, (factor * size.diameter for factor in proportions)
    neck, slack = size.head_diameter, min(float(spec.play), 0.2)
    allowed = math.floor(math.degrees(math.acos((half + 0.1) / radius) - math.asin(neck / 2 / radius)))
    seat = radius + slack
    side, back = seat + 0.7, seat + 2.5
    screws, held = round(side + clamp.head_diameter / 2 + 0.3, 1), clamp.flats / 2 + spec.press + 0.05
    edge, slot = screws + held + _FINGER, size.flats / 2 + spec.press + 0.1
    window = back + size.nut_height + 2.5
    length, nose = window + 4, slot + 3

    def half_eye(name: str, outline: list[tuple[float, float]], holes: tuple, tools: tuple, description: str) -> Part:
        points = [(0, -edge), *outline]
        plate = Prism(polygon([*points, *((x, -y) for x, y in points[::-1])]), 2 * half, holes, ("window for a nut",))
        bores = [
            _along_x(clamp.diameter + 0.4, -1, _EAR + 0.01, "hole for a screw", y, half) for y in (-screws, screws)
        ]
        socket = remarked(moved(Sphere(seat), at(z=half)), "seat of the ball")
        return Part(name, Compound((plate,), (socket, *bores, *tools)), description)

    ear = [(_EAR, -edge), (_EAR, -side), (0.75 * back, -side)]
    cap = half_eye("eye_cap", [*ear, (back, -0.45 * side)], (), (), "Cap of a ball joint's eye")
    # No spanner fits so close beside the eye, so each nut lies in a notch that holds its flats.
    mouth, inner, outer = _EAR + round(0.7 * clamp.lock_nut_height, 1), held - screws, -held - screws
    notch = [(mouth, -edge), (mouth, outer), (_EAR, outer), (_EAR, inner), (max(mouth, 0.75 * back), inner)]
    eye = half_eye(
        "eye",
        [*notch, (length, -nose)],
        (rectangle(back, window, -slot, slot),),
        (_along_x(size.diameter + 0.4, window - 0.01, length + 1, "hole for the rod", z=half),),
        "Eye of a ball joint",
    )
    nut = at(window - size.nut_height) @ _ALONG_X @ turned("z", 90)
    closing: list[_Fitting] = [("cap", cap, turned("z", 180) @ at(z=-half))]
    screw = fasteners.screw(clamp, choose_screw(clamp, _EAR, _EAR).length or clamp.longest)
    for y in (-screws, screws):
        closing.append(("screw", screw, at(-_EAR - clamp.diameter, y) @ _ALONG_X))
        closing.append(("lock_nut", fasteners.lock_nut(clamp), at(_EAR, y) @ _ALONG_X @ turned("z", 90)))
    neck_end = round(flat_of(radius, neck) + NECK, 1)
    standoff = min(_standoff(neck_end + 2, edge, allowed), max(PrintedBall.farthest(spec), neck_end))
    return BallJoint(
        "printed",
        allowed,
        lambda link: PrintedBall(spec, standoff, (f"{link}_eye", f"{link}_eye_cap"), radius, neck_end),
        [("eye", eye, at(z=-half)), ("eye_nut", fasteners.nut(size), nut)],
        closing,
        length,
        back + 0.5,
        Play(slack, 0, None),
    )
