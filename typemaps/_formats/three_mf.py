"""Named, coloured bodies as a 3MF package.

Written directly, as lib3mf cannot be installed on every machine. The tests read the files back with it, strictly.
"""

import zipfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from xml.sax.saxutils import quoteattr

import numpy as np

from .meshes import Body

_XML = '<?xml version="1.0" encoding="UTF-8"?>\n'
_MODEL = "3D/3dmodel.model"
_CONTENT_TYPES = (
    '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    '<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/></Types>'
)
_RELATIONSHIPS = (
    '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
    f'<Relationship Id="rel0" Target="/{_MODEL}" '
    'Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/></Relationships>'
)


def write_3mf(path: Path, bodies: Sequence[Body]) -> None:
    members = {"[Content_Types].xml": _CONTENT_TYPES, "_rels/.rels": _RELATIONSHIPS, _MODEL: "\n".join(_model(bodies))}
    with zipfile.ZipFile(path, "w") as package:
        for name, text in members.items():
            package.writestr(zipfile.ZipInfo(name), _XML + text, zipfile.ZIP_DEFLATED)  # a ZipInfo has a fixed date


def _model(bodies: Sequence[Body]) -> Iterator[str]:
    points = [np.asarray(body.vertices, np.float32) for body in bodies]  # nine digits restore these exactly
    yield '<model unit="millimeter" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02">'
    yield '<resources><basematerials id="1">'
    for body in bodies:
        yield f'<base name={quoteattr(body.name)} displaycolor="{body.colour.upper()}FF"/>'
    yield "</basematerials>"
    for index, body in enumerate(bodies):
        yield f'<object id="{index + 2}" name={quoteattr(body.name)} type="model" pid="1" pindex="{index}">'
        yield "<mesh><vertices>"
        yield from (f'<vertex x="{x:.9g}" y="{y:.9g}" z="{z:.9g}"/>' for x, y, z in points[index].tolist())
        yield "</vertices><triangles>"
        yield from (f'<triangle v1="{a}" v2="{b}" v3="{c}"/>' for a, b, c in np.asarray(body.triangles).tolist())
        yield "</triangles></mesh></object>"
    yield "</resources><build>"
    # A printer's space is the positive octant. The build moves the bodies there, and the meshes keep their numbers.
    lowest = np.min([np.zeros(3), *(each.min(axis=0) for each in points)], axis=0)
    shift = " ".join(f"{abs(low):.9g}" for low in lowest)
    for index in range(len(bodies)):
        yield f'<item objectid="{index + 2}" transform="1 0 0 0 1 0 0 0 1 {shift}"/>'
    yield "</build></model>"
