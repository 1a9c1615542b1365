"""The document of one linkage, printed for people: what was asked, and with --explain all the rest."""

import math
import re
import textwrap
from collections.abc import Iterator
from typing import Any

import click

from typemaps._io.text import distinct_numbers, format_assignments

from .common import WIDTH, main_measures, print_folded, print_length_unit, print_table


def print_tolerance(document: dict[str, Any], explain: bool) -> None:
    found, nominal = document["tolerance"], document["measures"]
    click.echo(f"\nTolerance: ±{found['size']:g} on {', '.join(found['on'])}, all at once")
    for kind, copy in found["type_changes"].items():
        click.echo(f"  The type can change to {kind}, as at {_words(copy, found)}")
    if not found["type_changes"]:
        click.echo(f"  The type stays {document['type']}.")
    rows = [["", "least", "nominal", "greatest", "depends most on"]]
    for name, ends in found["measures"].items():
        if ends and (explain or name in _of_interest(document)):
            note = " (undefined for some)" * (name in found["partly_undefined"])
            slopes = {key: abs(at) for key, at in (found["sensitivities"].get(name) or {}).items() if at}
            causes = sorted((key for key in found["on"] if key in slopes), key=lambda key: -round(slopes[key], 6))
            chief = ", ".join(key for key in causes[:4] if slopes[key] > slopes[causes[0]] / 4)
            rows.append([name + note, *(_number(at, 6) for at in (ends[0], nominal[name], ends[1])), chief])
    print_table(rows, right=(1, 2, 3), indent="  ")


def _print_sensitivities(document: dict[str, Any]) -> None:
    found = document["tolerance"]
    click.echo("\nSensitivities: the change of each measure for one unit of length, or one degree, more")
    rows = [["", *document["parameters"]]]
    for name, slopes in found["sensitivities"].items():
        if slopes:
            negligible = 1e-5 * max(abs(at or 0) for at in slopes.values())
            shown = (_number(at and at * (abs(at) > negligible) + 0.0, 3) for at in slopes.values())
            rows.append([name + " *" * (name in found["creases"]), *shown])
    print_folded(rows, right=range(1, len(rows[0])), indent="  ")
    if found["creases"]:
        click.echo("  * The slope differs on the two sides of this design. The steeper is shown.")


def print_requirements(document: dict[str, Any]) -> None:
    """The worst copy is named where the design holds and its tolerance does not."""
    tolerance = document.get("tolerance", {})
    throughout = {each["text"]: each for each in tolerance.get("requirements", [])}
    click.echo("\nRequirements")
    rows, failures = [], []
    for each in document["requirements"]:
        worst = throughout.get(each["text"])
        verdict = "holds" if each["holds"] else "FAILS"
        named = (f"{at['quantity']} is {_against(at['value'], at['level'])}" for at in each.get("parts", [each]))
        facts = ", ".join(dict.fromkeys(named))
        if worst and each["holds"]:
            verdict = "holds throughout" if worst["holds"] else "BREAKS within the tolerance"
            facts += "" if "parts" in each else f", at worst {_against(worst['worst'], each['level'])}"
            if not worst["holds"]:
                failures.append(f"  {each['text']} breaks at {_words(worst['at'], tolerance)}")
        elif tolerance and each["holds"]:
            verdict = "holds for the nominal design"
        rows.append([each["text"], verdict, facts])
    print_table(rows, indent="  ")
    for line in failures:
        click.echo(line)


def _against(value: float | None, level: float) -> str:
    """With enough digits to tell it from the level."""
    if value is None:
        return "undefined"
    return f"{level:.8g}" if f"{value:.8g}" == f"{level:.8g}" else distinct_numbers(value, level)[0]


def _number(value: float | None, digits: int) -> str:
    return "-" if value is None else f"{value:.{digits}g}"


def _words(copy: dict[str, float], tolerance: dict[str, Any]) -> str:
    return " ".join(format_assignments({name: float(f"{copy[name]:.8g}") for name in tolerance["on"]}))


_LABEL = 16
_THEORY = ("Class", "Barker class", "Modes", "Placement", "Hayes' factors", "Double points")
_EFFORTS = {"torque": "N·m", "force": "N", "hand_force": "N", "shaking_force": "N"}
_OF_LOADS = {f"peak_{name}": unit for name, unit in _EFFORTS.items()} | {
    "rms_torque": "N·m",
    "mean_torque": "N·m",
    "mean_power": "W",
    "peak_power": "W",
    "energy_swing": "J",
    "flywheel": "kg·m²",
}
_FOR_A_MOTOR = (
    *(f"peak_{name}" for name in ("hand_force", "input_torque", "input_force", "torque", "force")),
    *("rms_torque", "mean_torque", "mean_power", "peak_power", "energy_swing", "flywheel"),
)


def print_paragraph(text: str, lead: str = "") -> None:
    lines = textwrap.wrap(text, WIDTH, initial_indent=lead, subsequent_indent=" " * len(lead), break_on_hyphens=False)
    click.echo("\n".join(lines))


def print_linkage(document: dict[str, Any], family: dict[str, Any], asked_poses: bool, explain: bool) -> None:
    """`family` is the linkage's entry in `typemaps.families()`. Its notes are cautions, and are never left out."""
    values = document["parameters"]
    values = {name: float(f"{at:.7g}") for name, at in values.items()} if "linkage" in document else values
    print_paragraph(" ".join(format_assignments(values)), f"{document['family']} ")
    print_length_unit(document["length_unit"])
    click.echo()
    facts = dict(_summary(document, family))
    _print_facts({"Type": facts.pop("Type")})

    poses = document.get("poses", []) if asked_poses or explain else []
    answered = poses or document.keys() & {"drive", "tolerance", "requirements", "working_measures"}
    _print_answers(document, poses, explain)
    if answered:
        click.echo()
    if explain:
        _print_facts(facts)
    elif answered:
        shown = ("Assembly", "Change points", *["Input"] * (document["input"]["motion"] != "crank"))
        _print_facts({label: text for label, text in facts.items() if label in shown} | _in_short(document, family))
    else:
        _print_facts({label: text for label, text in facts.items() if label not in _THEORY})

    stops = document["input"]["motion"] != "crank" and document["type"] != "works"
    warns = document["type"] == "NC" or (stops and "linkage" in document)  # a file's reasons say where it locks
    if explain or warns or ((stops or document["boundary"]) and not answered):
        click.echo("\nWhy")
        for reason in document["reasons"]:
            print_paragraph(reason, "  - ")
    if explain:
        _print_theory(document, family)
    elif not answered and document["type"] != "NC":
        _print_measures(document, family, _of_interest(document) or list(document["measures"]))
    for note in document["notes"]:
        print_paragraph(note, "  - ")
    if not explain:
        click.echo("Add --explain for the whole report.")


def _print_facts(facts: dict[str, str]) -> None:
    for label, text in facts.items():
        print_paragraph(text, label.ljust(_LABEL))


def _print_answers(document: dict[str, Any], poses: list[dict[str, Any]], explain: bool) -> None:
    input_turns, output_turns = (document[side]["motion"] != "slider" for side in ("input", "output"))
    units = document.get("drive", {}).get("units", {})
    if "drive" in document:
        print_drive(document["drive"], input_turns, document["length_unit"] or "mm", explain)
    if explain:
        for pose in poses:
            _print_pose(pose, input_turns, output_turns, units)
    elif poses:
        _print_pose_table(poses, input_turns, output_turns, units)
    if "tolerance" in document:
        print_tolerance(document, explain)
    if "requirements" in document:
        print_requirements(document)
    if working := document.get("working_measures"):
        first, last = (_amount(at, input_turns) for at in document["working_range"])
        click.echo(f"\nOver the working range, from input {first} to {last}")
        rows = [
            [name, "undefined" if value is None else _amount(value, name.endswith(("angle", "swing")))]
            for name, value in working.items()
        ]
        print_table(rows, indent="  ")


def _of_interest(document: dict[str, Any]) -> list[str]:
    """The main measures that it has, and those that a requirement names."""
    bounded = (at["quantity"] for each in document.get("requirements", []) for at in each.get("parts", [each]))
    wanted = {*main_measures(document["measures"]), *re.findall(r"\w+", " ".join(map(str, bounded)))}
    return [name for name, value in document["measures"].items() if name in wanted and value is not None]


def _in_short(document: dict[str, Any], family: dict[str, Any]) -> dict[str, str]:
    """The measures of interest, and those among them that another way of assembly changes."""

    def listed(measures: dict[str, float | None], names: list[str]) -> str:
        return ", ".join(f"{name} {_measure(family, name, measures[name])}" for name in names)

    own, names = document["measures"], _of_interest(document)
    others = [
        f"with {_assembly_words(way, document)}, {listed(way['measures'], changed)}"
        for way in document["assemblies"]
        if not way["chosen"] and (changed := [name for name in names if _differ(own[name], way["measures"][name])])
    ]
    unsaid = [] if "tolerance" in document else [name for name in names if name not in document.get("drive", ())]
    facts = {"Whole motion" if "working_measures" in document else "Measures": listed(own, unsaid)}
    return {label: text for label, text in (facts | {"Other assembly": "; ".join(others)}).items() if text}


def _differ(first: float | None, second: float | None) -> bool:
    """The integrals of loads are good to 1e-4, and may differ by that much between mirror images."""
    if first is None or second is None:
        return first != second
    return not math.isclose(first, second, rel_tol=1e-4, abs_tol=1e-8)


def _measure(family: dict[str, Any], name: str, value: float | None) -> str:
    if value is None:
        return "undefined"
    is_angle = family["measures"].get(name, {}).get("unit") == "degree"
    return _figure(value, _OF_LOADS[name]) if name in _OF_LOADS else _amount(value, is_angle)


def _print_theory(document: dict[str, Any], family: dict[str, Any]) -> None:
    tests = {side: test for side, test in document["chung"].items() if test}
    click.echo("\nChung's concise criteria\n" if tests else "", nl=False)
    for side, test in tests.items():
        turned = f", axes turned by {_degrees(test['rotation'])}" if "rotated" in (test["criterion"] or "") else ""
        name = f"{test['criterion']}{turned}: " if test["criterion"] else ""
        print_paragraph(name + test["reason"], f"  {side}".ljust(_LABEL))

    _print_measures(document, family, list(document["measures"]))
    if document.get("dyads"):
        click.echo("\nTransmission angle of each dyad")
        rows = [
            [each["name"], " and ".join(each["links"]), " to ".join(map(_degrees, each["transmission_angle"]))]
            for each in document["dyads"]
        ]
        print_table(rows, indent="  ")
    if "tolerance" in document:
        _print_sensitivities(document)


def _print_measures(document: dict[str, Any], family: dict[str, Any], names: list[str]) -> None:
    """Beside the design's own, those of another way of assembly if they differ."""
    own, others = document["measures"], [way for way in document["assemblies"] if not way["chosen"]]
    others *= any(_differ(own[name], way["measures"][name]) for way in others for name in names)
    columns = [own, *(way["measures"] for way in others)]
    heading = ["", "this assembly", *(f"the other ({_assembly_words(way, document)})" for way in others)]
    rows = [[name, *(_measure(family, name, each[name]) for each in columns)] for name in names]
    click.echo("\nMeasures" + " of the whole motion" * ("working_measures" in document))
    print_table([heading] * bool(others) + rows, indent="  ")


def _assembly_words(way: dict[str, Any], document: dict[str, Any]) -> str:
    """The option that chooses it."""
    turns_fully = document["input"]["motion"] == "crank"
    return f"--branch {way['branch']}" if turns_fully else f"--angle {way['start']['input']:.4g}"


def print_drive(drive: dict[str, Any], turns: bool, length_unit: str, in_full: bool = True) -> None:
    """What a motor must give comes first. With counterweights, each figure is beside the same without them."""
    click.echo()
    weighed = bool(drive.get("masses"))
    print_paragraph(f"Drive, with {drive['includes']}" if "includes" in drive else "Drive, without inertia or friction")
    cases = [drive, *([drive["unbalanced"]] if "unbalanced" in drive else [])]
    rows = {}
    for name, unit in drive["units"].items():
        if not (cases[1:] and name == "input_torque"):
            rows[f"peak_{name}"] = [_figure(drive[f"peak_{name}"], unit), *[""] * len(cases[1:])]
    for key, unit in _OF_LOADS.items():
        if key in drive and (key != "peak_torque" or cases[1:] or "peak_input_torque" not in rows):
            rows[key] = [_figure(each[key], unit) for each in cases]
    table = [["", "balanced", "without counterweights"]] if cases[1:] else []
    for key in sorted(rows, key=lambda key: (*_FOR_A_MOTOR, key).index(key)):
        label = f"flywheel for ±{50 * drive['fluctuation']:g}% of speed" if key == "flywheel" else key
        if in_full or key not in ("mean_torque", "energy_swing"):
            table.append([label.replace("_", " ").replace("rms", "RMS"), *rows[key]])
    pins = drive.get("peak_joint_forces", {})
    every_pin = in_full or cases[1:]  # counterweights may move the largest force to another pin
    largest = sorted(pins, key=lambda name: -math.inf if pins[name] is None else -pins[name])[:1]
    for name in pins if every_pin else largest:
        label = f"peak force at {name}" if every_pin else f"largest pin force, at {name}"
        table.append([label, *(_figure(each["peak_joint_forces"][name], "N") for each in cases)])
    print_table(table, indent="  ")
    if weighed:
        print_paragraph(", ".join(f"{link} {mass:.4g} kg" for link, mass in drive["masses"].items()), "  masses: ")
    for link, weight in drive.get("counterweights", {}).items():
        place = f"{weight['radius']:.4g} {length_unit} from its pivot and {weight['angle']:.4g}° from its pin"
        click.echo(f"  Counterweight on the {link}: {weight['mass']:.4g} kg, {place}")
    for each in drive.get("let_go", ()):
        places = [math.fmod(each[key], 360) if turns else each[key] for key in ("from", "to", "rests_at")]
        start, end, rest = (f"{round(place, 6) + 0.0:.4g}{'°' * turns}" for place in places)
        click.echo(f"  Let go between {start} and {end}, it {each['moves']} to {rest} and stays there.")
    for note in drive["notes"]:
        print_paragraph(note, "  - ")


def _figure(value: float | None, unit: str) -> str:
    return "unbounded" if value is None else f"{round(value, 8) + 0.0:.6g} {unit}"


def _degrees(value: float) -> str:
    return f"{round(value, 4) + 0.0:.10g}°"


def _amount(value: float, is_angle: bool) -> str:
    return _degrees(value) if is_angle else f"{value + 0.0:.6g}"


def _summary(document: dict[str, Any], family: dict[str, Any]) -> Iterator[tuple[str, str]]:
    spoken = [name for name in family["types"][document["type"]]["aliases"] if name.isascii()]
    yield "Type", document["type"] + (f" ({spoken[0]})" if spoken else "") + ", on a boundary" * document["boundary"]
    if document.get("class", document["type"]) != document["type"]:
        yield "Class", document["class"]
    if document.get("barker"):
        yield "Grashof", {"grashof": "yes", "non-grashof": "no", "change-point": "change point"}[document["grashof"]]
        yield "Barker class", "{number} {code}".format(**document["barker"])
    if document["type"] != "NC":
        for side in (side for side in ("input", "output") if document[side]["ranges"]):
            yield side.capitalize(), _motion(document[side], document[f"{side}_subtype"])
        start = _amount(document["start"]["input"], document["input"]["motion"] != "slider")
        if "linkage" in document:
            yield "Assembly", f"as drawn, starting at input {start}"
        else:
            yield "Modes", f"{document['assembly_modes']} assembly × {document['working_modes']} working"
            yield "Assembly", f"branch {document['branch']}, starting at input {start}"
    if document.get("path"):
        yield (
            "Path",
            ", ".join(f"{axis} from {low:.6g} to {high:.6g}" for axis, (low, high) in document["path"].items()),
        )
    if document["slow_stroke"]:
        yield "Slow stroke", _slow_stroke(document["slow_stroke"], document["output"]["motion"] == "slider")
    if document["placement"]:
        words: dict[str, Any] = {name: [float(f"{x:.7g}") for x in at] for name, at in document["placement"].items()}
        yield "Placement", " ".join(format_assignments(words))
    if document["change_points"]:
        angles = " and ".join(map(_degrees, document["change_points"]))
        yield "Change points", f"at input {angles}, where the branches cross"
    if "double_points" in document:
        yield "Hayes' factors", ", ".join(f"{name} = {value:.6g}" for name, value in document["factors"].items())
        yield "Double points", "; ".join(f"{node['at']}: {node['kind']}" for node in document["double_points"])


def _slow_stroke(stroke: dict[str, float], slides: bool) -> str:
    ways = ("forwards along its axis", "backwards") if slides else ("counter-clockwise", "clockwise")
    if stroke["direction"] < 0:
        ways = ("backwards along its axis", "forwards") if slides else ways[::-1]
    return (
        f"With the input turning counter-clockwise, the output moves slowly {ways[0]} "
        f"for {stroke['input_turn']:.4g}° of the turn, and returns quickly. "
        f"Turn the input clockwise for a slow stroke {ways[1]}."
    )


def _motion(side: dict[str, Any], subtype: str | None) -> str:
    if side["motion"] == "crank":
        return "crank: turns fully"
    turns = side["motion"] != "slider"
    ends = [(_amount(start, turns), _amount(end, turns)) for start, end in side["ranges"]]
    spans = [f"only {start}" if start == end else f"{start} to {end}" for start, end in ends]
    return f"{subtype or side['motion']}: {', or '.join(spans)}"


def _print_pose_table(
    poses: list[dict[str, Any]], input_turns: bool, output_turns: bool, units: dict[str, str]
) -> None:
    """A row for each pose: how it stands, its speeds and efforts, and where its joints are."""
    first, is_turned = poses[0], any(pose.get("turn") for pose in poses)
    amounts = {"turn": input_turns} if is_turned else {}
    amounts |= {"input": input_turns, "output": output_turns, "slide": False, "transmission_angle": True}
    amounts |= {"travel": output_turns} if is_turned and first["output"] is not None else {}
    amounts |= {} if "transmission_angle" in first else {"tr": False}
    columns = {
        key.replace("_", " ") if key != "tr" else "TR": [
            "-" if pose.get(key) is None else _amount(pose[key], is_angle) for pose in poses
        ]
        for key, is_angle in amounts.items()
        if any(pose.get(key) is not None for pose in poses)
    }
    both_branches = not is_turned and len({pose["branch"] for pose in poses}) > 1
    if "angles" not in first and not is_turned:
        columns = {"input": columns["input"], "branch": [str(pose["branch"]) for pose in poses]} | columns
    rates = {name: unit for name, unit in _EFFORTS.items() if name in first and f"input_{name}" not in units} | units
    rates.pop("shaking_force", None)
    columns |= {
        name.replace("_", " "): ["-" if pose[name] is None else _figure(pose[name], unit) for pose in poses]
        for name, unit in rates.items()
    }
    is_flat = not any(at and at[2] for pose in poses for at in pose["joints"].values())
    places = {
        name: [",".join(filter(None, _vector(pose["joints"], name)[: 3 - is_flat])) for pose in poses]
        for name in first["joints"]
    }
    keys = list(columns.items())[: 1 + both_branches]
    for title, table in (("Poses", list(columns.items())), ("Joints there", [*keys, *places.items()])):
        if table[len(keys) :]:
            click.echo(f"\n{title}")
            rows = list(zip(*([name, *cells] for name, cells in table), strict=True))
            print_folded(rows, range(len(table)), "  ", len(keys))
    stuck = [
        pose for pose in poses if None in (*(pose[name] for name in rates), *pose.get("joint_forces", {}).values())
    ]
    if stuck:
        where = " and ".join(dict.fromkeys(_amount(pose["input"], input_turns) for pose in stuck))
        print_paragraph(f"The input cannot drive the output at {where}: this is a dead centre or a change point.", "  ")


def _print_pose(pose: dict[str, Any], input_turns: bool, output_turns: bool, units: dict[str, str]) -> None:
    facts = [] if pose["output"] is None else [f"output {_amount(pose['output'], output_turns)}"]
    if pose.get("turn") and facts:
        facts.append(f"travel {_amount(pose['travel'], output_turns)}")
    facts += [
        f"{label} {_amount(pose[key], key == 'transmission_angle')}"
        for key, label in (
            ("slide", "slide"),
            ("transmission_angle", "transmission angle"),
            ("tr", "TR"),
            ("speed_ratio", "speed ratio"),
        )
        if pose.get(key) is not None
    ]
    turned = (
        f" after a {'turn' if input_turns else 'move'} of {_amount(pose['turn'], input_turns)},"
        if pose.get("turn")
        else ""
    )
    branch = f" on branch {pose['branch']}" * ("angles" not in pose)
    click.echo(f"\nPose{turned} at input {_amount(pose['input'], input_turns)}{branch}: {', '.join(facts)}")
    if "angles" in pose:
        print_paragraph(", ".join(f"{link} {_degrees(at)}" for link, at in pose["angles"].items()), "  links: ")
    rates = [
        f"{name.replace('_', ' ')} {pose[name] + 0.0:.6g} {unit}"
        for name, unit in units.items()
        if pose[name] is not None
    ]
    efforts = {name: pose[name] for name in _EFFORTS if name in pose and f"input_{name}" not in units}
    forces = pose.get("joint_forces", {})
    if rates:
        print_paragraph(", ".join(rates), "  ")
    if shown := [
        f"{name.replace('_', ' ')} {at:.6g} {_EFFORTS[name]}" for name, at in efforts.items() if at is not None
    ]:
        print_paragraph(", ".join(shown), "  ")
    if forces and None not in forces.values():
        print_paragraph(", ".join(f"{name} {at:.6g} N" for name, at in forces.items()), "  joint forces: ")
    if len(rates) < len(units) or None in (*efforts.values(), *forces.values()):
        click.echo("  The input cannot drive the output here: this is a dead centre or a change point.")
    if not pose["joints"]:  # a user's family need not have any
        return
    tables = {"": pose["joints"]}
    if pose.get("output_speed") is not None:
        tables |= {"v": pose["velocities"], "a": pose["accelerations"]}
    heading = ["joint", *(prefix + axis for prefix in tables for axis in "xyz")]
    rows = [[name, *(cell for table in tables.values() for cell in _vector(table, name))] for name in pose["joints"]]
    print_table([heading, *rows], right=range(1, len(heading)), indent="  ")


def _vector(table: dict[str, list[float] | None], name: str) -> list[str]:
    """With what is only rounding shown as 0."""
    size, at = max(abs(x) for each in table.values() if each for x in each), table[name]
    return ["at infinity", "", ""] if at is None else [f"{x * (abs(x) > 1e-10 * size) + 0.0:.6g}" for x in at]
