"""Changing a folder as one step: one writer at a time, and every rename or none."""

import os
import shutil
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from .._errors import JobError

_PATIENCE = 30.0  # seconds. The lock is held only to compare and rename files.


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Against other threads and processes. It leaves no file behind, and ends with its process."""
    with ExitStack() as stack:
        if not _lock_itself(folder, stack):
            stack.enter_context(_lock_file(folder / ".typemaps.lock"))
        yield


def _lock_itself(folder: Path, stack: ExitStack) -> bool:
    """Windows and some network drives cannot lock a folder."""
    if sys.platform == "win32":
        return False
    import fcntl

    try:
        handle = os.open(folder, os.O_RDONLY)
        stack.callback(os.close, handle)
        fcntl.flock(handle, fcntl.LOCK_EX)
    except OSError:
        return False
    stack.callback(fcntl.flock, handle, fcntl.LOCK_UN)  # a forked child would hold it past the close
    return True


@contextmanager
def _lock_file(path: Path) -> Iterator[None]:
    deleted_on_close = getattr(os, "O_TEMPORARY", 0)  # by Windows, even if the process is killed
    deadline = time.monotonic() + _PATIENCE
    while True:
        try:
            handle = os.open(path, os.O_CREAT | os.O_EXCL | os.O_WRONLY | deleted_on_close)
            break
        except (FileExistsError, PermissionError):  # the second while Windows is deleting it
            if time.monotonic() > deadline:
                raise JobError(f"Another job is writing to '{path.parent}'. If none is, delete '{path}'.") from None
            time.sleep(0.02)
    try:
        yield
    finally:
        os.close(handle)
        if not deleted_on_close:
            path.unlink(missing_ok=True)


def move_all(moves: Sequence[tuple[str, Path, Path]], home: Path) -> None:
    """Each is (the file's name in `home`, source, free target). After a failure or Ctrl-C, all are moved back."""
    begun = []
    try:
        for name, source, target in moves:
            begun.append((source, target))
            try:
                target.parent.mkdir(parents=True, exist_ok=True)
                os.replace(source, target)
            except OSError as error:
                raise in_use(home / name, error) from error
    except BaseException:
        for source, target in reversed(begun):
            if not os.path.lexists(source):
                with suppress(OSError):
                    shutil.move(target, source)  # copies, if it cannot rename
        raise


def in_use(path: Path | str, error: OSError) -> JobError:
    return JobError(
        f"Cannot replace '{path}': {error.strerror or error}. Nothing was changed. "
        "If another program has it open, close it there and run again."
    )
