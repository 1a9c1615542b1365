"""Regions before they are meshed. A solid is true to a tolerance, but these can be checked exactly, point by point."""

from tests.linkage.oracle import RECORDS
from typemaps._geometry.regions import Plane
from typemaps._linkage.requirements.parsing import parse_requirements
from typemaps._linkage.selection import select
from typemaps._maps.zones.own_regions import read_partition
from typemaps._maps.zones.partitions import Partitions


def zone(name, asked):
    """The region that `--region` makes of a requirement in the default box, and that box."""
    selection = select(RECORDS[name], {})
    space = selection.space(selection.scales(120), 0.02)
    own = read_partition(selection.family, "types", {"mine": asked}, selection.reader)
    return Partitions(selection.family, space).regions(own)["mine"], space


def partitions_of(name, settings, *tolerance):
    selection = select(RECORDS[name], settings)
    return Partitions(selection.family, selection.space(selection.scales(120), *tolerance))


def types_where(partitions, asked):
    """Each type's region, as `--where` trims it."""
    return partitions.regions("types", parse_requirements(partitions.family, asked))


def meets(name, asked, values):
    """Which of an array of linkages meet all that is asked."""
    held = True
    for requirement in parse_requirements(RECORDS[name], asked):
        held = held & requirement.holds(RECORDS[name], values)
    return held


def is_polyhedral(region):
    return all(isinstance(leaf, Plane) for leaf in region.leaves())
