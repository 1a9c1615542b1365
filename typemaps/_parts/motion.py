"""The poses that a mechanism is swept through, and warnings of dead centres, change points and poor transmission."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._io.errors import JobError
from typemaps._linkage.chain import Chain, Pose, Span, nearest_turn, require_connected
from typemaps._linkage.circuits import LEAST_RANGE, Start, loop, onward
from typemaps._linkage.designs.design import Design
from typemaps._linkage.measures.transmission import angle_at, ratio_at
from typemaps._linkage.structure import ROTATION

FINENESS = 10  # swept poses for each one that is written
STEPS = 360 * FINENESS
_LONGEST_STEP = 0.5  # degrees that the output should turn between poses
POOR_ANGLE = 40.0  # the textbook limit of the transmission angle, from either dead centre
POOR_RATIO = 0.5
_MET = 1.0  # degrees beyond the end of a working range, within which a singular pose counts as met


@dataclass(frozen=True)
class SweptMotion:
    pose: Pose  # the first is that of the assembly
    written: slice  # one closed loop; any poses after it are only swept


def require_mobile(chain: Chain) -> None:
    advice = f"Change its dimensions; `typemaps pick {chain.family.name}` finds some that work."
    require_connected(chain, "so there is nothing to build", advice)
    if max(end - start for start, end in chain.input_ranges) < LEAST_RANGE:
        raise JobError("This linkage closes in one pose alone, so it cannot move. Shorten its longest link.")


def plan_motion(design: Design, span: Span | None) -> SweptMotion:
    """The whole circuit through the design's start, or only `span` of it, in the family's own frame."""
    chain = design.chain
    if design.span:
        chain.reachable(np.linspace(*design.span, STEPS))
    angles, branches = loop(chain, design.start, span, STEPS)
    written = slice(0, len(angles), FINENESS)
    crossings = len(chain.change_points) * (len(chain.branches) > 1)
    if span is None and chain.turns_fully and crossings and not crossings % 2:
        angles, branches = np.tile(angles, 2), np.concatenate([branches, -branches])  # it may go either way
    return _refined(chain, SweptMotion(chain.pose(angles, branches), written))


def _refined(chain: Chain, motion: SweptMotion) -> SweptMotion:
    """With more poses where the output whips round, as it does when a linkage is nearly a kite."""
    pose = motion.pose
    turning = list((pose.angles or {}).values()) or [pose.output] * (chain.family.output is ROTATION)
    if turning:  # of a linkage file, any link may whip
        counts = np.abs((np.diff(turning) + 180) % 360 - 180).max(axis=0) / _LONGEST_STEP
    else:
        counts = np.abs(np.diff(pose.output)) / max(np.ptp(pose.output) / 200, 1e-9)
    gaps = np.flatnonzero((counts > 2) & (pose.branch[1:] == pose.branch[:-1]) & (np.abs(np.diff(pose.input)) < 1))
    if not len(gaps):
        return motion
    between = [np.linspace(pose.input[i], pose.input[i + 1], 2 * int(counts[i])) for i in gaps]
    branches = np.repeat(pose.branch[gaps], [len(each) for each in between])
    return SweptMotion(
        chain.pose(np.concatenate([pose.input, *between]), np.append(pose.branch, branches)), motion.written
    )


def working_poses(design: Design, pose: Pose) -> Array:
    """Which of them the machine passes through at its work: all, unless it has a working range."""
    if not (span := design.span):
        return np.ones(len(pose.input), bool)
    middle, start = sum(span) / 2, design.start
    aside = (pose.input - middle + 180) % 360 - 180
    branches = onward(design.chain, Start(nearest_turn(start.angle, span), start.branch), middle + aside)
    return (np.abs(aside) <= span[1] - middle + _MET) & (pose.branch == branches)


def _met(angles: Iterable[float], span: Span | None) -> list[float]:
    if not span:
        return list(angles)
    turned = (nearest_turn(each, span) for each in angles)
    return sorted(each for each in turned if span[0] - _MET <= each <= span[1] + _MET)


def _cautions(chain: Chain, span: Span | None) -> list[str]:
    """Of change points and poor transmission over `span`. With none, of a rocker's change points."""
    found = []
    if crossings := _met(chain.change_points, span):
        found.append(
            f"The linkage has a change point at input {_listed(crossings)}, where it can go on in two "
            "ways. Help it through by hand or with a flywheel, or change a length."
        )
    if span is None:
        return found
    family, angles = chain.family, np.linspace(*span, 1441)
    if not family.has_equation:
        return found + _poor_dyads(chain, angles, bool(crossings))
    ratios = ratio_at(family, chain.values, np.radians(angles))
    worst = float(angles[ratios.argmin()])
    if crossings and ratios.min() < 0.01:
        return found
    if family.closed_forms.transmission_cosine:
        angle = float(angle_at(family, chain.values, np.radians(worst)))
        if min(angle, 180 - angle) < POOR_ANGLE:
            found.append(_poor_angle("", angle, f"{round(worst)}°"))
    elif ratios.min() < POOR_RATIO:
        found.append(
            f"Transmission is poor: its ratio falls to {ratios.min():.2f} at input {round(worst)}°, below "
            f"{POOR_RATIO:g}, so the linkage may bind under load."
        )
    return found


def _poor_dyads(chain: Chain, inputs: Array, crosses: bool) -> list[str]:
    """The worst of a linkage file, unless it is that of a change point."""
    dyads = chain.pose(inputs, 1).transmission_angles or {}
    worst = [(float(np.abs(each - 90).max()), name, np.abs(each - 90).argmax()) for name, each in dyads.items()]
    aside, name, index = max(worst, default=(0, "", 0))
    if 90 - aside >= POOR_ANGLE or (crosses and aside > 89):
        return []
    return [_poor_angle(f" at {name}", dyads[name][index], chain.spoken(round(inputs[index])))]


def _poor_angle(where: str, angle: float, input: str) -> str:
    return (
        f"Transmission is poor{where}: its angle reaches {angle:.1f}° at input {input}, outside "
        f"{POOR_ANGLE:g}° to {180 - POOR_ANGLE:g}°, so the linkage may bind under load."
    )


def warnings_of(chain: Chain, motion: SweptMotion, used: Span | None) -> list[str]:
    """`used` is the range of the input that matters, if one was named. Nothing outside it is warned of."""
    if chain.turns_fully:
        return _cautions(chain, used or (0, 360))
    if not chain.family.has_equation:
        low, high = used or chain.range_about(float(motion.pose.input[0]))
        locks = [lock["input"] for lock in chain.findings().details["locks"]]
        if not (met := [at for at in locks if low - _MET <= chain.nearest(at, (low, high)) <= high + _MET]):
            return _cautions(chain, (low, high))
        dead = (
            f"The input locks at {' and '.join(chain.spoken(at, 4) for at in met)}, where the linkage can fold over. "
            "Only the way of assembly that is drawn was swept, so fit stops."
        )
        return [dead, *_cautions(chain, used)]
    if not (ends := _met(chain.range_about(float(motion.pose.input[0])), used)):
        return _cautions(chain, used)
    dead = (
        f"The input cannot turn fully. It has {'dead centres' if len(ends) > 1 else 'a dead centre'} at "
        f"{_listed(ends)}, where it cannot drive the output and the linkage can fold over to its other branch."
    )
    return [dead, *_cautions(chain, used)]


def _listed(angles: Any) -> str:
    return " and ".join(f"{round(angle, 1) + 0:g}°" for angle in angles)
