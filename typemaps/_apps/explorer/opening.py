"""Putting another linkage into a state, with as much of the rest as suits it. What does not is named in a warning."""

from collections.abc import Mapping
from typing import Any

from typemaps._io.errors import InputError, ignoring_warnings, message_of, on_page, quoted, warn
from typemaps._io.options import CAD_FORM
from typemaps._linkage.planar.file import LOAD_TABLES

from .dimensions import holding, with_values
from .loads import LOAD_KEYS, tables_text
from .state import DESIGN_KEYS, LISTS, TEXTS, State, family_of, read_settings, read_state
from .targets import GUIDING, PROBLEM_KEYS
from .text import Fields, assignments_of, page_reader

_OF_EVERY_FAMILY = ("where", "contour", "surface", "type", "rpm", "load", *LOAD_KEYS, *CAD_FORM)
_OF_WORDS = ("settings", "point")  # keys of which each word may stand or fall alone
_CALLED = {"loads": "The set of forces and springs", "linkage": "The linkage file", "gravity": "Gravity"}
_MOST_PIECES = 60  # of one key of an address


def with_document(state: State, document: Mapping[str, Any], name: str = "", is_grown: bool = False) -> Fields:
    """A linkage file as it is drawn, in mm. The map keeps its axes if it has them, unless the linkage `is_grown`."""
    linkage = tables_text({key: each for key, each in document.items() if key not in LOAD_TABLES})
    family = family_of(name or state.family.name, linkage)
    drawn, axes = family.solver.links.drawn, state.selection.axes
    fields: Fields = {"family": str(family.name), "linkage": linkage}
    if state.family.solver and not is_grown and axes.keys() <= drawn.keys():
        ranges = {each: holding(family, each, ends, drawn[each]) for each, ends in axes.items()}
        fields |= {"settings": assignments_of(ranges), "across": state.across, "kept": " ".join(state.kept)}
        if not name:  # it is the same linkage, drawn again
            pose = dict.fromkeys(DESIGN_KEYS, "") | {"working_range": state.pose["working_range"]}
            return state.to_dict() | fields | pose | {"point": ""}
    return carried_over(state, fields | ({"working_range": state.pose["working_range"]} if is_grown else {}))


def carried_over(state: State, fields: Fields) -> Fields:
    """The fields of another family, with this one's requirements, drive, options for parts and targets."""
    before, family = state.to_dict(), family_of(fields["family"], fields.get("linkage", ""))
    given = {key: before[key] for key in (*_OF_EVERY_FAMILY, *PROBLEM_KEYS) if before[key]}
    if given.get("load") and family.output.unit != state.family.output.unit:
        warn(f"The load of {given.pop('load')} is left out, as one output turns and the other slides.")
    if family.solver and not family.solver.turning and given.get("rpm"):
        warn(f"The speed of {given.pop('rpm')} rpm is left out, as this input does not turn.")
    if family.name not in GUIDING:
        given.pop("task", None)
    if not family.on_sphere:
        given.pop("ground_length", None)
    with ignoring_warnings():
        fields = read_state(fields).to_dict()
    return readable_part(fields, given, "{} does not suit this linkage, and is left out.")


def readable_part(fields: Fields, given: Fields, left_out: str) -> Fields:
    """The fields, with all of `given` that fits them. `left_out` words the warning for the rest."""
    for name in (name for name in given if name not in TEXTS + LISTS):
        warn(f"The address's {quoted(name)} means nothing to the explorer, and is left out.")
    for name in (name for name in TEXTS + LISTS if name in given):
        pieces = given[name] if name in LISTS else given[name].split() if name in _OF_WORDS else [given[name]]
        fields = _with_pieces(fields, name, _most_of(fields, name, pieces[:_MOST_PIECES], left_out))
    return fields


def _most_of(fields: Fields, name: str, pieces: list[str], left_out: str) -> list[str]:
    """All the pieces, or all but one, since two may only fit together. Failing that, each that fits in turn."""
    if not (fault := _fault(fields, name, pieces)):
        return pieces
    shorter = (pieces[:index] + pieces[index + 1 :] for index in reversed(range(len(pieces))))
    taken = next((each for each in shorter if not _fault(fields, name, each)), None)
    if taken is None:
        taken = []
        for piece in pieces:
            taken += [] if _fault(fields, name, [*taken, piece]) else [piece]
    left = " ".join(piece for piece in pieces if piece not in taken)
    warn(left_out.format(_CALLED.get(name) or quoted(left)), fault)
    return taken


def _with_pieces(fields: Fields, name: str, pieces: list[str]) -> Fields:
    if name != "point":
        return fields | {name: pieces if name in LISTS else " ".join(pieces)}
    state = read_state(fields)
    values = read_settings(state.family, " ".join(pieces), page_reader())
    checked = {each: state.family.parameter(each).check_value(at) for each, at in values.items()}
    return with_values(state, checked, refit=False)  # the map grows to hold it


def _fault(fields: Fields, name: str, pieces: list[str]) -> str:
    try:
        with ignoring_warnings():
            read_state(_with_pieces(fields, name, pieces))
    except InputError as error:
        return str(on_page(message_of(error)))
    return ""
