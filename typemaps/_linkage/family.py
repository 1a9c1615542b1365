"""The record that describes a family of linkages, and the type of many of them at once.

Code outside a family's file asks the record, never the name.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.regions import Region
from typemaps._io.errors import InputError, unknown
from typemaps._io.reading import Reader
from typemaps._io.text import Amount, find_named, one_or_many, with_unit

from .equation.assembly import Assembly
from .equation.bimodal import Equation
from .equation.trigonometric import Sinusoid
from .findings import Findings, Motions, by_discriminant
from .mounting import Coupler, Mounting
from .parameters import Parameter
from .space import Space, Values
from .structure import Coordinate, Structure

Meant = TypeVar("Meant")
# Each type with the motion of its input and its output.
TURNING_TYPES = {
    "C-C": ("crank", "crank"),
    "C-R": ("crank", "rocker"),
    "R-C": ("rocker", "crank"),
    "R-R": ("rocker", "rocker"),
    "NC": ("none", "none"),
}
SLIDING_TYPES = {"crank": ("crank", "slider"), "rocker": ("rocker", "slider"), "NC": ("none", "none")}
SPOKEN_NAMES = {
    "C-C": ("drag-link", "double-crank", "crank-crank"),
    "C-R": ("crank-rocker",),
    "R-C": ("rocker-crank",),
    "R-R": ("double-rocker", "rocker-rocker"),
    "NC": ("cannot-connect", "not-connectable", "non-assemblable"),
    "pi-rocker": ("π-rocker",),
}


class FamilyName(str):
    """The name of a linkage file's family, or of one with loads. It carries that family, as others share the name."""

    family: Family

    def __deepcopy__(self, _: Any) -> FamilyName:
        return self


@dataclass(frozen=True)
class OwnMeasure:
    types: tuple[str, ...]  # for which it is defined
    compute: Callable[[Values, Assembly | None], Array]


@dataclass(frozen=True)
class ClosedForms:
    """What is known of a family beyond its equation. Each is optional, and adds a measure or makes a map faster."""

    grashof: Callable[[Values], Array] | None = None  # "grashof", "non-grashof", "change-point", or "" if NC
    subtypes: Callable[[Space], dict[str, tuple[str, Region]]] | None = None  # name -> (type, region)
    chung_phase: float = 90.0  # Chung's φ less our input angle, in degrees
    criteria: tuple[tuple[str, str], ...] = ()  # special dimensions, and the test for a crank input that holds there
    # Where the chain can close with the output at a given angle or place, if the motion is its own mirror image.
    closes_at: Callable[[Space, float], Region] | None = None

    tr_scale: Callable[[Values], Array] | None = None  # TR² = discriminant / tr_scale
    # cos μ = sinusoid(θ) / positive divisor
    transmission_cosine: Callable[[Values], tuple[Sinusoid, Array]] | None = None
    # Where μ at an input angle of 0° or 180° is at least a level, and where TR never falls below one.
    angle_reaches: Callable[[Space, float, float], Region] | None = None
    ratio_always: Callable[[Space, float], Region | None] | None = None  # None for a space that has none
    # TR*² = numerator / divisor, reached at cos θ = position / reach: (numerator, divisor, position, reach).
    stationary_tr: Callable[[Values], tuple[Array, Array, Array, Array]] | None = None
    stationary_sheet: Callable[[Space, float], tuple[Region, Region] | None] | None = None  # as `Level.sheet`
    stationary_tr_needs_zero: tuple[str, ...] = ()
    # The sine of a rod's tilt at its input ball, given the output, and at its output ball, given the input in radians.
    ball_sines: Callable[[Values, Array, Array], tuple[Array, Array]] | None = None


@dataclass(frozen=True, eq=False)
class Family:
    name: str
    title: str
    parameters: tuple[Parameter, ...]
    links: tuple[str, ...]  # the parameters that `length_ratio` compares
    structure: Structure
    equation: Callable[[Values], Equation]  # stated apart from `structure`, so that each tests the other
    # The region of each type. The double rocker may be left out, and is then all the rest.
    regions: Callable[[Space], dict[str, Region]]
    types: Mapping[str, tuple[str, str]] = field(default_factory=lambda: TURNING_TYPES)
    aliases: tuple[str, ...] = ()
    scales_with_ground: bool = True  # whether the default map's lengths are for a ground of 1
    singular: tuple[tuple[Callable[[Values], Array], str], ...] = ()  # a test for dimensions to refuse, and why

    mounting: Mounting | None = None  # for a family that can be given by its joints
    coupler: Coupler | None = None

    # Its own tests for the type, as positions in `types`, and for a boundary. Otherwise the discriminant decides.
    type_index: Callable[[Values], Array] | None = None
    on_boundary: Callable[[Values], Array] | None = None
    # Why one linkage has its type: first in the family's own terms, then as read from the equation.
    findings: Callable[[Values], Findings] | None = None
    explanation: Callable[[Equation, Values, Motions], Findings] | None = by_discriminant
    closed_forms: ClosedForms = ClosedForms()

    # A linkage file has no equation. It solves its own chains and measures, and knows its unit of length.
    solver: Any = None  # its `Planar`
    chain: Callable[[Family, Mapping[str, float]], Any] | None = None
    # Ranges for so many further axes, given the settings so far, where a family has no default map.
    choose_axes: Callable[[Mapping[str, Any], int], dict[str, tuple[float, float]]] | None = None
    measures: Mapping[str, OwnMeasure] = field(default_factory=dict)
    length_unit: str | None = None
    source: tuple[Callable[..., Family], tuple[Any, ...]] | None = None  # the call that makes it again, for pickling
    loads: Any = None  # its `Loads`, which add measures, and the springs' dimensions

    @property
    def bare(self) -> Family:
        """Without its loads."""
        return self.loads.bare if self.loads else self

    def stored_loads(self) -> dict[str, Any]:
        """The "loads" of a result's JSON, if any act."""
        return {"loads": self.loads.record()} if self.loads and self.loads.act else {}

    @property
    def has_equation(self) -> bool:
        return self.chain is None

    @property
    def input(self) -> Coordinate:
        return self.structure.input.coordinate

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(parameter.name for parameter in self.parameters)

    @property
    def output(self) -> Coordinate:
        return self.structure.output.coordinate

    @property
    def sliding(self) -> bool:
        return self.output.unit == "length"

    @property
    def planar(self) -> bool:
        return self.structure.planar

    @property
    def on_sphere(self) -> bool:
        return self.structure.centre is not None

    @property
    def has_rod(self) -> bool:
        """Whether the coupler is a bar that only pushes and pulls, along the line of its pins."""
        return "coupler" in self.names and not self.on_sphere and self.closed_forms.tr_scale is not None

    def worth_stating(self, values: Mapping[str, float]) -> dict[str, float]:
        """The values that name a linkage: all of them, or of a linkage file those that are not as drawn."""
        drawn = {each.name: each.default or 0.0 for each in self.parameters if each.of_load or not self.has_equation}
        return {name: at for name, at in values.items() if not math.isclose(at, drawn.get(name, math.nan))}

    def parameter(self, name: str) -> Parameter:
        """By its own name or any other."""
        if name in self.names:
            return self.parameters[self.names.index(name)]
        found = find_named(str(name), self.parameters)
        if found is None:
            raise unknown(f"{self.name} parameter", name, self.names)
        return found

    def renamed(self, given: Mapping[str, Any]) -> dict[str, Any]:
        """Settings under their parameters' own names."""
        typed: dict[str, str] = {}
        for text in given:
            name = self.parameter(text).name
            if typed.setdefault(name, text) != text:
                raise InputError(f"{name} is given twice, as {typed[name]} and as {text}. Keep one.")
        return {name: given[text] for name, text in typed.items()}

    def read(self, given: Mapping[str, Any], reader: Reader | None = None) -> dict[str, Any]:
        """Settings under their own names, in degrees and in the unit of length that the reader settles on."""
        return self.prepared(reader or Reader()).dimensions(self.renamed(given), self.parameters)

    def prepared(self, reader: Reader) -> Reader:
        """The reader, told the unit of a linkage file's points, or of its loads."""
        if self.length_unit != self.bare.length_unit:
            reader.adopt(self.length_unit, "the loads' lengths")
        elif not self.has_equation:
            reader.adopt(self.length_unit, f"the points of {self.name}")
        return reader

    def with_units(self, values: Mapping[str, float], unit: str | None) -> dict[str, Amount]:
        """The inverse of `read`: lengths as "20mm", if they have a unit."""
        return {name: with_unit(at, unit) if self.parameter(name).is_length else at for name, at in values.items()}

    def type_named(self, text: str) -> str:
        """A type from its code or its spoken name, in any letter case."""
        return self._look_up(text, self._spellings)

    def types_named(self, given: str | Iterable[str] | None) -> list[str]:
        """Those in "C-R,drag-link" or a list, each once. The name of a group, such as I-C, stands for its types."""
        groups = self.groups("input") | ({} if self.sliding else self.groups("output"))
        groups |= {"crank": groups["I-C"]} if groups["I-C"] else {}
        known = groups | {spoken: [name] for spoken, name in self._spellings.items()}
        parts = (part for text in one_or_many(given) for part in str(text).split(","))
        return list(dict.fromkeys(name for part in parts for name in self._look_up(part, known)))

    def groups(self, link: str) -> dict[str, list[str]]:
        """The types by the motion of the "input" or the "output" alone."""
        side = link == "output"
        return {
            f"{'IO'[side]}-{motion[0].upper()}": [name for name, pair in self.types.items() if pair[side] == motion]
            for motion in ("crank", "rocker", "none")
        }

    @property
    def _spellings(self) -> dict[str, str]:
        return {spoken: name for name in self.types for spoken in (name, *SPOKEN_NAMES.get(name, ()))}

    def _look_up(self, text: str, spellings: Mapping[str, Meant]) -> Meant:
        plain = "-".join(str(text).lower().replace("_", " ").split())
        for spoken, meant in spellings.items():
            if spoken.lower() == plain:
                return meant
        raise unknown(f"{self.name} type", text, spellings)

    def check_arrays(self, given: Values) -> dict[str, Array]:
        """Every parameter as an array of allowed values, in the family's order. Only offsets have defaults."""
        values = {name: self.parameter(name).check(value) for name, value in self.read(given).items()}
        missing = [p.name for p in self.parameters if p.name not in values and p.default is None]
        if missing:
            example = " ".join(f"{name}=..." for name in missing)
            raise InputError(f"{self.name} needs a value for {', '.join(missing)}. Add {example}")
        try:
            np.broadcast_shapes(*(value.shape for value in values.values()))
        except ValueError:
            shapes = ", ".join(f"{name} {value.shape}" for name, value in values.items() if value.ndim)
            raise InputError(f"The arrays' shapes do not broadcast together: {shapes}.") from None
        values = {p.name: values.get(p.name, np.array(p.default, float)) for p in self.parameters}
        for test, reason in self.singular:
            if np.any(test(values)):
                raise InputError(reason)
        return values

    def check_values(self, given: Values, reader: Reader | None = None) -> dict[str, float]:
        """The parameters of one linkage."""
        single = {name: self.parameter(name).check_value(value) for name, value in self.read(given, reader).items()}
        return {name: float(value) for name, value in self.check_arrays(single).items()}


def type_index(family: Family, values: Values) -> Array:
    """Positions in `family.types`. A link that reaches every angle is a crank, even through a change point."""
    shape = np.broadcast_shapes(*(np.shape(value) for value in values.values()))
    if family.type_index:
        return np.broadcast_to(family.type_index(values), shape)
    equation = family.equation(values)
    index = np.array(equation.discriminant.lowest < 0, np.uint8)
    if not family.sliding:
        index = 2 * index + (equation.reversed.discriminant.lowest < 0)
    return np.broadcast_to(np.where(equation.discriminant.highest < 0, len(family.types) - 1, index), shape)


def type_margins(family: Family, values: Values) -> Array:
    """(margins, ...): continuous in the dimensions, and one of them changes sign wherever the type changes."""
    if family.solver:
        return family.solver.type_margins(values)
    equation = family.equation(values)
    return np.array(
        [equation.discriminant.lowest, equation.discriminant.highest, equation.reversed.discriminant.lowest]
    )


def has_type(family: Family, values: Values, types: tuple[str, ...]) -> Array:
    return np.array([name in types for name in family.types])[type_index(family, values)]


def on_boundary(family: Family, values: Values) -> Array:
    """Whether the linkage has a change point, or closes in one pose alone."""
    if family.on_boundary:
        return family.on_boundary(values)
    polynomial = family.equation(values).discriminant
    return (polynomial(polynomial.turning_points) == 0).any(axis=0)


def types_where(family: Family, inputs: tuple[str, ...], outputs: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(name for name, (driver, driven) in family.types.items() if driver in inputs and driven in outputs)


def connected_types(family: Family) -> tuple[str, ...]:
    return tuple(name for name in family.types if name != "NC")


def findings_of(family: Family, values: Values, motions: Motions) -> Findings:
    own = family.findings(values) if family.findings else Findings()
    equation = family.equation(values)
    added = family.explanation(equation, values, motions) if family.explanation else Findings()
    # The planar families say so themselves, with the lengths that cause it.
    cautions = [] if family.planar or motions[0] == "none" else _degeneracies(equation, motions)
    return Findings(own.details | added.details, own.reasons + added.reasons + cautions)


def _degeneracies(equation: Equation, motions: Motions) -> list[str]:
    """Dimensions for which the type alone would mislead."""
    stuck = motions[0] == "rocker" and equation.discriminant.highest == 0
    angles = np.arange(3)  # a sinusoid that vanishes at three angles vanishes at all
    found = {
        "the chain closes only at isolated input angles, so the input cannot move": stuck,
        "the input does not determine the output, which is free to turn": equation.is_free(angles).all(),
        "the output stands still while the input moves": equation.reversed.is_free(angles).all(),
    }
    return [f"Beware: {text}." for text, holds in found.items() if holds]
