"""`typemaps families`"""

from typing import Any

import click

from typemaps._io.errors import unknown
from typemaps._io.folders import FORMAT
from typemaps._io.text import format_number

from .common import json_option, print_json, print_table
from .completion import family_names
from .help_page import Command, heading
from .reports import print_paragraph


@click.command("families", cls=Command)
@click.argument("family", required=False, shell_complete=family_names)
@heading("Output")
@click.option("--source", is_flag=True, help="Print the text of a shipped linkage file, to start your own from.")
@json_option
def command(family: str | None, source: bool, as_json: bool) -> None:
    """List the linkage families, or describe one.

    \b
        typemaps families
        typemaps families rssr
        typemaps families watt-2 --source

    For one FAMILY: its parameters with their units and defaults, its types and measures, and Chung's concise criteria
    for a crank input.
    """
    from typemaps._classify.catalogue import families, linkage_files
    from typemaps._linkage.equation.criteria import DEFINITIONS
    from typemaps._linkage.families import shipped_file

    if source:
        if family not in linkage_files():
            raise unknown("linkage file", family or "", linkage_files())
        click.echo(shipped_file(family).read_text("utf-8"), nl=False)
        return
    files = linkage_files(family or "")
    found = {} if family and files else families(family)
    if as_json:
        print_json({"format": FORMAT, "families": found, "linkage_files": files, "definitions": DEFINITIONS})
        return
    for name, each in found.items():
        aliases = f" (also {', '.join(each['aliases'])})" if each["aliases"] else ""
        click.echo(f"{name}{aliases}: {each['title']}")
        if family is None:
            print_paragraph(" ".join(_defaults(each)), "    ")
        else:
            _describe(each, DEFINITIONS)
    if files:
        click.echo("\n" * bool(found) + "Linkage files, each of which `typemaps families NAME --source` prints:")
        print_table(list(files.items()), indent="  ")
    if family is None:
        click.echo("\nValues and ranges are those of the default map. `typemaps families FAMILY` says what each means.")


def _setting(value: float | list[float]) -> str:
    return ":".join(map(format_number, value if isinstance(value, list) else [value]))


def _defaults(family: dict[str, Any]) -> list[str]:
    return [f"{name}={_setting(each['map_default'])}" for name, each in family["parameters"].items()]


def _describe(family: dict[str, Any], definitions: dict[str, str]) -> None:
    rows = [["Parameter", "Symbol", "Unit", "In a map", "Meaning"]]
    for name, each in family["parameters"].items():
        unit = "signed length" if "signed" in each["allowed"] else each["unit"]
        rows.append([name, each["symbol"], unit, _setting(each["map_default"]), each["meaning"]])
    click.echo()
    print_table(rows)
    optional = [name for name, each in family["parameters"].items() if each["default"] is not None]
    defaults = dict.fromkeys(format_number(family["parameters"][name]["default"]) for name in optional)
    taken = next(iter(defaults)) if len(defaults) == 1 else "as in a map"
    exception = f" except {' and '.join(optional)} ({taken} if left out)" if optional else ""
    needs = f"A single linkage needs every parameter{exception}."
    print_paragraph("What is not given is as drawn." if family["linkage_file"] else needs)
    others = [
        f"{', '.join(each['aliases'])} for {name}" for name, each in family["parameters"].items() if each["aliases"]
    ]
    if others:
        print_paragraph(f"Also understood: {'; '.join(others)}.")

    click.echo()
    rows = [["Type", "Input", "Output", "Also called"]]
    rows += [
        [name, each["input"], each["output"], ", ".join(each["aliases"])] for name, each in family["types"].items()
    ]
    print_table(rows)

    click.echo()
    rows = [["Measure", "Unit", "Meaning"]]
    print_table(rows + [[name, each["unit"] or "", each["meaning"]] for name, each in family["measures"].items()])

    if family["linkage_file"]:
        return
    click.echo(
        f"\nChung's concise criteria for a crank input, in his angle φ = input angle + {family['chung_phase']:g}°"
    )
    for row in family["criteria"]:
        print_paragraph(f"{row['dimensions']}: {row['test']}", "  - ")
    print_paragraph("other dimensions: any test below whose condition holds. `typemaps classify` says which.", "  - ")
    click.echo()
    for name, text in definitions.items():
        print_paragraph(text, f"  {name:<9}")
