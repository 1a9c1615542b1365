"""`typemaps cad`."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import click

from typemaps._io.errors import flag
from typemaps._io.folders import check_writable
from typemaps._io.formats import FORMATS, choose_formats, default_formats
from typemaps._io.options import CAD_OPTIONS
from typemaps._io.text import format_assignments, parse_amount

from .common import (
    design_options,
    format_option,
    json_option,
    load_options,
    out_option,
    print_json,
    print_table,
    read_design_words,
    take_loads,
)
from .completion import family_names
from .help_page import Command, heading
from .job_folders import job_folder
from .reports import print_drive, print_paragraph


def _options(names: str) -> Callable[[Any], Any]:
    def add(function: Any) -> Any:
        for name in reversed(names.split()):
            option = CAD_OPTIONS[name]
            metavar = option.takes if isinstance(option.takes, str | None) else "|".join(option.takes)
            kind: Any = {"metavar": metavar, "default": option.default} if metavar else {"is_flag": True}
            function = click.option(str(flag(name)), help=option.help, multiple=option.repeats, **kind)(function)
        return function

    return add


@click.command("cad", cls=Command, short_help="Export one linkage as parts that can be made, and that move.")
@click.argument("words", nargs=-1, metavar="[FAMILY] [NAME=VALUE]...", shell_complete=family_names)
@heading("The design")
@design_options
@_options("angle body avoid")
@heading("Process and sizes")
@_options("process units ground_length width thickness fastener clearance hole kerf")
@heading("Drive, joints and frame")
@_options("drive shaft motor joint output_shaft frame layers mirror ball_joint ball_angle studs radius")
@heading("Loads, for a first check of the motor and the links")
@partial(load_options, own_masses=True)
@heading("Output")
@_options("bed force")
@click.option("--animate", is_flag=True, help="Also write motion.gif, a film of the parts in motion.")
@format_option("cad")
@out_option
@json_option
def command(
    words: tuple[str, ...],
    animate: bool,
    formats: tuple[str, ...],
    out: Path | None,
    as_json: bool,
    **options: Any,
) -> None:
    """Export one linkage as parts that can be made, swept through its whole motion for collisions.

    \b
        typemaps cad planar-4r input=20 coupler=60 output=60 ground=80
        typemaps cad slider-crank input=25 coupler=80 offset=10 --process laser
        typemaps cad --design designs.json --ground-length 100 --motor nema17 --joint bearing

    No part has been physically built. rpspr and rpsc are kinematic models, and are not designed to be made.
    """
    from typemaps._parts.mechanism import DESIGN_OPTIONS, mechanism_of
    from typemaps._parts.options import LENGTH_OPTIONS, checked_units

    for name in (*LENGTH_OPTIONS, "ball_angle", "angle"):
        options[name] = None if options[name] is None else parse_amount(options[name], flag(name))
    start = {name: options[name] for name in ("angle", "body", "avoid")}
    design = read_design_words(words, options, options["units"] and checked_units(options["units"]), True, **start)
    take_loads(options)
    chosen: Any = formats or None
    if choose_formats("cad", chosen) and animate:
        usual = [name for name in default_formats("cad") if design.family.planar or not FORMATS[name].flat]
        chosen = [*(formats or usual), "gif"]
    called = ["cad", design.family.name, *format_assignments(design.chain.parameters)]
    folder = out or job_folder(*called, read={"design": design.record()})
    check_writable(folder)
    report = mechanism_of(design, {name: at for name, at in options.items() if name not in DESIGN_OPTIONS}).save(
        folder, chosen
    )
    if as_json:
        print_json(report)
    else:
        _describe(report, folder, design.family.input.unit == "degree")


def _describe(report: dict[str, Any], folder: Path, turns: bool) -> None:
    unit, angle = "°" if turns else " mm", round(report["angle"], 6) + 0.0
    kind = ", as a kinematic model" * report["kinematic_model"]
    click.echo(f"{report['family']} {report['type']}{kind}, at input {angle:.4g}{unit} on branch {report['branch']}")
    extent = "its whole motion"
    if not report["whole_motion"]:
        extent = "its working range, {:.4g}{unit} to {:.4g}{unit}".format(*sorted(report["working_range"]), unit=unit)
    tilts = [joint["tilt"] for joint in report["play"] if joint["tilt"] is not None]
    play = f", with the play in its joints, which tilt by up to {max(tilts):.1f}°" if tilts else ""
    click.echo(f"{'Clear' if report['clear'] else 'NOT clear'} through {extent}{play}. No part has been built.")
    if "intrusions" not in report:
        click.echo("That covers these parts against each other, and nothing of the machine around them.")
    elif report["intrusions"]:
        depths = ", ".join(f"{each['body']} {each['depth']:g} mm" for each in report["intrusions"])
        click.echo(f"That covers these parts against each other. They do NOT keep out of --avoid: {depths}.")
    else:
        click.echo(f"The parts also keep {report['parts_clearance']:g} mm from --avoid.")
    if motor := report.get("motor_check"):
        needed = "has no peak" if motor["needed"] is None else f"is {motor['needed']:.3g} N·m"
        click.echo(f"The torque {needed}, and the motor gives at most {motor['available']:.3g} N·m.")
        print_paragraph(motor["source"], "  ")
    click.echo()
    if "layers" in report:
        click.echo(f"Layers: {', '.join(report['layers'])}")
    _describe_holes(report)
    if joints := report.get("ball_joints"):
        click.echo(
            f"Ball joints ({joints['kind']}) need {joints['input']['angle_needed']:.1f}° at the input and "
            f"{joints['output']['angle_needed']:.1f}° at the output, and allow {joints['angle_allowed']:g}°."
        )
        leans = [joints[link]["stud_lean"] for link in ("input", "output")]
        click.echo(
            "Their studs lean {:.1f}° and {:.1f}° from the shafts. For plain bolts, add --studs parallel.".format(
                *leans
            )
            if any(leans)
            else "Their studs are parallel to the shafts."
        )
    if slider := report.get("slider"):
        click.echo(
            f"The slide is loaded {slider['load_height']:.3g} mm from a guide {slider['guide_length']:.3g} mm long, "
            f"and locks at a friction of {slider['locking_friction']:.2f}."
        )
    rows = [[str(row["quantity"]), row["source"], row["part"], row["description"]] for row in report["parts"]]
    print_table(rows, right=[0], indent="  ")
    if "drive" in report:
        _describe_loads(report)
    click.echo(f"\nWrote {len(report['written']) + 1} files to {folder}")


def _describe_holes(report: dict[str, Any]) -> None:
    """Those that the user drills."""
    for hole in report.get("holes", []):
        centres = " to ".join(f"({x:.2f}, {y:.2f})" for x, y, _ in hole["centres"])
        click.echo(f"Drill {hole['diameter']:g} mm at {centres}: {hole['for']}")
    if bracket := report.get("bracket"):
        places = " and ".join("({:g}, {:g})".format(*hole["on_body"]) for hole in bracket["holes"])
        click.echo(f"Screw the {bracket['link']} to the body's side at {places} mm, in the body's own coordinates.")
    if "depth" in report:
        what = "That side lies" if bracket else "The parts reach"
        click.echo(f"{what} {report['depth']:g} mm from the face of your frame.")
        click.echo(next(row["note"] for row in report["parts"] if row["part"] == "hole_pattern"))


def _describe_loads(report: dict[str, Any]) -> None:
    print_drive(report["drive"], True, "mm")
    strength = report["strength"]
    click.echo(f"\nStrength, in {strength['material']}")
    rows = [["link", "stress, MPa", "strength / stress", "compression, N", "buckling load / compression"]]
    for link, each in strength["links"].items():
        figures = (each[key] for key in ("stress", "safety_factor", "compression", "buckling_margin"))
        rows.append([link, *("-" if at is None else f"{at:.3g}" for at in figures)])
    if rows[1:]:
        print_table(rows, right=range(1, 5), indent="  ")
    if pins := strength["pin_pressures"]:
        print_paragraph(", ".join(f"{name} {at:.3g} MPa" for name, at in pins.items()), "  pressure on the pins: ")
    for note in strength["notes"]:
        print_paragraph(note, "  - ")
