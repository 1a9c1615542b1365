"""One synthesised design, as users see it."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from typemaps._classify.linkage import Linkage, linkage
from typemaps._geometry.arrays import Array
from typemaps._geometry.line_search import bisect
from typemaps._linkage.bimodal_chain import chain_of
from typemaps._linkage.designs.design import Design
from typemaps._linkage.designs.placement import Placement
from typemaps._linkage.equation.assembly import Assembly
from typemaps._linkage.loads.family import situated, with_fixed_springs

from .defects import VERDICTS
from .found import FoundDesign
from .functions.assessment import Assessment
from .functions.methods import to_paper
from .screening import wrapped


@dataclass(frozen=True)
class SynthesisedDesign(FoundDesign):
    """A linkage with the pose and branch from which it makes the motion. Angles are degrees from the ground line."""

    start: dict[str, float]
    """The "input", the "output" and any "slide" from which the motion is counted."""
    branch: int
    """1 or -1, as `Linkage.pose` takes it."""
    verdict: str
    """"ok", or the defect: "branch", "circuit", "order", "winding" or "collision"."""
    working_range: tuple[float, float]
    """The input angles from and to which it is driven."""
    precision_points: list[dict[str, float]]
    """The poses, with the keys of `start` and a function's "x", at which the motion is exactly as wanted."""
    max_error: float | None = None
    """The guided point's largest distance from a target. Or the output's error, for a sound design of a function or a
    fit: degrees, or a slider's length."""
    max_slide_error: float | None = None
    """Likewise, along a cylindrical output joint."""
    gupta_tinubu: dict[str, float] | None = None
    """A four-bar in the terms of Gupta and Tinubu: A1, A2, theta0, eta0 and, for the RSSR, S2 and S4."""
    length_unit: str | None = None
    """Such as "mm", if any length was given with a unit."""
    placement: dict[str, list[float]] | None = None
    """The joints at the start, in the user's coordinates. A function generator has them if it was given pivots."""
    coupler_point: list[float] | None = None
    """For poses or a path, like those below: the guided point, along the coupler from the input pin and to its left."""
    turns: list[float] | None = None
    """Of the input, from the start to each target."""
    sum_of_squares: float | None = None
    """Of the guided point's distances from the targets."""
    max_angle_error: float | None = None
    """For poses: the largest error of the body's turn from the first."""
    usable: bool | None = None
    """Whether it transmits well, is compact and keeps near the way from target to target."""
    cognates: "list[SynthesisedDesign] | None" = None
    """For a path: the other four-bars that trace the same curve."""
    cognate_of: int | None = None
    """Where cognates are listed as designs: the rank of the original."""
    awkward: list[str] | None = None
    """Why it is not usable: any of "transmission", "length_ratio", "size", "arm" and "detour"."""
    clearance: float | None = None
    """The least distance from the body to what it must avoid, over the motion. It is 0 if they touch or collide."""
    body: list[list[float]] | None = None
    """The vertices of its outline at the start."""
    avoid: list[list[list[float]]] | None = None
    """Those of each fixed outline."""

    @property
    def linkage(self) -> Linkage:
        """With its start and branch, unless it has a defect, which may put them out of reach."""
        if self.verdict in ("ok", "collision"):
            return linkage(self)
        return linkage({"family": self.family, "parameters": self.parameters, "length_unit": self.length_unit})

    def to_dict(self) -> dict[str, Any]:
        """Its entry in the "designs" that `typemaps synth --json` prints."""
        record = self._entries() | {"working_range": list(self.working_range)}
        record["cognates"] = self.cognates and [each.to_dict() for each in self.cognates]
        return {name: value for name, value in record.items() if value is not None or name == "placement"}


def describe(found: Assessment) -> SynthesisedDesign:
    """The one design of an assessment."""
    task, family = found.task, found.task.family
    values = {name: float(column[0]) + 0.0 for name, column in found.sized.items()}
    start = {name: values[f"{name}_start"] for name in task.method.columns}
    if not task.method.absolute:
        start |= {name: float(wrapped(start[name])) for name in ("input", "output")}
    elif "input_start" not in task.fixed:
        start["input"] = float(wrapped(start["input"]))
    span = start["input"], start["input"] + float(task.wanted.inputs[-1])
    chain = chain_of(with_fixed_springs(situated(family, span=(min(span), max(span)))), values)
    numbers = {name: float(found.figure(name)[0]) for name in task.figure_names}
    figures = {name: None if math.isnan(number) else number for name, number in numbers.items()}
    turn, placement = task.method.paper_turn, None
    if task.pivots and chain.type != "NC" and chain.reaches(start["input"]):
        placement = Design(
            chain, start["input"], int(found.branch[0]), Placement.of(family, task.pivots)
        ).placement_words
    return SynthesisedDesign(
        family=family.name,
        parameters=chain.parameters,
        type=chain.type,
        measures=chain.measures(Assembly(start["input"], int(found.branch[0])))
        | {name: figures[name] for name in task.working_measures},
        start=start,
        branch=int(found.branch[0]),
        verdict=VERDICTS[found.verdict[0]],
        working_range=span,
        _stored=family.stored_loads(),
        precision_points=_precision_points(found, start),
        max_error=figures.get("max_error"),
        max_slide_error=figures.get("max_slide_error"),
        length_unit=task.length_unit,
        placement=placement,
        gupta_tinubu=None if turn is None else {name: float(at) for name, at in to_paper(values, turn).items()},
    )


def _precision_points(found: Assessment, start: dict[str, float]) -> list[dict[str, float]]:
    task, function = found.task, found.task.function
    points = task.points
    if not task.exact:
        if function is None or not found.sound[0]:
            return []
        errors = found.misses(task.wanted, found.branch)[:, 0]
        before = np.flatnonzero((errors[:-1] * errors[1:] < 0) & (np.abs(errors).max() > 1e-9))

        def has_crossed(shares: Array) -> Array:
            return found.misses(function.at(shares), found.branch)[:, 0] * errors[before] < 0

        points = function.at(bisect(has_crossed, before / (len(errors) - 1), (before + 1) / (len(errors) - 1), 30))
    changes = zip(start, (points.inputs, points.outputs, points.slides), strict=False)
    columns = {name: start[name] + change for name, change in changes if change is not None}
    if function:
        columns["x"] = function.x(points.inputs)
    return [{name: float(column[i]) for name, column in columns.items()} for i in range(len(points))]
