"""How a script closes each family's loop. Its `link_frames` gives the frames that the family's `place` does."""

SOLVE = '''
def solve(gap):
    """The output's angle at which a gap of the form U cos + V sin + W is zero, on the chosen branch."""
    w = (gap(0) + gap(180)) / 2
    u, v = gap(0) - w, gap(90) - w
{free}    if abs(w) > math.hypot(u, v) * (1 + 1e-7):
        raise ValueError("The linkage does not close at this INPUT_ANGLE. Change that, or a dimension.")
    return math.degrees(math.atan2(v, u) - BRANCH * math.acos(max(-1, min(-w / math.hypot(u, v), 1))))
'''
FREE = """    if math.hypot(u, v, w) < 1e-6:
        return {output}  # folded, it closes at any angle
"""
STROKE = '''
def stroke():
    """The slider's positions over the whole motion."""
    angles = [INPUT_FROM + (INPUT_TO - INPUT_FROM) * i / 1440 for i in range(1441)]
    found = [slider_position(angle, branch) for angle in angles for branch in {branches}]
    return [each for each in found if each is not None]
'''
_SLIDER = '''
def slider_position(angle, branch):
    """None where the coupler does not reach the line of the slide."""
{pin}
    left = COUPLER**2 - x**2 - y**2
    return along + branch * math.sqrt(max(left, 0)) if left > -1e-7 * COUPLER**2 else None


def link_frames(angle):
    if (position := slider_position(angle, BRANCH)) is None:
        raise ValueError("The linkage does not close at this INPUT_ANGLE. Change that, or a dimension.")
    crank, slider = turn("z", angle), {slider}
    return {{"ground": at(), "input": crank, "output": slider, "coupler": coupler_frame(crank, point(slider))}}
'''
_FOUR_BAR = """
def link_frames(angle):
    crank, pivot = turn("z", angle), {pivot}

    def gap(output):
        return (point(pivot * turn("z", output), OUTPUT) - point(crank, INPUT)).Length ** 2 - COUPLER**2

    follower = pivot * turn("z", solve(gap))
    coupler = coupler_frame(crank, point(follower, OUTPUT))
    return {{"ground": at(), "input": crank, "output": follower, "coupler": coupler}}
"""
_FLAT_COUPLER = """
def coupler_frame(crank, output_pin):
    pin = point(crank, INPUT)
    return cq.Location(cq.Plane(pin, output_pin - pin, (0, 0, 1)))
"""
_ROD = '''
def coupler_frame(crank, output_ball):
    """X runs along the rod. The rod is free to spin, and is drawn so that its eyes tilt little."""
    ball = point(crank, INPUT)
    rod = output_ball - ball
    return cq.Location(cq.Plane(ball, rod, rod.cross(direction(crank, *STUD)).cross(rod))) * turn("x", ROD_SPIN)
'''
_BEARING = 'at(GROUND, 0, -INPUT_OFFSET) * turn("x", SKEW)'
_SPHERICAL = """
def link_frames(angle):
    crank, pivot = turn("z", angle), turn("y", GROUND)
    input_pin = point(crank * turn("y", INPUT), z=1)

    def output_pin(output):
        return point(pivot * turn("z", output) * turn("y", OUTPUT), z=1)

    output = solve(lambda output: cos(COUPLER) - input_pin.dot(output_pin(output)))
    along = input_pin.cross(output_pin(output)).cross(input_pin)
    coupler = cq.Location(cq.Plane((0, 0, 0), along, input_pin))
    return {"ground": at(), "input": crank, "output": pivot * turn("z", output), "coupler": coupler}
"""
_TWO_SLIDES = """
def link_frames(angle):
    crank, pivot = turn("z", angle), {bearing} * at(z=OUTPUT_OFFSET)
    first = crank * at(INPUT) * turn("x", INPUT_TWIST) * at(y=INPUT_SIDE)

    def guide(output):
        return pivot * turn("z", output) * {guide}

    def normal(second):
        return direction(first, z=1).cross(direction(second, z=1))

    output = solve(lambda output: (point(first) - point(guide(output))).dot(normal(guide(output))))
    second, across = guide(output), normal(guide(output))
    travel = (point(second) - point(first)).cross(direction(second, z=1)).dot(across) / across.dot(across)
    along = at(z=(point(first, z=travel) - point(second)).dot(direction(second, z=1)))
    frames = {{"ground": at(), "input": crank, "input_slider": first * at(z=travel)}}
    return frames | {output}
"""
_CYLINDER_ON_PLANE = f"""
def link_frames(angle):
    crank, bearing = turn("z", angle), {_BEARING}
    rod = direction(crank * turn("x", -CYLINDER_ANGLE), z=1)

    def normal(output):
        return direction(bearing * turn("z", output) * turn("x", -PLANE_ANGLE), z=1)

    output = solve(lambda output: normal(output).dot(rod))
    slide = normal(output).dot(point(crank, INPUT) - point(bearing)) / cos(PLANE_ANGLE)
    return {{"ground": at(), "input": crank, "output": bearing * turn("z", output) * at(z=slide)}}
"""
_SPHERE_IN_GROOVE = f"""
def link_frames(angle):
    crank, bearing = turn("z", angle), {_BEARING}

    def centre(output):
        return point((bearing * turn("z", output)).inverse * crank, INPUT)

    output = solve(lambda output: centre(output).x - OUTPUT)
    slide = centre(output).z - centre(output).y * cos(GROOVE_ANGLE) / sin(GROOVE_ANGLE)
    return {{"ground": at(), "input": crank, "output": bearing * turn("z", output) * at(z=slide)}}
"""
LOOPS = {
    "planar-4r": _FLAT_COUPLER + "\n" + _FOUR_BAR.format(pivot="at(GROUND)"),
    "rrrp": _FLAT_COUPLER
    + "\n"
    + _SLIDER.format(
        pin="    x, y, along = INPUT * cos(angle) - OFFSET, 0, INPUT * sin(angle)",
        slider='at(OFFSET, position) * turn("x", -90)',
    ),
    "rssr": _ROD + "\n" + _FOUR_BAR.format(pivot=f"{_BEARING} * at(z=OUTPUT_OFFSET)"),
    "rssp": _ROD
    + "\n"
    + _SLIDER.format(
        pin="    x, y = INPUT * cos(angle) - GROUND, INPUT * sin(angle) * cos(SKEW) + INPUT_OFFSET * sin(SKEW)\n"
        "    along = INPUT_OFFSET * cos(SKEW) - INPUT * sin(angle) * sin(SKEW)",
        slider=f"{_BEARING} * at(z=position)",
    ),
    "spherical-4r": _SPHERICAL,
    "rpspr": _TWO_SLIDES.format(
        bearing=_BEARING,
        guide='at(OUTPUT) * turn("x", OUTPUT_TWIST) * at(y=OUTPUT_SIDE)',
        output='{"output": pivot * turn("z", output), "output_slider": second * along}',
    ),
    "rpsc": _TWO_SLIDES.format(
        bearing=_BEARING, guide="at(OUTPUT)", output='{"output": pivot * turn("z", output) * along}'
    ),
    "r-cp-c": _CYLINDER_ON_PLANE,
    "r-sg-c": _SPHERE_IN_GROOVE,
}
