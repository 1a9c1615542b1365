"""The best designs of a linkage file, each at its start and with the motion that it makes."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from typemaps._draw.figures import add_key, headed_figure
from typemaps._draw.lettering import wrapped
from typemaps._draw.look import TEXT_WIDTH, Look
from typemaps._draw.palette import LEVEL_COLOURS
from typemaps._draw.sketch import Sketch
from typemaps._linkage.planar.motion import TURN
from typemaps._search.functions.motion import WantedMotion
from typemaps._search.guidance.pictures import GHOSTS, draw_bodies, draw_linkage, draw_targets

from .measuring import Measured

_DRAWN = 2  # designs
_MADE: dict[str, Any] = {"color": LEVEL_COLOURS[0], "linewidth": 1.2}


def draw_designs(found: list[Measured], look: Look) -> Figure:
    """A column for each: the linkage, its motion beside the one wanted, and the error."""
    found, task = found[:_DRAWN], found[0].fit.task
    width, heights = look.across(TEXT_WIDTH), [0.45, 0.27, 0.18]
    noun = task.goal.noun if task.goal else "point"
    asked = "a function" if task.continuous else f"{len(task.wanted):,} {noun}s"
    title = f"{task.family.title}: {f'a dwell of {task.dwell:g}°' if task.dwell else asked}"
    figure = headed_figure(look, width, max(width, 40 * look.size) * sum(heights), title)
    panels = figure.subplots(len(heights), len(found), squeeze=False, height_ratios=heights)
    unit, output_unit = (
        f" ({suffix})" if (suffix := each.suffix(task.length_unit)) else ""
        for each in (task.family.input, task.family.output)
    )
    for number, (one, (stage, *plots)) in enumerate(zip(found, panels.T, strict=True), 1):
        sketch, pose = Sketch(stage, one.design, np.eye(3)[:2]), one.design.turned(0.0)
        draw_linkage(sketch, pose)
        sketch.fixed_axes(pose)
        sketch.name_points(pose)
        sketch.name_axes()
        corners = stage.dataLim.padded(0.1 * stage.dataLim.size.max()).corners()
        stage.update_datalim(corners)  # room for the names
        heading = f"{number}: {one.design.chain.type}, error {one.figures['max_error']:.2g}"
        heading += f", clearance {one.figures['clearance']:.3g}" if task.has_obstacles else ""
        stage.set_title(wrapped(heading, look.size, width / len(found) - 4 * look.size))
        key = _draw_motion(plots[0], one)
        if task.goal:
            stage.plot(*key[-1].get_data(), **_MADE)
            plots[0].set_aspect("equal", adjustable="datalim")
        if task.outlines:
            bodies = one.fit.carried(np.array([0]), task.outlines.body, np.linspace(0, 1, GHOSTS))[:, 0]
            key += draw_bodies(plots[0], bodies, np.zeros(GHOSTS, bool))
        misses = np.abs(one.misses) if task.goal else one.misses
        plots[-1].plot(one.turns / task.solver.scale, misses, marker="." * (len(misses) < 60), **_MADE)
        for plot, name in zip(plots[::-1], ("error",) if task.goal else ("error", "output"), strict=False):
            plot.set(xlabel=f"input from the start{unit}", ylabel=name + output_unit)
            plot.grid(alpha=0.25, linewidth=0.5)
    add_key(figure, key, look.size)
    return figure


def _draw_motion(axes: Axes, one: Measured) -> list[Any]:
    """Returns the entries of the key."""
    task, wanted = one.fit.task, one.fit.task.wanted
    turns = np.linspace(0, TURN if task.dwell else one.fit.travel[0], 721)
    made = one.fit.driven(turns[None])[0][0]
    if not isinstance(wanted, WantedMotion):
        return draw_targets(axes, wanted) + axes.plot(made.real, made.imag, label="path of the output", **_MADE)
    style: dict[str, Any] = {"linestyle": (0, (4, 4))} if task.continuous else {"linestyle": "none", "marker": "o"}
    key = axes.plot(turns / task.solver.scale, made - one.offset, label="output", **_MADE)
    return key + axes.plot(
        wanted.inputs, wanted.outputs, color="black", markerfacecolor="white", label="wanted", **style
    )
