"""The planar four-bar and the RSSR through given points.

With the ground as the unit, s = sin β and k = cos β, the loop closes when

    K + (cos η - g·s·sin η)/a - (cos θ - h·s·sin θ)/b = cos θ·cos η + k·sin θ·sin η.

Once both start angles are known this is linear in K, 1/a, g/a, 1/b and h/b, and a fixed length removes one of them.
Each point beyond those that remain settles a start angle: it makes a determinant vanish, and that determinant is a
trigonometric polynomial of degree two in either angle.
"""

from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import cos, sin
from typemaps._linkage.equation.trigonometric import TURN, TrigPolynomial
from typemaps._search.screening import STARTS, Designs, Fixed, Solver, as_designs, least_squares, take, unbounded

from .motion import WantedMotion

_GRID = np.arange(5) * 72.0  # five values settle a polynomial of degree two
_ORDERS = np.fft.fftfreq(5, 1 / 5)
_NEWTON_STARTS = 32  # for each angle
_RESIDUAL = 1e-10
Known = Mapping[str, Any]  # what is fixed or chosen: numbers, or arrays that broadcast


def unknowns(fixed: Fixed) -> list[str]:
    """Those of the linear system. output_x and output_y, the output link's components at the start, fix its length."""
    names = ["coupler", "input", "output", *(("input_offset", "output_offset") if "skew" in fixed else ())]
    settled = {*fixed, *(["output"] if "output_x" in fixed or "output_y" in fixed else [])}
    return [name for name in names if name not in settled]


def capacity(fixed: Fixed) -> int:
    return len(unknowns(fixed)) + sum(name not in fixed for name in STARTS)


def solvers(points: WantedMotion, fixed: Fixed) -> list[Solver]:
    free = [name for name in STARTS if name not in fixed]
    excess = len(points) - len(unknowns(fixed))
    plans: list[tuple[list[str], list[str]]]  # what is chosen, and what is solved for
    if excess < 0:
        plans = [([*free, "output_offset"], [])]
    elif excess == 0 or excess > len(free):
        plans = [(free, [])]
    elif excess == 1:  # either angle alone may trace the curve of solutions very unevenly
        plans = [([name for name in free if name != solved], [solved]) for solved in free]
    else:
        plans = [([], free)]
    return [Solver(len(chosen), partial(_solve, points, fixed, chosen, solved)) for chosen, solved in plans]


def _solve(
    points: WantedMotion, fixed: Fixed, chosen: list[str], solved: list[str], shares: Array
) -> tuple[Designs, Array]:
    known: Designs = {name: np.full(len(shares), value) for name, value in fixed.items()}
    for name, share in zip(chosen, shares.T, strict=True):
        turn = 360 if name.removesuffix("_start") in fixed else 180  # a signed length covers the other half
        known[name] = turn * share if name in STARTS else fixed["ground"] * unbounded(share)
    rows = np.arange(len(shares))
    if solved:
        angles = _one_angle(points, known, solved[0]) if len(solved) == 1 else _both_angles(points, fixed)
        rows = angles.pop("row")
        known = take(known, rows) | angles
    matrix, target = _system(points, known)
    solution = least_squares(matrix, target)
    signed = _dimensions(known, dict(zip(unknowns(known), solution.T, strict=True)))
    keep = np.ones(len(rows), bool)
    if solved:
        residual = np.abs(np.einsum("nmk,nk->nm", matrix, solution) - target).max(axis=1)
        keep = ~(residual > _RESIDUAL * (1 + np.abs(solution).max(axis=1)))
    for name in STARTS:
        link = name.removesuffix("_start")
        if name in solved:  # the root half a turn on is the same linkage
            keep &= ~(signed[link] < 0)
        signed[name] = signed[name] + 180 * (signed[link] < 0)
        signed[link] = np.abs(signed[link])
    return take(signed, keep), rows[keep]


def _known_inverse(known: Known, link: str) -> Any:
    """ground / length, if that is settled."""
    if link in known:
        return known["ground"] / known[link]
    for component, sinusoid in (("x", cos), ("y", sin)):
        if f"{link}_{component}" in known:
            return known["ground"] * sinusoid(known[f"{link}_start"]) / known[f"{link}_{component}"]
    return None


def _system(points: WantedMotion, known: Known) -> tuple[Array, Array]:
    """(..., points, unknowns) and (..., points)."""

    def across(value: Any) -> Array:
        return np.asarray(value)[..., None]

    theta = np.radians(across(known["input_start"]) + points.inputs)
    eta = np.radians(across(known["output_start"]) + points.outputs)
    s, k = across(sin(known.get("skew", 0))), across(cos(known.get("skew", 0)))
    target = np.cos(theta) * np.cos(eta) + k * np.sin(theta) * np.sin(eta)
    columns = {"coupler": np.ones(1), "input": np.cos(eta), "output": -np.cos(theta)}
    columns |= {"input_offset": -s * np.sin(eta), "output_offset": s * np.sin(theta)}
    for link in ("input", "output"):
        if f"{link}_offset" in known:
            columns[link] = (
                columns[link] + across(known[f"{link}_offset"] / known["ground"]) * columns[f"{link}_offset"]
            )
        if (inverse := _known_inverse(known, link)) is not None:
            target = target - across(inverse) * columns[link]
    target, *kept = np.broadcast_arrays(target, *(columns[name] for name in unknowns(known)))
    return np.stack(kept, axis=-1), target


def _augmented(points: WantedMotion, known: Known) -> Array:
    matrix, target = _system(points, known)
    return np.concatenate([matrix, target[..., None]], axis=-1)


def _one_angle(points: WantedMotion, known: Designs, name: str) -> Designs:
    """Four candidates for each row, among which are all the roots."""
    mean, first, second = np.fft.rfft(np.linalg.det(_augmented(points, known | {name: _GRID[:, None]})), axis=0)
    polynomial = TrigPolynomial(mean.real / 2, first.real, -first.imag, second.real, -second.imag)
    return {name: np.degrees(np.ravel(polynomial.lobes)), "row": np.tile(np.arange(len(mean)), 4)}


def _both_angles(points: WantedMotion, fixed: Fixed) -> Designs:
    """The common zeros of two minors, by Newton's method from a grid far denser than they can be."""
    table = _augmented(points, {**fixed, "input_start": _GRID[:, None], "output_start": _GRID})
    # Minors of the plain rows would share a factor when the points are symmetric.
    mixed = np.linalg.qr(np.random.default_rng(0).normal(size=(len(points), len(points))))[0] @ table
    spectra = np.fft.fft2([np.linalg.det(mixed[..., 1:, :]), np.linalg.det(mixed[..., :-1, :])])
    theta, eta = ((np.indices((_NEWTON_STARTS,) * 2) + 0.37) * TURN / _NEWTON_STARTS).reshape(2, -1)
    for _ in range(50):
        left, right = np.exp(1j * theta[:, None] * _ORDERS), np.exp(1j * eta[:, None] * _ORDERS)
        (f, g), (f_theta, g_theta), (f_eta, g_eta) = (
            ((first @ spectra) * second).sum(axis=-1).real
            for first, second in ((left, right), (1j * _ORDERS * left, right), (left, 1j * _ORDERS * right))
        )
        step = np.nan_to_num([f * g_eta - g * f_eta, g * f_theta - f * g_theta] / (f_theta * g_eta - f_eta * g_theta))
        theta, eta = (theta, eta) - step / np.maximum(1, 2 * np.abs(step).max(axis=0))
    return {"input_start": np.degrees(theta), "output_start": np.degrees(eta), "row": np.zeros(len(theta), int)}


def _dimensions(known: Designs, solution: Designs) -> Designs:
    """With signed lengths."""
    ground, lengths = known["ground"], {}
    for link in ("input", "output"):
        inverse = solution[link] if link in solution else _known_inverse(known, link)
        lengths[link] = known.get(link, ground / inverse)
        if "skew" in known:
            offset = f"{link}_offset"
            lengths[offset] = known[offset] if offset in known else solution[offset] * lengths[link]
    a, b, g, h = (lengths.get(name, 0) for name in ("input", "output", "input_offset", "output_offset"))
    square = a * a + b * b + ground**2 + g * g + h * h - 2 * g * h * cos(known.get("skew", 0))
    rest = {name: known[name] for name in ("ground", "skew", *STARTS) if name in known}
    return as_designs(**lengths, coupler=np.sqrt(square - 2 * a * b * solution["coupler"]), **rest)
