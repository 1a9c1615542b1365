"""Gupta and Tinubu's design space, where (A1, A2) is the output pin at the start and A3 the RSSR's S4.

Each place in it has one linkage through the first three points (four for the RSSR). The regions tell what becomes of
that linkage, and the curve where it meets the next point too.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import combinations_with_replacement

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.regions import Field, Region, every, union
from typemaps._geometry.vectors import cos, sin
from typemaps._linkage.equation.bimodal import Equation
from typemaps._linkage.equation.trigonometric import TrigPolynomial
from typemaps._search.defects import extreme_candidates, whole_turns
from typemaps._search.screening import Designs, as_designs, take

from .assessment import Assessment, buildable
from .methods import to_paper
from .motion import WantedMotion
from .task import Task

_CUBIC_STEPS = 7200
_ROUNDING = 1e-12  # of the equation's coefficients, or of the ground
_SOME_PLACES = np.random.default_rng(0).uniform(-2, 2, (60, 3))


def map_task(task: Task) -> Task:
    """The task with every choice free, a ground of 1, and points few enough to be met exactly."""
    free = replace(task, fixed={"ground": 1.0} | {name: task.fixed[name] for name in {"skew"} & task.fixed.keys()})
    points = task.points if len(task.points) <= free.capacity else task.sample_points(task.method.fewest + 1)
    return replace(free, points=points, refine=False, types=(), requirements=())


@dataclass(frozen=True)
class _Places:
    """The linkages at (n, 3) places. Values are scaled to stay continuous where the links grow infinite."""

    task: Task
    places: Array

    @cached_property
    def _solved(self) -> tuple[Designs, Array, Array]:
        """The designs, the determinant of their system, and what is left of the equations of the further points."""
        task, base = self.task, self.task.method.fewest
        s, k = sin(task.fixed.get("skew", 0)), cos(task.fixed.get("skew", 0))
        pin = (self.places[:, 0] + 1j * self.places[:, 1]) * cos(task.method.paper_turn)
        h = -self.places[:, 2] * ("skew" in task.fixed)
        moved = pin[:, None] * np.exp(1j * np.radians(task.points.outputs))
        seen = (1 + moved.real + 1j * (k * moved.imag - s * h[:, None])) * np.exp(-1j * np.radians(task.points.inputs))
        matrix = np.stack([seen.real, seen.imag, np.ones(seen.shape), s * moved.imag][:base], axis=-1)
        determinant = np.linalg.det(matrix[:, :base])
        regular = np.where(determinant[:, None, None] == 0, np.eye(base), matrix[:, :base])
        solution = np.linalg.solve(regular, moved.real[:, :base, None])
        left = (matrix @ solution)[:, base:, 0] - moved.real[:, base:]
        x, y, constant, g = np.append(solution[..., 0].T, [np.zeros(len(pin))], axis=0)[:4]
        square = x * x + y * y + np.abs(pin) ** 2 + 1 + g * g + h * h - 2 * g * h * k + 2 * constant
        designs = as_designs(
            **task.fixed,
            input=np.hypot(x, y),
            coupler=np.sqrt(np.abs(square)),
            output=np.abs(pin),
            input_offset=g,
            output_offset=h,
            input_start=np.degrees(np.arctan2(y, x)),
            output_start=np.degrees(np.angle(pin)),
        )
        return designs, determinant, left

    @cached_property
    def _factor(self) -> Array:
        """What turns the equation into a polynomial of the place: a cubic, or for the RSSR a quadric."""
        designs, determinant, _ = self._solved
        return determinant / (designs["output"] ** 2 if "skew" in self.task.fixed else 1)

    def coefficients(self) -> Array:
        """(9, n): those of U, V and W, with both angles measured from the start."""
        designs = self._solved[0]
        equation = self.task.family.equation(designs)
        for start in ("input_start", "output_start"):
            x, y = cos(designs[start]), sin(designs[start])
            sinusoids = (equation.u, equation.v, equation.w)
            equation = Equation(*((a * x + b * y, b * x - a * y, one) for a, b, one in sinusoids)).reversed
        return np.array([self._factor * term for term in (*equation.u, *equation.v, *equation.w)])

    @property
    def inputs(self) -> Array:
        return self._solved[0]["input"]

    def next_point(self) -> Array:
        """Zero on the planar cubic or the RSSR's conic."""
        return self._factor * self._solved[2][:, 0]


def holds_linkages(task: Task) -> bool:
    """Not if the output rests at all the points that make the map: only an input of no length does that."""
    with np.errstate(all="ignore"):
        return bool(np.median(_Places(map_task(task), _SOME_PLACES).inputs) > _ROUNDING)


def _monomials(places: Array) -> Array:
    """(20, n): those of a cubic."""
    factors = [np.ones(len(places)), *np.ascontiguousarray(places.T)]
    return np.array([a * b * c for a, b, c in combinations_with_replacement(factors, 3)])


def _fitted(cubics: Callable[[Array], Array]) -> Array:
    """Their (k, 20) coefficients, which are some fifty times as quick as a linkage for each place."""
    with np.errstate(all="ignore"):
        return np.linalg.lstsq(_monomials(_SOME_PLACES).T, cubics(_SOME_PLACES).T)[0].T


class DefectMap:
    """Regions in coordinates of `scale` units per ground length: (A1, A2, A3), or (A1, A2) at a given A3."""

    def __init__(self, task: Task, scale: float, a3: float | None) -> None:
        self._task, self._scale, self._a3 = map_task(task), scale, a3
        self.points: WantedMotion = self._task.points
        self._met = task.method.fewest  # so many points are met by the linkage at every place
        self._inputs, self._outputs = np.radians([self.points.inputs, self.points.outputs])[..., None]
        self._terms = _fitted(lambda places: _Places(self._task, places).coefficients())
        self._mode_terms = _equation_of(self._terms).mode(self._inputs, self._outputs)
        modes = [Field(partial(self._mode, i), f"dead centre at point {i + 1}") for i in range(len(self.points))]
        sides: dict[int, list[Region]] = {-1: [*modes], 1: [~mode for mode in modes]}
        self.regions: dict[str, Region] = {
            "same-sign": union(map(every, sides.values())),
            "h-test": union(Field(partial(self._h_test, sign), "H") for sign in sides),
            "sound": union(
                Field(partial(self._stalls, sign), "lock") & every(sides[sign][self._met :]) for sign in sides
            ),
        }
        self.curve = self._curve() if len(self.points) > self._met else None

    def _curve(self) -> Field | None:
        """None if every linkage meets the next point, as when that is the first again after a full turn."""
        terms = _fitted(lambda places: _Places(self._task, places).next_point())
        if np.abs(terms).max() <= _ROUNDING * np.abs(self._terms).max():
            return None
        return Field(lambda points: terms @ _monomials(self._places(points)), "next point")

    def _places(self, points: Array) -> Array:
        places = points / self._scale
        return places if self._a3 is None else np.column_stack([places, np.full(len(places), self._a3)])

    def _mode(self, number: int, points: Array) -> Array:
        return self._mode_terms[number] @ _monomials(self._places(points))

    def _h_test(self, sign: int, points: Array) -> Array:
        """H is the product of this for both signs. The region H < 0 is pinched where they meet."""
        modes = self._mode_terms @ _monomials(self._places(points))
        return np.linalg.norm(modes, axis=0) - sign * np.sqrt(len(modes) + 1) * modes.mean(axis=0)

    def _stalls(self, branch: int, points: Array) -> Array:
        """Negative where the linkage meets its points on that branch, and neither locks nor winds on the way.

        The least discriminant d over the range is negative in bands too thin to mesh. With g the least mode, whose
        square is a discriminant too, √(g² - d) - g has the same zeros on this side of a band, and none on the other.
        """
        monomials = _monomials(self._places(points))
        terms, mode = self._terms @ monomials, (branch * self._mode_terms[: self._met] @ monomials).min(axis=0)
        equation, span = _equation_of(terms), np.radians(self._task.wanted.inputs[[0, -1], None])
        polynomial = TrigPolynomial.of_squares((equation.u, equation.v), (equation.w,))
        least = polynomial(extreme_candidates(polynomial.turning_points[0:3:2], span + 0 * mode)).min(axis=0)
        excess = np.sqrt(np.maximum(mode * mode - least, 0)) - mode

        rows = np.flatnonzero(excess < 0)
        turns = whole_turns(_equation_of(terms[:, rows]), self._inputs[: self._met], self._outputs[: self._met], branch)
        excess[rows[np.ptp(turns, axis=0) != 0]] *= -1
        return excess

    def _rocks(self, side: str, points: Array) -> Array:
        equation = _equation_of(self._terms @ _monomials(self._places(points)))
        polynomial = (equation if side == "input" else equation.reversed).discriminant
        return -polynomial.lowest / (polynomial.highest - polynomial.lowest + np.abs(polynomial.highest))

    def sound_types(self) -> dict[str, Region]:
        cranks = [Field(partial(self._rocks, side), f"{side} crank") for side in ("input", "output")]
        return {
            name: self.regions["sound"]
            & every(crank if motion == "crank" else ~crank for crank, motion in zip(cranks, motions, strict=True))
            for name, motions in self._task.family.types.items()
            if "none" not in motions
        }


def _equation_of(terms: Array) -> Equation:
    return Equation(*((x, y, one) for x, y, one in terms.reshape(3, 3, -1)))


def space_cubic(task: Task, extent: float) -> list[tuple[Array, bool]]:
    """The RSSRs through the first six points, as (k, 3) pieces within the map's box, and whether each is sound."""
    free = map_task(task)
    points = task.points if len(task.points) <= free.capacity else task.sample_points(6)
    if len(points) < 6:
        return []
    free = replace(free, points=points.take(slice(6)))
    sweep = free.method.solvers(free.points, free.fixed)[-1]
    designs, rows = sweep.solve(np.linspace(0, 1, _CUBIC_STEPS + 1)[:, None])
    usable = np.flatnonzero(buildable(free, designs))
    rows, order = np.unique(rows[usable], return_index=True)
    found = Assessment(free, take(designs, usable[order]))
    assert task.method.paper_turn is not None
    terms = to_paper(found.designs, task.method.paper_turn)
    places = np.column_stack([terms["A1"], terms["A2"], terms["S4"]])
    states = np.where(np.abs(places).max(axis=1) <= extent, found.sound, -1)
    leaps = np.linalg.norm(np.diff(places, axis=0), axis=1) > extent / 2  # through infinity
    pieces = np.split(np.arange(len(rows)), 1 + np.flatnonzero((np.diff(states) != 0) | leaps))
    return [(places[piece], bool(states[piece[0]])) for piece in pieces if len(piece) > 1 and states[piece[0]] >= 0]
