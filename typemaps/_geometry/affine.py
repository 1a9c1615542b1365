"""Linear functions of position, whose comparisons are exact half-spaces."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .regions import EVERYWHERE, NOWHERE, Array, Region, half_space

_CANCELLED = 1e-12


@dataclass(frozen=True, eq=False)
class Affine:
    """slope · x + constant. Products of two, and powers, raise TypeError."""

    slope: Array
    constant: float
    __array_ufunc__ = None  # numpy scalars then defer to the operators below

    def __call__(self, points: Array) -> Array:
        return points @ self.slope + self.constant

    def span(self, box: Array) -> tuple[float, float]:
        """The least and greatest value in a (2, d) box."""
        low, high = np.sort(box * self.slope, axis=0).sum(axis=1) + self.constant
        return float(low), float(high)

    def __add__(self, other: Affine | float) -> Affine:
        if not isinstance(other, Affine):
            other = Affine(0 * self.slope, float(other))
        return Affine(_sum(self.slope, other.slope), float(_sum(self.constant, other.constant)))

    def __mul__(self, factor: float) -> Affine:
        return Affine(self.slope * float(factor), self.constant * float(factor))

    def __truediv__(self, divisor: float) -> Affine:
        return self * (1 / np.float64(float(divisor)))

    def __neg__(self) -> Affine:
        return self * -1

    def __pos__(self) -> Affine:
        return self

    def __sub__(self, other: Affine | float) -> Affine:
        return self + -other

    def __rsub__(self, other: float) -> Affine:
        return -self + other

    def __radd__(self, other: float) -> Affine:
        return self + other

    def __rmul__(self, factor: float) -> Affine:
        return self * factor

    def __le__(self, other: Affine | float) -> Region:
        excess = self - other
        if not excess.slope.any():
            return EVERYWHERE if excess.constant <= 0 else NOWHERE
        return half_space(excess.slope, -excess.constant)

    def __ge__(self, other: Affine | float) -> Region:
        return -self <= -other

    def __lt__(self, other: Affine | float) -> Region:
        return ~(self >= other)

    def __gt__(self, other: Affine | float) -> Region:
        return ~(self <= other)


def _sum(left: Array | float, right: Array | float) -> Array:
    """Terms that cancel give exactly zero, so that a section lying in a boundary is seen to."""
    total = np.add(left, right)
    return np.where(np.abs(total) < _CANCELLED * np.abs(left), 0.0, total)
