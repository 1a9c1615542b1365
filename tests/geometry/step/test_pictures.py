"""The renderer against areas and colours that can be worked out by hand, and drawing in a second process."""

import os
import warnings
from functools import partial

import numpy as np
import pytest
import trimesh

from typemaps import TypemapsWarning
from typemaps._draw.rendering import Triangles, rasterise, render
from typemaps._draw.scene import Folds, Scene
from typemaps._geometry.mesh_files import ColouredMesh
from typemaps._maps.exports import in_second_process


def square(depth_left, depth_right, colour):
    """Over the whole of a picture of 100 by 100 pixels, and beyond."""
    corners = np.array([[-9, -9, depth_left], [109, -9, depth_right], [109, 109, depth_right], [-9, 109, depth_left]])
    return np.column_stack([corners, np.ones(4)])[[[0, 1, 2], [0, 2, 3]]], [colour] * 2


def painted(*squares):
    return rasterise(Triangles(*map(np.concatenate, zip(*squares, strict=True))), 100, 100)


def test_surfaces_that_cross_hide_each_other_pixel_by_pixel():
    picture = painted(square(-5, 5, (1, 0, 0, 1)), square(5, -5, (0, 0, 1, 1)))
    assert (picture[:, :50] == (0, 0, 255)).all() and (picture[:, 50:] == (255, 0, 0)).all()


def test_glass_is_blended_by_depth_and_shows_no_seam():
    layers = [square(2, 2, (1, 0, 0, 0.5)), square(-3, -3, (0, 1, 0, 0.5)), square(-4, -4, (0, 0, 1, 1))]
    for order in (layers, layers[::-1]):
        assert (painted(*order, square(-8, -8, (1, 1, 1, 0.5))) == (128, 64, 64)).all()


@pytest.mark.parametrize("opacity", [1, 0.3])
def test_a_ball_is_a_disc_that_is_smooth_and_lit_from_above(opacity):
    ball = trimesh.creation.icosphere(3)
    body = ColouredMesh("ball", ball.vertices, ball.faces, "#808080", opacity)
    grey = render(Scene([body], azimuth=0, elevation=0, size=(300, 204)))[..., 0].astype(int)
    assert (grey < 255).sum() == pytest.approx(np.pi * 100**2, rel=0.01)
    assert np.abs(np.diff(grey[20:-20, 150])).max() <= 2
    assert grey[60, 150] > grey[-60, 150]


def test_a_box_has_twelve_creases_and_flat_faces():
    box = trimesh.creation.box()
    folds = Folds.of(ColouredMesh("box", box.vertices, box.faces))
    assert len(folds.creases()) == 12
    assert folds.corner_normals() == pytest.approx(np.repeat(box.face_normals[:, None], 3, axis=1))


def test_an_empty_scene_is_white():
    assert (render(Scene([], np.array([[0, 0, 0], [1, 1, 1]]), size=(8, 8))) == 255).all()


def test_a_job_runs_in_another_process_unless_it_has_something_to_say(tmp_path):
    def sign(path, warning=None):
        if warning:
            warnings.warn(warning, TypemapsWarning, stacklevel=1)
        path.write_text(str(os.getpid()))

    with in_second_process(partial(sign, tmp_path / "quiet")):
        pass
    with pytest.warns(TypemapsWarning, match="no font"), in_second_process(partial(sign, tmp_path / "loud", "no font")):
        pass
    assert int((tmp_path / "quiet").read_text()) != os.getpid() == int((tmp_path / "loud").read_text())
    with pytest.raises(FileNotFoundError), in_second_process(partial(sign, tmp_path / "missing" / "file")):
        pass
