"""What `pick` and `synth` both return: a design's record, with its type and measures."""

from dataclasses import asdict, dataclass, field
from typing import Any

from typemaps._classify.linkage import html_plot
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

    def _repr_html_(self) -> str:
        return html_plot(self) + html_designs([self])

    def _entries(self) -> dict[str, Any]:
        record = asdict(self)
        stored = record.pop("_stored")
        return record | stored


def fields_of(design: Design) -> dict[str, Any]:
    """Its record, as keywords of a `FoundDesign`."""
    record = design.record()
    stored = {name: record.pop(name) for name in ("linkage", "loads") if name in record}
    return record | {"_stored": stored}
