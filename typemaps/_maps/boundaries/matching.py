"""Which polynomial each face of a map lies on, and which regions the face parts.

A vertex is about |p| / |∇p| from the zeros of p. Greedy set cover picks the fewest polynomials that fit a face.
"""

from dataclasses import dataclass, field
from fractions import Fraction
from math import lcm

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.mesh import Mesh
from typemaps._geometry.regions import Plane, leaves_of
from typemaps._maps.model import MapModel

from .algebra import Polynomial, Ring, rational
from .faces import WALL, MapFaces, plane_terms

_SLIVERS = 1e-3  # of a face's area: as much may lie along a neighbour's surface, and says nothing of its own
_UNFIT = 0.01  # likewise: as much may fit none, as where a fin is blunted. It is then shown with no equation.
_PROBES = 60  # on each boundary of each solid
_NOISE = 1e-25  # of the largest term: what is left of a term that cancels, given the digits of `Ring.settings`


@dataclass(eq=False)
class Boundary:
    polynomial: Polynomial | None  # in the axes alone, and rounded as it is written
    exact: Polynomial | None = None  # before rounding, if it came from the family's equation
    plane: Plane | None = None
    deviation: float = 0.0  # of the farthest vertex, in millimetres
    names: list[str] = field(default_factory=list)
    triangles: dict[str, Array] = field(default_factory=dict)  # of each solid
    between: list[list[str]] = field(default_factory=list)


def find_boundaries(model: MapModel, faces: MapFaces, ring: Ring, factors: list[Polynomial]) -> list[Boundary]:
    """A field's face may lie on several polynomials, and several faces on one. The walls of the box are left out."""
    found: dict[str, Boundary] = {}
    of_axes = [(_rounded(each, ring, model), each) for each in factors if len(each) > 1]
    # The face of a requirement may run close to one between types, but is not it.
    types = model.selection.family.regions(model.selection.space(model.scales, model.tolerance)) if of_axes else {}
    of_types = {getattr(leaf, "name", None) for leaf in leaves_of(types.values())}
    mesh = sum(model.solids.values(), Mesh())
    face_of = np.concatenate([faces.of_triangles[name] for name in model.solids])
    solid_of = np.repeat(list(model.solids), [len(solid.triangles) for solid in model.solids.values()])

    def add(name: str, triangles: Array, new: Boundary) -> None:
        boundary = found.setdefault(name if new.polynomial is None else str(new.polynomial), new)
        boundary.deviation, boundary.plane = max(boundary.deviation, new.deviation), boundary.plane or new.plane
        boundary.names += [name] * (name not in boundary.names)
        for solid in dict.fromkeys(solid_of[triangles].tolist()):
            own = triangles[solid_of[triangles] == solid] - np.argmax(solid_of == solid)
            boundary.triangles[solid] = np.concatenate([boundary.triangles.get(solid, own[:0]), own])

    for number, face in enumerate(faces.listed):
        triangles = np.flatnonzero(face_of == number)
        if face.name == WALL:
            continue
        tried = [(_of_plane(face.plane, ring, model), None)] if face.plane else of_axes * (face.name in of_types)
        part = mesh.only(face_of == number)
        gaps = [distances(each, ring, model, part.vertices)[part.triangles].max(axis=1) for each, _ in tried]
        allowed = max(model.tolerance, mesh.deviation)
        best = _best_fits(np.reshape(gaps, (len(tried), len(triangles))), part.areas, allowed)
        # A surface that would lie in a wall is meshed just off it.
        in_wall = (np.abs(part.vertices[part.triangles, None] - model.box) <= allowed).all(axis=1).any(axis=(1, 2))
        if part.areas[(best < 0) & ~in_wall].sum() > _UNFIT * part.areas.sum():
            add(face.name, triangles, Boundary(None))  # what fits a part of it may do so by chance
            continue
        for each in np.unique(best[best >= 0]):
            deviation = float(gaps[each][best == each].max())
            add(face.name, triangles[best == each], Boundary(tried[each][0], tried[each][1], face.plane, deviation))
    _find_neighbours(list(found.values()), ring, model)
    return sorted(found.values(), key=lambda each: (each.polynomial is None, not each.plane, each.between))


def _best_fits(gaps: Array, areas: Array, allowed: float) -> Array:
    """For each triangle the nearest of the fewest polynomials that cover the face, or -1. `gaps` is (k, m)."""
    needed, left = np.zeros(len(gaps), bool), np.ones(len(areas), bool)
    while len(gaps) and (covered := ((gaps <= allowed) & left) @ areas).max() > _SLIVERS * areas.sum():
        needed[covered.argmax()] = True
        left &= ~(gaps[covered.argmax()] <= allowed)
    return np.where(left, -1, np.flatnonzero(needed)[gaps[needed].argmin(axis=0)] if needed.any() else -1)


def _of_plane(plane: Plane, ring: Ring, model: MapModel) -> Polynomial:
    factors, constant = plane_terms(plane, model)
    terms = [rational(factor) * ring[name] for name, factor in zip(model.scales, factors, strict=True)]
    return _rounded(sum(terms, ring.constant(-rational(constant))), ring, model)


def _rounded(polynomial: Polynomial, ring: Ring, model: MapModel) -> Polynomial:
    """With whole coefficients where small ones will do. Otherwise the first is 1, and each has a float's digits."""
    axes = model.selection.axes
    reach = [rational(max(map(abs, axes[name]))) if name in axes else 1 for name in ring.names]
    sizes = {powers: abs(ring.context.term(at, powers)(*reach)) for powers, at in polynomial.terms()}
    flat = polynomial.total_degree() == 1  # it may have come from a plane of floats
    least = max(sizes.values()) * rational(1e-12 if flat else _NOISE)
    kept = {powers: at for powers, at in polynomial.terms() if sizes[powers] > least}
    first = next(iter(kept.values()))
    values = [float(f"{float(at / first):.{13 if flat else 15}g}") for at in kept.values()]
    simple = [Fraction(value).limit_denominator(100) for value in values]
    if not flat and np.allclose(np.array(simple, float), values, rtol=1e-14, atol=0):
        values = [float(each * lcm(*(each.denominator for each in simple))) for each in simple]
    return ring.context.from_dict(dict(zip(kept, map(rational, values), strict=True)))


def distances(polynomial: Polynomial, ring: Ring, model: MapModel, points: Array) -> Array:
    """From (n, 3) points to its zeros, in millimetres: its value over its gradient."""
    middle = {name: (low + high) / 2 for name, (low, high) in model.selection.axes.items()}
    # Expanded about the middle of the box, exactly, or a box far from the origin would lose all its digits.
    moved = polynomial.compose(*(ring[name] + rational(middle.get(name, 0)) for name in ring.names))
    degrees = ring.degrees(moved)
    powers = np.array(moved.monoms(), int)[:, [ring.names.index(name) for name in degrees]]
    coefficients = np.array([float(each) for each in moved.coeffs()])

    def value(points: Array) -> Array:
        terms = np.ones((len(powers), len(points)))
        for (name, most), column in zip(degrees.items(), powers.T, strict=True):
            function, _, axis = name.rpartition(" ")
            at = points[:, list(middle).index(axis)] / model.scales[axis]
            at = getattr(np, function)(np.radians(at)) if function else at - middle[axis]
            terms *= np.vander(at, most + 1, increasing=True).T.copy()[column]
        return coefficients @ terms

    def estimate(points: Array) -> Array:
        step = model.tolerance / 16
        around = (points + step * np.eye(4, 3)[:, None]).reshape(-1, 3)
        values = np.concatenate([value(each) for each in np.array_split(around, len(around) // 500 + 1)]).reshape(4, -1)
        return step * np.abs(values[3]) / np.maximum(np.linalg.norm(values[:3] - values[3], axis=0), 1e-300)

    found = estimate(points)
    # Where sheets cross, the gradient vanishes too. So look again from a little way off.
    unsure, aside = (found > model.tolerance) & (len(powers) > 4), model.tolerance / 2
    for way in np.concatenate([np.eye(3), -np.eye(3)]):
        found[unsure] = np.minimum(found[unsure], aside + estimate(points[unsure] + aside * way))
        unsure &= found > model.tolerance
    return found


def _find_neighbours(boundaries: list[Boundary], ring: Ring, model: MapModel) -> None:
    """Step out from points of each solid's faces to just beyond its region, by bisection, and see what is met."""
    random, names = np.random.default_rng(0), list(model.solids)
    seen: dict[Boundary, set[tuple[int, int]]] = {boundary: set() for boundary in boundaries}
    for number, (name, solid) in enumerate(model.solids.items()):
        own = [boundary for boundary in boundaries if name in boundary.triangles]
        if not own:
            continue
        pools = [boundary.triangles[name] for boundary in own]
        chosen = np.concatenate([random.choice(at, _PROBES, p=solid.areas[at] / solid.areas[at].sum()) for at in pools])
        points = np.einsum(
            "ij,ijk->ik", random.dirichlet([1, 1, 1], len(chosen)), solid.vertices[solid.triangles[chosen]]
        )
        step = solid.area_vectors[chosen] / solid.areas[chosen, None] * 2 * max(model.tolerance, solid.deviation)
        inner, outer, contains = points - step, points + step, model.regions[name].contains
        crosses = contains(inner) & ~contains(outer)
        for _ in range(10):
            half = (inner + outer) / 2
            inside = contains(half)[:, None]
            inner, outer = np.where(inside, half, inner), np.where(inside, outer, half)
        for boundary, places, counts in zip(own, np.split(outer, len(own)), np.split(crosses, len(own)), strict=True):
            if boundary.polynomial is not None:  # near an edge, a step may leave through the next face
                counts &= distances(boundary.polynomial, ring, model, places) < model.tolerance / 50
        for other in (other for other in range(len(names)) if other != number):
            met = (crosses & model.regions[names[other]].contains(outer + step / 1000)).reshape(len(own), _PROBES)
            for boundary in np.array(own)[met.sum(axis=1) > 1]:  # a single one may have met an edge
                seen[boundary].add((min(number, other), max(number, other)))
    for boundary, pairs in seen.items():
        boundary.between = [[names[first], names[second]] for first, second in sorted(pairs)]
