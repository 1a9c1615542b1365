"""The one record of a linkage's loads, and what they amount to for arrays of dimensions."""

from __future__ import annotations

import copy
import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import rigid, seen_from, vector
from typemaps._io.errors import InputError
from typemaps._io.units import MILLIMETRE, Unit, unit_named
from typemaps._linkage.constraints import GROUND
from typemaps._linkage.family import Family
from typemaps._linkage.parameters import Kind, Parameter
from typemaps._linkage.space import Values
from typemaps._linkage.structure import ROTATION

from .bodies import Lump, Spot, axes_of, corners_of, counterweights, links_of, points_on, sheet_of
from .reading import MATERIALS, Document, section_parts

# Where each of many linkages has a `Situation` of its own, these stand beside its dimensions: the ends of its working
# range, and as complex numbers its frame's origin and X, and its coupler point.
OWN_SITUATION = FIRST, LAST, ORIGIN, ALONG, POINT = "@first", "@last", "@origin", "@along", "@point"
_USUAL_RADIUS = 100.0  # mm, of a spherical linkage whose size nothing shows
_SIZES: dict[str, tuple[str, Kind, str]] = {
    "rate": ("rate", "amount", "N for each unit of length"),
    "free_length": ("length", "nonnegative", "free length"),
    "force": ("force", "amount", "push in N"),
}


@dataclass(frozen=True)
class Situation:
    """What loads need to know of a design beyond its dimensions."""

    unit: str | None = None
    base: tuple[float, ...] | None = None  # of its `Placement`, flat
    sense: int = 1
    radius: float | None = None  # of a spherical linkage that is placed
    span: tuple[float, float] | None = None  # the working range
    coupler_point: tuple[float, float] | None = None


@dataclass(frozen=True)
class Spring:
    ends: tuple[Spot, Spot]
    rate: Any  # N for each of the family's units of length
    push: Any  # N, at no length
    name: str = "spring"
    places: tuple[list[str], ...] = ()  # the dimensions that place each end

    def pull(self, span: Array, length: Array) -> Array:
        """N on the first end, which is `span` short of the second. With no length a push has no direction: NaN."""
        per_length = np.where(self.push == 0, 0.0, self.push / np.where(length > 1e-9, length, np.nan))
        return (self.rate - per_length) * span


@dataclass(frozen=True)
class Applied:
    """In the family's own frame and unit of length."""

    lumps: list[Lump]
    gravity: Array  # m/s²
    forces: list[tuple[Spot, Array]]  # N
    torques: list[tuple[str, float]]  # N·m
    springs: list[Spring]
    hand: Spot | None


@dataclass(frozen=True, eq=False)
class Loads:
    bare: Family  # without them
    document: Document
    situation: Situation
    parts: tuple[Lump, ...] = ()  # the masses of a model's own parts, to which given ones are added

    @property
    def rpm(self) -> float | None:
        return self.document.get("rpm")

    @property
    def load(self) -> float | None:
        return self.document.get("load")

    @property
    def omega(self) -> float:
        return (self.rpm or 0.0) * math.pi / 30

    @property
    def direction(self) -> int:
        """In which the input moves, which says how `load` opposes it."""
        return -1 if self.omega < 0 else 1

    @property
    def has_mass(self) -> bool:
        return bool(self.parts or self.document.keys() & {"masses", "material"})

    @property
    def beyond_load(self) -> bool:
        """Whether anything but `load` acts."""
        return self.has_mass or bool(self.document.keys() & {"forces", "torques", "springs"})

    @property
    def act(self) -> bool:
        """Whether there is a load, and bodies for it to act on. A speed alone is none."""
        return bool(links_of(self.bare)) and (self.beyond_load or self.load is not None)

    @property
    def unit(self) -> Unit:
        return unit_named(self.situation.unit or "") or MILLIMETRE

    @property
    def radius(self) -> float:
        """One of the family's lengths in the user's: 1, except that a spherical linkage lies on a unit sphere."""
        if not self.bare.on_sphere:
            return 1.0
        return self.document.get("radius") or self.situation.radius or _USUAL_RADIUS / self.unit.size

    @property
    def metres(self) -> float:
        """In one of the family's lengths."""
        return self.radius * self.unit.size / 1000

    @property
    def lever(self) -> float:
        """The input's effort, in N·m or N, for a unit of its wrench, which is in N and the family's length."""
        return self.bare.input.lever(self.metres)

    @property
    def output_wrench(self) -> float:
        """`load`, in N and the family's length."""
        return (self.load or 0.0) / self.bare.output.lever(self.metres)

    @property
    def section(self) -> tuple[float, float]:
        """Width and thickness, in the user's unit."""
        given = self.document["section"]
        width, thickness, name = section_parts(given) if isinstance(given, str) else (given[0], given[1], None)
        factor = (unit_named(name or "") or self.unit).size / self.unit.size
        return width * factor, thickness * factor

    @cached_property
    def parameters(self) -> tuple[Parameter, ...]:
        """The springs' sizes, and the places of those ends that are not named points."""
        found: list[Parameter] = []
        for prefix, spring in self._springs():
            entries = [
                (f"{prefix}_{word}", kind, meaning, spring[key])
                for key, (word, kind, meaning) in _SIZES.items()
                if key in spring
            ]
            for names, end in zip(_end_names(prefix, spring), spring["between"], strict=True):
                at, where = (end["at"], f"on {end['link']}") if isinstance(end, dict) else (end, "that is fixed")
                entries += [(name, "signed", f"end {where}", value) for name, value in zip(names, at, strict=False)]
            found += [
                Parameter(name, name.replace("_", " "), kind, f"the {prefix}'s {meaning}", value, value, of_load=True)
                for name, kind, meaning, value in entries
            ]
        return tuple(found)

    @property
    def defaults(self) -> dict[str, Any]:
        return {each.name: each.default for each in self.parameters}

    def applied(self, values: Values) -> Applied:
        document, given = self.document, self.defaults | dict(values)
        lumps = self.lumps(values)
        springs = []
        for prefix, spring in self._springs():
            first, second = (
                self._spot(_moved(end, [given[name] for name in names]), values)
                for end, names in zip(spring["between"], _end_names(prefix, spring), strict=True)
            )
            rate = given.get(f"{prefix}_rate", 0.0)
            push = given[f"{prefix}_force"] if "force" in spring else rate * given[f"{prefix}_length"]
            springs.append(Spring((first, second), rate * self.radius, push, prefix, tuple(_end_names(prefix, spring))))
        return Applied(
            lumps + (counterweights(self.bare, values, lumps) if "balance" in document else []),
            self._direction(document.get("gravity", [0, 0]), values),
            [
                (self._spot(each["point"], values), self._direction(each["force"], values))
                for each in document.get("forces", [])
            ],
            [
                (each["link"], each["torque"] * (self.situation.sense if each["link"] == "output" else 1))
                for each in document.get("torques", [])
            ],
            springs,
            self._spot(document["hand"], values) if "hand" in document else None,
        )

    def lumps(self, values: Values) -> list[Lump]:
        """Without counterweights."""
        masses = self.document.get("masses", {})
        found = list(self.parts)
        for link in links_of(self.bare):
            if link in masses:
                mass = masses[link]
                centre, line = self._centre(link, mass.get("centre"), values), axes_of(self.bare, link, values)[1]
                found.append(Lump(centre, mass["mass"], mass.get("inertia", 0.0), line))
            elif "material" in self.document:
                width, thickness = (side / self.radius for side in self.section)
                if sheet := sheet_of(self.bare, link, values, width):
                    density = MATERIALS[self.document["material"]].density * thickness * self.metres**3
                    area, centroid, moment = sheet
                    line = axes_of(self.bare, link, values)[1]
                    found.append(Lump(Spot(link, centroid), density * area, density * moment * self.metres**2, line))
        return found

    def _centre(self, link: str, given: Any, values: Values) -> Spot:
        """By default, the mean of the link's points."""
        if given is None:
            corners = corners_of(self.bare, link, values) or [np.zeros(3)]
            return Spot(link, np.mean(np.broadcast_arrays(*corners), axis=0))
        if isinstance(given, str) and given in (points := points_on(self.bare, link)):
            return Spot(link, points[given].frame(values)[..., :3, 3])
        return self._spot(given if isinstance(given, str) else {"link": link, "at": given}, values)

    def _spot(self, given: Any, values: Values) -> Spot:
        if isinstance(given, dict):
            first, *axes = axes_of(self.bare, given["link"], values)
            steps = (np.asarray(at)[..., None] * axis for at, axis in zip(given["at"], axes, strict=True))
            return Spot(given["link"], first + sum(steps) / self.radius)
        if not isinstance(given, str):
            at = vector(*[*given, 0.0][:3])
            offset = values.get("input_offset", 0) if self.situation.base else 0
            at = seen_from(self._base(values), at) - vector(0, 0, offset)
            return Spot(GROUND, at / self.radius)
        if given in self.bare.structure.points:
            mount = self.bare.structure.points[given]
            return Spot(mount.body, mount.frame(values)[..., :3, 3])
        if not (self.bare.coupler and self.situation.coupler_point):
            raise InputError(
                "The loads name coupler_point, and this linkage has none. Give it one, "
                'or write the place as { link = "coupler", at = [along, left] }.'
            )
        return Spot(
            "coupler",
            vector(values[POINT].real, values[POINT].imag, 0)
            if POINT in values
            else self.bare.coupler.point(*self.situation.coupler_point),
        )

    def _direction(self, given: list[float], values: Values) -> Array:
        """From the user's axes to the family's."""
        return vector(*[*given, 0.0][:3]) @ self._base(values)[..., :3, :3]

    def _base(self, values: Values) -> Array:
        if ORIGIN not in values:
            return np.reshape(self.situation.base or np.eye(4), (4, 4))
        along, origin = (vector(values[key].real, values[key].imag, 0) for key in (ALONG, ORIGIN))
        return rigid(along, vector(0, 0, 1), origin)

    def _springs(self) -> Iterator[tuple[str, Document]]:
        springs = self.document.get("springs", [])
        return ((f"spring{number if springs[1:] else ''}", each) for number, each in enumerate(springs, 1))

    def record(self) -> Document:
        """For JSON, beside the parameters that say what the springs now are."""
        return copy.deepcopy({name: at for name, at in self.document.items() if name != "units"})

    def includes(self) -> list[str]:
        """In words, for every figure to say what it takes in."""
        document, unit, found = self.document, self.unit.name, []
        given = list(document.get("masses", {}))
        if self.parts:
            found.append("the masses of the parts")
        if "material" in document:
            width, thickness = self.section
            found.append(f"{document['material']} links of {width:g} × {thickness:g} {unit}")
        if given:
            found.append(f"the mass{'es' * bool(given[1:])} given for {', '.join(given)}")
        found += ["counterweights"] * ("balance" in document) + ["gravity"] * ("gravity" in document)
        for table in ("forces", "torques", "springs"):
            if count := len(document.get(table, [])):
                found.append(f"{count} {table}" if count > 1 else f"a {table[:-1]}")
        if self.load is not None:
            found.append(f"a load of {self.load:g} {self.bare.output.load_unit}")
        if self.beyond_load and self.bare.on_sphere:
            found.append(f"a sphere of radius {self.radius:g} {unit}")
        return found

    def why_without(self, measure: str) -> str:
        """The end of a sentence that begins with a measure which these loads do not give."""
        family, turning = self.bare, self.bare.input is ROTATION
        if not links_of(family):
            return f"needs bodies and joints, which {family.name} does not state. Use peak_speed_ratio."
        if not (turning or "works" in family.types or self.situation.span):
            return "needs a range = [low, high] under [input], which keeps clear of the dead centres."
        if measure == "peak_joint_force":
            return f"is not determined: {indeterminacy(family)}."
        if not turning:
            return "needs an input that turns. Use peak_force."
        if measure == "peak_force":
            return "needs an input that slides, or --hand POINT. Use peak_torque."
        return "needs masses. Give --material with --section, or a table [masses]."

    def __str__(self) -> str:
        speed = f"at {self.rpm:g} rpm" if self.rpm else "at rest"
        assumed = "; lengths taken as mm" * (self.situation.unit is None)
        return f"{', '.join(self.includes())}, {speed}, without friction{assumed}"


def indeterminacy(family: Family) -> str:
    """Why balance alone does not give its joints' forces."""
    cause = "a spherical linkage's hinges hold it in three more ways" if family.on_sphere else "it has more links"
    return f"{cause} than it needs, so what each joint carries depends on stiffness and fit"


def _end_names(prefix: str, spring: Document) -> list[list[str]]:
    """Of the dimensions that place each end: none for a named point."""
    ends = spring["between"]
    words = [
        () if isinstance(end, str) else ("along", "left") if isinstance(end, dict) else "xyz"[: len(end)]
        for end in ends
    ]
    return [[f"{prefix}_{word}{'2' * (side and words[0] == words[1])}" for word in words[side]] for side in (0, 1)]


def _moved(end: Any, place: list[Any]) -> Any:
    return end if isinstance(end, str) else end | {"at": place} if isinstance(end, dict) else place
