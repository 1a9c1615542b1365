"""Fitting a plane or a bicubic B-spline to points of a true surface."""

import numpy as np
from scipy import sparse
from scipy.interpolate import BSpline, NdBSpline
from scipy.linalg import solveh_banded

from ..regions import Array
from ..vectors import frame_about, unit
from .model import AIM, DEGREE, LIMIT, Surface, clamped, greville, halved
from .samples import Sampler, Samples

_STEEPEST, _STEEPEST_ALONG_AXIS = np.cos(np.radians([75, 65]))
_FEWEST_TO_COMPARE = 1200  # samples
_STIFFNESS = (1e-8, 1e-5, 1e-6)  # against slope, bending and change of bending
_MAX_POLES = 3000
_MAX_ROUNDS = 18
_FITTED = 5000  # samples; the rest only check, unless they fail


def fit_plane(samples: Samples, corners: Array, area_vector: Array, tolerance: float) -> Surface | None:
    """The plane of the mesh if that is flat, or else of the samples."""
    normal = unit(area_vector)
    if np.ptp(corners @ normal) < 1e-7 * tolerance:
        origin = corners[0]
    else:
        sure = ~samples.rough if not samples.rough.all() else slice(None)
        origin, normal = samples.points[sure].mean(axis=0), unit(np.median(samples.normals[sure], axis=0))
    errors = np.abs((samples.points - origin) @ normal) / tolerance
    if normal @ area_vector <= 0 or (errors > np.where(samples.rough, LIMIT, AIM)).any():
        return None
    return Surface(origin, frame_about(normal.round(12)))


def facing(samples: Samples) -> Array | None:
    """A direction from which all of the patch is seen, and not too obliquely."""
    normals = samples.normals[:: len(samples.normals) // 1000 + 1]
    direction, strays = unit(normals.mean(axis=0)), len(normals) // 200
    for count in range(4, 30):  # towards the axis of the narrowest cone around the normals
        cosines = normals @ direction
        furthest = np.argpartition(cosines, strays)[strays]
        if cosines[furthest] > 0.7:
            break
        direction = unit(direction + (normals[furthest] - direction) / count)
    return direction if cosines[furthest] > _STEEPEST else None


def best_frame(samples: Samples, direction: Array) -> Array:
    """The most promising way to lay knot lines over a patch that is seen from that direction.

    Sharp bends need few knots if they run along the lines. They tend to follow the axes or their diagonals.
    """
    sideways = samples.normals - np.outer(samples.normals @ direction, direction)
    found = [frame_about(direction, np.cross(direction, np.linalg.eigh(np.cov(sideways.T))[1][:, -1]))]
    if len(samples) < _FEWEST_TO_COMPARE:
        return found[0]
    for axis in range(3):
        x, y, z = np.roll(np.eye(3), 2 - axis, axis=0) * np.sign(direction[axis])
        if np.quantile(samples.normals @ z, 0.005) > _STEEPEST_ALONG_AXIS:
            found += [frame_about(z, x), frame_about(z, x + y)]
    few = samples.only(np.arange(0, len(samples), len(samples) // _FEWEST_TO_COMPARE))
    return min(found, key=lambda frame: _misfit(few, frame)) if len(found) > 1 else found[0]


def _misfit(samples: Samples, frame: Array) -> float:
    """Of a coarse spline, whose knots lie closest where the samples do."""
    local, slant = samples.points @ frame.T, np.maximum(samples.normals @ frame[2], _STEEPEST)
    breaks = [np.unique(np.quantile(local[:, axis], np.linspace(0, 1, 12))) for axis in range(2)]
    height = _least_squares(breaks, local, slant)
    return float(np.linalg.norm((height(local[:, :2]) - local[:, 2]) * slant))


def fit_spline(sampler: Sampler, samples: Samples, corners: Array, frame: Array) -> tuple[Surface, Samples, Array]:
    """The surface, the samples that it was checked at, and their distances from it in tolerances.

    Knots and samples are added where it is furthest off.
    """
    tolerance = sampler.truth.tolerance
    base = Surface(samples.points.mean(axis=0), frame)
    outline = base.local(corners)[:, :2]
    margin = 0.02 * np.ptp(outline, axis=0) + 10 * tolerance
    breaks = list(np.stack([outline.min(axis=0) - margin, outline.max(axis=0) + margin], axis=1))
    used = np.arange(len(samples)) % max(2, len(samples) // _FITTED) == 0
    budget, probed = min(_MAX_POLES, len(samples) // 2), False

    for rounds_left in reversed(range(min(_MAX_ROUNDS, 3 + len(corners) // 10))):
        local, slant = base.local(samples.points), np.maximum(samples.normals @ frame[2], _STEEPEST)
        height = _least_squares(breaks, local[used], (slant * np.where(samples.rough, 0.3, 1))[used])
        errors = np.abs(height(local[:, :2]) - local[:, 2]) * slant / tolerance
        if 0 < len(outliers := np.flatnonzero(errors > LIMIT / 2)) < len(samples) / 10:
            keep = np.ones(len(samples), bool)
            keep[outliers] = ~sampler.astray(samples.points[outliers], samples.rows[outliers])
            samples, local, errors, used = samples.only(keep), local[keep], errors[keep], used[keep]
        excess = errors / np.where(samples.rough, 0.8 * LIMIT, AIM)
        # The aim may be missed in a few places, and is given up before the limit is.
        if (excess > 1).mean() < 0.01 or height.c.size > budget / 2:
            excess = errors / (LIMIT * np.where(samples.rough, 0.8, 0.5))
        if not rounds_left:
            break
        if excess.max() <= 1:
            if probed or not (more := sampler.apart_from(Surface(base.origin, frame, height), np.unique(samples.rows))):
                break
            samples, used, probed = samples + more, np.append(used, np.ones(len(more), bool)), True
            continue
        worst = np.flatnonzero(excess > np.clip(excess.max() / 3, 1, 20))
        options = (_refined(breaks, height, local[at, :2], tolerance) for at in (worst, np.argsort(excess)[-5:]))
        finer = next((each for each in options if (len(each[0]) + 2) * (len(each[1]) + 2) <= budget), breaks)
        if sum(map(len, finer)) == sum(map(len, breaks)) and used[worst].all():
            break
        breaks, used = finer, used | (excess > 1)
        if len(worst) < 200 and (more := sampler.around(samples, worst)):
            samples, used = samples + more, np.append(used, np.arange(len(more)) % 3 > 0)
    return Surface(base.origin, frame, height), samples, errors


def _refined(breaks: list[Array], height: NdBSpline, at: Array, tolerance: float) -> list[Array]:
    """Halve the spans that hold the worst points, in each direction in which the surface is far from a parabola."""
    widths = [np.diff(each)[np.searchsorted(each, at[:, axis]) - 1] for axis, each in enumerate(breaks)]
    needs = np.abs([height(at, nu=(3, 0)) * widths[0] ** 3, height(at, nu=(0, 3)) * widths[1] ** 3])
    wanted = (needs >= needs.max(axis=0) / 4) | (widths > 16 * np.min(widths, axis=0))
    return [halved(each, at[wanted[axis], axis], 2 * tolerance) for axis, each in enumerate(breaks)]


def _stiffness(knots: Array) -> Array:
    """A quadratic form in the poles: their differences of each order, each over the width that it spans."""
    rows, form = np.eye(len(knots) - DEGREE - 1), 0
    for order, weight in enumerate(_STIFFNESS, 1):
        widths = knots[DEGREE + 1 : -order] - knots[order : -DEGREE - 1]
        rows = np.diff(rows, axis=0) / widths[:, None]
        scaled = unit(rows) / np.sqrt(widths)[:, None]
        form = form + weight * scaled.T @ scaled
    return np.asarray(form)


def _least_squares(breaks: list[Array], local: Array, weights: Array) -> NdBSpline:
    knots = [clamped(each) for each in breaks]
    rows, columns = (len(greville(each)) for each in knots)
    u, v = (BSpline.design_matrix(local[:, axis], knots[axis], DEGREE, extrapolate=True) for axis in range(2))
    values = u.data.reshape(-1, 4, 1) * v.data.reshape(-1, 1, 4) * weights[:, None, None]
    places = u.indices.reshape(-1, 4, 1) * columns + v.indices.reshape(-1, 1, 4)
    design = sparse.csr_array(
        (values.ravel(), places.ravel(), 16 * np.arange(len(local) + 1)), (len(local), rows * columns)
    )
    system = (design.T @ design).tocoo()
    upper = system.col >= system.row
    band = np.zeros((DEGREE * (columns + 1) + 1, rows * columns))
    band[(system.col - system.row)[upper], system.row[upper]] = system.data[upper]

    # A slight stiffness carries the surface calmly across the parts of its rectangle that hold no samples.
    for axis, stride in enumerate((columns, 1)):
        form, widths = _stiffness(knots[axis]), knots[1 - axis][DEGREE + 1 :] - knots[1 - axis][: -DEGREE - 1]
        for offset in range(DEGREE + 1):
            table = np.outer(np.append(np.diagonal(form, offset), np.zeros(offset)), widths)
            band[offset * stride] += (table.T if axis else table).ravel()
    poles = solveh_banded(band, design.T @ (local[:, 2] * weights), lower=True, check_finite=False)
    return NdBSpline(tuple(knots), poles.reshape(rows, columns), DEGREE)
