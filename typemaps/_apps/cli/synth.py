"""`typemaps synth`"""

from pathlib import Path
from typing import Any

import click

from typemaps._io.errors import InputError, JobError, flag, quoted
from typemaps._io.folders import check_writable
from typemaps._io.progress import silent
from typemaps._io.text import format_assignments, parse_amount, parse_assignments, parse_number, parse_range, parse_row

from .common import (
    FIGURE_OPTIONS,
    family_argument,
    figure_options,
    format_option,
    json_option,
    load_options,
    out_option,
    print_json,
    print_length_unit,
    print_ranked,
    read_settings,
    where_option,
)
from .completion import offering
from .help_page import Command, heading
from .job_folders import job_folder
from .process import progress_bar

_AWKWARD = {
    "transmission": "transmits poorly",
    "length_ratio": "very unequal links",
    "size": "far larger than the motion",
    "arm": "long arm to the guided point",
    "detour": "strays between the targets",
}


def _print_guides(document: dict[str, Any]) -> None:
    designs, targets = document["designs"], document["targets"]
    noun = "pose" if "angles" in targets else "point"
    print_ranked([_guidance_cells(design, document["exact"]) for design in designs], blank="")
    _print_joints(designs, f"first {noun}")
    met = "met exactly" if document["exact"] else "fitted"
    count = f"{len(targets['points']):,} {noun}s {met}"
    click.echo(
        f"\n{document['family']}, {count}. Turn is the input's travel; transmission is the worst angle on the way."
    )
    if designs[0].get("avoid"):
        click.echo("ok: it drives through them in order, and the body keeps out of --avoid. The links are not checked.")
    else:
        click.echo("ok: it drives through them in order. Collisions are not checked without --body and --avoid.")
    if any(design.get("cognates") for design in designs) and not any("cognate_of" in design for design in designs):
        click.echo("--cognates also lists the linkages that trace the same curves from other pivots.")
    print_length_unit(designs[0].get("length_unit"))
    if solid := document.get("error_solid"):
        _print_solid(solid)


def _print_joints(designs: list[dict[str, Any]], when: str) -> None:
    click.echo(f"\nThe joints at the {when}, as `classify` and `cad` take them:")
    for rank, design in enumerate(designs, 1):
        joints = design["placement"] or {}
        words: dict[str, Any] = {name: [float(f"{each:.7g}") for each in at] for name, at in joints.items()}
        click.echo(f"{rank:>{len(str(len(designs)))}}  {' '.join(format_assignments(words))}")


def _guidance_cells(design: dict[str, Any], exact: bool) -> dict[str, str]:
    start, end = design["working_range"]
    cells = {"verdict": design["verdict"], "type": design["type"]}
    cells |= {name: f"{at:.6g}" for name, at in design["parameters"].items()}
    cells |= {"turn": f"{end - start:.1f}°", "transmission": f"{design['measures']['working_transmission_angle']:.1f}°"}
    errors = {"max error": "max_error", "sum of squares": "sum_of_squares", "max angle error": "max_angle_error"}
    cells |= {label: f"{design[name]:.4g}" for label, name in errors.items() if name in design and not exact}
    cells |= {"clearance": f"{design['clearance']:.4g}"} if "clearance" in design else {}
    notes = [f"cognate of {design['cognate_of']}"] if "cognate_of" in design else []
    if design["verdict"] == "ok" and design["awkward"]:
        notes.append("awkward: " + ", ".join(_AWKWARD[cause] for cause in design["awkward"]))
    return cells | ({"note": ", ".join(notes)} if notes else {})


def _print_solid(solid: dict[str, Any]) -> None:
    if not (check := solid["accuracy"]):
        return
    surface = " On its surface, nine in ten have errors from {:.3g} to {:.3g}." if check["surface_errors"] else ""
    click.echo(
        f"The solid holds the linkages with a root mean square error within {solid['within']:g}. By {check['checked']} "
        f"fitted afresh, {check['wrongly_inside']:.0%} of it is wrongly in, "
        f"and it misses {check['wrongly_outside']:.0%}." + surface.format(*check["surface_errors"] or ())
    )


_NUMBERS = ("input_range", "output_range", "dwell")
_FIGURES = {name: name.replace("_", " ") for name in ("travel", "swing", "stroke", "max_error", "max_angle_error")}
_FIGURES["working_transmission_angle"] = "transmission"
_FIGURES["clearance"] = "clearance"
_LISTS = ("velocity", "acceleration")
_SAVING = ("plot", "show_types", "extent", "within", "animate", "formats", "out")  # each asks for files


@click.command("synth", cls=Command)
@family_argument
@click.argument("settings", nargs=-1, metavar="[NAME=VALUE]...")
@heading("A function generator, through pairs of input and output")
@click.option(
    "--pair",
    "pairs",
    multiple=True,
    metavar="IN,OUT[,SLIDE]",
    help="An input angle and the output that goes with it, in degrees from the start. For rrrp, the angle itself "
    "and the slider's position. r-cp-c and r-sg-c add their slide. Repeatable.",
)
@click.option(
    "--table",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="Read the pairs from a CSV, TSV or xlsx file with columns input, output and perhaps slide.",
)
@click.option(
    "--velocity",
    metavar="IN,OUT,SLIDE",
    help="For r-cp-c and r-sg-c: the speeds of the output and the slide at the pair whose input is IN, with the "
    "input at 1 rad/s.",
)
@click.option(
    "--acceleration",
    metavar="IN,OUT,SLIDE",
    help="For r-cp-c and r-sg-c: their accelerations there, likewise. It needs --velocity.",
)
@heading("A function generator, from a formula")
@click.option(
    "--function",
    metavar="EXPRESSION",
    help='The output y as arithmetic in x, such as "log10(x)" or "x^2". It needs --domain.',
)
@click.option("--domain", metavar="LOW:HIGH", help="The values of x over which the function is followed.")
@click.option(
    "--input-range",
    metavar="DEGREES",
    help="How far the input turns over the domain, in degrees.  [default: x is in degrees]",
)
@click.option(
    "--output-range",
    metavar="DEGREES",
    help="How far the output moves, in degrees or a slider's length. It may be negative.  [default: y is the "
    "output itself]",
)
@click.option(
    "--precision-points",
    type=int,
    metavar="N",
    help="Meet the function exactly at N points, or fit it there if N is too many.  [default: as many as can be met]",
)
@click.option(
    "--spacing",
    metavar="chebyshev|uniform",
    help="How the precision points are spread over the domain.  [default: chebyshev]",
)
@click.option(
    "--refine/--no-refine",
    default=None,
    help="Make the largest error as small as it can be.  [default: on for --function, unless --precision-points or "
    "--spacing is given]",
)
@heading("Any function generator")
@click.option(
    "--scale",
    metavar="LINK=L",
    help="Size the linkage by one link, or by the shortest or longest, as in shortest=50.  [default: ground=1]",
)
@click.option(
    "--show-types", is_flag=True, help="Write the defect map with its sound zone coloured by type of linkage."
)
@click.option(
    "--extent",
    metavar="A",
    help="Write the defect map from -A to A ground lengths.  [default: 5, or enough to hold the best design]",
)
@heading("Poses of a body")
@click.option(
    "--pose",
    "poses",
    multiple=True,
    metavar="X,Y,ANGLE",
    help="A place that the guided body must pass through: a point of it, and its angle in degrees. Repeatable, in "
    "order.",
)
@click.option(
    "--fit",
    is_flag=True,
    help="Come close to five poses or fewer, instead of meeting them exactly. More than five are always fitted.",
)
@heading("A path")
@click.option(
    "--path",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="A curve to trace: an SVG, a DXF, or a table of x and y. A column input gives the timing, and a column "
    "angle makes them poses.",
)
@click.option("--cognates", is_flag=True, help="After each four-bar, list the two others that trace the same curve.")
@click.option(
    "--within",
    metavar="ERROR",
    help="Write, as solids, all the four-bars whose root mean square error is within this length.",
)
@heading("Poses or a path, in your machine")
@click.option("--closed", is_flag=True, help="Pass through the poses or along the path in one whole turn of the input.")
@click.option("--pivots-in", metavar="X0:X1,Y0:Y1", help="Keep the fixed pivots in this box.")
@click.option("--pins-in", metavar="X0:X1,Y0:Y1", help="Keep the moving pins in this box, at the first pose or point.")
@click.option(
    "--body",
    metavar="OUTLINE",
    help="The outline of the guided body at the first pose or point: a box X0:X1,Y0:Y1, an SVG or a DXF.",
)
@click.option(
    "--avoid",
    multiple=True,
    metavar="OUTLINE",
    help="The outline of something fixed that --body must keep out of. --where can then bound the clearance. "
    "Repeatable.",
)
@heading("A dwell, with a six-bar or any linkage file")
@click.option("--dwell", metavar="DEGREES", help="Let the output rest for so many degrees of the crank's turn.")
@heading("Reading a table")
@click.option(
    "--sheet", metavar="NAME", help="The sheet of an xlsx --table or --path.  [default: the first that has the columns]"
)
@click.option(
    "--decimal",
    type=click.Choice(["point", "comma"]),
    help="The decimal mark of a --table or --path, where its numbers leave that in doubt.",
)
@heading("Choosing among the designs")
@click.option(
    "--type",
    multiple=True,
    metavar="TYPE",
    help="Keep only this type, such as crank-rocker. Repeatable.  [default: any]",
)
@where_option("Keep only the designs that meet a requirement")
@click.option(
    "--rank-by",
    default="overall",
    metavar="WHAT",
    shell_complete=offering(["overall", "transmission", "length_ratio", "error"]),
    help="What orders the designs: overall merit, transmission, length_ratio or error.  [default: overall]",
)
@click.option("--top", type=int, metavar="N", help="The most designs to list, up to 50.  [default: 5]")
@click.option(
    "--all",
    "include_defects",
    is_flag=True,
    help="Also list designs that have a defect, such as a change of branch on the way.",
)
@heading("Loads, for measures such as peak_torque")
@load_options
@heading("Pictures")
@click.option(
    "--plot",
    is_flag=True,
    help="Save the designs, with pictures of their motion and a map. Any other option for a picture or a file "
    "implies it.",
)
@click.option("--animate", is_flag=True, help="Write motion.gif, a film of the best design for poses or a path.")
@figure_options
@heading("Output")
@format_option("synth")
@out_option
@json_option
def command(family: str, settings: tuple[str, ...], as_json: bool, **given: Any) -> None:
    """Find linkages that make a wanted motion.

    \b
        # A function generator: pairs of input and output, or a formula
        typemaps synth planar-4r --pair 0,0 --pair 40,30 --pair 80,52 --pair 120,60
        typemaps synth planar-4r --function "log10(x)" --domain 1:2 --input-range 60 --output-range 60
        # Poses of a body
        typemaps synth planar-4r --pose 0,0,0 --pose=-10,60,25 --pose=-70,130,70 --pivots-in=-200:-40,-100:-10
        # A path
        typemaps synth planar-4r --path foot.csv --closed --type C-R --where "transmission_angle>=30"
        # A dwell. A linkage file, shipped or your own, can do any of these jobs.
        typemaps synth stephenson-3 --dwell 90 --where "swing>=40" --where "transmission_angle>=35"

    Function generators are planar-4r, rssr, rrrp, r-cp-c and r-sg-c. Poses and paths are for planar-4r and rrrp. Each
    design is tested for branch, circuit, order and winding defects over its whole working range.

    NAME=VALUE fixes a dimension (skew=90), a start (input_start=30), a joint (input_pivot=0,0) or one of Gupta and
    Tinubu's A1, A2 and S4. input=output ties two dimensions. The rest are searched, and those of a linkage file may be
    given ranges. --where also reads max_error, working_min_tr and working_transmission_angle.
    """
    from typemaps._linkage.families import family_named
    from typemaps._search.functions.methods import fixable_names, is_joint, is_tie, method_for
    from typemaps._search.synth import synth

    guides = bool(given["poses"]) or given["path"] is not None
    is_file = not family_named(family).has_equation
    if guides or is_file or given["dwell"]:
        name, fixed, columns = family_named(family).name, read_settings(family, settings, joints=True), None
    else:
        found, method = method_for(family)
        ties = [word for word in settings if is_tie(found, word.partition("=")[2]) and word.count("=") == 1]
        name, columns = found.name, method.columns
        typed: list[Any] = [
            *parse_assignments(word for word in settings if word not in ties).items(),
            *(each.split("=") for each in ties),
        ]
        fixed = {key: at for key, at in typed if is_joint(key)}
        chosen = [(key, at) for key, at in typed if not is_joint(key)]
        fixed |= zip(fixable_names(found, method, [key for key, _ in chosen]), (at for _, at in chosen), strict=True)
    options = {name: at for name, at in given.items() if name not in (*_SAVING, *FIGURE_OPTIONS)}
    for names, parse in ((_NUMBERS, parse_amount), (_LISTS, parse_row), (("domain",), parse_range)):
        options |= {name: parse(given[name], flag(name)) for name in names if given[name] is not None}
    pairs = _rows(given["pairs"], "pair", f"A pair of {name}", columns)
    poses = _rows(given["poses"], "pose", "A pose", ("x", "y", "angle"))
    files: dict[str, Any] = {
        "extent": None if given["extent"] is None else parse_number(given["extent"], "--extent"),
        "within": None if given["within"] is None else parse_amount(given["within"], "--within"),
        "show_types": given["show_types"],
        "animate": given["animate"],
    }
    figure = {key: given[key] for key in FIGURE_OPTIONS if given[key] not in (None, ())}
    source = given["table"] or given["path"]
    motion = given["function"] or (
        source.stem if source else f"{len(poses)}-poses" if poses else f"{len(pairs)}-points"
    )
    motion = f"dwell-{given['dwell']}" if given["dwell"] else motion
    folder = given["out"] or job_folder("synth", name, *format_assignments(fixed), motion)
    writes = figure or any(given[key] for key in _SAVING)
    if writes:
        check_writable(folder)
    if writes and is_file:  # before the search, not after it
        from typemaps._draw.look import Look
        from typemaps._search.files.result import picture_formats
        from typemaps._search.result import SaveOptions

        picture_formats(SaveOptions(given["formats"] or None, **files, look=Look(), progress=silent))

    with progress_bar() as progress:
        options |= {"pairs": pairs or None, "poses": poses or None, "avoid": given["avoid"] or None}
        result = synth(name, progress=progress, **options, **figure, **fixed)
        document = (
            result.save(folder, given["formats"] or None, progress=progress, **files) if writes else result.to_dict()
        )
    if as_json:
        print_json(document)
    else:
        if is_file:
            _print_file_designs(document)
        elif guides:
            _print_guides(document)
        else:
            _print_designs(document, fixed)
        paths = ", ".join(str(folder / file) for file in ("synth.json", *document.get("written", ())))
        click.echo(f"Wrote {paths}" if writes else "Add --plot to save them with pictures, for `cad --design`.")
    if result._failure:
        raise JobError(result._failure)


def _rows(texts: tuple[str, ...], option: str, what: str, columns: tuple[str, ...] | None) -> list[list[Any]]:
    rows = [parse_row(text, f"Each number of a --{option}") for text in texts]
    for text, row in zip(texts, rows, strict=True):
        if columns and len(row) != len(columns):
            raise InputError(f"{what} is written {','.join(columns)}, not {quoted(text)}.")
    return rows


def _print_designs(document: dict[str, Any], fixed: dict[str, Any]) -> None:
    designs = document["designs"]
    shared = {name: at for name, at in designs[0]["parameters"].items() if name in ("ground", "skew")}
    shared = {name: at for name, at in shared.items() if all(each["parameters"][name] == at for each in designs)}
    print_ranked([_cells(design, shared) for design in designs])
    if "gupta_tinubu" in designs[0] and fixed.keys() & designs[0]["gupta_tinubu"].keys():
        click.echo("\nIn Gupta and Tinubu's terms, with angles in degrees:")
        print_ranked([{name: f"{at:.4f}" for name, at in each["gupta_tinubu"].items()} for each in designs])
    if designs[0]["placement"]:
        _print_joints(designs, "start")
    start, end = designs[0]["working_range"]
    click.echo(
        f"\n{' '.join([document['family'], *format_assignments(shared)])}. From its start, the input turns through "
        f"{end - start:.6g}°; min TR is the least transmission ratio on the way."
    )
    click.echo("ok: it drives through the whole motion on one branch. Collisions are not checked.")
    print_length_unit(designs[0].get("length_unit"))


def _print_file_designs(document: dict[str, Any]) -> None:
    designs, ranges = document["designs"], {name: tuple(ends) for name, ends in document["searched"].items()}
    click.echo(f"Searched {document['family']} {' '.join(format_assignments(ranges)) or 'for its start alone'}")
    if placed := document.get("placed_by"):
        click.echo(f"Each was then laid on the targets, by a {', '.join(placed)}.")
    click.echo()
    print_ranked([_file_cells(design, design["parameters"] if placed else ranges) for design in designs], fold=True)
    click.echo("\nThe input is driven from its start through its travel; transmission is the worst angle on the way.")
    if designs[0].get("avoid"):
        click.echo("The body keeps out of --avoid. The links are not checked.")
    else:
        click.echo(f"Collisions are not checked{' without --body and --avoid' * ('targets' in document)}.")
    print_length_unit(designs[0].get("length_unit"))


def _file_cells(design: dict[str, Any], shown: dict[str, Any]) -> dict[str, str]:
    start, end = design["working_range"]
    figures = {"travel": end - start, **design["measures"], **design}
    cells = {"type": design["type"]}
    for name in (name for name in _FIGURES if name in figures):
        cells[_FIGURES[name]] = "-" if figures[name] is None else f"{figures[name]:.4g}"
    cells["start"] = f"{start:.6g}"
    return cells | {name: f"{at:.6g}" for name, at in design["parameters"].items() if name in shown}


def _cells(design: dict[str, Any], shared: dict[str, float]) -> dict[str, str]:
    cells = {"verdict": design["verdict"], "type": design["type"]}
    cells |= {name: f"{at:.6g}" for name, at in design["parameters"].items() if name not in shared}
    cells["start"] = ", ".join(f"{at:.4f}" for at in design["start"].values())
    cells["branch"] = str(design["branch"])
    cells["min TR"] = f"{design['measures']['working_min_tr']:.3f}"
    if "working_ball_angle" in design["measures"]:
        cells["ball angle"] = f"{design['measures']['working_ball_angle']:.1f}°"
    errors = {"max error": "max_error", "max slide error": "max_slide_error"}
    return cells | {label: f"{design[name]:.3g}" for label, name in errors.items() if name in design}
