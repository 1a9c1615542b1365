"""A map as data for other programs: its shares as a table, and its grid and solids for VTK, in parameter units."""

import csv
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from typemaps._classify.arrays import in_chunks
from typemaps._classify.table_files import as_text
from typemaps._draw.palette import region_colour
from typemaps._io.errors import system_libraries
from typemaps._linkage.family import type_index
from typemaps._linkage.measures.table import measures_of

from .model import MapModel

_SAMPLES = 50  # along each axis of the grid


def write_shares(path: Path, columns: Sequence[tuple[str, Sequence[float]]]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        table = csv.writer(file, lineterminator="\n")
        table.writerow(as_text(name) for name, _ in columns)
        table.writerows(zip(*([f"{at:.10g}" for at in values] for _, values in columns), strict=True))


def write_grid(path: Path, model: MapModel) -> dict[str, Any]:
    """The type and every measure, at the centres of equal cells, as on the box's faces a link may have no length.

    Keys:
        grid: With `--format vti`: its `shape`, `type_names` and `measures`
    """
    selection, family = model.selection, model.selection.family
    low, high = np.array(list(selection.axes.values())).T
    step = (high - low) / _SAMPLES
    grid = _pyvista().ImageData(dimensions=(_SAMPLES,) * 3, spacing=step, origin=low + step / 2)
    values = {name: np.float64(at) for name, at in selection.fixed.items()} | dict(
        zip(selection.axes, np.array(grid.points).T, strict=True)
    )
    grid.point_data["type"] = in_chunks(partial(type_index, family), values, np.uint8)
    for name, measure in measures_of(family).items():
        grid.point_data[name] = in_chunks(partial(measure.values, family), values, np.float32)
    grid.field_data["type_names"], grid.field_data["axes"] = list(family.types), list(selection.axes)
    grid.save(path)
    return {"shape": list(grid.dimensions), "type_names": list(family.types), "measures": list(measures_of(family))}


def blocks_of(model: MapModel) -> Any:
    pyvista, scales = _pyvista(), np.array(list(model.scales.values()))
    named = [(str(name), region_colour(name), solid) for name, solid in model.solids.items()]
    named += [(each.name, each.colour, each.mesh) for each in model.surfaces]
    blocks = pyvista.MultiBlock()
    for name, colour, mesh in named:
        if mesh:
            block = pyvista.PolyData.from_regular_faces(mesh.vertices / scales, mesh.triangles, deep=True)
            block.field_data["colour"] = [colour]
            blocks.append(block, name)
    return blocks


def _pyvista() -> Any:
    with system_libraries("VTK"):
        import pyvista
    return pyvista
