"""What each family takes and gives, as plain data."""

import tomllib
from typing import Any

from typemaps._linkage.families import DEFINED, FAMILIES, SHIPPED, family_named, shipped_file
from typemaps._linkage.family import SPOKEN_NAMES, Family
from typemaps._linkage.measures.table import measures_of


def families(family: str | None = None, /) -> dict[str, dict[str, Any]]:
    """The "families" of `typemaps families --json`: every family, or the one named.

    Keys:
        families: Name → the keys below
        linkage_files: Name → title, for those that ship
        definitions: The criteria's symbols and equations
    """
    chosen = (FAMILIES | DEFINED).values() if family is None else [family_named(family)]
    return {each.name: _description(each) for each in chosen}


def linkage_files(topic: str = "") -> dict[str, str]:
    """The title of each linkage file that ships, unless the topic is other than "six-bar". None is solved."""
    if "".join(filter(str.isalnum, topic.lower())) not in ("", "sixbar", "6bar"):
        return {}
    return {name: tomllib.loads(shipped_file(name).read_text("utf-8"))["title"] for name in SHIPPED}


def _description(family: Family) -> dict[str, Any]:
    """An entry of "families".

    Keys:
        title, aliases, linkage_file: Its names, and whether it is a linkage file
        parameters: Name → `symbol`, `unit`, `aliases`, `meaning`, `allowed`, `default`, `map_default`
        types: Name → the motions of `input` and `output`, and `aliases`
        measures: Name → `unit`, `meaning`, `types`, `aliases`, `symbol`, `label`, and an `example` of `where` and
            `levels`
        criteria, chung_phase: Chung's criteria, each a `test` for certain `dimensions`; and Chung's φ less θ
    """
    return {
        "title": family.title,
        "aliases": list(family.aliases),
        "parameters": {
            each.name: {
                "symbol": each.symbol,
                "unit": each.unit,
                "aliases": list(each.aliases),
                "meaning": each.meaning,
                "allowed": each.rule,
                "default": each.default,
                "map_default": list(each.in_map) if isinstance(each.in_map, tuple) else each.in_map,
            }
            for each in family.parameters
        },
        "types": {
            name: {"input": driver, "output": driven, "aliases": list(SPOKEN_NAMES.get(name, ()))}
            for name, (driver, driven) in family.types.items()
        },
        "measures": {
            name: {
                "unit": each.unit_in(family) or None,
                "meaning": each.meaning,
                "types": list(each.types(family)),
                "aliases": list(each.aliases),
                "symbol": each.symbol,
                "label": each.label,
                "example": {"where": name + each.example[0], "levels": f"{name}={each.example[1]}"},
            }
            for name, each in measures_of(family).items()
        },
        "linkage_file": not family.has_equation,
        "chung_phase": float(family.closed_forms.chung_phase),
        "criteria": [{"dimensions": dimensions, "test": test} for dimensions, test in family.closed_forms.criteria],
    }
