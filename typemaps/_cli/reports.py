"""The document of one linkage, printed for people."""

import textwrap
from collections.abc import Iterator
from typing import Any

import click

from .._text import format_assignments
from .common import print_length_unit, print_table

_WIDTH = 100
_LABEL = 16


def print_paragraph(text: str, lead: str = "") -> None:
    lines = textwrap.wrap(text, _WIDTH, initial_indent=lead, subsequent_indent=" " * len(lead), break_on_hyphens=False)
    click.echo("\n".join(lines))


def print_linkage(document: dict[str, Any], family: dict[str, Any]) -> None:
    """`family` is the linkage's entry in `typemaps.families()`."""
    click.echo(" ".join([document["family"], *format_assignments(document["parameters"])]))
    print_length_unit(document["length_unit"])
    click.echo()
    for label, text in _summary(document, family):
        print_paragraph(text, label.ljust(_LABEL))

    click.echo("\nWhy")
    for reason in document["reasons"]:
        print_paragraph(reason, "  - ")
    tests = {side: test for side, test in document["chung"].items() if test}
    click.echo("\nChung's concise criteria")
    for side, test in tests.items():
        turned = f", axes turned by {_degrees(test['rotation'])}" if "rotated" in (test["criterion"] or "") else ""
        name = f"{test['criterion']}{turned}: " if test["criterion"] else ""
        print_paragraph(name + test["reason"], f"  {side}".ljust(_LABEL))

    click.echo("\nMeasures")
    rows = [
        [name, "undefined" if value is None else _amount(value, family["measures"][name]["unit"] == "degree")]
        for name, value in document["measures"].items()
    ]
    print_table(rows, indent="  ")
    for pose in document.get("poses", []):
        _print_pose(pose, document["output"]["motion"] != "slider")


def _degrees(value: float) -> str:
    return f"{round(value, 4) + 0.0:.10g}°"


def _amount(value: float, is_angle: bool) -> str:
    return _degrees(value) if is_angle else f"{value + 0.0:.6g}"


def _summary(document: dict[str, Any], family: dict[str, Any]) -> Iterator[tuple[str, str]]:
    spoken = [name for name in family["types"][document["type"]]["aliases"] if name.isascii()]
    yield "Type", document["type"] + (f" ({spoken[0]})" if spoken else "") + ", on a boundary" * document["boundary"]
    if document.get("class", document["type"]) != document["type"]:
        yield "Class", document["class"]
    if document.get("barker"):
        yield "Grashof", {"grashof": "yes", "non-grashof": "no", "change-point": "change point"}[document["grashof"]]
        yield "Barker class", "{number} {code}".format(**document["barker"])
    if document["type"] != "NC":
        for side in ("input", "output"):
            yield side.capitalize(), _motion(document[side], document[f"{side}_subtype"])
        yield "Modes", f"{document['assembly_modes']} assembly × {document['working_modes']} working"
    if document["change_points"]:
        angles = " and ".join(map(_degrees, document["change_points"]))
        yield "Change points", f"at input {angles}, where the branches cross"
    if "double_points" in document:
        yield "Hayes' factors", ", ".join(f"{name} = {value:.6g}" for name, value in document["factors"].items())
        yield "Double points", "; ".join(f"{node['at']}: {node['kind']}" for node in document["double_points"])


def _motion(side: dict[str, Any], subtype: str | None) -> str:
    if side["motion"] == "crank":
        return "crank: turns fully"
    turns = side["motion"] != "slider"
    ends = [(_amount(start, turns), _amount(end, turns)) for start, end in side["ranges"]]
    spans = [f"only {start}" if start == end else f"{start} to {end}" for start, end in ends]
    return f"{subtype or side['motion']}: {', or '.join(spans)}"


def _print_pose(pose: dict[str, Any], output_turns: bool) -> None:
    facts = [f"output {_amount(pose['output'], output_turns)}"]
    facts += [
        f"{label} {_amount(pose[key], key == 'transmission_angle')}"
        for key, label in (("slide", "slide"), ("transmission_angle", "transmission angle"), ("tr", "TR"))
        if pose.get(key) is not None
    ]
    click.echo(f"\nPose at input {_degrees(pose['input'])} on branch {pose['branch']}: {', '.join(facts)}")
    size = max(abs(x) for at in pose["joints"].values() if at for x in at)
    rows = [
        [name, *(["at infinity", "", ""] if at is None else [f"{x * (abs(x) > 1e-12 * size) + 0.0:.6g}" for x in at])]
        for name, at in pose["joints"].items()
    ]
    print_table([["joint", "x", "y", "z"], *rows], right=(1, 2, 3), indent="  ")
