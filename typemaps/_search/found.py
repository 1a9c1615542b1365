"""The designs that `pick` and `synth` return: each is a `Design`'s record, with its type and measures."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Any, Self

from typemaps._classify.linkage import Linkage, html_plot, linkage
from typemaps._draw.notebook import html_designs
from typemaps._linkage.designs.design import Design


@dataclass(frozen=True)
class FoundDesign:
    """`typemaps.linkage`, `plot` and `cad` take it as it is."""

    family: str
    parameters: dict[str, float]
    """Every parameter, as `typemaps.linkage` and `typemaps.cad` take them."""
    type: str
    measures: dict[str, float | None]
    """Every measure of the family for its way of assembly, with None for one that this design does not have. A
    synthesis adds the transmission over its working range, as "working_min_tr" and the like."""
    _stored: dict[str, Any] = field(default_factory=dict, kw_only=True, repr=False)  # the rest of `Design.record`

    @classmethod
    def _of(cls, design: Design, working_measures: Mapping[str, float] = {}, **fields: Any) -> Self:
        """`fields` add to the design's record, or replace entries of it."""
        record = design.record()
        stored: dict[str, Any] = {name: record.pop(name) for name in ("linkage", "loads") if name in record}
        measures = {**design.measures, **working_measures}
        return cls(**record | fields, type=design.chain.type, measures=measures, _stored=stored)

    def _repr_html_(self) -> str:
        return html_plot(self) + html_designs([self])

    def _entries(self) -> dict[str, Any]:
        record = asdict(self)
        stored = record.pop("_stored")
        return record | stored


@dataclass(frozen=True)
class SynthesisedDesign(FoundDesign):
    """A linkage with the pose and branch from which it makes the motion. Angles are degrees from the ground line."""

    start: dict[str, float]
    """The "input", the "output" and any "slide" from which the motion is counted."""
    branch: int
    """1 or -1, as `Linkage.pose` takes it."""
    verdict: str
    """"ok", or the defect: "branch", "circuit", "order", "winding" or "collision"."""
    working_range: tuple[float, float]
    """The input angles from and to which it is driven."""
    precision_points: list[dict[str, float]]
    """The poses, with the keys of `start` and a function's "x", at which the motion is exactly as wanted."""
    max_error: float | None = None
    """The guided point's largest distance from a target. Or the output's error, for a sound design of a function or a
    fit: degrees, or a slider's length."""
    max_slide_error: float | None = None
    """Likewise, along a cylindrical output joint."""
    gupta_tinubu: dict[str, float] | None = None
    """A four-bar in the terms of Gupta and Tinubu: A1, A2, theta0, eta0 and, for the RSSR, S2 and S4."""
    length_unit: str | None = None
    """Such as "mm", if any length was given with a unit."""
    placement: dict[str, list[float]] | None = None
    """The joints at the start, in the user's coordinates. A function generator has them if it was given pivots."""
    coupler_point: list[float] | None = None
    """For poses or a path, like those below: the guided point, along the coupler from the input pin and to its left."""
    turns: list[float] | None = None
    """Of the input, from the start to each target."""
    sum_of_squares: float | None = None
    """Of the guided point's distances from the targets."""
    max_angle_error: float | None = None
    """For poses: the largest error of the body's turn from the first."""
    usable: bool | None = None
    """Whether it transmits well, is compact and keeps near the way from target to target."""
    cognates: "list[SynthesisedDesign] | None" = None
    """For a path: the other four-bars that trace the same curve."""
    cognate_of: int | None = None
    """Where cognates are listed as designs: the rank of the original."""
    awkward: list[str] | None = None
    """Why it is not usable: any of "transmission", "length_ratio", "size", "arm" and "detour"."""
    clearance: float | None = None
    """The least distance from the body to what it must avoid, over the motion. It is 0 if they touch or collide."""
    body_pose: list[float] | None = field(default=None, kw_only=True)
    """For poses: the x, y and angle of the body's own axes at the start."""
    body: list[list[float]] | None = None
    """The vertices of its outline at the start."""
    avoid: list[list[list[float]]] | None = None
    """Those of each fixed outline."""

    @property
    def linkage(self) -> Linkage:
        """With its start and branch, unless it has a defect, which may put them out of reach."""
        if self.verdict in ("ok", "collision"):
            return linkage(self)
        return linkage({"family": self.family, "parameters": self.parameters, "length_unit": self.length_unit})

    def to_dict(self) -> dict[str, Any]:
        """Its entry in the "designs" that `typemaps synth --json` prints."""
        record = self._entries() | {"working_range": list(self.working_range)}
        record["cognates"] = self.cognates and [each.to_dict() for each in self.cognates]
        return {name: value for name, value in record.items() if value is not None or name == "placement"}
