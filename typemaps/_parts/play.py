"""How much of a gap the play in the joints can take up.

To first order a joint moves a point by its slack, and by its tilt times the point's distance. Between two links these
add up along each way through the joints, and the least sum holds. A four-bar's coupler is also held at both ends,
so its points stray no further than its ends do, and than it can roll about the line between them.
"""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import point
from typemaps._linkage.constraints import GROUND
from typemaps._linkage.families.single_loop import SingleLoop

from .model import Model

MARGIN = 0.5  # mm that bodies must keep apart, unless they are made to fit each other
SPARE = 0.2  # mm that must be left when the play is taken up
_SAMPLES = 24  # of the poses, for distances from the joints
_FREE = 10.0  # radians: a tilt that bounds nothing


def needed_gaps(model: Model, links: Sequence[str], boxes: Array) -> Array:
    """(n, n), for pieces of those links that lie within (n, 8, 4) corners in their links' frames."""
    if not model.joints:
        return np.full((len(links), len(links)), MARGIN)
    return np.maximum(_plays(model, links, boxes) + SPARE, MARGIN)


def _plays(model: Model, links: Sequence[str], boxes: Array) -> Array:
    """In a single loop, joint k joins link k to the next. A gas spring closes a further loop."""
    is_loop = isinstance(model.structure, SingleLoop) and len(model.joints) <= len(model.structure.joints)
    loop = [GROUND, *model.structure.moving] if is_loop else list(model.frames)
    ends = [
        (k, (k + 1) % len(loop)) if is_loop else tuple(map(loop.index, joint.between))
        for k, joint in enumerate(model.joints)
    ]
    every = slice(None, None, max(len(model.frames[loop[0]]) // _SAMPLES, 1))
    frames = np.array([model.frames[name][every] for name in loop])
    centres = np.array([point(model.frames[joint.link][every], *joint.centre) for joint in model.joints])
    slack = np.array([math.hypot(joint.play.radial, joint.play.axial) for joint in model.joints])
    tilt = np.array([_FREE if joint.play.tilt is None else joint.play.tilt for joint in model.joints], float)
    index = np.array([loop.index(link) for link in links])
    corners = (frames[index] @ boxes.transpose(0, 2, 1)[:, None])[:, :, :3]  # (n, poses, 3, 8)
    reach = np.sqrt(((corners[:, None] - centres[None, ..., None]) ** 2).sum(axis=3).max(axis=(2, 3)))
    # Two pieces can only meet where both of them are.
    terms = slack + tilt * np.minimum(reach[:, None], reach[None])
    # Shortest paths from each piece's link, by Bellman and Ford: (links, n, n)
    sums = np.where(np.arange(len(loop))[:, None, None] == index[:, None], 0.0, np.full(len(index), np.inf))
    for _ in loop[1:]:
        for k, (one, other) in enumerate(ends):
            sums[one] = np.minimum(sums[one], sums[other] + terms[..., k])
            sums[other] = np.minimum(sums[other], sums[one] + terms[..., k])
    plays = np.take_along_axis(sums, index[None, None], axis=0)[0]
    if is_loop and len(loop) == 4:  # its third link is a coupler
        held = _held_at_both_ends(centres, slack, tilt, corners[index == 2, 0], index, reach)
        plays[index == 2] = np.minimum(plays[index == 2], held)
    return np.minimum(plays, plays.T)


def _held_at_both_ends(centres: Array, slack: Array, tilt: Array, corners: Array, index: Any, reach: Array) -> Array:
    """(pieces of the coupler, all pieces), from the (pieces, 3, 8) corners of the former in the first pose."""

    def stray(pin: int, pivots: tuple[int, ...]) -> float:
        arms = np.linalg.norm(centres[list(pivots)] - centres[pin], axis=2).max(axis=1)
        return float(slack[pin] + (slack[list(pivots)] + tilt[list(pivots)] * arms).sum())

    def roll(to_input: tuple[int, ...], to_output: tuple[int, ...]) -> float:
        least = min(tilt[[1, *to_input]].sum(), tilt[[2, *to_output]].sum())
        return 0.0 if least >= _FREE else least  # a rod between balls is free to spin, and is swept as it is drawn

    # For each link of the loop, the pivots on the way from it to the input and to the output
    ways = (((0,), (3,)), ((), (0, 3)), ((), ()), ((3, 0), ()))
    first, second, rolls = np.array([(stray(1, one), stray(2, other), roll(one, other)) for one, other in ways])[
        index
    ].T
    start, span = centres[1, 0, :, None], (centres[2, 0] - centres[1, 0])[:, None]
    length = np.linalg.norm(span)
    share = ((corners - start) * span).sum(axis=1) / length**2
    aside = np.linalg.norm(corners - start - share[:, None] * span, axis=1)
    # Only so much of the coupler counts as the other piece can reach.
    share = np.clip(share[..., None], 1 - reach[:, 2] / length, reach[:, 1] / length)
    return (np.abs(1 - share) * first + np.abs(share) * second + rolls * aside[..., None]).max(axis=1)


def play_report(model: Model) -> list[dict[str, Any]]:
    return [
        {
            "joint": joint.name,
            "radial": round(joint.play.radial, 3),
            "axial": round(joint.play.axial, 3),
            "tilt": None if joint.play.tilt is None else round(math.degrees(joint.play.tilt), 2),
        }
        for joint in model.joints
    ]
