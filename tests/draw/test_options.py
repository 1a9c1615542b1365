"""The options that every figure takes, and a chart in the user's own figure."""

from itertools import combinations
from pathlib import Path

import matplotlib
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.text import Text

import typemaps
from tests.draw.reading import check_figure, svg_texts

TITLE = "Fig. 3: a title that is too long for one line of a column"
JOBS = {
    "chart rssr skew=60 coupler=1.5 --contour tr_star_squared=0.5 --mark input=0.5,output=1.5": {"chart": "c = 1.5,"},
    "chart planar-4r coupler=0.5,1,2 --where swing>=40": {"chart": "(c) c = 2"},
    "build planar-4r --view 30,20": {"map": "b"},
    "classify planar-4r input=1 coupler=3 output=3 ground=4 --rpm 60": {"linkage": "a = 1, c = 3, b = 3"},
    "synth planar-4r --point 0,0 --point 40,30 --point 80,52 --point 120,60 --top 2": {
        "motion": "change of input",
        "defects": "branch defect",
    },
    "synth planar-4r --pose 0,0,0 --pose=-10,60,25 --pose=-70,130,70 --top 2": {"motion": "a, input", "solutions": "x"},
}


@pytest.mark.parametrize("job", JOBS, ids=lambda job: job[:20])
def test_every_figure_is_legible_in_one_column_with_the_users_symbols(run, job):
    options = ("--symbols", "input=a,coupler=c,output=b", "--width", "85mm", "--font-size", "7", "--title", TITLE)
    with matplotlib.rc_context({"savefig.bbox": "tight", "svg.fonttype": "path", "font.size": 20}):
        run(*job.split(), *options, "--format", "svg,pdf,png", "--out", "out")
    for name, expected in JOBS[job].items():
        texts = check_figure(Path("out", name), 85, 7)
        assert TITLE in " ".join(texts) and any(text.startswith(expected) for text in texts), texts


def test_a_synthesis_keeps_its_options_until_save_replaces_them(tmp_path):
    found = typemaps.synth("planar-4r", poses=[(0, 0, 0), (-10, 60, 25)], top=1, symbols="input=a", width=85, title="A")
    found.save(tmp_path, "svg,pdf,png", font_size=7, title="B")
    texts = check_figure(tmp_path / "motion", 85, 7)
    assert {"a, input", "B"} <= set(texts) and "A" not in texts
    with pytest.raises(typemaps.InputError, match="leaves no room"):
        found.save(tmp_path, font_size=40)


def test_a_sheet_fits_a_page_unasked_and_a_width_takes_any_unit(tmp_path):
    typemaps.chart("rrrp", offset=[1, 0, -1]).save(tmp_path, "svg,pdf,png")
    check_figure(tmp_path / "chart", 180, 8)
    for width in ("3.5in", "8.89 cm", "252pt", 88.9):
        assert typemaps.chart("rrrp", offset=1, width=width)._figure().get_figwidth() == pytest.approx(3.5)


def test_letters_and_formulas_are_set_as_mathematics_and_words_as_typed(tmp_path):
    symbols = {"crank": "r_2", "output": r"$\lambda/d$", "coupler": "<rod> $5", "swing": "ψ"}
    chart = typemaps.chart("planar-4r", coupler=2, contour="swing=60", symbols=symbols)
    document = chart.save(tmp_path, "svg")
    assert {"r2", "λ/d", "<rod> $5 = 2, ground = 1", "ψ, swing"} <= {
        text for text, _ in svg_texts(tmp_path / "chart.svg")
    }
    assert document["caption"] == "<rod> $5 = 2, ground = 1" and "ψ = 60°" in [
        each["text"] for each in document["labels"]
    ]


def test_a_plot_that_the_user_saves_has_real_text_and_takes_their_formulas(tmp_path):
    figure = typemaps.plot("rrrp", input=1, coupler=3, symbols="input_angle=θ", title="")
    figure.axes[-1].set_ylabel(r"$\gamma$")
    figure.savefig(tmp_path / "mine.svg")
    assert {"θ(°)", "γ"} <= {"".join(text.split()) for text, _ in svg_texts(tmp_path / "mine.svg")}


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("--width 3.5", "write others as 3.5in"),
        ("--width 85deg", "is a length"),
        ("--width 40 --font-size 12", "Use a width of 60 mm or more, or a font size of 8"),
        ("--font-size 0", "from 4 to 48"),
        ("--font-size big", "font size"),
        ("--symbols inptu=a", "Did you mean 'input'"),
        ("--symbols a,b", "NAME=SYMBOL"),
        ("--symbols input=a,crank=b", "two symbols"),
        ("--symbols input=", "single quotes"),
        (r"--symbols input=$\nothing{$", "not a formula"),
        ("--view 30", "two angles"),
        ("--view 30,100", "from -90 to 90"),
        ("--panels all", "box, inside, each"),
    ],
)
def test_bad_options_are_refused_before_any_work(run, words, message):
    assert message in run("build", "planar-4r", *words.split(), code=2).stderr
    assert not list(Path().iterdir())


@pytest.fixture(scope="module")
def chart():
    return typemaps.chart("planar-4r", coupler=2, contour="transmission_angle=30", title="Ours")


def new_axes(**options):
    return FigureCanvasAgg(Figure(figsize=(3.3, 3.6), **options)).figure.add_subplot()


def shown(ax):
    ax.figure.canvas.draw()
    return [text for text in ax.findobj(Text) if text.get_text() and text.get_visible()]


@pytest.mark.parametrize("layout", [None, "constrained"])
@pytest.mark.parametrize("first", [True, False])
def test_the_users_titles_are_kept_clear_and_all_text_is_legible_and_on_the_figure(chart, layout, first):
    ax = new_axes(layout=layout)
    steps = [lambda: ax.set(title="Mine", xlabel="$a/d$"), lambda: chart.draw(ax)]
    for step in steps if first else steps[::-1]:
        step()
    texts = shown(ax)
    assert (ax.get_title(), ax.get_xlabel(), ax.xaxis.label.get_parse_math()) == ("Mine", "$a/d$", True)
    assert "coupler = 2, ground = 1" in [text.get_text() for text in texts]
    assert min(text.get_fontsize() for text in texts) == 8
    boxes = [text.get_window_extent() for text in texts if text.get_rotation() in (0, 90)]
    assert not any(one.overlaps(other) for one, other in combinations(boxes, 2))
    assert all(box.y0 >= 0 and box.x1 <= ax.figure.bbox.x1 for box in boxes)


def test_labels_are_placed_again_when_the_figure_is_resized(chart):
    ax = new_axes()
    chart.draw(ax, key=False)
    ax.figure.set_size_inches(8, 8)
    large = new_axes()
    large.figure.set_size_inches(8, 8)
    chart.draw(large, key=False)
    shown(ax)
    assert [text.get_position() for text in ax.texts] == [pytest.approx(text.get_position()) for text in large.texts]


def test_the_users_font_is_used(chart):
    with matplotlib.rc_context({"font.family": "serif", "font.size": 7}):
        texts = shown(chart.draw(new_axes()))
    assert {text.get_fontfamily()[0] for text in texts} == {"serif"}
    assert {text.get_fontsize() for text in texts if text.get_text() != "Ours"} == {7}


@pytest.fixture(scope="module")
def found():
    return typemaps.build("planar-4r", symbols="input=costs $5 or $6", title="Ours")


@pytest.mark.parametrize("layout", [None, "constrained"])
def test_a_map_stays_within_its_axes_and_keeps_the_users_title(found, layout):
    ax = new_axes(layout=layout)
    ax.set_title("Mine")
    assert found.draw(ax) is ax and ax.get_title() == "Mine"
    ax.figure.canvas.draw()
    assert {"C-C", "coupler", "costs $5 or $6", "C-R crank-rocker"} <= {text.get_text() for text in ax.texts}
    assert not ax.figure.texts and not ax.figure.artists
    room = ax.bbox.padded(4)
    for box in (each.get_window_extent() for each in (*ax.texts, *ax.patches)):
        assert room.contains(*box.min) and room.contains(*box.max)


def test_one_region_of_a_map_is_drawn_alone(found):
    ax = found.draw(new_axes(), panel="C-R", view=(30, 20), key=False)
    assert {patch.get_gid() for patch in ax.patches if "edges" in patch.get_gid()} == {"only-edges-C-R"}
    assert ax.get_title() == "Ours" and "C-R crank-rocker" not in [text.get_text() for text in ax.texts]
    with pytest.raises(typemaps.InputError, match="Did you mean 'inside'"):
        found.draw(new_axes(), panel="insde")
    with pytest.raises(typemaps.InputError, match="without a projection"):
        found.draw(Figure().add_subplot(projection="3d"))
