"""The defect map as a chart: its outlines, its record and its picture."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from typemaps._draw.figures import add_key, headed_figure
from typemaps._draw.look import MM, Look
from typemaps._draw.notation import Notation
from typemaps._draw.palette import region_fill
from typemaps._draw.regions import fill_region, mark_ranks
from typemaps._geometry.arrays import Array
from typemaps._geometry.outlines import rings_of, trace_borders, trace_regions
from typemaps._geometry.regions import EVERYWHERE, Field, Region
from typemaps._linkage.family import SPOKEN_NAMES

from .defect_map import DefectMap
from .task import Task

_WIDTH = 140 * MM
_HALF_WIDTH, _TOLERANCE = 50.0, 0.1  # in the tracer's units
_SAME_SIGN: dict[str, Any] = {"facecolor": "#CC79A7", "edgecolor": "#7A3F60", "linewidth": 0.4}
_SOUND: dict[str, Any] = {"facecolor": "#CDE8DC", "edgecolor": "#1B6B50", "linewidth": 0.4}
_H_LOOK: dict[str, Any] = {"facecolor": "none", "edgecolor": "#222222", "linewidth": 0.8, "linestyle": (0, (4, 2))}
_CURVE_LOOKS: dict[str, dict[str, Any]] = {
    "whole": {"color": "#555555", "linewidth": 0.7},
    "sound": {"color": "#332288", "linewidth": 2.2, "solid_capstyle": "butt"},
}


@dataclass(frozen=True)
class DefectChart:
    """Coordinates are (A1, A2)."""

    task: Task
    extent: float
    s4: float | None
    point_count: int
    regions: dict[str, shapely.MultiPolygon]
    types: dict[str, shapely.MultiPolygon]
    curves: dict[str, list[Array]]

    def to_dict(self) -> dict[str, Any]:
        def outlines(shapes: dict[str, shapely.MultiPolygon]) -> dict[str, Any]:
            return {
                name: {"area": shape.area, "rings": [ring.round(6).tolist() for ring in rings_of(shape)]}
                for name, shape in shapes.items()
            }

        lines = {name: [line.round(6).tolist() for line in found] for name, found in self.curves.items()}
        record = {"S4": self.s4, "regions": outlines(self.regions), "types": outlines(self.types), "curve": lines}
        return {"extent": self.extent, "points": self.point_count} | {
            name: part for name, part in record.items() if part not in (None, {})
        }


def trace_chart(task: Task, extent: float, s4: float | None, show_types: bool) -> DefectChart:
    scale, box = _HALF_WIDTH / extent, np.array([[-_HALF_WIDTH] * 2, [_HALF_WIDTH] * 2])
    source = DefectMap(task, scale, s4 or 0.0)
    types = source.sound_types() if show_types else {}
    traced = trace_regions(source.regions | types, box, _TOLERANCE)
    shapes = {name: shapely.transform(shape, lambda points: points / scale) for name, shape in traced.items()}
    curves = {}
    if source.curve is not None:
        whole = trace_borders([(source.curve, EVERYWHERE)], box, _TOLERANCE)
        sound = [part for line in whole for part in _parts_inside(line, source.curve, source.regions["sound"])]
        curves = {"whole": [line / scale for line in whole], "sound": [line / scale for line in sound]}
    regions = {name: shapes[name] for name in source.regions}
    return DefectChart(task, extent, s4, len(source.points), regions, {name: shapes[name] for name in types}, curves)


def _parts_inside(line: Array, curve: Field, region: Region) -> list[Array]:
    """The curve may run along a sliver thinner than the tolerance, so each vertex is moved onto it and then tested."""
    vertices = shapely.get_coordinates(shapely.segmentize(shapely.LineString(line), 2 * _TOLERANCE))
    exact = vertices
    for _ in range(3):
        value = curve(exact)
        slope = np.column_stack([(curve(exact + nudge) - value) / 1e-6 for nudge in 1e-6 * np.eye(2)])
        step = np.nan_to_num(slope * (value / (slope**2).sum(axis=1))[:, None])
        exact = exact - np.clip(step, -_TOLERANCE, _TOLERANCE)
    inside = region.contains(exact)
    runs = np.split(np.arange(len(exact)), 1 + np.flatnonzero(np.diff(inside)))
    parts = [shapely.LineString(exact[run]) for run in runs if len(run) > 1 and inside[run[0]]]
    return [shapely.get_coordinates(part.simplify(_TOLERANCE / 5)) for part in parts]


def draw_chart(chart: DefectChart, marks: dict[int, tuple[float, float, bool]], look: Look) -> Figure:
    """`marks` has, by rank, each design's A1 and A2 and whether it is sound."""
    width, title = look.across(_WIDTH), f"{chart.task.family.title}: defects through {chart.point_count} points"
    notation = Notation(chart.task.family, look.symbols)
    caption = "" if chart.s4 is None else notation.settings({"skew": chart.task.fixed["skew"], "S4": chart.s4}, 4)
    figure = headed_figure(look, width, width - look.size, title, caption)
    axes = figure.add_subplot(aspect="equal", xlabel="A1", ylabel="A2")
    axes.set(xlim=(-chart.extent, chart.extent), ylim=(-chart.extent, chart.extent))
    key: list[Any] = [Patch(facecolor="white", edgecolor="#999999", linewidth=0.4, label="branch defect")]
    key += fill_region(axes, chart.regions["same-sign"], label="one branch, but locks or winds", **_SAME_SIGN)
    if not chart.types:
        key += fill_region(axes, chart.regions["sound"], label="drives through the whole range", **_SOUND)
    for name, shape in chart.types.items():
        style = _SOUND | {"facecolor": region_fill(name), "edgecolor": "#444444"}
        key += fill_region(axes, shape, label=f"drives: {name}, {SPOKEN_NAMES[name][0]}", **style)
    key += fill_region(axes, chart.regions["h-test"], label="H < 0 (Gupta and Tinubu)", **_H_LOOK)

    base = chart.task.method.fewest
    shape_name = "cubic" if chart.s4 is None else "conic"
    labels = {"whole": f"{base + 1}-point {shape_name}", "sound": f"sound part of the {shape_name}"}
    for name, lines in chart.curves.items():
        for line in lines:
            axes.plot(*line.T, **_CURVE_LOOKS[name])
        key.append(Line2D([], [], label=labels[name], **_CURVE_LOOKS[name]))
    key += mark_ranks(axes, marks, width / look.size - 5)

    axes.grid(color="#000000", alpha=0.08, linewidth=0.5)
    add_key(figure, key, look.size)
    return figure
