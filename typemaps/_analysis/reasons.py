"""Why a linkage has its type, in plain words: what its family says, and what the equation adds."""

import numpy as np

from .._kinematics.equation import Equation
from .._kinematics.family import Family
from .._kinematics.findings import Findings, Motions
from .._kinematics.space import Values


def findings_of(family: Family, values: Values, motions: Motions) -> Findings:
    own = family.findings(values) if family.findings else Findings()
    equation = family.equation(values)
    added = family.explanation(equation, values, motions) if family.explanation else Findings()
    # The planar families say so themselves, with the lengths that cause it.
    cautions = [] if family.planar or motions[0] == "none" else _degeneracies(equation, motions)
    return Findings(own.details | added.details, own.reasons + added.reasons + cautions)


def _degeneracies(equation: Equation, motions: Motions) -> list[str]:
    """Dimensions for which the type alone would mislead."""
    stuck = motions[0] == "rocker" and equation.discriminant.highest == 0
    angles = np.arange(3)  # a wave that vanishes at three angles vanishes at all
    found = {
        "the chain closes only at isolated input angles, so the input cannot move": stuck,
        "the input does not determine the output, which is free to turn": equation.is_free(angles).all(),
        "the output stands still while the input moves": equation.reversed.is_free(angles).all(),
    }
    return [f"Beware: {text}." for text, holds in found.items() if holds]
