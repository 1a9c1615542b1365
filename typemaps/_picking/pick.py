"""`typemaps.pick`."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from numbers import Integral
from typing import Any

from .._analysis.linkage import Linkage
from .._analysis.requirements import Requirement, parse_requirements
from .._analysis.selection import Selection, select
from .._analysis.types import connected_types
from .._errors import InputError, JobError, quoted
from .._families import family_named
from .._kinematics.family import Family
from .problem import Problem, varied_parameters
from .search import find_designs

MAX_COUNT = 50


@dataclass(frozen=True)
class PickedDesign:
    """A design that `typemaps.pick` found."""

    family: str
    parameters: dict[str, float]
    """Every parameter, as `typemaps.linkage` and `typemaps.cad` take them."""
    type: str
    measures: dict[str, float | None]
    """Every measure of the family, with None for one that this design does not have."""
    margin: float
    """How far all of `margin_on` can be off at once, each either way, with the type kept and every requirement met."""
    margin_on: list[str]
    """The lengths, fixed ones too. In a family whose type depends on angles alone, the angles."""
    length_unit: str | None = None
    """Such as "mm", if any length was given with a unit."""

    def to_dict(self) -> dict[str, Any]:
        """An entry of "designs" in what `typemaps pick --json` prints."""
        return asdict(self)


def pick(
    family: str,
    /,
    *,
    type: str | Iterable[str] | None = None,
    where: str | Iterable[str] | None = None,
    count: int = 5,
    **parameters: float | tuple[float, float],
) -> list[PickedDesign]:
    """Up to `count` distinct designs that meet the requirements, those with the most room for error first.

    A (low, high) pair is a range to search and a number fixes a parameter; the rest are as in the family's default
    map. `type` is one type or several, by default any but NC. `where` holds requirements such as "swing>=40".

    If none fits, the JobError names the requirement that binds and the best value that it can reach.
    """
    found = family_named(family)
    if isinstance(count, bool) or not isinstance(count, Integral) or not 1 <= count <= MAX_COUNT:
        raise InputError(f"The count must be a whole number from 1 to {MAX_COUNT}, not {quoted(count)}.")
    selection = search_box(found, parameters)
    requirements = parse_requirements(found, where, selection.reader)
    problem = Problem(selection, _possible_types(found, type, requirements), requirements)
    _check_offsets(selection, requirements)
    designs = []
    for point, margin in find_designs(problem, count):
        linkage = Linkage(found.name, **dict(zip(found.names, point.tolist(), strict=True)))
        varied = varied_parameters(found, requirements)
        unit = selection.reader.unit_name
        designs.append(
            PickedDesign(found.name, linkage.parameters, linkage.type, linkage.measures, margin, varied, unit)
        )
    return designs


def search_box(family: Family, given: Mapping[str, Any]) -> Selection:
    """The default map, but without the negative lengths of a link, which only repeat the positive ones turned over."""
    selection, named = select(family, given), family.renamed(given)
    axes = {
        name: (0.0, high) if family.parameter(name).kind == "nonzero" and name not in named else (low, high)
        for name, (low, high) in selection.axes.items()
    }
    return replace(selection, axes=axes)


def _possible_types(
    family: Family, asked: str | Iterable[str] | None, requirements: Sequence[Requirement]
) -> list[str]:
    texts = [] if asked is None else asked if isinstance(asked, Iterable) and not isinstance(asked, str) else [asked]
    named = {family.type_named(part) for text in texts for part in str(text).split(",")}
    types = [name for name in family.types if name in (named or connected_types(family))]
    for each in requirements:
        able = [name for name in types if name in each.types(family)]
        if not able:
            raise JobError(
                f"No design fits: {each.text} binds, as that measure is undefined for {' and '.join(types)}. "
                f"Drop it, or choose a type that has it: {', '.join(each.types(family))}."
            )
        types = able
    return types


def _check_offsets(selection: Selection, requirements: Sequence[Requirement]) -> None:
    varied = varied_parameters(selection.family, requirements)
    for name in selection.family.stationary_tr_needs_zero:
        if name not in varied and selection.fixed.get(name) != 0:
            raise InputError(f"tr_star_squared needs {name}=0. Use min_tr or max_tr for a linkage with offsets.")
