"""The wanted motion against that of the best designs, with their errors and transmission."""

from typing import Any

import numpy as np
from matplotlib.figure import Figure

from typemaps._draw.figures import add_key, headed_figure
from typemaps._draw.lettering import number, wrapped
from typemaps._draw.look import MM, Look
from typemaps._draw.notation import Notation
from typemaps._draw.palette import LEVEL_COLOURS
from typemaps._geometry.arrays import Array
from typemaps._linkage.measures.transmission import ratio_at
from typemaps._search.defects import VERDICTS

from .assessment import Assessment
from .task import Task

_DRAWN = 5
_WIDTH = 140 * MM
_AROUND_ONE_POINT = 30.0  # degrees to each side, when there is no range to show
_WANTED: dict[str, Any] = {"color": "black", "zorder": 3}


def draw_motion(found: Assessment, look: Look) -> Figure:
    task, wanted = found.task, found.task.wanted
    is_absolute = task.method.absolute and {"input_start", "output_start"} <= task.fixed.keys()
    across, up = (task.fixed["input_start"], task.fixed["output_start"]) if is_absolute else (0, 0)
    labels = _labels(Notation(task.family, look.symbols), is_absolute)
    names = [name for name in labels if name in (*task.method.columns, *task.figure_names, "tr") and name != "input"]
    width = look.across(_WIDTH)
    heights = [max(0.42 * width, 14 * look.size), *[max(0.22 * width, 9 * look.size)] * (len(names) - 1)]
    figure = headed_figure(look, width, sum(heights) + 3 * look.size, f"{task.family.title}: {_wanted(task)}")
    panels = dict(zip(names, figure.subplots(len(names), sharex=True, height_ratios=heights), strict=True))

    first, last = wanted.inputs[[0, -1]] if len(wanted) > 1 else (-_AROUND_ONE_POINT, _AROUND_ONE_POINT)
    inputs = np.linspace(first, last, 601)
    for index in range(min(len(found), _DRAWN)):
        one = found.take([index])
        label = f"design {index + 1}" + ("" if one.sound[0] else f" ({VERDICTS[one.verdict[0]]} defect)")
        style = {"color": LEVEL_COLOURS[(0, 1, 2, 4, 5)[index]], "linewidth": 0.8 if index else 1.4}
        style |= {"zorder": 2.5 - index / 10}
        for name, (x, y) in _curves(one, inputs).items():
            dotted = {"marker": "." if len(x) < 60 else ""}
            panels[name].plot(x + across, y + up * (name == "output"), label=label, **style, **dotted)
        if index == 0 and VERDICTS[one.verdict[0]] == "branch":
            other = _where_closed(one, inputs, one.generated(inputs, -one.branch)[0])
            if task.family.output.unit == "degree":
                other -= 360 * np.round(np.nanmean(other - wanted.outputs.mean()) / 360)
            panels["output"].plot(inputs + across, other + up, label="its other branch", linestyle=":", **style)

    _draw_wanted(task, panels, across, up)
    for (name, panel), height in zip(panels.items(), heights, strict=True):
        panel.set_ylabel(wrapped(labels[name], look.size, height - look.size))
        panel.grid(alpha=0.25, linewidth=0.5)
    panels["tr"].set(ylim=(0, 1.03), xlabel=labels["input"])
    figure.align_ylabels()
    add_key(figure, panels["output"].get_legend_handles_labels()[0], look.size)
    return figure


def _labels(notation: Notation, is_absolute: bool) -> dict[str, str]:
    def moved(quantity: str, words: str, unit: str, change: bool = not is_absolute) -> str:
        return ("Δ" if quantity in notation.symbols else "change of ") * change + notation.axis(quantity, unit, words)

    unit = notation.family.output.suffix()
    output = "output_angle" if unit else "slider_position"
    return {
        "input": moved("input_angle", "input", "°"),
        "output": moved(output, "output", unit),
        "slide": moved("slide", "slide", "", change=True),
        "max_error": notation.axis("error", unit),
        "max_slide_error": "error of slide",
        "tr": notation.axis("tr"),
    }


def _wanted(task: Task) -> str:
    if not task.function:
        return f"{len(task.wanted)} point{'s' * (len(task.wanted) > 1)}"
    low, high = map(number, task.function.domain)
    text = " ".join(task.function.expression.text.split())
    return f"y = {text if len(text) <= 40 else text[:37] + '...'}, x from {low} to {high}"


def _where_closed(one: Assessment, inputs: Array, values: Array) -> Array:
    return np.where(one.equation.discriminant(one.angles(inputs)) >= 0, values, np.nan)[:, 0]


def _curves(one: Assessment, inputs: Array) -> dict[str, tuple[Array, Array]]:
    task, wanted = one.task, one.task.wanted
    values = dict(zip(("output", "slide"), one.generated(inputs, one.branch), strict=True))
    values["tr"] = ratio_at(task.family, one.designs, one.angles(inputs))
    curves = {name: (inputs, _where_closed(one, inputs, each)) for name, each in values.items() if each is not None}
    if task.has_error and one.sound[0]:
        outputs, slides = one.generated(wanted.inputs, one.branch)
        curves["max_error"] = (wanted.inputs, outputs[:, 0] - wanted.outputs)
        if slides is not None:
            curves["max_slide_error"] = (wanted.inputs, slides[:, 0] - wanted.slides)
    return curves


def _draw_wanted(task: Task, panels: dict[str, Any], across: float, up: float) -> None:
    wanted, points = task.wanted, task.points
    if task.function:
        dashes = {"linestyle": (0, (4, 4)), "linewidth": 1}
        panels["output"].plot(wanted.inputs + across, wanted.outputs + up, label="wanted", **dashes, **_WANTED)
        if task.refine:
            return
    dots = {"linestyle": "none", "marker": "o", "markerfacecolor": "white", "markersize": 4 if len(points) < 60 else 1}
    for name, values, lift in (("output", points.outputs, up), ("slide", points.slides, 0)):
        if values is None:
            continue
        label = "precision points" if task.function and task.exact else "points wanted"
        panels[name].plot(points.inputs + across, values + lift, label=label, **dots, **_WANTED)
        for rate in points.rates[:1]:
            steps = np.array([-1, 1]) * (np.ptp(points.inputs) or 2 * _AROUND_ONE_POINT) / 10
            rise = steps * rate.turn if name == "output" else np.radians(steps) * rate.slide
            tangent = (points.inputs[rate.point] + steps, values[rate.point] + rise)
            panels[name].plot(*tangent, label="velocity wanted", linestyle="--", linewidth=1, **_WANTED)
