"""The extremes behind the maps of families with no closed form, against dense samples."""

import numpy as np
import pytest

from tests.families import random_parameters
from tests.linkage.oracle import RECORDS
from typemaps._linkage.equation.bimodal import Equation
from typemaps._linkage.equation.peaks import greatest

ANGLES = np.linspace(0, 2 * np.pi, 2001)[:, None]


def sparse_equations(rng):
    """Zeros among the coefficients make cusps, mirrored peaks and flat curves."""
    table = rng.normal(size=(3, 3, 2000)) * (rng.random((3, 3, 2000)) < 0.7)
    return Equation(*map(tuple, table))


def family_equations(name, rng):
    rows = [random_parameters(name, rng) for _ in range(2000)]
    return RECORDS[name].equation({key: np.array([row[key] for row in rows]) for key in rows[0]})


@pytest.mark.parametrize("source", ["sparse", "rssr", "rpspr"])
def test_no_peak_is_missed(source):
    rng = np.random.default_rng(0)
    equation = sparse_equations(rng) if source == "sparse" else family_equations(source, rng)
    u, v, w = equation.at(ANGLES)
    size, radius = np.max([np.abs(each).max(axis=0) for each in (u, v, w)], axis=0) + 1e-9, np.hypot(u, v)
    for w_sign in (1, -1):
        for radius_sign in (1, -1):
            sampled = (w_sign * w + radius_sign * radius).max(axis=0)
            excess = (greatest(equation, w_sign, radius_sign) - sampled) / size
            assert excess.min() > -1e-11 and excess.max() < 5e-3


def test_the_higher_of_two_peaks_within_one_sample_is_found():
    rng = np.random.default_rng(0)
    cranks = {"input": rng.uniform(1.118, 1.12, 200), "output": rng.uniform(0.99, 1.01, 200)}
    rest = {"coupler": 0.0, "ground": 1.0, "skew": 45.0, "input_offset": 0.5, "output_offset": -0.5}
    equation = RECORDS["rssr"].equation(cranks | rest).reversed
    u, v, w = equation.at(ANGLES)
    assert (greatest(equation, 1, -1) - (w - np.hypot(u, v)).max(axis=0)).min() > -1e-11
