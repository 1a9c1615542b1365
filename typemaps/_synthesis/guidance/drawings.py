"""The one curve of an SVG or DXF file, as points along it."""

import io
import logging
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ..._errors import InputError, warn
from ..._geometry.regions import Array
from ..._reading import Reader
from ..._units import MILLIMETRE, Unit, unit_named

MAX_BYTES = 20_000_000
MAX_PIECES = 10_000
SAMPLES = 120  # along a curve
# A polyline with so many vertices, and no edge longer than that share of it, stands for the points at its vertices.
_MANY_VERTICES, _LONGEST_EDGE = 12, 0.2
_TOUCHING = 1e-4  # of the drawing's size: ends that are nearer are joined
_FLATNESS = 1e-6  # likewise
_PIXELS_PER_INCH = 96  # as CSS defines them
_DXF_UNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m", 13: "µm", 14: "dm"}
_DXF_CURVES = ("LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE", "POLYLINE")


@dataclass(frozen=True)
class _Stroke:
    points: Array
    straight: bool  # whether they are the drawing's own vertices, and not samples of a curve
    listed: bool = False  # whether they were drawn as points


def read_drawing(path: Path, reader: Reader) -> tuple[Array, bool]:
    """Points in the job's unit, with y upwards, and whether the curve is closed. Its start is then not repeated."""
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"Cannot read '{path}': {error.strerror}.") from None
    if len(data) > MAX_BYTES:
        raise InputError(
            f"'{path}' is larger than {MAX_BYTES // 10**6} MB, the limit for a drawing. Save the curve alone."
        )
    try:
        strokes, unit = READERS[path.suffix.lower()](path, data)
    except (InputError, Warning):
        raise
    except Exception as error:  # the libraries raise whatever a damaged file leads them to
        kind = path.suffix[1:].upper()
        raise InputError(
            f"'{path}' cannot be read as {kind} ({str(error)[:80] or type(error).__name__}). Save it again."
        ) from None
    curve, closed = _joined(path, strokes)
    points = strokes[0].points if strokes[0].listed else _targets(curve, closed)
    if unit:
        points = points * (unit.size / reader.unit_for(unit, table=True).size)
    return points, closed


def _joined(path: Path, strokes: list[_Stroke]) -> tuple[_Stroke, bool]:
    """End to end, in the direction of the first."""
    if not all(np.isfinite(each.points).all() for each in strokes):
        raise InputError(f"'{path}' holds coordinates that are not finite numbers. Save it again.")
    strokes = [each for each in strokes if len(each.points) > 1 and (each.points != each.points[0]).any()]
    if not strokes:
        raise InputError(
            f"'{path}' holds no curve. Draw the path with lines, arcs or splines; text and images do not count."
        )
    if len(strokes) > MAX_PIECES:
        raise InputError(f"'{path}' has {len(strokes):,} pieces; the limit is {MAX_PIECES:,}. Save the curve alone.")
    everything = np.concatenate([each.points for each in strokes])
    gap = _TOUCHING * max(np.ptp(everything.real), np.ptp(everything.imag))
    ends = np.array([each.points[[0, -1]] for each in strokes])
    chain, ends[0] = [strokes[0].points], np.inf
    for _ in range(2):  # onwards from its end, and then from its start
        while (distances := np.abs(ends - chain[-1][-1])).min() <= gap:
            index, end = np.unravel_index(distances.argmin(), ends.shape)
            chain.append(strokes[index].points[:: -1 if end else 1][1:])
            ends[index] = np.inf
        chain = [np.concatenate(chain)[::-1]]
    if np.isfinite(ends).any():
        stray = ends[np.isfinite(ends)][0]
        raise InputError(
            f"'{path}' holds more than one curve: that which starts at ({stray.real:.6g}, {stray.imag:.6g}) does not "
            "join the first. Delete all but the path (a frame or a background too), or close the gap."
        )
    (points,) = chain
    return _Stroke(points, all(each.straight for each in strokes)), bool(abs(points[-1] - points[0]) <= gap)


def _targets(curve: _Stroke, closed: bool) -> Array:
    along = np.append(0, np.cumsum(np.abs(np.diff(curve.points))))
    points = curve.points[np.append(True, np.diff(along) > 0)]
    if (
        curve.straight
        and _MANY_VERTICES <= len(points) <= MAX_PIECES
        and np.diff(along).max() <= _LONGEST_EDGE * along[-1]
    ):
        return points[: -1 if closed else None]
    return np.interp(np.linspace(0, along[-1], SAMPLES, endpoint=not closed), along, curve.points)


def _read_svg(path: Path, data: bytes) -> tuple[list[_Stroke], Unit]:
    """In millimetres from the page's lower left corner."""
    import svgelements as svg

    if b"<!ENTITY" in data and re.search(rb"<!ENTITY[^>]*&", data):
        raise InputError(f"'{path}' defines entities by other entities. Save it as plain SVG.")
    page = svg.SVG.parse(io.BytesIO(data), ppi=_PIXELS_PER_INCH, reify=False, on_error="raise")
    if not isinstance(page, svg.SVG):
        raise InputError(f"'{path}' is not an SVG drawing. Save it as plain SVG.")
    stated = " ".join(str(page.values.get(side, "")) for side in ("width", "height"))
    # The library's own millimetre is rounded, so a metric page is measured with that.
    pixel = 1 / svg.Length("1mm").value(ppi=_PIXELS_PER_INCH) if re.search("[cm]m", stated) else 25.4 / _PIXELS_PER_INCH
    if not re.search("[cm]m|in|p[tc]", stated):
        warn(f"'{path}' gives its size in no real unit, so 96 of its pixels are taken as an inch. Lengths are in mm.")
    top = float(page.height) if page.viewbox or "height" in page.values else 0.0
    shapes = [each for each in page.elements() if isinstance(each, svg.Shape) and _is_shown(each.values)]
    strokes = [stroke for shape in shapes for stroke in _svg_strokes(shape)]
    return [replace(each, points=(each.points.conj() + 1j * top) * pixel) for each in strokes], MILLIMETRE


def _is_shown(values: dict[str, Any]) -> bool:
    unpainted = values.get("fill") == "none" and values.get("stroke") == "none"
    return values.get("visibility") not in ("hidden", "collapse") and not (
        unpainted and "stroke" in values["attributes"]
    )


def _svg_strokes(shape: Any) -> Iterator[_Stroke]:
    """Sampled first and transformed after, which holds for arcs under any skew."""
    import svgelements as svg

    m = shape.transform
    segments = [each for each in shape.segments(transformed=False) if not isinstance(each, svg.Move)]
    shares = np.linspace(0, 1, int(np.clip(20_000 // max(len(segments), 1), 5, 2000)))
    for segment in segments:
        straight = isinstance(segment, svg.Linear)
        x, y = np.array(segment.npoint(shares[[0, -1]] if straight else shares), float).T
        yield _Stroke(m.a * x + m.c * y + m.e + 1j * (m.b * x + m.d * y + m.f), straight)


def _read_dxf(path: Path, data: bytes) -> tuple[list[_Stroke], Unit | None]:
    """The model space, less its hidden layers."""
    import ezdxf
    from ezdxf import disassemble, recover

    logging.getLogger("ezdxf").addHandler(logging.NullHandler())
    binary = data.startswith(b"AutoCAD Binary DXF")
    document = ezdxf.readfile(path) if binary else recover.read(io.BytesIO(data))[0]
    hidden = {layer.dxf.name.lower() for layer in document.layers if layer.is_off() or layer.is_frozen()}
    drawn = [each for each in document.modelspace() if each.dxftype() in (*_DXF_CURVES, "INSERT", "POINT")]
    entities = [each for each in disassemble.recursive_decompose(drawn) if each.dxf.layer.lower() not in hidden]
    lines = [_dxf_line(each) for each in entities if each.dxftype() in _DXF_CURVES]
    if listed := not lines:  # points alone are the targets, in the order drawn
        lines = [(np.reshape([each.dxf.location.xyz for each in entities if each.dxftype() == "POINT"], (-1, 3)), True)]
    everything = np.concatenate([vertices for vertices, _ in lines])
    if len(everything) and np.ptp(everything[:, 2]) > _TOUCHING * np.ptp(everything[:, :2], axis=0).max():
        raise InputError(f"The curve in '{path}' does not lie in the XY plane. Export it as a flat sketch.")
    code = document.header.get("$INSUNITS", 0) if document.loaded_dxfversion != "AC1009" else 0
    if code and code not in _DXF_UNITS:
        raise InputError(f"'{path}' is in a unit that is not known here ($INSUNITS {code}). Save it in mm or inches.")
    strokes = [_Stroke(vertices[:, 0] + 1j * vertices[:, 1], straight, listed) for vertices, straight in lines]
    return strokes, unit_named(_DXF_UNITS[code]) if code else None


def _dxf_line(entity: Any) -> tuple[Array, bool]:
    """(k, 3) vertices, and whether they are its own."""
    from ezdxf import path as paths

    outline = paths.make_path(entity, segments=16)
    corners = np.reshape([at.xyz for at in outline.control_vertices()], (-1, 3))
    if not outline.has_curves:
        return corners, True
    exact = entity if hasattr(entity, "flattening") else outline
    return np.array([at.xyz for at in exact.flattening(_FLATNESS * np.ptp(corners, axis=0).max())]), False


READERS: dict[str, Callable[[Path, bytes], tuple[list[_Stroke], Unit | None]]] = {".svg": _read_svg, ".dxf": _read_dxf}
