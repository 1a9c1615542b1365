"""What has been released keeps working. Run this file to add today's interface to the record; never take from it."""

import contextlib
import inspect
import json
import tempfile
from pathlib import Path

import pytest
from click.testing import CliRunner

import typemaps
from typemaps._apps.cli import cli
from typemaps._io.former_names import renamed

HERE = Path(__file__).resolve().parent
RECORD = HERE / "interface.txt"
LINKAGE = "input=20 coupler=60 output=60 ground=80"
JOBS = {
    "families": "families rssr",
    "build": "build rssr --surface tr_star_squared=0.5 --plane input=1 --tolerance 1 --format stl",
    "chart": "chart planar-4r input=0.5 --contour min_tr=0.3 --where min_tr>=0.2 --format dxf",
    "classify": f"classify planar-4r {LINKAGE}",
    "pick": "pick planar-4r --type C-R --count 1",
    "synth": "synth planar-4r --point 0,0 --point 26,54 --point 52,80 --format svg",
    "classify by joints": "classify planar-4r input_pivot=0,0 input_pin=20,35 output_pin=163,79 output_pivot=150,0 "
    "coupler_point=90,110 --turn 30 --rpm 45 --load 5 --tolerance 0.2 --where swing>=40",
    "synth by poses": "synth planar-4r --pose 0,0,0 --pose=-10,60,25 --pose=-70,130,70 --top 1",
    "cad": f"cad planar-4r {LINKAGE} --format csv",
}


def python_names():
    def arguments(label, function):
        names = inspect.signature(function).parameters
        return [f"{label}({name})" for name in (*names, *renamed(names)) if name != "self"]

    for name in typemaps.__all__:
        yield name
        if inspect.isfunction(found := getattr(typemaps, name)):
            yield from arguments(name, found)
        elif not issubclass(found, BaseException):
            for member in {*dir(found), *(field for base in found.__mro__ for field in inspect.get_annotations(base))}:
                if not member.startswith("_"):
                    yield f"{name}.{member}"
                    if inspect.isfunction(method := getattr(found, member, None)):
                        yield from arguments(f"{name}.{member}", method)


def flags():
    for name in cli.list_commands(None):
        for option in cli.get_command(None, name).params:
            yield from (f"typemaps {name} {flag}" for flag in option.opts + option.secondary_opts if flag[0] == "-")
            yield from (f"typemaps {name} --{former}" for former in renamed([option.opts[0][2:].replace("-", "_")]))


def keys(label, document):
    yield label
    if isinstance(document, dict):
        for key, value in document.items():
            yield from keys(f"{label}/{key}", value)
    elif isinstance(document, list):
        for value in document:
            yield from keys(label, value)


def interface():
    runner, found = CliRunner(), {*python_names(), *flags()}
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        for name, line in JOBS.items():
            result = runner.invoke(cli, [*line.split(), "--json"], catch_exceptions=False)
            assert result.exit_code == 0, result.output
            found.update(keys(f"json {name}", json.loads(result.stdout)))
    return found


def test_no_name_argument_flag_or_key_is_lost():
    recorded = set(RECORD.read_text(encoding="utf-8").splitlines())
    assert len(recorded) > 300
    assert recorded - interface() == set()


@pytest.mark.parametrize("path", sorted(HERE.glob("format-*.json")), ids=lambda path: path.stem)
def test_stored_designs_still_open(run, path):
    stored = json.loads(path.read_text(encoding="utf-8"))
    design = stored.get("designs", [stored])[0]
    opened = json.loads(run("classify", "--design", path, "--json").stdout)
    assert (opened["parameters"], opened["type"]) == (design["parameters"], design["type"])


if __name__ == "__main__":
    earlier = RECORD.read_text(encoding="utf-8").splitlines() if RECORD.exists() else []
    RECORD.write_text("\n".join(sorted(interface().union(earlier))) + "\n", encoding="utf-8")
