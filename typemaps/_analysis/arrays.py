"""Types and measures of arrays of linkages."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from .._errors import warn
from .._families import family_named
from .._geometry.regions import Array
from .._kinematics.family import Family
from .._kinematics.space import Values
from .._reading import Reader
from .assemblies import Assembly
from .joints import WORDS, read_joints, split_joints
from .measures import measure_named
from .types import type_index

_CHUNK = 16384  # temporaries this long stay in cache, which more than doubles the speed


def in_chunks(function: Callable[[Values], Array], values: Values, dtype: DTypeLike) -> Array:
    """`function` of broadcast arrays, a piece at a time."""
    shape = np.broadcast_shapes(*(np.shape(value) for value in values.values()))
    flat = {
        name: np.broadcast_to(value, shape).reshape(-1) if np.ndim(value) else value for name, value in values.items()
    }
    result = np.empty(shape, dtype).reshape(-1)
    for start in range(0, result.size, _CHUNK):
        piece = slice(start, start + _CHUNK)
        result[piece] = function({name: value[piece] if np.ndim(value) else value for name, value in flat.items()})
    return result.reshape(shape)


def classify(family: str, /, **parameters: ArrayLike) -> Any:
    """The type of each linkage: an array of names such as "C-R", or one name if every parameter is a number.

    Arrays broadcast. Angles are degrees, and only offsets may be left out. Joints such as `input_pivot` may stand for
    the parameters, with their coordinates along the last axis.
    """
    found = family_named(family)
    index = in_chunks(lambda values: type_index(found, values), _arrays(found, parameters)[0], np.uint8)
    return np.array(list(found.types)).take(index)


def measure(family: str, name: str, /, **parameters: ArrayLike) -> Any:
    """One measure, such as "swing", of each linkage, with NaN where it is undefined. They are given as for `classify`.

    Joints show the way of assembly. Without them, that whose output moves further is meant.
    """
    found = family_named(family)
    chosen, (values, assembly) = measure_named(found, name), _arrays(found, parameters)
    if assembly is None:
        return in_chunks(lambda piece: chosen.values(found, piece), values, float)[()]
    posed = values | {"angle": assembly.angle, "branch": assembly.branch}
    return in_chunks(
        lambda piece: chosen.values(found, piece, Assembly(piece["angle"], piece["branch"])), posed, float
    )[()]


def _arrays(family: Family, given: Values) -> tuple[dict[str, Array], Assembly | None]:
    lengths, joints = split_joints(family, given)
    if not joints:
        return family.check_arrays(lengths), None
    numbers = Reader().dimensions(lengths | joints, (*family.parameters, *WORDS))
    reading = read_joints(family, {name: numbers[name] for name in joints})
    reading.check()
    for holds, caution in reading.cautions:
        if np.any(holds):
            warn(caution)
    return family.check_arrays(reading.values | {name: numbers[name] for name in lengths}), reading.assembly
