"""The public face of charts. matplotlib and ezdxf are imported only when something is drawn."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import product
from numbers import Real
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from .._analysis.notation import look_of
from .._analysis.own_regions import Regions, definitions, read_partition
from .._analysis.pickling import HoldsFormulas
from .._analysis.requirements import Levels, Where, parse_levels, parse_requirements
from .._analysis.selection import select
from .._errors import InputError, quoted, unknown, warn
from .._families import family_named
from .._formats.folders import FORMAT, PathLike, Stage, staging
from .._formats.table import FORMATS, choose_formats
from .._graphics.lettering import plain
from .._graphics.look import Look, Symbols
from .._kinematics.family import Family
from .._reading import Reader
from .._units import unit_named
from .cut import cut_of
from .document import document_of
from .labels import Label, place_labels
from .layout import sheet_of
from .marks import Marks, place_marks
from .section import Request, Section, section_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

MAX_PANELS = 64
MIN_TOLERANCE, MAX_TOLERANCE = 1e-6, 1e-2
_DXF_UNITS = {"mm": 4, "cm": 5, "m": 6, "in": 1, "ft": 2, "µm": 13, "dm": 14}
_RECORD = "chart.json"


class Chart(HoldsFormulas):
    """A flat section of a type map. Make one with `typemaps.chart`."""

    def __init__(self, section: Section, look: Look) -> None:
        self._section, self._look = section, look
        self._sheet = sheet_of([section], look)
        self._page = self._sheet.pages[0]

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

        from .guest import draw_on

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
        from .pages import png_of

        return png_of(self._figure())

    @cached_property
    def _labels(self) -> list[Label]:
        return place_labels(self._page)

    def _figure(self) -> Figure:
        from .pages import sheet_figure

        return sheet_figure(self._sheet, labels=self._labels)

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
        """The document of chart.json, with each chart's own under "panels"."""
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
                from .pages import save_pages

                save_pages([each._figure() for each in self], stage.path("atlas.pdf"))
            for number, each in enumerate(self if "dxf" in chosen else (), 1):
                each._save_dxf(unit_code, stage.path(f"chart-{number:02}.dxf"))
            return stage.finish(self.to_dict())

    def _repr_png_(self) -> bytes:
        from .pages import png_of

        return png_of(self._figure())

    @property
    def _columns(self) -> int:
        """With several lists, the last runs along each row."""
        last = len(list(self._varied.values())[-1])
        if len(self) > last > 1:
            return last
        return len(self) if len(self) <= 3 else math.ceil(len(self) ** 0.5)

    def _figure(self) -> Figure:
        from .pages import sheet_figure

        return sheet_figure(
            sheet_of([each._section for each in self], self[0]._look, self._columns), tuple(self._varied)
        )


def chart(
    family: str,
    /,
    *,
    plane: str | None = None,
    regions: str = "types",
    region: Regions = None,
    type: str | Iterable[str] | None = None,
    contour: Levels = None,
    best: bool | None = None,
    where: Where = None,
    mark: Marks = None,
    symbols: Symbols = None,
    width: float | str | None = None,
    font_size: float | None = None,
    title: str | None = None,
    tolerance: float = 1e-4,
    **parameters: float | tuple[float, float] | list[float],
) -> Any:
    """A `Chart` of the linkages with two ranged parameters, or an `Atlas` if a parameter is a list of values.

    A (low, high) tuple is a range and a number fixes a parameter. The rest are as in the family's default map.

    plane: a linear equation in three ranged parameters, such as "input+coupler+output=5".
    regions: "types", "input", "output" or "subtypes".
    region: your own regions in their place, as "compact: input+coupler+output<=4" or {"compact": requirement}.
    type: one or more types, such as "crank-rocker", to show alone. The other regions are then empty.
    contour: levels of measures, as "swing=30,60" or {"swing": [30, 60]}.
    best: whether to outline the zone where the best transmission is reached. By default, with contours of transmission.
    where: requirements such as "transmission_angle>=40", or functions. The zone that meets them all is shaded.
    mark: linkages to plot, each as "A: input=2.5 output=2" or {"label": "A", "input": 2.5, "output": 2}.
    symbols: what to draw for parameters and measures, as "input=a,output=b" or {"input": "r_2"}.
    width, font_size: of the saved figure, in mm or as "3.5in", and of its text, in points.
    title: drawn as typed. By default the family's.
    tolerance: how far a curve may be from the true one, as a share of the chart's width. Coarser is faster.
    """
    found = family_named(family)
    if not isinstance(tolerance, Real) or not MIN_TOLERANCE <= tolerance <= MAX_TOLERANCE:
        raise InputError(
            f"The tolerance is a share of the chart's width, from {MIN_TOLERANCE:g} to {MAX_TOLERANCE:g}, "
            f"not {quoted(tolerance)}."
        )
    look = look_of(found, symbols, width, font_size, title)
    reader = Reader()
    settings = found.read(parameters, reader)
    levels, requirements = parse_levels(found, contour, reader), parse_requirements(found, where, reader)
    partition = read_partition(found, regions, region, reader)
    request = Request(partition, levels, requirements, best, float(tolerance), found.types_named(type))
    varied = _lists(found, settings)
    panels = [settings | dict(zip(varied, values, strict=True)) for values in product(*varied.values())]
    cuts = [cut_of(select(found, panel, reader), plane) for panel in panels]
    sections = [section_of(cut, request, marks) for cut, marks in zip(cuts, place_marks(cuts, mark), strict=True)]
    for message in _absences(sections):
        warn(message)
    charts = [Chart(section, look) for section in sections]
    return Atlas(charts, varied) if varied else charts[0]


def _lists(family: Family, parameters: Mapping[str, Any]) -> dict[str, list[float]]:
    lists = {
        name: setting
        for name, setting in parameters.items()
        if isinstance(setting, list | range) or (isinstance(setting, np.ndarray) and setting.ndim)
    }
    count = math.prod(map(len, lists.values()))
    if count > MAX_PANELS:
        raise InputError(f"{count} panels are too many; the limit is {MAX_PANELS}. List fewer values.")
    if not count:
        raise InputError("A list of values is empty. Give at least one.")
    return {name: [family.parameter(name).check_value(value) for value in values] for name, values in lists.items()}


def _absences(sections: Sequence[Section]) -> Iterator[str]:
    """What was asked for, and is nowhere to be seen."""
    for name in definitions(sections[0].request.partition):
        if not any(section.regions[name] for section in sections):
            yield f"The region {quoted(name)} is empty on this chart."
    absent: dict[str, list[str]] = {}
    for curves in zip(*(section.contours for section in sections), strict=True):
        if not any(curve.lines for curve in curves):
            absent.setdefault(curves[0].name, []).append(f"{curves[0].level:g}")
    for name, levels in absent.items():
        yield f"The chart has no contour {name}={','.join(levels)}. Choose other levels, or widen the ranges."
    if sections[0].request.types and not any(shape for section in sections for shape in section.regions.values()):
        yield f"No linkage on the chart is of type {' or '.join(sections[0].request.types)}."
    elif sections[0].request.requirements and not any(section.feasible for section in sections):
        yield "No linkage on the chart meets every requirement, so nothing is shaded."


def _unit_code(asked: str | None, section: Section) -> int:
    own = section.cut.selection.reader.unit
    unit = unit_named(str(asked or (own.name if own else "mm")))
    if unit is None or unit.name not in _DXF_UNITS:
        raise unknown("unit", asked, _DXF_UNITS)
    if own and unit != own:
        raise InputError(f"The chart is in {own.spoken}, so its DXF cannot declare {unit.spoken}. Leave out --units.")
    return _DXF_UNITS[unit.name]


def _save_pictures(figure: Callable[[], Figure], formats: Sequence[str], stage: Stage) -> None:
    paths = [stage.path(f"chart.{suffix}") for suffix in formats if FORMATS[suffix].figure]
    if paths:
        from .pages import save_pictures

        save_pictures(figure(), paths)
