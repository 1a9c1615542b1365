"""`typemaps classify`"""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from .._errors import InputError, warn
from .._formats.table import choose_formats
from .._text import format_assignments, parse_numbers
from .common import format_option, json_option, out_option, print_json, read_settings, split_family
from .job_folders import job_folder
from .reports import print_linkage

MAX_ANGLES = 3600
_FOR_TABLES = {"sheet", "decimal"}
_SHARED = {"family", "settings", "table", "out", "as_json"}


@click.command("classify")
@click.argument("family", required=False)
@click.argument("settings", nargs=-1, metavar="[NAME=VALUE]...")
@click.option(
    "--design", metavar="FILE", help="Take the linkage from the JSON of classify, pick or synth (- is stdin)."
)
@click.option("--rank", type=click.IntRange(1), metavar="N", help="Which design in that file.  [default: 1, the best]")
@click.option("--angle", multiple=True, metavar="DEGREES", help="Report the pose at this input angle, or at A,B,C.")
@click.option("--branch", type=click.Choice(["1", "+1", "-1"]), metavar="1|-1", help="Of the pose.  [default: both]")
@click.option("--smooth", is_flag=True, help="Go straight on at change points, from --branch just past 0°.")
@click.option("--coupler-point", metavar="U,V", help="From the input pin, U along the coupler and V to its left.")
@click.option("--plot", is_flag=True, help="Draw the linkage, its input-output curve and its transmission.")
@format_option("classify")
@out_option
@click.option(
    "--table", type=click.Path(path_type=Path), metavar="FILE", help="Classify each row of a CSV, TSV or xlsx."
)
@click.option("--sheet", metavar="NAME", help="The sheet of an xlsx --table.")
@click.option("--decimal", type=click.Choice(["point", "comma"]), help="The decimal mark of a --table, if ambiguous.")
@json_option
@click.pass_context
def command(context: click.Context, /, **given: Any) -> None:
    """Say how one linkage moves, and why.

    \b
        typemaps classify planar-4r input=1 coupler=3 output=3 ground=4 --plot
        typemaps classify rrrp input=1 coupler=4 offset=2 --angle 30 --branch 1
        typemaps classify --design picked.json --rank 2
        typemaps classify planar-4r --table linkages.csv

    Reports the type, the ranges of input and output, change points, modes and measures. Only offsets may be left out.
    """
    family, words = split_family([] if given["family"] is None else [given["family"], *given["settings"]])
    _refuse_strays(context, given)
    if family is None and given["design"] is None:
        raise InputError(
            "Name a family first, as in `typemaps classify planar-4r ...`. `typemaps families` lists them."
        )
    if given["table"] is None or family is None:
        _classify_one(family, words, given)
        return
    from . import table

    options = {name: given[name] for name in ("sheet", "decimal", "out", "as_json")}
    table.run(family, given["table"], read_settings(family, words), **options)


def _refuse_strays(context: click.Context, given: dict[str, Any]) -> None:
    """An option that would do nothing is a mistake, and must not pass in silence."""
    flags = {option.name: option.opts[0] for option in context.command.params}
    for name in (name for name, value in given.items() if value not in (None, False, ()) and name not in _SHARED):
        if given["table"] is not None and name not in _FOR_TABLES:
            raise InputError(f"{flags[name]} is for a single linkage, so it does not go with --table.")
        if given["table"] is None and name in _FOR_TABLES:
            raise InputError(f"{flags[name]} needs --table FILE.")
    if given["rank"] is not None and given["design"] is None:
        raise InputError("--rank needs --design FILE.")


def _classify_one(family: Any, words: Sequence[str], given: dict[str, Any]) -> None:
    from .._analysis.catalogue import families
    from .._analysis.designs import read_design
    from .._analysis.linkage import Linkage
    from .._analysis.poses import describe_poses
    from .._reading import in_unit
    from .._units import DEGREE

    angles = [angle for text in given["angle"] for angle in in_unit(parse_numbers(text, "--angle"), "--angle", DEGREE)]
    if len(angles) > MAX_ANGLES:
        raise InputError(f"{len(angles)} angles are too many; the limit is {MAX_ANGLES}. Use `Linkage.pose` in Python.")
    branch = None if given["branch"] is None else int(given["branch"])
    point: Any = None if given["coupler_point"] is None else parse_numbers(given["coupler_point"], "--coupler-point")
    parameters: dict[str, Any] = {}
    if given["design"] is not None:
        design = read_design(given["design"], given["rank"] or 1, family)
        family, parameters = design.family, design.parameters
        if not words:  # with other dimensions, the stored start may be out of reach
            angles = angles or ([] if design.angle is None else [design.angle])
            branch = design.branch if branch is None and angles and not given["smooth"] else branch
    parameters.update(read_settings(family, words))
    linkage = Linkage(family, **parameters)
    point = linkage._reader.read(point, "--coupler-point", "length")

    draws = given["plot"] or given["formats"] or (point is not None and not angles)
    if not (draws or angles) and (given["branch"] or given["smooth"]):
        raise InputError(f"{'--smooth' if given['smooth'] else '--branch'} needs --angle DEGREES or --plot.")
    if given["out"] is not None and not draws:
        warn("Nothing is written to --out without --plot.")
    document = linkage.to_dict()
    if angles:
        document["poses"] = describe_poses(linkage, angles, branch, given["smooth"], point)
    written = []
    if draws:
        from .._plots.files import save_plot

        formats = choose_formats("classify", given["formats"] or None)
        read = {"design": design.record} if given["design"] is not None else {}
        name = ["classify", linkage.family, *format_assignments({**linkage.parameters})]
        folder = given["out"] or job_folder(*name, read=read)
        view = {"angle": angles[0] if angles else None, "branch": branch, "smooth": given["smooth"]}
        document = save_plot(linkage, document, folder, formats, coupler_point=point, **view)
        written = [folder / name for name in document["written"]]
    if given["as_json"]:
        print_json(document)
        return
    print_linkage(document, families(linkage.family)[linkage.family])
    if written:
        click.echo("\nWrote " + ", ".join(map(str, written)))
