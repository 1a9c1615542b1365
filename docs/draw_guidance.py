"""Draw the pictures of the manual's pages on poses and paths: `python docs/draw_guidance.py`."""

import tempfile
from pathlib import Path

from PIL import Image

import typemaps

HATCH = {"poses": [(0, 0, 0), (-10, 60, 25), (-70, 130, 70)], "pivots_in": "-200:-40,-100:-10"}
STRIDE = [(x, 0) for x in range(-40, 41, 16)] + [(42, 6), (30, 17), (12, 24), (-10, 25), (-30, 18), (-43, 7)]
FOOT = {"path": STRIDE, "closed": True, "pivots_in": "-150:150,40:160", "type": "C-R"}
PICTURES = {
    "hatch": (HATCH, "motion"),
    "foot": (FOOT | {"where": "transmission_angle>=40 and ground<=150"}, "motion"),
    "burmester": ({"poses": [(10, 9, 5), (9, 30, 35), (18, 32, 5), (22, 25, -45)]}, "solutions"),
}

if __name__ == "__main__":
    for name, (task, file) in PICTURES.items():
        with tempfile.TemporaryDirectory() as folder:
            typemaps.synth("planar-4r", top=2 if file == "motion" else 5, **task).save(folder)
            picture = Image.open(Path(folder, f"{file}.png")).convert("RGB").reduce(2)
            picture.quantize(128).save(Path(__file__).parent / "images" / f"{name}.png", optimize=True)
