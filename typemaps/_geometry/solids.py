"""From regions to audited solids, checked as a file will hold them, and from borders to audited open surfaces."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np

from typemaps._io.errors import JobError, warn

from .arrays import Array
from .audit import Audit
from .mesh import Mesh, side_ends, triangle_heights
from .mesher.accuracy import Accuracy
from .mesher.booleans import Booleans, to_manifold
from .mesher.cleaning import float32_step, repeated, rounded
from .mesher.finishing import finished_sheet, finished_solid
from .mesher.shells import shells_of
from .regions import Region, border_of
from .vectors import unit

_POINTS = 2500


def faults(mesh: Mesh) -> list[str]:
    """What would make other programs refuse or repair the solid."""
    if not mesh:
        return []
    vertices = rounded(mesh)
    start, end = side_ends(mesh.triangles)
    forwards, backwards = np.sort(start << 32 | end), np.sort(end << 32 | start)
    if not np.array_equal(forwards, backwards) or not np.diff(forwards).all():
        return ["it is not closed"]
    tests = {
        "it touches itself": repeated(vertices).any(),
        "it has a triangle with no area": triangle_heights(vertices.astype(float), mesh.triangles).min() < 1e-7,
        "it is inside out": mesh.volume <= 0,
    }
    return [fault for fault, found in tests.items() if found]


def flaps(mesh: Mesh, thickness: float) -> tuple[float, Array]:
    """The share of a solid's surface that has not the solid just behind it and space just before, and points of it."""
    if not mesh:
        return 0.0, np.empty((0, 3))
    rng, total = np.random.default_rng(0), np.cumsum(mesh.areas)
    rows = np.searchsorted(total, (np.arange(_POINTS) + 0.5) / _POINTS * total[-1])
    points = np.einsum("ij,ijk->ik", rng.dirichlet(np.ones(3), _POINTS), mesh.vertices[mesh.triangles[rows]])
    step = thickness * unit(mesh.area_vectors[rows])
    windings = to_manifold(mesh.vertices, mesh.triangles).winding_number(np.vstack([points - step, points + step]))
    wrong = (np.reshape(windings, (2, -1)) != [[1], [0]]).any(axis=0)
    return float(wrong.mean()), points[wrong]


_FLAP_THICKNESS, _FLAP_SHARE = 1 / 200, 0.0015  # of the tolerance, and of a solid's area
# The tip of a true knife edge is that thin too, and can be that share of a tiny solid. It is not this share of a map.
_FLAP_SHARE_OF_MAP = 0.0002
_ATTEMPTS, _MOST_WORK = 3, 260_000  # cells and triangles, of which that many take about 8 s
_WORK_PER_EVALUATION = 0.7  # of the general route: 110,000 of a four-bar's swing take about 2 s, with their audit
_FLAWS_KEPT = 24  # of each mesh, for the next attempt
Progress = Callable[[str, float], None]  # the step that begins, and the share of the work that is done
Naming = Callable[[Array], str]  # a place, in the user's terms


def _in_millimetres(place: Array) -> str:
    return f"({', '.join(f'{x:.4g}' for x in place)}) mm"


@dataclass(frozen=True)
class _Target:
    """The solid of a region; or, as a sheet, its border inside another."""

    region: Region
    within: Region | None = None

    @property
    def solid(self) -> Region:
        return self.region if self.within is None else self.region & self.within

    @property
    def focus(self) -> Region:
        return self.region if self.within is None else border_of(self.region, self.within)


@dataclass(frozen=True)
class _Outcome:
    mesh: Mesh
    fault: str | None  # it must not be handed over
    flaws: Array  # (k, 3) places, the worst first
    flap_share: float = 0.0

    @property
    def badness(self) -> tuple[float, ...]:
        mesh, is_faulty = self.mesh, self.fault is not None
        return is_faulty, len(self.flaws) > 0, mesh.deviation_99 > mesh.tolerance, mesh.deviation

    def warning(self, name: str, tolerance: float, naming: Naming) -> str:
        mesh, remedy = self.mesh, "A box that leaves that place out may help."
        what = f"is up to {mesh.deviation:.2g} mm from the true one, more than the accuracy of {tolerance:g} mm"
        if mesh.deviation <= mesh.tolerance:
            what = f"has flaps of no thickness on {100 * self.flap_share:.1g}% of its area"
        elif mesh.tolerance > tolerance:
            what = f"is up to {mesh.deviation:.2g} mm from the true one"
            remedy = f"Ask for --accuracy {mesh.tolerance:.2g}, which allows more work, or use a smaller box."
        return f"The surface of {name} {what}, near {naming(self.flaws[0])}. {remedy}"


def build_solids(
    regions: Mapping[str, Region],
    box: Array,
    tolerance: float,
    progress: Progress = lambda step, done: None,
    naming: Naming = _in_millimetres,
    demanded: bool = True,
) -> dict[str, Mesh]:
    """Each region within the (2, 3) box, with its `deviation` from the true one.

    A solid that deviates by more than the tolerance is made again, more finely there. If that fails too, a warning says
    where. Unless the tolerance is `demanded`, a field with no closed form gets a fixed amount of work instead.
    Raises JobError rather than return a solid that is not closed and clean.
    """
    targets = {name: _Target(each) for name, each in regions.items()}
    outcomes = _best_outcomes(targets, Accuracy(box, tolerance, demanded=demanded), progress)
    for name, outcome in outcomes.items():
        if outcome.fault:
            raise JobError(
                f"The solid {name} failed its check: {outcome.fault}. Try a slightly different box or accuracy."
            )
    for name, outcome in outcomes.items():
        if len(outcome.flaws):
            warn(outcome.warning(name, tolerance, naming))
    return {name: outcome.mesh for name, outcome in outcomes.items()}


def build_sheets(
    sheets: Mapping[str, Sequence[tuple[Region, Region]]],
    box: Array,
    tolerance: float,
    progress: Progress = lambda step, done: None,
    naming: Naming = _in_millimetres,
    demanded: bool = True,
) -> dict[str, Mesh]:
    """Each as one open mesh, audited likewise: the border of each first region where it lies inside the second."""
    meshes, asked = {}, Accuracy(box, tolerance, demanded=demanded)
    for number, (name, borders) in enumerate(sheets.items()):
        report = part_of(progress, number / len(sheets), 1 / len(sheets))
        found = [_best_outcomes({name: _Target(*border)}, asked, report)[name] for border in borders]
        if len((worst := max(found, key=lambda outcome: outcome.badness)).flaws):
            warn(worst.warning(name, tolerance, naming))
        meshes[name] = sum((outcome.mesh for outcome in found), Mesh())
    return meshes


def part_of(progress: Progress, start: float, share: float) -> Progress:
    return lambda step, done: progress(step, start + share * done)


def _best_outcomes(targets: Mapping[str, _Target], asked: Accuracy, progress: Progress) -> dict[str, _Outcome]:
    best: dict[str, _Outcome] = {}
    todo, map_area, work, shells = dict(targets), 0.0, 0.0, None
    accuracy = replace(asked, tolerance=_working_tolerance(asked.box, asked.tolerance))
    neighbours = [region for each in targets.values() for region in (each.solid, each.within) if region is not None]
    for attempt in range(_ATTEMPTS):
        done = 1 - 0.5**attempt
        progress(f"Meshing {', '.join(todo)} again, more finely" if attempt else "Meshing the boundaries", done)
        regions, focus = [each.solid for each in todo.values()], [each.focus for each in todo.values()]
        shells = shells_of(regions, focus, accuracy, shells)
        work += shells.work + _WORK_PER_EVALUATION * shells.evaluations
        may_go_on = work + shells.work + _WORK_PER_EVALUATION * shells.further_evaluations <= _MOST_WORK * asked.effort
        progress("Cutting the solids", max(done, 0.5))
        booleans = Booleans(shells.meshes, shells.sampled, accuracy)
        audits = cache(partial(Audit, neighbours, asked.box, hints=shells.unfinished))
        flaws, meshes = [accuracy.flaws], {name: _cut(booleans, target, accuracy) for name, target in todo.items()}
        map_area = map_area or sum(float(mesh.areas.sum()) for mesh in meshes.values() if mesh)
        for number, (name, target) in enumerate(list(todo.items())):
            progress(f"Checking {name}", max(done, 0.7 + 0.3 * number / len(meshes)))
            is_sampled = not shells.sampled.keys().isdisjoint(target.solid.leaves())
            audit = audits(asked.aim if is_sampled else asked.tolerance)
            is_strict = asked.demanded or not is_sampled  # fixed work need not hold at every point
            outcome = _judge(meshes[name], booleans, target, audit, accuracy, map_area, is_strict)
            flaws.append(outcome.flaws[:_FLAWS_KEPT])
            is_done = not len(outcome.flaws)
            if not is_strict and _is_good_enough(outcome):
                outcome = replace(outcome, flaws=outcome.flaws[:0])
                is_done = outcome.mesh.deviation_99 <= outcome.mesh.tolerance
            best[name] = min(best.get(name, outcome), outcome, key=lambda each: each.badness)
            if not outcome.fault and (is_done or not may_go_on):
                del todo[name]
        if not todo:
            break
        # Another tolerance also gives other triangles, which gets past a fault that came of chance.
        accuracy = replace(accuracy, tolerance=accuracy.tolerance * 0.85, flaws=np.concatenate(flaws))
    return best


def _is_good_enough(outcome: _Outcome) -> bool:
    """For fixed work, whose accuracy is reported. The user need act only if much is off, or some is far off."""
    mesh = outcome.mesh
    is_near = mesh.deviation_99 <= 2 * mesh.tolerance and mesh.deviation <= 30 * mesh.tolerance
    return is_near and outcome.flap_share <= _FLAP_SHARE


def _cut(booleans: Booleans, target: _Target, accuracy: Accuracy) -> Mesh:
    if target.within is None:
        return finished_solid(booleans, target.region, accuracy)
    return finished_sheet(booleans, target.region, target.within, accuracy)


def _judge(
    mesh: Mesh, booleans: Booleans, target: _Target, audit: Audit, accuracy: Accuracy, map_area: float, is_strict: bool
) -> _Outcome:
    if target.within is not None:
        finding = audit.of(target.solid, mesh, apart_from=target.within)
        return _Outcome(finding.noted_on(mesh), None, finding.flaws)
    found = faults(mesh)
    thickness = _working_tolerance(accuracy.box, audit.tolerance) * _FLAP_THICKNESS
    share, places = (1.0, np.empty((0, 3))) if found else flaps(mesh, thickness)
    source = booleans.tiled if share > _FLAP_SHARE else booleans
    if share and not faults(other := finished_solid(source, target.region, accuracy, firmly=True)):
        other_share, other_places = flaps(other, thickness)
        if other_share < share:
            mesh, found, share, places = other, [], other_share, other_places
    if found:
        return _Outcome(mesh, found[0], places)
    finding = audit.of(target.solid, mesh)
    if is_strict and (blunted := audit.without_spikes(mesh, finding)) and not faults(blunted):
        mesh, finding = blunted, audit.of(target.solid, blunted)
    has_flaps = share > _FLAP_SHARE and share * mesh.areas.sum() > _FLAP_SHARE_OF_MAP * map_area
    flaws = np.concatenate([finding.flaws, places]) if has_flaps else finding.flaws
    return _Outcome(finding.noted_on(mesh), None, flaws, share)


def _working_tolerance(box: Array, tolerance: float) -> float:
    """A thin box needs finer work than its tolerance asks, or its solids would pass for crumbs."""
    return min(tolerance, max(float(np.ptp(box, axis=0).min()) / 20, 16 * float32_step(box)))
