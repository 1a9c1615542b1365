"""The assembled and the exploded picture, and the animation."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby
from pathlib import Path

import numpy as np
from PIL import Image

from typemaps._draw.rendering import render
from typemaps._draw.scene import Scene
from typemaps._geometry.arrays import Array
from typemaps._geometry.mesh_files import ColouredMesh
from typemaps._geometry.vectors import bounding_box, point, shift
from typemaps._parts.model import Body, Model
from typemaps._parts.motion import SweptMotion
from typemaps._parts.shapes.meshes import bounds_of

_FRAMES_PER_TURN = 36
_FRAME_TIME = 80  # ms
_STILL, _MOVIE = (2000, 1700), (1400, 1200)  # pixels, drawn at twice the size and trimmed


def merged(meshes: Iterable[ColouredMesh]) -> list[ColouredMesh]:
    """One for each colour, as the renderer's time goes by the number of meshes."""
    found = []
    for colour, group in groupby(sorted(meshes, key=lambda mesh: mesh.colour), key=lambda mesh: mesh.colour):
        alike = list(group)
        starts = np.cumsum([0, *(len(mesh.vertices) for mesh in alike[:-1])])
        triangles = np.concatenate([mesh.triangles + start for mesh, start in zip(alike, starts, strict=True)])
        found.append(ColouredMesh(colour, np.concatenate([mesh.vertices for mesh in alike]), triangles, colour))
    return found


def _meshes(placements: Mapping[Body, Array]) -> list[ColouredMesh]:
    return merged(body.mesh_at(matrix) for body, matrix in placements.items())


def _standing(model: Model, pose: int) -> dict[Body, Array]:
    return {body: model.upright_pose(body, pose) for body in model.bodies}


def best_azimuth(model: Model) -> float:
    """The view that foreshortens the links least."""
    spans = []
    for body, matrix in _standing(model, 0).items():
        if body.is_link and body.name != "ground":
            spans.append(matrix[:3, np.ptp(bounds_of(body.part.shape), axis=0).argmax()])
    views = (-58.0, -32.0, -122.0)
    return min(views, key=lambda view: np.abs(spans @ Scene([], azimuth=view, elevation=20).axes[2]).max())


def _trimmed(frames: Sequence[Array]) -> list[Image.Image]:
    """Cut alike to what any of them shows, with a margin, and halved to smooth the edges."""
    drawn = np.any([frame.min(axis=2) < 250 for frame in frames], axis=0)
    rows, columns = np.flatnonzero(drawn.any(axis=1)), np.flatnonzero(drawn.any(axis=0))
    cut = [frame[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1] for frame in frames]
    return [Image.fromarray(np.pad(each, ((40, 40), (40, 40), (0, 0)), constant_values=255)).reduce(2) for each in cut]


def write_stills(assembled: Path, exploded: Path, model: Model) -> None:
    together, apart = _standing(model, 0), {}
    for body, matrix in together.items():
        # A screw goes with its head, and is drawn out of all that it holds.
        centre = point(matrix) if body.part.withdrawn else point(matrix, *bounds_of(body.part.shape).mean(axis=0))
        apart[body] = shift(*(centre * model.spread)) @ matrix @ shift(z=-body.part.withdrawn)
    azimuth = best_azimuth(model)
    for path, placements, elevation in ((assembled, together, 35), (exploded, apart, 20)):
        _trimmed([render(Scene(_meshes(placements), None, azimuth, elevation, _STILL))])[0].save(path)


def write_animation(path: Path, model: Model, motion: SweptMotion) -> None:
    poses = range(len(motion.pose.input))[motion.written][:: 360 // _FRAMES_PER_TURN]
    meshes = [_meshes(_standing(model, pose)) for pose in poses]
    box = bounding_box(np.concatenate([mesh.vertices for frame in meshes for mesh in frame]))
    azimuth = best_azimuth(model)
    first, *rest = _trimmed([render(Scene(each, box, azimuth, 35, _MOVIE)) for each in meshes])
    palette = first.quantize(128, Image.Quantize.FASTOCTREE)
    frames = [each.quantize(palette=palette, dither=Image.Dither.NONE) for each in rest]
    palette.save(path, save_all=True, append_images=frames, duration=_FRAME_TIME, loop=0)
