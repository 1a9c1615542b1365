"""`typemaps.pick`: from what was asked to a `Problem`, and from the points that solve it to designs."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from typemaps._classify.tolerance import read_tolerance
from typemaps._draw.notebook import DesignList
from typemaps._geometry.arrays import Array
from typemaps._io.errors import InputError, JobError, warn, worded
from typemaps._io.former_names import takes_former_names
from typemaps._io.reading import Reader, whole_number
from typemaps._linkage.bimodal_chain import chain_of
from typemaps._linkage.designs.design import Design
from typemaps._linkage.designs.outlines import Machine
from typemaps._linkage.designs.placement import words_of
from typemaps._linkage.designs.sources import (
    Outline,
    checked_branch,
    design_from,
    outline_from,
    starting_point,
    takes_loads,
)
from typemaps._linkage.designs.stored import StoredDesign
from typemaps._linkage.family import Family, connected_types
from typemaps._linkage.measures.table import MEASURES
from typemaps._linkage.requirements.parsing import Where, parse_requirements
from typemaps._linkage.requirements.tree import (
    Condition,
    Quantity,
    measures_in,
    name_of,
    names_in,
    parse_quantity,
    types_with,
    value_of,
)
from typemaps._linkage.selection import Selection, select
from typemaps._search.files.box import Freedoms, file_box, usual_types
from typemaps._search.found import FoundDesign
from typemaps._search.outcome import requirement_named

from .best import find_best
from .problem import FileProblem, Objective, Problem
from .safest import find_safest

MAX_COUNT = 50


@dataclass(frozen=True)
class PickRequest:
    outline: Outline
    box: Selection
    problem: Problem
    machine: Machine | None  # that of the design which the search starts from

    def design_at(self, point: Array) -> Design:
        """In the assembly mode for which the search worked out its measures."""
        family, outline = self.box.family, self.outline
        chain = chain_of(family, dict(zip(family.names, point[:-1].tolist(), strict=True)))
        design = replace(outline.design(chain), angle=None, branch=None, length_unit=self.box.reader.unit_name)
        if not design.connects:
            return design
        angle, branch, assembly = outline.angle, outline.branch, self.problem.assembly(point[None])
        angle = chain.drawn_input if angle is None else angle
        if chain.turns_fully:
            branch = int(assembly.branch[0]) if assembly else branch
        elif assembly and len(chain.input_ranges) > 1 and (angle is None or not chain.reaches(angle)):
            inside = np.degrees(assembly.widest_angle(chain.equation, np.array(False))).item()
            angle = sum(chain.range_about((inside + 180) % 360 - 180)) / 2
        elif angle is not None and not chain.reaches(angle):
            angle = sum(chain.range_about(angle)) / 2
        start = replace(design, angle=angle, branch=branch).start
        return replace(design, angle=start.angle, branch=start.branch, machine=self.machine)


def read_request(
    stored: StoredDesign,
    settings: Mapping[str, Any],
    *,
    type: str | Iterable[str] | None,
    where: Where,
    maximize: str | None,
    minimize: str | None,
    length_tolerance: float | str | None,
    branch: int | None,
) -> PickRequest:
    family, reader = stored.family, Reader()
    outline = outline_from(stored, settings, branch=branch, reader=reader)
    outline = replace(outline, branch=checked_branch(branch) or outline.branch or _side_of_slider(outline))
    if family.loads and family.loads.act:
        reader.adopt(reader.unit_name or "mm", "the loads' lengths")
        outline = outline.with_loads_in_place(reader.unit_name)
        family = outline.family
    box = _search_box(outline, reader)
    make: Callable[..., Problem] = Problem
    requirements = parse_requirements(family, where, reader, targets=True)
    objective = _objective(family, maximize, minimize, reader)
    size = 0.0 if length_tolerance is None else read_tolerance(family, length_tolerance, reader)

    asked: list[tuple[str, Quantity]] = [
        (worded("{} binds", requirement_named(each), page="{} cannot be met"), each.subject) for each in requirements
    ]
    asked += [(f"{name_of(objective.quantity)} cannot rank them", objective.quantity)] if objective else []
    if not family.has_equation:
        if branch == -1:
            raise InputError(
                f"{family.name} is assembled as it is drawn, so leave out --branch, or draw the other way."
            )
        needless = Freedoms().unless_read(family, names_in(*(quantity for _, quantity in asked)))
        found = file_box(family, outline.values, reader, needless, requirements)
        box, make = found.selection, partial(FileProblem, found.drawn)
        type = type or [at for at in usual_types(family) if all(at in each.types(family) for each in requirements)]
    if MEASURES["tr_star_squared"] in measures_in(*(quantity for _, quantity in asked)):
        for name in (name for name in family.closed_forms.stationary_tr_needs_zero if box.fixed.get(name) != 0):
            raise InputError(f"tr_star_squared needs {name}=0. Use min_tr or max_tr for a linkage with offsets.")
    types = _possible_types(family, type, asked)
    problem = make(box, types, requirements, objective, size, outline.angle, outline.branch)
    machine = stored.machine and design_from(stored, {}, reader=Reader(reader.unit)).machine
    if machine and machine.avoid and (reshaped := [name for name in box.axes if name in family.bare.names]):
        warn(f"A change of {' and '.join(reshaped)} may move the body into what it must avoid. `cad` checks that.")
    return PickRequest(outline, box, problem, machine)


def _side_of_slider(outline: Outline) -> int | None:
    """The branch that keeps a slider on that side of the crank where its pin was shown."""
    if not outline.reading or "output_pivot" in words_of(outline.family):
        return None
    words = outline.reading.words
    return int(np.sign((words["output_pin"] - words["input_pivot"]) @ words["output_axis"])) or None


def _search_box(outline: Outline, reader: Reader) -> Selection:
    """The default map, but scaled to the joints if there are any, and with no negative lengths of a link.

    Those only repeat the positive ones turned over.
    """
    family, reading = outline.family, outline.reading
    selection = select(family, outline.values, reader)
    axes = dict(selection.axes)
    for name in axes.keys() - outline.values.keys():
        parameter = family.parameter(name)
        low, high = axes[name]
        if reading and reading.size and not parameter.is_angle:
            low, high = (float(f"{end:.2g}") for end in np.multiply(parameter.in_map, reading.size))
        axes[name] = (0.0 if parameter.kind == "nonzero" else low, high)
    if moving := [name for name in axes if reading and name in reading.footing.values]:
        warn(f"A range of {' and '.join(moving)} moves the output's axis from where the joints put it.")
    return replace(selection, axes=axes)


def _objective(family: Family, maximize: str | None, minimize: str | None, reader: Reader) -> Objective | None:
    if maximize is not None and minimize is not None:
        raise InputError(
            "There is one ranking, so give --maximize or --minimize. Bound the other quantity with --where, "
            'or weigh the two in one expression, as in --maximize "transmission_angle-50*time_ratio".'
        )
    if maximize is not None:
        return Objective(parse_quantity(family, maximize, reader, "--maximize"), 1)
    return None if minimize is None else Objective(parse_quantity(family, minimize, reader, "--minimize"), -1)


def _possible_types(
    family: Family, asked: str | Iterable[str] | None, quantities: Sequence[tuple[str, Quantity]]
) -> list[str]:
    """Each of the quantities comes with what to say if no type has it."""
    named = family.types_named(asked)
    types = [name for name in family.types if name in (named or connected_types(family))]
    for complaint, quantity in quantities:
        having = types_with(quantity, family)
        if not set(types) & set(having):
            cause = "it cannot hold" if isinstance(quantity, Condition) else "that measure is undefined"
            other_way = f", or choose a type that has it: {', '.join(having)}" * bool(having)
            said = worded("No design fits: {}, as {} for {}.", complaint, cause, " and ".join(types))
            raise JobError(said, f"Drop it{other_way}.")
        types = [name for name in types if name in having]
    return types


@dataclass(frozen=True)
class PickedDesign(FoundDesign):
    """What `typemaps.pick` found, for `typemaps.linkage`, `plot` and `cad`. `to_dict` explains its attributes."""

    margin: float
    margin_on: list[str]
    length_unit: str | None = None
    placement: dict[str, list[float]] | None = None
    start: dict[str, float] | None = None
    branch: int | None = None
    objective: float | None = None
    coupler_point: list[float] | None = None
    working_range: list[float] | None = None

    def to_dict(self) -> dict[str, Any]:
        """An entry of "designs" in what `typemaps pick --json` prints.

        Best first, with the keys of a design.

        Keys:
            type, measures: As in `classify`
            margin, margin_on: How far these parameters can all be off, either way, keeping the type and every bound.
                They are all lengths, or the angles if only those decide the type.
            objective: The value maximised or minimised, or null
        """
        return {key: at for key, at in self._entries().items() if at or key not in ("coupler_point", "working_range")}


@takes_former_names
@takes_loads
def pick(
    family: Any = None,
    /,
    *,
    type: str | Iterable[str] | None = None,
    where: Where = None,
    count: int = 5,
    maximize: str | None = None,
    minimize: str | None = None,
    length_tolerance: float | str | None = None,
    design: Any = None,
    rank: int | None = None,
    branch: int | None = None,
    **parameters: Any,
) -> list[PickedDesign]:
    """Up to `count` distinct designs that meet the requirements, the best first.

    A (low, high) pair is a range to search and a number fixes a parameter. Joints, such as input_pivot=(0, 0), fix
    the dimensions that they show. The rest are as in the family's default map.

    Args:
        family: its name, or a design to start from, whose dimensions stay fixed unless they are given a range.
        type: one type or several. By default any but NC.
        where: requirements such as "swing>=40", and exact targets for the nominal design such as "swing=95".
        maximize, minimize: arithmetic on measures and parameters to rank by, in place of the margin.
        length_tolerance: the type and the inequalities must hold with every length off by as much as this.
        design, rank: a design file to start from, and which of its designs.
        branch: the way of assembly, 1 or -1. By default that of the design or the pins, or else either.

    If none fits, the JobError names the requirement that binds and the best value that it can reach.
    """
    request = read_request(
        starting_point(family, design, rank),
        parameters,
        type=type,
        where=where,
        maximize=maximize,
        minimize=minimize,
        length_tolerance=length_tolerance,
        branch=branch,
    )
    return DesignList(picked for picked, _ in answer(request, count))


def answer(request: PickRequest, count: int) -> list[tuple[PickedDesign, Design]]:
    count = whole_number(count, "The count", 1, MAX_COUNT)
    problem, found = request.problem, []
    for point, margin in (find_best if problem.objective else find_safest)(problem, count):
        design, objective = request.design_at(point), problem.objective
        value = objective and float(value_of(objective.quantity, design.family, design.chain.values, design.assembly))
        varied = [design.family.names[index] for index in problem.varied]
        found.append((PickedDesign._of(design, margin=margin, margin_on=varied, objective=value), design))
    return found
