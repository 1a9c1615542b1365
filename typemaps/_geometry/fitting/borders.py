"""Faces for patches: an edge wherever two patches meet, and a corner wherever more do.

Where smooth edges would cross, the mesh's vertices are pinned, so that the edges there are the mesh's own. If those
cross too, the triangles around them become facets.
"""

from collections import defaultdict
from itertools import pairwise

import numpy as np
import shapely

from ..labels import grouped
from ..regions import Array
from ..vectors import unit
from .curves import fit_edge, gaps, line, off_chord, settled, trace
from .model import Body, Edge, Face, Surface
from .patches import Patches

_MAX_ROUNDS = 24
_RIM_CORNER = np.cos(np.radians(30))
_WIDEST_GAP = 2.0  # tolerances: the mesh and the fitted surface may be on opposite sides of the true one


class Borders:
    def __init__(self, patches: Patches) -> None:
        self.patches, self.mesh, self.tolerance = patches, patches.mesh, patches.tolerance
        self.pinned = np.zeros(len(self.mesh.vertices), bool)
        self._paths: dict[Edge, Array] = {}  # the mesh vertices that each edge stands for
        self._fitted: dict[tuple, list[Edge]] = {}
        self._corners: dict[tuple, Array] = {}
        self._sound: set[tuple] = set()

    def body(self) -> Body:
        for attempt in range(_MAX_ROUNDS + 1):
            faces = self._faces()
            faults = {patch: found for patch, face in faces.items() if len(found := self._faults(patch, face, attempt))}
            if not faults or attempt == _MAX_ROUNDS:
                break
            self.retreat(faults)
        labels = self.patches.labels
        groups = [[np.unique(labels[rows]).tolist() for rows in group] for group in self.mesh.shell_groups()]
        return Body(faces, groups, self.mesh.closed)

    def retreat(self, faults: dict[int, Array]) -> None:
        """Follow the mesh more closely around these vertices of each patch."""
        doomed = np.zeros(len(self.mesh.triangles), bool)
        for patch, vertices in faults.items():
            if self.pinned[vertices].all():
                rows = np.flatnonzero(self.patches.labels == patch)
                doomed[rows] = np.isin(self.mesh.triangles[rows], vertices).any(axis=1)
        self.pinned[np.concatenate(list(faults.values()))] = True
        doomed &= ~np.isin(self.patches.labels, list(self.patches.facets))
        if doomed.any():
            self.patches.facet(np.flatnonzero(doomed))

    def distrust(self, body: Body, suspects: list[int], attempt: int) -> None:
        """A reader has refused these faces. It stumbles where edges are short beside their gaps, so retreat there."""
        faults: dict[int, Array] = {}
        for patch in suspects:
            edges = [edge for loop in body.faces[patch].loops for edge, _ in loop]
            risks = np.array([edge.gap / np.linalg.norm(np.ptp(edge.poles, axis=0)) for edge in edges])
            risky = [self._paths[edges[each]] for each in np.flatnonzero(risks >= risks.max() / 3 ** (1 + attempt))]
            faults[patch] = np.unique(np.concatenate(risky))
        if faults:
            vertices = np.concatenate(list(faults.values()))
            around = np.unique(self.patches.labels[np.isin(self.mesh.triangles, vertices).any(axis=1)]).tolist()
            curved = [patch for patch in around if body.faces[patch].surface.height is not None]
            self.retreat(faults | dict.fromkeys(curved, vertices))

    def _faces(self) -> dict[int, Face]:
        mesh, labels, surfaces = self.mesh, self.patches.labels, self.patches.surfaces
        self.pinned[mesh.triangles[np.isin(labels, list(self.patches.facets))]] = True
        loops = {patch: mesh.loops(labels, rows) for patch, rows in grouped(labels).items()}
        is_corner = self._find_corners([loop for each in loops.values() for loop in each])
        runs: dict[int, list[list[Array]]] = defaultdict(list)
        meeting: dict[int, dict[Surface, None]] = defaultdict(dict)
        room = np.full(len(mesh.vertices), np.inf)
        for patch, each in loops.items():
            for loop in each:
                starts = np.flatnonzero(is_corner[mesh.start[loop]])
                runs[patch].append(np.split(np.roll(loop, -starts[0]), starts[1:] - starts[0]))
                corners = mesh.start[loop[starts]]
                chords = np.linalg.norm(mesh.vertices[corners] - mesh.vertices[np.roll(corners, 1)], axis=1)
                np.minimum.at(room, corners, np.minimum(chords, np.roll(chords, -1)))
                for corner in corners.tolist():
                    meeting[corner][surfaces[patch]] = None
        places = {corner: self._corner(corner, tuple(around), room[corner]) for corner, around in meeting.items()}

        def edges(sides: Array) -> list[tuple[Edge, bool]]:
            forwards = bool(mesh.twin[sides[0]] < 0 or sides[0] < mesh.twin[sides[-1]])
            sides = sides if forwards else mesh.twin[sides[::-1]]
            path = np.append(mesh.start[sides], mesh.end[sides[-1]])
            between = tuple(surfaces[labels[side // 3]] for side in (sides[0], mesh.twin[sides[0]]) if side >= 0)
            ends = np.array([places[path[0]], places[path[-1]]])
            key = (sides.tobytes(), ends.tobytes(), between)
            if key not in self._fitted:
                points = mesh.vertices[path]
                points[[0, -1]] = ends
                self._fitted[key] = self._edges(path, points, between)
            return [(edge, forwards) for edge in self._fitted[key][:: 1 if forwards else -1]]

        return {
            patch: Face(surfaces[patch], [[edge for run in loop for edge in edges(run)] for loop in runs[patch]])
            for patch in loops
        }

    def _find_corners(self, loops: list[Array]) -> Array:
        mesh = self.mesh
        sides = np.concatenate(loops)
        once = sides[mesh.twin[sides] < sides]
        degree = np.bincount(np.concatenate([mesh.start[once], mesh.end[once]]), minlength=len(mesh.vertices))
        is_corner = (degree > 2) | self.pinned
        for loop in loops:
            ring, on_rim = mesh.start[loop], mesh.twin[loop] < 0
            if on_rim.any():
                along = unit(mesh.vertices[mesh.end[loop]] - mesh.vertices[ring])
                long = mesh.lengths[loop] > self.tolerance
                turning = (along[long] * np.roll(along[long], 1, axis=0)).sum(axis=1) < _RIM_CORNER
                is_corner[ring[long][turning & on_rim[long]]] = True
            while len(corners := np.unique(ring[is_corner[ring]])) < 2:
                origin = mesh.vertices[corners[0] if len(corners) else ring[0]]
                distances = np.linalg.norm(mesh.vertices[ring] - origin, axis=1)
                is_corner[ring[np.where(is_corner[ring], -1, distances).argmax()]] = True
        return is_corner

    def _corner(self, vertex: int, surfaces: tuple[Surface, ...], room: float) -> Array:
        """Where the surfaces meet, but not so far from the mesh's vertex that it could pass another corner."""
        point, reach = self.mesh.vertices[vertex : vertex + 1], min(0.4 * room, 20 * self.tolerance)
        if self.pinned[vertex]:
            return point[0]
        if (key := (vertex, surfaces)) not in self._corners:
            exact = gaps(point, surfaces)[0] < 1e-9
            self._corners[key] = np.zeros(3) if exact else (settled(point, surfaces, 4) - point)[0]
        move = self._corners[key]
        return point[0] + move * min(1, reach / max(float(np.linalg.norm(move)), 1e-300))

    def _edges(self, path: Array, points: Array, surfaces: tuple[Surface, ...]) -> list[Edge]:
        ends = int(path[0]), int(path[-1])
        edge = None if len(path) == 2 and self.pinned[path].all() else fit_edge(ends, points, surfaces, self.tolerance)
        if edge is None and len(path) > 2:
            split = int(off_chord(points)[1:-1].argmax()) + 1
            room = float(np.linalg.norm(points[[0, -1]] - points[split], axis=1).min())
            points[split] = self._corner(int(path[split]), surfaces, room)
            halves = slice(split + 1), slice(split, None)
            return [each for half in halves for each in self._edges(path[half], points[half], surfaces)]
        edge = edge or line(ends, points, surfaces)
        self._paths[edge] = path
        return [edge]

    def _faults(self, patch: int, face: Face, attempt: int) -> Array:
        """The mesh vertices near which the face's outline crosses itself, or leaves its surface."""
        key = (face.surface, *(edge for loop in face.loops for edge in loop))
        if key in self._sound or patch in self.patches.facets:
            return np.zeros(0, int)
        edges = [edge for loop in face.loops for edge, _ in loop]
        lines = [[trace(edge)[:: 1 if forwards else -1][:-1] for edge, forwards in loop] for loop in face.loops]
        rings = [np.concatenate(loop) for loop in lines]
        flat = [face.surface.feet(ring) for ring in rings]
        owners = np.repeat(np.arange(len(edges)), [len(each) for loop in lines for each in loop])
        found = [self._paths[edge] for edge in edges if edge.gap > _WIDEST_GAP * self.tolerance]
        if not face.surface.spans(np.concatenate(rings)):
            found += [self._paths[edge] for edge in edges if not face.surface.spans(trace(edge))]
        points = np.concatenate(rings)
        for segment, after in _crossings(flat):
            path = self._paths[edges[owners[segment]]]
            distances = np.linalg.norm(self.mesh.vertices[path] - (points[segment] + points[after]) / 2, axis=1)
            nearest, reach = int(distances.argmin()), 1 + attempt
            found.append(path[max(nearest - reach, 0) : nearest + reach + 1])
        if not found:
            found = [self._paths[edge] for number in _misplaced(flat) for edge, _ in face.loops[number]]
        if not found:
            self._sound.add(key)
        return np.unique(np.concatenate([np.zeros(0, int), *found]))


def _crossings(rings: list[Array]) -> list[tuple[int, int]]:
    """The segments that touch any but their two neighbours, each as the positions of its ends among all points."""
    if min(map(len, rings)) > 2 and shapely.MultiLineString([np.vstack([ring, ring[:1]]) for ring in rings]).is_simple:
        return []
    points, starts = np.concatenate(rings), np.cumsum([0, *map(len, rings)])
    after = np.concatenate([np.roll(np.arange(first, last), -1) for first, last in pairwise(starts)])
    segments = shapely.linestrings(np.stack([points, points[after]], axis=1))
    first, second = shapely.STRtree(segments).query(segments, "intersects")
    apart = (first != second) & (after[first] != second) & (after[second] != first)
    return [(segment, after[segment]) for segment in np.unique(first[apart]).tolist()]


def _misplaced(rings: list[Array]) -> list[int]:
    """The rings that keep them all from being one anticlockwise outline with clockwise holes."""
    areas = np.array(
        [(ring[:, 0] * np.roll(ring[:, 1], -1) - ring[:, 1] * np.roll(ring[:, 0], -1)).sum() for ring in rings]
    )
    outer = int(areas.argmax())
    wrong = [number for number, area in enumerate(areas) if (area <= 1e-10 if number == outer else area >= -1e-10)]
    if wrong:
        return wrong
    holes = [number for number in range(len(rings)) if number != outer]
    if shapely.Polygon(rings[outer], [rings[number] for number in holes]).is_valid:
        return []
    return holes or [outer]
