"""A series of maps: one for each value in a list, and for each of several partitions."""

import inspect
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial, update_wrapper
from itertools import product
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, ParamSpec, cast

from typemaps._draw.notebook import html_image
from typemaps._io.errors import InputError, concerning, unknown
from typemaps._io.folders import FORMAT, PathLike, staging
from typemaps._io.formats import FORMATS, choose_formats
from typemaps._io.former_names import takes_former_names
from typemaps._io.progress import Step
from typemaps._io.reading import Reader
from typemaps._io.text import format_number, with_unit
from typemaps._linkage.designs.sources import takes_loads
from typemaps._linkage.families import family_named
from typemaps._linkage.family import Family
from typemaps._linkage.selection import lists_in, select

from . import type_map
from .type_map import Progress, TypeMap
from .zones.partitions import PARTITIONS

MAX_MAPS = 24  # their panels fill a page
Arguments = ParamSpec("Arguments")


class Listed(list[Any]):
    """Values that are never the ends of a range, even if there are two."""


class MapSeries:
    """Maps that differ in a parameter given as a list, or in their `divide_by`. Index it, or loop over it, for each."""

    def __init__(self, maps: Sequence[TypeMap], varied: Mapping[str, list[Any]]) -> None:
        self._maps, self._varied = list(maps), dict(varied)
        self._parameter = next((name for name in varied if name != "regions"), None)

    def __repr__(self) -> str:
        return f"<MapSeries {self._family.name}: {len(self)} maps by {' and '.join(self._varied)}>"

    def __len__(self) -> int:
        return len(self._maps)

    def __getitem__(self, index: int) -> TypeMap:
        return self._maps[index]

    def __iter__(self) -> Iterator[TypeMap]:
        return iter(self._maps)

    def _repr_html_(self) -> str:
        from .series_picture import draw_series

        with TemporaryDirectory() as folder:
            path = Path(folder, "map.png")
            draw_series([each._model for each in self], self._parameter, self.shares, [path])
            return html_image(path.read_bytes(), f"{self._family.name} type maps")

    @property
    def _family(self) -> Family:
        return self[0]._model.selection.family

    @property
    def shares(self) -> dict[str, list[float]]:
        """Each region's share of the box, for each of the listed values."""
        count = len(self._varied[self._parameter]) if self._parameter else 1
        regions = [each.to_dict()["regions"] for each in self]
        return {
            name: [each[name]["share"] for each in regions[first : first + count]]
            for first in range(0, len(self), count)
            for name in regions[first]
        }

    def to_dict(self) -> dict[str, Any]:
        """The document of the series' map.json.

        Keys:
            varied, shares, maps: A series has these instead, and `files`: the lists; region → its share for each value;
                and each map's record, with its `folder`
        """
        cases = zip(self, _cases(self._varied), strict=True)
        return {
            "format": FORMAT,
            "family": self._family.name,
            "varied": {name: list(values) for name, values in self._varied.items()},
            "shares": self.shares,
            "maps": [each.to_dict() | {"folder": _folder_name(case)} for each, case in cases],
            "files": {},
        }

    def save(
        self,
        folder: PathLike,
        formats: str | Iterable[str] | None = None,
        *,
        progress: Progress | None = None,
        **figure: Any,
    ) -> dict[str, Any]:
        """As `TypeMap.save`, into a folder for each map. The picture and volumes.csv of them all lie above those."""
        chosen, document = choose_formats("build", formats), self.to_dict()
        pictured = self[0]._model.pictured.changed(self._family, **figure)
        with staging(folder, "map.json") as stage:
            for each, entry in zip(self, document["maps"], strict=True):
                name = entry["folder"]
                told = partial(_tell, progress, name, 1.0, 0.0)
                entry |= each.save(stage.path(f"{name}/map.json").parent, chosen or "json", progress=told, **figure)
                for file in entry.pop("written"):
                    stage.path(f"{name}/{file}")
                del entry["checksums"]
            files = document["files"] = {kind: f"map.{kind}" for kind in chosen if FORMATS[kind].figure}
            if files:
                from .series_picture import draw_series

                models = [replace(each._model, pictured=pictured) for each in self]
                draw_series(models, self._parameter, document["shares"], [*map(stage.path, files.values())])
            if "csv" in chosen:
                from .data_files import write_shares

                listed = [(name, values) for name, values in self._varied.items() if name == self._parameter]
                files["csv"] = "volumes.csv"
                write_shares(stage.path(files["csv"]), [*listed, *document["shares"].items()])
            return stage.finish(document)


def _over_lists(single: Callable[Arguments, TypeMap]) -> Callable[Arguments, Any]:
    """With the same signature and help, but as a function of this module, where pickle will look for it."""
    update_wrapper(_build, single, assigned=("__name__", "__qualname__", "__doc__"))
    return cast("Callable[Arguments, Any]", _build)


def _build(family: str, /, **given: Any) -> TypeMap | MapSeries:
    found, keywords = family_named(family), inspect.signature(type_map.build).parameters
    options = {name: at for name, at in given.items() if name in keywords}
    parameters = found.renamed({name: at for name, at in given.items() if name not in options})
    varied, unit = _varied(found, options.get("divide_by"), parameters)
    if not varied:
        return type_map.build(family, **given)
    maps, cases = [], _cases(varied)
    for index, case in enumerate(cases):
        name = _folder_name(case)
        typed: dict[str, Any] = {
            key: with_unit(at, unit) if found.parameter(key).is_length else at
            for key, at in case.items()
            if key != "regions"
        }
        typed |= {"divide_by": case["regions"]} if "regions" in case else {}
        typed["progress"] = partial(_tell, options.get("progress"), name, index / len(cases), 1 / len(cases))
        with concerning(f"In the map {name}"):
            maps.append(type_map.build(family, **options | parameters | typed))
    return MapSeries(maps, varied)


build = takes_former_names(takes_loads(_over_lists(type_map.build)))


def _varied(family: Family, regions: Any, parameters: Mapping[str, Any]) -> tuple[dict[str, list[Any]], str | None]:
    """The partitions if there are several, then the listed parameter if there is one; and the unit of its lengths."""
    typed = regions.split(",") if isinstance(regions, str) else regions if isinstance(regions, list | tuple) else []
    varied: dict[str, list[Any]] = {}
    if len(typed) > isinstance(regions, str) and not any(":" in str(each) for each in typed):  # which `region` takes
        varied["regions"] = [str(each).strip().lower() for each in typed]
        for name in (name for name in varied["regions"] if name not in PARTITIONS):
            raise unknown("partition", name, PARTITIONS)
    listed, reader = _listed_name(family, parameters), Reader()
    if listed:
        count = len(parameters[listed]) * len(varied.get("regions", "1"))
        if count > MAX_MAPS:
            raise InputError(f"{count} maps are too many for a series; the limit is {MAX_MAPS}. List fewer values.")
        if not count:
            raise InputError(f"The list of {listed} is empty. Give at least one value.")
        settings = family.read(parameters, reader)
        varied[listed] = [family.parameter(listed).check_value(each) for each in settings[listed]]
        for value in varied[listed]:  # before any is built
            with concerning(f"With {listed}={format_number(value)}"):
                select(family, settings | {listed: value}, reader).require_axes(3, "map")
    for name, values in varied.items():
        words = [_folder_name({name: each}).removeprefix(f"{name}_") for each in values]
        for word in (word for word in words if words.count(word) > 1):
            raise InputError(f"The list of {'partitions' if name == 'regions' else name} has {word} twice. Keep one.")
    return varied, reader.unit_name


def _listed_name(family: Family, parameters: Mapping[str, Any]) -> str | None:
    """A list of two is a range, as it always was, unless the map has its three axes without it."""
    lists = lists_in(parameters)
    names = [name for name, at in lists.items() if len(at) != 2 or isinstance(at, Listed)]
    if not names:
        settings = {each.name: each.in_map for each in family.parameters} | dict(parameters)
        axes = [name for name, at in settings.items() if name in lists or isinstance(at, tuple) or ":" in str(at)]
        spare = [name for name in lists if not isinstance(family.parameter(name).in_map, tuple)]
        names = spare if len(axes) == 4 and len(spare) == 1 else []
    if len(names) > 1:
        raise InputError(
            f"A series takes one list of values, but {' and '.join(names)} are lists. "
            "Write a decimal as 2.5 and a range as 0:3."
        )
    return names[0] if names else None


def _cases(varied: Mapping[str, list[Any]]) -> list[dict[str, Any]]:
    return [dict(zip(varied, values, strict=True)) for values in product(*varied.values())]


def _folder_name(case: Mapping[str, Any]) -> str:
    return "_".join(at if name == "regions" else f"{name}_{format_number(at)}" for name, at in case.items())


def _tell(progress: Progress | None, name: str, start: float, share: float, step: str) -> None:
    if progress:
        text = f"{name}: {step}"
        progress(Step(text, start + share * step.done) if isinstance(step, Step) else text)
