"""What `--region` asks for: regions that the user names and defines."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from typing import Any

from typemaps._draw.palette import REGION_COLOURS, OwnName
from typemaps._io.errors import InputError, quoted
from typemaps._io.reading import Reader
from typemaps._io.text import one_or_many
from typemaps._linkage.family import Family
from typemaps._linkage.measures.table import MEASURES
from typemaps._linkage.requirements.parsing import Where, parse_requirements
from typemaps._linkage.requirements.tree import Requirement

OWN = "own"  # the partition's name in a record
MAX_REGIONS = 12
MAX_NAME = 40
Regions = str | Iterable[str] | Mapping[str, Where] | None
Partition = str | Mapping[str, list[Requirement]]  # the name of a built-in one, or the user's regions

_EXAMPLE = '"compact: input+coupler+output<=4"'
_LEVEL = re.compile(rf"({'|'.join(MEASURES)})_-?[\d.]+(e[+-]\d+)?")


def read_partition(family: Family, built_in: Any, own: Regions, reader: Reader) -> Partition:
    """From the options `divide_by` and `region`."""
    if not isinstance(built_in, str):
        raise InputError(
            '`divide_by` names a partition, such as "types". Give your own as region={"NAME": REQUIREMENT}.'
        )
    regions: dict[str, list[Requirement]] = {}
    for typed, asked in own.items() if isinstance(own, Mapping) else map(_named, one_or_many(own)):
        name = OwnName(_checked_name(typed))
        name.place = len(regions)
        if name in regions:
            raise InputError(f"Two regions are named {quoted(name)}. Rename one, or join them with `or`.")
        if len(regions) == MAX_REGIONS:
            raise InputError(f"Too many regions; the limit is {MAX_REGIONS}.")
        regions[name] = parse_requirements(family, asked, reader)
        if not regions[name]:
            raise InputError(f"The region {quoted(name)} has no requirement. Give one, as in {_EXAMPLE}.")
    if regions and built_in != "types":
        raise InputError(f"--region takes the place of --divide-by {built_in}. Leave one of them out.")
    return regions or built_in


def partition_name(partition: Partition) -> str:
    return partition if isinstance(partition, str) else OWN


def definitions(partition: Partition) -> dict[str, list[str]]:
    """The texts of each region's requirements. A built-in partition has none."""
    return {} if isinstance(partition, str) else {str(name): [at.text for at in own] for name, own in partition.items()}


def _named(text: Any) -> tuple[str, str | None]:
    if not isinstance(text, str):
        raise InputError(f'A region is text such as {_EXAMPLE}. Name a function as in region={{"compact": function}}.')
    name, colon, requirement = text.rpartition(":")
    if not colon:
        meant = " To divide the box in a built-in way, use --divide-by." * text.isalpha()
        raise InputError(f"The region {quoted(text)} needs a name and a requirement, as in {_EXAMPLE}.{meant}")
    return name, requirement if requirement.strip() else None


def _checked_name(typed: Any) -> str:
    name = " ".join(typed.split()) if isinstance(typed, str) else ""
    if not 1 <= len(name) <= MAX_NAME:
        raise InputError(f"A region's name is text of 1 to {MAX_NAME} characters, not {quoted(typed)}.")
    for character in (each for each in name if unicodedata.category(each).startswith("C")):
        raise InputError(f"A region's name holds U+{ord(character):04X}, which cannot be drawn. Remove it.")
    if name in REGION_COLOURS or _LEVEL.fullmatch(name):
        raise InputError(f"{quoted(name)} names a built-in region or surface. Choose another, such as 'my {name}'.")
    return name
