"""What turns the input: a motor on its mount, the user's own shaft, or a hand crank."""

import math
from dataclasses import replace

from typemaps._io.errors import InputError, worded
from typemaps._parts.model import BuiltJoint, Part, Play, SweptPiece, Thread
from typemaps._parts.shapes.places import FLIP, at, turned
from typemaps._parts.shapes.shapes import (
    Compound,
    Point,
    Prism,
    around,
    circle,
    corners,
    cylinder,
    extruded,
    moved,
    rectangle,
    remarked,
)
from typemaps._parts.workpiece import Seat, Stack

from . import fasteners
from .bearings import dee
from .motors import MOTORS, Gearmotor, Motor, Servo, ShaftMotor
from .pins import HEAD_ROOM, countersink
from .shafts import Axle, Fitted, HandCrank, Hub, OwnShaft
from .spec import Spec

# Assumed, for a shaft in a motor's own bearings and for a horn on a servo's gears.
_SHAFT_PLAY, _HORN_PLAY = Play(0.05, 0.1, math.radians(0.5)), Play(0.1, 0.1, math.radians(1))
_RUNNING_GAP = 0.6
_HORN_SHARE = 0.8  # of a horn's thickness, that its screws must reach
_WINDOW = 0.3  # on each side of a motor
_GEARMOTOR_WEB, _LEAST_KEYED = 2.5, 1.5  # mm under its screws, and of its flats inside the input
_COUNTERSUNK_LENGTHS = (2, 2.5, 3, 4, 5, 6)


def input_axle(spec: Spec, room: float = math.inf) -> Axle:
    """`room` is from the input's axis to its nearest pin."""
    if spec.motor is None:
        return OwnShaft(spec, spec.shaft) if spec.shaft else HandCrank(spec)
    motor = MOTORS[spec.motor]
    if isinstance(motor, Gearmotor):
        return _GearmotorDrive(spec, motor)
    return _ServoDrive(spec, motor) if isinstance(motor, Servo) else _ShaftDrive(spec, motor, room)


def _motor_part(motor: Motor, holes: float, depth: float, note: str) -> Part:
    """Standing on its back."""
    tools = [remarked(moved(cylinder(holes, -depth, 1), at(*hole)), "hole for a screw") for hole in motor.holes]
    shape = moved(Compound(motor.case.added, tuple(tools)), at(z=motor.length))
    pieces = (SweptPiece(motor.case, at(z=motor.length)),)
    return Part("motor", shape, motor.description, True, note=note, kind="motor", mass=motor.mass, pieces=pieces)


def _part_of_motor(name: str, shape: Prism | Compound, description: str, kind: str, spun: Prism | None) -> Part:
    return Part(
        name, shape, description, bought=True, spun=spun, note="Comes with the motor.", kind=kind, included=True
    )


class _ShaftDrive(Axle):
    def __init__(self, spec: Spec, motor: ShaftMotor, room: float) -> None:
        super().__init__(spec)
        self.motor, self.hub = motor, Hub(spec, motor.shaft)
        self.web = 5.0
        # A flange is too wide for a short crank of sheet, which a small motor can turn by a D-shaped hole instead.
        self.is_keyed = spec.sheet and motor.countersunk and room < self.hub.shortest_link

    @property
    def outline(self) -> list[Point]:
        return [(x - math.copysign(3, x), y - math.copysign(3, y)) for x, y in self.motor.outline]

    @property
    def shortest_link(self) -> float:
        return (self.motor.shaft + self.spec.fastener.corners) / 2 + 1.5 if self.is_keyed else self.hub.shortest_link

    def _let_in(self, depth: float) -> float:
        """How far the motor's face lies inside the housing."""
        return max(depth - self.motor.web, 0.0) if self.motor.countersunk and not self.spec.sheet else 0.0

    def spans(self, depth: float) -> tuple[float, float]:
        motor, hub, through = self.motor, self.hub, float(depth - self._let_in(depth))
        if self.is_keyed and through + _RUNNING_GAP + _LEAST_KEYED < motor.reach[0]:
            return _RUNNING_GAP, motor.reach[0] - through - _LEAST_KEYED
        # A bought hub has a round bore, so only its set screw need be on the flat.
        least = max(motor.flat_from - 3 * self.spec.sheet - through, _RUNNING_GAP)
        most = motor.reach[0] - through - hub.engagement
        if most < least - 1e-6:
            thickest = motor.reach[0] - hub.engagement - _RUNNING_GAP
            raise InputError(
                f"The shaft of the {self.spec.motor} is {motor.reach[0]:g} mm long, too short to pass a frame "
                f"{depth:g} mm thick and enter a hub.",
                worded("Use a {thickness} of {:g} mm or less.", math.floor(thickest)),
            )
        return hub.front + least, hub.front + most

    def fit(self, link: Seat, housing: Seat, span: float) -> Fitted:
        motor, name = self.motor, housing.work.name
        let_in = self._let_in(housing.depth)
        through = housing.depth - let_in
        mount = Stack("motor", f"Screw the motor to the {housing.work.noun}", layers=(housing.work.layer,))
        housing.drill(circle(motor.pilot[0] + 2 * _WINDOW), "hole for the motor's pilot")
        if let_in:
            recess = around(motor.outline, _WINDOW)
            housing.cut(extruded(recess, -housing.depth - 1, -through), "recess for the motor")
        note = f"Check its holes and shaft before you make the {housing.work.noun}."
        face, bottom = motor.length, motor.length - motor.tapped
        threads = tuple(Thread((x, y, face), (x, y, bottom), motor.engaged) for x, y in motor.holes)
        part = replace(_motor_part(motor, motor.screw, motor.tapped, note), threads=threads)
        mount.put("", part, housing, at(z=-through - motor.length))
        mount.text = f"No screw may enter the motor by more than {motor.tapped:g} mm."
        start = motor.pilot[1] + 0.1
        length, fits = motor.reach[1] - start, (name, "motor")
        layers = housing.work.layer, link.work.layer
        spun = Prism(circle(motor.shaft), length)
        shaft = _part_of_motor("motor_shaft", Prism(dee(motor.shaft), length), "Shaft of the motor", "shaft", spun)
        place = at(z=span + through - start) @ FLIP @ turned("z", 180 * (not self.is_keyed))
        mount.put("shaft", shaft, link, place, fits, layers, fixed_to=link.work.name * self.is_keyed)
        mount.through(housing.work)
        for hole in motor.holes:
            self._screw(mount, housing.shifted(*hole), through)
        stack = Stack("input_pivot", "Clamp the input on the motor's shaft", (name,), layers)
        stack.text = f"Set the input {span:.1f} mm from the {housing.work.noun}, and tighten the set screw on the flat."
        stack.onto = ("motor_shaft",)
        if self.is_keyed:
            link.drill(dee(motor.shaft).grown(self.spec.press), "bore for the shaft")
            stack.through(link.work)
            stack.title = "Push the input on to the motor's shaft"
            stack.text = f"Set it {span:.1f} mm from the {housing.work.noun}, and glue it."
        else:
            self.hub.fit(stack, link, beyond=max(motor.reach[1] - float(through + span), link.overrun))
        joint = BuiltJoint("input_pivot", "ground", housing.frame.point(z=-through), _SHAFT_PLAY)
        return Fitted(joint, [stack], [mount])

    def _screw(self, mount: Stack, seat: Seat, through: float) -> None:
        """Deep enough into the motor to hold, and short of its limit."""
        motor, size = self.motor, fasteners.M3
        seat.drill(circle(motor.screw + 0.3), "hole for a screw of the motor")
        if motor.countersunk:
            # The countersink makes up for the steps between stock lengths.
            stock = max(each for each in _COUNTERSUNK_LENGTHS if each <= through + motor.engaged + 1e-6)
            sunk = round(float(through) + motor.engaged - stock, 6)
            countersink(seat, motor.screw, sunk)
            if self.spec.sheet:
                seat.work.notes.append(
                    "Countersink the two holes for the motor, on the side that faces the links, until the screws "
                    f"stand {motor.engaged:g} mm out of the other."
                )
            mount.put("screw", fasteners.countersunk_screw(motor.screw, stock), seat, at(z=-sunk) @ FLIP)
            return
        sunk = 0.0 if self.spec.sheet else max(float(through) - motor.web, 0.0)
        held = float(through) - sunk
        length = max(each for each in size.lengths if each <= held + motor.tapped - size.pitch)
        if length < held + motor.engaged:
            raise InputError(
                f"No stock screw suits the motor on a frame {held:g} mm thick.", worded("Change {thickness}.")
            )
        if sunk or seat.overrun > 1:
            seat.cut(cylinder(size.head_diameter + HEAD_ROOM, -sunk, seat.overrun), "pocket for its head")
        mount.put("screw", fasteners.screw(size, length), seat, at(z=size.diameter - sunk) @ FLIP)


class _GearmotorDrive(Axle):
    """Its shaft is too short for a hub, so the input is pushed on to the flats, as a wheel is."""

    def __init__(self, spec: Spec, motor: Gearmotor) -> None:
        super().__init__(spec)
        self.motor = motor

    @property
    def outline(self) -> list[Point]:
        return [(0, 0), *self.motor.holes]

    @property
    def shortest_link(self) -> float:
        return (self.motor.shaft[0] + self.spec.fastener.corners) / 2 + 1.5

    def _through(self, depth: float) -> float:
        """A printed frame lets the motor in."""
        return float(depth) if self.spec.sheet else min(float(depth), _GEARMOTOR_WEB)

    def spans(self, depth: float) -> tuple[float, float]:
        first, last = (height - self._through(depth) for height in self.motor.flats)
        if last - _LEAST_KEYED < _RUNNING_GAP:
            raise InputError(
                f"The shaft of the {self.spec.motor} is too short to pass a frame {depth:g} mm thick.",
                worded("Use a {thickness} of {:g} mm or less.", math.floor(depth + last - _LEAST_KEYED - _RUNNING_GAP)),
            )
        return max(first, _RUNNING_GAP), last - _LEAST_KEYED

    def fit(self, link: Seat, housing: Seat, span: float) -> Fitted:
        motor, size, through, noun = self.motor, fasteners.M3, self._through(housing.depth), housing.work.noun
        (diameter, across), (first, last), (x, stud, _) = motor.shaft, motor.flats, motor.stud
        mount = Stack("motor", f"Screw the motor to the {noun}", layers=(housing.work.layer,))
        mount.text = "Open the motor's two holes to 3 mm, if they are smaller."
        housing.drill(circle(diameter + 1 + 2 * _WINDOW), "hole for the motor's shaft")
        housing.shifted(x, 0).drill(circle(stud + 2 * _WINDOW), "hole for the motor's stud")
        if through < housing.depth:
            housing.cut(extruded(around(motor.outline, _WINDOW), -housing.depth - 1, -through), "recess for the motor")
        if self.spec.sheet:
            housing.work.notes.append("Countersink the two holes for the motor, on the side that faces the links.")
        part = _motor_part(
            motor, size.diameter, motor.length + 1, f"Makers differ: measure it before you make the {noun}."
        )
        mount.put("", part, housing, at(z=-through - motor.length))
        length, layers = last - 0.1, (housing.work.layer, link.work.layer)
        sides = (rectangle(-diameter, diameter, y, y + diameter) for y in (across / 2, -across / 2 - diameter))
        spun = Prism(circle(diameter), length)
        shape = Compound((spun,), tuple(remarked(extruded(side, first - 0.1, last), "flat") for side in sides))
        shaft = _part_of_motor("motor_shaft", shape, "Shaft of the motor", "shaft", spun)
        fits = housing.work.name, "motor"
        mount.put("shaft", shaft, link, at(z=span + through - 0.1) @ FLIP, fits, layers, fixed_to=link.work.name)
        mount.through(housing.work)
        screw = fasteners.countersunk_screw(size.diameter, size.at_least(through + motor.length + size.grip) or 0)
        for seat in (housing.shifted(*hole) for hole in motor.holes):
            seat.drill(circle(size.diameter + 0.3), "hole for a screw of the motor")
            countersink(seat, size.diameter, 0)
            mount.put("screw", screw, seat, FLIP)
            mount.put("lock_nut", fasteners.lock_nut(size), seat, at(z=-through - motor.length) @ FLIP)
        half, side = diameter / 2 + self.spec.press, across / 2 + self.spec.press
        link.drill(rectangle(-half, half, -side, side), "hole for the motor's shaft")
        stack = Stack("input_pivot", "Push the input on to the motor's shaft", layers=layers)
        keyed = min(last - through - float(span), float(link.depth))
        stack.text = f"Set it {span:.1f} mm from the {noun}, and glue it. It sits on {keyed:.1f} mm of the flats."
        stack.onto = ("motor_shaft",)
        stack.through(link.work)
        return Fitted(
            BuiltJoint("input_pivot", "ground", housing.frame.point(z=-through), _HORN_PLAY), [stack], [mount]
        )


class _ServoDrive(Axle):
    """The horn is the hub: the servo's own screw clamps it to the spline, and two more hold the input to its arm."""

    def __init__(self, spec: Spec, motor: Servo) -> None:
        super().__init__(spec)
        self.motor, self.web = motor, 4.0

    @property
    def outline(self) -> list[Point]:
        return [
            (x, y - math.copysign(2, y)) for x, y in corners(*self._ends, -self.motor.width / 2, self.motor.width / 2)
        ]

    @property
    def _ends(self) -> tuple[float, float]:
        return self.motor.holes[0][0], self.motor.holes[1][0]

    @property
    def shortest_link(self) -> float:
        return (self.motor.horn_screw + self.spec.fastener.corners) / 2 + 0.8

    def spans(self, depth: float) -> tuple[float, float]:
        span = self.motor.horn[2] - float(depth)
        if span < self.motor.screw.diameter + 3:
            raise InputError(
                f"The horn of the {self.spec.motor} would not clear a frame {depth:g} mm thick.",
                worded("Use a {thickness} of {:g} mm or less.", self.motor.horn[2] - self.motor.screw.diameter - 3),
            )
        return span, span

    def fit(self, link: Seat, housing: Seat, span: float) -> Fitted:
        motor, name, size = self.motor, housing.work.name, self.motor.screw
        mount = Stack("motor", f"Screw the servo to the {housing.work.noun}", layers=(housing.work.layer,))
        mount.text = "Put it through the window from outside. Power it, and send it to the middle of its travel."
        housing.drill(motor.window(_WINDOW), "window for the servo")
        note = "Servos and horns differ. If the input stands too high, put washers under the tabs."
        part = _motor_part(motor, motor.hole, motor.tabs[1] + 1, note)
        mount.put("", part, housing, at(z=-housing.depth - motor.length))
        spline = Prism(circle(motor.spline[0]), motor.spline[1] - motor.front - 0.1)
        shaft = _part_of_motor("motor_shaft", spline, "Spline of the servo", "shaft", spline)
        mount.put("shaft", shaft, link, at(z=motor.horn[2] - motor.spline[1]), (name, "motor"))
        mount.through(housing.work)
        length = size.at_least(housing.depth + motor.tabs[1] + size.grip)
        assert length
        for seat in (housing.shifted(*hole) for hole in motor.holes):
            seat.drill(circle(size.diameter + 0.3), "hole for a screw of the servo")
            if seat.overrun > 1:
                seat.cut(cylinder(size.head_diameter + HEAD_ROOM, 0, seat.overrun), "room for its head")
            mount.put("screw", fasteners.screw(size, length), seat, at(z=size.diameter) @ FLIP)
            mount.put("lock_nut", fasteners.lock_nut(size), seat, at(z=-housing.depth - motor.tabs[1]) @ FLIP)
        stack = Stack("input_pivot", "Put the input on the servo", (name, "motor"), (link.work.layer,))
        stack.text = (
            "Open two holes of the horn to 1.6 mm, and screw the input to it. Push the horn on to the spline with the "
            "input in the middle of its working range, and fit the servo's own screw."
        )
        stack.onto = ("motor_shaft",)
        self._horn(stack, link)
        joint = BuiltJoint("input_pivot", "ground", housing.frame.point(z=motor.front - housing.depth), _HORN_PLAY)
        return Fitted(joint, [stack], [mount])

    def _horn(self, stack: Stack, link: Seat) -> None:
        """Its arm points away from the pin, unless the link is a plate with room for it."""
        motor, size = self.motor, fasteners.M2
        (hub, thickness, height), reach = motor.horn, motor.horn_holes[-1]
        way = 1 if link.room >= reach + self.spec.post / 2 + 4 else -1
        holes = [(way * each, 0.0) for each in motor.horn_holes]
        if way < 0:
            link.widen(holes[1:], self.spec.width / 2, "tail for the horn")
        link.drill(circle(motor.horn_screw), "hole for the servo's screw")
        stack.through(link.work)
        end = height - motor.front - 0.5
        solid = extruded(around([(0, 0), holes[1]], hub / 3), 0, thickness), remarked(cylinder(hub, 0, end), "hub")
        tools = [remarked(cylinder(motor.spline[0], height - motor.spline[1], end + 1), "socket for the spline")]
        tools += [remarked(moved(cylinder(size.diameter, -1, thickness + 1), at(*hole)), "hole") for hole in holes]
        horn = _part_of_motor("motor_horn", Compound(solid, tuple(tools)), "Horn of the servo", "horn", None)
        threads = tuple(Thread((x, y, 0), (x, y, thickness), _HORN_SHARE * thickness, blind=False) for x, y in holes)
        stack.put("", replace(horn, mass=1.0, threads=threads), link, name="motor_horn")
        length = size.at_least(link.depth + _HORN_SHARE * thickness)
        if length is None:
            raise InputError(
                "No screw is long enough to hold a horn on so thick a link.", worded("Use a smaller {thickness}.")
            )
        for seat in (link.shifted(*hole) for hole in holes):
            seat.drill(circle(size.diameter + 0.3), "hole for a screw of the horn")
            if link.overrun > 1:
                seat.cut(cylinder(size.head_diameter + HEAD_ROOM, -link.depth - 10, -link.depth), "room for its head")
            stack.put("screw", fasteners.screw(size, length), seat, at(z=-link.depth - size.diameter), ())
