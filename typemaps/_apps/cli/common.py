"""Arguments and printing that the commands share."""

import shlex
from collections.abc import Callable, Collection, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from typemaps._io.errors import InputError, warn
from typemaps._io.folders import to_json
from typemaps._io.formats import default_formats, offered_formats
from typemaps._io.text import format_assignments, parse_assignments, parse_numbers, parse_range
from typemaps._io.units import unit_named

from .completion import MATERIALS, PARTITIONS, family_names, offering

if TYPE_CHECKING:
    from typemaps._linkage.designs.design import Design

WIDTH = 100  # of a report, in columns
# What most designers look at first, in the families that have them.
_MAIN_MEASURES = "transmission_angle swing stroke time_ratio path_width path_height ball_angle peak_torque peak_force"

family_argument = click.argument("family", shell_complete=family_names)
settings_argument = click.argument("settings", nargs=-1, metavar="[NAME=VALUE | NAME=LOW:HIGH]...")
json_option = click.option(
    "--json", "as_json", is_flag=True, help="Print the whole result as one JSON object, in place of the report."
)
out_option = click.option(
    "--out",
    type=click.Path(path_type=Path),
    metavar="DIR",
    help="The folder for the files.  [default: one under outputs/, named for the job]",
)
region_option = click.option(
    "--region",
    multiple=True,
    metavar="'NAME: REQUIREMENT'",
    help='A region of your own, in place of the types, as in "small: input+coupler+output<=4". Repeatable.',
)


def where_option(purpose: str) -> Callable[[Any], Any]:
    text = f'{purpose}, such as "transmission_angle>=40". It may use arithmetic, and, or and not. Repeatable.'
    return click.option("--where", multiple=True, metavar="REQUIREMENT", help=text)


def divide_by_option(more: str = "") -> Callable[[Any], Any]:
    return click.option(
        "--divide-by",
        default="types",
        metavar="PARTITION",
        shell_complete=offering(PARTITIONS),
        help="What the regions are: types, the motion of the input or of the output alone, or for planar-4r subtypes, "
        f"which are Barker's classes.{more}  [default: types]",
    )


def design_options(command: Callable[..., None]) -> Callable[..., None]:
    """Those that describe one design, beside its parameters or joints."""
    options = [
        click.option(
            "--design",
            metavar="FILE",
            help="Start from a design that classify, pick or synth saved as JSON. - reads the standard input.",
        ),
        click.option(
            "--rank",
            type=click.IntRange(1),
            metavar="N",
            help="Which of the designs in that file, counted from 1.  [default: 1, the best]",
        ),
        click.option(
            "--branch",
            type=int,
            metavar="1|-1",
            shell_complete=offering(["1", "-1"]),
            help="The way of assembly.  [default: as the joints show, or the one whose output moves further]",
        ),
        click.option(
            "--coupler-point",
            metavar="U,V",
            help="A point to trace: U along the coupler from the input pin, and V to its left. Lengths, or degrees on "
            "a sphere.",
        ),
        click.option(
            "--working-range",
            metavar="FROM:TO",
            help="The part of the input's motion that is used, in degrees, or in length for a cylinder or slide.  "
            "[default: the whole motion]",
        ),
    ]
    for option in reversed(options):
        command = option(command)
    return command


def load_options(command: Callable[..., None], own_masses: bool = False) -> Callable[..., None]:
    """Those of `takes_loads`. Parts that have their `own_masses` take no section and no counterweights."""
    bars = click.option(
        "--section",
        metavar="WxT",
        help="Weigh each link as a plain bar of this width and thickness, as in 30x10. It needs --material.",
    )
    weights = click.option(
        "--balance", is_flag=True, help="Add the two counterweights that cancel a planar four-bar's shaking force."
    )
    options = [
        click.option(
            "--rpm",
            metavar="N",
            help="The input's steady speed in revolutions per minute, counter-clockwise.  [default: at rest]",
        ),
        click.option(
            "--load",
            metavar="F",
            help="A steady load against the output's motion: N on a slider, or N·m on a turning link.",
        ),
        click.option(
            "--material",
            metavar="NAME",
            shell_complete=offering(MATERIALS),
            help=f"What the links are made of: {', '.join(MATERIALS)}.",
        ),
        *[bars] * (not own_masses),
        click.option("--gravity", is_flag=True, help="Let gravity pull the masses along -Y, or along -Z in space."),
        click.option("--loads", metavar="FILE", help="Read masses, forces, torques and springs from this TOML file."),
        click.option(
            "--hand",
            metavar="POINT",
            help="Give the force in N that moves the linkage by hand, along the path of this point.",
        ),
        *[weights] * (not own_masses),
    ]
    for option in reversed(options):
        command = option(command)
    return command


def take_loads(given: dict[str, Any]) -> dict[str, Any]:
    """The `load_options`, out of all of a command's."""
    from typemaps._linkage.designs.sources import LOAD_OPTIONS

    return {name: given.pop(name) for name in LOAD_OPTIONS if name in given}


def load_words() -> list[str]:
    """The running command's `load_options`, for another command line."""
    given = take_loads(dict(click.get_current_context().params))
    return [f"--{name}" + f"={shlex.quote(str(at))}" * (at is not True) for name, at in given.items() if at]


def loaded_family(family: str, words: Sequence[str], given: dict[str, Any], units: str | None = None) -> str:
    """The name of the family of a map or a chart, which carries the `load_options`."""
    from typemaps._linkage.designs.sources import family_with_loads

    return family_with_loads(family, take_loads(given), parse_assignments(words), units)


FIGURE_OPTIONS = ("symbols", "width", "font_size", "title")


def figure_options(command: Callable[..., None]) -> Callable[..., None]:
    """Those that every figure takes."""
    options = [
        click.option(
            "--symbols",
            multiple=True,
            metavar="NAME=SYMBOL,...",
            help="What the figure shows in place of names, as in input=a,output=r_4,skew=β.",
        ),
        click.option(
            "--width",
            metavar="LENGTH",
            help="The figure's printed width, in mm or with a unit, as in 85mm or 3.5in.  [default: to suit the "
            "figure]",
        ),
        click.option("--font-size", metavar="POINTS", help="The size of the figure's text, in points.  [default: 8]"),
        click.option(
            "--title",
            metavar="TEXT",
            help='The figure\'s title, drawn as typed. "" leaves it out.  [default: one that names the linkage]',
        ),
    ]
    for option in reversed(options):
        command = option(command)
    return command


def format_option(job: str) -> Callable[[Any], Any]:
    text = (
        f"The files to write: any of {', '.join(offered_formats(job))}, or all. With json, only the job's record."
        f"  [default: {', '.join(default_formats(job))}]"
    )
    return click.option(
        "--format",
        "formats",
        multiple=True,
        metavar="A,B",
        shell_complete=offering([*offered_formats(job), "all"]),
        help=text,
    )


def read_settings(family: str, words: Sequence[str], *, lists: bool = False, joints: bool = False) -> dict[str, Any]:
    """The parameters on a command line, and any joints, under their own names, so that none passes for an option."""
    from typemaps._linkage.designs.placement import split_joints
    from typemaps._linkage.families import family_named

    settings, points = split_joints(family_named(family), parse_assignments(words))
    if points and not joints:
        raise InputError(
            f"This command takes dimensions, not joints such as {next(iter(points))}. "
            "`typemaps classify` turns joints into dimensions."
        )
    for name, setting in settings.items():
        if isinstance(setting, list) and not lists:
            typed = format_assignments({name: setting})[0]
            raise InputError(
                f"{typed} is a list, which only `chart` and `build` take. Write a decimal as 2.5 and a range as 0:3."
            )
    return settings | points


def read_design_words(
    words: Sequence[str], given: Mapping[str, Any], units: str | None, own_masses: bool = False, **start: Any
) -> "Design":
    """The design of a command that takes [FAMILY] [NAME=VALUE]... with the `design_options`."""
    from typemaps._linkage.designs.sources import design_from, design_with_loads, parts_unit, reader_for, starting_point

    family, settings = split_family(words)
    stored = design_with_loads(
        starting_point(family, given["design"], given["rank"]), take_loads(dict(given)), own_masses
    )
    point, span = given["coupler_point"], given["working_range"]
    return design_from(
        stored,
        read_settings(stored.family.name, settings, joints=True),
        branch=given["branch"],
        on_coupler=None if point is None else parse_numbers(point, "--coupler-point"),
        working_range=None if span is None else parse_range(span, "--working-range"),
        reader=reader_for(parts_unit(stored, units) if own_masses else units),
        **start,
    )


def split_family(words: Sequence[str]) -> tuple[str | None, Sequence[str]]:
    """The family and the settings, where the family may be left out."""
    is_setting = not words or "=" in words[0] or "".join(words[1:2]).startswith("=")
    return (None, words) if is_setting else (words[0], words[1:])


def check_repeats(context: click.Context, command: click.Command, words: Sequence[str]) -> None:
    """Of an option that takes one value, click keeps the last without a word."""
    try:
        given = command.make_parser(click.Context(command, context)).parse_args(list(words))[2]
    except click.UsageError:
        return  # the command itself reports it
    for option in dict.fromkeys(given):
        if isinstance(option, click.Option) and not (option.multiple or option.is_flag) and given.count(option) > 1:
            if option.name == "plane":
                raise InputError("--plane is given twice, but a section has one plane. Run the command for each.")
            warn(f"{option.opts[0]} is given more than once. Only the last counts.")


def main_measures(names: Collection[str]) -> list[str]:
    """The few to show unasked."""
    main = [*_MAIN_MEASURES.split(), *["min_tr"] * ("transmission_angle" not in names)]
    return [name for name in names if name in main]


def print_length_unit(name: str | None) -> None:
    if unit := unit_named(name or ""):
        click.echo(f"Lengths are in {unit.spoken}.")


def progress(message: str) -> None:
    click.echo(message, err=True)


def print_json(document: Mapping[str, Any]) -> None:
    click.echo(to_json(document))


def print_ranked(designs: Sequence[Mapping[str, str]], blank: str = "-", fold: bool = False) -> None:
    """A numbered row for each design's cells, by their headings. With `fold`, as `print_folded`."""
    names = list(dict.fromkeys(name for cells in designs for name in cells))
    rows = [[str(rank), *(cells.get(name, blank) for name in names)] for rank, cells in enumerate(designs, 1)]
    numbers = [at for at, name in enumerate(["", *names]) if name not in ("verdict", "type", "note")]
    (print_folded if fold else print_table)([["", *names], *rows], right=numbers)


def print_folded(rows: Sequence[Sequence[str]], right: Sequence[int], indent: str = "", keys: int = 1) -> None:
    """A table that goes on in a block below where it is too wide. Each block repeats the first `keys` columns."""
    widths = [max(map(len, column)) + 2 for column in zip(*rows, strict=True)]
    blocks = [[*range(keys)]]
    for column in range(keys, len(widths)):
        if len(indent) + sum(widths[at] for at in (*blocks[-1], column)) - 2 > WIDTH and blocks[-1][keys:]:
            blocks.append([*range(keys)])
        blocks[-1].append(column)
    for block in blocks:
        click.echo("\n" * (block is not blocks[0]), nl=False)
        numbers = [place for place, at in enumerate(block) if at in right]
        print_table([[row[at] for at in block] for row in rows], numbers, indent)


def print_table(rows: Sequence[Sequence[str]], right: Sequence[int] = (), indent: str = "") -> None:
    """Aligned columns. `right` lists those that hold numbers."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = [cell.rjust(widths[i]) if i in right else cell.ljust(widths[i]) for i, cell in enumerate(row)]
        click.echo(indent + "  ".join(cells).rstrip())
