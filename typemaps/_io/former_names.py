"""What options were once called. Commands and calls still take those names, but help and messages never show them."""

import inspect
from collections.abc import Callable, Iterable
from functools import wraps
from typing import Any, TypeVar, cast

from .errors import InputError

# Today's name, and the former. A flag is the same with hyphens. No command has two options of one former name.
FORMERLY = {
    "accuracy": "tolerance",
    "length_tolerance": "tolerance",
    "divide_by": "regions",
    "pair": "point",
    "pairs": "points",
}
Call = TypeVar("Call", bound=Callable[..., Any])


def renamed(names: Iterable[str]) -> dict[str, str]:
    """Of those among a command's or a call's options that had another name: the former, and today's."""
    return {FORMERLY[name]: name for name in names if name in FORMERLY}


def takes_former_names(call: Call) -> Call:
    """The outermost decorator of a public call."""
    names = renamed(inspect.signature(call).parameters)

    @wraps(call)
    def with_former_names(*arguments: Any, **given: Any) -> Any:
        for former in names.keys() & given.keys():
            if names[former] in given:
                raise InputError(f"`{former}` is another name for `{names[former]}`. Give only one.")
            given[names[former]] = given.pop(former)
        return call(*arguments, **given)

    return cast("Call", with_former_names)
