"""Screws with everything on them.

A pin is clamped to one link, with its spacer, by a plain nut. The other link turns on it between two washers, under a
lock nut that is left slack. So no joint can tighten or undo itself, and the spacer stiffens the pin.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable

from ..._geometry.csg.shapes import Dee, Outline, Prism, around, circle
from ..._geometry.regions import Array
from ..._kinematics.frames import shift, turn
from ..model import Body, Part
from ..options import Kit
from . import fasteners

LEAST_SPACER = 2.0
GRIP = 18.0  # of a handle, above everything that moves
_SHAFT_STUB = 10.0  # how much of a motor's shaft is drawn outside the frame


class Stack:
    """Parts in their order along a screw. Z runs from the underside of its head to its tip."""

    def __init__(self, kit: Kit, size: fasteners.Fastener | None = None) -> None:
        self.kit, self.size = kit, size or kit.fastener
        self.height = 0.0
        self.bottom = self.top = 0.0
        self.spare = 0.0  # of the screw's length
        self.order: list[str] = []
        self._items: list[tuple[str, Part, Array]] = []
        self._first_nut = math.inf

    def through(self, name: str, thickness: float) -> Stack:
        self.order.append(name)
        self.height += thickness
        return self

    def add(self, role: str, part: Part, height: float) -> Stack:
        self._items.append((role, part, shift(z=self.height)))
        return self.through(part.name, height)

    def washer(self) -> Stack:
        return self.add("washer", fasteners.washer(self.size), self.size.washer_height)

    def nut(self) -> Stack:
        self._first_nut = min(self._first_nut, self.height)
        return self.add("nut", fasteners.nut(self.size), self.size.nut_height)

    def lock_nut(self) -> Stack:
        self._first_nut = min(self._first_nut, self.height)
        return self.add("lock_nut", fasteners.lock_nut(self.size), self.size.lock_nut_height)

    def tube(self, role: str, length: float, diameter: float) -> Stack:
        """One made to length, or as many rings of the sheet as fit."""
        kit = self.kit
        each = kit.thickness if kit.sheet else math.floor(length * 100 + 1e-6) / 100
        if each > 0:
            shape = fasteners.ring(diameter, kit.hole, each)
            description = f"{role.capitalize()}, {diameter:g} mm across and {each:g} mm long"
            part = Part(f"{role}_{fasteners.tag(each)}", shape, description, spun=shape)
            for _ in range(int(length / each + 1e-6)):
                self.add(role, part, each)
        return self

    def spacer(self, length: float) -> Stack:
        """Washers make up what rings of the sheet cannot."""
        end = self.height + length
        self.tube("spacer", length, self.kit.spacer_diameter)
        while self.kit.sheet and self.height + self.size.washer_height <= end + 1e-6:
            self.washer()
        return self

    def bearing(self, name: str, span: float, thickness: float) -> Stack:
        """The link that turns on this pin, `span` beyond the last clamped one."""
        face = self.height + span
        self.spacer(span - least_span(self.kit, spacer=False)).nut().washer()
        self.height = face
        self.through(name, thickness + self.kit.play)
        return self.washer()

    def close(self) -> Stack:
        """Choose the screw: the shortest in stock that passes its last nut by a turn and a half."""
        size, tail = self.size, 1.5 * self.size.pitch
        length = next((each for each in fasteners.STOCK_LENGTHS if each >= self.height + tail - 1e-6), math.inf)
        if length <= size.longest:
            part = fasteners.screw(size, length, bool(length - size.threaded > self._first_nut - size.pitch))
            self.bottom, self.top, self.spare = -size.diameter, length, max(length - self.height - tail, 0)
            self._items.insert(0, ("screw", part, shift(z=self.bottom)))
            self.order.insert(0, part.name)
        else:
            self.bottom = -head_room(size)
            part = fasteners.threaded_rod(size, math.ceil(self.height + tail - self.bottom))
            self.top = self.bottom + math.ceil(self.height + tail - self.bottom)
            head = fasteners.lock_nut(size)
            self._items[:0] = [("rod", part, shift(z=self.bottom)), ("lock_nut", head, turn("x", 180))]
            self.order[:0] = [part.name, head.name]
        return self

    def bodies(self, joint: str, link: str, frame: Array, runs_on: tuple[str, ...] = ()) -> list[Body]:
        totals, seen = Counter(role for role, _, _ in self._items), Counter[str]()
        bodies = []
        for role, part, at in self._items:
            seen[role] += 1
            name = f"{joint}_{role}" + f"_{seen[role]}" * (totals[role] > 1)
            bodies.append(Body(name, part, link, frame @ at, runs_on))
        return bodies


def head_room(size: fasteners.Fastener) -> float:
    """The most that the head of a screw, or the nut in its place on a rod, stands out."""
    return size.lock_nut_height + 1.5 * size.pitch


def least_span(kit: Kit, spacer: bool = True) -> float:
    """Between two links on one pin."""
    span = kit.fastener.nut_height + kit.fastener.washer_height + kit.play
    return span + LEAST_SPACER * (spacer and not kit.sheet)


def on_tube(kit: Kit, role: str, least: float, diameter: float, rest: Callable[[Stack], Stack]) -> tuple[Stack, float]:
    """A stack that starts with a tube, lengthened to take up what its screw has to spare, and the tube's length."""
    if kit.sheet:
        least = math.ceil(least / kit.thickness - 1e-6) * kit.thickness
    spare = rest(Stack(kit).tube(role, least, diameter)).close().spare
    stack = Stack(kit).tube(role, least + math.floor(spare * 10) / 10, diameter)
    length = stack.height
    return rest(stack).close(), length


def pin(kit: Kit, clamped: str, span: float, free: str) -> Stack:
    return Stack(kit).through(clamped, kit.thickness).bearing(free, span, kit.thickness).lock_nut().close()


def crank_length(kit: Kit) -> float:
    return 2 * max(kit.width, kit.spacer_diameter)


def drive_bore(kit: Kit) -> Outline:
    """Of the input link, with the flat of a D-shaft towards its pin."""
    return _dee(kit.shaft).grown(kit.press) if kit.shaft else circle(kit.hole)


def drive_hole(kit: Kit) -> float:
    """In the frame."""
    return kit.shaft + 2 * kit.play if kit.shaft else kit.hole


def _dee(shaft: float) -> Dee:
    return Dee(shaft / 2, shaft / 2 - (0.5 if shaft < 8 else 1.0))


def drive(kit: Kit, frame: Array, span: float, housing: str, depth: float) -> tuple[list[Body], dict[str, list[str]]]:
    """The input's shaft, through a housing `span` from the link, with a hand crank outside or as a motor's D-shaft.

    `frame` is on the face of the input link that looks away from the housing, with Z towards it.
    Returns the bodies, and the order of the parts on each screw.
    """
    thickness = kit.thickness
    if kit.shaft:
        outline, inside = _dee(kit.shaft), thickness + span + depth
        part = Part(
            "d_shaft",
            Prism(outline, inside + _SHAFT_STUB),
            f"Motor with a {kit.shaft:g} mm D-shaft, {outline.radius + outline.flat:g} mm across the flat",
            bought=True,
            spun=Prism(circle(kit.shaft), inside + _SHAFT_STUB),
            note=f"Its bearings carry the input. Its shaft must reach {inside:.1f} mm in from outside the frame.",
        )
        return [Body("d_shaft", part, "input", frame, (housing,))], {"input_pivot": ["input", housing, "d_shaft"]}
    handle, grip = on_tube(kit, "handle", GRIP, kit.width, lambda stack: stack.through("crank", thickness).nut())
    # The handle's nut passes over the housing.
    lift = max(handle.top - grip - thickness + 2 - least_span(kit, spacer=False), LEAST_SPACER)
    step = thickness if kit.sheet else 1.0
    shaft = Stack(kit).through("input", thickness).bearing(housing, span, depth).nut()
    shaft.spacer(math.ceil(lift / step) * step)
    arm, seat = crank_length(kit), frame @ shift(z=shaft.height)
    shaft.through("crank", thickness).lock_nut().close()
    plate = Prism(around([(0, 0), (arm, 0)], kit.width / 2), thickness, (circle(kit.hole), circle(kit.hole, (arm, 0))))
    bodies = [
        Body("crank", Part("crank", plate, "Hand crank"), "input", seat),
        *shaft.bodies("input_pivot", "input", frame, (housing,)),
        *handle.bodies("crank", "input", seat @ shift(arm, 0, thickness + grip) @ turn("x", 180)),
    ]
    return bodies, {"input_pivot": shaft.order, "crank": handle.order}
