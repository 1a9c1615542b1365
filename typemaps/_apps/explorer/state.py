"""What the page is looking at, and an edit to it. A state travels as text, in the address and in every request."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from itertools import combinations, product
from typing import Any

import numpy as np

from typemaps._io.errors import InputError, Message, ignoring_warnings, quoted, unknown, warn
from typemaps._io.options import CAD_FORM
from typemaps._io.reading import Reader
from typemaps._io.text import format_number, parse_assignments, parse_range, with_own_names
from typemaps._linkage.chain import checked_angles
from typemaps._linkage.designs.design import Design
from typemaps._linkage.designs.drive import drive_of
from typemaps._linkage.designs.placement import split_joints
from typemaps._linkage.designs.sources import design_from
from typemaps._linkage.designs.stored import StoredDesign
from typemaps._linkage.families import FAMILIES, SHIPPED, known_family
from typemaps._linkage.family import Family, type_index
from typemaps._linkage.measures.table import measures_of
from typemaps._linkage.planar.family import family_of_document
from typemaps._linkage.planar.file import LOAD_TABLES
from typemaps._linkage.requirements.parsing import Levels, parse_levels, parse_requirements
from typemaps._linkage.selection import Selection, select
from typemaps._maps.zones.partitions import PARTITIONS
from typemaps._maps.zones.planes import format_sum, parse_plane

from .loads import LOAD_KEYS, load_fields, read_loads, read_tables, tables_text
from .parts import read_making
from .targets import TARGET_KEYS, Targets, read_targets
from .text import CONVERTED, JOINT_UNITS, Fields, assignments_of, page_reader, read_numbers, text_of

MAP_KEYS = ("family", "linkage", "settings", "point", "across", "regions", "type", "window", "kept")
DESIGN_KEYS = ("joints", "angle", "branch", "coupler_point", "working_range")
TEXTS = (*MAP_KEYS, *DESIGN_KEYS, "rpm", "load", *LOAD_KEYS, *CAD_FORM, *TARGET_KEYS)
LISTS = ("where", "contour", "surface")


@dataclass(frozen=True)
class State:
    selection: Selection
    point: dict[str, float]  # of the three axes; the section passes through it
    factors: dict[str, float]  # of the three axes, in the section's equation
    window: dict[str, tuple[float, float]]  # the part of the section that the chart shows, if it is zoomed
    # What was typed: a parameter's name if a search must keep its value, and NAME_range if the map must keep its range.
    kept: frozenset[str]
    regions: str
    where: list[str]
    contour: list[str]
    surface: list[str]
    type: str  # to pick; empty for any
    pose: dict[str, str]  # the DESIGN_KEYS
    rpm: float | None
    load: float | None
    loads: dict[str, Any]  # the other keywords of loads
    making: dict[str, Any]  # the options of `cad` that were given
    targets: Targets

    @property
    def family(self) -> Family:
        return self.selection.family

    @property
    def settings(self) -> dict[str, Any]:
        """Those that differ from the default map."""
        return self.family.renamed(parse_assignments(self.selection.assignments()))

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

    @cached_property
    def design(self) -> Design:
        """The linkage on show. Raises an InputError at a point of the map that is no linkage, such as a length of 0."""
        return _design(self.family, self.parameters, self.pose)

    def to_dict(self) -> Fields:
        """What `read_state` reads."""
        numbers = {"rpm": self.rpm, "load": self.load} | {name: self.making.get(name) for name in CAD_FORM}
        return {
            "family": str(self.family.name),
            "linkage": tables_text(document_of(self.family)) if self.family.solver else "",
            "settings": " ".join(self.selection.assignments()),
            "point": assignments_of(self.point),
            "across": self.across,
            "regions": self.regions,
            "type": self.type,
            "window": assignments_of(self.window),
            "kept": " ".join(sorted(self.kept)),
            **self.pose,
            **load_fields(self.loads),
            **self.targets.text,
            **{name: text_of(value) for name, value in numbers.items()},
            **{name: getattr(self, name) for name in LISTS},
        }


def read_state(given: Any) -> State:
    """Checked by the parsers that the commands use, and so held to the same limits. What is left out has a default."""
    _check_shape(given)
    text = {name: given.get(name, "").strip() for name in TEXTS}
    where, contour, surface = ([each.strip() for each in given.get(name, []) if each.strip()] for name in LISTS)
    family, reader = family_of(text["family"] or "planar-4r", text["linkage"]), page_reader()
    with ignoring_warnings("The axes that matter most"):  # the page shows them
        selection = select(family, read_settings(family, text["settings"], reader), reader, axes=3)
    selection.require_axes(3, "map")
    point = _point(selection, read_settings(family, text["point"], reader))
    making, pose = read_making(family, text, reader), _pose(family, text, reader)
    targets = read_targets(family, text, reader)
    requirements = parse_requirements(family, where, reader, targets=True)
    levels = [level_words(family, each, reader) for each in (contour, surface)]
    if reader.converted:  # the calls behind the page get its lengths as plain numbers, so these must be plain too
        where, (contour, surface) = [each.text for each in requirements], levels
        warn(CONVERTED)
    regions = text["regions"] or "types"
    if regions not in partitions_of(family):
        raise unknown(f"{family.name} partition", regions, partitions_of(family))
    # The point may be no linkage, so the rest of the design is checked on one that is.
    sample = _design(family, _sample(selection, point), pose)
    loads = read_loads(text)
    drive = drive_of(sample, rpm=text["rpm"] or None, load=text["load"] or None, **loads)
    return State(
        selection=selection,
        point=point,
        factors=_factors(selection, text["across"]),
        window=_window(selection, read_settings(family, text["window"], reader)),
        kept=frozenset(text["kept"].split()) & {name + end for name in family.names for end in ("", "_range")},
        regions=regions,
        where=where,
        contour=contour,
        surface=surface,
        type=family.type_named(text["type"]) if text["type"] else "",
        pose=pose,
        rpm=drive.rpm if drive else None,
        load=drive.load if drive else None,
        loads=loads,
        making=making,
        targets=targets,
    )


def family_of(name: str, linkage: str) -> Family:
    """Without loads, which a state holds apart. `linkage` is the JSON of a linkage file's tables, if it is one."""
    if linkage:
        if not re.fullmatch(r"\w[\w .-]{0,59}", name):
            raise InputError(f"A linkage's name is up to 60 letters, digits and hyphens, not {quoted(name)}.")
        document = read_tables(linkage, "A linkage")
        if document.get("units", "mm") != "mm" or document.keys() & set(LOAD_TABLES):
            raise InputError("A linkage in an address is in mm, and has its loads apart.")
        return family_of_document(name, document, "this page")
    family = known_family(name)
    if family.name in SHIPPED:
        return family_of(str(family.name), tables_text(document_of(family)))
    if family.name not in FAMILIES:  # a request must never run a user's code
        raise InputError(
            "The explorer serves no families written in Python.",
            Message(f"The map.html of `build` shows {family.name}."),
        )
    return family


def document_of(family: Family) -> dict[str, Any]:
    """A linkage file's tables, without its loads."""
    document = family.solver.links.drawing.source.document
    return {name: each for name, each in document.items() if name not in LOAD_TABLES}


@cache
def shipped_document(name: str) -> dict[str, Any]:
    return document_of(known_family(name))


def level_words(family: Family, given: Levels, reader: Reader) -> list[str]:
    grouped: dict[str, list[str]] = {}
    for measure, level in parse_levels(family, given, reader):
        grouped.setdefault(measure.name, []).append(format_number(level))
    return [f"{name}={','.join(levels)}" for name, levels in grouped.items()]


def partitions_of(family: Family) -> list[str]:
    absent = {"subtypes": not family.closed_forms.subtypes, "output": family.sliding or not family.has_equation}
    return [name for name in PARTITIONS if not absent.get(name)]


def is_linkage(family: Family, values: Mapping[str, float]) -> bool:
    allowed = all(family.parameter(name).allows(value) for name, value in values.items())
    return allowed and not any(test(values) for test, _ in family.singular)


def read_settings(family: Family, words: str, reader: Reader) -> dict[str, Any]:
    settings = family.renamed(parse_assignments([words]))
    for name, setting in settings.items():
        if isinstance(setting, list):
            raise InputError(f"{quoted(name)} takes one number, not a list. Write a decimal with a point, as in 2.5.")
    return {name: reader.read(setting, name, family.parameter(name).unit) for name, setting in settings.items()}


def _check_shape(given: Any) -> None:
    if not isinstance(given, dict):
        raise InputError("A request must be one JSON object.")
    for name, value in given.items():
        if name not in TEXTS + LISTS:
            raise unknown("setting", name, TEXTS + LISTS)
        texts = value if name in LISTS else [value]
        if not isinstance(texts, list) or not all(isinstance(each, str) for each in texts):
            raise InputError(f"{name} must be {'a list of texts' if name in LISTS else 'text'}, not {quoted(value)}.")


def _factors(selection: Selection, across: str) -> dict[str, float]:
    if across not in selection.axes:
        across = with_own_names(across, selection.family.parameters) or list(selection.axes)[1]
    if across in selection.axes:
        return {name: float(name == across) for name in selection.axes}
    if "=" in across:
        raise InputError("Give only the left side of the plane, such as input+output. The slider sets the right.")
    middles = {name: f"({sum(ends) / 2!r})" for name, ends in selection.axes.items()}
    at_middle = re.sub(r"[A-Za-z_]\w*", lambda word: middles.get(word[0], word[0]), across)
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
            typed = assignments_of({name: value})
            raise InputError(f"{typed} is not in the map, where {name} runs from {low:g} to {high:g}. Widen its range.")
        point[name] = value
    start = point if len(point) == 3 else opening_point(selection) | point
    return {name: start[name] for name in selection.axes}


def _window(selection: Selection, given: dict[str, Any]) -> dict[str, tuple[float, float]]:
    for name in given.keys() - selection.axes.keys():
        raise unknown("axis", name, selection.axes)
    return {name: selection.family.parameter(name).check_range(ends) for name, ends in given.items()}


def _sample(selection: Selection, point: dict[str, float]) -> dict[str, float]:
    values = selection.fixed | point
    return values if is_linkage(selection.family, values) else selection.fixed | opening_point(selection)


def _pose(family: Family, text: Mapping[str, str], reader: Reader) -> dict[str, str]:
    """The DESIGN_KEYS as plain numbers."""
    strays, joints = split_joints(family, parse_assignments([text["joints"]]))
    if strays or "coupler_point" in joints:
        raise InputError(
            f"{quoted(next(iter(strays), 'coupler_point'))} is not one of the joints that place a linkage."
        )
    pose = dict.fromkeys(DESIGN_KEYS, "")
    pose["joints"] = assignments_of({name: reader.read(at, name, JOINT_UNITS[name]) for name, at in joints.items()})
    for key, what, kind, count in (
        ("angle", "The input's angle", "degree", 1),
        ("branch", "The branch", "", 1),
        ("coupler_point", "The coupler point", family.coupler.unit if family.coupler else "length", 2),
    ):
        pose[key] = text[key] and text_of(read_numbers(text[key], what, kind, [count], reader))
    checked_angles(float(pose["angle"] or 0), "The input's angle")
    if span := text["working_range"]:
        ends = parse_range(re.sub(r"\s*\bto\b\s*", ":", span), "The working range")
        kind = "length" if family.solver and not family.solver.turning else "degree"
        pose["working_range"] = text_of(reader.read(ends, "The working range", kind), ":")
    return pose


def _design(family: Family, parameters: Mapping[str, float], pose: Mapping[str, str]) -> Design:
    values = tuple(parameters[name] for name in family.names)
    return _remembered_design(family, values, *(pose[key] for key in DESIGN_KEYS))


@lru_cache(maxsize=8)  # a drag starts from the same design each time, and an answer reads its own several times
def _remembered_design(family: Family, values: tuple[float, ...], joints: str, *texts: str) -> Design:
    """As from a design file: the lengths count, and the joints only say where the linkage stands."""
    angle, branch, point, span = ([float(each) for each in re.split("[,:]", text) if each] for text in texts)
    start: Any = [numbers[0] if numbers else None for numbers in (angle, branch)]
    parameters: Any = dict(zip(family.names, values, strict=True))
    stored = StoredDesign(
        family, parameters, parse_assignments([joints]), start[0], start[1], [*point] or None, span or None
    )
    with ignoring_warnings("The design's", "With these lengths"):
        return design_from(stored, {})


_GRID = 12  # steps along each axis, which gives round values in the default maps


def opening_point(selection: Selection) -> dict[str, float]:
    """Well inside the region of the most useful type that the box holds: a crank that drives a rocker, if any."""
    family = selection.family
    if family.solver:  # as it is drawn
        return {name: float(np.clip(family.solver.links.drawn[name], *ends)) for name, ends in selection.axes.items()}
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


@dataclass(frozen=True)
class Edit:
    kind: str  # a key of EDITS
    name: str = ""  # of what is changed
    text: str = ""  # its new value
    at: str = ""  # which part of it: the place in a list, the end of a range, or the pose in which a joint is dragged
    step: str = ""  # to which a drag is rounded

    @property
    def index(self) -> int | None:
        return int(self.at) if self.at.isdecimal() and len(self.at) < 9 else None


def read_edit(given: Any) -> Edit:
    names = list(Edit.__annotations__)
    if not isinstance(given, dict) or "kind" not in given or given.keys() - set(names):
        raise InputError(f"An edit is an object with a kind, and perhaps {', '.join(names[1:])}.")
    if not all(isinstance(each, str) for each in given.values()):
        raise InputError("All the values of an edit are text.")
    return Edit(**{name: text.strip() for name, text in given.items()})
