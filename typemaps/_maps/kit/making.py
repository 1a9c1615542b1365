"""From a map's solids to its kit: shape the pieces, find their order, engrave them, and lay each on the bed."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import combinations

import numpy as np
from manifold3d import Manifold, OpType

from typemaps._geometry.arrays import Array
from typemaps._geometry.printing import manifold_of, stance_of, triangle_mesh
from typemaps._geometry.vectors import shift, unit
from typemaps._io.errors import InputError, JobError, quoted, warn
from typemaps._io.formats import safe_names
from typemaps._maps.model import MapModel

from .planning import Contacts, Move, Planner, loose
from .record import Kit, KitPiece, Print
from .shaping import THINNEST, Chunk, Fit, chunks_of
from .tray import engraved, stand_of, tray_of

_SHAVED = 0.03  # mm off the face on the bed, so that it is truly flat
_WORTH_A_WARNING = 0.75  # of a region's volume
_FULL = 0.999  # of the box's volume


def make_kit(model: MapModel, clearance: float, progress: Callable[[str], None]) -> Kit:
    if not any(model.solids.values()):
        raise JobError("Every region of this map is empty, so there is no kit. Ask for less, or widen the ranges.")
    sides = np.ptp(model.box, axis=0)
    fit, diagonal = Fit(clearance, float(sides.max())), unit(sides)
    chunks = _chunks(model, fit, progress)
    progress("Finding the order of the pieces")
    moves, has_stand, fill_on_stand, unsteady = _ordered(chunks, Contacts(model.box[0]), diagonal)
    chunks = [move.chunk for move in moves]
    if not any(chunk.region for chunk in chunks):
        raise JobError("No region of this map is thick enough to print. Use a larger --size, or narrower ranges.")
    smallest_gap = _smallest_gap(chunks, clearance)

    def numbers(some: list[Chunk]) -> list[int]:
        return sorted(chunks.index(chunk) + 1 for chunk in some)

    progress("Engraving the pieces")
    pieces = []
    for number, move in enumerate(moves, 1):
        chunk = move.chunk
        assert chunk.stance
        solid, text = engraved(chunk, number, model.box[1])
        name = f"{number:02}_" + (safe_names(model.solids)[chunk.region] if chunk.region else "filler")
        printed = _laid(name, solid, chunk.stance.frame, chunk.stance.needs_supports)
        pieces.append(KitPiece(number, chunk.region, printed, text, move.way, numbers(move.loose)))
    stand = None
    if has_stand:
        block, pose = stand_of(model.box, diagonal)
        stand = _laid("stand", block.transform(pose[:3]), np.linalg.inv(pose), stance_of(block).needs_supports)
    tray = tray_of(model)
    kit = Kit(
        pieces=pieces,
        tray=_laid("tray", tray, shift(z=-tray.bounding_box()[2]), False),
        stand=stand,
        fill_on_stand=fill_on_stand,
        loose=numbers(unsteady),
        clearance=clearance,
        smallest_gap=smallest_gap,
        thinnest=THINNEST,
        kept={
            name: sum(piece.printed.mesh.volume for piece in pieces if piece.region == name) / solid.volume
            for name, solid in model.solids.items()
            if solid
        },
    )
    _warn_of_shortfalls(kit)
    return kit


def _chunks(model: MapModel, fit: Fit, progress: Callable[[str], None]) -> list[Chunk]:
    """Where the map leaves some of its box empty, fillers hold the pieces in their places."""
    solids = {name: manifold_of(mesh.vertices, mesh.triangles) for name, mesh in model.solids.items() if mesh}
    for one, other in combinations(solids if model.definitions else (), 2):
        if (solids[one] ^ solids[other]).volume() > model.tolerance * min(
            solids[one].surface_area(), solids[other].surface_area()
        ) / 10:
            raise InputError(
                f"{quoted(one)} and {quoted(other)} overlap, so they cannot share a kit. Part them with `and not`."
            )
    chunks, sides = [], np.ptp(model.box, axis=0)
    for name, solid in solids.items():
        progress(f"Shaping the pieces of {name}")
        chunks += chunks_of(name, solid, fit)
    if chunks and sum(solid.volume() for solid in solids.values()) < _FULL * sides.prod():
        progress("Shaping the fillers")
        box = Manifold.cube(sides).translate(model.box[0])
        chunks += chunks_of(None, Manifold.batch_boolean([box, *solids.values()], OpType.Subtract), fit)
    return chunks


def _smallest_gap(chunks: Sequence[Chunk], clearance: float) -> float:
    gaps = (one.solid.min_gap(other.solid, clearance) for one, other in combinations(chunks, 2))
    if (gap := min(gaps, default=clearance)) < clearance / 2:
        raise JobError(
            f"Two pieces of the kit are only {gap:.2f} mm apart, as the map's solids do not meet closely enough. "
            "Use a smaller --accuracy or a larger --clearance."
        )
    return gap


def _ordered(chunks: list[Chunk], contacts: Contacts, diagonal: Array) -> tuple[list[Move], bool, bool, list[Chunk]]:
    """The moves; whether the tray is better on a stand, and better filled there; and what is loose in the end."""
    planner = Planner(contacts)
    flat = planner.plan(chunks, np.array([0.0, 0, 1]))
    chunks, unsteady = [move.chunk for move in flat], flat[-1].loose if flat else []
    if not unsteady or len(on_stand := loose(chunks, contacts, diagonal)) >= len(unsteady):
        return flat, False, False, unsteady
    with suppress(JobError):
        tilted = planner.plan(chunks, diagonal)
        if len(tilted) == len(flat) and sum(len(m.loose) for m in tilted) < sum(len(m.loose) for m in flat):
            return tilted, True, True, tilted[-1].loose
    return flat, True, False, on_stand


def _laid(name: str, solid: Manifold, frame: Array, needs_supports: bool) -> Print:
    """On z = 0 in the positive octant, as one closed shell even when rounded to an STL file's precision."""
    lying = solid.transform(frame[:3]).trim_by_plane((0, 0, 1), _SHAVED)
    to_origin = shift(*-np.array(lying.bounding_box()[:3]))
    whole = max(lying.transform(to_origin[:3]).decompose(), key=Manifold.volume).as_original()
    for tolerance in (0.002, 0.01, 0.03):
        mesh = triangle_mesh(whole.simplify(tolerance))
        mesh.vertices[mesh.vertices[:, 2] < tolerance, 2] = 0
        if len(np.unique(mesh.vertices.round(4), axis=0)) == len(mesh.vertices):
            return Print(name, mesh, np.linalg.inv(to_origin @ frame), needs_supports)
    raise JobError(
        f"The kit's piece {name} touches itself, so it would not slice. Change --size or --clearance a little."
    )


def _warn_of_shortfalls(kit: Kit) -> None:
    for name, share in kit.kept.items():
        if share < _WORTH_A_WARNING:
            held = f"only {share:.0%} of" if share else "no piece of"
            warn(f"The kit has {held} {name}: the rest is too thin or too small to print. A larger --size keeps more.")
    if bare := [piece.number for piece in kit.pieces if (piece.region or "filler") not in piece.engraving]:
        warn(f"There is no room to engrave the name on {_pieces(bare)}. A larger --size gives more.")
    if kit.loose:
        warn(f"In the finished kit, {_pieces(kit.loose)} would slide or tip. Use a dab of removable putty.")


def _pieces(numbers: list[int]) -> str:
    return f"piece{'s' * (len(numbers) > 1)} {', '.join(map(str, numbers))}"
