"""What to change when a mechanism is refused. Each change is built and swept before it is offered."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from typemaps._io.errors import TypemapsError, flag, joined, worded
from typemaps._linkage.designs.design import Design
from typemaps._linkage.structure import ROTATION

from .builders.table import builder_for
from .making import Built, make
from .options import UNITS, lengths_of, scale_of

Change = tuple[str, Design, Mapping[str, Any]]  # in words, and what is then made
_GROWTH = (1.5, 2.5)
_SHARES = (0.5, 0.2)  # of the input's range
_RATIOS = 10.0  # mm: a linkage with no longer link was probably not meant in millimetres
_USUAL_SIZE = 100.0
_SCALE_HINT = worded(
    "If the lengths are ratios from a map, {ground_length} scales them; if they are inches, add {units} inch.",
    page="If the lengths are ratios from a map, use “Scale”.",
)


def remedy_for(design: Design, given: Mapping[str, Any], made: Built | None = None, factor: float | None = None) -> str:
    """`made` is what did not clear, and `factor` how much larger a linkage with too short a link must be."""
    tried, hint = [], _SCALE_HINT if factor is not None and factor > 2 and given["ground_length"] is None else ""
    for words, changed, options in _changes(design, given, made, factor):
        try:
            trial = make(changed, options, whole_first=False)
        except TypemapsError:
            trial = None
        if trial and trial.swept.clear and (not trial.builder.kinematic or trial.builder is builder_for(design.family)):
            return joined([worded("It was tried {}, and then it clears.", words), hint])
        tried.append(words)
    failed = worded("It was also tried {}, and none of those clears.", joined(tried, "; ")) if tried else ""
    return joined([failed, "Change its dimensions.", hint])


def _changes(design: Design, given: Mapping[str, Any], made: Built | None, factor: float | None) -> Iterator[Change]:
    """Those that give up least come first."""
    for names in (("layers", "frame"), ("width", "fastener", "hole", "thickness", "clearance"), ("joint",), ("studs",)):
        if dropped := [name for name in names if given[name] is not None]:
            yield worded("without {}", joined(map(flag, dropped), " and ")), design, {**given, **dict.fromkeys(dropped)}
    if given["ball_joint"] not in (None, "printed") or given["ball_angle"] is not None:
        words = worded("with {ball_joint} printed" + " and no {ball_angle}" * (given["ball_angle"] is not None))
        yield words, design, {**given, "ball_joint": "printed", "ball_angle": None}
    if given["motor"] is not None and given["fastener"] is None and made and made.spec.fastener.name != "M2":
        yield worded("with {fastener} M2"), design, {**given, "fastener": "M2"}
    is_sized = bool(design.machine and design.machine.has_outlines)
    # A ball joint tilts as far at any size, and a motor reaches no further.
    if not (is_sized or (made and made.swept.model.faults)):
        yield from _larger(design, given, made, factor)
    if factor is None:
        yield from _shorter_ranges(made.design if made else design, design, given)
    for name in ("output_shaft", "motor"):
        if given[name] is not None:
            yield worded("without {}", flag(name)), design, {**given, name: None}


def _larger(design: Design, given: Mapping[str, Any], made: Built | None, factor: float | None) -> Iterator[Change]:
    sizes, unit = lengths_of(design.chain), UNITS[given["units"]]
    if sizes:
        option = "ground_length"
        scale = scale_of(design, given[option], unit)
        size, longest = scale * (sizes.get("ground") or max(sizes.values())), scale * max(sizes.values())
        if longest < _RATIOS:
            factor = max(factor or 1, _USUAL_SIZE / size) if size else None
    else:
        option = "radius" if given["ground_length"] is None else "ground_length"
        size = min(made.swept.model.details["radii"].values()) if made else (given[option] or 0) * unit
    growths = _GROWTH if factor is None else (factor, 2.2 * factor)  # the second has room for the usual joints
    for growth in growths if size else ():
        if math.isfinite(growth):
            length = _rounded_up(size * growth / unit)
            on_page = f"at {length * unit / size:.3g} times the size" if sizes else ""
            yield worded("with {} {:g}", flag(option), length, page=on_page), design, {**given, option: length}


def _shorter_ranges(built: Design, design: Design, given: Mapping[str, Any]) -> Iterator[Change]:
    """About the start, and on its branch."""
    start, chain = built.start, built.chain
    whole = (start.angle - 180, start.angle + 180) if chain.turns_fully else chain.range_about(start.angle)
    low, high = built.span or whole
    angle = chain.nearest(start.angle, (low, high))
    if chain.family.input is not ROTATION:  # it is typed in the design's own lengths, and was built in mm
        scale = max(lengths_of(chain).values()) / max(lengths_of(design.chain).values())
        low, angle, high = low / scale, angle / scale, high / scale
    for share in _SHARES:
        span = math.ceil(angle + share * (low - angle)), math.floor(angle + share * (high - angle))
        if span[0] <= angle <= span[1] and span[0] < span[1]:
            branch = worded("{branch}={}", start.branch) if design.branch is None and chain.branches[1:] else ""
            words = joined([worded("with {working_range}={}:{}", *span), branch])
            yield words, replace(design, working_range=span, branch=start.branch), given


def _rounded_up(length: float) -> float:
    """To two figures."""
    step = 10.0 ** (math.floor(math.log10(length)) - 1)
    return float(f"{math.ceil(length / step - 1e-9) * step:.2g}")
