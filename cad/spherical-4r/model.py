"""Change the dimensions and run this again, in CQ-editor or with a Python that has typemaps."""

import typemaps

# Lengths in mm, angles in degrees.
INPUT = 25.0
COUPLER = 70.0
OUTPUT = 60.0
GROUND = 80.0

UNITS = "mm"
PROCESS = "fdm"
WIDTH = 12.0
CLEARANCE = 0.3
THICKNESS = 6.0
FASTENER = "M3"

mechanism = typemaps.cad(
    "spherical-4r",
    input=INPUT, coupler=COUPLER, output=OUTPUT, ground=GROUND, units=UNITS, process=PROCESS,
    width=WIDTH, clearance=CLEARANCE, thickness=THICKNESS, fastener=FASTENER,
)
result = mechanism.assembly()

if "show_object" in globals():
    globals()["show_object"](result, name="mechanism")
elif __name__ == "__main__":
    mechanism.save(__file__.removesuffix(".py") + "_rebuilt")
