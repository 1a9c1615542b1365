"""The script of one mechanism: its dimensions, a function for each part, and an assembly that closes its own loop.

All its text is our own, but for the names of a user's parts and links, which are plain words, and a file's title.
"""

import json
import math
import re
from collections.abc import Iterable
from pathlib import Path

import numpy as np

from typemaps._linkage.families.single_loop import SingleLoop
from typemaps._parts.builders.request import BuildRequest
from typemaps._parts.making import Built
from typemaps._parts.model import Body, Part, plain_names
from typemaps._parts.shapes.dimensions import Definition, Dimension, formula
from typemaps._parts.shapes.places import place_of

from .expressions import Line, SourceWriter
from .helpers import HELPERS
from .loop_closure import motion_source, with_springs

_WIDTH = 120
_HEAD = '''"""{title}, type {type}. {what}

It needs CadQuery alone. Change a dimension or a part, and open it in CQ-editor, or run it to write the parts and the
assembly to a folder beside it. Lengths are mm, and angles are degrees.

The loop closes again whatever the dimensions are. But nothing here sweeps for collisions, and bought parts keep their
sizes: after a large change, run `typemaps cad` again. No part has been physically built.
"""

import math
from pathlib import Path

import cadquery as cq
'''
_TAIL = """
def assemble(angle=INPUT_ANGLE):
    frames, assembly = link_frames(angle), cq.Assembly(name="{name}")
    for name, make, link, place, colour in BODIES:
        assembly.add(make(), name=name, loc={placement}frames[link] * place, color=cq.Color(*colour))
    return assembly


result = assemble()

if "show_object" in globals():
    globals()["show_object"](result, name="mechanism")
elif __name__ == "__main__":
    folder = Path(__file__.removesuffix(".py") + "_rebuilt")
    folder.mkdir(exist_ok=True)
    result.export(str(folder / "assembly.step"))
    for make in dict.fromkeys(make for _, make, *_ in BODIES):
        make().val().exportStl(str(folder / f"{{make.__name__.removeprefix('make_')}}.stl"), 0.01, 0.3, relative=False)
"""


def write_script(path: Path, made: Built) -> None:
    path.write_text(script_of(made), encoding="utf-8", newline="\n")


def script_of(made: Built) -> str:
    writer, design = SourceWriter(), made.design
    request = BuildRequest(design, made.swept.motion.pose, made.spec)
    writer.numbers(*request.values.values())
    parts, makers = _parts(writer, made.swept.model.bodies)
    bodies = _bodies(writer, made.swept.model.bodies, makers, plain_names(design.family.structure))
    late = [each for each in writer.definitions.values() if "stroke()" in formula(each.value)]
    branches = "[BRANCH]" if made.swept.span or design.chain.turns_fully else "(1, -1)"
    motion = with_springs(motion_source(request, writer, branches if late else None), request, writer)
    tail = _TAIL.format(name=_escaped(design.family.name), placement="PLACEMENT * " * bool(design.placement))
    early = [each for each in writer.definitions.values() if each not in late]
    count = len(design.family.parameters)
    top = [
        _section("The linkage", _assignments(early[:count])),
        _section("Its pose", _pose(made, writer, bool(late))),
        _section("Its parts", _assignments(sorted(early[count:], key=_depth))),
    ]
    rest = [
        _section("The motion", "\n" + motion + ("\n\n" + _assignments(late) if late else "")),
        _section("The parts, each as it is made", "\n" + parts),
        _section("The assembly", bodies + "\n\n" + tail),
    ]
    what = "A kinematic model, not designed to be made." if made.builder.kinematic else f"For {made.spec.process}."
    head = _HEAD.format(title=_escaped(design.family.title), type=design.chain.type, what=what)
    helpers = _section("Shapes and frames", "\n" + _helpers("\n".join([*top, *rest])))
    # Frames among the dimensions need the helpers.
    placement = _placement(made, writer)
    return "\n".join([head, *top]) + "\n\n" + "\n\n".join([helpers, *placement, *rest])


def _escaped(text: str) -> str:
    """To stand between double quotes."""
    return json.dumps(text, ensure_ascii=False)[1:-1]


def _section(title: str, text: str) -> str:
    return f"# {title}\n{text.rstrip()}\n"


def _depth(definition: Definition) -> int:
    """Each must come after those that it uses."""
    uses = definition.value.definitions.values() if isinstance(definition.value, Dimension) else ()
    return 1 + max(map(_depth, uses), default=0)


def _assignments(definitions: Iterable[Definition]) -> str:
    return _lines((f"{each.name} = {_value(each.value)}", each.meaning) for each in definitions)


def _value(number: float) -> str:
    return formula(number) if isinstance(number, Dimension) else repr(float(number) + 0.0)


def _lines(lines: Iterable[Line], indent: str = "") -> str:
    """A remark that does not fit goes above its statement, and a long statement is broken between its arguments."""
    found = []
    for statement, remark in lines:
        if not remark or len(indent + statement + remark) + 4 <= _WIDTH:
            statement += f"  # {remark}" * bool(remark)
        else:
            found.append(f"{indent}# {remark}")
        line = indent + statement
        while len(line) > _WIDTH and (cut := _break(line)):
            found.append(line[:cut].rstrip())
            line = indent + "    " + line[cut:].lstrip()
        found.append(line)
    return "\n".join(found) + "\n"


def _break(line: str) -> int:
    """At the last comma that fits among those in the fewest brackets, or else before an operator."""
    for marks in (", ", r" (?=[-+*] )"):
        places = [each.end() for each in re.finditer(marks, line[:_WIDTH]) if each.end() > _WIDTH / 2]
        if places:
            return min(places[::-1], key=lambda at: sum(map(line[:at].count, "([")) - sum(map(line[:at].count, ")]")))
    return 0


def _pose(made: Built, writer: SourceWriter, has_stroke: bool) -> str:
    pose, model = made.swept.motion.pose, made.swept.model
    angle = f"INPUT_ANGLE = {_value(pose.input[0])}"
    if isinstance(model.structure, SingleLoop):
        lines = [(angle, "from the ground line"), (f"BRANCH = {pose.branch[0]}", "the way of assembly, 1 or -1")]
    else:
        lines = [(angle, "from +X" if model.structure.input.kind == "R" else "a length, as the input slides")]
    if has_stroke:
        chain = made.design.chain
        ends = made.swept.span or ((0, 360) if chain.turns_fully else chain.range_about(float(pose.input[0])))
        lines.append(
            (f"INPUT_FROM, INPUT_TO = {writer.numbers(*ends)}", "the motion that the guide is long enough for")
        )
    if joints := model.details.get("ball_joints"):
        stud = joints["input"]["stud_axis"]
        _, y, z = model.frames["coupler"][0, :3, :3].T @ model.frames["input"][0, :3, :3] @ np.array(stud)
        lines.append((f"STUD = ({writer.numbers(*stud)})", "the direction of the input's stud"))
        lines.append((f"ROD_SPIN = {writer.numbers(math.degrees(math.atan2(y, z)))}", "from there to its eye's axis"))
    return _lines(lines)


def _placement(made: Built, writer: SourceWriter) -> list[str]:
    if not made.design.placement:
        return []
    line = f"PLACEMENT = ({writer.place(place_of(made.design.frame))})", ""
    return [_section("From the linkage's own frame to your coordinates", _lines([line]))]


def _parts(writer: SourceWriter, bodies: list[Body]) -> tuple[str, dict[str, str]]:
    """The functions, and that of each body. Parts that are alike only at these dimensions get one each."""
    functions: dict[tuple[str, str], str] = {}
    texts, makers = [], {}
    for body in sorted(bodies, key=lambda body: body.part.bought):
        part, lines = body.part, _lines(_statements(writer, body.part), "    ")
        if (part.name, lines) not in functions:
            is_first = all(name != part.name for name, _ in functions)
            functions[part.name, lines] = name = f"make_{part.name if is_first else body.name}"
            texts.append(f'def {name}():\n    """{"Bought. " * part.bought}{_without_sizes(part)}."""\n{lines}')
        makers[body.name] = functions[part.name, lines]
    return "\n" + "\n\n".join(texts), makers


def _statements(writer: SourceWriter, part: Part) -> list[Line]:
    if part.is_own:
        return [(f'return cq.importers.importStep(str(Path(__file__).parent / "parts" / "{part.name}.step"))', "")]
    return writer.statements(part.shape)


def _without_sizes(part: Part) -> str:
    """As those of a made part follow the dimensions."""
    return part.description if part.bought else re.split(r", (?=[^,]*\d)", part.description)[0]


def _bodies(writer: SourceWriter, bodies: list[Body], makers: dict[str, str], links: dict[str, str]) -> str:
    colours: dict[str, str] = {}
    rows = []
    for body in bodies:
        role = body.part.kind if body.part.kind in ("motor", "horn", "sleeve", "bush") else "steel"
        link = links.get(body.link, body.link)
        role = link if body.is_link else role if body.part.bought else "spun" if body.part.spun else link
        colour = colours.setdefault(body.colour, f"{role.upper()}_COLOUR")
        rows.append((f'("{body.name}", {makers[body.name]}, "{link}", {writer.place(body.place)}, {colour}),', ""))
    channels = ([round(each / 255, 3) for each in bytes.fromhex(colour[1:])] for colour in colours)
    palette = _lines((f"{name} = {tuple(rgb)}", "") for name, rgb in zip(colours.values(), channels, strict=True))
    return f"{palette}\n# Name, part, link, place on that link, and colour\nBODIES = [\n{_lines(rows, '    ')}]"


def _helpers(text: str) -> str:
    """Those that the text calls, and those that they call."""
    needed: set[str] = {"at", "turn"}
    for name in reversed(HELPERS):
        calls = "\n".join([text, *(HELPERS[each] for each in needed)])
        needed |= {name} if re.search(rf"(?<![\w.]){name}\(", calls) else set()
    return "\n".join(source for name, source in HELPERS.items() if name in needed)
