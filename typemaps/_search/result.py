"""The designs that `typemaps.synth` finds, and saving them. Each kind of task adds its own record and pictures."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from typemaps._classify.linkage import html_plot
from typemaps._draw.look import Look, Symbols
from typemaps._draw.notation import look_of
from typemaps._draw.notebook import html_designs
from typemaps._io.errors import InputError
from typemaps._io.folders import FORMAT, PathLike, Stage, staging
from typemaps._io.formats import FORMATS, choose_formats
from typemaps._io.pickling import HoldsFormulas
from typemaps._io.progress import Progress, silent
from typemaps._linkage.families import family_named

from .found import SynthesisedDesign

TOP = 5  # designs, unless another number is asked for


@dataclass(frozen=True)
class SaveOptions:
    """The options of `Synthesis.save`."""

    formats: str | Iterable[str] | None
    show_types: bool
    extent: Any
    within: Any
    animate: bool
    look: Look
    progress: Progress

    def chosen(self, lacking: Mapping[str, str]) -> tuple[list[str], list[str], bool]:
        """Formats of pictures and of solids, and whether to animate. `lacking` says why not a "solid" or "gif"."""
        asked = self.formats if self.formats is None or isinstance(self.formats, str) else list(self.formats)
        kinds: dict[str, list[str]] = {"picture": [], "solid": [], "gif": []}
        for name in choose_formats("synth", asked):
            kind = "picture" if FORMATS[name].figure else "gif" if name == "gif" else "solid"
            if kind in lacking and "all" not in str(asked).lower():
                raise InputError(lacking[kind])
            kinds[kind] += [name] * (kind not in lacking)
        return kinds["picture"], kinds["solid"], self.animate or bool(kinds["gif"])

    def save_pictures(self, stage: Stage, formats: list[str], drawings: Mapping[str, Callable[[], Any]]) -> None:
        from typemaps._draw.figures import figure_style, save_figure

        with figure_style(self.look):
            for name, figure in {name: draw() for name, draw in drawings.items()}.items():
                for suffix in formats:
                    save_figure(figure, stage.path(f"{name}.{suffix}"))


class Synthesis(HoldsFormulas):
    """The designs for one motion, best first. Make one with `typemaps.synth`."""

    designs: list[SynthesisedDesign]
    _failure: str | None  # why none of them is sound
    _look = Look()  # as `synth` was asked for

    def _repr_html_(self) -> str:
        return html_designs(self.designs) + html_plot(self.designs[0], self._look)

    def __repr__(self) -> str:
        return f"<Synthesis {self.family}: {len(self.designs)} design(s)>"

    @property
    def family(self) -> str:
        return self.designs[0].family

    def to_dict(self) -> dict[str, Any]:
        """The document that `typemaps synth --json` prints, less what `save` adds.

        Keys:
            exact: Whether every design meets every target. False for a fit, a refinement or a linkage file.
        """
        designs = [design.to_dict() for design in self.designs]
        return {"format": FORMAT, "family": self.family, **self._record(), "designs": designs}

    def solution_map(
        self,
        *,
        rank: int = 1,
        cells: int | None = None,
        window: Any = None,
        vary: str | None = None,
        progress: Progress | None = None,
    ) -> dict[str, Any] | None:
        """For poses or a path, the map of all solutions as data: the "solution_map" of synth.json. Two poses have none.

        It passes through the design of that `rank`, and has `cells` along each side. For poses that are met exactly,
        `window` is the part of the plane ((x0, x1), (y0, y1)), and `vary` the pivot that a plane map moves.
        """
        raise InputError("A solution map is for poses or a path. `save` draws a function generator's defect map.")

    def save(
        self,
        folder: PathLike,
        formats: str | Iterable[str] | None = None,
        *,
        show_types: bool = False,
        extent: float | None = None,
        within: float | None = None,
        animate: bool = False,
        symbols: Symbols = None,
        width: float | str | None = None,
        font_size: float | None = None,
        title: str | None = None,
        progress: Progress | None = None,
    ) -> dict[str, Any]:
        """Write synth.json, the picture of the motion and the map of the alternatives. Returns the JSON document.

        `formats` are png (the default), svg and pdf for pictures, and stl and step for the solid of an RSSR or a path.
        A function generator's map spans ±`extent` ground lengths, and `show_types` colours its sound zone by linkage
        type. A path's solid holds the linkages that come `within` that error. `animate` adds motion.gif.
        `symbols`, `width`, `font_size` and `title` are as for `typemaps.chart`, and serve every picture. They replace
        any given to `synth`.
        """
        look = self._look.changed(look_of(family_named(self.family), symbols, width, font_size, title))
        options = SaveOptions(formats, show_types, extent, within, animate, look, progress or silent)
        with staging(folder, "synth.json") as stage, np.errstate(all="ignore"):
            return stage.finish(self.to_dict() | self._write(stage, options))

    def _drawn_as(self, look: Look) -> "Synthesis":
        self._look = look
        return self

    def _record(self) -> dict[str, Any]:
        raise NotImplementedError

    def _write(self, stage: Stage, options: SaveOptions) -> dict[str, Any]:
        """Returns what the files add to the record."""
        raise NotImplementedError
