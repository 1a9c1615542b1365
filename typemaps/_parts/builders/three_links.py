"""Hernandez's R-Cp-C and R-Sg-C. The output is clamped to a steel rod that turns and slides in two bushes.

The sphere of the one runs in a tube with a slit for its stem, and the cylinder of the other is a steel rod in a flat
slot. Both pairs are closed by their form, so they pull as well as push.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise, product

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import direction, dot, point
from typemaps._parts.friction import BRONZE, locking_friction, slider_report
from typemaps._parts.hardware.bearings import BUSH_CLEARANCE, bush, steel_shaft
from typemaps._parts.hardware.drives import input_axle
from typemaps._parts.hardware.shafts import Hub
from typemaps._parts.hardware.studs import PrintedBall, Stud
from typemaps._parts.model import BuiltJoint, Model, Play, laid_down
from typemaps._parts.shapes.meshes import bounds_of
from typemaps._parts.shapes.places import FLIP, HERE, Place, Point3, at, turned
from typemaps._parts.shapes.shapes import Bar, Shape, circle, cylinder, extruded, moved, polygon, rectangle
from typemaps._parts.sweep import Variants, first_clear
from typemaps._parts.workpiece import Seat, Stack, Workpiece

from .bases import Upright, height_range, upright_seat
from .cranks import Side, crank, on_frames
from .request import BuildRequest, NoLayout, bodies_of, require_length

_SMALLEST = 10.0  # mm, for the longest length
_ROD = 6.0
_WALL = 3.5
_HUB_LENGTH = 12.0
_SLOT_DEPTH = 24.0  # along the rod
_WIDEST_SWING = 60.0  # degrees to each side, of the rod in its slot
_WIDEST_SLIT = 65.0  # degrees to each side, at which the tube still holds the ball
_EXTRAS, _SETBACKS, _DROPS, _OVERHANGS = (0.0, 10.0, 25.0), (0.0, 15.0), (0.0, 20.0, 45.0), (3.0, 25.0, 60.0)


@dataclass(frozen=True, eq=False)
class HigherPair:
    """One way of making the pair: the input's stud in the input's frame, and the output's shape in the output's."""

    stud: Stud
    centre: Point3
    aim: Place
    body: Shape
    hollows: list[tuple[Shape, str]]
    root: Point3  # in the body's wall, where its arm starts
    elbow: Point3
    loads: tuple[Array, Array]  # on the output in its frame, for each pose: a force, and its moment about the origin
    text: str
    faces: list[Array]  # normals of the body's flat faces, to print on. They are the same for every way.


@dataclass(frozen=True)
class _Rod(Stud):
    length: float  # beyond the boss

    @property
    def boss(self) -> float:
        return _ROD + 7

    @property
    def tunnel(self) -> float:
        return _ROD + 0.4

    def fit(self, seat: Seat) -> Stack:
        held = min(round(seat.depth - 1), 18)
        stack = Stack("cylinder", "Fix the rod in the input", self.runs_on)
        stack.text = "Push it to the bottom of its hole, and glue it."
        seat.cut(cylinder(_ROD + 2 * self.spec.press, -held, 1), "hole for the rod")
        stack.through(seat.work)
        rod = steel_shaft("cylinder", _ROD, held + self.length, flat=False)
        stack.put("", replace(rod, called="steel rod"), seat, at(z=-held), fixed_to=seat.work.name)
        return stack


def sphere_in_tube(request: BuildRequest) -> list[HigherPair]:
    """The stem may point any way. The slit must be wide enough for all its swing about the tube, and no wider."""
    spec, (groove, sphere) = request.spec, request.higher_pair
    seen = request.input_seen_from(groove)
    centres = point(seen, *sphere.matrix[:3, 3])
    request.require_bounded("sphere", centres[:, 2])
    radius, neck = 3.5 * spec.fastener.diameter, spec.fastener.head_diameter
    inner = radius + min(float(spec.play), 0.2)
    options = []
    for way, lean, bearing in product((HERE, FLIP), (0, 20, 40, 60), range(0, 360, 30)):
        aim = way @ turned("z", bearing) @ turned("y", lean)
        stems = -direction(seen[::10], *aim.matrix[:3, 2])
        middle, swing = _spread(np.degrees(np.arctan2(stems[:, 1], stems[:, 0])))
        slit = swing + math.degrees(math.asin((neck / 2 + 1) / inner))
        slant = math.degrees(math.asin(min(np.abs(stems[:, 2]).max(), 1)))
        if slit <= _WIDEST_SLIT and slant < 50 and (lean or not bearing):
            options.append((slit + slant + lean / 4, way is FLIP, aim, round(middle), math.ceil(slit)))
    # The force is square to the groove, and passes through the output's axis.
    along, ball = groove.matrix[:3, 2], point(groove.matrix, *centres.T)
    outward = ball * (1, 1, 0) / np.maximum(np.hypot(*ball[:, :2].T), 1e-9)[:, None]
    force = dot(outward, along)[:, None] * (0, 0, 1) - along[2] * outward
    low, high = math.floor(centres[:, 2].min() - 5), math.ceil(centres[:, 2].max() + 5)
    standoff, outer, pairs = min(PrintedBall.farthest(spec), 2 * radius), inner + _WALL, []
    ranked = sorted(options, key=lambda option: option[0])
    for i, (_, flipped, aim, middle, slit) in enumerate(ranked):
        if sum(other[1] == flipped for other in ranked[:i]) >= 3:
            continue
        tube, reach = groove @ turned("z", middle), round(3 * outer * math.tan(math.radians(slit)), 1)
        wedge = extruded(polygon([(0, 0), (3 * outer, -reach), (3 * outer, reach)]), low - 1, high + 1)
        hollows = [(moved(cylinder(2 * inner, low - 1, high + 1), tube), "groove"), (moved(wedge, tube), "slit")]
        root, elbow = (tube.point(-x, 0, (low + high) / 2) for x in (inner - 2, outer + 8))
        stud = PrintedBall(spec, standoff, ("output",), radius, standoff)
        body, loads = moved(cylinder(2 * outer, low, high), tube), (force, np.cross(ball, force))
        text = "Grease the groove, and put the ball into it from one end."
        pairs.append(
            HigherPair(stud, sphere.point(), aim, body, list(hollows), root, elbow, loads, text, [along, -along])
        )
    if not pairs:
        raise NoLayout("The stem of the sphere swings too far round the groove for any tube to hold the sphere.")
    return pairs


def rod_in_slot(request: BuildRequest) -> list[HigherPair]:
    """The slot lies across the rod's mean direction, where the rod strays least."""
    spec, (plane, rod) = request.spec, request.higher_pair
    seen, lean = request.input_seen_from(plane) @ rod.matrix, turned("x", -request.values["cylinder_angle"])
    middle, swing = _spread(np.degrees(np.arctan2(seen[:, 1, 2], seen[:, 0, 2])))
    if swing > _WIDEST_SWING:
        raise NoLayout(f"The cylinder swings {swing:.0f}° to each side on its plane, too far for a slot.")
    slot = plane @ turned("z", round(middle))
    seen = turned("z", -round(middle)).matrix @ seen
    start, along = seen[:, :2, 3], seen[:, :2, 2]

    def crossings(x: float) -> tuple[Array, Array]:
        """How far along the rod and across the slot it passes the slot's two mouths."""
        distance = (np.array([[x - _SLOT_DEPTH / 2], [x + _SLOT_DEPTH / 2]]) - start[:, 0]) / along[:, 0]
        return distance, start[:, 1] + distance * along[:, 1]

    stations = round(float(start[:, 0].mean())) + np.arange(-10, 11) * round(request.size / 10)
    x = float(min(stations.tolist(), key=lambda x: np.ptp(crossings(x)[1]) + np.abs(crossings(x)[0]).max() / 2))
    distance, across = crossings(x)
    request.require_bounded("cylinder", distance[0])
    room, half = _ROD / 2 / math.cos(math.radians(swing)) + 2, _ROD / 2 + spec.play / 2
    low, high, top = math.floor(across.min() - room), math.ceil(across.max() + room), half + _WALL + 1
    mouths = x - _SLOT_DEPTH / 2, x + _SLOT_DEPTH / 2
    body = moved(extruded(rectangle(*mouths, low - 5, high + 5), -top, top), slot)
    hollow = moved(extruded(rectangle(mouths[0] - 1, mouths[1] + 1, low, high), -half, half), slot)
    # The slot takes a force along its normal, and a couple that leaves no torque on the output.
    normal, axis = slot.matrix[:3, 2], direction(slot.matrix, *along.T)
    couple, moment = np.cross(normal, axis), np.cross(point(slot.matrix, *start.T), normal)
    loads = couple[:, 2:] * normal, couple[:, 2:] * moment - moment[:, 2:] * couple
    pairs, length = [], math.ceil(np.ptp(distance) + 2 * room + 10)
    for side, way in product((1, -1), repeat=2):
        root, elbow = (slot.point(x, (low + high) / 2, side * z) for z in (half + 1, top + 8))
        near = math.floor((way * distance).min() - room - 6)
        stud, aim = _Rod(spec, 0, ("output",), length), lean @ (HERE if way > 0 else FLIP)
        centre, text = rod.point(z=way * near), "Grease the slot, and put the rod through it."
        faces = [*slot.matrix[:3, :3].T, *-slot.matrix[:3, :3].T]
        pairs.append(HigherPair(stud, centre, aim, body, [(hollow, "slot")], root, elbow, loads, text, faces))
    return pairs


def _spread(degrees: Array) -> tuple[float, float]:
    """The middle of the shortest arc that holds all the directions, and half its length."""
    ordered = np.sort(degrees % 360)
    gaps = np.diff(ordered, append=ordered[0] + 360)
    half = (360 - gaps.max()) / 2
    return float(ordered[gaps.argmax()] - half), float(half)


def _follower(request: BuildRequest, pair: HigherPair, way: int, drop: float, overhang: float) -> Side:
    """An arm from the pair to a hub on the rod, whose bushes lie to one side, `way` along the axis."""
    spec, slide, diameter = request.spec, request.pose.slide, request.spec.output_shaft or _ROD
    assert slide is not None
    work, thick = Workpiece("output", "output", "Output, with the half of the pair that it carries"), spec.width - 1
    work.notes.append("Keep any supports off the faces that slide.")
    work.add(pair.body, "body")
    x, y, z = pair.elbow
    path = [pair.root, pair.elbow, *([(x, y, z + way * drop)] if drop else []), (0, 0, z + way * drop)]
    for start, end in pairwise(path):
        if math.dist(start, end) > 1:
            work.add(Bar(start, end, thick - 2), "arm")
    for corner in path[1:-1]:
        work.add(moved(cylinder(thick, -thick / 2, thick / 2), at(*corner)), "elbow")
    for hollow in pair.hollows:
        work.cut(*hollow)
    side, face = HERE if way > 0 else FLIP, way * z + drop + _HUB_LENGTH / 2
    seat = Seat(work, turned("z", round(math.degrees(math.atan2(y, x)))) @ side @ at(z=face), _HUB_LENGTH)
    stack = Stack("output_pivot", "Put the output on its rod", ("ground", "output_pivot_bush_1", "output_pivot_bush_2"))
    stack.text = f"Press the bushes in, with the rod through both to line them up. {pair.text} Tighten the set screw."
    stack.slides = True
    Hub(spec, diameter).fit(stack, seat, keyed=False)
    part, travel = bush(diameter), way * slide
    depth = float(bounds_of(part.shape)[1, 2])
    near = math.ceil(float(face + travel.max()) + overhang)
    far = near + depth + max(40, math.ceil(0.6 * (near - way * float(z) - travel.min())))
    length = math.ceil(far + depth + 1 + 20 * bool(spec.output_shaft) - travel.min() - float(face)) + _HUB_LENGTH
    rod = replace(steel_shaft("output_shaft", diameter, length, flat=False), note="File a flat under the set screw.")
    stack.put("shaft", rod, seat, at(z=-_HUB_LENGTH))
    uprights = []
    for distance in (near, far):
        housing = upright_seat(request.output_bearing @ side @ at(z=distance + depth), depth)
        housing.drill(circle(diameter + 4 + spec.press), "bore for a bush")
        if distance == near:
            stack.through(housing.work)
        stack.put("bush", part, housing, at(z=-depth), (), fixed_to="ground")
        uprights.append(Upright(housing, [(0, 0)], diameter / 2 + 6))
    bushes = way * near - slide, way * (far + depth) - slide
    span = far + depth - near
    frictions = locking_friction(*pair.loads, bushes)
    report, cautions = slider_report(
        frictions, pair.loads[0], request.pose.input, request.working, span, math.hypot(x, y), low=BRONZE
    )
    play = Play(BUSH_CLEARANCE, 0, 2 * BUSH_CLEARANCE / span)
    joint = BuiltJoint("output_pivot", "ground", (request.output_bearing @ side).point(z=near + span / 2), play)
    return Side(bodies_of([work], [stack]), uprights, joint, [stack], [], {"slider": report}, cautions)


def build_three_links(pairs_of: Callable[[BuildRequest], list[HigherPair]], request: BuildRequest) -> Model:
    assert request.pose.slide is not None
    require_length("longest link", request.size, _SMALLEST, "its parts")
    request.require_bounded("output", request.pose.slide)
    spec, pairs, axle = request.spec, pairs_of(request), input_axle(request.spec)

    @cache
    def driver(index: int, extra: int, setback: int) -> tuple[Side, tuple[float, float]] | None:
        pair, room = pairs[index], {"extra": _EXTRAS[extra], "setback": _SETBACKS[setback]}
        side = crank(spec, "input", axle, HERE, pair.stud, pair.centre, pair.aim, **room)
        return (side, height_range(side.bodies, request.frames)) if side else None

    @cache
    def follower(index: int, way: int, drop: int, overhang: int) -> tuple[Side, tuple[float, float]]:
        side = _follower(request, pairs[index], way, _DROPS[drop], _OVERHANGS[overhang])
        return side, height_range(side.bodies, request.frames)

    def candidates() -> Iterator[Variants]:
        choices = product(range(len(pairs)), range(3), range(2), (1, -1), range(3), range(3))
        for index, extra, setback, *rest in sorted(choices, key=lambda c: c[0] / 4 + c[1] + c[2] + c[4] + c[5]):
            if found := driver(index, extra, setback):
                (one, reach), (other, other_reach) = found, follower(index, *rest)
                contact = BuiltJoint("input_pin", "input", pairs[index].centre, Play(min(spec.play, 0.2), 0, None))
                bodies, joints = [*one.bodies, *other.bodies], (one.joint, contact, other.joint)
                model = Model(bodies, request.frames, other.details, request.structure, joints=joints)
                stacks = [*one.before, *one.stacks, *other.stacks]
                yield on_frames(request, model, stacks, (one, other), (*reach, *other_reach))

    if next(candidates(), None) is None:
        raise NoLayout("The input's stud would break into its hub.")
    model = first_clear(candidates())
    bodies = [laid_down(body, pairs[0].faces) if body.name == "output" else body for body in model.bodies]
    return replace(model, bodies=bodies)
