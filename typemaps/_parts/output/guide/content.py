"""What the assembly guide says, whichever file it is written to."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from typemaps._geometry.printing import stance_of
from typemaps._parts.making import Built
from typemaps._parts.model import Body, Part
from typemaps._parts.output.plates import Plate
from typemaps._parts.shapes.meshes import bounds_of, mesh_of

from .exploded_views import ExplodedView, exploded_view
from .ordering import Bench, ToolUse, ordered

ELEVATION = 20.0  # degrees, of the eye in a step's picture
NOT_BUILT = (
    "No part of this has been physically built. The fits, the motion and the reach of the tools were checked by "
    "geometry alone, so make one joint before you make them all."
)
_MAKING = {
    "fdm": "Print each part as it lies in its file, in PLA or PETG, with 0.2 mm layers and four perimeters. Holes "
    "print small: clear those that a screw or a sleeve does not pass freely.",
    "sla": "Print in a tough resin. Keep supports off bores and off the faces that rub, and cure before you try a fit.",
    "laser": "Cut from {thickness:g} mm sheet. Measure yours first, as the screws and spacers suit that thickness. The "
    "drawings allow for a kerf of {kerf:g} mm, so turn your cutter's own allowance off.",
    "cnc": "Machine to the STEP files, which have the nominal sizes. Flat parts are of {thickness:g} mm plate.",
}
# A brim is advised for a foot under this share of the plan's box, and for a height over so many widths of the foot.
_SMALL_FOOT, _SLENDER = 0.05, 3.5


@dataclass(frozen=True, eq=False)
class Item:
    number: int
    part: Part
    row: Mapping[str, Any]  # of the bill of materials
    note: str
    steps: list[int]

    @property
    def name(self) -> str:
        """As steps call it."""
        if self.part.bought and not self.part.called:
            return re.sub(r" (ISO|DIN) \d+", "", self.part.description.split(", ")[0])
        return self.part.noun


@dataclass(frozen=True, eq=False)
class Instruction:
    number: int
    bench: Bench
    exploded: ExplodedView
    takes: list[tuple[Item, int]]  # and how many
    sentences: list[str]
    uses: dict[Body, ToolUse]

    @property
    def title(self) -> str:
        return self.bench.step.title


@dataclass(frozen=True, eq=False)
class Instructions:
    title: str
    dimensions: str
    cautions: list[str]
    making: str
    items: dict[Part, Item]
    plates: dict[str, Plate]  # by the name of the file
    tools: list[str]
    steps: list[Instruction]


def guide_of(made: Built, report: Mapping[str, Any], plates: dict[str, Plate]) -> Instructions:
    model, spec, family = made.swept.model, made.spec, made.design.family
    found = ordered(model, made.swept.motion, spec.play)
    items = {}
    for number, (part, row) in enumerate(zip(model.parts, report["parts"], strict=True), 1):
        used = [index for index, (bench, _) in enumerate(found, 1) if any(body.part == part for body in bench.new)]
        notes = [_print_note(part, spec.process) if row["source"] == "print" else "", row["note"]]
        items[part] = Item(number, part, row, " ".join(filter(None, notes)), used)
    steps = [_instruction(made, number, bench, uses, items) for number, (bench, uses) in enumerate(found, 1)]
    dimensions = [
        f"{name} {value:.6g}{'°' if family.parameter(name).is_angle else ' mm'}"
        for name, value in made.design.chain.parameters.items()
        if not family.parameter(name).of_load
    ]
    return Instructions(
        title=f"{family.title}, {made.design.chain.type}",
        dimensions=", ".join(dimensions),
        cautions=[*([NOT_BUILT] if steps else []), *report["warnings"]],
        making=_MAKING[spec.process].format(thickness=spec.thickness, kerf=spec.kerf) if steps else "",
        items=items,
        plates=plates,
        tools=sorted({use.tool for step in steps for use in step.uses.values() if use.tool}),
        steps=steps,
    )


def _print_note(part: Part, process: str) -> str:
    size = np.ptp(bounds_of(part.shape), axis=0)
    note = " × ".join(f"{side:.0f}" for side in size) + " mm."
    if process != "fdm":
        return note
    stance = stance_of(mesh_of(part.shape))
    note += f" Needs supports for {stance.overhang:.0f} mm² of overhang." if stance.needs_supports else " No supports."
    if not stance.stable or size[2] > _SLENDER * stance.contact**0.5 or stance.contact < _SMALL_FOOT * size[:2].prod():
        note += f" Add a brim: it stands on {stance.contact:.0f} mm²."
    return note


def _instruction(
    made: Built, number: int, bench: Bench, uses: dict[Body, ToolUse], items: Mapping[Part, Item]
) -> Instruction:
    exploded = exploded_view(made.swept.model, bench, np.tan(np.radians(ELEVATION)))

    def called(bodies: Iterable[Body]) -> list[str]:
        counts = Counter(items[body.part] for body in bodies)
        return [f"{f'{count} × ' * (count > 1)}{item.part.noun} [{item.number}]" for item, count in counts.items()]

    levels = {shown.body: [each.body for each in level] for level in exploded.levels for shown in level}
    order = dict.fromkeys(tuple(levels.get(body, [body])) for body in bench.order)
    names = [name for bodies in order for name in called(bodies)]
    sentences = [f"In this order: {', '.join(names)}."] if len(names) > 1 else []
    sentences += [bench.step.text] if bench.step.text else []
    alike: dict[ToolUse, list[Body]] = {}
    for body, use in uses.items():
        alike.setdefault(use, []).append(body)
    sentences += [
        _tool_sentence(use, called(bodies), made.design.family.input.unit == "degree") for use, bodies in alike.items()
    ]
    takes = Counter(items[body.part] for body in bench.new)
    return Instruction(number, bench, exploded, list(takes.items()), sentences, uses)


def _tool_sentence(use: ToolUse, names: Sequence[str], turns: bool) -> str:
    what = "For " + " and ".join(names)
    if use.tool is None:
        return f"{what}: no usual tool was found to reach."
    if not use.tool:
        return f"{what}: no tool, as a pocket holds it."
    turned = "" if use.angle is None else f" Turn the input to about {use.angle % 360:.0f}° to reach it."
    if use.angle is not None and not turns:
        turned = f" Move the input to about {use.angle:.0f} mm to reach it."
    return f"{what}: {use.tool}{f', {use.remark}' * bool(use.remark)}.{turned}"
