"""`--format tex`, read back from its files and held against the classifier, known formulas and pdfLaTeX."""

import json
import os
import re
import shutil
import subprocess
import sys

import numpy as np
import pytest

import typemaps
from tests.families import FAMILIES

CASES = [(name, {}) for name in FAMILIES if name != "rpspr"] + [
    ("rpspr", {"input": (0.2, 1), "output": (0.2, 1), "input_offset": (0.2, 1)}),
    ("rssr", {"input_offset": 0.4, "output_offset": 0.3}),
    ("rssr", {"skew": (10, 80), "output": 1.5}),
]


def written(folder, family, **options):
    typemaps.build(family, **{"tolerance": 0.3, **options}).save(folder, "tex")
    return json.loads((folder / "map.json").read_text()), (folder / "boundaries.tex").read_text()


def value(boundary, at):
    functions = {"sin": lambda x: np.sin(np.radians(x)), "cos": lambda x: np.cos(np.radians(x))}
    return eval((boundary["polynomial"] or boundary["trigonometric"]).replace("^", "**"), functions | at)


def changes_of_type(document, count=150):
    """Pairs of linkages of different types that are 1e-6 of the box apart, found without the mesh."""
    names = [axis["name"] for axis in document["axes"]]
    low, high = ([axis[end] for axis in document["axes"]] for end in ("min", "max"))
    one, other = np.random.default_rng(0).uniform(low, high, (2, count, 3))

    def types(points):
        return typemaps.classify(document["family"], **document["fixed"], **dict(zip(names, points.T, strict=True)))

    differ = types(one) != types(other)
    one, other = one[differ], other[differ]
    for _ in range(20):
        half = (one + other) / 2
        same = (types(half) == types(one))[:, None]
        one, other = np.where(same, half, one), np.where(same, other, half)
    pairs = [set(pair) for pair in zip(types(one).tolist(), types(other).tolist(), strict=True)]
    return [dict(zip(names, points.T, strict=True)) for points in (one, other)], pairs


def assert_parts_the_types(document):
    (one, other), pairs = changes_of_type(document)
    explained = np.zeros(len(pairs), bool)
    for boundary in document["boundaries"]:
        listed = [pair in list(map(set, boundary["between"])) for pair in pairs]
        explained |= (value(boundary, one) * value(boundary, other) <= 0) & listed
    assert len(pairs) > 20 and explained.all()


def compiled(folder):
    if not shutil.which("pdflatex"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("pdflatex is not installed")
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "boundaries.tex"]
    log = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace").stdout
    assert "Output written on boundaries.pdf" in log and "Overfull" not in log, log


@pytest.mark.parametrize(("family", "settings"), CASES)
def test_a_polynomial_changes_sign_wherever_the_type_changes(tmp_path, family, settings):
    document, _ = written(tmp_path, family, **settings)
    assert_parts_the_types(document)
    compiled(tmp_path)


def test_the_rssr_has_one_curved_boundary_which_fits_on_a_line(tmp_path):
    document, text = written(tmp_path, "rssr", skew=50, symbols=r"ground=d,skew=\xi")
    assert r"  (a^2 + b^2 - c^2 - d^2)^2 \sin^2 \xi = 4 (a^2 b^2 \sin^2 \xi - c^2 d^2) \cos^2 \xi" in text.splitlines()
    assert "  a + b = c + d" in text.splitlines()
    [curved] = [each for each in document["boundaries"] if "^" in each["polynomial"]]
    a, b, c = np.random.default_rng(0).uniform(0, 3, (3, 9))
    s2 = np.sin(np.radians(50)) ** 2
    known = (a * a + b * b - c * c - 1) ** 2 - 4 * (1 - s2) * (a * a * b * b - c * c / s2)
    assert value(curved, {"input": a, "output": b, "coupler": c}) == pytest.approx(known, rel=1e-12)


def test_a_fixed_arc_stays_a_symbol_even_at_a_right_angle(tmp_path):
    _, text = written(tmp_path, "spherical-4r", ground=90)
    assert r"\alpha_1 + \alpha_2 + \alpha_3 + \alpha_4 = 360^\circ" in text
    assert r"\alpha_1 + \alpha_2 = \alpha_3 + \alpha_4" in text


def test_a_huge_polynomial_goes_to_the_record_alone(tmp_path):
    document, text = written(tmp_path, "rssr", input_offset=0.4, output_offset=0.3, skew=50, tolerance=1)
    [boundary] = document["boundaries"]
    assert len(re.split(" [-+] ", boundary["polynomial"])) == 165
    assert "165 terms" in text and len(text) < 1000


def closure(p, input, output):
    twist = np.radians(p.twist)
    x = 1 + p.b * np.cos(output + 0.3) - p.a * np.cos(input)
    y = p.b * np.sin(output + 0.3) * np.cos(twist) - p.a * np.sin(input)
    return x**2 + y**2 + (p.b * np.sin(output + 0.3) * np.sin(twist)) ** 2 - p.c**2


def test_an_own_family_has_equations_where_its_closure_is_a_polynomial(tmp_path):
    document, _ = written(tmp_path, own(closure), tolerance=0.6)
    assert_parts_the_types(document)


def test_so_has_one_whose_output_slides(tmp_path):
    def slider_crank(p, input, output):
        return (output - p.a * np.cos(input)) ** 2 + (p.e - p.a * np.sin(input)) ** 2 - p.c**2

    parameters = {"a": (0, 3), "c": (0, 3), "e": (0, 3)}
    typemaps.define_family("traced", parameters=parameters, closure=slider_crank, output="slide")
    document, text = written(tmp_path, "traced")
    assert_parts_the_types(document)
    assert "  a + e = c" in text.splitlines()


def test_a_polynomial_that_the_mesh_does_not_fit_is_not_written(tmp_path):
    """On symbols, abs() passes unchanged."""
    family = own(lambda p, input, output: closure(p, input, output) + abs(p.c - 4) / 4)
    document, text = written(tmp_path, family, tolerance=2)
    assert document["boundaries"] and not any(each["polynomial"] for each in document["boundaries"])
    assert "no polynomial was found" in text


def own(closure):
    parameters = {"a": (0, 3), "c": (0, 3), "b": (0, 3), "twist": 50}
    return typemaps.define_family("traced", parameters=parameters, closure=closure)


def test_a_requirement_does_not_borrow_the_equation_of_a_face_beside_it(tmp_path):
    document, _ = written(tmp_path, "rssp", where="min_tr>=0.03", type="crank", tolerance=1)
    assert {each["polynomial"] for each in document["boundaries"] if each["faces"] != ["crank"]} == {None}


def test_names_and_symbols_stay_text(tmp_path):
    regions = {"50% & $a_b #1 ü 曲": "input<=0.5", "rest": "input>=0.5 and transmission_angle>=30"}
    symbols = "input=θ_2,coupler=rod & 5%,output=a/d,ground=Λ"
    document, _ = written(tmp_path, "planar-4r", region=regions, symbols=symbols, title=r"\input{x} ~")
    by_polynomial = {each["polynomial"]: each["between"] for each in document["boundaries"]}
    assert by_polynomial["input - 0.5"] == [list(regions)]
    assert by_polynomial[None] == []
    compiled(tmp_path)


def test_the_page_writes_equations_and_axes_with_the_users_symbols(tmp_path):
    symbols = r"input=r_2,coupler=I_3,output=a/d,ground=r_{1},skew=\alpha"
    typemaps.build("rssr", tolerance=0.3, symbols=symbols).save(tmp_path, "tex,html")
    scene = json.loads(re.search('type="application/json">(.*?)</script>', (tmp_path / "map.html").read_text())[1])
    equations = " ".join(face["equation"] for face in scene["faces"])
    assert [axis["label"] for axis in scene["axes"]] == ["r₂", "I₃", "a/d"] and "α = 60°" in scene["facts"]
    assert all(part in equations for part in ("r₂ = 3", "r₁²", "(a/d)²", "sin²(α)"))
    assert not re.search("input|coupler|output|ground|skew", equations)


def test_one_symbol_for_two_parameters_is_not_silent(tmp_path):
    with pytest.warns(typemaps.TypemapsWarning, match="input and output have one symbol"):
        written(tmp_path, "planar-4r", symbols="input=a,output=a")


def test_each_map_of_a_series_has_its_own_boundaries(tmp_path):
    typemaps.build("rssr", skew=[25, 70], tolerance=0.3).save(tmp_path, "tex")
    for skew in (25, 70):
        assert_parts_the_types(json.loads((tmp_path / f"skew_{skew}/map.json").read_text()))
        assert rf"= {skew}^\circ" in (tmp_path / f"skew_{skew}/boundaries.tex").read_text()


def test_nothing_symbolic_is_imported_unasked(tmp_path):
    script = "import sys, typemaps; typemaps.build('planar-4r').save('m', 'stl,html'); print('flint' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True).stdout.strip() == b"False"
