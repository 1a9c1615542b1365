"""The layout of `--help`: one sentence, the examples, the usage and any notes, then the options under headings."""

from collections.abc import Callable
from inspect import cleandoc
from typing import Any

import click

from typemaps._io.errors import flag
from typemaps._io.former_names import renamed

from .completion import Text

_VERBATIM = "\b\n"  # click's mark for a paragraph that is not wrapped


def heading(title: str) -> Callable[[Any], Any]:
    """Among a command's decorators: it heads the options below it, as far as the next heading."""

    def mark(function: Any) -> Any:
        for parameter in function.__click_params__:  # decorators apply upwards, so these are the ones below
            vars(parameter).setdefault("heading", title)
        return function

    return mark


class Command(click.Command):
    """The paragraph of its docstring that is marked as verbatim holds the examples."""

    def __init__(self, *arguments: Any, **settings: Any) -> None:
        super().__init__(*arguments, **settings)
        for option in (each for each in self.params if isinstance(each, click.Option) and each.type is click.STRING):
            option.type = Text()

    def option_groups(self, ctx: click.Context | None = None) -> dict[str, list[click.Option]]:
        """By heading, in the order of `--help`. That option itself is among them only in a context."""
        groups: dict[str, list[click.Option]] = {}
        parameters = self.get_params(ctx) if ctx else self.params
        for option in (each for each in parameters if isinstance(each, click.Option)):
            groups.setdefault(getattr(option, "heading", "General"), []).append(option)
        return groups

    def respelled(self, words: list[str]) -> list[str]:
        """With today's flag for each former one, unless that word is another option's value."""
        valued = [each.opts[0] for each in self.params if isinstance(each, click.Option) and not each.is_flag]
        flags: dict[str, str] = {
            flag(old): flag(new) for old, new in renamed(at[2:].replace("-", "_") for at in valued).items()
        }
        found: list[str] = []
        is_value = False
        for word in words:
            name, equals, value = word.partition("=")
            found.append(word if is_value or name not in flags else flags[name] + equals + value)
            is_value = not is_value and found[-1] in valued
        return found

    def format_help(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        summary, *paragraphs = cleandoc(self.help or "").split("\n\n")
        formatter.write_text(summary)
        for examples in (text for text in paragraphs if text.startswith(_VERBATIM)):
            with formatter.section("Examples"):
                formatter.write_text(_VERBATIM + cleandoc(examples.removeprefix("\b")))
        formatter.write_paragraph()
        self.format_usage(ctx, formatter)
        for note in (text for text in paragraphs if not text.startswith(_VERBATIM)):
            formatter.write_paragraph()
            with formatter.indentation():
                formatter.write_text(note)
        self.format_options(ctx, formatter)

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        for title, options in self.option_groups(ctx).items():
            with formatter.section(title):
                formatter.write_dl([row for each in options if (row := each.get_help_record(ctx))])


class Group(click.Group, Command):
    """Likewise, and then click's list of the commands."""
