"""The slider of a planar slider-crank, and its guide.

The guide is raised until the slider lies just under the coupler, so that the push is nearly in the plane of the slide.
The slider is long, and runs on from its pin away from the crank, which leaves the crank room.
"""

import math
from abc import ABC, abstractmethod
from dataclasses import replace

import numpy as np

from typemaps._geometry.vectors import seen_from
from typemaps._parts.friction import locking_friction, slider_report
from typemaps._parts.hardware import fasteners
from typemaps._parts.hardware.pins import pillar
from typemaps._parts.model import BuiltJoint, Play, SweptPiece
from typemaps._parts.shapes.dimensions import named
from typemaps._parts.shapes.places import at, turned
from typemaps._parts.shapes.shapes import Point, Prism, around, circle, corners, extruded, moved, polygon
from typemaps._parts.workpiece import Seat, Stack, Workpiece

from .request import BuildRequest

_UPRIGHT = turned("x", 90)  # the output's frame has Z along the slide
_CORNER = 1.0
_END_ROOM = 1.0


class Guide(ABC):
    """Its layer is the output's. Y runs along the slide."""

    text = ""  # for the step that puts the linkage on its frame
    wedging = 1.0  # by how much its shape raises the reactions

    def __init__(self, request: BuildRequest) -> None:
        self.request, self.spec, self.offset = request, request.spec, request.values["offset"]
        self.half = max(request.spec.post, request.spec.fastener.corners + 3) / 2 + 1.5  # of the slider's width
        self.length = named("SLIDER_LENGTH", max(40, 10 * math.ceil(request.spec.thickness)), "in its guide")
        self.hand = -1 if request.spec.mirror else 1  # the other hand is built as seen from behind
        stroke = [-end for end in request.stroke[::-1]] if request.spec.mirror else request.stroke
        near, is_up = math.ceil(self.half + 3), (sum(request.stroke) >= 0) != request.spec.mirror
        self.ends = (-near, self.length - near) if is_up else (near - self.length, near)
        self.first, self.last = (stroke[i] + self.ends[i] + way * _END_ROOM for i, way in enumerate((-1, 1)))

    @property
    @abstractmethod
    def height(self) -> float:
        """From its level to the slider's top face."""

    @property
    @abstractmethod
    def plane(self) -> float:
        """From its level to the plane of the slide."""

    @property
    @abstractmethod
    def reach(self) -> float:
        """To each side of the line of the slide."""

    @abstractmethod
    def build(self, level: float, base: Workpiece) -> tuple[Seat, list[Workpiece], list[Stack], Play]:
        """The slider's seat, the new workpieces, and the stacks that fix the guide."""

    def thread(self, stack: Stack, seat: Seat, works: list[Workpiece]) -> None:  # noqa: B027
        """Add what else goes on the slider's screw."""

    @property
    def outline(self) -> list[Point]:
        return corners(self.offset - self.reach, self.offset + self.reach, self.first, self.last)

    def joint(self, level: float, play: Play) -> BuiltJoint:
        return BuiltJoint("output_slide", "output", _UPRIGHT.point(z=level + self.plane), play, ("ground", "output"))

    def report(self, rise: float) -> tuple[dict[str, float], tuple[str, ...]]:
        """`rise` is from its level to the middle of the coupler."""
        pose, height = self.request.pose, float(rise - self.plane)
        force = seen_from(pose.frames["output"], pose.joints["input_pin"]) * (1, self.hand, self.hand)
        moment = np.cross(_UPRIGHT.point(z=height), force)
        frictions = locking_friction(force, moment, self.ends, 2 * float(self.half) + 3)
        return slider_report(frictions, force, pose.input, self.request.working, self.length, abs(height), self.wedging)


class Rails(Guide):
    """Two V grooves at 45°, which print with the base and need no support."""

    text = "Grease the rails, and push the slider between them from one end."
    wedging = math.sqrt(2)

    @property
    def height(self) -> float:
        return self.spec.thickness + 2

    @property
    def plane(self) -> float:
        return self.height / 2

    @property
    def reach(self) -> float:
        return self.half + self.plane + 3

    def build(self, level: float, base: Workpiece) -> tuple[Seat, list[Workpiece], list[Stack], Play]:
        spec, half, top, middle = self.spec, self.half, self.height, self.plane
        along = turned("x", 90)  # an outline in X and Z, drawn out along -Y
        side = [(half, 0), (half + middle, middle), (half, top)]
        section = polygon([*side, *((-x, z) for x, z in side[::-1])])
        slider = Workpiece("output", "output", "Slider", _UPRIGHT @ at(z=level))
        slider.noun = "slider"
        slider.add(moved(extruded(section, -self.ends[1], -self.ends[0]), along), "block with V-shaped edges")
        gap, floor = math.sqrt(2) * spec.play, spec.thickness / 2 - level
        lip, root = half + gap + 1, half + gap + middle
        rail = [
            (lip, floor),
            (self.reach, floor),
            (self.reach, top),
            (lip, top),
            (lip, top - 1),
            (root, middle),
            (lip, 1),
        ]
        for points in (rail, [(-x, z) for x, z in rail[::-1]]):
            shape = moved(extruded(polygon(points), -self.last, -self.first), at(self.offset, 0, level) @ along)
            base.add(shape, "rail", SweptPiece(shape, runs_on=("output",), layers=("output",)))
        play = Play(gap, 0, gap / (half + 1))
        return Seat(slider, at(z=top), top), [slider], [], play


class Slot(Guide):
    """A block between two keepers, in the slot of a plate that stands on four pillars."""

    @property
    def _shim(self) -> float:
        return self.spec.fastener.washer_height / 2

    @property
    def height(self) -> float:
        return 2 * self.spec.thickness + self._shim

    @property
    def plane(self) -> float:
        return self.spec.thickness / 2

    @property
    def _keeper(self) -> float:
        return self.half + 4

    @property
    def reach(self) -> float:
        return self._keeper + self.spec.post + 3.5

    def build(self, level: float, base: Workpiece) -> tuple[Seat, list[Workpiece], list[Stack], Play]:
        spec, thickness, shim = self.spec, self.spec.thickness, self._shim

        def plate(name: str, description: str, half: float, z: float) -> Workpiece:
            inner = corners(_CORNER - half, half - _CORNER, self.ends[0] + _CORNER, self.ends[1] - _CORNER)
            work = Workpiece(name, "output", description, _UPRIGHT @ at(z=z), Prism(around(inner, _CORNER), thickness))
            work.runs_on = ("guide",)
            return work

        block = plate("output", "Slider", self.half, level + shim)
        keepers = [
            plate(f"keeper_{i}", "Plate that holds the slider in its slot", self._keeper, z)
            for i, z in enumerate((level - thickness - shim, level + thickness + shim), 1)
        ]
        for work in (block, keepers[0]):
            Seat(work, at(z=thickness), thickness).drill(circle(spec.hole), "hole for the screw of output_pin")
        keepers[0].part_name = keepers[1].part_name = "keeper"
        block.noun = "slider"
        rim = spec.post / 2 + 2
        feet = corners(self.offset + rim - self.reach, self.offset + self.reach - rim, self.first + 1, self.last - 1)
        blank = Prism(around(feet, rim), thickness)
        guide = Workpiece("guide", "ground", "Guide of the slider", at(z=level), blank, layer="output")
        slot = corners(_CORNER - self.half, self.half - _CORNER, self.first + _CORNER, self.last - _CORNER)
        top = Seat(guide, at(self.offset, 0, thickness), thickness)
        top.drill(around(slot, _CORNER + spec.play), "slot")
        stacks = []
        for i, foot in enumerate(feet, 1):
            below, above = (Seat(work, at(*foot, thickness), thickness) for work in (base, guide))
            below = replace(below, bare=spec.frame == "none")
            stacks.append(pillar(spec, "guide", i, below, above, level - thickness))
        seat = Seat(keepers[1], at(z=thickness), 3 * thickness + 2 * shim, bare=True)
        return seat, [block, *keepers, guide], stacks, Play(spec.play, shim, shim / self._keeper)

    def thread(self, stack: Stack, seat: Seat, works: list[Workpiece]) -> None:
        """The washer gives the keepers their play, whatever the sheet's true thickness."""
        block, lower, upper, guide = works
        stack.put("shim", fasteners.washer(self.spec.fastener), seat, at(z=self.spec.thickness - seat.depth))
        between, index = [block, guide, stack.items.pop(), lower], stack.items.index(upper)
        if index == 1:  # the head is below
            stack.items[1:1] = between[::-1]
        else:
            stack.items[index + 1 : index + 1] = between
        stack.fits("guide")
        stack.text += " Line the keepers up with the slot first."


def guide_for(request: BuildRequest) -> Guide:
    """Rails print with a base, so the user's own frame gets a slot."""
    return Slot(request) if request.spec.sheet or request.spec.frame == "none" else Rails(request)
