"""Writing a mechanism's files, and its bill of materials."""

import csv
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from typemaps._geometry.mesh_files import WRITERS, write_stl
from typemaps._io.errors import system_libraries
from typemaps._io.folders import Stage
from typemaps._io.formats import FORMATS
from typemaps._parts.hardware.spec import Spec
from typemaps._parts.making import Built
from typemaps._parts.model import Model, is_flat
from typemaps._parts.shapes.meshes import triangles_of

from .plates import Bed, Plate, numbered, pack, write_dxf, write_svg
from .script.writing import write_script
from .solids import write_own_parts, write_step_files

KINEMATIC = (
    "This is a kinematic model: its axes, slides and contacts are true to dimension, for taking into a CAD system. "
    "It has no fasteners and is not designed to be made."
)


def bill_of_materials(model: Model, spec: Spec, kinematic: bool, material: str | None = None) -> list[dict[str, Any]]:
    rows = []
    for part, bodies in model.parts.items():
        source = (
            "cut" if spec.sheet and is_flat(part, spec.thickness) else "machine" if spec.process == "cnc" else "print"
        )
        source = "included" if part.included else "buy" if part.bought else source
        note = part.note or (f"From {spec.thickness:g} mm sheet." if source == "cut" else "")
        note = f"{note} In {material}.".strip() if material and not part.bought else note
        rows.append(
            {
                "part": part.name,
                "quantity": len(bodies),
                "source": "model" if kinematic else source,
                "description": part.description,
                "note": "Kinematic model, not for making." if kinematic else note,
            }
        )
    return rows


def write_bill(path: Path, rows: list[dict[str, Any]]) -> None:
    # Without the byte-order mark, Excel reads the file in a legacy code page.
    with path.open("w", newline="", encoding="utf-8-sig") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)


def write_files(stage: Stage, formats: Sequence[str], made: Built, report: Mapping[str, Any]) -> None:
    model, spec, bed = made.swept.model, made.spec, report["bed"]
    sheets: dict[str, Plate] = {}
    plates: dict[str, Plate] = {}
    if "step" in formats:
        write_step_files(stage, made)
    if any(name in ("stl", "png", "gif", *WRITERS) for name in formats):
        plates = _write_meshes(stage, formats, made, bed)
    flat = [body for bodies in model.parts.values() for body in bodies if is_flat(body.part, spec.thickness)]
    for name, write in (("dxf", write_dxf), ("svg", write_svg)):
        packed = numbered("laser", name, pack(flat, bed)) if name in formats else {}
        for file, sheet in packed.items():
            write(stage.path(file), sheet, spec.kerf)
        sheets = sheets or packed
    if "csv" in formats:
        write_bill(stage.path("bom.csv"), report["parts"])
    if {"txt", "html"}.intersection(formats):
        _write_guide(stage, formats, made, report, sheets if spec.sheet else plates)
    if "pdf" in formats:
        with system_libraries("Drawing the parts"):
            from .drawings import write_drawings

        write_drawings(stage.path("drawings.pdf"), made, report)
    if {"mjcf", "urdf"}.intersection(formats):
        from .simulation.files import write_simulation

        write_simulation(stage, formats, made)
    if "py" in formats:
        write_script(stage.path("model.py"), made)
        if "step" not in formats:
            write_own_parts(stage, made)


def _write_guide(
    stage: Stage, formats: Sequence[str], made: Built, report: Mapping[str, Any], plates: dict[str, Plate]
) -> None:
    from .guide.content import guide_of
    from .guide.page import write_page, write_text

    guide = guide_of(made, report, plates)
    if "txt" in formats:
        write_text(stage.path("assembly.txt"), guide)
    if "html" in formats:
        write_page(stage.path("assembly.html"), guide, made.swept.model)


def _write_meshes(stage: Stage, formats: Sequence[str], made: Built, bed: Bed | None) -> dict[str, Plate]:
    """Returns the plates, by their files."""
    model, plates = made.swept.model, {}
    if "stl" in formats:
        for part in model.parts:
            mesh = triangles_of(part.shape)
            write_stl(stage.path(f"parts/{part.name}.stl"), mesh.vertices, mesh.triangles)
    for row in (FORMATS[name] for name in formats if name in WRITERS):
        if row.for_printing:
            printed = [body for part, bodies in model.parts.items() for body in bodies if not part.bought]
            plates = numbered("parts", row.name, pack(printed, bed))
            for file, plate in plates.items():
                WRITERS[row.name](stage.path(file), [body.mesh_at(place) for body, place in plate.places.items()])
        else:
            standing = [body.mesh_at(model.upright_pose(body)) for body in model.bodies]
            WRITERS[row.name](stage.path(f"assembly.{row.name}"), standing)
    if {"png", "gif"}.intersection(formats):
        from .pictures import write_animation, write_stills

        if "png" in formats:
            write_stills(stage.path("assembly.png"), stage.path("exploded.png"), model)
        if "gif" in formats:
            write_animation(stage.path("motion.gif"), model, made.swept.motion)
    return plates
