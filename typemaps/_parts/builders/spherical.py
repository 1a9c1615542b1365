"""The spherical four-bar, as arcs on nested spheres inside a curved wall.

The layers are those of a planar linkage, with radius for height and the ground outermost. Where no order clears, as for
a drag link, the output's pivot moves to a bridge inside the other links. Arcs and wall are drawn as they print: in the
XY plane, about Z.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, islice, permutations, product

import numpy as np

from typemaps._geometry.vectors import cos, dot, point, sin, turn, vector
from typemaps._io.errors import InputError, worded
from typemaps._parts.hardware.drives import input_axle
from typemaps._parts.hardware.pins import hinge, pillar
from typemaps._parts.hardware.shafts import Fitted, OutputShaft
from typemaps._parts.model import Model, on_bed
from typemaps._parts.options import MAX_LENGTH
from typemaps._parts.shapes.dimensions import cosine, named, sine, tidy
from typemaps._parts.shapes.places import at, turned
from typemaps._parts.shapes.shapes import Band, Point, Prism, around, circle, extruded, moved, rectangle
from typemaps._parts.sweep import first_clear, looks_clear
from typemaps._parts.workpiece import Seat, Workpiece, orders_of, steps_of

from .bases import mounting_hole, mounting_screw
from .layers import check_layers
from .request import BuildRequest, NoLayout, TooShort, bodies_of

USUAL_RADIUS = 40.0
_MOVING = ("input", "coupler", "output")
_BED = turned("y", -90) @ turned("x", -90)  # an arc lies in its link's ZX plane, and is printed on its side
_GAPS = (4.0, 7.0, 11.0, 18.0)  # between layers: for a flange, a head, a hub, and the end of a motor's shaft
_THROUGH_WALL = 15.0  # mm, by which a hole must overrun a flat to pass the curve of the wall


class _SphericalBuilder:
    def __init__(self, request: BuildRequest) -> None:
        self.arcs, self.spec = request.values, (spec := request.spec)
        self.structure, self.frames = request.structure, request.frames
        self.flat = max(spec.width, spec.flange)
        name = min(self.arcs, key=self.arcs.__getitem__)
        slope = math.tan(math.radians(min(self.arcs[name], 90)) / 2)
        inward = 2 if spec.sleeve == "printed" else spec.fastener.diameter + 2  # that a joint stands in from its link
        least = math.ceil(max((self.flat / 2 + 0.5) / slope, inward + (spec.flange / 2 + 1) / slope))
        self.radius = named("RADIUS", spec.radius or max(USUAL_RADIUS, least), "inside the innermost link")
        if self.radius < least or least > MAX_LENGTH:
            error = TooShort(
                f"The {name} spans {self.arcs[name]:g}°, too short for its joints: it needs a radius of {least:g} mm,",
                worded("so use a larger {radius} or arc."),
            )
            error.factor = least / float(self.radius)
            raise error
        self.drive, self.output_shaft = input_axle(spec), OutputShaft(spec) if spec.output_shaft else None
        self.spans = self.drive.spans(spec.thickness)
        self.arm = self._arm()

    def _arm(self) -> tuple[float, float, float] | None:
        """The pin nearer to the coupler point, as an angle along the coupler, and the bearing and arc from it."""
        if not self.spec.coupler_point:
            return None
        along, left = self.spec.coupler_point
        start = min((0, self.arcs["coupler"]), key=lambda pin: -cos(along - pin) * cos(left))
        x, y, z = sin(along - start) * cos(left), sin(left), cos(along - start) * cos(left)
        return start, round(math.degrees(math.atan2(y, x)), 9), round(math.degrees(math.atan2(math.hypot(x, y), z)), 9)

    def pillars(self) -> Iterator[tuple[float, float]]:
        """Pairs of directions in the plane of the fixed axes that no link passes, the nearest first."""
        arcs = [(link, np.eye(4), self.arcs[link]) for link in _MOVING]
        arcs += [("coupler", turn("y", self.arm[0]) @ turn("z", self.arm[1]), self.arm[2])] if self.arm else []
        swept = np.concatenate(
            [
                point(self.frames[link][::10] @ start @ turn("y", angle), z=1)
                for link, start, arc in arcs
                for angle in np.linspace(0, arc, 40)
            ]
        )
        room, ground = (self.flat * 0.7 + self.spec.post / 2 + 3) / float(self.radius), self.arcs["ground"]
        step = math.ceil(math.degrees(2 * math.atan((self.flat / 2 + 3) / self.radius)))
        for distance in range(step, int(360 - ground - 2 * step), 5):
            for start, way in ((ground, 1), (0, -1)):
                first, second = start + way * distance, start + way * (distance + step)
                angles = np.array([first, second])
                if dot(swept[:, None], vector(sin(angles), 0, cos(angles))).max() < math.cos(room):
                    yield first, second

    def _seat(self, work: Workpiece, radius: float, angle: float, height: float, inward: bool) -> Seat:
        """On the flat at that angle. X runs along the arc, to rising angles."""
        thickness, sign = self.spec.thickness, -1 if inward else 1
        place = turned("z", angle) @ at(radius + thickness * (not inward), 0, height)
        overrun = _THROUGH_WALL if work.name == "ground" else 2.0
        return Seat(work, place @ turned("y", 90 * sign) @ turned("z", 90), thickness, overrun)

    def _arc(self, name: str, angles: Iterable[float], radius: float, description: str) -> Workpiece:
        spec, link = self.spec, "ground" if name == "bridge" else name
        work = Workpiece(name, link, f"{description}, on a radius of {radius:g} mm", _BED @ at(z=-spec.width / 2))
        work.add(Prism(Band(tuple(sorted(angles)), radius, spec.thickness, self.flat), spec.width), "arc")
        work.notes.append("It prints on its side, so ream its holes round.")
        return work

    def _reach_coupler_point(self, coupler: Workpiece, radius: float) -> None:
        """By a second arc from the nearer pin, or by a tab on that pin's flat."""
        assert self.arm
        spec, (start, bearing, arc) = self.spec, self.arm
        half, thickness = spec.width / 2, spec.thickness
        root = at(z=half) @ turned("z", start) @ turned("x", bearing) @ at(z=-half)
        end = self._seat(coupler, radius, arc, half, inward=True)
        distance = float(radius) * math.tan(math.radians(min(arc, 80)))
        if arc > 2 * math.degrees(math.atan((self.flat / 2 + 0.5) / radius)):
            # A little narrower than the link, so that no two faces nearly coincide.
            arm = extruded(Band((0, arc), radius, thickness, self.flat - 1), 0.5, spec.width - 0.5)
            coupler.add(moved(arm, root), "arm to the coupler point")
        else:
            flat = self._seat(coupler, radius, 0, half, inward=True)
            tab = extruded(around([(0, 0), (round(distance * 1.1, 1), 0)], half - 0.5), -thickness, 0)
            coupler.add(moved(tab, root @ flat.place), "tab for the coupler point")
        if distance >= (max(spec.flange, spec.post) + spec.hole) / 2:
            Seat(coupler, root @ end.place, thickness, 4).drill(circle(spec.hole), "coupler point")
        else:
            coupler.notes.append(f"The coupler point is {distance:.2g} mm from a pin, so it has no hole.")

    def _wall(self, angles: list[float], radius: float) -> tuple[Workpiece, float]:
        """With its base, and the height of the axes above the bed."""
        spec, thickness, drive = self.spec, self.spec.thickness, self.drive
        outside = max(drive.sweep, *(abs(y) + 6 for _, y in [(0, 0), *drive.outline]))
        height = thickness + max(radius + 2, outside + 4)
        description = f"Frame, with its axes {self.arcs['ground']:g}° apart"
        work = Workpiece("ground", "ground", description, _BED @ at(z=-height))
        top = height + max(self.flat, spec.post + 1) / 2
        work.add(extruded(Band(tuple(angles), radius, thickness, self.flat), thickness / 2, top), "wall")

        def polar(distance: float, angle: float) -> Point:
            return distance * cosine(angle), distance * sine(angle)

        first, last, margin = angles[0], angles[-1], mounting_screw(spec).head_diameter / 2 + 4
        count = math.ceil((last - first) / 30)
        points = [polar(radius + thickness + 3, first + (last - first) * i / count) for i in range(count + 1)]
        for angle, axle in ((0, drive), (self.arcs["ground"], self.output_shaft)):
            if axle and axle.outline:
                (left, right), up = [f(x for x, _ in axle.outline) for f in (min, max)], max(y for _, y in axle.outline)
                pad = extruded(
                    rectangle(radius, radius + thickness, left - 7, right + 7), thickness / 2, height + up + 7
                )
                work.add(moved(pad, turned("z", angle)), "flat for a shaft")
                points += [turned("z", angle).point(radius + thickness, y)[:2] for y in (left - 7, right + 7)]
        mounts = [polar(radius - 2 * margin, angle) for angle in (first, last)]
        mounts += [polar(2.5 * margin, (first + last) / 2 + way * 120) for way in (-1, 1)]
        work.add(Prism(around([*points, *mounts], margin), thickness), "base")
        for mount in mounts:
            mounting_hole(spec, Seat(work, at(*mount, thickness), thickness))
        work.notes.append(f"Its four holes take {mounting_screw(spec).name} mounting screws.")
        return work, height

    def model(self, order: tuple[str, ...], gaps: Sequence[float], pillars: Sequence[float]) -> Model:
        spec, arcs, layers = self.spec, self.arcs, ("ground", *order)
        radii: dict[str, float] = {layers[-1]: self.radius}
        for i in reversed(range(len(order))):
            outer = radii[layers[i + 1]] + spec.thickness + gaps[i]
            radii[layers[i]] = named(f"{layers[i].upper()}_RADIUS", outer, "to its inside")
        wall, height = self._wall(sorted((0, arcs["ground"], *pillars)), radii["ground"])
        works = {"ground": wall}
        for name in _MOVING:
            works[name] = self._arc(
                name, (0, arcs[name]), radii[name], f"{name.capitalize()} link, an arc of {arcs[name]:g}°"
            )
        if pillars:
            works["bridge"] = self._arc("bridge", (arcs["ground"], *pillars), radii["bridge"], "Bridge for the output")

        def seats(**angles: float) -> tuple[Seat, Seat, float]:
            """Of the outer layer and of the inner, facing each other, and the span between them."""
            outer, inner = sorted(angles, key=layers.index)
            axis_heights = dict.fromkeys(angles, spec.width / 2) | {"ground": height}
            first, second = (
                self._seat(works[name], radii[name], angles[name], axis_heights[name], inward=name == outer)
                for name in (outer, inner)
            )
            return first, second, tidy(radii[outer] - radii[inner] - spec.thickness)

        def pin(name: str, **angles: float) -> Fitted:
            stack, joint = hinge(spec, name, *seats(**angles))
            return Fitted(joint, [stack])

        housing, link, span = seats(ground=0, input=0)
        fitted = [self.drive.fit(link, housing, span), pin("input_pin", input=arcs["input"], coupler=0)]
        fitted.append(pin("output_pin", coupler=arcs["coupler"], output=arcs["output"]))
        if self.output_shaft:
            housing, link, span = seats(ground=arcs["ground"], output=0)
            fitted.append(self.output_shaft.fit(link, housing, span))
        else:
            fitted.append(pin("output_pivot", output=0, **{"bridge" if pillars else "ground": arcs["ground"]}))
        stacks = [stack for each in fitted[1:] for stack in each.stacks] + fitted[0].before + fitted[0].stacks
        stacks += [pillar(spec, "pillar", i, *seats(ground=angle, bridge=angle)) for i, angle in enumerate(pillars, 1)]
        if self.arm:
            self._reach_coupler_point(works["coupler"], radii["coupler"])
        details = {
            "frame": "bridge" if pillars else "open",
            "layers": list(layers),
            "stacks": orders_of(stacks),
            "radii": {name: radii[name] for name in layers},
        }
        middle = float(min((0, *pillars)) + max((arcs["ground"], *pillars))) / 2
        upright = turn("z", 150 - middle) @ _BED.inverse.matrix
        bodies, joints = bodies_of([*works.values(), *fitted[0].works], stacks), tuple(each.joint for each in fitted)
        return Model(bodies, self.frames, details, self.structure, upright, steps=steps_of(stacks), joints=joints)

    def _gaps(self, order: tuple[str, ...]) -> list[tuple[float, ...]]:
        """All that the input's shaft can span, the narrowest first."""
        (least, most), place = self.spans, order.index("input")
        sizes = [_GAPS[: 3 + bool(self.spec.motor)]] * len(order)
        if place == 0:
            sizes[0] = tuple(dict.fromkeys(min(max(each, least), most) for each in _GAPS[:3]))
        found = (
            each for each in product(*sizes) if sum(each[: place + 1]) + place * self.spec.thickness <= most + 1e-6
        )
        return [] if place and least == most else sorted(found, key=sum)

    def candidates(self) -> Iterator[Model]:
        spec = self.spec
        check_layers(spec, _MOVING)
        orders = [spec.layers] if spec.layers else permutations(_MOVING)
        frames: Iterable[tuple[tuple[str, ...], Sequence[float]]] = [(o, ()) for o in orders if spec.frame != "bridge"]
        if not (spec.layers or spec.frame == "open" or self.output_shaft):  # a bridge is the last layer of its order
            frames = chain(frames, (((*_MOVING, "bridge"), pillars) for pillars in islice(self.pillars(), 3)))
        roomiest = []
        for order, pillars in frames:
            if gaps := self._gaps(order):
                roomiest.append(self.model(order, gaps[-1], pillars))
                if looks_clear(roomiest[-1]):
                    yield from (self.model(order, each, pillars) for each in gaps)
        if not roomiest and spec.frame == "bridge" and self.output_shaft:
            raise InputError(
                "An output on a bridge has no way out for its shaft.", worded("Leave out {frame} or {output_shaft}.")
            )
        if not roomiest:
            raise NoLayout(
                "The motor does not reach the input, or the links pass every place where a bridge could stand."
            )
        yield roomiest[0]


def build_spherical(request: BuildRequest) -> Model:
    model = first_clear(_SphericalBuilder(request).candidates())
    return replace(model, bodies=[on_bed(body) if body.name in _MOVING else body for body in model.bodies])
