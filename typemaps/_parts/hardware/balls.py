"""Ball joints on a threaded rod: bought rod ends, or printed eyes that tilt much further."""

import math
from dataclasses import dataclass, replace

from ..._geometry.csg.shapes import (
    Compound,
    Prism,
    Shape,
    Sphere,
    bar,
    circle,
    extruded,
    frame_along,
    moved,
    polygon,
    rectangle,
)
from ..._kinematics.frames import shift, turn
from ..model import Body, Part
from ..options import Kit
from . import fasteners
from .joints import Stack

ROD_END_ANGLE = 13.0
NECK = 3.0  # length of the thin spacer beside a ball
# Female rod ends of dimension series K, as makers list them: ball diameter and width, the eye's diameter and width,
# centre to the end of the shank, its diameter, and the depth of its thread.
_ROD_ENDS = {
    "M3": (7.94, 6, 14, 4.5, 21, 8, 9),
    "M4": (9.52, 7, 16, 5.3, 24, 9.5, 10),
    "M5": (11.11, 8, 18, 6, 27, 11, 10),
    "M6": (12.7, 9, 20, 6.75, 30, 13, 12),
}


@dataclass(frozen=True, eq=False)
class BallJoint:
    kind: str
    allowed: float  # degrees of tilt to each side
    ball: Part
    neck: Part
    neck_under_head: bool
    eye: list[Body]  # on the coupler, centred on the ball, with the rod along X and the eye's axis along Z
    reach: float  # from the centre to the side of the eye
    shank: float  # from the centre to the face that takes the jam nut
    rod_start: float
    stacks: dict[str, list[str]]

    @property
    def half_width(self) -> float:
        assert self.ball.centre
        return self.ball.centre

    def shortest_coupler(self, kit: Kit) -> float:
        return 2 * (self.shank + kit.fastener.nut_height) + 0.5


def cut_sphere(radius: float, low: float, high: float, bore: float = 0) -> Shape:
    """The slice between two heights about the centre, standing on z = 0."""
    square, far = rectangle(-2 * radius, 2 * radius, -2 * radius, 2 * radius), 2 * radius
    tools = [extruded(square, -far, low), extruded(square, high, far + 1)]
    tools += [extruded(circle(bore), -far, far)] if bore else []
    return moved(Compound((Sphere(radius),), tuple(tools)), shift(z=-low))


def _neck(kit: Kit, diameter: float) -> Part:
    shape = fasteners.ring(diameter, kit.fastener.washer_bore, NECK)
    return Part("neck", shape, f"Thin spacer beside a ball, {diameter:.1f} mm across and {NECK:g} mm long", spun=shape)


def rod_end(kit: Kit) -> BallJoint:
    size, allowed = kit.fastener, kit.ball_angle or ROD_END_ANGLE
    across, width, outside, thickness, length, shank, depth = _ROD_ENDS[size.name]
    radius, neck = across / 2, size.washer_bore + 1.6
    # Rod ends that tilt further do so by a narrower eye.
    half = min(thickness / 2, radius * math.cos(math.radians(allowed) + math.asin(neck / across)) - 0.1)
    waist = bar((radius + 1, 0, 0), (length - 1, 0, 0), 1.8 * half)
    housing = Compound(
        (extruded(circle(outside), -half, half), waist, bar((outside / 2 + 1, 0, 0), (length, 0, 0), shank)),
        (Sphere(radius + 0.05), bar((length - depth, 0, 0), (length + 1, 0, 0), size.diameter)),
    )
    description = f"Female rod end {size.name}, right-hand thread, {size.diameter:g} mm bore, tilting ±{allowed:g}°"
    note = f"Drawn as series K, {length:g} mm from its centre to its end. Cut the rod to suit the ones you buy."
    part = Part("rod_end", moved(housing, shift(z=shank / 2)), description, bought=True, note=note)
    ball = Part(
        "rod_end_ball",
        cut_sphere(radius, -width / 2, width / 2, size.diameter),
        "Ball of a rod end",
        bought=True,
        centre=width / 2,
        note="Comes with the rod end.",
    )
    eye = [Body("rod_end", part, "coupler", shift(z=-shank / 2))]
    return BallJoint("rod-end", allowed, ball, _neck(kit, neck), True, eye, outside / 2, length, length - depth + 2, {})


def printed_joint(kit: Kit, large: bool) -> BallJoint:
    """An eye that is split like the big end of a connecting rod, so that no part has to snap over the ball."""
    size, clamp = kit.fastener, fasteners.FASTENERS["M3"]
    # A larger ball tilts further on the same neck, and needs a wider eye to hold it as well.
    radius, half = (factor * size.diameter for factor in ((4, 1.5) if large else (3, 1.25)))
    neck = size.head_diameter
    seat, flat = radius + min(kit.play, 0.2), math.sqrt(radius**2 - neck**2 / 4)
    allowed = math.floor(math.degrees(math.acos((half + 0.1) / radius) - math.asin(neck / 2 / radius)))
    ear, side, back = 5.0, seat + 0.7, seat + 2.5
    screws = side + clamp.corners / 2 + 0.3
    edge, slot = screws + 3.3, size.flats / 2 + kit.clearance + 0.05
    window = back + size.nut_height + 2.5
    length, nose = window + 4, slot + 3

    def half_eye(name: str, outline: list[tuple[float, float]], holes: tuple, tools: tuple, description: str) -> Part:
        points = [(0, -edge), (ear, -edge), (ear, -side), *outline]
        plate = Prism(polygon([*points, *((x, -y) for x, y in points[::-1])]), 2 * half, holes)
        bores = [bar((-1, y, half), (ear + 0.01, y, half), clamp.diameter + 0.4) for y in (-screws, screws)]
        return Part(name, Compound((plate,), (moved(Sphere(seat), shift(z=half)), *bores, *tools)), description)

    cap = half_eye("eye_cap", [(0.75 * back, -side), (back, -0.45 * side)], (), (), "Cap of a ball joint's eye")
    eye = half_eye(
        "eye",
        [(0.75 * back, -side), (length, -nose)],
        (rectangle(back, window, -slot, slot),),
        (bar((window - 0.01, 0, half), (length + 1, 0, half), size.diameter + 0.4),),
        "Eye of a ball joint",
    )
    bodies = [
        Body("eye", eye, "coupler", shift(z=-half)),
        Body("eye_cap", cap, "coupler", turn("z", 180) @ shift(z=-half)),
        Body("eye_nut", fasteners.nut(size), "coupler", frame_along((window, 0, 0), (-1, 0, 0), (0, 1, 0))),
    ]
    stack = Stack(kit, clamp).through("eye_cap", ear).through("eye", ear).lock_nut().close()
    for i, y in enumerate((-screws, screws), 1):
        bodies += stack.bodies(f"eye_{i}", "coupler", frame_along((-ear, y, 0), (1, 0, 0), (0, 1, 0)))
    shape = cut_sphere(radius, -flat, flat, size.diameter + 2 * kit.press + 0.1)
    ball = Part("ball", shape, f"Ball, {2 * radius:g} mm", centre=flat, note="Sand it smooth, and grease it.")
    return BallJoint(
        "printed", allowed, ball, _neck(kit, neck), False, bodies, edge, length, back + 0.5, {"eye": stack.order}
    )


def coupler_bodies(kit: Kit, joint: BallJoint, length: float, twist: float) -> list[Body]:
    """The rod, and an eye and a jam nut at each end."""
    cut = math.floor(length - 2 * joint.rod_start)
    note = f"Set the balls {length:g} mm apart and the eyes {abs(twist):g}° out of line, as in the assembly."
    rod = replace(fasteners.threaded_rod(kit.fastener, cut), name="coupler", note=note)
    bodies = [Body("coupler", rod, "coupler", frame_along(((length - cut) / 2, 0, 0), (1, 0, 0)))]
    jam = Body("jam_nut", fasteners.nut(kit.fastener), "coupler", frame_along((joint.shank, 0, 0), (1, 0, 0)))
    for link, end in (("input", shift()), ("output", shift(length) @ turn("x", twist) @ turn("z", 180))):
        bodies += [replace(body, name=f"{link}_{body.name}", at=end @ body.at) for body in (*joint.eye, jam)]
    return bodies


def stud(kit: Kit, joint: BallJoint, link: str, standoff: float, boss: float) -> tuple[Stack, float]:
    """A ball whose centre is `standoff` from a boss, and that centre's distance from the head of the screw."""
    stack = Stack(kit)
    if joint.neck_under_head:
        stack.add("neck", joint.neck, NECK)
    centre = stack.height + joint.half_width
    stack.add("ball", joint.ball, 2 * joint.half_width).add("neck", joint.neck, NECK)
    stack.spacer(centre + standoff - stack.height).through(link, boss)
    return stack.lock_nut().close(), centre
