"""Places on a linkage's links, and the masses of plain bars, plates and counterweights. All are in a link's frame."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, lru_cache, reduce
from itertools import combinations, pairwise
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import dot, square_to, unit, vector
from typemaps._linkage.family import Family
from typemaps._linkage.planar.links import CYLINDER
from typemaps._linkage.space import Values
from typemaps._linkage.structure import Mount

_UP = vector(0, 0, 1)


@dataclass(frozen=True)
class Spot:
    body: str
    at: Array  # (..., 3)

    @cached_property
    def coordinates(self) -> list[Array | None]:
        """x, y and z, with None for one that is zero throughout."""
        return [np.ascontiguousarray(each) if each.any() else None for each in np.moveaxis(self.at, -1, 0)]


@dataclass(frozen=True)
class Lump:
    """A rigid mass. Unless it has a `tensor`, it is slender: it has the same inertia about every axis across `line`."""

    centre: Spot
    mass: Any  # kg
    inertia: Any = 0.0  # kg·m², about the centre
    line: Any = 0.0  # (..., 3), of unit length
    tensor: Array | None = None  # (3, 3)

    def momentum(self, spin: Array) -> Array:
        """The inertia tensor times a vector."""
        if self.tensor is not None:
            return spin @ self.tensor
        return np.asarray(self.inertia)[..., None] * (spin - self.line * dot(spin, self.line)[..., None])


def links_of(family: Family) -> list[str]:
    """Those that can be loaded. A family of the user's has none."""
    return [body for body in family.structure.moving if family.structure.is_complete and body not in CYLINDER]


def has_bars(family: Family) -> bool:
    """Whether each link reaches from pin to pin, or is a slider."""
    return not family.has_equation or "coupler" in links_of(family)


@lru_cache(maxsize=256)
def points_on(family: Family, body: str) -> dict[str, Mount]:
    """In the order of a linkage file, or else from the link's pivot."""
    structure = family.structure
    hinges = (joint for joint in structure.joints if joint.kind in ("R", "S"))
    mounts = [(joint.name.split()[0], mount) for joint in hinges for mount in (joint.first, joint.second)]
    found = {name: mount for name, mount in (*mounts, *structure.points.items()) if mount.body == body}
    order = (
        family.solver.links.drawing.links[body] if family.solver else sorted(found, key=lambda at: "pivot" not in at)
    )
    return {name: found[name] for name in order}


def corners_of(family: Family, body: str, values: Values) -> list[Array]:
    return [mount.frame(values)[..., :3, 3] for mount in points_on(family, body).values()]


def axes_of(family: Family, body: str, values: Values) -> tuple[Array, Array, Array]:
    """A link's first point, the direction to its next or along its slide, and the direction to the left of that."""
    if body == family.structure.output.second.body and family.sliding and family.has_equation:
        return np.zeros(3), _UP, vector(-1, 0, 0)
    if not has_bars(family):
        return np.zeros(3), vector(1, 0, 0), vector(0, 1, 0)
    first, second, *_ = corners_of(family, body, values)
    along = unit(second - first)
    return first, along, np.cross(square_to(along, _UP) if family.on_sphere else _UP, along)


def sheet_of(family: Family, body: str, values: Values, width: float) -> tuple[Any, Array, Any] | None:
    """The area, centroid and polar moment about it of a bar between a link's pins, or of a plate between its points.

    A plate that would be lighter than a bar between its furthest points is made up to that by a share of the bar. So a
    link whose points are in line is a bar, and nothing jumps as they leave it. A slider has no shape.
    """
    corners = corners_of(family, body, values)
    if len(corners) < 2:
        return None
    start, end = reduce(_longer, combinations(corners, 2))
    squared = dot(end - start, end - start)
    pieces = []
    rim = [corners[index] for index in _rim(family, body)]
    for second, third in pairwise(rim[1:]):
        sides = second - rim[0], third - second, rim[0] - third
        area = np.linalg.norm(np.cross(sides[0], sides[1]), axis=-1) / 2
        pieces.append((area, (rim[0] + second + third) / 3, sum(dot(side, side) for side in sides) / 36))
    rest = np.maximum(width * np.sqrt(squared) - sum(piece[0] for piece in pieces), 0)
    pieces.append((rest, (start + end) / 2, (squared + width**2) / 12))
    total: Any = sum(area for area, _, _ in pieces)
    centroid = sum(area[..., None] * at for area, at, _ in pieces) / (total[..., None] + 1e-300)
    return total, centroid, sum(area * (own + dot(at - centroid, at - centroid)) for area, at, own in pieces)


def _longer(first: tuple[Array, Array], second: tuple[Array, Array]) -> tuple[Array, Array]:
    keeps = np.less_equal(*(dot(end - start, end - start) for start, end in (second, first)))[..., None]
    return np.where(keeps, first[0], second[0]), np.where(keeps, first[1], second[1])


@lru_cache(maxsize=256)
def _rim(family: Family, body: str) -> list[int]:
    """The points round a link's convex outline, as it is drawn."""
    if (count := len(points_on(family, body))) <= 3:
        return list(range(count))
    from scipy.spatial import ConvexHull

    drawn = np.array(corners_of(family, body, family.solver.links.drawn))[:, :2]
    return list(ConvexHull(drawn, qhull_options="QJ").vertices)


def counterweights(family: Family, values: Values, lumps: list[Lump]) -> list[Lump]:
    """Those on a four-bar's input and output that hold its centre of mass still (Berkof and Lowen, 1969).

    With places as complex numbers, a mass m at z·length on the coupler acts as m(1 - z) on the input pin and mz on the
    output pin. Each weight cancels its link's moment about the pivot, as a point mass at half that link's length.
    """

    def moment(body: str) -> Any:
        own = (each for each in lumps if each.centre.body == body)
        return sum(each.mass * (each.centre.at[..., 0] + 1j * each.centre.at[..., 1]) for each in own)

    on_output = moment("coupler") / values["coupler"]
    on_input = sum(each.mass for each in lumps if each.centre.body == "coupler") - on_output
    found = []
    for body, on_pin in (("input", on_input), ("output", on_output)):
        needed, radius = -(moment(body) + on_pin * values[body]), np.abs(values[body]) / 2
        at = radius * np.exp(1j * np.angle(needed))
        found.append(Lump(Spot(body, vector(at.real, at.imag, 0)), np.abs(needed) / radius))
    return found
