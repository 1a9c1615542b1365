"""How far a rocking or sliding output moves. With two ways of assembly, these describe the one that moves further."""

import numpy as np

from .._geometry.regions import Array
from .._kinematics.cycle import TURN
from .._kinematics.equation import Equation


def _widths(equation: Equation) -> Array:
    starts, ends = equation.reversed.discriminant.lobes
    return equation.output(ends) - equation.output(starts)


def widest_lobe(equation: Equation) -> Array:
    """The travel if the output has two separate ranges, continued past the change point where they join."""
    return _widths(equation).max(axis=0)


def both_lobes(equation: Equation) -> Array:
    """The travel if the output has one range."""
    return _widths(equation).sum(axis=0)


def separation(equation: Equation) -> Array:
    """Negative where the output has two separate ranges."""
    cycle = equation.reversed.discriminant
    _, first, valley, second, _ = cycle(cycle.turning_points)
    # With one peak, go on continuously from the shoulder into which the second peak and its valley merged.
    phase, sense, p, q, r = cycle._principal
    shoulder = cycle(phase + sense * (np.pi - np.arctan(np.cbrt(q / p))))
    beyond = (np.cbrt(p) ** 2 + np.cbrt(q) ** 2 - np.cbrt(r) ** 2) * (cycle.highest - cycle.lowest)
    return np.where(beyond >= 0, np.abs(shoulder) + beyond, np.maximum(valley, -np.minimum(first, second))) + equation.slack


def travel(equation: Equation, crank_input: Array) -> Array:
    return np.where(crank_input | (separation(equation) < 0), widest_lobe(equation), both_lobes(equation))


def imbalance(equation: Equation) -> Array:
    """By how much the crank's slow stroke exceeds half a turn, as a share of half a turn."""
    wider = _widths(equation).argmax(axis=0)[None]
    start, end = (np.take_along_axis(limits, wider, axis=0)[0] for limits in equation.reversed.discriminant.lobes)
    stroke = (equation.reversed.solve(end, 0) - equation.reversed.solve(start, 0)) % TURN
    return np.abs(stroke / np.pi - 1)
