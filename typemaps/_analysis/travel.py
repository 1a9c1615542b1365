"""How far a rocking or sliding output moves. Where no assembly is named, that which moves further is meant."""

from dataclasses import replace
from typing import Any

import numpy as np

from .._geometry.regions import Array
from .._kinematics.cycle import TURN, Cycle
from .._kinematics.equation import Equation
from .assemblies import Assembly

_NODES = np.array([-1.5, -0.5, 0.5, 1.5])


def _widths(equation: Equation) -> Array:
    starts, ends = equation.reversed.discriminant.lobes
    return equation.output(ends) - equation.output(starts)


def _lobe(equation: Equation, crank_input: Any, assembly: Assembly | None) -> Array:
    """(1, ...) index of the output's range."""
    return (assembly.output_lobe(equation, crank_input) if assembly else _widths(equation).argmax(axis=0))[None]


def travel(equation: Equation, crank_input: Array, assembly: Assembly | None = None) -> Array:
    """Two ranges that have joined count as one, except that a crank goes on to use only one of them."""
    cycle, widths = equation.reversed.discriminant, _widths(equation)
    apart = crank_input | (cycle(cycle.turning_points[2]) < 0)
    own = np.take_along_axis(widths, _lobe(equation, crank_input, assembly), axis=0)[0]
    return np.where(apart, own, widths.sum(axis=0))


def further_branch(equation: Equation) -> Array:
    """The branch on which a crank moves its output further: 1 if they are alike, or if the output turns fully."""
    first, second = _widths(equation)
    alike = (np.abs(first - second) <= 1e-9 * (first + second)) | (equation.reversed.discriminant.lowest >= 0)
    return np.where(alike | (Assembly(0.0, 1).output_lobe(equation, np.array(True)) == (second > first)), 1, -1)


def crank_shortfall(equation: Equation, level: float) -> Array:
    """Negative where a crank's output travels further than the level, and continuous beyond the cranks' region."""
    return level**2 - _widths(equation).max(axis=0) ** 2


def mirrored_crank_shortfall(equation: Equation, level: float) -> Array:
    """The same, and smooth, where the two ranges are mirror images in the ground line.

    The discriminant is then a parabola in cos η, whose roots are the limits.
    """
    cycle = equation.reversed.discriminant
    square, linear, constant = 2 * cycle.cos2, cycle.cos1, cycle.mean - cycle.cos2
    spread, divisor = np.sqrt(np.maximum(linear**2 - 4 * square * constant, 0)), 2 * np.abs(square)
    return divisor**0.25 - np.sqrt(_separation(spread, linear, divisor, level) / np.sqrt(divisor))


def imbalance_shortfall(first: Array, second: Array, divisor: Array, level: float) -> Array:
    """Negative where a crank's slow stroke exceeds half a turn by more than the level, given `limit_cosines`."""
    return divisor - _separation((first - second) / 2, (first + second) / 2, divisor, level)


def _separation(spread: Array, centre: Array, divisor: Array, level: float) -> Array:
    """Exceeds the divisor where two angles, with cosines (centre ± spread) / divisor, differ by more than the level.

    Such pairs of cosines lie outside an ellipse. Unlike the angles, this has a bounded slope at change points.
    """
    half = np.radians(np.clip(level, 1e-6, 180 - 1e-6) / 2)
    # Past the points where the ellipse touches ±1 it would turn back, and stand for the sum of the angles.
    return np.hypot(spread / np.sin(half), np.minimum(np.abs(centre), divisor * np.cos(half) ** 2) / np.cos(half))


def rocker_shortfall(equation: Equation, level: float) -> Array:
    """Negative where a rocker's output travels further than the level.

    The travel itself jumps, and has square roots, at change points. This is continuous with a bounded slope: the least
    that the output's discriminant falls to, in the best window as wide as the level.
    """
    equation = replace(equation, slide_origin=0.0)  # which no travel depends on
    cycle, unit = equation.reversed.discriminant, equation.slide_unit

    def height(output: Array) -> Array:
        """With the discriminant's sign, but far nearer to linear in the dimensions."""
        u, v, w = equation.reversed.at(equation.output_angle(output))
        return np.hypot(u, v) - np.abs(w)

    def quartic(slide: Array) -> Array:
        return cycle(equation.output_angle(slide)) * (1 + (slide / unit) ** 2) ** 2

    # In the best window both ends are equally high.
    if unit is None:
        first, second = 2 * np.sin(np.radians(level / 2)), np.sin(np.radians(level))
        means = Cycle(0 * cycle.mean, cycle.cos1 * first, cycle.sin1 * first, cycle.cos2 * second, cycle.sin2 * second)
        centres = np.degrees(means.turning_points[:4])
    else:
        nodes = np.multiply.outer(_NODES, unit + 0 * cycle.mean)
        centres = unit * _cubic_roots(quartic(nodes + level / 2) - quartic(nodes - level / 2))
    least = _blend(height(centres - level / 2), height(centres + level / 2))
    for valley in equation.output(cycle.turning_points[0:3:2]):
        away = np.abs(valley - centres if unit is not None else (valley - centres + 180) % 360 - 180)
        least = np.where(away < level / 2, np.minimum(least, height(valley)), least)
    return -least.max(axis=0)


def _blend(first: Array, second: Array) -> Array:
    """The lesser, or the mean of two values of one sign, where the lesser would have a crease all over its zeros."""
    return np.where(first * second > 0, (first + second) / 2, np.minimum(first, second))


def _cubic_roots(samples: Array) -> Array:
    """(3, ...) real parts of the roots of the cubics with (4, ...) values at the nodes."""
    terms = np.tensordot(np.linalg.inv(np.vander(_NODES)), samples, 1)
    companion = np.zeros((*terms.shape[1:], 3, 3))
    companion[..., 0, :] = np.nan_to_num(np.moveaxis(-terms[1:] / terms[0], 0, -1), posinf=0, neginf=0)
    companion[..., 1, 0] = companion[..., 2, 1] = 1
    return np.moveaxis(np.linalg.eigvals(companion).real, -1, 0)


def turning_back(equation: Equation, assembly: Assembly | None = None) -> tuple[Array, Array]:
    """The θ of a crank at which its output is lowest, and at which it is highest."""
    lobe = _lobe(equation, np.True_, assembly)
    start, end = (np.take_along_axis(limits, lobe, axis=0)[0] for limits in equation.reversed.discriminant.lobes)
    return equation.reversed.solve(start, 0), equation.reversed.solve(end, 0)


def imbalance(equation: Equation, assembly: Assembly | None = None) -> Array:
    """By how much the crank's slow stroke exceeds half a turn, as a share of half a turn."""
    lowest_at, highest_at = turning_back(equation, assembly)
    return np.abs((highest_at - lowest_at) % TURN / np.pi - 1)
