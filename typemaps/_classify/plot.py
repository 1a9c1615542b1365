"""One figure of a linkage, with its skeleton beside graphs of its motion; and the files of `classify --plot`."""

import csv
import io
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from typemaps._draw.figures import add_key, figure_style, headed_figure, save_figure, typeset
from typemaps._draw.lettering import number, wrapped
from typemaps._draw.look import TEXT_WIDTH, Look, Symbols
from typemaps._draw.notation import Notation, look_of
from typemaps._draw.notebook import html_image
from typemaps._draw.sketch import Sketch
from typemaps._io.folders import PathLike, staging
from typemaps._io.units import unit_named
from typemaps._linkage.chain import Pose
from typemaps._linkage.designs.design import Design, driven_run, is_own, runs, telling_pose
from typemaps._linkage.designs.drive import Drive, drive_of
from typemaps._linkage.designs.sources import keyword_design, reader_for, takes_loads

from .graphs import BRANCHES, Graphs
from .report import pose_columns

# In ems: the least that a sketch or a graph needs with its labels, their heights, and the labels under a stack.
_LEAST_WIDTH, _SKETCH_HEIGHT, _GRAPH_HEIGHT, _UNDER_GRAPHS = 24, 30, 9, 3


@takes_loads
def plot(
    family: Any = None,
    /,
    *,
    design: Any = None,
    rank: int | None = None,
    angle: float | None = None,
    branch: int | None = None,
    smooth: bool = False,
    coupler_point: Sequence[float] | None = None,
    working_range: Sequence[float] | None = None,
    units: str | None = None,
    symbols: Symbols = None,
    width: float | str | None = None,
    font_size: float | None = None,
    title: str | None = None,
    **parameters: Any,
) -> Figure:
    """A matplotlib figure of one linkage, with its output and its transmission against the input angle.

    The linkage is given as for `typemaps.linkage`, and drawn at its start if it has one. `smooth` is as for
    `Linkage.pose`. Speeds and loads add their graphs. `symbols`, `width`, `font_size` and `title` are as
    for `typemaps.chart`. Save the figure with its `savefig`.
    """
    start = {"angle": angle, "branch": branch, "smooth": smooth, "working_range": working_range}
    found = keyword_design(
        family, parameters, coupler_point, design=design, rank=rank, reader=reader_for(units), **start
    )
    return figure_of(found, drive_of(found), look_of(found.family, symbols, width, font_size, title))


def figure_of(design: Design, drive: Drive | None, look: Look) -> Figure:
    """The sketch and the stacks of graphs stand two abreast, or in a narrow figure one under another."""
    notation = Notation(design.family, look.symbols, design.length_unit)
    graphs = Graphs(design, telling_pose(design), runs(design), drive, notation)
    size, width = look.size, look.across(TEXT_WIDTH)
    abreast = 2 if width >= 2 * _LEAST_WIDTH * size else 1
    stacks = graphs.stacks(abreast)
    sketched = bool(design.family.structure.bars)  # a user's family may have no joints
    abreast = min(abreast, sketched + len(stacks))
    needs = [min(0.8 * width / abreast, _SKETCH_HEIGHT * size)] * sketched
    needs += [(_GRAPH_HEIGHT * len(stack) + _UNDER_GRAPHS) * size for stack in stacks]
    heights = [max(needs[first : first + abreast]) for first in range(0, len(needs), abreast)]
    with figure_style(look):
        figure = headed_figure(look, width, sum(heights), _title(design), _caption(design, drive, notation))
        grid = figure.add_gridspec(len(heights), abreast, height_ratios=heights)
        if sketched:
            sketch = Sketch.facing(figure.add_subfigure(grid[0]).add_subplot(label="linkage"), design, graphs.pose)
            sketch.axes.set_title(wrapped(_draw_linkage(sketch, graphs), size, width / abreast - 5 * size))
        for index, stack in enumerate(stacks, sketched):
            panels = figure.add_subfigure(grid[index]).subplots(len(stack), sharex=True, squeeze=False)[:, 0]
            room = (heights[index // abreast] - _UNDER_GRAPHS * size) / len(stack) - size / 4
            for axes, (name, draw) in zip(panels, stack.items(), strict=True):
                axes.set_label(name)
                draw(axes)
                graphs.finish(axes, width / abreast / size)
                axes.set_ylabel(wrapped(axes.get_ylabel(), size, room))
            panels[-1].set_xlabel(graphs.input_label)
            panels[0].figure.align_ylabels(panels)
        add_key(figure, _key(figure, notation), size)
        typeset(figure)
    return figure


def figure_as_html(design: Design, look: Look | None, description: str) -> str:
    buffer = io.BytesIO()
    with figure_style():
        figure_of(design, None, look or Look()).savefig(buffer, format="png", dpi=110, facecolor="white")
    return html_image(buffer.getvalue(), description)


def _title(design: Design) -> str:
    chain = design.chain
    return f"{design.family.title}: type {chain.type}{', on a boundary' * chain.boundary}"


def _caption(design: Design, drive: Drive | None, notation: Notation) -> str:
    unit = unit_named(design.length_unit or "")
    parts = [notation.fixed(design.chain.parameters, 6), unit and f"lengths in {unit.spoken}"]
    parts.append(str(drive) if drive and not drive.loads.act else None)  # loads that act are among the first
    return "; ".join(str(part) for part in parts if part)


def _key(figure: Figure, notation: Notation) -> list[Artist]:
    lines = {str(line.get_label()): line for axes in figure.axes for line in axes.get_legend_handles_labels()[0]}
    key: list[Artist] = []
    for label, line in lines.items():
        key.append(sample := Line2D([], []))
        sample.update_from(line)
        sample.set(label=notation.meaning(label), alpha=1)
    return key


def _draw_linkage(sketch: Sketch, graphs: Graphs) -> str:
    """The other way of closing the chain is shown too, unless the design names its own. Returns what is shown."""
    design, pose, shows_other = graphs.design, graphs.pose, graphs.design.branch is None
    sketch.fixed_axes(pose)
    for curve in (each for each in graphs.curves if shows_other or is_own(design, each)):
        points = sketch.skeleton.points(curve)
        for name in (name for name, kind in sketch.skeleton.marks.items() if kind in ("pin", "slider")):
            sketch.line(points[name], color="#C8C8C8", linewidth=0.8, zorder=1)
        for name in sketch.skeleton.traced:
            sketch.line(points[name], **(BRANCHES[1] if design.placement else graphs.style(curve)))
    if len(design.chain.branches) == 1:
        return _draw_as_drawn(sketch, pose)
    other = design.pose(pose.input, -int(pose.branch))
    shows_other &= sketch.extent(other) < 4 * sketch.extent(pose)
    if shows_other:
        sketch.bars(other, ghost=True)
    sketch.bars(pose)
    sketch.joints(pose)
    sketch.name_axes()
    sketch.name_links(pose, graphs.notation.symbols)
    symbol = graphs.notation.symbols.get("input_angle")
    angle = f"{f'{symbol} =' if symbol else 'input'} {number(round(float(pose.input), 2))}°"
    return f"At {angle}, branch {number(float(pose.branch))}" + "; the other is faint" * shows_other


def _draw_as_drawn(sketch: Sketch, pose: Pose) -> str:
    sketch.bars(pose)
    sketch.joints(pose)
    sketch.name_axes()
    sketch.name_points(pose)
    return f"At input {number(float(pose.input), 5)}{sketch.design.family.input.suffix()}"


def save_plot(
    design: Design,
    drive: Drive | None,
    document: Mapping[str, Any],
    folder: PathLike,
    formats: Sequence[str],
    look: Look,
) -> dict[str, Any]:
    """Returns the document with "written" added."""
    figure = figure_of(design, drive, look) if set(formats) - {"csv"} else None
    with staging(folder, "linkage.json") as stage:
        for suffix in formats:
            if suffix == "csv" or figure is None:
                _write_curves(design, drive, stage.path("linkage.csv"))
            else:
                save_figure(figure, stage.path(f"linkage.{suffix}"))
        return stage.finish(document)


def _write_curves(design: Design, drive: Drive | None, path: Path) -> None:
    """A design that is placed or driven has the one run from its start. A cell at a dead centre is left empty."""
    lines = []
    for run in [driven_run(design)] if design.has_one_run or drive else runs(design):
        pose = drive.pose(run) if drive else run
        columns = {"branch": pose.branch, **pose_columns(design.chain, pose)}
        if "coupler_point" in pose.joints:
            in_space = not design.family.planar or pose.joints["coupler_point"][:, 2].any()
            names = ("coupler_x", "coupler_y", "coupler_z")[: 2 + in_space]
            columns |= dict(zip(names, pose.joints["coupler_point"].T, strict=False))
        if pose.angles is not None:
            columns |= {
                f"{name}_{axis}": at
                for name, point in pose.joints.items()
                for axis, at in zip("xy", point.T, strict=False)
            }
            columns |= {f"angle of {link}": at for link, at in pose.angles.items()}
            columns |= {f"transmission_angle at {name}": at for name, at in (pose.transmission_angles or {}).items()}
        columns |= {f"force at {name}": at for name, at in (pose.joint_forces or {}).items()}
        blanks = drive or pose.angles is not None
        lines += [
            ["" if blanks and np.isnan(cell) else f"{cell:.12g}" for cell in row]
            for row in np.column_stack(list(columns.values()))
        ]
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([list(columns), *lines])
