"""The planar four-bar and slider-crank, as flat plates in layers above a base.

An open frame carries both fixed joints on the base. Where no order of layers clears in it, as for every drag link, the
input hangs from a bridge instead. Each pin then joins neighbouring layers, and so crosses no link's path.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import permutations, product

import numpy as np
import shapely

from ..._analysis.pose import Pose
from ..._geometry.csg.shapes import Outline, Prism, Rounded, around, circle
from ..._geometry.regions import Array
from ..._kinematics.frames import point, shift, turn
from ..hardware.joints import (
    GRIP,
    Stack,
    crank_length,
    drive,
    drive_bore,
    drive_hole,
    head_room,
    least_span,
    on_tube,
    pin,
)
from ..model import Body, Model, Part, standing
from ..options import Kit, require_length
from .layers import ROOM, Extent, Footprint, allowed_orders, crossings, part_layers

_LARGE = 200.0  # mm: a smaller linkage is planned from one pose in four
_CORNER = 1.0  # radius at the corners of the slider and its slot
_FLIP = turn("x", 180)


@dataclass(frozen=True)
class _Joint:
    """A stack in place: `frame` is in that of the link that clamps it."""

    stack: Stack
    link: str
    frame: Array
    extent: Extent
    runs_on: tuple[str, ...] = ()


class _Plan:
    """The linkage seen from above. Each link's frame has its first hole at the origin and its second along X."""

    def __init__(self, values: Mapping[str, float], pose: Pose, kit: Kit) -> None:
        self.kit, self.sliding = kit, "output_pivot" not in pose.joints
        self.lengths = {name: abs(values[name]) for name in ("input", "coupler", "output", "ground") if name in values}
        for name, length in sorted(self.lengths.items(), key=lambda item: item[1]):
            require_length(name, length, kit.shortest_link)
        self.joints = joints = {name: at[:, :2] for name, at in pose.joints.items() if name != "output_foot"}
        self.frames = {
            "ground": standing(len(pose.input)),
            "input": _spanning(joints["input_pivot"], joints["input_pin"]),
            "coupler": pose.frames["coupler"],
            "output": shift(*joints["output_pin"].T)
            if self.sliding
            else _spanning(joints["output_pivot"], joints["output_pin"]),
        }
        self.links = ("input", "coupler") if self.sliding else ("input", "coupler", "output")
        self.holes = {name: [(0.0, 0.0), (self.lengths[name], 0.0)] for name in self.links}
        self.drilled = 2
        if kit.coupler_point:
            nearest = min(math.dist(kit.coupler_point, hole) for hole in self.holes["coupler"])
            self.drilled = 2 + (nearest >= (kit.hole + kit.spacer_diameter) / 2)  # no hole beside a pin
            self.holes["coupler"].append(kit.coupler_point)
        # The slider is a block in a slot of the base, between two discs.
        self.block = max(kit.width, kit.spacer_diameter + 2)
        self.keeper = 2 * self.block
        self.pivots = [at[0] for name, at in joints.items() if name.endswith("pivot")]

    @cached_property
    def moving(self) -> dict[str, Footprint]:
        kit, every = self.kit, slice(None, None, 4 if max(self.lengths.values()) < _LARGE else 1)
        found = {name: Footprint(at[every, None], kit.spacer_diameter / 2) for name, at in self.joints.items()}
        found["handle"] = Footprint(found["input_pin"].points, kit.width / 2)
        if kit.shaft:
            found["input_pivot"] = Footprint(found["input_pivot"].points, max(kit.shaft, kit.spacer_diameter) / 2)
        if self.sliding:
            found["keeper"] = Footprint(found["output_pin"].points, self.keeper / 2)
        for name in self.links:
            corners = [point(self.frames[name][every], *hole)[:, :2] for hole in self.holes[name]]
            found[name] = Footprint(np.stack(corners, axis=1), kit.width / 2)
        return found

    def guide(self, across: float, along: float) -> Array:
        """The corners of the rectangle that reaches so far beyond the slider's path."""
        low, high = self.joints["output_pin"].min(axis=0), self.joints["output_pin"].max(axis=0)
        return _corners(low - (across, along), high + np.array((across, along)))

    def mounts(self, pillars: list[Array]) -> Array:
        """The base's four holes."""
        reach = max(self.kit.width, self.kit.spacer_diameter + 2)
        points = [*(np.add(at, (reach * way, 1.5 * reach * way)) for at in self.pivots for way in (-1, 1))]
        points += [at + reach * way for at in pillars for way in (-1, 1)]
        if self.sliding:
            points += list(self.guide(self.keeper / 2 + self.kit.spacer_diameter / 2 + 2.5, self.keeper / 2))
        return _corners(np.min(points, axis=0), np.max(points, axis=0))

    @cached_property
    def pillars(self) -> list[Array]:
        """Two places for the bridge to stand, as near to the input's pivot as the moving parts allow."""
        kit, swept = self.kit, [(each.shapes(), each.radius) for each in self.moving.values()]
        room = kit.spacer_diameter / 2 + 3 * ROOM + self.block / 4 * self.sliding
        swept.append((shapely.points([(0, 0)]), crank_length(kit) + kit.width / 2))
        options = []
        for outward in np.array([(-1, 0), (0, 1), (0, -1), (1, 0)]):
            aside, distance = outward[::-1] * 1.5 * self.block, 2.0 * self.block
            while True:
                places = [outward * distance + aside, outward * distance - aside]
                both = shapely.multipoints(places)
                lack = max(radius + room - shapely.distance(both, shapes).min() for shapes, radius in swept)
                if lack <= 0:
                    break
                distance += math.ceil(lack)
            mounts = self.mounts(places)
            options.append((distance + np.prod(np.ptp(mounts, axis=0)) / (10 * self.block), places))
        return min(options, key=lambda option: option[0])[1]


class _Layout:
    """One order of layers, with the screws of the moving pins head down or head up."""

    def __init__(self, plan: _Plan, order: tuple[str, ...], heads_up: tuple[bool, ...]) -> None:
        self.plan, self.kit, self.order, self.heads_up = plan, plan.kit, order, heads_up
        self.bridged = order[-1] == "bridge"
        self.level = {"ground": 0, "output": 0} | {name: i + 1 for i, name in enumerate(order)}
        self.pillars = plan.pillars if self.bridged else []
        self.mounts = plan.mounts(self.pillars)
        self.shim = self.kit.fastener.washer_height / 2
        self.heights, self.stuck = np.zeros(0), 0

    def solve(self, crossing: list[tuple[str, str]]) -> "_Layout":
        kit = self.kit
        gaps = [least_span(kit)] * len(self.order)
        gaps[0] += (kit.thickness + self.shim) * (self.plan.sliding and self.order[0] == "coupler")
        plates = [(plate, joint) for plate in ("ground", "bridge") for joint in (*self.plan.joints, "mount")]
        self.heights, self.stuck = part_layers(kit, gaps, [*crossing, *plates], self._extents)
        return self

    def _extents(self, heights: Array) -> dict[str, Extent]:
        thickness, level = self.kit.thickness, self.level
        found = {name: joint.extent for name, joint in self._joints(heights).items()}
        for name in ("ground", *self.order):
            found[name] = Extent(level[name], level[name], heights[level[name]], heights[level[name]] + thickness)
        if self.bridged or self.kit.shaft:
            inner, outer = level["input"], level["bridge" if self.bridged else "ground"]
            head = 0 if self.kit.shaft else head_room(self.kit.fastener)
            bottom, top = heights[min(inner, outer)] - head, heights[max(inner, outer)] + thickness
            holds = ("input", "bridge" if self.bridged else "ground")
            found["input_pivot"] = Extent(min(inner, outer), max(inner, outer), bottom, top, holds)
        else:
            upper = max(level["input"], level["coupler"])
            beneath = ("input", "coupler", "input_pin")
            found["handle"] = Extent(upper, math.inf, heights[upper] + thickness, math.inf, beneath)
        if self.plan.sliding:
            found["keeper"] = Extent(0, 0, -thickness, 2 * thickness + self.shim, ("output_pin",))
        return found

    def _joints(self, heights: Array) -> dict[str, _Joint]:
        kit, plan, level, thickness = self.kit, self.plan, self.level, self.kit.thickness

        def placed(stack: Stack, clamped: str, free: str, at: Array, lead: float = 0) -> _Joint:
            """`lead` is from the head of the screw to the link that it clamps."""
            levels, holds = sorted((level[clamped], level[free])), (clamped, free)
            if level[clamped] <= level[free]:
                z = heights[level[clamped]] - lead
                extent = Extent(levels[0], levels[1], z + stack.bottom, z + stack.top, holds)
                return _Joint(stack, clamped, shift(at[0], at[1], z), extent, (free,))
            z = heights[level[clamped]] + thickness + lead
            extent = Extent(levels[0], levels[1], z - stack.top, z - stack.bottom, holds)
            return _Joint(stack, clamped, shift(at[0], at[1], z) @ _FLIP, extent, (free,))

        def span(first: str, second: str) -> float:
            return float(abs(heights[level[first]] - heights[level[second]]) - thickness)

        def pinned(holes: dict[str, Array], head_up: bool, handle: bool = False) -> _Joint:
            clamped, free = sorted(holes, key=level.__getitem__, reverse=head_up)
            if not handle:
                return placed(pin(kit, clamped, span(clamped, free), free), clamped, free, holes[clamped])
            stack, grip = on_tube(
                kit,
                "handle",
                heights[-1] - heights[level[clamped]] + GRIP,
                kit.width,
                lambda each: each.through(clamped, thickness).bearing(free, span(clamped, free), thickness).lock_nut(),
            )
            joint = placed(stack, clamped, free, holes[clamped], grip)
            return replace(joint, extent=replace(joint.extent, highest=math.inf))

        holes = {name: np.array(each) for name, each in plan.holes.items()}
        handle = not (self.bridged or kit.shaft)
        found = {}
        if handle:
            found["input_pivot"] = pinned({"ground": plan.pivots[0], "input": holes["input"][0]}, False)
        ends = {"input": holes["input"][1], "coupler": holes["coupler"][0]}
        found["input_pin"] = pinned(ends, handle or self.heads_up[0], handle)
        if plan.sliding:
            shape = Prism(circle(plan.keeper), thickness, (circle(kit.hole),))
            keeper = Part("keeper", shape, "Disc that holds the slider in its slot", spun=shape)
            stack = Stack(kit).add("keeper", keeper, thickness).washer().through("output", thickness)
            stack.add("keeper", keeper, thickness)
            stack.bearing("coupler", span("output", "coupler") - thickness - self.shim, thickness).lock_nut().close()
            joint = placed(stack, "output", "coupler", np.zeros(2), thickness + self.shim)
            extent = replace(joint.extent, holds=("ground", "coupler"))
            found["output_pin"] = _Joint(stack, "output", joint.frame, extent, ("coupler", "ground"))
        else:
            ends = {"coupler": holes["coupler"][1], "output": holes["output"][1]}
            found["output_pin"] = pinned(ends, self.heads_up[1])
            found["output_pivot"] = pinned({"ground": plan.pivots[1], "output": holes["output"][0]}, False)
        # The base stands on the heads of four screws, clear of all else beneath it.
        below = head_room(kit.fastener) + (thickness + self.shim) * plan.sliding + ROOM - kit.fastener.diameter
        foot, height = on_tube(kit, "foot", below, kit.spacer_diameter, lambda s: s.through("ground", thickness).nut())
        found["mount"] = placed(foot, "ground", "ground", np.zeros(2), height)
        return found

    def _plates(self) -> list[Body]:
        kit, plan = self.kit, self.plan

        def plate(name: str, outline: Outline, holes: list[Outline], description: str, link: str) -> Body:
            part = Part(name, Prism(outline, kit.thickness, tuple(holes)), description)
            return Body(name, part, link, shift(z=self.heights[self.level[name]]))

        def bored(points: list[Array]) -> list[Outline]:
            return [circle(kit.hole, at) for at in points]

        rim = max(kit.width, kit.spacer_diameter + 2) / 2
        # A pivot's hole that a plate does not use lets a key or a spanner through, and serves to line the plates up.
        fixed = [circle(drive_hole(kit)), *bored([*plan.pivots[1:], *self.pillars])]
        base = [*fixed, *bored(list(self.mounts))]
        bodies = []
        if plan.sliding:
            half, long = plan.block / 2 - _CORNER, 0.75 * plan.block - _CORNER
            slot = around(plan.guide(half, long + 2 * ROOM), _CORNER + kit.play)
            if shapely.multipoints(slot.corners).convex_hull.distance(shapely.Point(0, 0)) < drive_hole(kit) / 2 + 3:
                del base[0]
            base.append(slot)
            block = Part(
                "output",
                Prism(around(_corners((-half, -long), (half, long)), _CORNER), kit.thickness, (circle(kit.hole),)),
                "Slider",
            )
            bodies.append(Body("output", block, "output", shift(z=self.shim), ("ground",)))
        bodies.insert(0, plate("ground", around(self.mounts, rim), base, "Base", "ground"))
        for name in plan.links:
            holes = bored([np.array(at) for at in plan.holes[name][: plan.drilled]])
            holes[0] = drive_bore(kit) if name == "input" else holes[0]
            description = f"{name.capitalize()} link, {plan.lengths[name]:g} mm between centres"
            bodies.append(plate(name, around(plan.holes[name], kit.width / 2), holes, description, name))
        if self.bridged:
            outline: Rounded = around([*plan.pivots, *self.pillars], rim + 2)
            bodies.append(plate("bridge", outline, fixed, "Bridge that carries the input", "ground"))
        return bodies

    def model(self) -> Model:
        kit, plan, thickness = self.kit, self.plan, self.kit.thickness
        bodies = self._plates()
        orders: dict[str, list[str]] = {}
        joints = self._joints(self.heights)
        mount = joints.pop("mount")
        if self.bridged or kit.shaft:
            housing = "bridge" if self.bridged else "ground"
            z, other = self.heights[self.level["input"]], self.heights[self.level[housing]]
            frame = shift(z=z) if self.bridged else shift(z=z + thickness) @ _FLIP
            shaft, orders = drive(kit, frame, abs(other - z) - thickness, housing, thickness)
            bodies += shaft
        for name, joint in joints.items():
            bodies += joint.stack.bodies(name, joint.link, joint.frame, joint.runs_on)
            orders[name] = joint.stack.order
        for i, at in enumerate(self.pillars, 1):
            pillar = Stack(kit).through("ground", thickness).spacer(self.heights[-1] - thickness)
            pillar.height = self.heights[-1]
            pillar.through("bridge", thickness).lock_nut().close()
            bodies += pillar.bodies(f"pillar_{i}", "ground", shift(*at))
            orders["pillar"] = pillar.order
        for i, at in enumerate(self.mounts, 1):
            bodies += mount.stack.bodies(f"mount_{i}", "ground", shift(*at) @ mount.frame)
        details = {
            "frame": "bridge" if self.bridged else "open",
            "layers": ["ground", *self.order],
            "stacks": orders | {"mount": mount.stack.order},
        }
        remedy = "Make the linkage larger with --ground-length, or use a smaller --width or --fastener."
        if kit.layers or kit.frame == "open":
            remedy = "Leave out --layers and --frame, so that another order or a bridge can be chosen."
        return Model(bodies, plan.frames, details, remedy, spread=(0, 0, 1.8))


def build_planar(values: Mapping[str, float], pose: Pose, kit: Kit) -> Model:
    plan = _Plan(values, pose, kit)
    room = ROOM + 2 * kit.clearance
    passing = [pair for pair in crossings(plan.moving, room) if not set(pair) <= set(plan.links)]
    over_mounts: dict[bool, list[tuple[str, str]]] = {}
    layouts: list[_Layout] = []
    for order in allowed_orders(kit, list(permutations(plan.links)), plan.links[::-1]):
        if order[-1] == "bridge" and any(not layout.stuck for layout in layouts):
            break
        for heads_up in product((False, True), repeat=2):
            layout = _Layout(plan, order, heads_up)
            if layout.bridged not in over_mounts:
                mounts, reach = shapely.multipoints(layout.mounts), kit.spacer_diameter / 2 + room
                over_mounts[layout.bridged] = [
                    ("mount", name)
                    for name, each in plan.moving.items()
                    if shapely.distance(mounts, each.shapes()).min() < each.radius + reach
                ]
            layouts.append(layout.solve(passing + over_mounts[layout.bridged]))
            if layout.stuck:
                break
    # Short pins are stiff pins.
    return min(layouts, key=lambda layout: (layout.stuck, round(layout.heights[-1], 6))).model()


def _spanning(start: Array, end: Array) -> Array:
    return shift(*start.T) @ turn("z", np.degrees(np.arctan2(*(end - start).T[::-1])))


def _corners(low: Array | tuple[float, float], high: Array | tuple[float, float]) -> Array:
    return np.array([(low[0], low[1]), (high[0], low[1]), (high[0], high[1]), (low[0], high[1])], float)
