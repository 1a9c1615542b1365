"""`typemaps explore`."""

from typing import Any

import click

from . import common
from .completion import family_names
from .help_page import Command, heading


@click.command("explore", cls=Command, short_help="Draw a linkage in the browser, and see it in its map.")
@click.argument("words", nargs=-1, metavar="[FAMILY] [NAME=VALUE | NAME=LOW:HIGH]...", shell_complete=family_names)
@heading("What it opens on")
@common.divide_by_option()
@common.where_option("Open with a requirement")
@click.option(
    "--contour",
    multiple=True,
    metavar="MEASURE=LEVELS",
    help="Draw the curves on which a measure has these values on the chart, as in swing=30,60. Repeatable.",
)
@click.option(
    "--surface",
    multiple=True,
    metavar="MEASURE=LEVELS",
    help="Draw the surfaces on which a measure has these values in the map, as in min_tr=0.5. Repeatable.",
)
@click.option("--design", metavar="FILE", help="Open a design that classify, pick or synth saved as JSON.")
@click.option(
    "--rank", type=int, metavar="N", help="Which of the designs in that file, counted from 1.  [default: 1, the best]"
)
@heading("The server")
@click.option(
    "--port",
    type=int,
    metavar="N",
    help="The port to serve on, at 127.0.0.1. 0 is any free one.  [default: 8737, or any free one]",
)
@click.option(
    "--browser/--no-browser",
    default=True,
    help="Open the page in the browser, or only print its address.  [default: open it]",
)
def command(words: tuple[str, ...], **options: Any) -> None:
    """Draw a linkage in the browser, see it in its map, and download its parts.

    The family is planar-4r unless named. The server answers this machine alone, and runs until Ctrl-C.

    \b
        typemaps explore
        typemaps explore rssr skew=60 --contour min_tr=0.3,0.6
        typemaps explore planar-4r input=20 coupler=60 output=60 ground=80
    """
    from typemaps._apps.explorer.server import explore
    from typemaps._classify.linkage import linkage

    family, settings = common.split_family(words)
    if options["design"] is not None:
        options["design"] = linkage(family, design=options["design"], rank=options.pop("rank"))
    family = options["design"].family if options["design"] else family or "planar-4r"
    explore(family, **options, **common.read_settings(family, settings, joints=True))
