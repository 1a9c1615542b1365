"""A family with loads: the same linkages, with the loads' measures and the springs' dimensions added."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

from typemaps._io.errors import InputError
from typemaps._linkage.family import Family, FamilyName
from typemaps._linkage.planar.file import LOAD_TABLES

from .case import Loads, Situation
from .measures import load_measures
from .reading import Document, joined, read_file, read_options, read_tables, scaled


def with_options(family: Family, options: Mapping[str, Any], unit: str | None = None) -> Family:
    """Options change the loads that it has. A file of `loads` takes the place of an earlier one."""
    bare, document = family.bare, dict(family.loads.document) if family.loads else {}
    situation = family.loads.situation if family.loads else Situation(unit or family.length_unit)
    if options.get("loads") is not None:
        kept = {name: at for name, at in document.items() if name not in LOAD_TABLES or name == "gravity"}
        document = kept | joined(_own_tables(bare), read_file(bare, options["loads"], situation.unit))
    document |= read_options(bare, options)
    return loaded(family, document, situation)


def with_own_loads(family: Family) -> Family:
    """With those that stand in its linkage file."""
    return loaded(family, _own_tables(family), Situation(family.length_unit))


def _own_tables(family: Family) -> Document:
    return read_tables(family, family.solver.links.drawing.source) if family.solver else {}


def redrawn(family: Family, factor: float, unit: str | None) -> Family:
    """A linkage file with all its own lengths multiplied by a factor, and then in that unit. Its loads stay."""
    from typemaps._linkage.planar.family import family_of_document

    drawing = family.solver.links.drawing
    document = scaled({name: at for name, at in drawing.source.document.items() if name != "units"}, factor)
    for table, keys in (("points", None), ("map", None), ("input", ["range"] * (not family.solver.turning))):
        for key, pair in document.get(table, {}).items():
            if keys is None or key in keys:
                document[table][key] = [float(f"{factor * each:.15g}") for each in pair]
    bare = family_of_document(str(family.name), ({"units": unit} if unit else {}) | document, family.name)
    if not family.loads:
        return bare
    return loaded(
        bare, {name: at for name, at in family.loads.document.items() if name != "units"}, family.loads.situation
    )


def rescaled(family: Family, values: Mapping[str, Any], factor: float) -> tuple[Family, dict[str, Any]]:
    """For lengths that are all multiplied by a factor: its loads, and the springs' rates among the values."""
    if not family.loads or factor == 1:
        return family, dict(values)
    document = {name: at for name, at in scaled(family.loads.document, factor).items() if name != "units"}
    rates = {each.name for each in family.loads.parameters if each.name.endswith("_rate")}
    changed = {name: at / factor if name in rates else at for name, at in values.items()}
    return loaded(family, document, family.loads.situation), changed


def loaded(family: Family, document: Document, situation: Situation) -> Family:
    return _loaded(family.bare, json.dumps(document), situation) if document else family.bare


def situated(family: Family, **changes: Any) -> Family:
    """With those fields of its loads' `Situation` changed, if it has loads."""
    if not family.loads or (situation := replace(family.loads.situation, **changes)) == family.loads.situation:
        return family
    return loaded(family, family.loads.document, situation)


def with_fixed_springs(family: Family) -> Family:
    """For a synthesis, which seeks only the linkage's own dimensions."""
    return replace(family, parameters=family.bare.parameters) if family.loads and family.loads.parameters else family


@lru_cache(maxsize=256)
def _loaded(bare: Family, text: str, situation: Situation) -> Family:
    document = json.loads(text)
    unit = document.get("units", bare.length_unit)
    loads = Loads(bare, document, replace(situation, unit=situation.unit or unit))
    if clashes := [each.name for each in loads.parameters if each.name in bare.names]:
        raise InputError(f"{clashes[0]} names a dimension of a spring and of {bare.name}. Rename the point.")
    family = replace(
        bare,
        name=FamilyName(bare.name),
        parameters=bare.parameters + loads.parameters,
        measures={**bare.measures, **load_measures(loads)},
        length_unit=unit,
        loads=loads,
        source=(loaded, (bare, document, situation)),
    )
    family.name.family = family  # type: ignore[attr-defined]
    return family
