"""What the shell offers on Tab, beside click's own commands and options. Nothing heavy is imported."""

import glob
import os
from collections.abc import Callable, Iterable
from pathlib import Path

import click
from click.shell_completion import CompletionItem

import typemaps

# These repeat tables that take numpy to import. The tests hold them equal.
FAMILIES = [
    "planar-4r",
    "four-bar",
    "rssr",
    "rrrp",
    "slider-crank",
    "spherical-4r",
    "rssp",
    "rpspr",
    "rpsc",
    "r-cp-c",
    "r-sg-c",
]
MATERIALS = ("steel", "stainless", "aluminium", "brass", "acrylic", "plywood", "pla", "resin", "petg", "abs", "nylon")
PARTITIONS = ("types", "input", "output", "subtypes")
_SHIPPED = Path(typemaps.__file__).parent / "_linkage" / "planar" / "shipped"


def offering(words: Iterable[str]) -> Callable[[click.Context, click.Parameter, str], list[str]]:
    """A `shell_complete`. In a list such as "png,sv" it completes the last word."""

    def complete(context: click.Context, parameter: click.Parameter, typed: str) -> list[str]:
        earlier = typed[: typed.rfind(",") + 1]
        return [earlier + word for word in words if (earlier + word).startswith(typed)]

    return complete


def family_names(context: click.Context, parameter: click.Parameter, typed: str) -> list[str]:
    """The `shell_complete` of FAMILY, or of a list of words that begins with it."""
    if context.params.get(parameter.name or ""):
        return []
    names = [*FAMILIES, *sorted(path.stem for path in _SHIPPED.glob("*.toml"))]
    paths = sorted(glob.glob(glob.escape(os.path.expanduser(typed)) + "*"))
    return [name for name in names if name.startswith(typed)] + [at for at in paths if at.lower().endswith(".toml")]


class Text(click.types.StringParamType):
    """It completes as its option's metavar reads: a file, or one of "a|b". The library checks the value."""

    def shell_complete(self, ctx: click.Context, param: click.Parameter, incomplete: str) -> list[CompletionItem]:
        if param.metavar in ("FILE", "OUTLINE"):
            return [CompletionItem(incomplete, type="file")]
        choices = (param.metavar or "").split("|")
        return [CompletionItem(word) for word in choices if choices[1:] and word.startswith(incomplete)]
