"""Loads as users state them, in tables of TOML and in options, checked and kept as one plain document.

That document is the "loads" of a design's JSON. Its lengths are in the linkage's unit, and all else is SI.
"""

from __future__ import annotations

import copy
import math
import re
from collections.abc import Mapping
from numbers import Real
from typing import Any, NamedTuple

from typemaps._io.errors import InputError, flag, quoted, unknown, worded
from typemaps._io.text import NUMBER_PATTERN, PLAIN_SIGNS
from typemaps._io.units import UNIT_PATTERN, unit_choices, unit_named
from typemaps._linkage.constraints import GROUND
from typemaps._linkage.family import Family
from typemaps._linkage.planar.file import LOAD_TABLES, TomlSource, is_number
from typemaps._linkage.structure import ROTATION

from .bodies import has_bars, links_of, points_on

Document = dict[str, Any]


class Material(NamedTuple):
    """Typical values, as handbooks round them. The metals are S235, 304, 6061-T6 and CW614N."""

    density: float  # kg/m³
    modulus: float  # Young's, in MPa
    strength: float  # at which it yields or breaks, in MPa


MATERIALS = {
    "steel": Material(7850, 200_000, 235),
    "stainless": Material(8000, 193_000, 205),
    "aluminium": Material(2700, 69_000, 240),
    "brass": Material(8500, 100_000, 200),
    "acrylic": Material(1190, 3000, 65),
    "plywood": Material(680, 8000, 30),
    "pla": Material(1240, 3000, 45),
    "resin": Material(1180, 2200, 40),
    "petg": Material(1270, 2000, 45),
    "abs": Material(1040, 2000, 35),
    "nylon": Material(1140, 2000, 50),
}
OPTIONS = ("material", "section", "gravity", "rpm", "load", "hand", "balance")
_LARGEST = 1e12  # rpm or load: far beyond any machine, and safe to square
_MOST_ENTRIES = 20
_GRAVITY = 9.81


def read_tables(family: Family, source: TomlSource) -> Document:
    """Those of a linkage file, of a file of loads, or of a design's JSON."""
    given, found = source.document, Document()
    if given.keys() & set(LOAD_TABLES):
        require_bodies(family)
    if "gravity" in given:
        found["gravity"] = _vector(family, source, given["gravity"], "gravity", "", "gravity")
    if "hand" in given:
        found["hand"] = _point(family, source, given["hand"], "", "hand", moving=True)
    if "radius" in given:
        if not family.on_sphere:
            raise source.fault("radius is that of a spherical linkage. Leave it out.", "", "radius")
        found["radius"] = _amount(source, given, "radius", "", positive=True)
    if masses := source.table("masses"):
        found["masses"] = {link: _mass(family, source, link, each) for link, each in masses.items()}
    for table, keys, read in (
        ("forces", ("point", "force"), _force),
        ("torques", ("link", "torque"), _torque),
        ("springs", ("between", "rate", "free_length", "force"), _spring),
    ):
        entries = source.entries(table, keys)
        if len(entries) > _MOST_ENTRIES:
            raise source.fault(f"It has {len(entries)} {table}; the limit is {_MOST_ENTRIES}.", table)
        for entry, each in enumerate(entries):
            if missing := [key for key in keys[: 1 if table == "springs" else 2] if key not in each]:
                raise source.fault(f"This {table[:-1]} needs its {' and '.join(missing)}.", table, "", entry)
            found.setdefault(table, []).append(read(family, source, each, entry))
    return found


def read_file(family: Family, given: Any, length_unit: str | None) -> Document:
    """`--loads`: a path, or its tables as a mapping. Its lengths are converted, if the linkage has a unit already."""
    source = TomlSource("The loads", given) if isinstance(given, Mapping) else TomlSource.of_file(str(given))
    source.check_keys(source.document, ("units", "radius", *LOAD_TABLES), "")
    if not (found := read_tables(family, source)):
        raise source.fault(f"It holds no loads. Give any of {', '.join(LOAD_TABLES)}.")
    if "units" not in source.document:
        return found
    unit = unit_named(str(source.document["units"]))
    if unit is None or unit.is_angle:
        raise source.fault(f"units is {unit_choices(False)}, not {quoted(source.document['units'])}.", "", "units")
    own = unit_named(length_unit or "")
    return scaled(found, unit.size / own.size) if own else found | {"units": unit.name}


def read_stored(family: Family, given: Any, called: str) -> Document:
    source = TomlSource(f'The "loads" of {called}', given)
    if not isinstance(given, Mapping):
        raise source.fault("They must be tables, as in a file of loads.")
    source.check_keys(given, ("radius", *LOAD_TABLES, *OPTIONS), "")
    options = {name: given.get(name) for name in OPTIONS if name not in LOAD_TABLES}
    return read_tables(family, source) | read_options(family, options)


def read_options(family: Family, given: Mapping[str, Any]) -> Document:
    asked = {name: at for name in OPTIONS if (at := given.get(name)) is not None and at is not False}
    found = Document()
    if asked.keys() - {"rpm", "load"}:
        require_bodies(family)
    if "rpm" in asked:
        if family.input is not ROTATION:
            raise InputError(f"--rpm needs an input that turns, and that of {family.name} slides. Leave it out.")
        found["rpm"] = _number(asked["rpm"], "rpm", "rpm|/min", "turns a minute, such as 45")
    if "load" in asked:
        pushes = family.output.load_unit == "N"
        what = "a force on the slider in N, such as 200" if pushes else "a torque on the output in N·m, such as 5"
        found["load"] = _number(asked["load"], "load", "n" if pushes else "n[ .·*-]?m", what)
        if found["load"] < 0:
            raise InputError(worded("{load} always opposes the motion, so it has no sign. Write {:g}.", -found["load"]))
    if "gravity" in asked:
        pull = [0.0] * (2 - family.planar) + [-_GRAVITY] if asked["gravity"] is True else asked["gravity"]
        found["gravity"] = _vector(family, TomlSource("--gravity", {}), pull, "It")
    if "hand" in asked:
        found["hand"] = _point(family, TomlSource("--hand", {}), asked["hand"], moving=True)
    if "material" in asked:
        found["material"] = material_named(asked["material"])
    if "section" in asked:
        found["section"] = _section(asked["section"])
    if asked.keys() & {"material", "section"} and not has_bars(family):
        raise InputError(f"The links of {family.name} are not plain bars. Give their [masses] in --loads FILE.")
    if "balance" in asked:
        if not (family.has_equation and family.planar and not family.sliding):
            raise InputError(f"--balance sizes the counterweights of a planar-4r, not of {family.name}.")
        found["balance"] = True
    return found


def check_complete(document: Document) -> None:
    """An option that would do nothing must not pass in silence."""
    if ("material" in document) != ("section" in document):
        raise InputError("--material and --section go together, as in --material steel --section 30x10.")
    weighed = "material" in document or "masses" in document
    if needing := [name for name in ("gravity", "balance") if name in document and not weighed]:
        raise InputError(
            f"{needing[0].capitalize()} needs masses, and no link has one. "
            "Give --material and --section, or a table [masses]."
        )


def require_bodies(family: Family) -> None:
    if not links_of(family):
        raise InputError(f"{family.name} states no bodies, so it takes only --rpm and --load.")


def material_named(given: Any) -> str:
    name = str(given).strip().lower().replace("aluminum", "aluminium")
    if name not in MATERIALS:
        raise unknown("material", given, MATERIALS)
    return name


def joined(first: Document, second: Document) -> Document:
    """Forces, torques and springs add up. Of anything else, the second counts."""
    both = {
        name: first[name] + second[name] for name in {"forces", "torques", "springs"} & first.keys() & second.keys()
    }
    masses = first.get("masses", {}) | second.get("masses", {})
    return first | second | both | ({"masses": masses} if masses else {})


def scaled(document: Document, factor: float) -> Document:
    """For lengths that are all multiplied by a factor. Every force stays what it was, and so does every mass."""

    def point(at: Any) -> Any:
        if isinstance(at, dict):
            return at | {"at": point(at["at"])}
        return at if isinstance(at, str) else [factor * each for each in at]

    found = copy.deepcopy(document)
    for holder in (found, *found.get("masses", {}).values(), *found.get("forces", []), *found.get("springs", [])):
        holder |= {key: point(holder[key]) for key in ("hand", "centre", "point") if key in holder}
        holder |= {key: holder[key] * factor for key in ("radius", "free_length") if key in holder}
        holder |= {"rate": holder["rate"] / factor} if "rate" in holder else {}
        holder |= {"between": list(map(point, holder["between"]))} if "between" in holder else {}
    if isinstance(found.get("section"), list):
        found["section"] = point(found["section"])
    return found


def _mass(family: Family, source: TomlSource, link: str, given: Any) -> Document:
    place = "masses", link
    source.among("link", link, links_of(family), *place)
    if not isinstance(given, Mapping) or "mass" not in given:
        raise source.fault(f'A mass is written as {link} = {{ mass = 2.5, inertia = 0.004, centre = "G" }}.', *place)
    for key in given:
        source.among(f"key of the mass of {link}:", key, ("mass", "inertia", "centre"), *place)
    found: Document = {key: _amount(source, given, key, *place) for key in ("mass", "inertia") if key in given}
    if isinstance(centre := given.get("centre"), str):
        points = [*points_on(family, link), *["coupler_point"] * (link == "coupler" and bool(family.coupler))]
        found["centre"] = source.among(f"point of {link}:", centre, points, *place)
    elif centre is not None:
        found["centre"] = _on_link(family, source, link, centre, *place)
    return found


def _force(family: Family, source: TomlSource, given: Mapping[str, Any], entry: int) -> Document:
    return {
        "point": _point(family, source, given["point"], "forces", "point", entry, moving=True),
        "force": _vector(family, source, given["force"], "A force", "forces", "force", entry),
    }


def _torque(family: Family, source: TomlSource, given: Mapping[str, Any], entry: int) -> Document:
    link = source.among("link", given["link"], links_of(family), "torques", "link", entry)
    if not (family.planar or link in family.structure.pivoted):
        raise source.fault(f"The {link} has no fixed axis for a torque to act about.", "torques", "link", entry)
    if not is_number(given["torque"]):
        raise source.fault(f"A torque is a number of N·m, not {quoted(given['torque'])}.", "torques", "torque", entry)
    return {"link": link, "torque": float(given["torque"])}


def _spring(family: Family, source: TomlSource, given: Mapping[str, Any], entry: int) -> Document:
    place, ends = ("springs", "between", entry), given["between"]
    if not isinstance(ends, list | tuple) or len(ends) != 2:
        raise source.fault('A spring lies between two points, as in between = ["A", "E"].', *place)
    ends = [_point(family, source, end, *place) for end in ends]
    if ends[0] == ends[1]:
        raise source.fault("Both ends of this spring are the same point, so it has no length.", *place)
    if shared := _carriers(family, ends[0]) & _carriers(family, ends[1]):
        raise source.fault(f"Both ends of this spring are on {min(shared)}, so it does nothing.", *place)
    if given.keys() - {"between"} not in ({"rate", "free_length"}, {"force"}):
        cause = "A spring has a rate and a free_length, or else it is a gas spring, and has a force."
        raise source.fault(cause, "springs", "", entry)
    sizes = {key: _amount(source, given, key, "springs", key, entry) for key in given if key != "between"}
    return {"between": ends, **sizes}


def _carriers(family: Family, point: Any) -> set[str]:
    if not isinstance(point, str):
        return {point["link"] if isinstance(point, dict) else GROUND}
    return {link for link in (GROUND, *links_of(family)) if point in points_on(family, link)} or {"coupler"}


def _point(family: Family, source: TomlSource, given: Any, *place: Any, moving: bool = False) -> Any:
    """A name, {link, at = [along, left]}, or the coordinates of a fixed point."""
    found: Any
    if isinstance(given, Mapping):
        if given.keys() != {"link", "at"}:
            raise source.fault('A point on a link is written as { link = "coupler", at = [120, 15] }.', *place)
        link = source.among("link", given["link"], links_of(family), *place)
        found = {"link": link, "at": _on_link(family, source, link, given["at"], *place)}
    elif isinstance(given, list | tuple):
        found = _vector(family, source, given, "A fixed point", *place)
    else:
        names = [*family.structure.points, *["coupler_point"] * bool(family.coupler)]
        found = source.among("point", given, names, *place)
    if moving and GROUND in _carriers(family, found):
        raise source.fault(f"{given} is fixed, so a force there does nothing. Name a point that moves.", *place)
    return found


def _on_link(family: Family, source: TomlSource, link: str, given: Any, *place: Any) -> list[float]:
    along, left = source.pair(given, "A place on a link, along it and to its left,", *place)
    if left and link in family.structure.rods:
        raise source.fault(
            f"The {link} is free to spin between its balls, so keep to its line: [{along:g}, 0].", *place
        )
    return [along, left]


def _vector(family: Family, source: TomlSource, given: Any, what: str, *place: Any) -> list[float]:
    counts, form = ((2, 3), "two numbers, x and y") if family.planar else ((3,), "three numbers, x, y and z")
    if not (isinstance(given, list | tuple) and len(given) in counts and all(map(is_number, given))):
        raise source.fault(f"{what} is {form}, not {quoted(given)}.", *place)
    return list(map(float, given))


def _amount(source: TomlSource, given: Mapping[str, Any], key: str, *place: Any, positive: bool = False) -> float:
    value = given[key]
    if not is_number(value) or value < 0 or (positive and not value):
        rule = "above 0" if positive else "that is not negative"
        raise source.fault(f"The {key} must be a number {rule}, not {quoted(value)}.", *place)
    return float(value)


def _section(given: Any) -> list[float] | str:
    """Width and thickness in the linkage's unit, or as text if they have their own."""
    text = "x".join(map(str, given)) if isinstance(given, list | tuple) else str(given)
    width, thickness, unit = section_parts(text)
    return f"{width:.12g}x{thickness:.12g}{unit}" if unit else [width, thickness]


def section_parts(text: str) -> tuple[float, float, str | None]:
    side = rf"({NUMBER_PATTERN})\s*({UNIT_PATTERN})?"
    sides = [re.fullmatch(side, each.strip()) for each in re.split("[x×*]", text.lower())]
    if len(sides) == 2 and sides[0] and sides[1]:
        width, thickness = float(sides[0][1]), float(sides[1][1])
        units = {unit_named(each[2]) for each in sides if each and each[2]}
        is_length = all(unit and not unit.is_angle for unit in units)
        if 0 < min(width, thickness) <= max(width, thickness) < _LARGEST and len(units) < 2 and is_length:
            return width, thickness, next((unit.name for unit in units if unit), None)
    raise InputError(f"--section is a bar's WIDTHxTHICKNESS, such as 30x10 or 1x0.25in, not {quoted(text)}.")


def _number(given: Any, option: str, unit: str, what: str) -> float:
    value = given
    if isinstance(given, str):
        typed = re.fullmatch(rf"([+-]?{NUMBER_PATTERN})\s*({unit})?", given.translate(PLAIN_SIGNS).strip().lower())
        value = float(typed[1]) if typed else math.nan
    if isinstance(value, bool) or not isinstance(value, Real) or not -_LARGEST <= float(value) <= _LARGEST:
        raise InputError(worded("{} is {}, not {}.", flag(option), what, quoted(given)))
    return float(value)
