"""Users' names for things, as the names of files, STEP bodies and DXF layers."""

import re
import unicodedata
from collections.abc import Iterable
from itertools import count

# Windows keeps these for devices, whatever the suffix.
_DEVICES = re.compile(r"con|prn|aux|nul|(com|lpt)\d", re.IGNORECASE)


def safe_names(names: Iterable[str], taken: Iterable[str] = ()) -> dict[str, str]:
    """Each in ASCII letters, digits, - and _. They differ from each other and from those `taken`, in any case."""
    used, found = {name.lower() for name in taken}, {}
    for name in names:
        plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
        stem = re.sub(r"[^\w-]+", "_", plain).strip("_-") or "region"
        trials = (stem if number == 1 else f"{stem}_{number}" for number in count(1))
        found[name] = next(each for each in trials if each.lower() not in used and not _DEVICES.fullmatch(each))
        used.add(found[name].lower())
    return found
