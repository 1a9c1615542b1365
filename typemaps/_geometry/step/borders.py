"""From patches to a body: an edge wherever two patches meet, a corner wherever more do, and faces in shells."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

import numpy as np

from typemaps._geometry.arrays import Array, components, grouped, linked
from typemaps._geometry.vectors import unit

from .curves import Path, crossings, distances_along, fit_edges, gaps, nested, on_intersection, trace
from .model import LIMIT, Brep, Edge, Face, Loop, Surface
from .network import RIM, Network, part_at_corners, tidy, zip_up
from .patches import Patches

_RIM_CORNER = np.cos(np.radians(30))  # the rim of an open surface has a corner where it turns by more
# In tolerances, by a node's `strictness`: how far it may be moved onto the surfaces, and how far from it an edge may
# then pass. A free node may be far from a shallow crease, across which the mesh zigzags.
_REACH = np.array([1000, 0.7, 0.4, 0.2, 0, 0])
_LEEWAY = np.array([40, 1.0, 0.5, 0.3, 0.2, 0.1])
STRICTEST = len(_REACH) - 1  # such a node is a corner
_CORNER_FREEDOM = 3  # times the reach, as a corner may stand for several nodes that were merged
_CORNER_REACH, _LEAST_LEEWAY, _RIM_LEEWAY = 20, 2, 0.4
# Of repair, for one body. A round takes about 50 µs for each side of the network, so these bound the time to 20 s.
_MAX_ROUNDS, _MAX_WORK = 24, 400_000
_PATIENCE = 6  # rounds, after which each takes one more step at once
_WIDEST_GAP = 1 + LIMIT  # tolerances: the mesh and the fitted surface may be on opposite sides of the true one
_ZIP_WIDTHS = (0, 0.5, 1, 1.5, 2, 2)  # by strictness, in widths of a hairline
Faults = dict[int, Array]  # nodes, by patch


class EdgeFitter:
    """It remembers its fits, as a repair changes few of them."""

    def __init__(self, tolerance: float) -> None:
        self._tolerance = tolerance
        self._edges: dict[tuple, list[Edge]] = {}
        self._places: dict[tuple, Array] = {}

    def loops(self, network: Network, surfaces: Mapping[int, Surface], strictness: Array) -> dict[int, list[Loop]]:
        """Of each patch. `strictness` says, for each mesh vertex, how closely the edges must keep to it."""
        levels = np.minimum(strictness, STRICTEST)
        reach, leeway = _REACH[levels] * self._tolerance, _LEEWAY[levels] * self._tolerance
        # Beside a hairline that was zipped, the surfaces may meet only far outside the body.
        rejoined = list(network.rejoined)
        reach[rejoined] = np.minimum(reach[rejoined], _REACH[1] * self._tolerance)

        vertex = _vertices(network)
        runs = _runs(network, vertex, levels == STRICTEST, self._tolerance)
        places = self._corner_places(network, runs, vertex, surfaces, reach)
        by_first_side: dict[int, Loop] = {}
        for run in (run for loop in runs for run in loop if run[0] not in by_first_side):
            after, twin = network.next[run[-1]], network.twin[run[-1]]
            nodes = network.starts([*run, after])
            points = network.points[nodes]
            points[[0, -1]] = places[vertex[run[0]]], places[vertex[after]]
            between = tuple(surfaces[network.patch[side]] for side in (run[0], twin) if side != RIM)
            edges = self._fitted(Path(nodes, points, reach[nodes], leeway[nodes]), between)
            by_first_side[run[0]] = [(edge, True) for edge in edges]
            by_first_side[twin] = [(edge, False) for edge in reversed(edges)]

        found = defaultdict(list)
        for loop in runs:
            found[network.patch[loop[0][0]]].append([each for run in loop for each in by_first_side[run[0]]])
        return found

    def _fitted(self, path: Path, between: tuple[Surface, ...]) -> list[Edge]:
        key = (between, *(values.tobytes() for values in vars(path).values()))
        if key not in self._edges:
            # Between two surfaces the gap decides, and the path's zigzags are smoothed away. A rim has only its path.
            half_step = distances_along(path.points)[-1] / (len(path.nodes) - 1) / 2
            most = max(half_step, _LEAST_LEEWAY * self._tolerance) if between[1:] else _RIM_LEEWAY * self._tolerance
            np.minimum(path.leeway, most, out=path.leeway)
            self._edges[key] = fit_edges(path, between, self._tolerance)
        return self._edges[key]

    def _corner_places(
        self,
        network: Network,
        runs: list[list[list[int]]],
        vertex: list[int],
        surfaces: Mapping[int, Surface],
        reach: Array,
    ) -> dict[int, Array]:
        """Where the surfaces around each corner meet, but not so far from its node that it could pass another."""
        meeting: dict[int, dict[Surface, None]] = defaultdict(dict)
        room: dict[int, float] = defaultdict(lambda: _CORNER_REACH * self._tolerance)
        of_patch: dict[int, list[int]] = defaultdict(list)
        nodes = {}
        for loop in runs:
            of_patch[network.patch[loop[0][0]]] += [network.start(run[0]) for run in loop]
        for loop in runs:
            firsts = [run[0] for run in loop]
            points = network.points[own := network.starts(firsts)]
            chords = np.linalg.norm(points - np.roll(points, 1, axis=0), axis=1)
            chords = np.minimum(chords, np.roll(chords, -1))
            # Where a body all but touches itself, the surfaces lead a hole's corner to one of its outline.
            if others := list(set(of_patch[network.patch[firsts[0]]]) - set(own.tolist())):
                chords = np.minimum(
                    chords, np.linalg.norm(points[:, None] - network.points[others], axis=2).min(axis=1)
                )
            for side, chord in zip(firsts, chords.tolist(), strict=True):
                corner = vertex[side]
                meeting[corner][surfaces[network.patch[side]]] = None
                nodes[corner] = network.start(side)
                room[corner] = min(room[corner], 0.4 * chord, _CORNER_FREEDOM * reach[nodes[corner]])

        places = {}
        for corner, around in meeting.items():
            if (key := (nodes[corner], room[corner], *around)) not in self._places:
                point = network.points[[nodes[corner]]]
                stays = room[corner] == 0 or gaps(point, [*around])[0] < 1e-9
                self._places[key] = (point if stays else on_intersection(point, [*around], room[corner], 4))[0]
            places[corner] = self._places[key]
        return places


def _vertices(network: Network) -> list[int]:
    """A number for the start of each side, which is shared by the sides that fan out from one place."""
    inner = [side for side in network.sides if network.twin[side] != RIM]
    around = [network.next[network.twin[side]] for side in inner]
    return components(len(network.patch), np.array(inner, int), np.array(around, int)).tolist()


def _runs(network: Network, vertex: list[int], pinned: Array, tolerance: float) -> list[list[list[int]]]:
    """Each loop's sides, divided at its corners, of which it is given at least two."""
    loops = list(network.loops())
    corners = {
        vertex[side] for side in network.sides if network.starts_at_junction(side) or pinned[network.start(side)]
    }
    for loop in loops:
        points = network.points[network.starts(loop)]
        if any(on_rim := [network.twin[side] == RIM for side in loop]):
            corners.update(vertex[loop[at]] for at in _sharp_turns(points, tolerance) if on_rim[at])
        while len(own := [at for at, side in enumerate(loop) if vertex[side] in corners]) < min(2, len(loop)):
            distances = np.linalg.norm(points - points[own[0] if own else 0], axis=1)
            distances[own] = -1
            corners.add(vertex[loop[distances.argmax()]])

    divided = []
    for loop in loops:
        firsts = [at for at, side in enumerate(loop) if vertex[side] in corners]
        twice, lasts = loop + loop, [*firsts[1:], firsts[0] + len(loop)]
        divided.append([twice[first:last] for first, last in zip(firsts, lasts, strict=True)])
    return divided


def _sharp_turns(ring: Array, tolerance: float) -> list[int]:
    """Steps shorter than the tolerance may point anywhere, and are passed over."""
    steps = np.roll(ring, -1, axis=0) - ring
    long = np.flatnonzero(np.linalg.norm(steps, axis=1) > tolerance)
    headings = unit(steps[long])
    return long[(headings * np.roll(headings, 1, axis=0)).sum(axis=1) < _RIM_CORNER].tolist()


class Borders:
    def __init__(self, patches: Patches) -> None:
        self._patches, self._fitter = patches, EdgeFitter(patches.tolerance)
        self._strictness = np.zeros(0, int)  # of each mesh vertex
        self._sound: dict[tuple, list[Face]] = {}
        self._adrift: set[int] = set()  # nodes at which an edge is far from its face
        self._unzipped: set[int] = set()
        self._rounds = 0
        self._lay_network()

    def body(self) -> Brep | None:
        """None if repairs do not make the outlines sound."""
        while self._rounds < _MAX_ROUNDS and self._rounds * len(self._network.sides) < _MAX_WORK:
            while bare := {self._network.patch[side] for side in self._network.sides} - self._patches.surfaces.keys():
                self._patches.cover(bare)
                self._lay_network()
            faces, faults, self._adrift = [], {}, set()
            for patch, loops in self._fitter.loops(self._network, self._patches.surfaces, self._strictness).items():
                found, nodes = self._faces(patch, loops)
                faces += found
                if len(nodes):
                    faults[patch] = nodes
            if not faults:
                return Brep(faces, self._shell_groups(faces), self._patches.mesh.closed) if faces else None
            self._repair(faults)
        return None

    def tighten(self, suspects: Iterable[Face], attempt: int) -> None:
        """Raise the strictness of faces that failed on reading back, where their edges are short beside their gaps."""
        faults = {}
        for face in suspects:
            risks = np.array([edge.gap / np.linalg.norm(np.ptp(edge.poles, axis=0)) for edge in face.edges])
            risky = np.flatnonzero(risks >= risks.max() / 3 ** (1 + attempt))
            faults[face.patch] = np.unique(np.concatenate([face.edges[each].nodes for each in risky]))
        self._repair(faults)

    def _lay_network(self) -> None:
        patches = self._patches
        self._strictness = np.pad(self._strictness, (0, len(patches.mesh.vertices) - len(self._strictness)))
        fixed = np.flatnonzero(self._strictness > STRICTEST)
        self._network = Network(patches.mesh, patches.labels, patches.exact.union(fixed.tolist(), self._unzipped))
        if not patches.hairline:
            return
        self._tidy()
        part_at_corners(self._network, 2 * patches.hairline)
        if self._rounds:
            self._zip(list(self._network.sides))

    def _tidy(self) -> None:
        bare = set(self._network.patch) - self._patches.surfaces.keys()
        tidy(self._network, self._patches.hairline, bare)

    def _zip(self, sides: list[int]) -> None:
        """Each as widely as the strictness of its start asks."""
        levels = np.minimum(self._strictness[self._network.starts(sides)], STRICTEST)
        for level, chosen in grouped(levels).items():
            if level:
                zip_up(self._network, [sides[at] for at in chosen], _ZIP_WIDTHS[level] * self._patches.hairline)
        self._tidy()

    def _repair(self, faults: Faults) -> None:
        self._rounds += 1
        if overzipped := (self._adrift & self._network.rejoined) - self._unzipped:
            self._unzipped |= overzipped
            self._lay_network()
            return
        # A flat patch is exact where the mesh is followed, so it is spared unless it is at fault even there.
        unmendable = {patch for patch, own in faults.items() if self._strictness[own].max() > STRICTEST}
        nodes = np.unique(np.concatenate(list(faults.values())))
        self._strictness[nodes] += 1 + self._rounds // _PATIENCE
        if len(hopeless := nodes[self._strictness[nodes] > STRICTEST]):
            self._facet_around(hopeless, spared=set(self._patches.flat()) - unmendable)
        elif self._patches.hairline:
            network, own = self._network, {patch: set(each.tolist()) for patch, each in faults.items()}
            self._zip([side for side in network.sides if network.start(side) in own.get(network.patch[side], ())])

    def _facet_around(self, nodes: Array, spared: set[int]) -> None:
        patches = self._patches
        around = np.isin(patches.mesh.triangles, nodes).any(axis=1)
        patches.facet(np.flatnonzero(around & ~np.isin(patches.labels, [*spared, *patches.facets])))
        self._strictness[patches.mesh.triangles[around]] = STRICTEST + 1
        self._lay_network()

    def _faces(self, patch: int, loops: list[Loop]) -> tuple[list[Face], Array]:
        """The faces of a patch, which zipping may have parted, or else the nodes at which its outline is at fault."""
        surface = self._patches.surfaces[patch]
        key = (patch, surface, *(each for loop in loops for each in loop))
        if key not in self._sound:
            # Without the corners themselves, at which an outline may touch itself.
            lines = [[trace(edge)[1:-1][:: 1 if forwards else -1] for edge, forwards in loop] for loop in loops]
            rings = [surface.feet(np.concatenate(loop)) for loop in lines]
            edges = [edge for loop in loops for edge, _ in loop]
            found = self._faulty_nodes(surface, edges, [line for loop in lines for line in loop], rings)
            if not found:
                outlines, misplaced = nested(rings)
                found = [edge.nodes for number in misplaced for edge, _ in loops[number]]
            if found:
                return [], np.unique(np.concatenate(found))
            self._sound[key] = [Face(patch, surface, [loops[number] for number in each]) for each in outlines]
        return self._sound[key], np.zeros(0, int)

    def _faulty_nodes(self, surface: Surface, edges: list[Edge], lines: list[Array], rings: list[Array]) -> list[Array]:
        """Those near which the outline leaves the surface, or crosses itself."""
        points, owners = np.concatenate(lines), np.repeat(np.arange(len(edges)), [len(line) for line in lines])
        adrift = gaps(points, [surface]) > _WIDEST_GAP * self._patches.tolerance
        faulty = adrift | ~surface.reaches(points)
        faulty[crossings(rings)] = True
        found = []
        for at in np.flatnonzero(faulty):
            nodes = edges[owners[at]].nodes
            nearest = int(np.linalg.norm(self._network.points[nodes] - points[at], axis=1).argmin())
            spread = 1 + min(self._strictness[nodes[nearest]], 2)
            found.append(nodes[max(nearest - spread, 0) : nearest + spread + 1])
            if adrift[at]:
                self._adrift.update(found[-1].tolist())
        return found

    def _shell_groups(self, faces: list[Face]) -> list[list[list[int]]]:
        """As the mesh's shells are grouped. If zipping has parted one, its largest part has the voids."""
        users = defaultdict(list)
        for number, face in enumerate(faces):
            for edge in face.edges:
                users[edge].append(number)
        shells = grouped(linked(len(faces), *np.array([(each[0], each[-1]) for each in users.values()]).T)).values()
        labels = self._patches.labels
        areas = np.bincount(labels, self._patches.mesh.areas)[[face.patch for face in faces]]
        largest_first = [shell.tolist() for shell in sorted(shells, key=lambda shell: -areas[shell].sum())]

        def parts(rows: Array) -> list[list[int]]:
            own = set(labels[rows].tolist())
            return [shell for shell in largest_first if faces[shell[0]].patch in own]

        groups = []
        for outer, *voids in self._patches.mesh.shell_groups():
            inner = [shell for void in voids for shell in parts(void)]
            groups += [[shell, *(inner if rank == 0 else [])] for rank, shell in enumerate(parts(outer))]
        return groups
