"""`typemaps.linkage`: the public face of a design."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from typemaps._draw.look import Look
from typemaps._draw.notebook import html_designs, html_paragraph
from typemaps._io.errors import InputError, quoted, warn
from typemaps._io.former_names import takes_former_names
from typemaps._io.text import format_assignments
from typemaps._linkage.chain import Pose, Ranges
from typemaps._linkage.circuits import every_loop
from typemaps._linkage.designs.design import Design
from typemaps._linkage.designs.drive import drive_of
from typemaps._linkage.designs.sources import checked_branch, checked_point, keyword_design, reader_for, takes_loads
from typemaps._linkage.requirements.parsing import Where

from .report import report_of

MAX_STEPS = 1_000_000


class Linkage:
    """A linkage with its way of assembly, and its place if it has one. Make one with `typemaps.linkage`."""

    _design: Design

    def __init__(self, family: str, /, **parameters: Any) -> None:
        self._design = linkage(family, **parameters)._design

    def __repr__(self) -> str:
        return f"<Linkage {self.family} {' '.join(format_assignments(self.parameters))}: {self.type}>"

    def _repr_html_(self) -> str:
        if self.type == "NC":
            return html_designs([self]) + html_paragraph(" ".join(self.to_dict()["reasons"]))
        return html_plot(self) + html_designs([self])

    @property
    def family(self) -> str:
        return self._design.family.name

    @property
    def parameters(self) -> dict[str, float]:
        return self._design.chain.parameters

    @property
    def length_unit(self) -> str | None:
        """Of the parameters and of every result, such as "mm". None if no length was given with a unit."""
        return self._design.length_unit

    @property
    def placement(self) -> dict[str, list[float]] | None:
        """The joints and axes at the start, in the user's coordinates, as keywords that the calls take."""
        return self._design.record()["placement"]

    @property
    def start(self) -> dict[str, float] | None:
        """The "input" and "output" of the pose that it starts from. None if it cannot connect."""
        return self._design.record()["start"]

    @property
    def branch(self) -> int | None:
        """1 or -1, at the start. With the start, it names the way of assembly."""
        return self._design.record()["branch"]

    @property
    def type(self) -> str:
        return self._design.chain.type

    @property
    def boundary(self) -> bool:
        """Whether it has a change point, or closes in one pose alone."""
        return self._design.chain.boundary

    @property
    def input_ranges(self) -> Ranges:
        """(start, end) in degrees, counter-clockwise, with -180 ≤ start < 180 and end > start."""
        return list(self._design.chain.input_ranges)

    @property
    def output_ranges(self) -> Ranges:
        """As `input_ranges`, or the slider's lowest and highest position in each way of assembly."""
        return list(self._design.chain.output_ranges)

    @property
    def measures(self) -> dict[str, float | None]:
        """Every measure of the family for its way of assembly, with None for one that it does not have."""
        return self._design.measures

    @property
    def change_points(self) -> list[float]:
        """The input angles, in degrees, at which the two branches cross."""
        return list(self._design.chain.change_points)

    def pose(
        self,
        angle: ArrayLike,
        branch: int | None = None,
        *,
        smooth: bool = False,
        coupler_point: Sequence[float] | None = None,
        rpm: float | None = None,
        load: float | None = None,
    ) -> Pose:
        """The pose at each input angle (degrees from the ground line) on branch 1 or -1, whatever was asked before.

        The default is the branch that the linkage was given, or else 1, with a warning if that leaves the motion of
        `turned`. At a change point the branches cross. With `smooth`, the pose goes straight on there, so that a
        parallelogram stays one, and `branch` is the one just counter-clockwise of 0°.

        A `coupler_point` (u, v) is added to the joints. From the input pin, it lies u towards the output pin and v to
        the left. `rpm` and `load` add speeds and loads, as for `to_dict`.
        """
        design = self._with_point(coupler_point)
        degrees, chosen = design.chain.reachable(angle), checked_branch(branch)
        branches = design.branches_at(degrees, smooth, chosen or (None if design.branch else 1))
        if chosen is None and (caution := design.departure(degrees, branches)):
            warn(caution)
        return _driven(design, design.pose(degrees, branches), rpm, load)

    def turned(self, turn: ArrayLike, *, rpm: float | None = None, load: float | None = None) -> Pose:
        """The pose after each turn of the input (degrees) from the start, without leaving the way of assembly."""
        return _driven(self._design, self._design.turned(turn), rpm, load)

    def circuits(self, steps: int = 360, *, coupler_point: Sequence[float] | None = None) -> list[Pose]:
        """Each way of assembly as a closed loop of `steps` poses: a crank's turn, or a rocker's way out and back.

        A loop goes straight on through change points. A crank with one change point then needs two turns to close.
        """
        if isinstance(steps, bool) or not isinstance(steps, int | np.integer) or not 1 <= steps <= MAX_STEPS:
            raise InputError(f"steps must be a whole number from 1 to {MAX_STEPS}, not {quoted(steps)}.")
        design = self._with_point(coupler_point)
        return [design.pose(*each) for each in every_loop(design.chain, steps)]

    @takes_former_names
    def to_dict(
        self,
        *,
        angle: ArrayLike | None = None,
        turn: ArrayLike | None = None,
        at: ArrayLike | None = None,
        smooth: bool = False,
        rpm: float | None = None,
        load: float | None = None,
        length_tolerance: float | str | None = None,
        where: Where = None,
    ) -> dict[str, Any]:
        """The document that `typemaps classify --json` prints.

        Args:
            angle, turn: report the poses at these input angles, or after these turns from the start.
            at: as `angle`, for an input of any kind, such as a cylinder's length.
            rpm: the input's steady speed, positive as a turn is.
            load: opposes the output's motion, in N on a slider or N·m on a turning link. Lengths with no unit are mm.
            length_tolerance: how far every length may be off, either way. It adds each measure's range and slopes.
            where: requirements such as "swing>=40", to check as it is and throughout the tolerance.
        """
        if angle is not None and at is not None:
            raise InputError("`at` and `angle` both give values of the input. Keep one.")
        angle = at if angle is None else angle
        options: dict[str, Any] = {"smooth": smooth, "tolerance": length_tolerance, "where": where}
        drive = drive_of(self._design, rpm=rpm, load=load)
        return report_of(drive.design if drive else self._design, angles=angle, turns=turn, drive=drive, **options)

    def _with_point(self, given: Sequence[float] | None) -> Design:
        point = checked_point(self._design.family, given, reader_for(self.length_unit))
        return self._design if point is None else replace(self._design, coupler_point=point)


@takes_loads
def linkage(
    family: Any = None,
    /,
    *,
    design: Any = None,
    rank: int | None = None,
    angle: float | None = None,
    branch: int | None = None,
    coupler_point: Sequence[float] | None = None,
    working_range: Sequence[float] | None = None,
    units: str | None = None,
    **parameters: Any,
) -> Linkage:
    """One linkage, from its parameters or its joints. Angles are degrees, and text such as "20mm" gives a unit.

        linkage("planar-4r", input=20, coupler=60, output=60, ground=80)
        linkage("planar-4r", input_pivot=(0, 0), input_pin=(20, 35), output_pin=(163, 79), output_pivot=(150, 0))
        linkage(picked[0], coupler=65)

    Args:
        family: its name, or a design to start from: a `Linkage`, or a result of `pick` or `synth`.
        design, rank: a design file to start from, and which of its designs.
        angle, branch: the pose that it starts from, which names the way of assembly. Joints show both.
        coupler_point: beside other joints, a point in their coordinates. Otherwise (along the coupler, to its left).
        working_range: the input's first and last angle, if it is not used over its whole motion.
        units: of the lengths that are given without one, such as "inch".
    """
    start = {"angle": angle, "branch": branch, "working_range": working_range, "reader": reader_for(units)}
    return linkage_of(keyword_design(family, parameters, coupler_point, design=design, rank=rank, **start))


def linkage_of(design: Design) -> Linkage:
    made = Linkage.__new__(Linkage)
    made._design = design
    return made


def html_plot(design: Any, look: Look | None = None) -> str:
    """Of a linkage, or of what a search found. One with a defect may have no motion over its working range."""
    if design.type == "NC" or getattr(design, "verdict", "ok") != "ok":
        return ""
    from .plot import figure_as_html

    shown = design if isinstance(design, Linkage) else linkage(design)
    return figure_as_html(shown._design, look, repr(shown).strip("<>"))


def _driven(design: Design, pose: Pose, rpm: float | None, load: float | None) -> Pose:
    drive = drive_of(design, rpm=rpm, load=load)
    return drive.pose(pose) if drive else pose
