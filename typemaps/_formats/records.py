"""A job's JSON record, and what it proves about the files beside it."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

FORMAT = 1
_BOOKKEEPING = ("written", "checksums")


def file_checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def record_checksum(document: Mapping[str, Any]) -> str:
    """A record holds its own checksum, so this is of what it says, less its lists of files."""
    content = {key: value for key, value in document.items() if key not in _BOOKKEEPING}
    return hashlib.sha256(json.dumps(content, separators=(",", ":")).encode()).hexdigest()


@dataclass
class Earlier:
    """The files of the last job that are still in a folder, its record among them."""

    unchanged: set[str] = field(default_factory=set)
    changed: set[str] = field(default_factory=set)
    unproven: set[str] = field(default_factory=set)  # release 0.1.0 kept no checksums


def earlier_files(home: Path, record: str, fresh: Mapping[str, str]) -> Earlier:
    """`fresh` holds the checksums of the files about to be written. One that is the same has nothing to lose."""
    earlier, document = Earlier(), _read_record(home / record)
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
