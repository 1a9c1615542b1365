"""Writing a mechanism's files."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from ..._formats.folders import Stage
from ..._formats.table import FORMATS
from ..._geometry.csg.meshes import triangles_of
from ..._kinematics.frames import point
from ..making import Made
from ..model import is_flat
from . import drawings, papers
from .plates import Bed, numbered, pack
from .script.writing import write_script
from .solids import write_own_parts, write_step_files


def write_files(stage: Stage, formats: Sequence[str], made: Made, report: Mapping[str, Any]) -> None:
    model, kit, family, bed = made.swept.model, made.kit, made.design.family, report["bed"]
    if "step" in formats:
        write_step_files(stage, made)
    if any(name in ("stl", "png", "gif") or FORMATS[name].writer for name in formats):
        _write_meshes(stage, formats, made, bed)
    flat = [body for bodies in model.parts.values() for body in bodies if is_flat(body.part, kit.thickness)]
    for name, write in (("dxf", drawings.write_dxf), ("svg", drawings.write_svg)):
        for index, sheet in enumerate(pack(flat, bed) if name in formats else ()):
            write(stage.path(numbered("laser", index, name)), sheet, kit.kerf)
    if "csv" in formats:
        papers.write_bill(stage.path("bom.csv"), report["parts"])
    if "txt" in formats:
        papers.write_guide(stage.path("assembly.txt"), f"{family.title}, {made.design.chain.type}", report, kit)
    if {"mjcf", "urdf"}.intersection(formats):
        from .simulation.files import write_simulation

        write_simulation(stage, formats, made)
    if "py" in formats:
        write_script(stage.path("model.py"), made)
        if "step" not in formats:
            write_own_parts(stage, made)


def _write_meshes(stage: Stage, formats: Sequence[str], made: Made, bed: Bed | None) -> None:
    from ..._formats.meshes import Body, write_stl

    model, mesh = made.swept.model, cache(triangles_of)

    def placed(body: Any, matrix: Any) -> Body:
        vertices, triangles = mesh(body.part.shape)
        return Body(body.name, point(matrix, *vertices.T), triangles, body.colour)

    if "stl" in formats:
        for part in model.parts:
            write_stl(stage.path(f"parts/{part.name}.stl"), *mesh(part.shape))
    for row in (FORMATS[name] for name in formats if FORMATS[name].writer):
        if row.for_printing:
            printed = [body for part, bodies in model.parts.items() for body in bodies if not part.bought]
            for index, plate in enumerate(pack(printed, bed)):
                bodies = [placed(*each) for each in plate.places.items()]
                row.write_bodies(stage.path(numbered("parts", index, row.name)), bodies)
        else:
            standing = [placed(body, model.upright @ model.poses(body, 0)) for body in model.bodies]
            row.write_bodies(stage.path(f"assembly.{row.name}"), standing)
    if {"png", "gif"}.intersection(formats):
        from .pictures import write_animation, write_stills

        if "png" in formats:
            write_stills(stage.path("assembly.png"), stage.path("exploded.png"), model, placed)
        if "gif" in formats:
            write_animation(stage.path("motion.gif"), model, made.swept.motion, placed)
