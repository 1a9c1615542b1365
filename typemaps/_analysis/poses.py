"""Poses with their transmission, for reports and plots."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from .._geometry.regions import Array
from .linkage import Linkage, Pose
from .transmission import angle_at, ratio_at


def transmission_of(linkage: Linkage, pose: Pose) -> dict[str, Array]:
    """Whichever of the transmission angle and the transmission ratio the family has."""
    family, radians = linkage._family, np.radians(pose.input)
    formulas = {"transmission_angle": (family.transmission_cosine, angle_at), "tr": (family.tr_scale, ratio_at)}
    return {name: at(family, linkage._values, radians) for name, (known, at) in formulas.items() if known}


def describe_poses(
    linkage: Linkage, angles: Sequence[float], branch: int | None, smooth: bool, point: Sequence[float] | None
) -> list[dict[str, Any]]:
    """JSON records, at every angle on one branch and then on the other. A point at infinity is None."""
    records = []
    for sign in (1, -1) if branch is None else (branch,):
        pose = linkage.pose(angles, sign, smooth=smooth, coupler_point=point)
        columns = {"input": pose.input, "output": pose.output, **transmission_of(linkage, pose)}
        if pose.slide is not None:
            columns["slide"] = pose.slide
        for i in range(len(angles)):
            numbers = {name: float(at[i]) + 0.0 if math.isfinite(at[i]) else None for name, at in columns.items()}
            joints = {
                name: (at[i] + 0.0).tolist() if np.isfinite(at[i]).all() else None for name, at in pose.joints.items()
            }
            records.append({**numbers, "branch": int(pose.branch[i]), "joints": joints})
    return records
