"""The loads in a state: a material, gravity, and the tables of a file of loads, which travel as JSON."""

import json
from collections.abc import Mapping
from typing import Any

from typemaps._io.errors import InputError, warn
from typemaps._linkage.designs.design import Design
from typemaps._linkage.planar.file import LOAD_TABLES

from .text import Fields, text_of

LOAD_KEYS = ("material", "section", "gravity", "loads")
LOADS_FILE = "loads.toml"
_USUAL_SECTION = "12x4"  # that of the printed links


def read_loads(text: Mapping[str, str]) -> dict[str, Any]:
    """As the keywords of a call, for which the library checks them."""
    tables = read_tables(text["loads"], "The loads") if text["loads"] else {}
    if text["gravity"] and not (text["material"] or "masses" in tables):
        raise InputError("Gravity needs masses. Choose a material first.")
    section = (text["section"] or _USUAL_SECTION) if text["material"] else None
    options = {"material": text["material"], "section": section, "gravity": bool(text["gravity"]), "loads": tables}
    return {name: value for name, value in options.items() if value}


def read_tables(text: str, called: str) -> dict[str, Any]:
    try:
        tables = json.loads(text)
    except (ValueError, RecursionError):
        tables = None
    if not isinstance(tables, dict):  # text would be taken for the name of a file
        raise InputError(f"{called} must be the tables of a TOML file, as JSON.")
    return tables


def tables_text(tables: Mapping[str, Any]) -> str:
    given = {name: each for name, each in tables.items() if each != []}
    return json.dumps(given, separators=(",", ":"), ensure_ascii=False) if given else ""


def load_fields(options: Mapping[str, Any]) -> Fields:
    texts = {name: options.get(name, "") for name in ("material", "section")}
    return texts | {"gravity": "yes" * ("gravity" in options), "loads": tables_text(options.get("loads", {}))}


def own_load_fields(design: Design) -> Fields:
    """Those that a design brings with it. What the page cannot hold is named in a warning."""
    if not (loads := design.family.loads):
        return {}
    document = loads.document
    if "balance" in document or any(design.chain.parameters[each.name] != each.default for each in loads.parameters):
        warn("The explorer leaves out this design's counterweights, and any spring sizes that a search chose.")
    tables = {name: document[name] for name in LOAD_TABLES if name in document}
    fields = {name: text_of(document[name], "x") for name in ("rpm", "load", "material", "section") if name in document}
    return fields | {"gravity": "", "loads": tables_text(tables)}
