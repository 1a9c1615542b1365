"""What a synthesis comes to: the designs that it lists or, if none is sound, why not and what its user can change."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from typemaps._io.errors import JobError, Message, joined, warn, worded
from typemaps._io.text import format_number
from typemaps._linkage.family import Family
from typemaps._linkage.measures.table import Measure
from typemaps._linkage.requirements.tree import Condition, Requirement, comparisons_in

from .defects import DEFECTS
from .screening import Screening

Found = TypeVar("Found", bound=Screening)
_POOR_FIT = 0.05  # of the motion's size
_NEARLY_LOCKED = 0.1  # a transmission ratio, which is the sine of 5.7°


@dataclass(frozen=True)
class Outcome(Generic[Found]):
    listed: Found
    failure: str | None  # why none of them is sound

    def check(self, size: float, missed: str, guides: bool = False) -> None:
        """Fail if none is listed, and warn of a poor best one. `missed` words its error as a {share} of `size`."""
        if self.failure and not len(self.listed):
            raise JobError(self.failure, six_bar_for(self.listed.task.family, "synth", guides))
        if self.failure:
            return
        share = self.listed.figure("max_error")[0] / size if size else 0
        warn_if_poor(share, self.listed.figure("working_min_tr")[0], missed)


def six_bar_for(family: Family, command: str, guides: bool = False) -> Message:
    """What to try where a planar four-bar cannot do the job."""
    name = "klann" if guides else "slotted-lever" if family.sliding else "watt-2"
    return Message(f"A six-bar can do more: try `{command} {name}`." * (family.planar and family.has_equation))


def warn_if_poor(share: float, ratio: float, missed: str) -> None:
    if share > _POOR_FIT:
        warn(f"The best design misses {missed.format(share=f'{share:.0%}')}.")
    if ratio < _NEARLY_LOCKED:
        warn(f"The best design passes close to a dead centre (transmission ratio {ratio:.2g}), so it may jam.")


def explain_failure(
    tried: Screening, improved: Screening, defects: Callable[[], str], remedy: str, others: str, lists_defects: bool
) -> str:
    """The first thing that stops every design: their `defects`, a filter, or rounding. `others` goes with a filter."""
    if not improved.sound.any():
        listing = "" if lists_defects else worded("{all} lists designs with defects.")
        return joined([worded("{}. {}.", defects(), remedy.capitalize()), listing])
    singular = worded("The designs found are too near a singular system to be trusted. {}.", remedy.capitalize())
    return unmet(tried, improved, others) or singular


def unmet(tried: Screening, improved: Screening, others: str) -> str | None:
    """The filter that stops the last of the sound designs. `others` is what else the user can do."""
    task, kept = tried.task, improved.sound & improved.of_type
    if not kept.any():
        seen = [name for name in task.family.types if name in tried.types[tried.sound]]
        cause = f"No sound design is of type {' or '.join(task.types)}: those found are {', '.join(seen)}."
        return worded("{} Relax {type}, {}.", cause, others)
    for index, (each, values) in enumerate(zip(task.requirements, improved.requirement_values, strict=True)):
        if not (kept & each.accepts(values)).any():
            known = each.sign * values[kept & ~np.isnan(values)]
            gap = f"misses by {each.sign * each.level - known.max():.4g}" if known.size else "has no such measure"
            together = " along with the requirements before it" if index else ""
            nearest = "" if isinstance(each.subject, Condition) else f": the nearest {gap}"
            return worded(
                "No sound design meets {}{}{}. Relax it, {}.", requirement_named(each), together, nearest, others
            )
        kept &= each.accepts(values)
    return None


def requirement_named(requirement: Requirement) -> Message:
    """As it was typed, and for the explorer with each measure by its label."""
    page = requirement.text
    for each in comparisons_in(requirement):
        if isinstance(each.subject, Measure):
            sign = {">=": "≥", "<=": "≤"}.get(each.comparison, each.comparison)
            page = page.replace(each.text, f"{each.subject.label} {sign} {format_number(each.level)}")
    return Message(requirement.text, page)


def shortfall(requirement: Requirement, value: float) -> str:
    """What a design misses: "swing>=40 by 2.5"."""
    gap = 0 if isinstance(requirement.subject, Condition) else abs(value - requirement.level)
    return joined([requirement_named(requirement), f"by {gap:.3g}" * bool(gap > 0)])


def defect_named(name: str) -> str:
    return f"{'an' if name == 'order' else 'a'} {name} defect ({DEFECTS[name]})"


def tally(causes: list[str], searched: bool) -> str:
    if len(causes) == 1:
        return worded("The only design has {}", causes[0])
    parts = [worded("{} with {}", count, cause) for cause, count in Counter(causes).most_common()]
    return worded("None of the {} designs {}is sound: {}", len(causes), "tried " * searched, joined(parts, "; "))
