"""From a task to its best designs, or to the reason why it has none.

The free choices are sampled evenly, then ever more closely about the best. Designs that differ are then refined.
"""

from functools import partial

import numpy as np

from typemaps._classify.linkage import Linkage
from typemaps._io.errors import InputError, JobError
from typemaps._io.text import distinct_numbers
from typemaps._search.defects import VERDICTS
from typemaps._search.outcome import Outcome, defect_named, explain_failure, six_bar_for, tally
from typemaps._search.screening import DIFFERENT, SAME, Designs, Solver, far_apart, join, take

from .assessment import Assessment, buildable
from .task import Task

_SAMPLES = {0: 1, 1: 1440, 2: 6400, 3: 10648, 4: 1296, 5: 1024, 6: 729, 7: 2187}  # by the number of free choices
_ROUNDS, _LEADERS, _NEIGHBOURS = 4, 8, 40
_POINTS_WHILE_SEARCHING = 21
_MOST_ISOLATED = 12
_OUT_OF_REACH = "a circuit defect (the input cannot reach all of the working range)"
_SPARE = 3  # seeds beyond those asked for, since some merge or fail when they are improved
_SET_FREE = 3  # how many of the best are refined in their start angles too


def search(task: Task) -> tuple[Assessment, bool]:
    """Every design tried, as judged on a few of the points, and whether there were free choices to search."""
    quick, solvers = task.thinned(_POINTS_WHILE_SEARCHING), task.solvers()
    results = [_explore(quick, solver) for solver in solvers]
    found = Assessment(quick, join(designs for designs, _ in results))
    if not len(found) and any(solved for _, solved in results):
        raise InputError(
            "The system is singular: no linkage of finite size follows from these points. That happens when the output "
            "stands still or copies the input (as in any parallelogram), and at some values of the fixed choices. "
            f"{task.remedy.capitalize()}."
        )
    if not len(found):
        cause = f"No real linkage passes through these points. {task.remedy.capitalize()}."
        raise JobError(cause, six_bar_for(task.family, "synth"))
    # Symmetric points can leave a continuum of solutions where others leave a few.
    many = len(far_apart(found.positions, np.zeros(len(found)), _MOST_ISOLATED + 1, SAME)) > _MOST_ISOLATED
    return found, many or any(solver.freedom for solver in solvers)


def _explore(task: Task, solver: Solver) -> tuple[Designs, bool]:
    """An even sample of the choices, then ever closer samples around the best. Also whether anything was solved."""
    rng = np.random.default_rng(0)
    spacing = _SAMPLES[solver.freedom] ** (-1 / max(solver.freedom, 1))
    cells = np.indices((round(1 / spacing),) * solver.freedom).reshape(solver.freedom, _SAMPLES[solver.freedom]).T
    shares = (cells + rng.uniform(size=cells.shape)) * spacing
    batches, origins, merits, solved = [], [], [], False
    for step in range(_ROUNDS if solver.freedom else 1):
        designs, rows = solver.solve(shares)
        solved |= len(rows) > 0
        usable = buildable(task, designs)
        found = Assessment(task, take(designs, usable))
        batches.append(take(found.designs, found.trustworthy))
        origins.append(shares[rows[usable][found.trustworthy]])
        merits.append(found.merit[found.trustworthy])
        positions = Assessment(task, join(batches)).positions
        leaders = np.concatenate(origins)[far_apart(positions, np.concatenate(merits), _LEADERS, DIFFERENT)]
        if not len(leaders):
            break
        offsets = rng.normal(size=(_NEIGHBOURS, *leaders.shape)) * spacing / 3**step
        shares = (leaders + offsets).reshape(_NEIGHBOURS * len(leaders), solver.freedom)
    return join(batches), solved


def _failure(tried: Assessment, improved: Assessment, searched: bool, lists_defects: bool) -> str:
    task = tried.task
    can_drop = len(task.points) > task.fewest and (task.function is None or task.spacing is not None)
    others = f"{'use fewer points, ' * can_drop}or {task.remedy}"
    defects = partial(_defects, improved if tried.sound.any() else tried, searched)
    return explain_failure(tried, improved, defects, task.remedy, others, lists_defects)


def _defects(found: Assessment, searched: bool) -> str:
    if not searched:
        found = found.best(np.ones(len(found), bool), len(found), SAME)
    stops = np.concatenate([found.span, found.angles(found.task.points.inputs)])
    reached = found.equation.discriminant(stops) >= 0
    names = [VERDICTS[verdict] for verdict in found.verdict]
    causes = [
        defect_named(name) if name != "circuit" or reaches_all else _OUT_OF_REACH
        for name, reaches_all in zip(names, np.ravel(reached.all(axis=0)), strict=True)
    ]
    if len(found) == 1 and causes[0] == _OUT_OF_REACH and reached.any():
        return f"The only design has a circuit defect: {_stopping(found, np.degrees(stops[:, 0]), reached[:, 0])}"
    return tally(causes, searched)


def _stopping(found: Assessment, stops: np.ndarray, reached: np.ndarray) -> str:
    """Where the one design's input stops, on its way from the nearest pose that it has to the first that it lacks."""
    family, index = found.task.family, int(np.argmin(reached))
    goal = stops[index]
    origin = stops[reached][np.argmin(np.abs(stops[reached] - goal))]
    linkage = Linkage(family.name, **{name: float(found.designs[name][0]) for name in family.names})
    sense = np.sign(goal - origin)
    limit = origin + sense * np.min(sense * (np.ravel(linkage.input_ranges) - origin) % 360)
    limit, goal = distinct_numbers(*(float(f"{at:.4g}") if abs(limit - goal) > 0.1 else at for at in (limit, goal)))
    place = ("the start", "the end", f"point {index - 1}")[min(index, 2)]
    return f"its input stops at {limit}° and cannot reach {place}, at {goal}°"


def rank(task: Task, top: int, defects: bool) -> Outcome[Assessment]:
    """The best sound designs, then if asked some with defects."""
    tried, searched = search(task)
    apart = DIFFERENT if searched or task.iterates else SAME
    improved = Assessment(task, _improve(Assessment(task, _seeds(tried, top + _SPARE, apart))))
    listed = improved.best(improved.acceptable, top, apart / 4, copies=apart == SAME)
    cause = None if len(listed) else _failure(tried, improved, searched, defects)
    if defects:
        rejected = Assessment(task, tried.best(~tried.sound & tried.admitted, top, apart).designs)
        listed = Assessment(task, join([listed.designs, take(rejected.designs, ~rejected.sound)]))
    return Outcome(listed, cause)


def _seeds(tried: Assessment, count: int, apart: float) -> Designs:
    """Those that miss a requirement may meet it once improved, so the nearest fill any places left."""
    seeds = tried.best(tried.sound, count, apart, copies=apart == SAME).designs
    if not (tried.task.iterates and tried.acceptable.any()):
        return seeds
    # The closest fit may be outranked as a seed, and yet beat what the others turn into.
    return join([seeds, take(tried.designs, [np.argmin(np.where(tried.acceptable, tried.error, np.inf))])])


def _improve(seeds: Assessment) -> Designs:
    task = seeds.task
    if not len(seeds) or not (task.refine or task.iterates):
        return seeds.designs
    from .refinement import fit, minimax  # scipy is slow to import

    each = [take(seeds.designs, [index]) for index in range(len(seeds))]
    if task.iterates and (task.function is None or task.spacing):
        each = [fit(task, seed) for seed in each]
    if task.refine:
        each = [minimax(task, seed, move_starts=False) for seed in each]
        leaders = np.argsort(-Assessment(task, join(each)).merit)[:_SET_FREE]
        each += [minimax(task, each[index], move_starts=True) for index in leaders]
    return join(each)
