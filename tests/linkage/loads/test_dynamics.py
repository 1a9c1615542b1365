"""Loads against published cases, hand formulas, and the balance of energy and momentum."""

import json
from pathlib import Path

import numpy as np
import pytest

import typemaps
from tests.families import FAMILIES, SHIPPED

STEEL = {"input": 60, "coupler": 280, "output": 120, "ground": 300, "material": "steel", "section": "30x10", "rpm": 600}
TRAPDOOR = """
units = "mm"
gravity = [0, -9.81]
points = { H = [0, 0], B = [0, -400], D = [400, 0] }
links = { ground = ["H", "B"], door = ["H", "D"] }
input = { cylinder = ["B", "D"] }
output = { link = "door" }
masses = { door = { mass = 40, centre = "D" } }
"""
LID = """
units = "mm"
gravity = [0, -9.81]
hand = "T"
points = { H = [0, 0], T = [600, 0] }
links = { ground = ["H"], lid = ["H", "T"] }
input = { link = "lid", range = [0, 80] }
output = { link = "lid" }
masses = { lid = { mass = 8 } }
[[springs]]
between = [[250, -60], { link = "lid", at = [100, 0] }]
force = 300
"""


def written(text, name="linkage.toml"):
    Path(name).write_text(text, encoding="utf-8")
    return name


@pytest.fixture(autouse=True)
def in_scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_a_steel_crank_rocker_at_speed():
    """From a separate solver in body coordinates."""
    report = typemaps.linkage("planar-4r", branch=-1, **STEEL).to_dict()
    known = {"peak_torque": 5.5379, "rms_torque": 2.8688, "peak_shaking_force": 251.3433, "energy_swing": 4.0671}
    for found in (report["measures"], report["drive"]):
        assert {name: found[name] for name in known} == pytest.approx(known, rel=1e-4)
    assert report["measures"]["peak_joint_force"] == pytest.approx(254.7954, rel=1e-4)
    assert max(report["drive"]["peak_joint_forces"].values()) == pytest.approx(254.7954, rel=1e-4)
    assert report["drive"]["flywheel"] == pytest.approx(4.0671 / (0.05 * (20 * np.pi) ** 2), rel=1e-4)
    assert "lengths taken as mm" in report["drive"]["includes"]


def test_a_textbook_engine():
    loads = {"masses": {"output": {"mass": 250}}, "forces": [{"point": "output_pin", "force": [0, -68722.3]}]}
    engine = typemaps.linkage("rrrp", input=300, coupler=1200, offset=0, loads=loads, rpm=250)
    pose = max((engine.pose(150, branch) for branch in (1, -1)), key=lambda each: each.output)
    found = pose.torque, pose.joint_forces["output_pin"], pose.joint_forces["output_slide"]
    assert found == pytest.approx((-14489.5, 50641, 10964), rel=1e-4)


def test_the_watt_six_bar_of_pmks():
    """Torques and forces from the MATLAB tables of PMKS-Web/PMKS_Verification, case watt_i."""
    name = written("""
        units = "m"
        gravity = [0, -9.81]
        input = { link = "ab" }
        output = { link = "cfg" }
        forces = [{ point = "P", force = [50, 25] }]
        [points]
        A = [-3.74, -2.41]
        B = [-2.72, 0.91]
        C = [1.58, 0.43]
        D = [-0.24, 4.01]
        E = [5.08, 5.31]
        F = [8.14, 3.35]
        G = [7.32, -3.51]
        P = [5.68, 0.09]
        [links]
        ground = ["A", "G"]
        ab = ["A", "B"]
        bcd = ["B", "C", "D"]
        de = ["D", "E"]
        ef = ["E", "F"]
        cfg = ["C", "F", "G", "P"]
        [masses]
        ab = { mass = 5, inertia = 0.1 }
        bcd = { mass = 10, inertia = 0.2 }
        de = { mass = 5, inertia = 0.1 }
        ef = { mass = 10, inertia = 0.2 }
        cfg = { mass = 5, inertia = 0.1, centre = "P" }
    """)
    pose = typemaps.linkage(name).turned([0, 3], rpm=10)
    assert pose.torque == pytest.approx([1844.317473, 13428.684543], rel=1e-4)
    known = [642.035744, 651.510279, 420.85527, 222.004451, 200.026686, 124.180098, 214.392307]
    assert [pose.joint_forces[pin][0] for pin in "ABCDEFG"] == pytest.approx(known, rel=1e-4)


def test_a_trapdoor_on_a_cylinder(run):
    report = json.loads(run("classify", written(TRAPDOOR), "--at", "565.6854,692.8203,772.7407,800", "--json").stdout)
    forces = [pose["force"] for pose in report["poses"]]
    assert forces[:3] == pytest.approx([554.9374, 679.6567, 758.0586], rel=1e-4)
    assert forces[3] is None and report["drive"]["peak_force"] is None
    assert "dead centres" in report["drive"]["notes"][0]


def test_a_lid_falls_shut_and_stays_open(run):
    def torque(degrees):
        cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
        return 8 * 9.81 * 0.3 * cos - 300 * 0.1 * (250 * sin + 60 * cos) / np.hypot(100 * cos - 250, 100 * sin + 60)

    lid, angles = typemaps.linkage(written(LID)), np.linspace(0, 80, 801)
    assert lid.turned(angles).hand_force == pytest.approx(torque(angles) / 0.6, abs=1e-7)
    assert lid.measures["peak_force"] == pytest.approx(np.abs(torque(angles)).max() / 0.6, rel=1e-6)
    shuts, opens = lid.to_dict()["drive"]["let_go"]
    assert (shuts["moves"], shuts["rests_at"], opens["moves"], opens["rests_at"]) == ("falls", 0, "rises", 80)
    assert torque(shuts["to"]) == pytest.approx(0, abs=1e-5)
    assert (
        "it rises to 80° and stays there" in run("classify", "linkage.toml", "--format", "csv,png", "--out", "o").stdout
    )
    assert {"torque", "hand_force", "force at H"} <= set(Path("o/linkage.csv").read_text().splitlines()[0].split(","))


def random_design(name, rng):
    """A crank, or a file with a range, that keeps well clear of dead centres."""
    described = typemaps.families(name)[name]["parameters"]
    if name in SHIPPED:
        return {key: each["default"] * rng.uniform(0.998, 1.002) for key, each in described.items()}
    ends = {key: (10, 170) if each["unit"] == "degree" else (20, 200) for key, each in described.items()}
    values = {key: rng.uniform(*pair, 2000) for key, pair in ends.items()}
    calm = typemaps.measure(name, "peak_speed_ratio", **values) < (150 if name in ("rrrp", "rssp") else 1.5)
    if name == "rpspr":  # its slides must never be parallel, or the ball runs off
        calm &= np.abs(values["input_twist"] - 90) + np.abs(values["skew"] - 90) > 90 + np.abs(
            values["output_twist"] - 90
        )
    return {key: at[calm][0] for key, at in values.items()}


@pytest.mark.parametrize("name", [*FAMILIES, *SHIPPED])
def test_the_input_supplies_what_the_masses_springs_and_forces_take(name):
    """Energies come from the poses of named points alone, and are differenced."""
    rng = np.random.default_rng(1)
    values = random_design(name, rng)
    plain = typemaps.linkage(name, **values)
    family = plain._design.family
    size, turning = 2 if family.planar else 3, plain.type != "works"
    points = {mount.body: point for point, mount in family.structure.points.items() if mount.body != "ground"}
    masses = {link: {"mass": rng.uniform(1, 3), "centre": point} for link, point in points.items()}
    held, *_, pushed = [*points.values()] * 2
    gravity, force, anchor = (rng.uniform(-scale, scale, 3) * (np.arange(3) < size) for scale in (9, 50, 300))
    loads = {
        "masses": masses,
        "gravity": list(gravity[:size]),
        "forces": [{"point": pushed, "force": list(force[:size])}],
        "springs": [{"between": [list(anchor[:size]), held], "rate": 0.3, "free_length": 150}],
    }
    design = typemaps.linkage(name, **values, loads=loads, rpm=200 if turning else None, branch=plain.branch)
    omega, radius = 200 * np.pi / 30 * turning, 100 if family.on_sphere else 1
    turns, step = (np.arange(7, 360, 1.0) if turning else np.linspace(-20, 20, 9)), 0.004
    per = np.radians(step) if turning else step / 1000

    def places(turn):
        return {point: at * radius / 1000 for point, at in plain.turned(turn).joints.items()}

    def energy(turn):
        at, before, after = places(turn), places(turn - step), places(turn + step)
        total = 300 / 2 * (np.linalg.norm(at[held] - anchor / 1000, axis=1) - 0.15) ** 2 - at[pushed] @ force
        for each in masses.values():
            speed = omega * (after[each["centre"]] - before[each["centre"]]) / (2 * per)
            total += each["mass"] * ((speed**2).sum(axis=1) / 2 - at[each["centre"]] @ gravity)
        return total

    expected, pose = (energy(turns + step) - energy(turns - step)) / (2 * per), design.turned(turns)
    assert (pose.torque if turning else pose.force) == pytest.approx(expected, abs=1e-4 * np.abs(expected).max())
    # The measures take another way, which is made for many linkages at once.
    report = design.to_dict()
    for measure in {"peak_torque", "rms_torque", "energy_swing", "peak_force", "peak_shaking_force"} & set(
        design.measures
    ):
        assert design.measures[measure] == pytest.approx(report["drive"][measure], rel=2e-3), measure
    if family.on_sphere:
        assert pose.joint_forces is None and "not determined" in report["drive"]["notes"][0]
    else:
        largest = max(report["drive"]["peak_joint_forces"].values())
        assert design.measures["peak_joint_force"] == pytest.approx(largest, rel=1e-4)


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("planar-4r", {"input": 60, "coupler": 280, "output": 120, "ground": 300}),
        ("rrrp", {"input": 30, "coupler": 100, "offset": 20}),
        ("rssr", {"input": 20, "coupler": 110, "output": 70, "ground": 100, "skew": 50, "output_offset": 10}),
        ("rssp", {"input": 20, "coupler": 150, "ground": 30, "skew": 60, "input_offset": 10}),
        ("jansen", {}),
        ("slotted-lever", {}),
    ],
)
def test_both_methods_agree_on_bars_under_a_load(name, values):
    rpm = -90 if name in ("rrrp", "rssr", "jansen") else 90
    report = typemaps.linkage(name, **values, material="steel", section="20x5", gravity=True, load=3, rpm=rpm).to_dict()
    for measure in ("peak_torque", "rms_torque", "energy_swing", "peak_shaking_force"):
        assert report["measures"][measure] == pytest.approx(report["drive"][measure], rel=1e-3), measure
    assert report["drive"]["mean_power"] > 0


def test_a_load_alone_is_carried_by_the_coupler():
    pose = typemaps.linkage("planar-4r", input=60, coupler=280, output=120, ground=300).turned([10, 100, 250], load=5)
    assert pose.torque == pytest.approx(pose.input_torque)
    assert np.array(list(pose.joint_forces.values())) == pytest.approx(np.tile(pose.coupler_force, (4, 1)))


def test_counterweights_cancel_the_shaking_force_at_a_cost():
    loads = {"masses": {"coupler": {"mass": 1, "inertia": 0.01, "centre": [100, 40]}}}
    report = typemaps.linkage("planar-4r", **STEEL, loads=loads, balance=True).to_dict()
    drive, plain = report["drive"], typemaps.linkage("planar-4r", **STEEL, loads=loads).measures
    assert max(drive["peak_shaking_force"], report["measures"]["peak_shaking_force"]) < 1e-9
    assert drive["peak_torque"] > drive["unbalanced"]["peak_torque"] == pytest.approx(plain["peak_torque"], rel=1e-5)
    assert set(drive["counterweights"]) == {"input", "output"}


def test_loads_act_in_the_users_coordinates_and_unit():
    """A crank of 2 kg at its pin needs m·g·x, however the ground line is turned."""
    joints = {"input_pivot": (1, 1), "input_pin": (2.5, 2), "output_pin": (-4, 9), "output_pivot": (1, 11)}
    loads = {"masses": {"input": {"mass": 2, "centre": "input_pin"}}, "gravity": [0, -9.81]}
    design = typemaps.linkage("planar-4r", **joints, units="inch", loads=loads)
    assert design.turned(0).torque == pytest.approx(2 * 9.81 * 1.5 * 0.0254)


def test_a_design_keeps_its_loads_in_another_unit():
    loads = {"springs": [{"between": [[100, 200], "output_pin"], "rate": 2, "free_length": 50}]}
    design = typemaps.linkage("planar-4r", **STEEL, units="mm", loads=loads, spring_rate=3)
    stored = json.loads(json.dumps(design.to_dict()))
    assert typemaps.linkage(stored).to_dict() == stored
    for other in (typemaps.linkage(stored, units="inch")._design, design._design.scaled(1 / 25.4, "in")):
        assert other.measures["peak_torque"] == pytest.approx(design.measures["peak_torque"])


def test_a_parallelogram_has_a_torque_but_no_peak_of_joint_force():
    drive = typemaps.linkage("planar-4r", **STEEL | {"coupler": 300, "output": 60}, gravity=True).to_dict()["drive"]
    assert drive["peak_torque"] == pytest.approx((0.1413 + 0.7065) * 9.81 * 0.06, rel=1e-3)
    assert set(drive["peak_joint_forces"].values()) == {None}


@pytest.mark.parametrize(
    ("loads", "words", "message"),
    [
        ("[masses]\n\ninput = { mass = -1 }", [], "line 3: The mass must be a number that is not negative"),
        ("[masses]\nrocket = { mass = 1 }", [], "line 2: Unknown link 'rocket'"),
        ('[[springs]]\nbetween = ["input_pin", "input_pin"]\nforce = 5', [], "no length"),
        (
            '[[springs]]\nbetween = ["input_pin", "output_pin"]\nforce = 5',
            [],
            "Both ends of this spring are on coupler",
        ),
        ('[[springs]]\nbetween = ["input_pin", "output_pivot"]\nrate = 5', [], "a rate and a free_length"),
        ('[[forces]]\npoint = "coupler_point"\nforce = [1, 0]', [], "this linkage has none"),
        ('[[forces]]\npoint = "input_pivot"\nforce = [1, 0]', [], "is fixed"),
        ('[[springs]]\nbetween = [[60, 0], "input_pin"]\nforce = 5', [], "no length at the start"),
        ("mass = 3", [], "Did you mean 'masses'"),
        ("", ["--material", "steal", "--section", "3x1"], "Did you mean 'steel'"),
        ("", ["--material", "steel"], "go together"),
        ("", ["--material", "steel", "--section", "30"], "WIDTHxTHICKNESS"),
        ("", ["--gravity"], "Gravity needs masses"),
        ("", ["--rpm", "60", "--where", "peak_torque<=6"], "peak_torque needs a load"),
        ("", ["--load", "6", "--where", "peak_force<=6"], "--hand POINT"),
    ],
)
def test_bad_loads_are_refused(run, loads, words, message):
    words = [*words, *(["--loads", written(loads)] if loads else [])]
    result = run("classify", "planar-4r", "input=60", "coupler=280", "output=120", "ground=300", *words, code=2)
    assert message in " ".join(result.stderr.split())
