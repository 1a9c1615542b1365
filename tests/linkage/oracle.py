"""What joint positions alone say of a linkage. Nothing here trusts a formula: `Structure.gap` is the only witness.

No public call gives the gap of a pose that does not close, so tests take the families' records from here.
"""

import numpy as np
import pytest

from tests.families import random_parameters
from typemaps._linkage.families import FAMILIES as RECORDS

every_family = pytest.mark.parametrize("family", RECORDS.values(), ids=RECORDS)
MOTIONS = np.array(["none", "rocker", "crank"])


def random_batch(family, count, seed):
    """With no link or twist so small that a grid would miss its effect. Those have tests of their own."""
    batch = random_parameters(family.name, np.random.default_rng(seed), count)
    for name in (p.name for p in family.parameters if p.kind == "angle"):
        batch[name] = np.copysign(np.clip(np.abs(batch[name]), 2, 178), batch[name])
    return batch | {name: np.copysign(np.maximum(np.abs(batch[name]), 0.05), batch[name]) for name in family.links}


def rows(batch):
    return [dict(zip(batch, values, strict=True)) for values in zip(*batch.values(), strict=True)]


def chosen(batch, which):
    return {name: values[which] for name, values in batch.items()}


def size_of(family, values):
    """A length that no joint's travel exceeds, or 1 on the unit sphere."""
    return sum((np.abs(values[p.name]) for p in family.parameters if not p.is_angle), 0) + family.parameters[0].is_angle


def scaled(family, values, factor):
    return {p.name: values[p.name] * (1 if p.is_angle else factor) for p in family.parameters}


def sweep(family, batch, steps):
    """The grids of inputs (steps,) and outputs (n, steps), and at which of each the gap changes sign."""
    inputs = np.arange(steps) * 360 / steps
    count = len(next(iter(batch.values())))
    outputs = (
        np.linspace(-1, 1, steps) * size_of(family, batch)[:, None] if family.sliding else np.tile(inputs, (count, 1))
    )
    closes = [], []
    for piece in np.array_split(np.arange(count), min(count, 1 + count * steps * steps // 50_000)):
        values = {name: each[piece, None, None] for name, each in batch.items()}
        gaps = family.structure.gap(values, inputs[None, :, None], outputs[piece, None, :])
        for found, axis in zip(closes, (2, 1), strict=True):
            found.append((gaps.min(axis=axis) <= 0) & (gaps.max(axis=axis) >= 0))
    return inputs, outputs, np.concatenate(closes[0]), np.concatenate(closes[1])


def swept_motions(family, batch, steps):
    """(n, 2) motions of the input and of the output."""
    _, _, *closes = sweep(family, batch, steps)
    driver, driven = (MOTIONS[each.any(axis=1).astype(int) + each.all(axis=1)] for each in closes)
    return np.stack([driver, np.where(driver == "none", "none", "slider") if family.sliding else driven], axis=1)


def within(ranges, values, turning=True, margin=1e-7):
    values = np.asarray(values)
    inside = np.zeros(values.shape, bool)
    for start, end in ranges:
        past = (values - start + margin) % 360 if turning else values - start + margin
        inside |= (past >= 0) & (past <= end - start + 2 * margin)
    return inside


def unit(vectors):
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


def dot(left, right):
    return (left * right).sum(axis=-1)


def transmission_angle(family, placed):
    """At the output pin, from the coupler to the output link, or to the normal of the slide."""
    pin = placed.joints["output_pin"]
    coupler = placed.joints["input_pin"] - pin
    link = np.array([-1.0, 0, 0]) if family.sliding else placed.joints["output_pivot"] - pin
    if not family.planar:  # between the tangents to the sphere
        coupler, link = (way - dot(way, pin)[..., None] * pin for way in (coupler, link))
    return np.degrees(np.arctan2(np.linalg.norm(np.cross(coupler, link), axis=-1), dot(coupler, link)))


def transmission_ratio(family, placed):
    pin, frame = placed.joints["output_pin"], placed.frames["output"]
    velocity = frame[..., :3, 2] if family.sliding else np.cross(frame[..., :3, 2], pin - frame[..., :3, 3])
    return np.abs(dot(unit(placed.joints["input_pin"] - pin), unit(velocity)))


def peak(function, shape, steps, refinements):
    """The greatest value over a cycle of phases, and its phase, for every element of `shape`."""
    step = 2 * np.pi / steps
    phases = np.broadcast_to(np.arange(steps) * step, (*shape, steps))
    for _ in range(1 + refinements):
        values = function(phases)
        best = np.take_along_axis(phases, values.argmax(axis=-1)[..., None], axis=-1)
        phases, step = best + np.linspace(-1, 1, 7) * step, step / 3
    return values.max(axis=-1), best[..., 0]
