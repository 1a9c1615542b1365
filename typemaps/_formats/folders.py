"""Writing results so that nothing is lost: under a temporary name first, then renamed."""

import errno
import json
import os
import re
import shutil
import tempfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from .._errors import InputError, JobError, unknown

FORMAT = 1
PathLike = str | os.PathLike[str]
_STAGE_PREFIX = ".typemaps-"
_OUT_OF_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EIO)


def to_json(document: Mapping[str, Any]) -> str:
    return json.dumps(document, indent=1, allow_nan=False)


def choose_formats(asked: str | Iterable[str] | None, known: Sequence[str], default: Sequence[str]) -> list[str]:
    """The formats in "a,b" or a list, checked and in the order of `known`."""
    if asked is None:
        return list(default)
    parts = [asked] if isinstance(asked, str) else list(asked)
    names = {name.strip().lower().lstrip(".") for part in parts for name in str(part).split(",")} - {""}
    if not names:
        raise InputError(f"No format given. Choose from: {', '.join(known)}.")
    if "stp" in names and "step" in known:
        names = names - {"stp"} | {"step"}
    for name in sorted(names - {*known, "all", "json"}):
        raise unknown("format", name, [*known, "all"])
    return [name for name in known if name in names or "all" in names]


def default_folder(*words: str) -> Path:
    """A folder under outputs/ named for the job."""
    name = "_".join(re.sub(r"[^A-Za-z0-9.+-]+", "-", word).strip("-") for word in words if word)
    return Path("outputs") / name[:120].rstrip(".")


def check_writable(folder: PathLike) -> None:
    """Fail before a long job if its results would have nowhere to go."""
    with _named_failures(Path(folder)):
        existing = next(path for path in (Path(folder), *Path(folder).absolute().parents) if os.path.lexists(path))
        os.rmdir(tempfile.mkdtemp(prefix=_STAGE_PREFIX, dir=existing))


@contextmanager
def replacing(target: PathLike) -> Iterator[Path]:
    """For one file that the user named: yields a temporary path with the same name, renamed on success."""
    path = Path(target)
    with _scratch(path.parent) as scratch:
        if path.is_dir():
            raise InputError(f"Cannot write '{path}': it is a folder. Give a file name.")
        yield scratch / path.name
        _flush(scratch / path.name)
        os.replace(scratch / path.name, path)


class Stage:
    """The files of one job, held back until all are complete. Made by `staging`."""

    def __init__(self, scratch: Path, record: str) -> None:
        self._scratch, self._record = scratch, record
        self.names: list[str] = []

    def path(self, name: str) -> Path:
        """Where to write the file that will be `name`, such as "parts/input.stl"."""
        if name not in self.names:
            self.names.append(name)
        (self._scratch / name).parent.mkdir(parents=True, exist_ok=True)
        return self._scratch / name

    def finish(self, document: Mapping[str, Any]) -> dict[str, Any]:
        """Write the job's JSON record, last of all. Returns it, with "written" listing the other files."""
        complete = {**document, "written": [name for name in self.names if name != self._record]}
        self.path(self._record).write_text(to_json(complete) + "\n", encoding="utf-8")
        return complete


@contextmanager
def staging(folder: PathLike, record: str) -> Iterator[Stage]:
    """Collect a job's files, and move them into `folder` only if the whole job succeeds.

    `record` names the job's JSON file, whose "written" list tells a rerun which files are ours: those are replaced or
    removed, and no other is touched.
    """
    home = Path(folder)
    with _scratch(home) as scratch:
        stage = Stage(scratch, record)
        yield stage
        ours = _written_before(home, record)
        for name in stage.names:
            _flush(scratch / name)
            if (os.path.lexists(home / name) and name not in ours) or (home / name).is_dir():
                raise InputError(
                    f"'{home / name}' is in the way, and {record} does not list it as written by typemaps. "
                    "Move it, or choose another folder."
                )
            (home / name).parent.mkdir(parents=True, exist_ok=True)
        for name in ours.difference(stage.names):
            (home / name).unlink()
        # The record goes first, so that a kill among the renames leaves no file of ours unlisted.
        for name in sorted(stage.names, key=lambda name: name != record):
            os.replace(scratch / name, home / name)


def _written_before(home: Path, record: str) -> set[str]:
    try:
        document = json.loads((home / record).read_text(encoding="utf-8"))
        if "format" not in document:
            return set()
        inside = [name for name in document.get("written", []) if home.resolve() in (home / name).resolve().parents]
        return {record, *(name for name in inside if (home / name).is_file())}
    except (OSError, ValueError, TypeError, AttributeError):
        return set()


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
        folder.mkdir(parents=True, exist_ok=True)
        _clear_abandoned(folder)
        scratch = Path(tempfile.mkdtemp(prefix=f"{_STAGE_PREFIX}{os.getpid()}-", dir=folder))
        try:
            yield scratch
        finally:
            shutil.rmtree(scratch, ignore_errors=True)
            for path in created:
                with suppress(OSError):
                    path.rmdir()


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
