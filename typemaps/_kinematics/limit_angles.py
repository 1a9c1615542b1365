"""A crank's angles at the two limits of its output, for a family in which they have closed forms."""

from collections.abc import Callable
from dataclasses import dataclass

from .._geometry.regions import Array
from .space import Values


@dataclass(frozen=True)
class LimitAngles:
    """Their cosines, one angle being taken from 180°, are linear in a rising function m of one parameter."""

    parameter: str
    cosines: Callable[[Values, Array | float], tuple[Array, Array, Array]]  # at m: both numerators, and their divisor
    to_linear: Callable[[Array], Array]
    from_linear: Callable[[Values, Array], Array]  # it carries on past the m that the parameter can give
