"""Arguments and printing that the commands share."""

import shlex
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from typemaps._io.errors import InputError, warn
from typemaps._io.folders import to_json
from typemaps._io.formats import default_formats, offered_formats
from typemaps._io.text import format_assignments, parse_assignments, parse_numbers, parse_range
from typemaps._io.units import unit_named

if TYPE_CHECKING:
    from typemaps._linkage.designs.design import Design

family_argument = click.argument("family")
settings_argument = click.argument("settings", nargs=-1, metavar="[NAME=VALUE | NAME=LOW:HIGH]...")
json_option = click.option("--json", "as_json", is_flag=True, help="Print one JSON object and nothing else.")
out_option = click.option(
    "--out",
    type=click.Path(path_type=Path),
    metavar="DIR",
    help="Folder for the files.  [default: one under outputs/, named for the job]",
)
where_option = click.option(
    "--where",
    multiple=True,
    metavar="REQUIREMENT",
    help="A bound on a measure or on the parameters, "
    'such as "transmission_angle>=40". It may use and, or, not and arithmetic. Repeatable.',
)
region_option = click.option(
    "--region",
    multiple=True,
    metavar="'NAME: REQUIREMENT'",
    help='A region of your own, in place of the types, as in "small: input+coupler+output<=4". Repeatable.',
)


def design_options(command: Callable[..., None]) -> Callable[..., None]:
    """Those that describe one design, beside its parameters or joints."""
    options = [
        click.option("--design", metavar="FILE", help="Start from the JSON of classify, pick or synth (- is stdin)."),
        click.option("--rank", type=click.IntRange(1), metavar="N", help="Which design in that file.  [default: 1]"),
        click.option(
            "--branch",
            type=int,
            metavar="1|-1",
            help="Way of assembly.  [default: as the joints show, or the one that moves further]",
        ),
        click.option("--coupler-point", metavar="U,V", help="U along the coupler from the input pin, V to its left."),
        click.option("--working-range", metavar="FROM:TO", help="The input angles used, if not the whole motion."),
    ]
    for option in reversed(options):
        command = option(command)
    return command


def load_options(command: Callable[..., None], own_masses: bool = False) -> Callable[..., None]:
    """Those of `takes_loads`. Parts that have their `own_masses` take no section and no counterweights."""
    bars = click.option("--section", metavar="WxT", help="Width and thickness of the links, as plain bars.")
    weights = click.option("--balance", is_flag=True, help="Add counterweights that cancel a four-bar's shaking force.")
    options = [
        click.option("--rpm", metavar="N", help="A steady speed of the input.  [default: at rest]"),
        click.option("--load", metavar="N", help="Opposes the output: N on a slider, N·m on a turning link."),
        click.option("--material", metavar="NAME", help="Of the links: steel, aluminium, acrylic, pla, and others."),
        *[bars] * (not own_masses),
        click.option("--gravity", is_flag=True, help="Pull the masses along -Y, or -Z in space."),
        click.option("--loads", metavar="FILE", help="Masses, forces, torques and springs, as TOML."),
        click.option("--hand", metavar="POINT", help="Give the force that moves it by hand at this point."),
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
            "--symbols", multiple=True, metavar="NAME=SYMBOL,...", help="For figures, as in input=a,output=r_4,skew=β."
        ),
        click.option("--width", metavar="LENGTH", help="Of the figure as printed, as in 85mm or 3.5in."),
        click.option("--font-size", metavar="POINTS", help="Of the figure's text. None is smaller.  [default: 8]"),
        click.option("--title", metavar="TEXT", help='Of the figure, drawn as typed. "" gives none.'),
    ]
    for option in reversed(options):
        command = option(command)
    return command


def format_option(job: str) -> Callable[[Any], Any]:
    text = f"Any of {', '.join(offered_formats(job))}, or all.  [default: {', '.join(default_formats(job))}]"
    return click.option("--format", "formats", multiple=True, metavar="A,B", help=text)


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


def print_length_unit(name: str | None) -> None:
    if unit := unit_named(name or ""):
        click.echo(f"Lengths are in {unit.spoken}.")


def progress(message: str) -> None:
    click.echo(message, err=True)


def print_json(document: Mapping[str, Any]) -> None:
    click.echo(to_json(document))


def print_ranked(designs: Sequence[Mapping[str, str]], blank: str = "-") -> None:
    """A numbered row for each design's cells, by their headings."""
    names = list(dict.fromkeys(name for cells in designs for name in cells))
    rows = [[str(rank), *(cells.get(name, blank) for name in names)] for rank, cells in enumerate(designs, 1)]
    numbers = [at for at, name in enumerate(["", *names]) if name not in ("verdict", "type", "note")]
    print_table([["", *names], *rows], right=numbers)


def print_table(rows: Sequence[Sequence[str]], right: Sequence[int] = (), indent: str = "") -> None:
    """Aligned columns. `right` lists those that hold numbers."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = [cell.rjust(widths[i]) if i in right else cell.ljust(widths[i]) for i, cell in enumerate(row)]
        click.echo(indent + "  ".join(cells).rstrip())
