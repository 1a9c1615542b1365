"""One compiled loop that solves every planar linkage: dyads in closed form, and what is left by continuation.

`plan.py` turns a linkage into a `Program`: a list of steps over complex *registers*, which hold its points, the
rotations and origins of its links, and its dimensions. Running the steps gives one pose, and that pose's *signals*:
the output, and for each dyad the margins by which it closes. Over a motion, a signal is sampled so that no link turns
far between samples, and its valleys are then refined by Brent's method.

It is compiled by numba on first use, and cached. The code is scalar loops, which compile far faster than array code.
It is one file because numba's cache does not notice a change to a function in another.
"""

import math
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numba import njit

from typemaps._geometry.arrays import Array

INPUT, SIZE, ZERO, ONE = range(4)  # the first registers. A turning input is in radians.
# A step is a row: one of these, the register that it sets, four that it reads, and its dyad's number.
CARRY, TURN, ALIGN, CIRCLES, CIRCLE_AND_LINE, LINES, AIM, TOGETHER, CHECK = range(9)
# An equation holds two points of two links: on a line, at the input's place along a line, or the input apart.
ON_LINE, INPUT_ALONG, INPUT_APART = range(3)
# Signals. `CLOSURE` is the least of all margins. Each dyad then has three margins, and its transmission angle's cosine.
OUTPUT, PATH_X, PATH_Y, CLOSURE, FIRST_DYAD = range(5)
PER_DYAD, COSINE = 4, 3

TOUCHING = 1e-9  # of the linkage's size: a margin within this of zero is a change point, not a lock
_AGREEING = 1e-6  # of its size: how well redundant links must fit, as when they are drawn to six digits
_TIE = 1e-5  # of its size: mirror images close equally well, and the first is taken lest rounding should choose
_STEPS = (
    24  # in a span at least. Of 60,000 random six-bars and legs, 720 steps found no lock or pose that these missed.
)
_INSET = (
    1e-5  # of a span: a sample lies just inside each end, so that a valley beside an end is bracketed like any other
)
_EVEN = np.array([0, _INSET, *np.arange(1, _STEPS) / _STEPS, 1 - _INSET, 1])
_MOST_TURN = math.cos(0.5)  # of any link between samples, so that the output's turns can be counted
_NEARLY = 0.02  # of the size: where the chain is further from closing, links may jump, and it does not matter
_MOST_SAMPLES = 1024
_NEWTON_REACH = 0.15  # radians, or share of the size: a longer correction might land in another assembly
_GOLDEN = (3 - 5**0.5) / 2

_compiler: Any = partial(njit, cache=True, nogil=True, error_model="numpy")
compiled = _compiler(_nrt=True)
# For what allocates nothing, and is called for each pose: counting references to its arrays would double its time.
inlined = _compiler(_nrt=False, forceinline=True)
Solved = tuple[complex, float, float, float, float]  # by a dyad: its point or rotation, three margins, and the cosine


class Program(NamedTuple):
    steps: Array  # (n, 7), unsigned like `rotations`, which spares each index a test of its sign
    equations: Array  # (n, 11): the kind; origin, rotation and place of two points; a direction's rotation and value;
    # and the two links' numbers in `unknown`, or -1
    unknown: Array  # (n, 2): the origin and rotation of each link that no dyad places
    rotations: Array  # the registers of all links' rotations
    given: Array  # the registers that the dimensions fill
    drawn: Array  # all registers, in the pose that was drawn
    output: tuple[
        int, int, int, int
    ]  # a rotation or -1; a point; and the base and direction of the line along which it is measured
    signals: int
    stride: float  # the longest step of the input in continuation, so that it cannot leap a whole turn


@inlined
def _unit(value: complex) -> complex:
    length = math.sqrt(value.real * value.real + value.imag * value.imag)
    return value * (1 / length) if length > 0 else 1.0 + 0j


@inlined
def _circles(a: complex, r1: float, c: complex, r2: float, side: float) -> Solved:
    """Where those about a and c meet. The margins are the triangle's inequalities."""
    span = c - a
    reach = math.sqrt(span.real * span.real + span.imag * span.imag)
    along = min(max((reach + (r1 - r2) * (r1 + r2) / (reach + 1e-300)) / 2, -r1), r1)
    point = a + _unit(span) * complex(along, side * math.sqrt((r1 - along) * (r1 + along)))
    cosine = (r1 * r1 + r2 * r2 - reach * reach) / (2 * r1 * r2 + 1e-300)
    return point, r1 + r2 - reach, reach - r1 + r2, reach + r1 - r2, cosine


@inlined
def _circle_and_line(a: complex, radius: float, c: complex, d: complex, side: float) -> Solved:
    """Where that about a meets that through c along d."""
    centre = (a - c) * d.conjugate()
    point = c + d * (centre.real + side * math.sqrt(max(radius * radius - centre.imag**2, 0.0)))
    return point, radius - centre.imag, radius + centre.imag, np.inf, centre.imag / (radius + 1e-300)


@inlined
def _lines(a: complex, b: complex, c: complex, d: complex, side: float, size: float) -> Solved:
    """Where that through a along b meets that through c along d."""
    crossing = b * d.conjugate()
    point = a + b * (((c - a) * d.conjugate()).imag / (side * max(side * crossing.imag, 1e-9)))
    return point, (side * crossing.imag - 1e-6) * size, np.inf, np.inf, crossing.real


@inlined
def _aim(a: complex, b: complex, offset: float, d: complex, side: float) -> Solved:
    """The rotation of a link on the pin a, whose slot along d passes by that offset to the left, and runs over b."""
    span = b - a
    reach = math.sqrt(span.real * span.real + span.imag * span.imag)
    in_slot = complex(side * math.sqrt(max(reach * reach - offset * offset, 0.0)), offset)
    return _unit(span * (in_slot * d).conjugate()), reach - offset, reach + offset, np.inf, offset / (reach + 1e-300)


@inlined
def _solve_dyads(steps: Array, first: int, m: Array, sides: Array, signals: Array) -> int:
    """Run the steps up to the next that needs equations, and return its number.

    Registers `m` and signals have a row for each pose. One pose waits on its own square roots, while many overlap.
    A dyad that does not close comes as near as it can, so that later margins carry on without a jump.
    """
    for index in range(first, len(steps)):
        kind, dyad = steps[index, 0], steps[index, 6]
        target, a, b, c, d = steps[index, 1], steps[index, 2], steps[index, 3], steps[index, 4], steps[index, 5]
        if kind >= TOGETHER:
            return index
        if kind == CARRY:  # from a, by the vector c of a link whose rotation is b
            for pose in range(len(m)):
                m[pose, target] = m[pose, a] + m[pose, b] * m[pose, c]
        elif kind == TURN:
            for pose in range(len(m)):
                m[pose, target] = complex(math.cos(m[pose, a].real), math.sin(m[pose, a].real)) * m[pose, b]
        elif kind == ALIGN:  # the rotation of a link through the points a and b
            for pose in range(len(m)):
                m[pose, target] = _unit(m[pose, b] - m[pose, a]) * m[pose, c]
        else:
            side, at = sides[dyad], FIRST_DYAD + PER_DYAD * dyad
            for pose in range(len(m)):
                if kind == CIRCLES:
                    found = _circles(m[pose, a], m[pose, b].real, m[pose, c], m[pose, d].real, side)
                elif kind == CIRCLE_AND_LINE:
                    found = _circle_and_line(m[pose, a], m[pose, b].real, m[pose, c], m[pose, d], side)
                elif kind == LINES:
                    found = _lines(m[pose, a], m[pose, b], m[pose, c], m[pose, d], side, m[pose, SIZE].real)
                else:
                    found = _aim(m[pose, a], m[pose, b], m[pose, c].real, m[pose, d], side)
                m[pose, target], signals[pose, at], signals[pose, at + 1], signals[pose, at + 2] = found[:4]
                signals[pose, at + COSINE] = found[4]
                signals[pose, CLOSURE] = min(signals[pose, CLOSURE], found[1], found[2], found[3])
    return len(steps)


@compiled
def linearise(equations: Array, m: Array, system: Array) -> None:
    """Each equation's derivatives by the unknown links' x, y and angle, then its error. Lengths are shares of size."""
    size = m[SIZE].real
    for row in range(len(equations)):
        each = equations[row]
        first_arm, second_arm = m[each[2]] * m[each[3]], m[each[5]] * m[each[6]]
        apart = m[each[4]] + second_arm - m[each[1]] - first_arm
        normal = _unit(apart) if each[0] == INPUT_APART else m[each[7]] * m[each[8]]
        if each[7] == each[2] and each[0] != INPUT_APART:  # the line turns with the first link
            first_arm += apart
        for column in range(system.shape[1]):
            system[row, column] = 0.0
        for link, arm, sign in ((each[9], first_arm, -1.0), (each[10], second_arm, 1.0)):
            if link >= 0:
                system[row, 3 * link], system[row, 3 * link + 1] = sign * normal.real, sign * normal.imag
                system[row, 3 * link + 2] = sign * (normal * arm.conjugate()).imag / size
        system[row, -1] = ((apart * normal.conjugate()).real - (each[0] != ON_LINE) * m[INPUT].real) / size


@compiled
def _eliminate(system: Array) -> float:
    """Gauss's elimination with partial pivoting. The last column becomes the solution. Returns the determinant."""
    count, determinant = system.shape[1] - 1, 1.0
    for pivot in range(count):
        best = pivot
        for row in range(pivot, count):
            best = row if abs(system[row, pivot]) > abs(system[best, pivot]) else best
        for column in range(pivot, count + 1):
            system[pivot, column], system[best, column] = system[best, column], system[pivot, column]
        determinant *= system[pivot, pivot] * (1 if best == pivot else -1)
        for row in range(pivot + 1, count):
            factor = system[row, pivot] / system[pivot, pivot]
            if factor != 0:
                for column in range(pivot, count + 1):
                    system[row, column] -= factor * system[pivot, column]
    for row in range(count - 1, -1, -1):
        for column in range(row + 1, count):
            system[row, count] -= system[row, column] * system[column, count]
        system[row, count] /= system[row, row]
    return determinant


@compiled
def _newton(equations: Array, unknown: Array, m: Array, system: Array) -> float:
    """Correct the unknown links from where they are. Returns the Jacobian's determinant, or 0 if that failed.

    Each correction must be under half the last. That holds only near one solution, so it cannot stray to another.
    """
    allowed = _NEWTON_REACH
    for _ in range(12):
        linearise(equations, m, system)
        determinant, largest = _eliminate(system), 0.0
        for link in range(len(unknown)):
            x, y, angle = system[3 * link, -1], system[3 * link + 1, -1], system[3 * link + 2, -1]
            m[unknown[link, 0]] -= complex(x, y) * m[SIZE].real
            m[unknown[link, 1]] *= complex(math.cos(angle), -math.sin(angle))
            largest += x * x + y * y + angle * angle
        largest = math.sqrt(largest / len(unknown))
        if largest < 1e-9:
            return determinant
        if not largest < allowed:
            break
        allowed = largest / 2
    return 0.0


@compiled
def _solve(program: Program, m: Array, sides: Array, signals: Array) -> bool:
    """One pose, at the input in `m`. False if Newton's method did not reach it."""
    signals[CLOSURE], steps = np.inf, program.steps
    index = _solve_dyads(steps, 0, m[None], sides, signals[None])
    while index < len(steps):
        equations, dyad, size = program.equations[steps[index, 2] : steps[index, 3]], steps[index, 6], m[SIZE].real
        system = np.empty((len(equations), 3 * len(program.unknown) + 1))
        if steps[index, 0] == TOGETHER:
            # `sides` holds the determinant as drawn. Like a dyad's margin, its square is linear near a dead centre.
            ratio = _newton(equations, program.unknown, m, system) / sides[dyad]
            if not ratio > 0:
                return False
            margin = size * ratio * ratio
        else:
            linearise(equations, m, system)
            margin = size * _AGREEING
            for row in range(len(equations)):
                margin = min(margin, size * (_AGREEING - abs(system[row, -1])))
        at = FIRST_DYAD + PER_DYAD * dyad
        signals[at], signals[at + 1], signals[at + 2], signals[at + COSINE] = margin, np.inf, np.inf, 0.0
        signals[CLOSURE] = min(signals[CLOSURE], margin)
        index = _solve_dyads(steps, index + 1, m[None], sides, signals[None])
    return True


@compiled
def _continue(
    program: Program, m: Array, registers: Array, targets: Array, sides: Array, signals: Array, longest: float
) -> float:
    """Change some registers to their targets in steps, halved wherever one fails. Returns the share that was done."""
    origin, last = m.copy(), m.copy()
    done, step = 0.0, min(longest, 1.0)
    while done < 1 and step > 1e-11:
        share = min(done + step, 1.0)
        for index in range(len(registers)):
            m[registers[index]] = origin[registers[index]] * (1 - share) + targets[index] * share
        solved = _solve(program, m, sides, signals)
        for index in range(len(m)):
            last[index] = m[index] = m[index] if solved else last[index]
        done, step = (share, min(1.5 * step, longest)) if solved else (done, step / 2)
    return done


@compiled
def _follow_redundant(program: Program, m: Array, sides: Array, signals: Array) -> None:
    """Past a change point redundant links take a dyad to its other side, as a third crank does in a parallelogram."""
    for dyad in range(len(sides)):
        other = sides.copy()
        other[dyad] *= -1 if dyad < len(sides) - 1 else 1  # the last is their own, and restores the sides
        _solve(program, m, other, signals)
        if signals[CLOSURE] >= -TOUCHING * m[SIZE].real:
            return


@compiled
def _move_coupled(program: Program, m: Array, input: float, sides: Array, signals: Array) -> None:
    """With equations. Where continuation stops short, the margins are less than zero by what is left."""
    longest = program.stride / abs(input - m[INPUT].real)
    if len(program.unknown) == 0:
        m[INPUT] = input
        _solve(program, m, sides, signals)
        if signals[CLOSURE] < 0:
            _follow_redundant(program, m, sides, signals)
    elif _continue(program, m, np.full(1, INPUT), np.full(1, complex(input)), sides, signals, longest) < 1:
        _solve(program, m.copy(), sides, signals)
        signals[CLOSURE] = -(abs(input - m[INPUT].real) / program.stride + 2 * TOUCHING) * m[SIZE].real
        for index in range(len(program.steps)):
            if program.steps[index, 0] == TOGETHER:
                signals[FIRST_DYAD + PER_DYAD * program.steps[index, 6]] = signals[CLOSURE]


@inlined
def _move(program: Program, m: Array, input: float, sides: Array, signals: Array) -> None:
    """To a value of the input."""
    if len(program.equations):
        _move_coupled(program, m, input, sides, signals)
    else:
        m[INPUT], signals[CLOSURE] = input, np.inf
        _solve_dyads(program.steps, 0, m[None], sides, signals[None])
    _read_output(program.output, m, signals)


@inlined
def _read_output(output: tuple[int, int, int, int], m: Array, signals: Array) -> None:
    rotation, point, base, direction = output
    signals[PATH_X], signals[PATH_Y] = m[point].real, m[point].imag
    if rotation < 0:
        signals[OUTPUT] = ((m[point] - m[base]) * m[direction].conjugate()).real
    else:  # of all its values, that nearest to the last
        angle = math.atan2(m[rotation].imag, m[rotation].real)
        signals[OUTPUT] = angle + 2 * np.pi * math.floor((signals[OUTPUT] - angle) / (2 * np.pi) + 0.5)


@compiled
def _assemble(program: Program, m: Array, dimensions: Array, sides: Array, signals: Array) -> bool:
    """Links that no dyad places are led from the drawing to these dimensions, so that they keep their assembly."""
    signals[OUTPUT] = 0.0
    for index in range(len(m)):
        m[index] = program.drawn[index]
    if len(program.unknown):
        return _continue(program, m, program.given, dimensions, sides, signals, 1.0) == 1
    for index in range(len(dimensions)):
        m[program.given[index]] = dimensions[index]
    return True


@compiled
def _sample(program: Program, m: Array, sides: Array, start: float, end: float, table: Array) -> int:
    """Fill rows of (signals, input) from start to end, and return their number. It stops where continuation does.

    The even samples of a chain of dyads are solved at once. Steps between them are halved where a link turns far.
    """
    rotations, at_once = program.rotations, len(program.equations) == 0
    evens, even_signals = np.empty((len(_EVEN), len(m)), np.complex128), np.empty((len(_EVEN), program.signals))
    for even in range(len(_EVEN) * at_once):
        for index in range(len(m)):
            evens[even, index] = m[index]
        evens[even, INPUT], even_signals[even, CLOSURE] = start + _EVEN[even] * (end - start), np.inf
    if at_once:
        _solve_dyads(program.steps, 0, evens, sides, even_signals)

    before, between = np.ones(len(rotations), np.complex128), np.empty(program.signals)
    share, step, even, count = 0.0, 1.0, 0, 0
    while even < len(_EVEN):
        trial = min(share + step, _EVEN[even])
        is_ready = at_once and trial == _EVEN[even]
        pose, signals = (evens[even], even_signals[even]) if is_ready else (m, between)
        signals[OUTPUT] = table[count - 1, OUTPUT] if count else 0.0
        if is_ready:
            _read_output(program.output, pose, signals)
        else:
            _move(program, pose, start + trial * (end - start), sides, signals)
        least = 1.0
        for link in range(len(rotations)):
            least = min(least, (pose[rotations[link]] * before[link].conjugate()).real)
        has_room = count < _MOST_SAMPLES - 2 * len(_EVEN)
        closes = count and max(signals[CLOSURE], table[count - 1, CLOSURE]) > -_NEARLY * m[SIZE].real
        if least < _MOST_TURN and closes and trial - share > _INSET and has_room:
            step = (trial - share) / 2
            continue
        for link in range(len(rotations)):
            before[link] = pose[rotations[link]]
        for index in range(len(signals)):
            table[count, index] = signals[index]
        table[count, -1] = start + trial * (end - start)
        share, step, even, count = trial, 2 * step if has_room else 1.0, even + (trial == _EVEN[even]), count + 1
        step = min(step, 1.0)
        if len(program.unknown) and signals[CLOSURE] < -TOUCHING * m[SIZE].real:
            break
    return count


@compiled
def _valley(
    program: Program, m: Array, sides: Array, table: Array, row: int, signal: int, sign: float
) -> tuple[float, float]:
    """The least of sign × signal between a sample's neighbours, and its input, by Brent's method.

    It steps to the vertex of the parabola through the three best points, or failing that by a golden section.
    """
    signals = table[row, :-1].copy()
    best, second, third = table[row, -1], table[row - 1, -1], table[row + 1, -1]
    lowest, at_second, at_third = (
        sign * table[row, signal],
        sign * table[row - 1, signal],
        sign * table[row + 1, signal],
    )
    low, high = min(second, third), max(second, third)
    width = earlier = latest = high - low
    for attempt in range(60):
        left, right = (best - second) * (lowest - at_third), (best - third) * (lowest - at_second)
        step = ((best - third) * right - (best - second) * left) / (2 * (left - right))
        if (attempt and abs(step) < 1e-6 * width) or high - low < 1e-10 * width:
            break
        if not (abs(step) < abs(earlier) / 2 and low < best + step < high and abs(step) >= 1e-6 * width):
            latest = high - best if high - best > best - low else low - best
            step = _GOLDEN * latest
        earlier, latest, trial = latest, step, best + step
        _move(program, m, trial, sides, signals)
        value = sign * signals[signal]
        if value <= lowest:
            low, high = (best, high) if trial > best else (low, best)
            third, at_third, second, at_second, best, lowest = second, at_second, best, lowest, trial, value
        else:
            low, high = (low, trial) if trial > best else (trial, high)
            if value <= at_second:
                third, at_third, second, at_second = second, at_second, trial, value
            elif value <= at_third:
                third, at_third = trial, value
    return lowest, best


@inlined
def _floor_of_valley(table: Array, row: int, signal: int, sign: float) -> float:
    """How low a signal might fall beside a sample: infinite unless it is a valley, else by twice its steeper side."""
    before, here, after = sign * table[row - 1, signal], sign * table[row, signal], sign * table[row + 1, signal]
    return here - 2 * (max(before, after) - here) if before > here <= after else np.inf


@compiled
def lowest(
    program: Program, dimensions: Array, sides: Array, spans: Array, signals: Array, signs: Array, sign_only: bool
) -> Array:
    """(linkages, signals, 2): the least of sign × signal over each linkage's span, and the input at which it is.

    With `sign_only`, a valley is refined only if it might decide whether that is below zero. NaN if not assembled.
    """
    found = np.full((len(dimensions), len(signals), 2), np.nan)
    m, table = program.drawn.copy(), np.empty((_MOST_SAMPLES, program.signals + 1))
    for each in range(len(dimensions)):
        if not _assemble(program, m, dimensions[each], sides, table[0]):
            continue
        count, touching = _sample(program, m, sides, spans[each, 0], spans[each, 1], table), TOUCHING * m[SIZE].real
        for index in range(len(signals)):
            signal, sign, least, at = signals[index], signs[index], np.inf, spans[each, 0]
            for row in range(count):
                if sign * table[row, signal] < least:
                    least, at = sign * table[row, signal], table[row, -1]
            lead = 0.0
            for row in range(1, count - 1):
                floor = _floor_of_valley(table, row, signal, sign)
                if (floor < touching and least > -touching) if sign_only else floor < least - touching / 1000:
                    value, input = _valley(program, m, sides, table, row, signal, sign)
                    least, at = min(least, value), input if value < least - lead else at
                    lead = _TIE * m[SIZE].real * (signal == CLOSURE)
            found[each, index, 0], found[each, index, 1] = least, at
    return found


@compiled
def _dead_centre(program: Program, m: Array, sides: Array, closes: float, fails: float) -> float:
    """The last input at which it closes, between two. By the Illinois method, with every fourth step a bisection."""
    signals, precision, last = np.zeros(program.signals), 4e-15 * max(abs(closes), abs(fails), abs(fails - closes)), 0
    _move(program, m, fails, sides, signals)
    short = -signals[CLOSURE]
    _move(program, m, closes, sides, signals)
    spare = max(signals[CLOSURE], 0.0)
    for attempt in range(200):
        if abs(fails - closes) <= precision:
            break
        bisects = attempt % 4 == 3 or len(program.unknown) > 0 or not spare + short > 0
        trial = closes + (fails - closes) * (0.5 if bisects else min(max(spare / (spare + short), 1e-3), 1 - 1e-3))
        trial = (closes + fails) / 2 if trial in (closes, fails) else trial
        _move(program, m, trial, sides, signals)
        if signals[CLOSURE] < 0:
            fails, short, spare, last = trial, -signals[CLOSURE], spare / 2 if last < 0 else spare, -1
        else:
            closes, spare, short, last = trial, signals[CLOSURE], short / 2 if last > 0 else short, 1
    return closes


@compiled
def first_stop(program: Program, dimensions: Array, sides: Array, spans: Array, margins: Array, touches: bool) -> Array:
    """(linkages, 2): the first input along each span at which it locks or, if asked, a margin touches zero; and
    whether it locks there. The input is NaN if it gets to the end. It must close at the start."""
    found = np.full((len(dimensions), 2), np.nan)
    m, table = program.drawn.copy(), np.empty((_MOST_SAMPLES, program.signals + 1))
    signals = np.zeros(program.signals)
    for each in range(len(dimensions)):
        if not _assemble(program, m, dimensions[each], sides, signals):
            continue
        start, end = spans[each, 0], spans[each, 1]
        count, touching = _sample(program, m, sides, start, end, table), TOUCHING * m[SIZE].real
        for row in range(1, count):
            stop, locks = (table[row, -1], True) if table[row, CLOSURE] < -touching else (np.nan, False)
            for signal in margins[: len(margins) * (row < count - 1)]:
                if _floor_of_valley(table, row, signal, 1.0) < touching:
                    value, input = _valley(program, m, sides, table, row, signal, 1.0)
                    is_touch = touches and value < touching and abs(input - start) > 1e-4 * abs(end - start)
                    if (value < -touching or is_touch) and not (input - stop) * (end - start) >= 0:
                        stop, locks = input, value < -touching
            if not math.isnan(stop):
                found[each, 0] = _dead_centre(program, m, sides, table[row - 1, -1], stop) if locks else stop
                found[each, 1] = locks
                break
    return found


@compiled
def poses(program: Program, dimensions: Array, sides: Array, inputs: Array, wanted: Array) -> tuple[Array, Array]:
    """The wanted registers and the signals, each (linkages, poses, ...), at (linkages, poses) inputs in their order."""
    registers = np.full((len(inputs), inputs.shape[1], len(wanted)), np.nan + 0j)
    table = np.full((len(inputs), inputs.shape[1], program.signals), np.nan)
    m, signals = program.drawn.copy(), np.zeros(program.signals)
    for each in range(len(inputs)):
        if not _assemble(program, m, dimensions[each], sides, signals):
            continue
        for pose in range(inputs.shape[1]):
            if not math.isnan(inputs[each, pose]):
                _move(program, m, inputs[each, pose], sides, signals)
                for index in range(len(wanted)):
                    registers[each, pose, index] = m[wanted[index]]
                for index in range(len(signals)):
                    table[each, pose, index] = signals[index]
    return registers, table


@compiled
def output_ends(program: Program, dimensions: Array, sides: Array, spans: Array) -> Array:
    """(linkages, 2): the output at both ends of each span, with its whole turns between them counted."""
    found = np.full((len(dimensions), 2), np.nan)
    m, table = program.drawn.copy(), np.empty((_MOST_SAMPLES, program.signals + 1))
    for each in range(len(dimensions)):
        if _assemble(program, m, dimensions[each], sides, table[0]):
            count = _sample(program, m, sides, spans[each, 0], spans[each, 1], table)
            found[each, 0], found[each, 1] = table[0, OUTPUT], table[count - 1, OUTPUT]
    return found
