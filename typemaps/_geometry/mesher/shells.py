"""The closed mesh of each field, by the method that suits it, divided into named pieces."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from typemaps._geometry.arrays import Array, components, grouped, renumbered
from typemaps._geometry.mesh import Mesh, area_vectors, side_lengths
from typemaps._geometry.regions import (
    EVERYWHERE,
    Every,
    Field,
    Height,
    Logic,
    Piece,
    Plane,
    Region,
    Sampled,
    cofactors,
    leaves_of,
    walls_of,
)
from typemaps._geometry.sampling import guarded, signed_distances

from .accuracy import Accuracy
from .grid import sample
from .marching import marching_tetrahedra, outer_faces
from .octree import Contour
from .refining import SurfaceRefiner
from .surfaces import CAP, WorkingMesh, lifted_lattice, skirted

_GRID_SHARE = 0.5  # of the tolerance, along sharp creases, which only the grid can follow
_WELD = 1 / 75  # of the tolerance
# Running out of cells leaves flaps, and errors of hundreds of tolerances. Coarser work that ends does better.
_COARSER, _COARSEST = 5, 1 / 200  # times the tolerance; and of the box


@dataclass(frozen=True)
class Shells:
    meshes: dict[Field, Mesh]
    unfinished: Array  # (k, 3) places
    work: float  # cells and triangles of the closed forms; infinite if they ran out
    sampled: Mapping[Field, Contour]  # those that took the general route

    @property
    def evaluations(self) -> int:
        return sum(each.evaluations for each in self.sampled.values())

    @property
    def further_evaluations(self) -> int:
        """About as many as another attempt would take."""
        return sum(min(each.evaluations, _FURTHER_EVALUATIONS) for each in self.sampled.values())


@np.errstate(over="ignore")  # a field with no slope is infinitely far from its zeros
def shells_of(
    regions: Sequence[Region], focus: Sequence[Region], accuracy: Accuracy, earlier: Shells | None = None
) -> Shells:
    """For the fields of the regions, true wherever they shape the region of `focus` that goes with each.

    The general route goes on from the `earlier` attempt, with more evaluations.
    """
    fields = [leaf for leaf in leaves_of(regions) if isinstance(leaf, Field)]
    sampled: list[Field] = [field for field in fields if isinstance(field, Sampled)]
    evaluations = _MOST_EVALUATIONS if accuracy.demanded else _USUAL_EVALUATIONS
    evaluations = evaluations * _FIELDS_IN_FULL // max(len(sampled), _FIELDS_IN_FULL)
    if not (shells := _closed_forms(*_apart_from(sampled, regions, focus), accuracy)):
        sampled, evaluations = [field for field in fields if not isinstance(field, Height)], _USUAL_EVALUATIONS // 2
        shells = _closed_forms(*_apart_from(sampled, regions, focus), accuracy)
        assert shells
        shells = replace(shells, work=np.inf)

    meshes, contours = dict.fromkeys(fields, Mesh()) | shells.meshes, {}  # one that the cofactors lost shapes nothing
    for field in sampled:
        if earlier and (contour := earlier.sampled.get(field)):
            contour.look_at(accuracy.flaws)
            vertices, triangles = contour.mesh(contour.evaluations + _FURTHER_EVALUATIONS)
        else:
            contour = _contour(field, sampled, focus, accuracy)
            vertices, triangles = contour.mesh(evaluations)
        meshes[field], contours[field] = Mesh(vertices, triangles, np.zeros(len(triangles), int), (field,)), contour
    return replace(shells, meshes=meshes, sampled=contours)


def _apart_from(
    sampled: Sequence[Field], regions: Sequence[Region], focus: Sequence[Region]
) -> tuple[list[Region], list[Region]]:
    """Regions and foci without the sampled fields, that have every border which may remain once those are cut."""
    pairs: list[tuple[Region, Region]] = []
    for region, border in zip(regions, focus, strict=True):
        own = [leaf for leaf in sampled if leaf in region.leaves()]
        pairs += [(each, each) for each in cofactors(region, own)] if own else [(region, border)]
    return [each for each, _ in pairs], [each for _, each in pairs]


def _closed_forms(regions: Sequence[Region], focus: Sequence[Region], accuracy: Accuracy) -> Shells | None:
    """None if fields other than heights need more cells or triangles than there are."""
    fields, unfinished = [leaf for leaf in leaves_of(regions) if isinstance(leaf, Field)], np.empty((0, 3))
    if not fields:
        return Shells({}, unfinished, 0, {})
    first_meshes: dict[Field, WorkingMesh] = {
        field: lifted_lattice(field, accuracy.box, len(fields)) for field in fields if isinstance(field, Height)
    }
    cells = 0
    if sought := [field for field in fields if field not in first_meshes]:
        finer = replace(accuracy, tolerance=accuracy.tolerance * _GRID_SHARE)
        grid = sample(focus, sought, finer, accuracy.overhang)
        if grid.exhausted:
            return None
        walls, unfinished, cells = outer_faces(grid), grid.unfinished, len(grid.cells)
        first_meshes |= {field: marching_tetrahedra(grid, walls, field, fields, accuracy) for field in sought}
    mesh = WorkingMesh.joined([first_meshes[field] for field in fields])
    refiner = SurfaceRefiner(mesh, fields, regions, focus, accuracy)
    refiner.run()
    if refiner.exhausted and sought:
        return None
    if refiner.exhausted and (coarser := _COARSER * accuracy.tolerance) <= _COARSEST * accuracy.size:
        shells = _closed_forms(regions, focus, Accuracy(accuracy.box, coarser))
        return shells and replace(shells, work=np.inf)
    meshes = {field: _shell(mesh, owner, field, accuracy) for owner, field in enumerate(fields)}
    unfinished = np.concatenate([unfinished, refiner.unfinished])
    return Shells(meshes, unfinished, cells + len(mesh.triangles), {})


def _shell(mesh: WorkingMesh, owner: int, field: Field, accuracy: Accuracy) -> Mesh:
    rows = mesh.owners == owner
    if not rows.any():
        return Mesh()
    used, triangles = renumbered(mesh.triangles[rows])
    vertices = mesh.points[used]
    pieces = _pieces(field, vertices, triangles, mesh.pieces[rows])
    if isinstance(field, Height):
        if field.lift:
            vertices[:, field.axis] += accuracy.tolerance * field.lift(vertices)
        vertices, skirt = skirted(vertices, triangles, field.axis, accuracy.box)
        triangles, pieces = np.concatenate([triangles, skirt]), np.append(pieces, np.full(len(skirt), CAP))

    numbers, patch = np.unique(pieces, return_inverse=True)
    divided = (numbers != CAP).sum() > 1
    tags = [Piece(field.function, f"{field.name}, piece {n + 1}", whole=field) if divided else field for n in numbers]
    # Both long edges of a needle are split at the same place, which leaves clusters that no mesh file could tell apart.
    short = side_lengths(vertices, triangles) < accuracy.tolerance * _WELD
    welded = components(len(vertices), triangles.T[[1, 2, 0]][short], triangles.T[[2, 0, 1]][short])[triangles]
    whole = (welded.T[[1, 2, 0]] != welded.T).all(axis=0)
    return Mesh(vertices, welded[whole], patch[whole], tuple(tags))


def _pieces(field: Field, vertices: Array, triangles: Array, sides: Array) -> Array:
    """Each triangle's piece, from its sides of the seams and ridges and from its sides of the creases."""
    if not field.creases and field.pieces is None:
        return sides
    centres, is_cap = vertices[triangles.T].mean(axis=0), sides == CAP
    for crease in field.creases:
        sides = 2 * sides + (crease(centres) > 0)
    if field.pieces:
        # Each part is asked at its largest triangle, as a sliver's centre may lie beyond a curved seam.
        areas = np.square(area_vectors(vertices, triangles)).sum(axis=1)
        largest = [rows[areas[rows].argmax()] for rows in grouped(sides).values()]
        sides = field.pieces(centres[largest])[np.unique(sides, return_inverse=True)[1]]
    return np.where(is_cap, CAP, sides)


# Evaluations of one field. The usual number holds 99% of the speed benchmark's surfaces to 0.1 mm, and a tolerance
# that is demanded may take the larger, which leaves enough of the most work for a second attempt at its flaws. More
# fields than `_FIELDS_IN_FULL` share theirs.
_USUAL_EVALUATIONS, _MOST_EVALUATIONS, _FIELDS_IN_FULL = 110_000, 400_000, 3
_FURTHER_EVALUATIONS = 160_000  # for a field whose solid failed its audit
_DOUBT = 1.5  # by which a first-order distance may overstate the true one
_EDGE_SHARE = 0.3  # of the tolerance: an edge across a crease strays up to three times as far as it seems to


def _contour(field: Field, sampled: Sequence[Field], focus: Sequence[Region], accuracy: Accuracy) -> Contour:
    """By the general route, which knows nothing of a field but its values."""
    matters = partial(_matters, field, sampled, [each for each in focus if field in each.leaves()], accuracy)
    error = accuracy.tolerance * (_EDGE_SHARE if accuracy.demanded else 0.6)
    return Contour(guarded(field, accuracy.box, accuracy.tolerance), matters, accuracy.box, error)


def _matters(
    field: Field, costly: Sequence[Field], focus: Sequence[Region], accuracy: Accuracy, centres: Array, radii: Array
) -> Array:
    """In which balls the field can shape a region. Of other costly fields, only those of its domain are asked."""
    domain, box = field.domain if isinstance(field, Sampled) else EVERYWHERE, accuracy.box
    logic = Logic([Every((each, domain, *walls_of(box))) for each in focus], [field])
    distances = np.zeros((len(logic.leaves), len(centres)))
    # Planes come first, and each curved border is read only where those before it leave the answer open.
    for number, leaf in sorted(enumerate(logic.leaves), key=lambda each: not isinstance(each[1], Plane)):
        if isinstance(leaf, Plane):
            distances[number] = leaf(centres)
        elif leaf not in costly or leaf in domain.leaves():
            rows = logic.deciding(distances <= radii, distances >= -radii)[[0, number]].all(axis=0)
            distances[number, rows] = signed_distances(leaf, centres[rows], box, accuracy.precision)[0] / _DOUBT
    return logic.deciding(distances <= radii, distances >= -radii)[0]
