"""Parts under construction, and the stacks of hardware that join them.

A builder makes blanks and names the seats on them. Each joint then adds its own posts, holes and pockets.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from .model import AssemblyStep, Body, Part, SweptPiece, in_words
from .shapes.places import HERE, Place, at
from .shapes.shapes import (
    Compound,
    Contour,
    Dee,
    Outline,
    Point,
    Prism,
    Rounded,
    Shape,
    around,
    circle,
    cylinder,
    extruded,
    moved,
    polygon,
    remarked,
    ring,
)


class Workpiece:
    """All that is added, less all that is cut. A plate starts from a Prism, and also keeps its flat profile."""

    def __init__(
        self, name: str, link: str, description: str, place: Place = HERE, plate: Prism | None = None, layer: str = ""
    ) -> None:
        self.name, self.link, self.description, self.place, self.plate = name, link, description, place, plate
        self.layer, self.part_name = layer or link, name
        self.noun = "frame" if name == "ground" else in_words(name)
        self.notes: list[str] = []
        self.runs_on: tuple[str, ...] = ()
        self._added: list[Shape] = []
        self._apart: list[Shape] = []  # added too, but swept as pieces of their own
        self._removed: list[Shape] = []
        self._pieces: list[SweptPiece] = []
        self._holes: list[tuple[Outline, str]] = []

    def add(self, shape: Shape, remark: str, piece: SweptPiece | None = None) -> None:
        (self._apart if piece else self._added).append(remarked(shape, remark))
        self._pieces += [piece] if piece else []

    def cut(self, shape: Shape, remark: str, hole: Outline | None = None) -> None:
        """`hole` is its outline, if it goes straight through a plate. Two pins may ask for the same slot."""
        if isinstance(hole, Rounded) and len(hole.corners) == 2 and any(hole == each for each, _ in self._holes):
            return
        self._removed.append(remarked(shape, remark))
        self._holes += [(hole, remark)] if hole else []

    def keep_clear(self, piece: SweptPiece) -> None:
        """Room for something that the user adds."""
        self._pieces.append(piece)

    def absorb(self, other: Workpiece, *blanks: Shape) -> None:
        """Take on the blanks and all that another has done to them, in the same frame, as a piece apart."""
        self._apart += [*blanks, *other._added, *other._apart]
        self._removed += other._removed
        self._pieces += [SweptPiece(Compound((*blanks, *other._added), tuple(other._removed))), *other._pieces]
        self.notes += other.notes

    def body(self) -> Body:
        added, removed = [*([self.plate] if self.plate else []), *self._added], tuple(self._removed)
        profile = None
        if self.plate:
            holes, remarks = zip(*self._holes, strict=True) if self._holes else ((), ())
            profile = replace(self.plate, holes=holes, remarks=remarks)
        whole: Shape = Compound((*added, *self._apart), removed)
        main: Shape = Compound(tuple(added), removed)
        if profile and not self._added and not self._apart and len(removed) == len(self._holes):
            whole = main = profile
        note = " ".join(dict.fromkeys(self.notes))
        pieces = SweptPiece(main), *self._pieces
        part = Part(
            self.part_name, whole, self.description, note=note, called=self.noun, pieces=pieces, profile=profile
        )
        return Body(self.name, part, self.link, self.place, self.runs_on, (self.layer,))


@dataclass(frozen=True, eq=False)
class Seat:
    """Where a joint meets a workpiece. Z leaves its face along the joint's axis, and X runs along the link."""

    work: Workpiece
    place: Place  # in the workpiece's frame
    depth: float  # of the material behind the face
    overrun: float = 1.0  # how far beyond the faces a tool must go, where they lean or curve
    bare: bool = False  # whether its face must stay flat: it lies on the printer's bed, or is the user's own
    slot: Point | None = None  # where a slot that starts here ends

    @property
    def frame(self) -> Place:
        """In the link's frame."""
        return self.work.place @ self.place

    @property
    def _is_on_plate(self) -> bool:
        return self.work.plate is not None and abs(self.place.matrix[2, 2]) == 1

    @property
    def room(self) -> float:
        """How far along X a flat plate runs on. Anything else is taken to have no room."""
        plate = self.work.plate
        is_flat = plate and self.overrun == 1 and isinstance(plate.outline, Rounded)
        return max(x for x, _, _ in plate.outline.vertices) if plate and is_flat else 0.0

    def shifted(self, x: float, y: float) -> Seat:
        return replace(self, place=self.place @ at(x, y))

    def add(self, shape: Shape, remark: str) -> None:
        self.work.add(moved(shape, self.place), remark)

    def cut(self, shape: Shape, remark: str) -> None:
        self.work.cut(moved(shape, self.place), remark)

    def drill(self, outline: Outline, remark: str, above: float = 0.0) -> None:
        """Right through, and through what stands `above` its face."""
        tool = extruded(outline, -self.depth - self.overrun, above + self.overrun)
        self.work.cut(moved(tool, self.place), remark, self._in_plate(outline) if self._is_on_plate else None)

    def post(self, diameter: float, bore: float, height: float, remark: str, facing: Workpiece) -> None:
        """A round boss that comes close to another workpiece. It is drilled by whoever asks for it."""
        piece = SweptPiece(ring(diameter, bore, height), self.place, "round", (facing.name,), (facing.layer,))
        self.work.add(moved(cylinder(diameter, -self.depth / 2, height), self.place), remark, piece)

    def widen(self, points: Sequence[Point], radius: float, remark: str) -> None:
        """So that its face reaches round the points."""
        plate = self.work.plate
        if plate and self._is_on_plate and isinstance(plate.outline, Rounded):
            more = [self.place.point(*each)[:2] for each in points]
            self.work.plate = replace(plate, outline=around([*plate.outline.points, *more], plate.outline.radius))
        else:
            self.add(extruded(around([(0, 0), *points], radius), -self.depth, 0), remark)

    def _in_plate(self, outline: Outline) -> Outline:
        if isinstance(outline, Dee):
            return outline  # always about the origin
        if isinstance(outline, Contour):
            return polygon(
                [self.place.point(x, y)[:2] for x, y, _ in outline.vertices][:: int(self.place.matrix[2, 2])]
            )
        assert isinstance(outline, Rounded)
        points = [self.place.point(*each)[:2] for each in outline.points or outline.corners]
        return around(points, outline.radius) if outline.points else circle(2 * outline.radius, points[0])


class Stack:
    """What goes together in one step, in order: from the head of the screw, if there is one."""

    def __init__(self, name: str, title: str, runs_on: tuple[str, ...] = (), layers: tuple[str, ...] = ()) -> None:
        self.name, self.title, self.runs_on, self.layers = name, title, runs_on, layers
        self.key = name  # in the report's `stacks`
        self.text = ""
        self.onto: tuple[str, ...] = ()  # bodies of earlier steps that it is fastened to, and does not pass through
        self.slides = False  # whether its links are meant to move along its axis
        self.items: list[Body | Workpiece] = []

    def put(
        self,
        role: str,
        part: Part,
        seat: Seat,
        place: Place = HERE,
        runs_on: Sequence[str] | None = None,
        layers: tuple[str, ...] = (),
        name: str = "",
        fixed_to: str = "",
    ) -> None:
        """On the link of the seat, at a place in the seat's frame. It is named after the stack and its role."""
        fits = self.runs_on if runs_on is None else tuple(runs_on)
        name, layers = name or f"{self.name}_{role}".strip("_"), layers or self.layers or (seat.work.layer,)
        self.items.append(Body(name, part, seat.work.link, seat.frame @ place, fits, layers, fixed_to))

    def through(self, work: Workpiece) -> None:
        self.items.append(work)

    def fits(self, name: str) -> None:
        """All of its hardware may come close to that body."""
        self.items = [replace(i, runs_on=(*i.runs_on, name)) if isinstance(i, Body) else i for i in self.items]

    @property
    def order(self) -> list[str]:
        return [item.part.name if isinstance(item, Body) else item.part_name for item in self.items]

    @property
    def bodies(self) -> list[Body]:
        """The hardware. Bodies of one role are numbered."""
        found = [item for item in self.items if isinstance(item, Body)]
        totals, seen = Counter(body.name for body in found), Counter[str]()
        for i, body in enumerate(found):
            seen[body.name] += 1
            found[i] = replace(body, name=f"{body.name}_{seen[body.name]}") if totals[body.name] > 1 else body
        return found


def steps_of(stacks: Iterable[Stack]) -> tuple[AssemblyStep, ...]:
    """A workpiece is new in the first stack that passes through it."""
    steps, seen = [], set[str]()
    for stack in stacks:
        hardware = iter(stack.bodies)
        names = [next(hardware).name if isinstance(item, Body) else item.name for item in stack.items]
        order = tuple(dict.fromkeys(names))
        new = tuple(name for name in order if name not in seen)
        steps.append(AssemblyStep(stack.title, new, stack.text, order, stack.onto, stack.slides))
        seen.update(names)
    return tuple(steps)


def orders_of(stacks: Iterable[Stack]) -> dict[str, list[str]]:
    return {stack.key: stack.order for stack in stacks}
