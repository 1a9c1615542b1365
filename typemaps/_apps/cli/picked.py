"""The designs that `pick` found, printed for people."""

from collections.abc import Iterator
from dataclasses import replace

import click

from typemaps._io.text import Setting, format_assignments, format_number, with_unit
from typemaps._linkage.designs.design import Design
from typemaps._linkage.requirements.tree import name_of, names_in
from typemaps._search.pick.pick import PickedDesign, PickRequest

from .common import load_words, main_measures, print_length_unit, print_ranked
from .job_folders import family_word
from .reports import print_paragraph

_NO_ROOM = 2e-4  # of the linkage's size: 0.02 mm in 100 mm, which few workshops hold


def print_designs(request: PickRequest, designs: list[PickedDesign], best: Design) -> None:
    box, family = request.box, request.box.family
    settings: dict[str, Setting] = {**box.axes, **{name: float(f"{at:.8g}") for name, at in box.fixed.items()}}
    click.echo(f"Searched {family.name} {' '.join(format_assignments({at: settings[at] for at in family.names}))}\n")
    columns = _columns(request, designs)
    print_ranked([dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)], fold=True)
    click.echo()
    for note in _notes(request, designs[0]):
        click.echo(note)
    if family.loads and family.loads.act:
        print_paragraph(f"The loads are with {family.loads}.")
    print_length_unit(best.length_unit)
    if best.connects and request.problem.has_branches:
        click.echo(f"Design 1 is assembled on branch {best.start.branch}, starting at input {best.start.angle:.6g}°.")
    if words := best.placement_words:
        joints: dict[str, Setting] = {name: [float(f"{x:.7g}") for x in at] for name, at in words.items()}
        click.echo(f"Its joints there: {' '.join(format_assignments(joints))}")
    click.echo(
        f"\nNext: typemaps classify {family_word(family.name)} {' '.join([*_words_for(best, request), *load_words()])}"
    )


def _columns(request: PickRequest, designs: list[PickedDesign]) -> dict[str, list[str]]:
    columns = {name: [f"{each.parameters[name]:.7g}" for each in designs] for name in request.box.axes}
    columns["type"] = [each.type for each in designs]
    family = request.box.family
    if request.problem.has_branches and (family.loads or not family.closed_forms.transmission_cosine):
        # Otherwise the two assemblies are mirror images.
        columns["branch"] = [str(each.branch or "-") for each in designs]
        if any(each.start and each.start["input"] for each in designs):
            columns["start"] = [_shown(each.start["input"] if each.start else None) for each in designs]
    if (goal := request.problem.objective) and name_of(goal.quantity) not in (*designs[0].measures, *columns):
        columns[name_of(goal.quantity)] = [_shown(each.objective) for each in designs]
    columns["margin"] = [format_number(each.margin) for each in designs]
    requirements = [*request.problem.inequalities, *request.problem.targets]
    named = names_in(*(each.subject for each in requirements), *([goal.quantity] if goal else []))
    for name in [name for name in designs[0].measures if name in named] or main_measures(designs[0].measures):
        if any(each.measures[name] is not None for each in designs):
            columns[name] = [_shown(each.measures[name]) for each in designs]
    return columns


def _shown(value: float | None) -> str:
    return "-" if value is None else f"{value:.4g}"


def _notes(request: PickRequest, best: PickedDesign) -> Iterator[str]:
    problem, goal = request.problem, request.problem.objective
    if goal:
        yield f"Ranked by the {'greatest' if goal.sign > 0 else 'least'} {name_of(goal.quantity)}."
    unit = " in degrees" if problem.family.parameter(best.margin_on[0]).is_angle else ""
    yield f"The margin is how far{unit} {', '.join(best.margin_on)} can all be off at once."
    if problem.targets:
        yield f"Met by the nominal design alone: {', '.join(at.text for at in problem.targets)}."
    if ends := [name for name, ends in request.box.axes.items() if best.parameters[name] in ends]:
        gain = "do better" if goal else "give more margin"
        yield f"Design 1 is at the end of the range of {' and '.join(ends)}, so a wider range may {gain}."
    size = max(abs(best.parameters[name]) for name in best.margin_on)
    if goal and problem.axes.size and not problem.tolerance and best.margin < _NO_ROOM * size:
        yield "Design 1 has next to no room for error. Add --length-tolerance to keep clear of its limits."


def _words_for(design: Design, request: PickRequest) -> list[str]:
    """Those that make the design again: the joints that stand still, the other dimensions, and its assembly."""
    family, unit, reading = design.family, design.length_unit, request.outline.reading
    joints = design.placement_words or {}
    still = ("input_pivot", "input_axis", "output_pivot" if "output_pivot" in joints else "output_pin", "output_axis")
    settings: dict[str, Setting] = {
        name: [x if name.endswith("_axis") else with_unit(x, unit) for x in at]
        for name, at in joints.items()
        if name in still
    }
    lengths = {
        name: at for name, at in design.chain.parameters.items() if not reading or name not in reading.footing.values
    }
    words = format_assignments(settings | family.with_units(lengths, unit))
    if design.connects:
        words += [f"--branch {design.start.branch}"] * request.problem.has_branches
        if design.start.angle != design.chain.drawn_input and design.start != replace(design, angle=None).start:
            words.append(f"--angle={format_number(design.start.angle)}")
    if design.coupler_point:
        words.append(f"--coupler-point={','.join(map(format_number, design.coupler_point))}")
    if design.working_range:
        words.append(f"--working-range={':'.join(map(format_number, design.working_range))}")
    return words
