"""assembly.txt."""

import textwrap
from pathlib import Path

from .content import Guide


def write_text(path: Path, guide: Guide) -> None:
    lines = [guide.title, guide.dimensions]
    for caution in guide.cautions:
        lines += ["", _wrapped(f"Warning: {caution}")]
    lines += ["", "PARTS", *([_wrapped(guide.making)] if guide.making else [])]
    for item in guide.items.values():
        row = item.row
        text = f"[{item.number}] {row['quantity']} × {row['part']} ({row['source']}): {row['description']}. {item.note}"
        lines.append(_wrapped(text, "  "))
    if guide.plates:
        lines += ["", "PLATES"]
        for file, plate in guide.plates.items():
            size = f"{plate.size[0]:g} × {plate.size[1]:g} mm" + ", larger than the bed" * plate.oversize
            lines.append(_wrapped(f"{file} ({size}): {', '.join(body.part.name for body in plate.places)}", "  "))
    if guide.tools:
        lines += ["", "TOOLS", _wrapped(", ".join(guide.tools), "  ")]
    for step in guide.steps:
        takes = ", ".join(f"{count} × {item.name} [{item.number}]" for item, count in step.takes)
        lines += (
            ["", f"{step.number}. {step.title}", _wrapped(f"Take {takes}.", "  ")]
            if takes
            else ["", f"{step.number}. {step.title}"]
        )
        lines += [_wrapped(each, "  ") for each in step.sentences]
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")


def _wrapped(text: str, indent: str = "") -> str:
    return textwrap.fill(text, 100, initial_indent=indent, subsequent_indent=2 * indent, break_on_hyphens=False)
