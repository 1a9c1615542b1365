"""Types and measures of arrays of linkages."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from typemaps._geometry.arrays import Array
from typemaps._io.errors import warn
from typemaps._io.reading import Reader
from typemaps._linkage.designs.placement import WORDS, read_joints, split_joints
from typemaps._linkage.designs.sources import takes_loads
from typemaps._linkage.equation.assembly import Assembly
from typemaps._linkage.families import family_named
from typemaps._linkage.family import Family, type_index
from typemaps._linkage.measures.table import Measure, measure_named, measures_of
from typemaps._linkage.space import Values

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


@takes_loads
def measure(family: str, name: str, /, **parameters: ArrayLike) -> Any:
    """One measure, such as "swing", of each linkage, with NaN where it is undefined. They are given as for `classify`.

    Joints show the way of assembly. Without them, that whose output moves further is meant.
    """
    found = family_named(family)
    return _measured(measure_named(found, name), found, *_arrays(found, parameters))[()]


@takes_loads
def tabulate(family: str, /, **parameters: ArrayLike) -> dict[str, Array]:
    """The parameters, the "type" and every measure of each linkage, as columns that `pandas.DataFrame` takes.

    The linkages are given as for `classify`. Arrays broadcast, and are then flattened, with the last axis running
    fastest. A measure is NaN where it is undefined.
    """
    found = family_named(family)
    values, assembly = _arrays(found, parameters)
    index = in_chunks(lambda piece: type_index(found, piece), values, np.uint8)
    columns = values | {"type": np.array(list(found.types)).take(index)}
    columns |= {name: _measured(each, found, values, assembly) for name, each in measures_of(found).items()}
    return {name: at.flatten() for name, at in zip(columns, np.broadcast_arrays(*columns.values()), strict=True)}


def _measured(chosen: Measure, family: Family, values: Values, assembly: Assembly | None) -> Array:
    if assembly is None:
        return in_chunks(lambda piece: chosen.values(family, piece), values, float)
    posed = {**values, "angle": assembly.angle, "branch": assembly.branch}
    return in_chunks(
        lambda piece: chosen.values(family, piece, Assembly(piece["angle"], piece["branch"])), posed, float
    )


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
