"""Text as it is set and measured, before any figure holds it."""

import pytest
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import TextToPath

from tests.linkage.oracle import RECORDS
from typemaps._draw.lettering import _WIDTHS, text_size, wrapped
from typemaps._draw.notation import Notation


@pytest.mark.parametrize(
    ("typed", "drawn"),
    [
        ("transmission_angle>=40", "μ ≥ 40°"),
        ("40<=swing<=60 or not time_ratio>1.2", "40° ≤ swing ≤ 60° or not time ratio > 1.2"),
        ("swing/time_ratio>=60", "swing/time ratio ≥ 60"),
        ("abs(swing-95)<=1", "abs(swing − 95) ≤ 1"),
        ("coupler>=-2*input+output**2", "coupler ≥ −2 a + output²"),
    ],
)
def test_requirements_are_drawn_in_words_and_symbols(typed, drawn):
    assert Notation(RECORDS["planar-4r"], {"input": "a"}).arithmetic(typed) == drawn


@pytest.mark.parametrize(
    "text", ["one, two, three, four, five", "a" * 60, "曲柄摇杆" * 9, "x = 1, " + "long words " * 6]
)
def test_wrapping_loses_nothing_and_keeps_to_the_width(text):
    lines = wrapped(text, 8, 70)
    assert text_size(lines, 8)[0] <= 70 and "".join(lines.split()) == "".join(text.split())


def test_estimated_widths_are_never_short():
    font = FontProperties(family="DejaVu Sans", size=100)
    for character in {*_WIDTHS, *map(chr, range(33, 127))}:
        width = TextToPath().get_text_width_height_descent(character * 10, font, ismath=False)[0]
        assert width <= 1.02 * text_size(character * 10, 100)[0], character
