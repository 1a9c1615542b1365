"""Bought parts that turn or slide, in mm.

Ball bearings with bores from 3 to 10 mm follow the deep groove table in gumyr/cq_warehouse. All else here is typical
of what is sold, and unverified.
"""

import math
from dataclasses import dataclass

from typemaps._parts.model import Part, Play
from typemaps._parts.shapes.dimensions import tidy
from typemaps._parts.shapes.places import at
from typemaps._parts.shapes.shapes import Compound, Dee, Prism, circle, cylinder, moved, remarked, ring

from .fasteners import FASTENERS, M3, M4, Fastener, tag

# A small deep groove bearing rocks by some tenths of a degree on its own clearance.
BEARING_PLAY = Play(radial=0.02, axial=0.05, tilt=math.radians(0.5))
BUSH_CLEARANCE = 0.03
_ALUMINIUM, _BRASS, _NYLON = 2.7e-3, 8.5e-3, 1.15e-3  # g/mm³


@dataclass(frozen=True)
class Bearing:
    name: str
    bore: float
    outside: float
    width: float

    @property
    def part(self) -> Part:
        shape = ring(self.outside, self.bore, self.width)
        description = f"Shielded ball bearing {self.name}, {self.bore:g} x {self.outside:g} x {self.width:g} mm"
        return Part(f"bearing_{self.name}", shape, description, bought=True, spun=shape, kind="bearing")


BEARINGS = {
    each.bore: each
    for each in (
        Bearing("602", 2, 7, 3.5),
        Bearing("602X", 2.5, 8, 4),
        Bearing("623", 3, 10, 4),
        Bearing("694", 4, 11, 4),  # 619/4 in the table, and likewise 619/5 and 619/6
        Bearing("695", 5, 13, 4),
        Bearing("696", 6, 15, 5),
        Bearing("608", 8, 22, 7),
        Bearing("6900", 10, 22, 6),
        Bearing("6901", 12, 24, 6),
        Bearing("6902", 15, 28, 7),
        Bearing("6903", 17, 30, 7),
        Bearing("6904", 20, 37, 9),
        Bearing("6905", 25, 42, 9),
    )
}


@dataclass(frozen=True)
class FlangeHub:
    """A rigid flange coupling, which joins a link of sheet to a shaft."""

    bore: float
    boss: float
    flange: float
    thickness: float  # of the flange
    length: float
    circle: float  # through its holes
    screw: Fastener

    @staticmethod
    def for_shaft(bore: float) -> "FlangeHub":
        if bore <= 12:
            return FlangeHub(bore, 10, 22, 2, 12, 16, M3) if bore < 7 else FlangeHub(bore, 16, 32, 3, 13, 24, M4)
        boss = math.ceil(bore) + 10
        return FlangeHub(bore, boss, boss + 22, 4, 20, boss + 11, FASTENERS["M5"])

    @property
    def part(self) -> Part:
        """Standing on its flange."""
        solid = cylinder(self.flange, 0, self.thickness), remarked(cylinder(self.boss, 0, self.length), "boss")
        bore = remarked(cylinder(self.bore + 0.03, -1, self.length + 1), "bore")
        hole = remarked(cylinder(self.screw.washer_bore, -1, self.thickness + 1), "hole for a screw")
        holes = (moved(hole, at(y=way * self.circle / 2)) for way in (-1, 1))
        return Part(
            f"flange_hub_{tag(self.bore)}",
            Compound(solid, (bore, *holes)),
            f"Rigid flange coupling for a {self.bore:g} mm shaft, with its set screws",
            bought=True,
            spun=Compound(solid, (bore,)),
            note=f"Drawn {self.length:g} mm long, with holes {self.circle:g} mm apart. Check the one that you buy.",
            kind="hub",
        )


def _tube(name: str, kind: str, description: str, sizes: tuple[float, float, float], density: float) -> Part:
    outside, bore, length = sizes
    shape, mass = ring(outside, bore, tidy(length)), round(density * math.pi / 4 * (outside**2 - bore**2) * length, 3)
    name, called = f"{name}_{tag(length)}", f"{length:.4g} mm {name}" * (kind != "bush")
    return Part(name, shape, description, bought=True, spun=shape, kind=kind, mass=mass, called=called)


def brass_sleeve(size: Fastener, length: float) -> Part:
    outside = size.diameter + 1
    description = f"Brass tube {outside:g} x 0.5 mm, cut and filed to {length:.4g} mm"
    return _tube("sleeve", "sleeve", description, (outside, size.diameter, length), _BRASS)


def bought_spacer(outside: float, bore: float, length: float, name: str = "spacer") -> Part:
    true = round(float(length), 2)
    size = f"{true:g} mm long" if true.is_integer() else f"filed to {true:g} mm"
    description = f"Round aluminium spacer, about {outside:g} mm across with a {bore:g} mm hole, {size}"
    return _tube(name, "spacer", description, (outside, bore, length), _ALUMINIUM)


def grip(size: Fastener, length: float) -> Part:
    """A handle that turns on a brass sleeve."""
    bore = size.diameter + 1.3
    description = f"Round nylon spacer, about {bore + 4:.0f} mm across with a {bore:g} mm hole, {length:.4g} mm long"
    return _tube("handle", "spacer", description, (round(bore + 4), bore, length), _NYLON)


def bush(bore: float) -> Part:
    outside, length = bore + 4, max(10, bore)
    description = f"Sintered bronze bush {bore:g} x {outside:g} x {length:g} mm"
    return _tube("bush", "bush", description, (outside, bore + 2 * BUSH_CLEARANCE, length), _BRASS)


def collar_size(bore: float) -> tuple[float, float]:
    """Its diameter and its width."""
    return (2 * bore, 6) if bore < 8 else (bore + 8, 8)


def collar(bore: float) -> Part:
    outside, width = collar_size(bore)
    shape = ring(outside, bore + 0.04, width)
    description = f"Shaft collar for {bore:g} mm, about {outside:g} mm across and {width:g} mm wide, with its set screw"
    return Part(f"collar_{tag(bore)}", shape, description, bought=True, spun=shape, kind="collar")


def dee(diameter: float) -> Dee:
    return Dee(diameter / 2, diameter / 2 - (0.5 if diameter < 8 else 1.0))


def steel_shaft(name: str, diameter: float, length: float, flat: bool) -> Part:
    outline, spun = dee(diameter), Prism(circle(diameter), length)
    description = f"Smooth steel rod, {diameter:g} mm, cut to {length:.1f} mm"
    if not flat:
        return Part(name, spun, description, bought=True, spun=spun, kind="shaft")
    description += f", {outline.radius + outline.flat:g} mm across a flat"
    note = "Buy it as a D-shaft, or file the flat wherever it passes through a hub."
    return Part(name, Prism(outline, length), description, bought=True, spun=spun, note=note, kind="shaft")
