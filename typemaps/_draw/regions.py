"""Regions and ranked designs on a chart, for type charts and for the maps of a synthesis alike."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import shapely
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import PathPatch
from matplotlib.path import Path

from typemaps._geometry.arrays import Array
from typemaps._geometry.outlines import rings_of

_MARK: dict[str, Any] = {"linestyle": "none", "markersize": 4.5, "markeredgecolor": "black", "color": "white"}
_MARKERS = {True: "D", False: "X"}  # by whether it is sound. A circle is a pin or a target.
_RANK: dict[str, Any] = {"ha": "center", "va": "center", "fontweight": "bold", "clip_on": True}


def fill_region(axes: Axes, shape: shapely.Geometry, **style: Any) -> list[Artist]:
    """Returns its entry for a key, unless it is empty."""
    if shape.is_empty:
        return []
    outline = Path.make_compound_path(*(Path(ring, closed=True) for ring in rings_of(shape)))
    return [axes.add_artist(PathPatch(outline, **style))]


def region_of_cells(inside: Array, low: complex, high: complex) -> shapely.Geometry:
    """The union of the marked cells of a (rows, columns) grid between two corners, with its rows upwards."""
    rows, ends = np.nonzero(np.diff(inside, axis=1, prepend=False, append=False))
    runs = shapely.box(ends[::2], rows[::2], ends[1::2], rows[::2] + 1)
    cell = np.array([(high - low).real, (high - low).imag]) / inside.shape[::-1]
    return shapely.transform(shapely.union_all(runs).simplify(0), lambda at: at * cell + [low.real, low.imag])


def mark_ranks(axes: Axes, marks: Mapping[int, tuple[float, float, bool]], side: float) -> list[Line2D]:
    """Each design by its rank, from its place and whether it is sound. Returns their entries for a key.

    The plot is a square `side` ems wide, whose limits are set. A number stands beside its mark, in the direction that
    is farthest from the other marks and numbers.
    """
    scaled = {rank: axes.transLimits.transform(mark[:2]) for rank, mark in marks.items()}
    marks = {rank: (x, y, marks[rank][2]) for rank, (x, y) in scaled.items() if 0 <= x <= 1 and 0 <= y <= 1}
    gap, shares = 1.1 / side, axes.transAxes
    around = gap * np.exp(1j * (np.pi / 4 + np.arange(12) * np.pi / 6))
    taken = [complex(x, y) for x, y, _ in marks.values()]
    for index, (rank, (x, y, sound)) in enumerate(marks.items()):
        others = np.array([*np.delete(taken, index), np.inf])
        room = np.minimum(np.abs((taken[index] + around)[:, None] - others).min(axis=1), 1.5 * gap)
        spots = (taken[index] + around).view(float).reshape(-1, 2)
        room[np.abs(spots - 0.5).max(axis=1) > 0.5 - gap / 2] = 0  # it would be cut off
        taken.append(place := taken[index] + around[room.argmax()])
        axes.plot(x, y, marker=_MARKERS[sound], zorder=4, clip_on=False, transform=shares, **_MARK)
        axes.text(place.real, place.imag, str(rank), transform=shares, **_RANK)
    labels = {True: "design, by rank", False: "design with a defect"}
    kinds = sorted({sound for *_, sound in marks.values()}, reverse=True)
    return [Line2D([], [], marker=_MARKERS[sound], label=labels[sound], **_MARK) for sound in kinds]
