"""Linkages that meet two to five poses exactly: dyads for each side, and a search among their pairs."""

from dataclasses import dataclass, replace

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.evolution import breed
from typemaps._linkage.equation.trigonometric import TURN
from typemaps._search.screening import DIFFERENT

from .clearance import screened
from .dyads import Dyads, DyadTask, assembled
from .goal import Goal
from .trial import Trial, trial_of

MAX_EXACT = 5  # poses
_GUESSES, _PAIRS = 400, 2500
_THOROUGH = 12  # times as many pairs, before the search gives up
_FEW_CLEAR = 100  # of the pairs. The best may then lie in a sliver: a lid's transmitted at 16° with more, not 7°.
_ROUNDS, _LEADERS, _NEIGHBOURS = 4, 10, 30
_GENERATIONS, _PARENTS = 32, 8  # a lid then transmits within 1° of the best that there is, and 4° short with none
_MOST_ISOLATED = 8  # dyads: symmetric poses can leave a continuum where others leave four
_FITTED_DYADS = 12


@dataclass(frozen=True)
class Pools:
    """The exact dyads that were found for each side."""

    goal: Goal
    inputs: Dyads
    outputs: Dyads

    @property
    def isolated(self) -> bool:
        """Whether these are all that there are."""
        return max(len(self.inputs), len(self.outputs)) <= _MOST_ISOLATED

    @property
    def overdetermined(self) -> bool:
        """Whether a side has no dyad because too much was asked of it."""
        sides = zip(sides_of(self.goal), (self.inputs, self.outputs), strict=True)
        return any(side.freedom < 0 and not len(dyads) for side, dyads in sides)


def sides_of(goal: Goal) -> tuple[DyadTask, DyadTask]:
    return DyadTask(goal, "input"), DyadTask(goal, "output")


def find_dyads(goal: Goal, guesses: int = _GUESSES) -> Pools:
    def pool(side: DyadTask) -> Dyads:
        found = side.sample(guesses, np.random.default_rng(0))
        found = found[found.exact]
        few = found.distinct(_MOST_ISOLATED + 1, side.slides)
        return few if len(few) <= _MOST_ISOLATED else found

    first, second = sides_of(goal)
    inputs = pool(first)
    return Pools(goal, inputs, inputs if first.boxes == second.boxes else pool(second))


def search_pairs(pools: Pools) -> tuple[Trial, Trial]:
    """An even sample of the pairs, or all if they are few. Then the best, after ever closer samples around them."""
    goal, rng = pools.goal, np.random.default_rng(1)
    tried = _paired(goal, pools.inputs, pools.outputs, _PAIRS, rng)
    if pools.isolated:
        return tried, tried
    if scarce := tried.acceptable.sum() < (_FEW_CLEAR if goal.has_obstacles else 1):
        more = find_dyads(goal, 4 * _GUESSES)
        tried += _paired(goal, more.inputs, more.outputs, _THOROUGH * _PAIRS, rng)
    found = tried.take(np.argsort(-tried.merit, kind="stable")[: _PAIRS // 4])
    for step in range(_ROUNDS if len(found) else 0):
        leaders = found.best(np.ones(len(found), bool), _LEADERS, DIFFERENT / 2)
        inputs, outputs = (_nudged(side, leaders, 0.25 / 2.5**step, rng) for side in sides_of(goal))
        exact = inputs.exact & outputs.exact
        found += _either_way(assembled(goal, inputs[exact], outputs[exact]))
    return tried, _bred(found, rng) if scarce and goal.has_obstacles and len(found) else found


def _bred(found: Trial, rng: np.random.Generator) -> Trial:
    """With the offspring of the best. Obstacles leave a thin wedge of clear designs, whose tip a scatter misses."""
    goal, sides = found.task, sides_of(found.task)
    leaders = found.best(np.ones(len(found), bool), _LEADERS, DIFFERENT)
    homes, parents = leaders.positions, found
    for _ in range(_GENERATIONS):
        order = np.argsort(-parents.merit, kind="stable")
        nearest = np.linalg.norm(parents.positions[order, None] - homes, axis=2).argmin(axis=1)
        # Each leader has its own population, so that the designs stay varied.
        members = np.array([np.resize(order[nearest == home], _PARENTS) for home in np.unique(nearest)])
        dyads = [dyads_in(side, parents) for side in sides]
        joints = np.column_stack([at for each in dyads for at in (each.pins, each.anchors)]).view(float)
        children = breed(joints[members], -np.inf, np.inf, np.ones(8), rng, _LEADERS * _NEIGHBOURS).view(complex)
        pins, anchors = children.T[::2], children.T[1::2]
        inputs, outputs = (side.nearest(pins[at], anchors[at], steps=10) for at, side in enumerate(sides))
        exact = inputs.exact & outputs.exact
        offspring = _either_way(assembled(goal, inputs[exact], outputs[exact]))
        parents, found = parents.take(np.unique(members)) + offspring, found + offspring
    return found


def fitted_pairs(goal: Goal) -> Trial:
    """Pairs of the dyads that come closest to the poses, as starts for a fit."""
    rng = np.random.default_rng(0)
    inputs, outputs = (
        side.sample(_GUESSES // 2, rng).distinct(_FITTED_DYADS, side.slides, DIFFERENT / 2) for side in sides_of(goal)
    )
    return _paired(goal, inputs, outputs, _PAIRS, rng)


def _paired(goal: Goal, inputs: Dyads, outputs: Dyads, most: int, rng: np.random.Generator) -> Trial:
    count = len(inputs) * len(outputs)
    pairs: Array = np.arange(count) if count <= most else rng.integers(count, size=most)
    first, second = np.divmod(pairs, max(len(outputs), 1))
    return _either_way(assembled(goal, inputs[first], outputs[second]))


def _either_way(found: Trial) -> Trial:
    """Those that can be built. Between two poses alone, an input that locks on the short way may take the long one."""
    found = found.take(found.buildable)
    if len(found.task) > 2:
        return screened(found)
    turns = found.joints["turns"]
    turns = np.where(found.sound[:, None], turns, turns - TURN * np.sign(turns))
    return screened(trial_of(found.task, found.joints | {"turns": turns}, found.exact))


def dyads_in(side: DyadTask, found: Trial) -> Dyads:
    anchors = found.at_start(f"{side.name}_pivot")
    pins = side.goal.to_local(found.at_start(f"{side.name}_pin"))
    return Dyads(pins, anchors if side.slides else side.goal.to_local(anchors), np.zeros(len(found)))


def _nudged(side: DyadTask, leaders: Trial, spread: float, rng: np.random.Generator) -> Dyads:
    seeds = dyads_in(side, leaders)[np.repeat(np.arange(len(leaders)), _NEIGHBOURS)]
    scale = spread * np.repeat(leaders.bulk, _NEIGHBOURS) * rng.uniform(size=len(seeds))
    pins, anchors = scale * (rng.normal(size=(2, len(seeds), 2)) @ [1, 1j])
    return side.nearest(seeds.pins + pins, seeds.anchors + anchors, steps=10)


def shared_pole(goal: Goal) -> complex | None:
    """The point about which every pose is a turn of the first, if there is one."""
    points, spokes = goal.to_local(goal.points), 1 - goal.rotations
    shifts = points - goal.rotations * points[0]
    if only_translates(goal):
        return None
    pole = np.vdot(spokes, shifts) / np.vdot(spokes, spokes)
    return complex(goal.from_local(pole)) if np.abs(spokes * pole - shifts).max() <= 1e-9 else None


def only_translates(goal: Goal) -> bool:
    return bool(np.abs(goal.rotations - 1).max() <= 1e-12)


def without(goal: Goal, joints: tuple[str, ...]) -> Goal:
    """With the boxes of those joints lifted. What is fixed stays so."""
    return replace(goal, boxes={name: box for name, box in goal.boxes.items() if box.is_point or name not in joints})
