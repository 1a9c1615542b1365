"""`typemaps cad`."""

from pathlib import Path
from typing import Any

import click

from .._errors import InputError
from .._formats.folders import check_writable
from .._formats.table import FORMATS, choose_formats, default_formats
from .._text import format_assignments, parse_amount, parse_numbers, parse_range
from .common import format_option, json_option, out_option, print_json, print_table, read_settings, split_family
from .job_folders import job_folder


@click.command("cad", short_help="Export one linkage as parts that can be made, and that move.")
@click.argument("words", nargs=-1, metavar="[FAMILY] [NAME=VALUE]...")
@click.option("--design", metavar="FILE", help="The JSON of classify, pick or synth, or - for standard input.")
@click.option("--rank", type=click.IntRange(min=1), metavar="N", help="Which design in that file.  [default: 1]")
@click.option("--process", default="fdm", metavar="fdm|sla|laser|cnc", help="Sets the fits.  [default: fdm]")
@click.option("--units", default="mm", metavar="mm|inch", help="Of plain lengths, and of STEP.  [default: mm]")
@click.option(
    "--ground-length", metavar="L", help="Scale so that the ground (or else the longest length) is this long."
)
@click.option("--width", metavar="L", help="Of the links.  [default: 12 mm]")
@click.option("--thickness", metavar="L", help="Of the links.  [default: 4 mm; 3 for laser; 6 if spatial]")
@click.option("--fastener", metavar="M3|M4|M5|M6", help="Size of the screws.  [default: M3]")
@click.option(
    "--clearance", metavar="L", help="On each side of a moving fit.  [default: 0.3 mm fdm, 0.2 sla, else 0.1]"
)
@click.option("--hole", metavar="L", help="Diameter of the holes.  [default: the screw's, and the clearance each side]")
@click.option("--kerf", metavar="L", help="Width of the cut, for DXF and SVG.  [default: 0.2 mm for laser, else 0]")
@click.option("--drive", metavar="handle|d-shaft", help="How the input is turned.  [default: handle]")
@click.option("--shaft", metavar="L", help="Diameter of the D-shaft.  [default: 5 mm]")
@click.option(
    "--coupler-point", metavar="U,V", help="A hole U along the coupler from the input pin, and V to its left."
)
@click.option(
    "--frame", metavar="open|bridge", help="Both pivots on the base, or one on a bridge.  [default: what clears]"
)
@click.option("--layers", metavar="A,B,C", help="The moving links in order from the ground.  [default: what clears]")
@click.option("--ball-joint", metavar="rod-end|printed", help="For rssr and rssp.  [default: rod ends if they will do]")
@click.option("--ball-angle", metavar="DEG", help="Tilt to each side that your rod ends allow.  [default: 13]")
@click.option("--radius", metavar="L", help="Of the innermost link of a spherical-4r.  [default: 40 mm, or as needed]")
@click.option(
    "--angle", metavar="DEG", help="Input angle of the assembly.  [default: 0, or the middle of a rocker's range]"
)
@click.option("--branch", type=int, metavar="1|-1", help="Way of assembly.  [default: the one that moves further]")
@click.option("--working-range", metavar="FROM:TO", help="Input angles that must be clear, if the whole motion is not.")
@click.option("--force", is_flag=True, help="Write the files even if parts collide.")
@click.option("--animate", is_flag=True, help="Also write motion.gif.")
@format_option("cad")
@out_option
@json_option
def command(
    words: tuple[str, ...],
    design: str | None,
    rank: int | None,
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
        typemaps cad --design designs.json --ground-length 100

    rpspr, rpsc, r-cp-c and r-sg-c are kinematic models: true to dimension, but not designed to be made.
    """
    from .._analysis.designs import read_design
    from .._families import family_named
    from .._parts.mechanism import cad
    from .._parts.options import ANGLE_OPTIONS, LENGTH_OPTIONS, flag

    for name, text in options.items():
        if text is not None and name in (*LENGTH_OPTIONS, *ANGLE_OPTIONS, "coupler_point", "working_range"):
            parse = {"coupler_point": parse_numbers, "working_range": parse_range}.get(name, parse_amount)
            options[name] = parse(text, flag(name))
    family, settings = split_family(words)
    parameters: dict[str, Any] = {}
    if design is not None:
        stored = read_design(design, rank or 1, family)
        family, parameters = stored.family, stored.parameters
        if not settings:  # the stored pose belongs to the stored dimensions
            span = options["working_range"] or stored.record.get("working_range")
            start = {"branch": stored.branch, "working_range": span}
            start["angle"] = None if options["working_range"] else stored.angle
            options |= {name: value for name, value in start.items() if options[name] is None}
    elif rank is not None:
        raise InputError("--rank chooses among the designs in a file. Add --design FILE.")
    if family is None:
        raise InputError("Name a family, as in `typemaps cad planar-4r input=20 ...`, or give --design FILE.")
    parameters = parameters | read_settings(family, settings)
    chosen: Any = formats or None
    if choose_formats("cad", chosen) and animate:
        usual = [name for name in default_formats("cad") if family_named(family).planar or not FORMATS[name].flat]
        chosen = [*(formats or usual), "gif"]
    read = {"design": stored.record} if design is not None else {}
    folder = out or job_folder("cad", family_named(family).name, *format_assignments(parameters), read=read)
    check_writable(folder)
    report = cad(family, **options, **parameters).save(folder, chosen)
    if as_json:
        print_json(report)
    else:
        _describe(report, folder)


def _describe(report: dict[str, Any], folder: Path) -> None:
    kind = ", as a kinematic model" * report["kinematic_model"]
    click.echo(
        f"{report['family']} {report['type']}{kind}, at input {report['angle']:.4g}° on branch {report['branch']}"
    )
    if "layers" in report:
        click.echo(f"Layers: {', '.join(report['layers'])}")
    if joints := report.get("ball_joints"):
        click.echo(
            f"Ball joints ({joints['kind']}) need {joints['input']['angle_needed']:.1f}° at the input and "
            f"{joints['output']['angle_needed']:.1f}° at the output, and allow {joints['angle_allowed']:g}°."
        )
    extent = "its whole motion" if report["whole_motion"] else "its working range"
    click.echo(f"{'Clear' if report['clear'] else 'NOT clear'} through {extent}.\n")
    rows = [[str(row["quantity"]), row["source"], row["part"], row["description"]] for row in report["parts"]]
    print_table(rows, right=[0], indent="  ")
    click.echo(f"\nWrote {len(report['written']) + 1} files to {folder}")
