"""The classic maps, and the chart of the worked design. Run this file to draw them again, beside it."""

import tempfile
from pathlib import Path

from PIL import Image

import typemaps

WORKED = {"ground": 100, "input": 30, "coupler": (0, 200), "output": (0, 200), "mark": "coupler=90 output=70"}
NEEDS = "transmission_angle>=45, swing>=40"
PICTURES = {
    "map-planar-4r": lambda: typemaps.build("planar-4r"),
    "map-rssr": lambda: typemaps.build("rssr", skew=60),
    "map-rrrp": lambda: typemaps.build("rrrp"),
    "map-rssr-skew": lambda: typemaps.build("rssr", coupler=2, skew=(0, 90)),
    "map-rssr-tr-star": lambda: typemaps.build("rssr", skew=60, surface="tr_star_squared=0.25,0.5,0.75"),
    "worked-design": lambda: typemaps.chart("planar-4r", where=NEEDS, **WORKED),
}


def main():
    for name, make in PICTURES.items():
        with tempfile.TemporaryDirectory() as folder:
            make().save(folder, formats="png")
            with Image.open(next(Path(folder).glob("*.png"))) as picture:
                small = picture.convert("RGB")
        small.thumbnail((1400, 1400), Image.Resampling.LANCZOS)
        small.quantize(255, dither=Image.Dither.NONE).save(Path(__file__).with_name(f"{name}.png"), optimize=True)


if __name__ == "__main__":
    main()
