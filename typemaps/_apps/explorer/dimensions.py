"""Edits of the linkage's dimensions and of the map's box, which grows so that it always holds the linkage."""

import math
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from typemaps._io.errors import InputError, ignoring_warnings, unknown, warn
from typemaps._io.text import format_number
from typemaps._linkage.family import Family
from typemaps._linkage.selection import select

from .parts import lengths_of
from .state import Edit, State, is_linkage, read_settings
from .text import CONVERTED, Fields, assignments_of, page_reader, read_numbers

Range = tuple[float, float]
_USUAL_REACH = 3.0  # grounds, as in the default maps
_LOST_IN_MAP = 0.3  # likewise: a tenth of the range
_ROOM = 1.25  # times the longest length, for a range that must grow


def with_values(state: State, values: Mapping[str, float], refit: bool, axes: Mapping[str, Range] = {}) -> Fields:
    """The state at other dimensions, and perhaps with other `axes`. The ranges grow to hold the linkage.

    With `refit`, those that were not typed start again from the usual ones, so that they depend on the linkage alone
    and not on the way to it.
    """
    family, values, axes = state.family, state.parameters | dict(values), dict(axes or state.selection.axes)
    if refit and family.has_equation:  # a linkage file has no usual map
        free = [name for name in axes if f"{name}_range" not in state.kept]
        ground = lengths_of(family, {name: at for name, at in values.items() if name not in axes}).get("ground")
        unit = ground or _unit_of_axes(state)
        # Length axes grow together, which keeps the shape of the map. With no fixed ground they shrink too.
        longest = max(lengths_of(family, {name: values[name] for name in free}).values(), default=0.0)
        if longest > _USUAL_REACH * unit or (not ground and 0 < longest < _LOST_IN_MAP * unit):
            unit = round_up(_ROOM * longest) / _USUAL_REACH
        axes |= {name: usual_range(family, name, unit, values[name]) for name in free}
    axes = {name: holding(family, name, ends, values[name]) for name, ends in axes.items()}
    settings = {name: axes.get(name, values[name]) for name in family.names}
    # The usual ranges are left unsaid, as twelve digits of them might differ from three times the ground's.
    usual = select(
        family, {name: tidy(at) for name, at in values.items() if name == "ground" and name not in axes}
    ).axes
    unsaid = [name for name in axes.keys() & usual.keys() if np.allclose(axes[name], usual[name], 1e-10, 0)]
    changed = {name for name, at in values.items() if tidy(at) != state.parameters[name]}
    return state.to_dict() | {
        "kept": " ".join(state.kept - changed),
        "settings": assignments_of({name: setting for name, setting in settings.items() if name not in unsaid}),
        "point": assignments_of({name: values[name] for name in axes}),
        "window": assignments_of(state.window) if axes == state.selection.axes else "",
    }


def usual_range(family: Family, name: str, unit: float, value: float) -> Range:
    parameter = family.parameter(name)
    if parameter.is_angle:
        usual = parameter.in_map if isinstance(parameter.in_map, tuple) else (0.0, 180.0)
        return holding(family, name, usual, value)
    low, high = (-_USUAL_REACH if parameter.allows(-1.0) else 0.0), _USUAL_REACH
    low, high = parameter.in_map if isinstance(parameter.in_map, tuple) else (low, high)
    return holding(family, name, (tidy(low * unit), tidy(high * unit)), value)


def range_as_axis(state: State, name: str) -> Range:
    """For a fixed parameter."""
    if solver := state.family.solver:  # about its value as drawn
        drawn, is_length = solver.links.drawn[name], state.family.parameter(name).kind == "positive"
        reach = round_up((drawn if is_length else solver.links.size / 2) / 2)
        step = 10 * step_of(0, 2 * reach)
        low, high = (tidy(round(end / step) * step) for end in (drawn - reach, drawn + reach))
        return holding(state.family, name, (low, high), state.parameters[name])
    return usual_range(state.family, name, _unit_of_axes(state), state.parameters[name])


def _unit_of_axes(state: State) -> float:
    """The ground for which the map's present ranges would be the usual ones."""
    ends = [abs(end) for axis in lengths_of(state.family, state.point) for end in state.selection.axes[axis]]
    return max(ends) / _USUAL_REACH if ends else lengths_of(state.family, state.selection.fixed).get("ground") or 1.0


def slider_range(state: State, name: str) -> Range:
    if name in state.selection.axes:
        return state.selection.axes[name]
    if name == "ground" and (lengths := lengths_of(state.family, state.parameters)).get(name):
        return 0.0, round_up(1.5 * max(lengths.values()))  # not from the map's ranges, which follow it
    return range_as_axis(state, name)


def step_of(low: float, high: float) -> float:
    """A power of ten that divides a span into 100 to 1,000 steps."""
    return 10.0 ** math.floor(math.log10((high - low) / 100) + 1e-9)


def nearest_linkage(state: State, wanted: Mapping[str, float], ranges: Mapping[str, Range]) -> dict[str, float]:
    """Values within the ranges, a step aside from any that is no linkage, such as a length of 0."""
    values = state.parameters
    for name, value in wanted.items():
        low, high = ranges[name]
        value, step = min(max(value, low), high), step_of(low, high)
        trials = (tidy(at) for at in (value, value + step, value - step) if low <= at <= high)
        values[name] = next((at for at in trials if is_linkage(state.family, values | {name: at})), tidy(value))
    return {name: values[name] for name in wanted}


def round_up(value: float) -> float:
    power = 10.0 ** math.floor(math.log10(value))
    return tidy(next(each * power for each in (1, 1.5, 2, 3, 4, 5, 6, 8, 10) if each * power >= value * (1 - 1e-9)))


def tidy(value: float) -> float:
    return float(format_number(value))


def holding(family: Family, name: str, ends: Range, value: float) -> Range:
    (low, high), (least, most) = ends, family.parameter(name).bounds
    if low <= tidy(value) <= high:
        return low, high
    if not value:
        return min(low, 0.0), max(high, 0.0)
    if family.parameter(name).is_angle:
        return max(min(low, 90 * math.floor(value / 90)), least), min(max(high, 90 * math.ceil(value / 90)), most)
    far = math.copysign(round_up(_ROOM * abs(value)), value)
    return (max(min(far, 0.0), least), high) if value < low else (low, min(max(far, 0.0), most))


def type_value(state: State, edit: Edit) -> Fields:
    name = state.family.parameter(edit.name).name
    values = {name: _number(state, name, edit.text)}
    state.family.check_values(state.parameters | values)
    fields = with_values(state, values, refit=True)
    return fields | {"kept": f"{fields['kept']} {name}"}


def keep_value(state: State, edit: Edit) -> Fields:
    """Whether a search must leave it as it is."""
    name = state.family.parameter(edit.name).name
    return state.to_dict() | {"kept": " ".join(state.kept | {name} if edit.text else state.kept - {name})}


def slide_value(state: State, edit: Edit) -> Fields:
    name = state.family.parameter(edit.name).name
    value, (step,) = _number(state, name, edit.text), read_numbers(edit.step, "The step", "", [1], page_reader())
    near = value - 50 * (abs(step) or 1), value + 50 * (abs(step) or 1)
    values = nearest_linkage(state, {name: value}, {name: state.selection.axes.get(name, near)})
    return with_values(state, values, refit=name == "ground" and name in state.selection.fixed)


def type_range(state: State, edit: Edit) -> Fields:
    name, ends = edit.name, list(_axis(state, edit.name))
    ends[edit.at == "max"] = _number(state, name, edit.text)
    if ends[0] >= ends[1]:
        raise InputError(f"The range would run from {ends[0]:g} to {ends[1]:g}. Its start must be less than its end.")
    axes = state.selection.axes | {name: state.family.parameter(name).check_range(ends)}
    values = nearest_linkage(state, {name: state.point[name]}, axes)
    if values[name] != state.point[name]:
        warn(f"{name} moves from {state.point[name]:g} to {values[name]:g}, to stay within that range.")
    return with_values(replace(state, kept=state.kept | {f"{name}_range"}), values, False, axes)


def swap_axis(state: State, edit: Edit) -> Fields:
    """The linkage stays the same: the old axis is fixed at its value, and the new one ranges round its own."""
    leaving, coming = edit.name, edit.text
    _axis(state, leaving)
    if coming not in state.selection.fixed:
        raise unknown("fixed parameter", coming, state.selection.fixed)
    axes = {name: ends for name, ends in state.selection.axes.items() if name != leaving}
    state = replace(state, kept=state.kept - {f"{leaving}_range"})
    fields = with_values(state, {}, False, axes | {coming: range_as_axis(state, coming)})
    return fields | {"across": state.across if state.across in axes else coming}


def choose_axes(state: State, edit: Edit) -> Fields:
    """`text` names three dimensions. Those that are axes already keep their ranges."""
    names = {state.family.parameter(name).name for name in edit.text.split()}
    if len(names) != 3:
        raise InputError("A map has three axes. Choose three different dimensions.")
    axes = {name: state.selection.axes.get(name) or range_as_axis(state, name) for name in names}
    return with_values(state, {}, False, axes) | {"across": ""}


def reset_map(state: State, _: Edit) -> Fields:
    """The family's usual axes and ranges, round the same linkage."""
    with ignoring_warnings("The axes that matter most"):
        axes = select(state.family, {}, axes=3).axes
    kept = state.kept & set(state.family.names)
    return with_values(replace(state, kept=kept), {}, True, axes) | {"across": "", "window": ""}


def move_point(state: State, edit: Edit) -> Fields:
    """To the values of two axes, within the section."""
    return _moved(state, _coordinates(state, edit.text), state.level)


def nudge_point(state: State, edit: Edit) -> Fields:
    """By steps along two axes. They are counted here, so that none is lost while an answer is awaited."""
    wanted = {}
    for name, steps in _coordinates(state, edit.text).items():
        step = step_of(*state.window.get(name, state.selection.axes[name]))
        wanted[name] = (round(state.point[name] / step) + steps) * step if steps else state.point[name]
    return _moved(state, wanted, state.level)


def move_section(state: State, edit: Edit) -> Fields:
    return _moved(state, {}, read_numbers(edit.text, "The section's position", "", [1], page_reader())[0])


def _moved(state: State, wanted: dict[str, float], level: float) -> Fields:
    """The axes that were not asked for bring the point to the level, and the others only if it would leave the box."""
    axes, factors = state.selection.axes, state.factors
    point = state.point | nearest_linkage(state, wanted, axes)
    for name in sorted((name for name in reversed(axes) if factors[name]), key=lambda name: name in wanted):
        needed = (level - sum(factors[other] * at for other, at in point.items() if other != name)) / factors[name]
        exact = 0.0 if abs(needed) < 1e-9 * step_of(*axes[name]) else tidy(needed)
        point |= nearest_linkage(replace(state, point=point), {name: exact}, axes)
        if point[name] == exact:
            break
    return with_values(state, point, refit=False)


def _coordinates(state: State, text: str) -> dict[str, float]:
    given = read_settings(state.family, text, page_reader())
    for name, value in given.items():
        _axis(state, name)
        if isinstance(value, tuple):
            raise InputError(f"A point has one value of {name}, such as {format_number(value[0])}, not a range.")
    return given


def _axis(state: State, name: str) -> tuple[float, float]:
    if name not in state.selection.axes:
        raise unknown("axis", name, state.selection.axes)
    return state.selection.axes[name]


def _number(state: State, name: str, text: str) -> float:
    reader = page_reader()
    (value,) = read_numbers(text, name, state.family.parameter(name).unit, [1], reader)
    if reader.converted:
        warn(CONVERTED)
    return value
