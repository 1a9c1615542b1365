"""The options of `cad` that the page offers, and the size at which a linkage is made."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ..._analysis.design import Design
from ..._errors import InputError, unknown
from ..._kinematics.family import Family
from ..._parts.builders.table import BUILDERS, SPECIAL_OPTIONS
from ..._parts.hardware.fasteners import FASTENERS
from ..._reading import Reader
from ..._text import parse_amount

_LEAST_LINK, _HANDY_LINK = 15.0, 25.0  # mm: too short for two screws, and long enough to spare


@dataclass(frozen=True)
class Option:
    label: str
    choices: dict[str, str] = field(default_factory=dict)  # value -> words, the default first. With none, a length.


OPTIONS = {
    "process": Option(
        "Process", {"fdm": "Filament printer", "sla": "Resin printer", "laser": "Laser cutter", "cnc": "CNC mill"}
    ),
    "ground_length": Option("Size"),
    "fastener": Option("Screws", {"": "To suit"} | {name: name for name in FASTENERS}),
    "ball_joint": Option("Ball joints", {"": "To suit", "rod-end": "Rod ends", "printed": "Printed"}),
    "width": Option("Width"),
    "thickness": Option("Thickness"),
    "force": Option("If parts collide", {"": "Refuse", "yes": "Make them anyway"}),
}


def options_of(family: Family) -> dict[str, Option]:
    taken = BUILDERS[family.name].options
    return {name: option for name, option in OPTIONS.items() if name in taken or name not in SPECIAL_OPTIONS}


def read_making(family: Family, text: Mapping[str, str], reader: Reader) -> dict[str, Any]:
    """What else `cad` may refuse depends on the linkage, and is found when the parts are made."""
    making: dict[str, Any] = {"process": "fdm"}
    for name, option in ((name, option) for name, option in OPTIONS.items() if text[name]):
        what = f"The {option.label.lower()}"
        if name not in options_of(family):
            raise InputError(f"The parts of {family.name} have no choice of {option.label.lower()}.")
        chosen = {each.lower(): each for each in option.choices}.get(text[name].lower())
        if option.choices and not chosen:
            raise unknown(option.label.lower(), text[name], filter(None, option.choices))
        making[name] = chosen or reader.read(parse_amount(text[name], what), what, "length")
        if not option.choices and making[name] <= 0:
            raise InputError(f"{what} must be greater than 0, not {making[name]:g}.")
    return making


def lengths_of(family: Family, values: Mapping[str, float]) -> dict[str, float]:
    return {name: abs(value) for name, value in values.items() if not family.parameter(name).is_angle}


def handy_size(design: Design) -> float | None:
    """A `ground_length` for a linkage whose own numbers are too small to be millimetres."""
    lengths = lengths_of(design.family, design.chain.parameters)
    links = [lengths[name] for name in design.family.links if lengths.get(name)]
    # A drawing is to scale, even with one short link.
    if not links or (max if design.placement else min)(links) >= _LEAST_LINK:
        return None
    return 10.0 * math.ceil(_measured(lengths) * _HANDY_LINK / min(links) / 10)


def size_of(design: Design, making: Mapping[str, Any]) -> float | None:
    return making.get("ground_length") or handy_size(design)


def millimetres(design: Design, making: Mapping[str, Any]) -> float:
    """Of the parts, for each unit of the linkage's lengths."""
    size, measured = size_of(design, making), _measured(lengths_of(design.family, design.chain.parameters))
    return size / measured if size and measured else 1.0


def as_made(design: Design, making: Mapping[str, Any]) -> Design:
    factor = millimetres(design, making)
    return design if factor == 1 else design.scaled(factor, None, design.frame[:3, 3])


def _measured(lengths: Mapping[str, float]) -> float:
    """The length that `ground_length` sets."""
    return lengths.get("ground") or max(lengths.values(), default=0.0)
