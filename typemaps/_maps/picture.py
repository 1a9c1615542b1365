"""map.png: the whole map with labelled axes, beside each region on its own, which serves as the legend."""

import math
import textwrap
from dataclasses import replace
from functools import partial
from itertools import combinations, product
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator
from matplotlib.transforms import Affine2D
from PIL import Image

from .._formats.meshes import Body
from .._graphics.figures import figure_style, new_figure, save_figure
from .._graphics.palette import region_colour
from .._graphics.rendering import Scene, render
from .._kinematics.family import SPOKEN_NAMES
from .._text import format_number
from .model import Model

_WIDTH, _HEIGHT = 11.0, 6.6  # inches
_DPI = 200
_FRAME, _PLANE = "#777777", "#444444"
_CRANKS = {"C-C", "C-R", "R-C", "crank", "I-C", "O-C", "GCCC", "GCRR", "GRRC"}
_UNCONNECTED = {"NC", "I-N", "O-N"}
_MOTIONS = {"C": "crank", "R": "rocker", "N": "cannot connect"}


def draw_map(model: Model, path: Path) -> None:
    solids = [Body(name, s.vertices, s.triangles, region_colour(name)) for name, s in model.solids.items() if s]
    sheets = [Body(s.name, s.mesh.vertices, s.mesh.triangles, s.colour) for s in model.surfaces if s.mesh]
    whole = _scene(model, [*_unveiled(model, solids, bool(sheets)), *sheets, *_plane(model)], 1500)
    singles = [_scene(model, [body], 560) for body in solids]

    with figure_style():
        figure = new_figure(_WIDTH, _HEIGHT, dpi=_DPI, facecolor="white")
        _title(figure, model)
        _label_axes(figure, _show(figure, (0.06, 0.13, 0.49, 0.74), whole), whole, model)
        columns = 2 if len(solids) <= 6 else 3
        rows = max(2, math.ceil(len(solids) / columns))
        width, height = 0.39 / columns, 0.84 / rows
        for index, (body, scene) in enumerate(zip(solids, singles, strict=True)):
            row, column = divmod(index, columns)
            place = (0.6 + column * width, 0.9 - (row + 1) * height + 0.045, width * 0.95, height - 0.055)
            share = model.solids[body.name].volume / np.ptp(model.box, axis=0).prod()
            caption = f"{body.name}  {share:.1%}" if share > 0.001 else f"{body.name}  under 0.1%"
            below = scene.size[0] / 2, -scene.size[1] * 0.02
            figure.text(*below, caption, transform=_show(figure, place, scene), ha="center", va="top", fontsize=10)
        _legend(figure, model)
        save_figure(figure, path, dpi=_DPI)


def _scene(model: Model, bodies: list[Body], pixels: int) -> Scene:
    corners = np.array(list(product(*model.box.T)))
    edges = np.array([corners[[i, j]] for i, j in combinations(range(8), 2) if (i ^ j).bit_count() == 1])
    scene = Scene(bodies, model.box, size=(pixels, pixels), lines=[(edges, _FRAME)])
    if model.plane:
        normal = np.linalg.svd(model.plane.corners - model.plane.corners.mean(axis=0))[2][-1]
        if abs(normal @ scene.axes[2]) < 0.2:  # seen nearly edge-on
            return replace(scene, azimuth=-28.0)
    return scene


def _unveiled(model: Model, solids: list[Body], has_sheets: bool) -> list[Body]:
    """Together the regions are just a box, so cranks stay solid, NC is glass, and rockers are the space between."""
    if (model.plane and model.plane.cut) or not any(body.name in _CRANKS for body in solids):
        return [replace(body, opacity=0.15) for body in solids] if has_sheets else solids
    cranks = [replace(body, opacity=0.2 if has_sheets else 1) for body in solids if body.name in _CRANKS]
    return cranks + [replace(body, opacity=0.12) for body in solids if body.name in _UNCONNECTED]


def _plane(model: Model) -> list[Body]:
    if not model.plane or model.plane.cut:
        return []
    corners = model.plane.corners
    fan = np.array([[0, i, i + 1] for i in range(1, len(corners) - 1)], int).reshape(-1, 3)
    return [Body("plane", corners, fan, _PLANE, 0.35)] if len(fan) else []


def _show(figure: Figure, place: tuple[float, float, float, float], scene: Scene) -> Affine2D:
    """Centre a square scene in (left, bottom, width, height) of the figure. Returns where the scene's pixels went.

    An Axes with `imshow` would take longer than the scene does to draw.
    """
    corner, room = np.reshape(place, (2, 2)) * figure.bbox.size
    side = int(room.min())
    left, bottom = (corner + (room - side) / 2).round().astype(int).tolist()
    picture = Image.fromarray(render(scene)).resize((side, side), Image.Resampling.HAMMING)
    figure.figimage(np.asarray(picture.convert("RGBA")), left, bottom, origin="upper", zorder=-1)
    return Affine2D().scale(side / scene.size[0]).translate(left, bottom)


def _label_axes(figure: Figure, placed: Affine2D, scene: Scene, model: Model) -> None:
    write = partial(figure.text, transform=placed)
    low, high = model.box
    # The three edges on the outline from the scene's eye, each with the direction in which its ticks point.
    edges = [(low, (0, -1, 0)), (np.array([high[0], low[1], low[2]]), (1, 0, 0)), (low, (-0.7, -0.7, 0))]
    pixel = scene.size[1] / 100
    for axis, (name, (start, end)) in enumerate(model.selection.axes.items()):
        corner, outward = edges[axis]
        away = (scene.axes @ outward)[:2] if axis < 2 else np.array([-1.0, 0.0])
        away *= pixel / np.linalg.norm(away)
        ends = np.array([corner, corner])
        ends[1, axis] = high[axis]
        first, last = scene.project(ends)[:, :2]
        is_angle = model.selection.family.parameter(name).is_angle
        count = int(np.clip(np.linalg.norm(last - first) / (8 * pixel), 1, 6))
        locator = MaxNLocator(count, steps=[1, 1.5, 3, 4.5, 6, 9, 10] if is_angle else [1, 2, 5, 10], min_n_ticks=1)
        slack = 1e-9 * (end - start)
        ticks = [tick for tick in locator.tick_values(start, end) if start - slack <= tick <= end + slack] or [start]
        labels = [f"{tick if abs(tick) > slack else 0:.8g}".replace("-", "−") + "°" * is_angle for tick in ticks]
        for tick, label in zip(ticks, labels, strict=True):
            at = first + (last - first) * (tick - start) / (end - start)
            mark = np.array([at, at + 1.2 * away])
            figure.add_artist(Line2D(mark[:, 0], mark[:, 1], color="black", linewidth=0.7, transform=placed))
            align = "left" if away[0] > 0 else "right"
            x, y = at + 1.8 * away
            write(x, y, label, ha=align, va="center" if axis == 2 else "top")
        along = last - first
        slant = math.degrees(math.atan2(along[1], along[0]))
        normal = np.array([along[1], -along[0]]) / np.linalg.norm(along) * (-1 if axis == 2 else 1)
        reach = pixel * (6 + max(map(len, labels)) * (0.6 + 0.9 * abs(normal[0])))
        x, y = (first + last) / 2 + normal * reach
        write(x, y, name, ha="center", va="center", rotation=slant, rotation_mode="anchor", fontsize=11)


def _title(figure: Figure, model: Model) -> None:
    family = model.selection.family
    fixed = [
        f"{name} = {format_number(value)}{'°' * family.parameter(name).is_angle}"
        for name, value in model.selection.fixed.items()
    ]
    fixed += [f"only {', '.join(model.types)}"] if model.types else []
    where = [f"where {' and '.join(model.requirements)}"] if model.requirements else []
    figure.text(
        0.03, 0.965, f"{family.name}: {family.title[0].lower()}{family.title[1:]}", size=14, weight="bold", va="top"
    )
    figure.text(0.03, 0.922, textwrap.fill(",  ".join(fixed + where), 100), va="top", color="#444444")


def _legend(figure: Figure, model: Model) -> None:
    entries = []
    for name, solid in model.solids.items():
        spoken = SPOKEN_NAMES.get(name, ("",))[0].replace("drag-", "drag ").replace("cannot-", "cannot ")
        if model.partition in ("input", "output"):
            spoken = _MOTIONS[name[-1]]
        words = [name, *([spoken] if spoken and "π" not in spoken else []), *([] if solid else ["(empty)"])]
        entries.append((" ".join(words), region_colour(name)))
    entries += [(f"{s.measure} = {s.level:g}" + ("" if s.mesh else " (empty)"), s.colour) for s in model.surfaces]
    if model.plane:
        entries.append((f"plane {model.plane.equation}", _PLANE))
    handles = [Patch(facecolor=colour, edgecolor="#333333", linewidth=0.5, label=label) for label, colour in entries]
    rows = math.ceil(len(handles) / (9 if len(model.solids) > 5 else 5))
    figure.legend(handles=handles, loc="lower center", ncols=math.ceil(len(handles) / rows), frameon=False)
