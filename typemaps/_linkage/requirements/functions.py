"""A Python function as a requirement, turned into comparisons by symbolic execution.

It takes `p`, or the parameters and measures that it needs by their names. It is called with symbols, which record the
arithmetic that is done to them. Where it branches on a comparison, as `and`, `or` and `if` do, it is called once more
for each path. A function that does anything else stays a `Predicate`, of which only the answers are known.
"""

from __future__ import annotations

import ast
import inspect
import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache
from numbers import Real
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._io.errors import InputError, quoted, unknown
from typemaps._io.text import Named, find_named
from typemaps._io.user_code import Lookup, failure
from typemaps._linkage.equation.assembly import Assembly
from typemaps._linkage.family import Family
from typemaps._linkage.measures.table import MEASURES
from typemaps._linkage.space import Values

from .tree import Condition

_EXAMPLE = 'lambda p: p["input"] + p["coupler"] <= 4'
_TRIALS = 24
_MOST_BRANCHES = 6  # along one path through the function
_OPERATORS = {"add": ast.Add, "subtract": ast.Sub, "multiply": ast.Mult, "divide": ast.Div, "power": ast.Pow}
_SIGNS = {"less": "<", "less_equal": "<=", "greater": ">", "greater_equal": ">="}
_CALLS = {
    **{name: name for name in ("sin", "cos", "tan", "arcsin", "arccos", "arctan", "sinh", "cosh", "tanh")},
    **{name: name for name in ("exp", "log", "log2", "log10", "sqrt", "cbrt", "radians", "degrees")},
    **{"absolute": "abs", "fabs": "abs", "minimum": "min", "maximum": "max"},
    **{"deg2rad": "radians", "rad2deg": "degrees"},
}
_BY_OTHER_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "positive": lambda x: x,
    "square": lambda x: x**2,
    "hypot": lambda x, y: np.sqrt(x**2 + y**2),
}


class UserFunction:
    """A user's function with its arguments matched to quantities. Call it with a lookup from name to value."""

    def __init__(self, given: Callable[..., Any], family: Family, terms: Sequence[Named]) -> None:
        self._given, self.family, self._terms = given, family, {each.name: each for each in terms}
        name = getattr(given, "__name__", "")
        self.name = f"{name if name.isidentifier() else 'function'}()"
        try:
            arguments = list(inspect.signature(given).parameters.values())
        except (TypeError, ValueError):
            raise InputError(f"{quoted(given)} is no requirement. Give one such as {_EXAMPLE}.") from None
        named = [each for each in arguments if each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)]
        needed = [each.name for each in named if each.default is each.empty]
        self._keywords: dict[str, str] | None = None
        if len(needed) != 1 or find_named(needed[0], terms):
            takes_all = any(each.kind is each.VAR_KEYWORD for each in arguments)
            names = [*needed, *(each.name for each in named if each.name in self._terms), *family.names * takes_all]
            self._keywords = {name: self._own_name(name) for name in names}

    def __call__(self, find: Callable[[str], Any]) -> Any:
        if self._keywords is None:
            return self._given(Lookup(self.family.names, lambda name: find(self._own_name(name))))
        return self._given(**{keyword: find(name) for keyword, name in self._keywords.items()})

    def _own_name(self, text: str) -> str:
        if found := self._terms.get(text) or find_named(str(text), self._terms.values()):
            return found.name
        raise unknown("name", text, self._terms)


@dataclass(frozen=True)
class Predicate(Condition):
    """A black box: its margin is 1 or -1, with no slope."""

    function: UserFunction
    takes_arrays: bool
    read: frozenset[str] = frozenset()

    @property
    def text(self) -> str:
        return self.function.name

    @property
    def names(self) -> frozenset[str]:
        return self.read

    def margin(self, family: Family, values: Values, assembly: Assembly | None) -> Array:
        shape = np.broadcast_shapes(*map(np.shape, values.values()))

        def column(name: str) -> Array:
            found = MEASURES[name].values(family, values, assembly) if name in MEASURES else values[name]
            return np.broadcast_to(found, shape).flatten()

        return np.where(self.answers(cache(column), int(np.prod(shape))), 1.0, -1.0).reshape(shape)

    def answers(self, column: Callable[[str], Array], count: int) -> Array:
        try:
            with np.errstate(all="ignore"):
                if self.takes_arrays:
                    found = np.broadcast_to(self.function(column), count)
                else:
                    found = np.array([self._answer(column, row) for row in range(count)]).reshape(count)
        except Exception as error:
            raise failure(f"The requirement {self.text}", error, f"A function such as {_EXAMPLE} serves.") from error
        if found.dtype != bool and count:
            raise InputError(f"The requirement {self.text} must return True or False, as {_EXAMPLE} does.")
        return found

    def _answer(self, column: Callable[[str], Array], row: int) -> Any:
        return self.function(lambda name: column(name)[row])


def predicate_of(function: UserFunction) -> Predicate:
    """Trial calls on random linkages show which names it reads, and whether arrays give the answers that numbers do."""
    family, rng, read = function.family, np.random.default_rng(0), set()
    values = {each.name: rng.uniform(np.min(each.in_map), np.max(each.in_map), _TRIALS) for each in family.parameters}

    @cache
    def column(name: str) -> Array:
        read.add(name)
        return (
            MEASURES[name].values(family, values) if name in MEASURES else values.get(name, rng.uniform(size=_TRIALS))
        )

    singly, at_once = Predicate(function, False), Predicate(function, True)
    try:
        answers = at_once.answers(column, _TRIALS)
    except InputError:
        singly.answers(column, _TRIALS)
        return replace(singly, read=frozenset(read))
    chosen = at_once
    with suppress(InputError):  # it may take nothing but arrays
        chosen = at_once if (answers == singly.answers(column, _TRIALS)).all() else singly
    return replace(chosen, read=frozenset(read))


@dataclass(frozen=True)
class Clause:
    word: str  # "and", "or" or "not"
    parts: tuple[Syntax, ...]


@dataclass(frozen=True)
class Comparison:
    """As traced from a function, with its sides parsed already."""

    sides: tuple[str, str]  # as text, which names it
    sign: str
    trees: tuple[ast.expr, ast.expr] = field(compare=False)


Syntax = Clause | Comparison | str  # text is a comparison or a type that is still to be read
Truth = Syntax | bool


def traced(function: UserFunction) -> Syntax | None:
    """None if the function does something that arithmetic and logic cannot say."""
    try:
        found = _path_condition(function, [])
    except Exception:  # if the fault is its own, it shows again when it is called with numbers
        return None
    return None if isinstance(found, bool) else found


def _path_condition(function: UserFunction, answers: list[bool]) -> Truth:
    """The condition for True, by depth-first search of its paths, given the answers at its first branches."""
    run = _Execution(answers)
    try:
        result = function(lambda name: _Symbol(run, ast.Name(name)))
    except _Branch as branch:
        yes, no = (_path_condition(function, [*answers, answer]) for answer in (True, False))
        return _if_then_else(branch.question, yes, no)
    truth = _truth(result)
    return truth if isinstance(truth, bool) else run.known.get(truth, truth)


def _if_then_else(question: Any, yes: Truth, no: Truth) -> Truth:
    """(question and yes) or (not question and no), simplified."""
    if yes == no:
        return yes
    if True in (yes, no):
        return _connected("or", question, no) if yes is True else _connected("or", Clause("not", (question,)), yes)
    return _connected("or", _connected("and", question, yes), _connected("and", Clause("not", (question,)), no))


def _connected(word: str, first: Truth, second: Truth) -> Truth:
    for one, other in ((first, second), (second, first)):
        if isinstance(one, bool):
            return other if one == (word == "and") else one
    return Clause(word, (first, second))  # type: ignore[arg-type]


class _Branch(BaseException):
    """Stops a run at a comparison that has no answer yet. The user's `except Exception` must not catch it."""

    def __init__(self, question: Any) -> None:
        self.question = question


@dataclass
class _Execution:
    """One path through the function: it takes the `answers` at its first branches, and stops at the next."""

    answers: list[bool]
    known: dict[Truth, bool] = field(default_factory=dict)

    def answer(self, question: Any) -> bool:
        if question not in self.known:
            if len(self.known) == _MOST_BRANCHES:
                raise TypeError
            if len(self.known) == len(self.answers):
                raise _Branch(question)
            self.known[question] = self.answers[len(self.known)]
        return self.known[question]


class _Symbol(np.lib.mixins.NDArrayOperatorsMixin):
    """Stands for a number or a truth value, and holds the syntax that gave it. All its operators arrive as ufuncs."""

    def __init__(self, run: _Execution, syntax: ast.expr | Syntax) -> None:
        self._run, self._syntax = run, syntax

    def __bool__(self) -> bool:
        return self._run.answer(_truth(self))

    def __array__(self, *_: Any, **__: Any) -> Any:
        raise TypeError

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: Any, **options: Any) -> Any:
        name = ufunc.__name__
        if method != "__call__" or options.keys() - {"out"}:
            raise TypeError
        if name in _BY_OTHER_FUNCTIONS:
            return _BY_OTHER_FUNCTIONS[name](*inputs)
        syntax = _applied(name, inputs)
        return syntax if isinstance(syntax, bool) else _Symbol(self._run, syntax)


def _applied(name: str, inputs: tuple[Any, ...]) -> ast.expr | Truth:
    if name in ("invert", "logical_not"):
        return not truth if isinstance(truth := _truth(inputs[0]), bool) else Clause("not", (truth,))
    if name in ("bitwise_and", "logical_and", "bitwise_or", "logical_or"):
        return _connected(name.partition("_")[2], *map(_truth, inputs))
    trees = [_arithmetic(each) for each in inputs]
    if name in _SIGNS:
        left, right = (ast.unparse(tree).replace(" ", "") for tree in trees)
        return Comparison((left, right), _SIGNS[name], (trees[0], trees[1]))
    if name in _OPERATORS:
        return ast.BinOp(trees[0], _OPERATORS[name](), trees[1])
    return ast.UnaryOp(ast.USub(), trees[0]) if name == "negative" else ast.Call(ast.Name(_CALLS[name]), trees, [])


def _truth(value: Any) -> Truth:
    if isinstance(value, bool | np.bool_):
        return bool(value)
    if isinstance(value, _Symbol) and not isinstance(value._syntax, ast.expr):
        return value._syntax
    raise TypeError


def _arithmetic(value: Any) -> ast.expr:
    if isinstance(value, _Symbol) and isinstance(value._syntax, ast.expr):
        return value._syntax
    if not isinstance(value, Real) or not math.isfinite(value):
        raise TypeError
    size = abs(float(value))
    number = ast.Constant(int(size) if size.is_integer() and size < 1e15 else size)
    return ast.UnaryOp(ast.USub(), number) if value < 0 else number
