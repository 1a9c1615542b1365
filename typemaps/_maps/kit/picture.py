"""A kit's files. kit.png shows it together and apart, with a panel for each piece as it goes in."""

import math
import textwrap
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from typemaps._draw.figures import figure_style, new_figure, save_figure
from typemaps._draw.palette import region_colour
from typemaps._draw.rendering import render
from typemaps._draw.scene import Scene
from typemaps._geometry.arrays import Array
from typemaps._geometry.mesh_files import ColouredMesh, paled, write_stl
from typemaps._geometry.printing import centre_of_mass, plane_frame
from typemaps._geometry.vectors import carried, shift, unit
from typemaps._io.folders import Stage
from typemaps._maps.model import MapModel

from .record import PICTURE, Kit, KitPiece, Print

_COLUMNS = 5
_WIDTH, _TOP, _ROW = 11.0, 5.6, 2.5  # inches
_TRAY, _FILLER = "#FFF6E2", "#F4F4F4"
_AZIMUTH, _ELEVATION = 22.0, 21.0  # into the tray's corner, but not along its diagonal, which most pieces follow
_APART = 0.75  # how much further from the corner the exploded view puts each piece
_SHORT = 0.3  # of the longest side: how far a piece still has to go in its panel
_ARROW = 0.24  # of a panel


def draw_kit(model: MapModel, kit: Kit, path: Path) -> None:
    height = _TOP + _ROW * math.ceil(len(kit.pieces) / _COLUMNS)
    with figure_style():
        figure = new_figure(_WIDTH, height, dpi=150, facecolor="white")
        title = f"{model.selection.family.name}: a map in {len(kit.pieces)} pieces"
        figure.text(0.03, 1 - 0.2 / height, title, size=14, weight="bold", va="top")
        figure.text(0.03, 1 - 0.52 / height, textwrap.fill(_directions(kit), 150), va="top", color="#333333")
        _together(_panel(figure, 0.2, 1.1, 4.9, 4.3), kit)
        _apart(_panel(figure, 5.3, 1.1, 5.5, 4.3), kit, model.box[0])
        for index, piece in enumerate(kit.pieces):
            row, column = divmod(index, _COLUMNS)
            axes = _panel(figure, 0.1 + column * 2.17, _TOP + row * _ROW + 0.2, 2.1, 2.05)
            _step(axes, kit, piece, model.box)
        save_figure(figure, path, dpi=150)


def _directions(kit: Kit) -> str:
    where = "on its stand" if kit.fill_on_stand else "lying flat"
    text = f"With the tray {where}, slide the pieces in by their numbers, each along its arrow."
    if kit.stand and not kit.fill_on_stand:
        text += " Then tip the tray back, corner down, onto its stand."
    if kit.loose:
        text += f" Fix {_listed(kit.loose)} with removable putty."
    text += " They come out in the reverse order. Print each file as it lies"
    supported = [piece.number for piece in kit.pieces if piece.printed.needs_supports]
    text += f", with supports for {_listed(supported)}." if supported else "; none needs supports."
    return text + " The fits were checked by geometry: no kit has been physically built."


def _listed(numbers: list[int]) -> str:
    return ", ".join(map(str, numbers))


def _panel(figure: Figure, left: float, top: float, width: float, height: float) -> Axes:
    """In inches from the top left."""
    across, down = figure.get_size_inches()
    axes = figure.add_axes((left / across, 1 - (top + height) / down, width / across, height / down))
    axes.set_axis_off()
    return axes


def _body(printed: Print, colour: str, move: Array | None = None) -> ColouredMesh:
    pose = printed.pose if move is None else move @ printed.pose
    return ColouredMesh(printed.name, carried(pose, printed.mesh.vertices), printed.mesh.triangles, colour)


def _colour(piece: KitPiece) -> str:
    return region_colour(piece.region) if piece.region else _FILLER


def _centre(piece: KitPiece) -> Array:
    return carried(piece.printed.pose, centre_of_mass(piece.printed.mesh))


def _show(
    axes: Axes, bodies: list[ColouredMesh], pixels: int, box: Array | None = None, elevation: float = _ELEVATION
) -> Scene:
    """Cropped to the bodies, unless there is a box to show."""
    scene = Scene(bodies, box, _AZIMUTH, elevation, (pixels, pixels))
    axes.imshow(render(scene), extent=(0, pixels, 0, pixels))
    if box is None:
        seen = scene.project(np.concatenate([body.vertices for body in bodies]))
        axes.set(xlim=(seen[:, 0].min() - 4, seen[:, 0].max() + 4), ylim=(seen[:, 1].min() - 4, seen[:, 1].max() + 4))
    return scene


def _together(axes: Axes, kit: Kit) -> None:
    move, elevation = np.eye(4), _ELEVATION
    if kit.stand:
        move, elevation = plane_frame(kit.stand.pose[:3, 2], 0, np.array([1.0, 1, 0])), 48.0
    holders = [_body(each, _TRAY, move) for each in (kit.tray, kit.stand) if each]
    _show(
        axes, holders + [_body(piece.printed, _colour(piece), move) for piece in kit.pieces], 1400, elevation=elevation
    )


def _apart(axes: Axes, kit: Kit, corner: Array) -> None:
    moves = [shift(*_APART * (_centre(piece) - corner)) for piece in kit.pieces]
    bodies = [_body(piece.printed, _colour(piece), move) for piece, move in zip(kit.pieces, moves, strict=True)]
    _show(axes, [_body(kit.tray, _TRAY), *bodies], 1600)


def _step(axes: Axes, kit: Kit, piece: KitPiece, box: Array) -> None:
    short = _SHORT * np.ptp(box, axis=0).max()
    move = shift(*short * piece.way_out)
    earlier = [_body(each.printed, paled(_colour(each))) for each in kit.pieces[: piece.number - 1]]
    scene = _show(
        axes,
        [_body(kit.tray, _TRAY), *earlier, _body(piece.printed, _colour(piece), move)],
        640,
        box + np.array([[0], [0.8 * short]]),
    )
    head, seen = scene.project(carried(move, _centre(piece)))[:2], (scene.axes @ piece.way_out)[:2]
    if np.linalg.norm(seen) > 0.2:
        tail = head + _ARROW * scene.size[0] * unit(seen)
        head, tail = (each - max(tail[1] - scene.size[1], 0) / seen[1].clip(0.1) * seen for each in (head, tail))
        style = {"arrowstyle": "simple", "facecolor": "black", "edgecolor": "white", "linewidth": 0.6}
        axes.annotate("", tuple(head), tuple(tail), arrowprops=style, size=12, annotation_clip=False)
        way = ""
    else:
        axes.plot(*head, marker="X", color="black", markeredgecolor="white", markersize=10)
        way = ", away from you"
    axes.set_title(f"{piece.number}.  {piece.region or 'filler'}{way}", size=11, weight="bold", pad=1)
    if piece.hold:
        axes.text(
            0.5,
            -0.01,
            textwrap.fill(f"Hold {_listed(piece.hold)}", 32),
            transform=axes.transAxes,
            ha="center",
            va="top",
        )


def write_kit(stage: Stage, model: MapModel, kit: Kit) -> None:
    for printed in kit.prints:
        write_stl(stage.path(printed.file), printed.mesh.vertices, printed.mesh.triangles)
    draw_kit(model, kit, stage.path(PICTURE))
