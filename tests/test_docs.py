"""The manual's examples run and print what it says they do, and its links lead somewhere.

An `output` block quotes lines that the example before it prints, and so does the comment after a Python `print`.
"""

import contextlib
import io
import re
import shlex
from pathlib import Path

import pytest
from click.testing import CliRunner

import typemaps
from typemaps._apps.cli import cli

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
NUMBER = r"-?\d+(?:\.\d+)?(?:e[-+]?\d+)?"


def blocks(page):
    fenced = r'^```(sh|python|output|\w+(?= title))(?: title="(.*?)")?\n(.*?)^```'
    return re.findall(fenced, page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)


def quotes(shown, printed):
    """Whether a line of the manual is a printed one. It may round numbers, and `...` stands for any text."""
    pieces = re.split(rf"(\.\.\.|{NUMBER})", " ".join(shown.split()))
    pattern = "".join(
        re.escape(piece) if at % 2 == 0 else ".*?" if piece == "..." else rf"(?<![\d.])({NUMBER})(?!\.?\d)"
        for at, piece in enumerate(pieces)
    )
    found = re.fullmatch(pattern, " ".join(printed.split()))
    numbers = [piece for piece in pieces[1::2] if piece != "..."]
    return bool(found) and all(map(rounds, numbers, found.groups()))


def rounds(shown, printed):
    digits, _, exponent = shown.partition("e")
    last_place = 10.0 ** (int(exponent or 0) - len(digits.partition(".")[2]))
    return abs(float(shown) - float(printed)) <= 0.500001 * last_place


def check_quoted(lines, printed):
    rest = iter(printed.splitlines())
    for line in lines:
        if line.strip() not in ("", "..."):
            assert any(quotes(line, each) for each in rest), f"{line!r} is not printed, or not in order:\n{printed}"


def run_python(text, names):
    with contextlib.redirect_stdout(io.StringIO()) as stream:
        exec(compile(text, "example", "exec"), names)
    return stream.getvalue()


def run_commands(text):
    printed = ""
    for line in text.replace("\\\n", " ").splitlines():
        program, *words = shlex.split(line, comments=True)
        assert program == "typemaps", f"{line} belongs in a text block"
        redirected = words[-2:-1] == [">"]
        result = CliRunner().invoke(cli, words[:-2] if redirected else words, catch_exceptions=False)
        assert result.exit_code == line.endswith("# exits with 1"), result.output
        assert result.output
        if redirected:
            Path(words[-1]).write_text(result.stdout, encoding="utf-8")
        else:
            printed += result.output
    return printed


def examples(page):
    """Runs them in the present folder. Yields the lines that the page quotes, with what was printed."""
    names, printed = {}, ""
    for language, title, text in blocks(page):
        if title:
            Path(title).write_text(text, encoding="utf-8")
        elif language == "sh":
            printed = run_commands(text)
        elif language == "python":
            printed = run_python(text, names)
            yield re.findall(r"^ *print\(.*\)  # (.*)", text, re.MULTILINE), printed
        else:
            yield text.splitlines(), printed


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page)], ids=lambda page: page.name)
def test_examples_print_what_the_manual_says(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for quoted, printed in examples(page):
        check_quoted(quoted, printed)


@pytest.mark.parametrize(
    ("shown", "right"),
    [
        ("swing 39.0207°, C-R", True),
        ("swing    39.0°, ...", True),
        ("... 39°, C-R", True),
        ("swing 39.1°, C-R", False),
        ("swing 39.020°, C-R", False),
        ("swing -39°, C-R", False),
        ("... 207°, C-R", False),
        ("swing 39°, R-R", False),
        ("swing 39°", False),
    ],
)
def test_a_quotation_may_round_and_omit_but_not_differ(shown, right):
    assert quotes(shown, "  swing  39.0207°, C-R") == right


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!http)([^)# ]*)#?([^) ]*)", page.read_text(encoding="utf-8")):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def test_the_contents_list_every_page_and_the_manual_every_public_name():
    contents = ROOT / "docs/README.md"
    listed = {contents.parent / each for each in re.findall(r"\]\((.*?)\)", contents.read_text(encoding="utf-8"))}
    assert set(PAGES[1:]) - listed == {contents}
    assert all(f"`{name}`" in (ROOT / "docs/reference/python.md").read_text("utf-8") for name in typemaps.__all__)


@pytest.mark.parametrize("name", cli.list_commands(None))
def test_the_manual_names_every_option(name):
    named = set(re.findall(r"--[\w-]+", " ".join(page.read_text(encoding="utf-8") for page in PAGES)))
    options = [each for each in cli.get_command(None, name).params if each.param_type_name == "option"]
    assert [each.opts for each in options if not named & {*each.opts, *each.secondary_opts}] == []
