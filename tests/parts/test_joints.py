"""Joints, sliders and drives, judged from the files by pushing and tilting the solids."""

import operator
import re
from functools import reduce

import manifold3d
import numpy as np
import pytest
from scipy.spatial.transform import Rotation

import typemaps
from tests.parts.reading import DIMENSIONS, made_of

FOUR_BAR = DIMENSIONS["planar-4r"]
DRAG_LINK = {"input": 66, "coupler": 78, "output": 72, "ground": 31}
LINKS = ("ground", "input", "coupler", "output")


def heights(made, name):
    return np.array(made.solid(name, 0).bounding_box()[2::3])


def turned(solid, vector, centre):
    rotation = Rotation.from_rotvec(vector, degrees=True).as_matrix()
    return solid.transform(np.column_stack([rotation, centre - rotation @ centre]))


def test_the_four_bar_is_low_and_has_few_loose_parts(export):
    """With every head and nut outside its links, it would be 66.5 mm high and have 37."""
    made = made_of(export, "planar-4r")
    ends = np.array([heights(made, name) for name in made.bodies])
    assert ends.min() == pytest.approx(0, abs=1e-4) and ends.max() < 66.55 / 2 + 0.1
    assert len(made.bodies) - len(LINKS) <= 37 / 2


def test_a_link_tilts_as_far_as_reported_and_then_still_clears(export):
    made = export("planar-4r", **DRAG_LINK)
    tilt = next(each["tilt"] for each in made.record["play"] if each["joint"] == "output_pivot")
    link, around = made.solid("output", 0), made.solid("ground", 0) + made.solid("output_pivot_sleeve", 0)
    pivot, pin = (np.array(made.record["joints"][name][0]) for name in ("output_pivot", "output_pin"))
    across, centre = np.cross((0, 0, 1), (pin - pivot) / 72), np.add(pivot, (0, 0, made.record["levels"]["output"] + 2))
    assert tilt < 1.1
    assert turned(link, 0.9 * tilt * across, centre).min_gap(around, 1) > 0
    assert (turned(link, 1.3 * tilt * across, centre) ^ around).volume() > 1e-3
    assert made.record["levels"]["output"] - 4 > 78 * np.radians(tilt) + 0.1


def test_a_gap_that_the_play_would_close_is_not_clear(mechanism):
    import cadquery as cq

    four_bar = mechanism("planar-4r", **FOUR_BAR)
    level = four_bar.to_dict()["levels"]["output"]
    under_its_tip = cq.Workplane(origin=(50, -50, 0)).rect(30, 20).extrude(level - 0.8)
    with pytest.raises(typemaps.JobError, match=r"within 0\.\d\d mm, where the play in the joints needs 1\.\d\d mm"):
        four_bar.with_part("shelf", under_its_tip.union(under_its_tip.mirror("XZ")), "ground")


def test_the_hand_crank_is_keyed_and_its_handle_spins(export):
    made = export("planar-4r", **DRAG_LINK)
    for name in ("crank", "input"):
        assert (made.solid("input_pivot_shaft", 0) ^ made.solid(name, 0)).volume() < 1e-3
        assert (made.solid("input_pivot_shaft", 0) ^ made.solid(name, 40)).volume() > 0.2
    others = (name for name in made.bodies if name != "crank_handle")
    assert min(made.solid("crank_handle", 0).min_gap(made.solid(name, 0), 1) for name in others) > 0.05


@pytest.mark.parametrize(("crank", "options"), [(6, {}), (6, {"process": "laser"}), (8, {"motor": "sg90"}), (11, {})])
def test_a_short_crank_chooses_a_smaller_screw(export, crank, options):
    made = export("planar-4r", input=crank, coupler=40, output=25, ground=40, **options)
    assert made.record["options"]["fastener"] == "M2" and made.record["options"]["width"] < 12
    assert not made.overlaps([0, 130])


def test_ball_bearings_fit_their_links_and_tilt_less(export):
    made = export("planar-4r", **FOUR_BAR, joint="bearing", motor="nema17", output_shaft=8)
    assert max(each["tilt"] for each in made.record["play"]) <= 0.5
    assert made.meshes["output_pin_bearing"].extents == pytest.approx((10, 10, 4), abs=0.02)
    for bearing, link in (("output_pin_bearing", "coupler"), ("output_pivot_bearing", "ground")):
        assert made.solid(bearing, 70).min_gap(made.solid(link, 70), 1) == pytest.approx(0.1, abs=0.02)
    assert made.bodies["output_pivot_shaft"]["link"] == "output" and heights(made, "output_pivot_shaft")[0] < -20
    assert (made.solid("output_pivot_shaft", 0) ^ turned(made.solid("output", 0), (0, 0, 40), (80, 0, 0))).volume() > 1


@pytest.mark.parametrize("process", ["fdm", "laser"])
@pytest.mark.parametrize("lengths", [(25, 80, 10), (-50, 45, 10)])
def test_a_slider_is_held_in_its_guide_and_pushed_near_its_plane(export, lengths, process):
    made = export("rrrp", **dict(zip(("input", "coupler", "offset"), lengths, strict=True)), process=process)
    assert not made.overlaps([0, 100, 230])
    slider = reduce(operator.add, [made.solid(name, 90) for name in made.bodies if re.match("output$|keeper", name)])
    guide = made.solid("guide" if process == "laser" else "ground", 90)
    for push in ((0.7, 0, 0), (-0.7, 0, 0), (0, 0, 0.7), (0, 0, -0.7)):
        assert (slider.translate(push) ^ guide).volume() > 1
    corners = made.meshes["output"].vertices
    widest = corners[np.abs(corners[:, 0]) > corners[:, 0].max() - 1e-3].mean(axis=0)
    report, height = made.record["slider"], heights(made, "coupler").mean() - made.at("output", widest)[0, 2]
    assert report["load_height"] == pytest.approx(height, abs=0.3) and height < (12 if lengths[0] < 0 else 9)
    assert report["guide_length"] == pytest.approx(made.meshes["output"].extents[1])
    assert report["locking_friction"] < report["guide_length"] / (2 * height)
    assert lengths[0] < 0 or report["locking_friction"] > 0.6


def test_a_push_along_the_guide_locks_at_the_textbook_friction():
    from typemaps._parts.friction import locking_friction

    push, aside = np.array([[0, 0, 1.0]]), np.array([[0.5, 0, 1.0]])
    assert locking_friction(push, np.cross((0, 33, 0), push), (-10.35, 10.35)) == pytest.approx(20.7 / 66)
    assert locking_friction(aside, 0 * aside, (-10, 30)) == pytest.approx(2)


MOTORS = {  # the spacing of the screws, and how much shaft is sold
    "nema17": ((31, 31), 20),
    "n20": ((9, 0), 9),
    "sg90": ((27.94, 0), None),
    "mg996r": ((48.7, 10), None),
}


@pytest.mark.parametrize(
    ("family", "motor", "process"),
    [
        *(("planar-4r", motor, "fdm") for motor in MOTORS),
        ("planar-4r", "n20", "laser"),
        ("spherical-4r", "nema17", "fdm"),
        ("rssr", "sg90", "fdm"),
    ],
)
def test_a_motor_is_screwed_on_and_reaches_its_hub(export, family, motor, process):
    made, (pattern, reach) = export(family, **DIMENSIONS[family], motor=motor, process=process), MOTORS[motor]
    assert made.record["options"]["drive"] == "motor" and not made.overlaps([0, 120])
    assert (made.bodies["motor"]["link"], made.bodies["motor_shaft"]["link"]) == ("ground", "input")
    seen = np.linalg.inv(made.poses["motor"][0])
    screws = [(seen @ made.poses[name][0])[:2, 3] for name in made.bodies if name.startswith("motor_screw")]
    assert np.ptp(screws, axis=0) == pytest.approx(pattern, abs=1e-6)
    assert made.solid("motor", 0).min_gap(made.solid("ground", 0), 1) < 1e-4
    if reach is None:
        assert np.ptp(made.record["input_angles"]) == pytest.approx(180, abs=0.1) and not made.record["whole_motion"]
        assert made.solid("motor_horn", 0).min_gap(made.solid("input", 0), 1) < 1e-4
        return
    face = made.meshes["motor"].bounds[1, 2] - {"nema17": 2, "n20": 0.6}[motor]
    hub = "input_pivot_hub" if process == "laser" else "input_pivot_set_screw"
    low, high = np.array(made.solid(hub, 0).transform(seen[:3]).bounding_box()[2::3]) - face
    assert low + 5 < reach if process == "laser" else high < reach
    assert made.solid(hub, 0).min_gap(made.solid("motor_shaft", 0), 1) < 0.03
    if family == "planar-4r":
        assert heights(made, "mount_leg_1")[0] < heights(made, "motor")[0]


@pytest.mark.parametrize("family", ["planar-4r", "rrrp", "spherical-4r", "rssr", "rssp", "r-sg-c"])
def test_a_screwdriver_reaches_four_mounting_holes(export, family):
    made = made_of(export, family)
    (loops,) = made.meshes["ground"].section_multiplane((0, 0, 0), (0, 0, 1), [0.5])
    holes = [each[:-1].mean(axis=0) for each in loops.discrete if abs(np.ptp(each[:, 0]) - 3.6) < 0.03]
    assert len(holes) == 4
    fixed = [made.solid(name, 0) for name, body in made.bodies.items() if body["link"] == "ground"]
    for x, y in holes:
        driver = manifold3d.Manifold.cylinder(40, 2.85).translate((x, y, 4)).transform(made.poses["ground"][0, :3])
        assert all((driver ^ each).volume() < 1e-3 for each in fixed)


@pytest.mark.parametrize(("family", "point"), [("planar-4r", (30, 300)), ("planar-4r", (61, 2)), ("rrrp", (-30, -40))])
def test_a_coupler_reaches_its_point_wherever_that_lies(export, family, point):
    made = export(family, **DIMENSIONS[family], coupler_point=point)
    at = np.add(made.record["joints"]["coupler_point"][80], (0, 0, heights(made, "coupler").mean()))
    ring = manifold3d.Manifold.cylinder(1, 5.5).translate(at)
    assert (ring ^ made.solid("coupler", 80)).volume() > 20 and not made.overlaps([80, 260])


@pytest.mark.parametrize("options", [{}, {"process": "laser", "frame": "bridge"}, {"motor": "mg996r"}])
def test_every_body_is_new_in_one_step(mechanism, options):
    model = mechanism("rrrp", **DIMENSIONS["rrrp"], **options)._made.swept.model
    assert sorted(name for step in model.steps for name in step.bodies) == sorted(body.name for body in model.bodies)


@pytest.mark.parametrize(
    "words",
    [
        "planar-4r input=1 coupler=3 output=3 ground=4",
        "planar-4r input=4 coupler=40 output=30 ground=40",
        "planar-4r input=7 coupler=40 output=30 ground=40 --fastener M4",
        "spherical-4r input=5 coupler=70 output=70 ground=80 --radius 30",
    ],
)
def test_the_change_that_a_refusal_offers_clears(run, words):
    kind, change = re.search(
        r"It was tried (with|without) (.*?), and", run("cad", *words.split(), code=2).stderr
    ).groups()
    changed = f"{words} {change}" if kind == "with" else re.sub(rf"{change} \S+", "", words)
    assert "Clear through its whole motion" in run("cad", *changed.split(), "--format", "csv").stdout
