"""Writing results so that nothing is lost: under a temporary name first, then renamed."""

import errno
import json
import os
import secrets
import shutil
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import Any

from .._errors import InputError, JobError, warn
from .moving import in_use, locked, move_all
from .records import FORMAT as FORMAT
from .records import Earlier, earlier_files, file_checksum, record_checksum

PathLike = str | os.PathLike[str]
_STAGE_PREFIX = ".typemaps-"
_OUT_OF_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EIO)


def to_json(document: Mapping[str, Any]) -> str:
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
        """Write the job's JSON record, last of all. Returns it, with "written" and "checksums" of the files.

        `bulk` holds long arrays, which go in the file alone. It is then written without line breaks.
        """
        written = [name for name in self.names if name != self._record]
        for name in written:
            _flush(self._scratch / name)
            self.checksums[name] = file_checksum(self._scratch / name)
        self.checksums[self._record] = record_checksum({**document, **(bulk or {})})
        complete = {**document, "written": written, "checksums": dict(self.checksums)}
        text = json.dumps({**complete, **bulk}, separators=(",", ":"), allow_nan=False) if bulk else to_json(complete)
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


def _check_way(home: Path, record: str, names: list[str], earlier: Earlier) -> None:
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
