"""`--format tex`: the equation of every boundary, for boundaries.tex, map.json and map.html."""

from itertools import combinations
from pathlib import Path
from typing import Any

import numpy as np

from typemaps._io.errors import warn
from typemaps._maps.model import MapModel

from . import latex
from .expressions import Style, expanded, for_programs, for_the_page
from .faces import MapFace, MapFaces, factors_named
from .factors import conic_of, cubic_of, factors_of, ring_of
from .general_forms import INVARIANTS, Form, Forms
from .matching import find_boundaries


def write_boundaries(path: Path, model: MapModel, faces: MapFaces) -> tuple[list[dict[str, Any]], MapFaces]:
    """Returns map.json's `boundaries`, and the faces divided by their equations.

    With `--format tex`, for each boundary.

    Keys:
        between, faces: The pairs of regions it parts, and its faces' names
        polynomial: Text in the axes' names, with `+ - * / ^`, that is zero on the boundary and perhaps elsewhere. Null
            unless it fits 99% of a face to the accuracy.
        trigonometric: Instead, for a curved face along an axis of angles: with sin and cos of degrees
        deviation: Of the mesh's farthest vertex, in mm
    """
    family, fixed = model.selection.family, model.selection.fixed
    for first, second in combinations(family.names, 2):
        if model.page_symbols.get(first, first) == model.page_symbols.get(second, second):
            warn(f"{first} and {second} have one symbol, so the equations are ambiguous. Give each its own.")
    ring = ring_of(family)
    conic = conic_of(family, ring, fixed)
    curved = conic and not all(face.plane for face in faces.listed)
    factors = factors_of(cubic_of(conic, ring, fixed), ring) if conic and curved else []
    boundaries = find_boundaries(model, faces, ring, factors)
    forms = list(map(Forms(model, ring, conic).of, boundaries))
    path.write_text(latex.document(model, boundaries, forms), encoding="utf-8", newline="\n")

    entries, listed = [], list(faces.listed)
    of_triangles = {name: places.copy() for name, places in faces.of_triangles.items()}
    page = for_the_page(factors_named(model), INVARIANTS)
    for boundary, form in zip(boundaries, forms, strict=True):
        polynomial = boundary.polynomial
        entry: dict[str, Any] = {"faces": boundary.names, "between": boundary.between, "polynomial": None}
        entries.append(entry)
        if polynomial is None:
            continue
        key = "trigonometric" if ring.angles_in(polynomial) else "polynomial"
        entry[key] = for_programs(ring.names).as_given(expanded(polynomial, ring))
        entry["deviation"] = float(f"{boundary.deviation:.3g}")
        shown = _shown(form, page) if form else f"A polynomial of {len(polynomial)} terms, which is in map.json"
        for solid, triangles in boundary.triangles.items():
            before, place = np.unique(faces.of_triangles[solid][triangles], return_inverse=True)
            of_triangles[solid][triangles] = len(listed) + place
            listed += [MapFace(faces.listed[each].name, shown) for each in before]
    return entries, MapFaces(listed, of_triangles)


def _shown(form: Form, style: Style) -> str:
    where = [f"{style.symbols[name]} = {style.expression(terms)}" for name, terms in form.where.items()]
    return "\n".join([style.equation(form.terms, "°" * form.in_degrees), *where])
