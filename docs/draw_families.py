"""Draw the families, the shipped linkages and one report: `python docs/draw_families.py`."""

from collections.abc import Callable
from pathlib import Path

import numpy as np

import typemaps
from typemaps._draw.figures import figure_style, new_figure
from typemaps._draw.skeleton import great_arc
from typemaps._draw.sketch import FAINT, Sketch, _oblique_view
from typemaps._geometry.arrays import Array
from typemaps._linkage.families import SHIPPED

IMAGES = Path(__file__).parent / "images"
X, Y, Z = np.eye(3)
FLAT = np.array([X, Y])
WHITE = {"facecolor": "white", "edgecolor": "none", "alpha": 0.75, "pad": 0.4}


def unit(vector: Array) -> Array:
    return vector / np.linalg.norm(vector)


class Drawing:
    """One pose, and the means to label it. A label's `shift` is in points."""

    def __init__(self, family: str, angle: float, branch: int, view: tuple[float, float], values: dict) -> None:
        linkage = typemaps.linkage(family, **values)
        self.pose = linkage.pose(angle, branch)
        self.at = self.pose.joints
        self.figure = new_figure(4.6, 3.3, layout="constrained")
        self.sketch = Sketch(self.figure.add_subplot(), linkage._design, _oblique_view(*view) if any(view) else FLAT)
        self.size = self.sketch.extent(self.pose)
        self.sketch.fixed_axes(self.pose)
        self.sketch.bars(self.pose)
        self.sketch.joints(self.pose)
        self.sketch.axes.set_aspect("equal")
        self.sketch.axes.set_axis_off()

    def axis(self, link: str, index: int = 2) -> Array:
        return self.pose.frames[link][:3, index]

    def text(self, point: Array, words: str, shift: tuple[float, float]) -> None:
        align = {
            "ha": ("center", "left", "right")[np.sign(shift[0])],
            "va": ("center", "bottom", "top")[np.sign(shift[1])],
        }
        place = tuple(self.sketch.project(point))
        self.sketch.axes.annotate(words, place, shift, textcoords="offset points", bbox=WHITE, zorder=6, **align)

    def length(self, start: str, end: str, words: str, shift: tuple[float, float]) -> None:
        self.text((self.at[start] + self.at[end]) / 2, words, shift)

    def angle(
        self, joint: str, start: Array, end: Array, words: str, shift: tuple[float, float], radius: float = 0.16
    ) -> None:
        centre, reach = self.at[joint], radius * self.size
        for way in (start, end):
            self.sketch.line(np.array([centre, centre + 1.25 * reach * unit(way)]), color=FAINT, linewidth=0.6)
        arc = centre + reach * great_arc(unit(start), unit(end))
        self.sketch.line(arc, color="black", linewidth=0.7, zorder=3.5)
        self.text(arc[len(arc) // 2], words, shift)

    def orbit(self, link: str, joint: str) -> None:
        """The circle of a joint about its link's axis, which shows the depth."""
        origin, along = self.pose.frames[link][:3, 3], self.axis(link)
        arm, turn = self.at[joint] - origin, np.linspace(0, 2 * np.pi, 90)[:, None]
        circle = origin + np.cos(turn) * arm + np.sin(turn) * np.cross(along, arm)
        self.sketch.line(circle, color="#D0D0D0", linewidth=0.7, zorder=1)

    def spatial_ground(self, end_of_input: str = "input_pin") -> None:
        self.orbit("input", end_of_input)
        self.length("input_foot", "output_foot", "ground", (0, -6))
        self.length("input_foot", "input_pivot", "input_offset", (-5, 0))
        self.angle("output_foot", Z, self.axis("output"), "skew", (-9, 0))
        self.angle("input_pivot", X, self.axis("input", 0), "θ", (3, -1), 0.17)


def planar_4r(d: Drawing) -> None:
    d.length("input_pivot", "input_pin", "input", (-6, 2))
    d.length("input_pin", "output_pin", "coupler", (-3, 5))
    d.length("output_pivot", "output_pin", "output", (6, 2))
    d.length("input_pivot", "output_pivot", "ground", (0, -6))
    d.angle("input_pivot", X, d.axis("input", 0), "θ", (3, 2), 0.12)
    d.angle("output_pivot", X, d.axis("output", 0), "η", (3, 2), 0.1)
    d.angle("output_pin", d.at["input_pin"] - d.at["output_pin"], -d.axis("output", 0), "μ", (-2, -3), 0.1)


def rrrp(d: Drawing) -> None:
    d.length("input_pivot", "input_pin", "input", (-6, 0))
    d.length("input_pin", "output_pin", "coupler", (-4, 4))
    d.length("input_pivot", "output_foot", "offset", (0, -6))
    d.length("output_foot", "output_pin", "slider position", (5, 0))
    d.sketch.axes.set_ylim(-0.6, d.at["output_pin"][1] + 0.6)
    d.angle("input_pivot", X, d.axis("input", 0), "θ", (3, 2), 0.13)
    d.angle("output_pin", -X, d.at["input_pin"] - d.at["output_pin"], "μ", (-3, 0), 0.2)


def rssr(d: Drawing) -> None:
    d.orbit("output", "output_pin")
    d.spatial_ground()
    d.length("input_pivot", "input_pin", "input", (-4, 4))
    d.length("input_pin", "output_pin", "coupler", (0, 6))
    d.length("output_pivot", "output_pin", "output", (6, 0))
    d.length("output_foot", "output_pivot", "output_offset", (5, -4))


def spherical_4r(d: Drawing) -> None:
    for start, end, words, shift in (
        ("input_pivot", "input_pin", "input", (3, 5)),
        ("input_pin", "output_pin", "coupler", (5, 3)),
        ("output_pivot", "output_pin", "output", (0, -8)),
    ):
        d.text(unit(d.at[start] + d.at[end]), words, shift)
    d.angle("centre", Z, d.at["output_pivot"], "ground", (-4, 2), 0.3)


def rssp(d: Drawing) -> None:
    d.spatial_ground()
    d.length("input_pivot", "input_pin", "input", (-4, 4))
    d.length("input_pin", "output_pin", "coupler", (0, 6))
    d.length("output_foot", "output_pin", "slider position", (8, -2))


def input_slide(d: Drawing) -> None:
    d.spatial_ground("input_elbow")
    d.length("input_pivot", "input_elbow", "input", (-4, 4))
    d.length("input_elbow", "input_guide", "input_side", (-5, 3))
    d.angle("input_guide", Z, d.at["ball"] - d.at["input_guide"], "input_twist", (-8, 3), 0.13)
    d.length("output_foot", "output_pivot", "output_offset", (5, -4))


def rpspr(d: Drawing) -> None:
    input_slide(d)
    d.length("output_pivot", "output_elbow", "output", (4, -5))
    d.length("output_elbow", "output_guide", "output_side", (6, 0))
    d.angle("output_guide", d.axis("output"), d.at["ball"] - d.at["output_guide"], "output_twist", (5, 4), 0.13)


def rpsc(d: Drawing) -> None:
    input_slide(d)
    d.length("output_pivot", "output_hub", "slide", (6, 0))
    d.length("output_hub", "ball", "output", (2, 6))


def r_cp_c(d: Drawing) -> None:
    d.spatial_ground()
    d.length("input_pivot", "input_pin", "input", (-4, 4))
    along = d.at["cylinder_end"] - d.at["input_pin"]
    d.angle("input_pin", Z, along, "cylinder_angle", (0, 22), 0.14)
    normal = np.cross(along, d.at["output_hub"] - d.at["input_pin"])
    d.angle("output_hub", d.axis("output"), normal * np.sign(normal @ d.axis("output")), "plane_angle", (4, 3))
    d.length("output_foot", "output_hub", "slide", (6, -2))
    corners = d.sketch.project(np.array([d.at[name] for name in ("output_hub", "cylinder_start", "cylinder_end")]))
    d.sketch.axes.fill(*corners.T, color="#009E73", alpha=0.15, linewidth=0)


def r_sg_c(d: Drawing) -> None:
    d.spatial_ground()
    d.length("input_pivot", "input_pin", "input", (-4, 4))
    d.length("output_hub", "output_guide", "output", (0, -6))
    d.length("output_foot", "output_hub", "slide", (6, -2))
    d.length("output_guide", "input_pin", "groove", (6, 6))
    along = d.at["input_pin"] - d.at["output_guide"]
    d.angle("output_guide", d.axis("output"), along * np.sign(along @ d.axis("output")), "groove_angle", (1, 6), 0.12)


# The labels, the input angle, the branch, the view, and the parameters in the family's order.
DRAWINGS: dict[str, tuple[Callable[[Drawing], None], float, int, tuple[float, float], tuple[float, ...]]] = {
    "planar-4r": (planar_4r, 65, -1, (0, 0), (1.5, 3, 2.6, 4)),
    "rrrp": (rrrp, 65, 1, (0, 0), (1.6, 3, 3)),
    "rssr": (rssr, 65, 1, (-62, 24), (1.3, 2.6, 2, 3.2, -50, 1.6, 1.3)),
    "spherical-4r": (spherical_4r, 70, -1, (25, 40), (35, 65, 45, 80)),
    "rssp": (rssp, 60, 1, (-62, 24), (2, 2.6, 3.5, -50, 2)),
    "rpspr": (rpspr, 50, 1, (-62, 24), (2, 1.8, 50, 2, 1.8, 60, 3.3, -30, 1.5, 1.4)),
    "rpsc": (rpsc, 60, 1, (-62, 24), (2, 1.7, 50, 2.4, 3, -35, 1.9, 1.7)),
    "r-cp-c": (r_cp_c, 85, 1, (-62, 24), (2.4, 3.3, -45, 1.5, 65, 45)),
    "r-sg-c": (r_sg_c, 75, 1, (-62, 24), (2.1, 2.3, 3.2, -55, 1.6, 55)),
}


def main(folder: Path = IMAGES) -> None:
    folder.mkdir(exist_ok=True)
    with figure_style():
        for family, (label, angle, branch, view, numbers) in DRAWINGS.items():
            values = dict(zip(typemaps.families()[family]["parameters"], numbers, strict=True))
            drawing = Drawing(family, angle, branch, view, values)
            label(drawing)
            drawing.figure.savefig(folder / f"family-{family}.png", dpi=120, bbox_inches="tight")
    example = typemaps.plot("planar-4r", input=1, coupler=3, output=3, ground=4, coupler_point=(1.5, 1.5))
    example.savefig(folder / "classify.png", dpi=100)
    with figure_style():
        figure = new_figure(9, 5.6, layout="constrained")
        for axes, name in zip(figure.subplots(2, 3).ravel(), SHIPPED, strict=True):
            linkage = typemaps.linkage(name)
            pose, sketch = linkage.pose(linkage.start["input"]), Sketch(axes, linkage._design, FLAT)
            sketch.fixed_axes(pose)
            sketch.bars(pose)
            sketch.joints(pose)
            sketch.name_points(pose)
            axes.set_aspect("equal")
            axes.set_title(name, pad=16)
            axes.set_axis_off()
        figure.savefig(folder / "shipped.png", dpi=100)


if __name__ == "__main__":
    main()
