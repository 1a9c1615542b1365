"""From regions to checked solids, and from borders to open surfaces."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from .._errors import JobError, warn
from .checks import faults, stray_share
from .mesh import Mesh
from .meshing.booleans import Booleans
from .meshing.rounding import float32_step
from .meshing.slivers import without_slivers
from .regions import Array, Field, Height, Plane, Region, border_of, leaves_of

_SIMPLIFY_SHARE, _MEND_SHARE = 0.2, 0.05  # of the tolerance
# Shells that are on average thinner than these shares of the tolerance are dropped: films, which are as good as
# empty, and specks, which break off where a region tapers to a point.
_FILM_SHARE, _SPECK_SHARE, _SPECK_WIDTH = 0.1, 0.7, 150
_ATTEMPTS = 3


def build_solids(
    regions: Mapping[str, Region], box: Array, tolerance: float, progress: Callable[[str], None] = lambda _: None
) -> dict[str, Mesh]:
    """Each region within the (2, 3) box, with every surface within the tolerance of the true one.

    Each solid is checked, and made again on another grid if it fails. Raises JobError rather than return a broken one.
    """
    solids: dict[str, Mesh] = {}
    todo = dict(regions)
    for attempt in range(_ATTEMPTS):
        working = _working_tolerance(box, tolerance) * 0.77**attempt
        progress("Meshing the boundaries" if not attempt else f"Meshing {', '.join(todo)} again, more finely")
        booleans = Booleans(list(todo.values()), box, working)
        if not booleans.converged and not attempt:
            warn("The boundaries are too intricate to follow to the tolerance everywhere. A smaller box would help.")
        problems = {}
        for name, region in list(todo.items()):
            progress(f"Cutting and checking {name}")
            solids[name] = _finish(booleans, region, box, working)
            if found := faults(solids[name], region, box, tolerance):
                problems[name] = found[0]
            else:
                del todo[name]
                booleans.forget_all_but(list(todo.values()))
        if not todo:
            break
    else:
        name, problem = next(iter(problems.items()))
        raise JobError(f"The solid {name} failed its check: {problem}. Try a slightly different box or tolerance.")
    for name, solid in solids.items():
        if (share := stray_share(solid, tolerance)) > 0:
            warn(f"About {100 * share:.1g}% of the surface of {name} could not be brought within the tolerance.")
    return solids


def build_sheet(borders: Sequence[tuple[Region, Region]], box: Array, tolerance: float) -> Mesh:
    """As one open mesh, the border of each first region where it lies inside the second."""
    working = _working_tolerance(box, tolerance)
    sheet = Mesh()
    for region, within in borders:
        solid = _finish(Booleans([border_of(region, within)], box, working), region & within, box, working)
        own = set(region.leaves()) - set(within.leaves())
        if solid:
            sheet += solid.only(np.array([surface in own for surface in solid.surfaces])[solid.patch])
    return sheet


def _working_tolerance(box: Array, tolerance: float) -> float:
    """A thin box needs finer work than its tolerance asks, or its solids would pass for crumbs."""
    return min(tolerance, max(float(np.ptp(box, axis=0).min()) / 20, 16 * float32_step(box)))


def _finish(booleans: Booleans, region: Region, box: Array, tolerance: float) -> Mesh:
    solid = booleans.solid(region)
    if any(isinstance(leaf, Field) and not isinstance(leaf, Height) for leaf in leaves_of([region])):
        mesh = _flattened(booleans.mesh(solid.simplify(tolerance * _SIMPLIFY_SHARE)))
    else:
        mesh = booleans.mesh(solid.remove_degenerates())
    return _without_crumbs(without_slivers(mesh, 4 * float32_step(box), tolerance * _MEND_SHARE), tolerance)


def _flattened(mesh: Mesh) -> Mesh:
    """Simplifying moves vertices a little. Put those of flat faces back on their planes."""
    planes = [(number, surface) for number, surface in enumerate(mesh.surfaces) if isinstance(surface, Plane)]
    if not planes:
        return mesh
    on_plane = np.zeros((len(mesh.vertices), len(planes)), bool)
    for column, (number, _) in enumerate(planes):
        on_plane[mesh.triangles[mesh.patch == number], column] = True
    normals, offsets = np.array([plane.normal for _, plane in planes]), np.array([plane.offset for _, plane in planes])
    rows = np.flatnonzero(on_plane.any(axis=1))
    sets, group = np.unique(on_plane[rows], axis=0, return_inverse=True)
    vertices = mesh.vertices.copy()
    for number, members in enumerate(sets):
        at = rows[group == number]
        vertices[at] += (offsets[members] - vertices[at] @ normals[members].T) @ np.linalg.pinv(
            normals[members], 0.02
        ).T
    return replace(mesh, vertices=vertices)


def _without_crumbs(mesh: Mesh, tolerance: float) -> Mesh:
    if not mesh:
        return mesh
    shell = mesh.shells()
    volume, area = np.bincount(shell, mesh.cone_volumes), np.bincount(shell, mesh.areas)
    thinnest = np.where(area < (_SPECK_WIDTH * tolerance) ** 2, _SPECK_SHARE, _FILM_SHARE) * tolerance
    sound = 2 * np.abs(volume) > thinnest * area
    return mesh if sound.all() else mesh.only(sound[shell])
