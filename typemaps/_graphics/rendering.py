"""Pictures of meshes: by pyvista where OpenGL works, and by matplotlib where it does not."""

import os
import pickle
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from .._errors import warn
from .._geometry.regions import Array
from .scene import Scene

__all__ = ["Scene", "render", "render_frames"]


def render_frames(scenes: Sequence[Scene]) -> list[Array]:
    """(height, width, 3) bytes for each scene, on white."""
    # With no usable OpenGL, VTK ends the process instead of raising, and its own tests for support can be wrong.
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
    try:
        child = subprocess.run(
            [sys.executable, "-P", "-m", f"{__package__}.opengl"],
            input=pickle.dumps(list(scenes)),
            capture_output=True,
            env=environment,
            timeout=120 + 5 * len(scenes),
            check=True,
        )
        frames = pickle.loads(child.stdout)
        if all(np.ptp(frame) for frame, scene in zip(frames, scenes, strict=True) if scene.bodies):
            return frames
    except (OSError, subprocess.SubprocessError, pickle.UnpicklingError, EOFError):
        pass
    warn(
        "OpenGL is not usable here, so pictures are plainer. On Debian or Ubuntu, install libegl1 and libgl1-mesa-dri."
    )
    from .painter import paint

    return [paint(scene) for scene in scenes]


def render(scene: Scene, path: Path) -> None:
    from PIL import Image

    Image.fromarray(render_frames([scene])[0]).save(path)
