"""What a drawing of a linkage shows, from its bodies and joints. The figures and the explorer each only render it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import cycle, pairwise

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import carried, dot, unit
from typemaps._linkage.chain import Pose
from typemaps._linkage.constraints import GROUND
from typemaps._linkage.designs.design import Design, driven_run
from typemaps._linkage.structure import Joint, Structure

from .palette import FURTHER_LINKS, LINK_COLOURS

COUPLER_POINT = "coupler_point"
_FAR = 10  # times the size of the rest: the common normal of nearly parallel axes is left out of the picture
Outline = tuple[str, tuple[str, ...]]  # a body, and a chain of points on it


@dataclass(frozen=True)
class Skeleton:
    design: Design

    @property
    def structure(self) -> Structure:
        return self.design.family.structure

    @cached_property
    def colours(self) -> dict[str, str]:
        roles = {GROUND: GROUND, self.structure.output.second.body: "output", self.structure.input.second.body: "input"}
        others = cycle((LINK_COLOURS["coupler"], *FURTHER_LINKS))
        bodies = dict.fromkeys(body for body, _ in self.structure.bars)
        return {body: LINK_COLOURS[roles[body]] if body in roles else next(others) for body in bodies}

    @cached_property
    def bars(self) -> list[Outline]:
        """A block that slides on the ground has none, as it is drawn on its guide."""
        blocks = {joint.second.body for joint in self.structure.joints if joint.kind == "P" and GROUND in joint.bodies}
        own = self.structure.points
        hidden = [bar for bar in self.structure.bars if bar[0] in blocks and own[bar[1][0]].body == GROUND]
        return [bar for bar in self.structure.bars if bar not in hidden]

    @cached_property
    def plates(self) -> list[Outline]:
        """Closed outlines, which are filled."""
        closed = [(body, names) for body, names in self.bars if names[0] == names[-1] and body != GROUND]
        if self.design.coupler_point is None:
            return closed
        first, second = self.coupler_ends
        return [*closed, ("coupler", (first, COUPLER_POINT, second, first))]

    @property
    def coupler_ends(self) -> list[str]:
        return [joint.name for joint in self.structure.joints_of("coupler")]

    @cached_property
    def marks(self) -> dict[str, str]:
        """Point -> "pivot", "pin", "ball", "hub", "slider", or "point" if it is only traced. Others are corners."""
        structure, found = self.structure, dict.fromkeys(self.traced, "point")
        for joint in (joint for joint in structure.joints if joint.name in structure.points and joint.kind != "P"):
            is_ball = joint.kind == "S" and not set(joint.bodies) & set(structure.rods)
            found[joint.name] = (
                "hub" if joint.kind == "C" else "pivot" if GROUND in joint.bodies else "ball" if is_ball else "pin"
            )
        for joint in (joint for joint in self.guides if joint.runner):
            found[joint.runner] = "slider"
        return {name: found[name] for name in (*structure.points, COUPLER_POINT) if name in found}

    @property
    def traced(self) -> list[str]:
        """The points whose paths are the linkage's purpose."""
        output = self.structure.output
        return [COUPLER_POINT] * (self.design.coupler_point is not None) + [output.name] * (output.kind == "free")

    @property
    def guides(self) -> list[Joint]:
        """The slides that no bar shows."""
        slides = (joint for joint in self.structure.joints if joint.kind in ("P", "slot"))
        return [joint for joint in slides if joint.runner]

    @property
    def shafts(self) -> list[Joint]:
        """In space, the axes that the input and the output turn about."""
        ends = (self.structure.input, self.structure.output)
        return [joint for joint in ends if not self.structure.planar and joint.kind != "P"]

    def points(self, pose: Pose) -> dict[str, Array]:
        """The family's own point of each hinge, which keeps links square to their axes. Far corners are left out."""
        design, points = self.design, dict(pose.joints)
        if design.placement:
            own = design.chain.arranged(pose.input, pose.output, pose.branch, None).joints
            radius = design.placement.radius or 1.0
            points |= {name: carried(design.frame, radius * at) for name, at in own.items()}
        near = np.array([points[name] for name in self.marks if name in points]).reshape(-1, 3)
        corners = [name for name, at in self.structure.points.items() if at.body == GROUND and name not in self.marks]
        far = [
            name
            for name in corners
            if self.structure.rods and np.abs(points[name] - near[0]).max() > _FAR * np.ptp(near, axis=0).max()
        ]
        return {name: at for name, at in points.items() if name not in far}

    def through(self, points: dict[str, Array], names: tuple[str, ...], pieces: int = 32) -> Array:
        """(n, ..., 3) along a chain of points. On a sphere, it follows great circles unless it passes the centre."""
        chain, centre = [points[name] for name in names if name in points], self.structure.centre
        if centre is None or centre in names:
            return np.array(chain)
        return np.concatenate(
            [points[centre] + great_arc(a - points[centre], b - points[centre], pieces) for a, b in pairwise(chain)]
        )

    def axis(self, joint: Joint, pose: Pose, size: float, own_travel: bool = True) -> Array:
        """(2, ..., 3) ends of the line that a joint turns about or slides along, beyond all that lies on it."""
        chain = self.design.chain
        if joint.first.body == GROUND and joint.second.body in pose.frames and not joint.second.steps:
            frame = pose.frames[joint.second.body]  # which a user's family has, though it has no mounts
        else:
            frame = joint.first.frame(chain.values, pose.frames)
        origin, along = np.broadcast_arrays(frame[..., :3, 3], frame[..., :3, 2], pose.input[..., None])[:2]
        stops = [np.zeros(pose.input.shape)]
        for name, at in self.points(pose).items():
            if name in self.structure.points and self.structure.points[name].body == joint.first.body:
                on_axis = np.linalg.norm(np.cross(at - origin, along), axis=-1) < 1e-6 * size
                stops.append(np.where(on_axis, dot(at - origin, along), 0))
        if joint in self.guides:
            stops += [
                end - self._position(joint, pose) * (not joint.second.steps)
                for end in self._travel(joint, pose, own_travel)
            ]
        reach = np.array([np.min(stops, axis=0) - 0.2 * size, np.max(stops, axis=0) + 0.3 * size])
        return origin + reach[..., None] * along

    def _position(self, joint: Joint, pose: Pose) -> Array:
        if joint is self.structure.output:
            return pose.output
        first, second = (mount.frame(self.design.chain.values, pose.frames) for mount in (joint.first, joint.second))
        return dot(second[..., :3, 3] - first[..., :3, 3], first[..., :3, 2])

    def _travel(self, joint: Joint, pose: Pose, own: bool) -> list[float]:
        """The ends of a slide's travel in this way of assembly, or for an output in all of them."""
        if joint is self.structure.output:
            ranges = np.array(self.design.chain.output_ranges)
            return np.ravel(
                ranges[np.abs(ranges.mean(axis=1) - pose.output.mean()).argmin()] if own else ranges
            ).tolist()
        positions = self._position(joint, self._run)
        return [positions.min(), positions.max()]

    @cached_property
    def _run(self) -> Pose:
        return driven_run(self.design)


def great_arc(start: Array, end: Array, pieces: int = 32) -> Array:
    """(pieces + 1, ..., 3) on the shorter way round the origin, from one point to another."""
    angle = np.arccos(np.clip(dot(unit(start), unit(end)), -1, 1))[..., None] + 1e-9
    shares = np.linspace(0, 1, pieces + 1).reshape(-1, *[1] * start.ndim)
    ways = (np.sin((1 - shares) * angle) * unit(start) + np.sin(shares * angle) * unit(end)) / np.sin(angle)
    first, last = (np.linalg.norm(at, axis=-1, keepdims=True) for at in (start, end))
    return ways * (first + shares * (last - first))
