"""An RSSR as a family of your own. Try `typemaps build mine.py`."""

import numpy as np

import typemaps


def joints(p, input, output):
    twist, x, y = np.radians(p.twist), p.b * np.cos(output), p.b * np.sin(output)
    return {
        "input_pin": (p.a * np.cos(input), p.a * np.sin(input), 0),
        "output_pin": (p.f + x, y * np.cos(twist), y * np.sin(twist)),
    }


def closure(p, input, output):
    first, second = joints(p, input, output).values()
    return sum((u - v) ** 2 for u, v in zip(first, second, strict=True)) - p.c**2


parameters = {"a": (0, 3), "c": (0, 3), "b": (0, 3), "f": 1, "twist": 50}
typemaps.define_family("mine", parameters=parameters, closure=closure, joints=joints)
