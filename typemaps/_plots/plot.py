"""One figure of a linkage: its skeleton, beside graphs of its motion."""

import textwrap
from collections.abc import Sequence
from typing import Any

from matplotlib.figure import Figure

from .._analysis.design import Design
from .._analysis.drive import Drive, drive_of
from .._analysis.sources import keyword_design, reader_for
from .._graphics.figures import figure_style, new_figure
from .._text import format_assignments
from .curves import is_own, runs, telling_pose
from .graphs import BRANCHES, Graphs
from .sketch import Sketch, skeleton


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
    rpm: float | None = None,
    load: float | None = None,
    **parameters: Any,
) -> Figure:
    """A matplotlib figure of one linkage, with its output and its transmission against the input angle.

    The linkage is given as for `typemaps.linkage`, and drawn at its start if it has one. `smooth` is as for
    `Linkage.pose`. `rpm` and `load` add graphs of speeds and loads. Save the figure with its `savefig`.
    """
    start = {"angle": angle, "branch": branch, "smooth": smooth, "working_range": working_range}
    found = keyword_design(
        family, parameters, coupler_point, design=design, rank=rank, reader=reader_for(units), **start
    )
    return figure_of(found, drive_of(found, rpm, load))


def figure_of(design: Design, drive: Drive | None) -> Figure:
    curves = runs(design)
    graphs = Graphs(design, telling_pose(design), curves, drive)
    columns = graphs.columns()
    with figure_style():
        height = max(2.0 + 1.6 * len(columns[0]), 0.8 + 1.4 * len(columns[-1]))
        figure = new_figure(6.5 + 3.5 * len(columns), height, layout="constrained")
        figure.suptitle(textwrap.fill(_title(design, drive), 125), fontsize=10)
        left, *right = figure.subfigures(1, 1 + len(columns), squeeze=False, width_ratios=[1.1, *[1] * len(columns)])[0]
        _draw_linkage(Sketch.facing(left.add_subplot(label="linkage"), design, graphs.pose), graphs)
        for part, column in zip(right, columns, strict=True):
            panels = part.subplots(len(column), sharex=True, squeeze=False)[:, 0]
            for axes, (name, draw) in zip(panels, column.items(), strict=True):
                axes.set_label(name)
                draw(axes)
                graphs.finish(axes)
            panels[-1].set_xlabel(graphs.input_label)
    return figure


def _title(design: Design, drive: Drive | None) -> str:
    chain = design.chain
    rounded = {name: float(f"{value:.6g}") for name, value in chain.parameters.items()}
    words = " ".join(format_assignments(design.family.with_units(rounded, design.length_unit)))
    driven = f", {drive}" if drive else ""
    return f"{design.family.name}, type {chain.type}{', on a boundary' * chain.boundary}: {words}{driven}"


def _draw_linkage(sketch: Sketch, graphs: Graphs) -> None:
    """The other way of closing the chain is shown too, unless the design names its own."""
    design, pose, shows_other = graphs.design, graphs.pose, graphs.design.branch is None
    sketch.fixed_axes(pose)
    for curve in (each for each in graphs.curves if shows_other or is_own(design, each)):
        joints = skeleton(design, curve)
        for name in (name for name in joints if name.endswith("_pin")):
            sketch.line(joints[name], color="#C8C8C8", linewidth=0.8, zorder=1)
        if "coupler_point" in joints:
            sketch.line(joints["coupler_point"], **(BRANCHES[1] if design.placement else graphs.style(curve)))
    other = design.pose(pose.input, -int(pose.branch))
    shows_other &= sketch.extent(other) < 4 * sketch.extent(pose)
    if shows_other:
        sketch.bars(other, ghost=True)
    sketch.bars(pose)
    sketch.joints(pose)
    sketch.name_axes()
    where = f"At input {round(float(pose.input), 2) + 0.0:g}° on branch {pose.branch}"
    sketch.axes.set_title(where + "; the other branch is faint" * shows_other, fontsize=9)
    sketch.axes.figure.legend(loc="outside lower center", ncols=4, frameon=False)
