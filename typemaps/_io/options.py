"""The options of `cad`, stated once for the command, the explorer's form and the messages that name them.

Nothing heavy is imported, so `--help` is quick.
"""

from collections.abc import Mapping
from typing import NamedTuple


class Option(NamedTuple):
    help: str
    takes: str | Mapping[str, str] | None = "L"  # a metavar, or the choices with their words for people; None: a switch
    default: str | None = None
    repeats: bool = False


class Control(NamedTuple):
    label: str
    about: str  # its tooltip
    blank: str = "to suit"  # what leaving it out means


_PROCESSES = {"fdm": "Filament printer", "sla": "Resin printer", "laser": "Laser cutter", "cnc": "CNC mill"}
_SCREWS = {size: size for size in ("M2", "M2.5", "M3", "M4", "M5", "M6")}
_MOTORS = {
    "nema17": "NEMA 17 stepper motor",
    "n20": "N20 gearmotor",
    "tt": "TT gearmotor",
    "sg90": "SG90 servo",
    "mg996r": "MG996R servo",
}
_JOINTS = {"screw": "Sleeves on screws", "bearing": "Ball bearings"}
_BALL_JOINTS = {"rod-end": "Rod ends", "printed": "Printed"}
CAD_OPTIONS = {
    "angle": Option(
        "The input angle at which the parts are assembled, in degrees."
        "  [default: 0, or the middle of a rocker's range]",
        "DEG",
    ),
    "body": Option(
        "The outline of the guided body at the start, to be screwed on: a box X0:X1,Y0:Y1, an SVG or a DXF.", "OUTLINE"
    ),
    "avoid": Option(
        "The outline of something fixed that the parts are checked against. Repeatable.", "OUTLINE", repeats=True
    ),
    "process": Option(
        "How the parts are made, which sets their fits: filament, resin, laser or mill.  [default: fdm]",
        _PROCESSES,
        default="fdm",
    ),
    "units": Option(
        "The unit of lengths typed without one, and of STEP files and drawings.  [default: a file's own, or mm]",
        "mm|inch",
    ),
    "ground_length": Option(
        "Scale the linkage so that the ground, or else the longest length, is this long.  [default: as given]"
    ),
    "width": Option("The width of the links.  [default: 12 mm, or to suit the screws]"),
    "thickness": Option("The thickness of the links.  [default: 4 mm; 3 for laser; 6 for a spatial linkage]"),
    "fastener": Option("The thread of the screws.  [default: M3, or to suit the links]", _SCREWS),
    "clearance": Option("The gap on each side of a moving fit.  [default: 0.3 mm for fdm, 0.2 for sla, else 0.1]"),
    "hole": Option(
        "The diameter of all holes, for links that turn on the screws with no sleeves.  [default: to suit the sleeves]"
    ),
    "kerf": Option("The width of the cut, allowed for in DXF and SVG.  [default: 0.2 mm for laser, else 0]"),
    "drive": Option("What turns the input: a handle, or a shaft with a flat.  [default: handle]", "handle|d-shaft"),
    "shaft": Option("The diameter of the D-shaft.  [default: 5 mm]"),
    "motor": Option("Mount this motor on the input.", _MOTORS),
    "joint": Option("What the links turn on: sleeves on screws, or ball bearings.  [default: screw]", _JOINTS),
    "output_shaft": Option("Add a shaft of this diameter that turns with the output."),
    "frame": Option(
        "An open base, a base with a bridge, or none, for your own frame.  [default: one that clears]",
        "open|bridge|none",
    ),
    "mirror": Option("Make the other hand, with the links on the other side of the frame.", None),
    "layers": Option(
        "The order of the moving links from the ground, as in input,coupler,output.  [default: one that clears]",
        "A,B,C",
    ),
    "ball_joint": Option(
        "The kind of ball joints, for rssr and rssp.  [default: rod ends if they will do]", _BALL_JOINTS
    ),
    "ball_angle": Option("The tilt to each side that your rod ends allow, in degrees.  [default: 13]", "DEG"),
    "studs": Option(
        "The ball joints' bolts: leaning to ease the tilt, or parallel to the shafts.  [default: leaning]",
        "leaning|parallel",
    ),
    "radius": Option("The radius of the innermost link of a spherical-4r.  [default: 40 mm, or as needed]"),
    "bed": Option("Pack the parts onto plates or sheets of this width and depth, such as 250x210.", "WxD"),
    "force": Option("Write the files even if parts collide.", None),
}
# Those that the explorer's form offers, in its order.
CAD_FORM = {
    "process": Control("Process", "It sets the fits"),
    "ground_length": Control("Size", "Scale the parts so that this length is so long", blank="as drawn"),
    "motor": Control("Motor", "Mounted on the input", blank="None: a handle"),
    "joint": Control("Joints", "What the links turn on", blank="Sleeves on screws"),
    "ball_joint": Control("Ball joints", "At the coupler's ends"),
    "fastener": Control("Screws", "Their thread"),
    "output_shaft": Control("Output shaft", "The diameter of a shaft that turns with the output", blank="none"),
    "width": Control("Width", "Of the links"),
    "thickness": Control("Thickness", "Of the links"),
    "bed": Control("Bed", "Pack the parts onto plates or sheets of this size", blank="such as 250x210"),
    "force": Control("If parts collide", "Anywhere in the motion", blank="Refuse"),
}
# What a message calls each option that the explorer has a control for.
CONTROLS = {name: f"“{control.label}”" for name, control in CAD_FORM.items()} | {
    "radius": "“Size”",
    "working_range": "“Working range”",
    "rpm": "“Speed”",
    "load": "“Load”",
    "closed": "“One whole turn”",
    "fit": "“Come close”",
    "where": "the requirements",
    "type": "the type",
    "pivots_in": "the box for the pivots",
    "pins_in": "the box for the pins",
}
