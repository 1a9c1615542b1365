"""One view of a map on a user's own Axes, whose data become points of the drawing."""

from dataclasses import dataclass, replace
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes

from typemaps._draw.figures import figure_style, fit_fonts, mathtext, typeset
from typemaps._draw.look import FONT_SIZE, TEXT_WIDTH
from typemaps._io.errors import InputError, quoted, unknown

from .model import MapModel
from .picture import MapPicture
from .views import Panel

_FEWEST_EMS = 8  # across and up, of which the labels of the axes take half


def draw_on(ax: Any, model: MapModel, panel: str, key: bool) -> Axes:
    look = model.pictured.look
    if panel not in (choices := ["box", "inside", *model.solids]):
        raise unknown("panel", panel, choices)
    if ax is None:
        import matplotlib.pyplot as plt

        ax = plt.subplots(figsize=(look.across(0.65 * TEXT_WIDTH) / 72,) * 2, layout="constrained")[1]
    if not isinstance(ax, Axes) or ax.name != "rectilinear":
        raise InputError(f"A map is drawn on one plain matplotlib Axes, without a projection, not on {quoted(ax)}.")
    look = replace(look, font_size=look.font_size or min(matplotlib.rcParams["font.size"], FONT_SIZE))
    if look.title and not any(ax.get_title(side) for side in ("left", "center", "right")):
        fit_fonts([ax.set_title(mathtext(look.title), size=look.title_size)])
    width, height = _cleared(ax)
    if min(width, height) < _FEWEST_EMS * look.size:
        raise InputError(
            f"The Axes is {width:.0f} by {height:.0f} points, but with type of {look.size:g} pt a map needs "
            f"{_FEWEST_EMS * look.size:.0f} each way. Enlarge the figure, or build with a smaller font_size."
        )
    model, before = replace(model, pictured=replace(model.pictured, look=look)), set(ax.get_children())
    picture = _OneView(model, panel=panel, key=key, space=(width, height))
    with figure_style(look):
        picture.draw(ax, None)
    for artist in (each for each in ax.get_children() if each not in before):
        artist.set(clip_on=False, in_layout=False)
        typeset(artist)
    ax.set(xlim=(0, width), ylim=(0, -picture.y), aspect="equal", anchor="N")
    return ax


def _cleared(ax: Axes) -> tuple[float, float]:
    """Its width and height in points, once it has no frame or ticks for a layout engine to make room for."""
    figure: Any = ax.figure.figure
    ax.set_axis_off()
    if engine := figure.get_layout_engine():
        engine.execute(figure)
    width, height = np.array(ax.get_position(original=True).size) * ax.figure.bbox.size * 72 / figure.dpi
    return width, height


@dataclass(kw_only=True)
class _OneView(MapPicture):
    panel: str
    key: bool
    space: tuple[float, float]

    def lay_out(self) -> None:
        shown, self.margin = [(self.views, self._chosen())], 0.0
        self._begin(self.space[0])
        if self.key:  # once to learn its height
            self._key(shown)
        tallest = max(self.space[1] + self.y - self.size, self.space[1] / 2)
        self.texts.clear()
        self.swatches.clear()
        self._begin(self.space[0])
        self._large_row(shown, [], 1, tallest)
        if self.key:
            self._key(shown)

    def _chosen(self) -> Panel:
        views = self.views
        if self.panel == "box":
            return views.box()
        if self.panel != "inside":
            return Panel("only", [shape for name, shape in views.solids.items() if name == self.panel], "")
        if inside := views.inside():
            return inside
        raise InputError('This map has no level surfaces, nor cranks among other regions. Draw its "box" or a region.')
