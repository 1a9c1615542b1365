"""Seeded maps over all families, axes, boxes and scales."""

import numpy as np

from tests.families import random_parameters
from typemaps._linkage.families import FAMILIES
from typemaps._linkage.measures.table import measures_of
from typemaps._linkage.requirements.parsing import parse_requirements

_LEVELS = {"degree": (20, 130), "length": (0.5, 3), "": (0.15, 0.8)}
_OWN_LEVELS = {
    "length_ratio": (2, 6),
    "time_ratio": (1.1, 1.8),
    "peak_speed_ratio": (0.3, 2),
    "transmission_angle": (10, 70),
    "ball_angle": (10, 70),
}
# The first seeds are a fixed yardstick, so they draw from these measures alone. Later seeds draw from all.
FIXED_SEEDS = 1000
ARITHMETIC_SEEDS = 10_000  # from here on, arithmetic too, and half of the maps have no tolerance
_FIXED_MEASURES = (
    "min_transmission_angle",
    "max_transmission_angle",
    "min_tr",
    "max_tr",
    "tr_star_squared",
    "length_ratio",
    "swing",
    "time_ratio",
    "stroke",
)


def random_map(seed):
    """A family's name and the arguments of `typemaps.build`."""
    rng = np.random.default_rng(seed)
    names = [*FAMILIES, "rssr", "rssr"]
    family = FAMILIES[names[seed % len(names)]]
    simple = seed % len(names) >= len(FAMILIES)  # with zero offsets
    tidy = rng.random() < 0.4  # round numbers put boundaries on grid nodes, corners and one another
    unit = 1.0 if rng.random() < 0.5 else 10.0 ** rng.integers(-3, 5)
    free = [p for p in family.parameters if not (simple and p.name.endswith("_offset"))]
    usual = [p.name for p in family.parameters if isinstance(p.in_map, tuple)]
    axes = usual if rng.random() < 0.4 else rng.choice([p.name for p in free], 3, replace=False).tolist()
    shape = rng.choice(["wide", "part", "thin", "small"], p=[0.5, 0.3, 0.1, 0.1])

    arguments, values = {}, random_parameters(family.name, rng)
    for p in free:
        step, (low, high) = (15.0, (-180, 180)) if p.is_angle else (0.5, (-3, 3))
        low, value = max(low, p.bounds[0]), values[p.name]
        if p.name == "skew" and rng.random() < 0.2:
            value = rng.choice([0.05, -1, 3, 89, 89.9, 91, 179])
        elif tidy:
            value = step * round(value / step)
        if not p.allows(value) or (p.name, value % 180) in (("plane_angle", 90), ("groove_angle", 0)):
            value = 2 * step
        setting = value
        if p.name in axes:
            start, end = (0, high) if shape == "wide" and rng.random() < 0.7 else np.sort(rng.uniform(low, high, 2))
            if tidy:
                start, end = step * np.floor(start / step), step * np.ceil(end / step)
            width = max(end - start, step) * (0.03 if shape == "small" or (shape, p.name) == ("thin", axes[0]) else 1)
            start = min(start if width >= step else value, high - width)
            setting = (start, start + width)
        scaled = np.multiply(setting, 1 if p.is_angle else unit).tolist()
        arguments[p.name] = tuple(scaled) if p.name in axes else scaled

    arguments["tolerance"] = float(rng.choice([0.02, 0.05, 0.1, 0.2, 0.4], p=[0.12, 0.13, 0.2, 0.25, 0.3]))
    if rng.random() < 0.12:
        arguments["regions"] = "input" if family.sliding or rng.random() < 0.5 else "output"
    if rng.random() < 0.12:
        measures = [m for m in measures_of(family).values() if simple or m.name != "tr_star_squared"]
        if seed < FIXED_SEEDS:
            measures = [m for name in _FIXED_MEASURES for m in measures if m.name == name]
        measure = measures[rng.integers(len(measures))]
        level = rng.uniform(*_OWN_LEVELS.get(measure.name, _LEVELS[measure.unit_in(family)])) * (
            unit if measure.unit_in(family) == "length" else 1
        )
        arguments["where"] = f"{measure.name}{rng.choice(['>=', '<='])}{level:.2g}"
    if seed >= ARITHMETIC_SEEDS:
        if rng.random() < 0.5:
            del arguments["tolerance"]
        if rng.random() < 0.4:
            arguments["where"] = _random_requirement(family, arguments, axes, rng)
    return family.name, arguments


def _random_requirement(family, arguments, axes, rng):
    """A measure or arithmetic on it, bounded by a value that it takes in the box. None if it takes none."""
    given = {name: arguments.get(name, 0.0) for name in family.names}
    values = {name: rng.uniform(*at, 200) if name in axes else np.float64(at) for name, at in given.items()}
    first, second = rng.choice([name for name in measures_of(family) if name != "tr_star_squared"], 2)
    form = rng.choice(["{0}", "{0}", "{0}/{1}", "{0}*{1}", "{0}*{2}", "{0}/{2}"]).format(first, second, axes[0])
    (requirement,) = parse_requirements(family, f"{form}>=1")
    with np.errstate(all="ignore"):
        found = np.broadcast_to(requirement.value(family, values), 200)
    if not len(found := found[np.isfinite(found) & (found != 0)]):
        return None
    return f"{form}{rng.choice(['>=', '<='])}{np.quantile(found, rng.uniform(0.2, 0.8)):.3g}"
