"""`chart`: from what the user asks for to its sections."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product
from numbers import Real
from typing import Any

from typemaps._draw.look import Symbols
from typemaps._draw.notation import look_of
from typemaps._io.errors import InputError, Message, quoted, warn, worded
from typemaps._io.former_names import takes_former_names
from typemaps._io.reading import Reader
from typemaps._linkage.designs.sources import takes_loads
from typemaps._linkage.families import family_named
from typemaps._linkage.family import Family
from typemaps._linkage.measures.table import MEASURES
from typemaps._linkage.requirements.parsing import Levels, Where, parse_levels, parse_requirements
from typemaps._linkage.selection import lists_in, select
from typemaps._maps.zones.own_regions import Regions, definitions, read_partition

from .cut import cut_of
from .marks import Marks, place_marks
from .results import Atlas, Chart
from .section import Section, SectionRequest, section_of

MAX_PANELS = 64
MIN_TOLERANCE, MAX_TOLERANCE = 1e-6, 1e-2


@takes_former_names
@takes_loads
def chart(
    family: str,
    /,
    *,
    plane: str | None = None,
    divide_by: str = "types",
    region: Regions = None,
    type: str | Iterable[str] | None = None,
    contour: Levels = None,
    best: bool | None = None,
    where: Where = None,
    mark: Marks = None,
    symbols: Symbols = None,
    width: float | str | None = None,
    font_size: float | None = None,
    title: str | None = None,
    accuracy: float = 1e-4,
    **parameters: float | tuple[float, float] | list[float],
) -> Any:
    """A `Chart` of the linkages with two ranged parameters, or an `Atlas` if a parameter is a list of values.

    A (low, high) tuple is a range and a number fixes a parameter. The rest are as in the family's default map.

    plane: a linear equation in three ranged parameters, such as "input+coupler+output=5".
    divide_by: "types", "input", "output" or "subtypes".
    region: your own regions in their place, as "compact: input+coupler+output<=4" or {"compact": requirement}.
    type: one or more types, such as "crank-rocker", to show alone. The other regions are then empty.
    contour: levels of measures, as "swing=30,60" or {"swing": [30, 60]}.
    best: whether to outline the zone where the best transmission is reached. By default, with contours of transmission.
    where: requirements such as "transmission_angle>=40", or functions. The zone that meets them all is shaded.
    mark: linkages to plot, each as "A: input=2.5 output=2" or {"label": "A", "input": 2.5, "output": 2}.
    symbols: what to draw for parameters and measures, as "input=a,output=b" or {"input": "r_2"}.
    width, font_size: of the saved figure, in mm or as "3.5in", and of its text, in points.
    title: drawn as typed. By default the family's.
    accuracy: how far a curve may be from the true one, as a share of the chart's width. Coarser is faster.
    """
    found = family_named(family)
    if not isinstance(accuracy, Real) or not MIN_TOLERANCE <= accuracy <= MAX_TOLERANCE:
        raise InputError(
            f"The accuracy is a share of the chart's width, from {MIN_TOLERANCE:g} to {MAX_TOLERANCE:g}, "
            f"not {quoted(accuracy)}."
        )
    look = look_of(found, symbols, width, font_size, title)
    reader = Reader()
    settings = found.read(parameters, reader)
    levels, requirements = parse_levels(found, contour, reader), parse_requirements(found, where, reader)
    partition = read_partition(found, divide_by, region, reader)
    request = SectionRequest(partition, levels, requirements, best, float(accuracy), found.types_named(type))
    varied = _lists(found, settings)
    panels = [settings | dict(zip(varied, values, strict=True)) for values in product(*varied.values())]
    cuts = [cut_of(select(found, panel, reader, 2 if plane is None else 3), plane) for panel in panels]
    sections = [section_of(cut, request, marks) for cut, marks in zip(cuts, place_marks(cuts, mark), strict=True)]
    for message in _absences(sections):
        warn(message)
    charts = [Chart(section, look) for section in sections]
    return Atlas(charts, varied) if varied else charts[0]


def _lists(family: Family, parameters: Mapping[str, Any]) -> dict[str, list[float]]:
    lists = lists_in(parameters)
    count = math.prod(map(len, lists.values()))
    if count > MAX_PANELS:
        raise InputError(f"{count} panels are too many; the limit is {MAX_PANELS}. List fewer values.")
    if not count:
        raise InputError("A list of values is empty. Give at least one.")
    return {name: [family.parameter(name).check_value(value) for value in values] for name, values in lists.items()}


def _absences(sections: Sequence[Section]) -> Iterator[str]:
    """What was asked for, and is nowhere to be seen."""
    for name in definitions(sections[0].request.partition):
        if not any(section.regions[name] for section in sections):
            yield f"The region {quoted(name)} is empty on this chart."
    absent: dict[str, list[str]] = {}
    for curves in zip(*(section.contours for section in sections), strict=True):
        if not any(curve.lines for curve in curves):
            absent.setdefault(curves[0].name, []).append(f"{curves[0].level:g}")
    for name, levels in absent.items():
        listed, label = ",".join(levels), MEASURES[name].label if name in MEASURES else name
        contour = Message(f"{name}={listed}", f"{label} = {listed}")
        yield worded("The chart has no contour {}. Choose other levels, or widen the ranges.", contour)
    if sections[0].request.types and not any(shape for section in sections for shape in section.regions.values()):
        yield f"No linkage on the chart is of type {' or '.join(sections[0].request.types)}."
    elif sections[0].request.requirements and not any(section.feasible for section in sections):
        yield "No linkage on the chart meets every requirement, so nothing is shaded."
