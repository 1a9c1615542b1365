"""How each family is built, and which options it takes."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial

from ..._analysis.pose import Pose
from ..model import Model
from ..options import Kit
from .kinematic import Pairs, build_kinematic
from .pairs import cylinder_on_plane, slide_and_socket, sphere_in_groove, two_slides
from .planar import build_planar
from .spatial import build_spatial
from .spherical import build_spherical

_HARDWARE = ("thickness", "fastener", "hole", "drive", "shaft")


@dataclass(frozen=True)
class Builder:
    build: Callable[[Mapping[str, float], Pose, Kit], Model]
    options: tuple[str, ...]  # beyond those that all families take
    kinematic: bool = False


def _kinematic(pairs: Pairs) -> Builder:
    return Builder(partial(build_kinematic, pairs), (), kinematic=True)


_PLANAR = Builder(build_planar, (*_HARDWARE, "kerf", "frame", "layers"))
_SPATIAL = Builder(build_spatial, (*_HARDWARE, "ball_joint", "ball_angle"))
BUILDERS = {
    "planar-4r": _PLANAR,
    "rrrp": _PLANAR,
    "rssr": _SPATIAL,
    "rssp": _SPATIAL,
    "spherical-4r": Builder(build_spherical, (*_HARDWARE, "frame", "layers", "radius")),
    "rpspr": _kinematic(two_slides),
    "rpsc": _kinematic(slide_and_socket),
    "r-cp-c": _kinematic(cylinder_on_plane),
    "r-sg-c": _kinematic(sphere_in_groove),
}
SPECIAL_OPTIONS = {name for builder in BUILDERS.values() for name in builder.options}
