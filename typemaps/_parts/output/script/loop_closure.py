"""The part of a script that closes its loop, written from the family's bodies and joints.

Its `link_frames` takes the same steps as `SingleLoop.place`, with each mount spelt out in the dimensions' names.
That of a linkage file solves all its joints together.
"""

import math

import numpy as np

from typemaps._linkage.constraints import CONSTRAINTS
from typemaps._linkage.families.single_loop import SingleLoop
from typemaps._linkage.structure import Mount
from typemaps._parts.builders.request import BuildRequest
from typemaps._parts.model import joint_name, plain_names
from typemaps._parts.shapes.places import Place

from .expressions import SourceWriter

_OPEN = 'raise ValueError("The linkage does not close at this INPUT_ANGLE. Change that, or a dimension.")'
_SOLVE = '''
def solve(gap):
    """The output's angle at which a gap of the form U cos + V sin + W is zero, on the chosen branch."""
    w = (gap(0) + gap(180)) / 2
    u, v = gap(0) - w, gap(90) - w
{free}    if abs(w) > math.hypot(u, v) * (1 + 1e-7):
        {open}
    return math.degrees(math.atan2(v, u) - BRANCH * math.acos(max(-1, min(-w / math.hypot(u, v), 1))))
'''
_FREE = """    if math.hypot(u, v, w) < 1e-6:
        return {output}  # folded, it closes at any angle
"""
_HINGED_COUPLER = """
def coupler_frame(start, end):
    hinge = direction(start, z=1)
    return cq.Location(cq.Plane(point(start), hinge.cross(end - point(start)).cross(hinge), hinge)){back}
"""
_ROD = '''
def coupler_frame(start, end):
    """X runs along the rod. The rod is free to spin, and is drawn so that its eyes tilt little."""
    rod = end - point(start)
    return cq.Location(cq.Plane(point(start), rod, rod.cross(direction(start, *STUD)).cross(rod))) * turn("x", ROD_SPIN)
'''
_TURNING_OUTPUT = """
def link_frames(angle):
    crank, pivot = turn("z", angle), {pivot}
    start, length = crank{start}, {length}

    def end(output):
        return point(pivot * turn("z", output){end})

    output = solve(lambda output: (end(output) - point(start)).Length ** 2 - length**2)
    coupler = coupler_frame(start, end(output))
    return {{"ground": at(), "input": crank, "output": pivot * turn("z", output), "coupler": coupler}}
"""
_SLIDING_OUTPUT = '''
SLIDE = {pivot}


def slider_position(angle, branch):
    """None where the coupler does not reach the line of the slide."""
    pin, length = point(SLIDE.inverse * turn("z", angle){start}), {length}
    left = length**2 - pin.x**2 - pin.y**2
    return pin.z + branch * math.sqrt(max(left, 0)) if left > -1e-7 * length**2 else None


def link_frames(angle):
    if (position := slider_position(angle, BRANCH)) is None:
        {open}
    crank, slider = turn("z", angle), SLIDE * at(z=position)
    return {{"ground": at(), "input": crank, "output": slider, "coupler": coupler_frame(crank{start}, point(slider))}}
'''
_STROKE = '''
def stroke():
    """The slider's positions over the whole motion."""
    angles = [INPUT_FROM + (INPUT_TO - INPUT_FROM) * i / 1440 for i in range(1441)]
    found = [slider_position(angle, branch) for angle in angles for branch in {branches}]
    return [each for each in found if each is not None]
'''
_WITH_SLIDES = '''
def links_at(angle, output, slides):
    links = {{"ground": at(), "input": turn("z", angle)}}
{placing}
    return links


def misfit(links):
    """By how much the {joint} is apart, in each way that it must not be."""
    first = links["{first}"]{first_mount}
    apart = first.inverse * links["{second}"]{second_mount}
    return cq.Vector({errors})


def link_frames(angle):
    def closing(output):
        """The misfit is linear in the slides. Returns what they cannot take up, and their travels."""
{closing}

    output = solve(lambda output: {sign}closing(output)[0])
    return links_at(angle, output, closing(output)[1])
'''
_ONE_SLIDE = """        error = misfit(links_at(angle, output, [0]))
        way = misfit(links_at(angle, output, [1])) - error
        travel = -error.dot(way) / way.dot(way)
        return sum((error + way * travel).toTuple()), [travel]"""
_TWO_SLIDES = """        error = misfit(links_at(angle, output, [0, 0]))
        one, other = (misfit(links_at(angle, output, slides)) - error for slides in ([1, 0], [0, 1]))
        normal = one.cross(other)
        crossing = normal.dot(normal) or math.nan
        return -error.dot(normal), [way.dot(normal) / crossing for way in (other.cross(error), error.cross(one))]"""


_NEWTON = '''
def misfits(poses, angle):
    """By how much each joint is apart, and the input from its value. Each link's pose is x, y and its radians."""
    links = dict(zip(START, poses.reshape(-1, 3)), ground=(0, 0, 0))

    def carried(link, x, y, degrees):
        u, v, turned = links[link]
        return complex(u, v) + complex(x, y) * np.exp(1j * turned), turned + math.radians(degrees)

    found = []
    for name, (kind, *mounts) in JOINTS.items():
        (start, heading), (end, other) = (carried(*mount) for mount in mounts)
        apart = (end - start) * np.exp(-1j * heading)
        found += [apart.imag, *{"pin": [apart.real], "slot": [], "slide": [np.sin(other - heading)]}[kind]]
        if name == INPUT_JOINT:
            found.append(other - heading - math.radians(angle - INPUT_LEAD) if kind == "pin" else apart.real - angle)
    return np.array(found)


def link_frames(angle):
    """By Newton's method, in small steps from the START, so that it keeps its way of assembly."""
    poses, stride = np.ravel(list(START.values())), 0
    for step, value in enumerate(np.linspace(START_INPUT, angle, 2 + int(abs(angle - START_INPUT)))):
        last, poses = poses, poses + stride
        for _ in range(50):
            misfit = misfits(poses, value)
            if abs(misfit).max() < 1e-10:
                break
            slopes = np.array([misfits(poses + 1e-7 * way, value) - misfit for way in np.eye(len(poses))]).T / 1e-7
            poses = poses - np.linalg.lstsq(slopes, misfit, rcond=1e-9)[0]
        if abs(misfit).max() > 1e-6:
            {open}
        stride = (poses - last) * bool(step)
    frames = [at(x, y) * turn("z", math.degrees(turned)) for x, y, turned in poses.reshape(-1, 3)]
    return dict(zip(START, frames), ground=at())
'''


_SPRINGS = '''
def link_frames(angle):
    """A gas spring's barrel and rod each stand at their eye, with X from the one to the other."""
    frames = loop_frames(angle)
    for spring, eyes in SPRINGS.items():
        start, end = (point(frames[link] * at(x, y)) for link, x, y in eyes)
        heading = turn("z", math.degrees(math.atan2(end.y - start.y, end.x - start.x)))
        frames[f"{spring}_barrel"], frames[f"{spring}_rod"] = (at(eye.x, eye.y) * heading for eye in (start, end))
    return frames
'''


def with_springs(motion: str, request: BuildRequest, writer: SourceWriter) -> str:
    if not request.springs:
        return motion
    names, rows = plain_names(request.structure), []
    for spring in request.springs:
        eyes = ", ".join(f'("{names[link]}", {writer.numbers(*place)})' for link, place in spring.eyes)
        rows.append(f'    "{spring.name}": ({eyes}),')
    table = ["\n# The link that carries each eye, and its place there", "SPRINGS = {", *rows, "}\n"]
    return "\n".join([motion.replace("def link_frames(", "def loop_frames("), *table, _SPRINGS])


def _any_planar(request: BuildRequest, writer: SourceWriter) -> str:
    """The joints of a linkage file as a table, and one solver for all of them."""
    structure, pose, names = request.structure, request.pose, plain_names(request.structure)

    def mounted(mount: Mount, slides: bool) -> str:
        place = request.place(mount)
        way = place.matrix[:2, 2 if slides else 0]
        degrees = round(math.degrees(math.atan2(way[1], way[0])), 10)
        return f'("{names[mount.body]}", {writer.numbers(*place.point()[:2], degrees)})'

    kinds, joints, starts = {"R": "pin", "slot": "slot", "P": "slide"}, [], {}
    for joint in structure.joints:
        mounts = ", ".join(mounted(mount, joint.kind != "R") for mount in (joint.first, joint.second))
        joints.append(f'    "{joint_name(structure, joint)}": ("{kinds[joint.kind]}", {mounts}),')
    for body in structure.moving:
        frame = pose.frames[body][0]
        starts[names[body]] = (*frame[:2, 3].round(9).tolist(), round(math.atan2(frame[1, 0], frame[0, 0]), 11))
    lead = 0.0
    if structure.input.kind == "R":
        lead = round(float(pose.input[0]) - math.degrees(starts[names[structure.input.second.body]][2]), 8)
    lines = [
        "import numpy as np  # which comes with CadQuery\n",
        "# Each joint is on two links, at x, y and a direction in degrees on each. The first has any slot.",
        "\n".join(["JOINTS = {", *joints, "}"]),
        f'INPUT_JOINT, INPUT_LEAD = "{joint_name(structure, structure.input)}", {lead + 0.0}  # from the X of its link',
        f"START_INPUT = {float(pose.input[0])!r}",
        "\n".join(["START = {", *(f'    "{link}": {each},' for link, each in starts.items()), "}\n"]),
    ]
    return "\n".join([*lines, _NEWTON.replace("{open}", _OPEN)])


def motion_source(request: BuildRequest, writer: SourceWriter, stroke_branches: str | None) -> str:
    """`stroke_branches` are those over which the script finds a slider's stroke again, if it must."""
    loop, chain, pose = request.chain.family.structure, request.chain, request.pose
    if not isinstance(loop, SingleLoop):
        return _any_planar(request, writer)

    def times(place: Place) -> str:
        return f" * {writer.place(place)}" * bool(place.moves)

    def mounted(mount: Mount) -> str:
        return times(request.place(mount))

    texts, pivot = [], writer.place(request.place(loop.output.first))
    if loop.output.kind != "P":
        free = _FREE.format(output=repr(float(pose.output[0]) + 0.0)) * bool(
            chain.equation.is_free(np.radians(pose.input[0]))
        )
        texts.append(_SOLVE.format(free=free, open=_OPEN))
    if not loop.slides:
        start, end = loop.closing
        near, far = (request.place(joint.second) for joint in loop.closing)
        length = f"(point({writer.place(far)}){f' - point({writer.place(near)})' * bool(near.moves)}).Length"
        template = _SLIDING_OUTPUT if loop.output.kind == "P" else _TURNING_OUTPUT
        texts.append(_ROD if loop.rods else _HINGED_COUPLER.format(back=times(near.inverse)))
        texts.append(
            template.format(
                pivot=pivot,
                start=mounted(start.first),
                end=mounted(end.first),
                length=length if near.moves else f"point({writer.place(far)}).x",
                open=_OPEN,
            )
        )
        return "\n".join([*texts, *[_STROKE.format(branches=stroke_branches)] * bool(stroke_branches)])

    travels = {joint: f" * at(z=slides[{index}])" for index, joint in enumerate(loop.slides)}
    placing = [f'    links["output"] = {pivot} * turn("z", output){travels.pop(loop.output, "")}']
    placing += [
        f'    links["{at.second.body}"] = links["{at.first.body}"]{mounted(at.first)}{travel}'
        for at, travel in travels.items()
    ]
    (joint,) = loop.closing
    errors = [
        f"{'point(apart)' if each.along else 'direction(apart, z=1)'}.{'xyz'[each.axis]}"
        for each in CONSTRAINTS[joint.kind]
    ]
    # A branch is the sign of the equation's slope, and the gap may be the equation's negative.
    angles = np.arange(7.0)
    u, v, w = chain.equation.at(angles)
    agreement = (u * np.cos(2 * angles) + v * np.sin(2 * angles) + w) @ loop.gap(
        chain.values, np.degrees(angles), np.degrees(2 * angles)
    )
    text = _WITH_SLIDES.format(
        placing="\n".join(placing),
        joint=joint.feature or joint.name,
        first=joint.first.body,
        first_mount=mounted(joint.first),
        second=joint.second.body,
        second_mount=mounted(joint.second),
        errors=", ".join([*errors, "0"][:3]),
        closing=_ONE_SLIDE if len(loop.slides) == 1 else _TWO_SLIDES,
        sign="-" * bool(agreement < 0),
    )
    return "\n".join([*texts, text])
