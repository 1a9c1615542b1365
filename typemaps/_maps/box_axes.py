"""The box of a map from any view: its frame, the grid on its far walls, and its labelled axes. Lengths are points."""

import math
from dataclasses import dataclass, field
from itertools import combinations, product

import numpy as np

from typemaps._draw.lettering import number, text_size, ticks_along
from typemaps._draw.notation import Notation
from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import bounding_box, box_corners

from .model import MapModel

_TICK, _PAD = 2.5, 2.0
_SHORTEST_AXIS = 1.5  # ems: one that is seen nearly end on gets no labels
_SHIFTS = (0.0, 0.3, 0.6, 0.9, 1.2)  # ems, tried in turn
_SYMBOL = 2.5  # ems: a shorter title stays level


def edges_of(box: Array, eye: Array) -> tuple[Array, Array]:
    """(k, 2, 3) those that bound the far walls, and those that meet at the corner nearest the eye."""
    corners = box_corners(box)
    edges = np.array([corners[[i, j]] for i, j in combinations(range(8), 2) if (i ^ j).bit_count() == 1])
    near = (edges == np.where(eye > 0, box[1], box[0])).all(axis=2).any(axis=1)
    return edges[~near], edges[near]


@dataclass(frozen=True)
class Word:
    text: str
    at: Array  # its centre
    half: Array  # of its upright bounding box
    angle: float = 0.0


@dataclass
class BoxAxes:
    """Points on the page are measured from the centre of the box."""

    model: MapModel
    notation: Notation
    view: Array  # rows: right, up and towards the eye
    scale: float  # points to the millimetre
    size: float  # of the type
    words: list[Word] = field(default_factory=list)
    marks: list[Array] = field(default_factory=list)  # (2, 2) each
    stations: dict[int, Array] = field(default_factory=dict)  # axis -> its ticks, in the model

    @classmethod
    def fitted(cls, model: MapModel, notation: Notation, view: Array, size: float, room: Array) -> "BoxAxes":
        """As large as fits in a width and a height, with its labels."""
        extent = np.abs(view[:2]) @ np.ptp(model.box, axis=0)
        scale = float((room / extent).min())
        for _ in range(5):
            found = cls(model, notation, view, scale, size)
            for axis in (2, 0, 1):
                found._label(axis)
            excess = np.ptp(found.bounds, axis=0) - room
            if excess.max() <= 0:
                break
            scale = max(scale - float(((excess + 0.5) / extent).max()), 0.6 * scale)
        return found

    @property
    def bounds(self) -> Array:
        """(2, 2) the lower left and the upper right of all that is drawn."""
        points = [*self._on_page(box_corners(self.model.box))]
        points += [word.at + side * word.half for word in self.words for side in (-1, 1)]
        return bounding_box(np.array(points))

    def grid(self) -> Array:
        """(k, 2, 3) on the three walls that lie behind."""
        box, segments = self.model.box, []
        for axis, stations in self.stations.items():
            for wall, at in product({0, 1, 2} - {axis}, stations):
                segment = box.copy()
                segment[:, wall], segment[:, axis] = box[int(self.view[2, wall] < 0), wall], at
                segments.append(segment)
        return np.reshape(segments, (-1, 2, 3))

    def _on_page(self, points: Array) -> Array:
        return (points - self.model.box.mean(axis=0)) @ self.view[:2].T * self.scale

    def _label(self, axis: int) -> None:
        """Along that of its four edges which is lowest in the outline, or for an upright axis leftmost."""
        name, (low, high) = list(self.model.selection.axes.items())[axis]
        along = self.view[:2, axis] * np.ptp(self.model.box[:, axis]) * self.scale
        length = float(np.linalg.norm(along))
        if length < _SHORTEST_AXIS * self.size:
            return
        way = along / length
        outward = np.array([way[1], -way[0]])
        upright = abs(way[0]) < 1e-6
        # Seen square on, the axis that runs away from the eye is upright too, and takes the other side.
        wanted = np.array([-1.0 if axis == 2 or abs(self.view[1, 2]) < 1e-6 else 1.0, 0] if upright else [0, -1.0])
        outward *= np.sign(outward @ wanted)
        starts = np.array([corner for corner in box_corners(self.model.box) if corner[axis] == self.model.box[0, axis]])
        start = self._on_page(starts[np.argmax(self._on_page(starts) @ outward)])

        # Labels along a steep axis stand one above another, however wide they are.
        level = abs(way[1]) < 0.6
        ticks = ticks_along(low, high, self.notation.is_angle(name), length * (1 if level else 0.9), self.size, level)
        self.stations[axis], reach = np.array(ticks) * self.model.scales[name], 0.0
        for tick in ticks:
            foot, half = start + along * (tick - low) / (high - low), self._half(number(tick))
            self.marks.append(np.array([foot, foot + _TICK * outward]))
            depth = float(np.abs(outward) @ half)
            reach = max(reach, _TICK + _PAD + 2 * depth)
            # At a corner two axes meet, so a label there stands a little towards its own.
            inward = way * np.sign((low + high) / 2 - tick) * (min(tick - low, high - tick) < 0.05 * (high - low))
            for shift in _SHIFTS[axis != 2 :] if inward.any() else (0.0,):
                word = Word(number(tick), foot + (_TICK + _PAD + depth) * outward + shift * self.size * inward, half)
                if not any((np.abs(word.at - other.at) < half + other.half + _PAD).all() for other in self.words):
                    self.words.append(word)
                    break
        self._title(self.notation.axis(name), start + along / 2 + (reach + 1.5 * _PAD) * outward, outward)

    def _title(self, text: str, foot: Array, outward: Array) -> None:
        half = self._half(text)
        if 2 * half[0] < _SYMBOL * self.size:
            self.words.append(Word(text, foot + (np.abs(outward) @ half) * outward, half + np.array([0, 1])))
            return
        angle = 90.001 - (90.001 - math.degrees(math.atan2(outward[0], -outward[1]))) % 180
        cos, sin = abs(outward[1]), abs(outward[0])
        turned = np.array([[cos, sin], [sin, cos]]) @ (half[0], 0.6 * self.size)
        self.words.append(Word(text, foot + 0.55 * self.size * outward, turned, round(angle, 2)))

    def _half(self, text: str) -> Array:
        return np.array([text_size(text, self.size)[0], 0.85 * self.size]) / 2
