"""Scaling, the one edit that changes the size of everything: the linkage, its map, its targets and its requirements."""

import math
import re
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from typemaps._io.arithmetic import Expression
from typemaps._io.errors import InputError
from typemaps._io.text import format_number
from typemaps._linkage.designs.design import Design
from typemaps._linkage.family import Family
from typemaps._linkage.loads.reading import scaled as scaled_tables
from typemaps._linkage.measures.table import Measure
from typemaps._linkage.requirements.parsing import parse_levels, parse_requirements
from typemaps._linkage.requirements.tree import Condition, Joined, Negated, Requirement, terms_of

from .calls import is_solved, problem_key, solution_key
from .dimensions import round_up, tidy, with_values
from .joints import design_fields
from .loads import tables_text
from .parts import lengths_of
from .state import Edit, State, document_of, is_linkage, read_state
from .targets import BOXES, OUTLINES, TASKS, rows_text
from .text import Fields, assignments_of, page_reader, read_numbers, text_of

# Of a link, in mm: the least that `cad` makes, the least for its usual screws, and long enough to spare.
_SHORTEST_MADE, _SHORTEST_USUAL, _HANDY = 6.0, 15.0, 25.0
_MOST_SCALING = 1e6


def scale(state: State, edit: Edit) -> Fields:
    (factor,) = read_numbers(edit.text.strip("×xX* "), "The scale", "", [1], page_reader())
    if not 1 / _MOST_SCALING <= factor <= _MOST_SCALING:
        raise InputError(f"The scale is a factor above 0, such as 2 or 0.5, and at most a million, not {factor:g}.")
    if not (lengths_of(state.family, state.parameters) or state.pose["joints"]):
        raise InputError("This linkage has only angles, and so no size. Choose the size of its parts instead.")
    return scaled(state, factor)


def scaled(state: State, factor: float, with_problem: bool = True) -> Fields:
    """About the input pivot, as `cad --ground-length` scales. The problem is the targets and the requirements."""
    family, lengths = state.family, lengths_of(state.family, state.parameters)
    design = state.design if is_linkage(family, state.parameters) else None
    centre = design.frame[:3, 3] if design else np.zeros(3)

    def stretched(ranges: Mapping[str, tuple[float, float]]) -> dict[str, tuple[float, float]]:
        return {
            name: (tidy(low * factor), tidy(high * factor)) if name in lengths else (low, high)
            for name, (low, high) in ranges.items()
        }

    values = {name: tidy(state.parameters[name] * factor) for name in lengths}
    fields = with_values(state, values, False, stretched(state.selection.axes))
    fields |= {"kept": " ".join(state.kept), "window": assignments_of(stretched(state.window))}
    fields["loads"] = _scaled_loads(state, factor, centre)
    if design:
        larger = design.scaled(factor, design.length_unit, centre)
        fields |= design_fields(larger) | (
            {"linkage": tables_text(document_of(larger.family))} if family.solver else {}
        )
    if not with_problem:
        return fields
    fields |= _scaled_targets(state, factor, centre[:2]) | {
        "where": [_scaled_requirement(family, text, factor) for text in state.where],
        "contour": [_scaled_levels(family, text, factor) for text in state.contour],
        "surface": [_scaled_levels(family, text, factor) for text in state.surface],
    }
    if is_solved(state):
        after = read_state(fields)
        fields["solved"] = solution_key(problem_key(after), after)
    return fields


def factor_to_make(design: Design) -> float | None:
    """A round factor, if the linkage is too small for parts."""
    links = _links(design)
    return round_up(_HANDY / min(links)) if links and min(links) < _SHORTEST_MADE else None


def factor_of_parts(design: Design, ground_length: float | None) -> float:
    """By which parts were larger than the linkage in a bookmark of version 2 or before, whose lengths had no unit."""
    lengths, links = lengths_of(design.family, design.chain.parameters), _links(design)
    measured = lengths.get("ground") or max(lengths.values(), default=0.0)
    # A drawing is to scale, even with one short link.
    if not ground_length and links and (max if design.placement else min)(links) < _SHORTEST_USUAL:
        ground_length = 10.0 * math.ceil(measured * _HANDY / min(links) / 10)
    return ground_length / measured if ground_length and measured else 1.0


def _links(design: Design) -> list[float]:
    lengths = lengths_of(design.family, design.chain.parameters)
    return [lengths[name] for name in design.family.links if lengths.get(name)]


def _scaled_targets(state: State, factor: float, centre: np.ndarray) -> Fields:
    fields = {}
    for task in TASKS:
        rows = state.targets.rows_of(task)
        fields[task] = rows_text([[*(centre + factor * (row[:2] - centre)), *row[2:]] for row in rows])
    for key in (*BOXES, *OUTLINES):
        boxes = (centre[:, None] + factor * (np.array(ends) - centre[:, None]) for ends in state.targets.boxes(key))
        fields[key] = " ".join(",".join(text_of(list(each), ":") for each in box) for box in boxes)
    return fields


def _scaled_loads(state: State, factor: float, centre: np.ndarray) -> str:
    """Forces and given masses stay, and so does the force of a spring in each pose."""
    tables = scaled_tables(state.loads.get("loads", {}), factor)
    for spring in tables.get("springs", []):
        spring["between"] = [
            (end + (1 - factor) * centre[: len(end)]).tolist() if isinstance(end, list) else end
            for end in spring["between"]
        ]
    return tables_text(tables)


def _scaled_levels(family: Family, text: str, factor: float) -> str:
    levels = parse_levels(family, text)
    measure = levels[0][0]
    if measure.unit_in(family) != "length":
        return text
    return f"{measure.name}={text_of([level * factor for _, level in levels])}"


def _scaled_requirement(family: Family, text: str, factor: float) -> str:
    """Text that the scaled linkage meets just if this one meets the given text."""
    lengths = {term.name for term in terms_of(family) if term.unit == "length"}
    parts = parse_requirements(family, text, targets=True)
    texts = [_scaled_part(part, lengths, factor) for part in parts]
    return text if texts == [part.text for part in parts] else " and ".join(texts)


def _scaled_part(requirement: Requirement, lengths: set[str], factor: float) -> str:
    subject = requirement.subject
    if isinstance(subject, Joined | Negated):
        parts = subject.parts if isinstance(subject, Joined) else (subject.part,)
        texts = [_scaled_part(part, lengths, factor) for part in parts]
        if texts == [part.text for part in parts]:
            return requirement.text
        return f"({f' {subject.word} '.join(texts)})" if isinstance(subject, Joined) else f"not ({texts[0]})"
    if isinstance(subject, Condition):
        return requirement.text
    name, degree = (
        (subject.name, float(subject.name in lengths))
        if isinstance(subject, Measure)
        else (subject.text, _degree(subject, lengths))
    )
    if degree is None:  # as in coupler >= input + 1, whose constant is a length
        each = re.compile(rf"\b({'|'.join(lengths)})\b")
        return each.sub(lambda found: f"({found[0]}/{format_number(factor)})", requirement.text)
    if not degree or not requirement.level:
        return requirement.text
    return f"{name}{requirement.comparison}{format_number(requirement.level * factor**degree)}"


def _degree(function: Expression, lengths: set[str]) -> float | None:
    """The d for which f(2·lengths) = 2^d·f(lengths) at random points, or None if there is none."""
    names = function.names
    values = dict(zip(sorted(names), np.random.default_rng(0).uniform(0.1, 3, (len(names), 16)), strict=True))
    with np.errstate(all="ignore"):
        doubled = function({name: at * (1 + (name in lengths)) for name, at in values.items()})
        degrees = np.log2(doubled / function(values))
    degrees = degrees[~np.isnan(degrees)]
    return float(degrees[0].round(9)) if len(degrees) > 2 and np.ptp(degrees) < 1e-9 else None


def at_size_of_parts(state: State, has_own_size: bool) -> State:
    """Without a size for the parts alone. One that `has_own_size` is otherwise left as it is, however small."""
    if state.family.on_sphere or not is_linkage(state.family, state.parameters):
        return state
    given = state.making.get("ground_length")
    factor = factor_of_parts(state.design, given) if given or not (has_own_size or state.family.solver) else 1.0
    state = replace(state, making={name: at for name, at in state.making.items() if name != "ground_length"})
    # Targets are in mm already, unless the linkage on show was found for them.
    with_problem = not state.targets.task or is_solved(state)
    return state if factor == 1 else read_state(scaled(state, factor, with_problem))
