"""The motors that can be fitted, in mm. Z runs along the shaft from the face that is screwed to the frame.

Makers differ by a few tenths of a millimetre, and horns by more. A size with no source is typical, and unverified.
"""

import math
from dataclasses import dataclass

from typemaps._parts.shapes.shapes import (
    Compound,
    Outline,
    Point,
    around,
    circle,
    corners,
    cylinder,
    extruded,
    polygon,
    rectangle,
    remarked,
)

from .fasteners import M2, M3, Fastener

_KGF_CM = 0.0980665  # N·m


@dataclass(frozen=True)
class ShaftMotor:
    """With a D-shaft, and tapped holes in its face."""

    description: str
    mass: float  # grams
    face: tuple[float, float]
    length: float
    pilot: tuple[float, float]  # the diameter and height of the boss round its shaft
    shaft: float
    reach: tuple[float, float]  # the length of the shortest shaft that is sold, and of the longest
    flat_from: float  # where the flat surely has begun
    holes: tuple[Point, ...]
    screw: float  # their diameter
    tapped: float  # and how far a screw may enter
    engaged: float  # and how far it must
    web: float  # the most that a printed mount may be thick under the screws
    countersunk: bool = False  # and the motor is let into the mount, as its shaft is short

    @property
    def outline(self) -> list[Point]:
        x, y = self.face[0] / 2, self.face[1] / 2
        return corners(-x, x, -y, y)

    @property
    def case(self) -> Compound:
        corner = self.face[0] / 10
        x, y = self.face[0] / 2 - corner, self.face[1] / 2 - corner
        body = extruded(around(corners(-x, x, -y, y), corner), -self.length, 0)
        return Compound((body, remarked(cylinder(self.pilot[0], -1, self.pilot[1]), "pilot")))


@dataclass(frozen=True)
class Servo:
    """It is put through a window from outside, and its tabs are screwed to the frame. Its case lies towards -X."""

    description: str
    mass: float
    ends: tuple[float, float]  # of the case, along X
    width: float
    length: float  # behind the face of the tabs
    front: float  # and before it
    tabs: tuple[float, float]  # how far each stands out, and its thickness
    holes: tuple[Point, ...]
    hole: float
    screw: Fastener
    spline: tuple[float, float]  # its diameter, and the height of its end
    horn: tuple[float, float, float]  # the diameter of its hub, the thickness of its arm, and the height of its face
    horn_holes: tuple[float, float]
    horn_screw: float  # the hole that lets the horn's own screw through
    rib: tuple[float, float] | None = None  # its width and height, along the middle of each tab's face
    travel: float = 180.0  # degrees

    @property
    def outline(self) -> list[Point]:
        return corners(self.ends[0] - self.tabs[0], self.ends[1] + self.tabs[0], -self.width / 2, self.width / 2)

    @property
    def case(self) -> Compound:
        half, (reach, thickness) = self.width / 2, self.tabs
        tabs = extruded(rectangle(self.ends[0] - reach, self.ends[1] + reach, -half, half), -thickness, 0)
        solids = [extruded(rectangle(*self.ends, -half, half), -self.length, self.front), remarked(tabs, "tabs")]
        if self.rib:
            ribs = rectangle(self.ends[0] - reach, self.ends[1] + reach, -self.rib[0] / 2, self.rib[0] / 2)
            solids.append(remarked(extruded(ribs, -thickness / 2, self.rib[1]), "ribs"))
        return Compound(tuple(solids))

    def window(self, gap: float) -> Outline:
        """Round its case, with a notch for each rib."""
        if not self.rib:
            return around(corners(*self.ends, -self.width / 2, self.width / 2), gap)
        left, right, reach = self.ends[0] - gap, self.ends[1] + gap, self.tabs[0]
        side, notch = self.width / 2 + gap, self.rib[0] / 2 + gap
        half = [
            (right + reach, notch),
            (right, notch),
            (right, side),
            (left, side),
            (left, notch),
            (left - reach, notch),
        ]
        return polygon([*half, *((x, -y) for x, y in half[::-1])])


@dataclass(frozen=True)
class Gearmotor:
    """With two flats on a plastic shaft, and screws right through its gearbox. Its case lies towards -X."""

    description: str
    mass: float
    ends: tuple[float, float]  # of the case, along X
    width: float
    length: float  # behind its face
    holes: tuple[Point, ...]
    stud: tuple[float, float, float]  # on its face: X, diameter and height
    shaft: tuple[float, float]  # its diameter, and across its flats
    flats: tuple[float, float]  # the heights between which it has them

    @property
    def outline(self) -> list[Point]:
        return corners(*self.ends, -self.width / 2, self.width / 2)

    @property
    def case(self) -> Compound:
        x, diameter, height = self.stud
        stud = remarked(extruded(circle(diameter, (x, 0)), -1, height), "stud")
        return Compound((extruded(polygon(self.outline), -self.length, 0), stud))


Motor = ShaftMotor | Servo | Gearmotor
MOTORS: dict[str, Motor] = {
    # Face, length, pilot, shaft and holes: nophead/NopSCADlib, vitamins/stepper_motors.scad.
    "nema17": ShaftMotor(
        "NEMA 17 stepper motor, up to 47 mm long, with a 5 mm D-shaft 20 to 24 mm long",
        mass=350,
        face=(42.3, 42.3),
        length=47,
        pilot=(22, 2),
        shaft=5,
        reach=(20, 24),
        flat_from=9,
        holes=tuple(corners(-15.5, 15.5, -15.5, 15.5)),
        screw=3,
        tapped=4.5,
        engaged=2,
        web=4,
    ),
    # Face and shaft: Pololu's page for its Micro Metal Gearmotors. Its data sheet allows screws 1.3 mm into the
    # gearbox: longer ones can jam the gears.
    "n20": ShaftMotor(
        "N20 gearmotor, 10 x 12 mm, with a 3 mm D-shaft 9 to 10 mm long and two M1.6 holes 9 mm apart",
        mass=10,
        face=(12, 10),
        length=27,
        pilot=(4, 0.6),
        shaft=3,
        reach=(9, 10),
        flat_from=1,
        holes=((-4.5, 0), (4.5, 0)),
        screw=1.6,
        tapped=1.3,
        engaged=1,
        web=2,
        countersunk=True,
    ),
    # Yarick-Workshop/TT-Gear-Motor-Placeholder, TT-Motor-Library.scad. The length of 70 mm and the mass are from
    # Adafruit's page for its product 3777.
    "tt": Gearmotor(
        "TT gearmotor, with a shaft 5.5 mm across and 3.7 mm over its two flats, and two holes 17.5 mm apart",
        mass=30.6,
        ends=(-54, 16),
        width=22.44,
        length=18.7,
        holes=((-20.1, -8.75), (-20.1, 8.75)),
        stud=(-11.2, 4, 1.92),
        shaft=(5.5, 3.7),
        flats=(1.65, 7.65),
    ),
    # Case, tabs, holes and the spline's height: kartchnb/openscad-servo-library, servos/sg90_clone.scad.
    "sg90": Servo(
        "SG90 servo, with its single-armed horn",
        mass=9,
        ends=(-16.43, 6.19),
        width=12.38,
        length=18.02,
        front=8.34,
        tabs=(4.88, 2.46),
        holes=((-19.09, 0), (8.85, 0)),
        hole=2.6,
        screw=M2,
        spline=(4.8, 11.42),
        horn=(7, 1.5, 13),
        horn_holes=(8, 14),
        horn_screw=4.5,
    ),
    # The case's length, the shaft's place and the holes: NoahMSchool/RobotArmEPQ, EPQCAD/Component_data.scad.
    "mg996r": Servo(
        "MG996R servo, with its single-armed horn",
        mass=55,
        ends=(-30.3, 10),
        width=20,
        length=29.5,
        front=10,
        tabs=(7, 2.5),
        holes=tuple(corners(-34.5, 14.2, -5, 5)),
        hole=4.2,
        screw=M3,
        spline=(5.9, 13.4),
        horn=(9, 2.5, 16),
        horn_holes=(9, 16),
        horn_screw=5.6,
        rib=(2, 2),
    ),
}


@dataclass(frozen=True)
class Rating:
    stall: float  # N·m
    free_speed: float  # rpm, at which the torque has fallen in a straight line to nothing
    source: str


RATINGS = {
    "nema17": Rating(
        0.4,
        math.inf,
        "A holding torque of 0.4 N·m is typical of a NEMA 17 that is 40 mm long, and is not verified against a data "
        "sheet. It falls with speed, so see your motor's pull-out curve.",
    ),
    "n20": Rating(
        0.74 * _KGF_CM,
        130,
        "Pololu's Micro Metal Gearmotors data sheet (Rev 2.0) gives the 100:1 LP 6V a stall torque of 7.4 kgf·mm and "
        "130 rpm with no load. Other ratios and windings differ widely.",
    ),
    "tt": Rating(
        0.8 * _KGF_CM,
        200,
        "Adafruit's figures for its product 3777, of ratio 1:48: 0.8 kgf·cm at stall and 200 rpm, at 6 V.",
    ),
    "sg90": Rating(
        1.8 * _KGF_CM,
        100,
        "TowerPro's figures, as sellers quote them: 1.8 kgf·cm at stall and 0.1 s for 60°, at 4.8 V.",
    ),
    "mg996r": Rating(
        9.4 * _KGF_CM,
        10 / 0.19,
        "TowerPro's figures, as sellers quote them: 9.4 kgf·cm at stall and 0.19 s for 60°, at 4.8 V.",
    ),
}
