"""The skeleton of any linkage on matplotlib axes: seen along its axes if it is planar, obliquely if not."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, pairwise

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Circle

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import cos, sin, unit
from typemaps._linkage.chain import Pose
from typemaps._linkage.constraints import GROUND
from typemaps._linkage.designs.design import Design

from .palette import LINK_COLOURS
from .skeleton import COUPLER_POINT, Skeleton

FAINT = "#999999"
_SHAPES = {"pivot": "^", "pin": "o", "ball": "o", "hub": "D", "slider": "o"}


@dataclass(frozen=True)
class Sketch:
    axes: Axes
    design: Design
    view: Array  # (2, 3): the directions that run to the right and upwards

    @staticmethod
    def facing(axes: Axes, design: Design, pose: Pose) -> Sketch:
        """From the side that hides least: a sphere's linkage face on, any other with no two joints in line."""
        if design.family.structure.planar:
            return Sketch(axes, design, _flat_view(design.frame))
        points = np.array([at for at in Skeleton(design).points(pose).values() if np.isfinite(at).all()])
        if design.family.structure.centre:
            x, y, z = (points - design.frame[:3, 3]).sum(axis=0)
            around, up = np.degrees([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))])
            return Sketch(axes, design, _oblique_view(around - 15, up - 15))
        spans = np.array(
            [*(a - b for a, b in combinations(points, 2)), *(each[:3, 2] for each in pose.frames.values())]
        )
        ways = unit(spans[spans.any(axis=1)])
        views = [_oblique_view(around, up) for around in (-62, -118, -45, -135, -30, -150) for up in (24, 38)]
        return Sketch(axes, design, max(views, key=lambda view: min(np.linalg.norm(ways @ view.T, axis=1).min(), 0.5)))

    def project(self, points: Array) -> Array:
        """(..., 3) -> (..., 2), without perspective."""
        return np.asarray(points) @ self.view.T

    def line(self, points: Array, **style: object) -> None:
        self.axes.plot(*self.project(points).T, **style)  # type: ignore[arg-type]

    @cached_property
    def skeleton(self) -> Skeleton:
        return Skeleton(self.design)

    def bars(self, pose: Pose, ghost: bool = False) -> None:
        skeleton, named = self.skeleton, set()
        points, colours = skeleton.points(pose), skeleton.colours
        style = {"linewidth": 1.1, "alpha": 0.35} if ghost else {"linewidth": 2.4, "zorder": 3}
        for link, names in (bar for bar in skeleton.bars if not (ghost and bar[0] == GROUND)):
            label = None if ghost or link in named else link
            named.add(link)
            self.line(
                skeleton.through(points, names),
                color=colours[link],
                label=label,
                solid_capstyle="round",
                solid_joinstyle="round",
                **style,
            )
        for link, names in () if ghost else skeleton.plates:
            outline = skeleton.through(points, names)
            self.axes.fill(*self.project(outline).T, color=colours[link], alpha=0.2, linewidth=0)
            self.line(outline, color=colours[link], linewidth=1.5, solid_joinstyle="round", zorder=3)

    def joints(self, pose: Pose) -> None:
        points = self.skeleton.points(pose)
        for name, kind in self.skeleton.marks.items():
            at = points[name][None]
            if kind == "slider":
                self.line(at, marker="s", markersize=12, color=LINK_COLOURS["output"], zorder=2.5)
            if kind == "point":
                self.line(at, marker="o", color="black", markersize=5, zorder=5)
            else:
                self.line(at, marker=_SHAPES[kind], markersize=5, color="black", markerfacecolor="white", zorder=4)

    def fixed_axes(self, pose: Pose) -> None:
        """The guides, and in space the two axes of rotation."""
        skeleton, points = self.skeleton, self.skeleton.points(pose)
        if name := skeleton.structure.centre:
            radius = float(np.linalg.norm(points[skeleton.coupler_ends[0]] - points[name]))
            self.axes.add_patch(
                Circle(tuple(self.project(points[name])), radius, facecolor="#F4F4F4", edgecolor="#CCCCCC", zorder=0)
            )
        for joint in (*skeleton.shafts, *skeleton.guides):
            ends = skeleton.axis(joint, pose, self.extent(pose), own_travel=bool(self.design.branch))
            if np.isfinite(ends).all():
                self.line(ends, color=FAINT, linewidth=0.8, linestyle="-.", zorder=1)

    def name_axes(self) -> None:
        """Coordinates along the edges where the view is square to the user's axes, and otherwise a small triad."""
        self.axes.set_aspect("equal", adjustable="datalim")
        if np.isin(self.view, (0, 1)).all():
            self.axes.spines[["top", "right"]].set_visible(False)
            if self.design.placement:
                across, up = ("xyz"[index] for index in self.view.argmax(axis=1))
                self.axes.set(xlabel=across, ylabel=up)
            return
        self.axes.set_axis_off()
        for name, way in zip("xyz", self.view.T, strict=True) if self.design.placement else ():
            arrow = {"arrowstyle": "<-", "color": FAINT, "shrinkA": 0, "shrinkB": 0}
            place: dict = {"xycoords": "axes fraction", "textcoords": "offset points", "ha": "center", "va": "center"}
            self.axes.annotate(name, (0.08, 0.1), tuple(22 * way), arrowprops=arrow, color="#555555", **place)

    def name_links(self, pose: Pose, symbols: Mapping[str, str]) -> None:
        """Beside each link that has a symbol, in its colour, on the side away from the linkage's middle."""
        joints = self.skeleton.points(pose)
        middle = np.nanmean([self.project(at) for name, at in joints.items() if name != COUPLER_POINT], axis=0)
        for link, chain in dict(reversed(self.design.family.structure.bars)).items():
            names = [name for name in chain if name in joints]
            if link not in symbols or len(names) < 2:
                continue
            points = self.project(self.skeleton.through(joints, tuple(names)))
            # An arc is named at its middle, and a bent link on its longest stretch.
            index = (
                len(points) // 2 if self.skeleton.structure.centre else np.hypot(*np.diff(points, axis=0).T).argmax()
            )
            at, along = points[index : index + 2].mean(axis=0), points[index + 1] - points[index]
            away = unit(along[::-1] * [1, -1])
            away *= 1 if away @ (at - middle) >= 0 else -1
            place: dict = {"textcoords": "offset fontsize", "ha": "center", "va": "center", "zorder": 7}
            self.axes.annotate(symbols[link], tuple(at), tuple(away), color=self.skeleton.colours[link], **place)

    def name_points(self, pose: Pose) -> None:
        """Each on the side away from the links that meet there."""
        points = {name: self.project(at) for name, at in self.skeleton.points(pose).items()}
        sides = [pair for _, names in self.skeleton.structure.bars for pair in pairwise(names)]
        for name, at in points.items():
            ways = [points[other] - at for pair in sides if name in pair for other in pair if other != name]
            angles = np.sort([np.arctan2(y, x) for x, y in ways] or [-2.4])
            gaps = np.diff(angles, append=angles[0] + 2 * np.pi)
            away = angles[gaps.argmax()] + gaps.max() / 2
            place: dict = {"textcoords": "offset fontsize", "ha": "center", "va": "center", "zorder": 7}
            self.axes.annotate(name, tuple(at), (1.3 * np.cos(away), 1.3 * np.sin(away)), **place)

    def extent(self, pose: Pose) -> float:
        points = np.array([at for at in self.skeleton.points(pose).values() if np.isfinite(at).all()])
        return float(np.ptp(points, axis=0).max()) or 1.0


def _flat_view(frame: Array) -> Array:
    """Two of the user's axes if the linkage's plane is theirs, and otherwise its own."""
    normal = np.abs(frame[:3, 2])
    return np.delete(np.eye(3), normal.argmax(), axis=0) if normal.max() > 1 - 1e-9 else frame[:3, :2].T


def _oblique_view(azimuth: float, elevation: float) -> Array:
    x, y = cos(azimuth), sin(azimuth)
    return np.array([[-y, x, 0], [-x * sin(elevation), -y * sin(elevation), cos(elevation)]])
