"""Modes, subtypes, classes and reasons."""

import pickle

import numpy as np
import pytest

import typemaps
from tests.linkage.oracle import RECORDS, every_family, random_batch, rows, within

LINKS = ("input", "coupler", "output", "ground")


def four_bar(*lengths, family="planar-4r", **more):
    return typemaps.linkage(family, **dict(zip(LINKS, lengths, strict=True)), **more).to_dict()


@every_family
def test_subtypes_and_modes_follow_from_the_motion(family):
    for values in rows(random_batch(family, 20, seed=1)):
        linkage = typemaps.linkage(family.name, **values)
        report = linkage.to_dict()
        for side in ("input", "output"):
            zero, half = within(report[side]["ranges"], [0, 180])
            rocker = "0-" * zero.item() + "and-" * (zero and half).item() + "pi-" * half.item() + "rocker"
            assert report[f"{side}_subtype"] == {"crank": "crank", "rocker": rocker}.get(report[side]["motion"])
        circuits = linkage.circuits(8)
        assert report["assembly_modes"] == len(circuits)
        assert report["working_modes"] == len({branch for pose in circuits[:1] for branch in pose.branch})


@pytest.mark.parametrize("name", ["planar-4r", "rssr", "spherical-4r"])
def test_the_type_changes_at_the_coupler_limits(name):
    for values in rows(random_batch(RECORDS[name], 25, seed=2)):
        limits = typemaps.linkage(name, **values).to_dict()["coupler_limits"]
        couplers = np.ravel(list(limits.values()))[:, None] * [1 - 1e-6, 1 + 1e-6]
        couplers = couplers[(couplers > 0) & (couplers < 179.99)]
        types = typemaps.classify(name, **values | {"coupler": couplers})
        for key, kinds in (("assembly", "C-C C-R R-C R-R"), ("input_crank", "C-C C-R"), ("output_crank", "C-C R-C")):
            assert (np.isin(types, kinds.split()) == ((couplers > limits[key][0]) & (couplers < limits[key][1]))).all()


@pytest.mark.parametrize(
    ("lengths", "number", "code", "modes"),
    [
        ((2, 3, 4, 1), 9, "SCCC", (1, 2)),
        ((1, 2, 3, 4), 10, "SCRR", (1, 2)),
        ((4, 1, 2, 3), 11, "SRCR", (1, 2)),
        ((2, 3, 1, 4), 12, "SRRC", (1, 2)),
        ((1, 3, 1, 3), 13, "S2X", (1, 2)),
        ((2, 2, 2, 2), 14, "S3X", (1, 2)),
        ((1, 1, 1, 3), 5, "RRR1", (1, 1)),
    ],
)
def test_barkers_classes_on_a_boundary(lengths, number, code, modes):
    report = four_bar(*lengths)
    assert report["boundary"] and report["barker"] == {"number": number, "code": code}
    assert (report["assembly_modes"], report["working_modes"]) == modes


def test_an_rssr_rocker_can_pass_both_ends_of_the_ground_line():
    report = four_bar(2, 1.5, 2, 1, family="rssr", skew=60)
    assert (report["input_subtype"], report["assembly_modes"]) == ("0-and-pi-rocker", 2)


@pytest.mark.parametrize(
    ("family", "settings", "words"),
    [
        ("planar-4r", (1, 3, 3, 4), "(input + ground = 5) < the other two"),
        ("planar-4r", (1, 1, 1, 10), "ground (10) is longer than the other three together (3)"),
        ("planar-4r", (1, 2, 3, 4.0000001), "from 2.0000001 to 6.0000001, and 2 is too short"),
        ("rssr", (2, 1.5, 2, 1, 60), "a coupler from 1.91485 to 3, and 1.5 is too short"),
        ("rssr", (0.8, 0.3, 0.8, 1, 60), "a coupler from 0.553775 to 2.6, and 0.3 is too short"),
        ("rrrp", (1, 4, 2), "|coupler| = 4 > |input| + |offset| = 3"),
        ("spherical-4r", (20, 120, 70, 60), "a coupler from 30° to 110°, and 120° is too long"),
        ("rssp", (1, 3, 0.5, 90, 0), "0 to 1.5 from the output axis. The coupler, 3, is at least the greater"),
        ("rpspr", (13, 4, -60, 11, 2, 25, 25, 20, 10, 8), "so the input only rocks"),
        ("rpsc", (1, 0, 50, 3, 1, 0), "so the output turns fully"),
        ("r-cp-c", (0.5, 1, 70, 0, 25, 60), "The input turns fully: |γ - β| + δ = 105° ≥ 90°"),
        ("r-cp-c", (0.5, 1, 170, 0, 25, 30), "β + γ + δ = 65° < 90°"),
        ("r-cp-c", (0.5, 1, 70, 0, 60, 0), "free to turn"),
        ("rssp", (1, 2, 0, 0, 0), "the output stands still"),
        ("rssr", (1, 3, 1, 1, 60), "the input cannot move"),
        ("r-sg-c", (2, 0.5, 1, 30, 0.3, 70), "goes round the output axis"),
    ],
)
def test_reasons_name_the_deciding_inequality(family, settings, words):
    values = dict(zip(typemaps.families()[family]["parameters"], settings, strict=False))
    assert words in " ".join(typemaps.linkage(family, **values).to_dict()["reasons"])


def test_a_linkage_can_be_sent_to_another_process():
    linkage = typemaps.linkage("rssp", input=1, coupler=3, ground=0.5, skew=40)
    report = linkage.to_dict()
    assert pickle.loads(pickle.dumps(linkage)).to_dict() == report
