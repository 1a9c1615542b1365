"""A linkage file: one pose of a planar linkage, as TOML. It is data, and is never run."""

from __future__ import annotations

import copy
import math
import re
import tomllib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from typemaps._io.errors import InputError, quoted, unknown
from typemaps._io.units import unit_choices, unit_named
from typemaps._linkage.constraints import GROUND

MAX_POINTS = 40
_MAX_BYTES = 200_000
_LARGEST = 1e12
_TABLES = ("title", "units", "points", "links", "slides", "input", "output", "names", "map")
LOAD_TABLES = ("gravity", "masses", "forces", "torques", "springs", "hand")


@dataclass(frozen=True)
class TomlSource:
    """A TOML document, which can say on which line a fault is."""

    called: str
    document: Mapping[str, Any]
    text: str = ""  # none, if it came out of a design's JSON

    @staticmethod
    def of_file(path: str | Path) -> TomlSource:
        try:
            with Path(path).open("rb") as file:
                data = file.read(_MAX_BYTES + 1)
            if len(data) > _MAX_BYTES:
                raise InputError(f"{quoted(path)} is too large; the limit is {_MAX_BYTES // 1000} kB.")
            return TomlSource.of_text(str(path), data.decode("utf-8-sig"))
        except OSError as error:
            raise InputError(f"Cannot read {quoted(path)}: {error.strerror}.") from None
        except UnicodeDecodeError:
            raise InputError(f"{quoted(path)} is not UTF-8, as TOML must be. Save it again as UTF-8.") from None

    @staticmethod
    def of_text(called: str, text: str) -> TomlSource:
        try:
            return TomlSource(called, tomllib.loads(text), text)
        except (tomllib.TOMLDecodeError, RecursionError) as error:
            raise InputError(f"{quoted(called)} is not valid TOML: {error}.") from None

    def fault(self, cause: object, table: str = "", key: str = "", entry: int = 0) -> InputError:
        """At the line of a key, in the table of that name or in that entry of an array of tables."""
        lines = self.text.splitlines()
        heading = re.compile(rf"""\s*(\[+\s*)?["']?{re.escape(table)}["']?\s*[]=.]""")
        starts = [number for number, line in enumerate(lines) if table and heading.match(line)]
        start = starts[min(entry, len(starts) - 1)] if starts else None
        setting = re.compile(rf"""(^|[{{,.])\s*["']?{re.escape(key)}["']?\s*[]=]""")
        found = next((at for at in range(start or 0, len(lines)) if key and setting.search(lines[at])), start)
        return InputError(f"{self.called}{'' if found is None else f', line {found + 1}'}: {cause}")

    def table(self, name: str, keys: Iterable[str] | None = None, needed: str = "") -> Mapping[str, Any]:
        """`needed` is an example of it, if it must be there."""
        found = self.document.get(name, {})
        if not isinstance(found, Mapping) or (needed and not found):
            raise self.fault(f"It needs a table [{name}]{f', with lines such as {needed}' * bool(needed)}.", name)
        self.check_keys(found, keys, name)
        return found

    def entries(self, name: str, keys: Iterable[str]) -> list[Mapping[str, Any]]:
        found = self.document.get(name, [])
        if not isinstance(found, list) or not all(isinstance(each, Mapping) for each in found):
            raise self.fault(f"Each of the {name} is a table of its own, under [[{name}]].", name)
        for entry, each in enumerate(found):
            self.check_keys(each, keys, name, entry)
        return found

    def check_keys(self, found: Mapping[str, Any], keys: Iterable[str] | None, table: str, entry: int = 0) -> None:
        for key in (key for key in found if keys is not None and key not in keys):
            cause = unknown(f"key of [{table}]" if table else "table or key", key, keys or ())
            raise self.fault(cause, table or key, key, entry)

    def pair(self, given: Any, what: str, *place: Any) -> tuple[float, float]:
        if not (isinstance(given, list | tuple) and len(given) == 2 and all(map(is_number, given))):
            raise self.fault(f"{what} is two numbers, such as [10, 25.5], not {quoted(given)}.", *place)
        return float(given[0]), float(given[1])

    def among(self, kind: str, given: Any, choices: Iterable[str], *place: Any) -> str:
        if not isinstance(given, str) or given not in choices:
            raise self.fault(unknown(kind, given, choices), *place)
        return given


def is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and abs(value) <= _LARGEST


@dataclass(frozen=True)
class Slide:
    """The point runs on a line of the guiding link."""

    point: str
    guide: str
    direction: complex  # of unit length, as drawn
    runner: str  # the link that carries the point
    second: str = ""  # the point of another slide, which keeps the runner parallel to the guide

    @property
    def turns(self) -> bool:
        return not self.second


@dataclass(frozen=True)
class LinkageFile:
    """A file's content, checked. Points are complex numbers."""

    source: TomlSource
    points: dict[str, complex]
    links: dict[str, tuple[str, ...]]  # the ground first
    slides: list[Slide]  # of two that guide one link, only the first
    input: tuple[str, Any]  # "link" and its name, "cylinder" and its two points, or "slide" and its `Slide`
    output: tuple[str, Any]  # "link", "slide" or "point", likewise
    range: tuple[float, float] | None = None  # of the input
    unit: str | None = None
    aliases: dict[str, str] = field(default_factory=dict)

    def links_at(self, point: str) -> list[str]:
        return [link for link, points in self.links.items() if point in points]

    def arm(self, link: str) -> tuple[str, str]:
        """The points between which its angle is taken: from its fixed pivot, or else its first point, to the next."""
        points = self.links[link]
        first = next((index for index, point in enumerate(points) if point in self.links[GROUND]), 0)
        return points[first], points[(first + 1) % len(points)]

    def redrawn(self, points: Mapping[str, complex], turned: Mapping[str, complex]) -> dict[str, Any]:
        """The document of another pose. `turned` holds how each link has turned since this one."""
        document: dict[str, Any] = copy.deepcopy(dict(self.source.document))
        document["points"] = {name: [at.real + 0.0, at.imag + 0.0] for name, at in points.items()}
        for slide in document.get("slides", []):
            direction = complex(*slide["direction"]) * turned[slide["link"]]
            slide["direction"] = [direction.real + 0.0, direction.imag + 0.0]
        return document


def read_drawing(source: TomlSource) -> LinkageFile:
    source.check_keys(source.document, (*_TABLES, *LOAD_TABLES), "")
    points = _points(source)
    links = _links(source, points)
    slides = _slides(source, points, links)
    unit = unit_named(str(source.document.get("units", "")))
    if "units" in source.document and (unit is None or unit.is_angle):
        raise source.fault(f"units is {unit_choices(False)}, not {quoted(source.document['units'])}.", "", "units")
    aliases = source.table("names")
    for alias in (alias for alias, name in aliases.items() if not (_is_name(alias) and isinstance(name, str))):
        raise source.fault('Another name for a dimension is written as m = "OA".', "names", alias)
    ends = source.table("input", ("link", "cylinder", "slide", "range"), 'link = "crank"').get("range")
    span = None if ends is None else source.pair(ends, "The input's range", "input", "range")
    if span and not span[0] < span[1]:
        raise source.fault("The input's range runs from low to high.", "input", "range")
    source.table("output", ("link", "slide", "point"), 'link = "lever"')
    input, output = (_port(source, side, points, links, slides) for side in ("input", "output"))
    guided = list(dict.fromkeys(slides.values()))
    return LinkageFile(source, points, links, guided, input, output, span, unit.name if unit else None, dict(aliases))


def _is_name(text: str) -> bool:
    return re.fullmatch(r"[^\W\d_][^\W_]*(_[^\W_]+)*", text) is not None and len(text) <= 30


def _points(source: TomlSource) -> dict[str, complex]:
    table, seen = source.table("points", None, "A = [0, 0]"), dict[str, str]()
    if len(table) > MAX_POINTS:
        raise source.fault(f"It has {len(table)} points; the limit is {MAX_POINTS}.", "points")
    for name in table:
        if not _is_name(name):
            cause = f"A point's name is a letter or a word, such as A or knee_2, not {quoted(name)}."
            raise source.fault(cause, "points", name)
        if seen.setdefault(name.lower(), name) != name:
            raise source.fault(f"The points {seen[name.lower()]} and {name} differ only in case.", "points", name)
    return {name: complex(*source.pair(at, f"The point {name}", "points", name)) for name, at in table.items()}


def _links(source: TomlSource, points: Mapping[str, complex]) -> dict[str, tuple[str, ...]]:
    table, links = source.table("links", None, 'ground = ["A", "D"]'), dict[str, tuple[str, ...]]()
    if GROUND not in table:
        raise source.fault('No link is called ground. Add the fixed points, as in ground = ["A", "D"].', "links")
    size = max(abs(first - second) for first in points.values() for second in points.values())
    for link in (GROUND, *(link for link in table if link != GROUND)):
        names, place = table[link], ("links", link)
        if not (link.strip() and link.isprintable() and len(link) <= 60):
            raise source.fault(f"A link's name is one short line of text, not {quoted(link)}.", *place)
        if not isinstance(names, list):
            raise source.fault(f'The link {link} is a list of its points, such as ["A", "B"].', *place)
        held = tuple(source.among("point", name, points, *place) for name in names)
        if len(set(held)) < len(held):
            raise source.fault(f"The link {link} lists a point twice.", *place)
        if len(held) < 1 + (link != GROUND):
            raise source.fault(f"The link {link} has {len(held)} point(s), and needs two to give its length.", *place)
        for index, first in enumerate(held * (link != GROUND)):
            for second in (name for name in held[:index] if abs(points[name] - points[first]) <= 1e-9 * size):
                raise source.fault(f"{second} and {first} of the link {link} are in the same place.", *place)
        for other, others in links.items():
            if len(shared := [name for name in held if name in others]) > 1:
                cause = f"{other} and {link} share {' and '.join(shared)}, so they are one rigid link. Join them."
                raise source.fault(cause, *place)
        links[link] = held
    for name in (name for name in points if not any(name in held for held in links.values())):
        raise source.fault(f"The point {name} is in no link. Add it to one, or remove it.", "points", name)
    return links


def _slides(
    source: TomlSource, points: Mapping[str, complex], links: Mapping[str, tuple[str, ...]]
) -> dict[tuple, Slide]:
    """By point and guide. Two parallel slides of one link on another are both given as one that does not turn."""
    slides: dict[tuple, Slide] = {}
    for entry, each in enumerate(source.entries("slides", ("point", "link", "direction"))):
        if missing := [key for key in ("point", "link", "direction") if key not in each]:
            raise source.fault(f"This slide needs its {' and '.join(missing)}.", "slides", "", entry)
        point = source.among("point", each["point"], points, "slides", "point", entry)
        guide = source.among("link", each["link"], links, "slides", "link", entry)
        way = complex(*source.pair(each["direction"], "A direction", "slides", "direction", entry))
        if not way:
            raise source.fault(f"The slide of {point} has no direction: it is [0, 0].", "slides", "direction", entry)
        if point in links[guide] or (point, guide) in slides:
            held = "is a point of" if point in links[guide] else "slides on"
            raise source.fault(f"{point} already {held} {guide}, so it cannot slide there.", "slides", "point", entry)
        slide = Slide(point, guide, way / abs(way), next(link for link in links if point in links[link]))
        for key, other in list(slides.items()):
            runners = [link for link, held in links.items() if point in held and other.point in held]
            if (
                runners
                and other.guide == guide
                and math.isclose(abs((way / other.direction).real), abs(way), rel_tol=1e-9)
            ):
                slide = slides[key] = Slide(other.point, guide, other.direction, runners[0], second=point)
        slides[point, guide] = slide
    return slides


def _port(
    source: TomlSource,
    side: str,
    points: Mapping[str, complex],
    links: Mapping[str, Any],
    slides: Mapping[tuple, Slide],
) -> tuple[str, Any]:
    """The input or the output."""
    table = {key: value for key, value in source.document[side].items() if key != "range"}
    if len(table) != 1:
        choices = "link, cylinder or slide" if side == "input" else "link, slide or point"
        raise source.fault(f"The {side} is one {choices}.", side)
    ((kind, given),) = table.items()
    if kind == "slide":
        sliding = {point: slide for (point, _), slide in reversed(list(slides.items()))}
        if source.among("point", given, points, side, kind) not in sliding:
            raise source.fault(f"{given} does not slide on anything. Add it under [[slides]].", side, kind)
        return kind, sliding[given]
    if kind == "cylinder":
        if not isinstance(given, list) or len(given) != 2:
            raise source.fault('A cylinder lies between two points, as in ["P", "Q"].', side, kind)
        ends = tuple(source.among("point", name, points, side, kind) for name in given)
        for link in (link for link, held in links.items() if set(ends) <= set(held)):
            raise source.fault(f"Both ends of the cylinder are on {link}, so it cannot move.", side, kind)
        if points[ends[0]] == points[ends[1]]:
            raise source.fault("The ends of the cylinder are in the same place.", side, kind)
        return kind, ends
    name = source.among(kind, given, links if kind == "link" else points, side, kind)
    if name in (links[GROUND] if kind == "point" else (GROUND,)):
        raise source.fault(f"{name} is fixed, so it cannot be the {side}.", side, kind)
    if side == "input" and not set(links[name]) & set(links[GROUND]):
        raise source.fault(f"The input link must turn on the ground, but {name} shares no point with it.", side, kind)
    return kind, name
