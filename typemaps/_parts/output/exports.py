"""Writing a mechanism's files."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from ..._formats.folders import Stage
from ..._formats.table import FORMATS
from ..._geometry.csg.meshes import triangles_of
from ..._kinematics.frames import point, shift
from ..making import Made
from ..model import is_flat
from . import drawings, papers
from .script import write_script
from .solids import write_step_files


def write_files(
    stage: Stage, formats: Sequence[str], made: Made, report: Mapping[str, Any], script: tuple[Any, Any]
) -> None:
    model, kit, family = made.swept.model, made.kit, made.design.family
    if "step" in formats:
        write_step_files(stage, made)
    if any(name in ("stl", "png", "gif") or FORMATS[name].writer for name in formats):
        _write_meshes(stage, formats, made)
    flat = [body for bodies in model.parts.values() for body in bodies if is_flat(body.part, kit.thickness)]
    if "dxf" in formats:
        drawings.write_dxf(stage.path("laser.dxf"), flat, kit.kerf)
    if "svg" in formats:
        drawings.write_svg(stage.path("laser.svg"), flat, kit.kerf)
    if "csv" in formats:
        papers.write_bill(stage.path("bom.csv"), report["parts"])
    if "txt" in formats:
        papers.write_guide(stage.path("assembly.txt"), f"{family.title}, {made.design.chain.type}", report, kit)
    if {"mjcf", "urdf"}.intersection(formats):
        from .simulation.files import write_simulation

        write_simulation(stage, formats, made)
    if "py" in formats:
        write_script(stage.path("model.py"), family.name, *script)


def _write_meshes(stage: Stage, formats: Sequence[str], made: Made) -> None:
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
            shifts = [shift(*at) for at in drawings.lay_out(printed)[0]]
            row.write_bodies(stage.path(f"parts.{row.name}"), list(map(placed, printed, shifts)))
        else:
            standing = [placed(body, model.upright @ model.poses(body, 0)) for body in model.bodies]
            row.write_bodies(stage.path(f"assembly.{row.name}"), standing)
    if {"png", "gif"}.intersection(formats):
        from .pictures import write_animation, write_stills

        if "png" in formats:
            write_stills(stage.path("assembly.png"), stage.path("exploded.png"), model, placed)
        if "gif" in formats:
            write_animation(stage.path("motion.gif"), model, made.swept.motion, placed)
