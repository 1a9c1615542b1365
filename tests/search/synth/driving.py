"""An oracle that knows no input-output equation: it turns the input in small steps and keeps the joints together."""

import numpy as np

PAPER = [(0, 0), (19.41, -5.125), (53.03, -30.165), (91.85, -69.695), (125.47, -94.735), (144.88, -99.86)]


def seen_from_output(p, output, x, y, z):
    """A vector across the output axis, as a complex number that turns with the output, and along it."""
    tilted = (y + 1j * z) * np.exp(-1j * np.radians(p.get("skew", 0)))
    return (x + 1j * tilted.real) * np.exp(-1j * np.radians(output)), tilted.imag


def pin_from_output(p, angle, output):
    x, y = np.cos(np.radians(angle)), np.sin(np.radians(angle))
    return seen_from_output(p, output, p["input"] * x - p["ground"], p["input"] * y, p.get("input_offset", 0))


def gap_at(p, angle, output):
    """How far the joints are from meeting."""
    if "offset" in p:
        pin = p["input"] * np.exp(1j * np.radians(angle))
        return np.hypot(pin.real - p["offset"], pin.imag - output) - np.abs(p["coupler"])
    if "plane_angle" in p:
        turn, cylinder, plane = np.radians(angle), np.radians(p["cylinder_angle"]), np.radians(p["plane_angle"])
        axis = -np.sin(cylinder) * np.sin(turn), np.sin(cylinder) * np.cos(turn), np.cos(cylinder)
        across, along = seen_from_output(p, output, *axis)
        return np.sin(plane) * across.imag + np.cos(plane) * along
    across, along = pin_from_output(p, angle, output)
    if "groove_angle" in p:
        return across.real - p["output"]
    return np.hypot(np.abs(across - p["output"]), along - p.get("output_offset", 0)) - p["coupler"]


def slide_at(p, angle, output):
    """How far along its axis the output must stand for its plane or groove to hold the pin. NaN if it has neither."""
    if "plane_angle" not in p and "groove_angle" not in p:
        return np.nan * output
    across, along = pin_from_output(p, angle, output)
    if "plane_angle" in p:
        return along + across.imag * np.tan(np.radians(p["plane_angle"]))
    return along - across.imag / np.tan(np.radians(p["groove_angle"]))


def drive(parameters, start, changes, step=0.5, halvings=0):
    """The changes of output and slide, (stops, n), at (stops, n) changes of input. NaN from where a linkage locks.

    A step that fails is halved that many times before it counts as a lock.
    """

    def gap_and_slope(turned, output):
        gap, nudged = gap_at(parameters, start["input"] + turned, np.array([output, output + 1e-6]))
        return gap, (nudged - gap) / 1e-6

    def advance(output, here, there, halvings):
        moved = output
        for _ in range(12):
            gap, slope = gap_and_slope(there, moved)
            move = np.clip(gap / np.where(slope == 0, np.nan, slope), -10, 10)
            moved = moved - move
            if not (np.abs(move) > 1e-6).any():
                break
        follows = (np.abs(move) < 1e-6) & (np.sign(slope) == side)
        if halvings and not follows.all():
            middle = (here + there) / 2
            return advance(advance(output, here, middle, halvings - 1), middle, there, halvings - 1)
        return np.where(follows, moved, np.nan)

    changes = np.asarray(changes, float).reshape(len(changes), -1) + 0 * np.asarray(start["input"])
    output, angle = np.array(start["output"], float) + 0 * changes[0], 0 * changes[0]
    side, outputs, slides = np.sign(gap_and_slope(angle, output)[1]), [], []
    for stop in changes:
        for turned in np.linspace(angle, stop, 2 + int(np.abs(stop - angle).max() / step))[1:]:
            output, angle = advance(output, angle, turned, halvings), turned
        outputs.append(output - start["output"])
        slides.append(slide_at(parameters, start["input"] + angle, output) - start.get("slide", 0))
    return np.array(outputs), np.array(slides)


def drive_designs(designs, changes, step=0.5, halvings=0):
    def columns(records):
        return {name: np.array([record[name] for record in records]) for name in records[0]}

    parameters, start = columns([each.parameters for each in designs]), columns([each.start for each in designs])
    return drive(parameters, start, changes, step, halvings)


def turns_apart(left, right):
    return np.abs((np.asarray(left) - right + 180) % 360 - 180)
