"""Levenberg and Marquardt's method, on many problems at once.

Each problem tries a damped Gauss-Newton step. One that lowers the cost is kept, and the damping falls; otherwise the
damping rises. The caller solves for the step, since each has a structure of its own to exploit.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .arrays import Array

Rows = dict[str, Array]  # each array has a row for each problem


@dataclass(frozen=True)
class Damping:
    falls: float  # by this factor after a step that is kept
    rises: float  # and by this after one that is not
    least: float = 1e-14


def levenberg_marquardt(
    rows: Rows, stepped: Callable[[Rows], Rows], goes_on: Callable[[Rows, Rows], Array], damping: Damping, steps: int
) -> Rows:
    """Improves `rows` in place. They hold a "cost" and a "damping", beside the unknowns; an infinite cost is left.

    `stepped` gives the entries that a step changes, with the new "cost" and any other "damping" that it used.
    `goes_on` compares rows before and after a step, and tells which have not yet converged.
    """
    todo = np.flatnonzero(np.isfinite(rows["cost"]))
    before = {name: each[todo] for name, each in rows.items()}
    for _ in range(steps):
        if not len(todo):
            break
        trial = stepped(before)
        better = trial["cost"] < before["cost"]
        for name, each in trial.items():
            rows[name][todo[better]] = each[better]
        eased = np.maximum(rows["damping"][todo] / damping.falls, damping.least)
        rows["damping"][todo] = np.where(better, eased, before["damping"] * damping.rises)
        todo = todo[goes_on(before, {name: rows[name][todo] for name in ("cost", "damping")})]
        before = {name: each[todo] for name, each in rows.items()}
    return rows
