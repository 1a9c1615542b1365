"""The `typemaps` command. Each subcommand parses, makes one library call and prints."""

import warnings
from importlib import import_module
from typing import Any

import click

from typemaps import __version__
from typemaps._io.errors import InputError, TypemapsError, TypemapsWarning

from .help_page import Command, Group
from .process import as_a_program

# Each is a module here with a `command`. They import the library inside the call, which keeps `--help` quick.
_COMMANDS = ("families", "build", "chart", "classify", "pick", "synth", "cad", "explore")


class _Commands(Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        from .job_folders import loaded

        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = import_module(f"{__name__}.{cmd_name}").command
        for argument in (each for each in command.params if each.name == "family"):
            argument.callback = loaded
        return command

    def resolve_command(self, ctx: click.Context, args: list[str]) -> Any:
        from .common import check_repeats

        name, command, words = super().resolve_command(ctx, args)
        if isinstance(command, Command):
            words = command.respelled(words)
        if command and not ctx.resilient_parsing:
            check_repeats(ctx, command, words)
        return name, command, words

    def invoke(self, ctx: click.Context) -> Any:
        with warnings.catch_warnings():
            warnings.simplefilter("default", TypemapsWarning)
            warnings.showwarning = lambda message, *_, **__: click.echo(f"Warning: {message}", err=True)
            try:
                return super().invoke(ctx)
            except TypemapsError as error:
                click.echo(f"Error: {error}", err=True)
                ctx.exit(2 if isinstance(error, InputError) else 1)
            except MemoryError:
                click.echo("Error: Out of memory. Use a coarser --accuracy or a smaller job.", err=True)
                ctx.exit(1)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(__version__, prog_name="typemaps")
def cli() -> None:
    """Design linkages from maps of their types.

    \b
        typemaps explore
        typemaps classify planar-4r input=20 coupler=60 output=60 ground=80
        typemaps pick planar-4r ground=100 --type crank-rocker --where "swing=60" --where "transmission_angle>=45"
        typemaps build rssr skew=60

    A command takes a FAMILY, and then dimensions as NAME=VALUE or NAME=LOW:HIGH. A range makes a parameter an axis:
    three axes are a map, two a chart, none a single linkage. Angles are degrees, and any number may carry a unit:
    input=20mm, skew=1.2rad. FAMILY may be a linkage file NAME.toml, or a .py file that defines your own. Each command
    has its own --help.

    For completion with Tab, put eval "$(_TYPEMAPS_COMPLETE=bash_source typemaps)" in ~/.bashrc, or the same with
    zsh_source in ~/.zshrc. In fish, it is _TYPEMAPS_COMPLETE=fish_source typemaps | source.
    """


def main() -> None:
    with as_a_program():
        cli(prog_name="typemaps", windows_expand_args=False)  # "x*x" is arithmetic, not a pattern of file names
