"""From two axes and two pins, anywhere in space, to a family's own frame and dimensions. Points are (..., 3) arrays."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import dot, rigid, square_to

from .space import Values

# The sine of the angle between two directions that count as parallel. Directions typed to six decimals, as CAD systems
# show them, differ by up to 1.4e-6. Straightening them changes the output's travel by about 1e-4 degrees.
PARALLEL = 1.5e-6
# How far axes may be from parallel, square or meeting in a family that needs them so: a sine, or a share of the
# linkage's size. A direction typed as 0.866,0,0.5 passes, and an error of a tenth of a degree does not.
ROUGHLY = 1e-3
_TOUCHING = 1e-12  # of the linkage's size: the noise of arithmetic

Fault = tuple[Any, str]  # which of the linkages are refused, and why


@dataclass(frozen=True)
class Line:
    point: Array
    direction: Array  # of unit length

    def height(self, point: Array) -> Array:
        return dot(point - self.point, self.direction)

    def at(self, height: Any) -> Array:
        return self.point + np.asarray(height)[..., None] * self.direction

    def towards(self, point: Array) -> Array:
        """From the line to the point, square to the line."""
        return point - self.at(self.height(point))

    def distance(self, point: Array) -> Array:
        return np.linalg.norm(self.towards(point), axis=-1)


@dataclass(frozen=True)
class Footing:
    """What the two fixed axes settle."""

    values: dict[str, Array]  # the dimensions of the ground
    base: Array  # (..., 4, 4): the family's own frame, but with its origin on the ground line
    faults: list[Fault] = field(default_factory=list)


@dataclass(frozen=True)
class Mounting:
    """How a family is read from its joints."""

    footing: Callable[[Line, Line, Array], Footing]  # from the input's axis, the output's, and the linkage's size
    # The other dimensions, from those of the footing and from the input's and the output's pin in its base frame.
    lengths: Callable[[Values, Array, Array], dict[str, Array]]


@dataclass(frozen=True)
class Coupler:
    """A coupler on two hinges, which can carry a point. A rod between two balls is free to spin, and cannot."""

    frame: Callable[[Mapping[str, Array]], Array]  # (..., 4, 4) from the joints
    point: Callable[[float, float], Array]  # in that frame, from (along the coupler, to its left)
    coordinates: Callable[[Array], tuple[float, float]]  # the inverse, of any point on the same `hinge`
    hinge: Callable[[Array], Array]  # the direction of the hinge through a pin, in the family's own frame
    unit: str = "length"  # of a point's two coordinates, or "degree"


def sine_between(first: Line, second: Line) -> Array:
    return np.linalg.norm(np.cross(first.direction, second.direction), axis=-1)


def on_common_normal(driver: Line, driven: Line, size: Array) -> Footing:
    """`ground` is the length of the common normal, and `skew` the angle about it.

    Parallel axes have many common normals, of which that through the input's pivot is taken.
    """
    z, between = driver.direction, driven.point - driver.point
    normal, sine = np.cross(z, driven.direction), sine_between(driver, driven)
    parallel = sine <= PARALLEL
    x = square_to(z, np.where(parallel[..., None], between, normal))
    ground = dot(between, x)
    ground = np.where(np.abs(ground) <= _TOUCHING * size, 0.0, ground)
    x = np.where(ground[..., None] < 0, -x, x)
    y = np.cross(z, x)
    # Seen along X the axes cross at the foot. The output's direction there is (y, z) = (-sin skew, cos skew).
    sideways, cosine = np.where(parallel, 0.0, -dot(driven.direction, y)), dot(driven.direction, z)
    foot = np.where(parallel, 0.0, dot(between, z) + dot(between, y) * cosine / np.where(parallel, 1.0, sideways))
    values = {"ground": np.abs(ground), "skew": np.degrees(np.arctan2(sideways, cosine))}
    return Footing(values, rigid(x, z, driver.at(foot)))
