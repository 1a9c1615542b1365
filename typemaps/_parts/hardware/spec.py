"""How parts are to be made: the process, the sizes and the hardware, in mm."""

import math
from dataclasses import dataclass
from functools import cached_property

from typemaps._parts.shapes.dimensions import named

from .bearings import BEARINGS
from .fasteners import Fastener

END_PLAY = 0.1  # along a joint, on each side of the link that turns there
LEAST_WEB = 1.5  # between a hole and the edge of its link


@dataclass(frozen=True)
class Process:
    material: str  # unless the loads name one
    clearance: float  # on each side, between parts that move
    press: float  # on each side, between parts that are pushed together
    kerf: float
    thickness: float
    sheet: bool  # whether every made part of a planar linkage must come from the one sheet


PROCESSES = {
    "fdm": Process("pla", 0.3, 0.1, 0.0, 4.0, False),
    "sla": Process("resin", 0.2, 0.05, 0.0, 4.0, False),
    "laser": Process("acrylic", 0.1, 0.02, 0.2, 3.0, True),
    "cnc": Process("aluminium", 0.1, 0.02, 0.0, 4.0, True),
}


@dataclass(frozen=True)
class Spec:
    process: str
    fastener: Fastener
    sleeve: str  # what a link turns on: "printed", "brass", "bearing", or "none" for the screw itself
    width: float
    thickness: float
    clearance: float
    hole: float  # for a screw
    kerf: float
    sheet: bool
    shaft: float | None  # the diameter of the user's own D-shaft
    motor: str | None
    output_shaft: float | None
    coupler_point: tuple[float, float] | None
    frame: str | None
    mirror: bool
    layers: tuple[str, ...] | None
    ball_joint: str | None
    ball_angle: float | None
    studs: str | None
    radius: float | None

    @property
    def play(self) -> float:
        """On each side of a moving fit."""
        return max(self.clearance, 0.1)

    @property
    def press(self) -> float:
        return PROCESSES[self.process].press

    @property
    def drive(self) -> str:
        return "motor" if self.motor else "d-shaft" if self.shaft else "handle"

    @cached_property
    def journal(self) -> float:
        """The diameter that a link turns on. A printed sleeve has the screw's head inside it."""
        if self.sleeve == "printed":
            return named("JOURNAL", math.ceil((self.fastener.head_diameter + 2.4) * 5) / 5, "diameter of the sleeves")
        return self.fastener.diameter + (self.sleeve == "brass")

    @cached_property
    def bore(self) -> float:
        """Of a link, where it turns."""
        if self.sleeve == "none":
            return self.hole
        if self.sleeve == "bearing":
            return named("BORE", BEARINGS[self.fastener.diameter].outside + 2 * self.press, "for the ball bearings")
        return named("BORE", self.journal + 2 * self.play, "of the links, where they turn")

    @cached_property
    def slot(self) -> float:
        """The width of one. Nothing would hold a link on a bearing there, so a brass sleeve takes its place."""
        if self.sleeve != "bearing":
            return self.bore
        return named("SLOT", self.fastener.diameter + 1 + 2 * self.play, "width, for a brass sleeve")

    @property
    def flange(self) -> float:
        """The diameter of whatever holds a link on its sleeve."""
        if self.sleeve == "printed":
            return min(self.width, self.bore + 4)
        return self.bore if self.sleeve == "bearing" else self.fastener.washer_diameter

    @property
    def post(self) -> float:
        """The diameter of what a link turns above."""
        if self.sheet:
            return self.fastener.washer_diameter
        return max(min(self.width - 1, self.fastener.head_diameter + 6.4), self.fastener.washer_diameter)

    @property
    def shortest_link(self) -> float:
        """With room for two joints side by side."""
        return self.flange + (1.5 if self.sleeve in ("printed", "bearing") else 1)
