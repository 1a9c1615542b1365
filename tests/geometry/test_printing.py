"""How a solid stands on a printer's bed."""

import pytest
from manifold3d import Manifold

from typemaps._geometry.printing import stance_of


def test_supports_are_for_what_cannot_be_bridged():
    def block(*sides):
        return Manifold.cube(sides, True).translate((0, 0, sides[2] / 2))

    bore = Manifold.cylinder(40, 2.5, 2.5, 32, True).rotate((90, 0, 0)).translate((0, 0, 8))
    assert stance_of(block(30, 30, 15) - bore).overhang == 0
    assert stance_of(block(30, 30, 15) - block(6, 6, 4) - block(3, 3, 20)).overhang == 0  # the pocket of a nut
    assert stance_of(block(40, 40, 15) - block(30, 30, 5)).overhang == pytest.approx(900)
    table = stance_of(block(5, 5, 10) + block(15, 15, 2).translate((0, 0, 10)))
    assert (table.contact, table.overhang, table.needs_supports) == (pytest.approx(25), pytest.approx(200), True)
