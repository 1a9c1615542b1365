"""The page's figures, as SVG: a rendered picture, with its labels as text."""

import base64
import io
from collections.abc import Mapping, Sequence
from dataclasses import replace
from html import escape

import numpy as np
import shapely
from PIL import Image

from typemaps._draw.rendering import render
from typemaps._draw.scene import Scene
from typemaps._geometry.arrays import Array
from typemaps._geometry.mesh_files import ColouredMesh, paled
from typemaps._geometry.printing import triangle_mesh
from typemaps._geometry.vectors import carried
from typemaps._parts.model import Body, Model, Part
from typemaps._parts.output.pictures import best_azimuth, merged
from typemaps._parts.output.plates import Plate
from typemaps._parts.shapes.meshes import mesh_of

from .content import ELEVATION, Instruction, Item
from .exploded_views import ShownBody

_FINE = 2.0  # rendered pixels to a unit of the SVG, which is about a point on paper
_ROW, _LETTER, _LEADER = 17.0, 5.4, 22.0  # units: between labels, for each letter, and from the picture
_AZIMUTH = -72.0
_LARGEST = 5.0  # units to a millimetre
_TRIED_FACES = 40
_COARSE = 0.08  # mm, for the meshes of a whole mechanism


def step_figure(step: Instruction, items: Mapping[Part, Item]) -> str:
    """The step's bodies drawn apart. Those of earlier steps are pale."""
    exploded, bodies, labels = step.exploded, [], []
    for level in (*exploded.levels, *([each] for each in exploded.sideways)):
        for shown in level:
            mesh, colour = triangle_mesh(shown.solid), _colour_in(step, shown.body)
            bodies.append(ColouredMesh("", mesh.vertices, mesh.triangles, colour))
        for part in dict.fromkeys(shown.body.part for shown in level):
            alike = [shown for shown in level if shown.body.part == part]
            text = f"{len(alike)} × " * (len(alike) > 1) + items[part].name
            labels.append((_rightmost(max(alike, key=lambda shown: shown.middle[0])), items[part].number, text))
    heights = np.concatenate([body.vertices[:, 2] for body in bodies])
    axes = [[(*at, heights.min() - 3), (*at, heights.max() + 3)] for at in exploded.lines]
    scene = Scene(merged(bodies), None, _AZIMUTH, ELEVATION, lines=[(np.reshape(axes, (-1, 2, 3)), "#999999")])
    return _figure(scene, (150, 230), labels)


def _rightmost(shown: ShownBody) -> Array:
    vertices = triangle_mesh(shown.solid).vertices
    across = vertices @ Scene([], azimuth=_AZIMUTH).axes[0]
    edge = vertices[across > across.max() - 0.3]
    return edge[edge[:, 2] > edge[:, 2].max() - _ROW].mean(axis=0)


def whole_figure(model: Model, items: Mapping[Part, Item]) -> str:
    named = [body for body in model.bodies if body.is_link or body.part.kind == "motor"]
    scene = _standing(model, {body: body.colour for body in model.bodies})
    labels = [(_on_top(model, body, scene), items[body.part].number, body.part.noun) for body in named]
    return _figure(scene, (380, 230), labels)


def so_far_figure(model: Model, step: Instruction) -> str:
    return _figure(_standing(model, {body: _colour_in(step, body) for body in step.bench.joined}), (150, 80), [])


def _colour_in(step: Instruction, body: Body) -> str:
    return body.colour if body in step.bench.new else paled(body.colour)


def plate_figure(plate: Plate, items: Mapping[Part, Item]) -> str:
    width, depth = plate.size
    shapes, numbers, size = [f'<rect width="{width:g}" height="{depth:g}" class="bed"/>'], [], max(width, depth) / 40
    for body, place in plate.places.items():
        rings = [
            ring * (1, -1) + (0, depth)
            for ring in mesh_of(body.part.shape, _COARSE).transform(place[:3]).project().to_polygons()
        ]
        outline = "".join("M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in ring) + "Z" for ring in rings)
        shapes.append(f'<path d="{outline}" fill="{paled(body.colour)}" class="part"/>')
        x, y = max(map(shapely.Polygon, rings), key=lambda ring: ring.area).point_on_surface().coords[0]
        numbers.append(
            f'<text x="{x:.1f}" y="{y:.1f}" font-size="{size:.1f}" class="on">{items[body.part].number}</text>'
        )
    scale = min(235 / width, 200 / depth)
    return _svg(
        width * scale + 2,
        depth * scale + 2,
        f'<g transform="translate(1 1) scale({scale:.4f})">{"".join(shapes + numbers)}</g>',
    )


def _standing(model: Model, colours: Mapping[Body, str]) -> Scene:
    bodies = []
    for body, colour in colours.items():
        mesh = triangle_mesh(mesh_of(body.part.shape, _COARSE))
        bodies.append(ColouredMesh("", carried(model.upright_pose(body), mesh.vertices), mesh.triangles, colour))
    return Scene(merged(bodies), None, best_azimuth(model), 35)


def _on_top(model: Model, body: Body, scene: Scene) -> Array:
    """A point of one of its largest faces that the eye sees."""
    mesh, frame = triangle_mesh(mesh_of(body.part.shape, _COARSE)), model.upright_pose(body)
    eye = scene.axes[2]
    largest = np.argsort(-mesh.area_vectors @ frame[:3, :3].T @ eye)[:_TRIED_FACES]
    middles = carried(frame, mesh.vertices[mesh.triangles[largest]].mean(axis=1))
    solids = [mesh_of(each.part.shape, _COARSE).transform(model.upright_pose(each)[:3]) for each in model.bodies]
    seen = (at for at in middles if not any(solid.ray_cast(at + 0.2 * eye, at + 1e4 * eye) for solid in solids))
    return next(seen, middles[0])


def _figure(scene: Scene, room: tuple[float, float], labels: Sequence[tuple[Array, int, str]]) -> str:
    """As large as the room allows, with the labels in a column on the right."""
    # Turned to face a level eye, its box is just what is seen, and no pixel is drawn in vain.
    facing = np.array([scene.axes[0], -scene.axes[2], scene.axes[1]]).T
    bodies = [replace(body, vertices=body.vertices @ facing) for body in scene.bodies]
    spans = np.ptp(np.concatenate([body.vertices for body in bodies]), axis=0)[::2]
    width, height = np.ceil(spans * min(*(room / spans), _LARGEST)).astype(int).tolist()
    lines = [(segments @ facing, colour) for segments, colour in scene.lines]
    framed = Scene(bodies, None, -90, 0, (round(_FINE * width), round(_FINE * height)), lines)
    picture = io.BytesIO()
    Image.fromarray(render(framed)).save(picture, "PNG", compress_level=3)
    data = base64.b64encode(picture.getvalue()).decode()
    parts = [f'<image width="{width}" height="{height}" href="data:image/png;base64,{data}"/>']
    if not labels:
        return _svg(width, height, parts[0])
    anchors = framed.project(np.array([at for at, _, _ in labels]) @ facing)[:, :2] / _FINE * (1, -1) + (0, height)
    order = np.argsort(anchors[:, 1], kind="stable")
    rows, left = _spaced(anchors[order, 1], height), width + _LEADER
    for index, row in zip(order, rows, strict=True):
        (x, y), (_, number, text) = anchors[index], labels[index]
        parts.append(
            f'<g class="label"><path d="M{x:.1f} {y:.1f}L{width + 4} {row:.1f}H{left - 7:g}"/>'
            f'<circle cx="{x:.1f}" cy="{y:.1f}" r="1.2" class="dot"/><circle cx="{left:g}" cy="{row:.1f}" r="7"/>'
            f'<text x="{left:g}" y="{row:.1f}" class="number">{number}</text>'
            f'<text x="{left + 11:g}" y="{row:.1f}">{escape(text)}</text></g>'
        )
    longest = max(len(text) for _, _, text in labels)
    return _svg(left + 12 + _LETTER * longest, max(height, rows[-1] + _ROW / 2), "".join(parts))


def _spaced(wanted: Array, height: float) -> Array:
    """Heights in the same order, a row apart, and within the picture if it has room."""
    steps = _ROW * np.arange(len(wanted))
    down, up = np.maximum.accumulate(wanted - steps), np.minimum.accumulate((wanted - steps)[::-1])[::-1]
    return np.maximum(np.minimum((down + up) / 2, height - _ROW / 2 - steps[-1]), _ROW / 2) + steps


def _svg(width: float, height: float, inside: str) -> str:
    return f'<svg viewBox="0 0 {width:.0f} {height:.0f}" style="width:{width:.0f}pt">{inside}</svg>'
