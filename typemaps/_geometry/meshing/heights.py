"""Height fields, meshed by marching cubes on a coarse grid and then refined on the true surface."""

from functools import reduce

import numpy as np

from ..labels import components
from ..mesh import side_lengths
from ..regions import Array, Function, Height
from .simplices import cut_along, edge_ends, edge_keys, pair_keys, split_edges, worst_shares

_CELLS = 14  # along the longest side: refinement supplies the accuracy
_PROBES = np.array([0.27, 0.73]).reshape(2, 1, 1)  # along an edge, whose middle would miss an S-bend
_CHOOSY_ROUNDS, _MAX_ROUNDS, _MAX_TRIANGLES = 11, 40, 2_000_000


class _Surface:
    """A triangulation of the box's footprint. Points carry a zero in the height's direction until they are lifted."""

    def __init__(self, field: Height, box: Array) -> None:
        from skimage.measure import marching_cubes

        self.field, self.box, self.axis = field, box, field.axis
        self.across = [(self.axis + 1) % 3, (self.axis + 2) % 3]
        sides = np.ptp(box, axis=0)
        counts = np.ceil(_CELLS * sides / sides[self.across].max()).astype(int) + 2
        # Offset, so that no boundary meets a node. It ends at the walls, as a height may be anything beyond them.
        ticks = [
            np.array([low, *(low + (np.arange(count - 2) + shift) * (high - low) / (count - 2)), high])
            for low, high, count, shift in zip(*box, counts, (0.37, 0.61, 0.43), strict=True)
        ]
        ticks[self.axis], counts[self.axis] = np.zeros(1), 1
        nodes = np.stack(np.meshgrid(*ticks, indexing="ij"), axis=-1)
        heights = self.height(nodes.reshape(-1, 3)).reshape(counts)
        # The grid spans the whole surface, even where that leaves the box, so that the mesh has no holes.
        levels = np.linspace(heights.min() - 0.61, heights.max() + 0.83, _CELLS // 2)
        samples = np.moveaxis(levels[:, None, None], 0, self.axis) - heights
        vertices, triangles, _, _ = marching_cubes(samples, 0.0)
        self.points = np.stack([np.interp(vertices[:, i], np.arange(counts[i]), ticks[i]) for i in range(3)], axis=1)
        a, b, c = self.points[triangles.T]
        upwards = np.cross(b - a, c - a)[:, self.axis].sum() > 0
        self.triangles = triangles if upwards else triangles[:, ::-1]

    def height(self, points: Array) -> Array:
        return points[:, self.axis] - self.field(points)

    def cut(self, border: Function) -> None:
        self.points, self.triangles = cut_along(self.points, self.triangles, border)

    def refine(self, tolerance: float) -> None:
        lifted, known = np.empty((0, 3)), 0
        for done in range(_MAX_ROUNDS):
            changed = self.triangles[reduce(np.maximum, self.triangles.T) >= known]
            keys, edges = np.unique(edge_keys(changed).T, return_inverse=True)
            lifted = np.vstack([lifted, self.lift(self.points[len(lifted) :])])
            start, end = (lifted[ends] for ends in edge_ends(keys))
            probes = self.field((start + _PROBES * (end - start)).reshape(-1, 3))
            error = np.abs(probes).reshape(2, -1).max(axis=0) / (4 * _PROBES.prod())
            lengths = np.linalg.norm(end - start, axis=1)
            spans = np.linalg.norm((end - start)[:, self.across], axis=1)
            low, high = np.sort([start[:, self.axis], end[:, self.axis]], axis=0)
            in_box = (low - lengths < self.box[1, self.axis]) & (high + lengths > self.box[0, self.axis])
            # An edge across a jump would never get short.
            error = np.where((lengths > tolerance) & (spans > tolerance / 30) & in_box, error, 0)[edges]
            # Square to the surface, whose slope is at least that of the triangle's steepest edge.
            error *= np.maximum((spans / (lengths + 1e-300))[edges].min(axis=0), 0.3)
            # Only a triangle's worst edges at first: it then grows long where the surface is straight. Kept up, this
            # would leave a slightly better edge waiting under a pile of ever thinner triangles.
            choosiness = np.clip(_CHOOSY_ROUNDS - done, 0, 4) * 0.225
            split = np.unique(edges[(error > tolerance) & (error >= choosiness * error.max(axis=0))])
            if not len(split) or len(self.triangles) > _MAX_TRIANGLES:
                return
            known = len(self.points)
            start[:, self.axis] = end[:, self.axis] = 0
            shares = worst_shares(self.height, start[split], end[split], tolerance / 2)
            if done > _CHOOSY_ROUNDS and done % 3 == 0:  # splits at two kinks can each bring back the other's edge
                shares[:] = 0.5
            self.points, self.triangles, _ = split_edges(self.points, self.triangles, keys[split], shares)

    def lift(self, points: Array) -> Array:
        lifted = points.copy()
        lifted[:, self.axis] = self.height(points)
        return lifted

    def pieces(self) -> Array:
        """Read at the corner furthest from any border, as a sliver's centre may lie beyond a curved one."""
        if self.field.pieces is None:
            return np.zeros(len(self.triangles), int)
        clearance = np.ones(len(self.points))
        for seam in self.field.seams:
            values = np.abs(seam(self.points))
            clearance = np.minimum(clearance, values / (values.max() or 1))
        corner = self.triangles[np.arange(len(self.triangles)), clearance[self.triangles].argmax(axis=1)]
        pull = np.where(clearance[corner] > 1e-9, 1e-3, 1)[:, None]
        return self.field.pieces(self.points[corner] * (1 - pull) + self.points[self.triangles.T].mean(axis=0) * pull)


def solid_below(field: Height, box: Array, tolerance: float) -> tuple[Array, Array, Array]:
    """Vertices, triangles, and each triangle's piece, of a solid whose walls, piece -1, splay out from the box."""
    surface = _Surface(field, box)
    for crease in field.creases:
        surface.cut(crease)
    surface.refine(tolerance)
    for seam in field.seams:
        surface.cut(seam)

    top, triangles = surface.lift(surface.points), surface.triangles
    start, end = triangles.ravel(), np.roll(triangles, -1, axis=1).ravel()
    _, first, counts = np.unique(pair_keys(start, end), return_index=True, return_counts=True)
    start, end = start[first[counts == 1]], end[first[counts == 1]]
    centre = box.mean(axis=0)
    feet = np.vstack([centre + 1.05 * (top[start] - centre), centre])
    feet[:, field.axis] = min(top[:, field.axis].min(), box[0, field.axis]) - 1
    foot = np.zeros(len(top), int)
    foot[start] = len(top) + np.arange(len(start))
    hub = np.full(len(start), len(top) + len(start))
    walls = [(end, start, foot[start]), (end, foot[start], foot[end]), (foot[end], foot[start], hub)]
    closed = np.concatenate([triangles, *(np.stack(wall, axis=1) for wall in walls)])
    vertices, pieces = np.vstack([top, feet]), np.concatenate([surface.pieces(), np.full(3 * len(start), -1)])
    # Both long edges of a needle are split at the same place, which leaves clusters that no mesh file could tell apart.
    short = side_lengths(vertices, closed) < tolerance / 30
    closed = components(len(vertices), closed.T[[1, 2, 0]][short], closed.T[[2, 0, 1]][short])[closed]
    whole = (closed.T[[1, 2, 0]] != closed.T).all(axis=0)
    return vertices, closed[whole], pieces[whole]
