"""Every format, and the jobs that offer it. The help and the checks of `--format` are made from this table.

A row with a `writer` of bodies serves maps and parts at once, and one marked `figure` serves every job that draws with
matplotlib. A format that belongs to one job is written by that job. Nothing heavy is imported, so `--help` is quick.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from .._errors import InputError, unknown

if TYPE_CHECKING:
    from .meshes import Body

Asked = str | Iterable[str] | None


@dataclass(frozen=True)
class Format:
    name: str
    default_for: tuple[str, ...] = ()  # the commands that write it unasked
    also_for: tuple[str, ...] = ()  # and those that write it on request
    aliases: tuple[str, ...] = ()
    figure: bool = False  # matplotlib saves it, by its suffix
    writer: str | None = None  # "module.function" in this package, which takes a path and coloured bodies
    for_printing: bool = False  # its bodies are closed solids, and parts are laid out on a bed
    flat: bool = False  # of parts, it shows those cut from sheet
    needs: tuple[str, ...] = ()  # the formats whose files it refers to

    def write_bodies(self, path: Path, bodies: Sequence["Body"]) -> None:
        assert self.writer
        module, function = self.writer.split(".")
        getattr(import_module(f"{__package__}.{module}"), function)(path, bodies)


FORMATS = {
    row.name: row
    for row in (
        Format("stl", ("build", "cad"), ("synth",)),
        Format("step", ("build", "cad"), ("synth",), aliases=("stp",)),
        Format("3mf", ("cad",), ("build",), writer="three_mf.write_3mf", for_printing=True),
        Format("glb", (), ("build", "cad"), writer="meshes.write_glb"),
        Format("png", ("build", "chart", "classify", "synth", "cad"), figure=True),
        Format("svg", ("chart", "cad"), ("build", "classify", "synth"), figure=True, flat=True),
        Format("pdf", ("chart",), ("build", "classify", "synth"), figure=True),
        Format("dxf", ("chart", "cad"), flat=True),
        Format("html", ("build", "cad")),
        Format("csv", ("cad",), ("classify",)),
        Format("txt", ("cad",)),
        Format("py", ("cad",)),
        Format("gif", (), ("synth", "cad")),
        Format("mjcf", (), ("cad",), aliases=("mujoco",), needs=("stl",)),
        Format("urdf", (), ("cad",), needs=("stl",)),
    )
}


def offered_formats(job: str) -> list[str]:
    return [name for name, row in FORMATS.items() if job in row.default_for + row.also_for]


def default_formats(job: str) -> list[str]:
    return [name for name, row in FORMATS.items() if job in row.default_for]


def choose_formats(job: str, asked: Asked) -> list[str]:
    """The formats in "a,b" or a list, checked and in the table's order. "json" asks for the record alone."""
    if asked is None:
        return default_formats(job)
    known = offered_formats(job)
    aliases = {alias: name for name in known for alias in FORMATS[name].aliases}
    parts = [asked] if isinstance(asked, str) else list(asked)
    typed = {name.strip().lower().lstrip(".") for part in parts for name in str(part).split(",")} - {""}
    names = {aliases.get(name, name) for name in typed}
    if not names:
        raise InputError(f"No format given. Choose from: {', '.join(known)}.")
    for name in sorted(names - {*known, "all", "json"}):
        raise unknown("format", name, [*known, "all"])
    names |= {needed for name in names.intersection(known) for needed in FORMATS[name].needs}
    return [name for name in known if name in names or "all" in names]
