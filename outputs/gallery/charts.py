"""The classic design charts. Run this file to draw them again, beside it."""

import tempfile
from pathlib import Path

from PIL import Image

import typemaps

TR_STAR = {"tr_star_squared": [0.25, 0.5, 0.75]}
CHARTS = {
    "chart-planar-4r": (
        "planar-4r",
        {
            "coupler": 2,
            "input": (0, 4),
            "output": (0, 4),
            "contour": {"min_transmission_angle": [30, 60], "max_transmission_angle": [120, 135, 150]},
            "mark": ["input=1.5 output=2", "input=2 output=2", "input=2.5 output=2"],
        },
    ),
    "chart-planar-4r-feasible": (
        "planar-4r",
        {
            "input": 0.3,
            "coupler": (0, 2),
            "output": (0, 2),
            "where": "transmission_angle>=30",
            "mark": "P: coupler=0.9 output=0.9",
        },
    ),
    "chart-planar-4r-oblique": ("planar-4r", {"plane": "input+coupler+output=5"}),
    "chart-rssr-small-coupler": (
        "rssr",
        {"skew": 60, "coupler": 0.5, "input": (0, 2), "output": (0, 2), "contour": TR_STAR},
    ),
    "chart-rssr-large-coupler": ("rssr", {"skew": 60, "coupler": 2, "contour": TR_STAR}),
    "chart-rssr-fixed-input": (
        "rssr",
        {"skew": 60, "input": 0.5, "contour": {"min_tr": [0.2, 0.3, 0.5]}, "best": False},
    ),
    "chart-rrrp": ("rrrp", {"offset": [1, 0, -1]}),
}


def main(folder: Path = Path(__file__).parent) -> None:
    for name, (family, options) in CHARTS.items():
        with tempfile.TemporaryDirectory() as scratch:
            typemaps.chart(family, **options).save(scratch, "png")
            with Image.open(Path(scratch, "chart.png")) as picture:
                # A palette keeps the pictures small enough to commit.
                small = picture.convert("RGB").quantize(256, dither=Image.Dither.NONE)
                small.save(folder / f"{name}.png", optimize=True, dpi=picture.info["dpi"])


if __name__ == "__main__":
    main()
