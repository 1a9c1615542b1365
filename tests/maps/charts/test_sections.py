import subprocess
import sys

import numpy as np
import pytest
import shapely

import typemaps
from tests.maps.charts.reading import distances, limits_of, linkages_at, points_in, shape_of


def random_chart(family, seed, oblique, **options):
    """A section through a random point of a random part of the family's default map."""
    random = np.random.default_rng([seed, oblique, *family.encode()])
    box = {
        name: (low + random.choice([0, 0.2]) * (high - low), high - random.uniform(0, 0.3) * (high - low))
        for name, each in typemaps.families()[family]["parameters"].items()
        if isinstance(each["map_default"], list)
        for low, high in [each["map_default"]]
    }
    through = {name: low + random.uniform(0.2, 0.8) * (high - low) for name, (low, high) in box.items()}
    if oblique:
        terms = [f"{random.normal() / np.ptp(box[name]):.4f}*({name}-({at}))" for name, at in through.items()]
        return typemaps.chart(family, plane="+".join(terms) + "=0", **box, **options).to_dict()
    name = random.choice(list(box))
    return typemaps.chart(family, **box | {name: through[name]}, **options).to_dict()


def check_regions(document):
    points = points_in(document, 3000)
    types = typemaps.classify(document["family"], **linkages_at(document, points))
    for name, region in document["regions"].items():
        shape = shape_of(region)
        assert all(ring[0] == ring[-1] for ring in region["rings"])
        assert shape.area == pytest.approx(region["area"], rel=1e-6, abs=1e-9)
        wrong = shapely.contains_xy(shape, *points.T) != (types == name)
        assert not wrong.any() or distances(document, shape.boundary, points[wrong]).max() < document["tolerance"], name
    total = sum(region["area"] for region in document["regions"].values())
    assert total == pytest.approx(shapely.Polygon(document["frame"]).area, rel=document["tolerance"])


@pytest.mark.parametrize("oblique", [False, True])
@pytest.mark.parametrize("family", typemaps.families())
def test_random_points_lie_in_the_region_that_the_classifier_names(family, oblique):
    check_regions(random_chart(family, 0, oblique))


@pytest.mark.parametrize(
    ("family", "options"),
    [
        ("planar-4r", {"plane": "input=output"}),
        ("planar-4r", {"coupler": 2e4, "ground": 1e4}),
        ("planar-4r", {"coupler": 2, "input": (1999.9995, 2000.0005), "output": (2000.999, 2001.001)}),
        ("rrrp", {"offset": 0}),
        ("rssr", {"coupler": 2e-3, "ground": 1e-3, "output": 1.5e-3, "skew": (0, 90)}),
        ("rssr", {"coupler": 2, "skew": (0, 90), "plane": "skew=30*input+10*output"}),
    ],
)
def test_awkward_sections(family, options):
    check_regions(typemaps.chart(family, **options).to_dict())


def test_a_section_that_lies_in_a_boundary():
    with pytest.warns(typemaps.TypemapsWarning, match="has a change point"):
        chart = typemaps.chart("planar-4r", plane="input+output=coupler+1")
    check_regions(chart.to_dict())


def test_the_crank_rocker_polygon_is_exact():
    region = typemaps.chart("planar-4r", input=0.5, coupler=(0, 4), output=(0, 4)).to_dict()["regions"]["C-R"]
    (ring,) = region["rings"]
    start = ring.index([1, 0.5])
    assert ring[start:-1] + ring[:start] == [[1, 0.5], [4, 3.5], [4, 4], [3.5, 4], [0.5, 1]]
    assert region["area"] == 3.125


def test_axes_are_the_parameters_in_the_familys_order():
    document = typemaps.chart("planar-4r", output=(1, 2), input=(0.5, 2.5), coupler=2).to_dict()
    assert document["origin"] == {"input": 0, "coupler": 2, "output": 0, "ground": 1}
    assert (document["u_axis"], document["v_axis"]) == ({"input": 1}, {"output": 1})
    assert document["frame"] == [[0.5, 1], [2.5, 1], [2.5, 2], [0.5, 2], [0.5, 1]]


def test_an_oblique_chart_is_a_hexagon_with_lines_of_the_third_parameter():
    document = typemaps.chart("planar-4r", plane="input+coupler+output=5").to_dict()
    assert shapely.Polygon(document["frame"]).equals(shapely.Polygon([(2, 0), (3, 0), (3, 2), (2, 3), (0, 3), (0, 2)]))
    assert [guide["value"] for guide in document["guides"]] == [0, 0.5, 1, 1.5, 2, 2.5, 3]
    for guide in document["guides"]:
        assert np.sum(guide["lines"][0], axis=1) == pytest.approx(5 - guide["value"])
    assert sum(label["kind"] == "guide" for label in document["labels"]) == 7


def test_a_plane_across_one_axis_is_the_plain_chart():
    assert (
        typemaps.chart("planar-4r", plane="2*coupler=4").to_dict() == typemaps.chart("planar-4r", coupler=2).to_dict()
    )


@pytest.mark.parametrize("tolerance", [1e-3, 1e-4])
def test_a_contour_follows_the_cosine_rule_to_the_tolerance(tolerance):
    document = typemaps.chart(
        "planar-4r", coupler=2, contour="min_transmission_angle=30", tolerance=tolerance
    ).to_dict()
    (contour,) = document["contours"]
    output = np.linspace(0, 3, 20001)
    diagonal = np.sqrt(4 + output**2 - 4 * output * np.cos(np.radians(30)))
    true = shapely.LineString(np.column_stack([1 + diagonal, output])).simplify(1e-7)
    drawn = shapely.MultiLineString(contour["lines"])
    for one, other in ((true, drawn), (drawn, true)):
        assert distances(document, one, shapely.get_coordinates(other.segmentize(0.01))).max() < tolerance


def test_curved_borders_are_within_the_tolerance():
    """Across each edge of each outline, a step of the tolerance to either side changes the type."""
    document = typemaps.chart("rssr", coupler=2).to_dict()
    (ring,) = np.array(document["regions"]["C-C"]["rings"])
    edges = np.diff(ring, axis=0)
    long = np.hypot(*edges.T) > 3e-3
    inward = (edges[:, ::-1] * [-1, 1] / np.hypot(*edges.T)[:, None])[long] * 3e-4
    middles = (ring[:-1] + edges / 2)[long]
    assert len(middles) > 30
    assert (typemaps.classify("rssr", **linkages_at(document, middles + inward)) == "C-C").all()
    assert (typemaps.classify("rssr", **linkages_at(document, middles - inward)) != "C-C").all()


@pytest.mark.parametrize(
    ("family", "options", "measure", "level"),
    [
        ("rssr", {"coupler": 2}, "tr_star_squared", 0.5),
        ("rssr", {"plane": "input+coupler+output=3"}, "min_tr", 0.3),
        ("rrrp", {"offset": 1}, "max_transmission_angle", 120),
        ("planar-4r", {"input": 0.5}, "length_ratio", 4),
    ],
)
def test_contours_hold_their_level(family, options, measure, level):
    document = typemaps.chart(family, contour={measure: level}, best=False, **options).to_dict()
    lines = shapely.MultiLineString(document["contours"][0]["lines"])
    points = shapely.get_coordinates(
        shapely.line_interpolate_point(lines, np.linspace(0.03, 0.97, 24), normalized=True)
    )
    assert typemaps.measure(family, measure, **linkages_at(document, points)) == pytest.approx(level, rel=0.01)


def test_the_feasible_zone_and_the_zone_of_best_transmission():
    where = ["min_transmission_angle>=30", "output<=input+0.2"]
    document = typemaps.chart("planar-4r", plane="input+output=2*coupler", where=where, best=True).to_dict()
    points = points_in(document, 3000)
    values = linkages_at(document, points)
    least, most = (typemaps.measure("planar-4r", f"{end}_transmission_angle", **values) for end in ("min", "max"))
    expected = {
        "feasible": (least >= 30) & (values["output"] <= values["input"] + 0.2),
        "best_transmission": (least <= 90) & (most >= 90),
    }
    for key, inside in expected.items():
        shape = shape_of(document[key])
        wrong = shapely.contains_xy(shape, *points.T) != inside
        assert inside.sum() > 50
        assert (distances(document, shape.boundary, points[wrong]) < 1e-4).all()


def test_other_partitions_agree_with_the_types():
    types = typemaps.chart("planar-4r", coupler=2).areas
    assert typemaps.chart("planar-4r", coupler=2, regions="input").areas["I-C"] == pytest.approx(
        types["C-C"] + types["C-R"]
    )
    assert typemaps.chart("planar-4r", coupler=2, regions="subtypes").areas["GRRC"] == pytest.approx(types["R-C"])


def test_what_is_nowhere_on_the_chart_gets_a_warning():
    with pytest.warns(typemaps.TypemapsWarning, match="no contour length_ratio=1.5"):
        typemaps.chart("planar-4r", coupler=2, contour="length_ratio=1.5")
    with pytest.warns(typemaps.TypemapsWarning, match="nothing is shaded"):
        document = typemaps.chart("planar-4r", coupler=2, where="input>=5").to_dict()
    assert document["feasible"] == {"where": ["input>=5"], "area": 0, "rings": []}


def test_marks_carry_their_measures():
    marks = ["input=2.5 output=2", "A: input = 1.5, output = 2", {"label": "x: y=1", "input": 2, "output": 2}]
    first, second, third = typemaps.chart("planar-4r", coupler=2, mark=marks).to_dict()["marks"]
    assert [first["label"], second["label"], third["label"]] == ["B", "A", "x: y=1"]
    assert (first["at"], first["type"]) == ([2.5, 2], "C-C")
    assert first["measures"]["max_transmission_angle"] == pytest.approx(np.degrees(np.arccos((8 - 3.5**2) / 8)))


def test_any_two_values_place_a_mark_on_an_oblique_chart():
    marks = ["input=1 coupler=2.5", "input=1 output=1.5", "coupler=2.5 output=1.5", "input=1 coupler=2.5 output=1.5"]
    document = typemaps.chart("planar-4r", plane="input+coupler+output=5", mark=marks).to_dict()
    assert [mark["at"] for mark in document["marks"]] == [[1, 2.5]] * 4


def test_a_list_gives_an_atlas_whose_marks_go_to_their_panels():
    atlas = typemaps.chart("planar-4r", coupler=[1, 2], ground=[1, 2], mark="input=1 output=2 coupler=2")
    assert [tuple(each.fixed.values()) for each in atlas] == [(1, 1), (1, 2), (2, 1), (2, 2)]
    assert [len(panel["marks"]) for panel in atlas.to_dict()["panels"]] == [0, 0, 1, 1]
    assert limits_of(atlas[1].to_dict()).tolist() == [[0, 0], [6, 6]]
    assert len(typemaps.chart("planar-4r", coupler=np.linspace(1, 2, 2))) == 2


def test_computing_a_chart_needs_no_plotting_library():
    script = (
        "import sys, typemaps; typemaps.chart('planar-4r', coupler=2, mark='input=1 output=2').to_dict();"
        "sys.exit(any(name in sys.modules for name in ('matplotlib', 'ezdxf')))"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0


def test_a_type_keeps_its_regions_contours_and_feasible_zone_alone(run):
    asked = {"coupler": 2, "where": "min_transmission_angle>=20", "contour": "min_transmission_angle=20"}
    whole, only = (typemaps.chart("planar-4r", **asked, type=kind).to_dict() for kind in (None, "crank-rocker"))
    assert {name: each["area"] for name, each in only["regions"].items() if each["area"]} == {"C-R": 1}
    region = shape_of(whole["regions"]["C-R"])
    assert only["feasible"]["area"] == pytest.approx((shape_of(whole["feasible"]) & region).area, rel=1e-3)
    assert region.buffer(1e-3).contains(shapely.MultiLineString(only["contours"][0]["lines"]))
    assert "11.1%" in run("chart", "planar-4r", "coupler=2", "--type", "C-R", "--format", "json").stdout


@pytest.mark.parametrize(
    ("family", "fixed", "measure", "level"),
    [("rssp", {"coupler": 0.46}, "stroke", 1.1), ("r-sg-c", {"input_offset": 1}, "time_ratio", 1.6)],
)
def test_a_contour_with_no_closed_form_is_drawn_inside_curved_types(family, fixed, measure, level):
    document = typemaps.chart(family, contour=f"{measure}={level}", **fixed).to_dict()
    points = np.concatenate(document["contours"][0]["lines"])
    points = points[(points > 0.01).all(axis=1)]
    assert len(points) > 20
    on_level = np.abs(typemaps.measure(family, measure, **linkages_at(document, points)) - level) < 1e-3
    assert on_level.mean() > 0.9  # a line's ends lie on the border of its type


@pytest.mark.parametrize(("comparison", "holds"), [(">=", True), ("<=", True), (">", False)])
def test_sides_that_are_equal_over_an_area_are_not_parted_by_rounding(comparison, holds):
    """Without an offset, a crank's stroke is just twice its length."""
    box = {"input": (0.1, 1), "coupler": (0.5, 3)}
    document = typemaps.chart("rrrp", offset=0, **box, where=f"stroke{comparison}2*input or coupler<1.2").to_dict()
    assert document["feasible"]["area"] == pytest.approx(0.9 * (2.5 if holds else 0.7), rel=1e-3)


def test_a_chart_warns_of_an_intricate_curve_but_not_of_a_singular_point():
    with pytest.warns(typemaps.TypemapsWarning, match="has no contour") as caught:
        typemaps.chart("spherical-4r", coupler=60, contour="max_tr=0.87")
    assert len(caught) == 1
    with pytest.warns(typemaps.TypemapsWarning, match="too intricate .* Narrow the ranges"):
        typemaps.chart("planar-4r", coupler=2, where="sin(40*input*output)>0")
