"""Linkages as bare points and axes, driven by rotating the points. The driving uses no formula of typemaps."""

import warnings
from math import cos, dist, radians, sin

import numpy as np
from scipy.optimize import brentq

import typemaps

MOUNTED = ("planar-4r", "rrrp", "spherical-4r", "rssr", "rssp")


def unit(way):
    return np.asarray(way, float) / np.linalg.norm(way)


def in_space(placement):
    words = {name: np.append(np.asarray(at, float), [0] * (3 - len(at))) for name, at in placement.items()}
    return {"input_axis": np.array([0.0, 0, 1]), "output_axis": np.array([0.0, 0, 1])} | words


def path_of(words, side):
    """The pin's place, as a function of degrees about the axis, or of length along it for a slider."""
    pin, axis = words[f"{side}_pin"], unit(words[f"{side}_axis"])
    if f"{side}_pivot" not in words:
        return lambda length: pin + length * axis
    ahead = np.cross(axis, pin - words[f"{side}_pivot"])
    inwards = np.cross(axis, ahead)
    return lambda degrees: pin + sin(radians(degrees)) * ahead + (1 - cos(radians(degrees))) * inwards


def pin_after(words, side, amount):
    return path_of(words, side)(amount)


def travels(placement, turns):
    """The output's travel after each of even, small steps, followed by keeping the pins their distance apart."""
    words = in_space(placement)
    length, output_pin = dist(words["input_pin"], words["output_pin"]), path_of(words, "output")
    scale = 1.0 if "output_pivot" in words else length / 60
    travel = change = 0.0
    for pin in map(path_of(words, "input"), turns):

        def gap(amount, pin=pin):
            return dist(output_pin(amount), pin) - length

        guess, reach = travel + change, 0.02 * scale
        while gap(guess - reach) * gap(guess + reach) > 0:
            reach *= 2
            assert reach < 90 * scale, "the chain has parted"
        found = brentq(gap, guess - reach, guess + reach, xtol=1e-13)
        travel, change = found, found - travel
        yield travel


def drive(placement, turn):
    *_, last = travels(placement, np.linspace(0, turn, int(abs(turn) / 3) + 2)[1:])
    return last


def random_joints(family, rng):
    """Anywhere in space, with axes of any length and sense, and pivots anywhere along them."""
    points = dict(
        zip(("input_pivot", "input_pin", "output_pin", "output_pivot"), rng.uniform(-50, 50, (4, 3)), strict=True)
    )
    points["input_pin"] = (points["input_pin"] + 2 * points["input_pivot"]) / 3
    first, second = rng.normal(size=(2, 3))
    if family == "planar-4r":
        second = first * rng.choice([-2, 3])
    if family == "rrrp":
        second = np.cross(first, second)
    if family == "spherical-4r":
        points["output_pivot"] = points["input_pivot"] + 20 * first + 30 * second
    if family in ("rrrp", "rssp"):
        del points["output_pivot"]
    if family in ("planar-4r", "rrrp", "spherical-4r"):
        points["coupler_point"] = rng.uniform(-50, 50, 3)
    return {name: at + 300 for name, at in points.items()} | {"input_axis": first, "output_axis": second}


def sound_examples(family, count):
    """Clear of dead centres, where small steps could not follow the motion."""
    rng, found = np.random.default_rng(len(family)), []
    while len(found) < count:
        joints = random_joints(family, rng)
        with warnings.catch_warnings(record=True, action="always"):
            linkage = typemaps.linkage(family, **joints)
        low, high = linkage._design.turn_limits or (-400, 400)
        if min(-low, high) > 10 and (high - low < 360 or linkage.measures["min_tr"] > 0.1):
            found.append((joints, linkage, [0.5 * low, 0.5 * high]))
    return found
