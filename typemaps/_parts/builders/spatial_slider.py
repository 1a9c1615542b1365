"""The slider of an RSSP: a block with two steel rods, beside the line that its ball runs along.

A carriage runs on rods that are held at both ends. A ram carries its rods, and they run in uprights beyond the end of
its stroke. That is longer, but leaves nothing on the crank's side, where a coupler may circle the line of the slide.
"""

import math

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import seen_from
from typemaps._parts.friction import locking_friction, slider_report
from typemaps._parts.hardware.bearings import steel_shaft
from typemaps._parts.hardware.studs import Stud
from typemaps._parts.model import BuiltJoint, Play
from typemaps._parts.shapes.dimensions import tidy
from typemaps._parts.shapes.places import Place, at, towards, turned
from typemaps._parts.shapes.shapes import Point, Prism, circle, cylinder, moved, rectangle
from typemaps._parts.workpiece import Seat, Stack, Workpiece

from .bases import Upright, upright_seat
from .cranks import Boss, Side
from .request import BuildRequest, bodies_of

_GUIDE_LENGTH = 2.5  # in heights of the ball above the rods
# A ram's overhang adds to its friction, which these win back: half the distance between its rods, in heights of the
# ball, and the length of its guide, in overhangs.
_RAM_STANCE, _RAM_SPAN = 0.75, 1.5
_EYE = 20  # how far the stud and its eye may stick out along the slide


class _Block:
    """In its own frame X is along the slide, and the ball is over the origin."""

    def __init__(self, request: BuildRequest, stud: Stud, axis: Array, extra: float, stance: float = 0) -> None:
        self.request, self.stud, self.rod = request, stud, 2 * max(request.spec.fastener.diameter, 2.5)
        side = turned("z", round(math.degrees(math.atan2(axis[1], axis[0])), 6)) @ turned("y", 90) @ turned("z", 180)
        self.thickness, self.rim = self.rod + 6, self.rod / 2 + 3
        self.boss = boss = Boss(stud, towards((side.matrix[:3, :3].T @ axis).round(9)), extra, self.thickness)
        self.height = float(boss.height) - self.rim
        self.apart = max(stud.tunnel / 2 + self.rod / 2 + 2.5, math.floor(stance * self.height))  # from the middle
        along, half = [x for x, _ in boss.feet], stud.boss / 2 / boss.axis[2] + 2
        self.ends = math.floor(min(along) - half), math.ceil(max(along) + half)  # that the boss needs
        self.work = Workpiece("output", "output", "Slider", side @ at(z=-boss.height))
        self.work.noun = "slider"
        coupler = request.pose.joints["output_pin"] - request.pose.joints["input_pin"]
        self.is_pushed = float(np.mean(coupler @ request.pose.frames["output"][0, :3, 2])) > 0
        places = (self.work.place.point(0, y, self.rim) for y in (-self.apart, self.apart))
        self.centres: list[Point] = [(tidy(u), tidy(v)) for u, v, _ in places]  # of the rods, in the link's frame

    @property
    def guide(self) -> Place:
        """About the middle between the rods, with Z along them and X from one to the other."""
        return self.work.place @ at(z=self.rim) @ turned("y", 90) @ turned("z", 90)

    def make(self, low: float, high: float, fit: float) -> Stack:
        """With bores that are `fit` wider than the rods on each side. Returns what holds its ball."""
        half = self.apart + self.rim
        self.work.add(Prism(rectangle(low, high, -half, half), self.thickness), "block")
        pin = self.stud.fit(self.boss.seat(self.work, (0, 0)))
        for y in (-self.apart, self.apart):
            bore = cylinder(self.rod + 2 * fit, low - 1, high + 1)
            self.work.cut(moved(bore, at(0, y, self.rim) @ turned("y", 90)), "bore for a rod")
        return pin

    def upright(self, end: float, fit: float) -> Upright:
        """That reaches up to `end` along the slide."""
        seat = upright_seat(self.request.output_bearing @ at(z=end), self.request.spec.thickness)
        for centre in self.centres:
            seat.shifted(*centre).drill(circle(self.rod + 2 * fit), "hole for a rod")
        return Upright(seat, self.centres, self.rim)

    def side(self, pin: Stack, stack: Stack, uprights: list[Upright], joint: BuiltJoint, bearing: tuple) -> Side:
        """The guide bears at the two places `bearing` along the slide, measured from the ball."""
        pose, guide = self.request.pose, self.guide.matrix
        ball = seen_from(guide, np.zeros(3))
        force = seen_from(pose.frames["output"] @ guide, pose.joints["input_pin"]) - ball
        frictions = locking_friction(force, np.cross(ball, force), bearing, 2 * self.apart)
        length = float(np.mean(bearing[1] - bearing[0]))
        report, cautions = slider_report(frictions, force, pose.input, self.request.working, length, self.height)
        return Side(bodies_of([self.work], [pin, stack]), uprights, joint, [stack], [pin], {"slider": report}, cautions)


def carriage(request: BuildRequest, stud: Stud, axis: Array, extra: float, setback: float) -> Side:
    spec, stroke, block = request.spec, request.stroke, _Block(request, stud, axis, extra)
    low, high = block.ends
    # It is lengthened on the side away from the coupler.
    more = max(math.ceil(_GUIDE_LENGTH * block.height) - (high - low), 0)
    low, high = (low, high + more) if block.is_pushed else (low - more, high)
    pin, overhang = block.make(low, high, spec.play), math.ceil(4 + setback)
    start = stroke[0] + (min(low, -_EYE) - overhang) - spec.thickness
    length = stroke[1] + (max(high, _EYE) + overhang) + spec.thickness - start
    first, last = (block.upright(z, spec.press) for z in (start + spec.thickness, start + length))
    stack = Stack("guide_rod", "Put the slider on its rods", ("output",))
    stack.text = "Push both rods through the frame and the slider, grease them, and fix each with a drop of glue."
    stack.through(first.seat.work)
    for centre in block.centres:
        rod = steel_shaft("guide_rod", block.rod, length, flat=False)
        stack.put("", rod, first.seat, at(*centre, -spec.thickness), fixed_to="ground")
    joint = BuiltJoint("output_slide", "output", block.guide.point(), Play(spec.play, 0, spec.play / block.apart))
    return block.side(pin, stack, [first, last], joint, (low, high))


def ram(request: BuildRequest, stud: Stud, axis: Array, extra: float, setback: float) -> Side:
    spec, stroke, block = request.spec, request.stroke, _Block(request, stud, axis, extra, _RAM_STANCE)
    (low, high), way = block.ends, 1 if block.is_pushed else -1
    pin, depth = block.make(low, high, spec.press), spec.thickness
    # Distances are taken away from the coupler.
    (nose, tail), (least, most) = (ends if way > 0 else (-ends[1], -ends[0]) for ends in (block.ends, stroke))
    near = most + (max(tail, _EYE) + math.ceil(4 + setback))
    span = math.ceil(max(_GUIDE_LENGTH * block.height, _RAM_SPAN * float(near - least)))
    length = near + (span + 2) - least - nose
    faces = (near + depth, near + span) if way > 0 else (-near, depth - near - span)
    first, last = (block.upright(z, spec.play) for z in faces)
    stack = Stack("guide_rod", "Put the slider in its guide", ("ground",))
    stack.text = "Push both rods through the uprights, and glue them into the slider, right through it. Grease them."
    stack.onto, stack.slides = ("output",), True
    stack.through(first.seat.work)
    held = Seat(block.work, block.work.place.inverse, 0)
    for centre in block.centres:
        rod = steel_shaft("guide_rod", block.rod, length, flat=False)
        stack.put("", rod, held, at(*centre, nose if way > 0 else -nose - length), fixed_to="output")
    middle = request.output_bearing.point(*block.guide.point()[:2], way * (near + span / 2))
    joint = BuiltJoint("output_slide", "ground", middle, Play(spec.play, 0, spec.play / min(block.apart, span / 2)))
    ends = sorted(way * float(each) for each in (near, near + span))
    return block.side(pin, stack, [first, last], joint, tuple(each - request.pose.output for each in ends))
