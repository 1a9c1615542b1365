"""The spherical four-bar, as arcs on nested spheres inside a curved wall.

The layers are those of a planar linkage, with radius for height and the ground outermost. Where no order clears, as for
a drag link, the output's pivot moves to a bridge inside the other links.
"""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, islice, pairwise, permutations, product

import numpy as np

from ..._analysis.pose import Pose
from ..._errors import InputError
from ..._geometry.csg.shapes import Compound, Contour, Outline, Prism, Shape, circle, extruded, frame_along, moved
from ..._geometry.regions import Array
from ..._kinematics.frames import cos, dot, point, shift, sin, turn, vector
from ..hardware.joints import Stack, crank_length, drive, drive_bore, drive_hole, head_room, least_span, pin
from ..model import Body, Model, Part, standing
from ..options import MAX_LENGTH, Kit
from ..sweep import first_clear, looks_clear
from .frame import base_plate
from .layers import ROOM, allowed_orders

USUAL_RADIUS = 40.0
_MOVING = ("input", "coupler", "output")
_FLIP = turn("x", 180)
_BED = frame_along((0, 0, 0), (0, 1, 0), (0, 0, 1))  # an arc lies in its link's ZX plane, and is printed on its side
_MOST_STOCK_SPARE = 5.0  # by which a stock screw can be longer than needed


def _band(angles: Sequence[float], radius: float, thickness: float, half: float) -> Contour:
    """An arc through rising angles, with a flat at each to seat a washer."""

    def side(distance: float, way: int) -> list[tuple[float, float, float]]:
        order, trimmed = angles[::way], 2 * math.atan(half / distance)
        vertices = []
        for angle, following in zip(order, (*order[1:], None), strict=True):
            bulge = 0 if following is None else way * math.tan((math.radians(abs(following - angle)) - trimmed) / 4)
            for across, leaving in ((-way * half, 0.0), (way * half, bulge)):
                x, y, _ = point(turn("z", angle), distance, across).tolist()
                vertices.append((x, y, leaving))
        return vertices

    return Contour((*side(radius + thickness, 1), *side(radius, -1)))


def _bores(holes: Mapping[float, Outline], radius: float, thickness: float, height: float) -> tuple[Shape, ...]:
    radial = shift(z=height) @ frame_along((0, 0, 0), (1, 0, 0), (0, 1, 0))
    return tuple(
        moved(extruded(outline, radius - 1, radius + thickness + 1), turn("z", angle) @ radial)
        for angle, outline in holes.items()
    )


class _Builder:
    def __init__(self, values: Mapping[str, float], pose: Pose, kit: Kit) -> None:
        self.arcs, self.kit = values, kit
        self.half = max(kit.width, kit.spacer_diameter + 1) / 2
        self.protrusion = head_room(kit.fastener) + kit.fastener.washer_height + kit.play + _MOST_STOCK_SPARE
        name = min(values, key=values.__getitem__)
        slope = math.tan(math.radians(min(values[name], 90)) / 2)
        least = math.ceil(max((self.half + 0.5) / slope, self.protrusion + (kit.spacer_diameter / 2 + ROOM) / slope))
        self.radius = kit.radius or max(USUAL_RADIUS, least)
        if self.radius < least or least > MAX_LENGTH:
            raise InputError(
                f"The {name} spans {values[name]:g}°, too short for its holes: it needs a radius of {least:g} mm. "
                "Use a larger --radius or arc, or a smaller --width or --fastener."
            )
        self.frames = {"ground": standing(len(pose.input)), **pose.frames}

    def pillars(self) -> Iterator[tuple[float, float]]:
        """Pairs of directions in the plane of the fixed axes that no link passes, the nearest first."""
        swept = np.concatenate(
            [
                point(self.frames[link][::10] @ turn("y", angle), z=1)
                for link in _MOVING
                for angle in np.linspace(0, self.arcs[link], 40)
            ]
        )
        room = (self.half * 1.4 + self.kit.spacer_diameter / 2 + 2 * ROOM) / self.radius
        step = math.ceil(math.degrees(2 * math.atan((self.half + 3) / self.radius)))
        for distance in range(step, int(360 - self.arcs["ground"] - 2 * step), 5):
            for start, way in ((self.arcs["ground"], 1), (0, -1)):
                angles = start + way * np.array([distance, distance + step])
                if dot(swept[:, None], vector(sin(angles), 0, cos(angles))).max() < math.cos(room):
                    yield float(angles[0]), float(angles[1])

    def model(self, order: tuple[str, ...], gaps: Sequence[float], pillars: Sequence[float]) -> Model:
        kit, arcs, thickness, hole = self.kit, self.arcs, self.kit.thickness, circle(self.kit.hole)
        layers = ("ground", *order)
        radii = {name: self.radius + sum(gap + thickness for gap in gaps[i:]) for i, name in enumerate(layers)}

        def arc(name: str, holes: dict[float, Outline], description: str, link: str) -> Body:
            band = Prism(_band(sorted(holes), radii[name], thickness, self.half), kit.width)
            shape = Compound((band,), _bores(holes, radii[name], thickness, kit.width / 2))
            description += f", on a radius of {radii[name]:g} mm"
            return Body(name, Part(name, shape, description), link, _BED @ shift(z=-kit.width / 2))

        def inward(name: str, angle: float) -> Array:
            return turn("y", angle) @ shift(z=radii[name] + thickness) @ _FLIP

        ground_holes: dict[float, Outline] = dict.fromkeys((arcs["ground"], *pillars), hole)
        bodies = [self._wall({0.0: circle(drive_hole(kit)), **ground_holes}, radii["ground"])]
        for name in _MOVING:
            holes = {0.0: drive_bore(kit) if name == "input" else hole, arcs[name]: hole}
            bodies.append(arc(name, holes, f"{name.capitalize()} link, an arc of {arcs[name]:g}°", name))
        span = radii["ground"] - radii["input"] - thickness
        shaft, stacks = drive(kit, shift(z=radii["input"]), span, "ground", thickness)
        bodies += shaft
        joints = {
            "input_pin": {"input": arcs["input"], "coupler": 0.0},
            "output_pin": {"coupler": arcs["coupler"], "output": arcs["output"]},
            "output_pivot": {"bridge" if pillars else "ground": arcs["ground"], "output": 0.0},
        }
        for joint, angles in joints.items():
            outer, inner = sorted(angles, key=layers.index)
            stack = pin(kit, outer, radii[outer] - radii[inner] - thickness, inner)
            bodies += stack.bodies(joint, outer, inward(outer, angles[outer]), (inner,))
            stacks[joint] = stack.order
        if pillars:
            bodies.append(arc("bridge", ground_holes, "Bridge that carries the output", "ground"))
            stack = Stack(kit).through("ground", thickness).spacer(radii["ground"] - radii["bridge"] - thickness)
            stacks["pillar"] = stack.through("bridge", thickness).lock_nut().close().order
            for i, angle in enumerate(pillars, 1):
                bodies += stack.bodies(f"pillar_{i}", "ground", inward("ground", angle))
        details = {"frame": "bridge" if pillars else "open", "layers": list(layers), "radii": radii, "stacks": stacks}
        remedy = "Use a larger --radius, or build only the part of the motion that you need with --working-range."
        if kit.layers or kit.frame == "open":
            remedy = "Leave out --layers and --frame, so that another order or a bridge can be chosen."
        middle = (min((0, *pillars)) + max((arcs["ground"], *pillars))) / 2
        return Model(bodies, self.frames, details, remedy, turn("z", 150 - middle) @ np.linalg.inv(_BED))

    def _wall(self, holes: dict[float, Outline], radius: float) -> Body:
        kit, angles = self.kit, sorted(holes)
        height = kit.thickness + max(radius + 2, crank_length(kit) + kit.width / 2 + 5)
        band = extruded(_band(angles, radius, kit.thickness, self.half), kit.thickness / 2, height + self.half)
        along = np.concatenate([np.linspace(*ends, 20) for ends in pairwise(angles)])
        plan = np.array([(0, 0), *((radius + kit.thickness + 1) * vector(cos(along), sin(along), 0)[:, :2])])
        shape = Compound(
            (base_plate(plan, kit.thickness, kit.hole), band), _bores(holes, radius, kit.thickness, height)
        )
        description = f"Frame, with its axes {self.arcs['ground']:g}° apart"
        part = Part("ground", shape, description, note=f"Screw it down through its four {kit.hole:g} mm holes.")
        return Body("ground", part, "ground", _BED @ shift(z=-height))

    def candidates(self) -> Iterator[Model]:
        kit = self.kit
        bulge = math.hypot(self.radius, self.half, kit.width / 2) - self.radius
        close = least_span(kit) + math.ceil(max(kit.fastener.diameter + bulge + ROOM - least_span(kit), 0))
        sizes = (close, close + math.ceil(self.protrusion + bulge + ROOM - close))
        orders = allowed_orders(kit, list(permutations(_MOVING)), _MOVING)
        unbridged = [order for order in orders if "bridge" not in order]
        frames: Iterable[tuple[tuple[str, ...], Sequence[float]]] = [(order, ()) for order in unbridged]
        if "bridge" in orders[-1]:
            frames = chain(frames, ((orders[-1], pillars) for pillars in islice(self.pillars(), 3)))
        roomiest = []  # with room for a nut to pass a head in every gap
        for order, pillars in frames:
            roomiest.append(self.model(order, [sizes[1] + kit.fastener.diameter] * len(order), pillars))
            if looks_clear(roomiest[-1]):
                for gaps in sorted(product(sizes, repeat=len(order)), key=sum):
                    yield self.model(order, gaps, pillars)
                yield roomiest[-1]
        if not roomiest:
            raise InputError("The links pass every place where a bridge could stand. Leave out --frame bridge.")
        yield roomiest[-1]


def build_spherical(values: Mapping[str, float], pose: Pose, kit: Kit) -> Model:
    return first_clear(_Builder(values, pose, kit).candidates())
