"""Parts laid out apart: on a sheet as DXF and SVG, and on a printer's bed."""

import math
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from ..._geometry.csg.meshes import bounds_of
from ..._geometry.csg.shapes import Dee, Outline, Prism, Rounded, arc_of, edges
from ..._geometry.regions import Array
from ..model import Body

SPACING = 5.0  # mm between parts, and from the edge


def lay_out(bodies: Sequence[Body]) -> tuple[list[Array], Array]:
    """A shift in plan for each body's part, in rows with the deepest first, and the size of the whole."""
    boxes = [bounds_of(body.part.shape)[:, :2] for body in bodies]
    sizes = np.array([box[1] - box[0] + SPACING for box in boxes])
    width = max(sizes[:, 0].max(), 1.25 * math.sqrt(sizes.prod(axis=1).sum()))
    rows: list[list[float]] = []  # the bottom of each, and how far it is filled
    shifts, top = [np.zeros(2)] * len(bodies), 0.0
    for i in np.argsort(-sizes[:, 1], kind="stable"):
        row = next((row for row in rows if row[1] + sizes[i, 0] <= width), None)
        if row is None:
            rows.append(row := [top, 0.0])
            top += sizes[i, 1]
        shifts[i] = np.array([row[1], row[0]]) + SPACING - boxes[i][0]
        row[1] += sizes[i, 0]
    return shifts, np.ceil(np.array([max(row[1] for row in rows), top]) + SPACING)


def _cuts(body: Body, kerf: float) -> Iterator[Outline]:
    """The path of the beam's centre. Holes come first, while the part is still held by the sheet."""
    plate = body.part.shape
    assert isinstance(plate, Prism)
    for outline, outward in (*((hole, -1) for hole in plate.holes), (plate.outline, 1)):
        assert isinstance(outline, Rounded | Dee)
        yield outline.grown(outward * kerf / 2)


def write_dxf(path: Path, bodies: Sequence[Body], kerf: float) -> None:
    import ezdxf.filemanagement
    import ezdxf.units

    document = ezdxf.filemanagement.new("R2010", units=ezdxf.units.MM)
    space, (shifts, size) = document.modelspace(), lay_out(bodies)
    for body, (dx, dy) in zip(bodies, shifts, strict=True):
        if body.part.name not in document.layers:
            document.layers.add(body.part.name, color=1)
        style = {"layer": body.part.name}
        for cut in _cuts(body, kerf):
            if isinstance(cut, Rounded) and len(cut.corners) == 1:
                space.add_circle(np.add(cut.corners[0], (dx, dy)).tolist(), cut.radius, dxfattribs=style)
            else:
                points = [(x + dx, y + dy, bulge) for x, y, bulge in cut.vertices]
                space.add_lwpolyline(points, format="xyb", close=True, dxfattribs=style)
    document.set_modelspace_vport(1.1 * float(size.max()), (size / 2).tolist())
    document.saveas(path)


def write_svg(path: Path, bodies: Sequence[Body], kerf: float) -> None:
    shifts, (width, height) = lay_out(bodies)
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:g}mm" height="{height:g}mm" '
        f'viewBox="0 0 {width:g} {height:g}" fill="none" stroke="#FF0000" stroke-width="0.1">'
    ]
    for body, (dx, dy) in zip(bodies, shifts, strict=True):
        lines.append(f'<g id="{body.name}">')
        lines += [_svg_element(cut, dx, height - dy) for cut in _cuts(body, kerf)]
        lines.append("</g>")
    path.write_text("\n".join([*lines, "</svg>\n"]), encoding="utf-8")


def _svg_element(outline: Outline, x0: float, y0: float) -> str:
    """SVG's y runs down from the top, so a counter-clockwise arc has sweep flag 0."""
    if isinstance(outline, Rounded) and len(outline.corners) == 1:
        x, y = outline.corners[0]
        return f'<circle cx="{x0 + x:.6f}" cy="{y0 - y:.6f}" r="{outline.radius:.6f}"/>'
    x, y, _ = outline.vertices[0]
    steps = [f"M {x0 + x:.6f} {y0 - y:.6f}"]
    for start, end, bulge in edges(outline):
        if not bulge:
            steps.append(f"L {x0 + end[0]:.6f} {y0 - end[1]:.6f}")
            continue
        # In halves, as rounding moves the centre of a semicircle that is given by its ends.
        centre, sweep = arc_of(start, end, bulge)
        spoke = complex(*start) - centre
        for at in (centre + spoke * np.exp(0.5j * sweep), complex(*end)):
            steps.append(
                f"A {abs(spoke):.6f} {abs(spoke):.6f} 0 0 {int(bulge < 0)} {x0 + at.real:.6f} {y0 - at.imag:.6f}"
            )
    return f'<path d="{" ".join(steps)} Z"/>'
