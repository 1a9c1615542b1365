"""Which linkages a chart shows. Its coordinates (u, v) are two of the parameters themselves, in the family's order."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.regions import Affine, Region, every
from typemaps._geometry.vectors import bounding_box
from typemaps._io.errors import InputError
from typemaps._linkage.selection import Selection, select
from typemaps._linkage.space import Space
from typemaps._maps.zones.planes import parse_plane

SPAN = 100.0  # of the tracing space, along both axes
_MOST_OBLONG = 2.5  # beyond this ratio of sides, equal scales would leave a strip too thin to read


@dataclass(frozen=True, eq=False)
class Cut:
    selection: Selection
    names: tuple[str, str]
    frame: Array  # (k, 2): the corners of the section, counter-clockwise
    plane: tuple[dict[str, float], float] | None = None
    third: str | None = None  # on an oblique plane, the axis of the map that follows from u and v

    @cached_property
    def limits(self) -> Array:
        """(2, 2): the lowest and the highest corner."""
        return bounding_box(self.frame)

    @cached_property
    def spans(self) -> Array:
        return self.limits[1] - self.limits[0]

    @cached_property
    def space(self) -> Space:
        """In chart coordinates."""
        origin = {name: self.selection.fixed.get(name, 0.0) for name in self.selection.family.names}
        steps = [{name: 1.0} for name in self.names]
        if self.plane and self.third:
            coefficients, constant = self.plane
            origin[self.third] = constant / coefficients[self.third] + 0.0
            for name, step in zip(self.names, steps, strict=True):
                if coefficients[name]:
                    step[self.third] = -coefficients[name] / coefficients[self.third]
        return Space(origin, steps, self.limits)

    @property
    def aspect(self) -> float:
        """Height over width as drawn: true to scale if both axes have one unit."""
        first, second = (self.selection.family.parameter(name).unit for name in self.names)
        ratio = float(self.spans[1] / self.spans[0])
        return ratio if first == second and 1 / _MOST_OBLONG <= ratio <= _MOST_OBLONG else 1.0

    def tracing_space(self, tolerance: float) -> Space:
        """The same linkages in a square `SPAN` wide. `tolerance` is a share of the chart's width."""
        steps = [
            {name: factor * span / SPAN for name, factor in step.items()}
            for step, span in zip(self.space.steps, self.spans, strict=True)
        ]
        origin = {name: float(self.space[name](self._anchor)) for name in self.space.origin}
        box = (self.limits - self._anchor) * SPAN / self.spans
        return Space(origin, steps, box, SPAN * tolerance / max(1.0, self.aspect))

    def from_tracing(self, points: Array) -> Array:
        return points * self.spans / SPAN + self._anchor

    def inside(self, space: Space) -> Region:
        """The part of a space's box that lies in the map."""
        bounds = [(space[self.third], *self.selection.axes[self.third])] if self.third else []
        return every((value >= low) & (value <= high) for value, low, high in bounds)

    @cached_property
    def _anchor(self) -> Array:
        """Zero keeps typed numbers exact, which a section in a boundary needs. But far from zero it loses digits."""
        return np.where(np.abs(self.limits[0]) > 100 * self.spans, self.limits[0], 0.0)


def cut_of(selection: Selection, plane: str | None) -> Cut:
    if plane is None:
        try:
            selection.require_axes(2, "chart")
        except InputError as error:
            other_way = " Or cut the map with --plane." if len(selection.axes) == 3 else ""
            raise InputError(f"{error}{other_way}") from None
        first, second = selection.axes
        return Cut(selection, (first, second), _rectangle(selection, first, second))

    coefficients, constant = parse_plane(selection, plane)
    weights = {name: abs(coefficients[name]) * (high - low) for name, (low, high) in selection.axes.items()}
    # Solving for the axis that the plane faces most squarely leaves the least foreshortened view.
    third = [name for name, weight in weights.items() if weight >= max(weights.values()) * (1 - 1e-9)][-1]
    first, second = (name for name in selection.axes if name != third)
    if not coefficients[first] and not coefficients[second]:
        settings = {**selection.axes, **selection.fixed, third: constant / coefficients[third] + 0.0}
        return cut_of(select(selection.family, settings, selection.reader), None)
    whole = Cut(selection, (first, second), _rectangle(selection, first, second), (coefficients, constant), third)
    low, high = selection.axes[third]
    frame = _clip(_clip(whole.frame, whole.space[third] - high), low - whole.space[third])
    if len(frame) < 3 or (np.ptp(frame, axis=0) <= 1e-9 * np.abs(frame).max(axis=0)).any():
        raise InputError("The plane only grazes the box, and leaves nothing to chart. Move it, or widen the ranges.")
    return Cut(selection, whole.names, frame, whole.plane, third)


def _rectangle(selection: Selection, first: str, second: str) -> Array:
    (left, right), (bottom, top) = selection.axes[first], selection.axes[second]
    return np.array([[left, bottom], [right, bottom], [right, top], [left, top]], float)


def _clip(corners: Array, excess: Affine) -> Array:
    """The part of a convex polygon where `excess` is at most zero."""
    heights = excess(corners)
    heights = np.where(np.abs(heights) <= 1e-12 * np.ptp(heights), 0.0, heights)
    kept = []
    for index, (corner, height) in enumerate(zip(corners, heights, strict=True)):
        previous, before = corners[index - 1], heights[index - 1]
        if np.sign(before) * np.sign(height) < 0:
            kept.append(previous + (corner - previous) * before / (before - height))
        if height <= 0:
            kept.append(corner)
    return np.array(kept).reshape(-1, 2)
