"""A first check of finished parts under load: the motor's torque, stress at the holes, pins' pressure and buckling.

The formulas are those of Budynas and Nisbett, Shigley's Mechanical Engineering Design. Lengths are mm, and stress MPa.
"""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from typemaps._geometry.arrays import Array
from typemaps._geometry.vectors import inverse, seen_from, shift, turn
from typemaps._io.errors import warn, worded
from typemaps._linkage.bimodal_chain import chain_of
from typemaps._linkage.designs.design import Design
from typemaps._linkage.designs.drive import Drive
from typemaps._linkage.family import Family
from typemaps._linkage.loads.bodies import Lump, Spot, corners_of, has_bars, links_of, points_on
from typemaps._linkage.loads.dynamics import Dynamics
from typemaps._linkage.loads.family import loaded
from typemaps._linkage.loads.reading import MATERIALS, Material
from typemaps._linkage.planar.links import CYLINDER

from .hardware.motors import RATINGS
from .making import Built
from .output.simulation.rig import METRES, rig_of
from .shapes.meshes import mesh_of

_LEAST_FACTOR = 2.0  # of strength or buckling load over what is carried: less than this is warned of
_THREAD_CORE = 0.75  # of a threaded rod's diameter: from 0.74 for M2 to 0.80 for M6
_PRINTABLE = {"fdm": ("pla", "petg", "abs", "nylon"), "sla": ("resin",)}
_CAVEAT = "This is a first check and no proof: friction, fatigue and flexibility are left out."
_FORMULAS = (
    "Stress is nominal, F/A + M/Z on the net section at the hole, without stress concentration. Pressure is F/(d·t). "
    "Buckling is by Euler's formula for pinned ends, or J. B. Johnson's for a short link. All are as in Shigley's "
    "Mechanical Engineering Design, with typical properties of solid material."
)


def with_material(design: Design, process: Any) -> tuple[Design, str | None]:
    """The material that the loads name, if the process can use it. Without a section it is no load of the design's."""
    loads = design.family.loads
    if not loads or (material := loads.document.get("material")) is None:
        return design, None
    if "section" not in loads.document:
        family = loaded(design.family, _without(loads.document, "material"), loads.situation)
        design = replace(design, chain=chain_of(family, design.chain.parameters))
    if material in _PRINTABLE.get(str(process).lower(), MATERIALS):
        return design, material
    warn(
        f"Parts are not printed in {material} by {process}, so that is not used.", worded("Use {process} cnc or laser.")
    )
    return design, None


def check_loads(made: Built) -> Built:
    """With its report under load and the warnings that follow, if it has a speed or any load.

    Keys:
        drive: As in `classify`, with the parts' own masses
        strength: `material`, `notes`, `warnings`, `pin_pressures` in MPa, and `links`: name → `stress` in MPa,
            `safety_factor`, `compression` and `buckling_load` in N, `buckling_margin`
        motor_check: In N·m: `needed`, the `rating` at stall, and `available` at this speed; whether that is `enough`;
            and the rating's `source`
    """
    if not (stated := made.design.family.loads):
        return made
    loads = replace(stated, document=_without(stated.document, "material", "section", "balance"))
    drive = Drive(made.design, replace(loads, parts=_lumps(made, loads.radius)))
    report: dict[str, Any] = {"drive": drive.to_dict()}
    report["strength"] = _strength(made, drive, report["drive"].get("peak_joint_forces", {}))
    warnings = ["The design's counterweights are neither made nor counted."] * ("balance" in stated.document)
    if made.spec.motor:
        rating, needed = RATINGS[made.spec.motor], report["drive"]["peak_torque"]
        available = rating.stall * max(1 - abs(loads.rpm or 0) / rating.free_speed, 0)
        enough = None if needed is None else needed < available
        report["motor_check"] = {"needed": needed, "rating": rating.stall, "available": available, "enough": enough}
        report["motor_check"]["source"] = rating.source
        if enough is False:
            speed = f" at {abs(loads.rpm):g} rpm" if loads.rpm else ""
            warnings.append(
                f"The motor is too weak: the input needs {needed:.3g} N·m of torque, and the {made.spec.motor} gives "
                f"at most {available:.3g} N·m{speed}."
            )
    for link, each in report["strength"]["links"].items():
        for key, fate in (("safety_factor", "break"), ("buckling_margin", "buckle")):
            if each[key] is not None and each[key] < _LEAST_FACTOR:
                warnings.append(f"The {link} may {fate}: it can carry only {each[key]:.2g} times its load.")
    report["strength"]["warnings"] = warnings
    earlier = made.under_load.get("strength", {}).get("warnings", [])
    return replace(made, under_load=report, warnings=[at for at in made.warnings if at not in earlier] + warnings)


def _without(document: dict[str, Any], *names: str) -> dict[str, Any]:
    return {name: at for name, at in document.items() if name not in names}


def _frames(made: Built) -> dict[str, Array]:
    """Of the structure's bodies as assembled, in the user's coordinates."""
    pose = made.swept.motion.pose
    bodies = made.design.chain.configuration(pose.input[:1], pose.output[:1]).bodies
    return {body: made.design.frame @ frame[0] for body, frame in bodies.items()}


def _lumps(made: Built, radius: float) -> tuple[Lump, ...]:
    """The masses that the simulators' files hold, each in its link's frame."""
    rig, family, found = rig_of(made), made.design.family, []
    for link, frame in _frames(made).items():
        own = rig.inertias[link]
        centre = seen_from(frame, (rig.links[link].origin + own.centre) / METRES) / radius
        tensor = frame[:3, :3].T @ own.tensor @ frame[:3, :3]
        if link in family.structure.rods:  # its spin is arbitrary, so it is taken to be round
            centre, tensor = centre * [1, 0, 0], np.diag([tensor[0, 0], *[np.trace(tensor[1:, 1:]) / 2] * 2])
        found.append(Lump(Spot(link, centre), own.mass, tensor=tensor))
    return tuple(found)


def _strength(made: Built, drive: Drive, peaks: dict[str, float | None]) -> dict[str, Any]:
    family, spec = made.design.family, made.spec
    found: dict[str, Any] = {"material": made.made_of, "links": {}, "pin_pressures": {}, "notes": [_CAVEAT]}
    if not peaks or None in peaks.values():
        found["notes"].append("The joints' forces have no known peak, so no part is checked.")
    elif made.builder.kinematic or not has_bars(family):
        found["notes"].append("Its links are not bars on pins, so they are not checked.")
    else:
        bars = [link for link in links_of(family) if len(points_on(family, link)) > 1]
        if others := [link for link in bars if not _is_bar(family, link)]:
            bars = [link for link in bars if link not in others]
            found["notes"].append(f"These are not bars between two pins, so they are not checked: {', '.join(others)}.")
        found["links"] = {link: _bar(made, drive, link) for link in bars}
        # A ball's bolt is held in its link, and bears on that.
        diameters = {"R": spec.journal, "S": spec.fastener.diameter}
        pins = {joint.name: diameters[joint.kind] for joint in family.structure.joints if joint.kind in diameters}
        found["pin_pressures"] = {
            name: float(peak / (pins[name] * spec.thickness))
            for name, peak in peaks.items()
            if peak is not None and name in pins
        }
        found["notes"].append(_FORMULAS)
    return found


def _is_bar(family: Family, link: str) -> bool:
    """With a pin or a ball at each of its two points, and no other joint. A cylinder's eyes do not count."""
    joints = [joint for joint in family.structure.joints_of(link) if set(joint.bodies).isdisjoint(CYLINDER)]
    points = points_on(family, link).keys()
    pins = {joint.name.partition(" ")[0] for joint in joints}  # the joints of one point begin with its name
    return len(points) == 2 and points == pins and all(joint.kind in ("R", "S") for joint in joints)


def _bar(made: Built, drive: Drive, link: str) -> dict[str, float | None]:
    """A link on a pivot bends as a cantilever under its pin's force.

    Any other bends as a simple beam: under its own mass, spread evenly, or else as if loaded in its middle.
    """
    family, spec, values = made.design.family, made.spec, made.design.chain.values
    names, (first, second, *_) = list(points_on(family, link)), corners_of(family, link, values)
    length, material = float(np.linalg.norm(second - first)), MATERIALS[made.made_of]
    pushed = drive.loads.document.keys() & {"forces", "torques", "springs", "masses"}
    arm = length if names[0] in points_on(family, "ground") else length / (2 if pushed else 4)
    if link in family.structure.rods:
        diameter, material = _rod(made, link, length)
        area, least_moment = math.pi * diameter**2 / 4, math.pi * diameter**4 / 64
        net, moduli = area, [2 * least_moment / diameter] * 2
    else:
        width, thickness = float(spec.width), float(spec.thickness)
        hole = float(spec.bore if made.builder.flat else spec.hole)
        area, least_moment = width * thickness, width * thickness * min(width, thickness) ** 2 / 12
        net = (width - hole) * thickness
        moduli = [thickness * (width**3 - hole**3) / (6 * width), net * thickness / 6]

    def curves(solved: Dynamics) -> dict[str, Array]:
        axes = solved.placed.bodies[link][:, :3, :3]
        near, far = (np.einsum("ni,nij->nj", solved.reactions[name][link], axes) for name in names[:2])
        bending = np.abs(far) if arm == length else np.maximum(np.abs(near), np.abs(far))
        stress = np.maximum(np.abs(near[:, 0]), np.abs(far[:, 0])) / net + arm * (bending[:, 1:] / moduli).sum(axis=1)
        inwards = np.sign(second[0] - first[0]) * np.array([near[:, 0], -far[:, 0]])
        return {"stress": stress, "compression": np.maximum(inwards.max(axis=0), 0)}

    peaks = drive.peaks_of(curves, ["stress", "compression"])
    stress, compression = (at if math.isfinite(at) else None for at in peaks.values())
    critical = buckling_load(material, area, least_moment, length)
    return {
        "stress": stress,
        "safety_factor": material.strength / stress if stress else None,
        "compression": compression,
        "buckling_load": critical,
        "buckling_margin": critical / compression if compression else None,
    }


def buckling_load(material: Material, area: float, moment: float, length: float) -> float:
    """Euler's, until its stress reaches half the strength, and from there on Johnson's parabola."""
    euler, crushing = math.pi**2 * material.modulus * moment / length**2, material.strength * area
    return euler if euler <= crushing / 2 else crushing * (1 - crushing / (4 * euler))


def _rod(made: Built, link: str, length: float) -> tuple[float, Material]:
    """The diameter of the round bar with the area of its section half way along, and what it is made of there."""
    model = made.swept.model
    across = inverse(_frames(made)[link] @ shift(length / 2) @ turn("y", 90))
    areas = {
        body: mesh_of(body.part.shape).transform((across @ model.poses(body, 0))[:3]).slice(0).area()
        for body in model.bodies
        if body.link == link
    }
    core = max(areas, key=areas.__getitem__)
    diameter = math.sqrt(4 * areas[core] / math.pi)
    return (_THREAD_CORE * diameter, MATERIALS["steel"]) if core.part.bought else (diameter, MATERIALS[made.made_of])
