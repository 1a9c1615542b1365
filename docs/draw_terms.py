"""Draw the pictures that explain the terms: `python docs/draw_terms.py`."""

from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Circle, Ellipse, Polygon

import typemaps
from typemaps._draw.figures import figure_style, new_figure
from typemaps._draw.palette import INK, LINK_COLOURS
from typemaps._geometry.arrays import Array

IMAGES = Path(__file__).parent / "images"
FIXED, MOVING = {"facecolor": "#D0D0D0", "edgecolor": INK}, {"facecolor": "#A9CFE6", "edgecolor": INK}
SLANT = 0.4  # a circle about the horizontal axis is drawn this many times as wide as it is high


def panels(titles: list[str], height: float) -> list[Axes]:
    row = new_figure(9, height, layout="constrained").subplots(1, len(titles), sharey=True)
    for axes, title in zip(row, titles, strict=True):
        axes.set_title(title, fontsize=10)
        axes.set_aspect("equal")
        axes.set_axis_off()
    return list(row)


def ring(centre: tuple[float, float] | Array, radius: float, start: float, end: float, width: float = 1) -> Array:
    angles = np.radians(np.linspace(start, end, 60))
    return np.asarray(centre) + radius * np.column_stack([width * np.cos(angles), np.sin(angles)])


def arrow(axes: Axes, points: Array) -> None:
    """With a head at each end."""
    axes.plot(*points[3:-3].T, color=LINK_COLOURS["input"], linewidth=1.6)
    for tip, tail in ((points[0], points[5]), (points[-1], points[-6])):
        style = {"arrowstyle": "-|>", "color": LINK_COLOURS["input"], "shrinkA": 0, "shrinkB": 0}
        axes.annotate("", tip, tail, arrowprops=style | {"mutation_scale": 12})


def cylinder(axes: Axes, left: float, right: float, radius: float, look: dict) -> None:
    outline = [ring((left, 0), radius, 90, 270, SLANT), ring((right, 0), radius, -90, 90, SLANT)]
    axes.add_patch(Polygon(np.concatenate(outline), **look))
    axes.add_patch(Ellipse((right, 0), 2 * SLANT * radius, 2 * radius, **look))


def prism(axes: Axes, left: float, right: float, radius: float, look: dict) -> None:
    section = radius * np.array([[-0.4, -1], [-0.4, 0.6], [0.4, 1], [0.4, -0.6]])
    near, far = section + np.array([right, 0]), section + np.array([left, 0])
    for face in ([far[0], far[1], near[1], near[0]], [far[1], far[2], near[2], near[1]], near):
        axes.add_patch(Polygon(face, **look))


def joints() -> Axes:
    titles = ["R, revolute\nturns", "P, prismatic\nslides", "C, cylindrical\nturns and slides", "S, spherical\na ball"]
    hinge, slide, sleeve, ball = row = panels(titles, 2.2)
    cylinder(hinge, -1.5, -0.8, 0.3, MOVING)
    cylinder(hinge, -0.85, -0.65, 0.55, MOVING)
    cylinder(hinge, -0.55, 0.4, 0.75, FIXED)
    cylinder(hinge, 0.4, 0.6, 0.55, MOVING)
    cylinder(hinge, 0.6, 1.3, 0.3, MOVING)
    for axes, solid in ((slide, prism), (sleeve, cylinder)):
        solid(axes, -1.5, -0.5, 0.35, MOVING)
        solid(axes, -0.55, 0.4, 0.75, FIXED)
        solid(axes, 0.4, 1.3, 0.35, MOVING)
        arrow(axes, np.linspace((-0.9, 1.05), (0.8, 1.05), 40))
    for axes in (hinge, sleeve):
        arrow(axes, ring((1.5, 0), 0.75, -120, 120, SLANT))
    ball.add_patch(Polygon([(-0.13, 0), (0.13, 0), (0.13, 1), (-0.13, 1)], **MOVING))
    ball.add_patch(Circle((0, -0.15), 0.5, **MOVING))
    socket = [ring((0, -0.15), 0.54, 150, 390), ring((0, -0.15), 0.8, 390, 150)]
    ball.add_patch(Polygon(np.concatenate(socket), **FIXED))
    arrow(ball, ring((0, -0.15), 1.35, 50, 130))
    arrow(ball, ring((0, 0), 0.2, 150, 390, 2.4) + np.array([0, 0.75]))
    for axes in row:
        axes.set(xlim=(-1.9, 2.1), ylim=(-1.05, 1.3))
    return hinge


def four_bar(*lengths: float) -> typemaps.Linkage:
    return typemaps.linkage("planar-4r", **dict(zip(("input", "coupler", "output", "ground"), lengths, strict=True)))


def bars(axes: Axes, corners: Array, faint: bool = False) -> None:
    """From the input's pivot to the output's."""
    for link, ends in zip(LINK_COLOURS, ([0, 3], [0, 1], [1, 2], [2, 3]), strict=True):
        axes.plot(*corners[ends].T, color=LINK_COLOURS[link], linewidth=2.6, alpha=0.3 if faint else 1)
    for marker, ends in (("o", [1, 2]), ("^", [0, 3])):
        axes.plot(*corners[ends].T, marker, color=INK, markerfacecolor="white", markersize=5, zorder=3)


def pose(axes: Axes, linkage: typemaps.Linkage, angle: float, branch: int = -1, faint: bool = False) -> Array:
    at = linkage.pose(angle, branch).joints
    corners = np.array([at[name][:2] for name in ("input_pivot", "input_pin", "output_pin", "output_pivot")])
    bars(axes, corners, faint)
    return corners


def types() -> Axes:
    examples = {
        "C-C, drag link": (four_bar(1.7, 2.2, 1.9, 0.9), 120),
        "C-R, crank-rocker": (four_bar(0.8, 2.4, 2, 2.5), 70),
        "R-C, rocker-crank": (four_bar(2, 2.4, 0.8, 2.5), 60),
        "R-R, double rocker": (four_bar(2, 1, 2.2, 2.6), 62),
    }
    *row, apart = panels([*examples, "NC, cannot connect"], 2)
    for axes, (title, (linkage, angle)) in zip(row, examples.items(), strict=True):
        assert title.startswith(linkage.type)
        corners = pose(axes, linkage, angle)
        for link, pivot, ranges in (("input", 0, linkage.input_ranges), ("output", 3, linkage.output_ranges)):
            travel = ring(corners[pivot], linkage.parameters[link], *ranges[-1])
            axes.plot(*travel.T, color=LINK_COLOURS[link], linewidth=1, linestyle="--")
    for link, ends in zip(
        LINK_COLOURS, ([0, 3.4], [0, 0.6 + 0.5j], [0.6 + 0.5j, 1.7 + 0.7j], [3.4, 2.5 + 0.5j]), strict=True
    ):
        apart.plot(np.real(ends), np.imag(ends), "o-", color=LINK_COLOURS[link], linewidth=2.6, mfc="white", mec=INK)
    for axes in (*row, apart):
        middle = np.mean(axes.get_xlim())
        axes.set(xlim=(middle - 2.5, middle + 2.5), ylim=(-2, 2.3))
    return apart


def positions() -> Axes:
    branches, swing, dead, change = row = panels(
        ["Two branches", "Swing", "Dead centre", "Just past a change point"], 2.3
    )
    crank_rocker = four_bar(1, 2.6, 2, 3)
    for branch in (-1, 1):
        pin = pose(branches, crank_rocker, 70, branch, faint=branch == 1)[2]
        branches.annotate(f"branch {branch}", pin, (7, 0), textcoords="offset points", va="center", fontsize=9)

    turn = np.arange(0, 360, 0.5)
    outputs = crank_rocker.pose(turn, -1).output
    pose(swing, crank_rocker, turn[outputs.argmin()])
    pose(swing, crank_rocker, turn[outputs.argmax()], faint=True)
    arrow(swing, ring((3, 0), 2.3, outputs.min(), outputs.max()))

    rocker = four_bar(2, 1.5, 1.6, 3)
    pose(dead, rocker, rocker.input_ranges[-1][1] - 1e-6)

    parallelogram = four_bar(1.2, 3, 1.2, 3)
    pose(change, parallelogram, 20, -1)
    pose(change, parallelogram, 20, 1, faint=True)
    for axes in row:
        axes.set(xlim=(-1, 4.4), ylim=(-1.7, 2.5))
    return change


if __name__ == "__main__":
    with figure_style():
        for draw in (joints, types, positions):
            draw().get_figure(root=True).savefig(IMAGES / f"{draw.__name__}.png", dpi=110, bbox_inches="tight")
