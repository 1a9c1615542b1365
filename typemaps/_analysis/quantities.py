"""What a requirement bounds or an objective ranks by: a measure, or arithmetic on measures and parameters."""

import re
from collections.abc import Iterable, Sequence

import numpy as np

from .._arithmetic import Expression, parse_expression
from .._errors import InputError, quoted
from .._geometry.regions import Array
from .._kinematics.family import Family
from .._kinematics.space import Values
from .._names import Named, Term, with_own_names
from .._reading import Reader
from .assemblies import Assembly
from .measures import MEASURES, Measure, measure_named, measures_of

Quantity = Measure | Expression


def name_of(quantity: Quantity) -> str:
    return quantity.name if isinstance(quantity, Measure) else quantity.text


def measures_in(*quantities: Quantity) -> list[Measure]:
    names = {name for each in quantities for name in ([each.name] if isinstance(each, Measure) else each.names)}
    return [measure for name, measure in MEASURES.items() if name in names]


def types_with(quantity: Quantity, family: Family) -> tuple[str, ...]:
    """Those for which all its measures are defined."""
    return tuple(name for name in family.types if all(name in each.types(family) for each in measures_in(quantity)))


def value_of(quantity: Quantity, family: Family, values: Values, assembly: Assembly | None = None) -> Array:
    """NaN where it is undefined."""
    return _combined(quantity, values, {at.name: at.values(family, values, assembly) for at in measures_in(quantity)})


def continued(
    quantities: Sequence[Quantity], family: Family, values: Values, assembly: Assembly | None = None
) -> list[Array]:
    """With each measure's formula carried on past its types, for callers that bound the type themselves."""
    with np.errstate(all="ignore"):
        measures = {
            at.name: at.assembled(family, values, assembly) if assembly and at.assembled else at.compute(family, values)
            for at in measures_in(*quantities)
        }
    return [_combined(each, values, measures) for each in quantities]


def _combined(quantity: Quantity, values: Values, measures: Values) -> Array:
    return measures[quantity.name] if isinstance(quantity, Measure) else quantity({**values, **measures})


def read_sides(
    family: Family, sides: tuple[str, str], reader: Reader, figures: Iterable[Named] = ()
) -> tuple[Expression, Expression]:
    """Two sides that are to be compared, in the quantities' own names and the job's units."""
    terms = [
        *(Term(name, at.unit_in(family), at.aliases) for name, at in measures_of(family).items()),
        *figures,
        *family.parameters,
    ]
    for name in re.findall(r"\w+", with_own_names(", ".join(sides), [*terms, *MEASURES.values()])):
        if name in MEASURES:
            measure_named(family, name)  # refuses one that the family lacks
    left, right = (parse_expression(side, [each.name for each in terms]) for side in reader.comparison(*sides, terms))
    return left, right


def as_quantity(expression: Expression) -> Quantity:
    return MEASURES.get(expression.text.strip(), expression)


def parse_quantity(family: Family, text: str, reader: Reader, flag: str) -> Quantity:
    example = 'such as transmission_angle or "abs(time_ratio-1)"'
    if not isinstance(text, str) or not text.strip():
        raise InputError(f"{flag} takes a measure, a parameter or arithmetic on them, {example}, not {quoted(text)}.")
    if re.search("[<>=≤≥]", text):
        raise InputError(f"{flag} takes a quantity, {example}. A comparison such as {quoted(text)} goes in --where.")
    expression, _ = read_sides(family, (text.strip(), "0"), reader)
    if not expression.names:
        raise InputError(f"{flag} {quoted(text)} names no measure or parameter. Give one, {example}.")
    return as_quantity(expression)
