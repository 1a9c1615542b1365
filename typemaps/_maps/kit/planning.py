"""Assembly by disassembly: the order of a kit's pieces is found by taking the full tray apart. A way is a direction.

A piece can leave along a straight line if an exact test on the triangles finds nothing in its way. The rest stay put
if they are in rigid-body equilibrium with Coulomb friction, which is a linear programme.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache, reduce
from itertools import combinations, product

import numpy as np
import shapely
from scipy.optimize import linprog
from scipy.spatial import KDTree

from typemaps._geometry.arrays import Array
from typemaps._geometry.mesh import Mesh
from typemaps._geometry.vectors import frame_about, unit
from typemaps._io.errors import JobError

from .shaping import Chunk, on_good_faces

_OPPOSED = -0.9  # the cosine between the normals of two points that face each other
_EDGE_ON = 1e-9  # mm²: a triangle with a smaller shadow hides nothing
FRICTION = 0.25
_UPRIGHT = 0.2  # a face whose normal rises less has no friction, as a piece with clearance cannot be wedged
_HELD = 0.01  # of a piece's weight: less help is the error of sampling
_POINTS = 24  # of each contact
MOST_PIECES = 60
# The tray leaves open the ways with no negative part.
_WAYS = np.unique(unit(np.array(list(product(range(5), repeat=3))[1:], float)).round(12), axis=0)
_NORMALS = unit(np.array([each for each in product((0, 1, -1), repeat=3) if any(each)], float))
_DIAGONAL = unit(np.ones(3))
_GRAZING = 0.03  # a contact whose normal has less than this along a way slides past: the mesh is no truer
_MOST_OPPOSING = 2  # contacts that may oppose a way which is still worth trying
_TRIED_WAYS = 4
_COMPARED = 5  # pieces at each step, as each costs a linear programme
_LEAST_SHARE = 0.1  # of a piece's surface, on each side of a cut


class Contacts:
    def __init__(self, corner: Array) -> None:
        self._corner = corner  # of the tray: the lowest of the box
        self._trees: dict[Chunk, KDTree] = {}
        self._found: dict[tuple[Chunk, Chunk], Array] = {}

    def between(self, chunk: Chunk, other: Chunk) -> Array:
        """Which of the chunk's samples face the other."""
        if (chunk, other) not in self._found:
            self._found[chunk, other] = self._facing(chunk, other)
        return self._found[chunk, other]

    def with_any(self, chunk: Chunk, others: Iterable[Chunk]) -> Array:
        masks = (self.between(chunk, other) for other in others if other is not chunk)
        return reduce(np.logical_or, masks, np.zeros(len(chunk.samples[0]), bool))

    def with_tray(self, chunk: Chunk) -> Array:
        points, normals = chunk.samples
        return np.logical_or.reduce((normals < -0.99) & (points - self._corner < 1.5 * chunk.fit.inset), axis=1)

    def _facing(self, chunk: Chunk, other: Chunk) -> Array:
        (points, normals), (far_points, far_normals), fit = chunk.samples, other.samples, chunk.fit
        if other not in self._trees:
            self._trees[other] = KDTree(far_points)
        across = points + 2 * fit.inset * normals
        distances, nearest = self._trees[other].query(across, distance_upper_bound=1.5 * fit.spacing)
        facing = np.isfinite(distances)
        nearest = nearest[facing]
        opposed = (normals[facing] * far_normals[nearest]).sum(axis=1) < _OPPOSED
        level = np.abs(((across[facing] - far_points[nearest]) * far_normals[nearest]).sum(axis=1)) < fit.inset
        facing[facing] = opposed & level
        return facing


def collisions(moving: Mesh, obstacles: Iterable[Mesh], way: Array, play: float) -> Array:
    """(k, 3) points of the solid that would strike an obstacle, if it also strayed by `play` to any of four sides.

    The play must be less than the gap to the obstacles.
    """
    view = frame_about(way)
    leading = _facing(moving, view, 1)
    waiting = np.concatenate([np.empty((0, 3, 3)), *(_facing(each, view, -1) for each in obstacles)])
    shadows = shapely.STRtree(shapely.polygons(waiting[..., :2]))
    for aside in play * np.array([(1, 0, 0), (-1, 0, 0), (0, 1, 0), (0, -1, 0)]):
        struck = _struck(leading + aside, waiting, shadows)
        if len(struck):
            return (struck - aside) @ view
    return np.empty((0, 3))


def _facing(mesh: Mesh, view: Array, sign: int) -> Array:
    """(m, 3, 3) corners, in the view's coordinates, of the triangles that face along it or against it."""
    return mesh.vertices[mesh.triangles[sign * mesh.area_vectors @ view[2] > _EDGE_ON]] @ view.T


def _struck(leading: Array, waiting: Array, shadows: shapely.STRtree) -> Array:
    own = shapely.polygons(leading[..., :2])
    mine, theirs = shadows.query(own)
    may_be_ahead = waiting[theirs, :, 2].max(axis=1) > leading[mine, :, 2].min(axis=1)
    mine, theirs = mine[may_be_ahead], theirs[may_be_ahead]
    shapely.prepare(own)
    meeting = shapely.intersects(own[mine], shadows.geometries[theirs])
    mine, theirs = mine[meeting], theirs[meeting]
    overlaps = shapely.intersection(own[mine], shadows.geometries[theirs])
    real = shapely.area(overlaps) > _EDGE_ON
    points = shapely.get_coordinates(shapely.centroid(overlaps[real]))
    depths = _depths(leading[mine[real]], points)
    return np.column_stack([points, depths])[_depths(waiting[theirs[real]], points) > depths]


def _depths(triangles: Array, points: Array) -> Array:
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    return triangles[:, 0, 2] - ((points - triangles[:, 0, :2]) * normals[:, :2]).sum(axis=1) / normals[:, 2]


def loose(chunks: Sequence[Chunk], contacts: Contacts, up: Array) -> list[Chunk]:
    """Those that would slide or tip, with just these in the tray."""
    if not chunks:
        return []
    volumes = np.array([chunk.core.volume() for chunk in chunks])
    weights, size = volumes / volumes.mean(), chunks[0].fit.size
    columns = [np.eye(6 * len(chunks)), -np.eye(6 * len(chunks))]
    for first, second, points, forces in _forces(chunks, contacts, up):
        block = np.zeros((len(chunks), 6, len(points)))
        for index, sign in ((first, 1), (second, -1)):
            if index is not None:
                block[index] = sign * np.hstack([forces, np.cross((points - chunks[index].centre) / size, forces)]).T
        columns.append(block.reshape(6 * len(chunks), -1))
    balance = np.hstack(columns)
    costs = np.full(balance.shape[1], 1e-6)
    costs[: 12 * len(chunks)] = 1
    lifts = np.outer(weights, [*up, 0, 0, 0]).ravel()
    helped = linprog(costs, A_eq=balance, b_eq=lifts).x[: 12 * len(chunks)].reshape(2, -1, 6).sum(axis=(0, 2))
    return [chunk for chunk, share in zip(chunks, helped / weights, strict=True) if share > _HELD]


def _forces(chunks: Sequence[Chunk], contacts: Contacts, up: Array) -> Iterator[tuple[int, int | None, Array, Array]]:
    """A piece, the earlier one that it touches or None for the tray, and the edges of the cones of force on it."""
    for index, chunk in enumerate(chunks):
        touching = [(other, contacts.between(chunk, chunks[other])) for other in range(index)]
        for other, mask in (*touching, (None, contacts.with_tray(chunk))):
            if mask.sum() >= 3:
                points, normals = (each[mask] for each in chunk.samples)
                chosen = _spread(np.hstack([points, normals * chunk.fit.size / 4]))
                across, along, push = frame_about(-normals[chosen], up).transpose(1, 0, 2)
                friction = FRICTION * (np.abs(push @ up) > _UPRIGHT)[:, None]
                edges = [push + friction * side for side in (across, -across, along, -along)]
                yield (
                    index,
                    other,
                    np.tile(points[chosen] + chunk.fit.inset * normals[chosen], (4, 1)),
                    np.vstack(edges),
                )


def _spread(points: Array) -> list[int]:
    """By farthest-point sampling, which finds the corners first."""
    chosen, distances = [], np.linalg.norm(points - points.mean(axis=0), axis=1)
    for _ in range(min(_POINTS, len(points))):
        chosen.append(int(distances.argmax()))
        fresh = np.linalg.norm(points - points[chosen[-1]], axis=1)
        distances = fresh if len(chosen) == 1 else np.minimum(distances, fresh)
    return chosen


@dataclass(frozen=True, eq=False)
class Move:
    chunk: Chunk
    way: Array  # in which it comes out
    loose: list[Chunk]  # those that would slide or tip once it is in


@dataclass(frozen=True, eq=False)
class _Split:
    chunk: Chunk
    normal: Array  # towards the side that it frees
    offset: float
    merit: float


class Planner:
    def __init__(self, contacts: Contacts) -> None:
        self._contacts = contacts
        self._collisions: dict[tuple[Chunk, int, frozenset[Chunk]], Array] = {}

    def plan(self, chunks: list[Chunk], up: Array) -> list[Move]:
        """In the order in which they go in, with the tray held so that `up` is up."""
        left, taken = on_good_faces(chunks), list[tuple[Chunk, Array]]()
        unsteady = cache(lambda present: loose(present, self._contacts, up))
        for _ in range(2 * MOST_PIECES):
            if not left or len(left) + len(taken) > MOST_PIECES:
                break
            # The highest leaves first, unless another would leave fewer of the rest unsteady.
            movable = [
                each for each in sorted(left, key=lambda each: -each.centre @ up) if self._likely_ways(each, left)
            ]
            movable[:_COMPARED] = sorted(
                movable[:_COMPARED], key=lambda each: len(unsteady(tuple(rest for rest in left if rest is not each)))
            )
            free = ((each, way) for each in movable for way in self._likely_ways(each, left))
            if found := next(
                ((each, way) for each, way in free if not len(self._collisions_of(each, way, left))), None
            ):
                taken.insert(0, (found[0], _ways(found[0])[found[1]]))
                left.remove(found[0])
            elif cut := max(self._splits(left), key=lambda cut: cut.merit, default=None):
                left.remove(cut.chunk)
                left += on_good_faces(cut.chunk.cut(cut.normal, cut.offset))
            else:
                break
        if left:
            raise JobError(
                f"No way was found to take this map apart in {MOST_PIECES} pieces or fewer. "
                "Narrow its ranges, or use a --divide-by that divides it less."
            )
        order = tuple(chunk for chunk, _ in taken)
        return [Move(chunk, way, unsteady(order[: count + 1])) for count, (chunk, way) in enumerate(taken)]

    def _likely_ways(self, chunk: Chunk, left: list[Chunk]) -> list[int]:
        """The few of its ways that its contacts oppose least, if they hardly do."""
        ways, normals = _ways(chunk), chunk.samples[1]
        pressing = normals[self._contacts.with_any(chunk, left) | self._contacts.with_tray(chunk)] @ ways.T
        opposed = (pressing > _GRAZING).sum(axis=0)
        # Best is a way that opens every gap as it goes, and of those the one that leads straight out of the corner.
        rubbing = np.round(pressing.max(axis=0, initial=-0.2).clip(-0.2), 1)
        ranked = np.lexsort((-ways @ _DIAGONAL, rubbing, opposed))
        return [int(way) for way in ranked[:_TRIED_WAYS] if opposed[way] <= _MOST_OPPOSING]

    def _collisions_of(self, chunk: Chunk, way: int, left: list[Chunk]) -> Array:
        key = chunk, way, frozenset(left)
        if key not in self._collisions:
            others = [other.mesh for other in left if other is not chunk]
            self._collisions[key] = collisions(chunk.mesh, others, _ways(chunk)[way], chunk.fit.clearance / 4)
        return self._collisions[key]

    def _splits(self, left: list[Chunk]) -> Iterator[_Split]:
        """For each piece and each normal, the lowest plane beyond which nothing opposes some way out."""
        for chunk in left:
            (points, normals), ways, fit = chunk.samples, _ways(chunk), chunk.fit
            touching = self._contacts.with_any(chunk, left)
            opposing = normals[touching] @ ways.T > _GRAZING
            known = [(way, self._collisions.get((chunk, way, frozenset(left)))) for way in range(len(ways))]
            own = [(sign * flat.normal, sign * (flat.offset + fit.inset)) for flat in chunk.flats for sign in (1, -1)]
            for normal in (*_NORMALS, *(normal for normal, _ in own)):
                heights = points @ normal
                ends = np.where(opposing, heights[touching, None], -np.inf).max(axis=0, initial=-np.inf)
                for way, struck in known:
                    if struck is not None:
                        ends[way] = (struck @ normal).max(initial=ends[way])
                ends[ways @ normal < -1e-9] = np.inf  # the half would run into the other
                ends[_free_but_untried(opposing, known)] = np.inf
                low, high = np.quantile(heights, [_LEAST_SHARE, 1 - _LEAST_SHARE])
                least = max(ends.min(), low)
                # A cut that continues one of the piece's own faces leaves no step, and often has a meaning.
                natural = [at for other, at in own if other @ normal > 1 - 1e-9 and least <= at <= high]
                for offset, weight in ((least + fit.spacing + fit.inset, 1), *((at, 2) for at in natural)):
                    if offset <= high:
                        freed = chunk.core.trim_by_plane(normal, offset).volume()
                        yield _Split(chunk, normal, float(offset), weight * freed)


def _free_but_untried(opposing: Array, known: list[tuple[int, Array | None]]) -> Array:
    """Ways that no contact opposes, beyond those tried. Nothing says where they collide, so they cannot guide a cut."""
    return ~opposing.any(axis=0) & np.array([struck is None for _, struck in known])


@lru_cache(maxsize=MOST_PIECES)
def _ways(chunk: Chunk) -> Array:
    """The usual ones, and those along the edges between its flat faces, as for a piece in a groove."""
    edges = np.reshape([np.cross(one.normal, other.normal) for one, other in combinations(chunk.flats, 2)], (-1, 3))
    edges = unit(edges[np.linalg.norm(edges, axis=1) > 0.05]).round(6)
    edges = np.concatenate([edges, -edges])
    return unit(np.unique(np.concatenate([_WAYS.round(6), edges[(edges >= 0).all(axis=1)] + 0.0]), axis=0))
