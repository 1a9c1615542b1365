"""From the strokes of a drawing to one curve, and from that to targets. Points are complex numbers.

Strokes that are drawn twice are dropped, the rest are chained end to end, and the chain is sampled by arc length.
"""

from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from typemaps._io.errors import warn
from typemaps._io.units import Unit

MAX_PIECES = 10_000  # lines, arcs and splines that are shown
MAX_STORED = 100_000  # things of any kind, shown or not, with each copy counted
SAMPLES = 120  # along a curve
TOUCHING = 1e-4  # of the drawing's size: ends that are nearer are joined
# A polyline with so many vertices, and no edge longer than that share of it, stands for the points at its vertices.
_MANY_VERTICES, _LONGEST_EDGE = 12, 0.2
_RETRACED = 0.05  # of a curve's length. The two sides of the cusp y = ±x² touch for under 0.01.


class DrawingError(Exception):
    """Why a drawing is refused, as the words that follow its file's name."""


@dataclass(frozen=True)
class Stroke:
    """What is drawn without lifting the pen."""

    points: NDArray
    straight: bool  # whether they are the drawing's own vertices, and not samples of a curve

    @cached_property
    def along(self) -> NDArray:
        return np.append(0, np.cumsum(np.abs(np.diff(self.points))))

    @property
    def length(self) -> float:
        return float(self.along[-1])

    def at(self, shares: NDArray | float) -> NDArray:
        return np.interp(np.atleast_1d(shares) * self.length, self.along, self.points)


@dataclass(frozen=True)
class Drawing:
    strokes: list[Stroke]
    unit: Unit | None
    dots: NDArray = field(default_factory=lambda: np.empty(0, complex))  # drawn as points
    handles: NDArray = field(default_factory=lambda: np.empty(0, complex))  # centres and control points of the strokes


def check_counts(pieces: int = 0, stored: int = 0) -> None:
    for count, limit in ((pieces, MAX_PIECES), (stored, MAX_STORED)):
        if count > limit:
            raise DrawingError(f"has more than {limit:,} pieces, which is too many. Save the curve alone.")


def size_of(points: NDArray) -> float:
    return float(max(np.ptp(points.real), np.ptp(points.imag)))


def as_rows(points: NDArray) -> NDArray:
    return np.stack([points.real, points.imag], axis=-1)


def targets_of(path: Path, drawing: Drawing, spaced: bool = True) -> tuple[NDArray, bool]:
    """Also whether they close. Dots alone are the targets, in the order drawn."""
    dots = drawing.dots
    if not all(np.isfinite(each).all() for each in (dots, *(stroke.along for stroke in drawing.strokes))):
        raise DrawingError("holds coordinates that are not finite numbers. Save it again.")
    strokes = [each for each in drawing.strokes if each.length > 0]
    if not strokes:
        if len(np.unique(dots)) < 2:
            raise DrawingError(
                "holds no curve. Draw the path with lines, arcs or splines. Text and images do not count, nor does "
                "what is hidden or has neither stroke nor fill."
            )
        closed = bool(abs(dots[-1] - dots[0]) <= TOUCHING * size_of(dots))
        return dots[: -1 if closed else None], closed
    gap = TOUCHING * size_of(np.concatenate([each.points for each in strokes]))
    strokes = _drawn_once(strokes, gap)
    _check_no_branch(strokes, gap)
    curve = _joined(strokes, gap)
    edges = _Edges([curve])
    _check_dots(path, drawing, edges, gap)
    _warn_if_retraced(path, curve, edges, gap)
    closed = bool(abs(curve.points[-1] - curve.points[0]) <= gap)
    return _spaced(curve, closed) if spaced else curve.points[: -1 if closed else None], closed


class _Edges:
    """The short straight edges of some strokes, to be searched by place."""

    def __init__(self, strokes: list[Stroke]) -> None:
        import shapely

        ends = np.concatenate([np.column_stack([each.points[:-1], each.points[1:]]) for each in strokes])
        self.owners = np.repeat(np.arange(len(strokes)), [len(each.points) - 1 for each in strokes])
        self._tree = shapely.STRtree(shapely.linestrings(as_rows(ends)))

    def near(self, points: NDArray, distance: float) -> NDArray:
        """Two rows: the index of a point, and that of an edge near it."""
        import shapely

        return self._tree.query(shapely.points(as_rows(points)), "dwithin", distance)


def _drawn_once(strokes: list[Stroke], gap: float) -> list[Stroke]:
    """Less each that lies wholly on the others, in whichever direction and however they are divided."""
    strokes = list({each.points.tobytes(): each for each in strokes}.values())
    if len(strokes) == 1:
        return strokes
    edges, kept = _Edges(strokes), np.ones(len(strokes), bool)

    def is_covered(probes: NDArray, reach: float) -> bool:
        probe, edge = edges.near(probes, reach)
        return len(np.unique(probe[kept[edges.owners[edge]]])) == len(probes)

    for index, stroke in reversed(list(enumerate(strokes))):
        reach = min(gap, stroke.length / 10)  # or a very short stroke would seem to lie on its neighbours
        kept[index] = False
        kept[index] = not (
            is_covered(stroke.at(0.5), reach)
            and is_covered(np.append(stroke.points, stroke.at(np.linspace(0, 1, SAMPLES))), reach)
        )
    return [each for each, keep in zip(strokes, kept, strict=True) if keep]


def _check_no_branch(strokes: list[Stroke], gap: float) -> None:
    """Where three ends meet, nothing tells which way the path goes on."""
    from scipy.spatial import KDTree

    # A shorter stroke may have both its ends at one joint.
    ends = np.array([each.points[[0, -1]] for each in strokes if each.length > 3 * gap], complex).ravel()
    meeting = KDTree(as_rows(ends)).query_ball_point(as_rows(ends), gap, return_length=True)
    for at in ends[meeting > 2][:1]:
        raise DrawingError(
            f"holds more than one curve, or one that branches: several strokes meet at {_place(at)}. Delete all but "
            "the path. Draw a path that crosses itself there as one stroke."
        )


def _joined(strokes: list[Stroke], gap: float) -> Stroke:
    """End to end, in the direction of the first that is more than a speck."""
    is_speck = np.array([each.length <= gap for each in strokes])
    first = is_speck.argmin()
    ends = np.array([each.points[[0, -1]] for each in strokes])
    chain, ends[first] = [strokes[first].points], np.inf
    for _ in range(2):  # onwards from its end, and then from its start
        while (distances := np.abs(ends - chain[-1][-1])).min() <= gap:
            index, end = np.unravel_index(distances.argmin(), ends.shape)
            chain.append(strokes[index].points[:: -1 if end else 1][1:])
            ends[index] = np.inf
        chain = [np.concatenate(chain)[::-1]]
    (points,) = chain
    for index in np.flatnonzero(np.isfinite(ends[:, 0])):
        if not is_speck[index] or np.abs(points - ends[index, 0]).min() > gap:
            raise DrawingError(
                f"holds more than one curve: that which starts at {_place(ends[index, 0])} does not join the first. "
                "Delete all but the path (a frame or a background too), or close the gap."
            )
    return Stroke(points, all(each.straight for each in strokes))


def _check_dots(path: Path, drawing: Drawing, edges: _Edges, gap: float) -> None:
    """A sketch marks its own ends, centres and control points with dots. Other dots may be the real targets."""
    from scipy.spatial import KDTree

    dots = np.unique(drawing.dots)
    apart = np.delete(dots, edges.near(dots, gap)[0])
    apart = apart[KDTree(as_rows(drawing.handles)).query(as_rows(apart))[0] > gap]
    if len(apart) and len(dots) >= 3:
        raise DrawingError(
            f"holds both a curve and {len(dots)} points, of which that at {_place(apart[0])} is not on it. Either "
            "could be the path. Delete the other, or hide its layer."
        )
    for at in apart:
        warn(f"The point at {_place(at)} in '{path}' is not on the curve, and is left out.")


def _warn_if_retraced(path: Path, curve: Stroke, edges: _Edges, gap: float) -> None:
    shares = (np.arange(SAMPLES) + 0.5) / SAMPLES
    probe, edge = edges.near(curve.at(shares), gap)
    distance = shares[probe] * curve.length
    elsewhere = np.maximum(curve.along[edge] - distance, distance - curve.along[edge + 1]) > 10 * gap
    if len(twice := np.unique(probe[elsewhere])) > _RETRACED * SAMPLES:
        at = curve.at(shares[twice[0]])[0]
        warn(f"The curve in '{path}' runs over itself, as at {_place(at)}, so the path passes there twice.")


def _spaced(curve: Stroke, closed: bool) -> NDArray:
    steps = np.diff(curve.along)
    points = curve.points[np.append(True, steps > 0)]
    if curve.straight and _MANY_VERTICES <= len(points) <= MAX_PIECES and steps.max() <= _LONGEST_EDGE * curve.length:
        return points[: -1 if closed else None]
    return curve.at(np.linspace(0, 1, SAMPLES, endpoint=not closed))


def _place(at: complex) -> str:
    return f"({at.real + 0:.6g}, {at.imag + 0:.6g})"
