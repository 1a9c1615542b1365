"""Types and measures of arrays of linkages."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from .._families import family_named
from .._geometry.regions import Array
from .._kinematics.space import Values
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

    Arrays broadcast. Angles are degrees, and only offsets may be left out.
    """
    found = family_named(family)
    index = in_chunks(lambda values: type_index(found, values), found.check_arrays(parameters), np.uint8)
    return np.array(list(found.types)).take(index)


def measure(family: str, name: str, /, **parameters: ArrayLike) -> Any:
    """One measure, such as "swing", of each linkage, with NaN where it is undefined. Arrays broadcast."""
    found = family_named(family)
    chosen = measure_named(found, name)
    return in_chunks(lambda values: chosen.values(found, values), found.check_arrays(parameters), float)[()]
