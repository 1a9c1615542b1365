"""One design that is driven at a steady speed, or held at rest, under its loads."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.line_search import bisect, peak_of
from typemaps._geometry.vectors import carried, dot, seen_from
from typemaps._io.errors import InputError, worded
from typemaps._linkage.bimodal_chain import chain_of
from typemaps._linkage.chain import Pose, Span
from typemaps._linkage.circuits import onward
from typemaps._linkage.loads import cycle
from typemaps._linkage.loads.bodies import counterweights, links_of
from typemaps._linkage.loads.case import Loads, indeterminacy
from typemaps._linkage.loads.dynamics import Dynamics, is_determinate
from typemaps._linkage.loads.family import with_options
from typemaps._linkage.loads.reading import check_complete
from typemaps._linkage.measures.transmission import ratio_at
from typemaps._linkage.structure import ROTATION

from .design import Design

QUANTITIES = ("output_speed", "output_acceleration", "input_torque", "coupler_force")
EFFORTS = ("torque", "force", "hand_force", "shaking_force")  # what else loads add to a pose, beside `joint_forces`
FLUCTUATION = 0.05  # of the speed, from least to greatest, for which a flywheel is sized
_SAMPLES = 36  # in a turn, for loads, before each step is divided


@dataclass(frozen=True)
class Drive:
    design: Design
    loads: Loads

    def __str__(self) -> str:
        speed = [] if self.rpm is None else [f"at {self.rpm:g} rpm"]
        load = [] if self.load is None else [f"against {self.load:g} {self.design.family.output.load_unit}"]
        return " ".join(speed + load)

    @property
    def rpm(self) -> float | None:
        return self.loads.rpm

    @property
    def load(self) -> float | None:
        """N on a slider, N·m on a turning output."""
        return self.loads.load

    @property
    def turning(self) -> bool:
        return self.design.family.input is ROTATION

    def unit_of(self, quantity: str) -> str:
        length = self.design.length_unit or ("mm" if self.loads.includes() else "length")
        moved = self.design.family.output.rate_unit or length
        rates = {"output_speed": f"{moved}/s", "output_acceleration": f"{moved}/s²"}
        return rates.get(quantity, "N·m" if quantity.endswith("torque") else "N")

    def quantities(self, angles: Array, outputs: Array, branches: Array) -> dict[str, Array]:
        """Those of `QUANTITIES` that the speed and the loads give, in poses of the family's own terms."""
        found = self._from_rates(angles, outputs, branches)
        if self.loads.beyond_load and self.turning:
            found["input_torque"] = np.abs(self._dynamics(angles, outputs, branches).effort).reshape(angles.shape)
        return found

    def _from_rates(self, angles: Array, outputs: Array, branches: Array) -> dict[str, Array]:
        """For `load` alone, virtual work needs no bodies, so it serves any family."""
        chain, family, loads = self.design.chain, self.design.family, self.loads
        first, second = chain.output_rates(angles, outputs, branches)
        found = {}
        if self.rpm is not None:
            found["output_speed"] = self.design.sense * first * loads.omega
            found["output_acceleration"] = self.design.sense * second * loads.omega**2
        if self.load is not None and self.turning and not loads.beyond_load:
            found["input_torque"] = loads.output_wrench * np.abs(first) * loads.lever
            if family.has_rod:  # TR is the share of its force that drives the output's pin
                arm = chain.values.get("output", 1.0)  # a slider has none
                share = ratio_at(family, chain.values, np.radians(angles))
                found["coupler_force"] = loads.output_wrench / (arm * np.where(share > 0, share, np.nan))
        return found

    def pose(self, pose: Pose) -> Pose:
        """With its rates and loads filled in."""
        found: dict[str, Any] = self.quantities(pose.input, pose.output, pose.branch)
        if self.rpm is not None:
            found["velocities"], found["accelerations"] = self._joint_rates(pose, np.isfinite(found["output_speed"]))
        if self.loads.act:
            solved, shape = self._dynamics(pose.input, pose.output, pose.branch), pose.input.shape
            found |= {name: at.reshape(shape) for name, at in self._efforts(solved).items()}
            found["joint_forces"] = {name: at.reshape(shape) for name, at in solved.joint_forces.items()} or None
        return replace(pose, **found)

    def to_dict(self, wording: Callable[[str], str] = str, loads: bool = True) -> dict[str, Any]:
        """The "drive" of a report.

        With `--rpm` or any load, in N, N·m, J and W. An unbounded peak is null.

        Keys:
            rpm, load, includes, masses: As asked; all loads in words; link → kg
            peak_output_speed, peak_output_acceleration, peak_input_torque, peak_coupler_force: In the `units` given
            units, notes: Quantity → unit; and cautions
            peak_torque, peak_force, rms_torque, mean_torque, mean_power, peak_power: At the input
            peak_joint_forces, peak_shaking_force, peak_hand_force: At each joint, on the frame, and at `--hand`
            energy_swing, flywheel, fluctuation: Over a cycle; and the kg·m² that hold the speed's swing to that share
            let_go: For each stretch `from` one input `to` another: how it `moves` if let go, and what input it
                `rests_at`
            counterweights, unbalanced: With `--balance`: link → `mass`, `radius`, `angle`; and the loads without them
        """
        chain, notes = self.design.chain, list[str]()
        start = np.array([self.design.start.angle]), np.array([self.design.start.branch])
        names = list(self.quantities(start[0], chain.outputs(*start), start[1]))
        peaks: dict[str, float | None] = dict.fromkeys(names)
        if self.span is None:
            notes.append(
                worded(
                    "The input has dead centres at {} and {}, where it cannot drive the output, so "
                    "speeds and loads have no peak. Give a {working_range} that keeps clear of them.",
                    *map(chain.spoken, chain.range_about(self.design.start.angle)),
                )
            )
        elif names:
            found = self._peaks([name for name in names if name != "input_torque" or not self.loads.beyond_load])
            peaks |= _bounded(
                found if len(found) == len(names) else found | {"input_torque": self._efforts_peaks["torque"]}
            )
            if not np.isfinite(list(found.values())).all():
                notes.append("The input does not determine the output's motion, so speeds and loads have no peak.")
        if self._meets_change_point:
            notes.append("The linkage is taken to go straight on through its change points.")
            if "coupler_force" in peaks:
                peaks["coupler_force"] = None
                notes.append("There the coupler cannot drive the output, so its force has no peak.")
            elif self.loads.act:
                notes.append("There the joints' forces are unbounded, so they have no peak.")
        report = {"rpm": self.rpm, "load": self.load} | {f"peak_{name}": value for name, value in peaks.items()}
        if loads and self.loads.act:
            report |= self.summary() | self._findings()
            notes += self._cautions()
        return report | {"units": {name: self.unit_of(name) for name in names}, "notes": list(map(wording, notes))}

    def summary(self) -> dict[str, Any]:
        """Peaks and means of the loads over its `span`, in N, N·m, J, W and kg·m². What has no bound is None."""
        start = self.along(np.array([self.design.start.angle]))
        if (start.spring_lengths < 1e-9).any():
            raise InputError("A spring has no length at the start, as its two ends are in one place. Move one.")
        names, joints = list(self._efforts(start)), list(start.joint_forces)
        peaks, forces = dict.fromkeys(names, math.nan), dict.fromkeys(joints, math.nan)
        mean = rms = swing = math.nan
        if self.span:
            peaks = self._efforts_peaks
            if joints and not self._meets_change_point:
                forces = self.peaks_of(lambda solved: solved.joint_forces, joints)
            edges = cycle.with_reversals(self._sampled.output_speed[:, None], self._samples[:, None])
            mean, rms, swing = (float(each[0]) for each in cycle.integrals(partial(self._curve, "effort"), edges))
        found = {f"peak_{name}": at for name, at in peaks.items()}
        if self.turning:
            found |= {"rms_torque": rms, "mean_torque": mean, "energy_swing": math.radians(swing)}
        if omega := self.loads.omega:
            found |= {"mean_power": mean * omega, "peak_power": peaks["torque"] * abs(omega)}
            if self.design.chain.turns_fully and not self.design.span:
                found |= {"flywheel": math.radians(swing) / (FLUCTUATION * omega**2), "fluctuation": FLUCTUATION}
        joint_forces = {"peak_joint_forces": _bounded(forces)} if joints else {}
        return _bounded(found) | joint_forces

    def along(self, angles: Array) -> Dynamics:
        """At inputs that it reaches from its start."""
        branches = onward(self.design.chain, self.design.start, angles)
        return self._dynamics(angles, self.design.chain.outputs(angles, branches), branches)

    def peaks_of(self, read: Callable[[Dynamics], dict[Any, Array]], names: list[Any]) -> dict[Any, float]:
        """The greatest size of each of those curves over its `span`, or NaN if it has none."""

        def sizes(angles: Array) -> Array:
            found = read(self.along(angles))
            return np.column_stack([found[name].reshape(angles.shape)[:, at] for at, name in enumerate(names)])

        whole, grid = read(self._sampled), np.tile(self._samples[:, None], len(names))
        found = cycle.peak(sizes, grid, bool(self.load), np.column_stack([whole[name] for name in names]))
        return dict(zip(names, found.tolist(), strict=True))

    @cached_property
    def _efforts_peaks(self) -> dict[str, float]:
        return self.peaks_of(self._efforts, list(self._efforts(self._sampled)))

    @cached_property
    def _sampled(self) -> Dynamics:
        return self.along(self._samples)

    @cached_property
    def span(self) -> Span | None:
        """The inputs over which peaks are sought, about the start. None if they hold a dead centre."""
        design, chain, start = self.design, self.design.chain, self.design.start.angle
        span = design.span
        if span:
            turns = start - chain.nearest(start, span)
            span = span[0] + turns, span[1] + turns
        if chain.turns_fully:
            return span or (start, start + chain.period)
        low, high = chain.range_about(start)
        if chain.type == "works":
            return span or (low, high)
        return span if span and low + 1e-6 < span[0] and span[1] < high - 1e-6 else None

    @property
    def _meets_change_point(self) -> bool:
        span, whole = self.span, 360 if self.turning else math.inf
        return any(span and (at - span[0]) % whole <= span[1] - span[0] for at in self.design.chain.change_points)

    def _dynamics(self, angles: Array, outputs: Array, branches: Array) -> Dynamics:
        chain, poses = self.design.chain, (angles.ravel(), outputs.ravel(), np.ravel(branches))
        return Dynamics(self.loads, chain.values, chain.configuration(*poses[:2]), chain.driven_rates(*poses))

    def _efforts(self, solved: Dynamics) -> dict[str, Array]:
        found = {"torque" if self.turning else "force": solved.effort}
        if "hand" in self.loads.document:
            found["hand_force"] = solved.hand_force
        return found | ({"shaking_force": solved.shaking_force} if self.loads.has_mass else {})

    def _curve(self, name: str, angles: Array) -> Array:
        found: Array = getattr(self.along(angles), name)
        return found.reshape(angles.shape)

    def _findings(self) -> dict[str, Any]:
        loads, values = self.loads, self.design.chain.values
        lumps = loads.lumps(values)
        links = dict.fromkeys(each.centre.body for each in lumps)
        masses = {link: float(sum(each.mass for each in lumps if each.centre.body == link)) for link in links}
        found: dict[str, Any] = {"includes": str(loads), "masses": masses}
        if self.span and not loads.omega and loads.document.keys() & {"gravity", "springs"}:
            found["let_go"] = self._let_go()
        if "balance" in loads.document:
            plain = {name: at for name, at in loads.document.items() if name != "balance"}
            found["unbalanced"] = Drive(self.design, replace(loads, document=plain)).summary()
            found["counterweights"] = {
                each.centre.body: {
                    "mass": float(each.mass),
                    "radius": float(np.linalg.norm(each.centre.at)),
                    "angle": math.degrees(np.angle(complex(*each.centre.at[:2]) / values[each.centre.body])) % 360,
                }
                for each in counterweights(loads.bare, values, lumps)
            }
        return found

    def _let_go(self) -> list[dict[str, Any]]:
        """For each stretch of the input, where it comes to rest if it is let go there: against the effort's sign."""
        free = Drive(self.design, replace(self.loads, document=self.loads.document | {"load": None}))
        samples, efforts = self._samples, free._curve("effort", self._samples)
        clear = np.abs(efforts) > 1e-9 * max(np.abs(efforts).max(), 1)
        samples, backwards = samples[clear], efforts[clear] > 0
        if not (self.span and clear.any()):
            return []
        changes = np.flatnonzero(backwards[1:] != backwards[:-1])
        after = backwards[changes + 1]
        zeros = samples[changes]
        if len(changes):
            zeros = bisect(lambda at: (free._curve("effort", at) > 0) == after, zeros, samples[changes + 1], 24)
        ends, ways = [self.span[0], *zeros.tolist(), self.span[1]], [backwards[0], *after]
        if self.design.chain.turns_fully and not self.design.span:  # the last stretch runs on into the first
            if not len(zeros):
                return []
            ends, ways = [*zeros.tolist(), float(zeros[0] + np.ptp(self.span))], list(after)
        solved, found = free.along(np.array(ends)), []
        applied = self.loads.applied(self.design.chain.values)
        heights = np.zeros(len(ends)) - sum(
            each.mass * dot(carried(solved.placed.bodies[each.centre.body], each.centre.at), applied.gravity)
            for each in applied.lumps
        )
        for index, back in enumerate(ways):
            rise = (heights[index + 1] - heights[index]) * (-1 if back else 1)
            way = "rises" if rise > 0 else "falls" if rise < 0 else "moves"
            found.append(
                {"from": ends[index], "to": ends[index + 1], "moves": way, "rests_at": ends[index + (not back)]}
            )
        return found

    def _cautions(self) -> list[str]:
        loads, family, found = self.loads, self.design.family, []
        if not is_determinate(family.structure):
            found.append(f"The joints' forces are not determined: {indeterminacy(family)}.")
        elif "hand" in loads.document:
            found.append("The joints' forces are those with the input driving it, not the hand.")
        weighed = {each.centre.body for each in loads.lumps(self.design.chain.values)}
        if weighed and (light := [link for link in links_of(family) if link not in weighed]):
            found.append(f"No mass is counted for {', '.join(light)}. Give it under [masses].")
        if weighed and not loads.omega and "gravity" not in loads.document:
            found.append("The masses do nothing without --rpm or --gravity.")
        if self.span and not self._meets_change_point and math.isnan(sum(self._efforts_peaks.values())):
            found.append(
                "Somewhere on its way it is at a dead centre, a slide runs off, a spring has no length "
                "or the hand stands still. A load that is unbounded there has no peak."
            )
        return found

    def _joint_rates(self, pose: Pose, moves: Array) -> tuple[dict[str, Array], dict[str, Array]]:
        """They are found in the family's own frame, for the point of each hinge that the pose shows.

        They are NaN except where the input `moves` the output.
        """
        design, structure, frame = self.design, self.design.family.structure, self.design.frame
        angles, outputs = pose.input.ravel(), pose.output.ravel()
        carriers = {"coupler_point": "coupler"} | {name: mount.body for name, mount in structure.points.items()}
        points = {name: (carriers[name], seen_from(frame, at.reshape(-1, 3))) for name, at in pose.joints.items()}
        driven = design.chain.driven_rates(angles, outputs, pose.branch.ravel())
        found = structure.point_rates(design.chain.values, design.chain.configuration(angles, outputs), points, driven)

        def per_second(order: int, rate: Array) -> Array:
            rate = np.where(moves.reshape(-1, 1), rate, np.nan)
            return (self.loads.omega**order * rate @ frame[:3, :3].T).reshape(*pose.input.shape, 3)

        return (
            {name: per_second(1, first) for name, (first, _) in found.items()},
            {name: per_second(2, second) for name, (_, second) in found.items()},
        )

    @cached_property
    def _samples(self) -> Array:
        """Inertia peaks more sharply than speed does, so each step is divided twice more."""
        assert self.span
        low, high = self.span
        even = np.linspace(low, high, _SAMPLES * max(1, round((high - low) / 360 * self.turning)) + 1)
        samples = np.union1d(even, self._telling(1 if self.design.family.has_equation else _SAMPLES))
        samples = samples[np.diff(samples, append=np.inf) > 1e-9 * (high - low)]  # twins would not bracket a peak
        return self.design.chain.with_rates(cycle.halved(cycle.halved(samples)))

    def _telling(self, even: int) -> Array:
        """Inputs of its `span`: of that many spread over the motion, and more where the output may whip round."""
        assert self.span
        (low, high), telling = self.span, self.design.chain.telling_inputs(even)
        if self.turning:
            telling = low + (telling - low) % 360 + [[0], [360]]
        return np.unique(np.clip(np.append(self.span, telling), low, high))

    def _peaks(self, names: list[str]) -> dict[str, float]:
        """Of `QUANTITIES` that follow from the output's rates alone."""
        chain = self.design.chain
        if not names:
            return {}

        def sizes(angles: Array) -> Array:
            """Each quantity at its own column of angles."""
            branches = onward(chain, self.design.start, angles)
            found = self._from_rates(angles, chain.outputs(angles, branches), branches)
            return np.stack([np.abs(found[name][:, column]) for column, name in enumerate(names)], axis=1)

        return dict(
            zip(
                names,
                peak_of(sizes, np.tile(chain.with_rates(self._telling(720))[:, None], len(names))).tolist(),
                strict=True,
            )
        )


def drive_of(design: Design, **options: Any) -> Drive | None:
    """Under the design's own loads, as the options change them. Its `design` is the one that has them all."""
    family = with_options(design.family, options, design.length_unit)
    if not family.loads:
        return None
    check_complete(family.loads.document)
    if family.loads.document != (design.family.loads and design.family.loads.document):
        sizes = family.loads.defaults
        values = sizes | design.chain.parameters if options.get("loads") is None else design.chain.parameters | sizes
        design = replace(design, chain=chain_of(family, values))
    return Drive(design, design.family.loads)


def _bounded(values: dict[str, float]) -> dict[str, float | None]:
    return {name: at + 0.0 if math.isfinite(at) else None for name, at in values.items()}


def slow_stroke(design: Design) -> dict[str, float] | None:
    """With the input turning forwards: the sign of the output's travel, and the input's turn, in the slower stroke."""
    chain = design.chain
    if not chain.turns_fully or chain.motions[1] in ("crank", "point") or chain.change_points:
        return None
    lowest_at, highest_at = chain.turning_back(design.assembly)
    rising = (highest_at - lowest_at) % 360
    if not abs(rising - 180) > 1e-6:
        return None
    begins = (lowest_at if rising > 180 else highest_at) % 360
    direction = design.sense * (1 if rising > 180 else -1)
    return {"direction": direction, "input_from": begins, "input_turn": max(rising, 360 - rising)}
