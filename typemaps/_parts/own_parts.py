"""A user's own solid in a mechanism: added to a link, or in the place of one of its parts."""

import re
from dataclasses import replace
from typing import Any

import numpy as np

from typemaps._io.errors import InputError, quoted, system_libraries, unknown

from .making import Built
from .model import AssemblyStep, Body, Model, Part, SweptPiece, on_bed, with_distinct_names
from .shapes.meshes import bounds_of, mesh_of
from .shapes.places import HERE, at, place_of
from .shapes.shapes import Compound, Shape, UserSolid, cylinder, extruded, moved, rectangle
from .sweep import sweep

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,59}")


def with_own_part(made: Built, name: str, solid: Any, link: str | None) -> Built:
    if not (isinstance(name, str) and _NAME.fullmatch(name)):
        raise InputError(f"A part's name is a letter, and then letters, digits or _, not {quoted(name)}.")
    model = made.swept.model
    old = next((body for body in model.bodies if body.name == name), None)
    if old and link not in (None, old.link):
        raise InputError(f"The {name} belongs to the {old.link}. Leave out `link` to replace it, or use another name.")
    if not old and link is None:
        raise InputError(f"No body is named {name}, so say which `link` carries it: {', '.join(model.frames)}.")
    if link is not None and link not in model.frames:
        raise unknown("link", link, model.frames)
    shape, warnings = moved(_read(solid), HERE), list(made.warnings)
    if old:
        model = _replaced(model, old, shape)
        if made.spec.sheet and old.part.profile:
            warnings.append(f"Your {name} is not in the DXF and SVG files. Cut it from your own drawing.")
    else:
        assert link
        place = place_of(np.linalg.inv(model.frames[link][0]))
        lowest = float(bounds_of(shape)[0, 2])
        body = Body(name, Part(name, moved(shape, at(z=-lowest)), "Your own part"), link, place @ at(z=lowest))
        steps = (*model.steps, AssemblyStep(f"Fit your {body.part.noun} to the {link}", (name,))) if model.steps else ()
        model = replace(model, bodies=[*model.bodies, body], steps=steps)
    model = with_distinct_names(model)
    return replace(
        made, swept=replace(made.swept, model=model, contacts=sweep(model, made.spec.play)), warnings=warnings
    )


def _replaced(model: Model, old: Body, shape: Shape) -> Model:
    """Where the old part had a post or a rail, the new one may come as close to its neighbours as that did."""
    pieces, zones = [], []
    for piece in old.part.swept:
        if piece.runs_on:
            zones.append(moved(_zone(piece), piece.place))
            inside = Compound((shape,), (Compound((shape,), (zones[-1],)),))
            pieces += [] if mesh_of(inside).is_empty() else [SweptPiece(inside, runs_on=piece.runs_on)]
    rest = Compound((shape,), tuple(zones))
    pieces += [] if mesh_of(rest).is_empty() else [SweptPiece(rest)]
    part = Part(old.name, shape, f"Your own {old.name}", pieces=tuple(pieces))
    new = on_bed(replace(old, part=part))
    return replace(model, bodies=[new if body is old else body for body in model.bodies])


def _zone(piece: SweptPiece) -> Shape:
    """A little larger than the piece."""
    low, high = bounds_of(piece.shape) + np.array([[-0.05], [0.05]])
    if piece.symmetry == "round":
        return cylinder(2 * high[0], low[2] + 0.05, high[2])
    return extruded(rectangle(low[0], high[0], low[1], high[1]), low[2], high[2])


def _read(solid: Any) -> UserSolid:
    with system_libraries("CadQuery"):
        from .shapes.assemblies import read_solid
    try:
        shape = read_solid(solid)
    except (ValueError, OSError) as error:
        raise InputError(f"{error}. Give a CadQuery Workplane or Shape, or the path of a STEP file.") from error
    return shape
