"""Balls on studs: that of a bought rod end, or a printed one. Each stands on the front of a boss, along its Z."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass

from typemaps._parts.model import Part, SweptPiece
from typemaps._parts.shapes.places import FLIP, at
from typemaps._parts.shapes.shapes import Compound, Shape, Sphere, circle, cylinder, moved, remarked
from typemaps._parts.workpiece import Seat, Stack

from . import fasteners
from .bearings import brass_sleeve
from .pins import HEAD_ROOM, WEB, choose_screw
from .spec import Spec

NECK = 3.0  # length of the thin part beside a ball
_CAP_FLOOR = 2.5  # under the head of the screw


@dataclass(frozen=True)
class Stud(ABC):
    """Whatever a crank's boss holds."""

    spec: Spec
    standoff: float  # from the boss to the centre of the joint
    runs_on: tuple[str, ...]

    @property
    def boss(self) -> float:
        """Its diameter."""
        return math.ceil(self.spec.fastener.corners + 4.5)

    @property
    def tunnel(self) -> float:
        """The diameter of the hole that goes right through the boss."""
        return self.spec.fastener.corners + 0.4

    @abstractmethod
    def fit(self, seat: Seat) -> Stack: ...

    def _stem(self, seat: Seat, height: float) -> None:
        """Thinner than the boss, so that an eye can lean towards it."""
        if height > 1e-6:
            seat.add(cylinder(self.spec.fastener.washer_diameter + 1, -1, height), "stem")
        seat.drill(circle(self.spec.hole), "hole for the stud's screw", above=height - seat.overrun + 1)


def sliced_sphere(radius: float, low: float, high: float, *tools: Shape) -> Compound:
    """Between two heights about its centre."""
    ends = [
        cylinder(4 * radius, -radius - 1, low),
        *([cylinder(4 * radius, high, radius + 1)] if high < radius else []),
    ]
    return Compound((Sphere(radius),), (*(remarked(end, "flat") for end in ends), *tools))


@dataclass(frozen=True)
class PrintedBall(Stud):
    """Two halves that print dome up, so that no part of the bearing face overhangs. The screw's head is sunk in one."""

    radius: float
    neck_end: float  # from the centre

    def fit(self, seat: Seat) -> Stack:
        spec, size, radius, link = self.spec, self.spec.fastener, self.radius, seat.work.link
        stack = Stack(f"{link}_pin", f"Screw the ball to the {seat.work.noun}", self.runs_on)
        stack.text = "Tighten the screw. Sand the seam smooth, and grease the ball."
        top = flat_of(radius, size.head_diameter + HEAD_ROOM)
        screwing = choose_screw(size, seat.depth, self.standoff + top, sink=top - _CAP_FLOOR, solid=0)
        bore = remarked(
            cylinder(size.diameter + 2 * spec.press + 0.1, -1, self.neck_end + radius), "hole for the screw"
        )
        floor = round(screwing.head - self.standoff, 6)
        pocket = remarked(cylinder(size.head_diameter + HEAD_ROOM, floor, radius + 1), "pocket for its head")
        description = f"half of a ball, {2 * radius:g} mm across"
        outer = f"Outer {description}, with a pocket {top - floor:.1f} mm deep"
        cap = Part("ball_cap", sliced_sphere(radius, 0, radius, bore, pocket), outer, pieces=())
        half, neck = sliced_sphere(radius, 0, radius), remarked(cylinder(size.head_diameter, 1, self.neck_end), "neck")
        pieces = SweptPiece(Sphere(radius), symmetry="ball"), SweptPiece(neck, symmetry="round")
        ball = Part("ball", Compound((*half.added, neck), (*half.removed, bore)), f"Inner {description}", pieces=pieces)
        screwing.start(stack, seat)
        stack.put("cap", cap, seat, at(z=self.standoff))
        stack.put("ball", ball, seat, at(z=self.standoff) @ FLIP, name=f"{link}_ball")
        self._stem(seat, self.standoff - self.neck_end)
        screwing.finish(spec, stack, seat)
        return stack

    @staticmethod
    def farthest(spec: Spec) -> float:
        """The greatest standoff that a stock screw can hold."""
        return spec.fastener.longest - _CAP_FLOOR - WEB - spec.fastener.grip


@dataclass(frozen=True)
class RodEndBall(Stud):
    """Between two short lengths of tube, which let the eye tilt."""

    diameter: float
    width: float

    def fit(self, seat: Seat) -> Stack:
        size, link, half = self.spec.fastener, seat.work.link, self.width / 2
        stack = Stack(f"{link}_pin", f"Screw the rod end to the {seat.work.noun}", self.runs_on)
        stack.text = "Tighten the screw: it clamps the ball, and the eye must tilt and turn freely."
        bore = remarked(cylinder(size.diameter, -self.width, self.width), "bore")
        ball = Part(
            "rod_end_ball",
            moved(sliced_sphere(self.diameter / 2, -half, half, bore), at(z=half)),
            "Ball of a rod end",
            bought=True,
            note="Comes with the rod end.",
            kind="rod end",
            included=True,
            pieces=(SweptPiece(Sphere(self.diameter / 2), at(z=half), "ball"),),
        )
        neck, stem = brass_sleeve(size, NECK), self.standoff - half - NECK - size.washer_height
        screwing = choose_screw(size, seat.depth, self.standoff + half + NECK, solid=0)
        screwing.start(stack, seat)
        stack.put("neck", neck, seat, at(z=self.standoff + half))
        stack.put("ball", ball, seat, at(z=self.standoff - half), name=f"{link}_ball")
        stack.put("neck", neck, seat, at(z=self.standoff - half - NECK))
        stack.put("washer", fasteners.washer(size), seat, at(z=stem))
        self._stem(seat, stem)
        screwing.finish(self.spec, stack, seat)
        return stack


def flat_of(radius: float, across: float) -> float:
    """The height at which a sphere is so wide."""
    return math.sqrt(radius**2 - across**2 / 4)
