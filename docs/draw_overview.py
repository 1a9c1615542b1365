"""Draw the README's picture from what the commands write: `python -m docs.draw_overview`."""

import re
import tempfile
from pathlib import Path

from PIL import Image

import typemaps
from docs.draw_examples import trimmed
from typemaps._draw.figures import figure_style, new_figure

STYLE = {"width": 85, "title": "", "panels": "inside"}


def panels(folder: Path) -> list[tuple[str, Image.Image, str]]:
    """Each with its title and caption."""
    spatial = typemaps.build("rssr", skew=60, symbols="input=a,coupler=c,output=b,ground=d,skew=β", **STYLE)
    spatial.save(folder / "rssr", "png,tex")
    (equation,) = re.findall(r"\(a\^2.*\\beta", (folder / "rssr/boundaries.tex").read_text(encoding="utf-8"))
    typemaps.build("stephenson-3", **STYLE).save(folder / "six-bar", "png")
    typemaps.cad("stephenson-3").save(folder / "parts", "png")
    return [
        ("A map, with its exact boundary", trimmed(folder / "rssr/map.png"), f"${equation}$"),
        ("The map of a six-bar", trimmed(folder / "six-bar/map.png"), "Where the crank turns, and which links lock"),
        ("Its parts", trimmed(folder / "parts/assembly.png"), "Swept through the motion, screws and all"),
    ]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        drawn = panels(Path(scratch))
    with figure_style():
        figure = new_figure(11, 4.2, layout="constrained")
        for place, (title, picture, caption) in zip(figure.subfigures(1, 3), drawn, strict=True):
            place.suptitle(title, fontsize=12)
            place.supxlabel(caption, fontsize=9, parse_math=True)
            axes = place.add_subplot()
            axes.imshow(picture)
            axes.set_axis_off()
        figure.savefig(Path(__file__).parent / "images/overview.png", dpi=140)
