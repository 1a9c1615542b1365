"""Bought fasteners. Sizes are mm, from the tables in gumyr/cq_warehouse and makers' catalogues."""

import math
from dataclasses import dataclass
from functools import cache

from ..._geometry.csg.shapes import Compound, Contour, Prism, circle, extruded, polygon
from ..model import Part

STOCK_LENGTHS = (6, 8, 10, 12, 16, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 80, 90, 100)
THREAD_SHARE = 0.98  # a real thread is a little under its nominal diameter


@dataclass(frozen=True)
class Fastener:
    name: str
    diameter: float
    pitch: float
    head_diameter: float  # ISO 4762; the head is as high as the thread is wide
    key: float
    threaded: float  # how much of a long screw has a thread
    longest: float  # that is commonly sold
    flats: float
    nut_height: float  # ISO 4032
    lock_nut_height: float  # ISO 10511
    washer_diameter: float  # ISO 7089
    washer_bore: float
    washer_height: float

    @property
    def corners(self) -> float:
        return self.flats / math.cos(math.pi / 6)


FASTENERS = {
    each.name: each
    for each in (
        Fastener("M3", 3, 0.5, 5.68, 2.5, 18, 50, 5.5, 2.4, 4, 7, 3.2, 0.5),
        Fastener("M4", 4, 0.7, 7.22, 3, 20, 60, 7, 3.2, 5, 9, 4.3, 0.8),
        Fastener("M5", 5, 0.8, 8.72, 4, 22, 80, 8, 4.7, 5, 10, 5.3, 1),
        Fastener("M6", 6, 1, 10.22, 5, 24, 100, 10, 5.2, 6, 12, 6.4, 1.6),
    )
}


def _hexagon(flats: float) -> Contour:
    radius = flats / math.sqrt(3)
    return polygon((radius * math.sin(-k * math.pi / 3), radius * math.cos(k * math.pi / 3)) for k in range(6))


def ring(outside: float, bore: float, height: float) -> Prism:
    return Prism(circle(outside), height, (circle(bore),))


def tag(length: float) -> str:
    """A length for a file name."""
    return f"{round(length, 2):g}".replace(".", "p")


@cache
def screw(size: Fastener, length: float, fully_threaded: bool) -> Part:
    """Standing on its head."""
    head = size.diameter
    solid = (Prism(circle(size.head_diameter), head), extruded(circle(THREAD_SHARE * head), head, head + length))
    return Part(
        f"screw_{size.name}x{length:g}" + "_full" * fully_threaded,
        Compound(solid, (extruded(_hexagon(size.key), -1, head / 2),)),
        f"Socket head screw ISO 4762 {size.name} x {length:g}" + ", threaded to the head" * fully_threaded,
        bought=True,
        spun=Compound(solid),
        withdrawn=head + length,
    )


@cache
def threaded_rod(size: Fastener, length: float) -> Part:
    shape = Prism(circle(THREAD_SHARE * size.diameter), length)
    description = f"Threaded rod DIN 976 {size.name}, cut to {length:g} mm"
    return Part(f"rod_{size.name}x{tag(length)}", shape, description, bought=True, spun=shape)


@cache
def nut(size: Fastener) -> Part:
    shape = Prism(_hexagon(size.flats), size.nut_height, (circle(size.diameter),))
    spun = ring(size.corners, size.diameter, size.nut_height)
    return Part(f"nut_{size.name}", shape, f"Nut ISO 4032 {size.name}", bought=True, spun=spun)


@cache
def lock_nut(size: Fastener) -> Part:
    height = size.lock_nut_height
    body = (Prism(_hexagon(size.flats), 0.7 * height), Prism(circle(0.95 * size.flats), height))
    return Part(
        f"lock_nut_{size.name}",
        Compound(body, (extruded(circle(size.diameter), -1, height + 1),)),
        f"Nylon-insert lock nut ISO 10511 {size.name}",
        bought=True,
        spun=ring(size.corners, size.diameter, height),
    )


@cache
def washer(size: Fastener) -> Part:
    shape = ring(size.washer_diameter, size.washer_bore, size.washer_height)
    return Part(f"washer_{size.name}", shape, f"Washer ISO 7089 {size.name}", bought=True, spun=shape)
