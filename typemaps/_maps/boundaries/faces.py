"""The faces of a map's solids, each known by the field or the plane that its triangles stand for."""

import re
from dataclasses import dataclass

import numpy as np

from typemaps._draw.lettering import number
from typemaps._geometry.arrays import Array
from typemaps._geometry.regions import Leaf, Piece, Plane
from typemaps._maps.model import MapModel

WALL = "wall of the box"


@dataclass(frozen=True)
class MapFace:
    name: str
    equation: str = ""  # as map.html shows it
    plane: Plane | None = None


@dataclass(frozen=True)
class MapFaces:
    listed: list[MapFace]
    of_triangles: dict[str, Array]  # for each solid, (m,) positions in `listed`


def faces_of(model: MapModel) -> MapFaces:
    places: dict[MapFace, int] = {}
    of_triangles = {}
    for name, solid in model.solids.items():
        used, patch = np.unique(solid.patch, return_inverse=True)
        faces = [_face(solid.surfaces[each], model) for each in used]
        of_triangles[name] = np.array([places.setdefault(face, len(places)) for face in faces], int)[patch]
    return MapFaces(list(places), of_triangles)


def factors_named(model: MapModel) -> dict[str, str]:
    """Each parameter as a factor in an equation on the page: the user's symbol, bracketed if need be, or its name."""
    given = {name: at if re.fullmatch(r"[\w']+", at) else f"({at})" for name, at in model.page_symbols.items()}
    return {name: given.get(name, name.replace("_", "\N{NO-BREAK SPACE}")) for name in model.selection.family.names}


def plane_terms(plane: Plane, model: MapModel) -> tuple[list[float], float]:
    """Σ factor × axis = constant, in the parameters' own units, and with a first factor of 1."""
    factors = np.array(plane.normal) * list(model.scales.values())
    first = factors[np.flatnonzero(factors)[0]]
    return (factors / first).tolist(), plane.offset / first


def _face(leaf: Leaf, model: MapModel) -> MapFace:
    if not isinstance(leaf, Plane):
        return MapFace(getattr(leaf.whole if isinstance(leaf, Piece) else leaf, "name", "surface"))
    factors, constant = plane_terms(leaf, model)
    symbols = factors_named(model)
    terms = [
        f"{'−' if factor < 0 else '+'} {number(abs(factor), 6) + ' '}".replace(" 1 ", " ") + symbols[name]
        for name, factor in zip(model.scales, factors, strict=True)
        if factor
    ]
    ends = model.box[:, np.argmax(leaf.normal)]
    is_wall = len(terms) == 1 and np.abs(ends - leaf.offset).min() < 1e-6 * model.tolerance
    return MapFace(
        WALL if is_wall else leaf.name or "plane", f"{' '.join(terms)[2:]} = {number(constant + 0.0, 6)}", leaf
    )
