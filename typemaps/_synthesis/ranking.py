"""From a task to its best designs, or to the reason why it has none."""

from collections import Counter

import numpy as np

from .assessment import Assessment
from .batch import Designs, join, take
from .defects import DEFECTS, VERDICTS
from .search import DIFFERENT, SAME, best, search
from .task import Task

_SPARE = 3  # seeds beyond those asked for, since some merge or fail when they are improved
_SET_FREE = 3  # how many of the best are refined in their start angles too


def rank(task: Task, top: int, defects: bool) -> tuple[Assessment, str | None]:
    """The best sound designs, then if asked some with defects. Also, if none is sound, what stood in the way."""
    tried, searched = search(task)
    apart = DIFFERENT if searched or task.iterates else SAME
    improved = Assessment(task, _improve(Assessment(task, _seeds(tried, top + _SPARE, apart))))
    listed = best(improved, improved.acceptable, top, apart / 4)
    obstacle = None if len(listed) else _obstacle(tried, improved, searched)
    if defects:
        rejected = Assessment(task, best(tried, ~tried.sound & tried.admitted, top, apart).designs)
        listed = Assessment(task, join([listed.designs, take(rejected.designs, ~rejected.sound)]))
    return listed, obstacle


def _seeds(tried: Assessment, count: int, apart: float) -> Designs:
    """Those that miss a requirement may meet it once improved, so the nearest fill any places left."""
    seeds = best(tried, tried.sound, count, apart).designs
    if not (tried.task.iterates and tried.acceptable.any()):
        return seeds
    # The closest fit may be outranked as a seed, and yet beat what the others turn into.
    return join([seeds, take(tried.designs, [np.argmin(np.where(tried.acceptable, tried.error, np.inf))])])


def _improve(seeds: Assessment) -> Designs:
    task = seeds.task
    if not len(seeds) or not (task.refine or task.iterates):
        return seeds.designs
    from .refinement import fit, level  # scipy is slow to import

    each = [take(seeds.designs, [index]) for index in range(len(seeds))]
    if task.iterates and (task.function is None or task.spacing):
        each = [fit(task, seed) for seed in each]
    if task.refine:
        each = [level(task, seed, move_starts=False) for seed in each]
        leaders = np.argsort(-Assessment(task, join(each)).merit)[:_SET_FREE]
        each += [level(task, each[index], move_starts=True) for index in leaders]
    return join(each)


def _obstacle(tried: Assessment, improved: Assessment, searched: bool) -> str:
    task = tried.task
    if not improved.sound.any():
        return _defects(improved if tried.sound.any() else tried, searched)
    kept = improved.sound & improved.of_type
    if not kept.any():
        seen = [name for name in task.family.types if name in tried.types[tried.sound]]
        return (
            f"No sound design is of type {' or '.join(task.types)}: those found are {', '.join(seen)}. "
            "Relax --type, use fewer points, or change the motion."
        )
    for index, (each, values) in enumerate(zip(task.requirements, improved.requirement_values, strict=True)):
        if not (kept & each.accepts(values)).any():
            known = each.sign * values[kept & ~np.isnan(values)]
            gap = f"misses by {each.sign * each.level - known.max():.4g}" if known.size else "has no such measure"
            together = " along with the requirements before it" if index else ""
            return f"No sound design meets {each.text}{together}: the nearest {gap}. Relax it, or use fewer points."
        kept &= each.accepts(values)
    return "The designs found are too near a singular system to be trusted. Move a point, or change a fixed choice."


def _defects(found: Assessment, searched: bool) -> str:
    if not searched:
        found = best(found, np.ones(len(found), bool), len(found), SAME)
    counts = Counter(VERDICTS[verdict] for verdict in found.verdict).most_common()
    named = [f"{'an' if name == 'order' else 'a'} {name} defect ({DEFECTS[name]})" for name, _ in counts]
    cause = f"The only design has {named[0]}"
    if len(found) > 1:
        parts = [f"{count} with {defect}" for (_, count), defect in zip(counts, named, strict=True)]
        cause = f"None of the {len(found)} designs {'tried ' * searched}is sound: {'; '.join(parts)}"
    return f"{cause}. Move a point or change a fixed choice. --all lists designs with defects."
