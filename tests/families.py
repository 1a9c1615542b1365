"""The families as `typemaps.families` describes them, and random linkages of each."""

import typemaps

FAMILIES = typemaps.families()
SHIPPED = ("watt-2", "stephenson-3", "slotted-lever", "cylinder-arm", "jansen", "klann")
# Okabe and Ito's set for colour-blind readers
TYPE_COLOURS = {
    **dict.fromkeys(("C-C", "crank"), "#0072B2"),
    **dict.fromkeys(("R-R", "rocker"), "#F0E442"),
    **{"C-R": "#D55E00", "R-C": "#009E73", "0-rocker": "#E69F00", "pi-rocker": "#CC79A7", "NC": "#BBBBBB"},
}
_KINDS = {
    "a length greater than 0": "positive",
    "a length of 0 or more": "nonnegative",
    "a signed length other than 0": "nonzero",
    "a signed length": "signed",
    "an angle from -360 to 360 degrees": "angle",
    "an arc between 0 and 180 degrees, both excluded": "arc",
}
_SPANS = {
    "positive": (0.05, 3),
    "nonnegative": (0.05, 3),
    "nonzero": (-3, 3),
    "signed": (-2, 2),
    "angle": (-180, 180),
    "arc": (1, 179),
}


def parameters_of(family):
    return typemaps.families(family)[family]["parameters"]


def kinds_of(family):
    """One word for the values that each parameter may take."""
    return {name: _KINDS[each["allowed"]] for name, each in parameters_of(family).items()}


def random_parameters(family, rng, count=None):
    return {name: rng.uniform(*_SPANS[kind], count) for name, kind in kinds_of(family).items()}
