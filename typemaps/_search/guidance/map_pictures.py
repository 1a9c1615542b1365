"""The maps of poses as charts of regions, each of a type or a defect."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from typemaps._draw.figures import add_key, headed_figure
from typemaps._draw.lettering import round_values, wrapped
from typemaps._draw.look import TEXT_WIDTH, Look
from typemaps._draw.palette import REGION_COLOURS
from typemaps._draw.regions import fill_region, mark_ranks, region_of_cells
from typemaps._geometry.arrays import Array
from typemaps._geometry.mesh_files import rgb

from .dyads import DyadTask
from .pictures import draw_linkage, draw_targets, sketch_of
from .pose_maps import COLLISION, DEFECT_LABELS, NONE, UNMET, PairMap, PlaneMap, Series, burmester_lines, legend_of
from .poses import dyads_in, sides_of
from .trial import Trial

_GREYS = dict(zip((*DEFECT_LABELS, NONE), (1.0, 0.87, 0.72, 0.45), strict=True))
_LEAST_PANEL = 24  # ems
_STRONG, _PALE = 0.7, 0.2  # shares of a type's colour
_PINS: dict[str, Any] = {"color": "#777777", "linewidth": 0.7, "linestyle": "--"}
_COLLIDING = (0.6, 0.5, 0.42)
_NO_PARTNER = (0.85, 0.85, 0.85)


def _style(label: str) -> dict[str, Any]:
    """Of the region with that label of the legend."""
    if label == COLLISION:
        colour, meaning = _COLLIDING, "the body collides"
    elif label in _GREYS:
        colour, meaning = (_GREYS[label],) * 3, "no linkage" if label == NONE else f"{label} defect"
    else:
        name = label.removesuffix(UNMET)
        share, verdict = (_STRONG, "sound") if name == label else (_PALE, "fails a requirement")
        colour, meaning = tuple(1 - share * (1 - np.array(rgb(REGION_COLOURS[name])))), f"{name}, {verdict}"
    return {"facecolor": colour, "label": meaning, "edgecolor": "#777777", "linewidth": 0.3, "zorder": 0}


def _draw_regions(axes: Axes, found: PlaneMap | PairMap, low: complex, high: complex) -> list[Any]:
    """Between those corners. Returns their entries for a key."""
    axes.set(xlim=(low.real, high.real), ylim=(low.imag, high.imag))
    legend, key = legend_of(found.goal), []
    for at in np.unique(found.labels):
        key += fill_region(axes, region_of_cells(found.labels == at, low, high), **_style(legend[at]))
    return key


def draw_pose_map(found: PlaneMap | PairMap, designs: list[Trial], look: Look) -> Figure:
    """Pairs of dyads have a second panel, beside the first or in a narrow figure under it."""
    if isinstance(found, PlaneMap):
        moved, held = ("input", "output")[:: 1 if found.joint == "input_pivot" else -1]
        panels, title = 1, f"Where the {moved} pivot may stand, with the {held} of design 1"
    else:
        panels, title = 2, f"All linkages through the {len(found.goal)} poses"
    width = look.across(TEXT_WIDTH * (1 if panels > 1 else 0.8))
    columns = panels if width >= 2 * _LEAST_PANEL * look.size else 1
    side, rows = width / columns, panels // columns
    figure = headed_figure(look, width, rows * side, title)
    plane = figure.add_subplot(rows, columns, 1, aspect="equal")
    key = draw_targets(plane, found.goal)
    sketch = sketch_of(plane, designs[0])
    draw_linkage(sketch, sketch.design.turned(0.0))
    low, high = found.window.low, found.window.high
    if isinstance(found, PlaneMap):
        key = _draw_regions(plane, found, low, high) + key
    else:
        key += _draw_dyads(plane, found, stations := int(side / look.size / 4.5))
        pairs = figure.add_subplot(rows, columns, 2, title="Every pair of dyads", box_aspect=1)
        if found.labels.size:
            key = _draw_pairs(pairs, found, stations) + key
            key += mark_ranks(pairs, _places(found, designs), side / look.size - 5)
    plane.set(xlim=(low.real, high.real), ylim=(low.imag, high.imag))
    for axes in figure.axes:
        axes.set_title(wrapped(axes.get_title(), look.size, side - 5 * look.size), pad=look.size)  # clear of marks
    add_key(figure, key, look.size)
    return figure


def _stations(series: Series, most: int) -> tuple[Array, list[str]]:
    """Positions in the series that get a label in both panels: distances along the curve, or letters."""
    if series.step is None:
        return np.arange(len(series.dyads)), list("ABCDEFGHIJKL"[: len(series.dyads)])
    marks = round_values(0, max(len(series.dyads), 1) * series.step, most, False)
    return np.array(marks) / series.step - 0.5, [f"{each:g}" for each in marks]


def _draw_dyads(axes: Axes, found: PairMap, stations: int) -> list[Any]:
    goal, series = found.goal, found.inputs
    pivots, pins = goal.from_local(series.dyads.anchors), goal.from_local(series.dyads.pins)
    places, texts = _stations(series, stations)
    for at, text in zip(
        pivots[np.clip(np.rint(places).astype(int), 0, len(pivots) - 1)] if len(pivots) else (), texts, strict=False
    ):
        axes.plot(at.real, at.imag, marker="." if series.step else "^", color="black", zorder=4)
        axes.annotate(text, (at.real, at.imag), (5, -9), textcoords="offset points", zorder=7)
    if series.step is None:
        axes.plot([pivots.real, pins.real], [pivots.imag, pins.imag], marker="o", markevery=[1], markersize=3, **_PINS)
        axes.set_title("The dyads in the first pose, with design 1")
        return [Line2D([], [], label="dyad", **_PINS)]

    # A pivot has the colour of the commonest sound type that it drives.
    kinds = sum(label.endswith(UNMET) for label in legend_of(goal))
    counts = (found.labels[..., None] == np.arange(kinds)).sum(axis=0)
    fills = np.array([_style(label)["facecolor"] for label in legend_of(goal)])
    colours = np.where(counts.any(axis=1)[:, None], fills[counts.argmax(axis=1)], _NO_PARTNER)
    joined = np.setdiff1d(np.arange(1, len(pivots)), series.breaks)
    segments = np.array([pivots[joined - 1], pivots[joined]]).T.copy().view(float).reshape(-1, 2, 2)
    axes.add_collection(LineCollection(list(segments), colors="#444444", linewidth=3.4, capstyle="round"))
    axes.add_collection(LineCollection(list(segments), colors=colours[joined], linewidth=2.4, capstyle="round"))
    lines = burmester_lines(goal, found.window, of_pins=True)
    pins = goal.from_local(np.concatenate([[np.nan], *(np.append(line, np.nan) for line in lines)]))
    axes.set_title("Burmester's curves, with design 1")
    pivot_line = Line2D([], [], color=_NO_PARTNER, linewidth=2.2, label="pivots, in the colour of what they drive")
    return [pivot_line, *axes.plot(pins.real, pins.imag, label="pins in the first pose", **_PINS)]


def _draw_pairs(axes: Axes, found: PairMap, stations: int) -> list[Any]:
    """Each dyad is at its position in the series. Returns the entries for a key."""
    rows, columns = found.labels.shape
    both, sides = (found.inputs, found.outputs), sides_of(found.goal)
    for axis, rule, series, side in zip(
        (axes.xaxis, axes.yaxis), (axes.axvline, axes.axhline), both, sides, strict=True
    ):
        places, texts = _stations(series, stations)
        axis.set_ticks(places, ["slider"] * len(texts) if side.slides else texts)
        axis.set_label_text(f"{side.name} pivot, along the curve" if series.step else side.name)
        for start in series.breaks[1:] if series.step else range(1, len(series.dyads)):
            rule(start - 0.5, color="#555555", linewidth=0.5)
    return _draw_regions(axes, found, -0.5 - 0.5j, complex(columns - 0.5, rows - 0.5))


def _places(found: PairMap, designs: list[Trial]) -> dict[int, tuple[float, float, bool]]:
    """By rank, among the pairs: as `mark_ranks` takes them."""
    inputs, outputs = sides_of(found.goal)
    return {
        rank: (_position(found.inputs, inputs, one), _position(found.outputs, outputs, one), bool(one.sound[0]))
        for rank, one in enumerate(designs[:12], 1)
    }


def _position(series: Series, side: DyadTask, one: Trial) -> float:
    """Of a design's dyad, or NaN if it is outside the window."""
    own = dyads_in(side, one)
    gaps = np.abs(series.dyads.pins - own.pins if side.slides else series.dyads.anchors - own.anchors)
    return int(gaps.argmin()) if gaps.min() <= (series.step or 0) / side.goal.size + 1e-4 else np.nan
