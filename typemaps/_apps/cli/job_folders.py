"""What a job reads and where it writes: a file of Python in the place of FAMILY, and the folder of a job with no --out.

Such a file is the only way in which a command runs a user's code. Jobs that differ never share a folder.
"""

import hashlib
import re
import runpy
import secrets
import sys
from collections.abc import Iterable, Mapping
from contextlib import redirect_stdout
from pathlib import Path
from typing import Any

import click

from typemaps._io.errors import InputError, quoted, unknown
from typemaps._io.folders import file_checksum
from typemaps._io.former_names import FORMERLY

_FILE = re.compile(r"(.+\.py)(?::([\w-]+))?", re.IGNORECASE)
_WORD, _CHECKSUM = "typemaps.family_word", "typemaps.family_checksum"


def loaded(context: click.Context, _: click.Parameter, word: str | None) -> str | None:
    """The name of the family of FILE.toml, FILE.py or FILE.py:NAME. Any other word is left as it is."""
    if word and word.lower().endswith(".toml") and not context.resilient_parsing:
        from typemaps._linkage.families import family_named

        name = family_named(word).name
        context.meta[_WORD], context.meta[_CHECKSUM] = word, file_checksum(Path(word))
        return name
    match = _FILE.fullmatch(word or "")
    if not match or context.resilient_parsing:
        return word
    path, names = Path(match[1]), _defined_by(Path(match[1]))
    context.meta[_WORD], context.meta[_CHECKSUM] = word, file_checksum(path)
    if not names:
        raise InputError(f"{quoted(path)} defines no family. It must call typemaps.define_family when it is imported.")
    if match[2] is None and len(names) > 1:
        raise InputError(f"{quoted(path)} defines {', '.join(names)}. Name one, as in {path}:{names[0]}.")
    name = (match[2] or names[0]).lower().replace("_", "-")
    if name not in names:
        raise unknown(f"family of {path}:", match[2], names)
    return name


def family_word(name: str) -> str:
    """What names the running command's family on another command line."""
    return str(click.get_current_context().meta.get(_WORD, name))


def family_checksum() -> str | None:
    return click.get_current_context().meta.get(_CHECKSUM)


def _defined_by(path: Path) -> list[str]:
    from typemaps._io.user_code import failure
    from typemaps._linkage.families import DEFINED

    if not path.is_file():
        raise InputError(f"There is no file {quoted(path)}.")
    before = dict(DEFINED)
    sys.path.append(str(path.absolute().parent))  # it may import its neighbours, but they hide no library
    try:
        with redirect_stdout(sys.stderr):  # which keeps --json clean
            runpy.run_path(str(path), run_name="typemaps_family_file")
    except (Exception, SystemExit) as error:
        raise failure(f"Running {quoted(path)}", error) from error
    return [name for name, family in DEFINED.items() if before.get(name) is not family]


# These choose which files are written and where, not what is in them. Every other option tells jobs apart.
_DELIVERY = ("out", "as_json", "formats", "plot", "animate", "explain")
_LONGEST = 120
_UNSAFE = re.compile(r"[^A-Za-z0-9.+-]+")
_NUMBER = r"[+-]?[\d.]{1,12}"
_PLAIN_WORD = re.compile(rf"[^=]*|\w+={_NUMBER}(:{_NUMBER})?")  # a family, or a setting that a name shows in full


def job_folder(*words: str, spelled: Iterable[str] = (), read: Mapping[str, Any] | None = None) -> Path:
    """Under outputs/: the words, and a code for all else on the running command's line that is not a default.

    The words hold the family and the parameters, and the values of the options named in `spelled`. A file counts by
    its contents, or by what `read` gives for its option.
    """
    context, unsaid = click.get_current_context(), {}
    for parameter in context.command.params:
        key = parameter.name or ""
        value = context.params.get(key)
        if key in _DELIVERY or value is None or value == () or value == parameter.to_info_dict()["default"]:
            continue
        values = list(value) if isinstance(value, tuple) else [value]
        if isinstance(parameter, click.Argument):
            values = [word for word in values if not _PLAIN_WORD.fullmatch(word)]
        elif key in spelled and not any(_UNSAFE.search(word) for word in values):
            continue
        elif read and key in read:
            values = [read[key]]
        elif isinstance(parameter.type, click.Path) or parameter.metavar == "FILE":
            values = [_contents(Path(path)) for path in values]
        if values:
            unsaid[FORMERLY.get(key, key)] = values  # so that a job keeps its folder
    if checksum := family_checksum():
        unsaid["family"] = [checksum]
    name = "_".join(_UNSAFE.sub("-", word).strip("-") for word in words if word)
    if unsaid or len(name) > _LONGEST:
        code = hashlib.sha256(repr((name, sorted(unsaid.items()))).encode()).hexdigest()[:8]
        name = f"{name[: _LONGEST - 9]}_{code}"
    return Path("outputs") / name


def _contents(path: Path) -> str:
    """A pipe cannot be read twice, so its job is taken to be new."""
    try:
        return file_checksum(path) if path.is_file() else secrets.token_hex()
    except OSError:
        return ""  # the job's own reader says what is wrong
