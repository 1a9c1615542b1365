"""The options of `cad`: checked, given their defaults, and turned into mm."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from numbers import Real
from typing import Any

from typemaps._io.errors import InputError, flag, quoted, unknown, worded
from typemaps._io.reading import Reader, in_unit
from typemaps._io.units import DEGREE, unit_named
from typemaps._linkage.chain import Chain
from typemaps._linkage.designs.design import Design

from .hardware.fasteners import FASTENERS, Fastener
from .hardware.motors import MOTORS
from .hardware.spec import LEAST_WEB, PROCESSES, Spec
from .shapes.dimensions import named

UNITS = {"mm": 1.0, "inch": 25.4}
LENGTH_OPTIONS = ("ground_length", "width", "thickness", "clearance", "hole", "kerf", "shaft", "output_shaft", "radius")
MAX_LENGTH = 5000.0  # mm
MAX_SECTION = 200.0  # mm, for width
MAX_THICKNESS = 50.0
MIN_THICKNESS = 1.0
MAX_CLEARANCE = 1.0
MAX_KERF = 1.5
MAX_BALL_ANGLE = 40.0
_AUTOMATIC = ("M3", "M2.5", "M2")  # the screws that are tried, for ever shorter links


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
    raise InputError(worded("{} must be a finite number, not {}.", flag(name), quoted(value)))


def choice(name: str, value: Any, choices: Iterable[str]) -> str:
    spellings = {each.lower().replace("_", "-"): each for each in choices}
    plain = str(value).strip().lower().replace("_", "-")
    if plain not in spellings:
        raise unknown(name.replace("_", " "), value, spellings.values())
    return spellings[plain]


def lengths_of(chain: Chain) -> dict[str, float]:
    """Unsigned, and without those of any springs."""
    return {p.name: abs(chain.parameters[p.name]) for p in chain.family.bare.parameters if not p.is_angle}


def scale_of(design: Design, ground_length: Any, unit: float) -> float:
    """Millimetres per length of the design. With no ground, `ground_length` is that of the longest length."""
    family, sizes = design.family, lengths_of(design.chain)
    scale = own.size if (own := unit_named(design.length_unit or "")) else unit
    if ground_length is not None and any(sizes.values()):
        if number("ground_length", ground_length) <= 0:
            raise InputError(f"--ground-length must be greater than 0, not {ground_length:g}.")
        scale = unit * (ground_length / (sizes.get("ground") or max(sizes.values())))
    for name, size in sizes.items():
        # Nearly parallel axes make the offsets huge, but a rod still holds the links together.
        if size * scale > MAX_LENGTH and not (family.has_rod and family.parameter(name).default is not None):
            raise InputError(
                f"The {name} would be {size * scale:g} mm long, and the limit is {MAX_LENGTH:g} mm.",
                worded(
                    "Check {units}, or scale the linkage with {ground_length}.",
                    page="Use “Scale”.",
                ),
            )
    return scale


class _OptionReader:
    """The options of `cad`, each None where it was left out."""

    def __init__(self, given: Mapping[str, Any]) -> None:
        self._given, self._unit = given, UNITS[given["units"]]

    def length(self, name: str, low: float, high: float) -> float | None:
        if self._given[name] is None:
            return None
        value = round(number(name, self._given[name]) * self._unit, 9)  # inches must not tip a limit or a stock size
        if not low <= value <= high:
            raise InputError(
                worded("{} must be from {:g} to {:g} mm, not {:g} mm.", flag(name), low, high, value),
                worded("Check {units}."),
            )
        return value

    def chosen(self, name: str, choices: Iterable[str]) -> str | None:
        return None if self._given[name] is None else choice(name, self._given[name], choices)

    def drive(self) -> tuple[float | None, str | None]:
        """The diameter of the user's own shaft, and the motor."""
        drive, shaft = self.chosen("drive", ("handle", "d-shaft")), self.length("shaft", 3, 25)
        if drive == "handle" and shaft:
            raise InputError("--shaft is the diameter of a D-shaft. Leave it out, or use --drive d-shaft.")
        if (motor := self.chosen("motor", MOTORS)) and (drive or shaft):
            raise InputError("--motor brings its own shaft. Leave out --drive and --shaft.")
        return shaft or (5.0 if drive == "d-shaft" else None), motor

    def ball_angle(self) -> float | None:
        angle = None if self._given["ball_angle"] is None else number("ball_angle", self._given["ball_angle"])
        if angle is not None and not 0 < angle <= MAX_BALL_ANGLE:
            raise InputError(f"--ball-angle is a rod end's tilt to each side, above 0° and up to {MAX_BALL_ANGLE:g}°.")
        return angle

    def layers(self, names: Iterable[str]) -> tuple[str, ...] | None:
        if (layers := self._given["layers"]) is None:
            return None
        words = layers if isinstance(layers, list | tuple) else str(layers).split(",")
        links = tuple(choice("link", word, names) for word in words)
        return links[1:] if links[:1] == ("ground",) else links


def choose_specs(
    given: Mapping[str, Any],
    flat: bool,
    point: tuple[float, float] | None,
    model_width: float | None,
    links: list[str],
) -> list[Spec]:
    """All that the options leave open, from the stoutest to that which suits the shortest links.

    `flat` links are plates. `model_width` is the usual width of a kinematic model's bars, if that is what is made.
    """
    read, name = _OptionReader(given), choice("process", given["process"], PROCESSES)
    process = PROCESSES[name]
    if name == "laser" and not flat:
        raise InputError(
            "The parts of a spatial linkage are not flat.",
            worded("Use {process} fdm, sla or cnc.", page="Choose another {process}."),
        )
    if point and flat:
        if math.hypot(*point) > MAX_LENGTH:
            raise InputError(f"The coupler point must lie within {MAX_LENGTH:g} mm of the input pin.")
        along = named("POINT_ALONG", point[0], "the coupler point, along the coupler from the input pin")
        point = along, named("POINT_LEFT", point[1], "and to the left of it")
    clearance, kerf = read.length("clearance", 0, MAX_CLEARANCE), read.length("kerf", 0, MAX_KERF)
    thickness = read.length("thickness", MIN_THICKNESS, MAX_THICKNESS) or (process.thickness if flat else 6.0)
    width, hole, (shaft, motor) = read.length("width", 1, MAX_SECTION), read.length("hole", 2, 8), read.drive()
    if motor == "tt" and not flat:
        raise InputError("The tt gearmotor has a mount on planar linkages only.", worded("Choose another {motor}."))
    spec = Spec(
        process=name,
        fastener=FASTENERS["M3"],
        sleeve="none",
        width=named("WIDTH", width or model_width or 0, "of the bars"),
        thickness=named("THICKNESS", thickness, "of the links and the base"),
        clearance=named("CLEARANCE", process.clearance if clearance is None else clearance, "on each side of a fit"),
        hole=hole or 0,
        kerf=process.kerf if kerf is None else kerf,
        sheet=process.sheet and flat,
        shaft=shaft,
        motor=motor,
        output_shaft=read.length("output_shaft", 3, 25),
        coupler_point=point,
        frame=read.chosen("frame", ("open", "bridge", "none")),
        mirror=bool(given.get("mirror")),
        layers=read.layers(links),
        ball_joint=read.chosen("ball_joint", ("rod-end", "printed")),
        ball_angle=read.ball_angle(),
        studs=read.chosen("studs", ("leaning", "parallel")),
        radius=read.length("radius", 10, MAX_LENGTH),
    )
    if model_width:
        return [replace(spec, hole=3.4)]
    if read.chosen("joint", ("screw", "bearing")) == "bearing":
        sleeves = ["bearing"]
    else:
        sleeves = ["none"] if hole else ["printed", "brass", "none"][spec.sheet :]
    return _with_hardware(spec, _sizes(read.chosen("fastener", FASTENERS), hole, spec.clearance), sleeves, width)


def _sizes(name: str | None, hole: float | None, clearance: float) -> list[Fastener]:
    if hole and not name:
        name = [each.name for each in FASTENERS.values() if each.diameter < hole or each.diameter <= min(hole, 3)][-1]
    sizes = [FASTENERS[each] for each in ([name] if name else _AUTOMATIC)]
    fitting = [each for each in sizes if each.diameter <= (hole or each.diameter + 2 * clearance) <= _widest_hole(each)]
    if not fitting:
        size = sizes[0]
        raise InputError(
            f"An {size.name} screw needs a hole of {size.diameter:g} to {_widest_hole(size):g} mm, not "
            f"{hole or size.diameter + 2 * clearance:g} mm.",
            worded("Change {hole}, {clearance} or {fastener}."),
        )
    return fitting


def _widest_hole(size: Fastener) -> float:
    return size.head_diameter - 0.6


def _with_hardware(bare: Spec, sizes: list[Fastener], sleeves: list[str], width: float | None) -> list[Spec]:
    """Where the width is free, the screw gets smaller before the sleeve gets plainer. Otherwise the screw stays."""
    specs: list[Spec] = []
    least = math.inf
    pairs = [(size, sleeve) for size in sizes for sleeve in sleeves]
    for size, sleeve in pairs if width else sorted(pairs, key=lambda pair: sleeves.index(pair[1])):
        hole = named("HOLE", bare.hole or size.diameter + 2 * bare.clearance, "for a screw")
        spec = replace(bare, fastener=size, sleeve=sleeve, hole=hole)
        widest = float(max(spec.bore, bare.shaft or 0))
        least = min(least, widest + 2 * LEAST_WEB)
        usual = max(min(4 * size.diameter, 12.0), 3 * size.diameter, math.ceil(max(bare.hole, bare.shaft or 0) + 6))
        chosen = width or max(usual, math.ceil(widest + 2 * LEAST_WEB + (sleeve == "bearing") - 1e-6))
        # Brass takes the place of a printed sleeve for a very short link, and no sleeve at all for a very narrow one.
        is_needless = (sleeve == "none" or (sleeve != sleeves[0] and size != sizes[-1] and not width)) and any(
            each.fastener == size for each in specs
        )
        if chosen >= widest + 2 * LEAST_WEB - 1e-6 and not is_needless:
            specs.append(replace(spec, width=named("WIDTH", chosen, "of the links")))
    if not specs:
        raise InputError(
            f"A link {width:g} mm wide is too narrow for a hole of {least - 2 * LEAST_WEB:g} mm.",
            worded("Use a {width} of {:g} mm or more.", least),
        )
    return specs
