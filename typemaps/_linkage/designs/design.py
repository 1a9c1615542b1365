"""The one record of a design: dimensions, way of assembly, start, place in the user's frame, and what it moves."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import inverse
from typemaps._io.errors import InputError
from typemaps._io.text import distinct_numbers
from typemaps._linkage.bimodal_chain import chain_of
from typemaps._linkage.chain import Chain, Pose, Span, require_connected
from typemaps._linkage.circuits import Start, choose_start, crowded_at_ends, loop, onward, stretches
from typemaps._linkage.equation.assembly import Assembly
from typemaps._linkage.family import Family
from typemaps._linkage.loads.family import redrawn, rescaled, situated
from typemaps._linkage.structure import ROTATION

from .outlines import Machine
from .placement import Placement

_ORIGIN = np.zeros(3)
_PATH_STEPS = 7200  # leave about 1e-7 of a smooth path's extent
_STRIDE = 20  # of those steps, in a first look


@dataclass(frozen=True, eq=False)
class Design:
    """Every command takes and returns one. `design_from` makes it from what users give."""

    chain: Chain
    angle: float | None = None  # of the input at the start, in degrees. What is None is chosen by `start`.
    branch: int | None = None  # at the start
    placement: Placement | None = None
    coupler_point: tuple[float, float] | None = None  # along the coupler from the input pin, and to its left
    working_range: Span | None = None  # the input angles that it is used between, in either order
    length_unit: str | None = None
    machine: Machine | None = None

    def __post_init__(self) -> None:
        """Loads act in the design's own unit and coordinates."""
        family = in_place(self.family, self.length_unit, self.placement, self.span, self.coupler_point)
        if family is not self.family:
            object.__setattr__(self, "chain", chain_of(family, family.loads.defaults | self.chain.parameters))

    @property
    def family(self) -> Family:
        return self.chain.family

    @property
    def span(self) -> Span | None:
        """The working range from low to high, unless it is a whole turn or more."""
        if self.working_range is None or (self.family.input is ROTATION and np.ptp(self.working_range) >= 360):
            return None
        return min(self.working_range), max(self.working_range)

    @cached_property
    def start(self) -> Start:
        """Raises a JobError if the linkage cannot connect."""
        self.chain.reachable([] if self.angle is None else self.angle)
        return choose_start(self.chain, self.angle, self.branch, self.span)

    @property
    def connects(self) -> bool:
        return self.chain.type != "NC"

    @property
    def is_posed(self) -> bool:
        """Whether its start is a pose of the user's or of a synthesis, rather than the usual one."""
        if not self.connects or self.placement or self.working_range or self.chain.drawn_input is not None:
            return self.connects
        return self.angle not in (None, choose_start(self.chain, None, self.branch or 1, None).angle)

    @property
    def has_one_run(self) -> bool:
        """Whether only what the input drives it through is of interest, rather than both branches."""
        return bool(self.placement or len(self.chain.branches) == 1)

    @property
    def assembly(self) -> Assembly | None:
        """Its own, if anything has named one."""
        named = self.connects and (self.angle, self.branch, self.span) != (None, None, None)
        return Assembly(self.start.angle, self.start.branch) if named else None

    @property
    def measures(self) -> dict[str, float | None]:
        return dict(self._measures)

    @cached_property
    def _measures(self) -> dict[str, float | None]:
        return self.chain.measures(self.assembly) | self._path_extent()

    def _path_extent(self) -> dict[str, float | None]:
        """Of a planar coupler point's path round the whole circuit, along the user's X and Y."""
        if not (self.coupler_point and self.family.planar and self.connects):
            return {}
        angles, branches = loop(self.chain, self.start, None, _PATH_STEPS)
        coarse = self.pose(angles[::_STRIDE], branches[::_STRIDE]).joints["coupler_point"][:, :2]
        # Between two coarse poses the path strays by a small part of their step, so only the steps near an
        # extreme are filled in.
        steps = np.linalg.norm(np.roll(coarse, -1, axis=0) - coarse, axis=1)
        inset = np.minimum(coarse - coarse.min(axis=0), coarse.max(axis=0) - coarse).min(axis=1)
        near = np.minimum(inset, np.roll(inset, -1)) <= steps / 4
        rows = np.repeat(near, _STRIDE)[: len(angles)]
        path = self.pose(angles[rows], branches[rows]).joints["coupler_point"]
        return dict(zip(("path_width", "path_height"), np.ptp(path, axis=0).tolist(), strict=False))

    @property
    def sense(self) -> int:
        """The sign that turns the family's motion of the output into the user's."""
        return self.placement.sense if self.placement else 1

    @property
    def frame(self) -> Array:
        """(4, 4) from the family's own frame to the user's."""
        return self.placement.frame(self.chain.parameters) if self.placement else np.eye(4)

    @property
    def guided_link(self) -> str:
        """That which carries the user's body."""
        return "coupler" if self.family.coupler else self.family.structure.output.second.body

    @property
    def guided_frame(self) -> Array:
        """(4, 4) of that link at the start."""
        return self.pose(self.start.angle, self.start.branch).frames[self.guided_link]

    def within(self, machine: Machine, frame: Array | None = None) -> "Design":
        """`machine` is in the user's coordinates, with the guided link at the start or else in that frame."""
        if not self.family.planar or abs(self.frame[2, 2]) < 1 - 1e-9:
            raise InputError("--body and --avoid are outlines in X and Y, for a linkage that lies in that plane.")
        return replace(self, machine=machine.carried(inverse(self.guided_frame if frame is None else frame)))

    @property
    def turn_limits(self) -> Span | None:
        """How far a rocking input can turn from the start, backwards and forwards, before its dead centres."""
        if self.chain.turns_fully:
            return None
        low, high = self.chain.range_about(self.start.angle)
        return min(low - self.start.angle, 0.0), max(high - self.start.angle, 0.0)

    def branches_at(self, angles: Array, smooth: bool, branch: int | None = None) -> Array:
        """Its own branch, or another. If `smooth` they flip at change points, and the other is that just past 0°."""
        if not smooth:
            return np.full(angles.shape, branch or self.start.branch)
        return branch * self.chain.flips(angles) if branch else onward(self.chain, self.start, angles)

    def out_of_range(self, angles: Array) -> Array:
        """Those input angles that a rocker reaches only in its other way of assembly."""
        low, high = (-np.inf, np.inf) if self.chain.turns_fully else self.chain.range_about(self.start.angle)
        near = angles if self.chain.turns_fully else self.chain.nearest(angles, (low, high))
        return angles[(near < low - 1e-6) | (near > high + 1e-6)]

    def departure(self, angles: Array, branches: Array) -> str | None:
        """A warning if any of these poses is not the one that `turned` gives at its angle."""
        chain = self.chain
        for angle in self.out_of_range(angles)[:1]:
            return (
                f"The input reaches {angle:g}° only in the linkage's other way of assembly, which `measures` does not "
                f"describe. To work with that one, make the linkage with angle={angle:g}."
            )
        if len(chain.branches) == 1:
            return None
        near = angles if chain.turns_fully else chain.nearest(angles, chain.range_about(self.start.angle))
        apart = chain.equation.discriminant(np.radians(angles)) > chain.equation.slack  # elsewhere the branches meet
        if not (apart & (branches != onward(chain, self.start, near))).any():
            return None
        if not chain.change_points:
            return (
                f"This is branch {-self.start.branch}, but the linkage's own way of assembly, which `measures` and "
                f"`turned` describe, is branch {self.start.branch}. Pass branch={self.start.branch} for that, or "
                f"branch={-self.start.branch} to keep this one."
            )
        own = self.start.branch * int(chain.flips(self.start.angle))
        return (
            "The branches cross at a change point, and these poses leave the motion that `turned` follows. "
            f"Pass branch={own}, smooth=True for that, or name the branch to keep."
        )

    def pose(self, angles: ArrayLike, branches: ArrayLike) -> Pose:
        """In the user's coordinates."""
        pose = self.chain.pose(angles, branches, self.coupler_point)
        return self.placement.pose(pose, self.chain.parameters) if self.placement else pose

    def turned(self, turns: ArrayLike) -> Pose:
        """The poses after the input has turned from the start, going straight on through change points."""
        degrees = self.chain.checked(turns, "A turn")
        if (limits := self.turn_limits) and (
            beyond := (degrees < limits[0] - 1e-9) | (degrees > limits[1] + 1e-9)
        ).any():
            asked, low, high = distinct_numbers(degrees[beyond].flat[0], *limits)
            unit, stop = (
                self.family.input.suffix(),
                "the end of its range" if self.chain.type == "works" else "a dead centre",
            )
            raise InputError(
                f"The input cannot turn by {asked}{unit}: it meets {stop} first. "
                f"From the start it turns from {low}{unit} to {high}{unit}."
            )
        angles = self.start.angle + degrees
        pose = self.pose(angles, onward(self.chain, self.start, angles))
        return replace(
            pose,
            turn=degrees,
            travel=self.sense * self.chain.travel(self.start.angle, self.start.branch, angles, pose.output),
        )

    def scaled(self, factor: float, length_unit: str | None, centre: Array = _ORIGIN) -> "Design":
        """With every length times a factor, about a point of the user's coordinates. Forces and given masses stay."""
        values = {p.name: self.chain.values[p.name] * (factor if p.is_length else 1) for p in self.family.parameters}
        family, values = rescaled(self.family, values, factor)
        if family.solver and factor != 1:
            family = redrawn(family, factor, length_unit)
        point, travel = self.coupler_point, 1 if family.input is ROTATION else factor
        if point and self.family.coupler and self.family.coupler.unit == "length":
            point = (point[0] * factor, point[1] * factor)
        return replace(
            self,
            chain=self.chain if factor == 1 else chain_of(family, {name: tidied(at) for name, at in values.items()}),
            angle=self.angle and self.angle * travel,
            working_range=self.working_range and (self.working_range[0] * travel, self.working_range[1] * travel),
            placement=self.placement and self.placement.scaled(factor, centre),
            coupler_point=point,
            length_unit=length_unit,
            machine=self.machine and self.machine.scaled(factor, complex(*centre[:2])),
        )

    @cached_property
    def placement_words(self) -> dict[str, list[float]] | None:
        """The joints and axes at the start. A linkage that cannot connect has only those that stand still."""
        if self.placement is None:
            return None
        if self.connects:
            pose = self.pose(self.start.angle, self.start.branch)
            return self.placement.words(pose.joints, pose.frames)
        apart = self.chain.arranged(np.array(0.0), np.array(0.0), 1, None)
        joints = self.placement.joints(apart.joints, apart.frames)
        moving = [f"{link}_pin" for link in self.family.structure.pivoted]
        frames = {name: self.frame @ each for name, each in apart.frames.items()}
        return self.placement.words({name: at for name, at in joints.items() if name not in moving}, frames)

    def record(self) -> dict[str, Any]:
        """The keys from which `--design` makes it again.

        `--design FILE` reads these. The last five rows appear only where they apply.

        Keys:
            family, parameters, length_unit: The dimensions, and their unit if one was given
            placement: The joints and axes at the start, in your coordinates. Null if none were given.
            start, branch: The `input` and `output` of the first pose, and its branch, 1 or -1. Null if it cannot
                connect.
            coupler_point: Along the coupler from the input pin, and to the left
            working_range: The input's first and last angle
            body_pose, body, avoid: A guided body's x, y and angle, its outline, and the fixed outlines, all at the
                start
            loads: `rpm`, `load`, the other load options, and the tables of `--loads`
            linkage: The whole linkage file, drawn at the start
        """
        record: dict[str, Any] = {"family": self.family.name, "parameters": self.chain.parameters}
        record |= {"length_unit": self.length_unit, "placement": self.placement_words}
        record |= start_record(self.chain, self.start) if self.connects else {"start": None, "branch": None}
        extras = {"coupler_point": self.coupler_point, "working_range": self.working_range}
        record |= self.chain.stored(self.start.angle if self.connects else None)
        record |= self.family.stored_loads()
        if self.machine and self.connects:
            record |= self.machine.carried(self.guided_frame).record()
        return record | {name: list(pair) for name, pair in extras.items() if pair}


def in_place(
    family: Family, unit: str | None, placement: Placement | None, span: Span | None, point: tuple[float, float] | None
) -> Family:
    """With its loads, if it has any, told where and in which unit they act."""
    if not family.loads:
        return family
    base, sense = (tuple(placement.base.ravel().tolist()), placement.sense) if placement else (None, 1)
    radius = placement.radius if placement else None
    return situated(family, unit=unit, base=base, sense=sense, radius=radius, span=span, coupler_point=point)


def start_record(chain: Chain, start: Start) -> dict[str, Any]:
    output = float(chain.outputs(np.array(start.angle), start.branch))
    return {
        "start": {"input": float(start.angle) + 0.0, "output": None if math.isnan(output) else output + 0.0},
        "branch": int(start.branch),
    }


def tidied(value: Any) -> float:
    """Without the noise of the last bits, so that a length worked out from joints reads 6, not 6.000000000000001."""
    short = float(f"{value:.10g}")
    return (short if math.isclose(short, value, rel_tol=4e-15) else float(value)) + 0.0


_SAMPLES = 361  # of a run


def runs(design: Design) -> list[Pose]:
    """Each branch over each stretch of input angles between dead centres and change points."""
    chain = design.chain
    require_connected(chain, "so there is nothing to plot")
    return [design.pose(angles, branch) for angles in stretches(chain, _SAMPLES) for branch in chain.branches]


def is_own(design: Design, run: Pose) -> bool:
    """Whether the design can move through a run without being taken apart."""
    if design.chain.turns_fully:
        return bool(design.chain.change_points) or run.branch[0] == design.start.branch
    low, high = design.chain.range_about(design.start.angle)
    return low <= design.chain.nearest(float(np.median(run.input)), (low, high)) <= high


def driven_run(design: Design, first_turn: float = 0.0, samples: int = _SAMPLES) -> Pose:
    """All that the input can drive it through from the start.

    That is its working range, or else from dead centre to dead centre, in so many samples; or a crank's cycle.
    """
    require_connected(design.chain, "so there is nothing to plot")
    if design.span:
        ends = np.subtract(design.span, design.chain.nearest(design.start.angle, design.span))
        first, last = np.clip(ends, *design.turn_limits or (-np.inf, np.inf))
        return design.turned(np.linspace(first, last, samples))
    if limits := design.turn_limits:
        return design.turned(crowded_at_ends(limits, np.linspace(0, np.pi, samples)))
    whole = design.chain.period
    return design.turned(first_turn + np.linspace(0, whole, 2 * round(whole) + 1))


def telling_pose(design: Design) -> Pose:
    """The start, if one was given. Otherwise a pose of the same assembly, clear of dead centres and of far joints."""
    if design.angle is not None or design.span:
        return design.turned(0.0)
    if limits := design.turn_limits:
        turns = limits[0] + np.ptp(limits) * np.array([0.7, 0.3, 0.6, 0.4, 0.85, 0.15])
    else:
        turns = np.array([60.0, 120, 30, 150, 240, 300])
    if not design.family.structure.bars:
        return design.turned(turns[0])
    joints = np.array(list(design.turned(turns).joints.values()))
    sizes = np.nan_to_num(np.abs(joints - joints[0]), nan=np.inf).max(axis=(0, 2))
    return design.turned(turns[np.argmax(sizes <= 3 * sizes.min())])
