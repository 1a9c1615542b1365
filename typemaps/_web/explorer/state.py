"""What the page is looking at. It travels as the words of a command line, in the address and in every request."""

import re
from dataclasses import dataclass
from itertools import combinations, product
from typing import Any

import numpy as np

from ..._analysis.measures import measures_of
from ..._analysis.partitions import PARTITIONS
from ..._analysis.planes import format_sum, parse_plane
from ..._analysis.requirements import Levels, parse_levels, parse_requirements
from ..._analysis.selection import Selection, select
from ..._analysis.types import type_index
from ..._errors import InputError, quoted, unknown, warn
from ..._families import family_named
from ..._kinematics.family import Family
from ..._names import with_own_names
from ..._reading import Reader
from ..._text import format_assignments, format_number, parse_amount, parse_assignments
from ..._units import MILLIMETRE

TEXTS = ("family", "settings", "point", "across", "regions", "type", "process", "ground_length")
LISTS = ("where", "contour", "surface")
CONVERTED = "Lengths in the explorer are mm, so those in other units are converted."
_GRID = 12  # steps along each axis, which gives round values in the default maps


@dataclass(frozen=True)
class State:
    selection: Selection
    point: dict[str, float]  # of the three axes; the section passes through it
    factors: dict[str, float]  # of the three axes, in the section's equation
    regions: str
    where: list[str]
    contour: list[str]
    surface: list[str]
    type: str  # to pick; empty for any
    process: str
    ground_length: float | None

    @property
    def family(self) -> Family:
        return self.selection.family

    @property
    def settings(self) -> dict[str, Any]:
        """Those that differ from the default map."""
        return parse_assignments(self.selection.assignments())

    @property
    def parameters(self) -> dict[str, float]:
        """Of the linkage at the point."""
        values = self.selection.fixed | self.point
        return {name: values[name] for name in self.family.names}

    @property
    def across(self) -> str:
        """The left side of the section's equation: an axis, or a sum such as "input+2*output"."""
        return format_sum(self.factors).replace(" ", "")

    @property
    def level(self) -> float:
        return float(format_number(sum(self.factors[name] * value for name, value in self.point.items())))

    def to_dict(self) -> dict[str, Any]:
        """What `read_state` reads."""
        return {
            "family": self.family.name,
            "settings": " ".join(self.selection.assignments()),
            "point": " ".join(format_assignments(dict(self.point))),
            "across": self.across,
            "regions": self.regions,
            "type": self.type,
            "process": self.process,
            "ground_length": "" if self.ground_length is None else format_number(self.ground_length),
            **{name: getattr(self, name) for name in LISTS},
        }


def read_state(given: Any) -> State:
    """Checked by the parsers that the commands use, and so held to the same limits. What is left out has a default."""
    _check_shape(given)
    text = {name: given.get(name, "").strip() for name in TEXTS}
    where, contour, surface = ([each.strip() for each in given.get(name, []) if each.strip()] for name in LISTS)
    family = family_named(text["family"] or "planar-4r")
    reader = page_reader()
    selection = select(family, _single_settings(family, text["settings"], reader), reader)
    selection.require_axes(3, "map")
    point = _point(selection, _single_settings(family, text["point"], reader))
    factors = _factors(selection, text["across"])
    size = text["ground_length"] and reader.read(parse_amount(text["ground_length"], "The size"), "The size", "length")
    for check, texts in ((parse_requirements, where), (parse_levels, contour), (parse_levels, surface)):
        check(family, texts, reader)
    if reader.converted:  # the calls behind the page get its lengths as plain numbers, so these must be plain too
        where = [each.text for each in parse_requirements(family, where, reader)]
        contour, surface = level_words(family, contour, reader), level_words(family, surface, reader)
        warn(CONVERTED)
    regions = text["regions"] or "types"
    if regions not in partitions_of(family):
        raise unknown(f"{family.name} partition", regions, partitions_of(family))
    return State(
        selection,
        point,
        factors,
        regions,
        where,
        contour,
        surface,
        family.type_named(text["type"]) if text["type"] else "",
        text["process"] or "fdm",
        None if size == "" else float(size),
    )


def page_reader() -> Reader:
    """The page shows plain numbers, and its parts take them as millimetres."""
    return Reader(MILLIMETRE)


def level_words(family: Family, given: Levels, reader: Reader) -> list[str]:
    grouped: dict[str, list[str]] = {}
    for measure, level in parse_levels(family, given, reader):
        grouped.setdefault(measure.name, []).append(format_number(level))
    return [f"{name}={','.join(levels)}" for name, levels in grouped.items()]


def partitions_of(family: Family) -> list[str]:
    absent = {"subtypes": not family.subtypes, "output": family.sliding}
    return [name for name in PARTITIONS if not absent.get(name)]


def _check_shape(given: Any) -> None:
    if not isinstance(given, dict):
        raise InputError("A request must be one JSON object.")
    for name, value in given.items():
        if name not in TEXTS + LISTS:
            raise unknown("setting", name, TEXTS + LISTS)
        texts = value if name in LISTS else [value]
        if not isinstance(texts, list) or not all(isinstance(each, str) for each in texts):
            raise InputError(f"{name} must be {'a list of texts' if name in LISTS else 'text'}, not {quoted(value)}.")


def _single_settings(family: Family, words: str, reader: Reader) -> dict[str, Any]:
    settings = family.renamed(parse_assignments([words]))
    for name, setting in settings.items():
        if isinstance(setting, list):
            raise InputError(f"{quoted(name)} takes one number, not a list. Write a decimal with a point, as in 2.5.")
    return {name: reader.read(setting, name, family.parameter(name).unit) for name, setting in settings.items()}


def _factors(selection: Selection, across: str) -> dict[str, float]:
    across = with_own_names(across, selection.family.parameters) or list(selection.axes)[1]
    if "=" in across:
        raise InputError("Give only the left side of the plane, such as input+output. The slider sets the right.")
    middles = {name: f"({sum(ends) / 2!r})" for name, ends in selection.axes.items()}
    at_middle = re.sub(r"[a-z_]\w*", lambda word: middles.get(word[0], word[0]), across)
    factors = parse_plane(selection, f"{across}={at_middle}")[0]
    if sum(map(bool, factors.values())) == 1:
        return {name: float(bool(factor)) for name, factor in factors.items()}
    # To the digits that `format_sum` keeps, so that the plane drawn is the plane named.
    return {name: float(f"{factor:.6g}") for name, factor in factors.items()}


def _point(selection: Selection, given: dict[str, Any]) -> dict[str, float]:
    point = {}
    for name, value in given.items():
        if name not in selection.axes:
            raise unknown("axis", name, selection.axes)
        low, high = selection.axes[name]
        if isinstance(value, tuple) or not low <= value <= high:
            typed = format_assignments({name: value})[0]
            raise InputError(f"{typed} is not in the map, where {name} runs from {low:g} to {high:g}. Widen its range.")
        point[name] = value
    start = point if len(point) == 3 else _inviting_point(selection) | point
    return {name: start[name] for name in selection.axes}


def _inviting_point(selection: Selection) -> dict[str, float]:
    """Well inside the region of the most useful type that the box holds: a crank that drives a rocker, if any."""
    family = selection.family
    cells = np.array(list(product(range(_GRID - 1, 0, -1), repeat=3)))
    axes = {
        name: low + (high - low) * steps / _GRID
        for (name, (low, high)), steps in zip(selection.axes.items(), cells.T, strict=True)
    }
    values = {name: np.full(len(cells), value) for name, value in selection.fixed.items()} | axes
    allowed = np.all([family.parameter(name).allows(each) for name, each in axes.items()], axis=0)
    for test, _ in family.singular:
        allowed &= ~np.asarray(test(values))
    motions = list(family.types.values())
    ranks = np.array([(driver == "none") + 2 * (driver != "crank") + (driven == "crank") for driver, driven in motions])
    rank = np.full(len(cells), ranks.max() + 1)
    rank[allowed] = ranks[type_index(family, {name: each[allowed] for name, each in values.items()})]
    inside = np.flatnonzero(rank == rank.min())
    to_others = np.linalg.norm(cells[inside, None] - cells[rank > rank.min()], axis=2).min(axis=1, initial=_GRID)
    to_walls = np.minimum(cells[inside], _GRID - cells[inside]).min(axis=1)
    off_centre = np.linalg.norm(cells[inside] - _GRID / 2, axis=1)
    bulk = sum(np.abs(each[inside]) / np.ptp(each) for each in axes.values())
    merit = np.minimum(np.minimum(to_others, to_walls), 1.4) - 0.03 * off_centre - 0.05 * bulk
    # Equal links are a special case, and so is the section through them.
    merit -= 0.3 * sum(values[one][inside] == values[other][inside] for one, other in combinations(family.links, 2))
    if transmission := measures_of(family).get("min_tr"):  # so that its parts can be built, and move well
        merit += 0.8 * np.nan_to_num(transmission.values(family, {name: at[inside] for name, at in values.items()}))
    best = inside[np.argmax(merit)]
    return {name: float(format_number(each[best])) for name, each in axes.items()}
