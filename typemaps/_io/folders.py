"""Writing results so that nothing is lost: under a temporary name first, then renamed, one writer at a time.

A job's JSON record holds checksums of its files, so that a rerun can tell them from what the user has changed.
"""

import errno
import hashlib
import json
import os
import secrets
import shutil
import sys
import time
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from typing import Any

from .errors import InputError, JobError, warn

_PATIENCE = 30.0  # seconds. The lock is held only to compare and rename files.
FORMAT = 1
_BOOKKEEPING = ("written", "checksums")
PathLike = str | os.PathLike[str]
_STAGE_PREFIX = ".typemaps-"
_OUT_OF_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EIO)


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


def file_checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def record_checksum(document: Mapping[str, Any]) -> str:
    """A record holds its own checksum, so this is of what it says, less its lists of files."""
    return _text_checksum(_content(document))


def _content(document: Mapping[str, Any], allow_nan: bool = True) -> str:
    content = {key: value for key, value in document.items() if key not in _BOOKKEEPING}
    return json.dumps(content, separators=(",", ":"), allow_nan=allow_nan)


def _text_checksum(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


@dataclass
class EarlierFiles:
    """The files of the last job that are still in a folder, its record among them."""

    unchanged: set[str] = field(default_factory=set)
    changed: set[str] = field(default_factory=set)
    unproven: set[str] = field(default_factory=set)  # release 0.1.0 kept no checksums


def earlier_files(home: Path, record: str, fresh: Mapping[str, str]) -> EarlierFiles:
    """`fresh` holds the checksums of the files about to be written. One that is the same has nothing to lose."""
    earlier, document = EarlierFiles(), _read_record(home / record)
    if document is None:
        return earlier
    checksums = document.get("checksums", {})
    for name in (record, *document["written"]):
        path = home / name
        if not path.is_file() or home.resolve() not in path.resolve().parents:
            continue
        found = record_checksum(document) if name == record else file_checksum(path)
        if found in (checksums.get(name), fresh.get(name)):
            earlier.unchanged.add(name)
        else:
            (earlier.changed if checksums else earlier.unproven).add(name)
    return earlier


def _read_record(path: Path) -> dict[str, Any] | None:
    """None unless typemaps wrote it: a user's own file may have the same name, and some of the same keys."""
    try:
        document = json.loads(path.read_bytes()) if path.is_file() else None
    except (ValueError, RecursionError):
        return None
    if not isinstance(document, dict) or document.get("format") != FORMAT or "family" not in document:
        return None
    written = document.get("written")
    if not isinstance(written, list) or not isinstance(document.get("checksums", {}), dict):
        return None
    return document | {"written": [name for name in written if _is_inside(name)]}


def _is_inside(name: object) -> bool:
    return isinstance(name, str) and "\0" not in name and not Path(name).anchor and ".." not in Path(name).parts


def to_json(document: Mapping[str, Any]) -> str:
    """A record as text. The manual's reference is made from the `Keys:` of this docstring and others like it.

    Later releases may add keys, but never remove or redefine one. Angles are degrees.

    Keys:
        format, family: 1, and the family's name
    """
    return json.dumps(document, indent=1, allow_nan=False)


def check_writable(folder: PathLike) -> None:
    """Fail before a long job if its results would have nowhere to go."""
    with _named_failures(Path(folder)):
        existing = next(path for path in (Path(folder), *Path(folder).absolute().parents) if os.path.lexists(path))
        _new_hidden_folder(existing).rmdir()


@contextmanager
def replacing(target: PathLike) -> Iterator[Path]:
    """For one file that the user named: yields a temporary path with the same name, renamed on success."""
    path = Path(target)
    with _scratch(path.parent) as scratch:
        if path.is_dir():
            raise InputError(f"Cannot write '{path}': it is a folder. Give a file name.")
        yield scratch / path.name
        _flush(scratch / path.name)
        try:
            os.replace(scratch / path.name, path)
        except OSError as error:
            raise in_use(path, error) from error


class Stage:
    """The files of one job, held back until all are complete. Made by `staging`."""

    def __init__(self, scratch: Path, record: str) -> None:
        self._scratch, self._record = scratch, record
        self.names: list[str] = []
        self.checksums: dict[str, str] = {}

    def path(self, name: str) -> Path:
        """Where to write the file that will be `name`, such as "parts/input.stl"."""
        if name not in self.names:
            self.names.append(name)
        (self._scratch / name).parent.mkdir(parents=True, exist_ok=True)
        return self._scratch / name

    def finish(self, document: Mapping[str, Any], *, bulk: Mapping[str, Any] | None = None) -> dict[str, Any]:
        """Write the job's JSON record, last of all, and return it. `bulk` holds long arrays for the file alone.

        Keys:
            written, checksums: Any other files, and each one's SHA-256. The record's own is of its other keys.
        """
        written = [name for name in self.names if name != self._record]
        for name in written:
            _flush(self._scratch / name)
            self.checksums[name] = file_checksum(self._scratch / name)
        content = _content({**document, **(bulk or {})}, allow_nan=False)
        self.checksums[self._record] = _text_checksum(content)
        lists = {"written": written, "checksums": dict(self.checksums)}
        complete = {**document, **lists}
        # Spelling out the bulk is slow, so the two objects are joined as text.
        text = f"{content[:-1]},{json.dumps(lists, separators=(',', ':'))[1:]}" if bulk else to_json(complete)
        self.path(self._record).write_text(text + "\n", encoding="utf-8")
        _flush(self._scratch / self._record)
        return complete


@contextmanager
def staging(folder: PathLike, record: str) -> Iterator[Stage]:
    """Collect a job's files, and move them into `folder` only if the whole job succeeds. End with `Stage.finish`.

    `record` names the job's JSON file, whose checksums tell a rerun which files are ours and unchanged. Those are
    replaced or removed, and no other is lost.
    """
    home = Path(folder)
    with _scratch(home) as scratch:
        stage = Stage(scratch, record)
        yield stage
        with locked(home):
            try:
                earlier = earlier_files(home, record, stage.checksums)
            except OSError as error:
                raise in_use(error.filename or home / record, error) from error
            _check_way(home, record, stage.names, earlier)
            kept = next(path for n in count(1) if not os.path.lexists(path := home / f"earlier-{n}"))
            # The old record leaves last and the new one comes first. So even a kill leaves the files of one job
            # only, and all of them listed.
            leaving = sorted(earlier.unchanged | earlier.unproven, key=lambda name: (name == record, name))
            coming = sorted(stage.names, key=lambda name: name != record)
            aside = {name: kept if name in earlier.unproven else scratch / ".replaced" for name in leaving}
            moves = [(name, home / name, aside[name] / name) for name in leaving]
            try:
                move_all(moves + [(name, scratch / name, home / name) for name in coming], home)
            finally:
                _remove_empty_folders(home, [*leaving, *coming, *(f"{kept.name}/{name}" for name in earlier.unproven)])
    if earlier.changed:
        warn(f"Kept {_listed(home, earlier.changed)}: changed since typemaps wrote it, and no part of this job.")
    if earlier.unproven:
        warn(
            f"'{home}' was written without checksums, so changes to its files cannot be told. They are kept in "
            f"'{kept}'. Delete that folder if you changed none."
        )


def _check_way(home: Path, record: str, names: list[str], earlier: EarlierFiles) -> None:
    if changed := earlier.changed.intersection(names):
        raise InputError(
            f"This job would overwrite your changes to {_listed(home, changed)}, so nothing was written. "
            "Rename or delete what you changed, or choose another folder."
        )
    for name in names:
        if os.path.lexists(home / name) and name not in earlier.unchanged | earlier.unproven:
            reason = "typemaps did not write it" if name == record else f"{record} does not list it as typemaps' own"
            raise InputError(f"'{home / name}' is in the way, and {reason}. Move it, or choose another folder.")


def _listed(home: Path, names: Iterable[str]) -> str:
    return ", ".join(f"'{home / name}'" for name in sorted(names))


def _remove_empty_folders(home: Path, names: Iterable[str]) -> None:
    for folder in sorted({parent for name in names for parent in Path(name).parents[:-1]}, reverse=True):
        with suppress(OSError):
            (home / folder).rmdir()


def _flush(path: Path) -> None:
    """Some exporters fail without a word, and a full disk may only show when the data is flushed."""
    if not path.is_file() or path.stat().st_size == 0:
        raise JobError(f"'{path.name}' could not be written. Check that the disk has room.")
    with path.open("rb+") as file:
        os.fsync(file.fileno())


@contextmanager
def _scratch(folder: Path) -> Iterator[Path]:
    with _named_failures(folder):
        created = [path for path in (folder, *folder.parents) if not path.exists()]
        scratch = _new_hidden_folder(folder)
        try:
            _clear_abandoned(folder)
            yield scratch
        finally:
            shutil.rmtree(scratch, ignore_errors=True)
            for path in created:
                with suppress(OSError):
                    path.rmdir()


def _new_hidden_folder(parent: Path) -> Path:
    """Not by `mkdtemp`: on Windows it retries for ever where it may not write, and its files stay owner-only."""
    path = parent / f"{_STAGE_PREFIX}{os.getpid()}-{secrets.token_hex(4)}"
    path.mkdir(parents=True)
    return path


def _clear_abandoned(folder: Path) -> None:
    """Remove what killed runs left. Only POSIX can ask whether a process lives without ending it."""
    for path in folder.glob(f"{_STAGE_PREFIX}*-*") if os.name == "posix" else ():
        try:
            os.kill(int(path.name.split("-")[1]), 0)
        except ProcessLookupError:
            shutil.rmtree(path, ignore_errors=True)
        except (OSError, ValueError, OverflowError):
            continue


@contextmanager
def _named_failures(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        cause = error.strerror or str(error)
        if error.errno in _OUT_OF_ROOM or error.errno is None:
            raise JobError(f"Writing to '{folder}' failed: {cause}. Free some room, or use another folder.") from error
        raise InputError(f"Cannot write to the folder '{folder}': {cause}. Choose another.") from error
