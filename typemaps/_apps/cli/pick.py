"""`typemaps pick`."""

from typing import Any

import click

from typemaps._io.folders import FORMAT

from .common import json_option, load_options, print_json, read_settings, settings_argument, split_family, take_loads
from .completion import family_names, offering
from .help_page import Command, heading


@click.command("pick", cls=Command, short_help="Find the best designs that meet your requirements.")
@click.argument("family", required=False, shell_complete=family_names)
@settings_argument
@heading("Requirements")
@click.option(
    "--type",
    multiple=True,
    metavar="TYPE",
    help="Search only this type, such as crank-rocker. Repeatable.  [default: any that can be assembled]",
)
@click.option(
    "--where",
    multiple=True,
    metavar="REQUIREMENT",
    help='A bound such as "transmission_angle>=40", or an exact target such as "swing=95". It may use arithmetic, '
    "and, or and not. Repeatable.",
)
@heading("Ranking")
@click.option(
    "--maximize",
    metavar="QUANTITY",
    help="Rank by the greatest of a measure, a dimension, or arithmetic on them.  [default: the margin]",
)
@click.option(
    "--minimize",
    metavar="QUANTITY",
    help='Rank by the least of a measure, a dimension, or arithmetic on them, such as "abs(time_ratio-1)".',
)
@click.option(
    "--length-tolerance",
    metavar="T",
    help="Keep the type and the bounds with every length off by ±T at once. T is in degrees for spherical-4r and "
    "r-cp-c.  [default: 0]",
)
@heading("Loads, for measures such as peak_torque")
@load_options
@heading("Starting from a design")
@click.option(
    "--design",
    metavar="FILE",
    help="Start from a design saved as JSON, and keep its dimensions, except those that are given a range.",
)
@click.option(
    "--rank",
    type=click.IntRange(1),
    metavar="N",
    help="Which of the designs in that file, counted from 1.  [default: 1, the best]",
)
@click.option(
    "--branch",
    type=int,
    metavar="1|-1",
    shell_complete=offering(["1", "-1"]),
    help="The way of assembly.  [default: as the joints show, or else both are searched]",
)
@heading("Output")
@click.option("--count", type=int, default=5, metavar="N", help="The most designs to list, up to 50.  [default: 5]")
@json_option
def command(
    family: str | None,
    settings: tuple[str, ...],
    design: str | None,
    rank: int | None,
    count: int,
    as_json: bool,
    **wanted: Any,
) -> None:
    """Find the designs that meet requirements: the best by your own measure, or those with the most room for error.

    Ranges are searched, and a parameter that is left out is as in the family's default map. Pivots and axes fix the
    ground. A design's margin is how far every length can be off at once with its type kept and all bounds still met.

    \b
        typemaps pick planar-4r ground=100 --type C-R --where "transmission_angle>=45" --where "swing>=40"
        typemaps pick planar-4r input_pivot=0,0 output_pivot=210,45 --type C-R --where "swing=95" \\
            --where "transmission_angle>=40" --length-tolerance 0.2 --minimize "abs(time_ratio-1)"
    """
    from typemaps._linkage.designs.sources import design_with_loads, starting_point
    from typemaps._search.pick.pick import answer, read_request

    from .picked import print_designs

    name, words = split_family([] if family is None else [family, *settings])
    stored = design_with_loads(starting_point(name, design, rank), take_loads(wanted))
    request = read_request(stored, read_settings(stored.family.name, words, joints=True), **wanted)
    found = answer(request, count)
    if as_json:
        print_json({"format": FORMAT, "family": stored.family.name, "designs": [each.to_dict() for each, _ in found]})
    else:
        print_designs(request, [each for each, _ in found], found[0][1])
