"""A bought cylinder or gas spring, with a flat eye at each end. Its sizes are assumed, and stand for the user's own."""

import math
from dataclasses import replace

from typemaps._geometry.arrays import Array
from typemaps._io.errors import JobError, worded
from typemaps._parts.model import Body, BuiltJoint, Play, on_bed
from typemaps._parts.shapes.places import at, turned
from typemaps._parts.shapes.shapes import Prism, around, cylinder, moved
from typemaps._parts.workpiece import Workpiece

from .spec import Spec

LAYER = "cylinder"
BARREL, _ROD, _FIT = 15.0, 6.0, 0.1  # diameters, and the gap on each side of the rod
_PLAY = Play(_FIT, 0.0, math.radians(0.5))
_GUIDED = 8.0  # mm of the rod that stay in the barrel


class Cylinder:
    """Its barrel and its rod each have their eye at the origin of their frame, and X runs from the one to the other."""

    def __init__(
        self, spec: Spec, layer: str, links: tuple[str, ...], lengths: Array, force: float | None = None
    ) -> None:
        """A gas spring has a `force`."""
        self.spec, self.layer, self.links, self._force = spec, layer, links, force
        self.lengths = shortest, longest = float(lengths.min()), float(lengths.max())
        self._noun = "cylinder" if force is None else "gas spring"
        self._neck = math.ceil(max(spec.width, spec.post) / 2 + 4)
        self._mouth = math.floor(shortest) - self._neck - 3
        self._rod = math.ceil(longest - self._mouth + _GUIDED)
        if shortest - self._rod < self._neck + 3:
            raise JobError(
                f"No {self._noun} of one stage goes from {shortest:.4g} to {longest:.4g} mm between its eyes.",
                worded("Move an eye, or give a shorter {working_range}."),
            )

    def joint(self, level: float) -> BuiltJoint:
        return BuiltJoint(self.layer, self.links[0], (self.lengths[0], 0.0, level), _PLAY, self.links)

    def blanks(self, level: float) -> dict[str, Workpiece]:
        spec, neck, works = self.spec, self._neck, {}
        axis = at(z=spec.thickness / 2) @ turned("y", 90)
        for link, way, other in zip(self.links, (1, -1), self.links[::-1], strict=True):
            eye = Prism(around([(0, 0), (way * (neck + 1.5 - spec.width / 2), 0)], spec.width / 2), spec.thickness)
            works[link] = Workpiece(link, link, "", at(z=level), eye, self.layer)
            works[link].runs_on = (other,)
        barrel, rod = works.values()
        barrel.add(moved(cylinder(BARREL, neck, self._mouth), axis), "barrel")
        barrel.cut(moved(cylinder(_ROD + 2 * _FIT, neck + 2, self._mouth + 1), axis), "bore")
        rod.add(moved(cylinder(_ROD, -self._rod, -neck), axis), "rod")
        name = "Cylinder" if self._force is None else f"Gas spring of {self._force:.4g} N"
        barrel.description = "{}, {:.4g} to {:.4g} mm between its eyes".format(name, *self.lengths)
        rod.description = f"Rod of the {self._noun}"
        return works

    def bought(self, body: Body) -> Body:
        spec, is_rod = self.spec, body.link == self.links[1]
        note = (
            f"Drawn {BARREL:g} mm across, with eyes {spec.thickness:g} mm thick and bored {spec.bore:g} mm. "
            "Check the one that you buy, and bush or ream its eyes to suit."
        )
        note = f"Comes with the {self._noun}." if is_rod else note
        part = replace(body.part, bought=True, kind="cylinder", included=is_rod, note=note, profile=None)
        return on_bed(replace(body, part=part))
