"""What is written in words: the bill of materials and the order of assembly."""

import csv
import textwrap
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..model import Model, is_flat
from ..options import Kit

KINEMATIC = (
    "This is a kinematic model: its axes, slides and contacts are true to dimension, for taking into a CAD system. "
    "It has no fasteners and is not designed to be made."
)
_HOW = (
    "Each line lists what goes on a screw, in order from its head. Tighten every plain nut. Where a part sits between "
    "two washers, it turns on the screw: bring the nut after it up until the part has {play:g} mm of end play. "
    "assembly.step and exploded.png show which way up each screw goes."
)


def bill_of_materials(model: Model, kit: Kit, kinematic: bool) -> list[dict[str, Any]]:
    rows = []
    for part, bodies in model.parts.items():
        source = "cut" if kit.sheet and is_flat(part, kit.thickness) else "machine" if kit.process == "cnc" else "print"
        note = part.note or (f"From {kit.thickness:g} mm sheet." if source == "cut" else "")
        rows.append(
            {
                "part": part.name,
                "quantity": len(bodies),
                "source": "model" if kinematic else "buy" if part.bought else source,
                "description": part.description,
                "note": "Kinematic model, not for making." if kinematic else note,
            }
        )
    return rows


def write_bill(path: Path, rows: list[dict[str, Any]]) -> None:
    # Without the byte-order mark, Excel reads the file in a legacy code page.
    with path.open("w", newline="", encoding="utf-8-sig") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)


def write_guide(path: Path, title: str, report: Mapping[str, Any], kit: Kit) -> None:
    paragraphs = [KINEMATIC if report["kinematic_model"] else _HOW.format(play=2 * kit.play)]
    if "layers" in report:
        paragraphs.append(f"Layers, from the frame: {', '.join(report['layers'])}.")
    for joint, names in report.get("stacks", {}).items():
        paragraphs.append(f"{joint}: {', '.join(names)}")
    if "crank" in report.get("stacks", {}):
        paragraphs.append(
            "The screw of input_pivot is a shaft that drives by friction. Clamp the input link hard, and hold the nut "
            "outside the frame while you tighten the crank's lock nut against it."
        )
    if not report["kinematic_model"]:
        paragraphs += [
            f"{row['part']}: {row['note']}" for row in report["parts"] if row["note"] and row["source"] != "cut"
        ]
    paragraphs += [f"Warning: {text}" for text in report["warnings"]]
    text = "\n\n".join([title, *(textwrap.fill(each, 100) for each in paragraphs)])
    path.write_text(text + "\n", encoding="utf-8")
