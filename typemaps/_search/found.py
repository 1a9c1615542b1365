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
    type: str
    measures: dict[str, float | None]
    _stored: dict[str, Any] = field(default_factory=dict, kw_only=True, repr=False)  # the rest of `Design.record`

    @classmethod
    def _of(cls, design: Design, working_measures: Mapping[str, float] = {}, **fields: Any) -> Self:
        """`fields` add to the design's record, or replace entries of it."""
        record = design.record()
        stored = {name: record.pop(name) for name in list(record) if name not in cls.__dataclass_fields__}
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
    """A linkage with the pose and branch from which it makes the motion. `to_dict` explains its attributes."""

    start: dict[str, float]
    branch: int
    verdict: str
    working_range: tuple[float, float]
    precision_points: list[dict[str, float]]
    max_error: float | None = None
    max_slide_error: float | None = None
    gupta_tinubu: dict[str, float] | None = None
    length_unit: str | None = None
    placement: dict[str, list[float]] | None = None
    coupler_point: list[float] | None = None
    turns: list[float] | None = None
    sum_of_squares: float | None = None
    max_angle_error: float | None = None
    usable: bool | None = None
    cognates: "list[SynthesisedDesign] | None" = None
    cognate_of: int | None = None
    awkward: list[str] | None = None
    clearance: float | None = None
    body_pose: list[float] | None = field(default=None, kw_only=True)
    body: list[list[float]] | None = None
    avoid: list[list[list[float]]] | None = None

    @property
    def linkage(self) -> Linkage:
        """With its start and branch, unless it has a defect, which may put them out of reach."""
        if self.verdict in ("ok", "collision"):
            return linkage(self)
        return linkage({"family": self.family, "parameters": self.parameters, "length_unit": self.length_unit})

    def to_dict(self) -> dict[str, Any]:
        """Its entry in the "designs" that `typemaps synth --json` prints.

        Best first, with the keys of a design, as they apply.

        Keys:
            type, measures: As in `classify`. Measures over the working range begin with "working_".
            start: With any `slide`. Errors are counted from it, so an inexact design stands within `max_error` of this
                output.
            verdict: "ok", or the defect: "branch", "circuit", "order", "winding" or "collision"
            precision_points: The poses met exactly, with the keys of `start` and a function's `x`. Empty for a fit of
                points.
            max_error, max_slide_error: The largest error of a sound design's output, and of its slide. For poses or a
                path, the guided point's largest distance from a target.
            sum_of_squares, max_angle_error: Of those distances; and for poses, of the body's turn from the first
            turns: The input's turn from the first target to each
            usable, awkward: Whether it transmits well, is compact and makes no detour; and the faults: "transmission",
                "length_ratio", "size", "arm", "detour"
            clearance: The body's least distance from `--avoid`; 0 if they touch or collide
            cognates, cognate_of: Designs that trace the same path; and a listed cognate's original, by rank
            gupta_tinubu: Those authors' `A1`, `A2`, `theta0`, `eta0`, and for rssr `S2`, `S4`
        """
        record = self._entries() | {"working_range": list(self.working_range)}
        record["cognates"] = self.cognates and [each.to_dict() for each in self.cognates]
        return {name: value for name, value in record.items() if value is not None or name == "placement"}
