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
@heading("The output at given inputs")
@click.option("--point", "points", multiple=True, metavar="IN,OUT[,SLIDE]", help="Angles that go together. Repeatable.")
@click.option(
    "--table", type=click.Path(path_type=Path), metavar="FILE", help="Points as columns input, output, slide."
)
@click.option("--sheet", metavar="NAME", help="The sheet of an xlsx --table or --path.")
@click.option("--decimal", type=click.Choice(["point", "comma"]), help="The decimal mark of a table, if ambiguous.")
@click.option("--velocity", metavar="IN,OUT,SLIDE", help="Three links: the rates at the point whose input is IN.")
@click.option("--acceleration", metavar="IN,OUT,SLIDE", help="Three links: likewise, with the input at 1 rad/s.")
@heading("The output as a function of the input")
@click.option("--function", metavar="EXPRESSION", help='Arithmetic in x, such as "log10(x)" or "x^2".')
@click.option("--domain", metavar="LOW:HIGH", help="The values of x.")
@click.option("--input-range", metavar="DEGREES", help="The input's travel over the domain.  [default: x is degrees]")
@click.option("--output-range", metavar="DEGREES", help="The output's travel; may be negative.  [default: y as it is]")
@click.option("--precision-points", type=int, metavar="N", help="Meet the function at N points, or fit it if too many.")
@click.option("--spacing", metavar="chebyshev|uniform", help="Of the precision points.  [default: chebyshev]")
@click.option(
    "--refine/--no-refine",
    default=None,
    help="Minimise the largest error.  [default: for a function, unless --precision-points or --spacing is given]",
)
@click.option("--dwell", metavar="DEGREES", help="A linkage file: the output rests for this much of the crank's turn.")
@heading("Poses of a body, or a path")
@click.option("--pose", "poses", multiple=True, metavar="X,Y,ANGLE", help="A place of the guided body. Repeatable.")
@click.option(
    "--path",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="A curve to trace: SVG, DXF, or a table of x, y and perhaps input (timing) or angle (poses).",
)
@click.option("--closed", is_flag=True, help="Pass the poses or the path in one whole turn of the input.")
@click.option("--fit", is_flag=True, help="Come close to up to five poses, instead of meeting them exactly.")
@click.option("--pivots-in", metavar="X0:X1,Y0:Y1", help="A box for the fixed pivots.")
@click.option("--pins-in", metavar="X0:X1,Y0:Y1", help="A box for the moving pins, at the first target.")
@click.option("--body", metavar="OUTLINE", help="The guided body at the first target: X0:X1,Y0:Y1, an SVG or a DXF.")
@click.option("--avoid", multiple=True, metavar="OUTLINE", help="What the body must keep out of. Repeatable.")
@click.option("--cognates", is_flag=True, help="After each design, list the two that trace the same curve.")
@heading("Choosing among the designs")
@click.option("--scale", metavar="LINK=L", help="Size by any link, as in shortest=50.  [default: ground=1]")
@click.option("--type", multiple=True, metavar="TYPE", help="Keep only this type, such as C-R. Repeatable.")
@where_option
@click.option(
    "--rank-by", default="overall", metavar="WHAT", help="overall (default), transmission, length_ratio, error."
)
@click.option("--top", type=int, metavar="N", help="How many designs to list.  [default: 5]")
@click.option("--all", "include_defects", is_flag=True, help="List designs with a defect too.")
@heading("Loads, for measures such as peak_torque")
@load_options
@heading("Pictures and maps")
@click.option("--plot", is_flag=True, help="Write pictures of the motion and the map. The options below imply it.")
@click.option("--show-types", is_flag=True, help="Colour the defect map's sound zone by linkage type.")
@click.option("--extent", metavar="A", help="The defect map spans -A to A ground lengths.  [default: 5, or to fit]")
@click.option("--within", metavar="ERROR", help="Write the solid of the linkages that come this close to a path.")
@click.option("--animate", is_flag=True, help="Write motion.gif, of poses or a path.")
@figure_options
@heading("Output")
@format_option("synth")
@out_option
@json_option
def command(family: str, settings: tuple[str, ...], as_json: bool, **given: Any) -> None:
    """Find linkages that make a wanted motion.

    \b
        typemaps synth planar-4r --point 0,0 --point 40,30 --point 80,52 --point 120,60
        typemaps synth planar-4r --function "log10(x)" --domain 1:2 --input-range 60 --output-range 60
        typemaps synth rssr skew=90 A1=0.75 A2=3.5 S4=1 --table points.csv
        typemaps synth planar-4r --pose 0,0,0 --pose=-10,60,25 --pose=-70,130,70 --pivots-in=-200:-40,-100:-10
        typemaps synth planar-4r --path foot.csv --closed --type C-R --where "transmission_angle>=30"
        typemaps synth stephenson-3 --dwell 90 --where "swing>=40" --where "transmission_angle>=35"

    For planar-4r, rssr, rrrp, r-cp-c and r-sg-c. A point is a change from the start; for rrrp, the input angle and the
    slider's position themselves. NAME=VALUE fixes a dimension (skew, ground) or a free choice (input_start,
    output_start, or Gupta and Tinubu's A1, A2, S4), input=output ties two, and
    input_pivot=X,Y and the like give your own pivots. The rest are searched. Each design is tested for branch,
    circuit, order and winding defects over its whole working range. --where also reads working_min_tr,
    working_transmission_angle (folded, or with min_ or max_) and max_error.

    Poses and paths are for planar-4r and rrrp. NAME=X,Y fixes a joint there, as in input_pivot=0,0.

    A linkage file is fitted to any of these motions. Its dimensions are fixed or given ranges as for `pick`.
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
    points = _rows(given["points"], "point", f"A point of {name}", columns)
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
        source.stem if source else f"{len(poses)}-poses" if poses else f"{len(points)}-points"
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
        options |= {"points": points or None, "poses": poses or None, "avoid": given["avoid"] or None}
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
    print_ranked([_file_cells(design, design["parameters"] if placed else ranges) for design in designs])
    click.echo("\nThe input is driven from its start through its travel; transmission is the worst angle on the way.")
    if designs[0].get("avoid"):
        click.echo("The body keeps out of --avoid. The links are not checked.")
    else:
        click.echo(f"Collisions are not checked{' without --body and --avoid' * ('targets' in document)}.")
    print_length_unit(designs[0].get("length_unit"))


def _file_cells(design: dict[str, Any], shown: dict[str, Any]) -> dict[str, str]:
    start, end = design["working_range"]
    figures = {"travel": end - start, **design["measures"], **design}
    cells = {"type": design["type"]} | {name: f"{at:.6g}" for name, at in design["parameters"].items() if name in shown}
    cells["start"] = f"{start:.6g}"
    for name in (name for name in _FIGURES if name in figures):
        cells[_FIGURES[name]] = "-" if figures[name] is None else f"{figures[name]:.4g}"
    return cells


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
