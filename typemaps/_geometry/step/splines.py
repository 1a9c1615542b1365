"""A bicubic B-spline height through a patch's samples, by penalised least squares, with knots added until it fits."""

import numpy as np
from scipy.interpolate import BSpline, NdBSpline
from scipy.linalg import solveh_banded

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import frame_about, unit

from .model import AIM, DEGREE, LIMIT, Surface, clamped, halved
from .samples import STEEPEST, Sampler, Samples, main_direction

# Against slope, bending and change of bending. Too weak to pull the surface off its samples, each of which weighs
# about 1, they carry it calmly across the parts of its rectangle that hold none.
_STIFFNESS = (1e-8, 1e-5, 1e-6)
_ORDER = DEGREE + 1  # the poles that act at one place, in each direction
_STEEPEST_ALONG_AXIS = np.cos(np.radians(65))
_TRIAL_SAMPLES, _TRIAL_BREAKS = 1200, 12  # about six samples to a pole
_MAX_POLES = 3000  # 250 kB of STEP, and a tenth of a second to solve
_MAX_ROUNDS = 18  # 12 halvings take a span from the default size down to two tolerances
_FITTED = 5000  # samples at first; the rest only check, unless they fail
_ROUGH_WEIGHT = 0.3
_FEW_FAILURES = 200  # samples: so few do not show the shape of what they miss


def least_squares(breaks: list[Array], points: Array, weights: Array) -> NdBSpline:
    """The height z(x, y) for (n, 3) points: (AᵀA + stiffness)·poles = Aᵀz, solved by banded Cholesky."""
    knots = [clamped(each) for each in breaks]
    rows, columns = [len(each) - _ORDER for each in knots]
    band, loads = _normal_equations(knots, points, weights)
    for axis, stride in enumerate((columns, 1)):
        # Each line of poles along the axis is a beam, as stiff as the strip that it carries is wide.
        form, widths = _stiffness(knots[axis]), knots[1 - axis][_ORDER:] - knots[1 - axis][:-_ORDER]
        for offset in range(_ORDER):
            table = np.outer(np.append(np.diagonal(form, offset), np.zeros(offset)), widths)
            band[offset * stride] += (table.T if axis else table).ravel()

    poles = solveh_banded(band, loads, lower=True, check_finite=False)
    return NdBSpline(tuple(knots), poles.reshape(rows, columns), DEGREE)


def _normal_equations(knots: list[Array], points: Array, weights: Array) -> tuple[Array, Array]:
    """AᵀA and Aᵀz, where A[point, pole] = weight · Bᵢ(x) · Bⱼ(y).

    Poles are numbered row by row, and the first holds at [k, j] the entry k places below the diagonal in column j. Each
    entry is a sum of Bᵢ·Bᵢ₊ₘ times Bⱼ·Bⱼ₊ₙ, and a point has only ten of each of those products.
    """
    rows, columns = (len(each) - _ORDER for each in knots)
    designs = [BSpline.design_matrix(points[:, axis], knots[axis], DEGREE, extrapolate=True) for axis in range(2)]
    x, y = (each.data.reshape(-1, _ORDER).T for each in designs)
    corner = designs[0].indices[::_ORDER].astype(int) * columns + designs[1].indices[::_ORDER]
    weighted, size = x * weights**2, rows * columns

    band, loads = np.zeros((DEGREE * (columns + 1) + 1, size)), np.zeros(size)
    first, second = np.triu_indices(_ORDER)
    places, products = ((second - first) * size + first)[:, None] + corner, y[first] * y[second]
    for i, k in zip(first.tolist(), second.tolist(), strict=True):
        terms = (weighted[i] * x[k] * products).ravel()
        sums = np.bincount(places.ravel(), terms, _ORDER * size).reshape(_ORDER, size)[:, : size - i * columns]
        below = (k - i) * columns
        band[below : below + _ORDER, i * columns :] += sums
        for n in range(1, _ORDER) if below else ():  # the same products join (i, j + n) to (k, j)
            band[below - n, i * columns + n :] += sums[n, :-n]
    for i in range(_ORDER):
        poles = corner + (i * columns + np.arange(_ORDER))[:, None]
        loads += np.bincount(poles.ravel(), (weighted[i] * points[:, 2] * y).ravel(), size)
    return band, loads


def _stiffness(knots: Array) -> Array:
    """A quadratic form in a line of poles: their divided differences of each order, each over the width it spans."""
    differences = np.eye(len(knots) - _ORDER)
    form = np.zeros_like(differences)
    for order, weight in enumerate(_STIFFNESS, 1):
        widths = knots[_ORDER:-order] - knots[order:-_ORDER]
        differences = np.diff(differences, axis=0) / widths[:, None]
        scaled = unit(differences) / np.sqrt(widths)[:, None]
        form += weight * scaled.T @ scaled
    return form


def best_frame(samples: Samples, direction: Array, tolerance: float) -> Array:
    """The most promising way to lay knot lines over a patch that is seen from that direction.

    Sharp bends need few knots if they run along the lines. They tend to lie across the main spread of the normals, or
    to follow the axes or their diagonals. Each such frame is tried with a coarse spline.
    """
    sideways = samples.normals - np.outer(samples.normals @ direction, direction)
    best = frame_about(direction, np.cross(direction, main_direction(sideways)))
    if len(samples) < _TRIAL_SAMPLES:
        return best
    few = samples.only(np.arange(0, len(samples), len(samples) // _TRIAL_SAMPLES))
    least = _misfit(few, best)
    for axis in range(3):
        x, y, z = np.roll(np.eye(3), 2 - axis, axis=0) * np.sign(direction[axis])
        if least > AIM * tolerance / 2 and np.quantile(few.normals @ z, 0.005) > _STEEPEST_ALONG_AXIS:
            for frame in (frame_about(z, x), frame_about(z, x + y)):
                if (misfit := _misfit(few, frame)) < least:
                    best, least = frame, misfit
    return best


def _misfit(samples: Samples, frame: Array) -> float:
    """The root mean square error of a coarse spline, whose knots lie closest where the samples do."""
    local, slant = samples.points @ frame.T, np.maximum(samples.normals @ frame[2], STEEPEST)
    breaks = [np.unique(np.quantile(local[:, axis], np.linspace(0, 1, _TRIAL_BREAKS))) for axis in range(2)]
    height = least_squares(breaks, local, slant)
    return float(np.sqrt(np.mean(((height(local[:, :2]) - local[:, 2]) * slant) ** 2)))


class SplineFit:
    """Adaptive knot insertion: fit, and then add knots and samples where the spline is furthest off.

    Afterwards `surface` is the spline, and `errors` are the distances of all `samples` from it, in tolerances.
    """

    def __init__(self, sampler: Sampler, samples: Samples, corners: Array, frame: Array) -> None:
        self._sampler, self._tolerance, self.samples = sampler, sampler.truth.tolerance, samples
        self.surface = Surface(samples.points.mean(axis=0), frame)
        outline = self.surface.local(corners)[:, :2]
        margin = 0.02 * np.ptp(outline, axis=0) + 10 * self._tolerance  # edges may move off the mesh's
        self._breaks = list(np.stack([outline.min(axis=0) - margin, outline.max(axis=0) + margin], axis=1))
        self._used = np.arange(len(samples)) % max(2, len(samples) // _FITTED) == 0
        self._most_poles, self._probed = min(_MAX_POLES, len(samples) // 2), False

        self._solve()
        for _ in range(min(_MAX_ROUNDS, 3 + len(corners) // 10)):
            excess = self._excess()
            if not (self._refine(excess) if excess.max() > 1 else self._probe()):
                break
            self._solve()

    def _solve(self) -> None:
        samples, base = self.samples, self.surface
        # A difference in height, times the cosine of the slope, is a distance.
        local, slant = base.local(samples.points), np.maximum(samples.normals @ base.frame[2], STEEPEST)
        weights = slant * np.where(samples.rough, _ROUGH_WEIGHT, 1)
        height = least_squares(self._breaks, local[self._used], weights[self._used])
        self.surface = Surface(base.origin, base.frame, height)
        self.errors = np.abs(height(local[:, :2]) - local[:, 2]) * slant / self._tolerance
        self._drop_strays()

    def _drop_strays(self) -> None:
        """Once most samples fit, those that do not may have come down beyond a crease."""
        samples, outliers = self.samples, np.flatnonzero(self.errors > LIMIT / 2)
        if 0 < len(outliers) < len(samples) / 10:
            keep = np.ones(len(samples), bool)
            keep[outliers] = ~self._sampler.astray(samples.points[outliers], samples.rows[outliers])
            self.samples, self.errors, self._used = samples.only(keep), self.errors[keep], self._used[keep]

    def _excess(self) -> Array:
        """Each error over what is asked of it. The aim may be missed in 1% of places, or if it costs too many poles."""
        rough = self.samples.rough
        excess = self.errors / np.where(rough, 0.8 * LIMIT, AIM)
        if (excess > 1).mean() < 0.01 or self.surface.height.c.size > self._most_poles / 2:
            return self.errors / (LIMIT * np.where(rough, 0.8, 0.5))
        return excess

    def _probe(self) -> bool:
        """Once, when all samples fit: look between them for a feature that they missed. Returns whether one was."""
        if self._probed:
            return False
        self._probed, more = True, self._sampler.apart_from(self.surface, np.unique(self.samples.rows))
        self._add(more, np.ones(len(more), bool))
        return len(more) > 0

    def _refine(self, excess: Array) -> bool:
        """Add knots at the worst samples, and fit those that only checked so far. Returns whether anything changed."""
        worst = np.flatnonzero(excess > np.clip(excess.max() / 3, 1, 20))
        options = (self._halved_at(each) for each in (worst, np.argsort(excess)[-5:]))
        finer = next((each for each in options if _pole_count(each) <= self._most_poles), self._breaks)
        if _pole_count(finer) == _pole_count(self._breaks) and self._used[worst].all():
            return False
        self._breaks, self._used = finer, self._used | (excess > 1)
        if len(worst) < _FEW_FAILURES:
            more = self._sampler.around(self.samples, worst)
            self._add(more, np.arange(len(more)) % 3 > 0)
        return True

    def _add(self, more: Samples, used: Array) -> None:
        self.samples, self._used = self.samples + more, np.append(self._used, used)

    def _halved_at(self, chosen: Array) -> list[Array]:
        """Halve the spans that hold these samples, in each direction in which the surface is far from a parabola."""
        at, height = self.surface.local(self.samples.points[chosen])[:, :2], self.surface.height
        widths = np.array([np.diff(each)[np.searchsorted(each, at[:, k]) - 1] for k, each in enumerate(self._breaks)])
        cubic_terms = np.abs([height(at, nu=(3, 0)), height(at, nu=(0, 3))]) * widths**3
        wanted = (cubic_terms >= cubic_terms.max(axis=0) / 4) | (widths > 16 * widths.min(axis=0))
        return [halved(each, at[wanted[k], k], 2 * self._tolerance) for k, each in enumerate(self._breaks)]


def _pole_count(breaks: list[Array]) -> int:
    return (len(breaks[0]) + DEGREE - 1) * (len(breaks[1]) + DEGREE - 1)
