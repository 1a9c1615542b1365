"""The maximum over θ of h = W ± R, with R = hypot(U, V), for many equations at once.

Samples find the highest hill, and a safeguarded Newton's method climbs it. At the height λ of its peak,
U² + V² - (W - λ)² has a double root, and dividing that out leaves a sinusoid which shows the only stretch where the
curve could be higher. So no peak is missed, however narrow.

A table is (3, 3, n): U, V and W, each as its factors of cos θ, sin θ and 1. `sign` is that of R.
"""

from dataclasses import dataclass

import numpy as np

from typemaps._geometry.arrays import Array

from .bimodal import Equation
from .trigonometric import TURN

_STEP = TURN / 16
_SAMPLES = (np.arange(16) + 0.3) * _STEP  # off the axes, where symmetry puts valleys
_BASIS = np.stack([np.cos(_SAMPLES), np.sin(_SAMPLES), np.ones(len(_SAMPLES))])
_NEIGHBOURS = (np.arange(16) + np.array([[-1], [0], [1]])) % 16
_CHUNK = 8192  # equations at once: fewer pay more for numpy's calls, and more overflow the cache
_MAX_STEPS = 24  # bisection alone narrows a bracket to 5e-8 radians in that many
# Newton's step is the distance to the peak, so a step of 1e-6 radians leaves the height short by 1e-12 of its bend.
_PRECISION = 1e-6
_HIGHER = 1e-13  # of the terms' size: more than rounding


def greatest(equation: Equation, w_sign: int, radius_sign: int, precision: float = _PRECISION) -> Array:
    """Of w_sign·W + radius_sign·hypot(U, V). A smooth peak is placed to `precision` radians, and a cusp more finely."""
    terms = np.broadcast_arrays(*equation.u, *equation.v, *(w_sign * term for term in equation.w))
    table = np.reshape(terms, (3, 3, -1))
    with np.errstate(all="ignore"):
        chunks = [
            _greatest(table[..., i : i + _CHUNK], radius_sign, precision) for i in range(0, table.shape[-1], _CHUNK)
        ]
    return np.concatenate([[], *chunks]).reshape(terms[0].shape)


@dataclass
class _Bracket:
    """A peak lies from `low` to `high`. The best angle so far is `top`, and `trial` is to be tried next."""

    low: Array
    high: Array
    top: Array
    height: Array
    trial: Array

    def only(self, rows: Array) -> "_Bracket":
        return _Bracket(*(each[rows] for each in vars(self).values()))


def _greatest(table: Array, sign: int, precision: float) -> Array:
    best, angle = _climb(table, sign, _highest_hill(table, sign), precision)
    found, columns = best, np.arange(len(best))
    for _ in range(2):
        rows, bracket = _higher_stretch(table, sign, angle, found)
        if not len(rows):
            break
        table, columns = table[..., rows], columns[rows]
        found, angle = _climb(table, sign, bracket, precision)
        best[columns] = found
    return best


def _highest_hill(table: Array, sign: int) -> _Bracket:
    """About the highest sample. The first trial is the vertex of the parabola through it and its neighbours."""
    u, v, heights = table.transpose(0, 2, 1) @ _BASIS
    u *= u  # in place, as these arrays are large
    u += np.square(v, out=v)
    (np.add if sign > 0 else np.subtract)(heights, np.sqrt(u, out=u), out=heights)
    top = heights.argmax(axis=1)
    before, middle, after = heights.take(_NEIGHBOURS.take(top, axis=1) + np.arange(0, heights.size, len(_SAMPLES)))
    shift, start = (after - before) / (2 * (2 * middle - before - after) + 1e-300), _SAMPLES[top]
    return _Bracket(start - _STEP, start + _STEP, start, middle, start + shift * _STEP)


def _higher_stretch(table: Array, sign: int, angle: Array, height: Array) -> tuple[Array, _Bracket]:
    """The equations whose curve rises above their peak, and a bracket for each.

    U² + V² - (W - height)² = (1 - cos(θ - angle))·(level + b·cos θ + c·sin θ), and the second factor has the sign of R
    wherever the curve is higher.
    """
    (ux, uy, u1), (vx, vy, v1), (wx, wy, w1) = table
    xx, yy, xy = ux * ux + vx * vx - wx * wx, uy * uy + vy * vy - wy * wy, ux * uy + vx * vy - wx * wy
    x, y = _direction(angle)
    b, c = (yy - xx) * x - 2 * xy * y, (xx - yy) * y - 2 * xy * x
    level, swing = (xx + yy + b * x + c * y) / 2 + u1 * u1 + v1 * v1 - (w1 - height) ** 2, np.sqrt(b * b + c * c)

    middle_x, middle_y = sign * b / swing, sign * c / swing
    at_u, at_v, at_w = table[:, 0] * middle_x + table[:, 1] * middle_y + table[:, 2]
    radius = np.sqrt(at_u * at_u + at_v * at_v)
    rows = np.flatnonzero(at_w + sign * radius > height + _HIGHER * (radius + np.abs(at_w)))
    middle = np.arctan2(middle_y[rows], middle_x[rows])
    reach = np.maximum(np.arccos(np.clip(-sign * level[rows] / swing[rows], -1, 1)), 1e-3)
    return rows, _Bracket(middle - reach, middle + reach, middle, np.full(len(rows), -np.inf), middle)


def _climb(table: Array, sign: int, bracket: _Bracket, precision: float) -> tuple[Array, Array]:
    """The height and angle of a peak in each bracket: Newton's step if it stays inside, and bisection if not."""
    heights, angles, rows = bracket.height.copy(), bracket.top.copy(), np.arange(table.shape[-1])
    for _ in range(_MAX_STEPS):
        height, rising, step, enough = _survey(table, sign, bracket.trial, precision)
        _narrow(bracket, height, rising)
        at_top, arrived = np.abs(bracket.trial - bracket.top) < 1e-5, np.abs(step) < enough
        slack, target = 1e-9 * at_top, bracket.trial + step  # the peak may be the bracket's very end
        # A bracket can hold two peaks. One that is lower than the best so far is left by bisection.
        inside = (target >= bracket.low - slack) & (target <= bracket.high + slack) & (at_top | ~arrived)
        bracket.trial = np.where(inside, target, (bracket.low + bracket.high) / 2)

        moving = ~(inside & arrived) & (bracket.high - bracket.low > precision * 1e-3)
        if (count := np.count_nonzero(moving)) <= 0.7 * len(rows):  # or copying costs more than it saves
            heights[rows], angles[rows] = bracket.height, bracket.top
            if not count:
                break
            kept = np.flatnonzero(moving)
            rows, table, bracket = rows[kept], table.take(kept, axis=2), bracket.only(kept)
    heights[rows], angles[rows] = bracket.height, bracket.top
    return heights, angles


def _narrow(bracket: _Bracket, height: Array, rising: Array) -> None:
    """A better trial keeps the side on which the curve rises. A worse one keeps the side of the best so far."""
    better = height >= bracket.height
    upwards = np.where(better, rising, bracket.trial < bracket.top)
    bracket.low = np.where(upwards, bracket.trial, bracket.low)
    bracket.high = np.where(upwards, bracket.high, bracket.trial)
    bracket.top, bracket.height = np.where(better, bracket.trial, bracket.top), np.fmax(height, bracket.height)


def _direction(angle: Array) -> tuple[Array, Array]:
    """The cosine and sine, from the tangent of half the angle: numpy has vector code for that, and not for them."""
    tangent = np.tan(angle / 2)
    scale = 2 / (1 + tangent * tangent)
    return scale - 1, scale * tangent


def _survey(table: Array, sign: int, angle: Array, precision: float) -> tuple[Array, Array, Array, Array]:
    """At each angle: h, whether it rises, the step to its peak, and the step that is small enough to stop at."""
    x, y = _direction(angle)
    sinusoids = table[:, 0] * x + table[:, 1] * y  # the second derivative of each is its negative
    (u, v, w), (du, dv, dw) = sinusoids + table[:, 2], table[:, 1] * x - table[:, 0] * y
    radius, speed2 = np.sqrt(u * u + v * v) + 1e-300, du * du + dv * dv
    half_rise = u * du + v * dv  # (R²)′ / 2
    # (R²)″ / 2, with W″ folded in, so that R·h″ = sign·(half_bend - R′²).
    half_bend = speed2 - u * sinusoids[0] - v * sinusoids[1] - sign * radius * sinusoids[2]

    slope, concavity = dw * radius + sign * half_rise, sign * ((half_rise / radius) ** 2 - half_bend)  # R·h′, -R·h″
    step = np.where(concavity > 0, slope / concavity, np.inf)  # in a valley, Newton's method would settle too
    step[(slope == 0) & (concavity == 0)] = 0  # a constant, as where a crank has no length
    if sign < 0:
        step = _step_to_cusp(radius, half_rise, half_bend, dw, step)
    # A cusp is as narrow as the angle over which R changes by its own size.
    enough = np.minimum(np.maximum(radius / (100 * np.sqrt(speed2) + 1e-300), precision * 1e-7), precision)
    return w + sign * radius, slope > 0, step, enough


def _step_to_cusp(radius: Array, half_rise: Array, half_bend: Array, dw: Array, otherwise: Array) -> Array:
    """Newton's method stalls where R nearly vanishes, so keep the square root in the model.

    R² is taken as the parabola R₀² + B·s², with s measured from its vertex at -half_rise / B. Then W′·s - R peaks at
    s = W′·R₀ / √(B·(B - W′²)).
    """
    depth = (radius * radius - half_rise * half_rise / half_bend) / (half_bend - dw * dw)  # R₀² / (B - W′²)
    step = dw * np.sqrt(np.maximum(depth, 0) / half_bend) - half_rise / half_bend
    return np.where((half_bend > dw * dw) & (depth > -1e-9), step, otherwise)
