"""Change the dimensions and run this again, in CQ-editor or with a Python that has typemaps."""

import typemaps

# Lengths in mm, angles in degrees.
INPUT = 30.0
INPUT_SIDE = 0.0
INPUT_TWIST = 70.0
OUTPUT = 120.0
OUTPUT_SIDE = 0.0
OUTPUT_TWIST = 10.0
GROUND = 60.0
SKEW = 20.0
INPUT_OFFSET = 0.0
OUTPUT_OFFSET = 0.0

UNITS = "mm"
PROCESS = "fdm"
WIDTH = 4.0
CLEARANCE = 0.3

mechanism = typemaps.cad(
    "rpspr",
    input=INPUT, input_side=INPUT_SIDE, input_twist=INPUT_TWIST, output=OUTPUT,
    output_side=OUTPUT_SIDE, output_twist=OUTPUT_TWIST, ground=GROUND, skew=SKEW,
    input_offset=INPUT_OFFSET, output_offset=OUTPUT_OFFSET, units=UNITS, process=PROCESS,
    width=WIDTH, clearance=CLEARANCE,
)
result = mechanism.assembly()

if "show_object" in globals():
    globals()["show_object"](result, name="mechanism")
elif __name__ == "__main__":
    mechanism.save(__file__.removesuffix(".py") + "_rebuilt")
