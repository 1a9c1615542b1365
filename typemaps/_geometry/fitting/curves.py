"""Fitting a line or a cubic B-spline to where two surfaces meet."""

from collections.abc import Sequence

import numpy as np
from scipy.interpolate import BSpline

from ..regions import Array
from .model import AIM, DEGREE, Edge, Surface, clamped, halved

_DAMPING = 1e-3  # surfaces that meet at under about 2° do not say where
_MAX_SPANS = 48


def gaps(points: Array, surfaces: Sequence[Surface]) -> Array:
    return np.abs([surface.offsets(points)[0] for surface in surfaces]).max(axis=0)


def settled(points: Array, surfaces: Sequence[Surface], steps: int = 3) -> Array:
    """Each point moved to where the surfaces meet, or between them if they are tangent."""
    for _ in range(steps):
        distances, normals = map(np.array, zip(*(surface.offsets(points) for surface in surfaces), strict=True))
        system = np.einsum("sni,snj->nij", normals, normals) + _DAMPING * np.eye(3)
        points = points - np.linalg.solve(system, np.einsum("sn,sni->ni", distances, normals)[..., None])[..., 0]
    return points


def line(ends: tuple[int, int], poles: Array, surfaces: Sequence[Surface]) -> Edge:
    curved = any(surface.height is not None for surface in surfaces)
    points = np.linspace(poles[0], poles[1], 17) if curved else poles
    return Edge(ends, poles, None, float(gaps(points, surfaces).max()))


def off_chord(path: Array) -> Array:
    """Each point's distance from the segment between the first and the last."""
    spokes, chord = path - path[0], path[-1] - path[0]
    shares = np.clip(spokes @ chord / max(chord @ chord, 1e-300), 0, 1)
    return np.linalg.norm(spokes - shares[:, None] * chord, axis=1)


def _distances_along(points: Array) -> Array:
    return np.append(0, np.cumsum(np.linalg.norm(np.diff(points, axis=0), axis=1)))


def fit_edge(ends: tuple[int, int], path: Array, surfaces: Sequence[Surface], tolerance: float) -> Edge | None:
    """The simplest curve between the ends of a mesh's path that keeps to the surfaces, and near the path."""
    along = _distances_along(path)
    # Between two surfaces the gap decides, and the path's zigzags are smoothed away. A rim has only its path.
    leeway = np.clip(along[-1] / (len(path) - 1) / 2, 2 * tolerance, 40 * tolerance)
    leeway = leeway if len(surfaces) > 1 else 0.4 * tolerance
    straight = line(ends, path[[0, -1]], surfaces)
    end_gaps = gaps(straight.poles, surfaces)
    if straight.gap <= max(AIM * tolerance, 1.5 * end_gaps.max()) and off_chord(path).max() <= leeway:
        return straight

    steps = np.interp(np.linspace(0, len(path) - 1, max(2 * len(path), 24)), np.arange(len(path)), along)
    at = np.unique(np.concatenate([steps, np.linspace(0, along[-1], max(len(path), 24))]))
    targets = settled(np.column_stack([np.interp(at, along, column) for column in path.T]), surfaces)
    targets[[0, -1]] = straight.poles
    at = _distances_along(targets)
    breaks = at[[0, -1]]
    while True:
        knots = clamped(breaks)
        for _ in range(2):
            curve = _through(knots, at, targets)
            tangents = curve(at, 1)
            slips = ((targets - curve(at)) * tangents).sum(axis=1) / np.maximum((tangents**2).sum(axis=1), 0.1)
            at[1:-1] = np.clip(at + slips, 0, knots[-1])[1:-1]
        checks = np.interp(np.linspace(0, len(breaks) - 1, 12 * len(breaks)), np.arange(len(breaks)), breaks)
        ideal = settled(curve(checks), surfaces, 2)
        ideal[[0, -1]] = straight.poles
        curve = _through(knots, checks, ideal)
        found, least = gaps(curve(checks), surfaces), gaps(ideal, surfaces)
        least[:12], least[-12:] = np.maximum(least[:12], end_gaps[0]), np.maximum(least[-12:], end_gaps[1])
        apart = found > least + AIM * tolerance / 2
        astray = np.linalg.norm(curve(at) - targets, axis=1) > leeway
        if not apart.any() and not astray.any():
            tangents = curve(checks, 1)
            doubles_back = (tangents[1:] * tangents[:-1]).sum(axis=1).min() <= 0
            return None if doubles_back else Edge(ends, curve.c, knots, float(found.max()))
        finer = halved(breaks, np.concatenate([checks[apart], at[astray]]), 2 * tolerance)
        if len(finer) == len(breaks) or len(finer) > min(_MAX_SPANS, 2 * len(path)):
            return None
        breaks = finer


def _through(knots: Array, at: Array, points: Array) -> BSpline:
    """By least squares, but exactly through the first and last point."""
    count = len(knots) - DEGREE - 1
    design = BSpline.construct_fast(knots, np.eye(count), DEGREE)(at)
    bending = np.diff(np.eye(count), 2, axis=0)
    system = design.T @ design + 1e-8 * bending.T @ bending
    poles = np.zeros((count, 3))
    poles[[0, -1]] = points[[0, -1]]
    poles[1:-1] = np.linalg.solve(system[1:-1, 1:-1], (design.T @ points - system @ poles)[1:-1])
    return BSpline.construct_fast(knots, poles, DEGREE)


def trace(edge: Edge) -> Array:
    """The edge as a fine polyline."""
    if edge.knots is None:
        return edge.poles
    breaks = edge.knots[DEGREE:-DEGREE]
    ends = np.array([0.003, 0.015, 0.04])  # edges often leave a corner tangentially
    steps = np.concatenate([np.arange(16 * len(breaks) - 15) / 16, ends, len(breaks) - 1 - ends])
    points = BSpline.construct_fast(edge.knots, edge.poles, DEGREE)(
        np.interp(np.sort(steps), np.arange(len(breaks)), breaks)
    )
    points[[0, -1]] = edge.poles[[0, -1]]
    return points
