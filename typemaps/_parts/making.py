"""From a linkage and its options to a model that has been swept."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from typemaps._io.errors import InputError, JobError, TypemapsError, flag, worded
from typemaps._io.units import unit_named
from typemaps._linkage.chain import Span, nearest_turn
from typemaps._linkage.designs.design import Design
from typemaps._linkage.structure import ROTATION

from .builders.planar_linkage import layer_names
from .builders.request import BuildRequest, TooShort, gas_springs, require_length
from .builders.table import BUILDERS, SPECIAL_OPTIONS, Builder, builder_for
from .fastening import fastening_faults
from .hardware.motors import MOTORS, Servo
from .hardware.spec import PROCESSES, Spec
from .model import Model, with_distinct_names
from .motion import SweptMotion, plan_motion, require_mobile, warnings_of
from .options import UNITS, choose_specs, lengths_of, scale_of
from .sweep import Contact, sweep

_LEAST_MODEL = 10.0  # mm, for the longest length of a kinematic model
_LISTED = 3  # collisions in a message
_SHORT_OF_DEAD_CENTRE = 5.0  # degrees, by which a servo stops


@dataclass(frozen=True)
class Swept:
    motion: SweptMotion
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
                else f"pass within {contact.gap:.2f} mm, where the play in the joints needs {contact.needed:.2f} mm,"
            )
            + f" at input {self.angle_of(contact):g}{self.model.structure.input.coordinate.suffix(' mm')}"
            for contact in self.collisions
        ]
        more = f", among {len(sentences)} pairs" if len(sentences) > _LISTED else ""
        return " ".join(self.model.faults) or f"The parts {'; '.join(sentences[:_LISTED])}{more}."


@dataclass(frozen=True)
class Built:
    design: Design  # in mm
    builder: Builder
    spec: Spec
    units: str
    swept: Swept
    warnings: list[str]
    material: str | None = None  # of the made parts, if it was named
    under_load: dict[str, Any] = field(default_factory=dict)  # from `check_loads`
    obstacles: dict[str, Any] = field(default_factory=dict)  # from `check_obstacles`

    @property
    def made_of(self) -> str:
        return self.material or PROCESSES[self.spec.process].material


def make(design: Design, given: Mapping[str, Any], *, whole_first: bool = True) -> Built:
    """`given` holds the options of `cad` that are no part of the design, from `read_options`.

    With `whole_first`, a design that has a working range is still built for its whole motion if that is clear.
    """
    if not (builder := builder_for(design.family)):
        raise InputError(f"There are no parts for {design.family.name}. Choose from: {', '.join(BUILDERS)}.")
    is_frameless = str(given["frame"] or "").strip().lower() == "none"
    if is_frameless and not builder.flat:
        raise InputError(
            f"--frame none is for planar linkages. The axes of {design.family.name} are not parallel, so no flat "
            "pattern of holes can hold them. Leave it out, and screw the frame that is made to yours."
        )
    if given.get("mirror") and not builder.flat:
        raise InputError(
            f"--mirror is for planar linkages. The mirror image of {design.family.name} is another linkage, which "
            "moves differently. Leave it out, and mirror the parts in your slicer or CAD system."
        )
    if design.machine and design.machine.has_outlines and given["ground_length"] is not None:
        raise InputError("--ground-length would move the linkage against its --body and --avoid. Leave it out.")
    for option in sorted(SPECIAL_OPTIONS.difference(builder.options)):
        if given.get(option) is not None and given[option] is not False:
            takers = ", ".join(each for each, other in BUILDERS.items() if option in other.options)
            raise InputError(f"{flag(option)} does not apply to {design.family.name}, only to {takers}. Leave it out.")
    if "radius" in builder.options and given["ground_length"] is not None:
        if given["radius"] is not None:
            raise InputError(f"--ground-length sets the radius of a {design.family.name}, as does --radius. Keep one.")
        given = {**given, "radius": given["ground_length"]}
    if not builder.fallback or any(given.get(option) is not None for option in builder.options):
        return _make(design, given, builder, whole_first)
    try:
        made = _make(design, given, builder, whole_first)
        if made.swept.clear:
            return made
        reason = made.swept.trouble
    except TypemapsError as error:
        reason = _cause_of(error)
    made = _make(design, given, builder.fallback, whole_first)
    return replace(made, warnings=[f"No layout that can be made was found. {reason}", *made.warnings])


def _make(design: Design, given: Mapping[str, Any], builder: Builder, whole_first: bool) -> Built:
    units = given["units"]
    design, warnings = _in_millimetres(design, UNITS[units], given["ground_length"])
    chain = design.chain
    require_mobile(chain)
    model_width = None
    if builder.kinematic:
        longest = max(lengths_of(chain).values())
        require_length("longest link", longest, _LEAST_MODEL, "a model")
        model_width = max(round(longest / 15) / 2, 1.0)
    point, machine = design.coupler_point, design.machine
    if point and machine and machine.axes is not None and abs(complex(*point) - machine.axes[0]) < 1e-6:
        point = None  # the guided point only marks the body, whose bracket takes the place of its hole
    specs = choose_specs(given, builder.flat, point, model_width, layer_names(design))
    if isinstance(motor := MOTORS.get(specs[0].motor or ""), Servo) and chain.family.input is ROTATION:
        design, whole_first = _within_travel(design, motor), False
    span, whole = design.span, plan_motion(design, None)
    warnings += warnings_of(chain, whole, span)
    if (loads := design.family.loads) and len(loads.document.get("springs", [])) > len(gas_springs(design)):
        warnings.append(
            "Only a planar linkage's gas springs get parts. Other springs have no holes, and are not swept."
        )
    # In the user's own machine it moves no further than it must, and room for more would make it thicker.
    is_stopped = whole_first and (specs[0].frame == "none" or bool(machine and machine.has_outlines))
    whole_first &= not is_stopped

    def attempt(motion: SweptMotion, limits: Span | None) -> tuple[Spec, Swept]:
        """Smaller hardware suits a short link, and lets a link lie near enough for a motor's shaft to reach it."""
        built: list[tuple[Spec, Model]] = []
        for spec in specs:
            try:
                built.append((spec, with_distinct_names(builder.build(BuildRequest(design, motion.pose, spec)))))
            except TooShort:
                if spec is specs[-1] and not built:
                    raise
            if built and not (spec.motor and builder.flat and built[-1][1].faults):
                break
        spec, model = built[0] if built[-1][1].faults else built[-1]
        model = replace(model, faults=model.faults or fastening_faults(model))
        return spec, Swept(motion, model, sweep(model, spec.play), limits)

    beyond = ""
    if whole_first or not span:
        try:
            spec, swept = attempt(whole, None)
            beyond = "" if swept.clear else swept.trouble
        except JobError as error:
            if not span:
                raise
            beyond = _cause_of(error)
    if span and (beyond or not whole_first):
        spec, swept = attempt(plan_motion(design, span), span)
    if span and (beyond or is_stopped):
        warnings.append(
            f"It is built for inputs from {chain.spoken(span[0], 4)} to {chain.spoken(span[1], 4)} only, so fit stops."
            + f" Over the whole motion: {beyond}" * bool(beyond)
        )
    if spec.sleeve == "none" and spec.hole == spec.fastener.diameter:
        warnings.append(f"The holes are no wider than the {spec.fastener.name} screws. Ream them until the links turn.")
    swept = replace(swept, model=swept.model.placed(design.frame))
    return Built(design, builder, spec, units, swept, [*warnings, *swept.model.cautions])


def _cause_of(error: TypemapsError) -> str:
    """Its first sentence, without the remedies that follow."""
    return str(error).partition(". ")[0].removesuffix(".") + "."


def _within_travel(design: Design, servo: Servo) -> Design:
    """With a working range that the servo can cover: the user's, or else all that it reaches round the start."""
    if design.working_range:
        if (width := abs(design.working_range[1] - design.working_range[0])) > servo.travel + 1e-9:
            raise InputError(
                f"The working range spans {width:g}°, and the servo turns {servo.travel:g}°.",
                worded("Give a shorter {working_range}, or use {motor} n20 or nema17."),
            )
        return design
    start = design.start
    low, high = start.angle - servo.travel / 2, start.angle + servo.travel / 2
    if not design.chain.turns_fully:
        first, last = design.chain.range_about(start.angle)
        inset, angle = min(_SHORT_OF_DEAD_CENTRE, (last - first) / 4), nearest_turn(start.angle, (first, last))
        low, high = max(low, min(first + inset, angle)), min(high, max(last - inset, angle))
    return replace(design, angle=start.angle, branch=start.branch, working_range=(low, high))


def _in_millimetres(design: Design, unit: float, ground_length: float | None) -> tuple[Design, list[str]]:
    """A placed design that `ground_length` resizes keeps its input pivot, and is warned of."""
    scale = scale_of(design, ground_length, unit)
    if not design.placement:
        return design.scaled(scale, "mm"), []
    unit = own.size if (own := unit_named(design.length_unit or "")) else unit
    design = design.scaled(unit, "mm")
    if math.isclose(scale, unit):
        return design, []
    resized = design.scaled(scale / unit, "mm", design.frame[:3, 3])
    return resized, [worded("{ground_length} scales the linkage about its input pivot, so the other joints move.")]
