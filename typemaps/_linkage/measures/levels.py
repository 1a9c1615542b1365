"""Where a measure reaches a level, as a region."""

from dataclasses import dataclass, replace
from itertools import permutations, product

from typemaps._geometry.regions import EVERYWHERE, Region, every, union
from typemaps._io.errors import InputError
from typemaps._linkage.equation.assembly import Assembly
from typemaps._linkage.family import Family, types_where
from typemaps._linkage.space import Space

from . import mirrored, transmission, travel


@dataclass(frozen=True)
class Level:
    """Within `domain` the measure is defined. Of that, it is at least the level within `reached`."""

    reached: Region
    domain: Region = EVERYWHERE
    missed: Region | None = None  # if not simply the rest
    border: Region | None = None  # a simpler region with the same border inside the domain
    by_cranks: Region | None = None  # what is reached where the input is a crank, if `reached` is only for rockers
    sheet: tuple[Region, Region] | None = None  # the whole border, more simply still: that of the first, in the second

    def for_input(self, crank: bool) -> "Level":
        return replace(self, reached=self.by_cranks) if crank and self.by_cranks else self


def stationary_level(family: Family, space: Space, level: float) -> Level:
    for name in family.closed_forms.stationary_tr_needs_zero:
        if not space.is_fixed_at(name, 0):
            raise InputError(f"tr_star_squared needs {name}=0. Use min_tr or max_tr for a linkage with offsets.")
    best, worst = transmission.stationary_zones(family, space)
    above = transmission.stationary_excess(family, space, level)
    sheet = family.closed_forms.stationary_sheet(space, level) if family.closed_forms.stationary_sheet else None
    return Level((best & above) | (worst - above), best | worst, (best - above) | (worst & above), above, sheet=sheet)


def length_ratio_level(family: Family, space: Space, level: float) -> Level:
    def signs(name: str) -> list[int]:
        low, high = space.span(name)
        return [sign for sign, present in ((1, high > 0), (-1, low < 0)) if present]

    orthants = [
        [sign * space[name] for sign, name in zip(pattern, family.links, strict=True)]
        for pattern in product(*map(signs, family.links))
    ]
    within = union(every(long < level * short for long, short in permutations(sizes, 2)) for sizes in orthants)
    return Level(~within, union(EVERYWHERE for _ in orthants))


def travel_level(family: Family, space: Space, level: float) -> Level | None:
    if not mirrored.is_mirrored(family, space):
        return None
    apart = mirrored.wide_range(family, space, f"{family.output.travel} {level:g}", level)
    return Level(apart | mirrored.wide_union(family, space, level), by_cranks=apart)


def time_ratio_level(family: Family, space: Space, level: float) -> Level | None:
    """Only for 1, which the ratio touches without crossing. There the slow stroke changes sides."""
    if level != 1 or not mirrored.is_mirrored(family, space):
        return None
    (kind,) = types_where(family, ("crank",), ("rocker", "slider"))
    cranks = space.once("types", lambda: family.regions(space))[kind]
    side = space.sampled(
        "time_ratio 1", lambda p: travel.signed_imbalance(family.equation(p), Assembly(0.0, 1)), cranks
    )
    return Level(EVERYWHERE, sheet=(side, cranks))
