"""Change the dimensions and run this again, in CQ-editor or with a Python that has typemaps."""

import typemaps

# Lengths in mm, angles in degrees.
INPUT = 25.0
COUPLER = 100.0
OUTPUT = 60.0
GROUND = 100.0
SKEW = 15.0
INPUT_OFFSET = 10.0
OUTPUT_OFFSET = -5.0

UNITS = "mm"
PROCESS = "fdm"
WIDTH = 12.0
CLEARANCE = 0.3
THICKNESS = 6.0
FASTENER = "M3"

mechanism = typemaps.cad(
    "rssr",
    input=INPUT, coupler=COUPLER, output=OUTPUT, ground=GROUND, skew=SKEW,
    input_offset=INPUT_OFFSET, output_offset=OUTPUT_OFFSET, units=UNITS, process=PROCESS,
    width=WIDTH, clearance=CLEARANCE, thickness=THICKNESS, fastener=FASTENER,
)
result = mechanism.assembly()

if "show_object" in globals():
    globals()["show_object"](result, name="mechanism")
elif __name__ == "__main__":
    mechanism.save(__file__.removesuffix(".py") + "_rebuilt")
