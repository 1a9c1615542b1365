"""The regions of any family with a turning output, where no closed form is known.

With F(θ, η) the left side of the equation, W ∓ hypot(U, V) are its least and greatest values over η. The input is a
crank if zero lies between them at every θ, and the chain connects if it does at some θ. Each of those bounds is a field
of its own, so that the thin layers between them, and their edges, come from the booleans.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from .._geometry.affine import Affine
from .._geometry.regions import Array, Region
from .equation import Equation
from .peaks import greatest
from .space import Space, Values

# The inequalities are closed. This much of the equation's size keeps a permanent change point on the crank side.
_CLOSED = 1e-10


def layered_regions(
    space: Space,
    equation: Callable[[Values], Equation],
    straighten: Callable[[Values, Array], Array] = lambda values, residual: residual,
    pinches: Sequence[Affine] = (),
) -> dict[str, Region]:
    """`straighten` may turn a value of F into something more nearly linear, with the same sign and order.

    `pinches` are zero on planes where U, V and W all vanish at some angle, and so every bound does.
    """
    planes = tuple(plane / math.hypot(*plane.slope) for plane in pinches if np.prod(plane.span(space.box)) < 0)

    def driven(values: Values, side: str) -> Equation:
        return equation(values) if side == "input" else equation(values).reversed

    def margin(found: Equation) -> Any:
        return _CLOSED * sum(np.abs(term) for term in (*found.u, *found.v, *found.w))

    def bound(name: str, side: str, w_sign: int, radius_sign: int) -> Region:
        """The greatest of ±W + radius must not be negative; that of ±W - radius must not be positive."""

        def field(values: Values) -> Array:
            found = driven(values, side)
            residual = w_sign * (greatest(found, w_sign, radius_sign) + radius_sign * margin(found))
            return -radius_sign * w_sign * straighten(values, residual)

        return space.pinched_field(name, field, planes)

    def turns(side: str) -> Region:
        return bound(f"{side} crank, lower", side, 1, -1) & bound(f"{side} crank, upper", side, -1, -1)

    def drags(side: str) -> Region:
        def field(values: Values) -> Array:
            return (found := driven(values, side)).enclosure() + margin(found)

        return space.pinched_field(f"{side} drags", field, planes)

    connects = bound("assembly, lower", "input", -1, 1) & bound("assembly, upper", "input", 1, 1)
    input_turns, input_drags = turns("input"), drags("input")
    output_alone = turns("output") - drags("output")
    if any(plane.span(space.box) == (0, 0) for plane in pinches):
        # One link then turns everywhere, and the wall between the cranks has no sides.
        output_alone = input_drags = turns("output")
    # Both cranks share their surfaces where the type is C-C, so subtracting one from the other would leave flaps.
    return {
        "C-C": input_turns & input_drags,
        "C-R": input_turns - input_drags,
        "R-C": output_alone - input_turns,
        "R-R": connects - input_turns - output_alone,
        "NC": ~connects,
    }
