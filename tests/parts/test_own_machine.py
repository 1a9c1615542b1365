"""Parts for a machine that exists: a cabinet's lid, with its walls. All is judged from the files."""

import re

import numpy as np
import pytest
import shapely

import typemaps
from tests.parts.reading import Export
from tests.parts.test_drawings import check_figures, check_lettering, sheets_of
from tests.parts.test_planar import stl_holes

POSES = [(0, 0, 0), (30, 8, 45), (45, -30, 90)]
BACK_WALL = [[0, -300], [18, -300], [18, 0], [0, 0]]
LID = {  # as synth finds it. Its input pin starts 2 mm from the back wall.
    "family": "planar-4r",
    "parameters": {"input": 35.219886, "coupler": 29.431671, "output": 53.44099, "ground": 46.912949},
    "length_unit": "mm",
    "placement": {
        "input_pivot": [55.219794, -35.053993],
        "input_pin": [20, -34.973335],
        "output_pin": [47.767080, -25.215644],
        "output_pivot": [101.205182, -25.771272],
        "coupler_point": [0, 0],
    },
    "working_range": [168.456286, 33.933119],
    "body_pose": [0, 0, 0],
    "body": [[0, 0], [500, 0], [500, 18], [0, 18]],
    "avoid": [BACK_WALL],
}
FOUR_BAR = {"input": 20, "coupler": 60, "output": 60, "ground": 80}
SLIDER = {"input": 25, "coupler": 80, "offset": 10}


@pytest.fixture(scope="module")
def lid(tmp_path_factory):
    with pytest.warns(typemaps.TypemapsWarning):
        made = typemaps.cad(LID, frame="none", units="inch")
    made.save(folder := tmp_path_factory.mktemp("lid"), "stl,step,pdf")
    return Export(folder)


def test_pick_hands_on_the_body_and_what_it_must_avoid():
    loads = {"springs": [{"between": [[150, -200], "input_pin"], "force": 50}]}
    sprung = typemaps.pick(LID, loads=loads, spring_force=(20, 90), minimize="spring_force", count=1)[0].to_dict()
    for key in ("body_pose", "body", "avoid"):
        assert np.allclose(sprung[key], LID[key], atol=1e-4)
    with pytest.warns(typemaps.TypemapsWarning, match="A change of output may move the body"):
        assert typemaps.pick(LID, output=(53, 54), count=1)[0].to_dict()["avoid"] == LID["avoid"]


def test_a_synthesis_leaves_its_outlines_in_the_design():
    turned = [(x + 5, y + 7, angle + 20) for x, y, angle in POSES]
    found = typemaps.synth("planar-4r", poses=turned, body="5:60,7:25", avoid="0:9,200:209", top=1).designs[0]
    record = typemaps.linkage(found).to_dict()
    assert record["body_pose"] == pytest.approx(turned[0], abs=1e-6)
    assert np.allclose(record["body"], [[5, 7], [60, 7], [60, 25], [5, 25]])
    assert record["avoid"] == [[[0, 200], [9, 200], [9, 209], [0, 209]]]
    opened = typemaps.linkage(record, angle=found.working_range[1]).to_dict()
    assert opened["body_pose"] == pytest.approx(turned[-1], abs=1e-6) and opened["avoid"] == record["avoid"]


def test_the_brackets_holes_follow_the_body_through_its_poses(lid):
    holes = [lid.at("coupler", hole)[:, :2] @ [1, 1j] for hole in stl_holes(lid.meshes["coupler"])]
    listed = [complex(*hole["on_body"]) for hole in lid.record["bracket"]["holes"]]
    assert len(holes) == 4 and abs(listed[0] - listed[1]) >= 24
    for own in listed:
        assert 18 < own.real < 500 and own.imag == 9
        (path,) = (each for each in holes if abs(each[0] - own) < 0.01)
        for x, y, angle in POSES:  # the poses that are written lie up to 1 mm apart
            assert np.abs(path - complex(x, y) - own * np.exp(1j * np.radians(angle))).min() < 1


def test_only_the_spacers_reach_the_bodys_side(lid):
    tops = {name: lid.solid(name, 0).bounding_box()[5] for name in lid.bodies}
    side = tops["ground"] + lid.record["depth"]
    assert [top for name, top in tops.items() if "bracket" in name] == pytest.approx([side, side], abs=0.01)
    assert max(top for name, top in tops.items() if "bracket" not in name) < side - 1.4
    assert not lid.overlaps(range(0, 360, 90))


def test_the_report_says_how_far_each_part_goes_into_a_wall(lid):
    depths = {}
    for name, mesh in lid.meshes.items():
        x, y = (lid.poses[name][:, :2, :3] @ mesh.vertices.T + lid.poses[name][:, :2, 3:]).swapaxes(0, 1)
        depths[name] = np.minimum(18 - x, -y).max()
    listed = {each["body"]: each["depth"] for each in lid.record["intrusions"]}
    assert listed["input"] == pytest.approx(6 - 2, abs=0.02)
    assert listed.keys() == {name for name, depth in depths.items() if depth > 0}
    # A nut counts at any angle about its screw.
    assert all(
        depth == pytest.approx(depths[name], abs=0.45 if "nut" in name else 0.03) for name, depth in listed.items()
    )
    assert any("--avoid: input by 4 mm" in each for each in lid.record["warnings"])


def test_the_drawings_give_what_to_drill_in_inches(lid):
    assembly, *sheets = sheets_of(lid.folder)
    for sheet in sheets:
        check_lettering(sheet)
        check_figures(sheet, lid.folder, unit=25.4)
    check_lettering(assembly)
    assert all("in inches" in sheet["Scale"] for sheet in (assembly, *sheets))
    pivots = [LID["placement"][name] for name in ("input_pivot", "output_pivot")]
    for part, wanted in (("hole_pattern", pivots), ("coupler", [h["on_body"] for h in lid.record["bracket"]["holes"]])):
        (sheet,) = (each for each in sheets if each["Part"] == part)
        places = np.array(re.findall(r"[A-Z] \((\S+), (\S+)\)", sheet.text), float)
        assert np.allclose(places, np.divide(wanted, 25.4), atol=0.00051)


def test_outlines_can_be_typed(run):
    words = "cad planar-4r input=20 coupler=60 output=60 ground=80 --branch=-1 --frame none --format csv"
    text = run(*words.split(), "--body", "0:100,70:90", "--avoid=-5:5,-60:-40", "--avoid=20:30,-90:-80").stdout
    assert "keep 14 mm from --avoid" in text  # the crank reaches 20 + 6 mm
    assert re.search(r"side at \(\d+, 79\) and \(\d+, 79\)", text)


def test_a_slider_crank_has_another_hand_and_needs_no_base(export):
    usual, other = (export("rrrp", **SLIDER, frame="none", mirror=each) for each in (False, True))
    for name, mesh in usual.meshes.items():
        mirrored = other.at(name, other.meshes[name].center_mass) * (1, 1, -1)
        assert name.startswith("guide_") or np.allclose(mirrored, usual.at(name, mesh.center_mass), atol=0.01)
    assert other.meshes["ground"].extents[2] == pytest.approx(4) and len(other.record["holes"]) == 5


def test_sheet_takes_a_shaft_of_25_mm_in_a_bearing(export):
    sizes = {name: 3 * length for name, length in FOUR_BAR.items()}
    made = export("planar-4r", **sizes, process="laser", output_shaft=25, joint="bearing", frame="none")
    for name, widest in (("output", 26), ("ground", 42.04)):
        lower = made.meshes[name].triangles[(made.meshes[name].triangles[..., 2] < 1e-6).all(axis=1), :, :2]
        face = shapely.union_all(shapely.polygons(lower))
        assert max(ring.length for ring in face.interiors) / np.pi == pytest.approx(widest, abs=0.02)
        assert shapely.distance(face.exterior, list(face.interiors)).min() > 1.45


@pytest.mark.parametrize(
    ("family", "options", "said"),
    [
        ("planar-4r", {"body": "0:100,70:73"}, "3 mm thick"),
        ("planar-4r", {"body": "0:9,70:79"}, "no room for two"),
        ("planar-4r", {"avoid": "0:9,70:79", "ground_length": 100}, "would move the linkage"),
        ("rssr", {"skew": 20, "avoid": "0:9,70:79"}, "lies in that plane"),
        ("rssr", {"skew": 20, "frame": "none"}, "not parallel"),
        ("rssr", {"skew": 20, "mirror": True}, "another linkage"),
    ],
)
def test_what_cannot_be_fitted_is_refused(family, options, said):
    with pytest.raises(typemaps.InputError, match=said):
        typemaps.cad(family, **FOUR_BAR, **options)


@pytest.mark.parametrize("damage", [{"body": "0:9,0:9"}, {"avoid": [[[0, 0], [1], [2, 2]]]}, {"body_pose": [1, 2]}])
def test_a_damaged_outline_in_a_design_is_named(damage):
    with pytest.raises(typemaps.InputError, match=f'"{next(iter(damage))}"'):
        typemaps.linkage(LID | damage)
