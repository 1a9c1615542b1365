"""Packing parts on to a bed or a sheet, and writing a sheet of flat parts as DXF and SVG.

Bounding rectangles are packed by the maximal rectangles method: the largest first, each as low as it will go.
"""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import shift, turn
from typemaps._io.errors import InputError, quoted, worded
from typemaps._io.reading import Reader
from typemaps._io.text import parse_amount
from typemaps._io.units import unit_named
from typemaps._parts.model import Body, Part
from typemaps._parts.options import UNITS, number
from typemaps._parts.shapes.meshes import mesh_of
from typemaps._parts.shapes.shapes import Contour, Dee, Outline, Rounded, arc_of, edges

SPACING = 5.0  # mm between parts
EDGE = 8.0  # mm from the edge. PrusaSlicer draws its skirt 6 mm outside the parts.
_SIDES = (20.0, 5000.0)  # mm
_ANGLES = np.arange(0.0, 180.0)

Bed = tuple[float, float]
_Rectangle = tuple[float, float, float, float]  # left, bottom, right, top


@dataclass(eq=False)
class Plate:
    size: Array
    places: dict[Body, Array] = field(default_factory=dict)  # (4, 4) for each body's part
    oversize: bool = False  # it holds one part that the bed cannot


def read_bed(given: Any, units: str, what: str = "--bed") -> Bed | None:
    """In mm, from "250x210" or a pair."""
    if given is None:
        return None
    sides = re.split(r"[xX×]", given) if isinstance(given, str) else given
    if not isinstance(sides, list | tuple) or len(sides) != 2:
        raise InputError(f"{what} is a width and a depth, such as 250x210, not {quoted(given)}.")
    reader = Reader(unit_named(units))
    amounts = [parse_amount(side, what) if isinstance(side, str) else side for side in sides]
    width, depth = (round(number("bed", reader.read(side, what, "length")) * UNITS[units], 9) for side in amounts)
    if not all(_SIDES[0] <= side <= _SIDES[1] for side in (width, depth)):
        raise InputError(
            f"Each side of {what} must be from {_SIDES[0]:g} to {_SIDES[1]:g} mm, not {width:g} x {depth:g} mm.",
            worded("Check {units}."),
        )
    return width, depth


def numbered(stem: str, suffix: str, plates: Sequence[Plate]) -> dict[str, Plate]:
    """By their files: parts.3mf, parts_2.3mf and so on."""
    return {f"{stem}{f'_{count}' * (count > 1)}.{suffix}": plate for count, plate in enumerate(plates, 1)}


def too_large(parts: Sequence[Part], bed: Bed | None) -> list[str]:
    """Warnings."""
    found = []
    for part in parts if bed else ():
        assert bed
        if not part.bought and not _turnings(part, bed):
            sizes = np.ptp(_boxes(part), axis=1)
            width, depth = np.ceil(sizes[(sizes / bed).max(axis=1).argmin()] + 2 * EDGE)
            found.append(
                f"The part {part.name} does not fit a bed of {bed[0]:g} x {bed[1]:g} mm at any angle, so it has a "
                f"plate of its own. It needs {width:g} x {depth:g} mm. Use a larger bed, or make the linkage smaller."
            )
    return found


def pack(bodies: Sequence[Body], bed: Bed | None) -> list[Plate]:
    """With no bed they go unturned on one plate, which is about square."""
    if not bodies:
        return []
    turnings = {body: _turnings(body.part, bed) for body in bodies}
    areas = {body: float(each[0][2].prod()) for body, each in turnings.items() if each}
    beyond = EDGE - SPACING  # each part brings its spacing, to its right and above it
    if bed:
        room = (EDGE, EDGE, bed[0] - beyond, bed[1] - beyond)
    else:
        widest = max(each[0][2][0] for each in turnings.values())
        room = (EDGE, EDGE, EDGE + max(widest, 1.25 * math.sqrt(sum(areas.values()))), math.inf)
    plates: dict[Plate, list[_Rectangle]] = {}
    for body in sorted(areas, key=lambda body: -areas[body]):
        plate = next((each for each, free in plates.items() if any(_spots(free, turnings[body]))), None)
        if plate is None:
            plates[plate := Plate(np.array(bed or (0.0, 0.0)))] = [room]
        (_, _, angle), taken, low = min(_spots(plates[plate], turnings[body]), key=lambda spot: spot[0])
        plate.places[body] = shift(*(taken[:2] - low)) @ turn("z", angle)
        plate.size = plate.size if bed else np.maximum(plate.size, np.ceil(np.add(taken[2:], beyond)))
        plates[plate] = _without(plates[plate], taken)
    alone = [pack([body], None)[0] for body in bodies if body not in areas]
    return [*plates, *(Plate(each.size, each.places, oversize=True) for each in alone)]


def _boxes(part: Part) -> Array:
    """(angles, 2, 2): the lowest and highest corner of its plan, turned by each of `_ANGLES`."""
    outline = mesh_of(part.shape).project().hull().to_polygons()[0]
    turned = turn("z", _ANGLES)[:, :2, :2] @ outline.T
    return np.stack([turned.min(axis=2), turned.max(axis=2)], axis=1)


def _turnings(part: Part, bed: Bed | None) -> list[tuple[float, Array, Array]]:
    """The angles worth trying, each with the lowest corner and the size, spacing included."""
    boxes = _boxes(part)
    sizes = np.ptp(boxes, axis=1) + SPACING
    chosen = [0]
    if bed:
        fitting = np.flatnonzero((sizes - SPACING + 2 * EDGE <= np.add(bed, 1e-9)).all(axis=1))
        if not len(fitting):
            return []
        # As it lies, unless turning it saves more than a twentieth.
        best = fitting[(sizes[fitting].prod(axis=1) * np.where(fitting % 90, 1, 0.95)).argmin()]
        chosen = [each for each in (best, (best + 90) % 180) if each in fitting]
    return [(float(_ANGLES[each]), boxes[each, 0], sizes[each]) for each in chosen]


def _spots(
    free: list[_Rectangle], turnings: list[tuple[float, Array, Array]]
) -> Iterator[tuple[tuple[float, float, float], _Rectangle, Array]]:
    """Where a part could go: the rank of the spot, which ends with the angle; what it takes; and the part's corner."""
    for left, bottom, right, top in free:
        for angle, low, (width, depth) in turnings:
            if left + width <= right + 1e-9 and bottom + depth <= top + 1e-9:
                yield (bottom + depth, left, angle), (left, bottom, left + width, bottom + depth), low


def _without(free: list[_Rectangle], taken: _Rectangle) -> list[_Rectangle]:
    left, bottom, right, top = taken
    pieces = []
    for x0, y0, x1, y1 in free:
        if left >= x1 or right <= x0 or bottom >= y1 or top <= y0:
            pieces.append((x0, y0, x1, y1))
        else:
            pieces += [(x0, y0, left, y1), (right, y0, x1, y1), (x0, y0, x1, bottom), (x0, top, x1, y1)]
    pieces = sorted({each for each in pieces if each[2] - each[0] > SPACING and each[3] - each[1] > SPACING})
    return [each for each in pieces if not any(other != each and _holds(other, each) for other in pieces)]


def _holds(outer: _Rectangle, inner: _Rectangle) -> bool:
    return outer[0] <= inner[0] and outer[1] <= inner[1] and outer[2] >= inner[2] and outer[3] >= inner[3]


def _cuts(body: Body, kerf: float) -> Iterator[Outline]:
    """The path of the beam's centre. Holes come first, while the part is still held by the sheet."""
    plate = body.part.profile
    assert plate
    for outline, outward in (*((hole, -1) for hole in plate.holes), (plate.outline, 1)):
        assert isinstance(outline, Rounded | Dee | Contour)
        yield outline.grown(outward * kerf / 2)


def _placed(place: Array, x: float, y: float) -> tuple[float, float]:
    return tuple((place[:2] @ (x, y, 0, 1)).tolist())


def write_dxf(path: Path, sheet: Plate, kerf: float) -> None:
    import ezdxf.filemanagement
    import ezdxf.units

    document = ezdxf.filemanagement.new("R2010", units=ezdxf.units.MM)
    space = document.modelspace()
    for body, place in sheet.places.items():
        if body.part.name not in document.layers:
            document.layers.add(body.part.name, color=1)
        style = {"layer": body.part.name}
        for cut in _cuts(body, kerf):
            if isinstance(cut, Rounded) and len(cut.corners) == 1:
                space.add_circle(_placed(place, *cut.corners[0]), float(cut.radius), dxfattribs=style)
            else:
                points = [(*_placed(place, x, y), bulge) for x, y, bulge in cut.vertices]
                space.add_lwpolyline(points, format="xyb", close=True, dxfattribs=style)
    document.set_modelspace_vport(1.1 * float(sheet.size.max()), (sheet.size / 2).tolist())
    document.saveas(path)


def write_svg(path: Path, sheet: Plate, kerf: float) -> None:
    width, height = sheet.size
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:g}mm" height="{height:g}mm" '
        f'viewBox="0 0 {width:g} {height:g}" fill="none" stroke="#FF0000" stroke-width="0.1">'
    ]
    from_top = np.array([[1, 0, 0, 0], [0, -1, 0, height]])
    for body, place in sheet.places.items():
        lines.append(f'<g id="{body.name}">')
        lines += [_svg_element(cut, from_top @ place) for cut in _cuts(body, kerf)]
        lines.append("</g>")
    path.write_text("\n".join([*lines, "</svg>\n"]), encoding="utf-8")


def _svg_element(outline: Outline, place: Array) -> str:
    """SVG's y runs down from the top, so a counter-clockwise arc has sweep flag 0."""

    def written(x: float, y: float) -> str:
        return "{:.6f} {:.6f}".format(*_placed(place, x, y))

    if isinstance(outline, Rounded) and len(outline.corners) == 1:
        x, y = _placed(place, *outline.corners[0])
        return f'<circle cx="{x:.6f}" cy="{y:.6f}" r="{outline.radius:.6f}"/>'
    steps = [f"M {written(*outline.vertices[0][:2])}"]
    for start, end, bulge in edges(outline):
        if not bulge:
            steps.append(f"L {written(*end)}")
            continue
        # In halves, as rounding moves the centre of a semicircle that is given by its ends.
        centre, sweep = arc_of(start, end, bulge)
        spoke = complex(*start) - centre
        for at in (centre + spoke * np.exp(0.5j * sweep), complex(*end)):
            steps.append(f"A {abs(spoke):.6f} {abs(spoke):.6f} 0 0 {int(bulge < 0)} {written(at.real, at.imag)}")
    return f'<path d="{" ".join(steps)} Z"/>'
