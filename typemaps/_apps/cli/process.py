"""The command as a process: signals, standard streams that may fail, and progress on standard error."""

import _thread
import os
import signal
import sys
import threading
import time
import traceback
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from types import FrameType
from typing import Any

import click

from .common import progress

PATIENCE = 2.0  # seconds before the bar appears
PULSE = 5.0  # seconds before each line, where the standard error is a pipe or a file
_MEASURED_SHARE = 0.7  # of the bar, for the steps that know how much is done. Each later one takes a third of the rest.
_LENGTH = 1000


class _Bar:
    def __init__(self) -> None:
        self._step, self._done, self._lock = "", 0.0, threading.Lock()
        self._bar: Any = None
        self._stack = ExitStack()

    def report(self, step: str) -> None:
        with self._lock:
            known = getattr(step, "done", None)
            done = self._done + (1 - self._done) / 3 if known is None else known * _MEASURED_SHARE
            self._step, self._done = step, max(done, self._done)
            self._draw()

    def show(self) -> None:
        with self._lock:
            bar: Any = click.progressbar(
                length=_LENGTH, file=sys.stderr, width=24, show_eta=False, item_show_func=lambda _: self._step
            )
            self._bar = self._stack.enter_context(bar)
            self._draw()

    def close(self, finished: bool) -> None:
        if finished:
            self._step, self._done = "", 1.0
            self._draw()
        self._stack.close()

    def _draw(self) -> None:
        if self._bar:
            self._bar.update(round(self._done * _LENGTH) - self._bar.pos)
            self._bar.render_progress()


@contextmanager
def progress_bar() -> Iterator[Callable[[str], None]]:
    """A `progress` callback. Quick work shows nothing."""
    with _drawn_bar() if sys.stderr.isatty() else _steady_lines() as report:
        yield report


@contextmanager
def _steady_lines() -> Iterator[Callable[[str], None]]:
    """By the clock and not by the step, so that a log is neither flooded nor left silent."""
    steps, finished, start = ["Working"], threading.Event(), time.monotonic()

    def tell() -> None:
        with suppress(OSError):  # nobody is reading any more
            while not finished.wait(PULSE):
                progress(f"{time.monotonic() - start:.0f} s: {steps[-1]}")

    teller = threading.Thread(target=tell, daemon=True)
    teller.start()
    try:
        yield steps.append
    finally:
        finished.set()
        teller.join()


@contextmanager
def _drawn_bar() -> Iterator[Callable[[str], None]]:
    bar, finished = _Bar(), False
    timer = threading.Timer(PATIENCE, bar.show)
    timer.start()
    try:
        yield bar.report
        finished = True
    finally:
        timer.cancel()
        timer.join()
        bar.close(finished)


@contextmanager
def as_a_program() -> Iterator[None]:
    # The matrices here are tiny: BLAS threads only add start-up time and contention.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    signal.signal(signal.SIGTERM, _stop)
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:  # a background job ignores it
        signal.signal(signal.SIGINT, _stop)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")  # a legacy code page may lack β or ≥
    try:
        yield
    except KeyboardInterrupt:
        _fail("Aborted!")
    except OSError as error:
        # Jobs name their own files' failures, so one with no file is nearly always the standard output's.
        subject = f"Cannot use '{error.filename}'" if error.filename else "Cannot write the output"
        _fail(f"Error: {subject}: {error.strerror or error}.")


def _stop(number: int, frame: FrameType | None) -> None:
    """Unwind, which lets a job remove its temporary files.

    An import is left to finish first: compiled modules turn an interruption into an ImportError, lose it, or crash.
    """
    if frame and any("importlib._bootstrap" in each.f_code.co_filename for each, _ in traceback.walk_stack(frame)):
        again = threading.Timer(0.02, _thread.interrupt_main, [number])
        again.daemon = True
        again.start()
    elif number == signal.SIGINT:
        raise KeyboardInterrupt
    else:
        sys.exit(128 + number)


def _fail(message: str) -> None:
    with suppress(OSError):
        print(message, file=sys.stderr)
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:  # Python would try again on its way out, and complain
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
    sys.exit(1)
