"""Edits that are one stroke on the canvas: it grows the linkage, or puts a load on it.

`text` is where the stroke begins and ends, `at` the pose on show, and `step` about a pixel.
"""

import copy
import math
from dataclasses import dataclass
from itertools import count, pairwise
from string import ascii_uppercase
from typing import Any

import numpy as np

from typemaps._io.errors import InputError, unknown
from typemaps._linkage.circuits import loop
from typemaps._linkage.constraints import GROUND

from .files import as_file, document_at, pair_of
from .loads import tables_text
from .opening import with_document
from .state import Edit, State
from .targets import read_target
from .text import Fields, page_reader, read_numbers

_REACH = 16  # steps, within which a stroke takes hold of a point or a link
_USUAL_FORCE, _USUAL_RATE = 100.0, 1.0  # N, and N for each mm
_ROD_ROOM = 1.25  # times its furthest distance from the slide: a rod then stays 37° from locking


@dataclass(frozen=True)
class Stroke:
    start: complex
    end: complex
    step: float
    angle: float
    branch: float

    @staticmethod
    def of(state: State, edit: Edit) -> "Stroke":
        reader = page_reader()
        if not (state.family.planar and state.design.connects and len(ends := edit.text.split()) == 2):
            raise InputError("That takes a stroke from one place to another, on a planar linkage that connects.")
        start, end = (complex(*read_target("path", each, reader)) for each in ends)
        step = abs(read_numbers(edit.step, "The step", "", [1], reader)[0]) or 1.0
        angle, branch = read_numbers(edit.at, "The pose", "", [2], reader)
        return Stroke(start, end, step, float(state.design.chain.reachable(angle)), branch)

    def snapped(self, place: complex) -> complex:
        return complex(round(place.real / self.step), round(place.imag / self.step)) * self.step

    def nearest(self, points: dict[str, complex], place: complex) -> str | None:
        name = min(points, key=lambda name: abs(points[name] - place))
        return name if abs(points[name] - place) <= _REACH * self.step else None


def grow(state: State, edit: Edit) -> Fields:
    """`name` is what to add. A four-bar or a slider-crank first becomes a linkage file."""
    if edit.name not in _GROWTHS:
        raise unknown("addition", edit.name, _GROWTHS)
    stroke = Stroke.of(state, edit)
    state, angle = as_file(state, stroke.angle, stroke.branch)
    document = document_at(state.design, angle)
    _GROWTHS[edit.name](_Growing(state, document, stroke, angle))
    document.pop("map", None)
    return with_document(state, document, is_grown=True)


@dataclass(frozen=True)
class _Growing:
    """A linkage file's document in the pose on show, which the methods change."""

    state: State
    document: dict[str, Any]
    stroke: Stroke
    angle: float

    @property
    def points(self) -> dict[str, complex]:
        return {name: complex(*at) for name, at in self.document["points"].items()}

    def add_point(self) -> None:
        link, _ = self._link_at(self.stroke.start) or self._miss()
        self.document["output"] = {"point": self._new_point(self.stroke.snapped(self.stroke.end), link)}

    def add_dyad(self) -> None:
        """Its two links are equal, and so long that its transmission angle strays equally to each side of 90°."""
        first = self._hold(self.stroke.start) or self._miss()
        last = self._hold(self.stroke.end) or self._new_point(self.stroke.snapped(self.stroke.end), GROUND)
        if any({first, last} <= set(held) for held in self.document["links"].values()):
            raise InputError("Both ends of that dyad would be on one link. End the stroke on open ground.")
        apart, (start, end) = np.abs(self._path(first) - self._path(last)), (self.points[at] for at in (first, last))
        length = math.ceil(math.hypot(apart.min(), apart.max()) / 2 / self.stroke.step + 1e-9) * self.stroke.step
        side = 1j * (end - start) / abs(end - start) * math.sqrt(length**2 - abs(end - start) ** 2 / 4)
        knee = self._new_point((start + end) / 2 + (side if side.imag >= 0 else -side))
        self._new_link("tie", first, knee)
        self.document["output"] = {"link": self._new_link("lever", last, knee)}

    def add_slider(self) -> None:
        """Its slide is level or upright, whichever is nearer to the stroke."""
        first, end = self._hold(self.stroke.start) or self._miss(), self.stroke.snapped(self.stroke.end)
        reach = end - self.points[first]
        way = math.copysign(1, reach.real) if abs(reach.real) >= abs(reach.imag) else math.copysign(1, reach.imag) * 1j
        aside = np.abs(((self._path(first) - end) / way).imag).max()
        length = math.ceil(max(abs(reach), _ROD_ROOM * aside, self.stroke.step) / self.stroke.step) * self.stroke.step
        offset = (reach / way).imag
        slider = self._new_point(self.points[first] + way * complex(math.sqrt(length**2 - offset**2), offset))
        self._new_link("ram", first, slider)
        self.document.setdefault("slides", []).append({"point": slider, "link": GROUND, "direction": pair_of(way)})
        self.document["output"] = {"slide": slider}

    def _hold(self, place: complex) -> str | None:
        """The point there, or else a new one on the link there."""
        if name := self.stroke.nearest(self.points, place):
            return name
        found = self._link_at(place)
        return self._new_point(found[1], found[0]) if found else None

    def _link_at(self, place: complex) -> tuple[str, complex] | None:
        """The moving link whose outline is nearest, if any is within reach, and the nearest place on that."""
        points, feet = self.points, []
        for link, held in self.document["links"].items():
            for start, end in pairwise([points[name] for name in (*held, held[0])] if link != GROUND else []):
                along = np.clip(((place - start) / (end - start)).real, 0, 1) * abs(end - start)
                feet.append((link, start + (end - start) / abs(end - start) * self.stroke.snapped(along).real))
        link, foot = min(feet, key=lambda each: abs(each[1] - place))
        return (link, foot) if abs(foot - place) <= _REACH * self.stroke.step else None

    def _path(self, point: str) -> Any:
        """Of a point of the linkage as it was, or of one that has just been put on its links."""
        design, link = self.state.design, next(link for link, held in self.document["links"].items() if point in held)
        if link == GROUND:
            return np.array([self.points[point]])
        joints = design.pose(*loop(design.chain, design.start, design.span, 180)).joints
        first, second = self.document["links"][link][:2]
        share = (self.points[point] - self.points[first]) / (self.points[second] - self.points[first])
        return (joints[first] + 0j) @ [1, 1j, 0] * (1 - share) + (joints[second] + 0j) @ [1, 1j, 0] * share

    def _new_point(self, place: complex, link: str | None = None) -> str:
        names = (f"{letter}{number or ''}" for number in count() for letter in ascii_uppercase if letter not in "INO")
        name = next(each for each in names if each.lower() not in map(str.lower, self.document["points"]))
        self.document["points"][name] = pair_of(place)
        if link:
            self.document["links"][link] = [*self.document["links"][link], name]
        return name

    def _new_link(self, word: str, *points: str) -> str:
        names = (f"{word}_{number}" if number > 1 else word for number in count(1))
        name = next(each for each in names if each not in self.document["links"])
        self.document["links"][name] = list(points)
        return name

    def _miss(self) -> Any:
        raise InputError("Begin the stroke on a link that moves, or on one of its joints.")


_GROWTHS = {"point": _Growing.add_point, "dyad": _Growing.add_dyad, "slider": _Growing.add_slider}


def add_load(state: State, edit: Edit) -> Fields:
    """`name` is "forces" or "springs". It acts at a joint or a point, and a spring may end anywhere on the ground."""
    stroke, tables = Stroke.of(state, edit), copy.deepcopy(state.loads.get("loads", {}))
    joints = state.design.pose(stroke.angle, stroke.branch).joints
    points = {name: complex(*at[:2]) for name, at in joints.items() if not name.endswith("_foot")}
    if not (first := stroke.nearest(points, stroke.start)) or stroke.end == stroke.start:
        raise InputError("Begin the stroke on a joint or a point. To load a link elsewhere, add a point to it first.")
    if edit.name == "forces":
        heading = math.radians(15 * round(math.degrees(np.angle(stroke.end - points[first])) / 15))
        entry: dict[str, Any] = {"point": first, "force": pair_of(np.round(_USUAL_FORCE * np.exp(1j * heading), 1))}
    elif edit.name == "springs":
        last, end = stroke.nearest(points, stroke.end), stroke.snapped(stroke.end)
        length = stroke.snapped(abs((points[last] if last else end) - points[first])).real
        entry = {"between": [first, last or pair_of(end)], "rate": _USUAL_RATE, "free_length": round(length, 9)}
    else:
        raise unknown("load", edit.name, ("forces", "springs"))
    return state.to_dict() | {"loads": tables_text(tables | {edit.name: [*tables.get(edit.name, []), entry]})}


def size_load(state: State, edit: Edit) -> Fields:
    """A force takes its x and y. A spring takes its rate and free length, or its push. No text removes it."""
    tables = copy.deepcopy(state.loads.get("loads", {}))
    entries = tables.get(edit.name) if edit.name in ("forces", "springs") else None
    if not entries or edit.index is None or edit.index >= len(entries):
        raise InputError("There is no such load.")
    if not edit.text:
        del entries[edit.index]
    elif edit.name == "forces":
        entries[edit.index]["force"] = read_numbers(edit.text, "A force", "", [2], page_reader())
    else:
        sizes = read_numbers(edit.text, "A spring", "", [1, 2], page_reader())
        keys = ("rate", "free_length") if sizes[1:] else ("force",)
        entries[edit.index] = {"between": entries[edit.index]["between"], **dict(zip(keys, sizes, strict=True))}
    return state.to_dict() | {"loads": tables_text(tables)}
