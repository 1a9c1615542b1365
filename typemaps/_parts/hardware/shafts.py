"""Links that are keyed to a shaft, which turns in the frame: the hand crank, the output shaft and the user's own."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass, field

from typemaps._io.errors import InputError, worded
from typemaps._parts.model import BuiltJoint, Part, Play
from typemaps._parts.shapes.dimensions import tidy
from typemaps._parts.shapes.places import FLIP, at, turned
from typemaps._parts.shapes.shapes import Point, Prism, around, circle, corners, cylinder, extruded, moved, rectangle
from typemaps._parts.workpiece import Seat, Stack, Workpiece

from . import bearings, fasteners
from .bearings import FlangeHub, dee
from .fasteners import M2, M3, Fastener
from .pins import crank_handle, spacer
from .spec import END_PLAY, LEAST_WEB, Spec

_WALL = 2.5  # round a bore, and outside a nut
_INNER_WALL = 1.2  # between the bore and the nut
_CORNER = 2.0
USUAL_SHAFT = 5.0
_OWN_STUB = 10.0  # how much of the user's shaft is drawn outside the frame
_OUTPUT_STUB = 20.0
_PAPER = "Leave 0.2 mm of end play, about two sheets of paper"


class Hub:
    """The seat of its link faces the frame, and the flat of its shaft faces -X, away from the link's pin."""

    def __init__(self, spec: Spec, shaft: float) -> None:
        self.spec, self.shaft = spec, shaft
        self.flange = FlangeHub.for_shaft(shaft) if spec.sheet else None
        self.screw: Fastener = M2 if shaft <= 3 else M3
        self._screw_depth = self.screw.diameter + 0.6 + 0.4 * (shaft > 3)

    @property
    def front(self) -> float:
        """How far it stands out towards the frame."""
        return self.flange.length if self.flange else 0.0

    @property
    def face(self) -> float:
        """The diameter that bears on the frame."""
        return self.flange.boss if self.flange else max(self.spec.width, self.shaft + 2 * _WALL)

    @property
    def engagement(self) -> float:
        """The least length of shaft inside it, for the set screw to bear fully."""
        return 5.2 if self.flange else self._screw_depth + 2

    @property
    def tail(self) -> float:
        """How far it reaches from the axis, away from the pin."""
        if self.flange:
            return self.flange.circle / 2 + self.spec.width / 2
        return self.shaft / 2 + _INNER_WALL + self.screw.nut_height + 0.3 + _WALL

    @property
    def shortest_link(self) -> float:
        """With room for the nut of its pin, or for the head."""
        size = self.spec.fastener
        if self.flange:
            return (self.flange.flange + size.corners) / 2 + 0.5
        return (self.shaft + size.corners) / 2 + 1

    def back(self, link: Seat) -> float:
        """From the link's seat to the far end of the bore."""
        return link.depth if self.flange else max(link.depth, 2 * self._screw_depth)

    def fit(self, stack: Stack, link: Seat, *, keyed: bool = True, beyond: float = 0.0) -> None:
        """`beyond` is how much further than the hub the bore must be clear."""
        stack.through(link.work)
        if self.flange:
            self._screw_on(stack, link, self.flange)
            return
        size, press, back, half = self.screw, self.spec.press, self.back(link), self.face / 2 - _CORNER
        block = around(corners(_CORNER - self.tail, self.shaft / 2 + _WALL - _CORNER, -half, half), _CORNER)
        link.add(extruded(block, -back, 0), "hub")
        bore = dee(self.shaft).grown(press) if keyed else circle(self.shaft + 2 * press)
        link.cut(moved(extruded(bore, -back - beyond - 1, 1), turned("z", 180)), "bore for the shaft")
        inner, side = self.shaft / 2 + _INNER_WALL, size.flats / 2 + press + 0.05
        outer = inner + size.nut_height + 0.3
        link.cut(
            extruded(rectangle(-outer, -inner, -side, side), -back - beyond - 1, 1), "slot for the set screw's nut"
        )
        inward = at(z=-self._screw_depth) @ turned("y", 90) @ turned("z", 90)
        link.cut(moved(cylinder(size.diameter + 0.3, -self.tail - 10, 0), inward), "hole for the set screw")
        tip, length = dee(self.shaft).flat if keyed else self.shaft / 2, 2 * size.diameter + 2 * (self.shaft >= 8)
        stack.put("nut", fasteners.nut(size), link, inward @ at(z=-outer), ())
        stack.put("set_screw", fasteners.set_screw(size, length), link, inward @ at(z=-tip - length), ())

    def _screw_on(self, stack: Stack, link: Seat, hub: FlangeHub) -> None:
        size, holes = hub.screw, [(0, way * hub.circle / 2) for way in (-1, 1)]
        # Its outline must pass the holes, however narrow the link is.
        radius, bore = float(self.spec.width) / 2, (self.shaft + 1) / 2
        ends = hub.circle / 2 + max(size.washer_bore / 2 + LEAST_WEB - radius, 0)
        rim = max(bore + LEAST_WEB - radius, 0)
        beside = corners(-rim, rim, -ends, ends) if rim else [(0, -ends), (0, ends)]
        link.widen(beside, self.spec.width / 2, "room for the hub")
        link.drill(circle(self.shaft + 1), "hole for the shaft")
        stack.put("hub", hub.part, link)
        length = size.at_least(hub.thickness + link.depth + size.grip)
        if length is None:
            raise InputError(
                "No screw is long enough to hold a hub on so thick a link.", worded("Use a smaller {thickness}.")
            )
        for seat in (link.shifted(*hole) for hole in holes):
            seat.drill(circle(size.washer_bore), "hole for the hub's screw")
            stack.put("screw", fasteners.screw(size, length), seat, at(z=hub.thickness + size.diameter) @ FLIP, ())
            stack.put("lock_nut", fasteners.lock_nut(size), seat, at(z=-link.depth) @ FLIP, ())


@dataclass
class Fitted:
    """An axle in place. The steps `before` come before the links are joined, while their nuts can still be reached."""

    joint: BuiltJoint
    stacks: list[Stack]
    before: list[Stack] = field(default_factory=list)
    works: list[Workpiece] = field(default_factory=list)


class Axle(ABC):
    """Carries a link on a plate of the frame, its housing. Their seats face each other, a span apart."""

    sweep = 0.0  # the radius that moves outside the housing
    web: float | None = None  # how thick a housing it needs, if a thick one will not do

    def __init__(self, spec: Spec) -> None:
        self.spec = spec

    @property
    @abstractmethod
    def outline(self) -> list[Point]:
        """What the housing must reach round."""

    @property
    @abstractmethod
    def shortest_link(self) -> float: ...

    @abstractmethod
    def spans(self, depth: float) -> tuple[float, float]:
        """The least and the greatest, for a housing so thick."""

    @abstractmethod
    def fit(self, link: Seat, housing: Seat, span: float) -> Fitted: ...


class _Shaft(Axle):
    """A steel shaft with a flat, in a plain bore or in ball bearings."""

    def __init__(self, spec: Spec, diameter: float) -> None:
        super().__init__(spec)
        self.diameter, self.hub = diameter, Hub(spec, diameter)
        self.bearing = bearings.BEARINGS.get(diameter) if spec.sleeve == "bearing" else None
        if spec.sleeve == "bearing" and not self.bearing:
            sizes = ", ".join(f"{bore:g}" for bore in bearings.BEARINGS if bore >= 3)
            raise InputError(
                worded("With {joint} bearing a shaft is one of {} mm across, not {:g} mm.", sizes, diameter)
            )
        self.bore = self.bearing.outside + 2 * spec.press if self.bearing else diameter + 2 * spec.play

    @property
    def outline(self) -> list[Point]:
        reach = max(float(self.bore) / 2 - 3, 0)
        if reach > 4:  # the sides of a diamond would cut so large a bore
            return corners(-reach, reach, -reach, reach)
        return [(-reach, 0), (0, -reach), (reach, 0), (0, reach)] if reach else []

    @property
    def shortest_link(self) -> float:
        return self.hub.shortest_link

    def spans(self, depth: float) -> tuple[float, float]:
        inside = max(self.bearing.width - depth, 0) + 1 if self.bearing else 0
        return self.hub.front + inside + END_PLAY, math.inf

    def _ring(self, length: float) -> Part:
        """Beside a ball bearing it is narrow, and touches the inner ring alone."""
        return spacer(self.spec, self.diameter + (2.5 if self.bearing else 5), self.diameter + 0.2, length)

    def _journal(self, stack: Stack, link: Seat, housing: Seat, span: float, outer_face: float) -> BuiltJoint:
        """Bore the housing, and fill the span. `outer_face` is the diameter that bears on the housing from outside."""
        spec, bearing, free = self.spec, self.bearing, tidy(span - self.hub.front - END_PLAY)
        boss = 0.0 if spec.sheet or housing.bare else tidy(free - 1 * bool(bearing))
        if boss > 1e-6:
            housing.post(self.bore + 5.4, self.bore, boss, "boss", link.work)
        housing.drill(circle(self.bore), "bore for the bearings" if bearing else "bore for the shaft", above=boss)
        length, inner = housing.depth + boss, boss
        play = Play(spec.play, END_PLAY, min(2 * spec.play / length, 4 * END_PLAY / (self.hub.face + outer_face)))
        if bearing:
            starts = [-housing.depth, boss - bearing.width][: 1 + (length >= 2 * bearing.width)]
            inner = starts[-1] + bearing.width
            play = Play(bearings.BEARING_PLAY.radial, END_PLAY, bearings.BEARING_PLAY.tilt)
        if free - inner > 0.05:
            stack.put("spacer", self._ring(free - inner), link, at(z=self.hub.front))
        stack.through(housing.work)
        for start in starts if bearing else ():
            assert bearing  # it goes with the shaft, so that its fit in the housing is swept
            stack.put("bearing", bearing.part, link, at(z=span - start) @ FLIP, fixed_to=housing.work.name)
        return BuiltJoint(stack.name, "ground", housing.frame.point(z=(boss - housing.depth) / 2), play)

    def _shaft(self, stack: Stack, link: Seat, end: float) -> None:
        start = -self.hub.back(link)
        part = bearings.steel_shaft(f"{link.work.name}_shaft", self.diameter, tidy(end - start), flat=True)
        stack.put("shaft", part, link, at(z=start) @ turned("z", 180))

    def _stack(self, link: Seat, housing: Seat, title: str, text: str) -> Stack:
        stack = Stack(f"{link.work.name}_pivot", title, (housing.work.name,), (link.work.layer, housing.work.layer))
        stack.text = f"Press the bearings into the {housing.work.noun}, and glue them. " * bool(self.bearing) + text
        return stack


class HandCrank(_Shaft):
    """The input and a crank outside the frame, both keyed to one shaft."""

    def __init__(self, spec: Spec) -> None:
        super().__init__(spec, USUAL_SHAFT)
        self.arm = 2 * max(float(spec.width), 12)
        self.sweep = self.arm + float(spec.width) / 2 + 1

    def fit(self, link: Seat, housing: Seat, span: float) -> Fitted:
        spec, hub, title = self.spec, self.hub, f"Put the input's shaft through the {housing.work.noun}"
        stack = self._stack(link, housing, title, "Tighten the set screw on the flat, with the shaft's end flush.")
        hub.fit(stack, link, beyond=link.overrun)
        joint = self._journal(stack, link, housing, span, self.diameter + 5)
        # The nut of the handle passes over the housing.
        lift = 1.0 * bool(self.bearing) if spec.sheet else math.ceil(max(spec.fastener.grip + 5.5 - spec.thickness, 2))
        outside = span + housing.depth + END_PLAY
        face = outside + lift + hub.front
        plate = Prism(around([(0, 0), (self.arm, 0)], spec.width / 2), spec.thickness)
        name = "crank" if link.work.name == "input" else "hand_crank"  # a file's input is often called the crank
        crank = Workpiece(name, link.work.link, "Hand crank", link.frame @ at(z=face), plate, housing.work.layer)
        seat = Seat(crank, FLIP, spec.thickness)
        self._shaft(stack, link, face + hub.back(seat))
        keying = Stack("crank_key", "Key the crank to the shaft", (housing.work.name,), (housing.work.layer,))
        keying.text = f"{_PAPER}, and tighten the set screw on the flat."
        keying.onto = (f"{stack.name}_shaft",)
        keying.through(housing.work)
        if lift:
            keying.put("spacer", self._ring(lift), link, at(z=outside))
        hub.fit(keying, seat)
        handle = crank_handle(spec, Seat(crank, at(self.arm, 0, spec.thickness), spec.thickness))
        return Fitted(joint, [stack, keying], [handle], [crank])


class OutputShaft(_Shaft):
    """Held by a collar outside the frame. If it was asked for, it stands out further for whatever it drives."""

    def __init__(self, spec: Spec) -> None:
        super().__init__(spec, spec.output_shaft or USUAL_SHAFT)
        self.collar, (_, width) = bearings.collar(self.diameter), bearings.collar_size(self.diameter)
        self.overhang = 1 * bool(self.bearing) + width + (_OUTPUT_STUB if spec.output_shaft else 1)

    def fit(self, link: Seat, housing: Seat, span: float) -> Fitted:
        text = f"Tighten the hub on the flat, with the shaft's end flush. {_PAPER}, and tighten the collar."
        stack = self._stack(link, housing, f"Put the output's shaft through the {housing.work.noun}", text)
        self.hub.fit(stack, link, beyond=link.overrun)
        outside = span + housing.depth + END_PLAY
        self._shaft(stack, link, outside + self.overhang)
        joint = self._journal(stack, link, housing, span, min(2 * self.diameter, self.diameter + 8))
        if self.bearing:
            stack.put("spacer", self._ring(1), link, at(z=outside))
        stack.put("collar", self.collar, link, at(z=outside + 1 * bool(self.bearing)))
        return Fitted(joint, [stack])


class OwnShaft(Axle):
    """A D-shaft of the user's, whose own bearings carry the input. The frame only has a hole for it.

    A link of sheet takes the torque by a D-shaped hole, and is held between two collars.
    """

    def __init__(self, spec: Spec, diameter: float) -> None:
        super().__init__(spec)
        self.diameter = diameter
        self.across, self.collar_width = bearings.collar_size(diameter) if spec.sheet else (diameter, 0.0)

    @property
    def outline(self) -> list[Point]:
        return []

    @property
    def shortest_link(self) -> float:
        return (self.across + self.spec.fastener.corners) / 2 + 1

    def spans(self, depth: float) -> tuple[float, float]:
        return self.collar_width + 1.0, math.inf

    def fit(self, link: Seat, housing: Seat, span: float) -> Fitted:
        spec, outline = self.spec, bearings.dee(self.diameter)
        stack = Stack(
            "d_shaft", "Put the input on your shaft", (housing.work.name,), (link.work.layer, housing.work.layer)
        )
        stack.text = f"Set the input {span:.1f} mm from the {housing.work.noun}."
        if spec.sheet:
            link.drill(outline.grown(spec.press), "bore for the shaft")
            back, facing, collar = link.depth + self.collar_width, 0, bearings.collar(self.diameter)
            stack.put("collar", collar, link, at(z=-back))
            stack.through(link.work)
            stack.put("collar", collar, link)
            stack.text += " Press a collar against each side of it, and tighten both on the flat."
        else:
            hub = Hub(spec, self.diameter)
            hub.fit(stack, link, beyond=link.overrun)
            back, facing = hub.back(link), 180
        housing.drill(circle(self.diameter + 2 * spec.play), "hole for the shaft")
        inside = back + span + housing.depth
        part = Part(
            "d_shaft",
            Prism(outline, inside + _OWN_STUB),
            f"Motor with a {self.diameter:g} mm D-shaft, {outline.radius + outline.flat:g} mm across the flat",
            bought=True,
            spun=Prism(circle(self.diameter), inside + _OWN_STUB),
            note=f"Its bearings carry the input. Its shaft must reach {inside:.1f} mm in from outside the frame.",
            kind="shaft",
        )
        stack.through(housing.work)
        stack.put("", part, link, at(z=-back) @ turned("z", facing), fixed_to=housing.work.name)
        stack.key = "input_pivot"
        tilt = 2 * spec.press / back if spec.sheet else bearings.BEARING_PLAY.tilt
        return Fitted(
            BuiltJoint("input_pivot", "ground", housing.frame.point(z=span), Play(0.05, END_PLAY, tilt)), [stack]
        )
