"""From regions to checked solids, and from borders to open surfaces."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np

from .._errors import JobError, warn
from .booleans import Booleans
from .checks import faults, stray_share
from .mesh import Mesh, cone_volumes
from .regions import Array, Field, Height, Region, leaves_of
from .rounding import float32_step, without_slivers

_SIMPLIFY_SHARE = 0.2  # of the tolerance
_CRUMB_SHARE = 0.1  # of the tolerance: a shell that is on average thinner than this is noise, or as good as empty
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
        problems = {}
        for name, region in list(todo.items()):
            progress(f"Cutting and checking {name}")
            solids[name] = _finish(booleans, region, box, working)
            if found := faults(solids[name], region, box, tolerance):
                problems[name] = found[0]
            else:
                del todo[name]
        if not todo:
            break
    else:
        name, problem = next(iter(problems.items()))
        raise JobError(f"The solid {name} failed its check: {problem}. Try a slightly different box or tolerance.")
    for name, solid in solids.items():
        if (share := stray_share(solid, tolerance)) > 0:
            warn(f"About {share:.2g} of the surface of {name} could not be brought within the tolerance.")
    return solids


def build_sheet(borders: Sequence[tuple[Region, Region]], box: Array, tolerance: float) -> Mesh:
    """As one open mesh, the border of each first region where it lies inside the second."""
    working = _working_tolerance(box, tolerance)
    sheet = Mesh()
    for region, within in borders:
        solid = _finish(Booleans([region & within], box, working), region & within, box, working)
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
        solid = solid.simplify(tolerance * _SIMPLIFY_SHARE)
    mesh = without_slivers(booleans.mesh(solid.remove_degenerates()), 4 * float32_step(box))
    if not mesh:
        return mesh
    shell = mesh.shells()
    volume, area = np.bincount(shell, cone_volumes(mesh.vertices, mesh.triangles)), np.bincount(shell, mesh.areas)
    return mesh.only((2 * np.abs(volume) > _CRUMB_SHARE * tolerance * area)[shell])
