"""A map's solids and surfaces as STEP files."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from .._errors import JobError, system_libraries
from .._geometry.mesh import Mesh


def write_step_files(
    items: Sequence[tuple[str, str, Mesh, Path]], assembly: Path | None, tolerance: float
) -> dict[str, dict[str, Any]]:
    """A file for each (name, "#RRGGBB", mesh, path), and one assembly of them all. Returns each name's report."""
    with system_libraries("Writing STEP"):
        from cad.regions import files
        from cad.regions.convert import ConversionError, convert

    members, reports = [], {}
    for name, colour, mesh, path in items:
        try:
            shape, reports[name] = convert(
                mesh.vertices, mesh.triangles, mesh.patch, mesh.surfaces, tolerance, name, colour, path
            )
        except ConversionError as error:
            raise JobError(
                f"{name} cannot be written as STEP: {error}. Try a slightly different tolerance, or leave that format out."
            ) from error
        members.append((name, colour, shape))
    if assembly:
        files.write(assembly, members, "map")
    return reports
