"""The type of many linkages at once."""

import numpy as np

from .._geometry.regions import Array
from .._kinematics.family import Family
from .._kinematics.space import Values


def type_index(family: Family, values: Values) -> Array:
    """Positions in `family.types`. A link that reaches every angle is a crank, even through a change point."""
    shape = np.broadcast_shapes(*(np.shape(value) for value in values.values()))
    if family.type_index:
        return np.broadcast_to(family.type_index(values), shape)
    equation = family.equation(values)
    index = np.array(equation.discriminant.lowest < 0, np.uint8)
    if not family.sliding:
        index = 2 * index + (equation.reversed.discriminant.lowest < 0)
    return np.broadcast_to(np.where(equation.discriminant.highest < 0, len(family.types) - 1, index), shape)


def has_type(family: Family, values: Values, types: tuple[str, ...]) -> Array:
    return np.array([name in types for name in family.types])[type_index(family, values)]


def on_boundary(family: Family, values: Values) -> Array:
    """Whether the linkage has a change point, or closes in one pose alone."""
    if family.on_boundary:
        return family.on_boundary(values)
    cycle = family.equation(values).discriminant
    return (cycle(cycle.turning_points) == 0).any(axis=0)


def types_where(family: Family, inputs: tuple[str, ...], outputs: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(name for name, (driver, driven) in family.types.items() if driver in inputs and driven in outputs)


def connected_types(family: Family) -> tuple[str, ...]:
    return tuple(name for name in family.types if name != "NC")
