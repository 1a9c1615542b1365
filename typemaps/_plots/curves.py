"""A linkage's motion as unbroken runs of poses, and the pose that shows it best."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from .._analysis.linkage import Linkage, Pose
from .._errors import JobError

_SAMPLES = 361
_INSET = 1e-5  # degrees: at a kite's change point a branch jumps, so each run stops just short of one


def runs(linkage: Linkage, point: Sequence[float] | None = None) -> list[Pose]:
    """Each branch over each stretch of input angles between dead centres and change points."""
    if linkage.type == "NC":
        why = " ".join(linkage.to_dict()["reasons"])
        raise JobError(f"This linkage cannot connect (NC), so there is nothing to plot. {why}")
    crossings = [angle + turn for turn in (0, 360) for angle in linkage.change_points]
    # Cosine spacing puts most samples at the ends, where the output is fastest.
    shares = (1 - np.cos(np.linspace(0, np.pi, _SAMPLES))) / 2
    found = []
    for start, end in linkage.input_ranges:
        for low, high in pairwise([start, *(at for at in crossings if start < at < end), end]):
            first, last = low + _INSET * (low in crossings), high - _INSET * (high in crossings)
            found += [linkage.pose(first + (last - first) * shares, branch, coupler_point=point) for branch in (1, -1)]
    return found


def telling_angle(linkage: Linkage) -> float:
    """An input angle away from dead centres and change points, at which no joint is far away."""
    start, end = max(linkage.input_ranges, key=lambda pair: np.sin(np.radians(np.mean(pair))))
    if end - start == 360:
        angles = np.array([60.0, 120, 30, 150, 240, 300])
    else:
        angles = start + (end - start) * np.array([0.7, 0.3, 0.6, 0.4, 0.85, 0.15])
    joints = [at for branch in (1, -1) for at in linkage.pose(angles, branch).joints.values()]
    sizes = np.nan_to_num(np.abs(joints), nan=np.inf).max(axis=(0, 2))
    return float(angles[np.argmax(sizes <= 3 * sizes.min())])


def upper_branch(linkage: Linkage, angle: float) -> int:
    """The branch that lies further along Y, which for a four-bar is the open one that textbooks draw."""
    return max((1, -1), key=lambda branch: sum(at[1] for at in linkage.pose(angle, branch).joints.values()))
