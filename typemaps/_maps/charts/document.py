"""A chart as the JSON of chart.json, which holds all that is needed to draw it."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from typemaps._draw.lettering import plain
from typemaps._draw.palette import region_fill
from typemaps._geometry.arrays import Array
from typemaps._geometry.outlines import rings_of
from typemaps._io.folders import FORMAT
from typemaps._maps.zones.own_regions import definitions

from .labels import Label
from .layout import Page

_DIGITS = 12  # of a chart's width: finer than any tolerance, and coarser than the noise of arithmetic


def document_of(page: Page, labels: Sequence[Label]) -> dict[str, Any]:
    """The document of chart.json.

    A point [u, v] is the linkage `origin` + u·`u_axis` + v·`v_axis`. Rings are closed. Each outer one runs
    counter-clockwise, followed by its holes, clockwise.

    Keys:
        origin, u_axis, v_axis: Parameter → number
        axes, frame: `name`, `min` and `max` of u and of v; and the ring round the section
        fixed, length_unit, loads: The other parameters; and as in a design
        plane: `coefficients` and `constant` of an oblique plane, or null
        title, caption, types, tolerance: As asked. The caption gives the fixed values, and the last is `--accuracy`.
        regions: Name → `area`, `rings`, the colour `fill`, and `where` if it is your own. An empty one has no rings.
        contours: `measure`, `level`, `lines`
        guides: `parameter`, `value`, `lines`, for the third parameter of an oblique plane
        feasible: `where`, `area`, `rings`; or null
        best_transmission: `area`, `rings`, and the `lines` that are drawn; or null
        marks: `label`, `at`, `parameters`, `type`, `measures`
        labels: `kind` ("region", "contour", "guide", "mark"), what it is `of`, `text`, its centre `at`, `angle` on the
            page, `size` in points, and the end of any `leader`
        plot_size: Width and height, in points, that the labels suit
    """
    section = page.section
    cut, family = section.cut, section.cut.selection.family
    decimals = [_DIGITS - math.ceil(math.log10(span)) for span in cut.spans]

    def points(array: Array) -> list[Any]:
        return (np.stack([np.round(array[..., i], decimals[i]) for i in (0, 1)], axis=-1) + 0.0).tolist()

    def zone(shape: shapely.Geometry) -> dict[str, Any]:
        return {"area": float(f"{shape.area:.{_DIGITS}g}"), "rings": [points(ring) for ring in rings_of(shape)]}

    def lines(found: Sequence[Array]) -> list[Any]:
        return [points(line) for line in found]

    own = {name: {"where": texts} for name, texts in definitions(section.request.partition).items()}
    where = [requirement.text for requirement in section.request.requirements]
    return {
        "format": FORMAT,
        "family": family.name,
        "title": page.title,
        "caption": plain(page.caption()),
        "origin": dict(cut.space.origin),
        "u_axis": dict(cut.space.steps[0]),
        "v_axis": dict(cut.space.steps[1]),
        "axes": [
            {"name": name, "min": low, "max": high}
            for name, (low, high) in zip(cut.names, cut.limits.T.tolist(), strict=True)
        ],
        "length_unit": cut.selection.reader.unit_name,
        **family.stored_loads(),
        "fixed": dict(cut.selection.fixed),
        "plane": {"coefficients": dict(cut.plane[0]), "constant": cut.plane[1]} if cut.plane else None,
        "types": list(section.request.types),
        "frame": points(np.concatenate([cut.frame, cut.frame[:1]])),
        "tolerance": section.request.tolerance,
        "regions": {
            str(name): {**zone(shape), "fill": region_fill(name), **own.get(name, {})}
            for name, shape in section.regions.items()
        },
        "contours": [
            {"measure": curve.name, "level": curve.level, "lines": lines(curve.lines)} for curve in section.contours
        ],
        "guides": [
            {"parameter": curve.name, "value": curve.level, "lines": lines(curve.lines)} for curve in section.guides
        ],
        "feasible": None if section.feasible is None else {"where": where, **zone(section.feasible)},
        "best_transmission": (
            None if section.best is None else {**zone(section.best), "lines": lines(section.best_lines)}
        ),
        "marks": [
            {
                "label": mark.label,
                "at": points(np.array(mark.at)),
                "parameters": mark.linkage.parameters,
                "type": mark.linkage.type,
                "measures": mark.linkage.measures,
            }
            for mark in section.marks
        ],
        "plot_size": page.size.tolist(),
        "labels": [
            {
                "kind": label.kind,
                "of": label.of,
                "text": plain(label.text),
                "at": points(page.to_chart(label.at)),
                "angle": round(label.angle, 2) + 0.0,
                "size": label.size,
                "leader": None if label.leader is None else points(page.to_chart(label.leader)),
            }
            for label in labels
        ],
    }
