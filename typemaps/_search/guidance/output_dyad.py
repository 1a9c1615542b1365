"""All that differs between a four-bar's pivoted output and a slider-crank's sliding one. A goal chooses once.

The output's anchor is its pivot, or the direction of its slide. A shape (m, 3) holds the logarithms of input, coupler
and output over the ground; for a slider-crank it holds 0, the logarithm of the coupler, and the offset, over the crank.
"""

from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._linkage.equation.bimodal import Equation
from typemaps._linkage.families import FAMILIES
from typemaps._linkage.family import Family
from typemaps._search.screening import Designs


def dot(first: Any, second: Any) -> Array:
    return first.real * second.real + first.imag * second.imag


class Pivoted:
    slides, pivots, anchor = False, ("input_pivot", "output_pivot"), "output_pivot"
    unit = "ground"  # the length that is 1 in a shape

    def dimensions(self, shape: Array, scale: Array | float = 1.0) -> Designs:
        a, c, b = np.exp(shape).T * scale
        return {"input": a, "coupler": c, "output": b, "ground": scale + 0 * a}

    def shape_of(self, designs: Designs) -> Array:
        return np.log([designs[name] / designs["ground"] for name in ("input", "coupler", "output")]).T

    def coupler(self, shape: Array, crank: Array, side: Array) -> Array:
        """The vector that closes the loop: where two circles meet."""
        diagonal, c2 = 1 - crank, np.exp(2 * shape[:, 1:2])
        d2 = dot(diagonal, diagonal)
        along = (c2 - np.exp(2 * shape[:, 2:]) + d2) / (2 * d2)
        return diagonal * (along + 1j * (side * np.sqrt(c2 / d2 - along**2)))

    def normal(self, pin: Array) -> Array:
        """The direction in which the output pin cannot move, where the unit length is 1."""
        return pin - 1

    def measured(self, pivot: Array, anchor: Array, pin: Array) -> tuple[Array, Designs]:
        """The direction of the family's x axis, and the dimensions that this dyad sets."""
        ground = np.abs(anchor - pivot)
        return (anchor - pivot) / ground, {"output": np.abs(pin - anchor), "ground": ground}

    def output_at(self, designs: Designs, pin: Array) -> Array:
        """In degrees or length, from the pin in the family's frame."""
        return np.degrees(np.angle(pin - designs["ground"]))

    def pin_at(self, designs: Designs, equation: Equation, output_angle: Array) -> Array:
        return designs["ground"] + designs["output"] * np.exp(1j * output_angle)


class Sliding:
    slides, pivots, anchor, unit = True, ("input_pivot",), "output_axis", "input"

    def dimensions(self, shape: Array, scale: Array | float = 1.0) -> Designs:
        a, c, _ = np.exp(shape).T * scale
        return {"input": a, "coupler": c, "offset": shape[:, 2] * scale}

    def shape_of(self, designs: Designs) -> Array:
        crank = designs["input"]
        return np.column_stack([0 * crank, np.log(designs["coupler"] / crank), designs["offset"] / crank])

    def coupler(self, shape: Array, crank: Array, side: Array) -> Array:
        along = shape[:, 2:] - crank.real
        return along + 1j * (side * np.sqrt(np.exp(2 * shape[:, 1:2]) - along**2))

    def normal(self, pin: Array) -> Array:
        return np.ones(1, complex)

    def measured(self, pivot: Array, anchor: Array, pin: Array) -> tuple[Array, Designs]:
        return -1j * anchor, {"offset": dot(pin - pivot, -1j * anchor)}

    def output_at(self, designs: Designs, pin: Array) -> Array:
        return pin.imag

    def pin_at(self, designs: Designs, equation: Equation, output_angle: Array) -> Array:
        return designs["offset"] + 1j * equation.output(output_angle)


def output_dyad_of(family: Family) -> Pivoted | Sliding:
    return Sliding() if family.sliding else Pivoted()


def guiding_families() -> list[Family]:
    return [each for each in FAMILIES.values() if each.planar and each.coupler and each.mounting]
