"""What each panel of a map's picture shows: the whole box, what lies inside it, and each region by itself."""

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from typemaps._draw.hidden_lines import Lines, Shape
from typemaps._draw.notation import Notation, region_name
from typemaps._draw.palette import INK, region_colour, region_fill
from typemaps._geometry.arrays import Array
from typemaps._geometry.mesh import Mesh
from typemaps._geometry.mesh_files import paled
from typemaps._geometry.vectors import unit
from typemaps._io.formats import safe_names

from .boundaries.faces import WALL, faces_of
from .model import CRANK_REGIONS, MapModel

_CRANKS = CRANK_REGIONS | {"works"}
_NAMES = {
    "C-C": "drag link",
    "C-R": "crank-rocker",
    "R-C": "rocker-crank",
    "R-R": "double rocker",
    "NC": "cannot connect",
}
_MEANINGS = {
    name: meaning
    for meaning, names in {
        "both links turn fully": ("C-C",),
        "input turns fully, output rocks": ("C-R",),
        "input rocks, output turns fully": ("R-C",),
        "neither link turns fully": ("R-R",),
        "the loop never closes": ("NC", "I-N", "O-N"),
        "input turns fully": ("crank", "I-C"),
        "drives through all its range": ("works",),
        "locks within its range": ("jams",),
        "input rocks": ("rocker", "I-R"),
        "input rocks through 0°": ("0-rocker",),
        "input rocks through 180°": ("pi-rocker",),
        "output turns fully": ("O-C",),
        "output rocks": ("O-R",),
        "drag link": ("GCCC",),
        "crank-rocker": ("GCRR",),
        "rocker-crank": ("GRRC",),
        "Grashof double rocker": ("GRCR",),
        "triple rocker": ("RRR1", "RRR2", "RRR3", "RRR4"),
    }.items()
    for name in names
}
PLANE_COLOUR, _LEVEL_WIDTH, _PLANE_WIDTH = "#882255", 0.9, 1.0
_HATCHES = 24  # across a section plane
_SLIVER = 0.002  # of a solid's area: a smaller face is not listed
_ON_FACE = 1e-5  # of the box's size


@dataclass(frozen=True)
class Panel:
    name: str
    shapes: list[Shape]
    heading: str
    notes: list[str] = field(default_factory=list)
    lines: list[Lines] = field(default_factory=list)
    mark: Array | None = None  # the point of one linkage


@dataclass(frozen=True, eq=False)
class Views:
    model: MapModel
    notation: Notation
    eye: Array  # the direction towards it

    @cached_property
    def solids(self) -> dict[str, Shape]:
        stems = safe_names(self.model.solids)
        return {name: _region(name, stems[name], solid) for name, solid in self.model.solids.items() if solid}

    @cached_property
    def surfaces(self) -> list[Shape]:
        shapes = []
        for each in (each for each in self.model.surfaces if each.mesh):
            value = self.notation.value(each.measure, each.level)
            labels = (f"{self.notation.name(each.measure)} = {value}", value)
            shapes.append(Shape(each.name, each.mesh, each.colour, paled(each.colour), each.colour, labels))
        return shapes

    @cached_property
    def fills_box(self) -> bool:
        model = self.model
        trimmed = model.types or model.requirements or (model.plane and model.plane.cut)
        return not (trimmed or model.definitions)

    def box(self) -> Panel:
        """All the regions. Of a full box only the near faces show, so nothing else is drawn."""
        if not self.fills_box:
            lines = [Lines(f"rim-{each.name}", each.creases, each.ink, _LEVEL_WIDTH) for each in self.surfaces]
            shapes = sorted(self.solids.values(), key=lambda each: -each.mesh.volume)
            panel = Panel("box", shapes, "Each point is a linkage", lines=lines + self._plane(shapes))
            return panel if self.inside() else self._with_numbered_faces(panel)
        shapes = [
            _region(name, f"{name}-{'xyz'[axis]}", solid.only(on_face))
            for name, solid in self.model.solids.items()
            for axis, on_face in enumerate(self._on_near_faces(solid.vertices[solid.triangles]))
            if on_face.any()
        ]
        rims = [(each, each.creases[self._on_near_faces(each.creases).any(axis=0)]) for each in self.surfaces]
        lines = [Lines(f"rim-{each.name}", rim, each.ink, _LEVEL_WIDTH) for each, rim in rims]
        return Panel("box", shapes, "Each point is a linkage, coloured by its type", lines=lines + self._plane([])[:1])

    def inside(self) -> Panel | None:
        """The level surfaces, or else the cranks, unless that is all there is."""
        if self.surfaces:
            meanings = dict.fromkeys(self.notation.meaning(each.measure) for each in self.model.surfaces if each.mesh)
            return Panel("inside", self.surfaces, f"Constant {'; '.join(meanings)}", lines=self._plane(self.surfaces))
        cranks = [shape for name, shape in self.solids.items() if name in _CRANKS]
        others = [region_name(name) for name in self.solids if name not in _CRANKS]
        if not cranks or not others or self.model.definitions:
            return None
        gone = " and ".join(others) if len(others) < 3 else "the rest"
        heading = f"{'What works' if 'works' in self.solids else 'The cranks'}, with {gone} lifted out"
        return self._with_numbered_faces(Panel("inside", cranks, heading, lines=self._plane(cranks)))

    def _with_numbered_faces(self, panel: Panel) -> Panel:
        """For a linkage file: number each face for what ends the solid there, and mark the linkage as it is drawn."""
        model, family = self.model, self.model.selection.family
        if family.has_equation:
            return panel
        faces, numbers, shapes = faces_of(model), dict[str, str](), []
        for shape in panel.shapes:
            region = next(name for name, each in self.solids.items() if each is shape)
            labels, mesh = {}, shape.mesh
            areas = np.bincount(mesh.patch, mesh.areas)
            for patch in np.argsort(-areas)[: (areas > _SLIVER * areas.sum()).sum() * (region in _CRANKS)].tolist():
                name = faces.listed[faces.of_triangles[region][np.argmax(mesh.patch == patch)]].name
                if name not in (WALL, "plane"):
                    labels[patch] = numbers.setdefault(name, str(len(numbers) + 1))
            shapes.append(replace(shape, face_labels=labels))
        legend = "; ".join(f"({at}) {name}" for name, at in numbers.items())
        notes = [f"Faces, in sight or behind: {legend}."] if numbers else []
        drawn = {name: float(f"{family.parameter(name).default:.4g}") for name in model.scales}
        mark = np.multiply(list(drawn.values()), list(model.scales.values()))
        if family.worth_stating(model.selection.fixed) or ((mark < model.box[0]) | (mark > model.box[1])).any():
            return replace(panel, shapes=shapes, notes=notes)
        notes.append(f"The dot is the linkage as drawn: {self.notation.settings(drawn)}.")
        return replace(panel, shapes=shapes, notes=notes, mark=mark)

    def each(self) -> list[Panel]:
        panels: list[Panel] = []
        own, whole = self.model.definitions, np.ptp(self.model.box, axis=0).prod()
        for name, shape in self.solids.items():
            share = self.model.solids[name].volume / whole
            meaning = self.notation.requirements(own[name]) if own else _MEANINGS.get(name, "")
            notes = [f"{share:.1%} of the box" if share > 0.001 else "under 0.1% of the box", meaning]
            panels.append(Panel(f"only-{len(panels) + 1}", [shape], self.title_of(name), list(filter(None, notes))))
        return panels + [Panel(f"only-{shape.name}", [shape], shape.labels[0]) for shape in self.surfaces]

    def title_of(self, region: str, meaning: bool = False) -> str:
        """Such as "C-R crank-rocker". With `meaning`, that stands in for a name that the region lacks."""
        if own := self.model.definitions:
            return f"{region}: {self.notation.requirements(own[region])}" if meaning else region
        return f"{region_name(region)} {_NAMES.get(region, _MEANINGS.get(region, '') * meaning)}".strip()

    def _on_near_faces(self, corners: Array) -> Array:
        """(3, k) whether each of the (k, n, 3) triangles or segments lies in the near face across each axis."""
        box = self.model.box
        near = np.where(self.eye > 0, box[1], box[0])
        on_face = (np.abs(corners - near) < _ON_FACE * np.ptp(box, axis=0).max()).all(axis=1)
        return (on_face & (np.abs(self.eye) > 1e-6)).T

    def _plane(self, shapes: list[Shape]) -> list[Lines]:
        """Its outline, its hatching, and the curves in which it meets the shapes."""
        plane = self.model.plane
        if not plane or plane.cut or len(plane.corners) < 3:
            return []
        corners, centre = plane.corners, plane.corners.mean(axis=0)
        normal = np.linalg.svd(corners - centre)[2][-1]
        across = unit(np.cross(normal, corners[1] - corners[0]))
        fan = corners[[[0, index, index + 1] for index in range(1, len(corners) - 1)]]
        levels = np.linspace((corners @ across).min(), (corners @ across).max(), _HATCHES + 2)[1:-1]
        hatching = np.concatenate([_sliced(fan, across, level) for level in levels])
        cuts = [_sliced(each.mesh.vertices[each.mesh.triangles], normal, centre @ normal) for each in shapes]
        return [
            Lines("plane", np.stack([corners, np.roll(corners, -1, axis=0)], axis=1), PLANE_COLOUR, _PLANE_WIDTH),
            Lines("plane-hatching", hatching, PLANE_COLOUR, 0.2, faint=True),
            Lines("plane-cuts", np.concatenate([np.empty((0, 2, 3)), *cuts]), PLANE_COLOUR, _PLANE_WIDTH),
        ]


def _region(name: str, part: str, mesh: Mesh) -> Shape:
    return Shape(part, mesh, region_colour(name), region_fill(name), INK, (region_name(name),))


def _sliced(triangles: Array, normal: Array, level: float) -> Array:
    """(k, 2, 3) segments in which a plane meets (m, 3, 3) triangles."""
    heights = triangles @ normal - level
    following = np.roll(heights, -1, axis=1)
    crossed = (heights > 0) != (following > 0)  # no side of a triangle, or two
    start, end = triangles[crossed], np.roll(triangles, -1, axis=1)[crossed]
    return (start + (end - start) * (heights[crossed] / (heights - following)[crossed])[:, None]).reshape(-1, 2, 3)
