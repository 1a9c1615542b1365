"""`typemaps pick`."""

from typing import TYPE_CHECKING

import click

from .._formats.folders import FORMAT
from .._text import Setting, format_assignments, format_number
from .common import (
    family_argument,
    json_option,
    print_json,
    print_length_unit,
    print_table,
    read_settings,
    settings_argument,
    where_option,
)

if TYPE_CHECKING:
    from .._analysis.selection import Selection
    from .._picking.pick import PickedDesign


@click.command("pick", short_help="Find the designs that meet requirements with the most room for error.")
@family_argument
@settings_argument
@click.option("--type", "types", multiple=True, metavar="TYPE", help="Such as C-R. Repeatable.  [default: any but NC]")
@where_option
@click.option("--count", type=int, default=5, show_default=True, help="The most designs to list.")
@json_option
def command(
    family: str, settings: tuple[str, ...], types: tuple[str, ...], where: tuple[str, ...], count: int, as_json: bool
) -> None:
    """Find the designs that meet requirements with the most room for manufacturing error.

    Ranges are searched, and a parameter that is left out is as in the family's default map. A design's margin is how
    far every length can be off at once with its type kept and all requirements still met.

    \b
        typemaps pick planar-4r ground=100 --type C-R --where "min_transmission_angle>=45" --where "swing>=40"
    """
    from .._families import family_named
    from .._picking.pick import pick, search_box

    given = read_settings(family, settings)
    designs = pick(family, type=types, where=where, count=count, **given)
    if as_json:
        print_json({"format": FORMAT, "family": designs[0].family, "designs": [each.to_dict() for each in designs]})
    else:
        _print_designs(designs, search_box(family_named(family), given))


def _print_designs(designs: "list[PickedDesign]", box: "Selection") -> None:
    best, family = designs[0], box.family
    settings: dict[str, Setting] = {**box.axes, **box.fixed}
    click.echo(f"Searched {family.name} {' '.join(format_assignments({at: settings[at] for at in family.names}))}\n")
    measures = [name for name in best.measures if any(each.measures[name] is not None for each in designs)]
    rows = [["", *box.axes, "type", "margin", *(name.replace("transmission_angle", "μ") for name in measures)]]
    for rank, each in enumerate(designs, 1):
        shown = ["-" if (value := each.measures[name]) is None else f"{value:.4g}" for name in measures]
        numbers = [format_number(each.parameters[name]) for name in box.axes]
        rows.append([str(rank), *numbers, each.type, format_number(each.margin), *shown])
    print_table(rows, right=[index for index, name in enumerate(rows[0]) if name != "type"])
    unit = " in degrees" if family.parameter(best.margin_on[0]).is_angle else ""
    click.echo(f"\nThe margin is how far{unit} {', '.join(best.margin_on)} can all be off at once.")
    print_length_unit(best.length_unit)
    if any("μ" in name for name in rows[0]):
        click.echo("μ is the transmission angle.")
    if ends := [name for name, ends in box.axes.items() if best.parameters[name] in ends]:
        click.echo(
            f"Design 1 is at the end of the range of {' and '.join(ends)}, so a wider range may give more margin."
        )
    words = format_assignments(family.with_units(best.parameters, best.length_unit))
    click.echo(f"\nNext: typemaps classify {family.name} {' '.join(words)}")
