"""Linkage type maps as solids, design charts, synthesis, and parts that move.

The names in `__all__` are the public interface. Everything that starts with an underscore may change.
"""

from importlib import import_module as _import_module
from typing import TYPE_CHECKING as _TYPE_CHECKING

from ._errors import InputError, JobError, TypemapsError, TypemapsWarning

__version__ = "0.1.0"

if _TYPE_CHECKING:
    from ._analysis.arrays import classify, measure, tabulate
    from ._analysis.catalogue import families
    from ._analysis.linkage import Linkage, linkage
    from ._analysis.pose import Pose
    from ._charts.chart import chart
    from ._charts.results import Atlas, Chart
    from ._defining import define_family
    from ._maps.type_map import TypeMap, build
    from ._parts.mechanism import Mechanism, cad
    from ._picking.pick import PickedDesign, pick
    from ._plots.plot import plot
    from ._synthesis.synth import Synthesis, SynthesisedDesign, synth
    from ._tables.classify import classify_table
    from ._web.explorer.server import explore

# Loaded on first use, so that `--help` and one classification do not wait for what they never call.
_HOMES = {
    "._analysis.arrays": ("classify", "measure", "tabulate"),
    "._analysis.catalogue": ("families",),
    "._analysis.linkage": ("Linkage", "linkage"),
    "._analysis.pose": ("Pose",),
    "._charts.chart": ("chart",),
    "._charts.results": ("Atlas", "Chart"),
    "._defining": ("define_family",),
    "._plots.plot": ("plot",),
    "._web.explorer.server": ("explore",),
    "._maps.type_map": ("TypeMap", "build"),
    "._parts.mechanism": ("Mechanism", "cad"),
    "._picking.pick": ("PickedDesign", "pick"),
    "._synthesis.synth": ("Synthesis", "SynthesisedDesign", "synth"),
    "._tables.classify": ("classify_table",),
}

__all__ = [
    "Atlas",
    "Chart",
    "InputError",
    "JobError",
    "Linkage",
    "Mechanism",
    "PickedDesign",
    "Pose",
    "Synthesis",
    "SynthesisedDesign",
    "TypeMap",
    "TypemapsError",
    "TypemapsWarning",
    "build",
    "cad",
    "chart",
    "classify",
    "classify_table",
    "define_family",
    "explore",
    "families",
    "linkage",
    "measure",
    "pick",
    "plot",
    "synth",
    "tabulate",
]


def __getattr__(name: str) -> object:
    for module, names in _HOMES.items():
        if name in names:
            globals()[name] = getattr(_import_module(module, __name__), name)
            return globals()[name]
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
