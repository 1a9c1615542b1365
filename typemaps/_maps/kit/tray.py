"""The corner that holds the pieces, with a scale engraved along each axis, and a stand to hold it on its point."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np
import shapely
from manifold3d import CrossSection, Manifold, OpType
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import TextPath
from matplotlib.ticker import MaxNLocator

from typemaps._draw.figures import figure_style, glyphs_reported
from typemaps._geometry.arrays import Array
from typemaps._geometry.printing import Flat, area_of, flats, plane_frame
from typemaps._io.text import format_number
from typemaps._maps.model import MapModel

from .shaping import THINNEST, Chunk

DEPTH = 0.6
_FONT = FontProperties(family="DejaVu Sans", weight="bold")  # it comes with matplotlib
_CAPITALS = 0.729  # of that font's size
_LINE_PITCH = 1.55
# Of capitals. At 3 mm a stroke is 0.75 mm wide, which is about two lines of a 0.4 mm nozzle.
_HEIGHTS = ((9.0, 7.0, 5.5), (4.5, 3.7, 3.0))
_MARGIN = 1.0
WALL = 3.0
_APRON = 18.0  # how far the floor and one wall reach beyond the map, to carry the scales
_TICK, _NUMBERS, _NAMES = (0.8, 3.0), 3.5, 4.5  # the width and length of a tick, and heights of capitals
_STAND_RADIUS, _STAND_FLOOR = 0.42, 3.0  # of the longest side; mm under the tray's point
_X, _Y, _Z = np.eye(3)


@lru_cache(maxsize=256)
def lettering(*lines: str) -> CrossSection:
    """With capitals 1 high, and the middle at the origin."""
    rings = []
    for row, line in enumerate(lines):
        with figure_style(), glyphs_reported():
            # Drawn large, as curves are flattened to about one unit.
            outlines = TextPath((0, 0), line, size=40 / _CAPITALS, prop=_FONT).to_polygons()
        across = np.concatenate(outlines)[:, 0]
        middle = (across.min() + across.max()) / 80, _LINE_PITCH * (row - (len(lines) - 1) / 2) + 0.5
        rings += [np.ascontiguousarray((np.asarray(outline) / 40 - middle)[::-1]) for outline in outlines]
    return CrossSection(rings)


def cutter(section: CrossSection, frame: Array) -> Manifold:
    """What engraves a section into the face that `frame` carries to z = 0, with the solid below."""
    return section.extrude(DEPTH + 0.1).translate((0, 0, -DEPTH)).transform(np.linalg.inv(frame)[:3])


def engraved(chunk: Chunk, number: int, corner: Array) -> tuple[Manifold, str]:
    """The piece with its region and number on a flat face, or with as much as fits, and the text that it got."""
    name, faces = chunk.region or "filler", list(_faces(chunk, corner))
    for lines in ((name, str(number)), (name,), (str(number),)):
        for heights in _HEIGHTS:
            for frame, room in faces:
                if (section := _fitted(lettering(*lines), room, heights)) is not None:
                    return chunk.solid - cutter(section, frame), " ".join(lines)
    return chunk.solid, ""


def _faces(chunk: Chunk, corner: Array) -> Iterator[tuple[Array, shapely.Geometry]]:
    """Those that show in the full tray first, and that on the bed last. Room is where enough is left beneath."""
    assert chunk.stance
    up_on_bed = chunk.stance.frame[2, :3]

    def rank(flat: Flat) -> tuple[bool, bool]:
        shows = flat.normal.max() > 0.999 and flat.offset > corner @ flat.normal - chunk.fit.inset
        return bool(flat.normal @ up_on_bed < -0.7), not shows

    for flat in sorted(flats(chunk.mesh, 8), key=rank):
        right = np.cross((0, 0, 1), flat.normal) if abs(flat.normal[2]) < 0.99 else np.array([0.0, 1, 0])
        frame = plane_frame(flat.normal, flat.offset, right)
        lying = chunk.solid.transform(frame[:3])
        room = (lying.slice(-0.06) ^ lying.slice(-DEPTH - THINNEST)) - lying.slice(0.06)
        if not (area := area_of(room).buffer(-_MARGIN)).is_empty:
            yield frame, area


def _fitted(text: CrossSection, room: shapely.Geometry, heights: Sequence[float]) -> CrossSection | None:
    """Upright if it can be, and otherwise along the room's longer side."""
    middle = shapely.get_coordinates(shapely.maximum_inscribed_circle(room, 0.2))[0]
    sides = np.diff(shapely.get_coordinates(shapely.oriented_envelope(room))[:3], axis=0)
    slant = (np.degrees(np.arctan2(*max(sides, key=np.linalg.norm)[::-1])) + 90) % 180 - 90
    for angle in (0, slant):
        for height in heights:
            for at in (shapely.get_coordinates(room.centroid)[0], middle):
                placed = text.scale((height, height)).rotate(angle).translate(at)
                if room.contains(shapely.Polygon(placed.hull().to_polygons()[0])):
                    return placed
    return None


def tray_of(model: MapModel) -> Manifold:
    """Its inner faces are the box's three lowest. The aprons lie in their planes, so no piece can meet them."""
    low, (width, depth, height) = model.box[0], np.ptp(model.box, axis=0)
    rim = 6.0  # room for the last number of a scale
    blocks = [
        (width + _APRON, depth + _APRON, 0),
        (width + _APRON, 0, height + rim),
        (0, depth, height + rim),
    ]
    tray = Manifold.batch_boolean([Manifold.cube(np.add(each, WALL)) for each in blocks], OpType.Add)
    marks = [
        _scale(model, 0, _Z, _Y, low + depth * _Y),
        _scale(model, 1, _Z, _X, low + width * _X),
        _scale(model, 2, _Y, _X, low + width * _X),
        _title(model, low + np.array([-WALL, depth / 2, height / 2]), depth, height),
    ]
    return Manifold.batch_boolean([tray.translate(low - WALL), *marks], OpType.Subtract)


def stand_of(box: Array, up: Array) -> tuple[Manifold, Array]:
    """A block on z = 0 with a hollow for the tray's corner, and the frame that carries it to its place."""
    sides = np.ptp(box, axis=0) + WALL
    frame = plane_frame(up, (box[0] - WALL) @ up - _STAND_FLOOR)
    frame[:2, 3] = -frame[:2, :3] @ (box[0] - WALL)
    radius = _STAND_RADIUS * sides.max()
    corner = Manifold.cube([3 * sides.max()] * 3).translate(box[0] - WALL).transform(frame[:3])
    # It ends where the hollow's lowest edge comes within a wall of the outside.
    slope = np.tan(np.arcsin(up.min()))
    height = max(_STAND_FLOOR + slope * (0.85 * radius - 2 * WALL), _STAND_FLOOR + radius / 2)
    return Manifold.cylinder(height, radius, 0.85 * radius, 72) - corner, np.linalg.inv(frame)


def _face(normal: Array, right: Array, origin: Array) -> Array:
    frame = plane_frame(normal, 0, right)
    frame[:3, 3] = -frame[:3, :3] @ origin
    return frame


def _text(text: str, height: float, room: float) -> CrossSection:
    """Smaller if it would be longer than the room."""
    left, _, right, _ = lettering(text).bounds()
    return lettering(text).scale([min(height, room / (right - left))] * 2)


def _scale(model: MapModel, axis: int, normal: Array, outward: Array, start: Array) -> Manifold:
    """Ticks, numbers and the name, on the face with this normal, each further `outward` of the map's edge."""
    name, (first, last) = list(model.selection.axes.items())[axis]
    is_angle, length = model.selection.family.parameter(name).is_angle, float(np.ptp(model.box[:, axis]))
    right = np.cross(normal, outward)  # so that the tops of the letters are towards the map
    sense, slack = right[axis], 1e-9 * (last - first)
    steps = [1, 1.5, 3, 4.5, 6, 9, 10] if is_angle else [1, 2, 5, 10]
    for count in range(int(np.clip(length / 18, 1, 6)), 0, -1):
        ticks = MaxNLocator(count, steps=steps, min_n_ticks=1).tick_values(first, last)
        ticks = [tick for tick in ticks if first - slack <= tick <= last + slack] or [first]
        numbers = [_text(f"{tick * (abs(tick) > slack):.6g}" + "°" * is_angle, _NUMBERS, length) for tick in ticks]
        if 2 * max(each.bounds()[2] for each in numbers) + 4 < length / max(len(ticks) - 0.5, 1):
            break
    marks = [_text(name, _NAMES, length - 2).translate((sense * length / 2, -13))]
    for tick, number in zip(ticks, numbers, strict=True):
        at, half = (tick - first) / (last - first) * length, number.bounds()[2]
        marks.append(CrossSection.square(_TICK, True).translate((sense * max(at, _TICK[0]), -_TICK[1] / 2 - 0.2)))
        marks.append(number.translate((sense * np.clip(at, half + 1, length + 5 - half), -6.2)))
    return cutter(CrossSection.batch_boolean(marks, OpType.Add), _face(normal, right, start))


def _title(model: MapModel, middle: Array, width: float, height: float) -> Manifold:
    """On the outside of a wall: the family, and the values that are fixed."""
    family = model.selection.family
    fixed = [
        f"{name} = {format_number(value)}{'°' * family.parameter(name).is_angle}"
        for name, value in model.selection.fixed.items()
    ]
    text = lettering(family.name, *fixed)
    left, bottom, right, top = text.bounds()
    size = min(6.0, (width - 6) / (right - left), (height - 6) / (top - bottom))
    return cutter(text.scale((size, size)), _face(-_X, -_Y, middle))
