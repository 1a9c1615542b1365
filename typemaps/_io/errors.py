"""The two ways in which a job can fail, its warnings, and wording that their messages share.

An error or a warning is a cause and its remedies. One that names an option is `worded`, so that a command shows the
flag, and the explorer shows its own control or leaves that remedy out:

    raise InputError("The link is too narrow.", worded("Use a {width} of {:g} mm.", 8), worded("Check {units}."))
"""

import difflib
import re
import threading
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from typing import Any

from .options import CONTROLS

_NAMED_FIELD = r"{([a-z]\w*)}"
_DEBIAN_PACKAGES = {"libGL": "libgl1", "libX11": "libx11-6", "libXrender": "libxrender1", "libexpat": "libexpat1"}


class Message(str):
    """Text as a command prints it. `on_page` is the explorer's form, which is empty if it cannot be followed there."""

    on_page: str

    def __new__(cls, text: str, on_page: str = "") -> "Message":
        message = super().__new__(cls, text)
        message.on_page = on_page
        return message

    def capitalize(self) -> "Message":
        return Message(*(form[:1].upper() + form[1:] for form in (self, self.on_page)))


def on_page(text: Any) -> Any:
    return text.on_page if isinstance(text, Message) else text


def flag(option: str) -> Message:
    return Message("--" + option.replace("_", "-"), CONTROLS.get(option, ""))


def worded(template: str, *values: Any, page: str = "") -> Message:
    """Like `str.format`, where a named field is that option. `page` is the explorer's template, if it needs another."""
    text = template.format(*values, **{name: flag(name) for name in re.findall(_NAMED_FIELD, template)})
    page = page or template
    controls = {name: flag(name).on_page for name in re.findall(_NAMED_FIELD, page)}
    is_possible = all(controls.values()) and all(each.on_page for each in values if isinstance(each, Message))
    return Message(text, page.format(*map(on_page, values), **controls) if is_possible else "")


def joined(parts: Iterable[str], between: str = " ") -> Message:
    """Without those that are empty."""
    given = [part for part in parts if part]
    return Message(between.join(given), between.join(filter(None, map(on_page, given))))


class TypemapsError(Exception):
    """Base of the errors that typemaps raises on purpose."""

    def __init__(self, cause: object = "", *remedies: str) -> None:
        super().__init__(joined([cause if isinstance(cause, str) else str(cause), *remedies]))


def message_of(problem: Exception | str) -> str:
    """Of an error or a warning, with the explorer's form that `str` would lose."""
    return problem if isinstance(problem, str) else problem.args[0]


class InputError(TypemapsError, ValueError):
    """The input is wrong. Commands exit with 2."""


class JobError(TypemapsError, RuntimeError):
    """The input is valid, but the job cannot be done. Commands exit with 1."""


class TypemapsWarning(UserWarning):
    """The job was done, with something that its user should know."""


_SUBJECT = ContextVar("subject", default="")


def warn(cause: str, *remedies: str) -> None:
    warnings.warn(joined([_SUBJECT.get(), cause, *remedies]), TypemapsWarning, stacklevel=3)


@contextmanager
def concerning(subject: str) -> Iterator[None]:
    """For one of several like jobs: its warnings and errors begin by saying which."""
    token = _SUBJECT.set(f"{subject}:")
    try:
        yield
    except TypemapsError as error:
        raise type(error)(_SUBJECT.get(), message_of(error)) from error
    finally:
        _SUBJECT.reset(token)


def quoted(text: object) -> str:
    """A user's text for a message, cut short if it is long."""
    shown = str(text)
    return repr(shown if len(shown) <= 60 else shown[:57] + "...")


def unknown(kind: str, name: object, choices: Iterable[str]) -> InputError:
    """The error for a name that is not among the choices, with the nearest as a suggestion."""
    names = list(choices)
    lowered = {choice.lower(): choice for choice in names}
    near = difflib.get_close_matches(str(name).lower()[:60], lowered, n=1, cutoff=0.5)
    hint = f" Did you mean '{lowered[near[0]]}'?" if near else ""
    return InputError(f"Unknown {kind} {quoted(name)}.{hint} Choose from: {', '.join(names)}.")


@contextmanager
def system_libraries(purpose: str) -> Iterator[None]:
    """Around an import of compiled code: name the package that holds a missing shared library."""
    try:
        yield
    except (ImportError, OSError) as error:
        missing = re.search(r"(lib[\w+-]+)\.so[.\d]*", str(error))
        if not missing:
            raise
        package = _DEBIAN_PACKAGES.get(missing[1])
        remedy = f"On Debian or Ubuntu: sudo apt-get install {package}" if package else "Install the package with it."
        raise JobError(f"{purpose} needs the system library {missing[0]}, which is missing. {remedy}") from error


class _InThisThread:
    """Stands where a filter has its pattern, of which only `match` is called."""

    def __init__(self, pattern: str) -> None:
        self.pattern = pattern
        self.thread: int | None = threading.get_ident()

    def match(self, message: str) -> bool:
        return threading.get_ident() == self.thread and re.match(self.pattern, message) is not None


@contextmanager
def ignoring_warnings(*starts: str) -> Iterator[None]:
    """Those whose messages start with one of these patterns, or else all."""
    matcher = _InThisThread("|".join(starts))
    filters: Any = warnings.filters
    entry = ("ignore", matcher, Warning, None, 0)
    filters.insert(0, entry)
    try:
        yield
    finally:
        matcher.thread = None  # another thread may have copied the list
        current: Any = warnings.filters
        for holder in (filters, current):
            with suppress(ValueError):
                holder.remove(entry)
