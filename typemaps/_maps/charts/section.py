"""The geometry of a chart: its regions' outlines and its contours, traced in chart coordinates. Nothing here draws."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from typemaps._draw.lettering import round_values
from typemaps._geometry.arrays import Array
from typemaps._geometry.outlines import trace_borders, trace_regions
from typemaps._geometry.regions import NOWHERE, union
from typemaps._io.errors import InputError
from typemaps._linkage.family import connected_types
from typemaps._linkage.measures.table import Measure
from typemaps._linkage.measures.transmission import best_reached
from typemaps._linkage.requirements.tree import Requirement
from typemaps._maps.zones.own_regions import Partition
from typemaps._maps.zones.partitions import Border, Partitions

from .cut import Cut
from .marks import Mark

_MOST_GUIDES = 7


@dataclass(frozen=True)
class SectionRequest:
    """What to find on a cut."""

    partition: Partition
    levels: Sequence[tuple[Measure, float]]
    requirements: Sequence[Requirement]
    best: bool | None  # None: if a level of transmission is asked for
    tolerance: float
    types: Sequence[str] = ()  # the only ones shown, if any are listed


@dataclass(frozen=True, eq=False)
class Curve:
    """Where a measure, or a parameter, has one value."""

    name: str
    level: float
    lines: list[Array]


@dataclass(frozen=True, eq=False)
class Section:
    cut: Cut
    request: SectionRequest
    regions: dict[str, shapely.MultiPolygon]
    contours: list[Curve]
    guides: list[Curve]  # of the third parameter, on an oblique plane
    feasible: shapely.MultiPolygon | None
    best: shapely.MultiPolygon | None  # where the best transmission is reached
    best_lines: list[Array]  # its border, away from the frame and from NC
    marks: list[Mark]
    left_out: Sequence[shapely.MultiPolygon] = ()  # the types that were not asked for


def section_of(cut: Cut, request: SectionRequest, marks: list[Mark]) -> Section:
    family, space = cut.selection.family, cut.tracing_space(request.tolerance)
    partitions, inside = Partitions(family, space), cut.inside(space)
    partitions.warn_if_degenerate()
    named = partitions.regions(request.partition, only=request.types)
    shown = [name for name in connected_types(family) if name in (request.types or family.types)]
    among = partitions.of_types(request.types or list(family.types))
    borders = [partitions.level_borders(measure, level) for measure, level in request.levels]
    others = [name for name in family.types if request.types and name not in request.types]
    zones = {f"region {name}": zone for name, zone in named.items()}
    zones |= {f"left out {name}": partitions.of_types([name]) for name in others}
    if request.requirements:
        zones["feasible"] = (
            union(partitions.regions("types", request.requirements, shown).values()) if shown else NOWHERE
        )
    best = best_reached(family, space)
    if request.best and best == NOWHERE:
        raise InputError(
            "The zone of best transmission is known only for a family with a transmission angle, "
            "or with tr_star_squared and no offsets. Leave out --best."
        )
    implied = request.best is None and any(measure.of_transmission for measure, _ in request.levels)
    if (request.best or implied) and best != NOWHERE:
        zones["best"] = best & partitions.connected & among

    def lines(pieces: Sequence[Border]) -> list[Array]:
        traced = trace_borders([(edge, within & inside & among) for edge, within in pieces], space.box, space.tolerance)
        return [cut.from_tracing(line) for line in traced]

    outlines = trace_regions({name: zone & inside for name, zone in zones.items()}, space.box, space.tolerance)
    shapes = {
        name: shapely.orient_polygons(shapely.transform(each, cut.from_tracing)) for name, each in outlines.items()
    }
    return Section(
        cut,
        request,
        {name: shapes[f"region {name}"] for name in named},
        [
            Curve(measure.name, level, lines(each))
            for (measure, level), each in zip(request.levels, borders, strict=True)
        ],
        _guides(cut),
        shapes.get("feasible"),
        shapes.get("best"),
        lines([(best, partitions.connected)]) if "best" in zones else [],
        marks,
        [shapes[f"left out {name}"] for name in others],
    )


def _guides(cut: Cut) -> list[Curve]:
    if not cut.third:
        return []
    heights = cut.space[cut.third](cut.frame)
    following = np.roll(cut.frame, -1, axis=0)
    angles = cut.selection.family.parameter(cut.third).is_angle
    if np.ptp(heights) <= 1e-12 * np.abs(heights).max():
        return []
    guides = []
    for level in round_values(heights.min(), heights.max(), _MOST_GUIDES, angles):
        before = np.where(np.abs(heights - level) <= 1e-9 * np.ptp(heights), 0.0, heights - level)
        after = np.roll(before, -1)
        crossed = np.sign(before) * np.sign(after) < 0
        shares = before[crossed] / (before - after)[crossed]
        crossings = cut.frame[crossed] + shares[:, None] * (following - cut.frame)[crossed]
        ends = np.concatenate([cut.frame[before == 0], crossings])
        if len(ends) == 2:
            guides.append(Curve(cut.third, level, [ends[np.lexsort(ends.T)]]))
    return guides
