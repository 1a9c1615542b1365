"""Writing a mechanism's files."""

from collections.abc import Mapping, Sequence
from functools import cache
from types import ModuleType
from typing import Any

from ..._errors import JobError, system_libraries
from ..._formats.folders import Stage
from ..._geometry.csg.meshes import triangles_of
from ..._kinematics.frames import point, shift
from ..making import Made
from ..model import Model, Part, is_flat
from . import drawings, papers

FORMATS = ("step", "stl", "3mf", "glb", "dxf", "svg", "csv", "txt", "py", "png", "gif")
DEFAULT_FORMATS = tuple(name for name in FORMATS if name not in ("glb", "gif"))


def kernel() -> ModuleType:
    with system_libraries("Writing STEP"):
        from ..._occ import kernel
    return kernel


def components(model: Model) -> list[Any]:
    """Exact solids, in the first pose."""
    component = kernel().Component
    from ..._occ.solids import solid_of

    def solid(part: Part) -> Any:
        try:
            return solid_of(part.shape)
        except ValueError as error:
            raise JobError(
                f"The part {part.name} could not be built as an exact solid. Change --width or --thickness a little, "
                "or leave step out of --format."
            ) from error

    solids = {part: solid(part) for part in model.parts}
    return [component(body.name, solids[body.part], body.colour, model.poses(body, 0)) for body in model.bodies]


def write_files(
    stage: Stage, formats: Sequence[str], made: Made, report: Mapping[str, Any], script: tuple[Any, Any]
) -> None:
    model, kit, family = made.swept.model, made.kit, made.linkage._family
    if "step" in formats:
        placed = components(model)
        name = family.name + "_kinematic_model" * made.builder.kinematic
        kernel().write_step_assembly(stage.path("assembly.step"), name, placed, made.units)
        for part, solid in {body.part: each.shape for body, each in zip(model.bodies, placed, strict=True)}.items():
            kernel().write_step(stage.path(f"parts/{part.name}.step"), solid, made.units)
    if {"stl", "3mf", "glb", "png", "gif"}.intersection(formats):
        _write_meshes(stage, formats, made)
    flat = [body for bodies in model.parts.values() for body in bodies if is_flat(body.part, kit.thickness)]
    if "dxf" in formats:
        drawings.write_dxf(stage.path("laser.dxf"), flat, kit.kerf)
    if "svg" in formats:
        drawings.write_svg(stage.path("laser.svg"), flat, kit.kerf)
    if "csv" in formats:
        papers.write_bill(stage.path("bom.csv"), report["parts"])
    if "txt" in formats:
        papers.write_guide(stage.path("assembly.txt"), f"{family.title}, {made.linkage.type}", report, kit)
    if "py" in formats:
        papers.write_script(stage.path("model.py"), family.name, *script)


def _write_meshes(stage: Stage, formats: Sequence[str], made: Made) -> None:
    from ..._formats.meshes import Body, write_3mf, write_glb, write_stl

    model, mesh = made.swept.model, cache(triangles_of)

    def placed(body: Any, matrix: Any) -> Body:
        vertices, triangles = mesh(body.part.shape)
        return Body(body.name, point(matrix, *vertices.T), triangles, body.colour)

    if "stl" in formats:
        for part in model.parts:
            write_stl(stage.path(f"parts/{part.name}.stl"), *mesh(part.shape))
    if "3mf" in formats:
        printed = [body for part, bodies in model.parts.items() for body in bodies if not part.bought]
        shifts = [shift(*at) for at in drawings.lay_out(printed)[0]]
        write_3mf(stage.path("parts.3mf"), list(map(placed, printed, shifts)))
    if "glb" in formats:
        write_glb(stage.path("assembly.glb"), [placed(b, model.upright @ model.poses(b, 0)) for b in model.bodies])
    if {"png", "gif"}.intersection(formats):
        from .pictures import write_animation, write_stills

        if "png" in formats:
            write_stills(stage.path("assembly.png"), stage.path("exploded.png"), model, placed)
        if "gif" in formats:
            write_animation(stage.path("motion.gif"), model, made.swept.motion, placed)
