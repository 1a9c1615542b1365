"""How each family is built, and which options it takes."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from typemaps._linkage.family import Family
from typemaps._parts.model import Model

from .kinematic import Pairs, build_kinematic, cylinder_on_plane, slide_and_socket, sphere_in_groove, two_slides
from .planar import build_planar
from .request import BuildRequest
from .spatial import build_spatial
from .spherical import build_spherical
from .three_links import build_three_links, rod_in_slot, sphere_in_tube

_HARDWARE = ("thickness", "fastener", "hole", "drive", "shaft", "motor", "joint")
_FLAT, _BALLS = ("kerf", "frame", "layers", "mirror"), ("ball_joint", "ball_angle", "studs")
_TURNING = (*_HARDWARE, "output_shaft")


@dataclass(frozen=True)
class Builder:
    build: Callable[[BuildRequest], Model]
    options: tuple[str, ...]  # beyond those that all families take
    kinematic: bool = False
    fallback: "Builder | None" = None  # where it finds no layout, unless one of its options was given

    @property
    def flat(self) -> bool:
        """Whether its links are plates, which can be cut from sheet."""
        return "kerf" in self.options


def _kinematic(pairs: Pairs) -> Builder:
    return Builder(partial(build_kinematic, pairs), (), kinematic=True)


BUILDERS = {
    "planar-4r": Builder(build_planar, (*_TURNING, *_FLAT)),
    "rrrp": Builder(build_planar, (*_HARDWARE, *_FLAT)),
    "rssr": Builder(build_spatial, (*_TURNING, *_BALLS)),
    "rssp": Builder(build_spatial, (*_HARDWARE, *_BALLS)),
    "spherical-4r": Builder(build_spherical, (*_TURNING, "frame", "layers", "radius")),
    "rpspr": _kinematic(two_slides),
    "rpsc": _kinematic(slide_and_socket),
    "r-cp-c": Builder(partial(build_three_links, rod_in_slot), _TURNING, fallback=_kinematic(cylinder_on_plane)),
    "r-sg-c": Builder(partial(build_three_links, sphere_in_tube), _TURNING, fallback=_kinematic(sphere_in_groove)),
}
SPECIAL_OPTIONS = {name for builder in BUILDERS.values() for name in builder.options}


def builder_for(family: Family) -> Builder | None:
    """A linkage file is built as the four-bar is."""
    return BUILDERS.get(family.name if family.has_equation else "planar-4r")
