"""Change the dimensions and run this again, in CQ-editor or with a Python that has typemaps."""

import typemaps

# Lengths in mm, angles in degrees.
INPUT = 30.0
OUTPUT = 40.0
GROUND = 100.0
SKEW = 60.0
INPUT_OFFSET = 0.0
GROOVE_ANGLE = 70.0

UNITS = "mm"
PROCESS = "fdm"
WIDTH = 3.5
CLEARANCE = 0.3

mechanism = typemaps.cad(
    "r-sg-c",
    input=INPUT, output=OUTPUT, ground=GROUND, skew=SKEW, input_offset=INPUT_OFFSET,
    groove_angle=GROOVE_ANGLE, units=UNITS, process=PROCESS, width=WIDTH, clearance=CLEARANCE,
)
result = mechanism.assembly()

if "show_object" in globals():
    globals()["show_object"](result, name="mechanism")
elif __name__ == "__main__":
    mechanism.save(__file__.removesuffix(".py") + "_rebuilt")
