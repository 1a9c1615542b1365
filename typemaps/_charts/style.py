"""The colours and strokes of a chart, chosen to survive a greyscale printer."""

from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from .._formats.colours import rgb
from .._graphics.palette import LEVEL_COLOURS, REGION_COLOURS
from .section import Section

INK = "#1A1A1A"

# Grey level, %. The regions of one partition differ by 7, and by half that among the nine subtypes. Contours run mostly
# where the input is a crank, so the darkest tint goes elsewhere.
_LIGHTNESS = {
    name: lightness
    for lightness, names in {
        98: ("R-R", "GRCR", "rocker", "I-R", "O-R"),
        94.5: ("RRR3",),
        91: ("NC", "I-N", "O-N"),
        87.5: ("RRR2",),
        84: ("C-R", "GCRR", "0-rocker"),
        80.5: ("RRR4",),
        77: ("C-C", "GCCC", "crank", "I-C", "O-C"),
        73.5: ("RRR1",),
        70: ("R-C", "GRRC", "pi-rocker"),
    }.items()
    for name in names
}
_MOST_CHROMA = 0.22  # a louder fill would drown the curves and labels on it
_DASHES = ((), (5, 1.8), (6, 1.5, 1.2, 1.5), (2.2, 1.4), (6, 1.3, 1, 1.3, 1, 1.3), (10, 2), (3.5, 3.5))


@dataclass(frozen=True)
class Stroke:
    colour: str
    width: float
    dashes: tuple[float, ...] = ()

    @property
    def options(self) -> dict[str, Any]:
        """For a matplotlib line or collection."""
        return {"color": self.colour, "linewidth": self.width, "linestyle": (0, self.dashes) if self.dashes else "-"}


BORDER = Stroke(INK, 0.6)
FRAME = Stroke(INK, 0.8)
GRID = Stroke("#0000001F", 0.4)
GUIDE = Stroke("#383838", 0.3)
LEADER = Stroke(INK, 0.4)
BEST = Stroke("#404040", 0.5)
FEASIBLE = Stroke(INK, 1.4)
HATCH = Stroke("#333333", 0.35)


def contour_strokes(section: Section) -> dict[str, Stroke]:
    """One colour and dash pattern per measure. The labels tell its levels apart."""
    names = dict.fromkeys(curve.name for curve in section.contours)
    return {
        name: Stroke(LEVEL_COLOURS[index % len(LEVEL_COLOURS)], 1.1, _DASHES[index % len(_DASHES)])
        for index, name in enumerate(names)
    }


@cache
def region_fill(name: str) -> str:
    """The region's colour, thinned with white to its own lightness."""
    tints = 1 - np.linspace(0, 1, 256)[:, None] * (1 - np.array(rgb(REGION_COLOURS[name])))
    greys, chroma = tints.mean(axis=1, keepdims=True), np.ptp(tints, axis=1, keepdims=True)
    tints = greys + (tints - greys) * _MOST_CHROMA / np.maximum(chroma, _MOST_CHROMA)
    lightness = 100 * tints @ [0.299, 0.587, 0.114]
    tint = tints[np.argmin(np.abs(lightness - _LIGHTNESS.get(name, 80)))]
    return "#" + bytes(np.round(tint * 255).astype(int).tolist()).hex().upper()
