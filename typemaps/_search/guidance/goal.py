"""The targets of a guidance task, and where the joints may stand."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._io.text import Term
from typemaps._linkage.designs.outlines import Outlines
from typemaps._linkage.family import types_where
from typemaps._linkage.measures.table import LOAD_MEASURES, Measure
from typemaps._linkage.requirements.tree import Requirement
from typemaps._search.screening import Criteria

from .output_dyad import Pivoted, Sliding, output_dyad_of

PIVOTS, PINS = ("input_pivot", "output_pivot"), ("input_pin", "output_pin")
_FAR = 1e100


def as_pairs(places: Any) -> list[Any]:
    """For JSON."""
    return (np.stack([np.real(places), np.imag(places)], axis=-1) + 0.0).tolist()


@dataclass(frozen=True)
class Box:
    """Between two corners. A joint that is fixed has a box of no size."""

    low: complex = complex(-_FAR, -_FAR)
    high: complex = complex(_FAR, _FAR)

    @property
    def is_point(self) -> bool:
        return self.low == self.high

    @property
    def is_bounded(self) -> bool:
        return self.high.real < _FAR / 1e50

    @property
    def corners(self) -> Array:
        return np.array([self.low, self.high])

    def clip(self, places: Array) -> Array:
        x, y = np.clip(places.real, self.low.real, self.high.real), np.clip(places.imag, self.low.imag, self.high.imag)
        return x + 1j * y

    def slacks(self, places: Array) -> list[Array]:
        """From each of its four sides, positive inside."""
        return [
            (places - self.low).real,
            (places - self.low).imag,
            (self.high - places).real,
            (self.high - places).imag,
        ]


@dataclass(frozen=True)
class MachineLimits:
    """On a machine. Lengths are those of its links."""

    transmission: Any  # the least angle, folded, in degrees
    length_ratio: Any
    size: Any  # the longest link or arm, over the size of the targets
    arm: Any  # from the input pin to the guided point, over the longest link


USABLE = MachineLimits(transmission=30.0, length_ratio=8.0, size=10.0, arm=3.0)
# Least error alone would run to dead centres and links without end.
LOOSE = MachineLimits(transmission=1.0, length_ratio=200.0, size=200.0, arm=200.0)


@dataclass(frozen=True, eq=False)
class Goal(Criteria):
    points: Array
    angles: Array | None  # of the body at each point, in radians. They make the targets poses.
    timing: Array | None  # the input's turn from the first target, in radians
    closed: bool  # whether the input is to make a whole turn
    boxes: Mapping[str, Box]  # by joint, for those that are bounded or fixed
    slide: complex | None  # the direction of a slider, if it is fixed
    centre: complex
    size: float  # the largest distance between two targets, by which errors and links are judged
    outlines: Outlines | None = None

    def __len__(self) -> int:
        return len(self.points)

    @cached_property
    def output(self) -> Pivoted | Sliding:
        return output_dyad_of(self.family)

    @property
    def traces(self) -> bool:
        return True

    @property
    def noun(self) -> str:
        return "point" if self.angles is None else "pose"

    @property
    def errors(self) -> list[Term]:
        turning = [] if self.angles is None else [Term("max_angle_error", "degree")]
        return [Term("max_error", "length"), Term("sum_of_squares", ""), *turning]

    @property
    def has_obstacles(self) -> bool:
        return bool(self.outlines and self.outlines.avoid)

    @property
    def figures(self) -> list[Term]:
        return [*super().figures, *[Term("clearance", "length")] * self.has_obstacles]

    @cached_property
    def bounds_clearance(self) -> bool:
        return "clearance" in self.names_read

    @cached_property
    def possible_types(self) -> tuple[str, ...]:
        whole_turn = self.closed or (self.timing is not None and abs(self.timing[-1]) >= 2 * np.pi - 1e-9)
        inputs = ("crank",) if whole_turn or self.bound("transmission_angle", "min_tr") > 0 else ("crank", "rocker")
        return self.allowed_types(types_where(self.family, inputs, ("crank", "rocker", "slider")))

    @cached_property
    def needs_crank(self) -> bool:
        return all(self.family.types[name][0] == "crank" for name in self.possible_types)

    @property
    def shape_requirements(self) -> list[Requirement]:
        """Those that hold for a shape at any size and over any working range."""
        return [
            each
            for each in self.requirements
            if isinstance(each.subject, Measure)
            and each.subject.unit_in(self.family) != "length"
            and each.subject.name not in LOAD_MEASURES
        ]

    def limits(self, default: MachineLimits = USABLE) -> MachineLimits:
        """The user's own bounds on the transmission and the length ratio stand in for the default ones."""
        ratio, longest = self.bound("min_tr", "working_min_tr"), self.bound("length_ratio", sign=-1)
        angle = self.bound("transmission_angle", "working_transmission_angle")
        angle = max(angle, np.degrees(np.arcsin(min(ratio, 1)))) if ratio > 0 else angle
        return replace(
            default,
            transmission=max(angle, LOOSE.transmission) if angle > 0 else default.transmission,
            length_ratio=max(longest, 1) if np.isfinite(longest) else default.length_ratio,
        )

    def box(self, joint: str) -> Box:
        return self.boxes.get(joint, Box())

    def to_local(self, places: Any) -> Any:
        """Searches work about the targets' centre, with their size as the unit."""
        return (places - self.centre) / self.size

    def from_local(self, places: Any) -> Any:
        return places * self.size + self.centre

    def local_box(self, joint: str) -> Box:
        return Box(*self.to_local(self.boxes[joint].corners)) if joint in self.boxes else Box()

    @cached_property
    def rotations(self) -> Array:
        """Of the body, from the first pose to each."""
        assert self.angles is not None
        return np.exp(1j * (self.angles - self.angles[0]))

    def carried(self, places: Array) -> Array:
        """(m, targets): where each pose takes (m,) points of the body, given in the first."""
        return self.points + self.rotations * (places[:, None] - self.points[0])

    @cached_property
    def chords(self) -> Array:
        """The length of the polygon through the targets, as far as each."""
        return np.append(0, np.cumsum(np.abs(np.diff(self.points))))

    @cached_property
    def stations(self) -> Array:
        """Rises strictly from 0 to 1 along the targets: mostly by distance, and a little by count."""
        return 0.8 * self.chords / (self.chords[-1] or 1) + np.linspace(0, 0.2 if self.chords[-1] else 1, len(self))

    def spread(self, count: int) -> Array:
        """The indices of at most `count` targets, evenly along them and with both ends."""
        if len(self) <= count:
            return np.arange(len(self))
        return np.unique(np.rint(np.interp(np.linspace(0, 1, count), self.stations, np.arange(len(self))))).astype(int)

    def only(self, index: Array) -> Goal:
        angles, timing = (None if each is None else each[index] for each in (self.angles, self.timing))
        return replace(self, points=self.points[index], angles=angles, timing=timing)

    def record(self) -> dict[str, Any]:
        targets: dict[str, Any] = {"points": as_pairs(self.points), "closed": self.closed, "size": self.size}
        given = {"angles": self.angles, "timing": self.timing}
        return targets | {name: np.degrees(at).round(10).tolist() for name, at in given.items() if at is not None}
