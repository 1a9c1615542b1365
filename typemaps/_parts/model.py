"""What every builder makes: parts, placed as bodies on links that move."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from .._geometry.csg.meshes import mesh_of
from .._geometry.csg.shapes import Prism, Shape, frame_along, moved
from .._geometry.regions import Array
from .._graphics.palette import LINK_COLOURS

_STEEL, _SPACER = "#C9CDD2", "#E69F00"


@dataclass(frozen=True)
class Part:
    """One line of the bill of materials. Its shape lies on z = 0, as it is best printed."""

    name: str
    shape: Shape
    description: str
    bought: bool = False
    spun: Shape | None = None  # for a part that may sit at any angle about its Z: all that it could fill
    centre: float | None = None  # for a ball: the height of its centre
    note: str = ""
    withdrawn: float = 0.0  # how far an exploded view pulls it back along its Z
    kind: str = ""  # of a bought part: screw, set screw, nut, lock nut, washer, bearing, rod, motor and so on
    tool: float | None = None  # across the flats of its key or spanner
    mass: float | None = None  # in grams, of a bought part that is not solid steel
    included: bool = False  # it comes with another bought part


@dataclass(frozen=True, eq=False)
class Body:
    name: str
    part: Part
    link: str
    at: Array = field(default_factory=lambda: np.eye(4))  # in the link's frame
    runs_on: tuple[str, ...] = ()  # bodies that it is made to fit closely

    @property
    def colour(self) -> str:
        if self.name in LINK_COLOURS:
            return LINK_COLOURS[self.name]
        if self.part.bought:
            return _STEEL
        return _SPACER if self.part.spun else LINK_COLOURS.get(self.link, LINK_COLOURS["coupler"])


@dataclass(frozen=True)
class Step:
    """One step of the assembly. Every body is new in exactly one."""

    title: str
    bodies: tuple[str, ...]  # in the order in which they go on
    text: str = ""  # what the geometry cannot say


@dataclass(frozen=True, eq=False)
class Joint:
    """A joint of the loop, and how far it lets its links stray to each side."""

    name: str
    kind: str  # hinge, slide, cylinder, ball, groove or plane
    links: tuple[str, str]
    at: Array  # (4, 4) in the first link's frame, with Z along the axis
    radial: float = 0.0  # mm
    axial: float = 0.0
    tilt: float = 0.0  # radians


@dataclass(frozen=True, eq=False)
class Model:
    bodies: list[Body]
    frames: dict[str, Array]  # link -> (poses, 4, 4)
    details: dict[str, Any]  # for the report
    remedy: str  # what to change if parts collide
    upright: Array = field(default_factory=lambda: np.eye(4))  # turns the model to stand on its base
    spread: tuple[float, float, float] = (0.7, 0.7, 0.7)  # how far an exploded view moves bodies apart, upright
    faults: tuple[str, ...] = ()  # what stops it from moving, other than collisions
    steps: tuple[Step, ...] = ()
    joints: tuple[Joint, ...] = ()  # in order round the loop, from the input's pivot

    @property
    def parts(self) -> dict[Part, list[Body]]:
        """The links first, then other made parts, then bought ones."""

        def rank(body: Body) -> tuple[bool, bool, str]:
            link = body.name in LINK_COLOURS
            return not link, body.part.bought, "" if link else body.part.name

        found: dict[Part, list[Body]] = {}
        for body in sorted(self.bodies, key=rank):
            found.setdefault(body.part, []).append(body)
        return found

    def placed(self, frame: Array) -> "Model":
        """Moved as a whole by a rigid (4, 4) matrix. It still stands on its base in pictures."""
        frames = {link: frame @ each for link, each in self.frames.items()}
        return replace(self, frames=frames, upright=self.upright @ np.linalg.inv(frame))

    def poses(self, body: Body, which: Any) -> Array:
        return self.frames[body.link][which] @ body.at


def standing(count: int) -> Array:
    """The frames of a link that does not move."""
    return np.broadcast_to(np.eye(4), (count, 4, 4))


def laid_down(name: str, shape: Shape, description: str, link: str, runs_on: tuple[str, ...] = ()) -> Body:
    """A body whose shape is given in its link's frame. Its part rests on the largest face of its hull."""
    hull = mesh_of(shape).hull().to_mesh64()
    corners = np.array(hull.vert_properties)[np.array(hull.tri_verts)]
    areas = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    largest = np.linalg.norm(areas, axis=1).argmax()
    bed = frame_along(corners[largest, 0], -areas[largest])
    return Body(name, Part(name, moved(shape, np.linalg.inv(bed)), description), link, bed, runs_on)


def is_flat(part: Part, thickness: float) -> bool:
    """Whether it can be cut from the sheet."""
    return not part.bought and isinstance(part.shape, Prism) and abs(part.shape.height - thickness) < 1e-9
