"""The regions of any family with a turning output, where no closed form is known.

With F(θ, η) the left side of the equation, W ∓ hypot(U, V) are its least and greatest values over η. The input is a
crank if zero lies between them at every θ, and the chain connects if it does at some θ. Each of those bounds is a field
of its own, so that the thin layers between them, and their edges, come from the booleans.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from .._geometry.regions import Array, Region
from .cycle import TURN
from .equation import Equation
from .space import Space, Values

_COARSE = (np.arange(-1, 21) + 0.3) * TURN / 20  # one more at each end, and off the axes, where symmetry puts valleys
_FINE = np.linspace(-1.6, 1.6, 21) * TURN / 20  # around a coarse peak, which may be two
_CHUNK = 2048  # keeps the samples in cache
# The inequalities are closed. This much of the equation's size keeps a permanent change point on the crank side.
_CLOSED = 1e-10


def greatest(equation: Equation, w_sign: int, radius_sign: int) -> Array:
    """The maximum over θ of w_sign·W + radius_sign·hypot(U, V)."""
    terms = np.broadcast_arrays(*equation.u, *equation.v, *(w_sign * term for term in equation.w))
    table = np.reshape(terms, (3, 3, -1))
    chunks = [_greatest(table[..., i : i + _CHUNK], radius_sign) for i in range(0, table.shape[-1], _CHUNK)]
    return np.concatenate([[], *chunks]).reshape(terms[0].shape)


def _sampled_peaks(table: Array, sign: int, angles: Array) -> tuple[Array, Array]:
    """The angle of every peak among the samples, and whose it is. A narrow one may be highest although they are not."""
    basis = np.stack([np.cos(angles), np.sin(angles), np.ones(len(angles))], axis=1).astype(np.float32)
    u, v, w = basis @ (table / (np.abs(table).max(axis=(0, 1)) + 1e-300)).astype(np.float32)
    rise = np.diff(w + sign * np.sqrt(u * u + v * v), axis=0)
    is_peak = (rise[:-1] >= 0) & (rise[1:] < 0)
    is_peak[len(is_peak) // 2] |= ~is_peak.any(axis=0)
    at, owner = np.divmod(np.flatnonzero(is_peak), table.shape[-1])
    before, after = rise[at, owner], rise[at + 1, owner]
    shift = np.clip((before + after) / (2 * (before - after) + 1e-30), -0.5, 0.5)
    return angles[at + 1] + shift * (angles[1] - angles[0]), owner


def _greatest(table: Array, sign: int) -> Array:
    centre, owner = _sampled_peaks(table, sign, _COARSE)
    x, y = np.cos(centre), np.sin(centre)
    cosines, sines, ones = table.take(owner, axis=2).swapaxes(0, 1)
    turned = np.stack([cosines * x + sines * y, sines * x - cosines * y, ones], axis=1)
    angle, peak = _sampled_peaks(turned, sign, _FINE)
    owner, reach = owner[peak], 1.5 * (_FINE[1] - _FINE[0])
    (ux, uy, u1), (vx, vy, v1), (wx, wy, w1) = turned.take(peak, axis=2)
    low, high = angle - reach, angle + reach
    best = np.full(table.shape[-1], -np.inf)
    for _ in range(12):
        x, y = np.cos(angle), np.sin(angle)
        u, v, w = ux * x + uy * y + u1, vx * x + vy * y + v1, wx * x + wy * y + w1
        du, dv, dw = uy * x - ux * y, vy * x - vx * y, wy * x - wx * y
        radius = np.sqrt(u * u + v * v) + 1e-300
        np.maximum.at(best, owner, w + sign * radius)
        pull, speed = u * du + v * dv, du * du + dv * dv
        rising = dw + sign * pull / radius > 0
        low, high = np.where(rising, angle, low), np.where(rising, high, angle)
        # Newton's method stalls at the cusp where the radius nearly vanishes, so keep the square root in the model:
        # radius² is taken as a parabola, which makes the radius a hyperbola with the right cusp.
        bend = speed + u * (u1 - u) + v * (v1 - v) - sign * radius * (w - w1)
        with np.errstate(all="ignore"):
            depth = (radius * radius - pull * pull / bend) / (bend - dw * dw)
            cusped = dw * np.sqrt(np.maximum(depth, 0) / bend) - pull / bend
            newton = -(sign * dw * radius + pull) / (bend - (pull / radius) ** 2)
        step = np.where((sign < 0) & (bend > dw * dw) & (depth > -1e-9), cusped, newton)
        bracketed = (angle + step >= low - 1e-9) & (angle + step <= high + 1e-9)
        moving = ~(bracketed & (np.abs(step) < 1e-6))
        if not moving.any():
            break
        angle = np.where(bracketed, angle + step, (low + high) / 2)
        if moving.mean() > 0.7:
            continue
        state = (angle, low, high, owner, ux, uy, u1, vx, vy, v1, wx, wy, w1)
        angle, low, high, owner, ux, uy, u1, vx, vy, v1, wx, wy, w1 = (each[moving] for each in state)
    return best


def layered_regions(
    space: Space,
    equation: Callable[[Values], Equation],
    straighten: Callable[[Values, Array], Array] = lambda values, residual: residual,
) -> dict[str, Region]:
    """`straighten` may turn a value of F into something more nearly linear, with the same sign and order."""

    def driven(values: Values, side: str) -> Equation:
        return equation(values) if side == "input" else equation(values).reversed

    def margin(found: Equation) -> Any:
        return _CLOSED * sum(np.abs(term) for term in (*found.u, *found.v, *found.w))

    def bound(name: str, side: str, w_sign: int, radius_sign: int) -> Region:
        """The greatest of ±W + radius must not be negative; that of ±W - radius must not be positive."""

        def field(values: Values) -> Array:
            found = driven(values, side)
            residual = w_sign * (greatest(found, w_sign, radius_sign) + radius_sign * margin(found))
            return -radius_sign * w_sign * straighten(values, residual)

        return space.field(name, field)

    def turns(side: str) -> Region:
        return bound(f"{side} crank, lower", side, 1, -1) & bound(f"{side} crank, upper", side, -1, -1)

    def drags(side: str) -> Region:
        return space.field(f"{side} drags", lambda values: (found := driven(values, side)).enclosure() + margin(found))

    connects = bound("assembly, lower", "input", -1, 1) & bound("assembly, upper", "input", 1, 1)
    input_turns, input_drags = turns("input"), drags("input")
    output_alone = turns("output") - drags("output")
    # Both cranks share their surfaces where the type is C-C, so subtracting one from the other would leave flaps.
    return {
        "C-C": input_turns & input_drags,
        "C-R": input_turns - input_drags,
        "R-C": output_alone - input_turns,
        "R-R": connects - input_turns - output_alone,
        "NC": ~connects,
    }
