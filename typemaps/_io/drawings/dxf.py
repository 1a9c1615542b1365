"""What a CAD program shows of a DXF file's model space, as strokes."""

import io
import logging
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from typemaps._io.units import DXF_UNITS, Unit, unit_named

from .strokes import TOUCHING, Drawing, DrawingError, Stroke, check_counts

_UNITS = {code: name for name, code in DXF_UNITS.items()}
_CURVES = ("LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE", "POLYLINE")
_ENTITY_NAME = re.compile(rf"[\n\0](?:{'|'.join(_CURVES)}|VERTEX|POINT|INSERT)[\r\n\0]".encode())
_Y_COORDINATE = re.compile(rb"\n *20\r?\n")  # one for each vertex of a light polyline
_FLATNESS = 1e-6  # of a curve's size, in a drawing of up to 100 curves
_SPLINE_SAMPLES = 4000  # along a spline, likewise


def read_dxf(path: Path, data: bytes) -> Drawing:
    check_counts(stored=max(len(each.findall(data)) for each in (_ENTITY_NAME, _Y_COORDINATE)))
    document = _load(path, data)
    shown = list(_ModelSpace(document).shown())
    curves = [(entity, matrix) for entity, matrix in shown if entity.dxftype() != "POINT"]
    flatness = _FLATNESS * max(1, len(curves) / 100)
    lines, handles = [], []
    for entity, matrix in curves:
        vertices, straight = _flattened(entity, flatness)
        lines.append((_rows(matrix.transform_vertices(vertices)), straight))
        handles += matrix.transform_vertices(_handles(entity))
    dots = _rows(matrix.transform(entity.dxf.location) for entity, matrix in shown if entity.dxftype() == "POINT")
    everything = np.concatenate([vertices for vertices, _ in lines] or [dots])
    if len(everything) and np.ptp(everything[:, 2]) > TOUCHING * np.ptp(everything[:, :2], axis=0).max():
        raise DrawingError("holds a curve that does not lie in the XY plane. Export it as a flat sketch.")
    strokes = [Stroke(_in_plan(vertices), straight) for vertices, straight in lines]
    return Drawing(strokes, _unit(document, data), _in_plan(dots), _in_plan(_rows(handles)))


def _load(path: Path, data: bytes) -> Any:
    from ezdxf import filemanagement, recover
    from ezdxf.audit import AuditError

    logging.getLogger("ezdxf").addHandler(logging.NullHandler())
    if data.startswith(b"AutoCAD Binary DXF"):
        return filemanagement.readfile(path)
    document, auditor = recover.read(io.BytesIO(data))
    # The library mends these by deleting them, which would leave a part of the curve.
    lost = {code for code in AuditError if code.name.startswith(("INVALID_SPLINE", "UNDEFINED_BLOCK"))}
    for fix in auditor.fixes:
        if fix.code in lost:
            raise DrawingError(f"holds a damaged spline or block ({fix.message.rstrip('.')}). Save it again.")
    return document


def _unit(document: Any, data: bytes) -> Unit | None:
    """R12 has no unit, but many programs state one all the same. The library assumes metres if there is no header."""
    code = document.header.get("$INSUNITS", 0) if b"$INSUNITS" in data else 0
    if code and code not in _UNITS:
        raise DrawingError(f"is in a unit that is not known here ($INSUNITS {code}). Save it in mm or inches.")
    return unit_named(_UNITS[code]) if code else None


class _ModelSpace:
    """Its visible curves and points, with blocks opened. Nothing is copied or sampled, so too many are soon refused."""

    def __init__(self, document: Any) -> None:
        self._document = document
        self._off = {layer.dxf.name.lower() for layer in document.layers if layer.is_off()}
        self._frozen = {layer.dxf.name.lower() for layer in document.layers if layer.is_frozen()}
        self._curves = self._stored = 0

    def shown(self) -> Iterator[tuple[Any, Any]]:
        """Each entity, and the matrix that places it."""
        from ezdxf.math import Matrix44

        return self._within(self._document.modelspace(), Matrix44(), "0", ())

    def _count(self, curves: int = 0, stored: int = 0) -> None:
        self._curves += curves
        self._stored += stored
        check_counts(self._curves, self._stored)

    def _within(self, block: Any, matrix: Any, block_layer: str, opened: tuple[str, ...]) -> Iterator[tuple[Any, Any]]:
        """As in AutoCAD, layer 0 stands for the block's own. Freezing that hides the whole block."""
        for entity in block:
            self._count(stored=1)
            if (kind := entity.dxftype()) not in (*_CURVES, "INSERT", "POINT"):
                continue
            layer = block_layer if entity.dxf.layer == "0" else entity.dxf.layer.lower()
            if entity.dxf.invisible or layer in self._frozen or (layer in self._off and kind != "INSERT"):
                continue
            if kind == "INSERT":
                yield from self._inserted(entity, matrix, layer, opened)
            elif kind == "POINT":
                if layer != "defpoints":  # those belong to dimensions
                    yield entity, matrix
            elif kind != "POLYLINE" or entity.is_2d_polyline or entity.is_3d_polyline:  # the others are meshes
                self._count(1, len(entity) if kind.endswith("POLYLINE") else len(_handles(entity)))
                yield entity, matrix

    def _inserted(self, insert: Any, matrix: Any, layer: str, opened: tuple[str, ...]) -> Iterator[tuple[Any, Any]]:
        from ezdxf.xclip import XClip

        name, clip = insert.dxf.name, XClip(insert)
        if name in opened or insert.block() is None:
            raise DrawingError(f"has a block, '{name}', that is missing or holds itself. Save it again.")
        if clip.has_clipping_path and clip.is_clipping_enabled:
            raise DrawingError(f"shows only a part of the block '{name}'. Explode it, and trim the curve.")
        self._count(stored=insert.mcount)
        for each in insert.multi_insert() if insert.mcount > 1 else [insert]:
            yield from self._within(insert.block(), each.matrix44() @ matrix, layer, (*opened, name))


def _flattened(entity: Any, flatness: float) -> tuple[Iterable[Any], bool]:
    """Vertices, and whether they are the entity's own."""
    from ezdxf import path as paths

    if entity.dxftype() == "SPLINE":
        return _spline_points(entity, flatness), False
    if entity.dxftype() == "POLYLINE":  # one that is fitted with a spline also keeps its control frame
        entity.vertices[:] = [at for at in entity.vertices if not at.dxf.flags & at.SPLINE_FRAME_CONTROL_POINT]
    outline = paths.make_path(entity, segments=16)
    corners = outline.control_vertices()
    if not outline.has_curves or not np.isfinite(size := np.ptp(_rows(corners), axis=0).max()):
        return corners, True
    exact = entity if hasattr(entity, "flattening") else outline
    return exact.flattening(flatness * size), False


def _spline_points(spline: Any, flatness: float) -> Iterable[Any]:
    """The library's own flattening runs over all the knots, and so beyond the ends of a periodic spline."""
    if spline.closed and not spline.control_point_count():
        return _closed_through(_rows(spline.fit_points), flatness)
    curve = spline.construction_tool()
    points = list(curve.points(_subdivided(np.unique(curve.knots()[curve.degree : curve.count + 1]), flatness)))
    if spline.closed and points[0].distance(points[-1]) > TOUCHING * np.ptp(_rows(points), axis=0).max():
        raise DrawingError(
            "holds a spline that is marked as closed, but whose ends do not meet. CAD programs differ on its shape, "
            "so convert it to a polyline."
        )
    return points


def _closed_through(fit_points: NDArray, flatness: float) -> NDArray:
    """The periodic cubic, with knots spaced by the lengths of the chords."""
    from scipy.interpolate import CubicSpline

    loop = np.vstack([fit_points, fit_points[0]])
    chords = np.linalg.norm(np.diff(loop, axis=0), axis=1)
    apart = chords > 1e-9 * chords.sum()
    knots = np.append(0, np.cumsum(chords[apart]))
    loop = fit_points[apart]
    return CubicSpline(knots, np.vstack([loop, loop[0]]), bc_type="periodic")(_subdivided(knots, flatness))


def _subdivided(knots: NDArray, flatness: float) -> NDArray:
    spans = len(knots) - 1
    steps = max(4, round(_SPLINE_SAMPLES * _FLATNESS / flatness / spans))
    return np.interp(np.linspace(0, spans, spans * steps + 1), np.arange(len(knots)), knots)


def _handles(entity: Any) -> list[Any]:
    if entity.dxftype() in ("ARC", "CIRCLE"):
        return [entity.ocs().to_wcs(entity.dxf.center)]
    if entity.dxftype() == "SPLINE":
        return list(entity.control_points)
    return [entity.dxf.center] if entity.dxftype() == "ELLIPSE" else []


def _rows(vertices: Iterable[Any]) -> NDArray:
    return np.array([tuple(at) for at in vertices], float).reshape(-1, 3)


def _in_plan(rows: NDArray) -> NDArray:
    return rows[:, 0] + 1j * rows[:, 1]
