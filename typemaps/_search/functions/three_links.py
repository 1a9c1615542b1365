"""Hernandez's R-Cp-C and R-Sg-C through three conditions on the output's turn and slide.

Seen from the output link, a point R of the input link moves by K·R + k between the start and a later position, and its
velocity and acceleration have the same form. The origin is the foot of the ground line on the input axis.
"""

from functools import partial

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import cos, dot, sin, turn, vector
from typemaps._search.screening import Designs, Fixed, Solver, as_designs, least_squares, take, unbounded

from .motion import WantedMotion

_PARALLEL = 1e-6  # a sine this small leaves the turn or the slide undetermined


def capacity(_: Fixed) -> int:
    return 3


def cylinder_solvers(points: WantedMotion, fixed: Fixed) -> list[Solver]:
    return [Solver(int("input_start" not in fixed), partial(_cylinder, points, fixed))] * (points.conditions == 3)


def groove_solvers(points: WantedMotion, fixed: Fixed) -> list[Solver]:
    return [Solver(int("travel_ratio" not in fixed), partial(_groove, points, fixed))] * (points.conditions == 3)


def _rotation(axis: str, degrees: float) -> Array:
    return turn(axis, degrees)[:3, :3]


def _conditions(points: WantedMotion, fixed: Fixed) -> tuple[Array, Array]:
    """K (2, 3, 3) and k (2, 3)."""
    assert points.slides is not None
    tilt, foot = _rotation("x", fixed["skew"]), vector(fixed["ground"], 0, 0)
    axis = tilt[:, 2]
    about_input, about_output = np.cross(np.eye(3), [0, 0, 1]), np.cross(np.eye(3), axis)
    back = [tilt @ _rotation("z", -output) @ tilt.T for output in points.outputs]
    moved = [each @ _rotation("z", angle) for each, angle in zip(back, points.inputs, strict=True)]
    found = [(moved[i] - np.eye(3), foot - back[i] @ foot - points.slides[i] * axis) for i in range(1, len(points))]
    for rate in points.rates:
        speed, position = points.rates[0].turn, moved[rate.point]
        matrix = position @ about_input - speed * about_output @ position
        swing = rate.turn * about_output
        if rate.order == 2:
            matrix = matrix @ about_input - speed * about_output @ matrix - swing @ position
            swing = swing - speed**2 * about_output @ about_output
        found.append((matrix, swing @ back[rate.point] @ foot - rate.slide * axis))
    return np.array([matrix for matrix, _ in found]), np.array([shift for _, shift in found])


def _on_output(fixed: Fixed, direction: Array, point: Array) -> tuple[Array, Array, Array]:
    """The direction's angle from the output axis, the output's start angle, and the point in the output's frame."""
    tilt = _rotation("x", fixed["skew"])
    x, y, z = (direction @ tilt).T
    start = np.degrees(np.arctan2(-x, y))
    local = np.einsum("ni,nij->jn", (point - vector(fixed["ground"], 0, 0)) @ tilt, turn("z", start)[:, :3, :3])
    return np.degrees(np.arctan2(np.hypot(x, y), z)), start, local


def _cylinder(points: WantedMotion, fixed: Fixed, shares: Array) -> tuple[Designs, Array]:
    matrices, shifts = _conditions(points, fixed)
    starts = 180 * shares[:, 0] if shares.size else np.array([fixed["input_start"]])

    def directions(start: Array, lean: Array) -> Array:
        """The cylinder's direction and its two changes, all of which must lie in the plane."""
        along = vector(-sin(lean) * sin(start), sin(lean) * cos(start), cos(lean))
        return np.stack([along, along @ matrices[0].T, along @ matrices[1].T], axis=-2)

    # Their determinant is a cubic in exp(2iγ).
    _, first, _, third, _ = np.fft.rfft(np.linalg.det(directions(starts, np.arange(8.0)[:, None] * 45)), axis=0)
    companion = np.tile(np.eye(3, k=-1, dtype=complex), (len(starts), 1, 1))
    companion[:, 0] = -(np.array([first, first.conj(), third.conj()]) / np.where(third == 0, 1, third)).T
    roots = np.linalg.eigvals(companion)
    rows, which = np.nonzero(np.abs(np.abs(roots) - 1) < 1e-7)
    start, lean = starts[rows], np.degrees(np.angle(roots[rows, which])) / 2 % 180
    in_plane = directions(start, lean)
    normal = np.linalg.svd(in_plane)[2][:, -1]
    normal = normal * np.where(normal @ _rotation("x", fixed["skew"])[:, 2] < 0, -1, 1)[:, None]
    system = np.stack([normal @ matrices[0], normal @ matrices[1], in_plane[:, 0]], axis=1)
    point = least_squares(system, -vector(dot(normal, shifts[0]), dot(normal, shifts[1]), 0))
    x, y, z = point.T
    radius, aside = x * cos(start) + y * sin(start), y * cos(start) - x * sin(start)
    plane, output_start, (_, across, height) = _on_output(fixed, normal, point)
    designs = as_designs(
        input=np.abs(radius),
        ground=fixed["ground"],
        skew=fixed["skew"],
        input_offset=z - aside * cos(lean) / sin(lean),
        cylinder_angle=np.where(radius < 0, 180 - lean, lean),
        plane_angle=plane,
        input_start=start + 180 * (radius < 0),
        output_start=output_start,
        slide_start=height + across * sin(plane) / cos(plane),
    )
    keep = np.min([sin(lean), sin(plane), cos(plane)], axis=0) > _PARALLEL
    return take(designs, keep), rows[keep]


def _groove(points: WantedMotion, fixed: Fixed, shares: Array) -> tuple[Designs, Array]:
    matrices, shifts = _conditions(points, fixed)
    ratio = (1 + unbounded(shares[:, 0]) if shares.size else np.array([fixed["travel_ratio"]]))[:, None]
    centre = least_squares(matrices[1] - ratio[..., None] * matrices[0], ratio * shifts[0] - shifts[1])
    travel = centre @ matrices[0].T + shifts[0]
    side = np.where(_on_output(fixed, travel, centre)[2][0] < 0, -1, 1)
    groove, output_start, (radius, across, height) = _on_output(fixed, travel * side[:, None], centre)
    x, y, z = centre.T
    designs = as_designs(
        input=np.hypot(x, y),
        output=radius,
        ground=fixed["ground"],
        skew=fixed["skew"],
        input_offset=z,
        groove_angle=np.where(sin(groove) > _PARALLEL, groove, np.nan),
        input_start=np.degrees(np.arctan2(y, x)),
        output_start=output_start,
        slide_start=height - across * cos(groove) / sin(groove),
    )
    return designs, np.arange(len(centre))
