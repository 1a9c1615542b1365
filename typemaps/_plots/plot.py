"""One figure of a linkage: its skeleton, its input-output curve and its transmission."""

import textwrap
from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from .._analysis.linkage import Linkage, Pose
from .._analysis.poses import transmission_of
from .._analysis.transmission import ratio_at
from .._errors import InputError, quoted
from .._geometry.regions import Array
from .._graphics.figures import figure_style, new_figure
from .._graphics.palette import LEVEL_COLOURS
from .._reading import in_unit
from .._text import format_assignments
from .._units import DEGREE
from .curves import runs, telling_angle, upper_branch
from .sketch import FAINT, Sketch

_BRANCHES: dict[int, dict] = {
    1: {"color": LEVEL_COLOURS[0], "linestyle": "-", "linewidth": 1.4},
    -1: {"color": LEVEL_COLOURS[1], "linestyle": (0, (4, 1.5)), "linewidth": 1.4},
}
_HERE: dict = {"marker": "o", "color": "black", "markersize": 4, "zorder": 5, "clip_on": False}


def plot(
    family: str,
    /,
    *,
    angle: float | None = None,
    branch: int | None = None,
    smooth: bool = False,
    coupler_point: Sequence[float] | None = None,
    **parameters: float,
) -> Figure:
    """A matplotlib figure of one linkage, with its output and its transmission against the input angle.

    The linkage is drawn at `angle` on `branch`, which are chosen if left out; these, `smooth` and `coupler_point` are
    as for `Linkage.pose`. Save the figure with its `savefig`.
    """
    linkage = Linkage(family, **parameters)
    point = linkage._reader.read(coupler_point, "The coupler point", "length")
    return figure_of(linkage, in_unit(angle, "The input angle", DEGREE), branch, smooth, point)


def figure_of(
    linkage: Linkage, angle: float | None, branch: int | None, smooth: bool, point: Sequence[float] | None
) -> Figure:
    if angle is not None and np.ndim(angle):
        raise InputError(f"A plot shows one pose, so its angle is one number, not {quoted(angle)}.")
    curves = runs(linkage, point)
    angle = telling_angle(linkage) if angle is None else angle
    pose = linkage.pose(
        angle, upper_branch(linkage, angle) if branch is None else branch, smooth=smooth, coupler_point=point
    )
    with figure_style():
        rows = ["output", *(["slide"] if pose.slide is not None else []), "transmission"]
        figure = new_figure(10, 2.0 + 1.6 * len(rows), layout="constrained")
        panels = figure.subplot_mosaic([["linkage", row] for row in rows], width_ratios=[1.1, 1])
        words = " ".join(format_assignments(linkage._family.with_units(linkage.parameters, linkage.length_unit)))
        title = f"{linkage.family}, type {linkage.type}{', on a boundary' * linkage.boundary}: {words}"
        figure.suptitle(textwrap.fill(title, 125), fontsize=10)
        _draw_linkage(Sketch.facing(panels["linkage"], linkage, pose), pose, curves)
        _draw_output(panels["output"], linkage, pose, curves)
        if "slide" in panels:
            _draw_slide(panels["slide"], linkage, pose, curves)
        _draw_transmission(panels["transmission"], linkage, pose, curves)
        for row in rows:
            _finish(panels[row], linkage)
            if row != rows[-1]:
                panels[row].sharex(panels[rows[-1]])
                panels[row].tick_params(labelbottom=False)
        panels[rows[-1]].set_xlabel("input angle (°)")
    return figure


def _draw_linkage(sketch: Sketch, pose: Pose, curves: list[Pose]) -> None:
    axes, linkage = sketch.axes, sketch.linkage
    sketch.fixed_axes(pose)
    for curve in curves:
        for name in (name for name in curve.joints if name.endswith("_pin")):
            sketch.line(curve.joints[name], color="#C8C8C8", linewidth=0.8, zorder=1)
        if "coupler_point" in curve.joints:
            sketch.line(curve.joints["coupler_point"], **_BRANCHES[int(curve.branch[0])])
    other = linkage.pose(pose.input, -int(pose.branch))
    if sketch.extent(other) < 4 * sketch.extent(pose):
        sketch.bars(other, ghost=True)
    sketch.bars(pose)
    sketch.joints(pose)
    axes.set_aspect("equal", adjustable="datalim")
    axes.set_title(
        f"At input {round(float(pose.input), 2) + 0.0:g}° on branch {pose.branch}; the other branch is faint",
        fontsize=9,
    )
    axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.06), ncols=4, frameon=False)
    if linkage._family.planar:
        axes.spines[["top", "right"]].set_visible(False)
    else:
        axes.set_axis_off()


def _draw_output(axes: Axes, linkage: Linkage, pose: Pose, curves: list[Pose]) -> None:
    turns = not linkage._family.sliding
    floor = _window(linkage.output_ranges)

    def shown(output: Array) -> Array:
        return floor + (output - floor + 1e-7) % 360 - 1e-7 if turns else output

    for index, curve in enumerate(curves):
        branch, values = int(curve.branch[0]), shown(curve.output)
        wraps = np.flatnonzero(np.abs(np.diff(values)) > 180) + 1 if turns else np.array([], int)
        broken = np.insert([curve.input, values], wraps, np.nan, axis=1)
        axes.plot(*broken, label=f"branch {branch}" if index < 2 else None, **_BRANCHES[branch])
    if linkage._family.types[linkage.type][0] != "crank":
        limits = linkage.pose(np.ravel(linkage.input_ranges))
        axes.plot(limits.input, shown(limits.output), "o", color="black", mfc="white", ms=4, label="dead centre")
    axes.plot(_abscissa(linkage, pose), shown(pose.output), **_HERE)
    axes.set_ylabel("output angle (°)" if turns else "slider position")
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3, frameon=False, borderaxespad=0)
    if turns:
        axes.yaxis.set_major_locator(_degree_ticks())


def _draw_slide(axes: Axes, linkage: Linkage, pose: Pose, curves: list[Pose]) -> None:
    slides = np.array([curve.slide for curve in curves])
    typical = np.abs(slides[np.isfinite(slides)])
    far = 10 * np.percentile(typical, 80) if typical.size else 0  # beside parallel slides it grows without bound
    for curve, slide in zip(curves, slides, strict=True):
        axes.plot(curve.input, np.where(np.abs(slide) <= far, slide, np.nan), **_BRANCHES[int(curve.branch[0])])
    axes.plot(_abscissa(linkage, pose), np.asarray(pose.slide), **_HERE)
    axes.set_ylabel("slide of the output")


def _draw_transmission(axes: Axes, linkage: Linkage, pose: Pose, curves: list[Pose]) -> None:
    known = transmission_of(linkage, pose)

    def values(of: Pose) -> Array:
        if "transmission_angle" in known:
            return transmission_of(linkage, of)["transmission_angle"]
        return ratio_at(linkage._family, linkage._values, np.radians(of.input))

    for curve in curves[::2]:  # it is the same on both branches
        axes.plot(curve.input, values(curve), color="black", linewidth=1.4, clip_on=False)
    axes.plot(_abscissa(linkage, pose), values(pose), **_HERE)
    if "transmission_angle" in known:
        axes.set(ylabel="transmission angle (°)", ylim=(0, 180), yticks=range(0, 181, 45))
    else:
        axes.set(ylabel="transmission ratio TR" if known else "sin ½(angle between\nthe branches)", ylim=(0, 1))


def _finish(axes: Axes, linkage: Linkage) -> None:
    (start, _), (_, end) = linkage.input_ranges[0], linkage.input_ranges[-1]
    margin = 0 if end - start == 360 else 0.04 * (end - start) if end - start > 1e-6 else 1
    axes.set_xlim(start - margin, end + margin)
    low, high = axes.get_ylim()
    if high - low < 1e-8:  # nothing moves, and the axis would magnify rounding
        axes.set_ylim(low - 1, high + 1)
    axes.xaxis.set_major_locator(_degree_ticks())
    for angle in linkage.change_points:
        axes.axvline(start + (angle - start) % 360, color=FAINT, linewidth=0.8, linestyle=":")
    axes.grid(color="#EEEEEE", linewidth=0.6)
    axes.spines[["top", "right"]].set_visible(False)


def _degree_ticks() -> MaxNLocator:
    return MaxNLocator(nbins=7, steps=[1, 1.5, 3, 6, 9, 10])


def _window(ranges: list[tuple[float, float]]) -> float:
    """The lowest angle to show, such that no range is cut in two."""
    return ranges[0][0] - min(1e-3, (360 - ranges[-1][1] + ranges[0][0]) / 2)


def _abscissa(linkage: Linkage, pose: Pose) -> float:
    floor = _window(linkage.input_ranges)
    return floor + (float(pose.input) - floor) % 360
