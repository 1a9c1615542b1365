"""The quick answer to every change in the page: the values of its controls, its commands, and the linkage."""

from typing import Any

from ..._analysis.catalogue import families
from ..._analysis.linkage import Linkage
from ..._errors import TypemapsError
from ..._families import FAMILIES
from ..._graphics.palette import REGION_COLOURS
from ..._kinematics.parameters import Parameter
from ..viewer.scene import spoken_name
from .calls import calls_of, handy_size
from .motion import motion_of
from .state import State, partitions_of


def view_of(state: State) -> dict[str, Any]:
    family, selection = state.family, state.selection
    return {
        "state": state.to_dict(),
        "families": {name: each.title for name, each in FAMILIES.items()},
        "family": families(family.name)[family.name],
        "partitions": partitions_of(family),
        "axes": [
            _span(family.parameter(name), *ends) | {"value": state.point[name]} for name, ends in selection.axes.items()
        ],
        "fixed": [
            _span(family.parameter(name), *_likely_range(state, name)) | {"value": value}
            for name, value in selection.fixed.items()
        ],
        "section": {"factors": list(state.factors.values()), "at": state.level},
        "handy_size": handy_size(state),
        "commands": {name: call.command for name, call in calls_of(state).items()},
        "linkage": _linkage(state),
    }


def _span(parameter: Parameter, low: float, high: float) -> dict[str, Any]:
    return {
        "name": parameter.name,
        "unit": "degree" if parameter.is_angle else "length",
        "min": low,
        "max": high,
        "open": [not parameter.allows(end) for end in (low, high)],  # as a length of 0, which no linkage has
    }


def _likely_range(state: State, name: str) -> tuple[float, float]:
    """For the slider of a fixed parameter, and for its range should it become an axis."""
    family, parameter, value = state.family, state.family.parameter(name), state.selection.fixed[name]
    if parameter.is_angle:
        reach = 180.0 if abs(value) <= 180 else 360.0
        return (-reach if value < 0 else 0.0), reach
    ends = [end for axis, pair in state.selection.axes.items() if not family.parameter(axis).is_angle for end in pair]
    reach = max(map(abs, ends), default=3 * (state.selection.fixed.get("ground") or 1.0))
    while reach < abs(value):
        reach *= 2
    return (-reach if parameter.allows(-1.0) else 0.0), reach


def _linkage(state: State) -> dict[str, Any]:
    """A map may hold points that are no linkage, which must not stop the rest of the page."""
    try:
        linkage = Linkage(state.family.name, **state.parameters)
        return linkage.to_dict() | {
            "spoken": spoken_name(linkage.type),
            "colour": REGION_COLOURS[linkage.type],
            "motion": motion_of(linkage),
        }
    except TypemapsError as error:
        return {"error": str(error)}
