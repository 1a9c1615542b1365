"""Change the dimensions and run this again, in CQ-editor or with a Python that has typemaps."""

import typemaps

# Lengths in mm, angles in degrees.
INPUT = 40.0
GROUND = 80.0
SKEW = 60.0
INPUT_OFFSET = 0.0
CYLINDER_ANGLE = 20.0
PLANE_ANGLE = 60.0

UNITS = "mm"
PROCESS = "fdm"
WIDTH = 2.5
CLEARANCE = 0.3

mechanism = typemaps.cad(
    "r-cp-c",
    input=INPUT, ground=GROUND, skew=SKEW, input_offset=INPUT_OFFSET, cylinder_angle=CYLINDER_ANGLE,
    plane_angle=PLANE_ANGLE, units=UNITS, process=PROCESS, width=WIDTH, clearance=CLEARANCE,
)
result = mechanism.assembly()

if "show_object" in globals():
    globals()["show_object"](result, name="mechanism")
elif __name__ == "__main__":
    mechanism.save(__file__.removesuffix(".py") + "_rebuilt")
