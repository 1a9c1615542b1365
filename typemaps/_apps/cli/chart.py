"""`typemaps chart`."""

from collections.abc import Mapping
from itertools import pairwise
from pathlib import Path
from typing import Any

import click

from typemaps._io.folders import check_writable
from typemaps._io.formats import choose_formats
from typemaps._io.text import format_assignments

from . import common
from .help_page import Command, heading
from .job_folders import job_folder


@click.command("chart", cls=Command, short_help="Section a map into a 2D design chart.")
@common.family_argument
@common.settings_argument
@heading("What the chart shows")
@click.option(
    "--plane",
    metavar="EQUATION",
    help='Chart this plane through a map of three axes: a linear equation, such as "input+coupler+output=5".',
)
@common.divide_by_option()
@common.region_option
@click.option(
    "--type",
    multiple=True,
    metavar="TYPE",
    help="Show only this type, such as crank-rocker. Repeatable.  [default: every type]",
)
@click.option(
    "--contour",
    multiple=True,
    metavar="MEASURE=LEVELS",
    help="Draw the curves on which a measure has these values, as in transmission_angle=30,60. Repeatable.",
)
@click.option(
    "--best/--no-best",
    default=None,
    help="Outline the zone where the best transmission is reached.  [default: only with contours of transmission]",
)
@common.where_option("Shade the zone that meets a requirement")
@click.option(
    "--mark",
    multiple=True,
    metavar="LINKAGE",
    help='Plot a linkage and list its measures: "input=2.5 output=2", or "LABEL: input=2.5 output=2". Repeatable.',
)
@heading("Loads, for measures such as peak_torque")
@common.load_options
@heading("The figure")
@common.figure_options
@heading("Output")
@click.option(
    "--accuracy",
    type=float,
    default=1e-4,
    metavar="SHARE",
    help="How far a curve may be from the true one, as a share of the chart's width.  [default: 0.0001]",
)
@click.option(
    "--units",
    metavar="mm|cm|m|in",
    help="The unit that the DXF declares. No number is scaled.  [default: that of the lengths, or mm]",
)
@common.format_option("chart")
@common.out_option
@common.json_option
def command(
    family: str,
    settings: tuple[str, ...],
    units: str | None,
    formats: tuple[str, ...],
    out: Path | None,
    as_json: bool,
    **options: Any,
) -> None:
    """Draw the types of a family over two ranged parameters, or on any plane through a map.

    A list of values, such as coupler=0.5,1,2, gives a sheet of panels and a PDF atlas.

    \b
        typemaps chart planar-4r coupler=2 --contour transmission_angle=30,45 --mark "input=2.5 output=2"
        typemaps chart rssr skew=60 --plane "input+coupler+output=5"
        typemaps chart rrrp offset=1,0,-1 --where "stroke>=2"
        typemaps chart rssr skew=60 coupler=1.5 --symbols input=a,coupler=c,output=b --width 85mm --font-size 8
    """
    from typemaps._maps.charts.chart import chart

    family = common.loaded_family(family, settings, options, units)
    parameters = common.read_settings(family, settings, lists=True)
    options.update(parameters)
    chosen = choose_formats("chart", formats or None)
    if out:
        check_writable(out)
    result = chart(family, **options)
    plane = (options["plane"] or "").replace("=", "_is_").replace("/", "_over_")
    folder = out or job_folder("chart", result.family, *format_assignments(parameters), plane)
    document = result.save(folder, chosen or ["json"], units=units)
    if as_json:
        common.print_json(document)
        return
    for panel in document.get("panels", [document]):
        _print_panel(panel)
    common.print_length_unit(document.get("panels", [document])[0]["length_unit"])
    click.echo(f"Wrote {', '.join([*document['written'], 'chart.json'])} to {folder}")


def _print_panel(panel: Mapping[str, Any]) -> None:
    ranges = format_assignments({axis["name"]: (axis["min"], axis["max"]) for axis in panel["axes"]})
    click.echo(f"{panel['family']} {' '.join(ranges)}" + (f" at {panel['caption']}" if panel["caption"] else ""))
    areas = {name: region["area"] for name, region in panel["regions"].items()}
    left, bottom = panel["frame"][0]
    corners = [(u - left, v - bottom) for u, v in panel["frame"]]
    whole = sum(u0 * v1 - u1 * v0 for (u0, v0), (u1, v1) in pairwise(corners)) / 2  # the shoelace formula
    if panel["feasible"]:
        areas["feasible"] = panel["feasible"]["area"]
    rows = [[name, f"{area:.5g}", f"{area / whole:.1%}"] for name, area in areas.items()]
    common.print_table([["region", "area", "share"], *rows], right=(1, 2), indent="  ")
    for mark in panel["marks"]:
        measures = [f"{name} {value:.5g}" for name, value in mark["measures"].items() if value is not None]
        click.echo(f"  {mark['label']}: {', '.join([mark['type'], *measures])}")
