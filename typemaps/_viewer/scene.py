"""All that the viewer's script needs to draw a map."""

from collections.abc import Mapping, Sequence
from itertools import cycle
from typing import Any

import numpy as np

from .._families import family_named
from .._geometry.mesh import Mesh
from .._kinematics.family import SPOKEN_NAMES
from .._palette import LEVEL_COLOURS, REGION_COLOURS
from .._text import format_number
from .packing import pack_meshes

MESH_BUDGET = 2_100_000  # characters, which leaves a page of 3 MB room for its script
_MOTIONS = {"C": "crank", "R": "rocker", "N": "cannot connect"}


def spoken_name(region: str) -> str:
    """What to call a region beside its code, or nothing if the code is a word already."""
    if region[:2] in ("I-", "O-"):
        return _MOTIONS[region[2]]
    name = SPOKEN_NAMES.get(region, ("",))[0]
    return name.replace("drag-", "drag ").replace("cannot-", "cannot ") if name.isascii() else ""


def scene_of(document: Mapping[str, Any], solids: Mapping[str, Mesh], sheets: Sequence[Mesh]) -> dict[str, Any]:
    """From the document of map.json, its regions' solids, and its level surfaces in order."""
    family, axes = family_named(document["family"]), document["axes"]
    box = np.array([[axis[end] * axis["scale"] for axis in axes] for end in ("min", "max")])
    bodies = [
        {
            "name": name,
            "note": spoken_name(name),
            "colour": REGION_COLOURS[name],
            "solid": True,
            "share": document["regions"][name]["share"],
            # Together the regions are just a box. Those that cannot connect are its outside.
            "hidden": spoken_name(name) == _MOTIONS["N"] and any(solids[other] for other in solids if other != name),
        }
        for name in solids
    ]
    bodies += [
        {"name": f"{each['measure']} = {format_number(each['level'])}", "colour": colour, "solid": False}
        for each, colour in zip(document["surfaces"], cycle(LEVEL_COLOURS))
    ]
    meshes, simplified = pack_meshes([*solids.values(), *sheets], box, MESH_BUDGET)
    fixed = [
        f"{name} = {format_number(value)}{'°' * family.parameter(name).is_angle}"
        for name, value in document["fixed"].items()
    ]
    return {
        "family": family.name,
        "title": family.title,
        "facts": [*fixed, *(f"where {text}" for text in document["where"])],
        "axes": axes,
        "bodies": [body | mesh for body, mesh in zip(bodies, meshes, strict=True)],
        "simplified": simplified,
    }
