"""The skeleton of any linkage on matplotlib axes: seen from above if it is planar, obliquely if not."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations, pairwise

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Circle

from .._analysis.linkage import Linkage, Pose
from .._geometry.regions import Array
from .._graphics.palette import LINK_COLOURS

FAINT = "#999999"
_SHAPES = {"pivot": "^", "pin": "o", "ball": "o", "hub": "D"}


@dataclass(frozen=True)
class Sketch:
    axes: Axes
    linkage: Linkage
    azimuth: float = -62.0
    elevation: float = 24.0

    @staticmethod
    def facing(axes: Axes, linkage: Linkage, pose: Pose) -> Sketch:
        """From the side that hides least: a sphere's linkage face on, any other with no two joints in line."""
        points = np.array([at for at in pose.joints.values() if np.isfinite(at).all()])
        plain = Sketch(axes, linkage)
        if plain._on_sphere:
            x, y, z = points.sum(axis=0)
            return Sketch(
                axes, linkage, np.degrees(np.arctan2(y, x)) - 15, np.degrees(np.arctan2(z, np.hypot(x, y))) - 15
            )
        spans = np.array(
            [*(a - b for a, b in combinations(points, 2)), *(frame[:3, 2] for frame in pose.frames.values())]
        )
        lengths = np.linalg.norm(spans, axis=1)
        ways = spans[lengths > 0] / lengths[lengths > 0, None]
        views = [Sketch(axes, linkage, around, up) for around in (-62, -118, -45, -135, -30, -150) for up in (24, 38)]
        return max(views, key=lambda view: min(np.linalg.norm(view.project(ways), axis=1).min(), 0.5))

    def project(self, points: Array) -> Array:
        """(..., 3) -> (..., 2), without perspective."""
        if self.linkage._family.planar:
            return np.asarray(points)[..., :2]
        around, up = np.radians([self.azimuth, self.elevation])
        right = [-np.sin(around), np.cos(around), 0]
        return np.asarray(points) @ np.transpose([right, [-right[1] * np.sin(up), right[0] * np.sin(up), np.cos(up)]])

    def line(self, points: Array, **style: object) -> None:
        self.axes.plot(*self.project(points).T, **style)  # type: ignore[arg-type]

    def bars(self, pose: Pose, ghost: bool = False) -> None:
        family = self.linkage._family
        named = set()
        for link, chain in family.bars:
            if (link == "output" and family.sliding) or (link == "ground" and ghost):
                continue  # a slider is drawn as a block on its guide
            points = np.array([pose.joints[name] for name in chain])
            if self._on_sphere and len(chain) == 2:
                points = great_arc(*points)
            label = None if ghost or link in named else link
            named.add(link)
            style = {"linewidth": 1.3, "alpha": 0.35} if ghost else {"linewidth": 3, "zorder": 3}
            self.line(points, color=LINK_COLOURS[link], label=label, solid_capstyle="round", **style)
        if "coupler_point" in pose.joints and not ghost:
            corners = self.project(
                np.array([pose.joints[name] for name in ("input_pin", "output_pin", "coupler_point")])
            )
            self.axes.fill(*corners.T, color=LINK_COLOURS["coupler"], alpha=0.2, linewidth=0)
            self.axes.plot(*corners[2], "o", color="black", markersize=4, zorder=5)

    def joints(self, pose: Pose) -> None:
        for name, at in pose.joints.items():
            if name == "output_pin" and self.linkage._family.sliding:
                self.line(at[None], marker="s", markersize=12, color=LINK_COLOURS["output"], zorder=2.5)
            if shape := _SHAPES.get(name.rpartition("_")[2]):
                self.line(at[None], marker=shape, markersize=6, color="black", markerfacecolor="white", zorder=4)

    def fixed_axes(self, pose: Pose) -> None:
        """The slider's guide, and in space the two axes of rotation."""
        family, size = self.linkage._family, self.extent(pose)
        if self._on_sphere:
            self.axes.add_patch(Circle((0, 0), 1, facecolor="#F4F4F4", edgecolor="#CCCCCC", zorder=0))
        for side, frame in pose.frames.items():
            slides = family.sliding and side == "output"
            if family.planar and not slides:
                continue
            origin, along = frame[:3, 3], frame[:3, 2]
            foot = pose.joints.get(f"{side}_foot", pose.joints.get("centre", origin))
            pivot = pose.joints.get(f"{side}_pivot", origin)
            stops = [(at - foot) @ along for at in (origin, foot, pivot)]
            if slides:
                stops += np.ravel(self.linkage.output_ranges).tolist()
            if np.isfinite(stops).all():
                reach = np.array([[min(stops) - 0.2 * size], [max(stops) + 0.3 * size]])
                self.line(foot + reach * along, color=FAINT, linewidth=0.8, linestyle="-.", zorder=1)

    def extent(self, pose: Pose) -> float:
        points = np.array([at for at in pose.joints.values() if np.isfinite(at).all()])
        return float(np.ptp(points, axis=0).max()) or 1.0

    @property
    def _on_sphere(self) -> bool:
        return all(parameter.kind == "arc" for parameter in self.linkage._family.parameters)


def great_arc(start: Array, end: Array) -> Array:
    """Points on the shorter way between two points of the unit sphere."""
    points = [start, end]
    for _ in range(5):
        middles = [(a + b) / np.linalg.norm(a + b) for a, b in pairwise(points)]
        points = [*(at for pair in zip(points, middles, strict=False) for at in pair), end]
    return np.array(points)
