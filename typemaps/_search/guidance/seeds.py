"""Where fits start: shapes from all over the type map, each with a guess at the timing and its best place for that."""

from dataclasses import replace

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._linkage.equation.trigonometric import TURN
from typemaps._linkage.family import has_type
from typemaps._linkage.measures.transmission import angle_at

from .goal import LOOSE, PIVOTS, USABLE, Goal
from .model import Fits, VectorLoop

_WIDE = replace(LOOSE, transmission=8.0, length_ratio=10.0)  # for seeds; a fit may go further
_HARD = 70.0  # degrees: too few random shapes transmit better, so the fit is left to get there
_CLEAR = 0.98  # of a rocker's range, which keeps a seed off its dead centres
_DRAWS = 12
_FIRM = 1e3  # the weight that holds a pivot in its box, beside 1 for each target


def random_shapes(goal: Goal, count: int, strict: bool, rng: np.random.Generator) -> Array:
    """Up to `count` of the types asked for, with lengths spread evenly in their logarithms."""
    family, found = goal.family, np.empty((0, 3))
    limits = goal.limits(USABLE if strict else _WIDE)
    # A crank needs long links to transmit so evenly: cos μ varies by at least 2·crank/ground to either side.
    widest = max(limits.length_ratio, 4 / np.cos(np.radians(min(limits.transmission, 89))) * goal.needs_crank)
    for _ in range(_DRAWS):
        logs = rng.uniform(0, np.log(widest), (4 * count, 4))
        shapes = logs[:, :3] - logs[:, 3:]
        if goal.output.slides:
            shapes[:, 0], shapes[:, 2] = 0, rng.uniform(-1, 1, len(shapes)) * (1 + np.exp(shapes[:, 1]))
        designs = goal.output.dimensions(shapes)
        kept = has_type(family, designs, goal.possible_types)
        if goal.needs_crank:
            kept &= np.abs(angle_at(family, designs, np.array([[0], [np.pi]])) - 90).max(axis=0) <= 90 - min(
                limits.transmission, _HARD
            )
        found = np.concatenate([found, shapes[kept]])
        if len(found) >= count:
            break
    return found[:count]


def seeds_for(goal: Goal, shapes: Array, rng: np.random.Generator) -> Fits:
    """One for each shape, with a random start, sense and way of assembly."""
    count = len(shapes)
    side, sense = rng.choice([-1.0, 1.0], (2, count))
    if goal.timing is None:
        turns = sense[:, None] * _timings(goal, count, rng)
    else:
        turns, sense = goal.timing[None], np.full(count, np.sign(goal.timing[-1]))
    angles = rng.uniform(0, TURN, (count, 1)) + turns
    return placed(goal, {"shape": shapes, "angles": angles, "side": side, "sense": sense})


def _timings(goal: Goal, count: int, rng: np.random.Generator) -> Array:
    """(count, targets) turns from the first target.

    A coupler point slows where its path bends: on an ellipse, a step of θ goes as length × curvature^(1/3). Each guess
    has its own power of the curvature, and its own smooth unevenness.
    """
    points = goal.to_local(goal.points)
    chords = np.roll(points, -1) - points
    lengths = np.abs(chords) + 1e-6
    bends = np.abs(np.angle(chords * np.conj(np.roll(chords, 1)))) / (lengths + np.roll(lengths, 1)) * 2
    if not goal.closed:
        bends[[0, -1]] = bends[[1, -2]]
    curvatures = 1 + (bends + np.roll(bends, -1)) / 2
    waves = np.exp(1j * TURN * np.cumsum(lengths) / lengths.sum())
    uneven = (0.2 * (rng.normal(size=(count, 2)) @ [1, 1j])[:, None] * waves).real
    steps = lengths * np.exp(rng.uniform(0.1, 0.6, (count, 1)) * np.log(curvatures) + uneven)
    turns = TURN * np.cumsum(steps, axis=1) / steps.sum(axis=1, keepdims=True)
    if not goal.closed:  # the way back to the start takes its share of a turn, or any more
        turns *= np.where(rng.uniform(size=(count, 1)) < 0.25, 1, rng.uniform(0.1, 1, (count, 1)))
    return np.column_stack([np.zeros(count), turns[:, :-1]])


def within_reach(goal: Goal, fits: Fits) -> Fits:
    """With a free timing moved, and if need be squeezed, into the range of a rocking input."""
    assert goal.family.closed_forms.transmission_cosine
    if goal.needs_crank or goal.timing is not None:
        return fits
    (slope, _, mean), divisor = goal.family.closed_forms.transmission_cosine(goal.output.dimensions(fits["shape"]))
    # The input stops where cos μ = ±1. Its range is mirrored in θ = 0, and joins its image there or at 180°.
    near, far = np.sort(np.arccos(np.clip((np.array([[1], [-1]]) * divisor - mean) / slope, -1, 1)), axis=0)
    angles = fits["angles"]
    middle, half = (angles[:, 0] + angles[:, -1]) / 2, np.abs(angles[:, -1] - angles[:, 0]) / 2
    centre = np.select([near == 0, far == np.pi], [0, np.pi], np.copysign((near + far) / 2, np.sin(middle)))
    room = _CLEAR * np.select([near == 0, far == np.pi], [far, np.pi - near], (far - near) / 2)
    squeeze = np.minimum(1, room / half)
    play = np.maximum(room - half, 0)
    moved = centre + np.clip((middle - centre + np.pi) % TURN - np.pi, -play, play)
    reached = moved[:, None] + (angles - middle[:, None]) * squeeze[:, None]
    return fits | {"angles": np.where(((near == 0) & (far == np.pi))[:, None], angles, reached)}


def placed(goal: Goal, fits: Fits) -> Fits:
    """With the "places" of least squares, which are linear in the targets. A pivot is held in its box."""
    fits = within_reach(goal, fits)
    loop = VectorLoop(goal.output, fits)
    basis = np.nan_to_num(np.stack([1 - loop.crank, loop.crank, loop.heading], axis=1))
    normal, moments = basis.conj() @ basis.transpose(0, 2, 1), basis.conj() @ goal.to_local(goal.points)
    normal += 1e-7 * np.eye(3)  # two targets, or a coupler that hardly turns, leave a choice
    places = np.linalg.solve(normal, moments[..., None])[..., 0]
    boxes = {index: goal.local_box(name) for index, name in enumerate(PIVOTS) if name in goal.boxes}
    for _ in boxes:  # holding one pivot may move the other out
        for index, box in boxes.items():
            inside = box.clip(places[:, index])
            firmness = _FIRM * (inside != places[:, index])
            normal[:, index, index] += firmness
            moments[:, index] += firmness * inside
        places = np.linalg.solve(normal, moments[..., None])[..., 0]
    for index, box in boxes.items():
        places[:, index] = box.clip(places[:, index])
    return fits | {"places": places}


def retimed(fits: Fits, known: Array, goal: Goal, wanted: Array) -> Fits:
    """Fits to the targets of a goal with the `known` indices, with angles for those `wanted`."""
    if goal.timing is not None:
        return fits | {"angles": fits["angles"][:, :1] + goal.timing[wanted]}
    angles = [np.interp(goal.stations[wanted], goal.stations[known], each) for each in fits["angles"]]
    return fits | {"angles": np.reshape(angles, (-1, len(wanted)))}
