"""The order of the steps: the builder's, with screws brought forward that no tool would reach by their turn.

A tool reaches a screw or a nut if its solid misses all that lies assembled on the bench by then.
"""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import groupby

import numpy as np
from manifold3d import CrossSection, Manifold

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import bounding_box, box_corners, carried, turn
from typemaps._parts.model import AssemblyStep, Body, Model, Part
from typemaps._parts.motion import SweptMotion
from typemaps._parts.shapes.meshes import bounds_of, mesh_of

SCREWS, NUTS = ("screw", "set screw"), ("nut", "lock nut", "standoff")
_WITH_SET_SCREW = ("collar", "hub")  # which is not modelled
_LENGTH = 60.0  # mm of a tool that must be free
_SWING = 30.0  # degrees: a spanner that is turned over between strokes needs no more
_BEARINGS = range(0, 360, 30)
_POSES = 12
_GRAZE = 0.02  # mm³
_MOST_MOVED = 4


@dataclass(frozen=True, eq=False)
class Bench:
    step: AssemblyStep
    new: list[Body]
    order: list[Body]  # the new ones and the earlier ones, as they go together
    groups: Mapping[Body, list[Body]]  # the sub-assembly of each earlier body

    @property
    def joined(self) -> list[Body]:
        """The sub-assembly that the step leaves."""
        return self.joined_after(len(self.order))

    def joined_after(self, count: int) -> list[Body]:
        return list(dict.fromkeys(each for body in self.order[:count] for each in self.groups.get(body, [body])))


def benches(model: Model) -> Iterator[Bench]:
    named, groups = {body.name: body for body in model.bodies}, dict[Body, list[Body]]()
    for step in model.steps:
        new, order = [named[name] for name in step.bodies], [named[name] for name in step.order]
        bench = Bench(step, new, order, groups)
        yield bench
        groups = groups | dict.fromkeys(bench.joined, bench.joined)


def solid_at(body: Body, frame: Array) -> Manifold:
    return mesh_of(body.part.shape).transform(frame[:3])


def box_at(body: Body, frame: Array) -> Array:
    """(2, 3) that holds it."""
    return bounding_box(carried(frame, box_corners(bounds_of(body.part.shape))))


@dataclass(frozen=True)
class ToolUse:
    tool: str | None  # None if nothing reaches, and "" if a pocket holds it
    remark: str = ""
    angle: float | None = None  # of the input, if it must be turned for the tool to reach


def tools_of(model: Model, motion: SweptMotion, bench: Bench) -> dict[Body, ToolUse]:
    poses = np.arange(len(motion.pose.input))[motion.written]
    poses = poses[:: max(len(poses) // _POSES, 1)]
    uses = {}
    has_shaft = any(body.part.kind == "shaft" for body in bench.order)
    for body in bench.order:
        if body.part.kind in _WITH_SET_SCREW and has_shaft:
            uses[body] = ToolUse("hex key to suit", "for its set screw")
        elif body.part.kind in SCREWS + NUTS and body in bench.new:
            others = [other for other in bench.joined_after(tightened_after(model, bench, body)) if other is not body]
            if body.part.kind in NUTS and _is_captive(model, body, others):
                uses[body] = ToolUse("")
                continue
            found = (
                ToolUse(tool, remark, float(motion.pose.input[pose]) if pose else None)
                for pose in poses
                for near in [_seen_from(model, body, others, pose)]
                for tool, remark, solid in _tools(body.part)
                if not _strikes(solid, near)
            )
            uses[body] = next(found, ToolUse(None))
    return uses


def tightened_after(model: Model, bench: Bench, fastener: Body) -> int:
    """How many of the step's bodies are on by then: a screw's nut, and for a set screw all."""
    if fastener.part.kind == "set screw":
        return len(bench.order)
    inverse = np.linalg.inv(model.poses(fastener, 0))
    in_line = [
        index
        for index, body in enumerate(bench.order)
        if body.part.spun and np.abs((inverse @ model.poses(body, 0))[:2, 2:]).max() < 0.05
    ]
    return max(in_line, default=len(bench.order)) + 1


def _seen_from(model: Model, body: Body, others: list[Body], pose: int) -> list[tuple[Body, Array, Array]]:
    inverse = np.linalg.inv(model.poses(body, pose))
    frames = [inverse @ model.poses(other, pose) for other in others]
    return [(other, frame, box_at(other, frame)) for other, frame in zip(others, frames, strict=True)]


def _strikes(solid: Manifold, others: list[tuple[Body, Array, Array]]) -> bool:
    low, high = np.reshape(solid.bounding_box(), (2, 3))
    near = ((body, frame) for body, frame, box in others if (box[0] < high).all() and (low < box[1]).all())
    return any((solid ^ solid_at(body, frame)).volume() > _GRAZE for body, frame in near)


def _is_captive(model: Model, nut: Body, others: list[Body]) -> bool:
    made = [other for other in others if not other.part.bought and other.link == nut.link]
    return _strikes(mesh_of(nut.part.shape).transform(turn("z", 30)[:3]), _seen_from(model, nut, made, 0))


@cache
def _tools(part: Part) -> list[tuple[str, str, Manifold]]:
    """The handiest first, each as what it fills in the part's frame."""
    return list(_keys(part) if part.kind in SCREWS else _spanners(part))


def _keys(screw: Part) -> Iterator[tuple[str, str, Manifold]]:
    if not screw.tool:
        yield "small cross-head screwdriver", "", _rod(3.0, -_LENGTH, 0)
        return
    name, across = f"{screw.tool:g} mm hex key", screw.tool * 1.16
    yield name, "", _rod(across, -_LENGTH, 0)
    leg = 8 + 4 * screw.tool  # about that of an L-shaped key's short end
    for bearing in _BEARINGS:
        arm = _swung(across, 60.0).extrude(across).translate((0, 0, -leg)).rotate((0, 0, bearing))
        yield name, "by its short end", _rod(across, -leg, 0) + arm


def _spanners(nut: Part) -> Iterator[tuple[str, str, Manifold]]:
    assert nut.tool
    flats, height = nut.tool, float(bounds_of(nut.shape)[1, 2])
    inside = _rod(flats, -2 * _LENGTH, 2 * _LENGTH)  # the nut, and the screw that comes through it
    head = CrossSection.circle(1.05 * flats, 24)
    for thickness, name in ((0.55 * flats, "spanner"), (min(0.3 * flats, height - 0.2), "thin spanner")):
        jaws = (head + _swung(1.2 * flats, _SWING)).extrude(thickness) - inside
        for bottom in (0.1, height - 0.1 - thickness):
            for bearing in _BEARINGS:
                yield f"{flats:g} mm {name}", "", jaws.translate((0, 0, bottom)).rotate((0, 0, bearing))
        if name == "spanner":
            for ends in ((height / 2, _LENGTH), (-_LENGTH, height / 2)):
                yield f"{flats:g} mm nut driver", "", _rod(1.3 * flats + 1.5, *ends) - inside
    nose = CrossSection.square((_LENGTH, flats + 4)).translate((-0.3 * flats, -flats / 2 - 2))
    pliers = nose.extrude(min(2.5, height - 0.2)).translate((0, 0, 0.1)) - inside
    for bearing in _BEARINGS:
        yield "needle-nose pliers", "to hold it while the screw turns", pliers.rotate((0, 0, bearing))


def _rod(diameter: float, bottom: float, top: float) -> Manifold:
    return Manifold.cylinder(top - bottom, diameter / 2, diameter / 2, 24).translate((0, 0, bottom))


def _swung(width: float, degrees: float) -> CrossSection:
    """A handle along X, turned through an angle about the origin."""
    handle = CrossSection.square((_LENGTH, width)).translate((0, -width / 2))
    return CrossSection.batch_hull([handle.rotate(way * degrees / 2) for way in (-1, 0, 1)])


def ordered(model: Model, motion: SweptMotion, play: float) -> list[tuple[Bench, dict[Body, ToolUse]]]:
    named = {body.name: body for body in model.bodies}
    model = replace(model, steps=tuple(_repeats_merged(_completed(model, named, play), named)))
    for _ in range(_MOST_MOVED + 1):
        found = [(bench, tools_of(model, motion, bench)) for bench in benches(model)]
        steps = [bench.step for bench, _ in found]
        moved = next((new for bench, uses in found if (new := _brought_forward(model, steps, bench, uses))), None)
        if not moved:
            break
        model = replace(model, steps=moved)
    return found


def _completed(model: Model, named: Mapping[str, Body], play: float) -> list[AssemblyStep]:
    """With the earlier bodies in each order that its hardware meets, unless a later step brings those two together.

    One is the shaft on which a set screw bears.
    """
    later: list[AssemblyStep] = []
    for index, step in reversed(list(enumerate(model.steps))):
        order = list(step.order or step.bodies)
        for name in [name for earlier in model.steps[:index] for name in earlier.bodies if name not in order]:
            kind = named[name].part.kind
            if kind in (*SCREWS, *NUTS, "washer"):
                continue
            waiting = {each for other in later if name in other.order for each in other.order}
            meeting = [new for new in step.bodies if _meets(model, named[new], named[name], play + 0.1)]
            if meeting and not waiting.intersection(meeting):
                order.insert(len(order) if kind == "shaft" else order.index(meeting[0]) + 1, name)
        later.insert(0, replace(step, order=tuple(order)))
    return later


def _meets(model: Model, new: Body, earlier: Body, reach: float) -> bool:
    """Links also come close where a later step joins them, so they count only if a round part goes through them."""
    fits = earlier.name in new.runs_on or new.name in earlier.runs_on
    is_hardware = new.part.spun or new.part.bought
    if new.part.kind == earlier.part.kind == "cylinder":  # they are bought as one
        return False
    if not (is_hardware or (fits and not (new.is_link or earlier.is_link))):
        return False
    seen = np.linalg.inv(model.poses(new, 0)) @ model.poses(earlier, 0)
    (low, high), box = bounds_of(new.part.shape), box_at(earlier, seen)
    near = (box[0] < high + reach).all() and (low < box[1] + reach).all()
    return bool(near) and mesh_of(new.part.shape).min_gap(solid_at(earlier, seen), 2 * reach) < reach


def _repeats_merged(steps: Iterable[AssemblyStep], named: Mapping[str, Body]) -> Iterator[AssemblyStep]:
    """Steps that differ only by a number in their titles become one, such as "Fix pillars 1 to 4"."""

    def kind(step: AssemblyStep) -> tuple[object, ...]:
        return re.sub(r" \d+\b", " ", step.title), step.text, [named[name].part for name in step.order]

    for _, run in groupby(steps, key=kind):
        first, *rest = run
        last = re.search(r" (\d+)\b", rest[-1].title) if rest else None
        if not last:
            yield from (first, *rest)
            continue
        title = re.sub(r" (\d+)\b", rf"s \1 {'to' if len(rest) > 1 else 'and'} {last[1]}", first.title, count=1)
        bodies = tuple(name for step in (first, *rest) for name in step.bodies)
        order = tuple(dict.fromkeys(name for step in (first, *rest) for name in step.order))
        yield AssemblyStep(title, bodies, first.text, order)


def _brought_forward(
    model: Model, steps: Sequence[AssemblyStep], bench: Bench, uses: dict[Body, ToolUse]
) -> tuple[AssemblyStep, ...]:
    """Such as those of a hub, which can go on its link before the link joins the rest. Empty if there are none."""
    blocked = [body for body, use in uses.items() if use.tool is None]
    early = bench.order[: max((tightened_after(model, bench, body) for body in blocked), default=0)]
    hosts, fitted = [body for body in early if body not in bench.new], [body for body in early if body in bench.new]
    if len(hosts) != 1 or any(body.link != hosts[0].link for body in fitted):
        return ()
    host, names = hosts[0].name, tuple(body.name for body in early)
    index = next(index for index, step in enumerate(steps) if host in step.bodies)
    title = f"Screw the {fitted[0].part.noun} to the {hosts[0].part.noun}"
    rest = [replace(step, bodies=tuple(name for name in step.bodies if name not in names)) for step in steps]
    own = steps.index(bench.step)
    hardware = {body.name for body in fitted[1:]}
    rest[own] = replace(rest[own], order=tuple(name for name in rest[own].order if name not in hardware))
    return (*rest[:index], AssemblyStep(title, names, "", names), *rest[index:])
