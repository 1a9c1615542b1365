"""The best designs passing through their targets, as a picture and as an animation."""

import math
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Polygon, Rectangle

from typemaps._draw.figures import add_key, headed_figure, typeset
from typemaps._draw.lettering import wrapped
from typemaps._draw.look import TEXT_WIDTH, Look
from typemaps._draw.notation import Notation
from typemaps._draw.palette import LEVEL_COLOURS, LINK_COLOURS
from typemaps._draw.sketch import FAINT, Sketch
from typemaps._geometry.arrays import Array
from typemaps._linkage.chain import Pose
from typemaps._linkage.designs.design import Design
from typemaps._search.defects import VERDICTS

from .clearance import carried
from .goal import PINS, Box, Goal, as_pairs
from .poses import MAX_EXACT
from .trial import Trial, design_of

DRAWN = 4  # designs
_LEAST_PANEL = 22  # ems
_FRAMES, _FRAME_TIME, _PIXELS = 48, 60, 650  # the time in ms; the width
_NUMBERED = 8  # targets
_PATH: dict[str, Any] = {"color": LEVEL_COLOURS[0], "linewidth": 1.2, "zorder": 2}
_TARGET: dict[str, Any] = {
    "linestyle": "none",
    "marker": "o",
    "color": "black",
    "markerfacecolor": "white",
    "zorder": 6,
}
_BOX: dict[str, Any] = {"facecolor": "none", "edgecolor": "#555555", "linewidth": 0.8}
_OBSTACLE: dict[str, Any] = {"facecolor": "none", "edgecolor": "#555555", "linewidth": 0.6, "hatch": "//////"}
_BODY, _COLLIDING = "#8a6d3b", "#d00000"
GHOSTS, _GHOSTLY = 13, 0.35  # outlines of the body along its way, and their opacity
_DWARFS = 2.5  # times the linkage's size
_BOX_LINES = {"pivot": "--", "pin": ":"}


def draw_targets(axes: Axes, goal: Goal) -> list[Any]:
    """With the boxes of the joints, and the obstacles. Returns their entries for a key."""
    points, few = goal.points, len(goal) <= _NUMBERED
    size = 5 if len(goal) <= 30 else 2.5 if len(goal) <= 200 else 0.6
    key: list[Any] = axes.plot(
        points.real, points.imag, markersize=size, markeredgewidth=size / 6, label=f"{goal.noun}s wanted", **_TARGET
    )
    for index in goal.spread(24) if goal.angles is not None else ():
        _draw_body(axes, goal, points[index], goal.rotations[index], "black")
    for number, at in enumerate(points if few else points[:1], 1):
        axes.annotate(str(number), (at.real, at.imag), (-5, 4), textcoords="offset points", ha="right", zorder=7)
    for kind, line in _BOX_LINES.items():
        for box in {box for name, box in goal.boxes.items() if name.endswith(kind) and not box.is_point}:
            span = box.high - box.low
            look: dict[str, Any] = _BOX | {"linestyle": line, "label": f"box of the {kind}s"}
            key.append(axes.add_patch(Rectangle((box.low.real, box.low.imag), span.real, span.imag, **look)))
    obstacles = goal.outlines.avoid if goal.outlines else ()
    key += [axes.add_patch(Polygon(as_pairs(each), label="to avoid", **_OBSTACLE)) for each in obstacles][:1]
    unit = f" ({goal.length_unit})" * bool(goal.length_unit)
    axes.set(xlabel=f"x{unit}", ylabel=f"y{unit}")
    return key


def _draw_body(axes: Axes, goal: Goal, point: complex, rotation: complex, colour: str) -> None:
    """An arrow in the body's direction."""
    assert goal.angles is not None
    arrow = point + 0.25 * goal.size * np.exp(1j * goal.angles[0]) * rotation * np.array(
        [0, 1, 0.8 + 0.08j, np.nan, 1, 0.8 - 0.08j]
    )
    axes.plot(arrow.real, arrow.imag, color=colour, linewidth=1.1, zorder=5.5)


def _overlaps(one: Trial, turns: Array) -> Array:
    outlines = one.task.outlines
    assert outlines
    return outlines.overlap(carried(one, outlines.core, turns[:, None])[:, 0])


def draw_bodies(axes: Axes, bodies: Array, hits: Array, alpha: float = _GHOSTLY) -> list[Any]:
    """(n, vertices) outlines, in red where they collide. Returns an entry for a key."""
    for body, hit in zip(bodies, hits, strict=True):
        colour = _COLLIDING if hit else _BODY
        axes.add_patch(Polygon(as_pairs(body), facecolor=(colour, alpha / 4), edgecolor=(colour, alpha), linewidth=0.6))
    return [Patch(facecolor=(_BODY, 0.25), edgecolor=_BODY, linewidth=0.6, label="body")]


def _draw_outlines(axes: Axes, one: Trial, turns: Array, alpha: float = _GHOSTLY) -> list[Any]:
    if not (outlines := one.task.outlines):
        return []
    return draw_bodies(axes, carried(one, outlines.body, turns[:, None])[:, 0], _overlaps(one, turns), alpha)


def _close_up(goal: Goal, joints: Array) -> Box | None:
    """A square about these places and the targets, if the outlines would dwarf them, as a lid does its hinge."""
    places = np.append(joints, goal.points)
    side = max(np.ptp(places.real), np.ptp(places.imag))
    outlines = np.concatenate([goal.outlines.body, *goal.outlines.avoid]) if goal.outlines else places
    if max(np.ptp(outlines.real), np.ptp(outlines.imag)) < _DWARFS * side:
        return None
    centre = complex(places.real.min() + places.real.max(), places.imag.min() + places.imag.max()) / 2
    return Box(*(centre + way * 0.65 * side * (1 + 1j) for way in (-1, 1)))


def _panels(found: list[Trial]) -> list[tuple[int, Trial, Box | None]]:
    """Each design's number, with the window that shows it. Close-ups follow a view of the whole."""

    def window(one: Trial) -> Box | None:
        pivots = [one.at_start(name) for name in one.task.output.pivots]
        return _close_up(one.task, np.concatenate([*pivots, *(one.joints[name][0] for name in PINS)]))

    panels = [(number, one, window(one)) for number, one in enumerate(found[:DRAWN], 1)]
    return [(1, found[0], None), *panels][:DRAWN] if panels[0][2] else panels


def sketch_of(axes: Axes, one: Trial) -> Sketch:
    return Sketch(axes, design_of(one), np.eye(3)[:2])


def draw_linkage(sketch: Sketch, pose: Pose) -> None:
    sketch.bars(pose)
    sketch.joints(pose)


def _at_target(design: Design, one: Trial, index: int) -> Pose:
    """As put together there, on whichever branch that takes."""
    angle, wanted = design.start.angle + np.degrees(one.joints["turns"][0, index]), one.joints["output_pin"][0, index]
    chain, poses = design.chain, []
    for branch in (1, -1):
        pose = chain.arranged(np.array(angle), chain.outputs(np.array(angle), branch), branch, design.coupler_point)
        poses.append(design.placement.pose(pose, chain.parameters) if design.placement else pose)
    return min(poses, key=lambda pose: abs(pose.joints["output_pin"][:2] @ [1, 1j] - wanted))


def _reached(one: Trial, turns: Array) -> Array:
    """The guided point, where the loop closes."""
    closes = one.equation.discriminant(one.span[0] + turns) >= 0
    return np.where(closes, one.driven(turns[:, None])[2][:, 0], np.nan)


def _title(number: int, one: Trial) -> str:
    if one.collides[0]:
        return f"{number}: {one.types[0]}, collision"
    if not one.sound[0]:
        return f"{number}: {one.types[0]}, {VERDICTS[one.verdict[0]]} defect"
    error = "" if one.exact else f", error {one.figure('max_error')[0]:.2g}"
    error += f", clearance {one.figure('clearance')[0]:.3g}" if one.task.has_obstacles else ""
    return f"{number}: {one.types[0]}, transmission {one.figure('working_transmission_angle')[0]:.0f}°{error}"


def _stage(found: list[Trial], look: Look) -> tuple[Figure, list[Sketch], list[Trial]]:
    """Panels with all that stands still, and the design of each."""
    panels = _panels(found)
    goal, width = found[0].task, look.across(TEXT_WIDTH * (1 if len(panels) > 1 else 0.75))
    columns = min(len(panels), 2 if width >= 2 * _LEAST_PANEL * look.size else 1)
    rows, side = math.ceil(len(panels) / columns), width / columns
    title = f"{goal.family.title}: {len(goal):,} {goal.noun}s"
    height = side * rows * (0.95 if rows <= 2 else 0.62)  # so that a column of four fits on a page
    figure, sketches = headed_figure(look, width, height, title), []
    for place, (number, one, window) in enumerate(panels, 1):
        axes = figure.add_subplot(rows, columns, place)
        sketches.append(sketch := sketch_of(axes, one))
        key = draw_targets(axes, one.task)
        key += _draw_outlines(axes, one, np.linspace(0, one.whole_turn[0], GHOSTS if one.drives[0] else 1))
        if one.collides[0]:
            turns = np.linspace(0, one.whole_turn[0], 2000)
            hits = turns[_overlaps(one, turns)]
            _draw_outlines(axes, one, hits[len(hits) // 2 :][:1], 1)
        way = _reached(one, np.linspace(0, one.whole_turn[0], 400))
        key += axes.plot(way.real, way.imag, label="path of the guided point", **_PATH)
        if one.task.angles is None and not one.task.closed:
            rest = _reached(one, np.linspace(-np.pi, np.pi, 721))
            axes.plot(rest.real, rest.imag, color=FAINT, linewidth=0.6, zorder=1)
        sketch.fixed_axes(sketch.design.turned(0.0))
        axes.set_title(wrapped(_title(number, one), look.size, side - 4 * look.size))
        axes.set_aspect("equal", adjustable="datalim")
        if window:
            axes.set(adjustable="box", xlim=window.corners.real, ylim=window.corners.imag)
        axes.spines[["top", "right"]].set_visible(False)
    notation = Notation(goal.family, look.symbols)
    key += [Line2D([], [], color=colour, lw=2.4, label=notation.meaning(link)) for link, colour in LINK_COLOURS.items()]
    add_key(figure, key, look.size)
    return figure, sketches, [one for _, one, _ in panels]


def draw_motion(found: list[Trial], look: Look) -> Figure:
    """Each at the first target, and faintly at the others if they are few."""
    figure, sketches, found = _stage(found, look)
    for sketch, one in zip(sketches, found, strict=False):
        for index in range(1, len(one.task)) if len(one.task) <= MAX_EXACT else ():
            pose = _at_target(sketch.design, one, index)
            sketch.bars(pose, ghost=True)
            arm = np.array([pose.joints[name] for name in ("input_pin", "coupler_point", "output_pin")])
            sketch.line(arm, color=LINK_COLOURS["coupler"], linewidth=0.6, alpha=0.3)
        draw_linkage(sketch, start := sketch.design.turned(0.0))
        sketch.name_links(start, look.symbols)
    return figure


def write_animation(found: list[Trial], look: Look, path: Path) -> None:
    """Round and round for a closed path, and otherwise there and back. The designs must be sound."""
    from PIL import Image

    figure, sketches, found = _stage(found, look)
    goal, phases = found[0].task, np.arange(_FRAMES) / _FRAMES
    shares = phases if goal.closed else (1 - np.cos(2 * np.pi * phases)) / 2
    for sketch, one in zip(sketches, found, strict=True):
        joints = sketch.design.turned(np.degrees(one.whole_turn[0]) * shares).joints
        sketch.line(np.concatenate(list(joints.values())), linestyle="none")  # so that every frame fits
    figure.set_dpi(_PIXELS / figure.get_figwidth())
    typeset(figure)
    canvas: Any = figure.canvas
    canvas.draw()
    background, frames = canvas.copy_from_bbox(figure.bbox), []
    for share in shares:
        canvas.restore_region(background)
        for sketch, one in zip(sketches, found, strict=True):
            _draw_frame(sketch, one, share * one.whole_turn[0])
        frames.append(Image.fromarray(np.array(canvas.buffer_rgba())[..., :3]))
    palette = frames[0].quantize(128, Image.Quantize.FASTOCTREE)
    first, *rest = (each.quantize(palette=palette, dither=Image.Dither.NONE) for each in frames)
    first.save(path, save_all=True, append_images=rest, duration=_FRAME_TIME, loop=0)


def _draw_frame(sketch: Sketch, one: Trial, turn: float) -> None:
    """Onto the canvas alone: the figure keeps none of it."""
    axes = sketch.axes
    axes.set_autoscale_on(False)
    standing = set(axes.get_children())
    draw_linkage(sketch, sketch.design.turned(np.degrees(turn)))
    _draw_outlines(axes, one, np.array([turn]), 1)
    if one.task.angles is not None:
        first, second, point = (at[:, 0] for at in one.driven(np.array([[0], [turn]])))
        _draw_body(axes, one.task, point[1], (second - first)[1] / (second - first)[0], LINK_COLOURS["coupler"])
    for artist in sorted((each for each in axes.get_children() if each not in standing), key=lambda each: each.zorder):
        axes.draw_artist(artist)
        artist.remove()
