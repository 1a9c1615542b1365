"""The library call behind each part of the page. The command that the page shows is written from the same call."""

import math
import re
import shlex
from dataclasses import dataclass, field
from typing import Any

from ..._text import format_assignments, format_number
from .state import State

_LEAST_LINK, _HANDY_LINK = 15.0, 25.0  # mm: too short for two screws, and long enough to spare
_DEFAULTS = {"regions": "types", "process": "fdm"}


@dataclass(frozen=True)
class Call:
    name: str
    family: str
    settings: dict[str, Any]
    options: dict[str, Any] = field(default_factory=dict)

    @property
    def keywords(self) -> dict[str, Any]:
        return self.settings | self._given

    @property
    def command(self) -> str:
        words = ["typemaps", self.name, self.family, *format_assignments(self.settings)]
        for option, given in self._given.items():
            for value in given if isinstance(given, list) else [given]:
                words += [f"--{option.replace('_', '-')}", value if isinstance(value, str) else format_number(value)]
        return " ".join(map(_quoted_word, words))

    @property
    def _given(self) -> dict[str, Any]:
        return {name: value for name, value in self.options.items() if value not in (None, "", [], _DEFAULTS.get(name))}


def calls_of(state: State) -> dict[str, Call]:
    family, settings = state.family.name, state.settings
    zones = {"regions": state.regions, "where": state.where}
    if state.across in state.point:
        section, plane = settings | {state.across: state.level}, None
        if state.across == "ground":  # once fixed, it would rescale the ranges that are left to their defaults
            section = state.selection.axes | state.selection.fixed | {state.across: state.level}
    else:
        section, plane = settings, f"{state.across}={format_number(state.level)}"
    size = handy_size(state) if state.ground_length is None else state.ground_length
    linkage = {name: at for name, at in state.parameters.items() if at != state.family.parameter(name).default}
    calls = [
        Call("build", family, settings, zones | {"surface": state.surface}),
        Call("chart", family, section, zones | {"plane": plane, "contour": state.contour}),
        Call("classify", family, linkage),
        Call("pick", family, settings, {"type": state.type, "where": state.where}),
        Call("cad", family, linkage, {"ground_length": size, "process": state.process}),
    ]
    return {call.name: call for call in calls}


def handy_size(state: State) -> float | None:
    """A `ground_length` for a linkage whose own numbers are too small to be millimetres."""
    family = state.family
    lengths = {name: abs(value) for name, value in state.parameters.items() if not family.parameter(name).is_angle}
    shortest = min((lengths[name] for name in family.links if lengths.get(name)), default=math.inf)
    if shortest >= _LEAST_LINK:
        return None
    scaled = lengths.get("ground") or max(lengths.values())
    return 10.0 * math.ceil(scaled * _HANDY_LINK / shortest / 10)


def _quoted_word(word: str) -> str:
    """Double quotes where they are safe, since the shells of Windows know no others."""
    if re.fullmatch(r"[\w.:,=+-]+", word):
        return word
    return shlex.quote(word) if re.search(r'["$`\\!]', word) else f'"{word}"'
