"""What `classify --plot` writes: the figure, the numbers of its curves, and the report."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from .._analysis.linkage import Linkage
from .._analysis.poses import transmission_of
from .._formats.folders import PathLike, staging
from .._graphics.figures import save_figure
from .curves import runs
from .plot import figure_of


def save_plot(
    linkage: Linkage,
    document: Mapping[str, Any],
    folder: PathLike,
    formats: Sequence[str],
    *,
    angle: float | None,
    branch: int | None,
    smooth: bool,
    coupler_point: Sequence[float] | None,
) -> dict[str, Any]:
    """Returns the document with "written" added."""
    figure = figure_of(linkage, angle, branch, smooth, coupler_point)
    with staging(folder, "linkage.json") as stage:
        for suffix in formats:
            if suffix == "csv":
                _write_curves(linkage, coupler_point, stage.path("linkage.csv"))
            else:
                save_figure(figure, stage.path(f"linkage.{suffix}"))
        return stage.finish(document)


def _write_curves(linkage: Linkage, point: Sequence[float] | None, path: Path) -> None:
    blocks = []
    for pose in runs(linkage, point):
        columns = {"branch": pose.branch, "input": pose.input, "output": pose.output, **transmission_of(linkage, pose)}
        if pose.slide is not None:
            columns["slide"] = pose.slide
        if point is not None:
            columns["coupler_x"], columns["coupler_y"], _ = pose.joints["coupler_point"].T
        blocks.append(np.column_stack(list(columns.values())))
    np.savetxt(path, np.vstack(blocks), fmt="%.12g", delimiter=",", header=",".join(columns), comments="")
