"""From a linkage and its options to a model that has been swept."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from .._analysis.linkage import Linkage
from .._errors import InputError, JobError
from .._families import family_named
from .builders.kinematic import size_of
from .builders.table import BUILDERS, SPECIAL_OPTIONS, Builder
from .model import Model
from .motion import Motion, Span, plan_motion, require_mobile, warnings_of
from .options import UNITS, Kit, choose_kit, flag, number, pair, require_length, scale_of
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
    linkage: Linkage  # in mm
    builder: Builder
    kit: Kit
    units: str
    swept: Swept
    warnings: list[str]


def make(name: str, parameters: Mapping[str, float], given: Mapping[str, Any]) -> Made:
    """`given` holds every option of `cad`, from `read_options`."""
    family = family_named(name)
    builder, values = BUILDERS[family.name], family.check_values(parameters)
    for option in sorted(SPECIAL_OPTIONS.difference(builder.options)):
        if given[option] is not None:
            takers = ", ".join(each for each, other in BUILDERS.items() if option in other.options)
            raise InputError(f"{flag(option)} does not apply to {family.name}, only to {takers}. Leave it out.")
    units = given["units"]
    if "radius" in builder.options and given["ground_length"] is not None:
        if given["radius"] is not None:
            raise InputError(f"--ground-length sets the radius of a {family.name}, as does --radius. Keep one.")
        given = {**given, "radius": given["ground_length"]}
    scale = scale_of(family, values, given["ground_length"], UNITS[units])
    values = {p.name: float(f"{values[p.name] * (1 if p.is_angle else scale):.15g}") for p in family.parameters}
    linkage = Linkage(family.name, **values)
    require_mobile(linkage)
    usual_width = None
    if builder.kinematic:
        require_length("longest link", size_of(values), _LEAST_MODEL, "a model")
        usual_width = max(round(size_of(values) / 15) / 2, 1.0)
    kit = choose_kit(given, family.planar, UNITS[units], scale, usual_width)

    angle = None if given["angle"] is None else _direction("angle", number("angle", given["angle"]))
    span = None if given["working_range"] is None else _span(given["working_range"])
    part = span and plan_motion(linkage, angle, given["branch"], span)
    branch = given["branch"]
    if part:
        angle, branch = float(part.pose.input[0]), int(part.pose.branch[0])
    whole = plan_motion(linkage, angle, branch, None)
    warnings = warnings_of(linkage, whole, span)

    def attempt(motion: Motion, limits: Span | None) -> Swept:
        model = builder.build(values, motion.pose, kit)
        return Swept(motion, model, sweep(model, kit.play), limits)

    try:
        swept = attempt(whole, None)
        beyond = None if swept.clear else swept.trouble
    except JobError as error:
        if not part:
            raise
        beyond = str(error).partition(". ")[0] + "."
    if beyond and part and span:
        swept = attempt(part, span)
        warnings.append(
            f"It is built for inputs from {span[0]:.4g}° to {span[1]:.4g}° only, so fit stops. "
            f"Over the whole motion: {beyond}"
        )
    return Made(linkage, builder, kit, units, swept, warnings)


def _direction(name: str, degrees: float) -> float:
    if abs(degrees) > 3600:
        raise InputError(f"{flag(name)} must lie within ±3600°, not at {degrees:g}°.")
    return degrees


def _span(ends: Any) -> Span | None:
    """None for a turn or more."""
    low, high = sorted(_direction("working_range", end) for end in pair("working_range", ends))
    if high - low < 1e-3:
        raise InputError(f"--working-range {low:g}:{high:g} is empty. Give the input's first and last angle.")
    return (low, high) if high - low < 360 else None
