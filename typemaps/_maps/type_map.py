"""`build`: a box of linkages as one solid per type."""

import math
from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from itertools import combinations
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any

import numpy as np

from typemaps._draw.look import Symbols
from typemaps._draw.notebook import html_frame, html_table
from typemaps._draw.palette import LEVEL_COLOURS
from typemaps._geometry.arrays import Array
from typemaps._geometry.mesh import Mesh
from typemaps._geometry.mesher.cleaning import float32_step, rounded
from typemaps._geometry.regions import EVERYWHERE, Affine
from typemaps._geometry.solids import build_sheets, build_solids, part_of
from typemaps._geometry.vectors import box_corners
from typemaps._io.errors import InputError, JobError, Message, ignoring_warnings, quoted, unknown, warn
from typemaps._io.folders import FORMAT, PathLike
from typemaps._io.pickling import HoldsFormulas
from typemaps._io.progress import Progress, Step
from typemaps._io.reading import in_unit
from typemaps._io.text import format_number
from typemaps._io.units import MILLIMETRE
from typemaps._linkage.families import family_named
from typemaps._linkage.requirements.parsing import Levels, Where, parse_levels, parse_requirements
from typemaps._linkage.selection import Selection, select

from .exports import save_map
from .kit.record import Kit, kit_clearance
from .model import LevelSurface, MapModel, PictureOptions, SectionPlane, View
from .zones.own_regions import Regions, definitions, partition_name, read_partition
from .zones.partitions import Partitions
from .zones.planes import parse_plane

if TYPE_CHECKING:
    from matplotlib.axes import Axes

TOLERANCE = 0.02  # mm, for closed forms, unless one is demanded
MIN_SIZE, MAX_SIZE = 1.0, 10_000.0
# As shares of the size. Much finer would be lost in the single precision of an STL file.
FINEST_TOLERANCE, COARSEST_TOLERANCE = 5e-6, 0.02
_CUTS = ("below", "above")


class TypeMap(HoldsFormulas):
    """The solids of a box of linkages. Make one with `typemaps.build`."""

    def __init__(self, model: MapModel, kit: Kit | None = None) -> None:
        self._model, self._kit = model, kit

    def _repr_html_(self) -> str:
        with TemporaryDirectory() as folder, ignoring_warnings("The options for the figure"):  # they await `save`
            document = self.save(folder, "html")
            page = Path(folder, "map.html").read_text("utf-8")
        rows = [(name, each["volume"], f"{each['share']:.2%}") for name, each in document["regions"].items()]
        return html_frame(page, f"{document['family']} type map") + html_table(("region", "volume", "share"), rows)

    def __repr__(self) -> str:
        volumes = ", ".join(f"{name} {volume:.6g}" for name, volume in self.volumes.items())
        return f"<TypeMap {self._model.selection.family.name}: {volumes}>"

    @property
    def volumes(self) -> dict[str, float]:
        """Of each region, in parameter units. An empty region has 0."""
        unit = math.prod(self._model.scales.values())
        return {str(name): solid.volume / unit for name, solid in self._model.solids.items()}

    def mesh(self, region: str) -> tuple[Array, Array]:
        """A region's (n, 3) vertices, in millimetres, and its (m, 3) triangles, as its STL file holds them."""
        if region not in self._model.solids:
            raise unknown("region", region, self._model.solids)
        solid = self._model.solids[region]
        return rounded(solid).astype(float), solid.triangles.copy()

    def to_pyvista(self) -> Any:
        """A `pyvista.MultiBlock` of the solids and level surfaces that are not empty, by name, in parameter units."""
        from .data_files import blocks_of

        return blocks_of(self._model)

    def draw(self, ax: "Axes | None" = None, *, panel: str = "box", view: View = None, key: bool = True) -> "Axes":
        """Draw on a plain matplotlib Axes, or on a new pyplot figure, and return the Axes. Its titles are kept.

        `panel` is "box", "inside" or the name of one region. `key` names the colours below it.
        """
        from .own_axes import draw_on

        pictured = self._model.pictured.changed(self._model.selection.family, view=view)
        return draw_on(ax, replace(self._model, pictured=pictured), panel, key)

    def to_dict(self) -> dict[str, Any]:
        """The document of map.json, with no files yet.

        Keys:
            axes: For x, y and z: `name`, `min`, `max`, `unit`, and `scale` in mm to the unit
            fixed, length_unit, loads: The other parameters; and as in a design
            partition, types, where, tolerance: As asked. The last is `--accuracy`.
            plane: Its `equation` and `cut`, or null
            regions: Name → `volume` in the parameters' units, `share` of the box, `files` by format, and `where` if it
                is your own. The mesh's largest error is `deviation`, in mm, and 99% is within `deviation_99`.
                `unchecked` counts doubtful points left unaudited.
            surfaces: Each with `measure`, `level`, `files`, `deviation`, `deviation_99`, `unchecked`
            files: Those of the whole map, by format
        """
        model = self._model
        axes = [
            {
                "name": name,
                "min": low,
                "max": high,
                "scale": model.scales[name],
                "unit": model.selection.family.parameter(name).unit,
            }
            for name, (low, high) in model.selection.axes.items()
        ]
        whole = math.prod(high - low for low, high in model.selection.axes.values())
        return {
            "format": FORMAT,
            "family": model.selection.family.name,
            "fixed": dict(model.selection.fixed),
            "axes": axes,
            "length_unit": model.selection.reader.unit_name,
            **model.selection.family.stored_loads(),
            "tolerance": model.tolerance,
            "partition": model.partition,
            "types": list(model.types),
            "where": list(model.requirements),
            "plane": model.plane and {"equation": model.plane.equation, "cut": model.plane.cut},
            "regions": {
                name: {
                    "volume": volume,
                    "share": volume / whole,
                    **_accuracy(model.solids[name]),
                    **({"where": list(model.definitions[name])} if model.definitions else {}),
                    "files": {},
                }
                for name, volume in self.volumes.items()
            },
            "surfaces": [
                {"measure": each.measure, "level": each.level, **_accuracy(each.mesh), "files": {}}
                for each in model.surfaces
            ],
            "kit": self._kit and self._kit.to_dict(),
            "files": {},
        }

    def save(
        self,
        folder: PathLike,
        formats: str | Iterable[str] | None = None,
        *,
        view: View = None,
        panels: str | Iterable[str] | None = None,
        symbols: Symbols = None,
        width: float | str | None = None,
        font_size: float | None = None,
        title: str | None = None,
        progress: Progress | None = None,
    ) -> dict[str, Any]:
        """Write any of stl, step, 3mf, glb, png, svg, pdf, html, tex, csv and vti, and map.json. Returns its document.

        By default stl, step, png and html. An earlier map's files are replaced or removed, unless you changed them.
        The options for the figure are those of `build`, and replace any given there.
        """
        family = self._model.selection.family
        pictured = self._model.pictured.changed(
            family, view=view, panels=panels, symbols=symbols, width=width, font_size=font_size, title=title
        )
        return save_map(
            replace(self._model, pictured=pictured),
            self.to_dict(),
            folder,
            formats,
            progress or (lambda _: None),
            self._kit,
        )


def build(
    family: str,
    /,
    *,
    divide_by: str | list[str] = "types",
    region: Regions = None,
    type: str | Iterable[str] | None = None,
    where: Where = None,
    surface: Levels = None,
    plane: str | None = None,
    cut: str | None = None,
    size: float = 120.0,
    accuracy: float | None = None,
    kit: bool = False,
    clearance: float | None = None,
    view: View = None,
    panels: str | Iterable[str] | None = None,
    symbols: Symbols = None,
    width: float | str | None = None,
    font_size: float | None = None,
    title: str | None = None,
    progress: Progress | None = None,
    **parameters: float | tuple[float, float] | list[float],
) -> TypeMap:
    """The type map of a family. A (low, high) pair makes a parameter an axis, and a number fixes it.

    A list of values gives a `MapSeries`, with a map for each.

    divide_by: "types", "input", "output" or "subtypes". Several, as in "input,output", give a `MapSeries` too.
    region: your own regions in their place, as "compact: input+coupler+output<=4" or {"compact": requirement}.
    type: one or more types, such as "crank-rocker", to build alone. The other regions are then empty.
    where: requirements such as "transmission_angle>=40", or functions, to which every region is trimmed.
    surface: level surfaces, as "min_tr=0.3,0.5" or {"min_tr": [0.3, 0.5]}.
    plane, cut: a section plane such as "input+output=3" for the picture, and the side of it that the solids keep:
        "below" where its left side is the smaller, or "above".
    size, accuracy: the longest side of the box, and how far a surface may be from the true one, in millimetres.
        Time and triangles grow as size / accuracy. Each mesh is audited against that, and a warning says where one
        fails. Without an accuracy, closed forms are meshed to 0.02, and any other boundary gets a fixed amount of work.
    kit, clearance: also make a take-apart model to print, which `save` writes to kit/, and the gap between its pieces
        in millimetres (0.4).
    view: the figure's (azimuth, elevation), in degrees. panels: any of "box", "inside" and "each".
    symbols, width, font_size, title: as for `typemaps.chart`.
    """

    def report(step: str, done: float) -> None:
        if progress:
            progress(Step(step, done))

    found = family_named(family)
    selection = select(found, parameters, axes=3)
    selection.require_axes(3, "map")
    requirements = parse_requirements(found, where, selection.reader)
    partition = read_partition(found, divide_by, region, selection.reader)
    levels = parse_levels(found, surface, selection.reader)
    types = found.types_named(type)
    pictured = PictureOptions().changed(
        found, view=view, panels=panels, symbols=symbols, width=width, font_size=font_size, title=title
    )
    demanded = accuracy is not None
    size, tolerance = _check_resolution(
        in_unit(size, "The size", MILLIMETRE),
        in_unit(accuracy, "The accuracy", MILLIMETRE) if demanded else TOLERANCE,
    )
    scales = selection.scales(size)
    space = selection.space(scales, tolerance)
    _check_box(selection, space.box, tolerance)
    gap = kit_clearance(kit, clearance, space.box, list(scales))

    section, side = None, EVERYWHERE
    if cut is not None and (cut not in _CUTS or plane is None):
        raise InputError(f"A cut is 'below' or 'above', and needs a plane, such as \"{next(iter(scales))}=1\".")
    if plane is not None:
        factors, constant = parse_plane(selection, plane)
        height = Affine(np.array([factors.get(name, 0.0) / scale for name, scale in scales.items()]), -constant)
        section = SectionPlane(plane, cut, _section_corners(height, space.box))
        side = {None: EVERYWHERE, "below": height <= 0, "above": height >= 0}[cut]

    partitions = Partitions(found, space)
    partitions.warn_if_degenerate()
    wanted = {name: zone & side for name, zone in partitions.regions(partition, requirements, types).items()}
    borders = {
        f"{measure.name} = {format_number(level)}": [
            (zone, within & side) for zone, within in partitions.level_borders(measure, level)
        ]
        for measure, level in levels
    }

    naming = partial(selection.place_name, scales)
    share = 1 / (1 + len(levels))
    solids = build_solids(wanted, space.box, tolerance, part_of(report, 0, share), naming, demanded)
    if own := definitions(partition):
        for name in (name for name in own if not solids[name]):
            warn(f"The region {quoted(name)} is empty.", Message("`typemaps pick` names the requirement that binds."))
    elif not requirements and not types and cut is None:
        _check_filled(list(solids.values()), space.box)
    elif not any(solids.values()):
        warn(
            "No linkage in the box is of the kind asked for.",
            Message("`typemaps pick` names the requirement that binds."),
        )

    surfaces, sheets = (
        [],
        build_sheets(borders, space.box, tolerance, part_of(report, share, 1 - share), naming, demanded),
    )
    for number, ((measure, level), sheet) in enumerate(zip(levels, sheets.values(), strict=True)):
        if not sheet and level in measure.bounds:
            warn(f"{measure.name} cannot pass {level:g}, so that surface is empty. Try a level just beside it.")
        elif not sheet:
            warn(f"No linkage in the box has {measure.name} = {level:g}, so that surface is empty.")
        surfaces.append(LevelSurface(measure.name, level, LEVEL_COLOURS[number % len(LEVEL_COLOURS)], sheet))
    texts = [requirement.text for requirement in requirements]
    model = MapModel(
        selection, scales, space.box, tolerance, partition_name(partition), own, types, texts, solids, surfaces, section
    )
    model = replace(model, pictured=pictured, regions=wanted)
    if gap is None:
        return TypeMap(model)
    from .kit.making import make_kit

    return TypeMap(model, make_kit(model, gap, lambda step: report(step, 1.0)))


def _accuracy(mesh: Mesh) -> dict[str, float]:
    distances = {"deviation": mesh.deviation, "deviation_99": mesh.deviation_99}
    return {name: float(f"{each:.6g}") for name, each in distances.items()} | {"unchecked": mesh.unchecked}


def _check_resolution(size: Any, tolerance: Any) -> tuple[float, float]:
    try:
        size, tolerance = float(size), float(tolerance)
    except (TypeError, ValueError):
        raise InputError(f"size and accuracy must be numbers, not {quoted(size)} and {quoted(tolerance)}.") from None
    if not MIN_SIZE <= size <= MAX_SIZE:
        raise InputError(f"The size must be from {MIN_SIZE:g} to {MAX_SIZE:g} mm, not {size:g}.")
    finest, coarsest = size * FINEST_TOLERANCE, size * COARSEST_TOLERANCE
    if not finest * 0.999 <= tolerance <= coarsest * 1.001:
        raise InputError(
            f"At a size of {size:g} mm the accuracy must be from {finest:g} to {coarsest:g} mm, not {tolerance:g}."
        )
    return size, tolerance


def _check_box(selection: Selection, box: Array, tolerance: float) -> None:
    """Mesh files hold single precision, which cannot place a surface in a box that is far from zero or very thin."""
    step, names = float32_step(box), list(selection.axes)
    sides = np.ptp(box, axis=0)
    if step > tolerance / 8:
        name = names[np.abs(box).max(axis=0).argmax()]
        coarser_helps = 8.1 * step <= sides.max() * COARSEST_TOLERANCE and sides.min() >= 400 * step
        other_way = f"use an accuracy of {8.1 * step:.3g}" if coarser_helps else "fix that parameter and draw a chart"
        raise InputError(
            f"The range of {name} is too narrow for its distance from 0: a mesh file cannot hold it to "
            f"{tolerance:g} mm. Widen the range, or {other_way}."
        )
    if sides.min() < 400 * step:
        raise InputError(
            f"The range of {names[sides.argmin()]} is only {sides.min():.2g} mm in the model, too thin for a solid. "
            "Widen it, or fix that parameter and draw a chart."
        )


def _check_filled(solids: list[Mesh], box: Array) -> None:
    volume, tolerance = sum(each.volume for each in solids), max(each.tolerance for each in solids)
    sides = np.ptp(box, axis=0)
    if abs(volume - sides.prod()) > tolerance * np.sort(sides)[1:].prod():
        raise JobError(f"The solids fill {volume / sides.prod():.2%} of the box. Try a slightly different box.")


def _section_corners(height: Affine, box: Array) -> Array:
    corners = box_corners(box)
    values = height(corners)
    points = [corner for corner, value in zip(corners, values, strict=True) if value == 0]
    for i, j in combinations(range(8), 2):
        if (i ^ j).bit_count() == 1 and values[i] * values[j] < 0:
            points.append(corners[i] + (corners[j] - corners[i]) * values[i] / (values[i] - values[j]))
    spokes = np.array(points) - np.mean(points, axis=0)
    across = np.cross(height.slope / np.linalg.norm(height.slope), spokes[0])
    return np.array(points)[np.argsort(np.arctan2(spokes @ across, spokes @ spokes[0]))]
