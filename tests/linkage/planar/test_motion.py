"""Linkage files, against published cases, the families that they can spell, and plain stepping."""

import json
import pickle
from pathlib import Path

import numpy as np
import pytest

import typemaps
from tests.families import SHIPPED
from tests.linkage.planar.files import FILES, PUBLISHED, TRIAD, as_complex, linkage_file, misfits, saved, stepped

FOUR_BAR = "ground=AD crank=AB coupler=BC rocker=DC"
YOKE = {"A": 0, "B": 6 + 8j, "P": 20, "Q": 30}
KINDS = {
    "scotch yoke": linkage_file(
        YOKE,
        "ground=A crank=AB yoke=PQ",
        [("P", "ground", (1, 0)), ("Q", "ground", (1, 0)), ("B", "yoke", (1, 3))],
        output={"slide": "P"},
    ),
    "block with its pin aside": linkage_file(
        YOKE | {"C": 25 + 4j},
        "ground=A crank=AB rod=BC block=PQC",
        [("P", "ground", (1, 0)), ("Q", "ground", (1, 0))],
        output={"slide": "Q"},
    ),
    "rocking guide": linkage_file(
        {"A": 0, "B": 6 + 8j, "C": 30, "D": 30 + 9j, "P": 20 + 5j, "Q": 26 + 4j},
        "ground=AC crank=AB rod=BPQ guide=CD",
        [("P", "guide", (6, -1)), ("Q", "guide", (6, -1))],
        output={"link": "guide"},
    ),
    "two slots": linkage_file(
        {"A": 0, "B": 6 + 8j, "P": 12 + 16j, "T": 30 + 20j, "R": 45 + 16j},
        "ground=A crank=AB rod=PTR",
        [("P", "crank", (3, 4)), ("P", "ground", (1, 0)), ("R", "ground", (1, 1))],
        output={"point": "T"},
    ),
    "trammel on a slide": linkage_file(
        {"O": 0, "P": 30, "Q": 40j, "T": 25 + 30j},
        "ground=O bar=PQT",
        [("P", "ground", (1, 0)), ("Q", "ground", (0, 1))],
        input={"slide": "P"},
        output={"point": "T"},
    ),
    "third crank": linkage_file(
        {"A": 0, "D": 40, "F": 20 - 15j, "B": 6 + 8j, "C": 46 + 8j, "E": 26 - 7j},
        "ground=ADF crank=AB coupler=BCE rocker=DC third=FE",
        output={"link": "rocker"},
    ),
    "triad": linkage_file(TRIAD, "ground=ADF crank=FG tie=EG coupler=BCE rocker=DC lever=AB", output={"link": "lever"}),
    "triad on a cylinder": linkage_file(
        TRIAD | {"P": -60 + 10j, "H": 30 + 55j},
        "ground=ADFP coupler=BCEH rocker=DC lever=AB tie=EG arm=FG",
        input={"cylinder": ["P", "H"]},
        output={"link": "arm"},
    ),
}


@pytest.mark.parametrize("name", FILES)
def test_published_cases(tmp_path, name):
    answers, linkage = PUBLISHED[name]["answers"], typemaps.linkage(saved(FILES[name], tmp_path / "case.toml"))
    size = np.ptp(list(FILES[name]["points"].values()), axis=0).max()
    assert linkage.type in {"crank": ("crank", "C-C", "C-R")}.get(answers.get("type"), ("rocker",))
    for pose in answers.get("poses", []):
        found = linkage.turned(pose["turn"]) if "turn" in pose else linkage.pose(pose["at"])
        assert max(np.abs(found.joints[point][:2] - at).max() for point, at in pose["points"].items()) < 1e-6 * size
    if limits := answers.get("input_range") or answers.get("dead_lengths"):
        assert linkage.input_ranges == [pytest.approx(limits, abs=1e-5)]
    for measure in answers.keys() & linkage.measures.keys():
        assert linkage.measures[measure] == pytest.approx(answers[measure], abs=1e-6)


def test_it_says_where_it_locks_and_why(run):
    printed = run("classify", saved(FILES["pmks_watt_i"], "watt.toml")).stdout
    assert "At 67.28° links DE and EF lie in line." in printed and "At 78.25° links BC and CG lie in line." in printed


@pytest.mark.filterwarnings("ignore:The given pose is within 1°")
@pytest.mark.parametrize("sliding", [False, True], ids=["four-bar", "slider-crank"])
def test_a_family_written_as_a_file_gives_the_same_answers(tmp_path, sliding):
    rng, types = np.random.default_rng(1), set()
    for b, c, d in rng.normal(size=(60, 3, 2)).view(complex)[..., 0] * [0.6, 1, 1]:
        joints = {"input_pivot": (0, 0), "input_pin": (b.real, b.imag), "output_pin": (c.real, c.imag)}
        if sliding:
            document = linkage_file({"A": 0, "B": b, "C": c}, "ground=A crank=AB coupler=BC", [("C", "ground", (0, 1))])
            document["output"], joints["output_axis"] = {"slide": "C"}, (0, 1)
        else:
            document = linkage_file({"A": 0, "D": abs(d), "B": b, "C": c}, FOUR_BAR, output={"link": "rocker"})
            joints["output_pivot"] = (abs(d), 0)
        mine = typemaps.linkage(saved(document, tmp_path / "mine.toml"))
        known = typemaps.linkage("rrrp" if sliding else "planar-4r", **joints)
        types.add(mine.type)
        assert mine.type == (known.type if known.type in ("C-C", "C-R", "crank") else "rocker")
        assert mine.measures == pytest.approx(known.measures, abs=2e-5)
        assert any(mine.input_ranges[0] == pytest.approx(each, abs=1e-6) for each in known.input_ranges)
        low, high = mine.input_ranges[0]
        turns = np.linspace(low, high, 7)[1:-1] - low - (mine.start["input"] - low) % 360
        found, expected = (each.turned(turns, rpm=30) for each in (mine, known))
        assert found.travel == pytest.approx(expected.travel, abs=1e-7)
        assert found.output_acceleration == pytest.approx(expected.output_acceleration, rel=1e-6)
        assert found.accelerations["C"] == pytest.approx(expected.accelerations["output_pin"], rel=1e-6, abs=1e-8)
    assert len(types) == (2 if sliding else 3)


@pytest.mark.parametrize("lengths", [(1, 2, 1, 2), (1, 2, 2, 1), (1, 3, 2, 4), (2, 1, 3, 4)])
def test_a_file_goes_straight_on_at_change_points_as_the_family_does(tmp_path, lengths):
    known = typemaps.linkage(
        "planar-4r", **dict(zip(("input", "coupler", "output", "ground"), lengths, strict=True)), angle=50, branch=-1
    )
    points = dict(zip("ABCD", as_complex(known.turned(0)).values(), strict=True))
    mine = typemaps.linkage(saved(linkage_file(points, FOUR_BAR, output={"link": "rocker"}), tmp_path / "mine.toml"))
    turns = np.arange(-725, 725, 25) if known.type != "R-R" else np.arange(-125, 30, 25)
    assert mine.boundary and mine.change_points == pytest.approx(known.change_points, abs=1e-3)
    assert mine.turned(turns).travel == pytest.approx(known.turned(turns).travel, abs=1e-4)


@pytest.mark.parametrize("name", KINDS)
def test_every_kind_of_joint_holds_and_rates_are_the_poses_slopes(tmp_path, name):
    linkage = typemaps.linkage(saved(KINDS[name], tmp_path / "kind.toml"))
    (low, high), start = linkage.input_ranges[0], linkage.start["input"]
    inputs = np.linspace(low, high, 402)[1:-1]
    poses = linkage.pose(inputs)
    assert max(np.abs(misfits(KINDS[name], as_complex(poses, index))).max() for index in range(0, 400, 9)) < 1e-6
    assert (
        np.abs([at[:2] - KINDS[name]["points"][point] for point, at in linkage.pose(start).joints.items()]).max() < 1e-8
    )
    report = linkage.to_dict(at=start + np.array([-1e-3, 0, 1e-3]))
    before, here, after = (
        pose["joints"]["T"] if pose["output"] is None else [pose["output"]] for pose in report["poses"]
    )
    radians = [np.radians(1) if report[side]["motion"] in ("crank", "rocker") else 1 for side in ("output", "input")]
    slope = np.linalg.norm(np.subtract(after, before)) / 2e-3 * radians[0] / radians[1]
    assert abs(report["poses"][1]["speed_ratio"]) == pytest.approx(slope, rel=1e-5) and here != before
    assert (report["type"] == "rocker") == (name.startswith(("tr", "two")))


@pytest.mark.parametrize("name", ["jansen", "watt2", "stephenson2", "shaper", "triad"])
def test_random_linkages_move_and_lock_as_plain_stepping_finds(tmp_path, name):
    rng, base = np.random.default_rng(2), (FILES | KINDS)[name]
    size = np.ptp(list(base["points"].values()), axis=0).max()
    for _ in range(3):
        document = base | {
            "points": {point: (at + rng.normal(size=2) * 0.03 * size).tolist() for point, at in base["points"].items()}
        }
        linkage = typemaps.linkage(saved(document, tmp_path / "random.toml"))
        turns, poses = zip((0, {}), *stepped(document, 4), strict=True)
        low, high = linkage.input_ranges[0]
        reach = 360 if linkage.type != "rocker" else high - low - (linkage.start["input"] - low) % 360
        assert turns[-1] <= reach + 1e-9 and reach < turns[-1] + 4
        found = linkage.turned(turns)
        for index in range(1, len(turns)):
            assert as_complex(found, index) == pytest.approx(poses[index], abs=1e-5 * size)


@pytest.mark.parametrize("name", SHIPPED)
def test_a_design_opens_without_its_file_at_its_own_start(run, name):
    Path("mine.toml").write_text(run("families", name, "--source").stdout)
    first, drawn = next(iter(typemaps.linkage(name).parameters.items()))
    longer = typemaps.linkage("mine.toml", **{first: 0.99 * drawn}, angle=typemaps.linkage(name).start["input"] + 20)
    assert longer.type in ("crank", "C-R", "works")
    Path("design.json").write_text(json.dumps(longer.to_dict()))
    Path("mine.toml").unlink()
    for opened in (
        typemaps.linkage(design="design.json"),
        pickle.loads(pickle.dumps(longer)),
        typemaps.linkage(longer),
    ):
        assert (opened.parameters, opened.measures) == (longer.parameters, pytest.approx(longer.measures))
        assert as_complex(opened.turned(-15)) == pytest.approx(as_complex(longer.turned(-15)))
    stored = json.loads(Path("design.json").read_text())["linkage"]["points"]
    assert {point: complex(*at) for point, at in stored.items()} == pytest.approx(as_complex(longer.turned(0)))


def test_arrays_and_tables_agree_with_single_linkages(run):
    cranks, rods = np.random.default_rng(3).uniform([[5], [30]], [[25], [70]], (2, 30))
    columns = typemaps.tabulate("jansen", m=cranks, BA=rods)
    Path("legs.csv").write_text("OA,AB\n" + "".join(f"{m},{j}\n" for m, j in zip(cranks, rods, strict=True)))
    assert set(columns["type"]) == {"crank", "rocker"}
    for index, row in enumerate(typemaps.classify_table("jansen", "legs.csv")):
        report = json.loads(run("classify", "jansen", f"OA={cranks[index]}", f"AB={rods[index]}", "--json").stdout)
        assert report["type"] == row["type"] == columns["type"][index]
        assert (
            report["measures"]
            == pytest.approx(row["measures"])
            == {name: columns[name][index] for name in row["measures"]}
        )


def test_a_tolerance_holds_every_random_copy():
    linkage = typemaps.linkage("jansen")
    found = linkage.to_dict(tolerance=0.02, where="path_height>=m")["tolerance"]
    errors = np.random.default_rng(4).choice([-0.02, 0.02], (len(linkage.parameters), 3000))
    heights = typemaps.measure(
        "jansen",
        "path_height",
        **{name: at + each for (name, at), each in zip(linkage.parameters.items(), errors, strict=True)},
    )
    least, greatest = found["measures"]["path_height"]
    assert least <= heights.min() < least + 0.15 * (greatest - least) and heights.max() <= greatest
    assert found["types"] == ["crank"] and found["requirements"][0]["holds"]


def test_a_four_bars_coupler_point_has_the_extent_of_the_same_point_in_a_file(tmp_path):
    known = typemaps.linkage(
        "planar-4r",
        input_pivot=(0, 0),
        input_pin=(20, 35),
        output_pin=(163, 79),
        output_pivot=(150, 0),
        coupler_point=(90, 110),
    )
    points = dict(zip("ABCDE", as_complex(known.turned(0)).values(), strict=True))
    document = linkage_file(points, FOUR_BAR.replace("=BC", "=BCE"), output={"point": "E"})
    mine = typemaps.linkage(saved(document, tmp_path / "mine.toml")).measures
    assert [known.measures[name] for name in ("path_width", "path_height")] == pytest.approx(
        [mine["path_width"], mine["path_height"]], rel=1e-6
    )
