"""What every synthesis shares: many designs at once, the filters that a user sets, and judging designs by them."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from typing import Any, Self

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._io.errors import InputError, unknown, worded
from typemaps._io.reading import Reader
from typemaps._io.text import Term, plain_name
from typemaps._linkage.equation.assembly import Assembly
from typemaps._linkage.equation.bimodal import Equation
from typemaps._linkage.family import Family, type_index
from typemaps._linkage.loads.case import FIRST, LAST
from typemaps._linkage.loads.family import situated, with_fixed_springs
from typemaps._linkage.measures.balls import tilt_at
from typemaps._linkage.measures.transmission import angle_at, ratio_at
from typemaps._linkage.requirements.parsing import parse_requirements
from typemaps._linkage.requirements.tree import Requirement, name_of, names_in

from .defects import extreme_candidates, tightest_angles

# The family's parameters, with input_start, output_start and perhaps slide_start. Each is (n,); angles are degrees.
Designs = dict[str, Array]
Fixed = Mapping[str, Any]  # numbers; a start may also be one number for each row of choices
STARTS = ("input_start", "output_start")
_SINGULAR = 1e-13
RANKINGS = ("overall", "transmission", "length_ratio", "error")
MAX_LENGTH_RATIO = 1e6  # beyond it, a design is the rounding error of a singular system
DIFFERENT = 0.4  # between designs' positions: about 23° of a start angle, or half as much again of a length
SAME = 1e-5
_NEAR_COPY = 0.05  # of each length: the turned and mirrored copies of a fit to a triangle differ by up to 3%


@dataclass(frozen=True)
class Solver:
    """`solve` takes (n, freedom) free choices, each from 0 to 1. It gives designs, and the row that each came from.

    A singular system gives a design that is not finite, and one without a real solution gives none.
    """

    freedom: int
    solve: Callable[[Array], tuple[Designs, Array]]


def as_designs(**columns: Any) -> Designs:
    return dict(zip(columns, (np.array(each, float) for each in np.broadcast_arrays(*columns.values())), strict=True))


def take(designs: Designs, index: Any) -> Designs:
    return {name: column[index] for name, column in designs.items()}


def join(batches: Iterable[Designs]) -> Designs:
    parts = list(batches)
    return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}


def turning_starts(family: Family) -> list[str]:
    """Those of STARTS that are angles."""
    return [name for name, each in zip(STARTS, (family.input, family.output), strict=True) if each.unit == "degree"]


def wrapped(degrees: Any) -> Array:
    return (degrees + 180) % 360 - 180


def unbounded(shares: Array) -> Array:
    """Shares from 0 to 1 spread over all numbers, half of them between -1 and 1."""
    return np.tan(np.pi * (shares - 0.5))


def least_squares(matrix: Array, target: Array) -> Array:
    """Solve a stack of systems, (..., m, k) and (..., m), with NaN for a singular one."""
    left, sizes, right = np.linalg.svd(np.nan_to_num(matrix), full_matrices=False)
    regular = np.where(sizes > _SINGULAR * sizes[..., :1], sizes, np.nan)
    return np.einsum("...jk,...j->...k", right, np.einsum("...mj,...m->...j", left, target) / regular)


@dataclass(frozen=True, eq=False)
class Criteria:
    """What is asked of a linkage beside its motion."""

    family: Family
    _: KW_ONLY
    types: tuple[str, ...] = ()
    requirements: tuple[Requirement, ...] = ()
    rank_by: str = "overall"
    length_unit: str | None = None

    @property
    def errors(self) -> list[Term]:
        """The figures that tell how far a design is from the motion."""
        raise NotImplementedError

    @property
    def working_measures(self) -> list[str]:
        angles = ["working_transmission_angle", "working_min_transmission_angle", "working_max_transmission_angle"]
        known = self.family.closed_forms
        return [
            *angles * bool(known.transmission_cosine),
            "working_min_tr",
            *["working_ball_angle"] * bool(known.ball_sines),
        ]

    @property
    def figures(self) -> list[Term]:
        """What a requirement may name, beside the family's measures."""
        return [*(Term(name, "degree" * name.endswith("angle")) for name in self.working_measures), *self.errors]

    @property
    def figure_names(self) -> list[str]:
        return [each.name for each in self.figures]

    @cached_property
    def names_read(self) -> frozenset[str]:
        return names_in(*(each.subject for each in self.requirements))

    def bound(self, *names: str, sign: int = 1) -> float:
        """The tightest lower bound that the user put on any of these quantities alone, or with sign -1 the upper."""
        own = (each for each in self.requirements if each.sign == sign and name_of(each.subject).strip() in names)
        return sign * max((sign * each.level for each in own), default=-np.inf)

    def allowed_types(self, able: Sequence[str]) -> tuple[str, ...]:
        """Of the types that can make the motion, those that are asked for and have the measures that are bounded."""
        allowed = [self.types or able, *(each.types(self.family) for each in self.requirements)]
        return tuple(name for name in able if all(name in each for each in allowed))

    @property
    def needs_crank(self) -> bool:
        return bool(self.types) and all(self.family.types[name][0] == "crank" for name in self.types)

    def under_loads_of(self, family: Family, reader: Reader) -> Self:
        """Once the motion has been read. Each design will supply its own working range and coupler point."""
        if not (family.loads and family.loads.act):
            return self
        reader.adopt(reader.unit_name or "mm", "the loads' lengths")
        placed = situated(
            family, unit=reader.unit_name, span=(0.0, 1.0), coupler_point=(0.0, 0.0) if self.traces else None
        )
        return replace(self, family=with_fixed_springs(placed))

    @property
    def traces(self) -> bool:
        """Whether its designs have a coupler point."""
        return False

    def with_filters(self, types: str | Iterable[str] | None, where: Any, rank_by: str, reader: Reader) -> Self:
        named = self.family.types_named(types)
        ranking = plain_name(str(rank_by))
        if ranking not in RANKINGS:
            raise unknown("ranking", rank_by, RANKINGS)
        try:
            requirements = tuple(parse_requirements(self.family, where, reader, self.figures))
        except InputError as error:
            if not str(error).lower().startswith("unknown name 'clearance'"):
                raise
            cause = "clearance is the least distance from a guided body to what it must avoid."
            raise InputError(cause, worded("It needs {body} and {avoid}, with {pose} or {path}.")) from None
        return replace(
            self, types=tuple(named), requirements=requirements, rank_by=ranking, length_unit=reader.unit_name
        )


@dataclass(frozen=True)
class Screening:
    """Many designs, each with a working range and a verdict. Use it where numpy's warnings are off."""

    task: Criteria
    designs: Designs

    def __len__(self) -> int:
        return len(next(iter(self.designs.values())))

    @cached_property
    def span(self) -> Array:
        """(2, designs): the input's first and last angle, in radians."""
        raise NotImplementedError

    @cached_property
    def _judgement(self) -> tuple[Array, Array]:
        """As from `judge`."""
        raise NotImplementedError

    @cached_property
    def merit(self) -> Array:
        """Larger is better. See `merit_with`."""
        raise NotImplementedError

    @cached_property
    def positions(self) -> Array:
        """(designs, d): coordinates in which a distance tells how unlike two designs are."""
        raise NotImplementedError

    def take(self, index: Any) -> Self:
        return replace(self, designs=take(self.designs, index))

    @property
    def dimensions(self) -> Array | None:
        return dimensions_of(self.task.family, self.designs)

    def best(self, among: Array, count: int, apart: float, copies: bool = True) -> Self:
        """The best distinct designs of those marked. `copies` are the same links in another place or position."""
        found = self.take(index := np.flatnonzero(among))
        dimensions = None if copies else found.dimensions
        return found.take(far_apart(found.positions, self.merit[index], count, apart, dimensions))

    @cached_property
    def sized(self) -> Designs:
        """At the size that the user asked for."""
        return self.designs

    @property
    def situation(self) -> Designs:
        """What loads need to know of each design, beside its dimensions."""
        return {FIRST: np.degrees(self.span.min(axis=0)), LAST: np.degrees(self.span.max(axis=0))}

    @cached_property
    def trustworthy(self) -> Array:
        return np.ones(len(self), bool)

    @cached_property
    def equation(self) -> Equation:
        return self.task.family.equation(self.designs)

    @property
    def verdict(self) -> Array:
        return self._judgement[0]

    @property
    def sound(self) -> Array:
        return self.verdict == 0

    @property
    def branch(self) -> Array:
        return self._judgement[1]

    def least_ratio(self, span: Array) -> Array:
        angles = tightest_angles(self.equation, span)
        if not self.task.family.closed_forms.tr_scale:  # the ratio then has minima of its own
            angles = np.concatenate([angles, np.linspace(span[0], span[1], 181)])
        return ratio_at(self.task.family, self.designs, angles).min(axis=0)

    @cached_property
    def transmission(self) -> Array:
        """The least ratio over the working range, or over a whole turn if a crank was asked for."""
        return self.least_ratio(self.span[0] + np.array([[0], [2 * np.pi]]) if self.task.needs_crank else self.span)

    def figure(self, name: str) -> Array:
        """One of `Criteria.figure_names`."""
        if name == "working_min_tr":
            return self.least_ratio(self.span)
        if name == "working_ball_angle":
            inputs = np.linspace(self.span[0], self.span[1], 181)
            outputs = self.equation.output(self.equation.solve(inputs, self.branch))
            return tilt_at(self.task.family, self.designs, inputs, outputs).max(axis=0)
        angles = angle_at(self.task.family, self.designs, extreme_candidates(np.array([[0], [np.pi]]), self.span))
        if name == "working_transmission_angle":
            return np.minimum(angles, 180 - angles).min(axis=0)
        return angles.min(axis=0) if name == "working_min_transmission_angle" else angles.max(axis=0)

    @cached_property
    def requirement_values(self) -> list[Array]:
        values = self.sized | {name: self.figure(name) for name in self.task.names_read & {*self.task.figure_names}}
        values |= self.situation if self.task.family.loads else {}
        assembly = Assembly(np.degrees(self.span[0]), self.branch)
        return [each.value(self.task.family, values, assembly) for each in self.task.requirements]

    @cached_property
    def slacks(self) -> Array:
        """(requirements, designs): by how much each is met, against its level."""
        pairs = zip(self.task.requirements, self.requirement_values, strict=True)
        found = [each.sign * (value - each.level) / (abs(each.level) or 1) for each, value in pairs]
        return np.nan_to_num(np.reshape(found, (len(found), len(self))), nan=-1)

    @cached_property
    def types(self) -> Array:
        return np.array(list(self.task.family.types))[type_index(self.task.family, self.designs)]

    @cached_property
    def of_type(self) -> Array:
        return np.isin(self.types, self.task.types) if self.task.types else np.ones(len(self), bool)

    @cached_property
    def admitted(self) -> Array:
        """Whether it passes --type and --where."""
        pairs = zip(self.task.requirements, self.requirement_values, strict=True)
        return np.all([self.of_type, *(each.accepts(value) for each, value in pairs)], axis=0)

    @cached_property
    def acceptable(self) -> Array:
        return self.sound & self.admitted & self.trustworthy

    def merit_with(self, score: Array, proportion: Array) -> Array:
        """The score of acceptable designs. Below them come the others, the nearest to acceptable first."""
        shortfall = np.arctan(np.minimum(self.slacks, 0).sum(axis=0)) - 2 * ~self.of_type
        defective = -2000 - 100 * ~self.admitted - np.log(proportion)
        return np.where(self.acceptable, score, np.where(self.sound, shortfall - 1000, defective))


def distinct(ranked: Array, differ: Callable[[Array, int], Array], count: int) -> Array:
    """Non-maximum suppression: the first of the ranked indices, then the first that differs from it, and so on."""
    chosen: list[int] = []
    while len(ranked) and len(chosen) < count:
        chosen.append(ranked[0])
        ranked = ranked[differ(ranked, ranked[0])]
    return np.array(chosen, int)


def far_apart(positions: Array, merit: Array, count: int, apart: float, dimensions: Array | None = None) -> Array:
    """The indices of up to `count` of the (n, d) positions, best first, each that far from all before it.

    Given `dimensions` as from `dimensions_of`, near copies are left out too, wherever they stand. A symmetric task
    has one for each of its symmetries.
    """

    def differ(others: Array, leader: int) -> Array:
        found = np.linalg.norm(positions[others] - positions[leader], axis=1) > apart
        if dimensions is not None:
            found &= np.abs(dimensions[others] - dimensions[leader]).max(axis=1) > _NEAR_COPY
        return found

    return distinct(np.argsort(-merit, kind="stable"), differ, count)


def dimensions_of(family: Family, designs: Designs) -> Array:
    """(n, d): the links' logarithms, offsets over the longest link, and radians. Mirror images have the same."""
    longest = np.max([np.abs(designs[name]) for name in family.links], axis=0)

    def scaled(name: str, is_angle: bool) -> Array:
        size = np.abs(designs[name])
        return np.radians(size) if is_angle else np.log(size) if name in family.links else size / longest

    return np.column_stack([scaled(each.name, each.is_angle) for each in family.parameters])
