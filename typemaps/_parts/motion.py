"""The poses that a mechanism is swept through, and what its user should know of them."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from .._analysis.linkage import Linkage, Pose
from .._analysis.transmission import angle_at, ratio_at
from .._errors import InputError, JobError, quoted
from .._geometry.regions import Array

FINENESS = 10  # swept poses for each one that is written
STEPS = 360 * FINENESS
_LONGEST_STEP = 0.5  # degrees that the output should turn between poses
POOR_ANGLE = 40.0  # the textbook limit of the transmission angle, from either dead centre
POOR_RATIO = 0.5
Span = tuple[float, float]


@dataclass(frozen=True)
class Motion:
    pose: Pose  # the first is that of the assembly
    written: slice  # one closed loop; any poses after it are only swept


def require_mobile(linkage: Linkage) -> None:
    if linkage.type == "NC":
        reasons = "".join(f" {reason}" for reason in linkage.to_dict()["reasons"])
        raise JobError(
            f"This linkage cannot connect, so there is nothing to build.{reasons} "
            f"Change its dimensions; `typemaps pick {linkage.family}` finds some that work."
        )
    if max(end - start for start, end in linkage.input_ranges) < 1e-3:
        raise JobError("This linkage closes in one pose alone, so it cannot move. Shorten its longest link.")


def plan_motion(linkage: Linkage, angle: float | None, branch: int | None, span: Span | None) -> Motion:
    """The whole circuit through the pose, or only `span` of it. What is left open goes to the widest movement."""
    if branch is not None and (isinstance(branch, bool) or branch not in (1, -1)):
        raise InputError(f"The branch is 1 or -1, not {quoted(branch)}.")
    if angle is not None:
        linkage.pose(angle)
    branches = (1, -1) if branch is None else (int(branch),)
    if span is not None:
        options = [_within(linkage, span, angle, each) for each in branches]
    elif _turns(linkage):
        options = [_turning(linkage, angle or 0.0, each) for each in branches]
    else:
        ranges = [each for each in linkage.input_ranges if each[1] - each[0] >= 1e-3]
        if angle is not None:
            ranges = [
                min(ranges, key=lambda each: abs(_nearest(angle, each) - sum(each) / 2) - (each[1] - each[0]) / 2)
            ]
        options = [_rocking(linkage, each, angle, branches[0]) for each in ranges]
    return _refined(linkage, max(options, key=lambda motion: _merit(linkage, motion)))


def _refined(linkage: Linkage, motion: Motion) -> Motion:
    """With more poses where the output whips round, as it does when a linkage is nearly a kite."""
    pose = motion.pose
    steps = np.diff(pose.output)
    if linkage._family.sliding:
        counts = np.abs(steps) / max(np.ptp(pose.output) / 200, 1e-9)
    else:
        counts = np.abs((steps + 180) % 360 - 180) / _LONGEST_STEP
    gaps = np.flatnonzero((counts > 2) & (pose.branch[1:] == pose.branch[:-1]) & (np.abs(np.diff(pose.input)) < 1))
    if not len(gaps):
        return motion
    between = [np.linspace(pose.input[i], pose.input[i + 1], 2 * int(counts[i])) for i in gaps]
    branches = np.repeat(pose.branch[gaps], [len(each) for each in between])
    return Motion(
        _posed(linkage, np.concatenate([pose.input, *between]), np.append(pose.branch, branches)), motion.written
    )


def _turns(linkage: Linkage) -> bool:
    return linkage._family.types[linkage.type][0] == "crank"


def _merit(linkage: Linkage, motion: Motion) -> tuple[float, float]:
    output = motion.pose.output[motion.written]
    if not linkage._family.sliding:
        output = np.unwrap(output, period=360)
    travel = float(np.ptp(output))
    if not linkage._family.sliding and travel > 330 and linkage._family.types[linkage.type][1] == "crank":
        travel = 360.0
    # At a change point the steadier way keeps a parallelogram a parallelogram.
    return float(f"{travel:.4g}"), -round(float(np.std(np.diff(output))), 3) if linkage.boundary else 0


def _nearest(angle: float, span: Span) -> float:
    """The same direction as the angle, within half a turn of the middle of the span."""
    return angle - 360 * round((angle - sum(span) / 2) / 360)


def _onward(linkage: Linkage, angles: Array, start: float, branch: int) -> Array:
    """The branches that go straight on through change points, from `branch` at the start."""
    return linkage.pose(angles, 1, smooth=True).branch * linkage.pose(start, branch, smooth=True).branch


def _turning(linkage: Linkage, angle: float, branch: int) -> Motion:
    crossings = len(linkage.change_points)
    angles = angle + np.arange(STEPS * (1 + crossings % 2)) * 360 / STEPS
    branches = _onward(linkage, angles, angle, branch)
    written = slice(0, len(angles), FINENESS)
    if crossings and not crossings % 2:
        angles, branches = np.tile(angles, 2), np.concatenate([branches, -branches])
    return Motion(_posed(linkage, angles, branches), written)


def _to_and_fro(span: Span, angle: float | None, outward: bool) -> tuple[Array, Array]:
    """Angles that slow down at the ends, where the output is fastest, and whether each is on the way out."""
    start, end = span
    first = (start + end) / 2 if angle is None else _nearest(angle, span)
    phase = np.arccos(np.clip(1 - 2 * (first - start) / (end - start), -1, 1)) * (1 if outward else -1)
    phases = (phase + np.arange(STEPS) * 2 * np.pi / STEPS) % (2 * np.pi)
    angles = start + (end - start) * (1 - np.cos(phases)) / 2
    angles[0] = first
    return np.clip(angles, start + 1e-10, end - 1e-10), phases < np.pi


def _rocking(linkage: Linkage, span: Span, angle: float | None, branch: int) -> Motion:
    angles, outward = _to_and_fro(span, angle, branch == 1)
    branches = np.where(outward, 1, -1)
    branches[0] = branch
    return Motion(_posed(linkage, angles, branches), slice(0, STEPS, FINENESS))


def _within(linkage: Linkage, span: Span, angle: float | None, branch: int) -> Motion:
    start, end = span
    if angle is not None and not start - 1e-6 <= _nearest(angle, span) <= end + 1e-6:
        raise InputError(f"--angle {angle:g} lies outside the working range {start:g}:{end:g}. Change one of them.")
    angles, _ = _to_and_fro(span, angle, True)
    return Motion(_posed(linkage, angles, _onward(linkage, angles, angles[0], branch)), slice(0, STEPS, FINENESS))


def _posed(linkage: Linkage, angles: Array, branches: Array) -> Pose:
    def select(first: Any, second: Any) -> Any:
        if isinstance(first, dict):
            return {name: select(first[name], second[name]) for name in first}
        return None if first is None else np.where((branches == 1).reshape(-1, *[1] * (first.ndim - 1)), first, second)

    return Pose(**select(vars(linkage.pose(angles, 1)), vars(linkage.pose(angles, -1))))


def _cautions(linkage: Linkage, span: Span | None) -> list[str]:
    """Of dead centres, change points and poor transmission, over `span` or the whole motion of a crank."""
    found = []
    if linkage.change_points:
        found.append(
            f"The linkage has a change point at input {_listed(linkage.change_points)}, where it can go on in two "
            "ways. Help it through by hand or with a flywheel, or change a length."
        )
    if span is None:
        return found
    family, angles = linkage._family, np.linspace(*span, 1441)
    ratios = ratio_at(family, linkage._values, np.radians(angles))
    worst = angles[ratios.argmin()]
    if linkage.change_points and ratios.min() < 0.01:
        return found
    if family.transmission_cosine:
        angle = float(angle_at(family, linkage._values, np.radians(worst)))
        if min(angle, 180 - angle) < POOR_ANGLE:
            found.append(
                f"Transmission is poor: its angle reaches {angle:.1f}° at input {worst:.0f}°, outside "
                f"{POOR_ANGLE:g}° to {180 - POOR_ANGLE:g}°, so the linkage may bind under load."
            )
    elif ratios.min() < POOR_RATIO:
        found.append(
            f"Transmission is poor: its ratio falls to {ratios.min():.2f} at input {worst:.0f}°, below "
            f"{POOR_RATIO:g}, so the linkage may bind under load."
        )
    return found


def warnings_of(linkage: Linkage, motion: Motion, used: Span | None) -> list[str]:
    """`used` is the range of the input that matters, if one was named."""
    if _turns(linkage):
        return _cautions(linkage, used or (0, 360))
    first = float(motion.pose.input[0])
    ends = min(linkage.input_ranges, key=lambda each: abs(_nearest(first, each) - sum(each) / 2))
    dead = (
        f"The input cannot turn fully. It has dead centres at {_listed(ends)}, where it cannot drive the output "
        "and the linkage can fold over to its other branch."
    )
    return [dead, *_cautions(linkage, used)]


def _listed(angles: Any) -> str:
    return " and ".join(f"{round(angle, 1) + 0:g}°" for angle in angles)
