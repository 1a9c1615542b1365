"""Tasks that the linear methods do not cover: a fixed coupler, dimensions tied to others, and very few points.

Gauss-Newton steps of least norm carry random linkages onto those that close at every point.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._io.arithmetic import Expression, parse_expression
from typemaps._io.errors import InputError
from typemaps._linkage.family import Family
from typemaps._search.screening import STARTS, Designs, Fixed, Solver, as_designs, take, turning_starts, unbounded

from .motion import WantedMotion

_SEEDS, _STEPS, _MOST_POINTS = 400, 30, 21
_NUDGE, _LONGEST_STEP = 1e-7, 0.7  # of the unknowns: logarithms of links, radians, and offsets over the size
_CLOSED = 1e-12


@dataclass(frozen=True)
class Ties:
    family: Family
    expressions: Mapping[str, Expression]  # by the name that each settles
    exact_start: bool = False  # whether the coupler is that which closes the loop at the start

    @property
    def names(self) -> set[str]:
        return {*self.expressions, *["coupler"] * self.exact_start}

    def starting_exactly(self, fixed: Fixed) -> "Ties":
        """A function or a fit is not usually met at its start, but tied start angles are meant to be the real ones."""
        mentioned = self.names.union(*(each.names for each in self.expressions.values()))
        return replace(self, exact_start=bool(self.names & {*STARTS}) and "coupler" not in mentioned | fixed.keys())

    def apply(self, designs: Designs) -> Designs:
        designs = designs | {name: each(designs) for name, each in self.expressions.items()}
        if self.exact_start:
            starts = (designs[name] for name in STARTS)
            designs["coupler"] = self.family.structure.gap(designs | {"coupler": np.float64(0)}, *starts)
        return designs

    def free(self, fixed: Fixed) -> list[str]:
        return [name for name in (*self.family.names, *STARTS) if name not in fixed and name not in self.names]

    def solvers(self, points: WantedMotion, fixed: Fixed) -> list[Solver]:
        if "output_x" in fixed or "output_y" in fixed:
            raise InputError("For this task, fix A1 and A2 together, or neither.")
        if not (free := self.free(fixed)):
            raise InputError("Every dimension is fixed or tied, so there is nothing to find. Leave one free.")
        return [Solver(len(free), partial(self._solve, points.spread(_MOST_POINTS), fixed))]

    def _solve(self, points: WantedMotion, fixed: Fixed, shares: Array) -> tuple[Designs, Array]:
        free, size = self.free(fixed), fixed.get("ground") or np.ptp(points.outputs) or 1.0
        angles = turning_starts(self.family)

        def designs_at(unknowns: Array) -> Designs:
            values = {
                name: np.degrees(at) if name in angles else size * (np.exp(at) if name in self.family.links else at)
                for name, at in zip(free, np.moveaxis(unknowns, -1, 0), strict=True)
            }
            return as_designs(**self.apply(as_designs(**fixed, **values)))

        rows = np.random.default_rng(0).permutation(len(shares))[:_SEEDS]
        seeds = [
            2 * np.pi * at if name in angles else 5 * at - 3 if name in self.family.links else unbounded(at)
            for name, at in zip(free, shares[rows].T, strict=True)
        ]
        unknowns, nudges = np.column_stack(seeds), _NUDGE * np.eye(len(free) + 1, len(free), -1)
        for _ in range(_STEPS):
            gaps = np.nan_to_num(self._gaps(points, designs_at(unknowns[:, None] + nudges)), posinf=0, neginf=0)
            slopes = (gaps[:, 1:] - gaps[:, :1]).transpose(0, 2, 1) / _NUDGE
            step = (np.linalg.pinv(slopes, 1e-6) @ gaps[:, 0, :, None])[..., 0]
            unknowns -= step / np.maximum(1, np.abs(step).max(axis=1, keepdims=True) / _LONGEST_STEP)
        designs = designs_at(unknowns)
        kept = (np.abs(self._gaps(points, designs)).max(axis=-1) <= _CLOSED) | (len(points) > len(free))
        return take(designs, kept), rows[kept]

    def _gaps(self, points: WantedMotion, designs: Designs) -> Array:
        """(..., points): the loop's equation, scaled so that it is about the output's error in radians."""
        values = {name: at[..., None] for name, at in designs.items()}
        equation = self.family.equation(values)
        u, v, w = equation.at(np.radians(values["input_start"] + points.inputs))
        outputs = equation.output_angle(values["output_start"] + points.outputs)
        return (u * np.cos(outputs) + v * np.sin(outputs) + w) / np.hypot(u, v)


def read_ties(family: Family, texts: Mapping[str, Any], fixed: Fixed) -> Ties | None:
    """`texts` holds arithmetic in the other dimensions and the start angles. None if a linear method will do."""
    names = (*family.names, *STARTS)
    ties = {name: parse_expression(text, names) for name, text in texts.items()}
    for name, expression in ties.items():
        if name not in names or name in ("ground", "skew") or not family.has_rod:
            raise InputError(f"{name} takes a number here, and cannot be tied to {expression.text}.")
        if name in fixed:
            raise InputError(f"{name} is both fixed and tied to {expression.text}. Keep one.")
        for other in sorted(expression.names & ties.keys()):
            raise InputError(f"{name} is tied to {other}, which is tied too. Write each in terms of what is free.")
    return Ties(family, ties) if ties or "coupler" in fixed else None
