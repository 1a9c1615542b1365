"""The regions of any family with a turning output, where no closed form is known.

With F(θ, η) the left side of the equation, W ∓ hypot(U, V) are its least and greatest values over η. The input is a
crank if zero lies between them at every θ, and the chain connects if it does at some θ. Each of those bounds is a field
of its own, so that the thin layers between them, and their edges, come from the booleans.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.regions import Affine, Region
from typemaps._linkage.equation.bimodal import Equation
from typemaps._linkage.equation.peaks import greatest
from typemaps._linkage.equation.ridges import mirror_ridges
from typemaps._linkage.equation.trigonometric import TrigPolynomial
from typemaps._linkage.space import Formula, Space, Values

# The inequalities are closed. This much of the equation's size keeps a permanent change point on the crank side.
_CLOSED = 1e-10
_TRIALS = 2000  # points, which find any part of a box that is over 0.3% of it


@dataclass(frozen=True)
class Bound:
    """The greatest of w_sign·W + radius must not be negative; that of w_sign·W - radius must not be positive."""

    name: str
    side: str  # the link that drives: "input" or "output"
    w_sign: int
    radius_sign: int

    @property
    def sign(self) -> int:
        """1 if it holds where its `residual` is negative, and -1 if positive."""
        return -self.radius_sign * self.w_sign

    def residual(self, equation: Equation, closed: bool = True) -> Array:
        """The value of F at the extreme."""
        found = _driven(equation, self.side)
        margin = self.radius_sign * margin_of(found) if closed else 0
        return self.w_sign * (greatest(found, self.w_sign, self.radius_sign) + margin)

    def ridges(self, space: Space, equation: Callable[[Values], Equation]) -> list[Formula]:
        """On its surface the extreme is a double root of Δ, so the two have their ridges in common."""
        return mirror_ridges(space, lambda values: _discriminant(_driven(equation(values), self.side)))


def layered_regions(
    space: Space, equation: Callable[[Values], Equation], pinches: Sequence[Affine] = ()
) -> dict[str, Region]:
    """`pinches` are zero on planes where U, V and W all vanish at some angle, and so every bound does."""
    planes = space.planes(pinches)

    def within(bound: Bound) -> Region:
        closed = _needs_margin(space, equation, bound)

        def field(values: Values) -> Array:
            return bound.sign * bound.residual(equation(values), closed)

        return space.pinched_field(bound.name, field, planes, bound.ridges(space, equation))

    def drags(side: str) -> Region:
        def field(values: Values) -> Array:
            return (found := _driven(equation(values), side)).enclosure() + margin_of(found)

        return space.pinched_field(f"{side} drags", field, planes)

    # If the whole map is on a pinch, one link turns everywhere, and the wall between the cranks has no sides.
    return layers(within, None if any(plane.span(space.box) == (0, 0) for plane in pinches) else drags)


def layers(within: Callable[[Bound], Region], drags: Callable[[str], Region] | None) -> dict[str, Region]:
    """The five types, from the region of each bound and from where each link, as a crank, drags the other round."""

    def turns(side: str) -> Region:
        return within(Bound(f"{side} crank, lower", side, 1, -1)) & within(Bound(f"{side} crank, upper", side, -1, -1))

    connects = within(Bound("assembly, lower", "input", -1, 1)) & within(Bound("assembly, upper", "input", 1, 1))
    input_turns, output_turns = turns("input"), turns("output")
    input_drags, output_alone = (drags("input"), output_turns - drags("output")) if drags else (output_turns,) * 2
    # Both cranks share their surfaces where the type is C-C, so subtracting one from the other would leave flaps.
    return {
        "C-C": input_turns & input_drags,
        "C-R": input_turns - input_drags,
        "R-C": output_alone - input_turns,
        "R-R": connects - input_turns - output_alone,
        "NC": ~connects,
    }


def _needs_margin(space: Space, equation: Callable[[Values], Equation], bound: Bound) -> bool:
    """Whether change points may fill part of the space. If they only lie on a surface, it would crack a solid there."""
    if len(space.steps) < 3 or not space.tolerance:
        return True
    found = equation(space.values(np.random.default_rng(0).uniform(space.box[0], space.box[1], (_TRIALS, 3))))
    return bool((np.abs(bound.residual(found, closed=False)) <= margin_of(found)).any())


def _driven(equation: Equation, side: str) -> Equation:
    return equation if side == "input" else equation.reversed


def margin_of(equation: Equation) -> Any:
    return _CLOSED * sum(np.abs(term) for term in (*equation.u, *equation.v, *equation.w))


def _discriminant(equation: Equation) -> TrigPolynomial:
    return TrigPolynomial.of_squares((equation.u, equation.v), (equation.w,))
