"""`typemaps.cad`: a linkage as parts, and the files that make them."""

import json
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from typemaps._draw.notebook import html_image, html_paragraph, html_table
from typemaps._io.errors import InputError, JobError, message_of, warn, worded
from typemaps._io.folders import FORMAT, PathLike, staging
from typemaps._io.formats import FORMATS, choose_formats, offered_formats
from typemaps._io.pickling import HoldsFormulas
from typemaps._linkage.designs.design import Design
from typemaps._linkage.designs.sources import keyword_design, parts_unit, reader_for, takes_loads

from .builders.request import NoLayout, TooShort
from .making import Built, make
from .obstacles import check_obstacles
from .options import checked_units, read_options
from .output.exports import KINEMATIC, bill_of_materials, write_files
from .output.plates import read_bed, too_large
from .output.solids import assembly_of
from .own_parts import with_own_part
from .play import MARGIN, play_report
from .remedies import remedy_for
from .strength import check_loads, with_material

RECORD = "motion.json"
DESIGN_OPTIONS = ("design", "rank", "angle", "branch", "coupler_point", "working_range", "body", "avoid")


class Mechanism(HoldsFormulas):
    """The parts of a linkage, swept through its motion. Make one with `typemaps.cad`."""

    def __init__(self, made: Built, given: dict[str, Any]) -> None:
        self._made, self._given = made, given

    def _repr_html_(self) -> str:
        with TemporaryDirectory() as folder:
            document = self.save(folder, "png")
            images = [html_image(Path(folder, name).read_bytes(), Path(name).stem, 48) for name in document["written"]]
        columns = list(dict.fromkeys(key for part in document["parts"] for key in part))
        table = html_table(columns, ([part.get(key) for key in columns] for part in document["parts"]))
        return html_paragraph(repr(self).strip("<>")) + "".join(images) + table

    def __repr__(self) -> str:
        chain, count = self._made.design.chain, len(self._made.swept.model.bodies)
        return f"<Mechanism {chain.family.name} {chain.type}: {count} bodies, {'clear' if self.clear else 'not clear'}>"

    @property
    def clear(self) -> bool:
        """Whether it moves without collision. Only `force=True` gives one that does not."""
        return self._made.swept.clear

    def assembly(self) -> Any:
        """A named and coloured `cadquery.Assembly`, in mm."""
        return assembly_of(self._made)

    def with_part(self, name: str, solid: Any, link: str | None = None, *, force: bool = False) -> "Mechanism":
        """A copy with a solid of your own in it, swept again. It is exported like any other part.

        Args:
            name: of a body, to replace that. The solid is then in the frame of its STL file, as model.py makes it.
                Any other name adds a body, where the solid stands in `assembly()`.
            solid: a CadQuery Workplane or Shape, or the path of a STEP file, in mm.
            link: "ground", "input", "coupler" or "output", which carries an added body.
            force: return a mechanism that is not clear, with a warning.

        Raises:
            JobError: if parts then collide.
        """
        made = with_own_part(self._made, name, solid, link)
        if not made.swept.clear:
            if not force:
                raise JobError(f"{made.swept.trouble} Change the {name}, or give force=True to keep it anyway.")
            made = replace(made, warnings=[*made.warnings, f"It will not move freely. {made.swept.trouble}"])
        made = check_obstacles(check_loads(made))
        for message in (each for each in made.warnings if each not in self._made.warnings):
            warn(message)
        return Mechanism(made, self._given)

    def to_dict(self) -> dict[str, Any]:
        """The report that `typemaps cad --json` prints.

        With the keys of a design, as scaled. Lengths are mm. Unless you gave joints, the input turns about Z and the
        ground line runs along X.

        Keys:
            type, units, angle, bed, material: `angle` is the input as assembled.
            options: After defaults: `process`, `width`, `thickness`, `clearance`, `fastener`, `hole`, `kerf`, `drive`,
                `motor`, `output_shaft`, `joint`, `sleeve`
            kinematic_model: True if it only shows the motion
            clear, whole_motion: Whether it moves freely, and whether all its motion was checked
            smallest_gap: Between bodies that move against each other, fits included
            collisions: Empty unless forced: `bodies`, `input_angle`, `gap`, and the gap `needed`
            play: For each `joint`, to each side: `radial`, `axial`, and `tilt` (null for a ball)
            frame, layers, levels, radii: The kind of frame; the links' order; their undersides' heights, or radii on a
                sphere
            stacks: The order of the parts on each screw
            slider: `guide_length`, `load_height` above it, the least `locking_friction`, and the input's
                `locking_angle` there
            ball_joints: `kind`, `angle_needed`, `angle_allowed`, `angle_margin`, the eyes' `twist`; and for `input` and
                `output`, `angle_needed`, `stud_lean` from the shaft, and `stud_axis` in that link's frame
            holes, depth: With `--frame none`: what each is `for`, its `diameter` and `centres`; and the room needed
                from your frame's face
            bracket: Its `link`, and `holes`: `diameter`, `centre`, and `on_body`, in the body's own coordinates
            parts_clearance, intrusions: From `--avoid`; and each `body` that enters it, with `depth` and `input_angle`
            parts: The bill of materials: `part`, `quantity`, `source`, `description`, `note`
            warnings: Sentences
        """
        made = self._made
        swept, spec, pose = made.swept, made.spec, made.swept.motion.pose
        sizes = {"process": spec.process, "width": spec.width, "clearance": spec.clearance}
        if not made.builder.kinematic:
            sizes |= {"thickness": spec.thickness, "fastener": spec.fastener.name, "hole": spec.hole, "kerf": spec.kerf}
            sizes |= {"drive": spec.drive, "motor": spec.motor, "output_shaft": spec.output_shaft}
            sizes |= {"joint": "bearing" if spec.sleeve == "bearing" else "screw", "sleeve": spec.sleeve}
        return {
            "format": FORMAT,
            **made.design.record(),
            "type": made.design.chain.type,
            "units": "mm",
            "kinematic_model": made.builder.kinematic,
            "options": json.loads(json.dumps(sizes)),
            "bed": self._given["bed"] and list(self._given["bed"]),
            "angle": float(pose.input[0]),
            "whole_motion": swept.span is None,
            "clear": swept.clear,
            "smallest_gap": round(min((contact.gap for contact in swept.contacts), default=MARGIN), 4),
            "collisions": [
                {"bodies": list(contact.bodies), "input_angle": swept.angle_of(contact), "gap": round(contact.gap, 4)}
                | {"needed": round(contact.needed, 4)}
                for contact in swept.collisions
            ],
            **json.loads(json.dumps(made.obstacles)),
            "play": play_report(swept.model),
            **json.loads(json.dumps(swept.model.details)),
            "parts": bill_of_materials(swept.model, spec, made.builder.kinematic, made.material),
            **({"material": made.material} if made.material else {}),
            **json.loads(json.dumps(made.under_load)),
            "warnings": list(map(str, made.warnings)),
        }

    def save(self, folder: PathLike, formats: str | Iterable[str] | None = None) -> dict[str, Any]:
        """Write motion.json and any of step, stl, 3mf, glb, dxf, svg, pdf, csv, txt, html, py, png, gif, mjcf, urdf.

        The default is "all" but for glb, pdf, gif, mjcf and urdf. Only planar linkages have dxf and svg.
        Returns `to_dict()`, with the files under "written".
        """
        chosen = choose_formats("cad", formats)
        if not self._made.builder.flat:
            flat = [name for name in chosen if FORMATS[name].flat]
            if flat and chosen == flat:
                raise InputError(f"A {self._made.design.family.name} has no flat parts to draw. Use step, stl or 3mf.")
            if flat and formats is not None and len(chosen) < len(offered_formats("cad")):
                warn(f"A {self._made.design.family.name} has no flat parts, so it has no {' or '.join(flat)} file.")
            chosen = [name for name in chosen if name not in flat]
        report = self.to_dict()
        with staging(folder, RECORD) as stage:
            write_files(stage, chosen, self._made, report)
            return stage.finish(report, bulk=self._motion("stl" in chosen))

    def _motion(self, with_stl: bool) -> dict[str, Any]:
        """The long arrays of motion.json.

        Keys:
            input_angles, outputs, branches, joints: In the file only: one closed loop of 360 poses (720 if it takes two
                turns), from the assembled one. `outputs` is null for an output point.
            bodies: In the file only: `name`, `part`, `link`, `colour`, `stl` (null if not written), and `poses`, the
                4×4 matrices that carry the STL into place
        """
        motion, model = self._made.swept.motion, self._made.swept.model
        placed = self._made.design.pose(motion.pose.input[motion.written], motion.pose.branch[motion.written])

        def listed(values: Any) -> Any:
            return (np.round(values, 12) + 0.0).tolist()

        return {
            "input_angles": listed(motion.pose.input[motion.written]),
            "outputs": None if model.structure.output.kind == "free" else listed(motion.pose.output[motion.written]),
            "branches": motion.pose.branch[motion.written].tolist(),
            "joints": {name: listed(at) for name, at in placed.joints.items()},
            "bodies": [
                {
                    "name": body.name,
                    "part": body.part.name,
                    "link": body.link,
                    "colour": body.colour,
                    "stl": f"parts/{body.part.name}.stl" if with_stl else None,
                    "poses": listed(model.poses(body, motion.written)),
                }
                for body in model.bodies
            ],
        }


@partial(takes_loads, own_masses=True)
def cad(
    family: Any = None,
    /,
    *,
    design: Any = None,
    rank: int | None = None,
    process: str = "fdm",
    units: str | None = None,
    ground_length: float | None = None,
    width: float | None = None,
    thickness: float | None = None,
    fastener: str | None = None,
    clearance: float | None = None,
    hole: float | None = None,
    kerf: float | None = None,
    drive: str | None = None,
    shaft: float | None = None,
    motor: str | None = None,
    joint: str | None = None,
    output_shaft: float | None = None,
    coupler_point: Sequence[float] | None = None,
    frame: str | None = None,
    layers: str | Sequence[str] | None = None,
    mirror: bool = False,
    ball_joint: str | None = None,
    ball_angle: float | None = None,
    studs: str | None = None,
    radius: float | None = None,
    angle: float | None = None,
    branch: int | None = None,
    working_range: Sequence[float] | None = None,
    body: Any = None,
    avoid: Any = None,
    bed: str | Sequence[float] | None = None,
    force: bool = False,
    **parameters: Any,
) -> Mechanism:
    """Design the parts of a linkage, and sweep them through its whole motion for collisions.

    A length is in `units`, "mm" or "inch", unless it is text with a unit of its own, such as "0.25in". A linkage file's
    dimensions are in its own unit, and the options are then in inches if it is, or else in mm. An option left as None
    takes a default that suits the `process`: "fdm", "sla", "laser" or "cnc".

    Args:
        family, design, rank, parameters: the linkage, as for `typemaps.linkage`. Given by its joints, it is assembled
            in their coordinates.
        ground_length: scales the linkage so that its ground is this long. With no ground, it is the longest length;
            for a spherical linkage, the `radius`.
        width, thickness: of the links.
        fastener: "M2", "M2.5", "M3", "M4", "M5" or "M6". The default is M3, or a smaller one for a short link.
        clearance: on each side, between parts that move against each other.
        hole: the diameter of the screws' holes, in place of the screw's and twice the clearance. With it the
            links have no sleeves, and turn on the screws themselves.
        kerf: the width of the cut, allowed for in the DXF and SVG alone.
        drive, shaft: "handle" or "d-shaft", and the diameter of the D-shaft.
        motor: "nema17", "n20", "tt", "sg90" or "mg996r". A servo's travel limits the working range.
        joint: "screw" for sleeves on screws, or "bearing" for ball bearings.
        output_shaft: the diameter of a shaft that turns with the output, and stands out from the frame.
        coupler_point: a hole at (along, to the left of) the coupler from the input pin. It scales with the links.
        frame, layers: "open" or "bridge", and the moving links in order from the ground, if not to be chosen. With
            frame="none" there is no base and no handle, but a pattern of holes to drill.
        mirror: the other hand: the same motion, with the links on the other side of the frame.
        ball_joint, ball_angle: "rod-end" or "printed", and the degrees that the rod ends may tilt to each side.
        studs: "leaning", to ease that tilt, or "parallel" to the shafts.
        radius: of the innermost link of a spherical linkage.
        angle, branch: the pose of the assembly. The default is the way of assembly whose output moves further.
        working_range: the input's first and last angle. If the whole motion is not clear, this much must be.
        body, avoid: outlines as for `typemaps.synth`, in place of the design's own. The body, as it lies at the start,
            gets a bracket. The report says how far each part goes into what it should avoid.
        bed: the width and depth of the printer's bed or of the sheet, as "250x210" or a pair. Parts are packed to fit.
        force: return a mechanism that is not clear, with a warning.

    Raises:
        InputError: for a bad value, or a link too short for its holes.
        JobError: if the linkage cannot connect, its parts collide or its ball joints cannot tilt far enough.
    """
    options = {name: value for name, value in locals().items() if name not in (*DESIGN_OPTIONS, "family", "parameters")}
    if re.match(r"[\d.]", str(frame)):  # the keyword is also the textbooks' word for the ground
        parameters, options["frame"] = {**parameters, "frame": frame}, None
    start = {
        "angle": angle,
        "branch": branch,
        "working_range": working_range,
        "body": body,
        "avoid": avoid,
        "reader": reader_for(parts_unit(family, None if units is None else checked_units(units))),
    }
    return mechanism_of(keyword_design(family, parameters, coupler_point, design=design, rank=rank, **start), options)


def mechanism_of(design: Design, options: Mapping[str, Any]) -> Mechanism:
    """The design has its unit of length."""
    given = read_options({**options, "units": options["units"] or ("inch" if design.length_unit == "in" else "mm")})
    given["bed"] = read_bed(given.get("bed"), given["units"])
    design, material = with_material(design, given["process"])
    try:
        made = replace(make(design, given), material=material)
    except TooShort as error:
        raise InputError(message_of(error), remedy_for(design, given, factor=error.factor)) from None
    except NoLayout as error:
        raise JobError(message_of(error), remedy_for(design, given)) from None
    made = replace(made, warnings=[*made.warnings, *too_large(list(made.swept.model.parts), given["bed"])])
    if not made.swept.clear:
        trouble = made.swept.trouble
        if not given["force"]:
            anyway = worded("{force} writes the files anyway.", page="{force} can have them made anyway.")
            raise JobError(trouble, remedy_for(design, given, made), anyway)
        made = replace(made, warnings=[*made.warnings, f"It will not move freely. {trouble}"])
    if made.builder.kinematic:
        made = replace(made, warnings=[KINEMATIC, *made.warnings])
    made = check_obstacles(check_loads(made))
    for message in made.warnings:
        warn(message)
    return Mechanism(made, given)
