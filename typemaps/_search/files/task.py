"""What `synth` asks of a linkage file: a function, a dwell, a path or poses, as targets along the input's travel."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from numbers import Real
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._io.errors import InputError, quoted, warn, worded
from typemaps._io.reading import Reader, in_unit
from typemaps._io.text import Term
from typemaps._io.units import DEGREE
from typemaps._linkage.designs.outlines import Outlines
from typemaps._linkage.family import Family, connected_types
from typemaps._linkage.measures.table import MEASURES
from typemaps._linkage.planar.motion import Planar
from typemaps._linkage.requirements.parsing import parse_requirements
from typemaps._search.functions.motion import SAMPLES, WantedMotion, read_function
from typemaps._search.guidance.goal import Goal
from typemaps._search.screening import Criteria

from .box import FileBox, Freedoms, file_box, unlocked_types

_SEARCHED = 32  # targets
_BULK = 3  # times the targets' size: the longest link, unless the drawing itself is bulkier
_BY_COUNT = 0.02  # of a target's station, so that the stations rise even where the path stands still


@dataclass(frozen=True, eq=False)
class FileTask(Criteria):
    wanted: WantedMotion | Goal  # of an output link or slide, or of an output point
    continuous: bool = False  # whether the targets are samples of a function
    dwell: float | None = None

    @property
    def solver(self) -> Planar:
        planar: Planar = self.family.solver
        return planar

    @property
    def goal(self) -> Goal | None:
        return self.wanted if isinstance(self.wanted, Goal) else None

    @property
    def closed(self) -> bool:
        return bool(self.goal and self.goal.closed)

    @property
    def has_poses(self) -> bool:
        return self.goal is not None and self.goal.angles is not None

    @property
    def outlines(self) -> Outlines | None:
        return self.goal.outlines if self.goal else None

    @property
    def has_obstacles(self) -> bool:
        return bool(self.goal and self.goal.has_obstacles)

    @property
    def figures(self) -> list[Term]:
        return [*super().figures, *[Term("clearance", "length")] * self.has_obstacles]

    @property
    def errors(self) -> list[Term]:
        return self.goal.errors if self.goal else [Term("max_error", self.family.output.unit)]

    @property
    def working_measures(self) -> list[str]:
        angles = [f"working_{each}transmission_angle" for each in ("", "min_", "max_")]
        return [*angles, "working_min_tr"] if "transmission_angle" in self.family.measures else []

    @cached_property
    def timing(self) -> Array | None:
        """The input's travel to each target, in the solver's units. None if the search is to choose it."""
        if isinstance(self.wanted, WantedMotion):
            return self.wanted.inputs * self.solver.scale
        return None if self.wanted.timing is None else np.degrees(self.wanted.timing) * self.solver.scale

    @cached_property
    def searched(self) -> Array:
        """The targets that the search looks at. A function's are Chebyshev's, so least squares is nearly minimax."""
        if self.goal:
            return self.goal.spread(_SEARCHED)
        shares = (1 - np.cos(np.linspace(0, np.pi, _SEARCHED))) / 2 if self.continuous else np.linspace(0, 1, _SEARCHED)
        return np.unique(np.rint(shares * (len(self.wanted) - 1)).astype(int))

    @cached_property
    def stations(self) -> Array:
        """Of the searched targets: the share of the path's length that lies before each."""
        assert self.goal
        points = self.goal.points
        return shares_along(np.append(points, points[: self.closed])[None])[0, self.searched]

    @cached_property
    def size(self) -> float:
        """Of the motion, by which errors are judged."""
        if isinstance(self.wanted, Goal):
            return self.wanted.size
        least = max(self.bound(self.family.output.travel), 0) if self.dwell else 0
        return float(np.ptp(self.wanted.outputs)) or least or _drawn_travel(self.family)

    @cached_property
    def longest_link(self) -> float:
        """For a path. Least error alone would use a small arc of a huge linkage's curve."""
        drawn = max(each.default or 0 for each in self.family.parameters if each.kind == "positive")
        return _BULK * self.size * max(1, drawn / _drawn_travel(self.family) / 2)

    @cached_property
    def possible_types(self) -> tuple[str, ...]:
        family, kept = self.family, list(connected_types(self.family))
        if self.dwell or self.closed:
            kept = [name for name in kept if family.types[name][0] == "crank"]
        if self.bound("transmission_angle", "min_tr") > 0:
            kept = [name for name in kept if name in unlocked_types(family)]
        return self.allowed_types(kept)

    @cached_property
    def never_locks(self) -> bool:
        return set(self.possible_types) <= set(unlocked_types(self.family))

    def box(self, given: Mapping[str, Any], reader: Reader) -> FileBox:
        """A path's place, direction and size have a closed form. An angle's function depends on none of them."""
        is_angle = self.family.output.unit == "degree"
        needless = Freedoms() if self.goal else Freedoms(scale=is_angle).unless_read(self.family, self.names_read)
        is_sized = self.goal or not (is_angle or self.dwell)
        growth = self.size / _drawn_travel(self.family) if is_sized else None
        return file_box(self.family, given, reader, needless, self.requirements, growth)


def shares_along(curves: Array) -> Array:
    """Rising from 0 to 1 along each of (n, points) polygons, by length."""
    lengths = np.cumsum(np.abs(np.diff(curves, axis=1, prepend=curves[:, :1])), axis=1)
    even = np.linspace(0, 1, curves.shape[1])
    return np.where(
        lengths[:, -1:] > 0, (1 - _BY_COUNT) * lengths / (lengths[:, -1:] + 1e-300) + _BY_COUNT * even, even
    )


def _drawn_travel(family: Family) -> float:
    travel = float(MEASURES[family.output.travel].values(family, family.solver.links.drawn))
    return travel if travel > 0 else 90.0 if family.output.unit == "degree" else family.solver.links.size


def check_output(family: Family, guides: bool) -> None:
    if guides != (family.solver.links.drawing.output[0] == "point"):
        needs = "A path or poses need an output point" if guides else "This motion needs an output link or slide"
        others = "jansen or klann" if guides else "watt-2 or stephenson-3"
        raise InputError(f"{needs}, which {family.name} lacks. Change its [output], or try {others}.")


def function_task(family: Family, text: Any, domain: Any, travels: tuple[Any, Any], reader: Reader) -> FileTask:
    """`travels` are the input's and the output's, each in degrees or length."""
    terms = [Term("--input-range", family.input.unit), Term("--output-range", family.output.unit)]
    read = reader.dimensions({each.name: at for each, at in zip(terms, travels, strict=True) if at is not None}, terms)
    function = read_function(text, domain, *(read.get(each.name) for each in terms))
    return FileTask(family, function.spaced(SAMPLES, "uniform"), continuous=True)


def dwell_task(family: Family, given: Any) -> FileTask:
    angle = in_unit(given, "--dwell", DEGREE)
    if isinstance(angle, bool) or not isinstance(angle, Real) or not 0 < float(angle) < 360:
        raise InputError(worded("{dwell} is the crank's turn at rest, between 0° and 360°, not {}.", quoted(given)))
    return FileTask(family, WantedMotion(np.linspace(0, float(angle), SAMPLES), np.zeros(SAMPLES)), True, float(angle))


def filtered(task: FileTask, types: Any, where: Any, rank_by: str, reader: Reader) -> FileTask:
    family, task = task.family, task.with_filters(types, where, rank_by, reader)
    if task.rank_by not in ("overall", "error"):
        raise InputError(f"--rank-by {task.rank_by} is not for a linkage file. Bound that with --where instead.")
    if task.dwell and (travel := family.output.travel) not in task.names_read:
        bound = f"{travel}>={_drawn_travel(family):.3g}"
        warn(f"An output that never moves would dwell best, so {bound} is required, as drawn. Bound it with --where.")
        task = replace(task, requirements=(*task.requirements, *parse_requirements(family, bound, reader)))
    if not task.possible_types:
        raise InputError(
            f"No {' or '.join(task.types) or 'type'} of {family.name} can do all that is asked. A dwell or a closed "
            "curve needs a crank without a range, and each measure its own types."
        )
    span = task.solver.links.drawing.range
    if span and task.timing is not None and (travel := abs(task.timing[-1]) / task.solver.scale) > np.ptp(span):
        raise InputError(f"The input must travel {travel:g}, but its range is only {span[0]:g} to {span[1]:g}.")
    return task
