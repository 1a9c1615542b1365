"""From what a user gave to a box of linkages: which parameters are axes, and the values of the rest."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._io.errors import InputError, warn
from typemaps._io.reading import Reader
from typemaps._io.text import Setting, format_assignments

from .family import Family
from .space import Space


@dataclass(frozen=True)
class Selection:
    family: Family
    axes: dict[str, tuple[float, float]]  # in the family's order
    fixed: dict[str, float]
    reader: Reader = field(default_factory=Reader, compare=False)  # for whatever else is typed about this box

    def require_axes(self, count: int, job: str) -> None:
        if len(self.axes) == count:
            return
        names, extra = list(self.axes), len(self.axes) - count
        if extra > 0:
            low, high = self.axes[names[1]]
            remedy = f"Fix {extra} of them, as in {names[1]}={(low + 2 * high) / 3:g}{self._suffix(names[1])}."
        else:
            name, value = next(iter(self.fixed.items()))
            low, high = np.clip([min(0, 2 * value), max(1, 2 * value)], *self.family.parameter(name).bounds)
            remedy = f"Give {-extra} more a range, as in {name}={low:g}:{high:g}{self._suffix(name)}."
        having = f"{len(names)} ({', '.join(names)})" if names else "none"
        raise InputError(f"A {job} needs {count} axes (ranged parameters), but there are {having}. {remedy}")

    def _suffix(self, name: str) -> str:
        return self.reader.unit_name or "" if self.family.parameter(name).is_length else ""

    def scales(self, size: float) -> dict[str, float]:
        """Model units per unit of each axis: the longest length axis, and every other axis, spans `size`."""
        spans = {name: high - low for name, (low, high) in self.axes.items()}
        others = {name for name in spans if not self.family.parameter(name).is_length}
        longest = max((span for name, span in spans.items() if name not in others), default=1.0)
        return {name: size / (span if name in others else longest) for name, span in spans.items()}

    def space(self, scales: Mapping[str, float], tolerance: float = 0.0) -> Space:
        """The space whose coordinates are each axis's value × its scale."""
        origin = {name: self.fixed.get(name, 0.0) for name in self.family.names}
        box = np.array([[end * scales[name] for end in ends] for name, ends in self.axes.items()]).T
        return Space(origin, [{name: 1 / scales[name]} for name in self.axes], box, tolerance)

    def place_name(self, scales: Mapping[str, float], place: Array) -> str:
        """A point of the space with those scales, in the user's terms."""
        values = (np.clip(at / scales[name], *self.axes[name]) for name, at in zip(self.axes, place, strict=True))
        return " ".join(f"{name}={at:.4g}" for name, at in zip(self.axes, values, strict=True))

    def assignments(self) -> list[str]:
        """The words that would select the same box, without those that the defaults supply."""
        settings: dict[str, Setting] = {**self.axes, **self.fixed}
        defaults = _defaults(self.family, self.fixed)
        plain = _defaults(self.family, {})
        changed = {
            name: settings[name]
            for name in self.family.names
            if settings[name] != (plain if name == "ground" else defaults)[name]
        }
        return format_assignments(changed)


def _defaults(family: Family, fixed: Mapping[str, Any]) -> dict[str, Any]:
    """The default map, with its lengths scaled to a given ground."""
    unit = 1.0
    if family.scales_with_ground and "ground" in fixed and not family.parameter("ground").is_angle:
        unit = fixed["ground"] or 1.0
    defaults: dict[str, Any] = {}
    for parameter in family.parameters:
        exact = np.multiply(parameter.in_map, 1.0 if parameter.is_angle or parameter.of_load else unit)
        scaled = tuple(float(f"{value:.15g}") for value in exact.flat)  # 3 × 1.3 is to read 3.9
        defaults[parameter.name] = scaled if exact.ndim else scaled[0]
    return defaults


def select(family: Family, given: Mapping[str, Any], read_by: Reader | None = None, axes: int = 0) -> Selection:
    """A (low, high) pair makes a parameter an axis and a number fixes it. The rest are as in the default map.

    `read_by` is the reader that the settings have been through already, if any. A linkage file has no default map,
    and chooses ranges until it has that many `axes`.
    """
    reader = read_by or Reader()
    given = given if read_by else family.read(given, reader)
    checked: dict[str, Any] = {}
    for name, setting in given.items():
        parameter = family.parameter(name)
        is_range = isinstance(setting, tuple | list) or np.ndim(setting) > 0
        checked[name] = parameter.check_range(setting) if is_range else parameter.check_value(setting)
    missing = axes - sum(isinstance(at, tuple) for at in checked.values())
    chosen = family.choose_axes(checked, missing) if family.choose_axes and missing > 0 else {}
    if chosen:
        warn(f"The axes that matter most were chosen: {' '.join(format_assignments(chosen))}. Give ranges for others.")
    checked |= {name: family.parameter(name).check_range(ends) for name, ends in chosen.items()}
    settings = _defaults(family, {name: at for name, at in checked.items() if isinstance(at, float)}) | checked
    selection = Selection(
        family,
        {name: at for name, at in settings.items() if isinstance(at, tuple)},
        {name: at for name, at in settings.items() if not isinstance(at, tuple)},
        reader,
    )
    inside = np.random.default_rng(0).uniform(size=(len(settings), 8))
    probes = {
        name: at[0] + share * (at[1] - at[0]) if isinstance(at, tuple) else at
        for (name, at), share in zip(settings.items(), inside, strict=True)
    }
    for test, reason in family.singular:
        if np.all(test(probes)):
            raise InputError(reason)
    return selection


def lists_in(parameters: Mapping[str, Any]) -> dict[str, Any]:
    """The settings that list values, for a series of maps or an atlas of charts."""
    return {
        name: at
        for name, at in parameters.items()
        if isinstance(at, list | range) or (isinstance(at, np.ndarray) and at.ndim)
    }
