"""A linkage file as a family: its dimensions are the parameters, and its types and measures come from its motion."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping
from functools import lru_cache, partial, reduce
from pathlib import Path
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._io.errors import InputError
from typemaps._linkage.constraints import GROUND
from typemaps._linkage.family import Family, FamilyName, OwnMeasure
from typemaps._linkage.space import Values

from .chain import PlanarChain
from .file import TomlSource, read_drawing
from .links import Links
from .motion import Planar, PlanarMotion
from .plan import plan_of
from .regions import regions_of, telling_ranges
from .solver import PATH_X, PATH_Y


def family_of_file(path: str | Path) -> Family:
    source = TomlSource.of_file(path)
    return family_of_text(Path(path).stem, source.called, source.text)


def family_of_text(name: str, called: str, text: str) -> Family:
    return _family(name, called, text, None)


def family_of_document(name: str, document: Any, called: str) -> Family:
    """From the "linkage" of a design's JSON."""
    if not isinstance(document, Mapping):
        raise InputError(f'The "linkage" of {called} must hold the tables of a linkage file.')
    return _family(name, f'The "linkage" of {called}', "", json.dumps(document))


@lru_cache(maxsize=64)
def _family(name: str, called: str, text: str, document: str | None) -> Family:
    source = TomlSource.of_text(called, text) if document is None else TomlSource(called, json.loads(document))
    links = Links(read_drawing(source))
    planar, title = Planar(links, plan_of(links)), source.document.get("title", "Planar linkage")
    if not (isinstance(title, str) and title.strip() and title.isprintable()):
        raise source.fault("The title is one line of text.", "", "title")
    motion_of = _LastMotion(planar)

    def lacking(_: Any) -> Any:
        raise InputError(f"{name} is a linkage file, and this needs the input-output equation of a single loop.")

    family = Family(
        name=FamilyName(name),
        title=title,
        parameters=links.parameters,
        links=tuple(links.span_name(link, *held[:2]) for link, held in links.drawing.links.items() if link != GROUND),
        structure=links.structure,
        equation=lacking,
        regions=partial(regions_of, planar),
        types=planar.types,
        scales_with_ground=False,
        type_index=lambda values: motion_of(values).type_index,
        on_boundary=lambda values: motion_of(values).on_boundary,
        solver=planar,
        chain=PlanarChain,
        choose_axes=partial(telling_ranges, planar),
        measures=_measures(planar, motion_of),
        length_unit=links.drawing.unit,
        source=(family_of_document, (name, source.document, called)),
    )
    family.name.family = family  # type: ignore[attr-defined]
    return family


class _LastMotion:
    """A linkage's type and its measures are asked for in turn, and share most of their work."""

    def __init__(self, planar: Planar) -> None:
        self.solver = planar
        self.last: PlanarMotion | None = None

    def __call__(self, values: Values) -> PlanarMotion:
        own, last = {each.name: values[each.name] for each in self.solver.links.parameters}, self.last
        if last is None or not all(np.array_equal(value, last.values[name]) for name, value in own.items()):
            self.last = last = PlanarMotion(self.solver, {name: np.array(value, float) for name, value in own.items()})
        return last


def _measures(planar: Planar, motion_of: Callable[[Values], PlanarMotion]) -> dict[str, OwnMeasure]:
    types, drawing = planar.types, planar.links.drawing
    connected = tuple(name for name in types if name != "NC")
    unlocked = tuple(name for name in connected if name not in ("rocker", "jams"))
    cranks = tuple(name for name in types if types[name][0] == "crank")

    def length_ratio(motion: PlanarMotion) -> Array:
        """Of the distances between each link's first two points."""
        spans = [
            [planar.links.place(link, point, motion.values) for point in held[:2]]
            for link, held in drawing.links.items()
        ]
        sizes = [np.abs(span[1] - span[0]) for span in spans if len(span) == 2]
        return np.broadcast_to(reduce(np.maximum, sizes) / reduce(np.minimum, sizes), motion.shape)

    def worst(motion: PlanarMotion) -> Array:
        """An input that cannot get through stops at a dead centre, unless redundant links stop it."""
        passes = None if planar.plan.is_redundant else np.where(motion.throughout[:, None], motion.whole, np.nan)
        least, greatest = motion.transmission_angles(passes)
        return np.nan_to_num(np.minimum(least, 180 - greatest).min(axis=1))

    def best_ratio(motion: PlanarMotion) -> Array:
        least, greatest = motion.transmission_angles()
        return np.sin(np.radians(np.clip(90, least, greatest)[:, 0]))

    found: dict[str, tuple[tuple[str, ...], Callable[[PlanarMotion], Array]]] = {
        "length_ratio": (tuple(types), length_ratio)
    }
    if planar.by_dyads and planar.cosines:
        found |= {
            "transmission_angle": (connected, worst),
            "min_transmission_angle": (connected, lambda motion: motion.transmission_angles()[0].min(axis=1)),
            "max_transmission_angle": (connected, lambda motion: motion.transmission_angles()[1].max(axis=1)),
            "min_tr": (connected, lambda motion: np.sin(np.radians(worst(motion)))),
            "max_tr": (connected * (len(planar.cosines) == 1), best_ratio),
        }
    if drawing.output[0] == "point":
        found["path_width"] = connected, lambda motion: motion.extent(PATH_X)
        found["path_height"] = connected, lambda motion: motion.extent(PATH_Y)
    else:
        found[planar.links.structure.output.coordinate.travel] = (
            tuple(name for name in connected if name != "C-C"),
            PlanarMotion.travel,
        )
        found["time_ratio"] = tuple(name for name in cranks if name != "C-C"), PlanarMotion.time_ratio
        found["peak_speed_ratio"] = unlocked * planar.turning, PlanarMotion.peak_speed_ratio

    def measured(of: Callable[[PlanarMotion], Array], values: Values, _: object) -> Array:
        return of(motion := motion_of(values)).reshape(motion.shape)

    return {name: OwnMeasure(types, partial(measured, of)) for name, (types, of) in found.items() if types}
