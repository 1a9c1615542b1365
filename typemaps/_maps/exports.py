"""A map's files. STEP is slow to write, so the picture is drawn meanwhile in a second process."""

import os
import pickle
import subprocess
import sys
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path
from tempfile import TemporaryFile
from typing import Any

from typemaps._draw.palette import region_colour
from typemaps._geometry.mesh import Mesh
from typemaps._geometry.mesh_files import WRITERS, ColouredMesh, write_stl
from typemaps._geometry.mesher.cleaning import rounded
from typemaps._io.errors import TypemapsWarning, warn
from typemaps._io.folders import PathLike, staging
from typemaps._io.formats import FORMATS, choose_formats, safe_names

from .boundaries.faces import faces_of
from .kit.record import Kit
from .model import MapModel

# Not `multiprocessing`: it would run the user's script again, or fork a process that may have threads.
_CHILD = [sys.executable, "-P", "-c", f"from {__name__} import _serve; _serve()"]


@contextmanager
def in_second_process(job: Callable[[], object]) -> Iterator[None]:
    """Do the job during the `with` block. It must be pure but for the files that it writes.

    If the second process cannot start, fails or has a warning, the job is done again here, where the user sees why.
    """
    child = _start(job)
    try:
        yield
        if child is None or child.wait():
            job()
    finally:
        if child:
            child.kill()
            child.wait()


def _start(job: Callable[[], object]) -> subprocess.Popen[bytes] | None:
    import cloudpickle

    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "OPENBLAS_NUM_THREADS": "1"}
    # A file, as a pipe would hold this process up until the other had started.
    with suppress(OSError, TypeError, pickle.PicklingError), TemporaryFile() as order:
        cloudpickle.dump(job, order)
        order.seek(0)
        quiet = subprocess.DEVNULL
        return subprocess.Popen(_CHILD, stdin=order, stdout=quiet, stderr=quiet, env=environment)
    return None


def _serve() -> None:
    warnings.simplefilter("error", TypemapsWarning)
    pickle.load(sys.stdin.buffer)()
    os._exit(0)  # tidying up would take another tenth of a second


def write_solid(mesh: Mesh, path: Path, *, name: str, colour: str, tolerance: float) -> None:
    """One solid, as STL or STEP by the path's suffix."""
    if path.suffix == ".stl":
        write_stl(path, rounded(mesh), mesh.triangles)
    else:
        from .step import write_step_files

        write_step_files([(name, colour, mesh, path)], None, tolerance)


def _draw(model: MapModel, paths: list[Path]) -> None:
    from .picture import MapPicture

    MapPicture(model).save(paths)


def _worth_a_second_process(formats: list[str]) -> bool:
    """STEP and the picture each take over a second, most of it to import their libraries."""
    return "step" in formats and (os.cpu_count() or 1) > 1 and "matplotlib" not in sys.modules


def save_map(
    model: MapModel,
    document: dict[str, Any],
    folder: PathLike,
    asked: str | Iterable[str] | None,
    progress: Callable[[str], None],
    kit: Kit | None = None,
) -> dict[str, Any]:
    formats = choose_formats("build", asked)
    stems = safe_names(model.solids, ["map", *(surface.name for surface in model.surfaces)])
    solids = {stems[name]: solid for name, solid in model.solids.items()}
    meshes = solids | {surface.name: surface.mesh for surface in model.surfaces}
    colours = {stems[name]: region_colour(name) for name in stems} | {
        surface.name: surface.colour for surface in model.surfaces
    }
    entries = dict(zip(meshes, [*document["regions"].values(), *document["surfaces"]], strict=True))
    bodies = [ColouredMesh(name, rounded(mesh), mesh.triangles, colours[name]) for name, mesh in meshes.items() if mesh]
    printable = [body for body in bodies if body.name in solids]
    faces = faces_of(model)

    with staging(folder, "map.json") as stage, ExitStack() as meanwhile:

        def path(kind: str, name: str | None = None) -> Path:
            """For one region or surface, or with no name for the whole map."""
            file = (entries[name] if name else document)["files"][kind] = f"{name or 'map'}.{kind}"
            return stage.path(file)

        pictures = [kind for kind in formats if FORMATS[kind].figure]
        used_elsewhere = {"symbols", "title"} if "tex" in formats else {"symbols"} if "html" in formats else set()
        if model.pictured.asked.keys() - used_elsewhere and not pictures:
            warn("The options for the figure do nothing without one of the formats png, svg and pdf.")
        draw = partial(_draw, model, [stage.path(f"map.{kind}") for kind in pictures])
        if drawn_meanwhile := bool(pictures) and _worth_a_second_process(formats):
            meanwhile.enter_context(in_second_process(draw))
        for kind in formats:
            progress(f"Writing {kind.upper()}")
            if kind == "stl":
                for body in bodies:
                    write_stl(path(kind, body.name), body.vertices, body.triangles)
            elif kind in WRITERS:
                write, members = WRITERS[kind], printable if FORMATS[kind].for_printing else bodies
                for body in members:
                    write(path(kind, body.name), [body])
                if members:
                    write(path(kind), members)
            elif kind == "step" and bodies:
                from .step import write_step_files

                items = [(body.name, body.colour, meshes[body.name], path(kind, body.name)) for body in bodies]
                for name, report in write_step_files(items, path(kind), model.tolerance).items():
                    entries[name]["step"] = report
            elif kind in pictures:
                path(kind)
                if kind == pictures[0] and not drawn_meanwhile:
                    draw()
            elif kind == "csv":
                from .data_files import write_shares

                document["files"][kind] = "volumes.csv"
                shares = [(name, [each["share"]]) for name, each in document["regions"].items()]
                write_shares(stage.path("volumes.csv"), shares)
            elif kind == "vti":
                from .data_files import write_grid

                document["grid"] = write_grid(path(kind), model)
            elif kind == "tex":
                from .boundaries.export import write_boundaries

                file = document["files"][kind] = "boundaries.tex"
                document["boundaries"], faces = write_boundaries(stage.path(file), model, faces)
            elif kind == "html":
                from .viewer import write_page

                sheets = [surface.mesh for surface in model.surfaces]
                write_page(path(kind), document, model.solids, sheets, faces, model.page_symbols)
        if kit:
            from .kit.picture import write_kit

            progress("Writing the kit")
            write_kit(stage, model, kit)
        meanwhile.close()
        return stage.finish(document)
