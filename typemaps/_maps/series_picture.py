"""The picture of a series: a panel for each map, in one view, and the curve of each region's share."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from string import ascii_lowercase
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from typemaps._draw.figures import figure_style
from typemaps._draw.lettering import LEADING, height_of, number, text_size, ticks_along, wrapped
from typemaps._draw.look import TEXT_WIDTH
from typemaps._draw.notation import region_name
from typemaps._draw.palette import INK, region_colour
from typemaps._geometry.mesh_files import rgb

from .model import MapModel
from .picture import MapPicture
from .views import Panel, Views

# In ems: the least width of a panel, the height of the curves, and the room for their axes.
_PANEL, _CURVES_HEIGHT, _BESIDE, _BELOW = 14.0, 14.0, 4.2, 3.4
_FEW, _CROWDED_PANEL = 12, 10.0  # more panels than that may be narrower, so that they still fit on a page
_PARTITIONS = {"types": "types", "input": "input side", "output": "output side", "subtypes": "subtypes"}
_MARKERS = "os^vDPX<>*"  # which tell the curves apart in grey
_DARKENED = 0.85  # so that a yellow line shows on white


def draw_series(
    models: Sequence[MapModel], parameter: str | None, shares: Mapping[str, list[float]], paths: Sequence[Path]
) -> None:
    _SeriesPicture(models[0], models=models, parameter=parameter, shares=shares).save(paths)


@dataclass(kw_only=True)
class _SeriesPicture(MapPicture):
    models: Sequence[MapModel]  # the listed values run fastest, and the partitions slowest
    parameter: str | None
    shares: Mapping[str, list[float]]
    plot: tuple[float, float, float, float] | None = field(default=None, init=False)  # left, bottom, width, height

    def lay_out(self) -> None:
        self._begin(self.model.pictured.look.across(TEXT_WIDTH))
        self._title("type maps")
        self._paragraph(self._caption(self.models))

        every = [Views(model, self.notation, self.view[2]) for model in self.models]
        kinds = [kind for kind in ("box", "inside") if kind in self.model.pictured.panels]
        kinds = kinds or ["inside" if self.model.surfaces else "box"]
        cells = [(views, self._panel(views, kind, at)) for kind in kinds for at, views in enumerate(every, 1)]
        tags = iter(ascii_lowercase if len(cells) < len(ascii_lowercase) else "")
        rows = [[cells[index] for index in row] for row in self._rows(len(cells))]
        for row in rows:
            self._large_row(
                row, [_tagged(next(tags, ""), self._heading(views.model)) for views, _ in row], len(rows[0])
            )
        self._paragraph(self._unlabelled())
        for partition in dict.fromkeys(model.partition for model in self.models):
            self._key([cell for cell in cells if cell[0].model.partition == partition], meanings=True)
        if len(self._values) > 1 and any(map(any, self.shares.values())):
            self._make_room_for_curves(next(tags, ""))

    @property
    def _values(self) -> list[float]:
        fixed = (model.selection.fixed[self.parameter] for model in self.models if self.parameter)
        return list(dict.fromkeys(fixed))

    def _rows(self, count: int) -> list[list[int]]:
        """The listed values run along the rows, or down the page if only then each has a row to itself."""
        fitting = max(1, int(self.room / (_PANEL if count <= _FEW else _CROWDED_PANEL) / self.size))
        table = np.arange(count).reshape(-1, len(self._values) if len(self._values) > 1 else len(self.models))
        if 1 < len(table) <= fitting < table.shape[1]:
            table = table.T
        columns = math.ceil(table.shape[1] / math.ceil(table.shape[1] / fitting))
        return [line[first : first + columns] for line in table.tolist() for first in range(0, len(line), columns)]

    @staticmethod
    def _panel(views: Views, kind: str, position: int) -> Panel:
        """Where there is nothing inside, the box is empty."""
        panel = views.box() if kind == "box" else views.inside() or Panel(kind, [], "")
        return Panel(f"{kind}-{position}", panel.shapes, panel.heading, lines=panel.lines)

    def _heading(self, model: MapModel) -> str:
        parts = [_PARTITIONS[model.partition]] if len({each.partition for each in self.models}) > 1 else []
        if self.parameter:
            parts.append(self.notation.settings({self.parameter: model.selection.fixed[self.parameter]}, 6))
        return ", ".join(parts)

    def _make_room_for_curves(self, tag: str) -> None:
        size = self.size
        self.y -= size
        self._paragraph(_tagged(tag, "share of each region"))
        names = max(text_size(region_name(name), size)[0] for name in self.shares)
        legend = min(names, self.room / 4) + 4 * size
        width = self.room - _BESIDE * size - legend
        lines = sum(height_of(self._label(name), size) + (LEADING - 1) * size for name in self.shares)
        height = max(_CURVES_HEIGHT * size, lines)
        self.y -= height + size / 2
        self.plot = (self.margin + _BESIDE * size, self.y, width, height)
        self.y -= _BELOW * size

    def _label(self, name: str) -> str:
        return wrapped(region_name(name), self.size, self.room / 4)

    def figure(self, vector: bool) -> Figure:
        figure = super().figure(vector)
        if self.plot:
            with figure_style(self.model.pictured.look):
                self._draw_curves(figure, *self.plot)
        return figure

    def _draw_curves(self, figure: Figure, left: float, bottom: float, width: float, height: float) -> None:
        assert self.parameter
        across, up = figure.get_size_inches() * 72
        ax = figure.add_axes((left / across, 1 + bottom / up, width / across, height / up), gid="shares")
        values, order = np.sort(self._values), np.argsort(self._values)
        regions = {name: model for model in reversed(self.models) for name in model.solids}
        colours, curves, labels = {str(name): region_colour(name) for name in regions}, [], []
        drawn = {name: 100 * np.array(shares)[order] for name, shares in self.shares.items() if any(shares)}
        for index, (name, percent) in enumerate(drawn.items()):
            colour = tuple(_DARKENED * np.array(rgb(colours[name])))
            style: dict[str, Any] = {"marker": _MARKERS[index % len(_MARKERS)], "markersize": 3.5, "clip_on": False}
            covers = any(np.allclose(percent, earlier, rtol=0.01) for earlier in list(drawn.values())[:index])
            if covers or regions[name].partition != self.model.partition:  # the partitions share their colours
                style |= {"linestyle": (0, (4, 2)), "markerfacecolor": "none", "markersize": 5}
            curves += ax.plot(values, percent, color=colour, linewidth=1, **style)
            labels.append(self._label(name))
        ticks = ticks_along(values[0], values[-1], self.notation.is_angle(self.parameter), width, self.size, True)
        ax.set_xticks(ticks, [number(tick) for tick in ticks])
        ax.set(xlim=values[[0, -1]], ylim=(0, None))
        ax.set(xlabel=self.notation.axis(self.parameter), ylabel="share of the box (%)")
        ax.spines[["top", "right"]].set_visible(False)
        ax.grid(color="#000000", alpha=0.08, linewidth=0.5)
        gaps: Any = {"handlelength": 1.8, "handletextpad": 0.5, "borderpad": 0.5, "labelspacing": 0.3}
        ax.legend(curves, labels, loc="center left", bbox_to_anchor=(1, 0.5), frameon=False, labelcolor=INK, **gaps)


def _tagged(tag: str, words: str) -> str:
    return f"({tag}) {words}" if tag else words
