"""Where a chart's plots lie on a figure of a given width. Lengths are points, and nothing here draws."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from typemaps._draw.lettering import number, text_size, ticks_along
from typemaps._draw.look import MARGIN, MM, TEXT_WIDTH, Look
from typemaps._draw.notation import Notation
from typemaps._geometry.arrays import Array
from typemaps._maps.zones.planes import format_sum

from .section import Section

TICK_LENGTH, TICK_PAD, TITLE_PAD = 2.5, 2.0, 3.0
_PLOT_SIDE, _PANEL_SIDE = 320.0, 190.0  # the longer side of a plot and of a grid's panel, where no width is given
# The least width of a panel, in ems: for the regions' names alone, and where curves have labels too.
_BARE_PANEL, _BUSY_PANEL = 10.5, 17.0
_TALLEST = 230 * MM  # of a grid that is to fit on a page


@dataclass(frozen=True, eq=False)
class Page:
    """A chart's plot at a given size, with its origin at the lower left."""

    section: Section
    size: Array
    look: Look

    @cached_property
    def notation(self) -> Notation:
        return Notation.of(self.section.cut.selection, self.look)

    @property
    def title(self) -> str:
        return self.notation.family.title if self.look.title is None else self.look.title

    def caption(self, leaving_out: tuple[str, ...] = ()) -> str:
        """The plane and the fixed parameters."""
        cut = self.section.cut
        parts = [self.notation.fixed({name: at for name, at in cut.selection.fixed.items() if name not in leaving_out})]
        if cut.plane:
            parts.insert(0, f"{self.notation.arithmetic(format_sum(cut.plane[0]))} = {number(cut.plane[1], 6)}")
        return ", ".join(filter(None, parts))

    @cached_property
    def ticks(self) -> list[list[float]]:
        cut = self.section.cut
        return [
            ticks_along(low, high, self.notation.is_angle(name), length, self.look.size, name == cut.names[0])
            for name, (low, high), length in zip(cut.names, cut.limits.T, self.size, strict=True)
        ]

    @cached_property
    def margins(self) -> Array:
        """What the axes' labels need: to the left of the plot, and to its right."""
        size, (left, right) = self.look.size, self.section.cut.limits[:, 0]
        widest = max(text_size(number(tick), size)[0] for tick in self.ticks[1])
        last = self.ticks[0][-1]
        overhang = text_size(number(last), size)[0] / 2 - (right - last) / (right - left) * self.size[0]
        return np.array([TICK_LENGTH + TICK_PAD + widest + TITLE_PAD + 1.25 * size, max(overhang, 0.5)])

    def from_chart(self, points: Array) -> Array:
        return (points - self.section.cut.limits[0]) * self.size / self.section.cut.spans

    def to_chart(self, points: Array) -> Array:
        return points * self.section.cut.spans / self.size + self.section.cut.limits[0]

    def shape(self, shape: shapely.Geometry) -> shapely.Geometry:
        return shapely.transform(shape, self.from_chart)

    def lines(self, lines: Sequence[Array]) -> shapely.MultiLineString:
        return shapely.MultiLineString([self.from_chart(line) for line in lines])


@dataclass(frozen=True, eq=False)
class PanelGrid:
    """Plots in rows, all of one width."""

    pages: list[Page]
    columns: int
    width: float  # of the whole figure
    left: float  # to the first column
    pitch: float  # from one column to the next

    @property
    def rows(self) -> int:
        return math.ceil(len(self.pages) / self.columns)

    @property
    def shares_axes(self) -> bool:
        return _share_axes([page.section for page in self.pages])


def grid_of(sections: Sequence[Section], look: Look, columns: int = 1) -> PanelGrid:
    """In `columns`, or in fewer if the plots would be too small for their labels."""
    if look.width:
        width = look.width
    else:
        side = look.across(_PLOT_SIDE if len(sections) == 1 else _PANEL_SIDE) / max(1, sections[0].cut.aspect)
        width = _spread(sections, look, columns, side).width
        if len(sections) == 1:
            return _spread(sections, look, 1, side)
        width = min(width, look.across(TEXT_WIDTH) * max(1, columns / 4))
    first = sections[0]
    for least in (_BUSY_PANEL, _BARE_PANEL) if first.contours or first.guides else (_BARE_PANEL,):
        for count in range(columns, 0, -1):
            grid = _fitted(sections, look, count, width)
            if grid.pages[0].size[0] >= least * look.size:
                break
        if grid.rows * (grid.pages[0].size[1] + 4 * look.size) <= _TALLEST:
            break
    return _fitted(sections, look, math.ceil(len(sections) / grid.rows), width) if count < columns else grid


def _share_axes(sections: Sequence[Section]) -> bool:
    first = sections[0].cut
    return all(each.cut.names == first.names and np.array_equal(each.cut.limits, first.limits) for each in sections)


def _spread(sections: Sequence[Section], look: Look, columns: int, side: float) -> PanelGrid:
    """With plots `side` wide."""
    pages = [Page(section, side * np.array([1, section.cut.aspect]), look) for section in sections]
    left, right = np.max([page.margins for page in pages], axis=0)
    gap = max(2 * right, look.size) + look.size / 2 if _share_axes(sections) else left + right + look.size / 2
    width = 2 * MARGIN + left + right + columns * side + (columns - 1) * gap
    return PanelGrid(pages, columns, width, MARGIN + left, side + gap)


def _fitted(sections: Sequence[Section], look: Look, columns: int, width: float) -> PanelGrid:
    """The margins depend on the ticks, and those on the plots' size, so the plots shrink until all fits."""
    side = width / columns
    for _ in range(4):
        grid = _spread(sections, look, columns, side)
        if grid.width <= width + 1e-6:
            break
        side = max(side - (grid.width - width) / columns, look.size)
    return PanelGrid(grid.pages, columns, width, grid.left, grid.pitch)
