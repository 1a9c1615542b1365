"""`Chart` and `Atlas`, which draw and save sections. matplotlib and ezdxf are imported only when needed."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from typemaps._draw.lettering import plain
from typemaps._draw.look import Look
from typemaps._io.errors import InputError, quoted, unknown
from typemaps._io.folders import FORMAT, PathLike, Stage, staging
from typemaps._io.formats import FORMATS, choose_formats
from typemaps._io.pickling import HoldsFormulas
from typemaps._io.units import DXF_UNITS, unit_named

from .document import document_of
from .labels import Label, place_labels
from .layout import grid_of
from .section import Section

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_RECORD = "chart.json"


class Chart(HoldsFormulas):
    """A flat section of a type map. Make one with `typemaps.chart`."""

    def __init__(self, section: Section, look: Look) -> None:
        self._section, self._look = section, look
        self._grid = grid_of([section], look)
        self._page = self._grid.pages[0]

    def __repr__(self) -> str:
        return f"<Chart {self.family}, {' against '.join(self.axes)}: {plain(self._page.caption())}>"

    @property
    def family(self) -> str:
        return self._section.cut.selection.family.name

    @property
    def axes(self) -> dict[str, tuple[float, float]]:
        """The horizontal and then the vertical parameter, each with its limits."""
        cut = self._section.cut
        return {name: (low, high) for name, (low, high) in zip(cut.names, cut.limits.T.tolist(), strict=True)}

    @property
    def fixed(self) -> dict[str, float]:
        return dict(self._section.cut.selection.fixed)

    @property
    def areas(self) -> dict[str, float]:
        """Of each region, in the units of the two axes."""
        return {str(name): shape.area for name, shape in self._section.regions.items()}

    def to_dict(self) -> dict[str, Any]:
        """The document of chart.json."""
        return document_of(self._page, self._labels)

    def draw(self, ax: Axes | None = None, *, key: bool = True) -> Axes:
        """Draw on a matplotlib Axes, or on a new pyplot figure, and return the Axes.

        Titles that the Axes has, or gets later, are kept. `key` puts the key and the table of marks below it.
        """
        from matplotlib.axes import Axes

        from .own_axes import draw_on

        look = self._look
        if ax is None:
            import matplotlib.pyplot as plt

            ax = plt.subplots(figsize=(look.across(460) / 72,) * 2, layout="constrained")[1]
            look = replace(look, title=self._page.title)
        if not isinstance(ax, Axes) or ax.name != "rectilinear":
            raise InputError(f"A chart is drawn on one plain matplotlib Axes, not on {quoted(ax)}.")
        draw_on(ax, self._section, look, key)
        return ax

    def save(
        self, folder: PathLike, formats: str | Iterable[str] | None = None, *, units: str | None = None
    ) -> dict[str, Any]:
        """Write chart.json, and chart.svg, .pdf, .png and .dxf or those in `formats`. Returns the JSON document.

        `units` is the unit of length that the DXF declares: "mm", "cm", "m" or "in". No number is scaled.
        By default it is the unit that the lengths were given in, or else mm.
        """
        chosen, unit_code = choose_formats("chart", formats), _unit_code(units, self._section)
        with staging(folder, _RECORD) as stage:
            _save_pictures(self._figure, chosen, stage)
            if "dxf" in chosen:
                self._save_dxf(unit_code, stage.path("chart.dxf"))
            return stage.finish(self.to_dict())

    def _repr_png_(self) -> bytes:
        from .figures import png_of

        return png_of(self._figure())

    @cached_property
    def _labels(self) -> list[Label]:
        return place_labels(self._page)

    def _figure(self) -> Figure:
        from .figures import grid_figure

        return grid_figure(self._grid, labels=self._labels)

    def _save_dxf(self, unit_code: int, path: Path) -> None:
        from .dxf import write_dxf

        write_dxf(self._page, self._labels, unit_code, path)


class Atlas:
    """Charts that differ in the parameters given as lists. Index it, or loop over it, for each `Chart`."""

    def __init__(self, charts: Sequence[Chart], varied: Mapping[str, list[float]]) -> None:
        self._charts, self._varied = list(charts), dict(varied)

    def __repr__(self) -> str:
        return f"<Atlas {self.family}: {len(self)} charts by {' and '.join(self._varied)}>"

    def __len__(self) -> int:
        return len(self._charts)

    def __getitem__(self, index: int) -> Chart:
        return self._charts[index]

    def __iter__(self) -> Iterator[Chart]:
        return iter(self._charts)

    @property
    def family(self) -> str:
        return self._charts[0].family

    def to_dict(self) -> dict[str, Any]:
        """The document of chart.json.

        Keys:
            varied, panels: An atlas has these instead: parameter → values, and each chart's record
        """
        varied = {name: list(values) for name, values in self._varied.items()}
        return {"format": FORMAT, "family": self.family, "varied": varied, "panels": [each.to_dict() for each in self]}

    def draw(self, axes: Iterable[Axes] | None = None, *, key: bool = True) -> list[Axes]:
        """Draw each chart on its own Axes, as from `plt.subplots`, or on a new pyplot figure. Returns those used."""
        if axes is None:
            import matplotlib.pyplot as plt

            columns = self._columns
            rows = math.ceil(len(self) / columns)
            figure = plt.figure(figsize=(4.2 * columns, 5.4 * rows), layout="constrained")
            axes = [figure.add_subplot(rows, columns, index + 1) for index in range(len(self))]
        given = np.ravel(np.array(list(axes) if isinstance(axes, Iterable) else [axes], object))
        if len(given) < len(self):
            raise InputError(f"This atlas has {len(self)} charts, and needs an Axes for each, not {len(given)}.")
        return [each.draw(ax, key=key) for each, ax in zip(self, given, strict=False)]

    def save(
        self, folder: PathLike, formats: str | Iterable[str] | None = None, *, units: str | None = None
    ) -> dict[str, Any]:
        """As `Chart.save`. The pictures are one sheet of panels; "pdf" adds atlas.pdf, and each panel has its DXF."""
        chosen, unit_code = choose_formats("chart", formats), _unit_code(units, self[0]._section)
        with staging(folder, _RECORD) as stage:
            _save_pictures(self._figure, chosen, stage)
            if "pdf" in chosen:
                from .figures import save_pages

                save_pages([each._figure() for each in self], stage.path("atlas.pdf"))
            for number, each in enumerate(self if "dxf" in chosen else (), 1):
                each._save_dxf(unit_code, stage.path(f"chart-{number:02}.dxf"))
            return stage.finish(self.to_dict())

    def _repr_png_(self) -> bytes:
        from .figures import png_of

        return png_of(self._figure())

    @property
    def _columns(self) -> int:
        """With several lists, the last runs along each row."""
        last = len(list(self._varied.values())[-1])
        if len(self) > last > 1:
            return last
        return len(self) if len(self) <= 3 else math.ceil(len(self) ** 0.5)

    def _figure(self) -> Figure:
        from .figures import grid_figure

        return grid_figure(grid_of([each._section for each in self], self[0]._look, self._columns), tuple(self._varied))


def _unit_code(asked: str | None, section: Section) -> int:
    own = section.cut.selection.reader.unit
    unit = unit_named(str(asked or (own.name if own else "mm")))
    if unit is None or unit.name not in DXF_UNITS:
        raise unknown("unit", asked, DXF_UNITS)
    if own and unit != own:
        raise InputError(f"The chart is in {own.spoken}, so its DXF cannot declare {unit.spoken}. Leave out --units.")
    return DXF_UNITS[unit.name]


def _save_pictures(figure: Callable[[], Figure], formats: Sequence[str], stage: Stage) -> None:
    paths = [stage.path(f"chart.{suffix}") for suffix in formats if FORMATS[suffix].figure]
    if paths:
        from .figures import save_pictures

        save_pictures(figure(), paths)
