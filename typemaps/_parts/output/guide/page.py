"""assembly.html, one file with its pictures inside and laid out for A4 or Letter, and assembly.txt."""

import textwrap
from collections.abc import Iterator
from html import escape
from pathlib import Path

from typemaps._parts.model import Model

from .content import Instruction, Instructions
from .figures import plate_figure, so_far_figure, step_figure, whole_figure

_STYLE = """
@page { margin: 14mm }
body { font: 10pt/1.35 Helvetica, Arial, sans-serif; color: #111; background: #FFF; max-width: 182mm; margin: auto }
h1 { font-size: 18pt; margin: 0 } h2 { font-size: 13pt; margin: 1em 0 .3em; break-after: avoid }
h3 { font-size: 12pt; margin: 0 0 .3em } p, ul { margin: .4em 0 } ul { padding: 0; list-style: none }
li::before { content: "☐ " }
.key { break-after: avoid } .caution { border-left: 3pt solid #D55E00; padding-left: 6pt }
table { border-collapse: collapse; width: 100%; font-size: 8.5pt }
th, td { text-align: left; vertical-align: top; padding: 2pt 4pt; border-bottom: .5pt solid #BBB }
tr, figure, .step { break-inside: avoid } small { color: #444; font-size: inherit }
figure { display: inline-block; margin: 4pt 8pt 4pt 0; vertical-align: top } svg { max-width: 100%; display: block }
.step { display: grid; grid-template-columns: 1fr 1fr; gap: 10pt; border-top: 1pt solid #111; padding: 8pt 0 }
text { dominant-baseline: central } .label { font-size: 9.5px }
.number { text-anchor: middle; font: bold 8.5px sans-serif }
.label path, .label circle { stroke: #111; stroke-width: .5; fill: none } .label .dot { fill: #111 }
.bed { fill: none; stroke: #777 } .part { stroke: #333; stroke-width: .3; fill-rule: evenodd }
.on { text-anchor: middle; font-weight: bold }
"""


def write_text(path: Path, guide: Instructions) -> None:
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
        lines += ["", f"{step.number}. {step.title}", *([_wrapped(f"Take {takes}.", "  ")] if takes else [])]
        lines += [_wrapped(each, "  ") for each in step.sentences]
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")


def _wrapped(text: str, indent: str = "") -> str:
    return textwrap.fill(text, 100, initial_indent=indent, subsequent_indent=2 * indent, break_on_hyphens=False)


def write_page(path: Path, guide: Instructions, model: Model) -> None:
    path.write_text("\n".join(_page(guide, model)) + "\n", encoding="utf-8")


def _page(guide: Instructions, model: Model) -> Iterator[str]:
    yield '<!DOCTYPE html>\n<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">'
    yield f"<title>{escape(guide.title)}</title><style>{_STYLE}</style>"
    yield f"<h1>{escape(guide.title)}</h1><p>{escape(guide.dimensions)}</p>"
    yield whole_figure(model, guide.items)
    yield from (f'<p class="caution">{escape(caution)}</p>' for caution in guide.cautions)
    yield f"<h2>Parts</h2><p>{escape(guide.making)}</p>"
    yield "<table><thead><tr><th>Item<th>Qty<th>Source<th>Part<th>Description<th>Steps<tbody>"
    for item in guide.items.values():
        row, steps = item.row, ", ".join(map(str, item.steps))
        cells = [item.number, row["quantity"], row["source"], row["part"], row["description"]]
        filled = "".join(f"<td>{escape(str(cell))}" for cell in cells)
        yield f"<tr>{filled}. <small>{escape(item.note)}</small><td>{steps}"
    yield "</table>"
    if guide.tools:
        yield f"<h2>Tools</h2><p>{escape(', '.join(guide.tools))}.</p>"
    if guide.plates:
        yield "<h2>Plates</h2>"
    for file, plate in guide.plates.items():
        caption = f"{file}, {plate.size[0]:g} × {plate.size[1]:g} mm" + ", larger than the bed" * plate.oversize
        yield f"<figure>{plate_figure(plate, guide.items)}<figcaption>{escape(caption)}</figcaption></figure>"
    if guide.steps:
        yield "<h2>Steps</h2>"
        yield '<p class="key">Pale parts are from earlier steps. Large and long parts are cut away.</p>'
    for step in guide.steps:
        yield from _step(guide, model, step)
    yield "</html>"


def _step(guide: Instructions, model: Model, step: Instruction) -> Iterator[str]:
    yield f'<section class="step"><div><h3>{step.number}. {escape(step.title)}</h3><ul>'
    yield from (f"<li>{count} × {escape(item.name)} [{item.number}]" for item, count in step.takes)
    yield "</ul>"
    yield from (f"<p>{escape(sentence)}</p>" for sentence in step.sentences)
    figure = step_figure(step, guide.items) if step.exploded.levels else ""
    yield f"{so_far_figure(model, step) if step.bench.joined else ''}</div><div>{figure}</div></section>"
