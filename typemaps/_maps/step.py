"""A map's solids and surfaces as STEP files."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from typemaps._geometry.mesh import Mesh
from typemaps._io.errors import JobError, system_libraries

if TYPE_CHECKING:
    from typemaps._geometry.step.mesh_to_step import Converted
    from typemaps._geometry.step.patches import Fitted


def write_step_files(
    items: Sequence[tuple[str, str, Mesh, Path]], assembly: Path | None, tolerance: float
) -> dict[str, dict[str, Any]]:
    """A file for each (name, "#RRGGBB", mesh, path), and one assembly of them all. Returns each name's report."""
    with system_libraries("Writing STEP"):
        from typemaps._geometry.step.files import Component, write_step
        from typemaps._geometry.step.mesh_to_step import ConversionError, convert

    bodies = {}
    fitted: Fitted = {}
    # The largest first, as the others can then borrow its splines.
    for name, colour, mesh, path in sorted(items, key=lambda item: -len(item[2].triangles)):
        # A mesh made with fixed work has ripples, which a closer fit would follow with hundreds of faces.
        closeness = 3 * mesh.tolerance if mesh.tolerance > tolerance else tolerance
        try:
            bodies[name] = convert(mesh, closeness, name, colour, path, fitted)
        except ConversionError as error:
            raise JobError(
                f"{name} cannot be written as STEP: {error}. Try a coarser --accuracy, or leave that format out."
            ) from error
    if assembly:
        members = [
            Component(name, bodies[name].shape, colour, face_names=bodies[name].face_names)
            for name, colour, _, _ in items
        ]
        write_step(assembly, members, "map", fitted=True)
    return {name: _report(bodies[name], mesh) for name, _, mesh, _ in items}


def _report(body: Converted, mesh: Mesh) -> dict[str, Any]:
    """The "step" of a region or a surface.

    In each region or surface with a STEP file.

    Keys:
        faces, planes, splines, facets: Counts. A facet is a mesh triangle, kept where no fit passed its check.
        faceted: For each boundary with facets: its name as `surface`, its `facets`, and their `area` in mm²
        edge_gap: The furthest an edge lies from its face, in mm
    """
    faceted: dict[str, dict[str, Any]] = {}
    for tag, (count, area) in body.facets.items():
        name = getattr(mesh.surfaces[tag], "name", "") or "plane"
        entry = faceted.setdefault(name, {"surface": name, "facets": 0, "area": 0.0})
        entry["facets"] += count
        entry["area"] += area
    facets = sum(entry["facets"] for entry in faceted.values())
    return {
        "faces": body.planes + body.splines + facets,
        "planes": body.planes,
        "splines": body.splines,
        "facets": facets,
        "edge_gap": body.gap,
        "faceted": list(faceted.values()),
    }
