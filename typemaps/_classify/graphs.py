"""The graphs beside a linkage's sketch: its output, transmission, speeds and loads against the input."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import cycle

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from typemaps._draw.lettering import number
from typemaps._draw.notation import Notation
from typemaps._draw.palette import LEVEL_COLOURS
from typemaps._draw.sketch import FAINT
from typemaps._geometry.arrays import Array
from typemaps._linkage.chain import Pose
from typemaps._linkage.designs.design import Design, driven_run, is_own
from typemaps._linkage.designs.drive import EFFORTS, QUANTITIES, Drive
from typemaps._linkage.measures.transmission import ratio_at
from typemaps._linkage.structure import PATH, ROTATION

from .report import pose_columns

BRANCHES: dict[int, dict] = {
    1: {"color": LEVEL_COLOURS[0], "linestyle": "-", "linewidth": 1.1},
    -1: {"color": LEVEL_COLOURS[1], "linestyle": (0, (4, 1.5)), "linewidth": 1.1},
}
OTHER_ASSEMBLY: dict = {"alpha": 0.3}
_HERE: dict = {"marker": "o", "color": "black", "markersize": 4, "zorder": 5, "clip_on": False}
_HERE_IF_SHOWN: dict = _HERE | {"clip_on": True}
_PLAIN: dict = {"color": "black", "linewidth": 1.1}


@dataclass(frozen=True)
class Graphs:
    """A placed design is graphed from its given pose, by turn and travel. Any other, by the angles from its ground."""

    design: Design
    pose: Pose  # the one that is sketched
    curves: list[Pose]  # from `runs`
    drive: Drive | None
    notation: Notation

    def stacks(self, abreast: int) -> list[dict[str, Callable[[Axes], None]]]:
        """What draws each graph: one stack, or if two stand abreast, the motion and then speeds and loads in halves."""
        motion: dict = {"output": self._output, "slide": self._slide, "transmission": self._transmission}
        if self.pose.slide is None:
            del motion["slide"]
        if self.pose.transmission_angles is not None:
            dyads = {"transmission": self._dyads} if self.pose.transmission_angles else {}
            motion = {"output": self._output, "speed ratio": self._speed_ratio} | dyads
        names: tuple[str, ...] = QUANTITIES
        if in_full := self.drive and (self.drive.loads.beyond_load or not self.drive.turning):
            names = (*QUANTITIES[:2], *(name for name in EFFORTS if name != "shaking_force" or self._peaks["rpm"]))
        rates: dict = {name: partial(self._rate, name) for name in names if getattr(self._driven, name) is not None}
        if in_full and self._driven.joint_forces:
            rates["joint forces"] = self._joint_forces
        if abreast == 1:
            return [motion | rates]
        named, half = list(rates.items()), (len(rates) + 1) // 2
        return [stack for stack in (motion, dict(named[:half]), dict(named[half:])) if stack]

    @property
    def input_label(self) -> str:
        if self.design.family.input is not ROTATION:
            return self.notation.axis("input_angle", self.design.length_unit, "input")
        return self.notation.axis("turn" if self._by_turn else "input_angle", "°")

    @property
    def _by_turn(self) -> bool:
        """Whether it is graphed by its turn from the start."""
        return bool(self.design.placement or (self.design.has_one_run and self.design.chain.turns_fully))

    def finish(self, axes: Axes, ems: float) -> None:
        """`ems` is the graph's width with its labels."""
        chain = self.design.chain
        start, end = chain.input_ranges[0][0], chain.input_ranges[-1][1]
        if self.design.has_one_run:
            start, end = self._across(self._driven)[[0, -1]]
        margin = 0 if end - start >= 360 else 0.04 * (end - start) if end - start > 1e-6 else 1
        axes.set_xlim(start - margin, end + margin)
        low, high = axes.get_ylim()
        if high - low < 1e-8:  # nothing moves, and the axis would magnify rounding
            axes.set_ylim(low - 1, high + 1)
        ticks = _degree_ticks if self.design.family.input is ROTATION else MaxNLocator
        axes.xaxis.set_major_locator(ticks(int(np.clip((ems - 8) / 3.4, 2, 7))))
        zero = self.design.start.angle if self._by_turn else 0.0
        for angle in (start + (at - zero - start) % 360 + turn for at in chain.change_points for turn in (0, 360)):
            axes.axvline(angle, color=FAINT, linewidth=0.8, linestyle=":")
        axes.grid(color="#EEEEEE", linewidth=0.6)
        axes.spines[["top", "right"]].set_visible(False)

    @cached_property
    def _start_across(self) -> float:
        """Where the start lies along the graphs."""
        floor = _window(self.design.chain.input_ranges)
        if self.design.has_one_run:
            return 0.0 if self._by_turn else self.design.start.angle
        return floor + (self.design.start.angle - floor) % 360

    @cached_property
    def _driven(self) -> Pose:
        run = driven_run(self.design, 0.0 if self.design.has_one_run else -180 - self._start_across)
        return self.drive.pose(run) if self.drive else run

    def _across(self, turned: Pose) -> Array:
        across = self._start_across + np.asarray(turned.turn)
        return (
            across
            if across.ndim or self.design.has_one_run or not self.design.chain.turns_fully
            else (across + 180) % 360 - 180
        )

    def _output(self, axes: Axes) -> None:
        design, turns = self.design, self.design.family.output is ROTATION
        if design.family.output is PATH:
            name = design.family.structure.output.name
            for index, style in enumerate(BRANCHES.values()):
                axes.plot(self._across(self._driven), self._driven.joints[name][:, index], **style)
                axes.plot(self._across(self.pose), self.pose.joints[name][index], **_HERE)
            axes.set_ylabel(self.notation.axis("travel", design.length_unit, f"x of {name}, and y dashed"))
        elif self.design.has_one_run:
            axes.plot(self._across(self._driven), np.asarray(self._driven.travel), **BRANCHES[1])
            axes.plot(self._across(self.pose), np.asarray(self.pose.travel), **_HERE)
            axes.set_ylabel(self.notation.axis("travel", design.family.output.suffix(design.length_unit)))
        else:
            self._branches(axes)
            name, unit = ("output_angle", "°") if turns else ("slider_position", design.length_unit)
            axes.set_ylabel(self.notation.axis(name, unit))
        if turns:
            axes.yaxis.set_major_locator(_degree_ticks(5))

    def _branches(self, axes: Axes) -> None:
        chain, turns = self.design.chain, self.design.family.output is ROTATION
        floor = _window(chain.output_ranges)

        def shown(output: Array) -> Array:
            return floor + (output - floor + 1e-7) % 360 - 1e-7 if turns else output

        for index, curve in enumerate(self.curves):
            values = shown(curve.output)
            wraps = np.flatnonzero(np.abs(np.diff(values)) > 180) + 1 if turns else np.array([], int)
            broken = np.insert([curve.input, values], wraps, np.nan, axis=1)
            axes.plot(*broken, label=f"branch {number(curve.branch[0])}" if index < 2 else None, **self.style(curve))
        if not chain.turns_fully:
            limits = chain.pose(np.ravel(chain.input_ranges), 1)
            axes.plot(limits.input, shown(limits.output), "o", color="black", mfc="white", ms=4, label="dead centre")
        axes.plot(self._across(self.pose), shown(self.pose.output), **_HERE)

    def style(self, curve: Pose) -> dict:
        return BRANCHES[int(curve.branch[0])] | ({} if is_own(self.design, curve) else OTHER_ASSEMBLY)

    def _slide(self, axes: Axes) -> None:
        slides = np.array([curve.slide for curve in self.curves])
        typical = np.abs(slides[np.isfinite(slides)])
        far = 10 * np.percentile(typical, 80) if typical.size else 0  # beside parallel slides it grows without bound
        for curve, slide in zip(self.curves, slides, strict=True):
            axes.plot(curve.input, np.where(np.abs(slide) <= far, slide, np.nan), **self.style(curve))
        axes.plot(self._across(self.pose), np.asarray(self.pose.slide), **_HERE)
        axes.set_ylabel(self.notation.axis("slide", self.design.length_unit))

    def _transmission(self, axes: Axes) -> None:
        chain = self.design.chain
        known = pose_columns(chain, self.pose)

        def values(of: Pose) -> Array:
            if "transmission_angle" in known:
                return pose_columns(chain, of)["transmission_angle"]
            return ratio_at(chain.family, chain.values, np.radians(of.input))

        if self.design.placement:
            axes.plot(self._across(self._driven), values(self._driven), clip_on=False, **_PLAIN)
        for curve in [] if self.design.placement else self.curves[::2]:  # it is the same on both branches
            faint = {} if chain.turns_fully or is_own(self.design, curve) else OTHER_ASSEMBLY
            axes.plot(curve.input, values(curve), clip_on=False, **_PLAIN, **faint)
        axes.plot(self._across(self.pose), values(self.pose), **_HERE)
        if "transmission_angle" in known:
            self._label_transmission_angle(axes)
        else:
            apart = "relative gap between the branches" if chain.family.sliding else "sin ½(angle between the branches)"
            words = "transmission ratio TR" if "tr" in known else apart
            axes.set(ylabel=self.notation.axis("tr", words=words), ylim=(0, 1))

    def _dyads(self, axes: Axes) -> None:
        curves = (self._driven.transmission_angles or {}).items()
        for (name, angles), colour in zip(curves, cycle(LEVEL_COLOURS)):
            axes.plot(
                self._across(self._driven), angles, color=colour, linewidth=1.1, clip_on=False, label=f"dyad at {name}"
            )
        self._label_transmission_angle(axes)

    def _label_transmission_angle(self, axes: Axes) -> None:
        label = self.notation.axis("transmission_angle", "°", "transmission angle")
        axes.set(ylabel=label, ylim=(0, 180), yticks=range(0, 181, 45))

    def _speed_ratio(self, axes: Axes) -> None:
        chain, family = self.design.chain, self.design.family
        values, length = pose_columns(chain, self._driven)["speed_ratio"], self.design.length_unit or "length"
        if not chain.turns_fully and chain.type != "works":  # it grows without bound at a dead centre
            values = np.where(np.abs(values) <= 4 * np.nanmedian(np.abs(values)), values, np.nan)
        axes.plot(self._across(self._driven), values, **_PLAIN)
        axes.axhline(0, color=FAINT, linewidth=0.6)
        driven, driving = (each.rate_unit or length for each in (family.output, family.input))
        axes.set_ylabel("speed ratio" + f" ({driven}/{driving})" * (driven != driving))

    def _rate(self, name: str, axes: Axes) -> None:
        assert self.drive
        values = getattr(self._driven, name)
        if self._peaks[f"peak_{name}"] is None:  # it grows without bound, and would flatten the rest
            values = _modest(values)
        axes.plot(self._across(self._driven), values, **_PLAIN)
        axes.plot(self._across(self.pose), getattr(self.drive.pose(self.pose), name), **_HERE_IF_SHOWN)
        axes.axhline(0, color=FAINT, linewidth=0.6)
        axes.set_ylabel(self.notation.axis(name, self.drive.unit_of(name)))

    def _joint_forces(self, axes: Axes) -> None:
        """Of those that carry most."""
        forces, peaks = self._driven.joint_forces or {}, self._peaks["peak_joint_forces"]
        heaviest = sorted(forces, key=lambda name: -np.nanmedian(np.append(forces[name], 0)))[:4]
        for name, colour, dashes in zip(heaviest, cycle(LEVEL_COLOURS), ("-", "--", "-.", ":")):
            values = _modest(forces[name]) if peaks[name] is None else forces[name]
            style: dict = {"color": colour, "linestyle": dashes, "linewidth": 1.1}
            axes.plot(self._across(self._driven), values, label=f"force at {name}", **style)
        axes.set_ylabel("joint force (N)")
        axes.set_ylim(bottom=0)

    @cached_property
    def _peaks(self) -> dict:
        return self.drive.to_dict() if self.drive else {}


def _modest(values: Array) -> Array:
    return np.where(np.abs(values) <= 4 * np.nanmedian(np.abs(np.append(values, 0))), values, np.nan)


def _degree_ticks(most: int) -> MaxNLocator:
    return MaxNLocator(nbins=most, steps=[1, 1.5, 3, 6, 9, 10])


def _window(ranges: list[tuple[float, float]]) -> float:
    """The lowest angle to show, such that no range is cut in two."""
    return ranges[0][0] - min(1e-3, (360 - ranges[-1][1] + ranges[0][0]) / 2)
