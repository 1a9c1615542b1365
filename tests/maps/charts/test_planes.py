import ast
from fractions import Fraction

import numpy as np
import pytest
import shapely
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import typemaps
from tests.linkage.oracle import RECORDS
from tests.maps.charts.reading import linkages_at
from typemaps._linkage.selection import select
from typemaps._maps.zones.planes import parse_plane

AXES = ("input", "coupler", "output")
BOX = select(RECORDS["planar-4r"], {})
TOKENS = [
    *AXES * 4,
    *"+-+-*/^()==<,.#'[]0123e²−输 \n\0",
    *("**", "==", "0.5", "1e308", "1e-320", "1e30", "9**9**9", "pi", "sqrt(", "sin("),
    *("ground", "swing", "lambda", "__import__", "1j", "True"),
]


@pytest.mark.parametrize(
    ("text", "coefficients", "constant"),
    [
        ("input+coupler+output=5", (1, 1, 1), 5),
        ("Output == 2*(input − 0.5)", (-2, 0, 1), -1),
        ("1 = (input + coupler)/2", (-0.5, -0.5, 0), -1),
        ("sqrt(4)*input - input = 3", (1, 0, 0), 3),
    ],
)
def test_equations(text, coefficients, constant):
    assert parse_plane(BOX, text) == (dict(zip(AXES, coefficients, strict=True)), constant)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("input*output=1", "not linear"),
        ("input^2=1", "not linear"),
        ("1/input=1", "not linear"),
        ("sin(input)=0.5", "not linear"),
        ("input=ground", "not an axis .* fixed at 1"),
        ("swing=30", "a measure, not an axis"),
        ("inptu=1", "Did you mean 'input'"),
        ("input+output=7", "misses the box .* from 0 to 6"),
        ("input+output=6", "only touches"),
        ("input-input=0", "depends on no axis"),
        ("input/0=1", "undefined"),
        ("input>=1", "one equation"),
        ("input=output=1", "one equation"),
        ("input+output", "one equation"),
        ("2input=1", "products with"),
        ("input+" * 200 + "1=1", "the limit is"),
        (5, "in text"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(typemaps.InputError, match=message):
        typemaps.chart("planar-4r", plane=text)


def check_chart(text, coefficients, constant):
    """The chart's corners lie on the plane and in the box, and its regions fill it."""
    document = typemaps.chart("planar-4r", plane=text).to_dict()
    values = linkages_at(document, document["frame"])
    corners = np.column_stack([values[name] for name in AXES])
    assert corners @ coefficients == pytest.approx(constant, abs=1e-9 * np.abs(coefficients).max())
    assert ((corners > -1e-9) & (corners < 3 + 1e-9)).all()
    total = sum(region["area"] for region in document["regions"].values())
    assert total == pytest.approx(shapely.Polygon(document["frame"]).area, rel=1e-6)


soup = st.lists(st.sampled_from(TOKENS), min_size=1, max_size=6).map("".join)
arithmetic = st.recursive(
    st.sampled_from([*AXES, *AXES, "0", "1", "2", "0.5", "3", "1e-12", "1e29", "pi"]),
    lambda parts: st.builds("({}{}{})".format, parts, st.sampled_from("++--**/"), parts),
    max_leaves=5,
)


@settings(max_examples=400)
@given(st.text(max_size=30) | st.builds("{}={}".format, soup, soup))
def test_any_text_is_a_plane_or_a_clear_error(text):
    try:
        coefficients, constant = parse_plane(BOX, text)
    except typemaps.InputError as error:
        assert 10 < len(str(error)) < 500
    else:
        assert np.isfinite([*coefficients.values(), constant]).all() and any(coefficients.values())


def exactly(node):
    """The three coefficients and the constant, as fractions; and their sizes had nothing cancelled."""
    if not isinstance(node, ast.BinOp):
        text = ast.unparse(node)
        number = 0 if text in AXES else np.pi if text == "pi" else node.value
        terms = np.array([*(Fraction(text == name) for name in AXES), Fraction(number)])
        return terms, terms
    (a, size_a), (b, size_b) = exactly(node.left), exactly(node.right)
    if isinstance(node.op, ast.Add | ast.Sub):
        return a + b if isinstance(node.op, ast.Add) else a - b, size_a + size_b
    if isinstance(node.op, ast.Div):
        return a / b[3], size_a * size_b[3] / b[3] ** 2
    return (a * b[3], size_a * size_b[3]) if size_a[:3].any() else (b * a[3], size_b * size_a[3])


@settings(max_examples=300)
@given(arithmetic, arithmetic)
def test_an_accepted_plane_means_what_exact_arithmetic_makes_of_it(left, right):
    try:
        coefficients, constant = parse_plane(BOX, f"{left}={right}")
    except typemaps.InputError:
        return
    terms, sizes = exactly(ast.parse(f"{left}-{right}", mode="eval").body)
    found = np.array([*map(Fraction, coefficients.values()), Fraction(-constant)])
    # Each term by itself, so that a huge one excuses no other. What cancels to twelve digits is taken for 0.
    assert (abs(found - terms) <= 2e-12 * sizes).all()


factors = st.sampled_from([0, 1, -1, 2, -0.5, 1e-7, 1e9]) | st.floats(0.1, 3)


@settings(max_examples=40)
@given(st.tuples(factors, factors, factors), st.tuples(*[st.sampled_from([0.001, 1, 1.5, 2.999])] * 3))
def test_any_plane_through_the_box_gives_a_chart(coefficients, through):
    assume(any(coefficients))
    constant = float(np.dot(coefficients, through))
    text = "+".join(f"{factor!r}*{name}" for factor, name in zip(coefficients, AXES, strict=True))
    check_chart(f"{text}={constant!r}", np.array(coefficients), constant)
