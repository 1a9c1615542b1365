"""What every builder makes: parts, placed as bodies on links that move."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any
from unicodedata import normalize

import numpy as np

from typemaps._draw.palette import LINK_COLOURS
from typemaps._geometry.arrays import Array
from typemaps._geometry.mesh_files import ColouredMesh
from typemaps._geometry.printing import stance_of, triangle_mesh
from typemaps._geometry.vectors import carried
from typemaps._linkage.structure import Joint, Structure

from .shapes.meshes import bounds_of, mesh_of, triangles_of
from .shapes.places import HERE, Place, Point3, at, towards
from .shapes.shapes import Moved, Prism, Shape, UserSolid, moved

_STEEL, _SPACER = "#C9CDD2", "#E69F00"
_TAKEN = re.compile(
    r"\d|(|bridge|sky|cylinder|motor|hand_crank|d_shaft|con|prn|aux|nul)$|(pin|pillar|mount|motor|crank_key|bracket)_"
    r"|spring\d*($|_barrel|_rod|_eye)|.*_pivot_|crank_(screw|handle|lock_nut|washer)"
)
_KIND_COLOURS = {"motor": "#3C3F44", "horn": "#F2F2F2", "sleeve": "#C8A951", "bush": "#B08D57"}


def in_words(name: str) -> str:
    """Without the sizes and numbers that tell files apart: lock_nut_M3 is a lock nut."""
    return re.sub(r"_M?\d.*", "", name).replace("_", " ")


def plain_names(structure: Structure) -> dict[str, str]:
    """For each body, the ground first, a name that is fit for a file and a script, and that no hardware has."""
    found = {"ground": "ground"}
    for body in structure.moving:
        stem = re.sub("[^a-z0-9]+", "_", normalize("NFKD", body).encode("ascii", "ignore").decode().lower()).strip("_")
        stem = f"link_{stem}".strip("_") if _TAKEN.match(stem) else stem
        names = (stem + f"_{number}" * (number > 1) for number in range(1, len(found) + 2))
        found[body] = next(name for name in names if name not in found.values())
    return found


def joint_name(structure: Structure, joint: Joint) -> str:
    """As one word. A point's further joints are named after it and a link."""
    point, _, rest = joint.name.partition(" ")
    return f"{point}_{plain_names(structure).get(rest, rest)}" if rest else point


@dataclass(frozen=True)
class SweptPiece:
    """A piece of a part, as the sweep tests it. A post is a piece by itself, as it may come close to a link."""

    shape: Shape
    place: Place = field(default=HERE, compare=False)  # in the part's frame
    symmetry: str = ""  # "round" about its Z, or a "ball" about its origin
    runs_on: tuple[str, ...] = ()  # besides those that its body runs on
    layers: tuple[str, ...] = ()  # besides its body's

    @cached_property
    def key(self) -> int:
        return hash(self.shape)


@dataclass(frozen=True)
class Thread:
    """A tapped hole, between two points in its part's frame."""

    mouth: Point3
    end: Point3
    least: float  # of a screw that must be inside it, to hold
    blind: bool = True  # no screw may pass its end


@dataclass(frozen=True)
class Part:
    """One line of the bill of materials. Its shape lies on z = 0, as it is best printed."""

    name: str
    shape: Shape
    description: str
    bought: bool = False
    spun: Shape | None = None  # for a part that may sit at any angle about its Z: all that it could fill
    note: str = ""
    withdrawn: float = 0.0  # how far an exploded view pulls it back along its Z
    kind: str = ""  # of a bought part: screw, set screw, nut, lock nut, washer, bearing, rod, motor and so on
    tool: float | None = None  # across the flats of its key or spanner
    mass: float | None = None  # in grams, of a bought part that is not solid steel
    included: bool = False  # it comes with another bought part
    threads: tuple[Thread, ...] = field(default=(), compare=False)
    called: str = field(default="", compare=False)  # in a sentence, if its name does not give that
    pieces: tuple[SweptPiece, ...] | None = field(default=None, compare=False)  # if it is not swept whole
    profile: Prism | None = field(default=None, compare=False)  # of a plate: its outline and through holes

    @property
    def noun(self) -> str:
        """What sentences call it. Its name is that of its file."""
        return self.called or in_words(self.name)

    @property
    def is_own(self) -> bool:
        """Whether it is a solid of the user's."""
        return isinstance(self.shape, Moved) and isinstance(self.shape.shape, UserSolid)

    @cached_property
    def swept(self) -> tuple[SweptPiece, ...]:
        if self.pieces is not None:
            return self.pieces
        return (SweptPiece(self.spun, symmetry="round") if self.spun else SweptPiece(self.shape),)


@dataclass(frozen=True, eq=False)
class Body:
    name: str
    part: Part
    link: str
    place: Place = HERE  # in the link's frame
    runs_on: tuple[str, ...] = ()  # bodies that it is made to fit closely
    layers: tuple[str, ...] = ()  # of a planar linkage, that it belongs to or joins
    fixed_to: str = ""  # a body that holds it by what no shape shows, such as glue
    paint: str = ""  # its colour, if its name does not give that

    @property
    def is_link(self) -> bool:
        """Whether it is the main part of its link."""
        return self.name in LINK_COLOURS or bool(self.paint and self.layers == (self.name,))

    @property
    def at(self) -> Array:
        return self.place.matrix

    @property
    def colour(self) -> str:
        if self.paint or self.name in LINK_COLOURS:
            return self.paint or LINK_COLOURS[self.name]
        if self.part.bought:
            return _KIND_COLOURS.get(self.part.kind, _STEEL)
        return _SPACER if self.part.spun else LINK_COLOURS.get(self.link, LINK_COLOURS["coupler"])

    def mesh_at(self, frame: Array) -> ColouredMesh:
        mesh = triangles_of(self.part.shape)
        return ColouredMesh(self.name, carried(frame, mesh.vertices), mesh.triangles, self.colour)


@dataclass(frozen=True)
class AssemblyStep:
    """One step of the assembly. Every body is new in exactly one."""

    title: str
    bodies: tuple[str, ...]  # in the order in which they go on
    text: str = ""  # what the geometry cannot say
    order: tuple[str, ...] = ()  # all that its stack holds, with the bodies of earlier steps
    onto: tuple[str, ...] = ()  # further bodies that it is fastened to
    slides: bool = False  # its links are meant to move along its axis


@dataclass(frozen=True)
class Play:
    """How far a joint lets its links stray, to each side of where they are drawn."""

    radial: float = 0.0  # mm
    axial: float = 0.0
    tilt: float | None = 0.0  # radians. None for a joint that is free to tilt.


@dataclass(frozen=True)
class BuiltJoint:
    name: str
    link: str
    centre: tuple[float, float, float]  # in that link's frame
    play: Play
    between: tuple[str, ...] = ()  # its two links. In a single loop its place among the joints gives them.


@dataclass(frozen=True, eq=False)
class Model:
    bodies: list[Body]
    frames: dict[str, Array]  # link -> (poses, 4, 4)
    details: dict[str, Any]  # for the report
    structure: Structure
    upright: Array = field(default_factory=lambda: np.eye(4))  # turns the model to stand on its base
    spread: tuple[float, float, float] = (0.7, 0.7, 0.7)  # how far an exploded view moves bodies apart, upright
    faults: tuple[str, ...] = ()  # what stops it from working, other than collisions
    steps: tuple[AssemblyStep, ...] = ()
    joints: tuple[BuiltJoint, ...] = ()  # in order round the loop, from the input's pivot. A kinematic model has none.
    cautions: tuple[str, ...] = ()

    @property
    def parts(self) -> dict[Part, list[Body]]:
        """The links first, then other made parts, then bought ones."""

        def rank(body: Body) -> tuple[bool, bool, str]:
            link = body.is_link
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

    def upright_pose(self, body: Body, which: int = 0) -> Array:
        """With the model standing on its base."""
        return self.upright @ self.poses(body, which)


def standing(count: int) -> Array:
    """(count, 4, 4): the frames of a link that does not move."""
    return np.broadcast_to(np.eye(4), (count, 4, 4))


def laid_on(body: Body, bed: Place) -> Body:
    """The same body, with its part turned to rest on the XY plane of a frame that is given in the part's own."""
    pieces = tuple(replace(piece, place=bed.inverse @ piece.place) for piece in body.part.swept)
    part = replace(body.part, shape=moved(body.part.shape, bed.inverse), pieces=pieces)
    return replace(body, part=part, place=body.place @ bed)


def on_bed(body: Body) -> Body:
    """Lifted until nothing of its part lies below z = 0."""
    lowest = float(bounds_of(body.part.shape)[0, 2])
    return laid_on(body, at(z=lowest)) if lowest < -1e-6 else body


def laid_down(body: Body, downs: Iterable[Array] = ()) -> Body:
    """On the largest face of its hull, unless it prints better with one of `downs` pointing down."""
    solid = mesh_of(body.part.shape)
    hull = triangle_mesh(solid.hull())
    corners = hull.vertices[hull.triangles]
    areas = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    turns = [towards(-down) for down in (areas[np.linalg.norm(areas, axis=1).round(6).argmax()], *downs)]
    beds = [turn @ at(z=float((corners @ turn.matrix[:3, 2]).min())) for turn in turns]

    def trouble(bed: Place) -> float:
        stance = stance_of(solid, bed.inverse.matrix)
        return round(stance.overhang - stance.contact)

    return laid_on(body, min(beds, key=trouble) if beds[1:] else beds[0])


def is_flat(part: Part, thickness: float) -> bool:
    """Whether it has a profile to cut from the sheet."""
    return not part.bought and part.profile is not None and abs(part.profile.height - thickness) < 1e-9


def with_distinct_names(model: Model) -> Model:
    """Parts that differ and share a name are numbered, as each gets a file of that name."""
    kinds: dict[str, list[Part]] = {}
    bodies = []
    for body in model.bodies:
        alike = kinds.setdefault(body.part.name, [])
        alike += [] if body.part in alike else [body.part]
        number = alike.index(body.part) + 1
        bodies.append(replace(body, part=replace(body.part, name=f"{body.part.name}_{number}")) if number > 1 else body)
    return replace(model, bodies=bodies)
