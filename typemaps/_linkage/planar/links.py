"""From a drawing to dimensions, and to the record of bodies and joints.

A link's frame has its origin at its first point, and X towards its second. The ground's is the drawing's own.
"""

from __future__ import annotations

import cmath
import keyword
import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._io.arithmetic import FUNCTION_NAMES
from typemaps._io.errors import unknown
from typemaps._linkage.constraints import GROUND, jacobian
from typemaps._linkage.parameters import Kind, Parameter
from typemaps._linkage.space import Values
from typemaps._linkage.structure import Amount, Joint, Mount, Structure, amount_of

from .file import LinkageFile, Slide

_IN_LINE = 1e-6  # of a link's length: a point that is drawn nearer than this to the line of the first two is on it
_RANK = 1e-7  # of the Jacobian's largest singular value: redundant links that are drawn to eight digits count as such
CYLINDER = ("cylinder barrel", "cylinder rod")  # the bodies that a cylinder adds


@dataclass(frozen=True)
class Corner:
    """The x or y of a triangle's corner over its base. Where the triangle does not exist, it lies flat."""

    sides: tuple[str, str, str]  # the base, and the distances from its two ends
    height: int = 0  # 0 for x, and for y the side on which it is drawn

    def __call__(self, values: Values) -> Any:
        base, first, second = (values[name] for name in self.sides)
        along = (base + (first - second) * (first + second) / (base + 1e-300)) / 2
        along = np.clip(along, -np.abs(first), np.abs(first))
        return self.height * np.sqrt((first - along) * (first + along)) if self.height else along


@dataclass(frozen=True, eq=False)
class Links:
    drawing: LinkageFile

    @property
    def parameters(self) -> tuple[Parameter, ...]:
        return self._dimensions[0]

    @property
    def places(self) -> dict[tuple[str, str], tuple[Amount, Amount]]:
        """Link and point -> x and y in the link's frame."""
        return self._dimensions[1]

    @cached_property
    def drawn(self) -> dict[str, float]:
        return {parameter.name: parameter.default or 0.0 for parameter in self.parameters}

    @cached_property
    def triangles(self) -> dict[tuple[str, str], tuple[str, str, str]]:
        """Link and point -> the sides that must make a triangle."""
        return {key: x.sides for key, (x, _) in self.places.items() if isinstance(x, Corner)}

    @cached_property
    def size(self) -> float:
        points = np.array(list(self.drawing.points.values()))
        return float(np.abs(points[:, None] - points).max())

    def place(self, link: str, point: str, values: Values) -> Any:
        x, y = self.places[link, point]
        return amount_of(x, values) + 1j * amount_of(y, values)

    def triangle_margins(self, values: Values) -> list[Any]:
        """By how much each exists."""
        sides = ([values[name] for name in names] for names in self.triangles.values())
        return [np.minimum(a + b - c, c - np.abs(a - b)) for a, b, c in sides]

    def redrawn(self, points: Mapping[str, complex]) -> dict[str, Any]:
        """The document with its points at other places."""
        spans = {link: points[held[1]] - points[held[0]] for link, held in list(self.drawing.links.items())[1:]}
        turned = {link: span / abs(span) / self.rotation(link) for link, span in spans.items()}
        return self.drawing.redrawn(points, turned | {GROUND: 1})

    def origin(self, link: str) -> complex:
        """As drawn, like `rotation`."""
        return 0j if link == GROUND else self.drawing.points[self.drawing.links[link][0]]

    def rotation(self, link: str) -> complex:
        span = 1 if link == GROUND else self.drawing.points[self.drawing.links[link][1]] - self.origin(link)
        return complex(span / abs(span))

    def direction(self, slide: Slide, link: str) -> complex:
        """In the frame of its guide, or of a runner that does not turn."""
        return slide.direction / self.rotation(link)

    def span_name(self, link: str, *ends: str) -> str:
        """Such as AB, in the link's own order. From O to R is RO, as OR is a word of requirements."""
        first, second = sorted(ends, key=self.drawing.links[link].index)
        name = _joined(first, second).lower()
        is_reserved = keyword.iskeyword(name) or name in (*FUNCTION_NAMES, "pi")
        return _joined(second, first) if is_reserved else _joined(first, second)

    def offset_name(self, slide: Slide) -> str:
        twins = [each for each in self.drawing.slides if each.point == slide.point]
        return f"{slide.point}_offset" + (str(twins.index(slide) + 1) if twins.index(slide) else "")

    def base(self, slide: Slide, values: Values) -> Any:
        """The point of its line from which travel is counted: the nearest to the guide's origin, in that frame."""
        return 1j * self.direction(slide, slide.guide) * values[self.offset_name(slide)]

    @cached_property
    def drawn_input(self) -> float:
        """Degrees or length."""
        (kind, which), points = self.drawing.input, self.drawing.points
        if kind == "slide":
            return ((points[which.point] - self.origin(which.guide)) / which.direction).real
        first, second = self.drawing.arm(which) if kind == "link" else which
        span = points[second] - points[first]
        return math.degrees(cmath.phase(span)) if kind == "link" else abs(span)

    @cached_property
    def _dimensions(self) -> tuple[tuple[Parameter, ...], dict[tuple[str, str], tuple[Amount, Amount]]]:
        drawing, found = self.drawing, {}
        places: dict[tuple[str, str], tuple[Amount, Amount]] = {}

        def dimension(name: str, value: float, kind: Kind, meaning: str, *aliases: str) -> str:
            short = float(f"{value:.8g}")  # 50, where coordinates of ten decimals make it 50.00000000002
            value = (short if abs(short - value) < 1e-11 * self.size else value) + 0.0
            found[name] = Parameter(name, name, kind, meaning, value, value, aliases)
            return name

        def distance(link: str, first: str, second: str) -> str:
            name, other = self.span_name(link, first, second), _joined(second, first)
            other = _joined(first, second) if other == name else other
            length = abs(drawing.points[second] - drawing.points[first])
            return dimension(name, length, "positive", f"from {first} to {second}, on {link}", other)

        for link, (first, second, *further) in list(drawing.links.items())[1:]:
            base = distance(link, first, second)
            places[link, first], places[link, second] = (0.0, 0.0), (base, 0.0)
            for point in further:
                at, reach = (
                    (drawing.points[point] - self.origin(link)) / self.rotation(link),
                    distance(link, first, point),
                )
                if abs(at.imag) <= _IN_LINE * abs(at):
                    places[link, point] = (reach if at.real > 0 else f"-{reach}", 0.0)
                else:
                    sides = base, reach, distance(link, second, point)
                    places[link, point] = Corner(sides), Corner(sides, 1 if at.imag > 0 else -1)
        for point in drawing.links[GROUND]:
            at = drawing.points[point]
            places[GROUND, point] = (
                dimension(f"{point}_x", at.real, "signed", f"of the fixed point {point}"),
                dimension(f"{point}_y", at.imag, "signed", f"of the fixed point {point}"),
            )
        for slide in drawing.slides:
            offset = ((drawing.points[slide.point] - self.origin(slide.guide)) / slide.direction).imag
            start = "the origin" if slide.guide == GROUND else drawing.links[slide.guide][0]
            meaning = f"from {start} to the line that {slide.point} slides on, to the left of its direction"
            dimension(self.offset_name(slide), offset * (abs(offset) > 1e-9 * self.size), "signed", meaning)
        return _with_aliases(drawing, found), places

    @cached_property
    def structure(self) -> Structure:
        drawing = self.drawing
        points = {point: self._mount(drawing.links_at(point)[0], point) for point in drawing.points}
        joints = [
            Joint(point if index == 0 else f"{point} {link}", "R", points[point], self._mount(link, point))
            for point in drawing.points
            for index, link in enumerate(drawing.links_at(point)[1:])
        ]
        slides = {slide: self._slide_joint(slide) for slide in drawing.slides}
        joints += slides.values()
        kind, which = drawing.input
        if kind == "cylinder":
            barrel, rod = (Mount(body) for body in CYLINDER)
            joints += [
                Joint(f"{end} cylinder" if drawing.links_at(end)[1:] else end, "R", points[end], mount)
                for end, mount in zip(which, (barrel, rod), strict=True)
            ]
            joints.append(Joint("cylinder", "P", barrel.turned("y", 90), rod.turned("y", 90)))
        pivots = {joint.second.body: joint for joint in joints if joint.kind == "R" and joint.first.body == GROUND}
        input = pivots[which] if kind == "link" else slides[which] if kind == "slide" else joints[-1]
        kind, which = drawing.output
        if kind == "point":
            output = Joint(which, "free", Mount(GROUND), points[which])
        else:
            output = (
                slides[which] if kind == "slide" else pivots.get(which, Joint(which, "R", Mount(GROUND), Mount(which)))
            )
        bars = [(link, (*held, held[0]) if len(held) > 2 else held) for link, held in list(drawing.links.items())[1:]]
        bars += [("cylinder", drawing.input[1])] * (drawing.input[0] == "cylinder")
        return Structure(tuple(joints), input, output, points, tuple(bars), planar=True)

    def _mount(self, link: str, point: str) -> Mount:
        return Mount(link).shifted(*self.places[link, point])

    def _slide_joint(self, slide: Slide) -> Joint:
        """Z runs along the slide."""
        guide, runner = (math.degrees(cmath.phase(self.direction(slide, link))) for link in (slide.guide, slide.runner))
        line = Mount(slide.guide).turned("z", guide).shifted(y=self.offset_name(slide)).turned("y", 90)
        point = self._mount(slide.runner, slide.point).turned("z", runner).turned("y", 90)
        name = self.offset_name(slide).replace("_offset", " slide")
        return Joint(name, "slot" if slide.turns else "P", line, point, runner=slide.point)

    def frames(self, points: Mapping[str, Array]) -> dict[str, Array]:
        """The (..., 4, 4) frame of each moving body, from where the points are."""
        ends = {link: held[:2] for link, held in list(self.drawing.links.items())[1:]}
        kind, which = self.drawing.input
        frames = {link: _frame(points[first], points[second] - points[first]) for link, (first, second) in ends.items()}
        if kind == "cylinder":
            span = points[which[1]] - points[which[0]]
            frames |= {body: _frame(points[end], span) for body, end in zip(CYLINDER, which, strict=True)}
        return frames

    def check_freedom(self) -> None:
        """Count freedoms by the rank of the Jacobian. Grübler's formula is wrong where links are redundant."""
        structure, drawing = self.structure, self.drawing
        # About the middle of the drawing and in units of its size, so that turning and sliding weigh alike.
        middle = np.mean(list(drawing.points.values()))
        rows = structure.rows(
            self.drawn,
            self.frames({name: np.array([at]) for name, at in drawing.points.items()}),
            {structure.input: (1, 0)},
        )
        turning, across, up = np.moveaxis(
            jacobian(rows, structure.moving)[0].reshape(len(rows), -1, 6)[..., 2:5], -1, 0
        )
        planar = np.stack([(turning - middle.real * up + middle.imag * across) / self.size, across, up], axis=-1)
        matrix = planar.reshape(len(rows), -1)
        lengths = np.linalg.norm(matrix, axis=1, keepdims=True)
        matrix = np.where(lengths > 1e-9 * min(1, 1 / self.size), matrix / (lengths + 1e-300), 0)

        def involved(amounts: Array) -> str:
            sizes = np.abs(amounts).reshape(-1, len(structure.moving), 3).max(axis=(0, 2))
            found = {body for body, size in zip(structure.moving, sizes, strict=True) if size > 1e-6 * sizes.max()}
            return spoken_list([body for body in (*drawing.links, *CYLINDER) if body in found])

        reactions = np.linalg.lstsq(matrix[:-1].T, matrix[-1], rcond=_RANK)[0]
        if np.abs(matrix[:-1].T @ reactions - matrix[-1]).max() < 1e3 * _RANK:  # the joints alone can hold the input
            cause = (
                f"The input cannot move, because {involved(reactions[:, None] * matrix[:-1])} are locked: they make a "
                "rigid frame, or are drawn at a dead centre. Take a link out, or draw another pose."
            )
            raise drawing.source.fault(cause, "links")
        _, singular, motions = np.linalg.svd(matrix)
        if len(loose := motions[(singular > _RANK * singular[0]).sum() :]):
            cause = (
                f"It has {len(loose) + 1} freedoms and one input: with that held, {involved(loose)} can still move. "
                "Add a link or a slide, or see whether a pin is missing from a link."
            )
            raise drawing.source.fault(cause, "links")


def spoken_list(names: list[str]) -> str:
    return " and ".join([", ".join(names[:-1]), names[-1]] if len(names) > 1 else names)


def _joined(first: str, second: str) -> str:
    return first + ("" if len(first) == len(second) == 1 else "_") + second


def _with_aliases(drawing: LinkageFile, parameters: dict[str, Parameter]) -> tuple[Parameter, ...]:
    """The file's own names for dimensions also stand for them on figures."""
    for alias, typed in drawing.aliases.items():
        spellings = {name.lower(): each.name for each in parameters.values() for name in (each.name, *each.aliases)}
        if typed.lower() not in spellings:
            raise drawing.source.fault(unknown("dimension", typed, parameters), "names", alias)
        if alias.lower() in spellings:
            raise drawing.source.fault(f"{alias} is already a name of {spellings[alias.lower()]}.", "names", alias)
        named = parameters[spellings[typed.lower()]]
        parameters[named.name] = replace(named, symbol=alias, aliases=(*named.aliases, alias))
    return tuple(parameters.values())


def _frame(origin: Array, span: Array) -> Array:
    way = span / np.abs(span)
    frame = np.broadcast_to(np.eye(4), (*way.shape, 4, 4)).copy()
    frame[..., 0, 0], frame[..., 0, 1], frame[..., 0, 3] = way.real, -way.imag, origin.real
    frame[..., 1, 0], frame[..., 1, 1], frame[..., 1, 3] = way.imag, way.real, origin.imag
    return frame
