"""An oracle that knows no formula: it moves the joints through a grid of positions and looks where the loop closes."""

_SPANS = {
    "positive": (0.05, 3),
    "nonnegative": (0.05, 3),
    "nonzero": (-3, 3),
    "signed": (-2, 2),
    "angle": (-180, 180),
    "arc": (1, 179),
}


def random_parameters(family, rng, count=None):
    return {p.name: rng.uniform(*_SPANS[p.kind], count) for p in family.parameters}
