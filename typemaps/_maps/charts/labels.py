"""Where a chart's labels go, by greedy placement: each takes the cheapest of many places that is still free.

Lengths are points on the page.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from typemaps._draw.lettering import text_size
from typemaps._draw.notation import region_name
from typemaps._geometry.arrays import Array

from .layout import Page
from .section import Curve

MARK_RADIUS = 2.6
STUB = 2.0  # ems: a shorter piece of a curve beside a number reads as a minus sign, so it is not drawn
_PADDING = 1.2
_CORNERS = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]]) / 2
_ROOMY = 9.0  # a region's label gains nothing from being farther than this from a curve
_TINY_AREA, _SMALL_AREA = 60.0, 3000.0  # square points: too small for a label, and with few places for one
_LARGER, _SPACIOUS = 1.2, 30  # a region's name is that much larger than other text, in a plot of so many ems
_MOST_PIECES = 6  # of one curve that are labelled


@dataclass(frozen=True, eq=False)
class Label:
    kind: str  # "region", "contour", "guide" or "mark"
    of: str  # the name of the region, measure, parameter or mark
    text: str
    size: float
    at: Array  # its centre on the page
    angle: float  # degrees, counter-clockwise
    box: shapely.Polygon
    leader: Array | None = None  # the point that it names, if it could not be put there


def place_labels(page: Page, keyed: bool = False) -> list[Label]:
    """With `keyed`, a region too thin for its name gets no leader, because a key will name it."""
    section, placer = page.section, _Placer(page)
    notation = page.notation
    for mark in section.marks:
        placer.beside("mark", mark.label, mark.label, page.from_chart(np.array(mark.at)))
    # Those with the least choice choose first: small regions, then curves, then large regions.
    pieces = [
        (name, piece)
        for name, area in placer.areas.items()
        for piece in shapely.get_parts(area.buffer(-0.4, join_style="bevel"))  # which parts lobes that barely meet
        if piece.area > _TINY_AREA
    ]
    pieces.sort(key=lambda each: each[1].area)
    for name, piece in pieces:
        if piece.area <= _SMALL_AREA:
            placer.within(name, piece)
    for curve in section.contours:
        value = notation.value(curve.name, curve.level)
        placer.curve("contour", curve, f"{notation.name(curve.name)} = {value}", value)
    for curve in section.guides:
        value = notation.value(curve.name, curve.level)
        placer.curve("guide", curve, f"{notation.name(curve.name)} = {value}", value)
    for name, piece in pieces:
        if piece.area > _SMALL_AREA:
            placer.within(name, piece)
    for name, area in placer.areas.items():
        if not keyed and not any(label.kind == "region" and label.of == name for label in placer.labels):
            target = _deepest_point(max(shapely.get_parts(area), key=lambda piece: piece.area))
            placer.beside("region", name, region_name(name), target)
    return placer.labels


class _Placer:
    """Tries many places for each label, and keeps the best of those that are free."""

    def __init__(self, page: Page) -> None:
        section = page.section
        self.page = page
        self.labels: list[Label] = []
        self.areas = {name: page.shape(shape) for name, shape in section.regions.items() if not shape.is_empty}
        covered = []  # a user's regions may overlap, and the border of one then runs through another
        if not isinstance(section.request.partition, str):
            covered = [area.boundary for area in self.areas.values()]
            self.areas = _uncovered(self.areas)
        self._plot = shapely.box(1, 1, *(page.size - 1))
        self._frame = shapely.LinearRing(page.from_chart(section.cut.frame))
        self._dots = [shapely.Point(page.from_chart(np.array(mark.at))) for mark in section.marks]
        self._taken = [dot.buffer(MARK_RADIUS + 0.3, quad_segs=2) for dot in self._dots]
        self._curves = {curve: _simplified(page.lines(curve.lines)) for curve in (*section.contours, *section.guides)}
        self._hatched = [page.shape(section.feasible)] if section.feasible else []
        zone = [each.boundary for each in self._hatched]
        self._borders = [_simplified(area.boundary) for area in self.areas.values()]
        self._zone_borders = [_simplified(each) for each in (page.lines(section.best_lines), *zone, *covered)]

    def curve(self, kind: str, curve: Curve, text: str, short: str) -> None:
        pieces = sorted(shapely.get_parts(self._curves[curve]), key=lambda piece: -piece.length)
        before = len(self.labels)
        for piece in pieces[:_MOST_PIECES]:
            self._along(kind, curve, piece, (text, short))
        if pieces and len(self.labels) == before and kind == "contour":
            middle = shapely.get_coordinates(pieces[0].interpolate(0.5, normalized=True))[0]
            self.beside(kind, curve.name, text, middle)
            if len(self.labels) == before:
                self.beside(kind, curve.name, short, middle)

    def beside(self, kind: str, of: str, text: str, target: Array) -> None:
        """Next to a point. A label that is not a mark's, or that has to move away, gets a leader."""
        size = self.page.look.size
        extent = _extent(text, size)
        turns = np.radians(45 + 22.5 * np.arange(16))
        directions = np.column_stack([np.cos(turns), np.sin(turns)])
        # From the point to the centre of a box that just touches it.
        reach = directions / np.abs(directions / (extent / 2)).max(axis=1, keepdims=True)
        gaps = np.array([MARK_RADIUS + 1.6, 10, 17, 26, 40, 60, 90])[kind != "mark" :]
        centres = (target + reach + gaps[:, None, None] * directions).reshape(-1, 2)
        boxes, distances = _boxes(centres, extent, np.zeros(len(centres))), np.repeat(gaps, len(turns))
        leaders = shapely.linestrings(np.stack([np.broadcast_to(target, centres.shape), centres], axis=1))
        costs = distances + (5 if kind == "mark" else 20) * _crossings(boxes, self._all_lines())
        costs += np.tile(np.arange(16) / 16, len(gaps))
        costs += 40 * _crossings(leaders, [label.box for label in self.labels])
        free = self._free(boxes)
        if kind != "contour" and not free.any():  # a name is kept, even if the plot has no room for it
            free = self._free(boxes, inside=False)
        if free.any():
            best = np.argmin(np.where(free, costs, np.inf))
            leader = target if distances[best] > 2 * MARK_RADIUS else None
            self._add(Label(kind, of, text, size, centres[best], 0.0, boxes[best], leader))

    def within(self, name: str, piece: shapely.Polygon) -> None:
        """Inside one piece of a region, if there is room: as large as can be, and clear of the curves."""
        text, outline = region_name(name), _simplified(piece.boundary)
        shapely.prepare(piece)
        low, high = np.reshape(piece.bounds, (2, 2))
        spacing = max(1.0, piece.area**0.5 / (24 if piece.area < _SMALL_AREA else 14))
        grid = np.stack(np.meshgrid(*map(np.arange, low, high, [spacing] * 2)), axis=-1).reshape(-1, 2)
        centres = np.concatenate([[_deepest_point(piece)], grid[shapely.contains_xy(piece, *grid.T)]])
        sides = np.diff(shapely.get_coordinates(shapely.oriented_envelope(piece))[:3], axis=0)
        lengthwise = float(_upright(sides[[np.argmax(np.hypot(*sides.T))]])[0])
        contours = [self._curves[curve] for curve in self.page.section.contours]
        curves = shapely.GeometryCollection([*contours, *self._zone_borders, *self._taken, outline])
        guides = [self._curves[curve] for curve in self.page.section.guides]
        middle = shapely.get_coordinates(piece.centroid)[0]
        fallback = None
        least = self.page.look.size
        larger = [(_LARGER * least, 0.0)] * bool(self.page.size.max() > _SPACIOUS * least)
        for size, angle in (*larger, (least, 0.0), (least, lengthwise)):
            boxes = _boxes(centres, _extent(text, size), np.full(len(centres), angle))
            fits = np.flatnonzero(shapely.contains(piece, boxes) & self._free(boxes))
            if not len(fits):
                continue
            clear = np.minimum(shapely.distance(boxes[fits], curves), _ROOMY)
            scores = clear + 0.1 * shapely.distance(boxes[fits], outline) - 2 * _crossings(boxes[fits], guides)
            scores -= 4 * _crossings(boxes[fits], self._hatched)  # where it could be taken for that zone's name
            best = np.argmax(scores + 20 * (clear > 0) - 0.02 * np.hypot(*(centres[fits] - middle).T))
            label = Label("region", name, text, size, centres[fits[best]], angle, boxes[fits[best]])
            if clear[best] > 0:
                fallback = label
                break
            fallback = fallback or label
        if fallback:
            self._add(fallback)

    def _along(self, kind: str, curve: Curve, piece: shapely.LineString, texts: Sequence[str]) -> None:
        others, size = self._all_lines(without=curve), self.page.look.size
        options = []
        for text in texts:
            extent = _extent(text, size)
            if piece.length < extent[0] + 5:
                continue
            stations = np.linspace(extent[0] / 2 + 2, piece.length - extent[0] / 2 - 2, 25)
            under = shapely.line_interpolate_point(piece, stations + np.linspace(-0.5, 0.5, 7)[:, None] * extent[0])
            path = shapely.get_coordinates(under).reshape(*under.shape, 2)
            angles = _upright(path[-1] - path[0])
            normals = np.column_stack([-np.sin(np.radians(angles)), np.cos(np.radians(angles))])
            # How far the curve strays from a straight label, and how much of it the label would hide.
            bend, hidden = np.ptp((path * normals).sum(axis=2), axis=0), extent[0] / piece.length
            # Guides line their labels up at their upper ends, out of the way. Contours prefer their middles.
            astray = np.abs(stations / piece.length - (1.0 if kind == "guide" else 0.5))
            leaves_stub = np.minimum(stations, piece.length - stations) - extent[0] / 2 < STUB * size
            for side in (0, 1, -1):
                centres = path.mean(axis=0) + side * (extent[1] / 2 + 0.8) * normals
                boxes = _boxes(centres, extent, angles)
                costs = (
                    4 * astray
                    + 2 * bend
                    + (5 if side else 10 * hidden + 4 * leaves_stub * (kind == "contour"))
                    + 6 * (text != texts[0])
                    + 12 * _crossings(boxes, others)
                )
                costs += 1.5 * _crossings(_boxes(centres, extent + 6, angles), [*others, *self._taken])
                # Where a curve doubles back, a label could hide a second stretch of it.
                costs += np.maximum(shapely.length(shapely.intersection(boxes, piece)) - (not side) * extent[0], 0)
                costs[~self._free(boxes) | shapely.intersects(self._frame, boxes) | (bend > extent[1] / 3)] = np.inf
                best = np.argmin(costs)
                label = Label(kind, curve.name, text, size, centres[best], float(angles[best]), boxes[best])
                options.append((costs[best], label))
        cost, chosen = min(options, key=lambda option: option[0], default=(np.inf, None))
        if chosen and np.isfinite(cost):
            self._add(chosen)

    def _all_lines(self, without: Curve | None = None) -> list[Any]:
        curves = [lines for curve, lines in self._curves.items() if curve is not without]
        return [*self._borders, *self._zone_borders, *curves]

    def _free(self, boxes: Array, inside: bool = True) -> Array:
        clear = _crossings(boxes, self._taken) == 0
        return clear & shapely.contains(self._plot, boxes) if inside else clear

    def _add(self, label: Label) -> None:
        self.labels.append(label)
        self._taken.append(label.box)
        if label.leader is not None:
            self._taken.append(shapely.LineString([label.leader, label.at]))


def _uncovered(areas: dict[str, Any]) -> dict[str, Any]:
    """What shows of each of a user's regions, with the smaller on top. One that is all covered keeps its whole area."""
    valid = {name: shapely.make_valid(area, method="structure") for name, area in areas.items()}
    shown = {
        name: area - shapely.union_all([other for other in valid.values() if other.area < area.area])
        for name, area in valid.items()
    }
    return {name: part if part.area > 1e-3 * areas[name].area else areas[name] for name, part in shown.items()}


def _simplified(lines: shapely.Geometry) -> shapely.Geometry:
    """With only the vertices that matter at the scale of a label, and quick to test against."""
    light = shapely.simplify(lines, 0.2, preserve_topology=False)
    shapely.prepare(light)
    return light


def _deepest_point(piece: shapely.Polygon) -> Array:
    """Its pole of inaccessibility: the centre of the largest circle inside it."""
    return shapely.get_coordinates(shapely.maximum_inscribed_circle(piece, 0.3))[0]


def _extent(text: str, size: float) -> Array:
    return np.array(text_size(text, size)) + _PADDING * np.array([2, 1])


def _boxes(centres: Array, extent: Array, angles: Array) -> Array:
    corners = ((_CORNERS * extent) @ [1, 1j]) * np.exp(1j * np.radians(angles))[:, None]
    return shapely.polygons(centres[:, None] + np.stack([corners.real, corners.imag], axis=-1))


def _crossings(boxes: Array, shapes: Sequence[Any]) -> Array:
    """How many of the shapes each box meets."""
    return shapely.intersects(np.array(shapes, object)[:, None], boxes).sum(axis=0)


def _upright(directions: Array) -> Array:
    """The angles at which text along these directions reads from the left or, if steep, from below."""
    return 100 - (100 - np.degrees(np.arctan2(directions[:, 1], directions[:, 0])).round(6)) % 180
