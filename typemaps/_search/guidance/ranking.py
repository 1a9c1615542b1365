"""From poses or a path to the best designs, or to the reason why there are none and what the user can change."""

from dataclasses import dataclass, replace

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._io.errors import InputError, JobError, Message, flag, joined, warn, worded
from typemaps._io.progress import Progress
from typemaps._search.defects import VERDICTS
from typemaps._search.outcome import Outcome, defect_named, explain_failure, shortfall, tally, unmet
from typemaps._search.result import TOP
from typemaps._search.screening import DIFFERENT, SAME

from .clearance import proved
from .dyads import FARTHEST, DyadTask
from .goal import PINS, PIVOTS, Goal
from .output_dyad import guiding_families, output_dyad_of
from .paths import search_fits
from .poses import MAX_EXACT, Pools, find_dyads, only_translates, search_pairs, shared_pole, without
from .trial import EXACT, Trial

_OPTIONS = {PIVOTS: flag("pivots_in"), PINS: flag("pins_in"), PIVOTS + PINS: worded("{pivots_in} and {pins_in}")}
_NO_WHOLE_TURN = worded("a circuit defect (the input cannot make the whole turn that {closed} asks for)")
_ADD_FIT = worded("add {fit}", page="tick {fit}")
_REMEDY = worded("move a pose, or {} to come as close as a sound linkage can", _ADD_FIT)
_PROOFS = 12  # rounds of them, each for the designs that take the places of those that failed
_CLOSER = 2  # times: a fit that is so much closer than all those listed is listed too


def point_text(place: complex, goal: Goal) -> str:
    x, y = (round(float(part), 5 - int(np.log10(goal.size))) + 0.0 for part in (place.real, place.imag))
    return f"({x:g}, {y:g})"


def _pose_failure(pools: Pools, tried: Trial, improved: Trial, lists_defects: bool) -> str:
    goal = pools.goal
    if only_translates(goal) and len(goal) > 2 and (reason := _translation(pools, improved)):
        return reason
    if improved.collides.any() and not improved.sound.any():
        return _collision(goal, lists_defects)
    if boxed := _boxed_out(goal):
        return boxed
    if not len(tried):
        count = "only one real dyad" if len(pools.inputs) else "no real dyad"
        fixed = " with the joints that you fixed" * any(box.is_point for box in goal.boxes.values())
        boxes = " within the boxes" * (without(goal, PIVOTS + PINS).boxes != goal.boxes)
        cause = f"These poses have {count}{fixed}{boxes}, and a linkage needs two"
        return joined([worded("{}. {}.", cause, _REMEDY.capitalize()), slider_hint(goal)])

    def defects() -> str:
        locking = goal.closed & (tried.equation.discriminant.lowest < 0)
        names = zip((VERDICTS[verdict] for verdict in tried.verdict), locking, strict=True)
        return tally(
            [_NO_WHOLE_TURN if name == "circuit" and locks else defect_named(name) for name, locks in names],
            not pools.isolated,
        )

    cause = explain_failure(improved, improved, defects, _REMEDY, _REMEDY, lists_defects)
    return joined([cause, "" if improved.sound.any() else slider_hint(goal)])


def _collision(goal: Goal, listed: bool) -> str:
    free = "widen the boxes or free a joint" if goal.boxes else "change the outlines"
    return (
        f"In every design found that drives through the {goal.noun}s, the body runs into --avoid on the way. "
        f"Move a {goal.noun}, add one that leads the body clear, or {free}." + " --all lists them." * (not listed)
    )


def _fit_failure(found: Trial) -> str:
    goal = found.task
    if found.collides.any() and not found.sound.any():
        return _collision(goal, True)
    others = "or free a joint" if goal.boxes else f"or change the {'path' if goal.angles is None else 'poses'}"
    if found.sound.any() and len(goal.requirements) > 1:  # a fit gives way on each, so none is to blame alone
        nearest = found.take([np.argmax(found.merit)])
        values = zip(goal.requirements, nearest.requirement_values, strict=True)
        gaps = [shortfall(each, at[0]) for each, at in values if not each.accepts(at)[0]]
        if gaps and not np.isnan(nearest.requirement_values).any():
            cause = "No sound design meets all the requirements"
            return worded("{}: the nearest misses {}. Relax one, {}.", cause, joined(gaps, " and "), others)
    if found.sound.any() and (reason := unmet(found, found, others)):
        return reason
    kind = f" of type {' or '.join(goal.types)}" * bool(goal.types)
    return f"No linkage{kind} was found that drives through every {goal.noun}. Relax the filters, {others}."


def _translation(pools: Pools, improved: Trial) -> str | None:
    goal, opening = pools.goal, "The body only translates, so each of its points has the same path"
    points = goal.to_local(goal.points)
    if np.abs(((points - points[0]) / (points[1] - points[0])).imag).max() <= 1 / FARTHEST:
        cause = f"{opening}, a straight line. That takes a slide, as no link can turn along it."
        return worded("{} {} to come close.", cause, _ADD_FIT.capitalize())
    if goal.output.slides:
        return worded(
            "{}, which cannot be both a crank's circle and a slider's line. Use planar-4r, or {}.", opening, _ADD_FIT
        )
    if not len(find_dyads(without(goal, PIVOTS + PINS)).inputs) and not any(
        box.is_point for box in goal.boxes.values()
    ):
        cause = f"{opening}. A parallelogram could follow a circle, but these poses lie on none."
        return worded("{} {}.", cause, _REMEDY.capitalize())
    if len(improved) and not improved.sound.any() and (np.abs(improved.whole_turn) >= np.pi).all():
        cause = f"{opening}, which only a parallelogram follows. It would turn through 180° or more"
        return worded("{}, and so meet a change point, where it may fold. {}.", cause, _REMEDY.capitalize())
    return None


def _boxed_out(goal: Goal) -> str | None:
    """The box without which there is a design, and how near one comes to it."""
    for joints, option in _OPTIONS.items():
        free = without(goal, joints)
        if any(without(goal, part).boxes == goal.boxes for part in (joints[:2], joints[-2:])):
            continue
        found = search_pairs(find_dyads(free))[1]
        if len(found := found.take(found.acceptable)):
            names = [name for name in joints if name in goal.boxes]
            outside = sum(np.abs(goal.box(name).clip(found.at_start(name)) - found.at_start(name)) for name in names)
            places = " and ".join(
                f"{name} at {point_text(found.at_start(name)[np.argmin(outside)], goal)}" for name in names
            )
            cause = worded("No sound design that meets all else keeps within {}.", option)
            return worded("{} The nearest found has its {}. Widen the box, {}.", cause, places, _REMEDY)
    return None


def slider_hint(goal: Goal) -> str:
    """Five poses have a sliding dyad only by design, and it then takes the place of a turning one."""
    if goal.output.slides or len(goal) != MAX_EXACT:
        return ""
    family = next(each for each in guiding_families() if output_dyad_of(each).slides)
    slides = DyadTask(replace(goal, family=family, boxes={}), "output").sample(12, np.random.default_rng(0))
    if not slides.exact.any():
        return ""
    place = point_text(goal.from_local(slides.pins[slides.exact][0]), goal)
    seen = f"The body's point {place} moves on a straight line"
    return Message(
        f"{seen}: `synth {family.name}` makes a slider of it.", f"{seen}: {family.name} makes a slider of it."
    )


@dataclass(frozen=True)
class Guided(Outcome[Trial]):
    pools: Pools | None  # of poses that are met exactly


def rank(goal: Goal, top: int | None, defects: bool, fit: bool, progress: Progress) -> Guided:
    """The best sound designs, then if asked some with defects. Where all solutions are few, `top` defaults to all."""
    _check(goal)
    if goal.angles is not None and goal.timing is None and len(goal) <= MAX_EXACT and not fit:
        pools = find_dyads(goal)
        if not pools.overdetermined:
            return _rank_exact(pools, top, defects)
        means = (
            "with the joints that you fixed"
            if goal.slide or any(box.is_point for box in goal.boxes.values())
            else "with a slider"
        )
        warn(f"No linkage meets {len(goal)} poses exactly {means}, so they are fitted.")
    found = proved(search_fits(goal, top or TOP, progress))
    listed = _varied(found, found.acceptable, top or TOP, (DIFFERENT, DIFFERENT / 4))
    if not len(listed):
        return Guided(listed, _fit_failure(found), None)
    closest = found.take([np.argmin(np.where(found.acceptable, found.error, np.inf))])
    if goal.rank_by == "overall" and top != 1 and _CLOSER * max(closest.error[0], EXACT) < listed.error.min():
        listed = listed.take(slice((top or TOP) - 1)) + closest
    return Guided(listed, None, None)


def _check(goal: Goal) -> None:
    if not goal.possible_types:
        asked = f"of type {' or '.join(goal.types)} " * bool(goal.types)
        raise InputError(
            f"No linkage {asked}can do all that is asked. A whole turn, transmission_angle and min_tr need a crank "
            "input, and other measures their own types.",
            worded("Change {type} or {where}; working_transmission_angle suits any."),
        )
    if goal.angles is not None and len(goal) > 2 and (pole := shared_pole(goal)) is not None:
        raise JobError(
            f"Every pose is a turn of the first about one point, {point_text(pole, goal)}. A single hinge there makes "
            "this motion, and a linkage would only add links that stand still. Use the hinge, or move a pose."
        )


def _rank_exact(pools: Pools, top: int | None, defects: bool) -> Guided:
    goal = pools.goal
    if goal.rank_by == "error":
        raise InputError("Every design meets these poses exactly, so there is no error to rank by.")
    if goal.outlines and goal.has_obstacles:
        for index in np.flatnonzero(goal.outlines.overlap(goal.carried(goal.outlines.core).T))[:1]:
            raise JobError(f"In pose {index + 1} the body overlaps --avoid, whatever guides it. Move that pose.")
    tried, improved = search_pairs(pools)
    count = top or (len(tried) if pools.isolated else TOP)
    distances = (SAME,) if pools.isolated else (DIFFERENT, DIFFERENT / 4, DIFFERENT / 16)
    listed, improved = _clear_and_varied(improved, count, distances)
    tried = improved if pools.isolated else tried
    cause = None if len(listed) else _pose_failure(pools, tried, improved, defects)
    if not cause and (hint := slider_hint(goal)):
        warn(hint)
    if defects:
        listed += _varied(tried, ~tried.sound & tried.admitted, count, distances)
    return Guided(listed, cause, pools)


def _clear_and_varied(found: Trial, count: int, distances: tuple[float, ...]) -> tuple[Trial, Trial]:
    """The best that prove clear. Also all that were found, with what the proofs have shown of them."""
    if not found.task.has_obstacles:
        return _varied(found, found.acceptable, count, distances), found
    found = replace(found, joints=found.joints | {"index": np.arange(len(found))})
    clearance, known = found.joints["clearance"].copy(), np.zeros(len(found), bool)
    for step in range(_PROOFS):
        # Near copies of a design that grazes an obstacle do so too, so later rounds try more of those that differ.
        chosen = _varied(found, found.acceptable, count + step**2, distances).joints["index"]
        fresh = chosen[~known[chosen]]
        clearance[fresh], known[fresh] = proved(found.take(fresh)).joints["clearance"], True
        found = replace(found, joints=found.joints | {"clearance": clearance.copy()})
        if (found.acceptable & known).sum() >= count or not len(fresh):
            break
    found = replace(found, joints={name: at for name, at in found.joints.items() if name != "index"})
    return _varied(found, found.acceptable & known, count, distances), found


def _varied(found: Trial, among: Array, count: int, distances: tuple[float, ...]) -> Trial:
    """The best, as unlike each other as their number allows. Of isolated solutions, even copies are listed."""
    for apart in distances:
        if len(listed := found.best(among, count, apart, copies=apart == SAME)) == count:
            break
    return listed
