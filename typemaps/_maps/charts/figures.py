"""Whole figures: a chart with its title and key, a grid of panels, and an atlas with a chart on each page."""

import io
from collections.abc import Iterable, Sequence
from pathlib import Path
from string import ascii_lowercase
from typing import Any

import numpy as np
import shapely
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.offsetbox import AnnotationBbox, DrawingArea
from matplotlib.patches import Rectangle
from matplotlib.text import Text
from matplotlib.transforms import Affine2D, Bbox

from typemaps._draw.figures import figure_style, glyphs_reported, new_figure, save_figure, typeset
from typemaps._draw.lettering import LEADING, height_of, text_size, wrapped
from typemaps._draw.look import MARGIN
from typemaps._draw.notation import Notation, region_name
from typemaps._draw.palette import INK, region_fill

from . import drawing
from .drawing import HACHURE_LENGTH, HACHURE_SPACING, TEXT, LineStyle, draw_axes, draw_lines, draw_regions, hatching
from .labels import Label, place_labels
from .layout import TICK_LENGTH, TICK_PAD, TITLE_PAD, Page, PanelGrid

# In ems: from one row to the next, the lengths of a sample of line and of colour, and the gap between columns.
_ROW, _SAMPLE, _SWATCH, _GAP = 1.35, 2.6, 1.4, 0.8
_UNDER_HEADING = 3.0  # points


class Key:
    """For one chart, or for panels that differ in the `varied` parameters. It runs down from y = 0, in points."""

    def __init__(
        self, pages: Sequence[Page], room: float, varied: tuple[str, ...] = (), regions: Sequence[str] = ()
    ) -> None:
        self._size, self._room = pages[0].look.size, room
        self._lines: list[tuple[Any, LineStyle]] = []
        self._texts: list[tuple[float, float, str, Any]] = []
        self._swatches: list[tuple[tuple[float, float], str]] = []
        self.width = self.height = 0.0
        self._regions(regions)
        for stroke, meaning in _entries(pages):
            self._entry(stroke, meaning)
        if rows := _mark_rows(pages, varied):
            self._tables(rows)

    def artist(self, corner: tuple[float, float], coordinates: Any, drop: float = 0.0) -> Artist:
        """With its upper left corner `drop` points under `corner`, whose `coordinates` are as for an annotation."""
        area = DrawingArea(self.width, self.height, 0, self.height)
        for at, fill in self._swatches:
            edge: Any = {"edgecolor": drawing.BORDER.colour, "linewidth": drawing.BORDER.width}
            area.add_artist(Rectangle(at, _SWATCH * self._size, 0.8 * self._size, facecolor=fill, **edge))
        for points, stroke in self._lines:
            area.add_artist(Line2D(*np.transpose(points), solid_capstyle="butt", marker="", **stroke.options))
        for x, y, text, align in self._texts:
            area.add_artist(Text(x, y, text, size=self._size, ha=align, va="baseline", **TEXT))
        place: Any = {"xycoords": coordinates, "boxcoords": "offset points", "box_alignment": (0, 1)}
        return AnnotationBbox(area, corner, (0, -drop), frameon=False, pad=0, annotation_clip=False, gid="key", **place)

    def _text(self, x: float, text: str, align: str = "left") -> None:
        self._texts.append((x, -self.height - self._size, text, align))
        self.width = max(self.width, x + (text_size(text, self._size)[0] if align == "left" else 0))

    def _regions(self, names: Sequence[str]) -> None:
        """Side by side."""
        size, x = self._size, 0.0
        for name in names:
            width = (_SWATCH + _GAP / 2) * size + text_size(region_name(name), size)[0]
            if x and x + width > self._room:
                x, self.height = 0.0, self.height + _ROW * size
            self._swatches.append(((x, -self.height - size), region_fill(name)))
            self._text(x + (_SWATCH + _GAP / 2) * size, region_name(name))
            x += width + 2 * _GAP * size
        self.height += _ROW * size * bool(names)

    def _entry(self, stroke: LineStyle, meaning: str) -> None:
        size, length = self._size, _SAMPLE * self._size
        middle = -self.height - _ROW * size / 2
        if stroke is drawing.FEASIBLE:
            swatch = shapely.box(0.7, middle - 0.4 * size, length - 0.7, middle + 0.4 * size)
            self._lines += [(line.coords, drawing.HATCH) for line in shapely.get_parts(hatching(swatch))]
            self._lines.append(([*swatch.exterior.coords, swatch.exterior.coords[1]], stroke))
        else:
            self._lines.append(([(0, middle), (length, middle)], stroke))
        for x in np.arange(1, length, HACHURE_SPACING) if stroke is drawing.BEST else ():
            self._lines.append(([(x, middle), (x, middle + HACHURE_LENGTH)], stroke))
        for row in wrapped(meaning, size, self._room - length - _GAP * size).split("\n"):
            self._text(length + _GAP * size, row)
            self.height += _ROW * size

    def _tables(self, rows: list[list[str]]) -> None:
        """Headings of several words take two lines. Columns that do not fit go on in another table."""
        upper, lower = zip(*(_two_lines(cell) for cell in rows[0]), strict=True)
        body = [
            [line, *(cell if not index else "" for cell in row[1:])]
            for row in rows[1:]
            for index, line in enumerate(wrapped(row[0], self._size, self._room / 2).split("\n"))
        ]
        names, *columns = zip(upper, lower, *body, strict=True)
        tables = [[names]]
        for column in columns:
            if len(tables[-1]) > 1 and self._edges([*tables[-1], column])[-1] > self._room:
                tables.append([names])
            tables[-1].append(column)
        for table in tables:
            self.height += 0.6 * self._size * bool(self.height)
            self._table(table)

    def _edges(self, columns: list[tuple[str, ...]]) -> list[float]:
        gap = _GAP * self._size
        return list(np.cumsum([max(text_size(cell, self._size)[0] for cell in each) + gap for each in columns]) - gap)

    def _table(self, columns: list[tuple[str, ...]]) -> None:
        edges, rows = self._edges(columns), list(zip(*columns, strict=True))
        head = [row for row in rows[:2] if any(row)]
        for group, rule in ((head, drawing.BORDER), (rows[2:], drawing.LEADER), ([], drawing.BORDER)):
            self._lines.append(([(0, -self.height), (edges[-1], -self.height)], rule))
            self.height += 1
            for row in group:
                self._text(0, row[0])
                for edge, cell in zip(edges[1:], row[1:], strict=True):
                    self._text(edge, cell, "right")
                self.height += self._size * (1.1 if row is rows[0] else _ROW)


def _two_lines(heading: str) -> tuple[str, str]:
    return ("", heading) if heading.endswith("\x03") else heading.rpartition(" ")[::2]


def _entries(pages: Sequence[Page]) -> list[tuple[LineStyle, str]]:
    sections, notation = [page.section for page in pages], pages[0].notation
    request = sections[0].request
    drawn = {curve.name for section in sections for curve in section.contours if curve.lines}
    strokes = drawing.contour_strokes(sections[0])
    entries = [(stroke, notation.meaning(name)) for name, stroke in strokes.items() if name in drawn]
    if any(section.best_lines for section in sections):
        best = "TR* is the best ratio on the ticked side"
        if notation.family.closed_forms.transmission_cosine:
            best = f"{notation.name('transmission_angle')} = 90° occurs on the ticked side"
        elif "tr_star_squared" in drawn:
            best += ", and the worst wherever else it occurs"
        entries.append((drawing.BEST, best))
    for third in dict.fromkeys(section.cut.third for section in sections if section.guides):
        entries.append((drawing.GUIDE, f"constant {notation.name(str(third))}"))
    if request.requirements:
        heading = "feasible" if any(section.feasible for section in sections) else "feasible nowhere"
        bounds = notation.requirements(each.text for each in request.requirements)
        entries.append((drawing.FEASIBLE, f"{heading}: {bounds}"))
    return entries


def _mark_rows(pages: Sequence[Page], varied: tuple[str, ...]) -> list[list[str]]:
    """A heading, and a row per mark. A measure that no mark has is left out."""
    marks = [mark for page in pages for mark in page.section.marks]
    if not marks:
        return []
    selection, notation = pages[0].section.cut.selection, pages[0].notation
    names = [name for name in selection.family.names if name in selection.axes or name in varied]
    measured = [mark.linkage.measures for mark in marks]
    measures = [name for name in measured[0] if any(each[name] is not None for each in measured)]
    if "transmission_angle" in measures:  # the ratios are then only the angles' sines
        contoured = {curve.name for curve in pages[0].section.contours}
        measures = [name for name in measures if name not in ("min_tr", "max_tr") or name in contoured]
    rows = [["", *map(notation.name, names), "type", *map(notation.name, measures)]]
    for mark, values in zip(marks, measured, strict=True):
        sizes = [notation.value(name, mark.linkage.parameters[name], 6) for name in names]
        figures = [_figure(notation, name, values[name]) for name in measures]
        rows.append([mark.label, *sizes, region_name(mark.linkage.type), *figures])
    return rows


def _figure(notation: Notation, measure: str, value: float | None) -> str:
    if value is None:
        return "–"
    if notation.is_angle(measure):
        return f"{value:.1f}°"
    return notation.value(measure, value, 3) if measure == "stroke" else f"{value:.2f}".replace("-", "−")


def grid_figure(grid: PanelGrid, varied: tuple[str, ...] = (), labels: Sequence[Label] | None = None) -> Figure:
    """The panels differ in the `varied` parameters. A single chart may bring its `labels`."""
    first, look = grid.pages[0], grid.pages[0].look
    size, room = look.size, grid.width - grid.left - MARGIN
    heading = [(look.heading(first.title, room), look.title_size), (wrapped(first.caption(varied), size, room), size)]
    tags = [_tag(grid, index, varied) for index in range(len(grid.pages))]
    placed = [place_labels(page, keyed=True) for page in grid.pages] if labels is None else [labels]
    key = Key(grid.pages, grid.width - 2 * MARGIN, varied, _unnamed(grid.pages, placed))

    over_plot = max(height_of(tag, size) for tag in tags) + _UNDER_HEADING * bool(varied)
    under_plot = TICK_LENGTH + TICK_PAD + TITLE_PAD + 2 * LEADING * size
    plot_height = max(page.size[1] for page in grid.pages)
    between = size if grid.shares_axes and not len(grid.pages) % grid.columns else under_plot
    pitch = over_plot + plot_height + between
    top = MARGIN + max(
        sum(height_of(text, at) + _UNDER_HEADING for text, at in heading if text), size / 2 * (not varied)
    )
    foot = top + grid.rows * pitch - between + under_plot
    height = foot + (key.height + size / 2) * bool(key.height) + MARGIN

    with figure_style(look):
        figure = new_figure(grid.width / 72, height / 72)
        from_top = Affine2D().scale(1 / grid.width, -1 / height).translate(0, 1)
        place, down = from_top + figure.transFigure, MARGIN
        for text, at in (each for each in heading if each[0]):
            figure.text(grid.left, down, text, size=at, va="top", color=INK, transform=place)
            down += height_of(text, at) + _UNDER_HEADING
        for index, page in enumerate(grid.pages):
            row, column = divmod(index, grid.columns)
            x, y = grid.left + column * grid.pitch, top + row * pitch + over_plot
            corner = from_top.transform((x, y + page.size[1]))
            ax = figure.add_axes((corner[0], corner[1], page.size[0] / grid.width, page.size[1] / height))
            _draw_panel(ax, page, placed[index])
            if varied:
                figure.text(x, y - _UNDER_HEADING, tags[index], va="bottom", color=INK, transform=place)
            if grid.shares_axes and column:
                ax.tick_params(labelleft=False)
                ax.set_ylabel("")
            if grid.shares_axes and index + grid.columns < len(grid.pages):
                ax.tick_params(labelbottom=False)
                ax.set_xlabel("")
        if key.height:
            start = grid.left if key.width <= room else grid.width - MARGIN - key.width
            figure.add_artist(key.artist((start, foot + size / 2), place))
        with glyphs_reported():  # when it is saved
            typeset(figure)
    return figure


def _unnamed(pages: Sequence[Page], placed: Sequence[Sequence[Label]]) -> list[str]:
    """The regions that have no label on some panel."""
    names = (
        name
        for page, labels in zip(pages, placed, strict=True)
        for name, shape in page.section.regions.items()
        if shape and not any((label.kind, label.of) == ("region", name) for label in labels)
    )
    return list(dict.fromkeys(names))


def _tag(grid: PanelGrid, index: int, varied: tuple[str, ...]) -> str:
    page = grid.pages[index]
    if not varied:
        return ""
    values = page.notation.settings({name: page.section.cut.selection.fixed[name] for name in varied})
    letter = ascii_lowercase[index] if len(grid.pages) <= len(ascii_lowercase) else index + 1
    return wrapped(f"({letter}) {values}", page.look.size, page.size[0])


def _draw_panel(ax: Axes, page: Page, labels: Sequence[Label]) -> None:
    draw_regions(ax, page.section)
    draw_axes(ax, page)
    draw_lines(ax, page, labels)
    ax.tick_params(length=TICK_LENGTH, pad=TICK_PAD, color=INK, labelcolor=INK, direction="out", top=False, right=False)
    for axis in (ax.xaxis, ax.yaxis):
        axis.labelpad = TITLE_PAD
        axis.label.set_color(INK)


def save_pictures(figure: Figure, paths: Iterable[Path]) -> None:
    for index, path in enumerate(paths):
        if index:
            with glyphs_reported():
                save_figure(figure, path)
        else:
            save_figure(figure, path)


def save_pages(figures: Sequence[Figure], path: Path) -> None:
    """One PDF whose pages all have one size. It follows the grid, which has warned of any missing glyph."""
    from matplotlib.backends.backend_pdf import PdfPages

    bounds = Bbox.union([figure.bbox_inches for figure in figures])
    with figure_style(), glyphs_reported(), PdfPages(path, metadata={"CreationDate": None}) as pdf:
        for figure in figures:
            pdf.savefig(figure, bbox_inches=bounds)


def png_of(figure: Figure) -> bytes:
    """For a screen."""
    stream = io.BytesIO()
    with figure_style():
        typeset(figure)
        with glyphs_reported():
            figure.savefig(stream, format="png", dpi=120)
    return stream.getvalue()
