"""The options of `cad`: checked, given their defaults, and turned into mm."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from numbers import Real
from typing import Any

from .._errors import InputError, quoted, unknown, warn
from .._kinematics.family import Family
from .._reading import Reader, in_unit
from .._units import DEGREE, unit_named
from .hardware.fasteners import FASTENERS, Fastener

UNITS = {"mm": 1.0, "inch": 25.4}
LENGTH_OPTIONS = ("ground_length", "width", "thickness", "clearance", "hole", "kerf", "shaft", "radius")
MAX_LENGTH = 5000.0  # mm
MAX_SECTION = 200.0  # mm, for width
MAX_THICKNESS = 50.0
MIN_THICKNESS = 1.0
MAX_CLEARANCE = 1.0
MAX_KERF = 1.5
MAX_BALL_ANGLE = 40.0
_LEAST_WEB = 1.5  # between a hole and the edge of its link
SCALE_HINT = "If these are ratios from a map, add --ground-length 100; if they are inches, add --units inch."


@dataclass(frozen=True)
class Process:
    clearance: float  # on each side, between parts that move
    press: float  # on each side, between parts that are pushed together
    kerf: float
    thickness: float
    sheet: bool  # whether every made part of a planar linkage must come from the one sheet


PROCESSES = {
    "fdm": Process(0.3, 0.1, 0.0, 4.0, False),
    "sla": Process(0.2, 0.05, 0.0, 4.0, False),
    "laser": Process(0.1, 0.02, 0.2, 3.0, True),
    "cnc": Process(0.1, 0.02, 0.0, 4.0, True),
}


@dataclass(frozen=True)
class Kit:
    """How parts are to be made, in mm."""

    process: str
    fastener: Fastener
    width: float
    thickness: float
    clearance: float
    hole: float
    kerf: float
    sheet: bool
    shaft: float | None  # the diameter of a D-shaft, or None for a handle
    coupler_point: tuple[float, float] | None
    frame: str | None
    layers: tuple[str, ...] | None
    ball_joint: str | None
    ball_angle: float | None
    radius: float | None

    @property
    def play(self) -> float:
        """Along a pin, on each side of the link that turns on it."""
        return max(self.clearance, 0.1)

    @property
    def press(self) -> float:
        return PROCESSES[self.process].press

    @property
    def spacer_diameter(self) -> float:
        return max(self.fastener.washer_diameter, self.hole + 4.5)

    @property
    def shortest_link(self) -> float:
        """Room for a handle or a hub at one hole, and a spacer at the other."""
        return (max(self.width, self.spacer_diameter) + self.spacer_diameter) / 2 + 1.5


def checked_units(units: Any) -> str:
    return choice("units", {unit_named(name): name for name in UNITS}.get(unit_named(str(units)), units), UNITS)


def read_options(given: Mapping[str, Any]) -> dict[str, Any]:
    """The options of `cad` that are no part of the design, as plain numbers in its `units` and in degrees."""
    units = checked_units(given["units"])
    reader = Reader(unit_named(units))
    lengths = {name: reader.read(given[name], flag(name), "length") for name in LENGTH_OPTIONS}
    return {**given, **lengths, "units": units, "ball_angle": in_unit(given["ball_angle"], "--ball-angle", DEGREE)}


def number(name: str, value: Any) -> float:
    try:
        if isinstance(value, Real) and not isinstance(value, bool) and math.isfinite(value):
            return float(value)
    except OverflowError:
        pass
    raise InputError(f"{flag(name)} must be a finite number, not {quoted(value)}.")


def choice(name: str, value: Any, choices: Iterable[str]) -> str:
    spellings = {each.lower(): each for each in choices}
    plain = str(value).strip().lower().replace("_", "-")
    if plain not in spellings:
        raise unknown(name.replace("_", " "), value, spellings.values())
    return spellings[plain]


def flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def scale_of(family: Family, values: Mapping[str, float], ground_length: Any, unit: float) -> float:
    """Millimetres per typed length. With no ground to measure, `ground_length` is that of the longest length."""
    sizes = {p.name: abs(values[p.name]) for p in family.parameters if not p.is_angle}
    scale = unit
    if ground_length is not None and any(sizes.values()):
        if number("ground_length", ground_length) <= 0:
            raise InputError(f"--ground-length must be greater than 0, not {ground_length:g}.")
        scale *= ground_length / (sizes.get("ground") or max(sizes.values()))
    for name, size in sizes.items():
        # Nearly parallel axes make the offsets huge, but a rod still holds the links together.
        if size * scale > MAX_LENGTH and not (family.has_rod and family.parameter(name).default is not None):
            raise InputError(
                f"The {name} would be {size * scale:g} mm long, and the limit is {MAX_LENGTH:g} mm. "
                "Check --units, or scale the linkage with --ground-length."
            )
    return scale


def choose_kit(
    given: Mapping[str, Any], planar: bool, unit: float, point: tuple[float, float] | None, usual_width: float | None
) -> Kit:
    """`given` holds the options of `cad`, None where they were left out."""

    def length(name: str, low: float, high: float) -> float | None:
        if given[name] is None:
            return None
        value = round(number(name, given[name]) * unit, 9)  # inches must not tip a limit or a stock size
        if not low <= value <= high:
            raise InputError(f"{flag(name)} must be from {low:g} to {high:g} mm, not {value:g} mm. Check --units.")
        return value

    def chosen(name: str, choices: Iterable[str]) -> str | None:
        return None if given[name] is None else choice(name, given[name], choices)

    name = choice("process", given["process"], PROCESSES)
    process = PROCESSES[name]
    if name == "laser" and not planar:
        raise InputError("The parts of a spatial linkage are not flat. Use --process fdm, sla or cnc.")
    clearance, kerf = length("clearance", 0, MAX_CLEARANCE), length("kerf", 0, MAX_KERF)
    clearance = process.clearance if clearance is None else clearance
    hole = length("hole", 3, 8)
    fitting = [each.name for each in FASTENERS.values() if hole and each.diameter < hole]
    size = FASTENERS[chosen("fastener", FASTENERS) or (fitting or ["M3"])[-1]]
    hole = hole or size.diameter + 2 * clearance
    if not size.diameter <= hole <= size.head_diameter - 0.6:
        raise InputError(
            f"An {size.name} screw needs a hole of {size.diameter:g} to {size.head_diameter - 0.6:g} mm, not "
            f"{hole:g} mm. Change --hole, --clearance or --fastener."
        )
    if hole == size.diameter:
        warn(f"The holes are no wider than the {size.name} screws. Ream them until the links turn freely.")

    drive, shaft = chosen("drive", ("handle", "d-shaft")), length("shaft", 3, 25)
    if drive == "handle" and shaft:
        raise InputError("--shaft is the diameter of a D-shaft. Leave it out, or use --drive d-shaft.")
    shaft = shaft or (5.0 if drive == "d-shaft" else None)
    bore = max(hole, shaft or 0)
    width = length("width", 1, MAX_SECTION) or usual_width or max(12.0, 3 * size.diameter, math.ceil(bore + 6))
    if usual_width is None and width < bore + 2 * _LEAST_WEB:
        raise InputError(
            f"A link {width:g} mm wide is too narrow for a hole of {bore:g} mm. "
            f"Use a --width of {bore + 2 * _LEAST_WEB:g} mm or more, or a smaller fastener or shaft."
        )

    if point and planar and math.hypot(*point) > MAX_LENGTH:
        raise InputError(f"The coupler point must lie within {MAX_LENGTH:g} mm of the input pin.")
    ball_angle = None if given["ball_angle"] is None else number("ball_angle", given["ball_angle"])
    if ball_angle is not None and not 0 < ball_angle <= MAX_BALL_ANGLE:
        raise InputError(f"--ball-angle is a rod end's tilt to each side, above 0° and up to {MAX_BALL_ANGLE:g}°.")
    layers = given["layers"]
    if layers is not None:
        words = layers if isinstance(layers, list | tuple) else str(layers).split(",")
        layers = tuple(choice("link", word, ("ground", "input", "coupler", "output")) for word in words)
        layers = layers[1:] if layers[:1] == ("ground",) else layers
    return Kit(
        process=name,
        fastener=size,
        width=width,
        thickness=length("thickness", MIN_THICKNESS, MAX_THICKNESS) or (process.thickness if planar else 6.0),
        clearance=clearance,
        hole=hole,
        kerf=process.kerf if kerf is None else kerf,
        sheet=process.sheet and planar,
        shaft=shaft,
        coupler_point=point,
        frame=chosen("frame", ("open", "bridge")),
        layers=layers,
        ball_joint=chosen("ball_joint", ("rod-end", "printed")),
        ball_angle=ball_angle,
        radius=length("radius", 10, MAX_LENGTH),
    )


def require_length(name: str, length: float, least: float, purpose: str = "its holes") -> None:
    if abs(length) < least:
        raise InputError(
            f"The {name} is {abs(length):.4g} mm long, too short for {purpose}: "
            f"it needs {math.ceil(round(least * 10, 6)) / 10:g} mm. {SCALE_HINT} "
            "Otherwise make the linkage larger, or use a smaller --width or --fastener."
        )
