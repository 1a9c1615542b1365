"""Designs of linkage files, judged by plain stepping of the file that each holds."""

import numpy as np
from scipy.interpolate import CubicSpline

import typemaps
from tests.families import kinds_of, parameters_of
from tests.linkage.planar.files import stepped

DWELL = ["swing>=40", "transmission_angle>=35"]


def poses_of(design, step, count=None):
    """Each point's places, from the start. They end early if it locks."""
    document = (design if isinstance(design, dict) else design.to_dict())["linkage"]
    poses = [{name: complex(*at) for name, at in document["points"].items()}]
    for _, pose in stepped(document, step):
        poses.append(pose)
        if len(poses) == count:
            break
    return {name: np.array([pose[name] for pose in poses]) for name in poses[0]}


def angles(poses, first, second):
    return np.degrees(np.unwrap(np.angle(poses[second] - poses[first])))


def worst_transmission(poses, *dyads):
    """Each dyad is three points, such as "BCD"."""
    sines = [np.sin(np.angle((poses[a] - poses[b]) / (poses[c] - poses[b]))) for a, b, c in dyads]
    return np.degrees(np.arcsin(np.abs(sines).min()))


def changed_leg(name, rng):
    """The foot's path, as 72 rows, with each length and the spacing of the pivots changed by up to 10%."""
    drawn, kinds = {key: each["default"] for key, each in parameters_of(name).items()}, kinds_of(name)
    while True:
        values = {}
        for key, default in drawn.items():
            first = next(at for other, at in drawn.items() if other.endswith(key[-2:]))
            base = first * (kinds[key] == "signed")
            values[key] = base + (default - base) * rng.uniform(0.9, 1.1)
        if (leg := typemaps.linkage(name, **values)).type == "crank":
            return leg.turned(rng.uniform(0, 360) + 5 * rng.choice([-1, 1]) * np.arange(72)).joints["F"][:, :2]


def farthest_from_foot(design, path):
    """The largest distance of a target from the foot's whole path."""
    foot = poses_of(design, 3)["F"]
    assert len(foot) == 121, "it locks"
    curve = CubicSpline(np.arange(121), foot)(np.linspace(0, 120, 20_000))
    return np.abs(curve - (path @ [1, 1j])[:, None]).min(axis=1).max()
