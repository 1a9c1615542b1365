"""Any planar linkage, as plates in layers above a base. Several orders of layers are built, and the best is kept.

An open frame carries all fixed joints on the base. Where no order of layers clears in it, as for every drag link, the
input hangs from a bridge instead, and then other fixed pivots too.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, islice, pairwise
from typing import Any

import shapely

from typemaps._io.errors import InputError
from typemaps._linkage.constraints import GROUND
from typemaps._parts.hardware.pins import GRIP, hinge, least_between, least_span, pillar
from typemaps._parts.model import Body, BuiltJoint, Model
from typemaps._parts.shapes.dimensions import named, tidy
from typemaps._parts.shapes.meshes import box_of
from typemaps._parts.shapes.places import FLIP, HERE, Place, at, turned
from typemaps._parts.shapes.shapes import Point, Prism, around, circle
from typemaps._parts.sweep import clashes
from typemaps._parts.workpiece import Seat, Stack, Workpiece, orders_of, steps_of

from .bases import box_round, holes_of, mounting_hole, stand
from .bracket import screw_holes
from .layers import Gaps, Order, Stacking, check_layers, stack_up
from .planar_linkage import Pin, PlanarLinkage
from .request import BuildRequest, bodies_of

_SMALLEST_HOLE = 1.5
_UNDER_BODY = 1.5  # mm from the highest part to the guided body, which is not swept
_MOST_FRAMES = 8  # choices of the pivots that hang from a bridge
_Ranked = tuple[tuple[float, ...], Model]


class _Layout:
    """One order of layers, with the pivots that are `hung` from a bridge."""

    def __init__(
        self, linkage: PlanarLinkage, order: tuple[str, ...], hung: tuple[Pin, ...], pillars: list[Point]
    ) -> None:
        self.linkage, self.pinning, self.spec, self.guide = linkage, linkage.pinning, linkage.spec, linkage.guide
        self.order, self.hung, self.pillars = (GROUND, *order, *["bridge"] * bool(hung)), hung, pillars
        self.housing = "bridge" if hung else GROUND
        self.drive = linkage.drive if hung or self.spec.drive != "handle" else None
        self.handle_pin, self.motor_turn = None if hung else linkage.handle_pin, linkage.motor_turn(hung)
        if self.drive:
            self.spans = self.drive.spans(self.spec.thickness)
        self.is_flush = False  # whether the screws of the input's pins are countersunk
        self.chains = {pin: self._chain(pin) for pin in self.pinning.pins}

    def _place_of(self, link: str) -> int:
        return self.order.index(self.linkage.layer_of(link))

    def _pair(self, first: str, second: str) -> tuple[str, str]:
        lower, upper = sorted((first, second), key=self._place_of)
        return self.linkage.layer_of(lower), self.linkage.layer_of(upper)

    def _chain(self, pin: Pin) -> list[str]:
        """What a pin's screw joins, from the plate that carries it. A slot and a bought eye can carry nothing."""
        pinning = self.pinning
        links = sorted(pin.places, key=self._place_of)
        if self.drive and pin is pinning.input_pivot:
            return [link for link in links if link != pinning.input]
        if self.linkage.output_shaft and pin is pinning.output_pivot:
            return []
        if pin in self.hung:
            return ["bridge", *links[:0:-1]]
        loose = (*pin.slots, *pinning.bought)
        hangs = links[0] in loose or (self.hung and links[-1] == pinning.input and links[-1] not in loose)
        return links[::-1] if hangs else links

    def _height(self, layer: str) -> float:
        return self.guide.height if self.guide and layer == "output" else self.spec.thickness

    def solve(self) -> Stacking:
        spec, linkage, pinning = self.spec, self.linkage, self.pinning
        above_ground = least_span(spec, hides_nut=spec.frame != "none")
        gaps = {(GROUND, layer): above_ground for layer in self.order[1:] if layer != "bridge"}
        for chain in self.chains.values():
            for index, pair in enumerate(pairwise(chain)):
                first = above_ground if GROUND in pair else least_span(spec)
                gaps[self._pair(*pair)] = least_between(spec) if index else first
        driven = self._pair(self.housing, pinning.input) if self.drive else None
        if driven:
            gaps[driven] = self.spans[0]
        if linkage.output_shaft:
            gaps[GROUND, pinning.output] = linkage.output_shaft.spans(spec.thickness)[0]
        least: Gaps = {pair: float(self._height(pair[0]) + gap) for pair, gap in gaps.items()}
        hanging, motored = "output" if self.guide else None, pinning.input if spec.motor else None
        found = stack_up(spec, linkage.plan, self.order, least, self.model, hanging, motored)
        if not driven or (short := self._short_by(found)) <= 0:
            return found
        # A screw kept the input from its motor. A taller post takes in its tail, and a sheet its head.
        self.is_flush = spec.sheet and bool(spec.motor)
        for chain in (chain for chain in self.chains.values() if chain[:1] == [pinning.input] and not spec.sheet):
            lower, upper = self._pair(*chain[:2])
            least[lower, upper] = found.levels[upper] - found.levels[lower] + math.ceil(short)
        taller = stack_up(spec, linkage.plan, self.order, least, self.model, hanging, motored)
        if self._short_by(taller) <= 0:
            return taller
        span = self.spans[1] + short
        fault = f"The motor's shaft does not reach the input, which lies {span:.1f} mm from the {self.housing}."
        return Stacking(replace(found.model, faults=(fault,)), found.levels, found.unresolved + 1)

    def _short_by(self, found: Stacking) -> float:
        """How much longer the input's shaft would have to be."""
        span = abs(found.levels[self.pinning.input] - found.levels[self.housing]) - self.spec.thickness
        return round(span - self.spans[1], 5)

    def _named(self, levels: dict[str, float]) -> dict[str, float]:
        """Each level as a gap above the highest layer beneath it."""
        found: dict[str, float] = {GROUND: 0}
        for layer in self.order[1:]:
            tops = [found[each] + self._height(each) for each in found]
            top = max((each for each in tops if each <= levels[layer]), default=tops[0])
            found[layer] = named(f"{layer.upper()}_LEVEL", top + tidy(levels[layer] - float(top)), "of its underside")
        return found

    def _plate(self, link: str, level: float) -> Workpiece:
        """The input and the output have their pivot at the origin of their part, and their next point along X.

        An input that hangs from the bridge lies upside down, so that its posts stand up as it is printed.
        """
        pinning, thickness, place = self.pinning, self.spec.thickness, HERE
        if pivot := {pinning.output: pinning.output_pivot, pinning.input: pinning.input_pivot}.get(link):
            place = at(*pivot.places[link]) @ turned("z", pinning.heading(link, pivot))
        place = place @ at(z=level + thickness) @ FLIP if self.hung and link == pinning.input else place @ at(z=level)
        noun, spans = link.replace("_", " "), pinning.spans(link)
        description = f"{noun.capitalize().removesuffix(' link')} link"
        if len(spans) == 1 and not any(link in pin.slots for pin in pinning.pins):
            description += f", {min(spans.values()):g} mm between centres"
        outline = around([_on(place, point) for point in pinning.points(link)], self.linkage.radius(link))
        work = Workpiece(link, link, description, place, Prism(outline, thickness))
        work.noun = noun
        return work

    def _blanks(self, levels: dict[str, float]) -> tuple[dict[str, Workpiece], list[Point]]:
        spec, linkage, thickness = self.spec, self.linkage, self.spec.thickness
        carried = [(0.0, 0.0)] * bool(self.pinning.input_pivot) + (self.drive.outline if self.drive else [])
        rim, carried = max(float(spec.width), 12) / 2, linkage.around_input(carried, self.motor_turn)
        held = [*linkage.fixed_points, *self.pillars, *carried]
        if spec.frame == "none":
            description, mounts = "Pattern of the holes to drill in your own frame, for which it stands", []
            base = Workpiece(GROUND, GROUND, description, plate=Prism(around(held, linkage.radius(GROUND)), thickness))
            base.part_name = "hole_pattern"
            base.notes.append(f"The frame's screws suit {thickness:g} mm of it. For a thicker frame, buy longer ones.")
        else:
            mounts = box_round(held, 2 * rim + 2 * bool(self.hung))
            base = Workpiece(GROUND, GROUND, "Base", plate=Prism(around(mounts, rim), thickness))
            base.noun = "base"
        works = {GROUND: base} | {link: self._plate(link, levels[link]) for link in linkage.plates}
        if self.hung:
            place = at(z=levels["bridge"] + thickness) @ FLIP
            points = [*(pin.places[GROUND] for pin in self.hung), *self.pillars, *carried]
            plate = Prism(around([_on(place, point) for point in points], rim + 2), thickness)
            works["bridge"] = Workpiece("bridge", GROUND, "Bridge that carries the input", place, plate, "bridge")
        for cylinder in linkage.cylinders:
            works |= cylinder.blanks(levels[cylinder.layer])
        return works, mounts

    def model(self, heights: dict[str, float]) -> Model:
        spec, linkage, pinning, guide = self.spec, self.linkage, self.pinning, self.guide
        levels, thickness = self._named(heights), spec.thickness
        works, mounts = self._blanks(levels)

        def top(link: str, point: Point) -> Seat:
            """The face that is uppermost as it is made."""
            is_own = link == GROUND and spec.frame == "none"
            return Seat(works[link], at(*_on(works[link].place, point), thickness), thickness, bare=is_own)

        def span(first: str, second: str) -> float:
            lower, upper = self._pair(first, second)
            return tidy(levels[upper] - levels[lower] - self._height(lower))

        def seat(pin: Pin, link: str) -> Seat:
            if guide and link == "output":
                return slider
            found = top(link, pin.places[GROUND if link == "bridge" else link])
            return replace(found, slot=_on(found.frame, pin.slots[link])) if link in pin.slots else found

        def pinned(pin: Pin) -> tuple[Stack, list[BuiltJoint]]:
            carrier, *others = chain = self.chains[pin]
            held, rises = seat(pin, carrier), self._place_of(carrier) < self._place_of(others[0])
            if (held.frame.matrix[2, 2] > 0) != rises and not (guide and carrier == "output"):
                held = replace(held, place=held.place @ at(z=-thickness) @ FLIP, bare=True)
            handle: float = 0
            if pin is self.handle_pin and rises:
                handle = GRIP + math.ceil(max(levels.values()) - levels[linkage.layer_of(others[-1])])
            first, *further = [(seat(pin, link), span(carrier, link)) for link in others]
            # Between sheets a head is lower than a nut, so the nuts go where there is room: outside.
            options = {"post": linkage.post, "handle": handle, "head_down": spec.sheet and rises and carrier != GROUND}
            options["flush"] = self.is_flush and carrier == pinning.input
            name = pin.name if linkage.request.chain.family.has_equation else f"pin_{pin.name}"
            stack, joint = hinge(spec, name, held, *first, further=further, **options)  # type: ignore[arg-type]
            stack.title += f", at {pin.name}" * (name != pin.name)
            return stack, [
                replace(
                    joint,
                    name=name + f"_{link}" * (len(chain) > 2),
                    centre=held.frame.point(z=gap + free.depth / 2),
                    between=(joint.link, link),
                )
                for link, (free, gap) in zip(others, (first, *further), strict=True)
            ]

        extra, fixing, before, last = list[Workpiece](), list[Stack](), list[Stack](), list[Stack]()
        stacks, joints = dict[Pin, list[Stack]](), dict[Pin, list[BuiltJoint]]()
        if guide:
            slider, extra, fixing, play = guide.build(levels["output"], works[GROUND])
        # The links are joined to each other first, then to the ground, and the input last.
        for pin in sorted(pinning.pins, key=lambda pin: (GROUND in pin.places, pin is pinning.input_pivot)):
            stacks[pin], joints[pin] = [], []
            if len(self.chains[pin]) > 1:
                stack, joints[pin] = pinned(pin)
                stacks[pin] = [stack]
            if guide and "output" in pin.places:
                guide.thread(stack, slider, extra)
                stacks[pin] += fixing
                joints[pin].append(guide.joint(levels["output"], play))
            for axle, pivot, link, housing in (
                (linkage.output_shaft, pinning.output_pivot, pinning.output, GROUND),
                (self.drive, pinning.input_pivot, pinning.input, self.housing),
            ):
                if axle and pin is pivot:
                    held, turn = seat(pin, housing), self.motor_turn * (axle is self.drive)
                    held = replace(held, place=held.place @ turned("z", -turn if self.hung else turn))
                    fitted = axle.fit(Seat(works[link], FLIP, thickness), held, span(housing, link))
                    stacks[pin] += fitted.stacks
                    joints[pin].append(replace(fitted.joint, between=(GROUND, link)))
                    before, extra = [*before, *fitted.before], [*extra, *fitted.works]
        for i, point in enumerate(self.pillars, 1):
            last.append(pillar(spec, "pillar", i, top(GROUND, point), top("bridge", point), span(GROUND, "bridge")))
        if guide and guide.text:
            first = last[-1] if self.hung else stacks[pinning.pins[0]][0]
            first.text = f"{guide.text} {first.text}".strip()
        for link, point, name in pinning.marks:
            self._mark(top(link, point), point, name)
        steps = [*before, *(stack for each in stacks.values() for stack in each), *last]
        built = [joint for pin in pinning.pins for joint in joints[pin]]
        built += [cylinder.joint(levels[cylinder.layer]) for cylinder in linkage.cylinders]
        seats, made = [top(GROUND, each) for each in mounts], [*works.values(), *extra]
        own = self._on_own_machine(made, steps, [top(*each) for each in pinning.screws])
        return self._finished(levels, made, steps, seats, tuple(built), own)

    def _on_own_machine(self, works: list[Workpiece], steps: list[Stack], screws: list[Seat]) -> dict[str, Any]:
        """Drills the bracket, and adds its step. On the user's own frame the body lies beyond all the parts."""
        spec, bracket, details = self.spec, self.pinning.bracket, dict[str, Any]()
        face, rise = float(screws[0].frame.point()[2]) if screws else 0.0, 0
        if spec.frame == "none":
            frames = self.pinning.frames
            highest = max(
                float((box_of(body.part.shape) @ (frames[body.link][0] @ body.at)[2]).max())
                for body in bodies_of(works, steps)
            )
            rise = math.ceil(highest + _UNDER_BODY - face - 1e-6)
            details["depth"] = round((face + rise if bracket else highest) - float(spec.thickness), 2)
        if bracket:
            steps += [step for step in [screw_holes(spec, bracket, screws, rise)] if step.bodies]
            details["bracket"] = bracket.report(spec.hole)
        return details

    def _mark(self, seat: Seat, point: Point, name: str) -> None:
        """With a hole for a screw, or as large a one as a joint beside it leaves room for."""
        spec, link = self.spec, seat.work.link
        holes = [shapely.multipoints(pin.ends(link)).convex_hull for pin in self.pinning.pins_of(link)]
        nearest = float(shapely.distance(shapely.points(point), holes).min())
        room = 2 * (nearest - max(spec.flange, self.linkage.post) / 2)
        if room >= _SMALLEST_HOLE:
            seat.drill(circle(spec.hole if room >= spec.hole else math.floor(2 * room) / 2), name)
        else:
            seat.work.notes.append(f"The {name} is {nearest:.2g} mm from a pin, so it has no hole.")

    def _finished(
        self,
        levels: dict[str, float],
        works: list[Workpiece],
        stacks: list[Stack],
        mounts: list[Seat],
        joints: tuple[BuiltJoint, ...],
        own: dict[str, Any],
    ) -> Model:
        spec, linkage, frames = self.spec, self.linkage, self.pinning.frames
        orders = orders_of(stacks)
        if mounts:
            hardware = [body for stack in stacks for body in stack.bodies if body.name != "d_shaft"]
            lowest = min((box_of(body.part.shape) @ (frames[body.link][0] @ body.at)[2]).min() for body in hardware)
            sunk = [mounting_hole(spec, seat) for seat in mounts]
            feet = stand(spec, mounts, sunk[0], -float(lowest))
            orders |= {"mount": list(dict.fromkeys(feet.order))}
            stacks = [*stacks, feet] if feet.bodies else stacks
        details = {
            "frame": "bridge" if self.hung else spec.frame or "open",
            "layers": [each for each in self.order if not (self.guide and each == "output")],
            "levels": {layer: round(level, 2) for layer, level in levels.items()},
            "stacks": orders,
            **own,
        }
        cautions: tuple[str, ...] = ()
        if self.handle_pin and not any("sky" in stack.layers for stack in stacks):
            cautions = (f"There is no handle, as the pin {self.handle_pin.name} points down. Use --frame bridge.",)
        if self.guide:
            details["slider"], cautions = self.guide.report(levels["coupler"] + spec.thickness / 2 - levels["output"])

        def dressed(body: Body) -> Body:
            if cylinder := next((each for each in linkage.cylinders if body.name in each.links), None):
                return cylinder.bought(body)
            is_plain = body.part.bought or body.part.spun or body.link not in linkage.plates
            return body if is_plain else replace(body, paint=linkage.colours[body.link])

        bodies = [dressed(body) for body in bodies_of(works, stacks)]
        model = Model(bodies, frames, details, linkage.request.structure, spread=(0, 0, 2.5), joints=joints)
        return replace(model, steps=steps_of(stacks), cautions=cautions)


def _on(place: Place, point: Point) -> Point:
    """A point of a link, in the frame of a part that has this place on it."""
    x, y, _ = place.inverse.point(*point)
    return tidy(x), tidy(y)


def build_planar(request: BuildRequest) -> Model:
    linkage, spec = PlanarLinkage(request), request.spec
    tried: list[_Ranked] = []
    for hung in _frames(linkage):
        if tried and not any(_best(tried)[0][:2]):
            break
        if hung and spec.drive == "handle":
            linkage.require_hub("input", linkage.drive, linkage.pinning.input_pivot)
        orders = [Order(spec.layers)] if spec.layers else linkage.orders(hung)
        if len(hung) > 1 and orders[0].crossings:
            continue
        pillars = linkage.pillars(bool(spec.motor or hung[1:])) if hung else []
        for links in (order.links for order in orders):
            # A slider lies just under the coupler if it can, and otherwise under both links.
            places = sorted({links.index("coupler"), 0}, reverse=True) if linkage.guide else [None]
            for place in places:
                order = links if place is None else (*links[:place], "output", *links[place:])
                found = _Layout(linkage, order, hung, pillars).solve()
                is_high = found.model.details.get("slider", {}).get("load_height", 0) > 2 * spec.thickness + 3
                is_held = spec.coupler_point or (linkage.pinning.bracket and spec.frame != "none")
                held = linkage.pinning.names[request.design.guided_link] if is_held else None
                is_covered = bool(held) and found.levels[str(held)] < max(found.levels.values())
                height = found.model.details.get("depth", max(found.levels.values()))
                tried.append(((found.unresolved, is_high, len(hung), is_covered, height), found.model))
    return _as_asked(_best(tried)[1], linkage)


def _frames(linkage: PlanarLinkage) -> Iterator[tuple[Pin, ...]]:
    """The pivots that hang from a bridge, in each frame that the user leaves open. The plainest comes first."""
    spec, pinning = linkage.spec, linkage.pinning
    check_layers(spec, linkage.layers)
    pivot = pinning.input_pivot
    if spec.frame == "bridge" and not pivot:
        raise InputError("A bridge carries an input that turns, and this one does not. Leave out --frame.")
    # A shaft through the base leaves no room for another link on the input's pivot.
    if pivot and len(pivot.places) > 2 and spec.drive != "handle":
        if spec.layers or spec.frame in ("open", "none"):
            raise InputError(
                f"{pivot.name} carries a second link, so a shaft needs a bridge. Use --frame bridge alone."
            )
    elif spec.frame != "bridge":
        yield ()
    if pivot and not spec.layers and spec.frame in (None, "bridge"):
        keyed = (pivot, pinning.output_pivot) if linkage.output_shaft else (pivot,)
        others = [pin for pin in pinning.pins if pin.is_fixed and pin not in keyed]
        choices = (each for count in range(len(others) + 1) for each in combinations(others, count))
        yield from ((pivot, *each) for each in islice(choices, _MOST_FRAMES))


def _best(tried: list[_Ranked]) -> _Ranked:
    """A rank starts with the unresolved pairs. Clashes count too, but are costly, so only leaders are tested."""
    checked: list[tuple[tuple[float, ...], int]] = []
    for rank, index in sorted((rank, index) for index, (rank, _) in enumerate(tried)):
        if checked and min(checked) < (rank, index):
            break
        checked.append(((rank[0] or sum(1 for _ in clashes(tried[index][1])), *rank[1:]), index))
    rank, index = min(checked)
    return rank, tried[index][1]


def _as_asked(model: Model, linkage: PlanarLinkage) -> Model:
    """On the user's own links. The other hand was built as seen from behind, and is turned over."""
    turn = FLIP if linkage.spec.mirror else HERE
    links = {plain: link for link, plain in linkage.pinning.names.items()}
    bodies = [replace(body, link=links[body.link], place=turn @ body.place) for body in model.bodies]
    joints = tuple(
        replace(
            joint,
            link=links[joint.link],
            centre=turn.point(*joint.centre),
            between=tuple(links[each] for each in joint.between),
        )
        for joint in model.joints
    )
    frames, details = linkage.request.frames | linkage.request.spring_frames, model.details
    if linkage.spec.frame == "none":
        details = details | {"holes": holes_of(bodies[0], linkage.request.design.frame)}
    return replace(model, bodies=bodies, frames=frames, joints=joints, upright=turn.matrix, details=details)
