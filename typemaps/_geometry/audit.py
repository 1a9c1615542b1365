"""How far a mesh is from the border of its region, looking both ways. Only the region's expression is trusted.

Distances to the mesh are found through a tree of bounding boxes over its triangles, in Morton order.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from .arrays import Array
from .line_search import zeros_between
from .mesh import Mesh, side_ends
from .regions import Every, Function, Leaf, Logic, Region, Sampled, every, walls_of
from .sampling import guarded, with_gradient
from .vectors import unit

_BRANCHES = 6
_BITS = 10  # of each coordinate, in the Morton code


class TriangleTree:
    def __init__(self, vertices: Array, triangles: Array) -> None:
        corners = np.ascontiguousarray(vertices.T).take(triangles.T, axis=1)  # (coordinate, corner, triangle)
        self._corners = corners.take(_morton_order(corners.sum(axis=1)), axis=2)
        self._levels: list[tuple[Array, Array]] = []  # (coordinate, node) lows and highs, from the triangles up
        low, high = self._corners.min(axis=1), self._corners.max(axis=1)
        while not self._levels or low.shape[1] > 1:
            padding = np.full((3, -low.shape[1] % _BRANCHES), np.inf)
            low, high = np.hstack([low, padding]), np.hstack([high, -padding])
            self._levels.append((low, high))
            low = np.minimum.reduce([low[:, i::_BRANCHES] for i in range(_BRANCHES)])
            high = np.maximum.reduce([high[:, i::_BRANCHES] for i in range(_BRANCHES)])

    def distances(self, points: Array, reach: float) -> Array:
        """Exact where they are within the reach, and infinite elsewhere."""
        rows, nodes = np.arange(len(points)), np.zeros(len(points), int)
        for low, high in reversed(self._levels):
            rows, nodes = np.repeat(rows, _BRANCHES), (nodes[:, None] * _BRANCHES + np.arange(_BRANCHES)).ravel()
            for axis in range(3):
                at = points[:, axis][rows]
                near = (low[axis][nodes] <= at + reach) & (high[axis][nodes] >= at - reach)
                rows, nodes = rows[near], nodes[near]
        found = np.full(len(points), np.inf)
        np.minimum.at(found, rows, _from_origin(self._corners.take(nodes, axis=2) - points.T[:, None, rows]))
        return np.where(found <= reach, found, np.inf)


def _morton_order(centres: Array) -> Array:
    centres = centres - centres.min(axis=1, keepdims=True)
    cells = (centres * (2**_BITS - 1) / (centres.max() + 1e-300)).astype(int)
    spread = sum((np.arange(2**_BITS) >> bit & 1) << 3 * bit for bit in range(_BITS))
    return np.argsort((np.take(spread, cells) << np.arange(3)[:, None]).sum(axis=0))


def _from_origin(corners: Array) -> Array:
    """To (coordinate, corner, n) triangles: to the plane if the foot is within all sides, else to the nearest side."""
    sides = corners[:, [1, 2, 0]] - corners
    shares = (-(corners * sides).sum(axis=0) / ((sides * sides).sum(axis=0) + 1e-300)).clip(0, 1)
    to_sides = np.square(corners + shares * sides).sum(axis=0).min(axis=0)
    normal = _cross(sides[:, 0], sides[:, 1])
    within = ((_cross(corners, sides) * normal[:, None]).sum(axis=0) > 0).all(axis=0)
    to_plane = (corners[:, 0] * normal).sum(axis=0) ** 2 / ((normal * normal).sum(axis=0) + 1e-300)
    return np.sqrt(np.where(within, to_plane, to_sides))


def _cross(a: Array, b: Array) -> Array:
    return a[[1, 2, 0]] * b[[2, 0, 1]] - a[[2, 0, 1]] * b[[1, 2, 0]]


# The campaign of random maps samples 400 points of a solid's faces, and 200 of its edges.
_FACE_POINTS, _SMALL_FACE_POINTS, _EDGE_POINTS = 1200, 600, 6000
# Its seed 1424 has tens of edges near the tolerance, and one that passes it by 5% along a part of its length.
_DOUBTFUL_EDGES, _POINTS_PER_DOUBT, _MOST_DOUBTFUL_POINTS = 300, 24, 1500
_SHARP = np.cos(0.3)
_LATTICE = 16  # cells along each side, so that a piece a twelfth of the box across cannot hide
_HINTS = 300  # of the places that a mesher left unfinished
_PILOT = 48  # points measured in full. The rest need only be shown to be no worse than the worst of them.
# Shares of the tolerance at which a line is sampled, both ways from the mesh. A film thinner than the first is a flap.
_RUNGS = np.array([0.006, 0.015, 0.04, 0.08, 0.14, 0.21, 0.29, 0.37, 0.45, 0.53, 0.61, 0.7, 0.8, 0.9, 1])
# Samples of a ball, and how many points may get that many: a thin wedge takes many samples to find.
_BALLS = ((24, 600), (200, 150), (2000, 20))
_MEASURED, _FAR_POINTS = 8, 40
_FLAP_SHARE = 0.002  # of a mesh's area: more than the tips of its knife edges account for
_NEAR_MISS, _SPIKE_SURROUNDINGS, _LONGEST_SPIKE = 0.75, 8, 3  # in tolerances
_MOST_NEAR_MISSES, _MOST_SUSPECT_VERTICES = 40, 1000
Labels = Callable[[Array], Array]  # (n, 3) points -> (n,) something that changes at a border


@dataclass(frozen=True)
class Finding:
    deviation: float  # the largest distance found
    flaws: Array  # (k, 3) places where it exceeds the tolerance, the worst first
    deviation_99: float  # within which 99% of the surface lies
    unchecked: int  # suspect points that were neither cleared nor measured
    tolerance: float
    near_misses: Array  # (k, 3) points of the mesh that are off by most of the tolerance or more, the worst first

    def noted_on(self, mesh: Mesh) -> Mesh:
        figures = self.deviation, self.deviation_99, self.unchecked, self.tolerance
        return Mesh(mesh.vertices, mesh.triangles, mesh.patch, mesh.surfaces, *figures)


class Audit:
    """For the regions of one map. `hints` are (k, 3) places that deserve a closer look."""

    def __init__(self, regions: Sequence[Region], box: Array, tolerance: float, hints: Array) -> None:
        self._box, self.tolerance, self._rng = box, tolerance, np.random.default_rng(0)
        self._frame = every(walls_of(box))
        self._logic = Logic([*(region & self._frame for region in regions), self._frame])
        self._functions = {leaf: guarded(leaf, box, tolerance) for leaf in self._logic.leaves}
        self._zeros, self._zero_leaves = self._find_zeros(self._rng.permutation(hints)[:_HINTS])
        self._is_border = dict(zip(regions, self._borders(), strict=False))

    def of(self, region: Region, mesh: Mesh, apart_from: Region | None = None) -> Finding:
        """The mesh should be the region's border, less what that shares with the border of `apart_from`."""
        holds, wanted = self._membership(region & self._frame), self._is_border[region]
        if apart_from is not None:
            wanted = wanted & ~self._is_border[apart_from]
        on_mesh, on_truth = self._from_mesh(mesh, holds), self._from_truth(mesh, holds, np.flatnonzero(wanted))
        points, distances = (np.concatenate(column) for column in zip(on_mesh, on_truth, strict=True))
        if apart_from is not None and (far := distances > self.tolerance).any():
            # Where a sheet leaves its domain at a shallow angle, its rim is known only as well as that domain.
            distances[far] = np.fmin(
                distances[far], self._within_ball(self._membership(apart_from & self._frame), points[far])
            )
        unchecked, deviation = np.isnan(distances), float(np.nanmax(distances, initial=0))
        distances[unchecked] = deviation
        evenly = distances[: min(len(on_mesh[0]), _FACE_POINTS)], distances[len(on_mesh[0]) :]
        deviation_99 = max((float(np.quantile(each, 0.99)) for each in evenly if len(each)), default=0.0)
        worst = np.argsort(-distances * ~unchecked)
        flaws = points[worst[(distances * ~unchecked)[worst] > self.tolerance]]
        near_misses = points[worst[(distances[worst] > _NEAR_MISS * self.tolerance) & (worst < len(on_mesh[0]))]]
        return Finding(deviation, flaws, deviation_99, int(unchecked.sum()), self.tolerance, near_misses)

    def without_spikes(self, mesh: Mesh, finding: Finding) -> Mesh | None:
        """With the stray vertices at its flaws drawn back towards the nearest border. None if that cannot help.

        Where several surfaces cross, the booleans can leave small spikes, whose tips the samples of edges may miss.
        """
        near, tolerance = np.zeros(len(mesh.vertices), bool), self.tolerance
        if not tolerance < finding.deviation <= _LONGEST_SPIKE * tolerance:
            return None
        for place in finding.near_misses[:_MOST_NEAR_MISSES]:
            near |= np.square(mesh.vertices - place).sum(axis=1) < (_SPIKE_SURROUNDINGS * tolerance) ** 2
        rows = self._rng.permutation(np.flatnonzero(near))[:_MOST_SUSPECT_VERTICES]
        for samples in (8, 24, 200):
            if len(rows):
                found = self._nearest_change(self._any_region, mesh.vertices[rows], _NEAR_MISS * tolerance, samples)
                rows = rows[np.isinf(found)]
        if not len(rows := rows[:_MOST_NEAR_MISSES]):
            return None
        offsets = _ball(self._rng, _LONGEST_SPIKE * tolerance, 400, closest=0.15)
        labels = self._any_region((mesh.vertices[rows] + offsets[:, None]).reshape(-1, 3)).reshape(len(offsets), -1)
        vertices = mesh.vertices.copy()
        vertices[rows] += 0.7 * offsets[(labels != labels[0]).argmax(axis=0)]  # the first offset is 0
        return replace(mesh, vertices=vertices)

    def _signs(self, leaves: list[Leaf], points: Array) -> Array:
        return np.array([self._functions[leaf](points) <= 0 for leaf in leaves])

    def _membership(self, region: Region) -> Labels:
        logic = Logic([region])
        return lambda points: self._held(logic, points)[0]

    def _held(self, logic: Logic, points: Array) -> Array:
        """A field with no closed form is costly, and is read only where the others leave the answer open."""
        may_be_in, may_be_out = np.ones((2, len(logic.leaves), len(points)), bool)
        for number, leaf in sorted(enumerate(logic.leaves), key=lambda each: isinstance(each[1], Sampled)):
            rows = logic.deciding(may_be_in, may_be_out)[number] if isinstance(leaf, Sampled) else slice(None)
            may_be_in[number, rows] = self._functions[leaf](points[rows]) <= 0
            may_be_out[number] = ~may_be_in[number]
        return logic.holds(may_be_in)

    def _any_region(self, points: Array) -> Array:
        held = self._held(self._logic, points)
        return (held << np.arange(len(held))[:, None]).sum(axis=0)

    # From the mesh towards the truth.

    def _from_mesh(self, mesh: Mesh, holds: Labels) -> tuple[Array, Array]:
        """Points of the mesh, and bounds on their distances. NaN stands for one that there was no time for."""
        if not mesh:
            return np.empty((0, 3)), np.empty(0)
        on_faces, edges = _face_samples(mesh, self._rng), _SharpEdges.of(mesh)
        chosen = self._rng.permutation(len(edges.normals))[:_EDGE_POINTS]
        points, normals = (np.vstack(each) for each in zip(on_faces, edges.samples(chosen, 1, self._rng), strict=True))
        distances = self._distances(points, normals, holds, _FACE_POINTS)

        # An edge that nearly fails at one point may fail at another.
        doubtful = chosen[distances[len(on_faces[0]) :] > _NEAR_MISS * self.tolerance][:_DOUBTFUL_EDGES]
        if len(doubtful) and not (distances > self.tolerance).any():
            parts = min(_POINTS_PER_DOUBT, _MOST_DOUBTFUL_POINTS // len(doubtful))
            more, normals = edges.samples(doubtful, parts, self._rng)
            return np.vstack([points, more]), np.append(distances, self._distances(more, normals, holds, 0))
        return points, distances

    def _distances(self, points: Array, normals: Array, holds: Labels, by_area: int) -> Array:
        """The first `by_area` points are spread evenly over the faces."""
        pilot = self._rng.integers(len(points), size=_PILOT)
        usual = self._along_lines(holds, points[pilot], normals[pilot])
        radius = usual[usual < 0.85 * self.tolerance].max(initial=_RUNGS[0] * self.tolerance)
        rows = np.arange(len(points))
        for step in (radius, min(radius, _RUNGS[3] * self.tolerance)):  # the second finds the far side of a fin
            if len(rows):
                behind, before = holds(_line(points[rows], normals[rows], np.array([-step, step]))).reshape(2, -1)
                rows = rows[behind == before]
        distances = self._along_lines(holds, points[rows], normals[rows])

        # The tip of a knife edge may overshoot along the border between two other regions, or along a wall. A flap,
        # which has some area, may not.
        lost = np.flatnonzero(np.isinf(distances))
        on_faces = lost[rows[lost] < by_area]
        distances[on_faces] = self._within_ball(holds, points[rows[on_faces]])
        is_flap = np.isinf(distances[on_faces]).sum() > _FLAP_SHARE * _FACE_POINTS
        if not is_flap:
            lost = np.flatnonzero(~np.isfinite(distances))
            distances[lost] = self._within_ball(self._any_region, points[rows[lost]])
        else:
            at_edges = np.setdiff1d(lost, on_faces)
            distances[at_edges] = self._within_ball(holds, points[rows[at_edges]])
        lost = np.flatnonzero(np.isinf(distances))
        distances[lost] = self._beyond_ball(holds, points[rows[lost]])
        bounds = np.full(len(points), radius)
        bounds[rows] = distances
        return bounds

    def _along_lines(self, labels: Labels, points: Array, directions: Array) -> Array:
        """The distance within which the label changes along each line, or infinity if that exceeds the tolerance."""
        if not len(points):
            return np.empty(0)
        steps = self.tolerance * np.concatenate([-_RUNGS[::-1], _RUNGS])
        found = labels(_line(points, directions, steps)).reshape(len(steps), -1)
        reached = np.maximum(np.abs(steps[1:]), np.abs(steps[:-1]))[:, None]
        return np.where(found[1:] != found[:-1], reached, np.inf).min(axis=0)

    def _within_ball(self, labels: Labels, points: Array) -> Array:
        """Likewise in any direction. NaN stands for a point that there was no time for."""
        distances, rows = np.full(len(points), np.nan), np.arange(len(points))
        for samples, most in _BALLS:
            if len(rows := self._rng.permutation(rows)[:most]):
                found = self._nearest_change(labels, points[rows], self.tolerance, samples)
                distances[rows] = np.where(np.isinf(found), np.nan, found)
                rows = rows[np.isinf(found)]
        distances[rows] = np.inf

        # So few samples overstate a distance. The furthest points are measured well, and stand for the rest.
        near = np.flatnonzero(np.isfinite(distances))
        near, rest = np.split(near[np.argsort(-distances[near])], [_MEASURED])
        if len(near):
            closer = self._nearest_change(labels, points[near], distances[near].max(), 400, closest=0.01)
            distances[near] = np.minimum(distances[near], closer)
            distances[rest] = np.minimum(distances[rest], distances[near].max())
        return distances

    def _beyond_ball(self, labels: Labels, points: Array) -> Array:
        radius, diagonal = self.tolerance, float(np.linalg.norm(np.ptp(self._box, axis=0)))
        distances = np.full(len(points), np.inf)
        while len(rows := np.flatnonzero(np.isinf(distances))) and (radius := 2 * radius) < 2 * diagonal:
            distances[rows] = self._nearest_change(labels, points[rows], radius, 256)
        return distances.clip(1.01 * self.tolerance, diagonal)

    def _nearest_change(
        self, labels: Labels, points: Array, radius: float, samples: int, closest: float = 0.3
    ) -> Array:
        offsets = _ball(self._rng, radius, samples, closest)
        places, radii = points + offsets[:, None], np.linalg.norm(offsets, axis=1).clip(max=radius)
        # Where a length is zero, a region may be a film on the wall. Half of the samples beyond it are put there.
        places[1::2] = places[1::2].clip(*self._box + np.array([[1e-9], [-1e-9]]) * self.tolerance)
        found = labels(places.reshape(-1, 3)).reshape(samples, -1)
        return np.where(found != found[0], radii[:, None], np.inf).min(axis=0)

    # From the truth towards the mesh.

    def _find_zeros(self, hints: Array) -> tuple[Array, Array]:
        """Points on the surfaces of all leaves, and the number of each one's leaf."""
        nodes, start, end = _lattice(self._box)
        spokes = np.repeat(hints, 4, axis=0)
        spokes += self._rng.normal(size=spokes.shape) * np.sqrt(self.tolerance * np.ptp(self._box, axis=0).max()) / 2
        pairs = len(nodes) + np.arange(0, len(spokes), 2)
        nodes, start, end = np.vstack([nodes, spokes]), np.append(start, pairs), np.append(end, pairs + 1)
        zeros = [np.empty((0, 3))]
        for leaf, function in self._functions.items():
            lines = self._may_meet(leaf, nodes, start, end) if isinstance(leaf, Sampled) else slice(None)
            zeros.append(_crossings(function, nodes, start[lines], end[lines], self.tolerance / 50))
        return np.concatenate(zeros), np.repeat(np.arange(len(zeros) - 1), [len(each) for each in zeros[1:]])

    def _may_meet(self, field: Sampled, nodes: Array, start: Array, end: Array) -> Array:
        """The lines that may pass through a costly field's domain."""
        logic = Logic([Every((field, field.domain))], [field])
        inside = np.array([self._functions.get(at, at)(nodes) <= 0 for at in logic.leaves[1:]], bool)
        first, last = (inside.reshape(-1, len(nodes))[:, ends] for ends in (start, end))
        unknown = np.ones((1, len(start)), bool)
        return logic.deciding(np.vstack([unknown, first | last]), np.vstack([unknown, ~(first & last)]))[0]

    def _borders(self) -> Array:
        """(regions, zeros): whether crossing the leaf there takes one into or out of the region."""
        signs, own = self._signs(self._logic.leaves, self._zeros), (self._zero_leaves, np.arange(len(self._zeros)))
        signs[own] = True
        inside = self._logic.holds(signs)
        signs[own] = False
        return inside != self._logic.holds(signs)

    def _from_truth(self, mesh: Mesh, holds: Labels, rows: Array) -> tuple[Array, Array]:
        """Points of the true border, and their distances. A fin that the mesh lacks counts by its thickness."""
        points, distances = self._zeros[rows], np.full(len(rows), np.inf)
        tree = TriangleTree(mesh.vertices, mesh.triangles) if mesh else None
        if tree:
            distances = tree.distances(points, self.tolerance)
        lost = np.flatnonzero(np.isinf(distances))
        distances[lost] = self._thickness(holds, rows[lost])

        lost, skipped = np.split(self._rng.permutation(lost[np.isinf(distances[lost])]), [_FAR_POINTS])
        distances[skipped] = np.nan
        reach, diagonal = self.tolerance, float(np.linalg.norm(np.ptp(self._box, axis=0)))
        while tree and len(far := lost[np.isinf(distances[lost])]):
            distances[far] = tree.distances(points[far], reach := 4 * reach)
        distances[lost] = np.minimum(distances[lost], diagonal)
        return points, distances

    def _thickness(self, holds: Labels, rows: Array) -> Array:
        """Of the layer that each zero bounds, or infinity if that exceeds the tolerance."""
        if not len(rows):
            return np.empty(0)
        normals = np.empty((len(rows), 3))
        for number in np.unique(self._zero_leaves[rows]):
            at, function = self._zero_leaves[rows] == number, self._functions[self._logic.leaves[number]]
            normals[at] = unit(with_gradient(function, self._zeros[rows[at]], self._box, self.tolerance / 4)[1])
        steps = self.tolerance * np.linspace(-1, 1, 16)
        found = holds(_line(self._zeros[rows], normals, steps)).reshape(len(steps), -1)
        thickness = (found != found[0]).sum(axis=0) * (steps[1] - steps[0])
        thickness = np.where(found[0] == found[-1], np.minimum(thickness, self.tolerance), np.inf)

        # On the narrow end of a fin, that line runs along it. A fin of thickness t fills 3t/8r of a ball there.
        if len(thick := np.flatnonzero(np.isinf(thickness))[: _BALLS[1][1]]):
            offsets = np.cbrt(self._rng.random((100, 1))) * self.tolerance * unit(self._rng.normal(size=(100, 3)))
            filled = holds((self._zeros[rows[thick]] + offsets[:, None]).reshape(-1, 3)).reshape(100, -1).mean(axis=0)
            widths = 8 / 3 * np.minimum(filled, 1 - filled) * self.tolerance
            thickness[thick] = np.where(widths < self.tolerance / 2, widths, np.inf)
        return thickness


def _ball(rng: np.random.Generator, radius: float, samples: int, closest: float) -> Array:
    """Offsets in random directions: 0 first, and then growing from the `closest` share of the radius to all of it."""
    radii = radius * np.append(0, np.geomspace(closest, 1.5, samples - 1).clip(0, 1))
    return radii[:, None] * unit(rng.normal(size=(samples, 3)))


def _line(points: Array, directions: Array, steps: Array) -> Array:
    return (points + steps[:, None, None] * directions).reshape(-1, 3)


def _face_samples(mesh: Mesh, rng: np.random.Generator) -> tuple[Array, Array]:
    """Points and normals: first evenly over the area, and then evenly over the triangles."""
    total = np.cumsum(mesh.areas)
    by_area = np.searchsorted(total, rng.uniform(0, total[-1], _FACE_POINTS))
    rows = np.append(by_area, rng.permutation(len(total))[:_SMALL_FACE_POINTS])
    points = np.einsum("ij,ijk->ik", rng.dirichlet(np.ones(3), len(rows)), mesh.vertices[mesh.triangles[rows]])
    return points, unit(mesh.area_vectors[rows])


@dataclass(frozen=True)
class _SharpEdges:
    first: Array
    last: Array
    normals: Array

    @staticmethod
    def of(mesh: Mesh) -> "_SharpEdges":
        normals, (start, end) = unit(mesh.area_vectors), side_ends(mesh.triangles)
        keys = np.minimum(start, end) << 32 | np.maximum(start, end)
        order = np.argsort(keys)
        paired = np.flatnonzero(keys[order[1:]] == keys[order[:-1]])
        left, right = normals[order[paired] // 3], normals[order[paired + 1] // 3]
        sharp = np.einsum("ij,ij->i", left, right) < _SHARP
        sides = order[paired[sharp]]
        return _SharpEdges(mesh.vertices[start[sides]], mesh.vertices[end[sides]], unit(left[sharp] + right[sharp]))

    def samples(self, edges: Array, parts: int, rng: np.random.Generator) -> tuple[Array, Array]:
        """A random point in each of the equal parts of some edges, and their normals."""
        rows, shares = np.repeat(edges, parts), (rng.random((len(edges), parts)) + np.arange(parts)) / parts
        return self.first[rows] + shares.reshape(-1, 1) * (self.last[rows] - self.first[rows]), self.normals[rows]


def _lattice(box: Array) -> tuple[Array, Array, Array]:
    """Nodes that are off the round numbers and straddle the walls, and the two ends of each line between them."""
    shares = (np.arange(_LATTICE + 2)[:, None] - [0.413, 0.537, 0.649]) / _LATTICE
    nodes = np.stack(np.meshgrid(*(box[0] + shares * np.ptp(box, axis=0)).T, indexing="ij"), axis=-1)
    index = np.arange(nodes.size // 3).reshape(nodes.shape[:3])
    start = np.concatenate([index[:-1], index[:, :-1], index[:, :, :-1]], axis=None)
    end = np.concatenate([index[1:], index[:, 1:], index[:, :, 1:]], axis=None)
    return nodes.reshape(-1, 3), start, end


def _crossings(function: Function, nodes: Array, start: Array, end: Array, precision: float) -> Array:
    used, values = np.union1d(start, end), np.zeros(len(nodes))
    values[used] = function(nodes[used])
    inside = values <= 0
    crossed = inside[start] != inside[end]
    start, end = start[crossed], end[crossed]
    shares = zeros_between(function, nodes[start], nodes[end], values[start], values[end], precision)
    return nodes[start] + shares[:, None] * (nodes[end] - nodes[start])
