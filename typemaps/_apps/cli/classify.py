"""`typemaps classify`"""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from typemaps._io.errors import InputError, warn
from typemaps._io.formats import choose_formats
from typemaps._io.text import format_assignments, parse_numbers

from .common import (
    FIGURE_OPTIONS,
    design_options,
    figure_options,
    format_option,
    json_option,
    load_options,
    out_option,
    print_json,
    read_design_words,
    read_settings,
    split_family,
    where_option,
)
from .completion import family_names
from .help_page import Command, heading
from .job_folders import job_folder
from .reports import print_linkage

_FOR_TABLES = {"sheet", "decimal"}
_SHARED = {"family", "settings", "table", "out", "as_json"}


@click.command("classify", cls=Command)
@click.argument("family", required=False, shell_complete=family_names)
@click.argument("settings", nargs=-1, metavar="[NAME=VALUE]...")
@heading("The design")
@design_options
@click.option(
    "--units",
    metavar="mm|inch",
    help="The unit of lengths that are typed without one.  [default: mm, where loads need a unit]",
)
@heading("Poses")
@click.option(
    "--turn",
    multiple=True,
    metavar="A,B,...",
    help="Report the poses after the input has turned by these degrees from its start, counter-clockwise.",
)
@click.option(
    "--angle",
    multiple=True,
    metavar="A,B,...",
    help="Report the poses at these input angles, in degrees from the ground line. The first is the start.",
)
@click.option(
    "--at",
    multiple=True,
    metavar="V,...",
    help="Report the poses at these values of the input: degrees, or the length of a cylinder or slide.",
)
@click.option(
    "--smooth",
    is_flag=True,
    help="Let --angle go straight on through change points, as --turn does. --branch is then the one just past 0°.",
)
@heading("Speeds and loads")
@load_options
@heading("Tolerances and requirements")
@click.option(
    "--length-tolerance",
    metavar="T",
    help="Report what happens if every length is off by up to ±T at once. T is in degrees for spherical-4r and r-cp-c.",
)
@where_option("Say whether it meets a requirement")
@heading("The figure")
@click.option(
    "--plot",
    is_flag=True,
    help="Write a figure of the linkage, its input-output curve and its transmission. The figure's options and "
    "--format imply it.",
)
@figure_options
@heading("A table of linkages")
@click.option(
    "--table",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="Classify each row of a CSV, TSV or xlsx file whose columns are dimensions. --out may then name a file.",
)
@click.option(
    "--sheet", metavar="NAME", help="The sheet of an xlsx --table.  [default: the first that has the columns]"
)
@click.option(
    "--decimal",
    type=click.Choice(["point", "comma"]),
    help="The decimal mark of a --table, where its numbers leave that in doubt.",
)
@heading("Output")
@click.option(
    "--explain",
    is_flag=True,
    help="Give the whole report: the reasons and criteria for the type, every measure and sensitivity, the force "
    "at every pin, and the joints' velocities.",
)
@format_option("classify")
@out_option
@json_option
@click.pass_context
def command(context: click.Context, /, **given: Any) -> None:
    """Say how one linkage moves, and what drives it.

    \b
        typemaps classify planar-4r input=1 coupler=3 output=3 ground=4 --plot
        typemaps classify planar-4r input_pivot=0,0 input_pin=20,35 output_pin=163,79 output_pivot=150,0 --turn 30,60
        typemaps classify rrrp input=25 coupler=80 offset=10 --rpm 120 --load 200
        typemaps classify --design picked.json --length-tolerance 0.2 --where "94<=swing<=96"
        typemaps classify watt-2 --turn 90,180 --plot
        typemaps classify planar-4r --table linkages.csv

    Give the linkage by its dimensions, of which only offsets may be left out, or by its joints in your own coordinates.
    """
    typed = [] if given["family"] is None else [given["family"], *given["settings"]]
    family, words = split_family(typed)
    _refuse_strays(context, given)
    if family is None and given["design"] is None:
        raise InputError(
            "Name a family first, as in `typemaps classify planar-4r ...`. `typemaps families` lists them."
        )
    if given["table"] is None or family is None:
        _classify_one(typed, given)
        return
    from . import table

    options = {name: given[name] for name in ("sheet", "decimal", "out", "as_json")}
    table.run(family, given["table"], read_settings(family, words, joints=True), **options)


def _refuse_strays(context: click.Context, given: dict[str, Any]) -> None:
    """An option that would do nothing is a mistake, and must not pass in silence."""
    flags = {option.name: option.opts[0] for option in context.command.params}
    for name in (name for name, value in given.items() if value not in (None, False, ()) and name not in _SHARED):
        if given["table"] is not None and name not in _FOR_TABLES:
            raise InputError(f"{flags[name]} is for a single linkage, so it does not go with --table.")
        if given["table"] is None and name in _FOR_TABLES:
            raise InputError(f"{flags[name]} needs --table FILE.")


def _classify_one(words: Sequence[str], given: dict[str, Any]) -> None:
    from typemaps._classify.catalogue import families
    from typemaps._classify.report import report_of
    from typemaps._draw.notation import look_of
    from typemaps._linkage.designs.drive import drive_of

    angles, turns, at = (_numbers(given[name], f"--{name}") for name in ("angle", "turn", "at"))
    if angles and at:
        raise InputError("--at and --angle both give values of the input. Keep one.")
    if angles and turns and len(angles) > 1:
        raise InputError("Beside --turn, --angle is the one angle that the turns start from. Give one.")
    figure = {name: given[name] for name in FIGURE_OPTIONS if given[name] not in (None, ())}
    plots = given["plot"] or given["formats"] or figure
    if given["smooth"] and not (angles or at or plots):
        raise InputError("--smooth needs --angle DEGREES or --plot.")
    design = read_design_words(
        words, given, given["units"], smooth=given["smooth"], angle=angles[0] if angles else None
    )
    drive, look = drive_of(design), look_of(design.family, **figure)
    options = {"smooth": given["smooth"], "where": given["where"], "tolerance": given["length_tolerance"]}
    document = report_of(design, angles=at or (None if turns else angles), turns=turns, drive=drive, **options)

    written = []
    if plots or (given["coupler_point"] and not (angles or turns or at)):
        from typemaps._classify.plot import save_plot

        formats = choose_formats("classify", given["formats"] or None)
        name = [
            "classify",
            design.family.name,
            *format_assignments(design.family.worth_stating(design.chain.parameters)),
        ]
        folder = given["out"] or job_folder(*name, read={"design": design.record()})
        document = save_plot(design, drive, document, folder, formats, look)
        written = [folder / name for name in document["written"]]
    elif given["out"] is not None:
        warn("Nothing is written to --out without --plot.")
    if given["as_json"]:
        print_json(document)
        return
    print_linkage(
        document, families(design.family.name)[design.family.name], bool(angles or turns or at), given["explain"]
    )
    if written:
        click.echo("\nWrote " + ", ".join(map(str, written)))


def _numbers(texts: Sequence[str], flag: str) -> list[Any] | None:
    return [number for text in texts for number in parse_numbers(text, flag)] or None
