"""Linkages given by their joints and axes, in the user's own coordinates.

The two fixed axes settle the ground's dimensions and the family's own frame, and the pins then give the rest. Many are
read at once, as (..., 3) arrays. The mathematics stays in that frame, and a `Placement` carries the answers back.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import reduce
from itertools import combinations, product
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import carried, direction, distance, dot, seen_from, shift, unit, vector
from typemaps._io.errors import InputError, joined, quoted, unknown, worded
from typemaps._io.text import Term, find_named
from typemaps._linkage.chain import Pose
from typemaps._linkage.constraints import GROUND
from typemaps._linkage.equation.assembly import Assembly
from typemaps._linkage.families import FAMILIES
from typemaps._linkage.family import Family
from typemaps._linkage.measures.transmission import ratio_at
from typemaps._linkage.mounting import PARALLEL, ROUGHLY, Fault, Footing, Line
from typemaps._linkage.parameters import LARGEST_LENGTH

WORDS = (
    Term("input_pivot", "length", ("crank pivot",)),
    Term("input_axis", "", ("crank axis",)),
    Term("input_pin", "length", ("crank pin",)),
    Term("output_pin", "length", ("rocker pin", "slider pin")),
    Term("output_pivot", "length", ("rocker pivot",)),
    Term("output_axis", "", ("rocker axis", "slider axis")),
    Term("coupler_point", "length"),
)
_AXES = ("input_axis", "output_axis")
_NEGLIGIBLE = 1e-9  # of the linkage's size
# A transmission ratio of 1° from dead centre. Coordinates rounded to a hundredth of a link can move it by half of that.
_UNDECIDED = 0.0175
_ROUNDING = 2e-15  # of the largest coordinate: four lengths, each from two points that are a unit in the last place off
_HARMLESS = 1e-13  # of the linkage's size: rounding that the tests for a change point allow for
_UP = vector(0, 0, 1)


@dataclass(frozen=True)
class JointReading:
    """What the joints say. A dimension that a missing pin would give is left out."""

    words: dict[str, Array]  # as given, but with three coordinates each
    footing: Footing
    values: dict[str, Array]
    sense: Array  # -1 where the user's output axis is opposite to the family's
    size: Array
    angle: Array | None  # of the input, given its pin
    branch: Array | None  # given both pins
    faults: list[Fault]  # the first that holds is the one to report
    cautions: list[Fault] = field(default_factory=list)

    @property
    def assembly(self) -> Assembly | None:
        return None if self.branch is None else Assembly(self.angle, self.branch)

    def check(self) -> None:
        for refused, reason in self.faults:
            if np.any(refused):
                place = np.argwhere(refused)[0].tolist() if np.ndim(refused) else ""
                raise InputError(f"{reason} The first such linkage is at {place}." if place else reason)


def split_joints(family: Family, settings: Mapping[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
    """The parameters and the joints among the settings, each under its own name."""
    lengths, words = {}, {}
    for text, value in settings.items():
        word = None if text in family.names else find_named(str(text), WORDS)
        if word is None:
            if family.mounting and text not in family.names and not find_named(str(text), family.parameters):
                raise unknown(f"{family.name} parameter", text, [*family.names, *words_of(family)])
            lengths[text] = value
        elif word.name in words:
            raise InputError(f"{word.name} is given twice. Keep one.")
        elif value is not None:
            words[word.name] = value
    for name in (name for name in words if name not in words_of(family)):
        raise InputError(_why_not(family, name))
    return family.renamed(lengths), words


def words_of(family: Family) -> list[str]:
    has = {*family.structure.points, *_AXES, *["coupler_point"] * bool(family.coupler)}
    return [word.name for word in WORDS if family.mounting and word.name in has]


def _normals(family: Family) -> list[str]:
    """The axes that are square to the plane of a planar linkage. They are +Z unless they are given."""
    return [f"{link}_axis" for link in family.structure.pivoted if family.planar]


def _why_not(family: Family, name: str) -> str:
    if not family.mounting:
        able = ", ".join(each.name for each in FAMILIES.values() if each.mounting)
        return f"{family.name} takes its dimensions, not joints such as {name}. Joints serve for {able}."
    if name == "coupler_point":
        return f"The coupler of {family.name} is free to spin between its balls, so it has no coupler_point."
    return f"The slider of {family.name} has no output_pivot. Give output_pin, and its direction as output_axis."


def read_joints(family: Family, given: Mapping[str, Any]) -> JointReading:
    """`given` holds words of the family, as numbers. Its axes must be there; its pins may be left to lengths."""
    assert family.mounting
    words = {name: _coordinates(family, name, value) for name, value in given.items()}
    _require_joints(family, words)
    try:
        words = dict(zip(words, np.broadcast_arrays(*words.values()), strict=True))
    except ValueError:
        shapes = ", ".join(f"{name} {value.shape}" for name, value in words.items())
        raise InputError(f"The joints' shapes do not broadcast together: {shapes}.") from None
    points = [at for name, at in words.items() if not name.endswith("_axis")]
    size = reduce(np.maximum, (distance(*pair) for pair in combinations(points, 2)))
    driver, driven = _axes(family, words)
    footing = family.mounting.footing(driver, driven, size)
    pins = [seen_from(footing.base, words.get(name, np.nan * _UP)) for name in ("input_pin", "output_pin")]
    values = _without_rounding(family, footing.values | _from_pins(family, footing, words, pins, size), points, size)
    faults = [*_zero_directions(words), *footing.faults, *_misplaced_pins(family, words, values, driver, driven, size)]
    cautions = _flattened(family, words, points, size)
    angle = branch = None
    if "input_pin" in words:
        angle = family.input.of_point(pins[0])
    if "input_pin" in words and "output_pin" in words:
        branch, undecided = _branch(family, values, angle, pins[1])
        cautions.append(undecided)
    opposed = "output_axis" in _normals(family) and dot(driver.direction, driven.direction) < 0
    return JointReading(words, footing, values, np.where(opposed, -1, 1), size, angle, branch, faults, cautions)


def may_be_flat(family: Family, name: str) -> bool:
    """Whether z may be left out: from anything in the plane of a planar linkage, which its hinges are not."""
    return family.planar and name not in _normals(family)


def _coordinates(family: Family, name: str, given: Any) -> Array:
    flat = may_be_flat(family, name)
    try:
        at = np.asarray(given)
        if at.dtype.kind not in "iuf" or at.shape[-1:] not in ([(2,), (3,)] if flat else [(3,)]):
            raise ValueError
    except ValueError:
        form, example = ("x,y or x,y,z", "20,35") if flat else ("x,y,z", "0,0,1")
        raise InputError(f"{name} takes the numbers {form}, as in {name}={example}, not {quoted(given)}.") from None
    if not (np.abs(at) <= LARGEST_LENGTH).all():
        raise InputError(f"{name} must hold finite numbers up to {LARGEST_LENGTH:g}, not {quoted(given)}.")
    return vector(at[..., 0], at[..., 1], at[..., 2] if at.shape[-1] == 3 else 0)


def _require_joints(family: Family, words: Mapping[str, Array]) -> None:
    needed = [family.structure.input.point, family.structure.output.point]
    needed += [name for name in _AXES if name not in _normals(family)]
    if "coupler_point" in words or ("output_pin" in words and "output_pin" not in needed):
        needed += ["input_pin", "output_pin"]
    if missing := [name for name in words_of(family) if name in needed and name not in words]:
        example = " ".join(f"{name}={'X,Y' if family.planar else 'X,Y,Z'}" for name in missing)
        advice = " For a point measured along the coupler, use --coupler-point U,V." * (set(words) == {"coupler_point"})
        raise InputError(f"Given by its joints, {family.name} also needs {', '.join(missing)}. Add {example}.{advice}")


def _axes(family: Family, words: Mapping[str, Array]) -> tuple[Line, Line]:
    """A planar link turns about +Z, unless the other link's axis shows that the plane is another."""
    ways = {name: unit(words[name]) for name in _AXES if name in words}
    on_input, on_output = (words[joint.point] for joint in (family.structure.input, family.structure.output))
    other = np.broadcast_to(_UP, on_input.shape)
    for stated in (ways[name] for name in _normals(family) if name in ways):
        other = np.where(np.hypot(stated[..., :1], stated[..., 1:2]) > ROUGHLY, stated, _UP)
    return Line(on_input, ways.get("input_axis", other)), Line(on_output, ways.get("output_axis", other))


def _from_pins(
    family: Family, footing: Footing, words: Mapping[str, Array], pins: list[Array], size: Array
) -> dict[str, Array]:
    """Without its pin, a link's offset is that of its pivot."""
    assert family.mounting
    found = family.mounting.lengths(footing.values, *pins)
    pivots = [seen_from(footing.base, words.get(f"{side}_pivot", np.nan * _UP)) for side in ("input", "output")]
    level = family.mounting.lengths(footing.values, *pivots)
    for name in (name for name in found if family.parameter(name).default is not None):
        offset = np.where(np.isnan(found[name]), level[name], found[name])
        found[name] = np.where(np.abs(offset) <= 1e-13 * size, 0.0, offset)
    return {name: value for name, value in found.items() if not (value.size and np.isnan(value).all())}


def _without_rounding(family: Family, values: dict[str, Array], points: list[Array], size: Array) -> dict[str, Array]:
    """Far from the origin, coordinates have too few digits left to make a parallelogram's sides equal.

    Every sum and difference of lengths that is zero to within their rounding is made zero, by least squares.
    """
    noise = _ROUNDING * np.abs(points).max(axis=(0, -1))
    far = noise > _HARMLESS * size
    if not far.any():
        return values
    names = [name for name in values if family.parameter(name).kind != "angle"]
    lengths = np.stack(np.broadcast_arrays(*(values[name] for name in names)), axis=-1)
    noise = np.degrees(noise / np.where(far, size, 1)) if family.on_sphere else noise
    sums = np.array(list(product((0, 1, -1), repeat=len(names)))[1:])
    vanishing = far[..., None] & (np.abs(lengths @ sums.T) <= noise[..., None])
    for index in map(tuple, np.argwhere(vanishing.any(axis=-1))):
        zero = sums[vanishing[index]]
        lengths[index] -= np.linalg.pinv(zero) @ (zero @ lengths[index])
    lengths[np.abs(lengths) <= noise[..., None]] = 0.0
    return values | dict(zip(names, np.moveaxis(lengths, -1, 0), strict=True))


def _zero_directions(words: Mapping[str, Array]) -> list[Fault]:
    return [
        (~way.any(axis=-1), f"{name} is zero, so it has no direction. Give a vector along that axis.")
        for name, way in words.items()
        if name.endswith("_axis")
    ]


def _misplaced_pins(
    family: Family, words: Mapping[str, Array], values: Mapping[str, Array], driver: Line, driven: Line, size: Array
) -> list[Fault]:
    faults = [
        (
            axis.distance(words[f"{side}_pin"]) <= _NEGLIGIBLE * size,
            f"{side}_pin lies on the {side}'s own axis, so that link has no length. Check {side}_pin and {side}_pivot.",
        )
        for side, axis in zip(family.structure.pivoted, (driver, driven), strict=False)
        if f"{side}_pin" in words
    ]
    if "coupler" in values:
        span = np.sin(np.radians(values["coupler"])) * size if family.on_sphere else values["coupler"]
        faults.append((span <= _NEGLIGIBLE * size, "input_pin and output_pin coincide, so the coupler has no length."))
    return faults


def _flattened(family: Family, words: Mapping[str, Array], points: list[Array], size: Array) -> list[Fault]:
    if not family.planar or words.keys() & _normals(family):
        return []
    uneven = np.ptp([at[..., 2] for at in points], axis=0) > ROUGHLY * size
    return [(uneven, "The joints differ in z, and are read as seen along Z. For another plane, give input_axis=X,Y,Z.")]


def _branch(family: Family, values: Mapping[str, Array], angle: Any, output_pin: Array) -> tuple[Array, Fault]:
    """The sign of ∂F/∂η in the given pose. `output_pin` is in the footing's base frame."""
    with np.errstate(all="ignore"):
        at_zero = family.structure.place(values, 0.0, 0.0)
        pin = seen_from(at_zero.bodies["output"], output_pin + at_zero.points.get("input_foot", 0.0))
        equation = family.equation(values)
        mode = equation.mode(np.radians(angle), equation.output_angle(family.output.of_point(pin)))
        undecided = ratio_at(family, values, np.radians(angle)) < _UNDECIDED
    cause = (
        "The given pose is within 1° of a dead centre or change point, so the rounding of its coordinates may decide "
        "the way of assembly. Give a pose further from it"
    )
    caution = joined([cause, worded(", or choose with {branch}"), "."], "")
    return np.where(mode < 0, -1, 1), (undecided, caution)


_AS_GIVEN = 5e-6  # of the linkage's size: straightening nearly parallel axes moves a joint by less


@dataclass(frozen=True, eq=False)
class Placement:
    family: Family
    base: Array  # (4, 4): the family's frame, with its origin on the ground line
    sense: int  # -1 if the user's output axis is opposite to the family's
    # A hinge is a line, and the user may have named any point of it: joint -> that point's height along it.
    heights: Mapping[str, float]
    given: Mapping[str, Array]

    @staticmethod
    def of(family: Family, reading: JointReading) -> "Placement":
        base, heights = reading.footing.base, {}
        at_zero = family.structure.place(dict.fromkeys(family.names, 1.0) | reading.footing.values, 0.0, 0.0)
        for name, at in reading.words.items():
            local = seen_from(base, at)
            if (hinge := _hinge(family, name, local, at_zero.bodies)) is not None:
                heights[name] = float(dot(local, hinge))
        return Placement(family, base, int(reading.sense), heights, reading.words)

    def frame(self, values: Mapping[str, float]) -> Array:
        """(4, 4) from the family's own frame to the user's."""
        return self.base @ shift(z=values.get("input_offset", 0.0))

    @property
    def radius(self) -> float | None:
        """Of a spherical linkage: the mean distance from the centre of its pins, or failing those of its pivots."""
        if not self.family.on_sphere:
            return None
        for kind in ("_pin", "_pivot"):
            if found := [abs(height) for name, height in self.heights.items() if name.endswith(kind) and height]:
                return float(np.mean(found))
        return 1.0

    def scaled(self, factor: float, centre: Array) -> "Placement":
        """Enlarged about a point, as for another unit of length."""
        base = self.base.copy()
        base[:3, 3] = centre + factor * (base[:3, 3] - centre)
        given = {
            name: at if name.endswith("_axis") else centre + factor * (at - centre) for name, at in self.given.items()
        }
        return replace(self, base=base, heights={name: factor * at for name, at in self.heights.items()}, given=given)

    def joints(self, joints: Mapping[str, Array], frames: Mapping[str, Array]) -> dict[str, Array]:
        """The family's joints in the user's coordinates, each at the point of its hinge that the user named."""
        usual_height = self.radius or 0.0
        placed = {}
        for name, at in joints.items():
            local = at - joints.get("input_foot", 0.0)
            if (hinge := _hinge(self.family, name, local, frames)) is not None:
                local = local + (self.heights.get(name, usual_height) - dot(local, hinge))[..., None] * hinge
            placed[name] = carried(self.base, local)
        return placed

    def pose(self, pose: Pose, values: Mapping[str, float]) -> Pose:
        frames = {name: self.frame(values) @ each for name, each in pose.frames.items()}
        return replace(pose, joints=self.joints(pose.joints, pose.frames), frames=frames)

    def words(self, joints: Mapping[str, Array], frames: Mapping[str, Array]) -> dict[str, list[float]]:
        """One pose, already placed, as the commands take it. What has not moved keeps the numbers that were given."""
        found = {**joints, "input_axis": direction(frames["input"], z=1)}
        found["output_axis"] = self.sense * direction(frames["output"], z=1)
        found = {name: found[name] for name in words_of(self.family) if name in found}
        size = float(np.ptp([at for name, at in found.items() if not name.endswith("_axis")], axis=0).max()) or 1.0
        words = {name: self._as_given(name, at, size).tolist() for name, at in found.items()}
        return _in_the_plane(self.family, words)

    def _as_given(self, name: str, at: Array, size: float) -> Array:
        given, is_axis = self.given.get(name), name.endswith("_axis")
        if given is not None:
            miss = np.linalg.norm(unit(given) - at if is_axis else given - at)
            if miss <= (PARALLEL if is_axis else _AS_GIVEN * size):
                return given + 0.0
        return np.round(at, 14 - int(np.ceil(np.log10(1 if is_axis else size)))) + 0.0


def _hinge(family: Family, name: str, local: Array, frames: Mapping[str, Array]) -> Array | None:
    """The direction of the line on which a joint lies, or None if it is a ball or no joint at all."""
    hinges = {joint.name: joint for joint in family.structure.joints if joint.kind == "R"}
    if name in hinges and hinges[name].first.body == GROUND:
        return direction(frames[hinges[name].second.body], z=1)
    return family.coupler.hinge(local) if family.coupler and name in (*hinges, "coupler_point") else None


def _in_the_plane(family: Family, words: dict[str, list[float]]) -> dict[str, list[float]]:
    """A drawing in the XY plane needs no z, and no axes."""
    normals = _normals(family)
    flat = {name: at for name, at in words.items() if name not in normals}
    upright = all(words[name][:2] == [0, 0] and words[name][2] > 0 for name in normals)
    if normals and upright and not any(at[2] for at in flat.values()):
        return {name: at[:2] for name, at in flat.items()}
    return words
