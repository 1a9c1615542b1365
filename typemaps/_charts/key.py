"""What stands under a chart: the meaning of each kind of line, and a table of the marked linkages."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.offsetbox import AnchoredOffsetbox, DrawingArea
from matplotlib.text import Text
from matplotlib.transforms import ScaledTranslation

from . import notation, style
from .drawing import TEXT, TICK_LENGTH, TICK_SPACING, hatching
from .section import Section
from .style import Stroke

_SIZE = 7.5
_LINE = 11.5  # points from one row to the next
_SAMPLE = 22.0  # the length of a sample of line
_BELOW_AXIS = 36.0


class _Block:
    """Lines and text that run down from y = 0, in points."""

    def __init__(self) -> None:
        self.artists: list[Any] = []
        self.y = self.width = 0.0

    def line(self, points: Any, stroke: Stroke) -> None:
        self.artists.append(Line2D(*np.transpose(points), solid_capstyle="butt", **stroke.options))

    def text(self, x: float, text: str, align: Any = "left") -> None:
        self.artists.append(Text(x, self.y - _SIZE - 1, text, size=_SIZE, ha=align, va="baseline", **TEXT))
        self.width = max(self.width, x + (notation.text_size(text, _SIZE)[0] if align == "left" else 0))


def draw_key(ax: Axes, sections: Sequence[Section], width: float, varied: tuple[str, ...] = ()) -> None:
    """Under `ax`, for one chart or for the panels of a sheet, which differ in the `varied` parameters."""
    block = _Block()
    for stroke, meaning in _entries(sections):
        middle = block.y - _LINE / 2
        if stroke is style.FEASIBLE:
            swatch = shapely.box(0.5, middle - 3.5, _SAMPLE - 0.5, middle + 3.5)
            for line in shapely.get_parts(hatching(swatch)):
                block.line(line.coords, style.HATCH)
            block.line([*swatch.exterior.coords, swatch.exterior.coords[1]], stroke)
        else:
            block.line([(0, middle), (_SAMPLE, middle)], stroke)
        for x in np.arange(1, _SAMPLE, TICK_SPACING) if stroke is style.BEST else ():
            block.line([(x, middle), (x, middle + TICK_LENGTH)], stroke)
        for row in notation.wrapped(meaning, _SIZE, width - _SAMPLE - 6, ", ").split("\n"):
            block.text(_SAMPLE + 6, row)
            block.y -= _LINE
    rows = _mark_rows(sections, varied)
    if rows:
        block.y -= 5 if block.artists else 0
        _table(block, rows)
    if not block.artists:
        return
    area = DrawingArea(block.width, -block.y, 0, -block.y)
    for artist in block.artists:
        area.add_artist(artist)
    assert ax.figure
    below = ax.transAxes + ScaledTranslation(0, -_BELOW_AXIS / 72, ax.figure.dpi_scale_trans)
    box = AnchoredOffsetbox(
        "upper left", child=area, pad=0, borderpad=0, frameon=False, bbox_to_anchor=(0, 0), bbox_transform=below
    )
    ax.add_artist(box).set(clip_on=False, gid="key")


def _entries(sections: Sequence[Section]) -> list[tuple[Stroke, str]]:
    first = sections[0]
    drawn = {curve.name for section in sections for curve in section.contours if curve.lines}
    strokes = style.contour_strokes(first)
    entries = [(stroke, notation.measure_title(name)) for name, stroke in strokes.items() if name in drawn]
    if any(section.best_lines for section in sections):
        best = notation.best_name(first.cut.selection.family)
        entries.append((style.BEST, f"on the ticked side, the best transmission ({best}) is reached"))
    for third in dict.fromkeys(section.cut.third for section in sections if section.guides):
        entries.append((style.GUIDE, f"constant {notation.spoken(str(third))}"))
    if first.request.requirements:
        heading = "feasible" if any(section.feasible for section in sections) else "feasible nowhere"
        bounds = ", ".join(map(notation.requirement_text, first.request.requirements))
        entries.append((style.FEASIBLE, f"{heading}: {bounds}"))
    return entries


def _mark_rows(sections: Sequence[Section], varied: tuple[str, ...]) -> list[list[str]]:
    """A heading, and a row per mark. A measure that no mark has is left out."""
    marks = [mark for section in sections for mark in section.marks]
    if not marks:
        return []
    selection = sections[0].cut.selection
    names = [name for name in selection.family.names if name in selection.axes or name in varied]
    measured = [mark.linkage.measures for mark in marks]
    measures = [name for name in measured[0] if any(each[name] is not None for each in measured)]
    rows = [["", *map(notation.spoken, names), "type", *map(notation.symbol, measures)]]
    for mark, values in zip(marks, measured, strict=True):
        sizes = [notation.parameter_value(selection.family, name, mark.linkage.parameters[name], 6) for name in names]
        figures = [_figure(name, values[name]) for name in measures]
        rows.append([mark.label, *sizes, notation.region_name(mark.linkage.type), *figures])
    return rows


def _figure(measure: str, value: float | None) -> str:
    if value is None:
        return "–"
    if notation.measure_value(measure, value).endswith("°"):
        return f"{value:.1f}°"
    return notation.measure_value(measure, value, 3) if measure == "stroke" else f"{value:.2f}".replace("-", "−")


def _table(block: _Block, rows: list[list[str]]) -> None:
    """Headings of two words take two lines, which keeps the table about as wide as the plot."""
    heading = [cell.rpartition(" ")[::2] for cell in rows[0]]
    upper, lower = ([cell[line] for cell in heading] for line in (0, 1))
    head = [upper, lower] if any(upper) else [lower]
    columns = zip(*head, *rows[1:], strict=True)
    edges = np.cumsum([max(notation.text_size(cell, _SIZE)[0] for cell in column) + 8 for column in columns]) - 8
    for group in (head, rows[1:], []):
        block.line([(0, block.y), (edges[-1], block.y)], style.LEADER if group and group is not head else style.BORDER)
        block.y -= 1.5
        for row in group:
            block.text(0, row[0])
            for edge, cell in zip(edges[1:], row[1:], strict=True):
                block.text(edge, cell, "right")
            block.y -= _LINE - 2.5 * (row is upper)
        block.y -= 1
