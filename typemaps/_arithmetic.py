"""Arithmetic typed by users. It is parsed into a tree and interpreted here, never run as code."""

import ast
import math
import operator
import re
import warnings
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ._errors import InputError, quoted, unknown

MAX_LENGTH = 1000
MAX_DEPTH = 50

_FUNCTIONS: dict[str, Callable[[Any], Any]] = {
    **{name: getattr(np, name) for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh", "exp", "sqrt", "cbrt", "abs")},
    **{name: getattr(np, name) for name in ("log", "log2", "log10", "radians", "degrees")},
    **{f"{prefix}{name}": getattr(np, f"arc{name}") for name in ("sin", "cos", "tan") for prefix in ("a", "arc")},
    "ln": np.log,
}
_CONSTANTS = {"pi": math.pi, "e": math.e}
_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}
# The spaces keep a symbol from merging with its neighbour, as x²3 would into x**23.
_SPELLINGS = str.maketrans({"^": "**", "−": "-", "–": "-", "×": "*", "·": "*", "π": " pi ", "²": "**2 ", "°": " "})


@dataclass(frozen=True)
class Expression:
    """Checked arithmetic. Call it with a value for each of `names`: numbers, arrays, or anything with operators."""

    text: str
    names: frozenset[str]
    _tree: ast.expr

    def __call__(self, values: Mapping[str, Any]) -> Any:
        with np.errstate(all="ignore"):
            return _evaluate(self._tree, values)


def parse_expression(text: str, variables: Iterable[str]) -> Expression:
    if len(text) > MAX_LENGTH:
        raise InputError(f"The expression has {len(text)} characters; the limit is {MAX_LENGTH}.")
    if re.search(r"\b(sin|cos|tan)\s*\([^()]*°", text, re.IGNORECASE):
        raise InputError(f"In {quoted(text)}, sin, cos and tan take radians. Write sin(radians(30)) for sin 30°.")
    try:
        if "#" in text:  # Python's parser would drop the rest as a comment
            raise SyntaxError
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(" ".join(text.translate(_SPELLINGS).lower().split()), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise InputError(
            f"Cannot read {quoted(text)} as arithmetic. Write products with *, as in 2*x, and match the brackets."
        ) from None
    return Expression(text, frozenset(_check(tree, text, list(variables), 0)), tree)


def _check(node: ast.expr, text: str, variables: list[str], depth: int) -> set[str]:
    """The variables under a node, once it is known to be arithmetic whose constant parts are finite."""
    if depth > MAX_DEPTH:
        raise InputError(f"{quoted(text)} is nested too deeply; the limit is {MAX_DEPTH} levels.")
    match node:
        case ast.Name(id=name) if name in variables:
            return {name}
        case ast.Name(id=name) if name not in _CONSTANTS:
            raise unknown("name", name, variables)
        case ast.Name():
            return set()
        case ast.Constant(value=value) if type(value) in (int, float):
            children = []
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            children = [left, right]
        case ast.UnaryOp(op=sign, operand=operand) if type(sign) in _OPERATORS:
            children = [operand]
        case ast.Call(func=ast.Name(id=name), args=[argument], keywords=[]):
            if name not in _FUNCTIONS:
                raise unknown("function", name, _FUNCTIONS)
            children = [argument]
        case _:
            raise InputError(f"{quoted(text)} is not plain arithmetic. Use numbers, + - * / ^, brackets and functions.")
    names = set().union(*(_check(child, text, variables, depth + 1) for child in children))
    with np.errstate(all="ignore"):
        if not names and not np.isfinite(_evaluate(node, {})):
            raise InputError(f"{quoted(text)} has a part that is too large or undefined: {quoted(ast.unparse(node))}.")
    return names


def _evaluate(node: Any, values: Mapping[str, Any]) -> Any:
    if isinstance(node, ast.Constant):
        # Floats throughout: powers of Python's integers grow without bound.
        return np.float64(node.value if abs(node.value) < 1e308 else math.inf)  # type: ignore[arg-type]
    if isinstance(node, ast.Name):
        return values[node.id] if node.id in values else np.float64(_CONSTANTS[node.id])
    if isinstance(node, ast.BinOp):
        return _OPERATORS[type(node.op)](_evaluate(node.left, values), _evaluate(node.right, values))
    if isinstance(node, ast.UnaryOp):
        return _OPERATORS[type(node.op)](_evaluate(node.operand, values))
    return _FUNCTIONS[node.func.id](_evaluate(node.args[0], values))
