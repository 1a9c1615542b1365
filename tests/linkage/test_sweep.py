"""Random linkages of every family, held against the positions and constraints of their joints."""

from types import SimpleNamespace

import numpy as np
import pytest

import typemaps
from tests.families import FAMILIES
from tests.linkage import oracle
from tests.linkage.oracle import RECORDS, chosen, every_family, random_batch, rows, size_of, within
from typemaps._linkage.constraints import CONSTRAINTS, jacobian


def measures_of(family):
    return FAMILIES[family.name]["measures"]


def motions_of(family, batch):
    return np.array([family.types[name] for name in typemaps.classify(family.name, **batch)])


@every_family
def test_types_agree_with_a_sweep(family):
    batch = random_batch(family, 2000, seed=1)
    claimed = motions_of(family, batch)
    assert len(np.unique(claimed, axis=0)) >= 3
    # A coarse grid misses thin features, so it is refined for the linkages on which the two differ.
    for steps in (10, 30, 90, 270, 810, 2430):
        differs = (oracle.swept_motions(family, batch, steps) != claimed).any(axis=1)
        batch, claimed = chosen(batch, differs), claimed[differs]
        if not differs.any():
            break
    assert rows(batch) == []


class Circuits:
    """Both ways of assembly of many linkages, as functions of a (2, n, k) phase."""

    def __init__(self, family, batch):
        self.family, self.values = family, {name: each[:, None] for name, each in batch.items()}
        self.equation = family.equation(self.values)
        polynomial = self.equation.discriminant
        (starts, ends), heights = polynomial.lobes, polynomial(polynomial.turning_points)
        self.crank = heights[0] >= 0
        starts, ends = np.where(heights[2] >= 0, starts[0], starts), np.where(heights[2] >= 0, ends[1], ends)
        self.starts, self.ends = (np.where(heights[1::2] >= 0, each, each[::-1]) for each in (starts, ends))

    def motion(self, phase):
        """The input in degrees, and the output."""
        rocking = self.starts + (self.ends - self.starts) * (1 - np.cos(phase)) / 2
        angle = np.where(self.crank, phase, rocking)
        branch = np.where(self.crank, np.array([1, -1])[:, None, None], np.where(np.sin(phase) < 0, -1, 1))
        return np.degrees(angle), self.equation.output(self.equation.solve(angle, branch))

    def placed(self, phase):
        structure, pose = self.family.structure, self.motion(phase)
        assert (np.abs(structure.gap(self.values, *pose)) <= 1e-9 * size_of(self.family, self.values)).all()
        placed = structure.place(self.values, *pose)
        return SimpleNamespace(joints=placed.points, frames=placed.bodies, slide=placed.slide)


def connected_batch(family, count, seed):
    batch = random_batch(family, count, seed)
    return chosen(batch, typemaps.classify(family.name, **batch) != "NC")


@every_family
def test_poses_close_and_each_range_ends_at_a_dead_centre(family):
    circuits = Circuits(family, connected_batch(family, 2000, seed=9))
    circuits.placed(np.linspace(0, 2 * np.pi, 13))
    angle, output = circuits.motion(np.array([0, np.pi]))
    step = 1e-5 * (size_of(family, circuits.values) if family.sliding else 60)
    before, after = (family.structure.gap(circuits.values, angle, output + way * step) for way in (-1, 1))
    # Moving the output either way opens the gap on the same side, so the two branches have met.
    assert (before * after > 0)[:, ~circuits.crank[:, 0]].all()


def swept_measures(family, batch):
    circuits, shape = Circuits(family, batch), (2, len(batch["input"]))
    found = {}
    for name, of in (("transmission_angle", oracle.transmission_angle), ("tr", oracle.transmission_ratio)):
        if f"min_{name}" in measures_of(family):

            def signed(phase, of=of):
                """Transmission is the same on a crank's two branches, so each serves for one extreme."""
                return np.array([1, -1])[:, None, None] * of(family, circuits.placed(phase))

            top, bottom = oracle.peak(signed, shape, 36, 3)[0]
            circuits.starts, circuits.ends = circuits.starts[::-1], circuits.ends[::-1]
            other_top, other_bottom = oracle.peak(signed, shape, 36, 3)[0]
            found |= {f"max_{name}": np.maximum(top, other_top), f"min_{name}": -np.maximum(bottom, other_bottom)}

    if "min_transmission_angle" in found:
        found["transmission_angle"] = np.minimum(found["min_transmission_angle"], 180 - found["max_transmission_angle"])

    cut = np.degrees(circuits.equation.reversed.discriminant.lowest_at)  # an angle that a rocking output never reaches

    def output(phase):
        return circuits.motion(phase)[1] if family.sliding else (circuits.motion(phase)[1] - cut) % 360

    top, top_at = oracle.peak(output, shape, 48, 8)
    bottom, bottom_at = oracle.peak(lambda phase: -output(phase), shape, 48, 8)
    circuits.placed(np.stack([top_at, bottom_at], axis=-1))
    found["stroke" if family.sliding else "swing"] = (top + bottom).max(axis=0)
    stroke = np.choose((top + bottom).argmax(axis=0), top_at - bottom_at) % (2 * np.pi)
    found["time_ratio"] = np.maximum(stroke, 2 * np.pi - stroke) / np.minimum(stroke, 2 * np.pi - stroke)
    links = np.abs([batch[name] for name in family.links])
    return found | {"length_ratio": links.max(axis=0) / links.min(axis=0)}


@every_family
def test_measures_agree_with_the_joints(family):
    batch = connected_batch(family, 1500, seed=2)
    driver, driven = motions_of(family, batch).T
    defined = {"swing": driven == "rocker", "time_ratio": (driver == "crank") & (driven != "crank")}
    swept = swept_measures(family, batch)
    assert swept.keys() == measures_of(family).keys() - {
        "tr_star_squared",
        "peak_speed_ratio",
        "ball_angle",
    }
    for name, expected in swept.items():
        found = typemaps.measure(family.name, name, **batch)
        assert (np.isfinite(found) == defined.get(name, True)).all(), name
        errors = (np.abs(found - expected) / np.maximum(np.abs(expected), 1))[np.isfinite(found)]
        # The sweep may refine the lower of two nearly equal peaks, which leaves it the error of its coarse step.
        assert np.percentile(errors, 98) < 2e-4 and errors.max() < 5e-3, name


def test_stationary_tr_is_the_extreme_between_the_ends_of_the_ground_line():
    family = RECORDS["rssr"]
    batch = random_batch(family, 1000, seed=3) | dict.fromkeys(["input_offset", "output_offset"], np.zeros(1000))
    batch = chosen(batch, motions_of(family, batch)[:, 0] == "crank")
    placed = Circuits(family, batch).placed(np.linspace(0, np.pi, 361))
    squares = oracle.transmission_ratio(family, placed)[0] ** 2
    rises = np.diff(squares) > 0
    turns = rises[:, 1:] != rises[:, :-1]
    found = typemaps.measure("rssr", "tr_star_squared", **batch)
    assert 50 < turns.any(axis=1).sum() < len(found)
    assert (np.isfinite(found) == turns.any(axis=1)).all()
    assert found[np.isfinite(found)] == pytest.approx(squares[:, 1:-1][turns], abs=1e-4)


@every_family
def test_ranges_are_exactly_where_the_chain_closes(family):
    batch = random_batch(family, 16, seed=4)
    inputs, outputs, input_closes, output_closes = oracle.sweep(family, batch, 72)
    for i, values in enumerate(rows(batch)):
        linkage, size = typemaps.linkage(family.name, **values), size_of(family, values)
        starts, reached = linkage.input_ranges, linkage.output_ranges
        assert within(starts, inputs[input_closes[i]]).all()
        assert within(reached, outputs[i][output_closes[i]], not family.sliding).all()

        for pose in linkage.circuits(40):
            assert np.abs(family.structure.gap(values, pose.input, pose.output)).max() <= 1e-9 * size
            assert within(reached, pose.output, not family.sliding).all()

        # Just inside each limit the gap changes sign, and just outside it does not.
        for side, ranges in enumerate((starts, reached)):
            slides = family.sliding and side == 1
            if not ranges or ranges == [(-180, 180)]:
                continue
            tried = np.array(ranges)[..., None] + np.array([[1, -1], [-1, 1]]) * 1e-6 * (size if slides else 1)
            span = size / np.pi if family.sliding and side == 0 else 180 / np.pi

            def gap(phase, tried=tried, side=side, span=span, values=values):
                pair = tried[..., None], (phase - np.pi) * span
                return family.structure.gap(values, *(pair[::-1] if side else pair))

            signs = np.array([1, -1])[:, None, None, None, None]
            extremes, _ = oracle.peak(lambda phase, gap=gap, signs=signs: signs * gap(phase), (2, *tried.shape), 36, 11)
            assert ((extremes >= 0).all(axis=0) == [True, False]).all(), values


@every_family
def test_the_two_branches_are_different_poses_whatever_was_asked_before(family):
    for values in rows(random_batch(family, 8, seed=5)):
        linkage = typemaps.linkage(family.name, **values)
        for start, end in linkage.input_ranges:
            angles = np.linspace(start, end, 9)[1:-1]
            first, second = (linkage.pose(angles, branch).output for branch in (1, -1))
            assert (np.abs(first - second) > 1e-6).all()
            assert linkage.pose(angles[::-1], 1).output[::-1] == pytest.approx(first, abs=1e-12)
            assert linkage.pose(angles[3], -1).output == pytest.approx(second[3], abs=1e-12)


@every_family
def test_scalar_and_array_calls_agree(family):
    batch = random_batch(family, 20, seed=6)
    types = typemaps.classify(family.name, **batch)
    measures = {name: typemaps.measure(family.name, name, **batch) for name in measures_of(family)}
    for i, values in enumerate(rows(batch)):
        linkage = typemaps.linkage(family.name, **values)
        assert linkage.type == types[i] == typemaps.classify(family.name, **values)
        assert list(linkage.measures) == list(measures)
        found = np.array(list(linkage.measures.values()), float)
        np.testing.assert_allclose(found, [each[i] for each in measures.values()], rtol=1e-9)


@every_family
def test_arrays_broadcast(family):
    batch = random_batch(family, 5, seed=7)
    first, *_, last = batch
    crossed = chosen(batch, 0) | {first: batch[first][:, None], last: batch[last]}
    flat = chosen(batch, 0) | {first: np.repeat(batch[first], 5), last: np.tile(batch[last], 5)}
    assert (typemaps.classify(family.name, **crossed) == typemaps.classify(family.name, **flat).reshape(5, 5)).all()
    for name in measures_of(family):
        found, expected = (typemaps.measure(family.name, name, **each) for each in (crossed, flat))
        np.testing.assert_allclose(found, expected.reshape(5, 5), rtol=1e-9)
    assert typemaps.classify(family.name, **chosen(batch, slice(0))).shape == (0,)


@every_family
def test_the_unit_of_length_does_not_matter(family):
    batch = random_batch(family, 500, seed=8)
    types = typemaps.classify(family.name, **batch)
    measures = {name: typemaps.measure(family.name, name, **batch) for name in measures_of(family)}
    for factor in (1e-3, 1e4, 1e-20, 1e20):
        other = oracle.scaled(family, batch, factor)
        assert (typemaps.classify(family.name, **other) == types).all(), factor
        for name, each in measures_of(family).items():
            found = typemaps.measure(family.name, name, **other) / (factor if each["unit"] == "length" else 1)
            np.testing.assert_allclose(found, measures[name], rtol=1e-7, atol=1e-9, err_msg=f"{name}, {factor}")


@every_family
def test_the_equations_poses_meet_every_joints_constraints_and_leave_one_freedom(family):
    structure, checked = family.structure, 0
    for values in rows(random_batch(family, 12, seed=4)):
        for pose in typemaps.linkage(family.name, **values).circuits(15):
            near = np.isfinite(list(pose.joints.values())).all(axis=(0, 2))  # parallel slides meet at infinity
            bodies = structure.place(values, pose.input[near], pose.output[near]).bodies
            for joint in structure.joints:
                a, b = (mount.frame(values, bodies) for mount in (joint.first, joint.second))
                errors = [constraint.value(a, b) for constraint in CONSTRAINTS[joint.kind]]
                assert max(np.abs(error).max(initial=0) for error in errors) < 1e-8 * size_of(family, values), (
                    joint.name
                )
            matrix = jacobian(structure.rows(values, bodies, {}), structure.moving)
            assert (np.linalg.matrix_rank(matrix, 1e-9) == 6 * len(structure.moving) - 1).all()
            checked += len(matrix)
    assert checked > 60
