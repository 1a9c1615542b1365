"""What becomes of one design when every length may be wrong: its types, measures, slopes and requirements."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, partial
from numbers import Real
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.evolution import first_probes, lowest
from typemaps._io.errors import InputError, quoted
from typemaps._io.reading import Reader
from typemaps._io.text import parse_amount
from typemaps._linkage.designs.design import Design, tidied
from typemaps._linkage.equation.assembly import Assembly
from typemaps._linkage.family import Family, type_index, type_margins
from typemaps._linkage.measures.table import MEASURES, Measure, measures_of
from typemaps._linkage.parameters import LARGEST_LENGTH
from typemaps._linkage.requirements.tree import Condition, Quantity, Requirement, measures_in, value_of

# Of a parameter's size. Central differences then keep about eight digits.
_STEP = 1e-6


def varied_parameters(family: Family, measures: Sequence[Measure] = ()) -> list[str]:
    """Those that a tolerance covers: the lengths, or the angles if the family's map has no length among its axes."""
    axes = [p for p in family.parameters if isinstance(p.in_map, tuple)]
    by_angles = bool(axes) and all(p.is_angle for p in axes)
    exact = family.closed_forms.stationary_tr_needs_zero if MEASURES["tr_star_squared"] in measures else ()
    return [p.name for p in family.parameters if (p.is_angle if by_angles else p.is_length) and p.name not in exact]


def floors(family: Family) -> Array:
    """The least of each parameter in an imperfect copy. Axes in space that should meet can miss on either side."""
    one_sided = family.planar or not family.mounting
    return np.array([0.0 if p.kind == "nonnegative" and one_sided else -np.inf for p in family.parameters])


def read_tolerance(family: Family, given: Any, reader: Reader) -> float:
    in_degrees = family.parameter(varied_parameters(family)[0]).is_angle
    amount = given
    if isinstance(given, str):
        unsigned = given.strip().removeprefix("±").removeprefix("+/-").removeprefix("+-")
        amount = parse_amount(unsigned, "--length-tolerance")
    size: Any = reader.read(amount, f"The tolerance of {family.name}", "degree" if in_degrees else "length")
    if isinstance(size, bool) or not isinstance(size, Real) or not 0 <= float(size) <= LARGEST_LENGTH:
        wrong = "angle" if in_degrees else "length"
        raise InputError(f"--length-tolerance is how far each {wrong} may be off, such as 0.2, not {quoted(given)}.")
    return float(size)


@dataclass(frozen=True)
class Extremes:
    """Of a quantity over the box, where it is defined. The points are the parameters of copies."""

    least: float
    greatest: float
    least_at: dict[str, float]
    greatest_at: dict[str, float]
    undefined_at: dict[str, float] | None

    @property
    def ends(self) -> list[float] | None:
        return [self.least + 0.0, self.greatest + 0.0] if np.isfinite([self.least, self.greatest]).all() else None


class ToleranceBox:
    """All imperfect copies of a design, each assembled as the design is."""

    def __init__(self, design: Design, size: float) -> None:
        self.design, self.family, self.size = design, design.family, size
        self.varied = varied_parameters(self.family)
        self.assembly = Assembly(design.start.angle, design.start.branch) if design.connects else None
        self.extremes = cache(self._extremes)
        for name in self.varied:
            parameter, value = self.family.parameter(name), design.chain.parameters[name]
            room = min(value, 180 - value) if parameter.kind == "arc" else abs(value)
            if not parameter.allows(0.0) and size >= room:
                raise InputError(
                    f"With a tolerance of ±{size:g}, {name}={value:g} could become a link of no length. "
                    f"Give a tolerance below {room:g}."
                )

    def report(self, requirements: Sequence[Requirement]) -> dict[str, Any]:
        """The "tolerance" of a report.

        With `--length-tolerance`.

        Keys:
            size, on: The tolerance, and the parameters that it covers
            types, type_changes: The possible types, its own first; and each other type → a copy's parameters
            measures, partly_undefined: Name → [least, greatest], or null; and the measures that some copies lack
            sensitivities: Measure → parameter → derivative. Null where undefined or unbounded.
            creases: Measures with two slopes here. The steeper is given.
            requirements: For each bound: `text`, whether it `holds` throughout, its `worst` value, and `at` which copy
        """
        measures, types = measures_of(self.family), list(self.family.types)
        slopes = {name: self._slopes(each) for name, each in measures.items()}
        others = {types[kind]: self._copy(errors) for kind, errors in self._witnesses.items()}
        del others[self.design.chain.type]
        return {
            "size": self.size,
            "on": self.varied,
            "types": [self.design.chain.type, *others],
            "type_changes": others,
            "measures": {name: self.extremes(each).ends for name, each in measures.items()},
            "partly_undefined": [
                name for name, each in measures.items() if (at := self.extremes(each)).ends and at.undefined_at
            ],
            "sensitivities": {name: found for name, (found, _) in slopes.items()},
            "creases": [name for name, (_, creased) in slopes.items() if creased],
            "requirements": [self._verdict(each) for each in requirements if not each.is_target],
        }

    def _verdict(self, requirement: Requirement) -> dict[str, Any]:
        found = self.extremes(requirement.subject)
        worst, at = (found.least, found.least_at) if requirement.sign > 0 else (found.greatest, found.greatest_at)
        if found.undefined_at:
            worst, at = np.nan, found.undefined_at
        return {
            "text": requirement.text,
            "holds": bool(requirement.accepts(worst)),
            "worst": worst + 0.0 if np.isfinite(worst) and not isinstance(requirement.subject, Condition) else None,
            "at": at,
        }

    def _values(self, errors: Array, exact: Sequence[str] = ()) -> dict[str, Array]:
        """The parameters of the copies at (n, varied) points of the box."""
        changes = {name: self.size * at for name, at in zip(self.varied, errors.T, strict=True) if name not in exact}
        nominal = zip(self.design.chain.parameters.items(), floors(self.family), strict=True)
        return {name: np.maximum(at + changes.get(name, np.zeros(len(errors))), low) for (name, at), low in nominal}

    def _probes(self, goals: Callable[[Array], Array]) -> Array:
        """Where the corners are only sampled, also those towards which each goal falls and rises."""
        count = len(self.varied)
        probes = first_probes(count)
        if len(probes) > 2**count:
            return probes
        slopes = np.nan_to_num(goals(np.eye(count)) - goals(-np.eye(count)))
        return np.vstack([probes, np.sign(slopes), -np.sign(slopes)])

    def _copy(self, errors: Array, exact: Sequence[str] = ()) -> dict[str, float]:
        return {name: tidied(at[0]) for name, at in self._values(errors[None], exact).items()}

    @cached_property
    def _witnesses(self) -> dict[int, Array]:
        """A point for each type in the box. Searches head for the borders, where a margin changes sign."""
        found: dict[int, Array] = {}

        def borders(errors: Array) -> Array:
            values = self._values(errors)
            with np.errstate(all="ignore"):
                for kind, first in zip(*np.unique(type_index(self.family, values), return_index=True), strict=True):
                    found.setdefault(int(kind), errors[first])
                return type_margins(self.family, values)

        probes = self._probes(borders)
        sides = np.where(borders(probes[:1]) < 0, -1, 1)
        _search(lambda errors: sides * borders(errors), probes)
        return found

    def _extremes(self, quantity: Quantity) -> Extremes:
        exact = [name for name in self.varied if name not in varied_parameters(self.family, measures_in(quantity))]
        copy = partial(self._copy, exact=exact)
        undefined: list[Array] = []

        def both_ways(errors: Array) -> Array:
            found = value_of(quantity, self.family, self._values(errors, exact), self.assembly)
            undefined.extend(errors[np.isnan(found)][:1])
            return np.array([found, -found])

        probes = np.vstack([self._probes(both_ways), *self._witnesses.values()])
        (least, negated), (least_at, greatest_at) = _search(both_ways, probes)
        undefined_at = copy(undefined[0]) if undefined else None
        return Extremes(float(least), -float(negated), copy(least_at), copy(greatest_at), undefined_at)

    def _slopes(self, measure: Measure) -> tuple[dict[str, float | None] | None, bool]:
        """By every parameter, and whether the design is on a crease, where the steeper side is given.

        A slope that grows as its step shrinks is unbounded, as at a jump or a dead centre, and is None.
        """
        family, nominal = self.family, np.array(list(self.design.chain.parameters.values()))
        is_angle = np.array([each.is_angle for each in family.parameters])
        shortest = min((abs(at) for at in nominal[~is_angle] if at), default=1.0)
        steps = _STEP * np.where(is_angle, 60, np.maximum(np.abs(nominal), shortest).clip(max=100 * shortest))
        multiples = np.array([0, 1, -1, 1 / 8, -1 / 8])[:, None]
        points = nominal + multiples[..., None] * np.diag(steps)
        values = dict(zip(family.names, points.reshape(-1, len(nominal)).T, strict=True))
        found = measure.values(family, values, self.assembly).reshape(len(multiples), -1)
        if np.isnan(found[0, 0]):
            return None, False
        found[(points < floors(family)).any(axis=2)] = np.nan
        forward, backward, *closer = (found[1:] - found[0]) / (multiples[1:] * steps)
        steeper = np.where((np.abs(backward) > np.abs(forward)) | np.isnan(forward), backward, forward)
        noise = 1e-4 * np.nan_to_num(np.abs(steeper * steps)).max() / steps + 1e-13 * max(abs(found[0, 0]), 1) / steps
        creased = np.abs(forward - backward) > 0.02 * np.abs(steeper) + noise
        slopes = np.where(creased | np.isnan(forward + backward), steeper, (forward + backward) / 2)
        slopes[np.fmax(*np.abs(closer)) > 2 * np.abs(steeper) + 8 * noise] = np.nan
        slopes[np.abs(slopes * steps) < 4e-15 * max(abs(found[0, 0]), 1)] = 0  # rounding alone
        shown = [float(f"{at:.7g}") + 0.0 if np.isfinite(at) else None for at in slopes]
        return dict(zip(family.names, shown, strict=True)), bool(creased.any())


def _search(goals: Callable[[Array], Array], probes: Array) -> tuple[Array, Array]:
    """`goals` gives (goals, n) values at (n, varied) points, with NaN where undefined."""

    def heights(errors: Array) -> Array:
        found = goals(errors)
        return np.where(np.isnan(found), np.inf, found)

    def own(todo: Array, errors: Array) -> Array:
        found = heights(errors.reshape(-1, errors.shape[-1])).reshape(-1, *errors.shape[:2])
        return found[todo, np.arange(len(todo))]

    return lowest(own, probes, heights(probes))
