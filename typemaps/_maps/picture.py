"""map.png, map.svg and map.pdf: one line drawing in the charts' colours. Lengths are points, measured from the top."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle
from matplotlib.transforms import Affine2D

from typemaps._draw.figures import figure_style, new_figure, print_dpi, save_figure
from typemaps._draw.hidden_lines import LineDrawing, Lines, Sight, points_of
from typemaps._draw.lettering import LEADING, height_of, text_size, wrapped
from typemaps._draw.look import MARGIN, TEXT_WIDTH
from typemaps._draw.notation import Notation, region_name
from typemaps._draw.palette import INK
from typemaps._draw.scene import Scene
from typemaps._geometry.arrays import Array

from .box_axes import BoxAxes, edges_of
from .model import PANELS, MapModel
from .views import PLANE_COLOUR, Panel, Views

# All three faces in sight hold every type of a four-bar, and no crank hides another.
_VIEW = (-38.0, 26.0)
_OTHER_VIEWS, _FACING = ((-20.0, 26.0), (-65.0, 26.0)), 0.45  # for a plane that would be seen at a smaller sine
# In ems: the least width of a large view and its greatest height, and the least and greatest width of a small one.
_LARGE, _TALLEST, _SMALL, _SMALL_AT_MOST = 22.0, 42.0, 9.5, 10.5
_WORDY = 11.5  # ems: a narrower small view goes without its meaning
_EDGE, _SMALL_EDGE, _FRAME_WIDTH = 0.6, 0.4, 0.35
_FRAME, _NEAR, _GRID, _NOTE = "#777777", "#00000038", "#DDDDDD", "#444444"
_BOLD = 1.14  # times the width of plain type
_VECTOR_DPI, _MOST_PIXELS = 600, 2000  # for what is hidden; the latter along a view's side


def _view_of(model: MapModel, asked: tuple[float, float] | None) -> tuple[float, float]:
    if asked or not model.plane:
        return asked or _VIEW
    normal = np.linalg.svd(model.plane.corners - model.plane.corners.mean(axis=0))[2][-1]
    views = (_VIEW, *_OTHER_VIEWS)
    return max(views, key=lambda view: min(abs(normal @ Scene([], None, *view).axes[2]), _FACING))


@dataclass(frozen=True)
class _Placed:
    panel: Panel
    box: Array
    centre: Array  # of the box
    scale: float  # points to the millimetre
    axes: BoxAxes | None = None  # of a large view


@dataclass
class MapPicture:
    """Laid out from the top down when it is made. y is negative."""

    model: MapModel
    placed: list[_Placed] = field(default_factory=list)
    texts: list[tuple[Any, str, dict[str, Any]]] = field(default_factory=list)
    swatches: list[tuple[Any, float, str, str]] = field(default_factory=list)  # corner, height, fill and edge

    def __post_init__(self) -> None:
        model, look = self.model, self.model.pictured.look
        self.size, self.notation = look.size, Notation.of(model.selection, look)
        self.margin = MARGIN if look.width else look.size  # a page has margins of its own, and a screen has none
        self.angles = _view_of(model, self.model.pictured.view)
        self.view = Scene([], None, *self.angles).axes
        self.views = Views(model, self.notation, self.view[2])
        self.lay_out()

    def _begin(self, width: float) -> None:
        self.width, self.room, self.y = width, width - 2 * self.margin, -self.margin

    def lay_out(self) -> None:
        model, look, views = self.model, self.model.pictured.look, self.views
        box, inside = views.box(), views.inside()
        narrow = look.across(TEXT_WIDTH) < 2 * _LARGE * self.size
        usual = (("inside",) if views.surfaces else ("box", "each")) if narrow else PANELS
        chosen = self.model.pictured.panels or usual
        large = [panel for name, panel in (("box", box), ("inside", inside)) if panel and name in chosen]
        small = views.each() if "each" in chosen and (len(views.solids) + len(views.surfaces) > 1 or not large) else []
        large = large or ([] if small else [box])
        self._begin(look.across(TEXT_WIDTH * (1 if len(large) > 1 or len(small) > 3 else 0.65)))

        self._title("type map")
        self._paragraph(self._caption([model]))
        abreast = 1 if narrow else 2
        for first in range(0, len(large), abreast):
            row = large[first : first + abreast]
            headings = [f"({'ab'[first + index]}) {each.heading}" for index, each in enumerate(row)]
            self._large_row([(views, each) for each in row], headings if len(large) > 1 else [], len(row))
        self._paragraph(self._unlabelled())
        for note in (note for panel in large for note in panel.notes):
            self._paragraph(note)
        self._small_rows(small)
        self._key([] if small else [(views, each) for each in large])

    def _caption(self, models: Sequence[MapModel]) -> str:
        """What they all have in common."""
        model, notation = self.model, self.notation
        fixed = {
            name: at
            for name, at in model.selection.fixed.items()
            if all(each.selection.fixed[name] == at for each in models)
        }
        names = dict.fromkeys(name for each in models for name in each.solids if not model.types)
        empty = [region_name(name) for name in names if not any(each.solids.get(name) for each in models)]
        for levels in zip(*(each.surfaces for each in models), strict=True):
            if not any(each.mesh for each in levels):
                empty.append(notation.settings({levels[0].measure: levels[0].level}))
        cut = model.plane and model.plane.cut and {"below": "<=", "above": ">="}[model.plane.cut]
        kept = [model.plane.equation.replace("==", "=").replace("=", cut)] if model.plane and cut else []
        parts = [
            notation.fixed(fixed),
            model.types and f"only {', '.join(map(region_name, model.types))}",
            (bounds := [*model.requirements, *kept]) and f"where {notation.requirements(bounds)}",
            empty and f"no {' or '.join(empty)}",
        ]
        return "; ".join(str(part) for part in parts if part)

    def _unlabelled(self) -> str:
        """The range of an axis that is too short on the page for its labels."""
        axes, notation = self.placed[0].axes if self.placed else None, self.notation
        return "; ".join(
            f"{notation.name(name)} from {notation.value(name, low)} to {notation.value(name, high)}"
            for axis, (name, (low, high)) in enumerate(self.model.selection.axes.items())
            if axes and axis not in axes.stations
        )

    def _title(self, subject: str) -> None:
        look = self.model.pictured.look
        self._lines(look.heading(f"{self.model.selection.family.title}: {subject}", self.room), look.title_size)

    def _paragraph(self, text: str) -> None:
        self._lines(wrapped(text, self.size, self.room), self.size)

    def _lines(self, text: str, size: float) -> None:
        if text:
            self.texts.append(((self.margin, self.y), text, {"size": size, "va": "top"}))
            self.y -= height_of(text, size) + 2

    def _large_row(
        self, panels: Sequence[tuple[Views, Panel]], titles: Sequence[str], columns: int, tallest: float | None = None
    ) -> None:
        size, cell = self.size, self.room / columns
        room = np.array([cell - size * (columns > 1), tallest or max(_TALLEST * size, cell)])
        fitted = [BoxAxes.fitted(views.model, self.notation, self.view, size, room) for views, _ in panels]
        headings = [wrapped(text, size, room[0]) for text in titles]
        self.y -= size / 2
        for index, heading in enumerate(headings):
            self.texts.append(((self.margin + index * cell, self.y), heading, {"va": "top"}))
        self.y -= max((height_of(heading, size) + size / 2 for heading in headings), default=0)
        for index, ((views, panel), axes) in enumerate(zip(panels, fitted, strict=True)):
            (left, _), (right, top) = axes.bounds
            centre = np.array([self.margin + (index + 0.5) * cell - (left + right) / 2, self.y - top])
            self.placed.append(_Placed(panel, views.model.box, centre, axes.scale, axes))
        self.y -= max(np.ptp(axes.bounds[:, 1]) for axes in fitted) + size / 2

    def _small_rows(self, panels: Sequence[Panel]) -> None:
        """Each region by itself, with its name and meaning, serves as the key."""
        if not panels:
            return
        size, extent = self.size, np.abs(self.view[:2]) @ np.ptp(self.model.box, axis=0)
        rows = math.ceil(len(panels) / max(1, int(self.room / (_SMALL * size))))
        columns = math.ceil(len(panels) / rows)
        cell = self.room / columns
        brief = cell < _WORDY * size and self.views.fills_box
        scale = min(0.84 * cell, _SMALL_AT_MOST * size if self.placed else np.inf) / extent.max()
        for first in range(0, len(panels), columns):
            row, foot, lowest = panels[first : first + columns], self.y - size - scale * extent[1], 0.0
            for index, panel in enumerate(row):
                x = self.width / 2 + (index - (len(row) - 1) / 2) * cell
                centre = np.array([x, foot + scale * extent[1] / 2 + size / 2])
                self.placed.append(_Placed(panel, self.model.box, centre, scale))
                name, lines = panel.heading, panel.notes
                if brief and lines:
                    name, lines = name.partition(" ")[0], [name.partition(" ")[2], lines[0].removesuffix(" of the box")]
                name = wrapped(name, size * _BOLD, cell - 2)
                notes = "\n".join(wrapped(line, size, cell - size / 2) for line in lines if line)
                style: dict[str, Any] = {"ha": "center", "va": "top"}
                self.texts.append(((x, foot), name, style | {"weight": "bold" if panel.notes else "normal"}))
                self.texts.append(((x, foot - height_of(name, size)), notes, style | {"color": _NOTE}))
                lowest = max(lowest, height_of(name, size) + height_of(notes, size))
            self.y = foot - lowest - size / 2 * (first + columns < len(panels))

    def _key(self, unexplained: Sequence[tuple[Views, Panel]], meanings: bool = False) -> None:
        """For the plane, and for the colours of the large views if there are no small ones."""
        size, plane = self.size, self.model.plane
        shown = {shape.labels for _, panel in unexplained for shape in panel.shapes}
        solids = {name: (views, each) for views, _ in unexplained for name, each in views.solids.items()}
        in_order = dict.fromkeys(name for views, _ in unexplained for name in views.model.solids if name in solids)
        entries = [
            (views.title_of(name, meanings), each.fill, INK)
            for name, (views, each) in ((name, solids[name]) for name in in_order)
            if each.labels in shown
        ]
        surfaces = {each.labels[0]: each for views, _ in unexplained for each in views.surfaces}
        entries += [(label, each.fill, each.ink) for label, each in surfaces.items()]
        if plane and not plane.cut:
            entries.append((f"plane {self.notation.arithmetic(plane.equation)}", "#FFFFFF", PLANE_COLOUR))
        x, below = np.inf, self.y
        for words, fill, edge in entries:
            text = wrapped(words, size, self.room - 2 * size)
            width = 1.8 * size + text_size(text, size)[0]
            if x + width > self.width - self.margin:
                x, self.y = self.margin, below - size / 4
            self.swatches.append(((x, self.y - size), 0.8 * size, fill, edge))
            self.texts.append(((x + 1.8 * size, self.y - (LEADING - 1) * size), text, {"va": "top"}))
            x, below = x + width + 1.2 * size, min(below, self.y - height_of(text, size))
        self.y = below

    def save(self, paths: Sequence[Path]) -> None:
        for vector in (False, True):
            if own := [path for path in paths if (path.suffix != ".png") == vector]:
                figure, options = self.figure(vector), {} if vector else {"pil_kwargs": {"compress_level": 3}}
                for path in own:
                    save_figure(figure, path, dpi=figure.dpi, **options)

    def figure(self, vector: bool) -> Figure:
        with figure_style(self.model.pictured.look):
            figure = new_figure(self.width / 72, (self.margin - self.y) / 72, facecolor="white")
            figure.set_dpi(print_dpi(figure))
            self.draw(figure, None if vector else figure.dpi)
        return figure

    def draw(self, figure: Figure | Axes, dpi: float | None) -> None:
        """With a `dpi`, the fills are that figure's own pixels."""
        height = self.margin - self.y
        place = Affine2D().translate(0, height) + points_of(figure)
        for (x, y), text, style in (each for each in self.texts if each[1]):
            figure.text(x, y, text, transform=place, **style).set_color(style.get("color", INK))
        for corner, side, fill, edge in self.swatches:
            figure.add_artist(Rectangle(corner, 1.7 * side, side, fc=fill, ec=edge, lw=_EDGE, transform=place))
        for each in self.placed:
            centre = self._draw_view(figure, each, each.centre + np.array([0, height]), dpi)
            if each.axes:
                _draw_axes(figure, each.axes, centre)

    def _draw_view(self, figure: Figure | Axes, placed: _Placed, centre: Array, dpi: float | None) -> Array:
        """Returns its centre, which has moved to suit the figure's pixels."""
        box, panel = placed.box, placed.panel
        extent = np.abs(self.view[:2]) @ np.ptp(box, axis=0) * placed.scale
        pixel = 72 / dpi if dpi else max(72 / _VECTOR_DPI, extent.max() / _MOST_PIXELS)
        pixels = np.ceil(extent / pixel).astype(int) + 4
        scene = _ToScale([], box, *self.angles, tuple(pixels.tolist()), pixels_per_unit=placed.scale / pixel)
        corner = np.rint(centre / pixel - pixels / 2) * pixel
        lines = [Lines("grid", placed.axes.grid(), _GRID, _FRAME_WIDTH, faint=True)] if placed.axes else []
        far, near = edges_of(box, self.view[2])
        lines += [Lines("frame", far, _FRAME, _FRAME_WIDTH), Lines("near-frame", near, _NEAR, _FRAME_WIDTH)]
        lines += panel.lines
        drawing = LineDrawing(figure, Sight(scene, panel.shapes), panel.name, corner, pixel, dpi is None)
        if placed.axes:
            drawing.draw(lines, _EDGE, len(panel.shapes) == 1, self.size)
        else:
            drawing.draw(lines, _SMALL_EDGE, False, None)
        if panel.mark is not None:
            drawing.mark(panel.mark, np.append(panel.mark[:2], box[0, 2]), _EDGE)
        return corner + pixels * pixel / 2


@dataclass(frozen=True, eq=False)
class _ToScale(Scene):
    pixels_per_unit: float = 1.0

    @property
    def framing(self) -> tuple[Array, float]:
        assert self.box is not None
        return self.box.mean(axis=0), self.size[1] / 2 / self.pixels_per_unit


def _draw_axes(figure: Figure | Axes, axes: BoxAxes, centre: Array) -> None:
    place = Affine2D().translate(*centre) + points_of(figure)
    figure.add_artist(LineCollection(axes.marks, color=INK, linewidth=_EDGE, transform=place, snap=False))
    for word in axes.words:
        style: Any = {"ha": "center", "va": "center_baseline", "rotation": word.angle, "rotation_mode": "anchor"}
        figure.text(word.at[0], word.at[1], word.text, color=INK, transform=place, **style)
