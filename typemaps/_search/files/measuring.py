"""A fit is drawn anew at its own start, and then measured from that drawing alone, at every target."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._io.errors import InputError
from typemaps._linkage.bimodal_chain import chain_of
from typemaps._linkage.designs.design import Design
from typemaps._linkage.loads.family import loaded, with_fixed_springs
from typemaps._linkage.planar.family import family_of_document
from typemaps._search.outcome import shortfall

from .box import Freedoms
from .fits import Fits

_GRID = 1441  # poses of the whole travel


@dataclass(frozen=True)
class Measured:
    fit: Fits  # of one row, whose family is its own drawing
    design: Design
    turns: Array  # to every target
    misses: Array
    figures: dict[str, float]
    offset: float  # of an output link or slide: its value from which the motion is counted

    @property
    def unmet(self) -> list[str]:
        task, values = self.fit.task, dict(self.design.chain.values) | self.figures
        found = [f"is of type {self.design.chain.type}"] * (self.design.chain.type not in task.possible_types)
        if self.figures.get("clearance", 0) < 0:
            return [*found, "runs the body into --avoid"]
        missed = (each for each in task.requirements if not each.holds(task.family, values))
        return found + [f"misses {shortfall(each, float(each.value(task.family, values)))}" for each in missed]


def redrawn(fit: Fits) -> Fits | None:
    """The same fit, as a file of its own. None if it locks on the way."""
    task, links = fit.task, fit.task.solver.links
    names, (factor, shift) = list(links.drawing.points), fit.placing
    if not (fit.drives[0] and np.isfinite(factor[0])):
        return None
    points = factor[0] * fit.points(names, np.zeros((1, 1)))[0][0, 0] + shift[0]
    document = links.redrawn(dict(zip(names, points.tolist(), strict=True)))
    document.pop("map", None)  # its ranges were for other lengths
    try:
        family = family_of_document(str(task.family.name), document, "the design")
    except InputError:  # it starts at a dead centre
        return None
    if family.names != task.family.names:  # a triangle has come out flat
        return None
    if loads := task.family.loads:
        family = with_fixed_springs(loaded(family, loads.document, loads.situation))
    planar = family.solver
    row = [*planar.links.drawn.values(), planar.first_input * planar.scale, *fit.rows[0, len(task.family.names) + 1 :]]
    return Fits(replace(task, family=family), replace(fit.box, held=Freedoms(False, False, False)), np.array([row]))


def _nearest_turns(fit: Fits) -> Array:
    """To every target of a free timing: the nearest poses that come in order, by dynamic programming on a grid."""
    goal = fit.task.goal
    assert goal

    def squares(shares: Array, targets: Any) -> Array:
        order = np.argsort(shares.ravel())  # continuation visits them in turn
        places, directions = (
            each[0, np.argsort(order)].reshape(shares.shape)
            for each in fit.driven(fit.travel[:, None] * shares.ravel()[order])
        )
        found = np.abs((places - goal.points[targets, None]) / goal.size) ** 2
        if goal.angles is None:
            return found
        return found + np.angle(directions / fit.driven(np.zeros((1, 1)))[1] / goal.rotations[targets, None]) ** 2

    grid = np.linspace(0, 1, _GRID)
    totals = squares(grid[None], slice(None))
    for target in range(1, len(goal)):
        totals[target] += np.minimum.accumulate(totals[target - 1])
    cells = [_GRID - 1]
    for row in totals[::-1]:
        cells.append(int(row[: cells[-1] + 1].argmin()))
    shares = grid[cells[:0:-1]]
    for width in grid[1] * 0.2 ** np.arange(6):
        near = np.clip(shares[:, None] + np.linspace(-width, width, 11), 0, 1)
        shares = near[np.arange(len(near)), squares(near, slice(None)).argmin(axis=1)]
    return fit.travel[0] * np.maximum.accumulate(np.append(0, shares[1:]))


def measured(fit: Fits, length_unit: str | None) -> Measured:
    task, goal, planar = fit.task, fit.task.goal, fit.task.solver
    turns = task.timing
    if turns is None:
        turns = fit.turns[0] if len(task.searched) == len(task.wanted) else _nearest_turns(fit)
    # Through a fine grid as well, so that the output's whole turns are counted.
    way, where = np.unique(np.abs([*turns, *np.linspace(0, turns[-1], _GRID)]), return_inverse=True)
    outputs, directions = (each[0, where[: len(turns)]] for each in fit.driven(np.copysign(way, turns[-1])[None]))
    turning, offset = np.zeros(0), 0.0
    if goal:
        misses = outputs - goal.points
        turning = np.angle(directions / directions[0] / goal.rotations) if task.has_poses else turning
    else:
        misses = outputs - task.wanted.outputs  # type: ignore[union-attr]
        misses -= (offset := (misses.min() + misses.max()) / 2)
    figures = fit.error_figures(misses[None], turning[None]) | fit.working_figures()
    if task.has_obstacles:
        figures["clearance"] = np.array([fit.clearance()])
    start, chain = planar.first_input, chain_of(task.family, planar.links.drawn)
    span = None if task.dwell else (start, start + float(fit.travel[0] / planar.scale))
    design = Design(chain, start, 1, working_range=span, length_unit=length_unit)
    return Measured(fit, design, turns, misses, {name: float(at[0]) for name, at in figures.items()}, float(offset))
