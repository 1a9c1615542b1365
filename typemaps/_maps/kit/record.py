"""What a kit holds, and the check of its options. Nothing heavy is imported.

Meshes lie as they print, and a pose carries each to its place in the map.
"""

from dataclasses import dataclass
from numbers import Real
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.mesh import Mesh
from typemaps._io.errors import InputError, quoted
from typemaps._io.reading import in_unit
from typemaps._io.units import MILLIMETRE

PICTURE = "kit/kit.png"
CLEARANCE = 0.4  # mm between two pieces, as for a moving fit in fused filament
_CLEARANCES = (0.1, 2.0)
_LEAST_SIZE, _LEAST_SIDE = 50.0, 10.0  # mm: below these the scales cannot be read, or no piece has room for its name


@dataclass(frozen=True, eq=False)
class Print:
    name: str
    mesh: Mesh
    pose: Array  # (4, 4)
    needs_supports: bool

    @property
    def file(self) -> str:
        return f"kit/{self.name}.stl"

    def to_dict(self) -> dict[str, Any]:
        return {"stl": self.file, "pose": (np.round(self.pose, 12) + 0.0).tolist(), "supports": self.needs_supports}


@dataclass(frozen=True, eq=False)
class KitPiece:
    number: int  # from 1, in the order in which they go in
    region: str | None  # None for a filler
    printed: Print
    engraving: str
    way_out: Array
    hold: list[int]  # the pieces that would slide or tip once this one is in

    def to_dict(self) -> dict[str, Any]:
        return {
            "number": self.number,
            "region": self.region,
            **self.printed.to_dict(),
            "volume": self.printed.mesh.volume,
            "engraving": self.engraving,
            "way_out": (np.round(self.way_out, 12) + 0.0).tolist(),
            "hold": self.hold,
        }


@dataclass(frozen=True, eq=False)
class Kit:
    pieces: list[KitPiece]
    tray: Print
    stand: Print | None  # if the pieces stay better with the tray on its corner
    fill_on_stand: bool
    loose: list[int]  # the pieces that do not stay in the finished model
    clearance: float
    smallest_gap: float
    thinnest: float
    kept: dict[str, float]  # the share of each region's volume that its pieces have

    @property
    def prints(self) -> list[Print]:
        return [self.tray, *([self.stand] if self.stand else []), *(piece.printed for piece in self.pieces)]

    def to_dict(self) -> dict[str, Any]:
        """The "kit" of map.json.

        Null without `--kit`.

        Keys:
            tray, stand: Each with its `stl`, the 4×4 `pose` that carries that into the map, and whether it needs
                `supports`. The stand may be null.
            pieces, fillers: Likewise, with `number`, `region`, `volume` in mm³ and `engraving`. It leaves along
                `way_out` once all higher numbers have. `hold` lists the pieces that would slide or tip once it is in.
            fill_on_stand, loose: Whether to fill the tray on its stand; the pieces that never stay in
            clearance, smallest_gap, thinnest: In mm: the gap as asked and as measured, and the thinnest fin
            kept, picture: Region → the share left in its pieces; the picture's file
        """
        return {
            "clearance": self.clearance,
            "smallest_gap": round(self.smallest_gap, 4),
            "thinnest": self.thinnest,
            "pieces": [piece.to_dict() for piece in self.pieces if piece.region],
            "fillers": [piece.to_dict() for piece in self.pieces if not piece.region],
            "tray": self.tray.to_dict(),
            "stand": self.stand and self.stand.to_dict(),
            "fill_on_stand": self.fill_on_stand,
            "loose": self.loose,
            "kept": self.kept,
            "picture": PICTURE,
        }


def kit_clearance(kit: bool, clearance: Any, box: Array, axes: list[str]) -> float | None:
    """None if there is to be no kit."""
    if not kit:
        if clearance is not None:
            raise InputError("--clearance is the gap between the pieces of a kit. Add --kit, or leave it out.")
        return None
    sides = np.ptp(box, axis=0)
    if sides.max() < _LEAST_SIZE - 1e-6:
        raise InputError(f"A kit needs a --size of {_LEAST_SIZE:g} mm or more, not {sides.max():g}.")
    if sides.min() < _LEAST_SIDE - 1e-6:
        raise InputError(
            f"The range of {axes[sides.argmin()]} is only {sides.min():.3g} mm in the model, and a kit needs "
            f"{_LEAST_SIDE:g} mm. Widen it, or use a larger --size."
        )
    gap = CLEARANCE if clearance is None else in_unit(clearance, "The clearance", MILLIMETRE)
    low, high = _CLEARANCES
    if not isinstance(gap, Real) or not low <= float(gap) <= high:
        raise InputError(f"--clearance must be from {low:g} to {high:g} mm, not {quoted(gap)}.")
    return float(gap)
