"""Bought fasteners, in mm.

Screws (ISO 4762, with its range of lengths), plain nuts (ISO 4032) and the diameters of washers (ISO 7089) follow the
tables in gumyr/cq_warehouse. Lock nuts up to M4 follow nophead/NopSCADlib. Other sizes are typical, and unverified.
"""

import math
from dataclasses import dataclass
from functools import cache

from typemaps._parts.model import Part, Thread
from typemaps._parts.shapes.dimensions import tidy
from typemaps._parts.shapes.shapes import Compound, Cone, Hexagon, Prism, circle, cylinder, extruded, remarked, ring

_LENGTHS = (3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 30, 35, 40, 45, 50, 55, 60)
THREAD_SHARE = 0.98  # a real thread is a little under its nominal diameter


@dataclass(frozen=True)
class Fastener:
    name: str
    diameter: float
    pitch: float
    head_diameter: float  # the head is as high as the thread is wide
    key: float
    shortest: float
    longest: float
    flats: float
    nut_height: float
    lock_nut_height: float
    washer_diameter: float
    washer_bore: float
    washer_height: float

    @property
    def corners(self) -> float:
        return self.flats / math.cos(math.pi / 6)

    @property
    def lengths(self) -> list[float]:
        return [each for each in _LENGTHS if self.shortest <= each <= self.longest]

    @property
    def grip(self) -> float:
        """How much of a screw a lock nut needs: its height, and one turn beyond."""
        return self.lock_nut_height + self.pitch

    @property
    def tag(self) -> str:
        return self.name.replace(".", "p")

    def at_least(self, length: float) -> float | None:
        return next((each for each in self.lengths if each >= length - 1e-6), None)


FASTENERS = {
    each.name: each
    for each in (
        Fastener("M2", 2, 0.4, 3.98, 1.5, 3, 20, 4, 1.6, 2.4, 5, 2.2, 0.3),
        Fastener("M2.5", 2.5, 0.45, 4.68, 2, 4, 25, 5, 2, 3.8, 6, 2.7, 0.5),
        Fastener("M3", 3, 0.5, 5.68, 2.5, 5, 30, 5.5, 2.4, 4, 7, 3.2, 0.5),
        Fastener("M4", 4, 0.7, 7.22, 3, 6, 40, 7, 3.2, 5, 9, 4.3, 0.8),
        Fastener("M5", 5, 0.8, 8.72, 4, 8, 50, 8, 4.7, 5, 10, 5.3, 1),
        Fastener("M6", 6, 1, 10.22, 5, 8, 60, 10, 5.2, 6, 12, 6.4, 1.6),
    )
}
M2, M3, M4 = (FASTENERS[name] for name in ("M2", "M3", "M4"))


def tag(length: float) -> str:
    """A length for a file name."""
    return f"{round(length, 2):g}".replace(".", "p")


@cache
def screw(size: Fastener, length: float) -> Part:
    """Standing on its head."""
    head = size.diameter
    solid = (
        cylinder(size.head_diameter, 0, head),
        remarked(cylinder(THREAD_SHARE * head, head, head + length), "thread"),
    )
    return Part(
        f"screw_{size.tag}x{length:g}",
        Compound(solid, (remarked(extruded(Hexagon(size.key), -1, head / 2), "socket"),)),
        f"Socket head screw ISO 4762 {size.name} x {length:g}",
        bought=True,
        spun=Compound(solid),
        withdrawn=head + length,
        kind="screw",
        tool=size.key,
    )


@cache
def countersunk_screw(diameter: float, length: float) -> Part:
    """Standing on its head, which its length includes."""
    shape = Compound((Cone(1.875 * diameter, diameter / 2, 0.6875 * diameter), cylinder(0.98 * diameter, 0.1, length)))
    standard = " ISO 7046" * (3 <= length <= 10 * diameter)  # which has no others, though they are sold
    name = f"screw_M{tag(diameter)}x{tag(length)}"
    description = f"Countersunk screw{standard} M{diameter:g} x {length:g}"
    return Part(name, shape, description, bought=True, spun=shape, withdrawn=length, kind="screw")


def flush_length(least: float) -> float | None:
    """Of a countersunk screw."""
    return next((each for each in _LENGTHS if each >= least - 1e-6), None)


@cache
def set_screw(size: Fastener, length: float) -> Part:
    """Standing on its socket."""
    solid, key = cylinder(THREAD_SHARE * size.diameter, 0, length), {"M2": 0.9, "M3": 1.5}[size.name]
    return Part(
        f"set_screw_{size.tag}x{length:g}",
        Compound((solid,), (remarked(extruded(Hexagon(key), -1, key), "socket"),)),
        f"Set screw ISO 4029 {size.name} x {length:g}",
        bought=True,
        spun=solid,
        withdrawn=length,
        kind="set screw",
        tool=key,
    )


def threaded_rod(size: Fastener, length: float) -> Part:
    shape = Prism(circle(THREAD_SHARE * size.diameter), tidy(length))
    description = f"Threaded rod DIN 976 {size.name}, cut to {length:.4g} mm"
    return Part(f"rod_{size.tag}x{tag(length)}", shape, description, bought=True, spun=shape, kind="rod")


def _through(height: float) -> tuple[Thread]:
    """A nut must be full of its screw."""
    return (Thread((0, 0, 0), (0, 0, height), height, blind=False),)


@cache
def nut(size: Fastener) -> Part:
    shape = Prism(Hexagon(size.flats), size.nut_height, (circle(size.diameter),))
    spun = ring(size.corners, size.diameter, size.nut_height)
    description, threads = f"Nut ISO 4032 {size.name}", _through(size.nut_height)
    return Part(f"nut_{size.tag}", shape, description, True, spun, kind="nut", tool=size.flats, threads=threads)


@cache
def lock_nut(size: Fastener) -> Part:
    """Standing on the face that bears."""
    height = size.lock_nut_height
    body = Prism(Hexagon(size.flats), 0.7 * height), remarked(cylinder(0.95 * size.flats, 0, height), "collar")
    return Part(
        f"lock_nut_{size.tag}",
        Compound(body, (remarked(cylinder(size.diameter, -1, height + 1), "thread"),)),
        f"Nylon-insert lock nut {size.name}" + ", ISO 10511 or DIN 985" * (size.diameter >= 3),
        bought=True,
        spun=ring(size.corners, size.diameter, height),
        kind="lock nut",
        tool=size.flats,
        threads=_through(height),
    )


@cache
def washer(size: Fastener) -> Part:
    shape = ring(size.washer_diameter, size.washer_bore, size.washer_height)
    return Part(f"washer_{size.tag}", shape, f"Washer ISO 7089 {size.name}", bought=True, spun=shape, kind="washer")


@cache
def standoff(size: Fastener, length: float, tapped: float) -> Part:
    shape = Prism(Hexagon(size.flats), length, (circle(size.diameter),))
    description = (
        f"Hexagonal standoff {size.name} x {length:g}, with a female thread at least {tapped:g} mm deep at each end"
    )
    spun = ring(size.corners, size.diameter, length)
    name, upper = f"standoff_{size.tag}x{length:g}", Thread((0, 0, length), (0, 0, length - tapped), size.diameter)
    return Part(name, shape, description, True, spun, kind="standoff", tool=size.flats, threads=(upper,))
