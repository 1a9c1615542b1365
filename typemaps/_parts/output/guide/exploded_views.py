"""The exploded view of a step: its bodies sorted along its screws, and moved apart in that order."""

from collections import Counter
from dataclasses import dataclass

import numpy as np
from manifold3d import CrossSection, Manifold

from typemaps._geometry.arrays import Array
from typemaps._geometry.printing import plane_frame
from typemaps._geometry.vectors import carried, shift
from typemaps._parts.model import Body, Model
from typemaps._parts.shapes.meshes import bounds_of

from .ordering import NUTS, SCREWS, Bench, box_at, solid_at

_SHOWN = 15.0  # mm of a large part that are drawn round the screws
_SHOWN_SHAFT = 50.0
_NEAR = 6.0  # mm from a screw, within which a part's place in the stack is judged
_PARALLEL = 0.99


@dataclass(frozen=True, eq=False)
class ShownBody:
    body: Body
    solid: Manifold  # with the stack along Z. A large part is cut away.
    middle: Array


@dataclass(frozen=True, eq=False)
class ExplodedView:
    # From the top down. Like bodies on parallel screws share a level, as do a motor and its shaft.
    levels: list[list[ShownBody]]
    sideways: list[ShownBody]  # screws and nuts that go in across the stack
    lines: Array  # (k, 2) where the screws stand


def exploded_view(model: Model, bench: Bench, slope: float) -> ExplodedView:
    """Far enough apart that no level hides the next, for an eye that looks down at this slope."""
    view = _view(model, bench)
    frames = {body: view @ model.poses(body, 0) for body in bench.order}
    along = [body for body in bench.order if body.part.spun and abs(frames[body][2, 2]) > _PARALLEL]
    across = [body for body in bench.new if body.part.kind in SCREWS + NUTS and body not in along]
    lines = np.unique(np.reshape([frames[body][:2, 3].round(2) for body in along], (-1, 2)), axis=0)
    stacked = [body for body in frames if body not in across]
    ends = [end for body in along for end in box_at(body, frames[body])[:, 2]]
    solids = {body: _cut_away(body, solid_at(body, frames[body]), lines, ends) for body in stacked}

    grouped: dict[tuple[float, str], list[Body]] = {}
    for body in stacked:
        leader = next(other for other in stacked if _rides_with(bench, body, other))
        height = _height(leader, frames[leader], solids[leader], lines)
        if leader.part.kind == "shaft":
            side = _side_of_shaft(model, view, next(each for each in stacked if each.part == leader.part), solids)
            height, solids[body] = 3e6 * side, _shortened(solids[body], side)
        grouped.setdefault((round(-height, 1), leader.part.name), []).append(body)
    levels, lifts, floor, slant = [], dict[Body, float](), 0.0, 0.0
    for _, bodies in sorted(grouped.items()):
        boxes = np.array([solids[body].bounding_box() for body in bodies]).reshape(-1, 2, 3)
        above, slant = slant, 0.4 * slope * min(np.ptp(boxes, axis=1)[:, :2].max(), 3 * _SHOWN)
        lift = floor - 2 - above - slant - boxes[:, 1, 2].max()
        floor, lifts = lift + boxes[:, 0, 2].min(), lifts | dict.fromkeys(bodies, lift)
        levels.append([_shown(body, solids[body], shift(z=lift)) for body in bodies])

    sideways = []
    for body in across:
        solid = solid_at(body, frames[body])
        holder = min(stacked, key=lambda other: (other.part.bought, solid.min_gap(solids[other], 1)))
        pulled = -frames[body][:3, 2] * (12 + 8 * (body.part.kind in SCREWS) + body.part.withdrawn / 2)
        sideways.append(_shown(body, solid, shift(*pulled) @ shift(z=lifts[holder])))
    return ExplodedView(levels, sideways, lines)


def _rides_with(bench: Bench, body: Body, other: Body) -> bool:
    """A motor's shaft stays in its motor, and what an earlier step has fixed to a link stays on it."""
    if body.part.kind == "shaft" or other.part.kind == "shaft":
        has_motor = body.part.included and any(each.part.kind == "motor" for each in bench.order)
        return other.part.kind == "motor" if has_motor and body.part.kind == "shaft" else other is body
    return other is body or (other.link == body.link and other in bench.groups.get(body, ()))


def _view(model: Model, bench: Bench) -> Array:
    """Turns the direction that most round bodies share to Z, as nearly as may be to the way that the model stands."""
    frames = {body: model.upright_pose(body) for body in bench.order}
    votes = Counter[tuple[float, ...]]()
    for body in (body for body in bench.order if body.part.spun):
        axis = frames[body][:3, 2].round(4)
        axis = axis * np.sign(axis[2] or -axis[np.abs(axis).argmax()]) + 0.0
        votes[tuple(axis)] += {"set screw": 1, "nut": 1, "shaft": 9, "rod": 9}.get(body.part.kind, 3)
    axis = np.array(max(votes, key=votes.__getitem__, default=(0, 0, 1.0)))
    # What goes in from the side does so from the right. Failing that, the links run off to the left.
    side = [-frame[:3, 2] for body, frame in frames.items() if body in bench.new and body.part.kind == "set screw"]
    middles = {body: carried(frame, bounds_of(body.part.shape).mean(axis=0)) for body, frame in frames.items()}
    round_ones = [middles[body] for body in bench.order if body.part.spun] or list(middles.values())
    right = side[0] if side else np.mean(round_ones, axis=0) - np.mean(list(middles.values()), axis=0)
    return plane_frame(axis, 0, right) @ model.upright


def _round_lines(lines: Array, radius: float) -> CrossSection:
    return CrossSection.batch_hull([CrossSection.circle(radius, 48).translate(at) for at in lines])


def _within(solid: Manifold, section: CrossSection) -> Manifold:
    low, high = solid.bounding_box()[2::3]
    part = solid ^ section.extrude(high - low + 2).translate((0, 0, low - 1))
    return solid if part.is_empty() else part


def _cut_away(body: Body, solid: Manifold, lines: Array, ends: list[float]) -> Manifold:
    if body.part.bought or body.part.spun or not len(lines):
        return solid
    near = solid.trim_by_plane((0, 0, 1), min(ends) - _SHOWN).trim_by_plane((0, 0, -1), -max(ends) - _SHOWN)
    return _within(solid if near.is_empty() else near, _round_lines(lines, _SHOWN))


def _height(body: Body, frame: Array, solid: Manifold, lines: Array) -> float:
    """What orders the stack. A screw comes out beyond all by its head, and a lock nut by its collar."""
    if body.part.kind in ("screw", "lock nut") and body.part.spun:
        return float(np.sign(frame[2, 2])) * {"screw": -2e6, "lock nut": 1e6}[body.part.kind]
    if not body.part.spun and len(lines):
        solid = _within(solid, _round_lines(lines, _NEAR))
    low, high = solid.bounding_box()[2::3]
    return (low + high) / 2


def _side_of_shaft(model: Model, view: Array, shaft: Body, solids: dict[Body, Manifold]) -> float:
    """A shaft is drawn beyond all else: on its motor's side, or else where it stands out of the step's first body."""
    source = next((body for body in model.bodies if body.part.kind == "motor" and shaft.part.included), shaft)
    first = next(body for body in solids if body is not shaft)
    ahead = np.sum(box_at(source, view @ model.poses(source, 0))[:, 2]) - np.sum(solids[first].bounding_box()[2::3])
    return 1.0 if ahead > 0 else -1.0


def _shortened(shaft: Manifold, side: float) -> Manifold:
    """Only its end towards the stack, if it is long."""
    start = min(side * end for end in shaft.bounding_box()[2::3])
    return shaft.trim_by_plane((0, 0, -side), -start - _SHOWN_SHAFT)


def _shown(body: Body, solid: Manifold, move: Array) -> ShownBody:
    moved = solid.transform(move[:3])
    return ShownBody(body, moved, np.reshape(moved.bounding_box(), (2, 3)).mean(axis=0))
