"""A flat slice of a family's parameters: a line, a chart or a map, with coordinates of its own."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from .._geometry.affine import Affine
from .._geometry.regions import Array, Field

Values = Mapping[str, Any]  # parameter name -> number or array; angles in degrees
_CLEARANCE = 0.12  # of the tolerance: more than a grid overhangs the box


@dataclass(frozen=True, eq=False)
class Space:
    """The point x is the linkage origin + Σ x[i]·steps[i]. `box` is (2, d): the lowest and highest corner in use."""

    origin: Mapping[str, float]
    steps: Sequence[Mapping[str, float]]
    box: Array
    tolerance: float = 0.0  # to which its regions will be meshed or traced

    def __getitem__(self, name: str) -> Affine:
        return Affine(np.array([step.get(name, 0.0) for step in self.steps]), self.origin[name])

    def varies(self, name: str) -> bool:
        return any(step.get(name) for step in self.steps)

    def is_fixed_at(self, name: str, value: float) -> bool:
        return not self.varies(name) and self.origin[name] == value

    def span(self, name: str) -> tuple[float, float]:
        return self[name].span(self.box)

    def values(self, points: Array) -> dict[str, Any]:
        """(n, d) points -> each parameter as a number, or (n,) if it varies."""
        return {name: self[name](points) if self.varies(name) else np.float64(at) for name, at in self.origin.items()}

    def field(self, name: str, function: Callable[[Values], Array]) -> Field:
        """The region where a function of the parameters is at most zero."""
        return Field(lambda points: function(self.values(points)), name)

    def inset_field(self, name: str, function: Callable[[Values], Array], share: float) -> Field:
        """As `field`, but short by a share of the tolerance: for a surface that may touch another but not cross it."""
        exact = self.field(name, function)
        nudges = np.eye(len(self.steps)) * self.tolerance * share

        def inset(points: Array) -> Array:
            value = exact(points)
            return value + np.linalg.norm([exact(points + nudge) - value for nudge in nudges], axis=0)

        return Field(inset, name)

    def pinched_field(self, name: str, function: Callable[[Values], Array], planes: tuple[Affine, ...]) -> Field:
        """As `field`, for a function that vanishes on planes, each given as the distance from it.

        A plane is inside only where both its sides are. Otherwise two such fields would leave a sheet of no thickness.
        """
        exact, clearance = self.field(name, function), _CLEARANCE * self.tolerance

        def pinched(points: Array) -> Array:
            before, behind = points.copy(), points.copy()
            for plane in planes:
                for moved, side in ((before, clearance), (behind, -clearance)):
                    distance = plane(moved)
                    moved += np.outer((np.abs(distance) < clearance) * (side - distance), plane.slope)
            values, near = np.array(exact(before)), (before != behind).any(axis=1)
            values[near] = np.maximum(values[near], exact(behind[near]))
            return values

        return Field(pinched, name, planes) if planes else exact
