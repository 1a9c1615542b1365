"""What all layouts of a planar linkage share: its links and pins, room for its joints, and what passes over what.

They come from the record of bodies and joints. Links go by names that are fit for files. Points are in their links'
frames, and keep their formulas.
"""

import cmath
import math
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations, groupby

import numpy as np
import shapely

from typemaps._draw.skeleton import Skeleton
from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import carried, seen_from
from typemaps._io.errors import InputError, flag
from typemaps._linkage.constraints import GROUND
from typemaps._linkage.designs.design import Design
from typemaps._linkage.structure import Joint, Mount, Structure
from typemaps._parts.hardware import cylinders
from typemaps._parts.hardware.cylinders import Cylinder
from typemaps._parts.hardware.drives import input_axle
from typemaps._parts.hardware.motors import MOTORS
from typemaps._parts.hardware.shafts import Axle, OutputShaft
from typemaps._parts.model import plain_names
from typemaps._parts.play import MARGIN
from typemaps._parts.shapes.places import FLIP, at, turned
from typemaps._parts.shapes.shapes import Point

from .bases import pillar_places
from .bracket import bracket_for
from .layers import Order, PinColumn, PlanFigure, PlanView, orders_by_search
from .planar_slider import guide_for
from .request import BuildRequest, GasSpring, gas_springs, require_length

_OVERRUN = 1.0  # mm of a slot beyond each end of its pin's travel
_SLOT_WALL = 4.0
_HUB = 20.0  # mm that a hub or a horn may add to its link's outline
_TRIED = 6  # orders that are stacked for each frame: all those of a four-bar


@dataclass(eq=False)
class Pin:
    name: str
    places: dict[str, Point] = field(default_factory=dict)  # link -> its hole, or one end of its slot
    slots: dict[str, Point] = field(default_factory=dict)  # link -> the other end of its slot

    @property
    def is_fixed(self) -> bool:
        return GROUND in self.places and GROUND not in self.slots

    def ends(self, link: str) -> list[Point]:
        return [self.places[link], *([self.slots[link]] if link in self.slots else [])]


def layer_names(design: Design) -> list[str]:
    """All that --layers may name."""
    structure, springs = design.family.structure, (spring.name for spring in gas_springs(design))
    return [*plain_names(structure).values(), *[cylinders.LAYER] * _has_cylinder(structure), *springs]


def _has_cylinder(structure: Structure) -> bool:
    return structure.input.name == "cylinder" and structure.input.kind == "P"


class Pinning:
    """A `mirrored` one is seen from behind: all that it holds has its Y reversed."""

    def __init__(self, request: BuildRequest, mirrored: bool) -> None:
        self.request, self._hand, structure = request, -1 if mirrored else 1, request.structure
        self.names = names = plain_names(structure) | {link: link for link in request.spring_frames}
        self.frames: dict[str, Array] = {
            names[body]: FLIP.matrix @ each @ FLIP.matrix if mirrored else each
            for body, each in (request.frames | request.spring_frames).items()
        }
        pins: dict[str, Pin] = {}
        for joint in (joint for joint in structure.joints if joint.kind != "P"):
            name = joint.name.partition(" ")[0]  # the joints of one point begin with its name
            self._join(pins.setdefault(name, Pin(name)), joint)
        for joint in (
            joint for joint in structure.joints if joint.kind == "P" and not request.chain.family.has_equation
        ):
            self._guide(pins, joint)
        self.pins = list(pins.values())
        self.marks = [  # holes for the user, such as that of a foot
            (names[mount.body], self._point(mount), f"point {name}")
            for name, mount in structure.points.items()
            if name not in pins and mount.body != GROUND
        ]
        if point := request.spec.coupler_point:
            self.marks.append(("coupler", (point[0], self._hand * point[1]), "coupler point"))
        drives = structure.input
        self.cylinder = tuple(names[body] for body in drives.bodies if _has_cylinder(structure))
        self.bought = dict.fromkeys(self.cylinder, cylinders.LAYER)  # link -> its layer
        for spring in request.springs:
            self._hang(spring)
        self.bracket, self.screws = None, list[tuple[str, Point]]()  # which hold the guided body
        seen = {body: [(x, self._hand * y) for x, y in self.points(names[body])] for body in structure.moving}
        if bracket := bracket_for(request, {body: points for body, points in seen.items() if points}):
            self.bracket = bracket
            self.screws = [(names[bracket.link], (at.real, self._hand * at.imag)) for at in bracket.on_link.tolist()]
        self.input_pivot, self.output_pivot = self._pivot(drives), self._pivot(structure.output)
        self.input, self.output = names[drives.second.body], names[structure.output.second.body]

    def _point(self, mount: Mount, z: float = 0.0) -> Point:
        x, y, _ = self.request.place(mount).point(z=z)
        return x, self._hand * y

    def _join(self, pin: Pin, joint: Joint) -> None:
        first, second = (self.names[body] for body in joint.bodies)
        pin.places[first], pin.places[second] = self._point(joint.first), self._point(joint.second)
        if joint.kind == "slot":
            self._slot(pin, joint.first, *self._travel(joint.first, joint.second))

    def _travel(self, line: Mount, runner: Mount) -> tuple[float, float, float]:
        """How far a point runs to the side of a slide's line, and the ends of its slot along that."""
        frames, place = self.request.frames, self.request.place
        centre = carried(frames[runner.body], np.array(place(runner).point()))
        _, aside, along = seen_from(frames[line.body] @ place(line).matrix, centre).T
        ends = round(float(along.min()) - _OVERRUN, 2), round(float(along.max()) + _OVERRUN, 2)
        return round(float(aside.mean()), 6), *ends

    def _slot(self, pin: Pin, line: Mount, aside: float, *ends: float) -> None:
        link = self.names[line.body]
        pin.places[link], pin.slots[link] = (self._point(line.shifted(y=aside), end) for end in ends)

    def _guide(self, pins: dict[str, Pin], joint: Joint) -> None:
        """A link on two slides has a pin at each. They share a slot, where two in line would have no wall between."""
        links, spec = self.request.chain.family.solver.links, self.request.spec
        for slide in links.drawing.slides:
            if (slide.point, slide.guide) != (joint.runner, joint.first.body):
                continue
            mounts = {
                name: Mount(slide.runner).shifted(*links.places[slide.runner, name])
                for name in (slide.point, slide.second)
            }
            travels = [self._travel(joint.first, mount) for mount in mounts.values()]
            asides, starts, ends = zip(*travels, strict=True)
            if abs(asides[1] - asides[0]) < 1e-4 and max(starts) - min(ends) < spec.shortest_link + 1.5:
                travels = [(asides[0], min(starts), max(ends))] * 2
            for (name, mount), travel in zip(mounts.items(), travels, strict=True):
                pin = pins.setdefault(name, Pin(name))
                pin.places[self.names[slide.runner]] = self._point(mount)
                self._slot(pin, joint.first, *travel)

    def _hang(self, spring: GasSpring) -> None:
        """Each eye goes on the pin that is there, or else on one of its own."""
        for number, (link, (body, (x, y))) in enumerate(zip(spring.links, spring.eyes, strict=True), 1):
            carrier, point = self.names[body], (x, self._hand * y)
            pins = (pin for pin in self.pins_of(carrier) if carrier not in pin.slots)
            if not (pin := next((pin for pin in pins if math.dist(pin.places[carrier], point) < 1e-6), None)):
                self.pins.append(pin := Pin(f"{spring.name}_eye{number}", {carrier: point}))
            self.marks = [mark for mark in self.marks if mark[0] != carrier or math.dist(mark[1], point) > 1e-6]
            pin.places[link], self.bought[link] = (0.0, 0.0), spring.name

    def _pivot(self, joint: Joint) -> Pin | None:
        """About which the input or the output turns on the ground, if it does."""
        link = self.names[joint.second.body]
        return next((pin for pin in self.pins_of(link) if pin.is_fixed and joint.kind == "R"), None)

    def pins_of(self, link: str) -> list[Pin]:
        return [pin for pin in self.pins if link in pin.places]

    def points(self, link: str) -> list[Point]:
        """All that its plate must reach round, from its pivot if it has one."""
        holes = [end for pin in sorted(self.pins_of(link), key=lambda pin: not pin.is_fixed) for end in pin.ends(link)]
        marked = [point for owner, point, _ in self.marks if owner == link]
        return [*holes, *marked, *(point for owner, point in self.screws if owner == link)]

    def spans(self, link: str) -> dict[tuple[str, str], float]:
        """The distance between each two of its pins. That of a slot, which two may share, is from its nearest point."""
        holes = {(pin.name, tuple(pin.ends(link)))[link in pin.slots]: pin for pin in self.pins_of(link)}
        figures = {pin.name: shapely.multipoints(pin.ends(link)).convex_hull for pin in holes.values()}
        return {(one, other): figures[one].distance(figures[other]) for one, other in combinations(figures, 2)}

    def heading(self, link: str, pivot: Pin) -> float:
        """Degrees in its frame, from a pivot to its next point."""
        origin = complex(*pivot.places[link])
        ahead = next(span for point in self.points(link) if abs(span := complex(*point) - origin) > 1e-9)
        return round(math.degrees(cmath.phase(ahead)), 9) % 360

    def refuse_what_has_no_parts(self) -> None:
        for pin in self.pins:
            if len([*pin.slots, *(link for link in pin.places if link in self.bought)]) > 1:
                raise InputError(
                    f"There are no parts yet for {pin.name}. A pin takes one slide, cylinder or gas spring, and this "
                    "has more. Give each a point of its own."
                )
        for link in self.names.values():
            for names, length in self.spans(link).items():
                slots = [pin.name for pin in self.pins_of(link) if pin.name in names and link in pin.slots]
                if slots and length < 1e-9:
                    other = names[names[0] == slots[0]]
                    raise InputError(
                        f"The slot for {slots[0]} in the {link} runs into {other}. Draw them further apart."
                    )


class PlanarLinkage:
    """Each link is a layer, but for the two of a cylinder or a gas spring, which share one."""

    def __init__(self, request: BuildRequest) -> None:
        self.request, self.spec = request, (spec := request.spec)
        self.pinning = pinning = Pinning(request, spec.mirror)
        family = request.chain.family
        self.guide = guide_for(request) if family.has_equation and family.sliding else None
        pinning.refuse_what_has_no_parts()
        unmade = (GROUND, *pinning.bought, *["output"] * bool(self.guide))
        self.plates = tuple(link for link in pinning.names.values() if link not in unmade)
        self.layers = (*self.plates, *dict.fromkeys(pinning.bought.values()))
        shortest = self._require_room()
        pivot, spans = pinning.input_pivot, pinning.spans(pinning.input)
        arms = [length for pins, length in spans.items() if pivot and pivot.name in pins]
        self.drive = input_axle(spec, min(arms, default=math.inf)) if pivot else None
        self.output_shaft = OutputShaft(spec) if spec.output_shaft else None
        if spec.drive != "handle":
            self.require_hub("input", self.drive, pinning.input_pivot)
        if self.output_shaft:
            self.require_hub("output", self.output_shaft, pinning.output_pivot)
        self.cylinders = [Cylinder(spec, each.name, each.links, each.lengths, each.force) for each in request.springs]
        if pinning.cylinder:
            self.cylinders.append(Cylinder(spec, cylinders.LAYER, pinning.cylinder, request.pose.input))
        # On a short link a post must pass the flange of the next joint.
        self.post = max(min(spec.post, 2 * shortest - float(spec.flange) - 2), spec.fastener.washer_diameter)
        self.size = max(math.hypot(*each) for link in self.plates for each in pinning.points(link))
        self.plan = PlanView(pinning.frames, max([self.size, *pinning.spans(GROUND).values()]))
        self.colours = {pinning.names.get(body): each for body, each in Skeleton(request.design).colours.items()}

    def _require_room(self) -> float:
        """Returns the shortest distance between two pins of a link."""
        pinning, needs = self.pinning, []
        for link in (*self.plates, GROUND):
            spans, floats = pinning.spans(link), not any(pin.is_fixed for pin in pinning.pins_of(link))
            for (one, other), length in spans.items():
                name = link if len(spans) == 1 else f"{link} from {one} to {other}"
                needs.append((length, name, self.spec.shortest_link + 1.5 * floats))
        for length, name, least in sorted(needs, key=lambda need: need[0]):
            require_length(name, length, least)
        return min((length for length, _, _ in needs), default=math.inf)

    def require_hub(self, side: str, axle: Axle | None, pivot: Pin | None) -> None:
        if not (axle and pivot):
            option = "output_shaft" if side == "output" else "motor" if self.spec.motor else "shaft"
            raise InputError(f"{flag(option)} needs an {side} that turns on the ground. Leave it out.")
        link = self.pinning.input if side == "input" else self.pinning.output
        if side == "output" and len(pivot.places) > 2:
            raise InputError(f"{pivot.name} carries another link besides the {link}. Leave out --output-shaft.")
        for length in (length for pins, length in self.pinning.spans(link).items() if pivot.name in pins):
            require_length(link, length, axle.shortest_link, "its hub and its pin")

    def layer_of(self, link: str) -> str:
        return self.pinning.bought.get(link, link)

    def radius(self, link: str) -> float:
        """Of its plate round its holes."""
        is_slotted = any(link in pin.slots for pin in self.pinning.pins)
        return max(self.spec.width / 2, self.spec.slot / 2 + _SLOT_WALL) if is_slotted else self.spec.width / 2

    @cached_property
    def figures(self) -> list[tuple[str, PlanFigure, float]]:
        """The layer of each, and the radius round it."""
        found = [(link, _figure(link, self.pinning.points(link)), float(self.radius(link))) for link in self.plates]
        for cylinder in self.cylinders:
            for link, way in zip(cylinder.links, (1, -1), strict=True):
                figure = _figure(link, [(0, 0), (way * cylinder.lengths[0], 0)])
                found.append((cylinder.layer, figure, cylinders.BARREL / 2))
        return found

    @cached_property
    def handle_pin(self) -> Pin | None:
        """In an open frame. It is the input's first, of those that the input can carry upright."""
        pinning = self.pinning
        if self.spec.drive != "handle" or self.spec.frame == "none" or not pinning.input_pivot:
            return None
        return next((pin for pin in pinning.pins_of(pinning.input) if GROUND not in pin.places), None)

    def orders(self, hung: tuple[Pin, ...]) -> list[Order]:
        """The most promising, with those pivots on a bridge."""
        spec, pinning, stray = self.spec, self.pinning, 3 + 0.03 * self.size

        def within(figure: PlanFigure, reach: float) -> frozenset[str]:
            return frozenset(
                layer for layer, other, radius in self.figures if self.plan.distance(figure, other) < radius + reach
            )

        columns = []
        for pin in pinning.pins:
            link = next(link for link in pin.places if link not in pin.slots)
            members, reach = frozenset(map(self.layer_of, pin.places)), self.post / 2 + MARGIN
            crossed, grazed = (
                within(_figure(link, [pin.places[link]]), each) - members for each in (reach, reach + stray)
            )
            moving = members.intersection(self.layers)
            if hung and pin is pinning.input_pivot:  # any other link on that axis stands on the base
                columns.append(
                    PinColumn(frozenset([pinning.input]), crossed | moving - {pinning.input}, grazed, False, True)
                )
                columns += [PinColumn(moving - {pinning.input}, crossed, grazed, True)] * (len(moving) > 1)
            else:
                to_top = pin in hung or (not hung and pin is self.handle_pin)
                columns.append(PinColumn(moving, crossed, grazed, moving != members and pin not in hung, to_top))
        for link, point in pinning.screws * (spec.frame == "none"):  # their spacers reach the body, above all links
            crossed = within(_figure(link, [point]), spec.post / 2 + MARGIN) - {link}
            columns.append(PinColumn(frozenset([link]), crossed, crossed, to_top=True))
        overlaps = {layer: set[str]() for layer in self.layers}
        for layer, figure, radius in self.figures:
            for other in within(figure, radius + stray + _HUB * (layer in (pinning.input, pinning.output))):
                overlaps[layer].add(other)
                overlaps[other].add(layer)

        def obstacles(order: Order) -> tuple[int, int]:
            """A motor's shaft is short, and an input on a bridge is best next to it."""
            if not (hung or spec.motor):
                return order.crossings, 0
            index = order.links.index(pinning.input)
            between = order.links[index + 1 :] if hung else order.links[:index]
            return order.crossings, len(overlaps[pinning.input].intersection(between))

        found = orders_by_search(self.layers[::-1] if hung else self.layers, columns, overlaps)
        _, best = next(groupby(sorted(found, key=obstacles), key=obstacles))
        chosen = sorted(best, key=lambda order: (order.grazes, max(order.tiers), sum(order.tiers)))
        return sorted(chosen[: 1 if chosen[0].crossings else _TRIED], key=found.index)

    def around_input(self, points: list[Point], degrees: float = 0) -> list[Point]:
        pivot = self.pinning.input_pivot.places[GROUND] if self.pinning.input_pivot else (0, 0)
        return [(at(*pivot) @ turned("z", degrees)).point(*each)[:2] for each in points]

    def motor_turn(self, hung: tuple[Pin, ...]) -> int:
        """Degrees about its shaft, so that its case misses the nuts of the other pins on its plate."""
        pins = [pin for pin in hung or self.pinning.pins_of(GROUND) if pin is not self.pinning.input_pivot]
        if not (self.spec.motor and pins):
            return 0
        others = [shapely.multipoints(pin.ends(GROUND)).convex_hull for pin in pins]

        def room(degrees: int) -> float:
            case = shapely.Polygon(self.around_input(MOTORS[str(self.spec.motor)].outline, degrees))
            return min(float(shapely.distance(case, others).min()), self.spec.flange / 2 + 1)

        return max((0, 180, 90, 270), key=room)

    @cached_property
    def fixed_points(self) -> list[Point]:
        """All that the base must lie under, besides what carries the input."""
        pinning = self.pinning
        points = [end for pin in pinning.pins_of(GROUND) if pin is not pinning.input_pivot for end in pin.ends(GROUND)]
        points += self.guide.outline if self.guide else []
        if self.output_shaft and pinning.output_pivot:
            x, y = pinning.output_pivot.places[GROUND]
            points += [(x + u, y + v) for u, v in self.output_shaft.outline]
        return points

    def pillars(self, both_sides: bool) -> list[Point]:
        spec, drive, (centre,) = self.spec, self.drive, self.around_input([(0, 0)])
        assert drive
        room = max(spec.post, spec.fastener.corners + 3) / 2 + 2 + 0.07 * self.size  # the last is for the play
        swept = [(self.plan.swept(figure), radius + room) for _, figure, radius in self.figures]
        hub = max(drive.sweep, 24, *(math.hypot(*each) + 6 for each in drive.outline))
        swept.append((shapely.points([centre]), hub + room))
        fixed = shapely.convex_hull(shapely.multipoints([self.fixed_points or [centre]]))
        swept.append((fixed, room + (0 if self.guide else 20 if self.output_shaft else spec.post / 2)))
        return pillar_places(swept, centre, 3 * max(float(spec.width), 12), both_sides)


def _figure(link: str, points: list[Point]) -> PlanFigure:
    return link, tuple((float(x), float(y)) for x, y in points)
