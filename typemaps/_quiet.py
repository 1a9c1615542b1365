"""Hiding other libraries' warnings in one thread.

`warnings.catch_warnings` swaps the filters of the whole process: it hides other threads' warnings too, and two threads
that overlap leave each other's filters behind.
"""

import re
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any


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
