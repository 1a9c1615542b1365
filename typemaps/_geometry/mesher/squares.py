"""The general route in a plane: marching squares on a lattice that is read only near its zeros, with counted work.

1. Read a coarse lattice. Halve it a few times, interpolating, and read again wherever the sign changes.
2. Trace the zeros by marching squares, and put each vertex on the curve by a bracketed search.
3. Split each side that strays from the curve, which sharpens the corners.
"""

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.line_search import zeros_between
from typemaps._geometry.regions import Function

_CELLS, _HALVINGS = 64, 3
_MOST_EVALUATIONS = 120_000  # of the lattice: ten times what a few smooth curves take
_ROUNDS = 8


def traced_loops(function: Function, box: Array, tolerance: float) -> tuple[list[Array], Array]:
    """Closed loops round the points where the function is at most zero, and the places where work ran out."""
    from skimage.measure import find_contours

    # The lattice overhangs the box unevenly, as boundaries like round numbers.
    low, high = box + np.ptp(box, axis=0) / _CELLS * np.array([[-0.137, -0.291], [0.419, 0.173]])
    values, unfinished = _lattice(function, low, high)
    step = (high - low) / (len(values) - 1)
    rings = find_contours(np.pad(np.where(values <= 0, -1.0, 1.0), 1, constant_values=1), 0)
    if not rings:
        return [], low + unfinished * step
    # All rings at once, as a call of the function costs as much as a thousand of its values.
    places = np.concatenate([ring[:-1] for ring in rings]) - 1
    ring_of = np.repeat(np.arange(len(rings)), [len(ring) - 1 for ring in rings])
    ends = [rounded(places).astype(int).clip(0, len(values) - 1) for rounded in (np.floor, np.ceil)]
    start, end = (low + each * step for each in ends)
    first, last = (values[tuple(each.T)] for each in ends)
    shares, crosses = np.zeros(len(places)), (first <= 0) != (last <= 0)
    shares[crosses] = zeros_between(
        function, start[crosses], end[crosses], first[crosses], last[crosses], tolerance / 4
    )
    points = start + shares[:, None] * (end - start)
    if not len(unfinished):
        points, ring_of = _sharpened(function, points, ring_of, box, tolerance)
    loops = np.split(points, np.flatnonzero(np.diff(ring_of)) + 1)
    return [np.vstack([loop, loop[:1]]) for loop in loops], low + unfinished * step


def _lattice(function: Function, low: Array, high: Array) -> tuple[Array, Array]:
    """Values, and the (k, 2) indices of those beside a zero that are only interpolated."""
    values, read = np.zeros((_CELLS + 1,) * 2), np.zeros((_CELLS + 1,) * 2, bool)
    wanted = ~read
    for halving in range(_HALVINGS + 1):
        while wanted.any() and read.sum() < _MOST_EVALUATIONS:  # a thin part is followed to its tip
            values[wanted] = function(low + np.argwhere(wanted) * (high - low) / (len(values) - 1))
            read |= wanted
            wanted = _beside_zeros(values) & ~read
        if halving < _HALVINGS:
            values, coarse, read = _halved(_halved(values).T).T, read, np.zeros((2 * len(read) - 1,) * 2, bool)
            read[::2, ::2] = coarse
            # At first also where a value is small beside its slope, as a thin part may hide there.
            wanted = _beside_zeros(values, doubt=2 * (halving == 0)) & ~read
    return values, np.argwhere(wanted)


def _halved(values: Array) -> Array:
    return np.insert(values, np.arange(1, len(values)), (values[:-1] + values[1:]) / 2, axis=0)


def _beside_zeros(values: Array, doubt: float = 0.0) -> Array:
    """The corners of the cells whose values, widened by `doubt` times their range, reach zero."""
    corners = np.array([values[:-1, :-1], values[1:, :-1], values[:-1, 1:], values[1:, 1:]])
    least, greatest = corners.min(axis=0), corners.max(axis=0)
    slack = doubt * (greatest - least)
    cells = np.pad((least <= slack) & (greatest > -slack), 1)
    return cells[:-1, :-1] | cells[1:, :-1] | cells[:-1, 1:] | cells[1:, 1:]


def _sharpened(function: Function, points: Array, ring_of: Array, box: Array, tolerance: float) -> tuple[Array, Array]:
    """Only sides at a bend can stray: an arc that turns by α leaves its chord by α/8 of its length."""
    settled = np.zeros(len(points), bool)
    for _ in range(_ROUNDS):
        is_last = np.diff(ring_of, append=-1) != 0
        following = np.where(is_last, np.searchsorted(ring_of, ring_of), np.arange(len(points)) + 1)
        sides, middles = (points[following] - points).view(complex)[:, 0], (points + points[following]) / 2
        bends = np.empty(len(points))
        bends[following] = np.abs(np.angle(sides[following] * sides.conj()))
        strays = np.abs(sides) * np.minimum(bends + bends[following], 2) / 4
        rows = np.flatnonzero((strays > tolerance) & ~settled & ((box[0] < middles) & (middles < box[1])).all(axis=1))
        if not len(rows):
            break
        across = (0.8j * sides[rows])[:, None].view(float)  # so that both new sides are shorter than the old
        here, left, right = function(np.vstack([middles[rows] + way * across for way in (0, 1, -1)])).reshape(3, -1)
        to_left, to_right = (here <= 0) != (left <= 0), (here <= 0) != (right <= 0)
        settled[rows[to_left == to_right]] = True
        rows, here, there, across = (
            each[to_left != to_right]
            for each in (rows, here, np.where(to_left, left, right), np.where(to_left[:, None], across, -across))
        )
        shares = zeros_between(function, middles[rows], middles[rows] + across, here, there, tolerance / 4)
        points = np.insert(points, rows + 1, middles[rows] + shares[:, None] * across, axis=0)
        settled, ring_of = np.insert(settled, rows + 1, False), np.insert(ring_of, rows + 1, ring_of[rows])
    return points, ring_of
