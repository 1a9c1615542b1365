"""`--help` opens with examples that the command accepts, and groups its options."""

import re
import shlex

import click
import pytest

from typemaps._apps.cli import cli

COMMANDS = cli.list_commands(None)


def help_sections(text):
    return dict(re.findall(r"^(\S.*):\n((?:  .*\n)+)", text, re.MULTILINE))


@pytest.mark.parametrize("words", [[], *([name] for name in COMMANDS)], ids=str)
def test_help_opens_with_examples_that_parse(words, run):
    text = run(*words, "--help").output
    assert text.split("\n\n")[1].startswith("Examples:")
    examples = help_sections(text)["Examples"].replace("\\\n", " ").splitlines()
    examples = [line for line in examples if not line.lstrip().startswith("#")]
    assert len(examples) >= 2
    for example in examples:
        program, name, *rest = shlex.split(example)
        assert program == "typemaps"
        assert words in ([], [name])
        cli.get_command(None, name).make_context(name, rest)  # raises for an unknown option


@pytest.mark.parametrize("name", COMMANDS)
def test_every_option_stands_under_one_heading(name, run):
    sections = help_sections(run(name, "--help").output)
    flags = {title: re.findall(r"^  (?:-h, )?(--[\w-]+)", rows, re.MULTILINE) for title, rows in sections.items()}
    options = [each.opts[0] for each in cli.get_command(None, name).params if isinstance(each, click.Option)]
    assert [flag for group in flags.values() for flag in group] == [*options, "--help"]
    assert flags["General"] == ["--help"]
    assert max(map(len, flags.values())) <= 12
    groups = cli.get_command(None, name).option_groups()
    assert all([each.opts[0] for each in options] == flags[title] for title, options in groups.items())
