"""Reading a design back from the JSON that `classify`, `pick` or `synth` printed."""

import json
import math
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .._errors import InputError, quoted
from .._families import family_named
from .._formats.folders import FORMAT, PathLike
from .._text import Amount
from .._units import unit_named

MAX_BYTES = 20_000_000


@dataclass(frozen=True)
class StoredDesign:
    family: str
    parameters: dict[str, Amount]  # lengths are text such as "20mm" if the file gives their unit
    angle: float | None  # of the input at the start of a synthesised motion
    branch: int | None
    record: dict[str, Any]  # the design as stored


def read_design(source: PathLike, rank: int = 1, family: str | None = None) -> StoredDesign:
    """The design of that rank (1 is the best) in a file, or on standard input for "-"."""
    document = _load(source)
    if not isinstance(document, dict) or not ("designs" in document or "parameters" in document):
        raise InputError(f"'{source}' holds no design. Save one with `classify`, `pick` or `synth` and --json.")
    if document.get("format", FORMAT) != FORMAT:
        raise InputError(
            f"'{source}' has format {document['format']!r}, and this release reads {FORMAT}. Upgrade typemaps."
        )
    designs = document.get("designs", [document])
    if not isinstance(designs, list) or not 1 <= rank <= len(designs):
        count = len(designs) if isinstance(designs, list) else 0
        raise InputError(f"'{source}' holds {count} design(s), so it has no number {rank}.")
    design = designs[rank - 1]
    if not isinstance(design, dict) or not isinstance(design.get("parameters"), dict):
        raise InputError(f"Design {rank} in '{source}' has no \"parameters\".")
    stored = design.get("family", document.get("family", family))
    if stored is None:
        raise InputError(f"'{source}' names no family. Give it on the command line.")
    found = family_named(stored)
    if family is not None and family_named(family) is not found:
        raise InputError(f"'{source}' holds a design of {found.name}, not of {family}.")
    parameters = found.check_values(design["parameters"])
    start, branch = design.get("start") or {}, design.get("branch")
    if not isinstance(start, dict) or not all(type(at) in (int, float) and math.isfinite(at) for at in start.values()):
        raise InputError(f"The \"start\" of design {rank} in '{source}' must hold numbers.")
    if branch is None and {"input", "output"} <= start.keys():
        equation = found.equation(parameters)
        branch = 1 if equation.mode(math.radians(start["input"]), equation.output_angle(start["output"])) >= 0 else -1
    unit = design.get("length_unit")
    if unit is not None and not (isinstance(unit, str) and unit_named(unit)):
        raise InputError(f'The "length_unit" in \'{source}\' must be such as "mm" or "in", not {quoted(unit)}.')
    return StoredDesign(found.name, found.with_units(parameters, unit), start.get("input"), branch, design)


def _load(source: PathLike) -> Any:
    try:
        if source == "-":
            data = sys.stdin.buffer.read(MAX_BYTES + 1)
        else:
            with Path(source).open("rb") as file:
                data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"Cannot read '{source}': {error.strerror}.") from None
    if len(data) > MAX_BYTES:
        raise InputError(f"'{source}' is too large for a design file; the limit is {MAX_BYTES // 10**6} MB.")
    try:
        return json.loads(data)  # from bytes, so that PowerShell's UTF-16 is recognised
    except (ValueError, RecursionError):
        raise InputError(f"'{source}' is not JSON. Save a design with --json > FILE.") from None
