"""A chart on a user's own Axes. It keeps to their type and their titles, and follows the Axes if that is resized."""

from dataclasses import replace
from typing import Any

import matplotlib
import numpy as np
import shapely
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backend_bases import RendererBase

from typemaps._draw.figures import fit_fonts, mathtext, typeset
from typemaps._draw.lettering import wrapped
from typemaps._draw.look import FONT_SIZE, Look
from typemaps._geometry.arrays import Array

from .drawing import TEXT, draw_axes, draw_lines, draw_regions
from .figures import Key
from .labels import place_labels
from .layout import Page
from .section import Section

_SMALLER = 0.8  # labels within a plot, against the user's type, where that is larger than ours
_SAME_SIZE = 0.02  # labels keep a margin, so they are not placed again for a smaller change
_LARGEST = 5000.0  # points: a plot that is zoomed further keeps its labels


def draw_on(ax: Axes, section: Section, look: Look, key: bool) -> None:
    own = matplotlib.rcParams["font.size"]
    sized = replace(look, font_size=look.font_size or min(own, max(FONT_SIZE, _SMALLER * own)))
    ax.set_box_aspect(section.cut.aspect)
    ax.apply_aspect()
    room = ax.get_position(original=True).width * ax.figure.bbox.width * 72 / ax.figure.dpi
    page = Page(section, _points(ax, ax.bbox.size), sized)
    draw_regions(ax, section)
    draw_axes(ax, replace(page, look=replace(sized, font_size=look.font_size or own)))
    _draw_heading(ax, page, room)
    if look.font_size:
        ax.tick_params(labelsize=look.size)
        for text in (ax.xaxis.label, ax.yaxis.label):
            text.set_fontsize(look.size)
    if key and (block := Key([page], room)).height:
        _make_room(ax, block.height + sized.size)
        typeset(ax.add_artist(block.artist((0, 0), ("axes fraction", ax.xaxis.label), sized.size / 2)))
    ax.apply_aspect()
    ax.add_artist(_Labeller(ax, replace(page, size=_points(ax, ax.bbox.size))))


def _points(ax: Axes, pixels: Any) -> Array:
    return np.abs(pixels) * 72 / ax.figure.dpi


def _draw_heading(ax: Axes, page: Page, room: float) -> None:
    """The caption is the label of an upper axis, because matplotlib lifts any title clear of that."""
    look = page.look
    if look.title and not any(ax.get_title(side) for side in ("left", "center", "right")):
        fit_fonts([ax.set_title(mathtext(look.heading("", room)), size=look.title_size)])
    if caption := page.caption():
        upper = ax.secondary_xaxis("top", gid="caption")
        upper.set_ticks([])
        upper.spines[:].set_visible(False)
        upper.set_xlabel(wrapped(caption, look.size, room), size=look.size, **TEXT)
        typeset(upper.xaxis.label)


def _make_room(ax: Axes, height: float) -> None:
    """Where no layout engine will, take the key's room from the Axes, as a colour bar does."""
    figure: Any = ax.figure
    place = ax.get_position(original=True)
    taken = min(height * figure.dpi / 72 / figure.bbox.height, place.height / 2)
    if figure.figure.get_layout_engine() is None:
        ax.set_position((place.x0, place.y0 + taken, place.width, place.height - taken))
        ax.set_in_layout(True)


class _Labeller(Artist):
    """Draws nothing of its own. It is visited before the lines and labels, and makes them again for a new size."""

    zorder = 1.9

    def __init__(self, ax: Axes, page: Page) -> None:
        super().__init__()
        self.set_in_layout(False)
        self._page: Page | None = page
        self._artists = self._lettered(ax, page)

    def __getstate__(self) -> dict[str, Any]:
        return {**super().__getstate__(), "_page": None}  # type: ignore[dict-item]  # its formulas do not pickle

    def draw(self, renderer: RendererBase) -> None:
        ax, page = self.axes, self._page
        if page is None or not isinstance(ax, Axes) or (ax.get_xscale(), ax.get_yscale()) != ("linear", "linear"):
            return
        size = _points(ax, np.ptp(ax.transData.transform(page.section.cut.limits), axis=0))
        if (
            np.allclose(size, page.size, rtol=_SAME_SIZE)
            or not 2 * page.look.size < size.min() <= size.max() < _LARGEST
        ):
            return
        if any(artist.axes is None for artist in self._artists):  # the user has taken them in hand
            return
        for artist in self._artists:
            artist.set_visible(False)  # the Axes has listed what it is about to draw
            artist.remove()
        self._page = replace(page, size=size)
        self._artists = self._lettered(ax, self._page)
        for artist in self._artists:
            artist.draw(renderer)

    @staticmethod
    def _lettered(ax: Axes, page: Page) -> list[Artist]:
        labels, plot = place_labels(page), shapely.box(0, 0, *page.size)
        beyond = [f"label-{each.kind}-{index}" for index, each in enumerate(labels) if not plot.contains(each.box)]
        artists = draw_lines(ax, page, labels)
        for artist in artists:
            artist.set(clip_on=artist.get_gid() not in ("marks", *beyond), in_layout=False)  # as the user may zoom in
            typeset(artist)
        return artists
