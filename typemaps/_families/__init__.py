"""The linkage families, one file each."""

import copyreg
from dataclasses import fields
from typing import Any

from .._errors import unknown
from .._kinematics.family import Family
from . import planar_4r, r_cp_c, r_sg_c, rpsc, rpspr, rrrp, rssp, rssr, spherical_4r

FAMILIES = {
    module.FAMILY.name: module.FAMILY
    for module in (planar_4r, rssr, rrrp, spherical_4r, rssp, rpspr, rpsc, r_cp_c, r_sg_c)
}


def family_named(name: str) -> Family:
    spellings = {spelling: family for family in FAMILIES.values() for spelling in (family.name, *family.aliases)}
    found = spellings.get("-".join(str(name).lower().replace("_", " ").split()))
    if found is None:
        raise unknown("family", name, spellings)
    return found


def _pickled(family: Family) -> tuple[Any, ...]:
    """Families are compared by identity, and hold formulas, so ours travel by name."""
    if FAMILIES.get(family.name) is family:
        return family_named, (family.name,)
    return Family, tuple(getattr(family, each.name) for each in fields(family))


copyreg.pickle(Family, _pickled)
