"""From a linkage and its options to a model that has been swept."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from .._analysis.circuits import Span
from .._analysis.design import Design
from .._errors import InputError, JobError
from .builders.kinematic import size_of
from .builders.table import BUILDERS, SPECIAL_OPTIONS, Builder
from .model import Model
from .motion import Motion, plan_motion, require_mobile, warnings_of
from .options import UNITS, Kit, choose_kit, flag, require_length, scale_of
from .sweep import MARGIN, Contact, sweep

_LEAST_MODEL = 10.0  # mm, for the longest length of a kinematic model
_LISTED = 3  # collisions in a message


@dataclass(frozen=True)
class Swept:
    motion: Motion
    model: Model
    contacts: list[Contact]
    span: Span | None  # of the input, if it is less than the whole motion

    @property
    def collisions(self) -> list[Contact]:
        return [contact for contact in self.contacts if contact.collides]

    @property
    def clear(self) -> bool:
        return not (self.model.faults or self.collisions)

    def angle_of(self, contact: Contact) -> float:
        return round(float(self.motion.pose.input[contact.pose]), 1) + 0.0

    @property
    def trouble(self) -> str:
        """A joint that is forced beyond its limit also collides, which need not be said."""
        sentences = [
            f"{' and '.join(contact.bodies)} "
            + (
                "collide"
                if contact.gap < 0.005
                else f"pass within {contact.gap:.2f} mm, under the {MARGIN:g} mm needed,"
            )
            + f" at input {self.angle_of(contact):g}°"
            for contact in self.collisions
        ]
        more = f", among {len(sentences)} pairs" if len(sentences) > _LISTED else ""
        return " ".join(self.model.faults) or f"The parts {'; '.join(sentences[:_LISTED])}{more}."


@dataclass(frozen=True)
class Made:
    design: Design  # in mm
    builder: Builder
    kit: Kit
    units: str
    swept: Swept
    warnings: list[str]


def make(design: Design, given: Mapping[str, Any]) -> Made:
    """`given` holds the options of `cad` that are no part of the design, from `read_options`."""
    family = design.family
    if family.name not in BUILDERS:
        raise InputError(f"There are no parts for {family.name}. Choose from: {', '.join(BUILDERS)}.")
    builder, units = BUILDERS[family.name], given["units"]
    for option in sorted(SPECIAL_OPTIONS.difference(builder.options)):
        if given.get(option) is not None:
            takers = ", ".join(each for each, other in BUILDERS.items() if option in other.options)
            raise InputError(f"{flag(option)} does not apply to {family.name}, only to {takers}. Leave it out.")
    if "radius" in builder.options and given["ground_length"] is not None:
        if given["radius"] is not None:
            raise InputError(f"--ground-length sets the radius of a {family.name}, as does --radius. Keep one.")
        given = {**given, "radius": given["ground_length"]}
    design, warnings = _in_millimetres(design, UNITS[units], given["ground_length"])
    chain, values, span = design.chain, design.chain.parameters, design.span
    require_mobile(chain)
    usual_width = None
    if builder.kinematic:
        require_length("longest link", size_of(values), _LEAST_MODEL, "a model")
        usual_width = max(round(size_of(values) / 15) / 2, 1.0)
    kit = choose_kit(given, family.planar, UNITS[units], design.coupler_point, usual_width)
    whole = plan_motion(design, None)
    warnings += warnings_of(chain, whole, span)

    def attempt(motion: Motion, limits: Span | None) -> Swept:
        model = builder.build(values, motion.pose, kit)
        return Swept(motion, model, sweep(model, kit.play), limits)

    try:
        swept = attempt(whole, None)
        beyond = None if swept.clear else swept.trouble
    except JobError as error:
        if not span:
            raise
        beyond = str(error).partition(". ")[0] + "."
    if beyond and span:
        swept = attempt(plan_motion(design, span), span)
        warnings.append(
            f"It is built for inputs from {span[0]:.4g}° to {span[1]:.4g}° only, so fit stops. "
            f"Over the whole motion: {beyond}"
        )
    return Made(design, builder, kit, units, replace(swept, model=swept.model.placed(design.frame)), warnings)


def _in_millimetres(design: Design, unit: float, ground_length: float | None) -> tuple[Design, list[str]]:
    """A placed design that `ground_length` resizes keeps its input pivot, and is warned of."""
    scale = scale_of(design.family, design.chain.parameters, ground_length, unit)
    if not design.placement:
        return design.scaled(scale, "mm"), []
    design = design.scaled(unit, "mm")
    if math.isclose(scale, unit):
        return design, []
    resized = design.scaled(scale / unit, "mm", design.frame[:3, 3])
    return resized, ["--ground-length scales the linkage about its input pivot, so the other joints move."]
