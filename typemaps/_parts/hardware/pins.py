"""Hinges, handles and pillars. Each is one screw through a stack, into a lock nut behind a seat."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace

from typemaps._parts.model import BuiltJoint, Part, Play
from typemaps._parts.shapes.dimensions import tidy
from typemaps._parts.shapes.places import FLIP, Place, at
from typemaps._parts.shapes.shapes import (
    Compound,
    Cone,
    Hexagon,
    around,
    circle,
    cylinder,
    extruded,
    moved,
    remarked,
    ring,
)
from typemaps._parts.workpiece import Seat, Stack, Workpiece

from . import bearings, fasteners
from .fasteners import Fastener
from .spec import END_PLAY, Spec

WEB = 1.5  # the least plastic under a head or a nut
HEAD_ROOM = 0.4  # in a pocket, across a head
_POCKET_STEP = 2.0  # between the depths of pockets, so that parts are either the same or can be told apart by eye
GRIP = 13.0  # of a handle, above the links
_FLANGE = 1.2
_CONE = 0.7  # the depth of a countersink, in diameters of its screw
_SHORTEST_GRIP = 9.0
_LEAST_GAP, _HIGHEST_HIDING = 1.0, 5.0
_TEXTS = {
    "printed": "Grease the sleeve. Tighten the screw: it clamps the sleeve, and the {free} must turn freely on it.",
    "brass": "File the sleeve until it is 0.2 mm longer than the {free} is thick. Tighten the screw: it clamps the "
    "sleeve, and the {free} must turn freely on it.",
    "none": "Tighten the screw until the {free} binds, and slacken it until 0.2 mm of end play is left.",
    "bearing": "Press the bearing into the {free}, flush with the face towards the {carrier}, and fix its outer ring "
    "with a little glue. Tighten the screw: it clamps the inner ring.",
}
_Item = tuple[str, Part, Place] | Workpiece


@dataclass(frozen=True)
class Screwing:
    """Heights are along the seat's Z. The screw points down."""

    size: Fastener
    length: float | None  # None where no screw is long enough, and a threaded rod with a second nut serves
    head: float  # its underside
    nut: float  # the face that bears

    def start(self, stack: Stack, seat: Seat) -> None:
        size = self.size
        if self.length:
            stack.put("screw", fasteners.screw(size, self.length), seat, at(z=self.head + size.diameter) @ FLIP)
            return
        length = self.head - self.nut + 2 * size.grip
        length += math.ceil(length - 1e-6) - float(length)
        stack.put("rod", fasteners.threaded_rod(size, length), seat, at(z=self.head + size.grip) @ FLIP)
        stack.put("lock_nut", fasteners.lock_nut(size), seat, at(z=self.head))

    def finish(self, spec: Spec, stack: Stack, seat: Seat) -> None:
        if self.nut > -seat.depth + 1e-6:
            pocket = extruded(Hexagon(self.size.flats + 2 * spec.press + 0.1), -seat.depth - seat.overrun, self.nut)
            seat.cut(pocket, "pocket for the nut")
        stack.through(seat.work)
        stack.put("lock_nut", fasteners.lock_nut(self.size), seat, at(z=self.nut) @ FLIP)


def choose_screw(size: Fastener, depth: float, top: float, *, sink: float = 0, solid: float | None = None) -> Screwing:
    """The longest screw that stays inside the seat, as it stiffens the post, or else the shortest that holds.

    Args:
        depth: of the seat.
        top: of the stack.
        sink: how far into the stack the head may go. It goes into the shallowest pocket that hides it, if the
            screw is long enough.
        solid: the height up to which the nut may be sunk, if at all.
    """
    highest_nut = float(-depth if solid is None else max(solid - WEB, -depth))
    shallower = math.floor(max(float(sink) - size.diameter - 0.2, 0) / _POCKET_STEP + 1e-6)
    heads = [float(top - sink) + step * _POCKET_STEP for step in range(shallower, -1, -1)]
    holding = [each for each in size.lengths if each >= top - sink - highest_nut + size.grip - 1e-6]
    if not holding:
        return Screwing(size, None, top, -depth + tidy(min(highest_nut + float(depth), size.grip)))
    length = max((each for each in holding if each <= heads[0] + depth + 1e-6), default=holding[0])
    head = next((each for each in heads if each <= length - size.grip + highest_nut), heads[-1])
    nut = min(highest_nut, max(head - length + size.grip, size.lock_nut_height - float(depth)))
    # Both pockets keep their depths when a dimension changes.
    return Screwing(size, length, top - tidy(float(top) - head), -depth + tidy(nut + float(depth)))


@dataclass
class _Pile:
    """What stands on a post, from the bottom up."""

    spec: Spec
    top: float
    items: list[_Item] = field(default_factory=list)
    glued: dict[str, str] = field(default_factory=dict)  # role -> the workpiece that it is glued into
    sink: float = 0.0  # how far a head may go into the last item
    _sunk: Callable[[float], Part] | None = None  # that item, with a pocket so deep

    def add(self, role: str, part: Part, height: float) -> None:
        self.items.append((role, part, at(z=self.top)))
        self.top += height

    def washer(self) -> None:
        self.add("washer", fasteners.washer(self.spec.fastener), self.spec.fastener.washer_height)

    def sleeve(self, kind: str, role: str, thickness: float) -> None:
        """For something so thick to turn on."""
        spec, length = self.spec, tidy(thickness + 2 * END_PLAY)
        if kind == "printed":
            self.top += length + _FLANGE
            self.items.append((role, _printed_sleeve(spec, role, length, 0), at(z=self.top) @ FLIP))
            self.sink = max(length + _FLANGE - WEB, 0)
            self._sunk = lambda depth: _printed_sleeve(spec, role, length, depth)
            return
        if kind == "brass":
            self.add(role, bearings.brass_sleeve(spec.fastener, length), length)
        else:
            self.top += length
        self.washer()

    def close(self, stack: Stack, seat: Seat, screwing: Screwing) -> None:
        if self._sunk and screwing.head < self.top - 1e-6 and isinstance(last := self.items[-1], tuple):
            self.items[-1] = last[0], self._sunk(tidy(self.top - screwing.head)), last[2]
        screwing.start(stack, seat)
        self.thread(stack, seat, self.items[::-1])
        screwing.finish(self.spec, stack, seat)

    def thread(self, stack: Stack, seat: Seat, items: Iterable[_Item]) -> None:
        for item in items:
            if isinstance(item, Workpiece):
                stack.through(item)
            else:
                stack.put(item[0], item[1], seat, item[2], fixed_to=self.glued.get(item[0], ""))


def _printed_sleeve(spec: Spec, name: str, length: float, pocket: float) -> Part:
    """Standing on its flange."""
    solid = cylinder(spec.flange, 0, _FLANGE), remarked(cylinder(spec.journal, 0, _FLANGE + length), "journal")
    tools = [remarked(cylinder(spec.hole, -1, _FLANGE + length + 1), "hole for the screw")]
    description = f"Flanged sleeve, {spec.journal:g} mm across and {length:.4g} mm long"
    if pocket:
        tools.append(remarked(cylinder(spec.fastener.head_diameter + HEAD_ROOM, -1, pocket), "pocket for its head"))
        description += f", with a pocket {pocket:.3g} mm deep"
    return Part(name if pocket else f"plain_{name}", Compound(solid, tuple(tools)), description, spun=Compound(solid))


def spacer(spec: Spec, outside: float, bore: float, length: float, name: str = "spacer") -> Part:
    """Printed, or cut from the sheet if it is just so thick, or else bought."""
    if spec.sheet and abs(length - spec.thickness) > 1e-6:
        return bearings.bought_spacer(outside, bore, length, name)
    shape = ring(outside, bore, tidy(length))
    description = f"{name.capitalize()}, {outside:g} mm across and {length:.4g} mm long"
    part = Part(f"{name}_{fasteners.tag(length)}", shape, description, spun=shape, called=f"{length:.4g} mm {name}")
    return replace(part, profile=shape) if spec.sheet else part


def beneath_link(spec: Spec) -> float:
    """From the top of a post or spacer to the link that turns above it."""
    washer = 0 if spec.sheet or spec.sleeve == "printed" else spec.fastener.washer_height  # or the sleeve would bite in
    return washer + END_PLAY * (spec.sleeve != "bearing")


def least_span(spec: Spec, hides_nut: bool = True) -> float:
    """Between two links on a hinge: with a post high enough to hide the nut, if that is not far."""
    size, least = spec.fastener, max(_LEAST_GAP, beneath_link(spec) + 0.1)
    hiding = (size.at_least(2 * WEB + size.grip) or 0) - WEB - float(spec.thickness) + END_PLAY
    return max(least, hiding) if hides_nut and spec.sleeve == "printed" and hiding < _HIGHEST_HIDING else least


def least_between(spec: Spec) -> float:
    """Between two links that turn on one screw: what holds the first on its sleeve, and a spacer."""
    if spec.sleeve == "bearing":
        sleeved = 2 * END_PLAY + spec.fastener.washer_height  # where either has a slot
        above = max(bearings.BEARINGS[spec.fastener.diameter].width - float(spec.thickness), sleeved)
    else:
        above = END_PLAY + (_FLANGE if spec.sleeve == "printed" else spec.fastener.washer_height)
    return above + _LEAST_GAP + beneath_link(spec)


def _riser(spec: Spec, post: float, height: float) -> Part:
    """A spacer that a link turns above, in the place of a post."""
    size = spec.fastener
    return spacer(spec, post if spec.sleeve == "printed" else size.washer_diameter, size.washer_bore, height)


def _support(spec: Spec, pile: _Pile, seat: Seat, diameter: float, facing: Workpiece) -> float | None:
    """A post or a spacer under the pile. Returns the height up to which a nut may be sunk."""
    height, size = pile.top, spec.fastener
    if spec.sheet or seat.bare:
        if height > 1e-6:
            pile.items.append(("spacer", _riser(spec, diameter, height), at()))
        return None
    if height > 1e-6:
        seat.post(diameter, spec.hole, height, "post", facing)
    return height if diameter >= size.corners + 2.5 else 0.0


def _handle(spec: Spec, pile: _Pile, length: float) -> None:
    kind = "printed" if spec.sleeve == "printed" else "brass"
    if spec.sheet:
        part = bearings.grip(spec.fastener, length)
    else:
        bore = spec.bore if kind == "printed" else spec.fastener.diameter + 1 + 2 * spec.play
        shape = ring(max(bore + 4, 10), bore, length)
        part = Part("handle", shape, "Handle, which spins on its sleeve", spun=shape)
    pile.items.append(("handle", part, at(z=pile.top + END_PLAY)))
    pile.sleeve(kind, "handle_sleeve", length)


def countersink(seat: Seat, screw: float, sunk: float) -> None:
    head, rise = 2 * screw, screw * _CONE
    seat.cut(moved(Cone(head - 2 * rise, head + 2, rise + 1), at(z=-rise - sunk)), "countersink")


def _fasten(
    spec: Spec, stack: Stack, pile: _Pile, seat: Seat, solid: float | None, head_down: bool, flush: bool = False
) -> None:
    size = spec.fastener
    length = fasteners.flush_length(seat.depth + pile.top + size.grip)
    if flush and length and seat.depth >= _CONE * size.diameter + 0.5:
        back = Seat(seat.work, seat.place @ at(z=-seat.depth) @ FLIP, seat.depth)
        countersink(back, size.diameter, 0)
        seat.work.notes.append(f"Countersink the hole for {stack.name}, on the side that faces the motor.")
        stack.put("screw", fasteners.countersunk_screw(size.diameter, length), back, FLIP)
    elif head_down:
        # Seen from the top of the pile, it is a seat like any other.
        choose_screw(size, pile.top, seat.depth).start(stack, Seat(seat.work, seat.place @ FLIP, pile.top))
    else:
        pile.close(stack, seat, choose_screw(size, seat.depth, pile.top, sink=pile.sink, solid=solid))
        return
    stack.through(seat.work)
    pile.thread(stack, seat, pile.items)
    stack.put("lock_nut", fasteners.lock_nut(spec.fastener), seat, at(z=pile.top))


def hinge(
    spec: Spec,
    name: str,
    carrier: Seat,
    free: Seat,
    span: float,
    *,
    post: float | None = None,
    handle: float = 0.0,
    head_down: bool = False,
    flush: bool = False,
    further: Sequence[tuple[Seat, float]] = (),
) -> tuple[Stack, BuiltJoint]:
    """The free link lies `span` above the carrier's face, and `further` ones each theirs, on sleeves of their own.

    `handle` is the length of one that spins above them. With `flush` the head is countersunk into the carrier.
    """

    def sleeved(seat: Seat) -> Spec:
        return replace(spec, sleeve="brass") if seat.slot and spec.sleeve == "bearing" else spec

    first, size, links = carrier.work, spec.fastener, [(free, span), *further]
    works = [seat.work for seat, _ in links]
    nouns, layers = " and the ".join(work.noun for work in works), (first.layer, *(work.layer for work in works))
    stack = Stack(name, f"Join the {nouns} to the {first.noun}", tuple(work.name for work in works), layers)
    post, pile = post or spec.post, _Pile(spec, tidy(span - beneath_link(sleeved(free))))
    carrier.drill(circle(spec.hole), f"hole for the screw of {name}", above=0 if spec.sheet else pile.top)
    solid = _support(spec, pile, carrier, post, free.work)
    for seat, rise in links:
        own = sleeved(seat)
        if seat is free or own.sleeve != sleeved(free).sleeve:
            stack.text = f"{stack.text} {_TEXTS[own.sleeve].format(free=seat.work.noun, carrier=first.noun)}".strip()
        else:
            stack.text += f" Likewise for the {seat.work.noun}, on the same screw."
        if seat.slot:
            seat.drill(around([(0, 0), seat.slot], spec.slot / 2), f"slot for {name}")
            stack.text += f" The sleeve runs in the slot of the {seat.work.noun}."
        else:
            seat.drill(circle(spec.bore), f"bore for {name}")
        if seat is not free:
            gap = tidy(rise - beneath_link(own) - pile.top)
            pile.add("spacer", _riser(spec, post, gap), gap)
        if beneath_link(own) > END_PLAY:
            pile.washer()
        pile.items.append(seat.work)
        if own.sleeve == "bearing":
            bearing, role = bearings.BEARINGS[size.diameter], "bearing" if seat is free else f"{seat.work.name}_bearing"
            pile.add(role, bearing.part, bearing.width)
            pile.glued[role] = seat.work.name
        else:
            pile.sleeve(own.sleeve, "sleeve", seat.depth)
    if handle and own.sleeve == "bearing":
        if (rest := seat.depth - bearing.width) > 0.05:
            pile.add("spacer", spacer(spec, size.washer_diameter, size.washer_bore, rest), rest)
        pile.washer()
    if handle:
        # It gives way a little, if a stock screw then serves.
        room = math.floor(size.longest - size.grip - size.washer_height - 2 * END_PLAY - carrier.depth - pile.top)
        _handle(spec, pile, room if spec.sheet and handle - GRIP + _SHORTEST_GRIP <= room < handle else handle)
        stack.layers += ("sky",)
        stack.text += " The handle must spin too."
    _fasten(spec, stack, pile, carrier, solid, head_down, flush)
    play = max((_play(sleeved(seat), post, seat.depth) for seat, _ in links), key=lambda each: each.radial)
    return stack, BuiltJoint(name, first.link, carrier.frame.point(z=span + free.depth / 2), play)


def _play(spec: Spec, post: float, length: float) -> Play:
    """A link tilts until its bore jams on the sleeve, or until it touches the faces on both sides of it."""
    size = spec.fastener
    if spec.sleeve == "bearing":
        return bearings.BEARING_PLAY
    if spec.sleeve == "none":  # the screw is loose in both links
        return Play(spec.hole - size.diameter, END_PLAY, 4 * END_PLAY / size.washer_diameter)
    across = (spec.flange + post) / 2 if spec.sleeve == "printed" else size.washer_diameter
    return Play(spec.play, END_PLAY, min(2 * spec.play / length, 2 * END_PLAY / across))


def crank_handle(spec: Spec, crank: Seat) -> Stack:
    stack = Stack("crank", "Put the handle on the crank", layers=(crank.work.layer, "sky"))
    stack.text = "Tighten the screw: it clamps the sleeve, and the handle must spin on it."
    crank.drill(circle(spec.hole), "hole for the handle's screw")
    pile = _Pile(spec, 0.0)
    if spec.sleeve != "printed":
        pile.washer()
    _handle(spec, pile, GRIP)
    _fasten(spec, stack, pile, crank, None if spec.sheet else 0.0, False)
    return stack


def pillar(spec: Spec, key: str, number: int, foot: Seat, top: Seat, span: float) -> Stack:
    """One of those that hold a fixed plate `span` above another. They share a `key` in the report."""
    title, layers = f"Fix pillar {number} of the {top.work.name}", (foot.work.layer, top.work.layer)
    stack = Stack(f"{key}_{number}", title, layers=layers)
    stack.key = key
    pile = _Pile(spec, tidy(span))
    foot.drill(circle(spec.hole), "hole for a pillar's screw", above=0 if spec.sheet else span)
    top.drill(circle(spec.hole), "hole for a pillar's screw")
    solid = _support(spec, pile, foot, max(spec.post, spec.fastener.corners + 3), top.work)
    pile.items.append(top.work)
    pile.top += top.depth
    _fasten(spec, stack, pile, foot, solid, False)
    return stack
