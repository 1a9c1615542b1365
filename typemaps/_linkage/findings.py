"""What a family says of one linkage, and the two explanations that several families share."""

import math
from dataclasses import dataclass, field
from typing import Any

from typemaps._io.text import distinct_numbers

from .equation.bimodal import Equation
from .equation.peaks import greatest
from .space import Values

Motions = tuple[str, str]  # of the input and of the output


@dataclass(frozen=True)
class Findings:
    """What a family can say of one linkage beyond the common report."""

    details: dict[str, Any] = field(default_factory=dict)
    reasons: list[str] = field(default_factory=list)


def by_coupler(equation: Equation, values: Values, motions: Motions, on_sphere: bool = False) -> Findings:
    """For an equation whose left side is the squared distance between the pins, less that which the coupler sets.

    Keys:
        coupler_limits: For planar-4r, spherical-4r and rssr: the least and greatest coupler for `assembly`,
            `input_crank` and `output_crank`. If the least is the greater, none will do.
    """
    coupler = float(values["coupler"])
    chord = 2 * math.sin(math.radians(coupler / 2)) if on_sphere else coupler
    noise = 2e-15 * (float(equation.discriminant.size) + chord * chord)

    def limit(driven: Equation, w_sign: int, radius_sign: int) -> float:
        # To the last digit, as a square root is taken of what may be zero.
        squared = w_sign * float(greatest(driven, w_sign, radius_sign, 1e-12)) + chord * chord
        distance = math.sqrt(squared) if squared > noise else 0.0
        if not on_sphere:
            return distance
        return 2 * math.degrees(math.asin(distance / 2)) if squared < 4 - noise else 180.0

    limits = {
        "assembly": [limit(equation, -1, 1), limit(equation, 1, 1)],
        "input_crank": [limit(equation, 1, -1), limit(equation, -1, -1)],
        "output_crank": [limit(equation.reversed, 1, -1), limit(equation.reversed, -1, -1)],
    }

    def needs(name: str, met: bool) -> str:
        low, high = limits[name]
        least, most, given = (text + "°" * on_sphere for text in distinct_numbers(low, high, coupler))
        if not met and low > high and least != most:
            return f"would need a coupler both at least {least} and at most {most}"
        span = f"of exactly {least}" if least == most else f"from {least} to {most}"
        verdict = f"it is {given}" if met else f"{given} is too {'short' if 2 * coupler < low + high else 'long'}"
        return f"needs a coupler {span}, and {verdict}"

    if motions[0] == "none":
        return Findings({"coupler_limits": limits}, [f"To connect the two pins, the chain {needs('assembly', False)}."])
    reasons = [
        f"The {side} turns fully: that {needs(f'{side}_crank', True)}."
        if motion == "crank"
        else f"The {side} only rocks: a full turn {needs(f'{side}_crank', False)}."
        for side, motion in zip(("input", "output"), motions, strict=True)
    ]
    return Findings({"coupler_limits": limits}, reasons)


def by_discriminant(equation: Equation, _: Values, motions: Motions) -> Findings:
    outcomes = {
        "crank": "it is never negative, so the {side} turns fully",
        "rocker": "it is negative for part of the turn, so the {side} only rocks",
        "none": "it is always negative, so the chain never closes",
    }
    reasons = ["The chain closes at those angles where the discriminant Δ = U² + V² - W² is not negative."]
    for side, motion, driven in zip(("input", "output"), motions, (equation, equation.reversed), strict=True):
        if motion in outcomes and (side, motion) != ("output", "none"):
            span = f"{driven.discriminant.lowest:.6g} to {driven.discriminant.highest:.6g}"
            reasons.append(f"Over a turn of the {side}, Δ runs from {span}: {outcomes[motion].format(side=side)}.")
    return Findings(reasons=reasons)
