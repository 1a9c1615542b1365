"""The maximum over θ of W ± hypot(U, V), for many equations at once.

A climb finds one peak. At that height λ, U² + V² - (W - λ)² has a double root, and dividing it out leaves a sinusoid
that shows the only stretch where the curve could be higher. So no peak is missed, however narrow.
"""

import numpy as np

from .._geometry.regions import Array
from .cycle import TURN, Cycle
from .equation import Equation

_STEP = TURN / 16
_SAMPLES = (np.arange(16) + 0.3) * _STEP  # off the axes, where symmetry puts valleys
_BASIS = np.stack([np.cos(_SAMPLES), np.sin(_SAMPLES), np.ones(len(_SAMPLES))], axis=1)
_CHUNK = 4096  # keeps the samples in cache


def greatest(equation: Equation, w_sign: int, radius_sign: int, precision: float = 1e-6) -> Array:
    """Of w_sign·W + radius_sign·hypot(U, V). A smooth peak is placed to `precision` radians, and a cusp more finely."""
    terms = np.broadcast_arrays(*equation.u, *equation.v, *(w_sign * term for term in equation.w))
    table = np.reshape(terms, (3, 3, -1))
    chunks = [_greatest(table[..., i : i + _CHUNK], radius_sign, precision) for i in range(0, table.shape[-1], _CHUNK)]
    return np.concatenate([[], *chunks]).reshape(terms[0].shape)


def _greatest(table: Array, sign: int, precision: float) -> Array:
    u, v, w = _BASIS @ table
    heights, columns = w + sign * np.sqrt(u * u + v * v), np.arange(table.shape[-1])
    top = heights.argmax(axis=0)
    before, middle, after = (heights[(top + way) % len(_SAMPLES), columns] for way in (-1, 0, 1))
    shift = (after - before) / (2 * (2 * middle - before - after) + 1e-300)
    best, angle = _climb(table, sign, precision, _SAMPLES[top], middle, _STEP, shift * _STEP)
    found = best
    for _ in range(2):
        centre, reach = _other_stretch(table, sign, angle, found)
        u, v, w = table[:, 0] * np.cos(centre) + table[:, 1] * np.sin(centre) + table[:, 2]
        height = w + sign * np.sqrt(u * u + v * v)
        higher = height > found + 1e-13 * (np.abs(u) + np.abs(v) + np.abs(w))
        if not higher.any():
            break
        table, columns = table[..., higher], columns[higher]
        found, angle = _climb(table, sign, precision, centre[higher], height[higher], reach[higher], 0)
        best[columns] = found
    return best


def _other_stretch(table: Array, sign: int, angle: Array, height: Array) -> tuple[Array, Array]:
    """Its middle and half its width, given a peak."""
    u, v, (wx, wy, w1) = (tuple(wave) for wave in table)
    cycle = Cycle.of_squares((u, v), ((wx, wy, w1 - height),))
    # The cycle is (1 - cos(θ - angle))·(level + b·cos θ + c·sin θ).
    x, y = np.cos(angle), np.sin(angle)
    b, c = -2 * (cycle.cos2 * x + cycle.sin2 * y), -2 * (cycle.sin2 * x - cycle.cos2 * y)
    level = cycle.mean + (b * x + c * y) / 2
    reach = np.arccos(np.clip(-sign * level / (np.sqrt(b * b + c * c) + 1e-300), -1, 1))
    return np.arctan2(sign * c, sign * b), np.maximum(reach, 1e-3)


def _climb(
    table: Array,
    sign: int,
    precision: float,
    start: Array,
    height: Array,
    reach: Array | float,
    first_step: Array | float,
) -> tuple[Array, Array]:
    """The height and angle of a peak within reach of a start that is higher than both ends of that reach."""
    (ux, uy, u1), (vx, vy, v1), (wx, wy, w1) = table
    heights, angles, rows = height.copy(), start.copy(), np.arange(len(start))
    low, high, angle, best, best_at = start - reach, start + reach, start + first_step, height, start
    for _ in range(24):
        x, y = np.cos(angle), np.sin(angle)
        u, v, w = ux * x + uy * y + u1, vx * x + vy * y + v1, wx * x + wy * y + w1
        du, dv, dw = uy * x - ux * y, vy * x - vx * y, wy * x - wx * y
        radius = np.sqrt(u * u + v * v) + 1e-300
        pull, speed = u * du + v * dv, du * du + dv * dv
        better = w + sign * radius >= best
        rising = np.where(better, dw + sign * pull / radius > 0, angle < best_at)
        best, best_at = np.where(better, w + sign * radius, best), np.where(better, angle, best_at)
        low, high = np.where(rising, angle, low), np.where(rising, high, angle)
        # Newton's method stalls at the cusp where the radius nearly vanishes, so keep the square root in the model:
        # radius² is taken as a parabola, which makes the radius a hyperbola with the right cusp.
        bend = speed + u * (u1 - u) + v * (v1 - v) - sign * radius * (w - w1)
        with np.errstate(all="ignore"):
            arch = sign * ((pull / radius) ** 2 - bend)  # negative in a valley, where Newton's method would settle too
            step = np.where(arch > 0, (dw * radius + sign * pull) / arch, np.inf)
            if sign < 0:
                depth = (radius * radius - pull * pull / bend) / (bend - dw * dw)
                cusped = dw * np.sqrt(np.maximum(depth, 0) / bend) - pull / bend
                step = np.where((bend > dw * dw) & (depth > -1e-9), cusped, step)
        slack = 1e-9 * (np.abs(angle - best_at) < 1e-5)
        bracketed = (angle + step >= low - slack) & (angle + step <= high + slack)
        settled = np.abs(step) < np.clip(radius / (100 * np.sqrt(speed) + 1e-300), precision * 1e-7, precision)
        moving = ~(bracketed & settled) & (high - low > precision * 1e-3)
        angle = np.where(bracketed, angle + step, (low + high) / 2)
        if moving.mean() > 0.7:
            continue
        heights[rows], angles[rows] = best, best_at
        if not moving.any():
            break
        state = (rows, angle, low, high, best, best_at, ux, uy, u1, vx, vy, v1, wx, wy, w1)
        rows, angle, low, high, best, best_at, ux, uy, u1, vx, vy, v1, wx, wy, w1 = (each[moving] for each in state)
    heights[rows], angles[rows] = best, best_at
    return heights, angles
