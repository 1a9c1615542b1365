"""Linkage files for tests, and plain stepping of their joints, which knows nothing of dyads."""

import json
from itertools import combinations
from pathlib import Path

import numpy as np
from scipy.optimize import leastsq

PUBLISHED = json.loads(Path(__file__).with_name("published.json").read_text(encoding="utf-8"))
FILES = {name: case["file"] for name, case in PUBLISHED.items() if "file" in case}
TRIAD = {"A": 0, "D": 80, "F": 120 + 90j, "B": 30j, "C": 72 + 60j, "E": 20 + 90j, "G": 80 + 175j}


def toml(value):
    if isinstance(value, dict):
        return "{" + ", ".join(f"{json.dumps(key)} = {toml(each)}" for key, each in value.items()) + "}"
    return "[" + ", ".join(map(toml, value)) + "]" if isinstance(value, list | tuple) else json.dumps(value)


def saved(document, path):
    Path(path).write_text("".join(f"{key} = {toml(value)}\n" for key, value in document.items()), encoding="utf-8")
    return str(path)


def linkage_file(points, links, slides=(), **rest):
    """`links` is text such as "ground=AD crank=AB", and a slide is (point, link, direction)."""
    return {
        "points": {name: [complex(at).real, complex(at).imag] for name, at in points.items()},
        "links": {name: list(held) for name, held in (each.split("=") for each in links.split())},
        "slides": [{"point": point, "link": link, "direction": list(way)} for point, link, way in slides],
        "input": {"link": "crank"},
        **rest,
    }


def misfits(document, points):
    """Of a pose, as complex numbers by name: how far links are from their shapes, and slides from their lines."""
    drawn = {name: complex(*at) for name, at in document["points"].items()}
    errors = [abs(points[name] - drawn[name]) for name in document["links"]["ground"]]

    def in_frame(pose, link, at):
        first, second = (*document["links"][link], None)[:2]
        return (
            at
            if link == "ground"
            else (at - pose[first]) * abs(pose[second] - pose[first]) / (pose[second] - pose[first])
        )

    for link, held in document["links"].items():
        errors += [abs(points[a] - points[b]) - abs(drawn[a] - drawn[b]) for a, b in combinations(held[:2], 2)]
        for point in held[2:]:
            apart = in_frame(points, link, points[point]) - in_frame(drawn, link, drawn[point])
            errors += [apart.real, apart.imag]
    for slide in document.get("slides", []):
        link, at = slide["link"], drawn[slide["point"]]
        way = in_frame(drawn, link, at + complex(*slide["direction"])) - in_frame(drawn, link, at)
        errors.append(((in_frame(points, link, points[slide["point"]]) - in_frame(drawn, link, at)) / way).imag)
    return np.array(errors)


def stepped(document, step):
    """The crank's turn in degrees and the pose, at each step from the drawing until it locks or has gone round."""
    pose = {name: complex(*at) for name, at in document["points"].items()}
    pivot, pin = document["links"][document["input"]["link"]][:2]
    free, arm = [name for name in pose if name not in (*document["links"]["ground"], pin)], pose[pin] - pose[pivot]

    def errors(numbers):
        return misfits(document, pose | dict(zip(free, numbers.view(complex).tolist(), strict=True)))

    for turn in np.arange(1, round(360 / abs(step)) + 1) * step:
        pose[pin] = pose[pivot] + arm * complex(np.exp(1j * np.radians(turn)))
        start = np.array([pose[name] for name in free]).view(float)
        found, *_ = leastsq(errors, start, full_output=True, ftol=1e-8, xtol=1e-8, gtol=1e-8)
        if np.abs(errors(found)).max() > 1e-7 * abs(arm):
            return
        pose.update(zip(free, found.view(complex).tolist(), strict=True))
        yield turn, dict(pose)


def as_complex(pose, index=()):
    return {name: complex(*at[index][:2]) for name, at in pose.joints.items()}
