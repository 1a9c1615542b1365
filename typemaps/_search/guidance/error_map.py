"""A path's least error over the type map: for each shape, that of its best size, place, coupler point and timing.

Each shape on a grid is fitted from random starts and from the designs that were found. Then the cells try each other's
fits, which carries a good one along its valley. A cell that misses its best fit reads too high, never too low.
"""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._io.progress import Progress, Step
from typemaps._linkage.family import has_type
from typemaps._search.screening import Designs, join, take

from .fitting import Fitter
from .goal import PIVOTS, Goal
from .model import Fits, from_trial
from .seeds import placed, seeds_for
from .trial import Trial

NEGLIGIBLE = 2e-4  # of the targets' size: a cell that is closer is searched no further
_TARGETS = 25
_GUESSES, _TRIED, _STEPS, _WAVES = 12, 1, 6, 40
_GAIN = 0.9  # of a cost: a fit that falls below this share is tried as a start in the neighbouring cells
_KNOWN = 2  # designs whose timing is tried at every shape
_CHUNK = 1000  # shapes at a time
_PARTS = ("places", "shape", "angles", "side", "sense", "strict", "cost")


@dataclass(frozen=True)
class ShapeFitter:
    """Fixed pivots stay fixed. Boxes and requirements are left out: they bound the designs, not their errors."""

    goal: Goal
    known: Fits

    @staticmethod
    def about(found: list[Trial]) -> "ShapeFitter":
        given, index = found[0].task, found[0].task.spread(_TARGETS)
        boxes = {name: given.boxes[name] for name in PIVOTS if given.box(name).is_point}
        known = join(from_trial(each) for each in found[:_KNOWN])
        goal = replace(given.only(index), boxes=boxes, slide=None, types=given.possible_types, requirements=())
        return ShapeFitter(goal, known | {"angles": known["angles"][:, index]})

    def errors(self, fits: Fits) -> Array:
        """Root mean squares in the user's units, NaN where the shape cannot be driven through the targets."""
        return np.where(np.isfinite(fits["cost"]), np.sqrt(fits["cost"]) * self.goal.size, np.nan)

    def fitted(self, designs: Designs, guesses: int = _GUESSES) -> Fits:
        """The best fit of each shape, from starts of its own."""
        shapes, rng = self.goal.output.shape_of(designs), np.random.default_rng(0)
        possible = has_type(self.goal.family, designs, self.goal.possible_types)
        best = self.started(shapes, take(self.known, np.zeros(len(shapes), int)))
        for index in np.array_split(np.flatnonzero(possible), 1 + possible.sum() * guesses // (_CHUNK * _GUESSES)):
            seeds = self._costed(seeds_for(self.goal, np.repeat(shapes[index], guesses, axis=0), rng))
            order = np.argsort(seeds["cost"].reshape(-1, guesses), axis=1)[:, : _TRIED * guesses // _GUESSES]
            starts = [take(seeds, np.arange(len(index)) * guesses + column) for column in order.T]
            starts += [
                self.started(shapes[index], take(self.known, np.full(len(index), each)))
                for each in range(len(self.known["side"]))
            ]
            for start in starts:
                self.try_out(best, index, start)
        return best

    def started(self, shapes: Array, like: Fits) -> Fits:
        """Shapes with the timing of other fits."""
        return self._costed(placed(self.goal, like | {"shape": shapes}))

    def try_out(self, best: Fits, index: Array, starts: Fits, steps: int = _STEPS) -> None:
        """Improve the starts, and keep those that beat the best at their index."""
        tried = Fitter(self.goal, 0, holds_shape=True).improve(starts, steps)
        better = tried["cost"] < best["cost"][index]
        for name in _PARTS:
            best[name][index[better]] = tried[name][better]

    def _costed(self, fits: Fits) -> Fits:
        fits = fits | {"strict": np.zeros(len(fits["side"]), bool)}
        return {name: np.array(fits[name]) for name in _PARTS[:-1]} | {"cost": Fitter(self.goal, 0).cost(fits)}


@dataclass(frozen=True)
class ErrorMap:
    shape_fitter: ShapeFitter
    fixed: dict[str, float]
    axes: dict[str, Array]  # the values at the grid's nodes, one of which is the design's own
    limits: dict[str, tuple[float, float]]
    fits: Fits  # flat, with the last axis running fastest

    @property
    def errors(self) -> Array:
        return self.shape_fitter.errors(self.fits).reshape([len(each) for each in self.axes.values()])

    @property
    def lattice(self) -> Array:
        """(2, axes): the first node, and the step to the next."""
        return np.array([(at[0], at[1] - at[0]) for at in self.axes.values()]).T

    def record(self) -> dict[str, Any]:
        rows = [[None if np.isnan(at) else float(f"{at:.4g}") for at in row] for row in self.errors.T]
        axes = [{"name": name, "values": values.tolist()} for name, values in self.axes.items()]
        return {"kind": "error", "fixed": self.fixed, "axes": axes, "errors": rows}


def error_map(found: list[Trial], dimensions: int, cells: int, progress: Progress) -> ErrorMap:
    """Through the first design: a chart of coupler against output or offset, or with the input too a solid."""
    shape_fitter, family = ShapeFitter.about(found), found[0].task.family
    own = {name: float(f"{found[0].designs[name][0]:.6g}") for name in family.names}
    names = family.names[3 - dimensions : 3]
    reach = 2 * max(abs(own[name]) for name in family.names[1:])
    limits = {name: _limits(reach if name != "input" else 2.5 * own[name], name not in family.links) for name in names}
    axes = {name: _nodes(*limits[name], cells, own[name]) for name in names}
    grid = np.meshgrid(*axes.values(), indexing="ij")
    designs = {name: np.full(grid[0].size, at) for name, at in own.items()} | {
        name: at.ravel() for name, at in zip(axes, grid, strict=True)
    }
    progress(Step(f"Fitting {grid[0].size:,} shapes of the type map"))
    fits = shape_fitter.fitted(designs)
    possible = has_type(family, designs, shape_fitter.goal.possible_types)
    _spread(shape_fitter, fits, grid[0].shape, possible)
    return ErrorMap(shape_fitter, {name: at for name, at in own.items() if name not in axes}, axes, limits, fits)


def _limits(reach: float, signed: bool) -> tuple[float, float]:
    decade = 10 ** np.floor(np.log10(reach / 2))
    high = float(f"{np.ceil(2 * reach / decade) * decade / 2:.3g}")
    return (-high / 2, high / 2) if signed else (0.0, high)


def _nodes(low: float, high: float, cells: int, through: float) -> Array:
    step = (high - low) / cells
    return low + ((through - low) % step or step) + step * np.arange(cells)


def _spread(shape_fitter: ShapeFitter, fits: Fits, shape: tuple[int, ...], possible: Array) -> None:
    """In waves, until little changes: a cell that has gained goes on, and offers its timing to its neighbours."""
    padded, inner = np.pad(np.arange(len(possible)).reshape(shape), 1, mode="edge"), (slice(1, -1),) * len(shape)
    around = np.array([np.roll(padded, way, axis)[inner].ravel() for axis in range(len(shape)) for way in (1, -1)])
    gained = np.isfinite(fits["cost"])
    for _ in range(_WAVES):
        before = fits["cost"].copy()
        offers = np.where(gained[around], before[around], np.inf)
        donors = np.take_along_axis(around, offers.argmin(axis=0)[None], axis=0)[0]
        wanting = possible & (before > NEGLIGIBLE**2)
        takers, going_on = np.flatnonzero(wanting & (offers.min(axis=0) < before)), np.flatnonzero(wanting & gained)
        shape_fitter.try_out(fits, going_on, take(fits, going_on))
        for index in np.array_split(takers, 1 + len(takers) // (8 * _CHUNK)):
            shape_fitter.try_out(fits, index, shape_fitter.started(fits["shape"][index], take(fits, donors[index])))
        if not (gained := fits["cost"] < _GAIN * before).any():
            break
