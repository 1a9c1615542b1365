"""The input-output equation of every bimodal linkage: U cos η + V sin η + W = 0.

U, V and W are each a sinusoid in the input angle θ. Both angles are in radians from the ground line.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array

from .discriminant import TYPING, Discriminant
from .trigonometric import Sinusoid, TrigPolynomial

_FREE = 1e-14  # of the coefficients' size: a few roundings


def sinusoid_at(sinusoid: Sinusoid, angle: Any) -> Array:
    return sinusoid[0] * np.cos(angle) + sinusoid[1] * np.sin(angle) + sinusoid[2]


@dataclass(frozen=True)
class Equation:
    """A sliding output h is carried as the angle η = 2·atan((h - slide_origin) / slide_unit), which never is 180°."""

    u: Sinusoid
    v: Sinusoid
    w: Sinusoid
    slide_unit: Any = None
    slide_origin: Any = 0.0

    @staticmethod
    def from_chung(u: Sinusoid, v: Sinusoid, w: Sinusoid) -> Equation:
        """From coefficients in Chung's angles φ = θ + 90° and ψ = η + 90°."""
        return Equation((v[1], -v[0], v[2]), (-u[1], u[0], -u[2]), (w[1], -w[0], w[2]))

    @staticmethod
    def sliding(linear: Sinusoid, constant: Sinusoid, unit: Any, origin: Any = 0.0) -> Equation:
        """From h² + linear·h + constant = 0, with h measured from `origin`. `unit` is about the linkage's size."""
        x, y, one = constant
        return Equation(
            (x, y, one - unit * unit),
            (linear[0] * unit, linear[1] * unit, linear[2] * unit),
            (x, y, one + unit * unit),
            unit,
            origin,
        )

    @cached_property
    def reversed(self) -> Equation:
        """The same linkage, driven from its output."""
        return Equation(*zip(self.u, self.v, self.w, strict=True))

    @cached_property
    def discriminant(self) -> Discriminant:
        """Δ(θ) = U² + V² - W². The chain closes where it is not negative."""
        return Discriminant.of(self.u, self.v, self.w)

    @cached_property
    def slack(self) -> Array:
        """A positive amount that is negligible in this discriminant and in that of `reversed`."""
        return TYPING * (self.discriminant.size * self.discriminant.conditioning) ** 2 + 1e-300

    @property
    def motion(self) -> str:
        """Of the input of a single linkage: "crank", "rocker" or "none"."""
        return "crank" if self.discriminant.lowest >= 0 else "rocker" if self.discriminant.highest >= 0 else "none"

    def at(self, angle: Any) -> tuple[Array, Array, Array]:
        x, y = np.cos(angle), np.sin(angle)
        u, v, w = (sinusoid[0] * x + sinusoid[1] * y + sinusoid[2] for sinusoid in (self.u, self.v, self.w))
        return u, v, w

    def solve(self, angle: Any, branch: Any) -> Array:
        """η at θ on branch ±1, the sign of ∂F/∂η. Where the chain does not close, the η that comes nearest.

        Branch 0 asks for the double root at a dead centre, which is NaN if every η closes the chain there.
        """
        u, v, w = self.at(angle)
        root = branch * np.sqrt(np.maximum(u * u + v * v - w * w, 0))
        found = np.arctan2(-v * w - u * root, v * root - u * w)
        return found if np.ndim(branch) or branch else np.where(self.is_free(angle), np.nan, found)

    def is_free(self, angle: Any) -> Array:
        """Whether η drops out of the equation at θ, as when a kite folds."""
        u, v, _ = self.at(angle)
        return u * u + v * v <= (_FREE * self.discriminant.size) ** 2

    def mode(self, angle: Any, output_angle: Any) -> Array:
        """G = ∂F/∂η, whose sign is the branch of a pose and whose square is the discriminant."""
        u, v, _ = self.at(angle)
        return v * np.cos(output_angle) - u * np.sin(output_angle)

    def output(self, output_angle: Any) -> Array:
        """η as users see it: degrees, or the slider's position."""
        if self.slide_unit is None:
            return np.degrees(output_angle)
        return self.slide_origin + self.slide_unit * np.tan(output_angle / 2)

    def output_angle(self, output: Any) -> Array:
        """The inverse of `output`."""
        if self.slide_unit is None:
            return np.radians(output)
        return 2 * np.arctan((output - self.slide_origin) / self.slide_unit)

    def enclosure(self) -> Array:
        """The distance from the origin to the ellipse (U, V), negative if the ellipse encloses it.

        A crank input turns the output fully just when it is negative.
        """
        (a, b, c), (d, e, f) = self.u, self.v
        u, v, _ = self.at(TrigPolynomial.of_squares((self.u, self.v)).lowest_at)
        return np.hypot(u, v) * np.where(np.abs(a * e - b * d) > np.hypot(e * c - b * f, a * f - d * c), -1, 1)


def driven_output(equation: Equation, angles: Array, branch: Any) -> Array:
    """η on one branch. A turning output is continuous for as long as the chain closes, however far it turns."""
    if equation.slide_unit is not None:
        return equation.solve(angles, branch)
    u, v, w = equation.at(angles)
    return _bearing(equation, angles) - np.arctan2(branch * np.sqrt(np.maximum(u * u + v * v - w * w, 0)), -w)


def _bearing(equation: Equation, angles: Array) -> Array:
    """atan2(V, U) without its jumps.

    With z = exp(iθ), U + iV = (p·z - q)(q·z - r)/(q·z). Each factor turns with z or stays within a right angle of a
    constant, according to which of its two terms is the larger.
    """
    x, y, one = (u + 1j * v for u, v in zip(equation.u, equation.v, strict=True))
    p, r = (x - 1j * y) / 2, (x + 1j * y) / 2
    root = np.sqrt(one * one - 4 * p * r)
    q = -(one + np.where(np.abs(one + root) >= np.abs(one - root), root, -root)) / 2
    z = np.exp(1j * angles)

    def factor(slope: Array, constant: Array) -> Array:
        turning = np.abs(slope) > np.abs(constant)
        leading = np.where(turning, slope * z, -constant)
        wobble = np.angle((slope * z - constant) * np.conj(leading))
        return np.angle(np.where(turning, slope, -constant)) + turning * angles + wobble

    # Where q = 0, as for coaxial shafts, U + iV is just p·z or r/z.
    circling = np.where(np.abs(p) > np.abs(r), np.angle(p) + angles, np.angle(r) - angles)
    return np.where(q == 0, circling, factor(p, q) + factor(q, r) - np.angle(q) - angles)
