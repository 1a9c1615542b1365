"""Collision detection over a motion, by conservative advancement with bounding boxes.

Two bodies that are a distance apart cannot meet until one has moved that far against the other, so most poses need no
test. Boxes rule out most of the rest, and manifold3d measures what is left. Each pair must keep the gap that the play
in the joints could take up.
"""

import math
from collections import deque
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import combinations, islice, permutations, product
from typing import NamedTuple

import numpy as np
from manifold3d import Manifold

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import bounding_box, box_corners, inverse, times

from .model import Body, Model, SweptPiece
from .play import MARGIN, needed_gaps
from .shapes.meshes import TOLERANCE, bounds_of, box_of, covers_of, mesh_of
from .shapes.shapes import Shape

RESOLUTION = 0.5  # mm of travel between tests of bodies that stay close; four times this for those made to fit
_SEARCH = 4.0  # mm: looking further allows longer strides, but each look costs more
_COARSE, _COARSE_ERROR = 0.06, 0.15  # mm: the tolerance of quick meshes, and how far they can overstate a gap
_TOUCHING = 1e-6
_SLENDER = 5.0  # length over width. A rod is measured in its own frame, where the boxes of its long faces are thin.
_ROUGH = 20  # the first look at a candidate takes one pose in this many
MAX_CANDIDATES = 800  # looked at in one search
MAX_TESTED = 120  # of which swept


@dataclass(frozen=True)
class Contact:
    """The nearest approach of two bodies."""

    bodies: tuple[str, str]
    gap: float
    pose: int
    collides: bool
    needed: float = 0.0


class _MovingPiece:
    """A piece of a body, with its poses."""

    def __init__(self, body: Body, piece: SweptPiece, frames: Array, motion: int) -> None:
        self.body, self.shape, self.symmetry, self._frames = body, piece.shape, piece.symmetry, frames
        self.at, self.runs_on = body.at @ piece.place.matrix, body.runs_on + piece.runs_on
        self.key = (piece.key, self.at.round(6).tobytes(), motion)

    @cached_property
    def poses(self) -> Array:
        return times(self._frames, self.at)

    @cached_property
    def fine(self) -> Manifold:
        return mesh_of(self.shape)

    @cached_property
    def coarse(self) -> Manifold:
        return mesh_of(self.shape, _COARSE)

    @cached_property
    def box(self) -> Array:
        return bounds_of(self.shape)

    @cached_property
    def corners(self) -> Array:
        return np.vstack([box_corners(self.box).T, np.ones(8)])

    @cached_property
    def witnesses(self) -> Array:
        """Points that move at least as far as the shape does. Spinning moves no round shape."""
        if not self.symmetry:
            return self.corners
        heights = self.box[:, 2] if self.symmetry == "round" else [0.0]
        return np.array([[0.0, 0.0, height, 1.0] for height in heights]).T

    @cached_property
    def slenderness(self) -> float:
        sides = np.sort(np.ptp(self.box, axis=0))
        return float(sides[2] / sides[1])

    @cached_property
    def centres(self) -> Array:
        return times(self.poses, np.append(self.box.mean(axis=0), 1))[:, :3]

    @cached_property
    def extents(self) -> Array:
        """Half the sides of its box along the world's axes, in each pose."""
        return times(np.abs(self.poses), np.append(np.ptp(self.box, axis=0) / 2, 0))[:, :3]

    @cached_property
    def pivoted(self) -> bool:
        """Whether it only turns about the origin."""
        return not self._frames[:, :3, 3].any()

    @cached_property
    def shell(self) -> tuple[float, float]:
        """Its least and greatest distance from its link's origin."""
        return _shell(self.fine, _packed(self.at))

    @cached_property
    def reach(self) -> list[list[float]]:
        return [(self.centres - self.extents).min(axis=0).tolist(), (self.centres + self.extents).max(axis=0).tolist()]


def _packed(frame: Array) -> bytes:
    """As the key of a cache: candidates have most of their pieces in common, and in the same places."""
    return (frame[:3].round(9) + 0.0).tobytes()


def _moved(mesh: Manifold, frame: bytes) -> Manifold:
    return mesh.transform(np.frombuffer(frame).reshape(3, 4).copy())


@lru_cache(maxsize=2048)
def _shell(mesh: Manifold, frame: bytes) -> tuple[float, float]:
    mesh = _moved(mesh, frame)
    farthest = float(np.linalg.norm(mesh.to_mesh64().vert_properties, axis=1).max())
    return mesh.min_gap(Manifold.cube((TOLERANCE,) * 3, center=True), farthest), farthest


@lru_cache(maxsize=16384)
def _gap(fixed: Manifold, mover: Manifold, between: bytes, search: float) -> float:
    """Or `search`, if that is less. Its cost grows with the pairs of triangles that are within `search`."""
    return float(fixed.min_gap(_moved(mover, between), search))


def _pieces(model: Model, poses: slice | Array) -> list[_MovingPiece]:
    motions = {link: hash(frames[::97].round(6).tobytes()) for link, frames in model.frames.items()}
    frames = {link: each[poses] for link, each in model.frames.items()}
    return [
        _MovingPiece(body, piece, frames[body.link], motions[body.link])
        for body in model.bodies
        for piece in body.part.swept
    ]


def _pairs(model: Model, poses: slice | Array) -> list[tuple[_MovingPiece, _MovingPiece, float]]:
    """The pieces that move against each other, with the gap that they need: none, if they are made to fit.

    Links and frames collide more often than fasteners do, and fits least often, so they come in that order.
    """
    pieces = _pieces(model, poses)
    boxes = np.array([box_of(each.shape) @ each.at.T for each in pieces])
    gaps = needed_gaps(model, [each.body.link for each in pieces], boxes).tolist()
    pairs = [
        (first, second, 0.0 if _fitted(first, second) else gaps[i][j])
        for (i, first), (j, second) in combinations(enumerate(pieces), 2)
        if first.body.link != second.body.link
    ]
    return sorted(pairs, key=lambda pair: (not pair[2], bool(pair[0].symmetry) + bool(pair[1].symmetry)))


def clashes(model: Model) -> Iterator[Contact]:
    """Between bodies of one link, which may touch but not overlap."""
    corners = np.array([box_of(body.part.shape) @ body.at.T for body in model.bodies])[..., :3]
    low, high, links = corners.min(axis=1), corners.max(axis=1), np.array([body.link for body in model.bodies])
    near = (low[:, None] < high - TOLERANCE).all(axis=2) & (links[:, None] == links)
    for i, j in np.argwhere(np.triu(near & near.T, 1)):
        first, second = model.bodies[i], model.bodies[j]
        if overlap(first.part.shape, second.part.shape, inverse(first.at) @ second.at):
            yield Contact((first.name, second.name), 0.0, 0, True)


def overlap(first: Shape, second: Shape, between: Array) -> bool:
    """By more than their meshes err. `between` is the second's frame as seen from the first's."""
    return _overlap(first, second, _packed(between))


@lru_cache(maxsize=4096)
def _overlap(first: Shape, second: Shape, between: bytes) -> bool:
    shared = mesh_of(first) ^ _moved(mesh_of(second), between)
    return bool(shared.volume() > 1e-3 + TOLERANCE / 4 * shared.surface_area())


class _Cover(NamedTuple):
    frame: Array
    inverse: Array
    hull: Array  # (n, 3)
    corners: Array  # (8, 3) of its box, from the lowest to the highest


@lru_cache(maxsize=2048)
def _covers(shape: Shape) -> tuple[_Cover, ...]:
    return tuple(
        _Cover(frame, np.linalg.inv(frame), hull, box_corners(bounding_box(hull))) for frame, hull in covers_of(shape)
    )


def _near_poses(first: _MovingPiece, second: _MovingPiece, watch: float) -> Array:
    """Broad phase: the poses in which no face normal of their boxes is a separating axis, by `watch` or more."""
    apart = np.abs(first.centres - second.centres) - first.extents - second.extents
    near = np.flatnonzero(apart.max(axis=1) < watch)
    if _fitted(first, second) and (first.symmetry or second.symmetry):
        return near  # it needs so few measurements that boxes would save nothing
    seen, suspect = inverse(first.poses[near]) @ second.poses[near], np.zeros(len(near), bool)
    for one, other in product(_covers(first.shape), _covers(second.shape)):
        left = np.flatnonzero(~suspect)
        if not len(left):
            break
        between = one.inverse @ seen[left] @ other.frame
        for exact, (box, cover) in product((False, True), ((one, other), (other, one))):
            if not len(left):
                break
            points = cover.hull if exact else cover.corners
            along = (points @ between[:, :3, :3].reshape(-1, 3).T).reshape(-1, len(left), 3)
            origin = between[:, :3, 3]
            beyond = along.min(axis=0) + origin - box.corners[-1], box.corners[0] - along.max(axis=0) - origin
            close = np.maximum(*beyond).max(axis=1) < watch
            left, between = left[close], inverse(between[close])
        suspect[left] = True
    return near[suspect]


def _nearest(first: _MovingPiece, second: _MovingPiece, watch: float, enough: float, step: float) -> tuple[float, int]:
    """The least gap, if it is under `watch`, and its pose. The search ends at a gap under `enough`."""
    near = _near_poses(first, second, watch)
    if not len(near):
        return watch, 0
    between, views = inverse(first.poses[near]) @ second.poses[near], []
    for seen, fixed, mover in ((between, first, second), (inverse(between), second, first)):
        moves = np.diff(times(seen, mover.witnesses), axis=0)
        steps = np.sqrt(np.einsum("nij,nij->jn", moves, moves, order="C").max(axis=0))
        views.append((np.concatenate([[0], steps.cumsum()]), seen, fixed, mover))
    travelled, seen, fixed, mover = min(views, key=lambda view: view[0][-1])
    if mover.slenderness > max(fixed.slenderness, _SLENDER):
        seen, fixed, mover = inverse(seen), mover, fixed
    least, index, gap = (watch, 0), 0, 0.0
    closest = math.inf  # a gap that was found, less the travel until then: it opens no faster than they move
    while index < len(near) and least[0] >= enough:
        search = watch + _COARSE_ERROR + 0.01 + _SEARCH * (gap >= watch)
        if least[0] >= min(watch, _COARSE_ERROR + 0.01):  # or else the fit is too close for a quick mesh to judge
            search = min(search, closest + travelled[index] + _COARSE_ERROR)
            found = _gap(fixed.coarse, mover.coarse, _packed(seen[index]), search)
            gap, closest = found - _COARSE_ERROR, found - travelled[index] if found < search else math.inf
        else:
            gap = 0.0
        # Parts made to fit keep a constant gap: measure it finely once, and again only if it seems to close.
        if gap < watch and not (least[0] < watch and gap > max(least[0] - 2 * _COARSE_ERROR, enough)):
            gap = _gap(fixed.fine, mover.fine, _packed(seen[index]), least[0])  # only less would count
            least = min(least, (gap, int(near[index])))
        onward = travelled[index] + max(gap - watch, step)
        index = max(index + 1, int(np.searchsorted(travelled, onward, "right")) - 1)
        if travelled[-1] < _TOUCHING:
            break
    return least


def _fitted(first: _MovingPiece, second: _MovingPiece) -> bool:
    return first.body.name in second.runs_on or second.body.name in first.runs_on


def _contact(first: _MovingPiece, second: _MovingPiece, needed: float, watch: float, thorough: bool) -> Contact | None:
    """If they come within `watch`."""
    (low, high), (other_low, other_high) = first.reach, second.reach
    if any(low[i] > other_high[i] + watch or other_low[i] > high[i] + watch for i in range(3)):
        return None
    if (
        first.pivoted
        and second.pivoted
        and any(a.shell[0] > b.shell[1] + watch for a, b in permutations((first, second)))
    ):
        return None
    least, step = max(needed, _TOUCHING), RESOLUTION if needed else 4 * RESOLUTION if thorough else 10
    gap, pose = _nearest(first, second, watch, _TOUCHING if thorough else least, step)
    return Contact((first.body.name, second.body.name), gap, pose, gap < least, needed) if gap < watch else None


def _collision(first: _MovingPiece, second: _MovingPiece, needed: float) -> Contact | None:
    """A quick look, which asks a little more than the sweep will."""
    contact = _contact(first, second, needed and needed + 0.05, needed + 0.05, False)
    return contact if contact and contact.collides else None


def sweep(model: Model, clearance: float) -> list[Contact]:
    """Every pair of bodies that collides or comes within the clearance, the worst first."""
    watch = max(MARGIN, clearance + 0.1)
    found = (_contact(*pair, max(pair[2], watch), True) for pair in _pairs(model, slice(None)))
    order = {body.name: (body.part.bought, body.part.spun is not None) for body in model.bodies}
    ranked = sorted(
        [*clashes(model), *filter(None, found)],
        key=lambda each: (not each.collides, round(each.gap, 3), sorted(order[name] for name in each.bodies)[::-1]),
    )
    worst: dict[frozenset[str], Contact] = {}
    for contact in ranked:
        worst.setdefault(frozenset(contact.bodies), contact)
    return list(worst.values())


def looks_clear(model: Model) -> bool:
    """From a few poses."""
    return not any(_collision(*pair) for pair in _pairs(model, slice(None, None, _ROUGH))) and not any(clashes(model))


@dataclass(frozen=True)
class Variants:
    """Candidates that are costly to make, and what they all have. They are not made if that is known to collide."""

    shared: Model
    models: Iterator[Model]


def first_clear(candidates: Iterable[Model | Variants]) -> Model:
    """The first candidate with no collision, or else the one that came nearest to it.

    Candidates share most of their pieces, so each pair is judged once, and they tend to fail in the same few poses.
    """
    cleared: set[Hashable] = set()
    culprits: dict[Hashable, set[Hashable]] = {}
    fatal: deque[int] = deque([0], maxlen=6)

    def tests_passed(model: Model) -> float:
        every, passed = np.arange(len(model.frames["ground"])), 0
        for look, poses in enumerate((np.unique(fatal), every[::_ROUGH], every[::3])):
            for first, second, needed in _pairs(model, poses):
                passed += 1
                if (first.key, second.key, look) in cleared:
                    continue
                if contact := _collision(first, second, needed):
                    culprits.setdefault(first.key, set()).add(second.key)
                    if poses[contact.pose] not in fatal:
                        fatal.append(int(poses[contact.pose]))
                    return passed
                cleared.add((first.key, second.key, look))
            if not look and any(clashes(model)):
                return passed
        return math.inf

    def is_new(model: Model) -> bool:
        keys = {each.key for each in _pieces(model, slice(1))}
        return not any(culprits.get(key, set()) & keys for key in keys)

    def models() -> Iterator[Model]:
        for each in candidates:
            if isinstance(each, Model):
                yield each
            elif is_new(each.shared):
                yield from each.models

    best: tuple[float, Model] | None = None
    for model in islice(filter(is_new, islice(models(), MAX_CANDIDATES)), MAX_TESTED):
        if (passed := tests_passed(model)) == math.inf:
            return model
        if best is None or passed > best[0]:
            best = passed, model
    assert best
    return best[1]
