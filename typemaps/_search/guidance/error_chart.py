"""A path's least error as contours on a chart, and as the solid of the linkages that come within an error."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from typemaps._draw.lettering import round_values
from typemaps._draw.look import Look
from typemaps._draw.palette import REGION_COLOURS
from typemaps._geometry.arrays import Array
from typemaps._geometry.regions import Field, Region, union
from typemaps._io.errors import warn
from typemaps._io.folders import Stage
from typemaps._io.progress import Progress, Step
from typemaps._linkage.family import type_index
from typemaps._linkage.selection import Selection, select
from typemaps._maps.charts.cut import cut_of
from typemaps._maps.charts.marks import place_marks
from typemaps._maps.charts.results import Chart
from typemaps._maps.charts.section import Curve, SectionRequest, section_of
from typemaps._maps.zones.partitions import Partitions
from typemaps._search.screening import take

from .error_map import NEGLIGIBLE, ErrorMap
from .goal import Goal
from .output_dyad import output_dyad_of
from .trial import Trial

_MOST_LEVELS = 4
_MOSTLY = 0.7  # of a type's cells
_FINER = 4  # points of a contour in each cell
_SHORTEST = 3  # cells: a shorter contour is a speck
_SIZE, _TOLERANCE = 120.0, 1.0  # mm: the grid, not the mesh, limits the accuracy
_CHECKED = 300  # linkages, in the solid's volume and again on its surface
_CHECK_GUESSES = 36


def _selection(found: ErrorMap) -> Selection:
    return select(found.shape_fitter.goal.family, found.fixed | found.limits)


def contour_levels(errors: Array, size: float) -> list[float]:
    """Round numbers from just above the least error up to a common one."""
    known = errors[np.isfinite(errors)]
    if not len(known):
        return []
    floor = 2 * NEGLIGIBLE * size
    high = float(np.percentile(known, 80 if known.min() > floor else 98))
    low = max(1.05 * known.min(), high / 100, floor)
    finer = [(1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8), (1, 1.5, 2, 3, 5, 7)] if known.min() > floor else []
    for mantissas in (*finer, (1, 2, 5), (1, 3)):
        levels = [float(f"{each}e{power}") for power in range(-18, 12) for each in mantissas]
        if len(levels := [each for each in levels if low <= each <= high]) <= _MOST_LEVELS:
            break
    if len(levels) < 2 and finer and low < high:  # one contour would not show on which side the error is less
        even = round_values(low, high, _MOST_LEVELS + 1, False)
        return [even[0], even[-1]]
    return levels


def _smoothed(errors: Array) -> Array:
    """The logarithm on a finer grid, by a cubic spline through the nodes. NaN away from those that have an error."""
    from scipy import ndimage

    nearest = ndimage.distance_transform_edt(np.isnan(errors), return_distances=False, return_indices=True)
    logs = np.log(np.maximum(errors[tuple(nearest)], np.nanmax(errors, initial=0) / 1e3))
    places = np.indices(_FINER * (np.array(errors.shape) - 1) + 1) / _FINER
    known = ndimage.map_coordinates(np.isfinite(errors).astype(float), places, order=1) > 0.7
    return np.where(known, ndimage.map_coordinates(logs, places, mode="nearest"), np.nan)


def chart_of(found: ErrorMap, one: Trial, look: Look) -> Chart:
    from skimage.measure import find_contours

    goal, cut = one.task, cut_of(_selection(found), None)
    mark = {"label": "1", **{name: float(one.designs[name][0]) for name in found.axes}}
    section = section_of(
        cut, SectionRequest("types", [], goal.shape_requirements, False, 1e-3), place_marks([cut], mark)[0]
    )
    first, step = found.lattice
    smooth = _smoothed(found.errors)
    contours = []
    for level in contour_levels(found.errors, goal.size):
        lines = [line for line in find_contours(smooth, np.log(level)) if len(line) > _FINER * _SHORTEST]
        contours.append(Curve("rms_error", level, [first + step * line / _FINER for line in lines]))
    if not any(each.lines for each in contours) and np.isfinite(found.errors).any():
        usual = np.nanpercentile(found.errors, 80)
        warn(f"The shape hardly matters here: four in five come within {usual:.2g}. So the chart has no contours.")
    title = "Least error of each shape, at its best size and place" if look.title is None else look.title
    return Chart(replace(section, contours=contours), replace(look, title=title))


def write_solids(
    found: ErrorMap, goal: Goal, level: float, stage: Stage, formats: list[str], progress: Progress
) -> dict[str, Any]:
    """One solid for each type, trimmed to the filters.

    Keys:
        error_solid: `within`, `fixed`, `axes`, `tolerance`; `regions`, each with `volume`, `deviation` and `files`; and
            `accuracy`: `cells` a side, linkages `checked`, the shares `wrongly_inside` and `wrongly_outside`, and
            `surface_errors` (the true error there, 5th and 95th percentile)
    """
    from typemaps._geometry.solids import build_solids
    from typemaps._maps.exports import write_solid

    selection = _selection(found)
    scales = selection.scales(_SIZE)
    space = selection.space(scales, _TOLERANCE)
    types = _drivable_types(found, goal)
    zones = Partitions(goal.family, space).regions("types", goal.shape_requirements, types)
    within = Field(_interpolated(found, np.array(list(scales.values())), level), f"error {level:g}")
    regions = {name: zones[name] & within for name in types}
    naming = partial(selection.place_name, scales)
    solids = build_solids(regions, space.box, _TOLERANCE, lambda *step: progress(Step(*step)), naming)
    record: dict[str, Any] = {"within": level, "fixed": found.fixed, "tolerance": _TOLERANCE, "regions": {}}
    record["axes"] = [
        {"name": name, "min": low, "max": high, "scale": scales[name]} for name, (low, high) in found.limits.items()
    ]
    for name, solid in solids.items():
        files = {suffix: f"within-{name}.{suffix}" for suffix in formats if solid}
        for file in files.values():
            write_solid(solid, stage.path(file), name=name, colour=REGION_COLOURS[name], tolerance=_TOLERANCE)
        record["regions"][name] = {
            "volume": solid.volume / math.prod(scales.values()),
            "deviation": solid.deviation,
            "files": files,
        }
    vertices = np.concatenate([np.empty((0, 3)), *(solid.vertices for solid in solids.values() if solid)])
    if not len(vertices):
        warn(f"Too few linkages come within {level:g} to make a solid. Raise --within.")
        return record | {"accuracy": None}
    progress("Checking the solid against linkages fitted afresh")
    return record | {"accuracy": _accuracy(found, level, space.values, vertices, within, union(zones.values()))}


def _drivable_types(found: ErrorMap, goal: Goal) -> list[str]:
    """A long timing leaves the rockers only a layer beside the cranks, which is too thin for the grid."""
    family, driven = goal.family, np.isfinite(found.fits["cost"])
    kinds = np.array(list(family.types))[type_index(family, output_dyad_of(family).dimensions(found.fits["shape"]))]
    return [name for name in goal.possible_types if driven[kinds == name].sum() > _MOSTLY * (kinds == name).sum()]


def _interpolated(found: ErrorMap, scales: Array, level: float) -> Callable[[Array], Array]:
    """The error over the level, less 1, as a cubic spline. Cells that cannot be driven copy the nearest that
    can, so that the type's own border ends the solid; further off they count as far outside."""
    from scipy import ndimage

    gaps, nearest = ndimage.distance_transform_edt(np.isnan(found.errors), return_indices=True)
    shares = np.where(gaps < 3, found.errors[tuple(nearest)] / level, np.inf)
    # Bounded, so that the spline does not ring beside a cell that is far out.
    spline = ndimage.spline_filter(np.tanh(np.nan_to_num(shares, nan=np.inf) - 1), mode="nearest")
    first, step = found.lattice
    return lambda points: ndimage.map_coordinates(
        spline, ((points / scales - first) / step).T, mode="nearest", prefilter=False
    )


def _accuracy(
    found: ErrorMap, level: float, values: Callable[[Array], Any], vertices: Array, within: Field, allowed: Region
) -> dict[str, Any]:
    """Random linkages about the solid, and some on its surface, are fitted from more starts than the grid had."""
    rng, shape_fitter = np.random.default_rng(0), found.shape_fitter
    low, high = vertices.min(axis=0), vertices.max(axis=0)
    drawn = rng.uniform(np.maximum(low - 0.15 * (high - low), 1e-3), high + 0.15 * (high - low), (50 * _CHECKED, 3))
    inside = drawn[allowed.contains(drawn) & (drawn.max(axis=1) < _SIZE)][:_CHECKED]
    surface = rng.permutation(vertices[(np.abs(within(vertices)) < 0.02) & (vertices.min(axis=1) > 0)])[:_CHECKED]
    points = np.concatenate([inside, surface])
    designs = {name: at + np.zeros(len(points)) for name, at in values(points).items()}
    fits = shape_fitter.fitted(designs, _CHECK_GUESSES)
    cells = [np.abs(designs[name][:, None] - nodes).argmin(axis=1) for name, nodes in found.axes.items()]
    nearest = take(found.fits, np.ravel_multi_index(cells, found.errors.shape))
    everyone = np.arange(len(points))
    shape_fitter.try_out(fits, everyone, shape_fitter.started(fits["shape"], nearest), 20)
    shape_fitter.try_out(fits, everyone, take(fits, everyone), 20)
    errors, on_surface = np.split(shape_fitter.errors(fits), [len(inside)])
    truly, held = errors <= level, within(inside) <= 0
    on_surface = on_surface[np.isfinite(on_surface)]
    return {
        "cells": len(next(iter(found.axes.values()))),
        "checked": len(inside),
        "wrongly_inside": float((held & ~truly).sum() / max(held.sum(), 1)),
        "wrongly_outside": float((truly & ~held).sum() / max(truly.sum(), 1)),
        "surface_errors": np.percentile(on_surface, [5, 95]).tolist() if len(on_surface) else None,
    }
