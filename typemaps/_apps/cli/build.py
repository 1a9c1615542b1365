"""`typemaps build`."""

from pathlib import Path
from typing import Any

import click

from typemaps._io.folders import check_writable
from typemaps._io.formats import choose_formats
from typemaps._io.text import format_assignments, format_number, parse_amount

from . import common
from .completion import offering
from .help_page import Command, heading
from .job_folders import job_folder
from .process import progress_bar

_AMOUNTS = ("size", "accuracy", "clearance")


@click.command("build", cls=Command)
@common.family_argument
@common.settings_argument
@heading("What the map holds")
@common.divide_by_option(" Several, as in input,output, share one figure.")
@common.region_option
@click.option(
    "--type",
    multiple=True,
    metavar="TYPE",
    help="Build only this type, such as crank-rocker. Repeatable.  [default: every type]",
)
@common.where_option("Keep only the linkages that meet a requirement")
@click.option(
    "--surface",
    multiple=True,
    metavar="MEASURE=LEVELS",
    help="Add the surfaces on which a measure has these values, as in transmission_angle=30,45. Repeatable.",
)
@click.option(
    "--plane",
    metavar="EQUATION",
    help='Show a section plane in the figure: a linear equation in the axes, such as "input+output=3".',
)
@click.option(
    "--cut",
    type=click.Choice(["below", "above"], case_sensitive=False),
    help="Keep the solids on one side of --plane. Below is where the equation's left side is the smaller.",
)
@heading("Loads, for measures such as peak_torque")
@common.load_options
@heading("The model")
@click.option("--size", default="120", metavar="MM", help="The longest side of the model, in mm.  [default: 120]")
@click.option(
    "--accuracy",
    metavar="MM",
    help="How far a surface of the model may be from the true boundary, in mm.  [default: 0.02, or about 0.1 for a "
    "boundary with no closed form]",
)
@click.option(
    "--kit",
    is_flag=True,
    help="Also write kit/: the regions as pieces to print, which go into a tray and come out again.",
)
@click.option("--clearance", metavar="MM", help="The gap between the pieces of a kit, in mm.  [default: 0.4]")
@heading("The figure")
@click.option(
    "--view",
    metavar="AZIMUTH,ELEVATION",
    help="The direction from which the figure is seen, in degrees.  [default: -38,26]",
)
@click.option(
    "--panels",
    metavar="A,B",
    shell_complete=offering(["box", "inside", "each"]),
    help="The figure's panels: any of box, inside and each, which draws each region alone.  [default: to suit the "
    "width]",
)
@common.figure_options
@heading("Output")
@common.out_option
@common.format_option("build")
@common.json_option
def command(
    family: str, settings: tuple[str, ...], out: Path | None, formats: tuple[str, ...], as_json: bool, **options: Any
) -> None:
    """Build a type map: one solid for each type of linkage.

    \b
        typemaps build planar-4r
        typemaps build rssr skew=60 --surface tr_star_squared=0.25,0.5
        typemaps build rssr skew=0,30,60,90 --format png,csv
        typemaps build rssr coupler=2 skew=0:90
        typemaps build rssr skew=60 --view 30,20 --width 85mm --format svg,pdf
    """
    from typemaps._linkage.families import family_named
    from typemaps._maps.series import Listed, build

    family = common.loaded_family(family, settings, options)
    options |= {name: parse_amount(options[name], f"--{name}") for name in _AMOUNTS if options[name] is not None}
    options["symbols"] = options["symbols"] or None
    parameters: dict[str, Any] = common.read_settings(family, settings, lists=True)
    parameters |= {name: Listed(at) for name, at in parameters.items() if isinstance(at, list)}
    options["divide_by"] = options["divide_by"].lower()
    chosen = choose_formats("build", formats or None)
    variants = [options["divide_by"] * (options["divide_by"] != "types"), *options["type"], options["cut"] or ""]
    variants += [text.replace(">", "-over").replace("<", "-under") for text in options["where"]]
    variants += [text.rpartition(":")[0] for text in options["region"]]
    words = [family_named(family).name, *format_assignments(parameters), *variants]
    folder = out or job_folder(*words, spelled=("divide_by", "type"))
    check_writable(folder)
    with progress_bar() as progress:
        document = build(family, **options, progress=progress, **parameters).save(
            folder, chosen or "json", progress=progress
        )
    if as_json:
        common.print_json(document)
    elif "varied" in document:
        _print_series(document, folder)
    else:
        _print_summary(document, folder)


def _print_series(document: dict[str, Any], folder: Path) -> None:
    listed = {name: map(format_number, values) for name, values in document["varied"].items() if name != "regions"}
    columns = [[name, *values] for name, values in listed.items()]
    columns += [[name, *(f"{share:.2%}" for share in shares)] for name, shares in document["shares"].items()]
    common.print_table(list(zip(*columns, strict=True)), right=range(len(columns)))
    common.print_length_unit(document["maps"][0]["length_unit"])
    folders = " ".join(f"{each['folder']}/" for each in document["maps"])
    click.echo(f"In {folder}, with {' '.join([*document['files'].values(), 'map.json'])} and {folders}")


def _print_summary(document: dict[str, Any], folder: Path) -> None:
    rows = [["Region", "Volume", "Share", "Files"]]
    for name, region in document["regions"].items():
        files = " ".join(region["files"].values()) if region["volume"] else "(empty)"
        rows.append([name, f"{region['volume']:.6g}", f"{region['share']:.2%}", files])
    for surface in document["surfaces"]:
        rows.append([f"{surface['measure']}={surface['level']:g}", "", "", " ".join(surface["files"].values())])
    common.print_table(rows, right=(1, 2))
    common.print_length_unit(document["length_unit"])
    meshes = [*document["regions"].values(), *document["surfaces"]]
    if (worst := max(each["deviation"] for each in meshes)) > document["tolerance"]:
        most = max(each["deviation_99"] for each in meshes)
        click.echo(
            f"99% of each surface is within {most:.2g} mm of the true one, and the worst found is {worst:.2g} mm off."
        )
    if unchecked := sum(each["unchecked"] for each in meshes):
        click.echo(f"The check had no time for {unchecked} doubtful points.")
    if kit := document["kit"]:
        count, stand = len(kit["pieces"]) + len(kit["fillers"]), " and a stand" if kit["stand"] else ""
        click.echo(f"The kit has {count} pieces, a tray{stand}. {kit['picture']} shows how it goes together.")
    click.echo(f"In {folder}, with {' '.join([*document['files'].values(), 'map.json'])}")
