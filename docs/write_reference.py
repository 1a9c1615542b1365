"""Writes reference/options.md from the commands' help, and reference/json.md from the `Keys:` of docstrings."""

import ast
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

import click

from typemaps._apps.cli import cli
from typemaps._io.errors import flag
from typemaps._io.former_names import renamed

Row = tuple[str, str]
DOCS = Path(__file__).resolve().parent
SOURCE = DOCS.parent / "typemaps"
# Each heading of json.md, and the functions whose docstrings fill it. A "###" heading is a key of the record above it.
RECORDS = {
    "## Every record": "_io/folders:to_json _io/folders:finish",
    "## A design": "_linkage/designs/design:record",
    "## classify": "_classify/report:report_of _linkage/families/planar_4r:_findings _linkage/findings:by_coupler "
    "_linkage/families/rrrp:_findings _linkage/families/rpspr:_findings _linkage/planar/chain:findings",
    "### `poses`": "_classify/report:_records",
    "### `drive`": "_linkage/designs/drive:to_dict",
    "### `tolerance`": "_classify/tolerance:report",
    "## classify --table": "_classify/table_files:json_chunks",
    "### `rows`": "_classify/table:classify_table",
    "## pick": "",
    "### `designs` of pick": "_search/pick/pick:to_dict",
    "## synth": "_search/result:to_dict _search/guidance/result:_record _search/files/result:_record "
    "_search/functions/result:write_files _search/guidance/error_chart:write_solids",
    "### `designs` of synth": "_search/found:to_dict",
    "### `solution_map`": "_search/guidance/result:map_of",
    "## map.json": "_maps/type_map:to_dict _maps/data_files:write_grid _maps/series:to_dict",
    "### `step`": "_maps/step:_report",
    "### `boundaries`": "_maps/boundaries/export:write_boundaries",
    "### `kit`": "_maps/kit/record:to_dict",
    "## chart.json": "_maps/charts/document:document_of _maps/charts/results:to_dict",
    "## motion.json": "_parts/mechanism:to_dict _parts/strength:check_loads _parts/mechanism:_motion",
    "## families": "_classify/catalogue:families",
    "### `families` by name": "_classify/catalogue:_description",
}


def table(header: str, rows: Iterable[Iterable[str]]) -> list[str]:
    lines = ["| " + " | ".join(row) + " |" for row in rows]
    return ["\n".join([f"| {header} |", "|---" * (header.count("|") + 1) + "|", *lines])] if lines else []


def keys_in(function: str) -> tuple[list[str], list[Row]]:
    """The paragraphs between a docstring's first and its `Keys:`, and the rows of that section."""
    module, name = function.split(":")
    nodes = ast.parse((SOURCE / f"{module}.py").read_text(encoding="utf-8")).body
    nodes += [member for node in nodes if isinstance(node, ast.ClassDef) for member in node.body]
    texts = [ast.get_docstring(node) or "" for node in nodes if isinstance(node, ast.FunctionDef) and node.name == name]
    (text,) = (each for each in texts if "\n\nKeys:\n" in each)
    before, section = text.split("\n\nKeys:\n")
    entries = re.findall(r"^    (\w.*?): (.*)", re.sub(r"\n {8}", " ", section.split("\n\n")[0]), re.MULTILINE)
    notes = [" ".join(paragraph.split()) for paragraph in before.split("\n\n")[1:]]
    return notes, [(re.sub(r"\w+", r"`\g<0>`", keys), meaning) for keys, meaning in entries]


def json_page() -> Iterator[str]:
    yield "# JSON keys"
    for heading, functions in RECORDS.items():
        found = [keys_in(function) for function in functions.split()]
        yield heading
        yield from (note for notes, _ in found for note in notes)
        yield from table("Key | Value", (row for _, rows in found for row in rows))


def option_row(usage: str, text: str) -> Row:
    """Choices are set apart, as a table's cell cannot hold a bar that both GitHub and MkDocs would show."""
    usage = re.sub(r"\[(\S+\|\S+)\]", r"\1", usage).replace("|", "`, `")
    text = re.sub(r" +\[\S*x[<>]\S+\]", "", text)  # click's range of a number
    text = re.sub(r" +\[default: (.*)\]", r" Default: \1.", text)
    text = re.sub(r"[*|]|<(?=\w)", lambda mark: f"&#{ord(mark[0])};", text)
    return f"`{usage}`", re.sub(r"(?<![\w-])--[a-z][\w-]*", r"`\g<0>`", text)


def options_page() -> Iterator[str]:
    context = click.Context(cli)
    commands = {name: cli.get_command(context, name) for name in cli.list_commands(context)}
    groups: dict[str, dict[str, list[Row]]] = {name: {} for name in commands}
    takers: dict[Row, list[str]] = {}
    older: dict[Row, list[str]] = {}
    for name, command in commands.items():
        for heading, options in command.option_groups().items():
            groups[name][heading] = [option_row(*option.get_help_record(context)) for option in options]
            for row in groups[name][heading]:
                takers.setdefault(row, []).append(name)
            for old, new in renamed(option.opts[0][2:].replace("-", "_") for option in options).items():
                older.setdefault((f"`{flag(old)}`", f"`{flag(new)}`"), []).append(name)

    yield "# Options"
    yield "`typemaps COMMAND --help` shows the same, with examples."
    for name, command in commands.items():
        yield f"## {name}"
        shared = [row[0].split()[0].strip("`") for rows in groups[name].values() for row in rows if takers[row][1:]]
        yield f"{command.get_short_help_str(limit=1000)} [Shared options](#shared-options): `{'`, `'.join(shared)}`."
        for heading, rows in groups[name].items():
            yield from table(f"{heading} | ", (row for row in rows if takers[row] == [name]))
    yield "## Shared options"
    for names in dict.fromkeys(tuple(names) for names in takers.values() if names[1:]):
        yield from table(f"In {', '.join(names)} | ", (row for row in takers if tuple(takers[row]) == names))
    yield "## Older spellings"
    yield from table("Still works | Now | In", ((*pair, ", ".join(names)) for pair, names in older.items()))


def pages() -> dict[Path, str]:
    notice = "<!-- Generated by docs/write_reference.py from {}. Edit those, and run it again. -->"
    return {
        DOCS / "reference" / name: "\n\n".join([notice.format(source), *blocks]) + "\n"
        for name, source, blocks in (
            ("options.md", "the commands' help texts", options_page()),
            ("json.md", "the docstrings that it names", json_page()),
        )
    }


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8", newline="\n")
