"""A planar linkage as its builder sees it: links, and the pins that join them, from the record of bodies and joints.

Links go by names that are fit for files. Points are in their links' frames, and keep their formulas.
"""

import cmath
import math
from dataclasses import dataclass, field
from itertools import combinations

import numpy as np
import shapely

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import carried, seen_from
from typemaps._io.errors import InputError
from typemaps._linkage.constraints import GROUND
from typemaps._linkage.structure import Joint, Mount, Structure
from typemaps._parts.hardware.cylinders import LAYER
from typemaps._parts.model import plain_names
from typemaps._parts.shapes.places import FLIP
from typemaps._parts.shapes.shapes import Point

from .request import BuildRequest

_OVERRUN = 1.0  # mm of a slot beyond each end of its pin's travel


@dataclass(eq=False)
class Pin:
    name: str
    places: dict[str, Point] = field(default_factory=dict)  # link -> its hole, or one end of its slot
    slots: dict[str, Point] = field(default_factory=dict)  # link -> the other end of its slot

    @property
    def is_fixed(self) -> bool:
        return GROUND in self.places and GROUND not in self.slots

    def ends(self, link: str) -> list[Point]:
        return [self.places[link], *([self.slots[link]] if link in self.slots else [])]


def layer_names(structure: Structure) -> list[str]:
    """All that --layers may name."""
    return [*plain_names(structure).values(), *[LAYER] * (structure.input.kind == "P")]


class Pinning:
    """A `mirrored` one is seen from behind: all that it holds has its Y reversed."""

    def __init__(self, request: BuildRequest, mirrored: bool) -> None:
        self.request, self._hand, structure = request, -1 if mirrored else 1, request.structure
        self.names = names = plain_names(structure)
        self.frames: dict[str, Array] = {
            names[body]: FLIP.matrix @ each @ FLIP.matrix if mirrored else each for body, each in request.frames.items()
        }
        pins: dict[str, Pin] = {}
        for joint in (joint for joint in structure.joints if joint.kind != "P"):
            name = joint.name.partition(" ")[0]  # the joints of one point begin with its name
            self._join(pins.setdefault(name, Pin(name)), joint)
        self.pins = list(pins.values())
        self.marks = [  # holes for the user, such as that of a foot
            (names[mount.body], self._point(mount), f"point {name}")
            for name, mount in structure.points.items()
            if name not in pins and mount.body != GROUND
        ]
        if point := request.spec.coupler_point:
            self.marks.append(("coupler", (point[0], self._hand * point[1]), "coupler point"))
        drives = structure.input
        is_cylinder = drives.name == "cylinder" and drives.kind == "P"
        self.cylinder = tuple(names[body] for body in drives.bodies if is_cylinder)
        self.input_pivot, self.output_pivot = self._pivot(drives), self._pivot(structure.output)
        self.input, self.output = names[drives.second.body], names[structure.output.second.body]

    def _point(self, mount: Mount, z: float = 0.0) -> Point:
        x, y, _ = self.request.place(mount).point(z=z)
        return x, self._hand * y

    def _join(self, pin: Pin, joint: Joint) -> None:
        first, second = (self.names[body] for body in joint.bodies)
        pin.places[first], pin.places[second] = self._point(joint.first), self._point(joint.second)
        if joint.kind == "slot":
            frames, place = self.request.frames, self.request.place
            centre = carried(frames[joint.second.body], np.array(place(joint.second).point()))
            travel = seen_from(frames[joint.first.body] @ place(joint.first).matrix, centre)
            ends = round(float(travel[:, 2].min()) - _OVERRUN, 2), round(float(travel[:, 2].max()) + _OVERRUN, 2)
            pin.places[first], pin.slots[first] = (self._point(joint.first, end) for end in ends)

    def _pivot(self, joint: Joint) -> Pin | None:
        """About which the input or the output turns on the ground, if it does."""
        link = self.names[joint.second.body]
        return next((pin for pin in self.pins_of(link) if pin.is_fixed and joint.kind == "R"), None)

    def pins_of(self, link: str) -> list[Pin]:
        return [pin for pin in self.pins if link in pin.places]

    def points(self, link: str) -> list[Point]:
        """All that its plate must reach round, from its pivot if it has one."""
        holes = [end for pin in sorted(self.pins_of(link), key=lambda pin: not pin.is_fixed) for end in pin.ends(link)]
        return [*holes, *(point for owner, point, _ in self.marks if owner == link)]

    def spans(self, link: str) -> dict[tuple[str, str], float]:
        """The distance between each two of its pins. That of a slot is from its nearest point."""
        figures = {pin.name: shapely.multipoints(pin.ends(link)).convex_hull for pin in self.pins_of(link)}
        return {(one, other): figures[one].distance(figures[other]) for one, other in combinations(figures, 2)}

    def heading(self, link: str, pivot: Pin) -> float:
        """Degrees in its frame, from a pivot to its next point."""
        origin = complex(*pivot.places[link])
        ahead = next(span for point in self.points(link) if abs(span := complex(*point) - origin) > 1e-9)
        return round(math.degrees(cmath.phase(ahead)), 9) % 360

    def refuse_what_has_no_parts(self) -> None:
        structure = self.request.structure
        for joint in structure.joints:
            if joint.kind == "P" and not (self.cylinder and joint is structure.input):
                raise InputError(
                    f"There are no parts yet for a link on two slides, as {joint.second.body} is on "
                    f"{joint.first.body}. A single point can slide, as a pin in a slot."
                )
        for pin in self.pins:
            if len([*pin.slots, *(link for link in pin.places if link in self.cylinder)]) > 1:
                raise InputError(
                    f"There are no parts yet for {pin.name}, which joins two slides, or a slide and the cylinder."
                )
            if pin.slots and self.request.spec.sleeve == "bearing":
                raise InputError(f"{pin.name} runs in a slot, which takes a sleeve. Leave out --joint bearing.")
