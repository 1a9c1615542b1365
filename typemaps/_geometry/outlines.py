"""Regions of a plane as polygons: straight borders are cut exactly, and curves traced to a tolerance."""

from collections.abc import Mapping, Sequence
from functools import cache, lru_cache, reduce

import numpy as np
import shapely

from typemaps._io.errors import warn

from .arrays import Array
from .mesher.accuracy import Accuracy
from .mesher.grid import sample
from .mesher.marching import border_loops
from .mesher.squares import traced_loops
from .regions import Every, Field, Not, Plane, Region, Sampled, border_of, cofactors, leaves_of
from .sampling import guarded

_GRID_SHARE, _SIMPLIFY_SHARE = 0.3, 0.2  # of the tolerance
_ROUNDING = 1e-11  # of the box: what is thinner was left by two borders that are one

_SPECK, _MOST_SPECKS = 0.002, 12  # of the box: as wide as a drawn line. A singular point was seen to spoil four.


class _Tracer:
    def __init__(self, regions: Sequence[Region], box: Array, tolerance: float) -> None:
        self.box, self.frame = box, shapely.box(*box.ravel())
        self.size = float(np.abs(box).max() + np.ptp(box, axis=0).max())
        self.tolerance = tolerance
        # Shapes overhang the frame, so that only a true border, or the frame itself, ever lies in the frame.
        self.universe = self.frame.buffer(tolerance / 100, join_style="mitre")
        self.shape = cache(self._shape)
        self.loops: dict[Field, list[Array]] = {}
        sampled = [leaf for leaf in leaves_of(regions) if isinstance(leaf, Sampled)]
        closed = [each for region in regions for each in cofactors(region, sampled)]
        unfinished = [np.empty((0, 2))]
        if fields := [leaf for leaf in leaves_of(closed) if isinstance(leaf, Field)]:
            grid = sample(closed, fields, Accuracy(box, tolerance * _GRID_SHARE), tolerance / 50)
            self.loops |= {field: border_loops(grid, grid.values[field]) for field in fields}
            unfinished.append(grid.unfinished)
        for field in sampled:
            self.loops[field], places = _sampled_loops(field, tuple(box.ravel()), tolerance)
            unfinished.append(places)
        _warn_if_coarse((np.concatenate(unfinished) - box[0]) / np.ptp(box, axis=0))

    def _shape(self, region: Region) -> shapely.MultiPolygon:
        if isinstance(region, Not):
            return self.solid_parts(self.universe.difference(self.shape(region.operand)))
        if isinstance(region, Every):
            shapes = map(self.shape, region.operands)
            return reduce(lambda left, right: self.solid_parts(left.intersection(right)), shapes, self.universe)
        if isinstance(region, Plane):
            return self.solid_parts(shapely.Polygon(_clip(shapely.get_coordinates(self.universe)[:-1], region)))
        assert isinstance(region, Field)
        loops = [shapely.make_valid(shapely.Polygon(loop)) for loop in self.loops.get(region, [])]
        return self.solid_parts(_in_an_odd_number([self.solid_parts(loop) for loop in loops]))

    def solid_parts(self, shape: shapely.Geometry, thinnest: float = 0.0) -> shapely.MultiPolygon:
        """Without the lines, points and slivers that booleans leave where borders touch."""
        least = max(thinnest, _ROUNDING * self.size)
        parts = [part for part in shapely.get_parts(shapely.get_parts(shape)) if part.area > least * part.length]
        return shapely.MultiPolygon(
            [
                shapely.Polygon(
                    part.exterior, [r for r in part.interiors if shapely.Polygon(r).area > least * r.length]
                )
                for part in parts
            ]
        )

    def outline(self, region: Region) -> shapely.MultiPolygon:
        shape = self.solid_parts(self.shape(region).intersection(self.frame))
        # Shrinking and growing by a hair removes the spikes that two computations of one border leave.
        hair = 100 * _ROUNDING * self.size
        opened = shape.buffer(-hair, join_style="mitre", mitre_limit=1e4).buffer(
            hair, join_style="mitre", mitre_limit=1e4
        )
        if (
            abs(opened.length - shape.length) > self.tolerance
            and abs(opened.area - shape.area) < 10 * hair * shape.length
        ):
            shape = opened
        curved = any(isinstance(leaf, Field) for leaf in region.leaves())
        shape = self.solid_parts(shape, self.tolerance / 100 if curved else 0.0)
        simple = shape.simplify(self.tolerance * _SIMPLIFY_SHARE if curved else hair)
        return shapely.orient_polygons(self.solid_parts(simple))


def _warn_if_coarse(places: Array) -> None:
    """`places` are where work ran out, as shares of the box. At a singular point it always does, within a speck."""
    specks, counts = np.unique((places.clip(0, 1) / _SPECK).astype(int), axis=0, return_counts=True)
    if len(specks) > _MOST_SPECKS:
        across, up = specks[counts.argmax()] * _SPECK
        warn(
            f"A curve is too intricate to trace to this accuracy, as at {across:.0%} of the way across and {up:.0%} of "
            "the way up. Narrow the ranges to see it truly."
        )


@lru_cache(maxsize=32)  # each contour of a chart asks for its types again
def _sampled_loops(field: Sampled, corners: tuple[float, ...], tolerance: float) -> tuple[list[Array], Array]:
    box = np.reshape(corners, (2, 2))
    return traced_loops(guarded(field, box, tolerance), box, tolerance * _GRID_SHARE)


def _in_an_odd_number(shapes: Sequence[shapely.Geometry]) -> shapely.Geometry:
    """By halves: taking one shape after another costs the square of their number."""
    if len(shapes) < 2:
        return shapes[0] if shapes else shapely.Polygon()
    half = len(shapes) // 2
    return _in_an_odd_number(shapes[:half]).symmetric_difference(_in_an_odd_number(shapes[half:]))


def _clip(corners: Array, plane: Plane) -> list[Array]:
    """The part of a convex polygon on the inside of a line."""
    heights, kept = plane(corners), []
    for start, end, here, there in zip(corners, np.roll(corners, -1, 0), heights, np.roll(heights, -1), strict=True):
        if here <= 0:
            kept.append(start)
        if here * there < 0:
            kept.append(start + (end - start) * here / (here - there))
    return kept if len(kept) > 2 else []


def trace_regions(regions: Mapping[str, Region], box: Array, tolerance: float) -> dict[str, shapely.MultiPolygon]:
    """Each region within the (2, 2) box. Outer rings run counter-clockwise, and holes clockwise."""
    tracer = _Tracer(list(regions.values()), box, tolerance)
    return {name: tracer.outline(region) for name, region in regions.items()}


def trace_borders(borders: Sequence[tuple[Region, Region]], box: Array, tolerance: float) -> list[Array]:
    """As (k, 2) polylines, the border of each first region where it lies inside the second."""
    regions = [border_of(region, within) for region, within in borders]
    if any(isinstance(leaf, Sampled) for leaf in leaves_of(regions)):
        regions = [part for pair in borders for part in pair]  # a border's cofactors are empty, so would trace nothing
    tracer = _Tracer(regions, box, tolerance)
    lines = []
    for region, within in borders:
        interior = tracer.shape(within).buffer(-tolerance / 200, join_style="mitre")  # the two may share a border
        inside = tracer.shape(region).boundary.intersection(tracer.solid_parts(interior & tracer.frame))
        pieces = [part for part in shapely.get_parts(shapely.get_parts(inside)) if part.length > 0]
        for line in shapely.get_parts(shapely.line_merge(shapely.MultiLineString(pieces))):
            if line.length > 5 * tolerance:
                lines.append(shapely.get_coordinates(line.simplify(tolerance * _SIMPLIFY_SHARE)))
    return lines


def rings_of(shape: shapely.Geometry) -> list[Array]:
    """Closed (k, 2) rings, each outer one followed by its holes."""
    return [shapely.get_coordinates(ring) for ring in shapely.get_rings(shapely.get_parts(shape))]
