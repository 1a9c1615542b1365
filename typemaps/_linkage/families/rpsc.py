"""The RPSC: an RPSPR whose output slide is parallel to its axis, so that the two make one cylindrical joint."""

from dataclasses import replace

from typemaps._geometry.regions import Region
from typemaps._linkage.equation.bimodal import Equation
from typemaps._linkage.family import ClosedForms, Family
from typemaps._linkage.findings import Findings
from typemaps._linkage.space import Space, Values
from typemaps._linkage.structure import Joint, Mount

from .rpsc_conic import conic_regions, pinches
from .rpspr import FAMILY as RPSPR
from .single_loop import single_loop

_ABSENT = {"output_side": 0.0, "output_twist": 0.0}


def _equation(p: Values) -> Equation:
    return RPSPR.equation({**p, **_ABSENT})


_POINTS = {name: at for name, at in RPSPR.structure.points.items() if at.body != "output"}
STRUCTURE = single_loop(
    *RPSPR.structure.joints[:2],
    Joint("ball", "S", Mount("input_slider"), Mount("output").shifted("output")),
    Joint("output_hub", "C", _POINTS["output_pivot"], Mount("output")),
    points=_POINTS | {"output_hub": Mount("output")},
    bars=(*RPSPR.structure.bars[:2], ("output", ("output_pivot", "output_hub", "ball"))),
)


def _regions(space: Space) -> dict[str, Region]:
    if any(plane.span(space.box) == (0, 0) for plane in pinches(space)):
        return RPSPR.regions(replace(space, origin={**space.origin, **_ABSENT}))
    return conic_regions(space)


def _findings(p: Values) -> Findings:
    assert RPSPR.findings
    found = RPSPR.findings({**p, **_ABSENT})
    reach = (
        f"The ball can lie on the input's slide wherever that passes within {abs(p['output']):.6g} of the output axis."
    )
    return Findings(found.details, [reach, *found.reasons])


FAMILY = Family(
    name="rpsc",
    title="A crank with a slide, driving a ball on a cylindrical joint",
    parameters=tuple(
        replace(p, meaning="from the output axis to the ball") if p.name == "output" else p
        for p in RPSPR.parameters
        if p.name not in _ABSENT
    ),
    links=RPSPR.links,
    equation=_equation,
    structure=STRUCTURE,
    regions=_regions,
    findings=_findings,
    singular=tuple((lambda p, test=test: test({**p, **_ABSENT}), why) for test, why in RPSPR.singular),
    closed_forms=ClosedForms(
        criteria=(("sin skew = 0", "(14), which is |output| ≥ ground + |input|"),),
    ),
)
