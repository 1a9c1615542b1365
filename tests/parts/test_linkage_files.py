"""The parts of linkage files, judged from their exports."""

import re
import runpy

import mujoco
import numpy as np
import pytest

import typemaps
from tests.linkage.planar.files import linkage_file, saved
from tests.parts.test_planar import coaxial, stl_holes
from tests.parts.test_simulation import drive, simulator

FORMATS = "stl,py,mjcf,urdf"
FOUR_BAR = {"input": 20, "coupler": 60, "output": 60, "ground": 80}
# Its names would break a script or a path, and its input's pivot is not the first point of its link.
AWKWARD = {
    "title": 'A """ title \\N',
    "points": {"A": [10, 5], "D": [90, 5], "B": [10, 25], "C": [65, 60]},
    "links": {"ground": ["A", "D"], '../Kurbel "ä"': ["B", "A"], "bridge": ["B", "C"], "input": ["C", "D"]},
    "input": {"link": '../Kurbel "ä"'},
    "output": {"link": "input"},
}
CASES = {"jansen": {}, "slotted-lever": {}, "cylinder-arm": {"process": "laser"}}
ALONG_X = [("P", "ground", (1, 0)), ("Q", "ground", (1, 0))]
YOKE = linkage_file(
    {"A": 0, "B": 20, "P": 70, "Q": 110},
    "ground=A crank=AB yoke=PQ",
    [*ALONG_X, ("B", "yoke", (0, 1))],
    output={"slide": "P"},
)
ROCKING_GUIDE = linkage_file(
    {"A": 0, "B": 20, "C": 70 + 25j, "D": 120 + 25j, "P": 90, "Q": 130 - 20j},
    "ground=AC crank=AB rod=BPQ guide=CD",
    [("P", "guide", (1, 0)), ("Q", "guide", (1, 0))],
    output={"link": "guide"},
)


def script(made, **changes):
    """All that it defines, without building its assembly."""
    text = (made.folder / "model.py").read_text(encoding="utf-8").partition("result = assemble()")[0]
    for name, value in changes.items():
        text = re.sub(rf"^{name} = \S+", f"{name} = {value}", text, flags=re.MULTILINE)
    (path := made.folder.parent / "defined.py").write_text(text, encoding="utf-8")
    return runpy.run_path(str(path))


def assert_script_agrees(made):
    defined = script(made)
    frames = defined["link_frames"](made.record["input_angles"][100])
    for body, _, link, place, _ in defined["BODIES"]:
        matrix = (frames[link] * place).wrapped.Transformation()
        found = [[matrix.Value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)]
        assert np.allclose(found, made.poses[body][100, :3], rtol=0, atol=1e-5)


@pytest.mark.parametrize("name", CASES)
def test_no_bodies_overlap_and_the_script_moves_them_alike(export, name):
    made = export(name, FORMATS, **CASES[name])
    assert made.record["clear"] and not made.overlaps(range(0, 360, 45))
    assert_script_agrees(made)


def test_a_scotch_yoke_runs_on_two_sleeves_in_one_slot(export, tmp_path):
    made = export(saved(YOKE, tmp_path / "yoke.toml"), FORMATS, joint="bearing", frame="none")
    assert not made.overlaps(range(0, 360, 90))
    (slot,) = (hole for hole in made.record["holes"] if len(hole["centres"]) == 2)
    assert sorted(slot["centres"]) == [[29, 0, 0], [111, 0, 0]] and slot["diameter"] == pytest.approx(4.6)
    for pin, start in (("P", 50), ("Q", 90)):
        along = start + 20 * np.cos(np.radians(made.record["input_angles"]))
        assert np.allclose(made.at(f"pin_{pin}_sleeve", (0, 0, 0))[:, :2], np.outer(along, (1, 0)))
    assert "bearing_623" in made.record["stacks"]["pin_A"]


def test_a_link_slides_in_a_guide_that_rocks(export, tmp_path):
    path = saved(ROCKING_GUIDE, tmp_path / "rocking.toml")
    made = export(path, FORMATS, process="laser")
    assert not made.overlaps(range(0, 360, 90))
    assert_script_agrees(made)
    inputs, outputs = np.degrees(drive(*simulator(made.folder), 10, 360)).reshape(2, -1)
    assert np.abs(outputs - typemaps.linkage(path).turned(inputs).travel).max() < 0.02


def test_a_gas_spring_hangs_between_its_eyes_in_every_file(export):
    spring = {"between": [[150, 130], {"link": "output", "at": [40, -15]}], "force": 20}
    made = export("planar-4r", FORMATS, **FOUR_BAR, loads={"springs": [spring]})
    assert not made.overlaps(range(0, 360, 90))
    assert_script_agrees(made)
    pin = np.array(made.record["joints"]["output_pin"]) @ (1, 1j, 0)
    eyes = {"spring_barrel": 150 + 130j, "spring_rod": 80 + (pin - 80) / 60 * (40 - 15j)}
    for number, (name, at) in enumerate(eyes.items(), 1):
        for body in (name, f"spring_eye{number}_sleeve"):
            assert np.allclose(made.at(body, (0, 0, 0)) @ (1, 1j, 0), at)
    lengths = np.abs(eyes["spring_rod"] - eyes["spring_barrel"])
    listed = f"Gas spring of 20 N, {lengths.min():.4g} to {lengths.max():.4g} mm between its eyes"
    assert (listed, "buy") in [(part["description"], part["source"]) for part in made.record["parts"]]
    model, data = simulator(made.folder)
    drive(model, data, 10, 100)
    stretch = np.interp(np.degrees(data.joint("input").qpos[0]), np.arange(360), lengths) - lengths[0]
    assert 1000 * data.joint("spring").qpos[0] == pytest.approx(stretch, abs=0.05)


def test_a_spring_that_gets_no_parts_is_said_to(mechanism):
    spring = {"between": ["input_pivot", "output_pin"], "rate": 0.1, "free_length": 50}
    assert "not swept" in " ".join(
        mechanism("planar-4r", **FOUR_BAR, loads={"springs": [spring]}).to_dict()["warnings"]
    )
    with pytest.raises(typemaps.JobError, match="No gas spring of one stage"):
        typemaps.cad("planar-4r", **FOUR_BAR, loads={"springs": [{"between": [[0, 50], "input_pin"], "force": 9}]})


def test_a_countersunk_pin_lets_a_short_shaft_reach_a_crank_of_sheet(export):
    made = export("jansen", motor="tt", process="laser")
    assert made.record["whole_motion"] and not made.overlaps([0])
    crank, screw, shaft = (made.solid(name, 0).bounding_box() for name in ("crank", "pin_A_screw", "motor_shaft"))
    assert screw[2] == pytest.approx(crank[2], abs=1e-4) and shaft[5] - crank[2] > 1.5


def test_one_screw_holds_three_links(export):
    made = export("jansen", FORMATS)
    for pair in (("crank", "upper_rod"), ("crank", "lower_rod"), ("foot", "lower_rod"), ("foot", "inner_tie")):
        assert coaxial(made, *pair) < 1e-4
    assert {"crank", "upper_rod", "lower_rod"} < set(made.record["stacks"]["pin_A"])


def test_a_plate_of_the_script_follows_its_sides(export):
    hip = script(export("jansen", FORMATS), BC=54)["make_hip"]()
    centres = {each.arcCenter().toTuple()[:2] for each in hip.edges("%CIRCLE").vals()}
    spans = np.array([np.hypot(a[0] - b[0], a[1] - b[1]) for a in centres for b in centres])
    assert all(np.abs(spans - side).min() < 1e-6 for side in (41.5, 40.1, 54))


@pytest.mark.parametrize(("name", "speed"), [("jansen", 6.0), ("slotted-lever", 6.0), ("cylinder-arm", 0.05)])
def test_mujoco_moves_the_export_as_predicted(export, name, speed):
    model, data = simulator(export(name, FORMATS, **CASES[name]).folder)
    data.ctrl[0], inputs, seen = speed, [], []
    while data.time < (0.7 if name == "cylinder-arm" else 1.1):
        mujoco.mj_step(model, data, 10)
        mujoco.mj_forward(model, data)
        inputs.append(data.joint("input").qpos[0])
        seen.append(data.site("F").xpos.copy() if name == "jansen" else data.joint("output").qpos[0])
    assert inputs[-1] == pytest.approx(speed * data.time, rel=0.02)
    pose = typemaps.linkage(name).turned(np.multiply(inputs, 1000 if name == "cylinder-arm" else 180 / np.pi))
    expected = pose.joints["F"] if name == "jansen" else pose.travel
    assert np.abs((np.degrees(seen) if name == "cylinder-arm" else 1000 * np.array(seen)) - expected).max() < 0.1


def test_any_name_is_safe_and_a_motor_sits_on_the_pivot(export, tmp_path):
    made = export(str(saved(AWKWARD, tmp_path / "awkward.toml")), FORMATS, motor="n20")
    assert {"kurbel_a", "link_bridge", "input"} < set(made.bodies) and not made.overlaps(range(0, 360, 90))
    assert np.allclose(made.at("motor_shaft", (0, 0, 0))[:, :2], (10, 5))
    assert set(script(made)["link_frames"](0)) == {"ground", "kurbel_a", "link_bridge", "input"}
    assert simulator(made.folder)[0].body('../Kurbel "ä"')


def test_the_other_hand_is_the_mirror_image(export):
    usual, other = (export("planar-4r", **FOUR_BAR, coupler_point=(30, 25), mirror=each) for each in (False, True))
    for name, mesh in usual.meshes.items():
        mirrored = other.at(name, other.meshes[name].center_mass) * (1, 1, -1)
        assert np.allclose(mirrored, usual.at(name, mesh.center_mass), atol=0.01) or name.startswith("mount")


def test_the_users_own_frame_gets_a_flat_pattern_of_holes(export):
    made = export("planar-4r", **FOUR_BAR, frame="none")
    assert not [name for name in made.bodies if "handle" in name or "mount" in name]
    assert made.meshes["ground"].extents[2] == pytest.approx(4) and len(stl_holes(made.meshes["ground"])) == 2
    assert sorted(hole["centres"] for hole in made.record["holes"]) == [[[0, 0, 0]], [[80, 0, 0]]]
    assert not made.overlaps(range(0, 360, 90))


@pytest.mark.parametrize(
    ("name", "options", "said"),
    [
        ("cylinder-arm", {"motor": "n20"}, "needs an input that turns"),
        ("jansen", {"output_shaft": 5}, "needs an output that turns"),
        ("jansen", {"layers": "crank,hip"}, "each moving link once"),
        ("cylinder-arm", {"loads": {"springs": [{"between": ["P", "C"], "force": 9}]}}, "A pin takes one"),
    ],
)
def test_what_cannot_be_built_is_refused_by_name(name, options, said):
    with pytest.raises(typemaps.InputError, match=said):
        typemaps.cad(name, **options)


@pytest.mark.parametrize("process", ["fdm", "laser"])
@pytest.mark.parametrize(("motor", "crank", "shaft"), [("n20", 10, 9), ("tt", 15, 7.65)])
def test_a_short_crank_fits_a_small_motor(export, process, motor, crank, shaft):
    made = export("planar-4r", input=crank, coupler=60, output=40, ground=60, motor=motor, process=process)
    assert not made.overlaps(range(0, 360, 90))
    start, underside = made.solid("motor_shaft", 0).bounding_box()[2], made.record["levels"]["input"]
    assert start + shaft - underside > 1.5
    assert (made.solid("motor_shaft", 0) ^ made.solid("input", 45)).volume() > 0.05  # it cannot turn in its bore


def test_plates_and_slotted_links_are_not_checked_as_bars(mechanism):
    strength = mechanism("slotted-lever", rpm=30, motor="tt").to_dict()["strength"]
    assert not strength["links"] and "not checked: crank, lever, rod" in " ".join(strength["notes"])


@pytest.mark.parametrize(("unit", "size", "thickness"), [("inch", 25.4, 0.2), ("m", 1000, 5.08)])
def test_a_file_is_built_in_its_own_unit(mechanism, tmp_path, unit, size, thickness):
    points = {"A": 0, "P": (-150 + 40j) / size, "B": 50j / size}
    drive = {"cylinder": ["P", "B"], "range": [130 / size, 170 / size]}
    document = linkage_file(points, "ground=AP arm=AB", units=unit, input=drive, output={"link": "arm"})
    given = {"AB": 60 / size, "angle": 140 / size, "thickness": thickness}
    report = mechanism(saved(document, tmp_path / "arm.toml"), **given).to_dict()
    assert report["parameters"] == pytest.approx({"AB": 60, "A_x": 0, "A_y": 0, "P_x": -150, "P_y": 40})
    assert (report["angle"], report["options"]["thickness"]) == pytest.approx((140, 5.08))
    assert any("130 to 170 mm between its eyes" in part["description"] for part in report["parts"])
    assert typemaps.linkage(report).turned(30).input == pytest.approx(170)
