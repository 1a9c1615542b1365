import re
import runpy
import warnings
import xml.etree.ElementTree as ElementTree
from itertools import combinations
from pathlib import Path

import matplotlib
import numpy as np
import pytest
import shapely
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.text import Text
from PIL import Image

import typemaps
from tests.maps.charts.reading import shape_of
from typemaps._apps.cli.chart import command
from typemaps._apps.cli.common import read_settings

FIGURES = runpy.run_path(str(Path(__file__).parents[3] / "outputs/gallery/draw.py"))["figures"]()
GALLERY = {path.stem: words[1:] for path, (words, *_) in FIGURES.items() if words[0] == "chart"}


def new_figure(width, height):
    return FigureCanvasAgg(Figure((width, height))).figure


def drawn_labels(ax):
    """Each label with its kind and the rectangle that matplotlib gives it, in chart coordinates."""
    ax.figure.canvas.draw()
    found = []
    for text in (text for text in ax.texts if (text.get_gid() or "").startswith("label-")):
        angle, pivot = text.get_rotation(), tuple(ax.transData.transform(text.get_position()))
        text.set_rotation(0)
        box = shapely.affinity.rotate(shapely.box(*text.get_window_extent().extents), angle, pivot)
        text.set_rotation(angle)
        found.append(
            (text.get_gid().split("-")[1], text.get_text(), shapely.transform(box, ax.transData.inverted().transform))
        )
    return found


def check_labels(chart, ax):
    labels, document = drawn_labels(ax), chart.to_dict()
    for (_, first, one), (_, second, other) in combinations(labels, 2):
        assert not one.intersects(other), (first, second)
    named = [(text.replace("π", "pi"), box) for kind, text, box in labels if kind == "region"]
    keys = [each for each in ax.figure.artists if each.get_gid() == "key"]
    keyed = {text.get_text().replace("π", "pi") for key in keys for text in key.findobj(Text)} & {*chart.areas}
    assert {name for name, _ in named} | {name for name in keyed if chart.areas[name]} == {
        name for name, area in chart.areas.items() if area
    }
    leaders = [line for each in ax.lines if each.get_gid() == "leader-tips" for line in each.get_xydata()]
    for name, box in named:
        shape = shape_of(document["regions"][name])
        assert shape.contains(box) or any(shape.contains(shapely.Point(tip)) for tip in leaders), name
    for contour in document["contours"]:
        lines = shapely.MultiLineString(contour["lines"])
        own = [box for _, text, box in labels if text.split()[-1].rstrip("°") == f"{contour['level']:g}"]
        assert own and all(box.distance(lines) < 0.03 for box in own), contour["level"]
    assert [text for kind, text, _ in labels if kind == "mark"] == [mark["label"] for mark in document["marks"]]


@pytest.mark.parametrize("name", GALLERY)
def test_no_label_in_the_gallery_overlaps_another_or_leaves_its_region(name):
    options = command.make_context("chart", GALLERY[name]).params
    family, settings, *_ = (options.pop(key) for key in ("family", "settings", "units", "formats", "out", "as_json"))
    result = typemaps.chart(family, **options, **read_settings(family, settings, lists=True))
    charts = list(result) if isinstance(result, typemaps.Atlas) else [result]
    for chart, ax in zip(charts, result._figure().axes, strict=True):
        check_labels(chart, ax)


def test_the_gallery_holds_the_pictures_of_its_commands_and_no_others():
    assert all(path.exists() for path in FIGURES) and {*next(iter(FIGURES)).parent.glob("*.png")} <= {*FIGURES}


@pytest.mark.parametrize("inches", [2.6, 8])
def test_it_draws_on_a_given_axes_of_any_size_and_leaves_the_settings_alone(inches):
    before = dict(matplotlib.rcParams)
    ax = new_figure(inches, inches).add_subplot()
    chart = typemaps.chart(
        "planar-4r", coupler=2, input=(0.5, 3), contour="min_transmission_angle=30", mark="input=1 output=1"
    )
    assert chart.draw(ax, key=inches > 3) is ax
    assert (ax.get_xlim(), ax.get_ylim(), ax.get_xlabel(), ax.get_ylabel()) == ((0.5, 3), (0, 3), "input", "output")
    check_labels(chart, ax)
    assert dict(matplotlib.rcParams) == before


def test_an_atlas_draws_on_an_array_of_axes():
    atlas, axes = typemaps.chart("rrrp", offset=[1, 0, -1]), new_figure(8, 8).subplots(2, 2)
    assert atlas.draw(axes) == list(axes.flat[:3])
    with pytest.raises(typemaps.InputError, match="needs an Axes for each"):
        atlas.draw(axes[0, 0])


def test_a_region_too_thin_for_its_label_gets_a_leader():
    document = typemaps.chart("planar-4r", input=0.97, coupler=(0, 30), output=(0, 30)).to_dict()
    (label,) = (label for label in document["labels"] if label["of"] == "C-R")
    assert shape_of(document["regions"]["C-R"]).contains(shapely.Point(label["leader"]))


def test_a_narrow_range_keeps_its_real_values_on_the_axis():
    ax = typemaps.chart("planar-4r", coupler=2, input=(1000.001, 1000.003)).draw(new_figure(5, 5).add_subplot())
    assert {"1000.001", "1000.002", "1000.003"} <= {tick.get_text() for tick in ax.get_xticklabels()}


@pytest.mark.parametrize(("family", "fixed"), [("planar-4r", {"coupler": 2}), ("rrrp", {"offset": 1})])
def test_regions_differ_in_greyscale(family, fixed):
    fills = [region["fill"] for region in typemaps.chart(family, **fixed).to_dict()["regions"].values()]
    greys = sorted(Image.new("RGB", (1, 1), fill).convert("L").getpixel((0, 0)) for fill in fills)
    assert np.diff(greys).min() >= 15


@pytest.mark.parametrize("coupler", [2, [1, 2]])
def test_it_shows_itself_in_a_notebook(coupler):
    assert typemaps.chart("planar-4r", coupler=coupler)._repr_png_().startswith(b"\x89PNG")


def test_a_character_that_no_font_has_gets_one_warning(tmp_path):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        typemaps.chart("planar-4r", coupler=[2], title="a \U0010fffd").save(tmp_path, "svg,pdf")
    assert [(each.category, "U+10FFFD" in str(each.message)) for each in caught] == [(typemaps.TypemapsWarning, True)]


def test_lobes_that_meet_in_a_point_each_get_a_label():
    chart = typemaps.chart("rssr", coupler=2, skew=(0, 90), plane="skew=30*input+10*output", regions="input")
    assert sorted(label["at"][0] > 1 for label in chart.to_dict()["labels"] if label["of"] == "I-C") == [False, True]


def test_a_name_keeps_off_the_border_of_a_region_beneath():
    regions = {"wide": "type=C-R and swing>=60", "smooth": "transmission_angle>=40"}
    chart = typemaps.chart("planar-4r", input=0.3, coupler=(0, 1.5), output=(0, 1.5), region=regions)
    borders = [chart._page.shape(each).boundary for each in chart._section.regions.values()]
    assert [label.of for label in chart._labels if not any(map(label.box.intersects, borders))] == ["wide", "smooth"]


def test_a_contour_of_the_worst_ratio_is_keyed_so_and_has_no_stub_for_a_minus_sign(tmp_path):
    chart = typemaps.chart("rssr", skew=30, coupler=1.5, contour="tr_star_squared=0.25,0.5,0.75")
    dip = typemaps.linkage("rssr", input=2.6, coupler=1.5, output=2.35, ground=1, skew=30).measures
    assert dip["tr_star_squared"] == pytest.approx(dip["min_tr"] ** 2) == pytest.approx(0.25, abs=0.005)
    chart.save(tmp_path, "svg")
    page = ElementTree.parse(tmp_path / "chart.svg")
    assert "the worst" in " ".join("".join(page.getroot().itertext()).split())
    for path in page.find(".//*[@id='contour-tr_star_squared-0.25']"):
        points = np.array(re.findall(r"[\d.]+", path.get("d")), float).reshape(-1, 2)
        assert shapely.LineString(points).length > 15  # points: well over a dash


def test_the_words_of_a_key_stand_within_an_em_of_their_sample():
    figure = new_figure(6, 6)
    ax = typemaps.chart("planar-4r", coupler=2, contour="swing=60", tolerance=1e-2).draw(figure.add_subplot())
    figure.canvas.draw()
    (key,) = (each for each in ax.artists if each.get_gid() == "key")
    sample, words = key.offsetbox.get_children()
    gap = (words.get_window_extent().x0 - sample.get_window_extent().x1) * 72 / figure.dpi
    assert 0 < gap < words.get_fontsize()
