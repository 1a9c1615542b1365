"""The library call behind each part of the page, and the command line that the page shows for it.

A digest of the call of `synth` tells whether the linkage on show was found for the present poses or path.
"""

import hashlib
import re
import shlex
from dataclasses import dataclass, field
from typing import Any

from typemaps._classify.linkage import linkage_of
from typemaps._draw.skeleton import Skeleton
from typemaps._io.errors import flag
from typemaps._io.text import format_assignments, format_number
from typemaps._linkage.designs.design import Design
from typemaps._linkage.families import SHIPPED, known_family
from typemaps._linkage.measures.table import Measure
from typemaps._linkage.requirements.parsing import parse_requirements

from .dimensions import tidy
from .joints import placement_of
from .loads import LOADS_FILE
from .state import State, document_of, is_linkage, shipped_document
from .targets import BOXES, MOST_LISTED
from .text import text_of

DEFAULTS = {"regions": "types", "divide_by": "types", "process": "fdm"}
_OF_A_DESIGN = ("angle", "branch", "coupler_point", "working_range")


@dataclass(frozen=True)
class Call:
    name: str
    family: str
    settings: dict[str, Any]
    options: dict[str, Any] = field(default_factory=dict)
    design: Design | None = None  # which the settings, and the options _OF_A_DESIGN, spell out

    @property
    def subject(self) -> Any:
        return linkage_of(self.design) if self.design else self.family

    @property
    def keywords(self) -> dict[str, Any]:
        if self.design:
            return {name: value for name, value in self._given.items() if name not in _OF_A_DESIGN}
        return self.settings | self._given

    @property
    def command(self) -> str:
        words = ["typemaps", self.name, self._family_word, *format_assignments(self.settings)]
        for option, given in self._given.items():
            if option == "loads":  # they are in a linkage file, or else in one of their own
                given = [] if known_family(self.family).solver else LOADS_FILE
            for value in given if isinstance(given, list) else [given]:
                words += [flag(option)] if value is True else [flag(option), text_of(value)]
        return " ".join(map(_quoted_word, words))

    @property
    def _family_word(self) -> str:
        """A linkage file is that which Save writes, unless it is a shipped one."""
        family = known_family(self.family)
        if not family.solver:
            return self.family
        is_shipped = family.name in SHIPPED and document_of(family) == shipped_document(str(family.name))
        return self.family if is_shipped and "loads" not in self.options else f"{self.family}.toml"

    @property
    def _given(self) -> dict[str, Any]:
        return {name: value for name, value in self.options.items() if value not in (None, "", [], DEFAULTS.get(name))}


def calls_of(state: State) -> dict[str, Call]:
    family, settings = state.family.name, state.settings
    bounds, targets = _bounds_and_targets(state)
    zones = {"divide_by": state.regions, "where": bounds}
    section, plane = settings | state.window, None
    if state.across not in state.point:
        plane = f"{state.across}={format_number(state.level)}"
    elif state.across == "ground":  # once fixed, it would rescale the ranges that are left to their defaults
        section = state.selection.axes | state.selection.fixed | state.window | {state.across: state.level}
    else:
        section |= {state.across: state.level}
    return {
        "build": Call("build", family, settings, zones | {"surface": state.surface}),
        "chart": Call("chart", family, section, zones | {"plane": plane, "contour": state.contour + targets}),
        "pick": Call("pick", family, _searched(state), {"type": state.type, "where": state.where}),
        **_linkage_calls(state),
    }


def _searched(state: State) -> dict[str, Any]:
    """The map, without what was typed, and without links of negative length."""
    settings = state.settings
    for name, (low, high) in state.selection.axes.items():
        if name in state.kept:
            settings[name] = state.point[name]
        elif name in state.family.links and low < 0 < high:
            settings[name] = (0.0, high)
    # Once the ground is fixed, the usual ranges would follow it.
    return (
        state.selection.axes | state.selection.fixed | settings
        if "ground" in state.kept & set(state.point)
        else settings
    )


def _bounds_and_targets(state: State) -> tuple[list[str], list[str]]:
    """An exact target fills no zone. On the chart it is a contour."""
    bounds, targets = [], []
    for text in state.where:
        parts = parse_requirements(state.family, text, targets=True)
        exact = [each for each in parts if each.is_target]
        bounds += [each.text for each in parts if not each.is_target] if exact else [text]
        for each in exact:
            if isinstance(each.subject, Measure) and each.subject.bounds[0] <= each.level <= each.subject.bounds[1]:
                targets.append(f"{each.subject.name}={format_number(each.level)}")
    return bounds, targets


def _linkage_calls(state: State) -> dict[str, Call]:
    if not is_linkage(state.family, state.parameters):
        return {name: Call(name, state.family.name, state.parameters) for name in ("classify", "cad")}
    design, making = state.design, state.making
    parts = {**making, "force": bool(making.get("force")) or None}
    parts |= {"loads": state.loads.get("loads")} if "springs" in state.loads.get("loads", {}) else {}
    parts |= _outlines(state) if is_solved(state) else {}
    calls = {"classify": _call_on("classify", design, {}), "cad": _call_on("cad", design, parts)}
    if state.loads or (state.rpm, state.load) != (None, None):
        calls["drive"] = _call_on("classify", design, {"rpm": state.rpm, "load": state.load, **state.loads})
    return calls


def _call_on(name: str, design: Design, options: dict[str, Any]) -> Call:
    """By its lengths or by its joints. The shorter is the one that the user gave, with its numbers as they were."""
    family, words, span = design.family, placement_of(design), text_of(design.working_range, ":")
    lengths: dict[str, Any] = design.chain.parameters
    if not words:
        usual = {each.name: each.default and tidy(each.default) for each in family.parameters}
        lengths = {each: at for each, at in lengths.items() if tidy(at) != usual[each]}
    moving = [point for point, mark in Skeleton(design).marks.items() if mark in ("pin", "point")]
    start: dict[str, Any] = {"angle": design.angle, "branch": design.branch} if design.connects else {}
    start |= {"coupler_point": design.coupler_point, "working_range": span}
    standing = {word: at for word, at in words.items() if word not in moving}
    calls = [Call(name, family.name, lengths | standing, start | options, design)]
    if words and design.connects and not design.chain.boundary:  # which joints of twelve digits might miss
        calls.append(Call(name, family.name, {**words}, {"working_range": span} | options, design))
    return min(calls, key=lambda call: len(call.command))


def _quoted_word(word: str) -> str:
    """Double quotes where they are safe, since the shells of Windows know no others."""
    if re.fullmatch(r"[\w.:,=+-]+", word):
        return word
    return shlex.quote(word) if re.search(r'["$`\\!]', word) else f'"{word}"'


TABLE = "path.csv"


def synth_keywords(state: State) -> dict[str, Any]:
    targets, angle = state.targets, state.targets.text["least_angle"]
    return {
        targets.task: targets.rows,
        "timing": targets.timing,
        "closed": bool(targets.text[f"closed_{targets.task}"]),
        "fit": bool(targets.text["fit"]) and targets.task == "poses",
        **{key: targets.text[key] or None for key in BOXES},
        **_outlines(state),
        "type": state.type or None,
        "where": state.where + [f"working_transmission_angle>={angle}"] * bool(angle),
    }


def _outlines(state: State) -> dict[str, Any]:
    """They count once there are both."""
    body, avoid = state.targets.text["body"], state.targets.text["avoid"].split()
    return {"body": body, "avoid": avoid} if body and avoid and state.targets.task == "poses" else {}


def table_of(state: State) -> str | None:
    """The file that the command reads, unless it spells the targets out."""
    targets = state.targets
    if targets.task == "poses" and len(targets.rows) <= MOST_LISTED and not targets.timing:
        return None
    heads, rows = ["x", "y", *["angle"] * (targets.task == "poses")], targets.rows
    if targets.timing:
        heads, rows = [*heads, "input"], [[*row, at] for row, at in zip(rows, targets.timing, strict=True)]
    return "".join(f"{line}\n" for line in [",".join(heads), *map(text_of, rows)])


def synth_call(state: State, plot: bool = False) -> Call:
    given = {"path": TABLE} if table_of(state) else {"pose": [text_of(row) for row in state.targets.rows]}
    options = {
        name: at or None for name, at in synth_keywords(state).items() if name not in ("poses", "path", "timing")
    }
    return Call("synth", state.family.name, {}, given | options | {"plot": plot or None})


def problem_key(state: State) -> str:
    return digest(state.family.name, synth_keywords(state))


def solution_key(problem: str, state: State) -> str:
    """It is kept as "solved", and so no longer fits once either the problem or the linkage has changed."""
    return digest(problem, [text_of(at) for at in state.parameters.values()], state.pose["branch"])


def is_solved(state: State) -> bool:
    return state.targets.is_complete and state.targets.text["solved"] == solution_key(problem_key(state), state)


def digest(*parts: Any) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:8]
