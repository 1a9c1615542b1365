"""What `classify --plot` writes: the figure, the numbers of its curves, and the report."""

import csv
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from typemaps._draw.figures import save_figure
from typemaps._draw.look import Look
from typemaps._io.folders import PathLike, staging
from typemaps._linkage.designs.design import Design, driven_run, runs
from typemaps._linkage.designs.drive import Drive

from .plot import figure_of
from .report import pose_columns


def save_plot(
    design: Design,
    drive: Drive | None,
    document: Mapping[str, Any],
    folder: PathLike,
    formats: Sequence[str],
    look: Look,
) -> dict[str, Any]:
    """Returns the document with "written" added."""
    figure = figure_of(design, drive, look) if set(formats) - {"csv"} else None
    with staging(folder, "linkage.json") as stage:
        for suffix in formats:
            if suffix == "csv" or figure is None:
                _write_curves(design, drive, stage.path("linkage.csv"))
            else:
                save_figure(figure, stage.path(f"linkage.{suffix}"))
        return stage.finish(document)


def _write_curves(design: Design, drive: Drive | None, path: Path) -> None:
    """A design that is placed or driven has the one run from its start. A cell at a dead centre is left empty."""
    lines = []
    for run in [driven_run(design)] if design.placement or drive or not design.family.has_equation else runs(design):
        pose = drive.pose(run) if drive else run
        columns = {"branch": pose.branch, **pose_columns(design.chain, pose)}
        if "coupler_point" in pose.joints:
            in_space = not design.family.planar or pose.joints["coupler_point"][:, 2].any()
            names = ("coupler_x", "coupler_y", "coupler_z")[: 2 + in_space]
            columns |= dict(zip(names, pose.joints["coupler_point"].T, strict=False))
        if pose.angles is not None:
            columns |= {
                f"{name}_{axis}": at
                for name, point in pose.joints.items()
                for axis, at in zip("xy", point.T, strict=False)
            }
            columns |= {f"angle of {link}": at for link, at in pose.angles.items()}
            columns |= {f"transmission_angle at {name}": at for name, at in (pose.transmission_angles or {}).items()}
        columns |= {f"force at {name}": at for name, at in (pose.joint_forces or {}).items()}
        blanks = drive or pose.angles is not None
        lines += [
            ["" if blanks and np.isnan(cell) else f"{cell:.12g}" for cell in row]
            for row in np.column_stack(list(columns.values()))
        ]
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([list(columns), *lines])
