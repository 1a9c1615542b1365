"""Whole figures: a chart with its title and key, a sheet of panels, and an atlas with a chart on each page."""

import io
import math
from collections.abc import Iterable, Sequence
from pathlib import Path
from string import ascii_lowercase
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.transforms import Bbox

from .._graphics.figures import figure_style, fit_fonts, glyphs_reported, new_figure, save_figure
from . import notation
from .drawing import TEXT, draw_plot
from .key import draw_key
from .labels import Label, Page, place_labels
from .section import Section

_SHEET_SIDE = 190.0  # points: the longer side of a panel
_MARGIN = 0.06  # inches around all that is drawn
_DPI = 300
_MOST_PIXELS = 5000  # along a side


def draw_on(ax: Axes, section: Section, title: str, key: bool) -> None:
    """On a user's Axes, with the labels placed for the size that it has now."""
    assert ax.figure
    ax.set_box_aspect(section.cut.aspect)
    ax.apply_aspect()
    page = Page(section, np.array(ax.bbox.size) * 72 / ax.figure.dpi)
    _draw_chart(ax, page, place_labels(page), title, key)
    fit_fonts(ax)


def chart_figure(page: Page, labels: Sequence[Label], title: str) -> Figure:
    with figure_style():
        figure = new_figure(*page.size / 72)
        _draw_chart(figure.add_axes((0, 0, 1, 1)), page, labels, title, key=True)
    return figure


def sheet_figure(sections: Sequence[Section], varied: tuple[str, ...], title: str, columns: int) -> Figure:
    count = len(sections)
    rows = math.ceil(count / columns)
    pages = [Page.fitting(section, _SHEET_SIDE) for section in sections]
    largest = np.max([page.size for page in pages], axis=0)
    pitch = largest + np.array([52, 50 + 11 * len(varied)])
    whole = pitch * [columns, rows]
    with figure_style():
        figure = new_figure(*whole / 72)
        for index, page in enumerate(pages):
            corner = pitch * [index % columns, rows - 1 - index // columns]
            ax = figure.add_axes(tuple(np.concatenate([corner / whole, page.size / whole])))
            draw_plot(ax, page, place_labels(page))
            selection = page.section.cut.selection
            values = notation.settings_text(selection.family, {name: selection.fixed[name] for name in varied})
            tag = ascii_lowercase[index] if count <= len(ascii_lowercase) else index + 1
            heading = notation.wrapped(f"({tag}) {values}", 8.5, pitch[0] - 15, ", ")
            ax.set_title(heading, loc="left", y=1, pad=5, size=8.5, **TEXT)
        width = pitch[0] * (columns - 1) + largest[0]
        lift = largest[1] - pages[0].size[1] + 14 + 11 * len(varied)
        _draw_heading(figure.axes[0], title, notation.caption(sections[0].cut, varied), width, lift)
        draw_key(figure.axes[(rows - 1) * columns], sections, width, varied)
    return figure


def save_pictures(figure: Figure, paths: Iterable[Path]) -> None:
    bounds = _bounds(figure)
    with glyphs_reported():
        for path in paths:
            save_figure(figure, path, bbox_inches=bounds, dpi=min(_DPI, _MOST_PIXELS / max(bounds.size)))


def save_pages(figures: Sequence[Figure], path: Path) -> None:
    """One PDF whose pages all have one size. It follows the sheet, which has warned of any missing glyph."""
    from matplotlib.backends.backend_pdf import PdfPages

    with figure_style(), glyphs_reported(), PdfPages(path, metadata={"CreationDate": None}) as pdf:
        bounds = Bbox.union([_bounds(figure) for figure in figures])
        for figure in figures:
            pdf.savefig(figure, bbox_inches=bounds)


def png_of(figure: Figure) -> bytes:
    """For a screen."""
    stream, bounds = io.BytesIO(), _bounds(figure)
    with figure_style(), glyphs_reported():
        figure.savefig(stream, format="png", bbox_inches=bounds, dpi=120)
    return stream.getvalue()


def _bounds(figure: Figure) -> Bbox:
    fit_fonts(figure)
    with figure_style(), glyphs_reported():
        return figure.get_tightbbox().padded(_MARGIN)


def _draw_chart(ax: Axes, page: Page, labels: Sequence[Label], title: str, key: bool) -> None:
    draw_plot(ax, page, labels)
    width = max(float(page.size[0]), 160.0)
    _draw_heading(ax, title, notation.caption(page.section.cut), width, 6)
    if key:
        draw_key(ax, [page.section], width)


def _draw_heading(ax: Axes, title: str, caption: str, width: float, lift: float) -> None:
    for text, size, separator in ((caption, 8.5, ", "), (title, 10.5, " ")):
        if text:
            lines = notation.wrapped(text, size, width, separator)
            where: Any = {"xycoords": "axes fraction", "textcoords": "offset points", "annotation_clip": False}
            ax.annotate(lines, (0, 1), (0, lift), va="bottom", size=size, **(TEXT | where))
            lift += notation.text_size(lines, size)[1] + 2
