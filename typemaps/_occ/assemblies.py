"""Components as a CadQuery assembly, for people to work on."""

from collections.abc import Iterable

import cadquery as cq

from .components import Component


def assemble(name: str, components: Iterable[Component]) -> cq.Assembly:
    assembly = cq.Assembly(name=name)
    for each in components:
        # A copy, as bodies that share a shape lose their own names when the assembly is exported.
        shape = cq.Shape.cast(each.shape).copy()
        assembly.add(shape, name=each.name, color=cq.Color(*each.channels, 1.0), loc=cq.Location(each.location))
    return assembly
