"""Units of length and of angle, as people spell them."""

import math
from typing import NamedTuple

UNIT_PATTERN = r'[°º˚"″”]|[^\W\d_]+'  # what may be a unit; `unit_named` says whether it is


class Unit(NamedTuple):
    name: str
    is_angle: bool
    size: float  # in millimetres or degrees

    @property
    def spoken(self) -> str:
        """For a sentence, where "in in" would not do."""
        return {"in": "inches", "ft": "feet", "deg": "degrees", "rad": "radians"}.get(self.name, self.name)


MILLIMETRE = Unit("mm", False, 1)
DEGREE = Unit("deg", True, 1)
RADIAN = Unit("rad", True, 180 / math.pi)
_SPELLINGS = {
    Unit("µm", False, 1e-3): "µm μm um micron micrometre micrometer",
    MILLIMETRE: "mm millimetre millimeter",
    Unit("cm", False, 10): "cm centimetre centimeter",
    Unit("dm", False, 100): "dm",
    Unit("m", False, 1000): "m metre meter",
    Unit("in", False, 25.4): 'in inch inches " ″ ”',
    Unit("ft", False, 304.8): "ft foot feet",
    DEGREE: "deg degree ° º ˚",
    RADIAN: "rad radian",
}
_UNITS = {word: unit for unit, words in _SPELLINGS.items() for word in words.split()}
DXF_UNITS = {"mm": 4, "cm": 5, "m": 6, "in": 1, "ft": 2, "µm": 13, "dm": 14}  # the codes of $INSUNITS


def unit_named(text: str) -> Unit | None:
    word = text.strip().lower().rstrip(".")
    return _UNITS.get(word) or (_UNITS.get(word.removesuffix("s")) if len(word) > 3 else None)


def unit_choices(is_angle: bool) -> str:
    return "deg or rad" if is_angle else "mm, cm, m, in or ft"


def convert(value: float, unit: Unit, target: Unit) -> float:
    """Without the noise of the last bit, so that 3 in is 76.2 mm and a change point stays one."""
    if unit == target:
        return value
    exact = value * unit.size / target.size
    short = float(f"{exact:.12g}")
    return short if math.isclose(short, exact, rel_tol=5e-16) else exact
