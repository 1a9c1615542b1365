"""What a map holds, and how it is to be pictured, for the modules that write it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from numbers import Real
from typing import Any

from typemaps._draw.lettering import in_unicode
from typemaps._draw.look import Look
from typemaps._draw.notation import look_of
from typemaps._geometry.arrays import Array
from typemaps._geometry.mesh import Mesh
from typemaps._geometry.regions import Region
from typemaps._io.errors import InputError, quoted, unknown
from typemaps._io.reading import in_unit
from typemaps._io.text import format_number, one_or_many, parse_numbers
from typemaps._io.units import DEGREE
from typemaps._linkage.family import Family
from typemaps._linkage.selection import Selection

PANELS = ("box", "inside", "each")
CRANK_REGIONS = {"C-C", "C-R", "R-C", "crank", "I-C", "O-C", "GCCC", "GCRR", "GRRC"}  # which pictures bring forward
View = str | Sequence[float] | None


@dataclass(frozen=True)
class PictureOptions:
    look: Look = field(default_factory=Look)
    view: tuple[float, float] | None = None  # azimuth and elevation, in degrees
    panels: tuple[str, ...] = ()  # none: those that suit the width
    asked: Mapping[str, Any] = field(default_factory=dict)  # the options as they were given

    def changed(self, family: Family, **options: Any) -> "PictureOptions":
        """With each option that is not None, checked."""
        asked = {**self.asked, **{name: at for name, at in options.items() if at is not None}}
        look = look_of(family, **{name: at for name, at in asked.items() if name not in ("view", "panels")})
        view = _read_view(asked["view"]) if "view" in asked else None
        return PictureOptions(look, view, _read_panels(asked.get("panels")), asked)


def _read_view(given: Any) -> tuple[float, float]:
    angles: Any = parse_numbers(given, "The view") if isinstance(given, str) else given
    angles = in_unit(list(angles), "The view", DEGREE) if isinstance(angles, Iterable) else []
    if len(angles) != 2 or not all(isinstance(each, Real) for each in angles):
        raise InputError(f"A view is two angles, AZIMUTH,ELEVATION, such as 30,20, not {quoted(given)}.")
    if not (abs(angles[0]) <= 360 and abs(angles[1]) <= 90):
        raise InputError(
            f"A view's azimuth is from -360 to 360, and its elevation from -90 to 90, not {quoted(given)}."
        )
    return float(angles[0]), float(angles[1])


def _read_panels(given: Any) -> tuple[str, ...]:
    names = [name.strip().lower() for text in one_or_many(given) for name in str(text).split(",")]
    for name in names:
        if name not in PANELS:
            raise unknown("panel", name, PANELS)
    return tuple(names)


@dataclass(frozen=True)
class LevelSurface:
    measure: str
    level: float
    colour: str
    mesh: Mesh

    @property
    def name(self) -> str:
        return f"{self.measure}_{format_number(self.level)}"


@dataclass(frozen=True)
class SectionPlane:
    equation: str
    cut: str | None  # the side that the solids keep
    corners: Array  # (k, 3) of its polygon within the box


@dataclass(frozen=True, eq=False)
class MapModel:
    """Coordinates are millimetres: each axis's value × its scale."""

    selection: Selection
    scales: dict[str, float]
    box: Array
    tolerance: float
    partition: str
    definitions: dict[str, list[str]]  # of the user's own regions
    types: list[str]  # the only ones built, if any are listed
    requirements: list[str]
    solids: dict[str, Mesh]
    surfaces: list[LevelSurface]
    plane: SectionPlane | None
    pictured: PictureOptions = field(default_factory=PictureOptions)
    regions: Mapping[str, Region] = field(default_factory=dict)  # what each solid stands for

    @property
    def page_symbols(self) -> dict[str, str]:
        """The user's symbols, as map.html writes them."""
        return {name: in_unicode(symbol) for name, symbol in self.pictured.look.symbols.items()}
